// Keys and other words that show what the value after them is. They are listed in lower case, and match in any case.
import { words } from './words';

/** Keys of an entry's time. */
export const TIME_KEYS = [
  ...words('t ts time_local time_iso8601'),
  ...['', ...words('asc date event event_ log log_ realtime_')].flatMap((prefix) =>
    words('time timestamp timemillis').map((stem) => prefix + stem),
  ),
];

/** Keys that give an entry's time only if it has no other, since their value may be data. */
export const WEAK_TIME_KEYS = words('date start_time');

export const LEVEL_KEYS = words('level lvl severity levelname');

/** Within JSON or logfmt, these give the level too. */
export const FURTHER_LEVEL_KEYS = words(
  'log.level loglevel log_level level_name severity_text severitytext @level @l s l',
);

/** The last words of the keys under which a level may be a number. */
export const LEVEL_NUMBER_KEYS = words('level lvl severity priority levelno severitynumber');

/** Keys of an entry's message. */
export const MESSAGE_KEYS = words('msg message event @message @m @mt short_message body log text');

/** Keys whose value says what went wrong. */
export const ERROR_KEYS = words('err error exception');

const OUTCOME_KEYS = [...LEVEL_KEYS, ...words('status code result state err error')];

/** After a key that ends in one of these, quoted text is part of the message and no parameter. */
export const WORDING_KEYS = [...MESSAGE_KEYS, ...OUTCOME_KEYS, ...words('exception outcome method')];

export const VERSION_KEYS = words('version');

/** A key that ends in one of these holds an outcome or a setting, whose change is what a reader is looking for. */
export const SIGNAL_KEYS = [
  ...OUTCOME_KEYS,
  ...VERSION_KEYS,
  ...words('exit exited errno errors signal retries attempt failed failures returned'),
];

/** Like `SIGNAL_KEYS`, but too short to match as the end of a longer key. */
export const SHORT_SIGNAL_KEYS = words('rc ret v');

/** As in `thread_id`, where the word before it says what the id is of. */
export const ID_KEY = 'id';

export const HOST_KEYS = words('host hostname');

/** Keys of names and ids that may be new in each run. */
export const IDENTITY_KEYS = [...HOST_KEYS, ...words('ino inode session token nonce trace span seed pod run')];

/** A hex id after one of these names content, and is the same whenever the content is. */
export const DIGEST_KEYS = words('sha sha1 sha256 sha512 md5 digest checksum hash integrity commit revision rev');

/** A duration or number near one of these words is a setting, not a measurement. */
export const SETTING_WORDS = words(`
  timeout deadline ttl interval period every limit max min delay backoff config retention lifetime lease expires memory
`);

export const DURATION_KEYS = words('duration dur elapsed latency took time rt uptime utime stime');

export const PID_KEYS = words('pid ppid tid tgid pgid lwp getpid getppid gettid thread threadid processid goroutine');

/** Keys that are ordinary words too, so only a long number after them is a pid. */
export const WEAK_PID_KEYS = words('process');

/** Words that start a thread's name, as in `pool-3`. */
export const POOL_KEYS = words('pool exec executor worker');

/** Classes that the JVM or a library generates and numbers at run time. */
export const GENERATED_CLASSES = words(`
  lambda proxy mockitomock hibernateproxy bytebuddy generatedmethodaccessor generatedconstructoraccessor
`);

export const PORT_KEYS = words('port sport spt localhost');

/** Folders whose contents have temporary names. */
export const TEMP_FOLDERS = words('tmp temp');

/** Like `TEMP_FOLDERS`, but only within /var, as on macOS. */
export const VAR_TEMP_FOLDERS = words('folders');
