// The sampled estimate against the true distance, on sequences in memory in which no line repeats.
import { Random } from '../../../src/support/random';
import { estimateSimilarity } from '../../../src/lcs/papers/ulam/estimate';
import { edited, EDITS, sequenceOf, trueDistance } from '../../unit/lcs/papers/ulam/inputs';
import { integer } from '../markdown';
import { FULL_SIZE } from '../pairs';
import { worstCase, type Suite } from '../suite';

/** The target speaks of ten million lines, and a smaller run shrinks in step. */
const TARGET_LINES = 10_000_000;
const SHARES = [0.05, 0.3];
const SEEDS = 10;
const TOLERANCE = 0.2;

const percent = (share: number) => `${(100 * share).toFixed(1)}%`;

function measure(name: string, symbols: Int32Array) {
  const { length } = symbols;
  const distance = trueDistance(symbols);
  const started = performance.now();
  const runs = Array.from({ length: SEEDS }, (_, seed) => {
    const [a, b] = [sequenceOf(length, (at) => at), sequenceOf(length, (at) => symbols[at])];
    const similarity = estimateSimilarity(a, b, new Random(seed + 1)) ?? NaN;
    return { error: Math.abs((1 - similarity) / distance - 1), read: (a.queries + b.queries) / (2 * length) };
  });
  return {
    name,
    distance,
    hits: runs.filter(({ error }) => error <= TOLERANCE).length,
    error: Math.max(...runs.map(({ error }) => error)),
    read: Math.max(...runs.map(({ read }) => read)),
    milliseconds: (performance.now() - started) / SEEDS,
  };
}

export const estimate: Suite = ({ lines, seed }) => {
  const length = Math.round((TARGET_LINES * lines) / FULL_SIZE);
  const cases = Object.entries(EDITS).flatMap(([name, edit]) =>
    SHARES.map((share) => measure(`${name}, ${100 * share}%`, edited(length, edit, share, seed))),
  );
  const judged = length >= TARGET_LINES ? cases : [];
  return {
    tables: [
      {
        title: `Estimates of ${integer(length)} lines, ${SEEDS} seeds each`,
        header: ['Edit', 'True distance', 'Within ±20%', 'Worst relative error', 'Most read', 'Mean ms'],
        rows: cases.map(({ name, distance, hits, error, read, milliseconds }) => [
          name,
          percent(distance),
          String(hits),
          percent(error),
          percent(read),
          integer(milliseconds),
        ]),
      },
    ],
    targets: [
      worstCase('The distance is within ±20% for nine seeds in ten', judged, {
        figure: ({ hits }) => hits,
        show: (hits) => `${hits} of ${SEEDS}`,
        atLeast: 9,
      }),
      worstCase('At most a tenth of the lines is read', judged, {
        figure: ({ read }) => read,
        show: percent,
        atMost: 0.1,
      }),
    ],
  };
};
