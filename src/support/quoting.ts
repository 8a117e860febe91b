/** A stray byte, one that is not valid UTF-8 in a file name, is kept as the code unit `STRAY_BYTE_BASE + byte`. */
export const STRAY_BYTE_BASE = 0xdc00;
export const STRAY_BYTE = /[\udc80-\udcff]/u;

/** Control characters, bidirectional overrides and isolates, and stray bytes. */
const UNPRINTABLE = /[\p{Cc}\u202a-\u202e\u2066-\u2069\udc80-\udcff]/gu;

/** Turns unprintable characters into C's octal escapes, so the text stays on one line and cannot control a terminal. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => {
    const isStray = STRAY_BYTE.test(character);
    const bytes = isStray ? [character.charCodeAt(0) - STRAY_BYTE_BASE] : new TextEncoder().encode(character);
    return Array.from(bytes, (byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');
  });
}

/** Like `printable`, but keeps tabs. */
export function printableLine(text: string): string {
  return text.split('\t').map(printable).join('\t');
}

/** Cuts a text after `maxLength` characters, and marks the cut. */
export function clipped(text: string, maxLength: number): string {
  return text.length > maxLength ? `${text.slice(0, maxLength)}…` : text;
}

/** A file name for a patch header, quoted as a C string if `patch` would otherwise misread it. */
export function quoteForPatch(name: string): string {
  return /[\s"]/.test(name) || printable(name) !== name ? `"${printable(name.replace(/["\\]/g, '\\$&'))}"` : name;
}
