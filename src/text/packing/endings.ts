// File name extensions of packed files. Formats are recognised by content, so these serve only where it is not read.
const COMPRESSED = 'gz|zst|xz|bz2';

export const COMPRESSED_ENDING = new RegExp(String.raw`\.(?:${COMPRESSED})$`, 'i');

export const ARCHIVE_ENDING = new RegExp(
  String.raw`\.(?:zip|7z|tar|tar\.(?:${COMPRESSED})|t(?:${COMPRESSED}|bz|pxz))$`,
  'i',
);
