import { readFileSync } from 'node:fs';
import MarkdownIt from 'markdown-it';
import { quickTokens } from '../../src/markdown/plugins/quick-tokens.js';

test("the tokens are markdown-it's own, field for field", () => {
  const markdown = `${readFileSync('docs/guides/writing.md', 'utf8')}\n\n*a [b **c** ~~d~~](e) *f* ![g *h*](i)*`;
  const quick = new MarkdownIt({ html: true });
  quickTokens.syntax(quick);
  const plain = (tokens) => JSON.parse(JSON.stringify(tokens));
  expect(plain(quick.parse(markdown, {}))).toEqual(plain(new MarkdownIt({ html: true }).parse(markdown, {})));
  expect(quick.render(markdown)).toBe(new MarkdownIt({ html: true }).render(markdown));
});
