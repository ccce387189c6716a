const system = matchMedia('(prefers-color-scheme: dark)');

export function systemIsDark(): boolean {
  return system.matches;
}

/** The reader's choice, or undefined while the page follows the system. */
export function chosenScheme(): 'light' | 'dark' | undefined {
  const { theme } = document.documentElement.dataset;
  return theme === 'light' || theme === 'dark' ? theme : undefined;
}

/** Calls `listener` now, and whenever the choice or the system's scheme changes. */
export function watchScheme(listener: () => void): void {
  new MutationObserver(listener).observe(document.documentElement, { attributeFilter: ['data-theme'] });
  system.addEventListener('change', listener);
  listener();
}
