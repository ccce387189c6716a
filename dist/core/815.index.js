export const id = 815;
export const ids = [815];
export const modules = {

/***/ 20815:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  highlightBlock: () => (/* binding */ highlightBlock)
});

// EXTERNAL MODULE: ./src/core/escape.ts
var core_escape = __webpack_require__(94536);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(36419);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/repository/package-files.ts
var package_files = __webpack_require__(38214);
;// CONCATENATED MODULE: ./src/highlight/grammar-file.ts


/** 1 if the set has this kind of character, else 0. */
function bitOf(sets, set, kind) {
    return (sets[set + (kind >> 3)] >> (kind & 7)) & 1;
}
/** One compiled grammar. */
class GrammarFile {
    data;
    sets;
    #programs;
    #patterns = new Map();
    #beyondAscii = new Map();
    constructor(name) {
        const bytes = (0,external_node_fs_.readFileSync)((0,package_files/* packagePath */.C)(`dist/grammars/${name}.bin`));
        const start = bytes.indexOf('\n') + 1;
        this.data = JSON.parse(bytes.toString('utf8', 0, start));
        this.sets = new Uint8Array(bytes.subarray(start, start + this.data.setBytes));
        this.#programs = bytes.subarray(start + this.data.setBytes);
    }
    pattern(number) {
        let pattern = this.#patterns.get(number);
        if (!pattern)
            this.#patterns.set(number, (pattern = new Pattern(this, this.data.patterns[number])));
        return pattern;
    }
    program(offset, length) {
        // The matcher reads an operand ahead, even of an instruction that has none.
        const program = new Int32Array(length + 1);
        for (let index = 0, shift = 0, value = 0; index < length; offset++) {
            const byte = this.#programs[offset];
            value |= (byte & 127) << shift;
            shift += 7;
            if (byte < 128) {
                program[index++] = value;
                value = shift = 0;
            }
        }
        return program;
    }
    hasBeyondAscii(set, character) {
        if (!this.#beyondAscii.has(set)) {
            const pattern = this.data.beyondAscii[set];
            this.#beyondAscii.set(set, pattern && new RegExp(...pattern));
        }
        return this.#beyondAscii.get(set)?.test(String.fromCodePoint(character)) ?? false;
    }
}
class Pattern {
    grammar;
    #data;
    #program;
    constructor(grammar, data) {
        this.grammar = grammar;
        this.#data = data;
    }
    /** 1 if the pattern may match where a `PROBE` finds a character of this kind, else 0. */
    admits(probe, kind) {
        return bitOf(this.grammar.sets, this.#data[probe + 2], kind);
    }
    /** Decoded on first use: most patterns of a grammar never meet a character that they can start at. */
    get program() {
        return (this.#program ??= this.grammar.program(this.#data[0], this.#data[1]));
    }
}
const files = new Map();
function grammarFile(name) {
    const file = files.get(name) ?? new GrammarFile(name);
    files.set(name, file);
    return file;
}

;// CONCATENATED MODULE: ./src/highlight/grammar-format.ts
// A file in dist/grammars/ is a line of JSON (`GrammarData`), then the character sets, then the patterns' programs,
// each number in seven-bit groups with the lowest first. scripts/bundle/grammars.ts writes them.
/** A character's kind is its code if it is ASCII, else one of these two. */
const BEYOND_ASCII = 128;
const OUTSIDE_LINE = 129;
/** A set has a bit for each kind. It is known by where it starts. */
const SET_BYTES = 17;
/** Links to the top rule of whichever language is being highlighted. */
const BASE = -1;
/** The characters that the scanner looks at around a position before it runs any pattern there. */
const PROBE = {
    here: 0,
    before: 1,
    /** These three count from the first character that is not blank: a space, a tab or the line feed. */
    first: 2,
    second: 3,
    third: 4,
    /** The first that is not blank, `$` or an ASCII word character. */
    afterWords: 5,
};

;// CONCATENATED MODULE: ./src/highlight/rule.ts


/** A rule of a grammar, as one language uses it. See `RuleData`. */
class Rule {
    name;
    contentName;
    match;
    end;
    while;
    quotesBegin;
    endsLast;
    #data;
    #follow;
    #captures;
    #closingCaptures;
    constructor(data, file, follow) {
        this.name = data.name;
        this.contentName = data.contentName;
        this.match = data.match === undefined ? undefined : file.pattern(data.match);
        this.end = data.end === undefined ? undefined : file.pattern(data.end);
        this.while = data.while === undefined ? undefined : file.pattern(data.while);
        this.quotesBegin = data.quotesBegin ?? false;
        this.endsLast = data.endsLast ?? false;
        this.#data = data;
        this.#follow = follow;
    }
    get captures() {
        return (this.#captures ??= this.#link(this.#data.captures));
    }
    get closingCaptures() {
        return (this.#closingCaptures ??= this.#link(this.#data.closingCaptures));
    }
    /** The rules that can match inside this one, in order. Other grammars load here, once a region needs them. */
    innerRules(found = new Set(), seen = new Set()) {
        for (const link of this.#data.patterns ?? []) {
            const rule = this.#follow(link);
            if (rule.match)
                found.add(rule);
            else if (!seen.has(rule))
                rule.innerRules(found, seen.add(rule));
        }
        return found;
    }
    #link(captures = []) {
        return captures.map(({ group, name, contentName, rule }) => ({
            group,
            name,
            contentName,
            rule: rule === undefined ? undefined : this.#follow(rule),
        }));
    }
}
/** Follows links from the grammar `language`. Each language has its own rules, since `BASE` differs. */
function ruleFinder(language) {
    const finders = new Map();
    function finderOf(grammar) {
        const known = finders.get(grammar);
        if (known)
            return known;
        const file = grammarFile(grammar);
        const rules = new Map();
        const find = (link) => {
            if (link === BASE)
                return finderOf(language)(grammarFile(language).data.root.rule);
            if (typeof link !== 'number')
                return finderOf(link[0])(link[1]);
            let rule = rules.get(link);
            if (!rule)
                rules.set(link, (rule = new Rule(file.data.rules[link], file, find)));
            return rule;
        };
        finders.set(grammar, find);
        return find;
    }
    return finderOf(language);
}

;// CONCATENATED MODULE: ./src/highlight/line.ts


/** The position of a line's first character. Positions count code points, and 0 is outside the line. */
const START = 1;
const NO_CHARACTER = -1;
/** The line in hand, with its line feed. Probes read a little past its end. */
const characters = new Int32Array(limits/* LIMITS */.b1.highlightLineLength + 8).fill(NO_CHARACTER);
const kinds = new Uint8Array(characters.length).fill(OUTSIDE_LINE);
/** A line being tokenized. There is one at a time, since all share `characters`. */
class Line {
    /** The position after the line feed. */
    end;
    #text;
    /** Where each code point starts in the text, if any takes two code units. */
    #offsets;
    constructor(text) {
        let position = START;
        for (let offset = 0; offset < text.length; offset++) {
            const character = text.codePointAt(offset);
            put(position++, character);
            if (character > 0xffff)
                offset++;
        }
        if (position - START < text.length) {
            let offset = 0;
            this.#offsets = [0, ...Array.from(text, (character) => (offset += character.length))];
        }
        put(position++, 10);
        cutAt(position);
        this.end = position;
        this.#text = text;
    }
    /** Never includes the line feed. */
    slice(start, end) {
        if (!this.#offsets)
            return this.#text.slice(start - START, end - START);
        return this.#text.slice(this.#offsets[start - START] ?? this.#text.length, this.#offsets[end - START]);
    }
}
function put(position, character) {
    characters[position] = character;
    kinds[position] = character < 0 ? OUTSIDE_LINE : character < BEYOND_ASCII ? character : BEYOND_ASCII;
}
/** Makes the line end at `position`. Returns what to `put` back there. */
function cutAt(position) {
    const hidden = characters[position];
    put(position, NO_CHARACTER);
    return hidden;
}
function kindsOf(pattern) {
    return Uint8Array.from({ length: 256 }, (_, kind) => Number(pattern.test(String.fromCharCode(kind))));
}
const BLANK = kindsOf(/[ \t\n]/);
const WORDS = kindsOf(/[\w$ \t\n]/);
const ASCII_WORD = kindsOf(/\w/);
let word;
function skipBlanks(position) {
    while (BLANK[kinds[position]] === 1)
        position++;
    return position;
}
function skipWords(position) {
    while (WORDS[kinds[position]] === 1)
        position++;
    return position;
}
function isWord(position) {
    const kind = kinds[position];
    if (kind !== BEYOND_ASCII)
        return ASCII_WORD[kind] === 1;
    return (word ??= /[\p{Alpha}\p{M}\p{Nd}\p{Pc}]/u).test(String.fromCodePoint(characters[position]));
}
/** The position after `wanted` if the line has it at `position`, else -1. */
function skipText(wanted, position, ignoreCase) {
    const fold = (code) => String.fromCodePoint(code).toLowerCase();
    for (const character of wanted) {
        const found = characters[position++];
        if (found !== character && !(ignoreCase && found >= 0 && fold(found) === fold(character)))
            return -1;
    }
    return position;
}

;// CONCATENATED MODULE: ./src/highlight/trail.ts
// The trail lists what the matcher's current path has passed, as pairs of a tag and a value. Backtracking cuts it
// short, so nothing has to be undone. A tag from zero up closes that group; the value is a position unless noted.
const OPENED = -1;
/** The value is the address to return to. */
const CALLED = -2;
const RETURNED = -3;
/** Of the trail and of the matcher's choices. Memory is taken only as it is used. */
const ROOM = 1 << 21;
const trail = new Int32Array(ROOM);
/** Returns the new length. */
function extendTrail(used, tag, value) {
    trail[used] = tag;
    trail[used + 1] = value;
    return used + 2;
}
function loopTag(address) {
    return -4 - address;
}
const starts = [];
function groupsOnTrail(length) {
    const groups = [0, 0];
    for (let index = 0, depth = 0; index < length; index += 2) {
        const tag = trail[index];
        if (tag === OPENED)
            starts[depth++] = trail[index + 1];
        if (tag < 0)
            continue;
        groups[tag * 2] = starts[--depth];
        groups[tag * 2 + 1] = trail[index + 1];
    }
    return groups;
}
function lastOnTrail(tag, length) {
    let index = length - 2;
    while (trail[index] !== tag)
        index -= 2;
    return trail[index + 1];
}
function returnAddress(length) {
    for (let index = length - 2, depth = 0;; index -= 2) {
        if (trail[index] === RETURNED)
            depth++;
        else if (trail[index] === CALLED && depth-- === 0)
            return trail[index + 1];
    }
}

;// CONCATENATED MODULE: ./src/highlight/search.ts



/** The code asks too much of the grammar. */
class RunawayError extends Error {
}
const MAX_DEPTH = 5 * limits/* LIMITS */.b1.nesting;
/** What the anchors and references of a pattern mean in the search under way. */
const search = {
    /** Where `\G` matches, or -1. */
    anchor: -1,
    /** Whether `\A` matches at the start of the line. */
    atTextStart: false,
    /** The text of each group of the `begin` match. */
    begin: [],
    stepsLeft: limits/* LIMITS */.b1.highlightLineSteps,
    /** How deeply patterns and captures now nest. */
    depth: 0,
};
function spend(steps) {
    if ((search.stepsLeft -= steps) < 0)
        throw new RunawayError();
}
/** A count, since threads differ in how much stack they have. Whoever descends lowers `search.depth` again. */
function descend() {
    if (++search.depth > MAX_DEPTH)
        throw new RunawayError();
}
/** Runs the `reference` instruction at `pc`. Returns the position after the text, or -1. */
function skipReference(code, pc, at, used) {
    const group = code[pc + 1];
    const ignoreCase = code[pc + 3] === 1;
    if (code[pc + 2] === 1)
        return skipText(search.begin[group] ?? new Int32Array(), at, ignoreCase);
    spend(used);
    const [start, end] = groupsOnTrail(used).slice(group * 2);
    return start === undefined ? -1 : skipText(characters.subarray(start, end), at, ignoreCase);
}

;// CONCATENATED MODULE: ./src/highlight/matcher.ts
// Runs a compiled pattern at one position, with Oniguruma's semantics. A RegExp would first have to be translated
// and compiled, in every thread, which costs more than all the matching of a usual site; nor could it be stopped.





/** The paths still to try, in fours: address, position, the lowest position to give back to, length of the trail. */
const choices = new Int32Array(ROOM);
let trailLength = 0;
/** The groups of a match of `pattern` that starts at `position`. */
function matchAt(pattern, position) {
    const end = run(pattern.grammar, pattern.program, 0, position, -1, 0, 0);
    if (end < 0)
        return undefined;
    const groups = groupsOnTrail(trailLength);
    groups[0] = position;
    groups[1] = end;
    return groups;
}
/**
 * Returns where the match ends, or -1. It must end at `stop`, unless that is -1.
 * This is the hot loop: V8 makes a jump table only of literal cases, hence `satisfies`.
 */
function run(grammar, code, pc, at, stop, base, used) {
    const { sets } = grammar;
    let top = base;
    descend();
    for (;;) {
        const kind = kinds[at];
        const operand = code[pc + 1];
        switch (code[pc]) {
            case 0:
                if (characters[at] !== operand)
                    break;
                at++;
                pc += 2;
                continue;
            case 1:
                if (!has(grammar, operand, at))
                    break;
                at++;
                pc += 2;
                continue;
            case 2:
            case 3: {
                const start = at;
                const lowest = at + code[pc + 2];
                const highest = at + code[pc + 3];
                while (at < highest && has(grammar, operand, at))
                    at++;
                spend(at - start);
                if (at < lowest)
                    break;
                if (code[pc] === 3) {
                    pc += 4;
                    continue;
                }
                pc += 5;
                if (at > lowest)
                    top = pushChoice(top, pc, at - 1, lowest, used);
                if (bitOf(sets, code[pc - 1], kinds[at]) === 0)
                    break;
                continue;
            }
            case 4: {
                spend(1);
                if (top + used > ROOM / 2)
                    throw new RunawayError();
                const other = code[pc + 3];
                const otherFits = bitOf(sets, code[pc + 2], kind) === 1;
                if (bitOf(sets, operand, kind) === 1) {
                    if (otherFits)
                        top = pushChoice(top, other, at, -1, used);
                    pc += 4;
                }
                else if (otherFits)
                    pc = other;
                else
                    break;
                continue;
            }
            case 5:
                pc = operand;
                continue;
            case 6:
                used = extendTrail(used, OPENED, at);
                pc += 1;
                continue;
            case 7:
                used = extendTrail(used, operand, at);
                pc += 2;
                continue;
            case 8:
                if (has(grammar, operand, at) === (code[pc + 2] === 1))
                    break;
                pc += 3;
                continue;
            case 9:
                if (has(grammar, operand, at - 1) === (code[pc + 2] === 1))
                    break;
                pc += 3;
                continue;
            case 10: {
                const found = bitOf(sets, operand, kind) === 1 && run(grammar, code, pc + 4, at, -1, top, used) >= 0;
                if (found === (code[pc + 2] === 1))
                    break;
                if (found)
                    used = trailLength;
                pc = code[pc + 3];
                continue;
            }
            case 11: {
                const longest = bitOf(sets, operand, kinds[at - 1]) === 1 ? Math.min(at - START, code[pc + 4]) : -1;
                let length = code[pc + 3];
                while (length <= longest && run(grammar, code, pc + 6, at - length, at, top, used) < 0)
                    length++;
                spend(length);
                if (length <= longest === (code[pc + 2] === 1))
                    break;
                if (length <= longest)
                    used = trailLength;
                pc = code[pc + 5];
                continue;
            }
            case 12:
                at = run(grammar, code, pc + 2, at, -1, top, used);
                if (at < 0)
                    break;
                used = trailLength;
                pc = operand;
                continue;
            case 13:
                if (stop >= 0 && at !== stop)
                    break;
                trailLength = used;
                search.depth--;
                return at;
            case 14:
                if (at !== START)
                    break;
                pc += 1;
                continue;
            case 15:
                if (kind !== 10 && kind !== OUTSIDE_LINE)
                    break;
                pc += 1;
                continue;
            case 16:
                if (at !== START || !search.atTextStart)
                    break;
                pc += 1;
                continue;
            case 17:
                if (at !== search.anchor)
                    break;
                pc += 1;
                continue;
            case 18:
            case 19:
                if ((isWord(at - 1) !== isWord(at)) !== (code[pc] === 18))
                    break;
                pc += 1;
                continue;
            case 20:
                used = extendTrail(used, loopTag(operand), at);
                pc += 2;
                continue;
            case 21:
                pc = lastOnTrail(loopTag(operand), used) === at ? pc + 2 : operand;
                continue;
            case 22:
                at = skipReference(code, pc, at, used);
                if (at < 0)
                    break;
                pc += 4;
                continue;
            case 23:
                used = extendTrail(used, CALLED, pc + 2);
                pc = operand;
                continue;
            case 24:
                spend(used);
                pc = returnAddress(used);
                used = extendTrail(used, RETURNED, 0);
                continue;
        }
        // This path failed. Take up the latest choice that is left.
        for (;;) {
            if (top === base) {
                search.depth--;
                return -1;
            }
            top -= 4;
            pc = choices[top];
            at = choices[top + 1];
            used = choices[top + 3];
            const lowest = choices[top + 2];
            if (lowest < 0)
                break;
            while (at >= lowest && bitOf(sets, code[pc - 1], kinds[at]) === 0)
                at--;
            if (at > lowest)
                top = pushChoice(top, pc, at - 1, lowest, used);
            if (at >= lowest)
                break;
        }
    }
}
function has(grammar, set, at) {
    const kind = kinds[at];
    if (kind === BEYOND_ASCII)
        return grammar.hasBeyondAscii(set, characters[at]);
    return bitOf(grammar.sets, set, kind) === 1;
}
function pushChoice(top, address, position, lowest, used) {
    choices[top] = address;
    choices[top + 1] = position;
    choices[top + 2] = lowest;
    choices[top + 3] = used;
    return top + 4;
}

;// CONCATENATED MODULE: ./src/highlight/scanner.ts



const PROBE_COUNT = Object.keys(PROBE).length;
const KINDS = OUTSIDE_LINE + 1;
/** As many as a small integer holds in V8. */
const BITS = 30;
/** Where the row with no candidate starts. */
const EMPTY_ROW = 1;
/**
 * Finds the leftmost match among patterns, and of those that match there, the first. Each probe rules out some of
 * the patterns at a position, and only those that all of them leave are run.
 */
class Scanner {
    #candidates;
    /** The length of a row, which has a bit for each candidate. */
    #width;
    /** For each probe and kind of character, where its row starts, or 0 until it is needed. */
    #rowStarts = new Int32Array(PROBE_COUNT * KINDS);
    #rows = [];
    constructor(candidates) {
        this.#candidates = candidates;
        this.#width = Math.ceil(candidates.length / BITS);
        while (this.#rows.length < EMPTY_ROW + this.#width)
            this.#rows.push(0);
    }
    find(start) {
        for (let text = -1, wordsEnd = -1;; start++) {
            const kind = kinds[start];
            const here = this.#row(PROBE.here, kind);
            if (here !== EMPTY_ROW) {
                if (text < start)
                    text = skipBlanks(start);
                if (wordsEnd < start)
                    wordsEnd = skipWords(text);
                const match = this.#matchAt(start, here, text, wordsEnd);
                if (match)
                    return match;
            }
            if (kind === OUTSIDE_LINE)
                return undefined;
        }
    }
    #matchAt(start, here, text, wordsEnd) {
        const first = this.#row(PROBE.first, kinds[text]);
        if (first === EMPTY_ROW)
            return undefined;
        const second = this.#row(PROBE.second, kinds[text + 1]);
        const third = this.#row(PROBE.third, kinds[text + 2]);
        const before = this.#row(PROBE.before, kinds[start - 1]);
        const afterWords = this.#row(PROBE.afterWords, kinds[wordsEnd]);
        const rows = this.#rows;
        for (let word = 0; word < this.#width; word++) {
            let left = rows[here + word] & rows[before + word] & rows[first + word];
            left &= rows[second + word] & rows[third + word] & rows[afterWords + word];
            for (; left !== 0; left &= left - 1) {
                const lowestBit = 31 - Math.clz32(left & -left);
                const { pattern, rule } = this.#candidates[word * BITS + lowestBit];
                const groups = matchAt(pattern, start);
                if (groups)
                    return { rule, start, end: groups[1], groups };
            }
        }
        return undefined;
    }
    #row(probe, kind) {
        return (this.#rowStarts[probe * KINDS + kind] ||= this.#addRow(probe, kind));
    }
    #addRow(probe, kind) {
        const rows = this.#rows;
        const start = rows.length;
        let any = 0;
        for (let first = 0; first < this.#candidates.length; first += BITS) {
            let bits = 0;
            for (let index = Math.min(first + BITS, this.#candidates.length) - 1; index >= first; index--) {
                bits = (bits << 1) | this.#candidates[index].pattern.admits(probe, kind);
            }
            rows.push(bits);
            any |= bits;
        }
        return any === 0 ? EMPTY_ROW : start;
    }
}

;// CONCATENATED MODULE: ./src/highlight/scope-classes.ts
/**
 * For each highlight.js class, the TextMate scopes that take it. The longest prefix wins, and `prefix:language`
 * beats `prefix` for a scope that ends in that language. A scope that is not here keeps the class around it.
 */
const SCOPES_BY_CLASS = {
    '': `meta.embedded meta.template.expression meta.interpolation source text keyword.operator storage.type.function.arrow
    string.unquoted.argument constant.other.option storage.modifier.import:java storage.modifier.package:java
    entity.name.variable meta.preprocessor.macro punctuation.separator.key-value`,
    comment: 'comment punctuation.definition.comment string.comment',
    doctag: 'storage.type.class.jsdoc keyword.other.documentation keyword.other.phpdoc',
    string: 'string constant.character constant.other.character entity.name.import:go variable.other.enummember:hcl',
    regexp: 'string.regexp',
    number: 'constant.numeric keyword.other.unit constant.other.color constant.other.timestamp constant.other.date',
    literal: 'constant.language support.constant',
    symbol: `constant.other.symbol constant.language.symbol constant.other.key constant.keyword constant.character.entity
    entity.name.label`,
    keyword: `keyword storage keyword.operator.new keyword.operator.expression keyword.operator.word keyword.operator.cast
    keyword.operator.sizeof keyword.operator.instanceof keyword.operator.logical:python keyword.operator.logical:lua`,
    type: `support.type storage.type.primitive storage.type.built-in storage.type.numeric storage.type.string:go
    storage.type.boolean:go storage.type:java storage.type.generic:java keyword.type entity.name.type.primitive
    entity.name.type.numeric`,
    built_in: 'support.function support.class support.variable',
    'title function_': 'entity.name.function entity.name.command meta.function-call.generic variable.function',
    'title class_': 'entity.name.type entity.name.class entity.name.namespace entity.other.inherited-class',
    title: 'entity.name',
    variable: `variable.other:shell variable.parameter:shell variable.other:php variable.other:perl variable.other:powershell
    variable.other.readwrite:ruby variable.other:makefile variable.other:nginx variable.other:batchfile variable:scss
    variable.other:less variable:css variable.other:dockerfile variable.other:cmake variable:graphql variable.other.alias:yaml`,
    'variable language_': 'variable.language',
    property: 'variable.other.property variable.other.object.property variable.other.member',
    attr: `entity.other.attribute-name support.type.property-name meta.object-literal.key entity.name.tag:yaml
    variable.other.key:toml keyword.other.definition:ini variable.key:dotenv`,
    attribute: `support.type.property-name:css support.type.property-name:scss support.type.property-name:less
    support.type.vendored.property-name`,
    name: 'entity.name.tag support.class.component',
    tag: 'punctuation.definition.tag',
    meta: `meta.preprocessor keyword.control.directive punctuation.decorator entity.name.function.decorator meta.attribute:rust
    storage.type.annotation meta.tag.metadata.doctype meta.diff.header meta.diff.range meta.diff.index
    comment.line.number-sign.shebang comment.line.shebang
    entity.other.document punctuation.separator.prompt`,
    section: 'markup.heading entity.name.section',
    bullet: 'punctuation.definition.list.begin punctuation.definition.block.sequence.item',
    quote: 'markup.quote',
    strong: 'markup.bold',
    emphasis: 'markup.italic',
    code: 'markup.inline.raw markup.raw',
    link: 'markup.underline.link',
    addition: 'markup.inserted markup.changed',
    deletion: 'markup.deleted',
    'selector-tag': 'entity.name.tag:css entity.name.tag:scss entity.name.tag:less',
    'selector-class': 'entity.other.attribute-name.class',
    'selector-id': 'entity.other.attribute-name.id',
    'selector-attr': 'meta.attribute-selector',
    'selector-pseudo': 'entity.other.attribute-name.pseudo-class entity.other.attribute-name.pseudo-element',
};
const CLASS_BY_SCOPE = new Map(Object.entries(SCOPES_BY_CLASS).flatMap(([name, scopes]) => scopes.split(/\s+/).map((scope) => [scope, name && `hljs-${name}`])));
const classes = new Map();
/** The class of text in `scope`, where the text around it has the class `outer`. Plain text has `''`. */
function classOfScope(scope, outer) {
    // A regular expression has one colour, whatever its parts are.
    if (outer === 'hljs-regexp' && !scope.startsWith('meta.embedded'))
        return outer;
    if (!classes.has(scope))
        classes.set(scope, lookUp(scope));
    return classes.get(scope) ?? outer;
}
function lookUp(scope) {
    const language = scope.slice(scope.lastIndexOf('.') + 1);
    for (let end = scope.length; end > 0; end = scope.lastIndexOf('.', end - 1)) {
        const prefix = scope.slice(0, end);
        const name = CLASS_BY_SCOPE.get(`${prefix}:${language}`) ?? CLASS_BY_SCOPE.get(prefix);
        if (name !== undefined)
            return name;
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/highlight/scope.ts

/** A stack of TextMate scopes. Equal stacks are one object, so what follows from them is worked out once. */
class Scope {
    static made = 0;
    parent;
    name;
    depth;
    className;
    #children;
    constructor(name, parent) {
        Scope.made++;
        this.parent = parent;
        this.name = name;
        this.depth = parent ? parent.depth + 1 : 0;
        this.className = classOfScope(name, parent?.className ?? '');
    }
    /** `names` may hold several scopes, with spaces between them. */
    push(names) {
        if (names === undefined)
            return this;
        let child = this.#children?.get(names);
        if (!child) {
            child = names.split(' ').reduce((parent, name) => new Scope(name, parent), this);
            (this.#children ??= new Map()).set(names, child);
        }
        return child;
    }
    /** From the outermost. */
    get names() {
        const names = [this.name];
        for (let scope = this.parent; scope; scope = scope.parent)
            names.push(scope.name);
        return names.reverse();
    }
}

;// CONCATENATED MODULE: ./src/highlight/language.ts




/** Selectors see this many scopes, so that deep nesting costs no more than shallow. */
const SELECTOR_DEPTH = 200;
/** A grammar with those that it embeds and those injected into it. Nothing here depends on other languages' use. */
class Language {
    rootRule;
    rootScope;
    #injections;
    /** For each scope, a digit for each injection: whether it applies. */
    #injected = new Map();
    #scanners = new Map();
    #whileScanners = new Map();
    constructor(name) {
        const { root, injections } = grammarFile(name).data;
        const find = ruleFinder(name);
        this.rootRule = find(root.rule);
        this.rootScope = new Scope(root.scope);
        this.#injections = injections.map(({ source, priority, rule }) => ({
            selector: new RegExp(source),
            early: priority < 0,
            rule: find(rule),
        }));
    }
    /** For all that can match inside `rule` where the scopes are `scope`. */
    scanner(rule, scope) {
        const injected = this.#injections.length > 0 ? this.#injectedIn(scope) : '';
        let scanners = this.#scanners.get(rule);
        if (!scanners)
            this.#scanners.set(rule, (scanners = new Map()));
        let scanner = scanners.get(injected);
        if (!scanner)
            scanners.set(injected, (scanner = new Scanner(this.#candidates(rule, injected))));
        return scanner;
    }
    whileScanner(rule) {
        const scanner = this.#whileScanners.get(rule) ?? new Scanner(rule.while ? [{ pattern: rule.while, rule }] : []);
        this.#whileScanners.set(rule, scanner);
        return scanner;
    }
    #injectedIn(scope) {
        let injected = this.#injected.get(scope);
        if (injected !== undefined)
            return injected;
        if (scope.parent && scope.depth > SELECTOR_DEPTH) {
            injected = this.#injectedIn(scope.parent);
        }
        else {
            const path = ` ${scope.names.join(' ')} `;
            injected = this.#injections.map(({ selector }) => Number(selector.test(path))).join('');
        }
        this.#injected.set(scope, injected);
        return injected;
    }
    #candidates(region, injected) {
        const injections = (early) => this.#injections
            .filter((injection, index) => injected[index] === '1' && injection.early === early)
            .flatMap(({ rule }) => (rule.match ? [rule] : [...rule.innerRules()]));
        const candidates = [];
        const add = (rule) => rule.match && candidates.push({ pattern: rule.match, rule });
        injections(true).forEach(add);
        if (region.end && !region.endsLast)
            candidates.push({ pattern: region.end, rule: undefined });
        region.innerRules().forEach(add);
        if (region.end && region.endsLast)
            candidates.push({ pattern: region.end, rule: undefined });
        injections(false).forEach(add);
        return candidates;
    }
}
const KEPT_SCOPES = 100_000;
const languages = new Map();
function loadLanguage(name) {
    // Odd code makes new scopes without end, and a language keeps each one.
    if (Scope.made > KEPT_SCOPES) {
        languages.clear();
        Scope.made = 0;
    }
    const language = languages.get(name) ?? new Language(name);
    languages.set(name, language);
    return language;
}

;// CONCATENATED MODULE: ./src/highlight/line-html.ts


const SPACE = 32;
const ENTITIES = Array.from({ length: 256 }, (_, code) => (0,core_escape/* escapeHtml */.ZD)(String.fromCharCode(code)));
const ESCAPED = Uint8Array.from(ENTITIES, (entity) => Number(entity.length > 1));
/** Writes a line's tokens as HTML. Neighbours of one class share a span, even across white space. */
class LineHtml {
    #line;
    #html = '';
    #written = START;
    /** The class of the last token that is not blank, and where that token ends. */
    #className = '';
    #end = START;
    constructor(line) {
        this.#line = line;
    }
    token({ className }, start, end) {
        while (start < end && kinds[start] <= SPACE)
            start++;
        if (start === end)
            return;
        while (kinds[end - 1] <= SPACE)
            end--;
        if (className !== this.#className) {
            if (this.#className)
                this.#write(this.#end, '</span>');
            if (className)
                this.#write(start, `<span class="${className}">`);
            this.#className = className;
        }
        this.#end = end;
    }
    finish() {
        if (this.#className)
            this.#write(this.#end, '</span>');
        this.#write(this.#line.end, '');
        return this.#html;
    }
    /** The text up to `end`, then `tag`. Calling `escapeHtml` on each piece would double the cost. */
    #write(end, tag) {
        let start = this.#written;
        for (let at = start; at < end; at++) {
            const kind = kinds[at];
            if (ESCAPED[kind] === 0)
                continue;
            this.#html += this.#line.slice(start, at) + ENTITIES[kind];
            start = at + 1;
        }
        this.#html += this.#line.slice(start, end) + tag;
        this.#written = end;
    }
}

;// CONCATENATED MODULE: ./src/highlight/match-text.ts

/** Fills `$1` and `${1:/downcase}` in a rule's name with the text of those groups. */
function scopeName(name, match) {
    return name?.includes('$') ? fillIn(name, match) : name;
}
function textOfGroups(match) {
    return Array.from({ length: match.groups.length / 2 }, (_, group) => textOfGroup(match, group));
}
function textOfGroup({ groups }, group) {
    return characters.slice(groups[group * 2] ?? 0, groups[group * 2 + 1] ?? 0);
}
function fillIn(name, match) {
    return name.replace(/\$(\d+)|\$\{(\d+):\/(downcase|upcase)\}/g, (_, plain, cased, to) => {
        const text = String.fromCodePoint(...textOfGroup(match, Number(plain ?? cased))).replace(/^\.+/, '');
        return to === 'downcase' ? text.toLowerCase() : to === 'upcase' ? text.toUpperCase() : text;
    });
}

;// CONCATENATED MODULE: ./src/highlight/region.ts
const NO_TEXT = [];
/** A rule whose `begin` has matched and whose end has not yet come. */
class Region {
    parent;
    rule;
    /** The scopes of its `begin` and `end`. */
    scope;
    /** The nearest region around this one that lasts while a pattern matches. */
    outerWhile;
    contentScope;
    scanner;
    /** The text of the groups of `begin`, if the end refers to them. */
    begin = NO_TEXT;
    /** Whether `begin` took the line feed, so that `\G` matches at the start of a line. */
    tookLineFeed = false;
    /** The line, and the position in it, of the search that found `begin`, and where `\G` matched until then. */
    lineNumber = -1;
    enteredAt = -1;
    outerAnchor = -1;
    constructor(parent, rule, scope) {
        this.parent = parent;
        this.rule = rule;
        this.scope = this.contentScope = scope;
        this.outerWhile = parent?.rule.while ? parent : parent?.outerWhile;
    }
    wasEnteredAt(lineNumber, position) {
        return this.lineNumber === lineNumber && this.enteredAt === position;
    }
    /** Whether the same rule was already entered at this very place. */
    repeatsOuter() {
        for (let outer = this.parent; outer?.wasEnteredAt(this.lineNumber, this.enteredAt); outer = outer.parent) {
            if (outer.rule === this.rule)
                return true;
        }
        return false;
    }
}

;// CONCATENATED MODULE: ./src/highlight/tokenizer.ts
// Gives the scopes that VS Code's TextMate tokenizer gives, quirks included: grammars are written against it.





/** Tokenizes one block of code, line after line. */
class Tokenizer {
    #language;
    #region;
    #sink;
    #lineNumber = -1;
    #emitted = START;
    constructor(language) {
        this.#language = language;
        this.#region = new Region(undefined, language.rootRule, language.rootScope);
    }
    /** Throws a `RunawayError` if the line takes too many steps. */
    tokenize(line, sink) {
        this.#sink = sink;
        this.#lineNumber++;
        this.#emitted = START;
        search.stepsLeft = limits/* LIMITS */.b1.highlightLineSteps;
        search.depth = 0;
        let position = START;
        let anchor = this.#region.tookLineFeed ? START : -1;
        const lasting = [];
        const innermost = this.#region.rule.while ? this.#region : this.#region.outerWhile;
        for (let region = innermost; region; region = region.outerWhile)
            lasting.push(region);
        for (let region; (region = lasting.pop());) {
            const match = this.#find(this.#language.whileScanner(region.rule), region, position, anchor);
            if (!match) {
                this.#region = region.parent ?? region;
                break;
            }
            this.#emit(region.contentScope, match.start);
            this.#emitMatch(match, region.rule.closingCaptures, region, region.contentScope);
            position = anchor = match.end;
        }
        this.#region = this.#scan(this.#region, position, line.end, anchor);
    }
    /** Returns the region that is open at `end`. Where a grammar stops advancing, the rest of the line is one token. */
    #scan(region, position, end, anchor) {
        for (;;) {
            region.scanner ??= this.#language.scanner(region.rule, region.contentScope);
            const match = this.#find(region.scanner, region, position, anchor);
            if (!match)
                break;
            const { rule } = match;
            const stalled = match.end === position;
            this.#emit(region.contentScope, match.start);
            if (!rule) {
                this.#emitMatch(match, region.rule.closingCaptures, region, region.scope);
                if (stalled && region.wasEnteredAt(this.#lineNumber, position)) {
                    region.contentScope = region.scope;
                    region.scanner = undefined;
                    break;
                }
                anchor = region.lineNumber === this.#lineNumber ? region.outerAnchor : -1;
                region = region.parent ?? region;
            }
            else if (rule.end || rule.while) {
                const inner = this.#enter(region, rule, region.contentScope.push(scopeName(rule.name, match)), position);
                inner.outerAnchor = anchor;
                inner.tookLineFeed = match.end === end;
                if (rule.quotesBegin)
                    inner.begin = textOfGroups(match);
                this.#emitMatch(match, rule.captures, inner, inner.scope);
                inner.contentScope = inner.scope.push(scopeName(rule.contentName, match));
                if (stalled && inner.repeatsOuter())
                    break;
                anchor = match.end;
                region = inner;
            }
            else {
                this.#emitMatch(match, rule.captures, region, region.contentScope.push(scopeName(rule.name, match)));
                if (stalled) {
                    region = region.parent ?? region;
                    break;
                }
            }
            position = match.end;
        }
        this.#emit(region.contentScope, end);
        return region;
    }
    #find(scanner, region, position, anchor) {
        spend(1);
        search.anchor = position === anchor ? anchor : -1;
        search.atTextStart = this.#lineNumber === 0 && position === START;
        search.begin = region.begin;
        return scanner.find(position);
    }
    #enter(parent, rule, scope, position) {
        const region = new Region(parent, rule, scope);
        region.lineNumber = this.#lineNumber;
        region.enteredAt = position;
        return region;
    }
    #emitMatch(match, captures, region, scope) {
        let open;
        for (let index = 0; index < captures.length; index++) {
            const { group, name, contentName, rule } = captures[index];
            const start = match.groups[group * 2];
            const end = match.groups[group * 2 + 1];
            if (start === undefined || end === undefined || start === end)
                continue;
            if (start > match.end)
                break;
            for (; open && open.end <= start; open = open.outer)
                this.#emit(open.scope, open.end);
            this.#emit(open?.scope ?? scope, start);
            if (!rule) {
                open = { scope: (open?.scope ?? scope).push(scopeName(name, match)), end, outer: open };
                continue;
            }
            const inner = scope.push(scopeName(name, match)).push(scopeName(contentName, match));
            const hidden = cutAt(end);
            descend();
            this.#scan(this.#enter(region, rule, inner, start), start, end, -1);
            search.depth--;
            put(end, hidden);
        }
        for (; open; open = open.outer)
            this.#emit(open.scope, open.end);
        this.#emit(scope, match.end);
    }
    #emit(scope, end) {
        if (end <= this.#emitted)
            return;
        this.#sink?.token(scope, this.#emitted, end);
        this.#emitted = end;
    }
}

;// CONCATENATED MODULE: ./src/highlight/highlight-block.ts







/** HTML for each line of `code`, or `undefined` if the grammar takes too long. */
function highlightBlock(code, grammar) {
    const deadline = performance.now() + limits/* LIMITS */.b1.highlightMilliseconds;
    const tokenizer = new Tokenizer(loadLanguage(grammar));
    try {
        return code.split('\n').map((text) => {
            // As in Shiki, the grammar sees neither an empty line nor an overlong one.
            if (text === '' || text.length > limits/* LIMITS */.b1.highlightLineLength)
                return (0,core_escape/* escapeHtml */.ZD)(text);
            if (performance.now() > deadline)
                throw new RunawayError();
            const line = new Line(text);
            const html = new LineHtml(line);
            tokenizer.tokenize(line, html);
            return html.finish();
        });
    }
    catch (error) {
        if (error instanceof RunawayError)
            return undefined;
        throw error;
    }
}


/***/ })

};
