import { Store } from '../common/store';

/** The names are part of a stored panel. */
export const TAB_LABELS = { lines: 'Lines', map: 'Map', values: 'Values', messages: 'Messages' } as const;

export type TabName = keyof typeof TAB_LABELS;

export const TAB_NAMES = Object.keys(TAB_LABELS) as TabName[];

export const activeTab = new Store<TabName>('lines');
