import type { VNode } from 'preact';
import { panelState } from '../services';
import { useStore } from '../store';
import './App.css';
import { FindWidget } from './FindWidget';
import { Header, Navigation } from './Header';
import { MapTab } from './MapTab';
import { Messages } from './Messages';
import { Notices } from './Notices';
import { OverviewStrip } from './OverviewStrip';
import { Placeholder } from './Placeholder';
import { Scroller } from './Scroller';
import { SideTitles } from './SideTitles';
import { Tabs } from './Tabs';

export function App(): VNode | null {
  const state = useStore(panelState);
  if (!state) return null;
  const { sides, summary } = state;
  const lines = (
    <div class="lines">
      <SideTitles state={state} />
      {summary ? <Scroller summary={summary} /> : <Placeholder {...state} />}
      {summary && <OverviewStrip />}
      <FindWidget />
    </div>
  );
  const map = summary ? <MapTab sides={sides} summary={summary} /> : <Placeholder {...state} />;
  return (
    <>
      <Header status={state} />
      <Notices state={state} />
      <Tabs tools={<Navigation status={state} />} lines={lines} map={map} messages={<Messages state={state} />} />
    </>
  );
}
