// Translates the POSIX patterns that GNU diff takes into the source of a JavaScript regular expression in Unicode mode.
import { escapeRegExp } from './patterns';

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
const TOKEN = /\[[!^]?\]?(?:\[:\w+:\]|[^\]])*\]|\\?./gsu;

const WORD_EDGES: Partial<Record<string, string>> = { '\\<': String.raw`\b(?=\w)`, '\\>': String.raw`\b(?<=\w)` };

/** A shell's wildcard, such as `*.tmp`. Only `**` matches a slash. */
export function wildcardSource(wildcard: string): string {
  const translate = (token: string): string => {
    if (token === '*' || token === '?') return token === '*' ? '[^/]*' : '[^/]';
    return isBrackets(token)
      ? bracketsSource(token.replace(/^\[!/, '[^'))
      : escapeRegExp(token.replace(/^\\(?=.)/s, ''));
  };
  return wildcard
    .replace(/^\*\*\//, '')
    .split('**')
    .map((part) => part.replace(TOKEN, translate))
    .join('.*');
}

/** A basic regular expression, as in grep: `( ) { } | + ?` are operators only after a backslash. */
export function basicRegexSource(pattern: string): string {
  const tokens: string[] = pattern.match(TOKEN) ?? [];
  const translate = (token: string, at: number): string => {
    const isFirst = (index: number): boolean => index === 0 || ['\\(', '\\|'].includes(tokens[index - 1]);
    if (isBrackets(token)) return bracketsSource(token);
    if (token === '.' || /^\\[bBsSwW1-9]$/.test(token)) return token;
    if (token === '^' && isFirst(at)) return token;
    if (token === '$' && [undefined, '\\)', '\\|'].includes(tokens.at(at + 1))) return token;
    if (token === '*' && !isFirst(at) && !(tokens[at - 1] === '^' && isFirst(at - 1))) return token;
    if (token === '\\{' && tokens[at + 1] === ',') return '{0';
    if (/^\\[(){}|+?]$/.test(token)) return token[1];
    return WORD_EDGES[token] ?? escapeRegExp(token.replace(/^\\(?=.)/s, ''));
  };
  return tokens.map(translate).join('');
}

function isBrackets(token: string): boolean {
  return token.length > 2 && token.startsWith('[');
}

function bracketsSource(brackets: string): string {
  const members = brackets
    .slice(1, -1)
    .replace(/\[:(\w+):\]|[[\]\\]/g, (found, name?: string) => (name ? (CLASSES[name] ?? found) : `\\${found}`));
  return `[${members}]`;
}
