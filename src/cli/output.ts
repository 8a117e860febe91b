/** What a write gives once the reader has left, as `head` does. Windows has the second. */
const READER_LEFT = ['EPIPE', 'EOF'];

/** Writes to standard output no faster than it is read, and stops quietly if the reader leaves. */
export async function print(chunks: Iterable<string | Uint8Array>): Promise<void> {
  // Each write hears of its own failure, but an event with no listener would end the process.
  process.stdout.on('error', () => undefined);
  for (const chunk of chunks) {
    const error = await write(chunk);
    if (!error) continue;
    if (READER_LEFT.includes(error.code ?? '')) return;
    throw new Error(`cannot write the output: ${error.message}`, { cause: error });
  }
}

function write(chunk: string | Uint8Array): Promise<NodeJS.ErrnoException | null | undefined> {
  return new Promise((resolve) => process.stdout.write(chunk, resolve));
}
