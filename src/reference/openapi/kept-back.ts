import { isJsonObject, type JsonObject, type JsonValue } from '../../core/json.js';
import { objectAt } from '../../source/read-data.js';
import type { Description } from './description.js';
import type { Operation } from './operations.js';
import { entriesOf, isHidden } from './values.js';

type Container = JsonObject | JsonValue[];

export interface KeptBack {
  /** Whether anything in the description is hidden. */
  hasAny: boolean;
  /** Whether an object is hidden, or is there only for something that is: a schema, say, or a security scheme. */
  has(object: JsonObject): boolean;
}

/** A hidden operation takes along all that no shown operation needs, and all else that is built on that. */
export function findKeptBack(description: Description, shown: Operation[], hidden: JsonObject[]): KeptBack {
  const users = new Map<Container, Container[]>();
  const children = (parent: Container): Container[] => childrenOf(description, parent);
  const everything = reach([description.root], children);
  const marked = [...everything].filter((part) => isJsonObject(part) && isHidden(part));
  if (marked.length === 0) return { hasAny: false, has: () => false };

  const isOpen = (part: Container): boolean => !isJsonObject(part) || !isHidden(part);
  const roots = shown.flatMap(({ definition, parameters }) => [definition, ...parameters]);
  const needed = reach(roots, (parent) => children(parent).filter(isOpen));
  const unneeded = (parts: Container[]): Container[] => parts.filter((part) => !needed.has(part));
  const onlyForHidden = reach([...marked, ...hidden], (parent) => unneeded(children(parent)));
  for (const parent of everything) {
    for (const child of children(parent)) {
      if (users.get(child)?.push(parent) === undefined) users.set(child, [parent]);
    }
  }
  // A hidden property is only left out of its schema, so what is marked does not take its users along.
  const builtOn = reach([...onlyForHidden].filter(isOpen), (child) => unneeded(users.get(child) ?? []).filter(isOpen));
  return { hasAny: true, has: (object) => !isOpen(object) || (builtOn.has(object) && !needed.has(object)) };
}

function childrenOf(description: Description, parent: Container): Container[] {
  const values: (JsonValue | undefined)[] = Object.values(parent);
  if (isJsonObject(parent) && parent.$ref !== undefined) values.push(description.peek(parent.$ref, parent));
  if (isJsonObject(parent) && parent.discriminator !== undefined) {
    const mapping = entriesOf(objectAt(parent.discriminator).mapping);
    values.push(...mapping.map(([, reference]) => description.peek(reference, parent)));
  }
  return values.filter((value) => typeof value === 'object' && value !== null);
}

function reach(starts: Container[], next: (from: Container) => Container[]): Set<Container> {
  const reached = new Set(starts);
  // A set's iterator also visits what is added on the way.
  for (const from of reached) for (const to of next(from)) reached.add(to);
  return reached;
}
