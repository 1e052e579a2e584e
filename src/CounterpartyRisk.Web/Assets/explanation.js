// Opens a figure's explanation, and fetches each further level when it is unfolded.

import { byId, on } from './dom.js';
import { ask } from './server.js';

async function explain(target, part, name, row = '') {
  target.textContent = 'Working it out…';
  const reply = await ask('explanation', { query: { name, row } });
  target.innerHTML = reply.refused ?? reply.html[part];
}

on('click', '[data-explain]', figure => {
  // A new element each time, so that a slow answer about another figure has nowhere to land.
  const target = byId('explanation').cloneNode();
  byId('explanation').replaceWith(target);
  byId('explainer').showModal();
  explain(target, 'explanation', figure.dataset.explain, figure.dataset.row);
});

on('toggle', '#explanation details[data-name]', (details, event) => {
  const body = details.lastElementChild;
  const { name, row } = details.dataset;
  if (event.target === details && details.open && body.textContent === '') explain(body, 'working', name, row);
});

on('click', '#close-explainer', () => byId('explainer').close());

on('click', '#explainer', (dialog, event) => {
  if (event.target === dialog) dialog.close();
});
