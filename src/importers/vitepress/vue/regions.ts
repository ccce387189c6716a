import MarkdownIt from 'markdown-it';

/** Whole lines of a page. `block` is a `<script>` or a `<style>` that VitePress lifts out of the text. */
export interface Region {
  kind: 'template' | 'code' | 'block';
  text: string;
  /** Counted from 0. */
  line: number;
}

/** With none of our plugins, which would read includes and report problems a second time. */
const plain = new MarkdownIt({ html: true });

/** Splits a page by what Vue does with each part. Joined again, the texts are the page. */
export function regionsOf(markdown: string): Region[] {
  const lines = markdown.split(/(?<=\n)/);
  const tokens: ReturnType<typeof plain.parse> = [];
  plain.block.parse(markdown, plain, {}, tokens);

  const regions: Region[] = [];
  let line = 0;
  const addUpTo = (end: number, kind: Region['kind']): void => {
    if (end > line) regions.push({ kind, text: lines.slice(line, end).join(''), line });
    line = end;
  };
  for (const { type, content, map } of tokens) {
    const isBlock = type === 'html_block' && /^\s*<(?:script|style)[\s>]/.test(content);
    if (!map || !(isBlock || type === 'fence' || type === 'code_block')) continue;
    addUpTo(map[0], 'template');
    addUpTo(map[1], isBlock ? 'block' : 'code');
  }
  addUpTo(lines.length, 'template');
  return regions;
}
