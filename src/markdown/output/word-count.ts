const CJK = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu;

/** Of text whose white space is collapsed. Each CJK character counts as half a word. */
export function countWords(text: string): number {
  if (!/[\u1100-\uffff]/.test(text)) return countSpaced(text);
  let characters = 0;
  const rest = text.replace(CJK, () => {
    characters++;
    return ' ';
  });
  const words = rest.split(' ').filter((word) => /[\p{L}\p{N}]/u.test(word));
  return words.length + Math.ceil(characters / 2);
}

function countSpaced(text: string): number {
  let words = text ? 1 : 0;
  for (let at = text.indexOf(' '); at !== -1; at = text.indexOf(' ', at + 1)) words++;
  return words;
}
