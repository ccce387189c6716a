import fc from 'fast-check';
import { parseFragment } from 'parse5';
import { annotate } from '../../src/action/annotations.js';
import { renderSummary } from '../../src/action/summary.js';
import { safeJson } from '../../src/report/log-text.js';
import { printDiagnostics, printFailure, printLine } from '../../src/cli/terminal.js';
import { warning } from '../../src/core/diagnostic.js';
import { createProject } from '../support/project.js';
import { runFace } from '../support/run-face.js';

const PIECES = [
  '::',
  ':',
  'error',
  '#',
  '##[',
  '[',
  ']',
  '\n',
  '\r',
  ' ',
  '\t',
  '\u00a0',
  '\u0085',
  '\u2028',
  '\u202e',
];
const MARKUP = ['\x1b[2J', '\x9b', '%0A', ',', '<b>', '</table>', '&lt;', '`', '|', '\\', 'a'];
const text = fc.array(fc.constantFrom(...PIECES, ...MARKUP), { minLength: 1 }).map((pieces) => pieces.join(''));
const SEEDED = { seed: 1, numRuns: 300 };
const OBEYED = /^\s*::|##\[|(?![\n\t])[\p{Cc}\u202e]/mu;
const project = createProject();

test('nothing that the CLI prints is a command or an escape', async () => {
  const holds = async (message, file) => {
    const { output } = await runFace(project, {}, () => {
      printDiagnostics([warning('code', message, { file }), warning('code', message)]);
      printFailure(message);
      printLine(message);
    });
    expect(output).not.toMatch(OBEYED);
  };
  await fc.assert(fc.asyncProperty(text, text, holds), SEEDED);
});

test('JSON is as inert, and keeps its value', () => {
  const holds = (value) => {
    expect(safeJson([value])).not.toMatch(OBEYED);
    expect(JSON.parse(safeJson([value]))).toEqual([value]);
  };
  fc.assert(fc.property(text, holds), SEEDED);
});

test('an annotation is one command on one line', async () => {
  const holds = async (message, file) => {
    const { stdout } = await runFace(project, {}, () => annotate([warning('code', message, { file, line: 3 })]));
    const [, rest] = /^::warning title=code(?:,file=[^,:]+,line=3)?::(.*)\r?\n$/.exec(stdout);
    expect(rest.replaceAll('%0A', '\n')).not.toMatch(OBEYED);
  };
  await fc.assert(fc.asyncProperty(text, text, holds), SEEDED);
});

test('text adds no element to the summary and ends none of its blocks', () => {
  const shapeOf = (message, file) => {
    const diagnostics = [warning('site-url-unknown', message), warning('code', message, { file })];
    const summary = renderSummary({ ok: false, errors: 1, warnings: 0, diagnostics, siteUrl: file });
    const names = (node) => (node.tagName === 'br' ? [] : [node.tagName ?? [], (node.childNodes ?? []).map(names)]);
    return { lines: summary.split(/[\r\n]/).length, elements: names(parseFragment(summary)).flat(Infinity) };
  };
  const plain = shapeOf('a', 'a');
  const holds = (message, file) => void expect(shapeOf(message, file)).toEqual(plain);
  fc.assert(fc.property(text, text, holds), SEEDED);
});
