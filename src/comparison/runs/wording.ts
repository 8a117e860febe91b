// How the terminal and the editor put a file of a run into words.
import { describeValue } from '../../logs/values/hiddenValues';
import { counted } from '../../support/counting';
import { formatSimilarity, type Score } from '../similarity';
import type { FileComparison } from './compareRuns';

export function describeNames({ nameA, nameB }: FileComparison): string {
  return nameA && nameB && nameA !== nameB ? `${nameA} → ${nameB}` : (nameB ?? nameA ?? '');
}

/** "83%", "only in A", "binary, differs". */
export function describeOutcome(file: FileComparison): string {
  const { nameA, nameB, kind, equal } = file;
  if (kind === 'unreadable') return kind;
  if (nameA === null || nameB === null) return `only in ${nameA === null ? 'B' : 'A'}`;
  return kind === 'text'
    ? formatSimilarity({ ...(file as Score), isCutShort: file.cutShort })
    : `${kind}, ${equal ? 'equal' : 'differs'}`;
}

export function describeFiles(files: readonly FileComparison[]): string {
  const differing = files.filter(({ equal }) => !equal).length;
  const withSome = (field: 'newErrors' | 'values', what: string): string => {
    const count = files.filter((file) => file[field] > 0).length;
    return count > 0 ? `, ${count} with ${what}` : '';
  };
  const news = withSome('newErrors', 'new errors') + withSome('values', 'masked values of note');
  return `${differing || 'None'} of ${counted(files.length, 'file')} ${differing > 1 ? 'differ' : 'differs'}${news}`;
}

/** The likeliest cause, and the most telling of the masked values. */
export function describeNews({ firstError, firstValue }: FileComparison): { line: number; text: string }[] {
  const value = firstValue && { line: firstValue.example.line, text: describeValue(firstValue) };
  return [firstError, value].filter((news) => news !== undefined);
}
