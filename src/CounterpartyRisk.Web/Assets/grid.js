// An input table as a grid of fields, one page at a time. Columns that the rows do not use are kept out of the way.

import { all, byId, count, create, put } from './dom.js';
import { viewOf } from './rows.js';
import { edit, editedWith, get, set, state } from './state.js';

const pageSize = 10;
const fewColumns = 8;

// An edit replaces a row with a copy. This key is copied too, so a row can be found again, and JSON leaves it out.
const identity = Symbol('identity');

/** Whether the first of some files is a CSV file or a workbook. */
export const startsWithExport = files => files.length > 0 && !/\.(ya?ml|json|xbrl|xml|zip)$/i.test(files[0].name);

// For reading only: a cell that has the focus shows its text as it is.
function grouped(text, kind) {
  const [, whole, fraction = ''] = text.match(/^(-?\d+)(?:\.(\d+))?$/) ?? [];
  const places = fraction.padEnd(kind === 'Money' ? 2 : 0, '0');
  return whole === undefined ? text : whole.replace(/\B(?=(\d{3})+$)/g, ',') + (places && `.${places}`);
}

export class Grid {
  page = 0;
  showsAll = false;
  errors = {};

  /** The positions of the rows that are shown, in order. Typing leaves it alone, so that no row moves away. */
  view = [];

  constructor(element) {
    this.element = element;
    this.name = element.dataset.table;
    this.columns = all('template', element).map(({ dataset, content }) => ({
      ...dataset,
      control: content.firstElementChild,
    }));
    this.search = this.find('[type=search]');
    this.search.oninput = () => this.refresh(0);
    this.find('[data-add]').onclick = () => this.add();
    this.find('[data-columns]').onclick = () => {
      this.showsAll = !this.showsAll;
      this.draw();
    };
    all('[data-turn]', element).forEach(
      button => (button.onclick = () => this.draw(this.page + Number(button.dataset.turn))),
    );
    this.refresh();
  }

  get rows() {
    return get(state.tables, this.name) ?? [];
  }

  find(selector) {
    return this.element.querySelector(selector);
  }

  /** Shows the table from its start, with no search and no sorting. */
  reset() {
    this.search.value = '';
    this.sort = undefined;
    this.refresh(0);
  }

  /** Works out again which rows and columns are shown. */
  refresh(page = this.page) {
    const { rows, columns } = this;
    const filled = new Set();
    for (const row of rows) for (const column in row) filled.add(column);
    const isUsed = ({ column, required }) => required !== undefined || filled.has(column);
    this.used = columns.length > fewColumns && filled.size > 0 ? columns.filter(isUsed) : columns;
    this.view = viewOf(rows, this.search.value, this.sort);
    this.draw(page);
  }

  draw(page = this.page) {
    const { rows, columns, view } = this;
    this.page = Math.max(0, Math.min(page, Math.ceil(view.length / pageSize) - 1));
    this.visible = this.showsAll ? columns : this.used;

    const first = this.page * pageSize;
    const shown = view.slice(first, first + pageSize);
    const headings = this.visible.map(column => this.heading(column));
    this.find('thead').replaceChildren(
      create('tr', {}, create('th', { scope: 'col' }, 'Row'), ...headings, create('td')),
    );
    this.find('tbody').replaceChildren(...shown.map(index => this.line(index)));
    Object.assign(this.find('[data-columns]'), {
      hidden: this.used.length === columns.length,
      textContent: this.showsAll ? 'Hide unused columns' : `Show all ${columns.length} columns`,
    });

    this.find('[data-layout]').hidden = !startsWithExport(get(state.files.tables, this.name) ?? []);

    const isSearched = this.search.value !== '';
    const span = `Rows ${count(first + 1)} to ${count(first + shown.length)} of ${count(view.length)}`;
    const range = view.length === 0 ? 'No row' : span;
    this.search.hidden = rows.length <= pageSize && !isSearched;
    this.find('.pager').hidden = this.search.hidden;
    this.find('.pager > span').textContent = isSearched
      ? `${range} found. The result uses all ${count(rows.length)}.`
      : range;
    this.find('[data-turn="-1"]').disabled = first === 0;
    this.find('[data-turn="1"]').disabled = first + pageSize >= view.length;
    byId(`tab-${this.name}`)?.lastElementChild.replaceChildren(
      get(state.tables, this.name) ? count(rows.length) : 'not given',
    );
    this.mark(this.errors);
  }

  // A click sorts upwards, the next downwards, and the third brings back the table's own order.
  heading(column) {
    const direction = this.sort?.column === column ? this.sort.direction : 0;
    const button = create('button', { type: 'button', className: 'quiet', title: 'Sort by this column' }, column.title);
    button.dataset.sort = column.column;
    button.onclick = () => {
      this.sort = direction < 0 ? undefined : { column, direction: direction > 0 ? -1 : 1 };
      this.refresh(0);
      this.find(`[data-sort="${CSS.escape(column.column)}"]`)?.focus();
    };
    const ariaSort = { 1: 'ascending', '-1': 'descending' }[direction] ?? null;
    return create('th', { scope: 'col', className: column.control.className, ariaSort }, button);
  }

  line(index) {
    const remove = create('button', { type: 'button', className: 'quiet', ariaLabel: `Remove row ${index + 1}` }, '×');
    remove.onclick = () => this.remove(index);
    const cells = this.visible.map(column => create('td', {}, this.cell(index, column)));
    return create('tr', {}, create('th', { scope: 'row' }, count(index + 1)), ...cells, create('td', {}, remove));
  }

  cell(index, { column, title, help, kind, control: model }) {
    const control = Object.assign(model.cloneNode(true), { ariaLabel: `${title}, row ${index + 1}` });
    const field = `${this.name}[${index}].${column}`;
    const text = () => get(this.rows[index], column) ?? '';
    const rest = () => {
      put(control, control.matches('input.number') ? grouped(text(), kind) : text());
      control.classList.toggle('empty', text() === '');
      if (!control.options) control.size = Math.min(Math.max(control.value.length, control.placeholder.length, 4), 30);
    };
    Object.assign(control.dataset, { cell: field, row: index, column });
    control.onblur = rest;
    control.onfocus = () => {
      put(control, text());
      control.select?.();
      this.find('.column-help').textContent = `${title}${help ? `: ${help}` : ''}`;
    };
    control.oninput = () =>
      this.change(this.rows.with(index, set(this.rows[index], column, control.value || undefined)), field);
    control.onkeydown = event => this.move(event, index, column);
    rest();
    return control;
  }

  // In a closed list, a browser takes each of these keys as the choice of another value. Here none changes a cell.
  move(event, index, column) {
    const isList = event.target.options !== undefined;
    const isOpen = isList && CSS.supports('selector(:open)') && event.target.matches(':open');
    if (event.altKey || event.isComposing || isOpen) return;
    const down = { Enter: event.shiftKey ? -1 : 1, ArrowDown: 1, ArrowUp: -1, PageDown: pageSize, PageUp: -pageSize }[
      event.key
    ];
    const right = isList ? { ArrowRight: 1, ArrowLeft: -1, Home: -Infinity, End: Infinity }[event.key] : undefined;
    if (!down && !right) return;
    event.preventDefault();
    const step = (list, from, by = 0) => list[Math.max(0, Math.min(list.indexOf(from) + by, list.length - 1))];
    this.goTo(
      step(this.view, index, down),
      step(
        this.visible.map(shown => shown.column),
        column,
        right,
      ),
    );
  }

  /** Gives a cell the focus, after ending a search that hides its row and showing its column. */
  goTo(index, column = this.visible[0].column) {
    if (!this.view.includes(index)) {
      this.search.value = '';
      this.refresh();
    }
    const page = Math.floor(this.view.indexOf(index) / pageSize);
    const isHidden = !this.visible.some(shown => shown.column === column);
    this.showsAll ||= isHidden;
    if (isHidden || page !== this.page) this.draw(page);
    this.find(`[data-row="${index}"][data-column="${CSS.escape(column)}"]`)?.focus();
  }

  change(rows, field, more) {
    edit({ tables: set(state.tables, this.name, rows), edited: editedWith(this.name), ...more }, { field });
  }

  add() {
    this.showsAll ||= this.rows.length === 0;
    this.change([...this.rows, {}]);
    this.refresh();
    this.goTo(this.rows.length - 1);
  }

  remove(index) {
    const place = this.view.indexOf(index) % pageSize;
    this.errors = {};
    this.change(this.rows.toSpliced(index, 1));
    this.refresh();
    (all('tbody button', this.element)[place] ?? this.find('[data-add]')).focus();
  }

  /** A mark by which `paste` finds a row, even after others have come and gone. */
  bookmark(index) {
    return this.rows[index] && (this.rows[index][identity] ??= {});
  }

  /** Writes a block of rows over those shown from a bookmark on, and adds rows where it reaches past the last. */
  paste(block, columns, bookmark, more) {
    const rows = [...this.rows];
    const start = bookmark ? this.view.findIndex(index => rows[index][identity] === bookmark) : -1;
    const targets = block.map((_, offset) => (start < 0 ? undefined : this.view[start + offset]) ?? rows.push({}) - 1);
    block.forEach((cells, offset) => {
      rows[targets[offset]] = columns.reduce(
        (row, column) => set(row, column, get(cells, column)),
        rows[targets[offset]],
      );
    });
    this.change(rows, undefined, more);
    this.refresh();
    this.goTo(targets[0], columns[0]);
  }

  mark(errors) {
    this.errors = errors;
    for (const control of all('[data-cell]', this.element)) {
      const error = errors[control.dataset.cell] ?? errors[`${this.name}[${control.dataset.row}]`];
      Object.assign(control, {
        ariaInvalid: error ? 'true' : null,
        ariaDescription: error ?? null,
        title: error ?? '',
      });
    }
    const own = Object.entries(errors).filter(([field]) => placeOf(field).table === this.name);
    const lines = own
      .slice(0, pageSize)
      .map(([field, error]) => (placeOf(field).row >= 0 ? `Row ${placeOf(field).row + 1}: ${error}` : error));
    this.find('.fault').textContent = lines.join('\n');
    byId(`tab-${this.name}`)?.classList.toggle('faulty', own.length > 0);
  }
}

/** The parts of a field's name, such as invoices[0].amount. */
export function placeOf(field) {
  const [, table, row, column] = field.match(/^([^[]*)(?:\[(\d+)\]\.?(.+)?)?/);
  return { table, row: Number(row), column };
}
