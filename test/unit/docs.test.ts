// The manual is held to the product. After a change of output, `UPDATE_DOCS=1 npx mocha test/unit/docs.test.ts`.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import manifest from '../../package.json';
import { ROOT, temporaryFolder } from '../project';
import { CLI, NODE } from './cli/approxdiff';

const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md'))
    .map((name) => join('docs', name)),
];

/** Commands that start with `$ `, each followed by its output. */
const SESSION = /(?<=^```console\n)[^]*?(?=^```$)/gm;

const read = (page: string) => readFileSync(join(ROOT, page), 'utf8');
const withoutCode = (text: string) => text.replace(/^```[^]*?^```$/gm, '');

/** Runs a session's commands in a copy of docs/examples, and writes it out again with what they printed. */
function replay(session: string) {
  const [cwd, bin] = [temporaryFolder(), temporaryFolder()];
  cpSync(join(ROOT, 'docs', 'examples'), cwd, { recursive: true });
  writeFileSync(join(bin, 'approxdiff'), `#!/bin/sh\nexec '${NODE}' '${CLI}' "$@"\n`, { mode: 0o755 });
  const env = { PATH: bin + delimiter + process.env.PATH, HOME: bin, GIT_CONFIG_NOSYSTEM: '1' };
  const outputOf = (command: string) => spawnSync('sh', ['-c', `exec 2>&1; ${command}`], { cwd, env }).stdout;
  return Array.from(session.matchAll(/^\$ (.*)\n/gm), ([line, command]) => line + outputOf(command)).join('');
}

function anchorsOf(file: string) {
  const headings = withoutCode(readFileSync(file, 'utf8')).matchAll(/^#+ (.*)/gm);
  return Array.from(headings, ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

describe('the manual', () => {
  for (const page of PAGES.filter((page) => read(page).includes('```console')))
    it(`shows what the commands of ${page} print`, function () {
      if (process.platform === 'win32') this.skip();
      const replayed = read(page).replace(SESSION, replay);
      if (process.env.UPDATE_DOCS) writeFileSync(join(ROOT, page), replayed);
      assert.equal(read(page), replayed);
    });

  it('has no output that is not replayed', () => {
    for (const page of PAGES) assert.doesNotMatch(read(page).replace(SESSION, ''), /^\s*\$ /m, page);
  });

  it('has no broken link', () => {
    const broken = PAGES.flatMap((page) =>
      Array.from(withoutCode(read(page)).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g))
        .filter(([, path, anchor]) => {
          const target = path ? join(ROOT, dirname(page), path) : join(ROOT, page);
          return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
        })
        .map(([link]) => `${page}: ${link}`),
    );
    assert.deepEqual(broken, []);
  });

  it('starts each step to the headline at a name that its file exports', () => {
    const steps = [...read('docs/architecture.md').matchAll(/\| `(\w+)` +\| `(\S+\.tsx?)` +\|/g)];
    assert.ok(steps.length > 0);
    for (const [, name, file] of steps) assert.match(read(join('src', file)), new RegExp(`export [a-z ]+ ${name}\\b`));
  });

  it('names every setting and flag', () => {
    const manual = PAGES.map(read).join('');
    const help = spawnSync(NODE, [CLI, '--help'], { encoding: 'utf8' }).stdout;
    const flags = Array.from(help.matchAll(/^ {2}(-[\w-]+)(?:, (--[\w-]+))?/gm), ([, ...names]) => names);
    const settings = Object.keys(manifest.contributes.configuration.properties).map((name) => [name]);
    const isNamed = (name?: string) => name !== undefined && new RegExp(`\`${name}[\` []`).test(manual);
    assert.ok(flags.length > 0);
    assert.deepEqual(
      [...flags, ...settings].filter((names) => !names.some(isNamed)),
      [],
    );
  });
});
