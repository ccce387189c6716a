const COMMENT = String.raw`\{#[^]*?#\}`;
const TAG = String.raw`(\{[{%]-?)([^]*?[}%]\})`;
const TAG_OR_BREAK = new RegExp(String.raw`${COMMENT}|${TAG}|\n\s*`, 'g');
/** Enough to see a closing tag. */
const LOOK_BACK = 16;

/**
 * The bundled templates are laid out for their readers, not for browsers. This takes out their indentation and most
 * line breaks. Each break moves into the next Nunjucks tag, where it prints nothing, so an error still names its line.
 */
export function compactTemplate(text: string): string {
  let owedBreaks = 0;
  return text.replace(TAG_OR_BREAK, (match, opener: string | undefined, rest: string, at: number) => {
    if (opener) {
      const tag = opener + '\n'.repeat(owedBreaks) + rest;
      owedBreaks = 0;
      return tag;
    }
    const end = at + match.length;
    const joint = match.startsWith('\n')
      ? jointOf(text.slice(Math.max(0, at - LOOK_BACK), at), text.slice(end, end + 2))
      : '';
    owedBreaks += match.split('\n').length - joint.split('\n').length;
    return joint;
  });
}

/** What stands for the line break between two lines. Elements that follow each other stay apart. */
function jointOf(before: string, after: string): string {
  if (/^(?:<\/|>)/.test(after)) return '';
  if (/<\/\w+>$/.test(before)) return '\n';
  return /(?:>|[%#]\}|^)$/.test(before) || after === '{%' ? '' : ' ';
}
