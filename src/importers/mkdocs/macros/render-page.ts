import { DiagnosticError, error, notice } from '../../../core/diagnostic.js';
import type { JsonObject, JsonValue } from '../../../core/json.js';
import { joinPath, pathWithin } from '../../../core/paths.js';
import { countOutput } from '../../../markdown/counting.js';
import type { SourceLine } from '../../../markdown/document.js';
import { findInclude } from '../../../markdown/includes/read-include.js';
import type { PageState } from '../../../markdown/page-state.js';
import {
  templateRunner,
  type RenderOptions,
  type TemplateFile,
  type TemplateLine,
} from '../../../sandbox/templates/runner.js';
import { textOf, textsOf } from '../../../source/read-data.js';
import { joined, type Line } from '../../shared/traced-lines.js';
import { ignoreMatcher } from '../conventions/patterns.js';
import { switchOf } from '../options.js';
import { includeLines, withoutFrontMatter } from '../text/include-lines.js';
import { contextOf } from './context.js';
import type { Tag } from './pieces.js';
import { namesIn, preamble, rewrite, SYNTAX } from './template.js';

/** The plugin itself gives every page these. */
const PLUGIN_NAMES = /^(?:config|environment|files|filters|git|macros|navigation|page|plugin)\b/;
/** No Python adds to these two, so what they lack is simply absent. */
const OWN_VALUES = /^(?:page\.meta|config\.extra)\b/;
const FROM_PYTHON = "A value from the macros plugin's Python";
const ADVICE = {
  output: 'It is shown as written. Write its result in the page, or give it a value in "variables".',
  statement: 'What it would give is left out. Write its result in the page.',
};

/** The macros plugin: a page is a Jinja template, unless its front matter or the plugin's settings say otherwise. */
export async function renderPage(lines: Line[], settings: JsonObject, page: PageState): Promise<Line[]> {
  const { render_macros, ignore_macros } = page.frontMatter;
  const isForced = ignoreMatcher(settings.force_render_paths)(pathWithin(page.options.sourceFolder, page.file) ?? '');
  const isUsual = settings.render_by_default !== false || isForced;
  const isTemplate = switchOf(render_macros) ?? (!switchOf(ignore_macros) && isUsual);
  return isTemplate && lines.length > 0 ? new MacrosPage(settings, page).render(lines) : lines;
}

/** One page's template, with those that it includes. */
class MacrosPage {
  private readonly tags: Tag[] = [];
  /** The blocks that are left out, because a condition of theirs could not be worked out. */
  private readonly lost = new Set<Tag | undefined>();
  private readonly templates = new Map<string, TemplateFile & { lines: Line[] }>();
  private readonly context: JsonObject;
  /** The values that come from a variable which we do not know, and the names that the page makes of them. */
  private readonly unknown: string[];

  constructor(
    private readonly settings: JsonObject,
    private readonly page: PageState,
  ) {
    this.context = contextOf(settings, page);
    this.unknown = [...textsOf(settings.unknown)];
  }

  async render(lines: Line[]): Promise<Line[]> {
    const { page, templates } = this;
    const template = this.add('page', lines);
    // The sandbox is started only for a page that has something to run.
    if (template.text === joined(lines)) return lines;
    const result = (await templateRunner()).render(template, this.options());
    const placeOf = ({ file, line }: TemplateLine): SourceLine =>
      templates.get(file)?.lines[line - 1]?.place ?? page.start;
    if ('fault' in result) {
      if (result.fault.thrown instanceof DiagnosticError) throw result.fault.thrown;
      const message = `This page's template cannot be run: ${result.fault.cause}. Shorten its loops and macros, or write their result in the page.`;
      throw new DiagnosticError(error('page-too-complex', message, placeOf(result.fault)));
    }
    countOutput(page, result.text.length);
    const texts = result.text.split('\n');
    return (result.origins ?? []).map((origin, index) => ({ text: texts[index] ?? '', place: placeOf(origin) }));
  }

  private add(file: string, lines: Line[]): TemplateFile {
    const known = this.tags.length;
    const body =
      lines.length === 0 ? '' : rewrite(lines, this.settings, (tag) => (tag.number ??= this.tags.push(tag) - 1));
    for (const { name, code } of this.tags.slice(known)) {
      if (/^(?:set|with)$/.test(name) && namesIn(code).some((used) => this.isFromVariable(used)))
        this.unknown.push(...(code.match(/[\w.]+(?=\s*=[^=])/g) ?? []));
    }
    const words = new Set(this.tags.slice(known).flatMap(({ code }) => code.match(/\w+/g) ?? []));
    const names = [...words].filter((word) => Object.hasOwn(this.context, word) && !/^\d/.test(word));
    const template = { file, text: (body === joined(lines) ? '' : preamble(names)) + body, lines };
    this.templates.set(file, template);
    return template;
  }

  private options(): RenderOptions {
    const tagAt = (number: JsonValue | undefined): Tag | undefined => this.tags[Number(number)];
    return {
      syntax: SYNTAX,
      printsPython: true,
      include: (name) => this.templates.get(name),
      functions: {
        _value: ([name]) => this.context[String(name)],
        _isLost: ([number]) => this.lost.has(tagAt(number)),
        _isKnown: ([number, name, hasValue]) => this.isKnown(tagAt(number), String(name), hasValue === true),
        _recover: ([number, cause]) => this.recover(tagAt(number), textOf(cause)),
        _leaveOut: ([number, isKnown]) => this.leaveOut(tagAt(number), isKnown === true),
        _file: ([number, path, isOptional]) => this.include(tagAt(number), textOf(path) ?? '', isOptional === true),
      },
    };
  }

  /** Answers for an expression that has no value, or that failed with `cause`. */
  private recover(tag: Tag | undefined, cause: string | undefined): string | undefined {
    if (!tag) return undefined;
    const kind = (cause === undefined ? undefined : kindOf(cause)) ?? this.kindOfUndefined(tag);
    if (kind !== undefined) this.lost.add(tag.opener ?? tag);
    // After a `$`, the braces are a sample of some other language.
    if (kind !== undefined && !(tag.name === '' && tag.isShell)) this.note(kind, tag);
    return tag.name === '' ? tag.written : undefined;
  }

  /** MkDocs too shows a name that has no value as it is written, unless its Python defines that name. */
  private kindOfUndefined({ name, code }: Tag): string | undefined {
    const mayBePython = this.settings.python || PLUGIN_NAMES.test(code);
    if (name === 'for')
      return OWN_VALUES.test(code.replace(/^[^]*? in\s+/, '')) ? undefined : 'A loop over a name that has no value';
    const isAbsent = name !== '' && (!/^(?:el)?if$/.test(name) || OWN_VALUES.test(code));
    return mayBePython && !isAbsent ? FROM_PYTHON : undefined;
  }

  private isFromVariable(name: string): boolean {
    const path = name.replace(/^(?:config\.)?extra\./, '');
    return this.unknown.some((unknown) => `${path}.`.startsWith(`${unknown}.`));
  }

  /** Whether a name in a condition has the value that it had in MkDocs. If we cannot tell, its block is lost. */
  private isKnown(tag: Tag | undefined, name: string, hasValue: boolean): boolean {
    const isFromVariable = this.isFromVariable(name);
    const isFromPython = this.settings.python && !hasValue && !name.includes('.');
    if (!tag || !(isFromVariable || isFromPython)) return true;
    this.lost.add(tag.opener ?? tag);
    const advice = isFromVariable
      ? 'Give its variable a value under "environment" in our config.'
      : 'Give it a value in "variables".';
    const message = `This condition names "${name}", whose value is not known here, so all its branches are left out. ${advice}`;
    if (isFromPython && tag.code === name) this.note(FROM_PYTHON, tag);
    else this.page.reportOnce(notice('foreign-syntax', message, tag.place));
    return false;
  }

  private leaveOut(tag: Tag | undefined, isKnown: boolean): undefined {
    if (tag) this.note(`${isKnown ? "This form of Jinja's" : 'The tag'} {% ${tag.name} %}`, tag);
  }

  private note(kind: string, { name, place }: Tag): void {
    this.page.noteForeign(kind, name === '' ? ADVICE.output : ADVICE.statement, place);
  }

  /** Reads the file that a tag names, and returns its name among the templates. One that is missing is empty. */
  private include(tag: Tag | undefined, path: string, isOptional: boolean): string {
    const { page, settings } = this;
    const name = `file:${path}`;
    if (this.templates.has(name)) return name;
    const request = {
      path,
      folders: [joinPath(textOf(settings.include_dir) ?? page.options.sourceFolder)],
      isLenient: true,
    };
    const isSkipped = !tag || (isOptional && findInclude(request, page) === undefined);
    return this.add(name, isSkipped ? [] : includeLines(request, tag.place, page, withoutFrontMatter)).file;
  }
}

/** Words one of Nunjucks' errors for the warning. Undefined for a method of a name that has no value. */
function kindOf(cause: string): string | undefined {
  const [, called] = /^Unable to call `(.*)`/.exec(cause) ?? [];
  if (called === '_unreadable') return "This form of Jinja's {% elif %}";
  if (called !== undefined) return /^\w+$/.test(called) ? `The macro ${called}()` : undefined;
  const [, missing] = /^there is no (?:filter|test) (".*")/.exec(cause) ?? [];
  return missing ? `Jinja's ${missing}` : 'An expression that only Python can work out';
}
