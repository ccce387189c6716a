import type { SourceLine } from '../../../markdown/document.js';
import { literalValue } from '../../../markdown/mdx/literals.js';
import { declareScript } from '../../../markdown/mdx/modules.js';
import type { PageState } from '../../../markdown/page-state.js';

/** What a script does beyond giving values to the page. */
const BEHAVIOUR = /\bon(?:Before)?Mount(?:ed)?\(|\blocation\.|\bgo\(/;

/** Learns the imports and constants of a `<script>` block. */
export function readScript(block: string, place: SourceLine, page: PageState): void {
  // An include is part of its page's component.
  declareScript(block.replace(/<\/script>\s*$/, ''), { ...place, file: page.file }, page, literalValue);
  if (!BEHAVIOUR.test(block)) return;
  const advice = 'The page shows without what it does. Move that to "custom_html", or a redirect to "redirects".';
  page.noteForeign('A Vue script that acts on the page', advice, place);
}
