import type { JsonObject } from '../../core/json.js';
import { findInclude, readFile } from '../../markdown/includes/read-include.js';
import { defineMacros } from '../../markdown/math/macros.js';
import type { PageState } from '../../markdown/page-state.js';
import type { Plugin, Syntax } from '../../markdown/plugin.js';
import { headingLevel, visitElements, type Element } from '../../markdown/tree/nodes.js';
import { objectAt, textOf } from '../../source/read-data.js';
import { trueLines } from '../shared/traced-lines.js';
import { idCounter, typographicText } from '../shared/typographic-text.js';
import { admonish } from './admonish.js';
import { runDirectives } from './directives.js';
import { mathjax } from './mathjax.js';

export function syntaxFor(options: JsonObject): Syntax {
  const hasDashes = options.smart_punctuation !== false;
  const own = [trueLines, termIds(hasDashes), admonish, hiddenLines(objectAt(options, 'hidelines'))];
  const macroFile = textOf(options.katex_macros);
  return {
    features: ['definition-lists'],
    forgivesFrontMatter: true,
    prepare(markdown, page) {
      const text = runDirectives(markdown, page);
      if (macroFile && /\$|```math/.test(text)) useKatexMacros(macroFile, page);
      return text;
    },
    arrange: (common) => [...own, ...common, ...(options.mathjax === true ? [mathjax] : [])],
    headingIds() {
      const numbered = idCounter();
      return (heading) => (heading.attributes.id ? undefined : numbered(idOf(heading, hasDashes)));
    },
  };
}

function idOf(element: Element, hasDashes: boolean): string {
  const words = typographicText(element, hasDashes).trim().toLowerCase();
  return words.replace(/[^\p{Alphabetic}\p{N}\s_-]/gu, '').replace(/\s/g, '-') || 'section';
}

/** The term of a definition has an id, as a heading does. */
function termIds(hasDashes: boolean): Plugin {
  return {
    finish(page) {
      if (!page.mentions(/^[ \t>]*: /m)) return;
      const [headings, terms] = [new Set<string>(), [] as Element[]];
      visitElements(page.tree.root, (element) => {
        if (headingLevel(element)) headings.add(idOf(element, hasDashes));
        else if (element.tag === 'dt' && element.origin !== 'raw') terms.push(element);
      });
      const numbered = idCounter();
      headings.forEach((id) => numbered(id));
      for (const term of terms) term.attributes.id ??= numbered(idOf(term, hasDashes));
    },
  };
}

/** Reads the macros of mdbook-katex, one `\name:{meaning}` a line, for a page that may have a formula. */
function useKatexMacros(path: string, page: PageState): void {
  const file = findInclude({ path, folders: [''] }, page);
  const text = (file === undefined ? undefined : readFile(file, page.start, page)?.text) ?? '';
  const macros: JsonObject = {};
  for (const [, name = '', meaning = ''] of text.matchAll(/^(\\[^\s:]+):(.*)$/gm)) macros[name] = meaning;
  defineMacros(macros, page);
}

/** Drops the lines that mdBook hides: `# ` in Rust, and in other languages the fence's prefix or that in `prefixes`. */
function hiddenLines(prefixes: JsonObject): Plugin {
  return {
    blocks(tokens) {
      for (const token of tokens) {
        if (token.type !== 'fence') continue;
        const [language = ''] = token.info.trim().split(/[\s,]/);
        const prefix = /\bhidelines=([^\s,]+)/.exec(token.info)?.[1] ?? textOf(prefixes[language]);
        if (language === 'rust') {
          token.content = token.content.replace(/^[ \t]*#(?: .*)?\n/gm, '').replace(/^([ \t]*)##/gm, '$1#');
        } else if (prefix) {
          const lines = token.content.split('\n');
          token.content = lines.filter((line) => !line.trimStart().startsWith(prefix)).join('\n');
        }
      }
      return tokens;
    },
  };
}
