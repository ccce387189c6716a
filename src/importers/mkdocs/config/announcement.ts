import { joinPath } from '../../../core/paths.js';
import { wordsOf } from '../../shared/values.js';
import type { Settings } from './settings.js';
import { overridesOf } from './theme.js';

const MAX_LENGTH = 5000;

/** The template that may hold the announcement. */
function mainTemplateOf(settings: Settings): string | undefined {
  const folder = overridesOf(settings);
  const file = folder === undefined ? undefined : joinPath(folder, 'main.html');
  return file !== undefined && settings.tree.kind(file) === 'file' ? file : undefined;
}

/** Material's `announce` block as one line of Markdown, unless it takes Jinja or a script to tell what it says. */
export function announcementOf(settings: Settings): string | undefined {
  const file = mainTemplateOf(settings);
  const template = file === undefined ? '' : settings.tree.read(file).toString();
  const [, rest = ''] = template
    .replace(/\{#[^]{0,5000}?#\}|<!--[^]{0,5000}?-->/g, '')
    .split(/\{%-? *block announce *-?%\}/);
  const [block = ''] = rest.split(/\{%-? *endblock/);
  // A script may show it only on some copies of the site.
  const isScripted =
    /<script|display: *none/.test(block) || /announce/i.test(JSON.stringify(settings.values.extra_javascript ?? ''));
  if (block.length > MAX_LENGTH || isScripted) return undefined;

  const html = block
    .replace(/<(style|svg)\b[^]*?<\/\1>|\{%-? *include ["']\.icons\/[^%]*%\}/g, '')
    .replace(/\{\{ *["']([^"']*)["'] *\| *url *\}\}/g, (_, path: string) => `/${path.replace(/^\//, '')}`)
    .replace(/\{\{ *(?:base_url|config\.site_url) *\}\}\/?/g, '/');
  if (/\{[{%]/.test(html)) return undefined;
  const markdown = html
    .replace(/<(strong|b)>([^<]+)<\/\1>/g, (_, _tag, words: string) => `**${words.trim()}**`)
    .replace(/<a\b[^<>]*?href=["']([^"']*)["'][^<>]*>([^]*?)<\/a>/g, (_, url: string, label: string) => {
      const words = wordsOf(label);
      return words ? `[${words}](${url.replaceAll(' ', '%20')})` : '';
    });
  return wordsOf(markdown);
}
