import { workspace } from 'vscode';
import { ALGORITHM_NAMES, DEFAULT_SEED } from '../../lcs/choices';
import { parseMaskList } from '../../logs/masks/names';
import { DETECTED_ENCODING, PATTERN_OPTIONS, type TextOptions } from '../../text/options';
import type { ComparisonRequest } from '../../worker/comparison/job';
import type { Scope } from './scopes';

export type Settings = Omit<ComparisonRequest, 'a' | 'b'>;

/** A change of one of these also undoes what was switched in the menu of masks. */
export const MASK_SETTINGS = ['masks', ...PATTERN_OPTIONS].map((name) => `approxDiff.${name}`);

/** The settings that decide which lines match. A change of one starts open comparisons again. */
export const MATCHING_SETTINGS = [
  ...MASK_SETTINGS,
  'approxDiff.ignoreCase',
  'approxDiff.split',
  'approxDiff.algorithm',
  'diffEditor.ignoreTrimWhitespace',
  'files.encoding',
  'files.autoGuessEncoding',
];

/** VS Code passes on whatever settings.json holds, so a value that is not valid gives way to the default. */
export function readSettings(scopes: readonly Scope[]): Settings {
  const settings = workspace.getConfiguration('approxDiff');
  const budget = settings.get('budget');
  const algorithm = ALGORITHM_NAMES.find((name) => name === settings.get('algorithm')) ?? 'auto';
  return {
    text: readTextOptions(scopes),
    aligner: { algorithm, seed: DEFAULT_SEED },
    budgetSetting: typeof budget === 'number' && budget >= 0 ? budget : 'auto',
    autoRefine: settings.get('autoRefine') !== false,
  };
}

/** The wildcards for what a comparison of folders or archives leaves out. */
export function readExclusions(): string[] {
  return strings(workspace.getConfiguration('approxDiff').get('exclude'));
}

function readTextOptions(scopes: readonly Scope[]): TextOptions {
  const settings = workspace.getConfiguration('approxDiff');
  const trims = scopes.every((scope) =>
    workspace.getConfiguration('diffEditor', scope).get('ignoreTrimWhitespace', true),
  );
  const [encoding, encodingB] = scopes.map(readEncoding);
  const masks = strings(settings.get('masks')).flatMap(parseMaskList);
  return {
    whitespace: trims ? 'trim' : 'keep',
    masks: masks.length > 0 ? masks : undefined,
    maskPatterns: strings(settings.get('maskPatterns')),
    showPatterns: strings(settings.get('showPatterns')),
    ignoreLines: strings(settings.get('ignoreLines')),
    errorPatterns: strings(settings.get('errorPatterns')),
    notErrorPatterns: strings(settings.get('notErrorPatterns')),
    ignoreCase: settings.get('ignoreCase') === true,
    split: scopes.flatMap((scope) => strings(workspace.getConfiguration('approxDiff', scope).get('split'))).at(0),
    encoding,
    encodingB,
  };
}

/** The fallback code page. A UTF name is skipped: Unicode is detected from content, and must not be forced. */
function readEncoding(scope: Scope): string | undefined {
  const settings = workspace.getConfiguration('files', scope);
  const guess = settings.get('autoGuessEncoding') === true ? DETECTED_ENCODING : undefined;
  return strings([scope.encoding, guess, settings.get('encoding')]).find((name) => !name.startsWith('utf'));
}

/** A lone string is taken as a list of one. */
function strings(value: unknown): string[] {
  return [value].flat().filter((entry): entry is string => typeof entry === 'string' && entry !== '');
}
