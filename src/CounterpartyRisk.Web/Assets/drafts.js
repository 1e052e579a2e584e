// "Try a change": a rulebook's YAML in an editor. A draft lives in the state, and leaves the page only as a download.

import { put, resetParameters } from './fields.js';
import { changed } from './results.js';
import { ask, bare, byId, create, on, state } from './state.js';

const [chooser, editor] = [byId('file'), byId('yaml')];
let savedText;

export function offerFiles(files) {
  const chosen = chooser.value;
  chooser.replaceChildren(...[...new Set([...files, ...Object.keys(state.drafts)])].map(file => create('option', { value: file }, file)));
  if (chosen && !byId('editor').hidden) put(chooser, chosen);
}

async function openFile() {
  const file = chooser.value;
  editor.readOnly = true;
  const reply = await ask('source', { query: { file } });
  if (file !== chooser.value) return;
  savedText = reply.text;
  editor.value = state.drafts[file] ?? savedText ?? '';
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
  if (editor.value === savedText) delete state.drafts[chooser.value];
  else state.drafts[chooser.value] = editor.value;
  changed();
});

// Diagnostics name a line and a column, so the editor says where its caret is.
for (const type of ['keyup', 'click']) {
  on(type, '#yaml', () => {
    const lines = editor.value.slice(0, editor.selectionStart).split('\n');
    byId('caret').textContent = `Line ${lines.length}, column ${lines.at(-1).length + 1}`;
  });
}

on('click', '#discard', () => {
  state.drafts = bare();
  resetParameters();
  openFile();
});

window.addEventListener('beforeunload', event => {
  if (Object.keys(state.drafts).length > 0) event.preventDefault();
});
