/** Under this key in the session's storage, a result leaves its words for the page that it opens. */
export const HANDOVER = 'zp-search-words';

export interface Handover {
  path: string;
  words: string[];
}
