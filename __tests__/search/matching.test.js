import { createProse, page, site } from './support.js';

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

test.each(['', ' ', '()', '_', 'zanzibar', 'zanzibar installation', '8432', 'instalaxion', '图书馆', undefined, null])(
  '%p finds nothing',
  async (query) => {
    expect(await reader.urls(query)).toEqual([]);
  },
);
