import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { appendFileSync, readdirSync, readFileSync, renameSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import MarkdownIt from 'markdown-it';
import type { FormatName } from '../../../../src/comparison/export/formats';
import { ComparisonClient } from '../../../../src/worker/comparison/client';
import { ROOT, temporaryFolder } from '../../../project';
import { numberedLines } from '../texts';

describe('exports, and files that change on disk', () => {
  const OLD = numberedLines(50_000);
  const NEW = numberedLines(50_000, (line, number) => [number % 10_000 ? line : `${line} b`]);
  let client: ComparisonClient;
  let folder: string;
  const path = (name: string) => join(folder, name);

  async function compare(a: string, b: string, name = 'b') {
    folder = temporaryFolder();
    writeFileSync(path('a'), a);
    writeFileSync(path('b'), b);
    const request = {
      a: { kind: 'file', name: 'a', path: path('a') },
      b: { kind: 'file', name, path: path('b') },
      text: {},
      aligner: { algorithm: 'auto', seed: 1 },
      budgetSetting: 10_000,
    } as const;
    await new Promise<void>((resolve, reject) => {
      client = new ComparisonClient(request, ({ activity }) => {
        if (activity.kind === 'idle') resolve();
        if (activity.kind === 'failed') reject(new Error(activity.message));
      });
    });
  }
  afterEach(() => client.close());

  async function exported(format: FormatName) {
    await client.exportTo(path('out'), format);
    return readFileSync(path('out'), 'utf8');
  }

  it('writes what the command line prints', async () => {
    const block = numberedLines(20);
    await compare(OLD, NEW.slice(block.length) + block);
    const printed = (format: string) => {
      const args = [join(ROOT, 'dist', 'cli.js'), 'a', 'b', '--format', format, '--fail-below', '0'];
      return execFileSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
    };
    for (const format of ['summary', 'unified', 'markdown'] as const)
      assert.equal(await exported(format), printed(format));
    assert.deepEqual(JSON.parse(await exported('json')).moves, [[0, 20, 49_980, 50_000]]);
    assert.deepEqual(
      JSON.parse(await exported('json')),
      JSON.parse(printed('json').replace(/"milliseconds":{.*?},/, '')),
    );
  });

  it('keeps names and lines as text in Markdown', async () => {
    const markup = ['```', '<img src=x>', '[a](command:b)', '`` *c* www.example.com `'];
    await compare('one\n', markup.join('\n'), `${markup.join(' ')}\n# d`);
    const parser = new MarkdownIt({ html: true, linkify: true });
    const html = parser.render(await exported('markdown'));
    const tags = new Set(html.match(/(?<=<)\w+/g));
    assert.deepEqual([...tags].sort(), ['code', 'h1', 'h2', 'li', 'p', 'pre', 'strong', 'ul']);
    assert.ok(html.includes(`<code>${parser.utils.escapeHtml(markup.join(' '))}\\012# d</code>`));
    assert.ok(html.includes(parser.utils.escapeHtml(`-one\n+${markup.join('\n+')}\n`)));
  });

  it('does not write over a compared file under its new name', async () => {
    await compare('one\n', 'two\n');
    renameSync(path('b'), path('out'));
    await assert.rejects(exported('json'), /one of the compared files/);
    assert.equal(readFileSync(path('out'), 'utf8'), 'two\n');
  });

  const HARMLESS = {
    grown: () => appendFileSync(path('b'), 'more\n'),
    rotated: () => (renameSync(path('b'), path('b.1')), writeFileSync(path('b'), OLD)),
    deleted: () => rmSync(path('b')),
  };
  for (const [name, change] of Object.entries(HARMLESS)) {
    it(`keeps to the compared text of a file that has been ${name}`, async () => {
      await compare(OLD, NEW);
      change();
      assert.match(await exported('unified'), /\+line 50000 b\n$/);
    });
  }

  const HARMFUL = {
    'rewritten at the same size': () => writeFileSync(path('b'), NEW.replaceAll('line', 'LINE')),
    'rewritten larger': () => writeFileSync(path('b'), `x${NEW}`),
    truncated: () => truncateSync(path('b'), 10),
  };
  for (const [name, change] of Object.entries(HARMFUL)) {
    it(`gives no rows, messages or export of a file that has been ${name}`, async () => {
      await compare(OLD, NEW);
      writeFileSync(path('out'), 'an earlier export');
      change();
      const refusal = /b: the file (was rewritten|became shorter)/;
      await assert.rejects(client.methods.readRows({ side: 'b', line: 29_999 }, 5), refusal);
      await assert.rejects(client.methods.readMessages(), refusal);
      await assert.rejects(exported('unified'), refusal);
      assert.deepEqual(readdirSync(folder), ['a', 'b', 'out']);
      assert.equal(readFileSync(path('out'), 'utf8'), 'an earlier export');
    });
  }
});
