import { LIMITS } from '../../../src/core/limits.js';
import { libraryOf, membersOf, namesIn, sectionsOf, signaturesOf } from './support.js';

const shownIn = (pages) => {
  const below = (symbol) => (symbol.isListedOnly ? [] : [symbol, ...symbol.members.flatMap(below)]);
  return pages.flatMap(({ subject }) => below(subject));
};
const moduleOf = async (source) => libraryOf({ 'kiln.py': source }, 'kiln.py');

describe('public names', () => {
  const files = {
    'kiln/__init__.py': `from typing import TYPE_CHECKING
from ._oven import *
from .glazes import mix, mix as blend
from . import glazes, _tones as tones
from clay import Clay
if TYPE_CHECKING:
    from ._lazy import Wheel
__all__ = ["Oven", "mix", "Wheel", "Clay", "tones"] + glazes.__all__
__all__ += ["blend"]
`,
    'kiln/_oven.py': 'class Oven:\n    def cool(self): ...\n    def _vent(self): ...\ndef unlisted(): ...\n',
    'kiln/_lazy.py': 'class Wheel: ...\n',
    'kiln/_tones.py': 'def red(): ...\n',
    'kiln/glazes.py': 'import os\nfrom ._oven import Oven\n__all__ = ("mix",)\ndef mix(): """Stirs."""\n',
    'kiln/tools/cut.py': 'from .._oven import Oven\ndef wire(): ...\n',
    'kiln/tests/test_oven.py': 'def test_cool(): ...\n',
    'kiln/test_cones.py': 'def measure(): ...\n',
  };

  test('each symbol is shown once, under its shortest public name', async () => {
    const pages = (await libraryOf(files)).pages();
    expect(pages.map(({ place }) => place)).toEqual([
      'index',
      'glazes',
      'test_cones',
      'tools/index',
      'tools/cut',
      'tones',
    ]);
    const shown = shownIn(pages).filter(({ kind }) => kind !== 'module');
    expect(Object.fromEntries(shown.map(({ name, aliases }) => [name, aliases]))).toEqual({
      'kiln.mix': ['kiln.blend', 'kiln.glazes.mix'],
      'kiln.Wheel': ['kiln._lazy.Wheel'],
      'kiln.Clay': [],
      'kiln.Oven': ['kiln._oven.Oven'],
      'kiln.Oven.cool': ['kiln._oven.Oven.cool'],
      'kiln.test_cones.measure': [],
      'kiln.tools.cut.wire': [],
      'kiln.tones.red': ['kiln._tones.red'],
    });
    expect(pages[1].subject.members).toMatchObject([{ name: 'kiln.mix', isListedOnly: true }]);
  });

  test('a symbol is found by any of its names, and only the files on the way are read', async () => {
    const library = await libraryOf(files);
    expect(library.find('kiln._lazy.Wheel').name).toBe('kiln.Wheel');
    expect(library.read).not.toContain('kiln/tools/cut.py');
    expect(library.find('kiln.Oven.cool').kind).toBe('method');
    expect(library.find('kiln.Oven.heat')).toBeUndefined();
    expect([library.owns('kiln.anything'), library.owns('kilns.Oven')]).toEqual([true, false]);
  });

  test('a function may have the name of its module', async () => {
    const library = await libraryOf({
      'kiln/__init__.py': 'from .fire import fire\n',
      'kiln/fire.py': 'def fire(): ...\nclass Flame: ...\n',
    });
    expect(['kiln.fire', 'kiln.fire.Flame'].map((name) => library.find(name).kind)).toEqual(['function', 'class']);
  });

  test.each([
    ['src/studio/kiln', {}],
    ['lib2/studio/kiln', { paths: ['lib2'] }],
  ])('%s is named with its namespace', async (folder, options) => {
    const library = await libraryOf({ [`${folder}/__init__.py`]: 'def fire(): ...\n' }, folder, options);
    expect(shownIn(library.pages()).map(({ name }) => name)).toEqual(['studio.kiln', 'studio.kiln.fire']);
  });

  test('a long module gives its large classes pages, whose places differ in more than case', async () => {
    const methods = Array.from({ length: 60 }, (_, index) => `    def m${index}(self): ...\n`).join('');
    const { pages } = await libraryOf({
      'kiln/__init__.py': `class Oven:\n${methods}class Index:\n${methods}class Small: ...\n`,
      'kiln/oven.py': 'def fire(): ...\n',
    });
    expect(pages().map(({ place }) => place)).toEqual(['index', 'Index-class', 'Oven-class', 'oven']);
    expect(shownIn(pages()).filter(({ name }) => name === 'kiln.Oven.m0')).toHaveLength(1);
  });
});

describe('signatures', () => {
  test.each([
    [
      'async def f(a, /, b: int = 1, *c: str, d=2, **e) -> None: ...',
      ['async def f(a, /, b: int = 1, *c: str, d=2, **e) -> None'],
    ],
    [
      'def f[T: int, U = str](a: dict[\n  str,  # key\n  T,\n]) -> "list[T]": ...',
      ['def f[T: int, U = str](a: dict[str, T]) -> list[T]'],
    ],
    ['def f(a: Literal["x"], b: Annotated["int", "y"]): ...', ['def f(a: Literal["x"], b: Annotated[int, "y"])']],
    [
      '@overload\ndef f(a: int): ...\n@t.overload\ndef f(a: str): ...\ndef f(a): ...',
      ['def f(a: int)', 'def f(a: str)'],
    ],
    ['class f:\n  def __init__(self, a=1): ...', ['class f(a=1)']],
    ['class A:\n  def __init__(self, a): ...\nclass f(A, metaclass=M): ...', ['class f(A, metaclass=M)', 'f(a)']],
    [
      '@dataclass\nclass f:\n  a: int\n  n: ClassVar[int] = 0\n  b: list = field(default_factory=list)\n  _: KW_ONLY\n  c: int = 1\n  d: int = field(init=False)',
      ['class f(a: int, b: list = list(), *, c: int = 1)'],
    ],
    ['class A:\n  def __init__(self, *args, **kwargs): ...\nclass f(A): ...', ['class f(A)']],
    ['type f[T] = list[T]', ['type f[T] = list[T]']],
    ['try:\n  f: int = 1\nexcept OSError:\n  f = 2', ['f: int = 1']],
    ['def _f(a): ...\nf = _f', ['def f(a)']],
  ])('%j', async (source, expected) => {
    const library = await moduleOf(source);
    const [symbol] = library.pages()[0].subject.members.slice(-1);
    expect([signaturesOf(symbol), library.reported]).toEqual([expected, []]);
  });

  test('names are marked with what they stand for', async () => {
    const library = await moduleOf(`import typing as t
from datetime import date
class Oven:
    date: date
    def list(self, a: t.Any, b: "Oven", c: Unknown) -> list: ...`);
    expect(namesIn(library.find('kiln.Oven.list'))).toEqual(['typing.Any', 'kiln.Oven', 'list']);
    expect(namesIn(library.find('kiln.Oven.date'))).toEqual(['datetime.date']);
  });

  test('a stub gives the types and the source gives the text', async () => {
    const library = await libraryOf({
      'kiln/__init__.py': 'from ._native import cool\ndef fire(cone=6):\n    """Burns."""\n',
      'kiln/__init__.pyi': 'def fire(cone: int = ...) -> None: ...\ndef cool() -> None:\n    """Waits."""\n',
    });
    const [fire, cool] = [library.find('kiln.fire'), library.find('kiln.cool')];
    expect([signaturesOf(fire), sectionsOf(fire), fire.source.file]).toEqual([
      ['def fire(cone: int = 6) -> None'],
      [['', 'Burns.']],
      'kiln/__init__.py',
    ]);
    expect(cool.sections[0].text).toEqual({ file: 'kiln/__init__.pyi', line: 3, markdown: 'Waits.' });
  });

  test('what a stub declares has the text of the source that the module imports', async () => {
    const library = await libraryOf({
      'kiln/__init__.py': 'from ._oven import Oven, fire\nfrom ._wheel import *\nburn = fire\n',
      'kiln/__init__.pyi': `class Oven:
    def cool(self) -> None: ...
@overload
def fire(cone: int = ...) -> None: ...
@overload
def fire(cone: str = ...) -> None: ...
def burn(cone: int = ...) -> None: ...
def spin() -> None: ...`,
      'kiln/_oven.py': 'class Oven:\n    def cool(self): """Waits."""\ndef fire(cone=6): """Burns."""\n',
      'kiln/_wheel.py': 'def spin(): """Turns."""\n',
    });
    const found = ['Oven.cool', 'fire', 'burn', 'spin'].map((name) => library.find(`kiln.${name}`));
    expect(found.map((symbol) => [...signaturesOf(symbol), sectionsOf(symbol)[0][1], symbol.source.file])).toEqual([
      ['def cool() -> None', 'Waits.', 'kiln/_oven.py'],
      ['def fire(cone: int = 6) -> None', 'def fire(cone: str = 6) -> None', 'Burns.', 'kiln/_oven.py'],
      ['def burn(cone: int = 6) -> None', 'Burns.', 'kiln/_oven.py'],
      ['def spin() -> None', 'Turns.', 'kiln/_wheel.py'],
    ]);
  });

  test('a string that is assigned to __doc__ is a docstring', async () => {
    const library = await moduleOf('class Oven:\n    def cool(self): ...\nOven.cool.__doc__ = """Waits."""\n');
    expect(library.find('kiln.Oven.cool').sections[0].text).toEqual({ file: 'kiln.py', line: 3, markdown: 'Waits.' });
  });
});

test('classes have kinds, attributes, properties and inherited members', async () => {
  const { pages } = await moduleOf(`class _Shell:
    def seal(self): """Shuts."""
class Box:
    def open(self): """Opens."""
    def lift(self): """Lifts."""
class Oven(Box, _Shell):
    """Hot.

    Attributes:
        shelves: How many.
        absent: Made at run time.
    """
    #: In kilos.
    weight = 3
    def __init__(self):
        self.shelves = 1
        self.scratch = []
        self.door: str = "left"
        """Its side."""
    @property
    def heat(self) -> float: """Degrees."""
    @heat.setter
    def heat(self, value): ...
    @deprecated("Use \`Box.open\`.")
    @classmethod
    def old(cls): ...
    def lift(self): ...
class Cone(enum.IntEnum):
    SIX = 6
class Crack(ValueError): ...
class Split(Crack): ...`);
  const shown = new Map(shownIn(pages()).map((symbol) => [symbol.name.slice('kiln.'.length), symbol]));
  const oven = shown.get('Oven');
  expect(membersOf(oven)).toEqual(['weight', 'shelves', 'door', 'heat', 'old', 'lift', 'open', 'seal']);
  expect(sectionsOf(oven)).toEqual([
    ['', 'Hot.'],
    ['attributes', 'absent|||Made at run time.'],
  ]);
  const texts = ['weight', 'shelves', 'door', 'heat', 'lift', 'seal'].map(
    (name) => sectionsOf(shown.get(`Oven.${name}`))[0][1],
  );
  expect(texts).toEqual(['In kilos.', 'How many.', 'Its side.', 'Degrees.', 'Lifts.', 'Shuts.']);
  expect(oven.members.at(-2)).toMatchObject({
    name: 'kiln.Box.open',
    isListedOnly: true,
    inheritedFrom: { name: 'kiln.Box' },
  });
  expect(shown.get('Box.open').aliases).toContain('kiln.Oven.open');
  expect(shown.get('Oven.heat')).toMatchObject({ kind: 'property', badges: ['writable'] });
  expect(shown.get('Oven.old').deprecated.advice.markdown).toBe('Use [`Box.open`](api:?kiln.Box.open).');
  expect(['Cone', 'Cone.SIX', 'Split'].map((name) => shown.get(name).kind)).toEqual(['enum', 'member', 'exception']);
});

describe("mkdocstrings' selection", () => {
  const source = `from os import path
class Box:
    def lift(self): """a"""
class Oven(Box):
    def __init__(self): """a"""
    def warm(self): """a"""
    def cool(self): """a"""
    def bare(self): ...
    def _vent(self): """a"""
    zone = 1
    """a"""`;
  test.each([
    [{}, 'zone __init__ cool warm'],
    [{ members_order: 'source', group_by_category: false, merge_init_into_class: true }, 'warm cool zone'],
    [{ filters: ['!^_', '^_v'], show_if_no_docstring: true }, 'zone _vent bare cool warm'],
    [{ filters: ['^c'] }, 'cool'],
    [{ members: ['warm', '_vent', 'lift', 'bare'] }, 'warm _vent bare'],
    [{ members: ['cool'], inherited_members: ['lift'] }, 'cool lift'],
    [{ members: false, inherited_members: true }, 'lift'],
  ])('%j', async (selection, expected) => {
    expect(membersOf((await moduleOf(source)).find('kiln.Oven', { selection })).join(' ')).toBe(expected);
  });

  test('a filter that is no pattern is said, and shows no member', async () => {
    const library = await moduleOf(source);
    expect(library.find('kiln.Oven', { selection: { filters: ['!('] } }).members).toEqual([]);
    expect(library.reported).toMatchObject([{ code: 'reference-options', severity: 'warning' }]);
  });
});

describe('bad input', () => {
  test('a fault is said with its line, and the rest is read', async () => {
    const library = await libraryOf({
      'kiln/__init__.py': 'def fire(): ...\n\nx = = 1\n\ndef cool(): ...\n',
      'kiln/binary.py': 'a\0\0b',
      'kiln/huge.py': '#'.repeat(LIMITS.pythonFileBytes + 1),
    });
    expect(membersOf(library.pages()[0].subject)).toEqual(expect.arrayContaining(['fire', 'cool']));
    expect(library.reported.map(({ severity, file, line }) => [severity, file, line]).sort()).toEqual([
      ['warning', 'kiln/__init__.py', 3],
      ['warning', 'kiln/binary.py', 1],
      ['warning', 'kiln/huge.py', undefined],
    ]);
  });

  test('circles of imports, bases and aliases end', async () => {
    const library = await libraryOf({
      'kiln/__init__.py': 'from .a import *\nfrom .a import ghost\nimport kiln\nX = Y\nY = X\nclass C(X):\n  Me = C\n',
      'kiln/a.py': 'from .b import *\nfrom .b import ghost, B\nclass A(B): ...\n',
      'kiln/b.py': 'from .a import *\nfrom .a import ghost, A\nclass B(A): ...\n',
    });
    expect(shownIn(library.pages()).map(({ name }) => name)).toEqual(
      expect.arrayContaining(['kiln.A', 'kiln.B', 'kiln.C']),
    );
    expect(library.find('kiln', { selection: { members: true, show_submodules: true } }).kind).toBe('module');
  });

  test('a chain of bases past the limit ends', async () => {
    const chain = Array.from({ length: 5000 }, (_, index) => `class C${index + 1}(C${index}): ...\n`).join('');
    expect((await moduleOf(chain)).find('kiln.C5000').kind).toBe('class');
  });

  test('a file as people save it reads as a clean one', async () => {
    const clean = 'def fire(a):\n    """Bürns.\n\n    Args:\n        a: One.\n    """\n';
    const variants = [
      `\ufeff${clean.replaceAll('\n', '\r\n')}`,
      clean.replaceAll('    ', '\t'),
      Buffer.from(`\ufeff${clean}`, 'utf16le'),
    ];
    const expected = (await moduleOf(clean)).pages();
    for (const variant of variants) expect((await moduleOf(variant)).pages()).toEqual(expected);
  });

  test('a folder with no Python is refused', async () => {
    await expect(libraryOf({ 'kiln/a.txt': '' })).rejects.toThrow('is not a Python package');
  });
});

test('a documented class outlives an import of a faster one, and a module may be the face of another package', async () => {
  const files = {
    'src/kiln/__init__.py':
      'class Oven:\n    """Hot."""\ntry:\n    from fast import Oven\nexcept ImportError:\n    pass\n',
    'src/kiln/glazes.py': 'from clay.glazes import *\n',
    'src/clay/__init__.py': '',
    'src/clay/glazes.py': 'def mix(): ...\n',
  };
  const pages = (await libraryOf(files, 'src/kiln')).pages();
  expect(pages.map(({ subject }) => membersOf(subject))).toEqual([['glazes', 'Oven'], ['mix']]);
});
