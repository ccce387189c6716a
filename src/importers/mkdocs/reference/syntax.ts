// `::: name`, with which a page asks mkdocstrings or mkautodoc for a symbol.
import type { StateBlock } from 'markdown-it';
import { DataError } from '../../../core/data/parsed-data.js';
import { tryParse } from '../../../core/data/read-data.js';
import { parseYaml } from '../../../core/data/yaml.js';
import { warning } from '../../../core/diagnostic.js';
import type { JsonObject } from '../../../core/json.js';
import { componentFor } from '../../../markdown/components/component.js';
import { indentOf, lineStartingWith, placeOfLine } from '../../../markdown/lines.js';
import { pageOf, type PageState } from '../../../markdown/page-state.js';
import { INTERRUPTS, stateOf, type BlockRule, type Plugin } from '../../../markdown/plugin.js';
import { pushReference, type ReferenceRequest } from '../../../markdown/reference/request.js';
import { pushToken } from '../../../markdown/tokens.js';
import { element, hasClass, headingLevel, text, visitElements, type Element } from '../../../markdown/tree/nodes.js';
import { objectAt, textOf } from '../../../source/read-data.js';
import { featureOf } from '../options.js';
import { honouredOptions, optionsIn, unhonouredOptions } from './options.js';

const OBJECT = /^(#{1,6})? *::: ?([\p{L}\p{N}_$][\p{L}\p{N}_$./:-]*)$/u;
/** The keys of other extensions that are written with three colons, such as mkdocs-click. */
const OTHER_EXTENSION = /^\s*:(?!docstring:|members:)\w+:/m;

const closersOf = stateOf(() => ({ exist: undefined as boolean | undefined }));

export const documentedObjects: Plugin = {
  syntax(md) {
    md.block.ruler.before('container', 'documented_object', documentedObject, INTERRUPTS);
  },

  tokens: {
    documented_object({ content: name, place }, page) {
      const advice =
        'Only its name is shown. Write the reference as Markdown in an earlier step, or link to where it is.';
      page.noteForeign('Generated reference (::: name)', advice, place, true);
      page.tree.append(element('p', { id: name }, place, [element('code', {}, place, [text(name, place)])]));
    },
  },
};

const documentedObject: BlockRule = (state, line, endLine, silent) => {
  const { options: dialect = {} } = pageOf(state).options.dialect ?? {};
  const start =
    lineStartingWith(state, line, ':::') ?? (dialect.mkdocstrings ? lineStartingWith(state, line, '#') : '');
  const [, hashes, name] = OBJECT.exec(start ?? '') ?? [];
  if (name === undefined || (!hashes && isContainer(name, state))) return false;
  if (silent) return true;
  const end = endOfOptions(state, line, endLine);
  const written = state.getLines(line + 1, end, state.sCount[line] ?? 0, true);
  state.line = end;

  const canShow = pageOf(state).options.hasReference && !OTHER_EXTENSION.test(written) && /^[^/:$-]+$/.test(name);
  const isAutodoc = dialect.mkautodoc && (!dialect.mkdocstrings || /^\s*:\w+:/.test(written));
  let request: ReferenceRequest | undefined;
  if (canShow && isAutodoc) request = autodocRequest(name, written);
  else if (canShow) {
    const local = settingsIn(written, line, state);
    request = mkdocstringsRequest(name, local, dialect, hashes?.length);
    if (request && local) noteUnhonoured(local, line, state);
  }
  if (request) pushReference(state, line, { ...request, mayBeForeign: true });
  else pushToken(state, 'documented_object', line, name);
  return true;
};

/** The options are indented below the name. A blank line ends them, unless it comes before all of them. */
function endOfOptions(state: StateBlock, line: number, endLine: number): number {
  const next = state.skipEmptyLines(line + 1);
  const isOptions = next < endLine && /^\s+(?:handler|options):/.test(state.getLines(next, next + 1, 0, false));
  let end = isOptions ? next : line + 1;
  while (end < endLine && !state.isEmpty(end) && indentOf(state, end) > indentOf(state, line)) end++;
  return end;
}

/** `::: tip` is a callout, and so is any plain word on a page that closes its containers. */
function isContainer(name: string, state: StateBlock): boolean {
  if (!/^[\w-]+$/.test(name)) return false;
  const closers = closersOf(state);
  closers.exist ??= /^[ \t>]*:{3,}[ \t]*$/m.test(state.src);
  return closers.exist || (componentFor(name, {}).kind !== 'plain' && !pageOf(state).options.dialect?.options.autorefs);
}

/** Undefined if they cannot be read. They may have kept members back, so then none is shown. */
function settingsIn(written: string, line: number, state: StateBlock): JsonObject | undefined {
  if (written.trim() === '') return {};
  const parsed = tryParse(
    parseYaml,
    written.replace(/^\t+/gm, (tabs) => '    '.repeat(tabs.length)),
  );
  if (!(parsed instanceof DataError)) return objectAt(parsed.value);
  const message = `These options cannot be read, so the symbol is shown without its members. ${parsed.message}`;
  pageOf(state).report(warning('reference-options', message, placeOfLine(state, line + parsed.line)));
  return undefined;
}

function noteUnhonoured(local: JsonObject, line: number, state: StateBlock): void {
  for (const key of unhonouredOptions(optionsIn(local))) {
    const kind = `The mkdocstrings option "${key}" has no effect here`;
    const advice = 'The symbol is shown without it, so it can be removed.';
    pageOf(state).noteUnknown({ kind, advice, isShown: true }, placeOfLine(state, line));
  }
}

function mkdocstringsRequest(
  name: string,
  local: JsonObject | undefined,
  dialect: JsonObject,
  level: number | undefined,
): ReferenceRequest | undefined {
  const plugin = featureOf(dialect.mkdocstrings);
  if (!plugin || (textOf(local?.handler ?? plugin.default_handler) ?? 'python') !== 'python') return undefined;
  const own = local ? honouredOptions(optionsIn(local)) : { members: false, inherited_members: false };
  const options: JsonObject = { ...objectAt(plugin.options), ...own };
  return {
    query: { name, options: { selection: options } },
    level: Math.min(6, Math.max(1, level ?? (Number(options.heading_level) || 2))),
    hidesHeading: options.show_root_heading !== true,
    showsFullName: options.show_root_full_path !== false && !options.heading,
  };
}

/** mkautodoc shows a signature. `:docstring:` adds the text, and `:members:` all public members or those that it names. */
function autodocRequest(name: string, written: string): ReferenceRequest {
  const members = /^\s*:members:(.*)/m.exec(written)?.[1]?.trim();
  const selection = {
    members: members === undefined ? false : members === '' ? null : members.split(/\s+/),
    inherited_members: members === '' || (members?.split(/\s+/) ?? false),
    filters: ['!^_'],
    group_by_category: false,
    merge_init_into_class: true,
    show_if_no_docstring: true,
    show_root_docstring: written.includes(':docstring:'),
  };
  return { query: { name, options: { selection } }, showsFullName: true };
}

/** mkdocstrings starts the id of each heading in a docstring with its symbol's name. This gives those starts. */
export function docstringIdPrefixes({ tree }: PageState): Map<Element, string> {
  const prefixes = new Map<Element, string>();
  visitElements(tree.root, (section) => {
    if (!hasClass(section, 'zp-api')) return;
    let name: string | undefined;
    for (const part of section.children) {
      if (part.type !== 'element' || hasClass(part, 'zp-api')) continue;
      name ??= part.symbol?.name;
      visitElements(part, (found) => {
        name ??= found.symbol?.name;
        if (headingLevel(found) > 0 && !found.symbol) prefixes.set(found, `${name}--`);
      });
    }
  });
  return prefixes;
}
