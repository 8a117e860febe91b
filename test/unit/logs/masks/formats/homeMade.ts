// Formats that no built-in mask could know, so their noise has to be learned.
import { pad } from './noise';
import type { Format } from './script';

export const HOME_MADE = {
  'padded counters': (n, e) => `${pad(n.counter, 6)} |${pad(n.elapsed, 7, '0')}| ${e.level.padEnd(5)} | ${e.text}`,
  'base62 tokens': (n, e) => `${n.time} ${e.level} <${n.token(11)}> ${e.text}, ticket ${n.token(16)}`,
  'an odd clock': (n, e) => `${n.dd}~${n.mm}~${n.year} ${n.hh}h${n.min}'${n.sec}"${n.ms} ${e.level} ${e.text}`,
  'a hexadecimal tick count': (n, e) => `@${n.epochMs.toString(16)} [${e.level}] ${e.unit}: ${e.text}`,
  'constants of the run': (n, e) => `${n.iso} ${n.runToken} w${n.pid} ${e.level} ${e.text} (lease ${n.pid * 37})`,
} satisfies Record<string, Format>;
