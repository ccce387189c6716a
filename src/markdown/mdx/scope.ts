import type { JsonObject, JsonValue } from '../../core/json.js';
import type { SourceLine } from '../document.js';
import type { PageState } from '../page-state.js';
import { stateOf } from '../plugin.js';

export interface Import {
  from: string;
  /** `default`, `*`, or an export's name. */
  name: string;
  place: SourceLine;
}

/** The names that one MDX file declares. */
export interface Scope {
  imports: Map<string, Import>;
  constants: Map<string, JsonValue | undefined>;
}

const scopesOf = stateOf(() => new Map<string, Scope>());

/** The attributes of each imported Markdown file that is being shown. The innermost is last. */
export const propsOf = stateOf((): JsonObject[] => []);

export function scopeOf(file: string, page: PageState): Scope {
  const scope = scopesOf(page).get(file) ?? { imports: new Map(), constants: new Map() };
  scopesOf(page).set(file, scope);
  return scope;
}
