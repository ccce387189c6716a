import fc from 'fast-check';
import { parseFragment } from 'parse5';
import { bundledLanguages } from 'shiki/langs';
import { LIMITS } from '../../src/core/limits.js';
import { highlightLines } from '../../src/highlight/highlight.js';
import { SAMPLES } from './samples.js';

/** Spans as `[class|text]`. */
async function marked(code, language) {
  const lines = await highlightLines(code, language);
  return lines?.join('\n').replace(/<span class="hljs-([^"]+)">(.*?)<\/span>/g, '[$1|$2]');
}

const textOf = (node) => node.value ?? node.childNodes.map(textOf).join('');

test.each([
  [
    'js',
    'export const a = f(1, null); // c',
    '[keyword|export const] a = [title function_|f]([number|1], [literal|null]); [comment|// c]',
  ],
  ['js', 'x = /a+/g', 'x = [regexp|/a+/g]'],
  ['js', '`a${b}c`', '[string|`a]${b}[string|c`]'],
  ['ts', 'class A { b: string }', '[keyword|class] [title class_|A] { b: [type|string] }'],
  ['json', '{"a": "b"}', '{[attr|&quot;a&quot;]: [string|&quot;b&quot;]}'],
  ['yaml', 'a: true', '[attr|a]: [literal|true]'],
  ['sh', 'echo --save $A', '[built_in|echo] --save [variable|$A]'],
  ['html', '<a b>', '[tag|&lt;][name|a] [attr|b][tag|&gt;]'],
  ['css', 'a.b { color: red }', '[selector-tag|a][selector-class|.b] { [attribute|color]: [literal|red] }'],
  ['diff', '-a\n+b\n c', '[deletion|-a]\n[addition|+b]\n c'],
  ['nginx', 'http {\n  gzip on; # c\n}', '[keyword|http] {\n  [keyword|gzip] [literal|on]; [comment|# c]\n}'],
  ['nginx', 'listen 80\n  ssl;', '[keyword|listen] [number|80]\n  ssl;'],
  ['nginx', 'return 301 /a#b${c};', '[keyword|return] [number|301] /a#b[variable|${c}];'],
  ['nginx', 'location ~* \\.js$ { }', '[keyword|location] ~* [regexp|\\.js$] { }'],
  ['nginx', 'set $a "b;$c";', '[keyword|set] [variable|$a] [string|&quot;b;][variable|$c][string|&quot;];'],
  ['nginx', 'text/html html;\n...\nroot /a;', 'text/html html;\n...\n[keyword|root] /a;'],
  ['requirements', 'a[b]>=1.2 # c', '[title|a][b]&gt;=[number|1.2] [comment|# c]'],
  ['requirements-dev.txt', '-r a.txt', '[keyword|-r] a.txt'],
  ['pwsh-session', 'PS C:\\a> echo "b"\n"c"', '[meta|PS C:\\a&gt;] echo [string|&quot;b&quot;]\n&quot;c&quot;'],
  ['pyproject.toml', 'a = 1', '[attr|a] = [number|1]'],
  ['.github/workflows/ci.yml', 'a: true', '[attr|a]: [literal|true]'],
  ['Dockerfile.dev', 'FROM a', '[keyword|FROM] a'],
  ['notes.txt', 'a', undefined],
  ['md', '# Title', '[section|# Title]'],
])('%s: %s has the classes of highlight.js', async (language, code, expected) => {
  expect(await marked(code, language)).toBe(expected);
});

test('a construct over several lines is closed on each, and white space has no span', async () => {
  expect(await marked('/* a\n\n  \n  b */', 'js')).toBe('[comment|/* a]\n\n  \n  [comment|b */]');
});

test('every language and alias of Shiki is known, in any case, but for those under the GPL', async () => {
  for (const name of Object.keys(bundledLanguages).filter((name) => !['ada', 'gnuplot', 'org'].includes(name))) {
    expect([name, (await highlightLines('a = "b" # 1\n<c>', name.toUpperCase()))?.length]).toEqual([name, 2]);
  }
});

test.each([
  ['golang', 'go'],
  ['patch', 'diff'],
  ['svg', 'xml'],
])('%s is highlighted as %s', async (name, grammar) => {
  const code = '<a b="c">\n+func f() {}';
  expect(await marked(code, name)).toBe(await marked(code, grammar));
  expect(await marked(code, name)).toContain('|');
});

test.each(['', 'text', 'txt', 'plaintext', 'no-such', 'constructor', '__proto__', '../names'])(
  '"%s" is plain',
  async (name) => {
    expect(await highlightLines('const a = 1;', name)).toBeUndefined();
  },
);

test('any text comes back as the same text, in spans that hold only a class', async () => {
  const pieces = fc.constantFrom(
    '<b>',
    '</span>',
    '&amp;',
    '"',
    "'",
    '`',
    '${',
    '/*',
    '#',
    '\n',
    ' ',
    '\t',
    '😀',
    '漢',
    'é',
    '(',
    'if',
    '1',
  );
  const property = fc.asyncProperty(
    fc.array(pieces, { maxLength: 30 }),
    fc.constantFrom(...Object.keys(SAMPLES)),
    async (parts, language) => {
      const code = parts.join('');
      const lines = await highlightLines(code, language);
      expect(lines.map((line) => textOf(parseFragment(line)))).toEqual(code.split('\n'));
      for (const line of lines)
        expect(line.replace(/<span class="hljs-[\w -]+">[^<]+<\/span>/g, '')).not.toMatch(/[<>]/);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test('an embedded language is highlighted without being used first, and injects nothing elsewhere', async () => {
  const page = '```lua\nlocal a\n```\n<p v-if="a + 1">{{ 2 }}</p>';
  const before = await marked(page, 'markdown');
  expect(before).toContain('[keyword|local]');
  await highlightLines(SAMPLES.vue, 'vue');
  expect(await marked(page, 'markdown')).toBe(before);
  expect(before).not.toContain('[number|');
});

describe('limits', () => {
  test('too much code is plain', async () => {
    expect(await highlightLines('é\n'.repeat(LIMITS.highlightBytes / 2), 'js')).toBeUndefined();
  });

  test('an overlong line is plain, and the others are not', async () => {
    const digits = '1'.repeat(LIMITS.highlightLineLength);
    expect(await marked(`<${digits}\n${digits}`, 'json')).toBe(`&lt;${digits}\n[number|${digits}]`);
  });

  test.each([
    ['backtracks', 'cpp', 'a<'.repeat(2400)],
    ['recurses', 'markdown', '['.repeat(4900)],
  ])('a pattern that %s without end is stopped, and the next block is whole', async (_, language, code) => {
    const before = await marked(SAMPLES[language], language);
    expect(await highlightLines(code, language)).toBeUndefined();
    expect(await marked(SAMPLES[language], language)).toBe(before);
  });

  test('a block that runs out of time is plain', async () => {
    const { now } = Date;
    let clock = 0;
    Date.now = () => (clock += LIMITS.highlightMilliseconds / 2);
    try {
      expect(await highlightLines('a\nb\nc\nd', 'js')).toBeUndefined();
    } finally {
      Date.now = now;
    }
  });
});
