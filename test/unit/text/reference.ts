import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { WHITESPACE_MODES, type TextOptions } from '../../../src/text/options';
import type { Source } from '../../../src/text/sources/source';

// Texts here are Latin-1 strings, so that one character is one byte.
export const BOM = '\xef\xbb\xbf';

const UNICODE_SPACES = [...'\x85\xa0\u1680\u2000\u200a\u2028\u2029\u202f\u205f\u3000'].map((space) =>
  Buffer.from(space).toString('latin1'),
);
const SPACE = `(?:[ \t-\r]|${UNICODE_SPACES.join('|')})`;

export const bytesOf = (text: string) => Buffer.from(text, 'latin1');

export const inMemory = (name: string, text: string): Source => ({ kind: 'bytes', name, bytes: bytesOf(text) });

/** Lines with their line ends. */
export function referenceLines(text: string, { strict }: TextOptions): string[] {
  if (strict) return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
  return text.slice(text.startsWith(BOM) ? BOM.length : 0).match(/[^\r\n]*(\r\n|\r|\n)|[^\r\n]+/g) ?? [];
}

/** The part of each line that counts. */
export function referenceContents(text: string, options: TextOptions) {
  const lines = referenceLines(text, options);
  if (options.strict) return lines;
  const ignored = {
    keep: /$^/g,
    trim: RegExp(`^${SPACE}+|${SPACE}+$`, 'g'),
    collapse: RegExp(`${SPACE}+$`),
    ignore: RegExp(SPACE, 'g'),
  };
  const { whitespace = 'keep' } = options;
  const contents = lines.map((line) => line.replace(/[\r\n]/g, '').replace(ignored[whitespace], ''));
  return whitespace === 'collapse' ? contents.map((line) => line.replace(RegExp(`${SPACE}+`, 'g'), ' ')) : contents;
}

export function numberByFirstAppearance<T>(values: readonly T[]) {
  const numbers = new Map<T, number>();
  return values.map((value) => numbers.get(value) ?? numbers.set(value, numbers.size).size - 1);
}

const fragments = [
  'a',
  'b',
  ' ',
  '\t',
  '\f',
  '\n',
  '\n',
  '\n',
  '\r',
  '\r\n',
  '\xff',
  // The last byte of U+2028, alone.
  '\xa8',
  BOM,
  'sixteen bytes ..',
  '\xe2\x80\x8b',
];

/** Short texts full of edge cases: mixed line ends, Unicode spaces, BOMs and invalid bytes. */
export const awkwardTexts = fc.string({
  unit: fc.oneof({ arbitrary: fc.constantFrom(...fragments), weight: 6 }, fc.constantFrom(...UNICODE_SPACES)),
  maxLength: 60,
  size: 'max',
});

export const anyOptions = fc.record({ strict: fc.boolean(), whitespace: fc.constantFrom(...WHITESPACE_MODES) });

/** Gives the enclosing suite a folder of its own, with a name that careless quoting or decoding would break. */
export function useFolder() {
  let folder = '';
  before(() => (folder = mkdtempSync(join(tmpdir(), 'approxdiff é日 '))));
  after(() => rmSync(folder, { recursive: true, maxRetries: 5 }));
  const path = (name = '') => join(folder, name);
  const write = (name: string, text: string): Source => {
    writeFileSync(path(name), bytesOf(text));
    return { kind: 'file', name, path: path(name) };
  };
  return { path, write };
}
