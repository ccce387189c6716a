import type { ImportDeclaration, Program } from 'acorn';
import type { SourceLine } from '../document.js';
import { LineCounter, lineStart, placeOfLine } from '../lines.js';
import { pageOf, type PageState } from '../page-state.js';
import type { BlockRule } from '../plugin.js';
import { readProgram } from './javascript.js';
import { literalValue } from './literals.js';
import { scopeOf } from './scope.js';

const KEYWORD = /^(?:import|export)[\s{*'"]/;

/** `import` and `export` run to the first blank line at which they are complete. They show nothing. */
export const declarations: BlockRule = (state, line, endLine) => {
  const start = lineStart(state, line);
  if (!KEYWORD.test(state.src.slice(start, start + 7))) return false;
  const page = pageOf(state);
  const readTo = (end: number): ReturnType<typeof readProgram> =>
    readProgram(state.src.slice(start, state.eMarks[end - 1]), page);

  let end = line;
  let program: ReturnType<typeof readProgram> = 'unfinished';
  while (program === 'unfinished' && state.skipEmptyLines(end) < endLine) {
    end = state.skipEmptyLines(end);
    while (end < endLine && !state.isEmpty(end)) end++;
    program = readTo(end);
  }
  // Markdown may follow with no blank line.
  if (!onlyDeclares(program)) program = readTo((end = line + 1));
  if (!onlyDeclares(program)) return false;
  declare(program, state.src.slice(start, state.eMarks[end - 1]), placeOfLine(state, line), page);
  state.line = end;
  return true;
};

function onlyDeclares(program: Program | string): program is Program {
  return typeof program !== 'string' && program.body.every(({ type }) => /Declaration$|^Empty/.test(type));
}

function declare(program: Program, source: string, start: SourceLine, page: PageState): void {
  const { constants } = scopeOf(start.file, page);
  const lines = new LineCounter(source, start);
  for (const statement of program.body) {
    const place = lines.at(statement.start);
    if (statement.type === 'ImportDeclaration') declareImports(statement, place, page);
    const declaration = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
    if (declaration?.type !== 'VariableDeclaration') continue;
    for (const { id, init } of declaration.declarations) {
      if (id.type === 'Identifier') constants.set(id.name, literalValue(init, place, page));
    }
  }
}

function declareImports({ source, specifiers }: ImportDeclaration, place: SourceLine, page: PageState): void {
  for (const specifier of specifiers) {
    let name = specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*';
    if (specifier.type === 'ImportSpecifier' && specifier.imported.type === 'Identifier')
      name = specifier.imported.name;
    scopeOf(place.file, page).imports.set(specifier.local.name, { from: String(source.value), name, place });
  }
}
