"use strict";
exports.id = 404;
exports.ids = [404];
exports.modules = {

/***/ 3404:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   watch: () => (/* binding */ watch)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7092);
/* harmony import */ var _document_content_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6882);
/* harmony import */ var _document_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2898);
/* harmony import */ var _sources_disk_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1341);
/* harmony import */ var _sources_native_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5675);
/* harmony import */ var _show_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2862);







/** Editors save in several steps. */
const SETTLE_MS = 80;
const CLEAR_SCREEN = '\u001b[2J\u001b[H';
/** Node's recursive watch would also walk node_modules, so each folder that matters gets a watcher of its own. */
function foldersOf({ root, source, store }) {
    const disk = new _sources_disk_js__WEBPACK_IMPORTED_MODULE_4__/* .DiskSource */ .pU(root, undefined);
    const folders = new Set(['']);
    for (const path of [...source.list().files, ...store.inputs().located.keys()]) {
        for (let folder = (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(path); !folders.has(folder); folder = (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(folder))
            folders.add(folder);
    }
    // A new folder has no files yet by which to know it.
    for (const folder of [...folders]) {
        for (const [name, kind] of disk.entries(folder)) {
            if (kind === 'folder' && name !== 'node_modules' && name !== '.git')
                folders.add(folder === '' ? name : `${folder}/${name}`);
        }
    }
    return folders;
}
/** Runs `check` now and after every change, until the process is stopped. */
async function watch(check, terminal) {
    let project = await check();
    let watchers = [];
    let wake = () => undefined;
    const nextChange = () => new Promise((resolve) => (wake = resolve));
    let changed = nextChange();
    for (;;) {
        const former = watchers;
        watchers = [...foldersOf(project)].flatMap((folder) => {
            // Anything else may be the very log that this output goes to.
            const onEvent = (event, name) => {
                const path = folder === '' ? (name ?? '') : `${folder}/${name}`;
                if (event === 'rename' || name === null || (0,_document_content_js__WEBPACK_IMPORTED_MODULE_2__/* .formatOf */ .be)(name) || project.store.inputs().located.has(path))
                    wake();
            };
            try {
                return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.watch)((0,_sources_native_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .toNative */ .t$)(project.root, folder), onEvent).on('error', () => wake());
            }
            catch {
                return [];
            }
        });
        for (const watcher of former)
            watcher.close();
        (0,_show_js__WEBPACK_IMPORTED_MODULE_6__/* .say */ .cv)(terminal.err, 'Watching for changes. Press Ctrl+C to stop.');
        await changed;
        await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
        // Armed before the check, so that a change during it is not missed.
        changed = nextChange();
        if (terminal.isInteractive)
            terminal.err.write(CLEAR_SCREEN);
        try {
            project = await check();
        }
        catch (error) {
            if (!(error instanceof _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .SchemaRefError */ .X2))
                throw error;
            (0,_show_js__WEBPACK_IMPORTED_MODULE_6__/* .showError */ .Qg)(error, terminal);
        }
    }
}


/***/ })

};
;