import type { LoadedConfig } from '../config/config.js';
import { error, type Diagnostic, type Report } from '../core/diagnostic.js';
import { didYouMean, nearest } from '../core/nearest.js';
import { SETTABLE_CODES } from './generated/codes.js';

/** Returns a function that gives a warning or a notice the severity that the config's `checks` asks for. */
export function withConfiguredSeverities(
  loaded: LoadedConfig,
  report: Report,
): (diagnostic: Diagnostic) => Diagnostic | undefined {
  const { checks } = loaded.config;
  for (const code of Object.keys(checks).filter((name) => !SETTABLE_CODES.includes(name))) {
    const hint =
      didYouMean(nearest(code, SETTABLE_CODES)) ||
      ' Use the code that ends its message. An error cannot be turned off.';
    report(
      error('config-check-unknown', `There is no warning or notice "${code}".${hint}`, loaded.placeOf('checks', code)),
    );
  }
  return (diagnostic) => {
    const severity = diagnostic.severity === 'error' ? undefined : checks[diagnostic.code];
    if (severity === undefined) return diagnostic;
    return severity === 'off' ? undefined : { ...diagnostic, severity };
  };
}
