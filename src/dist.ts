import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The path of a built file. `src` and `dist` are siblings, so this holds in a bundle and when tests run the source. */
export function distPath(name: string): string {
  return join(__dirname, '..', 'dist', name);
}

const compiledKernels = new Map<string, WebAssembly.Module>();

/** A new instance of a kernel. The text kernel brings a memory of its own, and the LCS kernel is given one. */
export function instantiateKernel<Exports>(name: 'text' | 'lcs', memory?: WebAssembly.Memory): Exports {
  const module = compiledKernels.get(name) ?? new WebAssembly.Module(readFileSync(distPath(`${name}.wasm`)));
  compiledKernels.set(name, module);
  return new WebAssembly.Instance(module, memory && { env: { memory } }).exports as Exports;
}
