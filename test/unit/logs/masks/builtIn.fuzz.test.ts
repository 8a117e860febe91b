import assert from 'node:assert/strict';
import fc from 'fast-check';
import { MASK_NAMES, masksNamed } from './fuzzLines';

const OCTET = String.raw`(25[0-5]|2[0-4]\d|[01]?\d?\d)`;
const CLOCK = String.raw`\d\d:[0-5]\d:([0-5]\d|60)(\.\d+)?(Z| UTC|\+0\d:00)?`;
const UNIT = '(ns|µs|ms|s|m|h|seconds)';

/** For each mask: values and near misses, and what it must hide of them. */
const REFERENCES = {
  times: [
    /^((19[79]|202)\d-(0[1-9]|1[0-2])-[0-2]\d[T ]|(Mar|Dec) [ 12]\d |)[01]\d:[0-5]\d:[0-5]\d(\.\d{1,9})?(Z| UTC|\+0\d:00)?$|^[12]\d{8,13}$/,
    RegExp(
      String.raw`(?<!\S)((19[7-9]|20\d)\d-\d\d-\d\d[T ]|(Mar|Dec) +\d+ |)${CLOCK}|\b(1[2-9]|2[01])\d{8}(\d{3})?\b`,
      'g',
    ),
  ],
  uuids: [
    /^[\da-f]{8,9}-[\dA-F]{4}-[\da-f]{3,4}-[\da-g]{4}-[\da-f]{12}[ag]?$/,
    /\b[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}\b/gi,
  ],
  hex: [
    /^(0x|0x800|0xC00)?[\da-f]{4,10}g?$|^(\\x[\da-f]{2}){2,6}$/,
    /\b0x(?![8c]00\w{5}\b)[\da-f]{6,}\b|\b(?=[a-f]*\d)(?=\d*[a-f])[\da-f]{7,}\b|(\\x[\da-f]{2}){4,}/gi,
  ],
  addresses: [
    /^[12]?\d{1,2}(\.[12]?\d{1,2}){2,3}(:[1-5]?\d{1,4})?$|^1(\.\d){5,9}$|^[a-f][\da-f](:[a-f][\da-f]){3,7}$|^port \d{1,5}$/,
    RegExp(String.raw`(?<!\S)${OCTET}(\.${OCTET}){3}(:\d+)?(?!\S)|(?=[a-f:]*\d)\w\w(:\w\w){5,}|(?<=port )\d+`, 'g'),
  ],
  pids: [
    /^(pid=|tid: |thread-|pool-|pool |process |user=)\d{1,6}$|^sshd\[\d{1,6}\]:?$/,
    /(?<=pid=|tid: |thread-|pool-)\d+|(?<=process )\d{3,}|(?<=\[)\d+(?=\]:)/g,
  ],
  durations: [
    /^\d{1,3}(\.\d{1,3})? ?(ns|µs|ms|s|m|h|seconds|M|kb)$|^\d{1,2}m\d{1,2}[sx]$|^<\d(\.\d{6})?>$|^(took|size)=\d{1,4}$/,
    RegExp(String.raw`(?<!\S)(\d+(\.\d+)? ?${UNIT})+(?!\S)|(?<=<)\d\.\d+(?=>)|(?<=took=)\d+`, 'g'),
  ],
  'temp-paths': [
    /^(\/tmp|\/var\/folders|\/my\/folders|\/tmpx)(\/[x-z][x-z1_]{0,3}(\.log)?){0,3}$/,
    /(?<=\/tmp\/|\/var\/folders\/)(\S*\/[^\s/]*\d[^\s/]*(?!\S)|\S+(?=\/)|\S+)/g,
  ],
  // eslint-disable-next-line no-control-regex
  ansi: [/^\x1b\[?[\d;?]{0,6}[mKHé]$/, /\x1b\[[ -?]*[@-~]/g],
  progress: [
    /^\d{1,2}%( \(\d{1,2}\/\d{1,2}\))?$|^\[\d{1,2}(%|\/\d\d)?\]$|^\d{1,2}\/\d\d( kB| x)?$|^\[[=#]{6,10}\]$/,
    /\d+% \(\d+\/\d+\)|(?<=\[)\d+(%|\/\d+)(?=\])|\d+\/\d+ kB|\[[=#]{8,}\]/g,
  ],
  rates: [/^\d{1,3}(\.\d)? ?(kB|it|Mbps)(\/s|\/x)?$/, /\d+(\.\d)? ?((kB|it|Mbps)\/s|Mbps(?!\/))/g],
  generated: [/^X(\$\$Lambda\$|\$Proxy|\.proxy|\$\$|\$)\d{1,3}$/, /(?<=Lambda\$|\$Proxy|\$\$)\d+/g],
  numbers: [/^[x-z\d._]{1,12}$/, /\d+(\.\d+)?/g],
};

describe('a built-in mask hides what its regular expression matches', () => {
  for (const name of MASK_NAMES) {
    it(name, () => {
      const [values, reference] = REFERENCES[name];
      const masks = masksNamed([name]);
      let hidden = 0;
      const property = fc.property(fc.array(fc.stringMatching(values), { maxLength: 4 }), (parts) => {
        const line = parts.join(' and ');
        const expected = Array.from(line.matchAll(reference), ({ 0: text, index }) => [index, index + text.length]);
        hidden += expected.length;
        assert.deepEqual(masks.spansOf(line), expected);
      });
      fc.assert(property, { numRuns: 300 });
      assert.ok(hidden > 20, 'too few values to tell');
    });
  }
});
