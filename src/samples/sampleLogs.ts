// Two runs of a shop's service on the same recorded traffic, each with its own clock, ids and durations.
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Random } from '../support/random';
import { type Entry, serveRequest, type Fault } from './requests';

const REQUESTS = 10_500;
const TRAFFIC_SEED = 1;
const REQUEST_INTERVAL_MS = 200;
const REPORT_ROWS = 300;
const ENTRIES_PER_MS = 3;

const CACHE_MISS_RATE = 0.004;
const SLOW_QUERY_RATE = 0.002;
const FAILURE_RATE_IN_OUTAGE = 0.7;

interface Run {
  seed: number;
  startMs: number;
  version: string;
  poolSize: number;
  /** The request before which the stock report is printed: the block that moves. */
  reportAt: number;
  /** The request from which the connection pool is exhausted. */
  outageFrom: number;
}

const RUNS = {
  good: {
    seed: 2,
    startMs: Date.UTC(2026, 2, 9, 14),
    version: '4.11.2',
    poolSize: 32,
    reportAt: 2000,
    outageFrom: Infinity,
  },
  bad: {
    seed: 3,
    startMs: Date.UTC(2026, 2, 12, 8, 41, 27),
    version: '4.12.0',
    poolSize: 8,
    reportAt: 3400,
    outageFrom: 9700,
  },
} satisfies Record<string, Run>;

export type SampleName = keyof typeof RUNS;

/** The text of a sample log, the same on every call. */
export function sampleLog(name: SampleName): string {
  const run = RUNS[name];
  const traffic = new Random(TRAFFIC_SEED);
  const noise = new Random(run.seed);
  const chunks = [print(startUp(run), run.startMs)];
  for (let request = 1; request <= REQUESTS; request++) {
    const time = run.startMs + request * REQUEST_INTERVAL_MS + noise.below(REQUEST_INTERVAL_MS / 2);
    if (request === run.reportAt) chunks.push(print(stockReport(), time));
    chunks.push(print(serveRequest(traffic, noise, drawFault(noise, request >= run.outageFrom)), time));
  }
  chunks.push(print([shutDown(run)], run.startMs + (REQUESTS + 1) * REQUEST_INTERVAL_MS));
  return chunks.join('');
}

export function samplePaths(folder: string): Record<SampleName, string> {
  return { good: join(folder, 'good.log'), bad: join(folder, 'bad.log') };
}

/** Writes good.log and bad.log into `folder`, and returns their paths. */
export async function writeSampleLogs(folder: string): Promise<Record<SampleName, string>> {
  const paths = samplePaths(folder);
  await mkdir(folder, { recursive: true });
  await writeFile(paths.good, sampleLog('good'));
  await writeFile(paths.bad, sampleLog('bad'));
  return paths;
}

function drawFault(noise: Random, inOutage: boolean): Fault {
  if (inOutage && noise.next() < FAILURE_RATE_IN_OUTAGE) return 'poolExhausted';
  if (noise.next() < CACHE_MISS_RATE) return 'cacheMiss';
  return noise.next() < SLOW_QUERY_RATE ? 'slowQuery' : 'none';
}

function startUp({ version, poolSize }: Run): Entry[] {
  return [
    { level: 'INFO', component: 'main', message: `starting shop-api ${version}` },
    { level: 'INFO', component: 'main', message: 'loaded config/staging.yaml' },
    { level: 'INFO', component: 'db', message: `connected, pool size ${poolSize}` },
    { level: 'INFO', component: 'http', message: 'listening on port 8080' },
    { level: 'INFO', component: 'main', message: `replaying ${REQUESTS} recorded requests` },
  ];
}

function stockReport(): Entry[] {
  const random = new Random(TRAFFIC_SEED);
  const row = (index: number): string =>
    `SKU-${4000 + index}  aisle ${1 + random.below(9)}  ${random.below(500)} in stock`;
  return Array.from({ length: REPORT_ROWS }, (_, index) => ({
    level: 'INFO',
    component: 'stock',
    message: row(index),
  }));
}

function shutDown({ outageFrom }: Run): Entry {
  return outageFrom > REQUESTS
    ? { level: 'INFO', component: 'main', message: 'replay finished, exit code 0' }
    : { level: 'ERROR', component: 'main', message: 'replay finished with failed requests, exit code 1' };
}

function print(entries: Entry[], startMs: number): string {
  const lines = entries.flatMap(({ level, component, message, detail = [] }, index) => [
    `${timestamp(startMs + index / ENTRIES_PER_MS)} ${level.padEnd(5)} [${component}] ${message}`,
    ...detail,
  ]);
  return `${lines.join('\n')}\n`;
}

function timestamp(milliseconds: number): string {
  return new Date(milliseconds).toISOString().replace('T', ' ').replace('Z', '');
}
