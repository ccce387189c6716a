import type { JsonObject } from '../../core/json.js';
import type { Syntax } from '../../markdown/plugin.js';
import { objectAt, textOf } from '../../source/read-data.js';
import { trueLines } from '../shared/traced-text.js';
import { idCounter, typographicText } from '../shared/typographic-text.js';
import { admonish } from './admonish.js';
import { runDirectives } from './directives.js';
import { hiddenLines } from './hidden-lines.js';
import { useKatexMacros } from './katex-macros.js';
import { mathjax } from './mathjax.js';

export function syntaxFor(options: JsonObject): Syntax {
  const own = [trueLines, admonish, hiddenLines(objectAt(options, 'hidelines'))];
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
      return (heading) => {
        if (heading.attributes.id) return undefined;
        const words = typographicText(heading, options.smart_punctuation !== false)
          .trim()
          .toLowerCase();
        return numbered(words.replace(/[^\p{Alphabetic}\p{N}\s_-]/gu, '').replace(/\s/g, '-') || 'section');
      };
    },
  };
}
