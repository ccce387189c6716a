import type { DialectName } from '../config/config.js';
import type { Importer } from './importer.js';

export interface Generator {
  /** As its makers write it. */
  label: string;
  /** The names of its config, from its project's folder. */
  files: string[];
  /** Each importer is a chunk of its own. */
  load(): Promise<Importer>;
}

function scripts(name: string): string[] {
  return ['ts', 'mts', 'cts', 'js', 'mjs', 'cjs'].map((extension) => `${name}.${extension}`);
}

/** Where a folder has two configs, the earlier one is read. */
export const GENERATORS: Record<DialectName, Generator> = {
  mkdocs: {
    label: 'MkDocs',
    // ProperDocs and Zensical carry it on, with the same settings.
    files: ['mkdocs.yml', 'mkdocs.yaml', 'properdocs.yml', 'properdocs.yaml', 'zensical.toml', 'zensical.yml'],
    load: async () => (await import('./mkdocs/importer.js')).importer,
  },
  mdbook: {
    label: 'mdBook',
    files: ['book.toml'],
    load: async () => (await import('./mdbook/importer.js')).importer,
  },
  docusaurus: {
    label: 'Docusaurus',
    files: scripts('docusaurus.config'),
    load: async () => (await import('./docusaurus/importer.js')).importer,
  },
  vitepress: {
    label: 'VitePress',
    files: [...scripts('.vitepress/config'), ...scripts('.vitepress/config/index')],
    load: async () => (await import('./vitepress/importer.js')).importer,
  },
  starlight: {
    label: 'Starlight',
    files: scripts('astro.config'),
    load: async () => (await import('./starlight/importer.js')).importer,
  },
  jekyll: {
    label: 'Jekyll',
    // A site needs no config, but then has a Gemfile.
    files: ['_config.yml', '_config.yaml', '_config.toml', 'Gemfile'],
    load: async () => (await import('./jekyll/importer.js')).importer,
  },
};
