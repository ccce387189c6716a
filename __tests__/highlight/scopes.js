// Each line's scopes as `text scope scope…` entries, from Shiki with Oniguruma and from our tokenizer.
import { createOnigurumaEngine, createShikiPrimitive } from 'shiki';
import { loadLanguage } from '../../src/highlight/language.js';
import { Line } from '../../src/highlight/line.js';
import { Tokenizer } from '../../src/highlight/tokenizer.js';

const engine = await createOnigurumaEngine(import('shiki/wasm'));

/** Shiki highlights an embedded language only if it is loaded, so `embedded` names those that the code holds. */
export async function referenceGrammar(name, embedded = []) {
  const modules = await Promise.all([...embedded, name].map((each) => import(`@shikijs/langs/${each}`)));
  const langs = modules.flatMap((module) => module.default);
  return createShikiPrimitive({ engine, langs, themes: [], warnings: false }).getLanguage(name);
}

export function referenceScopes(code, grammar) {
  let state = null;
  return linesOf(code).map((text) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(text, state);
    state = ruleStack;
    return merge(tokens.map(({ startIndex, endIndex, scopes }) => [text.slice(startIndex, endIndex), scopes]));
  });
}

export function ourScopes(code, name) {
  const tokens = [];
  const tokenizer = new Tokenizer(loadLanguage(name));
  return linesOf(code).map((text) => {
    const line = new Line(text);
    tokenizer.tokenize(line, { token: (...token) => tokens.push(token) });
    return merge(tokens.splice(0).map(([scope, start, end]) => [line.slice(start, end), scope.names]));
  });
}

function linesOf(code) {
  return code.split('\n').filter(Boolean);
}

function merge(tokens) {
  const merged = [];
  for (const [text, names] of tokens) {
    const scopes = names.join(' ');
    if (merged.at(-1)?.scopes === scopes) merged.at(-1).text += text;
    else if (text) merged.push({ text, scopes });
  }
  return merged;
}
