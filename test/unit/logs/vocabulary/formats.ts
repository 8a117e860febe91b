// Sample lines of the formats that the tables are meant to cover. One test runs them through detection, masks, order
// and Messages, so a format is supported once its samples stand here. Each line must count as a log on its own.

/** In each line, ‹angle quotes› enclose what the built-in masks hide. */
export interface LogFormat {
  /** An entry that reports nothing wrong. */
  readonly routine: string;
  /** An error, logged `SECONDS_APART` later. It has no failure word, so only its level or status decides. */
  readonly failure: string;
  /** Its entries have no time, and so no order. */
  readonly isUntimed?: boolean;
}

export const SECONDS_APART = 61;

export const LOG_FORMATS: Readonly<Record<string, LogFormat>> = {
  syslog: {
    routine: '‹Mar 31 23:59:30› web1 shopd[‹412›]: <info> journal is open',
    failure: '‹Apr  1 00:00:31› web1 shopd[‹412›]: <crit> journal is full',
  },
  journald: {
    routine: '‹Sun 2026-03-01 17:04:05 CET› web1 shopd[‹412›]: NOTICE open',
    failure: '‹Sun 2026-03-01 16:05:06 UTC› web1 shopd[‹412›]: ALERT full',
  },
  logcat: {
    routine: '‹03-01 17:04:05.125›  ‹412   413› D Shop: journal is open',
    failure: '‹03-01 17:05:06.125›  ‹412   413› E Shop: journal is full',
  },
  strace: {
    routine: '‹412›   ‹17:04:05.125000› chdir("/srv") = 0 <‹0.000012›>',
    failure: '‹412›   ‹17:05:06.125000› chdir("/opt") = -1 ENOENT <‹0.000031›>',
  },
  'Windows events': {
    routine: '‹3/1/2026 11:59:30 AM› Information Service is running',
    failure: '‹3/1/2026 12:00:31 PM› Error Service has stopped',
  },
  'Apache access': {
    routine: '‹10.0.0.1› - - [‹01/Mar/2026:17:04:05 +0000›] "GET / HTTP/1.1" 200 12',
    failure: '‹10.0.0.2› - - [‹01/Mar/2026:18:05:06 +0100›] "GET / HTTP/1.1" 522 0',
  },
  'Apache error': {
    routine: '[‹Sun Mar 01 17:04:05.125000 2026›] [core:notice] [pid ‹412›] resuming',
    failure: '[‹Sun Mar 01 17:05:06.125000 2026›] [core:emerg] [pid ‹412›] no lock',
  },
  'nginx error': {
    routine: '‹2026/03/01 17:04:05› [notice] ‹412#412›: start worker',
    failure: '‹2026/03/01 17:05:06› [alert] ‹412#412›: too many open files',
  },
  'nginx JSON': {
    routine: '{"path":"/","status":204,"time_local":"‹01/Mar/2026:17:04:05 +0000›"}',
    failure: '{"path":"/","status":511,"time_local":"‹01/Mar/2026:17:05:06 +0000›"}',
  },
  'Envoy JSON': {
    routine: '{"response_code":200,"start_time":"‹2026-03-01T17:04:05.125Z›"}',
    failure: '{"response_code":503,"start_time":"‹2026-03-01T17:05:06.125Z›"}',
  },
  PostgreSQL: {
    routine: '‹2026-03-01 17:04:05.125 PST› [412] LOG:  duration: ‹1.5 ms›',
    failure: '‹2026-03-01 17:05:06.125 PST› [412] PANIC:  journal is full',
  },
  MongoDB: {
    routine: '{"t":{"$date":"‹2026-03-01T17:04:05.125+00:00›"},"s":"I","msg":"open"}',
    failure: '{"t":{"$date":"‹2026-03-01T17:05:06.125+00:00›"},"s":"F","msg":"full"}',
  },
  HDFS: {
    routine: '‹260301 170405› 148 INFO dfs.DataNode: served /‹10.0.0.1:50010›',
    failure: '‹260301 170506› 148 FATAL dfs.DataNode: lost /‹10.0.0.2:50010›',
  },
  glog: {
    routine: 'I‹0301 17:04:05.125000›     ‹412› main.go:12] journal is open',
    failure: 'E‹0301 17:05:06.125000›     ‹412› main.go:40] journal is full',
  },
  log4j: {
    routine: '‹2026-03-01 17:04:05,125› [pool-‹2›-thread-‹1›] DEBUG Shop - open',
    failure: '‹2026-03-01 17:05:06,125› [pool-‹2›-thread-‹3›] ERROR Shop - full',
  },
  'java.util.logging': {
    routine: '‹Mar 01, 2026 5:04:05 PM› org.example.Shop FINE: open',
    failure: '‹Mar 01, 2026 5:05:06 PM› org.example.Shop SEVERE: full',
  },
  'Python logging': {
    routine: 'INFO:shop:journal is open at ‹0x7f3a9c041d90›',
    failure: 'CRITICAL:shop:journal is full at ‹0x7f3a9c0422b0›',
    isUntimed: true,
  },
  'Python JSON': {
    routine: '{"asctime": "‹2026-03-01 17:04:05,125›", "levelname": "info"}',
    failure: '{"asctime": "‹2026-03-01 17:05:06,125›", "levelname": "critical"}',
  },
  Ruby: {
    routine: 'I, [‹2026-03-01T17:04:05.125000› #412]  INFO -- : done in ‹15ms›',
    failure: 'F, [‹2026-03-01T17:05:06.125000› #412] FATAL -- : journal is full',
  },
  logfmt: {
    routine: 'ts=‹1772384645.125› lvl=dbg msg="journal is open" took=‹12µs›',
    failure: 'ts=‹1772384706.125› lvl=eror msg="journal is full" took=‹2m30s›',
  },
  logrus: {
    routine: 'DEBU[‹2026-03-01T17:04:05Z›] journal is open',
    failure: 'FATA[‹2026-03-01T17:05:06Z›] journal is full',
  },
  pino: {
    routine: '{"level":30,"time":‹1772384645125›,"pid":‹412›,"msg":"open"}',
    failure: '{"level":50,"time":‹1772384706125›,"pid":‹412›,"msg":"full"}',
  },
  Serilog: {
    routine: '[‹17:04:05› INF] Opened /tmp/‹shop-x8s›/journal',
    failure: '[‹17:05:06› FTL] Journal is full',
  },
  'zerolog with no time': {
    routine: 'DBG journal is open peer=‹10.0.0.1:4711›',
    failure: 'FTL journal is full id=‹123e4567-e89b-12d3-a456-426614174000›',
    isUntimed: true,
  },
  dmesg: {
    routine: '[   ‹12.500000›] usb 1-1: new device',
    failure: '[   ‹73.500000›] usb 1-1: [ERR] no answer',
  },
};
