// The words that tell what the value after them is. They are written in lower case, and read in any.
import { words } from './words';

/** Their value is the time of a log's entry. */
export const TIME_KEYS = [
  ...words('t ts time_local time_iso8601'),
  ...['', ...words('asc date event event_ log log_ realtime_')].flatMap((prefix) =>
    words('time timestamp timemillis').map((stem) => prefix + stem),
  ),
];

/** Their value is the entry's time only if it has no other, as it may well be data. */
export const WEAK_TIME_KEYS = words('date start_time');

export const LEVEL_KEYS = words('level lvl severity levelname');

/** Within JSON or logfmt, these give the level too. */
export const FURTHER_LEVEL_KEYS = words(
  'log.level loglevel log_level level_name severity_text severitytext @level @l s l',
);

/** The last words of the keys under which a level may be a number. */
export const LEVEL_NUMBER_KEYS = words('level lvl severity priority levelno severitynumber');

/** Their value is the entry's message. */
export const MESSAGE_KEYS = words('msg message event @message @m @mt short_message body log text');

/** Their value says what went wrong. */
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

/** The same, as whole keys. */
export const SHORT_SIGNAL_KEYS = words('rc ret v');

/** As in `thread_id`, where the word before it tells whose id it is. */
export const ID_KEY = 'id';

export const HOST_KEYS = words('host hostname');

/** Their value is a name that each run may be given afresh. */
export const IDENTITY_KEYS = [...HOST_KEYS, ...words('ino inode session token nonce trace span seed pod run')];

/** A hex id after one of these names content, and is the same whenever the content is. */
export const DIGEST_KEYS = words('sha sha1 sha256 sha512 md5 digest checksum hash integrity commit revision rev');

/** A duration near one of these was chosen, and not measured. */
export const SETTING_WORDS = words(`
  timeout deadline ttl interval period every limit max min delay backoff config retention lifetime lease expires memory
`);

export const DURATION_KEYS = words('duration dur elapsed latency took time rt uptime utime stime');

export const PID_KEYS = words('pid ppid tid tgid pgid lwp getpid getppid gettid thread threadid processid goroutine');

/** These are words of prose too, so only a long number after them is a pid. */
export const WEAK_PID_KEYS = words('process');

/** They start a thread's name, as in `pool-3`. */
export const POOL_KEYS = words('pool exec executor worker');

/** A runtime numbers these classes as it makes them. */
export const GENERATED_CLASSES = words(`
  lambda proxy mockitomock hibernateproxy bytebuddy generatedmethodaccessor generatedconstructoraccessor
`);

export const PORT_KEYS = words('port sport spt localhost');

/** What follows them in a path is temporary. */
export const TEMP_FOLDERS = words('tmp temp');

/** The same, but only within /var, as on macOS. */
export const VAR_TEMP_FOLDERS = words('folders');
