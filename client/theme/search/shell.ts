import { create } from '../dom.js';

/** The part of the dialog that is in the page's own script, so that no key is lost while the rest loads. */
export interface Shell {
  /** The search button's `data-` attributes: the module, the scope and the strings. */
  settings: DOMStringMap;
  dialog: HTMLDialogElement;
  input: HTMLInputElement;
  status: HTMLElement;
  /** Enter was pressed, and the query has not changed since. */
  isSubmitted: boolean;
  open(): void;
  close(): void;
}

export function createShell(button: HTMLElement): Shell {
  // Only the reader's version is searched, so the dialog names it.
  const label = [button.querySelector('span')?.textContent, button.dataset.version].filter(Boolean).join(' · ');
  const input = create('input', {
    placeholder: label,
    autocomplete: 'off',
    autocapitalize: 'off',
    spellcheck: 'false',
    inputmode: 'search',
    enterkeyhint: 'go',
    role: 'combobox',
    'aria-expanded': 'false',
    'aria-label': label,
  });
  const status = create('p', { role: 'status' });
  const closer = create('button', { type: 'button' }, button.dataset.close ?? '');
  const field = create('div', { class: 'zp-search-field' }, input, closer);
  const dialog = create('dialog', { class: 'zp-search-dialog', 'aria-label': label }, field, status);
  let placeLeft = 0;

  const shell: Shell = {
    settings: button.dataset,
    dialog,
    input,
    status,
    isSubmitted: false,
    open() {
      if (!dialog.open) {
        placeLeft = scrollY;
        shell.isSubmitted = false;
        dialog.showModal();
      }
      input.select();
    },
    close() {
      dialog.close();
      // A phone's keyboard may have moved the page, and Back returns to wherever the page is now.
      scrollTo({ top: placeLeft, behavior: 'instant' });
    },
  };
  input.addEventListener('input', () => (shell.isSubmitted = false));
  input.addEventListener('keydown', (event) => {
    if (event.key === 'Enter' && !isComposing(event)) shell.isSubmitted = true;
  });
  // A click on the backdrop has the dialog as its target.
  dialog.addEventListener('click', ({ target }) => {
    if (target === dialog || target === closer) shell.close();
  });
  document.body.append(dialog);
  return shell;
}

/** While an input method composes, keys pick among its candidates. Safari tells that only by the code. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}
