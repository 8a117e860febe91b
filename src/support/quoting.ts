/** A byte of a file's name that is not UTF-8 is kept as this code unit plus the byte. */
export const STRAY_BYTE_BASE = 0xdc00;
export const STRAY_BYTE = /[\udc80-\udcff]/u;

/** Control codes, the marks that override the direction of writing, and stray bytes. */
const UNPRINTABLE = /[\p{Cc}\u202a-\u202e\u2066-\u2069\udc80-\udcff]/gu;

/** Text that stays on one line and cannot steer a terminal: what would do so becomes C's octal escapes. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => {
    const isStray = STRAY_BYTE.test(character);
    const bytes = isStray ? [character.charCodeAt(0) - STRAY_BYTE_BASE] : new TextEncoder().encode(character);
    return Array.from(bytes, (byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');
  });
}

/** The same for a line of a file, whose tabs stay. */
export function printableLine(text: string): string {
  return text.split('\t').map(printable).join('\t');
}

/** A file name as patch reads it: a C string if it would be misread as it is. */
export function quoteForPatch(name: string): string {
  return /[\s"]/.test(name) || printable(name) !== name ? `"${printable(name.replace(/["\\]/g, '\\$&'))}"` : name;
}
