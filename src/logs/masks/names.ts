// Masks as users write them. A flag or a setting is parsed here once, and is typed data from then on.
import { InputError } from '../../support/inputError';
import type { MaskEntry, MaskGroup, MaskId } from '../../text/options';
import { BUILT_IN_MASKS } from './catalog';

const GROUPS = new Map<string, MaskGroup['kind']>([
  ['auto', 'auto'],
  ['none', 'none'],
  ['learned', 'allLearned'],
]);

/** Where a learned mask applies: in a column, in a key's value, after a word, or anywhere. */
const LEARNED_SCOPES = ['column', 'field', 'after', 'any'] as const;

export type LearnedScope = (typeof LEARNED_SCOPES)[number];

export function learnedName(scope: LearnedScope, subject: string): string {
  return `${scope}:${subject}`;
}

/** Reads a list such as `auto,numbers,-hex`. It never fails, so a comparison reports a wrong name as its own error. */
export function parseMaskList(text: string): MaskEntry[] {
  // PowerShell's shims turn the commas into blanks.
  return text
    .trim()
    .split(/\s*,\s*|\s+/)
    .map((entry) => {
      const active = !entry.startsWith('-');
      return { ...parseName(active ? entry : entry.slice(1)), active };
    });
}

/** The reverse of `parseMaskList`. */
export function formatMaskList(entries: readonly MaskEntry[]): string {
  const nameOf = (entry: MaskEntry): string | undefined =>
    'name' in entry ? entry.name : [...GROUPS].find(([, kind]) => kind === entry.kind)?.[0];
  return entries.map((entry) => `${entry.active ? '' : '-'}${nameOf(entry)}`).join();
}

function parseName(name: string): MaskId | MaskGroup {
  const group = GROUPS.get(name);
  if (group) return { kind: group };
  const prefixes = LEARNED_SCOPES.map((scope) => learnedName(scope, ''));
  const isLearned = prefixes.some((prefix) => name.startsWith(prefix) && name !== prefix);
  return { kind: isLearned ? 'learned' : 'builtIn', name };
}

/** Learned masks are named after the files, so any such name is accepted, and one that is absent does nothing. */
export function checkMaskNames(entries: readonly MaskEntry[]): void {
  const builtIn = BUILT_IN_MASKS.map(({ name }) => name);
  for (const entry of entries) {
    if (entry.kind !== 'builtIn' || builtIn.includes(entry.name)) continue;
    const known = [...GROUPS.keys(), ...builtIn].join(', ');
    throw new InputError(`There is no mask named '${entry.name}'. Choose from ${known}.`);
  }
}
