import { readBytes, startsWith, type ByteStore } from '../sources/byteStore';
import type { Unread } from '../packing/unpacking';
import type { OpenedText } from './openTexts';
import { UTF8_BOM } from '../hashing/splitLines';

/** How much of a file's start is searched for line ends. */
const SAMPLE_SIZE = 64 * 1024;

const LINE_ENDS = { LF: /(?<!\r)\n/, CRLF: /\r\n/, CR: /\r[^\n]/ };

const UNREAD: Record<Unread, string> = {
  cutOff: 'is cut off: its compressed data ends early, so only the lines so far are read',
  trailingBytes: 'has trailing bytes after its compressed data, which are left out',
};

/** A sentence without its subject and its full stop. */
export function describeUnread(unread: Unread): string {
  return UNREAD[unread];
}

/** Says which part of a text cannot be compared, as a sentence without its subject and its full stop. */
export function describeLoss({ unread, hasUndecodableBytes, encoding }: OpenedText): string | undefined {
  if (unread) return describeUnread(unread);
  return hasUndecodableBytes ? `has bytes that are not valid ${encoding}, which --strict would compare` : undefined;
}

/** Says how the two sides were saved, where that differs or was guessed. */
export function notesOn(a: OpenedText, b: OpenedText, strict = false): string[] {
  const onEach = (note: (text: OpenedText) => string | false | undefined): string[] =>
    Object.entries({ A: a, B: b }).flatMap(([side, text]) => (note(text) ? [`${side} ${note(text)}.`] : []));
  const onlyOne = (trait: string, has: (text: OpenedText) => boolean): string[] =>
    has(a) === has(b) ? [] : [`Only ${has(a) ? 'A' : 'B'} ${trait}.`];
  const contrast = (verb: string, [ofA, ofB]: string[]): string[] =>
    ofA && ofB && ofA !== ofB ? [`A ${verb} ${ofA}, B ${verb} ${ofB}.`] : [];

  const packedWith = [a, b].some(({ compression }) => compression === 'tar') ? 'is packed with' : 'is compressed with';
  const packing = [
    ...(a.compression && b.compression
      ? contrast(packedWith, [a.compression, b.compression])
      : onlyOne(`${packedWith} ${a.compression ?? b.compression}`, ({ compression }) => Boolean(compression))),
    ...onEach(describeLoss),
  ];
  if (strict && (a.encoding || b.encoding))
    return [...packing, ...onEach(({ encoding }) => encoding && `is ${encoding}, and is compared as bytes`)];
  const encodings = [a, b].map(({ encoding }) => encoding ?? 'UTF-8');
  const lineEnds = [a, b].map(({ store }) => lineEndsOf(store));
  return [
    ...packing,
    ...contrast('is', encodings),
    ...onEach(({ guessed, encoding }) => guessed && `is not valid UTF-8; ${encoding} is a guess`),
    ...onEach(({ damaged }) => damaged && 'has bytes that are not valid UTF-8'),
    ...onlyOne('starts with a byte order mark', ({ store }) => startsWith(store, UTF8_BOM)),
    ...contrast('ends lines with', lineEnds),
    ...(a.store.size && b.store.size ? onlyOne('has a final newline', ({ store }) => hasFinalNewline(store)) : []),
  ];
}

function lineEndsOf(store: ByteStore): string {
  const sample = textAt(store, 0, SAMPLE_SIZE);
  return Object.entries(LINE_ENDS)
    .flatMap(([name, pattern]) => (pattern.test(sample) ? [name] : []))
    .join(' and ');
}

function hasFinalNewline(store: ByteStore): boolean {
  return /[\r\n]/.test(textAt(store, store.size - 1, 1));
}

function textAt(store: ByteStore, position: number, length: number): string {
  return readBytes(store, position, Buffer.alloc(length)).toString('latin1');
}
