import { toValueSync, Value, type Context } from 'liquidjs';
import { escapeHtml } from '../../../core/escape.js';
import { joinPath, parentOf } from '../../../core/paths.js';
import {
  findInclude,
  readFile,
  withInclude,
  type Included,
  type IncludeRequest,
} from '../../../markdown/includes/read-include.js';
import { stemOf } from '../document.js';
import { argumentOf, type Render, type TagUse } from './liquid-run.js';

const NAME = /^(?:\{\{.*?\}\}|\S)+/s;
const PARAMETER = /([\w-]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|'((?:[^'\\]|\\.)*)'|([\w.[\]-]+))/gs;
const VIDEOS = new Map([
  ['youtube', 'https://www.youtube.com/watch?v='],
  ['vimeo', 'https://vimeo.com/'],
]);

type Parameters = Record<string, unknown>;

export function includeTag(use: TagUse): Render {
  const { token, piece, run } = use;
  const { page, settings } = run;
  const name = NAME.exec(token.args)?.[0] ?? '';
  const isRelative = token.name === 'include_relative';
  const folder = isRelative ? parentOf(page.file) : joinPath(page.options.sourceFolder, settings.includesFolder);
  const found = new Map<string, Included>();

  return (context) => {
    const parameters = parametersOf(token.args.slice(name.length), context, use);
    // An include may call itself, as for a nested list, so only the limit of depth ends a cycle.
    const depth = context.getRegister<number | undefined>('includeDepth') ?? 0;
    const path = argumentOf(use, context, name);
    const request: IncludeRequest = { path, folders: [folder], selector: String(depth), isLenient: true };
    const render = ({ file, parts }: Included): string => {
      context.push({ include: parameters });
      context.setRegister('includeDepth', depth + 1);
      const end = readFile(file, piece.place, page)?.endsWithNewline ? '\n' : '';
      const text = run.renderFile((parts[0]?.text ?? '') + end, { file, line: 1 }, context);
      context.setRegister('includeDepth', depth);
      context.pop();
      return text;
    };
    // In a loop the file is found once. Liquid's own limits bound the repeats.
    const key = `${depth} ${path}`;
    const known = found.get(key);
    if (known) return render(known);
    if (!isRelative && settings.theme && !findInclude(request, page)) return themeInclude(path, parameters, use);
    return withInclude(request, piece.place, page, (included) => {
      found.set(key, included);
      return render(included);
    });
  };
}

function parametersOf(text: string, context: Context, { run }: TagUse): Parameters {
  const entries = [...text.matchAll(PARAMETER)].map(([, name = '', double, single, variable]): [string, unknown] => [
    name,
    variable
      ? toValueSync(new Value(variable, run.liquid).value(context))
      : (double ?? single)?.replace(/\\(["'])/g, '$1'),
  ]);
  return Object.fromEntries(entries);
}

/** An include that lies in the theme's gem. Its parameters hold whatever the page meant to show. */
function themeInclude(path: string, parameters: Parameters, { run, piece }: TagUse): string {
  const textAt = (...names: string[]): string | undefined =>
    names.map((name) => parameters[name]).find((value): value is string => typeof value === 'string');
  const name = stemOf(path).replace(/.*\//, '');
  const [picture, id] = [textAt('image_path', 'path', 'src', 'file'), textAt('id')];
  const video = VIDEOS.get(textAt('provider') ?? name);
  const words = ['title', 'caption', 'content', 'text'].flatMap((key) => textAt(key) ?? []).join('\n\n');
  if (name === 'toc' || name === 'base_path') return '';
  if (video && id) return `<${video}${id}>`;
  if (picture && /figure|image/.test(name)) {
    const source = escapeHtml(picture.replace(/^(?!\w+:|\/)/, '/'));
    return `<img src="${source}" alt="${escapeHtml(textAt('alt') ?? '')}">\n\n${words}`;
  }
  const advice = `It is the theme's, so only the text that it was given is shown. Copy it into "${run.settings.includesFolder}", or write out what it gave.`;
  run.page.noteForeign(`The include "${path}"`, advice, piece.place);
  return words;
}
