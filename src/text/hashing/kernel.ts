import { instantiateKernel } from '../../dist';
import type { Mask, Splitting, Whitespace } from '../../kernels/text/contract';

/** The exports of src/kernels/text, where each is described. Flags are 0 or 1. */
export interface TextKernel {
  readonly memory: WebAssembly.Memory;
  readonly KEY: Constant;
  readonly KEY_SIZE: Constant;
  readonly CHUNK: Constant;
  readonly CHUNK_SIZE: Constant;
  readonly LINE_ENDS: Constant;
  readonly HASHES: Constant;
  readonly TEMPLATES: Constant;
  readonly SYMBOLS: Constant;
  readonly RECORDS: Constant;
  readonly RECORD_SIZE: Constant;
  readonly TIME_FIELDS: Constant;
  readonly positionPlace: Constant;
  activateMask(mask: Mask): void;
  deactivateMasks(): void;
  forgetPlaces(): void;
  learnPlace(place: number, mask: Mask, letters: number, isToken: number): void;
  forgetExemptions(): void;
  exemptPlace(place: number, mask: Mask): void;
  inspectLine(length: number): number;
  readTime(length: number, isInBracket: number): number;
  setWhitespaceMode(mode: Whitespace): void;
  abandonLine(): void;
  splitChunk(length: number, wanted: number, isLast: number, splitting: Splitting): number;
  linesInChunk(): number;
  reserve(count: number): number;
  rebuildSome(): number;
  intern(count: number): void;
  alphabetSize(): number;
  clearAlphabet(): void;
}

interface Constant {
  readonly value: number;
}

export function createTextKernel(): TextKernel {
  return instantiateKernel<TextKernel>('text');
}
