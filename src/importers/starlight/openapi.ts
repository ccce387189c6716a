// What starlight-openapi adds to a site: pages for each description, and their groups in the sidebar.
import { slug } from 'github-slugger';
import type { ConfigFile } from '../../config/generated/config-file.js';
import { isJsonObject, listOf, objectsOf, type JsonValue } from '../../core/json.js';
import { joinPath } from '../../core/paths.js';
import { isExternalUrl } from '../../core/urls.js';
import type { SourceTree } from '../../repository/source-tree.js';
import { pathInTree } from '../../sandbox/virtual-paths.js';
import { objectAt, textOf } from '../../source/read-data.js';
import { pathFrom } from '../shared/files.js';
import { withoutEmpty } from '../shared/values.js';

/** Stands in for the plugin. Its placeholders in the sidebar are numbered, and 0 takes what names no other. */
export const OPENAPI_PACKAGE = {
  'starlight-openapi': `{
    default: (descriptions) => ({ apiDescriptions: descriptions }),
    openAPISidebarGroups: [{ apiGroup: 0 }],
    createOpenAPISidebarGroup: ((count) => () => ({ apiGroup: ++count }))(0),
  }`,
};

export interface ApiPages {
  entry: NonNullable<ConfigFile['reference']>[number];
  /** The number of the placeholder at which the sidebar has it. */
  group: JsonValue;
}

/** The plugin's descriptions, as entries whose pages have its addresses. */
export function readOpenApi(
  plugins: JsonValue | undefined,
  tree: SourceTree,
  { project, source }: { project: string; source: string },
): { apis: ApiPages[]; passedOver: string[] } {
  const passedOver: string[] = [];
  const apis = objectsOf(plugins)
    .flatMap((plugin) => objectsOf(plugin.apiDescriptions))
    .flatMap((description): ApiPages[] => {
      const written = textOf(description.schema) ?? '';
      const file = isExternalUrl(written) ? undefined : pathInTree(project, written);
      const path = joinPath(...(textOf(description.base) ?? '').split('/').map((part) => slug(part)));
      if (file === undefined || tree.kind(file) !== 'file') {
        passedOver.push(`the pages at /${path}/, because "${written}" is no file of the repository`);
        return [];
      }
      // Early versions had the sidebar's settings beside `base`.
      const { label, group } = { ...description, ...objectAt(description.sidebar) };
      const named = withoutEmpty({ openapi: pathFrom(source, file), title: textOf(label) });
      const entry = { ...named, path, addresses: 'operations' as const };
      return [{ entry, group: objectAt(group).apiGroup ?? 0 }];
    });
  return { apis, passedOver };
}

/** Starlight's sidebar with links in place of the placeholders. A link to a reference's first page brings the rest. */
export function withApiGroups(items: JsonValue | undefined, apis: ApiPages[]): JsonValue[] {
  return listOf(items).flatMap((item): JsonValue[] => {
    if (!isJsonObject(item)) return [item];
    if (item.apiGroup === undefined) return [item.items ? { ...item, items: withApiGroups(item.items, apis) } : item];
    return apis.filter(({ group }) => group === item.apiGroup).map(({ entry }) => ({ link: `/${entry.path}/` }));
  });
}
