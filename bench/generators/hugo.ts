import { join } from 'node:path';
import { writeFiles } from '../files.js';
import { type Generator, OUTPUT } from './generator.js';
import { condaInstaller, condaProgram } from './install.js';

const CONFIG = `title = "Docs"
disableKinds = ["taxonomy", "term", "rss"]
[markup.goldmark.renderer]
unsafe = true
[markup.highlight]
noClasses = false
`;

const PAGE = `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><title>{{ .Title }}</title></head>
<body>{{ partialCached "sidebar.html" . }}<main>{{ .Content }}</main>{{ .TableOfContents }}</body></html>
`;

const SIDEBAR = `<nav><ul>{{ range site.RegularPages }}
<li><a href="{{ .RelPermalink }}">{{ or .Title .File.BaseFileName }}</a></li>{{ end }}</ul></nav>
`;

export function hugo(tools: string): Generator | undefined {
  const program = condaProgram('hugo', 'hugo', tools);
  if (!program) return undefined;
  return {
    name: 'Hugo',
    setUp(tree, folder) {
      // Beside an index.md, Hugo would take the other pages for its attachments and not render them.
      for (const [path, content] of tree.files()) {
        writeFiles(join(folder, 'content'), [[path.replace(/(^|\/)index\.md$/i, '$1_index.md'), content]]);
      }
      writeFiles(folder, [
        ['hugo.toml', CONFIG],
        ['layouts/_default/single.html', PAGE],
        ['layouts/_default/list.html', PAGE],
        ['layouts/partials/sidebar.html', SIDEBAR],
      ]);
    },
    command: [program, '--destination', OUTPUT],
    caches: ['resources'],
    installer: condaInstaller('hugo', 'hugo', tools),
  };
}
