import { parseTree, type Node } from 'jsonc-parser';
import { isJsonObject, type JsonObject, type JsonValue } from '../core/json.js';

/** Text to put at an offset, in place of `removed` characters. */
interface Edit {
  at: number;
  text: string;
  removed?: number;
}

/**
 * Adds to a JSON file with comments what `wanted` has beyond `present`, which is the file's value. It only inserts, so
 * each of the user's comments stays beside its value. jsonc-parser's own edits would move them, or drop those in a list.
 */
export function withAdditions(text: string, present: JsonObject, wanted: JsonObject): string {
  const root = parseTree(text, [], { allowTrailingComma: true }) as Node;
  const edits = new Additions(text).to(root, present, wanted).sort((a, b) => a.at - b.at);
  return edits.reduceRight(
    (edited, { at, text, removed = 0 }) => edited.slice(0, at) + text + edited.slice(at + removed),
    text,
  );
}

class Additions {
  private readonly text: string;
  /** One level of the file's indentation. */
  private readonly step: string;

  constructor(text: string) {
    this.text = text;
    this.step = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
  }

  to(node: Node, present: JsonValue | undefined, wanted: JsonValue): Edit[] {
    if (JSON.stringify(present) === JSON.stringify(wanted)) return [];
    if (isJsonObject(present) && isJsonObject(wanted)) return this.toObject(node, present, wanted);
    const edits = Array.isArray(present) && Array.isArray(wanted) ? this.toList(node, present, wanted) : undefined;
    return edits ?? [{ at: node.offset, removed: node.length, text: this.write(wanted, this.indentOf(node)) }];
  }

  private toObject(node: Node, present: JsonObject, wanted: JsonObject): Edit[] {
    const edits: Edit[] = [];
    const added: string[] = [];
    for (const [key, value] of Object.entries(wanted)) {
      const written = node.children?.findLast(({ children }) => children?.[0]?.value === key)?.children?.[1];
      if (written) edits.push(...this.to(written, present[key], value));
      else if (value !== undefined)
        added.push(`${JSON.stringify(key)}: ${this.write(value, this.indentOf(node) + this.step)}`);
    }
    return [...edits, ...this.append(node, added)];
  }

  /**
   * Adds the wanted items before or after the user's. It gives no edits unless the user's start or end the wanted list.
   */
  private toList(node: Node, present: JsonValue[], wanted: JsonValue[]): Edit[] | undefined {
    const own = JSON.stringify(present);
    const start = [0, wanted.length - present.length].find(
      (at) => JSON.stringify(wanted.slice(at, at + present.length)) === own,
    );
    if (start === undefined) return undefined;
    const items = wanted.map((item) => this.write(item, this.indentOf(node) + this.step));
    return start === 0 ? this.append(node, items.slice(present.length)) : this.prepend(node, items.slice(0, start));
  }

  /** They go after a comment on the line of the opening bracket, which is about the whole list. */
  private prepend(node: Node, entries: string[]): Edit[] {
    const lineStart = `\n${this.indentOf(node)}${this.step}`;
    const restOfLine = /^[ \t]*(?:\/\/.*)?(?=\n)/.exec(this.text.slice(node.offset + 1))?.[0];
    const text = entries.map((entry) => `${lineStart}${entry},`).join('');
    return [
      { at: node.offset + 1 + (restOfLine?.length ?? 0), text: restOfLine === undefined ? text + lineStart : text },
    ];
  }

  /** The comma goes after the last value, and the entries after any comment that follows it. */
  private append(node: Node, entries: string[]): Edit[] {
    if (entries.length === 0) return [];
    const indent = this.indentOf(node);
    const closer = node.offset + node.length - 1;
    const last = node.children?.at(-1);
    const afterLast = last ? last.offset + last.length : node.offset + 1;
    const tail = this.text.slice(afterLast, closer);
    const hasComma = tail.replace(/\/\/.*|\/\*[^]*?\*\//g, '').includes(',');
    const at = afterLast + tail.trimEnd().length;
    const lines = entries.map((entry) => `\n${indent}${this.step}${entry}`).join(',');
    return [
      ...(last && !hasComma ? [{ at: afterLast, text: ',' }] : []),
      { at, removed: closer - at, text: `${lines}\n${indent}` },
    ];
  }

  private write(value: JsonValue, indent: string): string {
    return JSON.stringify(value, null, this.step).replaceAll('\n', `\n${indent}`);
  }

  private indentOf({ offset }: Node): string {
    return /^[ \t]*/.exec(this.text.slice(this.text.lastIndexOf('\n', offset) + 1, offset))?.[0] ?? '';
  }
}
