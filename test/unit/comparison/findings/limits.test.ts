import assert from 'node:assert/strict';
import { MAX_QUOTED_MESSAGES } from '../../../../src/comparison/findings/findings';
import { MAX_PAIRED_LINES } from '../../../../src/comparison/kinds/similarLines';
import { MAX_MESSAGES } from '../../../../src/logs/messages/compareMessages';
import { describeOmissions } from '../../../../src/logs/messages/describe';
import { range, word } from '../../cli/madeUp';
import { explained, explainedWithTimes, lineOfRow, lone, rowsOf, usual, type Explained } from './explained';

const ERROR = 'ERROR the ledger is corrupt';

function assertSaid({ summary, json }: Explained, pattern: RegExp) {
  assert.match(rowsOf(summary, 'Note').join('\n'), pattern);
  assert.match(json.notes.join('\n'), pattern);
}

function assertFirstError({ summary, json, report }: Explained, line: number) {
  assert.equal(lineOfRow(rowsOf(summary, 'New error')[0]), line + 1, summary);
  assert.deepEqual([json.findings[0].kind, json.findings[0].line], ['error', line]);
  assert.equal(report.messages[0].example.line, line);
}

describe('a limit', () => {
  it('is not reported if none is reached', async () => {
    const { limits, summary, json } = await explainedWithTimes(usual(40), [...usual(40), ...lone(50), ERROR]);
    assert.deepEqual([limits, rowsOf(summary, 'Note'), json.notes], [[], [], []]);
  });

  it('on wordings is reported, and hides no error', async () => {
    const result = await explainedWithTimes(usual(40), [...usual(40), ...lone(50), ERROR], {
      limits: { templatesPerPass: 10 },
    });
    assertSaid(result, /40 lines only searched for errors/);
    assertFirstError(result, 90);
  });

  it('on wordings makes no new error of one that both runs have', async () => {
    const result = await explainedWithTimes([...usual(40), ERROR], [...usual(40), ...lone(50), ERROR, ERROR], {
      limits: { templatesPerPass: 10 },
    });
    assert.deepEqual(result.errors, []);
  });

  it('on the wordings of errors is reported, and hides no crash', async () => {
    const b = [...lone(50, 0, 'ERROR'), ...usual(40), 'panic: no cart'];
    const result = await explainedWithTimes(usual(40), b, { limits: { templatesPerPass: 10 } });
    assertSaid(result, /counted by wording alone/);
    assertFirstError(result, 90);
  });

  describe('on the lines of one template', () => {
    const limits = { linesOfTemplate: 5 };
    const compare = (last: (run: number) => string, line: (run: number, at: number) => string) => {
      const [a, b] = [0, 1].map((run) => [...range(100, (at) => line(run, at)), last(run)]);
      return explainedWithTimes(a, b, { limits });
    };

    it('is reported, and hides no error', async () => {
      const result = await compare(
        (run) => (run ? ERROR : 'INFO all done'),
        (run, at) => `INFO importer version 1.4.${run} imported row ${at}`,
      );
      assertSaid(result, /counted by wording alone/);
      assertFirstError(result, 100);
    });

    it('hides no status', async () => {
      const line = (run: number, at: number, status = 200) =>
        `INFO version 1.4.${run} served row ${at} with status ${status}`;
      assertFirstError(await compare((run) => line(run, 100, run ? 503 : 200), line), 100);
    });

    it('hides no exit code', async () => {
      const line = (run: number, at: number, code = 0) => `version 1.4.${run} of worker ${at} exited with code ${code}`;
      assertFirstError(
        await compare(
          (run) => line(run, 100, run * 3),
          (run, at) => (at % 4 ? line(run, at) : 'idle for now'),
        ),
        100,
      );
    });
  });

  it('on the search for updated lines is reported, and hides no error', async () => {
    const count = MAX_PAIRED_LINES + 7;
    const [a, b] = ['open', 'settled'].map((state) =>
      range(count, (at) => [`${word(at)} and ${word(at + 1)} are ${state}`, word(at)]),
    );
    const result = await explained(a, [...b, 'error: the ledger is corrupt'], { limits: { templatesPerPass: 50 } });
    assertSaid(result, /7 later lines may be wrongly counted as new/);
    assert.equal(result.counts.updated, MAX_PAIRED_LINES);
    assertFirstError(result, 2 * count);
  });

  it('on quoted errors is reported, and all are counted', async () => {
    const count = MAX_QUOTED_MESSAGES + 5;
    const result = await explainedWithTimes(usual(40), [...lone(count, 0, 'ERROR'), ...usual(40), ERROR]);
    assert.equal(result.json.newErrors, count + 1);
    const unshown = count + 1 - rowsOf(result.summary, 'New error').length;
    assert.match(result.summary, new RegExp(`^Not shown +${unshown} more new errors`, 'm'));
    assertFirstError(result, count + 40);
  });

  it('on the list of messages is reported there, and hides no error', async () => {
    // Each position has only two different words, too few to be merged into a parameter.
    const newLines = range(
      MAX_MESSAGES + 9,
      (at) => `INFO ${[...at.toString(2)].map((bit) => (bit === '1' ? 'left' : 'right')).join(' ')}`,
    );
    const result = await explainedWithTimes(usual(40), [...usual(40), ...newLines, ERROR]);
    assert.deepEqual(describeOmissions(result.report), ['The list ends 10 messages early.']);
    assertFirstError(result, MAX_MESSAGES + 49);
  });
});
