import { parseJsonc } from '../core/data/jsonc.js';
import { DataError, type ParsedData } from '../core/data/parsed-data.js';
import { reportParsed, tryParse } from '../core/data/read-data.js';
import { parseToml } from '../core/data/toml.js';
import type { YamlOptions } from '../core/data/yaml.js';
import type { Diagnostic, Report } from '../core/diagnostic.js';
import { isJsonObject } from '../core/json.js';
import { formatBytes, LIMITS } from '../core/limits.js';
import { lineAt } from '../core/text.js';
import type { FrontMatter } from './front-matter-types.js';
import { parseLenientYaml } from './lenient-yaml.js';

export interface SplitPage {
  frontMatter: FrontMatter;
  markdown: string;
  /** The number of lines before `markdown`. */
  lineOffset: number;
}

/** The top of a page that may be front matter. Only parsing it tells a YAML block from text between two rules. */
interface Block {
  /** The language that is named after the opening fence, or else the one that the fence implies. */
  language: string;
  fence: string;
  /** With a line for each line of the page above it, so that a parser's lines are the file's. */
  source: string;
  /** Where the Markdown starts, or undefined if the block is never closed. */
  end: number | undefined;
}

/** Parts a page's decoded text into its front matter (YAML, TOML or JSON) and its Markdown. */
export function splitFrontMatter(text: string, file: string, report: Report, yaml?: YamlOptions): SplitPage {
  const none: FrontMatter = { values: {}, lines: {}, spellings: {} };
  const block = findBlock(text) ?? blockBelowComments(text);
  const result = block && readBlock(block, yaml);
  if (!block || !result) return { frontMatter: none, markdown: text, lineOffset: 0 };
  const data = reportParsed(result, file, report);
  const end = block.end ?? 0;
  return {
    frontMatter: data
      ? { values: isJsonObject(data.value) ? data.value : {}, lines: data.lines, spellings: data.spellings }
      : { ...none, isUnreadable: true },
    markdown: text.slice(end),
    lineOffset: lineAt(text, end) - 1,
  };
}

/** Front matter that cannot be read is then only a warning, unless it may be keeping the page back. */
export function forgiven(found: Diagnostic, text: string): Diagnostic {
  if (found.code !== 'data-syntax' || /^\W*(?:draft|status|published|password|level)\W*[:=]/im.test(text)) return found;
  return { ...found, severity: 'warning', message: `${found.message} Until then, the front matter is ignored.` };
}

/** A linter's or a licence's comment often stands first. What follows it counts only if it surely is front matter. */
function blockBelowComments(text: string): Block | undefined {
  const start = endOfLeadingComments(text);
  const blanked = start > 0 && text.slice(0, start).replace(/[^\n]/g, '');
  const block = blanked === false ? undefined : findBlock(blanked + text.slice(start));
  if (blanked === false || block?.end === undefined || !looksLikeFrontMatter(block)) return undefined;
  // One that cannot be read stays text, as on GitHub, unless it may be keeping the page back.
  const mayWithhold = /^\W*(?:draft|status|published)\W*[:=]/im.test(block.source);
  if (!mayWithhold && parseBlock(block) instanceof DataError) return undefined;
  return { ...block, end: block.end - blanked.length + start };
}

function endOfLeadingComments(text: string): number {
  const comment = /\s*(?:<!--[^]*?-->|\{\/\*[^]*?\*\/\}|\[[^\]\n]*\]: (?:#|<>) .*)[ \t]*(?=\n|<!--)/y;
  let end = 0;
  while (comment.test(text)) end = comment.lastIndex;
  return end;
}

/** Undefined if the block is only Markdown that starts with a rule. */
function readBlock(block: Block, yaml?: YamlOptions): ParsedData | DataError | undefined {
  const result = parseBlock(block, yaml);
  if (result instanceof DataError) return looksLikeFrontMatter(block) ? result : undefined;
  const { value } = result;
  if (value === null || isJsonObject(value)) {
    // After a rule and a blank line, "# Title" is a heading and "Note: this" a sentence, though both are YAML too.
    const hasUsualKey = Object.keys(value ?? {}).some((key) => /^[a-z_$][\w.-]*$/.test(key));
    const isProse = block.language === 'yaml' && !hasUsualKey && /^\s*\n\n\S/.test(block.source);
    return isProse ? undefined : result;
  }
  if (!looksLikeFrontMatter(block)) return undefined;
  const message = 'This front matter holds no keys. Write each entry as "key: value", with a space after the colon.';
  return new DataError(message, lineAt(block.source, block.source.search(/\S/)));
}

function parseBlock({ language, fence, source, end }: Block, yaml?: YamlOptions): ParsedData | DataError {
  if (end === undefined) return new DataError(`This front matter never ends. Close it with a line of "${fence}".`, 1);
  const bytes = Buffer.byteLength(source);
  if (bytes > LIMITS.frontMatterBytes) {
    const sizes = `${formatBytes(bytes)}, and the limit is ${formatBytes(LIMITS.frontMatterBytes)}`;
    return new DataError(`This front matter is ${sizes}. Move the data to a file in .zeropress/data/.`, 1, true);
  }
  if (language === 'toml') return tryParse(parseToml, source);
  if (language === 'json') return tryParse(parseJsonc, source);
  if (language.startsWith('y')) return tryParse((text) => parseLenientYaml(text, yaml), source);
  return new DataError('Front matter in JavaScript is never run. Write it as YAML, TOML or JSON.', 1);
}

function findBlock(text: string): Block | undefined {
  const start = text.search(/[^ \t\n]/);
  if (start === -1 || (start > 0 && text[start - 1] !== '\n')) return undefined;
  return text[start] === '{' ? jsonBlock(text, start) : fencedBlock(text, start);
}

function fencedBlock(text: string, start: number): Block | undefined {
  const opening = /^(---|\+\+\+)(?: ?(ya?ml|toml|json|js|javascript))?[ \t]*(?=\n)/.exec(text.slice(start));
  if (!opening) return undefined;
  const [line, fence = '', language = fence === '+++' ? 'toml' : 'yaml'] = opening;
  const closer = fence === '+++' ? /\n\+\+\+[ \t]*(?:\n|$)/g : /\n(?:-{3,}|\.\.\.)[ \t]*(?:\n|$)/g;
  closer.lastIndex = start + line.length;
  const closing = closer.exec(text);
  const body = text.slice(start + line.length, closing ? closing.index + 1 : undefined);
  return { language, fence, source: text.slice(0, start) + body, end: closing ? closer.lastIndex : undefined };
}

/** An object at the top of the page, which ends at the end of a line. */
function jsonBlock(text: string, start: number): Block | undefined {
  if (!/^\{\s*"[^"\n]*"\s*:/.test(text.slice(start, start + 1000))) return undefined;
  const block = { language: 'json', fence: '}' };
  let depth = 0;
  let isInString = false;
  for (let at = start; at < text.length; at++) {
    const character = text[at];
    if (isInString && character === '\\') at++;
    else if (isInString) isInString = character !== '"' && character !== '\n';
    else if (character === '"') isInString = true;
    else if (character === '{') depth++;
    else if (character === '}' && --depth === 0) {
      const rest = /^[ \t]*(?:\n|$)/.exec(text.slice(at + 1));
      return rest ? { ...block, source: text.slice(0, at + 1), end: at + 1 + rest[0].length } : undefined;
    }
  }
  return text[start + 1] === '\n' ? { ...block, source: text, end: undefined } : undefined;
}

/** Whether a block that is broken or holds no keys was meant as front matter, and is not prose after a rule. */
function looksLikeFrontMatter({ language, source, end }: Block): boolean {
  if (language === 'toml') return /^[ \t]*[\w."-]+[ \t]*[=:]/m.test(source);
  if (language !== 'yaml') return true;
  const lines = source.slice(0, LIMITS.frontMatterBytes).split('\n');
  const isKey = (line: string): boolean => /^[ \t]*["']?[a-z_$][\w.-]*["']?[ \t]*(?::(?:\s|$)|= )/.test(line);
  const first = lines.find((line) => line.trim() !== '' && !line.startsWith('#'));
  if (first === undefined) return false;
  if (isKey(first)) return true;
  const startsAtOnce = end !== undefined && !/^\s*\n\n\S/.test(source);
  return startsAtOnce && (lines.some(isKey) || /^(?:\{\s*"|[a-z_]+:(?!\/))/.test(first));
}
