import { create } from '../dom.js';

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;
/** A stretch of ASCII. It leaves out the punctuation that belongs to the sentence around it. */
const LEFT_TO_RIGHT = /(?![.:,;!?)] |\))[!-~](?:[ -~]*[!-~])?/g;

type Span = [start: number, end: number];

/** Text with its marks. In a right-to-left sentence each piece of code is isolated, or `run()` would read `()run`. */
export function mixedText(tag: 'span' | 'small', text: string, marks: Span[] = []): HTMLElement {
  const isRightToLeft = RIGHT_TO_LEFT.test(text);
  const element = create(tag, { dir: isRightToLeft ? 'rtl' : 'ltr' });
  let reached = 0;
  for (const [start, end] of isRightToLeft ? codeSpans(text) : []) {
    const code = create('bdi', { dir: 'ltr' }, ...marked(text, [start, end], marks));
    element.append(...marked(text, [reached, start], marks), code);
    reached = end;
  }
  element.append(...marked(text, [reached, text.length], marks));
  return element;
}

/** The same for an excerpt. Of its HTML, only the text and the marks are kept. */
export function excerptText(html: string): HTMLElement {
  const template = create('template');
  template.innerHTML = html;
  let text = '';
  const marks: Span[] = [];
  for (const node of template.content.childNodes) {
    const start = text.length;
    text += node.textContent ?? '';
    if (node.nodeName === 'MARK') marks.push([start, text.length]);
  }
  return mixedText('small', text, marks);
}

function codeSpans(text: string): Span[] {
  return [...text.matchAll(LEFT_TO_RIGHT)].flatMap(({ 0: run, index }): Span[] => {
    let code = run.replace(/(?<=[\w)])[.:,!?]$| \($/, '');
    if (!code.includes('(')) code = code.replace(/\)$/, '');
    const skipped = code.startsWith('(') && !code.includes(')') ? 1 : 0;
    return /\w|\S{2}/.test(code) ? [[index + skipped, index + code.length]] : [];
  });
}

function marked(text: string, [from, to]: Span, marks: Span[]): (Node | string)[] {
  const nodes: (Node | string)[] = [];
  let reached = from;
  for (const mark of marks) {
    const [start, end] = [Math.max(mark[0], from), Math.min(mark[1], to)];
    if (start >= end) continue;
    nodes.push(text.slice(reached, start), create('mark', {}, text.slice(start, end)));
    reached = end;
  }
  return [...nodes, text.slice(reached, to)];
}
