import type { JsonValue } from '../../core/json.js';
import { VIRTUAL_ROOT } from '../protocol.js';
import { ask, request } from './host.js';
import { isUnknown, UNKNOWN_TEXT } from './stand-in.js';

export const WORKING_FOLDER = `${VIRTUAL_ROOT}/${request.workingFolder}`.replace(/\/$/, '');

export function resolvePath(...parts: unknown[]): string {
  return inHost('resolve', [WORKING_FOLDER, ...parts]) as string;
}

export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/'));
}

/** Unlike Node's, this also takes a path. */
export function fileURLToPath(url: unknown): string {
  const text = String(url);
  return text.indexOf('file://') === 0 ? decodeURIComponent(text.slice('file://'.length)) : text;
}

function inHost(name: string, args: unknown[]): JsonValue {
  return args.some(isUnknown) ? UNKNOWN_TEXT : ask('path', name, args as JsonValue[]);
}

const PLAIN_FUNCTIONS = ['join', 'normalize', 'dirname', 'basename', 'extname', 'parse', 'format', 'isAbsolute'];

export const pathModule: Record<string, unknown> = {
  ...Object.fromEntries(PLAIN_FUNCTIONS.map((name) => [name, (...args: unknown[]) => inHost(name, args)])),
  resolve: resolvePath,
  relative: (from: unknown, to: unknown) => inHost('relative', [resolvePath(from), resolvePath(to)]),
  sep: '/',
  delimiter: ':',
};
pathModule.posix = pathModule;
