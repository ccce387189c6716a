import { element, isBlank, text, type Element } from '../tree/nodes.js';
import type { Opener } from './component.js';
import { afterContent } from './last-steps.js';
import { addTitle } from './titles.js';

/** A `title` stands above the content and a `caption` or a `description` below it. The first of them links to any `href`. */
export const openFigure: Opener = async ({ title, attributes, isInline }, place, page) => {
  const { description, caption = description, href } = attributes;
  const figure = element(isInline ? 'span' : 'figure', {}, place);
  page.tree.open(figure);
  // A figure may have only one `figcaption`.
  const above = element(isInline ? 'span' : caption ? 'p' : 'figcaption', {}, place);
  const below = element(isInline ? 'span' : 'figcaption', {}, place);
  if (title) await addTitle(above, title, page, href);
  if (caption) await addTitle(below, caption, page, title ? undefined : href);

  afterContent(page, () => {
    if (isInline) return bracketAfterContent(figure, [above, below]);
    if (caption) figure.children = [...figure.children.filter((node) => node !== below), below];
  });
};

/** In a line of text, a caption follows the content in brackets, or stands in for it. */
function bracketAfterContent(figure: Element, captions: Element[]): void {
  const { place } = figure;
  const children = figure.children.filter((node) => !captions.includes(node as Element));
  for (const caption of captions.filter((each) => each.children.length > 0)) {
    if (children.every(isBlank)) children.push(caption);
    else children.push(text(' (', place), caption, text(')', place));
  }
  figure.children = children;
}
