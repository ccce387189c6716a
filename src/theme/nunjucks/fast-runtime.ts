import { internals, type Frame } from '../../sandbox/templates/internals.js';

const { runtime } = internals;

/** Nunjucks splits each name that it sets at its dots, which took two fifths of the time of a page. */
class FastFrame extends runtime.Frame {
  override set(name: string, value: unknown, resolveUp?: boolean): void {
    if (resolveUp || name.includes('.')) super.set(name, value, resolveUp);
    else this.variables[name] = value;
  }

  override push(isolateWrites?: boolean): Frame {
    return new FastFrame(this, isolateWrites);
  }
}

const NEEDS_ESCAPING = /[&"'<>\\]/;

/** Nunjucks's own runtime, with short cuts for the two commonest steps. */
export const FAST_RUNTIME = {
  ...runtime,
  Frame: FastFrame,
  suppressValue(value: unknown, autoescape: boolean): unknown {
    return typeof value === 'string' && !NEEDS_ESCAPING.test(value) ? value : runtime.suppressValue(value, autoescape);
  },
};
