import type { VNode } from 'preact';
import { useCallback } from 'preact/hooks';
import { formatCount } from '../../support/counting';
import type { ShownValue, Summary, ValueReport } from '../../worker/comparison/protocol';
import { useStore } from '../common/store';
import { useAnswer } from '../common/useAnswer';
import { MarkedText } from '../lines/MarkedText';
import { host, viewport } from '../services';
import { focusTab } from '../shell/Tabs';
import { activeTab } from '../shell/tabState';
import { Plot } from './Plot';
import './Values.css';

/** The most stretches that the plot has room to number. */
const MAX_STRETCHES = 5;

/** What the masks hid, and where B lost time. */
export function Values({ summary: { revision, headline } }: { readonly summary: Summary }): VNode | null {
  const isShown = useStore(activeTab) === 'values';
  const report = useAnswer(
    useCallback(() => (isShown && revision ? host.readValues() : undefined), [isShown, revision]),
  );
  if (!headline) return <p class="values muted">Aligning has not got far enough to compare the values.</p>;
  if (!report) return null;
  return (
    <div class="values" onKeyDown={(event) => event.key.startsWith('Arrow') && event.stopPropagation()}>
      <h2>What the masks hid</h2>
      {report.values.length === 0 && <p class="muted">No masked value sets the runs apart.</p>}
      {report.values.map((value) => (
        <ValueRow value={value} />
      ))}
      {report.limits.length > 0 && <p class="muted">{report.limits.join(' ')}</p>}
      <h2>How far B lags behind A</h2>
      <Timing {...report} />
    </div>
  );
}

function ValueRow({ value: { name, mask, change, example, points } }: { readonly value: ShownValue }): VNode {
  const curves = (['a', 'b'] as const).map((side) => ({
    side,
    points: points.map(({ line, [side]: size }) => ({ line, size })),
  }));
  return (
    <div class="value" onClick={() => goTo(example.line)}>
      <button class="link-button value-name">
        <strong>{name}:</strong> {change}
      </button>
      <span class="value-example muted truncated">
        B:{example.line + 1} <MarkedText text={example.text} />
      </span>
      <span class="value-mask muted">{mask && `mask ${mask}`}</span>
      {points.length > 1 && <Plot label={`${name} in both runs`} curves={curves} onPick={goTo} />}
    </div>
  );
}

function Timing({ lags, stretches }: ValueReport): VNode {
  if (lags.length < 2) return <p class="muted">Too few matched lines have a time.</p>;
  const seconds = lags.map((lag) => lag.seconds);
  const named = stretches.slice(0, MAX_STRETCHES);
  return (
    <div class="timing">
      <div class="timing-scale muted">
        {[Math.max(...seconds), Math.min(...seconds)].map((end) => (
          <span>{Number(end.toFixed(1))} s</span>
        ))}
      </div>
      <Plot
        label="The lag of B, by its lines"
        curves={[{ side: 'b', points: lags.map(({ line, seconds: size }) => ({ line, size })) }]}
        bands={named}
        onPick={goTo}
      />
      <div class="timing-lines muted">
        {[lags[0], lags[lags.length - 1]].map(({ line }) => (
          <span>line {formatCount(line + 1)}</span>
        ))}
      </div>
      {named.length === 0 && <p class="muted">The runs kept pace.</p>}
      <ol>
        {named.map(({ start, description }) => (
          <li>
            <button class="link-button" onClick={() => goTo(start)}>
              {description}
            </button>
          </li>
        ))}
      </ol>
    </div>
  );
}

function goTo(line: number): void {
  viewport.jumpTo({ side: 'b', line });
  focusTab('lines');
}
