import type { Mask } from '../../kernels/text/contract';
import { createTextKernel, type TextKernel } from '../../text/hashing/kernel';
import { loadMasks, type MaskProgram } from '../../text/hashing/maskProgram';

/** A word of a line, or a span that a mask recognises. Offsets count bytes. */
export interface Word {
  readonly start: number;
  readonly end: number;
  readonly mask: Mask;
  readonly hasDigit: boolean;
  /** Whether only separators stand between the word and its key, and whether `=` or `:` is among them. */
  readonly isAfterKey: boolean;
  readonly isAssigned: boolean;
  /** The span of its key: the last word before it that is no value. */
  readonly keyStart: number;
  readonly keyEnd: number;
  readonly column: number;
  /** Places: hashes of the word's context, which src/kernels/text/masks/place.ts defines. */
  readonly columnPlace: number;
  readonly keyPlace: number;
  readonly positionPlace: number;
  readonly wordingPlace: number;
  readonly wordPlace: number;
}

export interface LineWords {
  /** All values, and the other words that could be noise. Of a very long line, only the first few thousand. */
  readonly words: readonly Word[];
  /** A hash that stands for the line's message, whatever its values. */
  readonly template: number;
}

/** One kernel serves all readers of a thread, since each new one hastens a full garbage collection. */
class Inspector {
  readonly kernel = createTextKernel();
  readonly chunk = new Uint8Array(this.kernel.memory.buffer, this.kernel.CHUNK.value, this.kernel.CHUNK_SIZE.value);
  readonly records = new Int32Array(this.kernel.memory.buffer, this.kernel.RECORDS.value);
  readonly recordLength = this.kernel.RECORD_SIZE.value / Int32Array.BYTES_PER_ELEMENT;
  program?: MaskProgram;

  load(program: MaskProgram): this {
    if (program !== this.program) loadMasks(this.kernel, program);
    this.program = program;
    return this;
  }
}

let inspector: Inspector | undefined;

/** The kernel that this thread's WordReaders share, for work that does not depend on which masks are loaded. */
export function readersKernel(): TextKernel {
  return (inspector ??= new Inspector()).kernel;
}

/** Lends the readers' kernel for one piece of work, which may load other masks. */
export function withReadersKernel<Result>(work: (kernel: TextKernel) => Result): Result {
  inspector ??= new Inspector();
  inspector.program = undefined;
  return work(inspector.kernel);
}

/** Asks the kernel how it reads a line, so that learning and showing agree with hashing. */
export class WordReader {
  constructor(private readonly program: MaskProgram) {}

  read(line: Uint8Array): LineWords {
    const { kernel, chunk, records, recordLength } = (inspector ??= new Inspector()).load(this.program);
    const length = Math.min(line.length, chunk.length);
    chunk.set(length < line.length ? line.subarray(0, length) : line);
    const words: Word[] = [];
    for (let at = 0, count = kernel.inspectLine(length); words.length < count; at += recordLength) {
      words.push({
        start: records[at],
        end: records[at + 1],
        mask: records[at + 2],
        hasDigit: records[at + 3] === 1,
        isAfterKey: records[at + 4] === 1,
        isAssigned: records[at + 5] === 1,
        keyStart: records[at + 6],
        keyEnd: records[at + 7],
        column: records[at + 8],
        columnPlace: records[at + 9],
        keyPlace: records[at + 10],
        positionPlace: records[at + 11],
        wordingPlace: records[at + 12],
        wordPlace: records[at + 13],
      });
    }
    return { words, template: kernel.positionPlace.value };
  }
}
