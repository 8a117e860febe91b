// Ranks the messages that differ between two runs, the likeliest cause of B's failure first.
//
// The rule: an error is judged by what follows it. It is "final" if it leads straight to B's end or to a closing line,
// one that says that the run failed but not why (`BUILD FAILED`). It is "survived", and ranks lower, if B goes on with
// lines that A has too. `Ending` tells the two apart. A crash ranks first whatever follows it, and a "suspect", a line
// that only sounds like an error, ranks below a definite error in the same position.
//
// Within a rank, messages go by severity, then by kind of change, and then by first appearance. A new message that
// another good run has too is left out.
import { SeenInGoodRun, type LogPair } from '../logPair';
import { findDifferences, type Difference } from '../messages/differences';
import { CHANGE_LABELS } from '../messages/message';
import { messageIndexOf } from '../messages/messageIndex';
import { foldTraces, type TracedMessage } from '../messages/tracedMessages';
import { lineOfKey } from '../messages/wording';
import { SEVERITIES } from '../vocabulary/levels';
import { Ending } from './ending';

/** The most notable first. `Stop`, `Value` and `Timing` are for findings that are not messages. */
export enum Rank {
  /** A crash, a failed test or a compiler's error. */
  Fatal,
  /** A new error that leads to a closing line or to B's end. */
  FinalError,
  /** A final suspect. In a run with a closing line, also a final error that A has with other values. */
  FinalSuspect,
  /** A number became `nan` or `inf`. */
  NotANumber,
  /** One message repeats until B ends. */
  Hang,
  /** A new error after which B goes on as A does. */
  SurvivedError,
  /** An error that A has too, but far less often. */
  MoreErrors,
  /** A new line with no level just above a closing line, if no better error was found. */
  BeforeClosing,
  /** Like `FinalSuspect`, but not final. Applies only if B has a closing line or the line has an error level. */
  EarlierSuspect,
  /** A closing line, if no better error was found. */
  Closing,
  /** B ends while A goes on. */
  Stop,
  Warning,
  Value,
  Timing,
  /** An error that A has with other values, in a run with no closing line. */
  KnownError,
  /** A closing line of a failure that a better-ranked error explains. It is no finding. */
  ExplainedClosing,
  /** Any other message that is new or more frequent in B. */
  Plain,
  /** B has the message less often than A, or not at all. */
  Missing,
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
  const index = messageIndexOf(pair);
  const differences = findDifferences(index.wordings).filter((difference) => !isInOtherGoodRun(difference, pair));
  const ending = new Ending(pair, index, differences);
  const ranked = foldTraces(differences, index.entries).map((message) => ({
    ...message,
    rank: rankOf(message, ending),
  }));
  const best = ranked.reduce((rank, message) => (isNewError(message) ? Math.min(rank, message.rank) : rank), Infinity);
  return ranked.map((message) => corrected(message, best)).sort(byRank);
}

function rankOf(message: TracedMessage, ending: Ending): Rank {
  const { change, severity, role, hasLevel, isSharedWording } = message;
  if (change === 'onlyA' || change === 'fewer') return Rank.Missing;
  if (severity !== 'error') {
    if (role === 'notANumber') return Rank.NotANumber;
    if (ending.isRepeatedToEnd(message)) return Rank.Hang;
    if (!hasLevel && role !== 'closing' && !isSharedWording && ending.isJustBeforeClosing(message))
      return Rank.BeforeClosing;
    return severity === 'warning' || role === 'closing' ? Rank.Warning : Rank.Plain;
  }
  if (change === 'more') return Rank.MoreErrors;
  if (role === 'closing') return Rank.Closing;
  const isFinal = ending.isFinal(message);
  if (isSharedWording) return ending.hasClosing ? (isFinal ? Rank.FinalSuspect : Rank.EarlierSuspect) : Rank.KnownError;
  if (role === 'fatal') return Rank.Fatal;
  if (role === 'error') return isFinal ? Rank.FinalError : Rank.SurvivedError;
  if (isFinal && (hasLevel || !ending.endsLikeA)) return Rank.FinalSuspect;
  return ending.hasClosing || hasLevel ? Rank.EarlierSuspect : Rank.Warning;
}

/**
 * Corrects a message once `best`, the rank of the likeliest error, is known. Where the severity was only guessed from
 * words, it is made to agree with the rank.
 */
function corrected(message: RankedMessage, best: Rank): RankedMessage {
  const { rank, severity } = message;
  // A closing line, or the line above it, counts as the error only if there is no better one.
  if (message.role === 'closing' && best < rank && rank < Rank.ExplainedClosing)
    return { ...message, rank: Rank.ExplainedClosing };
  if (rank === Rank.BeforeClosing && best < rank)
    return { ...message, rank: severity === 'warning' ? Rank.Warning : Rank.Plain };
  if (rank === Rank.BeforeClosing) return { ...message, severity: 'error' };
  return rank === Rank.Warning && severity === 'error' ? { ...message, severity: 'warning' } : message;
}

function byRank(x: RankedMessage, y: RankedMessage): number {
  const bySeverity = SEVERITIES.indexOf(x.severity) - SEVERITIES.indexOf(y.severity);
  return x.rank - y.rank || bySeverity || CHANGES.indexOf(x.change) - CHANGES.indexOf(y.change);
}

/** Whether another good run has a message that is new in B. If only a value is new, it must have the very line. */
function isInOtherGoodRun({ change, lines, isSharedWording }: Difference, pair: LogPair): boolean {
  if (change !== 'onlyB' || !pair.otherGoodRuns) return false;
  const seen = pair.otherGoodRuns.linesOfB[pair.b.counted.indexOf(lineOfKey(lines.firstKey).line)];
  return seen >= (isSharedWording ? SeenInGoodRun.line : SeenInGoodRun.wording);
}
