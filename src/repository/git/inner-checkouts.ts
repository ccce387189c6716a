import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { parentOf } from '../../core/paths.js';
import { createForge } from '../forge/forge.js';
import { checkedOutRef } from './refs.js';
import { findRemoteUrl } from './remote.js';
import type { Environment, Forge } from '../types.js';

/** A submodule, or another repository that was cloned into this one. */
interface InnerCheckout {
  /** From the outer repository's root. */
  folder: string;
  forge: Forge | undefined;
}

/** Makes `outer` lead to a file of an inner checkout in that checkout's own repository, since its own has no such file. */
export function withInnerCheckouts(outer: Forge, root: string, env: Environment): Forge {
  const checkouts = new Map<string, InnerCheckout | undefined>([['', undefined]]);

  function checkoutAt(folder: string): InnerCheckout | undefined {
    if (!checkouts.has(folder)) {
      const isTop = existsSync(join(root, folder, '.git'));
      checkouts.set(folder, isTop ? { folder, forge: forgeOf(join(root, folder), env) } : checkoutAt(parentOf(folder)));
    }
    return checkouts.get(folder);
  }

  function urlOf(kind: 'fileUrl' | 'folderUrl' | 'rawUrl', path: string): string {
    const inner = checkoutAt(kind === 'folderUrl' ? path : parentOf(path));
    if (!inner) return outer[kind](path);
    // With no remote to go by, the nearest page is the outer repository's entry for the submodule.
    return inner.forge?.[kind](pathIn(inner, path)) ?? outer.folderUrl(inner.folder);
  }

  return {
    ...outer,
    fileUrl: (path) => urlOf('fileUrl', path),
    folderUrl: (path) => urlOf('folderUrl', path),
    rawUrl: (path) => urlOf('rawUrl', path),
    editUrl(path) {
      const inner = checkoutAt(parentOf(path));
      return inner ? inner.forge?.editUrl(pathIn(inner, path)) : outer.editUrl(path);
    },
  };
}

function pathIn({ folder }: InnerCheckout, path: string): string {
  return path.slice(folder.length + 1);
}

function forgeOf(top: string, env: Environment): Forge | undefined {
  const url = findRemoteUrl(top, env);
  // A wiki's repository has no pages for its files.
  if (url === undefined || url.endsWith('.wiki')) return undefined;
  const ref = checkedOutRef(top, env);
  return ref && createForge(url, ref, env);
}
