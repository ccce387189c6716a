/** Renaming these would change what a highlighter has to do. */
const KEYWORDS = new Set(
  `async await break case catch class const continue declare def default delete elif else export extends false finally
  for from function import instanceof interface let module new null return static switch this throw true try type typeof
  undefined var void while yield`.split(/\s+/),
);

/** Changes every line of fenced code in a way of this copy's own, so that no cache can serve one copy from another. */
export function varyCode(markdown: string, copy: number): string {
  let fence: string | undefined;
  const lines = markdown.split(/\r?\n/).map((line) => {
    const [, marker, info = ''] = /^[\s>]*(`{3,}(?!.*`)|~{3,})(.*)/.exec(line) ?? [];
    if (!fence) fence = marker;
    else if (marker?.startsWith(fence) && !info.trim()) fence = undefined;
    else if (line.trim()) return varyLine(line, copy);
    return line;
  });
  return lines.join('\n');
}

/** Renames the longest name. A line without one gets trailing spaces. */
function varyLine(line: string, copy: number): string {
  const names = [...line.matchAll(/\b[A-Za-z_]\w{2,}/g)].filter(([name]) => !KEYWORDS.has(name));
  const [longest] = names.sort((a, b) => b[0].length - a[0].length);
  if (!longest) return line + ' '.repeat(copy);
  const end = longest.index + longest[0].length;
  return `${line.slice(0, end)}${copy}${line.slice(end)}`;
}
