import { FenceTracker } from '../markdown/includes/fence-tracker.js';

const MATH_START = /^\\begin\{((?:equation|align|alignat|gather|multline|eqnarray|[pbv]?matrix|cases|array)\*?)\}/;

/** A Markdown cell as a part of a page. It keeps its number of lines, unless it leaves something open. */
export function cellProse(source: string): string {
  const fences = new FenceTracker();
  let opener = '';
  let isInMath = false;
  let environment: string | undefined;
  const lines = source.split('\n').map((line) => {
    const wasInFence = fences.isOpen;
    if (fences.holds(line)) {
      if (!wasInFence) opener = /^[^`~]*(?:`+|~+)/.exec(line)?.[0] ?? '';
      return line;
    }
    if (line.split('$$').length % 2 === 0) isInMath = !isInMath;
    if (isInMath || line.includes('$$')) return withoutEqnarray(line);
    // Jupyter takes an environment for a formula, even with no dollar signs around it.
    const starts = environment === undefined && (environment = MATH_START.exec(line)?.[1]) !== undefined;
    const ends = environment !== undefined && line.trimEnd().endsWith(`\\end{${environment}}`);
    if (ends) environment = undefined;
    return `${starts ? '$$' : ''}${withoutEqnarray(line)}${ends ? '$$' : ''}`;
  });
  // In Jupyter a fence ends with its cell.
  return [...lines, ...(fences.isOpen ? [opener] : [])].join('\n').trimEnd();
}

/** Jupyter draws this old environment, and our formulas have only the array that it stands for. */
function withoutEqnarray(line: string): string {
  return line
    .replace(/\\begin\{eqnarray\*?\}/g, '\\begin{array}{rcl}')
    .replace(/\\end\{eqnarray\*?\}/g, '\\end{array}');
}
