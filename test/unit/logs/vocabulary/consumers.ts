// What each consumer of the vocabulary makes of some lines.
import { readPair } from '../../../../src/comparison/readPair';
import { hasLogHeaders } from '../../../../src/logs/masks/detection';
import { sampleLines } from '../../../../src/logs/masks/sample';
import { WordReader } from '../../../../src/logs/masks/words';
import { compareMessages } from '../../../../src/logs/messages/compareMessages';
import { readTimes } from '../../../../src/logs/times/readTimes';
import { storeOf } from '../../text/storeOf';
import { MASK_NAMES, masksNamed } from '../masks/fuzzLines';

const reader = new WordReader({ active: [], rules: [] });
const masks = masksNamed(MASK_NAMES.filter((name) => name !== 'numbers'));

const bytesOf = (lines: string[]) => Buffer.from(lines.map((line) => `${line}\n`).join(''));

export const unmarked = (line: string) => line.replace(/[‹›]/g, '');

export const isLog = (lines: string[]) => hasLogHeaders(sampleLines(storeOf(bytesOf(lines))), reader);

/** The line, with ‹angle quotes› around what the built-in masks hide. */
export function marked(line: string) {
  return masks
    .spansOf(line)
    .reduceRight((text, [start, end]) => `${text.slice(0, start)}‹${text.slice(start, end)}›${text.slice(end)}`, line);
}

/** For each line that has a time, the seconds since the first. */
export async function secondsOf(lines: string[]) {
  const times: number[] = [];
  await readTimes([lines], (time) => times.push(time));
  return times.map((time) => (time - times[0]) / 1e9);
}

/** The severities of the messages that only B has, and whether masking leaves the runs equal. */
export async function compareRuns(a: string[], b: string[]) {
  const sourceOf = (lines: string[]) => ({ kind: 'bytes', name: 'log', bytes: bytesOf(lines) }) as const;
  const pair = await readPair(sourceOf(a), sourceOf(b), {});
  try {
    const { messages } = compareMessages(pair);
    return {
      newSeverities: messages.filter(({ change }) => change === 'onlyB').map(({ severity }) => severity),
      areEqual: pair.problem.a.join() === pair.problem.b.join(),
    };
  } finally {
    pair.close();
  }
}
