// The entry of the thread that estimates the similarity while the files are being read.
import { parentPort, workerData } from 'node:worker_threads';
import { estimatePair, type EstimateRequest } from '../../comparison/estimate/estimatePair';

parentPort?.postMessage(estimatePair(workerData as EstimateRequest));
