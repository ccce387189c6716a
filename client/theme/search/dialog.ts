import { create } from '../dom.js';
import { createEngine, type Hit } from './engine.js';
import { renderHit } from './results.js';
import { manageSelection } from './selection.js';

const TYPING_PAUSE_MS = 80;

/** Builds the dialog from the strings on the search button, and gives the function that opens it. */
export function createSearchDialog(button: HTMLElement): () => void {
  const { module = '', scope = '', close = '', count = '', none = '', failed = '' } = button.dataset;
  const label = button.querySelector('span')?.textContent ?? '';
  const engine = createEngine(module, scope);

  const input = create('input', {
    role: 'combobox',
    placeholder: label,
    autocomplete: 'off',
    autocapitalize: 'off',
    spellcheck: 'false',
    inputmode: 'search',
    'aria-label': label,
    'aria-autocomplete': 'list',
    'aria-controls': 'zp-results',
  });
  const list = create('div', {
    id: 'zp-results',
    class: 'zp-results',
    role: 'listbox',
    tabindex: '-1',
    'aria-label': label,
  });
  const status = create('p', { role: 'status' });
  const closer = create('button', { type: 'button' }, close);
  const field = create('div', { class: 'zp-search-field' }, input, closer);
  const dialog = create('dialog', { class: 'zp-search-dialog', 'aria-label': label }, field, list, status);
  const selection = manageSelection(input, list);

  function show(hits: Hit[], message: string): void {
    list.replaceChildren(...hits.map(renderHit));
    list.hidden = hits.length === 0;
    input.setAttribute('aria-expanded', String(hits.length > 0));
    status.textContent = message;
    selection.reset();
  }

  async function run(): Promise<void> {
    const query = input.value.trim();
    if (!query) return show([], '');
    const hits = await engine.find(query).catch(() => undefined);
    // A slow answer must not replace that of a later query.
    if (query !== input.value.trim()) return;
    if (!hits) show([], failed);
    else if (hits.length === 0) show([], none.split('{query}').join(query));
    else show(hits, count.replace('{count}', String(hits.length)));
  }

  let timer = 0;
  input.addEventListener('input', () => {
    clearTimeout(timer);
    timer = setTimeout(run, TYPING_PAUSE_MS);
  });
  // A click on the backdrop has the dialog as its target. A result may be on this very page.
  dialog.addEventListener('click', ({ target, ctrlKey, metaKey }) => {
    const followsLink = target instanceof Element && target.closest('a') && !ctrlKey && !metaKey;
    if (target === dialog || target === closer || followsLink) dialog.close();
  });
  show([], '');
  document.body.append(dialog);
  engine.warm();

  return () => {
    if (!dialog.open) dialog.showModal();
    input.select();
  };
}
