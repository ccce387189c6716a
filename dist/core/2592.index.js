export const id = 2592;
export const ids = [2592];
export const modules = {

/***/ 2592:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   grammarOf: () => (/* binding */ grammarOf),
/* harmony export */   highlightLines: () => (/* binding */ highlightLines)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36419);
/* harmony import */ var _repository_package_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38214);



let grammarNames;
let engine;
/** Balanced, escaped HTML for each line of `code`, or `undefined` if it is to be shown plain. */
async function highlightLines(code, language) {
    const grammar = grammarOf(language);
    if (grammar === undefined || Buffer.byteLength(code) > _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.highlightBytes)
        return undefined;
    const { highlightBlock } = await (engine ??= __webpack_require__.e(/* import() */ 815).then(__webpack_require__.bind(__webpack_require__, 20815)));
    return highlightBlock(code, grammar);
}
/** The name of the grammar for a fence's language, if there is one. */
function grammarOf(language) {
    grammarNames ??= new Map(JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,_repository_package_files_js__WEBPACK_IMPORTED_MODULE_2__/* .packagePath */ .C)('dist/grammars/names.json'), 'utf8')));
    return grammarNames.get(language.toLowerCase());
}


/***/ }),

/***/ 38214:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ packagePath)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_2__);



let packageRoot;
/** The absolute path of something that ships with the package, whether this runs from `src/` or from `dist/`. */
function packagePath(path) {
    packageRoot ??= findRoot((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,node_url__WEBPACK_IMPORTED_MODULE_2__.fileURLToPath)(import.meta.url)));
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(packageRoot, path);
}
function findRoot(folder) {
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'theme-docs')))
        return folder;
    if ((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder) === folder)
        throw new Error('The package is incomplete: theme-docs/ is missing. Reinstall it.');
    return findRoot((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder));
}


/***/ })

};
