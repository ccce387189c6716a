/** Imports a module once. A browser remembers a failed import, so each further try has another URL. */
export function importerOf<Module>(url: string): () => Promise<Module> {
  let loading: Promise<Module> | undefined;
  let failures = 0;
  return () =>
    (loading ??= (import(failures > 0 ? `${url}?${failures}` : url) as Promise<Module>).catch((failure: unknown) => {
      loading = undefined;
      failures++;
      throw failure;
    }));
}
