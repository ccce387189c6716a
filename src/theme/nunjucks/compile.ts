import { DiagnosticError, error } from '../../core/diagnostic.js';
import { internals } from '../../sandbox/templates/internals.js';
import { compileLocated, LocatingCompiler, LocatingParser } from '../../sandbox/templates/locating.js';

const WHITESPACE = { trimBlocks: true, lstripBlocks: true };

/** The code that `compileLocated` describes. Throws a DiagnosticError for a syntax error. */
export function compileTemplate(text: string, file: string): string {
  const parser = new LocatingParser(internals.lexer.lex(text, WHITESPACE));
  const compiled = compileLocated(text, parser, new LocatingCompiler());
  if ('code' in compiled) return compiled.code;
  const message = `This template has a syntax error: ${compiled.cause}. Correct the tag, or put text that is not Nunjucks between {% raw %} and {% endraw %}.`;
  throw new DiagnosticError(error('theme-syntax', message, { file, line: compiled.line }));
}
