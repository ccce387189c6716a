import { hasClass, visitElements, type Element } from '../tree/nodes.js';
import { idText } from '../tree/plain-text.js';

/** `mermaid name {` opens a diagram of any kind inside another. */
const INNER_DIAGRAM = /(?:^|[\s;])mermaid[ \t]/;

/** The keyword that starts each diagram, such as `flowchart`, with no repeats. It is empty if there is none. */
export function diagramKinds(root: Element): string[] {
  const kinds = new Set<string>();
  visitElements(root, (element) => {
    if (element.origin !== 'added' || !hasClass(element, 'zp-diagram')) return;
    const diagram = idText(element);
    kinds.add(keywordOf(diagram));
    if (INNER_DIAGRAM.test(diagram)) kinds.add('mermaid');
  });
  return [...kinds];
}

/** Front matter, `%%{ directives }%%` and `%% comments` may come before the keyword. */
function keywordOf(diagram: string): string {
  let rest = diagram.trimStart();
  if (rest.startsWith('---')) rest = after(rest, /\n[ \t]*---/);
  while (rest.startsWith('%%')) rest = after(rest, rest.startsWith('%%{') ? /\}%%/ : /\n/);
  return /^[a-z][\w-]{0,60}/i.exec(rest)?.[0] ?? '';
}

function after(text: string, end: RegExp): string {
  const match = end.exec(text);
  return match ? text.slice(match.index + match[0].length).trimStart() : '';
}
