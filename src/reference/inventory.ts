// Sphinx' `objects.inv`, version 2: four lines of plain text, and then a compressed line for each name.
import { deflateSync, inflateSync } from 'node:zlib';
import { LIMITS } from '../core/limits.js';
import type { SymbolKind, SymbolLanguage } from './symbol.js';

const FIRST_LINE = '# Sphinx inventory version 2';
const HEADER_LINES = 4;
const ROW = /^(.{1,500}?) +(\S+):(\S+) +-?\d+ +(\S*) /;

/** Sphinx' name for each kind, in the domain that it has for the language. */
const ROLES: Record<SymbolLanguage, { domain: string; usual: string; roles: Partial<Record<SymbolKind, string>> }> = {
  python: {
    domain: 'py',
    usual: 'attribute',
    roles: {
      module: 'module',
      class: 'class',
      enum: 'class',
      interface: 'class',
      exception: 'exception',
      function: 'function',
      constructor: 'method',
      method: 'method',
      property: 'property',
      constant: 'data',
      variable: 'data',
      type: 'type',
    },
  },
  typescript: {
    domain: 'js',
    usual: 'data',
    roles: {
      module: 'module',
      namespace: 'module',
      class: 'class',
      interface: 'class',
      enum: 'class',
      function: 'function',
      constructor: 'method',
      method: 'method',
      property: 'attribute',
      member: 'attribute',
    },
  },
  openapi: { domain: 'std', usual: 'label', roles: {} },
};

export interface InventoryItem {
  name: string;
  language: SymbolLanguage;
  kind: SymbolKind;
  /** From the folder that holds the inventory. */
  url: string;
  isAlias: boolean;
}

export function writeInventory(project: string, version: string, items: InventoryItem[]): Buffer {
  const header = [FIRST_LINE, `# Project: ${oneLine(project)}`, `# Version: ${oneLine(version)}`];
  const rows = items.map(({ name, language, kind, url, isAlias }) => {
    const { domain, usual, roles } = ROLES[language];
    const role = Object.hasOwn(roles, kind) ? roles[kind] : usual;
    // Sphinx reads a `$` at the end of an address as the name.
    return `${oneLine(name)} ${domain}:${role} ${isAlias ? 2 : 1} ${url.replace(/\$$/, '%24')} -\n`;
  });
  const start = `${header.join('\n')}\n# The remainder of this file is compressed using zlib.\n`;
  return Buffer.concat([Buffer.from(start), deflateSync(rows.join(''))]);
}

/** Each name's address from the inventory's folder. Undefined if the bytes are no inventory of version 2. */
export function readInventory(bytes: Buffer): Map<string, string> | undefined {
  if (!bytes.subarray(0, FIRST_LINE.length).equals(Buffer.from(FIRST_LINE))) return undefined;
  let start = 0;
  for (let line = 0; line < HEADER_LINES; line++) start = bytes.indexOf('\n', start) + 1;
  let text: string;
  try {
    text = inflateSync(bytes.subarray(start), { maxOutputLength: LIMITS.inventoryBytes }).toString();
  } catch {
    return undefined;
  }
  const addresses = new Map<string, string>();
  for (const row of text.split('\n')) {
    const [, name, domain, , address = ''] = ROW.exec(row) ?? [];
    // A page or a term may have a symbol's name, and the symbol is what a link means.
    if (name === undefined || (domain === 'std' && addresses.has(name))) continue;
    addresses.set(name, address.endsWith('$') ? address.slice(0, -1) + name : address);
  }
  return addresses;
}

function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}
