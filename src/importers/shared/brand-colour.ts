import { colord } from 'colord';
import { leavesRoot } from '../../core/paths.js';
import type { SourceTree } from '../../repository/source-tree.js';

/** Of 255, between a colour's strongest channel and its weakest. Anything duller would not set a link apart. */
const LEAST_CHROMA = 32;
const MOST_VARIABLES = 5;

/** The first of these CSS colours that can be `site.accent`. Black, white and grey cannot. */
export function firstAccent(colours: (string | undefined)[]): string | undefined {
  for (const written of colours) {
    const colour = colord(written?.trim() ?? '');
    const { r, g, b, a } = colour.toRgb();
    if (colour.isValid() && a === 1 && Math.max(r, g, b) - Math.min(r, g, b) >= LEAST_CHROMA) return colour.toHex();
  }
  return undefined;
}

/** The stylesheets are for another theme, but the colour that they give its `property` is the project's own. */
export function accentInStyles(tree: SourceTree, files: string[], property: string): string | undefined {
  const css = files
    .filter((file) => !leavesRoot(file) && tree.kind(file) === 'file')
    .map((file) => tree.read(file).toString())
    .join('\n')
    .replace(/\/\*[^]*?(?:\*\/|$)/g, '');
  const valuesOf = (name: string): string[] =>
    [...css.matchAll(new RegExp(`${name}\\s*:([^;}!]{1,100})`, 'g'))].map(([, value = '']) => value);
  const resolve = (value: string | undefined, depth = 0): string | undefined => {
    const variable = /^\s*var\(\s*(--[\w-]+)/.exec(value ?? '')?.[1];
    return variable && depth < MOST_VARIABLES ? resolve(valuesOf(variable)[0], depth + 1) : value;
  };
  return firstAccent(valuesOf(property).map((value) => resolve(value)));
}
