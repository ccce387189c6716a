import type { SiteStatus } from '../../src/serve/protocol.js';
import { create } from '../theme/dom.js';

const STYLE = `
  dialog { box-sizing: border-box; width: min(56rem, 92vw); padding: 1.5rem; border: 0; border-top: 4px solid #f85149;
    border-radius: 8px; background: #161b22; color: #e6edf3; font: 15px/1.5 system-ui, sans-serif; color-scheme: dark }
  dialog::backdrop { background: #000a }
  h2 { margin: 0; font-size: 1.2em }
  h3 { margin: 1.25em 0 0.25em; color: #ffa198; font: bold 1em ui-monospace, monospace; overflow-wrap: anywhere }
  p { margin: 0.25em 0; white-space: pre-wrap; overflow-wrap: anywhere }
  button { float: right; padding: 0.2em 0.8em; font: inherit }
`;

let host: HTMLElement | undefined;

/** Over the page, and out of reach of its styles. With no errors, it goes away. */
export function showErrors(errors: SiteStatus['errors']): void {
  host?.remove();
  if (errors.length === 0) return;
  const close = create('button', {}, 'Close');
  const dialog = create(
    'dialog',
    { 'aria-label': 'Build errors' },
    close,
    create('h2', {}, 'The site cannot be built'),
  );
  for (const { place, message } of errors) dialog.append(create('h3', {}, place || 'Error'), create('p', {}, message));
  close.addEventListener('click', () => dialog.close());

  host = document.createElement('zp-errors');
  host.attachShadow({ mode: 'open' }).append(create('style', {}, STYLE), dialog);
  document.documentElement.append(host);
  dialog.showModal();
}
