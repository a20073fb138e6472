"use strict";
const require_blobs = require("./blobs.js");
var require_blobs_t = require_blobs.t;
const require_repository = require("./repository.js");
var require_repository_t = require_repository.t;
const require_names = require("./names.js");
var require_names_o = require_names.o;
const require_cache_folder = require("./cache-folder.js");
var require_cache_folder_t = require_cache_folder.t;
const require_check_store = require("./check-store.js");
var require_check_store_t = require_check_store.t;
const require_staging = require("./staging.js");
var require_staging_t = require_staging.t;
// build/js/changes/staged-input.js
async function readStagedInput(options) {
	const repository = require_repository_t.open(require_names_o(options.cwd), "Checking what is staged");
	const checks = options.cache ? new require_check_store_t(new require_cache_folder_t(repository.gitFolders), options) : void 0;
	return {
		repository,
		staging: await require_staging_t(repository),
		blobs: new require_blobs_t(repository),
		checks
	};
}
exports.readStagedInput = readStagedInput;
