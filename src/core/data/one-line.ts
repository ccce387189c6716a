/** Text for a title or a tag: each run of line breaks, spaces and control characters becomes one space. */
export function oneLine(text: string): string {
  return text.replace(/[ \p{Cc}]+/gu, ' ').trim();
}
