// How the terminal and the editor put a file of a run into words.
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
  return kind === 'text' ? formatSimilarity(file as Score) : `${kind}, ${equal ? 'equal' : 'differs'}`;
}

export function describeFiles(files: readonly FileComparison[]): string {
  const differing = files.filter(({ equal }) => !equal).length;
  const failing = files.filter(({ newErrors }) => newErrors > 0).length;
  const errors = failing > 0 ? `, ${failing} with new errors` : '';
  return `${differing || 'None'} of ${counted(files.length, 'file')} ${differing > 1 ? 'differ' : 'differs'}${errors}`;
}
