import type { Token } from 'markdown-it';
import type { Component } from '../components/component.js';
import type { SourceLine } from '../document.js';
import { adviceToWrite } from '../foreign.js';
import { LineCounter } from '../lines.js';
import type { PageState } from '../page-state.js';
import type { Plugin } from '../plugin.js';
import { scanProse } from '../prose.js';

interface Kind {
  /** Its first group is the name. */
  pattern: RegExp;
  label(name: string): string;
  /** For syntax that no component can stand in for. */
  advice?: string;
  isMeant?(page: PageState): boolean;
}

const MAY_HOLD = /\{[{%]|\{[a-z][\w:-]*\}`|(?:```|~~~|:::) ?\{[a-z]|\/{3} ?[a-z]|\)=$/im;
const START = /\{[{%a-zA-Z]|^:{3,}|^\/{3,}|^\(/;

const LOGIC = 'assign|block|capture|case|comment|extends|for|from|highlight|if|import|macro|set|unless|with';
const PARTS = 'else|elif|elsif|when|break|continue|end\\w*';
/** In R Markdown and Quarto, braces hold the language of code. */
const LANGUAGE = /^(?:r|python|julia|ojs|bash|sh|sql|js|css|cpp|rcpp|stan|dot)$/i;

/** A page that has such a part shows braces on purpose. */
const showsNoBraces = (page: PageState): boolean => !page.quotesTemplates;

const KINDS: Kind[] = [
  { pattern: /\{\{[<%]-?\s*([a-z][\w./-]*)(?=[\s>%])/iy, label: (name) => `The shortcode {{< ${name} >}}` },
  {
    pattern: new RegExp(`\\{%-?\\s*(${LOGIC})\\b[^%]{0,500}%\\}`, 'y'),
    label: () => 'Liquid or Nunjucks logic, such as {% if %},',
    advice:
      'Write its result in the page, or move it into a component: run "npx @zeropress/build-pages new component NAME".',
    isMeant: showsNoBraces,
  },
  {
    pattern: new RegExp(`(?<!\\{)\\{%-?\\s*(?!(?:${PARTS}|raw)\\b)([A-Za-z][\\w-]*)(?=[\\s(%][^]{0,2000}?\\})`, 'y'),
    label: (name) => `The tag {% ${name} %}`,
    isMeant: showsNoBraces,
  },
  {
    // `${{ name }}` belongs to a workflow, and `x^{{n}}` to a formula.
    pattern: /(?<![$^_{]|\\\w+)\{\{(?= |\w+\()-? ?([A-Za-z_][\w-]*)(?:\([^{}]{0,2000}\))? ?-?\}\}/y,
    label: (name) => `The placeholder {{ ${name} }}`,
    isMeant: showsNoBraces,
  },
  {
    pattern: /(?<![${])\{\{ ?((?:site|page|config|extra)\.[\w.]+)[^{}\n]{0,200}\}\}/y,
    label: () => 'A template variable, such as {{ site.title }},',
    advice: 'Give it a value under "variables" in the config, or write the value in the page.',
    isMeant: showsNoBraces,
  },
  {
    pattern: /(?<![\w${}])\{([a-z][\w:-]*)\}`+[^`]/y,
    label: (name) => `The MyST role {${name}}`,
    isMeant: ({ mdx }) => mdx === 'none',
  },
  {
    pattern: /\(([A-Za-z][\w .:/-]{0,200})\)=$/my,
    label: () => 'A MyST target, such as (name)=,',
    advice: 'Write <a id="name"></a> in its place.',
  },
  { pattern: /:{3,} ?\{([a-z][\w:-]*)\}/y, label: directiveLabel },
  {
    pattern: /\/{3,} ?([a-z][\w-]*)(?: *\|.*)?$/my,
    label: blockLabel,
    isMeant: (page) => page.mentions(/^[ \t>]*\/{3,}$/m),
  },
];

function directiveLabel(name: string): string {
  return `The MyST directive {${name}}`;
}

function blockLabel(name: string): string {
  return `The block "/// ${name}"`;
}

/** Names the syntax of other tools that readers will see as it was typed. */
export const shownSyntax: Plugin = {
  blocks(tokens, page) {
    if (!page.mentions(MAY_HOLD)) return tokens;
    // A dialect has given its own word on these lines.
    const reported = new Set([...page.foreign.values()].map(({ file, line }) => `${line} ${file}`));
    for (const token of tokens) {
      if (token.type === 'fence') noteDirective(token, page);
      else if (token.type === 'component_start') noteBlock(token, page);
      else if (token.type === 'inline' || token.type === 'html_block') noteInText(token, reported, page);
    }
    return tokens;
  },
};

function noteDirective({ info, place }: Token, page: PageState): void {
  const name = /^\s*\{([a-z][\w:-]*)\}/.exec(info)?.[1];
  if (name && !LANGUAGE.test(name)) note(`${directiveLabel(name)} shows as code`, name, place, page);
}

function noteBlock({ meta, place }: Token, page: PageState): void {
  const { isUnknownBlock, name } = meta?.component as Component;
  if (isUnknownBlock) note(`${blockLabel(name)} shows as plain text`, name, place, page);
}

function noteInText({ content, place }: Token, reported: Set<string>, page: PageState): void {
  if (!MAY_HOLD.test(content)) return;
  const lines = new LineCounter(content, place);
  scanProse(content, false, {
    pattern: START,
    visit(at) {
      for (const { pattern, label, advice, isMeant } of KINDS) {
        pattern.lastIndex = at;
        const name = pattern.exec(content)?.[1];
        if (name === undefined) continue;
        const { file, line } = lines.at(at);
        if (reported.has(`${line} ${file}`) || isMeant?.(page) === false) return undefined;
        note(`${label(name)} shows as it is written`, name, { file, line }, page, advice);
        return undefined;
      }
      return undefined;
    },
  });
}

function note(kind: string, name: string, place: SourceLine, page: PageState, advice?: string): void {
  page.noteUnknown(
    {
      kind,
      advice: advice ?? `${adviceToWrite(name, page.options)}, or put it in backticks if it is a sample.`,
      isShown: true,
    },
    place,
  );
}
