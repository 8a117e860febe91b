import { closeSync, constants, fstatSync, openSync, readSync } from 'node:fs';
import { readBytes, type ByteStore } from './byteStore';
import { InputError, readFailure } from './inputError';
import type { Source } from './source';

/** How much of a file's start decides whether it is text. */
const SAMPLE_SIZE = 8192;

/** Text may hold a stray NUL. Compressed or random data is a tenth control bytes, and UTF-16 about half. */
const MAX_CONTROL_SHARE = 0.02;

/** Bell to carriage return, and the escape that starts a colour. */
const CONTROLS_IN_TEXT = new Set(Buffer.from('\x07\b\t\n\v\f\r\x1b'));

const SPACE = 0x20;

const UTF16_BOMS = ['fffe', 'feff'];

/** The one step from what a user names to bytes that can be split into lines. Close the result with `closeStore`. */
export function openSource(source: Source): ByteStore {
  const { name } = source;
  const store =
    source.kind === 'file' ? openFile(name, source.path) : { name, size: source.bytes.length, bytes: source.bytes };
  try {
    requireText(store);
    return store;
  } catch (error) {
    closeStore(store);
    throw error;
  }
}

export function closeStore(store: ByteStore): void {
  if ('descriptor' in store) closeSync(store.descriptor);
}

/** The size is fixed here, so what is appended to a live log later is left out. */
function openFile(name: string, path: string): ByteStore {
  let descriptor: number | undefined;
  try {
    // Without O_NONBLOCK, opening a named pipe would wait for a writer.
    descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
    const stats = fstatSync(descriptor);
    if (stats.isDirectory()) throw new InputError(`${name}: is a directory`);
    if (stats.size > 0 && stats.isFile()) return { name, size: stats.size, descriptor };
    // Devices and the files of /proc claim to be empty whether they are or not.
    if (stats.isFIFO() || stats.isSocket() || readSync(descriptor, new Uint8Array(1)) > 0)
      throw new InputError(`${name}: is not a regular file; save its content to one first`);
    return { name, size: 0, descriptor };
  } catch (error) {
    if (descriptor !== undefined) closeSync(descriptor);
    throw readFailure(name, error);
  }
}

function requireText(store: ByteStore): void {
  const sample = readBytes(store, 0, new Uint8Array(SAMPLE_SIZE));
  if (!sample.includes(0)) return;
  const controls = sample.filter((byte) => byte < SPACE && !CONTROLS_IN_TEXT.has(byte)).length;
  if (controls <= sample.length * MAX_CONTROL_SHARE) return;
  const isUtf16 = UTF16_BOMS.includes(Buffer.from(sample.subarray(0, 2)).toString('hex'));
  throw new InputError(`${store.name}: ${isUtf16 ? 'is UTF-16; save it as UTF-8 first' : 'is a binary file'}`);
}
