/** Gives `target` properties that are computed on first use. Hidden ones stay out of `jsonify`, and so may form cycles. */
export function withLazy<Target extends object>(
  target: Target,
  computers: Record<string, () => unknown>,
  visibility: 'listed' | 'hidden' = 'hidden',
): Target {
  for (const [name, compute] of Object.entries(computers)) {
    Object.defineProperty(target, name, {
      get: once(compute),
      enumerable: visibility === 'listed',
      configurable: true,
    });
  }
  return target;
}

export function once<Value>(compute: () => Value): () => Value {
  let known: { value: Value } | undefined;
  return () => (known ??= { value: compute() }).value;
}
