// What a key or a value says about itself, where counting cannot tell.

/** An outcome or a setting, whose change is what a reader is looking for. */
const SIGNAL_KEY =
  /(status|code|level|lvl|severity|result|state|exit|exited|errno|error|errors|err|signal|version|retries|attempt|failed|failures|returned)$|^(rc|ret|v)$/i;

/** A name that a run is given. */
const IDENTITY_KEY =
  /(^|_|(?<=[a-z])(?=[A-Z]))(id|Id|ID|ino|inode|session|token|nonce|trace|span|seed|host|hostname|pod|run)$/;

const OUTCOME_WORD =
  /^([a-z]|trace|debug|dbg|info|inf|information|notice|warn|wrn|warning|error|err|severe|crit|critical|fatal|panic|ok|pass|passed|fail|failed|failure|success|true|false)$/i;

const HTTP_STATUS = /^(10[01]|20[0-6]|30[0-8]|4[01]\d|42[2-9]|431|444|451|499|50[0-8])$/;

/** Someone chose it: a round number, or a version. */
const CHOSEN_VALUE = /^\d+00$|\..*\./;

/** Where digits give way to letters or the reverse, or a small letter to a capital. */
const TURN = /\d(?=\D)|\D(?=\d)|[a-z](?=[A-Z])/g;
const MIN_RANDOM_TURNS = 3;

export const isSignalKey = (key: string): boolean => SIGNAL_KEY.test(key);
export const isIdentityKey = (key: string): boolean => IDENTITY_KEY.test(key);
export const isOutcomeWord = (value: string): boolean => OUTCOME_WORD.test(value);
export const isHttpStatus = (value: string): boolean => HTTP_STATUS.test(value);

export function looksChosen(value: string): boolean {
  return CHOSEN_VALUE.test(value) || Number.isInteger(Math.log2(Number(value)));
}

export function looksRandom(value: string): boolean {
  return !value.includes('.') && (value.match(TURN)?.length ?? 0) >= MIN_RANDOM_TURNS;
}
