// Opens the sides and converts them to UTF-8. The first rule that fits decides a side's encoding:
// 1. UTF-16 or UTF-32, by its BOM or its first bytes.
// 2. UTF-8, if the text is valid or has only some stray (invalid) bytes.
// 3. The code page that the user named, for this side or else for the other.
// 4. A guess: by words shared with the other side, then by byte statistics if asked for, and else Windows-1252.
import { setImmediate } from 'node:timers/promises';
import { closeStore, type ByteStore } from '../sources/byteStore';
import { chosenEncoding, decodeStore, detectCodePage, guessCodePage, repairStore, WINDOWS_1252 } from './codePages';
import { sniffEncoding } from './sniff';
import { classifyUtf8, type Utf8Classification } from './utf8';
import { openRaw, openSource, type OpenedSource } from '../sources/openSource';
import { openTogether } from '../sources/openTogether';
import { DETECTED_ENCODING, type TextOptions } from '../options';
import type { Source } from '../sources/source';
import { spool } from '../sources/spool';
import { splitPieces } from '../lines/splitPieces';
import { stripTrailingCr } from '../lines/stripTrailingCr';
import { Pattern } from '../patterns';

/** One side's text, and how it was saved. */
export interface OpenedText extends OpenedSource {
  /** UTF-8 after `decodeTexts`, apart from stray bytes. In strict mode it stays in the file's own encoding. */
  store: ByteStore;
  /** Left out for UTF-8. */
  encoding?: string;
  guessed?: boolean;
  /** The text is UTF-8 with stray bytes. */
  damaged?: boolean;
  /** Some bytes are invalid in `encoding`. They all decode alike, so a difference among them goes unseen. */
  hasUndecodableBytes?: boolean;
}

/** The user's settings for text that is not Unicode. */
interface EncodingChoices {
  readonly bySide: readonly (string | undefined)[];
  readonly detects: boolean;
}

/** Opens the sides, and detects UTF-16 and UTF-32. Nothing stays open after a failure. */
export async function openTexts(
  sources: readonly Source[],
  { verbatim }: TextOptions,
  signal?: AbortSignal,
): Promise<OpenedText[]> {
  const open = async (source: Source, stopped: AbortSignal): Promise<OpenedText> =>
    verbatim ? { store: await openRaw(source, stopped) } : openSource(source, stopped);
  let texts: OpenedText[] = [];
  try {
    texts = await openTogether(sources, open, ({ store }) => closeStore(store), signal);
    if (!verbatim) for (const text of texts) text.encoding = sniffEncoding(text.store);
    return texts;
  } catch (error) {
    texts.forEach(({ store }) => closeStore(store));
    signal?.throwIfAborted();
    throw error;
  }
}

/** Replaces each text's store with one in UTF-8, and applies `split`. In strict mode only `stripTrailingCr` applies. */
export async function decodeTexts(texts: OpenedText[], options: TextOptions, signal?: AbortSignal): Promise<void> {
  const names = [options.encoding, options.encodingB];
  const [ofA, ofB] = names.map(chosenEncoding);
  if (options.strict) {
    if (options.stripTrailingCr) for (const text of texts) await rewrite(text, stripTrailingCr(text.store), signal);
    return;
  }
  await convertToUtf8(texts, { bySide: [ofA ?? ofB, ofB ?? ofA], detects: names.includes(DETECTED_ENCODING) }, signal);
  const pattern = options.split && new Pattern(options.split, options.ignoreCase);
  if (pattern) for (const text of texts) await rewrite(text, splitPieces(text.store, pattern), signal);
}

async function convertToUtf8(texts: OpenedText[], choices: EncodingChoices, signal?: AbortSignal): Promise<void> {
  const classifications: Utf8Classification[] = [];
  for (const text of texts) {
    if (text.encoding) await decode(text, text.encoding, signal);
    classifications.push(await classifyUtf8(text.store, signal));
  }
  const legacySamples = classifications.filter(({ kind }) => kind === 'legacy').map(({ sample }) => sample);
  const detected = choices.detects && legacySamples.length > 0 ? detectCodePage(legacySamples) : undefined;
  for (const [side, text] of texts.entries()) {
    const [own, other] = [classifications[side], classifications[1 - side] ?? classifications[side]];
    text.damaged = own.kind === 'damaged';
    if (own.kind !== 'legacy') continue;
    const chosen = choices.bySide[side];
    text.guessed = !chosen;
    text.encoding = chosen ?? guessCodePage(own.sample, unicodeIn(other)) ?? detected ?? WINDOWS_1252;
  }
  // The same stray byte must become the same character on both sides.
  const isRepairing = texts.some(({ guessed, encoding }) => guessed && encoding === WINDOWS_1252);
  for (const [side, text] of texts.entries()) {
    const { store, encoding, damaged, guessed } = text;
    if (isRepairing && (damaged || guessed)) await rewrite(text, repairStore(store), signal);
    else if (encoding && classifications[side].kind === 'legacy') await decode(text, encoding, signal);
  }
}

function unicodeIn({ kind, sample }: Utf8Classification): string {
  return kind === 'legacy' ? '' : sample.toString().replace(/[\ufeff\ufffd]/g, '');
}

async function decode(text: OpenedText, encoding: string, signal?: AbortSignal): Promise<void> {
  const { store } = text;
  // The UTF-16 decoder keeps a lone surrogate and drops an odd last byte. Others give U+FFFD for invalid bytes.
  const isUtf16 = encoding.startsWith('UTF-16');
  const invalid = isUtf16 ? /\p{Cs}/u : /[\p{Cs}\ufffd]/u;
  text.hasUndecodableBytes = isUtf16 && store.size % 2 === 1;
  function* pieces(): Generator<string> {
    for (const piece of decodeStore(store, encoding)) {
      text.hasUndecodableBytes ||= invalid.test(piece);
      yield piece;
    }
  }
  await rewrite(text, pieces(), signal);
}

async function rewrite(text: OpenedText, pieces: Iterable<string | Buffer>, signal?: AbortSignal): Promise<void> {
  const original = text.store;
  text.store = await spool(original.name, encode(pieces, signal));
  closeStore(original);
}

async function* encode(pieces: Iterable<string | Buffer>, signal?: AbortSignal): AsyncGenerator<Uint8Array> {
  for (const piece of pieces) {
    yield typeof piece === 'string' ? Buffer.from(piece) : piece;
    await setImmediate();
    signal?.throwIfAborted();
  }
}
