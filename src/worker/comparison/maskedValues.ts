import { valuesIn } from '../../logs/values/series';
import { SIDE_NAMES, type SideName } from '../../text/sides';
import type { Result } from './result';
import type { Cell, MaskedValue } from './rowProtocol';

/** The values that masks hide in two matched lines. One is notable if it differs and the explanation reports it. */
export function maskedValuesOf(
  { pair, explanation }: Result,
  cells: Record<SideName, Cell>,
): Record<SideName, MaskedValue[]> | undefined {
  const { masks, templates, problem } = pair;
  if (!templates) return undefined;
  const bytes = { a: Buffer.from(cells.a.text), b: Buffer.from(cells.b.text) };
  const inA = valuesIn(masks, bytes.a);
  if (inA.size === 0) return undefined;

  const template = templates[problem.b[pair.b.counted.indexOf(cells.b.line)]];
  const notableSeries = explanation?.values.flatMap(({ series }) =>
    series.filter((each) => each.template === template),
  );
  const values: Record<SideName, MaskedValue[]> = { a: [], b: [] };
  for (const [place, b] of valuesIn(masks, bytes.b)) {
    const a = inA.get(place);
    const mask = masks.list.find((each) => each.mask === b.word.mask);
    if (!a || !mask) continue;
    const isNotable = a.text !== b.text && Boolean(notableSeries?.some((series) => series.place === place));
    for (const side of SIDE_NAMES) {
      const { word, text } = side === 'a' ? a : b;
      const start = bytes[side].toString('utf8', 0, word.start).length;
      values[side].push({ span: [start, start + text.length], mask: mask.name, a: a.text, b: b.text, isNotable });
    }
  }
  return values;
}
