import type { LogPair } from '../logPair';
import { Rank, rankedMessagesOf, type RankedMessage } from './ranking';

/** Signs that a run has failed, the surest first. */
const SIGNS: readonly ((message: RankedMessage) => boolean)[] = [
  ({ role, change }): boolean => role === 'closing' && change === 'onlyB',
  ({ rank }): boolean => rank === Rank.Fatal,
  ({ rank }): boolean => [Rank.FinalError, Rank.NotANumber, Rank.Hang].includes(rank),
];

/** Whether the runs seem to be the wrong way round: A, taken as B, shows more signs of failure than B does. */
export function isReversed(pair: LogPair, messages: readonly RankedMessage[]): boolean {
  const ofB = failureScore(messages);
  // Ranking the other way round needs an index of its own.
  const mayHaveFailed = ({ change, severity, role }: RankedMessage): boolean =>
    (change === 'onlyA' || change === 'fewer') && (severity === 'error' || role === 'closing' || role === 'notANumber');
  if (ofB > 2 ** (SIGNS.length - 1) || !messages.some(mayHaveFailed)) return false;
  const { a, b, problem } = pair;
  const swapped = { ...pair, a: b, b: a, problem: { ...problem, a: problem.b, b: problem.a }, precedents: undefined };
  return failureScore(rankedMessagesOf(swapped)) > ofB;
}

/** A surer sign outweighs all that are less sure. */
function failureScore(messages: readonly RankedMessage[]): number {
  return SIGNS.reduce((score, isSign) => 2 * score + Number(messages.some(isSign)), 0);
}
