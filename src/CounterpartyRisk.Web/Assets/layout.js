// The form that says how a file is read. The server drafts it anew from the file and the answers so far.

import { all, byId, create, on, saveFile } from './dom.js';
import { choose, loadTable, readingQuery, report, takeTable } from './loading.js';
import { show } from './results.js';
import { ask } from './server.js';
import { calculator, get, set, state } from './state.js';

const typingPause = 200;
const dialog = byId('layout');
let subject;
let settled;
let timer;
let pending = new AbortController();

async function open(table, file, answers = {}) {
  subject = { table, file, answers };
  if (!(await draft())) return;
  byId('layout-title').textContent = `How to read ${file.name}`;
  dialog.showModal();
  dialog.querySelector('.sheet').scrollTop = 0;
}

/** Asks for the form as it now stands, and says whether there is one. */
async function draft() {
  const { table, file, answers } = subject;
  const { signal } = restart();
  const query = [['table', table], ...readingQuery()];
  const reply = await ask('layout', { query, files: [['file', file]], json: () => JSON.stringify(answers), signal });
  if (signal.aborted) return false;

  const html = reply.refused
    ? { 'layout-outcome': reply.refused, 'layout-status': 'Not read: see the end of the form' }
    : reply.html;
  keepingFocus(() => Object.entries(html).forEach(([id, content]) => show(id, content)));
  settle(reply.settled && { ...reply.settled, inputs: reply.loaded.inputs });
  return !reply.refused;
}

function restart() {
  clearTimeout(timer);
  pending.abort();
  settle(undefined);
  return (pending = new AbortController());
}

function settle(outcome) {
  settled = outcome;
  all('[data-settled]').forEach(button => (button.disabled = !settled));
}

const named = name => all(`:is(input, select)[name="${CSS.escape(name)}"]`, dialog);

function keepingFocus(redraw) {
  const before = document.activeElement;
  const place = before.name ? named(before.name).indexOf(before) : -1;
  redraw();
  const after = place < 0 ? undefined : named(before.name)[place];
  after?.focus({ preventScroll: true });
  if (!after?.matches('input')) return;
  after.value = before.value;
  after.setSelectionRange(before.selectionStart, before.selectionEnd);
}

// Answers about one sheet say nothing about another.
function answer(name, values) {
  subject.answers = set(name === 'sheet' ? {} : subject.answers, name, values);
  restart();
  timer = setTimeout(draft, typingPause);
}

const fileOf = ({ name, text }) => new File([text], name);

calculator.addEventListener('unread', ({ detail: { table, file } }) => {
  const cause = create('summary', {}, 'The file cannot be read as it stands. Why not?');
  byId('layout-cause').replaceChildren(create('details', {}, cause, ...byId('loading').cloneNode(true).children));
  const reopen = create(
    'button',
    { type: 'button', onclick: () => open(table, file, subject.answers) },
    'Say how it is read',
  );
  open(table, file).then(() => dialog.open && byId('loading').append(create('p', { className: 'offer' }, reopen)));
});

on('click', '[data-layout]', button => {
  const { table } = button.closest('[data-table]').dataset;
  byId('layout-cause').replaceChildren();
  open(table, get(state.files.tables, table)[0], get(state.answers, table));
});

on('input', '#layout-form [name]', ({ name }) =>
  answer(
    name,
    named(name).map(control => control.value),
  ),
);
on('click', '#layout-form button[name]', ({ name }) => answer(name, ['']));
on('click', '#save-layout', () => saveFile(fileOf(settled.layout)));
on('click', '#save-source', () => saveFile(fileOf(settled.source)));

on('click', '#use-rows', () => {
  const { table, file, answers } = subject;
  takeTable(table, settled.inputs, [file, fileOf(settled.source)], { answers: set(state.answers, table, answers) });
  report({});
  dialog.close();
});

on('click', '#use-layout', () =>
  choose(layouts => {
    loadTable(subject.table, [subject.file, ...layouts]);
    dialog.close();
  }),
);

on('click', '#close-layout', () => dialog.close());
