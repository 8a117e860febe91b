// The entry of the thread that aligns. It is blocked while it works, so it is stopped through shared memory.
import { workerData } from 'node:worker_threads';
import { budgetFor } from '../../comparison/budgetFor';
import type { ReadablePair } from '../../comparison/findings';
import { createAligner, type Aligner } from '../../lcs/aligner';
import type { BoundedAlignment } from '../../lcs/alignment';
import { TextFile } from '../../text/lines/textFile';
import type { AlignerEvents, AlignerMethods } from './alignerThread';
import { nextOutline, type Outline } from './outline';
import { serveParent } from '../../support/thread';

/** Interim results are at least this far apart, so that the rows do not flicker. */
const INTERIM_MILLISECONDS = 200;
/** After an interim result, aligning goes on for this many times as long as outlining it took. */
const INTERIM_REST_FACTOR = 8;

const stopFlag = workerData as Int32Array;
let loaded: { readonly pair: ReadablePair; readonly aligner: Aligner } | undefined;
let latest: Outline | undefined;

const methods: AlignerMethods = {
  load({ a, b, problem }, options) {
    const pair = { a: TextFile.borrow(a), b: TextFile.borrow(b), problem };
    loaded = { pair, aligner: createAligner(problem, options) };
    latest = undefined;
  },
  improve(allowance) {
    if (!loaded) throw new Error('No problem is loaded.');
    const { pair, aligner } = loaded;
    let unreported: BoundedAlignment | undefined;
    let dueAt = performance.now() + INTERIM_MILLISECONDS;

    // No timer fires in a blocked thread, so this rides on the budget's polling.
    function isCancelled(): boolean {
      if (Atomics.load(stopFlag, 0) !== 0) return true;
      const started = performance.now();
      if (!unreported || started < dueAt) return false;
      void parent.improved.asEvent((latest = nextOutline(latest, pair, unreported)));
      unreported = undefined;
      const ended = performance.now();
      dueAt = ended + Math.max(INTERIM_MILLISECONDS, INTERIM_REST_FACTOR * (ended - started));
      return false;
    }
    const best = aligner.improve(budgetFor(pair.problem, allowance, isCancelled), (found) => (unreported = found));
    return (latest = nextOutline(latest, pair, best));
  },
};

const parent = serveParent<AlignerEvents>(methods);
