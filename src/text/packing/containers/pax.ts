// A pax header holds what does not fit a tar header, as records of the form "LENGTH KEY=VALUE\n".
import { Damaged } from '../failures';

/** The values of each key, in order. Only the last counts, except in GNU's sparse format 0.0, which repeats keys. */
export type PaxRecords = Map<string, Buffer[]>;

export function addRecords(records: PaxRecords, bytes: Buffer): void {
  for (let rest = bytes; rest.length > 0 && rest[0] !== 0;) {
    const space = rest.indexOf(' ');
    const record = rest.subarray(0, decimal(rest.subarray(0, space)));
    const equals = record.indexOf('=');
    if (equals < space || record.at(-1) !== '\n'.charCodeAt(0)) throw new Damaged('invalid pax header');
    const key = record.toString('latin1', space + 1, equals);
    const values = records.get(key) ?? [];
    values.push(record.subarray(equals + 1, -1));
    records.set(key, values);
    rest = rest.subarray(record.length);
  }
}

export function decimal(digits: Buffer | string | undefined): number {
  const text = String(digits);
  if (!/^\d+$/.test(text)) throw new Damaged('invalid number');
  return Number(text);
}
