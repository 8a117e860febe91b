// Finds the parameters that look like words: names, and lists or phrases of any length.
import { groupBy } from '../../support/groupBy';
import type { Pacer } from '../../support/pacer';
import { MESSAGE_KEYS } from '../vocabulary/keys';
import { WILDCARD } from './message';
import { isVerdict } from '../cause/severity';
import { Parameter, isOneSided, keyOf, type Column, type Shape } from './shape';

/** A place where shapes go on in this many ways may hold a parameter. */
const MIN_VARIANTS = 4;
/** Shapes must share this many words beside a parameter. Fewer are only a header, after which any message may come. */
const MIN_SHARED_WORDS = 2;
/** A place with this many variants, nearly all in one run only, is a parameter whatever stands next to it. */
const FLOOD_VARIANTS = 50;
const FLOOD_ONE_SIDED_SHARE = 0.8;
/** Shapes that part must meet again within this many tokens. */
const MAX_GAP = 24;
/** An anchor is a word at which shapes meet again. Only this many are tried, as each costs a pass over the shapes. */
const MAX_ANCHORS = 8;

/** The anchor of a parameter that runs to the end of the line. No word is empty. */
const LINE_END = '';

const IS_WORD = /^\p{L}/u;
const OPENS_VALUE = /^[:=[("'<{]$/;

/** Walks the shapes as a trie of their words, and makes one of those that part and then meet again. */
export async function mergeShapes(shapes: Shape[], pacer: Pacer): Promise<Shape[]> {
  const merged = new Map<string, Shape>();
  const pending = [...groupBy(shapes, ({ severity }) => severity).values()].map((group) => ({ group, depth: 0 }));
  for (let node = pending.pop(); node; node = pending.pop()) {
    const { group, depth } = node;
    if (group.length >= MIN_VARIANTS) await generaliseAt(group, depth, pacer);
    for (const [word, branch] of groupBy(group, (shape) => wordAt(shape, depth))) {
      if (word !== LINE_END && branch.length > 1) pending.push({ group: branch, depth: depth + 1 });
      else for (const shape of branch) await enter(shape);
    }
    if (pacer.isDue()) await pacer.pause();
  }
  return [...merged.values()];

  async function enter(shape: Shape): Promise<void> {
    const key = keyOf(shape.severity, shape.columns);
    const twin = merged.get(key);
    if (twin) twin.absorb(shape);
    else merged.set(key, shape);
    if (pacer.isDue()) await pacer.pause();
  }
}

async function generaliseAt(group: Shape[], depth: number, pacer: Pacer): Promise<void> {
  let rest = group.filter((shape) => IS_WORD.test(wordAt(shape, depth)));
  if (countVariants(rest, depth) < MIN_VARIANTS) return;
  const gaps = new Map<Shape, string[]>();
  for (const shape of rest) {
    gaps.set(shape, possibleEnds(shape, depth));
    if (pacer.isDue()) await pacer.pause();
  }

  for (const anchor of await anchorsOf(gaps, depth, pacer)) {
    const endOf = (shape: Shape): number => depth + 1 + (gaps.get(shape)?.indexOf(anchor) ?? -1);
    const members = rest.filter((shape) => endOf(shape) > depth);
    if (!isParameter(members, depth, endOf)) continue;
    rest = rest.filter((shape) => endOf(shape) === depth);
    for (const shape of members) {
      replaceByParameter(shape, depth, endOf(shape));
      if (pacer.isDue()) await pacer.pause();
    }
  }
}

/** The words at which a parameter that starts at `depth` could end. It never takes in a verdict or an outcome. */
function possibleEnds(shape: Shape, depth: number): string[] {
  const ends: string[] = [];
  for (let at = depth; at < Math.min(shape.columns.length, depth + MAX_GAP); at++) {
    const { word } = shape.columns[at];
    // The parameters of a shape that both runs have may yet show a difference.
    if (word === WILDCARD ? !isOneSided(shape.lines) : isVerdict(word) || /^-?\d/.test(word)) break;
    ends.push(wordAt(shape, at + 1));
  }
  return ends;
}

/** The words at which many shapes meet again. A word that also starts the parameter is one of its values. */
async function anchorsOf(gaps: Map<Shape, string[]>, depth: number, pacer: Pacer): Promise<string[]> {
  const counts = new Map<string, number>();
  for (const ends of gaps.values()) {
    for (const word of new Set(ends)) counts.set(word, (counts.get(word) ?? 0) + 1);
    if (pacer.isDue()) await pacer.pause();
  }
  for (const shape of gaps.keys()) counts.delete(wordAt(shape, depth));
  const toLineEnd = counts.has(LINE_END) ? [LINE_END] : [];
  counts.delete(LINE_END);
  counts.delete(',');
  const frequent = [...counts].filter(([, count]) => count >= Math.max(MIN_VARIANTS, gaps.size / MAX_ANCHORS));
  const words = frequent.sort(([, x], [, y]) => y - x).map(([word]) => word);
  return [...words.slice(0, MAX_ANCHORS), ...toLineEnd];
}

function isParameter(members: Shape[], depth: number, endOf: (shape: Shape) => number): boolean {
  const variants = countVariants(members, depth);
  if (variants < MIN_VARIANTS) return false;
  const oneSided = members.filter(({ lines }) => isOneSided(lines)).length;
  if (variants >= FLOOD_VARIANTS && oneSided >= members.length * FLOOD_ONE_SIDED_SHARE) return true;
  return wordsBefore(members[0].columns, depth) + sharedWordsAfter(members, endOf) >= MIN_SHARED_WORDS;
}

function wordsBefore(columns: readonly Column[], depth: number): number {
  // What follows "could not" is the message.
  if (depth >= 2 && isVerdict(`${columns[depth - 2].word} ${columns[depth - 1].word}`)) return 0;
  let at = depth - 1;
  while (at >= 0 && OPENS_VALUE.test(columns[at].word)) at--;
  const marks = columns.slice(at + 1, depth).map(({ word }) => word);
  if (marks.includes('=')) return MESSAGE_KEYS.includes(columns[at]?.word) ? 0 : MIN_SHARED_WORDS;
  // The word before a colon is as likely the name of a logger.
  let count = marks.includes(':') ? -1 : 0;
  for (; at >= 0 && IS_WORD.test(columns[at].word) && !isVerdict(columns[at].word); at--) count++;
  return Math.max(0, count);
}

function sharedWordsAfter(members: Shape[], endOf: (shape: Shape) => number): number {
  let count = 0;
  for (let offset = 0; count < MIN_SHARED_WORDS; offset++) {
    const words = members.map((shape) => wordAt(shape, endOf(shape) + offset));
    if (words[0] === LINE_END || words[0] === WILDCARD || words.some((word) => word !== words[0])) break;
    if (IS_WORD.test(words[0])) count++;
  }
  return count;
}

function replaceByParameter(shape: Shape, start: number, endExclusive: number): void {
  const taken = shape.columns.slice(start, endExclusive);
  const parameter = new Parameter(taken[0].lead);
  parameter.add(taken.reduce((text, { lead, word }) => text + lead + word, '').trim(), shape.lines);
  shape.columns.splice(start, taken.length, { word: WILDCARD, lead: parameter.lead, parameters: [parameter] });
}

function countVariants(shapes: Shape[], depth: number): number {
  return new Set(shapes.map((shape) => wordAt(shape, depth))).size;
}

function wordAt({ columns }: Shape, at: number): string {
  return columns[at]?.word ?? LINE_END;
}
