// An input table as a grid of fields, one page at a time. Columns that the rows do not use are kept out of the way.

import { put } from './fields.js';
import { changed } from './results.js';
import { all, bare, byId, create, state } from './state.js';

const pageSize = 10;
const fewColumns = 8;

// For reading only: a cell that has the focus shows its text as it is.
function grouped(text, kind) {
  const [, whole, fraction = ''] = text.match(/^(-?\d+)(?:\.(\d+))?$/) ?? [];
  const places = fraction.padEnd(kind === 'Money' ? 2 : 0, '0');
  return whole === undefined ? text : whole.replace(/\B(?=(\d{3})+$)/g, ',') + (places && `.${places}`);
}

const count = number => number.toLocaleString('en-GB');

export class Grid {
  page = 0;
  showsAll = false;
  errors = {};

  constructor(element) {
    this.element = element;
    this.name = element.dataset.table;
    this.columns = all('template', element).map(({ dataset, content }) => ({ ...dataset, control: content.firstElementChild }));
    this.find('[data-add]').onclick = () => this.add();
    this.find('[data-columns]').onclick = () => {
      this.showsAll = !this.showsAll;
      this.draw();
    };
    all('[data-turn]', element).forEach(button => (button.onclick = () => this.draw(this.page + Number(button.dataset.turn))));
    this.draw();
  }

  get rows() {
    return state.tables[this.name] ?? [];
  }

  find(selector) {
    return this.element.querySelector(selector);
  }

  draw(page = this.page) {
    const { rows, columns } = this;
    const isUsed = ({ column, required, default: usual }) => required !== undefined || rows.some(row => (row[column] ?? usual) !== usual);
    const used = columns.length > fewColumns && rows.length > 0 ? columns.filter(isUsed) : columns;
    this.page = Math.max(0, Math.min(page, Math.ceil(rows.length / pageSize) - 1));
    this.visible = this.showsAll ? columns : used;

    const first = this.page * pageSize;
    const shown = rows.slice(first, first + pageSize);
    const headings = this.visible.map(({ title, control }) => create('th', { scope: 'col', className: control.className }, title));
    this.find('thead').replaceChildren(create('tr', {}, create('th', { scope: 'col' }, 'Row'), ...headings, create('td')));
    this.find('tbody').replaceChildren(...shown.map((row, offset) => this.line(row, first + offset)));
    Object.assign(this.find('[data-columns]'), {
      hidden: used.length === columns.length,
      textContent: this.showsAll ? 'Hide unused columns' : `Show all ${columns.length} columns`,
    });
    this.find('.pager').hidden = rows.length <= pageSize;
    this.find('.pager > span').textContent = `Rows ${count(first + 1)} to ${count(first + shown.length)} of ${count(rows.length)}`;
    this.find('[data-turn="-1"]').disabled = first === 0;
    this.find('[data-turn="1"]').disabled = first + pageSize >= rows.length;
    byId(`tab-${this.name}`)?.lastElementChild.replaceChildren(state.tables[this.name] ? count(rows.length) : 'not given');
    this.mark(this.errors);
  }

  line(row, index) {
    const remove = create('button', { type: 'button', className: 'quiet', ariaLabel: `Remove row ${index + 1}` }, '×');
    remove.onclick = () => this.remove(index);
    const cells = this.visible.map(column => create('td', {}, this.cell(row, index, column)));
    return create('tr', {}, create('th', { scope: 'row' }, count(index + 1)), ...cells, create('td', {}, remove));
  }

  cell(row, index, { column, title, help, kind, control: model, default: usual }) {
    const control = Object.assign(model.cloneNode(true), { ariaLabel: `${title}, row ${index + 1}` });
    const rest = () => {
      const text = row[column] ?? '';
      put(control, control.matches('input.number') ? grouped(text, kind) : text);
      control.classList.toggle('usual', text === '' || text === usual);
      if (!control.options) control.size = Math.min(Math.max(control.value.length, control.placeholder.length, 4), 30);
    };
    Object.assign(control.dataset, { cell: `${this.name}[${index}].${column}`, row: index, column });
    control.onblur = rest;
    control.onfocus = () => {
      put(control, row[column] ?? '');
      control.select?.();
      this.find('.column-help').textContent = `${title}${help ? `: ${help}` : ''}`;
    };
    control.oninput = () => {
      if (control.value === '') delete row[column];
      else row[column] = control.value;
      changed();
    };
    control.onkeydown = event => {
      const step = { Enter: event.shiftKey ? -1 : 1, ...(control.options ? {} : { ArrowDown: 1, ArrowUp: -1 }) }[event.key];
      if (step && this.rows[index + step]) {
        event.preventDefault();
        this.goTo(index + step, column);
      }
    };
    rest();
    return control;
  }

  goTo(index, column = this.visible[0].column) {
    const page = Math.floor(index / pageSize);
    const isHidden = !this.visible.some(shown => shown.column === column);
    this.showsAll ||= isHidden;
    if (isHidden || page !== this.page) this.draw(page);
    this.find(`[data-row="${index}"][data-column="${CSS.escape(column)}"]`)?.focus();
  }

  add() {
    const index = (state.tables[this.name] ??= []).push(bare()) - 1;
    this.showsAll ||= index === 0;
    this.draw();
    this.goTo(index);
    changed();
  }

  remove(index) {
    this.rows.splice(index, 1);
    this.errors = {};
    this.draw();
    (all('tbody button', this.element)[index % pageSize] ?? this.find('[data-add]')).focus();
    changed();
  }

  /** Writes a block of rows over those from a row on, or else below the last, and adds rows where it reaches past the end. */
  paste(block, columns, from) {
    const index = this.rows.includes(from) ? this.rows.indexOf(from) : this.rows.length;
    block.forEach((cells, offset) => {
      const row = (this.rows[index + offset] ??= bare());
      for (const column of columns) {
        if (column in cells) row[column] = cells[column];
        else delete row[column];
      }
    });
    this.draw();
    this.goTo(index, columns[0]);
  }

  mark(errors) {
    this.errors = errors;
    for (const control of all('[data-cell]', this.element)) {
      const error = errors[control.dataset.cell] ?? errors[`${this.name}[${control.dataset.row}]`];
      Object.assign(control, { ariaInvalid: error ? 'true' : null, ariaDescription: error ?? null, title: error ?? '' });
    }
    const own = Object.entries(errors).filter(([field]) => placeOf(field).table === this.name);
    const lines = own.slice(0, pageSize)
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
