import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);

// src/core/thrown.ts
function messageOf(thrown) {
  const message = thrown?.message;
  return typeof message === "string" ? message : String(thrown);
}
function systemCodeOf(thrown) {
  const code = thrown?.code;
  return typeof code === "string" ? code : void 0;
}

export {
  messageOf,
  systemCodeOf
};
