import { Parser } from 'htmlparser2';
import { escapeHtml } from '../../core/escape.js';

export type Attributes = Record<string, string>;

/** Lets `edit` change the attributes of each start tag. A tag that it leaves alone keeps its bytes. */
export function editTags(markup: string, edit: (tag: string, attributes: Attributes) => void): string {
  let output = '';
  let copiedTo = 0;
  const parser = new Parser(
    {
      onopentag(name, written, isImplied) {
        const attributes = { ...written };
        edit(name.toLowerCase(), attributes);
        if (isImplied || isSame(attributes, written)) return;
        const end = markup[parser.endIndex - 1] === '/' ? '/>' : '>';
        output += `${markup.slice(copiedTo, parser.startIndex)}<${name}${attributesHtml(attributes)}${end}`;
        copiedTo = parser.endIndex + 1;
      },
    },
    // SVG has names such as `viewBox`.
    { lowerCaseTags: false, lowerCaseAttributeNames: false },
  );
  parser.end(markup);
  return output + markup.slice(copiedTo);
}

function isSame(edited: Attributes, written: Attributes): boolean {
  const names = Object.keys(edited);
  return names.length === Object.keys(written).length && names.every((name) => edited[name] === written[name]);
}

function attributesHtml(attributes: Attributes): string {
  return Object.entries(attributes)
    .map(([name, value]) => (value === '' && name !== 'alt' ? ` ${name}` : ` ${name}="${escapeHtml(value)}"`))
    .join('');
}
