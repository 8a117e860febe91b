import { createHashKey } from '../../text/hashing/hashKey';
import { scan } from '../../text/hashing/scan';
import { SIDE_NAMES } from '../../text/sides';
import { HEADER_MASKS } from '../entries/entryReader';
import type { LogPair } from '../logPair';
import { withReadersKernel } from '../masks/words';

/** Ranges up to this many lines apart are scanned as one, since starting a scan costs as much. */
const MAX_BRIDGED_LINES = 32;

/** The template of each symbol. The kernel gives them only under masks, so a pair without any is scanned once more. */
export function templatesOf(pair: LogPair): Int32Array {
  if (pair.templates) return pair.templates;
  const bySymbol = new Int32Array(pair.problem.alphabetSize);
  const isMet = new Uint8Array(pair.problem.alphabetSize);
  withReadersKernel((kernel) => {
    const job = { options: pair.options, masks: HEADER_MASKS.program, key: createHashKey(kernel) };
    for (const side of SIDE_NAMES) {
      const [file, symbols] = [pair[side], pair.problem[side]];
      const { store } = file.toData();
      for (const [first, last] of rangesOfUnmet(symbols, isMet)) {
        const range = {
          start: file.offsetOf(file.counted.lineOf(first)),
          end: file.offsetOf(file.counted.lineOf(last) + 1),
        };
        let index = first;
        for (const { templates } of scan(kernel, { ...job, store }, { ...range, endsAtLineStart: true }))
          for (let at = 0; at < templates.length; at++) bySymbol[symbols[index++]] = templates[at];
      }
    }
  });
  return bySymbol;
}

/** Ranges of indexes that cover the first occurrence of each symbol not yet in `isMet`. Adds those symbols to it. */
function rangesOfUnmet(symbols: Int32Array, isMet: Uint8Array): [first: number, last: number][] {
  const ranges: [number, number][] = [];
  let open: [number, number] | undefined;
  for (let index = 0; index < symbols.length; index++) {
    if (isMet[symbols[index]]) continue;
    isMet[symbols[index]] = 1;
    if (open && index - open[1] <= MAX_BRIDGED_LINES) open[1] = index;
    else ranges.push((open = [index, index]));
  }
  return ranges;
}
