import assert from 'node:assert/strict';
import { iso, range, step, word } from '../../cli/madeUp';
import { rowsOf } from './explained';
import { chatter, clock, firstError, ifBad, names, service, STEPS, summary } from './summaries';

const ERROR = 'ERROR the payment database is corrupt';
const TRACE = [
  'java.lang.RuntimeException: the shelf could not be drawn',
  '\tat demo.Shelf.draw(Shelf.java:41)',
  '\tat demo.Main.run(Main.java:12)',
  'Caused by: java.lang.IllegalStateException: no font is loaded',
  '\tat demo.Fonts.get(Fonts.java:9)',
  '\t... 2 more',
];
const json = (run: number, seconds: number, level: string, msg: string, more = {}) =>
  JSON.stringify({ time: iso(run, seconds), ...more, level, msg });
const logcat = (run: number, seconds: number, pid: number, level: string, text: string) =>
  `03-0${1 + run} ${clock(run, seconds)}  ${pid + run * 40}  ${pid + run * 40} ${level} ${text}`;

describe('the summary of two logs', () => {
  describe('reads entries, and so', () => {
    summary(
      'takes the level of a line of JSON from its field',
      (run) => [
        ...STEPS.map((text, at) => json(run, at, 'info', text)),
        ...ifBad(run, [
          json(run, 9, 'info', 'a coupon was applied'),
          json(run, 10, 'error', 'the payment gateway refused the connection'),
        ]),
      ],
      [firstError(/payment gateway/)],
    );

    const context = 'lorem ipsum dolor '.repeat(60);
    summary(
      'finds a level behind a long field',
      (run) =>
        range(2000, (at) =>
          run && at === 1200
            ? json(run, at, 'error', 'the database is corrupt', { context })
            : json(run, at, 'info', 'request served', { context }),
        ),
      [firstError(/line 1,?201/)],
    );

    const prefixes: Record<string, (run: number, seconds: number, level: string, text: string) => string> = {
      logcat: (run, seconds, level, text) => logcat(run, seconds, 4100, level, `Shop: ${text}`),
      compose: (run, seconds, level, text) => `shop-1  | ${level === 'I' ? `${iso(run, seconds)} INFO ` : ''}${text}`,
    };
    for (const [name, line] of Object.entries(prefixes))
      summary(
        `keeps a trace together behind the prefix of ${name}`,
        (run) => [
          ...STEPS.map((text, at) => line(run, at, 'I', text)),
          ...ifBad(run, TRACE).map((text) => line(run, 9, 'E', text)),
        ],
        [(out) => assert.equal(rowsOf(out, 'New error').length, 1, out), names(/^Caused by .*no font/m)],
      );

    summary(
      'knows a translated level',
      service(12, (at, run) =>
        run && at === 8 ? 'SCHWERWIEGEND: Verbindung verloren' : `INFORMATION: Stapel gelesen ${at}`,
      ),
      [firstError(/line 9:/)],
    );

    summary(
      "names a compiler's error, whatever else the files look like",
      (run) => [
        '  Projekte werden geprüft...',
        run
          ? 'C:\\demo\\Korb.cs(14,9): error CS0103: Der Name "summe" ist unbekannt.'
          : '  demo -> C:\\demo\\bin\\demo.dll',
        '',
        '    0 Warnung(en)',
        `    ${run} Fehler`,
        '',
        `Verstrichene Zeit 00:00:0${1 + run}.42`,
      ],
      [firstError(/CS0103/)],
    );
  });

  describe('names first', () => {
    const survived = ['Radio: scan came back empty', 'Sensors: calibration is stale', 'Audio: no route for the chime'];
    summary(
      'a crash, before errors that the run survived',
      (run) => [
        ...STEPS.flatMap((text, at) => [
          logcat(run, at, 4100, 'I', `Shop: ${text}`),
          ...(run && at < 3 ? [logcat(run, at, 610, 'E', survived[at])] : []),
        ]),
        ...(run
          ? ['FATAL EXCEPTION: main', ...TRACE].map((text) => logcat(run, 9, 4100, 'E', `AndroidRuntime: ${text}`))
          : [logcat(run, 9, 4100, 'I', 'Shop: first frame drawn')]),
      ],
      [firstError(/FATAL EXCEPTION/)],
    );

    const complaints = [
      'rtc0: unable to read the clock',
      'tpm0: self test failed, going on',
      'fan0: cannot read the speed',
    ];
    const oops = [
      'BUG: kernel NULL pointer dereference, address: 0000000000000010',
      'Oops: 0000 [#1] SMP',
      'Call Trace:',
      ' pear_probe+0x1c/0x90 [pear]',
    ];
    summary(
      "a kernel's oops",
      (run) =>
        [
          'pci: bus scanned',
          'usb: hub found',
          ...ifBad(run, complaints),
          'disk0: 3 partitions',
          'net0: link is up',
          'snd: card found',
          ...(run ? oops : ['pear: ready']),
        ].map((text, at) => `[${(1 + at * 0.31 + run * 0.0137).toFixed(6).padStart(12)}] ${text}`),
      [firstError(/BUG:|Oops/)],
    );

    const failure = [
      '> Task :app:linkIcons FAILED',
      '',
      'res/home.xml:8: error: icon pear not found.',
      '',
      'BUILD FAILED in 4s',
    ];
    summary(
      'the line that says why, not the banner above it',
      (run) => [
        '> Task :app:prepare',
        '> Task :app:mergeIcons',
        ...(run ? failure : ['> Task :app:linkIcons', '', 'BUILD SUCCESSFUL in 5s']),
      ],
      [firstError(/icon pear/)],
    );

    summary(
      'a new error, before those that both runs have with other values',
      service(60, (at, run) =>
        at >= 20 && at < 25
          ? `ERROR could not reach peer ${word(at + 50 * run)} in time`
          : run && at === 25
            ? 'ERROR the disk is full'
            : `INFO ${step(at)}`,
      ),
      [firstError(/disk is full/)],
    );

    summary(
      'an error after 250,000 changed lines',
      service(250_000, (at, run) =>
        run && at === 249_999 ? ERROR : `INFO importer version 1.4.${run} imported row ${at}`,
      ),
      [firstError(/corrupt/)],
    );

    summary(
      'an error amid 250,000 new debug lines',
      service(1_000_000, (at, run) =>
        run && at === 500_000 ? ERROR : run && at % 4 === 1 ? 'DEBUG entering handler' : chatter(at),
      ),
      [firstError(/corrupt/)],
    );
  });
});
