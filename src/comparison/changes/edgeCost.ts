// Where a hunk reads best: blank lines and shallow indentation mark the borders of blocks.
import { InputError } from '../../support/inputError';
import type { TextFile } from '../../text/lines/textFile';
import type { SideName } from '../../text/sides';

/** The penalty for a hunk that starts or ends just above a line, which is given by its index among the symbols. */
export type EdgeCost = (side: SideName, index: number) => number;

/** In columns of indentation: an edge below a blank line is best, and one above it next best. */
const BLANK_BELOW_COST = 1;
const NO_BLANK_COST = 2;
const MAX_INDENT = 80;

export type ReadableSide = Pick<TextFile, 'counted' | 'readLines'>;

export function edgeCostsIn(sides: Record<SideName, ReadableSide>): EdgeCost {
  return (side, index) => {
    const line = sides[side].counted.lineOf(index);
    return edgeCostBetween(startOf(sides[side], line - 1), startOf(sides[side], line));
  };
}

export function edgeCostBetween(above: string, below: string): number {
  const [indentAbove, indentBelow] = [above, below].map((line) => line.search(/\S/));
  if (indentAbove < 0) return Math.max(0, indentBelow);
  return indentBelow < 0 ? indentAbove + BLANK_BELOW_COST : indentBelow + NO_BLANK_COST;
}

/** A file that has changed on disk must not cost the result. Whoever shows its lines reports that. */
function startOf(side: ReadableSide, line: number): string {
  try {
    return side.readLines(line, line + 1, MAX_INDENT).at(0)?.text ?? '';
  } catch (error) {
    if (error instanceof InputError) return '';
    throw error;
  }
}
