import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { commands, ConfigurationTarget, Position, Uri, window, workspace } from 'vscode';
import type { Score } from '../../src/comparison/similarity';
import { randomKinds, textOfKinds } from '../unit/worker/texts';

function file(name: string, content: string | Buffer) {
  const [folder] = workspace.workspaceFolders ?? [];
  const uri = Uri.joinPath(folder.uri, name);
  writeFileSync(uri.fsPath, content);
  return uri;
}

const compare = (a: Uri, b: Uri) => commands.executeCommand<Score | undefined>('approxDiff.compare', a, b);

async function withSetting<T>(name: string, value: unknown, run: () => Thenable<T>) {
  await workspace.getConfiguration().update(name, value, ConfigurationTarget.Global);
  try {
    return await run();
  } finally {
    await workspace.getConfiguration().update(name, undefined, ConfigurationTarget.Global);
  }
}

describe('approxDiff.compare', () => {
  afterEach(() => commands.executeCommand('workbench.action.revertAndCloseActiveEditor'));

  it('compares two files', async () => {
    const score = await compare(file('old.txt', 'a\nb\nc\n'), file('new.txt', 'a\nc\nd\ne\n'));
    assert.deepEqual(score, { linesA: 3, linesB: 4, matched: 2, upperBound: 2 });
  });

  it('takes unsaved edits over what is on disk', async () => {
    const uri = file('edited.txt', 'a\nb\n');
    const editor = await window.showTextDocument(uri);
    await editor.edit((edit) => edit.insert(new Position(0, 0), 'typed\n'));
    const score = await compare(uri, file('typed.txt', 'typed\na\nb\n'));
    assert.deepEqual(score, { linesA: 3, linesB: 3, matched: 3, upperBound: 3 });
  });

  it('reads untitled and virtual documents', async () => {
    const provider = workspace.registerTextDocumentContentProvider('virtual', {
      provideTextDocumentContent: () => 'é\nb\n',
    });
    const untitled = await workspace.openTextDocument({ content: 'é\nx\n' });
    const score = await compare(untitled.uri, Uri.parse('virtual:/text'));
    provider.dispose();
    assert.deepEqual(score, { linesA: 2, linesB: 2, matched: 1, upperBound: 1 });
  });

  it('follows diffEditor.ignoreTrimWhitespace', async () => {
    const [a, b] = [file('plain.txt', 'a\nb\n'), file('indented.txt', '  a\nb\n')];
    assert.equal((await compare(a, b))?.matched, 2);
    assert.equal((await withSetting('diffEditor.ignoreTrimWhitespace', false, () => compare(a, b)))?.matched, 1);
  });

  it('follows the settings for masks, patterns and case', async () => {
    const [a, b] = [file('first.txt', 'job 1\nDone\n# x\n'), file('second.txt', 'job 2\ndone\n')];
    const matched = async () => (await compare(a, b))?.matched;
    assert.equal(await matched(), 0);
    assert.equal(await withSetting('approxDiff.masks', ['numbers'], matched), 1);
    assert.equal(await withSetting('approxDiff.maskPatterns', ['\\d', '^[Dd]'], matched), 2);
    assert.equal(await withSetting('approxDiff.ignoreCase', true, matched), 1);
    assert.equal((await withSetting('approxDiff.ignoreLines', ['^#'], () => compare(a, b)))?.linesA, 2);
  });

  it('follows files.encoding, and leaves unsaved text as it is', async () => {
    const legacy = file('legacy.txt', Buffer.from([0xe4, 0xa0, 0x0a]));
    const typed = await workspace.openTextDocument({ content: 'фа\n' });
    assert.equal((await withSetting('files.encoding', 'cp866', () => compare(legacy, typed.uri)))?.matched, 1);
  });

  it('follows approxDiff.split', async () => {
    const [a, b] = [file('one.json', '[1,2,3]\n'), file('two.json', '[1,7,3]\n')];
    assert.equal((await withSetting('approxDiff.split', ',', () => compare(a, b)))?.matched, 2);
  });

  it('follows approxDiff.budget and approxDiff.algorithm', async () => {
    const [a, b] = [1, 2].map((seed) => file(`hard${seed}.txt`, textOfKinds(randomKinds(20_000, seed))));
    const isExact = async () => compare(a, b).then((score) => score && score.matched === score.upperBound);
    assert.equal(await withSetting('approxDiff.budget', 30_000, isExact), true);
    assert.equal(await withSetting('approxDiff.budget', 0, isExact), false);
    assert.equal(await withSetting('approxDiff.algorithm', 'budgeted', isExact), false);
  });

  it('reads a file that VS Code hides from extensions', async () => {
    const lines = 600_000;
    const huge = file('huge.log', `${'x'.repeat(99)}\n`.repeat(lines));
    await assert.rejects(async () => workspace.openTextDocument(huge));
    const score = await compare(huge, file('one.log', `${'x'.repeat(99)}\n`));
    assert.deepEqual(score, { linesA: lines, linesB: 1, matched: 1, upperBound: 1 });
  });

  it('gives no result for a missing or a binary file', async () => {
    const text = file('text.txt', 'a\n');
    assert.equal(await compare(text, Uri.joinPath(text, '..', 'missing.txt')), undefined);
    assert.equal(await compare(text, file('zeros.bin', Buffer.alloc(4096))), undefined);
  });
});
