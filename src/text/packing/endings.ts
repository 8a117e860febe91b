// The endings of file names. What a file is goes by its content, and these serve only where that is not at hand.
const COMPRESSED = 'gz|zst|xz|bz2';

export const COMPRESSED_ENDING = new RegExp(String.raw`\.(?:${COMPRESSED})$`, 'i');

export const ARCHIVE_ENDING = new RegExp(
  String.raw`\.(?:zip|7z|tar|tar\.(?:${COMPRESSED})|t(?:${COMPRESSED}|bz|pxz))$`,
  'i',
);
