// A file name is bytes, and need not be UTF-8. As with Python's surrogateescape, each stray (invalid) byte is kept as a
// lone surrogate, so that different names stay different and the file can still be opened.
import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { STRAY_BYTE, STRAY_BYTE_BASE } from './quoting';

const MAX_SEQUENCE_LENGTH = 4;

export function decodeName(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  let name = '';
  for (let at = 0; at < bytes.length;) {
    let length = 1;
    while (length <= MAX_SEQUENCE_LENGTH && !isUtf8(bytes.subarray(at, at + length))) length++;
    const isStray = length > MAX_SEQUENCE_LENGTH;
    name += isStray ? String.fromCharCode(STRAY_BYTE_BASE + bytes[at]) : bytes.toString('utf8', at, at + length);
    at += isStray ? 1 : length;
  }
  return name;
}

/** The program's arguments with their stray bytes, which Node replaces with U+FFFD. Only Linux can recover them. */
export function exactArguments(): string[] {
  const args = process.argv.slice(2);
  if (process.platform !== 'linux' || !args.some((arg) => arg.includes('\ufffd'))) return args;
  const all = readFileSync('/proc/self/cmdline', 'latin1').split('\0').slice(0, -1);
  return all.slice(-args.length).map((arg) => decodeName(Buffer.from(arg, 'latin1')));
}

/** A path as the functions of `node:fs` need it. On Windows names are UTF-16, and have no stray bytes. */
export function systemPath(path: string): string | Buffer {
  if (!STRAY_BYTE.test(path) || process.platform === 'win32') return path;
  return Buffer.concat(
    Array.from(path, (character) =>
      STRAY_BYTE.test(character) ? Buffer.of(character.charCodeAt(0) - STRAY_BYTE_BASE) : Buffer.from(character),
    ),
  );
}
