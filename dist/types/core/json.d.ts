export type Scalar = string | number | boolean | null;
export type JsonValue = Scalar | JsonValue[] | JsonObject;
export interface JsonObject {
    [key: string]: JsonValue;
}
export declare function isJsonObject(value: unknown): value is JsonObject;
