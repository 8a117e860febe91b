import type { VNode } from 'preact';
import { panelState } from '../services';
import { useStore } from '../common/store';
import './App.css';
import { FindWidget } from '../find/FindWidget';
import { Header, Navigation } from '../header/Header';
import { MapTab } from '../map/MapTab';
import { Messages } from '../messages/Messages';
import { Notices } from './Notices';
import { OverviewStrip } from '../scrolling/OverviewStrip';
import { Placeholder } from './Placeholder';
import { Scroller } from '../scrolling/Scroller';
import { SideTitles } from '../rows/SideTitles';
import { Tabs } from './Tabs';
import { Headline } from '../header/Headline';
import { Values } from '../values/Values';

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
  const values = summary ? <Values summary={summary} /> : <Placeholder {...state} />;
  return (
    <>
      <Header status={state} />
      <Headline headline={summary?.headline} goodRuns={state.goodRuns} />
      <Notices state={state} />
      <Tabs
        tools={<Navigation status={state} />}
        lines={lines}
        map={map}
        values={values}
        messages={<Messages state={state} />}
      />
    </>
  );
}
