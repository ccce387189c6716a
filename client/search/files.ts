const requests = new Map<string, Promise<unknown>>();

/** Fetches a file beside this module once. A failure is forgotten, so the next call tries again. */
export function loadJson<T>(path: string, cache: RequestCache = 'default'): Promise<T> {
  let request = requests.get(path);
  if (!request) {
    request = fetchJson(path, cache);
    requests.set(path, request);
    request.catch(() => {
      requests.delete(path);
      // The site may have been published again since the catalog was read, and the file be gone for good.
      requests.delete(CATALOG);
    });
  }
  return request as Promise<T>;
}

export const CATALOG = 'search.json';

async function fetchJson(path: string, cache: RequestCache): Promise<unknown> {
  const url = new URL(path, import.meta.url).href;
  const response = await fetch(url, { cache });
  if (!response.ok) throw new Error(`Search could not load ${url}: status ${response.status}.`);
  return response.json();
}
