import { LIMITS } from '../../core/limits.js';

const FRONT_MATTER = /^\s*(?:<!--[^]*?-->\s*)?(---|\+\+\+)[^\n]*\n([^]*?)\n\1/;
const DRAFT_LINE = /^(?:draft\s*[:=](?!\s*["']?(?:false|no)\b)|published\s*[:=]\s*false|status\s*[:=]\s*["']?draft)/im;

/** A quick look at Markdown that is copied and never parsed. Pages are judged by `readStatus`. */
export function isMarkedAsDraft(bytes: Uint8Array): boolean {
  const text = new TextDecoder().decode(bytes.subarray(0, LIMITS.frontMatterBytes));
  return DRAFT_LINE.test(FRONT_MATTER.exec(text)?.[2] ?? '');
}
