import { statSync, type Stats } from 'node:fs';
import { systemPath } from './fileNames';

/** Whoever opens the path reports what is wrong with it. */
export function statOrNothing(path: string): Stats | undefined {
  try {
    return statSync(systemPath(path));
  } catch {
    return undefined;
  }
}
