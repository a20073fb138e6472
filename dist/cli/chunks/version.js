// build/js/base/version.js
const VERSION = "1.0.0";
Object.defineProperty(exports, "t", {
	enumerable: true,
	get: function() {
		return VERSION;
	}
});
