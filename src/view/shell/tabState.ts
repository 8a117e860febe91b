import { MessageList } from '../messages/messageList';
import { finder, host, panelState, viewport } from '../services';
import { Store } from '../common/store';

export const TAB_LABELS = { lines: 'Lines', map: 'Map', messages: 'Messages' } as const;

export type TabName = keyof typeof TAB_LABELS;

export const activeTab = new Store<TabName>('lines');

export const messageList = new MessageList(host);

// A result is withdrawn whenever the files are read anew, as after a change of masks.
panelState.subscribe(() => {
  if (!panelState.value?.summary) messageList.forget();
});

// Any jump, as to the next change, brings the lines forward. A new result moves the cursor too, but is no jump.
let seen = viewport.value;
viewport.subscribe(() => {
  const { cursor, page } = viewport.value;
  if (cursor && cursor !== seen.cursor && page?.revision === seen.page?.revision) activeTab.set('lines');
  seen = viewport.value;
});

let seenFindRequests = 0;
finder.subscribe(() => {
  if (finder.value.focusRequests > seenFindRequests) activeTab.set('lines');
  seenFindRequests = finder.value.focusRequests;
});
