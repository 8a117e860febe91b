import assert from 'node:assert/strict';
import { iso, range, stamped, step } from '../../cli/madeUp';
import { scenario } from '../../cli/scenario';
import { explained, explainedWithTimes, lineOfRow, rowsOf, usual, type Explained, type Setup } from './explained';

const headsOf = ({ errors }: Explained) => errors.map(({ head }) => head);

describe("the user's patterns", () => {
  const [ODD, LOUD] = ['INFO quota reached for the tenant', 'ERROR the probe got no answer'];
  const b = [...usual(20), ODD, ...usual(10, 20), LOUD, ...usual(10, 30)];
  const errorsUnder = async (setup: Setup) => headsOf(await explainedWithTimes(usual(40), b, setup));

  it('are not needed for a level', async () => assert.deepEqual(await errorsUnder({}), [31]));
  it('make an error of a line at any level', async () =>
    assert.deepEqual(await errorsUnder({ errorPatterns: ['quota'] }), [20, 31]));
  it('clear a line at any level', async () => assert.deepEqual(await errorsUnder({ notErrorPatterns: ['probe'] }), []));
  it('clear a line that both kinds match', async () =>
    assert.deepEqual(await errorsUnder({ errorPatterns: ['quota'], notErrorPatterns: ['tenant'] }), [31]));
  it('make no new error of a line that A has too', async () =>
    assert.deepEqual(await errorsUnder({ errorPatterns: ['load the apple'] }), [31]));

  it('mind the case unless told not to', async () => {
    assert.deepEqual(await errorsUnder({ errorPatterns: ['QUOTA'] }), [31]);
    assert.deepEqual(await errorsUnder({ errorPatterns: ['QUOTA'], ignoreCase: true }), [20, 31]);
  });

  it('find errors in files that are no logs', async () => {
    const result = await explained(['pear', 'plum'], ['pear', 'sour plum', 'plum'], {
      extension: 'txt',
      errorPatterns: ['sour'],
    });
    assert.deepEqual(headsOf(result), [1]);
  });

  it('tell a value from the others of its wording', async () => {
    const [good, bad] = [0, 1].map((run) =>
      range(600, (at) => `INFO job ${at} left with state ${run && at === 500 ? 77 : run + 1}`),
    );
    assert.deepEqual(headsOf(await explainedWithTimes(good, bad, { errorPatterns: ['state 77'] })), [500]);
  });

  it('clear a line that stands before a closing one', async () => {
    const result = await explainedWithTimes(usual(40), [...usual(40), LOUD, 'BUILD FAILED'], {
      notErrorPatterns: ['probe'],
    });
    assert.deepEqual(headsOf(result), [41]);
  });

  it('clear the head of a stack trace', async () => {
    const trace = [
      'java.io.IOException: the probe got no answer',
      '\tat demo.Net.ask(Net.java:41)',
      '\tat demo.Main.run(Main.java:12)',
    ];
    assert.deepEqual(
      headsOf(await explainedWithTimes(usual(40), [...usual(40), ...trace], { notErrorPatterns: ['probe'] })),
      [],
    );
  });

  scenario('are flags of the summary and of Messages, and may be repeated', [], ({ logs, type }) => {
    logs((run) => stamped(run, run ? b : usual(40)));
    const flags = '--error quota --error unused --not-error probe --not-error idle';
    assert.deepEqual(rowsOf(type(`approxdiff a.log b.log ${flags}`).out, 'New error').map(lineOfRow), [21]);
    const { newErrors, messages } = JSON.parse(type(`approxdiff messages a.log b.log ${flags} --format json`).out);
    assert.deepEqual([newErrors, messages[0].example.line], [1, 20]);
  });

  for (const flag of ['--error', '--not-error'])
    scenario(`are refused by ${flag} if they are no regular expressions`, [], ({ logs, type }) => {
      logs((run) => stamped(run, run ? b : usual(40)));
      const { out, status } = type(`approxdiff a.log b.log ${flag} 'quota('`);
      assert.equal(status, 2);
      assert.match(out, /^[^\n]*quota\([^\n]*\n$/);
    });
});

describe('a new line has the severity of its level', () => {
  /** The message has no failure word, so only the level decides. */
  function checkLevels(
    name: string,
    line: (time: string, level: string, text: string) => string,
    info: string,
    warning: string,
    errors: string[],
  ) {
    const levels = [[info, 'info'], [warning, 'warning'], ...errors.map((level) => [level, 'error'])];
    for (const [level, severity] of levels)
      it(`${name}: ${level} is ${severity}`, async () => {
        const [a, b] = [0, 1].map((run) =>
          range(30, (at) =>
            run && at === 15 ? line(iso(run, at), level, 'Verbindung verloren') : line(iso(run, at), info, step(at)),
          ),
        );
        const result = await explained(a, b);
        const message = result.report.messages.find(({ example }) => example.side === 'b' && example.line === 15);
        assert.equal(message?.severity, severity);
        assert.deepEqual(headsOf(result), severity === 'error' ? [15] : []);
      });
  }

  const jdk = (_: string, level: string, text: string) => `${level}: ${text}`;
  checkLevels('the JDK in German', jdk, 'INFORMATION', 'WARNUNG', ['SCHWERWIEGEND']);
  checkLevels('the JDK in French', jdk, 'INFOS', 'AVERTISSEMENT', ['GRAVE']);
  checkLevels('the JDK in Japanese', jdk, '情報', '警告', ['重大']);
  checkLevels('the JDK in Chinese', jdk, '信息', '警告', ['严重']);

  const postgres = (time: string, level: string, text: string) =>
    `${time.slice(0, -1).replace('T', ' ')} UTC [812] ${level}:  ${text}`;
  checkLevels('PostgreSQL in German', postgres, 'LOG', 'WARNUNG', ['FEHLER', 'FATAL', 'PANIK']);
  checkLevels('PostgreSQL in French', postgres, 'LOG', 'ATTENTION', ['ERREUR', 'PANIQUE']);
  checkLevels('PostgreSQL in Russian', postgres, 'СООБЩЕНИЕ', 'ПРЕДУПРЕЖДЕНИЕ', ['ОШИБКА', 'ВАЖНО']);

  const msbuild = (_: string, level: string, text: string) =>
    level === 'none' ? `  ${text}` : `C:\\demo\\Korb.cs(14,9): ${level} CS0103: ${text}`;
  checkLevels('MSBuild', msbuild, 'none', 'warning', ['error']);
  checkLevels('MSBuild in German', msbuild, 'none', 'Warnung', ['Fehler']);
  checkLevels('MSBuild in French', msbuild, 'none', 'avertissement', ['erreur']);

  const numbered = (key: string) => (time: string, level: string, msg: string) =>
    `{"time":"${time}","${key}":${level},"msg":"${msg}"}`;
  checkLevels('pino', numbered('level'), '30', '40', ['50', '60']);
  checkLevels('GELF', numbered('level'), '6', '4', ['3', '0']);
  checkLevels('Monolog', numbered('level'), '200', '300', ['400', '550']);
  checkLevels('Python', numbered('levelno'), '20', '30', ['40', '50']);
  checkLevels('OpenTelemetry', numbered('severityNumber'), '9', '13', ['17', '21']);
  checkLevels('the journal', numbered('PRIORITY'), '"6"', '"4"', ['"3"']);
  checkLevels('syslog', (time, level, text) => `<${level}>1 ${time} depot shop - - - ${text}`, '134', '132', [
    '131',
    '10',
  ]);
});

describe('an exit code', () => {
  it('is an error in a log whose lines all have one wording', async () => {
    const [a, b] = [0, 1].map((run) => range(10, (at) => `worker ${at} exited with code ${run && at === 9 ? 3 : 0}`));
    assert.deepEqual(headsOf(await explainedWithTimes(a, b)), [9]);
  });
});

describe('an HTTP status', () => {
  const FORMS: Record<string, (time: string, status: number, size: number) => string> = {
    'an access log': (time, status, size) => `192.0.2.7 - - [${time}] "GET /cart HTTP/1.1" ${status} ${size}`,
    JSON: (time, status, bytes) =>
      JSON.stringify({ time, level: 'info', msg: 'request', path: '/cart', status, bytes }),
    logfmt: (time, status, size) => `time=${time} level=info method=GET path=/cart status=${status} bytes=${size}`,
    prose: (time, status, size) => `${time} INFO Completed ${status} with ${size} rows`,
  };
  for (const [name, line] of Object.entries(FORMS)) {
    const having = (status: number, size: number) => {
      const [a, b] = [0, 1].map((run) =>
        range(40, (at) => (run && at === 25 ? line(iso(run, at), status, size) : line(iso(run, at), 200, 77))),
      );
      return explained(a, b);
    };
    it(`of 503 in ${name} is a new error`, async () => assert.deepEqual(headsOf(await having(503, 77)), [25]));

    it(`of 404 in ${name} is a warning`, async () => {
      const { findings, errors } = await having(404, 77);
      assert.deepEqual([findings[0]?.kind, findings[0]?.line, errors], ['warning', 25, []]);
    });

    it(`is not taken from a size of 503 in ${name}`, async () => assert.deepEqual(headsOf(await having(200, 503)), []));
  }
});
