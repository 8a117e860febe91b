import { Store } from '../common/store';

/** The keys are part of a stored panel, so they must not change. */
export const TAB_LABELS = { lines: 'Lines', messages: 'Messages', values: 'Values', map: 'Map' } as const;

export type TabName = keyof typeof TAB_LABELS;

export const TAB_NAMES = Object.keys(TAB_LABELS) as TabName[];

/** The tabs for two files that are not logs. */
export const PLAIN_TABS: readonly TabName[] = ['lines', 'map'];

export const activeTab = new Store<TabName>('lines');
