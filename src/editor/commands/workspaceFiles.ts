import { setTimeout as delay } from 'node:timers/promises';
import { FileType, Uri, workspace, type CancellationToken } from 'vscode';
import { fileName } from '../session/side';
import { openUris } from '../tabs';
import { LIKELY_SCORE, partnerScore } from './partnerScore';
import { recentFiles } from './recentFiles';

const MAX_MATCHES = 200;
/** Kept small so that Browse… and the other choices below the files stay visible. */
const MAX_NEIGHBOURS = 6;
const MAX_LIKELY = 4;
/** The picker waits no longer than this for files in other folders. */
const SEARCH_MILLISECONDS = 250;

export interface SuggestedFiles {
  /** The likeliest first. */
  readonly likely: readonly Uri[];
  /** A few files from the folder of the first file, or else from the first folder of the workspace. */
  readonly neighbours: readonly Uri[];
}

/** The files that the picker suggests for comparing with `first`, before anything is typed. */
export async function suggestFiles(first: Uri | undefined): Promise<SuggestedFiles> {
  const neighbours = await neighboursOf(first).catch(() => []);
  const recent = recentFiles();
  if (!first)
    return { likely: await existing(recent.slice(0, MAX_LIKELY)), neighbours: neighbours.slice(0, MAX_NEIGHBOURS) };
  const recentPaths = recent.map(({ path }) => path);
  const ranked = (uris: readonly Uri[], minScore = 0): Uri[] =>
    [...new Map(uris.map((uri) => [uri.toString(), uri])).values()]
      .map((uri) => ({ uri, score: partnerScore(first.path, uri.path, recentPaths) }))
      .filter(({ uri, score }) => score >= minScore && uri.toString() !== first.toString())
      .sort((x, y) => y.score - x.score)
      .map(({ uri }) => uri);
  const others = await Promise.race([
    Promise.all([existing(recent), filesWithSameName(first)]).catch(() => []),
    delay(SEARCH_MILLISECONDS, []),
  ]);
  return {
    likely: ranked([...openUris(), ...neighbours, ...others.flat()], LIKELY_SCORE).slice(0, MAX_LIKELY),
    neighbours: ranked(neighbours).slice(0, MAX_NEIGHBOURS),
  };
}

async function neighboursOf(near: Uri | undefined): Promise<Uri[]> {
  const isBrowsable = near && (near.scheme === 'file' || workspace.getWorkspaceFolder(near));
  const folder = isBrowsable ? Uri.joinPath(near, '..') : workspace.workspaceFolders?.[0]?.uri;
  if (!folder) return [];
  const entries = await workspace.fs.readDirectory(folder);
  const names = entries.filter(([name, type]) => type & FileType.File && !name.startsWith('.')).map(([name]) => name);
  return names.sort().map((name) => Uri.joinPath(folder, name));
}

/** Two runs often keep a log of the same name in different folders. */
async function filesWithSameName(file: Uri): Promise<Uri[]> {
  return workspace.findFiles(`**/${globOf(fileName(file))}`, undefined, MAX_LIKELY);
}

async function existing(uris: readonly Uri[]): Promise<Uri[]> {
  const stats = await Promise.allSettled(uris.map(async (uri) => workspace.fs.stat(uri)));
  return uris.filter((_, at) => stats[at].status === 'fulfilled');
}

/** The workspace's files whose name holds the last part of the query. */
export async function findWorkspaceFiles(query: string, token: CancellationToken): Promise<Uri[]> {
  const name = query.trim().replace(/.*[\\/]/, '');
  return workspace.findFiles(`**/*${globOf(name)}${name && '*'}`, undefined, MAX_MATCHES, token);
}

/** A case-insensitive glob for the text. Each special character becomes `?`, which needs no escaping. */
function globOf(text: string): string {
  return text
    .replace(/[*?[\]{},!]/g, '?')
    .replace(/[a-z]/gi, (letter) => `[${letter.toLowerCase()}${letter.toUpperCase()}]`);
}
