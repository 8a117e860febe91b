import type { Role } from '../../logs/cause/roles';
import { Traces } from '../../logs/cause/traces';
import { Precedent, type LogPair } from '../../logs/logPair';
import { otherSide, type SideName } from '../../text/sides';
import type { Hunks } from '../changes/hunks';
import { forEachChanged, LineKind } from './lineKinds';
import { wordingsOf } from './wordings';

/** The traces of so many errors are read. */
const MAX_TRACES = 2000;

/** Up to this many changed lines between two errors are taken for part of the same report. */
const MAX_LINES_BETWEEN_ERRORS = 5;

export function isError(role: Role | undefined): boolean {
  return role === 'marked' || role === 'worded' || role === 'closing';
}

export function tracesOf(pair: LogPair, side: SideName): Traces {
  return new Traces(pair[side], (text) => pair.masks.spansOf(text));
}

/**
 * A log repeats itself, so any line of the other run is a counterpart, matched or not. An error with another value is
 * another error, and the lines that continue it belong to it.
 */
export function logKinds(pair: LogPair, hunks: Hunks, side: SideName): Uint8Array {
  const other = otherSide(side);
  const { problem } = pair;
  const symbols = problem[side];
  const wordings = wordingsOf(pair);
  const [here, there] = [wordings.counts[side], wordings.counts[other]];
  forEachChanged(hunks, other, (index) => here[problem[other][index]] || wordings.at(other, index));

  const kinds = new Uint8Array(symbols.length);
  const errors: number[] = [];
  const precedents = side === 'b' ? pair.precedents?.linesOfB : undefined;
  forEachChanged(hunks, side, (index) => {
    kinds[index] = LineKind.moved;
    if (there[symbols[index]] || precedents?.[index] === Precedent.line) return;
    const wording = wordings.at(side, index);
    if (isError(wording?.role)) errors.push(index);
    if (!wording?.sides.has(other)) wordings.survey(other);
    const isFamiliar = wording?.sides.has(other) || precedents?.[index] === Precedent.wording;
    kinds[index] = isFamiliar && !isError(wording?.role) ? LineKind.updated : LineKind.lone;
  });

  const claim = (start: number, endExclusive: number): void => {
    for (let index = start; index < endExclusive; index++) {
      const isUnique = here[symbols[index]] === 1 && there[symbols[index]] === 1;
      if (kinds[index] !== LineKind.matched && !isUnique) kinds[index] = LineKind.lone;
    }
  };
  const { counted } = pair[side];
  const traces = tracesOf(pair, side);
  let [end, traceCount] = [-Infinity, 0];
  for (const index of errors) {
    if (index < end) continue;
    const start = index - end <= MAX_LINES_BETWEEN_ERRORS ? end : index;
    end = traceCount++ < MAX_TRACES ? counted.indexOf(traces.from(counted.lineOf(index)).endExclusive) : index + 1;
    while (kinds[end] === LineKind.moved && isError(wordings.at(side, end)?.role)) end++;
    claim(start, end);
  }
  return kinds;
}
