import { importConfig } from '../../scaffold/import-config.js';
import { initProject } from '../../scaffold/init.js';
import { newPage } from '../../scaffold/new-page.js';
import type { Scaffolded } from '../../scaffold/scaffolded.js';
import type { Arguments } from '../arguments.js';
import { readOptions } from '../options.js';
import { printDiagnostics, printLine } from '../terminal.js';
import { UsageError } from '../usage-error.js';

const VERBS = { created: 'Created', extended: 'Added to', kept: 'Kept' };

export async function runInit(args: Arguments): Promise<boolean> {
  const options = readOptions(args);
  const ok = print(await initProject({ ...options, title: args.flags.get('title') }));
  if (ok) {
    const flag = options.wholeRepository ? ' --whole-repository' : options.source && ` --source ${options.source}`;
    printLine(`Preview with: npx @zeropress/build-pages dev${flag ?? ''}`);
    printLine('To publish, choose "GitHub Actions" under Settings > Pages on GitHub, then push.');
  }
  return ok;
}

export async function runImport(args: Arguments): Promise<boolean> {
  return print(await importConfig(readOptions(args)));
}

export async function runNew(args: Arguments): Promise<boolean> {
  const [first, ...rest] = args.operands;
  // A moved project may need dozens of components, so one command starts several.
  if (!first || (rest.length > 1 && first !== 'component')) {
    throw new UsageError('"new" needs one path or title, as in: new guides/install, or: new post "Version 2 is out"');
  }
  const [kind, names] = rest.length === 0 ? [undefined, [first]] : [first, rest];
  let ok = true;
  for (const name of names) {
    ok = print(await newPage({ ...readOptions(args), kind, name, title: args.flags.get('title') })) && ok;
  }
  return ok;
}

function print({ files, diagnostics }: Scaffolded): boolean {
  for (const { path, outcome } of files) printLine(`${VERBS[outcome]} ${path}`, outcome === 'kept' ? 'dim' : 'green');
  printDiagnostics(diagnostics);
  return diagnostics.every(({ severity }) => severity !== 'error');
}
