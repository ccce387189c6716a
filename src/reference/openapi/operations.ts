import { notice } from '../../core/diagnostic.js';
import { groupBy } from '../../core/group-by.js';
import { isJsonObject, listOf, objectsOf, type JsonObject, type JsonValue } from '../../core/json.js';
import { memoize } from '../../core/memoize.js';
import { textOf, textsOf } from '../../source/read-data.js';
import type { Description } from './description.js';
import { upgradeOperation } from './upgrade.js';
import { entriesOf, isHidden, lineOfText, sentenceOf } from './values.js';

const METHODS = new Set(['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query']);
const LONGEST_TITLE = 90;

/** One method of one path, webhook or callback, in the form of OpenAPI 3. */
export interface Operation {
  /** `POST /ovens`. */
  name: string;
  method: string;
  path: string;
  id?: string;
  title: string;
  /** Its summary is too long for a title or has a link, so it starts the text. */
  hasLongSummary: boolean;
  tags: string[];
  /** The service makes this request, and the reader answers it. */
  isIncoming: boolean;
  /** Resolved, and with those of its path. */
  parameters: JsonObject[];
  pathItem: JsonObject;
  definition: JsonObject;
}

export interface Operations {
  shown: Operation[];
  /** The path items and operations that are kept back. */
  hidden: JsonObject[];
}

/** The names of the tags that are marked, of those in a marked group, and of all below them. */
export const hiddenTagsOf = memoize((description: Description): ReadonlySet<string> => {
  const { tags: written, 'x-tagGroups': groups } = description.root;
  const tags = listOf(written).map((tag) => description.resolve(tag));
  const hidden = new Set([
    ...tags.filter(isHidden).flatMap((tag) => textsOf(tag.name)),
    ...objectsOf(groups)
      .filter(isHidden)
      .flatMap((group) => textsOf(group.tags)),
  ]);
  const children = groupBy(tags, (tag) => textOf(tag.parent));
  // A set's iterator also visits what is added on the way.
  for (const parent of hidden) {
    for (const name of children.get(parent)?.flatMap((tag) => textsOf(tag.name)) ?? []) hidden.add(name);
  }
  return hidden;
});

/** The operations of `paths`, of `webhooks` or of a callback, in the file's order. */
export function readOperations(description: Description, map: JsonValue | undefined, isIncoming: boolean): Operations {
  const hiddenTags = hiddenTagsOf(description);
  const operations: Operations = { shown: [], hidden: [] };
  for (const [path, value] of entriesOf(description.resolve(map))) {
    if (path.startsWith('x-')) continue;
    const pathItem = description.resolve(value);
    const methods = entriesOf(pathItem).filter(([key]) => METHODS.has(key.toLowerCase()));
    for (const [method, written] of [...methods, ...entriesOf(pathItem.additionalOperations)]) {
      const definition = description.resolve(written);
      if (isHidden(pathItem) || isHidden(definition) || textsOf(definition.tags).some((tag) => hiddenTags.has(tag))) {
        operations.hidden.push(definition, ...objectsOf(pathItem.parameters));
      } else {
        const place = { method: method.toUpperCase(), path, pathItem, isIncoming };
        operations.shown.push(readOperation(description, definition, place));
      }
    }
  }
  return operations;
}

function readOperation(
  description: Description,
  written: JsonObject,
  place: Pick<Operation, 'method' | 'path' | 'pathItem' | 'isIncoming'>,
): Operation {
  const name = `${place.method} ${place.path}`;
  const id = lineOfText(written.operationId);
  const parameters = readParameters(description, [...listOf(place.pathItem.parameters), ...listOf(written.parameters)]);
  const summary = lineOfText(written.summary);
  const hasLongSummary = summary !== undefined && (summary.length > LONGEST_TITLE || summary.includes(']('));
  const isSwagger = 'swagger' in description.root;
  const definition = isSwagger ? upgradeOperation(description, written, parameters) : written;
  return {
    ...place,
    name,
    ...(id !== undefined && { id }),
    title: (hasLongSummary ? undefined : summary) ?? (id === undefined ? name : sentenceOf(id)),
    hasLongSummary,
    tags: textsOf(written.tags),
    parameters: isSwagger ? objectsOf(definition.parameters) : parameters,
    definition,
  };
}

/** A later parameter with the same name and location replaces an earlier one, as an operation's does its path's. */
function readParameters(description: Description, written: JsonValue[]): JsonObject[] {
  const parameters = new Map<string, JsonObject>();
  for (const value of written) {
    const parameter = description.resolve(value);
    const name = textOf(parameter.name);
    const location = textOf(parameter.in);
    if (name !== undefined || location === 'body') {
      const located = location ? parameter : description.adopt({ ...parameter, in: 'other' }, parameter);
      parameters.set(`${location} ${name}`, located);
    } else if (isJsonObject(value) && value.$ref === undefined) {
      const message = 'This parameter has no name, so it is not shown. Give it one.';
      description.say(notice('openapi-invalid', message, description.lineOf(value)));
    }
  }
  return [...parameters.values()].filter((parameter) => !isHidden(parameter));
}
