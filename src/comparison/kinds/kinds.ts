// What each changed line is: one pass over the hunks.
import { isNewError, Rank, rankedMessagesOf } from '../../logs/cause/ranking';
import { Precedent, type LogPair } from '../../logs/logPair';
import { indexOf } from '../../logs/messages/messageIndex';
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

/** Only a line this short is read to see whether it is blank, as there may be millions to look at. */
const MAX_BLANK_BYTES = 2;

export function kindsOf(
  pair: LogPair,
  { countedHunks: hunks, moves }: Pick<Diff, 'countedHunks' | 'moves'>,
): KindsOfLines {
  const { problem, precedents } = pair;
  const kinds = { a: new Uint8Array(problem.a.length), b: new Uint8Array(problem.b.length) };
  if (hunks.length === 0) return { ...kinds, unpaired: 0 };
  const { isLog } = pair.masks.plan;
  // Counting takes a pass over both sides.
  const counts = isLog || mayHaveMoves(problem, hunks) ? symbolCountsOf(problem) : undefined;
  const wordingOf = isLog ? indexOf(pair).wordingOf : undefined;

  const kindOf = (side: SideName, index: number): number => {
    const symbol = problem[side][index];
    const other = otherSide(side);
    if (counts?.a[symbol] === 1 && counts.b[symbol] === 1 && !isBlank(pair[side], index)) return LineKind.moved;
    const precedent = side === 'b' ? precedents?.linesOfB[index] : Precedent.none;
    if (precedent === Precedent.line || (isLog && counts?.[other][symbol])) return LineKind.repeated;
    const isFamiliar = precedent === Precedent.wording || (wordingOf?.(symbol)?.lines[other] ?? 0) > 0;
    return isFamiliar ? LineKind.updated : LineKind.lone;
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

/** A new error is new as a whole: with the indented lines and errors right below it, though A may have those elsewhere. */
function markNewErrors(pair: LogPair, hunks: Hunks, kinds: Uint8Array): void {
  const { wordingOf } = indexOf(pair);
  const errors = rankedMessagesOf(pair).filter((message) => isNewError(message) || message.rank === Rank.Aftermath);
  const newErrors = new Set<Wording | undefined>(errors.map(({ wording }) => wording));
  // In a run that fails, an error with another value is one more error if A has fewer of its wording.
  const isNewValue = (wording?: Wording): boolean =>
    newErrors.has(wording) ||
    (errors.length > 0 && wording?.grade.severity === 'error' && wording.lines.b > wording.lines.a);
  let [endOfError, depth] = [-Infinity, 0];
  forEachChanged(hunks, 'b', (index) => {
    const wording = wordingOf(pair.problem.b[index]);
    const isError = wording?.grade.severity === 'error';
    const kind = kinds[index];
    const starts = kind === LineKind.lone ? isError : kind === LineKind.updated && isNewValue(wording);
    // One line, such as a blank one, may have been matched by chance.
    const continues = index <= endOfError + 1 && (isError || kind === LineKind.lone || (wording?.depth ?? 0) > depth);
    if (!starts && !continues) return;
    kinds[index] = LineKind.lone;
    endOfError = index + 1;
    if (!continues) depth = wording?.depth ?? 0;
  });
}
