import type { StateBlock } from 'markdown-it';
import { placeOfLine } from '../lines.js';
import { pushToken } from '../tokens.js';
import type { Component } from './component.js';

/** For a component whose extent is known: `parseBody` pushes its content's tokens. */
export function pushComponent(state: StateBlock, component: Component, line: number, parseBody: () => void): void {
  const open = state.push('component_open', '', 1);
  open.meta = { component };
  open.place = placeOfLine(state, line);
  parseBody();
  state.push('component_close', '', -1);
}

/** For a component that runs until a closing marker. The tree pairs the two, so nothing has to look ahead. */
export function pushMarker(state: StateBlock, edge: 'start' | 'end', component: Component, line: number): void {
  pushToken(state, `component_${edge}`, line).meta = { component };
}
