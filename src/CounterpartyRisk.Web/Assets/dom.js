// Short ways to find, make and listen to elements.

export const byId = id => document.getElementById(id);
export const all = (selector, within = document) => [...within.querySelectorAll(selector)];
export const count = number => number.toLocaleString('en-GB');

/** Calls a handler for events on any element that matches, also one that is added later. */
export function on(type, selector, handler) {
  document.addEventListener(
    type,
    event => {
      const element = event.target.closest?.(selector);
      if (element) handler(element, event);
    },
    true,
  );
}

export function create(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** Shows a value in a control. A list is given any value that it lacks, since it must never show another. */
export function put(control, value) {
  if (control.options && ![...control.options].some(option => option.value === value)) {
    control.append(create('option', { value }, value));
  }
  if (control.value !== value) control.value = value;
}

/** Hands a file to the browser to save. */
export function saveFile(file) {
  const link = create('a', { href: URL.createObjectURL(file), download: file.name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
