import { DocumentStore } from '../../src/documents/document-store.js';
import { DiskTree } from '../../src/repository/trees/disk-tree.js';
import { Facts } from '../../src/source/reads.js';
import { createProject } from '../support/project.js';

const tree = new DiskTree(createProject().root);
const options = { html: 'safe', sourceFolder: 'docs', components: {}, linkSchemes: [] };

test('a page needs no file, may bring files of its own, and is parsed again only when either changes', async () => {
  const store = new DocumentStore(undefined, {});
  const load = async (markdown, picture) => {
    const read = () => ({ bytes: Buffer.from(markdown), ownFiles: { 'plot.png': Buffer.from(picture) } });
    const inputs = [{ id: 'docs/api/kiln.md', path: 'api/kiln.md', pathInFolder: 'api/kiln.md', isDocs: true, read }];
    const source = { tree, inputs, options, publication: { admitsText: () => true } };
    store.startRound(() => false);
    const [{ head }] = store.open(source);
    const document = (await store.parse(source, inputs, new Facts())).get('docs/api/kiln.md');
    return { head, reused: store.reused, names: document.summary.ownFiles, picture: [...document.ownFile(0)] };
  };
  expect(await load('---\norder: 2\n---\n# Kiln', [0, 10, 255])).toMatchObject({
    head: { heading: 'Kiln', frontMatter: { values: { order: 2 } } },
    reused: 0,
    names: ['plot.png'],
    picture: [0, 10, 255],
  });
  expect(await load('# Oven', [0, 10, 255])).toMatchObject({ reused: 0, head: { heading: 'Oven' } });
  expect(await load('# Oven', [1])).toMatchObject({ reused: 0, picture: [1] });
  expect(await load('# Oven', [1])).toMatchObject({ reused: 1 });
});
