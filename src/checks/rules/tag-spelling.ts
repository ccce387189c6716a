import { notice } from '../../core/diagnostic.js';
import type { Rule } from '../rule.js';

export const tagSpelling: Rule = {
  name: 'tag-spelling',
  *check(pages) {
    const uses = pages.flatMap(({ content }) =>
      content.meta.tags.map(({ value, line }) => ({
        value,
        line,
        file: content.file,
        stem: `${content.locale.code}/${stemOf(value)}`,
      })),
    );
    const counts = new Map<string, Map<string, number>>();
    for (const { stem, value } of uses) {
      const spellings = counts.get(stem) ?? new Map<string, number>();
      counts.set(stem, spellings.set(value, (spellings.get(value) ?? 0) + 1));
    }
    for (const use of uses) {
      const [usual] = [...(counts.get(use.stem) ?? [])].reduce((best, other) => (other[1] > best[1] ? other : best));
      if (usual !== use.value)
        yield notice('tag-spelling', `The tag "${use.value}" is spelt "${usual}" elsewhere. Use one spelling.`, use);
    }
  },
};

/** Without case, separators or a plural; `C`, `C++` and `C#`, and `1.10` and `11.0`, stay apart. */
function stemOf(tag: string): string {
  return tag
    .toLowerCase()
    .replace(/[\s_-]+|\.(?=\D)/g, '')
    .replace(/(?<=\p{L}{3})(?<![sjp])s$/u, '');
}
