import { runCli } from '../../src/cli/main.js';
import { createProject } from '../support/project.js';
import { runFace } from '../support/run-face.js';
import { buildProject } from '../support/site.js';

const create = (project, name) => runFace(project, {}, () => runCli(['new', 'component', name]));

const USES = [
  ['Since', 'Heat <Since v="1.2" beta class="x" /> now', '.zp-badge', 'Since 1.2 Beta'],
  ['Course', '<Course href="https://example.org/">Learn</Course>', 'a[href*=example]', 'Learn'],
  ['relref', '[Start]({{< relref "index.md" >}})', 'a[href="/repo/"]', 'Start'],
  ['warning', '{{% warning %}}\nHot\n{{% /warning %}}', '.zp-alert--warning > :last-child', 'Hot'],
  ['code-block', '```{code-block} html\n<Since v="9" />\n```', 'pre', '<Since v="9" />'],
  ['figure', '{{< figure src="https://example.org/a.png" caption="A kiln" >}}', 'p:has(img)', 'A kiln'],
  ['card', '{{< card link="index.md" title="Kilns" >}}', '.zp-card__title a', 'Kilns'],
  ['callout', '{{< callout type="tip" >}}\nCool\n{{< /callout >}}', '.zp-alert--tip > :last-child', 'Cool'],
  ['step', '<Step title="Load">\n\nShelves\n\n</Step>', 'ol > li > :last-child', 'Shelves'],
  ['py:func', 'Call {py:func}`fire`.', 'p > code', 'fire'],
  [
    'Listing',
    '<Listing file-name="a.rs">\n\nOne\n\n</Listing>\n\n<Listing n="2">\nTwo\n</Listing>',
    '> p:has(strong)',
    'Listing a.rs',
  ],
];

test('each start shows what the pages give, and builds with nothing to say', async () => {
  const project = createProject({ 'docs/index.md': `# Home\n\n${USES.map(([, use]) => use).join('\n\n')}\n` });
  for (const [name] of USES) expect(await create(project, name)).toMatchObject({ status: 0 });
  const site = await buildProject(project);
  expect(site.report.diagnostics).toEqual([]);
  expect(USES.map(([, , selector]) => site.texts('index.html', `.zp-content ${selector}`)[0])).toEqual(
    USES.map(([, , , words]) => words),
  );
});

test('it overwrites nothing, and refuses a name that no page could write', async () => {
  const project = createProject({ 'docs/index.md': '# Home', 'docs/.zeropress/components/my-tag.njk': 'Mine' });
  for (const name of ['MyTag', '../up']) expect((await create(project, name)).status).not.toBe(0);
  expect(project.list('docs/.zeropress')).toEqual(['components/my-tag.njk']);
});
