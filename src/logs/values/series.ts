// Gathers what the masks hide in matched lines: for each place in each template, a bounded sample of both runs.
import { stripVTControlCharacters } from 'node:util';
import { Mask } from '../../kernels/text/contract';
import { forEachRun, type Alignment } from '../../lcs/alignment';
import type { SideName } from '../../text/sides';
import { MAX_LINE_LENGTH } from '../cause/hiddenText';
import type { LogPair } from '../logPair';
import type { Word } from '../masks/words';
import type { Masks } from '../masks/masks';

/** The pairs of lines that are read, over all templates and of any one. */
const MAX_PAIRS = 8000;
const MAX_PAIRS_OF_TEMPLATE = 200;

/** Templates beyond this many are not looked at. */
const MAX_TEMPLATES = 50_000;

const RECENT_SLOTS = 4093;

/** In bytes: the words around a value that tell what it is. */
const CONTEXT_LENGTH = 60;

/** These never hide news. */
const MERE_NOISE = new Set([Mask.Times, Mask.Uuids, Mask.Pids, Mask.TempPaths, Mask.Ansi, Mask.Generated]);

export interface Sample extends Record<SideName, string> {
  readonly lineB: number;
}

/** The values at one place of one template, in the order of their lines. */
export interface Series {
  readonly template: number;
  readonly place: number;
  readonly mask: Mask;
  /** The name that the value is assigned to, or else ''. */
  readonly key: string;
  /** The text on either side of its first value in B, up to the next masked span. */
  readonly before: string;
  readonly after: string;
  /** The matched lines with this template, sampled or not. */
  readonly lineCount: number;
  readonly samples: Sample[];
}

interface TemplateTally {
  readonly template: number;
  lines: number;
  /** Grows by the quota at each line. A line is read whenever it passes `lines`, which spreads them evenly. */
  credit: number;
  readonly series: Map<number, Series>;
}

export function gatherSeries(pair: LogPair, alignment: Alignment): Series[] {
  const { templates, problem } = pair;
  if (!templates) return [];
  const tallies = new Map<number, TemplateTally>();
  // Most logs repeat a few templates, and a look-up for each line would take longer than all the rest.
  const slots = Math.min(RECENT_SLOTS, problem.alphabetSize);
  const recent = new Array<TemplateTally | undefined>(slots).fill(undefined);
  const forEachPair = (visit: (tally: TemplateTally, indexA: number, indexB: number) => void): void =>
    forEachRun(alignment, (aStart, bStart, length) => {
      for (let at = 0; at < length; at++) {
        const template: number = templates[problem.b[bStart + at]];
        const slot = (template >>> 0) % slots;
        const tally = recent[slot]?.template === template ? recent[slot] : (recent[slot] = tallyOf(tallies, template));
        if (tally) visit(tally, aStart + at, bStart + at);
      }
    });

  forEachPair((tally) => (tally.credit = ++tally.lines));
  const quota = quotaFor([...tallies.values()].map(({ lines }) => lines));
  forEachPair((tally, indexA, indexB) => {
    if (tally.credit >= tally.lines) {
      tally.credit -= tally.lines;
      sampleLines(pair, tally, pair.a.counted.lineOf(indexA), pair.b.counted.lineOf(indexB));
    }
    tally.credit += quota;
  });
  return [...tallies.values()].flatMap(({ series }) => [...series.values()]);
}

function tallyOf(tallies: Map<number, TemplateTally>, template: number): TemplateTally | undefined {
  if (!tallies.has(template) && tallies.size < MAX_TEMPLATES)
    tallies.set(template, { template, lines: 0, credit: 0, series: new Map() });
  return tallies.get(template);
}

/** What rare templates leave of the limit goes to the frequent ones. */
function quotaFor(lineCounts: readonly number[]): number {
  let quota = MAX_PAIRS_OF_TEMPLATE;
  while (quota > 1 && lineCounts.reduce((sum, lines) => sum + Math.min(lines, quota), 0) > MAX_PAIRS) quota >>= 1;
  return quota;
}

function sampleLines(pair: LogPair, tally: TemplateTally, lineA: number, lineB: number): void {
  const b = valuesIn(pair.masks, pair.b.sampleLine(lineB, MAX_LINE_LENGTH));
  if (b.size === 0) return;
  const a = valuesIn(pair.masks, pair.a.sampleLine(lineA, MAX_LINE_LENGTH));
  for (const [place, { text, describe }] of b) {
    const other = a.get(place);
    if (!other) continue;
    let series = tally.series.get(place);
    if (!series) {
      const { mask, key, before, after } = describe();
      series = { mask, key, before, after, template: tally.template, place, lineCount: tally.lines, samples: [] };
      tally.series.set(place, series);
    }
    series.samples.push({ a: other.text, b: text, lineB });
  }
}

interface Occurrence {
  readonly word: Word;
  readonly text: string;
  readonly describe: () => Pick<Series, 'mask' | 'key' | 'before' | 'after'>;
}

/** A line's hidden values, by the place after their key, which holds whatever the order of the keys. */
export function valuesIn(masks: Masks, bytes: Buffer): Map<number, Occurrence> {
  const words = masks.hiddenIn(bytes).filter(({ mask }) => mask !== Mask.Ansi);
  const values = new Map<number, Occurrence>();
  // Values that share a place take the numbers after it.
  const nextPlaces = new Map<number, number>();
  words.forEach((word, index) => {
    if (MERE_NOISE.has(word.mask)) return;
    let place = nextPlaces.get(word.keyPlace) ?? word.keyPlace;
    while (values.has(place)) place++;
    nextPlaces.set(word.keyPlace, place + 1);
    const describe: Occurrence['describe'] = () => contextOf(bytes, word, words[index - 1], words[index + 1]);
    values.set(place, { word, text: bytes.toString('utf8', word.start, word.end), describe });
  });
  return values;
}

function contextOf(bytes: Buffer, word: Word, previous?: Word, next?: Word): ReturnType<Occurrence['describe']> {
  const { mask, start, end, isAssigned, keyStart, keyEnd } = word;
  const textOf = (from: number, to: number): string => stripVTControlCharacters(bytes.toString('utf8', from, to));
  return {
    mask,
    key: isAssigned ? textOf(keyStart, keyEnd) : '',
    before: textOf(Math.max(previous?.end ?? 0, start - CONTEXT_LENGTH), start),
    after: textOf(end, Math.min(next?.start ?? bytes.length, end + CONTEXT_LENGTH)),
  };
}
