// Runs VS Code's own algorithm on two files, and prints how many lines of the first it marks as changed.
import { DefaultLinesDiffComputer } from 'vscode-diff';
import { readLines } from './lines';

/** The default of `diffEditor.maxComputationTime`. */
const EDITOR_LIMIT_MS = 5000;

const [a, b] = process.argv.slice(2).map(readLines);
const options = { ignoreTrimWhitespace: false, computeMoves: false, maxComputationTimeMs: EDITOR_LIMIT_MS };
const { changes } = new DefaultLinesDiffComputer().computeDiff(a, b, options);
console.log(String(changes.reduce((removed, { original }) => removed + original.length, 0)));
