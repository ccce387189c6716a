import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);
import {
  UsageError
} from "./chunk-HS6Y6BQU.js";
import {
  readSettings
} from "./chunk-RMTLVHTM.js";

// src/cli/options.ts
var MOST_WORKERS = 256;
function readOptions({ flags }) {
  const settings = readSettings(
    (name) => flags.get(name),
    process.env,
    (message) => {
      throw new UsageError(message);
    }
  );
  const workers = readNumber(flags, "workers", MOST_WORKERS);
  return {
    ...settings,
    ...workers !== void 0 && { workers },
    ...readChoice(flags, "cache", ["true", "false"]) === "false" && { cache: false }
  };
}
function readNumber(flags, name, most) {
  const value = flags.get(name);
  if (!value) return void 0;
  if (/^\d+$/.test(value) && Number(value) <= most) return Number(value);
  throw new UsageError(`--${name} is "${value}". Give a whole number from 0 to ${most}.`);
}
function readChoice(flags, name, choices) {
  const value = flags.get(name);
  if (!value || choices.includes(value)) return value || void 0;
  throw new UsageError(`--${name} is "${value}". Choose ${choices.join(" or ")}.`);
}

export {
  readOptions,
  readNumber,
  readChoice
};
