import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { resolveCliPathFromVSCodeExecutablePath } from '@vscode/test-electron';
import { downloadDirToExecutablePath } from '@vscode/test-electron/out/util';
import { desktopExecutable } from '../../host/desktopExecutable';
import { run, temporaryFolder } from '../../project';

describe('starting desktop VS Code', () => {
  const download = temporaryFolder();
  const contents = join(download, 'Visual Studio Code.app', 'Contents');

  function onMacWith(entries: Record<string, string>) {
    const lines = Object.entries(entries).map(([key, value]) => `\t<key>${key}</key>\n\t<string>${value}</string>\n`);
    mkdirSync(contents, { recursive: true });
    writeFileSync(join(contents, 'Info.plist'), `<plist version="1.0">\n<dict>\n${lines.join('')}</dict>\n</plist>\n`);
    return desktopExecutable(downloadDirToExecutablePath(download, 'darwin-arm64'), 'darwin');
  }

  it('takes the program that a macOS bundle names, and finds the command line from there', () => {
    for (const name of ['Code', 'Code - Insiders', 'Electron']) {
      const executable = onMacWith({ CFBundleDisplayName: 'Other', CFBundleExecutable: name, CFBundleName: 'Other' });
      assert.equal(executable, join(contents, 'MacOS', name));
      const cli = resolveCliPathFromVSCodeExecutablePath(executable, 'darwin-arm64');
      assert.equal(cli, join(contents, 'Resources', 'app', 'bin', 'code'));
    }
  });

  it('says so when the bundle names none', () => {
    assert.throws(() => onMacWith({ CFBundleName: 'Code' }), /Info\.plist names no CFBundleExecutable/);
  });

  it('takes the reported program on Windows and Linux', () => {
    const onWindows = desktopExecutable(downloadDirToExecutablePath(download, 'win32-x64-archive'), 'win32');
    assert.equal(onWindows, join(download, 'Code.exe'));
    const onLinux = desktopExecutable(downloadDirToExecutablePath(download, 'linux-x64'), 'linux');
    assert.equal(onLinux, join(download, 'code'));
  });

  it('passes arguments whole, whatever a shell would make of them', () => {
    const args = ['--extensionTestsPath=C:\\Users\\Ann Lee\\suite.js', 'a&b %PATH% $HOME "c"'];
    const echo = 'process.exitCode = Number(JSON.stringify(process.argv.slice(1)) !== process.env.EXPECTED)';
    const env = { ...process.env, EXPECTED: JSON.stringify(args) };
    assert.doesNotThrow(() => run(process.execPath, ['-e', echo, '--', ...args], { env }));
  });
});
