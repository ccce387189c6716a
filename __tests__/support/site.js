import { selectAll } from 'css-select';
import { DomUtils, parseDocument } from 'htmlparser2';
import { build } from '../../src/index.js';
import { createProject } from './project.js';

export const SITE_URL = 'https://example.github.io/repo';
export const CONFIG = 'docs/.zeropress/config.json';
export const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="4"/>';

/** Builds `files` under a base path. `docs/index.md` is there unless `files` sets it to null. */
export function buildSite(files, options = {}) {
  const entries = Object.entries({ 'docs/index.md': '# Home\n', ...files }).filter(([, content]) => content !== null);
  return buildProject(createProject(Object.fromEntries(entries)), options);
}

export async function buildProject(project, options = {}) {
  const report = await build({ cwd: project.root, env: {}, siteUrl: SITE_URL, ...options });
  const documents = new Map();
  const read = (path) => project.read(`_site/${path}`);
  const select = (page, selector) => {
    if (!documents.has(page)) documents.set(page, parseDocument(read(page)));
    return selectAll(selector, documents.get(page));
  };
  const textOf = (element) => DomUtils.textContent(element).replace(/\s+/g, ' ').trim();
  const site = {
    project,
    report,
    read,
    select,
    files: () => project.list('_site'),
    texts: (page, selector) => select(page, selector).map(textOf),
    attributes: (page, selector, name) => select(page, selector).map(({ attribs }) => attribs[name]),
    /** The targets of the links in a page's Markdown, by their text. */
    links: (page) =>
      Object.fromEntries(select(page, '.zp-content a:not(.zp-permalink)').map((a) => [textOf(a), a.attribs.href])),
    redirectOf: (page) => site.attributes(page, 'meta[http-equiv=refresh]', 'content')[0]?.replace('0; url=', ''),
    /** Warnings and errors as `code file:line`. */
    problems: () => summarise(report.diagnostics.filter(({ severity }) => severity !== 'notice')),
    notices: () => summarise(report.diagnostics.filter(({ severity }) => severity === 'notice')),
    message: (code) => report.diagnostics.find((found) => found.code === code)?.message,
    /** The files that hold `text`, in their name or their content. */
    filesWith: (text) => site.files().filter((path) => path.includes(text) || read(path).includes(text)),
    deadLinks: () => deadLinks(site),
  };
  return site;
}

export function summarise(diagnostics) {
  return diagnostics.map(({ code, file, line }) => `${code} ${[file, line].filter(Boolean).join(':')}`.trim());
}

/** A page with front matter, given as an object. */
export function page(frontMatter, markdown = '') {
  const lines = Object.entries(frontMatter).map(([key, value]) => `${key}: ${JSON.stringify(value)}\n`);
  return `---\n${lines.join('')}---\n${markdown}\n`;
}

/** Follows every URL of every page as GitHub Pages would serve it. */
function deadLinks(site) {
  const root = new URL(`${site.report.siteUrl ?? 'https://host.example'}/`);
  const files = new Set(site.files());
  const served = (url) => {
    if (!url.pathname.startsWith(root.pathname)) return undefined;
    const path = decodeURIComponent(url.pathname.slice(root.pathname.length));
    const tries =
      path === '' || path.endsWith('/') ? [`${path}index.html`] : [path, `${path}.html`, `${path}/index.html`];
    return tries.find((candidate) => files.has(candidate));
  };
  const hasAnchor = (file, id) =>
    site.select(file, '[id], a[name]').some(({ attribs }) => attribs.id === id || attribs.name === id);

  return [...files]
    .filter((file) => file.endsWith('.html'))
    .flatMap((file) =>
      site
        .select(file, '[href], [src]')
        .map(({ attribs }) => attribs.href ?? attribs.src)
        .filter((written) => {
          const url = new URL(written, root.href + file.split('/').map(encodeURIComponent).join('/'));
          if (url.origin !== root.origin) return false;
          const target = served(url);
          return (
            !target ||
            (url.hash !== '' && target.endsWith('.html') && !hasAnchor(target, decodeURIComponent(url.hash.slice(1))))
          );
        })
        .map((written) => `${file} -> ${written}`),
    );
}
