/** Of a workspace state key, which goes on with the file's URI. Apart from the store, so that a look at the keys is light. */
export const BASELINE_KEY_PREFIX = 'baseline:';
