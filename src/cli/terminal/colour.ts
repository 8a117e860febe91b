import { createColors } from 'picocolors';
import type { Hunks } from '../../comparison/changes/hunks';
import type { Painter } from '../../comparison/export/diffStyle';
import { MARKS } from '../../comparison/export/unified';
import type { LineReader } from '../../comparison/rows/lineReader';
import { PairedHunks } from '../../comparison/rows/pairedHunks';
import { differingSpans } from '../../comparison/rows/words';
import { printableLine } from '../../support/quoting';
import { otherSide, type LineRef } from '../../text/sides';
import type { Span } from '../../text/spans';

export const COLOUR_CHOICES = ['auto', 'always', 'never'] as const;

export type ColourChoice = (typeof COLOUR_CHOICES)[number];

const colours = createColors(true);

/** Whether the output goes to a terminal. Git's pager counts as one, though it reads from a pipe. */
export function isOnTerminal(output: string | undefined): boolean {
  return (output === undefined || output === '-') && (process.stdout.isTTY || process.env.GIT_PAGER_IN_USE === 'true');
}

export function usesColour(choice: ColourChoice, output: string | undefined): boolean {
  if (choice !== 'auto') return choice === 'always';
  return isOnTerminal(output) && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
}

/** GNU diff's colours, with the words that changed in reverse. */
export function painterFor(reader: LineReader, hunks: Hunks): Painter {
  const pairing = new PairedHunks(hunks, (line) => reader.vocabulary(line));
  function changedWords(hunk: number, ref: LineRef): Span[] {
    const line = pairing.counterpartOf(hunk, ref);
    if (line === undefined) return [];
    const [own, other] = [ref, { side: otherSide(ref.side), line }].map((each) => reader.words(reader.read(each)));
    return ref.side === 'a' ? differingSpans(own, other).a : differingSpans(other, own).b;
  }
  return {
    heading: colours.bold,
    range: colours.cyan,
    changedLine(hunk, line, text): string {
      let [painted, at] = [MARKS[line.side], 0];
      for (const [start, end] of changedWords(hunk, line)) {
        painted += printableLine(text.slice(at, start)) + colours.inverse(printableLine(text.slice(start, end)));
        at = end;
      }
      return colours[line.side === 'a' ? 'red' : 'green'](painted + printableLine(text.slice(at)));
    },
  };
}
