import type { Problem } from '../../alignment';
import type { Budget } from '../../budget';
import type { Random } from '../../../support/random';
import { CHUNK_SIZE } from '../../sequences/chunks';
import { DenseAlphabet } from './denseAlphabet';
import { Sampler } from '../../sequences/sampling';
import { Subproblem } from '../../sequences/subproblem';

/** For a budget too small to index the input: keeps each position with probability `rate`. */
export function thin(problem: Problem, rate: number, budget: Budget, random: Random): Subproblem {
  const aKept = samplePositions(problem.a.length, rate, budget, random);
  const bKept = samplePositions(problem.b.length, rate, budget, random);
  return keepPositions(problem, aKept, bKept, budget);
}

/** The problem with only these positions, over an alphabet no larger than they need. */
export function keepPositions(problem: Problem, aKept: Int32Array, bKept: Int32Array, budget: Budget): Subproblem {
  const alphabet = new DenseAlphabet(Math.min(problem.alphabetSize, aKept.length + bKept.length));
  const fromA = alphabet.select(problem.a, aKept, budget);
  const fromB = alphabet.select(problem.b, bKept, budget);
  return new Subproblem(fromA, fromB, alphabet.size);
}

export function samplePositions(length: number, rate: number, budget: Budget, random: Random): Int32Array {
  const sampler = new Sampler(rate, random);
  // A sample that outgrows twice its expected size is cut short.
  const kept = new Int32Array(Math.min(length, Math.ceil(2 * rate * length) + CHUNK_SIZE));
  let count = 0;
  for (let at = sampler.skip(); at < length && count < kept.length; at += 1 + sampler.skip()) {
    if (!budget.spend(sampler.work)) break;
    kept[count++] = at;
  }
  return kept.subarray(0, count);
}
