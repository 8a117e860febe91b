import { readFileSync } from 'node:fs';

const LF = 10;

/** A file's lines without their ends. Latin-1 keeps one character for each byte, whatever the encoding. */
export function readLines(file: string): string[] {
  const lines = readFileSync(file, 'latin1').split('\n');
  if (lines.at(-1) === '') lines.pop();
  return lines;
}

export type Lines = Pick<string[], 'length' | 'at'>;

/** Like `readLines`, for a file too large for one string. */
export function indexLines(file: string): Lines {
  const bytes = readFileSync(file);
  const starts = [0];
  for (let at = 0; at < bytes.length; at++) if (bytes[at] === LF) starts.push(at + 1);
  if (starts.at(-1) !== bytes.length) starts.push(bytes.length + 1);
  return { length: starts.length - 1, at: (line) => bytes.toString('latin1', starts[line], starts[line + 1] - 1) };
}
