export interface NumberedLine {
  text: string;
  /** From 1. */
  line: number;
}

const ANCHOR = /ANCHOR(_END)?:\s*([\w-]+)/;

/**
 * The lines that `selector` names: `2`, `2:5`, `2:`, `:5` or an anchor. Undefined if the file has no such anchor.
 * An anchor may be opened again, and only `rustdoc_include` takes its `everyPart`.
 */
export function selectLines(text: string, selector: string, everyPart: boolean): NumberedLine[] | undefined {
  const lines = text.split('\n').map((line, index) => ({ text: line, line: index + 1 }));
  const [first = '', last = first] = selector.split(':');
  if (/^\d*$/.test(first))
    return lines.slice(Math.max(0, Number(first) - 1), /^\d+$/.test(last) ? Number(last) : undefined);

  let selected: NumberedLine[] | undefined;
  let isInside = false;
  for (const line of lines) {
    const [marker, isEnd, name] = ANCHOR.exec(line.text) ?? [];
    if (!marker && isInside) selected?.push(line);
    if (name !== first) continue;
    if (isEnd && isInside && !everyPart) break;
    isInside = !isEnd;
    if (isInside) selected ??= [];
  }
  return selected;
}
