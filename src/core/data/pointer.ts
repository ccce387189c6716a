/** Keys and list positions, from the root of a value. */
export type DataPath = readonly (string | number)[];

export function childPointer(pointer: string, key: string | number): string {
  const escaped = typeof key === 'number' ? key : key.replaceAll('~', '~0').replaceAll('/', '~1');
  return `${pointer}/${escaped}`;
}

export function pointerOf(path: DataPath): string {
  return path.reduce<string>(childPointer, '');
}

export function keysOf(pointer: string): string[] {
  const [, ...keys] = pointer.split('/');
  return keys.map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
}

/** The line of a value, or else of its nearest parent. */
export function lineOf(lines: Record<string, number>, pointer: string): number {
  for (let at = pointer; at !== ''; at = at.slice(0, at.lastIndexOf('/'))) {
    const line = lines[at];
    if (line !== undefined) return line;
  }
  return 1;
}

/** As a message names it: `menus.primary.items[0]`. */
export function nameOfPointer(pointer: string): string {
  return keysOf(pointer)
    .map((key, index) => (index === 0 ? key : /^\d+$/.test(key) ? `[${key}]` : `.${key}`))
    .join('');
}
