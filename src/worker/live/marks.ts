import { countWhile } from '../../support/binarySearch';
import { hunkAt, hunkCount, linesOf, type Hunk, type Hunks } from '../../comparison/changes/hunks';
import { moveHolding, type Moves } from '../../comparison/moves/moves';
import type { LineRange, SideName } from '../../text/sides';
import type { CountedLines } from '../../text/lines/countedLines';
import { sharedCopy } from '../../support/threads/sharedCopy';

const MARK_KINDS = ['added', 'changed', 'moved', 'deleted'] as const;

export type MarkKind = (typeof MARK_KINDS)[number];

/** Lines of the edited text. A deletion has none, and lies above line `start`. */
export interface Mark extends LineRange {
  readonly kind: MarkKind;
}

export interface TracedMark extends Mark {
  /** The baseline's lines that these replace, or were moved from. */
  readonly origin: LineRange;
}

export interface Marks {
  /** Five numbers for each mark: kind, start, end, origin start, origin end. Shared, so it crosses threads uncopied. */
  readonly packed: Int32Array;
  /** The whole text at the resolution of an overview ruler. */
  readonly overview: readonly Mark[];
}

const MARK_SIZE = 5;

/** The overview divides the text into this many steps, and merges marks of one kind less than a step apart. */
const OVERVIEW_STEPS = 300;

/** `hunks` and `moves` are in indexes of counted lines, and the marks in lines. */
export function marksOf(hunks: Hunks, moves: Moves, counted: Record<SideName, CountedLines>): Marks {
  const numbers: number[] = [];
  const overview = new RulerMarks(counted.b.lineOf(counted.b.count) / OVERVIEW_STEPS);
  for (let index = 0; index < hunkCount(hunks); index++) {
    for (const mark of splitHunk(hunkAt(hunks, index), moves)) {
      const [lines, origin] = [inLines(mark, counted.b), inLines(mark.origin, counted.a)];
      numbers.push(MARK_KINDS.indexOf(mark.kind), lines.start, lines.endExclusive, origin.start, origin.endExclusive);
      overview.add({ kind: mark.kind, ...lines });
    }
  }
  return { packed: sharedCopy(numbers), overview: overview.marks };
}

/** The marks that overlap or border on a range. */
export function marksTouching({ packed }: Marks, { start, endExclusive }: LineRange): TracedMark[] {
  const count = packed.length / MARK_SIZE;
  const first = countWhile(count, (index) => markAt(packed, index).endExclusive < start);
  const end = countWhile(count, (index) => markAt(packed, index).start <= endExclusive);
  return Array.from({ length: end - first }, (_, offset) => markAt(packed, first + offset));
}

function markAt(packed: Int32Array, index: number): TracedMark {
  const [kind, start, endExclusive, from, to] = packed.subarray(index * MARK_SIZE, (index + 1) * MARK_SIZE);
  return { kind: MARK_KINDS[kind], start, endExclusive, origin: { start: from, endExclusive: to } };
}

/** Lines that have moved away are marked where they went, and not as deleted. */
function splitHunk(hunk: Hunk, moves: Moves): TracedMark[] {
  const gone = partsOf(hunk, 'a', moves).filter(({ movedFrom }) => movedFrom === undefined);
  const origin = { start: gone.at(0)?.start ?? hunk.aStart, endExclusive: gone.at(-1)?.endExclusive ?? hunk.aStart };
  const marks = partsOf(hunk, 'b', moves).map(({ start, endExclusive, movedFrom }): TracedMark => {
    if (movedFrom === undefined) return { kind: gone.length > 0 ? 'changed' : 'added', start, endExclusive, origin };
    const source = { start: movedFrom, endExclusive: movedFrom + endExclusive - start };
    return { kind: 'moved', start, endExclusive, origin: source };
  });
  if (gone.length === 0 || marks.some(({ kind }) => kind === 'changed')) return marks;
  return [{ kind: 'deleted', start: hunk.bStart, endExclusive: hunk.bStart, origin }, ...marks];
}

interface HunkPart extends LineRange {
  /** Where in A it starts, if it is part of a move. */
  readonly movedFrom?: number;
}

/** Cuts one side of a hunk where moved blocks start and end. */
function partsOf(hunk: Hunk, side: SideName, moves: Moves): HunkPart[] {
  const lines = linesOf(hunk, side);
  const parts: HunkPart[] = [];
  for (let start = lines.start, end = start; start < lines.endExclusive; start = end) {
    const move = moveHolding(moves, { side, line: start });
    if (move) end = Math.min(lines.endExclusive, move[side] + move.length);
    else while (end < lines.endExclusive && !moveHolding(moves, { side, line: end })) end++;
    parts.push({ start, endExclusive: end, movedFrom: move && move.a + start - move[side] });
  }
  return parts;
}

function inLines({ start, endExclusive }: LineRange, counted: CountedLines): LineRange {
  const first = counted.lineOf(start);
  return { start: first, endExclusive: start === endExclusive ? first : counted.lineOf(endExclusive - 1) + 1 };
}

class RulerMarks {
  readonly marks: Mark[] = [];
  private readonly lastIndex = new Map<MarkKind, number>();

  constructor(private readonly linesPerStep: number) {}

  add(mark: Mark): void {
    const last = this.lastIndex.get(mark.kind);
    if (last !== undefined && mark.start - this.marks[last].endExclusive < this.linesPerStep)
      this.marks[last] = { ...mark, start: this.marks[last].start };
    else this.lastIndex.set(mark.kind, this.marks.push(mark) - 1);
  }
}
