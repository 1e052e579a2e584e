// The form of inputs as a whole: its grids and their tabs, and the way to a field.

import { all, on } from './dom.js';
import { fillFields, goToField } from './fields.js';
import { Grid, placeOf } from './grid.js';
import { get, state } from './state.js';

let grids = [];
let openTable;

export const gridOf = name => grids.find(grid => grid.name === name);
export const markGrids = errors => grids.forEach(grid => grid.mark(errors));

/** Takes over a form that has just come from the server. */
export function startInputs() {
  fillFields();
  grids = all('[data-table]').map(element => new Grid(element));
  showTable(gridOf(openTable) ? openTable : firstGiven());
}

/** Shows the state in the form. */
export function fillInputs() {
  fillFields();
  grids.forEach(grid => grid.refresh());
}

/** Shows the state in the form, with each table from its start. */
export function resetInputs() {
  grids.forEach(grid => grid.reset());
  showTable(firstGiven());
}

const firstGiven = () => (grids.find(grid => get(state.tables, grid.name)) ?? grids[0])?.name;

export function showTable(name) {
  openTable = name;
  grids.forEach(grid => (grid.element.hidden = grid.name !== name));
  all('[data-tab]').forEach(tab => (tab.ariaPressed = tab.dataset.tab === name));
}

/** Gives the focus to a single input, a table, a row or a cell, named as in invoices[0].amount. */
export function goTo(field) {
  const { table, row, column } = placeOf(field);
  const grid = gridOf(table);
  if (!grid) return goToField(field);
  showTable(table);
  if (row >= 0) grid.goTo(row, column);
  else grid.find('[data-add]').focus();
}

on('click', '[data-tab]', tab => showTable(tab.dataset.tab));
