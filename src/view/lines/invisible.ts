// Differences that look like none: kinds of space, control codes, and letters that Unicode can spell in two ways.
import { overlaps, type Span } from '../../text/spans';
import { controlCodesIn } from './ansi';
import type { Mark } from './marks';

/** A blank, a character with no width, or a letter with its accents or Hangul vowels. */
const CHARACTER = /[\s\p{Cf}]|\P{M}[\p{M}\u1160-\u11ff]+|[^\0-\x7f]/gu;
const UNSEEN = /[\s\p{Cf}]/u;

export function invisibleMarks(text: string, differing: readonly Span[]): Mark[] {
  const codes = controlCodesIn(text).filter((code) => differing.some((span) => overlaps(span, code)));
  return [
    ...codes.map((span) => ({ span, label: text.slice(...span).replace(/[^!-~]/gu, nameOf) })),
    ...differing.flatMap(([start, end]) => marksIn(text.slice(start, end), start)),
  ];
}

function marksIn(difference: string, offset: number): Mark[] {
  return [...difference.matchAll(CHARACTER)].flatMap(({ index, 0: found }): Mark[] => {
    const span: Span = [offset + index, offset + index + found.length];
    if (found === '\t') return [{ span, class: 'blank tab' }];
    if (found === ' ') return difference.trim() === '' ? [{ span, class: 'blank' }] : [];
    if (!UNSEEN.test(found) && found === found.normalize()) return [];
    return [{ span, label: Array.from(found.replace(/^[!-~]/, ''), nameOf).join(' ') }];
  });
}

function nameOf(character: string): string {
  if (character === '\x1b') return 'ESC';
  return `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
}
