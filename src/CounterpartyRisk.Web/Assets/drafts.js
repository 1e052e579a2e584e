// "Try a change": a rulebook's YAML in an editor. A draft lives in the state, and leaves the page only as a download.

import { byId, create, on, put } from './dom.js';
import { changed } from './results.js';
import { ask } from './server.js';
import { edit, set, state } from './state.js';

const [chooser, editor] = [byId('file'), byId('yaml')];
let savedText;

export function offerFiles(files) {
  const chosen = byId('editor').hidden ? Object.keys(state.drafts)[0] : chooser.value;
  chooser.replaceChildren(
    ...[...new Set([...files, ...Object.keys(state.drafts)])].map(file => create('option', { value: file }, file)),
  );
  if (chosen) put(chooser, chosen);
}

/** Shows the state's draft of the chosen file, or else the saved text. */
export function fillEditor() {
  put(editor, state.drafts[chooser.value] ?? savedText ?? '');
}

async function openFile() {
  const file = chooser.value;
  editor.readOnly = true;
  const reply = await ask('source', { query: { file }, json: () => '{}' });
  if (file !== chooser.value) return;
  savedText = reply.text;
  fillEditor();
  editor.readOnly = savedText === undefined && !(file in state.drafts);
  editor.setSelectionRange(0, 0);
  if (reply.refused) changed();
}

on('click', '#try', button => {
  const opens = byId('editor').hidden;
  byId('editor').hidden = !opens;
  button.ariaExpanded = opens;
  if (opens) openFile();
});

on('change', '#file', openFile);

on('input', '#yaml', () => {
  edit(
    { drafts: set(state.drafts, chooser.value, editor.value === savedText ? undefined : editor.value) },
    { field: chooser.value },
  );
});

// Diagnostics name a line and a column, so the editor says where its caret is.
for (const type of ['keyup', 'click']) {
  on(type, '#yaml', () => {
    const lines = editor.value.slice(0, editor.selectionStart).split('\n');
    byId('caret').textContent = `Line ${lines.length}, column ${lines.at(-1).length + 1}`;
  });
}

on('click', '#discard', () => {
  edit({ drafts: {}, parameters: {} }, { redraw: true });
  openFile();
});
