import { nameOf } from '../../core/paths.js';

/** Enough of a file to hold the start of a key, and what a tool writes above one. */
const HEAD_BYTES = 512;

/** Endings that make `README.md.png` or `server.pem.pub` a file in its own right, and not a copy. */
const OWN_ENDING =
  /\.(?:md|mdx|markdown|html?|pdf|a?png|avif|gif|jpe?g|svg|webp|mp[34]|webm|css|[cm]?[jt]sx?|pub|sig|sha\d+|md5)$/i;
/** `plan.md~`, `#plan.md#`, `plan.md.save.1`, `plan.md_old`, `plan.md (copy)`. */
const PAGE_WITH_SUFFIX = /\.(?:mdx?|markdown)(?:[^a-z]|bak$|old$)/i;
const KEY_WITH_SUFFIX = /\.(?:key|pem)(?:[^a-z]|bak$|old$)/i;
const BACKUP_SUFFIX =
  /(?:\.~\d+~|[~#]|[._-](?:bak|backup|bkp?|copy|old|orig|prev|rej|save?|sw[a-p]|te?mp)(?:[._-]?\d+)?)+$/i;
const KEY_LINE =
  /^(?:-{4,5} ?BEGIN [A-Z\d ]*PRIVATE KEY|PuTTY-User-Key-File-|AGE-SECRET-KEY-|SSH PRIVATE KEY FILE|Bag Attributes)/;
/** Files whose key is not on the first line: from `openssl ecparam`, from `age-keygen`, and a cloud account's JSON. */
const KEY_FILES = [
  /^-----BEGIN EC PARAMETERS-----[^]*\n-----BEGIN EC PRIVATE KEY/,
  /^# created: .*\r?\n# public key: .*\r?\nAGE-SECRET-KEY-/,
  /^\{[^]*"private_key": ?"-----BEGIN PRIVATE KEY-----\\n[A-Za-z\d+/]{64}/,
];

/** A key, or an editor's copy of one, by its name. */
export function isNamedAsKey(path: string): boolean {
  const name = nameOf(path);
  return /\.(?:key|pem)$/i.test(name) || (KEY_WITH_SUFFIX.test(name) && !OWN_ENDING.test(name));
}

/** An editor's or a merge's copy of a page, which may hold a draft's text. */
export function isCopyOfPage(path: string): boolean {
  const name = nameOf(path);
  return PAGE_WITH_SUFFIX.test(name) && !OWN_ENDING.test(name);
}

/** The file that `path` is a backup of, or else `path` itself. */
export function originalOf(path: string): string {
  return path.replace(BACKUP_SUFFIX, '');
}

/** By how it starts. Dropping NUL bytes and the byte order mark lets UTF-16 be read too. */
export function holdsPrivateKey(bytes: Uint8Array): boolean {
  const head = Buffer.from(bytes.subarray(0, HEAD_BYTES)).toString('latin1');
  const text = head.replaceAll('\0', '').replace(/^[\s\xbb-\xff]+/, '');
  return KEY_LINE.test(text) || KEY_FILES.some((pattern) => pattern.test(text));
}

/** What no config and no page can have read: keys, `.env` files, and git's own store. */
export function isSecretPath(path: string): boolean {
  return isNamedAsKey(path) || /(?:^|\/)(?:\.git(?:\/|$)|\.env(?:rc)?(?:[^a-z]|$))/i.test(path);
}
