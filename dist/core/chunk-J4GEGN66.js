import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);
import {
  systemCodeOf
} from "./chunk-XDSBTOFS.js";

// src/output/destination/disk.ts
import { lstatSync, readdirSync, renameSync, rmdirSync, unlinkSync } from "node:fs";
import { join } from "node:path";
function exists(path) {
  return lstatSync(path, { throwIfNoEntry: false }) !== void 0;
}
function sleep(milliseconds) {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}
function move(from, to) {
  for (let triesLeft = process.platform === "win32" ? 40 : 0; ; triesLeft--) {
    try {
      return renameSync(from, to);
    } catch (thrown) {
      if (triesLeft === 0 || !["EPERM", "EACCES", "EBUSY"].includes(systemCodeOf(thrown) ?? "")) throw thrown;
      sleep(50);
    }
  }
}
function attempt(action) {
  try {
    action();
  } catch {
  }
}
function removeFolder(folder) {
  attempt(() => {
    const entries = readdirSync(folder, { withFileTypes: true });
    if (entries.some(({ name }) => name === ".git")) return;
    for (const entry of entries) {
      if (entry.isDirectory()) removeFolder(join(folder, entry.name));
      else attempt(() => unlinkSync(join(folder, entry.name)));
    }
    rmdirSync(folder);
  });
}

export {
  exists,
  sleep,
  move,
  attempt,
  removeFolder
};
