import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';

/** Writes the declarations of `src/index.ts`, and of the modules that they name. */
export function bundleTypes(): void {
  rmSync('dist/types', { recursive: true, force: true });
  const written = new Set<string>();
  const write = (module: string): void => {
    if (written.has(module)) return;
    written.add(module);
    const fileName = `src/${module}.ts`;
    const compilerOptions = { newLine: ts.NewLineKind.LineFeed, target: ts.ScriptTarget.ES2023 };
    const { outputText } = ts.transpileDeclaration(ts.sys.readFile(fileName) ?? '', { fileName, compilerOptions });
    mkdirSync(posix.dirname(`dist/types/${module}`), { recursive: true });
    writeFileSync(`dist/types/${module}.d.ts`, outputText);
    for (const { fileName: imported } of ts.preProcessFile(outputText).importedFiles) {
      if (!imported.startsWith('.'))
        throw new Error(`The public types of ${fileName} need "${imported}", which users do not have.`);
      write(posix.join(posix.dirname(module), imported.replace(/\.js$/, '')));
    }
  };
  write('index');
}
