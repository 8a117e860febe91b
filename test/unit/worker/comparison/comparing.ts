import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { TextOptions } from '../../../../src/text/options';
import { ComparisonClient } from '../../../../src/worker/comparison/client';
import type { Presentation } from '../../../../src/worker/comparison/rowProtocol';
import { temporaryFolder } from '../../../project';

export const clients: ComparisonClient[] = [];
export const closeAll = () => Promise.all(clients.splice(0).map((client) => client.close()));

export function requestFor(contents: (string | Buffer)[], text: TextOptions = {}, staysClosed = false) {
  const folder = temporaryFolder();
  const [a, b] = ['a', 'b'].map((name, side) => {
    writeFileSync(join(folder, name), contents[side]);
    return { kind: 'file', name, path: join(folder, name), staysClosed } as const;
  });
  return { a, b, text, aligner: { algorithm: 'auto', seed: 1 }, budgetSetting: 'auto', folder } as const;
}

export async function compare(...args: Parameters<typeof requestFor>) {
  const request = requestFor(...args);
  const client = new ComparisonClient(request, () => undefined);
  clients.push(client);
  const { summary } = await client.firstOutcome;
  assert.ok(summary);
  const rows = async (presentation?: Presentation) =>
    (await client.methods.readRows({ row: 0 }, 500, presentation)).rows;
  return { ...request, client, worker: client.methods, summary, rows };
}
