export const id = 9254;
export const ids = [9254];
export const modules = {

/***/ 69254:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  searchFiles: () => (/* binding */ searchFiles)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/core/escape.ts
var core_escape = __webpack_require__(94536);
// EXTERNAL MODULE: ./src/repository/package-files.ts
var package_files = __webpack_require__(38214);
;// CONCATENATED MODULE: ./src/search/words.ts
// The browser runs this file too, so that an index and a query agree on where words are.
const UNKNOWN = 0;
const SEPARATOR = 1;
const LETTER = 2;
/** A character of a script that is written without spaces, or that glues particles to words. */
const UNSPACED = 3;
const HIGH_SURROGATE = 0xd800 >> 10;
const LOW_SURROGATE = 0xdc00 >> 10;
const PLUS = 0x2b;
const SHARP = 0x23;
const kinds = new Uint8Array(0x110000);
for (let code = 0; code < 128; code++)
    kinds[code] = /\w/.test(String.fromCharCode(code)) ? LETTER : SEPARATOR;
/** Thai, Lao, Myanmar, Khmer, kana, Han and Hangul. */
const UNSPACED_BLOCKS = /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u3005-\u9fff\uac00-\ud7af\uf900-\ufaff\uff66-\uff9f\u{20000}-\u{3ffff}]/u;
function kindOf(code) {
    const known = kinds[code] ?? UNKNOWN;
    return known === UNKNOWN ? (kinds[code] = classify(String.fromCodePoint(code))) : known;
}
function classify(character) {
    if ('\u00ad\u200c\u200d'.includes(character))
        return LETTER;
    if (!/[\p{L}\p{N}\p{M}]/u.test(character))
        return SEPARATOR;
    return UNSPACED_BLOCKS.test(character) ? UNSPACED : LETTER;
}
function isUnspaced(word) {
    return word.charCodeAt(0) > 127 && kindOf(word.codePointAt(0) ?? 0) === UNSPACED;
}
/**
 * Finds each run of letters, digits and underscores in UTF-16 text. In a script without spaces every character starts
 * a word: itself and the next character, or itself alone at the end of the run. `codes` must end in a separator.
 * Writes each word's start and end to `bounds`, and returns the number of words.
 */
function findWords(codes, length, bounds) {
    let count = 0;
    let start = 0;
    let before = SEPARATOR;
    for (let at = 0; at < length; at++) {
        const here = at;
        let code = codes[at] ?? 0;
        if (code >> 10 === HIGH_SURROGATE && (codes[at + 1] ?? 0) >> 10 === LOW_SURROGATE) {
            code = 0x10000 + ((code & 0x3ff) << 10) + ((codes[++at] ?? 0) & 0x3ff);
        }
        const kind = kinds[code] || kindOf(code);
        if (kind === before && kind !== UNSPACED)
            continue;
        if (before !== SEPARATOR) {
            const suffix = code === PLUS || code === SHARP ? suffixLength(codes, start, here) : 0;
            bounds[2 * count] = start;
            bounds[2 * count++ + 1] = kind === before ? at + 1 : here + suffix;
        }
        start = here;
        before = kind;
    }
    return count;
}
/** `C++` and `C#` are other words than `C`. In `a#b`, the sign only parts two words. */
function suffixLength(codes, start, end) {
    const letter = (codes[start] ?? 0) | 0x20;
    if (end - start !== 1 || letter < 0x61 || letter > 0x7a)
        return 0;
    if (codes[end] === PLUS)
        return codes[end + 1] === PLUS ? 2 : 0;
    return kindOf(codes[end + 1] ?? 0) === LETTER ? 0 : 1;
}
/** The same for a short string, where speed matters less. */
function scanWords(text, visit) {
    const codes = new Uint16Array(text.length + 1);
    for (let at = 0; at < text.length; at++)
        codes[at] = text.charCodeAt(at);
    const bounds = new Int32Array(2 * text.length);
    const count = findWords(codes, codes.length, bounds);
    for (let word = 0; word < count; word++)
        visit(bounds[2 * word] ?? 0, bounds[2 * word + 1] ?? 0);
}

;// CONCATENATED MODULE: ./src/search/terms.ts
// The browser runs this file too, so that an index and a query agree on what a word is filed under.

const LONGEST_TERM = 48;
/** A word of more parts is a hash or Base64, not an identifier. */
const MOST_PARTS = 8;
/** That one word is filed under: itself, its parts and its endings. */
const MOST_TERMS = 2 * MOST_PARTS - 1;
/** Letters that readers type for one another, and that Unicode does not decompose. */
// prettier-ignore
const VARIANTS = {
    ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', đ: 'd', ð: 'd', ł: 'l', ı: 'i', ς: 'σ',
    ي: 'ی', ى: 'ی', ك: 'ک', ة: 'ه', ە: 'ه', ٱ: 'ا',
};
const VARIANT = new RegExp(`[${Object.keys(VARIANTS).join('')}]`, 'g');
/** Accents, Hebrew and Arabic vowel marks and variation selectors. The marks of other scripts spell words. */
const MARKS = /[\u0300-\u036f]|[\u0591-\u05c7]|[\u064b-\u065f]|\u0670|[\ufe00-\ufe0f]/g;
const JOINERS = /_|\u00ad|\u0640|\u200c|\u200d/g;
const ARABIC_DIGIT = /[\u0660-\u0669\u06f0-\u06f9]/g;
/** Most words: its term is its lower case, and it has no parts. */
const PLAIN_WORD = /^(?:[A-Za-z][a-z]{0,47}|[A-Z]{2,48}|\d{1,48})$/;
const NOT_ASCII = /[^ -~]/;
/** Without case, accents and letter variants. */
function fold(text) {
    if (!NOT_ASCII.test(text))
        return text.toLowerCase().replaceAll('_', '');
    return text
        .normalize('NFKD')
        .toLowerCase()
        .replace(MARKS, '')
        .replace(JOINERS, '')
        .replace(VARIANT, (letter) => VARIANTS[letter] ?? letter)
        .replace(ARABIC_DIGIT, (digit) => String(digit.charCodeAt(0) % 16))
        .normalize('NFC');
}
/** What a word is filed under. Empty for a word of joiners and marks alone. */
function termOf(word) {
    return fold(word).slice(0, LONGEST_TERM);
}
/** The terms inside `setRetryLimit`, `max_idle_time`, `http2` or a Persian compound. None for a plain word. */
function partsOf(word) {
    if (PLAIN_WORD.test(word) || word.length > 2 * LONGEST_TERM || isUnspaced(word))
        return [];
    // The Arabic article is written as part of its noun.
    if (/^ال[^\u200c]{3,}$/.test(word))
        return [termOf(word.slice(2))].filter(Boolean);
    const boundary = NOT_ASCII.test(word)
        ? /[_\u200c]|(?<=\p{Ll})(?=\p{Lu})/u
        : /_|(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})|(?<=[A-Za-z]{2}|^[vV])(?=\d{1,3}$)/;
    const parts = word.split(boundary).map(termOf).filter(Boolean);
    return parts.length > 1 && parts.length <= MOST_PARTS ? parts : [];
}
/** The parts, and each run of parts that ends the word: `retrylimit` finds `setRetryLimit`. */
function innerTerms(parts) {
    const inner = [...parts];
    for (let from = 1; from < parts.length - 1; from++)
        inner.push(termOf(parts.slice(from).join('')));
    return inner;
}
/** A text as it is compared whole, punctuation included. */
function phraseOf(text) {
    return fold(text).replace(/\s+/g, ' ').trim();
}

;// CONCATENATED MODULE: ./src/search/format.ts
// The files of an index, as the build writes them and the browser reads them.
//
// A page is cut into passages, numbered through the scope. Term shards say which passages hold a term, text shards
// hold the passages, and spelling shards list the words that a typo may have meant. Every file but `search.json`
// has a hash of its content in its name, so a cached file of an older index is never read with a newer one.


/** Goes up when an older `search.js`, still in a reader's cache, could misread the files. */
const FORMAT = 2;
const FIELD_SEPARATOR = '~';
/** Neighbouring shards share a hash, which keeps the manifest of a large site small. */
const SHARDS_A_HASH = 16;
/** From the folder of `search.js`. */
function shardPath(scope, kind, number, hash) {
    return `search/${scope}/${kind}-${number}-${hash}.json`;
}
/** What the ranking knows of a passage without reading it. An aside is a list of links or a release note. */
const PASSAGE_KIND = { aside: 0, short: 1, medium: 2, long: 3 };
/** A passage's position is its number from 1, shifted by this, plus its kind. */
const KIND_BITS = 2;
// Postings are characters that JSON need not escape. Each is the distance from the position before, in digits, then
// one sign for each occurrence of the term, after a mark if it is not in the body.
const FIRST_SIGN = 35;
const SIGNS = 36;
/** A title's or heading's mark is this plus its number of words, less one. */
const TITLE_MARK = 71;
const HEADING_MARK = 81;
const KEYWORD_MARK = 91;
const MOST_COUNTED_WORDS = 10;
const FIRST_DIGIT = 93;
const DIGIT_BITS = 5;
/** Ends a term that was found inside an identifier. */
const INNER = '!';
/** An occurrence records the sign of the word after it. That finds phrases for one byte, without positions. */
function signOf(term) {
    return FIRST_SIGN + (numberOf(term, 0, 3) % SIGNS);
}
/** Is in the terms that are no words: those of whole titles and of operators. */
const KEY = ' ';
/**
 * The term of a whole title, however it is punctuated, and a sign that tells `C++` from `C#`.
 * It sorts beside the title's longest word, in a shard that the query reads anyway.
 */
function titleKey(title) {
    const phrase = phraseOf(title);
    const letters = phrase.replace(/[ -/:-@[-`{-~‘’“”]/g, '') || phrase;
    const words = phrase.replace(/['’]/g, '').match(/\p{L}+/gu) ?? [];
    const longest = words.reduce((most, word) => (word.length > most.length ? word : most), '');
    return {
        term: `${[...longest.slice(0, 24)].slice(0, isUnspaced(longest) ? 2 : 8).join('')}${KEY}${numberOf(letters, 0, letters.length).toString(36)}`,
        sign: FIRST_SIGN + (numberOf(phrase, 0, phrase.length) % SIGNS),
    };
}
/** The term of an operator, such as `|>`. Its own characters would be taken for separators. */
function operatorKey(operator) {
    return `${KEY}=${numberOf(operator, 0, operator.length).toString(36)}`;
}
const SHORTEST_CORRECTED = 4;
/** One typo leaves a word's start or its end whole, so a word is listed in a shard for each. */
function spellingShardsOf(term, shards) {
    return [numberOf(term, 0, 2) % shards, (numberOf(term, term.length - 2, term.length) >> 8) % shards];
}
/** FNV-1a, cut to a small integer. */
function numberOf(text, start, end) {
    let hash = 0x811c9dc5 | 0;
    for (let at = start; at < end && at < text.length; at++)
        hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
    return hash >>> 1;
}

;// CONCATENATED MODULE: ./src/search/vocabulary.ts


/** Stands for the sign of whichever word comes next. */
const NEXT_SIGN = 0;
const NO_RECIPE = 0;
/** Past this many terms, a new word is not indexed: it bounds the memory that generated noise can take. */
const MOST_TERMS_IN_SCOPE = 4_000_000;
/** Numbers the terms, and keeps a recipe for each spelling of a word: what to record where it occurs. */
class Vocabulary {
    numbers = new Map();
    /** For each word: its sign, its number of terms, then each term with the sign that follows it. */
    recipes = new Int32Array(1 << 16);
    length = NO_RECIPE + 1;
    numberOf(term) {
        let number = this.numbers.get(term);
        if (number === undefined) {
            number = this.numbers.size;
            // V8 keeps the whole of a text alive for as long as a long slice of it lives.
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
        if (term === '' || this.numbers.size >= MOST_TERMS_IN_SCOPE)
            return NO_RECIPE;
        if (this.length + 2 + 2 * MOST_TERMS > this.recipes.length)
            this.grow();
        const recipe = this.length;
        this.addPair(signOf(term), 1);
        this.addPair(this.numberOf(term), NEXT_SIGN);
        if (!isPlain)
            this.addParts(recipe, partsOf(word));
        return recipe;
    }
    addParts(recipe, parts) {
        innerTerms(parts).forEach((inner, index) => {
            const next = parts[index + 1];
            this.addPair(this.numberOf(inner + INNER), next === undefined ? NEXT_SIGN : signOf(next));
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
}

;// CONCATENATED MODULE: ./src/search/occurrence-log.ts



const CHUNK_LENGTH = 1 << 18;
const CHARACTER_BITS = 7;
/** An entry up to this starts a passage, and is its kind. */
const LAST_KIND = (1 << KIND_BITS) - 1;
const NO_MARK = 0;
/** The signs and marks of a scope in reading order, four bytes each, until they are sorted by term. */
class OccurrenceLog {
    full = [];
    chunk = new Uint32Array(CHUNK_LENGTH);
    length = 0;
    startPassage(kind) {
        this.add(0, kind);
    }
    add(term, character) {
        this.reserve(1);
        this.chunk[this.length++] = (term << CHARACTER_BITS) | character;
    }
    /** Adds the terms of these words, each after `mark` if there is one. */
    addWords(words, count, recipes, mark) {
        this.reserve(2 * MOST_TERMS * count);
        this.length = append(this.chunk, this.length, words, count, recipes, mark);
    }
    reserve(room) {
        if (this.length + room <= this.chunk.length)
            return;
        this.full.push(this.chunk.slice(0, this.length));
        if (room > this.chunk.length)
            this.chunk = new Uint32Array(room);
        this.length = 0;
    }
    /** A counting sort: the first pass measures each term's postings, and the second writes them. */
    invert(termCount) {
        const chunks = [...this.full.splice(0), this.chunk.subarray(0, this.length)];
        const replay = (cursors, bytes) => {
            const lastPositions = new Uint32Array(termCount);
            chunks.reduce((position, chunk) => write(chunk, position, lastPositions, cursors, bytes), 0);
            return cursors;
        };
        const sizes = replay(new Uint32Array(termCount), Buffer.alloc(1));
        const starts = new Uint32Array(termCount + 1);
        for (let term = 0; term < termCount; term++)
            starts[term + 1] = (starts[term] ?? 0) + (sizes[term] ?? 0);
        const bytes = Buffer.alloc(starts[termCount] ?? 0);
        replay(starts.slice(), bytes);
        return { bytes, starts };
    }
}
function append(chunk, length, words, count, recipes, mark) {
    for (let index = 0; index < count; index++) {
        const recipe = words[index] ?? 0;
        const nextSign = index + 1 < count ? (recipes[words[index + 1] ?? 0] ?? 0) : FIRST_SIGN;
        const end = recipe + 2 + 2 * (recipes[recipe + 1] ?? 0);
        for (let at = recipe + 2; at < end; at += 2) {
            const term = (recipes[at] ?? 0) << CHARACTER_BITS;
            const sign = recipes[at + 1] ?? 0;
            if (mark !== NO_MARK)
                chunk[length++] = term | mark;
            chunk[length++] = term | (sign === NEXT_SIGN ? nextSign : sign);
        }
    }
    return length;
}
/** Moves each term's cursor on, and writes there unless `bytes` is a single scratch byte. */
function write(chunk, position, last, cursors, bytes) {
    // A mask rather than a branch, so that V8 compiles the loop once for both passes.
    const mask = -Math.min(1, bytes.length - 1);
    for (let index = 0; index < chunk.length; index++) {
        const entry = chunk[index] ?? 0;
        if (entry <= LAST_KIND) {
            position = (position | LAST_KIND) + 1 + entry;
            continue;
        }
        const term = entry >>> CHARACTER_BITS;
        let at = cursors[term] ?? 0;
        for (let distance = position - (last[term] ?? 0); distance > 0; distance >>>= DIGIT_BITS, at++) {
            bytes[at & mask] = FIRST_DIGIT + (distance & ((1 << DIGIT_BITS) - 1));
        }
        bytes[at & mask] = entry & ((1 << CHARACTER_BITS) - 1);
        cursors[term] = at + 1;
        last[term] = position;
    }
    return position;
}

;// CONCATENATED MODULE: ./src/search/operators.ts
// The browser runs this file too, so that an index and a query agree on what an operator is.
const SYMBOLS = /[!#$%&*+\-./:<=>?@\\^|~]+/g;
/** Alone, each of these is far more often punctuation. */
const PUNCTUATION = /^[-./:&]$/;
const LONGEST_OPERATOR = 5;
/** The runs of symbols that a reader may search for, such as `|>` and `??=`. */
function operatorsIn(text) {
    const operators = [];
    SYMBOLS.lastIndex = 0;
    for (let match; (match = SYMBOLS.exec(text));) {
        const [symbols] = match;
        if (symbols.length > LONGEST_OPERATOR || PUNCTUATION.test(symbols))
            continue;
        const sides = text.charAt(match.index - 1) + text.charAt(match.index + symbols.length);
        const standsAlone = /^[\s()[\]"'`,“”]*$/.test(sides);
        if (standsAlone || symbols.length > 1)
            operators.push({ text: symbols, start: match.index, standsAlone });
    }
    return operators;
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
;// CONCATENATED MODULE: ./src/search/word-reader.ts
// Every word of a site passes through here. The loops are small functions over typed arrays, which V8 compiles early
// and once, and a word that was seen before costs one look-up and no string.



/** In characters: more than any passage or heading has. */
const LONGEST_TEXT = 8192;
/** Two independent hashes of a spelling, and its recipe. */
const SLOT = 3;
const IS_BIG_ENDIAN = (0,external_node_os_.endianness)() === 'BE';
/** Turns a text into the recipes of its words. */
class WordReader {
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
    constructor(vocabulary) {
        this.vocabulary = vocabulary;
    }
    /** Returns the number of words. */
    read(text) {
        const { codes, bounds, hashes, words, unknown } = this;
        const length = this.codeBytes.write(text, 'utf16le') / 2;
        if (IS_BIG_ENDIAN)
            this.codeBytes.subarray(0, 2 * length).swap16();
        codes[length] = 0;
        const count = findWords(codes, length + 1, bounds);
        hashWords(codes, bounds, count, hashes);
        const unknownCount = lookUp(this.slots, hashes, count, words, unknown);
        let isWhole = true;
        for (let index = 0; index < unknownCount; index++)
            isWhole = this.learn(text, unknown[index] ?? 0) && isWhole;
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
            if (recipe === NO_RECIPE)
                return false;
            fill(slots, slot, first, second, recipe);
            if (2 * SLOT * ++this.filled > slots.length)
                this.slots = doubled(slots);
        }
        this.words[word] = recipe;
        return true;
    }
    dropEmptyWords(count) {
        const kept = this.words.subarray(0, count).filter((recipe) => recipe !== NO_RECIPE);
        this.words.set(kept);
        return kept.length;
    }
}
function hashWords(codes, bounds, count, hashes) {
    for (let pair = 0; pair < 2 * count; pair += 2) {
        let first = 0x811c9dc5 | 0;
        let second = 1;
        for (let at = bounds[pair] ?? 0, end = bounds[pair + 1] ?? 0; at < end; at++) {
            const code = codes[at] ?? 0;
            first = Math.imul(first ^ code, 0x01000193);
            second = Math.imul(((second << 13) | (second >>> 19)) ^ code, 0x5bd1e995);
        }
        hashes[pair] = first;
        hashes[pair + 1] = second;
    }
}
/** Fills `words`, lists those that have no recipe yet in `unknown`, and returns how many they are. */
function lookUp(slots, hashes, count, words, unknown) {
    let unknownCount = 0;
    for (let word = 0; word < count; word++) {
        words[word] = slots[slotOf(slots, hashes[2 * word] ?? 0, hashes[2 * word + 1] ?? 0) + 2] ?? NO_RECIPE;
        if (words[word] === NO_RECIPE)
            unknown[unknownCount++] = word;
    }
    return unknownCount;
}
function slotOf(slots, first, second) {
    const mask = slots.length / SLOT - 1;
    for (let index = first ^ (second >> 11);; index = (index + 1) | 0) {
        const slot = SLOT * (index & mask);
        if (slots[slot + 2] === NO_RECIPE || (slots[slot] === first && slots[slot + 1] === second))
            return slot;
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
        if (recipe !== NO_RECIPE)
            fill(slots, slotOf(slots, first, second), first, second, recipe);
    }
    return slots;
}

;// CONCATENATED MODULE: ./src/search/indexer.ts





/** Turns the passages of one scope into postings. */
class Indexer {
    vocabulary = new Vocabulary();
    log = new OccurrenceLog();
    prominence = new Map();
    reader = new WordReader(this.vocabulary);
    addPage(title, keywords, passages) {
        passages.forEach((passage, number) => {
            this.log.startPassage(passage.kind);
            if (number === 0) {
                const { term, sign } = titleKey(title);
                this.log.add(this.vocabulary.numberOf(term), sign);
                this.addHeading(title, TITLE_MARK);
                this.addText(keywords, KEYWORD_MARK);
            }
            else if (passage.isNamed)
                this.addHeading(passage.heading, HEADING_MARK);
            this.addText(passage.text, NO_MARK);
        });
    }
    finish() {
        const { numbers } = this.vocabulary;
        const terms = [...numbers.keys()].sort();
        return { terms, numbers, prominence: this.prominence, ...this.log.invert(terms.length) };
    }
    addText(text, mark) {
        const count = this.reader.read(text);
        this.log.addWords(this.reader.words, count, this.vocabulary.recipes, mark);
    }
    addHeading(text, field) {
        const { vocabulary, reader, prominence } = this;
        const count = reader.read(text);
        const operators = operatorsIn(text);
        const length = count + operators.filter(({ standsAlone }) => standsAlone).length;
        const mark = field + Math.min(Math.max(length, 1), MOST_COUNTED_WORDS) - 1;
        this.log.addWords(reader.words, count, vocabulary.recipes, mark);
        for (const operator of operators) {
            const term = vocabulary.numberOf(operatorKey(operator.text));
            this.log.add(term, mark);
            this.log.add(term, FIRST_SIGN);
        }
        for (let index = 0; index < count; index++) {
            const term = vocabulary.termIn(reader.words[index] ?? 0);
            prominence.set(term, (prominence.get(term) ?? 0) + (field === TITLE_MARK ? 8 : 1));
        }
    }
}

;// CONCATENATED MODULE: ./src/search/pagefind-settings.ts
const PAGEFIND_SETTINGS_NAME = 'ZEROPRESS_SITE';

// EXTERNAL MODULE: ./src/core/urls.ts
var urls = __webpack_require__(81221);
;// CONCATENATED MODULE: ./src/search/passages.ts


/** In characters. An excerpt never costs more than a passage's shard, however large its page is. */
const LONGEST_PASSAGE = 1400;
const MEDIUM_PASSAGE = 700;
const SHORT_PASSAGE = 250;
const LONGEST_HEADING = 300;
const MOST_LABELS = 30;
/** A changelog names every feature once, and explains none. Its headings are versions, perhaps with a date. */
const RELEASE = /^\[?v?\d+\.\d+\.\d+\S{0,20}(?:$| .{0,20}\d{4})/;
const FEWEST_RELEASES = 5;
/** The first passage stands for the page itself: it has no heading and no fragment. */
function passagesOf(page) {
    const passages = [];
    let headingAbove = '';
    const sections = withOpening(page);
    const isHistory = sections.filter(({ heading }) => RELEASE.test(heading)).length >= FEWEST_RELEASES;
    for (const section of sections) {
        if (!section.continues)
            headingAbove = shorten(section.heading);
        const heading = section.continues && section.heading ? shorten(section.heading) : headingAbove;
        const fragment = (0,urls/* encodePath */.O0)(section.id);
        const whole = section.text.normalize();
        let start = 0;
        do {
            const end = cutPoint(whole, start, LONGEST_PASSAGE);
            const text = whole.slice(start, end).trim();
            const kind = section.isLinks || isHistory ? PASSAGE_KIND.aside : kindByLength(text.length);
            passages.push({ fragment, heading, text, kind, isNamed: start === 0 && section.heading !== '' });
            start = end;
        } while (start < whole.length);
    }
    return passages;
}
function kindByLength(length) {
    if (length < SHORT_PASSAGE)
        return PASSAGE_KIND.short;
    return length < MEDIUM_PASSAGE ? PASSAGE_KIND.medium : PASSAGE_KIND.long;
}
/** The number of times that the length of a page's prose has doubled. */
function lengthStepOf(passages) {
    const length = passages.reduce((total, { text }) => total + text.length, 0);
    return Math.round(Math.log2(1 + length / SHORT_PASSAGE));
}
/** Joins the description, the text before any heading and the text under the title's own heading. */
function withOpening(page) {
    const sections = page.sections();
    const headed = sections.filter((section) => !section.continues);
    const opening = headed.slice(0, openingLength(headed, page.title));
    const texts = opening.map((section) => section.text);
    const description = page.description.replace(/\s+/g, ' ').replace(/…$/, '').trim();
    if (!sections.slice(0, 5).some((section) => section.text.includes(description)))
        texts.unshift(description);
    const leadsToTop = (section) => section.continues === true && opening.some(({ id }) => id === section.id);
    const rest = sections
        .filter((section) => !opening.includes(section))
        .map((section) => (leadsToTop(section) ? { ...section, id: '' } : section));
    return [{ id: '', heading: '', text: texts.filter(Boolean).join(' ') }, ...rest];
}
function openingLength(sections, title) {
    const untitled = sections[0]?.heading === '' && sections[0].id === '' ? 1 : 0;
    const isTitle = (at) => sections[at]?.heading.trim() === title.trim();
    if (isTitle(untitled))
        return untitled + 1;
    // A heading with nothing under it but the title is a banner.
    return sections[untitled]?.text === '' && isTitle(untitled + 1) ? untitled + 2 : untitled;
}
/** After a sentence if there is one near the limit, else between words, and never inside a character. */
function cutPoint(text, start, longest) {
    const limit = start + longest;
    if (limit >= text.length)
        return text.length;
    const from = limit - longest / 4;
    const tail = text.slice(from, limit);
    for (const boundary of ['. ', '。', ' ', '，', ',']) {
        const at = tail.lastIndexOf(boundary);
        if (at >= 0)
            return from + at + 1;
    }
    return (text.codePointAt(limit - 1) ?? 0) > 0xffff ? limit - 1 : limit;
}
function shorten(text) {
    return text.slice(0, cutPoint(text, 0, LONGEST_HEADING)).normalize();
}
function storedPage(page) {
    const labels = (all) => all.length > 0 ? all.slice(0, MOST_LABELS).map(shorten) : undefined;
    return {
        url: page.url,
        title: shorten(page.title),
        trail: labels(page.trail ?? []),
        type: page.type === 'post' ? 'post' : undefined,
        publishedAt: page.publishedAt,
        updatedAt: page.updatedAt,
        categories: labels(page.categories),
        tags: labels(page.tags),
    };
}
/** Words that name a page without being in its text: its tags, its categories and the last segment of its URL. */
function keywordsOf(page, prefix) {
    const path = page.url.slice(prefix.length).replace(/(?:(?:^|\/)index)?\.html$|\/$/, '');
    const name = (0,urls/* decodeLeniently */.t4)(path.slice(path.lastIndexOf('/') + 1));
    return [name, ...page.tags, ...page.categories].join(' ').normalize();
}

// EXTERNAL MODULE: ./src/core/hash.ts
var core_hash = __webpack_require__(90299);
;// CONCATENATED MODULE: ./src/search/shard-writer.ts


const HASH_LENGTH = 10;
/** Numbers and names the files of one kind in one scope. */
class ShardWriter {
    scope;
    kind;
    hashes = [];
    waiting = [];
    constructor(scope, kind) {
        this.scope = scope;
        this.kind = kind;
    }
    /** Returns the files whose names are now known. */
    add(json) {
        return this.waiting.push(Buffer.from(json)) === SHARDS_A_HASH ? this.finish() : [];
    }
    finish() {
        const shards = this.waiting.splice(0);
        if (shards.length === 0)
            return [];
        const first = this.hashes.length * SHARDS_A_HASH;
        const hash = (0,core_hash/* hashOf */.q)(...shards).slice(0, HASH_LENGTH);
        this.hashes.push(hash);
        return shards.map((bytes, offset) => ({
            path: `_zeropress/${shardPath(this.scope, this.kind, first + offset, hash)}`,
            render: () => bytes,
        }));
    }
}

;// CONCATENATED MODULE: ./src/search/spelling-shards.ts



const USUAL_WORDS = 1_800;
const MOST_WORDS = 2_500;
const MOST_SHARDS = 256;
/** Longer terms are identifiers run together. A typo in one is still found unless it is near the start. */
const LISTED = new RegExp(`^(?:[^${KEY}#+\\d${INNER}]{${SHORTEST_CORRECTED},24}|[^${KEY}#+\\d]{${SHORTEST_CORRECTED},11}${INNER})$`);
/** Lists the words without their postings, for queries with a typo. */
function* spellingShards(scope, index) {
    const { terms, starts, numbers, prominence } = index;
    const words = terms
        .filter((term) => LISTED.test(term) && !isUnspaced(term))
        .map((term) => term.replace(INNER, ''))
        .filter((word, at, all) => word !== all[at - 1]);
    const count = Math.min(MOST_SHARDS, Math.ceil((2 * words.length + 1) / USUAL_WORDS));
    const shards = Array.from({ length: count }, () => []);
    for (const word of words) {
        const homes = spellingShardsOf(word, count);
        shards[homes[0]]?.push(word);
        if (homes[1] !== homes[0])
            shards[homes[1]]?.push(word);
    }
    const importance = (word) => {
        const number = numbers.get(word) ?? numbers.get(word + INNER) ?? 0;
        return (starts[number + 1] ?? 0) - (starts[number] ?? 0) + 10 * (prominence.get(number) ?? 0);
    };
    const writer = new ShardWriter(scope, 'spelling');
    for (const shard of shards) {
        const kept = shard.length > MOST_WORDS ? mostImportant(shard, importance) : shard;
        yield* writer.add(JSON.stringify(kept.join(' ')));
    }
    yield* writer.finish();
    return { hashes: writer.hashes, count };
}
function mostImportant(words, importance) {
    return words
        .map((word) => ({ word, weight: importance(word) }))
        .sort((a, b) => b.weight - a.weight)
        .slice(0, MOST_WORDS)
        .map(({ word }) => word);
}

;// CONCATENATED MODULE: ./src/search/best-postings.ts

/** Body postings rank by their number of occurrences up to this, and marks rank above: short titles highest. */
const TOP_BODY_RANK = 8;
const TOP_RANK = TOP_BODY_RANK + 1 + KEYWORD_MARK - TITLE_MARK;
/** Of one posting, at most this many signs and marks are kept. */
const LONGEST_POSTING = 8;
const USUAL_DIGITS = 2;
/** About `size` characters of a very common term's postings, titles and headings first, then how many there were. */
function bestPostings(postings, size) {
    const sizes = new Uint32Array(TOP_RANK + 1);
    let count = 0;
    eachPosting(postings, (_, rank, start, end) => {
        sizes[rank] = (sizes[rank] ?? 0) + USUAL_DIGITS + end - start;
        count++;
    });
    let lowestRank = TOP_RANK;
    let room = size;
    while (lowestRank > 0 && (sizes[lowestRank] ?? 0) <= room)
        room -= sizes[lowestRank--] ?? 0;
    // The rank that does not fit whole is sampled evenly, so that no part of the site is left out.
    const share = room / (sizes[lowestRank] || 1);
    const kept = [];
    let credit = 0;
    let previous = 0;
    eachPosting(postings, (position, rank, start, end) => {
        if (rank < lowestRank || (rank === lowestRank && (credit += share) < 1))
            return;
        if (rank === lowestRank)
            credit--;
        for (let distance = position - previous; distance > 0; distance >>>= DIGIT_BITS) {
            kept.push(FIRST_DIGIT + (distance & ((1 << DIGIT_BITS) - 1)));
        }
        for (let at = start; at < end; at++)
            kept.push(postings[at] ?? 0);
        previous = position;
    });
    return `${Buffer.from(kept).toString('latin1')}${FIELD_SEPARATOR}${count}`;
}
function eachPosting(postings, visit) {
    let position = 0;
    for (let at = 0; at < postings.length;) {
        for (let shift = 0; (postings[at] ?? 0) >= FIRST_DIGIT; shift += DIGIT_BITS) {
            position += ((postings[at++] ?? 0) - FIRST_DIGIT) << shift;
        }
        const start = at;
        const first = postings[at] ?? 0;
        while (at < postings.length && (postings[at] ?? 0) < FIRST_DIGIT)
            at++;
        const rank = first >= TITLE_MARK ? TOP_RANK - (first - TITLE_MARK) : Math.min(at - start, TOP_BODY_RANK);
        visit(position, rank, start, Math.min(at, start + LONGEST_POSTING));
    }
}

;// CONCATENATED MODULE: ./src/search/term-shards.ts



const SMALLEST_SHARD = 10_000;
/** In shards of the usual size. A term with more postings keeps only its best. */
const LARGEST_TERM = 2.5;
/** Cuts the sorted terms into files, so that a word and the words that it starts are mostly in one. */
function* termShards(scope, index) {
    const { terms, bytes, starts, prominence, numbers } = index;
    const usualSize = Math.round(Math.max(SMALLEST_SHARD, 3 * Math.sqrt(bytes.length + 10 * terms.length)));
    const largest = LARGEST_TERM * usualSize;
    const writer = new ShardWriter(scope, 'terms');
    const manifest = { hashes: writer.hashes, starts: [''], sizes: [], prominence: [], usualSize };
    let entries = [];
    let size = 0;
    let weight = 0;
    let previous = '';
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
        const postings = end - start > largest ? bestPostings(bytes.subarray(start, end), largest) : bytes.toString('latin1', start, end);
        const entry = term + FIELD_SEPARATOR + postings;
        // An ideograph takes three bytes.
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
    while (length < term.length && term[length - 1] === before[length - 1])
        length++;
    return term.slice(0, length);
}

;// CONCATENATED MODULE: ./src/search/text-shards.ts

const text_shards_SMALLEST_SHARD = 15_000;
const LARGEST_SHARD = 48_000;
/** Packs passages into files as they come, so that the text of a scope is never all in memory. */
class TextShards {
    pageCount;
    writer;
    counts = [];
    entries = [];
    passages = 0;
    size = 0;
    totalSize = 0;
    constructor(scope, pageCount) {
        this.pageCount = pageCount;
        this.writer = new ShardWriter(scope, 'text');
    }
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
            if (this.size + size / 2 > this.usualSize())
                files.push(...this.flush());
            if (number === 0 || this.entries.length === 0) {
                this.entries.push(header);
                // A header that is larger than a shard must not leave each passage in a file of its own.
                if (number === 0)
                    this.size += Buffer.byteLength(header);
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
        if (this.passages === 0)
            return [];
        const files = this.writer.add(`[${this.entries.join(',')}]`);
        this.counts.push(this.passages);
        this.totalSize += this.size;
        this.entries = [];
        this.passages = this.size = 0;
        return files;
    }
    /** A query reads a shard or two for each result: small ones keep it cheap, and large ones keep the files few. */
    usualSize() {
        return Math.min(LARGEST_SHARD, Math.max(text_shards_SMALLEST_SHARD, 1.5 * this.pageCount, 2.8 * Math.sqrt(this.totalSize)));
    }
}

;// CONCATENATED MODULE: ./src/search/search-files.ts











/** The search module, an index for each scope, the dialog and the Pagefind adapter. The first scope is the default. */
function* searchFiles(scopes, basePath) {
    const catalog = { format: FORMAT, scopes: [] };
    for (const [number, scope] of scopes.entries()) {
        catalog.scopes.push({ prefix: scope.prefix, hash: yield* scopeFiles(scope, number) });
    }
    yield { path: '_zeropress/search.json', render: () => JSON.stringify(catalog) };
    yield { path: '_zeropress/search.js', render: () => (0,external_node_fs_.readFileSync)((0,package_files/* packagePath */.C)('dist/search/search.js')) };
    yield { path: '_zeropress/search_dialog.js', render: () => (0,external_node_fs_.readFileSync)((0,package_files/* packagePath */.C)('dist/search/dialog.js')) };
    yield { path: '_zeropress/search_pagefind.js', render: () => pagefindAdapter(scopes, basePath) };
}
/** Returns the hash of the scope's manifest. */
function* scopeFiles(scope, number) {
    const indexer = new Indexer();
    const text = new TextShards(number, scope.pages.length);
    const pages = [];
    const lengths = [];
    for (const page of scope.pages) {
        const stored = storedPage(page);
        const passages = passagesOf(page);
        pages.push(passages.length);
        lengths.push(lengthStepOf(passages));
        indexer.addPage(stored.title, keywordsOf(page, scope.prefix), passages);
        yield* text.add(stored, passages);
    }
    yield* text.finish();
    const index = indexer.finish();
    const terms = yield* termShards(number, index);
    const spelling = yield* spellingShards(number, index);
    const manifest = { language: scope.language, pages, lengths, text: text.manifest, terms, spelling };
    const writer = new ShardWriter(number, 'index');
    yield* [...writer.add(JSON.stringify(manifest)), ...writer.finish()];
    return writer.hashes.join('');
}
function pagefindAdapter(scopes, basePath) {
    const settings = {
        basePath,
        htmlUrls: scopes.every((scope) => scope.pages.every((page) => page.url.endsWith('.html'))),
        prefixes: scopes.map((scope) => scope.prefix),
    };
    const adapter = (0,external_node_fs_.readFileSync)((0,package_files/* packagePath */.C)('dist/search/pagefind.js'), 'utf8');
    return `const ${PAGEFIND_SETTINGS_NAME} = ${(0,core_escape/* jsonForScript */.vN)(settings)};\n${adapter}`;
}


/***/ })

};
