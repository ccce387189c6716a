import { childPointer } from '../../../core/data/pointer.js';
import type { Place } from '../../../core/diagnostic.js';
import { joinPath } from '../../../core/paths.js';
import { objectAt, textOf } from '../../../source/read-data.js';
import { addressOf, isPagePath } from '../addresses.js';
import { usesDirectories } from './page-options.js';
import type { Settings } from './settings.js';

/** The `redirect_maps` of the redirects plugin, whose keys name pages that once were. */
export function redirectsOf(settings: Settings): { redirects: Record<string, string>; places: Record<string, Place> } {
  const redirects: Record<string, string> = {};
  const places: Record<string, Place> = {};
  for (const { name, values, pointer } of settings.plugins) {
    for (const [old, written] of Object.entries(name === 'redirects' ? objectAt(values.redirect_maps) : {})) {
      const target = textOf(written);
      if (target === undefined || settings.tree.kind(joinPath(settings.source, old)) === 'file') continue;
      const page = isPagePath(old) ? old : `${joinPath(old).replace(/\.html$/, '')}.md`;
      const address = addressOf(joinPath(page), usesDirectories(settings));
      redirects[address] = target;
      places[childPointer('/redirects', address)] = settings.placeOf(childPointer(`${pointer}/redirect_maps`, old));
    }
  }
  return { redirects, places };
}
