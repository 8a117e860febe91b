import type { Hunks } from '../../../comparison/changes/hunks';
import { Mapper, type AlignmentMap } from '../../../comparison/map/alignmentMap';
import { overviewOf } from '../../../comparison/rows/overview';
import type { ComparisonJob } from '../job';
import type { Layouts } from '../layouts';
import type { OverviewMethods } from '../protocol';

export function overviewMethods(comparison: ComparisonJob, layouts: Layouts): OverviewMethods {
  // A mapper makes passes over the whole pair, which every zoom would repeat.
  const mappers = new WeakMap<Hunks, Mapper>();
  return {
    readOverview: (bands, presentation = {}) =>
      overviewOf(layouts.of(comparison.result, presentation), bands, presentation.inline),
    readMap(area, steps): AlignmentMap {
      const { pair, countedHunks, moves } = comparison.result;
      const mapper = mappers.get(countedHunks) ?? new Mapper(pair, countedHunks);
      mappers.set(countedHunks, mapper);
      return mapper.map(area, steps, moves.blocks);
    },
  };
}
