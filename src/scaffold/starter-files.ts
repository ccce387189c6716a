const SCHEMA_URL = 'https://zeropress-app.github.io/zeropress-build-pages/schemas/config.schema.json';

/** Plain where YAML reads it back as the same text, and otherwise quoted. */
export function yamlText(text: string): string {
  const isPlain = /^\p{L}(?:[\p{L}\p{N} ./_-]*[\p{L}\p{N}])?$/u.test(text);
  return isPlain && !/^(?:true|false|null|yes|no|on|off|y|n)$/i.test(text) ? text : JSON.stringify(text);
}

export function firstPage(title: string): string {
  return `---
title: ${yamlText(title)}
description: What this project does, how to start using it, and where to find out more.
---

This is the home page. Every Markdown file in this folder becomes a page, and links between them work here as they do
on GitHub.

## Preview the site

\`\`\`sh
npx @zeropress/build-pages dev
\`\`\`
`;
}

export function firstConfig(title: string): string {
  return configText({ site: { title } });
}

export function emptyConfig(): string {
  return configText({});
}

function configText(values: object): string {
  return `${JSON.stringify({ $schema: SCHEMA_URL, version: '0.1', ...values }, null, 2)}\n`;
}

/** Needs no permission but to read, so it also runs for a pull request from a fork. */
export function reviewWorkflow(sourceInput: string, hasVersionsInGit: boolean): string {
  const depth = hasVersionsInGit ? '0 # Every tag and branch, for the versions.' : '2 # The pull request and its base.';
  return `name: Docs check

on:
  pull_request:
  merge_group:

permissions:
  contents: read
  pages: read # For the site's URL.

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: ${depth}
      - id: docs
        uses: zeropress-app/zeropress-build-pages@v0
        with:
          ${sourceInput}
          infer-titles: true
          since: auto
          strict: true
          audit: true
      - id: changes
        if: \${{ !cancelled() && steps.docs.outputs.changes }}
        uses: actions/upload-artifact@v7
        with:
          path: \${{ steps.docs.outputs.changes }}
          archive: false # So that it opens in the browser.
          include-hidden-files: true
      - if: \${{ !cancelled() && steps.changes.outputs.artifact-url }}
        run: echo "### [See the changes as readers will]($URL)" >> "$GITHUB_STEP_SUMMARY"
        env:
          URL: \${{ steps.changes.outputs.artifact-url }}
`;
}

/** `sourceInput` is the line of YAML that says where the pages are. */
export function pagesWorkflow(branch: string, sourceInput: string): string {
  return `name: Pages

on:
  push:
    branches: [${yamlText(branch.replace(/[+!]/g, '\\$&'))}]
  workflow_dispatch:

permissions:
  contents: read
  pages: write
  id-token: write

concurrency:
  group: pages
  cancel-in-progress: false

jobs:
  deploy:
    runs-on: ubuntu-latest
    environment:
      name: github-pages
      url: \${{ steps.deployment.outputs.page_url }}
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0 # The whole history, for each page's date.
      - id: pages
        uses: actions/configure-pages@v6
      - uses: zeropress-app/zeropress-build-pages@v0
        with:
          ${sourceInput}
          infer-titles: true
          site-url: \${{ steps.pages.outputs.base_url }}
      - uses: actions/upload-pages-artifact@v5
        with:
          path: _site
          include-hidden-files: true
      - id: deployment
        uses: actions/deploy-pages@v5
`;
}
