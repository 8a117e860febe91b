import { randomUUID } from 'node:crypto';
import { Uri, type Webview } from 'vscode';

/** The webview's page. None of the user's text is in it: that arrives in messages and is set as text. */
export function pageHtml(webview: Webview, dist: Uri): string {
  const url = (name: string): string => webview.asWebviewUri(Uri.joinPath(dist, name)).toString();
  const nonce = randomUUID();
  const { cspSource } = webview;
  const policy = `default-src 'none'; script-src 'nonce-${nonce}'; style-src ${cspSource}; font-src ${cspSource}; base-uri 'none'; form-action 'none'`;
  return `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="UTF-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Approximate Diff</title>
    <link rel="stylesheet" href="${url('view.css')}">
    <script defer nonce="${nonce}" src="${url('view.js')}"></script>
  </head>
  <body></body>
</html>`;
}
