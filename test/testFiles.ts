import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { ROOT } from './project';

/** Reads `[FILE...] [--grep PATTERN]`. With no file named, it takes every test in the given folder of test/. */
export function selectTests(folderName: string): { files: string[]; grep?: string } {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { grep: { type: 'string', short: 'g' } },
  });
  if (positionals.length > 0) return { files: positionals.map((file) => resolve(file)), ...values };
  const folder = join(ROOT, 'test', folderName);
  const names = readdirSync(folder).filter((name) => name.endsWith('.test.ts'));
  return { files: names.sort().map((name) => join(folder, name)), ...values };
}
