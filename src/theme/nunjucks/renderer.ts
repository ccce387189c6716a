import { DiagnosticError, error, type Place } from '../../core/diagnostic.js';
import { didYouMean, nearest } from '../../core/nearest.js';
import { joinPath, leavesRoot, parentOf } from '../../core/paths.js';
import { messageOf } from '../../core/thrown.js';
import { internals, type Frame, type RenderContext, type Template } from '../../sandbox/templates/internals.js';
import { BUNDLED_PREFIX } from '../overlay.js';
import { holds, TemplateStore, type TemplateLoader } from './template-store.js';

/** A partial may include itself to draw a tree, but no tree is this deep. */
const INCLUDE_DEPTH = 200;

const { runtime } = internals;

/** The Nunjucks environment of a theme. Compiled templates call its members as `env`. */
export class Renderer extends internals.Environment {
  readonly runtime = FAST_RUNTIME;
  readonly templates: TemplateStore;
  /** The line that is running. */
  mark = -1;
  /** Where the user's theme last named a template or was named, for its faults that show in a bundled file. */
  private ownMark = -1;
  private readonly ancestors = new Map<RenderContext, Template[]>();
  private variables: object = {};
  private depth = 0;

  constructor(loader: TemplateLoader) {
    super([], { autoescape: true, dev: true });
    this.templates = new TemplateStore(loader, this);
  }

  /** Throws a DiagnosticError with the place of any fault. */
  renderPage(name: string, variables: object): string {
    this.expose(variables);
    this.mark = this.ownMark = -1;
    this.depth = 0;
    this.ancestors.clear();
    try {
      return (this.templates.named(name)?.template ?? this.missing(name)).render({}, new FAST_RUNTIME.Frame());
    } catch (thrown) {
      throw thrown instanceof DiagnosticError ? thrown : this.failure(thrown);
    }
  }

  get place(): Place | undefined {
    return this.templates.placeOf(this.mark);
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

  private resolve(name: string, from: string): Template | undefined {
    const caller = this.templates.inFile(from);
    const found = this.templates.named(name.startsWith('.') ? joinPath(parentOf(caller?.path ?? ''), name) : name);
    if (!caller?.isBundled) this.ownMark = this.mark;
    else if (found && !found.isBundled && !holds(found, this.ownMark)) this.ownMark = found.firstMark + 1;
    return found?.template;
  }

  private get ownPlace(): Place | undefined {
    const isInBundled = this.templates.holding(this.mark)?.isBundled ?? false;
    return (isInBundled ? this.templates.placeOf(this.ownMark) : undefined) ?? this.place;
  }

  private missing(name: string): never {
    const isOutside = leavesRoot(joinPath(name)) || /^(?:[/\\]|[a-z]:)/i.test(name);
    const fix = isOutside
      ? " A template comes only from inside the theme: name it from the theme's folder."
      : didYouMean(nearest(name, this.templates.loader.names())) ||
        " Add it, or correct its path from the theme's folder.";
    throw new DiagnosticError(error('theme-template-missing', `There is no template "${name}".${fix}`, this.place));
  }

  private circular(template: Template): never {
    const place = this.ownPlace;
    const path = this.templates.inFile(template.path)?.path ?? '';
    const meantBundled = place?.file === template.path && this.templates.loader.load(BUNDLED_PREFIX + path);
    const fix = meantBundled
      ? `To use the bundled file of that name, write "${BUNDLED_PREFIX}${path}".`
      : 'Break the circle.';
    const message = `The template "${path}" leads back to itself without end. ${fix}`;
    throw new DiagnosticError(error('theme-template-circular', message, place));
  }

  private failure(thrown: unknown): DiagnosticError {
    const cause = messageOf((thrown as { cause?: unknown } | undefined)?.cause ?? thrown);
    const [, macro] = /^cannot import '(.*)'$/.exec(cause) ?? [];
    if (macro !== undefined) {
      const message = `The macro "${macro}" is imported from a template that does not define it. Define it there, or correct the import.`;
      return new DiagnosticError(error('theme-render', message, this.ownPlace));
    }
    const reason = cause.includes('call stack size') ? 'a macro or an import calls itself without end' : cause;
    const message = `This template failed: ${reason}${/[.?]$/.test(reason) ? '' : '. Correct this line.'}`;
    return new DiagnosticError(error('theme-render', message, this.place));
  }
}

/** Nunjucks splits each name that it sets at its dots, which took two fifths of the time of a page. */
class FastFrame extends runtime.Frame {
  override set(name: string, value: unknown, resolveUp?: boolean): void {
    if (resolveUp || name.includes('.')) super.set(name, value, resolveUp);
    else this.variables[name] = value;
  }

  override push(isolateWrites?: boolean): Frame {
    return new FastFrame(this, isolateWrites);
  }
}

const NEEDS_ESCAPING = /[&"'<>\\]/;

/** Nunjucks's own runtime, with short cuts for the two commonest steps. */
const FAST_RUNTIME = {
  ...runtime,
  Frame: FastFrame,
  suppressValue(value: unknown, autoescape: boolean): unknown {
    return typeof value === 'string' && !NEEDS_ESCAPING.test(value) ? value : runtime.suppressValue(value, autoescape);
  },
};
