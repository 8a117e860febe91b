import type { TextFile } from '../../text/lines/textFile';
import { LEVEL_NUMBER_KEY } from '../vocabulary/keys';
import { isHttpStatus } from '../vocabulary/statuses';

const [OTHER, DIGIT, LETTER, JOINER] = [0, 1, 2, 3];

const BYTE_CLASSES = Uint8Array.from({ length: 256 }, (_, byte) => {
  const character = String.fromCharCode(byte);
  if (/\d/.test(character)) return DIGIT;
  if (/[a-z_\x80-\xff]/i.test(character)) return LETTER;
  return /[-./]/.test(character) ? JOINER : OTHER;
});

const IS_STATUS = Uint8Array.from({ length: 600 }, (_, number) => Number(isHttpStatus(String(number))));

const [SPACE, ZERO, CAPITAL_A, CAPITAL_Z] = Buffer.from(' 0AZ');
const PRIME = 0x01000193;
const LEVEL_WORD = Buffer.from(LEVEL_NUMBER_KEY).reduce((word, byte) => Math.imul(word ^ byte, PRIME), 0);

/**
 * A hash of a line's words and marks, straight from its bytes: a quick way to know a message again. Words with digits
 * all count alike, except for zero, HTTP statuses and levels. It has 32 bits, so a rare line may pass for another.
 */
export function skeletonOf(file: TextFile, line: number, maxBytes: number, { keepsOutcomes = true } = {}): number {
  const bytes = file.sampleLine(line, maxBytes);
  // glog's level is the first letter of a word with digits.
  let hash = bytes[0] >= CAPITAL_A && bytes[0] <= CAPITAL_Z ? bytes[0] : 0;
  let lastWord = 0;
  let word = 0;
  // No outcome is this large.
  const firstNumber = keepsOutcomes ? 0 : IS_STATUS.length;
  let number = firstNumber;
  let classes = 0;
  for (let index = 0; index < bytes.length; index++) {
    const byte = bytes[index];
    const kind = BYTE_CLASSES[byte];
    if (kind !== OTHER) {
      classes |= 1 << kind;
      word = Math.imul(word ^ byte, PRIME);
      if (number < IS_STATUS.length) number = number * 10 + byte - ZERO;
    } else if (classes !== 0 || byte !== SPACE) {
      hash = mix(mix(hash, lastWord === LEVEL_WORD ? word : valueOf(classes, word, number)), byte);
      lastWord = word || lastWord;
      word = classes = 0;
      number = firstNumber;
    }
  }
  return mix(hash, valueOf(classes, word, number));
}

function valueOf(classes: number, word: number, number: number): number {
  if (!(classes & (1 << DIGIT))) return word;
  const isOutcome = classes === 1 << DIGIT && (number === 0 || (number < IS_STATUS.length && IS_STATUS[number] === 1));
  return isOutcome ? word : 1;
}

function mix(hash: number, value: number): number {
  const product = Math.imul(hash ^ value, 0x9e3779b1);
  return product ^ (product >>> 15);
}
