import { about, error, notice, warning, type Diagnostic, type Report } from '../core/diagnostic.js';
import { nameOf, parentOf } from '../core/paths.js';
import type { Claim, Claims } from './site.js';

/** The one part of a site that changes while it is planned. */
export class OutputTable implements Claims {
  private readonly claims = new Map<string, Claim>();
  /** Each folder's first spelling, by its lower case; only where the disk would merge the others into it. */
  private readonly spellings: Map<string, string> | undefined;
  /** Kept only on such a disk. */
  private readonly byLowerCase = new Map<string, Claim>();
  private isFrozen = false;

  constructor(diskIgnoresCase: boolean) {
    this.spellings = diskIgnoresCase ? new Map() : undefined;
  }

  get size(): number {
    return this.claims.size;
  }

  get(path: string): Claim | undefined {
    return this.claims.get(this.respell(path));
  }

  /** Returns the path as it will be written, or undefined if it is taken. */
  claim(wanted: string, claim: Claim): string | undefined {
    if (this.isFrozen) throw new Error(`"${wanted}" was claimed after the site was frozen.`);
    const path = this.respell(wanted);
    if (this.claims.has(path)) return undefined;
    if (this.spellings) {
      const twin = this.byLowerCase.get(path.toLowerCase());
      if (isRespelling(claim, twin)) return undefined;
      if (!twin) this.byLowerCase.set(path.toLowerCase(), claim);
    }
    this.claims.set(path, claim);
    for (let folder = parentOf(path); this.spellings && folder !== ''; folder = parentOf(folder)) {
      this.spellings.set(folder.toLowerCase(), folder);
    }
    return path;
  }

  freeze(): void {
    this.isFrozen = true;
  }

  entries(): Iterable<[string, Claim]> {
    return this.claims;
  }

  respell(path: string): string {
    const folder = parentOf(path);
    if (!this.spellings || folder === '') return path;
    return `${this.spellings.get(folder.toLowerCase()) ?? this.respell(folder)}/${nameOf(path)}`;
  }

  reportClashes(report: Report): void {
    const byLowerCase = new Map<string, string>();
    const folders = new Set<string>();
    const respelt: [string, string][] = [];
    for (const [path, claim] of this.claims) {
      const other = byLowerCase.get(path.toLowerCase());
      if (other === undefined) byLowerCase.set(path.toLowerCase(), path);
      else if (isRespelling(claim, this.claims.get(other))) respelt.push([other, path]);
      else {
        const message = `The output files "${other}" and "${path}" differ only in case, so on macOS and Windows one replaces the other. Rename one.`;
        report(warning('output-case-clash', message, { file: sourceOf(claim) }));
      }
      for (let folder = parentOf(path); folder !== '' && !folders.has(folder); folder = parentOf(folder)) {
        folders.add(folder);
      }
    }
    if (respelt[0]) report(respellingNotice(respelt[0], respelt.length));
    for (const folder of folders) {
      const claim = this.claims.get(folder);
      if (!claim) continue;
      const message = `"${folder}" would be both a file and a folder in the site. Rename one of them.`;
      report(error('output-clash', message, { file: sourceOf(claim) }));
    }
  }
}

function respellingNotice([first, second]: [string, string], count: number): Diagnostic {
  const others = count > 1 ? `, as do ${count - 1} more pairs` : '';
  const message = `"${first}" and the redirect "${second}" differ only in case${others}. Both addresses work on a host that minds case. Do not unpack this build on macOS or Windows, where the redirect may replace the page: build it there instead.`;
  return about([], notice('output-case-redirect', message));
}

/** A redirect to the same page as its twin in another case. A disk that ignores case needs only the twin. */
function isRespelling(claim: Claim, twin: Claim | undefined): boolean {
  const page = twin?.kind === 'redirect' ? twin.redirect.page : twin?.kind === 'page' ? twin.page : undefined;
  return claim.kind === 'redirect' && page !== undefined && claim.redirect.page === page;
}

export function sourceOf(claim: Claim): string | undefined {
  if (claim.kind === 'page') return claim.page.content?.file;
  if (claim.kind === 'redirect') return claim.redirect.place.file;
  return claim.kind === 'copy' ? claim.file : undefined;
}
