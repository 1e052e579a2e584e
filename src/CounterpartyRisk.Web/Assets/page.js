// Starts a calculator's page, and sends each change and each reply to the parts that show it.

import { fillPrevious, showHash, showView } from './close.js';
import { byId, on, saveFile } from './dom.js';
import { fillEditor, offerFiles } from './drafts.js';
import './explanation.js';
import { fillSettings, markFields } from './fields.js';
import './forms.js';
import { fillInputs, goTo, markGrids, startInputs } from './inputs.js';
import { restore } from './keeping.js';
import './layout.js';
import { readingQuery } from './loading.js';
import { changed, compute, discardResults, take } from './results.js';
import { ask } from './server.js';
import { allFiles, calculator, canRedo, canUndo, redo, set, state, undo, update } from './state.js';

async function download(kind, name = '') {
  const query = [['kind', kind], ['file', name], ...readingQuery()];
  document.body.classList.add('waiting');
  const { file, sha256, refused } = await ask('download', { query, files: kind === 'inputs' ? undefined : allFiles() });
  document.body.classList.remove('waiting');
  byId('undelivered').innerHTML = refused ?? '';
  if (refused) byId('undelivered').scrollIntoView({ block: 'nearest' });
  if (file) saveFile(file);
  if (sha256) showHash(file.name, sha256);
}

function reveal(field) {
  const isInClose = /^(about\.|previousAsOf$|previous_as_of$)/.test(field);
  showView(isInClose ? 'close' : 'calculation');
  goTo(field);
}

function showState({ detail: { redraw, field, keepsResult } }) {
  if (redraw) {
    fillSettings();
    fillInputs();
    fillEditor();
    fillPrevious();
  }
  if (field) reveal(field);
  byId('undo').disabled = !canUndo();
  byId('redo').disabled = !canRedo();
  if (!keepsResult) changed();
}

calculator.addEventListener('reply', ({ detail: reply }) => {
  if ('fields' in reply.html) startInputs();
  if (reply.files) offerFiles(reply.files);
  markFields(reply);
  markGrids(reply.errors);
});

on('click', '[data-download]', button => {
  button.closest('.menu')?.removeAttribute('open');
  download(button.dataset.download, button.dataset.file);
});

on('click', '#save', () => download('inputs'));
on('click', '#keep', () => download('draft', byId('file').value));
on('click', '[data-goto]', button => reveal(button.dataset.goto));
on('click', '#try', () => showView('calculation'));
on('click', '#undo', undo);
on('click', '#redo', redo);

on('click', '[data-page]', button => {
  update({ pages: set(state.pages, button.closest('[data-rows]').dataset.rows, Number(button.dataset.page)) });
});

// The editor, a search and a dialog's fields keep the browser's own undo.
document.addEventListener('keydown', event => {
  const key = (event.ctrlKey || event.metaKey) && !event.altKey ? event.key.toLowerCase() : '';
  if (!['z', 'y'].includes(key) || event.target.closest('textarea, [type=search], dialog')) return;
  event.preventDefault();
  if (key === 'y' || event.shiftKey) redo();
  else undo();
});

const menu = document.querySelector('.menu');
document.addEventListener('click', event => (menu.open &&= menu.contains(event.target)));
document.addEventListener('keydown', event => (menu.open &&= event.key !== 'Escape'));

const hasWork = await restore();
fillSettings();
startInputs();
fillPrevious();
const first = JSON.parse(calculator.dataset.reply);
take(hasWork ? { ...first, errors: {}, readAs: {}, refused: undefined } : first);
if (hasWork) discardResults();
showView(location.hash === '#close' ? 'close' : 'calculation');
calculator.addEventListener('state', showState);
calculator.classList.remove('starting');

// Whoever comes back from an editor may have saved a rulebook.
window.addEventListener('focus', () => byId('status').dataset.status !== 'pending' && compute());
