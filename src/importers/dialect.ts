import type { JsonObject } from '../core/json.js';
import type { Syntax } from '../markdown/plugin.js';
import type { Conventions, Project } from '../source/conventions.js';
import type { Policy } from '../source/policy.js';

/** What a config cannot hold of a generator. `options` are the config's `dialect.options`, which fit its schema. */
export interface Dialect {
  /** Loads on use, so that a build which is wholly cached never loads the parser. */
  syntax(options: JsonObject): Promise<Syntax>;
  /** The options that its syntax reads, where those are not all. A change to another then keeps the cache. */
  syntaxOptions?(options: JsonObject): JsonObject;
  /** An old version's `own` options, with today's lists of what to keep back in place of its own. Both then hold. */
  withTodaysExclusions?(own: JsonObject, todays: JsonObject): JsonObject;
  policy(options: JsonObject): Policy;
  /** Called once for each version of the site. */
  conventions(project: Project): Conventions | Promise<Conventions>;
}
