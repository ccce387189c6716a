import type { LoadedConfig } from '../config/config.js';
import { error, type Report } from '../core/diagnostic.js';
import { didYouMean, nearest } from '../core/nearest.js';
import { RULES } from './audit.js';

/** What every build reports, and a site may still have reason to take more or less seriously. */
const BUILD_CODES = [
  'link-broken',
  'link-file',
  'link-anchor',
  'link-id',
  'link-outside',
  'link-unpublished',
  'link-to-repository',
];

/** A Report that gives diagnostics the severity that the config's `checks` asks for. */
export function withConfiguredSeverities(loaded: LoadedConfig, report: Report): Report {
  const checks = new Map(Object.entries(loaded.config.checks));
  const names = [...RULES.map(({ name }) => name), ...BUILD_CODES];
  for (const name of checks.keys()) {
    if (names.includes(name)) continue;
    const hint = didYouMean(nearest(name, names)) || ` The rules are ${names.join(', ')}.`;
    report(error('config-check-unknown', `There is no rule "${name}".${hint}`, loaded.placeOf('checks', name)));
    checks.delete(name);
  }
  return (diagnostic) => {
    const severity = checks.get(diagnostic.code) ?? diagnostic.severity;
    if (severity !== 'off') report({ ...diagnostic, severity });
  };
}
