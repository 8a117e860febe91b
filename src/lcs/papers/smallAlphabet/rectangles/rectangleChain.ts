import type { Budget } from '../../../budget';
import type { Block } from '../../../sequences/blocks';
import type { Band, Certify, Grid, Rectangle } from './grid';
import { PAIR_WORK, type Plan } from '../plan';

/** The work of one cell of the table, with the rectangles that end there. */
const CELL_WORK = 30;

interface Link extends Rectangle {
  readonly band: Band;
}

export interface Chain extends Plan {
  readonly areas: Block[];
}

export function chainWork({ rows, columns }: Grid): number {
  return rows * columns * CELL_WORK;
}

/** Algorithm 2 and Lemma 5.2: the ordered collection of rectangles with the most pairs, in the rows that time allows. */
export function longestChain(grid: Grid, bands: Band[], budget: Budget): Chain {
  const table = new Table(grid, bands);
  let rows = 0;
  while (rows < grid.rows && budget.spend(grid.columns * CELL_WORK)) table.fillRow(++rows);
  const links = table.traceBack(rows);
  const length = table.score(rows, grid.columns);
  return {
    length,
    areas: links.map((link) => grid.area(link)),
    work: links.reduce((work, link) => work + grid.height(link) * (link.band.workPerBit ?? 0), length * PAIR_WORK),
    write(sink, writing): void {
      for (const link of links) link.band.write(grid.area(link), sink, writing);
    },
  };
}

/** Recurrence (1). It keeps scores only, and lists a row's rectangles again to trace back. */
class Table {
  private readonly scores: Int32Array;
  private readonly width: number;
  private readonly bandsByBottom: Band[][];

  constructor(
    private readonly grid: Grid,
    bands: Band[],
  ) {
    this.width = grid.columns + 1;
    this.scores = new Int32Array((grid.rows + 1) * this.width);
    this.bandsByBottom = Array.from({ length: grid.rows + 1 }, () => []);
    for (const band of bands) this.bandsByBottom[band.bottom].push(band);
  }

  score(row: number, column: number): number {
    return this.scores[row * this.width + column];
  }

  fillRow(row: number): void {
    const { scores, width } = this;
    const here = row * width;
    let from = 0;
    const relax: Certify = (left, right, length) => {
      scores[here + right] = Math.max(scores[here + right], scores[from + left] + length);
    };
    scores.copyWithin(here, here - width, here);
    for (const band of this.bandsByBottom[row]) {
      from = band.top * width;
      band.list(relax);
    }
    for (let cell = here + 1; cell < here + width; cell++) scores[cell] = Math.max(scores[cell], scores[cell - 1]);
  }

  traceBack(lastRow: number): Link[] {
    const links: Link[] = [];
    for (let row = lastRow, column = this.grid.columns; this.score(row, column) > 0;) {
      if (this.score(row - 1, column) === this.score(row, column)) row--;
      else if (this.score(row, column - 1) === this.score(row, column)) column--;
      else {
        const link = this.linkInto(row, column);
        links.push(link);
        [row, column] = [link.top, link.left];
      }
    }
    return links.reverse();
  }

  private linkInto(bottom: number, column: number): Link {
    for (const band of this.bandsByBottom[bottom]) {
      const { top } = band;
      let link: Link | undefined;
      band.list((left, right, length) => {
        if (right === column && this.score(top, left) + length === this.score(bottom, right))
          link = { band, top, bottom, left, right };
      });
      if (link) return link;
    }
    throw new Error('A score in the table of rectangles has no source.');
  }
}
