import picocolors from 'picocolors';
import { safeLine, safeText } from '../report/log-text.js';
import { formatPlace, type Diagnostic } from '../core/diagnostic.js';

type Colour = 'red' | 'yellow' | 'cyan' | 'green' | 'dim' | 'bold';

const SEVERITY_COLOURS = { error: 'red', warning: 'yellow', notice: 'cyan' } as const;

function paint(stream: NodeJS.WriteStream, colour: Colour, text: string): string {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const isOn = FORCE_COLOR ? !/^(?:0|false)$/.test(FORCE_COLOR) : stream.isTTY === true && TERM !== 'dumb';
  return picocolors.createColors(isOn && !NO_COLOR)[colour](text);
}

/** A line of results, on the standard output. */
export function printLine(text: string, colour?: Colour): void {
  process.stdout.write(`${colour ? paint(process.stdout, colour, safeLine(text)) : safeLine(text)}\n`);
}

export function printFailure(text: string): void {
  process.stderr.write(`${paint(process.stderr, 'red', safeText(text))}\n`);
}

/** As compilers do, so that editors and terminals make the place a link. */
export function printDiagnostics(diagnostics: readonly Diagnostic[]): void {
  const inColour = (colour: Colour, text: string): string => paint(process.stderr, colour, text);
  const lines = diagnostics.map(({ code, severity, message, ...place }) => {
    const where = place.file === undefined ? '' : `${inColour('bold', safeLine(`${formatPlace(place)}:`))} `;
    const [first, ...more] = safeText(message).split('\n');
    const head = `${where}${inColour(SEVERITY_COLOURS[severity], severity)}: ${first} ${inColour('dim', `[${code}]`)}`;
    return `${[head, ...more].join('\n  ')}\n`;
  });
  if (lines.length > 0) process.stderr.write(lines.join(''));
}
