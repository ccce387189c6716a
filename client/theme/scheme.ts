import { announce } from './announce.js';
import { chosenScheme, systemIsDark, watchScheme } from './current-scheme.js';
import { all } from './dom.js';
import { recall, remember } from './storage.js';

/** The inline script in partials/scripts.njk reads the same key. */
const KEY = 'zp-theme';

/** From `system`, the first step is the one that shows. */
function nextScheme(): string {
  const [same, opposite] = systemIsDark() ? ['dark', 'light'] : ['light', 'dark'];
  const chosen = chosenScheme();
  if (!chosen) return opposite;
  return chosen === opposite ? same : 'system';
}

export function enableSchemeSwitch(): void {
  const { dataset } = document.documentElement;
  const restore = (): void => {
    dataset.theme = recall('localStorage', KEY) ?? dataset.theme ?? 'system';
  };
  // Now, in case a content security policy stopped the inline script; later, to follow other tabs and the back button.
  restore();
  addEventListener('storage', restore);
  addEventListener('pageshow', restore);

  for (const button of all('.zp-scheme')) {
    const systemLabel = button.getAttribute('aria-label') ?? '';
    const label = (): string => button.dataset[chosenScheme() ?? 'system'] ?? systemLabel;
    watchScheme(() => {
      button.title = label();
      button.setAttribute('aria-label', label());
    });
    button.addEventListener('click', () => {
      dataset.theme = nextScheme();
      remember('localStorage', KEY, dataset.theme);
      announce(label());
    });
  }
}
