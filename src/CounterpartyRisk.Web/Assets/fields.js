// The single inputs, the parameters and the settings.

import { all, byId, on, put } from './dom.js';
import { edit, editedWith, get, set, state } from './state.js';

export function fillFields() {
  for (const control of all('#fields .field [name]')) {
    put(control, get(state.values, control.name) ?? '');
    control.closest('.field').querySelector('output').replaceChildren();
    if (control.value !== '') unfold(control);
  }
  all('[data-declared]').forEach(control =>
    put(control, get(state.parameters, control.name) ?? control.dataset.declared),
  );
  all('[data-about]').forEach(control => put(control, get(state.about, control.dataset.about) ?? ''));
  markWhatIfs();
}

export function fillSettings() {
  all('[data-reading]').forEach(control => put(control, get(state.reading, control.id) ?? ''));

  // What was stated for an earlier file applies to the next, so it stays in sight.
  if (Object.keys(state.reading).length > 0) byId('reading').open = true;
  all('[data-setting]').forEach(control => put(control, state[control.id] === 'incomplete' ? '' : state[control.id]));
}

export function markFields({ errors, readAs }) {
  byId('sample-date').hidden = state.samples.join() !== 'as_of';
  byId('drop-samples').hidden = state.statement.length === 0 || state.samples.every(name => name === 'as_of');
  for (const field of all('.field[data-field]')) {
    const control = field.querySelector('input, select');
    const error = get(errors, field.dataset.field);
    field.querySelector('.fault')?.replaceChildren(error ?? '');
    const read = control.options || control.value === '' ? '' : (get(readAs, control.name) ?? '');
    field.querySelector('output')?.replaceChildren(read === control.value ? '' : read);
    control.ariaInvalid = error ? 'true' : null;
    if (error) unfold(control);
  }
}

export function goToField(name) {
  const control = all('.field[data-field]')
    .find(field => field.dataset.field === name)
    ?.querySelector('input, select');
  if (control) unfold(control);
  control?.focus();
}

const unfold = control => control.closest('details')?.setAttribute('open', '');
const samplesBut = name => state.samples.filter(sample => sample !== name);

function markWhatIfs() {
  for (const control of all('[data-declared]')) {
    control.closest('.field').classList.toggle('what-if', Object.hasOwn(state.parameters, control.name));
  }
  byId('reset')?.toggleAttribute('hidden', Object.keys(state.parameters).length === 0);
}

on('input', '#fields .field [name]', control => {
  const { name, value } = control;
  control.closest('.field').querySelector('output').replaceChildren();
  edit(
    { values: set(state.values, name, value), samples: samplesBut(name), edited: editedWith(name) },
    { field: name },
  );
});

on('input', '[data-declared]', ({ name, value, dataset }) => {
  edit(
    { parameters: set(state.parameters, name, value.trim() === dataset.declared ? undefined : value) },
    { field: name },
  );
  markWhatIfs();
});

on('input', '[data-about]', ({ value, dataset: { about: name } }) => {
  const keepsResult = name.endsWith('_by');
  edit({ about: set(state.about, name, value || undefined) }, { field: `about.${name}`, keepsResult });
});

// A browser gives a half-typed date as empty, and sends no input event between that and no date at all.
for (const type of ['input', 'keyup']) {
  on(type, '[data-setting]', control => {
    const value = control.validity.badInput ? 'incomplete' : control.value;
    if (type === 'keyup' && value === state[control.id]) return;
    edit(
      { [control.id]: value, samples: control.id === 'asOf' ? samplesBut('as_of') : state.samples },
      { field: control.id },
    );
  });
}

on('click', '#reset', () => edit({ parameters: {} }, { redraw: true }));
