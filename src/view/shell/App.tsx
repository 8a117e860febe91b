import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { panelState } from '../services';
import { useStore } from '../common/store';
import './App.css';
import { FilterBar } from '../filter/FilterBar';
import { FindWidget } from '../find/FindWidget';
import { Header } from '../header/Header';
import { MapTab } from '../map/MapTab';
import { Messages } from '../messages/Messages';
import { Notices } from './Notices';
import { OverviewStrip } from '../scrolling/OverviewStrip';
import { Placeholder } from './Placeholder';
import { Scroller } from '../scrolling/Scroller';
import { SideTitles } from '../rows/SideTitles';
import { TabPanels } from './Tabs';
import { PLAIN_TABS, TAB_NAMES } from './tabState';
import { Values } from '../values/Values';

export function App(): VNode | null {
  const state = useStore(panelState);
  // Remembered while the files are read again, so that the tabs and the headline bar do not flicker.
  const wasLog = useRef(false);
  if (!state) return null;
  const { sides, summary, input } = state;
  const isLog = (wasLog.current = input?.isLog ?? wasLog.current);
  const tabs = isLog ? TAB_NAMES : PLAIN_TABS;
  const lines = (
    <>
      <FilterBar hasTimes={isLog} />
      <div class="lines">
        <SideTitles state={state} />
        {summary ? <Scroller summary={summary} /> : <Placeholder {...state} />}
        {summary && <OverviewStrip />}
        <FindWidget />
      </div>
    </>
  );
  const map = summary ? <MapTab sides={sides} summary={summary} /> : <Placeholder {...state} />;
  const values = summary ? <Values summary={summary} /> : <Placeholder {...state} />;
  return (
    <>
      <Header state={state} tabs={tabs} />
      <Notices state={state} hasHeadline={isLog && (summary !== undefined || state.activity.kind !== 'failed')} />
      <TabPanels tabs={tabs} lines={lines} map={map} values={values} messages={<Messages state={state} />} />
    </>
  );
}
