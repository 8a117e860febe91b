import { describeProgress } from '../../comparison/progress';
import { messageOf } from '../../support/errors';
import type { SideName } from '../../text/sides';
import type { Activity, Status, Summary } from './protocol';

export const INITIAL_STATUS: Status = { activity: { kind: 'reading', fraction: 0 } };

/** The current work in words, or `undefined` when there is none. */
export function describeWork(activity: Activity): string | undefined {
  if (activity.kind === 'reading') return `Reading… ${Math.floor(activity.fraction * 100)}%`;
  if (activity.kind === 'aligning') return 'Aligning…';
  if (activity.kind !== 'refining') return undefined;
  return activity.progress ? `Refining… ${describeProgress(activity.progress)}` : 'Refining…';
}

/** How much of the current work is done, from 0 to 1, where that is known. */
export function fractionDone(activity: Activity): number | undefined {
  if (activity.kind === 'reading') return activity.fraction;
  return activity.kind === 'refining' ? activity.progress?.fraction : undefined;
}

export function isWorking({ activity }: Status): boolean {
  return describeWork(activity) !== undefined;
}

/** Whether the first alignment has ended, or the work has failed or been cancelled. Refining may still go on. */
export function hasFirstOutcome({ activity }: Status): boolean {
  return activity.kind !== 'reading' && activity.kind !== 'aligning';
}

export function canRefine({ activity, summary }: Status): boolean {
  return activity.kind === 'idle' && summary !== undefined && summary.matched < summary.upperBound;
}

/** The number of lines of each side, ignored ones included. */
export function lineCountsOf({ linesA, linesB, ignoredLines }: Summary): Record<SideName, number> {
  return { a: linesA + ignoredLines.a, b: linesB + ignoredLines.b };
}

export function failure(error: unknown): Activity {
  return { kind: 'failed', message: messageOf(error) };
}
