/** The kind of a diagram whose kind cannot be told here. A site that has one publishes all of Mermaid. */
export const ANY_KIND = '*';

/** `mermaid name {` opens a diagram inside a diagram. */
const INNER_DIAGRAM = /(?:^|[\s;])mermaid[ \t]/m;
const LONGEST_KEYWORD = 40;

/** The word that opens a Mermaid diagram, such as `flowchart`, after any front matter, directives and comments. */
export function diagramKindOf(source: string): string {
  if (INNER_DIAGRAM.test(source)) return ANY_KIND;
  /** What ends the front matter or the directive that is being passed over. */
  let closing: RegExp | undefined;
  for (const line of source.split('\n').map((text) => text.trim())) {
    if (closing) closing = closing.test(line) ? undefined : closing;
    else if (line === '---') closing = /^---$/;
    else if (line.startsWith('%%{') && !line.includes('}%%')) closing = /\}%%$/;
    else if (line.startsWith('%%{') && !line.endsWith('}%%')) return ANY_KIND;
    else if (line !== '' && !line.startsWith('%%'))
      return /^[\w-]+/.exec(line.slice(0, LONGEST_KEYWORD))?.[0] ?? ANY_KIND;
  }
  return ANY_KIND;
}
