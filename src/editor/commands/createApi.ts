import { CancellationError, Uri } from 'vscode';
import type { ApproxDiffApi, Input, MeasureOptions, Result } from '../../api';
import { similarityOf } from '../../comparison/similarity';
import type { OpenComparisons } from '../panel/openComparisons';
import { Session } from '../session/session';
import { documentSide, type Side, type Sides } from '../session/side';

export function createApi(comparisons: OpenComparisons): ApproxDiffApi {
  return Object.freeze<ApproxDiffApi>({
    version: 1,
    measure,
    open: async (a, b) => firstResult(comparisons.open(sidesOf(a, b))),
  });
}

async function measure(a: Input, b: Input, { token }: MeasureOptions = {}): Promise<Result> {
  if (token?.isCancellationRequested) throw new CancellationError();
  const session = new Session(sidesOf(a, b), { mayAutoRefine: false });
  const listener = token?.onCancellationRequested(() => session.dispose());
  try {
    const result = await firstResult(session);
    if (!result) throw new CancellationError();
    return result;
  } finally {
    listener?.dispose();
    session.dispose();
  }
}

async function firstResult(session: Session): Promise<Result | undefined> {
  const { activity, summary } = await session.firstOutcome();
  if (activity.kind === 'failed') throw new Error(activity.message);
  if (!summary) return undefined;
  const { linesA, linesB, matched, upperBound } = summary;
  return { linesA, linesB, matched, upperBound, exact: matched === upperBound, similarity: similarityOf(summary) };
}

function sidesOf(a: Input, b: Input): Sides {
  return { a: sideOf(a), b: sideOf(b) };
}

/** Checks the argument at run time, as the caller may be plain JavaScript. */
function sideOf(input: Input): Side {
  if (input instanceof Uri) return documentSide(input);
  if (typeof input?.name === 'string' && typeof input.text === 'string')
    return { kind: 'text', name: input.name, text: input.text };
  throw new TypeError('Each side must be a Uri or { name, text }.');
}
