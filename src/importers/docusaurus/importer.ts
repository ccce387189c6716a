import type { Importer } from '../importer.js';

export const importer: Importer = {
  read: () => Promise.resolve(undefined),
  dialect: { syntax: () => Promise.resolve({}), conventions: () => ({}) },
};
