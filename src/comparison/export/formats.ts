import { writeJson } from './json';
import { writeMarkdown } from './markdown';
import type { Report } from './report';
import { writeSummary } from './summary';
import { writeUnified } from './unified';

export interface Format {
  /** Yields a document in chunks of bounded size, so that it is never in memory whole. */
  readonly write: (report: Report) => Iterable<string | Uint8Array>;
  /** Whether the format needs a strict comparison, of the bytes as they are. */
  readonly isStrict?: boolean;
  /** The format's entry in the editor's Export command. A format without one is not offered there. */
  readonly file?: { readonly label: string; readonly description: string; readonly extension: string };
}

const TABLE = {
  summary: { write: writeSummary },
  markdown: {
    write: writeMarkdown,
    file: {
      label: 'Markdown summary',
      description: 'new errors, values and timing, for a bug report',
      extension: 'md',
    },
  },
  patch: {
    write: writeUnified,
    isStrict: true,
    file: { label: 'Patch', description: 'rebuilds B from A, byte for byte', extension: 'patch' },
  },
  unified: {
    write: writeUnified,
    file: { label: 'Masked diff', description: 'for reading: leaves out what is masked or ignored', extension: 'diff' },
  },
  json: {
    write: writeJson,
    file: { label: 'JSON summary', description: 'the figures and where each change is', extension: 'json' },
  },
};

export type FormatName = keyof typeof TABLE;

/** Keyed by the names that `--format` takes. */
export const FORMATS: Record<FormatName, Format> = TABLE;

export const FORMAT_NAMES = Object.keys(FORMATS) as FormatName[];
