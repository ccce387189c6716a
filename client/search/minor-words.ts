// The closed classes of a language: question words, pronouns, articles, auxiliaries and the commonest prepositions.
// A manual seldom asks questions, so by rarity alone these would be the heaviest words of a query.
import { termOf } from '../../src/search/terms.js';

/** Readers ask in English on any site, and no word of another script can be mistaken for an English one. */
const ON_EVERY_SITE = [
  `a about am an and any are as at be been but by can could d did do does doesn don for from had has have how i if in
   into is isn it its ll m me might must my of on or our own please re s shall should so some t than that the their them
   there these they this those to us ve want was way we were what when where which who why will with won would you your`,
  `а бы в во вы где для до же за зачем и из или к как какая какие какой когда кто ли мне мной мои мой можно моя могу мы
   на надо нужно о об от по почему при с свой своя свои сколько со такое то у хочу чем что чтобы это я
   де з коли мені можна навіщо потрібно та у це чи чому що щоб як який які і`,
  `آیا از است این آن با باید برای به تا توانم چرا چطور چطوری چگونه چه چی چیست خواهم در دهم را رو شود کجا کجاست کدام
   کرد کردن کنم کنیم که من می میتوان میتوانم میخواهم میشود میکنم و ها های هست یا یک
   أريد أن أو أين إلى على عن في كيف كيفية لماذا ما ماذا متى مع هذا هذه هل هو هي يمكن يمكنني`,
  `איך איפה אני אפשר את האם זה כיצד למה מה מתי על עם של`,
  `और कब कर करें करूं कहाँ का की के कैसे को क्या क्यों पर में मैं से है हैं`,
  `为什么 为何 么 了 什么 你 做 到 可以 吗 呢 和 哪 哪个 哪些 哪儿 哪里 在 在哪 如何 应该 怎么 怎么办 怎么样 怎样 想 我 我们 我想
   我的 我要 把 是 是否 有没有 的 能 能不能 能否 要 请 请问 这个 里 会 中 為什麼 什麼 嗎 哪裡 怎麼 怎樣 應該 請問 裡 何 方法`,
  `나요 내 무엇 무엇인가요 뭐 방법 수 어디 어디서 어디에 어떻게 언제 왜 있나요 하나요 하는 하려면 합니까`,
  `ทำไม ที่ไหน ยังไง วิธี อย่างไร อะไร ได้ ไหม ฉัน`,
];

/** These share their letters with English, in which `die`, `con` and `comment` say much. */
const BY_LANGUAGE: Record<string, string> = {
  de: `am auf aus bei das dem den der des die ein eine einem einen einer es für gibt ich im ist kann man mein meine
       meinen mit möchte muss oder sich sind soll um und von wann warum was welche welcher wer wie wird wo zu zum zur`,
  es: `al cómo con cuál cuándo de del dónde el en es hacer hago la las lo los mi mis o para por puede puedo qué quién
       quiero se un una y`,
  fr: `à au avec ce comment d dans de des du en est et faire faut il j je l la le les ma mes mon on où par peut peux
       pour pourquoi puis qu quand que quel quelle qui quoi sur un une veux`,
  id: 'apa apakah bagaimana bisa cara dan dari dengan di ingin kapan ke mana mengapa saya untuk yang',
  it: 'che chi come con cosa da del della di dove è fare gli il la le lo mia mio per perché posso quale quando si un una',
  nl: 'de een en het hoe ik kan met mijn moet naar op van voor waar waarom wanneer wat welke wie',
  pl: 'co czy dla dlaczego gdzie jak jaki jest kiedy mogę można mój na się w z',
  pt: `as com como da de do e em eu faço fazer meu minha na no o onde os para por porque posso qual quando que quem
       quero um uma`,
  sv: 'att en ett för hur jag kan man med min när och på till vad var varför vilken är',
  tr: 'bir hangi için ile mi mu nasıl ne neden nedir nerede ve',
  vi: 'cách có của đâu để gì không là làm nào sao tại thế thể tôi và',
};

/** The terms that say little about which page is meant, on a site in this language. */
export function minorTerms(language: string): Set<string> {
  const own = BY_LANGUAGE[language.toLowerCase().split('-')[0] ?? ''] ?? '';
  return new Set([...ON_EVERY_SITE, own].join(' ').split(/\s+/).map(termOf));
}
