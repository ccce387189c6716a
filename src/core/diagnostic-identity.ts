import type { Diagnostic } from './diagnostic.js';

/** The cause is a message's first sentence. The fix after it changes with the pages around. */
const CAUSE = /^(?:"[^"\n]*"|[^".\n]|\.(?!\s|$))*/;

const LONGEST_CAUSE = 2000;

/** The same text for one fault at two times, though its line, its counts and its advice may have changed. */
export function identityOf({ code, file, message }: Diagnostic): string {
  const [cause = message] = CAUSE.exec(message.slice(0, LONGEST_CAUSE)) ?? [];
  const withoutCounts = cause.replace(/("[^"]*")|\b\d[\d,.]*| \(it is used .*\)$/g, '$1');
  // Foreign syntax is said once for the site, at whichever place comes first.
  return [code, code === 'foreign-syntax' ? '' : file, withoutCounts].join('\0');
}
