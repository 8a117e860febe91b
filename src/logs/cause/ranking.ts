// The one ranking of what sets two runs apart. The rule: a line is judged by what follows it. An error after which B
// goes on saying what A says was survived, and ranks below one that B never gets past. Ties go by first appearance.
import { Precedent, type LogPair } from '../logPair';
import { findDifferences, type Difference } from '../messages/differences';
import { CHANGE_LABELS } from '../messages/message';
import { indexOf } from '../messages/messageIndex';
import { foldTraces, type TracedMessage } from '../messages/tracedMessages';
import { lineAt } from '../messages/wording';
import { SEVERITIES } from '../vocabulary/levels';
import { Ending } from './ending';

/** The most notable first. Findings that are no messages have their places here too. */
export enum Rank {
  /** A crash, a failed test or a compiler's error. */
  Fatal,
  FinalError,
  FinalSuspect,
  NotANumber,
  Hang,
  SurvivedError,
  MoreErrors,
  BeforeClosing,
  /** It only sounds like an error, but the run does fail later. */
  EarlierSuspect,
  Closing,
  Stop,
  Warning,
  Value,
  Timing,
  /** An error that A has too, with other values, and that B got over. */
  KnownError,
  /** A closing line of a failure that a better line explains. */
  Aftermath,
  Plain,
  /** B says it less often than A, or not at all. */
  Unsaid,
}

export interface RankedMessage extends TracedMessage {
  readonly rank: Rank;
}

const NEW_ERROR_RANKS = [
  Rank.Fatal,
  Rank.FinalError,
  Rank.FinalSuspect,
  Rank.SurvivedError,
  Rank.BeforeClosing,
  Rank.EarlierSuspect,
  Rank.Closing,
];

const CHANGES = Object.keys(CHANGE_LABELS);

const rankings = new WeakMap<LogPair, readonly RankedMessage[]>();

export function isNewError({ rank }: Pick<RankedMessage, 'rank'>): boolean {
  return NEW_ERROR_RANKS.includes(rank);
}

/** The messages that differ, the likeliest cause first. */
export function rankedMessagesOf(pair: LogPair): readonly RankedMessage[] {
  const ranked = rankings.get(pair) ?? rankMessages(pair);
  rankings.set(pair, ranked);
  return ranked;
}

function rankMessages(pair: LogPair): RankedMessage[] {
  const index = indexOf(pair);
  const differences = findDifferences(index.wordings).filter((difference) => !hasPrecedent(difference, pair));
  const ending = new Ending(pair, index, differences);
  const ranked = foldTraces(differences, index.entries).map((message) => ({
    ...message,
    rank: rankOf(message, ending),
  }));
  const best = ranked.reduce((rank, message) => (isNewError(message) ? Math.min(rank, message.rank) : rank), Infinity);
  return ranked.map((message) => settled(message, best)).sort(byRank);
}

function rankOf(message: TracedMessage, ending: Ending): Rank {
  const { change, severity, role, hasLevel, isFamiliar } = message;
  if (change === 'onlyA' || change === 'fewer') return Rank.Unsaid;
  if (severity !== 'error') {
    if (role === 'notANumber') return Rank.NotANumber;
    if (ending.isRepeatedToEnd(message)) return Rank.Hang;
    if (!hasLevel && role !== 'closing' && !isFamiliar && ending.standsBeforeClosing(message))
      return Rank.BeforeClosing;
    return severity === 'warning' || role === 'closing' ? Rank.Warning : Rank.Plain;
  }
  if (change === 'more') return Rank.MoreErrors;
  if (role === 'closing') return Rank.Closing;
  const isFinal = ending.isNeverPassed(message);
  if (isFamiliar) return ending.hasClosing ? (isFinal ? Rank.FinalSuspect : Rank.EarlierSuspect) : Rank.KnownError;
  if (role === 'fatal') return Rank.Fatal;
  if (role === 'error') return isFinal ? Rank.FinalError : Rank.SurvivedError;
  if (isFinal && (hasLevel || !ending.isLikeThatOfA)) return Rank.FinalSuspect;
  return ending.hasClosing || hasLevel ? Rank.EarlierSuspect : Rank.Warning;
}

/** Where words alone gave the severity, what follows has the last say. `best` is the rank of the likeliest error. */
function settled(message: RankedMessage, best: Rank): RankedMessage {
  const { rank, severity } = message;
  // These two are errors only for want of anything better.
  if (message.role === 'closing' && best < rank && rank < Rank.Aftermath) return { ...message, rank: Rank.Aftermath };
  if (rank === Rank.BeforeClosing && best < rank)
    return { ...message, rank: severity === 'warning' ? Rank.Warning : Rank.Plain };
  if (rank === Rank.BeforeClosing) return { ...message, severity: 'error' };
  return rank === Rank.Warning && severity === 'error' ? { ...message, severity: 'warning' } : message;
}

function byRank(x: RankedMessage, y: RankedMessage): number {
  const bySeverity = SEVERITIES.indexOf(x.severity) - SEVERITIES.indexOf(y.severity);
  return x.rank - y.rank || bySeverity || CHANGES.indexOf(x.change) - CHANGES.indexOf(y.change);
}

/** Whether another good run says what A does not. A difference in one value needs that very line. */
function hasPrecedent({ change, lines, isFamiliar }: Difference, { b, precedents }: LogPair): boolean {
  if (change !== 'onlyB' || !precedents) return false;
  const precedent = precedents.linesOfB[b.counted.indexOf(lineAt(lines.place).line)];
  return precedent >= (isFamiliar ? Precedent.line : Precedent.wording);
}
