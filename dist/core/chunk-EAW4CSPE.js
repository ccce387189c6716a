import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);

// src/core/generated/build-info.ts
var VERSION = "0.8.0";
var FINGERPRINT = "1932aee2c75da527";

export {
  VERSION,
  FINGERPRINT
};
