import type { SideName } from '../../text/sides';
import type { LiveThread } from '../../worker/live/liveThread';
import type { LiveSource } from '../../worker/live/protocol';
import { documentHolding, nameOf, sourceOf, type Side } from '../session/side';
import { DocumentFeed, SLICE_LENGTH } from './documentFeed';
import { forRereading } from '../../text/sources/source';

/**
 * Returns the source from which a thread can read a side. Text that is not on disk is sent in slices, so that the
 * extension host never blocks. Undefined if an edit has made the slices inconsistent.
 */
export async function transferSide(
  { methods }: LiveThread,
  name: SideName,
  side: Side,
  feed = feedOf(side),
): Promise<LiveSource | undefined> {
  const appended: LiveSource = { kind: 'appended', name: nameOf(side) };
  if (feed) return (await feed.sendAll((slice) => methods.append(name, slice))) ? appended : undefined;

  const source = await sourceOf(side);
  // Reads of the file are checksummed, so that a hover never shows text written after the comparison.
  if (source.kind !== 'bytes') return forRereading(source);
  // Each slice is copied, since posting a subarray would clone its whole buffer.
  for (let at = 0; at < source.bytes.length; at += SLICE_LENGTH)
    await methods.append(name, new Uint8Array(source.bytes.subarray(at, at + SLICE_LENGTH)));
  return appended;
}

function feedOf(side: Side): DocumentFeed | undefined {
  const document = documentHolding(side);
  return document && new DocumentFeed(document);
}
