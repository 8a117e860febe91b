// The time zones and AM/PM suffixes that follow a clock time, in capitals.

/** Hours east of UTC. Of the names with several meanings, `BST` is British, `CST` American and `IST` Indian. */
// prettier-ignore
export const ZONES: Readonly<Record<string, number>> = {
  Z: 0, UTC: 0, GMT: 0, WET: 0, WEST: 1, BST: 1, CET: 1, CEST: 2, EET: 2, EEST: 3, MSK: 3, IST: 5.5,
  HKT: 8, SGT: 8, JST: 9, KST: 9, AEST: 10, AEDT: 11, NZST: 12, NZDT: 13,
  EST: -5, EDT: -4, CST: -6, CDT: -5, MST: -7, MDT: -6, PST: -8, PDT: -7,
};

/** Other zones count only in capitals, since a message may start with "west" or "wet". */
export const CASELESS_ZONES = ['Z', 'UTC', 'GMT'];

/** The hour at which each half of a twelve-hour clock starts. */
export const HALF_DAYS: Readonly<Record<string, number>> = { AM: 0, PM: 12 };
