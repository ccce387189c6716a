import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);

// src/core/json.ts
function isJsonObject(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export {
  isJsonObject
};
