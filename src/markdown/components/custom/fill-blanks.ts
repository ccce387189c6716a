// Many templates are only text with blanks. Nothing in them runs, so they are spared the trip into the sandbox.
import type { JsonObject, JsonValue } from '../../../core/json.js';
import { LIMITS } from '../../../core/limits.js';
import { memoize } from '../../../core/memoize.js';
import { MARKUP_END, MARKUP_START, VALUE_END, VALUE_START } from '../../../sandbox/templates/protocol.js';
import type { TemplateFile } from '../../../sandbox/templates/runner.js';

/** A variable, and perhaps one of its members. */
interface Blank {
  name: string;
  key?: string;
}

const COMMENT = /\{#(?!-)(?:(?!#\})[^])*(?<!-)#\}/;
const BLANK = /\{\{ *(?:(content|index)|(args)\[(0|[1-9]\d*)\]|(props)(?:\.([A-Za-z_]\w*)|\["([\w-]+)"\])) *\}\}/;
const PIECE = new RegExp(`${COMMENT.source}|${BLANK.source}|(\\{[{%#]|#\\})`, 'g');

/** Splits a template into text and blanks. One that holds anything else has no `pieces`. */
const piecesOf = memoize(({ text }: TemplateFile): { pieces?: (string | Blank)[] } => {
  const pieces: (string | Blank)[] = [];
  let reached = 0;
  for (const match of text.matchAll(PIECE)) {
    const [tag, variable, args, position, props, key, quotedKey, otherTag] = match;
    if (otherTag) return {};
    const name = variable ?? args ?? props;
    pieces.push(text.slice(reached, match.index), name ? { name, key: position ?? key ?? quotedKey } : '');
    reached = match.index + tag.length;
  }
  return { pieces: [...pieces, text.slice(reached)] };
});

/** What the sandbox would write with marked values, or undefined if only it can tell. */
export function fillBlanks(template: TemplateFile, values: JsonObject, markup?: string): string | undefined {
  const { pieces } = piecesOf(template);
  if (!pieces) return undefined;
  let text = '';
  for (const piece of pieces) {
    const printed = typeof piece === 'string' ? piece : print(piece, values, markup);
    if (printed === undefined || (text += printed).length > LIMITS.templateOutput) return undefined;
  }
  return text;
}

function print({ name, key }: Blank, values: JsonObject, markup?: string): string | undefined {
  if (name === 'content' && markup !== undefined) return MARKUP_START + markup + MARKUP_END;
  const value: JsonValue | undefined = key === undefined ? values[name] : (values[name] as JsonObject)[key];
  if (value === undefined || value === null || value === '') return '';
  return typeof value === 'object' || typeof value === 'function' ? undefined : VALUE_START + String(value) + VALUE_END;
}
