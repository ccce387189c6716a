import { asKind, type ComponentTag } from '../../markdown/components/component-tag.js';
import type { Component, ComponentKind } from '../../markdown/components/component.js';
import { pictureComponent } from '../shared/picture-component.js';

const KINDS = new Map<string, ComponentKind>([
  ['VPBadge', 'badge'],
  ['VPButton', 'button'],
  ['VPLink', 'link'],
  ['VPTeamPage', 'plain'],
  ['VPTeamPageSection', 'plain'],
  ['VPTeamPageTitle', 'plain'],
  ['VPHomeContent', 'plain'],
  ['client-only', 'plain'],
]);

/** The components that the default theme exports. */
export function themeComponent(tag: ComponentTag): Component | undefined {
  const kind = KINDS.get(tag.name);
  return kind ? asKind(kind, tag) : pictureComponent(tag);
}
