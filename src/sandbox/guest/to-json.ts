import type { JsonObject, JsonValue } from '../../core/json.js';
import { LIMITS } from '../../core/limits.js';
import { VIRTUAL_ROOT, type Unknown } from '../protocol.js';
import { isUnknown, listGivenTo, makersOf, originOf, possibleKeysOf, UNKNOWN_TEXT } from './stand-in.js';

/** Makes JSON of a config, and notes what it had to leave out. */
export class JsonWriter {
  readonly unknown: Unknown[] = [];
  readonly madeBy: Record<string, string> = {};
  readonly functions = new Map<string, (...args: unknown[]) => unknown>();
  private readonly parents: object[] = [];

  /** `gap` is the pointer to give if the value is left out. */
  async write(written: unknown, pointer: string, gap = pointer): Promise<JsonValue | undefined> {
    const value: unknown = written instanceof Promise ? await written.catch(() => UNKNOWN_TEXT) : written;
    if (isUnknown(value) || Number.isNaN(value)) return this.leaveOut(gap, value);
    if (typeof value === 'function') {
      this.functions.set(gap, value as () => unknown);
      this.unknown.push({ pointer: gap, isFunction: true, code: String(value) });
      return undefined;
    }
    if (value === null || ['string', 'number', 'boolean'].includes(typeof value)) return value as JsonValue;
    if (typeof value !== 'object') return undefined;
    if (value instanceof RegExp || this.parents.includes(value)) return this.leaveOut(gap, value);
    if (this.parents.length >= LIMITS.dataDepth) throw new Error(`values are nested over ${LIMITS.dataDepth} deep`);
    if ('toJSON' in value && typeof value.toJSON === 'function')
      return this.write(String(value.toJSON()), pointer, gap);
    this.parents.push(value);
    const json = Array.isArray(value) ? await this.writeList(value, pointer) : await this.writeObject(value, pointer);
    this.parents.pop();
    return json;
  }

  private async writeList(list: unknown[], pointer: string): Promise<JsonValue[]> {
    const items: JsonValue[] = [];
    for (const item of list) {
      const json = await this.write(item, `${pointer}/${items.length}`, `${pointer}/-`);
      if (json !== undefined) items.push(json);
    }
    return items;
  }

  private async writeObject(object: object, pointer: string): Promise<JsonObject> {
    const [maker] = makersOf(object);
    if (maker !== undefined) this.madeBy[pointer] = maker;
    const entries: [string, JsonValue][] = [];
    for (const [key, item] of Object.entries(object)) {
      const json = isUnknown(key)
        ? await this.leaveOut(
            `${pointer}/-`,
            item,
            entries.map(([earlier]) => earlier),
          )
        : await this.write(item, `${pointer}/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`);
      if (json !== undefined) entries.push([key, json]);
    }
    return Object.fromEntries(entries);
  }

  private async leaveOut(pointer: string, value: unknown, replaces?: string[]): Promise<undefined> {
    const given = listGivenTo(value);
    const list = given && (await new JsonWriter().write(given, ''));
    const from = originOf(value)?.replace(`${VIRTUAL_ROOT}/`, '');
    this.unknown.push({ pointer, from, list, keys: possibleKeysOf(value), replaces });
    return undefined;
  }
}
