import { createProject } from '../../support/project.js';

const picture = (fill) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="1200" height="630"><rect width="1200" height="630" fill="${fill}"/></svg>`;

const COMPONENTS = `---
description: Everything that a page can hold.
tags: [Tips]
banner: See [the **other** guide](install.md).
navigation: { badge: New }
---
# Components

Text with \`code\`, a [link](install.md), <kbd>Esc</kbd>, <mark>a mark</mark>, $x^2$ and a note.[^1]
An_identifier_that_is_much_longer_than_a_phone_is_wide_and_has_no_place_to_break_at_all.

## Callouts

${['NOTE', 'TIP', 'IMPORTANT', 'WARNING', 'CAUTION'].map((kind) => `> [!${kind}]\n> With \`code\` and [a link](install.md).`).join('\n\n')}

> A quotation with \`code\`.

???+ tip "A fold"

    Inside the fold.

<details><summary>Plain details</summary>Inside.</details>

## Code

\`\`\`js{2} title="retry.js" showLineNumbers "limit" ins="Set"
import { connect } from 'pool'; // A line that goes on for long enough to need a scroll bar, even on a wide screen.
export const limit = connect({ retries: 3, name: 'main', match: /a+/ }); // Marked.
const before = new Map(1, 'a'); // [!code --]
const after = new Set(2, 'b'); // [!code ++]
\`\`\`

::: code-group
\`\`\`sh [npm]
npm install pool
\`\`\`
\`\`\`sh [pnpm]
pnpm add pool
\`\`\`
:::

### Tables and lists

| Option | Default | Environment | Meaning |
|-|-:|-|-|
| \`connection_retry_limit\` | 3 | \`POOL_CONNECTION_RETRY_LIMIT\` | How often a connection is tried. |

- [x] Done
- [ ] Open

#### Formulas and pictures

$$
${Array.from({ length: 14 }, (_, index) => `\\frac{a_{${index}}}{b}`).join(' + ')}
$$

![A cover](../cover.svg)

::card{title="A card"}
With text.
::

[^1]: The note.
`;

const post = (title, more = '') =>
  `---\ntags: [Tips, Releases]\ncategory: News\nauthor: core\nseries: The tour\n${more}---\n# ${title}\n\nThe opening of the post.\n\n## A part\n\nMore.\n`;

const CONFIG = {
  site: {
    title: 'The pool handbook',
    description: 'Connections, kept warm.',
    locale: 'en',
    accent: '#ffd400',
    print: true,
    repository: 'https://github.com/example/pool',
    logo: { src: '/logo.svg', dark: '/logo.svg', alt: 'Logo' },
    announcement: '**Version 2** is [out](guide/install.md).',
    links: [{ title: 'Chat', url: 'https://discord.gg/example' }],
  },
  locales: { en: { label: 'English' }, fa: { label: 'فارسی' } },
  versions: [{ label: '2.x' }, { label: '1.x', ref: 'v1', path: 'v1' }],
  blogs: { blog: { per_page: 2 } },
  authors: { core: { name: 'Core team', url: 'https://example.org/team', avatar: '/logo.svg' } },
  menus: {
    primary: { items: [{ title: 'Guide', url: '/guide/', children: [{ title: 'Install', url: '/guide/install' }] }] },
    footer: { items: [{ title: 'Project', url: '/', children: [{ title: 'News', url: '/blog/' }] }] },
  },
};

/** One address for each kind of page. */
export const EVERY_PAGE = [
  '/',
  '/guide/components',
  '/guide/',
  '/guide/old',
  '/manual/use',
  '/blog/',
  '/blog/2024-03-01-third',
  '/blog/archive/',
  '/tags/',
  '/authors/core/',
  '/fa/',
  '/fa/guide/install',
  '/v1/guide/install',
  '/no/such/page',
];

/** A site with every feature that the theme shows, and an accent that is unreadable as given. */
export function createFullProject() {
  const project = createProject({
    'docs/.zeropress/config.json': CONFIG,
    'docs/index.md': `---
title: Pool
hero: { name: Pool, text: Connections kept warm, tagline: Small and quick., actions: [{ text: Install, link: /guide/install }] }
features: [{ title: Small, details: One file., icon: 🌱 }, { title: Quick, details: No waiting., link: /guide/components }]
---
`,
    'docs/logo.svg':
      '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><circle cx="4" cy="4" r="4" fill="teal"/></svg>',
    'docs/cover.svg': picture('teal'),
    'docs/guide/components.md': COMPONENTS,
    'docs/guide/install.md': '# Install\n\nRun the installer.\n\n## On Linux\n\nUse the package.\n',
    'docs/guide/old.md': '---\ndeprecated: true\n---\n# The old way\n\nText.\n',
    'docs/guide/deep/more.md': '# More\n',
    'docs/manual/book.yml': 'title: The manual\ndescription: For operators.\n',
    'docs/manual/use.md': '# Use\n\nText.\n',
    'docs/blog/2024-01-01-first.md': post('First', 'pinned: true\n'),
    'docs/blog/2024-02-01-second.md': post('Second'),
    'docs/blog/2024-03-01-third.md': post('Third', 'cover: ../cover.svg\ncoverAlt: A cover\n'),
    'docs/fa/index.md': '# خانه\n\nمتن با `code()`.\n\n## بخش\n\n```sh\nnpm install pool\n```\n',
  });
  project.commit().git(['tag', 'v1']);
  return project;
}
