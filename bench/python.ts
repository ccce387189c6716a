// The API pages of a MkDocs project, by us and by MkDocs with mkdocstrings. Both read the same files.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compare, type Result } from './compare.js';
import { listFiles, writeFiles } from './files.js';
import { OUTPUT, type Generator } from './generators/generator.js';
import { condaEnvironment, condaInstaller } from './generators/install.js';
import { zeropress } from './generators/zeropress.js';
import type { Tree } from './trees.js';

/** Where a checkout of Pydantic has its packages. */
const PACKAGES = { pydantic: 'pydantic', pydantic_core: 'pydantic-core/python/pydantic_core' };
const MKDOCS = ['mkdocs-material', 'mkdocstrings-python'];

/** mkdocstrings breaks a signature into lines only if it has a formatter. Pydantic's own build has Black. */
const PEERS = [
  { name: 'mkdocstrings', environment: 'mkdocstrings-black', packages: [...MKDOCS, 'black'] },
  { name: 'mkdocstrings, signatures unformatted', environment: 'mkdocstrings', packages: MKDOCS },
];

/** The handler's options are Pydantic's own. Its inventories are left out, so that no time goes into downloads. */
const CONFIG = `site_name: Pydantic
site_dir: ${OUTPUT}
theme:
  name: material
markdown_extensions:
  - admonition
  - pymdownx.details
  - pymdownx.highlight
  - pymdownx.superfences
  - toc:
      permalink: true
plugins:
  - search
  - mkdocstrings:
      handlers:
        python:
          paths: [.]
          options:
            members_order: source
            separate_signature: true
            filters: ['!^_']
            docstring_options:
              ignore_init_summary: true
            merge_init_into_class: true
            show_signature_annotations: true
            signature_crossrefs: true
`;

/** `checkout` is one of pydantic/pydantic. */
export async function comparePython(
  checkout: string,
  { runs, tools }: { runs: number; tools: string },
  scratch: string,
): Promise<Result[]> {
  const files = filesOf(checkout);
  const tree: Tree = { label: checkout, files: () => files };
  const peers = PEERS.flatMap((peer) => mkdocstrings(peer, tools) ?? []);
  return compare(tree, [zeropress('cold'), zeropress('cached'), ...peers], runs, scratch);
}

/** Paths start from `docs`. A page about a package that the checkout lacks would stop MkDocs, so it is left out. */
function filesOf(checkout: string): [string, Buffer | string][] {
  const read = (folder: string, to: string, pattern: RegExp): [string, Buffer][] =>
    (existsSync(join(checkout, folder)) ? listFiles(join(checkout, folder)) : [])
      .filter((path) => pattern.test(path))
      .map((path) => [`${to}/${path}`, readFileSync(join(checkout, folder, path))]);
  const sources = Object.entries(PACKAGES).flatMap(([name, folder]) => read(folder, `../${name}`, /\.pyi?$/));
  const hasSource = (name = ''): boolean => sources.some(([path]) => path.startsWith(`../${name}/`));
  const pages = read('docs/api', 'api', /\.md$/).filter(([, bytes]) =>
    hasSource(/^::: (\w+)/m.exec(bytes.toString())?.[1]),
  );
  return [['index.md', '# Home\n'], ['../mkdocs.yml', CONFIG], ...pages, ...sources];
}

function mkdocstrings({ name, environment, packages }: (typeof PEERS)[number], tools: string): Generator | undefined {
  const program = condaEnvironment('mkdocs', environment, packages, tools);
  if (!program) {
    console.log(`Skipping ${name}: it could not be installed into ${tools}.`);
    return undefined;
  }
  return {
    name: `MkDocs with ${name}`,
    setUp: (tree, folder) => writeFiles(join(folder, 'docs'), tree.files()),
    command: [program, 'build', '--quiet'],
    caches: ['.cache'],
    installer: condaInstaller('mkdocs', environment, tools),
  };
}
