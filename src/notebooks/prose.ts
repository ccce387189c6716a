import type { JsonObject } from '../core/json.js';
import { decodeLeniently } from '../core/urls.js';
import { FORMULA } from '../markdown/plugins/jupyter.js';
import { objectAt } from '../source/read-data.js';
import type { Pictures } from './pictures.js';

const CODE = /(?<!`)(?<ticks>`+)(?!`)[^]*?(?<!`)\k<ticks>(?!`)|^ {0,3}~~~[^]*?^ {0,3}~~~|^(?: {4}|\t).*/.source;
/** Jupyter's manual writes a dollar sign with two backslashes. */
const LITERAL_DOLLAR = /\\{1,2}\$/.source;
const CODE_OR_FORMULA = new RegExp([`(${CODE})`, `(${LITERAL_DOLLAR})`, FORMULA].join('|'), 'gm');
/** At the start of a line, these would open a list or a heading, or underline one. */
const BLOCK_MARK = /(?<=\n[ \t]*)(?=[-+*=#]|\d+[.)] )/g;

/** An attachment's name may hold spaces and a pair of brackets, as `image (1).png` does. */
const ATTACHMENT = /(?<=\]\(|\]: |src=["'])attachment:((?:[^()"'\n]|\([^()\n]*\))+?)(?=[)"']| +["']|$)/gm;
const DATA_URL = /(?<=\]\(|\]: |src=["'])data:[\w/+-]+;base64,[\w+/=]+/g;

/** Jupyter sets formulas aside before it reads Markdown. Here an empty group of TeX keeps such a line in its formula. */
export function withWholeFormulas(markdown: string): string {
  return markdown.replace(CODE_OR_FORMULA, (found, code?: string, _ticks?: string, dollar?: string) => {
    if (dollar) return '\\$';
    const isInOneParagraph = !/\n[ \t]*\n/.test(found);
    const mayBePrice = /^\$\d/.test(found);
    return code === undefined && isInOneParagraph && !mayBePrice ? found.replace(BLOCK_MARK, '{}') : found;
  });
}

/** A Markdown cell, with a file for each picture that was pasted into it. */
export function withPictureFiles(markdown: string, attachments: JsonObject, pictures: Pictures): string {
  const attached = (name: string): JsonObject => objectAt(attachments[name] ?? attachments[decodeLeniently(name)]);
  return markdown
    .replace(ATTACHMENT, (written, name: string) => pictures.add(attached(name))?.url ?? written)
    .replace(DATA_URL, (url) => pictures.addUrl(url));
}
