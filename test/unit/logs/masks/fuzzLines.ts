import fc from 'fast-check';
import { BUILT_IN_MASKS } from '../../../../src/logs/masks/catalog';
import { Masks, NO_MASKS } from '../../../../src/logs/masks/masks';

/** The masks that hide spans. */
export const MASK_NAMES = BUILT_IN_MASKS.map(({ name }) => name).filter(
  (name) => !['key-order', 'redraws'].includes(name),
);

export const masksNamed = (names: readonly string[]) =>
  new Masks({ ...NO_MASKS, list: BUILT_IN_MASKS.map((mask) => ({ ...mask, active: names.includes(mask.name) })) });

/** Whole values, their beginnings, and the words and signs that matchers look for. */
// prettier-ignore
export const FRAGMENTS = [
  '2026-03-01', '17:04:05', '03/01', '20260301', '1772384645', '0301', 'Mar', 'Sun', 'PM', 'UTC', '+01', 'T', 'Z', 'I',
  '123e4567-e89b-12d3-a456-426614174000', '0x', '7ffd5a3c', '\\x9f\\x02', '10.0.0.1', 'fe80::1', 'a', 'g', 'é',
  'pid', 'port', 'took', 'pool', 'id', 'time', 'INFO', 'ms', 's', '/tmp/', '\x1b[', '\x1b[0m', '1', '12', '412',
  'déc', 'version', 'kB', '/s', '45%', '12/345', '[=====>  ]', '━━━━━━━━', '$$Lambda$', '$Proxy',
  ' ', ' ', ' ', '\t', '\0', ...':.,-_/\\=#@"[]()<>{|}%$',
];

export const logLikeLines = fc.string({ unit: fc.constantFrom(...FRAGMENTS), maxLength: 14, size: 'max' });
