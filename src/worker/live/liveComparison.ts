import { budgetFor } from '../../comparison/budgetFor';
import { diffOf } from '../../comparison/diff';
import { createAligner, type Aligner, type AlignerOptions } from '../../lcs/aligner';
import { EMPTY_ALIGNMENT, isExact, longer, type BoundedAlignment, type Problem } from '../../lcs/alignment';
import type { BudgetSetting } from '../../lcs/choices';
import type { CountedLines } from '../../text/lines/countedLines';
import type { EditedText, LineEdit } from '../../comparison/editedText';
import { alignmentAfterEdit } from './alignmentAfterEdit';
import { marksOf, type Marks } from './marks';
import type { LiveResult } from './protocol';

/** One state of the edited text. */
interface Version {
  readonly problem: Problem;
  readonly counted: CountedLines;
  aligner?: Aligner;
}

/** A baseline against a text that is being edited. */
export class LiveComparison {
  private version: Version;
  private best: BoundedAlignment = { ...EMPTY_ALIGNMENT, upperBound: Infinity };

  constructor(
    readonly text: EditedText,
    private readonly options: AlignerOptions,
    private readonly isStale: () => boolean,
  ) {
    this.version = this.currentVersion();
  }

  async edit(edits: readonly LineEdit[]): Promise<void> {
    const before = this.version.problem.b;
    await this.text.apply(edits);
    this.version = this.currentVersion();
    // Keeps the old matches. Otherwise the similarity of a hard pair would drop at each key and then recover.
    this.best = alignmentAfterEdit(this.best, before, this.version.problem.b);
  }

  align(budgetSetting: BudgetSetting): LiveResult {
    const { version, best, text } = this;
    const { problem } = version;
    if (!isExact(best)) {
      version.aligner ??= createAligner(problem, this.options);
      const found = version.aligner.improve(budgetFor(problem, budgetSetting, this.isStale));
      const { ranges, matched } = longer(found, best);
      const upperBound = Math.min(found.upperBound, best.upperBound);
      this.best = { ranges, matched, upperBound, isCutShort: found.isCutShort && matched < upperBound };
    }
    const masks = [
      ...text.pair.masks.list.filter(({ active }) => active).map(({ name }) => name),
      ...text.pair.maskPatterns.map((pattern) => `/${pattern}/`),
    ];
    const { matched, upperBound, isCutShort = false } = this.best;
    return { linesA: problem.a.length, linesB: problem.b.length, matched, upperBound, isCutShort, masks };
  }

  marks(): Marks {
    const { problem, counted } = this.version;
    const { a } = this.text.pair;
    const b = { counted, readLines: this.text.readLines.bind(this.text) };
    const { countedHunks, moves } = diffOf({ a, b, problem }, this.best, this.isStale);
    return marksOf(countedHunks, moves, { a: a.counted, b: counted });
  }

  private currentVersion(): Version {
    const { pair, alphabetSize } = this.text;
    const { symbols, counted } = this.text.snapshot();
    return { problem: { a: pair.problem.a, b: symbols, alphabetSize }, counted };
  }
}
