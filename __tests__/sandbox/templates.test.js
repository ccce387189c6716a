import { templateRunner } from '../../src/sandbox/templates/runner.js';

const runner = await templateRunner();
const render = (text, options) => runner.render({ file: 'a.njk', text }, options);
const include = (files) => (name) => (name in files ? { file: name, text: files[name] } : undefined);

test.each([
  ['{{ 1 + 2 }} {{ "a" | upper }}', '3 A'],
  ['{{ "no" if not [] }} {{ [] or {} or "empty" }} {{ 0 and 1 }}', 'no empty 0'],
  ['{{ [1, 2, 3, 4][1:-1] | join }} {{ "abc"[::-1] }} {{ "abc"[:2] }} {{ [1, 2][-1] }}', '23 cba ab 2'],
  ['{% for k, v in {"a": 1}.items() %}{{ k }}{{ v }}{% endfor %}{% for k in {"b": 1} %}{{ k }}{% endfor %}', 'a1b'],
  ['{% for n in [1, 2, 3] if n != 2 %}{{ loop.index }}:{{ n }} {% endfor %}', '1:1 2:3 '],
  ['{{ "a.b.c".split(".", 1) | last }} {{ "v1".lstrip("v").upper() }} {{ "{}!".format(True) }}', 'b.c 1 True!'],
  ['{{ [{"a": 1}, {"a": 2}] | selectattr("a", "==", 2) | map(attribute="a") | first }}', '2'],
  ['{% macro m(a, b=2) %}{{ a }}{{ b }}{% endmacro %}{{ m(1) }}{% set c %}x{% endset %}{{ c }}', '12x'],
  ['{{ [1, 2, 3] | select("odd") | join }}', '13'],
  ['{{ range.constructor("return typeof process")() }}', 'undefined'],
])('%s', (text, expected) => expect(render(text)).toEqual({ text: expected }));

test('a template includes, imports and extends others', () => {
  const files = {
    part: '<{{ n }}>',
    macros: '{% macro m() %}M{{ v }}{% endmacro %}',
    base: '[{% block b %}base{% endblock %}]',
    child: '{% extends "base" %}{% block b %}{{ super() }}!{% endblock %}',
  };
  const text =
    '{% for n in [1] %}{% include "part" %}{% endfor %}{% from "macros" import m %}{{ m() }}{% include "child" %}';
  expect(render(text, { include: include(files), values: { v: 1 } })).toEqual({ text: '<1>M1[base!]' });
});

test('data is read only when it is named, and no run changes it for the next', () => {
  const [read, list] = [[], [1, 2]];
  const lazy = { data: { keys: () => ['a', 'b'], get: (key) => (read.push(key), list) } };
  expect(render('{{ data.a.append(3) }}', { lazy })).toHaveProperty('fault');
  expect(render('{{ data.a | join }}', { lazy })).toEqual({ text: '12' });
  expect(read).toEqual(['a', 'a']);
});

test('the host gives functions, filters, and the text of what has no value', () => {
  const options = {
    functions: { f: (args, named, { line }) => `${args}${named.b}@${line}` },
    filters: { twice: ([text]) => text + text },
    printUndefined: (tag) => tag,
    printsPython: true,
  };
  const { text } = render('\n{{ f(1, b=2) | twice }} {{ no.such }} {{ [true, none, "a"] }}', options);
  expect(text).toBe("\n12@212@2 {{ no.such }} [True, None, 'a']");
});

test('each line of the result knows where it comes from', () => {
  const text = 'a\n{% if false %}\nb\n{% endif %}c\n{% include "part" %}\n{{ "x\\ny" }}\nd';
  const result = render(text, { syntax: { tracesLines: true }, include: include({ part: 'p\nq' }) });
  expect(result.text).toBe('a\nc\np\nq\nx\ny\nd');
  expect(result.origins.map(({ file, line }) => `${file[0]}${line}`).join(' ')).toBe('a1 a4 p1 p2 a6 a6 a7');
});

test.each([
  ['\n{{ 1 | nope }}', { kind: 'run', line: 2, cause: 'there is no filter "nope"' }],
  ['\n\n{% if %}', { kind: 'syntax', line: 3 }],
  ['{% include "bad" %}', { kind: 'syntax', file: 'bad', line: 2 }],
  ['{% include "self" %}', { file: 'self', cause: 'templates nest over 16 deep' }],
  ['{% macro m() %}{{ m() }}{% endmacro %}{{ m() }}', { kind: 'limit', cause: 'it calls itself without end' }],
  ['{{ "x".repeat(9000000) }}', { kind: 'limit', cause: 'it writes over 8,000,000 characters' }],
  ['{{ "x".repeat(900000000) | upper }}', { kind: 'limit', cause: 'it needs over 256 MiB of memory' }],
  ['\n{% for a in range(99999) %}{% for b in range(99999) %}{% endfor %}{% endfor %}', { kind: 'limit', line: 2 }],
])('%s is a fault, and the next run is sound', (text, fault) => {
  expect(render(text, { include: include({ bad: '\n{{ ( }}', self: '{% include "self" %}' }) }).fault).toMatchObject(
    fault,
  );
  expect(render('{{ 1 }}')).toEqual({ text: '1' });
});
