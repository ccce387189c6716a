import { setOwn } from '../../../core/data/parsed-data.js';
import { joinPath } from '../../../core/paths.js';
import { findInclude } from '../../../markdown/includes/read-include.js';
import { textOf } from '../../../source/read-data.js';
import { append, joined, linesAt, type Line } from '../../shared/traced-lines.js';
import { includeLines, withoutFrontMatter } from '../text/include-lines.js';
import type { Names, Renderer } from './renderer.js';
import type { Tag } from './template.js';
import { isNamespace, isTrue, itemsOf, show, Unknown, type Value } from './values.js';

type Statement = (tag: Tag, names: Names, renderer: Renderer) => Line[];

/** No Python adds to these two, so what they lack is simply absent. */
const OWN_VALUES = /^(?:page\.meta|config\.extra)\b/;

const choose: Statement = ({ branches }, names, renderer) => {
  const chosen = branches.find(({ tag }) => tag.name === 'else' || holds(tag.code, names, renderer));
  return renderer.render(chosen?.pieces, names);
};

function holds(condition: string, names: Names, renderer: Renderer): boolean {
  const value = renderer.valueOf(condition, names);
  if (value === undefined && !OWN_VALUES.test(condition)) renderer.checkDefined(condition);
  return isTrue(value);
}

const loop: Statement = ({ code, branches: [body, otherwise] }, names, renderer) => {
  const [, targets = '', source = '', condition] =
    /^([\w\s,()]{1,200}?) in\s([^]*?)(?:\sif\s([^]*))?$/.exec(code) ?? [];
  const list = renderer.valueOf(source, names);
  if (list === undefined && !OWN_VALUES.test(source)) throw new Unknown('A loop over a name that has no value');
  const keys = targets.match(/\w+/g) ?? [];
  const inner = new Map(names);
  const bind = (item: Value): Names => {
    keys.forEach((key, at) => inner.set(key, keys.length > 1 && Array.isArray(item) ? item[at] : item));
    return inner;
  };
  const items = itemsOf(list).filter((item) => condition === undefined || holds(condition, bind(item), renderer));
  if (items.length === 0) return renderer.render(otherwise?.pieces, names);

  const result: Line[] = [];
  const { length } = items;
  items.forEach((item, at) => {
    inner.set('loop', { index: at + 1, index0: at, first: at === 0, last: at === length - 1, length });
    append(result, renderer.render(body?.pieces, bind(item)));
  });
  return result;
};

const assign: Statement = ({ code, branches: [body] }, names, renderer) => {
  const [, name, key, written] = /^(\w+)(?:\.(\w+))?\s*(?:=([^]*))?$/.exec(code) ?? [];
  if (name === undefined) throw new SyntaxError(code);
  const value = written === undefined ? joined(renderer.render(body?.pieces, names)) : renderer.valueOf(written, names);
  const namespace = names.get(name);
  if (key === undefined) names.set(name, value);
  else if (isNamespace(namespace)) setOwn(namespace, key, value ?? null);
  return [];
};

const filterBlock: Statement = ({ code, place, branches: [body] }, names, renderer) => {
  const text = joined(renderer.render(body?.pieces, names));
  return linesAt(show(renderer.valueOf(`body | ${code}`, new Map([...names, ['body', text]]))), place);
};

const withNames: Statement = ({ code, branches: [body] }, names, renderer) => {
  const asObject = `{${code.replace(/(^|,)\s*(\w+)\s*=/g, '$1$2:')}}`;
  const added = Object.entries(renderer.valueOf(asObject, names) ?? {});
  return renderer.render(body?.pieces, new Map([...names, ...added]));
};

const defineMacro: Statement = (tag, _names, renderer) => {
  renderer.macros.set(/^\w*/.exec(tag.code)?.[0] ?? '', tag);
  return [];
};

/** An import is an include that only leaves its macros. */
const include: Statement = ({ name, code, place }, names, renderer) => {
  const { page, settings } = renderer;
  const named = code.replace(/\s(?:ignore missing|with(?:out)? context|import\s|as\s)[^]*/, '');
  const folder = textOf(settings.include_dir) ?? page.options.sourceFolder;
  const request = { path: show(renderer.valueOf(named, names)), folders: [joinPath(folder)], isLenient: true };
  if (code.includes('ignore missing') && findInclude(request, page) === undefined) return [];
  const lines = includeLines(request, place, page, (whole, file) =>
    renderer.renderFile(withoutFrontMatter(whole, file), names),
  );
  return name === 'include' ? lines : [];
};

export const STATEMENTS = new Map<string, Statement>([
  ['block', ({ branches: [body] }, names, renderer) => renderer.render(body?.pieces, names)],
  ['filter', filterBlock],
  ['for', loop],
  ['from', include],
  ['if', choose],
  ['import', include],
  ['include', include],
  ['macro', defineMacro],
  ['set', assign],
  ['with', withNames],
]);
