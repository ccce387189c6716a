import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);

// src/core/hash.ts
import { createHash } from "node:crypto";
function hashOf(...parts) {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(part);
  return hash.digest("hex");
}

export {
  hashOf
};
