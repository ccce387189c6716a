import { createHash } from 'node:crypto';
import { Diagnostics } from '../../src/output/diagnostics.js';
import { writeOutputs } from '../../src/output/write-outputs.js';

test('each text is written and listed whole, whatever its size and whatever came before it', async () => {
  const texts = ['a longer text', '短', '短'.repeat(349_525), '短'.repeat(349_526), '', '😀'];
  const outputs = texts.map((text, index) => ({ path: `${index}`, kind: 'page', url: '/', render: async () => text }));
  const written = [];
  const manifest = await writeOutputs(outputs, (_, bytes) => written.push(String(bytes)), {
    diagnostics: new Diagnostics('.'),
    expected: texts.length,
  });
  expect(written).toEqual(texts);
  expect(manifest.map(({ sha256, bytes }) => [sha256, bytes])).toEqual(
    texts.map((text) => [createHash('sha256').update(text).digest('hex'), Buffer.byteLength(text)]),
  );
});
