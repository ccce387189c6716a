import { quote } from '../../core/data/quote.js';
import type { Version } from '../config.js';
import type { ConfigFile } from '../generated/config-file.js';
import type { ConfigProblems } from '../problems.js';
import { mapRecord } from './records.js';
import { folderPath, resolveSidebars } from './structure.js';

const SAFE_SEGMENT = /^[\p{L}\p{N}][\p{L}\p{M}\p{N}._+-]{0,99}(?<!\.)$/u;
const SAFE_REF = /^(?!-)[^\s\p{Cc}:]+$/u;

export function resolveVersions({ versions = [] }: ConfigFile, problems: ConfigProblems): Version[] {
  const labelsByPath = new Map<string, string>();
  let workingTree: string | undefined;
  const resolved = versions.flatMap(
    ({ label, ref, source, path: written, sidebar, translations }, index): Version[] => {
      if (!problems.isComplete(['versions', index])) return [];
      const isWorkingTree = ref === undefined && source === undefined;
      const path = written?.replace(/^\/|\/$/g, '').normalize() ?? (isWorkingTree ? '' : slugOf(label));
      const at = (key: string): (string | number)[] => ['versions', index, key];
      // Folders that differ only in case are one folder on macOS and Windows.
      const other = labelsByPath.get(path.toLowerCase());
      if (ref !== undefined && !SAFE_REF.test(ref)) {
        problems.refuse(at('ref'), `is ${quote(ref)}, which is not a git ref. Name a tag, a branch or a commit.`);
      }
      if (isWorkingTree && workingTree !== undefined) {
        problems.refuse(
          at('ref'),
          `is missing, but ${quote(workingTree)} is already the working tree. Name a tag or a branch.`,
        );
      } else if (!SAFE_SEGMENT.test(path) && (path !== '' || ref !== undefined)) {
        problems.refuse(at('path'), `is ${quote(path)}, which is not one URL segment. Write one like "v1" or "1.x".`);
      } else if (other !== undefined) {
        problems.refuse(
          at('path'),
          `is ${quote(path)}, as is that of ${quote(other)}. Give each version its own path.`,
        );
      } else labelsByPath.set(path.toLowerCase(), label);
      if (isWorkingTree) workingTree ??= label;
      const version: Version = { label, path };
      if (ref !== undefined) version.ref = ref;
      if (source !== undefined) version.source = folderPath(source);
      if (translations) version.translations = mapRecord(translations, folderPath);
      if (sidebar) version.sidebar = resolveSidebars(sidebar, at('sidebar'), problems);
      return [version];
    },
  );
  const isComplete = resolved.length === 0 || workingTree !== undefined || labelsByPath.has('');
  return isComplete ? resolved : [{ label: 'Latest', path: '' }, ...resolved];
}

/** Keeps dots, as a page's route does: "1.10" and "11.0" must differ. */
function slugOf(label: string): string {
  const words = label
    .toLowerCase()
    .normalize()
    .match(/[\p{L}\p{M}\p{N}]+(?:\.[\p{L}\p{M}\p{N}]+)*/gu);
  return words?.join('-') ?? '';
}
