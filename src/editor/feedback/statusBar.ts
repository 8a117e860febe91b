import { Disposable, StatusBarAlignment, window } from 'vscode';
import { pluralize, formatCount } from '../../support/counting';
import { formatEstimate, formatSimilarity, type Score } from '../../comparison/similarity';
import { describeScore } from '../../view/format';
import { describeWork } from '../../worker/comparison/status';
import type { LiveScore } from '../baseline/liveScore';
import type { LiveScores } from '../baseline/liveScores';
import type { OpenComparisons } from '../panel/openComparisons';
import type { Session } from '../session/session';
import { fileName, nameOf } from '../session/side';

/** Just left of the editor's own items, which start at about 100. */
const PRIORITY = 101;

interface Content {
  readonly icon: 'diff' | 'loading~spin' | 'warning';
  readonly label: string;
  /** Lines of plain text, so that a name cannot pass for Markdown. */
  readonly tooltip: readonly string[];
  readonly command: string;
}

/** Shows the similarity of what the user is looking at. */
export class SimilarityStatus implements Disposable {
  private readonly item = window.createStatusBarItem('similarity', StatusBarAlignment.Right, PRIORITY);
  private readonly subscriptions: Disposable;

  constructor(
    private readonly comparisons: OpenComparisons,
    private readonly scores: LiveScores,
  ) {
    this.item.name = 'Approximate Diff Similarity';
    const update = (): void => this.update();
    this.subscriptions = Disposable.from(this.item, comparisons.onDidChange(update), scores.onDidChange(update));
    update();
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private update(): void {
    const content = this.content();
    if (!content) return this.item.hide();
    this.item.text = `$(${content.icon}) ${content.label}`;
    this.item.tooltip = content.tooltip.join('\n');
    this.item.command = content.command;
    this.item.accessibilityInformation = { label: [content.label, ...content.tooltip].join('. ') };
    this.item.show();
  }

  /** In order of precedence: a baseline or a diff tab, an open comparison of the file, and its saved copy. */
  private content(): Content | undefined {
    const score = this.scores.current;
    const session = this.comparisons.current?.session;
    if (score && (score.target.reason !== 'unsaved' || !session)) return describeLive(score);
    return session && describeSession(session);
  }
}

function describeSession({ sides, status }: Session): Content | undefined {
  const { summary, activity, estimate, input } = status;
  const work = describeWork(activity);
  const interim = estimate === undefined ? work : `${formatEstimate(estimate)} (estimate) · ${work}`;
  const label = summary ? formatSimilarity(summary) : interim;
  if (!label) return undefined;
  const masks = input?.masks.filter(({ active }) => active).map(({ name }) => name) ?? [];
  return {
    icon: work ? 'loading~spin' : 'diff',
    label,
    tooltip: [`${nameOf(sides.a)} against ${nameOf(sides.b)}`, ...(summary ? details(summary, masks) : [])],
    command: 'approxDiff.showComparison',
  };
}

function describeLive({ target, state }: LiveScore): Content | undefined {
  const title = `${fileName(target.uri)} against ${target.reference.name}`;
  const command = 'approxDiff.compareWithBaseline';
  if (state.kind === 'scored') {
    const { result, milliseconds } = state;
    const time = `Took ${formatCount(Math.ceil(milliseconds))} ms. Click to open in Approximate Diff.`;
    const tooltip = [title, ...details(result, result.masks), time];
    return { icon: 'diff', label: formatSimilarity(result), tooltip, command };
  }
  // The user did not ask for the score against the saved copy, so its progress and failures are not shown.
  if (target.reason === 'unsaved') return undefined;
  if (state.kind === 'reading') {
    const label = state.percent < 100 ? `Reading… ${state.percent}%` : 'Aligning…';
    return { icon: 'loading~spin', label, tooltip: [title], command };
  }
  if (target.reason === 'diffTab') return undefined;
  const tooltip = [title, state.message, 'Click to choose another baseline.'];
  return { icon: 'warning', label: 'Baseline', tooltip, command: 'approxDiff.setBaseline' };
}

function details(score: Score, masks: readonly string[]): string[] {
  const { linesA, linesB, matched } = score;
  return [
    describeScore(score),
    `${pluralize(linesA - matched, 'line')} removed of ${formatCount(linesA)}, ${formatCount(linesB - matched)} added of ${formatCount(linesB)}.`,
    `Masks: ${masks.join(', ') || 'none'}.`,
  ];
}
