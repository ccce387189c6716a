/** Whether following the URL could run code. Browsers skip spaces and control characters in a scheme. */
export function isScriptUrl(url: string): boolean {
  return /^(?:javascript|vbscript|data):/i.test(url.replace(/[\s\p{Cc}]+/gu, ''));
}
