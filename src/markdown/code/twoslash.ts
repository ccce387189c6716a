const CUT = /^\s*\/\/ ?---cut(?:-(before|after|start|end))?---\s*$/;
/** A compiler flag, or a pointer that asks for the type above it. A file's name and a note are for readers. */
const DIRECTION = /^\s*\/\/ ?(?:@(?!filename|log|error:|warn|annotate)[a-z]+(?::.*)?|\s*\^(?:\?|\||\^+))\s*$/i;

/** The lines that Twoslash would show: without the set-up that its comments cut away, and without those comments. */
export function cutTwoslash(lines: string[]): string[] {
  let shown: string[] = [];
  let isCut = false;
  for (const line of lines) {
    const cut = CUT.exec(line);
    const kind = cut && (cut[1] ?? 'before');
    if (kind === 'after') break;
    if (kind === 'before') shown = [];
    else if (kind) isCut = kind === 'start';
    else if (!isCut && !DIRECTION.test(line.trimEnd().slice(0, 500))) shown.push(line);
  }
  return shown;
}
