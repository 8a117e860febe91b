// Pairs that are hard for a line diff in different ways. Published figures rest on their bytes, so add a new
// generator rather than change one, and mind that the order of random draws is part of the bytes.
import { Random } from '../../../src/support/random';
import { asEvent, asLogged, asRecord, EVENTS, eventStream } from './events';
import type { Generated, Generator } from './generator';
import { LOG_KINDS } from './logKinds';
import { bursts, draw, drift, edit, moveBlocks } from './sequences';

const FEW_MESSAGES = 50;

function counterFrom(next: number): () => number {
  return () => next++;
}

/** Unique lines, 0.1% edited. */
const near: Generator = (lines, random) => {
  const a = draw(lines, counterFrom(0));
  return { a, b: edit(random, a, 0.001, counterFrom(lines)), format: asRecord };
};

/** Unique lines, blocks moved. */
const moved: Generator = (lines, random) => {
  const a = draw(lines, counterFrom(0));
  return { a, b: edit(random, moveBlocks(random, a, lines / 500), 0.02, counterFrom(lines)), format: asRecord };
};

/** Messages in recurring workflows, with long stretches cut and added. */
const events: Generator = (lines, random) => {
  const stretch = eventStream(random);
  const a = stretch(lines);
  const edited = edit(random, a, 0.12, () => random.below(EVENTS.length));
  return { a, b: drift(random, edited, { count: 4, size: Math.ceil(lines / 40), stretch }), format: asEvent };
};

/** `events` as a logger prints it. */
const service: Generator = (lines, random) => ({
  ...events(lines, random),
  format: asLogged(random, Date.UTC(2026, 2, 1)),
  formatB: asLogged(random, Date.UTC(2026, 2, 9, 17)),
});

/** Few messages, 30% edited, drifting. */
const dense: Generator = (lines, random) => {
  const message = () => random.below(FEW_MESSAGES);
  const stretch = (size: number) => draw(size, message);
  const a = stretch(lines);
  const b = drift(random, edit(random, a, 0.3, message), { count: 3, size: Math.ceil(lines / 30), stretch });
  return { a, b, format: asEvent };
};

/** Two random streams. */
const unrelated: Generator = (lines, random) => {
  const stream = () => draw(lines, () => random.below(FEW_MESSAGES));
  return { a: stream(), b: stream(), format: asEvent };
};

/** Two different cycles. */
const periodic: Generator = (lines, random) => {
  const cycle = (symbolAt: (index: number) => number) =>
    edit(random, draw(lines, symbolAt), 0.02, () => random.below(9));
  return { a: cycle((index) => index % 7), b: cycle((index) => (index % 11) % 7), format: asEvent };
};

/** PASS and FAIL, unequal lengths. */
const binary: Generator = (lines, random) => ({
  a: bursts(random, Math.ceil(lines * 0.6), 3),
  b: bursts(random, lines, 6),
  format: (bit) => (bit ? 'PASS' : 'FAIL'),
});

/** An edited fifth against the whole. */
const excerpt: Generator = (lines, random) => {
  const a = eventStream(random)(lines);
  const from = Math.floor(lines * 0.55);
  const fifth = a.slice(from, from + Math.ceil(lines / 5));
  return { a, b: edit(random, fifth, 0.05, () => random.below(EVENTS.length)), format: asEvent };
};

/** Five copies of each id, shifted by a third, and every other line of B noise: no two lines in a row match. */
const shifted: Generator = (lines, random) => {
  const shift = Math.floor(lines / 3);
  const id = () => random.below(lines / 5);
  const a = draw(lines, (index) => index % Math.ceil(lines / 5));
  for (let last = lines - 1; last > 0; last--) {
    const other = random.below(last + 1);
    [a[last], a[other]] = [a[other], a[last]];
  }
  const b = draw(lines, (index) => (index % 2 === 0 && index + shift < lines ? a[index + shift] : id()));
  return { a, b, format: (symbol) => `id ${symbol}` };
};

export const CORPUS: Record<string, Generator> = {
  near,
  moved,
  events,
  service,
  dense,
  unrelated,
  periodic,
  binary,
  excerpt,
};

export const GENERATORS = { ...CORPUS, ...LOG_KINDS, shifted };

/** Every pair starts from the same state, which is what makes `service` hold the events of `events`. */
export function generate(name: string, lines: number, seed: number): Generated {
  return GENERATORS[name](lines, new Random(seed * 7919));
}
