// `{{ title }}` for `{{ props.title }}` is the usual first mistake in a template, and Nunjucks prints nothing for it.
import { warning } from '../../../core/diagnostic.js';
import { memoize } from '../../../core/memoize.js';
import { nearest } from '../../../core/nearest.js';
import type { OwnComponent } from '../../../source/own-components.js';
import type { PageState } from '../../page-state.js';

const GIVEN = 'props args content source page index parent variables data read pages posts'.split(' ');
/** What other tools call the same things. */
const OTHER_WORDS = new Map([
  ['children', 'content'],
  ['slot', 'content'],
  ['body', 'content'],
  ['inner', 'content'],
  ['site', 'variables'],
]);

const TAG = /\{#[^]*?#\}|\{\{[^]*?\}\}|\{%[^]*?%\}/g;
/** The part of a statement that holds the names which it declares. */
const DECLARATION = /^\{%-?\s*(?:set\s[^=]*|for\s[^]*?\sin\s|(?:macro|call|import|from)\b[^]*)/;
const NAME = /"[^"]*"|'[^']*'|(?<![.\w])[A-Za-z_]\w*/g;

/** The first line of each name that a template uses and never declares. */
const undeclaredIn = memoize(({ text }: OwnComponent): Map<string, number> => {
  const lines = new Map<string, number>();
  const declared: string[] = [];
  let [line, reached] = [1, 0];
  for (const { 0: tag, index } of text.matchAll(TAG)) {
    line += text.slice(reached, index).split('\n').length - 1;
    reached = index;
    if (tag.startsWith('{#')) continue;
    declared.push(...(DECLARATION.exec(tag)?.[0].match(NAME) ?? []));
    for (const name of tag.match(NAME) ?? []) if (!lines.has(name)) lines.set(name, line);
  }
  for (const name of declared) lines.delete(name);
  return lines;
});

/** Warns of a name that had no value in a run, unless the template may mean to leave it so. */
export function reportUnsetName(name: string, component: OwnComponent, page: PageState): void {
  const line = undeclaredIn(component).get(name);
  // A use that stands in no other has no `parent`.
  if (line === undefined || GIVEN.includes(name)) return;
  const isVariable = page.reads.fact('variables', name) !== undefined;
  // Short names such as `date` and `path` are near to ours by chance.
  const misspelt = nearest(
    name,
    GIVEN.filter((given) => given.startsWith(name.slice(0, 4))),
  );
  const meant = isVariable ? `variables.${name}` : (OTHER_WORDS.get(name) ?? misspelt ?? `props.${name}`);
  const message = `A component has no "${name}", so it is empty here. Did you mean "${meant}"?`;
  page.report(warning('component-name-unset', message, { file: component.file, line }));
}
