// Where a hunk reads best: blank lines and shallow indentation mark the borders of blocks.
import { InputError } from '../../support/inputError';
import type { TextFile } from '../../text/lines/textFile';
import type { SideName } from '../../text/sides';

/** The penalty for a hunk that starts or ends just above a line, which is given by its index among the symbols. */
export type EdgeCost = (side: SideName, index: number) => number;

/** Costs are in columns of indentation. An edge below a blank line costs nothing extra, and one above it little. */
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

/**
 * The start of a line. Empty if the file has changed on disk: the diff is still valid, and the code that shows lines
 * reports the change.
 */
function startOf(side: ReadableSide, line: number): string {
  try {
    return side.readLines(line, line + 1, MAX_INDENT).at(0)?.text ?? '';
  } catch (error) {
    if (error instanceof InputError) return '';
    throw error;
  }
}
