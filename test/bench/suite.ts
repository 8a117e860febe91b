import type { CorpusOptions } from './pairs';
import type { Peer } from './peers';

export interface SuiteOptions extends CorpusOptions {
  /** The pairs to run in place of the suite's own. */
  only?: string[];
  /** The path of a clone of CiDiff's repository. */
  cidiff?: string;
  peers: Peer[];
}

export interface Table {
  title: string;
  header: string[];
  rows: string[][];
}

export interface Target {
  goal: string;
  /** The figure that decides it. */
  measured: string;
  /** Undefined when the run lacks the input that the goal speaks of. */
  met?: boolean;
}

export interface Report {
  tables: Table[];
  targets: Target[];
}

export type Suite = (options: SuiteOptions) => Report | Promise<Report>;

/** A goal that each case must meet, and so the worst case decides. */
export function worstCase<Case extends { name: string }>(
  goal: string,
  cases: Case[],
  rule: { figure(of: Case): number; show(figure: number): string } & ({ atLeast: number } | { atMost: number }),
): Target {
  if (cases.length === 0) return { goal, measured: 'no such pair in this run' };
  const margin = (of: Case) => ('atLeast' in rule ? rule.figure(of) - rule.atLeast : rule.atMost - rule.figure(of));
  const worst = cases.reduce((soFar, next) => (margin(next) < margin(soFar) ? next : soFar));
  const met = cases.every((each) => margin(each) >= 0);
  return { goal, met, measured: `${rule.show(rule.figure(worst))} on ${worst.name}, the worst of ${cases.length}` };
}
