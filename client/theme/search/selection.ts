import { all } from '../dom.js';
import { isComposing } from './shell.js';

export interface Selection {
  current(): HTMLElement | undefined;
  select(option: HTMLElement | null | undefined): void;
}

/** The focus stays in the field, while the arrow keys and the pointer move a selection through the list. */
export function manageSelection(input: HTMLInputElement, list: HTMLElement): Selection {
  let selected: HTMLElement | undefined;

  function select(option: HTMLElement | null | undefined): void {
    selected?.removeAttribute('aria-selected');
    selected = option ?? undefined;
    option?.setAttribute('aria-selected', 'true');
    if (option) input.setAttribute('aria-activedescendant', option.id);
    else input.removeAttribute('aria-activedescendant');
  }

  input.addEventListener('keydown', (event) => {
    if (isComposing(event) || (event.key !== 'ArrowDown' && event.key !== 'ArrowUp')) return;
    const options = all('[role=option]', list);
    const at = selected ? options.indexOf(selected) : -1;
    select(options.at(event.key === 'ArrowDown' ? (at + 1) % options.length : Math.max(at, 0) - 1));
    selected?.scrollIntoView({ block: 'nearest' });
    event.preventDefault();
  });
  list.addEventListener('pointermove', ({ target }) => {
    const option = target instanceof Element ? target.closest('a') : null;
    if (option) select(option);
  });

  return { select, current: () => selected };
}
