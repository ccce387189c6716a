// Languages that manuals use and Shiki lacks.
import type { RawGrammar } from './raw-grammar.js';

/** pip's `requirements.txt`. */
export const REQUIREMENTS: RawGrammar = {
  name: 'requirements',
  scopeName: 'source.pip-requirements',
  patterns: [
    { name: 'comment.line.number-sign', match: String.raw`(?<!\S)#.*` },
    { name: 'string.quoted', match: `"[^"]*"|'[^']*'` },
    { name: 'keyword.other.option', match: String.raw`(?<!\S)--?[A-Za-z][\w-]*` },
    { name: 'string.unquoted.url', match: String.raw`(?<!\S)[a-z+]+://\S+` },
    { name: 'entity.name.package', match: String.raw`^\s*[A-Za-z\d][\w.-]*` },
    {
      match: String.raw`(?:===?|[~!<>]=|[<>])\s*(\d[\w.*+!-]*)`,
      captures: { 1: { name: 'constant.numeric.version' } },
    },
  ],
};

/** Commands after PowerShell's prompt, and their output, which stays plain. */
export const POWERSHELL_SESSION: RawGrammar = {
  name: 'pwsh-session',
  scopeName: 'text.powershell-session',
  patterns: [
    {
      match: String.raw`^((?:\(\S+\) )?PS(?: [^>]*)?>|>>)(.*)`,
      captures: { 1: { name: 'punctuation.separator.prompt' }, 2: { patterns: [{ include: 'source.powershell' }] } },
    },
  ],
};
