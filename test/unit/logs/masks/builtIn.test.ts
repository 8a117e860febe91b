import assert from 'node:assert/strict';
import { readPair } from '../../../../src/comparison/readPair';
import { parseMaskList } from '../../../../src/logs/masks/names';

const sourceOf = (text: string) => ({ kind: 'bytes', name: 'text', bytes: Buffer.from(text) }) as const;

async function withPair(a, b, masks, use) {
  const pair = await readPair(sourceOf(a), sourceOf(b), { masks: masks?.flatMap(parseMaskList) });
  try {
    return use(pair);
  } finally {
    pair.close();
  }
}

/** Each line has ‹ and › around what the mask must hide, and nothing else may be hidden. */
const EXAMPLES = {
  times: [
    '‹2026-03-01T17:04:05.123456+01:00› ready',
    'at ‹2026/03/01 17:04:05,123› and ‹01.03.2026 5:04 PM›',
    '‹Mar  1 17:04:05› host',
    '[‹Sunday, March 1st, 2026 17:04:05 UTC›] ready',
    '[‹Sun Mar 01 17:04:05.123 2026›] [core]',
    '- [‹01/Mar/2026:17:04:05 -0700›] 200',
    '‹03-01 17:04:05.123› 412 413 I Tag',
    'E‹0301 17:04:05.000123› 7 main.go:12]',
    '‹20260301170405› ‹20260301T170405Z› ‹260301 170405›',
    'ts=‹1772384645.123› size=1073741824',
    '[   ‹12.345678›] usb 1-1',
    'größe ‹17:04:05›,500,ok',
    '‹déc. 03 17:04:05› ‹3. März 2026 17:04› ‹03-févr.-2026 17:04:05.123›',
    'I‹20260301 17:04:05.000123› 7 main.cc:12]',
    '[GIN] ‹2026/03/01 - 17:04:05› | 200 |',
    '10,‹03/01/26,17:04:05›,Assign',
    '[‹00:00:01.125,500›] <inf> main: ready',
    'backup ‹202603011704› done',
    'set 12 out 2026, 3 mars 2026',
    'main.c:12:30: version 1.2.3 may fail, version: 2026.03.01',
  ],
  uuids: ['id=‹123e4567-e89b-12d3-a456-426614174000›;', '‹ABCDEFAB-ABCD-ABCD-ABCD-ABCDEFABCDEF›'],
  hex: [
    'at ‹0x7ffd5a3c1e40› flags 0x1f',
    'shop.Cart@‹6d35a›',
    'commit ‹3f9a2c1› decade',
    'hr=0x80070005',
    'python 3.13.0b2 loss 1.2345e-05',
    'get("‹\\xcc\\x01\\xab\\xff›")',
  ],
  addresses: [
    'from ‹10.0.12.7:51234› port ‹22›',
    '‹fe80::1ff:fe23:4567› ‹00:11:22:33:44:55›',
    '[‹fe80::1]:8080› up',
    'IP ‹10.0.0.1.51234› > ‹10.0.0.2.80›:',
    'client ‹10.0.0.1#53124›',
    'Cafe::add 1.2.3.400',
  ],
  pids: [
    'sshd[‹412›]: up',
    '‹412› 17:04:05 close(3) = 0',
    '{"threadId":‹7›,"userId":8}',
    'pool-‹3›-thread-‹12›',
    'I/Tag( ‹412›): up',
    'process 5 items',
    'main.c(12): warning',
  ],
  durations: [
    'took ‹15ms›, ‹1.5 seconds›, ‹2m30s›, ‹08:44 min›, ‹12µs›',
    '= 0 <‹0.000012›>',
    'elapsed_ms=‹12› min=3 heap 512M',
  ],
  'temp-paths': ['/tmp/‹build-x8s›/main.yaml', 'C:\\Users\\me\\Temp\\‹tmpA1.txt›', '/home/folders/a /tmp'],
  ansi: ['‹\x1b[1;31m›ERROR‹\x1b[0m› down'],
  progress: [
    'Receiving objects:  ‹45% (12/345), 1.2 MiB | 3 MiB/s›, done.',
    '[ ‹45%›] Building, [‹12/345›] Linking',
    'Got ‹12/120 kB›, then ‹3MB/10MB›',
    'layer ‹[=====>     ]  1.2MB/5MB›',
    ' ‹45%|████▌     | 45/100›',
    '   ‹━━━━━━━━━━━━ 4.3/4.3 MB› 17 MB/s',
    '  ‹0%|          | 0/100›',
    '‹[=====>     ]› 17 MB/s',
    'coverage 87%, 12/15 passed [x] ━━━━━━━━━━━━',
    '|          | 12 |',
  ],
  rates: ['20 kB at ‹42 kB/s›, ‹3.1it/s›, ‹100 Mbps›', '12 src/s/main.c'],
  generated: [
    'Cart$$Lambda$‹413/1831932724›.run',
    'jdk.proxy2.$Proxy‹12›.get',
    'a.GeneratedMethodAccessor‹7›',
    'Cart$1',
  ],
  numbers: ['item‹12› costs ‹3.50›'],
};

describe('built-in masks', () => {
  for (const [mask, examples] of Object.entries(EXAMPLES)) {
    it(mask, () =>
      withPair('', '', [mask], (pair) => {
        for (const example of examples) {
          const line = example.replace(/[‹›]/g, '');
          const mark = (text, [start, end]) => `${text.slice(0, start)}‹${text.slice(start, end)}›${text.slice(end)}`;
          assert.equal(pair.masks.spansOf(line).reduceRight(mark, line), example);
        }
      }),
    );
  }
});

describe('choosing masks', () => {
  const log = (pid, took) => [1, 2, 3].map((second) => `17:04:0${second} ${pid} INFO step took ${took}ms\n`).join('');
  const isEqualUnder = (masks) =>
    withPair(log(4121, 5), log(977, 8), masks, ({ problem }) => problem.a[0] === problem.b[0]);

  it('masks a log by default, and not with none', async () => {
    assert.deepEqual([await isEqualUnder(undefined), await isEqualUnder(['none'])], [true, false]);
  });

  it('switches off a built-in or a learned mask alone', async () => {
    for (const name of ['-durations', '-column:2', '-learned']) assert.equal(await isEqualUnder([name]), false, name);
    assert.equal(await isEqualUnder(['-uuids']), true);
  });

  it('takes a list by name', async () => {
    assert.deepEqual([await isEqualUnder(['durations']), await isEqualUnder(['durations', 'learned'])], [false, true]);
  });

  it('keeps a serial number that is part of the message, in a log too large to sample whole', () => {
    const lines = Array.from(
      { length: 30_000 },
      (_, item) => `17:04:05 INFO item ${item} ${item % 3 ? 'sent' : 'kept'}\n`,
    );
    return withPair(lines.join(''), lines.toSpliced(9000, 2000).join(''), undefined, ({ problem }) => {
      assert.equal(problem.alphabetSize, lines.length);
    });
  });

  it('names a mask that does not exist', () => assert.rejects(isEqualUnder(['tiems']), /no mask named 'tiems'/));
});
