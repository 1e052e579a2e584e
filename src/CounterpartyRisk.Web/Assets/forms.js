// Copies the cells of a reporting template, in their rows and columns, for a filing tool or a spreadsheet.

import { on } from './dom.js';

function textOf(cell, decimalMark) {
  const text = cell.textContent.replace(/\s+/g, ' ').trim();
  if (cell.matches('.number')) return text.replace('.', decimalMark);

  // A spreadsheet would take such a name for a formula, and a quotation mark for the start of a longer cell.
  const safe = /^[=+\-@]/.test(text) ? `'${text}` : text;
  return safe.startsWith('"') ? `"${safe.replaceAll('"', '""')}"` : safe;
}

on('click', '[data-copy]', async button => {
  const rows = [...button.closest('.exhibit').querySelectorAll('tbody tr')];
  const lines = rows.map(row => [...row.querySelectorAll('td')].map(cell => textOf(cell, button.dataset.copy)));
  const status = button.parentElement.querySelector('[role=status]');
  try {
    await navigator.clipboard.writeText(lines.map(cells => `${cells.join('\t')}\r\n`).join(''));
    status.textContent = `Copied, from ${rows[0].querySelector('.code').textContent} down.`;
  } catch {
    status.textContent = 'The browser does not allow it. Select the cells and copy them.';
  }
});
