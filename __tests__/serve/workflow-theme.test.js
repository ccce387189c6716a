import { openPreview } from '../../src/serve/preview.js';
import { createProject } from '../support/project.js';
import { summarise } from '../support/site.js';

const workflow = (source) => `jobs:
  docs:
    steps:
      - uses: actions/checkout@v5
      - uses: zeropress-app/zeropress-build-pages@v0
        with:
          source: ${source}
          theme-path: look
`;

test.each([
  ['./docs', undefined, ['dev-theme .github/workflows/docs.yml:8']],
  ['./docs', 'look', []],
  ['other', undefined, []],
])('dev, where a workflow builds %s with a theme and it is given %s', async (source, themePath, said) => {
  const { root } = createProject({
    'docs/index.md': '# Home',
    'look/assets/custom.css': '',
    '.github/workflows/docs.yml': workflow(source),
    '.github/workflows/broken.yml': 'theme-path: [',
  });
  const { diagnostics } = await openPreview({ cwd: root, env: {}, themePath }).refresh();
  expect(summarise(diagnostics)).toEqual(said);
});
