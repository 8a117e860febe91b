import { statSync, type Stats } from 'node:fs';
import { systemPath } from './fileNames';

/** Undefined on any error. The code that later opens the path reports the error. */
export function statOrNothing(path: string): Stats | undefined {
  try {
    return statSync(systemPath(path));
  } catch {
    return undefined;
  }
}
