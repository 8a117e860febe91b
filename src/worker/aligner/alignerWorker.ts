// The entry of the thread that aligns. It is blocked while it works, so it is stopped through shared memory.
import { workerData } from 'node:worker_threads';
import { budgetFor } from '../../comparison/budgetFor';
import { alignedPrefixOf } from '../../comparison/follow/alignedPrefix';
import { ProgressMeter } from '../../comparison/progress';
import { createAligner, type Aligner } from '../../lcs/aligner';
import type { BudgetSetting } from '../../lcs/choices';
import type { LogPair } from '../../logs/logPair';
import { Masks } from '../../logs/masks/masks';
import { TextFile } from '../../text/lines/textFile';
import type { AlignerEvents, AlignerMethods } from './alignerThread';
import { nextAnalysis, type Analysis } from './analysis';
import { lowerThreadPriority, serveParent } from '../../support/threads/thread';

/** Interim results are at least this far apart, so that the rows do not flicker. */
const INTERIM_MILLISECONDS = 200;
/** The time between interim results, as a multiple of the time that analysing the last one took. */
const INTERIM_INTERVAL_FACTOR = 8;

interface Task {
  readonly pair: LogPair;
  readonly aligner: Aligner;
}

const stopFlag = workerData as Int32Array;
let task: Task | undefined;
let latest: Analysis | undefined;

function isStopped(): boolean {
  return Atomics.load(stopFlag, 0) !== 0;
}

function loaded(): Task {
  if (!task) throw new Error('No problem is loaded.');
  return task;
}

function improve(budgetSetting: BudgetSetting, meter?: ProgressMeter): Analysis {
  const { pair, aligner } = loaded();
  // Aligning fills every core, and scrolling must not wait for one. Without a time limit, a low priority costs no
  // quality.
  if (budgetSetting === 'auto' || budgetSetting === Infinity) lowerThreadPriority();
  const report = (analysis: Analysis): void => void parent.improved.asEvent(analysis);
  const analyseBest = (): Analysis => (latest = nextAnalysis(latest, pair, aligner.best, report));
  const budget = budgetFor(pair.problem, budgetSetting, isCancelled);
  let hasImproved = false;
  let dueAt = performance.now() + INTERIM_MILLISECONDS;

  // No timer fires in a blocked thread, so reports are sent when the budget polls for cancellation.
  function isCancelled(): boolean {
    if (isStopped()) return true;
    meter?.poll(budget.spent);
    const started = performance.now();
    if (!hasImproved || started < dueAt) return false;
    report(analyseBest());
    hasImproved = false;
    const ended = performance.now();
    dueAt = ended + Math.max(INTERIM_MILLISECONDS, INTERIM_INTERVAL_FACTOR * (ended - started));
    return false;
  }
  aligner.improve(budget, () => (hasImproved = true));
  return analyseBest();
}

const methods: AlignerMethods = {
  load({ a, b, masks, ...rest }, options) {
    const pair = { a: TextFile.fromData(a), b: TextFile.fromData(b), masks: new Masks(masks), ...rest };
    task = { pair, aligner: createAligner(pair.problem, options) };
    latest = undefined;
  },
  improve,
  refine: () =>
    improve(Infinity, new ProgressMeter(loaded().aligner, (progress) => void parent.progressed.asEvent(progress))),
  alignedPrefix: (problem, from) => alignedPrefixOf(problem, from, isStopped),
  workToExact: () => loaded().aligner.workToExact,
};

const parent = serveParent<AlignerEvents>(methods);
