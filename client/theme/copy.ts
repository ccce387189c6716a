import { announce } from './announce.js';
import { writeClipboard } from './clipboard.js';
import { all, create, onClick } from './dom.js';

const FEEDBACK_MS = 2000;
const strings = document.getElementById('zp-script')?.dataset ?? {};

/** The code as it is after the change that it shows: removed lines stay behind. */
async function codeBeside(button: HTMLElement): Promise<string> {
  const nodes = [...(button.parentElement?.querySelector('pre > code')?.childNodes ?? [])];
  const isRemoved = (node: Node | null): boolean => node instanceof Element && node.matches('.zp-line--removed');
  const parts = nodes.map((node) => {
    const text = isRemoved(node) ? '' : (node.textContent ?? '');
    return isRemoved(node.previousSibling) ? text.replace(/^\n/, '') : text;
  });
  // A shell would run a pasted line that ends in a line break.
  return parts.join('').replace(/\n$/, '');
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
  const label = strings.copy ?? '';
  for (const block of all('.zp-code')) {
    block.append(create('button', { type: 'button', class: 'zp-icon zp-copy', 'aria-label': label, title: label }));
  }
  onClick('.zp-copy', (button) => void copy(button, codeBeside(button)));
  onClick('.zp-copy-page', (button) => void copy(button, pageSource(button)));
}
