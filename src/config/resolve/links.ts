import type { DataPath } from '../../core/data/pointer.js';
import { quote } from '../../core/data/quote.js';
import { decodeLeniently, isExternalUrl, isScriptUrl } from '../../core/urls.js';
import type { Config, MenuItem } from '../config.js';
import type { ConfigFile, MenuItem as WrittenMenuItem } from '../generated/config-file.js';
import type { ConfigProblems } from '../problems.js';
import { mapRecord } from './records.js';

const RESERVED_ALIASES = new Set(
  'about blob data file ftp ftps http https id javascript mailto sms tel vbscript ws wss'.split(' '),
);

/** `fault` goes on from the name of the setting. */
type WebUrl = { url: string } | { fault: string };

export function resolveMenus({ menus }: ConfigFile, problems: ConfigProblems): Config['menus'] {
  const resolveItems = (items: WrittenMenuItem[] | undefined, at: DataPath): MenuItem[] =>
    (items ?? []).flatMap(({ title, url = '', target = '_self', type = 'custom', meta = {}, children }, index) => {
      checkUrl(url, [...at, index, 'url'], problems);
      const resolved = resolveItems(children, [...at, index, 'children']);
      return { title, url: url.trim(), target, type, meta, children: resolved };
    });
  return mapRecord(menus, ({ name, items }, id) => ({
    name: name ?? id,
    items: resolveItems(items, ['menus', id, 'items']),
  }));
}

export function resolveAuthors({ authors }: ConfigFile, problems: ConfigProblems): Config['authors'] {
  return mapRecord(authors, ({ name, url, avatar }, id) => {
    if (url) checkUrl(url, ['authors', id, 'url'], problems);
    if (avatar) checkImageUrl(avatar, ['authors', id, 'avatar'], problems);
    return { name: name ?? id, ...(url && { url }), ...(avatar && { avatar }) };
  });
}

export function resolveRedirects({ redirects }: ConfigFile, problems: ConfigProblems): Config['redirects'] {
  return mapRecord(redirects, (written, from) => {
    const to = written.trim();
    if (isExternalUrl(from) || /[?#]/.test(from) || /(?:^|\/)\.\.(?:\/|$)|[\\\p{Cc}]/u.test(decodeLeniently(from))) {
      const fix = 'Write a path such as "/old/page", with no "..", query or fragment.';
      problems.refuse(['redirects', from], `is not a path on this site. ${fix}`);
    } else if (isScriptUrl(to) || (isExternalUrl(to) && !isHttpUrl(to) && !to.startsWith('id:'))) {
      problems.refuse(['redirects', from], `leads to ${quote(to)}. Write a page, a path or an http(s) URL.`);
    }
    return to;
  });
}

export function resolveLinkAliases(file: ConfigFile, problems: ConfigProblems): Config['link_aliases'] {
  return mapRecord(file.link_aliases, (template, name) => {
    const at = ['link_aliases', name];
    if (RESERVED_ALIASES.has(name)) {
      problems.refuse(at, `would take over every "${name}:" link. Choose another name.`);
    } else if (!isHttpUrl(template.replaceAll('{}', '1a')) && !/^\/(?![/\\\s])/.test(template)) {
      problems.refuse(
        at,
        `is ${quote(template)}. Write an http(s) URL or a root path, with {} for the rest of the link.`,
      );
    }
    return template.includes('{}') ? template : `${template}{}`;
  });
}

export function checkImageUrl(url: string, at: DataPath, problems: ConfigProblems): void {
  if (!url.startsWith('data:image/')) checkUrl(url, at, problems);
}

export function checkUrl(url: string, at: DataPath, problems: ConfigProblems): void {
  if (isScriptUrl(url))
    problems.refuse(at, `is ${quote(url)}, which could run a script. Write a path or an http(s) URL.`);
}

function isHttpUrl(text: string): boolean {
  return /^https?:\/\/[^\s/\\]/i.test(text) && URL.canParse(text);
}

/** An http(s) URL that others are built on, with no trailing slash. A fault never repeats what may be a secret. */
export function readBaseUrl(written: string, example: string): WebUrl {
  const text = written.trim();
  const shown = quote(text.replace(/^([a-z]+:\/\/)?.*@/is, '$1***@').replace(/([?#]).+/s, '$1…'));
  if (!isHttpUrl(text) || /[\t\n\r]/.test(text)) {
    return { fault: `is ${shown}, which is not an http(s) URL. Write it like ${example}.` };
  }
  const url = new URL(text);
  if (url.username || url.password) return { fault: `is ${shown}, which holds a user name or password. Remove them.` };
  if (/[?#]/.test(text)) return { fault: `is ${shown}, which has a query or a fragment. Remove it.` };
  return { url: url.origin + url.pathname.replace(/\/+/g, '/').replace(/\/$/, '') };
}
