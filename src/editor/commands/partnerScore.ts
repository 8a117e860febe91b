// How likely it is that one file is to be compared with another. The score is the sum of the names' similarity, from 0
// to 1, a bonus for the same folder, and a bonus for recent use that fades with age.
import { posix } from 'node:path';

const SAME_FOLDER_SCORE = 0.2;
const LATEST_SCORE = 0.6;

/** Reached by a half-similar name in the same folder, or by the file that was used last. */
export const LIKELY_SCORE = 0.6;

/** Both are paths with forward slashes. `recent` has those that were compared lately, the latest first. */
export function partnerScore(first: string, other: string, recent: readonly string[]): number {
  const age = recent.filter((path) => path !== first).indexOf(other);
  return (
    nameSimilarity(posix.basename(first), posix.basename(other)) +
    (posix.dirname(first) === posix.dirname(other) ? SAME_FOLDER_SCORE : 0) +
    (age < 0 ? 0 : LATEST_SCORE / (1 + age / 2))
  );
}

/** The Dice coefficient of the names' bigrams. All numbers count alike, as two runs often differ only in one. */
function nameSimilarity(one: string, other: string): number {
  const [x, y] = [one, other].map((name) => {
    const plain = name.toLowerCase().replace(/\d+/g, '0');
    return new Set(Array.from({ length: plain.length - 1 }, (_, at) => plain.slice(at, at + 2)));
  });
  return (2 * [...x].filter((pair) => y.has(pair)).length) / Math.max(1, x.size + y.size);
}
