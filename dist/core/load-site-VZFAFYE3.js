import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);
import {
  Run,
  pageData,
  pageHtml,
  siteFacts,
  termKey,
  writtenPages
} from "./chunk-5KQYF4QS.js";
import "./chunk-P5KYC6YJ.js";
import "./chunk-EAW4CSPE.js";
import "./chunk-W4TOF2VR.js";
import "./chunk-2DCJPQM5.js";
import "./chunk-XSP2R2AJ.js";
import "./chunk-WF4E6TAO.js";
import "./chunk-PIHN5QRV.js";
import "./chunk-KLTB72HM.js";
import "./chunk-NC7USBA3.js";
import "./chunk-THG32BEG.js";
import "./chunk-4MJPSXUN.js";
import "./chunk-5DMTEYVN.js";
import "./chunk-ZVY22IGP.js";
import "./chunk-7BF6PTXP.js";
import "./chunk-V3YDBOGZ.js";
import "./chunk-4RHDPBXR.js";
import "./chunk-IR3NELR5.js";
import "./chunk-TRESDJY2.js";
import {
  joinPath,
  pathWithin
} from "./chunk-VXVBOOZK.js";
import "./chunk-WAYZVMVU.js";
import "./chunk-XDSBTOFS.js";
import "./chunk-XOCJGO7E.js";
import "./chunk-RT4AM5FN.js";
import "./chunk-DWDU5HKQ.js";
import "./chunk-V4RWK56N.js";

// src/pipeline/load-site.ts
async function loadSite(options) {
  const run = new Run({ ...options, destination: void 0 });
  const site = (await run.read())?.site;
  const pages = site ? writtenPages(site).map((page) => loadedPage(site, page)) : [];
  const byId = new Map(pages.toReversed().map((page) => [page.id, page]));
  return {
    ok: run.ok,
    diagnostics: run.diagnostics.sorted(),
    site: site ? siteFacts(site) : null,
    pages,
    byId: (id) => byId.get(id),
    byTag: (tag) => pages.filter(({ tags }) => tags.some((own) => termKey(own) === termKey(tag))),
    bySection: (folder) => pages.filter(({ section }) => pathWithin(joinPath(folder), section) !== void 0)
  };
}
function loadedPage(site, page) {
  const headings = page.content?.document.summary.headings.map(({ level, id, text }) => ({ level, id, text })) ?? [];
  return { ...pageData(site, page), headings, html: () => pageHtml(page) };
}
export {
  loadSite
};
