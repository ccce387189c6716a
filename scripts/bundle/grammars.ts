import { mkdir } from 'node:fs/promises';

export async function bundleGrammars(): Promise<void> {
  await mkdir('dist/grammars', { recursive: true });
}
