import type { OutputFile } from '../core/output-file.js';
import type { Site } from '../site/site.js';
import type { RenderPage } from '../theme/page-renderer.js';
import type { Theme } from '../theme/theme.js';

export interface EmitInput {
  site: Site;
  theme: Theme;
  renderPage: RenderPage;
}

export interface Emitter {
  /** Its fixed paths, claimed before links are resolved. They beat a public file unless `yieldsToPublicFile`. */
  paths?(site: Site, theme: Theme): string[];
  yieldsToPublicFile?: true;
  /** For an emitter that must read every page to name its files: the prefix that they all have. */
  costlyPrefix?: string;
  files(input: EmitInput): Iterable<OutputFile> | Promise<Iterable<OutputFile>>;
}
