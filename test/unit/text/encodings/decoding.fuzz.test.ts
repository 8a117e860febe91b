import assert from 'node:assert/strict';
import { isUtf8 } from 'node:buffer';
import fc from 'fast-check';
import { decodeStore, repairStore } from '../../../../src/text/encodings/codePages';
import { classifyUtf8 } from '../../../../src/text/encodings/utf8';
import { storeOf } from '../storeOf';

/** Where `chunksOf` first cuts a store. */
const CHUNK_END = 256 * 1024;

/** Windows-1252 differs from Latin-1 from 0x80 to 0x9f. */
const WESTERN_ROWS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function referenceRepair(bytes: Buffer) {
  let text = '';
  for (let at = 0; at < bytes.length;) {
    const sequence = [1, 2, 3, 4].map((length) => bytes.subarray(at, at + length)).find((part) => isUtf8(part));
    text += sequence?.toString() ?? WESTERN_ROWS[bytes[at] - 0x80] ?? String.fromCharCode(bytes[at]);
    at += sequence?.length ?? 1;
  }
  return text;
}

const texts = fc.string({ unit: fc.oneof(fc.constantFrom(...'a\né日😀\ufeff'), fc.string({ unit: 'binary' })) });
const edgeBytes = fc.constantFrom(0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc0, 0xc2, 0xe0, 0xed, 0xf0, 0xf4, 0xf5, 0xff);
const damagedTexts = fc
  .array(fc.oneof(texts, fc.array(edgeBytes, { maxLength: 4 })), { maxLength: 5 })
  .map((parts) => Buffer.concat(parts.map((part) => Buffer.from(part))));

/** Puts blanks before the bytes, so that the first chunk ends within the bytes. */
function cutAt(cut: number, bytes: Buffer, blank = Buffer.from(' ')) {
  const blanks = Math.floor((CHUNK_END - (cut % (bytes.length + 1))) / blank.length);
  return { blanks, store: storeOf(Buffer.concat([Buffer.alloc(blanks * blank.length, blank), bytes])) };
}

function utf32(text: string) {
  return Buffer.from(Uint32Array.from([...text], (character) => character.codePointAt(0)).buffer);
}

const ENCODERS = {
  'UTF-16LE': (text) => Buffer.from(text, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(text, 'utf16le').swap16(),
  'UTF-32LE': utf32,
  'UTF-32BE': (text) => utf32(text).swap32(),
};

/** Each piece is encoded on its own, so none may end within a character. */
const joined = (pieces: Iterable<string>) => Buffer.concat(Array.from(pieces, (text) => Buffer.from(text))).toString();

describe('decoding, wherever a chunk ends', () => {
  it('repairs UTF-8 like the reference', () => {
    const property = fc.property(damagedTexts, fc.nat(), (bytes, cut) => {
      const { blanks, store } = cutAt(cut, bytes);
      assert.equal(joined(repairStore(store)).slice(blanks), referenceRepair(bytes));
    });
    fc.assert(property, { numRuns: 80 });
  });

  it('tells valid UTF-8 from the rest', async () => {
    const property = fc.asyncProperty(damagedTexts, fc.nat(), async (bytes, cut) => {
      const { kind } = await classifyUtf8(cutAt(cut, bytes).store);
      assert.equal(kind === 'ascii' || kind === 'utf8', isUtf8(bytes));
    });
    await fc.assert(property, { numRuns: 80 });
  });

  for (const [encoding, encode] of Object.entries(ENCODERS)) {
    it(`reads ${encoding}`, () => {
      const property = fc.property(texts, fc.nat(), (text, cut) => {
        const { blanks, store } = cutAt(cut, encode(text), encode(' '));
        assert.equal(joined(decodeStore(store, encoding)).slice(blanks), text);
      });
      fc.assert(property, { numRuns: 40 });
    });
  }
});
