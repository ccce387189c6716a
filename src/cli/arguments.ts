import { SETTINGS } from '../config/options/settings.js';
import { didYouMean, nearest } from '../core/nearest.js';
import { UsageError } from './usage-error.js';

const COMMANDS = ['build', 'check', 'dev', 'import', 'init', 'new'] as const;
export type Command = (typeof COMMANDS)[number];

export interface Arguments {
  command: Command;
  /** The words after the command. */
  operands: string[];
  /** By name, without the dashes. A switch is `true` or `false` unless it was given a value. */
  flags: Map<string, string>;
}

interface Flag {
  name: string;
  kind: 'text' | 'switch';
  /** The commands that take it. Absent: all. */
  commands?: Command[];
}

export const FLAGS: readonly Flag[] = [
  ...SETTINGS,
  { name: 'workers', kind: 'text' },
  { name: 'cache', kind: 'switch' },
  { name: 'format', kind: 'text', commands: ['build', 'check'] },
  { name: 'port', kind: 'text', commands: ['dev'] },
  { name: 'title', kind: 'text', commands: ['init', 'new'] },
  { name: 'help', kind: 'switch' },
  { name: 'version', kind: 'switch' },
];

const SHORT_FLAGS = new Map([
  ['-h', '--help'],
  ['-v', '--version'],
]);

export function parseArguments(args: readonly string[]): Arguments {
  const flags = new Map<string, string>();
  const words: string[] = [];
  const rest = [...args];
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    // `npm run docs -- -- --strict` and pnpm pass this on.
    if (word === '--') continue;
    if (word.startsWith('-')) flags.set(...readFlag(SHORT_FLAGS.get(word) ?? word, rest));
    else words.push(word);
  }
  if (words[0] === 'help' || flags.has('help')) return { command: 'build', operands: [], flags: flags.set('help', '') };
  const command = readCommand(words.shift());
  if (command !== 'new' && words.length > 0) throw unexpectedWord(words[0] ?? '');
  const foreign = FLAGS.find(({ name, commands }) => flags.has(name) && commands?.includes(command) === false);
  if (foreign) throw new UsageError(`--${foreign.name} is for ${foreign.commands?.join(' and ')}, not for ${command}.`);
  return { command, operands: words, flags };
}

/** Takes the flag's value from `rest` if it stands there. */
function readFlag(word: string, rest: string[]): [name: string, value: string] {
  const [, written = '', attached] = /^([^=]*)(?:=(.*))?$/s.exec(word) ?? [];
  const negated = FLAGS.find(({ name, kind }) => kind === 'switch' && written === `--no-${name}`);
  if (negated && attached !== undefined) throw new UsageError(`${written} takes no value.`);
  if (negated) return [negated.name, 'false'];
  const flag = FLAGS.find(({ name }) => written === `--${name}`);
  if (!flag) throw new UsageError(`There is no flag ${written}.${didYouMean(nearestFlag(written))}`);
  if (attached !== undefined) return [flag.name, attached];
  if (flag.kind === 'switch')
    return [flag.name, /^(?:true|false)$/.test(rest[0] ?? '') ? (rest.shift() ?? '') : 'true'];
  const value = rest.shift();
  if (value === undefined || value.startsWith('--')) throw new UsageError(`${written} needs a value.`);
  return [flag.name, value];
}

function nearestFlag(written: string): string | undefined {
  const known = [...FLAGS.map(({ name }) => `--${name}`), '--no-copy-markdown-source', '--no-cache'];
  const whole = written.replace(/^-+/, '--');
  return known.find((name) => whole.length > 4 && name.startsWith(whole)) ?? nearest(whole, known);
}

function readCommand(word = 'build'): Command {
  const command = COMMANDS.find((name) => name === word);
  if (command) return command;
  const meant = /^(?:serve|preview|watch)$/.test(word) ? 'dev' : nearest(word, COMMANDS);
  const fix = didYouMean(meant) || ` The commands are ${COMMANDS.join(', ')}; name a folder with --source.`;
  throw new UsageError(`There is no command "${word}".${fix}`);
}

function unexpectedWord(word: string): UsageError {
  return new UsageError(`"${word}" belongs to no flag. To name the folder of Markdown, write --source ${word}.`);
}
