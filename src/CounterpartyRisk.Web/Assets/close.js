// The view of the close. Its movement and stresses take many runs, so they are asked for only while it is shown.

import { byId, create, on } from './dom.js';
import { choose, readingQuery, takers, withAdded } from './loading.js';
import { mark, show } from './results.js';
import { ask } from './server.js';
import { calculator, edit, previousFiles, state } from './state.js';

const panels = ['close-movement', 'close-stress'];
let pending = new AbortController();
let isDue = true;

export function showView(view) {
  calculator.dataset.view = view;
  document.querySelectorAll('[data-show]').forEach(tab => (tab.ariaPressed = tab.dataset.show === view));
  history.replaceState(null, '', view === 'close' ? '#close' : location.pathname);
  follow();
}

/** Shows which files are the previous close, and a field for its date if they give none. */
export function fillPrevious() {
  const files = state.files.previous ?? [];
  const names = files.map(file => file.name).join(', ');
  byId('previous-files').textContent = names ? `Previous close: ${names}` : 'The previous close';
  byId('drop-previous').hidden = !names;
  const needsDate = byId('close-movement').querySelector('[data-goto=previous_as_of]') !== null;
  byId('previousAsOf').closest('.field').hidden = !needsDate && state.previousAsOf === '';
}

function follow() {
  if (!isDue || calculator.dataset.view !== 'close' || byId('status').dataset.status !== 'current') return;
  isDue = false;
  pending.abort();
  const { signal } = (pending = new AbortController());
  mark('pending', panels);
  fetchPanel('close-movement', 'movement', { query: readingQuery(), files: previousFiles(), signal });
  fetchPanel('close-stress', 'stress', { signal });
}

async function fetchPanel(id, action, request) {
  const reply = await ask(action, request);
  if (request.signal.aborted) return;
  show(id, reply.refused ?? reply.html[id]);
  mark('current', [id]);
  fillPrevious();
}

const setPrevious = previous => edit({ files: { ...state.files, previous }, previousAsOf: '' }, { redraw: true });

takers.previous = setPrevious;

takers.archive = async ([file]) => {
  byId('verdict').replaceChildren(create('p', { className: 'help' }, `Verifying ${file.name}…`));
  const reply = await ask('verify', { files: [['file', file]], json: () => '{}' });
  byId('verdict').innerHTML = reply.refused ?? reply.html.verdict;
};

/** Tells the user the hash of an archive that was saved. */
export function showHash(name, sha256) {
  const advice = 'Its SHA-256 is below. Keep it somewhere else, to show later that the archive is unchanged.';
  byId('verdict').replaceChildren(
    create('h3', {}, name),
    create('p', { className: 'help' }, advice),
    create('code', {}, sha256),
  );
}

calculator.addEventListener('state', ({ detail }) => detail.keepsResult || pending.abort());

calculator.addEventListener('reply', ({ detail: reply }) => {
  isDue = true;
  if (reply.refused) mark('refused', panels);
  follow();
});

on('click', '[data-show]', tab => showView(tab.dataset.show));
on('click', '#drop-previous', () => setPrevious(undefined));
on('click', '#close [data-add-files]', () => choose(added => setPrevious(withAdded(state.files.previous, added))));
