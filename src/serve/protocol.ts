/** Outside every base path. The browser's half is `client/dev/`. */
export const SCRIPT_PATH = '/__zeropress/reload.js';
export const EVENTS_PATH = '/__zeropress/events';

/** Sent to a browser when it connects and after every refresh. */
export interface SiteStatus {
  /** Changes whenever the site does. A page that was served under another one is out of date. */
  revision: string;
  basePath: string;
  /** What keeps the site from building. */
  errors: { place: string; message: string }[];
}
