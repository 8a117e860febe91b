// A separate bundle, loaded on demand: its tables take longer to load than two small files take to compare.
export { decode, encodingExists, getDecoder } from 'iconv-lite';
export { analyse } from 'chardet';
