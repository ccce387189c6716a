import { warning } from '../../core/diagnostic.js';
import type { SourceLine } from '../document.js';
import type { PageState } from '../page-state.js';
import { stateOf } from '../plugin.js';
import { countOutput } from '../counting.js';
import type { Markup } from '../tree/nodes.js';

// Temml leaves `\ref` and `\eqref` empty, for a script in the browser to fill. These patterns read its MathML.

const ROW_LABEL_OR_NUMBER = /<mtr id="([^"]*)"|<span class="tml-eqn">|class="tml-tag"[^>]*>(.*?)<\/mtd>/g;
const REFERENCE = /<a href='#([^']*)' class="tml-ref( tml-eqref)?"><\/a>/g;

const equationsOf = stateOf(() => ({
  /** The stylesheet numbers equations in the same order. */
  count: 0,
  /** As HTML, by label. */
  numbers: new Map<string, string>(),
  referring: new Map<Markup, SourceLine>(),
}));

/** Notes the numbers that a formula gives its labels, and whether it refers to any. */
export function noteEquations(formula: Markup, place: SourceLine, page: PageState): void {
  const equations = equationsOf(page);
  let label: string | undefined;
  for (const [, rowLabel, tag] of formula.html.matchAll(ROW_LABEL_OR_NUMBER)) {
    if (rowLabel === undefined) {
      const number = tag?.replace(/<[^>]*>/g, '').replace(/^\((.*)\)$/, '$1') ?? String(++equations.count);
      if (label !== undefined) equations.numbers.set(label, number);
    }
    label = rowLabel;
  }
  if (formula.html.includes('class="tml-ref')) equations.referring.set(formula, place);
}

/** Waits for the end of the page, since a reference may come before its equation. */
export function fillReferences(page: PageState): void {
  const { numbers, referring } = equationsOf(page);
  for (const [formula, place] of referring) {
    const isInMath = formula.html.startsWith('<math');
    formula.html = formula.html.replace(REFERENCE, (_empty, label: string, inBrackets?: string) => {
      const number = numbers.get(label);
      const words = inBrackets ? `(${number ?? '?'})` : (number ?? '?');
      if (number === undefined) reportMissing(place, page);
      countOutput(page, words.length);
      const html = number === undefined ? words : `<a href="#${label}">${words}</a>`;
      return isInMath ? `<mtext>${html}</mtext>` : html;
    });
  }
}

function reportMissing(place: SourceLine, page: PageState): void {
  const message =
    'This formula refers to a label that no numbered equation on the page has. Correct it, or give the equation a \\tag.';
  page.report(warning('math-invalid', message, place));
}
