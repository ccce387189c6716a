import { listOf, objectsOf, type JsonObject } from '../../core/json.js';
import { objectAt, textOf } from '../../source/read-data.js';
import type { Field } from '../symbol.js';
import type { Api } from './api.js';
import type { Operation } from './operations.js';
import { valueText } from './type-text.js';
import { entriesOf, isHidden, proseOf } from './values.js';

/** Stands in a sample for a host that the file does not name. */
const SOME_HOST = 'https://api.example.com';

/** The servers that an object names itself. */
export function serversOf(holder: JsonObject): JsonObject[] {
  return objectsOf(holder.servers).filter((server) => textOf(server.url) !== undefined && !isHidden(server));
}

/** The servers that replace the API's for one operation. */
export function ownServersOf({ definition, pathItem }: Operation): JsonObject[] {
  return [definition, pathItem].map(serversOf).find((servers) => servers.length > 0) ?? [];
}

export function baseUrlOf(api: Api, operation: Operation): string {
  const [server = {}] = [...ownServersOf(operation), ...serversOf(api.root)];
  const url = (textOf(server.url) ?? '')
    .replace(/\{([^{}]+)\}/g, (placeholder, name) => textOf(objectAt(server.variables, name).default) ?? placeholder)
    .replace(/\/$/, '');
  if (url.startsWith('//')) return `https:${url}`;
  return url === '' || url.startsWith('/') ? SOME_HOST + url : url;
}

export function serverFields({ description }: Api, servers: JsonObject[]): Field[] {
  return servers.map((server) => {
    const variables = entriesOf(server.variables).map(([name, value]): Field => {
      const variable = objectAt(value);
      return {
        name,
        default: variable.default === undefined ? undefined : valueText(variable.default),
        values: variable.enum === undefined ? undefined : listOf(variable.enum).map(valueText),
        description: proseOf(description, variable),
      };
    });
    return {
      name: String(server.url),
      description: proseOf(description, server),
      ...(variables.length > 0 && { fields: variables }),
    };
  });
}
