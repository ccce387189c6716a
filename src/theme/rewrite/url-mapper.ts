/**
 * Gives the URL to write in place of one that was found. `isCertain` is false for text that only looks like a URL,
 * such as a string in a script or a `data-` attribute.
 */
export type UrlMapper = (url: string, isCertain: boolean) => string;

export function isRootUrl(url: string): boolean {
  return url.startsWith('/') && url[1] !== '/' && url[1] !== '\\';
}

/** `/guide` is, but `/` and `/ or ?` are not: alone, a slash is more often a separator or a key. */
export function looksLikePath(text: string): boolean {
  return /^(?:\/|(?:\.\.?\/)+)[\p{L}\p{N}_%][^\s<>"'`*^|\\]*$/u.test(text);
}
