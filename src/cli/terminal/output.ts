import { accessSync, constants, fstatSync, realpathSync, type Stats } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { writeWhole, type Chunks } from '../../comparison/export/writeWhole';
import { InputError, readFailure } from '../../support/inputError';
import { statOrNothing } from '../../support/stat';
import { chunksOf, closeStore } from '../../text/sources/byteStore';
import type { Source } from '../../text/sources/source';
import { spool } from '../../text/sources/spool';

/** The error codes of a write after the reader has closed the pipe, as `head` does. Windows gives EOF. */
const BROKEN_PIPE_CODES = ['EPIPE', 'EOF'];

const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Writes to standard output, or atomically to the file `output`, which must not be one of the `inputs`. */
export async function print(
  chunks: Chunks,
  output: string | undefined,
  inputs: () => readonly Source[],
): Promise<void> {
  if (output === undefined || output === '-') return printToStandardOutput(chunks);
  const target = statOrNothing(output);
  if (!target) return printToFile(chunks, output);
  if (target.isFile() && inputs().some((source) => isAt(source, target)))
    throw new InputError(`${output}: is one of the compared files; choose another name`);
  // Renaming a temporary file would replace a link or a device. So a link is resolved, and a device written directly.
  if (target.isFile()) return printToFile(chunks, realpathSync(output));
  await writeFile(output, chunks).catch((error: unknown) => Promise.reject(readFailure(output, error) as Error));
}

function isAt(source: Source, target: Stats): boolean {
  const input = source.kind === 'stdin' ? fstatSync(process.stdin.fd) : 'path' in source && statOrNothing(source.path);
  return input ? input.dev === target.dev && input.ino === target.ino : false;
}

/**
 * Aligning blocks the thread, so no signal handler could remove a temporary file on Ctrl+C. The output is therefore
 * first gathered in an unlinked file, and the named temporary file exists only while that is copied.
 */
async function printToFile(chunks: Chunks, path: string): Promise<void> {
  try {
    accessSync(dirname(path), constants.W_OK);
  } catch (error) {
    throw readFailure(path, error);
  }
  const whole = await spool(path, asBytes(chunks));
  try {
    await untilSignalled((signal) => writeWhole(path, chunksOf(whole), signal));
  } finally {
    closeStore(whole);
  }
}

async function* asBytes(chunks: Chunks): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunks) yield typeof chunk === 'string' ? Buffer.from(chunk) : chunk;
}

/** A signal aborts the work, and is raised again once the work has cleaned up. */
async function untilSignalled(work: (signal: AbortSignal) => Promise<void>): Promise<void> {
  const stopping = new AbortController();
  const stop = (name: NodeJS.Signals): void => stopping.abort(name);
  for (const name of ENDING_SIGNALS) process.on(name, stop);
  try {
    await work(stopping.signal);
  } finally {
    for (const name of ENDING_SIGNALS) process.off(name, stop);
    if (stopping.signal.aborted) process.kill(process.pid, stopping.signal.reason as NodeJS.Signals);
  }
}

/** Waits for each write, so that output does not pile up in memory. Stops quietly on a broken pipe. */
async function printToStandardOutput(chunks: Chunks): Promise<void> {
  for await (const chunk of chunks) {
    const error = await write(chunk);
    if (!error) continue;
    if (BROKEN_PIPE_CODES.includes(error.code ?? '')) return;
    throw new Error(`cannot write the output: ${error.message}`, { cause: error });
  }
}

function write(chunk: string | Uint8Array): Promise<NodeJS.ErrnoException | null | undefined> {
  // Node 20.0 throws where later releases call back.
  return new Promise<Error | null | undefined>((resolve) => process.stdout.write(chunk, resolve)).catch(
    (error: Error) => error,
  );
}
