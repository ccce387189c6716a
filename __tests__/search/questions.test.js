import { parse } from '../support/markdown.js';
import { PAGES, QUESTIONS } from './judged-site.js';
import { page, site } from './support.js';

let reader;
beforeAll(async () => {
  const pages = Object.entries(PAGES).map(async ([name, markdown]) => {
    const { sections } = await parse(markdown);
    return page(name, sections[0].heading, '', { sections: () => sections });
  });
  reader = await site(...(await Promise.all(pages)));
});

test.each(QUESTIONS)('"%s" leads first to %s', async (question, answer) => {
  expect((await reader.urls(question))[0]).toBe(answer);
});
