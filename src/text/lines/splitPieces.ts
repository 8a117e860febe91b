import { StringDecoder } from 'node:string_decoder';
import type { Pattern } from '../patterns';
import { chunksOf, type ByteStore } from '../sources/byteStore';

/** A match may look this many characters past its end, so the end of a chunk is held back until the next one comes. */
const LOOKAHEAD = 1024;

const LINE_END = /(\r\n?|\n)/;

/** Inserts a line end after each match, unless the line ends there anyway. Memory is bounded however long a line is. */
export function* splitPieces(store: ByteStore, pattern: Pattern): Generator<string> {
  const decoder = new StringDecoder();
  let held = '';
  for (const chunk of chunksOf(store)) {
    // `parts` alternates between lines and line ends. The last line continues in the next chunk.
    const parts = (held + decoder.write(chunk)).split(LINE_END);
    const open = parts.pop() ?? '';
    yield pattern.withTimeLimit([...parts, open], () => {
      const ends = pattern.endsIn(open).filter((end) => end > 0 && end < open.length - LOOKAHEAD);
      const lastEnd = ends.at(-1) ?? 0;
      const taken =
        open.length - lastEnd > 2 * LOOKAHEAD ? wholeCharacters(open, open.length - 2 * LOOKAHEAD) : lastEnd;
      held = open.slice(taken);
      const whole = parts.map((part, index) => (index % 2 === 0 ? cutLine(part, pattern) : part));
      return whole.join('') + cutAt(open.slice(0, taken), ends);
    });
  }
  const last = held + decoder.end();
  yield pattern.withTimeLimit([last], () => cutLine(last, pattern));
}

function cutLine(line: string, pattern: Pattern): string {
  return cutAt(
    line,
    pattern.endsIn(line).filter((end) => end > 0 && end < line.length),
  );
}

function cutAt(text: string, ends: readonly number[]): string {
  return [...new Set(ends), text.length].map((end, index, all) => text.slice(all[index - 1] ?? 0, end)).join('\n');
}

/** Shortens `length` by one if it would split a surrogate pair. */
function wholeCharacters(text: string, length: number): number {
  return (text.codePointAt(length - 1) ?? 0) > 0xffff ? length - 1 : length;
}
