import { create, onClick } from '../dom.js';
import { createSearchDialog } from './dialog.js';

function isShortcut(event: KeyboardEvent): boolean {
  if (event.altKey) return false;
  if (event.ctrlKey || event.metaKey) {
    // On a layout without Latin letters, the key is known by its place.
    return !event.shiftKey && (/^[a-z]$/i.test(event.key) ? event.key.toLowerCase() === 'k' : event.code === 'KeyK');
  }
  const [target] = event.composedPath();
  const typing = target instanceof HTMLElement && (target.isContentEditable || target.matches('input,textarea,select'));
  return event.key === '/' && !typing;
}

export function enableSearch(): void {
  const button = document.querySelector<HTMLElement>('.zp-search');
  if (!button) return;
  const isApple = /Mac|iPhone|iPad/.test(navigator.userAgent);
  button.append(create('kbd', { 'aria-hidden': 'true', dir: 'ltr' }, isApple ? '⌘K' : 'Ctrl K'));
  button.setAttribute('aria-keyshortcuts', `/ ${isApple ? 'Meta' : 'Control'}+K`);

  let openDialog: (() => void) | undefined;
  const open = (): void => (openDialog ??= createSearchDialog(button))();
  onClick('.zp-search-open', open);
  document.addEventListener('keydown', (event) => {
    if (!isShortcut(event)) return;
    event.preventDefault();
    open();
  });
}
