import type { Code, Signature } from '../../symbol.js';
import type { Declaration, Parameter } from '../syntax/outline.js';
import type { Context, Linker } from './links.js';

/** Longer than this, a declaration's type parameters have a line each, and its clauses do. */
const LONGEST_LINE = 72;

/** The signatures that callers see: a function's implementation is one only if it has no overloads. */
export function callerSees({ isImplementation, kind }: Declaration, all: Declaration[]): boolean {
  return !isImplementation || !all.some((other) => other.kind === kind && other.parameters && !other.isImplementation);
}

/** A declaration as it was written, under its public name. */
export function signatureOf(declaration: Declaration, name: string, context: Context, linker: Linker): Signature {
  const { kind, keywords, type, parameters, heritage = '', isNameless, isOptional } = declaration;
  const code = (text: string): Code => linker.code(text, context);
  const head = (isNameless ? keywords : `${keywords} ${keyText(name)}`).trim() + (isOptional ? '?' : '');
  const list = (declaration.typeParameters ?? []).map((each) => each.code);
  const isLong = head.length + list.join(', ').length > LONGEST_LINE;
  const lines = list.map((each) => `\n  ${each.replaceAll('\n', '\n  ')},`).join('');
  const start = [head, ...(list.length === 0 ? [] : code(isLong ? `<${lines}\n>` : `<${list.join(', ')}>`))];

  if (parameters) {
    return {
      start: [...start, '('],
      parameters: parameters.map((parameter) => parameterCode(parameter, code)),
      end: [')', ...(type === undefined ? [] : code(`: ${type}`))],
    };
  }
  if (kind === 'type') return { start: [...start, ...(type === undefined ? [] : code(` =${spaced(type)}`))] };
  const isWide = !isLong && head.length + list.join(', ').length + heritage.length > LONGEST_LINE;
  const clauses = isWide ? heritage.replace(/^ | (?=implements )/g, '\n  ') : heritage;
  const written = [...linker.code(clauses, context, true), ...(type === undefined ? [] : code(`:${spaced(type)}`))];
  return { start: [...start, ...written, ...valueCode(declaration, context, linker)] };
}

/** A union that was written with a line for each branch starts on a new line. */
function spaced(type: string): string {
  return /^[|&].*\n/.test(type) ? `\n  ${type}` : ` ${type}`;
}

function valueCode({ kind, value, sameAs }: Declaration, context: Context, linker: Linker): Code {
  if (value !== undefined)
    return /\(…?\)$/.test(value) && kind !== 'member' ? linker.code(` = ${value}`, context, true) : [` = ${value}`];
  const [named] = sameAs === undefined ? [] : linker.code(sameAs, context, true);
  return typeof named === 'object' ? [' = ', named] : [];
}

function parameterCode(parameter: Parameter, code: (text: string) => Code): Code {
  const { name, type, isRest, isOptional, default: value } = parameter;
  return [
    `${isRest ? '...' : ''}${name}${isOptional && value === undefined ? '?' : ''}`,
    ...(type === undefined ? [] : code(`:${spaced(type)}`)),
    ...(value === undefined ? [] : [` = ${value}`]),
  ];
}

/** A property such as `content-type` is written in quotes. */
function keyText(name: string): string {
  return /^(?:[\p{ID_Continue}$]+|\[.*\])$/su.test(name) ? name : `'${name}'`;
}
