import assert from 'node:assert/strict';
import { random, range, stamped, step, word } from '../../cli/madeUp';
import { chatter, clock, kinds, lacks, names, notMoved, service, STEPS, summary } from './summaries';

const PAGES = ['/', '/cart', '/help', '/about', '/login'];
const access = (run: number, seconds: number, page: string, status: number) =>
  `192.0.2.7 - - [0${1 + run}/Mar/2026:${clock(run, seconds).slice(0, 8)} +0000] "GET ${page} HTTP/1.1" ${status} 512 "-" "probe"`;

describe('the summary of two logs', () => {
  describe('with no new error names', () => {
    summary(
      'an old error that comes far more often, and has not moved',
      (run) =>
        stamped(
          run,
          range(2000, (at) => [
            ...((run ? at % 5 === 0 : at === 100) ? ['ERROR upstream timed out'] : []),
            `INFO ${step(at)}`,
          ]),
        ),
      [names(/upstream/), notMoved],
    );

    summary(
      'a loss that became nan',
      (run) => {
        const next = random(11 + run);
        return stamped(
          run,
          range(
            60,
            (at) =>
              `INFO step ${at * 10} loss=${run && at >= 30 ? 'nan' : (3 / (1 + at / 9) + next() / 20).toFixed(4)}`,
          ),
        );
      },
      [names(/line 31\b.*nan/)],
    );

    summary(
      'the line that B repeats to its end',
      (run) =>
        stamped(
          run,
          [...STEPS, ...(run ? range(90, () => 'still waiting for the lease') : ['all done'])].map(
            (text) => `INFO ${text}`,
          ),
          10,
        ),
      [names(/waiting/)],
    );

    summary(
      'what A did after B stopped',
      (run) =>
        stamped(
          run,
          range(run ? 1200 : 2000, (at) => (at === 1200 ? 'INFO committing the batch' : `INFO ${step(at)}`)),
        ),
      [names(/800 lines early, after line 1200: .* Next is line 1201 of A: .*committing/)],
    );
  });

  describe('of healthy runs', () => {
    const targets = ['deps', 'lib', 'app', 'docs', 'check', 'pack'];
    summary(
      'takes two builds of an image for equal',
      (run) =>
        range(6, (at) => [
          `Step ${at + 1}/6 : RUN make ${targets[at]}`,
          ` ---> Running in ${(0xa1b2c3d4e5f6 + (at + 7 * run) * 0x1f3d5b7911).toString(16)}`,
          'nothing to be done',
          ` ---> ${(0xc4e6a8b0d2f1 + (at + 7 * run) * 0x2b4d6f8133).toString(16)}`,
        ]),
      [(out, status) => assert.equal(status, 0, out)],
    );

    summary(
      'does not take an error with another id for new',
      (run) => [
        '  basket',
        '    ✔ adds a pear',
        `Error: basket ${run ? 'qzvmtk' : 'w4hx7p'} is empty`,
        '    ✔ refuses an empty basket',
        '    ✔ sums the prices',
        '',
        `  3 passing (${11 + run}ms)`,
      ],
      [lacks('New error')],
    );

    summary(
      'does not take the usual lines between errors for new',
      (run) =>
        range(60, (at) =>
          run && at >= 30 && at % 3 === 0
            ? access(run, at, '/cart', 502)
            : access(run, at, (run && at >= 30) || at === 2 || at === 4 ? '/help' : '/', 200),
        ),
      [kinds(/ 10 new/)],
    );

    summary(
      'rests nothing on traffic that matches by chance',
      (run) => {
        const next = random(3 + run * 977);
        return range(300, (at) =>
          access(run, at, PAGES[Math.floor(next() * 5)] + ['', '?a', '?b'][Math.floor(next() * 3)], 200),
        );
      },
      [lacks('Divergence'), lacks('Timing'), notMoved],
    );

    summary(
      'lists neither a made-up MAC address nor a tiny change as a value',
      (run) =>
        stamped(
          run,
          [
            ...STEPS,
            `gadget0 MAC ${run ? '36:0a:1b:2c:3d:4e' : 'd6:5f:60:71:82:93'}`,
            `timer0 max_idle_ns: ${run ? 440111226700 : 440111263560} ns`,
          ].map((text) => `INFO ${text}`),
        ),
      [lacks('Value')],
    );
  });

  describe('compares values pair by pair, and names', () => {
    summary(
      'one that is 3% higher in every pair',
      (run) => {
        const next = random(5 + run);
        return stamped(
          run,
          range(
            200,
            (at) =>
              `INFO step ${at * 25} val_loss=${((3.2 + 4 / (1 + at / 4)) * (run ? 1.03 : 1) + next() / 500).toFixed(4)}`,
          ),
        );
      },
      [names(/val_loss/)],
    );

    summary(
      'a setting that changes midway',
      service(400, (at, run) => (at % 10 === 0 ? `INFO pool timeout=${run && at >= 200 ? 1 : 30}s` : chatter(at))),
      [names(/timeout/)],
    );

    summary(
      'one slow request',
      service(2000, (at, run) => (run && at === 1205 ? 'INFO request served in 900000 ms' : chatter(at))),
      [names(/900,?000|15 min/)],
    );

    summary(
      'the one amount of 400 that differs',
      service(
        400,
        (at, run) => `INFO charged ${word(at % 9)} amount=${(run && at === 200 ? 99999.5 : at * 3.17).toFixed(2)}`,
      ),
      [(out, status) => assert.ok(status === 1 || out.includes('99999'), out)],
    );
  });

  describe('counts', () => {
    summary(
      'deleted rows as gone, not as updated by rows that were added elsewhere',
      (run) =>
        range(303, (at) =>
          (run ? at >= 10 && at < 13 : at >= 300)
            ? []
            : [`${1000 + at},acct-${(at * 7919) % 997},${((at * 104729) % 9000) + 0.25},settled`],
        ),
      [kinds(/ 3 new, 3 gone, 0 updated/)],
    );

    summary(
      'no moved lines in two random streams',
      (run) => {
        const next = random(9 + run);
        return range(20_000, () => step(Math.floor(next() * 50)));
      },
      [notMoved],
    );

    summary(
      "kinds under the user's masks",
      service(40, (at, run) =>
        at === 20 ? `INFO build by ${run ? 'bob' : 'alice'} took ${126 + 3 * run} steps` : `INFO ${step(at)}`,
      ),
      [kinds(/ 0 new, 0 gone, 1 updated/)],
      "--mask 'alice|bob'",
    );
  });
});
