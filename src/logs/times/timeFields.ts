// Asks the text kernel for the fields of a time, so that reading times and the `times` mask share one grammar.
import { TimeField } from '../../kernels/text/contract';
import { readersKernel } from '../masks/words';

/** The most characters that a time can have. */
export const MAX_TIME_LENGTH = 64;
const ZERO = 0x30;

/** The fields of the last time that was matched. */
export class TimeFields {
  private readonly kernel = readersKernel();
  private readonly bytes = Buffer.from(this.kernel.memory.buffer);
  private readonly chunk = this.kernel.CHUNK.value;
  private readonly spans = new Uint32Array(this.bytes.buffer, this.kernel.TIME_FIELDS.value, 2 * TimeField.Count);
  private matchEnd = 0;

  /** Whether a time starts at `start`. Only after an opening bracket can a number be an uptime. */
  match(text: string, start: number, isInBracket: boolean): boolean {
    const length = this.bytes.write(text.slice(start, start + MAX_TIME_LENGTH), this.chunk);
    this.matchEnd = this.kernel.readTime(length, Number(isInBracket));
    return this.matchEnd !== 0;
  }

  has(field: TimeField): boolean {
    return this.startOf(field) < this.endOf(field) && this.endOf(field) <= this.matchEnd;
  }

  /** Empty if the time lacks the field. */
  text(field: TimeField): string {
    return this.has(field) ? this.bytes.toString('utf8', this.startOf(field), this.endOf(field)) : '';
  }

  /** Undefined if the time lacks the field, or gives it as a name. */
  number(field: TimeField): number | undefined {
    if (!this.has(field)) return undefined;
    let value = 0;
    for (let at = this.startOf(field); at < this.endOf(field); at++) {
      const digit = this.bytes[at] - ZERO;
      if (digit > 9) return undefined;
      value = value * 10 + digit;
    }
    return value;
  }

  /** The character after a field that starts the time. */
  separatorAfterFirst(field: TimeField): string | undefined {
    return this.startOf(field) === this.chunk ? String.fromCharCode(this.bytes[this.endOf(field)]) : undefined;
  }

  private startOf(field: TimeField): number {
    return this.spans[2 * field];
  }

  private endOf(field: TimeField): number {
    return this.spans[2 * field + 1];
  }
}
