import { InputError } from '../../support/inputError';
import type { Source } from './source';

/**
 * Opens the sources concurrently, because one writer may feed two pipes in either order. If one fails, the others are
 * stopped and none stays open.
 */
export async function openTogether<Opened>(
  sources: readonly Source[],
  open: (source: Source, signal: AbortSignal) => Promise<Opened>,
  close: (opened: Opened) => void,
  signal?: AbortSignal,
): Promise<Opened[]> {
  if (sources.filter(({ kind }) => kind === 'stdin').length > 1)
    throw new InputError('only one side can be standard input');
  const stopping = new AbortController();
  const stop = (reason: unknown): undefined => void stopping.abort(reason);
  signal?.addEventListener('abort', stop);
  const results = await Promise.all(sources.map((source) => open(source, stopping.signal).catch(stop)));
  signal?.removeEventListener('abort', stop);
  const opened = results.filter((result) => result !== undefined);
  if (stopping.signal.aborted) opened.forEach(close);
  stopping.signal.throwIfAborted();
  return opened;
}
