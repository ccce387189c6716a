import { asKind, textAttributes, type ComponentTag } from '../../markdown/components/component-tag.js';
import type { Component } from '../../markdown/components/component.js';
import { knownComponent } from '../../markdown/components/known-tags.js';

const PICTURE = /\.(?:avif|gif|jpe?g|png|svg|webp)$/i;

/** A project's own `<Screenshot src="a.png" />` is there to show its picture, so the picture is kept. */
export function pictureComponent(tag: ComponentTag): Component | undefined {
  const { img, image, svg, light, src = img ?? image ?? svg ?? light, href } = textAttributes(tag);
  // With more to say than a caption, it is some card, and the picture's path may be only a part of the real one.
  if (tag.attributes.description !== undefined) return undefined;
  if (!tag.isSelfClosing || href || !src || !PICTURE.test(src) || knownComponent(tag)) return undefined;
  return asKind('image', tag, { src });
}
