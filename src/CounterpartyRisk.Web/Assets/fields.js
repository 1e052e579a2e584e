// The single inputs, the parameters and the toolbar's settings.

import { changed } from './results.js';
import { all, bare, byId, create, on, state } from './state.js';

/** Shows a value in a control. A list is given any value that it lacks, since it must never show another. */
export function put(control, value) {
  if (control.options && ![...control.options].some(option => option.value === value)) {
    control.append(create('option', { value }, value));
  }
  control.value = value;
}

export function fillFields() {
  for (const control of all('#fields .field [name]')) {
    put(control, state.values[control.name] ?? '');
    if (control.value !== '') unfold(control);
  }
  all('[data-declared]').forEach(control => put(control, state.parameters[control.name] ?? control.dataset.declared));
  markWhatIfs();
}

export function fillSettings() {
  all('[data-setting]').forEach(control => put(control, state[control.id]));
}

export function markFields({ errors, readAs }) {
  byId('sample-date').hidden = state.samples.join() !== 'as_of';
  for (const field of all('.field[data-field]')) {
    const control = field.querySelector('input, select');
    const error = errors[field.dataset.field];
    field.querySelector('.fault').textContent = error ?? '';
    field.querySelector('output')?.replaceChildren(control.options || control.value === '' ? '' : (readAs?.[control.name] ?? ''));
    control.ariaInvalid = error ? 'true' : null;
    if (error) unfold(control);
  }
}

export function goToField(name) {
  all('.field[data-field]').find(field => field.dataset.field === name)?.querySelector('input, select').focus();
}

export function resetParameters() {
  state.parameters = bare();
  fillFields();
  changed();
}

const unfold = control => control.closest('details')?.setAttribute('open', '');

function markWhatIfs() {
  all('[data-declared]').forEach(control => control.closest('.field').classList.toggle('what-if', control.name in state.parameters));
  byId('reset')?.toggleAttribute('hidden', Object.keys(state.parameters).length === 0);
}

on('input', '#fields .field [name]', control => {
  state.values[control.name] = control.value;
  state.samples = state.samples.filter(name => name !== control.name);
  control.closest('.field').querySelector('output').replaceChildren();
  changed();
});

on('input', '[data-declared]', control => {
  if (control.value.trim() === control.dataset.declared) delete state.parameters[control.name];
  else state.parameters[control.name] = control.value;
  markWhatIfs();
  changed();
});

// A browser gives a half-typed date as empty, and sends no input event when it goes from that to no date at all, or back.
for (const type of ['input', 'keyup']) {
  on(type, '[data-setting]', control => {
    const value = control.validity.badInput ? 'incomplete' : control.value;
    if (type === 'keyup' && value === state[control.id]) return;
    state[control.id] = value;
    if (control.id === 'asOf') state.samples = state.samples.filter(name => name !== 'as_of');
    changed();
  });
}

on('click', '#reset', resetParameters);
