// build/js/base/profile-names.js
const PROFILE_NAMES = [
	"openai-strict",
	"anthropic",
	"anthropic-strict",
	"gemini",
	"mcp"
];
Object.defineProperty(exports, "t", {
	enumerable: true,
	get: function() {
		return PROFILE_NAMES;
	}
});
