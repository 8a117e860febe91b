import { setImmediate } from 'node:timers/promises';
import { closeStore, type ByteStore } from '../sources/byteStore';
import { chosenEncoding, decodeStore, detectCodePage, guessCodePage, repairStore, WESTERN } from './codePages';
import { sniffEncoding } from './sniff';
import { surveyUtf8, type Survey } from './utf8';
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
  /** UTF-8, but for stray bytes. In strict mode it is in the file's own encoding. */
  store: ByteStore;
  /** Left out for UTF-8. */
  encoding?: string;
  guessed?: boolean;
  /** The text is UTF-8 with stray bytes. */
  damaged?: boolean;
  /** Some bytes mean nothing in its encoding. They all read alike, so a difference among them goes unseen. */
  hasUndecodableBytes?: boolean;
}

/** What the user has said of text that is not Unicode. */
interface Choices {
  readonly bySide: readonly (string | undefined)[];
  readonly detects: boolean;
}

/** Opens the sides together, since each helps to guess the other's encoding. Nothing stays open after a failure. */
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

/** Gives each text a store of UTF-8, with the lines that the options ask for. */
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

async function convertToUtf8(texts: OpenedText[], choices: Choices, signal?: AbortSignal): Promise<void> {
  const surveys: Survey[] = [];
  for (const text of texts) {
    if (text.encoding) await decode(text, text.encoding, signal);
    surveys.push(await surveyUtf8(text.store, signal));
  }
  const legacySamples = surveys.filter(({ kind }) => kind === 'legacy').map(({ sample }) => sample);
  const detected = choices.detects && legacySamples.length > 0 ? detectCodePage(legacySamples) : undefined;
  for (const [side, text] of texts.entries()) {
    const [own, other] = [surveys[side], surveys[1 - side] ?? surveys[side]];
    text.damaged = own.kind === 'damaged';
    if (own.kind !== 'legacy') continue;
    const chosen = choices.bySide[side];
    text.guessed = !chosen;
    text.encoding = chosen ?? guessCodePage(own.sample, unicodeIn(other)) ?? detected ?? WESTERN;
  }
  // The same stray byte must become the same character on both sides.
  const isRepairing = texts.some(({ guessed, encoding }) => guessed && encoding === WESTERN);
  for (const [side, text] of texts.entries()) {
    const { store, encoding, damaged, guessed } = text;
    if (isRepairing && (damaged || guessed)) await rewrite(text, repairStore(store), signal);
    else if (encoding && surveys[side].kind === 'legacy') await decode(text, encoding, signal);
  }
}

function unicodeIn({ kind, sample }: Survey): string {
  return kind === 'legacy' ? '' : sample.toString().replace(/[\ufeff\ufffd]/g, '');
}

async function decode(text: OpenedText, encoding: string, signal?: AbortSignal): Promise<void> {
  const { store } = text;
  // UTF-16 keeps half a surrogate pair as it is and drops half a code unit. Other decoders put U+FFFD for what is invalid.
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
