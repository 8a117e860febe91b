import { otherSide, type LineRef } from '../comparison/rows';
import { differingSpans, type Span } from '../comparison/words';
import type { MaskedLine } from './lineReader';
import type { Cell, MoveLink } from './protocol';
import { moveOf, type Result } from './result';

/** A line with all that the view marks in it. `hunk` is the change that it is part of, if any. */
export function readCell(result: Result, ref: LineRef, hunk: number | undefined): Cell {
  const shown = result.reader.read(ref);
  const cell = { line: ref.line, ...shown };
  if (result.reader.isIgnored(ref)) return { ...cell, ignored: true };
  if (hunk === undefined) return cell;
  const move = linkOf(result, ref);
  return move ? { ...cell, move } : { ...cell, differing: differences(result, ref, shown, hunk) };
}

function linkOf(result: Result, ref: LineRef): MoveLink | undefined {
  const move = moveOf(result, ref);
  if (!move) return undefined;
  const side = otherSide(ref.side);
  const offset = result.pair[ref.side].counted.indexOf(ref.line) - move[ref.side];
  const otherEnd = { side, line: result.pair[side].counted.lineOf(move[side] + offset) };
  return { id: move.a, length: move.length, otherEnd };
}

function differences({ reader, pairing }: Result, ref: LineRef, shown: MaskedLine, hunk: number): Span[] | undefined {
  const line = pairing.counterpartOf(hunk, ref);
  if (line === undefined) return undefined;
  const [own, other] = [shown, reader.read({ side: otherSide(ref.side), line })].map((each) => reader.words(each));
  // A goes first for both cells, so that they show one alignment.
  return ref.side === 'a' ? differingSpans(own, other).a : differingSpans(other, own).b;
}
