import type { Budget } from '../../../budget';
import { embedder, type Take } from '../embedding';
import { followFlags, type Scales } from './flags';
import type { Band, Certify, Grid, Rows } from './grid';
import { oscillationType, type Coarse } from './oscillation';

/** The work, for each bit of x, of finding its block's type and following its flags. */
const FLAG_WORK = 3;

/** The work of finding one period in y. */
const PERIOD_WORK = 6;

/** Algorithm 1, lines 15 to 22: rectangles in which y can follow the oscillation of x (Lemma 4.1). */
export function structureBands(grid: Grid, budget: Budget): Band[] {
  const structure = new Structure(grid, budget);
  return grid.blocks.flatMap((block) => (budget.spend(grid.height(block) * FLAG_WORK) ? structure.bands(block) : []));
}

/** Property Q: J has `needed` of something. Both tallies go by column, and differ if one can straddle a boundary. */
interface Property {
  readonly begunBefore: Int32Array;
  readonly endedBy: Int32Array;
  readonly needed: number;
}

class Structure {
  private readonly buffer: Int32Array;
  private readonly periodsByScale = new Map<number, Omit<Property, 'needed'>>();

  constructor(
    private readonly grid: Grid,
    private readonly budget: Budget,
  ) {
    this.buffer = new Int32Array(grid.blockSize);
  }

  /** GetI picks one interval of a fine block. Here every row that gains is offered, and the table picks. */
  bands(block: Rows): Band[] {
    const type = oscillationType(this.grid, block, this.buffer);
    if (type === undefined) return [];
    if (type.kind === 'coarse') return [this.coarseBand(type)];
    const bands: Band[] = [];
    for (let top = block.top; top < block.bottom; top++)
      bands.push(...this.fineBand({ top, bottom: top + 1 }, type.scales));
    return bands;
  }

  /** Q of a coarse type: J has as many of the prevailing bit. */
  private coarseBand({ rows, bit, count }: Coarse): Band {
    const before = this.grid.byColumn((end) => this.grid.y.count(bit, 0, end));
    return {
      ...rows,
      list: (certify) => listShortest({ begunBefore: before, endedBy: before, needed: count }, count, certify),
      write: (area, sink) => embedder(this.grid, area.bStart, sink)(bit, area.aStart, count),
    };
  }

  /** Q of a fine type: J contains y_ℓ, with just the periods 0^ℓ 1^ℓ that the subsequence of Lemma 4.7 needs. */
  private fineBand(rows: Rows, scales: Scales): Band[] {
    const { grid, buffer } = this;
    const follow = (take: Take): void =>
      followFlags(grid.x.listOnes(grid.xAt(rows.top), grid.xAt(rows.bottom), buffer), scales, take);
    const shift = Math.log2(scales.smallest);
    let length = 0;
    // The streaks alternate, ones first. Each takes every other half of a period, starting with the next one.
    let halfPeriods = 1;
    follow((_bit, _from, count) => {
      length += count;
      halfPeriods += 2 * ((count - 1) >> shift) + 1;
    });
    if (2 * length <= grid.height(rows)) return [];
    const property = { ...this.periods(scales.smallest), needed: Math.ceil(halfPeriods / 2) };
    const list: Band['list'] = (certify) => listShortest(property, length, certify);
    return [{ ...rows, list, write: (area, sink) => follow(embedder(grid, area.bStart, sink)) }];
  }

  /** One greedy parse of y into periods answers IsQType for every J, and misses at most one period of each. */
  private periods(scale: number): Omit<Property, 'needed'> {
    const { grid, budget } = this;
    const known = this.periodsByScale.get(scale);
    if (known) return known;
    const begunBefore = new Int32Array(grid.columns + 1);
    const endedBy = new Int32Array(grid.columns + 1);
    const endOfPeriod = (start: number): number => grid.y.after(1, grid.y.after(0, start, scale), scale);
    for (let column = 1, count = 0, start = 0, end = endOfPeriod(0); column <= grid.columns; column++) {
      // Once the budget has ended, the rest of y counts as having no periods.
      const boundary = budget.spend(0) ? grid.yAt(column) : 0;
      for (; end <= boundary; count++) end = endOfPeriod((start = end));
      endedBy[column] = count;
      begunBefore[column] = grid.y.next(0, start) < boundary ? count + 1 : Math.max(count, begunBefore[column - 1]);
      budget.spend((count - endedBy[column - 1]) * PERIOD_WORK);
    }
    this.periodsByScale.set(scale, { begunBefore, endedBy });
    return { begunBefore, endedBy };
  }
}

/** Line 20: for each end, the shortest J that has the property. Q is hereditary, so its start only moves right. */
function listShortest({ begunBefore, endedBy, needed }: Property, length: number, certify: Certify): void {
  for (let left = 0, right = 1; right < endedBy.length; right++) {
    if (endedBy[right] < needed) continue;
    while (endedBy[right] - begunBefore[left + 1] >= needed) left++;
    certify(left, right, length);
  }
}
