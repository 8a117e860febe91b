import { Mask } from '../../kernels/text/contract';
import type { ByteStore } from '../../text/sources/byteStore';
import type { TextOptions } from '../../text/options';
import { runAtOnce, type Steps } from '../../support/steps';
import { BUILT_IN_MASKS, type MaskDefinition, type MaskInfo } from './catalog';
import { hasLogHeaders } from './detection';
import { looksHandwritten } from './handwritten';
import type { Sides } from './learning/fields';
import { endsLinesWithCr, variesKeyOrder } from './layout';
import { learnMasks, type Learned } from './learning/learning';
import type { MaskProgram, Rule } from '../../text/hashing/maskProgram';
import { sampleLines, type SampleLine } from './sample';
import { MaskSelection } from './selection';
import { tryMasks } from './trial';
import { WordReader, type Word } from './words';

const NOTHING_LEARNED: Learned = { masks: [], rules: [] };

/** What was decided for one comparison. Plain data, so that it can cross threads. */
export interface MaskPlan {
  readonly list: readonly MaskInfo[];
  readonly rules: readonly Rule[];
  readonly isLog: boolean;
  /** Sentences for the user. */
  readonly notes: readonly string[];
}

export const NO_MASKS: MaskPlan = { list: [], rules: [], isLog: false, notes: [] };

/** The built-in and learned masks of one comparison. */
export class Masks {
  readonly list: readonly MaskInfo[];
  readonly program: MaskProgram;

  constructor(readonly plan: MaskPlan) {
    this.list = plan.list;
    this.program = { active: this.list.filter(({ active }) => active).map(({ mask }) => mask), rules: plan.rules };
  }

  /** The words that the active masks hide in a line, in order. */
  hiddenIn(line: Uint8Array): Word[] {
    return new WordReader(this.program).read(line).words.filter(({ mask }) => this.program.active.includes(mask));
  }

  /** What the active masks hide in a line, in order, as offsets into the string. */
  spansOf(text: string): [start: number, end: number][] {
    if (this.program.active.length === 0) return [];
    const bytes = Buffer.from(text);
    let [byte, character] = [0, 0];
    const offsetOf = (next: number): number => {
      character += bytes.toString('utf8', byte, next).length;
      byte = next;
      return character;
    };
    return this.hiddenIn(bytes).map(({ start, end }) => [offsetOf(start), offsetOf(end)]);
  }
}

/** Decides which masks apply, from a sample of each side. */
export function chooseMasks(stores: Sides<ByteStore>, options: TextOptions): Masks {
  return runAtOnce(chooseMasksInSteps(stores, options));
}

export function* chooseMasksInSteps(stores: Sides<ByteStore>, options: TextOptions): Steps<Masks> {
  const selection = new MaskSelection(options.masks);
  if (options.strict) return new Masks(NO_MASKS);

  const samples = yield* sampleSides(stores);
  const reader = new WordReader({ active: [], rules: [] });
  const isHandwritten = samples.every(looksHandwritten);
  const hasHeaders = !isHandwritten && samples.some((sample) => hasLogHeaders(sample, reader));
  const trial = hasHeaders ? undefined : tryMasks(samples, reader);
  const isLog = !isHandwritten && (trial?.isRerun ?? true);
  yield;
  const learns = selection.asksForLearned || (isLog && selection.isAutomatic);
  const shufflesKeys = learns && variesKeyOrder(samples);
  const { masks, rules } = learns ? yield* learnMasks(samples, shufflesKeys) : NOTHING_LEARNED;
  const suits = ({ mask }: MaskDefinition): boolean => {
    if (mask === Mask.KeyOrder) return shufflesKeys;
    return mask !== Mask.Redraws || !stores.some(endsLinesWithCr);
  };
  const list = [...BUILT_IN_MASKS, ...masks].map((mask) => ({
    ...mask,
    active: selection.includes(mask, isLog && suits(mask)),
  }));
  const unused = list.filter(({ mask, active }) => !active && !isLog && trial?.helpful.includes(mask));
  return new Masks({ list, rules, isLog, notes: selection.isAutomatic && unused.length > 0 ? [offer(unused)] : [] });
}

function offer(masks: readonly MaskDefinition[]): string {
  const names = masks.map(({ name }) => name).join();
  return `These do not read like logs, but most changed lines would be equal with --masks ${names}.`;
}

function* sampleSides([a, b]: Sides<ByteStore>): Steps<Sides<SampleLine[]>> {
  yield;
  const sampleA = sampleLines(a);
  yield;
  const sampleB = sampleLines(b);
  yield;
  return [sampleA, sampleB];
}
