import type { RawGrammar, RawRule } from './raw-grammar.js';

/** Inside a word, `#` starts no comment. */
const COMMENT: RawRule = { name: 'comment.line.number-sign.nginx', match: String.raw`(?<![^\s;{}])#.*` };
const VARIABLE: RawRule = { name: 'variable.other.nginx', match: String.raw`\$(?:\w+|\{\w+\})` };
const ESCAPE: RawRule = { match: String.raw`\\.` };

/** Matches `pattern` only as a whole argument. */
const argument = (pattern: string): string => String.raw`(?<![^\s=])(?:${pattern})(?![^\s;{])`;

const STRINGS: RawRule[] = ['"', "'"].map((quote) => ({
  name: 'string.quoted.nginx',
  begin: String.raw`(?<!\w)${quote}`,
  end: quote,
  patterns: [ESCAPE, VARIABLE],
}));

const ARGUMENTS: RawRule[] = [
  COMMENT,
  ...STRINGS,
  VARIABLE,
  ESCAPE,
  {
    match: String.raw`(?<!\S)(!?~\*?)\s+([^\s"';{]+)`,
    captures: { 1: { name: 'keyword.operator.nginx' }, 2: { name: 'string.regexp.nginx' } },
  },
  { name: 'string.regexp.nginx', match: String.raw`(?<!\S)\^(?!~)[^\s;{]+` },
  { name: 'constant.language.nginx', match: argument('on|off') },
  { name: 'constant.numeric.nginx', match: argument(String.raw`\d+(?:[.:/]\d+)*(?:ms|[kKmMgGshdwy])?`) },
];

/** Every statement is a name and its arguments, up to `;` or `{`, so no list of directives is needed. */
export const NGINX: RawGrammar = {
  name: 'nginx',
  scopeName: 'source.nginx',
  patterns: [
    COMMENT,
    // The `...` of an excerpt is no statement.
    { match: String.raw`\.\.\.` },
    {
      begin: String.raw`([A-Za-z_]\w*)(?![^\s;{(])|(?=[^\s;{}])`,
      beginCaptures: { 1: { name: 'keyword.other.directive.nginx' } },
      end: '[;{}]',
      patterns: ARGUMENTS,
    },
  ],
};
