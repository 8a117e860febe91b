// Made-up text for the logs of scenarios. Run 0 is the good one, and run 1 the bad one.
const NOUNS =
  'apple birch cedar daisy elder fern gorse hazel iris juniper kelp larch maple nettle oak poppy quince rowan sage thyme'.split(
    ' ',
  );
const VERBS = 'load save parse merge sort copy trim fold scan pack'.split(' ');

export const range = <Item>(count: number, make: (index: number) => Item | Item[]) =>
  Array.from({ length: count }, (_, index) => index).flatMap(make);

export const random = (seed: number) => () => (seed = (seed * 48271) % 2147483647) / 2147483647;
export const hex = (number: number, width: number) => (number >>> 0).toString(16).padStart(width, '0');
export const noun = (index: number) => NOUNS[index % 20];
export const step = (index: number) => `${VERBS[index % 10]} the ${noun(Math.floor(index / 10))} module`;

/** A different word for each number. */
export const word = (number: number) =>
  [...(number + 700).toString(20)]
    .map((digit, at) => 'bcdfghklmnprstvzjwxq'[parseInt(digit, 20)] + 'aeiou'[at % 5])
    .join('');

export const iso = (run: number, seconds: number) =>
  new Date(Date.UTC(2026, 2, 1 + run, 9) + seconds * 1000 + run * 137).toISOString();

export const stamped = (run: number, lines: string[], gap = 1) =>
  lines.map((line, at) => `${iso(run, at * gap)} ${line}`);

export const FAILURE = 'ERROR the ledger cannot be opened';

export const ledgerLog = (run: number, count = 200) =>
  stamped(
    run,
    range(count, (at) => (run && at === 120 ? FAILURE : `INFO ${step(at)}`)),
  );
