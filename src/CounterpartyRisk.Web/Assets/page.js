// Starts a calculator's page, and sends each reply to the parts that show it.

import { offerFiles } from './drafts.js';
import './explanation.js';
import { fillSettings, markFields } from './fields.js';
import { fillInputs, markGrids } from './inputs.js';
import { changed, compute, take } from './results.js';
import { ask, byId, calculator, create, on, parse, state } from './state.js';

async function download(query) {
  const { file, refused } = await ask('download', { query });
  byId('undelivered').innerHTML = refused ?? '';
  if (!file) return;
  const link = create('a', { href: URL.createObjectURL(file), download: file.name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

calculator.addEventListener('reply', ({ detail: reply }) => {
  if ('fields' in reply.html) fillInputs();
  if (reply.files) offerFiles(reply.files);
  markFields(reply);
  markGrids(reply.errors);
});

on('click', '[data-download]', button => {
  button.closest('details')?.removeAttribute('open');
  download({ kind: button.dataset.download, file: button.dataset.file ?? '' });
});

on('click', '#keep', () => download({ kind: 'draft', file: byId('file').value }));

on('click', '[data-page]', button => {
  state.pages[button.closest('[data-rows]').dataset.rows] = Number(button.dataset.page);
  changed();
});

const menu = document.querySelector('.menu');
document.addEventListener('click', event => (menu.open &&= menu.contains(event.target)));
document.addEventListener('keydown', event => (menu.open &&= event.key !== 'Escape'));

// Whoever comes back from an editor may have saved a rulebook.
window.addEventListener('focus', compute);

fillSettings();
fillInputs();
take(parse(calculator.dataset.reply));
