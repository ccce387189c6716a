import { recall, remember } from '../storage.js';

const MOST_QUERIES = 5;

/** The queries that led a reader to a page, newest first. Sites that share a host each keep their own. */
export function recentQueries(scope: string): string[] {
  return (recall('localStorage', keyOf(scope)) ?? '').split('\n').filter(Boolean);
}

export function rememberQuery(scope: string, query: string): void {
  const queries = [...new Set([query, ...recentQueries(scope)])].slice(0, MOST_QUERIES);
  remember('localStorage', keyOf(scope), queries.join('\n'));
}

export function forgetQueries(scope: string): void {
  remember('localStorage', keyOf(scope), '');
}

function keyOf(scope: string): string {
  return `zp-search-recent:${scope}`;
}
