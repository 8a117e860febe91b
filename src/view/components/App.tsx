import type { VNode } from 'preact';
import { panelState } from '../services';
import { useStore } from '../store';
import './App.css';
import { Header } from './Header';
import { Notices } from './Notices';
import { Placeholder } from './Placeholder';
import { Scroller } from './Scroller';
import { SideTitles } from './SideTitles';

export function App(): VNode | null {
  const state = useStore(panelState);
  if (!state) return null;
  return (
    <>
      <Header status={state} />
      <Notices state={state} />
      <SideTitles state={state} />
      {state.summary ? <Scroller summary={state.summary} /> : <Placeholder activity={state.activity} />}
    </>
  );
}
