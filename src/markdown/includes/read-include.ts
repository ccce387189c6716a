import { DiagnosticError, error, warning } from '../../core/diagnostic.js';
import { formatBytes, LIMITS } from '../../core/limits.js';
import { joinPath, leavesRoot } from '../../core/paths.js';
import { decodeText } from '../../core/text.js';
import { mayInclude } from '../../source/publication/includable.js';
import { isSecretPath } from '../../source/publication/secrets.js';
import type { SourceLine } from '../document.js';
import type { PageState } from '../page-state.js';
import { stateOf } from '../plugin.js';
import { IncludedFile, type Part, type Selection } from './included-file.js';

export interface IncludeRequest extends Selection {
  path: string;
  /** The folders from which `path` is tried, in order. */
  folders: string[];
  /** For a syntax that no config file turned on: what is missing only warns. */
  isLenient?: boolean;
  /** Tells parts of one file apart, for a syntax that selects them by rules of its own. */
  selector?: string;
}

export interface Included {
  file: string;
  parts: Part[];
  isWhole: boolean;
}

const includesOf = stateOf(() => ({
  files: new Map<string, IncludedFile | undefined>(),
  /** What is being included now, outermost first. */
  chain: [] as string[],
  count: 0,
  bytesRead: 0,
  bytesUsed: 0,
  isOverLimit: false,
}));

/** Calls `use` with what `request` names, or reports why not. Includes that `use` makes count as nested. */
export function withInclude<Result>(
  request: IncludeRequest,
  place: SourceLine,
  page: PageState,
  use: (included: Included) => Result,
): Result | undefined {
  const state = includesOf(page);
  if (state.isOverLimit) return undefined;
  if (++state.count > LIMITS.includeCount) return reportLimit(`${LIMITS.includeCount} parts`, place, page);
  const file = locate(request, place, page);
  const source = file === undefined ? undefined : readFile(file, place, page);
  if (file === undefined || !source) return undefined;

  const parts = source.select(request);
  if (typeof parts === 'string') return reportMissing(`"${file}" ${parts}. Correct the include.`, request, place, page);
  const key = JSON.stringify([file, request.ranges, request.region, request.selector]);
  if (state.chain.includes(key)) {
    const message = `"${file}" includes itself through this line. Remove one include from the cycle.`;
    return void page.report(error('include-cycle', message, place));
  }
  if (state.chain.length >= LIMITS.includeDepth) return reportLimit(`${LIMITS.includeDepth} levels`, place, page);
  for (const { text } of parts) state.bytesUsed += Buffer.byteLength(text);
  if (state.bytesUsed > LIMITS.includeBytes) return reportLimit(formatBytes(LIMITS.includeBytes), place, page);

  state.chain.push(key);
  const result = use({ file, parts, isWhole: !request.ranges && !request.region });
  state.chain.pop();
  return result;
}

/** Reads a file on which the page depends, and records it. Undefined, with an error, if that fails. */
export function readFile(file: string, place: SourceLine, page: PageState): IncludedFile | undefined {
  const state = includesOf(page);
  if (state.files.has(file)) return state.files.get(file);
  state.files.set(file, undefined);
  page.reads.noteFile(file);
  try {
    state.bytesRead += page.files.size(file);
    if (state.bytesRead > LIMITS.includeBytes) return reportLimit(formatBytes(LIMITS.includeBytes), place, page);
    const bytes = page.files.read(file);
    page.reads.noteFile(file, bytes);
    const text = decodeText(bytes, file, page.report);
    if (text !== undefined) state.files.set(file, new IncludedFile(text));
  } catch (thrown) {
    if (!(thrown instanceof DiagnosticError)) throw thrown;
    page.report(thrown.diagnostic);
  }
  return state.files.get(file);
}

/** An absent file is recorded, so that the page is read again when it appears. */
export function isFile(path: string, page: PageState): boolean {
  if (orReported(() => page.files.kind(path), page) === 'file') return true;
  page.reads.noteFile(path);
  return false;
}

/** The file that `request` names, if there is one that a page may include. Reports nothing. */
export function findInclude(request: IncludeRequest, page: PageState): string | undefined {
  return candidatesOf(request).find((file) => isAllowed(file, page) && isFile(file, page));
}

function candidatesOf({ path, folders }: IncludeRequest): string[] {
  return [...new Set(folders.map((folder) => joinPath(folder, path.replaceAll('\\', '/')).normalize()))];
}

/** Git may come to track a file that is refused now, so that is recorded as an absent one is. */
function isAllowed(file: string, page: PageState): boolean {
  if (orReported(() => mayInclude(page.files, file), page)) return true;
  if (!leavesRoot(file) && !isSecretPath(file)) page.reads.noteFile(file);
  return false;
}

function orReported<Result>(read: () => Result, page: PageState): Result | undefined {
  try {
    return read();
  } catch (thrown) {
    if (!(thrown instanceof DiagnosticError)) throw thrown;
    page.report(thrown.diagnostic);
    return undefined;
  }
}

function locate(request: IncludeRequest, place: SourceLine, page: PageState): string | undefined {
  const found = findInclude(request, page);
  if (found !== undefined) return found;
  const tried = candidatesOf(request).filter((file) => isAllowed(file, page));
  if (tried.length > 0) {
    const names = tried.map((file) => `"${file}"`).join(' or ');
    return reportMissing(`There is no file ${names} to include. Correct the path.`, request, place, page);
  }
  const message = `"${request.path}" is a key or ".env", outside the repository, or hidden and not tracked by git, so it is never included. Copy what the page needs to an ordinary file.`;
  page.report(
    request.isLenient ? warning('include-refused', message, place) : error('include-refused', message, place),
  );
  return undefined;
}

function reportMissing(message: string, { isLenient }: IncludeRequest, place: SourceLine, page: PageState): undefined {
  page.report(isLenient ? warning('include-missing', message, place) : error('include-missing', message, place));
}

function reportLimit(limit: string, place: SourceLine, page: PageState): undefined {
  const state = includesOf(page);
  if (state.isOverLimit) return;
  state.isOverLimit = true;
  page.report(
    error('include-limit', `This page's includes pass the limit of ${limit}. Include less, or split the page.`, place),
  );
}
