import { isBlank } from '../../site/page-html.js';
import type { Page, Site } from '../../site/site.js';
import type { Feature, Hero } from '../context.js';

const FEW_WORDS = 50;

export function heroOf(site: Site, page: Page): Hero | null {
  const hero = page.content?.meta.hero;
  if (!hero) return null;
  const links = site.links.get(page);
  const image = links?.heroImage;
  return {
    name: hero.name ?? '',
    text: hero.text ?? '',
    tagline: hero.tagline ?? '',
    image: image?.src ? { src: image.src, dark: image.dark ?? '', alt: hero.image?.alt ?? '' } : null,
    actions: hero.actions
      .map(({ text }, index) => ({ title: text, url: links?.heroActions[index] ?? '' }))
      .filter(({ url }) => url !== ''),
  };
}

export function featuresOf(site: Site, page: Page): Feature[] {
  const links = site.links.get(page);
  return (page.content?.meta.features ?? []).map(({ title, details = '', icon = '' }, index) => {
    const src = links?.featureImages[index];
    return { title, details, icon, url: links?.features[index] ?? '', image: src ? { src, dark: '', alt: '' } : null };
  });
}

/** The user's home page shows nothing: it may have held only a component that we cannot run. */
export function isBlankHome(site: Site, page: Page): boolean {
  return page.type === 'front_page' && page.content?.document.summary.headings.length === 0 && isBlank(site, page);
}

/** The user's home page says too little to lead anywhere, so the theme's cards follow it. */
export function needsCards(site: Site, page: Page): boolean {
  if (page.type !== 'front_page' || !page.content) return false;
  const { meta, document } = page.content;
  const isBareHero = meta.hero?.actions.length === 0 && document.summary.wordCount < FEW_WORDS;
  return meta.features.length === 0 && (isBareHero || isBlankHome(site, page));
}
