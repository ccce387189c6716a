import { error, warning, type Report } from '../diagnostic.js';
import { formatBytes, LIMITS } from '../limits.js';
import { DataError, type ParsedData } from './parsed-data.js';
import { quote } from './quote.js';

export type DataParser = (text: string) => ParsedData;

export function tryParse(parse: DataParser, text: string): ParsedData | DataError {
  try {
    return parse(text);
  } catch (thrown) {
    if (thrown instanceof DataError) return thrown.isLimit ? thrown : (blameNoBreakSpace(thrown, text) ?? thrown);
    throw thrown;
  }
}

/** Text copied from a web page brings them, and no editor shows them. Parsers stop on that line or on the next. */
function blameNoBreakSpace({ line }: DataError, text: string): DataError | undefined {
  const lines = text.split('\n', line);
  const found = [line - 1, line].find((number) =>
    /^(?:[\s-]*|\s*"?[\w.-]+"? ?(?:[:=] ?)?)\u00a0/.test(lines[number - 1]?.slice(0, 200) ?? ''),
  );
  const message = 'This line has a no-break space (U+00A0) where a space belongs. Replace it with a plain space.';
  return found === undefined ? undefined : new DataError(message, found);
}

/** Reports what is wrong with a parser's result. Undefined after an error. */
export function reportParsed(result: ParsedData | DataError, file: string, report: Report): ParsedData | undefined {
  if (result instanceof DataError) {
    const place = { file, line: result.line };
    report(result.isLimit ? error('data-limit', result.message, place) : error('data-syntax', result.message, place));
    return undefined;
  }
  for (const { key, line } of result.duplicates) {
    const message = `The key ${quote(key)} is written twice, and only this later value counts. Remove one of them.`;
    report(warning('data-duplicate-key', message, { file, line }));
  }
  return result;
}

/** False, and an error, for a config or data file past the limit. */
export function fitsDataLimit(bytes: number, file: string, report: Report): boolean {
  if (bytes <= LIMITS.dataFileBytes) return true;
  const message = `This file is ${formatBytes(bytes)}, and the limit is ${formatBytes(LIMITS.dataFileBytes)}. Split it or shorten it.`;
  report(error('data-limit', message, { file }));
  return false;
}
