// The entry of the thread that aligns. It is blocked while it works, so it is stopped through shared memory.
import { workerData } from 'node:worker_threads';
import { budgetFor } from '../../comparison/budgetFor';
import { reachOf } from '../../comparison/follow/reach';
import { ProgressMeter } from '../../comparison/progress';
import { createAligner, type Aligner } from '../../lcs/aligner';
import type { BudgetSetting } from '../../lcs/choices';
import type { LogPair } from '../../logs/logPair';
import { Masks } from '../../logs/masks/masks';
import { TextFile } from '../../text/lines/textFile';
import type { AlignerEvents, AlignerMethods } from './alignerThread';
import { nextOutline, type Outline } from './outline';
import { giveWay, serveParent } from '../../support/thread';

/** Interim results are at least this far apart, so that the rows do not flicker. */
const INTERIM_MILLISECONDS = 200;
/** After an interim result, aligning goes on for this many times as long as outlining it took. */
const INTERIM_REST_FACTOR = 8;

interface Task {
  readonly pair: LogPair;
  readonly aligner: Aligner;
}

const stopFlag = workerData as Int32Array;
let task: Task | undefined;
let latest: Outline | undefined;

function isStopped(): boolean {
  return Atomics.load(stopFlag, 0) !== 0;
}

function loaded(): Task {
  if (!task) throw new Error('No problem is loaded.');
  return task;
}

function improve(allowance: BudgetSetting, meter?: ProgressMeter): Outline {
  const { pair, aligner } = loaded();
  // Aligning fills every core, and scrolling must not wait for one. Off the clock, giving way costs no quality.
  if (allowance === 'auto' || allowance === Infinity) giveWay();
  const report = (outline: Outline): void => void parent.improved.asEvent(outline);
  const outlineBest = (): Outline => (latest = nextOutline(latest, pair, aligner.best, report));
  const budget = budgetFor(pair.problem, allowance, isCancelled);
  let hasNews = false;
  let dueAt = performance.now() + INTERIM_MILLISECONDS;

  // No timer fires in a blocked thread, so reports ride on the budget's polling.
  function isCancelled(): boolean {
    if (isStopped()) return true;
    meter?.poll(budget.spent);
    const started = performance.now();
    if (!hasNews || started < dueAt) return false;
    report(outlineBest());
    hasNews = false;
    const ended = performance.now();
    dueAt = ended + Math.max(INTERIM_MILLISECONDS, INTERIM_REST_FACTOR * (ended - started));
    return false;
  }
  aligner.improve(budget, () => (hasNews = true));
  return outlineBest();
}

const methods: AlignerMethods = {
  load({ a, b, masks, ...rest }, options) {
    const pair = { a: TextFile.borrow(a), b: TextFile.borrow(b), masks: new Masks(masks), ...rest };
    task = { pair, aligner: createAligner(pair.problem, options) };
    latest = undefined;
  },
  improve,
  refine: () =>
    improve(Infinity, new ProgressMeter(loaded().aligner, (progress) => void parent.progressed.asEvent(progress))),
  reach: (problem, from) => reachOf(problem, from, isStopped),
  workToExact: () => loaded().aligner.workToExact,
};

const parent = serveParent<AlignerEvents>(methods);
