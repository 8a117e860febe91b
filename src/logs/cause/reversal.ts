import type { LogPair } from '../logPair';
import { Rank, rankedMessagesOf, type RankedMessage } from './ranking';

/** Signs that a run has failed, the surest first. */
const SIGNS: readonly ((message: RankedMessage) => boolean)[] = [
  ({ role, change }): boolean => role === 'closing' && change === 'onlyB',
  ({ rank }): boolean => rank === Rank.Fatal,
  ({ rank }): boolean => [Rank.FinalError, Rank.NotANumber, Rank.Hang].includes(rank),
];

/** The `failureScore` of the surest sign alone. */
const SUREST_SIGN_SCORE = 2 ** (SIGNS.length - 1);

/** Kept for each pair, so that a better alignment does not index the swapped runs again. */
const scoresOfA = new WeakMap<LogPair, number>();

/** Whether the user seems to have swapped the runs: A shows surer signs of failure than B. */
export function isReversed(pair: LogPair, messages: readonly RankedMessage[]): boolean {
  const scoreOfB = failureScore(messages);
  // Ranking the swapped pair needs a second index, so it is skipped if B plainly failed or A shows no sign of failure.
  const mayHaveFailed = ({ change, severity, role }: RankedMessage): boolean =>
    (change === 'onlyA' || change === 'fewer') && (severity === 'error' || role === 'closing' || role === 'notANumber');
  if (scoreOfB > SUREST_SIGN_SCORE || !messages.some(mayHaveFailed)) return false;
  const scoreOfA = scoresOfA.get(pair) ?? failureScore(rankedMessagesOf(swapped(pair)));
  scoresOfA.set(pair, scoreOfA);
  return scoreOfA > scoreOfB;
}

function swapped(pair: LogPair): LogPair {
  const { a, b, problem } = pair;
  return { ...pair, a: b, b: a, problem: { ...problem, a: problem.b, b: problem.a }, otherGoodRuns: undefined };
}

/** One bit for each sign, so a surer sign outweighs all weaker ones together. */
function failureScore(messages: readonly RankedMessage[]): number {
  return SIGNS.reduce((score, isSign) => 2 * score + Number(messages.some(isSign)), 0);
}
