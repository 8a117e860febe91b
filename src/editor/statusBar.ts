import { Disposable, StatusBarAlignment, window } from 'vscode';
import { formatEstimate, formatSimilarity, similarityOf } from '../comparison/similarity';
import { describeScore } from '../view/format';
import { describeWork } from '../worker/status';
import type { OpenComparisons } from './openComparisons';
import { nameOf } from './side';

/** Just left of the editor's own items, which start at about 100. */
const PRIORITY = 101;

/** Shows the similarity of the comparison that the user is looking at. */
export class SimilarityStatus implements Disposable {
  private readonly item = window.createStatusBarItem('similarity', StatusBarAlignment.Right, PRIORITY);
  private readonly listener: Disposable;

  constructor(private readonly comparisons: OpenComparisons) {
    this.item.name = 'Approximate Diff Similarity';
    this.item.command = 'approxDiff.showComparison';
    this.listener = comparisons.onDidChange(() => this.update());
  }

  dispose(): void {
    Disposable.from(this.listener, this.item).dispose();
  }

  private update(): void {
    const session = this.comparisons.current?.session;
    if (!session) return this.item.hide();
    const { summary, activity, estimate } = session.status;
    const work = describeWork(activity);
    const interim = estimate === undefined ? work : `${formatEstimate(estimate)} (estimate) · ${work}`;
    const label = summary ? formatSimilarity(similarityOf(summary)) : interim;
    if (!label) return this.item.hide();

    const title = `${nameOf(session.sides.a)} against ${nameOf(session.sides.b)}`;
    this.item.text = `${work ? '$(loading~spin)' : '$(diff)'} ${label}`;
    this.item.tooltip = summary ? `${title}\n${describeScore(summary)}` : title;
    this.item.accessibilityInformation = { label: summary ? `Similarity ${label}` : label };
    this.item.show();
  }
}
