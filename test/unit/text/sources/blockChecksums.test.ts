import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { closeStore, readBytes } from '../../../../src/text/sources/byteStore';
import { openSource } from '../../../../src/text/sources/openSource';
import { temporaryFolder } from '../../../project';

describe('a checksummed file', () => {
  const path = join(temporaryFolder(), 'file');
  const SIZE = 100_001;
  const content = Buffer.from(Array.from({ length: SIZE }, (_, at) => at % 251));

  it('gives the same bytes as on the first read, or fails', async () => {
    const offset = fc.noBias(fc.nat(SIZE - 1));
    const property = fc.asyncProperty(offset, offset, offset, fc.nat(7), async (start, length, changed, bit) => {
      writeFileSync(path, content);
      const { store } = await openSource({ kind: 'file', name: 'file', path, checksummed: true });
      try {
        assert.ok(readBytes(store, 0, Buffer.alloc(SIZE)).equals(content));
        const grown = Buffer.concat([content, Buffer.from('more')]);
        writeFileSync(path, grown);
        assert.ok(readBytes(store, start, Buffer.alloc(length)).equals(content.subarray(start, start + length)));
        grown[changed] ^= 1 << bit;
        writeFileSync(path, grown);
        assert.throws(() => readBytes(store, changed, Buffer.alloc(1)), /file: the file was rewritten/);
      } finally {
        closeStore(store);
      }
    });
    await fc.assert(property);
  });
});
