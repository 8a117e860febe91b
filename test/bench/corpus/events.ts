import type { Random } from '../../../src/support/random';
import { draw } from './sequences';

const PARTS = ['gateway', 'billing', 'storage', 'search', 'mailer', 'session', 'scheduler', 'indexer'];
const VERBS = ['opened', 'closed', 'queued', 'retried', 'flushed', 'loaded'];
const NOUNS = ['connection', 'invoice', 'segment', 'cursor', 'lease'];

export const EVENTS = PARTS.flatMap((part) =>
  VERBS.flatMap((verb) => NOUNS.map((noun) => `[${part}] ${verb} ${noun}`)),
);

/** Turns a symbol into a line. */
export type Format = (symbol: number) => string;

export const asEvent: Format = (id) => EVENTS[id];

export const asRecord: Format = (id) =>
  `row ${id},${EVENTS[id % EVENTS.length]},${(id * 7919) % 100003},state=settled,region=north-west,checked=yes`;

/** Prints events as a logger would: the time, ids, addresses and durations differ on every line of every run. */
export function asLogged(random: Random, startMs: number): Format {
  const hex = (digits: number) => draw(digits, () => random.below(16).toString(16)).join('');
  let now = startMs;
  return (id) => {
    now += random.below(40);
    const peer = `10.${draw(3, () => random.below(256)).join('.')}:${1024 + random.below(60000)}`;
    const request = [8, 4, 4, 4, 12].map(hex).join('-');
    return `${new Date(now).toISOString()} INFO ${EVENTS[id]} req=${request} peer=${peer} took ${random.below(900)}ms`;
  };
}

/** A service's event stream: a few dozen fixed workflows, the popular ones far more often. */
export function eventStream(random: Random): (length: number) => number[] {
  const workflows = draw(40, () => draw(3 + random.below(20), () => random.below(EVENTS.length)));
  return (length) => {
    const events = [];
    // Pushed many at a time, an array of a hundred million outgrows the largest that V8 allows.
    while (events.length < length)
      for (const event of workflows[Math.floor(random.next() ** 3 * workflows.length)]) events.push(event);
    return events.slice(0, length);
  };
}
