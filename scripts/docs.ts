// Rewrites the manual's generated pages.
import { writeFileSync } from 'node:fs';
import { actionReference } from './docs/action-reference.js';
import { configReference, dialectPages } from './docs/config-reference.js';

writeFileSync('docs/reference/action.md', actionReference());
writeFileSync('docs/reference/config.md', configReference());
for (const [file, text] of dialectPages()) writeFileSync(file, text);
