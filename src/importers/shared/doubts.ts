// What is unknown in a config that is a program, and whether that may stand.
import { DiagnosticError, error } from '../../core/diagnostic.js';
import type { SourceTree } from '../../repository/source-tree.js';
import { doubtsAbout, evaluateConfig, type Evaluated, type EvaluateOptions } from '../../sandbox/evaluate.js';
import { VARIABLE, VIRTUAL_ROOT, type Answer, type Supposition } from '../../sandbox/protocol.js';
import { adviceForVariable } from '../environment.js';
import type { Reading } from '../importer.js';

/** Each unknown variable and `if` costs about one reading. Large real configs need twenty. */
const MOST_READINGS = 100;

/** A theme or a generator's own package is written for any site, so it names no pages of this one. */
const FOR_ANY_SITE = /^@(?:docusaurus|astrojs)\/|^(?:vite|vitepress|astro)(?:[-/]|$)|^[^.]*\btheme\b[^.]*$/;

/** What one setting says about which files are published. */
export interface Choice {
  /** As the generator's manual spells it. */
  setting: string;
  /** The folder that it is about, where a config has the setting once for each. */
  folder?: string;
  publishes?: string[];
  keepsBack?: string[];
  /** Whether it names a folder that does not exist. */
  isMissing?: boolean;
}

export type ChoicesOf = (evaluated: Evaluated, options: EvaluateOptions) => Promise<Choice[]> | Choice[];

export function sandboxOptions({ environment, cacheFolder }: Reading): EvaluateOptions {
  return { environment: environment.values, cacheFolder };
}

/**
 * Evaluates a config, and then again for each other way that an unknown variable or `if` could go. It fails if one
 * of those ways would publish less, since we cannot tell which of them the real build takes.
 */
export async function evaluateSettled(
  tree: SourceTree,
  file: string,
  reading: Reading,
  ownOptions: EvaluateOptions,
  choicesOf: ChoicesOf,
): Promise<Evaluated> {
  const options = { ...sandboxOptions(reading), ...ownOptions };
  const usual = await evaluateConfig(tree, file, options);
  for (const name of usual.unsetVariables) reading.environment.get(name);
  const choices = await choicesOf(usual, options);
  if (choices.length === 0) return usual;

  const ways = new Ways(usual.alternatives);
  const dependsOn = new Set(usual.dependsOn);
  for (const [index, supposed] of ways.all.entries()) {
    if (index >= MOST_READINGS) throw tooManyWays(supposed, file);
    const other = await evaluateConfig(tree, file, { ...options, supposed }).catch(passOverFailure);
    if (!other) continue;
    for (const path of other.dependsOn) dependsOn.add(path);
    ways.extend(supposed, other.alternatives);
    const otherChoices = await choicesOf(other, { ...options, supposed });
    // No real build goes a way that leads to a missing folder, as `process.env.FOLDER ?? 'docs'` does here.
    if (otherChoices.some((each) => each.isMissing && !choices.some(({ folder }) => folder === each.folder))) continue;
    const narrowed = choices.find((choice) => isNarrowed(choice, otherChoices));
    if (narrowed)
      throw undecided(
        narrowed.setting,
        supposed.map(({ from }) => from),
        file,
      );
  }
  return { ...usual, dependsOn: [...dependsOn] };
}

/** The ways in which to read a config again. The list grows while it is walked. */
class Ways {
  readonly all: Supposition[][] = [];
  private readonly seen = new Set<string>();

  /** Two variables may count only together, so one way has all of them. */
  constructor(first: Supposition[]) {
    this.extend([], first);
    const variables = first.filter(({ name }) => name.startsWith(VARIABLE));
    if (variables.length > 1) this.all.push(variables);
  }

  extend(supposed: Supposition[], alternatives: Supposition[]): void {
    for (const next of alternatives) {
      const key = JSON.stringify([next.name, next.value]);
      if (!this.seen.has(key)) this.all.push([...supposed.filter(({ name }) => name !== next.name), next]);
      this.seen.add(key);
    }
  }
}

/** A way in which the config fails builds no site, so it keeps nothing back. */
function passOverFailure(thrown: unknown): undefined {
  if (!(thrown instanceof DiagnosticError)) throw thrown;
  return undefined;
}

function isNarrowed({ setting, folder, publishes = [], keepsBack = [] }: Choice, others: Choice[]): boolean {
  const other = others.find((each) => each.setting === setting && each.folder === folder);
  const exceeds = (first: string[] = [], second: string[] = []): boolean =>
    first.some((item) => !second.includes(item));
  return exceeds(publishes, other?.publishes) || exceeds(other?.keepsBack, keepsBack);
}

/** For a setting that names the one folder of pages. */
export function folderChoice(tree: SourceTree, setting: string, folder: string): Choice {
  return { setting, folder, publishes: [folder], isMissing: tree.kind(folder) !== 'folder' };
}

/** Fails if a setting that decides what is published cannot be known, since a guess could publish what is kept back. */
export function requireKnown(answer: Answer, pointers: string[], file: string): void {
  for (const pointer of pointers) {
    const isOwnValue = (at: string): boolean => `${at}/`.startsWith(`${pointer}/`);
    const gap = doubtsAbout(answer, pointer).find(
      (each) => !each.isFunction && (isOwnValue(each.pointer) || !FOR_ANY_SITE.test(each.from ?? '')),
    );
    if (gap) throw undecided(pointer.slice(pointer.lastIndexOf('/') + 1), [gap.from], file);
  }
}

/** `origins` are the variables, packages or missing files that the setting depends on. */
export function undecided(setting: string, origins: (string | undefined)[], file: string): DiagnosticError {
  const names = [...new Set(origins)].map((from) => from?.replace(`${VIRTUAL_ROOT}/`, ''));
  const variables = names.flatMap((from) => (from?.startsWith(VARIABLE) ? from.slice(VARIABLE.length) : []));
  const cause =
    variables.length > 0
      ? `the environment, which is not read here. ${adviceForVariable(variables.join(' and '))}`
      : `${names.map((from) => (from ? `"${from}"` : 'code')).join(' and ')}, which is not run here. ` +
        'Write its value out, after any spread, or set "import": false in our config to build without this file.';
  const message = `"${setting}" decides which pages are published, and it may depend on ${cause}`;
  return new DiagnosticError(error('config-not-evaluated', message, { file }));
}

function tooManyWays(supposed: Supposition[], file: string): DiagnosticError {
  const message =
    `This config can go over ${MOST_READINGS} ways, by values such as "${supposed.at(-1)?.from ?? 'code'}" that are not known here, so we cannot tell which pages it keeps back. ` +
    'Give its variables their values under "environment" in our config, or set "import": false there.';
  return new DiagnosticError(error('config-not-evaluated', message, { file }));
}
