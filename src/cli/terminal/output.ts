import { fstatSync, realpathSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { writeWhole, type Chunks } from '../../comparison/export/writeWhole';
import { statOrNothing } from '../../comparison/runs/run';
import { InputError, readFailure } from '../../support/inputError';
import type { Source } from '../../text/sources/source';

/** What a write gives once the reader has left, as `head` does. Windows has the second. */
const READER_LEFT = ['EPIPE', 'EOF'];

/** Writes to standard output, or else the whole of a file or nothing. That file is never one of the `inputs`. */
export async function print(chunks: Chunks, output: string | undefined, inputs: readonly Source[]): Promise<void> {
  if (output === undefined || output === '-') return printToStandardOutput(chunks);
  const target = statOrNothing(output);
  if (!target) return writeWhole(output, chunks);
  const isTarget = (source: Source): boolean => {
    const input =
      source.kind === 'stdin' ? fstatSync(process.stdin.fd) : 'path' in source && statOrNothing(source.path);
    return input ? input.dev === target.dev && input.ino === target.ino : false;
  };
  if (target.isFile() && inputs.some(isTarget))
    throw new InputError(`${output}: is one of the compared files; choose another name`);
  // A draft that is renamed would take the place of a link or a device.
  if (target.isFile()) return writeWhole(realpathSync(output), chunks);
  await writeFile(output, chunks).catch((error: unknown) => Promise.reject(readFailure(output, error) as Error));
}

/** No faster than it is read. It stops quietly if the reader leaves. */
async function printToStandardOutput(chunks: Chunks): Promise<void> {
  // Each write hears of its own failure, but an event with no listener would end the process.
  process.stdout.on('error', () => undefined);
  for await (const chunk of chunks) {
    const error = await write(chunk);
    if (!error) continue;
    if (READER_LEFT.includes(error.code ?? '')) return;
    throw new Error(`cannot write the output: ${error.message}`, { cause: error });
  }
}

function write(chunk: string | Uint8Array): Promise<NodeJS.ErrnoException | null | undefined> {
  return new Promise((resolve) => process.stdout.write(chunk, resolve));
}
