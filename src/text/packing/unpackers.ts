// The entry point of a bundle of its own, which holds the libraries for packed files.
export { bzip2 } from './bzip2';
export { gzip } from './gzip';
export { tarEntries } from './tar';
export { xz } from './xz';
export { zipEntries } from './zip';
export { zstd } from './zstd';
