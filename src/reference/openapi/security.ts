import { objectsOf, type JsonObject } from '../../core/json.js';
import { objectAt, textOf, textsOf } from '../../source/read-data.js';
import type { Field } from '../symbol.js';
import type { Api } from './api.js';
import type { Operation } from './operations.js';
import { entriesOf, proseOf, shownEntries } from './values.js';

/** What a request carries to prove who sends it. */
export interface Credential {
  location: string;
  name: string;
  value: string;
}

const URL_KEYS = ['authorizationUrl', 'deviceAuthorizationUrl', 'tokenUrl', 'refreshUrl', 'openIdConnectUrl'];

function schemesOf({ description, components }: Api): Map<string, JsonObject> {
  return new Map(shownEntries(description, components.securitySchemes));
}

/** The ways to be let in, of which any one will do. Each has all the schemes that it needs, with their scopes. */
function requirementsOf(api: Api, { definition, isIncoming }: Operation): JsonObject[] {
  const written = objectAt(api.components.securitySchemes);
  const isShown = (name: string): boolean => !Object.hasOwn(written, name) || schemesOf(api).has(name);
  const requirements = objectsOf(definition.security ?? (isIncoming ? [] : api.root.security));
  return requirements.filter((requirement) => Object.keys(requirement).every(isShown));
}

function credentialOf(scheme: JsonObject): Credential | undefined {
  if (scheme.type === 'apiKey') {
    return { location: textOf(scheme.in) ?? 'header', name: textOf(scheme.name) ?? '', value: 'YOUR_API_KEY' };
  }
  if (scheme.type === undefined || scheme.type === 'mutualTLS') return undefined;
  const word = (textOf(scheme.scheme) ?? 'bearer').replace(/^./, (first) => first.toUpperCase());
  const value = `${word} ${/^bearer$/i.test(word) ? 'YOUR_TOKEN' : 'YOUR_CREDENTIALS'}`;
  return { location: 'header', name: 'Authorization', value };
}

export function credentialsOf(api: Api, operation: Operation): Credential[] {
  const requirement = requirementsOf(api, operation).find((one) => Object.keys(one).length > 0) ?? {};
  const schemes = schemesOf(api);
  return Object.keys(requirement).flatMap((name) => credentialOf(schemes.get(name) ?? {}) ?? []);
}

/** `apiKey`, and `header: X-Kiln-Key`. */
function schemeField(name: string, scheme: JsonObject): Field {
  const type = textsOf([scheme.type ?? null, scheme.scheme ?? null]).join(' ');
  const format = textOf(scheme.bearerFormat);
  const credential = credentialOf(scheme);
  return {
    name,
    type: [format === undefined ? type : `${type}<${format}>`],
    ...(scheme.deprecated === true && { flags: ['deprecated'] }),
    constraints: credential ? [`${credential.location}: ${credential.name}`] : [],
  };
}

/** What an operation asks for. The overview explains each scheme. */
export function requirementFields(api: Api, operation: Operation): Field[] {
  const requirements = requirementsOf(api, operation);
  const isOptional = requirements.some((requirement) => Object.keys(requirement).length === 0);
  const schemes = schemesOf(api);
  const ways = requirements
    .map((requirement) =>
      Object.entries(requirement).map(([name, scopes]): Field => ({
        ...schemeField(name, schemes.get(name) ?? {}),
        ...(isOptional && { flags: ['optional'] }),
        ...(textsOf(scopes).length > 0 && { scopes: textsOf(scopes) }),
      })),
    )
    .filter((way) => way.length > 0);
  if (ways.length < 2) return ways.flat();
  const options = ways.flatMap((way) =>
    way.length === 1 ? way : [{ name: way.map((field) => field.name).join(' + '), fields: way }],
  );
  return [{ isWhole: true, choices: { label: 'one_of', options } }];
}

/** Every scheme in full, without the schemes and scopes that only hidden operations ask for. */
export function schemeFields(api: Api): Field[] {
  const askedBy = (holders: JsonObject[]): Set<string> =>
    new Set(
      holders
        .flatMap((holder) => objectsOf(holder.security).flatMap(entriesOf))
        .flatMap(([name, scopes]) => [name, ...textsOf(scopes).map((scope) => `${name} ${scope}`)]),
    );
  const byHidden = askedBy(api.hidden);
  const byShown = askedBy([api.root, ...api.operations.map((operation) => operation.definition)]);
  const isShown = (key: string): boolean => byShown.has(key) || !byHidden.has(key);

  return [...schemesOf(api)]
    .filter(([name]) => isShown(name))
    .map(([name, scheme]) => {
      const flows = entriesOf(scheme.flows).map(([flowName, value]): Field => {
        const flow = objectAt(value);
        const scopes = objectAt(flow.scopes);
        const options = Object.keys(scopes)
          .filter((scope) => isShown(`${name} ${scope}`))
          .map((scope) => ({ name: scope, description: proseOf(api.description, scopes, scope) }));
        return {
          name: flowName,
          constraints: urlsOf(flow),
          ...(options.length > 0 && { choices: { label: 'scopes', options } }),
        };
      });
      const field = schemeField(name, scheme);
      const only = flows.length === 1 ? flows[0] : undefined;
      const ofOnly = only ? [`flow: ${only.name}`, ...(only.constraints ?? [])] : [];
      return {
        ...field,
        constraints: [...(field.constraints ?? []), ...urlsOf(scheme), ...ofOnly],
        description: proseOf(api.description, scheme),
        choices: flows.length > 1 ? { label: 'one_of', options: flows } : only?.choices,
      };
    });
}

function urlsOf(holder: JsonObject): string[] {
  return URL_KEYS.flatMap((key) => textsOf(holder[key]).map((url) => `${key}: ${url}`));
}
