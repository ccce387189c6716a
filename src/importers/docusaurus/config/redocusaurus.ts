import type { ConfigFile } from '../../../config/generated/config-file.js';
import { error } from '../../../core/diagnostic.js';
import { isJsonObject, type JsonObject, type JsonValue } from '../../../core/json.js';
import { joinPath } from '../../../core/paths.js';
import { isExternalUrl } from '../../../core/urls.js';
import { objectAt, textOf } from '../../../source/read-data.js';
import { filesBelow, pathFrom } from '../../shared/files.js';
import { withoutEmpty } from '../../shared/values.js';
import type { PluginUse } from './plugins.js';
import type { SiteConfig } from './site-config.js';

export interface RedocSpecs {
  reference: NonNullable<ConfigFile['reference']>;
  /** Each description's path in the repository, by the id that components name it with. */
  files: Record<string, string>;
}

const FOUND_BY_NAME = /(?:^|[./])openapi\.(?:yaml|json)$/;
/** Redocly's decorators that remove parts. One with a slash in its name is a plugin's, and may do anything. */
const FILTER = /^filter-(?:in|out)$|\//;

/** What the preset redocusaurus and its plugin show. Each description's overview is at the route that Redoc had. */
export function readRedocSpecs(site: SiteConfig, plugins: PluginUse[], source: string): RedocSpecs {
  const found: RedocSpecs = { reference: [], files: {} };
  const uses = plugins.filter(({ type }) => type === 'redoc').map(({ options }) => options);
  const specs = uses.flatMap((options) => specsOf(options, site));
  if (specs.length > 0) for (const options of uses) refuseFilters(options.config, site);
  for (const [index, { id, spec, route, layout }] of specs.entries()) {
    const written = textOf(spec) ?? '';
    const file = isExternalUrl(written) ? undefined : site.pathOf(written);
    if (file === undefined || site.tree.kind(file) !== 'file') {
      site.passedOver.add(`the API description "${written}", which is no file of the repository`);
      continue;
    }
    const path = typeof route === 'string' ? joinPath(route) : undefined;
    found.files[textOf(id) ?? `plugin-redoc-${index}`] = file;
    const title = textOf(objectAt(layout).title);
    found.reference.push({
      ...withoutEmpty({ openapi: pathFrom(source, file), title }),
      ...(path !== undefined && { path }),
    });
    if (path !== undefined) site.passedOver.add(`Redoc's "#" addresses, as each operation now has a page of its own`);
  }
  return found;
}

/** The plugin shows a description as Redocly's config leaves it, and the file itself may say more. */
function refuseFilters(written: JsonValue | undefined, site: SiteConfig): void {
  const file = isJsonObject(written) ? undefined : site.pathOf(written ?? 'redocly.yaml');
  const config = objectAt(file === undefined ? written : site.readData(file));
  const steps = Object.keys(config)
    .filter((key) => /(?:decorators|preprocessors)$/i.test(key))
    .flatMap((key) => Object.entries(objectAt(config[key])));
  const hasOwnMark = (settings: JsonValue): boolean =>
    !/^x-(?:internal|hidden)$/.test(textOf(objectAt(settings).internalFlagProperty) ?? 'x-internal');
  const [name] =
    steps.find(([step, settings]) => settings !== 'off' && (FILTER.test(step) || hasOwnMark(settings))) ?? [];
  if (name === undefined) return;
  const message = `Redocly's decorator "${name}" may keep parts of the API back, and it is not run here. Mark those parts "x-internal: true" and take it out of this file. Or run "redocly bundle" with it in an earlier step, under a config of another name, and name the result as the "spec".`;
  site.report(error('import-unsafe', message, { file: file ?? site.file }));
}

/** The plugin's options are one description. The preset lists them, or finds them in a folder. */
function specsOf(options: JsonObject, site: SiteConfig): JsonObject[] {
  if ('spec' in options) return [options];
  const listed = [options.specs].flat().filter(isJsonObject);
  if (listed.length > 0 && !options.openapi) return listed;
  const { path = 'openapi', routeBasePath = '/api' } = objectAt(options.openapi);
  const folder = site.pathOf(path);
  const names = folder === undefined ? [] : filesBelow(site.tree, folder).filter((name) => FOUND_BY_NAME.test(name));
  return listed.concat(
    names.map((name) => {
      const stem = name.replace(/(?:\/index)?\.openapi\.\w+$/, '');
      const id = stem.toLowerCase().replace(/[^\w-]/g, '');
      return { id, spec: `${textOf(path)}/${name}`, route: `${textOf(routeBasePath)}/${stem}` };
    }),
  );
}
