const MAX_PARTS = 4096;

/** Joins many short strings. With `+=`, each would stay an object of its own until the end of a huge page. */
export class TextBuffer {
  private joined = '';
  private parts: string[] = [];

  add(text: string): void {
    if (this.parts.push(text) < MAX_PARTS) return;
    this.joined += this.parts.join('');
    this.parts = [];
  }

  /** All that was added since the last call. */
  take(): string {
    const text = this.joined + this.parts.join('');
    this.joined = '';
    this.parts = [];
    return text;
  }
}
