export type Scalar = string | number | boolean | null;
export type JsonValue = Scalar | JsonValue[] | JsonObject;
export interface JsonObject {
    [key: string]: JsonValue;
}
export declare function isJsonObject(value: unknown): value is JsonObject;
/** The items of a list. Any other value has none. */
export declare function listOf(value: JsonValue | undefined): JsonValue[];
export declare function objectsOf(value: JsonValue | undefined): JsonObject[];
