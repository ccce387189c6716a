import { warning } from '../../core/diagnostic.js';
import type { Rule } from '../rule.js';

const FILE_NAME = /^[^\s]*\.(?:a?png|avif|gif|jpe?g|svg|webp)$|^(?:image|img|screenshot|alt text)[\d _.:-]*$/i;

export const imageAlt: Rule = {
  name: 'image-alt',
  *check(pages) {
    for (const image of pages.flatMap(({ facts }) => facts.images)) {
      const alt = image.alt?.trim() ?? '';
      // An empty `alt` in HTML marks a decoration on purpose.
      const isDecoration = image.inLinkWithText || (image.raw && image.alt !== undefined);
      const name = image.src.startsWith('data:') ? 'This image' : `The image "${image.src}"`;
      if (alt === '' && !isDecoration) {
        yield warning('image-alt', `${name} has no alt text. Say what it shows: ![what it shows](…).`, image);
      } else if (FILE_NAME.test(alt)) {
        yield warning('image-alt', `The alt text "${alt}" only names the file. Say what the image shows.`, image);
      }
    }
  },
};
