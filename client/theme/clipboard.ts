import { create } from './dom.js';

/** The clipboard API exists only on https and localhost. A site on a plain http host needs the older command. */
function copyBySelection(text: string): void {
  const focused = document.activeElement;
  const field = create('textarea', { class: 'zp-announcer', readonly: '' }, text);
  document.body.append(field);
  field.select();
  const copied = document.execCommand('copy');
  field.remove();
  if (focused instanceof HTMLElement) focused.focus();
  if (!copied) throw new Error('The browser refused to copy.');
}

/** Safari copies only during the click, so text that is still on its way is handed over as a promise. */
export async function writeClipboard(text: Promise<string>): Promise<void> {
  if (!navigator.clipboard) return copyBySelection(await text);
  if (!('ClipboardItem' in window)) return navigator.clipboard.writeText(await text);
  const blob = text.then((value) => new Blob([value], { type: 'text/plain' }));
  await Promise.all([blob, navigator.clipboard.write([new ClipboardItem({ 'text/plain': blob })])]);
}
