import assert from 'node:assert/strict';
import { rmSync, truncateSync, writeFileSync } from 'node:fs';
import {
  CancellationError,
  CancellationTokenSource,
  commands,
  ConfigurationTarget,
  EventEmitter,
  extensions,
  FileType,
  Uri,
  window,
  workspace,
  type FileSystemProvider,
} from 'vscode';
import type { ApproxDiffApi } from '../../src/api';
import { randomKinds, textOfKinds } from '../unit/worker/texts';

describe('the command and the API, called by programs', () => {
  const inWorkspace = (name: string) => Uri.joinPath((workspace.workspaceFolders ?? [])[0].uri, name);
  const text = (content: string) => ({ name: 'text', text: content });
  const tabs = () => window.tabGroups.all.flatMap((group) => group.tabs.map(({ label }) => label));
  const tabsChange = () =>
    new Promise((resolve) => {
      const listener = window.tabGroups.onDidChangeTabs(() => resolve(listener.dispose()));
    });
  const counts = { linesA: 2, linesB: 2, matched: 1, upperBound: 1 };
  const result = { ...counts, exact: true, similarity: { lower: 0.5, upper: 0.5 } };
  let api: ApproxDiffApi;

  before(async () => {
    api = await extensions.getExtension('approx-diff.approx-diff')?.activate();
    writeFileSync(inWorkspace('left 1.txt').fsPath, 'a\nb\n');
    writeFileSync(inWorkspace('right.txt').fsPath, 'a\nc\n');
  });
  beforeEach(() => commands.executeCommand('workbench.action.closeAllEditors'));

  it('the command takes a URI as text or JSON, and absolute and relative paths', async () => {
    const left = inWorkspace('left 1.txt');
    for (const first of [left.toString(), { scheme: 'file', path: left.path }, left.fsPath, 'left 1.txt'])
      assert.deepEqual(await commands.executeCommand('approxDiff.compare', first, 'right.txt'), counts);
  });

  it('the command answers the list of a key binding or a task with text', async () => {
    assert.equal(await commands.executeCommand('approxDiff.compare', ['left 1.txt', 'right.txt']), '50%');
  });

  it('measure shows nothing, and open shows a panel', async () => {
    assert.deepEqual(Object.keys(api), ['version', 'measure', 'open']);
    assert.deepEqual(await api.measure(inWorkspace('left 1.txt'), text('a\nc\n')), result);
    assert.deepEqual(tabs(), []);
    assert.deepEqual(await api.open(text('a\nb\n'), inWorkspace('right.txt')), result);
    // The window tells the extension host of a new tab in its own time.
    while (tabs().length === 0) await tabsChange();
    assert.deepEqual(tabs(), ['text ≈ right.txt']);
  });

  it("measure follows the settings of a file's language, and the encoding of its document", async () => {
    const matched = async (ending: string, contents: (string | Buffer)[]) => {
      const [a, b] = contents.map((content, side) => {
        writeFileSync(inWorkspace(`${side}.${ending}`).fsPath, content);
        return inWorkspace(`${side}.${ending}`);
      });
      return (await api.measure(a, b)).matched;
    };
    // VS Code's own defaults turn `diffEditor.ignoreTrimWhitespace` off for YAML.
    assert.deepEqual([await matched('txt', ['a\n', ' a\n']), await matched('yml', ['a\n', ' a\n'])], [1, 0]);

    // "да" in two code pages.
    const contents = [Buffer.from([0xe4, 0xe0]), Buffer.from([0xa4, 0xa0])];
    assert.equal(await matched('ini', contents), 0);
    await workspace.openTextDocument(inWorkspace('1.ini'), { encoding: 'cp866' });
    const settings = workspace.getConfiguration('files', { languageId: 'ini' });
    await settings.update('encoding', 'windows1251', ConfigurationTarget.Global, true);
    assert.equal((await api.measure(inWorkspace('0.ini'), inWorkspace('1.ini'))).matched, 1);
  });

  it('measure rejects on a missing file, a wrong argument and a cancel', async () => {
    await assert.rejects(api.measure(inWorkspace('missing.txt'), text('')), /missing\.txt: no such file/);
    await assert.rejects(api.measure('a path' as never, text('')), TypeError);
    const source = new CancellationTokenSource();
    const measuring = api.measure(text('a'), text('b'), { token: source.token });
    source.cancel();
    await assert.rejects(measuring, CancellationError);
  });

  it('all resolve at a first result that is cut short, in the same shapes', async () => {
    const [a, b] = [1, 2].map((seed) => {
      const uri = inWorkspace(`kinds${seed}.txt`);
      writeFileSync(uri.fsPath, textOfKinds(randomKinds(5000, seed)));
      return uri;
    });
    const setBudget = (value?: number) =>
      workspace.getConfiguration().update('approxDiff.budget', value, ConfigurationTarget.Global);
    await setBudget(0);
    try {
      for (const first of [await api.measure(a, b), await api.open(a, b)])
        assert.deepEqual([first?.exact, Object.keys(first ?? {})], [false, Object.keys(result)]);
      assert.deepEqual(
        Object.keys(await commands.executeCommand<object>('approxDiff.compare', a, b)),
        Object.keys(counts),
      );
      assert.match(await commands.executeCommand('approxDiff.compare', [a, b]), /^at least \d+%$/);
    } finally {
      await setBudget(undefined);
    }
  });

  it('both methods reject a pair that would not fit in memory', async function () {
    // Elsewhere the hole in this file takes no space. Its start makes a sample suggest billions of lines.
    if (process.platform === 'win32') this.skip();
    const vast = inWorkspace('vast.log');
    // The stray byte ends the check for UTF-8, which would read it all.
    writeFileSync(vast.fsPath, Buffer.concat([Buffer.from('éé'), Buffer.of(0xff), Buffer.alloc(1_000_000, '\n')]));
    truncateSync(vast.fsPath, 2 ** 39);
    try {
      for (const method of [api.measure, api.open])
        await assert.rejects(method(vast, text('a')), /Not enough memory to compare vast\.log and text: .* GB or more/);
    } finally {
      rmSync(vast.fsPath);
    }
  });

  it('a virtual file system is read through VS Code', async () => {
    const refuse = () => assert.fail('Nothing may be written.');
    const provider = {
      createDirectory: refuse,
      writeFile: refuse,
      delete: refuse,
      rename: refuse,
      onDidChangeFile: new EventEmitter().event,
      watch: () => ({ dispose: () => undefined }),
      stat: () => ({ type: FileType.File, ctime: 0, mtime: 0, size: 4 }),
      readDirectory: () => [],
      readFile: ({ path }: Uri) => Buffer.from(`a\n${path}\n`),
    } as unknown as FileSystemProvider;
    // No other test may use this scheme: VS Code goes on taking it for a file system after its provider has gone.
    const registration = workspace.registerFileSystemProvider('archive', provider, { isReadonly: true });
    try {
      assert.deepEqual(await commands.executeCommand('approxDiff.compare', 'archive:/x', 'archive:/y'), counts);
    } finally {
      registration.dispose();
    }
  });
});
