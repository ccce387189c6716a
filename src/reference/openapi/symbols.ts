// The symbols around the operations: the API itself, its tags and its schemas.
import { isJsonObject } from '../../core/json.js';
import { objectAt, textOf } from '../../source/read-data.js';
import { fieldSections, type ApiSymbol, type Field, type Section, type SymbolKind } from '../symbol.js';
import type { Api } from './api.js';
import { exampleOf, sampleOf } from './examples.js';
import { FieldWriter } from './fields.js';
import { sampleSections, textSections } from './operation-symbol.js';
import type { NamedSchema } from './schema-names.js';
import { schemeFields } from './security.js';
import { serverFields, serversOf } from './servers.js';
import { hasStructure } from './shapes.js';
import type { Tag } from './tags.js';
import { escaped, lineOfText, linkTo, proseOf } from './values.js';

/** A symbol as a line in the list of its parent. */
export function listed(symbol: ApiSymbol): ApiSymbol {
  const sections = symbol.sections.filter((section) => section.kind === 'text').slice(0, 1);
  return { ...symbol, sections, members: [], isListedOnly: true };
}

/** A symbol that only holds others. */
export function holderSymbol({ description }: Api, kind: SymbolKind, name: string, title: string): ApiSymbol {
  const source = description.lineOf(description.root);
  return { name, aliases: [], language: 'openapi', kind, title, signatures: [], sections: [], members: [], source };
}

export function overviewSymbol(api: Api): ApiSymbol {
  const { description, root } = api;
  const info = description.resolve(root.info);
  const title = lineOfText(info.title) ?? 'API';
  const version = description.spellingOf(info, 'version');
  return {
    ...holderSymbol(api, 'api', title, title),
    ...(version !== undefined && { badges: [version.replace(/^(?=\d[\d.]*$)/, 'v')] }),
    sections: [
      ...textSections(proseOf(description, info, 'summary')),
      ...textSections(proseOf(description, info)),
      ...fieldSections('servers', serverFields(api, serversOf(root))),
      ...fieldSections('authentication', schemeFields(api)),
      ...fieldSections('see_also', furtherLinks(api)).map((section): Section => ({ ...section, fold: 'closed' })),
    ],
  };
}

/** The API's other docs, its contact, its licence and its terms, each under its key in the file. */
function furtherLinks({ description, root }: Api): Field[] {
  const info = description.resolve(root.info);
  const [docs, contact, license] = [root.externalDocs, info.contact, info.license].map((value) => objectAt(value));
  const email = textOf(contact?.email);
  const links = {
    externalDocs: [linkOrText(textOf(docs?.url), textOf(docs?.description))],
    contact: [linkOrText(textOf(contact?.url), textOf(contact?.name)), linkOrText(email && `mailto:${email}`, email)],
    license: [linkOrText(textOf(license?.url), textOf(license?.name))],
    termsOfService: [linkOrText(textOf(info.termsOfService), undefined)],
  };
  return Object.entries(links).flatMap(([name, parts]) => {
    const markdown = parts.filter(Boolean).join(', ');
    return markdown === '' ? [] : [{ name, description: { ...description.lineOf(info), markdown } }];
  });
}

function linkOrText(url: string | undefined, label: string | undefined): string {
  const isLink = url !== undefined && /^(?:https?|mailto):/.test(url);
  return isLink ? linkTo(url, label) : escaped([label, url].filter(Boolean).join(' '));
}

export function tagSymbol(api: Api, { name, title, definition }: Tag): ApiSymbol {
  return {
    ...holderSymbol(api, 'tag', `tags/${name}`, title),
    sections: textSections(proseOf(api.description, definition)),
    source: api.description.lineOf(definition),
  };
}

/** A schema's page folds in no other named schema, as each is only a link away. */
export function schemaSymbol(api: Api, { schema, title, name }: NamedSchema): ApiSymbol {
  const merged = api.shapes.of(schema);
  const { description: text, ...body } = new FieldWriter(api, 'both', title, 0).body(merged);
  const isComposite = hasStructure(merged) || isJsonObject(merged.keywords.items);
  const example = isComposite ? exampleOf(api, merged, 'both') : undefined;
  const samples = typeof example === 'object' ? [sampleOf(title, example, 'application/json')] : [];
  return {
    ...holderSymbol(api, 'schema', name, title),
    aliases: [title],
    sections: [...textSections(text), { kind: 'fields', fields: [body] }, ...sampleSections(api, 'examples', samples)],
    source: api.description.lineOf(schema),
    ...(merged.keywords.deprecated === true && { deprecated: {} }),
  };
}
