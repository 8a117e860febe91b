import { Mask } from '../../kernels/text/contract';
import type { ByteStore } from '../../text/sources/byteStore';
import type { TextOptions } from '../../text/options';
import { groupBy } from '../../support/groupBy';
import { runAtOnce, type Steps } from '../../support/steps';
import { headerLength } from '../entries/hiddenText';
import { BUILT_IN_MASKS, type MaskDefinition, type MaskInfo } from './catalog';
import { hasLogHeaders } from './detection';
import { findData } from './data/dataMasks';
import { looksHandwritten } from './handwritten';
import type { Sides } from './learning/fields';
import { endsLinesWithCr, variesKeyOrder } from './layout';
import { learnMasks } from './learning/learning';
import type { Exemption, MaskProgram, Rule } from '../../text/hashing/maskProgram';
import { readSides, sampleLines, type ReadLine, type SampleLine } from './sample';
import { MaskSelection } from './selection';
import { isRerun } from './rerun';
import { WordReader, type Word } from './words';

const NO_LINES: Sides<readonly ReadLine[]> = [[], []];
const PLAIN_READER = new WordReader({ active: [], rules: [] });

/** What was decided for one comparison. Plain data, so that it can cross threads. */
export interface MaskPlan {
  readonly list: readonly MaskInfo[];
  readonly rules: readonly Rule[];
  readonly exemptions?: readonly Exemption[];
  readonly isLog: boolean;
  /** Sentences for the user. */
  readonly notes: readonly string[];
  /** The options in force that decide whether two lines are equal. */
  readonly options: TextOptions;
}

export const NO_MASKS: MaskPlan = { list: [], rules: [], isLog: false, notes: [], options: {} };

/** The built-in and learned masks of one comparison. */
export class Masks {
  readonly list: readonly MaskInfo[];
  readonly program: MaskProgram;
  private readonly reader: WordReader;
  private readonly exempt: ReadonlyMap<number, readonly Exemption[]>;
  private readonly hasTimesAsData: boolean;

  constructor(readonly plan: MaskPlan) {
    this.list = plan.list;
    const { rules, exemptions = [] } = plan;
    this.program = { active: this.list.filter(({ active }) => active).map(({ mask }) => mask), rules, exemptions };
    this.exempt = groupBy(exemptions, ({ place }) => place);
    this.reader = new WordReader(this.program);
    this.hasTimesAsData = this.list.some(({ mask, holdsData }) => mask === Mask.Times && holdsData);
  }

  /** The words that the active masks hide in a line, in order. */
  hiddenIn(line: Uint8Array): Word[] {
    return this.wordsIn(line).filter((word) => this.hides(word));
  }

  /** The values of a line, hidden or not, and a few of its other words. */
  wordsIn(line: Uint8Array): readonly Word[] {
    return this.reader.read(line).words;
  }

  hides({ mask, keyPlace }: Word): boolean {
    return this.program.active.includes(mask) && !this.exempt.get(keyPlace)?.some((each) => each.mask === mask);
  }

  /**
   * What the active masks hide in a line, in order, as offsets into the string. A time in the header is among them
   * even where times are data, since a message and its severity are read from the text after the header.
   */
  spansOf(text: string): [start: number, end: number][] {
    if (this.program.active.length === 0) return [];
    const bytes = Buffer.from(text);
    let [byte, character] = [0, 0];
    const offsetOf = (next: number): number => {
      if (bytes.length === text.length) return next;
      character += bytes.toString('utf8', byte, next).length;
      byte = next;
      return character;
    };
    const words = this.wordsIn(bytes).filter(
      (word) => this.hides(word) || (this.hasTimesAsData && word.mask === Mask.Times),
    );
    const spans = words.map(({ start, end }): [number, number] => [offsetOf(start), offsetOf(end)]);
    if (!this.hasTimesAsData) return spans;
    const header = headerLength(text, spans);
    return spans.filter(([start], index) => start < header || this.hides(words[index]));
  }
}

/** Decides which masks apply, from a sample of each side. */
export function chooseMasks(stores: Sides<ByteStore>, options: TextOptions): Masks {
  return runAtOnce(chooseMasksInSteps(stores, options));
}

export function* chooseMasksInSteps(stores: Sides<ByteStore>, options: TextOptions): Steps<Masks> {
  const selection = new MaskSelection(options.masks);
  const { strict, whitespace, masks: entries, maskPatterns, showPatterns, ignoreLines, ignoreCase } = options;
  const chosenUnder = { strict, whitespace, masks: entries, maskPatterns, showPatterns, ignoreLines, ignoreCase };
  if (strict) return new Masks({ ...NO_MASKS, options: chosenUnder });

  const samples = yield* sampleSides(stores);
  const isLog =
    !samples.every(looksHandwritten) &&
    (samples.some((sample) => hasLogHeaders(sample, PLAIN_READER)) || isRerun(samples, PLAIN_READER));
  yield;
  const isAutomatic = isLog && selection.isAutomatic;
  const learns = selection.asksForLearned || isAutomatic;
  const shufflesKeys = learns && variesKeyOrder(samples);
  const lines = learns ? yield* readSides(samples, PLAIN_READER) : NO_LINES;
  const { masks, rules } = yield* learnMasks(lines, shufflesKeys);
  // The lines are read again under the learned rules, so that learned masks are checked for data too.
  const reread =
    isAutomatic && rules.length > 0 ? yield* readSides(lines, new WordReader({ active: [], rules })) : lines;
  const data = findData(isAutomatic ? reread : NO_LINES);
  const definitions = [...BUILT_IN_MASKS, ...masks];
  // Only masks that `auto` switched on get exemptions. A mask that the user named hides all its values.
  const isChosenByAuto = (mask: MaskDefinition): boolean =>
    selection.includes(mask, true) && !selection.includes(mask, false);
  const exemptions = data.places.filter(({ mask }) =>
    definitions.some((each) => each.mask === mask && isChosenByAuto(each)),
  );
  const suits = ({ mask }: MaskDefinition): boolean => {
    if (mask === Mask.KeyOrder) return shufflesKeys;
    return mask !== Mask.Redraws || !stores.some(endsLinesWithCr);
  };
  const list = definitions.map((mask) => {
    const wouldApply = selection.includes(mask, isLog && suits(mask));
    const active = data.masks.includes(mask.mask) ? selection.includes(mask, false) : wouldApply;
    const holdsData = active ? exemptions.some((each) => each.mask === mask.mask) : wouldApply;
    return { ...mask, active, ...(holdsData && { holdsData }) };
  });
  return new Masks({ list, rules, exemptions, isLog, notes: [], options: chosenUnder });
}

function* sampleSides([a, b]: Sides<ByteStore>): Steps<Sides<SampleLine[]>> {
  yield;
  const sampleA = sampleLines(a);
  yield;
  const sampleB = sampleLines(b);
  yield;
  return [sampleA, sampleB];
}
