// Ruby has integers and floats, and JavaScript has one kind of number. So a whole float is the text "3.0" here, in
// the config, in front matter, in data and in a template. Ruby's Liquid also calculates with such a text as a float.
import { defaultOperators, toValue, type Liquid, type Operators } from 'liquidjs';

const FLOAT = /^-?\d+\.\d+$/;
const WHOLE_FLOAT = /^-?\d+\.0$/;

interface Operand {
  value: number;
  isFloat: boolean;
}

type Calculation = (a: number, b: number, isFloat: boolean) => number;

/** Liquid calculates in decimals, so 0.1 plus 0.2 is 0.3. */
const decimal = (value: number): number => (Number.isInteger(value) ? value : Number(value.toPrecision(15)));

const CALCULATIONS: Record<string, Calculation> = {
  plus: (a, b) => decimal(a + b),
  minus: (a, b) => decimal(a - b),
  times: (a, b) => decimal(a * b),
  divided_by: (a, b, isFloat) => (isFloat ? a / b : Math.floor(a / b)),
  modulo: (a, b) => decimal(a - b * Math.floor(a / b)),
};

export function addArithmetic(liquid: Liquid): void {
  for (const [name, calculate] of Object.entries(CALCULATIONS)) {
    liquid.registerFilter(name, (left: unknown, right: unknown) => {
      const [a, b] = [operandOf(left), operandOf(right)];
      const isFloat = a.isFloat || b.isFloat;
      return shown({ value: calculate(a.value, b.value, isFloat), isFloat });
    });
  }
  liquid.registerFilter('abs', (input: unknown) => {
    const { value, isFloat } = operandOf(input);
    return shown({ value: Math.abs(value), isFloat });
  });
  liquid.registerFilter('round', (input: unknown, digits: unknown) => {
    const { value, isFloat } = operandOf(input);
    const scale = 10 ** Math.trunc(operandOf(digits).value);
    const rounded = (Math.sign(value) * Math.round(decimal(Math.abs(value) * scale))) / scale;
    return shown({ value: decimal(rounded), isFloat: isFloat && scale > 1 });
  });
}

function operandOf(input: unknown): Operand {
  const plain: unknown = toValue(input);
  if (typeof plain === 'number') return { value: plain, isFloat: !Number.isInteger(plain) };
  const text = typeof plain === 'string' ? plain.trim() : '';
  return FLOAT.test(text) ? { value: Number(text), isFloat: true } : { value: parseInt(text, 10) || 0, isFloat: false };
}

function shown({ value, isFloat }: Operand): number | string {
  return isFloat && Number.isInteger(value) ? value.toFixed(1) : value;
}

/** A whole float as the number that it stands for. Any other value stays as it is. */
export function numeric<Value>(value: Value): Value | number {
  return typeof value === 'string' && WHOLE_FLOAT.test(value) ? Number(value) : value;
}

/** Liquid's operators, which compare a whole float with a number as a number. */
export const OPERATORS: Operators = { ...defaultOperators };
for (const sign of ['==', '!=', '<', '<=', '>', '>=']) {
  const compare = defaultOperators[sign] as (...values: unknown[]) => boolean;
  OPERATORS[sign] = (left: unknown, right: unknown, context: unknown) => {
    const [a, b] = [numeric(left), numeric(right)];
    return typeof a === 'number' && typeof b === 'number' ? compare(a, b, context) : compare(left, right, context);
  };
}
