import { libraryOf, sectionsOf } from './support.js';

/** `fire`, whose docstring starts on line 6. */
async function documented(docstring, parameters = 'a: int = 1, *rest') {
  const indented = docstring.replaceAll('\n', '\n    ');
  const source = `from typing import Iterator\nclass Oven:\n    def cool(self): ...\ndef mix(): ...\ndef fire(${parameters}) -> Iterator[str]:\n    r"""${indented}\n    """\n`;
  return (await libraryOf({ 'kiln.py': source }, 'kiln.py')).find('kiln.fire');
}

const LISTS = [
  ['', 'Burns.'],
  ['parameters', 'a|int|1|One,\nand more.', '*rest|str||Others.'],
  ['returns', '|bool||Whether.'],
  ['raises', '|OSError||If cold.'],
];

test.each([
  [
    'Google',
    'Args:\n    a: One,\n        and more.\n    *rest (str): Others.\n\nReturns:\n    bool: Whether.\n\nRaises:\n    OSError: If cold.',
  ],
  [
    'NumPy',
    'Parameters\n----------\na : int, optional\n    One,\n    and more.\n*rest : str\n    Others.\n\nReturns\n-------\nbool\n    Whether.\n\nRaises\n------\nOSError\n    If cold.',
  ],
  [
    'Sphinx',
    ':param a: One,\n    and more.\n:param str \\*rest: Others.\n:returns: Whether.\n:rtype: bool\n:raises OSError: If cold.',
  ],
])('%s style is told by itself', async (_style, lists) => {
  expect(sectionsOf(await documented(`Burns.\n\n${lists}`))).toEqual([...LISTS]);
});

test.each([
  ['Yields:\n    Each pot: fired\n    or not.', [['yields', '|str||Each pot: fired\nor not.']]],
  ['Examples:\n    >>> fire()  # doctest: +SKIP\n    []', [['examples', '```python\n>>> fire()\n[]\n```']]],
  ['Warning: Hot\n    Mind it.', [['', '> [!WARNING] Hot\n> Mind it.']]],
  ['Usage:\n\n    fire()', [['', 'Usage:\n\n    fire()']]],
  ['```\nArgs:\n    a: `Oven`\n```', [['', '```\nArgs:\n    a: `Oven`\n```']]],
  ['See Also\n--------\nmix : Stirs.', [['see_also', '- [`mix`](api:?kiln.mix): Stirs.']]],
  [
    'Parameters\n----------\nb : pot (optional, default: None)\nc : tuple(int), default (1, 2)\nd : str, optional (default="x")\ne : set (optional)',
    [['parameters', 'b|pot|None|', 'c|tuple(int)|(1, 2)|', 'd|str|"x"|', 'e|set||']],
  ],
  [
    'Burns.\n\nReturns: The pots.',
    [
      ['', 'Burns.'],
      ['returns', '|Iterator[str]||The pots.'],
    ],
  ],
  [':param ~os.Path a:One.', [['parameters', 'a|os.Path|1|One.']]],
  ['.. versionadded:: 2.1', [['since', '2.1']]],
  [
    '[x][1]\n\nArgs:\n    a: See [y][1].\n\n[1]: https://a.example',
    expect.arrayContaining([['parameters', 'a|int|1|See [y][1].\n\n[1]: https://a.example']]),
  ],
])('the sections of %j', async (docstring, expected) => {
  expect(sectionsOf(await documented(`\n${docstring}`))).toEqual(expected);
});

test.each([
  [
    ':func:`mix`, :meth:`~kiln.Oven.cool`, :class:`the oven <Oven>`',
    '[`mix`](api:?kiln.mix), [`cool`](api:?kiln.Oven.cool), [`the oven`](api:?kiln.Oven)',
  ],
  [
    ':func:`kiln.mxi`, :class:`pathlib.Path`, :ref:`a guide <g>`',
    '[`kiln.mxi`](api:kiln.mxi), [`pathlib.Path`](api:?pathlib.Path), a guide',
  ],
  [
    '[it][Oven.cool], [mix][], [x][other.Name], `Oven`, `mix`',
    '[it](api:?kiln.Oven.cool), [mix](api:?kiln.mix), [x][other.Name], [`Oven`](api:?kiln.Oven), `mix`',
  ],
  [
    '`A site <https://a.example>`_, Clay_, :pep:`8`\n\n.. _clay: https://b.example',
    '[A site](<https://a.example>), [Clay](<https://b.example>), [PEP 8](https://peps.python.org/pep-0008/)',
  ],
  [
    'A <name>, a <b>word</b>, `<i>`, __init__ and **kwargs',
    'A \\<name>, a <b>word</b>, `<i>`, \\_\\_init\\_\\_ and \\*\\*kwargs',
  ],
  ['Two :class:`Oven`\\s and ``pot``\\ s', 'Two [`Oven`](api:?kiln.Oven)s and ``pot``s'],
  ['Do so::\n\n    a = `Oven`\n\nDone.', 'Do so:\n```python\na = `Oven`\n```\nDone.'],
  ['.. code-block:: sh\n   :linenos:\n\n   ls', '```sh\nls\n```'],
  ['.. note:: Hold\n   it.', '> [!NOTE]\n> Hold\n> it.'],
  ['.. versionchanged:: 3\n   Faster.', '*Changed in version 3.*\nFaster.'],
  ['Title\n~~~~~\n\nText', '### Title\n\n\nText'],
  ['*****\nTitle\n*****\nText', '# Title\nText'],
  ['-----\nTitle\n-----\nText', '# Title\nText'],
  [':copyright: Us,\n    all.\n:license: MIT', '**Copyright:** Us,\nall.\n\n**License:** MIT'],
  [':fire: Hot', ':fire: Hot'],
  ['Do so::\n\n>>> mix()', 'Do so:\n```python\n>>> mix()\n```'],
  ['Takes 2*n*k or n**2, and $a*b$', 'Takes 2\\*n\\*k or n\\*\\*2, and $a*b$'],
  ['Two **pot**s', 'Two **pot**s'],
  ['At ``a\n* b`` or $c\n- d$', 'At ``a\n    * b`` or $c\n    - d$'],
  ['==  ==\na   b\n==  ==\n1   2\n==  ==', '| a | b |\n| - | - |\n| 1 | 2 |'],
  ['slow\n    Takes :func:`mix`.\n\n    All day.', 'slow\n:   Takes [`mix`](api:?kiln.mix).\n\n    All day.'],
  ['``a`` : int\n  one\n``b``\n  two', '``a`` : int\n:   one\n\n``b``\n:   two'],
  ['A sentence that is long enough to\n    wrap.', 'A sentence that is long enough to\n    wrap.'],
  ['one of:\n  - a\n  - b', 'one of:\n  - a\n  - b'],
  ['[A Long\n  Title](https://a.example)', '[A Long\n  Title](https://a.example)'],
  ['- a\n  b', '- a\n  b'],
  [
    '|Pot|\\ s, |c|, |x|, ``|c|``\n\n.. |pot| replace:: big\n   :class:`Oven`\n.. |c| unicode:: U+A9 .. sign',
    'big [`Oven`](api:?kiln.Oven)s, ©, |x|, ``|c|``',
  ],
  [
    '|ci|_ |me|\n\n.. |ci| image:: https://a.example/b.svg\n   :alt: Tests\n.. _ci: https://a.example\n.. |me| replace:: |me|',
    '[![Tests](https://a.example/b.svg)](<https://a.example>) |me|',
  ],
  ['!!! note\n\n    `Oven` is hot.', '!!! note\n\n    [`Oven`](api:?kiln.Oven) is hot.'],
])('%j as Markdown', async (docstring, markdown) => {
  expect(sectionsOf(await documented(`\n${docstring}`))).toEqual([['', markdown]]);
});

test('each word keeps its line in the file', async () => {
  const text =
    'L6::\n\n    L8\n\nL10\n\n.. note:: L12\n\nL14\n\n>>> L16\n\n.. code:: c\n   :x:\n\n   L21\n\nL23\n\nArgs:\n    a:\n        L27';
  const { sections } = await documented(text);
  const prose = [sections[0].text, sections[1].fields[0].description];
  const found = prose.flatMap(({ line, markdown }) =>
    markdown.split('\n').flatMap((row, index) => (/L\d+/.test(row) ? [[/L\d+/.exec(row)[0], `L${line + index}`]] : [])),
  );
  expect(found).toHaveLength(9);
  expect(found.filter(([written, placed]) => written !== placed)).toEqual([]);
});

test('a deprecation is taken out of the text', async () => {
  const { deprecated, sections } = await documented('Burns.\n\n.. deprecated:: 2.0\n   Use gas.');
  expect([deprecated.advice.markdown, sections.length]).toEqual(['*Since version 2.0.*\nUse gas.', 1]);
});

test('Doc() in an annotation describes its parameter', async () => {
  const symbol = await documented('Burns.', 'a: Annotated[int, Doc("""One.""")] = 1');
  expect(sectionsOf(symbol)[1]).toEqual(['parameters', 'a|int|1|One.']);
});

test('deprecated() in an annotation marks its parameter, and is no part of the type', async () => {
  const symbol = await documented('Burns.', 'a: Annotated[int, Doc("One."), deprecated("Use b."), Gt(0)] = 1');
  expect(sectionsOf(symbol)[1]).toEqual(['parameters', 'a|Annotated[int, Gt(0)]|1|One.\n\nUse b.']);
  expect(symbol.sections[1].fields[0].flags).toEqual(['deprecated']);
});

test('an escaped line break costs a docstring none of its sections', async () => {
  const source = 'def fire(a):\n    """Burns.\\nAll day.\n\n    Args:\n        a: Ends with "\\n" or not.\n    """\n';
  expect(sectionsOf((await libraryOf({ 'kiln.py': source }, 'kiln.py')).find('kiln.fire'))).toEqual([
    ['', 'Burns.\nAll day.'],
    ['parameters', 'a|||Ends with "\\n" or not.'],
  ]);
});
