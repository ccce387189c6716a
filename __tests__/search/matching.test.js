import { createProse, indexOf, page, scope, site, visit } from './support.js';

let reader;
beforeAll(async () => {
  const prose = createProse();
  reader = await site(
    page(
      'api',
      'API',
      'Call pool:setRetryLimit(n). It reads max_idle_time, --no-color and WIDGET_PORT=8431 in parseHTMLString.',
    ),
    page('install', 'Getting started', 'The installation validates each hook, then the cache.'),
    page('fr', 'Déploiement', 'Le cœur de la Straße, ＦＵＬＬ width, ёлка.'),
    page('zh', '指南', '请先修改数据库连接再启动服务。使用Redis缓存。𠮷野家'),
    page('ja', 'ガイド', 'データベースに接続します。'.normalize('NFD')),
    page('ko', '안내', '데이터베이스를 연결합니다.'),
    page('th', 'คู่มือ', 'การติดตั้งโปรแกรม'),
    page('fa', 'راهنما', 'پیکربندی را ذخیره می‌کند ۱۴۰۲'),
    page('ar', 'دليل', 'إِعْدَادَات المكتبـــة'),
    page('hi', 'मार्गदर्शिका', 'स्थापना करें'),
    page('keys', 'Keys', 'constructor __proto__ hasOwnProperty'),
    page('faq', 'Questions', '', { description: 'About walruses.', tags: ['Tusks'], categories: ['Arctic'] }),
    ...Array.from({ length: 60 }, (_, number) => page(`filler-${number}`, prose(2), prose(300))),
  );
});

const QUERIES = {
  api: [
    'setRetryLimit',
    'setretrylimit',
    'RetryLimit',
    'retrylimit',
    'setRetry',
    'retry limit',
    'set_retry_limit',
    'setRetyLimit',
    'max_idle_time',
    'maxIdleTime',
    'idle',
    '--no-color',
    'widget_port',
    '8431',
    'pool:(',
    'html',
  ],
  install: [
    'installat',
    'GETTING',
    'validation',
    'hooks',
    'caching',
    'instalation',
    'installaation',
    'xnstallation',
    'nistallation',
    'nstallation',
    'installatino',
    'instalat',
    'hoko',
    'instalaxion',
    'imstalation',
    'zanzibar installation',
    'how do I validate the cache',
  ],
  fr: ['deploiement', 'DÉPLOIEMENT', 'déploiement'.normalize('NFD'), 'coeur', 'strasse', 'full', 'елка'],
  zh: ['数据库', '库', '务', '数据库服务', 'redis缓存', '𠮷野', '如何启动'],
  ja: ['データベース', '接続'],
  ko: ['데이터베이스', '연결'],
  th: ['ติดตั้ง'],
  fa: ['پيكربندي', 'میکند', 'می کند', 'می‌کند', '1402'],
  ar: ['اعدادات', 'مكتبة', 'المكتبه'],
  hi: ['स्थापना'],
  keys: ['constructor', '__proto__'],
  faq: ['walruses', 'tusks', 'arctic', 'faq'],
};

test.each(Object.entries(QUERIES).flatMap(([name, queries]) => queries.map((query) => [query, name])))(
  '%s finds %s',
  async (query, name) => {
    expect((await reader.urls(query))[0]).toBe(name);
  },
);

test.each(['', ' ', '()', '_', 'zanzibar', 'how is the zanzibar', '8432', 'imstalaxion', '图书馆', undefined, null])(
  '%p finds nothing',
  async (query) => {
    expect(await reader.urls(query)).toEqual([]);
  },
);

test('operators in headings are found, each apart from the others', async () => {
  const operators = ['|>', '??=', '??', '?.', '~', '!', '<=>'];
  const sections = () =>
    operators.map((sign, at) => ({ id: `o${at}`, heading: `The ${sign} operator`, text: 'Text.' }));
  const { urls } = await site(page('a', 'Operators', '', { sections }), page('b', 'Notes', { 'Either (||)': '' }));
  for (const [at, sign] of operators.entries()) {
    expect(await urls(sign)).toEqual([`a#o${at}`]);
    expect((await urls(`${sign} operator`))[0]).toBe(`a#o${at}`);
  }
  expect((await urls('||'))[0]).toMatch(/^b#/);
  expect(await urls('=>')).toEqual([]);
});

test('C, C++ and C# are three words, in any text', async () => {
  const texts = ['Bind it from C, not c#d.', 'Bind it from C++17.', 'Bind it from C#.'];
  const { urls, find } = await site(...texts.map((text, at) => page(`p${at}`, 'Notes', text)));
  expect([await urls('C'), await urls('c++'), await urls('C#')]).toEqual([['p0'], ['p1'], ['p2']]);
  expect((await find('bind from c++'))[0].excerpt).toContain('<mark>C++</mark>17');
});

test.each([
  ['whats new', 'What’s new'],
  ['cant connect', 'I can’t connect'],
  ['sourcemap', 'Source map'],
  ['side bar', 'The sidebar'],
  ['autentification', 'Authentication'],
  ['version 5', 'Moving to v5'],
])('%s leads to the heading "%s"', async (query, heading) => {
  const sections = () => [
    { id: 'other', heading: 'Other', text: 'A new way to connect.' },
    { id: 'it', heading, text: 'Text.' },
  ];
  expect(await (await site(page('a', 'Notes', '', { sections }))).urls(query)).toEqual(['a#it']);
});

test.each([
  ['fa', 'چگونه نصب کنم', 'برنامه را نصب کنید.', 'چگونه کار کنم؟ چگونه بنویسم؟'],
  ['zh', '请问怎么修改字体呢', '字体写在样式表里。', '请问怎么提问呢？'],
  ['ja', 'フォントを変えるにはどうすればいいですか', 'フォントの設定。', 'どうすればいいですか。'],
  ['ko', '글꼴은 어떻게 바꾸나요', '글꼴을 설정합니다.', '어떻게 질문하나요?'],
  ['ru', 'как мне поменять шрифты', 'Список шрифтов.', 'Как мне задать вопрос?'],
  ['de-AT', 'wie kann ich Schriften laden', 'Die Schrift steht im Stil.', 'Wie kann ich fragen?'],
  ['fr', 'comment puis-je changer la police ?', 'Une police par thème.', 'Comment puis-je aider la communauté ?'],
])('question words weigh little in %s', async (language, query, answer, chatter) => {
  const pages = [page('chatter', 'A', chatter), page('answer', 'B', answer)];
  const { urls } = await visit(indexOf([{ ...scope(pages), language }]));
  expect(await urls(query)).toEqual(['answer']);
});

test('a question word of another language is a word like any other', async () => {
  const { urls } = await site(page('style', 'A', 'A style of a page.'), page('comment', 'B', 'A comment style.'));
  expect((await urls('comment style'))[0]).toBe('comment');
});

test.each(['verify', 'verified', 'verifying', 'verification'])('%s finds each other form of itself', async (query) => {
  const forms = ['verify', 'verifies', 'verifying', 'verification'];
  const { urls } = await site(...forms.map((form, number) => page(`p${number}`, 'Notes', form)));
  expect(await urls(query)).toHaveLength(forms.length);
});
