import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);
import {
  build,
  check
} from "./chunk-KN5P2UX2.js";
import "./chunk-J4GEGN66.js";
import {
  readChoice,
  readOptions
} from "./chunk-CBDOY77Q.js";
import {
  UsageError,
  printDiagnostics,
  printFailure,
  printLine
} from "./chunk-HS6Y6BQU.js";
import {
  resultLine
} from "./chunk-ONGJOUYT.js";
import {
  safeJson
} from "./chunk-RMTLVHTM.js";
import "./chunk-OXFRG5ZA.js";
import "./chunk-5KQYF4QS.js";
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
import "./chunk-VXVBOOZK.js";
import "./chunk-WAYZVMVU.js";
import "./chunk-XDSBTOFS.js";
import "./chunk-XOCJGO7E.js";
import "./chunk-RT4AM5FN.js";
import "./chunk-DWDU5HKQ.js";
import "./chunk-V4RWK56N.js";

// src/cli/progress.ts
var QUIET_MILLISECONDS = 700;
var REDRAW_MILLISECONDS = 100;
var BAR_WIDTH = 24;
var CLEAR_LINE = "\r\x1B[K";
var LABELS = { read: "Reading", write: "Writing" };
function progressLine(stream, env) {
  const isTerminal = stream.isTTY === true && env.TERM !== "dumb";
  let nextDraw = Date.now() + QUIET_MILLISECONDS;
  let isShown = false;
  return {
    update({ stage, done, total }) {
      if (!isTerminal || Date.now() < nextDraw) return;
      const bar = "#".repeat(Math.round(BAR_WIDTH * done / Math.max(done, total, 1))).padEnd(BAR_WIDTH, ".");
      stream.write(`${CLEAR_LINE}${LABELS[stage]} ${bar} ${done}/${total}`);
      nextDraw = Date.now() + REDRAW_MILLISECONDS;
      isShown = true;
    },
    clear() {
      if (isShown) stream.write(CLEAR_LINE);
    }
  };
}

// src/cli/commands/build.ts
function runBuild(args) {
  const options = readOptions(args);
  const missing = [!options.source && "--source", !options.destination && "--destination"].filter(Boolean);
  if (missing.length > 0) {
    throw new UsageError(`A build needs ${missing.join(" and ")}, as in: --source docs --destination _site`);
  }
  return runTask("build", options, args);
}
function runCheck(args) {
  return runTask("check", readOptions(args), args);
}
async function runTask(task, options, { flags }) {
  const format = readChoice(flags, "format", ["text", "json"]);
  const progress = progressLine(process.stderr, process.env);
  const report = await { build, check }[task]({ ...options, onProgress: progress.update });
  progress.clear();
  if (format === "json") {
    process.stdout.write(`${safeJson(report)}
`);
  } else {
    printDiagnostics(report.diagnostics);
    if (report.ok) printLine(resultLine(report, task), "green");
    else printFailure(resultLine(report, task));
  }
  return report.ok;
}
export {
  runBuild,
  runCheck
};
