import { copyFileSync } from 'node:fs';
import { createProject } from '../support/project.js';
import { faultsInBothSchemes } from './support/axe.js';
import { PHONE, useSite } from './support/harness.js';

const text = (word, more) =>
  `# Kiln\n\n## Load\n\nPut it in.\n\n## Fire\n\nOpen [the door](https://a.example/) ${word}.\n\n${more}\n\n` +
  `| Cone | Heat |\n|-|-|\n| 6 | ${word} |\n\n\`\`\`js\nfire('${word}');\n\`\`\`\n\n![Far](https://a.example/${word}.png)`;

const site = useSite(
  () =>
    createProject({ 'docs/index.md': text('slowly', '> [!NOTE]\n> Mind the step.') })
      .commit()
      .write({ 'docs/index.md': text('gently', '- Wait a day.'), 'docs/new.md': '# New' }),
  { since: 'HEAD' },
);

test('the page of changes asks for nothing else, marks without colour, and passes axe on a phone', async () => {
  copyFileSync(site.project.path('.zeropress/changes.html'), site.project.path('_site/changes.html'));
  const page = await site.open('/changes.html', { viewport: PHONE });
  const lineOf = (mark) => page.$eval(`article p ${mark}`, (element) => getComputedStyle(element).textDecorationLine);
  expect([await lineOf('del'), await lineOf('ins')]).toEqual(['line-through', 'underline']);
  expect(await faultsInBothSchemes(page)).toEqual([]);
  expect(page.requested).toEqual([site.url('/changes.html')]);
});
