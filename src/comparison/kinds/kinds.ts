// Gives each changed line its `LineKind`.
import { isNewError, Rank, rankedMessagesOf } from '../../logs/cause/ranking';
import { SeenInGoodRun, type LogPair } from '../../logs/logPair';
import { messageIndexOf } from '../../logs/messages/messageIndex';
import type { Wording } from '../../logs/messages/wording';
import { symbolCountsOf } from '../../logs/symbolCounts';
import type { TextFile } from '../../text/lines/textFile';
import { otherSide, SIDE_NAMES, type SideName } from '../../text/sides';
import type { Hunks } from '../changes/hunks';
import type { Diff } from '../diff';
import { mayHaveMoves } from '../moves/findMoves';
import { forEachChanged, LineKind, type LineKinds } from './lineKinds';
import { markSimilarLines } from './similarLines';

export interface KindsOfLines extends LineKinds {
  /** Changed lines that count as new or gone without having been searched for a similar one. */
  readonly unpaired: number;
}

/** Only lines up to this length are read to see whether they are blank, since there may be millions to check. */
const MAX_BLANK_BYTES = 2;

export function kindsOf(
  pair: LogPair,
  { countedHunks: hunks, moves }: Pick<Diff, 'countedHunks' | 'moves'>,
): KindsOfLines {
  const { problem } = pair;
  const kinds = { a: new Uint8Array(problem.a.length), b: new Uint8Array(problem.b.length) };
  if (hunks.length === 0) return { ...kinds, unpaired: 0 };
  const { isLog } = pair.masks.plan;
  // Counting symbols takes a pass over both sides, so it is skipped if the counts are not needed.
  const counts = isLog || mayHaveMoves(problem, hunks) ? symbolCountsOf(problem) : undefined;
  const wordingOf = isLog ? messageIndexOf(pair).wordingOf : undefined;

  const kindOf = (side: SideName, index: number): number => {
    const symbol = problem[side][index];
    const other = otherSide(side);
    if (counts?.a[symbol] === 1 && counts.b[symbol] === 1 && !isBlank(pair[side], index)) return LineKind.moved;
    const seen = side === 'b' ? pair.otherGoodRuns?.linesOfB[index] : SeenInGoodRun.none;
    if (seen === SeenInGoodRun.line || (isLog && counts?.[other][symbol])) return LineKind.repeated;
    const isKnownWording = seen === SeenInGoodRun.wording || (wordingOf?.(symbol)?.lines[other] ?? 0) > 0;
    return isKnownWording ? LineKind.updated : LineKind.lone;
  };
  for (const side of SIDE_NAMES) forEachChanged(hunks, side, (index) => (kinds[side][index] = kindOf(side, index)));
  for (const side of SIDE_NAMES) forEachChanged(moves.equal, side, (index) => (kinds[side][index] = LineKind.moved));
  if (isLog) markNewErrors(pair, hunks, kinds.b);
  return { ...kinds, unpaired: isLog ? 0 : markSimilarLines(pair, hunks, kinds) };
}

function isBlank(file: TextFile, index: number): boolean {
  const line = file.counted.lineOf(index);
  const length = file.offsetOf(line + 1) - file.offsetOf(line);
  return length <= MAX_BLANK_BYTES && file.readText(line, line + 1).trim() === '';
}

/**
 * Marks each new error as new together with the indented lines and errors right below it, even if A has those lines
 * elsewhere. Otherwise a new stack trace would be mostly "repeated" frames.
 */
function markNewErrors(pair: LogPair, hunks: Hunks, kinds: Uint8Array): void {
  const { wordingOf } = messageIndexOf(pair);
  const errors = rankedMessagesOf(pair).filter(
    (message) => isNewError(message) || message.rank === Rank.ExplainedClosing,
  );
  const newErrors = new Set<Wording | undefined>(errors.map(({ wording }) => wording));
  // In a run that fails, an error with another value also counts as new if B has its wording more often than A.
  const isNewValue = (wording?: Wording): boolean =>
    newErrors.has(wording) ||
    (errors.length > 0 && wording?.classification.severity === 'error' && wording.lines.b > wording.lines.a);
  let [endOfError, depth] = [-Infinity, 0];
  forEachChanged(hunks, 'b', (index) => {
    const wording = wordingOf(pair.problem.b[index]);
    const isError = wording?.classification.severity === 'error';
    const kind = kinds[index];
    const starts = kind === LineKind.lone ? isError : kind === LineKind.updated && isNewValue(wording);
    // Bridge a gap of one line, since a blank line in a trace may have been matched by chance.
    const continues = index <= endOfError + 1 && (isError || kind === LineKind.lone || (wording?.depth ?? 0) > depth);
    if (!starts && !continues) return;
    kinds[index] = LineKind.lone;
    endOfError = index + 1;
    if (!continues) depth = wording?.depth ?? 0;
  });
}
