import { nameOfPointer, pointerOf, type DataPath } from '../core/data/pointer.js';
import { quote } from '../core/data/quote.js';
import { error, warning, type Place, type Report } from '../core/diagnostic.js';

/** Reports faults of the config that its schema cannot see. Each message goes on from the key's name. */
export class ConfigProblems {
  readonly report: Report;
  readonly placeOf: (path: DataPath) => Place;
  /** The values that were refused. */
  readonly refused: DataPath[] = [];
  private readonly incomplete: Set<string>;

  /** `earlier` is what an earlier step found in the same config. */
  constructor(placeOf: (path: DataPath) => Place, report: Report, earlier?: ConfigProblems) {
    this.placeOf = placeOf;
    this.report = report;
    this.incomplete = new Set(earlier?.incomplete);
  }

  /** Notes that a value was refused and removed, so that its absence is not reported as a second fault. */
  markRemoved(path: DataPath): void {
    for (let length = 1; length <= path.length; length++) this.incomplete.add(pointerOf(path.slice(0, length)));
  }

  isComplete(path: DataPath): boolean {
    return !this.incomplete.has(pointerOf(path));
  }

  refuse(path: DataPath, message: string): void {
    this.refused.push(path);
    this.report(error('config-invalid', named(path, message), this.placeOf(path)));
  }

  refuseFile(path: DataPath, message: string): void {
    this.refused.push(path);
    if (this.isComplete(path)) this.report(error('config-file', named(path, message), this.placeOf(path)));
  }

  warn(path: DataPath, message: string): void {
    this.report(warning('config-ignored', named(path, message), this.placeOf(path)));
  }
}

function named(path: DataPath, message: string): string {
  return `${quote(nameOfPointer(pointerOf(path)))} ${message}`;
}
