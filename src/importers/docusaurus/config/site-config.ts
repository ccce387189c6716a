import type { Report } from '../../../core/diagnostic.js';
import type { JsonObject, JsonValue } from '../../../core/json.js';
import { parentOf } from '../../../core/paths.js';
import type { SourceTree } from '../../../repository/source-tree.js';
import { parseDataFile } from '../../../source/data-file.js';
import { mayInclude } from '../../../source/publication/includable.js';
import { objectAt } from '../../../source/read-data.js';
import { decodeText } from '../../../core/text.js';
import { evaluateConfig, type Evaluated } from '../../../sandbox/evaluate.js';
import type { Call } from '../../../sandbox/protocol.js';
import { pathInTree } from '../../../sandbox/virtual-paths.js';
import type { Reading } from '../../importer.js';
import { sandboxOptions } from '../../shared/doubts.js';

/** Meta's projects choose between their public docs and their internal ones with these. A public build is ours. */
const INTERNAL_DOCS = `{
  isInternal: () => false,
  fbContent: ({ external }) => (typeof external === 'function' ? external() : (external ?? [])),
  fbInternalOnly: () => [],
}`;

export const KNOWN_PACKAGES = {
  'docusaurus-plugin-internaldocs-fb/internal': INTERNAL_DOCS,
  'internaldocs-fb-helpers': INTERNAL_DOCS,
};

/** An evaluated `docusaurus.config`, and what is gathered while it is translated. */
export class SiteConfig {
  readonly tree: SourceTree;
  readonly file: string;
  /** The config's folder, from which its paths start. */
  readonly project: string;
  readonly report: Report;
  readonly evaluated: Evaluated;
  readonly values: JsonObject;
  readonly dependsOn: Set<string>;
  readonly replaces = new Set<string>();
  readonly passedOver = new Set<string>();
  private readonly reading: Reading;

  constructor(tree: SourceTree, file: string, reading: Reading, evaluated: Evaluated) {
    this.tree = tree;
    this.file = file;
    this.project = parentOf(file);
    this.report = reading.report;
    this.evaluated = evaluated;
    this.values = objectAt(evaluated.value);
    this.dependsOn = new Set(evaluated.dependsOn);
    this.reading = reading;
  }

  /** A path that the config names, from the repository's root. */
  pathOf(written: JsonValue | undefined): string | undefined {
    return typeof written === 'string' ? pathInTree(this.project, written) : undefined;
  }

  readText(file: string): string | undefined {
    this.dependsOn.add(file);
    const isReadable = this.tree.kind(file) === 'file' && mayInclude(this.tree, file);
    return isReadable ? decodeText(this.tree.read(file), file, () => {}) : undefined;
  }

  /** A JSON or YAML file. Undefined if it is absent. */
  readData(file: string): JsonValue | undefined {
    const text = this.readText(file);
    return text === undefined ? undefined : parseDataFile(text, file, this.report)?.value;
  }

  async evaluate(file: string, call?: Call): Promise<Evaluated> {
    const { tree, reading, project } = this;
    const evaluated = await evaluateConfig(tree, file, {
      ...sandboxOptions(reading),
      workingFolder: project,
      call,
      packages: KNOWN_PACKAGES,
    });
    for (const name of evaluated.unsetVariables) reading.environment.get(name);
    for (const path of [file, ...evaluated.dependsOn]) if (path !== this.file) this.dependsOn.add(path);
    return evaluated;
  }
}
