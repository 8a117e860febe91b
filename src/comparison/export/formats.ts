import { writeJson } from './json';
import { writeMarkdown } from './markdown';
import type { Report } from './report';
import { writeSummary } from './summary';
import { writeUnified } from './unified';

export interface Format {
  /** Yields a document in chunks of bounded size, so that it is never in memory whole. */
  readonly write: (report: Report) => Iterable<string | Uint8Array>;
  /** For the editor's Export command, which offers the formats that have one. */
  readonly file?: { readonly label: string; readonly description: string; readonly extension: string };
}

/** By the names that `--format` takes. */
export const FORMATS = {
  summary: { write: writeSummary, file: undefined },
  unified: {
    write: writeUnified,
    file: { label: 'Unified diff', description: 'every changed line, for patch', extension: 'diff' },
  },
  markdown: {
    write: writeMarkdown,
    file: { label: 'Markdown summary', description: 'the figures and the first changes', extension: 'md' },
  },
  json: {
    write: writeJson,
    file: { label: 'JSON summary', description: 'the figures and where each change is', extension: 'json' },
  },
} satisfies Record<string, Format>;

export type FormatName = keyof typeof FORMATS;

export const FORMAT_NAMES = Object.keys(FORMATS) as FormatName[];
