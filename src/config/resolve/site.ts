import { oneLine } from '../../core/text.js';
import { quote } from '../../core/data/quote.js';
import { error } from '../../core/diagnostic.js';
import type { Config } from '../config.js';
import type { ConfigFile } from '../generated/config-file.js';
import { checkImageUrl, checkUrl, readBaseUrl } from './links.js';
import type { NamedFiles } from './named-files.js';
import type { ConfigProblems } from '../problems.js';

const EXAMPLE_URL = '"https://owner.github.io/repo"';

export async function resolveSite(
  { site = {} }: ConfigFile,
  given: { locale: string; siteUrl: string | undefined; files: NamedFiles },
  problems: ConfigProblems,
): Promise<Config['site']> {
  const attribution = site.footer?.attribution;
  checkBranding(site, problems);
  const configuredUrl = resolveUrl(site.url, problems);
  return {
    title: oneLine(site.title ?? '') || undefined,
    description: oneLine(site.description ?? '') || undefined,
    url: chooseUrl(resolveInputUrl(given.siteUrl, problems), configuredUrl),
    locale: given.locale,
    direction: site.direction,
    logo: site.logo,
    favicon: site.favicon,
    styles: site.styles ?? [],
    scripts: site.scripts ?? [],
    outline: site.outline === true ? undefined : site.outline,
    feedback: site.feedback === true ? {} : site.feedback || undefined,
    feed_content: site.feed_content ?? 'summary',
    links: site.links ?? [],
    announcement: site.announcement,
    share_image: site.share_image,
    share_font: site.share_font && given.files.font(site.share_font, ['site', 'share_font']),
    print: site.print ?? false,
    expose_generator: site.expose_generator ?? true,
    search: site.search ?? true,
    indexing: site.indexing !== false && site.robots?.allow_indexing !== false,
    footer: {
      copyright: site.footer?.copyright,
      copyright_text: site.footer?.copyright_text,
      attribution: (typeof attribution === 'object' ? attribution.enabled : attribution) ?? true,
    },
    meta: site.meta ?? {},
    repository: resolveRepository(site.repository, problems),
    accent: await resolveAccent(site.accent, problems),
  };
}

function checkBranding(site: NonNullable<ConfigFile['site']>, problems: ConfigProblems): void {
  for (const key of ['src', 'dark'] as const) checkImageUrl(site.logo?.[key] ?? '', ['site', 'logo', key], problems);
  for (const key of ['favicon', 'share_image'] as const) checkImageUrl(site[key] ?? '', ['site', key], problems);
  site.styles?.forEach((url, index) => checkUrl(url, ['site', 'styles', index], problems));
  site.scripts?.forEach(({ src }, index) => checkUrl(src, ['site', 'scripts', index, 'src'], problems));
  site.links?.forEach(({ url }, index) => checkUrl(url, ['site', 'links', index, 'url'], problems));
}

/** GitHub gives a workflow `http://` while "Enforce HTTPS" is off, which says nothing against the config's `https://`. */
function chooseUrl(input: string | undefined, configured: string | undefined): string | undefined {
  return input?.replace(/^http:/, 'https:') === configured ? configured : (input ?? configured);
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
