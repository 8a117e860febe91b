// Two small runs of a made-up program, and what the product makes of them.
import { budgetFor } from '../../../src/comparison/budgetFor';
import { matchesBetween } from '../../../src/comparison/changes/hunks';
import { FORMATS } from '../../../src/comparison/export/formats';
import { reportOf } from '../../../src/comparison/export/report';
import { diffOf } from '../../../src/comparison/diff';
import { readPair } from '../../../src/comparison/readPair';
import { createAligner } from '../../../src/lcs/aligner';
import { compareMessages } from '../../../src/logs/messages/compareMessages';
import { sampleLags } from '../../../src/logs/timing/lags';
import { stretchesOf } from '../../../src/logs/timing/stretches';
import { compareValues, describeValue } from '../../../src/logs/values/compareValues';
import { Random } from '../../../src/support/random';
import type { TextOptions } from '../../../src/text/options';

const VERBS = 'load save parse merge sort copy trim fold scan pack'.split(' ');
export const NOUNS = 'apple birch cedar daisy elder fern gorse hazel iris juniper kelp larch maple nettle oak'.split(
  ' ',
);

export const times = <Item>(count: number, make: (index: number) => Item) =>
  Array.from({ length: count }, (_, index) => make(index));

/** Up to 150 lines that all differ, with no digit. */
export const steps = (count: number, from = 0) =>
  times(count, (at) => `${VERBS[(at + from) % 10]} the ${NOUNS[Math.floor((at + from) / 10)]} module`);

export const clock = (bad: boolean, milliseconds: number) =>
  new Date(Date.UTC(2026, 4, bad ? 9 : 2, bad ? 14 : 8, 3) + milliseconds).toISOString();

export const stamped = (bad: boolean, lines: string[]) =>
  lines.map((line, at) => `${clock(bad, at * (bad ? 137 : 131))} ${line}`);

export const verdict = (bad: boolean) => (bad ? 'error: the hazel test failed' : 'all tests passed');

/** The lines of the good run, or of the bad one. Each run has random numbers of its own. */
export type Runs = (bad: boolean, random: Random) => string[];

export async function compareRuns(runs: Runs, options: TextOptions = {}, seed = 1) {
  const [a, b] = [false, true].map((bad) => {
    const lines = runs(bad, new Random(2 * seed + Number(bad)));
    return { kind: 'bytes', name: bad ? 'b' : 'a', bytes: Buffer.from(`${lines.join('\n')}\n`) } as const;
  });
  const pair = await readPair(a, b, options);
  try {
    const { problem } = pair;
    const diff = diffOf(
      pair,
      createAligner(problem, { algorithm: 'auto', seed: 1 }).improve(budgetFor(problem, 'auto')),
    );
    const [json, summary] = [FORMATS.json, FORMATS.summary].map(({ write }) =>
      [...write(reportOf(pair, diff))].join(''),
    );
    const matches = matchesBetween(diff.countedHunks, problem.a.length);
    return {
      ...JSON.parse(json),
      summary,
      messages: (await compareMessages(pair)).messages,
      values: compareValues(pair, matches).values.map(({ value }) => describeValue(value)),
      valueLimits: compareValues(pair, matches).limits,
      lags: sampleLags(pair, matches),
      stretches: stretchesOf(sampleLags(pair, matches)),
    };
  } finally {
    pair.close();
  }
}
