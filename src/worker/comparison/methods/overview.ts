import { Mapper, type AlignmentMap } from '../../../comparison/map/alignmentMap';
import { overviewOf } from '../../../comparison/rows/overview';
import type { ComparisonJob } from '../job';
import type { Layouts } from '../layouts';
import type { OverviewMethods } from '../protocol';

export function overviewMethods(comparison: ComparisonJob, layouts: Layouts): OverviewMethods {
  return {
    readOverview: (bands, presentation = {}) =>
      overviewOf(comparison.result.hunks, layouts.of(comparison.result, presentation), bands, presentation.inline),
    readMap(area, steps): AlignmentMap {
      const { pair, countedHunks, moves } = comparison.result;
      return new Mapper(pair, countedHunks).map(area, steps, moves);
    },
  };
}
