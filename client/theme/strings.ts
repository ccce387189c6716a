/** Words in the page's language, which partials/scripts.njk puts on the script's own tag. */
export const strings: DOMStringMap = document.getElementById('zp-script')?.dataset ?? {};
