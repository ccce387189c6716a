/** The position of the longest prefix that the path starts with, or 0 for the default scope. */
export function scopeOf(prefixes: string[], path: string = globalThis.location?.pathname ?? ''): number {
  // A host may serve `/ko/` as `/ko`.
  const folder = `${decode(path)}/`;
  let best = 0;
  let longest = -1;
  prefixes.map(decode).forEach((prefix, number) => {
    if (prefix.length > longest && folder.startsWith(prefix)) [best, longest] = [number, prefix.length];
  });
  return best;
}

function decode(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}
