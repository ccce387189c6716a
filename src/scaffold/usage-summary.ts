// Sums up how the pages use a component: the values that they give it, and whether it has content.
import { toneOf, type ComponentKind } from '../markdown/components/component.js';
import { kindOf, type Sample } from './component-uses.js';

/** A named or a numbered value that some use gives. */
export interface Value {
  /** Its name, which is empty for a numbered value. */
  key: string;
  /** How a template names it, such as `props.title` or `args[0]`. */
  variable: string;
  /** What each use gives it, if the use gives it at all. */
  examples: unknown[];
  isAlwaysGiven: boolean;
}

/** What all the uses of a component have in common. */
export interface Usage {
  name: string;
  /** The kind of our component of the same name, or `plain` if we have none. */
  kind: ComponentKind;
  samples: Sample[];
  /** The values that its uses give, without those that only style it. */
  values: Value[];
  /** The value that says which kind of callout it is. */
  tone?: Value;
  /** The tag that prints the content, or empty if no use has any. */
  content: string;
  /** Whether some use has content on lines of its own. */
  isBlock: boolean;
}

const STYLING = new RegExp(
  '^(?:class|classname|style|key|slot|(?:client|is):.*|width|height|size|align|icon|loading|border|variant|\\w*colou?r|' +
    'open|closed|state|selected|sync|maxdepth|hidden|linenos|emphasize-lines)$',
  'i',
);
const TONE = /^(?:|type|style|colou?r|variant|level|severity|kind)$/;

export function usageOf(name: string, samples: Sample[], values: Value[]): Usage {
  return {
    name,
    kind: kindOf(name),
    samples,
    values: values.filter(({ key }) => !STYLING.test(key)),
    tone: values.find(({ key, examples }) => TONE.test(key) && examples.some((word) => toneOf(String(word)))),
    content: samples.some(({ content }) => content !== '') ? '{{ content }}' : '',
    isBlock: samples.some(({ isBlock }) => isBlock),
  };
}

export function valuesOf(samples: Sample[]): Value[] {
  const values = new Map<string, Omit<Value, 'isAlwaysGiven'>>();
  const add = (key: string, variable: string, example: unknown): void => {
    const value = values.get(variable) ?? { key, variable, examples: [] };
    value.examples.push(example);
    values.set(variable, value);
  };
  for (const { props, args, spelling } of samples) {
    // The title of a container is in `props` too.
    const isTitled = spelling === 'container' || spelling === 'directive';
    if (!isTitled) args.forEach((example, index) => add('', `args[${index}]`, example));
    for (const [key, example] of Object.entries(props)) {
      add(key, /^[A-Za-z_]\w*$/.test(key) ? `props.${key}` : `props[${JSON.stringify(key)}]`, example);
    }
  }
  return [...values.values()].map((value) => ({ ...value, isAlwaysGiven: value.examples.length === samples.length }));
}
