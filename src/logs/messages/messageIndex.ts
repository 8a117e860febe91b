// The index of the wordings of two runs, with their counts and positions. Kinds, the cause, Messages and the headline
// are all queries on it.
//
// Time and memory are bounded by `Limits`, and no limit may hide an error. A template keeps all that can decide a
// severity, so its later lines can be counted unread. Once the table of wordings is full, lines are still searched for
// errors. Once the room for those is full too, an error is indexed by its severity words alone.
import { SIDE_NAMES, type SideName } from '../../text/sides';
import type { Entry, Classification } from '../entries/entry';
import { EntryReader } from '../entries/entryReader';
import { isSeverityWord, tokensOf, type Token } from '../entries/tokens';
import { depthOf } from '../entries/traces';
import type { LogPair } from '../logPair';
import { symbolCountsOf, type SymbolCounts } from '../symbolCounts';
import { mergeWordings } from './merge';
import { SplitCalls } from './splitCalls';
import { templatesOf } from './templates';
import { addTo, emptyTally, keyOf, lineKeyOf, Wording, type Tally } from './wording';

export interface Limits {
  /**
   * Lines are indexed in three passes: those changed in B, those changed in A, and the rest. Each pass may add this
   * many templates, as many further errors, and as many lines that are read only for their values.
   */
  readonly templatesPerPass: number;
  /** The most different lines of one template that are read for the values of their parameters. */
  readonly linesOfTemplate: number;
}

export const DEFAULT_LIMITS: Limits = { templatesPerPass: 20_000, linesOfTemplate: 200 };

/** Multiplies `linesOfTemplate` for an error. */
const ERROR_LINES_FACTOR = 25;

export interface MessageIndex {
  readonly entries: EntryReader;
  readonly wordings: readonly Wording[];
  /** Changed lines that were counted under their wording without reading their parameters. */
  readonly linesGeneralised: number;
  /** Changed lines that were only searched for errors. */
  readonly linesLeftOut: number;
  /** Undefined for a line that was left out. */
  readonly wordingOf: (symbol: number) => Wording | undefined;
}

const indexes = new WeakMap<LogPair, MessageIndex>();

/** The index does not depend on the alignment, so it is built once for each pair. */
export function messageIndexOf(pair: LogPair, limits = DEFAULT_LIMITS): MessageIndex {
  const index = indexes.get(pair) ?? new Indexer(pair, limits).run();
  indexes.set(pair, index);
  return index;
}

/**
 * Stand in place of a wording's number. `HALF_CALL` is for half of a split strace call, and `USUAL` for a line that
 * both runs have equally often and that the full table had no room for.
 */
const [UNREAD, LEFT_OUT, HALF_CALL, USUAL] = [0, -1, -2, -3];

const PLAIN: Classification = { severity: 'info', role: 'plain', hasLevel: false };

interface IndexedTemplate {
  readonly wording: number;
  readonly linesRead: number;
}

/** Reads each distinct line at most once, and only the first few lines of each template. */
class Indexer {
  private readonly entries: EntryReader;
  private readonly templates: Int32Array;
  private readonly counts: SymbolCounts;
  /** For each symbol, the number of its wording, from 1. */
  private readonly numbers: Int32Array;
  private readonly wordings: Wording[] = [];
  private readonly byKey = new Map<string, number>();
  private readonly byTemplate = new Map<number, IndexedTemplate>();
  private readonly omissions = { linesGeneralised: 0, linesLeftOut: 0 };
  /** What the current pass has added, to check against the limits. */
  private added = { templates: 0, errors: 0, values: 0 };

  constructor(
    private readonly pair: LogPair,
    private readonly limits: Limits,
  ) {
    this.entries = new EntryReader(pair);
    this.templates = templatesOf(pair);
    this.counts = symbolCountsOf(pair.problem);
    this.numbers = new Int32Array(pair.problem.alphabetSize);
  }

  run(): MessageIndex {
    const { entries, numbers } = this;
    // Only lines whose counts differ can make a difference, so they are read first, while there is room.
    for (const side of ['b', 'a'] as const) this.readSide(side, false);
    this.readSide('b', true);
    for (const side of SIDE_NAMES) if (numbers.includes(HALF_CALL)) this.readHalfCalls(side);

    const wordings = mergeWordings(this.wordings);
    const byNumber = this.wordings.map((wording) => {
      while (wording.absorber) wording = wording.absorber;
      return wording;
    });
    // A stand-in wording for the `USUAL` and `HALF_CALL` lines, which counts as present in both runs.
    const usual = new Wording(PLAIN, tokensOf('usual'));
    addTo(usual.lines, { a: 1, b: 1, firstKey: 0 });
    const wordingOf = (symbol: number): Wording | undefined =>
      numbers[symbol] > 0 ? byNumber[numbers[symbol] - 1] : numbers[symbol] === LEFT_OUT ? undefined : usual;
    for (const side of SIDE_NAMES) {
      const lasts = lastIndexes(this.pair.problem[side], numbers, byNumber.length);
      [usual, ...byNumber].forEach(({ last }, number) => (last[side] = Math.max(last[side], lasts[number])));
    }
    return { entries, wordings, ...this.omissions, wordingOf };
  }

  private readSide(side: SideName, takesBalanced: boolean): void {
    const { counts, numbers } = this;
    const symbols = this.pair.problem[side];
    const { counted } = this.pair[side];
    // Reused for all lines, since there may be millions.
    const lines = emptyTally();
    this.added = { templates: 0, errors: 0, values: 0 };
    for (let index = -1; (index = nextUnread(symbols, numbers, index + 1)) < symbols.length;) {
      const symbol = symbols[index];
      if ((counts.a[symbol] === counts.b[symbol]) !== takesBalanced) continue;
      const line = counted.lineOf(index);
      lines.a = counts.a[symbol];
      lines.b = counts.b[symbol];
      lines.firstKey = lineKeyOf({ side, line });
      numbers[symbol] = this.count(side, line, this.templates[symbol], lines);
    }
  }

  /** Adds all occurrences of a line to its wording, and returns the wording's number. */
  private count(side: SideName, line: number, templateHash: number, lines: Tally): number {
    const { added, limits, omissions } = this;
    const isBalanced = lines.a === lines.b;
    const template = this.byTemplate.get(templateHash);
    if (template && !this.deservesReading(template)) {
      const wording = this.wordings[template.wording - 1];
      addTo(wording.lines, lines);
      wording.isGeneralised = true;
      if (!isBalanced) omissions.linesGeneralised += lines.a + lines.b;
      return template.wording;
    }
    const isFull = !template && added.templates >= limits.templatesPerPass;
    if (isFull && isBalanced) return USUAL;

    const text = this.entries.textOf({ side, line });
    if (SplitCalls.isHalf(text)) return HALF_CALL;
    const entry = this.entries.parse(text);
    if (isFull && entry.severity !== 'error') {
      omissions.linesLeftOut += lines.a + lines.b;
      return LEFT_OUT;
    }
    // With no room left even for errors, index one by its severity words alone, which have few combinations.
    if (isFull && added.errors++ >= limits.templatesPerPass) {
      omissions.linesGeneralised += lines.a + lines.b;
      return this.enter(entry, lines, severityWordsOf);
    }
    const wording = this.enter(entry, lines);
    added[template ? 'values' : 'templates']++;
    this.byTemplate.set(templateHash, { wording, linesRead: (template?.linesRead ?? 0) + 1 });
    return wording;
  }

  private deservesReading({ wording, linesRead }: IndexedTemplate): boolean {
    const factor = this.wordings[wording - 1].classification.severity === 'error' ? ERROR_LINES_FACTOR : 1;
    return linesRead < this.limits.linesOfTemplate * factor && this.added.values < this.limits.templatesPerPass;
  }

  private enter(entry: Entry, lines: Tally, abridge = (tokens: Token[]): Token[] => tokens): number {
    const tokens = abridge(tokensOf(entry.identifyingText, entry.outcome?.end));
    const { severity, role, hasLevel } = entry;
    const key = keyOf(entry, tokens);
    const number =
      this.byKey.get(key) ?? this.wordings.push(new Wording({ severity, role, hasLevel }, tokens, depthOf(entry)));
    this.byKey.set(key, number);
    this.wordings[number - 1].add(tokens, lines);
    return number;
  }

  /** Reads every occurrence of the halves of split calls, in order, since they can only be joined by position. */
  private readHalfCalls(side: SideName): void {
    const calls = new SplitCalls();
    this.pair.problem[side].forEach((symbol, index) => {
      if (this.numbers[symbol] !== HALF_CALL) return;
      const ref = { side, line: this.pair[side].counted.lineOf(index) };
      const call = calls.join(this.entries.textOf(ref));
      const lines = { a: Number(side === 'a'), b: Number(side === 'b'), firstKey: lineKeyOf(ref) };
      if (call) this.enter(this.entries.parse(call), lines);
    });
  }
}

function severityWordsOf(tokens: Token[]): Token[] {
  return [...tokens.filter(({ word }) => isSeverityWord(word)), ...tokensOf(' \ue000')];
}

/** A function of its own, so that V8 optimises this hot loop sooner. */
function nextUnread(symbols: Int32Array, numbers: Int32Array, from: number): number {
  let index = from;
  while (index < symbols.length && numbers[symbols[index]] !== UNREAD) index++;
  return index;
}

/** For each wording's number, the last index that has it, or -1. */
function lastIndexes(symbols: Int32Array, numbers: Int32Array, wordingCount: number): Int32Array {
  const last = new Int32Array(wordingCount + 1).fill(-1);
  for (let index = 0; index < symbols.length; index++) last[Math.max(0, numbers[symbols[index]])] = index;
  return last;
}
