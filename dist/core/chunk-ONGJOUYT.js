import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);
import {
  formatBytes
} from "./chunk-DWDU5HKQ.js";

// src/report/result-line.ts
import { isAbsolute, relative } from "node:path";
function countOf(count, noun) {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}
function formatDuration(milliseconds) {
  return milliseconds < 1e3 ? `${Math.round(milliseconds)} ms` : `${(milliseconds / 1e3).toFixed(1)} s`;
}
function resultLine(report, task) {
  const { errors, warnings, destination } = report;
  const counts = [errors > 0 && countOf(errors, "error"), warnings > 0 && countOf(warnings, "warning")];
  const problems = counts.filter(Boolean).join(" and ");
  if (!report.ok) {
    const cause = errors === 0 ? `${problems}, which "strict" does not allow` : problems;
    return task === "check" ? `Check failed with ${cause}.` : `Build failed with ${cause}. The destination is unchanged.`;
  }
  const pages = countOf(report.pages, "page");
  const time = formatDuration(report.milliseconds);
  if (destination === null) return `Checked ${pages} in ${time}: ${problems || "no warnings"}.`;
  const size = `${countOf(report.files, "file")}, ${formatBytes(report.bytes)}`;
  return `Built ${pages} (${size}) into ${shortPath(destination)} in ${time}${problems && `, with ${problems}`}.`;
}
function shortPath(path) {
  const short = relative(process.cwd(), path);
  return short.startsWith("..") || isAbsolute(short) ? path : short;
}

export {
  countOf,
  formatDuration,
  resultLine
};
