import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';

/** Lists the codes that the source reports as warnings or notices, which are those that `checks` may set. */
export function generateCodes(): void {
  const sources = readdirSync('src', { recursive: true, encoding: 'utf8' }).filter(
    (name) => name.endsWith('.ts') && !name.includes('generated'),
  );
  const codes = sources.flatMap((name) => [
    ...readFileSync(`src/${name}`, 'utf8').matchAll(/\b(?:warning|notice)\(\s*'([a-z-]+)'/g),
  ]);
  const names = [...new Set(codes.map(([, code]) => code))].sort();
  mkdirSync('src/checks/generated', { recursive: true });
  writeFileSync('src/checks/generated/codes.ts', `export const SETTABLE_CODES: string[] = ${JSON.stringify(names)};\n`);
}
