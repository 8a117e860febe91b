// Turns findings into the list that a reader gets: a trace as one entry, and the likeliest cause first.
import type { Pacer } from '../../support/pacer';
import type { SideName } from '../../text/sides';
import { ranksOf } from '../cause/ranking';
import type { Trace, Traces } from '../cause/traces';
import { SEVERITIES } from '../vocabulary/levels';
import type { Finding } from './findings';
import { CHANGE_LABELS } from './message';
import { lineAt, placeOf, withWildcards } from './shape';

const CHANGES = Object.keys(CHANGE_LABELS);

/** Stands in a template for the part of a trace between its first line and its root cause. */
const GAP = ' … ';

export interface TracedFinding extends Finding {
  readonly trace?: Trace;
}

/** `findings` are in order of appearance. One whose example lies in the trace of another is dropped. */
export async function foldTraces(
  findings: readonly Finding[],
  traces: Record<SideName, Traces>,
  pacer: Pacer,
): Promise<TracedFinding[]> {
  const folded: TracedFinding[] = [];
  let coveredPlace = 0;
  for (const finding of findings) {
    if (pacer.isDue()) await pacer.pause();
    if (finding.lines.place < coveredPlace) continue;
    const { side, line } = lineAt(finding.lines.place);
    const head = traces[side].headAbove(line) ?? (finding.severity === 'error' ? line : undefined);
    const trace = head === undefined ? undefined : traces[side].from(head);
    if (!trace || trace.endExclusive <= line) {
      folded.push(finding);
      continue;
    }
    const place = placeOf({ side, line: trace.head });
    const above = folded.at(-1)?.lines.place === place && trace.head < line ? folded.pop() : undefined;
    const textOf = (at: number): string => withWildcards(traces[side].bodyOf(at));
    const first =
      trace.head === line
        ? finding
        : (above ?? { ...finding, role: 'worded', template: (): string => textOf(trace.head) });
    folded.push({
      ...first,
      severity: 'error',
      lines: { ...first.lines, place },
      trace,
      template: () => first.template() + (trace.rootCause === undefined ? '' : GAP + textOf(trace.rootCause)),
    });
    coveredPlace = placeOf({ side, line: trace.endExclusive });
  }
  return folded;
}

/** What B newly says, by its rank as a cause, and then what it no longer says. Ties keep their order of appearance. */
export function causesFirst(findings: readonly TracedFinding[]): TracedFinding[] {
  const isSaid = ({ change }: Finding): boolean => change === 'onlyB' || change === 'more';
  const byChange = (x: Finding, y: Finding): number => CHANGES.indexOf(x.change) - CHANGES.indexOf(y.change);
  const said = findings.filter(isSaid);
  const ranks = ranksOf(
    said.map(({ lines, trace, role, isFamiliar }) => ({
      line: lines.place,
      endExclusive: trace?.endExclusive,
      role,
      isFamiliar,
    })),
  );
  const ranked = said.map((finding, index) => ({ finding, rank: ranks[index] }));
  ranked.sort((x, y) => x.rank - y.rank || byChange(x.finding, y.finding));
  const unsaid = findings.filter((finding) => !isSaid(finding));
  unsaid.sort((x, y) => SEVERITIES.indexOf(x.severity) - SEVERITIES.indexOf(y.severity) || byChange(x, y));
  return [...ranked.map(({ finding }) => finding), ...unsaid];
}
