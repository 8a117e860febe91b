import { createRequire } from 'node:module';
import { distPath } from '../../dist';
import { chunksOf, type ByteStore } from '../sources/byteStore';
import { InputError } from '../../support/inputError';
import type * as Iconv from './iconv';
import { decodeLoosely, wholeSequences } from './utf8';
import { DETECTED_ENCODING } from '../options';

/** The guess when nothing speaks for another. */
export const WESTERN = 'windows-1252';

/** Windows-1252 has all its printable characters. */
const LATIN_1 = 'iso-8859-1';

/** An earlier one wins a tie. */
const OTHER_GUESSES = [
  ...[1250, 1251, 1253, 1254, 1255, 1256, 1257, 1258, 874].map((page) => `windows-${page}`),
  ...['shift_jis', 'gb18030', 'big5', 'euc-kr', 'euc-jp', 'koi8-r', 'iso-8859-2', 'iso-8859-15'],
  ...['cp437', 'cp850', 'cp852', 'cp866', 'macroman'],
];

/** iconv-lite knows these too, but they are not character sets. */
const NOT_FOR_TEXT = /^(hex|base64)$/i;

const WORDS_BEYOND_ASCII = /[^\0-\x7f]+/g;
const HIGH_SURROGATE = /[\ud800-\udbff]/;

/** Keeps a guess quick where every line has such words. */
const GUESSING_SAMPLE_SIZE = 32 * 1024;

function iconv(): typeof Iconv {
  return createRequire(__filename)(distPath('iconv.js')) as typeof Iconv;
}

/** Checks the user's choice. UTF-8 is tried first in any case, so it counts as no choice. */
export function chosenEncoding(name?: string): string | undefined {
  if (!name || name === DETECTED_ENCODING || /^utf-?8(bom)?$/i.test(name)) return undefined;
  if (NOT_FOR_TEXT.test(name) || !iconv().encodingExists(name)) throw new InputError(`unknown encoding '${name}'`);
  return name;
}

/** The code page under which a sample has the most words that the other file has too, if there are such words. */
export function guessCodePage(sample: Buffer, otherText: string): string | undefined {
  const known = new Set(otherText.match(WORDS_BEYOND_ASCII));
  if (known.size === 0) return undefined;
  const part = tellingPart(sample);
  const texts = [decodeLoosely(part, westernTable()), ...OTHER_GUESSES.map((page) => iconv().decode(part, page))];
  const scores = texts.map((text) => text.match(WORDS_BEYOND_ASCII)?.filter((word) => known.has(word)).length ?? 0);
  const best = Math.max(...scores);
  return best > 0 ? [WESTERN, ...OTHER_GUESSES][scores.indexOf(best)] : undefined;
}

/** The code page whose languages the samples' bytes fit best. One for all, so that equal bytes stay equal. */
export function detectCodePage(samples: readonly Buffer[]): string | undefined {
  // The ASCII words of a log would make any text look English.
  const words = samples.flatMap((sample) => tellingPart(sample).toString('latin1').split(/\s/));
  const foreign = words.filter((word) => word.search(WORDS_BEYOND_ASCII) >= 0);
  const name = iconv()
    .analyse(Buffer.from(foreign.join(' '), 'latin1'))
    .map((match) => match.name.toLowerCase())
    .find((match) => match === LATIN_1 || match === WESTERN || OTHER_GUESSES.includes(match));
  return name === LATIN_1 ? WESTERN : name;
}

function tellingPart(sample: Buffer): Buffer {
  const start = sample.findIndex((byte) => byte > 0x7f);
  return sample.subarray(start, start + GUESSING_SAMPLE_SIZE);
}

/** Keeps a BOM. No piece ends within a surrogate pair, so each can be encoded on its own. */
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

/** Keeps all that is valid UTF-8, and reads the other bytes as `WESTERN`. */
export function* repairStore(store: ByteStore): Generator<string> {
  const substitute = westernTable();
  for (const chunk of chunksOf(store, wholeSequences)) yield decodeLoosely(chunk, substitute);
}

/** The five bytes that the code page leaves undefined stay distinct, as control characters. */
function westernTable(): (byte: number) => string {
  const table = iconv().decode(Buffer.from(Array.from({ length: 256 }, (_, byte) => byte)), WESTERN);
  return (byte) => (table[byte] === '\ufffd' ? String.fromCharCode(byte) : table[byte]);
}
