// Git takes any status but 0 for a crash of its diff program, unless it has been told to trust the status.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ExitCode } from '../exitCode';

/** An older git has no `trustExitCode`, and stops at status 1 whatever the settings say. */
const FIRST_TRUSTING_VERSION = { major: 2, minor: 46 };

const TRUE = /^(?:true|yes|on|-?0*[1-9]\d*)$/i;

/** The exit code when git calls us as its external diff for the file at `path`. */
export function exitCodeForGit(differs: boolean, path: string): ExitCode {
  return differs && isTrusted(path) && supportsTrustExitCode() ? ExitCode.different : ExitCode.same;
}

/** `git difftool` sets this variable from `--trust-exit-code` and `difftool.trustExitCode`. */
export function isTrustedByDifftool(): boolean {
  return process.env.GIT_DIFFTOOL_TRUST_EXIT_CODE === 'true';
}

/**
 * Git looks for its diff program in a diff driver, then in GIT_EXTERNAL_DIFF, then in `diff.external`. Each of the
 * three has its own setting for trusting the exit code.
 */
function isTrusted(path: string): boolean {
  const settings = diffSettings();
  const hasDrivers = [...settings.keys()].some((key) => key.endsWith('.command'));
  const driver = hasDrivers ? askGit('check-attr', '-z', 'diff', '--', path).split('\0').at(2) : undefined;
  if (driver && settings.has(`diff.${driver}.command`))
    return TRUE.test(settings.get(`diff.${driver}.trustexitcode`) ?? '');
  const { GIT_EXTERNAL_DIFF, GIT_EXTERNAL_DIFF_TRUST_EXIT_CODE } = process.env;
  const isSetByConfig = GIT_EXTERNAL_DIFF === undefined && settings.has('diff.external');
  return TRUE.test((isSetByConfig ? settings.get('diff.trustexitcode') : GIT_EXTERNAL_DIFF_TRUST_EXIT_CODE) ?? '');
}

function diffSettings(): Map<string, string> {
  const records = askGit('config', '-z', '--get-regexp', String.raw`^diff\.`).split('\0');
  // A key with no value is true.
  return new Map(records.map((record) => record.split('\n')).map(([key, value = 'true']) => [key, value]));
}

/** Whether the calling git honours `trustExitCode`. A caller that is not git has no version, and is assumed to. */
function supportsTrustExitCode(): boolean {
  const [, major, minor] = /(\d+)\.(\d+)/.exec(askGit('version')) ?? [];
  if (major === undefined) return true;
  return (Number(major) - FIRST_TRUSTING_VERSION.major || Number(minor) - FIRST_TRUSTING_VERSION.minor) >= 0;
}

/** The output of the git that called us, which need not be the one on the PATH. Empty if git is not the caller. */
function askGit(...args: string[]): string {
  const folder = process.env.GIT_EXEC_PATH;
  return (folder && spawnSync(join(folder, 'git'), args, { encoding: 'utf8', windowsHide: true }).stdout) || '';
}
