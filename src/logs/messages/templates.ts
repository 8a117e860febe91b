import { createHashKey } from '../../text/hashing/hashKey';
import { scan } from '../../text/hashing/scan';
import { SIDE_NAMES } from '../../text/sides';
import { HEADER_MASKS } from '../entries/entryReader';
import type { LogPair } from '../logPair';
import { withReadersKernel } from '../masks/words';

/** The template of each symbol. The kernel gives them only under masks, so a pair without any is scanned once more. */
export function templatesOf(pair: LogPair): Int32Array {
  if (pair.templates) return pair.templates;
  const bySymbol = new Int32Array(pair.problem.alphabetSize);
  withReadersKernel((kernel) => {
    const job = { options: pair.options, masks: HEADER_MASKS.program, key: createHashKey(kernel) };
    for (const side of SIDE_NAMES) {
      const symbols = pair.problem[side];
      let index = 0;
      for (const { templates } of scan(kernel, { ...job, store: pair[side].lend().store }))
        for (const template of templates) bySymbol[symbols[index++]] = template;
    }
  });
  return bySymbol;
}
