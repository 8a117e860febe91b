// Other programs that tests check us against. CI has them all, and elsewhere a test is skipped without its own.
import { spawnSync } from 'node:child_process';

const askVersion = (program: string) => spawnSync(program, ['--version'], { encoding: 'utf8' });

export const areInstalled = (...programs: string[]) => programs.every((program) => !askVersion(program).error);

export const isGnu = (program: string) => /GNU/.test(askVersion(program).stdout ?? '');
