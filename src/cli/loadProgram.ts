// Compiling the program would take a third of a small comparison's time, so the build keeps V8's bytecode beside it.
// V8 refuses the bytecode of another version or of other flags, and then compiles as usual.
import { existsSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { Script } from 'node:vm';
import { distPath } from '../dist';
import type * as Program from './program';

/** What the bundle evaluates to: see `AS_FUNCTION` in build.mjs. */
type Factory = (module: object, load: NodeJS.Require, filename: string, folder: string) => typeof Program;

export function loadProgram(): typeof Program {
  const filename = distPath('program.js');
  const bytecode = distPath(`program.${process.platform}-${process.arch}.bytecode`);
  const cachedData = existsSync(bytecode) ? readFileSync(bytecode) : undefined;
  const factory = new Script(readFileSync(filename, 'utf8'), { filename, cachedData }).runInThisContext() as Factory;
  return factory({}, require, filename, dirname(filename));
}
