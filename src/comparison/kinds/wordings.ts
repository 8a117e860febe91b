import { MAX_LINE_LENGTH } from '../../logs/cause/hiddenText';
import type { Role } from '../../logs/cause/roles';
import type { LogPair } from '../../logs/logPair';
import { keyOf } from '../../logs/messages/shape';
import { skeletonOf } from '../../logs/messages/skeleton';
import { parseLine } from '../../logs/messages/tokens';
import type { SideName } from '../../text/sides';

/** What a log's line says, whatever its values. Lines with the same wording share one of these. */
export interface Wording {
  readonly role: Role;
  /** The sides in which it has been met. */
  readonly sides: Set<SideName>;
}

/** For each side. Beyond this many different lines, one is taken for the last that had its template. */
const MAX_SKIMMED_LINES = 200_000;
/** For each side. Beyond this many different skeletons, a line has no known wording. */
const MAX_PARSED_LINES = 20_000;

/** A symbol's count stops here, as it only matters whether a line occurs once. */
const MANY = 2;

const known = new WeakMap<LogPair, Wordings>();

/** Reading is the costly part, so every alignment of a pair shares what has been read. */
export function wordingsOf(pair: LogPair): Wordings {
  const wordings = known.get(pair) ?? new Wordings(pair);
  known.set(pair, wordings);
  return wordings;
}

export class Wordings {
  /** How often each side has each symbol: never, once or more. */
  readonly counts: Record<SideName, Uint8Array>;
  private readonly byKey = new Map<string, Wording>();
  private readonly bySymbol = new Map<number, Wording>();
  private readonly bySkeleton = new Map<number, Wording>();
  private readonly byTemplate = new Map<number, Wording>();
  private readonly used = { a: { skimmed: 0, parsed: 0 }, b: { skimmed: 0, parsed: 0 } };
  private readonly surveyed = new Set<SideName>();

  constructor(private readonly pair: LogPair) {
    const { a, b, alphabetSize } = pair.problem;
    this.counts = { a: countSymbols(a, alphabetSize), b: countSymbols(b, alphabetSize) };
  }

  /** Of a counted line. */
  at(side: SideName, index: number): Wording | undefined {
    const symbol = this.pair.problem[side][index];
    const wording = this.bySymbol.get(symbol) ?? this.read(side, index, symbol);
    wording?.sides.add(side);
    return wording;
  }

  /** Meets one line of each template that a side has. */
  survey(side: SideName): void {
    if (this.surveyed.has(side)) return;
    this.surveyed.add(side);
    const symbols = this.pair.problem[side];
    const isMet = new Uint8Array(this.pair.problem.alphabetSize);
    const metTemplates = new Set<number>();
    for (let index = 0; index < symbols.length && metTemplates.size < MAX_SKIMMED_LINES; index++) {
      if (isMet[symbols[index]]) continue;
      isMet[symbols[index]] = 1;
      const template = this.templateOf(symbols[index]);
      if (!metTemplates.has(template)) this.at(side, index);
      metTemplates.add(template);
    }
  }

  private read(side: SideName, index: number, symbol: number): Wording | undefined {
    if (this.used[side].skimmed++ >= MAX_SKIMMED_LINES) return this.byTemplate.get(this.templateOf(symbol));
    const file = this.pair[side];
    const line = file.counted.lineOf(index);
    const skeleton = skeletonOf(file, line, MAX_LINE_LENGTH);
    const wording = this.bySkeleton.get(skeleton) ?? this.parse(side, line);
    if (!wording) return undefined;
    this.bySymbol.set(symbol, wording);
    this.bySkeleton.set(skeleton, wording);
    this.byTemplate.set(this.templateOf(symbol), wording);
    return wording;
  }

  private parse(side: SideName, line: number): Wording | undefined {
    if (this.used[side].parsed++ >= MAX_PARSED_LINES) return undefined;
    const [{ text }] = this.pair[side].readLines(line, line + 1, MAX_LINE_LENGTH);
    const { tokens, severity, role } = parseLine(text, this.pair.masks.spansOf(text));
    const key = keyOf(severity, tokens);
    const wording = this.byKey.get(key) ?? { role, sides: new Set() };
    this.byKey.set(key, wording);
    return wording;
  }

  private templateOf(symbol: number): number {
    return this.pair.templates?.[symbol] ?? symbol;
  }
}

function countSymbols(symbols: Int32Array, alphabetSize: number): Uint8Array {
  const counts = new Uint8Array(alphabetSize);
  for (let index = 0; index < symbols.length; index++) if (counts[symbols[index]] < MANY) counts[symbols[index]]++;
  return counts;
}
