import { announce } from './announce.js';
import { writeClipboard } from './clipboard.js';
import { all, create, iconButton, onClick } from './dom.js';
import { withoutSession } from './shell-session.js';
import { strings } from './strings.js';

const FEEDBACK_MS = 2000;

/** A diff is copied whole. Other code is copied as it is after the change that it shows. */
async function codeBeside(button: HTMLElement): Promise<string> {
  const block = button.parentElement;
  const code = block?.querySelector('pre')?.cloneNode(true);
  if (!(code instanceof HTMLElement)) return '';
  for (const line of block?.matches('.zp-code--diff') ? [] : all('.zp-line--removed', code)) {
    const next = line.nextSibling;
    if (next instanceof Text) next.data = next.data.replace(/^\n/, '');
    line.remove();
  }
  for (const marker of all('.zp-annotation', code)) marker.remove();
  for (const lineBreak of all('br', code)) lineBreak.replaceWith('\n');
  // A shell would run a pasted line that ends in a line break.
  return withoutSession(code.textContent.replace(/\n$/, ''), block?.dataset.language ?? '');
}

async function pageSource(button: HTMLElement): Promise<string> {
  const response = await fetch(button.dataset.url ?? '');
  if (!response.ok) throw new Error(`The page's Markdown answered ${response.status}.`);
  return response.text();
}

async function copy(button: HTMLElement, text: Promise<string>): Promise<void> {
  const copied = await writeClipboard(text).then(
    () => true,
    () => false,
  );
  button.dataset.state = copied ? 'done' : 'failed';
  announce((copied ? strings.copied : strings.copyFailed) ?? '');
  setTimeout(() => {
    delete button.dataset.state;
    announce('');
  }, FEEDBACK_MS);
}

export function addCopyButtons(): void {
  // A <pre> in raw HTML has no box of its own to hold the button. A signature or an output is not for pasting.
  for (const pre of all('.zp-content pre:not(:is(.zp-code, .zp-diagram, .zp-api) > *, .zp-output, .zp-output *)')) {
    const block = create('div', { class: 'zp-code' });
    pre.replaceWith(block);
    block.append(pre);
  }
  for (const block of all('.zp-code')) block.append(iconButton('zp-copy', strings.copy ?? ''));
  onClick('.zp-copy', (button) => void copy(button, codeBeside(button)));
  onClick('.zp-copy-page', (button) => void copy(button, pageSource(button)));
}
