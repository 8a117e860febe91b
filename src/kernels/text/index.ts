// Bytes to symbols: split.ts finds lines, content.ts picks the bytes that count, hash.ts hashes them, and intern.ts
// numbers the hashes. The host passes data through the regions of layout.ts.
import { ALPHABET, growMemoryTo, STATIC_DATA_SIZE } from './layout';

export {
  CHUNK,
  CHUNK_SIZE,
  HASHES,
  KEY,
  KEY_SIZE,
  LINE_ENDS,
  RECORD_SIZE,
  RECORDS,
  SYMBOLS,
  TEMPLATES,
} from './layout';
export { linesInChunk, splitChunk } from './split';
export { abandonLine, setWhitespaceMode } from './content';
export { alphabetSize, clearAlphabet, intern, rebuildSome, reserve } from './intern';
export { exemptPlace, forgetExemptions } from './masks/exempt';
export { forgetPlaces, learnPlace } from './masks/learned';
export { inspectLine } from './masks/line';
export { positionPlace } from './masks/place';
export { readTime } from './masks/times/readTime';
export { TIME_FIELDS } from './masks/times/timeFields';
export { activateMask, deactivateMasks } from './masks/mask';

if (__data_end > STATIC_DATA_SIZE || !growMemoryTo(ALPHABET)) unreachable();
