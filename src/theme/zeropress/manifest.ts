import { error, type Report } from '../../core/diagnostic.js';
import { isJsonObject } from '../../core/json.js';
import { readJsonObject } from '../json-file.js';
import type { ThemeFolder } from '../theme-folder.js';

const RUNTIMES = ['0.5', '0.6', '0.7'] as const;

export interface Manifest {
  runtime: (typeof RUNTIMES)[number];
  search: boolean;
  postIndex: boolean;
}

export function readManifest(theme: ThemeFolder, report: Report): Manifest | undefined {
  const file = theme.find('theme.json');
  const fix = `Set "runtime" to one of ${RUNTIMES.map((runtime) => `"${runtime}"`).join(', ')}.`;
  if (!file) {
    const message = `This looks like a ZeroPress theme, but it has no theme.json. Add one. ${fix}`;
    report(error('theme-runtime', message, { file: theme.root }));
    return undefined;
  }
  const json = readJsonObject(file, report);
  if (!json) return undefined;

  const written = json.value.runtime;
  const runtime = RUNTIMES.find((known) => known === written || Number(known) === written);
  if (!runtime) {
    const cause =
      written === undefined ? 'This theme names no runtime' : `The theme runtime ${JSON.stringify(written)} is unknown`;
    report(error('theme-runtime', `${cause}. ${fix}`, json.placeOf('runtime')));
    return undefined;
  }
  const features = isJsonObject(json.value.features) ? json.value.features : {};
  return {
    runtime,
    search: features.search === true,
    postIndex: (features.post_index ?? features.postIndex) !== false,
  };
}
