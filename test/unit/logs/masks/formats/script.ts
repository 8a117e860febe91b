// What a program does, whatever its logger makes of it.
import { Random } from '../../../../../src/support/random';
import { type Noise, noiseOf, type Run } from './noise';

export interface Event {
  level: 'INFO' | 'WARN' | 'ERROR';
  unit: string;
  text: string;
  /** For formats that log requests or calls in place of messages. */
  path: string;
  status: number;
}

/** Prints one event as one line. */
export type Format = (noise: Noise, event: Event) => string;

export const SIZES = [40, 600];

const USUAL = { level: 'INFO', status: 200 } as const;

const ROUTINE: Event[] = [
  { ...USUAL, unit: 'http', path: '/api/orders', text: 'request served with status 200' },
  { ...USUAL, unit: 'jobs', path: '/api/jobs', text: 'worker finished with exit code 0' },
  { ...USUAL, unit: 'config', path: '/static/app.css', text: 'loaded settings from conf/main.yaml' },
  { ...USUAL, unit: 'store', path: '/api/stock', text: 'snapshot uploaded after 1 retries' },
  { ...USUAL, unit: 'cache', path: '/index.html', text: 'entry is still fresh', status: 304 },
  { ...USUAL, unit: 'auth', path: '/login', text: 'session renewed' },
  { ...USUAL, unit: 'queue', path: '/health', text: 'consumer is falling behind', level: 'WARN' },
];

export const FAILURE: Event = {
  level: 'ERROR',
  unit: 'store',
  path: '/api/export',
  status: 503,
  text: 'cannot write journal: no space left on device',
};

/** The same events on every call: each kind once, then in no order. */
export function routine(length: number): Event[] {
  const random = new Random(length);
  return Array.from({ length }, (_, index) => ROUTINE[index] ?? ROUTINE[random.below(ROUTINE.length)]);
}

export function print(format: Format, run: Run, events: Event[]): string[] {
  const nextNoise = noiseOf(run);
  return events.map((event) => format(nextNoise(), event));
}

/** A logger's own word for the event's level. */
export function levelAs({ level }: Event, info: string, warning: string, error: string): string {
  return { INFO: info, WARN: warning, ERROR: error }[level];
}
