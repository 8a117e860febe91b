import { InvalidArgumentError, Option } from 'commander';
import { DEFAULT_SEED, type BudgetSetting } from '../lcs/choices';
import { parseMaskList } from '../logs/masks/names';
import { WHITESPACE_MODES, type MaskEntry, type PatternOption } from '../text/options';
import { NO_FILE, type Source } from '../text/sources/source';

/** The random generator has 32 bits of state. */
const MAX_SEED = 2 ** 32 - 1;

/** `/dev/stdin` is taken for `-`, since it cannot be opened on Windows, or where standard input is a socket. */
const STANDARD_INPUT = ['-', '/dev/stdin'];

export function sourceOf(path: string): Source {
  // Git passes /dev/null for a missing file, even on Windows.
  if (path === NO_FILE.name) return NO_FILE;
  if (STANDARD_INPUT.includes(path)) return { kind: 'stdin', name: path };
  return { kind: 'file', name: path, path };
}

/** The flags that decide when two lines are equal. Their parsed values make up a `TextOptions`. */
export function textOptions(): Option[] {
  return [
    new Option('--strict', 'compare bytes as they are, line ends and BOM included, with no masks or patterns'),
    new Option('--whitespace <mode>', 'what to do with white space').choices(WHITESPACE_MODES).default('keep'),
    new Option(
      '--masks <names>',
      'noise to hide: auto (the default), none, learned, NAME or -NAME, with commas',
    ).argParser((text, earlier: MaskEntry[] = []) => [...earlier, ...parseMaskList(text)]),
    patternOption('--mask <regex>', 'hide what this matches', 'maskPatterns'),
    patternOption('--show <regex>', 'compare what this matches, whatever mask would hide it', 'showPatterns'),
    patternOption('--ignore-lines <regex>', 'leave out the lines in which this matches', 'ignoreLines'),
    patternOption('--error <regex>', 'take the lines in which this matches for errors', 'errorPatterns'),
    patternOption('--not-error <regex>', 'never take them for errors', 'notErrorPatterns'),
    new Option('-i, --ignore-case', 'take upper and lower case for equal, in patterns too'),
    new Option('--split <regex>', 'cut lines after each match, and compare the pieces as lines'),
    new Option('--encoding <name>', 'for files that are not Unicode (default: a guess from the other file), or auto'),
  ];
}

function patternOption(flags: string, description: string, field: PatternOption): Option {
  const option = new Option(flags, `${description}; repeatable`);
  option.attributeName = (): string => field;
  return option.argParser(collect);
}

export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function alsoOption(): Option {
  return new Option('--also <path>', 'a further good run: what it says is not new; repeatable').argParser(collect);
}

export function outputOption(): Option {
  return new Option('-o, --output <file>', 'write to this file, in place of standard output');
}

export function seedOption(): Option {
  return new Option('--seed <n>', 'seed for random choices').argParser(parseSeed).default(DEFAULT_SEED);
}

export function parseBudget(text: string): BudgetSetting {
  if (text === 'auto') return text;
  if (!/^\d+(\.\d+)?$/.test(text))
    throw new InvalidArgumentError('Expected auto or a number of milliseconds, 0 or more.');
  return Number(text);
}

function parseSeed(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > MAX_SEED)
    throw new InvalidArgumentError(`Expected a whole number from 0 to ${MAX_SEED}.`);
  return Number(text);
}
