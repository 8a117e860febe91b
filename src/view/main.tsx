import '@vscode/codicons/dist/codicon.css';
import { render } from 'preact';
import { App } from './shell/App';
import { host } from './services';
import { isTyping } from './common/scrollInput';

// Cut and Paste make sense only in a field.
window.addEventListener(
  'contextmenu',
  (event) => {
    document.body.dataset.vscodeContext = JSON.stringify({ preventDefaultContextMenuItems: !isTyping(event) });
  },
  { capture: true },
);

render(<App />, document.body);
void host.ready();
