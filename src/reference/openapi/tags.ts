import { groupBy } from '../../core/group-by.js';
import { listOf, objectsOf, type JsonObject } from '../../core/json.js';
import { textOf, textsOf } from '../../source/read-data.js';
import type { Api } from './api.js';
import { hiddenTagsOf, type Operation } from './operations.js';
import { lineOfText, sentenceOf } from './values.js';

/** A group of operations. An operation is in its first tag, and is only listed by its others. */
export interface Tag {
  name: string;
  title: string;
  definition: JsonObject;
  operations: Operation[];
  alsoLists: Operation[];
  children: Tag[];
}

/** With fewer operations than this, a file with no tags reads well as one list. */
const FEWEST_TO_GROUP = 12;

/** The tags at the top, in the file's order. Operations with no tag are left over. */
export function readTags(api: Api): Tag[] {
  const tags = new Map<string, Tag>();
  const tagNamed = (name: string, definition: JsonObject = {}): Tag => {
    const title = lineOfText(definition['x-displayName'] ?? definition.summary) ?? name;
    const tag = tags.get(name) ?? { name, title, definition, operations: [], alsoLists: [], children: [] };
    tags.set(name, tag);
    return tag;
  };
  for (const definition of listOf(api.root.tags).map((value) => api.description.resolve(value))) {
    const name = textOf(definition.name);
    if (name !== undefined && !hiddenTagsOf(api.description).has(name)) tagNamed(name, definition);
  }
  for (const operation of api.operations) {
    [...new Set(operation.tags)].forEach((name, index) => {
      tagNamed(name)[index === 0 ? 'operations' : 'alsoLists'].push(operation);
    });
  }
  for (const [name, operations] of groupByPath(api.operations)) {
    const tag = tagNamed(name, { summary: sentenceOf(name) });
    tag.operations = tag.operations.concat(operations);
  }
  const ofHidden = new Set(api.hidden.flatMap((operation) => textsOf(operation.tags)));
  return withoutEmpty(nest(api, tags), ofHidden);
}

/** Operations with no tag are grouped by the first part of the path in which they differ. */
function groupByPath(operations: Operation[]): Map<string, Operation[]> {
  const untagged = operations.filter(({ tags, isIncoming }) => tags.length === 0 && !isIncoming);
  if (untagged.length < FEWEST_TO_GROUP) return new Map();
  const partsOf = ({ path }: Operation): string[] => path.split('/').filter((part) => /^[^{]/.test(part));
  const paths = untagged.map(partsOf);
  const shared = paths[0]?.findIndex((part, index) => paths.some((path) => path[index] !== part)) ?? 0;
  const groups = groupBy(untagged, (operation) => partsOf(operation)[shared] ?? '');
  return new Map([...groups].filter(([name, members]) => name !== '' && members.length < untagged.length));
}

/** Tags nest by the `parent` of 3.2, or by Redoc's `x-tagGroups`. */
function nest(api: Api, tags: Map<string, Tag>): Tag[] {
  const top = new Set(tags.values());
  const parentOf = (tag: Tag | undefined): Tag | undefined => tags.get(textOf(tag?.definition.parent) ?? '');
  for (const tag of tags.values()) {
    // A tag that is far from the top, or in a circle, stays at the top itself.
    const isNearTop = parentOf(parentOf(parentOf(parentOf(tag)))) === undefined;
    if (isNearTop && parentOf(tag)?.children.push(tag)) top.delete(tag);
  }
  const groups = objectsOf(api.root['x-tagGroups']).map((group): Tag => {
    const title = lineOfText(group.name) ?? '';
    const children = textsOf(group.tags).flatMap((name) => {
      const tag = tags.get(name);
      return tag && top.delete(tag) ? [tag] : [];
    });
    return {
      name: tags.has(title) ? `${title} group` : title,
      title,
      definition: {},
      operations: [],
      alsoLists: [],
      children,
    };
  });
  return [...groups, ...top];
}

/** A tag with only a description is a page of text, unless it describes hidden operations. */
function withoutEmpty(tags: Tag[], ofHidden: Set<string>): Tag[] {
  return tags
    .map((tag) => ({ ...tag, children: withoutEmpty(tag.children, ofHidden) }))
    .filter(
      ({ name, definition, operations, alsoLists, children }) =>
        operations.length + alsoLists.length + children.length > 0 ||
        ('description' in definition && !ofHidden.has(name)),
    );
}
