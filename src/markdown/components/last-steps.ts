import type { PageState } from '../page-state.js';
import { stateOf } from '../plugin.js';

type Step = () => Promise<void> | void;

const stepsOf = stateOf((): Step[] => []);

/** For what a component can do only once it holds its content. */
export function afterContent(page: PageState, step: Step): void {
  stepsOf(page).push(step);
}

/** Last first, so that a component is finished before the one around it. */
export async function takeLastSteps(page: PageState): Promise<void> {
  const steps = stepsOf(page);
  for (let step = steps.pop(); step; step = steps.pop()) await step();
}
