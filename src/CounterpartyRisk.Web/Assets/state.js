// What the user has put into the page, and the requests that carry it to the server. Every value stays text.

export const byId = id => document.getElementById(id);
export const all = (selector, within = document) => [...within.querySelectorAll(selector)];
export const calculator = byId('calculator');

// Names come from rulebooks, and one such as "constructor" must not find what every object inherits.
export const bare = (...sources) => Object.assign(Object.create(null), ...sources);
export const parse = json => JSON.parse(json, (_, value) => (value?.constructor === Object ? bare(value) : value));

export const state = parse(calculator.dataset.state);

/** Calls a handler for events on any element that matches, also one that is added later. */
export function on(type, selector, handler) {
  document.addEventListener(type, event => {
    const element = event.target.closest?.(selector);
    if (element) handler(element, event);
  }, true);
}

export function create(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** Posts the state, or a file, and gives the server's reply. A failure to get one is a refusal like any other. */
export async function ask(action, { query = [], body, signal } = {}) {
  try {
    const response = await fetch(`${location.origin}${calculator.dataset.address}/${action}?${new URLSearchParams(query)}`, {
      method: 'POST',
      headers: { 'Content-Type': body === undefined ? 'application/json' : 'application/octet-stream' },
      body: body ?? JSON.stringify(state),
      signal,
    });
    const name = response.headers.get('Content-Disposition')?.match(/filename\*=UTF-8''(.+)/)?.[1];
    if (name) return { file: new File([await response.blob()], decodeURIComponent(name)) };
    return response.ok ? parse(await response.text()) : refusal((await response.json()).detail);
  } catch {
    return refusal('The server does not answer. Is cprisk serve still running?');
  }
}

export function refusal(message) {
  return { refused: create('div', { className: 'notice error' }, message).outerHTML, html: {}, errors: {} };
}
