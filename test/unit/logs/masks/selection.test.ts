import assert from 'node:assert/strict';
import { MaskSwitches } from '../../../../src/editor/session/maskSwitches';
import { Mask } from '../../../../src/kernels/text/contract';
import { BUILT_IN_MASKS, type MaskDefinition } from '../../../../src/logs/masks/catalog';
import { parseMaskList } from '../../../../src/logs/masks/names';
import { MaskSelection } from '../../../../src/logs/masks/selection';
import type { MaskEntry } from '../../../../src/text/options';

const MASKS: MaskDefinition[] = [
  ...BUILT_IN_MASKS.filter(({ name }) => ['times', 'hex', 'numbers'].includes(name)),
  { kind: 'learned', mask: Mask.FirstLearned, name: 'field:id', description: '' },
];

function activeUnder(entries: readonly MaskEntry[] | undefined, isLog = true) {
  const selection = new MaskSelection(entries);
  return MASKS.filter((mask) => selection.includes(mask, isLog)).map(({ name }) => name);
}

describe('a list of masks', () => {
  const lists = {
    auto: ['times', 'hex', 'field:id'],
    'auto, numbers': ['times', 'hex', 'numbers', 'field:id'],
    '-hex': ['times', 'field:id'],
    '-learned': ['times', 'hex'],
    'auto,-field:id': ['times', 'hex'],
    'auto,none,hex': ['hex'],
    'numbers,-auto': ['numbers'],
    'field:id,column:9,after:job,any:pid': ['field:id'],
  };
  for (const [list, active] of Object.entries(lists))
    it(list, () => assert.deepEqual(activeUnder(parseMaskList(list)), active));

  it('gives what is no log only the masks that it names', () =>
    assert.deepEqual(activeUnder(parseMaskList('auto,hex'), false), ['hex']));

  it('refuses a name that no mask can have', () => {
    for (const name of ['tiems', 'field:', 'row:3', 'constructor', ''])
      assert.throws(() => activeUnder(parseMaskList(`auto,-${name}`)), {
        message: RegExp(`^There is no mask named '${name}'. Choose from auto, none, learned, times, .*, numbers.$`),
      });
  });

  it("gives way to the switches in a comparison's menu", () => {
    const switches = new MaskSwitches();
    switches.set({ kind: 'learned', name: 'field:id', active: false });
    switches.set({ kind: 'builtIn', name: 'numbers', active: true });
    assert.deepEqual(activeUnder(switches.applyTo({}).masks), ['times', 'hex', 'numbers']);
    assert.deepEqual(activeUnder(switches.applyTo({ masks: parseMaskList('learned') }).masks), ['numbers']);
  });
});

describe('the catalogue of masks', () => {
  it("names each of the kernel's masks once", () => {
    const numbers = BUILT_IN_MASKS.map(({ mask }) => mask).sort((x, y) => x - y);
    assert.deepEqual(numbers, [...Array(Mask.FirstLearned).keys()]);
  });
});
