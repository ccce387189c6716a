import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';

const SOURCES = new Map(
  ['src', 'client']
    .flatMap((folder) =>
      readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name.replaceAll('\\', '/')}`),
    )
    .filter((file) => file.endsWith('.ts') && !file.includes('/generated/'))
    .map((file) => [file, readFileSync(file, 'utf8')]),
);

/** The modules that must have run before `file` does. */
function importsOf(file) {
  const found = (SOURCES.get(file) ?? '').matchAll(/^(?:import|export) (?!type )[^;]*?from '(\.[^']+)\.js'/gm);
  return [...found].map(([, path]) => posix.join(posix.dirname(file), `${path}.ts`));
}

test('no modules import each other in a circle', () => {
  const circles = [];
  const done = new Set();
  const visit = (file, trail) => {
    if (trail.includes(file)) circles.push(trail.slice(trail.indexOf(file)).join(' > '));
    else if (!done.has(file)) for (const next of importsOf(file)) visit(next, [...trail, file]);
    done.add(file);
  };
  for (const file of SOURCES.keys()) visit(file, []);
  expect(importsOf('src/pipeline/build.ts')).toContain('src/pipeline/stages.ts');
  expect(circles).toEqual([]);
});

// The Python reader may name mkdocstrings, whose ids and options are its own in any project.
test('only the importers name a generator', () => {
  const naming = [...SOURCES].filter(([, text]) =>
    /mkdocs(?!trings)|mdbook|(?<!\.no)jekyll|docusaurus|vitepress|starlight/i.test(text),
  );
  expect(naming.map(([file]) => file).filter((file) => !file.startsWith('src/importers/'))).toEqual([]);
});
