import { addBasePath } from '../../src/theme/base-path.js';
import { rewriteScript } from '../../src/theme/rewrite/script.js';

// In these cases § stands where the base path belongs.
const without = (text) => text.replaceAll('§', '');
const withBase = (text) => text.replaceAll('§', '/proj');

test.each([
  `<a href="§/">a</a><A HREF=§/b><img src='§/c.png' srcset="§/a.png 1x, §/b.png 2x, c.png 3x">`,
  '<a href="§/project"></a><a href="/proj/a"></a><a href="/proj#top"></a>',
  '<a href="//cdn.example/a"></a><a href="https://example.org/a"></a><a href="a/b"></a><a href="#/a"></a>',
  '<p title="/a" data-key="/">href="/a" url(/a)</p><!-- <a href="/a"> --><textarea><a href="/a"></textarea>',
  '<form action="§/find"><div data-index-url="§/find" style="background:url(&quot;§/a.png&quot;)">',
  '<style>@import "§/a.css"; a{background:url(§/a.png);content:"/a";mask:image-set("§/b.png" 2x)}</style>',
  '<meta http-equiv="refresh" content="0; url=§/a"><meta property="og:image" content="§/a.png">',
  `<script>import('§/a.js'); load('§/b.json'); slot('/1234/banner')</script><b onclick="location.href='§/'">`,
  '<script type="text/template"><a href="§/a"></a></script>',
])('markup: %s', (text) => {
  expect(addBasePath(without(text), '/proj')).toBe(withBase(text));
  expect(addBasePath(withBase(text), '/proj')).toBe(withBase(text));
});

test.each([
  `import { search } from '§/_zeropress/search.js'; const INDEX = "§/index"; fetch(\`§/a/\${id}.json\`);`,
  `if (location.pathname === '§/') location.href = '§/'; a.href = result.url || '§/';`,
  `if (event.key === '/' || url.startsWith('/')) path.split('/').join('/');`,
  `path.replace('/index.html', ''); url.endsWith('/a'); folder + '/a.json'; \`\${folder}/a\`;`,
  'location.origin + "§/a"; `${location.origin}§/a`;',
  `// '/a'\n/* "/a" */ const quote = /['"]/; load('§/b');`,
  'list.innerHTML = `<a href="§/tags/${tag}"><img src="§/a.png"></a><a href="${result.url}">`;',
])('script: %s', (text) => {
  const rewritten = rewriteScript(without(text), (url) => (url.startsWith('/') ? `/proj${url}` : url));
  expect(rewritten).toBe(withBase(text));
});
