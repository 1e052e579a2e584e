// The grids, and all that fills them at once: files, pasted cells and clearing.

import { fillFields, fillSettings, goToField } from './fields.js';
import { Grid, placeOf } from './grid.js';
import { changed } from './results.js';
import { all, ask, bare, byId, on, refusal, state } from './state.js';

let grids = [];
let openTable;
let pickedFor;
let retry;
let loading = Promise.resolve();

export function fillInputs() {
  fillFields();
  grids = all('[data-table]').map(element => new Grid(element));
  showTable(gridOf(openTable) ? openTable : grids[0]?.name);
}

export const markGrids = errors => grids.forEach(grid => grid.mark(errors));

const gridOf = name => grids.find(grid => grid.name === name);

function showTable(name) {
  openTable = name;
  grids.forEach(grid => (grid.element.hidden = grid.name !== name));
  all('[data-tab]').forEach(tab => (tab.ariaPressed = tab.dataset.tab === name));
}

// One at a time, so that a slow file cannot land on top of what was given after it.
function load(...request) {
  loading = loading.finally(() => read(...request));
}

/** Has the server read a file or a paste. Either all of it is taken or, with the reasons shown, none. */
async function read(action, query, body, take) {
  const reading = all('[data-reading]').map(control => [control.id, control.value]);
  byId('inputs').ariaBusy = true;
  const reply = await ask(action, { query: [...query, ...reading, ['as_of', state.asOf], ['version', state.version]], body });
  byId('inputs').ariaBusy = false;
  retry = reply.refused ? () => load(action, query, body, take) : undefined;
  report(reply);
  if (reply.refused) return;
  take(reply.loaded.inputs, reply.loaded.columns);
  changed();
}

function report({ refused }) {
  byId('loading').innerHTML = refused ?? '';
  if (refused?.includes('--')) byId('reading').open = true;
  if (refused) byId('loading').scrollIntoView({ block: 'nearest' });
}

function takeAll({ values, tables, notes, asOf }) {
  const samples = state.samples.filter(name => name === 'as_of' && !asOf);
  Object.assign(state, { values, tables, notes, asOf: asOf || state.asOf, samples, pages: bare() });
  fillSettings();
  fillInputs();
}

function takeTable(name, { tables, notes }) {
  state.tables[name] = tables[name];
  state.notes = [...state.notes.filter(note => note.table !== name), ...notes];
  state.samples = state.samples.filter(sample => sample !== name);
  gridOf(name)?.draw(0);
}

function upload(file, table) {
  load('upload', [['name', file.name], ['table', table]], file, inputs => (table ? takeTable(table, inputs) : takeAll(inputs)));
}

document.addEventListener('paste', event => {
  const control = document.activeElement;
  const grid = gridOf(control.closest('[data-table]')?.dataset.table);
  const text = event.clipboardData.getData('text/plain');
  if (!grid || !/[\t\n]/.test(text)) return;
  event.preventDefault();

  // The row is kept and not its number, since others may come and go before the cells are read.
  const row = grid.rows[control.dataset.row];
  const names = grid.visible.map(({ column }) => column);
  const query = names.slice(Math.max(names.indexOf(control.dataset.column), 0)).map(name => ['column', name]);
  load('paste', [['table', grid.name], ...query], text, (inputs, columns) => {
    if (!columns) return takeTable(grid.name, inputs);
    state.tables[grid.name] ??= [];
    state.notes.push(...inputs.notes);
    (gridOf(grid.name) ?? grid).paste(inputs.tables[grid.name], columns, row);
  });
});

on('click', '[data-open-file]', button => {
  pickedFor = button.closest('[data-drop]').dataset.drop;
  byId('picker').click();
});

on('change', '#picker', picker => {
  if (picker.files.length > 0) upload(picker.files[0], pickedFor ?? '');
  picker.value = '';
});

const highlight = zone => all('[data-drop]').forEach(each => each.classList.toggle('dropping', each === zone));

// A file that is dropped anywhere else would replace the page, and all that was typed into it.
for (const type of ['dragover', 'dragleave', 'drop']) {
  document.addEventListener(type, event => {
    const { types, files } = event.dataTransfer;
    if (!types.includes('Files')) return;
    event.preventDefault();
    const zone = event.target.closest?.('[data-drop]') ?? byId('inputs');
    highlight(type === 'dragover' ? zone : null);
    if (type !== 'drop') return;
    if (files.length === 1) upload(files[0], zone.dataset.drop);
    else report(refusal('Nothing was read. Drop one file at a time, each on its table.'));
  });
}

on('change', '[data-reading]', () => retry?.());

on('click', '#clear', () => {
  takeAll({ values: bare(), tables: bare(), notes: [] });
  retry = undefined;
  report({});
  changed();
});

on('click', '[data-tab]', tab => showTable(tab.dataset.tab));

on('click', '[data-goto]', button => {
  const { table, row, column } = placeOf(button.dataset.goto);
  const grid = gridOf(table);
  if (!grid) return goToField(button.dataset.goto);
  showTable(table);
  if (row >= 0) grid.goTo(row, column);
  else grid.find('[data-add]').focus();
});
