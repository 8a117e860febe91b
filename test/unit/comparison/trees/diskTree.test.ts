import assert from 'node:assert/strict';
import fs from 'node:fs';
import { mock } from 'node:test';
import { filesIn } from '../../../../src/comparison/runs/runFiles';
import { diskTree } from '../../../../src/comparison/trees/diskTree';
import { folderWith } from '../../cli/approxdiff';

describe('a folder on disk', () => {
  afterEach(() => mock.restoreAll());

  it("has files and folders where readdir reports links, as it does for OneDrive's", () => {
    const { path } = folderWith({ 'cloud/report.log': 'x\n' });
    const { readdirSync } = fs;
    const asLink = (name: string) => ({
      name,
      isFile: () => false,
      isDirectory: () => false,
      isSymbolicLink: () => true,
    });
    const { mock: listing } = mock.method(fs, 'readdirSync', (folder: string) => readdirSync(folder).map(asLink));
    const files = filesIn(diskTree('run', path('')), () => false);
    assert.deepEqual(
      files.map(({ kind, path }) => [kind, path]),
      [['file', 'cloud/report.log']],
    );
    assert.equal(listing.callCount(), 2);
  });
});
