import { parse } from '../../support/markdown.js';

const read = (markdown) => parse(markdown, { dialect: { name: 'starlight', options: {} } });

test.each([
  ['## --watch', 'watch'],
  ['## `--watch` mode?', '--watch-mode'],
  ['## Fire 🔥', 'fire'],
])('%s has the id %s', async (markdown, id) => {
  const { headings, anchors } = await read(markdown);
  expect([headings[0].id, ...anchors]).toContain(id);
});

test('a comment that names a file is the title', async () => {
  const titled = await read('```js title="src/kiln.js"\nfire();\n```');
  expect((await read('```js\n// src/kiln.js\n\nfire();\n```')).html).toBe(titled.html);
});

test.each(['js\n// Fire it.', 'js\n// https://example.org/a.js', 'sh\n# run.sh', 'js title="a"\n// b.js'])(
  'the comment in %j stays',
  async (start) => {
    expect((await read(`\`\`\`${start}\nfire\n\`\`\``)).text).toContain(`${start.split('\n')[1]} fire`);
  },
);

test('an empty fence shows the file that it names', async () => {
  const page = await parse('```js file=<rootDir>/kiln.js#L2-L3\n```\n\n```js file=./gone.js\n```', {
    dialect: { name: 'starlight', options: {} },
    files: { 'kiln.js': 'one\ntwo\nthree\nfour\n' },
  });
  expect([page.text, page.problems]).toEqual(['two three', ['include-missing docs/page.md:4']]);
});

test('Markdoc tags are components', async () => {
  const page = await parse(
    `## Fire {% #hot %}\n\n{% aside type="tip" title="Mind" %}\nThe door.\n{% /aside %}\n\n{% linkcard title="More"\n  href="/more/" /%}\n\n{% code code="a\\nb" lang="js" /%}\n\n{% if $staff %}\nKEPTBACK\n{% /if %}\n\n\`\`\`md {% title="a.mdoc" %}\n{% aside %}\n\`\`\``,
    { file: 'docs/page.mdoc', dialect: { name: 'starlight', options: {} } },
  );
  expect(page.text).toBe('Fire Mind The door. More a b a.mdoc {% aside %}');
  expect(page.html).toMatch(/id="hot".*zp-alert--tip.*href="\/more\/"/s);
  expect([page.problems, page.foreign.map(({ line }) => line)]).toEqual([[], [12]]);
});

describe('in MDX', () => {
  const readMdx = (markdown) => parse(markdown, { file: 'docs/page.mdx', dialect: { name: 'starlight', options: {} } });

  test("a card's title may be HTML", async () => {
    const { html } = await readMdx(`<Card title="<a href='https://example.org/'>Apps</a>">Many.</Card>`);
    expect(html).toMatch(/zp-card__title"><a [^>]*>Apps<\/a>/);
  });

  test.each([
    ['pkg="kiln" dev', 'npm npm i -D kiln pnpm pnpm add -D kiln yarn yarn add -D kiln'],
    [
      `type="run" pkg="fire" args="--hot" pkgManagers={['npm', 'bun']}`,
      'npm npm run fire -- --hot bun bun run fire --hot',
    ],
  ])('<PackageManagers %s /> is a tab for each', async (attributes, text) => {
    const page = await readMdx(
      `import { PackageManagers } from 'starlight-package-managers';\n\n<PackageManagers ${attributes} />`,
    );
    expect([page.text, page.foreign]).toEqual([text, []]);
  });

  test("a project's own picture keeps its caption", async () => {
    const { html } = await readMdx('<Shot src="https://example.org/a.png" caption="The door" />\n\nAfter.');
    expect(html).toMatch(/<figure><img [^>]*><figcaption>The door<\/figcaption><\/figure>\s*<p>After/);
  });
});
