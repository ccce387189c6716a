import { readdirSync, readFileSync } from 'node:fs';
import { describeTypes } from '../../src/config/schema/schema-wording.js';
import { listChoices } from '../../src/core/data/quote.js';

interface Schema {
  description?: string;
  type?: string | string[];
  enum?: string[];
  default?: unknown;
  examples?: unknown[];
  required?: string[];
  properties?: Record<string, Schema>;
  propertyNames?: Schema;
  additionalProperties?: Schema | false;
  items?: Schema;
  $ref?: string;
  definitions?: Record<string, Schema>;
}

const INTRODUCTION = `---
description: Every key of the optional config file, with its type and default.
---

<!-- Generated from schemas/config.schema.json by: npm run docs -->

# Config

The config is \`.zeropress/config.json\` in the source folder, or the file that the \`config\` input names. The file and its top-level keys are all optional. It is JSON, and may have comments and trailing commas.

An unknown key is an error. So is a file that the config names if it is missing, empty, behind a symlink or outside the source folder. One build reports every fault, each with its line.

For completion in an editor, point \`$schema\` at the package's \`schemas/config.schema.json\`.
`;

/** The whole of `docs/reference/config.md`. */
export function configReference(): string {
  const root = JSON.parse(readFileSync(new URL('../../schemas/config.schema.json', import.meta.url), 'utf8')) as Schema;
  const keys = Object.entries(root.properties ?? {});
  const isPlain = ([, schema]: [string, Schema]): boolean =>
    ![schema.type].flat().some((type) => type === 'object' || type === 'array');
  const plainRows = keys.filter(isPlain).map(([name, schema]) => row(name, schema));
  const described = new Set<Schema>();
  const sections = keys.filter((key) => !isPlain(key)).map(([name, schema]) => section(name, schema, root, described));
  return [INTRODUCTION, table(plainRows), ...sections].join('\n');
}

/** Each generator's page of the manual, with the table of its `dialect.options` made anew below the marker. */
export function dialectPages(): [file: string, text: string][] {
  const read = (path: string): string => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
  return readdirSync(new URL('../../schemas/dialects', import.meta.url)).map((name) => {
    const root = JSON.parse(read(`schemas/dialects/${name}`)) as Schema;
    const file = `docs/moving/${name.replace('.schema.json', '.md')}`;
    const marker = `<!-- Generated from schemas/dialects/${name} by: npm run docs -->\n`;
    const [before, after] = read(file).split(marker);
    if (after === undefined) throw new Error(`${file} needs this line where its table goes: ${marker}`);
    const rows = rowsBelow('', root, root, new Set());
    return [file, `${before}${marker}\n${table(rows)}${after.replace(/^\n?(?:\|.*\n)+/, '')}`];
  });
}

function section(name: string, schema: Schema, root: Schema, described: Set<Schema>): string {
  const rows = rowsBelow(name, schema, root, described);
  const examples = (schema.examples ?? []).map(
    (example) => `\`\`\`json\n${JSON.stringify({ [name]: example }, null, 2)}\n\`\`\`\n`,
  );
  return [`## \`${name}\`\n`, `${schema.description}\n`, ...(rows.length > 0 ? [table(rows)] : []), ...examples].join(
    '\n',
  );
}

/** The keys of a list's entries are given once, though a menu's children and a version's sidebar have them again. */
function rowsBelow(path: string, schema: Schema, root: Schema, described: Set<Schema>): string[] {
  const items = root.definitions?.[schema.items?.$ref?.split('/').at(-1) ?? ''] ?? schema.items;
  if (items && described.has(items)) return [];
  const itemRows = items ? rowsBelow(`${path}[]`, items, root, described.add(items)) : [];
  const children = Object.entries(schema.properties ?? {});
  if (schema.propertyNames?.description && schema.additionalProperties) {
    children.push([schema.propertyNames.description, schema.additionalProperties]);
  }
  const childRows = children.flatMap(([key, child]) => {
    const name = path === '' ? key : `${path}.${key}`;
    return [row(name, child, schema.required?.includes(key)), ...rowsBelow(name, child, root, described)];
  });
  return [...itemRows, ...childRows];
}

function row(path: string, schema: Schema, isRequired = false): string {
  const code = (value: unknown): string => `\`${JSON.stringify(value)}\``;
  const type = schema.enum ? listChoices(schema.enum.map(code)) : describeTypes(schema.type ?? []);
  const fallback = isRequired ? 'required' : schema.default === undefined ? '' : code(schema.default);
  return `| \`${path}\` | ${type} | ${fallback} | ${schema.description} |`;
}

function table(rows: string[]): string {
  return `| Key | Value | Default | Meaning |\n|-|-|-|-|\n${rows.join('\n')}\n`;
}
