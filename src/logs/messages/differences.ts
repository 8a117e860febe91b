// Finds the messages that differ between two runs, whatever their order.
//
// The rule: a wording that only one run has is a difference. A wording that both have gives one difference for each
// significant value of a parameter (see significantValues.ts), and one for itself if its count changed by more than
// chance and the runs' lengths explain (see countTest.ts). No change is listed twice: not as a count and as the values
// that account for it, nor as two values of the same line.
import { CountTest, growthOf } from './countTest';
import { looksLikeId, significantValues, type Value } from './significantValues';
import { CHANGE_LABELS, type Change } from './message';
import { addTo, emptyTally, isOneSided, type Parameter, type Wording, type Tally } from './wording';

/** The most values listed for one parameter and one kind of change. The rest are summed up in one difference. */
const MAX_LISTED_VALUES = 10;

const CHANGES = Object.keys(CHANGE_LABELS);

export interface Difference {
  readonly wording: Wording;
  /** Whether both runs have the wording, so that only a value or the count differs. */
  readonly isSharedWording: boolean;
  readonly change: Change;
  readonly lines: Tally;
  template(): string;
}

/** The differences in order of first appearance in B, followed by those that only A has. */
export function findDifferences(wordings: readonly Wording[]): Difference[] {
  const test = new CountTest(growthOf(wordings.map(({ lines }) => lines)), wordings.length);
  const differences = wordings.flatMap((wording) => differencesOf(wording, test, wordings.length));
  return differences.sort((x, y) => x.lines.firstKey - y.lines.firstKey);
}

function differencesOf(wording: Wording, test: CountTest, wordingCount: number): Difference[] {
  const { lines } = wording;
  const isSharedWording = !isOneSided(lines);
  const whole = (change: Change): Difference => ({
    wording,
    isSharedWording,
    change,
    lines,
    template: () => wording.render(),
  });
  if (!isSharedWording) return [whole(lines.a === 0 ? 'onlyB' : 'onlyA')];

  const listed = new Map<Parameter, Value[]>();
  for (const parameter of wording.parameters) listed.set(parameter, listedValues(wording, parameter, wordingCount));
  const differences = differencesOfValues(wording, listed);

  // If the listed values of one parameter account for the changed count, the count is not listed as well.
  const isExplained = [...listed.values()].some((values) => !test.changeOf(without(lines, values)));
  const change = test.changeOf(lines);
  return change && !isExplained ? [...differences, whole(change)] : differences;
}

function listedValues({ lines, classification }: Wording, parameter: Parameter, wordingCount: number): Value[] {
  const values = [...(parameter.values ?? [])];
  const tallies = values.map(([, each]) => each);
  const growth = tallies.every(isOneSided) ? lines.b / lines.a : growthOf(tallies);
  const test = new CountTest(growth, values.length * wordingCount);
  const isError = classification.severity === 'error';
  const significant = significantValues(values, { isError, test }).sort(([, x], [, y]) => x.firstKey - y.firstKey);
  return CHANGES.flatMap((change) =>
    abridge(
      significant.filter(([, each]) => directionOf(each) === change),
      isError,
    ),
  );
}

function abridge(values: Value[], isError: boolean): Value[] {
  if (values.length <= MAX_LISTED_VALUES + 1) return values;
  // Many ids that only one run has come from a counter, and are noise.
  if (!isError && values.every(([text, lines]) => isOneSided(lines) && looksLikeId(text))) return [];
  const others = values.slice(MAX_LISTED_VALUES);
  return [...values.slice(0, MAX_LISTED_VALUES), [`<${others.length} other values>`, sumOf(others)]];
}

/** Values of different parameters that first appear on the same line make one difference, that of the rarest value. */
function differencesOfValues(wording: Wording, listed: Map<Parameter, Value[]>): Difference[] {
  const byFirstLine = new Map<number, { lines: Tally; texts: Map<Parameter, string> }>();
  const sizeOf = ({ a, b }: Tally): number => a + b;
  for (const [parameter, values] of listed) {
    for (const [text, lines] of values) {
      const rival = byFirstLine.get(lines.firstKey);
      const replaces = !rival || (sizeOf(lines) < sizeOf(rival.lines) && isOneSided(lines));
      if (replaces) byFirstLine.set(lines.firstKey, { lines, texts: new Map([[parameter, text]]) });
      else if (lines.a === rival.lines.a && lines.b === rival.lines.b) rival.texts.set(parameter, text);
    }
  }
  return [...byFirstLine.values()].map(({ lines, texts }) => ({
    wording,
    isSharedWording: true,
    change: directionOf(lines),
    lines,
    template: () => wording.render((parameter) => texts.get(parameter)),
  }));
}

function directionOf({ a, b }: Tally): Change {
  if (a === 0) return 'onlyB';
  if (b === 0) return 'onlyA';
  return b > a ? 'more' : 'fewer';
}

function sumOf(values: readonly Value[]): Tally {
  return values.reduce((sum, [, lines]) => addTo(sum, lines), emptyTally());
}

function without(lines: Tally, values: readonly Value[]): Tally {
  const { a, b } = sumOf(values);
  return { ...lines, a: lines.a - a, b: lines.b - b };
}
