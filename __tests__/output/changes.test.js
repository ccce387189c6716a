import { selectAll } from 'css-select';
import fc from 'fast-check';
import { DomUtils, parseDocument } from 'htmlparser2';
import { LIMITS } from '../../src/core/limits.js';
import { MarkedHtml } from '../../src/output/changes/marked-html.js';
import { shownElement, shownNodes } from '../../src/output/changes/shown-nodes.js';
import { change } from '../support/change.js';
import { buildProject, CONFIG, page } from '../support/site.js';

const TEXT = 'Put the shelf in first, then close the door and wait until the lamp goes out.\n';
const svg = (width) => `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="4"/>`;

async function review(before, after, options) {
  const site = await change(before, after, options);
  const html = site.project.read('.zeropress/changes.html');
  const select = (selector) => selectAll(selector, parseDocument(html));
  const texts = (selector) => select(selector).map((element) => DomUtils.textContent(element).trim());
  const listed = (kind) => site.report.changes[kind].map(({ title }) => title);
  return { site, html, select, texts, listed, changes: site.report.changes };
}

describe('changes.html', () => {
  test('marks words, cells and lines, and folds the sections that are the same', async () => {
    const text = (speed, heat, call) =>
      `# Kiln\n\n## Load\n\n${TEXT}\n## Fire\n\nOpen the **door ${speed}** now.\n\n| Cone | Heat |\n|-|-|\n| 6 | ${heat} |\n\n` +
      `\`\`\`js\nload();\n${call}(6);\n\`\`\`\n`;
    const { site, texts, changes } = await review(
      { 'docs/a.md': text('slowly', 1222, 'fire'), 'docs/b.md': '# Quince' },
      { 'docs/a.md': text('gently', 1285, 'heat') },
    );
    expect(texts('article del')).toEqual(['slowly', '1222', 'fire']);
    expect(texts('article ins')).toEqual(['gently', '1285', 'heat']);
    expect(texts('.zp-line--added')).toEqual(['heat(6);']);
    expect(texts('details.zp-unchanged summary')).toEqual([expect.stringMatching(/Kiln, Load$/)]);
    expect(texts('main')[0]).not.toContain('Quince');
    expect(changes.file).toBe(site.project.path('.zeropress/changes.html'));
    expect(site.filesWith('changes.html')).toEqual([]);
  });

  test('cuts short what is the same in a long section, list, table or block of code', async () => {
    const text = (word) => {
      const lines = (write) => Array.from({ length: 20 }, (_, index) => write(index === 19 ? word : index)).join('\n');
      const parts = [lines((n) => `P ${n}\n`), lines((n) => `- L ${n}`), `|H|\n|-|\n${lines((n) => `|R ${n}|`)}`];
      return `# A\n\n${parts.join('\n\n')}\n\n~~~\n${lines((n) => `C ${n}`)}\n~~~\n`;
    };
    const { texts } = await review({ 'docs/a.md': text('old') }, { 'docs/a.md': text('new') });
    expect(texts('article ins')).toEqual(['new', 'new', 'new', 'new']);
    expect(texts('section summary, .zp-gap')).toEqual([
      '18 unchanged blocks',
      '13 unchanged items',
      '13 unchanged rows',
      '9 unchanged lines',
    ]);
  });

  test('lists added, moved and removed pages, and a link that follows a move is no change', async () => {
    const { texts, listed } = await review(
      { 'docs/a.md': `# A\n\n${TEXT}`, 'docs/gone.md': '# Gone\n\nMedlar.' },
      { 'docs/a.md': null, 'docs/b.md': `# A\n\n${TEXT}`, 'docs/gone.md': null, 'docs/new.md': '# New\n\nSloe.' },
    );
    expect(['added', 'changed', 'moved', 'removed'].map(listed)).toEqual([['New'], [], ['A'], ['Gone']]);
    expect(texts('nav li').sort()).toEqual(['added New /repo/new', 'moved A /repo/b', 'removed Gone /repo/gone']);
    expect(texts('article').join()).toMatch(/Its text is the same.*Sloe.*Medlar/s);
  });

  test.each([
    ['a picture', '# A\n\n![Plan](plan.svg)'],
    ['a cover', page({ cover: 'plan.svg' }, '# A')],
  ])('shows %s before and after, when only its file has changed', async (_, text) => {
    const { select, listed } = await review(
      { 'docs/a.md': text, 'docs/plan.svg': svg(8) },
      { 'docs/plan.svg': svg(9) },
    );
    const shown = (mark) => atob(select(`${mark} img`)[0].attribs.src.split(',')[1]);
    expect(listed('changed')).toEqual(['A']);
    expect([shown('del'), shown('ins')]).toEqual([svg(8), svg(9)]);
  });

  test('shows the addresses of a link whose words are the same', async () => {
    const link = (host) => `# A\n\nSee [the shop](https://${host}/).`;
    const { texts } = await review({ 'docs/a.md': link('a.example') }, { 'docs/a.md': link('b.example') });
    expect(texts('article :is(del, ins)')).toEqual(['the shop (https://a.example/)', 'the shop (https://b.example/)']);
  });

  test('holds nothing that is kept back, on either side', async () => {
    const draft = (text) => page({ draft: true }, `# Draft\n\n${text}`);
    const { html, listed } = await review(
      { 'docs/d.md': draft('Quince'), 'docs/e.md': '# Withdrawn\n\nMedlar', 'docs/f.md': draft('Sloe') },
      {
        'docs/d.md': draft('Damson'),
        'docs/e.md': page({ draft: true }, '# Withdrawn\n\nMedlar'),
        'docs/f.md': page({ note: 'Bullace' }, '# Out\n\nPear <!-- Rowan -->'),
      },
    );
    expect([listed('added'), listed('removed')]).toEqual([['Out'], ['Withdrawn']]);
    expect(html).not.toMatch(/Quince|Damson|Medlar|Sloe|Bullace|Rowan/);
  });

  test('holds no text of a page that has moved to a place that is kept back', async () => {
    const { html, listed } = await review(
      { [CONFIG]: { exclude: ['staff'] }, 'docs/a.md': `# A\n\nQuince. ${TEXT}`, 'docs/b.md': '# B\n\nMedlar' },
      {
        'docs/a.md': null,
        'docs/_later/plan.md': `# A\n\nQuince. ${TEXT}`,
        'docs/b.md': null,
        'docs/staff/b.md': `# Pay\n\nAll new, but for the medlar.`,
      },
    );
    expect(listed('removed')).toEqual(['A', 'B']);
    expect(html).not.toMatch(/Quince|Medlar/i);
  });

  test('keeps the parts of an added term as its children, which the theme styles', async () => {
    const list = (more) => `# A\n\n<dl><dt>One</dt><dd>1</dd>${more}</dl>`;
    const { texts } = await review({ 'docs/a.md': list('') }, { 'docs/a.md': list('<dt><code>two</code> words</dt>') });
    expect([texts('dt > code > ins'), texts('dt > ins')]).toEqual([['two'], ['words']]);
  });

  test('has no script and nothing that asks a host, even from trusted HTML', async () => {
    const markup =
      '<script>alert(1)</script>\n\n<p onclick="alert(2)" style="background:url(https://a.example/x)">Pear</p>\n\n' +
      '<iframe src="https://a.example/"></iframe>\n\n![Far](https://a.example/p.png)';
    const { select, texts } = await review(
      { [CONFIG]: { markdown: { html: 'trusted' } } },
      { 'docs/a.md': page({ title: '<script>A' }, markup) },
    );
    expect(texts('article')[0]).toMatch(/<script>A.*Pear.*iframe: https:\/\/a.example/s);
    expect(select('script, iframe, link, [onclick], [style], [src], [href]:not([href^="#"])')).toEqual([]);
  });

  test('stays within its limit, and says how many pages it leaves out', async () => {
    const picture = (name) => svg(8).replace('/>', `><!--${name.repeat(2_000_000)}--></svg>`);
    const files = [...'abcdefg'].flatMap((name) => [
      [`docs/${name}.md`, `# ${name}\n\n![](${name}.svg)`],
      [`docs/${name}.svg`, picture(name)],
    ]);
    const site = await change({}, Object.fromEntries(files), { commits: false });
    const html = site.project.read('.zeropress/changes.html');
    expect(Buffer.byteLength(html)).toBeLessThanOrEqual(LIMITS.changesBytes);
    expect(html.slice(0, 200_000)).toContain('1 of these 7 pages are not shown');
  });

  test('read without its insertions it is the earlier text, and without its deletions the later', () => {
    const words = fc.array(fc.constantFrom('fire', 'cool', '<b>the kiln</b>', '<a href="/x">a &lt; b</a>', '窯'), {
      minLength: 1,
      maxLength: 5,
    });
    const block = fc
      .tuple(
        fc.constantFrom('<p>%</p>', '<ul><li>%</li><li>x<p>%</p></li></ul>', '<table><tr><td>%</td></tr></table>'),
        words,
      )
      .map(([frame, chosen]) => frame.replaceAll('%', chosen.join(' ')));
    const blocks = fc.array(block, { minLength: 1, maxLength: 4 }).map((chosen) => chosen.join(''));
    const section = (html) => shownElement('section', {}, shownNodes(html, { addressOf: String, pictureAt() {} }));
    const textWithout = (html, selector) => {
      const document = parseDocument(html);
      selectAll(selector, document).forEach(DomUtils.removeElement);
      return DomUtils.textContent(document);
    };
    const property = fc.property(blocks, blocks, (before, now) => {
      const marked = new MarkedHtml(String).pair({ before: section(before), now: section(now) });
      expect(textWithout(marked, 'ins, small')).toBe(textWithout(before, 'ins'));
      expect(textWithout(marked, 'del, small')).toBe(textWithout(now, 'del'));
    });
    fc.assert(property, { seed: 31, numRuns: 200 });
  });
});

describe('a page has changed when its content has', () => {
  test('through a variable, data or a component, and not through one that it does not show', async () => {
    const { listed, texts } = await review(
      {
        [CONFIG]: { variables: { heat: '1222', unused: 'a' } },
        'docs/.zeropress/components/Cone.njk': 'Cone {{ data.kiln.cone }}',
        'docs/.zeropress/components/Door.njk': 'Shut',
        'docs/.zeropress/components/Lamp.njk': '{{ data.kiln.lamp }}',
        'docs/.zeropress/data/kiln.yml': 'cone: 6\nlamp: red',
        'docs/a.md': '# A\n\n{{ heat }}',
        'docs/b.md': '# B\n\n<Cone />',
        'docs/c.md': '# C\n\n<Door />',
        'docs/d.md': '# D\n\n<Lamp />',
      },
      {
        [CONFIG]: { variables: { heat: '1285', unused: 'b' } },
        'docs/.zeropress/components/Door.njk': 'Open',
        'docs/.zeropress/data/kiln.yml': 'cone: 9\nlamp: red',
      },
    );
    expect(listed('changed')).toEqual(['A', 'B', 'C']);
    expect(texts('article ins')).toEqual(['1285', '9', 'Open']);
  });

  const KILN = { [CONFIG]: { reference: [{ python: '../kiln.py', path: 'api' }] } };

  test('through a docstring, and not through code that only moves its lines', async () => {
    const source = (start, word) => `${start}def fire():\n    """Fires ${word}."""\n`;
    const edited = await review({ ...KILN, 'kiln.py': source('', 'slowly') }, { 'kiln.py': source('', 'gently') });
    expect(edited.texts('article ins')).toContain('gently');
    const shifted = await review({ ...KILN, 'kiln.py': source('', 'it') }, { 'kiln.py': source('import os\n', 'it') });
    expect(shifted.listed('changed')).toEqual([]);
  });

  test('symbols that came, went or got another signature are listed, without the members of a new class', async () => {
    const { changes, texts } = await review(
      { ...KILN, 'kiln.py': 'def fire(cone): """Fires."""\ndef vent(): """Vents."""\n' },
      { 'kiln.py': 'def fire(cone, hours): """Fires."""\nclass Oven:\n  """Hot."""\n  def cool(self): """Cools."""\n' },
    );
    expect(changes.api).toMatchObject({
      added: [{ name: 'kiln.Oven', kind: 'class' }],
      removed: [{ name: 'kiln.vent' }],
      changed: [
        { name: 'kiln.fire', before: expect.stringMatching(/\(cone\)/), url: expect.stringMatching(/#kiln.fire$/) },
      ],
    });
    expect(texts('article:first-of-type ins')).toEqual([', hours']);
  });

  test("an operation has changed when a parameter, a parameter's values or a field of a body has", async () => {
    const object = (properties) => ({ type: 'object', properties });
    const many = Object.fromEntries(Array.from({ length: 60 }, (_, index) => [`glaze${index}`, { type: 'string' }]));
    const operation = (parameters, schema = {}) => ({
      get: { parameters, responses: { 200: { description: 'OK', content: { 'application/json': { schema } } } } },
    });
    const description = (parameters, values, type) => ({
      openapi: '3.1.0',
      info: { title: 'Kilns', version: '1' },
      paths: {
        '/a': operation(parameters),
        '/b': operation([{ name: 'cone', in: 'query', schema: { enum: values } }]),
        '/c': operation([], object({ ...many, door: object({ width: { type } }) })),
        '/d': operation([], { $ref: '#/components/schemas/Pot' }),
        '/same': operation([], object({ size: { type: 'string', description: type } })),
      },
      components: { schemas: { Pot: object({ size: { type } }) } },
    });
    const { changes, texts } = await review(
      {
        [CONFIG]: { reference: [{ openapi: '../api.json', path: 'api' }] },
        'api.json': description([], [4, 6], 'string'),
      },
      { 'api.json': description([{ name: 'limit', in: 'query', schema: { type: 'integer' } }], [4], 'number') },
    );
    expect(changes.api.changed.map(({ name }) => name)).toEqual([
      'GET /a',
      'GET /b',
      'GET /c',
      'GET /d',
      'schemas/Pot',
    ]);
    expect(texts('article:first-of-type .zp-line--added')).toContainEqual(expect.stringContaining('door.width number'));
  });

  test('the end of a long signature is shown, its other parameters are cut short, and no style is imported', async () => {
    const names = Array.from({ length: 150 }, (_, index) => `cone${index}`);
    const source = (last) =>
      `def fire(${names}, ${last}):\n  '''Fires.\n\n  Args:\n${[...names, last].map((name) => `    ${name}: Heat.\n`).join('')}  '''\n`;
    const { texts, html } = await review({ ...KILN, 'kiln.py': source('hours') }, { 'kiln.py': source('days') });
    expect(texts('article:first-of-type :is(del, ins)')).toEqual(['hours', 'days']);
    expect(texts('dl .zp-gap')).toEqual(['146 unchanged entries']);
    expect(html).not.toContain('@import');
  });

  test('a signature that mkdocstrings does not show is compared too, and a shown constructor only once', async () => {
    const source = (list) =>
      `class Oven:\n  "O."\n  def __init__(self, ${list}): pass\n` +
      `class Pot:\n  "P."\n  def __init__(self, ${list}): "Makes."\ndef fire(${list}): "F."\n`;
    const { changes } = await review(
      {
        'mkdocs.yml': 'site_name: Kiln\nplugins: [mkdocstrings]',
        'docs/a.md': '# A\n\n::: kiln.Oven\n\n::: kiln.Pot\n\n::: kiln.fire\n    options: {show_signature: false}\n',
        'kiln/__init__.py': source('a'),
      },
      { 'kiln/__init__.py': source('a, b') },
    );
    expect(changes.api.changed.map(({ name }) => name)).toEqual(['kiln.Oven', 'kiln.Pot.__init__', 'kiln.fire']);
  });

  test('a class has changed when its constructor has, though the page does not show that', async () => {
    const source = (type) => `export class Oven { constructor(cone: ${type}) {} }`;
    const { changes } = await review(
      {
        [CONFIG]: { reference: [{ typescript: '../kiln.ts' }] },
        'docs/a.md': '# A\n\n<Reference name="Oven" members="false" />',
        'kiln.ts': source('string'),
      },
      { 'kiln.ts': source('number') },
    );
    expect(changes.api.changed).toMatchObject([{ name: 'Oven', signature: expect.stringContaining('cone: number') }]);
  });
});

test('a broken link to a generated page is never an old fault, and one beside it is', async () => {
  const site = await change(
    {
      '.gitignore': '_site\ndocs/api/\n',
      'docs/a.md': '# A\n\n[x](api/old.md)\n\n[y](api/keep.md#gone)\n\n[z](typo.md)\n',
      'docs/api/keep.md': '# Keep',
    },
    { 'README.md': 'Hello' },
  );
  expect(site.problems().map((problem) => problem.split(' ')[1])).toEqual(['docs/a.md:3', 'docs/a.md:5']);
});

describe('a preview', () => {
  const previewOf = async (config) => {
    const files = { [CONFIG]: config, 'docs/a.md': page({ redirect_from: '/old' }, '# A') };
    const { project } = await change(files, {}, { commits: false });
    return buildProject(project, { preview: true, siteUrl: 'https://host.example/pr-7' });
  };

  test('is not indexed, says what it is, and points search engines to the real site', async () => {
    const site = await previewOf({ site: { url: 'https://docs.example.org/kiln/' } });
    for (const file of ['a.html', 'old.html'])
      expect(site.attributes(file, 'link[rel=canonical]', 'href')).toEqual(['https://docs.example.org/kiln/a']);
    expect(site.attributes('a.html', 'meta[name=robots]', 'content')[0]).toContain('noindex');
    expect(site.texts('index.html', '.zp-banner--preview strong')).toEqual(['Preview']);
    expect(site.files()).not.toContain('sitemap.xml');
    expect(site.read('robots.txt')).toBe('User-agent: *\nDisallow: /\n');
    expect(site.deadLinks()).toEqual([]);
  });

  test('has no canonical link where the real site is not known', async () => {
    expect((await previewOf({})).select('a.html', 'link[rel=canonical]')).toEqual([]);
  });
});
