// VS Code's tokenizer and Oniguruma, as Shiki ships them, over the bundled grammars. Unlike Shiki's own loader, this
// has every embedded language at hand, as our tokenizer has.
import { createOnigurumaEngine } from 'shiki';
import { Registry } from 'shiki/textmate';
import { loadLanguages } from '../../scripts/bundle/grammars/languages.js';

const engine = await createOnigurumaEngine(import('shiki/wasm'));
export const LANGUAGES = await loadLanguages();
const BY_SCOPE = new Map(LANGUAGES.map(({ grammar }) => [grammar.scopeName, grammar]));

export function referenceOf({ grammar, injectors }) {
  const registry = new Registry({
    onigLib: { createOnigScanner: (patterns) => engine.createScanner(patterns), createOnigString: engine.createString },
    loadGrammar: (scope) => BY_SCOPE.get(scope),
    getInjections: (scope) => (scope === grammar.scopeName ? injectors.map(({ scopeName }) => scopeName) : []),
  });
  // The registry itself misses a language that only a capture includes.
  for (const other of BY_SCOPE.values()) {
    if (grammar.embeddedLangs?.includes(other.name)) registry.loadGrammar(other.scopeName);
  }
  return registry.loadGrammar(grammar.scopeName);
}

/** What most languages have something like. `W` stands for one of the grammar's own words. */
const SHAPES = [
  ...['W W = W(1, "a\\n$b", 2.5e3);', 'W W(W: W) {', '}', '  W: [W, 0x1F]', "W.W('é한😀', -1)", '<W W="W">W</W>'],
  ...['(W W :W)', '# W', '// W', '/* W */', '-- W', '; W', '% W', '@W W', '$W ${W} {{ W }}', '[W]', '\\W{W}', 'W W W'],
];

/** Lines that use the words of a grammar's own patterns. The same `seed` gives the same lines. */
export function sampleFor(grammar, lines, seed) {
  const patterns = JSON.stringify(grammar).match(/"(?:match|begin|end)":"(?:[^"\\]|\\.)*"/g) ?? [];
  const words = patterns.flatMap((text) => text.slice(text.indexOf(':')).match(/(?<![\\\w-])[A-Za-z]\w+/g) ?? []);
  const pick = (list) => list[(seed = (seed * 48_271) % 2_147_483_647) % list.length];
  return Array.from({ length: lines }, () => pick(SHAPES).replace(/W/g, () => pick(words) ?? 'name')).join('\n');
}
