// Web servers and databases.
import { type Noise, pad } from './noise';
import { type Format, levelAs } from './script';

const commonLogTime = (n: Noise) => `${n.dd}/${n.month}/${n.year}:${n.time}`;

export const SERVERS = {
  'Apache access': (n, e) =>
    `${n.ip} - - [${commonLogTime(n)} +0000] "GET ${e.path} HTTP/1.1" ${e.status} ${e.path.length * 173} "-" "curl/8.5.0"`,
  'Apache error': (n, e) =>
    `[${n.weekday} ${n.month} ${n.dd} ${n.time}.${n.us} ${n.year}] [${e.unit}:${e.level.toLowerCase()}] [pid ${n.pid}:tid ${139_800_000_000_000 + n.tid * 8_392_704}] [client ${n.ip}:${n.port}] ${e.text}`,
  'nginx error': (n, e) =>
    `${n.year}/${n.mm}/${n.dd} ${n.time} [${e.level.toLowerCase()}] ${n.pid}#${n.pid}: *${n.counter} ${e.text}, client: ${n.ip}, server: example.org, request: "GET ${e.path} HTTP/1.1"`,
  HAProxy: (n, e) =>
    `${n.month} ${pad(n.day, 2)} ${n.time} lb1 haproxy[${n.pid}]: ${n.ip}:${n.port} [${commonLogTime(n)}.${n.ms}] www ${e.unit}/srv1 0/0/${n.port % 37}/${n.took}/${n.took + (n.port % 37)} ${e.status} 2750 - - ---- 1/1/0/0/0 0/0 "GET ${e.path} HTTP/1.1"`,
  PostgreSQL: (n, e) =>
    `${n.date} ${n.time}.${n.ms} UTC [${n.tid}] shop@orders ${levelAs(e, 'LOG', 'WARNING', 'ERROR')}:  duration: ${n.took}.${n.us.slice(3)} ms  ${e.text}`,
  MySQL: (n, e) =>
    `${n.date}T${n.time}.${n.us}Z ${n.counter} [${levelAs(e, 'Note', 'Warning', 'ERROR')}] [MY-0${10_000 + e.text.length}] [Server] ${e.text}`,
  Redis: (n, e) => `${n.pid}:M ${n.dd} ${n.month} ${n.year} ${n.time}.${n.ms} ${levelAs(e, '*', '#', '#')} ${e.text}`,
  MongoDB: (n, e) =>
    `{"t":{"$date":"${n.date}T${n.time}.${n.ms}+00:00"},"s":"${e.level[0]}",  "c":${`"${e.unit.toUpperCase()}",`.padEnd(11)}"id":${22_900 + e.text.length},   "ctx":"conn${n.counter}","msg":"${e.text}","attr":{"remote":"${n.ip}:${n.port}","durationMillis":${n.took}}}`,
  HDFS: (n, e) =>
    `${n.year.slice(2)}${n.mm}${n.dd} ${n.hh}${n.min}${n.sec} ${n.tid} ${e.level} dfs.DataNode$${e.unit}: ${e.text} for block blk_${n.port % 2 ? '-' : ''}${BigInt(`0x${n.hex(15)}`)} from /${n.ip}:${n.port}`,
} satisfies Record<string, Format>;
