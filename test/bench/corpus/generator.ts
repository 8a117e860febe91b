import type { Random } from '../../../src/support/random';
import type { Format } from './events';

export interface Generated {
  a: number[];
  b: number[];
  format: Format;
  /** Where B is printed another way than A. */
  formatB?: Format;
}

export type Generator = (lines: number, random: Random) => Generated;
