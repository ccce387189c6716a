declare module 'markdown-it-footnote' {
  export default function footnote(md: import('markdown-it').MarkdownIt): void;
}

declare module 'markdown-it-emoji/lib/data/full.mjs' {
  const emoji: Record<string, string>;
  export default emoji;
}
