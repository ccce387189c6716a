import { stripVTControlCharacters } from 'node:util';
import { DomUtils, parseDocument } from 'htmlparser2';
import { escapeHtml } from '../core/escape.js';
import type { JsonObject } from '../core/json.js';
import { isAllowedAttribute } from '../markdown/html/allow-list.js';
import { fenced } from '../markdown/includes/whole-markdown.js';
import { objectAt, textOf, textsOf } from '../source/read-data.js';
import type { Pictures } from './pictures.js';
import { cellProse } from './prose.js';
import { joinedText } from './read-notebook.js';

/** These dress or drive an output, and say nothing by themselves. */
const MACHINERY = /^(?:script|style|link|meta|title|noscript|svg|button|canvas)$/;
const USUAL_ALT = 'Output of the code';
const SHOWS_WITHOUT_TEXT = /^(?:img|video|audio|iframe|table)$/;
const NEEDS_SCRIPT = /javascript|^application\/vnd\.|^text\/html$/;

/** A cell's saved outputs as blocks of Markdown. `onLost` hears of each that only a script could draw. */
export function outputBlocks(outputs: JsonObject[], pictures: Pictures, onLost: () => void): string[] {
  const blocks = withStreamsJoined(outputs).map((output): string => {
    if (output.output_type === 'stream') return terminalText(joinedText(output.text));
    if (output.output_type === 'error') return terminalText(tracebackOf(output), 'zp-output zp-output--error');
    const forms = objectAt(output.data);
    const rich = richBlock(forms, objectAt(output.metadata), pictures);
    if (rich !== undefined) return rich;
    if (Object.keys(forms).some((type) => NEEDS_SCRIPT.test(type)) && !hasTextInstead(forms)) onLost();
    const text = joinedText(forms['text/plain']);
    return /^<IPython\.[\w.]+ object>$/.test(text) ? '' : terminalText(text);
  });
  return blocks.filter((block) => block !== '');
}

/** A kernel sends what a cell prints in pieces. */
function withStreamsJoined(outputs: JsonObject[]): JsonObject[] {
  const joined: JsonObject[] = [];
  for (const output of outputs) {
    const last = joined.at(-1);
    if (output.output_type !== 'stream') joined.push(output);
    else if (last?.output_type === 'stream' && last.name === output.name && Array.isArray(last.text))
      last.text.push(joinedText(output.text));
    else joined.push({ ...output, text: [joinedText(output.text)] });
  }
  return joined;
}

function tracebackOf({ traceback, ename, evalue }: JsonObject): string {
  const lines = Array.isArray(traceback) ? traceback.map(joinedText) : [];
  return lines.length > 0 ? lines.join('\n') : [...textsOf(ename), ...textsOf(evalue)].join(': ');
}

/** HTML that folds by its own stylesheet, as xarray's and scikit-learn's does, reads better as its plain text. */
function hasTextInstead(forms: JsonObject): boolean {
  return 'text/plain' in forms && /<input\b/.test(joinedText(forms['text/html']));
}

/** The richest form of an output that can be shown with no script. */
function richBlock(forms: JsonObject, metadata: JsonObject, pictures: Pictures): string | undefined {
  const picture = pictures.add(forms);
  if (picture) {
    const { width, height, alt = metadata.alt } = objectAt(metadata[picture.type]);
    const size = Object.entries({ width, height }).flatMap(([name, value]) =>
      typeof value === 'number' ? ` ${name}="${Math.round(value)}"` : [],
    );
    return outputBox(`<img src="${picture.url}" alt="${escapeHtml(textOf(alt) ?? USUAL_ALT)}"${size.join('')}>`);
  }
  const html = hasTextInstead(forms) ? undefined : staticHtml(joinedText(forms['text/html']), pictures);
  if (html) return outputBox(html);
  const markdown = joinedText(forms['text/markdown']) || displayedMath(joinedText(forms['text/latex']));
  if (markdown) return cellProse(markdown);
  return 'application/json' in forms ? fenced(JSON.stringify(forms['application/json'], null, 2), 'json') : undefined;
}

function displayedMath(latex: string): string {
  const formula = /^\$([^$]+)\$$/.exec(latex.trim())?.[1];
  return formula === undefined ? latex : `$$\n${formula.trim()}\n$$`;
}

/** The HTML without its scripts and styles, and with its tags closed. Undefined if nothing is left to see. */
function staticHtml(html: string, pictures: Pictures): string | undefined {
  const root = parseDocument(html);
  for (const element of DomUtils.findAll(() => true, root.children)) {
    if (MACHINERY.test(element.name)) DomUtils.removeElement(element);
    if (/^(?:html|head|body)$/.test(element.name)) element.name = 'div';
    const allowed = Object.entries(element.attribs).filter(([name]) => isAllowedAttribute(element.name, name));
    element.attribs = Object.fromEntries(allowed);
    if (element.name === 'img' && element.attribs.src) element.attribs.src = pictures.addUrl(element.attribs.src);
    if (element.name === 'img') element.attribs.alt ??= USUAL_ALT;
    // A data frame's corner heads nothing, and a link that a stylesheet filled has no name.
    if (element.name === 'th' && element.children.length === 0) element.name = 'td';
    if (element.name === 'a' && element.attribs.href && element.children.length === 0) DomUtils.removeElement(element);
  }
  const isVisible =
    DomUtils.textContent(root).trim() !== '' ||
    DomUtils.existsOne(({ name }) => SHOWS_WITHOUT_TEXT.test(name), root.children);
  return isVisible ? DomUtils.getOuterHTML(root, { encodeEntities: 'utf8' }) : undefined;
}

function outputBox(html: string): string {
  return inOneLine(`<div class="zp-output">${html}</div>`);
}

/** What a terminal would be left showing: no colour codes, and only the last state of a progress bar. */
function terminalText(printed: string, classes = 'zp-output'): string {
  const lines = stripVTControlCharacters(printed)
    .split('\n')
    .map((line) => line.split(/[\r\b]/).findLast((state) => state.trim() !== '') ?? '');
  const text = lines.join('\n').replace(/^\n+/, '').trimEnd();
  return text && inOneLine(`<pre class="${classes}" tabindex="0"><samp>${escapeHtml(text)}</samp></pre>`);
}

/** A blank line would end the HTML, and braces could be taken for a variable. */
function inOneLine(html: string): string {
  return html.replace(/\r\n?|\n/g, '&#10;').replaceAll('{', '&#123;');
}
