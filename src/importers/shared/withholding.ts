import { error, type Diagnostic, type Place } from '../../core/diagnostic.js';
import type { JsonValue } from '../../core/json.js';
import type { SourceTree } from '../../repository/source-tree.js';
import { mayInclude } from '../../source/publication/includable.js';
import { objectAt } from '../../source/read-data.js';

// A generator's plugins and templates can keep pages from readers or from search engines. We run neither.

/** The error for a plugin whose name says that it keeps pages or text back. `what` is like `plugin "drafts"`. */
export function unreadWithholder(what: string, place: Place): Diagnostic {
  const message = `The ${what} may keep pages or text back, and it is not run here. List those pages under "exclude" in our config, and take it out of this file.`;
  return error('import-unsafe', message, place);
}

export interface Indexing {
  /** False if every page asks search engines not to index it. */
  indexing?: false;
  /** Names each `noindex` whose condition we cannot work out, for the import notice. */
  passedOver: string[];
}

const COMMENT = /\{#[^]{0,5000}?#\}|<!--[^]{0,5000}?-->|\{%-? *comment[^]{0,5000}?endcomment|\{\{![^}]{0,5000}\}\}/g;
/** A branch of Jinja, Liquid or Handlebars, or a `meta` tag. */
const MARK = /\{[%{][-~]?\s*([#/]|end)?(if|unless|els?if|else)\b([^{}%]{0,500})|<meta\b[^<>]{0,500}>/gi;
/** These are the conditions that only some pages meet. */
const OF_SOME_PAGES = /\b(?:page\.|is_print\b)/;

/**
 * Looks for a `noindex` that the templates in `files` give an ordinary page. `values` are what a condition can name,
 * such as `{ site: { staging: true } }`.
 */
export function indexingIn(tree: SourceTree, files: string[], values: JsonValue): Indexing {
  const result: Indexing = { passedOver: [] };
  for (const file of files.filter((path) => mayInclude(tree, path) && tree.kind(path) === 'file')) {
    // Each open block says whether we are in the branch that is taken, and whether an earlier branch was.
    const blocks: { isTaken?: boolean; wasTaken?: boolean }[] = [];
    const text = tree.read(file).toString().replace(COMMENT, '');
    for (const [mark, prefix = '', name, condition = ''] of text.matchAll(MARK)) {
      if (name === undefined) {
        if (!/name=["']?(?:robots|googlebot)\b/i.test(mark) || !/content=.*\b(?:noindex|none)\b/is.test(mark)) continue;
        if (blocks.every(({ isTaken }) => isTaken)) result.indexing = false;
        else if (blocks.every(({ isTaken }) => isTaken !== false)) {
          result.passedOver.push(`the "noindex" under a condition in "${file}"`);
        }
      } else if (prefix === '/' || prefix === 'end') blocks.pop();
      else {
        const wasTaken = name.startsWith('el') ? blocks.pop()?.wasTaken : false;
        const holds = name === 'else' || truthOf(condition, name === 'unless', values);
        const isTaken = wasTaken === true || holds === false ? false : wasTaken === undefined ? undefined : holds;
        blocks.push({ isTaken, wasTaken: holds === false ? wasTaken : wasTaken || holds });
      }
    }
  }
  return result;
}

/** Works out a condition that only joins names with `or`. Undefined for any other, unless it is about the page. */
function truthOf(condition: string, isNegated: boolean, values: JsonValue): boolean | undefined {
  const parts = condition
    .replace(/[-~]$/, '')
    .trim()
    .split(/\s+or\s+/);
  const truths = parts.map((part) => {
    if (OF_SOME_PAGES.test(part)) return /\bnot\b|!=/.test(part) ? undefined : false;
    if (/^jekyll\.environment *[=!]= *["']production["']$/.test(part)) return part.includes('==');
    const keys = part.split('.');
    const isKnown = /^\w+(?:\.\w+)+$/.test(part) && Object.hasOwn(objectAt(values), keys[0] ?? '');
    return isKnown ? Boolean(objectAt(values, ...keys.slice(0, -1))[keys.at(-1) ?? '']) : undefined;
  });
  const truth = truths.includes(true) || (truths.includes(undefined) ? undefined : false);
  return truth === undefined ? undefined : truth !== isNegated;
}

/** Themes and templates take a page's `robots: noindex` from its front matter. We spell that `noindex: true`. */
export function ownIndexing(robots: JsonValue | undefined): { noindex?: true } {
  return typeof robots === 'string' && /\b(?:noindex|none)\b/i.test(robots) ? { noindex: true } : {};
}
