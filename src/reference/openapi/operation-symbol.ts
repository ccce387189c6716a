import { groupBy } from '../../core/group-by.js';
import type { JsonObject } from '../../core/json.js';
import { textOf } from '../../source/read-data.js';
import {
  fieldSections,
  type ApiSymbol,
  type Field,
  type Prose,
  type Sample,
  type Section,
  type SectionLabel,
} from '../symbol.js';
import type { Api } from './api.js';
import { examplesOf, languageOf, sampleOf, writtenExamples } from './examples.js';
import { FieldWriter } from './fields.js';
import { readOperations, type Operation } from './operations.js';
import { requirementFields } from './security.js';
import { ownServersOf, serverFields } from './servers.js';
import type { Side } from './shapes.js';
import { clientSamples, writtenSamples } from './snippets.js';
import { valueText } from './type-text.js';
import { entriesOf, proseOf, requestBodyOf, shownEntries } from './values.js';

const LOCATIONS = new Map<unknown, SectionLabel>([
  ['path', 'path_parameters'],
  ['query', 'query_parameters'],
  ['querystring', 'query_parameters'],
  ['header', 'headers'],
  ['cookie', 'cookies'],
]);

export function textSections(text: Prose | undefined): Section[] {
  return text ? [{ kind: 'text', text }] : [];
}

export function sampleSections({ description }: Api, label: SectionLabel, written: Sample[]): Section[] {
  const samples = written.map((sample) => ({ ...sample, code: description.withExactNumbers(sample.code) }));
  return samples.length > 0 ? [{ kind: 'samples', label, samples }] : [];
}

function groupSections(label: SectionLabel, sections: Section[]): Section[] {
  return sections.length > 0 ? [{ kind: 'group', label, sections }] : [];
}

export function operationSymbol(api: Api, operation: Operation): ApiSymbol {
  const writer = new OperationWriter(api, operation);
  return {
    name: operation.name,
    aliases: operation.id === undefined ? [] : [operation.id],
    language: 'openapi',
    kind: operation.isIncoming ? 'webhook' : 'operation',
    title: operation.title,
    signatures: [{ start: [operation.name] }],
    sections: [...writer.sections(), ...groupSections('callbacks', writer.callbacks()), ...writer.samples()],
    members: [],
    source: api.description.lineOf(operation.definition),
    ...(operation.definition.deprecated === true && { deprecated: {} }),
  };
}

class OperationWriter {
  private readonly api: Api;
  private readonly operation: Operation;
  private readonly body: JsonObject;
  private readonly responses: [code: string, response: JsonObject][];
  private readonly requestSide: Side;
  private readonly responseSide: Side;
  /** The successful responses share one allowance of folded fields, and the others a smaller one. */
  private readonly writers: Record<'parameters' | 'request' | 'success' | 'failure', FieldWriter>;
  /** Each header as the latest response that has it defines it. */
  private readonly seenHeaders = new Map<string, JsonObject>();

  constructor(api: Api, operation: Operation) {
    const { definition, isIncoming, id = operation.name } = operation;
    this.api = api;
    this.operation = operation;
    this.body = requestBodyOf(api.description, definition);
    this.responses = shownEntries(api.description, definition.responses).filter(([code]) => !code.startsWith('x-'));
    this.requestSide = isIncoming ? 'received' : 'sent';
    this.responseSide = isIncoming ? 'sent' : 'received';
    const folded = api.mostFolded;
    this.writers = {
      parameters: new FieldWriter(api, this.requestSide, id, folded),
      request: new FieldWriter(api, this.requestSide, id, folded),
      success: new FieldWriter(api, this.responseSide, id, folded),
      failure: new FieldWriter(api, this.responseSide, id, folded / 10),
    };
  }

  sections(): Section[] {
    const { api, operation, body } = this;
    const located = groupBy(operation.parameters, (one) => LOCATIONS.get(one.in) ?? 'other_parameters');
    const parameters = [...new Set(LOCATIONS.values()), 'other_parameters' as const].flatMap((label) => {
      const fields = located.get(label)?.map((one) => this.parameter(String(one.name), one, this.writers.parameters));
      return fieldSections(label, fields ?? []);
    });
    const contents = this.contents(body, this.writers.request, body.required === true);
    return [
      ...textSections(operation.hasLongSummary ? proseOf(api.description, operation.definition, 'summary') : undefined),
      ...textSections(proseOf(api.description, operation.definition) ?? proseOf(api.description, operation.pathItem)),
      ...fieldSections('servers', serverFields(api, ownServersOf(operation))),
      ...fieldSections('authentication', requirementFields(api, operation)),
      ...parameters,
      ...groupSections('request_body', [...textSections(proseOf(api.description, body)), ...contents]),
      ...groupSections(
        'responses',
        this.responses.map(([code, response]) => this.response(code, response)),
      ),
    ];
  }

  /** A callback's own callbacks are not followed, as they could go round in a circle. */
  callbacks(): Section[] {
    const { api } = this;
    return shownEntries(api.description, this.operation.definition.callbacks).flatMap(([name, callback]) =>
      readOperations(api.description, callback, true).shown.map((operation): Section => {
        const summary = operation.hasLongSummary
          ? undefined
          : proseOf(api.description, operation.definition, 'summary');
        const sections = [...textSections(summary), ...new OperationWriter(api, operation).sections()];
        return { kind: 'group', title: `${name}: ${operation.name}`, sections, fold: 'closed' };
      }),
    );
  }

  samples(): Section[] {
    const { api, operation } = this;
    const bodies = this.bodySamples(undefined, this.body, this.requestSide);
    const responses = this.responses.flatMap(([code, one]) => this.bodySamples(code, one, this.responseSide));
    const written = writtenSamples(api, operation.definition);
    const isMadeUp = written.length === 0 && !operation.isIncoming;
    return [
      ...sampleSections(api, 'request', isMadeUp ? clientSamples(api, operation) : written),
      // A made-up request holds the first example of the body already.
      ...sampleSections(api, 'request_body', isMadeUp && bodies.length === 1 ? [] : bodies),
      ...sampleSections(api, 'responses', responses),
    ];
  }

  private parameter(name: string, parameter: JsonObject, writer: FieldWriter): Field {
    const [mediaType, media] = shownEntries(this.api.description, parameter.content)[0] ?? [];
    const isRequired = parameter.required === true || parameter.in === 'path';
    // Some files for OpenAPI 3 still write the type on the parameter, as Swagger did.
    const schema = parameter.schema ?? media?.schema ?? (parameter.type ? parameter : undefined);
    const field = writer.field(name, schema, isRequired);
    const encoding = ['style', 'explode'].flatMap((key) => (key in parameter ? `${key}: ${parameter[key]}` : []));
    const isComposite = /^(?:array|object|map)/.test(
      field.type?.filter((part) => typeof part === 'string')[0] ?? 'object',
    );
    const examples = writtenExamples(this.api, parameter).map(({ value }) =>
      this.api.description.withExactNumbers(valueText(value)),
    );
    return {
      ...field,
      ...(parameter.deprecated === true && { flags: [...new Set([...(field.flags ?? []), 'deprecated' as const])] }),
      ...(examples.length > 0 && { examples }),
      constraints: [...(field.constraints ?? []), ...(isComposite ? encoding : []), ...(mediaType ? [mediaType] : [])],
      description: proseOf(this.api.description, parameter) ?? field.description,
    };
  }

  /** Media types that have the same schema are shown once. */
  private contents(holder: JsonObject, writer: FieldWriter, isRequired = false): Section[] {
    const { description, shapes } = this.api;
    const contents = shownEntries(description, holder.content).map(([type, media]) => {
      const schema = media.schema ?? media.itemSchema;
      return { type, schema, key: JSON.stringify(schema) };
    });
    return [...groupBy(contents, ({ key }) => key).values()].map((alike, index) => {
      const schema = alike[0]?.schema;
      const body = schema === undefined ? undefined : writer.body(shapes.of(schema));
      const fields: Field[] = body ? [isRequired ? { ...body, flags: ['required', ...(body.flags ?? [])] } : body] : [];
      return {
        kind: 'fields',
        title: alike.map(({ type }) => type).join(', '),
        fields,
        ...(index > 0 && { fold: 'closed' }),
      };
    });
  }

  private response(code: string, response: JsonObject): Section {
    const { description } = this.api;
    const isMain = code.startsWith('2') || this.responses.length === 1;
    const writer = isMain ? this.writers.success : this.writers.failure;
    const sections = [
      ...textSections(proseOf(description, response, 'summary')),
      ...textSections(proseOf(description, response)),
      ...this.contents(response, writer),
      ...fieldSections('headers', this.headers(response, writer)).map((section): Section => ({
        ...section,
        fold: 'closed',
      })),
      ...fieldSections('see_also', this.links(response)),
    ];
    return { kind: 'group', title: code, sections, fold: isMain ? 'open' : 'closed' };
  }

  /** Headers that an earlier response has explained are only named, in one line. */
  private headers(response: JsonObject, writer: FieldWriter): Field[] {
    const fields: Field[] = [];
    const repeated: string[] = [];
    for (const [name, header] of shownEntries(this.api.description, response.headers)) {
      if (this.seenHeaders.get(name) === header) repeated.push(name);
      else fields.push(this.parameter(name, header, writer));
      this.seenHeaders.set(name, header);
    }
    return repeated.length > 0 ? [...fields, { name: repeated.join(', ') }] : fields;
  }

  /** The operations that a response's values lead on to. */
  private links(response: JsonObject): Field[] {
    const { description, operations } = this.api;
    return shownEntries(description, response.links).flatMap(([name, link]) => {
      const definition = description.peek(link.operationRef, link);
      const id = textOf(link.operationId);
      const next = operations.find((one) => one.definition === definition || (id !== undefined && one.id === id));
      if (!next) return [];
      const constraints = entriesOf(link.parameters).map(
        ([key, value]) => `${key}: ${textOf(value) ?? valueText(value)}`,
      );
      return [
        { name, type: [{ text: next.name, name: next.name }], constraints, description: proseOf(description, link) },
      ];
    });
  }

  /** The file's examples of each media type. Only if it has none is one made up, as JSON where that is offered. */
  private bodySamples(code: string | undefined, holder: JsonObject, side: Side): Sample[] {
    const contents = shownEntries(this.api.description, holder.content);
    const written = contents.filter(([, media]) => writtenExamples(this.api, media).length > 0);
    const readable =
      contents.find(([type]) => languageOf(type) === 'json') ?? contents.find(([type]) => /xml/.test(type));
    const shown = written.length > 0 ? written : readable ? [readable] : [];
    return shown.flatMap(([type, media]) =>
      examplesOf(this.api, media, type, side).map(({ title, value }, _index, all) => {
        const parts = [code, shown.length > 1 && type, (all.length > 1 || code === undefined) && title];
        return sampleOf(parts.filter(Boolean).join(' · ') || type, value, type);
      }),
    );
  }
}
