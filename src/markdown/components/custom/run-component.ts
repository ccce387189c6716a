// Runs the template for one use of a component, and turns what it prints into Markdown.
import { slug } from 'github-slugger';
import { DiagnosticError, error } from '../../../core/diagnostic.js';
import type { JsonObject, JsonValue } from '../../../core/json.js';
import { LIMITS } from '../../../core/limits.js';
import { memoize } from '../../../core/memoize.js';
import { MARKUP_END, MARKUP_START, VALUE_END, VALUE_START } from '../../../sandbox/templates/protocol.js';
import type { RenderOptions, TemplateFault, TemplateFile, TemplateRunner } from '../../../sandbox/templates/runner.js';
import { componentKey, type OwnComponent } from '../../../source/own-components.js';
import { countOutput } from '../../counting.js';
import type { SourceLine } from '../../document.js';
import { readsMdx } from '../../mdx/holds-mdx.js';
import type { PageState } from '../../page-state.js';
import { stateOf } from '../../plugin.js';
import { fillVariables, markValue } from '../../variables.js';
import { dataFor } from './data.js';
import { fillBlanks } from './fill-blanks.js';
import { withoutLayout } from './template-layout.js';
import { reportUnsetName } from './unset-names.js';
import { Writer, type Traced } from './writer.js';

/** One use of a component. */
export interface Use {
  /** The component's name as the page spells it. */
  name: string;
  component: OwnComponent;
  props: JsonObject;
  args: JsonValue[];
  /** Counts the uses of this component in the page, or in the parent's content, from 1. */
  index: number;
  /** The content as it is written, with no component in it run. */
  source: string;
  place: SourceLine;
  parent?: Use;
}

const VALUE = new RegExp(
  `(<?)${VALUE_START}([^${VALUE_START}${VALUE_END}]*)${VALUE_END}|[${VALUE_START}${VALUE_END}]`,
  'g',
);
/** No syntax reads such a value, so it needs no mark, and can also name a language or a kind of callout. */
const PLAIN_VALUE = /^[\p{L}\p{N}]+(?:[./-][\p{L}\p{N}]+)*$/u;
const MARKUP_EDGE = new RegExp(`([${MARKUP_START}${MARKUP_END}])`);

const ADVICE = {
  syntax: 'Correct the tag, or put text that is not Nunjucks between {% raw %} and {% endraw %}.',
  run: 'Correct the template, or what the page gives it.',
  limit: 'Shorten its loops, and see that it does not use itself without end.',
};

/** A template that has run out of time is not tried on every other page too. */
const stalled = new WeakMap<OwnComponent, TemplateFault>();
const spentBy = stateOf(() => ({ milliseconds: 0 }));
const foundBy = stateOf(() => new Map<string, OwnComponent | undefined>());

export function componentNamed(name: string, page: PageState): OwnComponent | undefined {
  const found = foundBy(page);
  if (!found.has(name)) found.set(name, page.reads.fact('components', componentKey(name)) as OwnComponent | undefined);
  return found.get(name);
}

/** The Markdown that a use gives. `content` is Markdown if it is traced, and else a value. Throws for a fault. */
export function runComponent(use: Use, content: Traced | string, runner: TemplateRunner, page: PageState): Traced {
  const markdown = typeof content === 'string' ? undefined : content;
  const values = valuesOf(use);
  if (typeof content === 'string') values.content = content;

  const text =
    fillBlanks(templateOf(use.component, page), values, markdown?.text) ??
    runInSandbox(use, { values, markup: markdown && { content: markdown.text } }, runner, page);
  countOutput(page, text.length);
  const pieces = withMarkedValues(text, page).split(MARKUP_EDGE).reverse();
  return laidOut(pieces, use.place, markdown, page);
}

/** These are copied into the sandbox for each use, so the larger ones are left out where they cannot be read. */
function valuesOf({ component, props, args, index, source, parent }: Use): JsonObject {
  const values: JsonObject = { props, args, index };
  if (mayRead(component, 'source')) values.source = source;
  if (parent && mayRead(component, 'parent')) {
    values.parent = { name: parent.name, props: parent.props, args: parent.args, index: parent.index };
  }
  return values;
}

function runInSandbox(use: Use, given: RenderOptions, runner: TemplateRunner, page: PageState): string {
  const { component } = use;
  const earlier = stalled.get(component);
  if (earlier) throw faultOf(use, earlier);

  const rendered = runner.render(templateOf(component, page), { ...optionsFor(page), ...given });
  if ('fault' in rendered) {
    if (rendered.fault.isLate) stalled.set(component, rendered.fault);
    throw faultOf(use, rendered.fault);
  }
  const spent = spentBy(page);
  spent.milliseconds += runner.lastMilliseconds();
  if (spent.milliseconds > LIMITS.componentMilliseconds) {
    const cause = `the page's components ran for over ${LIMITS.componentMilliseconds / 1000} seconds in all`;
    throw faultOf(use, { kind: 'limit', cause });
  }
  for (const name of rendered.unsetNames ?? []) reportUnsetName(name, component, page);
  return rendered.text;
}

/** The fault is placed in the template, where the fix usually is, and names the page's line. */
export function faultOf(
  { component, place }: Use,
  fault: Partial<TemplateFault> & Pick<TemplateFault, 'kind' | 'cause'>,
): DiagnosticError {
  if (fault.thrown instanceof DiagnosticError) return fault.thrown;
  const { file = component.file, line = 1, kind, cause } = fault;
  const message = `This component fails where ${place.file}:${place.line} uses it: ${cause.replace(/\.$/, '')}. ${ADVICE[kind]}`;
  return new DiagnosticError(error('component-failed', message, { file, line }));
}

/** Whether a template could read a variable. One that it could not need not be worked out. */
export function mayRead(component: OwnComponent, variable: string): boolean {
  const words = wordsOf(component);
  return words.has(variable) || words.has('include') || words.has('import') || words.has('extends');
}

const wordsOf = memoize(({ text }: OwnComponent): Set<string> => new Set(text.match(/\w+/g)));

const optionsFor = memoize((page: PageState): RenderOptions => ({
  ...dataFor(page),
  marksValues: true,
  filters: { slug: ([text]) => slug(fillVariables(String(text ?? ''), page)) },
  include(name) {
    const path = name.replace(/^\.?\//, '');
    const found = (page.reads.fact('components', path) ?? page.reads.fact('components', `${path}.njk`)) as
      OwnComponent | undefined;
    return found && templateOf(found, page);
  },
}));

function templateOf(component: OwnComponent, page: PageState): TemplateFile {
  for (const asset of component.assets) page.componentAssets.add(asset);
  return asRun(component);
}

const asRun = memoize(({ file, text }: OwnComponent): TemplateFile => ({ file, text: withoutLayout(text) }));

/** Each value becomes a mark, which passes through parsing as a word and is then filled in. */
function withMarkedValues(text: string, page: PageState): string {
  return text.replace(VALUE, (_, bracket = '', written = '') => {
    const isAutolink = bracket !== '' && /^(?:https?|mailto):[^\s<>|]+$/.test(written);
    return (
      bracket + (isAutolink || PLAIN_VALUE.test(written) ? written : markValue(fillVariables(written, page), page))
    );
  });
}

/**
 * Joins printed pieces, which it pops, up to the end of the markup that they are in. Markup, such as `content`, keeps
 * to the list or the quote that prints it.
 */
function laidOut(pieces: string[], place: SourceLine, content: Traced | undefined, page: PageState): Traced {
  const writer = new Writer(place, page, readsMdx(page));
  for (let piece = pieces.pop(); piece !== undefined && piece !== MARKUP_END; piece = pieces.pop()) {
    if (piece !== MARKUP_START) {
      writer.write(piece, () => place);
      continue;
    }
    const inner = laidOut(pieces, place, content, page);
    // Through most filters the content keeps its lines, and so its links and problems keep their places.
    const isContent =
      content &&
      inner.places.length === content.places.length &&
      inner.text.trim().slice(0, 20) === content.text.slice(0, 20);
    writer.embed(isContent ? { ...inner, places: content.places } : inner, {
      after: pieces.at(-1) ?? '',
      separatesBlocks: false,
    });
  }
  return writer.result();
}
