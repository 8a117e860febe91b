// Finds the parameters that look like words: names, and lists or phrases of any length.
import { groupBy } from '../../support/groupBy';
import { MESSAGE_KEYS } from '../vocabulary/keys';
import { WILDCARD } from './message';
import { isVerdict } from '../entries/tokens';
import { isOneSided, keyOf, type Column, type Wording } from './wording';

/** A place where wordings go on in this many ways may hold a parameter. */
const MIN_VARIANTS = 4;
/** Wordings must share this many words beside a parameter. Fewer are only a header, after which any message may come. */
const MIN_SHARED_WORDS = 2;
/** A place with this many variants, nearly all in one run only, needs fewer words beside it. */
const FLOOD_VARIANTS = 50;
const FLOOD_ONE_SIDED_SHARE = 0.8;
/** Wordings that part must meet again within this many tokens. */
const MAX_GAP = 24;
/** An anchor is a word at which wordings meet again. Only this many are tried, as each costs a pass over the wordings. */
const MAX_ANCHORS = 8;

/** The anchor of a parameter that runs to the end of the line. No word is empty. */
const LINE_END = '';

const IS_WORD = /^\p{L}/u;
const OPENS_VALUE = /^[:=[("'<{]$/;

/** Walks the wordings as a trie of their words, and makes one of those that part and then meet again. */
export function mergeWordings(wordings: Wording[]): Wording[] {
  const merged = new Map<string, Wording>();
  const pending = [...groupBy(wordings, ({ grade }) => grade.severity).values()].map((group) => ({ group, depth: 0 }));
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
  const gaps = new Map(rest.map((wording) => [wording, possibleEnds(wording, depth)]));

  for (const anchor of anchorsOf(gaps, depth)) {
    const endOf = (wording: Wording): number => depth + 1 + (gaps.get(wording)?.indexOf(anchor) ?? -1);
    const members = rest.filter((wording) => endOf(wording) > depth);
    if (!isParameter(members, depth, endOf)) continue;
    rest = rest.filter((wording) => endOf(wording) === depth);
    for (const wording of members) wording.generalise(depth, endOf(wording));
  }
}

/** The words at which a parameter that starts at `depth` could end. It never takes in a verdict or an outcome. */
function possibleEnds(wording: Wording, depth: number): string[] {
  const ends: string[] = [];
  for (let at = depth; at < Math.min(wording.columns.length, depth + MAX_GAP); at++) {
    const { word } = wording.columns[at];
    // The parameters of a wording that both runs have may yet show a difference.
    if (word === WILDCARD ? !isOneSided(wording.lines) : isVerdict(word) || /^-?\d/.test(word)) break;
    ends.push(wordAt(wording, at + 1));
  }
  return ends;
}

/** The words at which many wordings meet again. A word that also starts the parameter is one of its values. */
function anchorsOf(gaps: Map<Wording, string[]>, depth: number): string[] {
  const counts = new Map<string, number>();
  for (const ends of gaps.values()) {
    for (const word of new Set(ends)) counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  for (const wording of gaps.keys()) counts.delete(wordAt(wording, depth));
  const toLineEnd = counts.has(LINE_END) ? [LINE_END] : [];
  counts.delete(LINE_END);
  counts.delete(',');
  const frequent = [...counts].filter(([, count]) => count >= Math.max(MIN_VARIANTS, gaps.size / MAX_ANCHORS));
  const words = frequent.sort(([, x], [, y]) => y - x).map(([word]) => word);
  return [...words.slice(0, MAX_ANCHORS), ...toLineEnd];
}

function isParameter(members: Wording[], depth: number, endOf: (wording: Wording) => number): boolean {
  const variants = countVariants(members, depth);
  if (variants < MIN_VARIANTS) return false;
  const oneSided = members.filter(({ lines }) => isOneSided(lines)).length;
  const wordsAfter = sharedWordsAfter(members, endOf);
  const isFlood = variants >= FLOOD_VARIANTS && oneSided >= members.length * FLOOD_ONE_SIDED_SHARE;
  // Whole messages come in floods too, as when one run ends early.
  if (isFlood && (wordsAfter > 0 || members.every((wording) => endOf(wording) === depth + 1))) return true;
  return wordsBefore(members[0].columns, depth) + wordsAfter >= MIN_SHARED_WORDS;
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

function sharedWordsAfter(members: Wording[], endOf: (wording: Wording) => number): number {
  let count = 0;
  for (let offset = 0; count < MIN_SHARED_WORDS; offset++) {
    const words = members.map((wording) => wordAt(wording, endOf(wording) + offset));
    if (words[0] === LINE_END || words[0] === WILDCARD || words.some((word) => word !== words[0])) break;
    if (IS_WORD.test(words[0])) count++;
  }
  return count;
}

/** A random id has no digit now and then. A word is such a value if the other run has a parameter in its place. */
function mergeLetterIds(merged: Map<string, Wording>): void {
  for (const wording of merged.values()) {
    const { grade, columns, lines, key } = wording;
    if (grade.severity === 'info' || !isOneSided(lines)) continue;
    for (const [at, { word }] of columns.entries()) {
      const twin =
        IS_WORD.test(word) &&
        !isVerdict(word) &&
        merged.get(keyOf(grade, columns.with(at, { ...columns[at], word: WILDCARD })));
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
