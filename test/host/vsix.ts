import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createVSIX, listFiles, PackageManager } from '@vscode/vsce';
import { build, ROOT, temporaryFolder } from '../project';

const LOCAL_IMAGE = /!\[[^\]]*\]\((?!https:)[^)]*\)|<img\s[^>]*src="(?!https:)[^>]*>/g;

/** Builds the extension and copies what it ships to a temporary folder, out of reach of later builds. */
export async function stageExtension(): Promise<string> {
  build();
  const folder = temporaryFolder();
  const files = await listFiles({ cwd: ROOT, packageManager: PackageManager.None });
  for (const file of [...files, '.vscodeignore']) cpSync(join(ROOT, file), join(folder, file));

  // An extension's page shows only https images, so a local one would appear broken.
  const readme = join(folder, 'README.md');
  if (existsSync(readme)) writeFileSync(readme, readFileSync(readme, 'utf8').replace(LOCAL_IMAGE, ''));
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
    rewriteRelativeLinks: false,
  });
  return packagePath;
}
