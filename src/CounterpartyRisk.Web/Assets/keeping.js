// Keeps the work in the browser's storage, so that it survives a reload, and brings it back.

import { byId, on } from './dom.js';
import { calculator, edit, example, state, stateJson, update } from './state.js';
import { storage } from './storage.js';

const typingPause = 150;
const key = calculator.dataset.address;
const otherTabs = new BroadcastChannel(key);
let timer;
let writes = 0;

const isExample = () => Object.keys(example).every(part => part === 'pages' || state[part] === example[part]);

/** Puts any kept work into the state, and says whether there was some. From then on, each change is kept. */
export async function restore() {
  const record = await storage.read(key).catch(() => undefined);
  if (record) {
    // An address that names a version means that version.
    const kept = JSON.parse(record.json);
    update({ ...kept, version: byId('version') ? example.version || kept.version : '', files: record.files });
    const time = record.saved.toLocaleString('en-GB', { dateStyle: 'long', timeStyle: 'short' });
    say(`This is your work of ${time}, kept in this browser.`);
  }
  calculator.addEventListener('state', () => {
    clearTimeout(timer);
    timer = setTimeout(save, typingPause);
  });
  return record !== undefined;
}

async function save() {
  clearTimeout(timer);
  timer = undefined;
  writes++;
  try {
    const isEmpty = isExample();
    await (isEmpty
      ? storage.remove(key)
      : storage.write(key, { json: stateJson(), files: state.files, saved: new Date() }));
    say(isEmpty ? '' : 'Your work is kept in this browser.');
    otherTabs.postMessage('saved');
  } catch {
    say('This browser cannot keep your latest work. Save the inputs as a file.', true);
  } finally {
    writes--;
  }
}

function say(text, hasFailed = false) {
  byId('kept').hidden = text === '';
  byId('kept').classList.toggle('failed', hasFailed);
  byId('kept').firstElementChild.textContent = text;
}

otherTabs.onmessage = () =>
  say('Another tab has changed this calculator. The browser keeps the tab that you edit last.', true);

on('click', '#forget', () => edit(example, { redraw: true }));

// A write that has only just begun may be lost with the page, so the browser asks before it leaves.
window.addEventListener('beforeunload', event => {
  if (timer !== undefined) save();
  if (writes > 0 || (byId('kept').matches('.failed') && !isExample())) event.preventDefault();
});
