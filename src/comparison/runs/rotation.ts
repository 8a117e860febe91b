// Joins the parts of a rotated log. Each run rotates at different lines, so the parts cannot be compared one by one.
import { groupBy } from '../../support/groupBy';
import { COMPRESSED_ENDING } from '../../text/packing/endings';
import type { Source } from '../../text/sources/source';
import type { RunFile } from './runFiles';

/** `app.log.2`, which is older than `app.log.1`. */
const NUMBERED = /^(?<log>.*[^/\d])\.(?<age>\d{1,3})$/;

/** `app.log-20260301`, `app.log.2026-03-01`, perhaps with an hour or a number after the day. */
const DATED = /^(?<log>.*[^/])[-.](?<day>20\d\d-?\d\d-?\d\d)(?:[-_.T](?<turn>[\d-]+))?$/;

/** Parts whose base name ends in "log" are joined even if the file with that base name is missing. */
const LOG_NAME = /log$/i;

interface Part {
  readonly file: RunFile & { readonly source: Source };
  /** The path of the part that is being written. */
  readonly log: string;
  /** The sort key, which is lower for older parts. */
  readonly order: readonly [number, number];
}

/** The same files, with one in place of the parts of each rotated log. */
export function joinRotated(files: readonly RunFile[]): RunFile[] {
  const parts = files.flatMap((file) => (file.kind === 'file' ? partOf(file) : []));
  const logs = [...groupBy(parts, ({ log }) => log)].filter(([log, group]) => isRotated(log, group));
  const joined = new Set<RunFile>(logs.flatMap(([, group]) => group.map(({ file }) => file)));
  return [...files.filter((file) => !joined.has(file)), ...logs.map(([log, group]) => join(log, group))];
}

function partOf(file: Part['file']): Part {
  const path = file.path.replace(COMPRESSED_ENDING, '');
  const dated = DATED.exec(path)?.groups;
  if (dated) return { file, log: dated.log, order: [digitsOf(dated.day), digitsOf(dated.turn)] };
  const numbered = NUMBERED.exec(path)?.groups;
  if (numbered) return { file, log: numbered.log, order: [0, -Number(numbered.age)] };
  return { file, log: path, order: [Number.MAX_SAFE_INTEGER, 0] };
}

function digitsOf(text = ''): number {
  return Number(text.replaceAll('-', ''));
}

/** `app.log` beside `app.log.gz` is a copy of one part, so the order of such a group is unknown. */
function isRotated(log: string, group: readonly Part[]): boolean {
  const isOrdered = new Set(group.map(({ order }) => order.join())).size === group.length;
  return group.length > 1 && isOrdered && (LOG_NAME.test(log) || group.some(({ file }) => file.path === log));
}

function join(path: string, group: readonly Part[]): RunFile {
  const parts = group.toSorted(({ order: x }, { order: y }) => x[0] - y[0] || x[1] - y[1]).map(({ file }) => file);
  const newest = parts[parts.length - 1];
  const name = newest.source.name.slice(0, -newest.path.length) + path;
  return { kind: 'file', path, parts, source: { kind: 'parts', name, parts: parts.map(({ source }) => source) } };
}
