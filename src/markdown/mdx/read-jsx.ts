import type { Expression } from 'acorn';
import type { PageState } from '../page-state.js';
import { countRead, readBraces } from './javascript.js';

export interface JsxTag {
  type: 'start' | 'end';
  /** Empty for a fragment. */
  name: string;
  /** By name as written. `true` is an attribute with no value. */
  attributes: Map<string, string | true | Expression>;
  isSelfClosing: boolean;
  source: string;
}

export interface JsxExpression {
  type: 'expression';
  /** Absent for a comment. */
  expression?: Expression;
  source: string;
}

export type Jsx = JsxTag | JsxExpression;

const TAG_START = /^<(\/?)([a-z][\w$.:-]*|(?=>))/i;
const TAG_END = /^\/?\s*>/;
const ATTRIBUTE = /^([a-z_$][\w$.:-]*)(\s*=\s*)?/i;
/** JSX has no value without quotes, but the HTML that authors paste does. */
const STRING = /^(?:"([^"]*)"|'([^']*)'|((?:[^\s"'<>{}/]|\/(?!>))+))/;
const ENTITY = /&#?\w{1,32};/g;

/** The tag or the expression that `text` starts with. Undefined if it is neither, and so is text. */
export function readJsx(text: string, page: PageState): Jsx | undefined {
  if (text.startsWith('<')) return readTag(text, page);
  // An object cannot be shown, so `{{ name }}` belongs to some template language.
  const braces = text.startsWith('{') && !text.startsWith('{{') ? readBraces(text, page) : undefined;
  return braces && { type: 'expression', expression: braces.expression, source: text.slice(0, braces.length) };
}

function readTag(text: string, page: PageState): JsxTag | undefined {
  const [start, slash, name = ''] = TAG_START.exec(text) ?? [];
  if (!start) return undefined;
  const attributes: JsxTag['attributes'] = new Map();
  let rest = text.slice(start.length).trimStart();
  while (!TAG_END.test(rest)) {
    const length = slash ? 0 : readAttribute(rest, attributes, page);
    if (length === 0) return void countRead(text.length - rest.length, page);
    rest = rest.slice(length).trimStart();
  }
  const source = text.slice(0, text.length - rest.length + rest.indexOf('>') + 1);
  countRead(source.length, page);
  return { type: slash ? 'end' : 'start', name, attributes, isSelfClosing: rest.startsWith('/'), source };
}

/** Adds the attribute that `text` starts with, and returns its length, or 0. */
function readAttribute(text: string, attributes: JsxTag['attributes'], page: PageState): number {
  if (text.startsWith('{...')) return readBraces(text, page, '{...')?.length ?? 0;
  const [head = '', name, equals] = ATTRIBUTE.exec(text) ?? [];
  if (!name) return 0;
  if (!equals) {
    attributes.set(name, true);
    return head.length;
  }
  const value = text.slice(head.length);
  if (value.startsWith('{')) {
    const braces = readBraces(value, page);
    if (braces?.expression) attributes.set(name, braces.expression);
    return braces ? head.length + braces.length : 0;
  }
  const [written, double, single, bare = ''] = STRING.exec(value) ?? [];
  if (!written) return 0;
  attributes.set(name, (double ?? single ?? bare).replace(ENTITY, page.parser.md.utils.unescapeAll));
  return head.length + written.length;
}
