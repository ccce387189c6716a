import { warning } from '../../core/diagnostic.js';
import { LIMITS } from '../../core/limits.js';
import { messageOf } from '../../core/thrown.js';
import type { SourceLine } from '../document.js';
import type { PageState } from '../page-state.js';
import { added, markup, text, type Node } from '../tree/nodes.js';
import { fillVariables } from '../variables.js';
import { noteEquations } from './equation-references.js';
import { withMacros } from './macros.js';

let temml: Promise<{ default: Pick<typeof import('temml'), 'renderToString'> }> | undefined;

/** MathJax, which GitHub and Jupyter use, sets these apart even between single dollar signs. */
const DISPLAY_ONLY = /\\begin\{(?:equation|align|alignat|gather|multline|split)\*?\}|\\tag\b/;

/** Adds a formula as MathML. One that cannot be read shows as its source, with a warning. */
export async function addMath(
  written: string,
  layout: 'inline' | 'display' | 'block',
  place: SourceLine,
  page: PageState,
): Promise<void> {
  const tex = fillVariables(written, page);
  temml ??= import('temml');
  const { renderToString } = (await temml).default;
  let node: Node;
  try {
    if (tex.length > LIMITS.formulaLength)
      throw new Error(`it is longer than ${LIMITS.formulaLength.toLocaleString('en-US')} characters`);
    const displayMode = layout !== 'inline' || DISPLAY_ONLY.test(tex);
    const html = withMacros(withoutOldCommands(tex), page, (source, macros) =>
      renderToString(source, { displayMode, throwOnError: true, macros }),
    );
    // `display="block"` says it already, and a style attribute fails strict checkers.
    node = markup(html.replace(/^(<math[^>]*?) style="[^"]*"/, '$1'), tex);
    noteEquations(node, place, page);
  } catch (thrown) {
    const [cause = ''] = messageOf(thrown)
      .trim()
      .split(/ at (?:position \d+|end of input):|\n/);
    const reason = thrown instanceof RangeError ? 'it nests too deeply' : cause.slice(0, 200);
    const message = `This formula cannot be read (${reason}). Correct it, or write \\$ for a dollar sign.`;
    page.report(warning('math-invalid', message, place));
    node = added('code', {}, place, [text(tex, place)]);
  }
  page.tree.append(layout === 'block' ? added('div', { class: 'zp-math', tabindex: '0' }, place, [node]) : node);
}

/** MathJax knows these, and Temml only what they stand for. */
function withoutOldCommands(tex: string): string {
  return tex
    .replace(/\\mbox(?=\s*\{)/g, '\\text')
    .replace(/\\begin\{eqnarray\*?\}/g, '\\begin{array}{rcl}')
    .replace(/\\end\{eqnarray\*?\}/g, '\\end{array}');
}
