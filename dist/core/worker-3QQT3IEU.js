import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);
import {
  GitTree,
  parseBatch
} from "./chunk-W4TOF2VR.js";
import {
  DiskTree
} from "./chunk-2DCJPQM5.js";
import "./chunk-V3YDBOGZ.js";
import "./chunk-VXVBOOZK.js";
import "./chunk-XDSBTOFS.js";
import "./chunk-RT4AM5FN.js";
import "./chunk-V4RWK56N.js";

// src/documents/worker.ts
import { parentPort, workerData } from "node:worker_threads";

// src/repository/open-tree.ts
function openTree(origin) {
  return origin.kind === "git" ? new GitTree(origin.root, origin.commit) : new DiskTree(origin.root);
}

// src/documents/worker.ts
function runWorker() {
  const { origin, options } = workerData;
  const tree = openTree(origin);
  let queue = Promise.resolve();
  parentPort?.on("message", ({ batch, tasks }) => {
    queue = queue.then(async () => {
      const answer = { batch, documents: await parseBatch(tasks, tree, options) };
      parentPort?.postMessage(
        answer,
        answer.documents.map(({ buffer }) => buffer)
      );
    });
  });
}
export {
  runWorker
};
