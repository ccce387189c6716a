import jsTokens from 'js-tokens';
import { transform, type Transform } from 'sucrase';
import { extensionOf } from '../core/paths.js';
import { lineAt } from '../core/text.js';
import { messageOf } from '../core/thrown.js';
import { routeConditions } from './conditions.js';
import type { ModuleSource } from './protocol.js';

/** A file as the sandbox's `require` can run it. Every line keeps its number. */
export function compileModule(file: string, text: string): ModuleSource {
  const extension = extensionOf(file);
  if (extension === 'json') return checkJson(text);
  if (!/^[cm]?[jt]sx?$/.test(extension)) return { kind: 'other' };
  const transforms: Transform[] = /^[cm]?ts$/.test(extension) ? ['typescript'] : ['typescript', 'jsx'];
  try {
    // Types go first, with the imports that only they use, so that what is left is JavaScript.
    const options = { disableESTransforms: true, production: true, jsxRuntime: 'automatic' } as const;
    const script = transform(text.replace(/^#!.*/, ''), { ...options, transforms }).code;
    const { code, imports } = rewriteModuleSyntax(routeConditions(script));
    return { kind: 'script', code: transform(code, { ...options, transforms: ['imports'] }).code, imports };
  } catch (thrown) {
    const line = (thrown as { loc?: { line?: number } }).loc?.line;
    return { kind: 'invalid', message: messageOf(thrown).replace(/ \(\d+:\d+\)$/, ''), line };
  }
}

function checkJson(text: string): ModuleSource {
  try {
    JSON.parse(text);
    return { kind: 'json', text };
  } catch (thrown) {
    const offset = Number(/position (\d+)/.exec(messageOf(thrown))?.[1] ?? 0);
    return { kind: 'invalid', message: 'it is not valid JSON', line: lineAt(text, offset) };
  }
}

/** Replaces `import.meta` and `import()`, which only a module may hold, and lists the static imports. */
function rewriteModuleSyntax(script: string): { code: string; imports: string[] } {
  const tokens = [...jsTokens(script)];
  const words = tokens.filter(({ type }) => !/WhiteSpace|Comment|LineTerminator/.test(type));
  // The compiled imports call `require`, so a file's own must have another name.
  const hasOwnRequire = words.some(({ value }, at) => value === 'require' && isDeclaration(words[at - 1]?.value));
  const imports: string[] = [];
  words.forEach((word, at) => {
    const [before, next, afterNext] = [words[at - 1], words[at + 1], words[at + 2]];
    if (word.type !== 'IdentifierName' || before?.value === '.') return;
    if (word.value === 'require' && hasOwnRequire && next?.value !== ':') word.value = '__ownRequire';
    else if (word.value === 'import' && next?.value === '(') word.value = '__import';
    else if (word.value === 'import' && next?.value === '.' && afterNext?.value === 'meta') {
      Object.assign(word, { value: '__importMeta' });
      Object.assign(next, { value: '' });
      Object.assign(afterNext, { value: '' });
    } else if (/^(?:import|from)$/.test(word.value) && next?.type === 'StringLiteral') {
      imports.push(next.value.slice(1, -1));
    }
  });
  return { code: tokens.map(({ value }) => value).join(''), imports };
}

function isDeclaration(word: string | undefined): boolean {
  return word === 'const' || word === 'let' || word === 'var';
}
