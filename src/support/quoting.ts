const CONTROL_CHARACTERS = /\p{Cc}/gu;

/** Text that stays on one line and cannot steer a terminal: control characters become C's octal escapes. */
export function printable(text: string): string {
  return text.replace(CONTROL_CHARACTERS, (character) =>
    Array.from(new TextEncoder().encode(character), (byte) => `\\${byte.toString(8).padStart(3, '0')}`).join(''),
  );
}

/** A file name as patch reads it: a C string if it would be misread as it is. */
export function quoteForPatch(name: string): string {
  return /[\s"\p{Cc}]/u.test(name) ? `"${printable(name.replace(/["\\]/g, '\\$&'))}"` : name;
}
