import { assertOnlyChanged } from './formats/changes';
import { type FormatName, FORMATS } from './formats/index';
import { RUNS } from './formats/noise';
import { type Event, print, routine, SIZES } from './formats/script';

interface Signal {
  name: string;
  formats: FormatName[];
  /** Leaves alone an event that it does not concern. */
  change(event: Event): Event;
}

const WITH_MESSAGES: FormatName[] = ['syslog', 'logcat', 'glog', 'Spring Boot', 'logfmt', 'pino', 'padded counters'];

const inText = (from: string, to: string): Signal => ({
  name: `"${from}" into "${to}"`,
  formats: WITH_MESSAGES,
  change: (event) => ({ ...event, text: event.text.replace(from, to) }),
});

const SIGNALS: Signal[] = [
  {
    name: 'a field of 200 into 500',
    formats: ['Apache access', 'HAProxy', 'logfmt', 'pino'],
    change: (event) => (event.status === 200 ? { ...event, status: 500 } : event),
  },
  {
    name: 'INFO into ERROR',
    formats: ['RFC 5424', 'logcat', 'glog', 'log4j', 'bunyan', 'HDFS', 'CI output', 'constants of the run'],
    change: (event) => (event.level === 'INFO' ? { ...event, level: 'ERROR' } : event),
  },
  {
    name: 'another path',
    formats: ['Apache access', 'nginx error', 'strace'],
    change: (event) => ({ ...event, path: event.path.replace('app.css', 'old.css') }),
  },
  inText('status 200', 'status 500'),
  inText('exit code 0', 'exit code 137'),
  inText('1 retries', '5 retries'),
  inText('main.yaml', 'fallback.yaml'),
];

const concerned = (events: Event[], { change }: Signal) =>
  [...events.keys()].filter((line) => JSON.stringify(change(events[line])) !== JSON.stringify(events[line]));

function assertShown(signal: Signal, format: FormatName, events: Event[], lines: number[]) {
  const changed = events.map((event, line) => (lines.includes(line) ? signal.change(event) : event));
  const [a, b] = [print(FORMATS[format], RUNS.first, events), print(FORMATS[format], RUNS.second, changed)];
  return assertOnlyChanged(a, b, lines);
}

describe('masks keep signal', () => {
  for (const signal of SIGNALS) {
    for (const size of SIZES) {
      describe(`${signal.name}, ${size} lines`, () => {
        const events = routine(size);
        const lines = concerned(events, signal);
        const middle = lines[lines.length >> 1];
        const alike = events.map(() => events[middle]);

        for (const format of signal.formats) {
          it(`${format}: once`, () => assertShown(signal, format, events, [middle]));
          it(`${format}: wherever it occurs`, () => assertShown(signal, format, events, lines));
          // Like a process id, the field is then constant in each run.
          it(`${format}: on every line`, () => assertShown(signal, format, alike, [...alike.keys()]));
        }
      });
    }
  }
});
