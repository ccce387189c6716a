import type { LoadedConfig } from '../config/config.js';
import type { Report } from '../core/diagnostic.js';
import type { FrontMatter } from './front-matter-types.js';

export interface TypedPage {
  /** From the source folder. */
  path: string;
  /** For diagnostics. */
  file: string;
  frontMatter: FrontMatter;
}

/** Holds a page to each content type that matches it. `namesPage` answers for `"format": "page"`. */
export type ContentTypeCheck = (page: TypedPage, namesPage: (reference: string) => boolean) => void;

/** Compiles the config's content types. A site with none never loads the compiler. */
export async function loadContentTypes(loaded: LoadedConfig, report: Report): Promise<ContentTypeCheck> {
  const types = Object.entries(loaded.config.content_types);
  if (types.length === 0) return () => undefined;
  const { compileContentType } = await import('./content-type-check.js');
  const checks = types.flatMap(([name, type]) => compileContentType(name, type, loaded, report) ?? []);
  return (page, namesPage) => {
    if (!page.frontMatter.isUnreadable) for (const check of checks) check(page, namesPage);
  };
}
