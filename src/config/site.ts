import { oneLine } from '../core/data/one-line.js';
import { quote } from '../core/data/quote.js';
import { error } from '../core/diagnostic.js';
import type { Config } from './config.js';
import type { ConfigFile } from './generated/config-file.js';
import { checkImageUrl } from './links.js';
import type { ConfigProblems } from './problems.js';
import { readBaseUrl } from './web-url.js';

const EXAMPLE_URL = '"https://owner.github.io/repo"';

export async function resolveSite(
  { site = {} }: ConfigFile,
  given: { locale: string; siteUrl: string | undefined },
  problems: ConfigProblems,
): Promise<Config['site']> {
  const attribution = site.footer?.attribution;
  if (site.logo) checkImageUrl(site.logo.src, ['site', 'logo', 'src'], problems);
  const configuredUrl = resolveUrl(site.url, problems);
  return {
    title: oneLine(site.title ?? '') || undefined,
    description: oneLine(site.description ?? '') || undefined,
    url: resolveInputUrl(given.siteUrl, problems) ?? configuredUrl,
    locale: given.locale,
    logo: site.logo,
    expose_generator: site.expose_generator ?? true,
    search: site.search ?? true,
    indexing: site.indexing !== false && site.robots?.allow_indexing !== false,
    footer: {
      copyright_text: site.footer?.copyright_text,
      attribution: (typeof attribution === 'object' ? attribution.enabled : attribution) ?? true,
    },
    meta: site.meta ?? {},
    repository: resolveRepository(site.repository, problems),
    accent: await resolveAccent(site.accent, problems),
  };
}

function resolveUrl(written: string | undefined, problems: ConfigProblems): string | undefined {
  if (!written?.trim()) return undefined;
  const result = readBaseUrl(written, EXAMPLE_URL);
  if ('url' in result) return result.url;
  problems.refuse(['site', 'url'], result.fault);
  return undefined;
}

function resolveInputUrl(written: string | undefined, problems: ConfigProblems): string | undefined {
  if (!written?.trim()) return undefined;
  const result = readBaseUrl(written, EXAMPLE_URL);
  if ('url' in result) return result.url;
  problems.report(error('site-url-invalid', `"site-url" ${result.fault}`));
  return undefined;
}

function resolveRepository(written: string | undefined, problems: ConfigProblems): string | undefined {
  if (written === undefined) return undefined;
  const result = /^\w[\w-]*\/[\w.-]+$/.test(written)
    ? { url: written }
    : readBaseUrl(written, '"https://github.com/owner/repo" or "owner/repo"');
  if ('url' in result) return result.url.replace(/\.git$/, '');
  problems.refuse(['site', 'repository'], result.fault);
  return undefined;
}

async function resolveAccent(written: string | undefined, problems: ConfigProblems): Promise<string | undefined> {
  if (written === undefined) return undefined;
  const { hexColour } = await import('./colour.js');
  const hex = hexColour(written);
  if (hex === undefined) {
    problems.refuse(
      ['site', 'accent'],
      `is ${quote(written)}, which is not a CSS colour. Write one like "#0a7d6c" or "teal".`,
    );
  }
  return hex;
}
