// The logging libraries of several languages.
import { pad } from './noise';
import { type Format, levelAs } from './script';

export const LIBRARIES = {
  glog: (n, e) =>
    `${e.level[0]}${n.mm}${n.dd} ${n.time}.${n.us} ${pad(n.pid, 7)} ${e.unit}.go:${e.text.length * 7}] ${e.text}`,
  log4j: (n, e) =>
    `${n.date} ${n.time},${n.ms} [pool-2-thread-${n.tid - n.pid}] ${e.level.padEnd(5)} org.example.${e.unit}.Handler - ${e.text} on Connection@${n.hex(8)}`,
  'Spring Boot': (n, e) =>
    `${n.iso} ${pad(e.level, 5)} ${n.pid} --- [nio-8080-exec-${n.tid - n.pid}] ${`o.e.shop.${e.unit}.Service`.padEnd(40)} : ${e.text}`,
  'Python logging': (n, e) =>
    `${n.date} ${n.time},${n.ms} - shop.${e.unit} - ${levelAs(e, 'INFO', 'WARNING', 'ERROR')} - ${e.text} <Task object at 0x7f${n.hex(10)}> in ${n.took / 1000} seconds`,
  'zap console': (n, e) =>
    `${n.iso}\t${e.level}\t${e.unit}/run.go:${e.text.length * 3}\t${e.text}\t{"trace": "${n.hex(32)}", "elapsed": "${n.took}.${n.ms}µs"}`,
  'zap JSON': (n, e) =>
    `{"level":"${e.level.toLowerCase()}","ts":${Math.floor(n.epochMs / 1000)}.${n.us},"logger":"${e.unit}","msg":"${e.text}","latency":${n.took / 1000}}`,
  logfmt: (n, e) =>
    `time=${n.iso} level=${e.level} msg="${e.text}" status=${e.status} request_id=${n.token(20)} duration=${n.took}.${n.ms}ms`,
  pino: (n, e) =>
    `{"level":${levelAs(e, '30', '40', '50')},"time":${n.epochMs},"pid":${n.pid},"hostname":"${n.runHex}","reqId":"req-${n.counter.toString(36)}","res":{"statusCode":${e.status}},"responseTime":${n.took},"msg":"${e.text}"}`,
  bunyan: (n, e) =>
    `{"name":"shop","hostname":"web1","pid":${n.pid},"req_id":"${n.uuid}","level":${levelAs(e, '30', '40', '50')},"msg":"${e.text}","time":"${n.iso}","v":0}`,
  Rails: (n, e) =>
    `${e.level[0]}, [${n.date}T${n.time}.${n.us} #${n.pid}] ${pad(e.level, 5)} -- : [${n.uuid}] ${e.text} in ${n.took}ms (Views: ${(n.took / 3).toFixed(1)}ms | Allocations: ${n.port - 30_000})`,
  '.NET Serilog': (n, e) =>
    `${n.date} ${n.time}.${n.ms} +01:00 [${levelAs(e, 'INF', 'WRN', 'ERR')}] 0HN${n.runToken.toUpperCase()}:${pad(n.counter.toString(16).toUpperCase(), 8, '0')} ${e.text} after 00:00:0${(n.took / 1000).toFixed(7)}`,
} satisfies Record<string, Format>;
