// Ranks candidates by their similarity to one file, which is read once. Each candidate gets a short alignment, and an
// even shorter one if its upper bound shows that it cannot win. Only the best few then get the default budget.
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

/** Its field names are public, as JSON: see docs/reference/json.md. */
export interface Candidate extends Score {
  readonly name: string;
  readonly similarity: Similarity;
  /** Whether its upper bound showed that it cannot win, so that it got the smallest budget. */
  readonly skipped: boolean;
}

export interface Ranking {
  /** The best first. */
  readonly candidates: readonly Candidate[];
  readonly unreadable: readonly { readonly name: string; readonly trouble: string }[];
}

/** The budget of the short alignment, for each line of the longer side. `MIN_WORK` ranks small files exactly. */
const WORK_PER_LINE = { contender: 48, skipped: 8 };
const MIN_WORK = 1e6;

/** The number of top candidates that get the default budget, if they could still win. */
const FINALISTS = 3;

/** One set of masks must serve all candidates. It is chosen from trials with this many of them, the first ones. */
const MASK_TRIALS = 3;

type OnFailure = (name: string, message: string) => void;

interface RankedCandidate {
  readonly candidate: Candidate;
  /** Kept only for a finalist, to save memory. */
  problem?: Problem;
}

export async function rankNearest(
  file: Source,
  sources: readonly Source[],
  options: TextOptions,
  onProgress?: (fraction: number) => void,
): Promise<Ranking> {
  const unreadable: Ranking['unreadable'][number][] = [];
  const onFailure: OnFailure = (name, message) => unreadable.push({ name, trouble: message });
  const own = await openText(file, options, onFailure);
  const opened = openEach(sources, options, onFailure);
  const first: ByteStore[] = [];
  try {
    for (let next; first.length < MASK_TRIALS && (next = (await opened.next()).value);) first.push(next);
    const read = readerFor(bestMasks(own, first, options), options);
    const { symbols: b, alphabetSize } = await read(own);
    const ranked: RankedCandidate[] = [];
    for (let store; (store = first.shift() ?? (await opened.next()).value);) {
      const { symbols } = await read(store).finally(closeStore.bind(undefined, store));
      // Lines that the file lacks can all be one symbol, which keeps the alphabet from growing with each candidate.
      const a = symbols.map((symbol) => Math.min(symbol, alphabetSize));
      addCandidate(ranked, store.name, { a, b, alphabetSize: alphabetSize + 1 });
      onProgress?.(ranked.length / sources.length);
    }
    return { candidates: refineFinalists(ranked), unreadable };
  } finally {
    [own, ...first].forEach(closeStore);
  }
}

/** A text that cannot be read in full is reported, and ranked by the part that can. */
async function openText(source: Source, options: TextOptions, onFailure: OnFailure): Promise<ByteStore> {
  const texts = await openTexts([source], options);
  try {
    await decodeTexts(texts, options);
    const loss = describeLoss(texts[0]);
    if (loss) onFailure(source.name, `${source.name}: ${loss}`);
    return texts[0].store;
  } catch (error) {
    closeStore(texts[0].store);
    throw error;
  }
}

async function* openEach(
  sources: readonly Source[],
  options: TextOptions,
  onFailure: OnFailure,
): AsyncGenerator<ByteStore, undefined> {
  for (const source of sources) {
    try {
      yield await openText(source, options, onFailure);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      onFailure(source.name, error.message);
    }
  }
}

/** The largest set of masks that any trial gives, since the candidate most like the file reveals the most noise. */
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

/** Gives a candidate its short alignment, and adds it to `ranked`, which stays sorted with the best first. */
function addCandidate(ranked: RankedCandidate[], name: string, problem: Problem): void {
  const lines = { linesA: problem.a.length, linesB: problem.b.length };
  const { upperBound } = symbolStatisticsOf(problem);
  const skipped =
    similarityOf({ ...lines, matched: 0, upperBound }).upper < (ranked.at(0)?.candidate.similarity.lower ?? 0);
  const work = WORK_PER_LINE[skipped ? 'skipped' : 'contender'] * Math.max(lines.linesA, lines.linesB);
  const found = alignByDefault(problem, new Budget({ work: Math.max(MIN_WORK, work) }));
  const bounded = { ...found, upperBound: Math.min(found.upperBound, upperBound) };
  ranked.push({ candidate: candidateOf({ name, skipped, ...lines }, bounded), problem });
  ranked.sort((x, y) => bySimilarity(x.candidate, y.candidate));
  for (const outranked of ranked.slice(FINALISTS)) outranked.problem = undefined;
}

function refineFinalists(ranked: readonly RankedCandidate[]): Candidate[] {
  let best = 0;
  const candidates = ranked.map(({ candidate, problem }) => {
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
