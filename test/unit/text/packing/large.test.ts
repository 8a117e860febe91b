import assert from 'node:assert/strict';
import { assertSame, logOf, needs, noiseOf, opened, packed } from './packed';

const MIN_PACKED_SIZE = 10 * 2 ** 20;

const COMMANDS = [
  'gzip -1 -c input',
  'xz -0 -T2 -c input',
  'zstd -1 -c input',
  'zstd --long=30 -c input',
  'bzip2 -1 -c input',
  'tar -cf - input',
  'zip -q -1 - input',
  ...['Deflate64', 'BZip2', 'LZMA'].map((method) => `7z a -tzip -mx1 -mm=${method} out.zip input; mv out.zip out`),
  '7z a -mx1 out.7z input; mv out.7z out',
];

describe('10 MB of packed data are read from', () => {
  let input: Buffer;
  before(() => {
    const printable = Array.from({ length: 95 }, (_, at) => 32 + at);
    input = Buffer.concat([logOf(50_000), noiseOf(12_500_000, [10, ...printable]), logOf(50_000)]);
  });

  for (const command of COMMANDS)
    it(command, async function () {
      needs(this, command.split(' ')[0]);
      const bytes = packed(command, { input });
      assert.ok(bytes.length >= MIN_PACKED_SIZE, `only ${bytes.length} bytes`);
      assertSame((await opened(bytes)).bytes, input);
    });
});
