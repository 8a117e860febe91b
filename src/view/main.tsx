import '@vscode/codicons/dist/codicon.css';
import { render } from 'preact';
import { App } from './shell/App';
import { host } from './services';

render(<App />, document.body);
void host.ready();
