// Speed as ratios within one run: against git, the reference program and the first release, and against a tenth of the input.
import { runApproxdiff, verify } from '../approxdiff';
import { release } from '../releases';
import { megabytes, seconds } from '../markdown';
import { type Cost, measure, medians } from '../measure';
import { type Pair, preparePair } from '../pairs';
import { type Report, type SuiteOptions, type Target, worstCase } from '../suite';
import { exactLcsProgram, trueLcs } from '../trueLcs';

const SCALE = 10;

interface Race {
  name: string;
  ours: Cost;
  rivalName: string;
  rival: Cost;
}

const times = (factor: number) => `${factor.toFixed(2)}×`;
const speedUp = ({ ours, rival }: Race) => rival.seconds / ours.seconds;

export function speed(options: SuiteOptions): Report {
  const near = preparePair('near', options);
  const git = options.peers.filter(({ name }) => name === 'git');
  console.error('Measuring near');
  const [ours, ...ofGit] = medians(() => runApproxdiff(near, ['--strict']), ...git.map((peer) => () => peer.run(near)));
  const againstGit = ofGit.map((rival) => ({ name: 'near, --strict', ours, rivalName: 'git diff', rival }));
  const exact = ['dense', 'events'].map((name) => raceExact(preparePair(name, options)));

  const sinceFirst = ['dense', 'unrelated'].map((name) => raceFirstRelease(preparePair(name, options)));
  const long = preparePair('near', { ...options, lines: options.lines * SCALE });
  console.error(`Measuring near at ${SCALE} times the lines`);
  const scaled = {
    name: `near × ${SCALE}, --strict`,
    ours: medians(() => runApproxdiff(long, ['--strict']))[0],
    rivalName: 'near',
    rival: ours,
  };

  const races = [...againstGit, ...exact, ...sinceFirst, scaled];
  const table = {
    title: 'Whole process',
    header: ['Pair', 'Time', 'Peak memory', 'Beside', 'Its time', 'Its memory'],
    rows: races.map(({ name, ours, rivalName, rival }) => [
      name,
      seconds(ours.seconds),
      megabytes(ours.peakBytes),
      rivalName,
      seconds(rival.seconds),
      megabytes(rival.peakBytes),
    ]),
  };
  return { tables: [table], targets: targets(againstGit, exact, sinceFirst, scaled) };
}

function raceExact(pair: Pair): Race {
  console.error(`Measuring ${pair.name} to the end`);
  const ours = runApproxdiff(pair, ['--exact']);
  if (!ours.exact) throw new Error(`--exact stopped early on ${pair.name}.`);
  verify(pair, ours, trueLcs(pair));
  return {
    name: `${pair.name}, --exact`,
    ours,
    rivalName: 'exact-lcs.cpp',
    rival: measure([exactLcsProgram(), pair.a, pair.b]),
  };
}

function raceFirstRelease(pair: Pair): Race {
  console.error(`Measuring ${pair.name} beside 0.1.0`);
  const [ours, rival] = medians(
    ...[undefined, release('0.1.0')].map((cli) => () => runApproxdiff(pair, ['--exact'], cli)),
  );
  return { name: `${pair.name}, --exact`, ours, rivalName: '0.1.0', rival };
}

function targets(againstGit: Race[], exact: Race[], sinceFirst: Race[], scaled: Race): Target[] {
  const withMemory = (races: Race[]) => races.filter(({ ours }) => ours.peakBytes !== undefined);
  return [
    worstCase('`near` at least 4 times as fast as git diff', againstGit, { figure: speedUp, show: times, atLeast: 4 }),
    worstCase('`near` in less memory than git diff', withMemory(againstGit), {
      figure: ({ ours, rival }) => Number(ours.peakBytes) / Number(rival.peakBytes),
      show: times,
      atMost: 1,
    }),
    worstCase('`--exact` at least 4 times as fast as exact-lcs.cpp', exact, {
      figure: speedUp,
      show: times,
      atLeast: 4,
    }),
    worstCase('`--exact` at least 1.6 times as fast as in 0.1.0', sinceFirst, {
      figure: speedUp,
      show: times,
      atLeast: 1.6,
    }),
    worstCase(`${SCALE} times the lines in at most 12 times the time`, [scaled], {
      figure: (race) => 1 / speedUp(race),
      show: times,
      atMost: 12,
    }),
    worstCase(`${SCALE} times the lines in under 1.2 GB`, withMemory([scaled]), {
      figure: ({ ours }) => Number(ours.peakBytes),
      show: megabytes,
      atMost: 1.2e9,
    }),
  ];
}
