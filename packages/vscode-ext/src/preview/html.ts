import { randomUUID } from "node:crypto";

/** The preview's fixed frame. Nothing from a user's files is ever part of it. */
export function previewHtml(urls: { script: string; style: string; origin: string }): string {
  const nonce = randomUUID();
  const policy = [
    "default-src 'none'",
    `style-src ${urls.origin}`,
    `script-src 'nonce-${nonce}'`,
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return `<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <link rel="stylesheet" href="${urls.style}">
  <title>CLI preview</title>
</head>
<body>
  <header>
    <div id="tabs" role="tablist" aria-label="View">
      <button role="tab" id="tab-help" data-view="help" aria-controls="page">Help</button>
      <button role="tab" id="tab-spec" data-view="spec" aria-controls="page">Spec</button>
      <button role="tab" id="tab-markdown" data-view="markdown" aria-controls="page">Markdown</button>
    </div>
    <button id="copy" title="Copy this view as text">Copy</button>
  </header>
  <main>
    <div id="tree" role="tree" aria-label="Commands" tabindex="0" hidden></div>
    <div id="page" role="tabpanel" tabindex="0"><p class="placeholder">Reading the file…</p></div>
  </main>
  <section id="notices" role="status" hidden></section>
  <section id="try" aria-label="Try a command line" hidden>
    <div id="attempt" role="status" hidden></div>
    <div id="completions" role="listbox" aria-label="Completions" hidden></div>
    <div id="prompt">
      <label for="line" id="program"></label>
      <input id="line" role="combobox" aria-label="Command line" aria-autocomplete="list" aria-controls="completions"
        aria-expanded="false" autocomplete="off" spellcheck="false" placeholder="try a command line; nothing runs">
    </div>
  </section>
  <span id="ruler" aria-hidden="true">0000000000</span>
  <script nonce="${nonce}" src="${urls.script}"></script>
</body>
</html>`;
}
