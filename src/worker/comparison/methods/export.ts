import { randomUUID } from 'node:crypto';
import { rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { reportOf } from '../../../comparison/export/report';
import { FORMATS } from '../../../comparison/export/formats';
import { readFailure } from '../../../support/inputError';
import type { ComparisonJob } from '../job';
import type { ExportMethods } from '../protocol';

export function exportMethods(comparison: ComparisonJob): ExportMethods {
  return {
    exportTo: (path, format) =>
      comparison.runJob((signal) => {
        const { result } = comparison;
        const { pair } = result;
        // The host refuses the names that were compared. A rotated log has another by now.
        if (pair.a.isStoredAt(path) || pair.b.isStoredAt(path)) throw new Error('It is one of the compared files.');
        return writeWhole(path, FORMATS[format].write(reportOf(pair, result)), signal);
      }),
  };
}

/** By way of a draft, so that a failure leaves neither half a file nor harm to the one that was there. */
async function writeWhole(path: string, chunks: Iterable<string | Uint8Array>, signal: AbortSignal): Promise<void> {
  const draft = join(dirname(path), `.approxdiff-${randomUUID()}`);
  try {
    await writeFile(draft, chunks, { flag: 'wx', signal });
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw signal.aborted ? new Error('The comparison was closed or started again.') : readFailure(path, error);
  }
}
