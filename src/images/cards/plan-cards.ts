import { quote } from '../../core/data/quote.js';
import { about, DiagnosticError, error, notice } from '../../core/diagnostic.js';
import { hashOf } from '../../core/hash.js';
import type { OutputFile } from '../../core/output-file.js';
import { allEditions, homeOf } from '../../site/editions.js';
import type { MadePictures, Page, ShareImage, Site } from '../../site/site.js';
import { CARD_SIZE, type CardText } from '../jobs.js';
import { mapInTurn } from '../map-in-turn.js';
import { NAME_LENGTH, type PictureWork } from '../picture-work.js';
import { cardFonts, type CardFonts } from './card-fonts.js';
import { cardLogo } from './card-logo.js';
import { pageCardText, siteCardText } from './card-text.js';

const FOLDER = '_zeropress/cards';
/** The bundled theme's. */
const DEFAULT_ACCENT = '#08707a';

/** A card for each page that has no image of its own. Pages whose cards would be the same share one file. */
export async function planCards(site: Site, work: PictureWork): Promise<MadePictures | undefined> {
  const { urls, loaded } = site;
  if (urls.absolute('') === undefined && !work.isOnRequest) {
    const message =
      'No share images are drawn, because social sites need their whole address and the site\'s URL is unknown. Set site-url, or "site.url" in the config.';
    site.report(notice('share-image', message, loaded.placeOf('site', 'share_image')));
    return undefined;
  }
  const fonts = cardFonts(site);
  const fileFor = cardFiles(site, fonts, work);
  const cards = new Map<Page, ShareImage>();
  const files = new Map<string, OutputFile>();
  const undrawn: Page[] = [];
  for (const page of allEditions(site).flatMap(({ pages }) => pages.filter((own) => !hasOwnImage(site, own)))) {
    const standsForSite = page === homeOf(page.edition) || page.type === 'not_found';
    const own = standsForSite ? undefined : pageCardText(site, page, fonts.metrics);
    if (!own && !standsForSite) undrawn.push(page);
    const text = own ?? siteCardText(site, page.edition, fonts.metrics);
    const file = fileFor(text);
    const url = urls.file(file.path);
    files.set(file.path, file);
    cards.set(page, { url: urls.absolute(url) ?? url, alt: altOf(text) || site.title, size: CARD_SIZE });
  }
  reportUndrawn(site, undrawn);
  // Now, since the files are written one at a time, which would keep only one worker busy.
  if (!work.isOnRequest) await mapInTurn([...files.values()], async (file) => void (await file.render()));
  return { cards, files: [...files.values()] };
}

function hasOwnImage(site: Site, page: Page): boolean {
  const links = site.links.get(page);
  const isInHead = page.content?.meta.head.some(
    ({ attributes }) => (attributes.name ?? attributes.property) === 'og:image',
  );
  return Boolean((links?.featuredImage ?? links?.cover) || isInHead);
}

/** A card is named by what it shows, so that a social site that has kept the old one fetches the new. */
function cardFiles(site: Site, fonts: CardFonts, { maker }: PictureWork): (text: CardText) => OutputFile {
  const accent = site.loaded.config.site.accent ?? DEFAULT_ACCENT;
  const logo = cardLogo(site, fonts, maker);
  const look = hashOf(accent, logo?.hash ?? '', fonts.hash);
  return (text) => {
    const identity = hashOf(look, JSON.stringify(text));
    return {
      path: `${FOLDER}/${identity.slice(0, NAME_LENGTH)}.png`,
      async render() {
        const drawnLogo = await logo?.draw();
        const answer = await maker.make(identity, () => ({
          kind: 'card',
          text,
          accent,
          logo: drawnLogo,
          fonts: fonts.files,
        }));
        if ('files' in answer && answer.files[0]) return answer.files[0];
        const message = `The share image for ${quote(text.title)} could not be drawn. If "site.share_font" is set, name another font.`;
        throw new DiagnosticError(error('image-worker', message, site.loaded.placeOf('site', 'share_font')));
      },
    };
  };
}

function altOf({ title, subtitle, siteName }: CardText): string {
  return [title, subtitle, siteName].filter(Boolean).join(' – ');
}

function reportUndrawn(site: Site, [first, ...others]: Page[]): void {
  if (!first) return;
  const page = first.content ? 'This page' : `The page at ${first.url}`;
  const subject = others.length > 0 ? `${page} and ${others.length} more get` : `${page} gets`;
  const message = `${subject} the site's share image, because the font lacks characters of ${quote(first.title)}. Set "site.share_font" to a font that has them.`;
  const place = first.content ? { file: first.content.file } : site.loaded.placeOf('site', 'share_image');
  site.report(about([], notice('share-image', message, place)));
}
