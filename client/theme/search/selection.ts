import { all } from '../dom.js';

/** The focus stays in the field, while the arrow keys and the pointer move a selection through the list. */
export function manageSelection(input: HTMLInputElement, list: HTMLElement): { reset(): void } {
  let selected: HTMLElement | null | undefined;

  function select(option: HTMLElement | null | undefined): void {
    selected?.removeAttribute('aria-selected');
    selected = option;
    option?.setAttribute('aria-selected', 'true');
    if (option) input.setAttribute('aria-activedescendant', option.id);
    else input.removeAttribute('aria-activedescendant');
  }

  input.addEventListener('keydown', (event) => {
    // While an input method composes, these keys pick among its candidates.
    if (event.isComposing || !selected) return;
    if (event.key === 'Enter') {
      selected.click();
    } else if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
      const options = all('[role=option]', list);
      select(options.at((options.indexOf(selected) + (event.key === 'ArrowDown' ? 1 : -1)) % options.length));
      selected.scrollIntoView({ block: 'nearest' });
    } else {
      return;
    }
    event.preventDefault();
  });
  list.addEventListener('pointermove', ({ target }) => {
    const option = target instanceof Element ? target.closest('a') : null;
    if (option) select(option);
  });

  return {
    reset() {
      select(list.querySelector<HTMLElement>('[data-best]'));
      list.scrollTop = 0;
    },
  };
}
