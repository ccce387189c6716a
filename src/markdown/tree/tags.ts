export function setOf(names: string): ReadonlySet<string> {
  return new Set(names.trim().split(/\s+/));
}

export const VOID_TAGS = setOf('area base br col embed hr img input link meta param source track wbr');

/** Elements whose start tag ends a paragraph. */
export const BLOCK_TAGS = setOf(`
  address article aside blockquote center dd details dialog dir div dl dt fieldset figcaption figure footer form
  h1 h2 h3 h4 h5 h6 header hgroup hr li main menu nav ol p pre search section summary table ul`);

export const TABLE_PARTS = setOf('caption col colgroup tbody td tfoot th thead tr');

/** Elements whose text is shown as it was typed. */
export const CODE_TAGS = setOf('code kbd pre samp tt');
