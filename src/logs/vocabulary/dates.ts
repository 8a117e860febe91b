// The names of months and weekdays. They are listed in lower case, and match in any case.
import { words } from './words';

/** The names of each month, from January. */
export const MONTHS = [
  'jan january',
  'feb february',
  'mar march',
  'apr april',
  'may',
  'jun june',
  'jul july',
  'aug august',
  'sep sept september',
  'oct october',
  'nov november',
  'dec december',
].map(words);

export const MONTH_NAMES = MONTHS.flat();

/** The same in French, German, Spanish, Italian, Portuguese, Dutch, Polish and Russian, where they differ. */
export const FOREIGN_MONTHS = [
  'janv janvier januar jän ene enero gen gennaio janeiro januari sty янв',
  'févr fév février februar febrero febbraio fev fevereiro februari lut фев февр',
  'mars mär märz mrz marzo março mrt maart мар',
  'avr avril abr abril aprile kwi апр',
  'mai mayo mag maggio maio mei maj мая май',
  'juin juni junio giu giugno junho cze июн',
  'juil juillet juli julio lug luglio julho lip июл',
  'août aoû ago agosto augustus sie авг',
  'septembre septiembre set settembre setembro wrz сен сент',
  'octobre okt oktober octubre ott ottobre out outubro paź окт',
  'novembre noviembre novembro lis ноя нояб',
  'déc décembre dez dezember dic diciembre dicembre dezembro gru дек',
].map(words);

export const FOREIGN_MONTH_NAMES = FOREIGN_MONTHS.flat();

export const WEEKDAY_NAMES = words(`
  mon monday
  tue tues tuesday
  wed wednesday
  thu thur thurs thursday
  fri friday
  sat saturday
  sun sunday
`);

const MONTH_BY_NAME = new Map(
  MONTHS.flatMap((names, index) => [...names, ...FOREIGN_MONTHS[index]].map((name) => [name, index + 1] as const)),
);

/** From 1 to 12. */
export function monthNamed(name: string): number | undefined {
  return MONTH_BY_NAME.get(name.toLowerCase());
}
