import type { LineRef } from '../../text/sides';
import { MASKED } from '../entries/hiddenText';
import type { Classification } from '../entries/entry';
import type { Token } from '../entries/tokens';
import { WILDCARD } from './message';

/** Added to the line numbers of A, so that they sort after every line of B. */
const SIDE_A_OFFSET = 2 ** 31;

/** How many lines of each run have a wording or a value. */
export interface Tally {
  a: number;
  b: number;
  /** The first of these lines, as given by `lineKeyOf`. */
  firstKey: number;
}

/** A line of either side as one number, which sorts the lines of B before those of A. */
export function lineKeyOf({ side, line }: LineRef): number {
  return side === 'b' ? line : line + SIDE_A_OFFSET;
}

export function lineOfKey(key: number): LineRef {
  return key < SIDE_A_OFFSET ? { side: 'b', line: key } : { side: 'a', line: key - SIDE_A_OFFSET };
}

export function emptyTally(): Tally {
  return { a: 0, b: 0, firstKey: Infinity };
}

export function addTo(sum: Tally, { a, b, firstKey }: Tally): Tally {
  sum.a += a;
  sum.b += b;
  sum.firstKey = Math.min(sum.firstKey, firstKey);
  return sum;
}

export function isOneSided({ a, b }: Tally): boolean {
  return a === 0 || b === 0;
}

/** The most values kept for a parameter. A number with more is a measurement or an id. */
const MAX_NUMBERS = 8;
const MAX_TEXTS = 50_000;

const IS_NUMBER = /^-?\d/;

/** A part of a message that varies, and the values seen there. */
export class Parameter {
  /** The lines with each value. Missing once the values are too many to keep. */
  values?: Map<string, Tally> = new Map();

  constructor(readonly separator: string) {}

  add(value: string, lines: Tally): void {
    if (!this.values) return;
    const known = this.values.get(value);
    if (known) addTo(known, lines);
    else if (this.values.size < (IS_NUMBER.test(value) ? MAX_NUMBERS : MAX_TEXTS)) this.values.set(value, { ...lines });
    else this.values = undefined;
  }

  absorb({ values }: Parameter): void {
    if (!values) this.values = undefined;
    else for (const [value, lines] of values) this.add(value, lines);
  }
}

/** A word of a message, or a list of consecutive parameters. */
export interface Column {
  readonly word: string;
  readonly separator: string;
  readonly parameters: Parameter[];
}

/** The one definition of "the same message": entries with the same severity and words, whatever their parameters. */
export class Wording {
  readonly lines = emptyTally();
  /** The index of its last counted line in each run, or -1. */
  readonly last = { a: -1, b: -1 };
  columns: Column[];
  /** The wording that this one was merged into. */
  absorber?: Wording;
  /** Whether some lines were counted without being read, so that the values of the parameters are incomplete. */
  isGeneralised = false;

  constructor(
    readonly classification: Classification,
    tokens: readonly Token[],
    /** The `depthOf` its first entry. */
    readonly depth = 0,
  ) {
    this.columns = tokens.map(({ word, parts }) => ({ word, separator: parts[0].separator, parameters: [] }));
  }

  get parameters(): Parameter[] {
    return this.isGeneralised ? [] : this.columns.flatMap(({ parameters }) => parameters);
  }

  get key(): string {
    return keyOf(this.classification, this.columns);
  }

  add(tokens: readonly Token[], lines: Tally): void {
    addTo(this.lines, lines);
    tokens.forEach(({ word, parts }, column) => {
      if (word !== WILDCARD) return;
      const { parameters } = this.columns[column];
      parts.forEach(({ separator, text }, at) => (parameters[at] ??= new Parameter(separator)).add(text, lines));
    });
  }

  /** Replaces a range of columns by one parameter. */
  generalise(start: number, endExclusive: number): void {
    const taken = this.columns.slice(start, endExclusive);
    const parameter = new Parameter(taken[0].separator);
    parameter.add(taken.reduce((text, { separator, word }) => text + separator + word, '').trim(), this.lines);
    this.columns.splice(start, taken.length, {
      word: WILDCARD,
      separator: parameter.separator,
      parameters: [parameter],
    });
  }

  /** Merges a wording with the same words into this one. */
  absorb(other: Wording): void {
    other.absorber = this;
    addTo(this.lines, other.lines);
    this.isGeneralised ||= other.isGeneralised;
    other.columns.forEach(({ parameters }, column) =>
      parameters.forEach((parameter, at) =>
        (this.columns[column].parameters[at] ??= new Parameter(parameter.separator)).absorb(parameter),
      ),
    );
  }

  /** The text shown for the message. A parameter shows what `fill` gives, else its only value, else `WILDCARD`. */
  render(fill?: (parameter: Parameter) => string | undefined): string {
    const show = (parameter: Parameter): string =>
      parameter.separator + (fill?.(parameter) ?? this.constantOf(parameter) ?? MASKED);
    const parts = this.columns.map(({ word, separator, parameters }) =>
      word === WILDCARD ? parameters.map(show).join('') : separator + word,
    );
    return withWildcards(parts.join(''));
  }

  private constantOf({ values }: Parameter): string | undefined {
    if (values?.size !== 1) return undefined;
    const [[value, { a, b }]] = values;
    return a === this.lines.a && b === this.lines.b ? value : undefined;
  }
}

/** False for a blank line or a separator. A level alone does not count, since some tools put one on blank lines. */
export function hasWords({ columns, classification }: Wording): boolean {
  return columns.filter(({ word }) => /^[\p{L}<]/u.test(word)).length > Number(classification.hasLevel);
}

export function withWildcards(hidden: string): string {
  return hidden.replace(/\ue000(?:,? ?\ue000)*/g, WILDCARD).trim();
}

export function keyOf({ severity }: Classification, words: readonly { readonly word: string }[]): string {
  return `${severity} ${words.map(({ word }) => word).join(' ')}`;
}
