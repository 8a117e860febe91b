import { hunksOf } from '../../comparison/changes/hunks';
import { findMoves, MoveIndex } from '../../comparison/changes/moves';
import { slideHunks } from '../../comparison/changes/sliding';
import { createAligner, type Aligner, type AlignerOptions } from '../../lcs/aligner';
import { EMPTY_ALIGNMENT, isExact, longer, type BoundedAlignment, type Problem } from '../../lcs/alignment';
import { Budget } from '../../lcs/budget';
import type { CountedLines } from '../../text/lines/countedLines';
import type { EditedText, LineEdit } from '../../comparison/editedText';
import { carryOver } from './carryOver';
import { marksOf, type Marks } from './marks';
import type { LiveResult } from './protocol';

const MOVES_MILLISECONDS = 300;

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
    this.version = this.presentVersion();
  }

  async edit(edits: readonly LineEdit[]): Promise<void> {
    const before = this.version.problem.b;
    await this.text.apply(edits);
    this.version = this.presentVersion();
    // Without this, the figure for a hard pair would drop at each key and then climb back.
    this.best = carryOver(this.best, before, this.version.problem.b);
  }

  align(milliseconds: number): LiveResult {
    const { version, best, text } = this;
    const { problem } = version;
    if (!isExact(best)) {
      version.aligner ??= createAligner(problem, this.options);
      const found = version.aligner.improve(new Budget({ milliseconds, isCancelled: this.isStale }));
      this.best = { ...longer(found, best), upperBound: Math.min(found.upperBound, best.upperBound) };
    }
    const masks = [
      ...text.pair.masks.list.filter(({ active }) => active).map(({ name }) => name),
      ...text.pair.maskPatterns.map((pattern) => `/${pattern}/`),
    ];
    const { matched, upperBound } = this.best;
    return { linesA: problem.a.length, linesB: problem.b.length, matched, upperBound, masks };
  }

  marks(): Marks {
    const { problem, counted } = this.version;
    const joined = slideHunks(problem, this.best, () => 0);
    const hunks = hunksOf(joined, problem.a.length, problem.b.length);
    const moves = findMoves(
      problem,
      hunks,
      new Budget({ milliseconds: MOVES_MILLISECONDS, isCancelled: this.isStale }),
    );
    return marksOf(hunks, new MoveIndex(moves), { a: this.text.pair.a.counted, b: counted });
  }

  private presentVersion(): Version {
    const { pair, alphabetSize } = this.text;
    const { symbols, counted } = this.text.snapshot();
    return { problem: { a: pair.problem.a, b: symbols, alphabetSize }, counted };
  }
}
