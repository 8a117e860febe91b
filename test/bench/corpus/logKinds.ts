// Pairs modelled on how logs behave, each built to mislead one way of finding the alignment.
import type { Random } from '../../../src/support/random';
import { asEvent, asRecord, EVENTS, eventStream } from './events';
import type { Generator } from './generator';
import { draw, drift, edit, moveBlocks } from './sequences';

function fill(length: number, stretch: () => number[]): number[] {
  const symbols = [];
  while (symbols.length < length) for (const symbol of stretch()) symbols.push(symbol);
  return symbols.slice(0, length);
}

function repeat(symbols: number[], times: number): number[] {
  return draw(symbols.length * times, (at) => symbols[at % symbols.length]);
}

/** A few kinds are common and most are rare. */
function skewed(random: Random, kinds: number): number {
  return Math.floor(kinds ** random.next()) - 1;
}

function anyEvent(random: Random): () => number {
  return () => random.below(EVENTS.length);
}

/** The same steps, each polled or retried a different number of times. */
const repeats: Generator = (lines, random) => {
  const steps = draw(lines / 400, () => draw(1 + random.below(3), () => random.below(12)));
  const run = () => steps.flatMap((step) => repeat(step, 1 + Math.floor(random.next() ** 4 * 1000)));
  return { a: run(), b: run(), format: asEvent };
};

/** A handful of very long stalls, of quite different lengths in the two runs. */
const stalls: Generator = (lines, random) => {
  const stream = eventStream(random);
  const parts = draw(12, () => ({
    work: stream(Math.ceil(lines / 40)),
    wait: draw(1 + random.below(4), () => random.below(6)),
  }));
  const stalled = ({ work, wait }: (typeof parts)[number]) =>
    work.concat(repeat(wait, Math.floor((random.next() ** 2 * lines) / 6 / wait.length)));
  const run = () => edit(random, parts.flatMap(stalled), 0.02, anyEvent(random));
  return { a: run(), b: run(), format: asEvent };
};

/** Eight threads do the same work in both runs, at speeds that wander. */
const interleaved: Generator = (lines, random) => {
  const stream = eventStream(random);
  const threads = draw(8, () => stream(Math.ceil(lines / 8)));
  const run = () => {
    const done = threads.map(() => 0);
    const speeds = threads.map(() => 0.5 + random.next());
    return fill(threads.length * threads[0].length, () => {
      const thread = random.below(threads.length);
      if (random.next() < 1e-4) speeds[thread] = 0.5 + random.next();
      return threads[thread].slice(done[thread], (done[thread] += Math.round(random.next() * 6 * speeds[thread])));
    });
  };
  return { a: run(), b: run(), format: asEvent };
};

/** Unique lines, and rare runs around them, that point far away from where the common lines align. */
const misleading: Generator = (lines, random) => {
  const body = draw(lines, () => random.below(20));
  const banners = draw(200, (index) => draw(Math.ceil(lines / 2000), (line) => 20 + index * lines + line));
  const withBanners = (symbols: number[], from: number) => {
    const step = Math.floor(lines / 2 / banners.length);
    const middle = banners.flatMap((banner, index) =>
      banner.concat(symbols.slice(from + index * step, from + (index + 1) * step)),
    );
    return symbols.slice(0, from).concat(middle, symbols.slice(from + banners.length * step));
  };
  return {
    a: withBanners(body, 0),
    b: withBanners(
      edit(random, body, 0.5, () => random.below(20)),
      Math.floor(lines * 0.4),
    ),
    format: asRecord,
  };
};

/** A rotated log: the end of A is the start of B. */
const overlap: Generator = (lines, random) => {
  const whole = eventStream(random)(Math.ceil(lines * 1.6));
  return { a: whole.slice(0, lines), b: edit(random, whole.slice(-lines), 0.03, anyEvent(random)), format: asEvent };
};

/** An overlap that is worth only a little more than what unrelated streams share by chance. */
const sliver: Generator = (lines, random) => {
  const whole = draw(Math.ceil(lines * 1.74), () => random.below(50));
  return { a: whole.slice(0, lines), b: whole.slice(-lines), format: asEvent };
};

/** A short run against a long one. */
const lopsided: Generator = (lines, random) => {
  const stream = eventStream(random);
  return { a: stream(Math.ceil(lines / 30)), b: stream(2 * lines), format: asEvent };
};

/** Phases with their own mix of messages and no shared runs, lasting differently in the two runs. */
const phases: Generator = (lines, random) => {
  const mixes = draw(30, () => draw(3 + random.below(30), () => random.below(60)));
  const phase = (mix: number[]) =>
    draw(Math.ceil((random.next() ** 2 * lines) / 10), () => mix[skewed(random, mix.length + 1)]);
  return { a: mixes.flatMap(phase), b: mixes.flatMap(phase), format: asEvent };
};

/** The same jobs in another order. */
const reordered: Generator = (lines, random) => {
  const a = eventStream(random)(lines);
  const shuffled = moveBlocks(random, moveBlocks(random, moveBlocks(random, a, lines / 20), lines / 20), lines / 200);
  return { a, b: edit(random, shuffled, 0.05, anyEvent(random)), format: asEvent };
};

/** A long tail of rare messages under a few common ones, with moves. */
const longTail: Generator = (lines, random) => {
  const message = () => skewed(random, lines);
  const a = draw(lines, message);
  return { a, b: edit(random, moveBlocks(random, a, lines / 2000), 0.2, message), format: asRecord };
};

/** Nearly every line is the same heartbeat. */
const heartbeat: Generator = (lines, random) => {
  const stretch = (size: number) => draw(size, () => (random.next() < 0.97 ? 0 : random.below(40)));
  const a = stretch(lines);
  const b = drift(
    random,
    edit(random, a, 0.1, () => 0),
    { count: 3, size: Math.ceil(lines / 50), stretch },
  );
  return { a, b, format: asEvent };
};

/** One long job over and over, with a different start and different slips. */
const cycles: Generator = (lines, random) => {
  const job = eventStream(random)(Math.ceil(lines / 150));
  const run = () =>
    fill(lines, () =>
      edit(random, job.slice(random.next() < 0.3 ? random.below(job.length) : 0), 0.05, anyEvent(random)),
    );
  return { a: run(), b: run(), format: asEvent };
};

/** Related, then unrelated, then faintly related and far off the diagonal. */
const patchwork: Generator = (lines, random) => {
  const message = () => random.below(12);
  const [close, faint] = [draw(lines * 0.2, message), draw(lines * 0.4, message)];
  const a = close.concat(draw(lines * 0.1, message), faint, draw(lines * 0.3, message));
  const b = edit(random, close, 0.05, message).concat(
    draw(lines * 0.3, message),
    edit(random, faint, 0.55, message),
    draw(lines * 0.1, message),
  );
  return { a, b, format: asEvent };
};

/** Two runs of the same service that share workflows but no history. */
const strangers: Generator = (lines, random) => {
  const stream = eventStream(random);
  return { a: stream(lines), b: stream(Math.ceil(lines * 0.7)), format: asEvent };
};

export const LOG_KINDS: Record<string, Generator> = {
  repeats,
  stalls,
  interleaved,
  misleading,
  overlap,
  sliver,
  lopsided,
  phases,
  reordered,
  longTail,
  heartbeat,
  cycles,
  patchwork,
  strangers,
};
