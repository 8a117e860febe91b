// A terminal's control codes: colours are drawn, and all codes are hidden.
import ansiRegex from 'ansi-regex';
import { createAnsiSequenceParser, createColorPalette, namedColors, type ParseToken } from 'ansi-sequence-parser';
import type { Span } from '../../text/spans';
import type { Mark } from './marks';

/** An escape sequence, a control character other than the tab, or a byte order mark. */
const CONTROL_CODE = new RegExp(String.raw`${ansiRegex().source}|[\0-\x08\n-\x1f\x7f-\x9f\ufeff]`, 'g');

// eslint-disable-next-line no-control-regex
const STYLE_CODE = /^\x1b\[[\d;]*m$/;

const THEME_COLOURS = namedColors.map((name) => [
  name,
  `var(--vscode-terminal-ansi${name[0].toUpperCase()}${name.slice(1)})`,
]);
const palette = createColorPalette(Object.fromEntries(THEME_COLOURS) as Parameters<typeof createColorPalette>[0]);

/** Drawn in the default colour, since in any theme one of them is close to the background. */
const PLAIN_COLOURS = ['black', 'white', 'brightWhite'];

export function controlCodesIn(text: string): Span[] {
  return Array.from(text.matchAll(CONTROL_CODE), ({ index, 0: code }) => [index, index + code.length]);
}

export function withoutControlCodes(text: string): string {
  return text.replace(CONTROL_CODE, '');
}

/** Replaces each character of a control code by a space, so that offsets stay valid. */
export function blankControlCodes(text: string): string {
  return text.replace(CONTROL_CODE, (code) => ' '.repeat(code.length));
}

export function ansiMarks(text: string): Mark[] {
  const codes = controlCodesIn(text);
  const parser = createAnsiSequenceParser();
  let appearance: Omit<Mark, 'span'> | undefined;
  return codes.flatMap((span, index): Mark[] => {
    const code = text.slice(...span);
    // The parser reports a style only with text, hence the space. A code with no number is a reset.
    if (STYLE_CODE.test(code)) appearance = appearanceOf(parser.parse(`${code.replace('[m', '[0m')} `)[0]);
    const styled: Span = [span[1], codes.at(index + 1)?.[0] ?? text.length];
    return [{ span, hides: true }, ...(appearance && styled[0] < styled[1] ? [{ span: styled, ...appearance }] : [])];
  });
}

function appearanceOf({ foreground, background, decorations }: ParseToken): Omit<Mark, 'span'> {
  const isPlain = !background && foreground?.type === 'named' && PLAIN_COLOURS.includes(foreground.name);
  return {
    class: Array.from(decorations, (name) => `ansi-${name}`).join(' '),
    style: {
      ...(foreground && !isPlain && { '--ansi-foreground': palette.value(foreground) }),
      ...(background && { '--ansi-background': palette.value(background) }),
    },
  };
}
