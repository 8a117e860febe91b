import { budgetFor } from '../../comparison/budgetFor';
import { diffInAnyOrder } from '../../comparison/changes/anyOrder';
import { diffOf, type Diff } from '../../comparison/diff';
import type { MaskedPair } from '../../comparison/readPair';
import { createAligner } from '../../lcs/aligner';
import type { Problem } from '../../lcs/alignment';
import { withProgressLine } from '../terminal/progressLine';
import type { CompareOptions } from './options';
import { pairsNeeded, refineUntilDecided } from './threshold';

/** Aligns the pair for as long as `--budget`, `--exact` and `--fail-below` ask, and makes its diff. */
export function alignAndDiff(pair: MaskedPair, options: CompareOptions): Diff {
  const { algorithm, seed, ignoreOrder, exact } = options;
  if (ignoreOrder) return diffInAnyOrder(pair);
  const { problem } = pair;
  const budget = budgetFor(problem, options.budget);
  const needed = neededPairs(problem, options);
  const aligner = createAligner(problem, { algorithm, seed });
  if (exact) withProgressLine(aligner, (unlimited) => aligner.improve(unlimited));
  else aligner.improve(budget);
  if (needed !== undefined && algorithm === 'auto')
    withProgressLine(aligner, (unlimited) => refineUntilDecided(aligner, needed, unlimited));
  return diffOf(pair, aligner.best);
}

/** The fewest matched pairs that pass `--fail-below`, if that flag is given. */
export function neededPairs({ a, b }: Problem, { failBelow }: CompareOptions): number | undefined {
  return failBelow === undefined ? undefined : pairsNeeded(failBelow, a.length + b.length);
}
