import { parseAttributeList } from '../attribute-list.js';

export interface FenceInfo {
  /** In lower case, or empty. */
  language: string;
  title?: string;
  /** For a block with no title in a group of tabs. */
  tabLabel?: string;
  /** First and last line, counted from 1. */
  marked: [number, number][];
}

const MAX_INFO_LENGTH = 2000;

/** Reads what follows a fence's backticks, as any of the common generators writes it. */
export function parseFenceInfo(written: string): FenceInfo {
  const info = written.trim().slice(0, MAX_INFO_LENGTH);
  const first = /^\.?([^\s{}[\],:="']+)(?=$|[\s{[,:])/.exec(info);
  let rest = info.slice(first?.[0].length ?? 0);

  const named = new Map<string, string>();
  rest = rest.replace(/\b(title|filename|hl_lines)=(?:"([^"]*)"|'([^']*)'|(\[[^\]]*\]|[^\s,}]+))/g, (...match) => {
    named.set(match[1] as string, (match[2] ?? match[3] ?? match[4]) as string);
    return '';
  });
  const bracketed = /(?<!=)\[(.*)\]/.exec(rest)?.[1];
  const title = named.get('title') ?? named.get('filename') ?? bracketed ?? /^:([\w./-]+\.\w+)/.exec(rest)?.[1];
  const lines = named.get('hl_lines') ?? /(?<!(?:ins|del|collapse)=)\{([\d\s,-]+)\}/.exec(rest)?.[1] ?? '';
  const braced = /^\{([^}]*)\}/.exec(rest.trim())?.[1] ?? '';
  const language = first?.[1] ?? parseAttributeList(braced).class?.split(' ')[0] ?? /^[a-z]\w*/i.exec(braced)?.[0];
  return { language: language?.toLowerCase() ?? '', ...(title && { title }), marked: parseRanges(lines) };
}

function parseRanges(ranges: string): [number, number][] {
  return [...ranges.matchAll(/(\d+)(?:-(\d+))?/g)].map(([, first, last]) => [Number(first), Number(last ?? first)]);
}
