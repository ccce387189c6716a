import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);
import {
  allEditions,
  defaultEdition,
  homeOf,
  siteData
} from "./chunk-5KQYF4QS.js";
import {
  overlap
} from "./chunk-P5KYC6YJ.js";
import {
  compareText
} from "./chunk-XSP2R2AJ.js";
import {
  isMarkdown
} from "./chunk-VXVBOOZK.js";
import {
  messageOf
} from "./chunk-XDSBTOFS.js";
import {
  notice
} from "./chunk-RT4AM5FN.js";

// src/pipeline/finish-run.ts
import { join as join2 } from "node:path";

// src/output/working-folder.ts
import { randomUUID } from "node:crypto";
import { lstatSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
function openWorkingFolder(folder) {
  for (const path of [folder, join(folder, "cache")]) {
    if (lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) throw new Error(`${path} is a symlink`);
  }
  mkdirSync(join(folder, "cache"), { recursive: true });
  return (name, value, indent) => {
    const unfinished = join(folder, "cache", `${name}.${randomUUID()}`);
    try {
      writeFileSync(unfinished, `${JSON.stringify(value, null, indent)}
`, { flag: "wx" });
      renameSync(unfinished, join(folder, name));
    } finally {
      rmSync(unfinished, { force: true });
    }
  };
}

// src/pipeline/finish-run.ts
function finishRun(run, site, manifest) {
  const { locations, setup } = run;
  if (overlap(locations.source, locations.working)) return reportOf(run, site, manifest);
  try {
    const write = openWorkingFolder(locations.working);
    if (site) run.store.saveCache();
    if (setup) write("build-pages-config.json", resolvedConfig(run, site), 2);
    if (site && manifest && locations.destination !== void 0) {
      write("preview-data.json", siteData(site));
      const files = manifest.toSorted((a, b) => compareText(a.path, b.path)).map(({ path, ...entry }) => [path, entry]);
      write("manifest.json", { version: 1, files: Object.fromEntries(files) });
    }
    const report = { ...reportOf(run, site, manifest), reportFile: join2(locations.working, "build-report.json") };
    write("build-report.json", report, 2);
    return report;
  } catch (thrown) {
    const message = `The working files could not be written (${messageOf(thrown)}). The site itself is not affected.`;
    run.diagnostics.report(notice("working-files", message, { file: locations.working }));
    return reportOf(run, site, manifest);
  }
}
function resolvedConfig({ setup }, site) {
  const config = setup?.loaded.config;
  const found = site && {
    title: site.title,
    url: site.urls.absolute(site.urls.base),
    repository: site.current.forge?.url
  };
  return { version: "0.1", ...config, site: { ...config?.site, ...found } };
}
function reportOf(run, site, manifest = []) {
  const { diagnostics, setup, options } = run;
  const skipped = [...site?.current.files.omissions ?? []].filter(([file]) => isMarkdown(file)).map(([file, { reason }]) => ({ file: diagnostics.displayPath(file), reason }));
  const published = site?.current.pageOf.size ?? 0;
  const customHtml = setup?.loaded.config.custom_html ?? {};
  return {
    version: 1,
    ok: run.ok,
    diagnostics: diagnostics.sorted(),
    errors: diagnostics.errors,
    warnings: diagnostics.warnings,
    destination: run.locations.destination ?? null,
    siteUrl: setup?.urls.absolute(setup.urls.base) ?? null,
    reportFile: null,
    pages: site ? countPages(site) : 0,
    files: manifest.length,
    bytes: manifest.reduce((sum, { bytes }) => sum + bytes, 0),
    milliseconds: Math.round(performance.now() - run.started),
    markdown: { discovered: published + skipped.length, published, skipped: skipped.length, cached: run.store.reused },
    skipped,
    frontPage: site ? frontPageOf(site) : null,
    copyMarkdownSource: options.copyMarkdownSource ?? true,
    customHtml: ["head_end", "body_end"].filter((slot) => customHtml[slot])
  };
}
function countPages(site) {
  return allEditions(site).reduce((sum, { pages }) => sum + pages.filter(({ type }) => type !== "not_found").length, 0);
}
function frontPageOf(site) {
  const configured = site.loaded.config.front_page;
  if (configured.type === "html") return { type: "html", file: configured.file };
  const { content } = homeOf(defaultEdition(site.current));
  return content ? { type: configured.type === "readme" ? "readme" : "markdown", file: content.path } : { type: "theme_index" };
}

export {
  finishRun,
  countPages
};
