import type { LoadedConfig } from '../../config/config.js';
import { about, formatPlace, notice, type Diagnostic, type Report } from '../../core/diagnostic.js';

const FAULTS_SHOWN = 3;

/** Gathers the faults of old versions, which nobody can mend, to say each version's in one notice. */
export class PastFaults {
  /** By the version's place in the config. */
  private readonly faults = new Map<number, Diagnostic[]>();

  reportFor(index: number): Report {
    const found: Diagnostic[] = [];
    this.faults.set(index, found);
    return (fault) => fault.severity !== 'notice' && found.push(fault);
  }

  notices({ config, placeOf }: LoadedConfig): Diagnostic[] {
    return [...this.faults]
      .filter(([, faults]) => faults.length > 0)
      .map(([index, faults]) => {
        const first = faults.slice(0, FAULTS_SHOWN).map((fault) => `\n  ${formatPlace(fault)}: ${fault.message}`);
        const message = `Version "${config.versions[index]?.label}" has faults (${faults.length}) that do not fail the build, since it is in the past. A page with an error is left out.`;
        return about(
          [config.versions[index]?.label ?? ''],
          notice('version-faults', message + first.join(''), placeOf('versions', index, 'ref')),
        );
      });
  }
}
