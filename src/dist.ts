import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The path of a built file. `src` and `dist` are siblings, so this holds in a bundle and when tests run the source. */
export function distPath(name: string): string {
  return join(__dirname, '..', 'dist', name);
}

const compiledKernels = new Map<string, WebAssembly.Module>();

/** A new instance of a kernel, with a memory of its own that is freed with it. */
export function instantiateKernel<Exports>(name: 'text' | 'lcs'): Exports {
  const module = compiledKernels.get(name) ?? new WebAssembly.Module(readFileSync(distPath(`${name}.wasm`)));
  compiledKernels.set(name, module);
  return new WebAssembly.Instance(module).exports as Exports;
}
