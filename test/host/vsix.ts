import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { createVSIX, listFiles, PackageManager } from '@vscode/vsce';
import { build, ROOT, temporaryFolder } from '../project';
import manifest from '../../package.json';

/** Builds the extension and copies what it ships to a temporary folder, out of reach of later builds. */
export async function stageExtension(): Promise<string> {
  build();
  const folder = temporaryFolder();
  const files = await listFiles({ cwd: ROOT, packageManager: PackageManager.None, ...manifest.vsce });
  for (const file of [...files, '.vscodeignore']) cpSync(join(ROOT, file), join(folder, file));
  return folder;
}

/** The .vsix that this process or the one that started it has packaged, or else a new one. */
export async function packagedExtension(): Promise<string> {
  return (process.env.APPROX_DIFF_VSIX ??= await packageExtension());
}

/** Builds and packages the extension, and returns the path of the .vsix. */
export async function packageExtension(packagePath = join(temporaryFolder(), 'approx-diff.vsix')): Promise<string> {
  await createVSIX({
    cwd: await stageExtension(),
    packagePath,
    dependencies: false,
    allowMissingRepository: true,
  });
  return packagePath;
}
