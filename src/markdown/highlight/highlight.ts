import type { BundledLanguage, Highlighter } from 'shiki';
import { escapeHtml } from '../../core/escape.js';
import { LIMITS } from '../../core/limits.js';
import { classOfScope } from './scope-classes.js';

const highlighters = new Map<string, Promise<Highlighter>>();

/** Balanced, escaped HTML for each line of `code`, or `undefined` if it is to be shown plain. */
export async function highlightLines(code: string, language: string): Promise<string[] | undefined> {
  const name = language.toLowerCase();
  const { bundledLanguages, createHighlighter } = await import('shiki');
  if (!Object.hasOwn(bundledLanguages, name) || Buffer.byteLength(code) > LIMITS.highlightBytes) return undefined;
  const highlighter = highlighters.get(name) ?? createHighlighter({ langs: [name], themes: ['nord'], warnings: false });
  highlighters.set(name, highlighter);
  const lines = (await highlighter).codeToTokensBase(code, {
    lang: name as BundledLanguage,
    includeExplanation: 'scopeName',
    tokenizeMaxLineLength: LIMITS.highlightLineLength,
  });
  return lines.map((tokens) =>
    tokens
      .flatMap((token) => token.explanation ?? [{ content: token.content, scopes: [] }])
      .map(({ content, scopes }) => {
        const className = scopes.reduce((outer, { scopeName }) => classOfScope(scopeName, outer), '');
        return className ? `<span class="${className}">${escapeHtml(content)}</span>` : escapeHtml(content);
      })
      .join(''),
  );
}
