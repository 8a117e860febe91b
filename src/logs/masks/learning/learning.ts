// Learns masks for the noise that no built-in mask knows. The sample's words are grouped into fields by place, from the
// broadest kind of place to the narrowest, and each field that noise.ts finds to be noise gets a rule.
//
// Hiding signal is the worse mistake, so a rule normally covers one position in one wording. It spans wordings only if
// its field is part of the header (most entries have it), has a key such as `session`, is noise in each wording, or
// occurs in MANY_WORDINGS. Signal in one wording forbids that, except in a column that nearly all entries fill.
import { ANY_LENGTH, Mask, MAX_MASKS, MAX_RULES } from '../../../kernels/text/contract';
import type { Steps } from '../../../support/steps';
import type { Rule } from '../../../text/hashing/maskProgram';
import { isHttpStatus } from '../../vocabulary/statuses';
import type { MaskDefinition } from '../catalog';
import {
  bothSides,
  filterField,
  groupByPlace,
  keyOf,
  mapSides,
  occurrencesIn,
  type SampledField,
  type Occurrence,
  type PlaceKind,
  type Sides,
} from './fields';
import { learnedName, type LearnedScope } from '../names';
import { isNoise, isNoiseInLetters, isSignal, type FieldContext } from './noise';
import { readSides, type ReadLine } from '../sample';
import { isIdentityKey, looksRandom } from '../values';
import { WordReader } from '../words';

/** The broadest first. */
const PLACE_KINDS: readonly PlaceKind[] = ['columnPlace', 'keyPlace', 'positionPlace', 'wordingPlace'];

/** The share of the entries that must have a field, for it to be part of the header. */
const MIN_HEADER_COVERAGE = 0.5;

/** A column that nearly every entry fills means the same in all of them, even after a signal key such as `ERROR`. */
const UNIFORM_COVERAGE = 0.9;

/** The fewest lines that a header's field must be on, besides those of its commonest wording. */
const MIN_OTHER_HEADER_LINES = 3;

/** Many wordings at one place are likely one message with a varying name, which narrower places would split up. */
const MANY_WORDINGS = 12;

/** Where all ids have one length, and at least this one, a word of that length with no digit is masked as an id too. */
const MIN_ID_LENGTH = 4;

/** A shorter pid would too often equal an unrelated number in a message. */
const MIN_PID_LENGTH = 3;

/** The shortest value that is taken for a base64 token. */
const MIN_TOKEN_LENGTH = 8;

/** If more than this share of the lines have a time, only those lines are entries. */
const MIN_TIMED_SHARE = 0.2;

const MAX_QUOTED_LENGTH = 40;

export interface LearnedMask extends MaskDefinition {
  readonly kind: 'learned';
  readonly scope: LearnedScope;
}

export interface Learned {
  readonly masks: LearnedMask[];
  readonly rules: Rule[];
}

/** With `shufflesKeys`, fields move between columns from line to line, so no column is learned. */
export function* learnMasks(samples: Sides<readonly ReadLine[]>, shufflesKeys: boolean): Steps<Learned> {
  const places = shufflesKeys ? PLACE_KINDS.filter((kind) => kind !== 'columnPlace') : PLACE_KINDS;
  const learned: Learned = { masks: [], rules: [] };
  yield* new LearningPass(samples, learned).run(places);
  // The first pass took noise without digits for literal text, which made the places after it differ from line to line.
  if (learned.rules.some(({ letters, isToken }) => letters === ANY_LENGTH || isToken)) {
    const reread = yield* readSides(samples, new WordReader({ active: [], rules: [...learned.rules] }));
    yield* new LearningPass(reread, learned).run(places);
  }
  return learned;
}

/** One pass over the samples. Words that a rule covers are not judged again at a narrower place. */
class LearningPass {
  private readonly entries: Sides<number>;
  private readonly knownPids = new Set<string>();
  private readonly covered = new Set<Occurrence>();
  private readonly occurrences: SampledField;

  constructor(
    lines: Sides<readonly ReadLine[]>,
    private readonly learned: Learned,
  ) {
    this.occurrences = mapSides(lines, occurrencesIn);
    this.entries = mapSides(lines, countEntries);
    for (const { text, words } of bothSides(lines)) {
      for (const { mask, start, end } of words) if (mask === Mask.Pids) this.addKnownPid(text.slice(start, end));
    }
  }

  *run(places: readonly PlaceKind[]): Steps {
    for (const kind of places) {
      yield;
      const open = filterField(this.occurrences, (occurrence) => {
        const { hasDigit, isAssigned } = occurrence.word;
        return (hasDigit || isAssigned || kind === 'columnPlace') && !this.covered.has(occurrence);
      });
      for (const [place, field] of groupByPlace(open, kind)) this.judge(kind, place, field);
    }
    this.learnPidsInMessages();
  }

  /** A process id also turns up in messages, as in `kill(4121)` or `/proc/4121`, mixed with other numbers. */
  private learnPidsInMessages(): void {
    const isUncoveredPid = (occurrence: Occurrence): boolean =>
      this.knownPids.has(occurrence.value) && !this.covered.has(occurrence);
    for (const [place, field] of groupByPlace(filterField(this.occurrences, isUncoveredPid), 'wordPlace')) {
      if (field.some((side) => side.length === 0))
        this.learn('wordPlace', place, field, { letters: 0, isToken: false });
    }
  }

  private judge(kind: PlaceKind, place: number, field: SampledField): void {
    const isHeader = kind === 'columnPlace';
    if (field.some((side) => side.length === 0) || (isHeader && this.coverageOf(field) < MIN_HEADER_COVERAGE)) return;
    const contextOf = (part: SampledField): FieldContext => ({
      coverage: this.coverageOf(part),
      isHeader,
    });

    const numbers = filterField(field, ({ word }) => word.hasDigit);
    if ((!isHeader || this.coverageOf(numbers) >= MIN_HEADER_COVERAGE) && isNoise(numbers, contextOf(numbers))) {
      if (this.mayMaskInAllWordings(kind, numbers)) this.learn(kind, place, numbers, ruleOptionsFor(numbers));
    } else if (
      field.some((side, index) => side.length > numbers[index].length) &&
      isNoiseInLetters(field, contextOf(field))
    ) {
      this.learn(kind, place, field, { letters: ANY_LENGTH, isToken: false });
    }
  }

  /** Whether a field that is noise as a whole may be masked in every wording in which it occurs. */
  private mayMaskInAllWordings(kind: PlaceKind, field: SampledField): boolean {
    if (kind === 'wordingPlace') return true;
    const coverage = this.coverageOf(field);
    const wordings = [...groupByPlace(field, 'wordingPlace').values()];
    const isNoisy = (wording: SampledField): boolean =>
      isNoise(wording, { coverage: this.coverageOf(wording), isHeader: false });
    // One frequent message makes no header, however many of the lines are its own.
    const [, ...rarer] = wordings.toSorted((x, y) => y[0].length - x[0].length);
    const isHeader =
      coverage >= MIN_HEADER_COVERAGE &&
      (rarer.reduce((sum, [a]) => sum + a.length, 0) >= MIN_OTHER_HEADER_LINES ||
        rarer.every((each) => isNoisy(each) || each.some((side) => side.length === 0)));
    if (isHeader && kind === 'columnPlace' && coverage >= UNIFORM_COVERAGE) return true;
    if (wordings.some(isSignal)) return false;
    if (isHeader || (kind === 'keyPlace' && isIdentityKey(keyOf(field[0][0])))) return true;
    return wordings.length >= MANY_WORDINGS || (wordings.length > 1 && wordings.every(isNoisy));
  }

  private learn(kind: PlaceKind, place: number, field: SampledField, options: Pick<Rule, 'letters' | 'isToken'>): void {
    const { masks, rules } = this.learned;
    const nextMask = Mask.FirstLearned + masks.length;
    if (rules.length === MAX_RULES || nextMask === MAX_MASKS) return;
    const candidate = defineMask(nextMask, kind, field[0][0] ?? field[1][0]);
    // Places with one name share a mask, so that the name switches them all.
    const sameName = masks.find(({ name }) => name === candidate.name);
    if (!sameName) masks.push(candidate);
    rules.push({ place, mask: (sameName ?? candidate).mask, ...options });

    for (const side of field) {
      // A header column that is constant within a run is taken for its pid.
      const isConstant = side.every(({ value }) => value === side[0].value);
      if (kind === 'columnPlace' && isConstant) this.addKnownPid(side[0].value);
      for (const occurrence of side) this.covered.add(occurrence);
    }
  }

  private coverageOf([a, b]: SampledField): number {
    return Math.min(1, a.length / this.entries[0], b.length / this.entries[1]);
  }

  private addKnownPid(value: string): void {
    if (value.length >= MIN_PID_LENGTH && !isHttpStatus(value)) this.knownPids.add(value);
  }
}

/** Counts a log's entries. If it has times, the lines without one only continue an entry. */
function countEntries(lines: readonly ReadLine[]): number {
  const timed = lines.filter(({ words }) => words.some(({ mask }) => mask === Mask.Times)).length;
  return timed > lines.length * MIN_TIMED_SHARE ? timed : lines.length;
}

/** Which words without a digit a field's rule must mask too, since random ids now and then have no digit. */
function ruleOptionsFor(field: SampledField): Pick<Rule, 'letters' | 'isToken'> {
  const occurrences = bothSides(field);
  const isMost = (holds: (value: string) => boolean): boolean =>
    occurrences.filter(({ value }) => holds(value)).length > occurrences.length / 2;
  const [{ word, value, line }] = occurrences;
  const isToken =
    word.isAssigned &&
    isMost(
      (other) => other.length >= MIN_TOKEN_LENGTH && /[a-z]/.test(other) && /[A-Z]/.test(other) && looksRandom(other),
    );
  if (isToken) return { letters: ANY_LENGTH, isToken };
  const isFixedWidth =
    value.length >= MIN_ID_LENGTH &&
    value.length < ANY_LENGTH &&
    occurrences.every((other) => other.value.length === value.length);
  const hasLetters = occurrences.some((other) => /\d[a-z]/i.test(other.value));
  if (isFixedWidth && hasLetters) return { letters: value.length, isToken };
  const hasPrefix = word.isAfterKey && word.start === word.keyEnd + 1 && /[-_]/.test(line.text[word.keyEnd]);
  return { letters: hasPrefix && hasLetters ? ANY_LENGTH : 0, isToken };
}

function defineMask(mask: Mask, kind: PlaceKind, example: Occurrence): LearnedMask {
  const named = (scope: LearnedScope, subject: string, what: string): LearnedMask => {
    const description = `${what}, such as ${quote(example.value)}`;
    return { kind: 'learned', mask, scope, name: learnedName(scope, subject), description };
  };
  const key = quote(keyOf(example)).toLowerCase();
  const column = String(example.word.column + 1);
  if (kind === 'wordPlace') return named('any', 'pid', 'Process ids within messages');
  if (kind === 'columnPlace' || key === '') return named('column', column, `Column ${column}`);
  if (example.word.isAssigned) return named('field', key, `The field ${key}`);
  return named('after', key, `Values after “${key}”`);
}

function quote(bytes: string): string {
  return Buffer.from(bytes, 'latin1').toString().slice(0, MAX_QUOTED_LENGTH);
}
