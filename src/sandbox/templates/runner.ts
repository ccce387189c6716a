// Runs a template that is not trusted: it is compiled here, and its code runs in QuickJS, with `guest/` as its runtime.
import type { JsonObject, JsonValue } from '../../core/json.js';
import { formatBytes, LIMITS } from '../../core/limits.js';
import { memoize } from '../../core/memoize.js';
import { messageOf } from '../../core/thrown.js';
import { TEMPLATE_SCRIPT } from '../generated/template-script.js';
import { isOutOfMemory, Machine } from '../machine.js';
import { compileForSandbox, type TemplateSyntax } from './compile.js';
import {
  MARKS_PER_TEMPLATE,
  TRACE_END,
  TRACE_START,
  type Job,
  type JobResult,
  type Manner,
  type Parcel,
  type TemplateHost,
} from './protocol.js';

export interface TemplateFile {
  file: string;
  text: string;
}

export interface TemplateLine {
  file: string;
  /** The first line is 1. */
  line: number;
}

/** An object whose members are read only when a template names them. */
export interface LazyObject {
  keys(): string[];
  get(key: string): JsonValue | undefined;
}

/**
 * It runs outside the sandbox, and what it throws is the template's fault. A list or an object that it returns crosses
 * into the sandbox once, however often it is returned, so it must not change. No template can change it either.
 */
export type HostFunction = (args: JsonValue[], named: JsonObject, place: TemplateLine) => JsonValue | undefined;

export interface RenderOptions extends Manner {
  syntax?: TemplateSyntax;
  /** The template's variables. They are copied for each run, so keep them small. */
  values?: JsonObject;
  /** Variables that are markup, and not text. */
  markup?: Record<string, string>;
  lazy?: Record<string, LazyObject>;
  /** Variables that are worked out only when a template names them. They cross as a `HostFunction`'s result does. */
  getters?: Record<string, () => JsonValue>;
  functions?: Record<string, HostFunction>;
  /** The first argument is the value before the bar. */
  filters?: Record<string, HostFunction>;
  /** Finds what `include`, `import` or `extends` names. `from` is the file that names it. */
  include?(name: string, from: string): TemplateFile | undefined;
  /** What to print for a tag that has no value, given the tag as it is written. The default is to print nothing. */
  printUndefined?(tag: string, place: TemplateLine): string;
}

export interface TemplateFault extends TemplateLine {
  kind: 'syntax' | 'run' | 'limit';
  /** Whether the limit is that of time. */
  isLate?: boolean;
  /** A clause in lower case, such as "filter not found: nope". */
  cause: string;
  /** What a function of the host threw, if that is the cause. */
  thrown?: unknown;
}

export interface TemplateResult {
  text: string;
  /** Under `tracesLines`, one entry for each line of the text. */
  origins?: TemplateLine[];
  /** The variables that the template asked for, and that nothing had set. */
  unsetNames?: string[];
}

export type Rendered = TemplateResult | { fault: TemplateFault };

class SyntaxFault extends Error {
  constructor(readonly fault: TemplateFault) {
    super(fault.cause);
  }
}

/** Characters of templates and data that the sandbox keeps between runs. Past it, all are forgotten. */
const KEPT_LIMIT = 16_000_000;
const SECONDS_LIMIT = LIMITS.templateMilliseconds / 1000;
const TRACE = new RegExp(`${TRACE_START}(\\d+)${TRACE_END}`, 'g');

/** The engine hashes one string only once, however long it is. */
const keyOf = memoize(({ file, text }: TemplateFile): string => `${file}\n${text}`);

let shared: Promise<TemplateRunner> | undefined;

/** The one runner of this thread. Only its start is asynchronous. */
export function templateRunner(): Promise<TemplateRunner> {
  return (shared ??= TemplateRunner.start());
}

/** Runs Nunjucks and Jinja templates that are not trusted. One machine serves every run. */
export class TemplateRunner {
  private machine!: Machine;
  /** A template's place in this list is the number by which the sandbox knows it. */
  private templates: (TemplateFile & { code: string })[] = [];
  private numbers = new Map<string, number>();
  private parcelIds = new WeakMap<object, number>();
  private parcelCount = 0;
  private keptLength = 0;
  /** The options of the run under way. */
  private options: RenderOptions = {};
  /** What a function of the host has thrown in that run. Only its message can cross into the sandbox. */
  private thrown: unknown;
  private depth = 0;

  static async start(): Promise<TemplateRunner> {
    const runner = new TemplateRunner();
    runner.machine = await Machine.start(runner.host());
    runner.machine.evaluate(TEMPLATE_SCRIPT);
    return runner;
  }

  /** A function of the host may call this again, and both runs then share one limit of time. */
  render(template: TemplateFile, options: RenderOptions = {}): Rendered {
    const outer = this.options;
    if (this.depth === 0) {
      this.machine.allow(SECONDS_LIMIT);
      if (this.keptLength > KEPT_LIMIT) this.forget();
    }
    this.options = options;
    this.thrown = undefined;
    this.depth++;
    try {
      return this.run(template, options);
    } catch (thrown) {
      if (thrown instanceof SyntaxFault) return { fault: thrown.fault };
      // The code inside cannot catch the end of its time, but it still knows its line.
      const isLate = this.machine.isLate;
      const mark = this.machine.inExtraTime(() => Number(this.machine.call('currentMark', '')));
      const message = isLate ? `it ran for over ${SECONDS_LIMIT} seconds` : messageOf(thrown);
      return { fault: { ...this.faultAt(mark, message, template), kind: 'limit', isLate } };
    } finally {
      this.options = outer;
      this.depth--;
    }
  }

  /** About how long the last run took. */
  lastMilliseconds(): number {
    return this.machine.usedMilliseconds();
  }

  private run(template: TemplateFile, options: RenderOptions): Rendered {
    const { values = {}, markup, lazy, getters, functions, filters, printsPython, marksValues } = options;
    const job: Job = {
      template: this.numberOf(template),
      values,
      markup,
      lazy: lazy && Object.keys(lazy),
      getters: getters && Object.keys(getters),
      functions: functions && Object.keys(functions),
      filters: filters && Object.keys(filters),
      printsPython,
      marksValues,
      asksUndefined: options.printUndefined && true,
    };
    const result = JSON.parse(this.machine.call('renderTemplate', JSON.stringify(job))) as JobResult;
    if (this.machine.isLate) throw new Error('interrupted');
    if (!('text' in result)) {
      if (this.thrown instanceof SyntaxFault) throw this.thrown;
      return { fault: this.faultAt(result.mark, String(result.message), template) };
    }
    const text = String(result.text);
    if (text.length > LIMITS.templateOutput) {
      const cause = `it writes over ${LIMITS.templateOutput.toLocaleString('en')} characters`;
      return { fault: { kind: 'limit', cause, file: template.file, line: 1 } };
    }
    return options.syntax?.tracesLines ? this.withOrigins(text, template) : { text, unsetNames: result.unsetNames };
  }

  private faultAt(mark: number, message: string, template: TemplateFile): TemplateFault {
    const place = this.lineOf(mark) ?? { file: template.file, line: 1 };
    if (isOutOfMemory(message) || message === 'string too long') {
      return { ...place, kind: 'limit', cause: `it needs over ${formatBytes(LIMITS.sandboxBytes)} of memory` };
    }
    if (message === 'stack overflow') return { ...place, kind: 'limit', cause: 'it calls itself without end' };
    return { ...place, kind: 'run', cause: message.slice(0, 500), thrown: this.thrown };
  }

  private lineOf(mark: number): TemplateLine | undefined {
    const template = this.templates[Math.floor(mark / MARKS_PER_TEMPLATE)];
    return template && { file: template.file, line: mark % MARKS_PER_TEMPLATE || 1 };
  }

  /** Takes the traces out of the text. A line comes from the place of the first thing that was printed on it. */
  private withOrigins(traced: string, { file }: TemplateFile): Rendered {
    let reached: TemplateLine = { file, line: 1 };
    const origins: TemplateLine[] = [];
    const lines = traced.split('\n').map((line) => {
      let origin = line.startsWith(TRACE_START) ? undefined : reached;
      const text = line.replace(TRACE, (trace: string, mark: string, at: number) => {
        reached = this.lineOf(Number(mark)) ?? reached;
        if (line[at + trace.length] !== TRACE_START) origin ??= reached;
        return '';
      });
      origins.push(origin ?? reached);
      return text;
    });
    return { text: lines.join('\n'), origins };
  }

  /** Compiles a template the first time that it is seen. */
  private numberOf(template: TemplateFile): number {
    const { file, text } = template;
    const { syntax } = this.options;
    const key = syntax ? `${JSON.stringify(syntax)}\n${keyOf(template)}` : keyOf(template);
    const known = this.numbers.get(key);
    if (known !== undefined) return known;
    const compiled = compileForSandbox(text, syntax ?? {});
    if (!('code' in compiled)) throw new SyntaxFault({ kind: 'syntax', file, ...compiled });
    this.keptLength += compiled.code.length;
    this.numbers.set(key, this.templates.length);
    return this.templates.push({ file, text, code: compiled.code }) - 1;
  }

  private parcel(value: JsonValue | undefined): Parcel {
    if (typeof value !== 'object' || value === null) return { value };
    const known = this.parcelIds.get(value);
    if (known !== undefined) return { id: known };
    this.keptLength += JSON.stringify(value).length;
    this.parcelIds.set(value, ++this.parcelCount);
    return { id: this.parcelCount, value };
  }

  private forget(): void {
    this.machine.call('forgetAll', '');
    this.templates = [];
    this.numbers.clear();
    this.parcelIds = new WeakMap();
    this.keptLength = 0;
  }

  private host(): TemplateHost {
    const placeOf = (mark: number): TemplateLine => this.lineOf(mark) ?? { file: '', line: 1 };
    const keepingThrown = <Result>(answer: () => Result): Result => {
      try {
        return answer();
      } catch (thrown) {
        this.thrown = thrown;
        throw new Error(messageOf(thrown), { cause: thrown });
      }
    };
    return {
      code: (template) => this.templates[template]?.code ?? '',
      find: (name, from) =>
        keepingThrown(() => {
          const found = this.options.include?.(String(name), this.templates[from]?.file ?? '');
          return found ? this.numberOf(found) : null;
        }),
      keys: (object) => keepingThrown(() => own(this.options.lazy, object)?.keys() ?? []),
      get: (name) => keepingThrown(() => this.parcel(own(this.options.getters, name)?.())),
      member: (object, key) => keepingThrown(() => this.parcel(own(this.options.lazy, object)?.get(String(key)))),
      call: (kind, name, args, named, mark) => {
        const functions = kind === 'filters' ? this.options.filters : this.options.functions;
        return keepingThrown(() => this.parcel(own(functions, name)?.(args, named, placeOf(mark))));
      },
      undefinedAt: (mark, column) =>
        keepingThrown(() => this.options.printUndefined?.(this.tagAt(mark, column), placeOf(mark)) ?? ''),
    };
  }

  /** The tag that starts at this place, as the template writes it. */
  private tagAt(mark: number, column: number): string {
    const text = this.templates[Math.floor(mark / MARKS_PER_TEMPLATE)]?.text ?? '';
    const rest = text
      .split('\n')
      .slice((mark % MARKS_PER_TEMPLATE) - 1)
      .join('\n')
      .slice(column);
    const end = this.options.syntax?.tags?.variableEnd ?? '}}';
    return rest.slice(0, rest.indexOf(end) + end.length);
  }
}

function own<Value>(record: Record<string, Value> | undefined, key: string): Value | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined;
}
