import type { PageState } from '../page-state.js';
import { stateOf } from '../plugin.js';

type Macros = Record<string, unknown>;

const DEFINITION = /\\((?:new|renew|provide)command|e?def|let)\s*\{?\s*(\\[a-zA-Z@]+)/g;

const macrosOf = stateOf((): Macros => ({}));

/** Gives the page macros that its site defines, by their names with the backslash. */
export function defineMacros(definitions: Macros, page: PageState): void {
  Object.assign(macrosOf(page), definitions);
}

/** Calls `render` with the page's macros, and keeps those that `tex` defines for the rest of the page. */
export function withMacros(tex: string, page: PageState, render: (tex: string, macros: Macros) => string): string {
  const macros = macrosOf(page);
  const oldValues = new Map<string | symbol, unknown>();
  // A page may repeat a definition, or give a built-in name a meaning of its own, so nothing counts as new.
  const redefining = tex.replace(DEFINITION, (definition, command: string, name: string) => {
    if (command === 'newcommand') macros[name] ??= '';
    oldValues.set(name, macros[name]);
    return command === 'newcommand' ? `\\re${definition.slice(1)}` : definition;
  });
  if (oldValues.size === 0) return render(tex, macros);

  // Temml undoes a formula's definitions at its end, so they are noted as they are made.
  const defined: Macros = {};
  const watched = new Proxy(macros, {
    set(target, name, value) {
      if (oldValues.has(name) && value !== oldValues.get(name)) Reflect.set(defined, name, value);
      return Reflect.set(target, name, value);
    },
  });
  const html = render(redefining, watched);
  Object.assign(macros, defined);
  return html;
}
