// How a request or a process says that it ended.
import { words } from './words';

/** IANA's codes, and those of Laravel, nginx and Cloudflare. Any other number is more likely a size or a time. */
export const HTTP_STATUSES = words(`
  100 101 102 103
  200 201 202 203 204 205 206 207 208 226
  300 301 302 303 304 305 307 308
  400 401 402 403 404 405 406 407 408 409 410 411 412 413 414 415 416 417 418 419
  421 422 423 424 425 426 428 429 431 444 451 499
  500 501 502 503 504 505 506 507 508 510 511 520 521 522 523 524 525 526 530
`);

export const FIRST_HTTP_WARNING = 400;
export const FIRST_HTTP_ERROR = 500;

/** The starts of reason phrases that show the number before them to be an HTTP status. */
// prettier-ignore
export const HTTP_REASONS = [
  'OK', 'Bad ', 'Unauthorized', 'Forbidden', 'Not Found', 'Internal Server', 'Service Unav', 'Gateway Time',
];

export const HTTP_METHODS = words('GET HEAD POST PUT PATCH DELETE OPTIONS');

/** Regular expressions for what stands before an HTTP status. */
export const STATUS_PHRASES = [
  'status(?:[ _-]?code)?|code',
  String.raw`http(?:/[\d.]+)?`,
  'response|responded(?: with)?|replied|returned|completed',
];

/** Regular expressions for what stands before an exit code. */
export const EXIT_PHRASES = [
  'exit(?:ed|ing|_group)?(?: with)?',
  '(?:exit|return|error)[ _-]?(?:code|status|value)',
  '(?:with|exited,) (?:code|status)',
  'rc|retcode|errno|signal',
];

/** Results that are spelled out. */
export const RESULT_WORDS = words('ok pass passed fail failed failure success true false');

/** Generic words. A line that has only these says that a run failed, but not why. */
export const CLOSING_WORDS = words(`
  build compilation process job step command script task run test tests suite finished completed done ended exit exited
  exiting returned marked code status non zero fail failed failure failures errors exception with as an in the of is
  was were are there had has some stage target pipeline result execution following commands went what wrong to compile
`);

const STATUS_SET = new Set(HTTP_STATUSES);

export function isHttpStatus(text: string): boolean {
  return STATUS_SET.has(text);
}
