import type { SideName } from '../../text/sides';
import type { Cell } from '../../worker/comparison/rowProtocol';

/** The label of an unmatched line. `added` and `removed` stand in while its kind is unknown, and outside logs. */
export type LineRole =
  'new' | 'gone' | 'updated' | 'moved' | 'repeated' | 'added' | 'removed' | 'ignored' | 'unreached';

export function roleOf({ kind, ignored, isUnreached }: Cell, side: SideName): LineRole | undefined {
  if (ignored) return isUnreached ? 'unreached' : 'ignored';
  if (kind === 'lone') return side === 'a' ? 'gone' : 'new';
  if (kind === 'unknown') return side === 'a' ? 'removed' : 'added';
  return kind;
}
