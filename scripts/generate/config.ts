import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import standalone from 'ajv/dist/standalone/index.js';
import { compile, type JSONSchema } from 'json-schema-to-typescript';

const FOLDER = 'src/config/generated';

/** Writes the config file's types and its validator, so that ajv's compiler is not needed to read a config. */
export async function generateConfigModules(): Promise<void> {
  const schema = JSON.parse(readFileSync('schemas/config.schema.json', 'utf8')) as JSONSchema;
  const validator = validatorSource(schema);
  const types = await compile(schema, 'ConfigFile', { bannerComment: '', format: false });
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(`${FOLDER}/config-file.ts`, types);
  writeFileSync(`${FOLDER}/validate.ts`, validator);
  generateDialectValidators();
}

/** Each is given the whole config, so that a fault has its full pointer. Each is a chunk of its own. */
function generateDialectValidators(): void {
  const entries = readdirSync('schemas/dialects').map((file) => {
    const name = file.replace('.schema.json', '');
    const { definitions, ...options } = JSON.parse(readFileSync(`schemas/dialects/${file}`, 'utf8')) as JSONSchema;
    delete options.$schema;
    const dialect: JSONSchema = { type: 'object', properties: { options } };
    const config: JSONSchema = { type: 'object', properties: { dialect }, definitions };
    writeFileSync(`${FOLDER}/validate-${name}.ts`, validatorSource(config));
    return `  ['${name}', () => import('./validate-${name}.js')],\n`;
  });
  writeFileSync(
    `${FOLDER}/dialects.ts`,
    `export const DIALECT_VALIDATORS = new Map<string, () => Promise<{ default: unknown }>>([\n${entries.join('')}]);\n`,
  );
}

function validatorSource(schema: JSONSchema): string {
  const ajv = new Ajv({
    allErrors: true,
    verbose: true,
    messages: false,
    allowUnionTypes: true,
    keywords: ['patternErrorMessage'],
    code: { source: true, esm: true, lines: true },
  });
  const code = standalone(ajv, ajv.compile(schema));
  if (code.includes('require(')) throw new Error("The config schema uses a keyword that needs ajv's runtime helpers.");
  return `// @ts-nocheck\n${code}\n`;
}
