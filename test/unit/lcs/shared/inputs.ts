import { Random } from '../../../../src/lcs/random';
import { problemOf } from '../reference';

export function randomSide(length: number, alphabetSize: number, random: Random) {
  return Array.from({ length }, () => random.below(alphabetSize));
}

export function randomProblem(length: number, alphabetSize: number, seed = 1) {
  const random = new Random(seed);
  return problemOf(randomSide(length, alphabetSize, random), randomSide(length, alphabetSize, random));
}

export function range(length: number) {
  return Array.from({ length }, (_, at) => at);
}
