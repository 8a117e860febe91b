import { hunkAt } from '../../comparison/changes/hunks';
import { LineKind } from '../../comparison/kinds/lineKinds';
import { UNSURE_TAIL } from '../../comparison/rows/longLines';
import type { RowLines } from '../../comparison/rows/rows';
import { differingSpans } from '../../comparison/rows/words';
import { headerLength } from '../../logs/entries/hiddenText';
import { plainText } from '../../logs/listing';
import { isReadAsLog } from '../../logs/logPair';
import { NAMED_EXCEPTION } from '../../logs/vocabulary/marks';
import type { Span } from '../../text/spans';
import { otherSide, SIDE_NAMES, type LineRef, type SideName } from '../../text/sides';
import type { MaskedLine } from '../../comparison/rows/lineReader';
import { maskedValuesOf } from './maskedValues';
import { moveOf, type Result } from './result';
import type { Cell, ChangeKind, MoveLink, Row } from './rowProtocol';

const KIND_NAMES: Partial<Record<number, ChangeKind>> = {
  [LineKind.lone]: 'lone',
  [LineKind.updated]: 'updated',
  [LineKind.moved]: 'moved',
  [LineKind.repeated]: 'repeated',
};

type ComparedLine = MaskedLine & Pick<Cell, 'differing'>;

/** Reads the rows of one page, with all that the view marks in them. */
export class CellReader {
  /** Word differences by pair of line numbers, cached because the cells of both lines need them. */
  private readonly compared = new Map<string, Record<SideName, ComparedLine>>();

  constructor(private readonly result: Result) {}

  readRow({ fold, hunk, change, ...lines }: RowLines): Row {
    if (fold) return { fold };
    const [a, b] = SIDE_NAMES.map((side) => {
      const line = lines[side];
      return line === undefined ? undefined : this.withHeader(this.read({ side, line }, hunk));
    });
    const values = a && b && hunk === undefined && !a.ignored && maskedValuesOf(this.result, { a, b });
    return values ? { a: { ...a, values: values.a }, b: { ...b, values: values.b } } : { a, b, change };
  }

  /** `hunk` is the change that the line is part of, if any. */
  private read(ref: LineRef, hunk: number | undefined): Cell {
    const { reader, pairing } = this.result;
    const { line } = ref;
    const isUnreached = ref.side === 'a' && line >= (this.result.pair.firstUnreached ?? Infinity);
    if (reader.isIgnored(ref)) return { line, ...reader.read(ref), ignored: true, ...(isUnreached && { isUnreached }) };
    if (hunk === undefined) return { line, ...reader.read(ref) };
    const explained = this.explain(ref);
    const move = explained.kind === 'lone' ? undefined : this.linkOf(ref);
    if (move) return { line, ...reader.read(ref), kind: 'moved', move };
    const counterpart = pairing.counterpartOf(hunk, ref);
    return {
      line,
      ...(counterpart === undefined ? reader.read(ref) : this.compare(ref, counterpart)),
      ...explained,
    };
  }

  private withHeader(cell: Cell): Cell {
    const { text, masked = [], differing = [], column } = cell;
    const header = this.result.pair.masks.plan.isLog && !column ? headerLength(text, masked) : 0;
    // A header with a difference in it is not hidden. Its last blank is exempt, as that may be changed indentation.
    return header > 0 && !differing.some(([start]) => start < header - 1) ? { ...cell, header } : cell;
  }

  private headerOf(text: string): number {
    return headerLength(text, this.result.pair.maskedSpans(text));
  }

  private explain({ side, line }: LineRef): Pick<Cell, 'kind' | 'isCause' | 'isInError'> {
    const { explanation, pair, closingLines } = this.result;
    if (!explanation) return { kind: 'unknown' };
    const kind = KIND_NAMES[explanation.kinds[side][pair[side].counted.indexOf(line)]];
    if (!isReadAsLog(pair)) return { kind: kind === 'moved' ? kind : 'unknown' };
    const traces = explanation.errors.filter(
      ({ head, endExclusive }) => side === 'b' && head <= line && line < endExclusive,
    );
    if (traces.length === 0 && !(side === 'b' && closingLines?.includes(line))) return { kind };
    const { text } = this.result.reader.read({ side, line });
    const isNamed = traces.some(({ head, rootCause }) => line === head || line === rootCause);
    const isCause = NAMED_EXCEPTION.test(text) || (isNamed && plainText(text.slice(this.headerOf(text))).trim() !== '');
    return { kind, isInError: true, ...(isCause && { isCause }) };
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

  private compare({ side, line }: LineRef, counterpart: number): ComparedLine {
    const { reader } = this.result;
    const lines = side === 'a' ? { a: line, b: counterpart } : { a: counterpart, b: line };
    const key = `${lines.a} ${lines.b}`;
    let both = this.compared.get(key);
    if (!both) {
      const { a, b } = reader.readBoth(lines);
      const spans = differingSpans(reader.words(a), reader.words(b));
      both = { a: withDifferences(a, spans.a), b: withDifferences(b, spans.b) };
      this.compared.set(key, both);
    }
    return both[side];
  }
}

/** Drops differences near the end of a clipped text: the two sides may just have been clipped at different places. */
function withDifferences(line: MaskedLine, spans: Span[]): ComparedLine {
  return { ...line, differing: spans.filter(([start]) => !line.clipped || start < line.text.length - UNSURE_TAIL) };
}
