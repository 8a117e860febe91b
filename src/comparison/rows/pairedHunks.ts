import { bestShifts, pairCounterparts, type Vocabulary } from './counterparts';
import { hunkAt, linesOf, type Hunks } from '../changes/hunks';
import type { HunkArrangement } from './rows';
import { nthLine, otherSide, type LineRange, type LineRef, type SideName } from '../../text/sides';

// A hunk is paired one section of rows at a time, when a row of that section is asked for. So the work for a screen is
// bounded whatever the size of the hunk, and the outcome does not depend on how the reader scrolled there. In each
// section but the last, both sides fill every row. In the last, the remaining lines of the shorter side are spread out
// to stand beside their counterparts. Pairing is quadratic, so the limits below keep every section small.

/** The height of a section in which both sides have a line in every row. */
const SECTION_ROWS = 64;
/** A counterpart is also looked for this many lines outside a section. */
const MARGIN_LINES = 24;
/** The last section holds up to this many lines of the shorter side, which it spreads out along the longer. */
const MAX_SPREAD_LINES = 96;
/** Limits on spreading out the last section: in pairs of lines to compare, and in rows. */
const MAX_SPREAD_PAIRS = 20_000;
const MAX_SPREAD_ROWS = 1000;

const CACHED_SECTIONS = 512;

interface Section {
  /** The section's first row, counted from the hunk's. */
  readonly start: number;
  readonly shorter: SideName;
  /** For each of its lines of the shorter side, the row, counted from the hunk's first. */
  readonly rows: readonly number[];
  readonly counterparts: Record<SideName, ReadonlyMap<number, number>>;
}

/** Pairs each changed line with its most similar counterpart, and puts the two in one row where order allows. */
export class PairedHunks implements HunkArrangement {
  private readonly sections = new Map<string, Section>();

  constructor(
    private readonly hunks: Hunks,
    /** A line with no words is never paired. */
    private readonly readVocabulary: (line: LineRef) => Vocabulary,
  ) {}

  lineAt(hunk: number, side: SideName, row: number): number | undefined {
    const lines = this.lines(hunk, side);
    const section = this.sectionAt(hunk, row);
    if (side !== section?.shorter) return nthLine(lines, row);
    const index = section.rows.indexOf(row);
    return index < 0 ? undefined : lines.start + section.start + index;
  }

  rowOf(hunk: number, { side, line }: LineRef): number {
    const offset = line - this.lines(hunk, side).start;
    const section = this.sectionAt(hunk, offset);
    return side === section?.shorter ? section.rows[offset - section.start] : offset;
  }

  /** The line of the other side that a line of a hunk is a changed form of. */
  counterpartOf(hunk: number, { side, line }: LineRef): number | undefined {
    return this.sectionAt(hunk, line - this.lines(hunk, side).start)?.counterparts[side].get(line);
  }

  private lines(hunk: number, side: SideName): LineRange {
    return linesOf(hunkAt(this.hunks, hunk), side);
  }

  private length(hunk: number, side: SideName): number {
    const { start, endExclusive } = this.lines(hunk, side);
    return endExclusive - start;
  }

  private sectionAt(hunk: number, row: number): Section | undefined {
    const shorter = this.length(hunk, 'a') <= this.length(hunk, 'b') ? 'a' : 'b';
    const rows = sectionRows(row, this.length(hunk, shorter), this.length(hunk, otherSide(shorter)));
    if (!rows) return undefined;

    const key = `${hunk} ${rows.start}`;
    const section = this.sections.get(key) ?? this.pair(hunk, rows, shorter);
    if (this.sections.size >= CACHED_SECTIONS) this.sections.clear();
    this.sections.set(key, section);
    return section;
  }

  private pair(hunk: number, rows: LineRange, shorter: SideName): Section {
    const counterparts = this.findCounterparts(hunk, rows);
    const [own, other] = [shorter, otherSide(shorter)].map((side) => this.lines(hunk, side).start + rows.start);
    const length = Math.min(rows.endExclusive, this.length(hunk, shorter)) - rows.start;
    const wanted = Array.from({ length }, (_, at) => {
      const counterpart = counterparts[shorter].get(own + at);
      return counterpart === undefined ? undefined : counterpart - other - at;
    });
    const shifts = bestShifts(wanted, rows.endExclusive - rows.start - length);
    return { start: rows.start, shorter, rows: shifts.map((shift, at) => rows.start + at + shift), counterparts };
  }

  private findCounterparts(hunk: number, rows: LineRange): Section['counterparts'] {
    const from = Math.max(0, rows.start - MARGIN_LINES);
    const read = (side: SideName): { first: number; lines: Vocabulary[] } => {
      const first = this.lines(hunk, side).start + from;
      const length = Math.min(rows.endExclusive + MARGIN_LINES, this.length(hunk, side)) - from;
      return { first, lines: Array.from({ length }, (_, at) => this.readVocabulary({ side, line: first + at })) };
    };
    const [a, b] = [read('a'), read('b')];
    const pairs = pairCounterparts(a.lines, b.lines).map((pair) => [a.first + pair.a, b.first + pair.b] as const);
    return { a: new Map(pairs), b: new Map(pairs.map(([lineA, lineB]) => [lineB, lineA])) };
  }
}

/**
 * The rows of the section that holds `row`, given the lengths of the hunk's two sides. Undefined for a row below the
 * last section, where only the longer side has lines.
 */
function sectionRows(row: number, shorter: number, longer: number): LineRange | undefined {
  if (shorter === 0) return undefined;
  const lastStart = Math.max(0, shorter - MAX_SPREAD_LINES);
  if (row < lastStart) {
    const start = row - (row % SECTION_ROWS);
    return { start, endExclusive: Math.min(start + SECTION_ROWS, lastStart) };
  }
  const height = Math.min(MAX_SPREAD_ROWS, Math.floor(MAX_SPREAD_PAIRS / (shorter - lastStart)));
  const endExclusive = Math.min(longer, lastStart + height);
  return row < endExclusive ? { start: lastStart, endExclusive } : undefined;
}
