// The build generates this module from the tables in src/logs/vocabulary: see kernelModule.ts there.
// A string has one character for each byte of UTF-8.

// Words, with a space between them.
export const MONTH_NAMES: string;
export const FOREIGN_MONTH_NAMES: string;
export const WEEKDAY_NAMES: string;
export const CLOCK_SUFFIXES: string;
export const CAPITAL_ZONES: string;
export const DURATION_UNITS: string;
export const SIZE_UNITS: string;
export const RATE_UNITS: string;
export const DURATION_KEYS: string;
export const PID_KEYS: string;
export const WEAK_PID_KEYS: string;
export const POOL_KEYS: string;
export const PORT_KEYS: string;
export const VERSION_KEYS: string;
export const LEVEL_NUMBER_KEYS: string;
export const GENERATED_CLASSES: string;
export const ID_KEY: string;
export const TEMP_FOLDERS: string;
export const VAR_TEMP_FOLDERS: string;
export const HTTP_STATUSES: string;

// Letters, with nothing between them.
export const LEVEL_LETTERS: string;
export const GLOG_LETTERS: string;
