// Merges wordings that differ only in a parameter that looks like words: a name, or a list or phrase of any length.
//
// The rule: where several wordings start alike, continue with different words, and then meet again at a common word
// (the anchor) or at the line's end, the differing words are a parameter, as in `user <*> logged in`. The wordings must
// share a few words around the parameter, or else they are different messages behind the same header. A flood of
// variants that occur in one run only, such as random names, needs fewer shared words.
import { groupBy } from '../../support/groupBy';
import { MESSAGE_KEYS } from '../vocabulary/keys';
import { WILDCARD } from './message';
import { isSeverityWord } from '../entries/tokens';
import { isOneSided, keyOf, type Column, type Wording } from './wording';

/** The fewest different words at one position that can make it a parameter. */
const MIN_VARIANTS = 4;
/** The words that wordings must share before and after a parameter, in total. */
const MIN_SHARED_WORDS = 2;
/** A flood has at least this many variants, and this share of its wordings occur in one run only. */
const FLOOD_VARIANTS = 50;
const FLOOD_ONE_SIDED_SHARE = 0.8;
/** The most tokens that a parameter can span. */
const MAX_PARAMETER_TOKENS = 24;
/** The most anchors tried at one position, since each costs a pass over the wordings. */
const MAX_ANCHORS = 8;

/** The anchor of a parameter that runs to the end of the line. No word is empty. */
const LINE_END = '';

const IS_WORD = /^\p{L}/u;
const OPENS_VALUE = /^[:=[("'<{]$/;

/** Walks the wordings as a trie of their words, and merges branches that split and then meet again. */
export function mergeWordings(wordings: Wording[]): Wording[] {
  const merged = new Map<string, Wording>();
  const pending = [...groupBy(wordings, ({ classification }) => classification.severity).values()].map((group) => ({
    group,
    depth: 0,
  }));
  for (let node = pending.pop(); node; node = pending.pop()) {
    const { group, depth } = node;
    if (group.length >= MIN_VARIANTS) generaliseAt(group, depth);
    for (const [word, branch] of groupBy(group, (wording) => wordAt(wording, depth))) {
      if (word !== LINE_END && branch.length > 1) pending.push({ group: branch, depth: depth + 1 });
      else for (const wording of branch) enter(wording);
    }
  }
  mergeLetterIds(merged);
  return [...merged.values()];

  function enter(wording: Wording): void {
    const { key } = wording;
    const twin = merged.get(key);
    if (twin) twin.absorb(wording);
    else merged.set(key, wording);
  }
}

function generaliseAt(group: Wording[], depth: number): void {
  let rest = group.filter((wording) => IS_WORD.test(wordAt(wording, depth)));
  if (countVariants(rest, depth) < MIN_VARIANTS) return;
  const endsByWording = new Map(rest.map((wording) => [wording, possibleEnds(wording, depth)]));

  for (const anchor of anchorsOf(endsByWording, depth)) {
    const endOf = (wording: Wording): number => depth + 1 + (endsByWording.get(wording)?.indexOf(anchor) ?? -1);
    const members = rest.filter((wording) => endOf(wording) > depth);
    if (!isParameter(members, depth, endOf)) continue;
    rest = rest.filter((wording) => endOf(wording) === depth);
    for (const wording of members) wording.generalise(depth, endOf(wording));
  }
}

/** The possible anchors of a parameter that starts at `depth`. It never spans a severity word or an outcome. */
function possibleEnds(wording: Wording, depth: number): string[] {
  const ends: string[] = [];
  for (let at = depth; at < Math.min(wording.columns.length, depth + MAX_PARAMETER_TOKENS); at++) {
    const { word } = wording.columns[at];
    // Keep the parameters of a wording that both runs have: their values may show a difference.
    if (word === WILDCARD ? !isOneSided(wording.lines) : isSeverityWord(word) || /^-?\d/.test(word)) break;
    ends.push(wordAt(wording, at + 1));
  }
  return ends;
}

/** The anchors that many wordings share. A word that also starts the parameter is one of its values, not an anchor. */
function anchorsOf(endsByWording: Map<Wording, string[]>, depth: number): string[] {
  const counts = new Map<string, number>();
  for (const ends of endsByWording.values()) {
    for (const word of new Set(ends)) counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  for (const wording of endsByWording.keys()) counts.delete(wordAt(wording, depth));
  const toLineEnd = counts.has(LINE_END) ? [LINE_END] : [];
  counts.delete(LINE_END);
  counts.delete(',');
  const frequent = [...counts].filter(([, count]) => count >= Math.max(MIN_VARIANTS, endsByWording.size / MAX_ANCHORS));
  const words = frequent.sort(([, x], [, y]) => y - x).map(([word]) => word);
  return [...words.slice(0, MAX_ANCHORS), ...toLineEnd];
}

function isParameter(members: Wording[], depth: number, endOf: (wording: Wording) => number): boolean {
  const variants = countVariants(members, depth);
  if (variants < MIN_VARIANTS) return false;
  const oneSided = members.filter(({ lines }) => isOneSided(lines)).length;
  const wordsAfter = sharedWordsAfter(members, endOf);
  const isFlood = variants >= FLOOD_VARIANTS && oneSided >= members.length * FLOOD_ONE_SIDED_SHARE;
  // A run that ends early causes a flood of whole messages, so ask for a shared word after it or one-word variants.
  if (isFlood && (wordsAfter > 0 || members.every((wording) => endOf(wording) === depth + 1))) return true;
  return wordsBefore(members[0].columns, depth) + wordsAfter >= MIN_SHARED_WORDS;
}

/** How many words before `depth` count as shared context. A `key=` alone is enough, unless it is the message's key. */
function wordsBefore(columns: readonly Column[], depth: number): number {
  // What follows a phrase such as "could not" is the message itself, not a parameter.
  if (depth >= 2 && isSeverityWord(`${columns[depth - 2].word} ${columns[depth - 1].word}`)) return 0;
  let at = depth - 1;
  while (at >= 0 && OPENS_VALUE.test(columns[at].word)) at--;
  const punctuation = columns.slice(at + 1, depth).map(({ word }) => word);
  if (punctuation.includes('=')) return MESSAGE_KEYS.includes(columns[at]?.word) ? 0 : MIN_SHARED_WORDS;
  // The word before a colon may be a logger's name, so it does not count.
  let count = punctuation.includes(':') ? -1 : 0;
  for (; at >= 0 && IS_WORD.test(columns[at].word) && !isSeverityWord(columns[at].word); at--) count++;
  return Math.max(0, count);
}

function sharedWordsAfter(members: Wording[], endOf: (wording: Wording) => number): number {
  let count = 0;
  for (let offset = 0; count < MIN_SHARED_WORDS; offset++) {
    const words = members.map((wording) => wordAt(wording, endOf(wording) + offset));
    if (words[0] === LINE_END || words[0] === WILDCARD || words.some((word) => word !== words[0])) break;
    if (IS_WORD.test(words[0])) count++;
  }
  return count;
}

/**
 * A random id may happen to have no digit, and then looks like a word. Merges an error or warning that only one run has
 * into a wording of the other run that has a parameter in that word's place.
 */
function mergeLetterIds(merged: Map<string, Wording>): void {
  for (const wording of merged.values()) {
    const { classification, columns, lines, key } = wording;
    if (classification.severity === 'info' || !isOneSided(lines)) continue;
    for (const [at, { word }] of columns.entries()) {
      const twin =
        IS_WORD.test(word) &&
        !isSeverityWord(word) &&
        merged.get(keyOf(classification, columns.with(at, { ...columns[at], word: WILDCARD })));
      if (!twin || twin.lines[lines.a > 0 ? 'b' : 'a'] === 0) continue;
      wording.generalise(at, at + 1);
      twin.absorb(wording);
      merged.delete(key);
      break;
    }
  }
}

function countVariants(wordings: Wording[], depth: number): number {
  return new Set(wordings.map((wording) => wordAt(wording, depth))).size;
}

function wordAt({ columns }: Wording, at: number): string {
  return columns[at]?.word ?? LINE_END;
}
