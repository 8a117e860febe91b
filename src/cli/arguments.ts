import { InvalidArgumentError, Option } from 'commander';
import { DEFAULT_SEED } from '../lcs/choices';
import { WHITESPACE_MODES } from '../text/options';
import type { Source } from '../text/source';

/** The generator has 32 bits of state. */
const MAX_SEED = 2 ** 32 - 1;

export function sourceOf(path: string): Source {
  return { kind: 'file', name: path, path };
}

/** Their values make up a `TextOptions`. */
export function textOptions(): Option[] {
  return [
    new Option('--strict', 'compare bytes as they are, line ends and BOM included'),
    new Option('--whitespace <mode>', 'what to do with spaces and tabs').choices(WHITESPACE_MODES).default('keep'),
  ];
}

export function seedOption(): Option {
  return new Option('--seed <n>', 'seed for random choices').argParser(parseSeed).default(DEFAULT_SEED);
}

export function parseMilliseconds(text: string): number {
  if (!/^\d+(\.\d+)?$/.test(text)) throw new InvalidArgumentError('Expected a number of milliseconds, 0 or more.');
  return Number(text);
}

function parseSeed(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > MAX_SEED)
    throw new InvalidArgumentError(`Expected a whole number from 0 to ${MAX_SEED}.`);
  return Number(text);
}
