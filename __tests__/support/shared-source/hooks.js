// Node's module hooks that let it run the TypeScript source.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const { transform } = createRequire(import.meta.url)('sucrase');
const TYPES_ONLY = { transforms: ['typescript'], disableESTransforms: true, keepUnusedImports: true };

/** The source names its modules as they are once compiled. */
export function resolve(specifier, context, next) {
  if (!context.parentURL?.endsWith('.ts') || !specifier.startsWith('.')) return next(specifier, context);
  const source = new URL(specifier.replace(/\.js$/, '.ts'), context.parentURL);
  return existsSync(source) ? { url: source.href, shortCircuit: true } : next(specifier, context);
}

/** Sucrase keeps every line where it was, so a stack trace needs no source map. */
export function load(url, context, next) {
  const isBareJson = url.endsWith('.json') && !context.importAttributes?.type;
  if (!url.endsWith('.ts') && !isBareJson) return next(url, context);
  const text = readFileSync(new URL(url), 'utf8');
  const source = isBareJson ? `export default ${text}` : transform(text, { ...TYPES_ONLY, filePath: url }).code;
  return { format: 'module', source, shortCircuit: true };
}
