import { create } from './dom.js';

// A live region must be in the page before its text changes.
const region = create('div', { class: 'zp-announcer', role: 'status' });
document.body.append(region);

/** Tells a screen reader what has just happened. */
export function announce(text: string): void {
  region.textContent = text;
}
