export const id = 704;
export const ids = [704];
export const modules = {

/***/ 30704:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   uploadOutputs: () => (/* binding */ uploadOutputs)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _actions_artifact__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9645);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(77092);
/* harmony import */ var _sources_write_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(13968);






const WAY_ROUND = 'Run "schema-ref build" instead, and upload the outputs with the action that your server supports.';
function getUploadHint(error) {
    const message = (0,_base_error_js__WEBPACK_IMPORTED_MODULE_4__/* .getErrorMessage */ .u1)(error);
    if (message.includes('(409)'))
        return 'A name can be used once in a run: give this step its own "artifact-name".';
    if (error instanceof Error && error.name === 'GHESNotSupportedError')
        return `GitHub's upload library refuses other servers, such as GitHub Enterprise Server and Gitea. ${WAY_ROUND}`;
    if (/ACTIONS_(?:RUNTIME_TOKEN|RESULTS_URL)/.test(message))
        return `This runner has no artifact service. ${WAY_ROUND}`;
    // act gives its reason only in its own log, and answers with an empty body.
    if (message.includes('mime_type') || (process.env['ACT'] && message.includes('CreateArtifact')))
        return `The artifact servers of act and Gitea reject the field "mime_type", which GitHub's upload library sends. ${WAY_ROUND}`;
    return 'Run the job again. If that fails too, run "schema-ref build" and upload the outputs in a step of their own.';
}
/**
 * Uploads the outputs as one artifact, and returns its id. The files are written to a temporary directory first,
 * because the uploader would follow symlinks in the checkout.
 */
async function uploadOutputs(built, { artifactName, retentionDays }) {
    const directory = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(process.env['RUNNER_TEMP'] || (0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)(), 'schema-ref-'));
    try {
        const writes = built.map(({ output, bytes }) => ({ file: (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(directory, output.to), content: bytes }));
        (0,_sources_write_js__WEBPACK_IMPORTED_MODULE_5__/* .writeFiles */ .hV)(writes);
        const { id } = await new _actions_artifact__WEBPACK_IMPORTED_MODULE_3__/* .DefaultArtifactClient */ .t9().uploadArtifact(artifactName, writes.map(({ file }) => file), directory, { retentionDays });
        return id;
    }
    catch (error) {
        throw (0,_base_error_js__WEBPACK_IMPORTED_MODULE_4__/* .createEnvironmentError */ .gX)(`The artifact "${artifactName}" could not be uploaded: ${(0,_base_error_js__WEBPACK_IMPORTED_MODULE_4__/* .getErrorMessage */ .u1)(error).replace(/\.?\s*$/, '')}.`, getUploadHint(error), error);
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(directory, { recursive: true, force: true });
    }
}


/***/ })

};
