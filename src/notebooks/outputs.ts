import { stripVTControlCharacters } from 'node:util';
import { escapeHtml } from '../core/escape.js';
import type { JsonObject } from '../core/json.js';
import { fenced } from '../markdown/includes/whole-markdown.js';
import { objectAt, textOf, textsOf } from '../source/read-data.js';
import { staticHtml, USUAL_ALT } from './html-output.js';
import type { Pictures } from './pictures.js';
import { withWholeFormulas } from './prose.js';
import { joinedText } from './read-notebook.js';

const WIDGET = 'application/vnd.jupyter.widget-view+json';
/** As a widget, a bar is saved in its first state, which says nothing. */
const PROGRESS_BAR = /\b0%\||\[00:00, \?|\b(?:Float|Int)Progress\(/;
const IPYTHON_OBJECT = /^<IPython\.[\w.]+ (?:object|at 0x\w+)>$/;

/** A cell's saved outputs as blocks of Markdown. `onLost` hears of each that only a script could draw. */
export function outputBlocks(outputs: JsonObject[], pictures: Pictures, onLost: () => void): string[] {
  const blocks = withStreamsJoined(outputs).map((output): string => {
    if (output.output_type === 'stream') return terminalText(joinedText(output.text));
    if (output.output_type === 'error') return terminalText(tracebackOf(output), 'zp-output zp-output--error');
    const forms = objectAt(output.data);
    const rich = richBlock(forms, objectAt(output.metadata), pictures);
    if (rich !== undefined) return rich;
    const text = joinedText(forms['text/plain']);
    if (WIDGET in forms && PROGRESS_BAR.test(text)) return '';
    if (needsScript(forms) && !hasTextInstead(forms)) onLost();
    return IPYTHON_OBJECT.test(text) ? '' : terminalText(text);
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

function needsScript(forms: JsonObject): boolean {
  const isProgram = Object.keys(forms).some((type) => /javascript|^application\/vnd\./.test(type));
  return isProgram || /<(?:script|iframe|canvas|img|svg)\b/i.test(joinedText(forms['text/html']));
}

/**
 * Some HTML reads better as its plain text. xarray's and scikit-learn's folds by its own stylesheet, and Rich's is
 * that text in a terminal's colours.
 */
function hasTextInstead(forms: JsonObject): boolean {
  const html = joinedText(forms['text/html']);
  const hasText = 'text/plain' in forms && !IPYTHON_OBJECT.test(joinedText(forms['text/plain']));
  return hasText && /^<pre style="white-space:pre;|<input\b[^<>]*\btype=["']?checkbox/.test(html);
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
  if (markdown) return withWholeFormulas(markdown);
  return 'application/json' in forms ? fenced(JSON.stringify(forms['application/json'], null, 2), 'json') : undefined;
}

function displayedMath(latex: string): string {
  const formula = /^\$([^$]+)\$$/.exec(latex.trim())?.[1];
  return formula === undefined ? latex : `$$\n${formula.trim()}\n$$`;
}

function outputBox(html: string): string {
  // Its own colours were chosen for white paper.
  const classes = /[";\s](?:color|background(?:-color)?) ?:/.test(html) ? 'zp-output zp-output--light' : 'zp-output';
  return inOneLine(`<div class="${classes}">${html}</div>`);
}

/** What a terminal would be left showing: no colour codes, and only the last state of a progress bar. */
function terminalText(printed: string, classes = 'zp-output'): string {
  const lines = stripVTControlCharacters(printed)
    .split('\n')
    .map((line) => withoutErased(line.split('\r').findLast((state) => /[^\s\b]/.test(state)) ?? ''));
  const text = lines.join('\n').replace(/^\n+/, '').trimEnd();
  return text && inOneLine(`<pre class="${classes}" tabindex="0"><samp>${escapeHtml(text)}</samp></pre>`);
}

function withoutErased(line: string): string {
  if (!line.includes('\b')) return line;
  const kept: string[] = [];
  for (const character of line) {
    if (character === '\b') kept.pop();
    else kept.push(character);
  }
  return kept.join('');
}

/** A blank line would end the HTML, and braces could be taken for a variable. */
function inOneLine(html: string): string {
  return html.replace(/\r\n?|\n/g, '&#10;').replaceAll('{', '&#123;');
}
