import { Urls } from '../../src/core/urls.js';
import { loadTheme } from '../../src/theme/load-theme.js';
import { createProject } from '../support/project.js';
import { buildSite } from './site.js';

test('a key is looked up by exact tag, script, language and then in English', async () => {
  const project = createProject({
    'theme/translations/en.json': { a: 'en', b: 'en', c: 'en', d: 'en' },
    'theme/translations/zh.json': { a: 'zh', b: 'zh', c: 'zh' },
    'theme/translations/zh-Hant.json': { a: 'hant', b: 'hant' },
    'theme/translations/zh-TW.json': { a: 'tw' },
  });
  const input = { name: 'docs', themeFolder: project.path('theme'), sourceFolder: project.root, customHtml: {} };
  const theme = await loadTheme({ ...input, urls: new Urls(undefined, 'clean') }, () => {});
  const words = (language) =>
    ['a', 'b', 'c', 'd', 'constructor'].map((key) => theme.translator(language)(key)).join(' ');
  expect(words('zh-TW')).toBe('tw hant zh en constructor');
  expect(words('zh-HK')).toBe('hant hant zh en constructor');
  expect(words('zh-CN')).toBe('zh zh zh en constructor');
  expect(words('not a tag')).toBe('en en en en constructor');
});

test("the site's words beat the theme's, which beat the bundled ones, and all are escaped", async () => {
  const site = await buildSite({
    'theme/partials/footer.njk': `<i>{{ t('a') }}</i><i>{{ t('page.next', { n: '<$&>' }) }}</i><i>{{ t('page.previous') }}</i>`,
    'theme/translations/en.json': { a: 'theme', 'page.next': 'On {n} {toString}' },
    'docs/.zeropress/translations/en.json': { a: '<site>' },
  });
  expect(site.texts('a.html', 'i')).toEqual(['<site>', 'On <$&> {toString}', 'Previous']);
});
