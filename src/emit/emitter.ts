import type { OutputFile, OutputKind } from '../core/output-file.js';
import type { Site, SitePaths } from '../site/site.js';
import type { PageRenderer } from '../theme/page-renderer.js';
import type { Theme } from '../theme/theme.js';

export interface EmitInput {
  site: Site;
  theme: Theme;
  renderer: PageRenderer;
}

export interface Emitter {
  kind: OutputKind;
  /** Its fixed paths, claimed before any page has one. They beat a public file unless `yieldsToPublicFile`. */
  paths?(site: SitePaths, theme: Theme): string[];
  yieldsToPublicFile?: true;
  /** For an emitter that must read every page to name its files: the prefix that they all have. */
  costlyPrefix?: string;
  files(input: EmitInput): Iterable<OutputFile> | Promise<Iterable<OutputFile>>;
}
