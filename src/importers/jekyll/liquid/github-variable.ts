import { objectAt } from '../../../source/read-data.js';
import type { Settings } from '../settings.js';

/** `site.github`, as far as the repository's address tells. The rest would need GitHub's API. */
export function githubVariable(address: string, { values, url, baseurl }: Settings): object {
  const [, host, owner, name] = /^(\w+:\/\/[^/]+)\/([^/]+)\/([^/]+)/.exec(address) ?? [];
  const repository = `${host}/${owner}/${name}`;
  const known = name && {
    repository_url: repository,
    repository_name: name,
    repository_nwo: `${owner}/${name}`,
    project_title: name,
    owner_name: owner,
    owner_url: `${host}/${owner}`,
    clone_url: `${repository}.git`,
    issues_url: `${repository}/issues`,
    releases_url: `${repository}/releases`,
    wiki_url: `${repository}/wiki`,
    zip_url: `${repository}/zipball/HEAD`,
    tar_url: `${repository}/tarball/HEAD`,
  };
  return { ...known, url: url + baseurl, baseurl, ...objectAt(values, 'github') };
}
