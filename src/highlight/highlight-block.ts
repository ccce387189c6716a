import { escapeHtml } from '../core/escape.js';
import { LIMITS } from '../core/limits.js';
import { loadLanguage } from './language.js';
import { LineHtml } from './line-html.js';
import { Line } from './line.js';
import { RunawayError } from './search.js';
import { Tokenizer } from './tokenizer.js';

/** HTML for each line of `code`, or `undefined` if the grammar takes too long. */
export function highlightBlock(code: string, grammar: string): string[] | undefined {
  const deadline = Date.now() + LIMITS.highlightMilliseconds;
  const tokenizer = new Tokenizer(loadLanguage(grammar));
  try {
    return code.split('\n').map((text) => {
      // As in Shiki, the grammar sees neither an empty line nor an overlong one.
      if (text === '' || text.length > LIMITS.highlightLineLength) return escapeHtml(text);
      if (Date.now() > deadline) throw new RunawayError();
      const line = new Line(text);
      const html = new LineHtml(line);
      tokenizer.tokenize(line, html);
      return html.finish();
    });
  } catch (error) {
    if (error instanceof RunawayError) return undefined;
    throw error;
  }
}
