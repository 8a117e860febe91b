import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { temporaryFolder } from '../project';
import { type Cost, measure } from './measure';
import type { Pair } from './pairs';

export interface Peer {
  name: string;
  /** `removed` counts the lines of A that the peer left unmatched. */
  run(pair: Pair): Cost & { removed: number };
}

/** The peers that this machine has, with their default options. */
export function availablePeers(): Peer[] {
  const gnuDiff = isInstalled('diff', 'GNU diffutils') ? [gnuDiffPeer] : [];
  const git = isInstalled('git', 'git version') ? [gitPeer('git', []), gitPeer('git histogram', ['--histogram'])] : [];
  return [...gnuDiff, ...git, vscodePeer()];
}

function isInstalled(program: string, signature: string): boolean {
  const found = spawnSync(program, ['--version'], { encoding: 'utf8' }).stdout?.includes(signature) ?? false;
  if (!found) console.error(`Leaving out ${program}: \`${program} --version\` does not say "${signature}".`);
  return found;
}

const gnuDiffPeer: Peer = {
  name: 'GNU diff',
  run({ a, b }) {
    const { output, ...cost } = measure(['diff', a, b]);
    return { ...cost, removed: count(output, '\n<') };
  },
};

function gitPeer(name: string, flags: string[]): Peer {
  const noConfig = { GIT_CONFIG_NOSYSTEM: '1', GIT_CONFIG_GLOBAL: '/dev/null' };
  return {
    name,
    run({ a, b }) {
      const { output, ...cost } = measure(['git', 'diff', '--no-index', '--no-ext-diff', ...flags, a, b], noConfig);
      const afterHeader = output.subarray(output.indexOf('\n@@'));
      return { ...cost, removed: count(afterHeader, '\n-') };
    },
  };
}

function vscodePeer(): Peer {
  // Bundled, so that its time holds no TypeScript loader.
  const outfile = join(temporaryFolder(), 'vscodeDiff.js');
  buildSync({ entryPoints: [join(__dirname, 'vscodeDiff.ts')], outfile, bundle: true, platform: 'node' });
  return {
    name: 'VS Code',
    run({ a, b }) {
      const { output, ...cost } = measure([process.execPath, outfile, a, b]);
      return { ...cost, removed: Number(output.toString()) };
    },
  };
}

function count(output: Buffer, needle: string): number {
  let found = 0;
  for (let at = output.indexOf(needle); at >= 0; at = output.indexOf(needle, at + 1)) found++;
  return found;
}
