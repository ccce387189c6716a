/** Properties that dress an element where it stands. Positioning, which could cover the page, is left out. */
const PROPERTY = new RegExp(
  `^(?:${[
    '(?:align|background|border|column|flex|font|grid|justify|list-style|margin|object|overflow|padding|text)(?:-[a-z-]+)?',
    '(?:(?:min|max)-)?(?:width|height)|(?:row-)?gap|aspect-ratio|box-(?:shadow|sizing)|clear|color|columns|cursor',
    'direction|display|filter|float|letter-spacing|line-height|opacity|table-layout|vertical-align|visibility',
    'white-space|word-(?:break|spacing|wrap)',
  ].join('|')})$`,
);
const FUNCTION =
  /^(?:|rgba?|hsla?|oklch|color-mix|light-dark|var|calc|min|max|clamp|minmax|repeat|invert|grayscale|(?:linear|radial)-gradient)$/;

/** Splits a `style` attribute into what may stay and the names of the properties that may not. */
export function filterStyle(style: string): { kept: string; removed: string[] } {
  const kept: string[] = [];
  const removed: string[] = [];
  for (const declaration of style.split(';')) {
    const colon = declaration.indexOf(':');
    if (colon === -1) continue;
    const property = declaration.slice(0, colon).trim().toLowerCase();
    if (PROPERTY.test(property) && isSafeValue(declaration.slice(colon + 1))) kept.push(declaration.trim());
    else removed.push(property);
  }
  return { kept: kept.join('; '), removed };
}

function isSafeValue(value: string): boolean {
  if (/[\\<>{}@:]|\/\*/.test(value)) return false;
  return [...value.matchAll(/(?<![\w-])([\w-]*)\(/g)].every(([, name = '']) => FUNCTION.test(name.toLowerCase()));
}
