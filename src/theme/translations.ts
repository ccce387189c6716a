import { error, type Report } from '../core/diagnostic.js';
import { nameOf } from '../core/paths.js';
import { readJsonObject } from './json-file.js';
import type { ThemeFile } from './theme-folder.js';
import type { Translate } from './theme.js';

type Strings = Map<string, string>;

/** `layers` hold the files of each `translations/` folder, the one that wins first. */
export function createTranslator(layers: ThemeFile[][], report: Report): (language: string) => Translate {
  const files = layers.flat().filter(({ path }) => path.endsWith('.json'));
  const loaded = new Map<ThemeFile, Strings>();
  const translators = new Map<string, Translate>();

  const stringsOf = (file: ThemeFile): Strings => {
    const strings = loaded.get(file) ?? readStrings(file, report);
    loaded.set(file, strings);
    return strings;
  };
  // The user's files are read now, so that a fault in one is known before any page is written.
  for (const file of files) if (!file.isBundled) stringsOf(file);

  return (language) => {
    let translate = translators.get(language);
    if (!translate) {
      const chain = fallbackTags(language).flatMap((tag) => files.filter((file) => tagOf(file) === tag));
      translate = translateWith(new Map(chain.reverse().flatMap((file) => [...stringsOf(file)])));
      translators.set(language, translate);
    }
    return translate;
  };
}

function translateWith(strings: Strings): Translate {
  return (key, values) => {
    const text = strings.get(key) ?? key;
    if (!values) return text;
    return text.replace(/\{(\w+)\}/g, (hole, name: string) =>
      Object.hasOwn(values, name) ? String(values[name]) : hole,
    );
  };
}

function tagOf({ path }: ThemeFile): string {
  return normalizeTag(nameOf(path).slice(0, -'.json'.length));
}

function normalizeTag(tag: string): string {
  return tag.toLowerCase().replaceAll('_', '-');
}

/** `zh-TW` gives `zh-tw`, `zh-hant`, `zh`, `en`. */
function fallbackTags(language: string): string[] {
  const tag = normalizeTag(language);
  const [primary = ''] = tag.split('-');
  // Asking for a script loads the runtime's locale data, which an English site can do without.
  const withScript = primary === 'en' ? [] : [`${primary}-${scriptOf(tag)}`];
  return [...new Set([tag, ...withScript, primary, 'en'])];
}

function scriptOf(tag: string): string {
  try {
    return new Intl.Locale(tag).maximize().script?.toLowerCase() ?? '';
  } catch {
    return '';
  }
}

function readStrings(file: ThemeFile, report: Report): Strings {
  const strings: Strings = new Map();
  const json = readJsonObject(file, report);
  for (const [key, value] of Object.entries(json?.value ?? {})) {
    if (typeof value === 'string') strings.set(key, value);
    else {
      const message = `The translation of "${key}" is not text. Write flat keys, each with a string.`;
      report(error('theme-translation', message, json?.placeOf(key)));
    }
  }
  return strings;
}
