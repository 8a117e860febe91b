import { readFileSync } from 'node:fs';
import { InvalidArgumentError, Option } from 'commander';
import { FORMAT_NAMES, FORMATS, type FormatName } from '../../comparison/export/formats';
import { CONTEXT_LINES } from '../../comparison/export/unified';
import type { AlignerOptions } from '../../lcs/aligner';
import { ALGORITHM_NAMES, type BudgetSetting } from '../../lcs/choices';
import { checkMaskNames } from '../../logs/masks/names';
import { readFailure } from '../../support/inputError';
import { chosenEncoding } from '../../text/encodings/codePages';
import type { TextOptions } from '../../text/options';
import { compilePatterns } from '../../text/patterns';
import { basicRegexSource } from '../../text/posixPatterns';
import { alsoOption, collect, outputOption, parseBudget, seedOption, textOptions } from '../arguments';
import { COLOUR_CHOICES, type ColourChoice } from '../terminal/colour';
import { parsePercent } from './threshold';

export interface CompareOptions extends TextOptions, AlignerOptions {
  readonly budget: BudgetSetting;
  readonly exact?: boolean;
  readonly failBelow?: string;
  readonly format: FormatName;
  readonly ignoreOrder?: boolean;
  readonly also?: readonly string[];
  readonly output?: string;
  readonly color: ColourChoice;
  readonly label?: readonly string[];
  /** The number of context lines in a unified diff. */
  readonly unified?: number;
  readonly brief?: boolean;
  readonly recursive?: boolean;
  readonly newFile?: boolean;
  /** Whether links in folders are followed. */
  readonly dereference: boolean;
  /** Binary files are compared as lines too. */
  readonly text?: boolean;
  readonly reportIdenticalFiles?: boolean;
  /** Wildcards for the files and folders to leave out. */
  readonly exclude: readonly string[];
  /** Regular expressions. A diff leaves out a change if each of its lines matches one. */
  readonly minorLines: readonly string[];
  /** Set when git is the caller. The header shows what the lines cannot, such as a new name or mode. */
  readonly gitHeader?: string;
  readonly gitPath?: string;
}

/** The flags as the parser gives them, before `resolveOptions`. */
export interface CompareFlags extends Omit<CompareOptions, 'format' | 'exclude' | 'minorLines'> {
  readonly format?: FormatName;
  readonly exclude?: readonly string[];
  readonly excludeFrom?: readonly string[];
  readonly ignoreBlankLines?: boolean;
  readonly ignoreMatchingLines?: readonly string[];
  readonly u?: boolean;
  readonly ignoreSpaceChange?: boolean;
  readonly ignoreAllSpace?: boolean;
}

export function compareOptions(): Option[] {
  const gnuDiffOptions = [
    new Option('-u', `print a unified diff, with ${CONTEXT_LINES} lines of context`),
    new Option('-U, --unified <lines>', 'the same, with so many').argParser(parseLineCount),
    new Option('-q, --brief', 'only say whether the files differ'),
    new Option('-b, --ignore-space-change', 'the same as --whitespace collapse'),
    new Option('-w, --ignore-all-space', 'the same as --whitespace ignore'),
    new Option('-B, --ignore-blank-lines', 'ignore changes whose lines are all blank'),
    new Option('-I, --ignore-matching-lines <regex>', 'ignore changes whose lines all match, as in grep').argParser(
      collect,
    ),
    new Option('--strip-trailing-cr', 'drop a carriage return that ends a line'),
    new Option('-a, --text', 'compare binary files as lines too'),
    new Option('-s, --report-identical-files', 'say so when two files are the same'),
    new Option('-r, --recursive', 'with -u or -q, go into subfolders'),
    new Option('-N, --new-file', 'take a file that one side lacks for empty'),
    new Option('-x, --exclude <wildcard>', 'leave out the files and folders of this name').argParser(collect),
    new Option('-X, --exclude-from <file>', 'the same for each line of this file').argParser(collect),
    new Option('--no-dereference', 'compare links by the names of their targets'),
    new Option('-L, --label <name>', 'what to call A, and the second time B').argParser(collect),
    new Option('--color <when>', 'as --color=WHEN; auto is for a terminal').choices(COLOUR_CHOICES).default('auto'),
  ];
  return [
    new Option('--budget <auto|ms>', 'for aligning: work that grows with the input, or a time limit')
      .argParser(parseBudget)
      .default('auto'),
    new Option('--exact', 'refine to the end, however long it takes'),
    new Option('--algorithm <name>', 'a named algorithm gives its own result, unpolished')
      .choices(ALGORITHM_NAMES)
      .default('auto'),
    seedOption(),
    ...textOptions(),
    new Option('--ignore-order', 'compare the lines as multisets'),
    alsoOption(),
    new Option('--fail-below <percent>', 'exit with 1 only if the similarity is proven to be lower').argParser(
      parsePercent,
    ),
    new Option('--format <format>', 'what to print (default: summary)').choices(FORMAT_NAMES),
    outputOption(),
    new Option('--git-header <lines>').hideHelp(),
    new Option('--git-path <path>').hideHelp(),
    ...gnuDiffOptions.map((option) => option.helpGroup('As in GNU diff:')),
  ];
}

/**
 * Rewrites a bare `--color` or `--unified`. In diff their value is optional and follows `=`, which commander cannot
 * express.
 */
export function withImpliedValues(args: readonly string[]): string[] {
  const implied: Partial<Record<string, string>> = { '--color': '--color=auto', '--unified': '-u' };
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  const hasValue = (at: number): boolean => COLOUR_CHOICES.some((choice) => choice === args[at + 1]);
  return args.map((arg, at) => (at < end && arg.startsWith('--') && !hasValue(at) && implied[arg]) || arg);
}

/** Checks the flags, fills in their defaults, and turns those of GNU diff into our own options. */
export function resolveOptions({ u, ignoreSpaceChange, ignoreAllSpace, ...flags }: CompareFlags): CompareOptions {
  // As in diff, the larger of `-u` and `-U` holds.
  const unified = u ? Math.max(CONTEXT_LINES, flags.unified ?? 0) : flags.unified;
  const format = flags.format ?? (unified === undefined ? 'summary' : 'unified');
  if ((flags.label?.length ?? 0) > 2) throw new Error('--label can be given at most twice');
  if (flags.ignoreOrder && format === 'patch') throw new Error('--ignore-order gives no patch; use --format unified');
  const whitespace = ignoreAllSpace ? 'ignore' : ignoreSpaceChange ? 'collapse' : flags.whitespace;
  const blankLine = whitespace === 'keep' ? '^$' : String.raw`^\s*$`;
  const minorLines = [
    ...(flags.ignoreBlankLines ? [blankLine] : []),
    ...(flags.ignoreMatchingLines ?? []).map(basicRegexSource),
  ];
  const exclude = [...(flags.exclude ?? []), ...(flags.excludeFrom ?? []).flatMap(readWildcards)];
  const strict = flags.strict ?? FORMATS[format].isStrict;
  const options = { ...flags, unified, format, whitespace, strict, exclude, minorLines };
  checkTextOptions(options);
  if (isLikeDiff(options))
    return { ...options, prefersStrict: !flags.ignoreOrder && (unified !== undefined || flags.brief) };
  // A summary has no hunks to leave out, so it leaves out the lines.
  return { ...options, ignoreLines: [...(flags.ignoreLines ?? []), ...minorLines], minorLines: [] };
}

/** A wrong flag is reported once and at the start, even if no two files ever need reading. */
function checkTextOptions(options: CompareOptions): void {
  compilePatterns(options);
  compilePatterns({ ignoreLines: options.minorLines });
  checkMaskNames(options.masks ?? []);
  chosenEncoding(options.encoding);
}

function readWildcards(path: string): string[] {
  try {
    return readFileSync(path, 'utf8').split(/\r?\n/).filter(Boolean);
  } catch (error) {
    throw readFailure(path, error);
  }
}

/** Whether the output has the form of GNU diff's, and is not one of our own reports. */
export function isLikeDiff({ brief, format }: CompareOptions): boolean {
  return brief || format === 'unified' || format === 'patch';
}

/** Whether packed files are compared as raw bytes. With `-a` a diff is meant for patch, which cannot unpack them. */
export function isVerbatim(options: CompareOptions): boolean {
  return Boolean(options.text) && isLikeDiff(options);
}

function parseLineCount(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Expected a number of lines, 0 or more.');
}
