import { objectsOf, type JsonObject, type JsonValue } from '../../../core/json.js';
import { textOf } from '../../../source/read-data.js';
import { serviceName } from '../../shared/branding.js';
import { wordsOf } from '../../shared/values.js';
import { inert } from './expressions.js';

/** The `members` of the default theme's `<VPTeamMembers>` as cards, in one line of HTML. */
export function teamCards(members: JsonValue): string {
  return `<div class="zp-cards">${objectsOf(members).map(card).join('')}</div>`;
}

function card({ avatar, name, title, org, orgLink, desc, links, sponsor, actionText }: JsonObject): string {
  const picture = textOf(avatar) && `<img src="${inert(String(avatar))}" alt="" width="64" height="64">`;
  const role = [link(wordsOf(title)), link(wordsOf(org), orgLink)].filter(Boolean).join(' @ ');
  const places = objectsOf(links).map((each) =>
    link(serviceName(textOf(each.icon), textOf(each.link) ?? ''), each.link),
  );
  if (sponsor) places.push(link(textOf(actionText) ?? 'Sponsor', sponsor));
  const lines = [role, link(wordsOf(desc)), places.join(' · ')].filter(Boolean).map((line) => `<p>${line}</p>`);
  return `<div class="zp-card">${picture ?? ''}<p class="zp-card__title">${link(textOf(name))}</p>${lines.join('')}</div>`;
}

/** With no `url`, only the words. */
function link(words = '', url?: JsonValue): string {
  return words && textOf(url) ? `<a href="${inert(String(url))}">${inert(words)}</a>` : inert(words);
}
