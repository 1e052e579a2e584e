// Searches and sorts the rows of a table. The rows themselves keep their order: a view is a list of their positions.

import { get } from './state.js';

const collator = new Intl.Collator('en', { numeric: true, sensitivity: 'base' });
const searchTexts = new WeakMap();

// Without case and accents, so that "munchener" finds "Münchener".
const simplified = text =>
  text
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '');

/** The positions of the rows that hold every word of the search, in the order of a column if one is given. */
export function viewOf(rows, search, sort) {
  // The grid shows amounts with commas, and the rows hold them without.
  const words = simplified(search)
    .split(/\s+/)
    .filter(Boolean)
    .map(word => (/^-?[\d,.]+$/.test(word) ? asHeld(word) : word));
  const positions = [...rows.keys()].filter(index => words.every(word => searchText(rows[index]).includes(word)));
  if (!sort) return positions;

  // Blank cells come last in both directions.
  const cells = rows.map(row => get(row, sort.column.column) ?? '');
  const ranks = ranksOf(cells, sort.column);
  const keys = cells.map(cell => (cell === '' ? Infinity : sort.direction * ranks.get(cell)));
  return positions.sort((a, b) => keys[a] - keys[b] || a - b);
}

const asHeld = amount =>
  amount
    .replaceAll(',', '')
    .replace(/(\.\d*?)0+$/, '$1')
    .replace(/\.$/, '');

function searchText(row) {
  if (!searchTexts.has(row)) searchTexts.set(row, simplified(Object.values(row).join('\n')));
  return searchTexts.get(row);
}

// Choices keep the rulebook's order, which for a scale is the one that has a meaning. A double is used only to order.
function ranksOf(cells, { control }) {
  const distinct = [...new Set(cells)];
  if (control.matches('input.number')) {
    const size = cell => parseFloat(cell) / (cell.endsWith('%') ? 100 : 1);
    return new Map(distinct.map(cell => [cell, Number.isNaN(size(cell)) ? Number.MAX_VALUE : size(cell)]));
  }
  const choices = [...(control.options ?? [])].map(option => option.value);
  const ordered = [...choices, ...distinct.filter(cell => !choices.includes(cell)).sort(collator.compare)];
  return new Map(ordered.map((cell, rank) => [cell, rank]));
}
