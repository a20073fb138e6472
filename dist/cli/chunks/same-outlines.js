const require_mentions = require("./mentions.js");
const require_index = require("../index.js");
const require_blobs = require("./blobs.js");
const require_blob_cache = require("./blob-cache.js");
// build/js/changes/cache/same-outlines.js
const LARGEST_EDITED = 1048576;
async function keepOutlines(edits, { blobs, staging }, folder, { root, limits }) {
	const records = new require_blob_cache.t(folder, root, limits);
	await blobs.preload(edits);
	const areSame = edits.every((edit) => {
		const { id, formerId, path, isRead } = edit;
		const [former, bytes] = [records.record(formerId, path), blobs.get(edit)];
		if (former === void 0 || bytes.length > Math.min(limits.fileSize, LARGEST_EDITED) || require_blobs.n(bytes)) return false;
		const decoded = require_index.x(bytes);
		records.keep(id, path, require_mentions.t(decoded.text), isRead || former.length > 1 ? require_mentions.a(path, decoded, limits) : void 0);
		return records.record(id, path) === former;
	});
	if (areSame) records.save(staging);
	return areSame;
}
exports.keepOutlines = keepOutlines;
