// Recognises logs that have no headers, by how the two files differ. They are two runs of a program if:
// - the built-in masks make MIN_MESSAGES lines of words equal, by hiding values that only a machine writes,
// - a line that only one side has is a compiler's error, or
// - one side alone ends in a failure, or either ends in a timed count of tests.
import { Mask } from '../../kernels/text/contract';
import { parseEntry } from '../entries/entry';
import { COMPILER_ERROR } from '../vocabulary/marks';
import { CODE_ENDING } from './detection';
import { mapSides, type Sides } from './learning/fields';
import { readLines, type ReadLine, type SampleLine } from './sample';
import { isListing } from './tables';
import type { Word, WordReader } from './words';

/** Of the lines that the other side lacks, the first and last are tried: runs start alike, and builds end alike. */
const LINES_FROM_EACH_END = 200;

/** One line that differs in a time may be the header of a generated file. */
const MIN_MESSAGES = 2;
const MIN_MESSAGE_WORDS = 2;

/** Delimited rows are a log only if most of them differ between the sides. If few do, they are an edited table. */
const MIN_RERUN_SHARE = 0.5;

const CLOSING_LINES = 8;
const TEST_COUNT = /\b\d+ (?:passed|passing|failed|failing|tests?|examples?|specs?)\b/i;
/** `error: test failed`, `ValueError: invalid literal`, perhaps after the `│` of a box drawn around it. */
const LABELLED_SENTENCE = /^(?:\xe2\x94\x82 )?[\w.[\]]+: [^\s"'=]+ \S/;

const WORD = /(?<![a-z\d/.-])[a-z\x80-\xff]{2,}(?![a-z\d/-])/gi;
/** Two words or more, with no sign of code. */
const PHRASE = /^[^\s(){};=,]+(?: [^\s(){};=,]+){1,12}$/;

/** Whether the sides differ as two runs of a program do: in what a machine measured, or in how they end. */
export function isRerun(samples: Sides<readonly SampleLine[]>, reader: WordReader): boolean {
  const texts = mapSides(samples, (sample) => new Set(sample.map(({ text }) => text)));
  const unequal = samples.map((sample, side) => sample.filter(({ text }) => !texts[1 - side].has(text)));
  const [a, b] = unequal.map((lines) => readLines(endsOf(lines), reader));
  const byMaskedText = new Map(a.map((line) => [maskedText(line), line]));

  let messages = 0;
  for (const line of b) {
    const text = maskedText(line);
    const counterpart = byMaskedText.get(text);
    if (!counterpart) continue;
    const differing = maskedWords(line).filter(
      (word) => !counterpart.text.includes(line.text.slice(word.start, word.end)),
    );
    if (isMessage(text) && differing.some((word) => isMachineWritten(word, line.text))) messages++;
  }
  const isEditedTable = b.every(startsWithCells) && unequal[1].length < samples[1].length * MIN_RERUN_SHARE;
  return (
    (messages >= MIN_MESSAGES && !isEditedTable) ||
    [...a, ...b].some(isCompilerError) ||
    samples.some((sample, side) => endsInFailure(sample, texts[1 - side]) || endsInTestCount(sample, reader))
  );
}

/** The error must start the line. Source code that mentions a compiler's error has it in a comment or in quotes. */
function isCompilerError({ text }: ReadLine): boolean {
  return /^[\w./\\][^\s"'`]*(?: ?:| -) /.test(text) && COMPILER_ERROR.test(text) && !CODE_ENDING.test(text);
}

/** A run that fails early has few lines for masks to make equal, but it ends by saying that it failed. */
function endsInFailure(sample: readonly SampleLine[], otherTexts: ReadonlySet<string>): boolean {
  const isVerdict = (text: string): boolean => {
    const isSentence = LABELLED_SENTENCE.test(text) && !CODE_ENDING.test(text);
    if (!isSentence && !PHRASE.test(text)) return false;
    const { role } = parseEntry(Buffer.from(text, 'latin1').toString());
    return role === 'closing' || (isSentence && (role === 'error' || role === 'fatal'));
  };
  return sample.slice(-CLOSING_LINES).some(({ text }) => !otherTexts.has(text) && isVerdict(text));
}

/** A test runner may print no more than a dot for each test, and then how many it ran and how long they took. */
function endsInTestCount(sample: readonly SampleLine[], reader: WordReader): boolean {
  const closing = readLines(sample.slice(-CLOSING_LINES), reader).filter(({ text }) => !CODE_ENDING.test(text));
  const isTimed = ({ text, words }: ReadLine): boolean =>
    words.some((word) => word.mask === Mask.Durations && isMachineWritten(word, text));
  return closing.some(({ text }) => TEST_COUNT.test(text)) && closing.some(isTimed);
}

function endsOf(lines: readonly SampleLine[]): SampleLine[] {
  return lines.filter((_, index) => index < LINES_FROM_EACH_END || index >= lines.length - LINES_FROM_EACH_END);
}

function maskedWords({ words }: ReadLine): Word[] {
  return words.filter(({ mask }) => mask !== Mask.None);
}

function maskedText(line: ReadLine): string {
  const words = maskedWords(line);
  const pieces = [...words, undefined].map((word, index) => line.text.slice(words[index - 1]?.end ?? 0, word?.start));
  return pieces.map((piece) => piece.trim()).join('\n');
}

function isMessage(text: string): boolean {
  return (text.match(WORD)?.length ?? 0) >= MIN_MESSAGE_WORDS && !CODE_ENDING.test(text) && !isListing(text);
}

function startsWithCells({ text }: ReadLine): boolean {
  return /^[^,;|\t]*[,;|\t]/.test(text);
}

/** Whether only a program would write the value. People write dates, round durations and times in quotes too. */
function isMachineWritten({ mask, start, end }: Word, text: string): boolean {
  const value = text.slice(start, end);
  const isQuoted = ['"', "'"].some((quote) => text.slice(0, start).split(quote).length % 2 === 0);
  if (isQuoted) return false;
  if (mask === Mask.Times) return /\d:\d\d:\d/.test(value);
  if (mask === Mask.Durations) return /\.\d\d|\d\d[1-9] ?ms/.test(value);
  if (mask === Mask.TempPaths) return /\d|[a-z][A-Z]/.test(value);
  return [Mask.Pids, Mask.Progress, Mask.Rates, Mask.Generated].includes(mask);
}
