import { fileURLToPath } from 'node:url';
import { DomUtils, parseDocument } from 'htmlparser2';
import { build } from '../../src/index.js';
import { createProject } from '../support/project.js';

export const FIXTURE_THEME = fileURLToPath(new URL('fixtures/runtime-0.6', import.meta.url));

/** The least that makes a ZeroPress theme, around one page template. */
export function runtimeTheme(page, manifest = {}) {
  return {
    'theme/theme.json': { runtime: '0.6', ...manifest },
    'theme/layout.html': '<html><head></head><body><main>{{slot:content}}</main></body></html>',
    'theme/page.html': page,
  };
}

/** Builds `files`, over a home page and the page `a`, under `/proj` and with the theme in `theme/`. */
export async function buildSite(files, options = {}) {
  const given = Object.entries({ 'docs/index.md': '# Start\n', 'docs/a.md': '# A\n', ...files });
  const project = createProject(Object.fromEntries(given.filter(([, content]) => content !== null)));
  options.prepare?.(project);
  const report = await build({
    cwd: project.root,
    env: {},
    siteUrl: 'https://example.org/proj',
    themePath: 'theme',
    cache: false,
    workers: 0,
    ...options,
  });
  const read = (path) => project.read(`_site/${path}`);
  const elements = (path, tag) => DomUtils.getElementsByTagName(tag, parseDocument(read(path)));
  const textOf = (element) => DomUtils.textContent(element).replace(/\s+/g, ' ').trim();
  return {
    project,
    report,
    problems: report.diagnostics.filter(({ severity }) => severity !== 'notice'),
    read,
    /** The file that a URL names. */
    fetch: (url) => read(decodeURIComponent(url.replace(/^\/proj\//, ''))),
    assets: () => project.list('_site/assets'),
    texts: (path, tag) => elements(path, tag).map(textOf),
    attributes: (path, tag, name) => elements(path, tag).flatMap(({ attribs }) => attribs[name] ?? []),
    href: (path, text) => elements(path, 'a').find((link) => textOf(link) === text)?.attribs.href,
    stylesheets: (path) =>
      elements(path, 'link').flatMap(({ attribs }) => (attribs.rel === 'stylesheet' ? attribs.href : [])),
  };
}
