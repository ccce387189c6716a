import { runCli } from '../../src/cli/main.js';
import { createProject } from '../support/project.js';
import { runFace } from '../support/run-face.js';
import { buildProject } from '../support/site.js';

const create = (project, ...names) => runFace(project, {}, () => runCli(['new', 'component', ...names]));

/** The components, a page that uses them, and the words that a selector then finds. */
const USES = [
  ['Since', 'Heat <Since v="1.2" beta class="x" /> now', '.zp-badge', ['Since 1.2 Beta']],
  ['Course', '<Course href="https://example.org/">Learn</Course>', 'a[href*=example]', ['Learn']],
  ['relref', '[Start]({{< relref "uses/start.md" >}})', 'a[href*="uses/start"]', ['Start']],
  ['warning', '{{% warning %}}\nHot\n{{% /warning %}}', '.zp-alert--warning > :last-child', ['Hot']],
  [
    'hint',
    '{% hint style="danger" %}Hot{% endhint %}\n\n{% hint style="odd" %}Cool{% endhint %}',
    '.zp-alert--caution > :last-child, .zp-alert--tip > :last-child',
    ['Hot', 'Cool'],
  ],
  ['code-block', '```{code-block} html\n<Since v="9" />\n```', 'pre', ['<Since v="9" />']],
  ['shell', '```{shell}\n$ fire *a*\n```', 'pre', ['$ fire *a*']],
  ['figure', '{{< figure src="https://example.org/a.png" caption="A kiln" >}}', 'p:has(img)', ['A kiln']],
  ['youtube', '{{< youtube abc >}}', 'a[href$="watch?v=abc"]', ['Watch the video']],
  ['card', '{{< card link="start.md" title="Kilns" subtitle="Hot" >}}', '.zp-card p', ['Kilns', 'Hot']],
  ['step', '<Step title="Load">\n\nShelves\n\n</Step>', 'ol > li > p', ['Load', 'Shelves']],
  [
    'tabs tab',
    '{{< tabs name1="npm" name2="pnpm" >}}\n{{< tab id="a" >}}\nA\n{{< /tab >}}\n{{< tab id="b" >}}\nB\n{{< /tab >}}\n{{< /tabs >}}',
    '.zp-tab__label',
    ['npm', 'pnpm'],
  ],
  [
    'Files Folder File',
    '<Files>\n  <Folder name="src">\n    <File name="a.ts" />\n  </Folder>\n</Files>',
    '.zp-file-tree li li',
    ['a.ts'],
  ],
  ['py:func', 'Call {py:func}`fire` or {py:func}`~kiln.cool`.', 'p > code', ['fire', 'cool']],
  ['toctree contents', '```{contents}\n:depth: 1\n```\n\n```{toctree}\nGo <start>\n```', 'li > a', ['Go']],
  ['literalinclude', '```{literalinclude} a.py\n:lines: 2\n```', 'pre', ['two']],
  [
    'Listing',
    '<Listing file-name="a.rs">\n\nOne\n\n</Listing>\n\n<Listing number="2" caption="On `b`">\nTwo\n</Listing>',
    'p',
    ['File name: a.rs', 'One', 'Two', 'Listing 2. On b'],
  ],
];

test('each start shows what the pages give, and builds with nothing to say', async () => {
  const project = createProject({
    'docs/index.md': '# Home',
    'docs/uses/start.md': '# Start',
    'docs/uses/a.py': 'one\ntwo\n',
    ...Object.fromEntries(USES.map(([, use], index) => [`docs/uses/${index}.md`, `# Use ${index}\n\n${use}\n`])),
  });
  expect(await create(project, ...USES.flatMap(([names]) => names.split(' ')))).toMatchObject({ status: 0 });
  expect(project.read('docs/.zeropress/components/Since.njk')).toContain('Not shown: props.class');
  const site = await buildProject(project);
  expect(site.report.diagnostics).toEqual([]);
  const shown = USES.map(([, , selector], index) => site.texts(`uses/${index}.html`, `.zp-content :is(${selector})`));
  expect(shown).toEqual(USES.map(([, , , words]) => words));
});

test('a component that only docstrings use starts from those', async () => {
  const project = createProject({
    'docs/index.md': '# Home',
    'kiln.py': 'def fire():\n    """Fires."""\n\ndef cool():\n    """Cools.\n\n    /// added | v2\n    ///\n    """\n',
  });
  project.commit();
  await create(project, 'added');
  expect(project.read('docs/.zeropress/components/added.njk')).toMatch(/in kiln\.py[^]*Added \{\{ props\.title/);
});

test('it overwrites nothing, and refuses a name that no page could write', async () => {
  const project = createProject({ 'docs/index.md': '# Home', 'docs/.zeropress/components/my-tag.njk': 'Mine' });
  for (const name of ['MyTag', '../up']) expect((await create(project, name)).status).not.toBe(0);
  expect(project.list('docs/.zeropress')).toEqual(['components/my-tag.njk']);
});
