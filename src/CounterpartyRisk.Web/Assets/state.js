// What the user has put into the page, and its history. Every value stays text.
// A part of the state is never changed in place, only replaced. So a step of the history costs a few references.

import { byId } from './dom.js';

export const calculator = byId('calculator');

/**
 * The state that the page opens with. These parts are the page's own: `reading` says how files are read,
 * `answers` holds each table's layout form, and `files` holds what was read: `inputs`, `previous`, and `tables` by
 * name. Files are not part of the JSON.
 */
export const example = Object.freeze({ ...JSON.parse(calculator.dataset.state), reading: {}, answers: {}, files: {} });
export const state = { ...example };

const maxSteps = 200;
const past = [];
const future = [];
let openStep;
let json;

// Names come from rulebooks, and one such as "constructor" must not find what every object inherits.
export const get = (object, name) => (object && Object.hasOwn(object, name) ? object[name] : undefined);

/** A copy of an object with a name set, or without it if the value is undefined. */
export function set(object, name, value) {
  const copy = { ...object, [name]: value };
  if (value === undefined) delete copy[name];
  return copy;
}

/** The list of edited inputs, with one more. */
export const editedWith = name => (state.edited.includes(name) ? state.edited : [...state.edited, name]);

export const stateJson = () => (json ??= JSON.stringify({ ...state, files: undefined }));
/** Files as the [field, file] pairs of a request. */
const inField = (field, files = []) => files.map(file => [field, file]);

export const previousFiles = () => inField('previous', state.files.previous);

export const allFiles = () => [
  ...inField('inputs', state.files.inputs),
  ...Object.entries(state.files.tables ?? {}).flatMap(([table, files]) => inField(`table:${table}`, files)),
  ...previousFiles(),
];

export const canUndo = () => past.length > 0;
export const canRedo = () => future.length > 0;

/**
 * Changes the state, as one step that can be undone. Typing is one step for each field: give that as `field`.
 * `redraw` is for a change that the controls do not show already, and `keepsResult` for one that moves no figure.
 */
export function edit(changes, { field, redraw = false, keepsResult = false } = {}) {
  if (field === undefined || field !== openStep) past.push({ before: { ...state }, field });
  if (past.length > maxSteps) past.shift();
  future.length = 0;
  openStep = field;
  update(changes, { redraw, keepsResult });
}

/** Changes the state without a step in the history. */
export function update(changes, detail = {}) {
  Object.assign(state, changes);
  json = undefined;
  calculator.dispatchEvent(new CustomEvent('state', { detail }));
}

export const undo = () => travel(past, future);
export const redo = () => travel(future, past);

function travel(from, to) {
  const step = from.pop();
  if (!step) return;
  to.push({ before: { ...state }, field: step.field });
  openStep = undefined;
  update(step.before, { redraw: true, field: step.field });
}

calculator.addEventListener('focusout', () => (openStep = undefined));
