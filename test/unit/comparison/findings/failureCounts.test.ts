import assert from 'node:assert/strict';
import { parseEntry } from '../../../../src/logs/entries/entry';
import { explainedWithTimes, usual } from './explained';

const compareEndings = (a: string, b: string) => explainedWithTimes([...usual(30), a], [...usual(30), b]);

describe('a count of failures', () => {
  for (const [form, kind] of [
    ['INFO Tests run: 9, Failures: #, Errors: 0', 'warning'],
    ['INFO import finished with # errors', 'warning'],
    ['INFO synced ok=12 failed=#', 'line'],
    ['INFO {"synced": 12, "errors": #}', 'line'],
    ['Summary: # errors, 0 warnings', 'error'],
    ['ERROR COUNT: #', 'error'],
    ['ERROR SUMMARY: # files were lost', 'error'],
    ['==412== ERROR SUMMARY: # errors from 1 contexts', 'error'],
  ]) {
    const [none, some, more] = ['0', '2', '3'].map((count) => form.replace('#', count));

    it(`is the first finding when it leaves zero: ${some}`, async () => {
      const [first] = (await compareEndings(none, some)).findings;
      assert.deepEqual([first.kind, first.line], [kind, 30]);
    });

    it(`is no error when it falls to zero: ${none}`, async () =>
      assert.deepEqual((await compareEndings(some, none)).errors, []));

    it(`is a parameter above zero: ${more}`, async () =>
      assert.deepEqual((await compareEndings(some, more)).ranked, []));
  }

  it('is not the number before its key', async () =>
    assert.deepEqual((await compareEndings('INFO skipped=0 failed=0', 'INFO skipped=2 failed=0')).ranked, []));

  for (const line of ['worker 0 failed to start', 'rank: 0 killed by the scheduler'])
    it(`is not the subject of a sentence: ${line}`, () => assert.equal(parseEntry(line).severity, 'error'));
});
