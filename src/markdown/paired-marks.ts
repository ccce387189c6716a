import type { Delimiter, MarkdownIt, StateInline } from 'markdown-it';

/** Teaches markdown-it that text between two `marker`s, paired as emphasis is, goes in a `tag` element. */
export function addPairedMark(md: MarkdownIt, marker: string, tag: string): void {
  // Any number will do that no other delimiter has.
  const code = marker.charCodeAt(0) + 0x1000 * marker.length;

  md.inline.ruler.before('emphasis', `${tag}_mark`, (state, silent) => {
    const { src, pos } = state;
    if (silent || !src.startsWith(marker, pos)) return false;
    if (src[pos - 1] === marker[0] || src[pos + marker.length] === marker[0]) return false;
    const { can_open: open, can_close: close } = state.scanDelims(pos, true);
    state.push('text', '', 0).content = marker;
    state.delimiters.push({ marker: code, length: 0, token: state.tokens.length - 1, end: -1, open, close });
    state.pos += marker.length;
    return true;
  });

  function pair({ tokens }: StateInline, delimiters: Delimiter[]): void {
    for (const { marker: found, token, end } of delimiters) {
      const closer = found === code && delimiters[end];
      if (!closer) continue;
      Object.assign(tokens[token] ?? {}, { type: `${tag}_open`, tag, nesting: 1, content: '' });
      Object.assign(tokens[closer.token] ?? {}, { type: `${tag}_close`, tag, nesting: -1, content: '' });
    }
  }

  md.inline.ruler2.before('emphasis', `${tag}_mark`, (state) => {
    pair(state, state.delimiters);
    for (const meta of state.tokens_meta) if (meta?.delimiters) pair(state, meta.delimiters);
  });
}
