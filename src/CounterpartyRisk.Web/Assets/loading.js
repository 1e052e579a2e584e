// All that fills the inputs at once: files, pasted cells and clearing.

import { all, byId, create, on } from './dom.js';
import { startsWithExport } from './grid.js';
import { gridOf, resetInputs, showTable } from './inputs.js';
import { ask, refusal } from './server.js';
import { calculator, edit, editedWith, example, set, state } from './state.js';

/** What each drop zone does with files, by its `data-drop`. Other modules add their own. */
export const takers = { inputs: openInputs, table: (files, zone) => loadTable(zone.dataset.table, files) };

const isExport = files => files.length === 1 && startsWithExport(files);

let pick;
let refused = {};
let loading = Promise.resolve();

/** Has the server read files or a paste, one at a time, so that a slow file cannot land on top of a later one. */
function load(request) {
  loading = loading.finally(() => read(request));
}

// Either all of it is taken or, with the reasons shown, none.
async function read(request) {
  const { action = 'upload', query = [], chosen, text, take } = request;
  const files = chosen?.map(file => ['file', file]);
  document.body.classList.add('reading');
  const reply = await ask(action, { query: [...query, ...readingQuery()], files, text, json: () => '{}' });
  document.body.classList.remove('reading');
  refused = reply.refused ? request : {};
  report(reply);
  if (reply.refused) request.otherwise?.();
  else take(reply.loaded);
}

/** How files are read, and for which version of the rulebook. */
export const readingQuery = () => [...Object.entries(state.reading), ['as_of', state.asOf], ['version', state.version]];

export function report({ refused: problems }) {
  byId('loading').innerHTML = problems ?? '';
  if (byId('loading').querySelector('[data-reading-helps]')) byId('reading').open = true;
  if (problems) byId('loading').scrollIntoView({ block: 'nearest' });
}

function takeAll({ values, tables, notes, statement, about, asOf, reading = state.reading }, files) {
  const samples = state.samples.filter(name => name === 'as_of' && !asOf);
  edit(
    {
      values,
      tables,
      notes,
      statement,
      about,
      samples,
      reading,
      asOf: asOf || state.asOf,
      edited: [],
      pages: {},
      files: { previous: state.files.previous, ...files },
    },
    { redraw: true },
  );
  resetInputs();
}

// The sample's undertaking and currency must not end up in a report on the user's figures.
const ownNames = () => (JSON.stringify(state.about) === JSON.stringify(example.about) ? {} : state.about);

/** Replaces one table. `files` are those that it came from, unless it was pasted. */
export function takeTable(name, { tables, notes, statement }, files, more = { answers: set(state.answers, name) }) {
  const samples = state.samples.filter(sample => sample !== name);
  edit(
    {
      ...more,
      samples,
      about: samples.every(sample => sample === 'as_of') ? ownNames() : state.about,
      tables: set(state.tables, name, tables[name]),
      notes: [...state.notes.filter(note => note.table !== name), ...notes.map(note => ({ ...note, table: name }))],
      statement: [
        ...state.statement.filter(file => file.input !== name),
        ...statement.map(file => ({ ...file, input: name })),
      ],
      edited: files ? state.edited.filter(edited => edited !== name) : editedWith(name),
      files: { ...state.files, tables: set(state.files.tables, name, files) },
    },
    { redraw: true },
  );
  gridOf(name)?.reset();
  showTable(name);
}

function openInputs(chosen) {
  load({
    chosen,
    again: openInputs,
    take: ({ inputs }) => takeAll(inputs, { inputs: chosen }),
    otherwise: () => isExport(chosen) && offerTables(chosen),
  });
}

export function loadTable(table, chosen) {
  load({
    chosen,
    query: [['table', table]],
    again: files => loadTable(table, files),
    take: ({ inputs }) => takeTable(table, inputs, chosen),
    otherwise: () =>
      isExport(chosen) && calculator.dispatchEvent(new CustomEvent('unread', { detail: { table, file: chosen[0] } })),
  });
}

// A CSV file or workbook that does not hold all the inputs may still hold one table.
function offerTables(chosen) {
  const tables = all('[data-table]').map(grid => grid.dataset);
  if (tables.length === 1) return loadTable(tables[0].table, chosen);
  const buttons = tables.map(({ table, title }) =>
    create('button', { type: 'button', onclick: () => loadTable(table, chosen) }, title),
  );
  if (tables.length > 1)
    byId('loading').append(create('p', { className: 'offer' }, 'Read it as one table:', ...buttons));
}

// A chosen file is only a reference to the disk, and cannot be read again once it has changed there.
async function hand(files, take, zone) {
  try {
    take(await Promise.all(files.map(async file => new File([await file.arrayBuffer()], file.name))), zone);
  } catch {
    report(refusal('Nothing was read. This may be a folder, or a file that another program has locked.'));
  }
}

/** Lets the user choose files, and hands them to a taker. */
export function choose(take, zone) {
  pick = files => hand(files, take, zone);
  byId('picker').click();
}

/** Files with some more, which replace those of the same name. */
export const withAdded = (files, added) => [
  ...files.filter(file => !added.some(({ name }) => name === file.name)),
  ...added,
];

on('click', '[data-open-file]', button => {
  const zone = button.closest('[data-drop]');
  choose(takers[zone.dataset.drop], zone);
});

on('click', '#loading [data-add-files]', () => choose(added => refused.again?.(withAdded(refused.chosen, added))));

on('change', '#picker', picker => {
  if (picker.files.length > 0) (pick ?? (files => hand(files, openInputs)))([...picker.files]);
  picker.value = '';
});

const highlight = zone => all('[data-drop]').forEach(each => each.classList.toggle('dropping', each === zone));

// A file that is dropped anywhere else would replace the page.
for (const type of ['dragover', 'dragleave', 'drop']) {
  document.addEventListener(type, event => {
    const { types, files } = event.dataTransfer;
    if (!types.includes('Files')) return;
    event.preventDefault();
    const zone = event.target.closest?.('[data-drop]') ?? (byId('inputs').offsetParent && byId('inputs'));
    highlight(type === 'dragover' ? zone : null);
    if (type === 'drop' && zone && files.length > 0) hand([...files], takers[zone.dataset.drop], zone);
  });
}

document.addEventListener('paste', event => {
  const control = document.activeElement;
  const grid = gridOf(control.closest('[data-table]')?.dataset.table);
  const text = event.clipboardData.getData('text/plain');
  if (!grid || control === grid.search || !/[\t\n]/.test(text)) return;
  event.preventDefault();

  const bookmark = grid.bookmark(control.dataset.row);
  const names = grid.visible.map(({ column }) => column);
  const fromHere = names.slice(Math.max(names.indexOf(control.dataset.column), 0));
  const take = ({ inputs, columns }) => {
    if (!columns) return takeTable(grid.name, inputs);
    (gridOf(grid.name) ?? grid).paste(inputs.tables[grid.name], columns, bookmark, {
      notes: [...state.notes, ...inputs.notes],
    });
  };
  load({ action: 'paste', query: [['table', grid.name], ...fromHere.map(name => ['column', name])], text, take });
});

on('change', '[data-reading]', control => {
  edit({ reading: set(state.reading, control.id, control.value || undefined) }, { keepsResult: true });
  if (refused.take) load(refused);
});

on('click', '#drop-samples', () => {
  const own = part => Object.fromEntries(Object.entries(part).filter(([name]) => !state.samples.includes(name)));
  const samples = state.samples.filter(name => name === 'as_of');
  edit({ values: own(state.values), tables: own(state.tables), about: ownNames(), samples }, { redraw: true });
});

on('click', '#clear', () => {
  takeAll({ values: {}, tables: {}, notes: [], statement: [], about: {}, reading: {} });
  refused = {};
  report({});
});
