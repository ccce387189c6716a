export const id = 8664;
export const ids = [8664];
export const modules = {

/***/ 68664:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runInMachine: () => (/* binding */ runInMachine)
});

// UNUSED EXPORTS: SECONDS_LIMIT

// EXTERNAL MODULE: ./node_modules/@jitl/quickjs-singlefile-mjs-release-sync/dist/index.mjs
var dist = __webpack_require__(43787);
// EXTERNAL MODULE: ./node_modules/quickjs-emscripten-core/dist/index.mjs
var quickjs_emscripten_core_dist = __webpack_require__(17738);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(36419);
// EXTERNAL MODULE: ./src/core/thrown.ts
var core_thrown = __webpack_require__(45617);
;// CONCATENATED MODULE: ./src/importers/sandbox/generated/guest-script.ts
const GUEST_SCRIPT = "\"use strict\";(()=>{function messageOf(thrown){const message=thrown?.message;return typeof message===\"string\"?message:String(thrown)}var VIRTUAL_ROOT=\"/@repository\";var request=JSON.parse(requestText);var compile=compileInHost;var{parse,stringify}=JSON;function ask(name,...args){return parse(askHost(name,stringify(args)))}var UNKNOWN_TEXT=\"\\uF8FE\\uF8FD\";var standIns=new WeakMap;var handedBack=new WeakMap;var listsGiven=new WeakMap;var uses=0;function standInCount(){return uses}function originOf(value){return typeof value===\"function\"?standIns.get(value):void 0}function makerOf(value){return handedBack.get(value)}function listGivenTo(value){return listsGiven.get(value)}function isUnknown(value){return originOf(value)!==void 0||typeof value===\"string\"&&value.includes(UNKNOWN_TEXT)}function standIn(origin,lineage={}){const{name=\"\",isAwaited}=lineage;uses++;const proxy=new Proxy(function(){}.bind(null),{get:(_,key)=>key===\"then\"&&isAwaited?void 0:propertyOf(origin,lineage,key),set:()=>true,apply:(_,__,args)=>resultOf(origin,name,args),construct:()=>standIn(origin),ownKeys:()=>[UNKNOWN_TEXT],getOwnPropertyDescriptor:(_,key)=>key===UNKNOWN_TEXT?{value:standIn(origin),enumerable:true,configurable:true}:void 0});standIns.set(proxy,origin);return proxy}function propertyOf(origin,{name=\"\",isInItem},key){switch(key){case\"__esModule\":return true;case Symbol.toPrimitive:case\"toString\":case\"toJSON\":return()=>UNKNOWN_TEXT;case Symbol.iterator:case Symbol.asyncIterator:return()=>(isInItem?[]:[standIn(origin,{isInItem:true})]).values();case\"call\":return(_,...args)=>resultOf(origin,name,args);case\"apply\":return(_,args=[])=>resultOf(origin,name,args);case\"then\":return resolve=>String(resolve).includes(\"[native code]\")?resolve(standIn(origin,{name,isAwaited:true})):standIn(origin);default:return typeof key===\"symbol\"?void 0:standIn(origin,{name:key===\"default\"?name:key,isInItem})}}function resultOf(origin,name,args){const[first,...others]=args;const isWrapper=/^(?:define|with)[A-Z]/.test(name);if(isWrapper&&(typeof first===\"function\"||Array.isArray(first)||first instanceof Promise))return first;if(!isPlainObject(first)){const unknown=standIn(origin);if(Array.isArray(first))listsGiven.set(unknown,first);return unknown}const isPartial=!isWrapper&&others.some(other=>isPlainObject(other)||isUnknown(other));const result=isPartial?{...first,[UNKNOWN_TEXT]:standIn(origin)}:first;if(!handedBack.has(result))handedBack.set(result,origin);Reflect.defineProperty(result,Symbol.iterator,{value:()=>[standIn(origin)].values(),configurable:true});return result}function isPlainObject(value){return typeof value===\"object\"&&value!==null&&Object.getPrototypeOf(value)===Object.prototype}function withStandIns(origin,members){if(!(UNKNOWN_TEXT in members))Object.assign(members,{[UNKNOWN_TEXT]:UNKNOWN_TEXT});const proxy=new Proxy(members,{get(target,key){if(key in target||typeof key===\"symbol\"||key===\"then\")return Reflect.get(target,key);return key===\"__esModule\"?true:key===\"default\"?proxy:standIn(origin,{name:key})}});return proxy}var WORKING_FOLDER=`${VIRTUAL_ROOT}/${request.workingFolder}`.replace(/\\/$/,\"\");function resolvePath(...parts){return inHost(\"resolve\",[WORKING_FOLDER,...parts])}function folderOf(path){return path.slice(0,path.lastIndexOf(\"/\"))}function fileURLToPath(url){const text=String(url);return text.startsWith(\"file://\")?decodeURIComponent(text.slice(\"file://\".length)):text}function inHost(name,args){return args.some(isUnknown)?UNKNOWN_TEXT:ask(\"path\",name,args)}var PLAIN_FUNCTIONS=[\"join\",\"normalize\",\"dirname\",\"basename\",\"extname\",\"parse\",\"format\",\"isAbsolute\"];var pathModule={...Object.fromEntries(PLAIN_FUNCTIONS.map(name=>[name,(...args)=>inHost(name,args)])),resolve:resolvePath,relative:(from,to)=>inHost(\"relative\",[resolvePath(from),resolvePath(to)]),sep:\"/\",delimiter:\":\"};pathModule.posix=pathModule;var hasMissed=false;function missedFile(){return hasMissed}function absolute(path){return resolvePath(fileURLToPath(path))}function missing(path){if(request.isLenient||isUnknown(path))return standIn(isUnknown(path)?\"fs\":path);hasMissed=true;throw Object.assign(new Error(`ENOENT: no such file or directory, '${path}'`),{code:\"ENOENT\"})}function describe(isFolder){return{isFile:()=>!isFolder,isDirectory:()=>isFolder,isSymbolicLink:()=>false}}function readFileSync(path){return ask(\"read\",absolute(path))??missing(absolute(path))}function statSync(path,options){const kind=ask(\"kind\",absolute(path));if(kind)return withStandIns(\"fs\",describe(kind===\"folder\"));return options?.throwIfNoEntry===false?void 0:missing(absolute(path))}function readdirSync(path,options){const root=absolute(path);if(ask(\"kind\",root)!==\"folder\")return missing(root);const found=[];const folders=[root];for(const folder of folders){for(const{name,isFolder}of ask(\"list\",folder)??[]){const entry={name,path:folder,parentPath:folder,...describe(isFolder)};found.push(options?.withFileTypes?entry:`${folder}/${name}`.slice(root.length+1));if(isFolder&&options?.recursive)folders.push(`${folder}/${name}`)}}return found}function existsSync(path){return ask(\"kind\",absolute(path))!==null}function promised(read){return(...args)=>new Promise(resolve=>resolve(read(...args)))}var promises={readFile:promised(readFileSync),readdir:promised(readdirSync),stat:promised(statSync),lstat:promised(statSync),access:promised(statSync)};var promisesModule=withStandIns(\"fs\",promises);var fsModule=withStandIns(\"fs\",{...promises,readFileSync,readdirSync,existsSync,statSync,lstatSync:statSync,accessSync:statSync,realpathSync:absolute,promises:promisesModule});var Url=class{href=\"\";searchParams=standIn(\"URLSearchParams\");constructor(url,base){if(isUnknown(url)||isUnknown(base))return standIn(\"URL\");const parsed=parse2(url,base);if(!parsed)throw new TypeError(`Invalid URL: ${String(url)}`);Object.assign(this,parsed)}static canParse(url,base){return parse2(url,base)!==null}toString(){return this.href}toJSON(){return this.href}};function parse2(url,base){return ask(\"parseUrl\",String(url),base===void 0?null:String(base))}var urlModule={URL:Url,fileURLToPath,pathToFileURL:path=>new Url(`file://${resolvePath(path)}`)};var INERT_GLOBALS=[...[\"console\",\"fetch\",\"Buffer\",\"Intl\",\"crypto\",\"performance\",\"atob\",\"btoa\"],...[\"URLSearchParams\",\"TextEncoder\",\"TextDecoder\",\"Headers\",\"Request\",\"Response\"],...[\"AbortController\",\"AbortSignal\",\"setInterval\",\"clearInterval\",\"clearTimeout\"]];var env=Object.create({NODE_ENV:\"production\"});var processModule=withStandIns(\"process\",{env,argv:[\"node\",\"generator\",\"build\"],platform:\"linux\",cwd:()=>WORKING_FOLDER});function installGlobals(){Object.assign(globalThis,Object.fromEntries(INERT_GLOBALS.map(name=>[name,standIn(name)])),{global:globalThis,process:processModule,URL:Url,structuredClone:clone,setTimeout:soon,setImmediate:soon,queueMicrotask:soon});const{parse:parse3}=JSON;JSON.parse=(text,reviver)=>isUnknown(text)?standIn(\"JSON\"):parse3(text,reviver)}function soon(callback){void Promise.resolve().then(callback)}function clone(value){if(Array.isArray(value))return value.map(clone);if(typeof value!==\"object\"||value===null)return value;return Object.fromEntries(Object.entries(value).map(([key,item])=>[key,clone(item)]))}var lastCondition;var conditions={either:value=>value,doubt(condition){lastCondition=condition;return isUnknown(condition)?condition:void 0},known:()=>lastCondition,not:value=>isUnknown(value)?value:!value,compare:(test,a,b)=>isUnknown(a)?a:isUnknown(b)?b:test(a,b),holds:condition=>!isUnknown(condition)&&Boolean(condition)};var BUILT_IN=new Map([[\"fs\",fsModule],[\"fs-extra\",fsModule],[\"fs/promises\",promisesModule],[\"path\",withStandIns(\"path\",pathModule)],[\"path/posix\",withStandIns(\"path\",pathModule)],[\"url\",withStandIns(\"url\",urlModule)],[\"process\",processModule],[\"module\",withStandIns(\"module\",{createRequire:url=>requireFrom(fileURLToPath(url))})]]);var modules=new Map;async function importFile(file,isEntry=false){if(modules.has(file))return modules.get(file)?.exports;const[module,script]=open(file);if(!script)return module.exports;const standInsBefore=standInCount();try{for(const specifier of script.imports)await importFrom(file,specifier);await run(file,module,script);completeExports(file,module)}catch(thrown){if(isEntry)throw thrown;excuse(thrown,file,module,standInsBefore)}return module.exports}function requireFile(file){if(modules.has(file))return modules.get(file)?.exports;const[module,script]=open(file);const standInsBefore=standInCount();try{if(script)run(file,module,script);completeExports(file,module)}catch(thrown){excuse(thrown,file,module,standInsBefore)}return module.exports}function completeExports(file,module){const exports=module.exports;if(exports?.__esModule===true&&!isUnknown(exports)&&UNKNOWN_TEXT in exports)module.exports=withStandIns(file,exports)}function excuse(thrown,file,module,standInsBefore){if(thrown instanceof SyntaxError||standInCount()===standInsBefore)throw thrown;module.exports=standIn(file)}function open(file){const source=ask(\"source\",file);if(source.kind===\"invalid\"){throw Object.assign(new SyntaxError(source.message),{stack:`${file}:${source.line??1}`})}const module={exports:{}};modules.set(file,module);if(source.kind===\"script\")return[module,source];module.exports=source.kind===\"json\"?JSON.parse(source.text):standIn(file);return[module]}function run(file,module,{code}){const require2=requireFrom(file);const meta={url:`file://${file}`,filename:file,dirname:folderOf(file),env:{},resolve:require2.resolve};const scope={module,exports:module.exports,require:require2,__filename:file,__dirname:folderOf(file),__if:conditions,__importMeta:withStandIns(\"import.meta\",meta),__import:async specifier=>asNamespace(await importFrom(file,specifier))};const wrap=prefix=>compile(`(function ({${Object.keys(scope).join()}}) { return (${prefix} () => {${code}\n})(); })`,file);let body;try{body=wrap(\"\")}catch{body=wrap(\"async\")}return body.call(module.exports,scope)}function asNamespace(exports){return exports?.__esModule?exports:{...exports,default:exports}}function importFrom(parent,specifier){return load(parent,specifier,importFile)}function requireFrom(parent){return Object.assign(specifier=>load(parent,specifier,requireFile),{resolve(specifier){const path=pathOf(parent,specifier);return path===void 0?String(specifier):ask(\"resolve\",path)??path}})}function load(parent,specifier,loadFile){if(isUnknown(specifier))return standIn(parent);const path=pathOf(parent,specifier);const name=String(specifier);if(path===void 0)return BUILT_IN.get(name.replace(/^node:/,\"\"))??loadPackage(name);const file=ask(\"resolve\",path);return file===null?standIn(path):loadFile(file)}function loadPackage(name){const known=Object.hasOwn(request.packages,name)?request.packages[name]:void 0;return known===void 0?standIn(name):withStandIns(name,compile(`(${known})`,name))}function pathOf(parent,specifier){const path=fileURLToPath(specifier);if(/^\\.\\.?(?:\\/|$)/.test(path)||path.startsWith(VIRTUAL_ROOT))return resolvePath(folderOf(parent),path);return path.startsWith(\"/\")?resolvePath(`.${path}`):void 0}var KiB=1024;var MiB=1024*KiB;var LIMITS={pageBytes:32*MiB,pageLines:1e6,pageElements:15e5,pageOutput:56e6,formulaLength:1e5,frontMatterBytes:1*MiB,dataFileBytes:16*MiB,dataDepth:64,aliasExpansion:1e5,includeDepth:16,includeBytes:32*MiB,includeCount:1e4,nesting:100,highlightBytes:512*KiB,highlightLineLength:5e3,highlightMilliseconds:1e4,highlightLineSteps:2e7,patternMilliseconds:2e3,llmsFullBytes:24*MiB};var JsonWriter=class _JsonWriter{unknown=[];madeBy={};functions=new Map;parents=[];async write(written,pointer,gap=pointer){const value=written instanceof Promise?await written.catch(()=>UNKNOWN_TEXT):written;if(isUnknown(value)||Number.isNaN(value))return this.leaveOut(gap,value);if(typeof value===\"function\"){this.functions.set(gap,value);this.unknown.push({pointer:gap,isFunction:true});return void 0}if(value===null||[\"string\",\"number\",\"boolean\"].includes(typeof value))return value;if(typeof value!==\"object\")return void 0;if(value instanceof RegExp||this.parents.includes(value))return this.leaveOut(gap,value);if(this.parents.length>=LIMITS.dataDepth)throw new Error(`values are nested over ${LIMITS.dataDepth} deep`);if(\"toJSON\"in value&&typeof value.toJSON===\"function\")return this.write(String(value.toJSON()),pointer,gap);this.parents.push(value);const json=Array.isArray(value)?await this.writeList(value,pointer):await this.writeObject(value,pointer);this.parents.pop();return json}async writeList(list,pointer){const items=[];for(const item of list){const json=await this.write(item,`${pointer}/${items.length}`,`${pointer}/-`);if(json!==void 0)items.push(json)}return items}async writeObject(object,pointer){const maker=makerOf(object);if(maker!==void 0)this.madeBy[pointer]=maker;const entries=[];for(const[key,item]of Object.entries(object)){const json=isUnknown(key)?await this.leaveOut(`${pointer}/-`,item):await this.write(item,`${pointer}/${key.replaceAll(\"~\",\"~0\").replaceAll(\"/\",\"~1\")}`);if(json!==void 0)entries.push([key,json])}return Object.fromEntries(entries)}async leaveOut(pointer,value){const given=listGivenTo(value);const list=given&&await new _JsonWriter().write(given,\"\");this.unknown.push({pointer,from:originOf(value)?.replace(`${VIRTUAL_ROOT}/`,\"\"),list});return void 0}};var BUILD_CONTEXT={command:\"build\",mode:\"production\"};async function evaluate(){const exports=await importFile(`${VIRTUAL_ROOT}/${request.file}`,true);let config=await(exports?.__esModule&&\"default\"in exports?exports.default:exports);if(typeof config===\"function\"&&!isUnknown(config))config=await config(BUILD_CONTEXT);const writer=new JsonWriter;const value=await writer.write(config,\"\");if(value===void 0){const from=writer.unknown[0]?.from;throw new Error(from?`what it exports comes from \"${from}\", which is not run`:\"it exports nothing\")}const results=[];const called=request.call&&writer.functions.get(request.call.pointer);for(const args of request.call?.inputs??[]){const result=new Promise(resolve=>resolve(called?.(...args)));results.push(await new JsonWriter().write(result,\"\")??null)}return{value,unknown:writer.unknown,madeBy:writer.madeBy,results}}function describe2(thrown){const stack=String(thrown?.stack);const[,file,line]=new RegExp(`${VIRTUAL_ROOT}/(.+?):(\\\\d+)`).exec(stack)??[];return{message:messageOf(thrown),file,line:line?Number(line):void 0,missedFile:missedFile()}}var{stringify:stringify2}=JSON;installGlobals();evaluate().then(answer=>finish(stringify2({answer})),thrown=>finish(stringify2({failure:describe2(thrown)})));})();\n";

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/js-tokens/index.js
var js_tokens = __webpack_require__(78285);
// EXTERNAL MODULE: ./node_modules/sucrase/dist/index.js
var sucrase_dist = __webpack_require__(62413);
// EXTERNAL MODULE: ./src/core/paths.ts
var paths = __webpack_require__(56107);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
// EXTERNAL MODULE: ./node_modules/acorn/dist/acorn.mjs
var acorn = __webpack_require__(54559);
;// CONCATENATED MODULE: ./src/importers/sandbox/conditions.ts
// A stand-in is an object, so JavaScript takes it for true, and a config would choose one of two values on no grounds.
// Conditions are therefore routed through the functions of `guest/conditions.ts`, which pass the doubt on.

const COMPARISONS = new Set(['===', '!==', '==', '!=', '<', '>', '<=', '>=']);
/** No line moves. A script that cannot be parsed is returned as it is, for QuickJS to name the fault. */
function routeConditions(script) {
    const edits = [];
    try {
        const options = {
            allowImportExportEverywhere: true,
            allowReturnOutsideFunction: true,
            allowAwaitOutsideFunction: true,
        };
        collectEdits((0,acorn/* parse */.qg)(script, { ecmaVersion: 'latest', preserveParens: true, ...options }), script, edits);
    }
    catch {
        return script;
    }
    let result = '';
    let done = 0;
    for (const { at, text, removed = 0 } of edits.sort((a, b) => a.at - b.at)) {
        result += script.slice(done, at) + text;
        done = Math.max(done, at + removed);
    }
    return result + script.slice(done);
}
/** An outer expression opens before the inner ones that start with it, and closes after those that end with it. */
function collectEdits(node, script, edits) {
    const [opening, ...closing] = editsFor(node, script);
    if (opening)
        edits.push(opening);
    for (const child of Object.values(node).flat()) {
        if (typeof child?.type === 'string')
            collectEdits(child, script, edits);
    }
    edits.push(...closing);
}
function editsFor(node, script) {
    const close = (at, text = ')') => ({ at, text });
    const choice = (condition) => [
        { at: node.start, text: ' __if.either(__if.doubt(' },
        close(condition.end, ') ?? (__if.known()'),
        close(node.end, '))'),
    ];
    if (node.type === 'ConditionalExpression')
        return choice(node.test);
    if (node.type === 'LogicalExpression' && node.operator === '&&')
        return choice(node.left);
    if (node.type === 'UnaryExpression' && node.operator === '!') {
        return [{ at: node.start, text: ' __if.not(', removed: 1 }, close(node.end)];
    }
    if (node.type === 'BinaryExpression' && COMPARISONS.has(node.operator)) {
        const { operator, left } = node;
        return [
            { at: node.start, text: ` __if.compare((a, b) => a ${operator} b, ` },
            { at: script.indexOf(operator, left.end), text: ',', removed: operator.length },
            close(node.end),
        ];
    }
    const test = /^(?:If|While|DoWhile|For)Statement$/.test(node.type) && 'test' in node ? node.test : undefined;
    return test ? [{ at: test.start, text: '__if.holds((' }, close(test.end, '))')] : [];
}

;// CONCATENATED MODULE: ./src/importers/sandbox/compile.ts






/** A file as the sandbox's `require` can run it. Every line keeps its number. */
function compileModule(file, text) {
    const extension = (0,paths/* extensionOf */.je)(file);
    if (extension === 'json')
        return checkJson(text);
    if (!/^[cm]?[jt]sx?$/.test(extension))
        return { kind: 'other' };
    const transforms = /^[cm]?ts$/.test(extension) ? ['typescript'] : ['typescript', 'jsx'];
    try {
        // Types go first, with the imports that only they use, so that what is left is JavaScript.
        const options = { disableESTransforms: true, production: true, jsxRuntime: 'automatic' };
        const script = (0,sucrase_dist/* transform */.pd)(text.replace(/^#!.*/, ''), { ...options, transforms }).code;
        const { code, imports } = rewriteModuleSyntax(routeConditions(script));
        return { kind: 'script', code: (0,sucrase_dist/* transform */.pd)(code, { ...options, transforms: ['imports'] }).code, imports };
    }
    catch (thrown) {
        const line = thrown.loc?.line;
        return { kind: 'invalid', message: (0,core_thrown/* messageOf */.b)(thrown).replace(/ \(\d+:\d+\)$/, ''), line };
    }
}
function checkJson(text) {
    try {
        JSON.parse(text);
        return { kind: 'json', text };
    }
    catch (thrown) {
        const offset = Number(/position (\d+)/.exec((0,core_thrown/* messageOf */.b)(thrown))?.[1] ?? 0);
        return { kind: 'invalid', message: 'it is not valid JSON', line: (0,core_text/* lineAt */.m)(text, offset) };
    }
}
/** Replaces `import.meta` and `import()`, which only a module may hold, and lists the static imports. */
function rewriteModuleSyntax(script) {
    const tokens = [...(0,js_tokens/* default */.A)(script)];
    const words = tokens.filter(({ type }) => !/WhiteSpace|Comment|LineTerminator/.test(type));
    // The compiled imports call `require`, so a file's own must have another name.
    const hasOwnRequire = words.some(({ value }, at) => value === 'require' && isDeclaration(words[at - 1]?.value));
    const imports = [];
    words.forEach((word, at) => {
        const [before, next, afterNext] = [words[at - 1], words[at + 1], words[at + 2]];
        if (word.type !== 'IdentifierName' || before?.value === '.')
            return;
        if (word.value === 'require' && hasOwnRequire && next?.value !== ':')
            word.value = '__ownRequire';
        else if (word.value === 'import' && next?.value === '(')
            word.value = '__import';
        else if (word.value === 'import' && next?.value === '.' && afterNext?.value === 'meta') {
            Object.assign(word, { value: '__importMeta' });
            Object.assign(next, { value: '' });
            Object.assign(afterNext, { value: '' });
        }
        else if (/^(?:import|from)$/.test(word.value) && next?.type === 'StringLiteral') {
            imports.push(next.value.slice(1, -1));
        }
    });
    return { code: tokens.map(({ value }) => value).join(''), imports };
}
function isDeclaration(word) {
    return word === 'const' || word === 'let' || word === 'var';
}

// EXTERNAL MODULE: ./src/importers/sandbox/virtual-paths.ts
var virtual_paths = __webpack_require__(49273);
;// CONCATENATED MODULE: ./src/importers/sandbox/host.ts



const EXTENSIONS = ['js', 'ts', 'mjs', 'mts', 'cjs', 'cts', 'jsx', 'tsx', 'json'];
/** Those that work on their arguments alone. The other two would fall back on this process's working folder. */
const PURE_PATH_FUNCTIONS = ['join', 'normalize', 'dirname', 'basename', 'extname', 'parse', 'format', 'isAbsolute'];
function createHost(view) {
    const inTree = (use) => (absolute) => {
        const path = (0,virtual_paths/* pathInTree */.H)('', absolute);
        return path === undefined ? null : use(path);
    };
    const kind = inTree((path) => view.kind(path));
    const read = inTree((path) => view.read(path));
    return {
        kind,
        read,
        list: inTree((path) => view.list(path)),
        resolve: (path) => candidatesFor(path).find((candidate) => kind(candidate) === 'file') ?? null,
        source(path) {
            const text = read(path);
            return text === null ? { kind: 'invalid', message: 'it may not be read' } : compileModule(path, text);
        },
        path: callPathFunction,
        parseUrl,
    };
}
function candidatesFor(path) {
    return [
        path,
        // TypeScript names a file as it is once compiled.
        path.replace(/\.([cm]?)js(x?)$/, '.$1ts$2'),
        ...EXTENSIONS.map((extension) => `${path}.${extension}`),
        ...EXTENSIONS.map((extension) => `${path}/index.${extension}`),
    ];
}
function callPathFunction(name, args) {
    const paths = args;
    if (name === 'resolve')
        return external_node_path_.posix.resolve('/', ...paths);
    if (name === 'relative')
        return external_node_path_.posix.relative(external_node_path_.posix.resolve('/', paths[0] ?? ''), external_node_path_.posix.resolve('/', paths[1] ?? ''));
    if (!PURE_PATH_FUNCTIONS.includes(name))
        return null;
    // A missing last argument arrives as null.
    return external_node_path_.posix[name](...(name === 'basename' ? paths.filter((path) => typeof path === 'string') : paths));
}
function parseUrl(url, base) {
    if (!URL.canParse(url, base ?? undefined))
        return null;
    const { href, origin, protocol, host, hostname, port, pathname, search, hash } = new URL(url, base ?? undefined);
    return { href, origin, protocol, host, hostname, port, pathname, search, hash };
}

;// CONCATENATED MODULE: ./src/importers/sandbox/machine.ts






/** Of processor time, so that a busy machine fails no config. */
const SECONDS_LIMIT = 5;
const MEMORY_LIMIT = 256 * limits/* MiB */.lv;
const STACK_LIMIT = 256 * limits/* KiB */.ty;
const WASM_PAGE = 64 * limits/* KiB */.ty;
const FIRST_MEMORY = 16 * limits/* MiB */.lv;
/** Evaluates a config in a QuickJS of its own. Nothing is freed piece by piece: the whole memory is dropped. */
async function runInMachine(view, request, seconds = SECONDS_LIMIT) {
    const wasmMemory = new WebAssembly.Memory({ initial: FIRST_MEMORY / WASM_PAGE, maximum: MEMORY_LIMIT / WASM_PAGE });
    const quickJs = await (0,quickjs_emscripten_core_dist/* newQuickJSWASMModuleFromVariant */.q8)((0,quickjs_emscripten_core_dist/* newVariant */.SF)(dist/* default */.A, { wasmMemory }));
    const runtime = quickJs.newRuntime({ maxStackSizeBytes: STACK_LIMIT });
    const start = process.cpuUsage();
    let isLate = false;
    const checkTime = () => (isLate ||= process.cpuUsage(start).user > seconds * 1e6);
    runtime.setInterruptHandler(checkTime);
    const context = runtime.newContext();
    let outcome;
    connect(context, createHost(view), request, checkTime, (text) => {
        outcome = readOutcome(text);
    });
    try {
        context.unwrapResult(context.evalCode(GUEST_SCRIPT, 'sandbox'));
        while (!outcome && runtime.hasPendingJob() && !checkTime())
            runtime.executePendingJobs(1000);
    }
    catch (thrown) {
        outcome = { failure: { message: (0,core_thrown/* messageOf */.b)(thrown) } };
    }
    const failure = outcome && 'failure' in outcome ? outcome.failure : undefined;
    if (isLate)
        return { failure: { ...failure, message: `it ran for over ${seconds} seconds`, missedFile: false } };
    if (failure && /^(?:out of memory|null)$/.test(failure.message)) {
        return { failure: { ...failure, message: `it needs over ${(0,limits/* formatBytes */.z3)(MEMORY_LIMIT)} of memory` } };
    }
    return outcome ?? { failure: { message: 'it waits for something that never happens' } };
}
function readOutcome(text) {
    if (text.length <= limits/* LIMITS */.b1.dataFileBytes)
        return JSON.parse(text);
    return { failure: { message: `its value is over ${(0,limits/* formatBytes */.z3)(limits/* LIMITS */.b1.dataFileBytes)}` } };
}
/** Defines the globals that `guest/` declares. */
function connect(context, host, request, isLate, finish) {
    const questions = new Map(Object.entries(host));
    const globals = {
        requestText: context.newString(JSON.stringify(request)),
        askHost: context.newFunction('askHost', (name, args) => {
            if (isLate())
                throw new Error('interrupted');
            const answer = questions.get(context.getString(name))?.(...JSON.parse(context.getString(args)));
            return context.newString(JSON.stringify(answer ?? null));
        }),
        compileInHost: context.newFunction('compileInHost', (code, file) => context.evalCode(context.getString(code), context.getString(file), { type: 'global' })),
        finish: context.newFunction('finish', (outcome) => finish(context.getString(outcome))),
    };
    for (const [name, handle] of Object.entries(globals))
        context.setProp(context.global, name, handle);
}


/***/ })

};
