import type { Plugin } from './plugin.js';
import { code } from './plugins/code.js';
import { headingIds } from './plugins/heading-ids.js';
import { inline } from './plugins/inline.js';
import { links } from './plugins/links.js';
import { nesting } from './plugins/nesting.js';
import { tables } from './plugins/tables.js';

/** Every feature. Each stage runs the plugins in this order. */
export const PLUGINS: Plugin[] = [inline, nesting, links, tables, code, headingIds];
