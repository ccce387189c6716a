import { insertAfter, type Syntax } from '../../markdown/plugin.js';
import { arrowIncludes } from '../../markdown/plugins/arrow-includes.js';
import { mdbook } from './includes.js';

export const syntax: Syntax = { arrange: (common) => insertAfter(common, arrowIncludes, mdbook) };
