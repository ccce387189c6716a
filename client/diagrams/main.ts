// The bundler points this import at Mermaid's prebuilt module, which it copies beside this one.
import mermaid from 'mermaid';
import { chosenScheme, systemIsDark, watchScheme } from '../theme/current-scheme.js';

const diagrams = [...document.querySelectorAll('pre > code.language-mermaid')].flatMap((code) => {
  const source = code.parentElement;
  return source ? [{ text: code.textContent ?? '', source, picture: document.createElement('div') }] : [];
});

/** A wide diagram shrinks this far, and then scrolls. */
const SMALLEST_SCALE = 0.6;

function makeReadable(svg: SVGSVGElement, text: string): void {
  svg.style.minWidth = `${svg.viewBox.baseVal.width * SMALLEST_SCALE}px`;
  // Without an `accTitle`, the source is the best description there is.
  if (!svg.matches('[aria-label], [aria-labelledby]')) svg.setAttribute('aria-label', text.trim());
}

let drawn = 0;

async function draw({ text, source, picture }: (typeof diagrams)[number]): Promise<void> {
  try {
    picture.innerHTML = (await mermaid.render(`zp-diagram-${drawn++}`, text)).svg;
    const svg = picture.querySelector('svg');
    if (svg) makeReadable(svg, text);
    source.after(picture);
    source.style.display = 'none';
  } catch (thrown) {
    // The source stays, as it does without a script. The author finds the cause in the console.
    reportError(thrown);
  }
}

let drawnDark: boolean | undefined;

async function drawAll(): Promise<void> {
  const chosen = chosenScheme();
  const dark = chosen ? chosen === 'dark' : systemIsDark();
  if (dark === drawnDark) return;
  drawnDark = dark;
  mermaid.initialize({
    startOnLoad: false,
    securityLevel: 'strict',
    suppressErrorRendering: true,
    theme: dark ? 'redux-dark-color' : 'redux-color',
    fontFamily: getComputedStyle(document.body).fontFamily,
  });
  for (const diagram of diagrams) await draw(diagram);
}

// Mermaid has one configuration, so a pass ends before the next begins.
let queue = Promise.resolve();
watchScheme(() => {
  queue = queue.then(drawAll);
});
