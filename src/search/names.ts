// A section that documents one named thing, such as an option, is the first result for that name.

const MOST_NAMES = 8;
const FLAG = /(?<![\w-])--?[a-z\d][\w.-]*/gi;
/** A name that no sentence would hold: `server.port`, `UV_CACHE_DIR`, `max-age` or `testTimeout`. */
const IDENTIFIER = /^(?:\w+(?:[._-]\w+)+|[a-z]+[A-Z]\w*)/;
/** What may follow an identifier in its own heading: a type, a value or parameters. */
const AFTER_IDENTIFIER = /^(?:$|[:=?,]| ?[([<])/;

/** The options that a heading is about: `-w, --watch [dir]` has two, and "Using --watch" has none. */
export function namesInHeading(heading: string): string[] {
  if (heading.startsWith('-')) return heading.match(FLAG)?.slice(0, MOST_NAMES) ?? [];
  const name = IDENTIFIER.exec(heading)?.[0];
  return name && AFTER_IDENTIFIER.test(heading.slice(name.length)) ? [name] : [];
}
