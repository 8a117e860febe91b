import { reportOf } from '../../../comparison/export/report';
import { FORMATS } from '../../../comparison/export/formats';
import { writeWhole } from '../../../comparison/export/writeWhole';
import type { ComparisonJob } from '../job';
import type { ExportMethods } from '../protocol';

export function exportMethods(comparison: ComparisonJob): ExportMethods {
  return {
    exportTo: (path, format) =>
      comparison.runAbortable((signal) => {
        const { result } = comparison;
        const { pair } = result;
        // The host checks only the paths that were compared, and a rotated log has since moved to another.
        if (pair.a.isStoredAt(path) || pair.b.isStoredAt(path)) throw new Error('It is one of the compared files.');
        return writeWhole(path, FORMATS[format].write(reportOf(pair, result)), signal);
      }),
  };
}
