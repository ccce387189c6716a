import type { JsonObject } from '../../core/json.js';
import { objectAt } from '../../source/read-data.js';
import type { Description } from './description.js';
import { findKeptBack, type KeptBack } from './kept-back.js';
import { readOperations, type Operation } from './operations.js';
import { SchemaNames } from './schema-names.js';
import { Shapes } from './shapes.js';
import { upgradeRoot } from './upgrade.js';

/** A description as its pages need it, whichever version it was written in. */
export interface Api {
  description: Description;
  /** In the form of OpenAPI 3. */
  root: JsonObject;
  components: JsonObject;
  /** With the webhooks. */
  operations: Operation[];
  hidden: JsonObject[];
  keptBack: KeptBack;
  names: SchemaNames;
  shapes: Shapes;
  /** How many fields of other pages' schemas one body may fold in. */
  mostFolded: number;
}

export function readApi(description: Description, mostFolded: number): Api {
  const root = 'swagger' in description.root ? upgradeRoot(description) : description.root;
  const components = description.resolve(objectAt(root.components));
  const paths = readOperations(description, root.paths, false);
  const webhooks = readOperations(description, root.webhooks ?? root['x-webhooks'], true);
  const operations = [...paths.shown, ...webhooks.shown];
  const hidden = [...paths.hidden, ...webhooks.hidden];
  const keptBack = findKeptBack(description, operations, hidden);
  const names = new SchemaNames(description, components.schemas, keptBack);
  const shapes = new Shapes(description, names);
  return { description, root, components, operations, hidden, keptBack, names, shapes, mostFolded };
}
