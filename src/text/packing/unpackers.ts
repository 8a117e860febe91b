// The entry point of a bundle of its own, which holds all that decodes packed files.
export { members } from './codecs/members';
export { sevenZipEntries } from './containers/sevenZip';
export { tarEntries } from './containers/tar';
export { zipEntries } from './containers/zip';
