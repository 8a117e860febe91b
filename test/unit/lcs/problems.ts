import fc from 'fast-check';
import { Random } from '../../../src/support/random';
import { problemOf } from './reference';

export function draw(length, alphabetSize, random) {
  return Array.from({ length }, () => random.below(alphabetSize));
}

/** Deletes, inserts or replaces about `rate` of the symbols. */
export function edit(symbols, rate, alphabetSize, random) {
  return symbols.flatMap((symbol) => {
    if (random.next() >= rate) return [symbol];
    return [[], [random.below(alphabetSize)], [random.below(alphabetSize), symbol]][random.below(3)];
  });
}

export function randomProblem(length: number, alphabetSize: number, seed = 1) {
  const random = new Random(seed);
  return problemOf(draw(length, alphabetSize, random), draw(length, alphabetSize, random));
}

export function range(length: number) {
  return Array.from({ length }, (_, at) => at);
}

/** Related sides of up to `maxLength` lines: B is made of edited stretches of A, in any order, and of new ones. */
export function relatedProblems(maxLength) {
  return fc
    .record({
      seed: fc.integer(),
      alphabetSize: fc.constantFrom(2, 5, 50, 1000, 100_000),
      rate: fc.constantFrom(0, 0.01, 0.3),
      stretches: fc.integer({ min: 1, max: 6 }),
    })
    .map(({ seed, alphabetSize, rate, stretches }) => {
      const random = new Random(seed);
      const a = draw(1 + random.below(maxLength), alphabetSize, random);
      const b = Array.from({ length: stretches }, () => {
        const [start, length] = [random.below(a.length), random.below((2 * maxLength) / (stretches + 1))];
        const isNew = random.below(4) === 0;
        return isNew
          ? draw(length, alphabetSize, random)
          : edit(a.slice(start, start + length), rate, alphabetSize, random);
      }).flat();
      return problemOf(a, b);
    });
}
