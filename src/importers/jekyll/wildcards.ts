const PIECE = /\[[^\]]+\]|./gsu;

/** Ruby's `fnmatch`, in which `*` also crosses folders. It returns to the last star only, so no pattern is slow. */
export function matchesWildcards(pattern: string, path: string): boolean {
  if (!/[*?[]/.test(pattern)) return pattern === path;
  const pieces = pattern.match(PIECE) ?? [];
  const characters = [...path];
  let [piece, at] = [0, 0];
  let star: { piece: number; at: number } | undefined;
  while (at < characters.length) {
    if (pieces[piece] === '*') star = { piece: ++piece, at };
    else if (accepts(pieces[piece], characters[at] ?? '')) [piece, at] = [piece + 1, at + 1];
    else if (star) [piece, at] = [star.piece, ++star.at];
    else return false;
  }
  return pieces.slice(piece).every((rest) => rest === '*');
}

function accepts(piece: string | undefined, character: string): boolean {
  if (piece === undefined || piece.length < 3) return piece === '?' || piece === character;
  const isNegated = piece[1] === '!' || piece[1] === '^';
  const ranges = [...piece.slice(isNegated ? 2 : 1, -1).matchAll(/(.)(?:-(.))?/gu)];
  return isNegated !== ranges.some(([, first = '', last = first]) => character >= first && character <= last);
}
