import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);

// src/source/content-types.ts
async function loadContentTypes(loaded, report) {
  const types = Object.entries(loaded.config.content_types);
  if (types.length === 0) return () => void 0;
  const { compileContentType } = await import("./content-type-check-A2DO2IXU.js");
  const checks = types.flatMap(([name, type]) => compileContentType(name, type, loaded, report) ?? []);
  return (page, namesPage) => {
    if (!page.frontMatter.isUnreadable) for (const check of checks) check(page, namesPage);
  };
}

export {
  loadContentTypes
};
