// People lay a template out as code, but to Markdown a blank line ends a table, and indentation starts a code block.
import { FenceTracker } from '../../includes/fence-tracker.js';

/** A line of nothing but statements and comments, or a part that Nunjucks does not read. */
const TAG_LINE =
  /\{%-?\s*(raw|verbatim)\s*-?%\}[^]*?\{%-?\s*end\1\s*-?%\}|^[ \t]*((?:\{%(?:(?!%\}).)*%\}[ \t]*|\{#(?:(?!#\})[^])*#\}[ \t]*)+)\n/gm;
const LEADING_STATEMENTS = /^(?:\{%(?:(?!%\}).)*%\}[ \t]*|\{#(?:(?!#\}).)*#\}[ \t]*)*/;
/** Below these lines indentation is syntax: a list item, a callout, a tab, a footnote, a definition, a block's options. */
const OWNS_INDENTED_LINES = /^(?:(?:[-+*:]|(?:\d+|\{\{[^{}]*\}\})[.)])[ \t]|!!!|\?\?\?|===|\[\^|\/\/\/ ?\w)/;

/** The template without the white space that only lays it out. Every line keeps its number. */
export function withoutLayout(template: string): string {
  return withoutTagLines(withoutIndentation(template));
}

function withoutIndentation(template: string): string {
  const fences = new FenceTracker();
  let isInPre = false;
  /** The column of the line that owns those which are indented further, or of the fence that is open. */
  let owner: number | undefined;
  const lines = template.split('\n').map((line) => {
    const column = line.search(/\S/);
    const words = line.trimStart().replace(LEADING_STATEMENTS, '');
    if (words === '') return line;
    const isCode = fences.isOpen || isInPre;
    fences.holds(words);
    if (/<\/?pre[\s>]/.test(words)) isInPre = !words.includes('</pre>');
    if (owner !== undefined && (isCode || column > owner)) return line.slice(Math.min(column, owner));
    owner = fences.isOpen || isInPre || OWNS_INDENTED_LINES.test(words) ? column : undefined;
    return line.slice(column);
  });
  return lines.join('\n');
}

/** The line break after a line of statements moves inside its last tag, and so is not printed. */
function withoutTagLines(template: string): string {
  return template.replace(TAG_LINE, (whole, _raw, tags?: string) =>
    tags === undefined || /\{%-?\s*(?:raw|verbatim)/.test(tags) ? whole : tags.trimEnd().replace(/-?[%#]\}$/, '\n$&'),
  );
}
