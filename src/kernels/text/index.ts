// Bytes to symbols: split.ts finds lines, content.ts picks the bytes that count, hash.ts hashes them, and intern.ts
// numbers the hashes. The host passes data through the regions of layout.ts.
import { ALPHABET, growMemoryTo } from './layout';

export { CHUNK, CHUNK_SIZE, HASHES, KEY, KEY_SIZE, LINE_ENDS, SYMBOLS } from './layout';
export { linesInChunk, splitChunk } from './split';
export { setWhitespaceMode } from './content';
export { alphabetSize, intern, rebuildSome, reserve } from './intern';

if (!growMemoryTo(ALPHABET)) unreachable();
