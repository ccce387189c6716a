import { writeFileSync } from 'node:fs';
import { packageNotices } from './notices/package-notices.js';

/** The grammars and Mermaid have their notices in their own folders. */
export async function bundleLicenses(): Promise<void> {
  writeFileSync('dist/licenses.txt', `${await packageNotices()}\n`);
}
