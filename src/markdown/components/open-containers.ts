import type { StateBlock } from 'markdown-it';
import { warning } from '../../core/diagnostic.js';
import { LIMITS } from '../../core/limits.js';
import { replaceInCopy } from '../includes/hidden-text.js';
import { indentOf, lineStart, parseIndented, placeOfLine } from '../lines.js';
import { pageOf } from '../page-state.js';
import { stateOf } from '../plugin.js';
import { pushMarker } from './component-tokens.js';
import type { Component } from './component.js';

export interface Container {
  component: Component;
  /** The line that ends it, such as `:::` or `</Tabs>`. */
  closer: string;
  line: number;
  /** Whether its dialect indents content freely, so that indented text is not code. */
  allowsIndent: boolean;
}

/** The containers that wait for their closing lines in one file, outermost first. */
export const containersOf = stateOf((): Container[] => []);

/** The content starts at `state.line`. */
export function startContainer(state: StateBlock, container: Container, endLine: number): void {
  const containers = containersOf(state);
  if (containers.length >= LIMITS.nesting) {
    return pageOf(state).reportTooDeep('Containers', placeOfLine(state, container.line));
  }
  containers.push(container);
  pushMarker(state, 'start', container.component, container.line);
  const first = state.skipEmptyLines(state.line);
  const indent = first < endLine ? indentOf(state, first) : 0;
  if (indent > 0 && containers.some(({ allowsIndent }) => allowsIndent)) parseIndented(state, first, endLine, indent);
}

/** Ends the container at `index` and those inside it. */
export function endContainers(state: StateBlock, index: number, line: number): void {
  for (const { component, line: first, closer } of containersOf(state).splice(index).reverse()) {
    if (component.kind === 'hidden' && !closer.startsWith('<'))
      replaceInCopy(state.src.slice(lineStart(state, first), state.eMarks[line]).trimEnd(), pageOf(state));
    pushMarker(state, 'end', component, line);
  }
}

export function endUnclosedContainers(state: StateBlock): void {
  for (const { component, closer, line } of containersOf(state)) {
    if (component.kind === 'plain') continue;
    const message = `This container is never closed, so it holds all that follows. End it with a line of "${closer}".`;
    pageOf(state).report(warning('container-unclosed', message, placeOfLine(state, line)));
  }
  endContainers(state, 0, state.lineMax);
}
