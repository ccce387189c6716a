import type { Site } from '../site/site.js';
import { planCards } from './cards/plan-cards.js';
import { PictureMaker, type MakerSettings } from './maker.js';
import { planVariants } from './resize/plan-variants.js';

export interface PictureSettings extends MakerSettings {
  isOnRequest: boolean;
}

/** The site with its share cards, and with a `srcset` for each large picture. */
export async function addPictures(site: Site, settings: PictureSettings): Promise<Site> {
  const { config } = site.loaded;
  const work = { maker: new PictureMaker(settings), isOnRequest: settings.isOnRequest };
  const drawn = config.site.share_image === 'generate' ? await planCards(site, work) : undefined;
  const resized = config.images.resize ? await planVariants(site, work) : undefined;
  if (!work.isOnRequest) work.maker.pruneCache();
  // A site that is built from a copy of an earlier one may hold these files already.
  const files = [...(drawn?.files ?? []), ...(resized?.files ?? [])].filter(({ path }) => !site.table.get(path));
  return Object.freeze({
    ...site,
    links: resized?.links ?? site.links,
    pictures: { cards: drawn?.cards ?? new Map(), files },
  });
}
