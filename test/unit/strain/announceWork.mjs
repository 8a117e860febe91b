// Loaded before the command line, to tell a test on descriptor 3 that a long stage of the work has begun.
import fs from 'node:fs';

function announceAfter(method, stage, applies = () => true) {
  const original = fs[method];
  fs[method] = (path, ...rest) => {
    const result = original(path, ...rest);
    if (applies(String(path))) fs.writeSync(3, `${stage}\n`);
    return result;
  };
}

announceAfter('readFileSync', 'aligning', (path) => path.endsWith('lcs.wasm'));
// A temporary copy loses its name as soon as it is opened.
announceAfter('unlinkSync', 'copying');
