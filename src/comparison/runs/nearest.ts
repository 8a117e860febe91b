// Ranks files by their similarity to one, which is read once.
import type { BoundedAlignment, Problem } from '../../lcs/alignment';
import { Budget } from '../../lcs/budget';
import { symbolStatisticsOf } from '../../lcs/sequences/symbolStatistics';
import { chooseMasks, type Masks } from '../../logs/masks/masks';
import { InputError } from '../../support/inputError';
import { describeLoss } from '../../text/encodings/notes';
import { decodeTexts, openTexts } from '../../text/encodings/openTexts';
import { Alphabet } from '../../text/hashing/alphabet';
import { createHasher } from '../../text/hashing/hashKey';
import { scan } from '../../text/hashing/scan';
import type { TextOptions } from '../../text/options';
import { closeStore, type ByteStore } from '../../text/sources/byteStore';
import type { Source } from '../../text/sources/source';
import { alignByDefault } from '../budgetFor';
import { SideReader } from '../sideReader';
import { similarityOf, type Score, type Similarity } from '../similarity';

/** It is JSON, and its field names are public: see docs/runs.md. */
export interface Candidate extends Score {
  readonly name: string;
  readonly similarity: Similarity;
  /** Its bound showed that it cannot win, so it was hardly aligned. */
  readonly skipped: boolean;
}

export interface Ranking {
  /** The best first. */
  readonly candidates: readonly Candidate[];
  readonly unreadable: readonly { readonly name: string; readonly trouble: string }[];
}

/** For each line of the longer side. Even the least is enough to rank small files exactly. */
const WORK_PER_LINE = { contender: 48, skipped: 8 };
const MIN_WORK = 1e6;

/** So many of the best then get the whole default budget, if they could still win. */
const FINALISTS = 3;

/** So many candidates are tried for the masks, which have to be the same for all. */
const MASK_TRIALS = 3;

type OnTrouble = (name: string, trouble: string) => void;

interface Entrant {
  readonly candidate: Candidate;
  /** Kept only for a finalist. */
  problem?: Problem;
}

export async function rankNearest(
  file: Source,
  sources: readonly Source[],
  options: TextOptions,
  onProgress?: (fraction: number) => void,
): Promise<Ranking> {
  const unreadable: Ranking['unreadable'][number][] = [];
  const onTrouble: OnTrouble = (name, trouble) => unreadable.push({ name, trouble });
  const own = await openText(file, options, onTrouble);
  const opened = openEach(sources, options, onTrouble);
  const first: ByteStore[] = [];
  try {
    for (let next; first.length < MASK_TRIALS && (next = (await opened.next()).value);) first.push(next);
    const read = readerFor(bestMasks(own, first, options), options);
    const { symbols: b, alphabetSize } = await read(own);
    const entrants: Entrant[] = [];
    for (let store; (store = first.shift() ?? (await opened.next()).value);) {
      const { symbols } = await read(store).finally(closeStore.bind(undefined, store));
      // Lines that the file lacks can all be one symbol, which keeps the alphabet from growing with each candidate.
      const a = symbols.map((symbol) => Math.min(symbol, alphabetSize));
      enter(entrants, store.name, { a, b, alphabetSize: alphabetSize + 1 });
      onProgress?.(entrants.length / sources.length);
    }
    return { candidates: decide(entrants), unreadable };
  } finally {
    [own, ...first].forEach(closeStore);
  }
}

/** A text that cannot be read in full is reported, and ranked by the part that can. */
async function openText(source: Source, options: TextOptions, onTrouble: OnTrouble): Promise<ByteStore> {
  const texts = await openTexts([source], options);
  try {
    await decodeTexts(texts, options);
    const loss = describeLoss(texts[0]);
    if (loss) onTrouble(source.name, `${source.name}: ${loss}`);
    return texts[0].store;
  } catch (error) {
    closeStore(texts[0].store);
    throw error;
  }
}

async function* openEach(
  sources: readonly Source[],
  options: TextOptions,
  onTrouble: OnTrouble,
): AsyncGenerator<ByteStore, undefined> {
  for (const source of sources) {
    try {
      yield await openText(source, options, onTrouble);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      onTrouble(source.name, error.message);
    }
  }
}

/** A related run shows the most noise. */
function bestMasks(own: ByteStore, others: readonly ByteStore[], options: TextOptions): Masks {
  const tried = (others.length > 0 ? others : [own]).map((other) => chooseMasks([other, own], options));
  return tried.reduce((best, masks) => (masks.program.active.length > best.program.active.length ? masks : best));
}

function readerFor(
  { program: masks }: Masks,
  options: TextOptions,
): (store: ByteStore) => Promise<{ symbols: Int32Array; alphabetSize: number }> {
  const { kernel, key } = createHasher();
  const alphabet = new Alphabet(kernel);
  const reader = new SideReader(alphabet, undefined, {}, 0);
  return async (store) => {
    const job = { store, options, key, masks };
    const { symbols } = await reader.read(job, scan(kernel, job));
    return { symbols, alphabetSize: alphabet.size };
  };
}

/** Keeps the entrants in order. */
function enter(entrants: Entrant[], name: string, problem: Problem): void {
  const lines = { linesA: problem.a.length, linesB: problem.b.length };
  const { upperBound } = symbolStatisticsOf(problem);
  const skipped =
    similarityOf({ ...lines, matched: 0, upperBound }).upper < (entrants.at(0)?.candidate.similarity.lower ?? 0);
  const work = WORK_PER_LINE[skipped ? 'skipped' : 'contender'] * Math.max(lines.linesA, lines.linesB);
  const found = alignByDefault(problem, new Budget({ work: Math.max(MIN_WORK, work) }));
  const bounded = { ...found, upperBound: Math.min(found.upperBound, upperBound) };
  entrants.push({ candidate: candidateOf({ name, skipped, ...lines }, bounded), problem });
  entrants.sort((x, y) => bySimilarity(x.candidate, y.candidate));
  for (const entrant of entrants.slice(FINALISTS)) entrant.problem = undefined;
}

function decide(entrants: readonly Entrant[]): Candidate[] {
  let best = 0;
  const candidates = entrants.map(({ candidate, problem }) => {
    const { lower, upper } = candidate.similarity;
    const found = problem && lower < upper && upper >= best ? alignByDefault(problem) : undefined;
    const final = found && found.matched >= candidate.matched ? candidateOf(candidate, found) : candidate;
    best = Math.max(best, final.similarity.lower);
    return final;
  });
  return candidates.sort(bySimilarity);
}

function candidateOf(
  { name, skipped, linesA, linesB }: Pick<Candidate, 'name' | 'skipped' | 'linesA' | 'linesB'>,
  { matched, upperBound, isCutShort = false }: BoundedAlignment,
): Candidate {
  const score = { linesA, linesB, matched, upperBound, isCutShort };
  return { name, similarity: similarityOf(score), ...score, skipped };
}

function bySimilarity({ similarity: x }: Candidate, { similarity: y }: Candidate): number {
  return y.lower - x.lower || y.upper - x.upper;
}
