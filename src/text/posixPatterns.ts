// The patterns that diff takes, as the sources of JavaScript's regular expressions in Unicode mode.
import { literally } from './patterns';

const CLASSES: Partial<Record<string, string>> = {
  alnum: String.raw`\p{L}\d`,
  alpha: String.raw`\p{L}`,
  blank: String.raw` \t`,
  cntrl: String.raw`\p{Cc}`,
  digit: String.raw`\d`,
  graph: String.raw`\p{L}\p{M}\p{N}\p{P}\p{S}`,
  lower: String.raw`\p{Ll}`,
  print: String.raw`\P{Cc}`,
  punct: String.raw`\p{P}\p{S}`,
  space: String.raw`\s`,
  upper: String.raw`\p{Lu}`,
  xdigit: String.raw`\dA-Fa-f`,
};

/** A bracket expression, an escaped character, or any other character. */
const PIECE = /\[[!^]?\]?(?:\[:\w+:\]|[^\]])*\]|\\?./gsu;

const WORD_EDGES: Partial<Record<string, string>> = { '\\<': String.raw`\b(?=\w)`, '\\>': String.raw`\b(?<=\w)` };

/** A shell's wildcard, such as `*.tmp`. Only `**` matches a slash. */
export function wildcardSource(wildcard: string): string {
  const translate = (piece: string): string => {
    if (piece === '*' || piece === '?') return piece === '*' ? '[^/]*' : '[^/]';
    return isBrackets(piece) ? bracketsSource(piece.replace(/^\[!/, '[^')) : literally(piece.replace(/^\\(?=.)/s, ''));
  };
  return wildcard
    .replace(/^\*\*\//, '')
    .split('**')
    .map((part) => part.replace(PIECE, translate))
    .join('.*');
}

/** A basic regular expression, as in grep: `( ) { } | + ?` are operators only after a backslash. */
export function basicRegexSource(pattern: string): string {
  const pieces: string[] = pattern.match(PIECE) ?? [];
  const translate = (piece: string, at: number): string => {
    const isFirst = (index: number): boolean => index === 0 || ['\\(', '\\|'].includes(pieces[index - 1]);
    if (isBrackets(piece)) return bracketsSource(piece);
    if (piece === '.' || /^\\[bBsSwW1-9]$/.test(piece)) return piece;
    if (piece === '^' && isFirst(at)) return piece;
    if (piece === '$' && [undefined, '\\)', '\\|'].includes(pieces.at(at + 1))) return piece;
    if (piece === '*' && !isFirst(at) && !(pieces[at - 1] === '^' && isFirst(at - 1))) return piece;
    if (piece === '\\{' && pieces[at + 1] === ',') return '{0';
    if (/^\\[(){}|+?]$/.test(piece)) return piece[1];
    return WORD_EDGES[piece] ?? literally(piece.replace(/^\\(?=.)/s, ''));
  };
  return pieces.map(translate).join('');
}

function isBrackets(piece: string): boolean {
  return piece.length > 2 && piece.startsWith('[');
}

function bracketsSource(brackets: string): string {
  const members = brackets
    .slice(1, -1)
    .replace(/\[:(\w+):\]|[[\]\\]/g, (found, name?: string) => (name ? (CLASSES[name] ?? found) : `\\${found}`));
  return `[${members}]`;
}
