import { Random } from '../../../src/support/random';

/** Unrelated draws from a few kinds of line: no shortcut applies, so an exact result takes quadratic time. */
export function randomKinds(count: number, seed: number) {
  const random = new Random(seed);
  return Int32Array.from({ length: count }, () => random.below(50));
}

export function textOfKinds(kinds: Int32Array) {
  return Array.from(kinds, (kind) => `event ${kind}\n`).join('');
}

/** Two of these take about a minute to align exactly. A repeated block is quick to make. */
export function farText(seed: number) {
  return textOfKinds(randomKinds(100_000, seed)).repeat(40);
}

/** "line 1", "line 2", …, each passed through `edit`, which gives the lines that stand in its place. */
export function numberedLines(count: number, edit: (line: string, number: number) => string[] = (line) => [line]) {
  return Array.from({ length: count }, (_, index) => edit(`line ${index + 1}`, index + 1).map((line) => `${line}\n`))
    .flat()
    .join('');
}
