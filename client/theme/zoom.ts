import { all, create, iconButton, onClick } from './dom.js';
import { strings } from './strings.js';

/** In pixels. Anything smaller is an icon or a badge. */
const SMALLEST = { width: 120, height: 60 };
const WINDOW_SHARE = 0.94;

/** As large as the window allows. Where that is hardly larger, as on a phone, it is larger still, and scrolls. */
function zoomedWidth(picture: Element, naturalWidth: number): number {
  const { width, height } = picture.getBoundingClientRect();
  const fitting = Math.min(innerWidth, (innerHeight * width) / height) * WINDOW_SHARE;
  const wanted = fitting > width * 1.25 ? Math.min(fitting, naturalWidth * 2) : Math.min(naturalWidth, width * 3);
  return Math.max(wanted, width * 1.25);
}

function open(picture: HTMLImageElement | SVGSVGElement): void {
  const isImage = picture instanceof HTMLImageElement;
  // With a srcset, the file that is shown may be a smaller one than `src`.
  const src = isImage && (picture.closest('picture')?.querySelector('[media]') ? picture.currentSrc : picture.src);
  const copy = isImage ? create('img', { src: src || '', alt: picture.alt }) : (picture.cloneNode(true) as Element);
  const naturalWidth = isImage
    ? Math.max(picture.naturalWidth, Number(picture.getAttribute('width')))
    : picture.viewBox.baseVal.width;
  const frame = create('div', {}, copy);
  frame.style.width = `${zoomedWidth(picture, naturalWidth)}px`;
  // The original's own width is known only once it has loaded.
  if (copy instanceof HTMLImageElement) {
    copy.onload = () => (frame.style.width = `${zoomedWidth(picture, Math.max(naturalWidth, copy.naturalWidth))}px`);
  }
  const label = strings.enlarge ?? 'Enlarge';
  const closer = iconButton('', strings.close ?? 'Close');
  const dialog = create('dialog', { class: 'zp-zoom', 'aria-label': label, tabindex: '0' }, closer, frame);
  dialog.addEventListener('click', () => dialog.close());
  dialog.addEventListener('keydown', (event) => {
    // The scroll keys move what has the focus, and from the fixed button that would be the page.
    if (/^(?:Arrow|Page|Home|End)/.test(event.key)) dialog.focus();
    if (event.key !== 'Enter') return;
    // The key would otherwise go on to press whatever gets the focus back.
    event.preventDefault();
    dialog.close();
  });
  const placeLeft = scrollY;
  dialog.addEventListener('close', () => {
    dialog.remove();
    // A phone's browser may have moved the page behind the picture.
    scrollTo({ top: placeLeft, behavior: 'instant' });
  });
  document.body.append(dialog);
  dialog.showModal();
  dialog.focus();
}

function offerZoom(image: HTMLImageElement): void {
  image.classList.add('zp-zoomable');
  Object.assign(image, { tabIndex: 0, role: 'button', ariaHasPopup: 'dialog' });
  if (!image.alt) image.ariaLabel = strings.enlarge ?? 'Enlarge';
  image.onkeydown = (event): void => {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    open(image);
  };
}

/** A picture or a diagram opens larger, on a click or by the keyboard. */
export function enableZoom(): void {
  // A picture has its size only once it has loaded, or its tab is shown.
  const observer = new ResizeObserver((entries) => {
    for (const { target, contentRect } of entries) {
      if (contentRect.width < SMALLEST.width || contentRect.height < SMALLEST.height) continue;
      offerZoom(target as HTMLImageElement);
    }
  });
  for (const image of all('.zp-content img:not(:is(a, button, summary) *, [usemap])')) observer.observe(image);

  onClick('.zp-zoomable', (image) => open(image as HTMLImageElement));
  onClick('.zp-diagram :is(a, svg, .zp-enlarge)', (clicked) => {
    const drawings = all<SVGSVGElement>('div > svg', clicked.closest('.zp-diagram') ?? clicked);
    const shown = drawings.find((svg) => svg.getBoundingClientRect().width > 0);
    if (shown && !clicked.matches('a')) open(shown);
  });
}
