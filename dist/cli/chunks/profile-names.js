"use strict";
// build/js/base/profile-names.js
const PROFILE_NAMES = [
	"openai-strict",
	"anthropic",
	"anthropic-strict",
	"gemini",
	"mcp"
];
exports.t = PROFILE_NAMES;
