// How the terminal and the editor put a file of a run into words.
import { describeValue } from '../../logs/values/compareValues';
import { pluralize, formatCount } from '../../support/counting';
import { FINDING_LABELS, MINOR_KINDS } from '../findings/finding';
import { formatSimilarity, type Score } from '../similarity';
import type { FileComparison } from './compareRuns';

/** "a.log → b.log", "app.log (3 parts)". */
export function describeNames({ nameA, nameB, partsA, partsB }: FileComparison): string {
  const [a, b] = [withParts(nameA, partsA), withParts(nameB, partsB)];
  return a && b && a !== b ? `${a} → ${b}` : (b ?? a ?? '');
}

function withParts(name: string | null, parts?: readonly string[]): string | null {
  return parts ? `${name} (${pluralize(parts.length, 'part')})` : name;
}

/** "83%", "only in A", "binary, differs". */
export function describeOutcome(file: FileComparison): string {
  const { nameA, nameB, kind, equal } = file;
  if (kind === 'unreadable') return kind;
  if (nameA === null || nameB === null) return `only in ${nameA === null ? 'B' : 'A'}`;
  if (kind !== 'text') return `${kind}, ${equal ? 'equal' : 'differs'}`;
  const figure = formatSimilarity({ ...(file as Score), isCutShort: file.cutShort });
  return file.trouble ? `${figure} of a part` : figure;
}

/** `excluded` counts the files and folders that the user's wildcards left out. */
export function describeFiles(files: readonly FileComparison[], excluded: number): string {
  const differing = files.filter(isKnownToDiffer).length;
  const unread = files.filter(({ trouble }) => trouble).length;
  const withSome = (field: 'newErrors' | 'values', what: string): string => {
    const count = files.filter((file) => file[field] > 0).length;
    return count > 0 ? `, ${count} with ${what}` : '';
  };
  const notable = withSome('newErrors', 'new errors') + withSome('values', 'masked values of note');
  const omissions = [
    unread && `${formatCount(unread)} not read in full`,
    excluded && `${formatCount(excluded)} excluded`,
  ];
  const count = differing === 0 && unread === 0 ? 'None' : `${unread > 0 ? 'At least ' : ''}${differing}`;
  const headline = `${count} of ${pluralize(files.length, 'file')} ${differing > 1 ? 'differ' : 'differs'}${notable}`;
  return [headline, ...omissions.filter(Boolean)].join('; ');
}

/** The file's first finding, its first error and its most significant masked value, where it has them. */
export function describeFindings({ firstFinding, firstError, firstValue }: FileComparison): string[] {
  const at = (line: number, text: string): string => `line ${line + 1}: ${text}`;
  const isOfOwnKind = firstFinding && !['error', 'value', ...MINOR_KINDS].includes(firstFinding.kind);
  return [
    ...(isOfOwnKind ? [`${FINDING_LABELS[firstFinding.kind]}: ${firstFinding.text}`] : []),
    ...(firstError ? [at(firstError.line, firstError.text)] : []),
    ...(firstValue ? [at(firstValue.example.line, describeValue(firstValue))] : []),
  ];
}

/** A file that was not read in full is never `equal`, but is known to differ only if the part that was read does. */
export function isKnownToDiffer({ equal, trouble, matched, linesA, linesB }: FileComparison): boolean {
  return trouble ? matched !== null && (matched !== linesA || matched !== linesB) : !equal;
}
