// Keeps the results in step with the state. From a keystroke until its answer, they are marked as out of date.

import { all, byId, create } from './dom.js';
import { ask } from './server.js';
import { calculator, state } from './state.js';

const typingPause = 150;
const needNoResult = ['template', 'filled', 'inputs', 'draft'];
const shown = new Map();
let edition = '';
let timer;
let pending = new AbortController();

const isTrying = () => Object.keys(state.parameters).length + Object.keys(state.drafts).length > 0;

export function changed() {
  mark(
    'pending',
    all('.result').map(result => result.id),
  );
  setStatus('pending');
  pending.abort();
  clearTimeout(timer);
  timer = setTimeout(compute, typingPause);
}

/** Takes away the figures that the page came with, since they are not those of the state. */
export function discardResults() {
  ['glance', 'summary', 'detail'].forEach(id => show(id, ''));
  changed();
}

export async function compute() {
  pending.abort();
  const { signal } = (pending = new AbortController());
  const reply = await ask('results', { query: { edition }, signal });
  if (signal.aborted) return;
  take(reply);

  // Golden cases have inputs of their own, so a change can be tried on them even while the page's are refused.
  const status = reply.refused ? 'refused' : 'current';
  follow('effect', isTrying(), status, signal);
  follow('comparison', !reply.refused && state.against !== '', status, signal);
}

export function take(reply) {
  const focused = document.activeElement.id;
  if (edition && reply.edition !== edition) mark('pending', ['effect', 'comparison']);
  edition = reply.edition ?? edition;
  Object.entries(reply.html).forEach(([id, html]) => show(id, html));
  show('refusal', reply.refused ?? '');
  mark(reply.refused ? 'refused' : 'current', ['summary', 'detail']);
  setStatus(reply.refused ? 'refused' : 'current');
  calculator.dispatchEvent(new CustomEvent('reply', { detail: reply }));
  if (focused && document.activeElement.id !== focused) byId(focused)?.focus({ preventScroll: true });
}

async function follow(id, isWanted, status, signal) {
  const reply = isWanted ? await ask(id, { signal }) : { html: {} };
  if (signal.aborted) return;
  show(id, reply.html[id] ?? (status === 'current' ? reply.refused : null) ?? '');
  mark('current', [id]);
  setStatus(status);
}

// What the reader has unfolded stays so.
export function show(id, html) {
  if (shown.get(id) === html) return;
  shown.set(id, html);
  const unfolded = all('details[id][open]', byId(id));
  byId(id).innerHTML = html;
  unfolded.forEach(details => byId(details.id)?.setAttribute('open', ''));
}

export function mark(status, ids) {
  for (const id of ids) {
    byId(id).dataset.status = status;
    byId(id).ariaBusy = status === 'pending';
    byId(id).inert = status === 'refused';
  }
}

function setStatus(status) {
  const badge = (tone, text) => create('span', { className: `badge ${tone}` }, text);
  const flags = {
    pending: [badge('plain', 'Updating')],
    refused: [badge('error', 'Out of date')],
    current: all('#effect[data-status=current] [data-flag]').map(flag => badge('error', flag.dataset.flag)),
  };
  byId('status').dataset.status = status;
  byId('flags').replaceChildren(...flags[status]);
  for (const button of all('[data-download]')) {
    button.disabled = status === 'refused' && !needNoResult.includes(button.dataset.download);
  }
}
