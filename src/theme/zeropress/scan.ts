/** `tag` holds what is between the braces. A `{{` with no end is `unclosed` if it was meant as a tag, else `stray`. */
export interface Token {
  kind: 'text' | 'tag' | 'stray' | 'unclosed';
  text: string;
  line: number;
}

// A tag ends at the first brace outside a string, so a search that fails does so near where it began.
const TAG = /\{\{((?:"(?:[^"\\\n]|\\.)*"|[^{}"\\])*)\}\}/y;

/** Cuts a template into text and tags, and drops its comments. */
export function* scan(source: string): Generator<Token> {
  let at = 0;
  let line = 1;
  const take = (kind: Token['kind'], end: number): Token => {
    const token = { kind, text: source.slice(at, end), line };
    line += token.text.split('\n').length - 1;
    at = end;
    return token;
  };

  for (let open = source.indexOf('{{'); open !== -1; open = source.indexOf('{{', at)) {
    // In `a{{{colour}}}` the first brace is text.
    while (source[open + 2] === '{') open++;
    if (open > at) yield take('text', open);
    if (source[open + 2] === '!') {
      const closer = source.startsWith('{{!--', open) ? '--}}' : '}}';
      const close = source.indexOf(closer, open + 3);
      if (close === -1) yield take('unclosed', source.length);
      else take('text', close + closer.length);
      continue;
    }
    TAG.lastIndex = open;
    if (TAG.test(source)) {
      const tag = take('tag', TAG.lastIndex);
      yield { ...tag, text: tag.text.slice(2, -2) };
    } else {
      const startsBlock = /^(?:[#/]|(?:partial|slot|menu):)/.test(source.slice(open + 2, open + 10));
      yield take(startsBlock ? 'unclosed' : 'stray', open + 2);
    }
  }
  if (at < source.length) yield take('text', source.length);
}
