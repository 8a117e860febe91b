// The entry of the thread that aligns. It is blocked while it works, so it is stopped through shared memory.
import { parentPort, workerData } from 'node:worker_threads';
import { findMoves } from '../comparison/moves';
import { createAligner, type Aligner } from '../lcs/aligner';
import type { Problem } from '../lcs/alignment';
import { Budget } from '../lcs/budget';
import type { AlignerEvents, AlignerMethods } from './alignerThread';
import { connect, portChannel } from './rpc';

/** Enough for some ten million lines. Rows are on screen meanwhile. */
const MOVES_MILLISECONDS = 3000;

const stopFlag = workerData as Int32Array;
let loaded: { readonly problem: Problem; readonly aligner: Aligner } | undefined;

const methods: AlignerMethods = {
  load(problem, options) {
    loaded = { problem, aligner: createAligner(problem, options) };
  },
  improve(milliseconds) {
    if (!loaded) throw new Error('No problem is loaded.');
    const budget = new Budget({ milliseconds, isCancelled: (): boolean => Atomics.load(stopFlag, 0) !== 0 });
    return loaded.aligner.improve(budget, (result) => void parent.improved.asEvent(result));
  },
  findMoves(hunks) {
    if (!loaded) return [];
    return findMoves(loaded.problem, hunks, new Budget({ milliseconds: MOVES_MILLISECONDS }));
  },
};

const parent = connect<AlignerEvents>(portChannel(parentPort), methods);
