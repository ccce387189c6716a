import { listOf, objectsOf, type JsonObject, type JsonValue } from '../../../core/json.js';
import { joinPath } from '../../../core/paths.js';
import { objectAt, textOf, textsOf } from '../../../source/read-data.js';
import { withoutEmpty } from '../../shared/values.js';
import type { PluginUse } from './plugins.js';
import type { SiteConfig } from './site-config.js';

/** The part of `dialect.options` that says how pages are read. Defaults are left out. */
export function readMarkdownOptions(site: SiteConfig, plugins: PluginUse[]): JsonObject {
  const markdown = objectAt(site.values.markdown);
  const format = isBeforeVersion3(site) ? 'loose' : textOf(markdown.format);
  const converters = plugins
    .flatMap(({ options }) => listOf(options.remarkPlugins).flatMap(objectsOf))
    .find((options) => 'converters' in options)?.converters;
  return withoutEmpty({
    format: format === 'mdx' ? undefined : format,
    anchorsKeepCase: objectAt(markdown.anchors).maintainCase === true || undefined,
    math: site.evaluated.unknown.some(({ from }) => /math|katex/.test(from ?? '')) ? undefined : false,
    packageManagers: textsOf(converters),
    magicComments: readMagicComments(objectAt(site.values, 'themeConfig', 'prism').magicComments),
  });
}

function isBeforeVersion3(site: SiteConfig): boolean {
  const { dependencies, devDependencies } = objectAt(site.readData(joinPath(site.project, 'package.json')));
  const range = objectAt(dependencies)['@docusaurus/core'] ?? objectAt(devDependencies)['@docusaurus/core'];
  return /^[\^~=v]*2\b/.test(textOf(range) ?? '');
}

function readMagicComments(written: JsonValue | undefined): Record<string, string> {
  const pairs = objectsOf(written).flatMap(({ line, block }) => [
    [textOf(line), 'highlight-next-line'],
    [textOf(objectAt(block).start), 'highlight-start'],
    [textOf(objectAt(block).end), 'highlight-end'],
  ]);
  return Object.fromEntries(pairs.filter(([own, usual]) => own !== undefined && own !== usual)) as Record<
    string,
    string
  >;
}
