import { EVENTS_PATH, type SiteStatus } from '../../src/serve/protocol.js';
import { showErrors } from './overlay.js';

/** What the site was when this page was served. */
const served = new URL(import.meta.url).searchParams;
let events: EventSource | undefined;

function onStatus({ revision, basePath, errors }: SiteStatus): void {
  const servedBase = served.get('basePath') ?? '';
  if (revision === served.get('revision')) return showErrors(errors);
  // The browser keeps the scroll position over a reload.
  if (basePath === servedBase) return location.reload();
  location.pathname = basePath + location.pathname.slice(servedBase.length);
}

// A browser allows six connections to a host, so hidden tabs give theirs up, and catch up when they are shown.
function connectIfVisible(): void {
  events?.close();
  events = document.hidden ? undefined : new EventSource(EVENTS_PATH);
  events?.addEventListener('message', ({ data }) => onStatus(JSON.parse(data as string) as SiteStatus));
}

document.addEventListener('visibilitychange', connectIfVisible);
connectIfVisible();
