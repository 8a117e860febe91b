import assert from 'node:assert/strict';
import { nextAnalysis, type Analysis } from '../../../../src/worker/aligner/analysis';
import { LineReader } from '../../../../src/comparison/rows/lineReader';
import { nextResult, type Result } from '../../../../src/worker/comparison/result';
import { alignedTexts } from '../../comparison/alignedTexts';
import { numberedLines } from '../texts';

describe('results that match equally many lines', () => {
  /** The summaries of one alignment of runs that part for good, as its flags change. */
  async function summariesOf(...steps: { isCutShort: boolean; lacksGuarantee: boolean }[]) {
    const parting = numberedLines(200, (line, number) => [number > 100 ? `other ${number}` : line]);
    const { pair, alignment } = await alignedTexts(numberedLines(200), parting);
    const reader = new LineReader(pair, {});
    let analysis: Analysis | undefined;
    let result: Result | undefined;
    return steps.map((flags) => {
      analysis = nextAnalysis(analysis, pair, { ...alignment, upperBound: 150, ...flags });
      result = nextResult(result, reader, analysis);
      const { revision, divergence, isCutShort, lacksGuarantee } = result.summary;
      return { revision, divergence, isCutShort, lacksGuarantee };
    });
  }

  it('keep their rows, and name the divergence once the search has got through', async () => {
    const steps = [
      { isCutShort: true, lacksGuarantee: true },
      { isCutShort: true, lacksGuarantee: false },
      { isCutShort: false, lacksGuarantee: false },
    ];
    assert.deepEqual(await summariesOf(...steps), [
      { ...steps[0], revision: 1, divergence: undefined },
      { ...steps[1], revision: 1, divergence: undefined },
      { ...steps[2], revision: 2, divergence: 0 },
    ]);
  });
});
