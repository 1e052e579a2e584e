// The requests that carry the state, and files, to the server.

import { create } from './dom.js';
import { calculator, stateJson } from './state.js';

/**
 * Posts the state, with any files as [field, file] pairs, and gives the server's reply. `text` is posted in its place.
 * A failure to get a reply is a refusal like any other.
 */
export async function ask(action, { query = [], files, text, json = stateJson, signal } = {}) {
  const address = `${location.origin}${calculator.dataset.address}/${action}?${new URLSearchParams(query)}`;
  try {
    const response = await fetch(address, {
      method: 'POST',
      body: text ?? (files ? form(json(), files) : new Blob([json()], { type: 'application/json' })),
      signal,
    });
    const name = response.headers.get('Content-Disposition')?.match(/filename\*=UTF-8''(.+)/)?.[1];
    const sha256 = response.headers.get('Content-SHA256');
    if (name) return { file: new File([await response.blob()], decodeURIComponent(name)), sha256 };
    return response.ok ? await response.json() : refusal((await response.json()).detail);
  } catch {
    return refusal('The server does not answer. Is cprisk serve still running?');
  }
}

export function refusal(message) {
  return { refused: create('div', { className: 'notice error' }, message).outerHTML, html: {}, errors: {} };
}

function form(json, files) {
  const parts = new FormData();
  parts.append('state', new Blob([json]));
  files.forEach(([field, file]) => parts.append(field, file, encodeURIComponent(file.name)));
  return parts;
}
