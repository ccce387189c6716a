import { EVENT_ID, getScalarValue, SCALAR_STYLE, type AliasEvent, type Event, type ScalarEvent } from 'js-yaml';
import { isJsonObject, type JsonObject, type JsonValue } from '../json.js';
import { LIMITS } from '../limits.js';
import {
  DataError,
  emptyData,
  NOWHERE,
  recordLine,
  recordSpelling,
  setOwn,
  tooDeep,
  type ParsedData,
} from './parsed-data.js';
import { childPointer } from './pointer.js';
import { quote } from './quote.js';
import { eventsOf, resolveScalar, truthOf } from './yaml-events.js';

/** Towards the limit on aliases, long text counts as one value for this many characters. */
const CHARACTERS_PER_VALUE = 100;

export interface YamlOptions {
  /** `yes`, `no`, `on` and `off` are true and false unless they are in quotes, as in YAML 1.1. */
  hasTruthWords?: boolean;
  /** A number such as `3.0` becomes the text "3.0", which is how Ruby and Python print it. JavaScript would print 3. */
  keepsWholeFloats?: boolean;
  /** Gives the value of `!ENV NAME` or `!ENV [NAME, …, fallback]`. Without it, that is the fallback or null. */
  readVariables?(names: string[], fallback: JsonValue): JsonValue;
}

/** YAML 1.1, as generators in Ruby and Python read it for a page's template. */
export const YAML_1_1: YamlOptions = { hasTruthWords: true, keepsWholeFloats: true };

/** Reads the first document. Dates stay text, and an unknown tag is ignored. Throws a DataError. */
export function parseYaml(text: string, options: YamlOptions = {}): ParsedData {
  return new YamlReader(text, eventsOf(text), options).document();
}

/** Builds values from the parser's events, which alone carry positions. */
class YamlReader {
  private readonly data = emptyData();
  private readonly anchors = new Map<string, { value: JsonValue; size: number; height: number }>();
  private readonly text: string;
  private readonly events: Event[];
  private readonly options: YamlOptions;
  private next = 1;
  private line = 1;
  private lineEnd: number;
  private size = 0;
  private expanded = 0;
  private deepest = 0;

  constructor(text: string, events: Event[], options: YamlOptions) {
    this.options = options;
    this.text = text;
    this.events = events;
    this.lineEnd = text.indexOf('\n');
  }

  document(): ParsedData {
    this.data.value = this.node('', 0);
    return this.data;
  }

  private node(pointer: string, depth: number): JsonValue {
    const event = this.events[this.next++];
    if (!event || event.type === EVENT_ID.POP || event.type === EVENT_ID.DOCUMENT) return null;
    if (event.type === EVENT_ID.ALIAS) return this.alias(event, depth);
    const { size, deepest } = this;
    this.deepest = 0;
    this.reach(event.type === EVENT_ID.SCALAR ? depth : depth + 1);
    this.size++;
    const tag = event.tagStart < 0 ? '' : this.text.slice(event.tagStart, event.tagEnd);
    let value: JsonValue;
    if (event.type === EVENT_ID.SCALAR) value = this.scalar(event, tag, pointer);
    else if (event.type === EVENT_ID.SEQUENCE) value = this.sequence(pointer, depth + 1);
    else value = this.mapping(pointer, depth + 1);
    if (tag === '!ENV') value = this.variable([value].flat());
    if (event.anchorStart >= 0) {
      const name = this.text.slice(event.anchorStart, event.anchorEnd);
      this.anchors.set(name, { value, size: this.size - size, height: this.deepest - depth });
    }
    this.reach(deepest);
    return value;
  }

  private variable(items: JsonValue[]): JsonValue {
    const fallback = items.length > 1 ? (items.pop() ?? null) : null;
    const names = items.filter((name) => typeof name === 'string');
    return this.options.readVariables ? this.options.readVariables(names, fallback) : fallback;
  }

  private scalar(event: ScalarEvent, tag: string, pointer: string): JsonValue {
    const typed = getScalarValue(this.text, event);
    this.size += Math.floor(typed.length / CHARACTERS_PER_VALUE);
    const mayBeWord = this.options.hasTruthWords && tag === '' && event.style === SCALAR_STYLE.PLAIN;
    const value = (mayBeWord ? truthOf(typed) : undefined) ?? resolveScalar(typed, event, tag);
    if (this.options.keepsWholeFloats && Number.isInteger(value) && /^[+-]?\d+\.\d*$/.test(typed)) {
      return Number(value).toFixed(1);
    }
    recordSpelling(this.data, pointer, value, typed);
    return value;
  }

  private sequence(pointer: string, depth: number): JsonValue[] {
    const items: JsonValue[] = [];
    while (this.hasItem()) {
      const item = childPointer(pointer, items.length);
      recordLine(this.data, item, this.line);
      items.push(this.node(item, depth));
    }
    return items;
  }

  private mapping(pointer: string, depth: number): JsonObject {
    const object: JsonObject = {};
    const merged: JsonObject[] = [];
    while (this.hasItem()) {
      const { line } = this;
      const key = this.key(depth);
      const child = childPointer(pointer, key);
      recordLine(this.data, child, line);
      const value = this.node(child, depth);
      if (Object.hasOwn(object, key)) this.data.duplicates.push({ key, line });
      if (key !== '<<') setOwn(object, key, value);
      else for (const source of [value].flat()) if (isJsonObject(source)) merged.push(source);
    }
    for (const [key, value] of merged.flatMap((source) => Object.entries(source))) {
      if (!Object.hasOwn(object, key)) setOwn(object, key, value);
    }
    return object;
  }

  /** As typed, so that `1.10:` is not `1.1`. */
  private key(depth: number): string {
    const event = this.events[this.next];
    const value = this.node(NOWHERE, depth);
    if (event?.type === EVENT_ID.SCALAR) return getScalarValue(this.text, event);
    return typeof value === 'string' ? value : quote(value);
  }

  private alias(event: AliasEvent, depth: number): JsonValue {
    const name = this.text.slice(event.anchorStart, event.anchorEnd);
    const anchor = this.anchors.get(name);
    if (!anchor) {
      const message = `The YAML alias ${quote(`*${name}`)} names no anchor above it. If it is text, put it in quotes.`;
      throw new DataError(message, this.line);
    }
    this.size += anchor.size;
    this.expanded += anchor.size;
    if (this.expanded > LIMITS.aliasExpansion) {
      const message = `YAML aliases add more than ${LIMITS.aliasExpansion} values here. Use fewer aliases.`;
      throw new DataError(message, this.line, true);
    }
    this.reach(depth + anchor.height);
    return anchor.value;
  }

  private reach(depth: number): void {
    if (depth > LIMITS.dataDepth) throw tooDeep(this.line);
    this.deepest = Math.max(this.deepest, depth);
  }

  /** Moves to the line of the collection's next item, or past the collection's end. */
  private hasItem(): boolean {
    const event = this.events[this.next];
    if (!event || event.type === EVENT_ID.POP || event.type === EVENT_ID.DOCUMENT) {
      this.next++;
      return false;
    }
    const offset = 'start' in event ? event.start : 'valueStart' in event ? event.valueStart : event.anchorStart;
    while (this.lineEnd !== -1 && this.lineEnd < offset) {
      this.lineEnd = this.text.indexOf('\n', this.lineEnd + 1);
      this.line++;
    }
    return true;
  }
}
