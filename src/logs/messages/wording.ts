import type { LineRef } from '../../text/sides';
import { MASKED } from '../entries/hiddenText';
import type { Grade } from '../entries/entry';
import type { Token } from '../entries/tokens';
import { WILDCARD } from './message';

/** Added to the line numbers of A, so that they sort after every line of B. */
const SIDE_A_OFFSET = 2 ** 31;

/** How many lines of each run have a wording or a value. */
export interface Tally {
  a: number;
  b: number;
  /** Where the first such line is: see `placeOf`. */
  place: number;
}

export function placeOf({ side, line }: LineRef): number {
  return side === 'b' ? line : line + SIDE_A_OFFSET;
}

export function lineAt(place: number): LineRef {
  return place < SIDE_A_OFFSET ? { side: 'b', line: place } : { side: 'a', line: place - SIDE_A_OFFSET };
}

export function emptyTally(): Tally {
  return { a: 0, b: 0, place: Infinity };
}

export function addTo(sum: Tally, { a, b, place }: Tally): Tally {
  sum.a += a;
  sum.b += b;
  sum.place = Math.min(sum.place, place);
  return sum;
}

export function isOneSided({ a, b }: Tally): boolean {
  return a === 0 || b === 0;
}

/** A number with more values than this is a measurement or an id. */
const MAX_NUMBERS = 8;
const MAX_TEXTS = 50_000;

const IS_NUMBER = /^-?\d/;

/** A part of a message that varies, and the values seen there. */
export class Parameter {
  /** The lines with each value. Missing once the values are too many to keep. */
  values?: Map<string, Tally> = new Map();

  constructor(readonly lead: string) {}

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

/** A word of a message, or a run of its parameters. */
export interface Column {
  readonly word: string;
  readonly lead: string;
  readonly parameters: Parameter[];
}

/** The one definition of "the same message": the entries with the same severity and words, whatever their parameters. */
export class Wording {
  readonly lines = emptyTally();
  /** The index of its last counted line in each run, or -1. */
  readonly last = { a: -1, b: -1 };
  columns: Column[];
  /** The wording that has taken this one in. */
  absorber?: Wording;
  /** Some lines were counted by their wording alone, so the values of its parameters are incomplete. */
  isGeneralised = false;

  constructor(
    readonly grade: Grade,
    tokens: readonly Token[],
    /** That of its first entry: see `depthOf`. */
    readonly depth = 0,
  ) {
    this.columns = tokens.map(({ word, parts }) => ({ word, lead: parts[0].lead, parameters: [] }));
  }

  get parameters(): Parameter[] {
    return this.isGeneralised ? [] : this.columns.flatMap(({ parameters }) => parameters);
  }

  get key(): string {
    return keyOf(this.grade, this.columns);
  }

  add(tokens: readonly Token[], lines: Tally): void {
    addTo(this.lines, lines);
    tokens.forEach(({ word, parts }, column) => {
      if (word !== WILDCARD) return;
      const { parameters } = this.columns[column];
      parts.forEach(({ lead, text }, at) => (parameters[at] ??= new Parameter(lead)).add(text, lines));
    });
  }

  /** Makes one parameter of some of its columns. */
  generalise(start: number, endExclusive: number): void {
    const taken = this.columns.slice(start, endExclusive);
    const parameter = new Parameter(taken[0].lead);
    parameter.add(taken.reduce((text, { lead, word }) => text + lead + word, '').trim(), this.lines);
    this.columns.splice(start, taken.length, { word: WILDCARD, lead: parameter.lead, parameters: [parameter] });
  }

  /** Takes in a wording that has the same words. */
  absorb(other: Wording): void {
    other.absorber = this;
    addTo(this.lines, other.lines);
    this.isGeneralised ||= other.isGeneralised;
    other.columns.forEach(({ parameters }, column) =>
      parameters.forEach((parameter, at) =>
        (this.columns[column].parameters[at] ??= new Parameter(parameter.lead)).absorb(parameter),
      ),
    );
  }

  /** The template. A parameter shows the text that `fill` gives it, or else its value if it has but one. */
  render(fill?: (parameter: Parameter) => string | undefined): string {
    const show = (parameter: Parameter): string =>
      parameter.lead + (fill?.(parameter) ?? this.constantOf(parameter) ?? MASKED);
    const parts = this.columns.map(({ word, lead, parameters }) =>
      word === WILDCARD ? parameters.map(show).join('') : lead + word,
    );
    return withWildcards(parts.join(''));
  }

  private constantOf({ values }: Parameter): string | undefined {
    if (values?.size !== 1) return undefined;
    const [[value, { a, b }]] = values;
    return a === this.lines.a && b === this.lines.b ? value : undefined;
  }
}

/** Blank lines and rules say nothing. A lone level is all that a blank line of some tools has. */
export function hasWords({ columns, grade }: Wording): boolean {
  return columns.filter(({ word }) => /^[\p{L}<]/u.test(word)).length > Number(grade.hasLevel);
}

export function withWildcards(hidden: string): string {
  return hidden.replace(/\ue000(?:,? ?\ue000)*/g, WILDCARD).trim();
}

export function keyOf({ severity }: Grade, words: readonly { readonly word: string }[]): string {
  return `${severity} ${words.map(({ word }) => word).join(' ')}`;
}
