// The entry point of the separate bundle that holds all decoders of compressed files and archives.
export { members } from './codecs/members';
export { sevenZipEntries } from './containers/sevenZip';
export { tarEntries } from './containers/tar';
export { zipEntries } from './containers/zip';
