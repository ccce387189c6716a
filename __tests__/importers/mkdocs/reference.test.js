import { readRecipe } from '../../../src/importers/mkdocs/reference/gen-files.js';
import { buildSite } from '../../support/site.js';

const PACKAGE = {
  'src/kiln/__init__.py': '"""Pots."""\nfrom ._oven import Oven\n__all__ = ["Oven"]\n',
  'src/kiln/_oven.py': `class Oven:
    """A box.

    ## Care

    See [safety][] and [mix][kiln.glazes.mix].
    """
    def cool(self, hours):
        """Waits.

        Args:
            hours: How long.
        """
    def warm(self): """Quince."""
`,
  'src/kiln/glazes/__init__.py': 'def mix(): """Stirs."""\n',
  'src/kiln/wheel.py': 'def spin(): """Turns."""\n',
};
const ids = (site, page) => site.attributes(page, '.zp-content [id]', 'id');
const sidebarOf = (site) =>
  site.attributes('index.html', '.zp-sidebar a', 'href').map((href) => href.replace('/repo/', ''));

test('mkdocstrings keeps its ids and options, and autorefs reaches every page', async () => {
  const site = await buildSite({
    ...PACKAGE,
    'mkdocs.yml': `plugins:
  - mkdocstrings:
      handlers:
        python:
          options: {show_root_heading: yes, parameter_headings: true, backlinks: tree}`,
    'docs/index.md':
      '# Home\n\n[a][kiln._oven.Oven.cool], [b][kiln.Oven.cool(hours)], [Hot Days][] at[`d`][kiln.Oven], [`str`][], [c][kiln.Ovn] and [i][j].\n',
    'docs/care.md': '# Guide\n\n## Safety\n\n## Hot days\n',
    'docs/api.md':
      '# API\n\n### ::: kiln.Oven\n    options:\n      {members: [cool], toc_label: Hot}\n\n::: kiln.glazes\n\n    options:\n      show_root_heading: false\n\n::: clay.A\n\n::: clay.B\n\n::: kiln.wheel\n    options: [\n',
  });
  expect(ids(site, 'api/index.html')).toEqual(
    expect.arrayContaining(['kiln.Oven--care', 'kiln.Oven.cool(hours)', 'kiln.glazes']),
  );
  expect(site.attributes('api/index.html', 'h3, h2', 'id')).toEqual(
    expect.arrayContaining(['kiln.Oven', 'kiln.glazes.mix']),
  );
  expect(site.links('index.html')).toEqual({
    a: '/repo/api/#kiln.Oven.cool',
    b: '/repo/api/#kiln.Oven.cool(hours)',
    'Hot Days': '/repo/care/#hot-days',
    d: '/repo/api/#kiln.Oven',
  });
  expect(site.texts('index.html', '.zp-content p')).toEqual(['a, b, Hot Days atd, str, c and [i][j].']);
  expect(site.links('api/index.html')).toMatchObject({ safety: '/repo/care/#safety', mix: '#kiln.glazes.mix' });
  expect(site.problems().sort()).toEqual([
    'foreign-syntax docs/api.md:12',
    'link-symbol docs/index.md:3',
    'reference-options docs/api.md:17',
  ]);
  expect(site.message('foreign-syntax')).toMatch(/"clay".*not in the repository/);
  expect(site.message('syntax-shown')).toContain('option "toc_label" has no effect');
  expect(site.report.diagnostics.some(({ message }) => message.includes('option "backlinks"'))).toBe(true);
  expect([...site.filesWith('Quince'), ...site.filesWith('Turns')]).toEqual([]);
});

test("what a star import brings is shown as the module's own, and what another package has is said", async () => {
  const site = await buildSite({
    ...PACKAGE,
    'src/kiln/tools.py': 'from .wheel import *\nfrom .glazes import mix\nfrom clay import Lump\n',
    'mkdocs.yml': 'plugins: [mkdocstrings]',
    'docs/index.md': '# Home\n\n::: kiln.tools\n\n::: kiln.tools.Lump\n',
  });
  expect(site.attributes('index.html', '.zp-api h2', 'id')).toEqual(['kiln.tools.spin']);
  expect(site.message('foreign-syntax')).toContain('The package "clay" is not in the repository');
});

test('mkautodoc shows what its directives ask for', async () => {
  const site = await buildSite({
    ...PACKAGE,
    'mkdocs.yml': 'markdown_extensions: [mkautodoc]',
    'docs/index.md': '# Home\n\n::: kiln.Oven\n    :members: cool\n\n::: kiln.wheel.spin\n    :docstring:\n',
  });
  expect(site.texts('index.html', '.zp-api-text > p')).toEqual(['Waits.', 'How long.', 'Turns.']);
});

test('api-autonav gives each public module a page, at the end of the nav', async () => {
  const site = await buildSite({
    ...PACKAGE,
    'mkdocs.yml': 'nav: [index.md]\nplugins:\n  - mkdocstrings\n  - api-autonav: {modules: [src/kiln]}',
    'docs/index.md': '# Home\n\n## Safety\n\n[It](reference/kiln/wheel.md#kiln.wheel.spin)\n',
  });
  expect(sidebarOf(site)).toEqual(['', 'reference/kiln/', 'reference/kiln/glazes/', 'reference/kiln/wheel/']);
  expect(site.texts('index.html', '.zp-sidebar a').slice(1)).toEqual(['kiln', 'glazes', 'wheel']);
  expect(site.texts('reference/kiln/wheel/index.html', 'h1')).toEqual(['kiln.wheel']);
  expect(site.problems()).toEqual([]);
});

const recipe = (rules = '', page = 'Path("api", relative.with_suffix(".md"))') => `"""Writes pages."""
top = Path(__file__).resolve().parents[1]
code = top / "src"
SKIPPED = ["wheel"]
for file in sorted(code.rglob("*.py")):  # Each module.
    relative = file.relative_to(code)
    page = ${page}
    names = relative.with_suffix("").parts
    dotted = ".".join(names)
    if names[-1] == "__init__":
        page = page.with_name("index.md")
${rules}
    with mkdocs_gen_files.open(
        page, "w"
    ) as out:
        out.write(f"::: {dotted}")
`;

test('the gen-files recipe gives its pages, without those that it skips', async () => {
  const site = await buildSite({
    ...PACKAGE,
    'mkdocs.yml':
      'nav: [index.md, Code: api/]\nplugins: [mkdocstrings, literate-nav, gen-files: {scripts: [tools/pages.py, tools/other.py]}]',
    'docs/index.md': '# Home\n\n## Safety\n',
    'tools/pages.py': recipe('    elif names[-1].startswith("_") or file.stem in SKIPPED:\n        continue'),
    'tools/other.py': 'open("ran", "w")\n',
  });
  expect(sidebarOf(site)).toEqual(['', 'api/kiln/', 'api/kiln/glazes/']);
  expect(site.filesWith('Turns')).toEqual([]);
  expect(site.report.diagnostics.some(({ message }) => message.includes('script "tools/other.py"'))).toBe(true);
  expect(site.problems()).toEqual([]);
});

test.each([
  [recipe(), { source: 'src', path: 'api', section: 'api' }],
  [recipe('', 'f"api/{dotted}.md"'), { source: 'src', path: 'api', section: 'api', flat: true }],
  [
    recipe('    if any(p.startswith("_") for p in names): continue'),
    expect.objectContaining({ exclude: ['(^|\\.)_'] }),
  ],
  [recipe('    if is_secret(file):\n        continue'), undefined],
  [recipe('    if "api" not in names:\n        continue'), undefined],
  [recipe('', 'place_of(file)'), undefined],
])('a variation of the recipe is understood or refused whole: %#', (script, expected) => {
  expect(readRecipe(script, 'tools/pages.py', '')?.modulePages[0]).toEqual(expected);
});

const SEVERAL = `NAMES = ("kiln", "clay")
with mkdocs_gen_files.open("api/index.md", "w") as out:
    out.write(
        "# All of it\\n\\n"
        "Start at [kiln](kiln/index.md)."
    )
for name in NAMES:
    folder = Path("src") / name
    for file in sorted(folder.rglob("*.py")):
        page = Path("api", file.relative_to("src").with_suffix(".md"))
        if file.stem == "__init__":
            page = page.with_name("index.md")
        with mkdocs_gen_files.open(page, "w") as out:
            out.write(f"::: {dotted}")
with mkdocs_gen_files.open("api/SUMMARY.md", "w") as out:
    out.writelines(nav.build_literate_nav())
with mkdocs_gen_files.open("count.md", "w") as out:
    out.write(f"{len(NAMES)} packages")
`;

test('a gen-files script may loop over several packages, and write pages of its own', async () => {
  const site = await buildSite({
    ...PACKAGE,
    'src/clay/__init__.py': 'def wedge(): ...\n',
    'src/secret/__init__.py': 'def hide(): ...\n',
    'mkdocs.yml': 'nav: [index.md, Code: api/]\nplugins: [mkdocstrings, literate-nav, gen-files: {scripts: [a.py]}]',
    'docs/index.md': '# Home\n\n## Safety\n',
    'a.py': SEVERAL,
  });
  const pages = ['', 'clay/', 'kiln/', 'kiln/_oven/', 'kiln/glazes/', 'kiln/wheel/'];
  expect(sidebarOf(site)).toEqual(['', ...pages.map((page) => `api/${page}`)]);
  expect(site.links('api/index.html')).toEqual({ kiln: '/repo/api/kiln/' });
  expect(site.message('import-read')).toContain('the other files that "a.py" writes');
  expect(site.problems()).toEqual([]);
});

test('a loop over packages that skips some gives no pages', () => {
  const script = SEVERAL.replace('    folder =', '    if name == "clay":\n        continue\n    folder =');
  expect(readRecipe(script, 'a.py', '')).toBeUndefined();
});

const SHOW = 'out.write(f"::: {dotted}")';
const writing = (...lines) => recipe().replace(SHOW, lines.join('\n        '));

test.each([
  [[SHOW], undefined, false],
  [['print("::: " + dotted, file=out)'], undefined, false],
  [['out.write(f"# {names[-1]}\\n")', SHOW], '# {last}\n::: {name}', false],
  [['out.write(f"# {dotted}\\n")', 'if old:', '    out.write("Old.")', SHOW], '# {name}\n::: {name}', true],
  [['if old: out.write("Old.")', SHOW], undefined, true],
  [['if old:', `    ${SHOW}`, 'else:', '    out.write(f"New.\\n::: {dotted}")'], undefined, true],
  [['out.write(intro)', SHOW], undefined, true],
  [['out.writelines(intro)', SHOW], undefined, true],
  [['out.write(f"# {title}\\n")', SHOW], '# {name}\n::: {name}', true],
])('a page that is written by %j has the text %j, and lacks some: %s', (lines, text, losesText) => {
  const found = readRecipe(writing(...lines), 'tools/pages.py', '');
  expect([found.modulePages[0].text, found.losesText]).toEqual([text, losesText]);
});

test.each([[['if is_public(file):', `    ${SHOW}`]], [['if old:', '    out.write("Gone.")', 'else:', `    ${SHOW}`]]])(
  'a script that shows only some modules gives no pages: %j',
  (lines) => expect(readRecipe(writing(...lines), 'tools/pages.py', '')).toBeUndefined(),
);

test('the notice names the text and the files of a loop that only Python could give', async () => {
  const second = '    with mkdocs_gen_files.open(other, "w") as out:\n        out.write("More")\n';
  const site = await buildSite({
    ...PACKAGE,
    'mkdocs.yml': 'plugins: [mkdocstrings, gen-files: {scripts: [tools/pages.py]}]',
    'docs/index.md': '# Home\n\n## Safety\n',
    'tools/pages.py': writing('if old:', '    out.write("Old.")', SHOW) + second,
  });
  expect(site.message('import-read')).toContain(
    'the text that "tools/pages.py" works out, or writes under a condition',
  );
  expect(site.message('import-read')).toContain('the other files that "tools/pages.py" writes');
  expect(site.read('api/kiln/wheel.md')).toMatch(/^# kiln\.wheel\n[^]*Turns/);
});
