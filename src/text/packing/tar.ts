import { pipeline } from 'node:stream/promises';
import { extract } from 'tar-stream';
import type { Entry } from './entry';
import { TRUNCATED } from './unpacking';

const KINDS: Partial<Record<string, Entry['kind']>> = {
  file: 'file',
  'contiguous-file': 'file',
  directory: 'folder',
  symlink: 'link',
  link: 'hardLink',
};

export async function* tarEntries(chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>): AsyncGenerator<Entry> {
  const extractor = extract();
  // A failure only ends the streams that are being read, so its cause has to be taken from here.
  const feeding = pipeline(chunks, extractor as unknown as NodeJS.WritableStream).catch((error: unknown) => error);
  async function* withCause<Item>(items: AsyncIterable<Item>): AsyncGenerator<Item> {
    try {
      yield* items;
    } catch (error) {
      const cause = (await feeding) ?? error;
      throw (cause as Error).message === 'Unexpected end of data' ? new Error(TRUNCATED) : cause;
    }
  }
  for await (const stream of withCause(extractor)) {
    const { name, type, size = 0, linkname } = stream.header;
    const content = (): ReturnType<Entry['content']> =>
      linkname ? [Buffer.from(linkname)] : withCause(stream as AsyncIterable<Uint8Array>);
    yield { name, size, kind: KINDS[type ?? ''] ?? 'other', content };
    stream.resume();
  }
}
