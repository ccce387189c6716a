import { parse } from '../../support/markdown.js';

const read = (markdown, options = {}, files) => parse(markdown, { dialect: { name: 'vitepress', options }, files });
const kindsOf = ({ foreign }) => foreign.map(({ kind, line, count }) => `${kind} ${line} x${count}`);
const idsOf = ({ headings, anchors }) => [...headings.map(({ id }) => id), ...anchors];

describe('heading ids', () => {
  test.each([
    ['## build.target', 'build-target'],
    ["## What's new in 2.0?", 'what-s-new-in-2-0'],
    ['## 1. Crème `snake_case`', '_1-creme-snake-case'],
    ['## Fire :tada: <Badge text="beta" />', 'fire'],
    ['## A.b\n\n## A.b\n\n## a b', 'a-b-2'],
  ])('%s has the id %s', async (markdown, id) => {
    expect(idsOf(await read(markdown))).toContain(id);
  });

  test('a chosen id is the only one, and a custom slugify keeps its habits', async () => {
    expect(idsOf(await read('## A.b {#mine}'))).toEqual(['mine']);
    const style = { heading_ids: { keep_case: true, keep_outer_hyphens: true } };
    expect(idsOf(await read('## Why Clay?', style))).toContain('Why-Clay-');
  });
});

describe('Vue', () => {
  test('scripts and styles show nothing, and samples of them stay', async () => {
    const page = await read(
      '<script setup>\nimport X from "./X.vue"\n\nconst a = 1\n</script>\n\nText\n\n<style scoped>\np { color: red }\n</style>\n\n```vue\n<template>{{ a }}</template>\n```\n\n    <p v-if="a">{{ a }}</p>',
    );
    expect(page.text).toBe('Text <template>{{ a }}</template> <p v-if="a">{{ a }}</p>');
    expect([page.problems, page.foreign]).toEqual([[], []]);
  });

  test('known values are text', async () => {
    const page = await read(
      `---\ntitle: <b>*Kiln*</b>\n---\n# {{ $frontmatter.title }}\n\n{{ '{{' }} {{ version }} \`{{ pkg.name }}\` {{ cone }}\n\n\`\`\`sh-vue\nget {{ pkg.name }}\n\`\`\`\n\n<script setup lang="ts">\nimport pkg, { version } from '../package.json'\nconst cone: number = 6\n</script>`,
      {},
      { 'package.json': { name: 'kiln', version: '4.2.0' } },
    );
    expect(page.text).toBe('<b>*Kiln*</b> {{ 4.2.0 kiln 6 get kiln');
    expect(page.filesRead).toEqual(['package.json']);
    expect(page.foreign).toEqual([]);
  });

  test('a module of constants can be imported', async () => {
    const page = await read(
      '<script setup>\nimport { label } from "./meta"\n</script>\n\n{{ label }}',
      {},
      {
        'docs/meta.ts': 'import { version } from "../package.json"\nexport const label: string = `v${version}`',
        'package.json': { version: '4.2' },
      },
    );
    expect(page.text).toBe('v4.2');
  });

  test('a page cannot import a hidden file that git does not track', async () => {
    const markdown = '<script setup>\nimport all from "../.secret.json"\n</script>\n\n{{ all.token }}';
    expect((await read(markdown, {}, { '.secret.json': { token: 'KEPTBACK' } })).html).not.toContain('KEPTBACK');
  });

  test('v-pre keeps braces', async () => {
    const page = await read(
      '<span v-pre><span>{{ a }}</span> {{ b }}</span>\n\n::: v-pre\n{{ c }}\n:::\n\n`{{ d }}` ${{ e }} {{ f }}',
    );
    expect(page.text).toBe('{{ a }} {{ b }} {{ c }} {{ d }} ${{ e }}');
    expect([page.problems, kindsOf(page)]).toEqual([[], ['A Vue expression that needs code 7 x1']]);
  });

  test('what needs code is left out and counted, and later lines keep their numbers', async () => {
    const page = await read(
      '<ul>\n    <li v-for="post in posts">\n        {{ post.title }}\n    </li>\n    <li>Last</li>\n</ul>\n\n<a\n  @click="go"\n  :href="url"\n>Go</a>\n\n[x](a.md)',
    );
    expect(page.text).toBe('Last Go x');
    expect(page.html).not.toContain('<pre');
    expect(kindsOf(page)).toEqual(['A Vue directive that needs code 2 x2']);
    expect(page.holes.map(({ line }) => line)).toEqual([13]);
  });

  test('an element that is switched off is not published', async () => {
    const page = await read(
      '<div v-if="false">\n\nKEPTBACK\n\n```\nKEPTBACK\n```\n\n<div>KEPTBACK</div>\n</div>\n\nShown',
    );
    expect(page.text).toBe('Shown');
  });

  test.each([
    '<div v-if="true"><div>Shown</div><b v-if="false">KEPTBACK</b></div>\n<div v-else>KEPTBACK</div>',
    '<p v-if="false">KEPTBACK</p>\n<p v-else-if="true">Shown</p>\n<p v-else-if="a">KEPTBACK</p>\n<p v-else>KEPTBACK</p>',
    '<p v-if="true"></p>\n<p v-if="false">KEPTBACK</p>\n<p v-else-if="false">KEPTBACK</p>\n<p v-else>Shown</p>',
  ])('only one branch of %j is published', async (text) => expect((await read(text)).text).toBe('Shown'));

  test('imported pictures, imported pages and slots', async () => {
    const page = await read(
      `<script setup>\nimport shelf from '@art/shelf.png'\nimport Tip from './tip.md'\n</script>\n\n<img :src="shelf" :width="8"> <img :src="withBase('/a.png')"> ![](@art/b.png)\n\n<Tip />\n\n<ClientOnly>\n  <template #title>Slot</template>\n</ClientOnly>`,
      { aliases: { '@art': 'art' } },
      { 'docs/tip.md': 'Wear gloves.' },
    );
    const images = page.holes.filter(({ kind }) => kind === 'image').map(({ raw }) => raw);
    expect(images).toEqual(['../art/shelf.png', '/a.png', '../art/b.png']);
    expect([page.text, page.problems, page.foreign]).toEqual(['Wear gloves. Slot', [], []]);
  });

  test('team members become cards', async () => {
    const page = await read(
      `<script setup>\nimport { VPTeamMembers } from 'vitepress/theme'\nconst members = [\n  { name: 'Kiln *bot*', title: 'Fires', links: [{ icon: 'github', link: 'https://example.org/bot' }] },\n]\n</script>\n\n<VPTeamPage>\n  <VPTeamPageTitle>\n    <template #title>Team</template>\n  </VPTeamPageTitle>\n  <VPTeamMembers size="small" :members="members" />\n</VPTeamPage>`,
    );
    expect(page.text).toBe('Team Kiln *bot* Fires GitHub');
    expect(page.html).toContain('href="https://example.org/bot"');
    expect([page.problems, page.foreign]).toEqual([[], []]);
  });

  test.each(['<a ', '{{ ', '<a b="', '` ``', '<!-- ', '<a v-pre>'])('a page of %j ends', async (piece) => {
    expect((await read(`{{ 1 }} ${piece.repeat(5000)}`)).text).toMatch(/^1/);
  });
});

test('tabs of the tabs plugin', async () => {
  const page = await read(':::tabs key:fuel\n== Gas\nOpen.\n== Electric\nClose.\n:::\n\n== Not a tab');
  expect(page.html.match(/zp-tab__label">(\w+)/g)).toEqual(['zp-tab__label">Gas', 'zp-tab__label">Electric']);
  expect(page.html).toMatch(/<\/div><p>== Not a tab<\/p>$/);
  expect(page.problems).toEqual([]);
});

test('attribute lists, in braces or in the marks of the config', async () => {
  expect((await read('Hot {.warm}')).html).toBe('<p class="warm">Hot</p>');
  expect(idsOf(await read('## Glaze %{#coat}%', { attributes: ['%{', '}%'] }))).toEqual(['coat']);
});

test('breaks and line numbers', async () => {
  expect((await read('a\nb', { breaks: true })).html).toContain('<br');
  const numbered = (await read('```js showLineNumbers\na\n```')).html;
  expect((await read('```js\na\n```', { line_numbers: true })).html).toBe(numbered);
  expect((await read('```js:no-line-numbers\na\n```', { line_numbers: true })).html).not.toBe(numbered);
});

test.each([
  ['one closer', ':::'],
  ['a closer each', ':::\n:::'],
])('nested containers end at %s', async (_, closers) => {
  const page = await read(`::: tip\nIn\n::: code-group\n\`\`\`js\na\n\`\`\`\n${closers}\n\nOut\n\n::: info\nNext\n:::`);
  expect(page.html).toMatch(/<\/aside><p>Out<\/p><aside/);
  expect(page.problems).toEqual([]);
});

test('a component that shows a picture keeps it, and utility attributes go quietly', async () => {
  const page = await read('<Zoom src="./a.png" alt="Shelf" />\n\n<p text-center hidden>Text</p>');
  expect(page.html).toMatch(/<img src=".\/a.png" alt="Shelf".*<p hidden>/s);
  expect(page.problems).toEqual([]);
});

test('a block with a cut is for Twoslash, though it does not say so', async () => {
  const page = await parse('```ts\nsetUp()\n// ---cut---\nfire()\n```', {
    dialect: { name: 'vitepress', options: {} },
  });
  expect(page.text).toBe('fire()');
});

test('Markdown may follow an empty component with no blank line', async () => {
  const page = await parse('<Notice a="b" />\n## Fire\n**Hot**', { dialect: { name: 'vitepress', options: {} } });
  expect([page.headings[0].id, page.text, page.foreign.length]).toEqual(['fire', 'Fire Hot', 1]);
});

test('a heading also has the id of its expression as that was typed', async () => {
  const page = await parse('---\ntitle: Kiln\n---\n\n## Use {{ $frontmatter.title }}', {
    dialect: { name: 'vitepress', options: {} },
  });
  expect([page.headings[0].id, ...page.anchors]).toEqual(['use-kiln', 'use-frontmatter-title']);
});
