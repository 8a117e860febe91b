// Two made-up runs, and all that the product reports on them, computed in this process.
import { alignByDefault } from '../../../../src/comparison/budgetFor';
import { diffInAnyOrder } from '../../../../src/comparison/changes/anyOrder';
import { diffOf } from '../../../../src/comparison/diff';
import { writeJson } from '../../../../src/comparison/export/json';
import { reportOf } from '../../../../src/comparison/export/report';
import { writeSummary } from '../../../../src/comparison/export/summary';
import { readWithGoodRuns } from '../../../../src/comparison/runs/goodRuns';
import { Rank, rankedMessagesOf } from '../../../../src/logs/cause/ranking';
import { compareMessages } from '../../../../src/logs/messages/compareMessages';
import { DEFAULT_LIMITS, messageIndexOf, type Limits } from '../../../../src/logs/messages/messageIndex';
import type { TextOptions } from '../../../../src/text/options';
import { range, stamped, step, word } from '../../cli/madeUp';

export interface Setup extends TextOptions {
  /** Further good runs. */
  readonly goodRuns?: string[][];
  readonly limits?: Partial<Limits>;
  readonly extension?: string;
  readonly lineEnd?: string;
  readonly ignoresOrder?: boolean;
  readonly isCutShort?: boolean;
}

export type Explained = Awaited<ReturnType<typeof explained>>;

export async function explained(a: string[], b: string[], setup: Setup = {}) {
  const { goodRuns = [], limits, extension = 'log', lineEnd = '\n', ignoresOrder, isCutShort, ...options } = setup;
  const [sourceA, sourceB, ...others] = [a, b, ...goodRuns].map((lines, run) => ({
    kind: 'bytes' as const,
    name: `run${run}.${extension}`,
    bytes: Buffer.from(lines.map((line) => line + lineEnd).join('')),
  }));
  const pair = await readWithGoodRuns(sourceA, sourceB, others, options);
  try {
    if (limits) messageIndexOf(pair, { ...DEFAULT_LIMITS, ...limits });
    const diff = ignoresOrder ? diffInAnyOrder(pair) : diffOf(pair, { ...alignByDefault(pair.problem), isCutShort });
    const explanation = reportOf(pair, diff).explain();
    const report = { ...reportOf(pair, diff), explain: () => explanation };
    return {
      ...explanation,
      hunks: diff.hunks,
      summary: [...writeSummary(report)].join(''),
      json: JSON.parse([...writeJson(report)].join('')),
      report: compareMessages(pair),
      ranked: rankedMessagesOf(pair).map(({ rank, severity, change, side, trace }) => ({
        rank: Rank[rank],
        severity,
        change,
        text: (side === 'a' ? a : b)[trace.head],
      })),
    };
  } finally {
    pair.close();
  }
}

/** Like `explained`, with a time before every line. */
export function explainedWithTimes(a: string[], b: string[], setup: Setup = {}) {
  const goodRuns = setup.goodRuns?.map((lines, run) => stamped(run + 2, lines));
  return explained(stamped(0, a), stamped(1, b), { ...setup, goodRuns });
}

/** Lines that both runs have. Up to 200 of them all differ. */
export const usual = (count: number, from = 0) => range(count, (at) => `INFO ${step(from + at)}`);

/** Lines that share no wording with one another. */
export const lone = (count: number, from = 0, level = 'INFO') =>
  range(count, (at) => `${level} ${word(3 * (from + at))} ${word(3 * (from + at) + 1)} ${word(3 * (from + at) + 2)}`);

/** The rows of a summary that have this label. */
export const rowsOf = (summary: string, label: string) => summary.split('\n').filter((row) => row.startsWith(label));

/** The one-based line that a row quotes. */
export const lineOfRow = (row = '') => Number(/line (\d+)/.exec(row)?.[1]);
