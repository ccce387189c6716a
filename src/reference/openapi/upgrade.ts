// Swagger 2.0 is upgraded one part at a time. The upgrader knows only one file, and its copies have no lines.
import { upgradeFromTwoToThree } from '@scalar/openapi-upgrader/2.0-to-3.0';
import { isJsonObject, type JsonObject, type JsonValue } from '../../core/json.js';
import { objectAt, textOf, textsOf } from '../../source/read-data.js';
import type { Description } from './description.js';
import { entriesOf, shownEntries } from './values.js';

/** The upgrader keeps extensions, so this one tells which of the originals a copy was made from. */
const ORIGINAL = 'x-zeropress-original';

class Upgrade {
  private readonly originals: JsonObject[] = [];
  private readonly description: Description;

  constructor(description: Description) {
    this.description = description;
  }

  /** A copy for the upgrader to change. Schemas need no upgrade, so a numbered `$ref` stands in for each. */
  lend(original: JsonObject): JsonObject {
    const entries = Object.entries(original).flatMap(([key, value]): [string, JsonValue][] => {
      if (key === 'schema' || key === 'items') {
        return isJsonObject(value) ? [[key, { $ref: '', [ORIGINAL]: this.originals.push(value) - 1 }]] : [];
      }
      // The upgrader fails on a value that is missing, and a `$ref` that is still here leads nowhere.
      return value === null || key === '$ref' || key === 'content' ? [] : [[key, structuredClone(value)]];
    });
    const copy = Object.fromEntries(entries);
    return { ...copy, [ORIGINAL]: this.originals.push(original) - 1 };
  }

  lendEach(map: JsonValue | undefined, change = (object: JsonObject) => object): JsonObject {
    const entries = shownEntries(this.description, map);
    return Object.fromEntries(entries.map(([key, object]) => [key, change(this.lend(object))]));
  }

  run(document: JsonObject): JsonObject {
    const upgraded = upgradeFromTwoToThree({ swagger: '2.0', ...document }) as JsonObject;
    return objectAt(this.restore(upgraded, this.description.root));
  }

  private restore(value: JsonValue, parent: JsonObject): JsonValue {
    if (Array.isArray(value)) return value.map((item) => this.restore(item, parent));
    if (!isJsonObject(value)) return value;
    const original = this.originals[Number(value[ORIGINAL])];
    if (original && value.$ref === '') return original;
    const entries = Object.entries(value).map(([key, child]) => [key, this.restore(child, original ?? parent)]);
    return this.description.adopt(Object.fromEntries(entries), original ?? parent);
  }
}

/** The description with its servers and security schemes where OpenAPI 3 has them. */
export function upgradeRoot(description: Description): JsonObject {
  const { root } = description;
  const upgrade = new Upgrade(description);
  const schemes = textsOf(root.schemes);
  const upgraded = upgrade.run({
    host: textOf(root.host) ?? '',
    basePath: textOf(root.basePath) ?? '',
    schemes: schemes.length > 0 ? schemes : ['https'],
    securityDefinitions: upgrade.lendEach(root.securityDefinitions),
  });
  const components = { ...objectAt(upgraded.components), schemas: root.definitions ?? {} };
  return description.adopt({ ...root, servers: upgraded.servers ?? [], components }, root);
}

/** An operation as OpenAPI 3 writes it. `parameters` are resolved, and include those of its path. */
export function upgradeOperation(
  description: Description,
  operation: JsonObject,
  parameters: JsonObject[],
): JsonObject {
  const upgrade = new Upgrade(description);
  const mediaTypes = (key: string): string[] => {
    const types = textsOf(operation[key] ?? description.root[key]);
    return types.length > 0 ? types : ['application/json'];
  };
  // The upgrader turns the order of headers around.
  const withHeaders = (response: JsonObject): JsonObject => ({
    ...response,
    headers: Object.fromEntries(entriesOf(upgrade.lendEach(response.headers)).reverse()),
  });
  const post = {
    consumes: mediaTypes('consumes'),
    produces: mediaTypes('produces'),
    parameters: parameters.map((parameter) => upgrade.lend(parameter)),
    responses: upgrade.lendEach(operation.responses, withHeaders),
  };
  const upgraded = objectAt(upgrade.run({ paths: { '/': { post } } }), 'paths', '/', 'post');
  return description.adopt({ ...operation, parameters: [], ...upgraded }, operation);
}
