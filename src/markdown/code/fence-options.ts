/** One of the things after a fence's language: `title="app.js"`, `{1,3}`, `"text"`, `[Label]` or `wrap`. */
export interface FenceOption {
  /** In lower case. Empty for a value that stands alone. */
  name: string;
  /** Without what enclosed it. Empty for a name that stands alone. */
  value: string;
  form: 'quotes' | 'braces' | 'brackets' | 'slashes' | 'bare';
}

const QUOTES = String.raw`"[^"]*"|'[^']*'`;
const SLASHES = String.raw`\/(?:[^\/\\]|\\.)+\/(?!\S)`;
/** Braces around anything but line numbers hold a list of more options. */
const LINE_NUMBERS = String.raw`\{(?:(?:${QUOTES}):)?[\d\s,-]+\}`;
const NAMED = String.raw`([\w-]+)=(${QUOTES}|\{[^}]*\}|\[[^\]]*\]|${SLASHES}|[^\s,{}]+)`;
const UNNAMED = String.raw`(${QUOTES}|${LINE_NUMBERS}|\[.*\]|(?<!\S)${SLASHES})`;
const OPTION = new RegExp(String.raw`${NAMED}|${UNNAMED}|([\w-]+)`, 'g');

export function readFenceOptions(text: string): FenceOption[] {
  return [...text.matchAll(OPTION)].map(([, name, value, unnamed, flag]) => {
    const written = value ?? unnamed ?? '';
    const form = formOf(written);
    // A title may be a folder, such as `/etc/`.
    const isEnclosed = form !== 'bare' && !(form === 'slashes' && name === 'title');
    return { name: (name ?? flag ?? '').toLowerCase(), value: isEnclosed ? written.slice(1, -1) : written, form };
  });
}

function formOf(written: string): FenceOption['form'] {
  if (/^(["']).*\1$/.test(written)) return 'quotes';
  if (/^\{.*\}$/.test(written)) return 'braces';
  if (/^\[.*\]$/.test(written)) return 'brackets';
  return /^\/.+\/$/.test(written) ? 'slashes' : 'bare';
}
