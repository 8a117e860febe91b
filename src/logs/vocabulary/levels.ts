// The levels at which loggers write.
import { words } from './words';

/** The most severe first. */
export const SEVERITIES = ['error', 'warning', 'info'] as const;

export type Severity = (typeof SEVERITIES)[number];

export interface Level {
  readonly severity: Severity;
  /** In capitals. */
  readonly names: readonly string[];
  /** As logcat, Ruby and MongoDB abbreviate it. */
  readonly letter: string;
  /** Whether glog has it too, and joins its letter to the date: `E0301`. */
  readonly isInGlog?: boolean;
  /** As pino and Bunyan number it. */
  readonly number: number;
}

// prettier-ignore
export const LEVELS: readonly Level[] = [
  { severity: 'info',    letter: 'V', number: 10,                 names: words('TRACE TRC VERBOSE') },
  { severity: 'info',    letter: 'D', number: 20,                 names: words('DEBUG DEBU DBG FINE') },
  { severity: 'info',    letter: 'I', number: 30, isInGlog: true, names: words('INFO INF INFORMATION NOTICE') },
  { severity: 'warning', letter: 'W', number: 40, isInGlog: true, names: words('WARN WARNING WRN') },
  { severity: 'error',   letter: 'E', number: 50, isInGlog: true, names: words('ERROR ERRO EROR ERR SEVERE') },
  { severity: 'error',   letter: 'F', number: 60, isInGlog: true,
    names: words('FATAL FATA FTL CRITICAL CRIT CRT ALERT EMERG EMERGENCY PANIC') },
];

/** Names that count as levels only in capitals. Otherwise they may be a cell of data or the key of a setting. */
export const AMBIGUOUS_LEVEL_NAMES = words('VERBOSE FINE INF INFORMATION ERR CRT ALERT EMERGENCY PANIC');

export const LEVEL_NAMES = LEVELS.flatMap(({ names }) => names);
export const UNAMBIGUOUS_LEVEL_NAMES = LEVEL_NAMES.filter((name) => !AMBIGUOUS_LEVEL_NAMES.includes(name));
export const LEVEL_LETTERS = lettersOf(LEVELS);
export const GLOG_LETTERS = lettersOf(LEVELS.filter(({ isInGlog }) => isInGlog));

/**
 * Levels as runtimes, databases and compilers translate them, and rarer English ones. Many are ordinary words too, so
 * they count only where a line's form shows them to be a level.
 */
const FURTHER_NAMES: Record<Severity, readonly string[]> = {
  error: words(`
    SCHWERWIEGEND FEHLER PANIK GRAVE ERREUR PANIQUE ERRORE FATALE ALLVARLIG FEL FOUT BŁĄD KATASTROFALNY CHYBA HATA
    ОШИБКА ВАЖНО ПАНИКА ПОМИЛКА 严重 嚴重 错误 錯誤 致命错误 重大 エラー 심각 오류 치명적오류 DPANIC
  `),
  warning: words(`
    WARNUNG AVERTISSEMENT ATTENTION ADVERTENCIA ADVERTÊNCIA AVISO AVVERTENZA AVVISO ATTENZIONE VARNING WAARSCHUWING
    OSTRZEŻENIE VAROVÁNÍ UYARI ПРЕДУПРЕЖДЕНИЕ ПОПЕРЕДЖЕННЯ 警告 경고
  `),
  info: words(`
    LOG NOTE CONFIG FINER FINEST HINWEIS FEIN INFOS INFORMACIÓN INFORMAÇÕES INFORMAZIONI DZIENNIK СООБЩЕНИЕ ЗАМЕЧАНИЕ
    信息 資訊 日志 情報 정보 로그
  `),
};

export const FURTHER_LEVEL_NAMES = Object.values(FURTHER_NAMES).flat();

// The scales on which levels are numbered. Some are known by their key, and the others by their range.
const SYSLOG_SCALE: readonly Severity[] = ['error', 'error', 'error', 'error', 'warning', 'info', 'info', 'info'];
const SCALES = [
  { key: /^levelno$/i, firstWarning: 30, firstError: 40 }, // Python
  { key: /^severity_?number$/i, firstWarning: 13, firstError: 17 }, // OpenTelemetry
];
const PINO_SCALE = { firstWarning: 40, firstError: 50 };
const MONOLOG_SCALE = { first: 100, firstWarning: 300, firstError: 400 };

const SEVERITY_BY_SPELLING = new Map([
  ...LEVELS.flatMap(({ severity, names, letter }) => [...names, letter].map((name) => [name, severity] as const)),
  ...SEVERITIES.flatMap((severity) => FURTHER_NAMES[severity].map((name) => [name, severity] as const)),
]);

/** Takes a level's name or letter in any case. */
export function severityOfLevel(spelling: string): Severity | undefined {
  return SEVERITY_BY_SPELLING.get(spelling.toUpperCase());
}

/** A syslog priority is 8 × facility + level. */
export function severityOfPriority(priority: number): Severity {
  return SYSLOG_SCALE[priority % SYSLOG_SCALE.length];
}

/** For a level that is given as a number under a key. */
export function severityOfNumber(key: string, level: number): Severity {
  const named = SCALES.find((scale) => scale.key.test(key));
  if (!named && level < SYSLOG_SCALE.length) return SYSLOG_SCALE[level];
  const { firstWarning, firstError } = named ?? (level >= MONOLOG_SCALE.first ? MONOLOG_SCALE : PINO_SCALE);
  if (level >= firstError) return 'error';
  return level >= firstWarning ? 'warning' : 'info';
}

function lettersOf(levels: readonly Level[]): string {
  return levels.map(({ letter }) => letter).join('');
}
