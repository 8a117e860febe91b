import { workspace } from 'vscode';
import { ALGORITHM_NAMES, DEFAULT_SEED } from '../../lcs/choices';
import { parseMaskList } from '../../logs/masks/names';
import type { TextOptions } from '../../text/options';
import type { ComparisonRequest } from '../../worker/comparison/job';
import { urisOf, type Sides } from './side';

export type Settings = Omit<ComparisonRequest, 'a' | 'b'>;

/** A change of one of these also undoes what was switched in the menu of masks. */
export const MASK_SETTINGS = ['approxDiff.masks', 'approxDiff.maskPatterns', 'approxDiff.ignoreLines'];

/** The settings that decide which lines match. A change of one starts open comparisons again. */
export const MATCHING_SETTINGS = [
  ...MASK_SETTINGS,
  'approxDiff.ignoreCase',
  'approxDiff.algorithm',
  'diffEditor.ignoreTrimWhitespace',
  'files.encoding',
];

/** VS Code passes on whatever settings.json holds, so a value that is not valid gives way to the default. */
export function readSettings(sides: Sides): Settings {
  const settings = workspace.getConfiguration('approxDiff');
  const budget = settings.get('budget');
  const algorithm = ALGORITHM_NAMES.find((name) => name === settings.get('algorithm')) ?? 'auto';
  return {
    text: readTextOptions(sides),
    aligner: { algorithm, seed: DEFAULT_SEED },
    allowance: typeof budget === 'number' && budget >= 0 ? budget : 'auto',
    autoRefine: settings.get('autoRefine') !== false,
  };
}

function readTextOptions(sides: Sides): TextOptions {
  const settings = workspace.getConfiguration('approxDiff');
  const trims = workspace.getConfiguration('diffEditor').get('ignoreTrimWhitespace', true);
  const masks = strings(settings.get('masks')).flatMap(parseMaskList);
  return {
    whitespace: trims ? 'trim' : 'keep',
    masks: masks.length > 0 ? masks : undefined,
    maskPatterns: strings(settings.get('maskPatterns')),
    ignoreLines: strings(settings.get('ignoreLines')),
    ignoreCase: settings.get('ignoreCase') === true,
    encoding: readEncoding(sides),
  };
}

/** UTF-8 is VS Code's default and so says nothing of a file that turns out to be something else. */
function readEncoding(sides: Sides): string | undefined {
  return urisOf(sides)
    .flatMap((uri) => strings(workspace.getConfiguration('files', uri).get('encoding')))
    .find((encoding) => !encoding.startsWith('utf8'));
}

/** A lone string is taken as a list of one. */
function strings(value: unknown): string[] {
  return [value].flat().filter((entry): entry is string => typeof entry === 'string' && entry !== '');
}
