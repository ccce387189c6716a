// The bundler points this import at Mermaid's prebuilt module, which it copies beside this one.
import mermaid from 'mermaid';
import { chosenScheme, systemIsDark, watchScheme } from '../theme/current-scheme.js';
import { all, create, iconButton } from '../theme/dom.js';
import { strings } from '../theme/strings.js';

type Scheme = 'light' | 'dark';

/** A wide diagram shrinks this far, and then scrolls. */
const SMALLEST_SCALE = 0.6;

const diagrams = all('pre > code.language-mermaid').flatMap((code) => {
  const source = code.parentElement;
  return source ? [{ text: code.textContent, source, pictures: new Map<Scheme, HTMLElement>() }] : [];
});

function makeReadable(svg: SVGSVGElement, text: string): void {
  svg.style.minWidth = `${svg.viewBox.baseVal.width * SMALLEST_SCALE}px`;
  // Without an `accTitle`, the source is the best description there is.
  if (!svg.matches('[aria-label], [aria-labelledby]')) svg.setAttribute('aria-label', text.trim());
}

let drawn = 0;

async function draw({ text, source, pictures }: (typeof diagrams)[number], scheme: Scheme): Promise<void> {
  const picture = create('div', { 'data-scheme': scheme });
  try {
    picture.innerHTML = (await mermaid.render(`zp-diagram-${drawn++}`, text)).svg;
  } catch (thrown) {
    // The source stays, as it does without a script. The author finds the cause in the console.
    return reportError(thrown);
  }
  const svg = picture.querySelector('svg');
  if (svg) makeReadable(svg, text);
  // Only the theme's own script, which has these words, enlarges anything.
  if (pictures.size === 0 && strings.enlarge) source.before(iconButton('zp-enlarge', strings.enlarge));
  picture.hidden = scheme !== currentScheme();
  pictures.set(scheme, picture);
  source.after(picture);
  source.style.display = 'none';
  showCurrent(pictures);
}

function currentScheme(): Scheme {
  return chosenScheme() ?? (systemIsDark() ? 'dark' : 'light');
}

function showCurrent(pictures: Map<Scheme, HTMLElement>): void {
  if (!pictures.has(currentScheme())) return;
  for (const [scheme, picture] of pictures) picture.hidden = scheme !== currentScheme();
}

const drawnSchemes = new Set<Scheme>();

async function drawAll(scheme: Scheme): Promise<void> {
  if (drawnSchemes.has(scheme)) return;
  drawnSchemes.add(scheme);
  mermaid.initialize({
    startOnLoad: false,
    securityLevel: 'strict',
    suppressErrorRendering: true,
    theme: scheme === 'dark' ? 'redux-dark-color' : 'redux-color',
    fontFamily: getComputedStyle(document.body).fontFamily,
  });
  for (const diagram of diagrams) await draw(diagram, scheme);
}

// Mermaid has one configuration, so a pass ends before the next begins.
let queue = Promise.resolve();
watchScheme(() => {
  for (const { pictures } of diagrams) showCurrent(pictures);
  // Paper is light, and a browser does not wait for a drawing once it prints.
  queue = queue.then(() => drawAll(currentScheme())).then(() => drawAll('light'));
});
// The print page imports this module to learn when it is ready.
await queue;
