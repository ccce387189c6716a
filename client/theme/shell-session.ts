// A session shows commands, each after a prompt, and what they print. A reader who copies one wants the commands.

/** In these languages, a prompt may stand on any line. */
const SESSION = /^(?:console|terminal|pycon|ps1con|doscon|shellsession|\w+-session)$/;
/** In these, a block is a session only if it opens with a prompt. */
const SCRIPT = /^(?:|sh|bash|zsh|fish|shell|shellscript|powershell|pwsh|ps1?|cmd|bat|text|txt|py|python)$/;

/** `$`, `%`, `me@host:~$` or Python's `>>>`, perhaps after `(venv)`. A lone `#` starts a comment as often as a command. */
const UNIX_PROMPT = /^(?:\(\S+\) )?(?:[$%❯]|>>>|\[?[\w.-]+@[^$#%]*[$#%])(?: |$)/;
/** `PS>`, `PS C:\work>` or `C:\work>`. */
const WINDOWS_PROMPT = /^(?:\(\S+\) )?(?:PS(?: [^>]*)?|[A-Z]:\\[^>]*)> ?/;
/** What a shell or Python shows before the further lines of a command. */
const FURTHER_PROMPT = /^(?:>>?|\.\.\.)(?: |$)/;

const promptOf = (line: string): string | undefined => (UNIX_PROMPT.exec(line) ?? WINDOWS_PROMPT.exec(line))?.[0];

/** Whether a command goes on, after a last `\` or `|`, or in an open quotation or here-document. */
function isUnfinished(command: string, prompt: string): boolean {
  const marker = /(?<!<)<<-? ?['"]?([A-Za-z_]\w*)/.exec(command)?.[1];
  if (marker) return !command.split('\n').some((line) => line.trim() === marker);
  // On Windows, a backslash parts folders and escapes nothing.
  if (WINDOWS_PROMPT.test(prompt)) return /\s[`^|]$/.test(command);
  const unquoted = command.replace(/\\.|'[^']*'|"(?:\\[^]|[^"\\])*"|(?:^|\s)#.*/g, '_');
  return /['"]|(?:\\|\||&&)\s*$/.test(unquoted);
}

/** The commands of a session, without prompts or output. Any other code comes back as it is. */
export function withoutSession(code: string, language: string): string {
  const lines = code.split('\n');
  const opening = lines.find((line) => !/^\s*(?:#|$)/.test(line)) ?? '';
  const isSession = SESSION.test(language) ? lines.some(promptOf) : SCRIPT.test(language) && promptOf(opening);
  if (!isSession) return code;

  const commands: string[] = [];
  /** The prompt of the command being read, until its output starts. */
  let current = '';
  for (const line of lines) {
    const prompt = promptOf(line);
    const command = commands.at(-1) ?? '';
    const goesOn = current.endsWith('>>> ')
      ? /^\.\.\./.test(line)
      : current && !prompt && isUnfinished(command, current);
    if (goesOn) commands.push(`${commands.pop()}\n${line.replace(FURTHER_PROMPT, '')}`);
    else if (prompt) commands.push(line.slice(prompt.length));
    if (!goesOn) current = prompt ?? '';
  }
  return commands.filter(Boolean).join('\n');
}
