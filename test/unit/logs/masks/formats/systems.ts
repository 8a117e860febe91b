// Operating systems, and the tools around them.
import { type Noise, pad } from './noise';
import { type Format, levelAs } from './script';

const syslogTime = (n: Noise) => `${n.month} ${pad(n.day, 2)} ${n.time}`;

export const SYSTEMS = {
  syslog: (n, e) => `${syslogTime(n)} web1 ${e.unit}[${n.pid}]: ${e.text}`,
  'syslog with a bare pid': (n, e) => `${syslogTime(n)} web1 shopd ${n.pid} ${e.level} ${e.text}`,
  'RFC 5424': (n, e) =>
    `<${levelAs(e, '134', '132', '131')}>1 ${n.date}T${n.time}.${n.us}+01:00 web1.example.org shopd ${n.pid} ${e.unit} [meta sequenceId="${n.counter}"] ${e.text}`,
  journald: (n, e) => `${n.weekday} ${n.date} ${n.time} UTC web1 shopd[${n.pid}]: session-${n.runHex}.scope: ${e.text}`,
  dmesg: (n, e) => `[${pad(n.uptime, 12)}] ${e.unit} 0000:00:1f.2: ${e.text} (ctx ffff8881${n.hex(8)})`,
  logcat: (n, e) =>
    `${n.mm}-${n.dd} ${n.time}.${n.ms} ${pad(n.pid, 5)} ${pad(n.tid, 5)} ${e.level[0]} ${e.unit.padEnd(8)}: ${e.text}`,
  'Kubernetes CRI': (n, e) =>
    `${n.date}T${n.time}.${`${n.us}${n.port % 1000}`.replace(/0+$/, '')}Z ${levelAs(e, 'stdout', 'stderr', 'stderr')} F ${e.text} container=${n.runHex}`,
  'Windows CBS': (n, e) =>
    `${n.date} ${n.time}, ${levelAs(e, 'Info', 'Warning', 'Error').padEnd(21)} CSI    ${pad(n.counter.toString(16), 8, '0')}@${n.year}/${Number(n.mm)}/${n.day}:${n.time}.${n.ms} ${e.text}`,
  'Windows event export': (n, e) =>
    `${Number(n.mm)}/${n.day}/${n.year} ${n.hour12}:${n.min}:${n.sec} ${n.half} ${levelAs(e, 'Information', 'Warning', 'Error')} {${n.uuid.toUpperCase()}} ${e.text} in C:\\Users\\build\\AppData\\Local\\Temp\\tmp${n.hex(4).toUpperCase()}.tmp`,
  'CI output': (n, e) =>
    `${n.date}T${n.time}.${n.us}0Z \x1b[${levelAs(e, '32', '33', '1;31')}m${e.level}\x1b[0m /tmp/tmp.${n.runToken}/${e.unit}: ${e.text} \x1b[90m(${n.took < 1000 ? `${n.took}ms` : `${(n.took / 1000).toFixed(1)}s`})\x1b[0m`,
  strace: (n, e) =>
    `${String(n.pid).padEnd(5)} ${n.time}.${n.us} ${
      e.status === 304
        ? `mmap(NULL, 8192, PROT_READ|PROT_WRITE, MAP_PRIVATE|MAP_ANONYMOUS, -1, 0) = 0x7f${n.hex(7)}000`
        : `openat(AT_FDCWD, "/srv${e.path}", O_RDONLY|O_CLOEXEC) = ${levelAs(e, '3', '4', '-1 ENOENT (No such file or directory)')}`
    } <0.${pad(n.took, 6, '0')}>`,
} satisfies Record<string, Format>;
