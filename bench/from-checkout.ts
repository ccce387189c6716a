import type { Generator } from './generators/generator.js';

/** The same generator, for a machine that has Node but has never installed it, as a fresh runner is. */
export function fromCheckout(generator: Generator): Generator {
  const { setUp, commands, leaves, program } = generator.installer;
  return {
    ...generator,
    setUp(tree, folder) {
      generator.setUp(tree, folder);
      setUp?.(folder);
    },
    before: commands,
    command: program ? [program, ...argumentsOf(generator)] : generator.command,
    caches: [...leaves, ...generator.caches],
  };
}

function argumentsOf({ command }: Generator): string[] {
  return command.slice(command[0] === process.execPath ? 2 : 1);
}
