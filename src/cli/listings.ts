// The commands that list what sets two logs apart: `messages`, `values` and `timing`.
import { Option, type Command } from 'commander';
import { alignByDefault } from '../comparison/budgetFor';
import { matchesBetween } from '../comparison/changes/hunks';
import { diffOf } from '../comparison/diff';
import type { MaskedPair } from '../comparison/readPair';
import { readWithGoodRuns } from '../comparison/runs/goodRuns';
import type { Alignment } from '../lcs/alignment';
import { asJson, asText, exampleLine, headingLines } from '../logs/listing';
import { MAX_LINE_LENGTH } from '../logs/entries/hiddenText';
import { compareMessages } from '../logs/messages/compareMessages';
import { MESSAGE_FORMATS } from '../logs/messages/formats';
import { sampleLags } from '../logs/timing/lags';
import { describeStretch, stretchesOf } from '../logs/timing/stretches';
import { compareValues, describeValue } from '../logs/values/compareValues';
import { pluralize } from '../support/counting';
import { InputError } from '../support/inputError';
import { memoryFailure } from '../support/memory/outOfMemory';
import type { TextOptions } from '../text/options';
import { alsoOption, outputOption, sourceOf, textOptions } from './arguments';
import type { ExitCode } from './exitCode';
import { print } from './terminal/output';
import { exitCodeOf, type ExitStatus } from './exitStatus';

const FORMAT_NAMES = ['summary', 'json'] as const;

type Format = (typeof FORMAT_NAMES)[number];

interface ListingOptions extends TextOptions {
  readonly format: Format;
  readonly also?: readonly string[];
  readonly output?: string;
}

interface Listing {
  readonly description: string;
  readonly exitStatusHelp: string;
  list(pair: MaskedPair, format: Format): Listed;
}

interface Listed {
  readonly text: Iterable<string>;
  readonly differs: boolean;
}

const NO_LOG_NOTE =
  'These do not read like logs. To compare their lines in any order, run approxdiff A B --ignore-order.';

const LISTINGS: Record<string, Listing> = {
  messages: {
    description: 'list the messages that differ between two logs, the likeliest cause first',
    exitStatusHelp: '0 if no message differs, 1 if one does or may',
    list: listMessages,
  },
  values: {
    description: 'list the masked values that set two logs apart, the most notable first',
    exitStatusHelp: '0 if there is none, 1 if there is one',
    list: listValues,
  },
  timing: {
    description: 'list where B lost or gained time, the largest loss first',
    exitStatusHelp: '0 if the runs kept pace, 1 if they did not',
    list: listTiming,
  },
};

export function defineListings(program: Command, status: ExitStatus): void {
  for (const [name, listing] of Object.entries(LISTINGS)) {
    const command = program.command(name).description(listing.description);
    for (const option of [...textOptions(), alsoOption(), outputOption()]) command.addOption(option);
    command
      .addOption(new Option('--format <format>', 'what to print').choices(FORMAT_NAMES).default('summary'))
      .argument('<A>', 'the log of the good run, or - for standard input')
      .argument('<B>', 'the log of the bad run, or -')
      .addHelpText('after', `\nExit status: ${listing.exitStatusHelp}, 2 for trouble.`)
      .action(async (pathA: string, pathB: string, options: ListingOptions) =>
        status.record(await printListing(listing, [pathA, pathB], options)),
      );
  }
}

async function printListing(listing: Listing, paths: string[], options: ListingOptions): Promise<ExitCode> {
  const [a, b, ...goodRuns] = [...paths, ...(options.also ?? [])].map(sourceOf);
  const pair = await readWithGoodRuns(a, b, goodRuns, options);
  try {
    const { text, differs } = listing.list(pair, options.format);
    await print(text, options.output, () => [a, b, ...goodRuns]);
    return exitCodeOf(differs, pair.unread);
  } catch (error) {
    throw memoryFailure(a.name, b.name, error);
  } finally {
    pair.close();
  }
}

function listMessages(pair: MaskedPair, format: Format): Listed {
  const report = compareMessages(pair);
  const notes = [...pair.notes, ...(pair.masks.plan.isLog ? [] : [NO_LOG_NOTE])];
  return {
    text: MESSAGE_FORMATS[format]({ ...pair, notes }, report),
    differs: report.messages.length + report.linesLeftOut > 0,
  };
}

function listValues(pair: MaskedPair, format: Format): Listed {
  const compared = compareValues(pair, align(pair));
  const values = compared.values.map(({ value }) => value);
  const noted = { ...pair, notes: [...pair.notes, ...compared.limits] };
  const conclusion = pair.templates
    ? `The masks hid ${pluralize(values.length, 'value')} of note.`
    : 'No mask applies, so nothing is hidden.';
  const entries = values.flatMap((value) => ['', describeValue(value), exampleLine(pair, value.example)]);
  const text = format === 'json' ? asJson(noted, { values }) : asText([...headingLines(noted), conclusion, ...entries]);
  return { text: [text], differs: values.length > 0 };
}

function listTiming(pair: MaskedPair, format: Format): Listed {
  const timed = sampleLags(pair, align(pair));
  if (timed.length < 2)
    throw new InputError(
      `${pair.a.name} and ${pair.b.name}: have fewer than two lines with a time that match by more than chance, so there is no timing to compare`,
    );
  const stretches = stretchesOf(timed);
  const quote = (line: number): string =>
    exampleLine(pair, { side: 'b', line, text: pair.b.readLines(line, line + 1, MAX_LINE_LENGTH)[0].text });
  const entries = stretches.flatMap((stretch) => [
    '',
    describeStretch(stretch),
    quote(stretch.b[0]),
    quote(stretch.b[1] - 1),
  ]);
  const lines = [...headingLines(pair), ...(stretches.length > 0 ? entries : ['The runs kept pace.'])];
  return { text: [format === 'json' ? asJson(pair, { stretches }) : asText(lines)], differs: stretches.length > 0 };
}

/** The pairs that a plain comparison matches. */
function align(pair: MaskedPair): Alignment {
  const { problem } = pair;
  return matchesBetween(diffOf(pair, alignByDefault(problem)).countedHunks, problem.a.length);
}
