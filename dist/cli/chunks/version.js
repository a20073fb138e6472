"use strict";
// build/js/base/version.js
const VERSION = "1.0.0";
exports.t = VERSION;
