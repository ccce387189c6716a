import type { Report } from '../core/diagnostic.js';
import type { StoredDocument } from '../documents/stored-document.js';
import type { Silenced } from '../markdown/document.js';
import { isSilenced } from '../markdown/silence/is-silenced.js';

/** The `zeropress-ignore` comments of a site's pages. */
export class Silences {
  private readonly byFile = new Map<string, Map<string, Silenced>>();

  add(documents: Iterable<StoredDocument>): void {
    for (const { summary } of documents) {
      for (const comment of summary.silenced) {
        // A file that many pages include brings the same comments each time.
        const comments = this.byFile.get(comment.file) ?? new Map<string, Silenced>();
        this.byFile.set(comment.file, comments.set(JSON.stringify(comment), comment));
      }
    }
  }

  /** Passes on all that no comment covers, and every error. */
  filter(report: Report): Report {
    return (found) => {
      const comments = found.severity === 'error' ? undefined : this.byFile.get(found.file ?? '');
      if (!comments || !isSilenced([...comments.values()], found.code, found)) report(found);
    };
  }
}
