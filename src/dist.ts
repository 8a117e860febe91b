import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The path of a built file. `src` and `dist` are siblings, so it is right both in a bundle and in the source. */
export function distPath(name: string): string {
  return join(__dirname, '..', 'dist', name);
}

const compiledKernels = new Map<string, WebAssembly.Module>();

/** A new instance of a WebAssembly kernel. The text kernel creates its own memory, and the LCS kernel imports one. */
export function instantiateKernel<Exports>(name: 'text' | 'lcs', memory?: WebAssembly.Memory): Exports {
  const module = compiledKernels.get(name) ?? new WebAssembly.Module(readFileSync(distPath(`${name}.wasm`)));
  compiledKernels.set(name, module);
  return new WebAssembly.Instance(module, memory && { env: { memory } }).exports as Exports;
}
