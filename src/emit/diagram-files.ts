import { readFileSync } from 'node:fs';
import { packagePath } from '../repository/package-files.js';

const FOLDER = 'dist/client/mermaid';

/** Mermaid's browser files, as the bundler lists them. */
export interface DiagramFiles {
  /** For every kind, with the themes and layouts that any diagram may name. */
  common: string[];
  /** `pattern` and `flags` are Mermaid's own test of the keyword that starts a diagram. */
  kinds: { pattern: string; flags: string; files: string[] }[];
}

/** The files for diagrams that start with these keywords. With one that is not known, all of them. */
export function filesForDiagrams(keywords: Iterable<string>): string[] {
  const { common, kinds } = JSON.parse(readFileSync(packagePath(`${FOLDER}.json`), 'utf8')) as DiagramFiles;
  const needed = new Set(common);
  for (const keyword of keywords) {
    const matching = kinds.filter(({ pattern, flags }) => new RegExp(pattern, flags).test(keyword));
    for (const { files } of matching.length > 0 ? matching : kinds) files.forEach((file) => needed.add(file));
  }
  return [...needed].sort();
}

export function readDiagramFile(path: string): Buffer {
  return readFileSync(packagePath(`${FOLDER}/${path}`));
}
