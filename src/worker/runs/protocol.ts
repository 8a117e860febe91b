import type { FileComparison } from '../../comparison/runs/compareRuns';
import type { Ranking } from '../../comparison/runs/nearest';
import type { RunLocation } from '../../comparison/runs/run';
import type { TextOptions } from '../../text/options';
import type { Source } from '../../text/sources/source';

/** What the thread that compares many files offers. It is cancelled by ending it. */
export interface RunsMethods {
  compareRuns(a: RunLocation, b: RunLocation, text: TextOptions): Promise<FileComparison[]>;
  rankNearest(file: Source, candidates: readonly Source[], text: TextOptions): Promise<Ranking>;
}

export interface RunsEvents {
  progressed(percent: number): void;
}
