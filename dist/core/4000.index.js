export const id = 4000;
export const ids = [4000];
export const modules = {

/***/ 44000:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findSource: () => (/* binding */ findSource)
/* harmony export */ });
/* harmony import */ var _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81400);
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(56107);
/* harmony import */ var _find_config_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30864);
/* harmony import */ var _import_settings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69091);




/** The folder of pages that the generator config nearest to `root` names. Throws if several are as near. */
async function findSource(tree, root, cacheFolder) {
    for (const configs of (0,_find_config_js__WEBPACK_IMPORTED_MODULE_2__/* .configsByDepth */ .se)(tree, root)) {
        const sources = new Set();
        for (const found of configs) {
            const imported = await (0,_import_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .readConfig */ .X)(tree, found, () => undefined, cacheFolder);
            if (imported && tree.kind(imported.source) === 'folder')
                sources.add(imported.source);
        }
        if (sources.size === 1)
            return [...sources][0];
        if (sources.size === 0)
            continue;
        const names = [...sources].map((source) => `"${(0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .relativePath */ .iZ)(root, source) || '.'}"`).join(', ');
        const message = `There is no "docs" folder, and this repository has several sites: ${names}. Set the source to one of them.`;
        throw new _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .DiagnosticError */ .uo((0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3)('folder-missing', message));
    }
    return undefined;
}


/***/ })

};
