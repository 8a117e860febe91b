import type { VNode } from 'preact';
import { panelState } from '../services';
import { useStore } from '../store';
import './App.css';
import { Header } from './Header';
import { Messages } from './Messages';
import { Notices } from './Notices';
import { Placeholder } from './Placeholder';
import { Scroller } from './Scroller';
import { SideTitles } from './SideTitles';
import { Tabs } from './Tabs';

export function App(): VNode | null {
  const state = useStore(panelState);
  if (!state) return null;
  const lines = (
    <>
      <SideTitles state={state} />
      {state.summary ? <Scroller summary={state.summary} /> : <Placeholder {...state} />}
    </>
  );
  return (
    <>
      <Header status={state} />
      <Notices state={state} />
      <Tabs lines={lines} messages={<Messages state={state} />} />
    </>
  );
}
