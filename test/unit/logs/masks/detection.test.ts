import assert from 'node:assert/strict';
import { assertOnlyChanged, compare } from './formats/changes';
import { type Noise, noiseOf, RUNS } from './formats/noise';
import { SIZES } from './formats/script';

interface Document {
  head?: string[];
  record(noise: Noise, index: number): string;
  tail?: string[];
}

const table = (separator: string, columns: Record<string, Document['record']>): Document => ({
  head: [Object.keys(columns).join(separator)],
  record: (n, index) =>
    Object.values(columns)
      .map((cell) => cell(n, index))
      .join(separator),
});

const ORDERS = {
  id: (_, index) => `${index + 1}`,
  placed: (n) => n.date,
  cents: (n) => `${n.port}`,
  key: (n) => n.uuid,
};
const READINGS = {
  timestamp: (n) => n.iso,
  sensor: (_, index) => `probe-${index % 3}`,
  value: (n) => `${n.took / 10}`,
};

const DOCUMENTS: Record<string, Document> = {
  TypeScript: {
    record: (n, index) =>
      `/** Since ${n.date}. */\nexport function step${index}(value: number): number {\n  return (value ^ 0x${n.hex(8)}) % ${n.port};\n}\n`,
  },
  'a C table of constants': {
    head: ['#include <stdint.h>', 'static const uint32_t table[] = {'],
    record: (n) => `    0x${n.hex(8)}, 0x${n.hex(8)}, 0x${n.hex(8)},`,
    tail: ['};'],
  },
  'Python that logs': {
    head: ['import logging'],
    record: (n, index) =>
      `def check_${index}(client):\n    logging.info("INFO since ${n.date} ${n.time}")\n    client.connect("${n.ip}", timeout=${n.took})\n`,
  },
  CSV: table(',', ORDERS),
  TSV: table('\t', ORDERS),
  'CSV that starts with a timestamp': table(',', READINGS),
  'TSV that starts with a timestamp': table('\t', READINGS),
  'CSV without a header': { record: (n) => `${n.date} ${n.time},${n.took},${n.port / 100}` },
  'an SQL dump': {
    head: ['CREATE TABLE orders (id integer, placed timestamp, key uuid, cents integer);'],
    record: (n, index) => `INSERT INTO orders VALUES (${index}, '${n.date} ${n.time}', '${n.uuid}', ${n.port});`,
  },
  'indented JSON': {
    head: ['['],
    record: (n) => `  {\n    "id": "${n.uuid}",\n    "created": "${n.iso}",\n    "price": ${n.took}\n  },`,
    tail: ['  null', ']'],
  },
  'JSON records, one to a line': {
    record: (n, index) => JSON.stringify({ id: index, sku: n.hex(12), price: n.took, added: n.date }),
  },
  'an npm lock file': {
    head: ['{', '  "lockfileVersion": 3,', '  "packages": {'],
    record: (n, index) =>
      `    "node_modules/part-${index}": {\n      "version": "1.${n.took}.0",\n      "integrity": "sha512-${n.token(86)}=="\n    },`,
    tail: ['    "": {}', '  }', '}'],
  },
  'a Cargo lock file': {
    record: (n, index) => `[[package]]\nname = "part-${index}"\nversion = "0.${n.took}.1"\nchecksum = "${n.hex(64)}"\n`,
  },
  'go.sum': {
    record: (n, index) =>
      `example.org/part${index} v0.0.0-${n.iso.replace(/\D/g, '').slice(0, 14)}-${n.hex(12)} h1:${n.token(43)}=`,
  },
};

/** The records that `isEdited` picks have other numbers, dates and constants. */
function write({ head = [], record, tail = [] }: Document, records: number, isEdited: (index: number) => boolean) {
  const [original, edited] = [noiseOf(RUNS.first), noiseOf(RUNS.second)];
  const body = Array.from({ length: records }, (_, index) => {
    const versions = [record(original(), index), record(edited(), index)];
    return versions[Number(isEdited(index))].split('\n');
  });
  return [...head, ...body.flat(), ...tail];
}

describe('what is not a log gets no mask', () => {
  for (const [name, document] of Object.entries(DOCUMENTS)) {
    for (const size of SIZES) {
      const original = () => write(document, size, () => false);

      it(`${name}, one of ${size} records changed`, async () => {
        const [a, b] = [original(), write(document, size, (index) => index === size / 2)];
        const lines = [...a.keys()].filter((line) => a[line] !== b[line]);
        assert.deepEqual((await compare(a, b)).masks, []);
        await assertOnlyChanged(a, b, lines);
      });

      it(`${name}, all of ${size} records changed`, async () => {
        const edited = write(document, size, () => true);
        assert.deepEqual((await compare(original(), edited)).masks, []);
      });
    }
  }
});
