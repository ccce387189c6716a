import { quote } from '../../core/data/quote.js';
import { notice } from '../../core/diagnostic.js';
import { hashOf } from '../../core/hash.js';
import { LIMITS } from '../../core/limits.js';
import { defaultEdition } from '../../site/editions.js';
import { resolveLink } from '../../site/links/resolve-link.js';
import { configOrigin } from '../../site/links/target.js';
import type { Site } from '../../site/site.js';
import type { PictureMaker } from '../maker.js';
import { readHeader } from '../resize/header.js';
import type { CardFonts } from './card-fonts.js';

export interface CardLogo {
  /** Of its file. */
  hash: string;
  /** Undefined, after a notice, if it cannot be drawn. */
  draw(): Promise<Uint8Array | undefined>;
}

/** Cards are dark, so the logo for the dark scheme comes first. */
export function cardLogo(site: Site, fonts: CardFonts, maker: PictureMaker): CardLogo | undefined {
  const { loaded, current } = site;
  const key = loaded.config.site.logo?.dark ? 'dark' : 'src';
  const written = loaded.config.site.logo?.[key];
  const target = written && resolveLink(site, configOrigin(defaultEdition(current)), written, 'image');
  // The link check has reported a logo that is missing.
  if (!target || target.fault) return undefined;
  const passOver = (): undefined => {
    const message = `Share images are drawn without the logo, because ${quote(written)} is not an SVG, PNG, JPEG or GIF file of the site that can be drawn. Name one that is.`;
    site.report(notice('share-image', message, loaded.placeOf('site', 'logo', key)));
    return undefined;
  };
  const logo = target.copy?.read();
  const mediaType = logo && mediaTypeOf(logo);
  if (!logo || !mediaType) return passOver();

  const hash = hashOf(logo);
  const draw = async (): Promise<Uint8Array | undefined> => {
    const answer = await maker.make(`logo ${hash} ${fonts.hash}`, () => ({
      kind: 'logo',
      logo,
      mediaType,
      fonts: fonts.files,
    }));
    return 'files' in answer ? answer.files[0] : passOver();
  };
  let drawing: ReturnType<typeof draw> | undefined;
  return { hash, draw: () => (drawing ??= draw()) };
}

function mediaTypeOf(logo: Buffer): string | undefined {
  const header = readHeader(logo);
  if (header) return header.width * header.height <= LIMITS.picturePixels ? `image/${header.format}` : undefined;
  if (logo.toString('latin1', 0, 4) === 'GIF8') return 'image/gif';
  return logo.includes('<svg') ? 'image/svg+xml' : undefined;
}
