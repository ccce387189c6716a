const FENCE = /^[ \t>]*(`{3,}(?!.*`)|~{3,})(.*)/;

/** Follows fenced code through lines that have not been parsed yet. */
export class FenceTracker {
  private opener: string | undefined;

  get isOpen(): boolean {
    return this.opener !== undefined;
  }

  /** Takes the next line, and tells whether it belongs to a fence. */
  holds(line: string): boolean {
    const [, marks, rest] = FENCE.exec(line.slice(0, 1000)) ?? [];
    if (this.opener === undefined) return (this.opener = marks) !== undefined;
    if (marks?.startsWith(this.opener) && rest?.trim() === '') this.opener = undefined;
    return true;
  }
}
