import type { PageState } from '../../markdown/page-state.js';
import { stateOf, type Plugin } from '../../markdown/plugin.js';
import { visitElements } from '../../markdown/tree/nodes.js';
import type { Settings } from './settings.js';

const writtenOf = stateOf((): { source?: string } => ({}));

export function recordSource(source: string, page: PageState): void {
  writtenOf(page).source = source;
}

/** A link that Liquid made of `site.url` means this site, wherever it is served now. One that was typed out stays. */
export function ownLinks({ url, baseurl }: Settings): Plugin {
  return {
    finish(page) {
      const { source } = writtenOf(page);
      if (source === undefined || url === '') return undefined;
      visitElements(page.tree.root, ({ attributes, origin }) => {
        for (const name of origin === 'autolink' ? [] : ['href', 'src', 'poster']) {
          const written = attributes[name];
          if (!written || !`${written}/`.startsWith(`${url}${baseurl}/`) || source.includes(written)) continue;
          attributes[name] = written.slice(url.length).replace(/^\/*/, '/');
        }
      });
      return undefined;
    },
  };
}
