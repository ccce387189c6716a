import { DataError, type ParsedData } from '../core/data/parsed-data.js';
import { tryParse } from '../core/data/read-data.js';
import { LEFT_OPEN } from '../core/data/yaml-events.js';
import { parseYaml, type YamlOptions } from '../core/data/yaml.js';
import { MiB } from '../core/limits.js';

/** Each repair parses the text again, so repairs stop once this much has been read. */
const REPAIR_BUDGET = 4 * MiB;
/** The most spaces that one repair may add. */
const INDENT_BUDGET = 1 * MiB;

/** Text that YAML refuses without quotes, although it can mean only one thing. */
const PLAIN_TEXT = [
  /^[^"'[{|>&*!#].*:(?:\s|$)/, // Part two: upgrades
  /^[`@%]/, // `code` or @scope/name
  /^\[[^[\],]*\](?:\(|:|\s+[\p{L}\p{N}])/u, // [WIP] Plans
  /^"[^"]*":?\s+[\p{L}\p{N}][^"]*$/u, // "Quoted" words
  /^\*+[^*]+\*/, // *Emphasis*
];

/** `- !ENV [NAME, "Title"]: page.md` */
const ENV_KEY = /^( *(?:- +)?)!ENV +\[(?:\w+, *)+("[^"]*"|'[^']*'|[^,\]"']+)\]:/;

/**
 * YAML as people write it: a one-line value may lack the quotes that it needs, and a closing bracket may stand at the
 * start of its line, as other generators' parsers allow. Throws a DataError.
 */
export function parseLenientYaml(text: string, options?: YamlOptions): ParsedData {
  let source = text;
  for (let spent = 0; ; spent += source.length) {
    const result = tryParse((yaml) => parseYaml(yaml, options), source);
    if (!(result instanceof DataError)) return result;
    const repair = result.message.includes(LEFT_OPEN) ? indentContinuation : quoteValue;
    const repaired = result.isLimit || spent > REPAIR_BUDGET ? undefined : repair(source.split('\n'), result.line - 1);
    if (repaired === undefined) throw result;
    source = repaired.join('\n');
  }
}

function quoteValue(lines: string[], at: number): string[] | undefined {
  // The parser takes no tagged list for a key. As the environment is never read, its default can stand there.
  const withDefaults = lines.map((line) => line.replace(ENV_KEY, '$1$2:'));
  if (withDefaults[at] !== lines[at]) return withDefaults;
  const [, key, value] = /^( *(?:- +)?[\w.-]+:[ \t]+)(\S.*)$/s.exec(lines[at]?.trimEnd() ?? '') ?? [];
  if (key === undefined || value === undefined || !PLAIN_TEXT.some((pattern) => pattern.test(value))) return undefined;
  return lines.with(at, key + JSON.stringify(value));
}

/** Indents the lines up to the next that may close a bracket or quote, so that they go on from the line above. */
function indentContinuation(lines: string[], at: number): string[] | undefined {
  const last = lines.findIndex((line, index) => index >= at && /[\]}"'],?(?:\s+#|\s*$)/.test(line));
  const marginOf = (line = ''): number => line.search(/[^ -]|$/);
  const above = marginOf(lines.findLast((line, index) => index < at && line.trim() !== ''));
  if (last === -1 || above * (last - at) > INDENT_BUDGET || marginOf(lines[at]) > above) return undefined;
  const indent = ' '.repeat(above + 1);
  return lines.map((line, index) => (index >= at && index <= last ? indent + line.trimStart() : line));
}
