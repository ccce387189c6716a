import { warning, type Report } from '../../core/diagnostic.js';
import { lineAt } from '../../core/text.js';
import { BUNDLED_PREFIX, type ThemeFiles } from '../overlay.js';
import { compactCss, CSS_COMMENT, CSS_STRING, CSS_URL, rewriteCss, urlIn } from '../rewrite/css.js';
import type { ThemeFile } from '../theme-folder.js';
import { themePathOf } from './references.js';

const IMPORT = new RegExp(
  String.raw`${CSS_COMMENT}|@import\s*(${CSS_URL}|${CSS_STRING})([^;{}]*)(?:;|$)|${CSS_URL}|${CSS_STRING}`,
  'gi',
);
const CONDITIONS = /^(layer\b(?:\(([^)]*)\))?)?\s*(?:supports(\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)))?\s*(.*)$/is;

export interface StylesheetOptions {
  files: ThemeFiles;
  mapUrl(url: string, from: ThemeFile): string;
  onInline(part: ThemeFile): void;
  report: Report;
}

/** One stylesheet with its theme's `@import`s in place, so that a page needs one request. */
export function bundleStylesheet(entry: ThemeFile, { files, mapUrl, onInline, report }: StylesheetOptions): string {
  // A browser obeys an `@import` only at the top of a file.
  const hoisted: string[] = [];

  function inline(sheet: ThemeFile, importers: ThemeFile[]): string {
    const css = sheet.isBundled ? compactCss(sheet.text()) : sheet.text().replace(/^@charset "[^"]*";/, '');
    const rewrite = (text: string): string => rewriteCss(text, (url) => mapUrl(url, sheet));
    const chain = [...importers, sheet];
    let output = '';
    let copiedTo = 0;
    for (const { 0: rule, 1: target, 2: conditions = '', index } of css.matchAll(IMPORT)) {
      if (target === undefined) continue;
      output += rewrite(css.slice(copiedTo, index));
      copiedTo = index + rule.length;
      const url = urlIn(target);
      const path = themePathOf(url, sheet);
      const part = path === undefined ? undefined : files.find(path);
      const place = { file: sheet.file, line: lineAt(css, index) };
      if (part && chain.includes(part)) {
        const bundled = BUNDLED_PREFIX + part.path;
        const fix = files.find(bundled) ? `To import the bundled file, write "${bundled}".` : 'Remove the import.';
        report(warning('theme-import', `"${url}" imports itself, so this import is left out. ${fix}`, place));
      } else if (part) {
        onInline(part);
        output += withConditions(inline(part, chain), conditions.trim());
      } else {
        // Any other URL may be one of the site's public files.
        if (path !== undefined && !/^(?:\/|\.\.\/)/.test(url)) {
          report(warning('theme-import', `The theme has no stylesheet "${url}". Add it, or correct the path.`, place));
        }
        hoisted.push(`${rewrite(rule.replace(/;?$/, ';'))}\n`);
      }
    }
    return output + rewrite(css.slice(copiedTo));
  }

  const body = inline(entry, []);
  return hoisted.join('') + body;
}

function withConditions(css: string, conditions: string): string {
  const [, layer, layerName = '', supports, media] = CONDITIONS.exec(conditions) ?? [];
  const rules = [layer && `@layer ${layerName}`, media && `@media ${media}`, supports && `@supports ${supports}`];
  return rules.reduce((inner: string, rule) => (rule ? `${rule} {\n${inner}}\n` : inner), css);
}
