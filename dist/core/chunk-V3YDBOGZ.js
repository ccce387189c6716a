import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);

// src/core/memoize.ts
function memoize(compute) {
  const values = /* @__PURE__ */ new WeakMap();
  return (key) => {
    let value = values.get(key);
    if (value === void 0) values.set(key, value = compute(key));
    return value;
  };
}

export {
  memoize
};
