import type { FileComparison } from '../../comparison/runs/compareRuns';
import type { Ranking } from '../../comparison/runs/nearest';
import type { TextOptions } from '../../text/options';
import type { Source } from '../../text/sources/source';

export interface RunsOutcome {
  readonly files: readonly FileComparison[];
  /** How many files and folders the wildcards left out. */
  readonly excluded: number;
}

/** The protocol of the thread that compares many files. It is cancelled by ending the thread. */
export interface RunsMethods {
  /** `exclude` holds wildcards. */
  compareRuns(a: Source, b: Source, text: TextOptions, exclude: readonly string[]): Promise<RunsOutcome>;
  rankNearest(file: Source, candidates: readonly Source[], text: TextOptions): Promise<Ranking>;
}

export interface RunsEvents {
  progressed(percent: number): void;
}
