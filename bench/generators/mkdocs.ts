import { join } from 'node:path';
import { writeFiles } from '../files.js';
import { type Generator, OUTPUT } from './generator.js';
import { condaInstaller, condaProgram } from './install.js';

const CONFIG = `site_name: Docs
site_dir: ${OUTPUT}
theme:
  name: material
markdown_extensions:
  - pymdownx.highlight
  - pymdownx.superfences
  - toc:
      permalink: true
`;

export function mkdocs(tools: string): Generator | undefined {
  const program = condaProgram('mkdocs', 'mkdocs-material', tools);
  if (!program) return undefined;
  return {
    name: 'MkDocs Material',
    setUp(tree, folder) {
      writeFiles(join(folder, 'docs'), tree.files());
      writeFiles(folder, [['mkdocs.yml', CONFIG]]);
    },
    command: [program, 'build', '--quiet'],
    caches: ['.cache'],
    installer: condaInstaller('mkdocs', 'mkdocs-material', tools),
  };
}
