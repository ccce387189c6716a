import fc from 'fast-check';
import { DomUtils, parseDocument } from 'htmlparser2';
import { posix } from 'node:path';
import { buildSite, CONFIG, page, SVG } from '../support/site.js';

const RUNS = { seed: 20261225, numRuns: 25 };
const textOf = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength }).map((found) => found.join(''));
const encode = (path) =>
  path
    .split('/')
    .map((name) => encodeURIComponent(name).replace(/[()]/g, escape))
    .join('/');

// Only what every system allows in a name.
const oddName = textOf([..."aZ9 é한ß%#&+;=,!@$()[]{}^`'🚀", '%20', '.md', '-', '_', 'e\u0301'], 4);

test('any tree of odd names with correct links has no dead link, under any base path and route style', async () => {
  const tree = fc.array(fc.tuple(fc.array(fc.nat(2), { maxLength: 2 }), oddName), { minLength: 1, maxLength: 5 });
  const routes = fc.record({ style: fc.constantFrom('clean', 'directory', 'html'), strip_order_prefix: fc.boolean() });
  const base = fc.constantFrom('', '/repo', '/docs', '/a b/é');
  const folderNames = fc.array(oddName, { minLength: 3, maxLength: 3 });

  const property = fc.asyncProperty(
    tree,
    folderNames,
    routes,
    base,
    async (entries, folders, routeConfig, basePath) => {
      const paths = entries.map(([indexes, name], number) =>
        posix.join(...indexes.map((index) => `f${index}${folders[index]}x`), `p${number}${name}`),
      );
      const files = { [CONFIG]: { routes: routeConfig } };
      for (const path of paths) {
        const from = (target) => encode(posix.relative(`/${posix.dirname(path)}`, `/${target}`)) || '.';
        const links = paths.map(
          (other) =>
            `[a](${from(`${other}.md`)}#é) [b](/docs/${encode(other)}.md) [c](${from(posix.dirname(other))}) ![d](${from(`${other}.svg`)})`,
        );
        files[`docs/${path}.md`] = `# Page\n\n## É\n\n${links.join('\n')}`;
        files[`docs/${path}.svg`] = SVG;
      }
      const site = await buildSite(files, { siteUrl: `https://example.org${basePath}`, cache: false });
      expect([site.problems(), site.deadLinks()]).toEqual([[], []]);
    },
  );
  await fc.assert(property, RUNS);
});

test('any text in a title, tag or file name stays text in HTML, XML and JSON-LD', async () => {
  const pieces = [
    '<evil>',
    '</script>',
    '<!--',
    ']]>',
    '"',
    "'",
    '&',
    '&amp;',
    '{{ 7*7 }}',
    '$&',
    '\\',
    '" evil="',
    'é',
    '🚀',
  ];
  const property = fc.asyncProperty(textOf(pieces, 5), textOf(pieces, 3), oddName, async (title, tag, name) => {
    const site = await buildSite(
      {
        [CONFIG]: { site: { title, description: title } },
        [`docs/blog/p${name}.md`]: page({
          title,
          description: title,
          tags: [tag],
          author: tag,
          series: tag,
          date: '2024-01-01',
          path: 'post',
        }),
      },
      { cache: false },
    );

    expect(site.texts('post.html', 'h1')).toEqual([title]);
    expect(site.attributes('post.html', 'meta[name=description]', 'content')).toEqual([title]);
    expect(JSON.parse(site.texts('post.html', 'script[type="application/ld+json"]')[0])['@graph'][0].headline).toBe(
      title,
    );
    for (const file of site.files().filter((path) => path.endsWith('.html')))
      expect(site.select(file, 'evil, [evil]')).toEqual([]);
    const feed = parseDocument(site.read('feed.xml'), { xmlMode: true });
    const feedTexts = (element) => DomUtils.getElementsByTagName(element, feed).map(DomUtils.textContent);
    expect([feedTexts('title'), feedTexts('category')]).toEqual([[title, title], [tag]]);
  });
  await fc.assert(property, RUNS);
});
