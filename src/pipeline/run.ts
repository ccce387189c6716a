import { join } from 'node:path';
import type { EmitInput } from '../emit/emitter.js';
import { PageDates } from './dates.js';
import { Diagnostics } from '../output/diagnostics.js';
import { DocumentCache } from '../documents/cache.js';
import { DocumentStore } from '../documents/document-store.js';
import { checkLocations, locate, type Locations } from '../config/locations.js';
import type { BuildOptions } from '../config/options.js';
import { readSite } from './read-site.js';
import { setUp, type Setup } from './setup.js';

/** The state that the stages of one build share. */
export class Run {
  readonly started = performance.now();
  readonly options: BuildOptions;
  readonly locations: Locations;
  readonly diagnostics: Diagnostics;
  readonly store: DocumentStore;
  /** False if the folders were refused, and then nothing is read or written. */
  readonly isLocated: boolean;
  setup: Setup | undefined;

  constructor(options: BuildOptions) {
    this.options = options;
    this.locations = locate(options);
    this.diagnostics = new Diagnostics(this.locations.cwd);
    this.isLocated = checkLocations(this.locations, this.diagnostics.report);
    this.store = openStore(options, this.locations);
  }

  get ok(): boolean {
    return this.diagnostics.errors === 0 && !(this.options.strict && this.diagnostics.warnings > 0);
  }

  /** Options to config and theme, and source files to a Site. Undefined if either cannot be had. */
  async read(): Promise<EmitInput | undefined> {
    const { diagnostics } = this;
    if (!this.isLocated) return undefined;
    const setup = (this.setup = await diagnostics.attempt(() => setUp(this.options, this.locations, diagnostics)));
    return setup && diagnostics.attempt(() => readSite(setup, this.store, new PageDates(setup), diagnostics));
  }
}

export function openStore(options: BuildOptions, { working }: Locations): DocumentStore {
  return new DocumentStore(options.cache === false ? undefined : new DocumentCache(join(working, 'cache')), options);
}
