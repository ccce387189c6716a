import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);
import {
  packagePath
} from "./chunk-KLTB72HM.js";
import {
  decodeLeniently,
  encodePath
} from "./chunk-THG32BEG.js";
import {
  jsonForScript
} from "./chunk-4MJPSXUN.js";
import {
  hashOf
} from "./chunk-7BF6PTXP.js";
import "./chunk-V4RWK56N.js";

// src/search/search-files.ts
import { readFileSync } from "node:fs";

// src/search/words.ts
var UNKNOWN = 0;
var SEPARATOR = 1;
var LETTER = 2;
var UNSPACED = 3;
var HIGH_SURROGATE = 55296 >> 10;
var LOW_SURROGATE = 56320 >> 10;
var kinds = new Uint8Array(1114112);
for (let code = 0; code < 128; code++) kinds[code] = /\w/.test(String.fromCharCode(code)) ? LETTER : SEPARATOR;
var UNSPACED_BLOCKS = /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u3005-\u9fff\uac00-\ud7af\uf900-\ufaff\uff66-\uff9f\u{20000}-\u{3ffff}]/u;
function kindOf(code) {
  const known = kinds[code] ?? UNKNOWN;
  return known === UNKNOWN ? kinds[code] = classify(String.fromCodePoint(code)) : known;
}
function classify(character) {
  if ("\xAD\u200C\u200D".includes(character)) return LETTER;
  if (!/[\p{L}\p{N}\p{M}]/u.test(character)) return SEPARATOR;
  return UNSPACED_BLOCKS.test(character) ? UNSPACED : LETTER;
}
function isUnspaced(word) {
  return word.charCodeAt(0) > 127 && kindOf(word.codePointAt(0) ?? 0) === UNSPACED;
}
function findWords(codes, length, bounds) {
  let count = 0;
  let start = 0;
  let before = SEPARATOR;
  for (let at = 0; at < length; at++) {
    const here = at;
    let code = codes[at] ?? 0;
    if (code >> 10 === HIGH_SURROGATE && (codes[at + 1] ?? 0) >> 10 === LOW_SURROGATE) {
      code = 65536 + ((code & 1023) << 10) + ((codes[++at] ?? 0) & 1023);
    }
    const kind = kinds[code] || kindOf(code);
    if (kind === before && kind !== UNSPACED) continue;
    if (before !== SEPARATOR) {
      bounds[2 * count] = start;
      bounds[2 * count++ + 1] = kind === before ? at + 1 : here;
    }
    start = here;
    before = kind;
  }
  return count;
}

// src/search/terms.ts
var LONGEST_TERM = 48;
var MOST_PARTS = 8;
var MOST_TERMS = 2 * MOST_PARTS - 1;
var VARIANTS = {
  \u00DF: "ss",
  \u00E6: "ae",
  \u0153: "oe",
  \u00F8: "o",
  \u0111: "d",
  \u00F0: "d",
  \u0142: "l",
  \u0131: "i",
  \u03C2: "\u03C3",
  \u064A: "\u06CC",
  \u0649: "\u06CC",
  \u0643: "\u06A9",
  \u0629: "\u0647",
  \u06D5: "\u0647",
  \u0671: "\u0627"
};
var VARIANT = new RegExp(`[${Object.keys(VARIANTS).join("")}]`, "g");
var MARKS = /[\u0300-\u036f]|[\u0591-\u05c7]|[\u064b-\u065f]|\u0670|[\ufe00-\ufe0f]/g;
var JOINERS = /_|\u00ad|\u0640|\u200c|\u200d/g;
var ARABIC_DIGIT = /[\u0660-\u0669\u06f0-\u06f9]/g;
var PLAIN_WORD = /^(?:[A-Za-z][a-z]{0,47}|[A-Z]{2,48}|\d{1,48})$/;
var NOT_ASCII = /[^ -~]/;
function fold(text) {
  if (!NOT_ASCII.test(text)) return text.toLowerCase().replaceAll("_", "");
  return text.normalize("NFKD").toLowerCase().replace(MARKS, "").replace(JOINERS, "").replace(VARIANT, (letter) => VARIANTS[letter] ?? letter).replace(ARABIC_DIGIT, (digit) => String(digit.charCodeAt(0) % 16)).normalize("NFC");
}
function termOf(word) {
  return fold(word).slice(0, LONGEST_TERM);
}
function partsOf(word) {
  if (PLAIN_WORD.test(word) || word.length > 2 * LONGEST_TERM || isUnspaced(word)) return [];
  if (/^ال[^\u200c]{3,}$/.test(word)) return [termOf(word.slice(2))].filter(Boolean);
  const boundary = NOT_ASCII.test(word) ? new RegExp("[_\\u200c]|(?<=\\p{Ll})(?=\\p{Lu})", "u") : /_|(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})|(?<=[A-Za-z]{2})(?=\d{1,3}$)/;
  const parts = word.split(boundary).map(termOf).filter(Boolean);
  return parts.length > 1 && parts.length <= MOST_PARTS ? parts : [];
}
function innerTerms(parts) {
  const inner = [...parts];
  for (let from = 1; from < parts.length - 1; from++) inner.push(termOf(parts.slice(from).join("")));
  return inner;
}
function phraseOf(text) {
  return fold(text).replace(/\s+/g, " ").trim();
}

// src/search/format.ts
var FORMAT = 1;
var FIELD_SEPARATOR = "~";
var SHARDS_A_HASH = 16;
function shardPath(scope, kind, number, hash) {
  return `search/${scope}/${kind}-${number}-${hash}.json`;
}
var FIRST_SIGN = 35;
var SIGNS = 36;
var TITLE_MARK = 71;
var HEADING_MARK = 81;
var KEYWORD_MARK = 91;
var MOST_COUNTED_WORDS = 10;
var FIRST_DIGIT = 93;
var DIGIT_BITS = 5;
var INNER = "!";
function signOf(term) {
  return FIRST_SIGN + numberOf(term, 0, 3) % SIGNS;
}
function titleKey(title) {
  const phrase = phraseOf(title);
  const letters = phrase.replace(/[ -/:-@[-`{-~]/g, "") || phrase;
  return {
    term: `#${numberOf(letters, 0, letters.length).toString(36)}`,
    sign: FIRST_SIGN + numberOf(phrase, 0, phrase.length) % SIGNS
  };
}
var SHORTEST_CORRECTED = 4;
function spellingShardsOf(term, shards) {
  return [numberOf(term, 0, 2) % shards, (numberOf(term, term.length - 2, term.length) >> 8) % shards];
}
function numberOf(text, start, end) {
  let hash = 2166136261 | 0;
  for (let at = start; at < end && at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 16777619);
  return hash >>> 1;
}

// src/search/vocabulary.ts
var NEXT_SIGN = 0;
var NO_RECIPE = 0;
var MOST_TERMS_IN_SCOPE = 4e6;
var Vocabulary = class {
  numbers = /* @__PURE__ */ new Map();
  /** For each word: its sign, its number of terms, then each term with the sign that follows it. */
  recipes = new Int32Array(1 << 16);
  length = NO_RECIPE + 1;
  numberOf(term) {
    let number = this.numbers.get(term);
    if (number === void 0) {
      number = this.numbers.size;
      this.numbers.set(term.length > 12 ? ` ${term}`.slice(1) : term, number);
    }
    return number;
  }
  /** The number of a recipe's whole word. */
  termIn(recipe) {
    return this.recipes[recipe + 2] ?? 0;
  }
  /** Returns where the word's recipe starts. */
  learn(word) {
    const isPlain = PLAIN_WORD.test(word);
    const term = isPlain ? word.toLowerCase() : termOf(word);
    if (term === "" || this.numbers.size >= MOST_TERMS_IN_SCOPE) return NO_RECIPE;
    if (this.length + 2 + 2 * MOST_TERMS > this.recipes.length) this.grow();
    const recipe = this.length;
    this.addPair(signOf(term), 1);
    this.addPair(this.numberOf(term), NEXT_SIGN);
    if (!isPlain) this.addParts(recipe, partsOf(word));
    return recipe;
  }
  addParts(recipe, parts) {
    innerTerms(parts).forEach((inner, index) => {
      const next = parts[index + 1];
      this.addPair(this.numberOf(inner + INNER), next === void 0 ? NEXT_SIGN : signOf(next));
      this.recipes[recipe + 1] = index + 2;
    });
  }
  addPair(first, second) {
    this.recipes[this.length++] = first;
    this.recipes[this.length++] = second;
  }
  grow() {
    const larger = new Int32Array(2 * this.recipes.length);
    larger.set(this.recipes);
    this.recipes = larger;
  }
};

// src/search/occurrence-log.ts
var CHUNK_LENGTH = 1 << 18;
var CHARACTER_BITS = 7;
var NEXT_PASSAGE = 0;
var NO_MARK = 0;
var OccurrenceLog = class {
  full = [];
  chunk = new Uint32Array(CHUNK_LENGTH);
  length = 0;
  startPassage() {
    this.add(0, NEXT_PASSAGE);
  }
  add(term, character) {
    this.reserve(1);
    this.chunk[this.length++] = term << CHARACTER_BITS | character;
  }
  /** Adds the terms of these words, each after `mark` if there is one. */
  addWords(words, count, recipes, mark) {
    this.reserve(2 * MOST_TERMS * count);
    this.length = append(this.chunk, this.length, words, count, recipes, mark);
  }
  reserve(room) {
    if (this.length + room <= this.chunk.length) return;
    this.full.push(this.chunk.slice(0, this.length));
    if (room > this.chunk.length) this.chunk = new Uint32Array(room);
    this.length = 0;
  }
  /** A counting sort: the first pass measures each term's postings, and the second writes them. */
  invert(termCount) {
    const chunks = [...this.full.splice(0), this.chunk.subarray(0, this.length)];
    const replay = (cursors, bytes2) => {
      const lastPassages = new Uint32Array(termCount);
      chunks.reduce((passage, chunk) => write(chunk, passage, lastPassages, cursors, bytes2), 0);
      return cursors;
    };
    const sizes = replay(new Uint32Array(termCount), Buffer.alloc(1));
    const starts = new Uint32Array(termCount + 1);
    for (let term = 0; term < termCount; term++) starts[term + 1] = (starts[term] ?? 0) + (sizes[term] ?? 0);
    const bytes = Buffer.alloc(starts[termCount] ?? 0);
    replay(starts.slice(), bytes);
    return { bytes, starts };
  }
};
function append(chunk, length, words, count, recipes, mark) {
  for (let index = 0; index < count; index++) {
    const recipe = words[index] ?? 0;
    const nextSign = index + 1 < count ? recipes[words[index + 1] ?? 0] ?? 0 : FIRST_SIGN;
    const end = recipe + 2 + 2 * (recipes[recipe + 1] ?? 0);
    for (let at = recipe + 2; at < end; at += 2) {
      const term = (recipes[at] ?? 0) << CHARACTER_BITS;
      const sign = recipes[at + 1] ?? 0;
      if (mark !== NO_MARK) chunk[length++] = term | mark;
      chunk[length++] = term | (sign === NEXT_SIGN ? nextSign : sign);
    }
  }
  return length;
}
function write(chunk, passage, last, cursors, bytes) {
  const mask = -Math.min(1, bytes.length - 1);
  for (let index = 0; index < chunk.length; index++) {
    const entry = chunk[index] ?? 0;
    if (entry === NEXT_PASSAGE) {
      passage++;
      continue;
    }
    const term = entry >>> CHARACTER_BITS;
    let at = cursors[term] ?? 0;
    for (let distance = passage - (last[term] ?? 0); distance > 0; distance >>>= DIGIT_BITS, at++) {
      bytes[at & mask] = FIRST_DIGIT + (distance & (1 << DIGIT_BITS) - 1);
    }
    bytes[at & mask] = entry & (1 << CHARACTER_BITS) - 1;
    cursors[term] = at + 1;
    last[term] = passage;
  }
  return passage;
}

// src/search/word-reader.ts
import { endianness } from "node:os";
var LONGEST_TEXT = 8192;
var SLOT = 3;
var IS_BIG_ENDIAN = endianness() === "BE";
var WordReader = class {
  constructor(vocabulary) {
    this.vocabulary = vocabulary;
  }
  vocabulary;
  /** The recipes of the text read last. */
  words = new Int32Array(LONGEST_TEXT);
  codes = new Uint16Array(LONGEST_TEXT + 1);
  codeBytes = Buffer.from(this.codes.buffer, 0, 2 * LONGEST_TEXT);
  bounds = new Int32Array(2 * LONGEST_TEXT);
  hashes = new Int32Array(2 * LONGEST_TEXT);
  unknown = new Int32Array(LONGEST_TEXT);
  /** Open addressing. */
  slots = new Int32Array(SLOT << 15);
  filled = 0;
  /** Returns the number of words. */
  read(text) {
    const { codes, bounds, hashes, words, unknown } = this;
    const length = this.codeBytes.write(text, "utf16le") / 2;
    if (IS_BIG_ENDIAN) this.codeBytes.subarray(0, 2 * length).swap16();
    codes[length] = 0;
    const count = findWords(codes, length + 1, bounds);
    hashWords(codes, bounds, count, hashes);
    const unknownCount = lookUp(this.slots, hashes, count, words, unknown);
    let isWhole = true;
    for (let index = 0; index < unknownCount; index++) isWhole = this.learn(text, unknown[index] ?? 0) && isWhole;
    return isWhole ? count : this.dropEmptyWords(count);
  }
  learn(text, word) {
    const { slots, hashes, bounds } = this;
    const first = hashes[2 * word] ?? 0;
    const second = hashes[2 * word + 1] ?? 0;
    const slot = slotOf(slots, first, second);
    let recipe = slots[slot + 2] ?? NO_RECIPE;
    if (recipe === NO_RECIPE) {
      recipe = this.vocabulary.learn(text.slice(bounds[2 * word], bounds[2 * word + 1]));
      if (recipe === NO_RECIPE) return false;
      fill(slots, slot, first, second, recipe);
      if (2 * SLOT * ++this.filled > slots.length) this.slots = doubled(slots);
    }
    this.words[word] = recipe;
    return true;
  }
  dropEmptyWords(count) {
    const kept = this.words.subarray(0, count).filter((recipe) => recipe !== NO_RECIPE);
    this.words.set(kept);
    return kept.length;
  }
};
function hashWords(codes, bounds, count, hashes) {
  for (let pair = 0; pair < 2 * count; pair += 2) {
    let first = 2166136261 | 0;
    let second = 1;
    for (let at = bounds[pair] ?? 0, end = bounds[pair + 1] ?? 0; at < end; at++) {
      const code = codes[at] ?? 0;
      first = Math.imul(first ^ code, 16777619);
      second = Math.imul((second << 13 | second >>> 19) ^ code, 1540483477);
    }
    hashes[pair] = first;
    hashes[pair + 1] = second;
  }
}
function lookUp(slots, hashes, count, words, unknown) {
  let unknownCount = 0;
  for (let word = 0; word < count; word++) {
    words[word] = slots[slotOf(slots, hashes[2 * word] ?? 0, hashes[2 * word + 1] ?? 0) + 2] ?? NO_RECIPE;
    if (words[word] === NO_RECIPE) unknown[unknownCount++] = word;
  }
  return unknownCount;
}
function slotOf(slots, first, second) {
  const mask = slots.length / SLOT - 1;
  for (let index = first ^ second >> 11; ; index = index + 1 | 0) {
    const slot = SLOT * (index & mask);
    if (slots[slot + 2] === NO_RECIPE || slots[slot] === first && slots[slot + 1] === second) return slot;
  }
}
function fill(slots, slot, first, second, recipe) {
  slots[slot] = first;
  slots[slot + 1] = second;
  slots[slot + 2] = recipe;
}
function doubled(old) {
  const slots = new Int32Array(2 * old.length);
  for (let slot = 0; slot < old.length; slot += SLOT) {
    const first = old[slot] ?? 0;
    const second = old[slot + 1] ?? 0;
    const recipe = old[slot + 2] ?? NO_RECIPE;
    if (recipe !== NO_RECIPE) fill(slots, slotOf(slots, first, second), first, second, recipe);
  }
  return slots;
}

// src/search/indexer.ts
var Indexer = class {
  vocabulary = new Vocabulary();
  log = new OccurrenceLog();
  prominence = /* @__PURE__ */ new Map();
  reader = new WordReader(this.vocabulary);
  addPage(title, keywords, passages) {
    passages.forEach((passage, number) => {
      this.log.startPassage();
      if (number === 0) {
        const { term, sign } = titleKey(title);
        this.log.add(this.vocabulary.numberOf(term), sign);
        this.addText(title, TITLE_MARK);
        this.addText(keywords, KEYWORD_MARK);
      } else if (!passage.continued) this.addText(passage.heading, HEADING_MARK);
      this.addText(passage.text, NO_MARK);
    });
  }
  finish() {
    const { numbers } = this.vocabulary;
    const terms = [...numbers.keys()].sort();
    return { terms, numbers, prominence: this.prominence, ...this.log.invert(terms.length) };
  }
  addText(text, field) {
    const { vocabulary, reader, prominence } = this;
    const count = reader.read(text);
    const isCounted = field === TITLE_MARK || field === HEADING_MARK;
    const mark = isCounted ? field + Math.min(count, MOST_COUNTED_WORDS) - 1 : field;
    this.log.addWords(reader.words, count, vocabulary.recipes, mark);
    for (let index = 0; isCounted && index < count; index++) {
      const term = vocabulary.termIn(reader.words[index] ?? 0);
      prominence.set(term, (prominence.get(term) ?? 0) + (field === TITLE_MARK ? 8 : 1));
    }
  }
};

// src/search/pagefind-settings.ts
var PAGEFIND_SETTINGS_NAME = "ZEROPRESS_SITE";

// src/search/passages.ts
var LONGEST_PASSAGE = 1400;
var LONGEST_HEADING = 300;
var MOST_LABELS = 30;
function passagesOf(page) {
  const passages = [];
  for (const section of withOpening(page)) {
    const fragment = encodePath(section.id);
    const heading = shorten(section.heading);
    const text = section.text.normalize();
    let start = 0;
    do {
      const end = cutPoint(text, start, LONGEST_PASSAGE);
      passages.push({ fragment, heading, text: text.slice(start, end).trim(), continued: start > 0 });
      start = end;
    } while (start < text.length);
  }
  return passages;
}
function withOpening(page) {
  const sections = page.sections();
  const length = openingLength(sections, page.title);
  const texts = sections.slice(0, length).map((section) => section.text);
  const description = page.description.replace(/\s+/g, " ").replace(/…$/, "").trim();
  if (!sections.slice(0, 3).some((section) => section.text.includes(description))) texts.unshift(description);
  return [{ id: "", heading: "", text: texts.filter(Boolean).join(" ") }, ...sections.slice(length)];
}
function openingLength(sections, title) {
  const untitled = sections[0]?.heading === "" && sections[0].id === "" ? 1 : 0;
  const isTitle = (at) => sections[at]?.heading.trim() === title.trim();
  if (isTitle(untitled)) return untitled + 1;
  return sections[untitled]?.text === "" && isTitle(untitled + 1) ? untitled + 2 : untitled;
}
function cutPoint(text, start, longest) {
  const limit = start + longest;
  if (limit >= text.length) return text.length;
  const from = limit - longest / 4;
  const tail = text.slice(from, limit);
  for (const boundary of [". ", "\u3002", " ", "\uFF0C", ","]) {
    const at = tail.lastIndexOf(boundary);
    if (at >= 0) return from + at + 1;
  }
  return (text.codePointAt(limit - 1) ?? 0) > 65535 ? limit - 1 : limit;
}
function shorten(text) {
  return text.slice(0, cutPoint(text, 0, LONGEST_HEADING)).normalize();
}
function storedPage(page) {
  const labels = (all) => all.length > 0 ? all.slice(0, MOST_LABELS).map(shorten) : void 0;
  return {
    url: page.url,
    title: shorten(page.title),
    type: page.type === "post" ? "post" : void 0,
    publishedAt: page.publishedAt,
    updatedAt: page.updatedAt,
    categories: labels(page.categories),
    tags: labels(page.tags)
  };
}
function keywordsOf(page, prefix) {
  const path = page.url.slice(prefix.length).replace(/(?:(?:^|\/)index)?\.html$|\/$/, "");
  const name = decodeLeniently(path.slice(path.lastIndexOf("/") + 1));
  return [name, ...page.tags, ...page.categories].join(" ").normalize();
}

// src/search/shard-writer.ts
var HASH_LENGTH = 10;
var ShardWriter = class {
  constructor(scope, kind) {
    this.scope = scope;
    this.kind = kind;
  }
  scope;
  kind;
  hashes = [];
  waiting = [];
  /** Returns the files whose names are now known. */
  add(json) {
    return this.waiting.push(Buffer.from(json)) === SHARDS_A_HASH ? this.finish() : [];
  }
  finish() {
    const shards = this.waiting.splice(0);
    if (shards.length === 0) return [];
    const first = this.hashes.length * SHARDS_A_HASH;
    const hash = hashOf(...shards).slice(0, HASH_LENGTH);
    this.hashes.push(hash);
    return shards.map((bytes, offset) => ({
      path: `_zeropress/${shardPath(this.scope, this.kind, first + offset, hash)}`,
      render: () => bytes
    }));
  }
};

// src/search/spelling-shards.ts
var USUAL_WORDS = 400;
var MOST_WORDS = 2500;
var MOST_SHARDS = 256;
var LISTED = new RegExp(`^(?:[^#\\d${INNER}]{${SHORTEST_CORRECTED},24}|[^#\\d]{${SHORTEST_CORRECTED},11}${INNER})$`);
function* spellingShards(scope, index) {
  const { terms, starts, numbers, prominence } = index;
  const words = terms.filter((term) => LISTED.test(term) && !isUnspaced(term)).map((term) => term.replace(INNER, "")).filter((word, at, all) => word !== all[at - 1]);
  const count = Math.min(MOST_SHARDS, Math.ceil((2 * words.length + 1) / USUAL_WORDS));
  const shards = Array.from({ length: count }, () => []);
  for (const word of words) {
    const homes = spellingShardsOf(word, count);
    shards[homes[0]]?.push(word);
    if (homes[1] !== homes[0]) shards[homes[1]]?.push(word);
  }
  const importance = (word) => {
    const number = numbers.get(word) ?? numbers.get(word + INNER) ?? 0;
    return (starts[number + 1] ?? 0) - (starts[number] ?? 0) + 10 * (prominence.get(number) ?? 0);
  };
  const writer = new ShardWriter(scope, "spelling");
  for (const shard of shards) {
    const kept = shard.length > MOST_WORDS ? mostImportant(shard, importance) : shard;
    yield* writer.add(JSON.stringify(kept.join(" ")));
  }
  yield* writer.finish();
  return { hashes: writer.hashes, count };
}
function mostImportant(words, importance) {
  return words.map((word) => ({ word, weight: importance(word) })).sort((a, b) => b.weight - a.weight).slice(0, MOST_WORDS).map(({ word }) => word);
}

// src/search/best-postings.ts
var TOP_BODY_RANK = 8;
var TOP_RANK = TOP_BODY_RANK + 1 + KEYWORD_MARK - TITLE_MARK;
var LONGEST_POSTING = 8;
var USUAL_DIGITS = 2;
function bestPostings(postings, size) {
  const sizes = new Uint32Array(TOP_RANK + 1);
  let count = 0;
  eachPosting(postings, (_, rank, start, end) => {
    sizes[rank] = (sizes[rank] ?? 0) + USUAL_DIGITS + end - start;
    count++;
  });
  let lowestRank = TOP_RANK;
  let room = size;
  while (lowestRank > 0 && (sizes[lowestRank] ?? 0) <= room) room -= sizes[lowestRank--] ?? 0;
  const share = room / (sizes[lowestRank] || 1);
  const kept = [];
  let credit = 0;
  let previous = 0;
  eachPosting(postings, (passage, rank, start, end) => {
    if (rank < lowestRank || rank === lowestRank && (credit += share) < 1) return;
    if (rank === lowestRank) credit--;
    for (let distance = passage - previous; distance > 0; distance >>>= DIGIT_BITS) {
      kept.push(FIRST_DIGIT + (distance & (1 << DIGIT_BITS) - 1));
    }
    for (let at = start; at < end; at++) kept.push(postings[at] ?? 0);
    previous = passage;
  });
  return `${Buffer.from(kept).toString("latin1")}${FIELD_SEPARATOR}${count}`;
}
function eachPosting(postings, visit) {
  let passage = 0;
  for (let at = 0; at < postings.length; ) {
    for (let shift = 0; (postings[at] ?? 0) >= FIRST_DIGIT; shift += DIGIT_BITS) {
      passage += (postings[at++] ?? 0) - FIRST_DIGIT << shift;
    }
    const start = at;
    const first = postings[at] ?? 0;
    while (at < postings.length && (postings[at] ?? 0) < FIRST_DIGIT) at++;
    const rank = first >= TITLE_MARK ? TOP_RANK - (first - TITLE_MARK) : Math.min(at - start, TOP_BODY_RANK);
    visit(passage, rank, start, Math.min(at, start + LONGEST_POSTING));
  }
}

// src/search/term-shards.ts
var SMALLEST_SHARD = 4e3;
var LARGEST_TERM = 2.5;
function* termShards(scope, index) {
  const { terms, bytes, starts, prominence, numbers } = index;
  const usualSize = Math.round(Math.max(SMALLEST_SHARD, 3 * Math.sqrt(bytes.length + 10 * terms.length)));
  const largest = LARGEST_TERM * usualSize;
  const writer = new ShardWriter(scope, "terms");
  const manifest = { hashes: writer.hashes, starts: [""], sizes: [], prominence: [], usualSize };
  let entries = [];
  let size = 0;
  let weight = 0;
  let previous = "";
  const flush = () => {
    const files = writer.add(JSON.stringify(entries));
    manifest.sizes.push(Math.ceil(size / 100) * 100);
    manifest.prominence.push(Math.round(2 * Math.log2(1 + weight)));
    entries = [];
    size = weight = 0;
    return files;
  };
  for (const term of terms) {
    const number = numbers.get(term) ?? 0;
    const start = starts[number] ?? 0;
    const end = starts[number + 1] ?? 0;
    const postings = end - start > largest ? bestPostings(bytes.subarray(start, end), largest) : bytes.toString("latin1", start, end);
    const entry = term + FIELD_SEPARATOR + postings;
    const entrySize = postings.length + (term.charCodeAt(0) < 128 ? 1 : 3) * term.length + 4;
    if (size > 0 && size + entrySize / 2 > usualSize) {
      yield* flush();
      manifest.starts.push(shortestBetween(previous, term));
    }
    entries.push(entry);
    size += entrySize;
    weight += prominence.get(number) ?? 0;
    previous = term;
  }
  yield* flush();
  yield* writer.finish();
  return manifest;
}
function shortestBetween(before, term) {
  let length = 1;
  while (length < term.length && term[length - 1] === before[length - 1]) length++;
  return term.slice(0, length);
}

// src/search/text-shards.ts
var SMALLEST_SHARD2 = 4500;
var LARGEST_SHARD = 48e3;
var TextShards = class {
  constructor(scope, pageCount) {
    this.pageCount = pageCount;
    this.writer = new ShardWriter(scope, "text");
  }
  pageCount;
  writer;
  counts = [];
  entries = [];
  passages = 0;
  size = 0;
  totalSize = 0;
  get manifest() {
    return { hashes: this.writer.hashes, passages: this.counts, usualSize: Math.round(this.usualSize()) };
  }
  /** Returns the files that are ready. */
  add(page, passages) {
    const files = [];
    const header = JSON.stringify(page);
    passages.forEach(({ fragment, heading, text }, number) => {
      const entry = JSON.stringify([fragment, heading, text]);
      const size = Buffer.byteLength(entry);
      if (this.size + size / 2 > this.usualSize()) files.push(...this.flush());
      if (number === 0 || this.entries.length === 0) {
        this.entries.push(header);
        if (number === 0) this.size += Buffer.byteLength(header);
      }
      this.entries.push(entry);
      this.passages++;
      this.size += size;
    });
    return files;
  }
  finish() {
    return [...this.flush(), ...this.writer.finish()];
  }
  flush() {
    if (this.passages === 0) return [];
    const files = this.writer.add(`[${this.entries.join(",")}]`);
    this.counts.push(this.passages);
    this.totalSize += this.size;
    this.entries = [];
    this.passages = this.size = 0;
    return files;
  }
  /** A query reads a shard or two for each result: small ones keep it cheap, and large ones keep the files few. */
  usualSize() {
    return Math.min(LARGEST_SHARD, Math.max(SMALLEST_SHARD2, 1.5 * this.pageCount, 2.8 * Math.sqrt(this.totalSize)));
  }
};

// src/search/search-files.ts
function* searchFiles(scopes, basePath) {
  const catalog = { format: FORMAT, scopes: [] };
  for (const [number, scope] of scopes.entries()) {
    catalog.scopes.push({ prefix: scope.prefix, hash: yield* scopeFiles(scope, number) });
  }
  yield { path: "_zeropress/search.json", render: () => JSON.stringify(catalog) };
  yield { path: "_zeropress/search.js", render: () => readFileSync(packagePath("dist/search/search.js")) };
  yield { path: "_zeropress/search_pagefind.js", render: () => pagefindAdapter(scopes, basePath) };
}
function* scopeFiles(scope, number) {
  const indexer = new Indexer();
  const text = new TextShards(number, scope.pages.length);
  const pages = [];
  for (const page of scope.pages) {
    const stored = storedPage(page);
    const passages = passagesOf(page);
    pages.push(passages.length);
    indexer.addPage(stored.title, keywordsOf(page, scope.prefix), passages);
    yield* text.add(stored, passages);
  }
  yield* text.finish();
  const index = indexer.finish();
  const terms = yield* termShards(number, index);
  const spelling = yield* spellingShards(number, index);
  const manifest = { pages, text: text.manifest, terms, spelling };
  const writer = new ShardWriter(number, "index");
  yield* [...writer.add(JSON.stringify(manifest)), ...writer.finish()];
  return writer.hashes.join("");
}
function pagefindAdapter(scopes, basePath) {
  const settings = {
    basePath,
    htmlUrls: scopes.every((scope) => scope.pages.every((page) => page.url.endsWith(".html"))),
    prefixes: scopes.map((scope) => scope.prefix)
  };
  const adapter = readFileSync(packagePath("dist/search/pagefind.js"), "utf8");
  return `const ${PAGEFIND_SETTINGS_NAME} = ${jsonForScript(settings)};
${adapter}`;
}
export {
  searchFiles
};
