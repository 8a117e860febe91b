// Runs inside the extension host.
import { appendFileSync } from 'node:fs';
import { format } from 'node:util';
import Mocha from 'mocha';

const TEST_TIMEOUT_MS = 180_000;

export interface SuiteOptions {
  /** The bundled test files. */
  files: string[];
  grep?: string;
  /** The extension host's console does not reach the terminal, so the report goes to this file. */
  report: string;
  /** Written only when the suite gets to its end. */
  result: string;
}

/** The entry point that VS Code calls. */
export async function run(): Promise<void> {
  const { files, grep, report, result }: SuiteOptions = JSON.parse(process.env.APPROX_DIFF_SUITE ?? '');
  Mocha.reporters.Base.consoleLog = (...parts) => appendFileSync(report, `${format(...parts)}\n`);
  const mocha = new Mocha({ timeout: TEST_TIMEOUT_MS, color: false, failZero: true, grep });
  files.forEach((file) => mocha.addFile(file));
  const failures = await new Promise<number>((resolve) => mocha.run(resolve));
  appendFileSync(result, String(failures));
}
