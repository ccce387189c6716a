import { readFileSync } from 'node:fs';
import { load } from 'js-yaml';
import { SETTINGS } from '../../src/config/options/settings.js';

type Entries = Record<string, { description: string; default?: string }>;

/** The text of `docs/reference/action.md`, from `action.yml`. */
export function actionReference(): string {
  const manifest = readFileSync(new URL('../../action.yml', import.meta.url), 'utf8');
  const { inputs, outputs } = load(manifest) as { inputs: Entries; outputs: Entries };
  const inputRows = Object.entries(inputs).map(([name, input]) => [code(name), code(input.default), input.description]);
  const outputRows = Object.entries(outputs).map(([name, output]) => [code(name), output.description]);
  const fallbackRows = SETTINGS.filter(({ variable }) => variable).map(({ name, variable }) => [
    code(name),
    code(variable),
  ]);
  return `---
description: The inputs and outputs of the GitHub Action, and what it shows in a workflow run.
---

<!-- Generated from action.yml by scripts/docs/action-reference.ts. -->

# Action

\`\`\`yaml
- uses: zeropress-app/zeropress-build-pages@v0
  with:
    source: docs
    strict: true
\`\`\`

The Action only builds. [Deploying](../guides/deploying.md) has the whole workflow.

## Inputs

Paths are absolute or relative to the workspace.

${table(['Input', 'Default', 'Meaning'], inputRows)}

An empty input takes its environment variable, if it has one, and otherwise its default.

${table(['Input', 'Variable'], fallbackRows)}

## Outputs

${table(['Output', 'Value'], outputRows)}

## Annotations and the job summary

Each [diagnostic](diagnostics.md) is an annotation on its line, errors first. GitHub shows ten of each severity for a step; the log has them all. The job summary gives the pages, the size, the time and as many diagnostics as fit in its 1 MiB.

An [unknown site URL](../guides/deploying.md#the-site-url) is a warning annotation and the summary's first line. It does not fail \`strict\`.
`;
}

function code(text: string | undefined): string {
  return text === undefined ? '' : `\`${text}\``;
}

function table(head: string[], rows: string[][]): string {
  return [head, head.map(() => '-'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
