import type { LogPair } from '../logs/logPair';
import { hiddenSpanFinder } from '../logs/masks/hiddenSpans';
import { chooseMasksInSteps, type Masks } from '../logs/masks/masks';
import { memoryFailure } from '../support/memory/outOfMemory';
import { runWithPauses } from '../support/steps';
import { describeLoss, notesOn } from '../text/encodings/notes';
import { decodeTexts, openTexts, type OpenedText } from '../text/encodings/openTexts';
import { mayPresumeUtf8, NotUtf8Error, presumingUtf8 } from '../text/encodings/presumedUtf8';
import { Alphabet } from '../text/hashing/alphabet';
import type { Hasher } from '../text/hashing/hashKey';
import { needsRewriting } from '../text/hashing/rewriteLines';
import { scan } from '../text/hashing/scan';
import { planParallelScan, ScanPool, type ScanPlan } from '../text/hashing/scanPool';
import { withReusedHasher } from '../text/hashing/reusedHasher';
import { Templates } from '../text/hashing/templates';
import { estimateLineCount } from '../text/lines/estimateLineCount';
import type { TextOptions } from '../text/options';
import { compilePatterns, type Patterns } from '../text/patterns';
import type { SideName } from '../text/sides';
import { closeStore, type ByteStore, type PathStore } from '../text/sources/byteStore';
import { haveSameBytes } from '../text/sources/sameBytes';
import type { Source } from '../text/sources/source';

import type { TextPair } from '../text/textPair';
import { pause, SideReader, type ReadMonitor } from './sideReader';

/** A pair as it was read, with the masks that decided which lines are equal. */
export interface MaskedPair extends TextPair, LogPair {
  /** The user's own masks that applied. */
  readonly maskPatterns: readonly string[];
  /** The files that were read with checksums, as they lay on disk. The checksums reveal a later change. */
  readonly originals: Partial<Record<SideName, PathStore>>;
  /** Names a side that was not read in full, and says why. Equal lines then do not make equal files. */
  readonly unread?: string;
  /** While a growing B is followed: the first line of A that B has not reached. It and all later lines are ignored. */
  readonly firstUnreached?: number;
  close(): void;
}

/** What a reading can take over from another, in place of making its own. */
interface Shared {
  readonly hasher?: Hasher;
  readonly masks?: Masks;
  /** For tests: overrides how the texts are divided into parts and among threads. */
  readonly scanPlan?: ScanPlan;
}

/** One attempt to read a pair. */
interface Reading extends Shared {
  readonly texts: readonly OpenedText[];
  readonly options: TextOptions;
  readonly patterns: Patterns;
  readonly monitor: ReadMonitor;
  /** The texts have not been decoded, and the scan must show that they need not be. */
  readonly presumesUtf8?: boolean;
}

const SPLIT_NOTE = 'Lines were split, so line numbers count the pieces.';

/** Reads both sides. The event loop turns after every chunk, and nothing stays open after a failure. */
export async function readPair(
  a: Source,
  b: Source,
  options: TextOptions,
  monitor: ReadMonitor = {},
  shared: Shared = {},
): Promise<MaskedPair> {
  monitor.signal?.throwIfAborted();
  const patterns = compilePatterns(options);
  let texts: OpenedText[] = [];
  try {
    texts = await openTexts([a, b], options, monitor.signal);
    const stores = storesOf(texts);
    // With `prefersStrict`, plain text that needs no masks is compared byte for byte, so that its diff is a patch.
    const undecodedMasks =
      options.prefersStrict && isPlain(texts, options) ? await masksFor(stores, options, monitor) : undefined;
    const effectiveOptions = undecodedMasks?.program.active.length === 0 ? { ...options, strict: true } : options;
    const reading = (): Reading => {
      const masksHold = !effectiveOptions.strict && texts.every(({ store }, side) => store === stores[side]);
      const masks = shared.masks ?? (masksHold ? undecodedMasks : undefined);
      return { ...shared, texts, options: effectiveOptions, patterns, monitor, masks };
    };
    // A large pair is first read as UTF-8, with no pass to detect its encoding. That is not tried with a shared hasher,
    // which would keep the symbols of a failed attempt.
    if (!shared.hasher && (shared.scanPlan ?? planParallelScan(stores)) && mayPresumeUtf8(texts, effectiveOptions)) {
      try {
        return await readTexts({ ...reading(), presumesUtf8: true });
      } catch (error) {
        if (!(error instanceof NotUtf8Error)) throw error;
      }
    }
    await decodeTexts(texts, effectiveOptions, monitor.signal);
    return await readTexts(reading());
  } catch (error) {
    texts.forEach(({ store }) => closeStore(store));
    monitor.signal?.throwIfAborted();
    throw memoryFailure(a.name, b.name, error);
  }
}

/** Says what was not read, unless the files have the same bytes. Both sources must be ones that can be read again. */
export async function unreadPartOf({ unread }: MaskedPair, a: Source, b: Source): Promise<string | undefined> {
  return unread !== undefined && !(await haveSameBytes(a, b)) ? unread : undefined;
}

/** Whether nothing but masks, line ends, byte order marks and code pages would be ignored. */
function isPlain([a, b]: readonly OpenedText[], options: TextOptions): boolean {
  const { whitespace = 'keep', split, encoding } = options;
  return whitespace === 'keep' && !(split || encoding || needsRewriting(options) || a.encoding || b.encoding);
}

function describeLosses(texts: readonly OpenedText[]): string | undefined {
  const losses = texts.flatMap((text) => (describeLoss(text) ? `${text.store.name}: ${describeLoss(text)}` : []));
  return losses.join('; ') || undefined;
}

function storesOf([a, b]: readonly OpenedText[]): [ByteStore, ByteStore] {
  return [a.store, b.store];
}

function masksFor(stores: [ByteStore, ByteStore], options: TextOptions, monitor: ReadMonitor): Promise<Masks> {
  return runWithPauses(chooseMasksInSteps(stores, options), () => pause(monitor));
}

async function readTexts(reading: Reading): Promise<MaskedPair> {
  const { texts, options, monitor, hasher } = reading;
  const stores = storesOf(texts);
  monitor.memory?.checkWhole({ lines: estimateLineCount(stores[0]) + estimateLineCount(stores[1]), distinctLines: 0 });
  const scanPlan = reading.scanPlan ?? planParallelScan(stores);
  // The pool is made first, so that its threads start up while the masks are chosen.
  const pool = scanPlan && new ScanPool(scanPlan);
  try {
    const masks = reading.masks ?? (await masksFor(stores, options, monitor));
    const read = (hasher: Hasher): Promise<MaskedPair> => readLines(reading, hasher, masks, pool);
    return await (hasher ? read(hasher) : withReusedHasher(read));
  } finally {
    await pool?.stop();
  }
}

async function readLines(
  { texts, options, patterns, monitor, presumesUtf8 }: Reading,
  { kernel, key }: Hasher,
  masks: Masks,
  pool?: ScanPool,
): Promise<MaskedPair> {
  const jobs = texts.map(({ store }) => ({ store, options, key, masks: masks.program }));
  const [chunksA, chunksB] = pool
    ? pool
        .scan(kernel, jobs)
        .map((chunks, side) => (presumesUtf8 ? presumingUtf8(texts[side], chunks, monitor.signal) : chunks))
    : jobs.map((job) => scan(kernel, job));
  const alphabet = new Alphabet(kernel);
  const templates = masks.program.active.length > 0 ? new Templates() : undefined;
  const reader = new SideReader(alphabet, templates, monitor, jobs[0].store.size + jobs[1].store.size);
  const sideA = await reader.read(jobs[0], chunksA);
  const sideB = await reader.read(jobs[1], chunksB);
  monitor.memory?.checkAligning(reader.size);
  return {
    a: sideA.file,
    b: sideB.file,
    problem: { a: sideA.symbols, b: sideB.symbols, alphabetSize: alphabet.size },
    notes: [
      ...notesOn(texts[0], texts[1], options.strict),
      ...(options.split && !options.strict ? [SPLIT_NOTE] : []),
      ...masks.plan.notes,
    ],
    masks,
    options,
    templates: templates?.finish(),
    maskPatterns: patterns.masks.map(({ source }) => source),
    maskedSpans: hiddenSpanFinder(patterns, masks),
    unread: describeLosses(texts),
    originals: { a: texts[0].original, b: texts[1].original },
    close: () => [sideA, sideB].forEach(({ file }) => file.close()),
  };
}
