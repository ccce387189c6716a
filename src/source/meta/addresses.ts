import { quote } from '../../core/data/quote.js';
import { error } from '../../core/diagnostic.js';
import { isScriptUrl } from '../../core/script-url.js';
import { decodeLeniently } from '../../core/urls.js';
import type { PageMeta, Written } from '../front-matter-types.js';
import type { Field } from './field.js';
import type { Fields } from './fields.js';

type Addresses = Pick<PageMeta, 'path' | 'slug' | 'id' | 'redirectFrom' | 'redirectTo' | 'slugHistory'>;

export function readAddresses(fields: Fields): Addresses {
  const address = (field: Field): Written | undefined => {
    const written = field.written();
    if (written && faultOf(written.value) === undefined) return written;
    fields.ignore(field, 'a path on this site, with no "..", query or fragment');
    return undefined;
  };
  // `aliases` are old addresses in some tools and other titles in others. Only a root path is surely an address.
  const aliases = fields.list('aliases').filter(({ value }) => value.startsWith('/') && faultOf(value) === undefined);
  return {
    path: readPath(fields),
    slug: fields.first('slug', address),
    id: fields.expect('id', 'a name', (field) => field.written()),
    redirectFrom: [
      ...fields.list('redirect_from', address),
      ...aliases.map((alias) => ({ ...alias, isAlias: true as const })),
    ],
    redirectTo: fields.list('redirect_to').find(({ value }) => !isScriptUrl(value)),
    slugHistory: fields.list('slug_history', address),
  };
}

function readPath(fields: Fields): Written | undefined {
  const field = fields.field('path');
  if (!field) return undefined;
  const written = field.written();
  const fault = written ? (faultOf(written.value) ?? slashFaultOf(written.value)) : 'is not text';
  if (fault === undefined) return written;
  const message = `"path" is ${quote(field.value)}, which ${fault}. Write a route such as "guides/install".`;
  fields.report(error('front-matter-path', message, { file: fields.file, line: field.line }));
  return undefined;
}

function faultOf(path: string): string | undefined {
  const decoded = decodeLeniently(path);
  if (/^(?:[a-z][a-z\d+.-]*:)?\/\//i.test(path)) return 'is a URL';
  if (/[?#]/.test(path)) return 'has a query or a fragment';
  if (/[\\\p{Cc}]/u.test(decoded)) return 'holds a backslash or a control character';
  return decoded.split('/').includes('..') ? 'holds ".."' : undefined;
}

function slashFaultOf(path: string): string | undefined {
  if (path.startsWith('/') || path.endsWith('/')) return 'starts or ends with a slash';
  return path.split('/').some((segment) => segment === '' || segment === '.') ? 'has an empty segment' : undefined;
}
