import { buildSite, CONFIG } from '../support/site.js';

const PNG = 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';
const linesOf = (text) => text.split(/(?<=\n)/);
const markdown = (text, more) => ({ cell_type: 'markdown', metadata: {}, source: linesOf(text), ...more });
const code = (text, outputs = [], tags = []) => ({
  cell_type: 'code',
  metadata: { tags },
  outputs,
  source: linesOf(text),
});
const printed = (text) => ({ output_type: 'stream', name: 'stdout', text });
const shown = (data, metadata = {}) => ({ output_type: 'display_data', data, metadata });
const notebook = (...cells) => JSON.stringify({ cells, metadata: {}, nbformat: 4 }, null, 1);

describe('a notebook', () => {
  const text = notebook(
    markdown('# Count\n\n![Pasted](attachment:a%20b.png)\n\n```sh\nleft open', {
      attachments: { 'a b.png': { 'image/png': PNG } },
    }),
    code('print("```")', [printed('\u001b[31m10%\r'), printed(['100%\u001b[0m\n', '\n', '# <b>'])]),
    code('plot()', [shown({ 'image/png': PNG, 'text/plain': '<Figure>' }, { 'image/png': { width: 40 } })]),
    code('frame', [
      shown({
        'text/html': '<style>a{}</style><div>\n\n    <table onclick="x"><tr><td>*weft*</table><script>run()</script>',
      }),
    ]),
    code('1 / 0', [{ output_type: 'error', traceback: ['\u001b[0;31mZeroDivisionError\u001b[0m', 'by zero'] }]),
    code('%%bash\nls', [
      shown({ 'text/latex': '$\\displaystyle x^2$' }),
      shown({ 'text/html': '<script>draw()</script>' }),
    ]),
    code('quince = 1', [printed('quince')], ['remove_cell']),
    code('quince = 2', [printed('kept output')], ['remove-input']),
    code('#| output: false\nkept_code', [printed('quince')]),
    code('folded_code', [], ['hide-input']),
    markdown('## The: End\n\n\\begin{eqnarray}\na_1 &=& b_1\n\\end{eqnarray}\n\n[Gone](gone.md)'),
  );
  let site;
  beforeAll(async () => {
    site = await buildSite({
      'docs/index.md':
        '# Home\n\n[Page](count%20(1).ipynb#The:-End) [File](count%20(1).ipynb){download} [Lost](count%20(1).ipynb#x)',
      'docs/count (1).ipynb': text,
    });
  });
  const file = () => site.files().find((path) => /^count.*\.html$/.test(path));

  test('shows its outputs as a terminal and a browser would', () => {
    expect(site.texts(file(), 'pre.zp-output')).toEqual(['100% # <b>', 'ZeroDivisionError by zero', 'kept output']);
    expect(site.texts(file(), '.zp-output td')).toEqual(['*weft*']);
    expect(site.select(file(), 'main math')).toHaveLength(2);
    expect(site.attributes(file(), 'main img', 'width')).toEqual(['1', '40']);
    expect(site.attributes(file(), '.zp-code', 'data-language').slice(0, 6).join()).toBe(
      'sh,python,python,python,python,bash',
    );
    expect(site.read(file())).not.toMatch(/Figure|run\(\)|onclick|base64/);
  });

  test('removes and folds what its tags ask for', () => {
    expect(site.filesWith('quince')).toEqual(['count (1).ipynb']);
    expect(site.texts(file(), 'main details pre')).toEqual(['folded_code']);
    expect(site.texts(file(), '.zp-code')).toContain('kept_code');
  });

  test('is a page to a link, and a file to a download', () => {
    expect(site.links('index.html').Page).toMatch(/^\/repo\/count[^.]*#the-end$/);
    expect(site.links('index.html').File).toMatch(/\.ipynb$/);
    expect(site.attributes(file(), '.zp-facts [download]', 'href')).toEqual([site.links('index.html').File]);
    expect(site.read('count (1).ipynb')).toBe(text);
  });

  test('has only notices, on the lines of its file', () => {
    const lineOf = (part) => text.split('\n').findIndex((line) => line.includes(part)) + 1;
    expect(site.problems()).toEqual([]);
    expect(site.notices()).toEqual([
      `notebook-output docs/count (1).ipynb:${lineOf('%%bash')}`,
      `link-broken docs/count (1).ipynb:${lineOf('gone.md')}`,
      'link-anchor docs/index.md:3',
    ]);
  });
});

describe('as in Jupyter', () => {
  const html = (text, plain = '<Thing>') => shown({ 'text/html': text, 'text/plain': plain });
  const formulas = [
    ['$ a $ and $n$th', 2],
    ['\\\\(a\\\\) and \\\\[b\\\\]', 2],
    ['So \\begin{equation} a \\end{equation} holds', 1],
    ['$\\begin{align}\na &= \\mbox{b}\n\\end{align}$', 1],
    ['Thus $$a\n- b\n=\nc$$.', 1],
    ['`$$` and\n\n  \\begin{aligned}\na \\\\\n+ b\n\\end{aligned}', 1],
    ['- $5 or\n- $6, and \\\\$7 or \\\\$x', 0],
  ];
  let site;
  beforeAll(async () => {
    site = await buildSite({
      ...Object.fromEntries(formulas.map(([text], at) => [`docs/f${at}.ipynb`, notebook(markdown(text))])),
      'docs/cells.ipynb': notebook(
        markdown('<!-- left open'),
        markdown('<center>Middle'),
        markdown('- Item'),
        markdown('    indented'),
        markdown('<div class="alert alert-block alert-danger">Hot</div>\n\n[Far][label]'),
        markdown(
          `[label]: index.md\n\n![A](attachment:a (1).png) ![B][b] ![C](data:image/png;base64,${PNG})\n\n[b]: attachment:b.png`,
          {
            attachments: { 'a (1).png': { 'image/png': PNG }, 'b.png': { 'image/png': PNG } },
          },
        ),
        code('%%time\n# | echo: FALSE # a remark\nquince', [printed('ab\bc')]),
        code('#| code-fold: true\nfolded'),
        code('table = 1\n#| hide'),
      ),
      'docs/outputs.ipynb': notebook(
        code('show()', [
          html('<svg viewBox="0 0 4 2"><linearGradient/></svg><button><svg width="9"></svg></button>'),
          html('<video controls><source src="data:video/mp4;base64,AAAA"></video>'),
          html('<pre style="white-space:pre;color:#000080">Rich</pre>', '\u001b[34mRich'),
          html('<p>Trust the notebook</p><iframe srcdoc="map"></iframe>', '<Map>'),
          html('<style>p { margin: 0 }</style>', '<IPython.core.display.HTML object>'),
          shown({ 'application/vnd.jupyter.widget-view+json': {}, 'text/plain': '  0%|   | 0/9' }),
        ]),
      ),
    });
  });

  test('a formula may be written in any of its ways, and a price is none', () => {
    const counts = formulas.map((_, at) => site.select(`f${at}.html`, 'main math').length);
    expect(counts).toEqual(formulas.map(([, count]) => count));
    expect(site.texts('f6.html', '.zp-content li')).toEqual(['$5 or', '$6, and $7 or $x']);
  });

  test('what a cell leaves open ends with it, and its link labels serve the others', () => {
    expect(site.texts('cells.html', '.zp-content > :is(center, ul, .zp-alert--caution)')).toEqual([
      'Middle',
      'Item',
      'Hot',
    ]);
    expect(site.links('cells.html').Far).toBe('/repo/');
  });

  test('a directive counts only above the code', () => {
    expect(site.texts('cells.html', 'main pre')).toEqual(['indented', 'ac', 'folded', 'table = 1 #| hide']);
    expect(site.texts('cells.html', 'details pre')).toEqual(['folded']);
  });

  test('pasted pictures, drawings and films are files', () => {
    expect(site.attributes('cells.html', 'main img', 'width')).toEqual(['1', '1', '1']);
    const [drawing, film, ...more] = site
      .attributes('outputs.html', 'main [src]', 'src')
      .map((url) => site.read(url.replace('/repo/', '')));
    expect([film, more]).toEqual(['\0\0\0', []]);
    expect(drawing).toMatch(/^<svg viewBox="0 0 4 2" xmlns=.*<linearGradient/);
  });

  test('text stands in for what needs a terminal or a script, and only a real loss is said', () => {
    expect(site.texts('outputs.html', 'pre.zp-output')).toEqual(['Rich', '<Map>']);
    expect(site.notices()).toHaveLength(1);
    expect(site.message('notebook-output')).toMatch('(1 in this notebook');
  });
});

test('one that cannot be a page is a notice and stays a file, and a draft is neither', async () => {
  const good = notebook(code('a = 1'));
  const site = await buildSite({
    'docs/untitled-one.ipynb': `\ufeff${good.replaceAll('\n', '\r\n')}`,
    [CONFIG]: { content_types: { any: { match: ['u*'], schema: { required: ['owner'] } } } },
    'docs/broken.ipynb': '{\n"cells": [],\n}',
    'docs/plot.ipynb': notebook({ cell_type: 'heading', source: 'Weft', metadata: { low: null } }).replace(
      'null',
      'NaN',
    ),
    'docs/old.ipynb': '{"worksheets": []}',
    'docs/pair.md': '# Pair',
    'docs/pair.ipynb': good,
    'docs/saved.html': 'Exported',
    'docs/saved.ipynb': good,
    'docs/_part.ipynb': good,
    'docs/odd.ipynb': '{"cells": [null, {"cell_type": "code", "source": 3, "outputs": [{"data": 1}, 2]}]}',
    'docs/plan.ipynb': notebook({ cell_type: 'raw', source: '---\ndraft: true\n---' }, code('quince')),
  });
  expect(site.problems()).toEqual([]);
  expect(site.notices()).toEqual(
    ['broken.ipynb:3', 'old.ipynb', 'pair.ipynb', 'saved.ipynb'].map((place) => `page-notebook docs/${place}`),
  );
  expect(site.texts('plot.html', '.zp-content p')).toEqual(['Weft']);
  expect(site.files().filter((path) => path.endsWith('.ipynb'))).toHaveLength(8);
  expect([site.read('saved.html'), ...site.texts('untitled-one.html', 'h1')]).toEqual(['Exported', 'Untitled one']);
  expect([...site.filesWith('quince'), ...site.filesWith('_part.html')]).toEqual([]);
});

test('a notebook can be a translation', async () => {
  const site = await buildSite({
    [CONFIG]: { locales: { en: {}, de: {} } },
    'docs/a.ipynb': notebook(markdown('# Warp')),
    'docs/a.de.ipynb': notebook(markdown('# Kette')),
  });
  expect([...site.texts('a.html', 'h1'), ...site.texts('de/a.html', 'h1')]).toEqual(['Warp', 'Kette']);
});

describe('under MkDocs', () => {
  const build = (plugins) =>
    buildSite({
      'mkdocs.yml': `site_name: Loom\nplugins: ${JSON.stringify(plugins)}`,
      'docs/My_Notes.ipynb': notebook(code('print(f"{{ a }} {% b")'), code('quince', [], ['secret'])),
      'docs/more/index.ipynb': notebook(markdown('# More')),
      'docs/skip/a.ipynb': notebook(markdown('# Skipped')),
    });
  const published = (site) => site.files().filter((path) => /^(?:My_|more|skip)/.test(path));

  test("the plugin's addresses are kept, and macros leave the code alone", async () => {
    const site = await build(['macros', { 'mkdocs-jupyter': { include_source: true, ignore: ['skip/*'] } }]);
    expect(published(site)).toEqual([
      'My_Notes.ipynb',
      'My_Notes/My_Notes.ipynb',
      'My_Notes/index.html',
      'more/index.html',
      'more/index.ipynb',
      'skip/a.ipynb',
    ]);
    expect(site.texts('My_Notes/index.html', 'main pre')[0]).toBe('print(f"{{ a }} {% b")');
  });

  test('the file is kept back where the plugin removes cells and does not publish it', async () => {
    const site = await build([{ 'mkdocs-jupyter': { remove_tag_config: { remove_cell_tags: ['secret'] } } }]);
    expect(site.files()).toContain('My_Notes/index.html');
    expect(site.filesWith('quince')).toEqual([]);
  });

  test("a script is a page too, in either of Jupytext's formats", async () => {
    const site = await buildSite({
      'mkdocs.yml': 'site_name: Loom\nplugins: [mkdocs-jupyter]',
      'docs/a.py':
        '# ---\n# jupyter: {}\n# ---\n# %% [markdown]\n# # Percent\n\n# %%\na = 1\n# %% tags=["remove-cell"]\nb = 2',
      'docs/b.py': '# # Light\n#\n# [Gone](gone.md)\n\n# Sets a.\na = 1\n\nb = 2\n\n# +\n# c\n# -\n\n# The end.\n',
    });
    const blocks = (file) => site.texts(file, '.zp-content :is(h1, p, pre)');
    expect(blocks('a/index.html')).toEqual(['Percent', 'a = 1']);
    expect(blocks('b/index.html')).toEqual(['Light', 'Gone', '# Sets a. a = 1 b = 2', '# c', 'The end.']);
    expect([site.problems(), site.notices()[0]]).toEqual([[], 'link-broken docs/b.py:3']);
  });

  test.each(['ipynb', 'mknotebooks'])('%s makes pages too, of all that is not kept back', async (plugin) => {
    expect(published(await build([plugin, { include_exclude_files: { exclude: ['ski', 'm*'] } }]))).toEqual([
      'My_Notes.ipynb',
      'My_Notes/index.html',
      'more/index.html',
      'more/index.ipynb',
    ]);
  });

  test('a notebook is only a file without the plugin', async () => {
    expect(published(await build([]))).toEqual(['My_Notes.ipynb', 'more/index.ipynb', 'skip/a.ipynb']);
  });
});

test('a draft is kept back however its front matter is typed, and where it cannot be a page', async () => {
  const draft = (text = '---\ndraft: true\n---') => notebook(markdown(''), markdown(text), code('quince'));
  const files = {
    'docs/spaced.ipynb': draft('\n--- \r\n# Not yet.\r\ndraft: true\r\n--- '),
    'docs/toml.ipynb': draft('+++\ndraft = true\n+++'),
    'docs/_part.ipynb': draft(),
    'docs/broken.ipynb': draft().slice(0, -1),
    'docs/saved.html': 'Exported',
    'docs/saved.ipynb': draft(),
    'docs/plan.ipynb': draft(),
    'docs/plan.ipynb.bak': draft(),
    'docs/a.md': '# A\n\n[Get it](saved.ipynb)',
  };
  const site = await buildSite(files);
  expect([site.filesWith('quince'), site.problems()]).toEqual([[], ['link-unpublished docs/a.md:3']]);
  expect((await buildSite(files, { drafts: true })).files()).toEqual(
    expect.arrayContaining(['plan.html', 'plan.ipynb']),
  );
});

test('a script whose header calls it a draft is kept back', async () => {
  const site = await buildSite({
    'mkdocs.yml': 'site_name: K\nplugins: [mkdocs-jupyter]',
    'docs/plan.py': '# ---\n# draft: true\n# jupyter:\n#   kernelspec: {}\n# ---\n# %%\nquince = 1\n',
  });
  expect([site.report.ok, site.filesWith('quince')]).toEqual([true, []]);
});
