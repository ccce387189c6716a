import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);

// src/core/diagnostic.ts
function withSeverity(severity) {
  return (code, message, { file, line } = {}) => ({
    code,
    severity,
    message,
    ...file !== void 0 && { file },
    ...line !== void 0 && { line }
  });
}
var error = withSeverity("error");
var warning = withSeverity("warning");
var notice = withSeverity("notice");
var DiagnosticError = class extends Error {
  diagnostic;
  constructor(diagnostic) {
    super(diagnostic.message);
    this.diagnostic = diagnostic;
  }
};
function formatPlace({ file, line }) {
  if (file === void 0) return "";
  return line === void 0 ? file : `${file}:${line}`;
}

export {
  error,
  warning,
  notice,
  DiagnosticError,
  formatPlace
};
