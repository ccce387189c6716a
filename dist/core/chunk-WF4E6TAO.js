import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);
import {
  didYouMean,
  nearest
} from "./chunk-PIHN5QRV.js";
import {
  childPointer,
  listChoices,
  nameOfPointer,
  quote
} from "./chunk-WAYZVMVU.js";
import {
  isJsonObject
} from "./chunk-XOCJGO7E.js";

// src/config/schema-wording.ts
var TYPES = {
  string: "text",
  number: "a number",
  integer: "a whole number",
  boolean: ["true", "false"],
  array: "a list",
  object: "an object",
  null: "null"
};
var FORMATS = {
  page: "name a page of this site",
  date: "be a date such as 2024-03-01",
  "date-time": "be a time such as 2024-03-01T09:30:00Z",
  uri: "be a URL such as https://example.org/",
  url: "be a URL such as https://example.org/",
  email: "be an e-mail address"
};
var COMPARISONS = { ">=": "at least", "<=": "at most", ">": "more than", "<": "less than" };
function describeTypes(types) {
  return listChoices([types].flat().flatMap((type) => TYPES[type] ?? type));
}
function describeRule({ keyword, params, parentSchema, message }) {
  const amount = (unit) => `${keyword.startsWith("min") ? "at least" : "at most"} ${params.limit} ${unit}${params.limit === 1 ? "" : "s"}`;
  switch (keyword) {
    case "type":
      return `be ${describeTypes(params.type)}`;
    case "enum":
      return `be ${listChoices(params.allowedValues.map(quote))}`;
    case "const":
      return `be ${quote(params.allowedValue)}`;
    case "format":
      return FORMATS[String(params.format)] ?? `have the format ${quote(params.format)}`;
    case "pattern":
      return String(parentSchema?.patternErrorMessage ?? `match the pattern ${params.pattern}`).replace(/^must /, "");
    case "required":
      return `have the key ${quote(params.missingProperty)}`;
    case "minimum":
    case "maximum":
    case "exclusiveMinimum":
    case "exclusiveMaximum":
      return `be ${COMPARISONS[String(params.comparison)]} ${params.limit}`;
    case "minLength":
    case "maxLength":
      return `have ${amount("character")}`;
    case "minItems":
    case "maxItems":
      return `have ${amount("item")}`;
    case "minProperties":
    case "maxProperties":
      return `have ${amount("key")}`;
    case "uniqueItems":
      return "not hold the same item twice";
    case "contains":
      return "hold an item of the kind that its schema asks for";
    case "false schema":
      return "be left out";
    case "not":
      return "not be what its schema forbids";
    case "anyOf":
    case "oneOf":
      return params.rules?.join(", or ") || "fit exactly one of the forms in its schema";
    default:
      return (message ?? `satisfy "${keyword}"`).replace(/^must /, "").replace("NOT", "not");
  }
}

// src/config/schema-alternatives.ts
var SUMMARIES = /* @__PURE__ */ new Set(["anyOf", "oneOf", "contains"]);
function foldAlternatives(errors) {
  const kept = [];
  for (const found of errors) {
    if (!SUMMARIES.has(found.keyword)) {
      kept.push(found);
      continue;
    }
    const start = kept.findLastIndex((earlier) => !isCauseOf(found, earlier)) + 1;
    const causes = kept.splice(start);
    const deeper = causes.filter(({ instancePath }) => instancePath !== found.instancePath);
    if (found.keyword === "contains" || found.params.passingSchemas) kept.push(found);
    else if (deeper.length > 0) deeper.forEach((cause) => kept.push(cause));
    else kept.push({ ...found, params: { rules: [...new Set(causes.map(describeRule))] } });
  }
  return kept;
}
function isCauseOf(summary, earlier) {
  if (!`${earlier.instancePath}/`.startsWith(`${summary.instancePath}/`)) return false;
  if (earlier.schemaPath.startsWith(`${summary.schemaPath}/`)) return true;
  const alternatives = [summary.schema].flat();
  return alternatives.some((alternative) => earlier.schemaPath.startsWith(`${String(alternative?.$ref)}/`));
}

// src/config/schema-advice.ts
function adviceFor({ keyword, params, data }) {
  const isBare = typeof data === "number" || typeof data === "boolean";
  if (keyword === "enum") {
    const choices = params.allowedValues.filter((choice) => typeof choice === "string");
    if (isBare && choices.some((choice) => Number(choice) === data)) return " Put it in quotes.";
    return typeof data === "string" ? didYouMean(closest(data, choices)) : "";
  }
  if (keyword !== "type") return "";
  const types = [params.type].flat();
  if (isBare && types.includes("string")) return " Put it in quotes.";
  if (typeof data !== "string") return "";
  const isBoolean = types.includes("boolean") && /^(?:true|false)$/.test(data);
  const isNumber = (types.includes("number") || types.includes("integer")) && /^-?\d+$/.test(data);
  if (isBoolean || isNumber) return " Remove the quotes.";
  return types.includes("array") ? " Put it in square brackets." : "";
}
function adviceForKey(key, found) {
  const home = homeOf(key, found);
  if (home !== void 0) return ` Move it into ${quote(home)}.`;
  const known = Object.keys(propertiesOf(found.parentSchema));
  return didYouMean(intendedKey(key, found)) || (known.length > 0 ? ` Remove it, or use ${listChoices(known)}.` : " Remove it.");
}
function intendedKey(key, found) {
  return homeOf(key, found) === void 0 ? closest(key, Object.keys(propertiesOf(found.parentSchema))) : void 0;
}
function homeOf(key, { parentSchema }) {
  return Object.entries(propertiesOf(parentSchema)).find(([, child]) => Object.hasOwn(propertiesOf(child), key))?.[0];
}
function propertiesOf(schema) {
  return isJsonObject(schema) && isJsonObject(schema.properties) ? schema.properties : {};
}
function closest(written, choices) {
  return nearest(written, choices) ?? choices.find((choice) => written.length >= 3 && choice.startsWith(written));
}

// src/config/schema-problems.ts
var WRAPPERS = /* @__PURE__ */ new Set(["if", "propertyNames"]);
function explainSchemaErrors(errors, whole) {
  const problems = /* @__PURE__ */ new Map();
  const misspelt = misspeltPointers(errors);
  for (const found of foldAlternatives(errors)) {
    const missing = found.params.missingProperty;
    if (WRAPPERS.has(found.keyword)) continue;
    if (missing !== void 0 && misspelt.has(childPointer(found.instancePath, missing))) continue;
    const problem = explain(found, whole);
    const identity = missing === void 0 ? problem.pointer : childPointer(problem.pointer, missing);
    if (!problems.has(identity)) problems.set(identity, problem);
  }
  return [...problems.values()];
}
function unknownKeyOf({ params }) {
  return params.additionalProperty ?? params.unevaluatedProperty;
}
function misspeltPointers(errors) {
  const pointers = errors.flatMap((found) => {
    const extra = unknownKeyOf(found);
    const intended = extra === void 0 ? void 0 : intendedKey(extra, found);
    return intended === void 0 ? [] : childPointer(found.instancePath, intended);
  });
  return new Set(pointers);
}
function explain(found, whole) {
  const { instancePath: pointer, params, data, propertyName } = found;
  const subject = pointer === "" ? whole : quote(nameOfPointer(pointer));
  const extra = unknownKeyOf(found);
  if (extra !== void 0) {
    const message = `${subject} has an unknown key ${quote(extra)}.${adviceForKey(extra, found)}`;
    return { pointer: childPointer(pointer, extra), message };
  }
  if (propertyName !== void 0) {
    const message = `The key ${quote(propertyName)} in ${subject} must ${describeRule(found)}. Rename it.`;
    return { pointer: childPointer(pointer, propertyName), message };
  }
  if ("missingProperty" in params) {
    const because = "property" in params ? `, which ${quote(params.property)} needs` : "";
    return { pointer, message: `${subject} lacks the key ${quote(params.missingProperty)}${because}. Add it.` };
  }
  const isShown = found.keyword === "type" || typeof data !== "object" || data === null;
  const actual = isShown ? `, but it is ${data === null || data === "" ? "empty" : quote(data)}` : "";
  const rule = describeRule(found);
  return { pointer, message: `${subject} must ${rule}${rule.endsWith("empty") ? "" : actual}.${adviceFor(found)}` };
}

export {
  explainSchemaErrors
};
