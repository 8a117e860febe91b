import type { Report } from './report';
import { writeJson } from './json';
import { writeSummary } from './summary';
import { writeUnified } from './unified';

/** Yields a document in chunks of bounded size, so that it is never in memory whole. */
export type Writer = (report: Report) => Iterable<string | Uint8Array>;

export const FORMATS = { summary: writeSummary, json: writeJson, unified: writeUnified } satisfies Record<
  string,
  Writer
>;

export type FormatName = keyof typeof FORMATS;
