import type { Report, Table, Target } from './suite';

/** Rounded down, so that only a perfect result reads 100%. */
export const percent = (share: number) => `${(Math.floor(share * 10_000) / 100).toFixed(2)}%`;
/** Rounded up, so that only a tight bound reads 1. */
export const ratio = (value: number) => (Math.ceil(value * 10_000) / 10_000).toFixed(4);
export const integer = (value: number) => Math.round(value).toLocaleString('en-US');
export const seconds = (value: number) => `${value.toFixed(2)} s`;
export const milliseconds = (value: number) => `${integer(value)} ms`;
export const megabytes = (bytes?: number) => (bytes === undefined ? 'unknown' : `${integer(bytes / 1e6)} MB`);

export function formatReport(name: string, { tables, targets }: Report): string {
  const verdicts = { title: 'Targets', header: ['Target', 'Result', 'Measured'], rows: targets.map(targetRow) };
  return [`## ${name}\n`, ...[...tables, ...(targets.length > 0 ? [verdicts] : [])].map(formatTable)].join('\n');
}

function targetRow({ goal, met, measured }: Target): string[] {
  if (met === undefined) return [goal, 'not tried', measured];
  return [goal, met ? 'met' : '**missed**', measured];
}

function formatTable({ title, header, rows }: Table): string {
  const widths = header.map((_, column) => Math.max(...[header, ...rows].map((row) => row[column].length)));
  const rule = widths.map((width) => '-'.repeat(width));
  const line = (row: string[]) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |\n`;
  return `### ${title}\n\n${[header, rule, ...rows].map(line).join('')}`;
}
