// The trail lists what the matcher's current path has passed, as pairs of a tag and a value. Backtracking cuts it
// short, so nothing has to be undone. A tag from zero up closes that group; the value is a position unless noted.
export const OPENED = -1;
/** The value is the address to return to. */
export const CALLED = -2;
export const RETURNED = -3;

/** Of the trail and of the matcher's choices. Memory is taken only as it is used. */
export const ROOM = 1 << 21;
const trail = new Int32Array(ROOM);

/** Returns the new length. */
export function extendTrail(used: number, tag: number, value: number): number {
  trail[used] = tag;
  trail[used + 1] = value;
  return used + 2;
}

export function loopTag(address: number): number {
  return -4 - address;
}

/** The start and end of each group, in pairs. A group that took no part is missing or `undefined`. */
export type Groups = (number | undefined)[];

const starts: number[] = [];

export function groupsOnTrail(length: number): Groups {
  const groups: Groups = [0, 0];
  for (let index = 0, depth = 0; index < length; index += 2) {
    const tag = trail[index] as number;
    if (tag === OPENED) starts[depth++] = trail[index + 1] as number;
    if (tag < 0) continue;
    groups[tag * 2] = starts[--depth];
    groups[tag * 2 + 1] = trail[index + 1];
  }
  return groups;
}

export function lastOnTrail(tag: number, length: number): number {
  let index = length - 2;
  while (trail[index] !== tag) index -= 2;
  return trail[index + 1] as number;
}

export function returnAddress(length: number): number {
  for (let index = length - 2, depth = 0; ; index -= 2) {
    if (trail[index] === RETURNED) depth++;
    else if (trail[index] === CALLED && depth-- === 0) return trail[index + 1] as number;
  }
}
