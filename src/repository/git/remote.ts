import { gitLines } from './git.js';
import type { Environment } from '../types.js';

/** Hosts that only take SSH, and the aliases that people with two accounts give them. */
const SSH_ALIAS = /^(?:(?:alt)?ssh\.)?(github|gitlab)(?:\.com)?(?:[-_]\w+)*$/;

/** The web page of a remote in any of git's spellings, without credentials. Undefined for a path on disk. */
export function webUrlOf(remote: string): string | undefined {
  const scpLike = remote.includes('://') ? null : /^(?:[^/]*@)?([\w.-]{2,}):(?!\\)(.+)$/.exec(remote);
  const text = scpLike ? `ssh://${scpLike[1]}/${scpLike[2]}` : remote.replace(/^git\+/, '');
  if (!URL.canParse(text)) return undefined;
  const url = new URL(text);
  const path = url.pathname.replace(/\/+/g, '/').replace(/(?:\.git)?\/?$/, '');
  // An `@` here is the end of a password with an unescaped slash in it.
  if (url.hostname === '' || path === '' || (path + url.search + url.hash).includes('@')) return undefined;
  if (/^https?:$/.test(url.protocol)) return url.origin + path;
  if (!/^(?:ssh|git|ssh\+git):$/.test(url.protocol)) return undefined;
  return `https://${url.hostname.toLowerCase().replace(SSH_ALIAS, '$1.com')}${path}`;
}

/** The web page of `origin`, or else of `upstream`, or else of the first remote that has one. */
export function findRemoteUrl(root: string, env: Environment): string | undefined {
  const urls = new Map<string, string>();
  for (const line of gitLines(root, ['remote', '--verbose'], { env })) {
    const [, name = '', remote = ''] = /^(.+?)\t(.+) \(fetch\)/.exec(line) ?? [];
    const url = webUrlOf(remote);
    if (url) urls.set(name, url);
  }
  return urls.get('origin') ?? urls.get('upstream') ?? [...urls.values()][0];
}
