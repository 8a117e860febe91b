import { readFileSync } from 'node:fs';

/** A file's lines without their ends. Latin-1 keeps one character for each byte, whatever the encoding. */
export function readLines(file: string): string[] {
  const lines = readFileSync(file, 'latin1').split('\n');
  if (lines.at(-1) === '') lines.pop();
  return lines;
}
