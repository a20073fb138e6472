"use strict";
const require_telling = require("./telling.js");
var require_telling_n = require_telling.n;
var require_telling_o = require_telling.o;
const require_index = require("../index.js");
var require_index_x = require_index.x;
const require_blobs = require("./blobs.js");
var require_blobs_n = require_blobs.n;
const require_blob_cache = require("./blob-cache.js");
var require_blob_cache_t = require_blob_cache.t;
// build/js/changes/cache/same-outlines.js
const LARGEST_EDITED = 1048576;
async function keepOutlines(edits, { blobs, staging }, folder, { root, limits }) {
	const records = require_blob_cache_t.in(folder, root, limits);
	await blobs.preload(edits);
	const areSame = edits.every((edit) => {
		const { id, formerId, path, isRead } = edit;
		const [former, bytes] = [records.record(formerId, path), blobs.get(edit)];
		if (former === void 0 || bytes.length > Math.min(limits.fileSize, LARGEST_EDITED) || require_blobs_n(bytes)) return false;
		const decoded = require_index_x(bytes);
		records.keep(id, path, require_telling_n(decoded.text), isRead || former.length > 1 ? require_telling_o(path, decoded, limits) : void 0);
		return records.record(id, path) === former;
	});
	if (areSame) records.save(staging);
	return areSame;
}
exports.keepOutlines = keepOutlines;
