import type { SideName } from '../../text/sides';
import type { LiveThread } from '../../worker/live/liveThread';
import type { LiveSource } from '../../worker/live/protocol';
import { documentHolding, nameOf, sourceOf, type Side } from '../session/side';
import { DocumentFeed, SLICE_LENGTH } from './documentFeed';
import { keptLong } from '../../text/sources/source';

/**
 * Gives a thread the means to read a side. Text that is not on disk goes in slices, so that the host is never held up.
 * Undefined if an edit has spoilt the slices.
 */
export async function handOver(
  { methods }: LiveThread,
  name: SideName,
  side: Side,
  feed = feedOf(side),
): Promise<LiveSource | undefined> {
  const appended: LiveSource = { kind: 'appended', name: nameOf(side) };
  if (feed) return (await feed.sendAll((slice) => methods.append(name, slice))) ? appended : undefined;

  const source = await sourceOf(side);
  // A hover must not show what has been written over the lines that were compared.
  if (source.kind !== 'bytes') return keptLong(source);
  // A view would be posted with the whole buffer behind it.
  for (let at = 0; at < source.bytes.length; at += SLICE_LENGTH)
    await methods.append(name, new Uint8Array(source.bytes.subarray(at, at + SLICE_LENGTH)));
  return appended;
}

function feedOf(side: Side): DocumentFeed | undefined {
  const document = documentHolding(side);
  return document && new DocumentFeed(document);
}
