/**
 * For each highlight.js class, the TextMate scopes that take it. The longest prefix wins, and `prefix:language`
 * beats `prefix` for a scope that ends in that language. A scope that is not here keeps the class around it.
 */
const SCOPES_BY_CLASS: Record<string, string> = {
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

const CLASS_BY_SCOPE = new Map(
  Object.entries(SCOPES_BY_CLASS).flatMap(([name, scopes]) =>
    scopes.split(/\s+/).map((scope) => [scope, name && `hljs-${name}`] as const),
  ),
);

const classes = new Map<string, string | undefined>();

/** The class of text in `scope`, where the text around it has the class `outer`. Plain text has `''`. */
export function classOfScope(scope: string, outer: string): string {
  // A regular expression has one colour, whatever its parts are.
  if (outer === 'hljs-regexp' && !scope.startsWith('meta.embedded')) return outer;
  if (!classes.has(scope)) classes.set(scope, lookUp(scope));
  return classes.get(scope) ?? outer;
}

function lookUp(scope: string): string | undefined {
  const language = scope.slice(scope.lastIndexOf('.') + 1);
  for (let end = scope.length; end > 0; end = scope.lastIndexOf('.', end - 1)) {
    const prefix = scope.slice(0, end);
    const name = CLASS_BY_SCOPE.get(`${prefix}:${language}`) ?? CLASS_BY_SCOPE.get(prefix);
    if (name !== undefined) return name;
  }
  return undefined;
}
