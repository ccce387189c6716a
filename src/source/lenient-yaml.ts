import { DataError, type ParsedData } from '../core/data/parsed-data.js';
import { tryParse } from '../core/data/read-data.js';
import { parseYaml } from '../core/data/yaml.js';

/** Each repair parses the text again, so their number is capped to keep the cost linear. */
const MOST_REPAIRS = 8;

/** Text that YAML refuses without quotes, although it can mean only one thing. */
const PLAIN_TEXT = [
  /^[^"'[{|>&*!#].*:(?:\s|$)/, // Part two: upgrades
  /^[`@%]/, // `code` or @scope/name
  /^\[[^[\],]*\](?:\(|:|\s+[\p{L}\p{N}])/u, // [WIP] Plans
  /^"[^"]*"\s+[\p{L}\p{N}][^"]*$/u, // "Quoted" words
  /^\*+[^*]+\*/, // *Emphasis*
];

/** YAML in which a one-line value may lack the quotes that it needs. Throws a DataError. */
export function parseLenientYaml(text: string): ParsedData {
  let source = text;
  for (let repairs = 0; ; repairs++) {
    const result = tryParse(parseYaml, source);
    if (!(result instanceof DataError)) return result;
    const repaired = result.isLimit || repairs === MOST_REPAIRS ? undefined : quoteValue(source, result.line);
    if (repaired === undefined) throw result;
    source = repaired;
  }
}

function quoteValue(text: string, line: number): string | undefined {
  const lines = text.split('\n');
  const [, key, value] = /^( *(?:- +)?[\w.-]+:[ \t]+)(\S.*)$/s.exec(lines[line - 1]?.trimEnd() ?? '') ?? [];
  if (key === undefined || value === undefined || !PLAIN_TEXT.some((pattern) => pattern.test(value))) return undefined;
  return lines.with(line - 1, key + JSON.stringify(value)).join('\n');
}
