// The entry of the thread that aligns. It is blocked while it works, so it is stopped through shared memory.
import { parentPort, workerData } from 'node:worker_threads';
import { createAligner, type Aligner } from '../lcs/aligner';
import { Budget } from '../lcs/budget';
import type { AlignerEvents, AlignerMethods } from './alignerThread';
import { connect, portChannel } from './rpc';

const stopFlag = workerData as Int32Array;
let aligner: Aligner | undefined;

const methods: AlignerMethods = {
  load(problem, options) {
    aligner = createAligner(problem, options);
  },
  improve(milliseconds) {
    if (!aligner) throw new Error('No problem is loaded.');
    const budget = new Budget({ milliseconds, isCancelled: (): boolean => Atomics.load(stopFlag, 0) !== 0 });
    return aligner.improve(budget, (result) => void parent.improved.asEvent(result));
  },
};

const parent = connect<AlignerEvents>(portChannel(parentPort), methods);
