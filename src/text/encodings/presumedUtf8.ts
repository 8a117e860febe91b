// Finding the encoding of a text takes a pass over all of it. A large pair is therefore scanned as UTF-8, and the extra
// pass is made only if the scan meets a chunk that may be invalid.
import type { ScannedChunk } from '../hashing/splitLines';
import type { TextOptions } from '../options';
import { chosenEncoding } from './codePages';
import type { OpenedText } from './openTexts';
import { classifyUtf8 } from './utf8';

/** A text has turned out to be in a code page, so it must be decoded and the pair read again. */
export class NotUtf8Error extends Error {}

/** Whether no other encoding was detected or named, and `decodeTexts` would leave UTF-8 texts unchanged. */
export function mayPresumeUtf8(texts: readonly OpenedText[], options: TextOptions): boolean {
  const encodings = [
    ...texts.map(({ encoding }) => encoding),
    ...[options.encoding, options.encodingB].map(chosenEncoding),
  ];
  return !options.strict && !options.split && encodings.every((encoding) => encoding === undefined);
}

/** Passes on the chunks of one text. Sets `damaged` as `decodeTexts` would, or throws a `NotUtf8Error`. */
export async function* presumingUtf8(
  text: OpenedText,
  chunks: AsyncIterable<ScannedChunk>,
  signal?: AbortSignal,
): AsyncGenerator<ScannedChunk> {
  let isClassified = false;
  for await (const chunk of chunks) {
    if (!chunk.isUtf8 && !isClassified) {
      const { kind } = await classifyUtf8(text.store, signal);
      if (kind === 'legacy') throw new NotUtf8Error();
      text.damaged = kind === 'damaged';
      isClassified = true;
    }
    yield chunk;
  }
}
