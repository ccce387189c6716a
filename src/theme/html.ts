import nunjucks from 'nunjucks';
import type { Html } from './context.js';

/** Marks markup as safe, so that a template prints it unescaped. */
export function html(markup: string): Html {
  return new nunjucks.runtime.SafeString(markup);
}

export function isHtml(value: unknown): value is Html {
  return value instanceof nunjucks.runtime.SafeString;
}
