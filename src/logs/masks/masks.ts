import type { ByteStore } from '../../text/sources/byteStore';
import type { TextOptions } from '../../text/options';
import { runAtOnce, type Steps } from '../../support/steps';
import { BUILT_IN_MASKS, type MaskInfo } from './catalog';
import { looksLikeLog } from './detection';
import type { Sides } from './fields';
import { learnMasks, type Learned } from './learning';
import type { MaskProgram, Rule } from '../../text/hashing/maskProgram';
import { sampleLines, type SampleLine } from './sample';
import { MaskSelection } from './selection';
import { WordReader } from './words';

const NOTHING_LEARNED: Learned = { masks: [], rules: [] };

/** The built-in and learned masks of one comparison. */
export class Masks {
  readonly program: MaskProgram;
  private reader?: WordReader;

  constructor(
    readonly list: readonly MaskInfo[],
    rules: readonly Rule[],
  ) {
    this.program = { active: list.filter(({ active }) => active).map(({ mask }) => mask), rules };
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
    this.reader ??= new WordReader(this.program);
    const masked = this.reader.read(bytes).words.filter(({ mask }) => this.program.active.includes(mask));
    return masked.map(({ start, end }) => [offsetOf(start), offsetOf(end)]);
  }
}

/** Decides which masks apply, from a sample of each side. */
export function chooseMasks(stores: Sides<ByteStore>, options: TextOptions): Masks {
  return runAtOnce(chooseMasksInSteps(stores, options));
}

export function* chooseMasksInSteps(stores: Sides<ByteStore>, options: TextOptions): Steps<Masks> {
  const selection = new MaskSelection(options.masks);
  if (options.strict) return new Masks([], []);

  const samples = selection.isAutomatic || selection.asksForLearned ? yield* sampleSides(stores) : undefined;
  const isLog = samples !== undefined && hasLog(samples);
  yield;
  const { masks, rules } =
    samples && (isLog || selection.asksForLearned) ? yield* learnMasks(samples) : NOTHING_LEARNED;
  const list = [...BUILT_IN_MASKS, ...masks].map((mask) => ({ ...mask, active: selection.includes(mask, isLog) }));
  return new Masks(list, rules);
}

function* sampleSides([a, b]: Sides<ByteStore>): Steps<Sides<SampleLine[]>> {
  yield;
  const sampleA = sampleLines(a);
  yield;
  const sampleB = sampleLines(b);
  yield;
  return [sampleA, sampleB];
}

function hasLog(samples: Sides<readonly SampleLine[]>): boolean {
  const reader = new WordReader({ active: [], rules: [] });
  return samples.some((sample) => looksLikeLog(sample, reader));
}
