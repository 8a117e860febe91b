import { otherSide, type LineRef, type SideName } from '../../text/sides';
import { hunkAt } from '../../comparison/changes/hunks';
import { differingSpans } from '../../comparison/rows/words';
import type { Span } from '../../text/patterns';
import type { Cell, MoveLink } from './protocol';
import { moveOf, type Result } from './result';

/** Reads the lines of one page, with all that the view marks in them. */
export class CellReader {
  /** By the two lines, as both of their cells need it. */
  private readonly differences = new Map<string, Record<SideName, Span[]>>();

  constructor(private readonly result: Result) {}

  /** `hunk` is the change that the line is part of, if any. */
  read(ref: LineRef, hunk: number | undefined): Cell {
    const { reader } = this.result;
    const cell = { line: ref.line, ...reader.read(ref) };
    if (reader.isIgnored(ref)) return { ...cell, ignored: true };
    if (hunk === undefined) return cell;
    const move = this.linkOf(ref);
    return move ? { ...cell, move } : { ...cell, differing: this.differing(ref, hunk) };
  }

  private linkOf(ref: LineRef): MoveLink | undefined {
    const move = moveOf(this.result, ref);
    if (!move) return undefined;
    const { pair, moves } = this.result;
    const block = hunkAt(moves.blocks, move.block);
    const side = otherSide(ref.side);
    const offset = pair[ref.side].counted.indexOf(ref.line) - move[ref.side];
    return {
      id: block.aStart,
      length: block.aEnd - block.aStart,
      otherEnd: { side, line: pair[side].counted.lineOf(move[side] + offset) },
    };
  }

  private differing(ref: LineRef, hunk: number): Span[] | undefined {
    const { reader, pairing } = this.result;
    const counterpart = pairing.counterpartOf(hunk, ref);
    if (counterpart === undefined) return undefined;

    const [a, b] = ref.side === 'a' ? [ref.line, counterpart] : [counterpart, ref.line];
    const key = `${a} ${b}`;
    const spans =
      this.differences.get(key) ??
      differingSpans(reader.words({ side: 'a', line: a }), reader.words({ side: 'b', line: b }));
    this.differences.set(key, spans);
    return spans[ref.side];
  }
}
