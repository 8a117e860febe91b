import type { Block } from '../../../sequences/blocks';
import type { Bit } from '../bits';
import { embedder, type Strings } from '../embedding';
import { ROWS_PER_BLOCK, type Band, type Certify, type Grid, type Rows } from './grid';
import type { PairSink } from '../plan';

/** ½ − √δ and ½ + γ/2: the shares of I for which the shortest J is sought. */
const SHARES = [15 / 32, 5 / 8];

/** Algorithm 1, lines 2 to 11: rectangles that match one bit only. The proof uses no I longer than w. */
export function trivialBands(grid: Grid): Band[] {
  const zerosBefore = grid.byColumn((end) => grid.y.count(0, 0, end));
  const onesBefore = grid.byColumn((end) => grid.y.count(1, 0, end));
  const bands: Band[] = [];
  for (let bottom = 1; bottom <= grid.rows; bottom++)
    for (let top = Math.max(0, bottom - ROWS_PER_BLOCK); top < bottom; top++)
      bands.push(trivialBand(grid, { top, bottom }, zerosBefore, onesBefore));
  return bands;
}

function trivialBand(grid: Grid, rows: Rows, zerosBefore: Int32Array, onesBefore: Int32Array): Band {
  const height = grid.height(rows);
  const ones = grid.x.count(1, grid.xAt(rows.top), grid.xAt(rows.bottom));
  const zeros = height - ones;
  const trivial = (left: number, right: number): number =>
    Math.max(
      Math.min(zeros, zerosBefore[right] - zerosBefore[left]),
      Math.min(ones, onesBefore[right] - onesBefore[left]),
    );
  const listShortest = (least: number, certify: Certify): void => {
    if (least > Math.max(zeros, ones)) return;
    for (let left = 0, right = 1; right <= grid.columns; right++) {
      while (trivial(left + 1, right) >= least) left++;
      certify(left, right, trivial(left, right));
    }
  };
  return {
    ...rows,
    list(certify): void {
      for (const share of SHARES) listShortest(Math.ceil(share * height), certify);
      const side = Math.ceil(height / grid.columnSize);
      for (let right = side; right <= grid.columns; right++) certify(right - side, right, trivial(right - side, right));
    },
    write: (area, sink) => writeTrivial(grid, area, sink),
  };
}

/** The paper's Trivial: the longer of all zeros and all ones. */
export function writeTrivial(strings: Strings, area: Block, sink: PairSink): void {
  const { x, y } = strings;
  const common = (bit: Bit): number =>
    Math.min(x.count(bit, area.aStart, area.aEnd), y.count(bit, area.bStart, area.bEnd));
  const bit = common(1) > common(0) ? 1 : 0;
  embedder(strings, area.bStart, sink)(bit, area.aStart, common(bit));
}
