import type { JsonObject } from '../../core/json.js';
import { joinPath, leavesRoot, parentOf } from '../../core/paths.js';
import { textOf } from '../../source/read-data.js';

export interface Redirects {
  redirects: Record<string, string>;
  /** Each redirect's key in `book.toml`. */
  keys: Map<string, string>;
  passedOver: string[];
}

/** In `output.html.redirect`, a relative target starts from the old address. Ours start from the site's root. */
export function readRedirects(table: JsonObject): Redirects {
  const result: Redirects = { redirects: {}, keys: new Map(), passedOver: [] };
  for (const [key, value] of Object.entries(table)) {
    const from = joinPath(key);
    const target = targetOf(textOf(value) ?? '', from);
    if (key.includes('#')) result.passedOver.push(`the redirect of the heading "${key}"`);
    else if (target === undefined) result.passedOver.push(`the redirect of "${key}", which leaves the book`);
    else {
      result.redirects[`/${from}`] = target;
      result.keys.set(`/${from}`, key);
    }
  }
  return result;
}

function targetOf(written: string, from: string): string | undefined {
  if (/^(?:[a-z][a-z\d+.-]*:|\/)/i.test(written)) return written;
  const [, path = '', rest = ''] = /^([^?#]*)(.*)$/s.exec(written) ?? [];
  const joined = joinPath(parentOf(from), path);
  return leavesRoot(joined) ? undefined : `/${joined}${joined && path.endsWith('/') ? '/' : ''}${rest}`;
}
