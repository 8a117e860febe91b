import type { TextPair } from '../../text/textPair';
import type { TextFile } from '../../text/lines/textFile';
import type { Pacer } from '../../support/pacer';
import type { SideName } from '../../text/sides';
import { MAX_LINE_LENGTH } from '../cause/hiddenText';
import { findOutcome } from '../cause/outcomes';
import { alarmsIn } from '../cause/severity';
import { addTo, keyOf, placeOf, Shape, type Tally } from './shape';
import { skeletonOf } from './skeleton';
import { SplitCalls } from './splitCalls';
import { parseLine } from './tokens';

/** Limits on the work and the memory that each run may take. */
export interface Limits {
  /** So many different lines are read in full. After them, a frequent message is known by its skeleton. */
  readonly thoroughLines: number;
  /** After this many lines have been read in full, only those with a new kind of alarm are. */
  readonly parsedLines: number;
  /** The words of all shapes together. Beyond this too, only lines with a new kind of alarm are read in full. */
  readonly words: number;
  /** The values of all parameters together. */
  readonly values: number;
  /** The lines with alarms that are read in full beyond the other limits. */
  readonly alarmLines: number;
}

export const DEFAULT_LIMITS: Limits = {
  thoroughLines: 50_000,
  parsedLines: 200_000,
  words: 300_000,
  values: 150_000,
  alarmLines: 20_000,
};

/** A shape is frequent once it has this share of the thorough lines. */
const FREQUENT_SHARE = 1 / 100;
/** One kind of alarm gets this share of the alarm lines, so that a flood of it leaves room for others. */
const ALARM_SHARE = 1 / 50;

/** Replaces the count of a symbol that is half a system call. Each of its lines must be read, to join the halves. */
const HALF_CALL = -1;

export interface ShapeCensus {
  readonly shapes: Shape[];
  readonly linesGeneralised: number;
  readonly linesLeftOut: number;
}

/** Counts the lines of both runs by shape. Equal lines are read once. */
export async function takeCensus(pair: TextPair, limits: Limits, pacer: Pacer): Promise<ShapeCensus> {
  const { problem } = pair;
  const countsA = await countSymbols(problem.a, problem.alphabetSize, pacer);
  const countsB = await countSymbols(problem.b, problem.alphabetSize, pacer);
  const total = problem.a.length + problem.b.length;
  const register = new Register();
  for (const side of ['b', 'a'] as const) {
    const [symbols, file] = [problem[side], pair[side]];
    const counter = new SideCounter(pair, side, register, limits);
    for (let index = 0; index < symbols.length; index++) {
      const symbol = symbols[index];
      const [a, b] = [countsA[symbol], countsB[symbol]];
      if (a === HALF_CALL) counter.countHalfCall(file.counted.lineOf(index));
      else if (a + b > 0) {
        countsA[symbol] = counter.count(file.counted.lineOf(index), a, b) ? 0 : HALF_CALL;
        countsB[symbol] = 0;
      }
      if (pacer.isDue()) await pacer.pause(((side === 'a' ? problem.b.length : 0) + index) / total);
    }
  }
  const { shapes, linesGeneralised, linesLeftOut } = register;
  return { shapes: [...shapes.values()], linesGeneralised, linesLeftOut };
}

async function countSymbols(symbols: Int32Array, alphabetSize: number, pacer: Pacer): Promise<Int32Array> {
  const counts = new Int32Array(alphabetSize);
  for (let index = 0; index < symbols.length; index++) {
    counts[symbols[index]]++;
    if (pacer.isDue()) await pacer.pause();
  }
  return counts;
}

/** The shapes and totals to which both runs add. */
class Register {
  readonly shapes = new Map<string, Shape>();
  readonly bySkeleton = new Map<number, Shape>();
  linesGeneralised = 0;
  linesLeftOut = 0;
}

/** Counts the lines of one run, as closely as its limits still allow. */
class SideCounter {
  private readonly used = { parsedLines: 0, words: 0, values: 0, alarmLines: 0 };
  private readonly alarmCounts = new Map<string, number>();
  private readonly splitCalls = new SplitCalls();
  private readonly file: TextFile;

  constructor(
    private readonly pair: TextPair,
    private readonly side: SideName,
    private readonly register: Register,
    private readonly limits: Limits,
  ) {
    this.file = pair[side];
  }

  /** Counts a line for itself and its equals. Returns false if it is half a call, which stands for itself alone. */
  count(line: number, a: number, b: number): boolean {
    const lines = { a, b, place: placeOf({ side: this.side, line }) };
    const skeleton = skeletonOf(this.file, line, MAX_LINE_LENGTH);
    const known = this.register.bySkeleton.get(skeleton);
    if (known && !this.deservesParsing(known)) {
      addTo(known.lines, lines);
      known.isGeneralised = true;
      this.register.linesGeneralised += a + b;
      return true;
    }

    const text = this.read(line);
    if (SplitCalls.isHalf(text)) {
      this.countHalfCall(line);
      return false;
    }
    const shape = this.countText(text, lines);
    if (shape) this.register.bySkeleton.set(skeleton, shape);
    return true;
  }

  countHalfCall(line: number): void {
    const call = this.splitCalls.join(this.read(line));
    const { side } = this;
    if (call)
      this.countText(call, { a: Number(side === 'a'), b: Number(side === 'b'), place: placeOf({ side, line }) });
  }

  private get isExhausted(): boolean {
    return this.used.parsedLines >= this.limits.parsedLines || this.used.words >= this.limits.words;
  }

  private deservesParsing({ parsedCount, severity, isGeneralised }: Shape): boolean {
    const { thoroughLines } = this.limits;
    if (this.isExhausted || isGeneralised) return false;
    if (this.used.parsedLines < thoroughLines) return true;
    return parsedCount < (severity === 'error' ? thoroughLines : thoroughLines * FREQUENT_SHARE);
  }

  private countText(text: string, lines: Tally): Shape | undefined {
    if (this.isExhausted && !this.admitsAlarm(text)) {
      this.register.linesLeftOut += lines.a + lines.b;
      return undefined;
    }
    const parsed = parseLine(text, this.pair.maskedSpans(text));
    const key = keyOf(parsed.severity, parsed.tokens);
    let shape = this.register.shapes.get(key);
    if (!shape) {
      this.register.shapes.set(key, (shape = new Shape(parsed)));
      this.used.words += parsed.tokens.length;
    }
    this.used.parsedLines++;
    // Ordinary messages leave half of the room to errors.
    const room = parsed.severity === 'error' ? this.limits.values : this.limits.values / 2;
    this.used.values += shape.add(parsed, lines, this.used.values < room || shape.parsedCount === 0);
    return shape;
  }

  private admitsAlarm(text: string): boolean {
    if (this.used.alarmLines >= this.limits.alarmLines) return false;
    const alarms = alarmsIn(text, findOutcome(text));
    const count = this.alarmCounts.get(alarms) ?? 0;
    if (!alarms || count >= this.limits.alarmLines * ALARM_SHARE) return false;
    this.alarmCounts.set(alarms, count + 1);
    this.used.alarmLines++;
    return true;
  }

  private read(line: number): string {
    return this.file.readLines(line, line + 1, MAX_LINE_LENGTH)[0].text;
  }
}
