const require_blobs = require("./blobs.js");
const require_repository = require("./repository.js");
const require_names = require("./names.js");
const require_cache_folder = require("./cache-folder.js");
const require_check_store = require("./check-store.js");
const require_staging = require("./staging.js");
// build/js/changes/staged-input.js
async function readStagedInput(options) {
	const repository = require_repository.t.open(require_names.o(options.cwd), "Checking what is staged");
	const checks = options.cache ? new require_check_store.t(new require_cache_folder.t(repository.gitFolders), options) : void 0;
	return {
		repository,
		staging: await require_staging.t(repository),
		blobs: new require_blobs.t(repository),
		checks
	};
}
exports.readStagedInput = readStagedInput;
