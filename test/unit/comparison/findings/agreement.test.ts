import assert from 'node:assert/strict';
import { FINDING_LABELS, type Finding, type FindingKind } from '../../../../src/comparison/findings/finding';
import { range, stamped } from '../../cli/madeUp';
import { scenario, type Scene } from '../../cli/scenario';
import { lineOfRow, rowsOf, usual } from './explained';

const SURVIVED = 'ERROR the probe got no answer';
const CAUSE = 'ERROR the ledger is corrupt';
const GOOD = [...usual(60), 'INFO all done'];
const FAILED = [...usual(20), SURVIVED, ...usual(40, 20), CAUSE, 'BUILD FAILED'];

interface Expected {
  readonly kind: FindingKind;
  /** Zero-based. */
  readonly line: number;
  readonly newErrors: number;
  readonly divergence?: number;
}

function assertAgreement({ put, type }: Scene, runs: string[][], { kind, line, newErrors, divergence }: Expected) {
  runs.forEach((lines, run) => put(`${'abc'[run]}/shop.log`, stamped(run, lines)));
  const operands = (name: string) => `a${name} b${name}${runs.length > 2 ? ` --also c${name}` : ''}`;
  const jsonOf = (words: string) => JSON.parse(type(`approxdiff ${words} --format json`).out);
  const files = operands('/shop.log');

  const json = jsonOf(files);
  const first: Finding = json.findings[0];
  assert.deepEqual(
    [first.kind, first.line, json.newErrors, json.firstDivergence?.b],
    [kind, line, newErrors, divergence],
  );

  const summary = type(`approxdiff ${files}`).out;
  assert.equal(rowsOf(summary, FINDING_LABELS[kind])[0]?.slice(FINDING_LABELS[kind].length).trim(), first.text);
  assert.equal(rowsOf(summary, 'New error').length, newErrors);
  assert.deepEqual(
    rowsOf(summary, 'Divergence').map((row) => lineOfRow(row.split(' and ')[1]) - 1),
    divergence === undefined ? [] : [divergence],
  );

  const report = jsonOf(`messages ${files}`);
  assert.deepEqual([report.messages[0].example.line, report.newErrors], [line, newErrors]);

  const [row] = jsonOf(operands('')).files;
  assert.deepEqual([row.firstFinding, row.newErrors, row.newLines], [first, newErrors, json.kinds.new]);
  assert.equal(row.firstError?.line, kind === 'error' ? line : undefined);
  assert.match(type(`approxdiff ${operands('')}`).out, new RegExp(`line ${line + 1}\\b`));
}

describe('the summary, its JSON, the divergence, Messages and the table of files agree', () => {
  const agree = (name: string, runs: string[][], expected: Expected) =>
    scenario(name, [], (scene) => assertAgreement(scene, runs, expected));

  agree('on the cause of a failure', [GOOD, FAILED], { kind: 'error', line: 61, newErrors: 2, divergence: 61 });
  agree('that an error of a further good run is not new', [GOOD, FAILED, [SURVIVED, ...GOOD]], {
    kind: 'error',
    line: 61,
    newErrors: 1,
    divergence: 61,
  });
  agree(
    'that only the closing line is left if a further good run has both errors',
    [GOOD, FAILED, [SURVIVED, CAUSE, ...GOOD]],
    { kind: 'error', line: 62, newErrors: 1, divergence: 62 },
  );
  agree('on an error that was survived', [GOOD, [SURVIVED, ...GOOD]], { kind: 'error', line: 0, newErrors: 1 });
  agree('on a hang', [GOOD, [...usual(60), ...range(30, () => 'INFO still waiting for the lease')]], {
    kind: 'hang',
    line: 60,
    newErrors: 0,
    divergence: 60,
  });
  agree('on a number that became none', [GOOD, [...usual(60), 'INFO measured loss=nan', 'INFO all done']], {
    kind: 'notANumber',
    line: 60,
    newErrors: 0,
    divergence: 60,
  });
});
