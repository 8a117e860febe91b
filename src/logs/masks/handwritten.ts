// Signs that a person wrote a file. A script or a guide is no log, even if it quotes one or names levels and durations.
import type { SampleLine } from './sample';

/** How a script, a Dockerfile, an iCalendar file or a vCard starts. */
const FIRST_LINE = /^(?:#!\/|FROM \S+(?: AS \S+)?$|BEGIN:V[A-Z]+$)/;
const C_DIRECTIVE = /^# ?(?:define \w|include ["<])/;
const HEADING = /^#{1,3} \S/;
const QUOTED_BLOCK = /^(?:```|~~~| {4}\S)/;
const SETTING = /^[\s-]*([\w.-]+)(?::(?: |$)| ?=)/;

/** In a file of settings, most lines are `key: value` or `key=value`, and most keys differ. A log repeats its keys. */
const MIN_SETTING_SHARE = 0.8;
const MIN_DISTINCT_KEY_SHARE = 0.75;

/** Only the start is looked at, since a log may print a file further down. */
const START_LINES = 40;

export function looksHandwritten(sample: readonly SampleLine[]): boolean {
  const texts = sample.slice(0, START_LINES).map(({ text }) => text);
  const [first = ''] = texts;
  const isMarkdown = HEADING.test(first) && texts.some((text) => QUOTED_BLOCK.test(text));
  return FIRST_LINE.test(first) || isMarkdown || texts.some((text) => C_DIRECTIVE.test(text)) || areSettings(sample);
}

function areSettings(sample: readonly SampleLine[]): boolean {
  const keys = sample.flatMap(({ text }) => SETTING.exec(text)?.[1] ?? []).filter((key) => !/^\d/.test(key));
  return keys.length > sample.length * MIN_SETTING_SHARE && new Set(keys).size >= keys.length * MIN_DISTINCT_KEY_SHARE;
}
