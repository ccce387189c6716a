import type { JsonObject } from '../../../core/json.js';
import { joinPath } from '../../../core/paths.js';
import type { Language, Project, SourceFile } from '../../../source/conventions.js';
import { readDataFile } from '../../../source/read-data.js';
import { findSection, optionsOfVersion, type Options, type Section } from '../options.js';

/** One version of the site, with its sections. */
export class SiteVersion {
  readonly project: Project;
  readonly options: Options;
  private readonly dataFiles = new Map<string, JsonObject>();

  constructor(project: Project) {
    this.project = project;
    this.options = optionsOfVersion(project.options, project.sourceFolder);
  }

  /** Undefined for a file of a folder that the user added. */
  sectionOf({ file, isDocs, pathInFolder }: SourceFile): Section | undefined {
    if (isDocs) return this.options.sections[0];
    const found = findSection(this.options, file);
    return found && joinPath(found.folder, pathInFolder) === file ? found.section : undefined;
  }

  /** A file of settings in a section's folder. Empty if there is none. */
  dataOf({ source }: Section, name: string): JsonObject {
    const { tree, report } = this.project;
    const file = joinPath(source, name);
    const values = this.dataFiles.get(file) ?? readDataFile(tree, source, [name], report)?.values ?? {};
    this.dataFiles.set(file, values);
    return values;
  }

  /** The language comes before the section's path, and the version after it. */
  pathIn(section: Section, language: Language, slug: string): string {
    const version = section === this.options.sections[0] ? this.project.version.path : '';
    return joinPath(language.isDefault ? '' : language.code, section.path, version, slug);
  }
}
