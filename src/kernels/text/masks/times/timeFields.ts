// The matchers of times record the span of each field. The host reads the values from those, and needs no grammar.
import { TimeField } from '../../contract';

const FIELD_SIZE = 8;

/** The start and the end of each field. One that ends beyond the whole match is left over from a failed attempt. */
export const TIME_FIELDS: usize = memory.data(TimeField.Count * FIELD_SIZE, FIELD_SIZE);

/** Returns `end`. An end of NO_MATCH marks the field as missing. */
export function recordField(field: TimeField, start: usize, end: usize): usize {
  store<u32>(TIME_FIELDS + field * FIELD_SIZE, start);
  store<u32>(TIME_FIELDS + field * FIELD_SIZE, end, 4);
  return end;
}

export function forgetFields(): void {
  memory.fill(TIME_FIELDS, 0, TimeField.Count * FIELD_SIZE);
}
