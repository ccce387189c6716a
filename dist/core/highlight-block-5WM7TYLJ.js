import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);
import {
  packagePath
} from "./chunk-KLTB72HM.js";
import {
  escapeHtml
} from "./chunk-4MJPSXUN.js";
import {
  LIMITS
} from "./chunk-DWDU5HKQ.js";
import "./chunk-V4RWK56N.js";

// src/highlight/grammar-file.ts
import { readFileSync } from "node:fs";
function bitOf(sets, set, kind) {
  return sets[set + (kind >> 3)] >> (kind & 7) & 1;
}
var GrammarFile = class {
  data;
  sets;
  #programs;
  #patterns = /* @__PURE__ */ new Map();
  #beyondAscii = /* @__PURE__ */ new Map();
  constructor(name) {
    const bytes = readFileSync(packagePath(`dist/grammars/${name}.bin`));
    const start = bytes.indexOf("\n") + 1;
    this.data = JSON.parse(bytes.toString("utf8", 0, start));
    this.sets = new Uint8Array(bytes.subarray(start, start + this.data.setBytes));
    this.#programs = bytes.subarray(start + this.data.setBytes);
  }
  pattern(number) {
    let pattern = this.#patterns.get(number);
    if (!pattern) this.#patterns.set(number, pattern = new Pattern(this, this.data.patterns[number]));
    return pattern;
  }
  program(offset, length) {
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
};
var Pattern = class {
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
    return this.#program ??= this.grammar.program(this.#data[0], this.#data[1]);
  }
};
var files = /* @__PURE__ */ new Map();
function grammarFile(name) {
  const file = files.get(name) ?? new GrammarFile(name);
  files.set(name, file);
  return file;
}

// src/highlight/grammar-format.ts
var BEYOND_ASCII = 128;
var OUTSIDE_LINE = 129;
var BASE = -1;
var PROBE = {
  here: 0,
  before: 1,
  /** These three count from the first character that is not blank: a space, a tab or the line feed. */
  first: 2,
  second: 3,
  third: 4,
  /** The first that is not blank, `$` or an ASCII word character. */
  afterWords: 5
};

// src/highlight/rule.ts
var Rule = class {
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
    this.match = data.match === void 0 ? void 0 : file.pattern(data.match);
    this.end = data.end === void 0 ? void 0 : file.pattern(data.end);
    this.while = data.while === void 0 ? void 0 : file.pattern(data.while);
    this.quotesBegin = data.quotesBegin ?? false;
    this.endsLast = data.endsLast ?? false;
    this.#data = data;
    this.#follow = follow;
  }
  get captures() {
    return this.#captures ??= this.#link(this.#data.captures);
  }
  get closingCaptures() {
    return this.#closingCaptures ??= this.#link(this.#data.closingCaptures);
  }
  /** The rules that can match inside this one, in order. Other grammars load here, once a region needs them. */
  innerRules(found = /* @__PURE__ */ new Set(), seen = /* @__PURE__ */ new Set()) {
    for (const link of this.#data.patterns ?? []) {
      const rule = this.#follow(link);
      if (rule.match) found.add(rule);
      else if (!seen.has(rule)) rule.innerRules(found, seen.add(rule));
    }
    return found;
  }
  #link(captures = []) {
    return captures.map(({ group, name, contentName, rule }) => ({
      group,
      name,
      contentName,
      rule: rule === void 0 ? void 0 : this.#follow(rule)
    }));
  }
};
function ruleFinder(language) {
  const finders = /* @__PURE__ */ new Map();
  function finderOf(grammar) {
    const known = finders.get(grammar);
    if (known) return known;
    const file = grammarFile(grammar);
    const rules = /* @__PURE__ */ new Map();
    const find = (link) => {
      if (link === BASE) return finderOf(language)(grammarFile(language).data.root.rule);
      if (typeof link !== "number") return finderOf(link[0])(link[1]);
      let rule = rules.get(link);
      if (!rule) rules.set(link, rule = new Rule(file.data.rules[link], file, find));
      return rule;
    };
    finders.set(grammar, find);
    return find;
  }
  return finderOf(language);
}

// src/highlight/line.ts
var START = 1;
var NO_CHARACTER = -1;
var characters = new Int32Array(LIMITS.highlightLineLength + 8).fill(NO_CHARACTER);
var kinds = new Uint8Array(characters.length).fill(OUTSIDE_LINE);
var Line = class {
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
      if (character > 65535) offset++;
    }
    if (position - START < text.length) {
      let offset = 0;
      this.#offsets = [0, ...Array.from(text, (character) => offset += character.length)];
    }
    put(position++, 10);
    cutAt(position);
    this.end = position;
    this.#text = text;
  }
  /** Never includes the line feed. */
  slice(start, end) {
    if (!this.#offsets) return this.#text.slice(start - START, end - START);
    return this.#text.slice(this.#offsets[start - START] ?? this.#text.length, this.#offsets[end - START]);
  }
};
function put(position, character) {
  characters[position] = character;
  kinds[position] = character < 0 ? OUTSIDE_LINE : character < BEYOND_ASCII ? character : BEYOND_ASCII;
}
function cutAt(position) {
  const hidden = characters[position];
  put(position, NO_CHARACTER);
  return hidden;
}
function kindsOf(pattern) {
  return Uint8Array.from({ length: 256 }, (_, kind) => Number(pattern.test(String.fromCharCode(kind))));
}
var BLANK = kindsOf(/[ \t\n]/);
var WORDS = kindsOf(/[\w$ \t\n]/);
var ASCII_WORD = kindsOf(/\w/);
var word;
function skipBlanks(position) {
  while (BLANK[kinds[position]] === 1) position++;
  return position;
}
function skipWords(position) {
  while (WORDS[kinds[position]] === 1) position++;
  return position;
}
function isWord(position) {
  const kind = kinds[position];
  if (kind !== BEYOND_ASCII) return ASCII_WORD[kind] === 1;
  return (word ??= /[\p{Alpha}\p{M}\p{Nd}\p{Pc}]/u).test(String.fromCodePoint(characters[position]));
}
function skipText(wanted, position, ignoreCase) {
  const fold = (code) => String.fromCodePoint(code).toLowerCase();
  for (const character of wanted) {
    const found = characters[position++];
    if (found !== character && !(ignoreCase && found >= 0 && fold(found) === fold(character))) return -1;
  }
  return position;
}

// src/highlight/trail.ts
var OPENED = -1;
var CALLED = -2;
var RETURNED = -3;
var ROOM = 1 << 21;
var trail = new Int32Array(ROOM);
function extendTrail(used, tag, value) {
  trail[used] = tag;
  trail[used + 1] = value;
  return used + 2;
}
function loopTag(address) {
  return -4 - address;
}
var starts = [];
function groupsOnTrail(length) {
  const groups = [0, 0];
  for (let index = 0, depth = 0; index < length; index += 2) {
    const tag = trail[index];
    if (tag === OPENED) starts[depth++] = trail[index + 1];
    if (tag < 0) continue;
    groups[tag * 2] = starts[--depth];
    groups[tag * 2 + 1] = trail[index + 1];
  }
  return groups;
}
function lastOnTrail(tag, length) {
  let index = length - 2;
  while (trail[index] !== tag) index -= 2;
  return trail[index + 1];
}
function returnAddress(length) {
  for (let index = length - 2, depth = 0; ; index -= 2) {
    if (trail[index] === RETURNED) depth++;
    else if (trail[index] === CALLED && depth-- === 0) return trail[index + 1];
  }
}

// src/highlight/search.ts
var RunawayError = class extends Error {
};
var MAX_DEPTH = 5 * LIMITS.nesting;
var search = {
  /** Where `\G` matches, or -1. */
  anchor: -1,
  /** Whether `\A` matches at the start of the line. */
  atTextStart: false,
  /** The text of each group of the `begin` match. */
  begin: [],
  stepsLeft: LIMITS.highlightLineSteps,
  /** How deeply patterns and captures now nest. */
  depth: 0
};
function spend(steps) {
  if ((search.stepsLeft -= steps) < 0) throw new RunawayError();
}
function descend() {
  if (++search.depth > MAX_DEPTH) throw new RunawayError();
}
function skipReference(code, pc, at, used) {
  const group = code[pc + 1];
  const ignoreCase = code[pc + 3] === 1;
  if (code[pc + 2] === 1) return skipText(search.begin[group] ?? new Int32Array(), at, ignoreCase);
  spend(used);
  const [start, end] = groupsOnTrail(used).slice(group * 2);
  return start === void 0 ? -1 : skipText(characters.subarray(start, end), at, ignoreCase);
}

// src/highlight/matcher.ts
var choices = new Int32Array(ROOM);
var trailLength = 0;
function matchAt(pattern, position) {
  const end = run(pattern.grammar, pattern.program, 0, position, -1, 0, 0);
  if (end < 0) return void 0;
  const groups = groupsOnTrail(trailLength);
  groups[0] = position;
  groups[1] = end;
  return groups;
}
function run(grammar, code, pc, at, stop, base, used) {
  const { sets } = grammar;
  let top = base;
  descend();
  for (; ; ) {
    const kind = kinds[at];
    const operand = code[pc + 1];
    switch (code[pc]) {
      case 0:
        if (characters[at] !== operand) break;
        at++;
        pc += 2;
        continue;
      case 1:
        if (!has(grammar, operand, at)) break;
        at++;
        pc += 2;
        continue;
      case 2:
      case 3: {
        const start = at;
        const lowest = at + code[pc + 2];
        const highest = at + code[pc + 3];
        while (at < highest && has(grammar, operand, at)) at++;
        spend(at - start);
        if (at < lowest) break;
        if (code[pc] === 3) {
          pc += 4;
          continue;
        }
        pc += 5;
        if (at > lowest) top = pushChoice(top, pc, at - 1, lowest, used);
        if (bitOf(sets, code[pc - 1], kinds[at]) === 0) break;
        continue;
      }
      case 4: {
        spend(1);
        if (top + used > ROOM / 2) throw new RunawayError();
        const other = code[pc + 3];
        const otherFits = bitOf(sets, code[pc + 2], kind) === 1;
        if (bitOf(sets, operand, kind) === 1) {
          if (otherFits) top = pushChoice(top, other, at, -1, used);
          pc += 4;
        } else if (otherFits) pc = other;
        else break;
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
        if (has(grammar, operand, at) === (code[pc + 2] === 1)) break;
        pc += 3;
        continue;
      case 9:
        if (has(grammar, operand, at - 1) === (code[pc + 2] === 1)) break;
        pc += 3;
        continue;
      case 10: {
        const found = bitOf(sets, operand, kind) === 1 && run(grammar, code, pc + 4, at, -1, top, used) >= 0;
        if (found === (code[pc + 2] === 1)) break;
        if (found) used = trailLength;
        pc = code[pc + 3];
        continue;
      }
      case 11: {
        const longest = bitOf(sets, operand, kinds[at - 1]) === 1 ? Math.min(at - START, code[pc + 4]) : -1;
        let length = code[pc + 3];
        while (length <= longest && run(grammar, code, pc + 6, at - length, at, top, used) < 0) length++;
        spend(length);
        if (length <= longest === (code[pc + 2] === 1)) break;
        if (length <= longest) used = trailLength;
        pc = code[pc + 5];
        continue;
      }
      case 12:
        at = run(grammar, code, pc + 2, at, -1, top, used);
        if (at < 0) break;
        used = trailLength;
        pc = operand;
        continue;
      case 13:
        if (stop >= 0 && at !== stop) break;
        trailLength = used;
        search.depth--;
        return at;
      case 14:
        if (at !== START) break;
        pc += 1;
        continue;
      case 15:
        if (kind !== 10 && kind !== OUTSIDE_LINE) break;
        pc += 1;
        continue;
      case 16:
        if (at !== START || !search.atTextStart) break;
        pc += 1;
        continue;
      case 17:
        if (at !== search.anchor) break;
        pc += 1;
        continue;
      case 18:
      case 19:
        if (isWord(at - 1) !== isWord(at) !== (code[pc] === 18)) break;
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
        if (at < 0) break;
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
    for (; ; ) {
      if (top === base) {
        search.depth--;
        return -1;
      }
      top -= 4;
      pc = choices[top];
      at = choices[top + 1];
      used = choices[top + 3];
      const lowest = choices[top + 2];
      if (lowest < 0) break;
      while (at >= lowest && bitOf(sets, code[pc - 1], kinds[at]) === 0) at--;
      if (at > lowest) top = pushChoice(top, pc, at - 1, lowest, used);
      if (at >= lowest) break;
    }
  }
}
function has(grammar, set, at) {
  const kind = kinds[at];
  if (kind === BEYOND_ASCII) return grammar.hasBeyondAscii(set, characters[at]);
  return bitOf(grammar.sets, set, kind) === 1;
}
function pushChoice(top, address, position, lowest, used) {
  choices[top] = address;
  choices[top + 1] = position;
  choices[top + 2] = lowest;
  choices[top + 3] = used;
  return top + 4;
}

// src/highlight/scanner.ts
var PROBE_COUNT = Object.keys(PROBE).length;
var KINDS = OUTSIDE_LINE + 1;
var BITS = 30;
var EMPTY_ROW = 1;
var Scanner = class {
  #candidates;
  /** The length of a row, which has a bit for each candidate. */
  #width;
  /** For each probe and kind of character, where its row starts, or 0 until it is needed. */
  #rowStarts = new Int32Array(PROBE_COUNT * KINDS);
  #rows = [];
  constructor(candidates) {
    this.#candidates = candidates;
    this.#width = Math.ceil(candidates.length / BITS);
    while (this.#rows.length < EMPTY_ROW + this.#width) this.#rows.push(0);
  }
  find(start) {
    for (let text = -1, wordsEnd = -1; ; start++) {
      const kind = kinds[start];
      const here = this.#row(PROBE.here, kind);
      if (here !== EMPTY_ROW) {
        if (text < start) text = skipBlanks(start);
        if (wordsEnd < start) wordsEnd = skipWords(text);
        const match = this.#matchAt(start, here, text, wordsEnd);
        if (match) return match;
      }
      if (kind === OUTSIDE_LINE) return void 0;
    }
  }
  #matchAt(start, here, text, wordsEnd) {
    const first = this.#row(PROBE.first, kinds[text]);
    if (first === EMPTY_ROW) return void 0;
    const second = this.#row(PROBE.second, kinds[text + 1]);
    const third = this.#row(PROBE.third, kinds[text + 2]);
    const before = this.#row(PROBE.before, kinds[start - 1]);
    const afterWords = this.#row(PROBE.afterWords, kinds[wordsEnd]);
    const rows = this.#rows;
    for (let word2 = 0; word2 < this.#width; word2++) {
      let left = rows[here + word2] & rows[before + word2] & rows[first + word2];
      left &= rows[second + word2] & rows[third + word2] & rows[afterWords + word2];
      for (; left !== 0; left &= left - 1) {
        const lowestBit = 31 - Math.clz32(left & -left);
        const { pattern, rule } = this.#candidates[word2 * BITS + lowestBit];
        const groups = matchAt(pattern, start);
        if (groups) return { rule, start, end: groups[1], groups };
      }
    }
    return void 0;
  }
  #row(probe, kind) {
    return this.#rowStarts[probe * KINDS + kind] ||= this.#addRow(probe, kind);
  }
  #addRow(probe, kind) {
    const rows = this.#rows;
    const start = rows.length;
    let any = 0;
    for (let first = 0; first < this.#candidates.length; first += BITS) {
      let bits = 0;
      for (let index = Math.min(first + BITS, this.#candidates.length) - 1; index >= first; index--) {
        bits = bits << 1 | this.#candidates[index].pattern.admits(probe, kind);
      }
      rows.push(bits);
      any |= bits;
    }
    return any === 0 ? EMPTY_ROW : start;
  }
};

// src/highlight/scope-classes.ts
var SCOPES_BY_CLASS = {
  "": `meta.embedded meta.template.expression meta.interpolation source text keyword.operator storage.type.function.arrow
    string.unquoted.argument constant.other.option storage.modifier.import:java storage.modifier.package:java
    entity.name.variable meta.preprocessor.macro punctuation.separator.key-value`,
  comment: "comment punctuation.definition.comment string.comment",
  doctag: "storage.type.class.jsdoc keyword.other.documentation keyword.other.phpdoc",
  string: "string constant.character constant.other.character entity.name.import:go variable.other.enummember:hcl",
  regexp: "string.regexp",
  number: "constant.numeric keyword.other.unit constant.other.color constant.other.timestamp constant.other.date",
  literal: "constant.language support.constant",
  symbol: `constant.other.symbol constant.language.symbol constant.other.key constant.keyword constant.character.entity
    entity.name.label`,
  keyword: `keyword storage keyword.operator.new keyword.operator.expression keyword.operator.word keyword.operator.cast
    keyword.operator.sizeof keyword.operator.instanceof keyword.operator.logical:python keyword.operator.logical:lua`,
  type: `support.type storage.type.primitive storage.type.built-in storage.type.numeric storage.type.string:go
    storage.type.boolean:go storage.type:java storage.type.generic:java keyword.type entity.name.type.primitive
    entity.name.type.numeric`,
  built_in: "support.function support.class support.variable",
  "title function_": "entity.name.function entity.name.command meta.function-call.generic variable.function",
  "title class_": "entity.name.type entity.name.class entity.name.namespace entity.other.inherited-class",
  title: "entity.name",
  variable: `variable.other:shell variable.parameter:shell variable.other:php variable.other:perl variable.other:powershell
    variable.other.readwrite:ruby variable.other:makefile variable.other:nginx variable.other:batchfile variable:scss
    variable.other:less variable:css variable.other:dockerfile variable.other:cmake variable:graphql variable.other.alias:yaml`,
  "variable language_": "variable.language",
  property: "variable.other.property variable.other.object.property variable.other.member",
  attr: `entity.other.attribute-name support.type.property-name meta.object-literal.key entity.name.tag:yaml
    variable.other.key:toml keyword.other.definition:ini variable.key:dotenv`,
  attribute: `support.type.property-name:css support.type.property-name:scss support.type.property-name:less
    support.type.vendored.property-name`,
  name: "entity.name.tag support.class.component",
  tag: "punctuation.definition.tag",
  meta: `meta.preprocessor keyword.control.directive punctuation.decorator entity.name.function.decorator meta.attribute:rust
    storage.type.annotation meta.tag.metadata.doctype meta.diff.header meta.diff.range meta.diff.index
    comment.line.number-sign.shebang comment.line.shebang
    entity.other.document punctuation.separator.prompt`,
  section: "markup.heading entity.name.section",
  bullet: "punctuation.definition.list.begin punctuation.definition.block.sequence.item",
  quote: "markup.quote",
  strong: "markup.bold",
  emphasis: "markup.italic",
  code: "markup.inline.raw markup.raw",
  link: "markup.underline.link",
  addition: "markup.inserted markup.changed",
  deletion: "markup.deleted",
  "selector-tag": "entity.name.tag:css entity.name.tag:scss entity.name.tag:less",
  "selector-class": "entity.other.attribute-name.class",
  "selector-id": "entity.other.attribute-name.id",
  "selector-attr": "meta.attribute-selector",
  "selector-pseudo": "entity.other.attribute-name.pseudo-class entity.other.attribute-name.pseudo-element"
};
var CLASS_BY_SCOPE = new Map(
  Object.entries(SCOPES_BY_CLASS).flatMap(
    ([name, scopes]) => scopes.split(/\s+/).map((scope) => [scope, name && `hljs-${name}`])
  )
);
var classes = /* @__PURE__ */ new Map();
function classOfScope(scope, outer) {
  if (outer === "hljs-regexp" && !scope.startsWith("meta.embedded")) return outer;
  if (!classes.has(scope)) classes.set(scope, lookUp(scope));
  return classes.get(scope) ?? outer;
}
function lookUp(scope) {
  const language = scope.slice(scope.lastIndexOf(".") + 1);
  for (let end = scope.length; end > 0; end = scope.lastIndexOf(".", end - 1)) {
    const prefix = scope.slice(0, end);
    const name = CLASS_BY_SCOPE.get(`${prefix}:${language}`) ?? CLASS_BY_SCOPE.get(prefix);
    if (name !== void 0) return name;
  }
  return void 0;
}

// src/highlight/scope.ts
var Scope = class _Scope {
  static made = 0;
  parent;
  name;
  depth;
  className;
  #children;
  constructor(name, parent) {
    _Scope.made++;
    this.parent = parent;
    this.name = name;
    this.depth = parent ? parent.depth + 1 : 0;
    this.className = classOfScope(name, parent?.className ?? "");
  }
  /** `names` may hold several scopes, with spaces between them. */
  push(names) {
    if (names === void 0) return this;
    let child = this.#children?.get(names);
    if (!child) {
      child = names.split(" ").reduce((parent, name) => new _Scope(name, parent), this);
      (this.#children ??= /* @__PURE__ */ new Map()).set(names, child);
    }
    return child;
  }
  /** From the outermost. */
  get names() {
    const names = [this.name];
    for (let scope = this.parent; scope; scope = scope.parent) names.push(scope.name);
    return names.reverse();
  }
};

// src/highlight/language.ts
var SELECTOR_DEPTH = 200;
var Language = class {
  rootRule;
  rootScope;
  #injections;
  /** For each scope, a digit for each injection: whether it applies. */
  #injected = /* @__PURE__ */ new Map();
  #scanners = /* @__PURE__ */ new Map();
  #whileScanners = /* @__PURE__ */ new Map();
  constructor(name) {
    const { root, injections } = grammarFile(name).data;
    const find = ruleFinder(name);
    this.rootRule = find(root.rule);
    this.rootScope = new Scope(root.scope);
    this.#injections = injections.map(({ source, priority, rule }) => ({
      selector: new RegExp(source),
      early: priority < 0,
      rule: find(rule)
    }));
  }
  /** For all that can match inside `rule` where the scopes are `scope`. */
  scanner(rule, scope) {
    const injected = this.#injections.length > 0 ? this.#injectedIn(scope) : "";
    let scanners = this.#scanners.get(rule);
    if (!scanners) this.#scanners.set(rule, scanners = /* @__PURE__ */ new Map());
    let scanner = scanners.get(injected);
    if (!scanner) scanners.set(injected, scanner = new Scanner(this.#candidates(rule, injected)));
    return scanner;
  }
  whileScanner(rule) {
    const scanner = this.#whileScanners.get(rule) ?? new Scanner(rule.while ? [{ pattern: rule.while, rule }] : []);
    this.#whileScanners.set(rule, scanner);
    return scanner;
  }
  #injectedIn(scope) {
    let injected = this.#injected.get(scope);
    if (injected !== void 0) return injected;
    if (scope.parent && scope.depth > SELECTOR_DEPTH) {
      injected = this.#injectedIn(scope.parent);
    } else {
      const path = ` ${scope.names.join(" ")} `;
      injected = this.#injections.map(({ selector }) => Number(selector.test(path))).join("");
    }
    this.#injected.set(scope, injected);
    return injected;
  }
  #candidates(region, injected) {
    const injections = (early) => this.#injections.filter((injection, index) => injected[index] === "1" && injection.early === early).flatMap(({ rule }) => rule.match ? [rule] : [...rule.innerRules()]);
    const candidates = [];
    const add = (rule) => rule.match && candidates.push({ pattern: rule.match, rule });
    injections(true).forEach(add);
    if (region.end && !region.endsLast) candidates.push({ pattern: region.end, rule: void 0 });
    region.innerRules().forEach(add);
    if (region.end && region.endsLast) candidates.push({ pattern: region.end, rule: void 0 });
    injections(false).forEach(add);
    return candidates;
  }
};
var KEPT_SCOPES = 1e5;
var languages = /* @__PURE__ */ new Map();
function loadLanguage(name) {
  if (Scope.made > KEPT_SCOPES) {
    languages.clear();
    Scope.made = 0;
  }
  const language = languages.get(name) ?? new Language(name);
  languages.set(name, language);
  return language;
}

// src/highlight/line-html.ts
var SPACE = 32;
var ENTITIES = Array.from({ length: 256 }, (_, code) => escapeHtml(String.fromCharCode(code)));
var ESCAPED = Uint8Array.from(ENTITIES, (entity) => Number(entity.length > 1));
var LineHtml = class {
  #line;
  #html = "";
  #written = START;
  /** The class of the last token that is not blank, and where that token ends. */
  #className = "";
  #end = START;
  constructor(line) {
    this.#line = line;
  }
  token({ className }, start, end) {
    while (start < end && kinds[start] <= SPACE) start++;
    if (start === end) return;
    while (kinds[end - 1] <= SPACE) end--;
    if (className !== this.#className) {
      if (this.#className) this.#write(this.#end, "</span>");
      if (className) this.#write(start, `<span class="${className}">`);
      this.#className = className;
    }
    this.#end = end;
  }
  finish() {
    if (this.#className) this.#write(this.#end, "</span>");
    this.#write(this.#line.end, "");
    return this.#html;
  }
  /** The text up to `end`, then `tag`. Calling `escapeHtml` on each piece would double the cost. */
  #write(end, tag) {
    let start = this.#written;
    for (let at = start; at < end; at++) {
      const kind = kinds[at];
      if (ESCAPED[kind] === 0) continue;
      this.#html += this.#line.slice(start, at) + ENTITIES[kind];
      start = at + 1;
    }
    this.#html += this.#line.slice(start, end) + tag;
    this.#written = end;
  }
};

// src/highlight/match-text.ts
function scopeName(name, match) {
  return name?.includes("$") ? fillIn(name, match) : name;
}
function textOfGroups(match) {
  return Array.from({ length: match.groups.length / 2 }, (_, group) => textOfGroup(match, group));
}
function textOfGroup({ groups }, group) {
  return characters.slice(groups[group * 2] ?? 0, groups[group * 2 + 1] ?? 0);
}
function fillIn(name, match) {
  return name.replace(/\$(\d+)|\$\{(\d+):\/(downcase|upcase)\}/g, (_, plain, cased, to) => {
    const text = String.fromCodePoint(...textOfGroup(match, Number(plain ?? cased))).replace(/^\.+/, "");
    return to === "downcase" ? text.toLowerCase() : to === "upcase" ? text.toUpperCase() : text;
  });
}

// src/highlight/region.ts
var NO_TEXT = [];
var Region = class {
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
      if (outer.rule === this.rule) return true;
    }
    return false;
  }
};

// src/highlight/tokenizer.ts
var Tokenizer = class {
  #language;
  #region;
  #sink;
  #lineNumber = -1;
  #emitted = START;
  constructor(language) {
    this.#language = language;
    this.#region = new Region(void 0, language.rootRule, language.rootScope);
  }
  /** Throws a `RunawayError` if the line takes too many steps. */
  tokenize(line, sink) {
    this.#sink = sink;
    this.#lineNumber++;
    this.#emitted = START;
    search.stepsLeft = LIMITS.highlightLineSteps;
    search.depth = 0;
    let position = START;
    let anchor = this.#region.tookLineFeed ? START : -1;
    const lasting = [];
    const innermost = this.#region.rule.while ? this.#region : this.#region.outerWhile;
    for (let region = innermost; region; region = region.outerWhile) lasting.push(region);
    for (let region; region = lasting.pop(); ) {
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
    for (; ; ) {
      region.scanner ??= this.#language.scanner(region.rule, region.contentScope);
      const match = this.#find(region.scanner, region, position, anchor);
      if (!match) break;
      const { rule } = match;
      const stalled = match.end === position;
      this.#emit(region.contentScope, match.start);
      if (!rule) {
        this.#emitMatch(match, region.rule.closingCaptures, region, region.scope);
        if (stalled && region.wasEnteredAt(this.#lineNumber, position)) {
          region.contentScope = region.scope;
          region.scanner = void 0;
          break;
        }
        anchor = region.lineNumber === this.#lineNumber ? region.outerAnchor : -1;
        region = region.parent ?? region;
      } else if (rule.end || rule.while) {
        const inner = this.#enter(region, rule, region.contentScope.push(scopeName(rule.name, match)), position);
        inner.outerAnchor = anchor;
        inner.tookLineFeed = match.end === end;
        if (rule.quotesBegin) inner.begin = textOfGroups(match);
        this.#emitMatch(match, rule.captures, inner, inner.scope);
        inner.contentScope = inner.scope.push(scopeName(rule.contentName, match));
        if (stalled && inner.repeatsOuter()) break;
        anchor = match.end;
        region = inner;
      } else {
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
      if (start === void 0 || end === void 0 || start === end) continue;
      if (start > match.end) break;
      for (; open && open.end <= start; open = open.outer) this.#emit(open.scope, open.end);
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
    for (; open; open = open.outer) this.#emit(open.scope, open.end);
    this.#emit(scope, match.end);
  }
  #emit(scope, end) {
    if (end <= this.#emitted) return;
    this.#sink?.token(scope, this.#emitted, end);
    this.#emitted = end;
  }
};

// src/highlight/highlight-block.ts
function highlightBlock(code, grammar) {
  const deadline = performance.now() + LIMITS.highlightMilliseconds;
  const tokenizer = new Tokenizer(loadLanguage(grammar));
  try {
    return code.split("\n").map((text) => {
      if (text === "" || text.length > LIMITS.highlightLineLength) return escapeHtml(text);
      if (performance.now() > deadline) throw new RunawayError();
      const line = new Line(text);
      const html = new LineHtml(line);
      tokenizer.tokenize(line, html);
      return html.finish();
    });
  } catch (error) {
    if (error instanceof RunawayError) return void 0;
    throw error;
  }
}
export {
  highlightBlock
};
