// Packs data with the real tools, and reads it back.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Random } from '../../../../src/support/random';
import { LineStream } from '../../../../src/text/lines/streamLines';
import { unpackArchive } from '../../../../src/text/packing/archive';
import { closeStore, readBytes, type ByteStore } from '../../../../src/text/sources/byteStore';
import { openSource } from '../../../../src/text/sources/openSource';
import type { Source } from '../../../../src/text/sources/source';
import { temporaryFolder } from '../../../project';
import { areInstalled } from '../../programs';

export const sourceOf = (bytes: Buffer, name = 'b') => ({ kind: 'bytes', name, bytes }) as const;

export const storeOf = (bytes: Buffer): ByteStore => ({ name: 'b', size: bytes.length, bytes });

export const bytesOf = (store: ByteStore) => readBytes(store, 0, Buffer.alloc(store.size));

export function needs(test: Mocha.Context, ...programs: string[]) {
  if (process.platform === 'win32' || !areInstalled('bash', ...programs)) test.skip();
}

/** Runs a script in a new folder that holds these files. Gives the file `out` if the script names it, or else its output. */
export function packed(script: string, files: Record<string, Buffer | string> = {}): Buffer {
  const cwd = temporaryFolder();
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
  const output = execFileSync('bash', ['-eo', 'pipefail', '-c', script], { cwd, maxBuffer: 2 ** 30, stdio: 'pipe' });
  return / out\b/.test(script) ? readFileSync(join(cwd, 'out')) : output;
}

/** Like a log: wordings that recur, with values that do not. */
export function logOf(lines: number, seed = 1): Buffer {
  const random = new Random(seed);
  const word = (range: number) => (random.below(range) * 7919).toString(36);
  const line = (at: number) =>
    `${at} INFO ${word(30)} took ${word(1e3)} for ${word(1e9)}${' ='.repeat(at % 97 ? 0 : 300)}\n`;
  return Buffer.from(Array.from({ length: lines }, (_, at) => line(at)).join(''));
}

export function noiseOf(size: number, alphabet = Array.from({ length: 256 }, (_, byte) => byte)): Buffer {
  const [random, bytes] = [new Random(size), Buffer.alloc(size)];
  for (let at = 0; at < size; at++) bytes[at] = alphabet[random.below(alphabet.length)];
  return bytes;
}

export async function opened(source: Buffer | Source) {
  const { store, compression, unread } = await openSource(Buffer.isBuffer(source) ? sourceOf(source) : source);
  const bytes = bytesOf(store);
  closeStore(store);
  return { bytes, compression, unread };
}

export async function streamed(source: Buffer | Source) {
  const stream = new LineStream(Buffer.isBuffer(source) ? sourceOf(source) : source);
  const batches: string[][] = [];
  for await (const batch of stream) batches.push(batch);
  return { lines: batches.flat(), unread: stream.unread };
}

/** Unpacks an archive, and maps each path to its content, link target, special type or error. */
export async function listed(bytes: Buffer) {
  const { store, entries, folders, trouble } = await unpackArchive(storeOf(bytes));
  const described = entries.map((entry) => {
    if (entry.kind === 'special') return [entry.path, entry.type];
    if (entry.kind === 'unreadable') return [entry.path, entry.trouble];
    return [entry.path, `${entry.kind === 'link' ? '-> ' : ''}${bytesOf(entry.store).toString('latin1')}`];
  });
  closeStore(store);
  const files: Record<string, string> = Object.fromEntries(described);
  assert.equal(Object.keys(files).length, entries.length);
  return { files, folders: folders.toSorted(), trouble };
}

/** Unlike `deepEqual`, it prints no diff of megabytes when it fails. */
export function assertSame(actual: Buffer, expected: Buffer) {
  assert.ok(actual.equals(expected), `${actual.length} bytes differ from the ${expected.length} that were packed`);
}

export function withFlippedBit(bytes: Buffer, at: number, bit = 4): Buffer {
  const copy = Buffer.from(bytes);
  copy[at] ^= 1 << bit;
  return copy;
}
