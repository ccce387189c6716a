import GithubSlugger from 'github-slugger';
import type { JsonObject } from '../../../core/json.js';
import { asKind } from '../../../markdown/components/component-tag.js';
import type { PageState } from '../../../markdown/page-state.js';
import { insertAfter, type Syntax } from '../../../markdown/plugin.js';
import { headingIds } from '../../../markdown/plugins/heading-ids.js';
import { math } from '../../../markdown/plugins/math.js';
import { size } from '../../../markdown/plugins/size.js';
import type { Element } from '../../../markdown/tree/nodes.js';
import { objectAt, textOf } from '../../../source/read-data.js';
import { fileFences } from '../../shared/file-fences.js';
import { pictureComponent } from '../../shared/picture-component.js';
import { sharedClosers } from '../../shared/shared-closers.js';
import { headingText } from '../../shared/heading-text.js';
import { readOptions, type Options } from '../options.js';
import { fileLinks, sitePath } from './file-links.js';
import { magicComments } from './magic-comments.js';
import { npmFences } from './npm-fences.js';
import { redocTags } from './redoc-tags.js';
import { tabFences } from './tab-fences.js';
import { writtenForms } from './written-forms.js';

/** An import, an export, a component, or an attribute that only JSX has. */
const SIGN_OF_MDX = /^(?:import|export)\s|<[A-Z]\w*[\s/>]|<\w+\s[^<>]{0,500}(?:=\{|className=)/m;

/** Meta's projects mark with these what only their staff, and only the public, may read. */
const AUDIENCES = new Map<string, 'hidden' | 'plain'>([
  ['FbInternalOnly', 'hidden'],
  ['OssOnly', 'plain'],
]);

export function syntaxFor(written: JsonObject): Syntax {
  const options = readOptions(written);
  const fences = [fileFences, magicComments(options.magicComments), npmFences(options.packageManagers), tabFences];
  return {
    arrange(common) {
      const kept = common.filter((plugin) => options.math || plugin !== math);
      const apiTags = Object.keys(options.apiDescriptions).length > 0 ? [redocTags(options)] : [];
      return insertAfter(
        insertAfter(kept, size, writtenForms, ...fences, ...apiTags),
        headingIds,
        sharedClosers,
        fileLinks,
      );
    },
    holdsMdx: (page) => holdsMdx(page, options),
    component(tag) {
      const kind = AUDIENCES.get(tag.name);
      return kind ? asKind(kind, tag) : pictureComponent(tag);
    },
    resolveImport: (specifier) => sitePath(specifier.replace(/^@\//, '@site/'), options),
    headingIds: () => headingNamer(options),
  };
}

function holdsMdx({ frontMatter, files, file }: PageState, options: Options): boolean {
  const format = textOf(objectAt(frontMatter.mdx).format) ?? textOf(frontMatter.format) ?? options.format;
  return format === 'loose' ? SIGN_OF_MDX.test(files.read(file).toString()) : format === 'mdx';
}

/** As GitHub's, but each imported file numbers its own repeats, and headings in HTML or with an id do not count. */
function headingNamer({ anchorsKeepCase }: Options): (heading: Element) => string | undefined {
  const sluggers = new Map<string, GithubSlugger>();
  return (heading) => {
    if (heading.origin === 'raw' || heading.attributes.id) return undefined;
    const slugger = sluggers.get(heading.place.file) ?? new GithubSlugger();
    sluggers.set(heading.place.file, slugger);
    const words = headingText(heading, (node) => {
      if (node.type === 'markup') return node.idText;
      return node.type === 'element' && node.tag === 'img' && node.origin !== 'raw' ? node.attributes.alt : undefined;
    });
    return slugger.slug(words, anchorsKeepCase);
  };
}
