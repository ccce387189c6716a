// Runs the JavaScript that a template was compiled to. `Context` and `Run` stand in for Nunjucks' own classes.
import type { JsonObject, JsonValue } from '../../../core/json.js';
import { LIMITS } from '../../../core/limits.js';
import { messageOf } from '../../../core/thrown.js';
import {
  MARKS_PER_TEMPLATE,
  MARKUP_END,
  MARKUP_START,
  TRACE_END,
  TRACE_START,
  VALUE_END,
  VALUE_START,
  type Job,
  type JobResult,
  type Parcel,
  type TemplateHost,
} from '../protocol.js';
import { FILTERS, GLOBALS, isMapping, isMissing, isTrue, memberLookup, named, pythonText, TESTS } from './jinja.js';
import { Markup, nunjucks, splitArguments, type Callable, type Frame } from './nunjucks.js';

declare const askHost: (name: string, args: string) => string;
declare const compileInHost: (code: string, file: string) => unknown;

type Variables = Record<string, unknown>;
type Done<Result> = (thrown: Error | null, result?: Result) => void;
type RenderFunction = (run: Run, context: Context, frame: Frame, runtime: object, done: Done<string>) => void;
/** `root`, and `b_NAME` for each block. */
type Functions = { root: RenderFunction } & Record<string, RenderFunction>;

const { parse, stringify } = JSON;
const MARKS = new RegExp(`[${VALUE_START}${VALUE_END}${MARKUP_START}${MARKUP_END}]`, 'g');
const TRACES = new RegExp(`${TRACE_START}\\d+${TRACE_END}`, 'g');
const RUNTIME = { ...nunjucks.runtime, memberLookup };

const templates = new Map<number, Functions>();
const parcels = new Map<number, unknown>();
/** The host asks for its line after it has stopped it. */
let latest: Run | undefined;

function ask<Name extends keyof TemplateHost>(
  name: Name,
  ...args: Parameters<TemplateHost[Name]>
): ReturnType<TemplateHost[Name]> {
  return parse(askHost(name, stringify(args, name === 'call' ? withoutMarkup : undefined))) as ReturnType<
    TemplateHost[Name]
  >;
}

function withoutMarkup(_key: string, value: unknown): unknown {
  return value instanceof Markup ? unmarked(value.val) : value;
}

function unmarked(text: string): string {
  // Marks come in pairs, and QuickJS finds a character much sooner than it runs a pattern.
  return text.includes(VALUE_START) || text.includes(MARKUP_START) ? text.replace(MARKS, '') : text;
}

/** Later runs see the same value, so it is frozen. */
function unpack({ id, value }: Parcel): unknown {
  if (id === undefined) return value;
  if (value !== undefined) parcels.set(id, frozen(value));
  return parcels.get(id);
}

function frozen(value: JsonValue): JsonValue {
  if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

function lazyObject(name: string): object {
  const members = new Map<string, unknown>();
  const get = (_: object, key: string | symbol): unknown => {
    if (typeof key === 'symbol' || key === '__keywords' || key === 'toJSON') return undefined;
    if (!members.has(key)) members.set(key, unpack(ask('member', name, key)));
    return members.get(key);
  };
  return new Proxy(
    {},
    {
      get,
      has: (target, key) => get(target, key) !== undefined,
      ownKeys: () => ask('keys', name),
      getOwnPropertyDescriptor: (target, key) => ({
        enumerable: true,
        configurable: true,
        get: () => get(target, key),
      }),
    },
  );
}

function functionsOf(template: number): Functions {
  let functions = templates.get(template);
  if (!functions) {
    const make = compileInHost(`(function (file, firstMark) {${ask('code', template)}\n})`, 'template') as Callable;
    templates.set(template, (functions = make(template, template * MARKS_PER_TEMPLATE) as Functions));
  }
  return functions;
}

/** A template's variables and blocks, as Nunjucks' compiled code asks for them. */
class Context {
  readonly exported: string[] = [];
  private readonly blocks = new Map<string, RenderFunction[]>();

  constructor(
    readonly env: Run,
    readonly variables: Variables,
    functions: Functions,
  ) {
    this.addBlocks(functions);
  }

  lookup(name: string): unknown {
    return Object.hasOwn(this.variables, name) ? this.variables[name] : this.env.global(name);
  }

  setVariable(name: string, value: unknown): void {
    this.variables[name] = value;
  }

  getVariables(): Variables {
    return this.variables;
  }

  addExport(name: string): void {
    this.exported.push(name);
  }

  addBlocks(functions: Functions): void {
    for (const name in functions) {
      if (name !== 'root') this.blocks.set(name, [...(this.blocks.get(name) ?? []), functions[name] as RenderFunction]);
    }
  }

  getBlock(name: string): RenderFunction | undefined {
    return this.blocks.get(`b_${name}`)?.[0];
  }

  getSuper(run: Run, name: string, block: RenderFunction, frame: Frame, runtime: object, done: Done<string>): void {
    const blocks = this.blocks.get(`b_${name}`) ?? [];
    const parent = blocks[blocks.indexOf(block) + 1];
    if (!parent) throw new Error(`the block "${name}" has no parent`);
    parent(run, this, frame, runtime, done);
  }
}

/** One run of a template. The compiled code knows it as `env`. */
class Run {
  readonly runtime = RUNTIME;
  readonly opts = { autoescape: false };
  /** The line that is running, as `MARKS_PER_TEMPLATE` encodes it. */
  mark: number;
  unsetNames?: Set<string>;
  private depth = 0;

  constructor(private readonly job: Job) {
    this.mark = job.template * MARKS_PER_TEMPLATE;
  }

  start(): string {
    const { template, values, markup } = this.job;
    const variables: Variables = values;
    for (const name in markup) variables[name] = new Markup(markup[name] ?? '');
    return this.render(template, { ...variables }).text;
  }

  global(name: string): unknown {
    const { values, lazy, getters, functions } = this.job;
    if (Object.hasOwn(values, name)) return values[name];
    if (lazy?.includes(name)) return ((values as Variables)[name] = lazyObject(name));
    if (getters?.includes(name)) return ((values as Variables)[name] = unpack(ask('get', name)));
    if (functions?.includes(name)) return this.hostFunction('functions', name);
    if (Object.hasOwn(GLOBALS, name)) return GLOBALS[name];
    (this.unsetNames ??= new Set()).add(name);
    return undefined;
  }

  getFilter(name: string): Callable {
    if (this.job.filters?.includes(name)) return this.hostFunction('filters', name);
    // A marked value is text already.
    if (this.job.marksValues && (name === 'escape' || name === 'e')) return (value) => this.textOf(value);
    return name === 'markdown' || name === 'safe'
      ? (value) => new Markup(this.textOf(value))
      : named(FILTERS, 'filter', name);
  }

  getTest(name: string): Callable {
    return named(TESTS, 'test', name);
  }

  /** An expression has been worked out, perhaps in another template, so its own line is the one running again. */
  resume(mark: number, value: unknown): unknown {
    this.mark = mark;
    return value;
  }

  or(left: unknown, right: () => unknown): unknown {
    return isTrue(left) ? left : right();
  }

  and(left: unknown, right: () => unknown): unknown {
    return isTrue(left) ? right() : left;
  }

  print(value: unknown, mark: number, column: number): string {
    if (value instanceof Markup) return this.job.marksValues ? MARKUP_START + value.val + MARKUP_END : value.val;
    if (value === undefined && this.job.asksUndefined) return ask('undefinedAt', mark, column);
    const text = this.textOf(value);
    return this.job.marksValues && text !== '' ? VALUE_START + unmarked(text) + VALUE_END : text;
  }

  /** The value of `{% set name %}…{% endset %}`. */
  captured(text: string): unknown {
    const untraced = text.replace(TRACES, '');
    return this.job.marksValues ? new Markup(untraced) : untraced;
  }

  /** Puts the line's mark before a text. The template's own text, unlike a value, also gets one after each break. */
  trace(mark: number, text: string, isTemplateText = false): string {
    const traced = (): string => TRACE_START + mark++ + TRACE_END;
    return traced() + (isTemplateText ? text.replace(/\n/g, () => `\n${traced()}`) : text);
  }

  include(name: unknown, from: number, isOptional: boolean, context: Context, frame: Frame): string {
    const template = this.find(name, from, isOptional);
    return template === null ? '' : this.render(template, { ...context.variables }, frame).text;
  }

  /** Nunjucks calls this for `import` and `extends`. */
  getTemplate(name: unknown, _isEager: boolean, from: number, _isOptional: boolean, done: Done<object>): void {
    const template = this.find(name, from, false) as number;
    const functions = functionsOf(template);
    const getExported = (...args: unknown[]): void => {
      const finish = args.pop() as Done<Variables>;
      const { context } = this.render(template, { ...(args[0] as Variables) }, args[1] as Frame | undefined);
      finish(null, Object.fromEntries(context.exported.map((key) => [key, context.variables[key]])));
    };
    done(null, { functions, getExported, rootRenderFunc: functions.root });
  }

  inherit(context: Context, parent: { functions: Functions }): void {
    context.addBlocks(parent.functions);
  }

  private textOf(value: unknown): string {
    if (isMissing(value)) return '';
    if (this.job.printsPython) return pythonText(value);
    const holdsMapping = isMapping(value) || (Array.isArray(value) && value.some(isMapping));
    return holdsMapping ? stringify(value) : String(value ?? '');
  }

  private find(name: unknown, from: number, isOptional: boolean): number | null {
    const template = ask('find', unmarked(String(name)), from);
    if (template === null && !isOptional) throw new Error(`there is no template "${String(name)}"`);
    return template;
  }

  private render(template: number, variables: Variables, outer?: Frame): { text: string; context: Context } {
    if (++this.depth > LIMITS.templateDepth) throw new Error(`templates nest over ${LIMITS.templateDepth} deep`);
    const functions = functionsOf(template);
    const context = new Context(this, variables, functions);
    const frame = outer ? outer.push(true) : new nunjucks.runtime.Frame();
    frame.topLevel = true;
    let text = '';
    functions.root(this, context, frame, RUNTIME, (thrown, output = '') => {
      if (thrown) throw thrown;
      text = output;
    });
    this.depth--;
    return { text, context };
  }

  private hostFunction(kind: 'functions' | 'filters', name: string): Callable {
    return (...all) => {
      const [args, keywords] = splitArguments(all);
      return unpack(ask('call', kind, name, args as JsonValue[], keywords as JsonObject, this.mark));
    };
  }
}

function runJob(job: Job): JobResult {
  const run = (latest = new Run(job));
  try {
    // One character more than the limit is enough for the host to refuse it.
    const text = run.start().slice(0, LIMITS.templateOutput + 1);
    return { text, unsetNames: run.unsetNames && [...run.unsetNames] };
  } catch (thrown) {
    return { message: messageOf(thrown), mark: run.mark };
  }
}

Object.assign(globalThis, {
  renderTemplate: (job: string) => stringify(runJob(parse(job) as Job)),
  currentMark: () => String(latest?.mark),
  forgetAll() {
    templates.clear();
    parcels.clear();
  },
});
