// `changes.html`: the pages that a change touches, as readers see them, in one file that needs nothing else.
import { readFileSync } from 'node:fs';
import { lookup } from 'mrmime';
import { escapeHtml } from '../../core/escape.js';
import { formatBytes, KiB, LIMITS, MiB } from '../../core/limits.js';
import { packagePath } from '../../repository/package-files.js';
import type { Page } from '../../site/site.js';
import { compactCss } from '../../theme/rewrite/css.js';
import type { ApiChanges, Changes } from '../build-report.js';
import type { PageChange } from '../compare/page-changes.js';
import { fold, MarkedHtml } from './marked-html.js';
import { sectionsOf, type Side } from './page-sections.js';
import { isSame, pairBlocks, stretchesOf } from './pairing.js';
import { shownElement, type ShownElement } from './shown-nodes.js';

const STYLES = 'tokens base icons prose inline media tables code syntax callouts tabs lists math buttons cards'.split(
  ' ',
);
/** Whatever a page holds, the browser runs no script and asks no host. */
const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'";
/** A picture that is larger than these is named and not shown. */
const PICTURE_BYTES = { changed: 2 * MiB, unchanged: 100 * KiB };
/** Unchanged sections are there to be unfolded only while they take no more than this on a page. */
const FOLDED_BYTES = 100 * KiB;
const MOST_LISTED = 2000;
const NAMES_IN_FOLD = 4;
const LONGEST_LINE = 200;

export function changesPage(changes: Changes, pages: PageChange[], sides: { before?: Side; now: Side }): string {
  const { site } = sides.now;
  const title = `Changes to ${site.title}`;
  const listed = pages.slice(0, MOST_LISTED);
  const start = `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
<style>${stylesheet()}</style>
</head>
<body>
<main>
<header>
<h1>${escapeHtml(title)}</h1>
<p>Since <code>${changes.commit.slice(0, 12)}</code>. <del>Removed words</del> are struck through, and <ins>added words</ins> are underlined.</p>
</header>
${pages.length === 0 ? '<p>No page has changed.</p>' : ''}`;
  const api = apiSection(changes.api);

  // The list comes first in the file, and has its room set aside as if every page were shown.
  let room =
    LIMITS.changesBytes - KiB - Buffer.byteLength(start + api + contents(listed, new Set(listed), pages.length));
  const articles = new Map<PageChange, string>();
  for (const [index, change] of listed.entries()) {
    if (room < KiB) break;
    const html = article(change, index, sides);
    const bytes = Buffer.byteLength(html);
    if (bytes > room) continue;
    room -= bytes;
    articles.set(change, html);
  }
  const list = contents(listed, new Set(articles.keys()), pages.length);
  return `${start}${list}${api}${[...articles.values()].join('')}</main>\n</body>\n</html>\n`;
}

function stylesheet(): string {
  const files = [
    ...STYLES.map((name) => `assets/styles/${name}.css`),
    'assets/styles/operations.css',
    'assets/reference.css',
    'review/changes.css',
  ];
  const read = (file: string): string => readFileSync(packagePath(`theme-docs/${file}`), 'utf8');
  return files.map((file) => compactCss(read(file).replace(/^@import .*/gm, ''))).join('');
}

function contents(listed: PageChange[], shown: Set<PageChange>, count: number): string {
  if (count === 0) return '';
  const items = listed.map((change, index) => {
    const { title, url } = pageOf(change);
    const name = shown.has(change) ? `<a href="#page-${index}">${escapeHtml(title)}</a>` : escapeHtml(title);
    return `<li>${kindLabel(change.kind)} ${name} <code>${escapeHtml(url)}</code></li>\n`;
  });
  const left = count - shown.size;
  const note =
    left > 0
      ? `<p>This file holds at most ${formatBytes(LIMITS.changesBytes)}, so ${left} of these ${count} pages are not shown.</p>`
      : '';
  return `<nav aria-label="Pages"><ul class="zp-change-list">\n${items.join('')}</ul>${note}</nav>\n`;
}

function apiSection({ added, removed, changed }: ApiChanges): string {
  const marked = new MarkedHtml(() => '');
  const entries = [
    ...removed.map((one) => ['removed', one] as const),
    ...changed.map((one) => ['changed', one] as const),
    ...added.map((one) => ['added', one] as const),
  ];
  const items = entries.slice(0, MOST_LISTED).map(([kind, symbol]) => {
    const signatures =
      'before' in symbol &&
      marked.pair({
        before: differingPart(symbol.before, symbol.signature),
        now: differingPart(symbol.signature, symbol.before),
      });
    return `<li>${kindLabel(kind)} <code>${escapeHtml(symbol.name)}</code> <small>${symbol.kind}</small>${signatures ? `<div class="zp-code zp-code--wrap">${signatures}</div>` : ''}</li>\n`;
  });
  if (items.length === 0) return '';
  const more =
    entries.length > items.length ? `<p>The build report lists ${entries.length - items.length} more.</p>` : '';
  return `<article><header><h2>API changes</h2></header><ul class="zp-change-list">\n${items.join('')}</ul>${more}</article>\n`;
}

/** A signature's first line, and each that is new or has a new neighbour above it. A long one has a line a parameter. */
function differingPart(signature: string, other: string): ShownElement {
  const isLong = [signature, other].some((text) => text.split('\n').some((line) => line.length > LONGEST_LINE));
  const linesOf = (text: string): string[] => (isLong ? text.replaceAll(', ', ',\n  ') : text).split('\n');
  const withLineAbove = (line: string, index: number, lines: string[]): string => `${lines[index - 1]}\n${line}`;
  const known = new Set(linesOf(other).map(withLineAbove));
  const lines = linesOf(signature).filter(
    (line, index, all) => index === 0 || !known.has(withLineAbove(line, index, all)),
  );
  return shownElement('pre', {}, [lines.join('\n').slice(0, KiB)]);
}

function article(change: PageChange, index: number, sides: { before?: Side; now: Side }): string {
  const { kind, before, now } = change;
  const page = pageOf(change);
  const address = kind === 'moved' ? `<code>${escapeHtml(before?.url ?? '')}</code> → ` : '';
  const file = page.content?.input.sourceFile;
  const language = (page.content?.locale ?? page.edition.locale).language;
  return `<article id="page-${index}">
<header><h2>${kindLabel(kind)} ${escapeHtml(page.title)}</h2>
<p>${address}<code>${escapeHtml(page.url)}</code>${file ? ` from <code>${escapeHtml(sides.now.site.displayPath(file))}</code>` : ''}</p></header>
<div class="zp-content" lang="${escapeHtml(language)}" dir="auto">${bodyOf(before && sides.before && sectionsOf(sides.before, before), now && sectionsOf(sides.now, now), change)}</div>
</article>\n`;
}

function bodyOf(before: ShownElement[] | undefined, now: ShownElement[] | undefined, change: PageChange): string {
  const whole = (sections: ShownElement[], writer: MarkedHtml): string =>
    sections.map((section) => writer.whole(section)).join('');
  if (!before) return whole(now ?? [], new MarkedHtml((image) => imageHtml(image, PICTURE_BYTES.changed)));
  const withoutPictures = new MarkedHtml((image) => imageHtml(image, 0));
  if (!now)
    return change.isDeleted ? fold('What it said', whole(before, withoutPictures)) : note('It is no longer published.');

  const pairs = pairBlocks(before, now);
  if (pairs.every(isSame))
    return note(change.kind === 'moved' ? 'Its text is the same.' : 'Its source was edited, and its text is the same.');
  const marked = new MarkedHtml((image, isChanged) =>
    imageHtml(image, PICTURE_BYTES[isChanged ? 'changed' : 'unchanged']),
  );
  let foldedBytes = 0;
  const folded = (same: ShownElement[]): string => {
    const names = same.slice(0, NAMES_IN_FOLD).map(({ attributes }) => attributes['data-name']);
    const more = same.length > names.length ? ` and ${same.length - names.length} more` : '';
    const summary = `Unchanged: ${names.join(', ')}${more}`;
    const inner = foldedBytes > FOLDED_BYTES ? '' : whole(same, withoutPictures);
    foldedBytes += inner.length;
    return foldedBytes > FOLDED_BYTES ? note(summary) : fold(summary, inner);
  };
  return stretchesOf(pairs)
    .flatMap((stretch) =>
      isSame(stretch[0]) ? folded(stretch.flatMap((pair) => pair.now ?? [])) : stretch.map((pair) => marked.pair(pair)),
    )
    .join('');
}

/** A picture in an `img` runs no script, even if it is an SVG. */
function imageHtml({ attributes: { alt = '', title = '', width }, picture }: ShownElement, mostBytes: number): string {
  const type = picture && picture.bytes.length <= mostBytes ? lookup(picture.path) : undefined;
  if (!picture || !type?.startsWith('image/'))
    return `<span class="zp-picture-name">${escapeHtml(alt && `${alt}: `)}${escapeHtml(title)}</span>`;
  const data = Buffer.from(picture.bytes).toString('base64');
  return `<img alt="${escapeHtml(alt)}" title="${escapeHtml(alt)}"${width ? ` width="${escapeHtml(width)}"` : ''} src="data:${type};base64,${data}">`;
}

function pageOf({ before, now }: PageChange): Page {
  return (now ?? before) as Page;
}

function kindLabel(kind: string): string {
  return `<span class="zp-change-kind zp-change-kind--${kind}">${kind}</span>`;
}

function note(words: string): string {
  return `<p class="zp-unchanged">${escapeHtml(words)}</p>`;
}
