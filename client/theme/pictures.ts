import { chosenScheme, watchScheme } from './current-scheme.js';
import { all } from './dom.js';

const CONDITION = /\(\s*prefers-color-scheme\s*:\s*(light|dark)\s*\)/gi;
const ALWAYS = '(min-width:0px)';
const NEVER = '(max-width:0px)';

/** A `<source media>` asks the system for its scheme. This gives it the reader's choice in place of that. */
export function followSchemeInPictures(): void {
  const sources = all<HTMLSourceElement>('source[media*="prefers-color-scheme" i]');
  const written = new Map(sources.map((source) => [source, source.media]));
  watchScheme(() => {
    const chosen = chosenScheme();
    for (const [source, media] of written) {
      source.media = chosen
        ? media.replace(CONDITION, (_, scheme: string) => (scheme.toLowerCase() === chosen ? ALWAYS : NEVER))
        : media;
    }
  });
}
