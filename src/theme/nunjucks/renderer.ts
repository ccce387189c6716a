import { DiagnosticError, error, type Place } from '../../core/diagnostic.js';
import { hashOf } from '../../core/hash.js';
import { didYouMean, nearest } from '../../core/nearest.js';
import { joinPath, leavesRoot, parentOf } from '../../core/paths.js';
import { messageOf } from '../../core/thrown.js';
import { PRECOMPILED } from '../generated/templates.js';
import { compileTemplate } from './compile.js';
import { FAST_RUNTIME } from './fast-runtime.js';
import { internals, type RenderContext, type Template } from './internals.js';

export interface TemplateSource {
  /** From its theme's root. Relative names in it start here. */
  path: string;
  /** Absolute, for diagnostics. */
  file: string;
  text: string;
}

export interface TemplateLoader {
  load(name: string): TemplateSource | undefined;
  /** To suggest one in place of a missing template. */
  names(): string[];
}

/** A partial may include itself to draw a tree, but no tree is this deep. */
const INCLUDE_DEPTH = 200;

/** The Nunjucks environment of a theme. Compiled templates call its members as `env`. */
export class Renderer extends internals.Environment {
  readonly runtime = FAST_RUNTIME;
  /** The line that is running, as one number: each template has a range of marks to itself. */
  mark = -1;
  private nextMark = 0;
  private readonly byName = new Map<string, Template>();
  private readonly byFile = new Map<string, { template: Template; path: string; firstMark: number }>();
  private readonly ancestors = new Map<RenderContext, Template[]>();
  private variables: object = {};
  private depth = 0;

  constructor(private readonly loader: TemplateLoader) {
    super([], { autoescape: true, dev: true });
  }

  /** Throws a DiagnosticError for the template's syntax error, if it has one. */
  prepare(name: string): Template | undefined {
    let template = this.byName.get(name);
    if (template) return template;
    const source = this.loader.load(name);
    if (!source) return undefined;
    template = this.byFile.get(source.file)?.template ?? this.instantiate(source);
    this.byName.set(name, template);
    return template;
  }

  /** Throws a DiagnosticError with the place of any fault. */
  renderPage(name: string, variables: object): string {
    this.expose(variables);
    this.mark = -1;
    this.depth = 0;
    this.ancestors.clear();
    try {
      return (this.prepare(name) ?? this.missing(name)).render({}, new FAST_RUNTIME.Frame());
    } catch (thrown) {
      throw thrown instanceof DiagnosticError ? thrown : this.failure(thrown);
    }
  }

  get place(): Place | undefined {
    const [file, entry] = [...this.byFile].findLast(([, { firstMark }]) => firstMark < this.mark) ?? [];
    return entry && { file, line: this.mark - entry.firstMark };
  }

  resume(mark: number, value: unknown): unknown {
    this.mark = mark;
    return value;
  }

  include(name: unknown, from: string, isOptional: boolean, context: RenderContext, frame: unknown): string {
    const template = this.resolve(String(name), from);
    if (!template) return isOptional ? '' : this.missing(String(name));
    if (++this.depth > INCLUDE_DEPTH) this.circular(template);
    const output = template.render(context.getVariables(), frame);
    this.depth--;
    return output;
  }

  /** For `extends` and `import`. */
  getTemplate(name: unknown, _: boolean, from: string, __: boolean, use: (fault: null, found: Template) => void): void {
    const template = this.resolve(String(name), from) ?? this.missing(String(name));
    if (template.path === from) this.circular(template);
    use(null, template);
  }

  inherit(context: RenderContext, parent: Template): void {
    const ancestors = this.ancestors.get(context) ?? [];
    if (ancestors.includes(parent)) this.circular(parent);
    this.ancestors.set(context, [...ancestors, parent]);
  }

  override getFilter(name: string): unknown {
    if (Object.hasOwn(this.filters, name)) return this.filters[name];
    throw new Error(`there is no filter "${name}".${didYouMean(nearest(name, Object.keys(this.filters)))}`);
  }

  // Nunjucks copies a template's variables for each include, which would run every lazy getter. It reads a global
  // only when a template names it, and imported macros see globals too.
  private expose(variables: object): void {
    this.variables = variables;
    for (const name in variables) {
      if (name in this.globals) continue;
      Object.defineProperty(this.globals, name, { get: () => (this.variables as Record<string, unknown>)[name] });
    }
  }

  private instantiate({ path, file, text }: TemplateSource): Template {
    const firstMark = this.nextMark;
    this.nextMark += text.length + 1;
    const code = PRECOMPILED.get(hashOf(text)) ?? compileTemplate(text, file);
    const obj: unknown = new Function('file', 'firstMark', code)(file, firstMark);
    const template = new internals.Template({ type: 'code', obj }, this, file, true);
    this.byFile.set(file, { template, path, firstMark });
    return template;
  }

  private resolve(name: string, from: string): Template | undefined {
    if (!name.startsWith('.')) return this.prepare(name);
    return this.prepare(joinPath(parentOf(this.byFile.get(from)?.path ?? ''), name));
  }

  private missing(name: string): never {
    const isOutside = leavesRoot(joinPath(name)) || /^(?:[/\\]|[a-z]:)/i.test(name);
    const fix = isOutside
      ? " A template comes only from inside the theme: name it from the theme's folder."
      : didYouMean(nearest(name, this.loader.names())) || " Add it, or correct its path from the theme's folder.";
    throw new DiagnosticError(error('theme-template-missing', `There is no template "${name}".${fix}`, this.place));
  }

  private circular(template: Template): never {
    const path = this.byFile.get(template.path)?.path ?? '';
    const bundled = this.loader.load(`@docs/${path}`);
    const fix = bundled ? `To use the bundled file of that name, write "@docs/${path}".` : 'Break the circle.';
    const message = `The template "${path}" leads back to itself without end. ${fix}`;
    throw new DiagnosticError(error('theme-template-circular', message, this.place));
  }

  private failure(thrown: unknown): DiagnosticError {
    const cause = messageOf((thrown as { cause?: unknown } | undefined)?.cause ?? thrown);
    const reason = cause.includes('call stack size') ? 'a macro or an import calls itself without end' : cause;
    const message = `This template failed: ${reason}${/[.?]$/.test(reason) ? '' : '. Correct this line.'}`;
    return new DiagnosticError(error('theme-render', message, this.place));
  }
}
