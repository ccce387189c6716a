import { create, onClick } from '../dom.js';
import { recall } from '../storage.js';
import { revealInTabs } from '../tabs.js';
import { HANDOVER } from './handover.js';
import { importerOf } from './importer.js';
import type * as OnDemand from './on-demand.js';
import { createShell, type Shell } from './shell.js';

type Load = () => Promise<typeof OnDemand>;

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

function createDialog(button: HTMLElement, load: Load): Shell {
  const shell = createShell(button);
  const connect = (): void =>
    void load().then(
      ({ connectDialog }) => connectDialog(shell, revealInTabs),
      () => {
        shell.status.textContent = shell.settings.failed ?? '';
        shell.input.addEventListener('input', connect, { once: true });
      },
    );
  connect();
  return shell;
}

export function enableSearch(): void {
  const button = document.querySelector<HTMLElement>('.zp-search');
  if (!button) return;
  const isApple = /Mac|iPhone|iPad/.test(navigator.userAgent);
  button.append(create('kbd', { 'aria-hidden': 'true', dir: 'ltr' }, isApple ? '⌘K' : 'Ctrl K'));
  button.setAttribute('aria-keyshortcuts', `/ ${isApple ? 'Meta' : 'Control'}+K`);

  const load: Load = importerOf((button.dataset.module ?? '').replace(/[^/]*$/, 'search_dialog.js'));
  if (recall('sessionStorage', HANDOVER)) {
    load().then(
      ({ markHandedOver }) => markHandedOver(revealInTabs),
      () => undefined,
    );
  }

  let shell: Shell | undefined;
  const open = (): void => (shell ??= createDialog(button, load)).open();
  onClick('.zp-search-open', open);
  document.addEventListener('keydown', (event) => {
    if (!isShortcut(event)) return;
    event.preventDefault();
    open();
  });
}
