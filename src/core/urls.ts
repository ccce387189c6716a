export type RouteStyle = 'clean' | 'directory' | 'html';

/**
 * A page's address before the base path, the route style and encoding apply:
 * `/`, `/cli/` for a folder's index, `/cli/tool` for any other page.
 */
export type Route = string;

export const NOT_FOUND_ROUTE: Route = '/404';

/** The one place where URLs and output paths are made. */
export class Urls {
  /** `https://owner.github.io`, or undefined while the site's URL is unknown. */
  readonly origin: string | undefined;
  /** `/repo`, encoded, or an empty string at a host's root. */
  readonly base: string;
  readonly style: RouteStyle;
  /** Only a build for review has this. `of` is the URL of the real site, if it is known. */
  readonly preview: { of?: string } | undefined;

  constructor(siteUrl: string | undefined, style: RouteStyle, preview?: { of?: string }) {
    const url = siteUrl ? new URL(siteUrl) : undefined;
    this.origin = url?.origin;
    this.base = (url?.pathname ?? '').replace(/\/+/g, '/').replace(/\/$/, '');
    this.style = style;
    this.preview = preview;
  }

  /** Where a route is written in the destination. */
  outputPath(route: Route): string {
    const path = route.slice(1);
    if (route.endsWith('/')) return `${path}index.html`;
    return this.style === 'directory' && route !== NOT_FOUND_ROUTE ? `${path}/index.html` : `${path}.html`;
  }

  page(route: Route): string {
    if (this.style === 'html' || route === NOT_FOUND_ROUTE) return this.file(this.outputPath(route));
    return this.file(route.slice(1) + (this.style === 'directory' && !route.endsWith('/') ? '/' : ''));
  }

  file(outputPath: string): string {
    return `${this.base}/${encodePath(outputPath)}`;
  }

  /** With the origin, if it is known and the URL has none of its own. */
  absolute(url: string): string | undefined {
    if (isExternalUrl(url)) return url;
    return this.origin === undefined ? undefined : this.origin + url;
  }

  /** The address that search engines should take a URL for. That of a preview's page is on the real site. */
  canonical(url: string): string | undefined {
    if (!this.preview || isExternalUrl(url)) return this.absolute(url);
    const real = new Urls(this.preview.of, this.style);
    return real.absolute(real.base + url.slice(this.base.length));
  }
}

export function isExternalUrl(url: string): boolean {
  return /^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(url);
}

export function encodePath(path: string): string {
  // A trip through UTF-8 replaces lone surrogates, on which encodeURIComponent throws.
  return path.replace(/[^\w./~-]+/g, (run) =>
    encodeURIComponent(Buffer.from(run).toString()).replace(
      /[!'()*]/g,
      (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`,
    ),
  );
}

/** Percent-decodes what can be decoded, and leaves the rest as written. */
export function decodeLeniently(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (run) => {
    try {
      return decodeURIComponent(run);
    } catch {
      return run;
    }
  });
}

export interface UrlParts {
  path: string;
  /** With its `?`, or empty. */
  query: string;
  /** With its `#`, or empty. */
  fragment: string;
}

export function splitUrl(url: string): UrlParts {
  const [, path = '', query = '', fragment = ''] = /^([^?#]*)(\?[^#]*)?(#.*)?$/s.exec(url) ?? [];
  return { path, query, fragment };
}

/** Whether following the URL could run code. Browsers skip spaces and control characters in a scheme. */
export function isScriptUrl(url: string): boolean {
  return /^(?:javascript|vbscript|data):/i.test(url.replace(/[\s\p{Cc}]+/gu, ''));
}
