import { jest } from '@jest/globals';
import { gzipSync } from 'node:zlib';
import { searchFiles } from '../../src/search/search-files.js';

/** A page at `/repo/NAME`. `body` is its opening text, or headings with their text. */
export function page(name, title, body = '', more = {}) {
  const sections =
    typeof body === 'string'
      ? [{ id: 'title', heading: title, text: body }]
      : Object.entries(body).map(([heading, text]) => ({
          id: heading.toLowerCase().replaceAll(' ', '-'),
          heading,
          text,
        }));
  return {
    url: `/repo/${name}`,
    title,
    description: '',
    type: 'page',
    categories: [],
    tags: [],
    sections: () => sections,
    ...more,
  };
}

export const scope = (pages, prefix = '/repo/') => ({ prefix, language: 'en', pages });

/** The index files, by their path from the module. */
export function indexOf(scopes) {
  const files = [...searchFiles(scopes, '/repo')].filter(({ path }) => path.endsWith('.json'));
  return new Map(files.map((file) => [file.path.replace('_zeropress/', ''), Buffer.from(file.render())]));
}

/** A new reader of a host that serves `host.files`: the module with nothing fetched yet. */
export async function visit(files) {
  const host = { files, requests: [], isDown: false };
  globalThis.fetch = async (url) => {
    if (host.isDown) throw new TypeError('Failed to fetch');
    const path = url.split('/client/search/')[1];
    host.requests.push(path);
    const body = host.files.get(path);
    return new Response(body, { status: body ? 200 : 404 });
  };
  jest.resetModules();
  const module = await import('../../client/search/search.js');
  const find = async (query, options) =>
    Promise.all((await module.search(query, options)).results.map((result) => result.data()));
  return {
    ...module,
    host,
    find,
    urls: async (query, options) => (await find(query, options)).map(({ url }) => url.replace('/repo/', '')),
    fetchedBytes: () => host.requests.reduce((sum, path) => sum + gzipSync(host.files.get(path)).length, 0),
  };
}

export const site = (...pages) => visit(indexOf([scope(pages)]));

/** Gives the same made-up prose on every run, with a few very common words and many rare ones. */
export function createProse() {
  let state = 1;
  const random = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const letter = () => String.fromCharCode(97 + random() * 26);
  const words = [
    'the',
    'of',
    'server',
    ...Array.from({ length: 5000 }, () => Array.from({ length: 7 }, letter).join('')),
  ];
  return (count) => Array.from({ length: count }, () => words[Math.floor(words.length ** random()) - 1]).join(' ');
}
