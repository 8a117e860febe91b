import type { Random } from '../support/random';

/** One log entry, before it is given a time. */
export interface Entry {
  level: 'DEBUG' | 'INFO' | 'WARN' | 'ERROR';
  component: string;
  message: string;
  /** Lines that follow without a header, such as a stack trace. */
  detail?: string[];
}

/** What goes wrong while a request is served. */
export type Fault = 'none' | 'cacheMiss' | 'slowQuery' | 'poolExhausted';

interface Route {
  method: string;
  path: string;
  table: string;
  /** What a request on this route does after its query. */
  effects: [component: string, message: string][];
}

const ROUTES: Route[] = [
  { method: 'GET', path: '/products', table: 'products', effects: [] },
  { method: 'GET', path: '/carts', table: 'carts', effects: [['pricing', 'applied discounts']] },
  { method: 'PUT', path: '/carts', table: 'carts', effects: [['stock', 'checked availability']] },
  { method: 'GET', path: '/orders', table: 'orders', effects: [] },
  {
    method: 'POST',
    path: '/checkout',
    table: 'orders',
    effects: [
      ['stock', 'reserved items'],
      ['payment', 'charge authorised'],
      ['mailer', 'queued confirmation'],
    ],
  },
];

const STACK_TRACE = [
  '    at Pool.acquire (db/pool.js:118:13)',
  '    at Repository.find (db/repository.js:42:28)',
  '    at handleRequest (http/router.js:77:19)',
];

const SLOW_QUERY_MS = 800;
const POOL_TIMEOUT_MS = 5000;

/** The log entries of one request. `traffic` picks the request, and `noise` its id, address and durations. */
export function serveRequest(traffic: Random, noise: Random, fault: Fault): Entry[] {
  const id = noise
    .below(2 ** 32)
    .toString(16)
    .padStart(8, '0');
  const { method, path, table, effects } = ROUTES[Math.floor(traffic.next() ** 2 * ROUTES.length)];
  const key = 1000 + traffic.below(9000);
  const queryMs = 2 + noise.below(30) + (fault === 'slowQuery' ? SLOW_QUERY_MS : 0);
  const entry = (level: Entry['level'], component: string, message: string): Entry => ({
    level,
    component,
    message: `req=${id} ${message}`,
  });

  const received = entry('INFO', 'http', `${method} ${path}/${key} from 10.0.${noise.below(8)}.${noise.below(256)}`);
  if (fault === 'poolExhausted') {
    const failure = entry('ERROR', 'db', 'PoolTimeoutError: no free connection (8 of 8 in use)');
    return [
      received,
      { ...failure, detail: STACK_TRACE },
      entry('WARN', 'http', `status=503 took ${POOL_TIMEOUT_MS}ms`),
    ];
  }
  return [
    received,
    entry('DEBUG', 'session', fault === 'cacheMiss' ? 'not in cache' : 'found in cache'),
    ...(fault === 'cacheMiss' ? [entry('DEBUG', 'session', 'loaded from store')] : []),
    entry(fault === 'slowQuery' ? 'WARN' : 'DEBUG', 'db', `query on ${table} took ${queryMs}ms`),
    ...effects.map(([component, message]) => entry('INFO', component, message)),
    entry('INFO', 'http', `status=200 took ${queryMs + 1 + noise.below(12)}ms`),
  ];
}
