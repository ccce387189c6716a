import type { JsonObject } from '../../../core/json.js';
import { joinPath, nameOf, parentOf } from '../../../core/paths.js';
import type { SourceLine } from '../../../markdown/document.js';
import { FenceTracker } from '../../../markdown/includes/fence-tracker.js';
import { findInclude, type IncludeRequest } from '../../../markdown/includes/read-include.js';
import type { PageState } from '../../../markdown/page-state.js';
import { textsOf } from '../../../source/read-data.js';
import { dedented, indented, type Line } from '../../shared/traced-lines.js';
import { includeLines, reportMissingPart, withoutFrontMatter } from './include-lines.js';
import { readSelector, selectLines, selectSection, withoutSectionMarks } from './snippet-parts.js';

/** A quoted file after the marker, or the marker alone, which opens or closes a list of files. `;` escapes it. */
const DIRECTIVE = /^([ \t]*)(;*)-+8<-+(?:[ \t]+(["'])(.+)\3)?[ \t]*$/;

/** `--8<-- "file:part"`, as pymdownx.snippets reads it: on any line, before the Markdown is parsed. */
export class Snippets {
  private readonly settings: JsonObject;
  private readonly page: PageState;
  /** The files that are being included now. */
  private readonly chain = new Set<string>();

  constructor(settings: JsonObject, page: PageState) {
    this.settings = settings;
    this.page = page;
  }

  /** With the files that every page ends with: mostly a glossary, or link definitions. */
  expandPage(lines: Line[]): Line[] {
    const { place } = lines.at(-1) as Line;
    const appended = textsOf(this.settings.auto_append)
      .filter((path) => findInclude(this.requestFor(path, place), this.page) !== undefined)
      .flatMap((path) => [{ text: '', place }, ...this.include(path, place, false)]);
    return [...this.expand(withoutSectionMarks(lines), false), ...appended];
  }

  private expand(lines: Line[], isCode: boolean): Line[] {
    const fences = new FenceTracker();
    // A marker that nothing closes would take the rest of the page for names of files.
    const lastMarker = lines.findLastIndex(({ text }) => /^[ \t]*-+8<-+[ \t]*$/.test(text));
    let isInList = false;
    return lines.flatMap((line, index) => {
      const { text, place } = line;
      const [directive, margin = /^[ \t]*/.exec(text)?.[0] ?? '', escape, , quoted] = DIRECTIVE.exec(text) ?? [];
      if (escape) return { text: text.replace(';', ''), place };
      if (directive && !quoted && (isInList || index < lastMarker)) {
        isInList = !isInList;
        return [];
      }
      const name = (isInList ? text : quoted)?.trim();
      if (!name) {
        fences.holds(text);
        return line;
      }
      if (name.startsWith(';') || (isInList && directive)) return [];
      return indented(this.include(name, place, isCode || fences.isOpen), margin);
    });
  }

  private include(name: string, place: SourceLine, isCode: boolean): Line[] {
    const { path, spans, section } = readSelector(name);
    const request = { ...this.requestFor(path, place), selector: name.slice(path.length) };
    const key = `${findInclude(request, this.page)}${request.selector}`;
    // pymdownx passes over a file that would include itself.
    if (this.chain.has(key)) return [];

    return includeLines(request, place, this.page, (lines, file) => {
      const part = section ? selectSection(lines, section) : spans ? selectLines(lines, spans) : lines;
      if (!part)
        return reportMissingPart(
          `"${file}" has no section "${section}".`,
          !this.settings.check_paths,
          place,
          this.page,
        );
      let shown = section ? part : withoutSectionMarks(part);
      if (part !== lines && this.settings.dedent_subsections) shown = dedented(shown);
      if (part === lines && !isCode) shown = withoutFrontMatter(shown, file);

      this.chain.add(key);
      const expanded = this.expand(shown, isCode);
      this.chain.delete(key);
      // A file's last line break ends the paragraph that it closes with.
      return part === lines && !isCode ? [...expanded, { text: '', place }] : expanded;
    });
  }

  private requestFor(path: string, { file }: SourceLine): IncludeRequest {
    // A base path may also be the one file that it names.
    const bases = textsOf(this.settings.base_path ?? '.').map((base) =>
      nameOf(base) === path ? parentOf(base) : joinPath(base),
    );
    const folders = [...bases, this.page.options.sourceFolder, parentOf(file), parentOf(this.page.file), ''];
    return { path, folders, isLenient: !this.settings.check_paths };
  }
}
