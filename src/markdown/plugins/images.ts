import { nameOf } from '../../core/paths.js';
import { decodeLeniently, splitUrl } from '../../core/urls.js';
import type { Plugin } from '../plugin.js';
import { addClass, text, visitElements, type Element, type Node } from '../tree/nodes.js';

const SCHEME_FRAGMENT = /#(?:gh-(dark|light)-mode-only|only-(dark|light))$/;
const VIDEO = /^[^?#]*\.(?:mp4|m4v|mov|webm|ogv)(?:$|[?#])/i;
const AUDIO = /^[^?#]*\.(?:mp3|m4a|oga|ogg|opus|wav|flac)(?:$|[?#])/i;
const DOCUMENT = /^[^?#]*\.pdf(?:$|[?#])/i;
const PLAYER_ATTRIBUTES = /^(?:src|id|class|style|title|width|height|poster|loop|muted|autoplay|data-.*)$/;

/**
 * Images for one colour scheme, players for films and sounds and links for PDFs that are written as images, and lazy
 * loading for all pictures but the first, which is often in the first screen.
 */
export const images: Plugin = {
  finish(page) {
    if (!page.mentions(/!\[|<\w*(?:img|image|picture)/i)) return;
    let isFirst = true;
    const linked = new Set<Node>();
    visitElements(page.tree.root, (image) => {
      if (image.tag === 'a') for (const child of image.children) linked.add(child);
      if (image.tag !== 'img') return;
      const { attributes } = image;
      const match = SCHEME_FRAGMENT.exec(attributes.src ?? '');
      if (match) {
        attributes.src = match.input.slice(0, match.index);
        addClass(image, `zp-${match[1] ?? match[2]}-only`);
      }
      if (VIDEO.test(attributes.src ?? '')) return makePlayer(image, 'video');
      if (AUDIO.test(attributes.src ?? '')) return makePlayer(image, 'audio');
      if (DOCUMENT.test(attributes.src ?? '')) return makeLink(image, linked.has(image));
      if (!isFirst) attributes.loading ??= 'lazy';
      isFirst = false;
    });
  },
};

function makePlayer(image: Element, tag: 'video' | 'audio'): void {
  const { alt } = image.attributes;
  const kept = Object.entries(image.attributes).filter(([name]) => PLAYER_ATTRIBUTES.test(name));
  image.tag = tag;
  image.attributes = { ...Object.fromEntries(kept), controls: '', preload: 'metadata' };
  if (tag === 'video') image.attributes.playsinline = '';
  if (!alt) return;
  image.attributes['aria-label'] = alt;
  image.children = [text(alt, image.place)];
}

/** Few browsers show a PDF as a picture, and phones show none in a frame. */
function makeLink(image: Element, isInLink: boolean): void {
  const { src = '', alt, title } = image.attributes;
  image.tag = isInLink ? 'span' : 'a';
  image.attributes = isInLink ? {} : { href: src, type: 'application/pdf', ...(title && { title }) };
  image.children = [text(alt || nameOf(decodeLeniently(splitUrl(src).path)), image.place)];
}
