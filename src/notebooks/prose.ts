import type { JsonObject } from '../core/json.js';
import { decodeLeniently } from '../core/urls.js';
import { FORMULA_OPENER, Formulas } from '../markdown/math/jupyter-formulas.js';
import { objectAt } from '../source/read-data.js';
import type { Pictures } from './pictures.js';

const CODE = /(?<!`)(?<ticks>`+)(?!`)[^]*?(?<!`)\k<ticks>(?!`)|^ {0,3}~~~[^]*?^ {0,3}~~~|^(?: {4}|\t).*/.source;
/** Jupyter's manual writes a dollar sign with two backslashes. */
const LITERAL_DOLLAR = /\\{1,2}\$/.source;
const CODE_OR_OPENER = new RegExp(`(?<code>${CODE})|(?<dollar>${LITERAL_DOLLAR})|${FORMULA_OPENER.source}`, 'gm');
/** At the start of a line, these would open a list or a heading, or underline one. */
const BLOCK_MARK = /(?<=\n[ \t]*)(?=[-+*=#]|\d+[.)] )/g;

/** An attachment's name may hold spaces and a pair of brackets, as `image (1).png` does. */
const ATTACHMENT = /(?<=\]\(|\]: |src=["'])attachment:((?:[^()"'\n]|\([^()\n]*\))+?)(?=[)"']| +["']|$)/gm;
const DATA_URL = /(?<=\]\(|\]: |src=["'])data:[\w/+-]+;base64,[\w+/=]+/g;

/** Jupyter sets formulas aside before it reads Markdown. Here an empty group of TeX keeps such a line in its formula. */
export function withWholeFormulas(markdown: string): string {
  const formulas = new Formulas(markdown);
  const pattern = new RegExp(CODE_OR_OPENER);
  let [result, reached] = ['', 0];
  for (let match = pattern.exec(markdown); match; match = pattern.exec(markdown)) {
    const { code, dollar } = match.groups ?? {};
    if (code !== undefined) continue;
    const end = dollar ? pattern.lastIndex : formulas.at(match.index)?.end;
    pattern.lastIndex = end ?? match.index + 1;
    if (end === undefined) continue;
    result += markdown.slice(reached, match.index) + (dollar ? '\\$' : keptWhole(markdown.slice(match.index, end)));
    reached = end;
  }
  return result + markdown.slice(reached);
}

function keptWhole(formula: string): string {
  const isInOneParagraph = !/\n[ \t]*\n/.test(formula);
  const mayBePrice = /^\$\d/.test(formula);
  return isInOneParagraph && !mayBePrice ? formula.replace(BLOCK_MARK, '{}') : formula;
}

/** A Markdown cell, with a file for each picture that was pasted into it. */
export function withPictureFiles(markdown: string, attachments: JsonObject, pictures: Pictures): string {
  const attached = (name: string): JsonObject => objectAt(attachments[name] ?? attachments[decodeLeniently(name)]);
  return markdown
    .replace(ATTACHMENT, (written, name: string) => pictures.add(attached(name))?.url ?? written)
    .replace(DATA_URL, (url) => pictures.addUrl(url));
}
