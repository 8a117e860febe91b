import { createRequire } from 'node:module';
import { distPath } from '../../dist';
import { chunksOf, type ByteStore } from '../sources/byteStore';
import { InputError } from '../../support/inputError';
import type * as Iconv from './iconv';
import { decodeLoosely, wholeSequences } from './utf8';
import { DETECTED_ENCODING } from '../options';

/** The default guess for text that is not Unicode. */
export const WINDOWS_1252 = 'windows-1252';

/** Treated as Windows-1252, which has all the printable characters of Latin-1. */
const LATIN_1 = 'iso-8859-1';

/** The other code pages that can be guessed. An earlier one wins a tie. */
const OTHER_GUESSES = [
  ...[1250, 1251, 1253, 1254, 1255, 1256, 1257, 1258, 874].map((page) => `windows-${page}`),
  ...['shift_jis', 'gb18030', 'big5', 'euc-kr', 'euc-jp', 'koi8-r', 'iso-8859-2', 'iso-8859-15'],
  ...['cp437', 'cp850', 'cp852', 'cp866', 'macroman'],
];

/** iconv-lite knows these too, but they are not character sets. */
const NOT_FOR_TEXT = /^(hex|base64)$/i;

const WORDS_BEYOND_ASCII = /[^\0-\x7f]+/g;
const HIGH_SURROGATE = /[\ud800-\udbff]/;

/** Keeps a guess quick in a text that is full of non-ASCII words. */
const GUESSING_SAMPLE_SIZE = 32 * 1024;

function iconv(): typeof Iconv {
  return createRequire(__filename)(distPath('iconv.js')) as typeof Iconv;
}

/** Validates the encoding that the user named. Undefined for `auto`, and for UTF-8, which is always tried first. */
export function chosenEncoding(name?: string): string | undefined {
  if (!name || name === DETECTED_ENCODING || /^utf-?8(bom)?$/i.test(name)) return undefined;
  if (NOT_FOR_TEXT.test(name) || !iconv().encodingExists(name)) throw new InputError(`unknown encoding '${name}'`);
  return name;
}

/**
 * The code page under which a sample shares the most non-ASCII words with the other file. Undefined if it shares none.
 */
export function guessCodePage(sample: Buffer, otherText: string): string | undefined {
  const known = new Set(otherText.match(WORDS_BEYOND_ASCII));
  if (known.size === 0) return undefined;
  const part = nonAsciiPart(sample);
  const texts = [decodeLoosely(part, windows1252Table()), ...OTHER_GUESSES.map((page) => iconv().decode(part, page))];
  const scores = texts.map((text) => text.match(WORDS_BEYOND_ASCII)?.filter((word) => known.has(word)).length ?? 0);
  const best = Math.max(...scores);
  return best > 0 ? [WINDOWS_1252, ...OTHER_GUESSES][scores.indexOf(best)] : undefined;
}

/** Detects a code page from byte statistics. All samples get the same one, so that equal bytes stay equal. */
export function detectCodePage(samples: readonly Buffer[]): string | undefined {
  // The ASCII words of a log would make any text look English.
  const words = samples.flatMap((sample) => nonAsciiPart(sample).toString('latin1').split(/\s/));
  const nonAscii = words.filter((word) => word.search(WORDS_BEYOND_ASCII) >= 0);
  const name = iconv()
    .analyse(Buffer.from(nonAscii.join(' '), 'latin1'))
    .map((match) => match.name.toLowerCase())
    .find((match) => match === LATIN_1 || match === WINDOWS_1252 || OTHER_GUESSES.includes(match));
  return name === LATIN_1 ? WINDOWS_1252 : name;
}

function nonAsciiPart(sample: Buffer): Buffer {
  const start = sample.findIndex((byte) => byte > 0x7f);
  return sample.subarray(start, start + GUESSING_SAMPLE_SIZE);
}

/** Decodes a store in pieces, and keeps a BOM. No piece ends within a surrogate pair, so each can be encoded alone. */
export function* decodeStore(store: ByteStore, encoding: string): Generator<string> {
  const decoder = iconv().getDecoder(encoding, { stripBOM: false });
  let held = '';
  for (const chunk of chunksOf(store)) {
    const text = held + decoder.write(Buffer.from(chunk));
    held = HIGH_SURROGATE.exec(text.slice(-1))?.[0] ?? '';
    yield text.slice(0, text.length - held.length);
  }
  yield held + (decoder.end() ?? '');
}

/** Keeps all that is valid UTF-8, and reads the other bytes as Windows-1252. */
export function* repairStore(store: ByteStore): Generator<string> {
  const substitute = windows1252Table();
  for (const chunk of chunksOf(store, wholeSequences)) yield decodeLoosely(chunk, substitute);
}

/** The five bytes that Windows-1252 leaves undefined stay distinct, as control characters. */
function windows1252Table(): (byte: number) => string {
  const table = iconv().decode(Buffer.from(Array.from({ length: 256 }, (_, byte) => byte)), WINDOWS_1252);
  return (byte) => (table[byte] === '\ufffd' ? String.fromCharCode(byte) : table[byte]);
}
