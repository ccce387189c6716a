import { encodePath } from '../../core/urls.js';
import type { Ref } from '../git/refs.js';
import type { Environment, Forge } from '../types.js';

/** What stands between the repository's URL and the ref, for each kind of page. */
interface Layout {
  label?: string;
  file: string;
  folder: string;
  raw: string;
  edit: string;
  editQuery?: string;
}

const GITHUB: Layout = { label: 'GitHub', file: 'blob', folder: 'tree', raw: 'raw', edit: 'edit' };
const GITLAB: Layout = { label: 'GitLab', file: '-/blob', folder: '-/tree', raw: '-/raw', edit: '-/edit' };
const BITBUCKET: Layout = {
  label: 'Bitbucket',
  file: 'src',
  folder: 'src',
  raw: 'raw',
  edit: 'src',
  editQuery: '?mode=edit',
};

/** `url` is a repository's web page, as `webUrlOf` gives it. */
export function createForge(url: string, ref: Ref, env: Environment): Forge | undefined {
  const layout = layoutOf(new URL(url), ref, env);
  if (!layout) return undefined;
  const at = (page: string, path: string): string => `${url}/${page}/${encodePath(ref.name + (path && `/${path}`))}`;
  return {
    label: layout.label ?? new URL(url).hostname,
    url,
    name: url.slice(url.lastIndexOf('/') + 1),
    fileUrl: (path) => at(layout.file, path),
    folderUrl: (path) => at(layout.folder, path),
    rawUrl: (path) => at(layout.raw, path),
    editUrl: (path) => (ref.kind === 'branch' ? at(layout.edit, path) + (layout.editQuery ?? '') : undefined),
    newIssueUrl(title, text) {
      if (layout === BITBUCKET) return undefined;
      return layout.edit === GITLAB.edit
        ? `${url}/-/issues/new?${new URLSearchParams({ 'issue[title]': title, 'issue[description]': text }).toString()}`
        : `${url}/issues/new?${new URLSearchParams({ title, body: text }).toString()}`;
    },
  };
}

function layoutOf({ hostname, origin, pathname }: URL, ref: Ref, env: Environment): Layout | undefined {
  if (hostname.includes('github') || hostname.endsWith('.ghe.com')) return GITHUB;
  if (hostname.includes('gitlab') || hostname === env.CI_SERVER_HOST) return GITLAB;
  if (hostname === 'bitbucket.org') return BITBUCKET;
  if (/codeberg|gitea|forgejo/.test(hostname)) {
    return { file: `src/${ref.kind}`, folder: `src/${ref.kind}`, raw: `raw/${ref.kind}`, edit: '_edit' };
  }
  if (origin === env.GITHUB_SERVER_URL) return GITHUB;
  // These name a file in the query, and no link is better than a dead one.
  if (/(?:azure|visualstudio|amazonaws)\.com$|bitbucket/.test(hostname)) return undefined;
  // Only GitLab nests groups. It also redirects GitHub's addresses, which makes those the best guess for the rest.
  return { ...(pathname.split('/').length > 3 ? GITLAB : GITHUB), label: undefined };
}
