import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { gzipSync } from 'node:zlib';
import type { TextOptions } from '../../../../src/text/options';
import { readPair } from '../../../../src/comparison/readPair';
import type { Source } from '../../../../src/text/sources/source';
import { bytesOf, useFolder } from '../reference';
import { encode } from 'iconv-lite';

type Content = string | Buffer;

const source = (name: string, content: Content): Source => ({ kind: 'bytes', name, bytes: Buffer.from(content) });
const read = (a: Content, b: Content, options: TextOptions = {}) => readPair(source('a', a), source('b', b), options);
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const openFiles = () => (existsSync('/dev/fd') ? readdirSync('/dev/fd').length : 0);

async function notesOfEqual(a: Content, b: Content, options?: TextOptions) {
  const pair = await read(a, b, options);
  pair.close();
  assert.deepEqual(pair.problem.a, pair.problem.b);
  return pair.notes.join(' ');
}

describe('the same text saved another way', () => {
  const text = 'café “one”\ntwo €\n';
  const western = bytesOf('caf\xe9 \x93one\x94\ntwo \x80\n');
  const packed = gzipSync(text);
  const cases: [string, Content, string][] = [
    ['alike', text, ''],
    ['gzip', packed, 'Only B is compressed with gzip.'],
    [
      'two members',
      Buffer.concat([text.slice(0, 4), text.slice(4)].map((part) => gzipSync(part))),
      'Only B is compressed with gzip.',
    ],
    ['UTF-16LE', utf16(text), 'A is UTF-8, B is UTF-16LE.'],
    ['UTF-16BE', utf16(text).swap16(), 'A is UTF-8, B is UTF-16BE.'],
    ['UTF-16 and BOM', utf16(`\ufeff${text}`), 'A is UTF-8, B is UTF-16LE. Only B starts with a byte order mark.'],
    ['packed UTF-16', gzipSync(utf16(text)), 'Only B is compressed with gzip. A is UTF-8, B is UTF-16LE.'],
    ['a code page', western, 'A is UTF-8, B is windows-1252. B is not valid UTF-8; windows-1252 is a guess.'],
    ['CRLF', text.replaceAll('\n', '\r\n'), 'A ends lines with LF, B ends lines with CRLF.'],
    ['no final newline', text.trimEnd(), 'Only A has a final newline.'],
  ];
  for (const [name, content, notes] of cases)
    it(`is equal with a note: ${name}`, async () => assert.equal(await notesOfEqual(text, content), notes));

  it('finds UTF-16 that has hardly any ASCII', async () => {
    const chinese = '服务已经启动\n正在读取配置\n上传完成\n';
    assert.match(await notesOfEqual(chinese, utf16(chinese)), /UTF-16LE/);
  });

  it('guesses a code page from the other file', async () => {
    assert.match(await notesOfEqual('Мир 1\n', bytesOf('\xcc\xe8\xf0 1\n')), /windows-1251 is a guess/);
    assert.match(await notesOfEqual('日本語\n', bytesOf('\x93\xfa\x96\x7b\x8c\xea\n')), /shift_jis is a guess/);
  });

  it('takes the names of files.encoding, and refuses others', async () => {
    assert.equal(await notesOfEqual('é\n', bytesOf('\x82\n'), { encoding: 'cp437' }), 'A is UTF-8, B is cp437.');
    for (const encoding of ['utf8bom', 'utf16le', 'windows1252', 'iso885916', 'koi8t', 'big5hkscs', 'shiftjis'])
      assert.equal(await notesOfEqual(text, text, { encoding }), '');
    await assert.rejects(read(text, text, { encoding: 'morse' }), /unknown encoding 'morse'/);
  });

  it('sees a code page that shows only late, and characters that chunks cut', async () => {
    const late = `${'plain\n'.repeat(100_000)}café\n`;
    assert.match(await notesOfEqual(late, bytesOf(late)), /windows-1252/);
    const wide = 'a😀é\n'.repeat(150_000);
    assert.equal(await notesOfEqual(wide, utf16(wide)), 'A is UTF-8, B is UTF-16LE.');
  });

  it('reads a stray byte alike on both sides', async () => {
    const { problem } = await read(bytesOf('x\xff\nx\xfe\n'), bytesOf('x\xff\n\xc3\xa9\xc3\xa9\n'));
    assert.deepEqual([...problem.a, ...problem.b], [0, 1, 0, 2]);
  });

  it('takes blocks of NULs for damage to a text', async () => {
    for (const damaged of [`one\n${'\0'.repeat(4096)}two\n`, `${'\0'.repeat(20_000)}one\ntwo\n`])
      assert.equal((await read('', damaged)).b.lineCount, 2);
    await assert.rejects(read('', '\0'.repeat(20_000)), /b: is a binary file/);
  });

  it('keeps the bytes in strict mode', async () => {
    const { b } = await read(text, western, { strict: true });
    assert.deepEqual(Buffer.from(b.bytesAt(0, b.offsetOf(b.lineCount))), western);
  });

  it('says what is wrong with a gzip file', async () => {
    for (const length of [2, 11])
      await assert.rejects(read(text, packed.subarray(0, length)), /b: the gzip data is truncated/);
    assert.match((await read(text, packed.subarray(0, -1))).notes.join(' '), /B is cut off/);
    const wrongSum = Buffer.from(packed).fill(0, packed.length - 8, packed.length - 4);
    await assert.rejects(read(text, wrongSum), /b: the gzip data is damaged/);
    await assert.rejects(read(text, gzipSync(Buffer.alloc(5_000_000))), /b: is a binary file/);
  });
});

describe('temporary copies', () => {
  const { path } = useFolder();
  const large = `${'x'.repeat(999)}\n`.repeat(5000);
  const usual = tmpdir();
  const useTemporary = (folder: string) => Object.assign(process.env, { TMPDIR: folder, TEMP: folder });
  afterEach(() => useTemporary(usual));

  it('have no name, and are closed with the pair', async () => {
    mkdirSync(path('temporary'));
    useTemporary(path('temporary'));
    const before = openFiles();
    const pair = await read(large, gzipSync(large));
    assert.deepEqual(pair.problem.a, pair.problem.b);
    assert.deepEqual(readdirSync(path('temporary')), []);
    pair.close();
    assert.equal(openFiles(), before);
  });

  it('name their folder when it fails', async () => {
    useTemporary(path('gone'));
    await assert.rejects(read('', gzipSync(large)), /b: cannot keep a temporary copy in .*gone: no such file/);
  });

  for (const platform of ['linux', 'darwin'])
    describe(`of named pipes, read as on ${platform}`, () => {
      const pipePath = (name: string) => path(`${name} on ${platform}`);
      const pipe = (name: string): Source => ({ kind: 'file', name, path: pipePath(name) });
      const realPlatform = process.platform;
      before(function () {
        // Reading a pipe as a socket, as on Linux, may hang on macOS.
        if (realPlatform === 'darwin' && platform !== realPlatform) this.skip();
        if (spawnSync('mkfifo', [pipePath('first'), pipePath('second')]).status !== 0) this.skip();
        Object.defineProperty(process, 'platform', { value: platform });
      });
      after(() => Object.defineProperty(process, 'platform', { value: realPlatform }));

      it('wait for one writer that feeds the second side first', async () => {
        const reading = readPair(pipe('first'), pipe('second'), {});
        for (const name of ['second', 'first']) await writeFile(pipePath(name), large);
        const pair = await reading;
        pair.close();
        assert.deepEqual([pair.a.lineCount, pair.b.lineCount], [5000, 5000]);
      });

      it('stop waiting when cancelled, or when the other side fails', async () => {
        const signal = AbortSignal.timeout(20);
        await assert.rejects(readPair(pipe('first'), pipe('second'), {}, { signal }), { name: 'TimeoutError' });
        await assert.rejects(readPair(pipe('first'), pipe('missing'), {}), /missing: no such file/);
      });
    });
});

describe('the encoding auto', () => {
  for (const [encoding, text] of [
    ['shift_jis', '12:00:01 INFO データベースに接続できませんでした。もう一度お試しください'],
    ['windows-1251', '12:00:01 INFO не удалось подключиться к базе данных, повторите попытку позже'],
    ['windows-1252', "12:00:01 INFO la connexion à la base de données a échoué, réessayez après l'arrêt"],
  ]) {
    it(`finds ${encoding} with no other text to go by`, async () => {
      const pair = await read('plain\n', encode(text, encoding), { encoding: 'auto' });
      assert.equal(pair.b.readText(0, 1), text);
    });
  }
});
