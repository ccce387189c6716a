import type { OutputFile, OutputKind } from '../core/output-file.js';
import type { Site, SitePaths } from '../site/site.js';
import type { PageRenderer } from '../theme/page-renderer.js';
import type { Theme } from '../theme/theme.js';

export interface EmitInput {
  site: Site;
  theme: Theme;
  renderer: PageRenderer;
  /** How many threads may help. By default, as many as pay off. */
  workers?: number;
}

export interface Emitter {
  kind: OutputKind;
  /** Its fixed paths, claimed before any page has one. They beat a public file unless `yieldsToPublicFile`. */
  paths?(site: SitePaths, theme: Theme): string[];
  yieldsToPublicFile?: true;
  /** For an emitter that must read every page to name its files: the prefix that they all have. */
  costlyPrefix?: string;
  /** It may work on another thread, so it is asked for its files before the first emitter's are rendered. */
  startsEarly?: true;
  files(input: EmitInput): Iterable<OutputFile> | Promise<Iterable<OutputFile>>;
}
