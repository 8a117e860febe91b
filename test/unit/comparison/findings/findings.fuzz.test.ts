import assert from 'node:assert/strict';
import fc from 'fast-check';
import { listHunks } from '../../../../src/comparison/changes/hunks';
import { LineKind } from '../../../../src/comparison/kinds/lineKinds';
import { iso, range } from '../../cli/madeUp';
import { explained, lineOfRow, rowsOf, type Explained } from './explained';
import { editedRuns, LAYOUTS, routine, written, type Said } from './layouts';

const RUNS = { numRuns: 20 };

const PREFIXES: Record<string, (run: number, line: number) => string> = {
  "a container's name": () => 'shop-1  | ',
  "a CI runner's time": (run, line) => `${iso(run, line).slice(0, -1)}${1000 + ((line * 37 + run) % 9000)}Z `,
};

/** All but the quotes. */
const gistOf = ({ findings, errors }: Explained) => ({
  findings: findings.map(({ kind, side, line }) => `${kind} at ${side}:${line}`),
  errors,
});

for (const [name, layout] of Object.entries(LAYOUTS)) {
  describe(`generated logs (${name})`, () => {
    function holds(claim: string, check: (a: string[], b: string[]) => Promise<void>) {
      it(claim, () =>
        fc.assert(
          fc.asyncProperty(editedRuns, ([a, b]) => check(written(layout, 0, a), written(layout, 1, b))),
          RUNS,
        ),
      );
    }

    holds('have the same first error in the summary and in Messages', async (a, b) => {
      const { summary, report, json } = await explained(a, b);
      const first = report.messages.find(({ severity, change }) => severity === 'error' && change === 'onlyB');
      assert.deepEqual(rowsOf(summary, 'New error').slice(0, 1).map(lineOfRow), first ? [first.example.line + 1] : []);
      assert.equal(json.newErrors, report.newErrors);
    });

    holds('have a kind for each changed line of both sides, and for no other', async (a, b) => {
      const { kinds, counts, hunks, json } = await explained(a, b);
      for (const side of ['a', 'b'] as const) {
        const changed = listHunks(hunks).flatMap((hunk) =>
          range(hunk[`${side}End`] - hunk[`${side}Start`], (at) => hunk[`${side}Start`] + at),
        );
        assert.deepEqual(
          [...kinds[side].keys()].filter((line) => kinds[side][line] !== LineKind.matched),
          changed,
        );
      }
      const inA = (kind: number) => kinds.a.filter((each) => each === kind).length;
      assert.equal(counts.new + counts.updated + counts.moved + counts.repeated, b.length - json.matched);
      assert.equal(
        counts.gone + inA(LineKind.updated) + inA(LineKind.moved) + inA(LineKind.repeated),
        a.length - json.matched,
      );
    });

    for (const [what, prefix] of Object.entries(PREFIXES))
      holds(`have the same findings behind ${what}`, async (a, b) => {
        const [behindA, behindB] = [a, b].map((lines, run) => lines.map((line, at) => prefix(run, at) + line));
        assert.deepEqual(gistOf(await explained(behindA, behindB)), gistOf(await explained(a, b)));
      });

    holds('have the same findings with CRLF', async (a, b) => {
      const [lf, crlf] = [await explained(a, b), await explained(a, b, { lineEnd: '\r\n' })];
      assert.deepEqual([crlf.findings, crlf.errors, crlf.counts], [lf.findings, lf.errors, lf.counts]);
    });

    it('show a planted error wherever it stands', () => {
      const planted: Said = ['error', 'the payment database is locked'];
      const plantings = fc.tuple(fc.integer({ min: 10, max: 400 }), fc.nat(400), fc.nat(1));
      const property = fc.asyncProperty(plantings, async ([count, place, replaced]) => {
        const [b, line] = [routine(count), place % (count + 1)];
        b.splice(line, replaced, planted);
        const { errors, summary } = await explained(written(layout, 0, routine(count)), written(layout, 1, b));
        assert.deepEqual(
          errors.map(({ head }) => head),
          [line],
        );
        assert.deepEqual(rowsOf(summary, 'New error').map(lineOfRow), [line + 1]);
      });
      const atTheEnds = [0, 50].flatMap((place) =>
        [0, 1].map((replaced): [[number, number, number]] => [[50, place, replaced]]),
      );
      return fc.assert(property, { ...RUNS, examples: atTheEnds });
    });
  });
}
