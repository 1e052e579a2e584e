// The list of calculators: marks those whose work this browser keeps, and can forget all of it.

import { all, byId, create, on } from './dom.js';
import { storage } from './storage.js';

async function markKept() {
  const addresses = await storage.keys().catch(() => []);
  all('.kept').forEach(badge => badge.remove());
  for (const link of all('main a').filter(link => addresses.includes(link.getAttribute('href')))) {
    link.after(create('span', { className: 'badge note kept' }, 'Your work'));
  }
  byId('kept').hidden = addresses.length === 0;
  byId('kept').firstElementChild.textContent =
    `This browser keeps your work in ${addresses.length} calculator${addresses.length === 1 ? '' : 's'}.`;
}

on('click', '#forget', () => storage.clear().then(markKept));
window.addEventListener('pageshow', markKept);
