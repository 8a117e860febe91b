import { randomUUID } from 'node:crypto';
import { rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { comparisonOf, findingsOf } from '../../../comparison/export/report';
import { FORMATS, type Writer } from '../../../comparison/export/formats';
import { writeMarkdown } from '../../../comparison/export/markdown';
import { readFailure } from '../../../support/inputError';
import type { ComparisonJob } from '../job';
import type { ExportFormat, ExportMethods } from '../protocol';

const WRITERS: Record<ExportFormat, Writer> = { unified: FORMATS.unified, json: FORMATS.json, markdown: writeMarkdown };

export function exportMethods(comparison: ComparisonJob): ExportMethods {
  return {
    exportTo: (path, format) =>
      comparison.runJob((signal) => {
        const { pair, alignment } = comparison.result;
        // The host refuses the names that were compared. A rotated log has another by now.
        if (pair.a.isStoredAt(path) || pair.b.isStoredAt(path)) throw new Error('It is one of the compared files.');
        const findings = format === 'unified' ? undefined : findingsOf(pair, alignment);
        return writeWhole(path, WRITERS[format]({ ...comparisonOf(pair, alignment), findings }), signal);
      }),
  };
}

/** By way of a draft, so that a failure leaves neither half a file nor harm to the one that was there. */
async function writeWhole(path: string, chunks: ReturnType<Writer>, signal: AbortSignal): Promise<void> {
  const draft = join(dirname(path), `.approxdiff-${randomUUID()}`);
  try {
    await writeFile(draft, chunks, { flag: 'wx', signal });
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw signal.aborted ? new Error('The comparison was closed or started again.') : readFailure(path, error);
  }
}
