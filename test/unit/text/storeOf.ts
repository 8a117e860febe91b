export const storeOf = (bytes: Uint8Array) => ({ name: 'text', size: bytes.length, bytes });
