// The options that a hint may suggest to make more lines equal. Those that hide the least come first.
import { Mask } from '../../kernels/text/contract';
import type { MaskInfo } from '../../logs/masks/catalog';
import { chooseMasks, type Masks } from '../../logs/masks/masks';
import { formatMaskList } from '../../logs/masks/names';
import { AUTOMATIC_MASKS } from '../../logs/masks/selection';
import { WHITESPACE_MODES, type MaskGroup, type MaskId } from '../../text/options';
import { problemOf, similarityInAnyOrder, type Equality, type Sample } from './optionTrial';

/** A line's first column, up to a blank or up to a delimiter. */
const LEADING_COLUMNS = [String.raw`^\s*\S+\s`, '^[^,;]*[,;]'];

const ALL_LEARNED: MaskGroup = { kind: 'allLearned' };

export interface Candidate extends Equality {
  /** The start of the hint's sentence, such as "With -i or the setting approxDiff.ignoreCase". */
  readonly advice: string;
}

export function candidatesFor(masks: Masks, sample: Sample): Candidate[] {
  const { options } = masks.plan;
  if (options.strict) {
    const lenient = { ...options, strict: false };
    return [{ advice: 'Without --strict', options: lenient, masks: chooseMasks(sample, lenient).program }];
  }
  const { whitespace = 'keep', ignoreCase, maskPatterns = [] } = options;
  const withOption = (flag: string, more: Equality['options']): Candidate => ({
    advice: `With ${flag}`,
    options: { ...options, ...more },
    masks: masks.program,
  });
  const unused = masks.list.filter(({ active, holdsData }) => !active && !holdsData);
  // Masking all numbers would hide what was found to be data.
  const hasData = masks.list.some(({ holdsData }) => holdsData);
  const numbers = unused.filter(({ mask }) => mask === Mask.Numbers && !hasData);
  const others = unused.filter(({ mask }) => mask !== Mask.Numbers && mask !== Mask.Redraws);
  const needed = neededAmong(others, masks, sample);
  return [
    ...WHITESPACE_MODES.slice(WHITESPACE_MODES.indexOf(whitespace) + 1).map((mode) =>
      withOption(`--whitespace ${mode}${mode === 'trim' ? ' or the setting diffEditor.ignoreTrimWhitespace' : ''}`, {
        whitespace: mode,
      }),
    ),
    ...(ignoreCase ? [] : [withOption('-i or the setting approxDiff.ignoreCase', { ignoreCase: true })]),
    ...(needed.length > 0 ? [withMasks(masks, needed)] : []),
    ...LEADING_COLUMNS.map((pattern) =>
      withOption(`--mask '${pattern}' or that pattern in the setting approxDiff.maskPatterns`, {
        maskPatterns: [...maskPatterns, pattern],
      }),
    ),
    ...withLearned(masks, needed, sample),
    ...(numbers.length > 0 ? [withMasks(masks, [...needed, ...numbers])] : []),
  ];
}

/** The flag and the setting that add some masks to those in force. */
export function masksFlag({ plan, program }: Masks, added: readonly (MaskId | MaskGroup)[]): string {
  const inForce = program.active.length > 0 ? (plan.options.masks ?? [AUTOMATIC_MASKS]) : [];
  const list = formatMaskList([...inForce, ...added.map((mask) => ({ ...mask, active: true }))]);
  return `--masks ${list} or that list in the setting approxDiff.masks`;
}

function withMasks(masks: Masks, added: readonly MaskInfo[]): Candidate {
  const { program } = masks;
  return {
    advice: `With ${masksFlag(masks, added)}`,
    options: masks.plan.options,
    masks: { ...program, active: [...program.active, ...added.map(({ mask }) => mask)] },
  };
}

/**
 * The unused masks that raise the sample's similarity. A line may need several masks at once, so this starts from all
 * of them and drops each that adds nothing.
 */
function neededAmong(unused: readonly MaskInfo[], masks: Masks, sample: Sample): readonly MaskInfo[] {
  const similarityWith = (added: readonly MaskInfo[]): number =>
    similarityInAnyOrder(problemOf(sample, withMasks(masks, added)));
  const best = similarityWith(unused);
  if (best <= similarityWith([])) return [];
  return unused.reduce((kept, mask) => {
    const rest = kept.filter((other) => other !== mask);
    return similarityWith(rest) >= best ? rest : kept;
  }, unused);
}

/** The candidate that adds learned masks. None if some are in force already, or if none can be learned. */
function withLearned(masks: Masks, needed: readonly MaskInfo[], sample: Sample): Candidate[] {
  if (masks.program.rules.length > 0) return [];
  const learned = chooseMasks(sample, { masks: [{ ...ALL_LEARNED, active: true }] }).program;
  if (learned.rules.length === 0) return [];
  const { options, masks: builtIn } = withMasks(masks, needed);
  const active = [...builtIn.active, ...learned.active];
  return [
    {
      advice: `With ${masksFlag(masks, [...needed, ALL_LEARNED])}`,
      options,
      masks: { ...builtIn, rules: learned.rules, active },
    },
  ];
}
