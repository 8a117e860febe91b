import { CountTest, growthOf } from './countTest';
import { looksLikeId, tellingValues, type Value } from './tellingValues';
import { CHANGE_LABELS, type Change } from './message';
import { addTo, emptyTally, isOneSided, type Parameter, type Wording, type Tally } from './wording';

/** Of the values of a parameter that changed in one way, so many are listed, and the others are summed up. */
const MAX_LISTED_VALUES = 10;

const CHANGES = Object.keys(CHANGE_LABELS);

export interface Difference {
  readonly wording: Wording;
  /** Both runs have its wording. */
  readonly isFamiliar: boolean;
  readonly change: Change;
  readonly lines: Tally;
  template(): string;
}

/** What differs between the runs, in order of appearance: those of B, and then those that only A has. */
export function findDifferences(wordings: readonly Wording[]): Difference[] {
  const test = new CountTest(growthOf(wordings.map(({ lines }) => lines)), wordings.length);
  const differences = wordings.flatMap((wording) => differencesOf(wording, test, wordings.length));
  return differences.sort((x, y) => x.lines.place - y.lines.place);
}

function differencesOf(wording: Wording, test: CountTest, wordingCount: number): Difference[] {
  const { lines } = wording;
  const isFamiliar = !isOneSided(lines);
  const whole = (change: Change): Difference => ({
    wording,
    isFamiliar,
    change,
    lines,
    template: () => wording.render(),
  });
  if (!isFamiliar) return [whole(lines.a === 0 ? 'onlyB' : 'onlyA')];

  const told = new Map<Parameter, Value[]>();
  for (const parameter of wording.parameters) told.set(parameter, listedValues(wording, parameter, wordingCount));
  const differences = differencesOfValues(wording, told);

  // A change that the values of one parameter account for is not told twice.
  const isExplained = [...told.values()].some((values) => !test.changeOf(without(lines, values)));
  const change = test.changeOf(lines);
  return change && !isExplained ? [...differences, whole(change)] : differences;
}

function listedValues({ lines, grade }: Wording, parameter: Parameter, wordingCount: number): Value[] {
  const values = [...(parameter.values ?? [])];
  const tallies = values.map(([, each]) => each);
  const growth = tallies.every(isOneSided) ? lines.b / lines.a : growthOf(tallies);
  const test = new CountTest(growth, values.length * wordingCount);
  const isError = grade.severity === 'error';
  const telling = tellingValues(values, { isError, test }).sort(([, x], [, y]) => x.place - y.place);
  return CHANGES.flatMap((change) =>
    abridge(
      telling.filter(([, each]) => directionOf(each) === change),
      isError,
    ),
  );
}

function abridge(values: Value[], isError: boolean): Value[] {
  if (values.length <= MAX_LISTED_VALUES + 1) return values;
  // Many new ids are a counter that ran on.
  if (!isError && values.every(([text, lines]) => isOneSided(lines) && looksLikeId(text))) return [];
  const others = values.slice(MAX_LISTED_VALUES);
  return [...values.slice(0, MAX_LISTED_VALUES), [`<${others.length} other values>`, sumOf(others)]];
}

/** Values of different parameters that first appear on one line are one piece of news, told by the rarest of them. */
function differencesOfValues(wording: Wording, told: Map<Parameter, Value[]>): Difference[] {
  const byPlace = new Map<number, { lines: Tally; texts: Map<Parameter, string> }>();
  const sizeOf = ({ a, b }: Tally): number => a + b;
  for (const [parameter, values] of told) {
    for (const [text, lines] of values) {
      const rival = byPlace.get(lines.place);
      const replaces = !rival || (sizeOf(lines) < sizeOf(rival.lines) && isOneSided(lines));
      if (replaces) byPlace.set(lines.place, { lines, texts: new Map([[parameter, text]]) });
      else if (lines.a === rival.lines.a && lines.b === rival.lines.b) rival.texts.set(parameter, text);
    }
  }
  return [...byPlace.values()].map(({ lines, texts }) => ({
    wording,
    isFamiliar: true,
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
