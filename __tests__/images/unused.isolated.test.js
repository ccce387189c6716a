import { jest } from '@jest/globals';

jest.unstable_mockModule('../../src/images/add-pictures.js', () => {
  throw new Error('The picture code was loaded.');
});
const { buildSite, CONFIG, SVG } = await import('../support/site.js');

const FILES = { 'docs/index.md': '# Home\n![A](a.svg)', 'docs/a.svg': SVG };

test('only a site that asks for pictures loads their code', async () => {
  const plain = await buildSite({ ...FILES, [CONFIG]: { site: { share_image: 'a.svg' } } });
  expect(plain.report.ok).toBe(true);
  const resizing = await buildSite({ ...FILES, [CONFIG]: { images: { resize: true } } });
  expect(resizing.report.diagnostics[0].message).toContain('The picture code was loaded.');
});
