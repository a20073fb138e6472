#!/usr/bin/env node
/******/ (() => { // webpackBootstrap
/******/ 	var __webpack_modules__ = ({

/***/ 1916:
/***/ ((__unused_webpack_module, exports) => {

"use strict";
var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = __webpack_unused_export__ = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
__webpack_unused_export__ = closest;


/***/ }),

/***/ 7336:
/***/ ((module) => {

let p = process || {}, argv = p.argv || [], env = p.env || {}
let isColorSupported =
	!(!!env.NO_COLOR || argv.includes("--no-color")) &&
	(!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || ((p.stdout || {}).isTTY && env.TERM !== "dumb") || !!env.CI)

let formatter = (open, close, replace = open) =>
	input => {
		let string = "" + input, index = string.indexOf(close, open.length)
		return ~index ? open + replaceClose(string, close, replace, index) + close : open + string + close
	}

let replaceClose = (string, close, replace, index) => {
	let result = "", cursor = 0
	do {
		result += string.substring(cursor, index) + replace
		cursor = index + close.length
		index = string.indexOf(close, cursor)
	} while (~index)
	return result + string.substring(cursor)
}

let createColors = (enabled = isColorSupported) => {
	let f = enabled ? formatter : () => String
	return {
		isColorSupported: enabled,
		reset: f("\x1b[0m", "\x1b[0m"),
		bold: f("\x1b[1m", "\x1b[22m", "\x1b[22m\x1b[1m"),
		dim: f("\x1b[2m", "\x1b[22m", "\x1b[22m\x1b[2m"),
		italic: f("\x1b[3m", "\x1b[23m"),
		underline: f("\x1b[4m", "\x1b[24m"),
		inverse: f("\x1b[7m", "\x1b[27m"),
		hidden: f("\x1b[8m", "\x1b[28m"),
		strikethrough: f("\x1b[9m", "\x1b[29m"),

		black: f("\x1b[30m", "\x1b[39m"),
		red: f("\x1b[31m", "\x1b[39m"),
		green: f("\x1b[32m", "\x1b[39m"),
		yellow: f("\x1b[33m", "\x1b[39m"),
		blue: f("\x1b[34m", "\x1b[39m"),
		magenta: f("\x1b[35m", "\x1b[39m"),
		cyan: f("\x1b[36m", "\x1b[39m"),
		white: f("\x1b[37m", "\x1b[39m"),
		gray: f("\x1b[90m", "\x1b[39m"),

		bgBlack: f("\x1b[40m", "\x1b[49m"),
		bgRed: f("\x1b[41m", "\x1b[49m"),
		bgGreen: f("\x1b[42m", "\x1b[49m"),
		bgYellow: f("\x1b[43m", "\x1b[49m"),
		bgBlue: f("\x1b[44m", "\x1b[49m"),
		bgMagenta: f("\x1b[45m", "\x1b[49m"),
		bgCyan: f("\x1b[46m", "\x1b[49m"),
		bgWhite: f("\x1b[47m", "\x1b[49m"),

		blackBright: f("\x1b[90m", "\x1b[39m"),
		redBright: f("\x1b[91m", "\x1b[39m"),
		greenBright: f("\x1b[92m", "\x1b[39m"),
		yellowBright: f("\x1b[93m", "\x1b[39m"),
		blueBright: f("\x1b[94m", "\x1b[39m"),
		magentaBright: f("\x1b[95m", "\x1b[39m"),
		cyanBright: f("\x1b[96m", "\x1b[39m"),
		whiteBright: f("\x1b[97m", "\x1b[39m"),

		bgBlackBright: f("\x1b[100m", "\x1b[49m"),
		bgRedBright: f("\x1b[101m", "\x1b[49m"),
		bgGreenBright: f("\x1b[102m", "\x1b[49m"),
		bgYellowBright: f("\x1b[103m", "\x1b[49m"),
		bgBlueBright: f("\x1b[104m", "\x1b[49m"),
		bgMagentaBright: f("\x1b[105m", "\x1b[49m"),
		bgCyanBright: f("\x1b[106m", "\x1b[49m"),
		bgWhiteBright: f("\x1b[107m", "\x1b[49m"),
	}
}

module.exports = createColors()
module.exports.createColors = createColors


/***/ }),

/***/ 4006:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

"use strict";


const pico = __nccwpck_require__(8016);
const utils = __nccwpck_require__(4059);

function picomatch(glob, options, returnState = false) {
  // default to os.platform()
  if (options && (options.windows === null || options.windows === undefined)) {
    // don't mutate the original options object
    options = { ...options, windows: utils.isWindows() };
  }

  return pico(glob, options, returnState);
}

Object.assign(picomatch, pico);
module.exports = picomatch;


/***/ }),

/***/ 5595:
/***/ ((module) => {

"use strict";


const WIN_SLASH = '\\\\/';
const WIN_NO_SLASH = `[^${WIN_SLASH}]`;

const DEFAULT_MAX_EXTGLOB_RECURSION = 0;

/**
 * Posix glob regex
 */

const DOT_LITERAL = '\\.';
const PLUS_LITERAL = '\\+';
const QMARK_LITERAL = '\\?';
const SLASH_LITERAL = '\\/';
const ONE_CHAR = '(?=.)';
const QMARK = '[^/]';
const END_ANCHOR = `(?:${SLASH_LITERAL}|$)`;
const START_ANCHOR = `(?:^|${SLASH_LITERAL})`;
const DOTS_SLASH = `${DOT_LITERAL}{1,2}${END_ANCHOR}`;
const NO_DOT = `(?!${DOT_LITERAL})`;
const NO_DOTS = `(?!${START_ANCHOR}${DOTS_SLASH})`;
const NO_DOT_SLASH = `(?!${DOT_LITERAL}{0,1}${END_ANCHOR})`;
const NO_DOTS_SLASH = `(?!${DOTS_SLASH})`;
const QMARK_NO_DOT = `[^.${SLASH_LITERAL}]`;
const STAR = `${QMARK}*?`;
const SEP = '/';

const POSIX_CHARS = {
  DOT_LITERAL,
  PLUS_LITERAL,
  QMARK_LITERAL,
  SLASH_LITERAL,
  ONE_CHAR,
  QMARK,
  END_ANCHOR,
  DOTS_SLASH,
  NO_DOT,
  NO_DOTS,
  NO_DOT_SLASH,
  NO_DOTS_SLASH,
  QMARK_NO_DOT,
  STAR,
  START_ANCHOR,
  SEP
};

/**
 * Windows glob regex
 */

const WINDOWS_CHARS = {
  ...POSIX_CHARS,

  SLASH_LITERAL: `[${WIN_SLASH}]`,
  QMARK: WIN_NO_SLASH,
  STAR: `${WIN_NO_SLASH}*?`,
  DOTS_SLASH: `${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$)`,
  NO_DOT: `(?!${DOT_LITERAL})`,
  NO_DOTS: `(?!(?:^|[${WIN_SLASH}])${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
  NO_DOT_SLASH: `(?!${DOT_LITERAL}{0,1}(?:[${WIN_SLASH}]|$))`,
  NO_DOTS_SLASH: `(?!${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
  QMARK_NO_DOT: `[^.${WIN_SLASH}]`,
  START_ANCHOR: `(?:^|[${WIN_SLASH}])`,
  END_ANCHOR: `(?:[${WIN_SLASH}]|$)`,
  SEP: '\\'
};

/**
 * POSIX Bracket Regex
 */

const POSIX_REGEX_SOURCE = {
  __proto__: null,
  alnum: 'a-zA-Z0-9',
  alpha: 'a-zA-Z',
  ascii: '\\x00-\\x7F',
  blank: ' \\t',
  cntrl: '\\x00-\\x1F\\x7F',
  digit: '0-9',
  graph: '\\x21-\\x7E',
  lower: 'a-z',
  print: '\\x20-\\x7E ',
  punct: '\\-!"#$%&\'()\\*+,./:;<=>?@[\\]^_`{|}~',
  space: ' \\t\\r\\n\\v\\f',
  upper: 'A-Z',
  word: 'A-Za-z0-9_',
  xdigit: 'A-Fa-f0-9'
};

module.exports = {
  DEFAULT_MAX_EXTGLOB_RECURSION,
  MAX_LENGTH: 1024 * 64,
  POSIX_REGEX_SOURCE,

  // regular expressions
  REGEX_BACKSLASH: /\\(?![*+?^${}(|)[\]])/g,
  REGEX_NON_SPECIAL_CHARS: /^[^@![\].,$*+?^{}()|\\/]+/,
  REGEX_SPECIAL_CHARS: /[-*+?.^${}(|)[\]]/,
  REGEX_SPECIAL_CHARS_BACKREF: /(\\?)((\W)(\3*))/g,
  REGEX_SPECIAL_CHARS_GLOBAL: /([-*+?.^${}(|)[\]])/g,
  REGEX_REMOVE_BACKSLASH: /(?:\[.*?[^\\]\]|\\(?=.))/g,

  // Replace globs with equivalent patterns to reduce parsing time.
  REPLACEMENTS: {
    __proto__: null,
    '***': '*',
    '**/**': '**',
    '**/**/**': '**'
  },

  // Digits
  CHAR_0: 48, /* 0 */
  CHAR_9: 57, /* 9 */

  // Alphabet chars.
  CHAR_UPPERCASE_A: 65, /* A */
  CHAR_LOWERCASE_A: 97, /* a */
  CHAR_UPPERCASE_Z: 90, /* Z */
  CHAR_LOWERCASE_Z: 122, /* z */

  CHAR_LEFT_PARENTHESES: 40, /* ( */
  CHAR_RIGHT_PARENTHESES: 41, /* ) */

  CHAR_ASTERISK: 42, /* * */

  // Non-alphabetic chars.
  CHAR_AMPERSAND: 38, /* & */
  CHAR_AT: 64, /* @ */
  CHAR_BACKWARD_SLASH: 92, /* \ */
  CHAR_CARRIAGE_RETURN: 13, /* \r */
  CHAR_CIRCUMFLEX_ACCENT: 94, /* ^ */
  CHAR_COLON: 58, /* : */
  CHAR_COMMA: 44, /* , */
  CHAR_DOT: 46, /* . */
  CHAR_DOUBLE_QUOTE: 34, /* " */
  CHAR_EQUAL: 61, /* = */
  CHAR_EXCLAMATION_MARK: 33, /* ! */
  CHAR_FORM_FEED: 12, /* \f */
  CHAR_FORWARD_SLASH: 47, /* / */
  CHAR_GRAVE_ACCENT: 96, /* ` */
  CHAR_HASH: 35, /* # */
  CHAR_HYPHEN_MINUS: 45, /* - */
  CHAR_LEFT_ANGLE_BRACKET: 60, /* < */
  CHAR_LEFT_CURLY_BRACE: 123, /* { */
  CHAR_LEFT_SQUARE_BRACKET: 91, /* [ */
  CHAR_LINE_FEED: 10, /* \n */
  CHAR_NO_BREAK_SPACE: 160, /* \u00A0 */
  CHAR_PERCENT: 37, /* % */
  CHAR_PLUS: 43, /* + */
  CHAR_QUESTION_MARK: 63, /* ? */
  CHAR_RIGHT_ANGLE_BRACKET: 62, /* > */
  CHAR_RIGHT_CURLY_BRACE: 125, /* } */
  CHAR_RIGHT_SQUARE_BRACKET: 93, /* ] */
  CHAR_SEMICOLON: 59, /* ; */
  CHAR_SINGLE_QUOTE: 39, /* ' */
  CHAR_SPACE: 32, /*   */
  CHAR_TAB: 9, /* \t */
  CHAR_UNDERSCORE: 95, /* _ */
  CHAR_VERTICAL_LINE: 124, /* | */
  CHAR_ZERO_WIDTH_NOBREAK_SPACE: 65279, /* \uFEFF */

  /**
   * Create EXTGLOB_CHARS
   */

  extglobChars(chars) {
    return {
      '!': { type: 'negate', open: '(?:(?!(?:', close: `))${chars.STAR})` },
      '?': { type: 'qmark', open: '(?:', close: ')?' },
      '+': { type: 'plus', open: '(?:', close: ')+' },
      '*': { type: 'star', open: '(?:', close: ')*' },
      '@': { type: 'at', open: '(?:', close: ')' }
    };
  },

  /**
   * Create GLOB_CHARS
   */

  globChars(win32) {
    return win32 === true ? WINDOWS_CHARS : POSIX_CHARS;
  }
};


/***/ }),

/***/ 8265:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

"use strict";


const constants = __nccwpck_require__(5595);
const utils = __nccwpck_require__(4059);

/**
 * Constants
 */

const {
  MAX_LENGTH,
  POSIX_REGEX_SOURCE,
  REGEX_NON_SPECIAL_CHARS,
  REGEX_SPECIAL_CHARS_BACKREF,
  REPLACEMENTS
} = constants;

/**
 * Helpers
 */

const expandRange = (args, options) => {
  if (typeof options.expandRange === 'function') {
    return options.expandRange(...args, options);
  }

  args.sort();
  const value = `[${args.join('-')}]`;

  try {
    /* eslint-disable-next-line no-new */
    new RegExp(value);
  } catch (ex) {
    return args.map(v => utils.escapeRegex(v)).join('..');
  }

  return value;
};

/**
 * Create the message for a syntax error
 */

const syntaxError = (type, char) => {
  return `Missing ${type}: "${char}" - use "\\\\${char}" to match literal characters`;
};

const splitTopLevel = input => {
  const parts = [];
  let bracket = 0;
  let paren = 0;
  let quote = 0;
  let value = '';
  let escaped = false;

  for (const ch of input) {
    if (escaped === true) {
      value += ch;
      escaped = false;
      continue;
    }

    if (ch === '\\') {
      value += ch;
      escaped = true;
      continue;
    }

    if (ch === '"') {
      quote = quote === 1 ? 0 : 1;
      value += ch;
      continue;
    }

    if (quote === 0) {
      if (ch === '[') {
        bracket++;
      } else if (ch === ']' && bracket > 0) {
        bracket--;
      } else if (bracket === 0) {
        if (ch === '(') {
          paren++;
        } else if (ch === ')' && paren > 0) {
          paren--;
        } else if (ch === '|' && paren === 0) {
          parts.push(value);
          value = '';
          continue;
        }
      }
    }

    value += ch;
  }

  parts.push(value);
  return parts;
};

const isPlainBranch = branch => {
  let escaped = false;

  for (const ch of branch) {
    if (escaped === true) {
      escaped = false;
      continue;
    }

    if (ch === '\\') {
      escaped = true;
      continue;
    }

    if (/[?*+@!()[\]{}]/.test(ch)) {
      return false;
    }
  }

  return true;
};

const normalizeSimpleBranch = branch => {
  let value = branch.trim();
  let changed = true;

  while (changed === true) {
    changed = false;

    if (/^@\([^\\()[\]{}|]+\)$/.test(value)) {
      value = value.slice(2, -1);
      changed = true;
    }
  }

  if (!isPlainBranch(value)) {
    return;
  }

  return value.replace(/\\(.)/g, '$1');
};

const hasRepeatedCharPrefixOverlap = branches => {
  const values = branches.map(normalizeSimpleBranch).filter(Boolean);

  for (let i = 0; i < values.length; i++) {
    for (let j = i + 1; j < values.length; j++) {
      const a = values[i];
      const b = values[j];
      const char = a[0];

      if (!char || a !== char.repeat(a.length) || b !== char.repeat(b.length)) {
        continue;
      }

      if (a === b || a.startsWith(b) || b.startsWith(a)) {
        return true;
      }
    }
  }

  return false;
};

const parseRepeatedExtglob = (pattern, requireEnd = true) => {
  if ((pattern[0] !== '+' && pattern[0] !== '*') || pattern[1] !== '(') {
    return;
  }

  let bracket = 0;
  let paren = 0;
  let quote = 0;
  let escaped = false;

  for (let i = 1; i < pattern.length; i++) {
    const ch = pattern[i];

    if (escaped === true) {
      escaped = false;
      continue;
    }

    if (ch === '\\') {
      escaped = true;
      continue;
    }

    if (ch === '"') {
      quote = quote === 1 ? 0 : 1;
      continue;
    }

    if (quote === 1) {
      continue;
    }

    if (ch === '[') {
      bracket++;
      continue;
    }

    if (ch === ']' && bracket > 0) {
      bracket--;
      continue;
    }

    if (bracket > 0) {
      continue;
    }

    if (ch === '(') {
      paren++;
      continue;
    }

    if (ch === ')') {
      paren--;

      if (paren === 0) {
        if (requireEnd === true && i !== pattern.length - 1) {
          return;
        }

        return {
          type: pattern[0],
          body: pattern.slice(2, i),
          end: i
        };
      }
    }
  }
};

const buildCharClassStar = chars => {
  const source = chars.length === 1
    ? utils.escapeRegex(chars[0])
    : `[${chars.map(ch => utils.escapeRegex(ch)).join('')}]`;

  return `${source}*`;
};

const getStarExtglobSequenceChars = pattern => {
  let index = 0;
  const chars = [];

  while (index < pattern.length) {
    const match = parseRepeatedExtglob(pattern.slice(index), false);

    if (!match || match.type !== '*') {
      return;
    }

    const branches = splitTopLevel(match.body).map(branch => branch.trim());
    if (branches.length !== 1) {
      return;
    }

    const branch = normalizeSimpleBranch(branches[0]);
    if (!branch || branch.length !== 1) {
      return;
    }

    chars.push(branch);
    index += match.end + 1;
  }

  if (chars.length < 1) {
    return;
  }

  return chars;
};

const repeatedExtglobRecursion = pattern => {
  let depth = 0;
  let value = pattern.trim();
  let match = parseRepeatedExtglob(value);

  while (match) {
    depth++;
    value = match.body.trim();
    match = parseRepeatedExtglob(value);
  }

  return depth;
};

const analyzeRepeatedExtglob = (body, options) => {
  if (options.maxExtglobRecursion === false) {
    return { risky: false };
  }

  const max =
    typeof options.maxExtglobRecursion === 'number'
      ? options.maxExtglobRecursion
      : constants.DEFAULT_MAX_EXTGLOB_RECURSION;

  const branches = splitTopLevel(body).map(branch => branch.trim());

  if (branches.length > 1) {
    if (
      branches.some(branch => branch === '') ||
      branches.some(branch => /^[*?]+$/.test(branch)) ||
      hasRepeatedCharPrefixOverlap(branches)
    ) {
      return { risky: true };
    }
  }

  // A repeated extglob is "risky" (prone to catastrophic backtracking) when a
  // branch is itself a `*(...)` sequence, since that nests an unbounded quantifier
  // inside the outer `+(...)`/`*(...)`. When *every* branch reduces to single
  // characters we can emit one flat, ReDoS-safe character class that preserves the
  // meaning of ALL branches (e.g. `+(*(a)|*(b))` -> `[ab]*`), rather than dropping
  // every branch but the first.
  const safeChars = [];
  let sawStarSequence = false;
  let combinable = true;

  for (const branch of branches) {
    const chars = getStarExtglobSequenceChars(branch);
    if (chars) {
      sawStarSequence = true;
      safeChars.push(...chars);
      continue;
    }

    const literal = normalizeSimpleBranch(branch);
    if (literal && literal.length === 1) {
      safeChars.push(literal);
      continue;
    }

    combinable = false;

    if (repeatedExtglobRecursion(branch) > max) {
      return { risky: true };
    }
  }

  if (sawStarSequence) {
    return combinable
      ? { risky: true, safeOutput: buildCharClassStar([...new Set(safeChars)]) }
      : { risky: true };
  }

  return { risky: false };
};

/**
 * Parse the given input string.
 * @param {String} input
 * @param {Object} options
 * @return {Object}
 */

const parse = (input, options) => {
  if (typeof input !== 'string') {
    throw new TypeError('Expected a string');
  }

  input = REPLACEMENTS[input] || input;

  const opts = { ...options };
  const max = typeof opts.maxLength === 'number' ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;

  let len = input.length;
  if (len > max) {
    throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
  }

  const bos = { type: 'bos', value: '', output: opts.prepend || '' };
  const tokens = [bos];

  const capture = opts.capture ? '' : '?:';

  // create constants based on platform, for windows or posix
  const PLATFORM_CHARS = constants.globChars(opts.windows);
  const EXTGLOB_CHARS = constants.extglobChars(PLATFORM_CHARS);

  const {
    DOT_LITERAL,
    PLUS_LITERAL,
    SLASH_LITERAL,
    ONE_CHAR,
    DOTS_SLASH,
    NO_DOT,
    NO_DOT_SLASH,
    NO_DOTS_SLASH,
    QMARK,
    QMARK_NO_DOT,
    STAR,
    START_ANCHOR
  } = PLATFORM_CHARS;

  const globstar = opts => {
    return `(${capture}(?:(?!${START_ANCHOR}${opts.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
  };

  const nodot = opts.dot ? '' : NO_DOT;
  const qmarkNoDot = opts.dot ? QMARK : QMARK_NO_DOT;
  let star = opts.bash === true ? globstar(opts) : STAR;

  if (opts.capture) {
    star = `(${star})`;
  }

  // minimatch options support
  if (typeof opts.noext === 'boolean') {
    opts.noextglob = opts.noext;
  }

  const state = {
    input,
    index: -1,
    start: 0,
    dot: opts.dot === true,
    consumed: '',
    output: '',
    prefix: '',
    backtrack: false,
    negated: false,
    brackets: 0,
    braces: 0,
    parens: 0,
    quotes: 0,
    globstar: false,
    tokens
  };

  input = utils.removePrefix(input, state);
  len = input.length;

  const extglobs = [];
  const braces = [];
  const stack = [];
  let prev = bos;
  let value;

  /**
   * Tokenizing helpers
   */

  const eos = () => state.index === len - 1;
  const peek = state.peek = (n = 1) => input[state.index + n];
  const advance = state.advance = () => input[++state.index] || '';
  const remaining = () => input.slice(state.index + 1);
  const consume = (value = '', num = 0) => {
    state.consumed += value;
    state.index += num;
  };

  const append = token => {
    state.output += token.output != null ? token.output : token.value;
    consume(token.value);
  };

  const negate = () => {
    let count = 1;

    while (peek() === '!' && (peek(2) !== '(' || peek(3) === '?')) {
      advance();
      state.start++;
      count++;
    }

    if (count % 2 === 0) {
      return false;
    }

    state.negated = true;
    state.start++;
    return true;
  };

  const increment = type => {
    state[type]++;
    stack.push(type);
  };

  const decrement = type => {
    state[type]--;
    stack.pop();
  };

  /**
   * Push tokens onto the tokens array. This helper speeds up
   * tokenizing by 1) helping us avoid backtracking as much as possible,
   * and 2) helping us avoid creating extra tokens when consecutive
   * characters are plain text. This improves performance and simplifies
   * lookbehinds.
   */

  const push = tok => {
    if (prev.type === 'globstar') {
      const isBrace = state.braces > 0 && (tok.type === 'comma' || tok.type === 'brace');
      const isExtglob = tok.extglob === true || (extglobs.length && (tok.type === 'pipe' || tok.type === 'paren'));

      if (tok.type !== 'slash' && tok.type !== 'paren' && !isBrace && !isExtglob) {
        state.output = state.output.slice(0, -prev.output.length);
        prev.type = 'star';
        prev.value = '*';
        prev.output = star;
        state.output += prev.output;
      }
    }

    if (extglobs.length && tok.type !== 'paren') {
      extglobs[extglobs.length - 1].inner += tok.value;
    }

    if (tok.value || tok.output) append(tok);
    if (prev && prev.type === 'text' && tok.type === 'text') {
      prev.output = (prev.output || prev.value) + tok.value;
      prev.value += tok.value;
      return;
    }

    tok.prev = prev;
    tokens.push(tok);
    prev = tok;
  };

  const extglobOpen = (type, value) => {
    const token = { ...EXTGLOB_CHARS[value], conditions: 1, inner: '' };

    token.prev = prev;
    token.parens = state.parens;
    token.output = state.output;
    token.startIndex = state.index;
    token.tokensIndex = tokens.length;
    const output = (opts.capture ? '(' : '') + token.open;

    increment('parens');
    push({ type, value, output: state.output ? '' : ONE_CHAR });
    push({ type: 'paren', extglob: true, value: advance(), output });
    extglobs.push(token);
  };

  const extglobClose = token => {
    const literal = input.slice(token.startIndex, state.index + 1);
    const body = input.slice(token.startIndex + 2, state.index);
    const analysis = analyzeRepeatedExtglob(body, opts);

    if ((token.type === 'plus' || token.type === 'star') && analysis.risky) {
      const safeOutput = analysis.safeOutput
        ? (token.output ? '' : ONE_CHAR) + (opts.capture ? `(${analysis.safeOutput})` : analysis.safeOutput)
        : undefined;
      const open = tokens[token.tokensIndex];

      open.type = 'text';
      open.value = literal;
      open.output = safeOutput || utils.escapeRegex(literal);

      for (let i = token.tokensIndex + 1; i < tokens.length; i++) {
        tokens[i].value = '';
        tokens[i].output = '';
        delete tokens[i].suffix;
      }

      state.output = token.output + open.output;
      state.backtrack = true;

      push({ type: 'paren', extglob: true, value, output: '' });
      decrement('parens');
      return;
    }

    let output = token.close + (opts.capture ? ')' : '');
    let rest;

    if (token.type === 'negate') {
      let extglobStar = star;

      if (token.inner && token.inner.length > 1 && token.inner.includes('/')) {
        extglobStar = globstar(opts);
      }

      if (extglobStar !== star || eos() || /^\)+$/.test(remaining())) {
        output = token.close = `)$))${extglobStar}`;
      }

      if (token.inner.includes('*') && (rest = remaining()) && /^\.[^\\/.]+$/.test(rest)) {
        // Any non-magical string (`.ts`) or even nested expression (`.{ts,tsx}`) can follow after the closing parenthesis.
        // In this case, we need to parse the string and use it in the output of the original pattern.
        // Suitable patterns: `/!(*.d).ts`, `/!(*.d).{ts,tsx}`, `**/!(*-dbg).@(js)`.
        //
        // Disabling the `fastpaths` option due to a problem with parsing strings as `.ts` in the pattern like `**/!(*.d).ts`.
        const expression = parse(rest, { ...options, fastpaths: false }).output;

        output = token.close = `)${expression})${extglobStar})`;
      }

      if (token.prev.type === 'bos') {
        state.negatedExtglob = true;
      }
    }

    push({ type: 'paren', extglob: true, value, output });
    decrement('parens');
  };

  /**
   * Fast paths
   */

  if (opts.fastpaths !== false && !/(^[*!]|[/()[\]{}"])/.test(input)) {
    let backslashes = false;

    let output = input.replace(REGEX_SPECIAL_CHARS_BACKREF, (m, esc, chars, first, rest, index) => {
      if (first === '\\') {
        backslashes = true;
        return m;
      }

      if (first === '?') {
        if (esc) {
          return esc + first + (rest ? QMARK.repeat(rest.length) : '');
        }
        if (index === 0) {
          return qmarkNoDot + (rest ? QMARK.repeat(rest.length) : '');
        }
        return QMARK.repeat(chars.length);
      }

      if (first === '.') {
        return DOT_LITERAL.repeat(chars.length);
      }

      if (first === '*') {
        if (esc) {
          return esc + first + (rest ? star : '');
        }
        return star;
      }
      return esc ? m : `\\${m}`;
    });

    if (backslashes === true) {
      if (opts.unescape === true) {
        output = output.replace(/\\/g, '');
      } else {
        output = output.replace(/\\+/g, m => {
          return m.length % 2 === 0 ? '\\\\' : (m ? '\\' : '');
        });
      }
    }

    if (output === input && opts.contains === true) {
      state.output = input;
      return state;
    }

    state.output = utils.wrapOutput(output, state, options);
    return state;
  }

  /**
   * Tokenize input until we reach end-of-string
   */

  while (!eos()) {
    value = advance();

    if (value === '\u0000') {
      continue;
    }

    /**
     * Escaped characters
     */

    if (value === '\\') {
      const next = peek();

      if (next === '/' && opts.bash !== true) {
        continue;
      }

      if (next === '.' || next === ';') {
        continue;
      }

      if (!next) {
        value += '\\';
        push({ type: 'text', value });
        continue;
      }

      // collapse slashes to reduce potential for exploits
      const match = /^\\+/.exec(remaining());
      let slashes = 0;

      if (match && match[0].length > 2) {
        slashes = match[0].length;
        state.index += slashes;
        if (slashes % 2 !== 0) {
          value += '\\';
        }
      }

      if (opts.unescape === true) {
        value = advance();
      } else {
        value += advance();
      }

      if (state.brackets === 0) {
        push({ type: 'text', value });
        continue;
      }
    }

    /**
     * If we're inside a regex character class, continue
     * until we reach the closing bracket.
     */

    if (state.brackets > 0 && (value !== ']' || prev.value === '[' || prev.value === '[^')) {
      if (opts.posix !== false && value === ':') {
        const inner = prev.value.slice(1);
        if (inner.includes('[')) {
          prev.posix = true;

          if (inner.includes(':')) {
            const idx = prev.value.lastIndexOf('[');
            const pre = prev.value.slice(0, idx);
            const rest = prev.value.slice(idx + 2);
            const posix = POSIX_REGEX_SOURCE[rest];
            if (posix) {
              prev.value = pre + posix;
              state.backtrack = true;
              advance();

              if (!bos.output && tokens.indexOf(prev) === 1) {
                bos.output = ONE_CHAR;
              }
              continue;
            }
          }
        }
      }

      if ((value === '[' && peek() !== ':') || (value === '-' && peek() === ']')) {
        value = `\\${value}`;
      }

      if (value === ']' && (prev.value === '[' || prev.value === '[^')) {
        value = `\\${value}`;
      }

      if (opts.posix === true && value === '!' && prev.value === '[') {
        value = '^';
      }

      prev.value += value;
      append({ value });
      continue;
    }

    /**
     * If we're inside a quoted string, continue
     * until we reach the closing double quote.
     */

    if (state.quotes === 1 && value !== '"') {
      value = utils.escapeRegex(value);
      prev.value += value;
      append({ value });
      continue;
    }

    /**
     * Double quotes
     */

    if (value === '"') {
      state.quotes = state.quotes === 1 ? 0 : 1;
      if (opts.keepQuotes === true) {
        push({ type: 'text', value });
      }
      continue;
    }

    /**
     * Parentheses
     */

    if (value === '(') {
      increment('parens');
      push({ type: 'paren', value });
      continue;
    }

    if (value === ')') {
      if (state.parens === 0 && opts.strictBrackets === true) {
        throw new SyntaxError(syntaxError('opening', '('));
      }

      const extglob = extglobs[extglobs.length - 1];
      if (extglob && state.parens === extglob.parens + 1) {
        extglobClose(extglobs.pop());
        continue;
      }

      push({ type: 'paren', value, output: state.parens ? ')' : '\\)' });
      decrement('parens');
      continue;
    }

    /**
     * Square brackets
     */

    if (value === '[') {
      if (opts.nobracket === true || !remaining().includes(']')) {
        if (opts.nobracket !== true && opts.strictBrackets === true) {
          throw new SyntaxError(syntaxError('closing', ']'));
        }

        value = `\\${value}`;
      } else {
        increment('brackets');
      }

      push({ type: 'bracket', value });
      continue;
    }

    if (value === ']') {
      if (opts.nobracket === true || (prev && prev.type === 'bracket' && prev.value.length === 1)) {
        push({ type: 'text', value, output: `\\${value}` });
        continue;
      }

      if (state.brackets === 0) {
        if (opts.strictBrackets === true) {
          throw new SyntaxError(syntaxError('opening', '['));
        }

        push({ type: 'text', value, output: `\\${value}` });
        continue;
      }

      decrement('brackets');

      const prevValue = prev.value.slice(1);
      if (prev.posix !== true && prevValue[0] === '^' && !prevValue.includes('/')) {
        value = `/${value}`;
      }

      prev.value += value;
      append({ value });

      // when literal brackets are explicitly disabled
      // assume we should match with a regex character class
      if (opts.literalBrackets === false || utils.hasRegexChars(prevValue)) {
        continue;
      }

      const escaped = utils.escapeRegex(prev.value);
      state.output = state.output.slice(0, -prev.value.length);

      // when literal brackets are explicitly enabled
      // assume we should escape the brackets to match literal characters
      if (opts.literalBrackets === true) {
        state.output += escaped;
        prev.value = escaped;
        continue;
      }

      // when the user specifies nothing, try to match both
      prev.value = `(${capture}${escaped}|${prev.value})`;
      state.output += prev.value;
      continue;
    }

    /**
     * Braces
     */

    if (value === '{' && opts.nobrace !== true) {
      increment('braces');

      const open = {
        type: 'brace',
        value,
        output: '(',
        outputIndex: state.output.length,
        tokensIndex: state.tokens.length
      };

      braces.push(open);
      push(open);
      continue;
    }

    if (value === '}') {
      const brace = braces[braces.length - 1];

      if (opts.nobrace === true || !brace) {
        push({ type: 'text', value, output: value });
        continue;
      }

      let output = ')';

      if (brace.dots === true) {
        const arr = tokens.slice();
        const range = [];

        for (let i = arr.length - 1; i >= 0; i--) {
          tokens.pop();
          if (arr[i].type === 'brace') {
            break;
          }
          if (arr[i].type !== 'dots') {
            range.unshift(arr[i].value);
          }
        }

        output = expandRange(range, opts);
        state.backtrack = true;
      }

      if (brace.comma !== true && brace.dots !== true) {
        const out = state.output.slice(0, brace.outputIndex);
        const toks = state.tokens.slice(brace.tokensIndex);
        brace.value = brace.output = '\\{';
        value = output = '\\}';
        state.output = out;
        for (const t of toks) {
          state.output += (t.output || t.value);
        }
      }

      push({ type: 'brace', value, output });
      decrement('braces');
      braces.pop();
      continue;
    }

    /**
     * Pipes
     */

    if (value === '|') {
      if (extglobs.length > 0) {
        extglobs[extglobs.length - 1].conditions++;
      }
      push({ type: 'text', value });
      continue;
    }

    /**
     * Commas
     */

    if (value === ',') {
      let output = value;

      const brace = braces[braces.length - 1];
      if (brace && stack[stack.length - 1] === 'braces') {
        brace.comma = true;
        output = '|';
      }

      push({ type: 'comma', value, output });
      continue;
    }

    /**
     * Slashes
     */

    if (value === '/') {
      // if the beginning of the glob is "./", advance the start
      // to the current index, and don't add the "./" characters
      // to the state. This greatly simplifies lookbehinds when
      // checking for BOS characters like "!" and "." (not "./")
      if (prev.type === 'dot' && state.index === state.start + 1) {
        state.start = state.index + 1;
        state.consumed = '';
        state.output = '';
        tokens.pop();
        prev = bos; // reset "prev" to the first token
        continue;
      }

      push({ type: 'slash', value, output: SLASH_LITERAL });
      continue;
    }

    /**
     * Dots
     */

    if (value === '.') {
      if (state.braces > 0 && prev.type === 'dot') {
        if (prev.value === '.') prev.output = DOT_LITERAL;
        const brace = braces[braces.length - 1];
        prev.type = 'dots';
        prev.output += value;
        prev.value += value;
        brace.dots = true;
        continue;
      }

      if ((state.braces + state.parens) === 0 && prev.type !== 'bos' && prev.type !== 'slash') {
        push({ type: 'text', value, output: DOT_LITERAL });
        continue;
      }

      push({ type: 'dot', value, output: DOT_LITERAL });
      continue;
    }

    /**
     * Question marks
     */

    if (value === '?') {
      const isGroup = prev && prev.value === '(';
      if (!isGroup && opts.noextglob !== true && peek() === '(' && peek(2) !== '?') {
        extglobOpen('qmark', value);
        continue;
      }

      if (prev && prev.type === 'paren') {
        const next = peek();
        let output = value;

        if ((prev.value === '(' && !/[!=<:]/.test(next)) || (next === '<' && !/<([!=]|\w+>)/.test(remaining()))) {
          output = `\\${value}`;
        }

        push({ type: 'text', value, output });
        continue;
      }

      if (opts.dot !== true && (prev.type === 'slash' || prev.type === 'bos')) {
        push({ type: 'qmark', value, output: QMARK_NO_DOT });
        continue;
      }

      push({ type: 'qmark', value, output: QMARK });
      continue;
    }

    /**
     * Exclamation
     */

    if (value === '!') {
      if (opts.noextglob !== true && peek() === '(') {
        if (peek(2) !== '?' || !/[!=<:]/.test(peek(3))) {
          extglobOpen('negate', value);
          continue;
        }
      }

      if (opts.nonegate !== true && state.index === 0) {
        negate();
        continue;
      }
    }

    /**
     * Plus
     */

    if (value === '+') {
      if (opts.noextglob !== true && peek() === '(' && peek(2) !== '?') {
        extglobOpen('plus', value);
        continue;
      }

      if ((prev && prev.value === '(') || opts.regex === false) {
        push({ type: 'plus', value, output: PLUS_LITERAL });
        continue;
      }

      if ((prev && (prev.type === 'bracket' || prev.type === 'paren' || prev.type === 'brace')) || state.parens > 0) {
        push({ type: 'plus', value });
        continue;
      }

      push({ type: 'plus', value: PLUS_LITERAL });
      continue;
    }

    /**
     * Plain text
     */

    if (value === '@') {
      if (opts.noextglob !== true && peek() === '(' && peek(2) !== '?') {
        push({ type: 'at', extglob: true, value, output: '' });
        continue;
      }

      push({ type: 'text', value });
      continue;
    }

    /**
     * Plain text
     */

    if (value !== '*') {
      if (value === '$' || value === '^') {
        value = `\\${value}`;
      }

      const match = REGEX_NON_SPECIAL_CHARS.exec(remaining());
      if (match) {
        value += match[0];
        state.index += match[0].length;
      }

      push({ type: 'text', value });
      continue;
    }

    /**
     * Stars
     */

    if (prev && (prev.type === 'globstar' || prev.star === true)) {
      prev.type = 'star';
      prev.star = true;
      prev.value += value;
      prev.output = star;
      state.backtrack = true;
      state.globstar = true;
      consume(value);
      continue;
    }

    let rest = remaining();
    if (opts.noextglob !== true && /^\([^?]/.test(rest)) {
      extglobOpen('star', value);
      continue;
    }

    if (prev.type === 'star') {
      if (opts.noglobstar === true) {
        consume(value);
        continue;
      }

      const prior = prev.prev;
      const before = prior.prev;
      const isStart = prior.type === 'slash' || prior.type === 'bos';
      const afterStar = before && (before.type === 'star' || before.type === 'globstar');

      if (opts.bash === true && (!isStart || (rest[0] && rest[0] !== '/'))) {
        push({ type: 'star', value, output: '' });
        continue;
      }

      const isBrace = state.braces > 0 && (prior.type === 'comma' || prior.type === 'brace');
      const isExtglob = extglobs.length && (prior.type === 'pipe' || prior.type === 'paren');
      if (!isStart && prior.type !== 'paren' && !isBrace && !isExtglob) {
        push({ type: 'star', value, output: '' });
        continue;
      }

      // strip consecutive `/**/`
      while (rest.slice(0, 3) === '/**') {
        const after = input[state.index + 4];
        if (after && after !== '/') {
          break;
        }
        rest = rest.slice(3);
        consume('/**', 3);
      }

      // A globstar followed only by balanced closing parens is at the logical end of patterns like
      // `test(/utils/**)` and `test?(/utils/**)`. Treat it as EOS so the trailing `/**` can match its
      // parent path, except in negated extglobs where that would change the exclusion semantics.
      const isEnd = eos() || (
        state.parens > 0
        && rest === ')'.repeat(state.parens)
        && !extglobs.some(extglob => extglob.type === 'negate')
      );

      if (prior.type === 'bos' && eos()) {
        prev.type = 'globstar';
        prev.value += value;
        prev.output = globstar(opts);
        state.output = prev.output;
        state.globstar = true;
        consume(value);
        continue;
      }

      if (prior.type === 'slash' && prior.prev.type !== 'bos' && !afterStar && isEnd) {
        state.output = state.output.slice(0, -(prior.output + prev.output).length);
        prior.output = `(?:${prior.output}`;

        prev.type = 'globstar';
        prev.output = globstar(opts) + (opts.strictSlashes ? ')' : '|$)');
        prev.value += value;
        state.globstar = true;
        state.output += prior.output + prev.output;
        consume(value);
        continue;
      }

      if (prior.type === 'slash' && prior.prev.type !== 'bos' && rest[0] === '/') {
        const end = rest[1] !== void 0 ? '|$' : '';

        state.output = state.output.slice(0, -(prior.output + prev.output).length);
        prior.output = `(?:${prior.output}`;

        prev.type = 'globstar';
        prev.output = `${globstar(opts)}${SLASH_LITERAL}|${SLASH_LITERAL}${end})`;
        prev.value += value;

        state.output += prior.output + prev.output;
        state.globstar = true;

        consume(value + advance());

        push({ type: 'slash', value: '/', output: '' });
        continue;
      }

      if (prior.type === 'bos' && rest[0] === '/') {
        prev.type = 'globstar';
        prev.value += value;
        prev.output = `(?:^|${SLASH_LITERAL}|${globstar(opts)}${SLASH_LITERAL})`;
        state.output = prev.output;
        state.globstar = true;
        consume(value + advance());
        push({ type: 'slash', value: '/', output: '' });
        continue;
      }

      // remove single star from output
      state.output = state.output.slice(0, -prev.output.length);

      // reset previous token to globstar
      prev.type = 'globstar';
      prev.output = globstar(opts);
      prev.value += value;

      // reset output with globstar
      state.output += prev.output;
      state.globstar = true;
      consume(value);
      continue;
    }

    const token = { type: 'star', value, output: star };

    if (opts.bash === true) {
      token.output = '.*?';
      if (prev.type === 'bos' || prev.type === 'slash') {
        token.output = nodot + token.output;
      }
      push(token);
      continue;
    }

    if (prev && (prev.type === 'bracket' || prev.type === 'paren') && opts.regex === true) {
      token.output = value;
      push(token);
      continue;
    }

    if (state.index === state.start || prev.type === 'slash' || prev.type === 'dot') {
      if (prev.type === 'dot') {
        state.output += NO_DOT_SLASH;
        prev.output += NO_DOT_SLASH;

      } else if (opts.dot === true) {
        state.output += NO_DOTS_SLASH;
        prev.output += NO_DOTS_SLASH;

      } else {
        state.output += nodot;
        prev.output += nodot;
      }

      if (peek() !== '*') {
        state.output += ONE_CHAR;
        prev.output += ONE_CHAR;
      }
    }

    push(token);
  }

  while (state.brackets > 0) {
    if (opts.strictBrackets === true) throw new SyntaxError(syntaxError('closing', ']'));
    state.output = utils.escapeLast(state.output, '[');
    decrement('brackets');
  }

  while (state.parens > 0) {
    if (opts.strictBrackets === true) throw new SyntaxError(syntaxError('closing', ')'));
    state.output = utils.escapeLast(state.output, '(');
    decrement('parens');
  }

  while (state.braces > 0) {
    if (opts.strictBrackets === true) throw new SyntaxError(syntaxError('closing', '}'));
    state.output = utils.escapeLast(state.output, '{');
    decrement('braces');
  }

  if (opts.strictSlashes !== true && (prev.type === 'star' || prev.type === 'bracket')) {
    push({ type: 'maybe_slash', value: '', output: `${SLASH_LITERAL}?` });
  }

  // rebuild the output if we had to backtrack at any point
  if (state.backtrack === true) {
    state.output = '';

    for (const token of state.tokens) {
      state.output += token.output != null ? token.output : token.value;

      if (token.suffix) {
        state.output += token.suffix;
      }
    }
  }

  return state;
};

/**
 * Fast paths for creating regular expressions for common glob patterns.
 * This can significantly speed up processing and has very little downside
 * impact when none of the fast paths match.
 */

parse.fastpaths = (input, options) => {
  const opts = { ...options };
  const max = typeof opts.maxLength === 'number' ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
  const len = input.length;
  if (len > max) {
    throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
  }

  input = REPLACEMENTS[input] || input;

  // create constants based on platform, for windows or posix
  const {
    DOT_LITERAL,
    SLASH_LITERAL,
    ONE_CHAR,
    DOTS_SLASH,
    NO_DOT,
    NO_DOTS,
    NO_DOTS_SLASH,
    STAR,
    START_ANCHOR
  } = constants.globChars(opts.windows);

  const nodot = opts.dot ? NO_DOTS : NO_DOT;
  const slashDot = opts.dot ? NO_DOTS_SLASH : NO_DOT;
  const capture = opts.capture ? '' : '?:';
  const state = { negated: false, prefix: '' };
  let star = opts.bash === true ? '.*?' : STAR;

  if (opts.capture) {
    star = `(${star})`;
  }

  const globstar = opts => {
    if (opts.noglobstar === true) return star;
    return `(${capture}(?:(?!${START_ANCHOR}${opts.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
  };

  const create = str => {
    switch (str) {
      case '*':
        return `${nodot}${ONE_CHAR}${star}`;

      case '.*':
        return `${DOT_LITERAL}${ONE_CHAR}${star}`;

      case '*.*':
        return `${nodot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;

      case '*/*':
        return `${nodot}${star}${SLASH_LITERAL}${ONE_CHAR}${slashDot}${star}`;

      case '**':
        return nodot + globstar(opts);

      case '**/*':
        return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${ONE_CHAR}${star}`;

      case '**/*.*':
        return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;

      case '**/.*':
        return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${DOT_LITERAL}${ONE_CHAR}${star}`;

      default: {
        const match = /^(.*?)\.(\w+)$/.exec(str);
        if (!match) return;

        const source = create(match[1]);
        if (!source) return;

        return source + DOT_LITERAL + match[2];
      }
    }
  };

  const output = utils.removePrefix(input, state);
  let source = create(output);

  if (source && opts.strictSlashes !== true) {
    source += `${SLASH_LITERAL}?`;
  }

  return source;
};

module.exports = parse;


/***/ }),

/***/ 8016:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

"use strict";


const scan = __nccwpck_require__(1781);
const parse = __nccwpck_require__(8265);
const utils = __nccwpck_require__(4059);
const constants = __nccwpck_require__(5595);
const isObject = val => val && typeof val === 'object' && !Array.isArray(val);

/**
 * Creates a matcher function from one or more glob patterns. The
 * returned function takes a string to match as its first argument,
 * and returns true if the string is a match. The returned matcher
 * function also takes a boolean as the second argument that, when true,
 * returns an object with additional information.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch(glob[, options]);
 *
 * const isMatch = picomatch('*.!(*a)');
 * console.log(isMatch('a.a')); //=> false
 * console.log(isMatch('a.b')); //=> true
 *
 * // For environments without `node.js`, `picomatch/posix` provides you a dependency-free matcher, without automatic OS detection.
 * const picomatch = require('picomatch/posix');
 * // the same API, defaulting to posix paths
 * const isMatch = picomatch('a/*');
 * console.log(isMatch('a\\b')); //=> false
 * console.log(isMatch('a/b')); //=> true
 *
 * // you can still configure the matcher function to accept windows paths
 * const isMatch = picomatch('a/*', { options: windows });
 * console.log(isMatch('a\\b')); //=> true
 * console.log(isMatch('a/b')); //=> true
 * ```
 * @name picomatch
 * @param {String|Array} `globs` One or more glob patterns.
 * @param {Object=} `options`
 * @return {Function=} Returns a matcher function.
 * @api public
 */

const picomatch = (glob, options, returnState = false) => {
  if (Array.isArray(glob)) {
    const fns = glob.map(input => picomatch(input, options, returnState));
    const arrayMatcher = str => {
      for (const isMatch of fns) {
        const state = isMatch(str);
        if (state) return state;
      }
      return false;
    };
    return arrayMatcher;
  }

  const isState = isObject(glob) && glob.tokens && glob.input;

  if (glob === '' || (typeof glob !== 'string' && !isState)) {
    throw new TypeError('Expected pattern to be a non-empty string');
  }

  const opts = options || {};
  const posix = opts.windows;
  const regex = isState
    ? picomatch.compileRe(glob, options)
    : picomatch.makeRe(glob, options, false, true);

  const state = regex.state;
  delete regex.state;

  let isIgnored = () => false;
  if (opts.ignore) {
    const ignoreOpts = { ...options, ignore: null, onMatch: null, onResult: null };
    isIgnored = picomatch(opts.ignore, ignoreOpts, returnState);
  }

  const matcher = (input, returnObject = false) => {
    const { isMatch, match, output } = picomatch.test(input, regex, options, { glob, posix });
    const result = { glob, state, regex, posix, input, output, match, isMatch };

    if (typeof opts.onResult === 'function') {
      opts.onResult(result);
    }

    if (isMatch === false) {
      result.isMatch = false;
      return returnObject ? result : false;
    }

    if (isIgnored(input)) {
      if (typeof opts.onIgnore === 'function') {
        opts.onIgnore(result);
      }
      result.isMatch = false;
      return returnObject ? result : false;
    }

    if (typeof opts.onMatch === 'function') {
      opts.onMatch(result);
    }
    return returnObject ? result : true;
  };

  if (returnState) {
    matcher.state = state;
  }

  return matcher;
};

/**
 * Test `input` with the given `regex`. This is used by the main
 * `picomatch()` function to test the input string.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.test(input, regex[, options]);
 *
 * console.log(picomatch.test('foo/bar', /^(?:([^/]*?)\/([^/]*?))$/));
 * // { isMatch: true, match: [ 'foo/', 'foo', 'bar' ], output: 'foo/bar' }
 * ```
 * @param {String} `input` String to test.
 * @param {RegExp} `regex`
 * @return {Object} Returns an object with matching info.
 * @api public
 */

picomatch.test = (input, regex, options, { glob, posix } = {}) => {
  if (typeof input !== 'string') {
    throw new TypeError('Expected input to be a string');
  }

  if (input === '') {
    return { isMatch: false, output: '' };
  }

  const opts = options || {};
  const format = opts.format || (posix ? utils.toPosixSlashes : null);
  let match = input === glob;
  let output = (match && format) ? format(input) : input;

  if (match === false) {
    output = format ? format(input) : input;
    match = output === glob;
  }

  if (match === false || opts.capture === true) {
    if (opts.matchBase === true || opts.basename === true) {
      match = picomatch.matchBase(input, regex, options, posix);
    } else {
      match = regex.exec(output);
    }
  }

  return { isMatch: Boolean(match), match, output };
};

/**
 * Match the basename of a filepath.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.matchBase(input, glob[, options]);
 * console.log(picomatch.matchBase('foo/bar.js', '*.js'); // true
 * ```
 * @param {String} `input` String to test.
 * @param {RegExp|String} `glob` Glob pattern or regex created by [.makeRe](#makeRe).
 * @return {Boolean}
 * @api public
 */

picomatch.matchBase = (input, glob, options, posix = options && options.windows) => {
  const regex = glob instanceof RegExp ? glob : picomatch.makeRe(glob, options);
  return regex.test(utils.basename(input, { windows: posix }));
};

/**
 * Returns true if **any** of the given glob `patterns` match the specified `string`.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.isMatch(string, patterns[, options]);
 *
 * console.log(picomatch.isMatch('a.a', ['b.*', '*.a'])); //=> true
 * console.log(picomatch.isMatch('a.a', 'b.*')); //=> false
 * ```
 * @param {String|Array} str The string to test.
 * @param {String|Array} patterns One or more glob patterns to use for matching.
 * @param {Object} [options] See available [options](#options).
 * @return {Boolean} Returns true if any patterns match `str`
 * @api public
 */

picomatch.isMatch = (str, patterns, options) => picomatch(patterns, options)(str);

/**
 * Parse a glob pattern to create the source string for a regular
 * expression.
 *
 * ```js
 * const picomatch = require('picomatch');
 * const result = picomatch.parse(pattern[, options]);
 * ```
 * @param {String} `pattern`
 * @param {Object} `options`
 * @return {Object} Returns an object with useful properties and output to be used as a regex source string.
 * @api public
 */

picomatch.parse = (pattern, options) => {
  if (Array.isArray(pattern)) return pattern.map(p => picomatch.parse(p, options));
  return parse(pattern, { ...options, fastpaths: false });
};

/**
 * Scan a glob pattern to separate the pattern into segments.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.scan(input[, options]);
 *
 * const result = picomatch.scan('!./foo/*.js');
 * console.log(result);
 * { prefix: '!./',
 *   input: '!./foo/*.js',
 *   start: 3,
 *   base: 'foo',
 *   glob: '*.js',
 *   isBrace: false,
 *   isBracket: false,
 *   isGlob: true,
 *   isExtglob: false,
 *   isGlobstar: false,
 *   negated: true }
 * ```
 * @param {String} `input` Glob pattern to scan.
 * @param {Object} `options`
 * @return {Object} Returns an object with
 * @api public
 */

picomatch.scan = (input, options) => scan(input, options);

/**
 * Compile a regular expression from the `state` object returned by the
 * [parse()](#parse) method.
 *
 * ```js
 * const picomatch = require('picomatch');
 * const state = picomatch.parse('*.js');
 * // picomatch.compileRe(state[, options]);
 *
 * console.log(picomatch.compileRe(state));
 * //=> /^(?:(?!\.)(?=.)[^/]*?\.js)$/
 * ```
 * @param {Object} `state`
 * @param {Object} `options`
 * @param {Boolean} `returnOutput` Intended for implementors, this argument allows you to return the raw output from the parser.
 * @param {Boolean} `returnState` Adds the state to a `state` property on the returned regex. Useful for implementors and debugging.
 * @return {RegExp}
 * @api public
 */

picomatch.compileRe = (state, options, returnOutput = false, returnState = false) => {
  if (returnOutput === true) {
    return state.output;
  }

  const opts = options || {};
  const prepend = opts.contains ? '' : '^';
  const append = opts.contains ? '' : '$';

  let source = `${prepend}(?:${state.output})${append}`;
  if (state && state.negated === true) {
    source = `^(?!${source}).*$`;
  }

  const regex = picomatch.toRegex(source, options);
  if (returnState === true) {
    regex.state = state;
  }

  return regex;
};

/**
 * Create a regular expression from a parsed glob pattern.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.makeRe(state[, options]);
 *
 * const result = picomatch.makeRe('*.js');
 * console.log(result);
 * //=> /^(?:(?!\.)(?=.)[^/]*?\.js)$/
 * ```
 * @param {String} `state` The object returned from the `.parse` method.
 * @param {Object} `options`
 * @param {Boolean} `returnOutput` Implementors may use this argument to return the compiled output, instead of a regular expression. This is not exposed on the options to prevent end-users from mutating the result.
 * @param {Boolean} `returnState` Implementors may use this argument to return the state from the parsed glob with the returned regular expression.
 * @return {RegExp} Returns a regex created from the given pattern.
 * @api public
 */

picomatch.makeRe = (input, options = {}, returnOutput = false, returnState = false) => {
  if (!input || typeof input !== 'string') {
    throw new TypeError('Expected a non-empty string');
  }

  let parsed = { negated: false, fastpaths: true };

  if (options.fastpaths !== false && (input[0] === '.' || input[0] === '*')) {
    parsed.output = parse.fastpaths(input, options);
  }

  if (!parsed.output) {
    parsed = parse(input, options);
  }

  return picomatch.compileRe(parsed, options, returnOutput, returnState);
};

/**
 * Create a regular expression from the given regex source string.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.toRegex(source[, options]);
 *
 * const { output } = picomatch.parse('*.js');
 * console.log(picomatch.toRegex(output));
 * //=> /^(?:(?!\.)(?=.)[^/]*?\.js)$/
 * ```
 * @param {String} `source` Regular expression source string.
 * @param {Object} `options`
 * @return {RegExp}
 * @api public
 */

picomatch.toRegex = (source, options) => {
  try {
    const opts = options || {};
    return new RegExp(source, opts.flags || (opts.nocase ? 'i' : ''));
  } catch (err) {
    if (options && options.debug === true) throw err;
    return /$^/;
  }
};

/**
 * Picomatch constants.
 * @return {Object}
 */

picomatch.constants = constants;

/**
 * Expose "picomatch"
 */

module.exports = picomatch;


/***/ }),

/***/ 1781:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

"use strict";


const utils = __nccwpck_require__(4059);
const {
  CHAR_ASTERISK,             /* * */
  CHAR_AT,                   /* @ */
  CHAR_BACKWARD_SLASH,       /* \ */
  CHAR_COMMA,                /* , */
  CHAR_DOT,                  /* . */
  CHAR_EXCLAMATION_MARK,     /* ! */
  CHAR_FORWARD_SLASH,        /* / */
  CHAR_LEFT_CURLY_BRACE,     /* { */
  CHAR_LEFT_PARENTHESES,     /* ( */
  CHAR_LEFT_SQUARE_BRACKET,  /* [ */
  CHAR_PLUS,                 /* + */
  CHAR_QUESTION_MARK,        /* ? */
  CHAR_RIGHT_CURLY_BRACE,    /* } */
  CHAR_RIGHT_PARENTHESES,    /* ) */
  CHAR_RIGHT_SQUARE_BRACKET  /* ] */
} = __nccwpck_require__(5595);

const isPathSeparator = code => {
  return code === CHAR_FORWARD_SLASH || code === CHAR_BACKWARD_SLASH;
};

const depth = token => {
  if (token.isPrefix !== true) {
    token.depth = token.isGlobstar ? Infinity : 1;
  }
};

/**
 * Quickly scans a glob pattern and returns an object with a handful of
 * useful properties, like `isGlob`, `path` (the leading non-glob, if it exists),
 * `glob` (the actual pattern), `negated` (true if the path starts with `!` but not
 * with `!(`) and `negatedExtglob` (true if the path starts with `!(`).
 *
 * ```js
 * const pm = require('picomatch');
 * console.log(pm.scan('foo/bar/*.js'));
 * { isGlob: true, input: 'foo/bar/*.js', base: 'foo/bar', glob: '*.js' }
 * ```
 * @param {String} `str`
 * @param {Object} `options`
 * @return {Object} Returns an object with tokens and regex source string.
 * @api public
 */

const scan = (input, options) => {
  const opts = options || {};

  const length = input.length - 1;
  const scanToEnd = opts.parts === true || opts.tokens === true || opts.scanToEnd === true;
  const slashes = [];
  const tokens = [];
  const parts = [];

  let str = input;
  let index = -1;
  let start = 0;
  let lastIndex = 0;
  let isBrace = false;
  let isBracket = false;
  let isGlob = false;
  let isExtglob = false;
  let isGlobstar = false;
  let braceEscaped = false;
  let backslashes = false;
  let negated = false;
  let negatedExtglob = false;
  let finished = false;
  let braces = 0;
  let prev;
  let code;
  let token = { value: '', depth: 0, isGlob: false };

  const eos = () => index >= length;
  const peek = () => str.charCodeAt(index + 1);
  const advance = () => {
    prev = code;
    return str.charCodeAt(++index);
  };

  while (index < length) {
    code = advance();
    let next;

    if (code === CHAR_BACKWARD_SLASH) {
      backslashes = token.backslashes = true;
      code = advance();

      if (code === CHAR_LEFT_CURLY_BRACE) {
        braceEscaped = true;
      }
      continue;
    }

    if (braceEscaped === true || code === CHAR_LEFT_CURLY_BRACE) {
      braces++;

      while (eos() !== true && (code = advance())) {
        if (code === CHAR_BACKWARD_SLASH) {
          backslashes = token.backslashes = true;
          advance();
          continue;
        }

        if (code === CHAR_LEFT_CURLY_BRACE) {
          braces++;
          continue;
        }

        if (braceEscaped !== true && code === CHAR_DOT && (code = advance()) === CHAR_DOT) {
          isBrace = token.isBrace = true;
          isGlob = token.isGlob = true;
          finished = true;

          if (scanToEnd === true) {
            continue;
          }

          break;
        }

        if (braceEscaped !== true && code === CHAR_COMMA) {
          isBrace = token.isBrace = true;
          isGlob = token.isGlob = true;
          finished = true;

          if (scanToEnd === true) {
            continue;
          }

          break;
        }

        if (code === CHAR_RIGHT_CURLY_BRACE) {
          braces--;

          if (braces === 0) {
            braceEscaped = false;
            isBrace = token.isBrace = true;
            finished = true;
            break;
          }
        }
      }

      if (scanToEnd === true) {
        continue;
      }

      break;
    }

    if (code === CHAR_FORWARD_SLASH) {
      slashes.push(index);
      tokens.push(token);
      token = { value: '', depth: 0, isGlob: false };

      if (finished === true) continue;
      if (prev === CHAR_DOT && index === (start + 1)) {
        start += 2;
        continue;
      }

      lastIndex = index + 1;
      continue;
    }

    if (opts.noext !== true) {
      const isExtglobChar = code === CHAR_PLUS
        || code === CHAR_AT
        || code === CHAR_ASTERISK
        || code === CHAR_QUESTION_MARK
        || code === CHAR_EXCLAMATION_MARK;

      if (isExtglobChar === true && peek() === CHAR_LEFT_PARENTHESES) {
        isGlob = token.isGlob = true;
        isExtglob = token.isExtglob = true;
        finished = true;
        if (code === CHAR_EXCLAMATION_MARK && index === start) {
          negatedExtglob = true;
        }

        if (scanToEnd === true) {
          let parens = 0;

          while (eos() !== true && (code = advance())) {
            if (code === CHAR_BACKWARD_SLASH) {
              backslashes = token.backslashes = true;
              advance();
              continue;
            }

            if (code === CHAR_LEFT_PARENTHESES) {
              parens++;
              continue;
            }

            if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
              finished = true;
              break;
            }
          }
          continue;
        }
        break;
      }
    }

    if (code === CHAR_ASTERISK) {
      if (prev === CHAR_ASTERISK) isGlobstar = token.isGlobstar = true;
      isGlob = token.isGlob = true;
      finished = true;

      if (scanToEnd === true) {
        continue;
      }
      break;
    }

    if (code === CHAR_QUESTION_MARK) {
      isGlob = token.isGlob = true;
      finished = true;

      if (scanToEnd === true) {
        continue;
      }
      break;
    }

    if (code === CHAR_LEFT_SQUARE_BRACKET) {
      while (eos() !== true && (next = advance())) {
        if (next === CHAR_BACKWARD_SLASH) {
          backslashes = token.backslashes = true;
          advance();
          continue;
        }

        if (next === CHAR_RIGHT_SQUARE_BRACKET) {
          isBracket = token.isBracket = true;
          isGlob = token.isGlob = true;
          finished = true;
          break;
        }
      }

      if (scanToEnd === true) {
        continue;
      }

      break;
    }

    if (opts.nonegate !== true && code === CHAR_EXCLAMATION_MARK && index === start) {
      negated = token.negated = true;
      start++;
      continue;
    }

    if (opts.noparen !== true && code === CHAR_LEFT_PARENTHESES) {
      isGlob = token.isGlob = true;

      if (scanToEnd === true) {
        let parens = 1;

        while (eos() !== true && (code = advance())) {
          if (code === CHAR_BACKWARD_SLASH) {
            backslashes = token.backslashes = true;
            advance();
            continue;
          }

          if (code === CHAR_LEFT_PARENTHESES) {
            parens++;
            continue;
          }

          if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
            finished = true;
            break;
          }
        }
        continue;
      }
      break;
    }

    if (isGlob === true) {
      finished = true;

      if (scanToEnd === true) {
        continue;
      }

      break;
    }
  }

  if (opts.noext === true) {
    isExtglob = false;
    isGlob = false;
  }

  let base = str;
  let prefix = '';
  let glob = '';

  if (start > 0) {
    prefix = str.slice(0, start);
    str = str.slice(start);
    lastIndex -= start;
  }

  if (base && isGlob === true && lastIndex > 0) {
    base = str.slice(0, lastIndex);
    glob = str.slice(lastIndex);
  } else if (isGlob === true) {
    base = '';
    glob = str;
  } else {
    base = str;
  }

  if (base && base !== '' && base !== '/' && base !== str) {
    if (isPathSeparator(base.charCodeAt(base.length - 1))) {
      base = base.slice(0, -1);
    }
  }

  if (opts.unescape === true) {
    if (glob) glob = utils.removeBackslashes(glob);

    if (base && backslashes === true) {
      base = utils.removeBackslashes(base);
    }
  }

  const state = {
    prefix,
    input,
    start,
    base,
    glob,
    isBrace,
    isBracket,
    isGlob,
    isExtglob,
    isGlobstar,
    negated,
    negatedExtglob
  };

  if (opts.tokens === true) {
    state.maxDepth = 0;
    if (!isPathSeparator(code)) {
      tokens.push(token);
    }
    state.tokens = tokens;
  }

  if (opts.parts === true || opts.tokens === true) {
    let prevIndex;

    for (let idx = 0; idx < slashes.length; idx++) {
      const n = prevIndex !== undefined ? prevIndex + 1 : start;
      const i = slashes[idx];
      const value = input.slice(n, i);
      if (opts.tokens) {
        if (idx === 0 && start !== 0) {
          tokens[idx].isPrefix = true;
          tokens[idx].value = prefix;
        } else {
          tokens[idx].value = value;
        }
        depth(tokens[idx]);
        state.maxDepth += tokens[idx].depth;
      }
      if (i >= start) {
        parts.push(value);
        prevIndex = i;
      }
    }

    const n = prevIndex !== undefined ? prevIndex + 1 : start;
    const value = input.slice(n);
    parts.push(value);

    if (opts.tokens && prevIndex && prevIndex + 1 < input.length) {
      tokens[tokens.length - 1].value = value;
      depth(tokens[tokens.length - 1]);
      state.maxDepth += tokens[tokens.length - 1].depth;
    }

    state.slashes = slashes;
    state.parts = parts;
  }

  return state;
};

module.exports = scan;


/***/ }),

/***/ 4059:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";
/*global navigator*/


const {
  REGEX_BACKSLASH,
  REGEX_REMOVE_BACKSLASH,
  REGEX_SPECIAL_CHARS,
  REGEX_SPECIAL_CHARS_GLOBAL
} = __nccwpck_require__(5595);

exports.isObject = val => val !== null && typeof val === 'object' && !Array.isArray(val);
exports.hasRegexChars = str => REGEX_SPECIAL_CHARS.test(str);
exports.isRegexChar = str => str.length === 1 && exports.hasRegexChars(str);
exports.escapeRegex = str => str.replace(REGEX_SPECIAL_CHARS_GLOBAL, '\\$1');
exports.toPosixSlashes = str => str.replace(REGEX_BACKSLASH, '/');

exports.isWindows = () => {
  if (typeof navigator !== 'undefined' && navigator.platform) {
    const platform = navigator.platform.toLowerCase();
    return platform === 'win32' || platform === 'windows';
  }

  if (typeof process !== 'undefined' && process.platform) {
    return process.platform === 'win32';
  }

  return false;
};

exports.removeBackslashes = str => {
  return str.replace(REGEX_REMOVE_BACKSLASH, match => {
    return match === '\\' ? '' : match;
  });
};

exports.escapeLast = (input, char, lastIdx) => {
  const idx = input.lastIndexOf(char, lastIdx);
  if (idx === -1) return input;
  if (input[idx - 1] === '\\') return exports.escapeLast(input, char, idx - 1);
  return `${input.slice(0, idx)}\\${input.slice(idx)}`;
};

exports.removePrefix = (input, state = {}) => {
  let output = input;
  if (output.startsWith('./')) {
    output = output.slice(2);
    state.prefix = './';
  }
  return output;
};

exports.wrapOutput = (input, state = {}, options = {}) => {
  const prepend = options.contains ? '' : '^';
  const append = options.contains ? '' : '$';

  let output = `${prepend}(?:${input})${append}`;
  if (state.negated === true) {
    output = `(?:^(?!${output}).*$)`;
  }
  return output;
};

exports.basename = (path, { windows } = {}) => {
  const segs = path.split(windows ? /[\\/]/ : '/');
  const last = segs[segs.length - 1];

  if (last === '') {
    return segs[segs.length - 2];
  }

  return last;
};


/***/ }),

/***/ 7716:
/***/ ((module) => {

"use strict";
module.exports = require("./fast-glob.js");

/***/ }),

/***/ 2613:
/***/ ((module) => {

"use strict";
module.exports = require("assert");

/***/ }),

/***/ 181:
/***/ ((module) => {

"use strict";
module.exports = require("buffer");

/***/ }),

/***/ 6982:
/***/ ((module) => {

"use strict";
module.exports = require("crypto");

/***/ }),

/***/ 9896:
/***/ ((module) => {

"use strict";
module.exports = require("fs");

/***/ }),

/***/ 8611:
/***/ ((module) => {

"use strict";
module.exports = require("http");

/***/ }),

/***/ 5692:
/***/ ((module) => {

"use strict";
module.exports = require("https");

/***/ }),

/***/ 9278:
/***/ ((module) => {

"use strict";
module.exports = require("net");

/***/ }),

/***/ 1421:
/***/ ((module) => {

"use strict";
module.exports = require("node:child_process");

/***/ }),

/***/ 7598:
/***/ ((module) => {

"use strict";
module.exports = require("node:crypto");

/***/ }),

/***/ 610:
/***/ ((module) => {

"use strict";
module.exports = require("node:dns");

/***/ }),

/***/ 8474:
/***/ ((module) => {

"use strict";
module.exports = require("node:events");

/***/ }),

/***/ 3024:
/***/ ((module) => {

"use strict";
module.exports = require("node:fs");

/***/ }),

/***/ 7067:
/***/ ((module) => {

"use strict";
module.exports = require("node:http");

/***/ }),

/***/ 4708:
/***/ ((module) => {

"use strict";
module.exports = require("node:https");

/***/ }),

/***/ 7030:
/***/ ((module) => {

"use strict";
module.exports = require("node:net");

/***/ }),

/***/ 8161:
/***/ ((module) => {

"use strict";
module.exports = require("node:os");

/***/ }),

/***/ 6760:
/***/ ((module) => {

"use strict";
module.exports = require("node:path");

/***/ }),

/***/ 1708:
/***/ ((module) => {

"use strict";
module.exports = require("node:process");

/***/ }),

/***/ 7975:
/***/ ((module) => {

"use strict";
module.exports = require("node:util");

/***/ }),

/***/ 8877:
/***/ ((module) => {

"use strict";
module.exports = require("node:v8");

/***/ }),

/***/ 857:
/***/ ((module) => {

"use strict";
module.exports = require("os");

/***/ }),

/***/ 932:
/***/ ((module) => {

"use strict";
module.exports = require("process");

/***/ }),

/***/ 4756:
/***/ ((module) => {

"use strict";
module.exports = require("tls");

/***/ }),

/***/ 2018:
/***/ ((module) => {

"use strict";
module.exports = require("tty");

/***/ }),

/***/ 7016:
/***/ ((module) => {

"use strict";
module.exports = require("url");

/***/ }),

/***/ 9023:
/***/ ((module) => {

"use strict";
module.exports = require("util");

/***/ }),

/***/ 8909:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

const { Argument } = __nccwpck_require__(9154);
const { Command } = __nccwpck_require__(4348);
const { CommanderError, InvalidArgumentError } = __nccwpck_require__(1135);
const { Help } = __nccwpck_require__(9754);
const { Option } = __nccwpck_require__(5240);

exports.DM = new Command();

exports.gu = (name) => new Command(name);
exports.Ww = (flags, description) => new Option(flags, description);
exports.er = (name, description) => new Argument(name, description);

/**
 * Expose classes
 */

exports.uB = Command;
exports.c$ = Option;
exports.ef = Argument;
exports._V = Help;

exports.b7 = CommanderError;
exports.Di = InvalidArgumentError;
exports.a2 = InvalidArgumentError; // Deprecated


/***/ }),

/***/ 9154:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

const { InvalidArgumentError } = __nccwpck_require__(1135);

class Argument {
  /**
   * Initialize a new command argument with the given name and description.
   * The default is that the argument is required, and you can explicitly
   * indicate this with <> around the name. Put [] around the name for an optional argument.
   *
   * @param {string} name
   * @param {string} [description]
   */

  constructor(name, description) {
    this.description = description || '';
    this.variadic = false;
    this.parseArg = undefined;
    this.defaultValue = undefined;
    this.defaultValueDescription = undefined;
    this.argChoices = undefined;

    switch (name[0]) {
      case '<': // e.g. <required>
        this.required = true;
        this._name = name.slice(1, -1);
        break;
      case '[': // e.g. [optional]
        this.required = false;
        this._name = name.slice(1, -1);
        break;
      default:
        this.required = true;
        this._name = name;
        break;
    }

    if (this._name.endsWith('...')) {
      this.variadic = true;
      this._name = this._name.slice(0, -3);
    }
  }

  /**
   * Return argument name.
   *
   * @return {string}
   */

  name() {
    return this._name;
  }

  /**
   * @package
   */

  _collectValue(value, previous) {
    if (previous === this.defaultValue || !Array.isArray(previous)) {
      return [value];
    }

    previous.push(value);
    return previous;
  }

  /**
   * Set the default value, and optionally supply the description to be displayed in the help.
   *
   * @param {*} value
   * @param {string} [description]
   * @return {Argument}
   */

  default(value, description) {
    this.defaultValue = value;
    this.defaultValueDescription = description;
    return this;
  }

  /**
   * Set the custom handler for processing CLI command arguments into argument values.
   *
   * @param {Function} [fn]
   * @return {Argument}
   */

  argParser(fn) {
    this.parseArg = fn;
    return this;
  }

  /**
   * Only allow argument value to be one of choices.
   *
   * @param {string[]} values
   * @return {Argument}
   */

  choices(values) {
    this.argChoices = values.slice();
    this.parseArg = (arg, previous) => {
      if (!this.argChoices.includes(arg)) {
        throw new InvalidArgumentError(
          `Allowed choices are ${this.argChoices.join(', ')}.`,
        );
      }
      if (this.variadic) {
        return this._collectValue(arg, previous);
      }
      return arg;
    };
    return this;
  }

  /**
   * Make argument required.
   *
   * @returns {Argument}
   */
  argRequired() {
    this.required = true;
    return this;
  }

  /**
   * Make argument optional.
   *
   * @returns {Argument}
   */
  argOptional() {
    this.required = false;
    return this;
  }
}

/**
 * Takes an argument and returns its human readable equivalent for help usage.
 *
 * @param {Argument} arg
 * @return {string}
 * @private
 */

function humanReadableArgName(arg) {
  const nameOutput = arg.name() + (arg.variadic === true ? '...' : '');

  return arg.required ? '<' + nameOutput + '>' : '[' + nameOutput + ']';
}

exports.Argument = Argument;
exports.humanReadableArgName = humanReadableArgName;


/***/ }),

/***/ 4348:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

const EventEmitter = (__nccwpck_require__(8474).EventEmitter);
const childProcess = __nccwpck_require__(1421);
const path = __nccwpck_require__(6760);
const fs = __nccwpck_require__(3024);
const process = __nccwpck_require__(1708);

const { Argument, humanReadableArgName } = __nccwpck_require__(9154);
const { CommanderError } = __nccwpck_require__(1135);
const { Help, stripColor } = __nccwpck_require__(9754);
const { Option, DualOptions } = __nccwpck_require__(5240);
const { suggestSimilar } = __nccwpck_require__(5030);

class Command extends EventEmitter {
  /**
   * Initialize a new `Command`.
   *
   * @param {string} [name]
   */

  constructor(name) {
    super();
    /** @type {Command[]} */
    this.commands = [];
    /** @type {Option[]} */
    this.options = [];
    this.parent = null;
    this._allowUnknownOption = false;
    this._allowExcessArguments = false;
    /** @type {Argument[]} */
    this.registeredArguments = [];
    this._args = this.registeredArguments; // deprecated old name
    /** @type {string[]} */
    this.args = []; // cli args with options removed
    this.rawArgs = [];
    this.processedArgs = []; // like .args but after custom processing and collecting variadic
    this._scriptPath = null;
    this._name = name || '';
    this._optionValues = {};
    this._optionValueSources = {}; // default, env, cli etc
    this._storeOptionsAsProperties = false;
    this._actionHandler = null;
    this._executableHandler = false;
    this._executableFile = null; // custom name for executable
    this._executableDir = null; // custom search directory for subcommands
    this._defaultCommandName = null;
    this._exitCallback = null;
    this._aliases = [];
    this._combineFlagAndOptionalValue = true;
    this._description = '';
    this._summary = '';
    this._argsDescription = undefined; // legacy
    this._enablePositionalOptions = false;
    this._passThroughOptions = false;
    this._lifeCycleHooks = {}; // a hash of arrays
    /** @type {(boolean | string)} */
    this._showHelpAfterError = false;
    this._showSuggestionAfterError = true;
    this._savedState = null; // used in save/restoreStateBeforeParse

    // see configureOutput() for docs
    this._outputConfiguration = {
      writeOut: (str) => process.stdout.write(str),
      writeErr: (str) => process.stderr.write(str),
      outputError: (str, write) => write(str),
      getOutHelpWidth: () =>
        process.stdout.isTTY ? process.stdout.columns : undefined,
      getErrHelpWidth: () =>
        process.stderr.isTTY ? process.stderr.columns : undefined,
      getOutHasColors: () =>
        useColor() ?? (process.stdout.isTTY && process.stdout.hasColors?.()),
      getErrHasColors: () =>
        useColor() ?? (process.stderr.isTTY && process.stderr.hasColors?.()),
      stripColor: (str) => stripColor(str),
    };

    this._hidden = false;
    /** @type {(Option | null | undefined)} */
    this._helpOption = undefined; // Lazy created on demand. May be null if help option is disabled.
    this._addImplicitHelpCommand = undefined; // undecided whether true or false yet, not inherited
    /** @type {Command} */
    this._helpCommand = undefined; // lazy initialised, inherited
    this._helpConfiguration = {};
    /** @type {string | undefined} */
    this._helpGroupHeading = undefined; // soft initialised when added to parent
    /** @type {string | undefined} */
    this._defaultCommandGroup = undefined;
    /** @type {string | undefined} */
    this._defaultOptionGroup = undefined;
  }

  /**
   * Copy settings that are useful to have in common across root command and subcommands.
   *
   * (Used internally when adding a command using `.command()` so subcommands inherit parent settings.)
   *
   * @param {Command} sourceCommand
   * @return {Command} `this` command for chaining
   */
  copyInheritedSettings(sourceCommand) {
    this._outputConfiguration = sourceCommand._outputConfiguration;
    this._helpOption = sourceCommand._helpOption;
    this._helpCommand = sourceCommand._helpCommand;
    this._helpConfiguration = sourceCommand._helpConfiguration;
    this._exitCallback = sourceCommand._exitCallback;
    this._storeOptionsAsProperties = sourceCommand._storeOptionsAsProperties;
    this._combineFlagAndOptionalValue =
      sourceCommand._combineFlagAndOptionalValue;
    this._allowExcessArguments = sourceCommand._allowExcessArguments;
    this._enablePositionalOptions = sourceCommand._enablePositionalOptions;
    this._showHelpAfterError = sourceCommand._showHelpAfterError;
    this._showSuggestionAfterError = sourceCommand._showSuggestionAfterError;

    return this;
  }

  /**
   * @returns {Command[]}
   * @private
   */

  _getCommandAndAncestors() {
    const result = [];
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    for (let command = this; command; command = command.parent) {
      result.push(command);
    }
    return result;
  }

  /**
   * Define a command.
   *
   * There are two styles of command: pay attention to where to put the description.
   *
   * @example
   * // Command implemented using action handler (description is supplied separately to `.command`)
   * program
   *   .command('clone <source> [destination]')
   *   .description('clone a repository into a newly created directory')
   *   .action((source, destination) => {
   *     console.log('clone command called');
   *   });
   *
   * // Command implemented using separate executable file (description is second parameter to `.command`)
   * program
   *   .command('start <service>', 'start named service')
   *   .command('stop [service]', 'stop named service, or all if no name supplied');
   *
   * @param {string} nameAndArgs - command name and arguments, args are `<required>` or `[optional]` and last may also be `variadic...`
   * @param {(object | string)} [actionOptsOrExecDesc] - configuration options (for action), or description (for executable)
   * @param {object} [execOpts] - configuration options (for executable)
   * @return {Command} returns new command for action handler, or `this` for executable command
   */

  command(nameAndArgs, actionOptsOrExecDesc, execOpts) {
    let desc = actionOptsOrExecDesc;
    let opts = execOpts;
    if (typeof desc === 'object' && desc !== null) {
      opts = desc;
      desc = null;
    }
    opts = opts || {};
    const [, name, args] = nameAndArgs.match(/([^ ]+) *(.*)/);

    const cmd = this.createCommand(name);
    if (desc) {
      cmd.description(desc);
      cmd._executableHandler = true;
    }
    if (opts.isDefault) this._defaultCommandName = cmd._name;
    cmd._hidden = !!(opts.noHelp || opts.hidden); // noHelp is deprecated old name for hidden
    cmd._executableFile = opts.executableFile || null; // Custom name for executable file, set missing to null to match constructor
    if (args) cmd.arguments(args);
    this._registerCommand(cmd);
    cmd.parent = this;
    cmd.copyInheritedSettings(this);

    if (desc) return this;
    return cmd;
  }

  /**
   * Factory routine to create a new unattached command.
   *
   * See .command() for creating an attached subcommand, which uses this routine to
   * create the command. You can override createCommand to customise subcommands.
   *
   * @param {string} [name]
   * @return {Command} new command
   */

  createCommand(name) {
    return new Command(name);
  }

  /**
   * You can customise the help with a subclass of Help by overriding createHelp,
   * or by overriding Help properties using configureHelp().
   *
   * @return {Help}
   */

  createHelp() {
    return Object.assign(new Help(), this.configureHelp());
  }

  /**
   * You can customise the help by overriding Help properties using configureHelp(),
   * or with a subclass of Help by overriding createHelp().
   *
   * @param {object} [configuration] - configuration options
   * @return {(Command | object)} `this` command for chaining, or stored configuration
   */

  configureHelp(configuration) {
    if (configuration === undefined) return this._helpConfiguration;

    this._helpConfiguration = configuration;
    return this;
  }

  /**
   * The default output goes to stdout and stderr. You can customise this for special
   * applications. You can also customise the display of errors by overriding outputError.
   *
   * The configuration properties are all functions:
   *
   *     // change how output being written, defaults to stdout and stderr
   *     writeOut(str)
   *     writeErr(str)
   *     // change how output being written for errors, defaults to writeErr
   *     outputError(str, write) // used for displaying errors and not used for displaying help
   *     // specify width for wrapping help
   *     getOutHelpWidth()
   *     getErrHelpWidth()
   *     // color support, currently only used with Help
   *     getOutHasColors()
   *     getErrHasColors()
   *     stripColor() // used to remove ANSI escape codes if output does not have colors
   *
   * @param {object} [configuration] - configuration options
   * @return {(Command | object)} `this` command for chaining, or stored configuration
   */

  configureOutput(configuration) {
    if (configuration === undefined) return this._outputConfiguration;

    this._outputConfiguration = {
      ...this._outputConfiguration,
      ...configuration,
    };
    return this;
  }

  /**
   * Display the help or a custom message after an error occurs.
   *
   * @param {(boolean|string)} [displayHelp]
   * @return {Command} `this` command for chaining
   */
  showHelpAfterError(displayHelp = true) {
    if (typeof displayHelp !== 'string') displayHelp = !!displayHelp;
    this._showHelpAfterError = displayHelp;
    return this;
  }

  /**
   * Display suggestion of similar commands for unknown commands, or options for unknown options.
   *
   * @param {boolean} [displaySuggestion]
   * @return {Command} `this` command for chaining
   */
  showSuggestionAfterError(displaySuggestion = true) {
    this._showSuggestionAfterError = !!displaySuggestion;
    return this;
  }

  /**
   * Add a prepared subcommand.
   *
   * See .command() for creating an attached subcommand which inherits settings from its parent.
   *
   * @param {Command} cmd - new subcommand
   * @param {object} [opts] - configuration options
   * @return {Command} `this` command for chaining
   */

  addCommand(cmd, opts) {
    if (!cmd._name) {
      throw new Error(`Command passed to .addCommand() must have a name
- specify the name in Command constructor or using .name()`);
    }

    opts = opts || {};
    if (opts.isDefault) this._defaultCommandName = cmd._name;
    if (opts.noHelp || opts.hidden) cmd._hidden = true; // modifying passed command due to existing implementation

    this._registerCommand(cmd);
    cmd.parent = this;
    cmd._checkForBrokenPassThrough();

    return this;
  }

  /**
   * Factory routine to create a new unattached argument.
   *
   * See .argument() for creating an attached argument, which uses this routine to
   * create the argument. You can override createArgument to return a custom argument.
   *
   * @param {string} name
   * @param {string} [description]
   * @return {Argument} new argument
   */

  createArgument(name, description) {
    return new Argument(name, description);
  }

  /**
   * Define argument syntax for command.
   *
   * The default is that the argument is required, and you can explicitly
   * indicate this with <> around the name. Put [] around the name for an optional argument.
   *
   * @example
   * program.argument('<input-file>');
   * program.argument('[output-file]');
   *
   * @param {string} name
   * @param {string} [description]
   * @param {(Function|*)} [parseArg] - custom argument processing function or default value
   * @param {*} [defaultValue]
   * @return {Command} `this` command for chaining
   */
  argument(name, description, parseArg, defaultValue) {
    const argument = this.createArgument(name, description);
    if (typeof parseArg === 'function') {
      argument.default(defaultValue).argParser(parseArg);
    } else {
      argument.default(parseArg);
    }
    this.addArgument(argument);
    return this;
  }

  /**
   * Define argument syntax for command, adding multiple at once (without descriptions).
   *
   * See also .argument().
   *
   * @example
   * program.arguments('<cmd> [env]');
   *
   * @param {string} names
   * @return {Command} `this` command for chaining
   */

  arguments(names) {
    names
      .trim()
      .split(/ +/)
      .forEach((detail) => {
        this.argument(detail);
      });
    return this;
  }

  /**
   * Define argument syntax for command, adding a prepared argument.
   *
   * @param {Argument} argument
   * @return {Command} `this` command for chaining
   */
  addArgument(argument) {
    const previousArgument = this.registeredArguments.slice(-1)[0];
    if (previousArgument?.variadic) {
      throw new Error(
        `only the last argument can be variadic '${previousArgument.name()}'`,
      );
    }
    if (
      argument.required &&
      argument.defaultValue !== undefined &&
      argument.parseArg === undefined
    ) {
      throw new Error(
        `a default value for a required argument is never used: '${argument.name()}'`,
      );
    }
    this.registeredArguments.push(argument);
    return this;
  }

  /**
   * Customise or override default help command. By default a help command is automatically added if your command has subcommands.
   *
   * @example
   *    program.helpCommand('help [cmd]');
   *    program.helpCommand('help [cmd]', 'show help');
   *    program.helpCommand(false); // suppress default help command
   *    program.helpCommand(true); // add help command even if no subcommands
   *
   * @param {string|boolean} enableOrNameAndArgs - enable with custom name and/or arguments, or boolean to override whether added
   * @param {string} [description] - custom description
   * @return {Command} `this` command for chaining
   */

  helpCommand(enableOrNameAndArgs, description) {
    if (typeof enableOrNameAndArgs === 'boolean') {
      this._addImplicitHelpCommand = enableOrNameAndArgs;
      if (enableOrNameAndArgs && this._defaultCommandGroup) {
        // make the command to store the group
        this._initCommandGroup(this._getHelpCommand());
      }
      return this;
    }

    const nameAndArgs = enableOrNameAndArgs ?? 'help [command]';
    const [, helpName, helpArgs] = nameAndArgs.match(/([^ ]+) *(.*)/);
    const helpDescription = description ?? 'display help for command';

    const helpCommand = this.createCommand(helpName);
    helpCommand.helpOption(false);
    if (helpArgs) helpCommand.arguments(helpArgs);
    if (helpDescription) helpCommand.description(helpDescription);

    this._addImplicitHelpCommand = true;
    this._helpCommand = helpCommand;
    // init group unless lazy create
    if (enableOrNameAndArgs || description) this._initCommandGroup(helpCommand);

    return this;
  }

  /**
   * Add prepared custom help command.
   *
   * @param {(Command|string|boolean)} helpCommand - custom help command, or deprecated enableOrNameAndArgs as for `.helpCommand()`
   * @param {string} [deprecatedDescription] - deprecated custom description used with custom name only
   * @return {Command} `this` command for chaining
   */
  addHelpCommand(helpCommand, deprecatedDescription) {
    // If not passed an object, call through to helpCommand for backwards compatibility,
    // as addHelpCommand was originally used like helpCommand is now.
    if (typeof helpCommand !== 'object') {
      this.helpCommand(helpCommand, deprecatedDescription);
      return this;
    }

    this._addImplicitHelpCommand = true;
    this._helpCommand = helpCommand;
    this._initCommandGroup(helpCommand);
    return this;
  }

  /**
   * Lazy create help command.
   *
   * @return {(Command|null)}
   * @package
   */
  _getHelpCommand() {
    const hasImplicitHelpCommand =
      this._addImplicitHelpCommand ??
      (this.commands.length &&
        !this._actionHandler &&
        !this._findCommand('help'));

    if (hasImplicitHelpCommand) {
      if (this._helpCommand === undefined) {
        this.helpCommand(undefined, undefined); // use default name and description
      }
      return this._helpCommand;
    }
    return null;
  }

  /**
   * Add hook for life cycle event.
   *
   * @param {string} event
   * @param {Function} listener
   * @return {Command} `this` command for chaining
   */

  hook(event, listener) {
    const allowedValues = ['preSubcommand', 'preAction', 'postAction'];
    if (!allowedValues.includes(event)) {
      throw new Error(`Unexpected value for event passed to hook : '${event}'.
Expecting one of '${allowedValues.join("', '")}'`);
    }
    if (this._lifeCycleHooks[event]) {
      this._lifeCycleHooks[event].push(listener);
    } else {
      this._lifeCycleHooks[event] = [listener];
    }
    return this;
  }

  /**
   * Register callback to use as replacement for calling process.exit.
   *
   * @param {Function} [fn] optional callback which will be passed a CommanderError, defaults to throwing
   * @return {Command} `this` command for chaining
   */

  exitOverride(fn) {
    if (fn) {
      this._exitCallback = fn;
    } else {
      this._exitCallback = (err) => {
        if (err.code !== 'commander.executeSubCommandAsync') {
          throw err;
        } else {
          // Async callback from spawn events, not useful to throw.
        }
      };
    }
    return this;
  }

  /**
   * Call process.exit, and _exitCallback if defined.
   *
   * @param {number} exitCode exit code for using with process.exit
   * @param {string} code an id string representing the error
   * @param {string} message human-readable description of the error
   * @return never
   * @private
   */

  _exit(exitCode, code, message) {
    if (this._exitCallback) {
      this._exitCallback(new CommanderError(exitCode, code, message));
      // Expecting this line is not reached.
    }
    process.exit(exitCode);
  }

  /**
   * Register callback `fn` for the command.
   *
   * @example
   * program
   *   .command('serve')
   *   .description('start service')
   *   .action(function() {
   *      // do work here
   *   });
   *
   * @param {Function} fn
   * @return {Command} `this` command for chaining
   */

  action(fn) {
    const listener = (args) => {
      // The .action callback takes an extra parameter which is the command or options.
      const expectedArgsCount = this.registeredArguments.length;
      const actionArgs = args.slice(0, expectedArgsCount);
      if (this._storeOptionsAsProperties) {
        actionArgs[expectedArgsCount] = this; // backwards compatible "options"
      } else {
        actionArgs[expectedArgsCount] = this.opts();
      }
      actionArgs.push(this);

      return fn.apply(this, actionArgs);
    };
    this._actionHandler = listener;
    return this;
  }

  /**
   * Factory routine to create a new unattached option.
   *
   * See .option() for creating an attached option, which uses this routine to
   * create the option. You can override createOption to return a custom option.
   *
   * @param {string} flags
   * @param {string} [description]
   * @return {Option} new option
   */

  createOption(flags, description) {
    return new Option(flags, description);
  }

  /**
   * Wrap parseArgs to catch 'commander.invalidArgument'.
   *
   * @param {(Option | Argument)} target
   * @param {string} value
   * @param {*} previous
   * @param {string} invalidArgumentMessage
   * @private
   */

  _callParseArg(target, value, previous, invalidArgumentMessage) {
    try {
      return target.parseArg(value, previous);
    } catch (err) {
      if (err.code === 'commander.invalidArgument') {
        const message = `${invalidArgumentMessage} ${err.message}`;
        this.error(message, { exitCode: err.exitCode, code: err.code });
      }
      throw err;
    }
  }

  /**
   * Check for option flag conflicts.
   * Register option if no conflicts found, or throw on conflict.
   *
   * @param {Option} option
   * @private
   */

  _registerOption(option) {
    const matchingOption =
      (option.short && this._findOption(option.short)) ||
      (option.long && this._findOption(option.long));
    if (matchingOption) {
      const matchingFlag =
        option.long && this._findOption(option.long)
          ? option.long
          : option.short;
      throw new Error(`Cannot add option '${option.flags}'${this._name && ` to command '${this._name}'`} due to conflicting flag '${matchingFlag}'
-  already used by option '${matchingOption.flags}'`);
    }

    this._initOptionGroup(option);
    this.options.push(option);
  }

  /**
   * Check for command name and alias conflicts with existing commands.
   * Register command if no conflicts found, or throw on conflict.
   *
   * @param {Command} command
   * @private
   */

  _registerCommand(command) {
    const knownBy = (cmd) => {
      return [cmd.name()].concat(cmd.aliases());
    };

    const alreadyUsed = knownBy(command).find((name) =>
      this._findCommand(name),
    );
    if (alreadyUsed) {
      const existingCmd = knownBy(this._findCommand(alreadyUsed)).join('|');
      const newCmd = knownBy(command).join('|');
      throw new Error(
        `cannot add command '${newCmd}' as already have command '${existingCmd}'`,
      );
    }

    this._initCommandGroup(command);
    this.commands.push(command);
  }

  /**
   * Add an option.
   *
   * @param {Option} option
   * @return {Command} `this` command for chaining
   */
  addOption(option) {
    this._registerOption(option);

    const oname = option.name();
    const name = option.attributeName();

    // store default value
    if (option.negate) {
      // --no-foo is special and defaults foo to true, unless a --foo option is already defined
      const positiveLongFlag = option.long.replace(/^--no-/, '--');
      if (!this._findOption(positiveLongFlag)) {
        this.setOptionValueWithSource(
          name,
          option.defaultValue === undefined ? true : option.defaultValue,
          'default',
        );
      }
    } else if (option.defaultValue !== undefined) {
      this.setOptionValueWithSource(name, option.defaultValue, 'default');
    }

    // handler for cli and env supplied values
    const handleOptionValue = (val, invalidValueMessage, valueSource) => {
      // val is null for optional option used without an optional-argument.
      // val is undefined for boolean and negated option.
      if (val == null && option.presetArg !== undefined) {
        val = option.presetArg;
      }

      // custom processing
      const oldValue = this.getOptionValue(name);
      if (val !== null && option.parseArg) {
        val = this._callParseArg(option, val, oldValue, invalidValueMessage);
      } else if (val !== null && option.variadic) {
        val = option._collectValue(val, oldValue);
      }

      // Fill-in appropriate missing values. Long winded but easy to follow.
      if (val == null) {
        if (option.negate) {
          val = false;
        } else if (option.isBoolean() || option.optional) {
          val = true;
        } else {
          val = ''; // not normal, parseArg might have failed or be a mock function for testing
        }
      }
      this.setOptionValueWithSource(name, val, valueSource);
    };

    this.on('option:' + oname, (val) => {
      const invalidValueMessage = `error: option '${option.flags}' argument '${val}' is invalid.`;
      handleOptionValue(val, invalidValueMessage, 'cli');
    });

    if (option.envVar) {
      this.on('optionEnv:' + oname, (val) => {
        const invalidValueMessage = `error: option '${option.flags}' value '${val}' from env '${option.envVar}' is invalid.`;
        handleOptionValue(val, invalidValueMessage, 'env');
      });
    }

    return this;
  }

  /**
   * Internal implementation shared by .option() and .requiredOption()
   *
   * @return {Command} `this` command for chaining
   * @private
   */
  _optionEx(config, flags, description, fn, defaultValue) {
    if (typeof flags === 'object' && flags instanceof Option) {
      throw new Error(
        'To add an Option object use addOption() instead of option() or requiredOption()',
      );
    }
    const option = this.createOption(flags, description);
    option.makeOptionMandatory(!!config.mandatory);
    if (typeof fn === 'function') {
      option.default(defaultValue).argParser(fn);
    } else if (fn instanceof RegExp) {
      // deprecated
      const regex = fn;
      fn = (val, def) => {
        const m = regex.exec(val);
        return m ? m[0] : def;
      };
      option.default(defaultValue).argParser(fn);
    } else {
      option.default(fn);
    }

    return this.addOption(option);
  }

  /**
   * Define option with `flags`, `description`, and optional argument parsing function or `defaultValue` or both.
   *
   * The `flags` string contains the short and/or long flags, separated by comma, a pipe or space. A required
   * option-argument is indicated by `<>` and an optional option-argument by `[]`.
   *
   * See the README for more details, and see also addOption() and requiredOption().
   *
   * @example
   * program
   *     .option('-p, --pepper', 'add pepper')
   *     .option('--pt, --pizza-type <TYPE>', 'type of pizza') // required option-argument
   *     .option('-c, --cheese [CHEESE]', 'add extra cheese', 'mozzarella') // optional option-argument with default
   *     .option('-t, --tip <VALUE>', 'add tip to purchase cost', parseFloat) // custom parse function
   *
   * @param {string} flags
   * @param {string} [description]
   * @param {(Function|*)} [parseArg] - custom option processing function or default value
   * @param {*} [defaultValue]
   * @return {Command} `this` command for chaining
   */

  option(flags, description, parseArg, defaultValue) {
    return this._optionEx({}, flags, description, parseArg, defaultValue);
  }

  /**
   * Add a required option which must have a value after parsing. This usually means
   * the option must be specified on the command line. (Otherwise the same as .option().)
   *
   * The `flags` string contains the short and/or long flags, separated by comma, a pipe or space.
   *
   * @param {string} flags
   * @param {string} [description]
   * @param {(Function|*)} [parseArg] - custom option processing function or default value
   * @param {*} [defaultValue]
   * @return {Command} `this` command for chaining
   */

  requiredOption(flags, description, parseArg, defaultValue) {
    return this._optionEx(
      { mandatory: true },
      flags,
      description,
      parseArg,
      defaultValue,
    );
  }

  /**
   * Alter parsing of short flags with optional values.
   *
   * @example
   * // for `.option('-f,--flag [value]'):
   * program.combineFlagAndOptionalValue(true);  // `-f80` is treated like `--flag=80`, this is the default behaviour
   * program.combineFlagAndOptionalValue(false) // `-fb` is treated like `-f -b`
   *
   * @param {boolean} [combine] - if `true` or omitted, an optional value can be specified directly after the flag.
   * @return {Command} `this` command for chaining
   */
  combineFlagAndOptionalValue(combine = true) {
    this._combineFlagAndOptionalValue = !!combine;
    return this;
  }

  /**
   * Allow unknown options on the command line.
   *
   * @param {boolean} [allowUnknown] - if `true` or omitted, no error will be thrown for unknown options.
   * @return {Command} `this` command for chaining
   */
  allowUnknownOption(allowUnknown = true) {
    this._allowUnknownOption = !!allowUnknown;
    return this;
  }

  /**
   * Allow excess command-arguments on the command line. Pass false to make excess arguments an error.
   *
   * @param {boolean} [allowExcess] - if `true` or omitted, no error will be thrown for excess arguments.
   * @return {Command} `this` command for chaining
   */
  allowExcessArguments(allowExcess = true) {
    this._allowExcessArguments = !!allowExcess;
    return this;
  }

  /**
   * Enable positional options. Positional means global options are specified before subcommands which lets
   * subcommands reuse the same option names, and also enables subcommands to turn on passThroughOptions.
   * The default behaviour is non-positional and global options may appear anywhere on the command line.
   *
   * @param {boolean} [positional]
   * @return {Command} `this` command for chaining
   */
  enablePositionalOptions(positional = true) {
    this._enablePositionalOptions = !!positional;
    return this;
  }

  /**
   * Pass through options that come after command-arguments rather than treat them as command-options,
   * so actual command-options come before command-arguments. Turning this on for a subcommand requires
   * positional options to have been enabled on the program (parent commands).
   * The default behaviour is non-positional and options may appear before or after command-arguments.
   *
   * @param {boolean} [passThrough] for unknown options.
   * @return {Command} `this` command for chaining
   */
  passThroughOptions(passThrough = true) {
    this._passThroughOptions = !!passThrough;
    this._checkForBrokenPassThrough();
    return this;
  }

  /**
   * @private
   */

  _checkForBrokenPassThrough() {
    if (
      this.parent &&
      this._passThroughOptions &&
      !this.parent._enablePositionalOptions
    ) {
      throw new Error(
        `passThroughOptions cannot be used for '${this._name}' without turning on enablePositionalOptions for parent command(s)`,
      );
    }
  }

  /**
   * Whether to store option values as properties on command object,
   * or store separately (specify false). In both cases the option values can be accessed using .opts().
   *
   * @param {boolean} [storeAsProperties=true]
   * @return {Command} `this` command for chaining
   */

  storeOptionsAsProperties(storeAsProperties = true) {
    if (this.options.length) {
      throw new Error('call .storeOptionsAsProperties() before adding options');
    }
    if (Object.keys(this._optionValues).length) {
      throw new Error(
        'call .storeOptionsAsProperties() before setting option values',
      );
    }
    this._storeOptionsAsProperties = !!storeAsProperties;
    return this;
  }

  /**
   * Retrieve option value.
   *
   * @param {string} key
   * @return {object} value
   */

  getOptionValue(key) {
    if (this._storeOptionsAsProperties) {
      return this[key];
    }
    return this._optionValues[key];
  }

  /**
   * Store option value.
   *
   * @param {string} key
   * @param {object} value
   * @return {Command} `this` command for chaining
   */

  setOptionValue(key, value) {
    return this.setOptionValueWithSource(key, value, undefined);
  }

  /**
   * Store option value and where the value came from.
   *
   * @param {string} key
   * @param {object} value
   * @param {string} source - expected values are default/config/env/cli/implied
   * @return {Command} `this` command for chaining
   */

  setOptionValueWithSource(key, value, source) {
    if (this._storeOptionsAsProperties) {
      this[key] = value;
    } else {
      this._optionValues[key] = value;
    }
    this._optionValueSources[key] = source;
    return this;
  }

  /**
   * Get source of option value.
   * Expected values are default | config | env | cli | implied
   *
   * @param {string} key
   * @return {string}
   */

  getOptionValueSource(key) {
    return this._optionValueSources[key];
  }

  /**
   * Get source of option value. See also .optsWithGlobals().
   * Expected values are default | config | env | cli | implied
   *
   * @param {string} key
   * @return {string}
   */

  getOptionValueSourceWithGlobals(key) {
    // global overwrites local, like optsWithGlobals
    let source;
    this._getCommandAndAncestors().forEach((cmd) => {
      if (cmd.getOptionValueSource(key) !== undefined) {
        source = cmd.getOptionValueSource(key);
      }
    });
    return source;
  }

  /**
   * Get user arguments from implied or explicit arguments.
   * Side-effects: set _scriptPath if args included script. Used for default program name, and subcommand searches.
   *
   * @private
   */

  _prepareUserArgs(argv, parseOptions) {
    if (argv !== undefined && !Array.isArray(argv)) {
      throw new Error('first parameter to parse must be array or undefined');
    }
    parseOptions = parseOptions || {};

    // auto-detect argument conventions if nothing supplied
    if (argv === undefined && parseOptions.from === undefined) {
      if (process.versions?.electron) {
        parseOptions.from = 'electron';
      }
      // check node specific options for scenarios where user CLI args follow executable without scriptname
      const execArgv = process.execArgv ?? [];
      if (
        execArgv.includes('-e') ||
        execArgv.includes('--eval') ||
        execArgv.includes('-p') ||
        execArgv.includes('--print')
      ) {
        parseOptions.from = 'eval'; // internal usage, not documented
      }
    }

    // default to using process.argv
    if (argv === undefined) {
      argv = process.argv;
    }
    this.rawArgs = argv.slice();

    // extract the user args and scriptPath
    let userArgs;
    switch (parseOptions.from) {
      case undefined:
      case 'node':
        this._scriptPath = argv[1];
        userArgs = argv.slice(2);
        break;
      case 'electron':
        // @ts-ignore: because defaultApp is an unknown property
        if (process.defaultApp) {
          this._scriptPath = argv[1];
          userArgs = argv.slice(2);
        } else {
          userArgs = argv.slice(1);
        }
        break;
      case 'user':
        userArgs = argv.slice(0);
        break;
      case 'eval':
        userArgs = argv.slice(1);
        break;
      default:
        throw new Error(
          `unexpected parse option { from: '${parseOptions.from}' }`,
        );
    }

    // Find default name for program from arguments.
    if (!this._name && this._scriptPath)
      this.nameFromFilename(this._scriptPath);
    this._name = this._name || 'program';

    return userArgs;
  }

  /**
   * Parse `argv`, setting options and invoking commands when defined.
   *
   * Use parseAsync instead of parse if any of your action handlers are async.
   *
   * Call with no parameters to parse `process.argv`. Detects Electron and special node options like `node --eval`. Easy mode!
   *
   * Or call with an array of strings to parse, and optionally where the user arguments start by specifying where the arguments are `from`:
   * - `'node'`: default, `argv[0]` is the application and `argv[1]` is the script being run, with user arguments after that
   * - `'electron'`: `argv[0]` is the application and `argv[1]` varies depending on whether the electron application is packaged
   * - `'user'`: just user arguments
   *
   * @example
   * program.parse(); // parse process.argv and auto-detect electron and special node flags
   * program.parse(process.argv); // assume argv[0] is app and argv[1] is script
   * program.parse(my-args, { from: 'user' }); // just user supplied arguments, nothing special about argv[0]
   *
   * @param {string[]} [argv] - optional, defaults to process.argv
   * @param {object} [parseOptions] - optionally specify style of options with from: node/user/electron
   * @param {string} [parseOptions.from] - where the args are from: 'node', 'user', 'electron'
   * @return {Command} `this` command for chaining
   */

  parse(argv, parseOptions) {
    this._prepareForParse();
    const userArgs = this._prepareUserArgs(argv, parseOptions);
    this._parseCommand([], userArgs);

    return this;
  }

  /**
   * Parse `argv`, setting options and invoking commands when defined.
   *
   * Call with no parameters to parse `process.argv`. Detects Electron and special node options like `node --eval`. Easy mode!
   *
   * Or call with an array of strings to parse, and optionally where the user arguments start by specifying where the arguments are `from`:
   * - `'node'`: default, `argv[0]` is the application and `argv[1]` is the script being run, with user arguments after that
   * - `'electron'`: `argv[0]` is the application and `argv[1]` varies depending on whether the electron application is packaged
   * - `'user'`: just user arguments
   *
   * @example
   * await program.parseAsync(); // parse process.argv and auto-detect electron and special node flags
   * await program.parseAsync(process.argv); // assume argv[0] is app and argv[1] is script
   * await program.parseAsync(my-args, { from: 'user' }); // just user supplied arguments, nothing special about argv[0]
   *
   * @param {string[]} [argv]
   * @param {object} [parseOptions]
   * @param {string} parseOptions.from - where the args are from: 'node', 'user', 'electron'
   * @return {Promise}
   */

  async parseAsync(argv, parseOptions) {
    this._prepareForParse();
    const userArgs = this._prepareUserArgs(argv, parseOptions);
    await this._parseCommand([], userArgs);

    return this;
  }

  _prepareForParse() {
    if (this._savedState === null) {
      this.saveStateBeforeParse();
    } else {
      this.restoreStateBeforeParse();
    }
  }

  /**
   * Called the first time parse is called to save state and allow a restore before subsequent calls to parse.
   * Not usually called directly, but available for subclasses to save their custom state.
   *
   * This is called in a lazy way. Only commands used in parsing chain will have state saved.
   */
  saveStateBeforeParse() {
    this._savedState = {
      // name is stable if supplied by author, but may be unspecified for root command and deduced during parsing
      _name: this._name,
      // option values before parse have default values (including false for negated options)
      // shallow clones
      _optionValues: { ...this._optionValues },
      _optionValueSources: { ...this._optionValueSources },
    };
  }

  /**
   * Restore state before parse for calls after the first.
   * Not usually called directly, but available for subclasses to save their custom state.
   *
   * This is called in a lazy way. Only commands used in parsing chain will have state restored.
   */
  restoreStateBeforeParse() {
    if (this._storeOptionsAsProperties)
      throw new Error(`Can not call parse again when storeOptionsAsProperties is true.
- either make a new Command for each call to parse, or stop storing options as properties`);

    // clear state from _prepareUserArgs
    this._name = this._savedState._name;
    this._scriptPath = null;
    this.rawArgs = [];
    // clear state from setOptionValueWithSource
    this._optionValues = { ...this._savedState._optionValues };
    this._optionValueSources = { ...this._savedState._optionValueSources };
    // clear state from _parseCommand
    this.args = [];
    // clear state from _processArguments
    this.processedArgs = [];
  }

  /**
   * Throw if expected executable is missing. Add lots of help for author.
   *
   * @param {string} executableFile
   * @param {string} executableDir
   * @param {string} subcommandName
   */
  _checkForMissingExecutable(executableFile, executableDir, subcommandName) {
    if (fs.existsSync(executableFile)) return;

    const executableDirMessage = executableDir
      ? `searched for local subcommand relative to directory '${executableDir}'`
      : 'no directory for search for local subcommand, use .executableDir() to supply a custom directory';
    const executableMissing = `'${executableFile}' does not exist
 - if '${subcommandName}' is not meant to be an executable command, remove description parameter from '.command()' and use '.description()' instead
 - if the default executable name is not suitable, use the executableFile option to supply a custom name or path
 - ${executableDirMessage}`;
    throw new Error(executableMissing);
  }

  /**
   * Execute a sub-command executable.
   *
   * @private
   */

  _executeSubCommand(subcommand, args) {
    args = args.slice();
    let launchWithNode = false; // Use node for source targets so do not need to get permissions correct, and on Windows.
    const sourceExt = ['.js', '.ts', '.tsx', '.mjs', '.cjs'];

    function findFile(baseDir, baseName) {
      // Look for specified file
      const localBin = path.resolve(baseDir, baseName);
      if (fs.existsSync(localBin)) return localBin;

      // Stop looking if candidate already has an expected extension.
      if (sourceExt.includes(path.extname(baseName))) return undefined;

      // Try all the extensions.
      const foundExt = sourceExt.find((ext) =>
        fs.existsSync(`${localBin}${ext}`),
      );
      if (foundExt) return `${localBin}${foundExt}`;

      return undefined;
    }

    // Not checking for help first. Unlikely to have mandatory and executable, and can't robustly test for help flags in external command.
    this._checkForMissingMandatoryOptions();
    this._checkForConflictingOptions();

    // executableFile and executableDir might be full path, or just a name
    let executableFile =
      subcommand._executableFile || `${this._name}-${subcommand._name}`;
    let executableDir = this._executableDir || '';
    if (this._scriptPath) {
      let resolvedScriptPath; // resolve possible symlink for installed npm binary
      try {
        resolvedScriptPath = fs.realpathSync(this._scriptPath);
      } catch {
        resolvedScriptPath = this._scriptPath;
      }
      executableDir = path.resolve(
        path.dirname(resolvedScriptPath),
        executableDir,
      );
    }

    // Look for a local file in preference to a command in PATH.
    if (executableDir) {
      let localFile = findFile(executableDir, executableFile);

      // Legacy search using prefix of script name instead of command name
      if (!localFile && !subcommand._executableFile && this._scriptPath) {
        const legacyName = path.basename(
          this._scriptPath,
          path.extname(this._scriptPath),
        );
        if (legacyName !== this._name) {
          localFile = findFile(
            executableDir,
            `${legacyName}-${subcommand._name}`,
          );
        }
      }
      executableFile = localFile || executableFile;
    }

    launchWithNode = sourceExt.includes(path.extname(executableFile));

    let proc;
    if (process.platform !== 'win32') {
      if (launchWithNode) {
        args.unshift(executableFile);
        // add executable arguments to spawn
        args = incrementNodeInspectorPort(process.execArgv).concat(args);

        proc = childProcess.spawn(process.argv[0], args, { stdio: 'inherit' });
      } else {
        proc = childProcess.spawn(executableFile, args, { stdio: 'inherit' });
      }
    } else {
      this._checkForMissingExecutable(
        executableFile,
        executableDir,
        subcommand._name,
      );
      args.unshift(executableFile);
      // add executable arguments to spawn
      args = incrementNodeInspectorPort(process.execArgv).concat(args);
      proc = childProcess.spawn(process.execPath, args, { stdio: 'inherit' });
    }

    if (!proc.killed) {
      // testing mainly to avoid leak warnings during unit tests with mocked spawn
      const signals = ['SIGUSR1', 'SIGUSR2', 'SIGTERM', 'SIGINT', 'SIGHUP'];
      signals.forEach((signal) => {
        process.on(signal, () => {
          if (proc.killed === false && proc.exitCode === null) {
            // @ts-ignore because signals not typed to known strings
            proc.kill(signal);
          }
        });
      });
    }

    // By default terminate process when spawned process terminates.
    const exitCallback = this._exitCallback;
    proc.on('close', (code) => {
      code = code ?? 1; // code is null if spawned process terminated due to a signal
      if (!exitCallback) {
        process.exit(code);
      } else {
        exitCallback(
          new CommanderError(
            code,
            'commander.executeSubCommandAsync',
            '(close)',
          ),
        );
      }
    });
    proc.on('error', (err) => {
      // @ts-ignore: because err.code is an unknown property
      if (err.code === 'ENOENT') {
        this._checkForMissingExecutable(
          executableFile,
          executableDir,
          subcommand._name,
        );
        // @ts-ignore: because err.code is an unknown property
      } else if (err.code === 'EACCES') {
        throw new Error(`'${executableFile}' not executable`);
      }
      if (!exitCallback) {
        process.exit(1);
      } else {
        const wrappedError = new CommanderError(
          1,
          'commander.executeSubCommandAsync',
          '(error)',
        );
        wrappedError.nestedError = err;
        exitCallback(wrappedError);
      }
    });

    // Store the reference to the child process
    this.runningCommand = proc;
  }

  /**
   * @private
   */

  _dispatchSubcommand(commandName, operands, unknown) {
    const subCommand = this._findCommand(commandName);
    if (!subCommand) this.help({ error: true });

    subCommand._prepareForParse();
    let promiseChain;
    promiseChain = this._chainOrCallSubCommandHook(
      promiseChain,
      subCommand,
      'preSubcommand',
    );
    promiseChain = this._chainOrCall(promiseChain, () => {
      if (subCommand._executableHandler) {
        this._executeSubCommand(subCommand, operands.concat(unknown));
      } else {
        return subCommand._parseCommand(operands, unknown);
      }
    });
    return promiseChain;
  }

  /**
   * Invoke help directly if possible, or dispatch if necessary.
   * e.g. help foo
   *
   * @private
   */

  _dispatchHelpCommand(subcommandName) {
    if (!subcommandName) {
      this.help();
    }
    const subCommand = this._findCommand(subcommandName);
    if (subCommand && !subCommand._executableHandler) {
      subCommand.help();
    }

    // Fallback to parsing the help flag to invoke the help.
    return this._dispatchSubcommand(
      subcommandName,
      [],
      [this._getHelpOption()?.long ?? this._getHelpOption()?.short ?? '--help'],
    );
  }

  /**
   * Check this.args against expected this.registeredArguments.
   *
   * @private
   */

  _checkNumberOfArguments() {
    // too few
    this.registeredArguments.forEach((arg, i) => {
      if (arg.required && this.args[i] == null) {
        this.missingArgument(arg.name());
      }
    });
    // too many
    if (
      this.registeredArguments.length > 0 &&
      this.registeredArguments[this.registeredArguments.length - 1].variadic
    ) {
      return;
    }
    if (this.args.length > this.registeredArguments.length) {
      this._excessArguments(this.args);
    }
  }

  /**
   * Process this.args using this.registeredArguments and save as this.processedArgs!
   *
   * @private
   */

  _processArguments() {
    const myParseArg = (argument, value, previous) => {
      // Extra processing for nice error message on parsing failure.
      let parsedValue = value;
      if (value !== null && argument.parseArg) {
        const invalidValueMessage = `error: command-argument value '${value}' is invalid for argument '${argument.name()}'.`;
        parsedValue = this._callParseArg(
          argument,
          value,
          previous,
          invalidValueMessage,
        );
      }
      return parsedValue;
    };

    this._checkNumberOfArguments();

    const processedArgs = [];
    this.registeredArguments.forEach((declaredArg, index) => {
      let value = declaredArg.defaultValue;
      if (declaredArg.variadic) {
        // Collect together remaining arguments for passing together as an array.
        if (index < this.args.length) {
          value = this.args.slice(index);
          if (declaredArg.parseArg) {
            value = value.reduce((processed, v) => {
              return myParseArg(declaredArg, v, processed);
            }, declaredArg.defaultValue);
          }
        } else if (value === undefined) {
          value = [];
        }
      } else if (index < this.args.length) {
        value = this.args[index];
        if (declaredArg.parseArg) {
          value = myParseArg(declaredArg, value, declaredArg.defaultValue);
        }
      }
      processedArgs[index] = value;
    });
    this.processedArgs = processedArgs;
  }

  /**
   * Once we have a promise we chain, but call synchronously until then.
   *
   * @param {(Promise|undefined)} promise
   * @param {Function} fn
   * @return {(Promise|undefined)}
   * @private
   */

  _chainOrCall(promise, fn) {
    // thenable
    if (promise?.then && typeof promise.then === 'function') {
      // already have a promise, chain callback
      return promise.then(() => fn());
    }
    // callback might return a promise
    return fn();
  }

  /**
   *
   * @param {(Promise|undefined)} promise
   * @param {string} event
   * @return {(Promise|undefined)}
   * @private
   */

  _chainOrCallHooks(promise, event) {
    let result = promise;
    const hooks = [];
    this._getCommandAndAncestors()
      .reverse()
      .filter((cmd) => cmd._lifeCycleHooks[event] !== undefined)
      .forEach((hookedCommand) => {
        hookedCommand._lifeCycleHooks[event].forEach((callback) => {
          hooks.push({ hookedCommand, callback });
        });
      });
    if (event === 'postAction') {
      hooks.reverse();
    }

    hooks.forEach((hookDetail) => {
      result = this._chainOrCall(result, () => {
        return hookDetail.callback(hookDetail.hookedCommand, this);
      });
    });
    return result;
  }

  /**
   *
   * @param {(Promise|undefined)} promise
   * @param {Command} subCommand
   * @param {string} event
   * @return {(Promise|undefined)}
   * @private
   */

  _chainOrCallSubCommandHook(promise, subCommand, event) {
    let result = promise;
    if (this._lifeCycleHooks[event] !== undefined) {
      this._lifeCycleHooks[event].forEach((hook) => {
        result = this._chainOrCall(result, () => {
          return hook(this, subCommand);
        });
      });
    }
    return result;
  }

  /**
   * Process arguments in context of this command.
   * Returns action result, in case it is a promise.
   *
   * @private
   */

  _parseCommand(operands, unknown) {
    const parsed = this.parseOptions(unknown);
    this._parseOptionsEnv(); // after cli, so parseArg not called on both cli and env
    this._parseOptionsImplied();
    operands = operands.concat(parsed.operands);
    unknown = parsed.unknown;
    this.args = operands.concat(unknown);

    if (operands && this._findCommand(operands[0])) {
      return this._dispatchSubcommand(operands[0], operands.slice(1), unknown);
    }
    if (
      this._getHelpCommand() &&
      operands[0] === this._getHelpCommand().name()
    ) {
      return this._dispatchHelpCommand(operands[1]);
    }
    if (this._defaultCommandName) {
      this._outputHelpIfRequested(unknown); // Run the help for default command from parent rather than passing to default command
      return this._dispatchSubcommand(
        this._defaultCommandName,
        operands,
        unknown,
      );
    }
    if (
      this.commands.length &&
      this.args.length === 0 &&
      !this._actionHandler &&
      !this._defaultCommandName
    ) {
      // probably missing subcommand and no handler, user needs help (and exit)
      this.help({ error: true });
    }

    this._outputHelpIfRequested(parsed.unknown);
    this._checkForMissingMandatoryOptions();
    this._checkForConflictingOptions();

    // We do not always call this check to avoid masking a "better" error, like unknown command.
    const checkForUnknownOptions = () => {
      if (parsed.unknown.length > 0) {
        this.unknownOption(parsed.unknown[0]);
      }
    };

    const commandEvent = `command:${this.name()}`;
    if (this._actionHandler) {
      checkForUnknownOptions();
      this._processArguments();

      let promiseChain;
      promiseChain = this._chainOrCallHooks(promiseChain, 'preAction');
      promiseChain = this._chainOrCall(promiseChain, () =>
        this._actionHandler(this.processedArgs),
      );
      if (this.parent) {
        promiseChain = this._chainOrCall(promiseChain, () => {
          this.parent.emit(commandEvent, operands, unknown); // legacy
        });
      }
      promiseChain = this._chainOrCallHooks(promiseChain, 'postAction');
      return promiseChain;
    }
    if (this.parent?.listenerCount(commandEvent)) {
      checkForUnknownOptions();
      this._processArguments();
      this.parent.emit(commandEvent, operands, unknown); // legacy
    } else if (operands.length) {
      if (this._findCommand('*')) {
        // legacy default command
        return this._dispatchSubcommand('*', operands, unknown);
      }
      if (this.listenerCount('command:*')) {
        // skip option check, emit event for possible misspelling suggestion
        this.emit('command:*', operands, unknown);
      } else if (this.commands.length) {
        this.unknownCommand();
      } else {
        checkForUnknownOptions();
        this._processArguments();
      }
    } else if (this.commands.length) {
      checkForUnknownOptions();
      // This command has subcommands and nothing hooked up at this level, so display help (and exit).
      this.help({ error: true });
    } else {
      checkForUnknownOptions();
      this._processArguments();
      // fall through for caller to handle after calling .parse()
    }
  }

  /**
   * Find matching command.
   *
   * @private
   * @return {Command | undefined}
   */
  _findCommand(name) {
    if (!name) return undefined;
    return this.commands.find(
      (cmd) => cmd._name === name || cmd._aliases.includes(name),
    );
  }

  /**
   * Return an option matching `arg` if any.
   *
   * @param {string} arg
   * @return {Option}
   * @package
   */

  _findOption(arg) {
    return this.options.find((option) => option.is(arg));
  }

  /**
   * Display an error message if a mandatory option does not have a value.
   * Called after checking for help flags in leaf subcommand.
   *
   * @private
   */

  _checkForMissingMandatoryOptions() {
    // Walk up hierarchy so can call in subcommand after checking for displaying help.
    this._getCommandAndAncestors().forEach((cmd) => {
      cmd.options.forEach((anOption) => {
        if (
          anOption.mandatory &&
          cmd.getOptionValue(anOption.attributeName()) === undefined
        ) {
          cmd.missingMandatoryOptionValue(anOption);
        }
      });
    });
  }

  /**
   * Display an error message if conflicting options are used together in this.
   *
   * @private
   */
  _checkForConflictingLocalOptions() {
    const definedNonDefaultOptions = this.options.filter((option) => {
      const optionKey = option.attributeName();
      if (this.getOptionValue(optionKey) === undefined) {
        return false;
      }
      return this.getOptionValueSource(optionKey) !== 'default';
    });

    const optionsWithConflicting = definedNonDefaultOptions.filter(
      (option) => option.conflictsWith.length > 0,
    );

    optionsWithConflicting.forEach((option) => {
      const conflictingAndDefined = definedNonDefaultOptions.find((defined) =>
        option.conflictsWith.includes(defined.attributeName()),
      );
      if (conflictingAndDefined) {
        this._conflictingOption(option, conflictingAndDefined);
      }
    });
  }

  /**
   * Display an error message if conflicting options are used together.
   * Called after checking for help flags in leaf subcommand.
   *
   * @private
   */
  _checkForConflictingOptions() {
    // Walk up hierarchy so can call in subcommand after checking for displaying help.
    this._getCommandAndAncestors().forEach((cmd) => {
      cmd._checkForConflictingLocalOptions();
    });
  }

  /**
   * Parse options from `argv` removing known options,
   * and return argv split into operands and unknown arguments.
   *
   * Side effects: modifies command by storing options. Does not reset state if called again.
   *
   * Examples:
   *
   *     argv => operands, unknown
   *     --known kkk op => [op], []
   *     op --known kkk => [op], []
   *     sub --unknown uuu op => [sub], [--unknown uuu op]
   *     sub -- --unknown uuu op => [sub --unknown uuu op], []
   *
   * @param {string[]} args
   * @return {{operands: string[], unknown: string[]}}
   */

  parseOptions(args) {
    const operands = []; // operands, not options or values
    const unknown = []; // first unknown option and remaining unknown args
    let dest = operands;

    function maybeOption(arg) {
      return arg.length > 1 && arg[0] === '-';
    }

    const negativeNumberArg = (arg) => {
      // return false if not a negative number
      if (!/^-(\d+|\d*\.\d+)(e[+-]?\d+)?$/.test(arg)) return false;
      // negative number is ok unless digit used as an option in command hierarchy
      return !this._getCommandAndAncestors().some((cmd) =>
        cmd.options
          .map((opt) => opt.short)
          .some((short) => /^-\d$/.test(short)),
      );
    };

    // parse options
    let activeVariadicOption = null;
    let activeGroup = null; // working through group of short options, like -abc
    let i = 0;
    while (i < args.length || activeGroup) {
      const arg = activeGroup ?? args[i++];
      activeGroup = null;

      // literal
      if (arg === '--') {
        if (dest === unknown) dest.push(arg);
        dest.push(...args.slice(i));
        break;
      }

      if (
        activeVariadicOption &&
        (!maybeOption(arg) || negativeNumberArg(arg))
      ) {
        this.emit(`option:${activeVariadicOption.name()}`, arg);
        continue;
      }
      activeVariadicOption = null;

      if (maybeOption(arg)) {
        const option = this._findOption(arg);
        // recognised option, call listener to assign value with possible custom processing
        if (option) {
          if (option.required) {
            const value = args[i++];
            if (value === undefined) this.optionMissingArgument(option);
            this.emit(`option:${option.name()}`, value);
          } else if (option.optional) {
            let value = null;
            // historical behaviour is optional value is following arg unless an option
            if (
              i < args.length &&
              (!maybeOption(args[i]) || negativeNumberArg(args[i]))
            ) {
              value = args[i++];
            }
            this.emit(`option:${option.name()}`, value);
          } else {
            // boolean flag
            this.emit(`option:${option.name()}`);
          }
          activeVariadicOption = option.variadic ? option : null;
          continue;
        }
      }

      // Look for combo options following single dash, eat first one if known.
      if (arg.length > 2 && arg[0] === '-' && arg[1] !== '-') {
        const option = this._findOption(`-${arg[1]}`);
        if (option) {
          if (
            option.required ||
            (option.optional && this._combineFlagAndOptionalValue)
          ) {
            // option with value following in same argument
            this.emit(`option:${option.name()}`, arg.slice(2));
          } else {
            // boolean option
            this.emit(`option:${option.name()}`);
            // remove the processed option and keep processing group
            activeGroup = `-${arg.slice(2)}`;
          }
          continue;
        }
      }

      // Look for known long flag with value, like --foo=bar
      if (/^--[^=]+=/.test(arg)) {
        const index = arg.indexOf('=');
        const option = this._findOption(arg.slice(0, index));
        if (option && (option.required || option.optional)) {
          this.emit(`option:${option.name()}`, arg.slice(index + 1));
          continue;
        }
      }

      // Not a recognised option by this command.
      // Might be a command-argument, or subcommand option, or unknown option, or help command or option.

      // An unknown option means further arguments also classified as unknown so can be reprocessed by subcommands.
      // A negative number in a leaf command is not an unknown option.
      if (
        dest === operands &&
        maybeOption(arg) &&
        !(this.commands.length === 0 && negativeNumberArg(arg))
      ) {
        dest = unknown;
      }

      // If using positionalOptions, stop processing our options at subcommand.
      if (
        (this._enablePositionalOptions || this._passThroughOptions) &&
        operands.length === 0 &&
        unknown.length === 0
      ) {
        if (this._findCommand(arg)) {
          operands.push(arg);
          unknown.push(...args.slice(i));
          break;
        } else if (
          this._getHelpCommand() &&
          arg === this._getHelpCommand().name()
        ) {
          operands.push(arg, ...args.slice(i));
          break;
        } else if (this._defaultCommandName) {
          unknown.push(arg, ...args.slice(i));
          break;
        }
      }

      // If using passThroughOptions, stop processing options at first command-argument.
      if (this._passThroughOptions) {
        dest.push(arg, ...args.slice(i));
        break;
      }

      // add arg
      dest.push(arg);
    }

    return { operands, unknown };
  }

  /**
   * Return an object containing local option values as key-value pairs.
   *
   * @return {object}
   */
  opts() {
    if (this._storeOptionsAsProperties) {
      // Preserve original behaviour so backwards compatible when still using properties
      const result = {};
      const len = this.options.length;

      for (let i = 0; i < len; i++) {
        const key = this.options[i].attributeName();
        result[key] =
          key === this._versionOptionName ? this._version : this[key];
      }
      return result;
    }

    return this._optionValues;
  }

  /**
   * Return an object containing merged local and global option values as key-value pairs.
   *
   * @return {object}
   */
  optsWithGlobals() {
    // globals overwrite locals
    return this._getCommandAndAncestors().reduce(
      (combinedOptions, cmd) => Object.assign(combinedOptions, cmd.opts()),
      {},
    );
  }

  /**
   * Display error message and exit (or call exitOverride).
   *
   * @param {string} message
   * @param {object} [errorOptions]
   * @param {string} [errorOptions.code] - an id string representing the error
   * @param {number} [errorOptions.exitCode] - used with process.exit
   */
  error(message, errorOptions) {
    // output handling
    this._outputConfiguration.outputError(
      `${message}\n`,
      this._outputConfiguration.writeErr,
    );
    if (typeof this._showHelpAfterError === 'string') {
      this._outputConfiguration.writeErr(`${this._showHelpAfterError}\n`);
    } else if (this._showHelpAfterError) {
      this._outputConfiguration.writeErr('\n');
      this.outputHelp({ error: true });
    }

    // exit handling
    const config = errorOptions || {};
    const exitCode = config.exitCode || 1;
    const code = config.code || 'commander.error';
    this._exit(exitCode, code, message);
  }

  /**
   * Apply any option related environment variables, if option does
   * not have a value from cli or client code.
   *
   * @private
   */
  _parseOptionsEnv() {
    this.options.forEach((option) => {
      if (option.envVar && option.envVar in process.env) {
        const optionKey = option.attributeName();
        // Priority check. Do not overwrite cli or options from unknown source (client-code).
        if (
          this.getOptionValue(optionKey) === undefined ||
          ['default', 'config', 'env'].includes(
            this.getOptionValueSource(optionKey),
          )
        ) {
          if (option.required || option.optional) {
            // option can take a value
            // keep very simple, optional always takes value
            this.emit(`optionEnv:${option.name()}`, process.env[option.envVar]);
          } else {
            // boolean
            // keep very simple, only care that envVar defined and not the value
            this.emit(`optionEnv:${option.name()}`);
          }
        }
      }
    });
  }

  /**
   * Apply any implied option values, if option is undefined or default value.
   *
   * @private
   */
  _parseOptionsImplied() {
    const dualHelper = new DualOptions(this.options);
    const hasCustomOptionValue = (optionKey) => {
      return (
        this.getOptionValue(optionKey) !== undefined &&
        !['default', 'implied'].includes(this.getOptionValueSource(optionKey))
      );
    };
    this.options
      .filter(
        (option) =>
          option.implied !== undefined &&
          hasCustomOptionValue(option.attributeName()) &&
          dualHelper.valueFromOption(
            this.getOptionValue(option.attributeName()),
            option,
          ),
      )
      .forEach((option) => {
        Object.keys(option.implied)
          .filter((impliedKey) => !hasCustomOptionValue(impliedKey))
          .forEach((impliedKey) => {
            this.setOptionValueWithSource(
              impliedKey,
              option.implied[impliedKey],
              'implied',
            );
          });
      });
  }

  /**
   * Argument `name` is missing.
   *
   * @param {string} name
   * @private
   */

  missingArgument(name) {
    const message = `error: missing required argument '${name}'`;
    this.error(message, { code: 'commander.missingArgument' });
  }

  /**
   * `Option` is missing an argument.
   *
   * @param {Option} option
   * @private
   */

  optionMissingArgument(option) {
    const message = `error: option '${option.flags}' argument missing`;
    this.error(message, { code: 'commander.optionMissingArgument' });
  }

  /**
   * `Option` does not have a value, and is a mandatory option.
   *
   * @param {Option} option
   * @private
   */

  missingMandatoryOptionValue(option) {
    const message = `error: required option '${option.flags}' not specified`;
    this.error(message, { code: 'commander.missingMandatoryOptionValue' });
  }

  /**
   * `Option` conflicts with another option.
   *
   * @param {Option} option
   * @param {Option} conflictingOption
   * @private
   */
  _conflictingOption(option, conflictingOption) {
    // The calling code does not know whether a negated option is the source of the
    // value, so do some work to take an educated guess.
    const findBestOptionFromValue = (option) => {
      const optionKey = option.attributeName();
      const optionValue = this.getOptionValue(optionKey);
      const negativeOption = this.options.find(
        (target) => target.negate && optionKey === target.attributeName(),
      );
      const positiveOption = this.options.find(
        (target) => !target.negate && optionKey === target.attributeName(),
      );
      if (
        negativeOption &&
        ((negativeOption.presetArg === undefined && optionValue === false) ||
          (negativeOption.presetArg !== undefined &&
            optionValue === negativeOption.presetArg))
      ) {
        return negativeOption;
      }
      return positiveOption || option;
    };

    const getErrorMessage = (option) => {
      const bestOption = findBestOptionFromValue(option);
      const optionKey = bestOption.attributeName();
      const source = this.getOptionValueSource(optionKey);
      if (source === 'env') {
        return `environment variable '${bestOption.envVar}'`;
      }
      return `option '${bestOption.flags}'`;
    };

    const message = `error: ${getErrorMessage(option)} cannot be used with ${getErrorMessage(conflictingOption)}`;
    this.error(message, { code: 'commander.conflictingOption' });
  }

  /**
   * Unknown option `flag`.
   *
   * @param {string} flag
   * @private
   */

  unknownOption(flag) {
    if (this._allowUnknownOption) return;
    let suggestion = '';

    if (flag.startsWith('--') && this._showSuggestionAfterError) {
      // Looping to pick up the global options too
      let candidateFlags = [];
      // eslint-disable-next-line @typescript-eslint/no-this-alias
      let command = this;
      do {
        const moreFlags = command
          .createHelp()
          .visibleOptions(command)
          .filter((option) => option.long)
          .map((option) => option.long);
        candidateFlags = candidateFlags.concat(moreFlags);
        command = command.parent;
      } while (command && !command._enablePositionalOptions);
      suggestion = suggestSimilar(flag, candidateFlags);
    }

    const message = `error: unknown option '${flag}'${suggestion}`;
    this.error(message, { code: 'commander.unknownOption' });
  }

  /**
   * Excess arguments, more than expected.
   *
   * @param {string[]} receivedArgs
   * @private
   */

  _excessArguments(receivedArgs) {
    if (this._allowExcessArguments) return;

    const expected = this.registeredArguments.length;
    const s = expected === 1 ? '' : 's';
    const forSubcommand = this.parent ? ` for '${this.name()}'` : '';
    const message = `error: too many arguments${forSubcommand}. Expected ${expected} argument${s} but got ${receivedArgs.length}.`;
    this.error(message, { code: 'commander.excessArguments' });
  }

  /**
   * Unknown command.
   *
   * @private
   */

  unknownCommand() {
    const unknownName = this.args[0];
    let suggestion = '';

    if (this._showSuggestionAfterError) {
      const candidateNames = [];
      this.createHelp()
        .visibleCommands(this)
        .forEach((command) => {
          candidateNames.push(command.name());
          // just visible alias
          if (command.alias()) candidateNames.push(command.alias());
        });
      suggestion = suggestSimilar(unknownName, candidateNames);
    }

    const message = `error: unknown command '${unknownName}'${suggestion}`;
    this.error(message, { code: 'commander.unknownCommand' });
  }

  /**
   * Get or set the program version.
   *
   * This method auto-registers the "-V, --version" option which will print the version number.
   *
   * You can optionally supply the flags and description to override the defaults.
   *
   * @param {string} [str]
   * @param {string} [flags]
   * @param {string} [description]
   * @return {(this | string | undefined)} `this` command for chaining, or version string if no arguments
   */

  version(str, flags, description) {
    if (str === undefined) return this._version;
    this._version = str;
    flags = flags || '-V, --version';
    description = description || 'output the version number';
    const versionOption = this.createOption(flags, description);
    this._versionOptionName = versionOption.attributeName();
    this._registerOption(versionOption);

    this.on('option:' + versionOption.name(), () => {
      this._outputConfiguration.writeOut(`${str}\n`);
      this._exit(0, 'commander.version', str);
    });
    return this;
  }

  /**
   * Set the description.
   *
   * @param {string} [str]
   * @param {object} [argsDescription]
   * @return {(string|Command)}
   */
  description(str, argsDescription) {
    if (str === undefined && argsDescription === undefined)
      return this._description;
    this._description = str;
    if (argsDescription) {
      this._argsDescription = argsDescription;
    }
    return this;
  }

  /**
   * Set the summary. Used when listed as subcommand of parent.
   *
   * @param {string} [str]
   * @return {(string|Command)}
   */
  summary(str) {
    if (str === undefined) return this._summary;
    this._summary = str;
    return this;
  }

  /**
   * Set an alias for the command.
   *
   * You may call more than once to add multiple aliases. Only the first alias is shown in the auto-generated help.
   *
   * @param {string} [alias]
   * @return {(string|Command)}
   */

  alias(alias) {
    if (alias === undefined) return this._aliases[0]; // just return first, for backwards compatibility

    /** @type {Command} */
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    let command = this;
    if (
      this.commands.length !== 0 &&
      this.commands[this.commands.length - 1]._executableHandler
    ) {
      // assume adding alias for last added executable subcommand, rather than this
      command = this.commands[this.commands.length - 1];
    }

    if (alias === command._name)
      throw new Error("Command alias can't be the same as its name");
    const matchingCommand = this.parent?._findCommand(alias);
    if (matchingCommand) {
      // c.f. _registerCommand
      const existingCmd = [matchingCommand.name()]
        .concat(matchingCommand.aliases())
        .join('|');
      throw new Error(
        `cannot add alias '${alias}' to command '${this.name()}' as already have command '${existingCmd}'`,
      );
    }

    command._aliases.push(alias);
    return this;
  }

  /**
   * Set aliases for the command.
   *
   * Only the first alias is shown in the auto-generated help.
   *
   * @param {string[]} [aliases]
   * @return {(string[]|Command)}
   */

  aliases(aliases) {
    // Getter for the array of aliases is the main reason for having aliases() in addition to alias().
    if (aliases === undefined) return this._aliases;

    aliases.forEach((alias) => this.alias(alias));
    return this;
  }

  /**
   * Set / get the command usage `str`.
   *
   * @param {string} [str]
   * @return {(string|Command)}
   */

  usage(str) {
    if (str === undefined) {
      if (this._usage) return this._usage;

      const args = this.registeredArguments.map((arg) => {
        return humanReadableArgName(arg);
      });
      return []
        .concat(
          this.options.length || this._helpOption !== null ? '[options]' : [],
          this.commands.length ? '[command]' : [],
          this.registeredArguments.length ? args : [],
        )
        .join(' ');
    }

    this._usage = str;
    return this;
  }

  /**
   * Get or set the name of the command.
   *
   * @param {string} [str]
   * @return {(string|Command)}
   */

  name(str) {
    if (str === undefined) return this._name;
    this._name = str;
    return this;
  }

  /**
   * Set/get the help group heading for this subcommand in parent command's help.
   *
   * @param {string} [heading]
   * @return {Command | string}
   */

  helpGroup(heading) {
    if (heading === undefined) return this._helpGroupHeading ?? '';
    this._helpGroupHeading = heading;
    return this;
  }

  /**
   * Set/get the default help group heading for subcommands added to this command.
   * (This does not override a group set directly on the subcommand using .helpGroup().)
   *
   * @example
   * program.commandsGroup('Development Commands:);
   * program.command('watch')...
   * program.command('lint')...
   * ...
   *
   * @param {string} [heading]
   * @returns {Command | string}
   */
  commandsGroup(heading) {
    if (heading === undefined) return this._defaultCommandGroup ?? '';
    this._defaultCommandGroup = heading;
    return this;
  }

  /**
   * Set/get the default help group heading for options added to this command.
   * (This does not override a group set directly on the option using .helpGroup().)
   *
   * @example
   * program
   *   .optionsGroup('Development Options:')
   *   .option('-d, --debug', 'output extra debugging')
   *   .option('-p, --profile', 'output profiling information')
   *
   * @param {string} [heading]
   * @returns {Command | string}
   */
  optionsGroup(heading) {
    if (heading === undefined) return this._defaultOptionGroup ?? '';
    this._defaultOptionGroup = heading;
    return this;
  }

  /**
   * @param {Option} option
   * @private
   */
  _initOptionGroup(option) {
    if (this._defaultOptionGroup && !option.helpGroupHeading)
      option.helpGroup(this._defaultOptionGroup);
  }

  /**
   * @param {Command} cmd
   * @private
   */
  _initCommandGroup(cmd) {
    if (this._defaultCommandGroup && !cmd.helpGroup())
      cmd.helpGroup(this._defaultCommandGroup);
  }

  /**
   * Set the name of the command from script filename, such as process.argv[1],
   * or require.main.filename, or __filename.
   *
   * (Used internally and public although not documented in README.)
   *
   * @example
   * program.nameFromFilename(require.main.filename);
   *
   * @param {string} filename
   * @return {Command}
   */

  nameFromFilename(filename) {
    this._name = path.basename(filename, path.extname(filename));

    return this;
  }

  /**
   * Get or set the directory for searching for executable subcommands of this command.
   *
   * @example
   * program.executableDir(__dirname);
   * // or
   * program.executableDir('subcommands');
   *
   * @param {string} [path]
   * @return {(string|null|Command)}
   */

  executableDir(path) {
    if (path === undefined) return this._executableDir;
    this._executableDir = path;
    return this;
  }

  /**
   * Return program help documentation.
   *
   * @param {{ error: boolean }} [contextOptions] - pass {error:true} to wrap for stderr instead of stdout
   * @return {string}
   */

  helpInformation(contextOptions) {
    const helper = this.createHelp();
    const context = this._getOutputContext(contextOptions);
    helper.prepareContext({
      error: context.error,
      helpWidth: context.helpWidth,
      outputHasColors: context.hasColors,
    });
    const text = helper.formatHelp(this, helper);
    if (context.hasColors) return text;
    return this._outputConfiguration.stripColor(text);
  }

  /**
   * @typedef HelpContext
   * @type {object}
   * @property {boolean} error
   * @property {number} helpWidth
   * @property {boolean} hasColors
   * @property {function} write - includes stripColor if needed
   *
   * @returns {HelpContext}
   * @private
   */

  _getOutputContext(contextOptions) {
    contextOptions = contextOptions || {};
    const error = !!contextOptions.error;
    let baseWrite;
    let hasColors;
    let helpWidth;
    if (error) {
      baseWrite = (str) => this._outputConfiguration.writeErr(str);
      hasColors = this._outputConfiguration.getErrHasColors();
      helpWidth = this._outputConfiguration.getErrHelpWidth();
    } else {
      baseWrite = (str) => this._outputConfiguration.writeOut(str);
      hasColors = this._outputConfiguration.getOutHasColors();
      helpWidth = this._outputConfiguration.getOutHelpWidth();
    }
    const write = (str) => {
      if (!hasColors) str = this._outputConfiguration.stripColor(str);
      return baseWrite(str);
    };
    return { error, write, hasColors, helpWidth };
  }

  /**
   * Output help information for this command.
   *
   * Outputs built-in help, and custom text added using `.addHelpText()`.
   *
   * @param {{ error: boolean } | Function} [contextOptions] - pass {error:true} to write to stderr instead of stdout
   */

  outputHelp(contextOptions) {
    let deprecatedCallback;
    if (typeof contextOptions === 'function') {
      deprecatedCallback = contextOptions;
      contextOptions = undefined;
    }

    const outputContext = this._getOutputContext(contextOptions);
    /** @type {HelpTextEventContext} */
    const eventContext = {
      error: outputContext.error,
      write: outputContext.write,
      command: this,
    };

    this._getCommandAndAncestors()
      .reverse()
      .forEach((command) => command.emit('beforeAllHelp', eventContext));
    this.emit('beforeHelp', eventContext);

    let helpInformation = this.helpInformation({ error: outputContext.error });
    if (deprecatedCallback) {
      helpInformation = deprecatedCallback(helpInformation);
      if (
        typeof helpInformation !== 'string' &&
        !Buffer.isBuffer(helpInformation)
      ) {
        throw new Error('outputHelp callback must return a string or a Buffer');
      }
    }
    outputContext.write(helpInformation);

    if (this._getHelpOption()?.long) {
      this.emit(this._getHelpOption().long); // deprecated
    }
    this.emit('afterHelp', eventContext);
    this._getCommandAndAncestors().forEach((command) =>
      command.emit('afterAllHelp', eventContext),
    );
  }

  /**
   * You can pass in flags and a description to customise the built-in help option.
   * Pass in false to disable the built-in help option.
   *
   * @example
   * program.helpOption('-?, --help' 'show help'); // customise
   * program.helpOption(false); // disable
   *
   * @param {(string | boolean)} flags
   * @param {string} [description]
   * @return {Command} `this` command for chaining
   */

  helpOption(flags, description) {
    // Support enabling/disabling built-in help option.
    if (typeof flags === 'boolean') {
      if (flags) {
        if (this._helpOption === null) this._helpOption = undefined; // reenable
        if (this._defaultOptionGroup) {
          // make the option to store the group
          this._initOptionGroup(this._getHelpOption());
        }
      } else {
        this._helpOption = null; // disable
      }
      return this;
    }

    // Customise flags and description.
    this._helpOption = this.createOption(
      flags ?? '-h, --help',
      description ?? 'display help for command',
    );
    // init group unless lazy create
    if (flags || description) this._initOptionGroup(this._helpOption);

    return this;
  }

  /**
   * Lazy create help option.
   * Returns null if has been disabled with .helpOption(false).
   *
   * @returns {(Option | null)} the help option
   * @package
   */
  _getHelpOption() {
    // Lazy create help option on demand.
    if (this._helpOption === undefined) {
      this.helpOption(undefined, undefined);
    }
    return this._helpOption;
  }

  /**
   * Supply your own option to use for the built-in help option.
   * This is an alternative to using helpOption() to customise the flags and description etc.
   *
   * @param {Option} option
   * @return {Command} `this` command for chaining
   */
  addHelpOption(option) {
    this._helpOption = option;
    this._initOptionGroup(option);
    return this;
  }

  /**
   * Output help information and exit.
   *
   * Outputs built-in help, and custom text added using `.addHelpText()`.
   *
   * @param {{ error: boolean }} [contextOptions] - pass {error:true} to write to stderr instead of stdout
   */

  help(contextOptions) {
    this.outputHelp(contextOptions);
    let exitCode = Number(process.exitCode ?? 0); // process.exitCode does allow a string or an integer, but we prefer just a number
    if (
      exitCode === 0 &&
      contextOptions &&
      typeof contextOptions !== 'function' &&
      contextOptions.error
    ) {
      exitCode = 1;
    }
    // message: do not have all displayed text available so only passing placeholder.
    this._exit(exitCode, 'commander.help', '(outputHelp)');
  }

  /**
   * // Do a little typing to coordinate emit and listener for the help text events.
   * @typedef HelpTextEventContext
   * @type {object}
   * @property {boolean} error
   * @property {Command} command
   * @property {function} write
   */

  /**
   * Add additional text to be displayed with the built-in help.
   *
   * Position is 'before' or 'after' to affect just this command,
   * and 'beforeAll' or 'afterAll' to affect this command and all its subcommands.
   *
   * @param {string} position - before or after built-in help
   * @param {(string | Function)} text - string to add, or a function returning a string
   * @return {Command} `this` command for chaining
   */

  addHelpText(position, text) {
    const allowedValues = ['beforeAll', 'before', 'after', 'afterAll'];
    if (!allowedValues.includes(position)) {
      throw new Error(`Unexpected value for position to addHelpText.
Expecting one of '${allowedValues.join("', '")}'`);
    }

    const helpEvent = `${position}Help`;
    this.on(helpEvent, (/** @type {HelpTextEventContext} */ context) => {
      let helpStr;
      if (typeof text === 'function') {
        helpStr = text({ error: context.error, command: context.command });
      } else {
        helpStr = text;
      }
      // Ignore falsy value when nothing to output.
      if (helpStr) {
        context.write(`${helpStr}\n`);
      }
    });
    return this;
  }

  /**
   * Output help information if help flags specified
   *
   * @param {Array} args - array of options to search for help flags
   * @private
   */

  _outputHelpIfRequested(args) {
    const helpOption = this._getHelpOption();
    const helpRequested = helpOption && args.find((arg) => helpOption.is(arg));
    if (helpRequested) {
      this.outputHelp();
      // (Do not have all displayed text available so only passing placeholder.)
      this._exit(0, 'commander.helpDisplayed', '(outputHelp)');
    }
  }
}

/**
 * Scan arguments and increment port number for inspect calls (to avoid conflicts when spawning new command).
 *
 * @param {string[]} args - array of arguments from node.execArgv
 * @returns {string[]}
 * @private
 */

function incrementNodeInspectorPort(args) {
  // Testing for these options:
  //  --inspect[=[host:]port]
  //  --inspect-brk[=[host:]port]
  //  --inspect-port=[host:]port
  return args.map((arg) => {
    if (!arg.startsWith('--inspect')) {
      return arg;
    }
    let debugOption;
    let debugHost = '127.0.0.1';
    let debugPort = '9229';
    let match;
    if ((match = arg.match(/^(--inspect(-brk)?)$/)) !== null) {
      // e.g. --inspect
      debugOption = match[1];
    } else if (
      (match = arg.match(/^(--inspect(-brk|-port)?)=([^:]+)$/)) !== null
    ) {
      debugOption = match[1];
      if (/^\d+$/.test(match[3])) {
        // e.g. --inspect=1234
        debugPort = match[3];
      } else {
        // e.g. --inspect=localhost
        debugHost = match[3];
      }
    } else if (
      (match = arg.match(/^(--inspect(-brk|-port)?)=([^:]+):(\d+)$/)) !== null
    ) {
      // e.g. --inspect=localhost:1234
      debugOption = match[1];
      debugHost = match[3];
      debugPort = match[4];
    }

    if (debugOption && debugPort !== '0') {
      return `${debugOption}=${debugHost}:${parseInt(debugPort) + 1}`;
    }
    return arg;
  });
}

/**
 * @returns {boolean | undefined}
 * @package
 */
function useColor() {
  // Test for common conventions.
  // NB: the observed behaviour is in combination with how author adds color! For example:
  //   - we do not test NODE_DISABLE_COLORS, but util:styletext does
  //   - we do test NO_COLOR, but Chalk does not
  //
  // References:
  // https://no-color.org
  // https://bixense.com/clicolors/
  // https://github.com/nodejs/node/blob/0a00217a5f67ef4a22384cfc80eb6dd9a917fdc1/lib/internal/tty.js#L109
  // https://github.com/chalk/supports-color/blob/c214314a14bcb174b12b3014b2b0a8de375029ae/index.js#L33
  // (https://force-color.org recent web page from 2023, does not match major javascript implementations)

  if (
    process.env.NO_COLOR ||
    process.env.FORCE_COLOR === '0' ||
    process.env.FORCE_COLOR === 'false'
  )
    return false;
  if (process.env.FORCE_COLOR || process.env.CLICOLOR_FORCE !== undefined)
    return true;
  return undefined;
}

exports.Command = Command;
exports.useColor = useColor; // exporting for tests


/***/ }),

/***/ 1135:
/***/ ((__unused_webpack_module, exports) => {

/**
 * CommanderError class
 */
class CommanderError extends Error {
  /**
   * Constructs the CommanderError class
   * @param {number} exitCode suggested exit code which could be used with process.exit
   * @param {string} code an id string representing the error
   * @param {string} message human-readable description of the error
   */
  constructor(exitCode, code, message) {
    super(message);
    // properly capture stack trace in Node.js
    Error.captureStackTrace(this, this.constructor);
    this.name = this.constructor.name;
    this.code = code;
    this.exitCode = exitCode;
    this.nestedError = undefined;
  }
}

/**
 * InvalidArgumentError class
 */
class InvalidArgumentError extends CommanderError {
  /**
   * Constructs the InvalidArgumentError class
   * @param {string} [message] explanation of why argument is invalid
   */
  constructor(message) {
    super(1, 'commander.invalidArgument', message);
    // properly capture stack trace in Node.js
    Error.captureStackTrace(this, this.constructor);
    this.name = this.constructor.name;
  }
}

exports.CommanderError = CommanderError;
exports.InvalidArgumentError = InvalidArgumentError;


/***/ }),

/***/ 9754:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

const { humanReadableArgName } = __nccwpck_require__(9154);

/**
 * TypeScript import types for JSDoc, used by Visual Studio Code IntelliSense and `npm run typescript-checkJS`
 * https://www.typescriptlang.org/docs/handbook/jsdoc-supported-types.html#import-types
 * @typedef { import("./argument.js").Argument } Argument
 * @typedef { import("./command.js").Command } Command
 * @typedef { import("./option.js").Option } Option
 */

// Although this is a class, methods are static in style to allow override using subclass or just functions.
class Help {
  constructor() {
    this.helpWidth = undefined;
    this.minWidthToWrap = 40;
    this.sortSubcommands = false;
    this.sortOptions = false;
    this.showGlobalOptions = false;
  }

  /**
   * prepareContext is called by Commander after applying overrides from `Command.configureHelp()`
   * and just before calling `formatHelp()`.
   *
   * Commander just uses the helpWidth and the rest is provided for optional use by more complex subclasses.
   *
   * @param {{ error?: boolean, helpWidth?: number, outputHasColors?: boolean }} contextOptions
   */
  prepareContext(contextOptions) {
    this.helpWidth = this.helpWidth ?? contextOptions.helpWidth ?? 80;
  }

  /**
   * Get an array of the visible subcommands. Includes a placeholder for the implicit help command, if there is one.
   *
   * @param {Command} cmd
   * @returns {Command[]}
   */

  visibleCommands(cmd) {
    const visibleCommands = cmd.commands.filter((cmd) => !cmd._hidden);
    const helpCommand = cmd._getHelpCommand();
    if (helpCommand && !helpCommand._hidden) {
      visibleCommands.push(helpCommand);
    }
    if (this.sortSubcommands) {
      visibleCommands.sort((a, b) => {
        // @ts-ignore: because overloaded return type
        return a.name().localeCompare(b.name());
      });
    }
    return visibleCommands;
  }

  /**
   * Compare options for sort.
   *
   * @param {Option} a
   * @param {Option} b
   * @returns {number}
   */
  compareOptions(a, b) {
    const getSortKey = (option) => {
      // WYSIWYG for order displayed in help. Short used for comparison if present. No special handling for negated.
      return option.short
        ? option.short.replace(/^-/, '')
        : option.long.replace(/^--/, '');
    };
    return getSortKey(a).localeCompare(getSortKey(b));
  }

  /**
   * Get an array of the visible options. Includes a placeholder for the implicit help option, if there is one.
   *
   * @param {Command} cmd
   * @returns {Option[]}
   */

  visibleOptions(cmd) {
    const visibleOptions = cmd.options.filter((option) => !option.hidden);
    // Built-in help option.
    const helpOption = cmd._getHelpOption();
    if (helpOption && !helpOption.hidden) {
      // Automatically hide conflicting flags. Bit dubious but a historical behaviour that is convenient for single-command programs.
      const removeShort = helpOption.short && cmd._findOption(helpOption.short);
      const removeLong = helpOption.long && cmd._findOption(helpOption.long);
      if (!removeShort && !removeLong) {
        visibleOptions.push(helpOption); // no changes needed
      } else if (helpOption.long && !removeLong) {
        visibleOptions.push(
          cmd.createOption(helpOption.long, helpOption.description),
        );
      } else if (helpOption.short && !removeShort) {
        visibleOptions.push(
          cmd.createOption(helpOption.short, helpOption.description),
        );
      }
    }
    if (this.sortOptions) {
      visibleOptions.sort(this.compareOptions);
    }
    return visibleOptions;
  }

  /**
   * Get an array of the visible global options. (Not including help.)
   *
   * @param {Command} cmd
   * @returns {Option[]}
   */

  visibleGlobalOptions(cmd) {
    if (!this.showGlobalOptions) return [];

    const globalOptions = [];
    for (
      let ancestorCmd = cmd.parent;
      ancestorCmd;
      ancestorCmd = ancestorCmd.parent
    ) {
      const visibleOptions = ancestorCmd.options.filter(
        (option) => !option.hidden,
      );
      globalOptions.push(...visibleOptions);
    }
    if (this.sortOptions) {
      globalOptions.sort(this.compareOptions);
    }
    return globalOptions;
  }

  /**
   * Get an array of the arguments if any have a description.
   *
   * @param {Command} cmd
   * @returns {Argument[]}
   */

  visibleArguments(cmd) {
    // Side effect! Apply the legacy descriptions before the arguments are displayed.
    if (cmd._argsDescription) {
      cmd.registeredArguments.forEach((argument) => {
        argument.description =
          argument.description || cmd._argsDescription[argument.name()] || '';
      });
    }

    // If there are any arguments with a description then return all the arguments.
    if (cmd.registeredArguments.find((argument) => argument.description)) {
      return cmd.registeredArguments;
    }
    return [];
  }

  /**
   * Get the command term to show in the list of subcommands.
   *
   * @param {Command} cmd
   * @returns {string}
   */

  subcommandTerm(cmd) {
    // Legacy. Ignores custom usage string, and nested commands.
    const args = cmd.registeredArguments
      .map((arg) => humanReadableArgName(arg))
      .join(' ');
    return (
      cmd._name +
      (cmd._aliases[0] ? '|' + cmd._aliases[0] : '') +
      (cmd.options.length ? ' [options]' : '') + // simplistic check for non-help option
      (args ? ' ' + args : '')
    );
  }

  /**
   * Get the option term to show in the list of options.
   *
   * @param {Option} option
   * @returns {string}
   */

  optionTerm(option) {
    return option.flags;
  }

  /**
   * Get the argument term to show in the list of arguments.
   *
   * @param {Argument} argument
   * @returns {string}
   */

  argumentTerm(argument) {
    return argument.name();
  }

  /**
   * Get the longest command term length.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {number}
   */

  longestSubcommandTermLength(cmd, helper) {
    return helper.visibleCommands(cmd).reduce((max, command) => {
      return Math.max(
        max,
        this.displayWidth(
          helper.styleSubcommandTerm(helper.subcommandTerm(command)),
        ),
      );
    }, 0);
  }

  /**
   * Get the longest option term length.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {number}
   */

  longestOptionTermLength(cmd, helper) {
    return helper.visibleOptions(cmd).reduce((max, option) => {
      return Math.max(
        max,
        this.displayWidth(helper.styleOptionTerm(helper.optionTerm(option))),
      );
    }, 0);
  }

  /**
   * Get the longest global option term length.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {number}
   */

  longestGlobalOptionTermLength(cmd, helper) {
    return helper.visibleGlobalOptions(cmd).reduce((max, option) => {
      return Math.max(
        max,
        this.displayWidth(helper.styleOptionTerm(helper.optionTerm(option))),
      );
    }, 0);
  }

  /**
   * Get the longest argument term length.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {number}
   */

  longestArgumentTermLength(cmd, helper) {
    return helper.visibleArguments(cmd).reduce((max, argument) => {
      return Math.max(
        max,
        this.displayWidth(
          helper.styleArgumentTerm(helper.argumentTerm(argument)),
        ),
      );
    }, 0);
  }

  /**
   * Get the command usage to be displayed at the top of the built-in help.
   *
   * @param {Command} cmd
   * @returns {string}
   */

  commandUsage(cmd) {
    // Usage
    let cmdName = cmd._name;
    if (cmd._aliases[0]) {
      cmdName = cmdName + '|' + cmd._aliases[0];
    }
    let ancestorCmdNames = '';
    for (
      let ancestorCmd = cmd.parent;
      ancestorCmd;
      ancestorCmd = ancestorCmd.parent
    ) {
      ancestorCmdNames = ancestorCmd.name() + ' ' + ancestorCmdNames;
    }
    return ancestorCmdNames + cmdName + ' ' + cmd.usage();
  }

  /**
   * Get the description for the command.
   *
   * @param {Command} cmd
   * @returns {string}
   */

  commandDescription(cmd) {
    // @ts-ignore: because overloaded return type
    return cmd.description();
  }

  /**
   * Get the subcommand summary to show in the list of subcommands.
   * (Fallback to description for backwards compatibility.)
   *
   * @param {Command} cmd
   * @returns {string}
   */

  subcommandDescription(cmd) {
    // @ts-ignore: because overloaded return type
    return cmd.summary() || cmd.description();
  }

  /**
   * Get the option description to show in the list of options.
   *
   * @param {Option} option
   * @return {string}
   */

  optionDescription(option) {
    const extraInfo = [];

    if (option.argChoices) {
      extraInfo.push(
        // use stringify to match the display of the default value
        `choices: ${option.argChoices.map((choice) => JSON.stringify(choice)).join(', ')}`,
      );
    }
    if (option.defaultValue !== undefined) {
      // default for boolean and negated more for programmer than end user,
      // but show true/false for boolean option as may be for hand-rolled env or config processing.
      const showDefault =
        option.required ||
        option.optional ||
        (option.isBoolean() && typeof option.defaultValue === 'boolean');
      if (showDefault) {
        extraInfo.push(
          `default: ${option.defaultValueDescription || JSON.stringify(option.defaultValue)}`,
        );
      }
    }
    // preset for boolean and negated are more for programmer than end user
    if (option.presetArg !== undefined && option.optional) {
      extraInfo.push(`preset: ${JSON.stringify(option.presetArg)}`);
    }
    if (option.envVar !== undefined) {
      extraInfo.push(`env: ${option.envVar}`);
    }
    if (extraInfo.length > 0) {
      const extraDescription = `(${extraInfo.join(', ')})`;
      if (option.description) {
        return `${option.description} ${extraDescription}`;
      }
      return extraDescription;
    }

    return option.description;
  }

  /**
   * Get the argument description to show in the list of arguments.
   *
   * @param {Argument} argument
   * @return {string}
   */

  argumentDescription(argument) {
    const extraInfo = [];
    if (argument.argChoices) {
      extraInfo.push(
        // use stringify to match the display of the default value
        `choices: ${argument.argChoices.map((choice) => JSON.stringify(choice)).join(', ')}`,
      );
    }
    if (argument.defaultValue !== undefined) {
      extraInfo.push(
        `default: ${argument.defaultValueDescription || JSON.stringify(argument.defaultValue)}`,
      );
    }
    if (extraInfo.length > 0) {
      const extraDescription = `(${extraInfo.join(', ')})`;
      if (argument.description) {
        return `${argument.description} ${extraDescription}`;
      }
      return extraDescription;
    }
    return argument.description;
  }

  /**
   * Format a list of items, given a heading and an array of formatted items.
   *
   * @param {string} heading
   * @param {string[]} items
   * @param {Help} helper
   * @returns string[]
   */
  formatItemList(heading, items, helper) {
    if (items.length === 0) return [];

    return [helper.styleTitle(heading), ...items, ''];
  }

  /**
   * Group items by their help group heading.
   *
   * @param {Command[] | Option[]} unsortedItems
   * @param {Command[] | Option[]} visibleItems
   * @param {Function} getGroup
   * @returns {Map<string, Command[] | Option[]>}
   */
  groupItems(unsortedItems, visibleItems, getGroup) {
    const result = new Map();
    // Add groups in order of appearance in unsortedItems.
    unsortedItems.forEach((item) => {
      const group = getGroup(item);
      if (!result.has(group)) result.set(group, []);
    });
    // Add items in order of appearance in visibleItems.
    visibleItems.forEach((item) => {
      const group = getGroup(item);
      if (!result.has(group)) {
        result.set(group, []);
      }
      result.get(group).push(item);
    });
    return result;
  }

  /**
   * Generate the built-in help text.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {string}
   */

  formatHelp(cmd, helper) {
    const termWidth = helper.padWidth(cmd, helper);
    const helpWidth = helper.helpWidth ?? 80; // in case prepareContext() was not called

    function callFormatItem(term, description) {
      return helper.formatItem(term, termWidth, description, helper);
    }

    // Usage
    let output = [
      `${helper.styleTitle('Usage:')} ${helper.styleUsage(helper.commandUsage(cmd))}`,
      '',
    ];

    // Description
    const commandDescription = helper.commandDescription(cmd);
    if (commandDescription.length > 0) {
      output = output.concat([
        helper.boxWrap(
          helper.styleCommandDescription(commandDescription),
          helpWidth,
        ),
        '',
      ]);
    }

    // Arguments
    const argumentList = helper.visibleArguments(cmd).map((argument) => {
      return callFormatItem(
        helper.styleArgumentTerm(helper.argumentTerm(argument)),
        helper.styleArgumentDescription(helper.argumentDescription(argument)),
      );
    });
    output = output.concat(
      this.formatItemList('Arguments:', argumentList, helper),
    );

    // Options
    const optionGroups = this.groupItems(
      cmd.options,
      helper.visibleOptions(cmd),
      (option) => option.helpGroupHeading ?? 'Options:',
    );
    optionGroups.forEach((options, group) => {
      const optionList = options.map((option) => {
        return callFormatItem(
          helper.styleOptionTerm(helper.optionTerm(option)),
          helper.styleOptionDescription(helper.optionDescription(option)),
        );
      });
      output = output.concat(this.formatItemList(group, optionList, helper));
    });

    if (helper.showGlobalOptions) {
      const globalOptionList = helper
        .visibleGlobalOptions(cmd)
        .map((option) => {
          return callFormatItem(
            helper.styleOptionTerm(helper.optionTerm(option)),
            helper.styleOptionDescription(helper.optionDescription(option)),
          );
        });
      output = output.concat(
        this.formatItemList('Global Options:', globalOptionList, helper),
      );
    }

    // Commands
    const commandGroups = this.groupItems(
      cmd.commands,
      helper.visibleCommands(cmd),
      (sub) => sub.helpGroup() || 'Commands:',
    );
    commandGroups.forEach((commands, group) => {
      const commandList = commands.map((sub) => {
        return callFormatItem(
          helper.styleSubcommandTerm(helper.subcommandTerm(sub)),
          helper.styleSubcommandDescription(helper.subcommandDescription(sub)),
        );
      });
      output = output.concat(this.formatItemList(group, commandList, helper));
    });

    return output.join('\n');
  }

  /**
   * Return display width of string, ignoring ANSI escape sequences. Used in padding and wrapping calculations.
   *
   * @param {string} str
   * @returns {number}
   */
  displayWidth(str) {
    return stripColor(str).length;
  }

  /**
   * Style the title for displaying in the help. Called with 'Usage:', 'Options:', etc.
   *
   * @param {string} str
   * @returns {string}
   */
  styleTitle(str) {
    return str;
  }

  styleUsage(str) {
    // Usage has lots of parts the user might like to color separately! Assume default usage string which is formed like:
    //    command subcommand [options] [command] <foo> [bar]
    return str
      .split(' ')
      .map((word) => {
        if (word === '[options]') return this.styleOptionText(word);
        if (word === '[command]') return this.styleSubcommandText(word);
        if (word[0] === '[' || word[0] === '<')
          return this.styleArgumentText(word);
        return this.styleCommandText(word); // Restrict to initial words?
      })
      .join(' ');
  }
  styleCommandDescription(str) {
    return this.styleDescriptionText(str);
  }
  styleOptionDescription(str) {
    return this.styleDescriptionText(str);
  }
  styleSubcommandDescription(str) {
    return this.styleDescriptionText(str);
  }
  styleArgumentDescription(str) {
    return this.styleDescriptionText(str);
  }
  styleDescriptionText(str) {
    return str;
  }
  styleOptionTerm(str) {
    return this.styleOptionText(str);
  }
  styleSubcommandTerm(str) {
    // This is very like usage with lots of parts! Assume default string which is formed like:
    //    subcommand [options] <foo> [bar]
    return str
      .split(' ')
      .map((word) => {
        if (word === '[options]') return this.styleOptionText(word);
        if (word[0] === '[' || word[0] === '<')
          return this.styleArgumentText(word);
        return this.styleSubcommandText(word); // Restrict to initial words?
      })
      .join(' ');
  }
  styleArgumentTerm(str) {
    return this.styleArgumentText(str);
  }
  styleOptionText(str) {
    return str;
  }
  styleArgumentText(str) {
    return str;
  }
  styleSubcommandText(str) {
    return str;
  }
  styleCommandText(str) {
    return str;
  }

  /**
   * Calculate the pad width from the maximum term length.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {number}
   */

  padWidth(cmd, helper) {
    return Math.max(
      helper.longestOptionTermLength(cmd, helper),
      helper.longestGlobalOptionTermLength(cmd, helper),
      helper.longestSubcommandTermLength(cmd, helper),
      helper.longestArgumentTermLength(cmd, helper),
    );
  }

  /**
   * Detect manually wrapped and indented strings by checking for line break followed by whitespace.
   *
   * @param {string} str
   * @returns {boolean}
   */
  preformatted(str) {
    return /\n[^\S\r\n]/.test(str);
  }

  /**
   * Format the "item", which consists of a term and description. Pad the term and wrap the description, indenting the following lines.
   *
   * So "TTT", 5, "DDD DDDD DD DDD" might be formatted for this.helpWidth=17 like so:
   *   TTT  DDD DDDD
   *        DD DDD
   *
   * @param {string} term
   * @param {number} termWidth
   * @param {string} description
   * @param {Help} helper
   * @returns {string}
   */
  formatItem(term, termWidth, description, helper) {
    const itemIndent = 2;
    const itemIndentStr = ' '.repeat(itemIndent);
    if (!description) return itemIndentStr + term;

    // Pad the term out to a consistent width, so descriptions are aligned.
    const paddedTerm = term.padEnd(
      termWidth + term.length - helper.displayWidth(term),
    );

    // Format the description.
    const spacerWidth = 2; // between term and description
    const helpWidth = this.helpWidth ?? 80; // in case prepareContext() was not called
    const remainingWidth = helpWidth - termWidth - spacerWidth - itemIndent;
    let formattedDescription;
    if (
      remainingWidth < this.minWidthToWrap ||
      helper.preformatted(description)
    ) {
      formattedDescription = description;
    } else {
      const wrappedDescription = helper.boxWrap(description, remainingWidth);
      formattedDescription = wrappedDescription.replace(
        /\n/g,
        '\n' + ' '.repeat(termWidth + spacerWidth),
      );
    }

    // Construct and overall indent.
    return (
      itemIndentStr +
      paddedTerm +
      ' '.repeat(spacerWidth) +
      formattedDescription.replace(/\n/g, `\n${itemIndentStr}`)
    );
  }

  /**
   * Wrap a string at whitespace, preserving existing line breaks.
   * Wrapping is skipped if the width is less than `minWidthToWrap`.
   *
   * @param {string} str
   * @param {number} width
   * @returns {string}
   */
  boxWrap(str, width) {
    if (width < this.minWidthToWrap) return str;

    const rawLines = str.split(/\r\n|\n/);
    // split up text by whitespace
    const chunkPattern = /[\s]*[^\s]+/g;
    const wrappedLines = [];
    rawLines.forEach((line) => {
      const chunks = line.match(chunkPattern);
      if (chunks === null) {
        wrappedLines.push('');
        return;
      }

      let sumChunks = [chunks.shift()];
      let sumWidth = this.displayWidth(sumChunks[0]);
      chunks.forEach((chunk) => {
        const visibleWidth = this.displayWidth(chunk);
        // Accumulate chunks while they fit into width.
        if (sumWidth + visibleWidth <= width) {
          sumChunks.push(chunk);
          sumWidth += visibleWidth;
          return;
        }
        wrappedLines.push(sumChunks.join(''));

        const nextChunk = chunk.trimStart(); // trim space at line break
        sumChunks = [nextChunk];
        sumWidth = this.displayWidth(nextChunk);
      });
      wrappedLines.push(sumChunks.join(''));
    });

    return wrappedLines.join('\n');
  }
}

/**
 * Strip style ANSI escape sequences from the string. In particular, SGR (Select Graphic Rendition) codes.
 *
 * @param {string} str
 * @returns {string}
 * @package
 */

function stripColor(str) {
  // eslint-disable-next-line no-control-regex
  const sgrPattern = /\x1b\[\d*(;\d*)*m/g;
  return str.replace(sgrPattern, '');
}

exports.Help = Help;
exports.stripColor = stripColor;


/***/ }),

/***/ 5240:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

const { InvalidArgumentError } = __nccwpck_require__(1135);

class Option {
  /**
   * Initialize a new `Option` with the given `flags` and `description`.
   *
   * @param {string} flags
   * @param {string} [description]
   */

  constructor(flags, description) {
    this.flags = flags;
    this.description = description || '';

    this.required = flags.includes('<'); // A value must be supplied when the option is specified.
    this.optional = flags.includes('['); // A value is optional when the option is specified.
    // variadic test ignores <value,...> et al which might be used to describe custom splitting of single argument
    this.variadic = /\w\.\.\.[>\]]$/.test(flags); // The option can take multiple values.
    this.mandatory = false; // The option must have a value after parsing, which usually means it must be specified on command line.
    const optionFlags = splitOptionFlags(flags);
    this.short = optionFlags.shortFlag; // May be a short flag, undefined, or even a long flag (if option has two long flags).
    this.long = optionFlags.longFlag;
    this.negate = false;
    if (this.long) {
      this.negate = this.long.startsWith('--no-');
    }
    this.defaultValue = undefined;
    this.defaultValueDescription = undefined;
    this.presetArg = undefined;
    this.envVar = undefined;
    this.parseArg = undefined;
    this.hidden = false;
    this.argChoices = undefined;
    this.conflictsWith = [];
    this.implied = undefined;
    this.helpGroupHeading = undefined; // soft initialised when option added to command
  }

  /**
   * Set the default value, and optionally supply the description to be displayed in the help.
   *
   * @param {*} value
   * @param {string} [description]
   * @return {Option}
   */

  default(value, description) {
    this.defaultValue = value;
    this.defaultValueDescription = description;
    return this;
  }

  /**
   * Preset to use when option used without option-argument, especially optional but also boolean and negated.
   * The custom processing (parseArg) is called.
   *
   * @example
   * new Option('--color').default('GREYSCALE').preset('RGB');
   * new Option('--donate [amount]').preset('20').argParser(parseFloat);
   *
   * @param {*} arg
   * @return {Option}
   */

  preset(arg) {
    this.presetArg = arg;
    return this;
  }

  /**
   * Add option name(s) that conflict with this option.
   * An error will be displayed if conflicting options are found during parsing.
   *
   * @example
   * new Option('--rgb').conflicts('cmyk');
   * new Option('--js').conflicts(['ts', 'jsx']);
   *
   * @param {(string | string[])} names
   * @return {Option}
   */

  conflicts(names) {
    this.conflictsWith = this.conflictsWith.concat(names);
    return this;
  }

  /**
   * Specify implied option values for when this option is set and the implied options are not.
   *
   * The custom processing (parseArg) is not called on the implied values.
   *
   * @example
   * program
   *   .addOption(new Option('--log', 'write logging information to file'))
   *   .addOption(new Option('--trace', 'log extra details').implies({ log: 'trace.txt' }));
   *
   * @param {object} impliedOptionValues
   * @return {Option}
   */
  implies(impliedOptionValues) {
    let newImplied = impliedOptionValues;
    if (typeof impliedOptionValues === 'string') {
      // string is not documented, but easy mistake and we can do what user probably intended.
      newImplied = { [impliedOptionValues]: true };
    }
    this.implied = Object.assign(this.implied || {}, newImplied);
    return this;
  }

  /**
   * Set environment variable to check for option value.
   *
   * An environment variable is only used if when processed the current option value is
   * undefined, or the source of the current value is 'default' or 'config' or 'env'.
   *
   * @param {string} name
   * @return {Option}
   */

  env(name) {
    this.envVar = name;
    return this;
  }

  /**
   * Set the custom handler for processing CLI option arguments into option values.
   *
   * @param {Function} [fn]
   * @return {Option}
   */

  argParser(fn) {
    this.parseArg = fn;
    return this;
  }

  /**
   * Whether the option is mandatory and must have a value after parsing.
   *
   * @param {boolean} [mandatory=true]
   * @return {Option}
   */

  makeOptionMandatory(mandatory = true) {
    this.mandatory = !!mandatory;
    return this;
  }

  /**
   * Hide option in help.
   *
   * @param {boolean} [hide=true]
   * @return {Option}
   */

  hideHelp(hide = true) {
    this.hidden = !!hide;
    return this;
  }

  /**
   * @package
   */

  _collectValue(value, previous) {
    if (previous === this.defaultValue || !Array.isArray(previous)) {
      return [value];
    }

    previous.push(value);
    return previous;
  }

  /**
   * Only allow option value to be one of choices.
   *
   * @param {string[]} values
   * @return {Option}
   */

  choices(values) {
    this.argChoices = values.slice();
    this.parseArg = (arg, previous) => {
      if (!this.argChoices.includes(arg)) {
        throw new InvalidArgumentError(
          `Allowed choices are ${this.argChoices.join(', ')}.`,
        );
      }
      if (this.variadic) {
        return this._collectValue(arg, previous);
      }
      return arg;
    };
    return this;
  }

  /**
   * Return option name.
   *
   * @return {string}
   */

  name() {
    if (this.long) {
      return this.long.replace(/^--/, '');
    }
    return this.short.replace(/^-/, '');
  }

  /**
   * Return option name, in a camelcase format that can be used
   * as an object attribute key.
   *
   * @return {string}
   */

  attributeName() {
    if (this.negate) {
      return camelcase(this.name().replace(/^no-/, ''));
    }
    return camelcase(this.name());
  }

  /**
   * Set the help group heading.
   *
   * @param {string} heading
   * @return {Option}
   */
  helpGroup(heading) {
    this.helpGroupHeading = heading;
    return this;
  }

  /**
   * Check if `arg` matches the short or long flag.
   *
   * @param {string} arg
   * @return {boolean}
   * @package
   */

  is(arg) {
    return this.short === arg || this.long === arg;
  }

  /**
   * Return whether a boolean option.
   *
   * Options are one of boolean, negated, required argument, or optional argument.
   *
   * @return {boolean}
   * @package
   */

  isBoolean() {
    return !this.required && !this.optional && !this.negate;
  }
}

/**
 * This class is to make it easier to work with dual options, without changing the existing
 * implementation. We support separate dual options for separate positive and negative options,
 * like `--build` and `--no-build`, which share a single option value. This works nicely for some
 * use cases, but is tricky for others where we want separate behaviours despite
 * the single shared option value.
 */
class DualOptions {
  /**
   * @param {Option[]} options
   */
  constructor(options) {
    this.positiveOptions = new Map();
    this.negativeOptions = new Map();
    this.dualOptions = new Set();
    options.forEach((option) => {
      if (option.negate) {
        this.negativeOptions.set(option.attributeName(), option);
      } else {
        this.positiveOptions.set(option.attributeName(), option);
      }
    });
    this.negativeOptions.forEach((value, key) => {
      if (this.positiveOptions.has(key)) {
        this.dualOptions.add(key);
      }
    });
  }

  /**
   * Did the value come from the option, and not from possible matching dual option?
   *
   * @param {*} value
   * @param {Option} option
   * @returns {boolean}
   */
  valueFromOption(value, option) {
    const optionKey = option.attributeName();
    if (!this.dualOptions.has(optionKey)) return true;

    // Use the value to deduce if (probably) came from the option.
    const preset = this.negativeOptions.get(optionKey).presetArg;
    const negativeValue = preset !== undefined ? preset : false;
    return option.negate === (negativeValue === value);
  }
}

/**
 * Convert string from kebab-case to camelCase.
 *
 * @param {string} str
 * @return {string}
 * @private
 */

function camelcase(str) {
  return str.split('-').reduce((str, word) => {
    return str + word[0].toUpperCase() + word.slice(1);
  });
}

/**
 * Split the short and long flag out of something like '-m,--mixed <value>'
 *
 * @private
 */

function splitOptionFlags(flags) {
  let shortFlag;
  let longFlag;
  // short flag, single dash and single character
  const shortFlagExp = /^-[^-]$/;
  // long flag, double dash and at least one character
  const longFlagExp = /^--[^-]/;

  const flagParts = flags.split(/[ |,]+/).concat('guard');
  // Normal is short and/or long.
  if (shortFlagExp.test(flagParts[0])) shortFlag = flagParts.shift();
  if (longFlagExp.test(flagParts[0])) longFlag = flagParts.shift();
  // Long then short. Rarely used but fine.
  if (!shortFlag && shortFlagExp.test(flagParts[0]))
    shortFlag = flagParts.shift();
  // Allow two long flags, like '--ws, --workspace'
  // This is the supported way to have a shortish option flag.
  if (!shortFlag && longFlagExp.test(flagParts[0])) {
    shortFlag = longFlag;
    longFlag = flagParts.shift();
  }

  // Check for unprocessed flag. Fail noisily rather than silently ignore.
  if (flagParts[0].startsWith('-')) {
    const unsupportedFlag = flagParts[0];
    const baseError = `option creation failed due to '${unsupportedFlag}' in option flags '${flags}'`;
    if (/^-[^-][^-]/.test(unsupportedFlag))
      throw new Error(
        `${baseError}
- a short flag is a single dash and a single character
  - either use a single dash and a single character (for a short flag)
  - or use a double dash for a long option (and can have two, like '--ws, --workspace')`,
      );
    if (shortFlagExp.test(unsupportedFlag))
      throw new Error(`${baseError}
- too many short flags`);
    if (longFlagExp.test(unsupportedFlag))
      throw new Error(`${baseError}
- too many long flags`);

    throw new Error(`${baseError}
- unrecognised flag format`);
  }
  if (shortFlag === undefined && longFlag === undefined)
    throw new Error(
      `option creation failed due to no flags found in '${flags}'.`,
    );

  return { shortFlag, longFlag };
}

exports.Option = Option;
exports.DualOptions = DualOptions;


/***/ }),

/***/ 5030:
/***/ ((__unused_webpack_module, exports) => {

const maxDistance = 3;

function editDistance(a, b) {
  // https://en.wikipedia.org/wiki/Damerau–Levenshtein_distance
  // Calculating optimal string alignment distance, no substring is edited more than once.
  // (Simple implementation.)

  // Quick early exit, return worst case.
  if (Math.abs(a.length - b.length) > maxDistance)
    return Math.max(a.length, b.length);

  // distance between prefix substrings of a and b
  const d = [];

  // pure deletions turn a into empty string
  for (let i = 0; i <= a.length; i++) {
    d[i] = [i];
  }
  // pure insertions turn empty string into b
  for (let j = 0; j <= b.length; j++) {
    d[0][j] = j;
  }

  // fill matrix
  for (let j = 1; j <= b.length; j++) {
    for (let i = 1; i <= a.length; i++) {
      let cost = 1;
      if (a[i - 1] === b[j - 1]) {
        cost = 0;
      } else {
        cost = 1;
      }
      d[i][j] = Math.min(
        d[i - 1][j] + 1, // deletion
        d[i][j - 1] + 1, // insertion
        d[i - 1][j - 1] + cost, // substitution
      );
      // transposition
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
      }
    }
  }

  return d[a.length][b.length];
}

/**
 * Find close matches, restricted to same number of edits.
 *
 * @param {string} word
 * @param {string[]} candidates
 * @returns {string}
 */

function suggestSimilar(word, candidates) {
  if (!candidates || candidates.length === 0) return '';
  // remove possible duplicates
  candidates = Array.from(new Set(candidates));

  const searchingOptions = word.startsWith('--');
  if (searchingOptions) {
    word = word.slice(2);
    candidates = candidates.map((candidate) => candidate.slice(2));
  }

  let similar = [];
  let bestDistance = maxDistance;
  const minSimilarity = 0.4;
  candidates.forEach((candidate) => {
    if (candidate.length <= 1) return; // no one character guesses

    const distance = editDistance(word, candidate);
    const length = Math.max(word.length, candidate.length);
    const similarity = (length - distance) / length;
    if (similarity > minSimilarity) {
      if (distance < bestDistance) {
        // better edit distance, throw away previous worse matches
        bestDistance = distance;
        similar = [candidate];
      } else if (distance === bestDistance) {
        similar.push(candidate);
      }
    }
  });

  similar.sort((a, b) => a.localeCompare(b));
  if (searchingOptions) {
    similar = similar.map((candidate) => `--${candidate}`);
  }

  if (similar.length > 1) {
    return `\n(Did you mean one of ${similar.join(', ')}?)`;
  }
  if (similar.length === 1) {
    return `\n(Did you mean ${similar[0]}?)`;
  }
  return '';
}

exports.suggestSimilar = suggestSimilar;


/***/ }),

/***/ 5453:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

"use strict";

function loadFastGlob() {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- see above
    return __nccwpck_require__(7716);
}
module.exports = loadFastGlob;


/***/ }),

/***/ 1835:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   BC: () => (/* binding */ append),
/* harmony export */   MJ: () => (/* binding */ countUpTo),
/* harmony export */   Oo: () => (/* binding */ once),
/* harmony export */   kY: () => (/* binding */ remember),
/* harmony export */   n6: () => (/* binding */ compareText)
/* harmony export */ });
function remember(known, key, create) {
    let value = known.get(key);
    if (value === undefined)
        known.set(key, (value = create()));
    return value;
}
function append(lists, key, item) {
    const list = lists.get(key);
    if (list)
        list.push(item);
    else
        lists.set(key, [item]);
}
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items)
        append(groups, keyOf(item), item);
    return groups;
}
function once(create) {
    let made;
    return () => (made ??= { value: create() }).value;
}
/** By code unit, so that the order is the same in every locale. */
function compareText(left, right) {
    return left < right ? -1 : left > right ? 1 : 0;
}
/** How many of the ascending `numbers` are at most `limit`. */
function countUpTo(numbers, limit) {
    let [low, high] = [0, numbers.length];
    while (low < high) {
        const middle = (low + high) >>> 1;
        if ((numbers[middle] ?? 0) <= limit)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}


/***/ }),

/***/ 8691:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ FINDING_CODES)
/* harmony export */ });
const FINDING_CODES = [
    'unresolved-document',
    'unresolved-pointer',
    'unresolved-anchor',
    'invalid-ref',
    'ref-loop',
    'recursive-ref',
    'ambiguous-ref',
    'case-mismatch',
    'outside-root',
    'parse-error',
    'limit-exceeded',
    'stale-output',
    'cannot-preserve',
    'ignored-siblings',
    'ref-in-data',
    'duplicate-id',
    'invalid-id',
    'nonstandard-json',
    'recursion-cut',
    'unused-definition',
    'nonstandard-yaml',
    'wrong-kind',
    'content-dropped',
    'loosened',
];


/***/ }),

/***/ 7092:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Bz: () => (/* binding */ errorFromDiagnostics),
/* harmony export */   Wp: () => (/* binding */ usageError),
/* harmony export */   X2: () => (/* binding */ SchemaRefError),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   me: () => (/* binding */ environmentError),
/* harmony export */   xU: () => (/* binding */ systemCode)
/* harmony export */ });
/** The one error that schema-ref throws on purpose. Any other is a bug. */
class SchemaRefError extends Error {
    name = 'SchemaRefError';
    code;
    /** What to do about it. */
    hint;
    /** The reference as written, the URI that it resolved to, and the base that it was resolved against. */
    ref;
    uri;
    base;
    /** The path from the root, and the place inside that file. */
    file;
    pointer;
    line;
    column;
    /** Where the target was looked for. */
    tried;
    /** Every finding of the failed operation; the fields above describe the first error among them. */
    diagnostics;
    constructor(code, message, details = {}) {
        super(message, details.cause === undefined ? undefined : { cause: details.cause });
        this.code = code;
        this.hint = details.hint;
        this.ref = details.ref;
        this.uri = details.uri;
        this.base = details.base;
        this.file = details.file;
        this.pointer = details.pointer;
        this.line = details.line;
        this.column = details.column;
        this.tried = details.tried ?? [];
        this.diagnostics = details.diagnostics ?? [];
    }
}
function usageError(message, hint) {
    return new SchemaRefError('usage', message, { hint });
}
function environmentError(message, hint, cause) {
    return new SchemaRefError('environment', message, { hint, cause });
}
function errorFromDiagnostics(diagnostics, cause) {
    const first = diagnostics.find(({ severity }) => severity === 'error');
    if (!first)
        throw new Error('A failure came without an error to explain it.');
    const message = `${first.file}:${first.line}:${first.column}: ${first.message}`;
    return new SchemaRefError(first.code, message, { ...first, diagnostics, cause });
}
function messageOf(error) {
    return error instanceof Error ? error.message : String(error);
}
/** The `code` of a Node system error, such as `ENOENT`. */
function systemCode(error) {
    return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}


/***/ }),

/***/ 8216:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ HIGHEST_NESTING),
/* harmony export */   d: () => (/* binding */ DEFAULT_LIMITS)
/* harmony export */ });
const MIB = 1024 * 1024;
const DEFAULT_LIMITS = {
    fileSize: 128 * MIB,
    nesting: 256,
    aliasGrowth: 1_000_000,
    inlinedSize: 128 * MIB,
    findingsShown: 500,
};
/** Walks inside one document recurse, so nesting must stay well inside the default call stack. */
const HIGHEST_NESTING = 1000;


/***/ }),

/***/ 5374:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ PROFILE_NAMES)
/* harmony export */ });
const PROFILE_NAMES = ['openai-strict', 'anthropic', 'anthropic-strict', 'gemini', 'mcp'];


/***/ }),

/***/ 6994:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ VERSION)
/* harmony export */ });
/** The same as in package.json; a test holds them together. */
const VERSION = '1.0.0';


/***/ }),

/***/ 5702:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   LS: () => (/* binding */ plural),
/* harmony export */   XT: () => (/* binding */ listSome),
/* harmony export */   hD: () => (/* binding */ quote),
/* harmony export */   ml: () => (/* binding */ shorten),
/* harmony export */   zD: () => (/* binding */ grouped)
/* harmony export */ });
const LONGEST_QUOTE = 300;
function shorten(text) {
    return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
}
function quote(text) {
    return `"${shorten(text)}"`;
}
/** `toLocaleString` would cost every run the 15 ms that ICU takes to load. */
function grouped(count) {
    return String(count).replace(/\B(?=(?:\d{3})+$)/g, ',');
}
function plural(count, noun) {
    return `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
}
function listSome(items, most = 6) {
    const more = items.length - most;
    return items.slice(0, most).join(', ') + (more > 0 ? ` and ${more} more` : '');
}


/***/ }),

/***/ 2604:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  ns: () => (/* binding */ analyze),
  VN: () => (/* binding */ referenceFinding),
  IP: () => (/* binding */ syntaxFindings)
});

// EXTERNAL MODULE: ./build/js/resolve/typed-node.js + 1 modules
var typed_node = __nccwpck_require__(764);
// EXTERNAL MODULE: ./build/js/check/cycles.js
var cycles = __nccwpck_require__(9446);
// EXTERNAL MODULE: ./build/js/check/dangling.js
var dangling = __nccwpck_require__(5725);
// EXTERNAL MODULE: ./build/js/check/finding.js
var finding = __nccwpck_require__(3832);
// EXTERNAL MODULE: ./build/js/check/kinds.js
var kinds = __nccwpck_require__(7014);
// EXTERNAL MODULE: ./build/js/check/merges.js
var merges = __nccwpck_require__(4344);
// EXTERNAL MODULE: ./build/js/base/wording.js
var wording = __nccwpck_require__(5702);
// EXTERNAL MODULE: ./build/js/document/value.js
var value = __nccwpck_require__(9691);
// EXTERNAL MODULE: ./build/js/resolve/reachable.js
var reachable = __nccwpck_require__(1698);
;// CONCATENATED MODULE: ./build/js/check/unused.js





/** Every document counts as used; a definition counts when a document's root leads to it. */
function unusedDefinitions(graph, resolver) {
    const roots = Array.from(graph.indexes.values(), ({ root }) => root);
    const used = (0,reachable/* reachable */.G)(roots, resolver);
    const findings = [];
    const visit = (node) => {
        if ((0,typed_node/* isData */.$V)(node.type))
            return;
        if (!(0,typed_node/* isDefinitionMap */.Gd)(node))
            return (0,typed_node/* forEachContainer */.AN)(node, visit);
        (0,value/* forEachMember */.hn)(node.value, (value, name) => {
            const definition = (0,typed_node/* childOf */.GG)(node, name, value);
            if (used.has((0,typed_node/* identityOf */.cu)(definition)))
                return visit(definition);
            if (name === '$ref')
                return;
            findings.push({
                code: 'unused-definition',
                message: `Nothing in the workspace reaches the definition ${(0,wording/* quote */.hD)(name)}.`,
                hint: 'Remove it, unless another repository refers to it.',
                location: { ...(0,finding/* locationOfNode */.XE)(definition), atKey: true },
                subject: name,
            });
        });
    };
    roots.forEach(visit);
    return findings;
}

// EXTERNAL MODULE: ./build/js/dialects/keywords.js
var keywords = __nccwpck_require__(8754);
// EXTERNAL MODULE: ./build/js/document/pointer.js
var pointer = __nccwpck_require__(8771);
// EXTERNAL MODULE: ./build/js/resolve/describe.js
var describe = __nccwpck_require__(272);
// EXTERNAL MODULE: ./build/js/resolve/named-uses.js
var named_uses = __nccwpck_require__(6545);
// EXTERNAL MODULE: ./build/js/resolve/reference.js
var resolve_reference = __nccwpck_require__(5244);
// EXTERNAL MODULE: ./build/js/resolve/resolver.js
var resolver = __nccwpck_require__(7223);
;// CONCATENATED MODULE: ./build/js/check/warnings.js
// Findings about things that resolve, but probably not as their author thinks.










const HARMLESS = new Set(['$ref', '$schema', '$comment', '$defs', 'definitions', 'title', 'summary', 'description']);
function exactValue(node, { registry }) {
    const { path, number } = (0,typed_node/* documentOf */.lM)(node);
    return (0,value/* valueAt */.fK)(registry.store.exactContent(path).roots[number], (0,typed_node/* tokensOf */.k8)(node));
}
/** Nothing is lost when a key beside the reference only says what the target says. */
function repeatsTarget(key, reference, resolver) {
    const found = (0,resolve_reference/* foundTarget */.Gb)(reference);
    const [mine, theirs] = [reference.holder, found && (0,named_uses/* dereferenced */.du)(found, resolver)].map((node) => node && (0,typed_node/* memberOf */.C5)(node, key));
    if (!mine || !theirs)
        return false;
    // Outlines keep these values, which spares reading the files.
    if (typeof mine.value === 'string' && (0,keywords/* keywords */.R)().telling.has(key))
        return mine.value === theirs.value;
    return (0,value/* equal */.LC)(exactValue(mine, resolver), exactValue(theirs, resolver));
}
function ignoredKeys(reference) {
    const { type } = reference.holder;
    const object = (0,typed_node/* objectAt */.lJ)(reference.holder);
    if (object.size < 2 || reference.key !== '$ref' || !(0,typed_node/* ignoresSiblings */.hJ)(reference.holder))
        return [];
    const keys = [...object.keys()];
    if (type.kind !== 'schema')
        return keys.filter((key) => !HARMLESS.has(key) && !key.startsWith('x-'));
    return keys.filter((key) => type.dialect.constraints.has(key));
}
function ignoredSiblings(reference, resolver) {
    const keys = ignoredKeys(reference).filter((key) => !repeatsTarget(key, reference, resolver));
    if (keys.length === 0)
        return undefined;
    const { kind, dialect } = reference.holder.type;
    return {
        code: 'ignored-siblings',
        message: `${dialect.name} ignores everything beside $ref, so ${(0,wording/* listSome */.XT)(keys.map(wording/* quote */.hD))} ${keys.length > 1 ? 'have' : 'has'} no effect here.`,
        hint: kind === 'schema'
            ? `To apply both, move the reference into ${dialect.rules.conjunction}: [{ $ref: ... }].`
            : 'Move the keys into the target, or remove them.',
        location: (0,finding/* locationOfReference */.i_)(reference),
        reference,
    };
}
function refInData(reference) {
    const target = (0,resolve_reference/* foundTarget */.Gb)(reference);
    if (!target)
        return undefined;
    const { holder } = reference;
    const { path } = (0,typed_node/* documentOf */.lM)(target);
    const common = { code: 'ref-in-data', location: (0,finding/* locationOfReference */.i_)(reference), reference };
    const stands = `${(0,wording/* quote */.hD)((0,resolve_reference/* textOf */.b6)(reference))} stands in example data, so it is shown as it is`;
    const isWholeExample = (0,typed_node/* objectAt */.lJ)(holder).size === 1 && holder.parent?.type.kind !== 'example';
    if (isWholeExample && (0,pointer/* formatPointer */.$2)((0,typed_node/* tokensOf */.k8)(target).slice(0, 2)) === '/components/examples')
        return {
            ...common,
            message: `${stands}.`,
            hint: 'Only "examples" takes a reference to an Example: write examples: { name: { $ref: ... } }.',
        };
    if (path === (0,typed_node/* documentOf */.lM)(holder).path)
        return undefined;
    return {
        ...common,
        message: `${stands} and ${path} is not included.`,
        hint: 'To include the file, set "followExamples: true" in the config. OpenAPI also takes a reference under "examples".',
    };
}
function invalidIds({ invalidIds: nodes }) {
    return nodes.map((node) => {
        const keyword = node.type.dialect.rules.idKeyword ?? '$id';
        const id = (0,value/* stringMember */.sk)(node.value, keyword) ?? '';
        return {
            code: 'invalid-id',
            message: `The id ${(0,wording/* quote */.hD)(id)} has a pointer for a fragment, which no draft allows. It is ignored.`,
            hint: 'Remove it: a pointer reaches this schema without an id.',
            location: (0,finding/* locationOfNode */.XE)(node, keyword),
            subject: id,
        };
    });
}
/** One finding for each claim but the first; a claim that cannot be reported counts as the first. */
function duplicateIds(claims, reported) {
    const idLocation = ({ root }) => (0,finding/* locationOfNode */.XE)(root, root.type.dialect.rules.idKeyword ?? '$id');
    const findings = [];
    for (const [uri, all] of claims) {
        const claimants = all.length > 1 ? all.filter(({ ids }) => ids[0] === uri) : [];
        const first = claimants.find(({ index }) => !reported(index.document.path)) ?? claimants[0];
        for (const resource of claimants) {
            if (!first || resource === first)
                continue;
            findings.push({
                code: 'duplicate-id',
                message: `The id ${(0,wording/* quote */.hD)(resource.id ?? '')} is also claimed by ${(0,describe/* showNode */.UF)(first.root)}.`,
                hint: 'Give each schema its own id. If one file is generated, list it under "outputs" or "exclude".',
                location: idLocation(resource),
                subject: resource.id ?? '',
                related: [{ location: idLocation(first), message: 'the other claim' }],
            });
        }
    }
    return findings;
}

;// CONCATENATED MODULE: ./build/js/check/analyze.js








function syntaxFindings(path, registry) {
    return registry.store.content(path).problems.map(({ code, message, hint, offset, repeated }) => ({
        code,
        message,
        hint,
        location: { ...(0,finding/* locationOfFile */.jR)(path), tokens: repeated ?? [], offset },
        subject: message,
    }));
}
/** What is wrong with one reference. A reference that only suffers from another's fault is not reported. */
function referenceFinding(reference, resolver, reports) {
    const { registry } = resolver;
    const { outcome } = reference;
    if (reference.kind === 'example')
        return refInData(reference);
    if (outcome.status === 'failed')
        return (0,dangling/* danglingFinding */.M)(reference, outcome, registry);
    if (outcome.status !== 'blocked')
        return (0,kinds/* wrongKindFinding */.Tt)(reference) ?? ignoredSiblings(reference, resolver);
    const { by } = outcome;
    if (reports((0,typed_node/* documentOf */.lM)(by.holder).path) || by.outcome.status !== 'failed')
        return undefined;
    return (0,dangling/* danglingFinding */.M)(reference, by.outcome, registry);
}
/** Reported once, at the member, and not at each reference to it. */
function isMergeConflict({ outcome }) {
    return outcome.status === 'failed' && outcome.code === 'ambiguous-ref' && outcome.isMerge === true;
}
/** Every finding of a project, before rules are applied. */
function analyze(graph, resolver, { reports, wants }) {
    const { registry } = resolver;
    const isReported = (reference) => reports((0,typed_node/* documentOf */.lM)(reference.holder).path);
    const inReportedFiles = [
        ...graph.references.flatMap((reference) => (isReported(reference) && !isMergeConflict(reference) && referenceFinding(reference, resolver, reports)) || []),
        ...(0,cycles/* findCycles */.p4)(graph.references, isReported).flatMap(cycles/* cycleFinding */.cg),
        ...[...graph.indexes.values()].flatMap(invalidIds),
        ...registry.idIndexes().flatMap(({ resources }) => duplicateIds(resources, reports)),
        ...registry.settings.wholes.flatMap((name) => (0,merges/* mergeConflicts */.C)(name, registry)),
        ...(wants('unused-definition') ? unusedDefinitions(graph, resolver) : []),
    ].filter(({ location }) => reports(location.path));
    // Downloads are not ours to mend, but one that is missing is ours to fetch.
    const isVendored = ({ holder }) => registry.remoteFiles.has((0,typed_node/* documentOf */.lM)(holder).path);
    const lostDownloads = graph.references
        .filter(isVendored)
        .flatMap((reference) => referenceFinding(reference, resolver, reports) ?? [])
        .filter(({ code }) => code === 'unresolved-document');
    // A target that cannot be read is reported even if it is not checked: its referrers would pass unseen otherwise.
    const syntax = [...graph.files].flatMap((path) => reports(path) || registry.documentsOf(path).length === 0 ? syntaxFindings(path, registry) : []);
    // A node that is read under two types has its faults twice.
    return [
        ...syntax,
        ...new Map([...inReportedFiles, ...lostDownloads].map((finding) => [
            JSON.stringify([finding.code, finding.location]),
            finding,
        ])).values(),
    ];
}


/***/ }),

/***/ 9446:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   LT: () => (/* binding */ findLoops),
/* harmony export */   NC: () => (/* binding */ showChain),
/* harmony export */   cg: () => (/* binding */ cycleFinding),
/* harmony export */   p4: () => (/* binding */ findCycles)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(1835);
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(5702);
/* harmony import */ var _document_pointer_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(8771);
/* harmony import */ var _document_value_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(9691);
/* harmony import */ var _resolve_describe_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(272);
/* harmony import */ var _resolve_reference_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5244);
/* harmony import */ var _resolve_strong_groups_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(8607);
/* harmony import */ var _resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(764);
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3832);
// A cycle is one of references. The graph's vertices are the objects that hold references and their ancestors; edges
// lead from a parent to each member that it does not merely store, and from a reference to its target.









const LONGEST_CHAIN_SHOWN = 12;
/** A reference can only be part of a cycle if its target's document leads back to its own. Few do. */
function withinDocumentCycles(references) {
    const uses = new Map();
    for (const reference of references) {
        const target = (0,_resolve_reference_js__WEBPACK_IMPORTED_MODULE_1__/* .foundTarget */ .Gb)(reference);
        if (target)
            (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .append */ .BC)(uses, (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_2__/* .documentOf */ .lM)(reference.holder), (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_2__/* .documentOf */ .lM)(target));
    }
    const groups = new Map();
    const onward = (document) => uses.get(document) ?? [];
    for (const group of (0,_resolve_strong_groups_js__WEBPACK_IMPORTED_MODULE_5__/* .cyclicGroups */ .A)(uses.keys(), onward))
        for (const document of group)
            groups.set(document, group);
    return references.filter((reference) => {
        const [group, target] = [groups.get((0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_2__/* .documentOf */ .lM)(reference.holder)), (0,_resolve_reference_js__WEBPACK_IMPORTED_MODULE_1__/* .foundTarget */ .Gb)(reference)];
        return group !== undefined && target !== undefined && groups.get((0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_2__/* .documentOf */ .lM)(target)) === group;
    });
}
function buildVertices(references, onlyInPlace) {
    const vertices = new Map();
    const vertexOf = ({ value }) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .remember */ .kY)(vertices, value, () => ({ edges: [], linkedAs: undefined }));
    const targets = [];
    for (const reference of references) {
        const target = (0,_resolve_reference_js__WEBPACK_IMPORTED_MODULE_1__/* .applies */ .Br)(reference) ? (0,_resolve_reference_js__WEBPACK_IMPORTED_MODULE_1__/* .foundTarget */ .Gb)(reference) : undefined;
        if (!target || !(0,_document_value_js__WEBPACK_IMPORTED_MODULE_6__/* .isContainer */ .u_)(target.value))
            continue;
        const from = vertexOf(reference.holder);
        const to = vertexOf(target);
        from.edges.push({ from, to, descends: false, reference });
        targets.push(to);
        for (let node = reference.holder; node.parent && node.role !== 'store'; node = node.parent) {
            if (onlyInPlace && node.role === 'into')
                break;
            const vertex = vertexOf(node);
            if (vertex.linkedAs === node.type || ((0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_2__/* .isData */ .$V)(node.parent.type) && !(0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_2__/* .isData */ .$V)(node.type)))
                break;
            vertex.linkedAs = node.type;
            const parent = vertexOf(node.parent);
            parent.edges.push({ from: parent, to: vertex, descends: node.role === 'into' });
        }
    }
    return targets;
}
/** Fewest references first: edges into members are free. */
function shortestChain(first, usable) {
    const arrivals = new Map([[first.to, first]]);
    for (let level = [first.to]; level.length > 0 && !arrivals.has(first.from);) {
        const hops = [];
        const arrive = (edge) => {
            if (arrivals.has(edge.to))
                return;
            arrivals.set(edge.to, edge);
            level.push(edge.to);
        };
        for (const vertex of level) {
            for (const edge of vertex.edges.filter(usable)) {
                if (edge.reference)
                    hops.push(edge);
                else
                    arrive(edge);
            }
        }
        level = [];
        if (!arrivals.has(first.from))
            hops.forEach(arrive);
    }
    const chain = [];
    for (let edge = arrivals.get(first.from); edge && edge !== first; edge = arrivals.get(edge.from)) {
        if (edge.reference)
            chain.push(edge.reference);
    }
    return [first.reference, ...chain.reverse()];
}
function describe(group, isLoop, rank) {
    const inside = new Set(group);
    const usable = ({ to, descends }) => inside.has(to) && !(isLoop && descends);
    const ordered = group
        .flatMap(({ edges }) => edges.filter((edge) => edge.reference !== undefined && usable(edge)))
        .map((edge) => ({ edge, name: `${rank(edge.reference)} ${(0,_resolve_describe_js__WEBPACK_IMPORTED_MODULE_0__/* .showNode */ .UF)(edge.reference.holder)}` }))
        .sort((a, b) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .compareText */ .n6)(a.name, b.name))
        .map(({ edge }) => edge);
    const [first] = ordered;
    return first
        ? [
            {
                isLoop,
                members: (0,_resolve_reference_js__WEBPACK_IMPORTED_MODULE_1__/* .distinctReferences */ .Dc)(ordered.map(({ reference }) => reference)),
                chain: shortestChain(first, usable),
            },
        ]
        : [];
}
/** One cycle for each strongly connected group. A chain starts at a reference that `preferred` accepts, if it can. */
function findCycles(references, preferred = () => true) {
    const rank = (reference) => Number(!preferred(reference));
    return (0,_resolve_strong_groups_js__WEBPACK_IMPORTED_MODULE_5__/* .cyclicGroups */ .A)(buildVertices(withinDocumentCycles(references), false), ({ edges }) => edges.map(({ to }) => to)).flatMap((group) => {
        const inside = new Set(group);
        const loops = (0,_resolve_strong_groups_js__WEBPACK_IMPORTED_MODULE_5__/* .cyclicGroups */ .A)(group, ({ edges }) => edges.filter(({ to, descends }) => !descends && inside.has(to)).map(({ to }) => to));
        return loops.length > 0 ? loops.flatMap((loop) => describe(loop, true, rank)) : describe(group, false, rank);
    });
}
/** Only the cycles that never descend into the data, which takes a much smaller graph. */
function findLoops(references) {
    const targets = new Set(references.map((reference) => (0,_resolve_reference_js__WEBPACK_IMPORTED_MODULE_1__/* .foundTarget */ .Gb)(reference)?.value));
    const inPlace = references.filter(({ holder }) => holder.role !== 'into' || targets.has(holder.value));
    return (0,_resolve_strong_groups_js__WEBPACK_IMPORTED_MODULE_5__/* .cyclicGroups */ .A)(buildVertices(inPlace, true), ({ edges }) => edges.map(({ to }) => to)).flatMap((loop) => describe(loop, true, () => 0));
}
/** A file is named only where the chain enters it. */
function showChain(chain) {
    const targets = [...chain.slice(-1), ...chain.slice(0, LONGEST_CHAIN_SHOWN)].flatMap((reference) => (0,_resolve_reference_js__WEBPACK_IMPORTED_MODULE_1__/* .foundTarget */ .Gb)(reference) ?? []);
    const names = targets.map((target, at) => {
        const previous = targets[at - 1];
        return previous && target.parent && (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_2__/* .documentOf */ .lM)(previous) === (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_2__/* .documentOf */ .lM)(target)
            ? `#${(0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_2__/* .pointerOf */ .rq)(target)}`
            : (0,_resolve_describe_js__WEBPACK_IMPORTED_MODULE_0__/* .showNode */ .UF)(target);
    });
    const hidden = chain.length - LONGEST_CHAIN_SHOWN;
    return names.join(' → ') + (hidden > 0 ? ` → … (${hidden} more)` : '');
}
function cycleFinding({ isLoop, members, chain }) {
    const [reference] = chain;
    if (!reference)
        return [];
    const others = members.length - chain.length;
    const group = others > 0 ? ` The group has ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_7__/* .plural */ .LS)(others, 'more reference')}.` : '';
    const finding = {
        code: isLoop ? 'ref-loop' : 'recursive-ref',
        message: isLoop
            ? `These references loop without reading any data, so nothing can evaluate them: ${showChain(chain)}.${group}`
            : `These references are recursive: ${showChain(chain)}.${group}`,
        hint: isLoop
            ? 'Remove one of them, or move what they share into a definition of its own.'
            : 'Recursion is legal. To allow it, put this line in .schema-ref.yaml: rules: { recursive-ref: "off" } (or pass --allow-recursion).',
        location: (0,_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .locationOfReference */ .i_)(reference),
        reference,
        members,
        related: chain.slice(0, LONGEST_CHAIN_SHOWN).map((link) => {
            const location = (0,_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .locationOfReference */ .i_)(link);
            return { location, message: `${(0,_document_pointer_js__WEBPACK_IMPORTED_MODULE_8__/* .formatPointer */ .$2)(location.tokens)} refers to ${(0,_resolve_reference_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(link)}` };
        }),
    };
    return [finding];
}


/***/ }),

/***/ 5725:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ danglingFinding)
/* harmony export */ });
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5702);
/* harmony import */ var _document_uri_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1116);
/* harmony import */ var _document_value_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(9691);
/* harmony import */ var _resolve_describe_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(272);
/* harmony import */ var _resolve_reference_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5244);
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3832);
// Says why a reference does not resolve, and what to do about it.






function invalidRef(reference, { fault }) {
    const ref = (0,_base_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)((0,_resolve_reference_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(reference));
    switch (fault) {
        case 'backslash':
            return {
                message: `${ref} holds a backslash.`,
                hint: 'A reference is a URI: separate folders with "/" on every system.',
            };
        case 'percent':
            return { message: `${ref} holds a malformed percent escape.`, hint: 'Write a literal "%" as "%25".' };
        case 'tilde':
            return {
                message: `${ref} holds a malformed "~" escape.`,
                hint: 'In a pointer, write "~" as "~0" and "/" as "~1".',
            };
        case 'control':
            return { message: `${ref} holds a line break or control character.`, hint: 'Write the reference on one line.' };
        case 'not-a-string':
            return reference.text === null
                ? {
                    message: `${reference.key} has no value.`,
                    hint: `In YAML an unquoted "#" starts a comment. Quote it: ${reference.key}: '#/...'`,
                }
                : { message: `${reference.key} must be a string.`, hint: 'Write the URI of the target as a quoted string.' };
    }
}
function unresolvedDocument(reference, { uri, attempts }, { remoteFiles }) {
    const ref = (0,_base_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)((0,_resolve_reference_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(reference));
    const unstaged = attempts.find(({ result }) => result === 'unstaged');
    if (unstaged) {
        return {
            message: `${ref} needs ${unstaged.subject}, which is not staged.`,
            hint: `Run: git add ${unstaged.subject}`,
        };
    }
    const onDisk = attempts.find(({ step }) => step === 'disk');
    if ((0,_document_uri_js__WEBPACK_IMPORTED_MODULE_0__/* .isFileUri */ .hh)(uri) || (onDisk && !reference.holder.resource.id)) {
        const shown = onDisk?.result === 'beyond' ? 'such file or id' : `file ${onDisk?.subject || '.'}`;
        return { message: `${ref} does not resolve: there is no ${shown}.`, hint: 'Correct the path, or add the file.' };
    }
    const message = `${ref} does not resolve: no file is known as ${uri}.`;
    if (attempts.some(({ subject }) => remoteFiles.has(subject)))
        return { message, hint: 'Its vendored copy is missing. Run "schema-ref vendor".' };
    if (attempts.some(({ step }) => step === 'map')) {
        return { message, hint: 'Correct the name, add the file to the mapped folder, or correct the "map" entry.' };
    }
    const download = /^https?:/.test(uri) ? ' If it is published there, "schema-ref vendor" downloads it.' : '';
    return { message, hint: `Add its prefix to "map" in the config, or to "external" to leave it unchecked.${download}` };
}
function unresolvedPointer(reference, { reached, rest: [token = ''], isInWhole }) {
    const { value } = reached;
    const keys = (0,_document_value_js__WEBPACK_IMPORTED_MODULE_5__/* .keysOf */ .YD)(value);
    let hint = `It has ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .listSome */ .XT)(keys.map(_base_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD))}.`;
    if (!(0,_document_value_js__WEBPACK_IMPORTED_MODULE_5__/* .isContainer */ .u_)(value))
        hint = 'It is a single value, with nothing inside.';
    else if (Array.isArray(value))
        hint = `It is a list of ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .plural */ .LS)(value.length, 'item')}, counted from 0.`;
    else if (keys.length === 0)
        hint = 'It is empty.';
    else if (keys.includes('$ref'))
        hint = 'In JSON Schema a pointer cannot pass through another $ref: point into its target.';
    return {
        message: `${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)((0,_resolve_reference_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(reference))} does not resolve: ${(0,_resolve_describe_js__WEBPACK_IMPORTED_MODULE_1__/* .showNode */ .UF)(reached)} has no ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(token)}.`,
        hint,
        ...(!isInWhole && {
            related: [{ location: { ...(0,_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .locationOfNode */ .XE)(reached), atKey: true }, message: 'the pointer gets this far' }],
        }),
    };
}
function unresolvedAnchor(reference, { resource, anchor }) {
    const anchors = [...resource.anchors.keys()].map(_base_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD);
    const known = anchors.length > 0 ? `Its anchors are ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .listSome */ .XT)(anchors)}.` : 'It has no anchors.';
    return {
        message: `${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)((0,_resolve_reference_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(reference))} does not resolve: ${(0,_resolve_describe_js__WEBPACK_IMPORTED_MODULE_1__/* .showNode */ .UF)(resource.root)} has no anchor ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(anchor)}.`,
        hint: `${known} A pointer starts with "#/".`,
    };
}
function explain(reference, failure, registry) {
    const ref = (0,_base_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)((0,_resolve_reference_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(reference));
    switch (failure.code) {
        case 'invalid-ref':
            return invalidRef(reference, failure);
        case 'unresolved-document':
            return unresolvedDocument(reference, failure, registry);
        case 'unresolved-pointer':
            return unresolvedPointer(reference, failure);
        case 'unresolved-anchor':
            return unresolvedAnchor(reference, failure);
        case 'case-mismatch':
            return {
                message: `${ref} differs in letter case from the file ${failure.path}.`,
                hint: 'It would work on macOS and Windows but not on Linux. Spell it as the file is named.',
            };
        case 'outside-root':
            return {
                message: `${ref} leads outside the root, where nothing is read.`,
                hint: 'Correct the path, or name the folder under "resolve" in the config.',
            };
        case 'ambiguous-ref':
            return {
                message: `${ref} is ambiguous: different schemas claim the id ${(0,_resolve_describe_js__WEBPACK_IMPORTED_MODULE_1__/* .showUri */ .qZ)(failure.uri, registry.store.rootUri)}.`,
                hint: 'Give each its own id, exclude the copies, or choose one with "map".',
                related: failure.claimants.map((root) => ({
                    location: { ...(0,_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .locationOfNode */ .XE)(root), atKey: true },
                    message: 'claims the id',
                })),
            };
        case 'ref-loop':
            return { message: `${ref} can only be resolved by way of itself.`, hint: 'Point it at the real target.' };
    }
}
function danglingFinding(reference, failure, registry) {
    const finding = {
        code: failure.code,
        location: (0,_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .locationOfReference */ .i_)(reference),
        reference,
        ...explain(reference, failure, registry),
    };
    if ('attempts' in failure)
        finding.tried = (0,_resolve_describe_js__WEBPACK_IMPORTED_MODULE_1__/* .showAttempts */ .iL)(failure.attempts);
    return finding;
}


/***/ }),

/***/ 3832:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   XE: () => (/* binding */ locationOfNode),
/* harmony export */   i_: () => (/* binding */ locationOfReference),
/* harmony export */   jR: () => (/* binding */ locationOfFile),
/* harmony export */   zR: () => (/* binding */ asError)
/* harmony export */ });
/* harmony import */ var _resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(764);

function locationOfNode(node, ...more) {
    const { path, number } = (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_0__/* .documentOf */ .lM)(node);
    return { path, documentNumber: number, tokens: [...(0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_0__/* .tokensOf */ .k8)(node), ...more] };
}
function locationOfReference({ holder, key, kind }) {
    const location = locationOfNode(holder, key);
    return kind === 'security' ? { ...location, atKey: true } : location;
}
function locationOfFile(path) {
    return { path, documentNumber: 0, tokens: [] };
}
/** For what stops an operation, whatever the rules say. */
function asError(finding) {
    return { ...finding, severity: 'error' };
}


/***/ }),

/***/ 7014:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ kindOf),
/* harmony export */   NT: () => (/* binding */ wrongValue),
/* harmony export */   Tt: () => (/* binding */ wrongKindFinding),
/* harmony export */   gn: () => (/* binding */ isPlausible)
/* harmony export */ });
/* unused harmony exports positionalType, wrongKind */
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(5702);
/* harmony import */ var _dialects_builder_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(43);
/* harmony import */ var _dialects_index_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1871);
/* harmony import */ var _document_value_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(9691);
/* harmony import */ var _resolve_reference_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5244);
/* harmony import */ var _resolve_resolver_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7223);
/* harmony import */ var _resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(764);
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(3832);
// Whether a target is what the position of its reference takes.








/** The type that a node has by its position, whatever a reference makes of it. */
function positionalType(node) {
    const { parent, key, value, resource } = node;
    return parent ? (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_4__/* .childOf */ .GG)({ ...parent, type: positionalType(parent) }, key, value).type : resource.index.root.type;
}
function article(name) {
    return `${/^[AEIOU]/i.test(name) ? 'an' : 'a'} ${name}`;
}
function kindOf(type) {
    return type.kind === 'schema' ? 'a schema' : article(`${type.name} object`);
}
/** Lists are valid under `items` and `dependencies`, and an AsyncAPI payload may be text in another format. */
function takesValue({ type, key, parent }, wanted, value) {
    if ((0,_document_value_js__WEBPACK_IMPORTED_MODULE_6__/* .isObject */ .Gv)(value) || (wanted.kind !== 'schema' && wanted.kind !== 'object'))
        return true;
    if (wanted.kind === 'object')
        return false;
    if (Array.isArray(value))
        return ['items', 'extends', 'type', 'disallow'].includes(key) || parent?.key === 'dependencies';
    return typeof value === 'boolean' || (typeof value === 'string' && type.dialect.family === 'asyncapi');
}
/** What the target is instead, if it is not even an object where one must stand. */
function wrongValue(reference, { value }) {
    if (takesValue(reference.holder, (0,_resolve_resolver_js__WEBPACK_IMPORTED_MODULE_3__/* .wantedType */ .EQ)(reference), value))
        return undefined;
    if (Array.isArray(value))
        return 'a list';
    return value === null ? 'null' : typeof value === 'object' ? 'a number' : `a ${typeof value}`;
}
/** What an object is instead, where that is beyond doubt. */
function wrongObject(wanted, target) {
    const { value, resource, parent } = target;
    if (!(0,_document_value_js__WEBPACK_IMPORTED_MODULE_6__/* .isObject */ .Gv)(value) || (wanted.kind !== 'schema' && wanted.kind !== 'object'))
        return undefined;
    if ((0,_dialects_index_js__WEBPACK_IMPORTED_MODULE_1__/* .apiDialect */ .XY)(value))
        return 'a whole API document';
    const own = positionalType(target);
    // A schema that is only kept in the wrong section works as the schema that it is.
    if (wanted.kind === 'schema' && (0,_dialects_builder_js__WEBPACK_IMPORTED_MODULE_0__/* .looksLikeSchema */ .JZ)(value) && !own.telltales.some((key) => value.has(key)))
        return undefined;
    const { declared, dialect } = resource.index;
    // In a file that declares nothing, only an API's sections say what stands in them.
    const isCertain = declared || ((0,_dialects_index_js__WEBPACK_IMPORTED_MODULE_1__/* .isApi */ .dt)(dialect) && parent !== undefined && (0,_resolve_typed_node_js__WEBPACK_IMPORTED_MODULE_4__/* .isDefinitionMap */ .Gd)(parent));
    if (isCertain && own.kind === 'object' && own.section !== own.dialect.schema.section)
        return wanted.kind === 'schema' || !own.name.startsWith(wanted.name.replace(/Trait$/, ''))
            ? kindOf(own)
            : undefined;
    if (wanted.kind === 'schema')
        return declared && own.kind === 'collection' && !value.has('$ref') ? `the map ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)(target.key)}` : undefined;
    if (wanted.telltales.length === 0 || wanted.telltales.some((key) => value.has(key)))
        return undefined;
    const isInSchemaSection = isCertain && own.kind === 'schema' && (0,_dialects_index_js__WEBPACK_IMPORTED_MODULE_1__/* .isApi */ .dt)(dialect);
    return (0,_dialects_builder_js__WEBPACK_IMPORTED_MODULE_0__/* .looksLikeSchema */ .JZ)(value) || (isInSchemaSection && !value.has('description')) ? 'a schema' : undefined;
}
/** What the target is, if the reference's position does not take that. */
function wrongKind(reference, target) {
    return wrongValue(reference, target) ?? wrongObject((0,_resolve_resolver_js__WEBPACK_IMPORTED_MODULE_3__/* .wantedType */ .EQ)(reference), target);
}
/** Stricter than `wrongKind`, for a target that is only a guess: something about it must speak for it. */
function isPlausible(reference, target) {
    if (wrongKind(reference, target))
        return false;
    const { value } = target;
    const { kind, fields, telltales, dialect } = (0,_resolve_resolver_js__WEBPACK_IMPORTED_MODULE_3__/* .wantedType */ .EQ)(reference);
    if (!(0,_document_value_js__WEBPACK_IMPORTED_MODULE_6__/* .isObject */ .Gv)(value) || value.size === 0 || value.has('$ref'))
        return true;
    if (kind === 'object')
        return telltales.length === 0 || [...telltales, 'description'].some((key) => value.has(key));
    if (kind !== 'schema')
        return true;
    const keywords = [...value.keys()].filter((key) => /^(?:\$|x-|id$|title$|description$)/.test(key) || dialect.constraints.has(key) || fields.has(key));
    return keywords.length > 0;
}
function wrongKindFinding(reference) {
    const target = (0,_resolve_reference_js__WEBPACK_IMPORTED_MODULE_2__/* .foundTarget */ .Gb)(reference);
    const actual = target && wrongKind(reference, target);
    const { holder } = reference;
    // A reference that is itself the target of a wrong one is read under that one's type, and is not at fault.
    if (!actual ||
        (holder.parent && holder.type.kind !== positionalType(holder).kind && positionalType(holder).kind !== 'unknown'))
        return undefined;
    const wanted = kindOf((0,_resolve_resolver_js__WEBPACK_IMPORTED_MODULE_3__/* .wantedType */ .EQ)(reference));
    return {
        code: 'wrong-kind',
        message: `${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)((0,_resolve_reference_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(reference))} stands where ${wanted} belongs, but leads to ${actual}.`,
        hint: actual === 'a list'
            ? 'A reference does not spread a list: refer to each of its items.'
            : `Point it at ${wanted}.`,
        location: (0,_finding_js__WEBPACK_IMPORTED_MODULE_5__/* .locationOfReference */ .i_)(reference),
        reference,
    };
}


/***/ }),

/***/ 4344:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ mergeConflicts)
/* harmony export */ });
/* harmony import */ var _document_pointer_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8771);
/* harmony import */ var _resolve_describe_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(272);
/* harmony import */ var _resolve_hosts_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(870);
/* harmony import */ var _resolve_registry_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5446);
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3832);





/** One finding for each member that claims a name of the whole which a different one has claimed before. */
function mergeConflicts(name, registry) {
    const whole = registry.wholeNamed(name);
    if (!whole)
        return [];
    return [...whole.claims.values()].flatMap(({ tokens, claimants: [first, ...others] }) => others.flatMap((claim) => {
        const [earlier, later] = [first, claim].map((each) => each && (0,_resolve_hosts_js__WEBPACK_IMPORTED_MODULE_1__/* .claimedNode */ .qv)(registry, each));
        if (!first || !earlier || !later || !(0,_resolve_hosts_js__WEBPACK_IMPORTED_MODULE_1__/* .mergeConflict */ .Tt)(registry, whole, tokens, [first, claim]))
            return [];
        const subject = (0,_document_pointer_js__WEBPACK_IMPORTED_MODULE_4__/* .formatPointer */ .$2)(tokens);
        return [
            {
                code: 'ambiguous-ref',
                message: `${subject} of ${name} is also claimed by ${(0,_resolve_describe_js__WEBPACK_IMPORTED_MODULE_0__/* .showNode */ .UF)(earlier)}, which differs from this member.`,
                hint: 'Rename or remove one of them: a merge would keep only one.',
                location: { ...(0,_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .locationOfNode */ .XE)(later), atKey: true },
                subject,
                related: [{ location: { ...(0,_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .locationOfNode */ .XE)(earlier), atKey: true }, message: 'the other claim' }],
            },
        ];
    }));
}


/***/ }),

/***/ 8580:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ EXIT),
/* harmony export */   w: () => (/* binding */ openOptions)
/* harmony export */ });
/* harmony import */ var _base_diagnostic_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8691);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7092);
/* harmony import */ var _suggest_similar_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9358);
// The flags that every command takes.



const EXIT = { ok: 0, findings: 1, usage: 2, bug: 3 };
function mapOf(pairs) {
    return Object.fromEntries(pairs.map((pair) => {
        const [, prefix, path] = /^(.+)=(.+)$/s.exec(pair) ?? [];
        if (prefix && path)
            return [prefix, path];
        throw (0,_base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)(`--map ${pair} is not PREFIX=PATH.`, 'Write it as in --map https://example.com/schemas/=schemas/');
    }));
}
function rulesOf(pairs) {
    const rules = {};
    for (const pair of pairs) {
        const [name = '', level] = pair.split('=');
        const code = _base_diagnostic_js__WEBPACK_IMPORTED_MODULE_2__/* .FINDING_CODES */ .f.find((known) => known === name);
        if (!code)
            throw (0,_base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)(`Unknown finding "${name}" in --rule.`, `Did you mean "${(0,_suggest_similar_js__WEBPACK_IMPORTED_MODULE_1__/* .nearestName */ .qb)(name, _base_diagnostic_js__WEBPACK_IMPORTED_MODULE_2__/* .FINDING_CODES */ .f)}"?`);
        if (level !== 'error' && level !== 'warn' && level !== 'off') {
            throw (0,_base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)(`--rule ${pair} has no level.`, `Write ${code}=error, ${code}=warn or ${code}=off.`);
        }
        rules[code] = level;
    }
    return rules;
}
function openOptions(flags, { cwd }, subjects = []) {
    const rules = { ...(flags.allowRecursion && { 'recursive-ref': 'off' }), ...rulesOf(flags.rule ?? []) };
    const given = {
        rules,
        ...(flags.map && { map: mapOf(flags.map) }),
        ...(flags.followExamples && { followExamples: true }),
        ...(flags.resolve && { resolve: flags.resolve }),
        ...(flags.searchPath && { searchPath: flags.searchPath }),
        ...(flags.dialect !== undefined && { dialect: flags.dialect }),
    };
    return { cwd, config: flags.config, given, subjects };
}


/***/ }),

/***/ 2862:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   K6: () => (/* binding */ showDiagnostics),
/* harmony export */   Ks: () => (/* binding */ showUnstagedSettings),
/* harmony export */   Qg: () => (/* binding */ showError),
/* harmony export */   W8: () => (/* binding */ pathShower),
/* harmony export */   cv: () => (/* binding */ say),
/* harmony export */   qe: () => (/* binding */ showingRefusal),
/* harmony export */   x: () => (/* binding */ prettyOptions)
/* harmony export */ });
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7092);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8216);
/* harmony import */ var _report_pretty_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(5593);
/* harmony import */ var _report_printable_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(1262);
/* harmony import */ var _sources_native_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5675);
/* harmony import */ var _workspace_entry_syntax_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2650);
/* harmony import */ var _flags_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8580);







/** On a terminal paths start at the working directory, so that they can be clicked and pasted. */
function pathShower({ root, cwd }) {
    return (path) => (root === cwd || _workspace_entry_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .URI_START */ .Yy.test(path) ? path : (0,_sources_native_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .fromNative */ .iX)(cwd, (0,_sources_native_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .toNative */ .t$)(root, path)));
}
function prettyOptions(viewpoint, { color }, limit = _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .DEFAULT_LIMITS */ .d.findingsShown) {
    return { color, showPath: pathShower(viewpoint), limit };
}
function say({ write }, line) {
    write(`${(0,_report_printable_js__WEBPACK_IMPORTED_MODULE_5__/* .printable */ .g)(line)}\n`);
}
function showDiagnostics(diagnostics, viewpoint, { err }) {
    err.write((0,_report_pretty_js__WEBPACK_IMPORTED_MODULE_6__/* .prettyDiagnostics */ .T)(diagnostics, prettyOptions(viewpoint, err)));
}
function showUnstagedSettings(staged, { err }) {
    for (const path of staged.unstagedSettings().map(pathShower(staged.projectRoot)))
        say(err, `note: ${path} has changes that do not count until they are staged.`);
}
/** Prints the error and returns its exit code. */
function showError(error, { err }) {
    const isUsage = error.code === 'usage' || error.code === 'config' || error.code === 'environment';
    say(err, isUsage ? `error: ${error.message}` : `error ${error.code}: ${error.message}`);
    for (const attempt of error.tried)
        say(err, `  tried: ${attempt}`);
    if (error.hint)
        say(err, `  ${error.hint}`);
    return isUsage ? _flags_js__WEBPACK_IMPORTED_MODULE_4__/* .EXIT */ .d.usage : _flags_js__WEBPACK_IMPORTED_MODULE_4__/* .EXIT */ .d.findings;
}
/** Runs `work`. If an artifact is refused, prints the findings behind that and then `consequence`. */
async function showingRefusal(viewpoint, terminal, consequence, work) {
    try {
        return await work();
    }
    catch (error) {
        if (!(error instanceof _base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .SchemaRefError */ .X2) || error.diagnostics.length === 0)
            throw error;
        showDiagnostics(error.diagnostics, viewpoint, terminal);
        say(terminal.err, `✗ ${consequence}`);
        return _flags_js__WEBPACK_IMPORTED_MODULE_4__/* .EXIT */ .d.findings;
    }
}


/***/ }),

/***/ 7388:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  q: () => (/* binding */ processTerminal),
  E: () => (/* binding */ withProgress)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
;// CONCATENATED MODULE: external "node:tty"
const external_node_tty_namespaceObject = require("node:tty");
// EXTERNAL MODULE: ./build/js/base/wording.js
var wording = __nccwpck_require__(5702);
;// CONCATENATED MODULE: ./build/js/cli/terminal.js



function channel(stream) {
    const { NO_COLOR, TERM } = process.env;
    return {
        write: (text) => void (text && stream.write(text)),
        color: (0,external_node_tty_namespaceObject.isatty)(stream.fd) && !NO_COLOR && TERM !== 'dumb',
    };
}
function processTerminal() {
    return {
        cwd: process.cwd(),
        out: channel(process.stdout),
        err: channel(process.stderr),
        isInteractive: (0,external_node_tty_namespaceObject.isatty)(2) && !process.env['CI'] && process.env['TERM'] !== 'dumb',
        readInput: () => (0,external_node_fs_.readFileSync)(0),
    };
}
const QUIET_START_MS = 700;
const REDRAW_MS = 100;
const CLEAR_LINE = '\r\u001b[K';
/** Runs `work`, and shows how far it is if it takes long enough for anyone to wonder. */
async function withProgress({ isInteractive, err }, label, work) {
    let due = Date.now() + QUIET_START_MS;
    let isShown = false;
    const draw = (done, total) => {
        if (Date.now() < due)
            return;
        [due, isShown] = [Date.now() + REDRAW_MS, true];
        err.write(`${CLEAR_LINE}${label} ${(0,wording/* grouped */.zD)(done)} of ${(0,wording/* grouped */.zD)(total)}`);
    };
    try {
        return await work(isInteractive ? draw : undefined);
    }
    finally {
        if (isShown)
            err.write(CLEAR_LINE);
    }
}


/***/ }),

/***/ 616:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  We: () => (/* binding */ CONFIG_NAMES),
  nH: () => (/* binding */ OWN_CONFIG_NAMES),
  k$: () => (/* binding */ configIn),
  u0: () => (/* binding */ findConfig),
  ec: () => (/* binding */ namedConfig)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./build/js/base/error.js
var error = __nccwpck_require__(7092);
// EXTERNAL MODULE: ./build/js/base/limits.js
var limits = __nccwpck_require__(8216);
// EXTERNAL MODULE: ./build/js/document/encoding.js
var encoding = __nccwpck_require__(6113);
// EXTERNAL MODULE: ./build/js/document/plain.js
var plain = __nccwpck_require__(7538);
// EXTERNAL MODULE: ./build/js/document/positions.js
var positions = __nccwpck_require__(8686);
// EXTERNAL MODULE: ./build/js/document/value.js
var document_value = __nccwpck_require__(9691);
// EXTERNAL MODULE: ./build/js/sources/git/folders.js
var folders = __nccwpck_require__(6649);
// EXTERNAL MODULE: ./build/js/sources/write.js
var write = __nccwpck_require__(3968);
// EXTERNAL MODULE: ./build/js/config/schema.js
var schema = __nccwpck_require__(9130);
// EXTERNAL MODULE: ./build/js/suggest/similar.js
var similar = __nccwpck_require__(9358);
;// CONCATENATED MODULE: ./build/js/config/validate.js


const TYPE_NAMES = {
    object: 'a mapping of keys to values',
    array: 'a list',
    string: 'text',
    boolean: 'true or false',
    integer: 'a whole number',
};
function hasType(value, { type }) {
    if (type === 'object')
        return (0,document_value/* isObject */.Gv)(value);
    if (type === 'array')
        return Array.isArray(value);
    return type === 'integer' ? Number.isInteger(value) : type === undefined || typeof value === type;
}
function objectComplaint(value, shape, tokens) {
    const { properties = {}, additionalProperties, required = [] } = shape;
    for (const [key, item] of value) {
        const inner = Object.hasOwn(properties, key) ? properties[key] : additionalProperties;
        if (!inner) {
            const hint = `Did you mean "${(0,similar/* nearestName */.qb)(key, Object.keys(properties))}"?`;
            return { tokens: [...tokens, key], atKey: true, message: `Unknown key "${key}".`, hint };
        }
        const complaint = validate(item, inner, [...tokens, key]);
        if (complaint)
            return complaint;
    }
    const missing = required.find((key) => !value.has(key));
    if (missing === undefined)
        return undefined;
    return { tokens, message: `"${missing}" is missing.`, hint: properties[missing]?.description ?? 'Add it.' };
}
/** The first way in which `value` does not fit `shape`. */
function validate(value, shape, tokens = []) {
    const name = tokens.length > 0 ? `"${tokens.join('.')}"` : 'The config';
    const mustBe = (what, hint = shape.description ?? 'Correct the value.') => ({
        tokens,
        message: `${name} must be ${what}.`,
        hint,
    });
    if (shape.anyOf)
        return validate(value, shape.anyOf.find((each) => hasType(value, each)) ?? shape.anyOf[0] ?? {}, tokens);
    if (shape.enum && !shape.enum.some((allowed) => allowed === value))
        return mustBe(`one of: ${shape.enum.join(', ')}`);
    if (shape.type && !hasType(value, shape)) {
        const asList = shape.type === 'array' && typeof value === 'string' ? `Write it as ["${value}"].` : undefined;
        return mustBe(TYPE_NAMES[shape.type], asList);
    }
    if (value === '' && shape.minLength)
        return mustBe('text that is not empty');
    if (typeof value === 'number' && value < (shape.minimum ?? -Infinity))
        return mustBe(`at least ${shape.minimum}`);
    if (typeof value === 'number' && value > (shape.maximum ?? Infinity))
        return mustBe(`at most ${shape.maximum}`);
    if ((0,document_value/* isObject */.Gv)(value))
        return objectComplaint(value, shape, tokens);
    for (const [index, item] of Array.isArray(value) ? value.entries() : []) {
        const complaint = validate(item, shape.items ?? {}, [...tokens, String(index)]);
        if (complaint)
            return complaint;
    }
    return undefined;
}

;// CONCATENATED MODULE: ./build/js/config/file.js
// Finds, parses and validates the config file.












const OWN_CONFIG_NAMES = ['.schema-ref.yaml', '.schema-ref.yml', '.schema-ref.json'];
const CONFIG_NAMES = [...OWN_CONFIG_NAMES, 'package.json'];
const PACKAGE_KEY = 'schema-ref';
/** `undefined` for a package.json that has no settings of ours. */
function parseConfig(file, bytes) {
    const name = (0,external_node_path_.basename)(file);
    const decoded = (0,encoding/* decode */.D4)(bytes);
    const inPackage = name === 'package.json';
    if (inPackage && !/"schema-ref"\s*:\s*[{[]/.test(decoded.text))
        return undefined;
    const sourceMap = new positions/* SourceMap */.o(/\.json$/i.test(name) ? name : `${name}.yaml`, decoded, limits/* DEFAULT_LIMITS */.d);
    const errorAt = (offset, message, hint) => {
        const { line, column } = sourceMap.positionAt(offset);
        return new error/* SchemaRefError */.X2('config', `${name}:${line}:${column}: ${message}`, { hint, file: name, line, column });
    };
    const isBlank = decoded.text.split(/[\r\n]/).every((line) => /^\s*(?:#|---\s*$|$)/.test(line));
    const { roots, problems } = isBlank ? { roots: [(0,document_value/* objectOf */.Xy)()], problems: [] } : sourceMap.content();
    const problem = problems.find(({ code }) => !code.startsWith('nonstandard-'));
    if (problem)
        throw errorAt(problem.offset, problem.message, problem.hint);
    if (roots.length > 1)
        throw errorAt(sourceMap.spanOf([], 1).start, 'The config has a second YAML document.', 'Remove the "---".');
    if (inPackage && (0,document_value/* member */.Dc)(roots[0], PACKAGE_KEY) === undefined)
        return undefined;
    const prefix = inPackage ? [PACKAGE_KEY] : [];
    const complain = ({ tokens, message, hint, atKey }) => {
        const span = sourceMap.spanOf([...prefix, ...tokens]);
        return errorAt(atKey ? span.keyStart : span.start, message, hint);
    };
    const value = (0,document_value/* valueAt */.fK)(roots[0], prefix) ?? null;
    const complaint = validate(value, schema/* CONFIG_SCHEMA */.ln);
    if (complaint)
        throw complain(complaint);
    return { root: (0,external_node_path_.dirname)(file), name, config: (0,plain/* toPlain */.Ul)(value, 'round'), prefix, complain };
}
function configIn(folder, read) {
    const [first, second] = CONFIG_NAMES.flatMap((name) => {
        const bytes = read((0,external_node_path_.join)(folder, name));
        return (bytes && parseConfig((0,external_node_path_.join)(folder, name), bytes)) ?? [];
    });
    if (!first || !second)
        return first;
    throw new error/* SchemaRefError */.X2('config', `There are two configs in one folder: ${first.name} and ${second.name}.`, {
        hint: 'Keep one of them.',
        file: first.name,
    });
}
/** Looks from `start` upwards, but not above the top of the repository. */
function findConfig(start, top, read) {
    for (const folder of (0,folders/* foldersUpFrom */.tD)(start)) {
        const found = configIn(folder, read);
        if (found || folder === top)
            return found;
    }
    return undefined;
}
function namedConfig(given, cwd, read) {
    const written = (0,external_node_path_.resolve)(cwd, given);
    const file = (0,external_node_fs_.existsSync)((0,external_node_path_.dirname)(written)) ? (0,external_node_path_.join)((0,external_node_fs_.realpathSync)((0,external_node_path_.dirname)(written)), (0,external_node_path_.basename)(written)) : written;
    const bytes = read(file);
    if (!bytes && (0,write/* readIfPresent */.Zu)(file)) {
        throw (0,error/* usageError */.Wp)(`The config ${given} is not staged.`, `Run: git add ${given}`);
    }
    const found = bytes && parseConfig(file, bytes);
    if (found)
        return found;
    if (bytes)
        throw (0,error/* usageError */.Wp)(`${given} has no "${PACKAGE_KEY}" key.`, 'Add the key, or name another config.');
    throw (0,error/* usageError */.Wp)(`The config ${given} does not exist.`, 'Correct the path, or create one with "schema-ref init".');
}


/***/ }),

/***/ 8574:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   EI: () => (/* binding */ globBase),
/* harmony export */   Iq: () => (/* binding */ literalGlob),
/* harmony export */   Ke: () => (/* binding */ matcherOf)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4006);

function clean(pattern) {
    return pattern.replace(/^\.?\/|\/+$/g, '').replace(/^\.$/, '**') || '**';
}
/** A pattern that names a folder matches all below it, and one that starts with `!` takes matches back. */
function matcherOf(patterns) {
    if (patterns.length === 0)
        return () => false;
    const expand = (some) => some.map(clean).flatMap((pattern) => [pattern, `${pattern}/**`]);
    const negated = patterns.filter((pattern) => /^!(?!\()/.test(pattern));
    const wanted = patterns.filter((pattern) => !negated.includes(pattern));
    const ignore = expand(negated.map((pattern) => pattern.slice(1)));
    const matches = picomatch__WEBPACK_IMPORTED_MODULE_0__(wanted.length > 0 ? expand(wanted) : '**', { dot: true, windows: false, ignore });
    return (path) => path !== '' && matches(path);
}
/** The folder before the first wildcard, or the whole of a pattern that has none. */
function globBase(pattern) {
    const { base, isGlob } = picomatch__WEBPACK_IMPORTED_MODULE_0__.scan(clean(pattern));
    return { base, isGlob };
}
/** A glob that matches this one path, or this folder. */
function literalGlob(path) {
    return path.replace(/[*?[\]{}()!+@|\\]/g, '\\$&');
}


/***/ }),

/***/ 1802:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   N9: () => (/* binding */ vendorFolder),
/* harmony export */   Sy: () => (/* binding */ LOCK_NAME),
/* harmony export */   X5: () => (/* binding */ formatLock),
/* harmony export */   mF: () => (/* binding */ readLock),
/* harmony export */   rR: () => (/* binding */ lockedEntries)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1835);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7092);
/* harmony import */ var _document_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2898);
/* harmony import */ var _document_uri_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1116);
// The lock file: which URL each vendored file came from, and its hash.




const LOCK_NAME = 'schema-ref.lock.json';
const LOCK_VERSION = 1;
const DEFAULT_FOLDER = 'vendor/schemas';
function staysInside(path) {
    return path !== '' && (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(path) === path && (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isWithin */ .UO)(path, '') && !/[\\:]/.test(path) && !(0,_document_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInGitFolder */ .e9)(path);
}
function vendorFolder(config, complain) {
    const written = config.vendor?.folder ?? DEFAULT_FOLDER;
    if (!written.startsWith('/') && staysInside((0,_document_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(written)))
        return (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(written);
    const hint = `Name a folder of its own, such as ${DEFAULT_FOLDER}.`;
    throw complain({ tokens: ['vendor', 'folder'], message: 'The vendor folder must lie below the root.', hint });
}
function isRecord(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
function isEntry(value) {
    if (!isRecord(value))
        return false;
    const { path, sha256, finalUrl = '' } = value;
    return typeof path === 'string' && staysInside(path) && typeof sha256 === 'string' && typeof finalUrl === 'string';
}
function readLock(source, folder) {
    const file = `${folder}/${LOCK_NAME}`;
    const located = source.locate(file, (path) => (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isWithin */ .UO)(path, ''));
    if (located.status !== 'file')
        return new Map();
    const refuse = (why, hint) => new _base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .SchemaRefError */ .X2('config', `${file} ${why}.`, { hint, file });
    const restore = 'Restore it from git, or delete it and run "schema-ref vendor".';
    let lock;
    try {
        lock = JSON.parse(String(source.read(located.path, Infinity)).replace(/^\uFEFF/, ''));
    }
    catch {
        throw refuse('is not valid JSON', restore);
    }
    if (!isRecord(lock) || typeof lock['version'] !== 'number')
        throw refuse('has no version', restore);
    if (lock['version'] > LOCK_VERSION)
        throw refuse('was written by a newer schema-ref', 'Upgrade schema-ref.');
    if (!isRecord(lock['schemas']))
        throw refuse('has no "schemas"', restore);
    return new Map(Object.entries(lock['schemas']).map(([url, entry]) => {
        if (!isEntry(entry))
            throw refuse(`has a malformed entry for ${url}`, restore);
        return [url, entry];
    }));
}
function formatLock(lock) {
    const schemas = Object.fromEntries([...lock].sort(([a], [b]) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n6)(a, b)));
    return `${JSON.stringify({ version: LOCK_VERSION, schemas }, undefined, 2)}\n`;
}
function lockedEntries(source, folder) {
    return [...readLock(source, folder)].flatMap(([url, { path, finalUrl }]) => [...(finalUrl ? [finalUrl] : []), url].map((uri) => ({
        prefix: (0,_document_uri_js__WEBPACK_IMPORTED_MODULE_2__/* .normalizeUri */ .eD)(uri),
        path: `${folder}/${path}`,
        isFile: true,
        isRemote: true,
    })));
}


/***/ }),

/***/ 8635:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ outputError),
/* harmony export */   i: () => (/* binding */ planOutputs)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var _document_content_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6882);
/* harmony import */ var _document_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2898);
/* harmony import */ var _document_uri_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1116);
/* harmony import */ var _globs_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(8574);
/* harmony import */ var _schema_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(9130);
// Expands the config's `outputs` into one artifact for each entry, and refuses those that could do harm.






function outputError(settings, { index }, key, message, hint) {
    return settings.complain({ tokens: ['outputs', String(index), key], message, hint });
}
function expand(config, index, files, exists) {
    const [pattern, fragment] = exists((0,_document_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(config.entry)) ? [config.entry, ''] : (0,_document_uri_js__WEBPACK_IMPORTED_MODULE_3__/* .splitFragment */ .HS)(config.entry);
    const { base, isGlob } = (0,_globs_js__WEBPACK_IMPORTED_MODULE_5__/* .globBase */ .EI)(pattern);
    const matches = isGlob && !exists((0,_document_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(pattern)) ? (0,_globs_js__WEBPACK_IMPORTED_MODULE_5__/* .matcherOf */ .Ke)([pattern]) : undefined;
    const entries = matches
        ? files()
            .filter((path) => (0,_document_content_js__WEBPACK_IMPORTED_MODULE_1__/* .formatOf */ .be)(path) && matches(path) && exists(path))
            .sort()
        : [(0,_document_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(pattern)];
    return entries.flatMap((entry) => {
        const name = (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .nameOf */ .Vb)(entry).replace(/\.[^.]*$/, '');
        const dir = matches ? (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)((0,_document_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativePath */ .iZ)(base, entry)) : '';
        const filled = (path) => (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(path.replaceAll('{name}', () => name).replaceAll('{dir}', () => dir));
        const output = { entry, fragment, to: filled(config.to), config, index };
        return config.origins === undefined
            ? [output]
            : [output, { ...output, to: filled(config.origins), describes: output.to }];
    });
}
function refuseBadConfig(config, index, settings) {
    const mode = config.mode ?? 'bundle';
    const misplaced = Object.keys(mode === 'bundle' ? _schema_js__WEBPACK_IMPORTED_MODULE_4__/* .INLINE_OPTIONS */ .$j : _schema_js__WEBPACK_IMPORTED_MODULE_4__/* .BUNDLE_OPTIONS */ .ot).find((key) => key in config);
    if (misplaced) {
        throw outputError(settings, { index }, misplaced, `"${misplaced}" has no effect with mode "${mode}".`, 'Remove it, or change the mode.');
    }
    const unknown = /\{(?!name\}|dir\})[^}]*\}/.exec(`${config.to} ${config.origins ?? ''}`)?.[0];
    if (unknown)
        throw outputError(settings, { index }, 'to', `Unknown placeholder ${unknown}.`, 'There are {name} and {dir}.');
}
function planOutputs(settings, files, exists) {
    const all = (settings.config.outputs ?? []).flatMap((config, index) => {
        refuseBadConfig(config, index, settings);
        return expand(config, index, files, exists);
    });
    const fail = (output, message, hint) => outputError(settings, output, output.describes === undefined ? 'to' : 'origins', message, hint);
    // A glob may also match what an earlier build wrote.
    const written = new Set(all.filter(({ entry, to }) => entry !== to).map(({ to }) => to));
    const outputs = all.filter(({ entry, config }) => !written.has(entry) || !(0,_globs_js__WEBPACK_IMPORTED_MODULE_5__/* .globBase */ .EI)(config.entry).isGlob);
    const entries = new Set(outputs.map(({ entry }) => entry));
    const selfWritten = new Set(all.filter(({ entry, to }) => entry === to).map(({ to }) => to));
    for (const output of outputs)
        if (selfWritten.has(output.to) && (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(output.to) === (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(output.entry))
            output.mayBeEntry = true;
    const claimed = new Map();
    for (const output of outputs) {
        const { to, config, describes } = output;
        const pattern = (describes === undefined ? undefined : config.origins) ?? config.to;
        if ((0,node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute)(pattern) || /^[a-z]:|\\/i.test(pattern) || to === '' || !(0,_document_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(to, '') || !settings.mayRead(to)) {
            throw fail(output, `The output ${pattern} is not a file below the root.`, 'Write a path from the root, with "/".');
        }
        if (entries.has(to) || to === settings.configName)
            throw fail(output, `The output ${to} would overwrite a source.`, 'Write it somewhere else.');
        // Names that differ only in letter case are one file on macOS and Windows.
        const rival = claimed.get(to.toLowerCase());
        if (rival) {
            throw fail(output, `${rival.entry} and ${output.entry} would both be written to ${to}.`, 'Give each its own "to", with {name} and {dir} for a glob.');
        }
        claimed.set(to.toLowerCase(), output);
    }
    return outputs;
}


/***/ }),

/***/ 9130:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $j: () => (/* binding */ INLINE_OPTIONS),
/* harmony export */   ln: () => (/* binding */ CONFIG_SCHEMA),
/* harmony export */   ot: () => (/* binding */ BUNDLE_OPTIONS)
/* harmony export */ });
/* unused harmony exports record, SCHEMA_OPTIONS, CONFIG_OPTIONS */
/* harmony import */ var _base_diagnostic_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8691);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8216);
/* harmony import */ var _base_profile_names_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5374);
/* harmony import */ var _dialects_types_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1865);
// The config's JSON Schema. It is both what the config is validated by and, as config.schema.json, what editors read.




const text = (description) => ({ ...(description && { description }), type: 'string', minLength: 1 });
const flag = (description) => ({ description, type: 'boolean' });
const count = (description) => ({ description, type: 'integer', minimum: 1 });
const choice = (description, ...values) => ({ description, enum: values });
const list = (description, items = text()) => ({ description, type: 'array', items });
const table = (description, values) => ({
    description,
    type: 'object',
    additionalProperties: values,
});
function record(description, properties, required) {
    return { description, type: 'object', properties, ...(required && { required }), additionalProperties: false };
}
const dialect = { ...text('The name of a dialect, or the URI of a meta-schema.'), examples: _dialects_types_js__WEBPACK_IMPORTED_MODULE_1__/* .DIALECT_NAMES */ .m };
const external = list('URI prefixes that are neither checked nor embedded.');
const rules = record('How serious each finding is.', Object.fromEntries(_base_diagnostic_js__WEBPACK_IMPORTED_MODULE_2__/* .FINDING_CODES */ .f.map((code) => [code, { enum: ['error', 'warn', 'off'] }])));
const SCHEMA_OPTIONS = {
    as: { ...dialect, description: 'The dialect to write a schema in.' },
};
const BUNDLE_OPTIONS = {
    componentNames: choice('bundle: what a new component is named after.', 'path', 'title'),
    withoutId: flag('bundle: only #/... references and no inner ids.'),
    definitionNames: choice('bundle: how embedded resources are keyed.', 'uri', 'uuid'),
    explicitDialects: flag('bundle: state $schema on every resource.'),
    flatten: flag('bundle: move resources that were already embedded up among the definitions.'),
    prune: flag('bundle: leave out the definitions that the entry does not reach.'),
};
const INLINE_OPTIONS = {
    recursion: choice('inline: what to do about recursion.', 'fail', 'keep', 'cut'),
    maxDepth: {
        description: 'inline: recursive references to follow before the cut.',
        type: 'integer',
        minimum: 0,
        maximum: _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .HIGHEST_NESTING */ .W,
    },
    siblings: choice('inline: "merge" applies the keys beside a $ref in every dialect.', 'spec', 'merge'),
    drop: list('inline: schema keywords to leave out; * stands for any text.'),
    keepDefinitions: flag('inline: keep the definitions and components, inlined themselves.'),
    for: choice('inline: the model provider that must accept the schema.', ..._base_profile_names_js__WEBPACK_IMPORTED_MODULE_3__/* .PROFILE_NAMES */ .J),
};
const output = record('An artifact.', {
    entry: text('A file, optionally with a #fragment, or a glob.'),
    to: text('The file to write. For a glob, {name} and {dir} stand for each entry’s name and subfolder.'),
    mode: choice('Default: bundle.', 'bundle', 'inline'),
    format: choice('Default: by the extension of "to", else as the entry.', 'json', 'yaml'),
    external,
    origins: text('A file that says where each target came from. It takes the placeholders of "to".'),
    ...SCHEMA_OPTIONS,
    ...BUNDLE_OPTIONS,
    ...INLINE_OPTIONS,
}, ['entry', 'to']);
const CONFIG_OPTIONS = {
    include: list('Globs of the files to check. Default: every JSON and YAML file that git does not ignore.'),
    exclude: list('Globs of the files not to check.'),
    map: table('From URI prefixes to folders, or from one URI to one file. The longest prefix wins.', text()),
    resolve: list('Files and folders that are known by id and usable as targets, but not checked.'),
    searchPath: list('Folders tried in order for references that start with no ./, ../, / or scheme.'),
    external,
    dialect,
    onlyNew: flag('Whether every check of a change spares the problems that were there before it.'),
    followExamples: flag('Whether a $ref in example data includes its target.'),
    dataKeywords: list('More keywords whose values are data.'),
    rules,
    overrides: list('Settings for some files. Later entries win.', record('One override.', {
        files: { anyOf: [text('A glob.'), list('Globs.')] },
        dialect,
        rules,
        partOf: text('The document that "#" also means in these files: its path, or a label if it is never committed.'),
        at: text('With partOf: the pointer at which a build step merges the members of these files.'),
        base: text('A folder at which the paths in these files start, if they do not start at the file.'),
    }, ['files'])),
    outputs: list('The artifacts that "build", the hook and the Action keep up to date.', output),
    limits: record('Bounds on what is read and written.', {
        fileSize: { ...count('Bytes in one source file.'), maximum: 500_000_000 },
        nesting: { ...count('Levels of objects and arrays.'), maximum: _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .HIGHEST_NESTING */ .W },
        aliasGrowth: count('Values that YAML aliases may add to one file.'),
        inlinedSize: { ...count('Bytes in one artifact.'), maximum: 500_000_000 },
        findingsShown: count('Findings that the terminal report prints.'),
    }),
    vendor: record('Settings for "schema-ref vendor".', {
        folder: text('Where downloads are kept. Default: vendor/schemas.'),
        allowHosts: list('Hosts with a private address that a downloaded schema or a redirect may lead to.'),
        timeoutSeconds: { ...count('Time allowed for one download. Default: 30.'), maximum: 86_400 },
        maxFileSize: count('Bytes allowed in one download. Default: 32 MiB.'),
        maxFiles: count('Downloads allowed in all. Default: 2000.'),
    }),
};
const CONFIG_SCHEMA = record('The config of schema-ref.', {
    $schema: text('For editors.'),
    version: { description: 'The version of this format. Optional.', enum: [1] },
    ...CONFIG_OPTIONS,
});


/***/ }),

/***/ 5276:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  eX: () => (/* binding */ externalPrefix),
  SV: () => (/* binding */ mergeConfigs),
  Mo: () => (/* binding */ resolveSettings)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./build/js/base/error.js
var error = __nccwpck_require__(7092);
// EXTERNAL MODULE: ./build/js/base/limits.js
var base_limits = __nccwpck_require__(8216);
// EXTERNAL MODULE: ./build/js/dialects/index.js + 3 modules
var dialects = __nccwpck_require__(1871);
// EXTERNAL MODULE: ./build/js/dialects/types.js
var types = __nccwpck_require__(1865);
// EXTERNAL MODULE: ./build/js/document/paths.js
var document_paths = __nccwpck_require__(2898);
// EXTERNAL MODULE: ./build/js/document/pointer.js
var document_pointer = __nccwpck_require__(8771);
// EXTERNAL MODULE: ./build/js/document/uri.js
var uri = __nccwpck_require__(1116);
// EXTERNAL MODULE: ./build/js/sources/native-paths.js + 1 modules
var native_paths = __nccwpck_require__(5675);
// EXTERNAL MODULE: ./build/js/sources/write.js
var write = __nccwpck_require__(3968);
// EXTERNAL MODULE: ./build/js/suggest/similar.js
var similar = __nccwpck_require__(9358);
// EXTERNAL MODULE: ./build/js/config/globs.js
var globs = __nccwpck_require__(8574);
// EXTERNAL MODULE: ./build/js/config/lock.js
var lock = __nccwpck_require__(1802);
;// CONCATENATED MODULE: ./build/js/config/rules.js
/** Every other finding is an error. */
const DEFAULT_RULES = {
    'ignored-siblings': 'warn',
    'ref-in-data': 'warn',
    'duplicate-id': 'warn',
    'invalid-id': 'warn',
    'nonstandard-json': 'warn',
    'recursion-cut': 'warn',
    'unused-definition': 'off',
    'nonstandard-yaml': 'off',
    'wrong-kind': 'warn',
    'content-dropped': 'warn',
    loosened: 'warn',
};
class RuleBook {
    general;
    overrides;
    given;
    constructor(general, overrides, 
    /** From flags or a caller's options, which outrank the config. */
    given) {
        this.general = general;
        this.overrides = overrides;
        this.given = given;
    }
    /** `undefined` when the finding is off. */
    severity(code, path) {
        const override = this.overrides.findLast(({ matches, rules }) => rules[code] && matches(path));
        const level = this.given[code] ?? override?.rules[code] ?? this.general[code] ?? DEFAULT_RULES[code] ?? 'error';
        return level === 'off' ? undefined : level === 'warn' ? 'warning' : 'error';
    }
    isOnAnywhere(code) {
        return (this.severity(code, '') !== undefined || this.overrides.some(({ rules }) => (rules[code] ?? 'off') !== 'off'));
    }
}

;// CONCATENATED MODULE: ./build/js/config/settings.js
// Turns the config and the flags into what the engine works with.















function externalPrefix(prefix, rootUri) {
    return (0,uri/* hasScheme */.EV)(prefix) ? (0,uri/* normalizeUri */.eD)(prefix) : (0,document_paths/* pathToUri */.TA)(prefix.replace(/^\.\//, ''), rootUri);
}
function mergeConfigs(file, given) {
    const lists = ['exclude', 'resolve', 'searchPath', 'external', 'dataKeywords', 'overrides'];
    const merged = {
        ...file,
        ...given,
        limits: { ...file.limits, ...given.limits },
        vendor: { ...file.vendor, ...given.vendor },
    };
    for (const key of lists)
        Object.assign(merged, { [key]: [...(file[key] ?? []), ...(given[key] ?? [])] });
    return { ...merged, map: { ...file.map, ...given.map }, rules: { ...file.rules, ...given.rules } };
}
class PathReader {
    source;
    input;
    named = [];
    constructor(source, input) {
        this.source = source;
        this.input = input;
    }
    /** The real path from the root, of a file or folder that must exist. */
    read(written, tokens, origin) {
        const { source, input } = this;
        const real = (0,write/* realPath */.Ye)((0,external_node_path_.resolve)(origin.folder, written));
        if (input.confineTo !== undefined && !(0,document_paths/* isWithin */.UO)((0,native_paths/* fromNative */.iX)(input.confineTo, real), '')) {
            throw origin.complain({
                tokens,
                message: `"${written}" is outside the workspace.`,
                hint: 'Check it out inside the workspace.',
            });
        }
        const path = (0,native_paths/* fromNative */.iX)(source.root, real);
        this.named.push(path);
        const { status } = source.locate(path, () => true);
        const isThere = status === 'file' || status === 'folder' || status === 'unstaged';
        if (!isThere && !input.lenient && !(0,external_node_fs_.existsSync)(real)) {
            const hint = path.includes('node_modules')
                ? 'Install the dependencies, or correct the path.'
                : 'Correct the path, or create it.';
            throw origin.complain({ tokens, message: `"${written}", named in "${tokens[0]}", does not exist.`, hint });
        }
        return { path, isFile: status === 'file' || status === 'unstaged' };
    }
    readList(key, origin) {
        return (origin.config[key] ?? []).map((written, index) => this.read(written, [key, String(index)], origin).path);
    }
    readMap(origin) {
        return Object.entries(origin.config.map ?? {}).map(([written, target]) => {
            const tokens = ['map', written];
            if (!(0,uri/* hasScheme */.EV)(written)) {
                const hint = 'Write it as the references do, such as "https://example.com/schemas/".';
                throw origin.complain({
                    tokens,
                    atKey: true,
                    message: `The prefix "${written}" is not an absolute URI.`,
                    hint,
                });
            }
            const { path, isFile } = this.read(target, tokens, origin);
            const prefix = (0,uri/* normalizeUri */.eD)(written);
            // `https://a/v1` must not capture `https://a/v10/`.
            const separator = isFile || !/[a-z\d]$/i.test(prefix) ? '' : prefix.includes('/') ? '/' : ':';
            return { prefix: prefix + separator, path, isFile };
        });
    }
}
function namedDialect(name, tokens, origin) {
    const dialect = (0,dialects/* findDialect */.Ow)(name);
    if (dialect)
        return dialect;
    const hint = `Did you mean "${(0,similar/* nearestName */.qb)(name, types/* DIALECT_NAMES */.m)}"? The dialects are ${types/* DIALECT_NAMES */.m.join(', ')}.`;
    throw origin.complain({ tokens, message: `Unknown dialect "${name}".`, hint });
}
function membershipOf({ partOf, at }, tokens, origin, root) {
    const complain = (message, hint) => origin.complain({ tokens: [...tokens, 'at'], message, hint });
    if (at !== undefined && partOf === undefined)
        throw complain('"at" needs "partOf".', 'Add the document that these files are merged into, or a label for it.');
    const pointer = at?.replace(/^#/, '').replace(/\/$/, '');
    if (pointer && !pointer.startsWith('/'))
        throw complain(`"${at}" is not a JSON Pointer.`, `Write it as "/${pointer}".`);
    return partOf === undefined
        ? undefined
        : {
            whole: (0,native_paths/* fromNative */.iX)(root, (0,external_node_path_.resolve)(origin.folder, partOf)),
            at: pointer === undefined ? undefined : (0,document_pointer/* parsePointer */.vp)(pointer),
        };
}
function overridesOf(origin, paths, root) {
    return (origin.config.overrides ?? []).map((override, index) => {
        const { files, dialect, rules = {}, base } = override;
        const tokens = ['overrides', String(index)];
        return {
            matches: (0,globs/* matcherOf */.Ke)([files].flat()),
            dialect: dialect === undefined ? undefined : namedDialect(dialect, [...tokens, 'dialect'], origin),
            rules,
            membership: membershipOf(override, tokens, origin, root),
            base: base === undefined ? undefined : paths.read(base, [...tokens, 'base'], origin).path,
        };
    });
}
function resolveSettings(source, input) {
    const { file, given, cwd, added = {} } = input;
    const plainly = ({ message, hint }) => new error/* SchemaRefError */.X2('usage', message, { hint });
    const fromFile = { config: file?.config ?? {}, folder: source.root, complain: file?.complain ?? plainly };
    const origins = [
        fromFile,
        { config: given, folder: cwd, complain: plainly },
        { config: added, folder: source.root, complain: plainly },
    ];
    const config = mergeConfigs(mergeConfigs(fromFile.config, given), added);
    const rootUri = (0,native_paths/* folderUri */.L3)(source.root);
    const limits = { ...base_limits/* DEFAULT_LIMITS */.d, ...config.limits };
    for (const origin of origins) {
        const { dialect } = origin.config;
        if (dialect !== undefined && !(0,uri/* hasScheme */.EV)(dialect))
            namedDialect(dialect, ['dialect'], origin);
    }
    const paths = new PathReader(source, input);
    const overrides = origins.flatMap((origin) => overridesOf(origin, paths, source.root));
    const map = [
        ...new Map(origins.flatMap((origin) => paths.readMap(origin)).map((entry) => [entry.prefix, entry])).values(),
    ];
    const resolvePaths = origins.flatMap((origin) => paths.readList('resolve', origin));
    const searchPath = origins.flatMap((origin) => paths.readList('searchPath', origin));
    const isMapped = ({ prefix: url }) => map.some(({ prefix, isFile }) => (isFile ? url === prefix : url.startsWith(prefix)));
    const folderOfCopies = (0,lock/* vendorFolder */.N9)(config, fromFile.complain);
    const vendored = (0,lock/* lockedEntries */.rR)(source, folderOfCopies);
    const readable = ['', ...paths.named];
    return {
        rootUri,
        configName: file?.name,
        config,
        limits,
        rules: new RuleBook({ ...fromFile.config.rules, ...added.rules }, overrides, given.rules ?? {}),
        isIncluded: config.include ? (0,globs/* matcherOf */.Ke)(config.include) : () => true,
        isExcluded: (0,globs/* matcherOf */.Ke)(config.exclude ?? []),
        resolvePaths: [...resolvePaths, ...vendored.map(({ path }) => path)],
        map: [...map, ...vendored.filter((entry) => !isMapped(entry))],
        searchPath,
        vendorFolder: folderOfCopies,
        namedPaths: paths.named,
        external: (config.external ?? []).map((prefix) => externalPrefix(prefix, rootUri)),
        dialect: config.dialect ?? '2020-12',
        dialectOverride: (path) => overrides.findLast(({ dialect, matches }) => dialect && matches(path))?.dialect,
        wholes: [...new Set(overrides.flatMap(({ membership }) => membership?.whole ?? []))],
        membershipOf: (path) => overrides.findLast(({ membership, matches }) => membership && matches(path))?.membership,
        baseOf: (path) => overrides.findLast(({ base, matches }) => base !== undefined && matches(path))?.base,
        extendedBy: (addition) => resolveSettings(source, { ...input, added: mergeConfigs(added, addition) }),
        followExamples: config.followExamples ?? false,
        dataKeywords: new Set(config.dataKeywords),
        // Git's own folder can hold credentials, which a text include would copy into an artifact.
        mayRead: (path) => readable.some((folder) => (0,document_paths/* isWithin */.UO)(path, folder)) && !(0,document_paths/* isInGitFolder */.e9)(path),
        complain: (complaint) => (complaint.tokens[0] !== undefined && complaint.tokens[0] in given ? plainly : fromFile.complain)(complaint),
    };
}


/***/ }),

/***/ 43:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Il: () => (/* binding */ CAPTIONED),
/* harmony export */   JZ: () => (/* binding */ looksLikeSchema),
/* harmony export */   NI: () => (/* binding */ slot),
/* harmony export */   dG: () => (/* binding */ addFields),
/* harmony export */   s1: () => (/* binding */ DialectBuilder)
/* harmony export */ });
/* harmony import */ var _document_value_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9691);
/* harmony import */ var _schema_rules_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1455);


const NONE = [];
const PLAIN_REFERENCE = { $ref: 'ref' };
/** The traits of a type that may have both a summary and a title. */
const CAPTIONED = { captions: ['summary', 'title'] };
const JSON_TYPES = new Set(['object', 'array', 'string', 'number', 'integer', 'boolean', 'null']);
const COMBINATORS = ['allOf', 'anyOf', 'oneOf'];
function looksLikeSchema(value) {
    if (!(0,_document_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(value))
        return false;
    if (JSON_TYPES.has((0,_document_value_js__WEBPACK_IMPORTED_MODULE_1__/* .stringMember */ .sk)(value, 'type') ?? '') || (0,_document_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(value.get('properties')))
        return true;
    return COMBINATORS.some((keyword) => Array.isArray(value.get(keyword)));
}
function isParameter(object) {
    return object.has('in') && object.has('name');
}
function hasMediaTypes(object) {
    return /^(?:application|text|multipart|image|\*)\//.test(object?.keys().next().value ?? '');
}
function hasStatusCodes(object) {
    return [...object.keys()].some((key) => /^[1-5](?:\d\d|XX)$/.test(key));
}
function slot(type, role = 'into') {
    return { type, role };
}
function addFields(type, fields) {
    for (const [key, field] of Object.entries(fields))
        type.fields.set(key, 'role' in field ? field : slot(field));
    return type;
}
/** Makes the node types of one dialect. It starts with those that all dialects have. */
class DialectBuilder {
    dialect;
    unknown;
    data;
    example;
    schema;
    namedSchemas;
    /** Azure's `x-ms-examples`: each refers to a file with a request and its responses. */
    recordedExamples;
    discriminator;
    likelyExamples;
    typesMade = 0;
    constructor(header) {
        const { name, rules } = header;
        const applicators = Object.entries({ ...rules.subschemas, ...rules.namedSubschemas });
        const constraints = new Set(rules.assertions);
        for (const [keyword, role] of applicators)
            if (role !== 'store')
                constraints.add(keyword);
        // Types and their dialect refer to each other, so the types are filled in below.
        this.dialect = { generation: name, minor: 0, wiredSections: NONE, ...header, constraints };
        this.unknown = this.closed('unknown', 'unknown', { reads: ['type'] });
        this.data = this.closed('data', 'data');
        this.example = this.closed('example', 'example');
        this.likelyExamples = this.mapOf(addFields(this.type('likely Example', 'unknown'), { value: this.example }));
        this.recordedExamples = this.mapOf(this.type('recorded example', 'object', { rest: slot(this.data) }));
        const mapping = this.type('mapping', 'mapping', { isAlwaysLive: true });
        this.discriminator = this.object('Discriminator', { mapping }, { references: { $ref: 'ref', defaultMapping: 'mapping' }, selectsByName: true });
        this.schema = this.type('Schema', 'schema', {
            references: rules.dynamicRef ? { $ref: 'ref', [rules.dynamicRef]: 'dynamic' } : PLAIN_REFERENCE,
            siblings: rules.siblings,
            referable: true,
        });
        this.namedSchemas = this.mapOf(slot(this.schema, 'same'));
        this.describeSchema();
        this.describeUnknown();
        const { schema, unknown, data } = this;
        Object.assign(this.dialect, { schema, unknown, data, root: schema, partsRoot: schema });
    }
    type(name, kind, traits = {}) {
        return {
            name,
            serial: this.typesMade++,
            kind,
            dialect: this.dialect,
            fields: new Map(),
            rest: slot(this.unknown),
            item: slot(this.unknown),
            extensible: false,
            references: PLAIN_REFERENCE,
            links: NONE,
            reads: NONE,
            schemeKeys: undefined,
            isAlwaysLive: false,
            newKeys: NONE,
            captions: undefined,
            telltales: NONE,
            selectsByName: false,
            holdsSections: false,
            isOperation: false,
            isGuessedSchema: false,
            isForeignFormat: false,
            siblings: 'merge',
            referable: false,
            section: undefined,
            pinned: undefined,
            refine: undefined,
            variants: [],
            ...traits,
        };
    }
    /** A type whose members all have that type too. */
    closed(name, kind, traits = {}) {
        const type = this.type(name, kind, traits);
        type.rest = type.item = slot(type);
        return type;
    }
    object(name, fields = {}, traits = {}) {
        return addFields(this.type(name, 'object', traits), fields);
    }
    /** A map of names to `entry`, or a list of `entry`. */
    mapOf(entry, traits = {}) {
        const each = 'role' in entry ? entry : slot(entry);
        return this.type(`${each.type.name}[]`, 'collection', { rest: each, item: each, ...traits });
    }
    /** A list of security requirements. */
    requirements(schemeKeys) {
        return this.mapOf(this.type('SecurityRequirement', 'collection', { schemeKeys, isAlwaysLive: true }), {
            isAlwaysLive: true,
        });
    }
    /** A `components` object, which gives each of its types a section. */
    components(sections) {
        const components = this.object('Components', {}, { holdsSections: true });
        for (const [name, type] of Object.entries(sections)) {
            type.section ??= ['components', name];
            components.fields.set(name, slot(this.mapOf(slot(type, 'store')), 'store'));
        }
        return components;
    }
    /** Sets the root type. Files of parts share its `shared` fields, and may hold anything else. */
    finish(root, shared) {
        const partsRoot = addFields(this.type('parts', 'unknown'), Object.fromEntries(this.unknown.fields));
        for (const [key, field] of root.fields)
            if (shared.includes(key))
                partsRoot.fields.set(key, field);
        const stored = slot(this.namedSchemas, 'store');
        addFields(partsRoot, { $defs: stored, definitions: stored });
        partsRoot.refine = (value) => (looksLikeSchema(value) ? this.schema : undefined);
        return Object.assign(this.dialect, { root, partsRoot });
    }
    dataFields() {
        const { data, example, discriminator, unknown } = this;
        // A file that nothing refers to is read as a schema, though it may be a parameter or a set of responses.
        const unlessParent = (usual, test, other) => this.type(usual.name, usual.kind, {
            refine: (value, parent) => (parent && test(parent) ? other : (usual.refine?.(value, parent) ?? usual)),
        });
        const fields = {
            const: data,
            // An object there can only be an include that does not work, which deserves a warning.
            enum: this.type('enum', 'data', { refine: (value) => ((0,_document_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(value) ? example : data) }),
            default: unlessParent(data, hasStatusCodes, unknown),
            examples: unlessParent(example, isParameter, this.likelyExamples),
            discriminator,
        };
        return {
            ...fields,
            example: this.dialect.family === 'schema' ? unlessParent(unknown, isParameter, example) : example,
        };
    }
    describeSchema() {
        const { schema, namedSchemas } = this;
        const { rules } = this.dialect;
        schema.item = slot(schema, 'same');
        const add = (all, own, typeOf) => {
            for (const [keyword, role] of Object.entries({ ...all, ...own })) {
                const borrowed = !(keyword in own);
                // A keyword that the dialect does not evaluate cannot make a validator loop.
                schema.fields.set(keyword, {
                    type: typeOf(keyword),
                    role: borrowed && role === 'same' ? 'into' : role,
                    borrowed,
                });
            }
        };
        const isList = (keyword) => COMBINATORS.includes(keyword) || keyword === 'prefixItems';
        add(_schema_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .ANY_SUBSCHEMAS */ .gj, rules.subschemas, (keyword) => (isList(keyword) ? namedSchemas : schema));
        add(_schema_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .ANY_NAMED_SUBSCHEMAS */ .O3, rules.namedSubschemas, () => namedSchemas);
        addFields(schema, { ...this.dataFields(), components: slot(this.unknown, 'store') });
    }
    /** Schemas also stand under keys that no dialect knows, and their `default` or `enum` is still data. */
    describeUnknown() {
        const { unknown } = this;
        const likelySchema = this.type('likely schema', 'unknown', { isGuessedSchema: true });
        const likelySchemas = this.mapOf(slot(likelySchema, 'same'));
        const stores = { $defs: slot(unknown, 'store'), definitions: slot(unknown, 'store') };
        addFields(unknown, { ...stores, components: slot(unknown, 'store'), 'x-ms-examples': this.recordedExamples });
        addFields(likelySchema, { ...stores, ...this.dataFields(), properties: likelySchemas });
        for (const keyword of COMBINATORS)
            likelySchema.fields.set(keyword, slot(likelySchemas, 'same'));
        const likelyMedia = addFields(this.type('likely MediaType', 'unknown'), {
            example: this.example,
            examples: this.likelyExamples,
        });
        unknown.variants = [likelySchema, likelyMedia];
        unknown.refine = (value, parent) => {
            if (looksLikeSchema(value))
                return likelySchema;
            const isMedia = (0,_document_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(value) &&
                (value.has('example') || value.has('examples')) &&
                (value.has('schema') || isParameter(value) || hasMediaTypes(parent));
            return isMedia ? likelyMedia : undefined;
        };
    }
}


/***/ }),

/***/ 1871:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  XY: () => (/* binding */ apiDialect),
  tI: () => (/* binding */ dialect),
  Ow: () => (/* binding */ findDialect),
  dt: () => (/* binding */ isApi)
});

// EXTERNAL MODULE: ./build/js/base/collections.js
var collections = __nccwpck_require__(1835);
// EXTERNAL MODULE: ./build/js/document/value.js
var document_value = __nccwpck_require__(9691);
// EXTERNAL MODULE: ./build/js/dialects/builder.js
var builder = __nccwpck_require__(43);
// EXTERNAL MODULE: ./build/js/dialects/schema-rules.js
var schema_rules = __nccwpck_require__(1455);
;// CONCATENATED MODULE: ./build/js/dialects/asyncapi.js



const REUSABLE = { referable: true, siblings: 'ignore' };
const DESCRIBED = { ...REUSABLE, ...builder/* CAPTIONED */.Il };
const ROOT = { reads: ['asyncapi'] };
/** A payload in Avro, Protobuf or another flavour of JSON Schema must stay in the format that it is labelled with. */
function formatOfPayload(message) {
    const traits = (0,document_value/* member */.Dc)(message, 'traits');
    return [message, ...(Array.isArray(traits) ? traits : [])]
        .flatMap((each) => (0,document_value/* stringMember */.sk)(each, 'schemaFormat') ?? [])
        .at(-1);
}
/** The types that versions 2 and 3 have in common. */
function commonTypes(make) {
    const { schema, data, example } = make;
    const binding = make.object('Binding', {
        headers: schema,
        query: schema,
        key: schema,
        groupId: schema,
        clientId: schema,
    });
    const bindings = () => make.mapOf(binding, { ...REUSABLE, extensible: true });
    const sections = {
        securitySchemes: make.object('SecurityScheme', {}, REUSABLE),
        serverVariables: make.object('ServerVariable', { default: data, enum: data, examples: example }, DESCRIBED),
        correlationIds: make.object('CorrelationId', {}, REUSABLE),
        serverBindings: bindings(),
        channelBindings: bindings(),
        operationBindings: bindings(),
        messageBindings: bindings(),
    };
    const otherFormat = make.closed('other schema format', 'plain', { isForeignFormat: true });
    // Another flavour of JSON Schema stays as it is written too, but its examples are data.
    const otherFlavour = make.closed('other schema format', 'plain', { isForeignFormat: true });
    (0,builder/* addFields */.dG)(otherFlavour, { example, examples: example, default: data, enum: data, const: data });
    const byName = make.type('other schema format', 'plain', { rest: (0,builder/* slot */.NI)(otherFlavour), isForeignFormat: true });
    (0,builder/* addFields */.dG)(otherFlavour, { properties: byName, definitions: byName, $defs: byName });
    make.dialect.foreignFormat = otherFormat;
    // The slot holds a schema unless its neighbour `schemaFormat` says otherwise.
    const payload = make.type('Payload', 'schema', {
        reads: ['schemaFormat'],
        variants: [otherFormat, otherFlavour],
        refine(value, parent) {
            const format = formatOfPayload(parent) ?? 'asyncapi';
            if (/asyncapi|schema\+(?:json|yaml)(?:$|.*draft-07)/.test(format))
                return schema.refine?.(value, parent) ?? schema;
            return /openapi|schema\+(?:json|yaml)/.test(format) ? otherFlavour : otherFormat;
        },
    });
    const messageFields = {
        headers: schema,
        correlationId: sections.correlationIds,
        bindings: sections.messageBindings,
        examples: make.mapOf(make.object('MessageExample', { headers: example, payload: example })),
    };
    const serverFields = { variables: make.mapOf(sections.serverVariables), bindings: sections.serverBindings };
    return { sections, payload, messageFields, serverFields };
}
function asyncapi2() {
    const make = new builder/* DialectBuilder */.s1({
        name: 'asyncapi-2',
        family: 'asyncapi',
        rules: schema_rules/* DRAFT_07 */.E9,
        discriminatorForm: 'name',
    });
    const { sections, payload, messageFields, serverFields } = commonTypes(make);
    const messageTrait = make.object('MessageTrait', messageFields, DESCRIBED);
    const message = make.object('Message', { ...messageFields, payload, traits: make.mapOf(messageTrait) }, DESCRIBED);
    (0,builder/* addFields */.dG)(message, { oneOf: make.mapOf(message) });
    const bindings = sections.operationBindings;
    const security = make.requirements('names');
    const operationTrait = make.object('OperationTrait', { bindings, security }, DESCRIBED);
    const operation = make.object('Operation', { bindings, security, message, traits: make.mapOf(operationTrait) }, { isOperation: true });
    const parameter = make.object('Parameter', { schema: make.schema }, REUSABLE);
    const channel = make.object('Channel', { publish: operation, subscribe: operation, parameters: make.mapOf(parameter), bindings: sections.channelBindings }, { referable: true });
    const server = make.object('Server', { ...serverFields, security }, DESCRIBED);
    const components = make.components({
        ...sections,
        schemas: make.schema,
        servers: server,
        channels: channel,
        messages: message,
        parameters: parameter,
        operationTraits: operationTrait,
        messageTraits: messageTrait,
    });
    // These sections came with 2.3 and 2.4, so a bundle that made them would not be valid 2.0.
    for (const type of [server, channel, sections.serverVariables])
        type.section = undefined;
    const root = make.object('AsyncAPI', {
        servers: make.mapOf(server),
        channels: make.mapOf(channel),
        components: (0,builder/* slot */.NI)(components, 'store'),
    }, ROOT);
    return make.finish(root, ['components']);
}
function asyncapi3() {
    const make = new builder/* DialectBuilder */.s1({
        name: 'asyncapi-3',
        family: 'asyncapi',
        rules: schema_rules/* DRAFT_07 */.E9,
        discriminatorForm: 'name',
        wiredSections: ['channels', 'servers', 'operations'],
    });
    const { schema, data, example } = make;
    const { sections, payload, messageFields, serverFields } = commonTypes(make);
    const multiFormat = make.object('MultiFormatSchema', { schema: payload }, REUSABLE);
    schema.variants = [multiFormat];
    schema.refine = (value) => (0,document_value/* isObject */.Gv)(value) && value.has('schemaFormat') && value.has('schema') ? multiFormat : undefined;
    const externalDocs = make.object('ExternalDocs', {}, REUSABLE);
    const tag = make.object('Tag', { externalDocs }, REUSABLE);
    const documented = { externalDocs, tags: make.mapOf(tag) };
    const security = make.mapOf(sections.securitySchemes);
    const reusable = (name, fields) => make.object(name, { ...documented, ...fields }, DESCRIBED);
    const server = reusable('Server', { ...serverFields, security });
    const messageTrait = reusable('MessageTrait', messageFields);
    const message = reusable('Message', { ...messageFields, payload: schema, traits: make.mapOf(messageTrait) });
    const parameter = make.object('Parameter', { default: data, enum: data, examples: example }, REUSABLE);
    const channel = reusable('Channel', {
        messages: make.mapOf(message),
        parameters: make.mapOf(parameter),
        bindings: sections.channelBindings,
    });
    const operationFields = { security, bindings: sections.operationBindings };
    const operationTrait = reusable('OperationTrait', operationFields);
    const replyAddress = make.object('ReplyAddress', {}, REUSABLE);
    const reply = make.object('Reply', { address: replyAddress }, REUSABLE);
    const operation = reusable('Operation', { ...operationFields, traits: make.mapOf(operationTrait), reply });
    operation.isOperation = true;
    const components = make.components({
        ...sections,
        schemas: schema,
        servers: server,
        channels: channel,
        operations: operation,
        messages: message,
        parameters: parameter,
        replies: reply,
        replyAddresses: replyAddress,
        externalDocs,
        tags: tag,
        operationTraits: operationTrait,
        messageTraits: messageTrait,
    });
    multiFormat.section = schema.section;
    const pinned = (type) => ({ ...type, serial: -type.serial, pinned: type });
    const wiring = { channel: pinned(channel), messages: make.mapOf(pinned(message)) };
    (0,builder/* addFields */.dG)(operation, wiring);
    (0,builder/* addFields */.dG)(reply, wiring);
    (0,builder/* addFields */.dG)(channel, { servers: make.mapOf(pinned(server)) });
    const root = make.object('AsyncAPI', {
        info: make.object('Info', documented),
        servers: make.mapOf(server),
        channels: make.mapOf(channel),
        operations: make.mapOf(operation),
        components: (0,builder/* slot */.NI)(components, 'store'),
    }, ROOT);
    return make.finish(root, ['components']);
}

;// CONCATENATED MODULE: ./build/js/dialects/neighbours.js
// The smaller formats around OpenAPI.


function openrpc() {
    const make = new builder/* DialectBuilder */.s1({ name: 'openrpc', family: 'openrpc', rules: schema_rules/* DRAFT_07 */.E9 });
    const { schema, data, example } = make;
    const reusable = { referable: true, siblings: 'ignore' };
    const descriptor = make.object('ContentDescriptor', { schema }, { ...reusable, telltales: ['schema', 'name'] });
    const exampleObject = make.object('Example', { value: example }, { ...reusable, links: ['externalValue'] });
    const pairing = make.object('ExamplePairing', { params: make.mapOf(exampleObject), result: exampleObject }, reusable);
    const error = make.object('Error', { data: make.unknown }, { ...reusable, telltales: ['code', 'message'] });
    const link = make.object('Link', { params: data }, reusable);
    const tag = make.object('Tag', {}, reusable);
    const method = make.object('Method', {
        params: make.mapOf(descriptor),
        result: descriptor,
        errors: make.mapOf(error),
        links: make.mapOf(link),
        examples: make.mapOf(pairing),
        tags: make.mapOf(tag),
    }, { ...reusable, isOperation: true });
    const components = make.components({
        schemas: schema,
        contentDescriptors: descriptor,
        examples: exampleObject,
        examplePairings: pairing,
        errors: error,
        links: link,
        tags: tag,
    });
    const root = make.object('OpenRPC', { methods: make.mapOf(method), components: (0,builder/* slot */.NI)(components, 'store') }, { reads: ['openrpc'] });
    return make.finish(root, ['components']);
}
function arazzo() {
    const make = new builder/* DialectBuilder */.s1({ name: 'arazzo', family: 'arazzo', rules: schema_rules/* DRAFT_2020 */.bx });
    const { schema, example } = make;
    const parameters = make.mapOf(make.object('Parameter', { value: example }));
    const requestBody = make.object('RequestBody', { payload: example, replacements: parameters });
    const workflow = make.object('Workflow', {
        inputs: schema,
        parameters,
        steps: make.mapOf(make.object('Step', { parameters, requestBody })),
    });
    // Runtime expressions use the other components by name, so those are content and always stay.
    const components = (0,builder/* addFields */.dG)(make.components({ inputs: schema }), { parameters });
    const sourceDescriptions = make.mapOf(make.object('SourceDescription', {}, { links: ['url'] }));
    const root = make.object('Arazzo', { sourceDescriptions, workflows: make.mapOf(workflow), components: (0,builder/* slot */.NI)(components, 'store') }, { reads: ['arazzo'] });
    return make.finish(root, []);
}
function overlay() {
    const make = new builder/* DialectBuilder */.s1({ name: 'overlay', family: 'overlay', rules: schema_rules/* DRAFT_2020 */.bx, extendsKeyword: 'extends' });
    return make.finish(make.object('Overlay', {}, { reads: ['overlay', 'extends'] }), []);
}

;// CONCATENATED MODULE: ./build/js/dialects/openapi.js


const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace'];
const OPERATION = { isOperation: true, telltales: ['responses', 'operationId'] };
const PARAMETER = { telltales: ['in', 'name'] };
const PATH_ITEM = { referable: true, telltales: METHODS };
function operations(operation) {
    return Object.fromEntries(METHODS.map((method) => [method, operation]));
}
function openapi2() {
    const make = new builder/* DialectBuilder */.s1({
        name: 'openapi-2.0',
        family: 'openapi',
        rules: schema_rules/* OPENAPI_20_SCHEMA */.ey,
        discriminatorForm: 'name',
    });
    const { schema, data, example } = make;
    const values = { default: data, enum: data, 'x-example': example, 'x-examples': example };
    const stored = (section) => ({ referable: true, siblings: 'ignore', section: [section] });
    const items = make.object('Items', values);
    (0,builder/* addFields */.dG)(items, { items });
    const parameter = make.object('Parameter', { ...values, items, schema }, { ...stored('parameters'), ...PARAMETER });
    const response = make.object('Response', { schema, headers: make.mapOf(items), examples: example }, { ...stored('responses'), telltales: ['schema', 'headers'] });
    const parameters = make.mapOf(parameter);
    const security = make.requirements('names');
    const operation = make.object('Operation', {
        parameters,
        security,
        responses: make.mapOf(response, { extensible: true }),
        'x-ms-examples': make.recordedExamples,
    }, OPERATION);
    const pathItem = make.object('PathItem', { ...operations(operation), parameters }, PATH_ITEM);
    const store = (type) => (0,builder/* slot */.NI)(make.mapOf((0,builder/* slot */.NI)(type, 'store')), 'store');
    schema.section = ['definitions'];
    const root = make.object('OpenAPI', {
        paths: make.mapOf(pathItem, { extensible: true }),
        'x-ms-paths': make.mapOf(pathItem, { extensible: true }),
        definitions: store(schema),
        parameters: store(parameter),
        responses: store(response),
        securityDefinitions: store(make.object('SecurityScheme', {}, { section: ['securityDefinitions'] })),
        security,
    }, { reads: ['swagger'] });
    return make.finish(root, ['paths']);
}
function openapi3(minor) {
    const rules = minor === 0 ? schema_rules/* OPENAPI_30_SCHEMA */.h3 : schema_rules/* DRAFT_2020 */.bx;
    const make = new builder/* DialectBuilder */.s1({
        name: `openapi-3.${minor}`,
        family: 'openapi',
        rules,
        generation: 'openapi-3',
        minor,
        discriminatorForm: 'object',
        selfKeyword: minor === 2 ? '$self' : undefined,
    });
    const { schema, data, example } = make;
    const reusable = { referable: true, siblings: minor === 0 ? 'ignore' : 'describe' };
    const server = make.object('Server', {
        variables: make.mapOf(make.object('ServerVariable', { default: data, enum: data })),
    });
    const servers = make.mapOf(server);
    const exampleObject = make.object('Example', { value: example, dataValue: example }, { ...reusable, links: ['externalValue'], captions: ['summary'] });
    const described = { schema, example, examples: make.mapOf(exampleObject) };
    const mediaType = make.object('MediaType', { ...described, itemSchema: schema }, minor === 2 ? reusable : {});
    const content = make.mapOf(mediaType);
    const header = make.object('Header', { ...described, content }, { ...reusable, telltales: ['schema', 'content'] });
    const headers = make.mapOf(header);
    const encoding = make.object('Encoding', { headers });
    const encodings = { encoding: make.mapOf(encoding), prefixEncoding: make.mapOf(encoding), itemEncoding: encoding };
    (0,builder/* addFields */.dG)(encoding, encodings);
    (0,builder/* addFields */.dG)(mediaType, encodings);
    const parameter = make.object('Parameter', { ...described, content }, { ...reusable, ...PARAMETER });
    const parameters = make.mapOf(parameter);
    const security = make.requirements(minor === 2 ? 'names or URIs' : 'names');
    const requestBody = make.object('RequestBody', { content }, { ...reusable, telltales: ['content'] });
    const operation = make.object('Operation', { parameters, requestBody, servers, security, 'x-ms-examples': make.recordedExamples }, OPERATION);
    const link = make.object('Link', { parameters: data, requestBody: data, server, operationRef: operation }, { ...reusable, references: { $ref: 'ref', operationRef: 'operation' } });
    const response = make.object('Response', { headers, content, links: make.mapOf(link) }, { ...reusable, telltales: ['content', 'headers'] });
    const pathItem = make.object('PathItem', { ...operations(operation), parameters, servers }, PATH_ITEM);
    if (minor === 2)
        (0,builder/* addFields */.dG)(pathItem, { query: operation, additionalOperations: make.mapOf(operation) });
    const callback = make.mapOf(pathItem, { ...reusable, extensible: true });
    (0,builder/* addFields */.dG)(operation, { responses: make.mapOf(response, { extensible: true }), callbacks: make.mapOf(callback) });
    const components = make.components({
        schemas: schema,
        responses: response,
        parameters: parameter,
        examples: exampleObject,
        requestBodies: requestBody,
        headers: header,
        securitySchemes: make.object('SecurityScheme', {}, reusable),
        links: link,
        callbacks: callback,
        ...(minor > 0 && { pathItems: pathItem }),
        ...(minor > 1 && { mediaTypes: mediaType }),
    });
    const root = make.object('OpenAPI', {
        servers,
        paths: make.mapOf(pathItem, { extensible: true }),
        webhooks: make.mapOf(pathItem),
        'x-webhooks': make.mapOf(pathItem),
        security,
        components: (0,builder/* slot */.NI)(components, 'store'),
    }, { reads: ['openapi', 'jsonSchemaDialect'] });
    if (minor === 2) {
        pathItem.newKeys = ['query', 'additionalOperations'];
        mediaType.newKeys = ['itemSchema', 'prefixEncoding', 'itemEncoding'];
        encoding.newKeys = ['encoding', 'prefixEncoding', 'itemEncoding'];
        exampleObject.newKeys = ['dataValue', 'serializedValue'];
        make.discriminator.newKeys = ['defaultMapping'];
        // Before 3.2, readers disagree on whether these start at the document or at a server.
        const linked = (name) => make.object(name, {}, { links: ['url'] });
        const documented = { externalDocs: linked('ExternalDocs') };
        for (const type of [root, operation, schema])
            (0,builder/* addFields */.dG)(type, documented);
        const info = make.object('Info', { contact: linked('Contact'), license: linked('License') }, { links: ['termsOfService'] });
        (0,builder/* addFields */.dG)(root, { info, tags: make.mapOf(make.object('Tag', documented)) });
    }
    return make.finish(root, ['components', 'paths']);
}

// EXTERNAL MODULE: ./build/js/dialects/types.js
var types = __nccwpck_require__(1865);
;// CONCATENATED MODULE: ./build/js/dialects/index.js








function draft(name, uri, rules) {
    return (0,collections/* once */.Oo)(() => new builder/* DialectBuilder */.s1({ name, family: 'schema', uri, rules }).dialect);
}
function jsonRef() {
    const make = new builder/* DialectBuilder */.s1({ name: 'json-ref', family: 'data', rules: schema_rules/* OPENAPI_20_SCHEMA */.ey });
    const plain = make.closed('data', 'plain', { siblings: 'ignore', referable: true, ...builder/* CAPTIONED */.Il });
    const stored = (0,builder/* slot */.NI)(plain, 'store');
    (0,builder/* addFields */.dG)(plain, { $defs: stored, definitions: stored, components: stored });
    return Object.assign(make.dialect, { root: plain, partsRoot: plain, schema: plain, unknown: plain });
}
const DIALECTS = {
    'draft-03': draft('draft-03', 'http://json-schema.org/draft-03/schema#', schema_rules/* DRAFT_03 */.E3),
    'draft-04': draft('draft-04', 'http://json-schema.org/draft-04/schema#', schema_rules/* DRAFT_04 */.x),
    'draft-06': draft('draft-06', 'http://json-schema.org/draft-06/schema#', schema_rules/* DRAFT_06 */.xv),
    'draft-07': draft('draft-07', 'http://json-schema.org/draft-07/schema#', schema_rules/* DRAFT_07 */.E9),
    '2019-09': draft('2019-09', 'https://json-schema.org/draft/2019-09/schema', schema_rules/* DRAFT_2019 */.lY),
    '2020-12': draft('2020-12', 'https://json-schema.org/draft/2020-12/schema', schema_rules/* DRAFT_2020 */.bx),
    'openapi-2.0': (0,collections/* once */.Oo)(openapi2),
    'openapi-3.0': (0,collections/* once */.Oo)(() => openapi3(0)),
    'openapi-3.1': (0,collections/* once */.Oo)(() => openapi3(1)),
    'openapi-3.2': (0,collections/* once */.Oo)(() => openapi3(2)),
    'asyncapi-2': (0,collections/* once */.Oo)(asyncapi2),
    'asyncapi-3': (0,collections/* once */.Oo)(asyncapi3),
    'json-ref': (0,collections/* once */.Oo)(jsonRef),
    openrpc: (0,collections/* once */.Oo)(openrpc),
    arazzo: (0,collections/* once */.Oo)(arazzo),
    overlay: (0,collections/* once */.Oo)(overlay),
};
const DRAFT_URI = /^https?:\/\/json-schema\.org\/(?:(draft-0[3467])|draft\/(2019-09|2020-12))\/(?:hyper-)?schema#?$/i;
const OPENAPI_DIALECT_URI = /^https?:\/\/spec\.openapis\.org\/oas\/3\.[12]\/dialect\//;
function dialect(name) {
    return DIALECTS[name]();
}
/** By its name, or by the URI of an official meta-schema. */
function findDialect(nameOrUri) {
    const official = DRAFT_URI.exec(nameOrUri);
    const wanted = OPENAPI_DIALECT_URI.test(nameOrUri) ? '2020-12' : (official?.[1] ?? official?.[2] ?? nameOrUri);
    const name = types/* DIALECT_NAMES */.m.find((known) => known === wanted);
    return name && dialect(name);
}
/** Each root key that declares a dialect, with the versions that do. The first match counts. */
const DECLARATIONS = [
    ['openapi', /^3(?:\.0\b|$)/, 'openapi-3.0'],
    ['openapi', /^3\.1\b/, 'openapi-3.1'],
    ['openapi', /^3\./, 'openapi-3.2'],
    ['swagger', /^2\b/, 'openapi-2.0'],
    ['asyncapi', /^2\b/, 'asyncapi-2'],
    ['asyncapi', /^3\b/, 'asyncapi-3'],
    ['openrpc', /^1\.\d/, 'openrpc'],
    ['arazzo', /^1\.\d/, 'arazzo'],
    ['overlay', /^1\.\d+\.\d/, 'overlay'],
];
/** The dialect that a key such as `openapi` declares. Unquoted, the version is a number. */
function apiDialect(root) {
    if (!(0,document_value/* isObject */.Gv)(root))
        return undefined;
    for (const [key, version, name] of DECLARATIONS) {
        const value = root.get(key);
        if (value !== undefined && !(0,document_value/* isContainer */.u_)(value) && version.test(String(value)))
            return dialect(name);
    }
    return undefined;
}
function isApi({ family }) {
    return family !== 'schema' && family !== 'data';
}


/***/ }),

/***/ 8754:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ keywords)
/* harmony export */ });
const sets = { references: new Set(["$ref","discriminator","$recursiveRef","$dynamicRef","operationRef"]), live: new Set(["id","$defs","definitions","components","$ref","discriminator","defaultMapping","mapping","$id","unevaluatedItems","$recursiveRef","$dynamicRef","security","externalValue","operationRef","url","termsOfService"]), telling: new Set(["id","$ref","type","defaultMapping","$id","$recursiveRef","$dynamicRef","swagger","openapi","jsonSchemaDialect","operationRef","asyncapi","schemaFormat","openrpc","arazzo","overlay","extends"]), mappings: new Set(["mapping"]) };
const keywords = () => sets;


/***/ }),

/***/ 1455:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E3: () => (/* binding */ DRAFT_03),
/* harmony export */   E9: () => (/* binding */ DRAFT_07),
/* harmony export */   O3: () => (/* binding */ ANY_NAMED_SUBSCHEMAS),
/* harmony export */   bx: () => (/* binding */ DRAFT_2020),
/* harmony export */   ey: () => (/* binding */ OPENAPI_20_SCHEMA),
/* harmony export */   gj: () => (/* binding */ ANY_SUBSCHEMAS),
/* harmony export */   h3: () => (/* binding */ OPENAPI_30_SCHEMA),
/* harmony export */   lY: () => (/* binding */ DRAFT_2019),
/* harmony export */   x: () => (/* binding */ DRAFT_04),
/* harmony export */   xv: () => (/* binding */ DRAFT_06)
/* harmony export */ });
const VALUE_ASSERTIONS = ['type', 'enum', 'format', 'pattern', 'minLength', 'maxLength', 'required'];
const NUMBER_ASSERTIONS = ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum'];
const ARRAY_ASSERTIONS = ['minItems', 'maxItems', 'uniqueItems'];
const FIRST_ASSERTIONS = [...VALUE_ASSERTIONS, ...NUMBER_ASSERTIONS, ...ARRAY_ASSERTIONS];
const FIRST_SUBSCHEMAS = { items: 'into', additionalItems: 'into', additionalProperties: 'into' };
function without(roles, ...keywords) {
    return Object.fromEntries(Object.entries(roles).filter(([keyword]) => !keywords.includes(keyword)));
}
const DRAFT_03 = {
    idKeyword: 'id',
    anchorKeyword: false,
    dynamicRef: undefined,
    siblings: 'ignore',
    definitions: 'definitions',
    conjunction: 'extends',
    booleanSchemas: false,
    subschemas: { ...FIRST_SUBSCHEMAS, extends: 'same', type: 'same', disallow: 'same' },
    namedSubschemas: { properties: 'into', patternProperties: 'into', dependencies: 'same', definitions: 'store' },
    assertions: [...FIRST_ASSERTIONS, 'divisibleBy'],
    farReaching: [],
};
const DRAFT_04 = {
    ...DRAFT_03,
    conjunction: 'allOf',
    subschemas: { ...FIRST_SUBSCHEMAS, allOf: 'same', anyOf: 'same', oneOf: 'same', not: 'same' },
    assertions: [...FIRST_ASSERTIONS, 'multipleOf', 'minProperties', 'maxProperties'],
};
const DRAFT_06 = {
    ...DRAFT_04,
    idKeyword: '$id',
    booleanSchemas: true,
    subschemas: { ...DRAFT_04.subschemas, contains: 'into', propertyNames: 'into' },
    assertions: [...DRAFT_04.assertions, 'const'],
};
const DRAFT_07 = {
    ...DRAFT_06,
    subschemas: { ...DRAFT_06.subschemas, if: 'same', then: 'same', else: 'same' },
};
const DRAFT_2019 = {
    ...DRAFT_07,
    anchorKeyword: true,
    dynamicRef: '$recursiveRef',
    siblings: 'apply',
    definitions: '$defs',
    subschemas: {
        ...DRAFT_07.subschemas,
        unevaluatedItems: 'into',
        unevaluatedProperties: 'into',
        contentSchema: 'into',
    },
    namedSubschemas: { ...without(DRAFT_07.namedSubschemas, 'dependencies'), dependentSchemas: 'same', $defs: 'store' },
    assertions: [...DRAFT_07.assertions, 'dependentRequired', 'minContains', 'maxContains'],
    farReaching: ['unevaluatedItems'],
};
const DRAFT_2020 = {
    ...DRAFT_2019,
    dynamicRef: '$dynamicRef',
    subschemas: { ...without(DRAFT_2019.subschemas, 'additionalItems'), prefixItems: 'into' },
};
const OPENAPI_30_SCHEMA = {
    ...DRAFT_04,
    idKeyword: undefined,
    subschemas: without(DRAFT_04.subschemas, 'additionalItems'),
    namedSubschemas: { properties: 'into' },
    assertions: [...DRAFT_04.assertions, 'nullable'],
};
const OPENAPI_20_SCHEMA = {
    ...OPENAPI_30_SCHEMA,
    subschemas: without(OPENAPI_30_SCHEMA.subschemas, 'anyOf', 'oneOf', 'not'),
    assertions: DRAFT_04.assertions,
};
/** Files mix drafts, such as `$defs` in draft-07. A reference in such a keyword still has a schema as its target. */
const ANY_SUBSCHEMAS = { ...DRAFT_2019.subschemas, ...DRAFT_2020.subschemas };
const ANY_NAMED_SUBSCHEMAS = { ...DRAFT_07.namedSubschemas, ...DRAFT_2020.namedSubschemas };


/***/ }),

/***/ 1865:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ DIALECT_NAMES)
/* harmony export */ });
const DIALECT_NAMES = [
    'draft-03',
    'draft-04',
    'draft-06',
    'draft-07',
    '2019-09',
    '2020-12',
    'openapi-2.0',
    'openapi-3.0',
    'openapi-3.1',
    'openapi-3.2',
    'asyncapi-2',
    'asyncapi-3',
    'json-ref',
    'openrpc',
    'arazzo',
    'overlay',
];


/***/ }),

/***/ 6882:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  vh: () => (/* binding */ brokenContent),
  be: () => (/* binding */ formatOf),
  KH: () => (/* binding */ isText),
  b5: () => (/* binding */ isTextName),
  pV: () => (/* binding */ mayBeData),
  Fs: () => (/* binding */ parseContent)
});

;// CONCATENATED MODULE: ./build/js/document/causes.js
/** How far before the error its cause may lie: YAML often fails a line or two later. */
const LINES_BACK = 3;
const FENCE = /^\s*(?:```|~~~)/;
const NEARBY = [
    {
        pattern: /(?<=^[ \t]*|:["']?|^[ \t]*-)[\u00a0\u2007\u202f]/m,
        message: 'There is a no-break space here, which looks like a space but is none.',
        hint: 'Replace it with a plain space. It usually comes from a web page or a word processor.',
    },
    {
        pattern: /\{\{[^\r\n]*\}\}|\{%[^\r\n]*%\}/,
        message: 'This looks like a template, which is not JSON or YAML until it is rendered.',
        hint: 'Quote the placeholder, or list the file under "exclude" in the config.',
    },
];
function withCause(problem, text) {
    const { code, offset } = problem;
    if (code !== 'parse-error' || !/^(?:Invalid|A key is)/.test(problem.message))
        return problem;
    if (FENCE.test(text)) {
        const message = 'The file starts with a Markdown code fence.';
        return { code, message, hint: 'Remove the fence at its start and at its end.', offset: text.search(/\S/) };
    }
    const word = /^-?(?:NaN|Infinity)\b/.exec(text.slice(offset, offset + 10))?.[0];
    if (word)
        return {
            code,
            message: `Invalid JSON: ${word} is not a JSON number.`,
            hint: 'Write null or a string instead.',
            offset,
        };
    let start = offset;
    for (let line = 0; line < LINES_BACK && start > 0; line++)
        start = Math.max(text.lastIndexOf('\n', start - 1), 0);
    const end = text.indexOf('\n', offset);
    const nearby = text.slice(Math.max(start, offset - 1000), Math.min(end < 0 ? text.length : end, offset + 200));
    for (const { pattern, message, hint } of NEARBY) {
        const at = nearby.search(pattern);
        if (at >= 0)
            return { code, message: `${problem.message} ${message}`, hint, offset: Math.max(start, offset - 1000) + at };
    }
    return problem;
}

// EXTERNAL MODULE: ./build/js/document/syntax.js
var syntax = __nccwpck_require__(3763);
// EXTERNAL MODULE: ./build/js/document/value.js
var document_value = __nccwpck_require__(9691);
;// CONCATENATED MODULE: ./build/js/document/parse-json.js


const QUOTE = 0x22;
const COMMA = 0x2c;
const SLASH = 0x2f;
const COLON = 0x3a;
const OPEN_BRACKET = 0x5b;
const CLOSE_BRACKET = 0x5d;
const OPEN_BRACE = 0x7b;
const CLOSE_BRACE = 0x7d;
/* eslint-disable no-control-regex -- JSON forbids raw control characters in strings */
const PLAIN_RUN = /[^"\\\u0000-\u001f]*/y;
/* eslint-enable no-control-regex */
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const REST_OF_LINE = /[^\r\n]*/y;
const LITERALS = [
    ['true', true],
    ['false', false],
    ['null', null],
];
class JsonParser {
    text;
    nesting;
    spans;
    at = 0;
    path = [];
    problems = [];
    nonstandard = false;
    constructor(text, nesting, spans) {
        this.text = text;
        this.nesting = nesting;
        this.spans = spans;
    }
    parse() {
        this.peek();
        const root = this.value(0);
        this.peek();
        if (this.at < this.text.length)
            throw this.expected('the end of the file');
        return { roots: [root], problems: this.problems };
    }
    /** Moves past blanks and comments, and returns the code of the next character. */
    peek() {
        const { text } = this;
        let at = this.at;
        for (;;) {
            const code = text.charCodeAt(at);
            if (code === 0x20 || code === 0x0a || code === 0x0d || code === 0x09)
                at++;
            else if (code === SLASH)
                at = this.afterComment(at);
            else {
                this.at = at;
                return code;
            }
        }
    }
    afterComment(start) {
        this.at = start;
        const kind = this.text[start + 1];
        if (kind !== '/' && kind !== '*')
            throw this.expected('a value');
        this.noteNonstandard('Comments are', start);
        if (kind === '/')
            return this.endOf(REST_OF_LINE, start);
        const end = this.text.indexOf('*/', start + 2);
        if (end < 0)
            throw (0,syntax/* syntaxError */.Ip)('Invalid JSON: this comment is never closed.', 'Add */ or remove it.', start);
        return end + 2;
    }
    /** Where a match of `pattern` at `start` ends, or -1. */
    endOf(pattern, start) {
        pattern.lastIndex = start;
        return pattern.test(this.text) ? pattern.lastIndex : -1;
    }
    value(depth) {
        const code = this.text.charCodeAt(this.at);
        if (code === QUOTE)
            return this.string();
        if (code !== OPEN_BRACE && code !== OPEN_BRACKET)
            return this.scalar();
        if (depth >= this.nesting)
            throw (0,syntax/* tooDeep */.DI)(this.nesting, this.at);
        this.at++;
        return code === OPEN_BRACE ? this.object(depth) : this.array(depth);
    }
    object(depth) {
        const object = new Map();
        for (let more = !this.closes(CLOSE_BRACE); more; more = this.continues(CLOSE_BRACE)) {
            const keyStart = this.at;
            if (this.text.charCodeAt(keyStart) !== QUOTE)
                throw this.expected('a key in double quotes');
            const key = this.string();
            if (this.peek() !== COLON)
                throw this.expected('":"');
            this.at++;
            this.peek();
            const start = this.at;
            const sizeBefore = object.size;
            this.path[depth] = key;
            object.set(key, this.value(depth + 1));
            if (object.size === sizeBefore) {
                this.problems.push((0,syntax/* repeatedKey */.m$)(this.path.slice(0, depth + 1).map(String), keyStart));
            }
            if (this.spans)
                (0,syntax/* recordSpan */.on)(this.spans, object, key, { keyStart, start, end: this.at });
        }
        return object;
    }
    array(depth) {
        const array = [];
        for (let more = !this.closes(CLOSE_BRACKET); more; more = this.continues(CLOSE_BRACKET)) {
            const start = this.at;
            this.path[depth] = array.length;
            array.push(this.value(depth + 1));
            if (this.spans)
                (0,syntax/* recordSpan */.on)(this.spans, array, String(array.length - 1), { keyStart: start, start, end: this.at });
        }
        return array;
    }
    closes(closer) {
        if (this.peek() !== closer)
            return false;
        this.at++;
        return true;
    }
    continues(closer) {
        if (this.closes(closer))
            return false;
        const comma = this.at;
        if (this.text.charCodeAt(comma) !== COMMA)
            throw this.expected(`"," or "${String.fromCharCode(closer)}"`);
        this.at++;
        if (!this.closes(closer))
            return true;
        this.noteNonstandard('Trailing commas are', comma);
        return false;
    }
    string() {
        const start = this.at;
        let end = this.endOf(PLAIN_RUN, start + 1);
        let escaped = false;
        while (this.text.charCodeAt(end) !== QUOTE) {
            const afterEscape = this.endOf(ESCAPE, end);
            if (afterEscape < 0)
                throw this.badString(end);
            escaped = true;
            end = this.endOf(PLAIN_RUN, afterEscape);
        }
        this.at = end + 1;
        return escaped ? JSON.parse(this.text.slice(start, end + 1)) : this.text.slice(start + 1, end);
    }
    badString(offset) {
        return this.text[offset] === '\\'
            ? (0,syntax/* syntaxError */.Ip)('Invalid JSON: unknown escape in a string.', 'Write a backslash as \\\\.', offset)
            : (0,syntax/* syntaxError */.Ip)('Invalid JSON: a string is not closed, or holds a raw line break, tab or control character.', 'Close the string, or write the character as \\n, \\t or \\uXXXX.', offset);
    }
    scalar() {
        const start = this.at;
        for (const [word, value] of LITERALS) {
            if (!this.text.startsWith(word, start))
                continue;
            this.at += word.length;
            return value;
        }
        const end = this.endOf(NUMBER, start);
        if (end < 0)
            throw this.expected('a value');
        this.at = end;
        return (0,document_value/* numberFrom */.UB)(this.text.slice(start, end));
    }
    noteNonstandard(subject, offset) {
        if (this.nonstandard)
            return;
        this.nonstandard = true;
        this.problems.push({
            code: 'nonstandard-json',
            message: `${subject} not part of JSON, and strict parsers refuse this file.`,
            hint: 'Remove comments and trailing commas. A schema can hold a note in "$comment".',
            offset,
        });
    }
    expected(wanted) {
        const code = this.text.codePointAt(this.at);
        const codePoint = `U+${code?.toString(16).toUpperCase().padStart(4, '0')}`;
        const found = code === undefined
            ? 'the end of the file'
            : `"${String.fromCodePoint(code)}"${code > 0x7e || code < 0x20 ? ` (${codePoint})` : ''}`;
        return (0,syntax/* syntaxError */.Ip)(`Invalid JSON: expected ${wanted}, found ${found}.`, 'Correct the syntax here.', this.at);
    }
}
function parseJson(text, limits, spans) {
    return new JsonParser(text, limits.nesting, spans).parse();
}

;// CONCATENATED MODULE: ./node_modules/js-yaml/dist/js-yaml.mjs
/*! js-yaml 5.6.0 https://github.com/nodeca/js-yaml @license MIT */
//#region src/tag.ts
/**
* Returned by a scalar resolver when the source does not match its tag.
*
* @category Tags
*/
var NOT_RESOLVED = Symbol("NOT_RESOLVED");
/**
* Create a normalized scalar tag definition.
*
* @category Tags
*/
function defineScalarTag(tagName, options) {
	return {
		tagName,
		nodeKind: "scalar",
		implicit: options.implicit ?? false,
		matchByTagPrefix: options.matchByTagPrefix ?? false,
		implicitFirstChars: options.implicitFirstChars ?? null,
		resolve: options.resolve,
		checkPattern: options.checkPattern ?? ((source) => options.resolve(source, false, tagName) !== NOT_RESOLVED),
		identify: options.identify,
		represent: options.represent ?? ((data) => String(data)),
		representTagName: options.representTagName ?? (() => tagName)
	};
}
/**
* Create a normalized sequence tag definition.
*
* @category Tags
*/
function defineSequenceTag(tagName, options) {
	const carrierIsResult = options.finalize === void 0;
	return {
		tagName,
		nodeKind: "sequence",
		implicit: false,
		matchByTagPrefix: options.matchByTagPrefix ?? false,
		create: options.create,
		addItem: options.addItem,
		finalize: options.finalize ?? ((carrier) => carrier),
		carrierIsResult,
		identify: options.identify,
		represent: options.represent ?? ((data) => data),
		representTagName: options.representTagName ?? (() => tagName)
	};
}
/**
* Create a normalized mapping tag definition.
*
* @category Tags
*/
function defineMappingTag(tagName, options) {
	const carrierIsResult = options.finalize === void 0;
	return {
		tagName,
		nodeKind: "mapping",
		implicit: false,
		matchByTagPrefix: options.matchByTagPrefix ?? false,
		create: options.create,
		addPair: options.addPair,
		has: options.has,
		keys: options.keys,
		get: options.get,
		finalize: options.finalize ?? ((carrier) => carrier),
		carrierIsResult,
		identify: options.identify,
		represent: options.represent ?? ((data) => data),
		representTagName: options.representTagName ?? (() => tagName)
	};
}
//#endregion
//#region src/tag/scalar/str.ts
/** @category Tags */
var strTag = defineScalarTag("tag:yaml.org,2002:str", {
	resolve: (source) => source,
	identify: (data) => typeof data === "string"
});
//#endregion
//#region src/tag/scalar/null_core.ts
var NULL_VALUES$1 = [
	"",
	"~",
	"null",
	"Null",
	"NULL"
];
/** @category Tags */
var nullCoreTag = defineScalarTag("tag:yaml.org,2002:null", {
	implicit: true,
	implicitFirstChars: [
		"",
		"~",
		"n",
		"N"
	],
	resolve: (source) => {
		if (NULL_VALUES$1.indexOf(source) !== -1) return null;
		return NOT_RESOLVED;
	},
	identify: (object) => object === null,
	represent: () => "null"
});
//#endregion
//#region src/tag/scalar/null_json.ts
/** @category Tags */
var nullJsonTag = defineScalarTag("tag:yaml.org,2002:null", {
	implicit: true,
	implicitFirstChars: ["n"],
	resolve: (source, isExplicit) => {
		if (source === "null" || isExplicit && source === "") return null;
		return NOT_RESOLVED;
	},
	identify: (object) => object === null,
	represent: () => "null"
});
//#endregion
//#region src/tag/scalar/null_yaml11.ts
var NULL_VALUES = [
	"",
	"~",
	"null",
	"Null",
	"NULL"
];
/** @category Tags */
var nullYaml11Tag = defineScalarTag("tag:yaml.org,2002:null", {
	implicit: true,
	implicitFirstChars: [
		"",
		"~",
		"n",
		"N"
	],
	resolve: (source) => {
		if (NULL_VALUES.indexOf(source) !== -1) return null;
		return NOT_RESOLVED;
	},
	identify: (object) => object === null,
	represent: () => "null"
});
//#endregion
//#region src/tag/scalar/bool_core.ts
var TRUE_VALUES$2 = [
	"true",
	"True",
	"TRUE"
];
var FALSE_VALUES$2 = [
	"false",
	"False",
	"FALSE"
];
/** @category Tags */
var boolCoreTag = defineScalarTag("tag:yaml.org,2002:bool", {
	implicit: true,
	implicitFirstChars: [
		"t",
		"T",
		"f",
		"F"
	],
	resolve: (source) => {
		if (TRUE_VALUES$2.indexOf(source) !== -1) return true;
		if (FALSE_VALUES$2.indexOf(source) !== -1) return false;
		return NOT_RESOLVED;
	},
	identify: (object) => Object.prototype.toString.call(object) === "[object Boolean]",
	represent: (object) => object ? "true" : "false"
});
//#endregion
//#region src/tag/scalar/bool_json.ts
var TRUE_VALUES$1 = ["true"];
var FALSE_VALUES$1 = ["false"];
/** @category Tags */
var boolJsonTag = defineScalarTag("tag:yaml.org,2002:bool", {
	implicit: true,
	implicitFirstChars: ["t", "f"],
	resolve: (source) => {
		if (TRUE_VALUES$1.indexOf(source) !== -1) return true;
		if (FALSE_VALUES$1.indexOf(source) !== -1) return false;
		return NOT_RESOLVED;
	},
	identify: (object) => Object.prototype.toString.call(object) === "[object Boolean]",
	represent: (object) => object ? "true" : "false"
});
//#endregion
//#region src/tag/scalar/bool_yaml11.ts
var TRUE_VALUES = [
	"true",
	"True",
	"TRUE",
	"y",
	"Y",
	"yes",
	"Yes",
	"YES",
	"on",
	"On",
	"ON"
];
var FALSE_VALUES = [
	"false",
	"False",
	"FALSE",
	"n",
	"N",
	"no",
	"No",
	"NO",
	"off",
	"Off",
	"OFF"
];
/** @category Tags */
var boolYaml11Tag = defineScalarTag("tag:yaml.org,2002:bool", {
	implicit: true,
	implicitFirstChars: [
		"y",
		"Y",
		"n",
		"N",
		"t",
		"T",
		"f",
		"F",
		"o",
		"O"
	],
	resolve: (source) => {
		if (TRUE_VALUES.indexOf(source) !== -1) return true;
		if (FALSE_VALUES.indexOf(source) !== -1) return false;
		return NOT_RESOLVED;
	},
	identify: (object) => Object.prototype.toString.call(object) === "[object Boolean]",
	represent: (object) => object ? "true" : "false"
});
//#endregion
//#region src/tag/scalar/int_core.ts
var YAML_INTEGER_IMPLICIT_PATTERN$1 = /* @__PURE__ */ new RegExp("^(?:0o[0-7]+|0x[0-9a-fA-F]+|[-+]?[0-9]+)$");
var YAML_INTEGER_EXPLICIT_PATTERN$1 = /* @__PURE__ */ new RegExp("^(?:[-+]?0b[0-1]+|[-+]?0o[0-7]+|[-+]?0x[0-9a-fA-F]+|[-+]?[0-9]+)$");
function parseYamlInteger$2(source) {
	let value = source;
	let sign = 1;
	if (value[0] === "-" || value[0] === "+") {
		if (value[0] === "-") sign = -1;
		value = value.slice(1);
	}
	if (value.startsWith("0b")) return sign * parseInt(value.slice(2), 2);
	if (value.startsWith("0o")) return sign * parseInt(value.slice(2), 8);
	if (value.startsWith("0x")) return sign * parseInt(value.slice(2), 16);
	return sign * parseInt(value, 10);
}
function checkYamlInteger$2(source) {
	return YAML_INTEGER_IMPLICIT_PATTERN$1.test(source);
}
function resolveYamlInteger$2(source, isExplicit) {
	if (isExplicit) {
		if (!YAML_INTEGER_EXPLICIT_PATTERN$1.test(source)) return NOT_RESOLVED;
	} else if (!checkYamlInteger$2(source)) return NOT_RESOLVED;
	const result = parseYamlInteger$2(source);
	return Number.isFinite(result) ? result : NOT_RESOLVED;
}
/** @category Tags */
var intCoreTag = defineScalarTag("tag:yaml.org,2002:int", {
	implicit: true,
	implicitFirstChars: [
		"-",
		"+",
		..."0123456789"
	],
	resolve: resolveYamlInteger$2,
	checkPattern: checkYamlInteger$2,
	identify: (object) => Number.isInteger(object) && !Object.is(object, -0) && object.toString(10).indexOf("e") < 0,
	represent: (object) => object.toString(10)
});
//#endregion
//#region src/tag/scalar/int_json.ts
var YAML_INTEGER_IMPLICIT_PATTERN = /* @__PURE__ */ new RegExp("^-?(?:0|[1-9][0-9]*)$");
var YAML_INTEGER_EXPLICIT_PATTERN = /* @__PURE__ */ new RegExp("^(?:[-+]?0b[0-1]+|[-+]?0o[0-7]+|[-+]?0x[0-9a-fA-F]+|[-+]?[0-9]+)$");
function parseYamlInteger$1(source) {
	let value = source;
	let sign = 1;
	if (value[0] === "-" || value[0] === "+") {
		if (value[0] === "-") sign = -1;
		value = value.slice(1);
	}
	if (value.startsWith("0b")) return sign * parseInt(value.slice(2), 2);
	if (value.startsWith("0o")) return sign * parseInt(value.slice(2), 8);
	if (value.startsWith("0x")) return sign * parseInt(value.slice(2), 16);
	return sign * parseInt(value, 10);
}
function checkYamlInteger$1(source) {
	return YAML_INTEGER_IMPLICIT_PATTERN.test(source);
}
function resolveYamlInteger$1(source, isExplicit) {
	if (isExplicit) {
		if (!YAML_INTEGER_EXPLICIT_PATTERN.test(source)) return NOT_RESOLVED;
	} else if (!checkYamlInteger$1(source)) return NOT_RESOLVED;
	const result = parseYamlInteger$1(source);
	return Number.isFinite(result) ? result : NOT_RESOLVED;
}
/** @category Tags */
var intJsonTag = defineScalarTag("tag:yaml.org,2002:int", {
	implicit: true,
	implicitFirstChars: ["-", ..."0123456789"],
	resolve: resolveYamlInteger$1,
	checkPattern: checkYamlInteger$1,
	identify: (object) => Number.isInteger(object) && !Object.is(object, -0) && object.toString(10).indexOf("e") < 0,
	represent: (object) => object.toString(10)
});
//#endregion
//#region src/tag/scalar/int_yaml11.ts
var YAML_INTEGER_PATTERN = /* @__PURE__ */ new RegExp("^(?:[-+]?0b[0-1_]+|[-+]?0[0-7_]+|[-+]?0x[0-9a-fA-F_]+|[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+|[-+]?(?:0|[1-9][0-9_]*))$");
function parseYamlInteger(source) {
	let value = source.replace(/_/g, "");
	let sign = 1;
	if (value[0] === "-" || value[0] === "+") {
		if (value[0] === "-") sign = -1;
		value = value.slice(1);
	}
	if (value.startsWith("0b")) return sign * parseInt(value.slice(2), 2);
	if (value.startsWith("0x")) return sign * parseInt(value.slice(2), 16);
	if (value.includes(":")) {
		let result = 0;
		for (const part of value.split(":")) result = result * 60 + Number(part);
		return sign * result;
	}
	if (value !== "0" && value[0] === "0") return sign * parseInt(value, 8);
	return sign * parseInt(value, 10);
}
function checkYamlInteger(source) {
	return YAML_INTEGER_PATTERN.test(source);
}
function resolveYamlInteger(source) {
	if (!checkYamlInteger(source)) return NOT_RESOLVED;
	const result = parseYamlInteger(source);
	return Number.isFinite(result) ? result : NOT_RESOLVED;
}
/** @category Tags */
var intYaml11Tag = defineScalarTag("tag:yaml.org,2002:int", {
	implicit: true,
	implicitFirstChars: [
		"-",
		"+",
		..."0123456789"
	],
	resolve: resolveYamlInteger,
	checkPattern: checkYamlInteger,
	identify: (object) => Number.isInteger(object) && !Object.is(object, -0) && object.toString(10).indexOf("e") < 0,
	represent: (object) => object.toString(10)
});
//#endregion
//#region src/tag/scalar/float_core.ts
var YAML_FLOAT_PATTERN$1 = /* @__PURE__ */ new RegExp("^(?:[-+]?[0-9]+(?:\\.[0-9]*)?(?:[eE][-+]?[0-9]+)?|[-+]?\\.[0-9]+(?:[eE][-+]?[0-9]+)?|[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$");
var YAML_FLOAT_SPECIAL_PATTERN$1 = /* @__PURE__ */ new RegExp("^(?:[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$");
function checkYamlFloat$2(source) {
	return YAML_FLOAT_PATTERN$1.test(source);
}
function resolveYamlFloat$2(source) {
	if (!checkYamlFloat$2(source)) return NOT_RESOLVED;
	let value = source.toLowerCase();
	const sign = value[0] === "-" ? -1 : 1;
	if ("+-".includes(value[0])) value = value.slice(1);
	if (value === ".inf") return sign === 1 ? Number.POSITIVE_INFINITY : Number.NEGATIVE_INFINITY;
	if (value === ".nan") return NaN;
	const result = sign * parseFloat(value);
	if (Number.isFinite(result) || YAML_FLOAT_SPECIAL_PATTERN$1.test(source)) return result;
	return NOT_RESOLVED;
}
function representYamlFloat$2(object) {
	if (isNaN(object)) return ".nan";
	if (object === Number.POSITIVE_INFINITY) return ".inf";
	if (object === Number.NEGATIVE_INFINITY) return "-.inf";
	if (Object.is(object, -0)) return "-0.0";
	const result = object.toString(10);
	return /^[-+]?[0-9]+e/.test(result) ? result.replace("e", ".e") : result;
}
/** @category Tags */
var floatCoreTag = defineScalarTag("tag:yaml.org,2002:float", {
	implicit: true,
	implicitFirstChars: [
		"-",
		"+",
		".",
		..."0123456789"
	],
	resolve: resolveYamlFloat$2,
	checkPattern: checkYamlFloat$2,
	identify: (object) => typeof object === "number" && (!Number.isInteger(object) || Object.is(object, -0) || object.toString(10).indexOf("e") >= 0),
	represent: representYamlFloat$2
});
//#endregion
//#region src/tag/scalar/float_json.ts
var YAML_FLOAT_IMPLICIT_PATTERN = /* @__PURE__ */ new RegExp("^-?(?:0|[1-9][0-9]*)(?:\\.[0-9]*)?(?:[eE][-+]?[0-9]+)?$");
var YAML_FLOAT_EXPLICIT_PATTERN = /* @__PURE__ */ new RegExp("^(?:[-+]?[0-9]+(?:\\.[0-9]*)?(?:[eE][-+]?[0-9]+)?|[-+]?\\.[0-9]+(?:[eE][-+]?[0-9]+)?|[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$");
function checkYamlFloat$1(source) {
	return YAML_FLOAT_IMPLICIT_PATTERN.test(source);
}
function resolveYamlFloat$1(source, isExplicit) {
	if (isExplicit) {
		if (!YAML_FLOAT_EXPLICIT_PATTERN.test(source)) return NOT_RESOLVED;
		let value = source.toLowerCase();
		const sign = value[0] === "-" ? -1 : 1;
		if ("+-".includes(value[0])) value = value.slice(1);
		if (value === ".inf") return sign === 1 ? Number.POSITIVE_INFINITY : Number.NEGATIVE_INFINITY;
		if (value === ".nan") return NaN;
		const result = sign * parseFloat(value);
		return Number.isFinite(result) ? result : NOT_RESOLVED;
	}
	if (!checkYamlFloat$1(source)) return NOT_RESOLVED;
	const result = Number(source);
	if (Number.isFinite(result)) return result;
	return NOT_RESOLVED;
}
function representYamlFloat$1(object) {
	if (isNaN(object)) return ".nan";
	if (object === Number.POSITIVE_INFINITY) return ".inf";
	if (object === Number.NEGATIVE_INFINITY) return "-.inf";
	if (Object.is(object, -0)) return "-0.0";
	const result = object.toString(10);
	return /^[-+]?[0-9]+e/.test(result) ? result.replace("e", ".e") : result;
}
/** @category Tags */
var floatJsonTag = defineScalarTag("tag:yaml.org,2002:float", {
	implicit: true,
	implicitFirstChars: ["-", ..."0123456789"],
	resolve: resolveYamlFloat$1,
	checkPattern: checkYamlFloat$1,
	identify: (object) => typeof object === "number" && (!Number.isInteger(object) || Object.is(object, -0) || object.toString(10).indexOf("e") >= 0),
	represent: representYamlFloat$1
});
//#endregion
//#region src/tag/scalar/float_yaml11.ts
var YAML_FLOAT_PATTERN = /* @__PURE__ */ new RegExp("^(?:[-+]?(?:(?:[0-9][0-9_]*)?\\.[0-9_]*)(?:[eE][-+][0-9]+)?|[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+\\.[0-9_]*|[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$");
var YAML_FLOAT_SPECIAL_PATTERN = /* @__PURE__ */ new RegExp("^(?:[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$");
function checkYamlFloat(source) {
	return YAML_FLOAT_PATTERN.test(source);
}
function resolveYamlFloat(source) {
	if (!checkYamlFloat(source)) return NOT_RESOLVED;
	let value = source.toLowerCase().replace(/_/g, "");
	const sign = value[0] === "-" ? -1 : 1;
	if ("+-".includes(value[0])) value = value.slice(1);
	if (value === ".inf") return sign === 1 ? Number.POSITIVE_INFINITY : Number.NEGATIVE_INFINITY;
	if (value === ".nan") return NaN;
	let result = 0;
	if (value.includes(":")) {
		for (const part of value.split(":")) result = result * 60 + Number(part);
		result *= sign;
	} else result = sign * parseFloat(value);
	if (Number.isFinite(result) || YAML_FLOAT_SPECIAL_PATTERN.test(source)) return result;
	return NOT_RESOLVED;
}
function representYamlFloat(object) {
	if (isNaN(object)) return ".nan";
	if (object === Number.POSITIVE_INFINITY) return ".inf";
	if (object === Number.NEGATIVE_INFINITY) return "-.inf";
	if (Object.is(object, -0)) return "-0.0";
	const result = object.toString(10);
	return /^[-+]?[0-9]+e/.test(result) ? result.replace("e", ".e") : result;
}
/** @category Tags */
var floatYaml11Tag = defineScalarTag("tag:yaml.org,2002:float", {
	implicit: true,
	implicitFirstChars: [
		"-",
		"+",
		".",
		..."0123456789"
	],
	resolve: resolveYamlFloat,
	checkPattern: checkYamlFloat,
	identify: (object) => typeof object === "number" && (!Number.isInteger(object) || Object.is(object, -0) || object.toString(10).indexOf("e") >= 0),
	represent: representYamlFloat
});
//#endregion
//#region src/tag/scalar/merge.ts
/**
* Enables merge keys in {@link CORE_SCHEMA} when added with
* {@link Schema.withTags}.
*
* @category Tags
*/
var mergeTag = defineScalarTag("tag:yaml.org,2002:merge", {
	implicit: true,
	implicitFirstChars: ["<"],
	resolve: (source, isExplicit) => {
		if (source === "<<" || isExplicit && source === "") return "<<";
		return NOT_RESOLVED;
	},
	identify: () => false
});
//#endregion
//#region src/tag/scalar/binary.ts
var BASE64_PATTERN = /^[A-Za-z0-9+/]*={0,2}$/;
function resolveYamlBinary(source) {
	const input = source.replace(/\s/g, "");
	if (input.length % 4 !== 0 || !BASE64_PATTERN.test(input)) return NOT_RESOLVED;
	const binary = atob(input);
	const result = new Uint8Array(binary.length);
	for (let index = 0; index < binary.length; index++) result[index] = binary.charCodeAt(index);
	return result;
}
function representYamlBinary(object) {
	let binary = "";
	for (let index = 0; index < object.length; index++) binary += String.fromCharCode(object[index]);
	return btoa(binary);
}
/**
* The `!!binary` tag, represented as a `Uint8Array`.
*
* @category Tags
*/
var binaryTag = defineScalarTag("tag:yaml.org,2002:binary", {
	resolve: resolveYamlBinary,
	identify: (object) => Object.prototype.toString.call(object) === "[object Uint8Array]",
	represent: representYamlBinary
});
//#endregion
//#region src/tag/scalar/timestamp.ts
var YAML_DATE_REGEXP = /* @__PURE__ */ new RegExp("^([0-9][0-9][0-9][0-9])-([0-9][0-9])-([0-9][0-9])$");
var YAML_TIMESTAMP_REGEXP = /* @__PURE__ */ new RegExp("^([0-9][0-9][0-9][0-9])-([0-9][0-9]?)-([0-9][0-9]?)(?:[Tt]|[ \\t]+)([0-9][0-9]?):([0-9][0-9]):([0-9][0-9])(?:\\.([0-9]*))?(?:[ \\t]*(Z|([-+])([0-9][0-9]?)(?::([0-9][0-9]))?))?$");
function makeUtcDate(year, month, day, hour = 0, minute = 0, second = 0, fraction = 0) {
	const date = new Date(Date.UTC(year, month, day, hour, minute, second, fraction));
	date.setUTCFullYear(year, month, day);
	return date;
}
function checkYamlTimestamp(source) {
	return YAML_DATE_REGEXP.test(source) || YAML_TIMESTAMP_REGEXP.test(source);
}
function resolveYamlTimestamp(source) {
	let match = YAML_DATE_REGEXP.exec(source);
	if (match === null) match = YAML_TIMESTAMP_REGEXP.exec(source);
	if (match === null) return NOT_RESOLVED;
	const year = +match[1];
	const month = +match[2] - 1;
	const day = +match[3];
	if (!match[4]) {
		const date = makeUtcDate(year, month, day);
		if (date.getUTCFullYear() !== year || date.getUTCMonth() !== month || date.getUTCDate() !== day) return NOT_RESOLVED;
		return date;
	}
	const hour = +match[4];
	const minute = +match[5];
	const second = +match[6];
	let fraction = 0;
	if (hour > 23 || minute > 59 || second > 59) return NOT_RESOLVED;
	if (match[7]) {
		let value = match[7].slice(0, 3);
		while (value.length < 3) value += "0";
		fraction = +value;
	}
	const date = makeUtcDate(year, month, day, hour, minute, second, fraction);
	if (date.getUTCFullYear() !== year || date.getUTCMonth() !== month || date.getUTCDate() !== day) return NOT_RESOLVED;
	if (match[9]) {
		const offsetHour = +match[10];
		const offsetMinute = +(match[11] || 0);
		if (offsetHour > 23 || offsetMinute > 59) return NOT_RESOLVED;
		const offset = (offsetHour * 60 + offsetMinute) * 6e4;
		date.setTime(date.getTime() - (match[9] === "-" ? -offset : offset));
	}
	return date;
}
/**
* The YAML 1.1 `!!timestamp` tag, represented as a JavaScript `Date`.
*
* @category Tags
*/
var timestampTag = defineScalarTag("tag:yaml.org,2002:timestamp", {
	implicit: true,
	implicitFirstChars: [..."0123456789"],
	resolve: resolveYamlTimestamp,
	checkPattern: checkYamlTimestamp,
	identify: (object) => object instanceof Date,
	represent: (object) => object.toISOString()
});
//#endregion
//#region src/tag/sequence/seq.ts
/** @category Tags */
var seqTag = defineSequenceTag("tag:yaml.org,2002:seq", {
	create: () => [],
	addItem: (container, item) => {
		container.push(item);
	},
	identify: Array.isArray
});
//#endregion
//#region src/common/object.ts
function isPlainObject(data) {
	if (data === null || typeof data !== "object" || Array.isArray(data)) return false;
	const prototype = Object.getPrototypeOf(data);
	return prototype === null || prototype === Object.prototype;
}
function pick(object, keys) {
	const result = {};
	for (const key of keys) if (object[key] !== void 0) result[key] = object[key];
	return result;
}
//#endregion
//#region src/tag/sequence/omap.ts
/**
* Provided only for YAML 1.1 compatibility and supported by the loader only.
* JavaScript has no dedicated class to represent this type, so it cannot be
* identified and dumped.
*
* ```yaml
* !!omap
*   - one: 1
*   - two: 2
* ```
*
* is loaded as
*
* ```javascript
* [
*   { one: 1 },
*   { two: 2 }
* ]
* ```
*
* @category Tags
*/
var omapTag = defineSequenceTag("tag:yaml.org,2002:omap", {
	create: () => ({
		list: [],
		seen: /* @__PURE__ */ new Set()
	}),
	addItem: (carrier, item) => {
		let key;
		if (item instanceof Map) {
			if (item.size !== 1) return "cannot resolve an ordered map item";
			key = item.keys().next().value;
		} else if (isPlainObject(item)) {
			const itemKeys = Object.keys(item);
			if (itemKeys.length !== 1) return "cannot resolve an ordered map item";
			key = itemKeys[0];
		} else return "cannot resolve an ordered map item";
		if (carrier.seen.has(key)) return "duplicate key in ordered map";
		carrier.seen.add(key);
		carrier.list.push(item);
		return "";
	},
	finalize: (carrier) => carrier.list,
	identify: () => false
});
//#endregion
//#region src/tag/sequence/pairs.ts
/**
* Provided only for YAML 1.1 compatibility and supported by the loader only.
* JavaScript has no dedicated class to represent this type, so it cannot be
* identified and dumped.
*
* ```yaml
* !!pairs
*   - one: 1
*   - two: 2
* ```
*
* is loaded as
*
* ```javascript
* [
*   ['one', 1],
*   ['two', 2]
* ]
* ```
*
* @category Tags
*/
var pairsTag = defineSequenceTag("tag:yaml.org,2002:pairs", {
	create: () => [],
	addItem: (container, item) => {
		if (item instanceof Map) {
			if (item.size !== 1) return "cannot resolve a pairs item";
			container.push(item.entries().next().value);
			return "";
		}
		if (Object.prototype.toString.call(item) !== "[object Object]") return "cannot resolve a pairs item";
		const object = item;
		const keys = Object.keys(object);
		if (keys.length !== 1) return "cannot resolve a pairs item";
		container.push([keys[0], object[keys[0]]]);
		return "";
	},
	identify: () => false
});
//#endregion
//#region src/tag/mapping/map.ts
/**
* This is the default mapping implementation. It uses `{}` objects and has only
* partial functionality due to language limitations. This choice was made
* because users expect to get JavaScript objects, and it was left unchanged to
* avoid too many breaking changes in the v5 release.
*
* Side effects:
*
* - `Object.hasOwn()` checks or `for...of` loops are required for safe use (to
*   avoid falling through to prototypes).
* - Only scalar string keys are supported properly.
* - Other scalar keys, such as `null` and numbers, are converted to strings.
*   This is historical behaviour, and it can cause side effects such as
*   problems with `!!merge`.
*
* Note that non-string scalar keys may be deprecated in future versions.
*
* Ideally, use {@link realMapTag} instead.
*
* @category Tags
*/
var mapTag = defineMappingTag("tag:yaml.org,2002:map", {
	create: () => ({}),
	identify: isPlainObject,
	represent: (o) => {
		const map = /* @__PURE__ */ new Map();
		for (const key of Object.keys(o)) map.set(key, o[key]);
		return map;
	},
	addPair: (container, key, value) => {
		if (key !== null && typeof key === "object") return "object-based map does not support complex keys";
		const normalizedKey = String(key);
		if (normalizedKey === "__proto__") Object.defineProperty(container, normalizedKey, {
			value,
			enumerable: true,
			configurable: true,
			writable: true
		});
		else container[normalizedKey] = value;
		return "";
	},
	has: (container, key) => {
		if (key !== null && typeof key === "object") return false;
		return Object.prototype.hasOwnProperty.call(container, String(key));
	},
	keys: (container) => Object.keys(container),
	get: (container, key) => {
		const normalizedKey = String(key);
		if (!Object.prototype.hasOwnProperty.call(container, normalizedKey)) return null;
		return container[normalizedKey];
	}
});
//#endregion
//#region src/tag/mapping/set.ts
/**
* The YAML 1.1 `!!set` tag, represented as a JavaScript `Set`.
*
* @category Tags
*/
var setTag = defineMappingTag("tag:yaml.org,2002:set", {
	create: () => /* @__PURE__ */ new Set(),
	identify: (data) => data instanceof Set,
	represent: (data) => {
		const map = /* @__PURE__ */ new Map();
		for (const key of data) map.set(key, null);
		return map;
	},
	addPair: (container, key, value) => {
		if (value !== null) return "cannot resolve a set item";
		container.add(key);
		return "";
	},
	has: (container, key) => container.has(key),
	keys: (container) => container.keys(),
	get: () => null
});
//#endregion
//#region src/schema.ts
function createTagDefinitionMap() {
	return {
		scalar: Object.create(null),
		sequence: Object.create(null),
		mapping: Object.create(null)
	};
}
function createTagDefinitionListMap() {
	return {
		scalar: [],
		sequence: [],
		mapping: []
	};
}
function compileTags(tags) {
	const result = [];
	for (const tag of tags) {
		let index = result.length;
		for (let previousIndex = 0; previousIndex < result.length; previousIndex++) {
			const previous = result[previousIndex];
			if (previous.nodeKind === tag.nodeKind && previous.tagName === tag.tagName && previous.matchByTagPrefix === tag.matchByTagPrefix) {
				index = previousIndex;
				break;
			}
		}
		result[index] = tag;
	}
	return result;
}
/**
* Controls tag resolution when loading and type selection when dumping.
*
* @category Schemas
*/
var Schema = class Schema {
	tags;
	/** @internal */
	implicitScalarTags;
	/**
	* Dispatch implicit scalar resolvers by `source.charAt(0)`. Each bucket holds
	* the resolvers that may match that key, in schema order; a key absent from
	* the map uses
	* {@link Schema.implicitScalarAnyFirstChar}
	* (resolvers that declared no first-char constraint, so they apply to any
	* first character).
	*/
	implicitScalarByFirstChar;
	implicitScalarAnyFirstChar;
	/**
	* The default scalar tag (`!!str`), resolved once so the composer's fallback
	* for unresolved plain scalars avoids a keyed lookup per scalar.
	*
	* @internal
	*/
	defaultScalarTag;
	/**
	* The default container tags (`!!seq` / `!!map`), used by the dumper: when a
	* value is identified by its default tag, the tag is implicit and not
	* printed. Undefined if the schema does not define them (then such values
	* can't be dumped).
	*
	* @internal
	*/
	defaultSequenceTag;
	/** @internal */
	defaultMappingTag;
	exact;
	prefix;
	constructor(tags) {
		const compiledTags = compileTags(tags);
		const implicitScalarTags = [];
		const exact = createTagDefinitionMap();
		const prefix = createTagDefinitionListMap();
		for (const tag of compiledTags) {
			if (tag.nodeKind === "scalar" && tag.implicit) {
				if (tag.matchByTagPrefix) throw new Error("Implicit scalar tags cannot match by tag prefix");
				implicitScalarTags.push(tag);
			}
			switch (tag.nodeKind) {
				case "scalar":
					if (tag.matchByTagPrefix) prefix.scalar.push(tag);
					else exact.scalar[tag.tagName] = tag;
					break;
				case "sequence":
					if (tag.matchByTagPrefix) prefix.sequence.push(tag);
					else exact.sequence[tag.tagName] = tag;
					break;
				case "mapping": if (tag.matchByTagPrefix) prefix.mapping.push(tag);
				else exact.mapping[tag.tagName] = tag;
			}
		}
		const implicitScalarAnyFirstChar = implicitScalarTags.filter((tag) => tag.implicitFirstChars === null);
		const keys = /* @__PURE__ */ new Set();
		for (const tag of implicitScalarTags) if (tag.implicitFirstChars !== null) for (const key of tag.implicitFirstChars) keys.add(key);
		const implicitScalarByFirstChar = /* @__PURE__ */ new Map();
		for (const key of keys) implicitScalarByFirstChar.set(key, implicitScalarTags.filter((tag) => tag.implicitFirstChars === null || tag.implicitFirstChars.indexOf(key) !== -1));
		const defaultScalarTag = exact.scalar["tag:yaml.org,2002:str"];
		if (!defaultScalarTag) throw new Error("schema does not define the default scalar tag (tag:yaml.org,2002:str)");
		this.tags = compiledTags;
		this.implicitScalarTags = implicitScalarTags;
		this.implicitScalarByFirstChar = implicitScalarByFirstChar;
		this.implicitScalarAnyFirstChar = implicitScalarAnyFirstChar;
		this.defaultScalarTag = defaultScalarTag;
		this.defaultSequenceTag = exact.sequence["tag:yaml.org,2002:seq"];
		this.defaultMappingTag = exact.mapping["tag:yaml.org,2002:map"];
		this.exact = exact;
		this.prefix = prefix;
	}
	/** @internal */
	lookupScalarTag(tagName) {
		const exactTag = this.exact.scalar[tagName];
		if (exactTag) return exactTag;
		for (const tag of this.prefix.scalar) if (tagName.startsWith(tag.tagName)) return tag;
	}
	/** @internal */
	lookupSequenceTag(tagName) {
		const exactTag = this.exact.sequence[tagName];
		if (exactTag) return exactTag;
		for (const tag of this.prefix.sequence) if (tagName.startsWith(tag.tagName)) return tag;
	}
	/** @internal */
	lookupMappingTag(tagName) {
		const exactTag = this.exact.mapping[tagName];
		if (exactTag) return exactTag;
		for (const tag of this.prefix.mapping) if (tagName.startsWith(tag.tagName)) return tag;
	}
	/** @internal */
	resolveImplicitScalarTag(source) {
		const candidates = this.implicitScalarByFirstChar.get(source.charAt(0)) ?? this.implicitScalarAnyFirstChar;
		for (const tag of candidates) {
			const value = tag.resolve(source, false, tag.tagName);
			if (value !== NOT_RESOLVED) return {
				value,
				tag
			};
		}
		const tag = this.defaultScalarTag;
		return {
			value: tag.resolve(source, false, tag.tagName),
			tag
		};
	}
	/** @internal */
	checkImplicitScalarTag(source) {
		const candidates = this.implicitScalarByFirstChar.get(source.charAt(0)) ?? this.implicitScalarAnyFirstChar;
		for (const tag of candidates) if (tag.checkPattern(source)) return tag;
		return this.defaultScalarTag;
	}
	/**
	* Creates a new schema with the specified tags added. If a tag already
	* exists, it is replaced by the specified tag.
	*
	* @example
	*
	* ```javascript
	* import { CORE_SCHEMA, mergeTag, realMapTag } from 'js-yaml'
	*
	* const schema = CORE_SCHEMA.withTags(mergeTag, realMapTag)
	* ```
	*/
	withTags(...tags) {
		let flatTags = [];
		for (const tag of tags) flatTags = flatTags.concat(tag);
		return new Schema([...this.tags, ...flatTags]);
	}
};
/**
* The YAML 1.2 Failsafe Schema: strings, sequences, and mappings.
*
* @category Schemas
*/
var FAILSAFE_SCHEMA = new Schema([
	strTag,
	seqTag,
	mapTag
]);
/**
* The YAML 1.2 JSON Schema. It uses JSON scalar forms while retaining YAML
* collection syntax.
*
* @category Schemas
*/
var JSON_SCHEMA = new Schema([
	...FAILSAFE_SCHEMA.tags,
	nullJsonTag,
	boolJsonTag,
	intJsonTag,
	floatJsonTag
]);
/**
* The default schema for the loaders. Note, {@link CORE_SCHEMA} comes
* without the `!!merge` tag. You can easily enable it if needed.
*
* @example
* Enable {@link mergeTag}:
*
* ```javascript
* import { load, CORE_SCHEMA, mergeTag } from 'js-yaml'
*
* try {
*   load(data, { schema: CORE_SCHEMA.withTags(mergeTag) })
* } catch (e) {
*   console.error(e)
* }
* ```
*
* @category Schemas
*/
var CORE_SCHEMA = new Schema([
	...FAILSAFE_SCHEMA.tags,
	nullCoreTag,
	boolCoreTag,
	intCoreTag,
	floatCoreTag
]);
/**
* YAML 1.1-compatible schema.
*
* @category Schemas
*/
var YAML11_SCHEMA = new Schema([
	...FAILSAFE_SCHEMA.tags,
	nullYaml11Tag,
	boolYaml11Tag,
	intYaml11Tag,
	floatYaml11Tag,
	timestampTag,
	mergeTag,
	binaryTag,
	omapTag,
	pairsTag,
	setTag
]);
/**
* The dumper schema for maximum compatibility. It combines all supported type
* variants from YAML 1.1 and YAML 1.2 so strings matching any of them are
* quoted. This makes the generated YAML more compatible with other parsers.
*
* The schema is based on YAML 1.1, but extends `!!int` and `!!float` patterns
* with Core Schema forms, since Core Schema supports some forms that YAML 1.1
* does not.
*
* @category Schemas
*/
var DUMP_SCHEMA = YAML11_SCHEMA.withTags({
	...intYaml11Tag,
	checkPattern: (source) => intYaml11Tag.checkPattern(source) || intCoreTag.checkPattern(source)
}, {
	...floatYaml11Tag,
	checkPattern: (source) => floatYaml11Tag.checkPattern(source) || floatCoreTag.checkPattern(source)
});
//#endregion
//#region src/tag/mapping/real_map.ts
/**
* Recommended when non-string keys are actually needed. It uses native
* JavaScript `Map` objects, so keys keep their constructed types instead of
* being converted to strings.
*
* It is not the default to avoid widespread breaking changes in existing
* projects. `Map` has a different access API and does not pass deep equality
* checks against `{}`-based fixtures. Alongside the other changes in v5,
* making it the default was considered too disruptive.
*
* If these differences are acceptable for your project, we recommend using
* {@link realMapTag} to guarantee the absence of problems and side effects.
*
* @example
* Enable {@link realMapTag}:
*
* ```javascript
* import { load, CORE_SCHEMA, realMapTag } from 'js-yaml'
*
* try {
*   load(data, { schema: CORE_SCHEMA.withTags(realMapTag) })
* } catch (e) {
*   console.error(e)
* }
* ```
*
* @category Tags
*/
var realMapTag = defineMappingTag("tag:yaml.org,2002:map", {
	create: () => /* @__PURE__ */ new Map(),
	addPair: (container, key, value) => {
		container.set(key, value);
		return "";
	},
	has: (container, key) => container.has(key),
	keys: (container) => container.keys(),
	get: (container, key) => container.get(key),
	identify: (data) => data instanceof Map || isPlainObject(data),
	represent: (data) => {
		if (data instanceof Map) return data;
		const map = /* @__PURE__ */ new Map();
		const obj = data;
		for (const key of Object.keys(obj)) map.set(key, obj[key]);
		return map;
	}
});
//#endregion
//#region src/tag/mapping/legacy_map.ts
var MAX_SEQ_KEY_ITEMS = 20;
var MAX_SEQ_KEY_LENGTH = 256;
function normalizeKey(key) {
	if (Array.isArray(key)) {
		let result = "";
		for (let index = 0; index < key.length; index++) {
			if (index === MAX_SEQ_KEY_ITEMS || result.length === MAX_SEQ_KEY_LENGTH) return result + "...";
			let item = key[index];
			if (Array.isArray(item)) return null;
			if (index > 0) result += ",";
			const remaining = MAX_SEQ_KEY_LENGTH - result.length;
			if (item === null || item === void 0) item = "";
			else if (typeof item === "object") {
				const cls = Object.prototype.toString.call(item);
				if (cls === "[object Object]") item = "[object Object]";
				else if (cls === "[object Uint8Array]") item = "[Binary]";
			}
			const part = String(item);
			if (part.length > remaining) return result + part.slice(0, remaining) + "...";
			result += part;
		}
		return result;
	}
	if (typeof key === "object" && key !== null) {
		const cls = Object.prototype.toString.call(key);
		if (cls === "[object Object]") return "[object Object]";
		if (cls === "[object Uint8Array]") return null;
	}
	return String(key);
}
/**
* This implementation preserves v4-style key coercion, but truncates sequence
* keys after 20 elements or 256 characters, appending `...` when truncated.
* Binary keys are rejected; binary elements of sequence keys become `[Binary]`.
* Its use is strongly discouraged. If complex or non-string keys are needed,
* use {@link realMapTag} instead.
*
* @category Tags
*/
var legacyMapTag = defineMappingTag("tag:yaml.org,2002:map", {
	create: () => ({}),
	identify: isPlainObject,
	represent: (o) => {
		const map = /* @__PURE__ */ new Map();
		for (const key of Object.keys(o)) map.set(key, o[key]);
		return map;
	},
	addPair: (container, key, value) => {
		const normalizedKey = normalizeKey(key);
		if (normalizedKey === null) return Array.isArray(key) ? "nested arrays are not supported inside keys" : "binary keys are not supported";
		if (normalizedKey === "__proto__") Object.defineProperty(container, normalizedKey, {
			value,
			enumerable: true,
			configurable: true,
			writable: true
		});
		else container[normalizedKey] = value;
		return "";
	},
	has: (container, key) => {
		const normalizedKey = normalizeKey(key);
		return normalizedKey !== null && Object.prototype.hasOwnProperty.call(container, normalizedKey);
	},
	keys: (container) => Object.keys(container),
	get: (container, key) => {
		const normalizedKey = String(key);
		if (!Object.prototype.hasOwnProperty.call(container, normalizedKey)) return null;
		return container[normalizedKey];
	}
});
//#endregion
//#region src/common/snippet.ts
var DEFAULT_SNIPPET_OPTIONS = {
	maxLength: 79,
	indent: 1,
	linesBefore: 3,
	linesAfter: 2
};
function getLine(buffer, lineStart, lineEnd, position, maxLineLength) {
	let head = "";
	let tail = "";
	const maxHalfLength = Math.floor(maxLineLength / 2) - 1;
	if (position - lineStart > maxHalfLength) {
		head = " ... ";
		lineStart = position - maxHalfLength + head.length;
	}
	if (lineEnd - position > maxHalfLength) {
		tail = " ...";
		lineEnd = position + maxHalfLength - tail.length;
	}
	return {
		str: head + buffer.slice(lineStart, lineEnd).replace(/\t/g, "→") + tail,
		pos: position - lineStart + head.length
	};
}
function padStart(string, max) {
	return " ".repeat(Math.max(max - string.length, 0)) + string;
}
function makeSnippet(mark, options) {
	if (!mark.buffer) return null;
	const opts = {
		...DEFAULT_SNIPPET_OPTIONS,
		...options
	};
	const re = /\r?\n|\r|\0/g;
	const lineStarts = [0];
	const lineEnds = [];
	let match;
	let foundLineNo = -1;
	while (match = re.exec(mark.buffer)) {
		lineEnds.push(match.index);
		lineStarts.push(match.index + match[0].length);
		if (mark.position <= match.index && foundLineNo < 0) foundLineNo = lineStarts.length - 2;
	}
	if (foundLineNo < 0) foundLineNo = lineStarts.length - 1;
	let result = "";
	const lineNoLength = Math.min(mark.line + opts.linesAfter, lineEnds.length).toString().length;
	const maxLineLength = opts.maxLength - (opts.indent + lineNoLength + 3);
	for (let i = 1; i <= opts.linesBefore; i++) {
		if (foundLineNo - i < 0) break;
		const line = getLine(mark.buffer, lineStarts[foundLineNo - i], lineEnds[foundLineNo - i], mark.position - (lineStarts[foundLineNo] - lineStarts[foundLineNo - i]), maxLineLength);
		result = `${" ".repeat(opts.indent)}${padStart((mark.line - i + 1).toString(), lineNoLength)} | ${line.str}\n${result}`;
	}
	const line = getLine(mark.buffer, lineStarts[foundLineNo], lineEnds[foundLineNo], mark.position, maxLineLength);
	result += `${" ".repeat(opts.indent)}${padStart((mark.line + 1).toString(), lineNoLength)} | ${line.str}\n`;
	result += `${"-".repeat(opts.indent + lineNoLength + 3 + line.pos)}^\n`;
	for (let i = 1; i <= opts.linesAfter; i++) {
		if (foundLineNo + i >= lineEnds.length) break;
		const line = getLine(mark.buffer, lineStarts[foundLineNo + i], lineEnds[foundLineNo + i], mark.position - (lineStarts[foundLineNo] - lineStarts[foundLineNo + i]), maxLineLength);
		result += `${" ".repeat(opts.indent)}${padStart((mark.line + i + 1).toString(), lineNoLength)} | ${line.str}\n`;
	}
	return result.replace(/\n$/, "");
}
//#endregion
//#region src/common/exception.ts
function formatError(exception, compact) {
	let where = "";
	if (!exception.mark) return exception.reason;
	if (exception.mark.name) where += `in "${exception.mark.name}" `;
	where += `(${exception.mark.line + 1}:${exception.mark.column + 1})`;
	if (!compact && exception.mark.snippet) where += `\n\n${exception.mark.snippet}`;
	return `${exception.reason} ${where}`;
}
/**
* A YAML error. Unlike an ordinary `Error`, it adds a source snippet showing
* the location of the problem to the error message, when available.
*
* @category Main
*/
var YAMLException = class YAMLException extends Error {
	reason;
	mark;
	/**
	* Optional `mark` contains source snippet data. Usually, use
	* {@link YAMLException.throwAt} instead of passing it directly.
	*/
	constructor(reason, mark) {
		super();
		this.name = "YAMLException";
		this.reason = reason;
		this.mark = mark;
		this.message = formatError(this, false);
		if (Error.captureStackTrace) Error.captureStackTrace(this, this.constructor);
	}
	/**
	* Returns the formatted error, omitting the source snippet in compact mode.
	*/
	toString(compact) {
		return `${this.name}: ${formatError(this, compact)}`;
	}
	/**
	* Builds a YAMLException with a source snippet and throws it. `source` is
	* the raw input text; `position` is an offset into it.
	*/
	static throwAt(source, position, message, filename = "") {
		let line = 0;
		let lineStart = 0;
		for (let index = 0; index < position; index++) {
			const ch = source.charCodeAt(index);
			if (ch === 10) {
				line++;
				lineStart = index + 1;
			} else if (ch === 13) {
				line++;
				if (source.charCodeAt(index + 1) === 10) index++;
				lineStart = index + 1;
			}
		}
		const mark = {
			name: filename,
			buffer: source,
			position,
			line,
			column: position - lineStart
		};
		mark.snippet = makeSnippet(mark);
		throw new YAMLException(message, mark);
	}
};
//#endregion
//#region src/parser/events.ts
/** @category Events */
var EVENT_ID = {
	DOCUMENT: 1,
	SEQUENCE: 2,
	MAPPING: 3,
	SCALAR: 4,
	ALIAS: 5,
	POP: 6
};
/** @category Nodes */
var SCALAR_STYLE = {
	PLAIN: 1,
	SINGLE_QUOTED: 2,
	DOUBLE_QUOTED: 3,
	LITERAL_BLOCK: 4,
	FOLDED_BLOCK: 5
};
/** @category Nodes */
var COLLECTION_STYLE = {
	BLOCK: 1,
	FLOW: 2
};
/** @category Nodes */
var CHOMPING_MODE = {
	CLIP: 1,
	STRIP: 2,
	KEEP: 3
};
//#endregion
//#region src/parser/parser_scalar.ts
var NO_RANGE$3 = -1;
function simpleEscapeSequence(c) {
	switch (c) {
		case 48: return "\0";
		case 97: return "\x07";
		case 98: return "\b";
		case 116: return "	";
		case 9: return "	";
		case 110: return "\n";
		case 118: return "\v";
		case 102: return "\f";
		case 114: return "\r";
		case 101: return "\x1B";
		case 32: return " ";
		case 34: return "\"";
		case 47: return "/";
		case 92: return "\\";
		case 78: return "";
		case 95: return "\xA0";
		case 76: return "\u2028";
		case 80: return "\u2029";
		default: return "";
	}
}
var simpleEscapeCheck = new Array(256);
var simpleEscapeMap = new Array(256);
for (let i = 0; i < 256; i++) {
	simpleEscapeCheck[i] = simpleEscapeSequence(i) ? 1 : 0;
	simpleEscapeMap[i] = simpleEscapeSequence(i);
}
function charFromCodepoint(c) {
	if (c <= 65535) return String.fromCharCode(c);
	return String.fromCharCode((c - 65536 >> 10) + 55296, (c - 65536 & 1023) + 56320);
}
function fromHexCode$1(c) {
	if (c >= 48 && c <= 57) return c - 48;
	return (c | 32) - 97 + 10;
}
function escapedHexLen$1(c) {
	if (c === 120) return 2;
	if (c === 117) return 4;
	return 8;
}
function skipFoldedBreaks(input, position, end) {
	let breaks = 0;
	while (position < end) {
		const ch = input.charCodeAt(position);
		if (ch === 10) {
			breaks++;
			position++;
		} else if (ch === 13) {
			breaks++;
			position++;
			if (input.charCodeAt(position) === 10) position++;
		} else if (ch === 32 || ch === 9) position++;
		else break;
	}
	return {
		position,
		breaks
	};
}
function foldedBreaks(count) {
	if (count === 1) return " ";
	return "\n".repeat(count - 1);
}
function getPlainValue(input, start, end) {
	let result = "";
	let position = start;
	let captureStart = start;
	let captureEnd = start;
	while (position < end) {
		const ch = input.charCodeAt(position);
		if (ch === 10 || ch === 13) {
			result += input.slice(captureStart, captureEnd);
			const fold = skipFoldedBreaks(input, position, end);
			result += foldedBreaks(fold.breaks);
			position = captureStart = captureEnd = fold.position;
		} else {
			position++;
			if (ch !== 32 && ch !== 9) captureEnd = position;
		}
	}
	return result + input.slice(captureStart, captureEnd);
}
function getSingleQuotedValue(input, start, end) {
	let result = "";
	let position = start;
	let captureStart = start;
	let captureEnd = start;
	while (position < end) {
		const ch = input.charCodeAt(position);
		if (ch === 39) {
			result += input.slice(captureStart, position) + "'";
			position += 2;
			captureStart = captureEnd = position;
		} else if (ch === 10 || ch === 13) {
			result += input.slice(captureStart, captureEnd);
			const fold = skipFoldedBreaks(input, position, end);
			result += foldedBreaks(fold.breaks);
			position = captureStart = captureEnd = fold.position;
		} else {
			position++;
			if (ch !== 32 && ch !== 9) captureEnd = position;
		}
	}
	return result + input.slice(captureStart, end);
}
function getDoubleQuotedValue(input, start, end) {
	let result = "";
	let position = start;
	let captureStart = start;
	let captureEnd = start;
	while (position < end) {
		const ch = input.charCodeAt(position);
		if (ch === 92) {
			result += input.slice(captureStart, position);
			position++;
			const escaped = input.charCodeAt(position);
			if (escaped === 10 || escaped === 13) position = skipFoldedBreaks(input, position, end).position;
			else if (escaped < 256 && simpleEscapeCheck[escaped]) {
				result += simpleEscapeMap[escaped];
				position++;
			} else {
				let hexLength = escapedHexLen$1(escaped);
				let hexResult = 0;
				for (; hexLength > 0; hexLength--) {
					position++;
					const digit = fromHexCode$1(input.charCodeAt(position));
					hexResult = (hexResult << 4) + digit;
				}
				result += charFromCodepoint(hexResult);
				position++;
			}
			captureStart = captureEnd = position;
		} else if (ch === 10 || ch === 13) {
			result += input.slice(captureStart, captureEnd);
			const fold = skipFoldedBreaks(input, position, end);
			result += foldedBreaks(fold.breaks);
			position = captureStart = captureEnd = fold.position;
		} else {
			position++;
			if (ch !== 32 && ch !== 9) captureEnd = position;
		}
	}
	return result + input.slice(captureStart, end);
}
function getBlockValue(input, start, end, indent, chomping, folded) {
	const textIndent = indent < 0 ? 0 : indent;
	const region = input.slice(start, end).replace(/\r\n?/g, "\n");
	const lines = region === "" ? [] : (region.endsWith("\n") ? region.slice(0, -1) : region).split("\n");
	let result = "";
	let didReadContent = false;
	let emptyLines = 0;
	let atMoreIndented = false;
	for (const line of lines) {
		let column = 0;
		while (column < textIndent && line.charCodeAt(column) === 32) column++;
		if (indent < 0 || column >= line.length) {
			emptyLines++;
			continue;
		}
		const content = line.slice(textIndent);
		const first = content.charCodeAt(0);
		if (folded) {
			if (first === 32 || first === 9) {
				atMoreIndented = true;
				result += "\n".repeat(didReadContent ? 1 + emptyLines : emptyLines);
			} else if (atMoreIndented) {
				atMoreIndented = false;
				result += "\n".repeat(emptyLines + 1);
			} else if (emptyLines === 0) {
				if (didReadContent) result += " ";
			} else result += "\n".repeat(emptyLines);
		} else result += "\n".repeat(didReadContent ? 1 + emptyLines : emptyLines);
		result += content;
		didReadContent = true;
		emptyLines = 0;
	}
	if (chomping === CHOMPING_MODE.KEEP) result += "\n".repeat(didReadContent ? 1 + emptyLines : emptyLines);
	else if (chomping !== CHOMPING_MODE.STRIP) {
		if (didReadContent) result += "\n";
	}
	return result;
}
/**
* Decodes the scalar referenced by event offsets in `input`.
*
* @category Events
*/
function getScalarValue(input, scalar) {
	if (scalar.valueStart === NO_RANGE$3) return "";
	const { valueStart, valueEnd } = scalar;
	if (scalar.fast) return input.slice(valueStart, valueEnd);
	switch (scalar.style) {
		case SCALAR_STYLE.SINGLE_QUOTED: return getSingleQuotedValue(input, valueStart, valueEnd);
		case SCALAR_STYLE.DOUBLE_QUOTED: return getDoubleQuotedValue(input, valueStart, valueEnd);
		case SCALAR_STYLE.LITERAL_BLOCK: return getBlockValue(input, valueStart, valueEnd, scalar.indent, scalar.chomping, false);
		case SCALAR_STYLE.FOLDED_BLOCK: return getBlockValue(input, valueStart, valueEnd, scalar.indent, scalar.chomping, true);
		default: return getPlainValue(input, valueStart, valueEnd);
	}
}
//#endregion
//#region src/common/tagname.ts
var DEFAULT_TAG_HANDLERS = Object.assign(Object.create(null), {
	"!": "!",
	"!!": "tag:yaml.org,2002:"
});
var TAG_SUFFIX_CHARS = "-#;/?:@&=+$_.~*'()";
var TAG_URI_CHARS = TAG_SUFFIX_CHARS + "!,[]";
var HEX = "0123456789ABCDEF";
function percentByte(byte) {
	return "%" + HEX[byte >> 4] + HEX[byte & 15];
}
function tagPercentEncode(source, isSuffix) {
	const allowed = isSuffix ? TAG_SUFFIX_CHARS : TAG_URI_CHARS;
	let result = "";
	for (let index = 0; index < source.length; index++) {
		let ch = source.charCodeAt(index);
		if (ch >= 48 && ch <= 57 || ch >= 65 && ch <= 90 || ch >= 97 && ch <= 122 || allowed.includes(source[index])) {
			result += source[index];
			continue;
		}
		if (ch >= 55296 && ch <= 56319) ch = 65536 + ((ch & 1023) << 10) + (source.charCodeAt(++index) & 1023);
		if (ch < 128) result += percentByte(ch);
		else if (ch < 2048) result += percentByte(192 | ch >> 6) + percentByte(128 | ch & 63);
		else if (ch < 65536) result += percentByte(224 | ch >> 12) + percentByte(128 | ch >> 6 & 63) + percentByte(128 | ch & 63);
		else result += percentByte(240 | ch >> 18) + percentByte(128 | ch >> 12 & 63) + percentByte(128 | ch >> 6 & 63) + percentByte(128 | ch & 63);
	}
	return result;
}
function tagPercentDecode(source) {
	let result = "";
	let index = 0;
	while (index < source.length) {
		if (source.charCodeAt(index) !== 37) {
			result += source[index++];
			continue;
		}
		let ch = parseInt(source.slice(index + 1, index + 3), 16);
		index += 3;
		if (ch >= 192) {
			let remaining = ch < 224 ? 1 : ch < 240 ? 2 : 3;
			ch &= (1 << 6 - remaining) - 1;
			while (remaining-- > 0) {
				ch = ch << 6 | parseInt(source.slice(index + 1, index + 3), 16) & 63;
				index += 3;
			}
		}
		if (ch < 65536) result += String.fromCharCode(ch);
		else {
			ch -= 65536;
			result += String.fromCharCode(55296 | ch >> 10, 56320 | ch & 1023);
		}
	}
	return result;
}
function tagNameFull(rawTag, tagHandlers) {
	if (rawTag.startsWith("!<") && rawTag.endsWith(">")) return tagPercentDecode(rawTag.slice(2, -1));
	const handleEnd = rawTag.indexOf("!", 1);
	const handle = handleEnd === -1 ? "!" : rawTag.slice(0, handleEnd + 1);
	return tagPercentDecode(tagHandlers?.[handle] ?? DEFAULT_TAG_HANDLERS[handle] ?? handle) + tagPercentDecode(rawTag.slice(handle.length));
}
function tagNameShort(fullTag) {
	let tag = fullTag;
	if (tag.charCodeAt(0) === 33) {
		tag = tag.slice(1);
		return `!${tagPercentEncode(tag, true)}`;
	}
	if (tag.slice(0, 18) === "tag:yaml.org,2002:") return `!!${tagPercentEncode(tag.slice(18), true)}`;
	return `!<${tagPercentEncode(tag, false)}>`;
}
//#endregion
//#region src/parser/constructor.ts
var NO_RANGE$2 = (/* unused pure expression or super */ null && (-1));
var MERGE_TAG_NAME = "tag:yaml.org,2002:merge";
var DEFAULT_CONSTRUCTOR_OPTIONS = {
	filename: "",
	schema: CORE_SCHEMA,
	json: false,
	maxTotalMergeKeys: 1e4,
	maxAliases: -1
};
function eventPosition$1(event) {
	if ("tagStart" in event && event.tagStart !== NO_RANGE$2) return event.tagStart;
	if ("anchorStart" in event && event.anchorStart !== NO_RANGE$2) return event.anchorStart;
	if ("valueStart" in event && event.valueStart !== NO_RANGE$2) return event.valueStart;
	if ("start" in event) return event.start;
	return 0;
}
function throwError$1(state, message) {
	YAMLException.throwAt(state.source, state.position, message, state.filename);
}
function finalizeCollection(state, position, tag, carrier) {
	try {
		return tag.finalize(carrier);
	} catch (error) {
		if (error instanceof YAMLException) throw error;
		YAMLException.throwAt(state.source, position, error instanceof Error ? error.message : String(error), state.filename);
	}
}
function constructScalar(state, event) {
	const source = getScalarValue(state.source, event);
	const rawTag = event.tagStart === NO_RANGE$2 ? "" : state.source.slice(event.tagStart, event.tagEnd);
	const strTag = state.schema.defaultScalarTag;
	if (rawTag !== "") {
		if (rawTag === "!") return {
			value: source,
			tag: strTag
		};
		const tagName = tagNameFull(rawTag, state.tagHandlers);
		const scalarTag = state.schema.lookupScalarTag(tagName);
		if (scalarTag) {
			const result = scalarTag.resolve(source, true, tagName);
			if (result === NOT_RESOLVED) throwError$1(state, `cannot resolve a node with !<${tagName}> explicit tag`);
			return {
				value: result,
				tag: scalarTag
			};
		}
		const collectionTagDef = state.schema.lookupMappingTag(tagName) ?? state.schema.lookupSequenceTag(tagName);
		if (collectionTagDef) {
			if (source !== "") throwError$1(state, `cannot resolve a node with !<${tagName}> explicit tag`);
			const carrier = collectionTagDef.create(tagName);
			return {
				value: collectionTagDef.carrierIsResult ? carrier : finalizeCollection(state, state.position, collectionTagDef, carrier),
				tag: collectionTagDef
			};
		}
		throwError$1(state, `unknown scalar tag !<${tagName}>`);
	}
	if (event.style === SCALAR_STYLE.PLAIN) return state.schema.resolveImplicitScalarTag(source);
	return {
		value: strTag.resolve(source, false, strTag.tagName),
		tag: strTag
	};
}
function collectionTagName(state, event, defaultTagName) {
	const rawTag = event.tagStart === NO_RANGE$2 ? "" : state.source.slice(event.tagStart, event.tagEnd);
	return rawTag === "" || rawTag === "!" ? defaultTagName : tagNameFull(rawTag, state.tagHandlers);
}
function isMappingTag(tag) {
	return tag.nodeKind === "mapping";
}
function chargeMergeWork(state) {
	state.totalMergeKeys++;
	if (state.maxTotalMergeKeys !== -1 && state.totalMergeKeys > state.maxTotalMergeKeys) throwError$1(state, `merge keys exceeded maxTotalMergeKeys (${state.maxTotalMergeKeys})`);
}
function mergeKeys(state, frame, source, sourceTag) {
	chargeMergeWork(state);
	for (const sourceKey of sourceTag.keys(source)) {
		chargeMergeWork(state);
		if (frame.tag.has(frame.value, sourceKey)) continue;
		const err = frame.tag.addPair(frame.value, sourceKey, sourceTag.get(source, sourceKey));
		if (err) throwError$1(state, err);
		frame.overridable ??= /* @__PURE__ */ new Set();
		frame.overridable.add(sourceKey);
	}
}
function mergeSource(state, frame, source, sourceTag) {
	state.position = frame.keyPosition;
	if (isMappingTag(sourceTag)) mergeKeys(state, frame, source, sourceTag);
	else if (sourceTag.nodeKind === "sequence" && Array.isArray(source)) {
		if (source.length > 100) throwError$1(state, "abnormal merge sequence size");
		for (const element of source) {
			const elementTag = state.nodeTags.get(element);
			if (!elementTag) throwError$1(state, "cannot merge mappings; the provided source object is unacceptable");
			mergeKeys(state, frame, element, elementTag);
		}
	} else throwError$1(state, "cannot merge mappings; the provided source object is unacceptable");
}
function addMappingValue(state, frame, key, value, tag) {
	state.position = frame.keyPosition;
	if (frame.keyIsMerge) {
		mergeSource(state, frame, value, tag);
		return;
	}
	if (!state.json && frame.tag.has(frame.value, key) && !frame.overridable?.has(key)) throwError$1(state, "duplicated mapping key");
	const err = frame.tag.addPair(frame.value, key, value);
	if (err) throwError$1(state, err);
	frame.overridable?.delete(key);
}
function addValue(state, value, tag) {
	const frame = state.frames[state.frames.length - 1];
	if (frame.kind === "document") {
		frame.value = value;
		frame.hasValue = true;
	} else if (frame.kind === "sequence") {
		if (isMappingTag(tag)) state.nodeTags.set(value, tag);
		const err = frame.tag.addItem(frame.value, value, frame.index++);
		if (err) throwError$1(state, err);
	} else if (frame.hasKey) {
		const key = frame.key;
		frame.key = void 0;
		frame.hasKey = false;
		addMappingValue(state, frame, key, value, tag);
	} else {
		frame.key = value;
		frame.keyPosition = state.position;
		frame.hasKey = true;
		frame.keyIsMerge = tag.tagName === MERGE_TAG_NAME;
	}
}
function storeAnchor(state, event, value, tag, isValueFinal) {
	if (event.anchorStart !== NO_RANGE$2) {
		const anchor = {
			value,
			tag,
			isValueFinal
		};
		state.anchors.set(state.source.slice(event.anchorStart, event.anchorEnd), anchor);
		return anchor;
	}
	return null;
}
/**
* Constructs JavaScript documents directly from parser events, without an
* intermediate AST.
*
* @category Events
*/
function constructFromEvents(events, options) {
	const state = {
		...DEFAULT_CONSTRUCTOR_OPTIONS,
		...options,
		events,
		documents: [],
		eventIndex: 0,
		position: 0,
		frames: [],
		anchors: /* @__PURE__ */ new Map(),
		nodeTags: /* @__PURE__ */ new Map(),
		tagHandlers: Object.create(null),
		totalMergeKeys: 0,
		aliasCount: 0
	};
	while (state.eventIndex < state.events.length) {
		const event = state.events[state.eventIndex++];
		state.position = eventPosition$1(event);
		switch (event.type) {
			case EVENT_ID.DOCUMENT:
				state.anchors = /* @__PURE__ */ new Map();
				state.nodeTags = /* @__PURE__ */ new Map();
				state.aliasCount = 0;
				state.tagHandlers = Object.create(null);
				for (const directive of event.directives) if (directive.kind === "tag") state.tagHandlers[directive.handle] = directive.prefix;
				state.frames.push({
					kind: "document",
					position: state.position,
					value: void 0,
					hasValue: false
				});
				break;
			case EVENT_ID.SCALAR: {
				const { value, tag } = constructScalar(state, event);
				storeAnchor(state, event, value, tag, true);
				addValue(state, value, tag);
				break;
			}
			case EVENT_ID.SEQUENCE: {
				const tagName = collectionTagName(state, event, "tag:yaml.org,2002:seq");
				const tag = state.schema.lookupSequenceTag(tagName);
				if (!tag) throwError$1(state, `unknown sequence tag !<${tagName}>`);
				const value = tag.create(tagName);
				const anchor = storeAnchor(state, event, value, tag, tag.carrierIsResult);
				state.frames.push({
					kind: "sequence",
					position: state.position,
					value,
					tag,
					anchor,
					index: 0
				});
				break;
			}
			case EVENT_ID.MAPPING: {
				const tagName = collectionTagName(state, event, "tag:yaml.org,2002:map");
				const tag = state.schema.lookupMappingTag(tagName);
				if (!tag) throwError$1(state, `unknown mapping tag !<${tagName}>`);
				const value = tag.create(tagName);
				const anchor = storeAnchor(state, event, value, tag, tag.carrierIsResult);
				state.frames.push({
					kind: "mapping",
					position: state.position,
					value,
					tag,
					anchor,
					key: void 0,
					keyPosition: state.position,
					hasKey: false,
					keyIsMerge: false,
					overridable: null
				});
				break;
			}
			case EVENT_ID.ALIAS: {
				if (state.maxAliases !== -1 && ++state.aliasCount > state.maxAliases) throwError$1(state, `aliases exceeded maxAliases (${state.maxAliases})`);
				const name = state.source.slice(event.anchorStart, event.anchorEnd);
				const anchor = state.anchors.get(name);
				if (!anchor) throwError$1(state, `unidentified alias "${name}"`);
				if (!anchor.isValueFinal) throwError$1(state, `recursive alias "${name}" is not supported for tag ${anchor.tag.tagName} because it uses finalize()`);
				addValue(state, anchor.value, anchor.tag);
				break;
			}
			case EVENT_ID.POP: {
				const frame = state.frames.pop();
				if (frame.kind === "mapping" && frame.hasKey) {
					state.position = frame.keyPosition;
					throwError$1(state, "incomplete mapping pair in event stream");
				}
				if (frame.kind === "document") state.documents.push(frame.value);
				else {
					const value = frame.tag.carrierIsResult ? frame.value : finalizeCollection(state, frame.position, frame.tag, frame.value);
					if (frame.anchor) {
						frame.anchor.value = value;
						frame.anchor.isValueFinal = true;
					}
					addValue(state, value, frame.tag);
				}
				break;
			}
		}
	}
	return state.documents;
}
//#endregion
//#region src/parser/parser.ts
var NO_RANGE$1 = -1;
var HAS_OWN = Object.prototype.hasOwnProperty;
var CONTEXT_FLOW_IN = 1;
var CONTEXT_FLOW_OUT = 2;
var CONTEXT_BLOCK_IN = 3;
var CONTEXT_BLOCK_OUT = 4;
var PATTERN_NON_PRINTABLE = /[\x00-\x08\x0B\x0C\x0E-\x1F\x7F-\x84\x86-\x9F\uFFFE\uFFFF]|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?:[^\uD800-\uDBFF]|^)[\uDC00-\uDFFF]/;
var PATTERN_FLOW_INDICATORS = /[,\[\]{}]/;
var PATTERN_TAG_HANDLE = /^(?:!|!!|![0-9A-Za-z-]+!)$/;
var NS_URI_CHAR = String.raw`(?:%[0-9A-Fa-f]{2}|[0-9A-Za-z\-#;/?:@&=+$,_.!~*'()\[\]])`;
var NS_TAG_CHAR = String.raw`(?:%[0-9A-Fa-f]{2}|[0-9A-Za-z\-#;/?:@&=+$.~*'()_])`;
var PATTERN_TAG_URI = new RegExp(`^(?:${NS_URI_CHAR})*$`);
var PATTERN_TAG_SUFFIX = new RegExp(`^(?:${NS_TAG_CHAR})+$`);
var PATTERN_TAG_PREFIX = new RegExp(`^(?:!(?:${NS_URI_CHAR})*|${NS_TAG_CHAR}(?:${NS_URI_CHAR})*)$`);
var DEFAULT_PARSER_OPTIONS = {
	filename: "",
	maxDepth: 100
};
function addDocumentEvent(state, explicitStart, explicitEnd) {
	state.events.push({
		type: EVENT_ID.DOCUMENT,
		explicitStart,
		explicitEnd,
		directives: state.directives
	});
}
function addSequenceEvent(state, start, anchorStart, anchorEnd, tagStart, tagEnd, style) {
	state.events.push({
		type: EVENT_ID.SEQUENCE,
		start,
		anchorStart,
		anchorEnd,
		tagStart,
		tagEnd,
		style
	});
}
function addMappingEvent(state, start, anchorStart, anchorEnd, tagStart, tagEnd, style) {
	state.events.push({
		type: EVENT_ID.MAPPING,
		start,
		anchorStart,
		anchorEnd,
		tagStart,
		tagEnd,
		style
	});
}
function insertFlowPairMappingEvent(state, snapshot) {
	state.events.splice(snapshot.eventsLength, 0, {
		type: EVENT_ID.MAPPING,
		start: snapshot.position,
		anchorStart: NO_RANGE$1,
		anchorEnd: NO_RANGE$1,
		tagStart: NO_RANGE$1,
		tagEnd: NO_RANGE$1,
		style: COLLECTION_STYLE.FLOW
	});
}
function addScalarEvent(state, valueStart, valueEnd, anchorStart, anchorEnd, tagStart, tagEnd, style, chomping = CHOMPING_MODE.CLIP, indent = -1, fast = false) {
	state.events.push({
		type: EVENT_ID.SCALAR,
		valueStart,
		valueEnd,
		anchorStart,
		anchorEnd,
		tagStart,
		tagEnd,
		style,
		chomping,
		indent,
		fast
	});
}
function addAliasEvent(state, anchorStart, anchorEnd) {
	state.events.push({
		type: EVENT_ID.ALIAS,
		anchorStart,
		anchorEnd
	});
}
function addPopEvent(state) {
	state.events.push({ type: EVENT_ID.POP });
}
function addEmptyScalarEvent(state) {
	addScalarEvent(state, NO_RANGE$1, NO_RANGE$1, NO_RANGE$1, NO_RANGE$1, NO_RANGE$1, NO_RANGE$1, SCALAR_STYLE.PLAIN);
}
function emptyProperties() {
	return {
		anchorStart: NO_RANGE$1,
		anchorEnd: NO_RANGE$1,
		tagStart: NO_RANGE$1,
		tagEnd: NO_RANGE$1
	};
}
function snapshotState(state) {
	return {
		position: state.position,
		line: state.line,
		lineStart: state.lineStart,
		lineIndent: state.lineIndent,
		firstTabInLine: state.firstTabInLine,
		eventsLength: state.events.length
	};
}
function restoreState(state, snapshot) {
	state.position = snapshot.position;
	state.line = snapshot.line;
	state.lineStart = snapshot.lineStart;
	state.lineIndent = snapshot.lineIndent;
	state.firstTabInLine = snapshot.firstTabInLine;
	state.events.length = snapshot.eventsLength;
}
function throwError(state, message) {
	YAMLException.throwAt(state.input.slice(0, state.length), state.position, message, state.filename);
}
function isEol(c) {
	return c === 10 || c === 13;
}
function isWhiteSpace(c) {
	return c === 9 || c === 32;
}
function isWsOrEol(c) {
	return isWhiteSpace(c) || isEol(c);
}
function isWsOrEolOrEnd(c) {
	return c === 0 || isWsOrEol(c);
}
function isFlowIndicator(c) {
	return c === 44 || c === 91 || c === 93 || c === 123 || c === 125;
}
function fromDecimalCode(c) {
	return c >= 48 && c <= 57 ? c - 48 : -1;
}
function fromHexCode(c) {
	if (c >= 48 && c <= 57) return c - 48;
	const lc = c | 32;
	if (lc >= 97 && lc <= 102) return lc - 97 + 10;
	return -1;
}
function escapedHexLen(c) {
	if (c === 120) return 2;
	if (c === 117) return 4;
	if (c === 85) return 8;
	return 0;
}
function isSimpleEscape(c) {
	return c === 48 || c === 97 || c === 98 || c === 116 || c === 9 || c === 110 || c === 118 || c === 102 || c === 114 || c === 101 || c === 32 || c === 34 || c === 47 || c === 92 || c === 78 || c === 95 || c === 76 || c === 80;
}
function consumeLineBreak(state) {
	if (state.input.charCodeAt(state.position) === 10) state.position++;
	else {
		state.position++;
		if (state.input.charCodeAt(state.position) === 10) state.position++;
	}
	state.line++;
	state.lineStart = state.position;
	state.lineIndent = 0;
	state.firstTabInLine = -1;
}
function skipSeparationSpace(state, allowComments) {
	let lineBreaks = 0;
	let ch = state.input.charCodeAt(state.position);
	let hasSeparation = state.position === state.lineStart || isWsOrEol(state.input.charCodeAt(state.position - 1));
	while (ch !== 0) {
		while (isWhiteSpace(ch)) {
			hasSeparation = true;
			if (ch === 9 && state.firstTabInLine === -1) state.firstTabInLine = state.position;
			ch = state.input.charCodeAt(++state.position);
		}
		if (allowComments && hasSeparation && ch === 35) do
			ch = state.input.charCodeAt(++state.position);
		while (!isEol(ch) && ch !== 0);
		if (!isEol(ch)) break;
		consumeLineBreak(state);
		lineBreaks++;
		hasSeparation = true;
		ch = state.input.charCodeAt(state.position);
		while (ch === 32) {
			state.lineIndent++;
			ch = state.input.charCodeAt(++state.position);
		}
	}
	return lineBreaks;
}
function testDocumentSeparator(state, position = state.position) {
	const ch = state.input.charCodeAt(position);
	if ((ch === 45 || ch === 46) && ch === state.input.charCodeAt(position + 1) && ch === state.input.charCodeAt(position + 2)) {
		const following = state.input.charCodeAt(position + 3);
		return following === 0 || isWsOrEol(following);
	}
	return false;
}
function skipByteOrderMark(state) {
	if (state.position === state.lineStart && state.input.charCodeAt(state.position) === 65279) {
		state.position++;
		state.lineStart = state.position;
	}
}
function testDocumentBoundary(state) {
	if (state.position !== state.lineStart) return false;
	if (testDocumentSeparator(state)) return true;
	if (state.input.charCodeAt(state.position) !== 65279) return false;
	const snapshot = snapshotState(state);
	skipByteOrderMark(state);
	skipSeparationSpace(state, true);
	const ch = state.input.charCodeAt(state.position);
	const result = state.position === state.lineStart && (ch === 37 || ch === 45 && testDocumentSeparator(state));
	restoreState(state, snapshot);
	return result;
}
function skipUntilLineEnd(state) {
	let ch = state.input.charCodeAt(state.position);
	while (ch !== 0 && !isEol(ch)) ch = state.input.charCodeAt(++state.position);
}
function checkPrintable(state, start, end) {
	const match = PATTERN_NON_PRINTABLE.exec(state.input.slice(start, end));
	if (match !== null) {
		state.position = start + match.index + match[0].length - 1;
		throwError(state, "the stream contains non-printable characters");
	}
}
function readTagProperty(state, props, inFlow) {
	if (state.input.charCodeAt(state.position) !== 33) return false;
	if (props.tagStart !== NO_RANGE$1) throwError(state, "duplication of a tag property");
	const start = state.position;
	let isVerbatim = false;
	let isNamed = false;
	let tagHandle = "!";
	let ch = state.input.charCodeAt(++state.position);
	if (ch === 60) {
		isVerbatim = true;
		ch = state.input.charCodeAt(++state.position);
	} else if (ch === 33) {
		isNamed = true;
		tagHandle = "!!";
		ch = state.input.charCodeAt(++state.position);
	}
	let suffixStart = state.position;
	let tagName;
	if (isVerbatim) {
		while (ch !== 0 && ch !== 62) ch = state.input.charCodeAt(++state.position);
		if (ch !== 62) throwError(state, "unexpected end of the stream within a verbatim tag");
		tagName = state.input.slice(suffixStart, state.position);
		state.position++;
	} else {
		while (ch !== 0 && !isWsOrEol(ch) && !(inFlow && isFlowIndicator(ch))) {
			if (ch === 33) {
				if (!isNamed) {
					tagHandle = state.input.slice(suffixStart - 1, state.position + 1);
					if (!PATTERN_TAG_HANDLE.test(tagHandle)) throwError(state, "named tag handle cannot contain such characters");
					isNamed = true;
					suffixStart = state.position + 1;
				} else throwError(state, "tag suffix cannot contain exclamation marks");
			}
			ch = state.input.charCodeAt(++state.position);
		}
		tagName = state.input.slice(suffixStart, state.position);
		if (PATTERN_FLOW_INDICATORS.test(tagName)) throwError(state, "tag suffix cannot contain flow indicator characters");
	}
	if (tagName && !(isVerbatim ? PATTERN_TAG_URI.test(tagName) : PATTERN_TAG_SUFFIX.test(tagName))) throwError(state, `tag name cannot contain such characters: ${tagName}`);
	if (!isVerbatim && tagHandle !== "!" && tagHandle !== "!!" && !HAS_OWN.call(state.tagHandlers, tagHandle)) throwError(state, `undeclared tag handle "${tagHandle}"`);
	props.tagStart = start;
	props.tagEnd = state.position;
	return true;
}
function readAnchorProperty(state, props) {
	if (state.input.charCodeAt(state.position) !== 38) return false;
	if (props.anchorStart !== NO_RANGE$1) throwError(state, "duplication of an anchor property");
	state.position++;
	const start = state.position;
	while (state.input.charCodeAt(state.position) !== 0 && !isWsOrEol(state.input.charCodeAt(state.position)) && !isFlowIndicator(state.input.charCodeAt(state.position))) state.position++;
	if (state.position === start) throwError(state, "name of an anchor node must contain at least one character");
	props.anchorStart = start;
	props.anchorEnd = state.position;
	return true;
}
function readAlias(state, props) {
	if (state.input.charCodeAt(state.position) !== 42) return false;
	if (props.anchorStart !== NO_RANGE$1 || props.tagStart !== NO_RANGE$1) throwError(state, "alias node should not have any properties");
	state.position++;
	const start = state.position;
	while (state.input.charCodeAt(state.position) !== 0 && !isWsOrEol(state.input.charCodeAt(state.position)) && !isFlowIndicator(state.input.charCodeAt(state.position))) state.position++;
	if (state.position === start) throwError(state, "name of an alias node must contain at least one character");
	addAliasEvent(state, start, state.position);
	return true;
}
function readFlowScalarBreak(state, nodeIndent) {
	skipSeparationSpace(state, false);
	if (state.lineIndent < nodeIndent) throwError(state, "deficient indentation");
}
function readSingleQuotedScalar(state, nodeIndent, props) {
	if (state.input.charCodeAt(state.position) !== 39) return false;
	state.position++;
	const start = state.position;
	let simple = true;
	while (state.input.charCodeAt(state.position) !== 0) {
		const ch = state.input.charCodeAt(state.position);
		if (ch === 39) {
			if (state.input.charCodeAt(state.position + 1) === 39) {
				simple = false;
				state.position += 2;
				continue;
			}
			const end = state.position;
			state.position++;
			addScalarEvent(state, start, end, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, SCALAR_STYLE.SINGLE_QUOTED, CHOMPING_MODE.CLIP, -1, simple);
			return true;
		}
		if (isEol(ch)) {
			simple = false;
			readFlowScalarBreak(state, nodeIndent);
		} else if (state.position === state.lineStart && testDocumentSeparator(state)) throwError(state, "unexpected end of the document within a single quoted scalar");
		else if (ch !== 9 && ch < 32) throwError(state, "expected valid JSON character");
		else state.position++;
	}
	throwError(state, "unexpected end of the stream within a single quoted scalar");
}
function readDoubleQuotedScalar(state, nodeIndent, props) {
	if (state.input.charCodeAt(state.position) !== 34) return false;
	state.position++;
	const start = state.position;
	let simple = true;
	while (state.input.charCodeAt(state.position) !== 0) {
		const ch = state.input.charCodeAt(state.position);
		if (ch === 34) {
			const end = state.position;
			state.position++;
			addScalarEvent(state, start, end, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, SCALAR_STYLE.DOUBLE_QUOTED, CHOMPING_MODE.CLIP, -1, simple);
			return true;
		}
		if (ch === 92) {
			simple = false;
			const escaped = state.input.charCodeAt(++state.position);
			if (isEol(escaped)) readFlowScalarBreak(state, nodeIndent);
			else if (isSimpleEscape(escaped)) state.position++;
			else {
				let hexLength = escapedHexLen(escaped);
				if (hexLength === 0) throwError(state, "unknown escape sequence");
				while (hexLength-- > 0) {
					state.position++;
					if (fromHexCode(state.input.charCodeAt(state.position)) < 0) throwError(state, "expected hexadecimal character");
				}
				state.position++;
			}
		} else if (isEol(ch)) {
			simple = false;
			readFlowScalarBreak(state, nodeIndent);
		} else if (state.position === state.lineStart && testDocumentSeparator(state)) throwError(state, "unexpected end of the document within a double quoted scalar");
		else if (ch !== 9 && ch < 32) throwError(state, "expected valid JSON character");
		else state.position++;
	}
	throwError(state, "unexpected end of the stream within a double quoted scalar");
}
function readBlockScalar(state, parentIndent, props) {
	const ch = state.input.charCodeAt(state.position);
	let chomping = CHOMPING_MODE.CLIP;
	let indent = -1;
	let detectedIndent = false;
	if (ch !== 124 && ch !== 62) return false;
	const style = ch === 124 ? SCALAR_STYLE.LITERAL_BLOCK : SCALAR_STYLE.FOLDED_BLOCK;
	state.position++;
	while (state.input.charCodeAt(state.position) !== 0) {
		const current = state.input.charCodeAt(state.position);
		const digit = fromDecimalCode(current);
		if (current === 43 || current === 45) {
			if (chomping !== CHOMPING_MODE.CLIP) throwError(state, "repeat of a chomping mode identifier");
			chomping = current === 43 ? CHOMPING_MODE.KEEP : CHOMPING_MODE.STRIP;
			state.position++;
		} else if (digit >= 0) {
			if (digit === 0) throwError(state, "bad explicit indentation width of a block scalar; it cannot be less than one");
			if (detectedIndent) throwError(state, "repeat of an indentation width identifier");
			indent = parentIndent + digit - 1;
			detectedIndent = true;
			state.position++;
		} else break;
	}
	let hadWhitespace = false;
	while (isWhiteSpace(state.input.charCodeAt(state.position))) {
		hadWhitespace = true;
		state.position++;
	}
	if (hadWhitespace && state.input.charCodeAt(state.position) === 35) skipUntilLineEnd(state);
	if (isEol(state.input.charCodeAt(state.position))) consumeLineBreak(state);
	else if (state.input.charCodeAt(state.position) !== 0) throwError(state, "a line break is expected");
	let contentIndent = detectedIndent ? indent : -1;
	let maxLeadingIndent = 0;
	const valueStart = state.position;
	let valueEnd = state.position;
	while (state.input.charCodeAt(state.position) !== 0) {
		const linePosition = state.position;
		let column = 0;
		while (state.input.charCodeAt(linePosition + column) === 32) column++;
		const first = state.input.charCodeAt(linePosition + column);
		if (first === 0) {
			if (contentIndent >= 0) {
				if (column > contentIndent) valueEnd = linePosition + column;
			} else if (column > 0) valueEnd = linePosition + column;
			break;
		}
		if (testDocumentBoundary(state)) break;
		if (!detectedIndent && contentIndent === -1 && isEol(first)) maxLeadingIndent = Math.max(maxLeadingIndent, column);
		if (!detectedIndent && contentIndent === -1 && !isEol(first)) {
			if (first === 9 && column < parentIndent) {
				state.position = linePosition + column;
				throwError(state, "tab characters must not be used in indentation");
			}
			if (column >= parentIndent && column < maxLeadingIndent) {
				state.position = linePosition + column;
				throwError(state, "bad indentation of a mapping entry");
			}
		}
		if (contentIndent === -1 && first !== 0 && !isEol(first) && column < parentIndent) {
			state.lineIndent = column;
			state.position = linePosition + column;
			break;
		}
		if (!detectedIndent && first !== 0 && !isEol(first) && contentIndent === -1) contentIndent = column;
		const requiredIndent = contentIndent === -1 ? parentIndent + 1 : contentIndent;
		if (first !== 0 && !isEol(first) && column < requiredIndent) {
			state.lineIndent = column;
			state.position = linePosition + column;
			break;
		}
		skipUntilLineEnd(state);
		valueEnd = state.position;
		if (isEol(state.input.charCodeAt(state.position))) {
			consumeLineBreak(state);
			valueEnd = state.position;
		}
	}
	checkPrintable(state, valueStart, valueEnd);
	addScalarEvent(state, valueStart, valueEnd, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, style, chomping, contentIndent);
	return true;
}
function canStartPlainScalar(state, nodeContext) {
	const ch = state.input.charCodeAt(state.position);
	const inFlow = nodeContext === CONTEXT_FLOW_IN;
	if (ch === 0 || isWsOrEol(ch) || ch === 35 || ch === 38 || ch === 42 || ch === 33 || ch === 124 || ch === 62 || ch === 39 || ch === 34 || ch === 37 || ch === 64 || ch === 96 || isFlowIndicator(ch)) return false;
	if (ch === 63 || ch === 45) {
		const following = state.input.charCodeAt(state.position + 1);
		if (isWsOrEolOrEnd(following) || inFlow && isFlowIndicator(following)) return false;
	}
	return true;
}
function readPlainScalar(state, nodeIndent, nodeContext, props) {
	if (!canStartPlainScalar(state, nodeContext)) return false;
	const start = state.position;
	let end = state.position;
	let ch = state.input.charCodeAt(state.position);
	const inFlow = nodeContext === CONTEXT_FLOW_IN;
	let multiline = false;
	while (ch !== 0) {
		if (testDocumentBoundary(state)) break;
		if (ch === 58) {
			const following = state.input.charCodeAt(state.position + 1);
			if (isWsOrEolOrEnd(following) || inFlow && isFlowIndicator(following)) break;
		} else if (ch === 35) {
			if (isWsOrEol(state.input.charCodeAt(state.position - 1))) break;
		} else if (inFlow && isFlowIndicator(ch)) break;
		else if (isEol(ch)) {
			const savedPosition = state.position;
			const savedLine = state.line;
			const savedLineStart = state.lineStart;
			const savedLineIndent = state.lineIndent;
			skipSeparationSpace(state, false);
			if (state.lineIndent >= nodeIndent) {
				multiline = true;
				ch = state.input.charCodeAt(state.position);
				continue;
			}
			state.position = savedPosition;
			state.line = savedLine;
			state.lineStart = savedLineStart;
			state.lineIndent = savedLineIndent;
			break;
		}
		if (!isWhiteSpace(ch)) end = state.position + 1;
		ch = state.input.charCodeAt(++state.position);
	}
	if (end === start) return false;
	checkPrintable(state, start, end);
	addScalarEvent(state, start, end, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, SCALAR_STYLE.PLAIN, CHOMPING_MODE.CLIP, -1, !multiline);
	return true;
}
function skipFlowSeparationSpace(state, nodeIndent) {
	const startLine = state.line;
	skipSeparationSpace(state, true);
	if (state.line > startLine && state.lineIndent < nodeIndent || state.firstTabInLine !== -1 && state.lineIndent < nodeIndent) throwError(state, "deficient indentation");
}
function readFlowCollection(state, nodeIndent, props) {
	const ch = state.input.charCodeAt(state.position);
	const isMapping = ch === 123;
	const start = state.position;
	let readNext = true;
	if (ch !== 91 && ch !== 123) return false;
	const terminator = isMapping ? 125 : 93;
	if (isMapping) addMappingEvent(state, start, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, COLLECTION_STYLE.FLOW);
	else addSequenceEvent(state, start, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, COLLECTION_STYLE.FLOW);
	state.position++;
	while (state.input.charCodeAt(state.position) !== 0) {
		skipFlowSeparationSpace(state, nodeIndent);
		let ch = state.input.charCodeAt(state.position);
		if (ch === terminator) {
			state.position++;
			addPopEvent(state);
			return true;
		} else if (!readNext) throwError(state, "missed comma between flow collection entries");
		else if (ch === 44) throwError(state, "expected the node content, but found ','");
		let isPair = false;
		let isExplicitPair = false;
		if (ch === 63 && isWsOrEol(state.input.charCodeAt(state.position + 1))) {
			isPair = isExplicitPair = true;
			state.position += 1;
			skipFlowSeparationSpace(state, nodeIndent);
		}
		const entryLine = state.line;
		const entryStart = snapshotState(state);
		const keyWasRead = parseNode(state, nodeIndent, CONTEXT_FLOW_IN, false, true);
		skipFlowSeparationSpace(state, nodeIndent);
		ch = state.input.charCodeAt(state.position);
		if ((isMapping || isExplicitPair || state.line === entryLine) && ch === 58) {
			isPair = true;
			state.position++;
			skipFlowSeparationSpace(state, nodeIndent);
			if (!isMapping) {
				insertFlowPairMappingEvent(state, entryStart);
				if (!keyWasRead) addEmptyScalarEvent(state);
			} else if (!keyWasRead) addEmptyScalarEvent(state);
			if (!parseNode(state, nodeIndent, CONTEXT_FLOW_IN, false, true)) addEmptyScalarEvent(state);
			skipFlowSeparationSpace(state, nodeIndent);
			if (!isMapping) addPopEvent(state);
		} else if (isMapping && isPair) {
			if (!keyWasRead) addEmptyScalarEvent(state);
			addEmptyScalarEvent(state);
		} else if (isMapping) addEmptyScalarEvent(state);
		else if (isPair) {
			insertFlowPairMappingEvent(state, entryStart);
			if (!keyWasRead) addEmptyScalarEvent(state);
			addEmptyScalarEvent(state);
			addPopEvent(state);
		}
		ch = state.input.charCodeAt(state.position);
		if (ch === 44) {
			readNext = true;
			state.position++;
		} else readNext = false;
	}
	throwError(state, "unexpected end of the stream within a flow collection");
}
function readBlockSequence(state, nodeIndent, props) {
	if (state.firstTabInLine !== -1 || state.input.charCodeAt(state.position) !== 45 || !isWsOrEolOrEnd(state.input.charCodeAt(state.position + 1))) return false;
	addSequenceEvent(state, state.position, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, COLLECTION_STYLE.BLOCK);
	while (state.input.charCodeAt(state.position) === 45 && isWsOrEolOrEnd(state.input.charCodeAt(state.position + 1))) {
		if (state.firstTabInLine !== -1) {
			state.position = state.firstTabInLine;
			throwError(state, "tab characters must not be used in indentation");
		}
		const entryLine = state.line;
		state.position++;
		const hadBreak = skipSeparationSpace(state, true) > 0;
		if (state.firstTabInLine !== -1 && state.input.charCodeAt(state.position) === 45 && isWsOrEolOrEnd(state.input.charCodeAt(state.position + 1))) throwError(state, "bad indentation of a sequence entry");
		if (hadBreak && state.lineIndent <= nodeIndent) addEmptyScalarEvent(state);
		else parseNode(state, nodeIndent, CONTEXT_BLOCK_IN, false, true);
		skipSeparationSpace(state, true);
		if (state.lineIndent < nodeIndent || state.position >= state.length) break;
		if (state.lineIndent > nodeIndent) throwError(state, "bad indentation of a sequence entry");
		if (state.line === entryLine && state.input.charCodeAt(state.position) === 45 && isWsOrEolOrEnd(state.input.charCodeAt(state.position + 1))) throwError(state, "bad indentation of a sequence entry");
	}
	addPopEvent(state);
	return true;
}
function readBlockMapping(state, nodeIndent, flowIndent, props) {
	let atExplicitKey = false;
	let detected = false;
	let mappingOpened = false;
	let pendingExplicitKey = false;
	if (state.firstTabInLine !== -1) return false;
	let ch = state.input.charCodeAt(state.position);
	while (ch !== 0) {
		if (!atExplicitKey && state.firstTabInLine !== -1) {
			state.position = state.firstTabInLine;
			throwError(state, "tab characters must not be used in indentation");
		}
		const following = state.input.charCodeAt(state.position + 1);
		const entryLine = state.line;
		if ((ch === 63 || ch === 58) && isWsOrEolOrEnd(following)) {
			if (!mappingOpened) {
				addMappingEvent(state, state.position, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, COLLECTION_STYLE.BLOCK);
				mappingOpened = true;
			}
			if (ch === 63) {
				if (atExplicitKey) addEmptyScalarEvent(state);
				detected = true;
				atExplicitKey = true;
			} else if (atExplicitKey) atExplicitKey = false;
			else {
				addEmptyScalarEvent(state);
				detected = true;
				atExplicitKey = false;
			}
			state.position += 1;
			pendingExplicitKey = true;
		} else {
			if (atExplicitKey) {
				addEmptyScalarEvent(state);
				atExplicitKey = false;
			}
			const beforeKey = snapshotState(state);
			if (!parseNode(state, flowIndent, CONTEXT_FLOW_OUT, false, true)) break;
			if (state.line === entryLine) {
				ch = state.input.charCodeAt(state.position);
				while (isWhiteSpace(ch)) ch = state.input.charCodeAt(++state.position);
				if (ch === 58) {
					ch = state.input.charCodeAt(++state.position);
					if (!isWsOrEolOrEnd(ch)) throwError(state, "a whitespace character is expected after the key-value separator within a block mapping");
					if (!mappingOpened) {
						state.events.splice(beforeKey.eventsLength, 0, {
							type: EVENT_ID.MAPPING,
							start: beforeKey.position,
							anchorStart: props.anchorStart,
							anchorEnd: props.anchorEnd,
							tagStart: props.tagStart,
							tagEnd: props.tagEnd,
							style: COLLECTION_STYLE.BLOCK
						});
						mappingOpened = true;
					}
					detected = true;
					atExplicitKey = false;
					pendingExplicitKey = false;
				} else if (detected) throwError(state, "expected ':' after a mapping key");
				else {
					if (props.anchorStart !== NO_RANGE$1 || props.tagStart !== NO_RANGE$1) {
						restoreState(state, beforeKey);
						return false;
					}
					return true;
				}
			} else if (detected) throwError(state, "can not read a block mapping entry; a multiline key may not be an implicit key");
			else {
				if (props.anchorStart !== NO_RANGE$1 || props.tagStart !== NO_RANGE$1) {
					restoreState(state, beforeKey);
					return false;
				}
				return true;
			}
		}
		if (parseNode(state, nodeIndent, CONTEXT_BLOCK_OUT, true, pendingExplicitKey)) pendingExplicitKey = false;
		if (!atExplicitKey) {
			if (pendingExplicitKey) {
				addEmptyScalarEvent(state);
				pendingExplicitKey = false;
			}
		}
		skipSeparationSpace(state, true);
		ch = state.input.charCodeAt(state.position);
		if ((state.line === entryLine || state.lineIndent > nodeIndent) && ch !== 0) throwError(state, "bad indentation of a mapping entry");
		else if (state.lineIndent < nodeIndent) break;
	}
	if (!detected) return false;
	if (atExplicitKey) addEmptyScalarEvent(state);
	if (mappingOpened) addPopEvent(state);
	return true;
}
function parseNode(state, parentIndent, nodeContext, allowToSeek, allowCompact, allowPropertyMapping = true) {
	if (state.depth >= state.maxDepth) throwError(state, `nesting exceeded maxDepth (${state.maxDepth})`);
	state.depth++;
	let indentStatus = 1;
	let atNewLine = false;
	let hasContent = false;
	let propertyStart = null;
	const props = emptyProperties();
	let allowBlockScalars = nodeContext === CONTEXT_BLOCK_OUT || nodeContext === CONTEXT_BLOCK_IN;
	let allowBlockCollections = allowBlockScalars;
	const allowBlockStyles = allowBlockScalars;
	if (allowToSeek && skipSeparationSpace(state, true)) {
		atNewLine = true;
		if (state.lineIndent > parentIndent) indentStatus = 1;
		else if (state.lineIndent === parentIndent) indentStatus = 0;
		else indentStatus = -1;
	}
	if (indentStatus === 1) while (true) {
		const ch = state.input.charCodeAt(state.position);
		if (ch !== 33 && ch !== 38) break;
		if (atNewLine && indentStatus !== 1) break;
		if (atNewLine && allowBlockStyles && (props.tagStart !== NO_RANGE$1 || props.anchorStart !== NO_RANGE$1)) {
			const fallbackState = snapshotState(state);
			const flowIndent = parentIndent + 1;
			if (readBlockMapping(state, state.position - state.lineStart, flowIndent, props) && state.events[fallbackState.eventsLength]?.type === EVENT_ID.MAPPING) {
				state.depth--;
				return true;
			}
			restoreState(state, fallbackState);
		}
		if (atNewLine && (ch === 33 && props.tagStart !== NO_RANGE$1 || ch === 38 && props.anchorStart !== NO_RANGE$1)) break;
		const propertyState = snapshotState(state);
		if (!readTagProperty(state, props, nodeContext === CONTEXT_FLOW_IN) && !readAnchorProperty(state, props)) break;
		if (propertyStart === null) propertyStart = propertyState;
		if (skipSeparationSpace(state, true)) {
			atNewLine = true;
			allowBlockCollections = allowBlockStyles;
			if (state.lineIndent > parentIndent) indentStatus = 1;
			else if (state.lineIndent === parentIndent) indentStatus = 0;
			else indentStatus = -1;
		} else allowBlockCollections = false;
	}
	if (allowBlockCollections) allowBlockCollections = atNewLine || allowCompact;
	if (indentStatus === 1 || nodeContext === CONTEXT_BLOCK_OUT) {
		const flowIndent = nodeContext === CONTEXT_FLOW_IN || nodeContext === CONTEXT_FLOW_OUT ? parentIndent : parentIndent + 1;
		const blockIndent = state.position - state.lineStart;
		if (indentStatus === 1) {
			if (allowBlockCollections && (readBlockSequence(state, blockIndent, props) || readBlockMapping(state, blockIndent, flowIndent, props)) || readFlowCollection(state, flowIndent, props)) hasContent = true;
			else {
				const ch = state.input.charCodeAt(state.position);
				if (propertyStart !== null && allowPropertyMapping && allowBlockStyles && !allowBlockCollections && ch !== 124 && ch !== 62) {
					const fallbackState = snapshotState(state);
					const propertyIndent = propertyStart.position - propertyStart.lineStart;
					restoreState(state, propertyStart);
					if (readBlockMapping(state, propertyIndent, flowIndent, emptyProperties()) && state.events[fallbackState.eventsLength]?.type === EVENT_ID.MAPPING) hasContent = true;
					else restoreState(state, fallbackState);
				}
				if (!hasContent && (allowBlockScalars && readBlockScalar(state, flowIndent, props) || readSingleQuotedScalar(state, flowIndent, props) || readDoubleQuotedScalar(state, flowIndent, props) || readAlias(state, props) || readPlainScalar(state, flowIndent, nodeContext, props))) hasContent = true;
			}
		} else if (indentStatus === 0) hasContent = allowBlockCollections && readBlockSequence(state, blockIndent, props);
	}
	allowBlockScalars = allowBlockScalars && !hasContent;
	if (!hasContent && (props.anchorStart !== NO_RANGE$1 || props.tagStart !== NO_RANGE$1 || allowBlockScalars)) {
		addScalarEvent(state, NO_RANGE$1, NO_RANGE$1, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, SCALAR_STYLE.PLAIN);
		hasContent = true;
	}
	state.depth--;
	return hasContent || props.anchorStart !== NO_RANGE$1 || props.tagStart !== NO_RANGE$1;
}
function readDirective(state) {
	if (state.lineIndent > 0 || state.input.charCodeAt(state.position) !== 37) return false;
	state.position++;
	const nameStart = state.position;
	while (state.input.charCodeAt(state.position) !== 0 && !isWsOrEol(state.input.charCodeAt(state.position))) state.position++;
	const name = state.input.slice(nameStart, state.position);
	const args = [];
	if (name.length === 0) throwError(state, "directive name must not be less than one character in length");
	while (state.input.charCodeAt(state.position) !== 0 && !isEol(state.input.charCodeAt(state.position))) {
		while (isWhiteSpace(state.input.charCodeAt(state.position))) state.position++;
		if (state.input.charCodeAt(state.position) === 35 || isEol(state.input.charCodeAt(state.position)) || state.input.charCodeAt(state.position) === 0) break;
		const start = state.position;
		while (state.input.charCodeAt(state.position) !== 0 && !isWsOrEol(state.input.charCodeAt(state.position))) state.position++;
		args.push(state.input.slice(start, state.position));
	}
	if (isEol(state.input.charCodeAt(state.position))) consumeLineBreak(state);
	if (name === "YAML") {
		if (state.directives.some((directive) => directive.kind === "yaml")) throwError(state, "duplication of %YAML directive");
		if (args.length !== 1) throwError(state, "YAML directive accepts exactly one argument");
		const match = /^([0-9]+)\.([0-9]+)$/.exec(args[0]);
		if (match === null) throwError(state, "ill-formed argument of the YAML directive");
		if (parseInt(match[1], 10) !== 1) throwError(state, "unacceptable YAML version of the document");
		state.directives.push({
			kind: "yaml",
			version: args[0]
		});
	} else if (name === "TAG") {
		if (args.length !== 2) throwError(state, "TAG directive accepts exactly two arguments");
		const [handle, prefix] = args;
		if (!PATTERN_TAG_HANDLE.test(handle)) throwError(state, "ill-formed tag handle (first argument) of the TAG directive");
		if (HAS_OWN.call(state.tagHandlers, handle)) throwError(state, `there is a previously declared suffix for "${handle}" tag handle`);
		if (!PATTERN_TAG_PREFIX.test(prefix)) throwError(state, "ill-formed tag prefix (second argument) of the TAG directive");
		state.tagHandlers[handle] = prefix;
		state.directives.push({
			kind: "tag",
			handle,
			prefix
		});
	}
	return true;
}
function readDocument(state) {
	state.directives = [];
	state.tagHandlers = Object.create(null);
	let hasDirectives = false;
	skipSeparationSpace(state, true);
	while (readDirective(state)) {
		hasDirectives = true;
		skipSeparationSpace(state, true);
	}
	let explicitStart = false;
	let explicitEnd = false;
	let allowCompact = true;
	if (state.lineIndent === 0 && state.input.charCodeAt(state.position) === 45 && state.input.charCodeAt(state.position + 1) === 45 && state.input.charCodeAt(state.position + 2) === 45 && isWsOrEolOrEnd(state.input.charCodeAt(state.position + 3))) {
		explicitStart = true;
		const markerLine = state.line;
		state.position += 3;
		skipSeparationSpace(state, true);
		allowCompact = state.line > markerLine;
	} else if (hasDirectives) throwError(state, "directives end mark is expected");
	const documentEventIndex = state.events.length;
	if (!explicitStart && state.position === state.lineStart && state.input.charCodeAt(state.position) === 46 && testDocumentSeparator(state)) {
		const markerLine = state.line;
		state.position += 3;
		skipSeparationSpace(state, true);
		if (state.line === markerLine && state.position < state.length) throwError(state, "end of the stream or a document separator is expected");
		return;
	}
	addDocumentEvent(state, explicitStart, false);
	if (!parseNode(state, state.lineIndent - 1, CONTEXT_BLOCK_OUT, false, allowCompact, allowCompact)) addEmptyScalarEvent(state);
	skipSeparationSpace(state, true);
	if (state.position === state.lineStart && testDocumentSeparator(state)) {
		explicitEnd = state.input.charCodeAt(state.position) === 46;
		if (explicitEnd) {
			const markerLine = state.line;
			state.position += 3;
			skipSeparationSpace(state, true);
			if (state.line === markerLine && state.position < state.length) throwError(state, "end of the stream or a document separator is expected");
		}
	}
	const documentEvent = state.events[documentEventIndex];
	if (documentEvent?.type === EVENT_ID.DOCUMENT) documentEvent.explicitEnd = explicitEnd;
	addPopEvent(state);
	if (!explicitEnd && state.position < state.length && !testDocumentBoundary(state)) throwError(state, "end of the stream or a document separator is expected");
}
/**
* Parses YAML into a flat event stream referencing source text by offsets.
*
* @category Events
*/
function parseEvents(input, options) {
	const length = input.length;
	const state = {
		...DEFAULT_PARSER_OPTIONS,
		...options,
		input: `${input}\0`,
		length,
		position: 0,
		line: 0,
		lineStart: 0,
		lineIndent: 0,
		firstTabInLine: -1,
		depth: 0,
		directives: [],
		tagHandlers: Object.create(null),
		events: []
	};
	const nullpos = input.indexOf("\0");
	if (nullpos !== -1) YAMLException.throwAt(input, nullpos, "null byte is not allowed in input", state.filename);
	while (state.position < state.length) {
		skipByteOrderMark(state);
		skipSeparationSpace(state, true);
		if (state.position >= state.length) break;
		const documentStart = state.position;
		readDocument(state);
		if (state.position === documentStart)
 /* c8 ignore next */
		throwError(state, "can not read a document");
	}
	return state.events;
}
//#endregion
//#region src/load.ts
var DEFAULT_LOAD_OPTIONS = {
	...DEFAULT_PARSER_OPTIONS,
	...DEFAULT_CONSTRUCTOR_OPTIONS
};
function loadDocuments(input, options = {}) {
	const opts = {
		...DEFAULT_LOAD_OPTIONS,
		...options
	};
	const source = String(input);
	const PARSER_OPT_KEYS = Object.keys(DEFAULT_PARSER_OPTIONS);
	const CONSTRUCTOR_OPT_KEYS = Object.keys(DEFAULT_CONSTRUCTOR_OPTIONS);
	return constructFromEvents(parseEvents(source, pick(opts, PARSER_OPT_KEYS)), {
		...pick(opts, CONSTRUCTOR_OPT_KEYS),
		source
	});
}
function loadAll(input, iteratorOrOptions, options) {
	let iterator = null;
	if (typeof iteratorOrOptions === "function") iterator = iteratorOrOptions;
	else if (iteratorOrOptions !== null && typeof iteratorOrOptions === "object") options = iteratorOrOptions;
	const documents = loadDocuments(input, options);
	if (iterator === null) return documents;
	for (const document of documents) iterator(document);
}
/**
* Parses `string` as a single YAML document. Throws {@link YAMLException} on
* error. This function does not understand multi-document or empty sources; it
* throws an exception on those.
*
* > [!NOTE]
* > 1. When processing untrusted input, see the
* >    [security considerations](../docs/safety.md).
* > 2. All exceptions MUST be caught, not just {@link YAMLException}.
* > 3. The default {@link CORE_SCHEMA} comes without the `!!merge` tag. You can
* >    easily enable it if needed.
* > 4. The default {@link mapTag} is `{}`-object based, with known limitations
* >    (see description). For full compatibility use {@link realMapTag}
* >    instead (it uses native JS `Map`).
*
* @example
* Enable {@link mergeTag} and {@link realMapTag}:
*
* ```javascript
* import { load, CORE_SCHEMA, mergeTag, realMapTag } from 'js-yaml'
*
* try {
*   load(data, { schema: CORE_SCHEMA.withTags(mergeTag, realMapTag) })
* } catch (e) {
*   console.error(e)
* }
* ```
*
* @category Main
*/
function load(input, options) {
	const documents = loadDocuments(input, options);
	if (documents.length === 0) throw new YAMLException("expected a document, but the input is empty");
	if (documents.length === 1) return documents[0];
	throw new YAMLException("expected a single document in the stream, but found more");
}
//#endregion
//#region src/ast/from_js.ts
var INVALID = Symbol("INVALID");
function buildRepresentTypes(schema) {
	const defaultTags = new Set([
		schema.defaultScalarTag,
		schema.defaultSequenceTag,
		schema.defaultMappingTag
	].filter((t) => t !== void 0));
	const implicitScalars = schema.implicitScalarTags;
	const explicitTags = schema.tags.filter((t) => !(t.nodeKind === "scalar" && t.implicit) && !defaultTags.has(t));
	const defaultTagsLast = schema.tags.filter((t) => defaultTags.has(t));
	return [
		...implicitScalars.map((tag) => ({
			tag,
			implicitTag: true
		})),
		...explicitTags.map((tag) => ({
			tag,
			implicitTag: false
		})),
		...defaultTagsLast.map((tag) => ({
			tag,
			implicitTag: true
		}))
	];
}
function matchTag(state, object) {
	for (let index = 0, length = state.representTypes.length; index < length; index += 1) {
		const { tag, implicitTag } = state.representTypes[index];
		if (tag.identify(object)) {
			let tagName;
			if (tag.matchByTagPrefix) tagName = tag.representTagName(object);
			else tagName = tag.tagName;
			return {
				tag,
				tagName,
				implicitTag
			};
		}
	}
	return null;
}
function build(state, object) {
	if (!state.noRefs && object !== null && typeof object === "object") {
		const existing = state.refs.get(object);
		if (existing) {
			if (existing.anchor === void 0) existing.anchor = `ref_${state.refCounter++}`;
			return {
				kind: "alias",
				anchor: existing.anchor
			};
		}
	}
	const matched = matchTag(state, object);
	if (!matched) {
		if (object === void 0) return INVALID;
		if (state.skipInvalid) return INVALID;
		throw new YAMLException(`unacceptable kind of an object to dump ${Object.prototype.toString.call(object)}`);
	}
	const { tag, tagName, implicitTag } = matched;
	const nodeTagName = implicitTag ? tagName : tagNameShort(tagName);
	if (tag.nodeKind === "scalar") return {
		kind: "scalar",
		tag: nodeTagName,
		tagged: !implicitTag,
		style: SCALAR_STYLE.PLAIN,
		value: tag.represent(object)
	};
	if (tag.nodeKind === "sequence") {
		const container = tag.represent(object);
		const node = {
			kind: "sequence",
			tag: nodeTagName,
			tagged: !implicitTag,
			style: COLLECTION_STYLE.BLOCK,
			items: []
		};
		if (!state.noRefs) state.refs.set(object, node);
		for (let index = 0, length = container.length; index < length; index += 1) {
			let item = build(state, container[index]);
			if (item === INVALID && container[index] === void 0) item = build(state, null);
			if (item === INVALID) continue;
			node.items.push(item);
		}
		return node;
	}
	const map = tag.represent(object);
	const node = {
		kind: "mapping",
		tag: nodeTagName,
		tagged: !implicitTag,
		style: COLLECTION_STYLE.BLOCK,
		items: []
	};
	if (!state.noRefs) state.refs.set(object, node);
	for (const [objectKey, objectValue] of map) {
		const key = build(state, objectKey);
		if (key === INVALID) continue;
		const value = build(state, objectValue);
		if (value === INVALID) continue;
		node.items.push({
			key,
			value
		});
	}
	return node;
}
/**
* Convert JS object to AST. A JS value is one YAML document. An unrepresentable
* root becomes an empty document, which the presenter renders as an empty
* string.
*
* @category AST
*/
function jsToAst(input, schema, options = {}) {
	const root = build({
		representTypes: buildRepresentTypes(schema),
		noRefs: options.noRefs ?? false,
		skipInvalid: options.skipInvalid ?? false,
		refs: /* @__PURE__ */ new Map(),
		refCounter: 0
	}, input);
	return [{
		contents: root === INVALID ? null : root,
		directives: []
	}];
}
//#endregion
//#region src/ast/visit.ts
/**
* Return from a visitor to stop the whole traversal.
*
* @category AST
*/
var VISIT_BREAK = Symbol("visit:break");
/**
* Return from a visitor to skip the current node's children.
*
* @category AST
*/
var VISIT_SKIP = Symbol("visit:skip");
function visitNode(node, visitor, ctx) {
	const control = visitor(node, ctx);
	if (control === VISIT_BREAK) return true;
	if (control === VISIT_SKIP) return false;
	const depth = ctx.depth + 1;
	switch (node.kind) {
		case "sequence":
			for (const item of node.items) if (visitNode(item, visitor, {
				depth,
				parent: node,
				isKey: false
			})) return true;
			break;
		case "mapping": for (const { key, value } of node.items) {
			if (visitNode(key, visitor, {
				depth,
				parent: node,
				isKey: true
			})) return true;
			if (visitNode(value, visitor, {
				depth,
				parent: node,
				isKey: false
			})) return true;
		}
	}
	return false;
}
/**
* Walk every node in the documents, calling {@link Visitor} once per
* node (pre-order).
*
* @category AST
*/
function visit(documents, visitor) {
	for (const doc of documents) if (doc.contents && visitNode(doc.contents, visitor, {
		depth: 0,
		parent: null,
		isKey: false
	})) return;
}
//#endregion
//#region src/ast/styler_defaults.ts
function hasBit(mask, bit) {
	return (mask & 1 << bit) !== 0;
}
/**
* Default scalar styling rules in application order.
* See [Scalar styling](../../docs/scalar_styling.md) for usage details.
*
* @category AST
*/
var DEFAULT_SCALAR_STYLE_RULES = {
	applyQuoteFlowKeysOption,
	doubleQuoteForInvisibles,
	doubleQuoteWhitespaceOnly,
	applyForceQuotesOption,
	tryLongOrMultilineAsBlock,
	forbidRootBlockScalarWithIndentIndicator,
	quoteInvalidPlain,
	fallbackToDoubleQuoted
};
function _preferredQuotedStyle(layout) {
	if (layout.presenterOptions.quoteStyle === "single" && hasBit(layout.allowedStylesMask, SCALAR_STYLE.SINGLE_QUOTED)) return SCALAR_STYLE.SINGLE_QUOTED;
	return SCALAR_STYLE.DOUBLE_QUOTED;
}
function applyQuoteFlowKeysOption(layout) {
	if (!layout.presenterOptions.quoteFlowKeys) return;
	if (!layout.isKey || !layout.flowOnly || layout.style !== SCALAR_STYLE.PLAIN) return;
	layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
}
function doubleQuoteForInvisibles(layout) {
	if (layout.style === SCALAR_STYLE.PLAIN && /[\t\x7F-\xA0\u2028\u2029\uFEFF\uFFFE\uFFFF]/.test(layout.node.value)) layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
}
function doubleQuoteWhitespaceOnly(layout) {
	if (layout.style === SCALAR_STYLE.PLAIN && /^\s+$/.test(layout.node.value)) layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
}
function applyForceQuotesOption(layout) {
	if (!layout.presenterOptions.forceQuotes) return;
	if (layout.isKey || layout.style !== SCALAR_STYLE.PLAIN) return;
	if (layout.node.tag !== layout.presenterOptions.schema.defaultScalarTag.tagName) return;
	layout.style = layout.node.value.includes("\n") ? SCALAR_STYLE.DOUBLE_QUOTED : _preferredQuotedStyle(layout);
}
function tryLongOrMultilineAsBlock(layout) {
	if (layout.style !== SCALAR_STYLE.PLAIN || layout.isKey) return;
	const value = layout.node.value;
	const multiline = value.indexOf("\n") !== -1;
	if (!hasBit(layout.allowedStylesMask, SCALAR_STYLE.LITERAL_BLOCK)) {
		if (multiline) layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
		return;
	}
	const w = layout.presenterOptions.lineWidth;
	if (w === -1) {
		if (multiline) layout.style = SCALAR_STYLE.LITERAL_BLOCK;
		return;
	}
	const availableWidth = Math.max(Math.min(w, 40), w - layout.shiftOfContent);
	let position = 0;
	let shouldFold = false;
	while (position <= value.length) {
		let lineEnd = value.length;
		const nextLineBreak = value.indexOf("\n", position);
		if (nextLineBreak !== -1) lineEnd = nextLineBreak;
		const line = value.slice(position, lineEnd);
		if (line.length > availableWidth && line[0] !== " " && / [^ \t]/.test(line)) shouldFold = true;
		if (nextLineBreak === -1) break;
		position = nextLineBreak + 1;
	}
	if (shouldFold) layout.style = SCALAR_STYLE.FOLDED_BLOCK;
	else if (multiline) layout.style = SCALAR_STYLE.LITERAL_BLOCK;
}
function forbidRootBlockScalarWithIndentIndicator(layout) {
	if (layout.parent !== null) return;
	if (layout.style !== SCALAR_STYLE.LITERAL_BLOCK && layout.style !== SCALAR_STYLE.FOLDED_BLOCK) return;
	if (/^\n* /.test(layout.node.value)) layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
}
function quoteInvalidPlain(layout) {
	if (layout.style === SCALAR_STYLE.PLAIN && !hasBit(layout.allowedStylesMask, SCALAR_STYLE.PLAIN)) layout.style = _preferredQuotedStyle(layout);
}
function fallbackToDoubleQuoted(layout) {
	if (!hasBit(layout.allowedStylesMask, layout.style)) layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
}
//#endregion
//#region src/ast/scalar_styler.ts
function setBit(mask, bit) {
	return mask | 1 << bit;
}
var SRC_C_PRINTABLE = "[\\x09\\x0A\\x0D\\x20-\\x7E\\x85\\xA0-\\uD7FF\\uE000-\\uFFFD\\u{10000}-\\u{10FFFF}]";
var SRC_B_CHAR = "[\\n\\r]";
var SRC_C_BYTE_ORDER_MARK = "\\uFEFF";
var SRC_S_WHITE = "[ \\t]";
var SRC_NB_CHAR = `(?:(?!(?:${SRC_B_CHAR}|${SRC_C_BYTE_ORDER_MARK}))${SRC_C_PRINTABLE})`;
var SRC_NS_CHAR = `(?:(?!${SRC_S_WHITE})${SRC_NB_CHAR})`;
var SRC_NB_JSON = "[\\x09\\x20-\\uD7FF\\uE000-\\uFFFF\\u{10000}-\\u{10FFFF}]";
var SRC_C_INDICATOR = "[-?:,\\[\\]{}#&*!|>'\"%@`]";
var SRC_C_FLOW_INDICATOR = "[,\\[\\]{}]";
var SRC_NS_PLAIN_SAFE_FLOW_OUT = SRC_NS_CHAR;
var SRC_NS_PLAIN_SAFE_FLOW_IN = `(?:(?!${SRC_C_FLOW_INDICATOR})${SRC_NS_CHAR})`;
var SRC_NS_PLAIN_FIRST_FLOW_OUT = `(?:(?:(?!${SRC_C_INDICATOR})${SRC_NS_CHAR})|[?:-](?=${SRC_NS_PLAIN_SAFE_FLOW_OUT}))`;
var SRC_NS_PLAIN_FIRST_FLOW_IN = `(?:(?:(?!${SRC_C_INDICATOR})${SRC_NS_CHAR})|[?:-](?=${SRC_NS_PLAIN_SAFE_FLOW_IN}))`;
var SRC_NS_PLAIN_CHAR_FLOW_OUT = `(?:(?:(?![:#])${SRC_NS_PLAIN_SAFE_FLOW_OUT})|:(?=${SRC_NS_PLAIN_SAFE_FLOW_OUT}))#*`;
var SRC_NS_PLAIN_CHAR_FLOW_IN = `(?:(?:(?![:#])${SRC_NS_PLAIN_SAFE_FLOW_IN})|:(?=${SRC_NS_PLAIN_SAFE_FLOW_IN}))#*`;
var SRC_NB_NS_PLAIN_IN_LINE_FLOW_OUT = `(?:${SRC_S_WHITE}*${SRC_NS_PLAIN_CHAR_FLOW_OUT})*`;
var SRC_NB_NS_PLAIN_IN_LINE_FLOW_IN = `(?:${SRC_S_WHITE}*${SRC_NS_PLAIN_CHAR_FLOW_IN})*`;
var SRC_NS_PLAIN_ONE_LINE_FLOW_OUT = `${SRC_NS_PLAIN_FIRST_FLOW_OUT}#*${SRC_NB_NS_PLAIN_IN_LINE_FLOW_OUT}`;
var SRC_NS_PLAIN_ONE_LINE_FLOW_IN = `${SRC_NS_PLAIN_FIRST_FLOW_IN}#*${SRC_NB_NS_PLAIN_IN_LINE_FLOW_IN}`;
var SRC_NS_PLAIN_ONE_LINE_BLOCK_KEY = SRC_NS_PLAIN_ONE_LINE_FLOW_OUT;
var SRC_NS_PLAIN_ONE_LINE_FLOW_KEY = SRC_NS_PLAIN_ONE_LINE_FLOW_IN;
var SRC_S_NS_PLAIN_NEXT_LINE_FLOW_OUT = `\\n+${SRC_NS_PLAIN_CHAR_FLOW_OUT}${SRC_NB_NS_PLAIN_IN_LINE_FLOW_OUT}`;
var SRC_S_NS_PLAIN_NEXT_LINE_FLOW_IN = `\\n+${SRC_NS_PLAIN_CHAR_FLOW_IN}${SRC_NB_NS_PLAIN_IN_LINE_FLOW_IN}`;
var SRC_NS_PLAIN_MULTI_LINE_FLOW_OUT = `${SRC_NS_PLAIN_ONE_LINE_FLOW_OUT}(?:${SRC_S_NS_PLAIN_NEXT_LINE_FLOW_OUT})*`;
var SRC_NS_PLAIN_MULTI_LINE_FLOW_IN = `${SRC_NS_PLAIN_ONE_LINE_FLOW_IN}(?:${SRC_S_NS_PLAIN_NEXT_LINE_FLOW_IN})*`;
var NS_PLAIN_FLOW_OUT = new RegExp(`^(?:${SRC_NS_PLAIN_MULTI_LINE_FLOW_OUT})$`, "u");
var NS_PLAIN_FLOW_IN = new RegExp(`^(?:${SRC_NS_PLAIN_MULTI_LINE_FLOW_IN})$`, "u");
var NS_PLAIN_BLOCK_KEY = new RegExp(`^(?:${SRC_NS_PLAIN_ONE_LINE_BLOCK_KEY})$`, "u");
var NS_PLAIN_FLOW_KEY = new RegExp(`^(?:${SRC_NS_PLAIN_ONE_LINE_FLOW_KEY})$`, "u");
var NB_SINGLE_ONE_LINE = new RegExp(`^(?:${SRC_NB_JSON})*$`, "u");
var NB_SINGLE_MULTI_LINE = new RegExp(`^(?:${SRC_NB_JSON}|\\n)*$`, "u");
var BLOCK_SCALAR_CONTENT = new RegExp(`^(?:${SRC_NB_CHAR}|\\n)*$`, "u");
var C_FORBIDDEN_FIRST_LINE = /^(?:---|\.\.\.)(?=$|[ \t\n\r])/;
var C_FORBIDDEN_CONTENT = /^(?:---|\.\.\.)(?=$|[ \t\n\r])/m;
function canUsePlain(layout) {
	const str = layout.node.value;
	if (str !== "") {
		if (!(layout.isKey ? layout.flowOnly ? NS_PLAIN_FLOW_KEY : NS_PLAIN_BLOCK_KEY : layout.flowOnly ? NS_PLAIN_FLOW_IN : NS_PLAIN_FLOW_OUT).test(str)) return false;
		if (layout.shiftOfFirstLine === 0 && C_FORBIDDEN_FIRST_LINE.test(str)) return false;
		if (layout.shiftOfContent === 0) {
			const firstLineBreak = str.indexOf("\n");
			if (firstLineBreak !== -1) {
				const content = str.slice(firstLineBreak + 1);
				if (C_FORBIDDEN_CONTENT.test(content)) return false;
			}
		}
	}
	const resolvedTag = layout.presenterOptions.schema.checkImplicitScalarTag(str).tagName;
	if (!layout.node.tagged && resolvedTag !== layout.node.tag) return false;
	if (!layout.node.tagged && str === "=" && resolvedTag === layout.presenterOptions.schema.defaultScalarTag.tagName) return false;
	return true;
}
function canUseSingleQuoted(layout) {
	const str = layout.node.value;
	if (!(layout.isKey ? NB_SINGLE_ONE_LINE : NB_SINGLE_MULTI_LINE).test(str)) return false;
	if (/[ \t]\n|\n[ \t]/.test(str)) return false;
	if (!layout.isKey && layout.shiftOfContent === 0) {
		const firstLineBreak = str.indexOf("\n");
		if (firstLineBreak !== -1 && C_FORBIDDEN_CONTENT.test(str.slice(firstLineBreak + 1))) return false;
	}
	return true;
}
function canUseBlock(layout) {
	if (layout.flowOnly || !BLOCK_SCALAR_CONTENT.test(layout.node.value)) return false;
	const contentIndent = layout.shiftOfContent - layout.shiftOfParent;
	if (contentIndent < 1) return false;
	if (contentIndent > 9 && /^\n* /.test(layout.node.value)) return false;
	if (layout.shiftOfContent === 0 && C_FORBIDDEN_CONTENT.test(layout.node.value)) return false;
	return true;
}
function detectAllowedStyles(layout) {
	let mask = setBit(0, SCALAR_STYLE.DOUBLE_QUOTED);
	if (canUsePlain(layout)) mask = setBit(mask, SCALAR_STYLE.PLAIN);
	if (canUseSingleQuoted(layout)) mask = setBit(mask, SCALAR_STYLE.SINGLE_QUOTED);
	if (canUseBlock(layout)) mask = setBit(setBit(mask, SCALAR_STYLE.LITERAL_BLOCK), SCALAR_STYLE.FOLDED_BLOCK);
	layout.allowedStylesMask = mask;
}
function renderScalar(layout) {
	switch (layout.style) {
		case SCALAR_STYLE.PLAIN: return renderPlain(layout);
		case SCALAR_STYLE.SINGLE_QUOTED: return renderSingleQuoted(layout);
		case SCALAR_STYLE.LITERAL_BLOCK: return renderLiteralBlock(layout);
		case SCALAR_STYLE.FOLDED_BLOCK: return renderFoldedBlock(layout);
		case SCALAR_STYLE.DOUBLE_QUOTED: return renderDoubleQuoted(layout);
	}
}
function renderPlain(layout) {
	return encodeFlowBreaks(layout.node.value, layout.shiftOfContent);
}
function renderSingleQuoted(layout) {
	return `'${encodeFlowBreaks(layout.node.value, layout.shiftOfContent).replace(/'/g, "''")}'`;
}
function renderLiteralBlock(layout) {
	const value = layout.node.value;
	return "|" + blockHeader(value, layout.shiftOfParent, layout.shiftOfContent) + dropEndingNewline(indentString(value, layout.shiftOfContent));
}
function renderFoldedBlock(layout) {
	const value = layout.node.value;
	const w = layout.presenterOptions.lineWidth;
	let availableWidth = Infinity;
	if (w !== -1) availableWidth = Math.max(Math.min(w, 40), w - layout.shiftOfContent);
	return ">" + blockHeader(value, layout.shiftOfParent, layout.shiftOfContent) + dropEndingNewline(indentString(foldBlockScalar(value, availableWidth), layout.shiftOfContent));
}
function renderDoubleQuoted(layout) {
	return `"${escapeString(layout.node.value)}"`;
}
function encodeFlowBreaks(string, shiftOfContent) {
	let nextLF = string.indexOf("\n");
	if (nextLF === -1) return string;
	const pad = " ".repeat(shiftOfContent);
	let result = string.slice(0, nextLF);
	const lineRe = /(\n+)([^\n]*)/g;
	lineRe.lastIndex = nextLF;
	let match;
	while (match = lineRe.exec(string)) {
		const breaks = match[1].length;
		const line = match[2];
		result += "\n".repeat(breaks + 1) + pad + line;
	}
	return result;
}
function indentString(string, spaces) {
	const indent = " ".repeat(spaces);
	let position = 0;
	let result = "";
	const length = string.length;
	while (position < length) {
		let line;
		const next = string.indexOf("\n", position);
		if (next === -1) {
			line = string.slice(position);
			position = length;
		} else {
			line = string.slice(position, next + 1);
			position = next + 1;
		}
		if (line.length && line !== "\n") result += indent;
		result += line;
	}
	return result;
}
function needIndentIndicator(string) {
	return /^\n* /.test(string);
}
function blockHeader(string, shiftOfParent, shiftOfContent) {
	const indentIndicator = needIndentIndicator(string) ? String(shiftOfContent - shiftOfParent) : "";
	const clip = string[string.length - 1] === "\n";
	return `${indentIndicator}${clip && (string[string.length - 2] === "\n" || string === "\n") ? "+" : clip ? "" : "-"}\n`;
}
function dropEndingNewline(string) {
	return string[string.length - 1] === "\n" ? string.slice(0, -1) : string;
}
function isMoreIndented(char) {
	return char === " " || char === "	";
}
function foldLine(line, width) {
	if (line === "" || isMoreIndented(line[0])) return line;
	const breakRe = / [^ \t]/g;
	let match;
	let start = 0;
	let end;
	let curr = 0;
	let next = 0;
	let result = "";
	while (match = breakRe.exec(line)) {
		next = match.index;
		if (next - start > width) {
			end = curr > start ? curr : next;
			result += `\n${line.slice(start, end)}`;
			start = end + 1;
		}
		curr = next;
	}
	result += "\n";
	if (line.length - start > width && curr > start) result += `${line.slice(start, curr)}\n${line.slice(curr + 1)}`;
	else result += line.slice(start);
	return result.slice(1);
}
function foldBlockScalar(string, width) {
	const lineRe = /(\n+)([^\n]*)/g;
	let nextLF = string.indexOf("\n");
	if (nextLF === -1) nextLF = string.length;
	lineRe.lastIndex = nextLF;
	let result = foldLine(string.slice(0, nextLF), width);
	let prevMoreIndented = string[0] === "\n" || isMoreIndented(string[0]);
	let moreIndented;
	let match;
	while (match = lineRe.exec(string)) {
		const prefix = match[1];
		const line = match[2];
		moreIndented = line !== "" && isMoreIndented(line[0]);
		result += prefix + (!prevMoreIndented && !moreIndented && line !== "" ? "\n" : "") + foldLine(line, width);
		prevMoreIndented = moreIndented;
	}
	return result;
}
var CHARACTERS_TO_ESCAPE = /["\\\x00-\x1F\x7F-\xA0\u2028\u2029\uD800-\uDFFF\uFEFF\uFFFE\uFFFF]/gu;
function escapeCharacter(character) {
	switch (character) {
		case "\0": return "\\0";
		case "\x07": return "\\a";
		case "\b": return "\\b";
		case "	": return "\\t";
		case "\n": return "\\n";
		case "\v": return "\\v";
		case "\f": return "\\f";
		case "\r": return "\\r";
		case "\x1B": return "\\e";
		case "\"": return "\\\"";
		case "\\": return "\\\\";
		case "": return "\\N";
		case "\xA0": return "\\_";
		case "\u2028": return "\\L";
		case "\u2029": return "\\P";
	}
	const code = character.charCodeAt(0);
	const hex = code.toString(16).toUpperCase();
	if (code <= 255) return `\\x${"0".repeat(2 - hex.length)}${hex}`;
	return `\\u${"0".repeat(4 - hex.length)}${hex}`;
}
function escapeString(string) {
	return string.replace(CHARACTERS_TO_ESCAPE, escapeCharacter);
}
//#endregion
//#region src/ast/presenter.ts
var CHAR_LINE_FEED = 10;
var DEFAULT_PRESENTER_OPTIONS = {
	indent: 2,
	seqNoIndent: false,
	seqInlineFirst: true,
	lineWidth: 80,
	flowBracketPadding: false,
	flowSkipCommaSpace: false,
	flowSkipColonSpace: false,
	quoteFlowKeys: false,
	quoteStyle: "single",
	forceQuotes: false,
	scalarStyleRules: Object.keys(DEFAULT_SCALAR_STYLE_RULES).map((name) => Reflect.get(DEFAULT_SCALAR_STYLE_RULES, name)),
	tagBeforeAnchor: false
};
function nodeTagShort(node) {
	return node.tagged ? node.tag : tagNameShort(node.tag);
}
function createPresenterState(options) {
	const opts = {
		...DEFAULT_PRESENTER_OPTIONS,
		...options
	};
	if (opts.flowSkipColonSpace) opts.quoteFlowKeys = true;
	return {
		...opts,
		defaultScalarTagName: opts.schema.defaultScalarTag.tagName,
		openEnded: false
	};
}
function generateNextLine(state, level) {
	return `\n${" ".repeat(state.indent * level)}`;
}
function scalarLayout(state, node, parent, level, isKey, flowOnly) {
	return {
		node,
		parent,
		level,
		isKey,
		flowOnly,
		shiftOfParent: level === 0 ? -1 : state.indent * (level - 1),
		shiftOfContent: state.indent * Math.max(1, level),
		shiftOfFirstLine: isKey && !flowOnly ? state.indent * (level - 1) : level === 0 ? 0 : state.indent * level,
		presenterOptions: state,
		allowedStylesMask: 0,
		style: node.style
	};
}
function writeFlowSequence(state, level, node) {
	let result = "";
	for (let index = 0, length = node.items.length; index < length; index += 1) {
		const item = writeNode(state, level, node.items[index], node, {}).text;
		if (index > 0) result += `,${!state.flowSkipCommaSpace ? " " : ""}`;
		result += item;
	}
	const pad = state.flowBracketPadding && node.items.length > 0 ? " " : "";
	return `[${pad}${result}${pad}]`;
}
function writeBlockSequence(state, level, node, compact) {
	let result = "";
	for (let index = 0, length = node.items.length; index < length; index += 1) {
		const item = writeNode(state, level + 1, node.items[index], node, {
			block: true,
			compact: state.seqInlineFirst,
			isblockseq: true
		}).text;
		if (!compact || result !== "") result += generateNextLine(state, level);
		if (item === "" || CHAR_LINE_FEED === item.charCodeAt(0)) result += "-";
		else result += "- ";
		result += item;
	}
	return result;
}
function writeFlowMapping(state, level, node) {
	let result = "";
	for (const { key, value } of node.items) {
		let pairBuffer = "";
		if (result !== "") pairBuffer += `,${!state.flowSkipCommaSpace ? " " : ""}`;
		const keyRender = writeNode(state, level, key, node, { iskey: true });
		const keyText = keyRender.text;
		const valueText = writeNode(state, level, value, node, {}).text;
		const sep = state.flowSkipColonSpace || valueText === "" ? "" : " ";
		const keyIsBareProps = key.kind === "scalar" && keyRender.noBody && (key.tagged || key.anchor !== void 0);
		const keyColonSep = key.kind === "alias" || keyIsBareProps ? " " : "";
		pairBuffer += `${keyText}${keyColonSep}:${sep}${valueText}`;
		result += pairBuffer;
	}
	const pad = state.flowBracketPadding && result !== "" ? " " : "";
	return `{${pad}${result}${pad}}`;
}
function writeBlockMapping(state, level, node, compact) {
	let result = "";
	for (let index = 0, length = node.items.length; index < length; index += 1) {
		let pairBuffer = "";
		if (!compact || result !== "") pairBuffer += generateNextLine(state, level);
		const { key, value } = node.items[index];
		const keyIsBlock = (key.kind === "mapping" || key.kind === "sequence") && key.style === COLLECTION_STYLE.BLOCK && key.items.length !== 0 || key.kind === "scalar" && (key.style === SCALAR_STYLE.LITERAL_BLOCK || key.style === SCALAR_STYLE.FOLDED_BLOCK);
		const keyRender = keyIsBlock ? writeNode(state, level + 1, key, node, {
			block: true,
			compact: true,
			isblockseq: !cannotBeCompact(state, key, level + 1)
		}) : writeNode(state, level + 1, key, node, {
			block: true,
			compact: true,
			iskey: true
		});
		const keyText = keyRender.text;
		const keyHasLineBreak = key.kind === "scalar" && key.value.indexOf("\n") !== -1;
		const keyIsTooLong = keyText.length > 1024 && /^[\s\S]{1025}/u.test(keyText);
		const explicitPair = keyIsBlock || keyHasLineBreak || keyIsTooLong;
		if (explicitPair) {
			if (keyText && CHAR_LINE_FEED === keyText.charCodeAt(0)) pairBuffer += "?";
			else pairBuffer += "? ";
		}
		pairBuffer += keyText;
		if (explicitPair) pairBuffer += generateNextLine(state, level);
		const valueText = writeNode(state, level + 1, value, node, {
			block: true,
			compact: explicitPair,
			isblockseq: explicitPair && !cannotBeCompact(state, value, level + 1)
		}).text;
		const keyIsBareProps = key.kind === "scalar" && keyRender.noBody && (key.tagged || key.anchor !== void 0);
		const keyColonSep = !explicitPair && (key.kind === "alias" || keyIsBareProps) ? " " : "";
		if (valueText === "" || CHAR_LINE_FEED === valueText.charCodeAt(0)) pairBuffer += `${keyColonSep}:`;
		else pairBuffer += `${keyColonSep}: `;
		pairBuffer += valueText;
		result += pairBuffer;
	}
	return result;
}
function cannotBeCompact(state, node, level) {
	if (node.kind === "alias") return true;
	return node.tagged || node.anchor !== void 0 || state.indent < 2 && level > 0;
}
function writeNode(state, level, node, parent, ctx) {
	if (node.kind === "alias") {
		state.openEnded = false;
		return {
			text: `*${node.anchor}`,
			noBody: false
		};
	}
	const { block = false, iskey = false, isblockseq = false } = ctx;
	let compact = ctx.compact ?? false;
	const hasAnchor = node.anchor !== void 0;
	if (cannotBeCompact(state, node, level)) compact = false;
	let body;
	let shouldPrintTag = node.tagged;
	const useBlockCollection = block && (node.kind === "mapping" || node.kind === "sequence") && node.style === COLLECTION_STYLE.BLOCK && node.items.length !== 0;
	if (node.kind === "mapping") {
		if (useBlockCollection) body = writeBlockMapping(state, level, node, compact);
		else body = writeFlowMapping(state, level, node);
	} else if (node.kind === "sequence") {
		if (useBlockCollection) {
			if (state.seqNoIndent && !isblockseq && level > 0) body = writeBlockSequence(state, level - 1, node, compact);
			else body = writeBlockSequence(state, level, node, compact);
		} else body = writeFlowSequence(state, level, node);
	} else {
		const layout = scalarLayout(state, node, parent, level, iskey, !block);
		detectAllowedStyles(layout);
		for (const rule of state.scalarStyleRules) rule(layout);
		body = renderScalar(layout);
		state.openEnded = (layout.style === SCALAR_STYLE.LITERAL_BLOCK || layout.style === SCALAR_STYLE.FOLDED_BLOCK) && (node.value === "\n" || node.value.endsWith("\n\n"));
		shouldPrintTag = node.tagged || body === "" && layout.flowOnly && parent?.kind === "sequence" && !hasAnchor || layout.style !== SCALAR_STYLE.PLAIN && node.tag !== state.defaultScalarTagName;
	}
	if ((node.kind === "mapping" || node.kind === "sequence") && !useBlockCollection) state.openEnded = false;
	if (useBlockCollection && compact && level > 0 && state.indent > 2) body = `${" ".repeat(state.indent - 2)}${body}`;
	const noBody = body === "";
	let text = body;
	if (shouldPrintTag || hasAnchor) {
		const props = [];
		const tag = shouldPrintTag ? nodeTagShort(node) : null;
		const anchor = hasAnchor ? `&${node.anchor}` : null;
		if (state.tagBeforeAnchor) {
			if (tag !== null) props.push(tag);
			if (anchor !== null) props.push(anchor);
		} else {
			if (anchor !== null) props.push(anchor);
			if (tag !== null) props.push(tag);
		}
		const sep = body === "" || body.charCodeAt(0) === CHAR_LINE_FEED ? "" : " ";
		text = `${props.join(" ")}${sep}${body}`;
	}
	return {
		text,
		noBody
	};
}
function rootStartsOwnLine(node) {
	return (node.kind === "sequence" || node.kind === "mapping") && node.style === COLLECTION_STYLE.BLOCK && node.items.length !== 0 && !node.tagged && node.anchor === void 0;
}
function writeDocumentDirectives(doc) {
	let result = "";
	for (const directive of doc.directives) {
		if (directive.kind === "yaml") {
			result += `%YAML ${directive.version}\n`;
			continue;
		}
		const { handle, prefix } = directive;
		result += `%TAG ${handle} ${prefix}\n`;
	}
	return result;
}
/**
* Build YAML from AST.
*
* @category AST
*/
function present(documents, options) {
	const state = createPresenterState(options);
	let result = "";
	let previousEnded = false;
	for (let index = 0; index < documents.length; index += 1) {
		const doc = documents[index];
		state.openEnded = false;
		const directives = writeDocumentDirectives(doc);
		const hasDirectives = directives !== "";
		const marker = doc.explicitStart || hasDirectives || index > 0 && !previousEnded;
		result += directives;
		if (doc.contents === null) {
			if (marker) result += "---\n";
		} else if (marker) {
			const body = writeNode(state, 0, doc.contents, null, {
				block: true,
				compact: true
			}).text;
			const sep = body === "" ? "" : hasDirectives || rootStartsOwnLine(doc.contents) ? "\n" : " ";
			result += `---${sep}${body}\n`;
		} else result += writeNode(state, 0, doc.contents, null, {
			block: true,
			compact: true
		}).text + "\n";
		previousEnded = doc.explicitEnd || state.openEnded;
		if (previousEnded) result += "...\n";
	}
	return result;
}
//#endregion
//#region src/dump.ts
var DEFAULT_DUMP_OPTIONS = {
	...DEFAULT_PRESENTER_OPTIONS,
	schema: DUMP_SCHEMA,
	skipInvalid: false,
	noRefs: false,
	flowLevel: -1,
	sortKeys: false,
	transform: () => {}
};
function defaultCompareFn(a, b) {
	const x = String(a);
	const y = String(b);
	if (x < y) return -1;
	if (x > y) return 1;
	return 0;
}
function sortMappingKeys(documents, compareFn) {
	for (const doc of documents) {
		const anchors = /* @__PURE__ */ new Map();
		visit([doc], (node) => {
			if (node.kind !== "alias" && node.anchor !== void 0) anchors.set(node.anchor, node);
			if (node.kind !== "mapping") return;
			node.items.sort((a, b) => compareFn(a.key.kind === "scalar" ? a.key.value : "", b.key.kind === "scalar" ? b.key.value : ""));
		});
		if (anchors.size === 0) continue;
		function placeAnchors(node) {
			if (node.anchor !== void 0) {
				const target = anchors.get(node.anchor);
				if (!target) return {
					kind: "alias",
					anchor: node.anchor
				};
				anchors.delete(node.anchor);
				node = target;
			}
			if (node.kind === "sequence") for (let i = 0; i < node.items.length; i++) node.items[i] = placeAnchors(node.items[i]);
			else if (node.kind === "mapping") for (const item of node.items) {
				item.key = placeAnchors(item.key);
				item.value = placeAnchors(item.value);
			}
			return node;
		}
		if (doc.contents) doc.contents = placeAnchors(doc.contents);
	}
}
/**
* Serializes JS object as a YAML document. By default it can dump every
* supported YAML type, so it throws an exception if you try to dump regexps or
* functions. However, you can disable exceptions by setting the
* {@link DumpOptions.skipInvalid} option to `true`.
*
* @category Main
*/
function dump(input, options = {}) {
	const opts = {
		...DEFAULT_DUMP_OPTIONS,
		...options
	};
	const documents = jsToAst(input, opts.schema, {
		noRefs: opts.noRefs,
		skipInvalid: opts.skipInvalid
	});
	if (opts.sortKeys) sortMappingKeys(documents, opts.sortKeys === true ? defaultCompareFn : opts.sortKeys);
	if (opts.flowLevel >= 0) visit(documents, (node, ctx) => {
		if (ctx.depth < opts.flowLevel) return;
		if (node.kind === "sequence" || node.kind === "mapping") node.style = COLLECTION_STYLE.FLOW;
		return VISIT_SKIP;
	});
	opts.transform(documents);
	return present(documents, {
		...pick(opts, Object.keys(DEFAULT_PRESENTER_OPTIONS)),
		schema: opts.schema
	});
}
//#endregion
//#region src/ast/from_events.ts
var NO_RANGE = (/* unused pure expression or super */ null && (-1));
function eventPosition(event) {
	if ("tagStart" in event && event.tagStart !== NO_RANGE) return event.tagStart;
	if ("anchorStart" in event && event.anchorStart !== NO_RANGE) return event.anchorStart;
	if ("valueStart" in event && event.valueStart !== NO_RANGE) return event.valueStart;
	if ("start" in event) return event.start;
	return 0;
}
function rawTag(state, event) {
	return event.tagStart === NO_RANGE ? "" : state.source.slice(event.tagStart, event.tagEnd);
}
function anchorName(state, event) {
	return event.anchorStart === NO_RANGE ? void 0 : state.source.slice(event.anchorStart, event.anchorEnd);
}
function buildScalar(state, event) {
	const value = getScalarValue(state.source, event);
	const raw = rawTag(state, event);
	let tag;
	let tagged = false;
	if (raw !== "") {
		tagged = true;
		tag = raw;
	} else if (event.style === SCALAR_STYLE.PLAIN) tag = state.schema.resolveImplicitScalarTag(value).tag.tagName;
	else tag = state.schema.defaultScalarTag.tagName;
	return {
		kind: "scalar",
		tag,
		tagged,
		style: event.style,
		anchor: anchorName(state, event),
		value
	};
}
function buildCollection(state, event, defaultTagName) {
	const raw = rawTag(state, event);
	let tag;
	let tagged = false;
	if (raw === "") tag = defaultTagName;
	else {
		tag = raw;
		tagged = true;
	}
	return {
		tag,
		tagged,
		style: event.style,
		anchor: anchorName(state, event)
	};
}
function addNode(state, node) {
	const frame = state.frames[state.frames.length - 1];
	if (frame.kind === "document") frame.doc.contents = node;
	else if (frame.kind === "sequence") frame.node.items.push(node);
	else if (frame.key) {
		frame.node.items.push({
			key: frame.key,
			value: node
		});
		frame.key = null;
	} else frame.key = node;
}
/**
* Builds an AST from parser events
*
* @category AST
*/
function eventsToAst(events, options) {
	const state = {
		source: options.source,
		schema: options.schema,
		eventIndex: 0,
		position: 0,
		frames: [],
		documents: []
	};
	while (state.eventIndex < events.length) {
		const event = events[state.eventIndex++];
		state.position = eventPosition(event);
		switch (event.type) {
			case EVENT_ID.DOCUMENT: {
				const doc = {
					contents: null,
					explicitStart: event.explicitStart,
					explicitEnd: event.explicitEnd,
					directives: event.directives
				};
				state.frames.push({
					kind: "document",
					doc
				});
				break;
			}
			case EVENT_ID.SCALAR:
				addNode(state, buildScalar(state, event));
				break;
			case EVENT_ID.SEQUENCE: {
				const { tag, tagged, style, anchor } = buildCollection(state, event, "tag:yaml.org,2002:seq");
				const node = {
					kind: "sequence",
					tag,
					tagged,
					style,
					anchor,
					items: []
				};
				state.frames.push({
					kind: "sequence",
					node
				});
				break;
			}
			case EVENT_ID.MAPPING: {
				const { tag, tagged, style, anchor } = buildCollection(state, event, "tag:yaml.org,2002:map");
				const node = {
					kind: "mapping",
					tag,
					tagged,
					style,
					anchor,
					items: []
				};
				state.frames.push({
					kind: "mapping",
					node,
					key: null
				});
				break;
			}
			case EVENT_ID.ALIAS:
				addNode(state, {
					kind: "alias",
					anchor: state.source.slice(event.anchorStart, event.anchorEnd)
				});
				break;
			case EVENT_ID.POP: {
				const frame = state.frames.pop();
				if (frame.kind === "mapping" && frame.key) throw new Error("incomplete mapping pair in event stream");
				if (frame.kind === "document") state.documents.push(frame.doc);
				else addNode(state, frame.node);
				break;
			}
		}
	}
	return state.documents;
}
//#endregion
//#region src/index.ts
/** @deprecated Use `EVENT_ID.DOCUMENT` instead. @internal */
var EVENT_DOCUMENT = EVENT_ID.DOCUMENT;
/** @deprecated Use `EVENT_ID.SEQUENCE` instead. @internal */
var EVENT_SEQUENCE = EVENT_ID.SEQUENCE;
/** @deprecated Use `EVENT_ID.MAPPING` instead. @internal */
var EVENT_MAPPING = EVENT_ID.MAPPING;
/** @deprecated Use `EVENT_ID.SCALAR` instead. @internal */
var EVENT_SCALAR = EVENT_ID.SCALAR;
/** @deprecated Use `EVENT_ID.ALIAS` instead. @internal */
var EVENT_ALIAS = EVENT_ID.ALIAS;
/** @deprecated Use `EVENT_ID.POP` instead. @internal */
var EVENT_POP = EVENT_ID.POP;
/** @deprecated Use `SCALAR_STYLE.PLAIN` instead. @internal */
var SCALAR_STYLE_PLAIN = SCALAR_STYLE.PLAIN;
/** @deprecated Use `SCALAR_STYLE.SINGLE_QUOTED` instead. @internal */
var SCALAR_STYLE_SINGLE_QUOTED = SCALAR_STYLE.SINGLE_QUOTED;
/** @deprecated Use `SCALAR_STYLE.DOUBLE_QUOTED` instead. @internal */
var SCALAR_STYLE_DOUBLE_QUOTED = SCALAR_STYLE.DOUBLE_QUOTED;
/** @deprecated Use `SCALAR_STYLE.LITERAL_BLOCK` instead. @internal */
var SCALAR_STYLE_LITERAL_BLOCK = SCALAR_STYLE.LITERAL_BLOCK;
/** @deprecated Use `SCALAR_STYLE.FOLDED_BLOCK` instead. @internal */
var SCALAR_STYLE_FOLDED_BLOCK = SCALAR_STYLE.FOLDED_BLOCK;
/** @deprecated Use `COLLECTION_STYLE.BLOCK` instead. @internal */
var COLLECTION_STYLE_BLOCK = COLLECTION_STYLE.BLOCK;
/** @deprecated Use `COLLECTION_STYLE.FLOW` instead. @internal */
var COLLECTION_STYLE_FLOW = COLLECTION_STYLE.FLOW;
/** @deprecated Use `CHOMPING_MODE.CLIP` instead. @internal */
var CHOMPING_CLIP = CHOMPING_MODE.CLIP;
/** @deprecated Use `CHOMPING_MODE.STRIP` instead. @internal */
var CHOMPING_STRIP = CHOMPING_MODE.STRIP;
/** @deprecated Use `CHOMPING_MODE.KEEP` instead. @internal */
var CHOMPING_KEEP = CHOMPING_MODE.KEEP;
//#endregion


//# sourceMappingURL=js-yaml.mjs.map
// EXTERNAL MODULE: ./build/js/base/collections.js
var collections = __nccwpck_require__(1835);
// EXTERNAL MODULE: ./build/js/document/lenient-yaml.js
var lenient_yaml = __nccwpck_require__(9561);
// EXTERNAL MODULE: ./build/js/document/yaml-scalar.js
var yaml_scalar = __nccwpck_require__(96);
;// CONCATENATED MODULE: ./build/js/document/parse-block-yaml.js
// A shortcut for the plain block YAML that nearly all schemas are written in; it is four times as fast as the event
// stream. It never reports an error: at anything unusual it gives up, and the full parser reads the file.


/* eslint-disable-next-line no-control-regex -- these are for the full parser to judge */
const UNUSUAL_CHARACTER = /[\u0000-\u0008\u000b-\u001f\u007f-\u009f\ufeff\ufffe\uffff]/;
const KEY = /(?:[\w$/][^\n\t:#]*(?<! )|'[^'\n]*'|"[^"\\\n]*"):(?![^ \n])/y;
const PLAIN_START = /[^\s\-?:,[\]{}#&*!|>'"%@`]|-\S/y;
/** Up to a comment, a colon that would start a mapping, a tab, or the end of the line. */
const PLAIN_LINE = /[^\n\t:#]*(?:(?::(?=[^ \n\t])|(?<! )#)[^\n\t:#]*)*/y;
const SINGLE_QUOTED = /'[^']*(?:''[^']*)*'/y;
const DOUBLE_QUOTED = /"[^"\\]*(?:\\(?:["\\/nrt \n]|u[\da-fA-F]{4})[^"\\]*)*"/y;
const BLOCK_HEADER = /[|>][1-9]?[-+]? *\n+(?= +[^\s])/y;
const END_OF_LINE = /(?: +#[^\n]*| *)(?![^\n])/y;
const [NEWLINE, SPACE, HASH, DASH] = [0x0a, 0x20, 0x23, 0x2d];
const GIVE_UP = new Error('This takes the full YAML parser.');
class BlockParser {
    text;
    nesting;
    readFlow;
    at = 0;
    /** The column of the content at `at`, or -1 at the end. */
    indent = 0;
    constructor(text, nesting, readFlow) {
        this.text = text;
        this.nesting = nesting;
        this.readFlow = readFlow;
    }
    parse() {
        this.nextLine(0);
        if (this.indent === 0 && this.text.startsWith('---\n', this.at))
            this.nextLine(this.at + 4);
        if (this.indent < 0 || (!this.atItem() && this.endOf(KEY, this.at) < 0))
            throw GIVE_UP;
        const root = this.node(-1, 0);
        if (this.indent >= 0)
            throw GIVE_UP;
        return root;
    }
    endOf(pattern, start) {
        pattern.lastIndex = start;
        return pattern.test(this.text) ? pattern.lastIndex : -1;
    }
    afterSpaces(start) {
        let at = start;
        while (this.text.charCodeAt(at) === SPACE)
            at++;
        return at;
    }
    /** Moves to the next content, from the start of a line. */
    nextLine(start) {
        const { text } = this;
        for (let line = start; line < text.length;) {
            const at = this.afterSpaces(line);
            const code = text.charCodeAt(at);
            if (code !== NEWLINE && code !== HASH && at < text.length) {
                this.at = at;
                this.indent = at - line;
                return;
            }
            line = text.indexOf('\n', at) + 1 || text.length;
        }
        this.indent = -1;
    }
    finishLine(end) {
        const lineEnd = this.text.charCodeAt(end) === NEWLINE ? end : this.endOf(END_OF_LINE, end);
        if (lineEnd < 0)
            throw GIVE_UP;
        this.nextLine(lineEnd + 1);
    }
    atItem() {
        const next = this.text.charCodeAt(this.at + 1);
        return this.text.charCodeAt(this.at) === DASH && (next === SPACE || next === NEWLINE);
    }
    node(outer, depth) {
        if (this.atItem())
            return this.sequence(depth);
        return this.endOf(KEY, this.at) < 0 ? this.scalar(outer, depth) : this.mapping(depth);
    }
    mapping(depth) {
        const { text, indent } = this;
        const object = new Map();
        if (depth >= this.nesting)
            throw GIVE_UP;
        while (this.indent === indent) {
            const end = this.endOf(KEY, this.at);
            if (end < 0)
                throw GIVE_UP;
            const first = text[this.at];
            const key = first === '"' || first === "'" ? text.slice(this.at + 1, end - 2) : text.slice(this.at, end - 1);
            const { size } = object;
            object.set(key, this.startsOnLine(end) ? this.scalar(indent, depth + 1) : this.nested(indent, depth + 1, true));
            if (object.size === size)
                throw GIVE_UP;
        }
        if (this.indent > indent)
            throw GIVE_UP;
        return object;
    }
    sequence(depth) {
        const { indent } = this;
        const array = [];
        if (depth >= this.nesting)
            throw GIVE_UP;
        while (this.indent === indent && this.atItem()) {
            const dash = this.at;
            const isOnLine = this.startsOnLine(dash + 1);
            if (isOnLine)
                this.indent += this.at - dash;
            array.push(isOnLine ? this.node(indent, depth + 1) : this.nested(indent, depth + 1, false));
        }
        if (this.indent > indent)
            throw GIVE_UP;
        return array;
    }
    /** Moves to the value after an indicator, and says whether it is on the same line. */
    startsOnLine(afterIndicator) {
        this.at = this.afterSpaces(afterIndicator);
        const code = this.text.charCodeAt(this.at);
        if (code !== NEWLINE && code !== HASH && this.at < this.text.length)
            return true;
        this.finishLine(afterIndicator);
        return false;
    }
    /** A list may stand at the indentation of its key. */
    nested(outer, depth, afterKey) {
        return this.indent > outer || (afterKey && this.indent === outer && this.atItem()) ? this.node(outer, depth) : null;
    }
    scalar(outer, depth) {
        const first = this.text[this.at];
        if (first === "'")
            return this.quoted(SINGLE_QUOTED, SCALAR_STYLE.SINGLE_QUOTED, "'", outer);
        if (first === '"')
            return this.quoted(DOUBLE_QUOTED, SCALAR_STYLE.DOUBLE_QUOTED, '\\', outer);
        if (first === '|' || first === '>')
            return this.block(outer);
        return first === '[' || first === '{' ? this.flow(depth) : this.plain(outer);
    }
    plain(outer) {
        const { text, at: start } = this;
        if (this.endOf(PLAIN_START, start) < 0)
            throw GIVE_UP;
        for (let isFirstLine = true;; isFirstLine = false) {
            let end = this.endOf(PLAIN_LINE, this.at);
            const lineEnd = end;
            if (end === this.at)
                throw GIVE_UP;
            while (text.charCodeAt(end - 1) === SPACE)
                end--;
            this.finishLine(end);
            if (this.indent <= outer) {
                return isFirstLine ? (0,yaml_scalar/* typedScalar */.p)(text.slice(start, end)) : this.decode(start, end, SCALAR_STYLE.PLAIN);
            }
            if (text.slice(lineEnd, this.at).includes('#'))
                throw GIVE_UP;
        }
    }
    quoted(pattern, style, escape, outer) {
        const start = this.at + 1;
        const end = this.endOf(pattern, this.at) - 1;
        if (end < 0)
            throw GIVE_UP;
        const raw = this.text.slice(start, end);
        let lineBreak = raw.indexOf('\n');
        const isLiteral = lineBreak < 0 && !raw.includes(escape);
        for (; lineBreak >= 0; lineBreak = raw.indexOf('\n', lineBreak + 1)) {
            const line = start + lineBreak + 1;
            const content = this.afterSpaces(line);
            if (content - line <= outer && this.text.charCodeAt(content) !== NEWLINE)
                throw GIVE_UP;
        }
        this.finishLine(end + 1);
        return isLiteral ? raw : this.decode(start, end, style);
    }
    block(outer) {
        const { text, at: header } = this;
        const start = text.indexOf('\n', header) + 1;
        let end = this.endOf(BLOCK_HEADER, header);
        const found = end < 0 ? -1 : this.afterSpaces(end) - end;
        const stated = parseInt(text[header + 1] ?? '', 10);
        const indent = stated ? outer + stated : found;
        if (indent <= outer || found < indent)
            throw GIVE_UP;
        while (end < text.length) {
            const content = this.afterSpaces(end);
            if (content === text.length)
                throw GIVE_UP;
            if (content - end < indent && text.charCodeAt(content) !== NEWLINE)
                break;
            end = text.indexOf('\n', content) + 1 || text.length;
        }
        this.nextLine(end);
        const style = text[header] === '|' ? SCALAR_STYLE.LITERAL_BLOCK : SCALAR_STYLE.FOLDED_BLOCK;
        const sign = text[header + (stated ? 2 : 1)];
        return this.decode(start, end, style, indent, sign === '-' ? CHOMPING_MODE.STRIP : sign === '+' ? CHOMPING_MODE.KEEP : CHOMPING_MODE.CLIP);
    }
    flow(depth) {
        const end = this.text.indexOf('\n', this.at);
        const line = this.text.slice(this.at, end < 0 ? undefined : end);
        const value = this.readFlow(line, depth);
        if (value === undefined)
            throw GIVE_UP;
        this.nextLine(this.at + line.length + 1);
        return value;
    }
    /** Folding and escapes are left to the library. */
    decode(valueStart, valueEnd, style, indent = -1, chomping = CHOMPING_MODE.CLIP) {
        return getScalarValue(this.text, {
            type: EVENT_ID.SCALAR,
            valueStart,
            valueEnd,
            anchorStart: -1,
            anchorEnd: -1,
            tagStart: -1,
            tagEnd: -1,
            style,
            chomping,
            indent,
            fast: false,
        });
    }
}
/** The one document in `text`, or `undefined` if it takes the full parser. */
function parseBlockYaml(text, nesting, readFlow) {
    const lines = text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
    try {
        return UNUSUAL_CHARACTER.test(lines) ? undefined : new BlockParser(lines, nesting, readFlow).parse();
    }
    catch (error) {
        // A pattern that repeats a group can overflow on one enormous scalar.
        if (error === GIVE_UP || error instanceof RangeError)
            return undefined;
        throw error;
    }
}

;// CONCATENATED MODULE: ./build/js/document/parse-yaml.js
// Builds values from js-yaml's event stream, which has offsets and is several times faster than a document tree.







const TYPING_TAG = /^!(?:!|<tag:yaml\.org,2002:)(?:int|float|bool|null)>?$/;
const CORE_TAG = /^!(?:(?:!|<tag:yaml\.org,2002:)(?:int|float|bool|null|str|map|seq)>?)?$/;
class YamlBuilder {
    text;
    events;
    limits;
    spans;
    tags = new Map();
    anchorTags = new Map();
    at = 0;
    aliased = 0;
    anchors = new Map();
    path = [];
    problems = [];
    constructor(text, events, limits, spans) {
        this.text = text;
        this.events = events;
        this.limits = limits;
        this.spans = spans;
    }
    build() {
        const roots = [];
        while (this.at < this.events.length) {
            this.at++;
            this.anchors.clear();
            while (!this.closes()) {
                const tag = this.tagAt(this.at);
                const root = this.node(0);
                // A stray `---` makes an empty document, which is not what a reference to the file means.
                if (root !== null)
                    this.tag(roots, String(roots.push(root) - 1), tag);
            }
        }
        return { roots, problems: this.problems, ...(this.tags.size > 0 && { tags: this.tags }) };
    }
    tagAt(at) {
        const event = this.events[at];
        if (event?.type === EVENT_ID.ALIAS)
            return this.anchorTags.get(this.text.slice(event.anchorStart, event.anchorEnd));
        const tag = event && 'tagStart' in event && event.tagStart >= 0 ? this.text.slice(event.tagStart, event.tagEnd) : undefined;
        return tag === undefined || CORE_TAG.test(tag) ? undefined : tag;
    }
    tag(container, key, tag) {
        if (tag !== undefined)
            (0,collections/* remember */.kY)(this.tags, container, () => new Map()).set(key, tag);
    }
    closes() {
        if (this.events[this.at]?.type !== EVENT_ID.POP)
            return false;
        this.at++;
        return true;
    }
    node(depth) {
        const at = this.at++;
        const event = this.events[at];
        if (event?.type === EVENT_ID.ALIAS)
            return this.copy(this.anchored(event), depth, event.anchorStart - 1);
        let value;
        if (event?.type === EVENT_ID.SCALAR)
            value = this.scalar(event);
        else if (event?.type === EVENT_ID.MAPPING || event?.type === EVENT_ID.SEQUENCE) {
            if (depth >= this.limits.nesting)
                throw (0,syntax/* tooDeep */.DI)(this.limits.nesting, event.start);
            value = event.type === EVENT_ID.MAPPING ? this.mapping(depth) : this.sequence(depth);
        }
        else
            throw new Error('The YAML event stream is out of order.');
        if (event.anchorStart < 0)
            return value;
        const anchor = this.text.slice(event.anchorStart, event.anchorEnd);
        this.anchors.set(anchor, value);
        this.anchorTags.set(anchor, this.tagAt(at));
        return value;
    }
    scalar(event) {
        const text = getScalarValue(this.text, event);
        const typed = event.tagStart < 0
            ? event.style === SCALAR_STYLE.PLAIN
            : TYPING_TAG.test(this.text.slice(event.tagStart, event.tagEnd));
        return typed ? (0,yaml_scalar/* typedScalar */.p)(text) : text;
    }
    sequence(depth) {
        const array = [];
        while (!this.closes()) {
            this.path[depth] = array.length;
            if (this.spans)
                (0,syntax/* recordSpan */.on)(this.spans, array, String(array.length), this.spanOf(this.at, this.at));
            this.tag(array, String(array.length), this.tagAt(this.at));
            array.push(this.node(depth + 1));
        }
        return array;
    }
    mapping(depth) {
        const object = new Map();
        let merged;
        while (!this.closes()) {
            const keyAt = this.at;
            const key = this.key();
            const valueAt = this.at;
            this.path[depth] = key;
            const value = this.node(depth + 1);
            if (key === '<<' && this.isPlain(keyAt)) {
                this.merge(object, value, (merged ??= new Set()), keyAt);
                continue;
            }
            const sizeBefore = object.size;
            object.set(key, value);
            this.tags.get(object)?.delete(key);
            this.tag(object, key, this.tagAt(valueAt));
            if (object.size === sizeBefore && !merged?.delete(key)) {
                this.problems.push((0,syntax/* repeatedKey */.m$)(this.path.slice(0, depth + 1).map(String), this.rangeOf(keyAt)[0]));
            }
            if (this.spans)
                (0,syntax/* recordSpan */.on)(this.spans, object, key, this.spanOf(keyAt, valueAt));
        }
        return object;
    }
    /** Keys are text, as written: `200` and `1.0` are names here, not numbers. */
    key() {
        const event = this.events[this.at];
        if (event?.type === EVENT_ID.SCALAR && event.anchorStart < 0) {
            this.at++;
            return getScalarValue(this.text, event);
        }
        const [offset] = this.rangeOf(this.at);
        const key = this.node(0);
        if (!(0,document_value/* isContainer */.u_)(key))
            return String(key);
        throw (0,syntax/* syntaxError */.Ip)('A key is a list or a mapping, which JSON cannot express.', 'Quote the text. If this file is a template, exclude it in the config.', offset);
    }
    isPlain(at) {
        const event = this.events[at];
        return event?.type === EVENT_ID.SCALAR && event.style === SCALAR_STYLE.PLAIN;
    }
    merge(object, value, merged, keyAt) {
        for (const source of Array.isArray(value) ? value : [value]) {
            if (!(0,document_value/* isObject */.Gv)(source)) {
                throw (0,syntax/* syntaxError */.Ip)('"<<" merges only mappings.', 'Point it at a mapping, or quote it.', this.rangeOf(keyAt)[0]);
            }
            for (const [key, item] of source) {
                if (object.has(key))
                    continue;
                object.set(key, item);
                merged.add(key);
                this.tag(object, key, this.tags.get(source)?.get(key));
                const span = this.spans?.get(source)?.get(key);
                if (this.spans && span)
                    (0,syntax/* recordSpan */.on)(this.spans, object, key, span);
            }
        }
    }
    anchored(event) {
        const name = this.text.slice(event.anchorStart, event.anchorEnd);
        const value = this.anchors.get(name);
        if (value !== undefined)
            return value;
        throw (0,syntax/* syntaxError */.Ip)(`The alias *${name} has no anchor that ends before it.`, `Define &${name} earlier in the document. For recursion, use $ref.`, event.anchorStart - 1);
    }
    /** Aliases are copied, so that each container stands at exactly one place. */
    copy(value, depth, offset) {
        if (++this.aliased > this.limits.aliasGrowth) {
            throw (0,syntax/* limitError */.yT)(`YAML aliases expand to more than ${this.limits.aliasGrowth} values.`, 'aliasGrowth', offset);
        }
        if (!(0,document_value/* isContainer */.u_)(value))
            return value;
        if (depth >= this.limits.nesting)
            throw (0,syntax/* tooDeep */.DI)(this.limits.nesting, offset);
        const copy = (0,document_value/* mapMembers */.Mz)(value, (item) => this.copy(item, depth + 1, offset));
        const spans = this.spans?.get(value);
        if (spans)
            this.spans?.set(copy, spans);
        const tags = this.tags.get(value);
        if (tags)
            this.tags.set(copy, tags);
        return copy;
    }
    spanOf(keyAt, valueAt) {
        const key = this.rangeOf(keyAt);
        const value = this.rangeOf(valueAt);
        const [start, end] = value[0] < 0 ? key : value;
        return { keyStart: Math.max(key[0], 0), start: Math.max(start, 0), end: Math.max(end, 0) };
    }
    rangeOf(at) {
        const event = this.events[at];
        if (event?.type === EVENT_ID.ALIAS)
            return [event.anchorStart - 1, event.anchorEnd];
        if (event?.type === EVENT_ID.MAPPING || event?.type === EVENT_ID.SEQUENCE)
            return [event.start, event.start + 1];
        if (event?.type !== EVENT_ID.SCALAR)
            return [-1, -1];
        const quote = Number(event.style === SCALAR_STYLE.SINGLE_QUOTED || event.style === SCALAR_STYLE.DOUBLE_QUOTED);
        return [event.valueStart - quote, event.valueEnd + quote];
    }
}
function eventsOf(text, limits) {
    try {
        // The library counts scalars and keys as levels too; the builder applies the exact limit.
        return parseEvents(text, { maxDepth: limits.nesting + 3 });
    }
    catch (error) {
        if (!(error instanceof YAMLException))
            throw error;
        const offset = error.mark?.position ?? 0;
        if (error.reason.includes('maxDepth'))
            throw (0,syntax/* tooDeep */.DI)(limits.nesting, offset);
        const indentedWithTab = /(?:^|[\r\n]) *\t[^\r\n]*$/.test(text.slice(Math.max(offset - 200, 0), offset + 1));
        const hint = indentedWithTab ? 'YAML allows no tab in indentation: use spaces.' : 'Correct the syntax here.';
        throw (0,syntax/* syntaxError */.Ip)(`Invalid YAML: ${error.reason}.`, hint, offset);
    }
}
function parseYamlEvents(text, limits, spans) {
    return new YamlBuilder(text, eventsOf(text, limits), limits, spans).build();
}
function flowCollection(line, nesting, limits) {
    if (nesting > 0 && (line === '[]' || line === '{}'))
        return line === '[]' ? [] : new Map();
    // An anchor would be needed beyond this line, and what a tab may do depends on the indentation.
    if (/[&\t]/.test(line))
        return undefined;
    try {
        const { roots, problems, tags } = parseYamlEvents(line, { ...limits, nesting });
        return problems.length === 0 && !tags ? roots[0] : undefined;
    }
    catch (error) {
        if (error instanceof syntax/* SyntaxFailure */.CM)
            return undefined;
        throw error;
    }
}
/** Offsets in the result are those of the original text. */
function parseRespelt({ text, form, offset, toOriginal }, limits, spans) {
    const moved = (problem) => ({ ...problem, offset: toOriginal(problem.offset) });
    try {
        const own = spans && new Map();
        const { problems, ...parsed } = parseYamlEvents(text, limits, own);
        own?.forEach((members, container) => members.forEach(({ keyStart, start, end }, key) => {
            const [from, to] = (0,lenient_yaml/* originalRange */.b)(start, end, toOriginal);
            if (spans)
                (0,syntax/* recordSpan */.on)(spans, container, key, { keyStart: toOriginal(keyStart), start: from, end: to });
        }));
        const message = `${form}, which YAML 1.2 forbids. Most readers accept it, but strict ones refuse this file.`;
        const note = { code: 'nonstandard-yaml', message, hint: 'Run a formatter over the file.', offset };
        return { ...parsed, problems: [...(form === undefined ? [] : [note]), ...problems.map(moved)] };
    }
    catch (error) {
        throw error instanceof syntax/* SyntaxFailure */.CM ? new syntax/* SyntaxFailure */.CM(moved(error.problem)) : error;
    }
}
function parseYaml(text, limits, spans) {
    const root = spans
        ? undefined
        : parseBlockYaml(text, limits.nesting, (line, depth) => flowCollection(line, limits.nesting - depth, limits));
    if (root !== undefined)
        return { roots: [root], problems: [] };
    try {
        return parseYamlEvents(text, limits, spans);
    }
    catch (error) {
        const respelling = error instanceof syntax/* SyntaxFailure */.CM ? (0,lenient_yaml/* respellYaml */.T)(text) : undefined;
        if (!respelling)
            throw error;
        return parseRespelt(respelling, limits, spans);
    }
}

// EXTERNAL MODULE: ./build/js/document/paths.js
var paths = __nccwpck_require__(2898);
;// CONCATENATED MODULE: ./build/js/document/content.js






const LFS_POINTER = /^version https:\/\/git-lfs\.github\.com\/spec\//;
const CONFLICT_MARKER = /^<{7}(?: .*)?$/m;
const ID_LINE = /(?:^|[\s{,])["']?\$?id["']?\s*:\s*["']?([^\s"',}]+)/g;
const JSON_IN_DISGUISE = new Set(['', '.avsc', '.jsonc', '.jsonld', '.jschema', '.jsonschema', '.schema']);
const ENCODING_FAULTS = {
    binary: 'This is a binary file, not text.',
    'utf-32': 'The file is saved as UTF-32.',
    undecodable: 'The file is not valid UTF-8 here; it was probably saved in a legacy code page such as Windows-1252.',
};
function formatOf(path) {
    const extension = (0,paths/* extensionOf */.je)(path);
    return extension === '.json' ? 'json' : extension === '.yaml' || extension === '.yml' ? 'yaml' : undefined;
}
/** Whether a file of this name is JSON or YAML, or is read as one of them if it looks like it. */
function mayBeData(path) {
    const extension = (0,paths/* extensionOf */.je)(path);
    return formatOf(path) !== undefined || JSON_IN_DISGUISE.has(extension) || /^\.\d+$/.test(extension);
}
/** For URIs, whose endings say less than those of files: these are surely not JSON or YAML. */
function isTextName(name) {
    return /\.(?:md|markdown|txt|proto|graphql|gql)$/i.test(name);
}
function refuseUnreadable({ text, fault }) {
    if (fault) {
        const offset = fault === 'undecodable' ? Math.max(text.indexOf('\uFFFD'), 0) : 0;
        throw (0,syntax/* syntaxError */.Ip)(ENCODING_FAULTS[fault], 'Save it as UTF-8 text.', offset);
    }
    if (LFS_POINTER.test(text)) {
        throw (0,syntax/* syntaxError */.Ip)('This is a Git LFS pointer, not the file itself.', 'Run "git lfs pull".', 0);
    }
}
function parseAs(format, text, limits, spans) {
    const conflict = text.includes('<<<<<<<') ? CONFLICT_MARKER.exec(text) : null;
    if (conflict) {
        throw (0,syntax/* syntaxError */.Ip)('The file holds merge conflict markers.', 'Finish resolving the conflict.', conflict.index);
    }
    const parsed = /\S/.test(text) ? (format === 'json' ? parseJson : parseYaml)(text, limits, spans) : undefined;
    if (parsed?.roots.length)
        return parsed;
    throw (0,syntax/* syntaxError */.Ip)('The file is empty.', 'Give it content; the schema that allows anything is {}.', 0);
}
/** A name that does not say what the file is: Avro schemas are JSON, and ids often have no extension. */
function parseUnnamed(path, text, limits, spans) {
    const looksLikeJson = /^\s*[{[]/.test(text);
    const undeclared = mayBeData(path);
    if (undeclared && looksLikeJson)
        return { format: 'json', claims: [], ...parseAs('json', text, limits, spans) };
    if (undeclared && /^(?:\$\w+|type|openapi|asyncapi|swagger|properties|definitions):/m.test(text)) {
        const parsed = parseAs('yaml', text, limits, spans);
        if ((0,document_value/* isObject */.Gv)(parsed.roots[0]))
            return { format: 'yaml', claims: [], ...parsed };
    }
    return { format: 'text', roots: [text.replace(/\r\n?/g, '\n')], problems: [], claims: [] };
}
function brokenContent(problem, text = '') {
    const claims = Array.from(text.matchAll(ID_LINE), (match) => match[1] ?? '');
    return { format: 'text', roots: [], problems: [problem], claims };
}
function parseContent(path, decoded, limits, spans) {
    const format = formatOf(path);
    try {
        refuseUnreadable(decoded);
        if (!format)
            return parseUnnamed(path, decoded.text, limits, spans);
        const { roots, problems, tags } = parseAs(format, decoded.text, limits, spans);
        return { format, roots, problems, claims: [], tags };
    }
    catch (error) {
        if (error instanceof syntax/* SyntaxFailure */.CM)
            return brokenContent(withCause(error.problem, decoded.text), decoded.text);
        throw error;
    }
}
/** Whether it is prose or code, as opposed to JSON or YAML, sound or broken. */
function isText({ format, roots }) {
    return format === 'text' && roots.length > 0;
}


/***/ }),

/***/ 8226:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   O1: () => (/* binding */ notAnObject),
/* harmony export */   ct: () => (/* binding */ applyEdits),
/* harmony export */   gu: () => (/* binding */ indented),
/* harmony export */   lg: () => (/* binding */ withoutMargin),
/* harmony export */   q3: () => (/* binding */ newlineOf)
/* harmony export */ });
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7092);
// Changes to a file's text that leave every other byte as it was.

/** The edit that YAML aliases ask for twice is made once. `undefined` if edits contradict each other. */
function applyEdits(text, edits) {
    let result = '';
    let last;
    for (const edit of [...edits].sort((a, b) => a.start - b.start || a.end - b.end)) {
        if (last?.start === edit.start && last.end === edit.end && last.text === edit.text)
            continue;
        if (last && edit.start < last.end)
            return undefined;
        result += text.slice(last?.end ?? 0, edit.start) + edit.text;
        last = edit;
    }
    return result + text.slice(last?.end ?? 0);
}
function newlineOf(text) {
    return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}
function indented(lines, margin) {
    return lines.map((line) => line && margin + line);
}
/** The lines of `text`, whose first has lost its margin already. */
function withoutMargin(text, margin) {
    return text
        .split(/\r\n?|\n/)
        .map((line, at) => (at > 0 && line.startsWith(margin) ? line.slice(margin.length) : line));
}
function notAnObject(path) {
    return (0,_base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)(`The new place in ${path} is not inside an object.`, 'Name a place such as #/$defs/name.');
}


/***/ }),

/***/ 6113:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D4: () => (/* binding */ decode),
/* harmony export */   RT: () => (/* binding */ unicodeEscape),
/* harmony export */   YJ: () => (/* binding */ textWithLf),
/* harmony export */   lF: () => (/* binding */ encode)
/* harmony export */ });
const MARK = '\uFEFF';
function encodingOf([first, second, third, fourth]) {
    if ((first === 0xff && second === 0xfe) || (first && second === 0 && third && fourth === 0))
        return 'utf-16le';
    if ((first === 0xfe && second === 0xff) || (first === 0 && second && third === 0 && fourth))
        return 'utf-16be';
    return 'utf-8';
}
function isUtf32([first, second, third, fourth]) {
    const littleEndian = first === 0xff && second === 0xfe && third === 0 && fourth === 0;
    return littleEndian || (first === 0 && second === 0 && third === 0xfe && fourth === 0xff);
}
function withoutMark(text, encoding) {
    const byteOrderMark = text.startsWith(MARK);
    const decoded = { text: byteOrderMark ? text.slice(1) : text, encoding, byteOrderMark };
    if (text.includes('\0'))
        decoded.fault = 'binary';
    return decoded;
}
function decode(content) {
    if (typeof content === 'string')
        return withoutMark(content, 'utf-8');
    if (isUtf32(content)) {
        // Readable enough to tell whether the file mentions a reference.
        const text = new TextDecoder().decode(content.subarray(4).filter((byte) => byte !== 0));
        return { text, encoding: 'utf-8', byteOrderMark: true, fault: 'utf-32' };
    }
    const encoding = encodingOf(content);
    try {
        return withoutMark(new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(content), encoding);
    }
    catch {
        const lossy = withoutMark(new TextDecoder(encoding, { ignoreBOM: true }).decode(content), encoding);
        return { fault: 'undecodable', ...lossy };
    }
}
/** For comparing: git may have checked a file out with CRLF. */
function textWithLf(content) {
    return decode(content).text.replaceAll('\r\n', '\n');
}
/** The inverse of `decode`, for writing an edited file back as it was saved. */
function encode({ text, encoding, byteOrderMark }) {
    const whole = byteOrderMark ? MARK + text : text;
    if (encoding === 'utf-8')
        return new TextEncoder().encode(whole);
    const view = new DataView(new ArrayBuffer(whole.length * 2));
    for (let at = 0; at < whole.length; at++)
        view.setUint16(at * 2, whole.charCodeAt(at), encoding === 'utf-16le');
    return new Uint8Array(view.buffer);
}
function unicodeEscape(character) {
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}


/***/ }),

/***/ 9561:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ respellYaml),
/* harmony export */   b: () => (/* binding */ originalRange)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1835);
/* harmony import */ var _edit_edits_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8226);
// YAML that version 1.2 forbids but libyaml or js-yaml 4 reads. It is respelt as standard YAML with the same value.


const UNDER_INDENTED = 'A line inside brackets or quotes is not indented further than its key';
const BLANKS = /[ \t]*/y;
const REST_OF_LINE = /[^\r\n]*/y;
const LINE_BREAK = /\r\n?|\n/y;
const INDICATOR = /(?:[-?:]|---)(?![^ \t\r\n])/y;
const PROPERTY = /[&!*][^\s]*/y;
const FLOW_PROPERTY = /!<[^\s>]*>|[&!*][^\s,[\]{}]*/y;
const BLOCK_HEADER = /[|>][-+\d]{0,2}/y;
const BLOCK_PLAIN = /(?:[^\r\n:#]+|:(?![ \t\r\n]|$)|(?<![ \t])#)*/y;
const FLOW_PLAIN = /(?:[^\r\n:#,[\]{}]+|:(?![ \t\r\n,[\]{}]|$)|(?<![ \t\r\n])#)*/y;
const DOCUMENT_MARKER = /(?:---|\.\.\.)(?![^ \t\r\n])/y;
/** Knows just enough of block structure to tell where brackets and quotes begin. */
class Scanner {
    text;
    patches = [];
    at = 0;
    /** The column of the key or dash that the next value belongs to. */
    parent = -1;
    constructor(text) {
        this.text = text;
    }
    scan() {
        while (this.at < this.text.length) {
            this.line();
            this.skip(REST_OF_LINE);
            this.skip(LINE_BREAK);
        }
    }
    skip(pattern) {
        pattern.lastIndex = this.at;
        if (!pattern.test(this.text))
            return false;
        this.at = pattern.lastIndex;
        return true;
    }
    patch(start, end, text, form) {
        this.patches.push({ start, end, text, form });
    }
    line() {
        const { text, at: lineStart } = this;
        let nodeStart;
        for (this.skip(BLANKS); this.at < text.length && !/[#\r\n]/.test(text[this.at] ?? ''); this.skip(BLANKS)) {
            const start = this.at;
            const first = text[start] ?? '';
            if (this.skip(INDICATOR)) {
                const isOnMarkerLine = first === ':' && nodeStart !== undefined && /^---[ \t]+$/.test(text.slice(lineStart, nodeStart));
                if (isOnMarkerLine)
                    this.patch(lineStart + 3, lineStart + 3, '\n   ', 'A mapping starts on the line of "---"');
                this.parent = this.at - start === 3 ? -1 : (first === ':' ? (nodeStart ?? start) : start) - lineStart;
                nodeStart = undefined;
                continue;
            }
            nodeStart ??= start;
            if (this.skip(PROPERTY))
                continue;
            if (this.skip(BLOCK_HEADER)) {
                if (start - lineStart === this.parent)
                    this.patch(start, start, ' ', 'A "|" or ">" is not indented further than its key');
                this.separateComment();
                return this.skipDeeperLines(true);
            }
            if (first === '"' || first === "'")
                this.quoted(first);
            else if (first === '[' || first === '{') {
                const tab = text.slice(lineStart, start).search(/(?<=\S[ \t]*)\t[ \t]*$/);
                if (tab >= 0)
                    this.patch(lineStart + tab, start, ' ');
                this.flow();
            }
            else if (this.skip(BLOCK_PLAIN) && text[this.at] !== ':')
                return this.skipDeeperLines(false);
            this.separateComment();
        }
    }
    separateComment() {
        if (this.text[this.at] === '#' && /\S/.test(this.text[this.at - 1] ?? ''))
            this.patch(this.at, this.at, ' ', 'A comment has no space before it');
    }
    /** The further lines of a block scalar or a plain one, in which brackets and quotes are only text. */
    skipDeeperLines(isBlock) {
        for (this.skip(REST_OF_LINE);; this.skip(REST_OF_LINE)) {
            const end = this.at;
            if (!this.skip(LINE_BREAK))
                return;
            const lineStart = this.at;
            const isMarker = this.skip(DOCUMENT_MARKER);
            const indent = this.skip(/ */y) ? this.at - lineStart : 0;
            this.skip(BLANKS);
            const isBlank = /^[\r\n]?$/.test(this.text[this.at] ?? '');
            if (isBlock && isBlank && indent <= this.parent && this.at > lineStart + indent)
                this.patch(lineStart, this.at, '', 'A blank line in a block of text holds a tab');
            if (!isMarker && (isBlank || (indent > this.parent && (isBlock || this.text[this.at] !== '#'))))
                continue;
            this.at = end;
            return;
        }
    }
    /** Leading blanks mean nothing on the further lines of brackets and quotes, so any number can be added. */
    indentNextLine() {
        if (!this.skip(LINE_BREAK))
            return false;
        const start = this.at;
        if (this.skip(DOCUMENT_MARKER))
            return true;
        this.skip(/ */y);
        const missing = this.parent + 1 - (this.at - start);
        if (missing > 0 && !/^[\r\n]?$/.test(this.text[this.at] ?? ''))
            this.patch(start, start, ' '.repeat(missing), UNDER_INDENTED);
        return true;
    }
    quoted(quote) {
        const { text } = this;
        for (this.at++; this.at < text.length;) {
            const character = text[this.at];
            if ((character === '\n' || character === '\r') && this.indentNextLine())
                continue;
            this.at++;
            if (character === quote && (quote === '"' || text[this.at] !== quote))
                return;
            if (character === quote || (character === '\\' && quote === '"' && !/[\r\n]/.test(text[this.at] ?? '')))
                this.at++;
        }
    }
    flow() {
        const { text } = this;
        let isInPlain = false;
        for (let depth = 0; this.at < text.length;) {
            if (this.indentNextLine() || this.skip(/ +/y))
                continue;
            const start = this.at;
            if (this.skip(/\t+/y)) {
                this.patch(start, this.at, ' ');
                continue;
            }
            const character = text[start] ?? '';
            const isIndicator = /[,[\]{}]/.test(character) ||
                (character === ':' && (!isInPlain || /^[\s,[\]{}]?$/.test(text[start + 1] ?? '')));
            if (character === '#') {
                this.separateComment();
                this.skip(REST_OF_LINE);
            }
            else if (isIndicator) {
                this.at++;
                depth += Number('[{'.includes(character)) - Number(']}'.includes(character));
                if (depth === 0)
                    return;
            }
            else if (!isInPlain && (character === '"' || character === "'"))
                this.quoted(character);
            else if (isInPlain || !(this.skip(FLOW_PROPERTY) || this.skip(/\?(?=\s)/y))) {
                if (!isInPlain && /^-[,\]}]/.test(text.slice(start, start + 2)))
                    this.patch(start, start + 1, "'-'", 'A dash stands alone inside brackets');
                this.skip(FLOW_PLAIN);
                isInPlain = true;
                continue;
            }
            isInPlain = false;
        }
    }
}
/** `from` and `to` hold the ends of the patches in the two texts. */
function translate(offset, from, to) {
    const at = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .countUpTo */ .MJ)(from, offset);
    return Math.min(offset + (to[at - 1] ?? 0) - (from[at - 1] ?? 0), to[at] ?? Infinity);
}
/** `undefined` if the text has none of the forms that are known here. */
function respellYaml(original) {
    const scanner = new Scanner(original);
    scanner.scan();
    const patches = scanner.patches.sort((a, b) => a.start - b.start);
    const first = patches.find(({ form }) => form) ?? patches[0];
    const text = first && (0,_edit_edits_js__WEBPACK_IMPORTED_MODULE_0__/* .applyEdits */ .ct)(original, patches);
    if (!first || text === undefined)
        return undefined;
    let growth = 0;
    const before = patches.map(({ end }) => end);
    const after = patches.map((patch) => patch.end + (growth += patch.text.length - (patch.end - patch.start)));
    return {
        text,
        form: first.form,
        offset: first.start,
        toOriginal: (offset) => translate(offset, after, before),
    };
}
/** The end is that of the last character, so that what was inserted after it does not count. */
function originalRange(start, end, toOriginal) {
    return [toOriginal(start), end > start ? toOriginal(end - 1) + 1 : toOriginal(end)];
}


/***/ }),

/***/ 2898:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Fv: () => (/* binding */ isInNodeModules),
/* harmony export */   Fy: () => (/* binding */ joinKeepingSlash),
/* harmony export */   O0: () => (/* binding */ encodePath),
/* harmony export */   TA: () => (/* binding */ pathToUri),
/* harmony export */   UO: () => (/* binding */ isWithin),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   Zv: () => (/* binding */ foldersAbove),
/* harmony export */   e9: () => (/* binding */ isInGitFolder),
/* harmony export */   f6: () => (/* binding */ uriToPath),
/* harmony export */   hs: () => (/* binding */ leavesRoot),
/* harmony export */   iZ: () => (/* binding */ relativePath),
/* harmony export */   je: () => (/* binding */ extensionOf),
/* harmony export */   uJ: () => (/* binding */ joinPath),
/* harmony export */   wj: () => (/* binding */ withoutExtension),
/* harmony export */   yS: () => (/* binding */ folderOf)
/* harmony export */ });
/* harmony import */ var _pointer_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8771);
/* harmony import */ var _uri_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1116);
// Paths here are relative to the root and use `/` on every system. One that leaves the root starts with `../`.


const UNSAFE_IN_PATH = /[^\w\-.~!$&'()*+,;=@/]/gu;
function folderOf(path) {
    return path.slice(0, Math.max(path.lastIndexOf('/'), 0));
}
function nameOf(path) {
    return path.slice(path.lastIndexOf('/') + 1);
}
/** In lower case, with its dot; empty when there is none. */
function extensionOf(path) {
    const dot = path.lastIndexOf('.');
    return dot > path.lastIndexOf('/') + 1 ? path.slice(dot).toLowerCase() : '';
}
/** `a/pet.schema.json` gives `a/pet`. */
function withoutExtension(path) {
    return path.replace(/(?:\.schema)?\.(?:json|ya?ml)$/i, '');
}
function joinPath(...paths) {
    const kept = [];
    for (const segment of paths.join('/').split('/')) {
        if (segment === '..' && kept.length > 0 && kept.at(-1) !== '..')
            kept.pop();
        else if (segment !== '.' && segment !== '')
            kept.push(segment);
    }
    return kept.join('/');
}
/** Like `joinPath`, but a final slash stays: `a.json/` does not name the file `a.json`. */
function joinKeepingSlash(...paths) {
    const path = joinPath(...paths);
    return path !== '' && /(?:^|\/)$/.test(paths.at(-1) ?? '') ? `${path}/` : path;
}
function leavesRoot(path) {
    return path === '..' || path.startsWith('../');
}
function isInNodeModules(path) {
    return /(?:^|\/)node_modules\//.test(path);
}
function isInGitFolder(path) {
    return /(?:^|\/)\.git(?:\/|$)/i.test(path);
}
/** Whether `path` is `folder` or lies below it. The empty folder is the root. */
function isWithin(path, folder) {
    if (folder === '')
        return !leavesRoot(path);
    return path === folder || (path.startsWith(`${folder}/`) && !leavesRoot(path.slice(folder.length + 1)));
}
function relativePath(fromFolder, to) {
    const from = fromFolder === '' ? [] : fromFolder.split('/');
    const target = to.split('/');
    let shared = 0;
    while (shared < from.length && from[shared] === target[shared])
        shared++;
    return [...from.slice(shared).map(() => '..'), ...target.slice(shared)].join('/');
}
function encodePath(path) {
    return path.replace(UNSAFE_IN_PATH, _pointer_js__WEBPACK_IMPORTED_MODULE_1__/* .percentEncode */ .a);
}
/** `rootUri` is the canonical `file:` URI of the root, with a final slash. */
function pathToUri(path, rootUri) {
    return leavesRoot(path) ? (0,_uri_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveUri */ .Hi)(encodePath(path), rootUri) : rootUri + encodePath(path);
}
function uriToPath(uri, rootUri) {
    if (uri.startsWith(rootUri) && !/[%?]|\/\//.test(uri.slice(rootUri.length - 1)))
        return uri.slice(rootUri.length);
    const address = uri.replace(/\?.*$/s, '').replace(/^file:\/(?!\/)/, 'file:///');
    const encoded = address.startsWith(rootUri)
        ? address.slice(rootUri.length)
        : relativePath(rootUri.slice(0, -1), address);
    // An escaped slash can hide dot segments from URI normalisation.
    return joinKeepingSlash((0,_pointer_js__WEBPACK_IMPORTED_MODULE_1__/* .percentDecode */ .YZ)(encoded) ?? encoded);
}
/** From the file's own folder up to the root, which is the empty one. */
function foldersAbove(path) {
    const folders = [folderOf(path)];
    for (let folder = folders[0] ?? ''; folder !== ''; folder = folderOf(folder))
        folders.push(folderOf(folder));
    return folders;
}


/***/ }),

/***/ 7538:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Bf: () => (/* binding */ isFiniteNumber),
/* harmony export */   Ul: () => (/* binding */ toPlain),
/* harmony export */   bM: () => (/* binding */ fromPlain)
/* harmony export */ });
/* unused harmony exports plainNumber, defineMember */
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7092);
/* harmony import */ var _pointer_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8771);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9691);
// Conversion between the engine's values and ordinary JavaScript data.



const NOT_FINITE = new Map([
    ['.inf', Infinity],
    ['-.inf', -Infinity],
    ['.nan', NaN],
]);
function isFiniteNumber(number) {
    return !NOT_FINITE.has(number.text);
}
/** Significant digits and exponent, so that `1.50` and `15e-1` compare equal. */
function magnitude(text) {
    const [, whole = '', fraction = '', exponent = '0'] = /^-?(\d+)(?:\.(\d+))?(?:e([-+]?\d+))?$/i.exec(text) ?? [];
    const digits = (whole + fraction).replace(/^0+/, '');
    let end = digits.length;
    while (digits[end - 1] === '0')
        end--;
    return end === 0 ? '0' : `${digits.slice(0, end)}e${Number(exponent) - fraction.length + digits.length - end}`;
}
function plainNumber(number, policy, pointer) {
    const special = NOT_FINITE.get(number.text);
    if (special !== undefined)
        return special;
    const double = Number(number.text);
    if (policy === 'round' || (Number.isFinite(double) && magnitude(String(double)) === magnitude(number.text))) {
        return double;
    }
    if (policy === 'exact')
        return number;
    throw new _base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .SchemaRefError */ .X2('inexact-number', `A JavaScript number cannot hold ${number.text} (at ${pointer()}).`, {
        hint: "Pass numbers: 'exact' to get an ExactNumber, or numbers: 'round'; or ask for the text.",
        pointer: pointer(),
    });
}
/** Assigning to `__proto__` would set the prototype instead. */
function defineMember(target, key, value) {
    Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
}
function toPlain(root, policy) {
    const path = [];
    const at = (key, item) => {
        path.push(key);
        const plain = convert(item);
        path.pop();
        return plain;
    };
    const convert = (value) => {
        if (value instanceof _value_js__WEBPACK_IMPORTED_MODULE_1__/* .ExactNumber */ .fh)
            return plainNumber(value, policy, () => (0,_pointer_js__WEBPACK_IMPORTED_MODULE_2__/* .formatPointer */ .$2)(path));
        if (Array.isArray(value))
            return value.map((item, index) => at(String(index), item));
        return (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(value) ? Object.fromEntries(Array.from(value, ([key, item]) => [key, at(key, item)])) : value;
    };
    return convert(root);
}
function hasToJson(value) {
    return 'toJSON' in value && typeof value.toJSON === 'function';
}
/** The objects of zod and its kin. What they convert themselves to has their mark too, but no methods. */
function isValidator(value) {
    return ['safeParse', '~run', 'validateSync'].some((key) => typeof Reflect.get(value, key) === 'function');
}
function fromPlain(root, nesting) {
    const path = [];
    const ancestors = new Set();
    const refuse = (what, hint) => (0,_base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)(`The value at ${(0,_pointer_js__WEBPACK_IMPORTED_MODULE_2__/* .formatPointer */ .$2)(path) || 'the root'} ${what}.`, hint);
    const at = (key, item) => {
        path.push(key);
        const value = convert(item);
        path.pop();
        return value;
    };
    const container = (value) => {
        if (Array.isArray(value))
            return Array.from(value, (item, index) => at(String(index), item ?? null));
        const entries = value instanceof Map ? [...value] : Object.entries(value);
        const defined = entries.filter(([, item]) => item !== undefined);
        return new Map(defined.map(([key, item]) => [String(key), at(String(key), item)]));
    };
    const convert = (value) => {
        if (value === null || typeof value === 'string' || typeof value === 'boolean')
            return value;
        if (value instanceof _value_js__WEBPACK_IMPORTED_MODULE_1__/* .ExactNumber */ .fh || (typeof value === 'number' && Number.isFinite(value)))
            return value;
        if (typeof value === 'bigint')
            return new _value_js__WEBPACK_IMPORTED_MODULE_1__/* .ExactNumber */ .fh(String(value));
        if (typeof value !== 'object')
            throw refuse('is not JSON data', 'Pass only what JSON can express.');
        if (isValidator(value))
            throw refuse('is a validator, not JSON data', 'Convert it first, as with z.toJSONSchema(schema).');
        if (hasToJson(value))
            return convert(JSON.parse(JSON.stringify(value)));
        const kind = Object.prototype.toString.call(value).slice('[object '.length, -1);
        if (!['Object', 'Array', 'Map', 'Module'].includes(kind))
            throw refuse(`is a ${kind}, not JSON data`, 'Pass its text, or the parsed value.');
        if (ancestors.has(value))
            throw refuse('contains itself', 'Express recursion with $ref.');
        if (ancestors.size >= nesting) {
            throw new _base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .SchemaRefError */ .X2('limit-exceeded', `Values are nested more than ${nesting} levels deep.`, {
                hint: 'Raise limits.nesting.',
            });
        }
        ancestors.add(value);
        const converted = container(value);
        ancestors.delete(value);
        return converted;
    };
    return convert(root);
}


/***/ }),

/***/ 8771:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $2: () => (/* binding */ formatPointer),
/* harmony export */   E4: () => (/* binding */ pointerFragment),
/* harmony export */   YZ: () => (/* binding */ percentDecode),
/* harmony export */   a: () => (/* binding */ percentEncode),
/* harmony export */   tj: () => (/* binding */ escapeToken),
/* harmony export */   vp: () => (/* binding */ parsePointer)
/* harmony export */ });
function escapeToken(token) {
    return token.replaceAll('~', '~0').replaceAll('/', '~1');
}
function formatPointer(tokens) {
    return tokens.map((token) => `/${escapeToken(token)}`).join('');
}
function parsePointer(pointer) {
    const tokens = pointer.split('/').slice(1);
    return pointer.includes('~') ? tokens.map((token) => token.replaceAll('~1', '/').replaceAll('~0', '~')) : tokens;
}
const UNSAFE_IN_FRAGMENT = /[^\w\-.~!$&'()*+,;=:@/?]/gu;
/** `#/...`, escaping only what a URI forbids, so that `$defs` stays readable. */
function pointerFragment(tokens) {
    return `#${formatPointer(tokens).replace(UNSAFE_IN_FRAGMENT, percentEncode)}`;
}
function percentEncode(character) {
    const bytes = new TextEncoder().encode(character);
    return Array.from(bytes, (byte) => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`).join('');
}
/** `undefined` for a malformed escape. */
function percentDecode(text) {
    if (!text.includes('%'))
        return text;
    try {
        return decodeURIComponent(text);
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 8686:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ SourceMap)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1835);
/* harmony import */ var _content_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6882);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9691);



/** A file's text, parsed again with offsets. Made only for files that are reported on or edited. */
class SourceMap {
    path;
    decoded;
    spans = new Map();
    content;
    lineStarts = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .once */ .Oo)(() => [
        0,
        ...Array.from(this.decoded.text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length),
    ]);
    constructor(path, decoded, limits) {
        this.path = path;
        this.decoded = decoded;
        this.content = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .once */ .Oo)(() => (0,_content_js__WEBPACK_IMPORTED_MODULE_0__/* .parseContent */ .Fs)(path, decoded, limits, this.spans));
    }
    /** The span of the value at `tokens`, or of its nearest ancestor that exists. */
    spanOf(tokens, documentNumber = 0) {
        let value = this.content().roots[documentNumber];
        const start = ((0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .isContainer */ .u_)(value) && documentNumber > 0 && this.firstKeyStart(documentNumber)) || 0;
        let span = { keyStart: start, start, end: start };
        for (const token of tokens) {
            span = ((0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .isContainer */ .u_)(value) ? this.spans.get(value)?.get(token) : undefined) ?? span;
            value = (0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .member */ .Dc)(value, token);
        }
        return span;
    }
    firstKeyStart(documentNumber) {
        const root = this.content().roots[documentNumber];
        return (0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .isContainer */ .u_)(root) ? this.spans.get(root)?.values().next().value?.keyStart : undefined;
    }
    positionAt(offset) {
        const starts = this.lineStarts();
        const line = Math.max((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .countUpTo */ .MJ)(starts, offset), 1);
        return { line, column: offset - (starts[line - 1] ?? 0) + 1 };
    }
    /** The part of its line that comes before `offset`. */
    lineBefore(offset) {
        const { line, column } = this.positionAt(offset);
        return this.lineText(line).slice(0, column - 1);
    }
    lineText(line) {
        const { text } = this.decoded;
        const starts = this.lineStarts();
        let end = starts[line] ?? text.length;
        const start = starts[line - 1] ?? 0;
        while (end > start && (text[end - 1] === '\n' || text[end - 1] === '\r'))
            end--;
        return text.slice(start, end);
    }
}


/***/ }),

/***/ 3763:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   CM: () => (/* binding */ SyntaxFailure),
/* harmony export */   DI: () => (/* binding */ tooDeep),
/* harmony export */   Ip: () => (/* binding */ syntaxError),
/* harmony export */   m$: () => (/* binding */ repeatedKey),
/* harmony export */   on: () => (/* binding */ recordSpan),
/* harmony export */   yT: () => (/* binding */ limitError)
/* harmony export */ });
/** Thrown by a parser that cannot go on. */
class SyntaxFailure extends Error {
    problem;
    constructor(problem) {
        super(problem.message);
        this.problem = problem;
    }
}
function syntaxError(message, hint, offset) {
    return new SyntaxFailure({ code: 'parse-error', message, hint, offset });
}
function limitError(message, limit, offset) {
    const hint = `Raise limits.${limit} in the config, or exclude the file.`;
    return new SyntaxFailure({ code: 'limit-exceeded', message, hint, offset });
}
function tooDeep(nesting, offset) {
    return limitError(`Values are nested more than ${nesting} levels deep.`, 'nesting', offset);
}
function repeatedKey(tokens, offset) {
    return {
        code: 'parse-error',
        message: `The key "${tokens.at(-1)}" is repeated in this object.`,
        hint: 'Keep one of the two. Most parsers silently drop the first.',
        offset,
        repeated: tokens,
    };
}
function recordSpan(spans, container, key, span) {
    const known = spans.get(container);
    if (known)
        known.set(key, span);
    else
        spans.set(container, new Map([[key, span]]));
}


/***/ }),

/***/ 1116:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   EV: () => (/* binding */ hasScheme),
/* harmony export */   HS: () => (/* binding */ splitFragment),
/* harmony export */   Hi: () => (/* binding */ resolveUri),
/* harmony export */   eD: () => (/* binding */ normalizeUri),
/* harmony export */   hh: () => (/* binding */ isFileUri)
/* harmony export */ });
/* harmony import */ var _pointer_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8771);
// RFC 3986 resolution and normalisation. The WHATWG `URL` is no substitute: it refuses relative references against
// URNs, turns backslashes into slashes and leaves percent-escapes as they are.

const PARTS = /^(?:([a-z][a-z\d+.-]*):)?(?:\/\/([^/?]*))?([^?]*)(.*)$/is;
const SCHEME = /^[a-z][a-z\d+.-]*:/i;
const NOT_CANONICAL = /%[\da-f]{2}|[^\w\-.~!$&'()*+,;=:@/?[\]]/giu;
/** The forms that nearly all references take, which need no parsing. */
const CANONICAL_WEB_URI = /^https?:\/\/[a-z\d.-]+(?:\/[\w~-][\w.~-]*)+$/;
const PLAIN_PATH = /^(?:\.\/|(?:\.\.\/)*)[\w~-][\w.~-]*(?:\/[\w~-][\w.~-]*)*$/;
const PLAIN_BASE = /^[a-z]+:\/\/[^/?]*\/[^?]*$/;
const UNRESERVED = /[\w\-.~]/;
const DEFAULT_PORTS = new Map([
    ['http', ':80'],
    ['https', ':443'],
]);
function hasScheme(reference) {
    return SCHEME.test(reference);
}
function isFileUri(uri) {
    return uri.startsWith('file:');
}
/** The part before the first `#`, and the part after it. */
function splitFragment(reference) {
    const hash = reference.indexOf('#');
    return hash < 0 ? [reference, ''] : [reference.slice(0, hash), reference.slice(hash + 1)];
}
function canonicalEscapes(text) {
    return text.replace(NOT_CANONICAL, (match) => {
        if (match.length < 3)
            return (0,_pointer_js__WEBPACK_IMPORTED_MODULE_0__/* .percentEncode */ .a)(match);
        const character = String.fromCharCode(parseInt(match.slice(1), 16));
        return UNRESERVED.test(character) ? character : match.toUpperCase();
    });
}
function split(address) {
    const match = PARTS.exec(address) ?? [];
    return { scheme: match[1]?.toLowerCase(), authority: match[2], path: match[3] ?? '', query: match[4] ?? '' };
}
function removeDotSegments(path) {
    if (!path.startsWith('.') && !path.includes('/.'))
        return path;
    const kept = [];
    const rooted = path.startsWith('/');
    const segments = (rooted ? path.slice(1) : path).split('/');
    for (const segment of segments) {
        if (segment === '..')
            kept.pop();
        else if (segment !== '.')
            kept.push(segment);
    }
    if (segments.at(-1) === '.' || segments.at(-1) === '..')
        kept.push('');
    return (rooted ? '/' : '') + kept.join('/');
}
function canonicalAuthority(scheme, authority) {
    const at = authority.lastIndexOf('@') + 1;
    const host = canonicalEscapes(authority.slice(at).toLowerCase()).replace(/:$/, '');
    const port = DEFAULT_PORTS.get(scheme ?? '');
    return authority.slice(0, at) + (port && host.endsWith(port) ? host.slice(0, -port.length) : host);
}
function join({ scheme, authority, path, query }) {
    let clean = removeDotSegments(path);
    if (scheme === 'urn')
        clean = clean.replace(/^[^:]*:/, (namespace) => namespace.toLowerCase());
    const host = authority === undefined ? '' : `//${canonicalAuthority(scheme, authority)}`;
    return `${scheme === undefined ? '' : `${scheme}:`}${host}${host && !clean ? '/' : clean}${query}`;
}
/** The canonical spelling of an absolute URI, without its fragment. */
function normalizeUri(uri) {
    return join(split(canonicalEscapes(splitFragment(uri)[0])));
}
/** `undefined` if the path climbs past the top. */
function climb(path, base) {
    const top = base.indexOf('/', base.indexOf('//') + 2);
    let end = base.lastIndexOf('/');
    let start = path.startsWith('./') ? 2 : 0;
    for (; path.startsWith('../', start); start += 3) {
        if (end <= top)
            return undefined;
        end = base.lastIndexOf('/', end - 1);
    }
    return base.slice(0, end + 1) + path.slice(start);
}
/** Resolves `address`, which has no fragment, against the canonical `base`. The result is canonical. */
function resolveUri(address, base) {
    if (CANONICAL_WEB_URI.test(address))
        return address;
    const plain = PLAIN_PATH.test(address) && PLAIN_BASE.test(base) ? climb(address, base) : undefined;
    if (plain !== undefined)
        return plain;
    const reference = split(canonicalEscapes(address));
    if (reference.scheme !== undefined)
        return join(reference);
    const from = split(base);
    if (reference.authority !== undefined)
        return join({ ...reference, scheme: from.scheme });
    if (reference.path === '')
        return join({ ...from, query: reference.query || from.query });
    const folder = reference.path.startsWith('/') ? '' : from.path.slice(0, from.path.lastIndexOf('/') + 1);
    return join({ ...from, path: folder + reference.path, query: reference.query });
}


/***/ }),

/***/ 9691:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Dc: () => (/* binding */ member),
/* harmony export */   GK: () => (/* binding */ changeMembers),
/* harmony export */   Gv: () => (/* binding */ isObject),
/* harmony export */   LC: () => (/* binding */ equal),
/* harmony export */   Mz: () => (/* binding */ mapMembers),
/* harmony export */   RV: () => (/* binding */ withMember),
/* harmony export */   UB: () => (/* binding */ numberFrom),
/* harmony export */   Xy: () => (/* binding */ objectOf),
/* harmony export */   YD: () => (/* binding */ keysOf),
/* harmony export */   fK: () => (/* binding */ valueAt),
/* harmony export */   fh: () => (/* binding */ ExactNumber),
/* harmony export */   hn: () => (/* binding */ forEachMember),
/* harmony export */   sk: () => (/* binding */ stringMember),
/* harmony export */   u_: () => (/* binding */ isContainer)
/* harmony export */ });
/** A number whose source digits a double would not give back, such as `1.0` or `9007199254740993`. */
class ExactNumber {
    /** The number in JSON syntax; YAML's `.inf`, `-.inf` and `.nan` keep those spellings. */
    text;
    constructor(text) {
        this.text = text;
    }
    toString() {
        return this.text;
    }
    /** As with a bigint, failing is better than writing something else. */
    toJSON() {
        throw new TypeError(`JSON.stringify cannot write ${this.text} exactly. Use bundleText or inlineText.`);
    }
}
function isObject(value) {
    return value instanceof Map;
}
function isContainer(value) {
    return value instanceof Map || Array.isArray(value);
}
function objectOf(...entries) {
    return new Map(entries);
}
function numberFrom(text) {
    const value = Number(text);
    return String(value) === text ? value : new ExactNumber(text);
}
const ARRAY_INDEX = /^(?:0|[1-9]\d*)$/;
function member(value, key) {
    if (isObject(value))
        return value.get(key);
    return Array.isArray(value) && ARRAY_INDEX.test(key) ? value[Number(key)] : undefined;
}
function stringMember(value, key) {
    const found = isObject(value) ? value.get(key) : undefined;
    return typeof found === 'string' ? found : undefined;
}
function valueAt(root, tokens) {
    return tokens.reduce(member, root);
}
function forEachMember(value, visit) {
    if (isObject(value))
        value.forEach(visit);
    else if (Array.isArray(value))
        value.forEach((item, index) => visit(item, String(index)));
}
function keysOf(value) {
    return isContainer(value) ? Array.from(value.keys(), String) : [];
}
/** A new container of the same shape, with each member passed through `change`. */
function mapMembers(value, change) {
    if (Array.isArray(value))
        return value.map((item, index) => change(item, String(index)));
    const copy = new Map();
    value.forEach((item, key) => copy.set(key, change(item, key)));
    return copy;
}
/** Like `mapMembers`, but returns `value` itself if no member changes. */
function changeMembers(value, change) {
    let result = value;
    value.forEach((item, key) => {
        const changed = change(item);
        if (changed === item)
            return;
        if (result === value)
            result = Array.isArray(value) ? [...value] : new Map(value);
        if (Array.isArray(result))
            result[Number(key)] = changed;
        else
            result.set(String(key), changed);
    });
    return result;
}
/** Equality as JSON sees it: the order of keys does not count. */
function equal(left, right) {
    if (left === right)
        return true;
    if (left instanceof ExactNumber)
        return right instanceof ExactNumber && left.text === right.text;
    if (Array.isArray(left)) {
        return Array.isArray(right) && left.length === right.length && left.every((item, at) => equal(item, right[at]));
    }
    if (!isObject(left) || !isObject(right) || left.size !== right.size)
        return false;
    for (const [key, item] of left)
        if (!equal(item, right.get(key)))
            return false;
    return true;
}
/** A copy of `root` with `value` at `tokens`, or without that member if there is no value. */
function withMember(root, [key = '', ...rest], value) {
    const inner = rest.length === 0 ? value : withMember(member(root, key), rest, value);
    if (Array.isArray(root))
        return root.with(Number(key), inner ?? null);
    const copy = new Map(isObject(root) ? root : []);
    if (inner === undefined)
        copy.delete(key);
    else
        copy.set(key, inner);
    return copy;
}


/***/ }),

/***/ 96:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ typedScalar)
/* harmony export */ });
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9691);

const MAY_BE_TYPED = /^[-+.\d~nNtTfF]/;
const DECIMAL = /^([-+]?)(?:(\d+)(\.\d*)?|(\.\d+))([eE][-+]?\d+)?$/;
const OTHER_BASE = /^0(?:o[0-7]+|x[\da-fA-F]+)$/;
const NOT_FINITE = /^(?:[-+]?\.(?:inf|Inf|INF)|\.(?:nan|NaN|NAN))$/;
const WORDS = new Map([
    ...['~', 'null', 'Null', 'NULL'].map((word) => [word, null]),
    ...['true', 'True', 'TRUE'].map((word) => [word, true]),
    ...['false', 'False', 'FALSE'].map((word) => [word, false]),
]);
/** Types an unquoted scalar by the YAML 1.2 core schema. Numbers keep their digits, in JSON's syntax. */
function typedScalar(text) {
    if (text === '')
        return null;
    if (!MAY_BE_TYPED.test(text))
        return text;
    const word = WORDS.get(text);
    if (word !== undefined)
        return word;
    const decimal = DECIMAL.exec(text);
    if (decimal) {
        const [, sign, whole = '0', fraction, bareFraction = '', exponent = ''] = decimal;
        const digits = whole.replace(/^0+(?=\d)/, '') + (fraction === '.' ? '.0' : (fraction ?? bareFraction));
        return (0,_value_js__WEBPACK_IMPORTED_MODULE_0__/* .numberFrom */ .UB)((sign === '-' ? '-' : '') + digits + exponent);
    }
    if (OTHER_BASE.test(text))
        return (0,_value_js__WEBPACK_IMPORTED_MODULE_0__/* .numberFrom */ .UB)(BigInt(text).toString());
    return NOT_FINITE.test(text) ? new _value_js__WEBPACK_IMPORTED_MODULE_0__/* .ExactNumber */ .fh(text.toLowerCase().replace('+', '')) : text;
}


/***/ }),

/***/ 5593:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ prettyDiagnostics),
/* harmony export */   x: () => (/* binding */ prettyReport)
/* harmony export */ });
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7336);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1835);
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5702);
/* harmony import */ var _printable_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1262);
/* harmony import */ var _remedies_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(3605);
/* harmony import */ var _summary_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4489);






const WIDE = /[\p{Emoji_Presentation}\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\uff01-\uff60]/gu;
function shown(source) {
    return (0,_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g)(source.replaceAll('\t', '  '));
}
/** In terminal cells. */
function widthOf(text) {
    return [...text.replace(/\p{Mark}/gu, '').replace(WIDE, '  ')].length;
}
function frame({ text, start, end }, line, paint, { dim }) {
    const before = shown(text.slice(0, start).trimStart());
    const marked = shown(text.slice(start, end));
    const number = String(line);
    return [
        `${dim(`${number} │`)} ${before}${paint(marked)}${shown(text.slice(end).trimEnd())}`,
        `${dim(`${' '.repeat(number.length)} │`)} ${' '.repeat(widthOf(before))}${paint('^'.repeat(Math.max(widthOf(marked), 1)))}`,
    ];
}
function entry(diagnostic, colors, { showPath }) {
    const { code, severity, message, file, line, column, excerpt, suggestion, fixable, hint, tried = [], related = [], cause, } = diagnostic;
    const paint = severity === 'error' ? colors.red : colors.yellow;
    const path = (each) => (0,_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g)(showPath(each));
    const note = (label, text) => `${colors.dim(`${label}:`)} ${text}`;
    const places = code === 'unresolved-pointer' ? [] : related;
    const body = [
        (0,_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g)(message),
        ...(excerpt ? frame(excerpt, line, paint, colors) : []),
        ...(cause ? [note('cause', (0,_summary_js__WEBPACK_IMPORTED_MODULE_1__/* .describeCause */ .V$)(cause, path))] : []),
        ...places.map((each) => note('see', `${path(each.file)}:${each.line}:${each.column} ${(0,_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g)(each.message)}`)),
        ...tried.map((attempt) => note('tried', (0,_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g)(attempt))),
        ...(suggestion === undefined ? [] : [note('did you mean', colors.green((0,_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g)(suggestion)))]),
        ...(hint && !fixable ? [note('next', (0,_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g)(hint))] : []),
    ];
    const heading = `  ${path(file)}:${line}:${column}  ${paint(severity)}  ${colors.dim(code)}${diagnostic.isNew === false ? colors.dim('  (old)') : ''}`;
    return [heading, ...body.map((text) => `    ${text}`)].join('\n');
}
function prettyDiagnostics(diagnostics, options) {
    const colors = picocolors__WEBPACK_IMPORTED_MODULE_2__.createColors(options.color);
    const errorsFirst = [...diagnostics].sort((a, b) => Number(a.severity !== 'error') - Number(b.severity !== 'error'));
    const chosen = new Set(errorsFirst.slice(0, options.limit));
    const blocks = Array.from((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(diagnostics.filter((each) => chosen.has(each)), ({ file, isNew }) => `${isNew === false} ${file}`), ([, group]) => {
        const file = group[0]?.file ?? '';
        const entries = group.map((each) => `${entry(each, colors, options)}\n\n`);
        return `${colors.bold((0,_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g)(options.showPath(file)))}\n${entries.join('')}`;
    });
    const hidden = diagnostics.length - chosen.size;
    const more = `limit-exceeded: ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .plural */ .LS)(hidden, 'more finding')} not shown. Use --format json, or raise limits.findingsShown.\n\n`;
    return blocks.join('') + (hidden > 0 ? more : '');
}
function prettyReport(report, options) {
    const { red, yellow, green } = picocolors__WEBPACK_IMPORTED_MODULE_2__.createColors(options.color);
    const { diagnostics, summary } = report;
    if (summary.files === 0 && diagnostics.length === 0)
        return `${yellow('No file here mentions a reference or an id, so there was nothing to check.')}\n`;
    const verdict = diagnostics.length === 0
        ? summary.unread
            ? yellow('! No problems in what was read')
            : green('✓ No problems')
        : summary.errors > 0
            ? red(`✗ ${(0,_summary_js__WEBPACK_IMPORTED_MODULE_1__/* .problemCounts */ .O0)(report)}`)
            : yellow(`! ${(0,_summary_js__WEBPACK_IMPORTED_MODULE_1__/* .problemCounts */ .O0)(report)}`);
    const fixable = diagnostics.filter((each) => each.fixable).length;
    const offer = fixable > 0 ? ` "schema-ref check --fix" mends ${fixable}.` : '';
    const { causes, listed } = (0,_remedies_js__WEBPACK_IMPORTED_MODULE_5__/* .bySharedCause */ .s)(diagnostics);
    const remedies = causes.map((cause) => `\n${(0,_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g)((0,_remedies_js__WEBPACK_IMPORTED_MODULE_5__/* .describeSharedCause */ .Y)(cause))}\nPut this line in .schema-ref.yaml, or run "schema-ref init":\n  ${green((0,_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g)(cause.line))}\n`);
    const onlyOld = (0,_summary_js__WEBPACK_IMPORTED_MODULE_1__/* .onlyOldErrorsNote */ .HE)(report);
    return `${prettyDiagnostics(listed, options)}${verdict} (${(0,_summary_js__WEBPACK_IMPORTED_MODULE_1__/* .coverage */ .vk)(report)}).${offer}\n${onlyOld ? `${onlyOld}\n` : ''}${remedies.join('')}`;
}


/***/ }),

/***/ 1262:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ printable)
/* harmony export */ });
/* harmony import */ var _document_encoding_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6113);

/* eslint-disable-next-line no-control-regex -- finding them is the point */
const UNPRINTABLE = /[\u0000-\u001f\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;
/** Shows control characters as escapes, so that text from a file can neither steer a terminal nor start a line. */
function printable(text) {
    const escaped = text.replace(UNPRINTABLE, _document_encoding_js__WEBPACK_IMPORTED_MODULE_0__/* .unicodeEscape */ .RT);
    // A GitHub runner obeys `##[command]` anywhere in a line of its log.
    return escaped.replaceAll('##[', '##\\[');
}


/***/ }),

/***/ 3605:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ describeSharedCause),
/* harmony export */   s: () => (/* binding */ bySharedCause)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1835);
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5702);
// Findings that one line of config mends are listed in brief, and that line is given once.


/** With fewer, each finding's own hint says it well enough. */
const FEWEST_SHARING = 4;
const SAMPLES_SHOWN = 3;
/** `listed` keeps a few findings of each cause, without the hint that they would all repeat. */
function bySharedCause(diagnostics) {
    const groups = [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(diagnostics, ({ remedy }) => remedy)].flatMap(([line, group]) => line !== undefined && group.length >= FEWEST_SHARING ? [{ line, group }] : []);
    const ranks = new Map(groups.flatMap(({ group }) => group.map((diagnostic, rank) => [diagnostic, rank])));
    return {
        causes: groups
            .map(({ line, group }) => ({
            count: group.length,
            line,
            reason: group[0]?.hint?.replace(/ Put this line in .*/s, '') ?? '',
        }))
            .sort((a, b) => b.count - a.count),
        listed: diagnostics.flatMap((diagnostic) => {
            const rank = ranks.get(diagnostic);
            const { hint: _, suggestion: __, ...brief } = diagnostic;
            return rank === undefined ? [diagnostic] : rank < SAMPLES_SHOWN ? [brief] : [];
        }),
    };
}
function describeSharedCause({ count, reason }) {
    return `${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .grouped */ .zD)(count)} findings share one cause, and ${SAMPLES_SHOWN} of them are listed. ${reason}`;
}


/***/ }),

/***/ 4489:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   HE: () => (/* binding */ onlyOldErrorsNote),
/* harmony export */   O0: () => (/* binding */ problemCounts),
/* harmony export */   V$: () => (/* binding */ describeCause),
/* harmony export */   vk: () => (/* binding */ coverage)
/* harmony export */ });
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5702);

function problemCounts({ summary: { errors, warnings } }) {
    return [errors > 0 && (0,_base_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(errors, 'error'), warnings > 0 && (0,_base_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(warnings, 'warning')]
        .filter(Boolean)
        .join(' and ');
}
function coverage({ summary: { files, refs, unread } }) {
    return `${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(refs, 'reference')} in ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(files, 'file')}${unread ? `; ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(unread, 'file')} could not be read` : ''}`;
}
/** `show` formats a path. */
function describeCause({ file, change, to }, show) {
    return `${show(file)} was ${change === 'modified' ? 'changed' : change}${to === undefined ? '' : ` to ${show(to)}`}`;
}
/** What to say when a change is blocked for nothing that it did. */
function onlyOldErrorsNote({ diagnostics }) {
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    return errors.length > 0 && errors.every(({ isNew }) => isNew === false)
        ? 'Every error was there before this change. To let such a change pass, put this line in .schema-ref.yaml: onlyNew: true'
        : undefined;
}


/***/ }),

/***/ 272:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   UF: () => (/* binding */ showNode),
/* harmony export */   iL: () => (/* binding */ showAttempts),
/* harmony export */   qZ: () => (/* binding */ showUri)
/* harmony export */ });
/* harmony import */ var _document_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2898);
/* harmony import */ var _document_pointer_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8771);
/* harmony import */ var _document_uri_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1116);
/* harmony import */ var _prefix_map_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5902);
/* harmony import */ var _typed_node_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(764);
// How URIs, nodes and lookups are written in messages.





/** A file appears as its path from the root, so that nothing depends on where the checkout is. */
function showUri(uri, rootUri) {
    return (0,_document_uri_js__WEBPACK_IMPORTED_MODULE_1__/* .isFileUri */ .hh)(uri) ? (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .uriToPath */ .f6)(uri, rootUri) || '.' : uri;
}
function showNode(node) {
    const pointer = (0,_document_pointer_js__WEBPACK_IMPORTED_MODULE_4__/* .formatPointer */ .$2)((0,_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .tokensOf */ .k8)(node));
    return (0,_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .documentOf */ .lM)(node).path + (pointer && `#${pointer}`);
}
const RESULTS = {
    file: 'found',
    missing: 'no such file',
    folder: 'not a regular file',
    case: 'differs in letter case',
    outside: 'outside the root',
    beyond: 'outside the root',
    unstaged: 'exists, but is not staged',
};
function showAttempt({ step, subject, result }) {
    if (step === 'id')
        return `id ${subject}: no file declares it`;
    // How far up a path from the file system's root leads depends on the machine.
    const shown = result === 'beyond' ? subject.replace(/^(?:\.\.\/)+/, '…/') : subject;
    return `${step === 'disk' ? 'file' : step} ${shown || '.'}: ${RESULTS[result]}`;
}
/** One line for each attempt. The extensions that a map implies share the line of their name. */
function showAttempts(attempts) {
    const lines = new Set();
    for (let at = 0; at < attempts.length; at++) {
        const run = attempts.slice(at, at + _prefix_map_js__WEBPACK_IMPORTED_MODULE_2__/* .IMPLIED_EXTENSIONS */ .Q.length);
        const [first] = run;
        if (!first)
            break;
        const isMissing = (extension, offset) => run[offset]?.result === 'missing' && run[offset].subject === first.subject + extension;
        const isRun = _prefix_map_js__WEBPACK_IMPORTED_MODULE_2__/* .IMPLIED_EXTENSIONS */ .Q.every(isMissing);
        lines.add(showAttempt(first) + (isRun ? `, nor with ${_prefix_map_js__WEBPACK_IMPORTED_MODULE_2__/* .IMPLIED_EXTENSIONS */ .Q.slice(1).join(', ')} added` : ''));
        if (isRun)
            at += run.length - 1;
    }
    return [...lines];
}


/***/ }),

/***/ 3317:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ indexDocument),
/* harmony export */   b: () => (/* binding */ AS_WRITTEN)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(1835);
/* harmony import */ var _dialects_index_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1871);
/* harmony import */ var _document_pointer_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(8771);
/* harmony import */ var _document_uri_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1116);
/* harmony import */ var _document_value_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9691);
/* harmony import */ var _typed_node_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(764);
// Finds the ids and anchors of a document.






/** The stand-in base under which relative ids are matched as written. */
const AS_WRITTEN = 'relative:/';
const IDENTIFYING = ['$id', 'id', '$schema', '$anchor', '$dynamicAnchor'];
function unique(uris) {
    return uris.length > 1 ? [...new Set(uris)] : [...uris];
}
function addResource(index, node, id, outer) {
    const against = outer?.bases ?? index.document.names;
    const ids = id === undefined ? [] : unique(against.map((base) => (0,_document_uri_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveUri */ .Hi)(id, base)));
    const relative = id !== undefined && !(0,_document_uri_js__WEBPACK_IMPORTED_MODULE_1__/* .hasScheme */ .EV)(id);
    const knowsIds = node.type.dialect.rules.idKeyword !== undefined;
    // A relative id leaves open where the file was retrieved from, so the file's own names stay in force beside it.
    const bases = !knowsIds
        ? [...against, ...ids]
        : id === undefined || (relative && !outer)
            ? [...ids, ...against]
            : ids;
    const resource = {
        index,
        root: node,
        id,
        ids,
        bases: unique(bases),
        writtenUri: relative && (!outer?.id || outer.writtenUri) ? (0,_document_uri_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveUri */ .Hi)(id, outer?.writtenUri ?? AS_WRITTEN) : undefined,
        metaSchema: (0,_document_value_js__WEBPACK_IMPORTED_MODULE_3__/* .stringMember */ .sk)(node.value, '$schema') ?? outer?.metaSchema,
        anchors: new Map(),
        dynamicAnchors: new Map(),
    };
    node.resource = resource;
    index.resources.push(resource);
    for (const uri of outer ? ids : [...ids, ...against]) {
        const holder = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .remember */ .kY)(index.byUri, uri, () => resource);
        if (holder !== resource)
            (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .append */ .BC)(index.rivals, holder.root.value, { name: uri, node });
    }
}
function addAnchors(index, node, idFragment) {
    const { value, resource } = node;
    const { anchorKeyword, dynamicRef } = node.type.dialect.rules;
    const add = (anchors, name) => {
        const holder = name === undefined ? node : (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .remember */ .kY)(anchors, name, () => node);
        if (holder !== node && anchors === resource.anchors)
            (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .append */ .BC)(index.rivals, holder.value, { name: `#${name}`, node });
    };
    if (idFragment.startsWith('/'))
        index.invalidIds.push(node);
    // A file that declares no draft and writes `$id: "#a"` can only mean an anchor.
    else if (idFragment && (!anchorKeyword || !index.declared))
        add(resource.anchors, (0,_document_pointer_js__WEBPACK_IMPORTED_MODULE_5__/* .percentDecode */ .YZ)(idFragment));
    if (anchorKeyword)
        add(resource.anchors, (0,_document_value_js__WEBPACK_IMPORTED_MODULE_3__/* .stringMember */ .sk)(value, '$anchor'));
    if (dynamicRef === '$dynamicRef') {
        add(resource.anchors, (0,_document_value_js__WEBPACK_IMPORTED_MODULE_3__/* .stringMember */ .sk)(value, '$dynamicAnchor'));
        add(resource.dynamicAnchors, (0,_document_value_js__WEBPACK_IMPORTED_MODULE_3__/* .stringMember */ .sk)(value, '$dynamicAnchor'));
    }
    else if (dynamicRef && (0,_document_value_js__WEBPACK_IMPORTED_MODULE_3__/* .isObject */ .Gv)(value) && value.get('$recursiveAnchor') === true && resource.root === node) {
        add(resource.dynamicAnchors, '');
    }
}
/** The address and the fragment of a schema's id. An id with a pointer moves no base. */
function idOf({ value, type }, fallbackKeyword) {
    const keyword = type.dialect.rules.idKeyword ?? fallbackKeyword;
    const [address, fragment] = (0,_document_uri_js__WEBPACK_IMPORTED_MODULE_1__/* .splitFragment */ .HS)((keyword && (0,_document_value_js__WEBPACK_IMPORTED_MODULE_3__/* .stringMember */ .sk)(value, keyword)) ?? '');
    return [address === '' || fragment.startsWith('/') ? undefined : address, fragment];
}
class Indexer {
    index;
    options;
    schemaDialect;
    /** A file of parts for an API has no fixed shape, so any object in it may be a schema. */
    shapeless;
    constructor(index, options) {
        this.index = index;
        this.options = options;
        this.shapeless = (0,_dialects_index_js__WEBPACK_IMPORTED_MODULE_0__/* .isApi */ .dt)(index.dialect) && options.rootType !== index.dialect.root;
        this.schemaDialect = this.dialectNamed((0,_document_value_js__WEBPACK_IMPORTED_MODULE_3__/* .stringMember */ .sk)(index.document.root, 'jsonSchemaDialect'));
    }
    indexRoot() {
        const { root, dialect } = this.index;
        if ((0,_dialects_index_js__WEBPACK_IMPORTED_MODULE_0__/* .isApi */ .dt)(dialect) && !this.shapeless) {
            const self = dialect.selfKeyword && (0,_document_value_js__WEBPACK_IMPORTED_MODULE_3__/* .stringMember */ .sk)(root.value, dialect.selfKeyword);
            addResource(this.index, root, self && (0,_document_uri_js__WEBPACK_IMPORTED_MODULE_1__/* .splitFragment */ .HS)(self)[0], undefined);
        }
        else {
            // Before 2019-09 a root `$ref` hides the id beside it, yet that id is how everyone registers the file.
            const [id, fragment] = idOf(root, '$id');
            addResource(this.index, root, id, undefined);
            if (dialect.rules.idKeyword)
                addAnchors(this.index, root, fragment);
        }
        if (dialect.rules.idKeyword)
            this.indexMembers(root);
    }
    dialectNamed(uri) {
        const named = uri === undefined ? undefined : this.options.dialectOfMetaSchema(uri);
        return named?.rules === this.index.dialect.rules && (0,_dialects_index_js__WEBPACK_IMPORTED_MODULE_0__/* .isApi */ .dt)(this.index.dialect) ? this.index.dialect : named;
    }
    indexMembers(node) {
        // Under `jsonSchemaDialect`, even a schema with no keyword of note has another dialect than its document.
        const shiftsAll = this.schemaDialect !== undefined && this.schemaDialect !== this.index.dialect && node.type.kind !== 'schema';
        (shiftsAll ? _typed_node_js__WEBPACK_IMPORTED_MODULE_2__/* .forEachContainer */ .AN : _typed_node_js__WEBPACK_IMPORTED_MODULE_2__/* .forEachChildWithReferences */ .Fh)(node, (child) => {
            const { kind } = child.type;
            if ((0,_typed_node_js__WEBPACK_IMPORTED_MODULE_2__/* .isData */ .$V)(child.type) || (!this.shapeless && (kind === 'unknown' || kind === 'plain')))
                return;
            if (node.type.kind === 'schema' && node.type.fields.get(child.key)?.borrowed)
                return;
            if ((0,_document_value_js__WEBPACK_IMPORTED_MODULE_3__/* .isObject */ .Gv)(child.value) && (kind === 'schema' || kind === 'unknown'))
                this.indexSchema(child, node);
            this.indexMembers(child);
        });
    }
    indexSchema(node, parent) {
        const { type, resource, value } = node;
        if (!this.schemaDialect && (0,_document_value_js__WEBPACK_IMPORTED_MODULE_3__/* .isObject */ .Gv)(value) && !IDENTIFYING.some((keyword) => value.has(keyword)))
            return;
        const topmost = (0,_dialects_index_js__WEBPACK_IMPORTED_MODULE_0__/* .isApi */ .dt)(type.dialect) && type.kind === 'schema' && parent.type.kind !== 'schema';
        const named = this.dialectNamed((0,_document_value_js__WEBPACK_IMPORTED_MODULE_3__/* .stringMember */ .sk)(node.value, '$schema')) ?? (topmost ? this.schemaDialect : undefined);
        if (named)
            node.type = named.schema;
        const [id, fragment] = (0,_typed_node_js__WEBPACK_IMPORTED_MODULE_2__/* .ignoresSiblings */ .hJ)(node) ? [undefined, ''] : idOf(node);
        // `$schema` counts only at the root of a resource.
        if (id === undefined && !(0,_dialects_index_js__WEBPACK_IMPORTED_MODULE_0__/* .isApi */ .dt)(type.dialect))
            node.type = type;
        // Before 2019-09, an id that repeats the base only serves to name an anchor.
        const staysPut = id !== undefined && fragment !== '' && resource.bases.some((base) => (0,_document_uri_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveUri */ .Hi)(id, base) === base);
        if (id !== undefined && !staysPut)
            addResource(this.index, node, id, resource);
        if (node.type !== type || node.resource !== resource)
            this.index.shifts.set(node.value, node);
        addAnchors(this.index, node, fragment);
    }
}
function indexDocument(document, options) {
    const { dialect, declared, rootType, dataKeywords } = options;
    const type = rootType.refine?.(document.root, undefined) ?? rootType;
    // The root and its resource refer to each other; indexing fills the resource in.
    const root = { value: document.root, type, resource: undefined, parent: undefined, key: '', role: 'into' };
    const index = {
        document,
        dialect,
        declared,
        dataKeywords,
        root: root,
        resources: [],
        byUri: new Map(),
        shifts: new Map(),
        rivals: new Map(),
        invalidIds: [],
    };
    new Indexer(index, options).indexRoot();
    return index;
}


/***/ }),

/***/ 7738:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ FileGraph),
/* harmony export */   o: () => (/* binding */ filesBehind)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1835);
/* harmony import */ var _typed_node_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(764);
// The one answer to "which files depend on which?".


function lastFilesBehind({ outcome }) {
    if (outcome.status === 'found')
        return [(0,_typed_node_js__WEBPACK_IMPORTED_MODULE_0__/* .documentOf */ .lM)(outcome.target).path];
    if (outcome.status === 'unreadable')
        return [outcome.path];
    if (outcome.status === 'blocked')
        return [(0,_typed_node_js__WEBPACK_IMPORTED_MODULE_0__/* .documentOf */ .lM)(outcome.by.holder).path];
    if (outcome.status !== 'failed')
        return [];
    if ('claimants' in outcome)
        return outcome.claimants.map((node) => (0,_typed_node_js__WEBPACK_IMPORTED_MODULE_0__/* .documentOf */ .lM)(node).path);
    if ('reached' in outcome)
        return outcome.isInWhole ? [] : [(0,_typed_node_js__WEBPACK_IMPORTED_MODULE_0__/* .documentOf */ .lM)(outcome.reached).path];
    if ('resource' in outcome)
        return [outcome.resource.index.document.path];
    return 'path' in outcome ? [outcome.path] : [];
}
/** The files that a reference leads to, or would lead to if it were not broken, and those that it passes through. */
function filesBehind(reference) {
    const { passed } = reference.outcome;
    return passed ? [...lastFilesBehind(reference), ...passed] : lastFilesBehind(reference);
}
function numbering(names) {
    const numbers = new Map();
    names.forEach((name, at) => numbers.set(name, at));
    return numbers;
}
class FileGraph {
    data;
    pathNumbers;
    labelNumbers;
    constructor(data = { paths: [], labels: [], edges: [] }) {
        this.data = data;
        this.pathNumbers = numbering(data.paths);
        this.labelNumbers = numbering(data.labels);
    }
    static of(references) {
        const graph = new FileGraph();
        for (const reference of references)
            graph.addReference(reference);
        return graph;
    }
    /** Clear a file before adding to it: until then the two graphs share its edges. */
    copy() {
        const { paths, labels, edges } = this.data;
        return new FileGraph({ paths: [...paths], labels: [...labels], edges: [...edges] });
    }
    has(path) {
        return this.pathNumbers.has(path);
    }
    /** Its index in `data.paths`. It is added if it is new. */
    numberOf(path) {
        const { paths, edges } = this.data;
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .remember */ .kY)(this.pathNumbers, path, () => (edges.push([]), paths.push(path) - 1));
    }
    clear(path) {
        this.data.edges[this.numberOf(path)] = [];
    }
    add(from, to, label = '') {
        const labelNumber = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .remember */ .kY)(this.labelNumbers, label, () => this.data.labels.push(label) - 1);
        this.data.edges[this.numberOf(from)]?.push(this.numberOf(to), labelNumber);
    }
    /** What stands in example data is no reference, and makes no edge. */
    addReference(reference) {
        if (reference.kind === 'example')
            return;
        for (const to of filesBehind(reference))
            this.add((0,_typed_node_js__WEBPACK_IMPORTED_MODULE_0__/* .documentOf */ .lM)(reference.holder).path, to);
    }
    forEachEdge(visit) {
        this.data.edges.forEach((edges, from) => {
            for (let at = 0; at < edges.length; at += 2)
                visit(from, edges[at] ?? 0, edges[at + 1] ?? 0);
        });
    }
    /** `files`, and the files that they use, by at most `steps` references. */
    dependencies(files, steps = Infinity) {
        return this.spread(files, steps, false);
    }
    /** `files`, and the files that use them, by at most `steps` references. */
    dependents(files, steps = Infinity) {
        return this.spread(files, steps, true);
    }
    spread(files, steps, backwards) {
        const neighbours = new Map();
        this.forEachEdge((from, to) => (backwards ? (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .append */ .BC)(neighbours, to, from) : (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .append */ .BC)(neighbours, from, to)));
        const reached = new Map(Array.from(files, (path) => [path, 0]));
        for (const [path, distance] of reached) {
            if (distance >= steps)
                break;
            for (const next of neighbours.get(this.pathNumbers.get(path) ?? -1) ?? [])
                (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .remember */ .kY)(reached, this.data.paths[next] ?? '', () => distance + 1);
        }
        return new Set(reached.keys());
    }
}


/***/ }),

/***/ 870:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Tt: () => (/* binding */ mergeConflict),
/* harmony export */   Xz: () => (/* binding */ inWhole),
/* harmony export */   Zj: () => (/* binding */ rehosted),
/* harmony export */   qv: () => (/* binding */ claimedNode)
/* harmony export */ });
/* harmony import */ var _dialects_builder_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(43);
/* harmony import */ var _dialects_index_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1871);
/* harmony import */ var _document_pointer_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(8771);
/* harmony import */ var _document_value_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(9691);
/* harmony import */ var _lookup_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2395);
/* harmony import */ var _registry_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5446);
/* harmony import */ var _typed_node_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(764);
// `#` does not always mean the file. When a file has no answer to a pointer, these documents may have one.







/** How many of the tokens lead somewhere. A `$ref` on the way may answer for all the rest. */
function depthReached({ node, tokens }) {
    let value = node.value;
    for (const [depth, token] of tokens.entries()) {
        const next = (0,_document_value_js__WEBPACK_IMPORTED_MODULE_5__/* .member */ .Dc)(value, token);
        if (next === undefined)
            return depth > 0 && (0,_document_value_js__WEBPACK_IMPORTED_MODULE_5__/* .stringMember */ .sk)(value, '$ref') !== undefined ? tokens.length : depth;
        value = next;
    }
    return tokens.length;
}
function claimedNode(registry, { document, tokens }, dialect) {
    // For an artifact, the whole's own file is its merged form.
    const current = registry.documentsOf(document.path)[document.number] ?? document;
    return (0,_typed_node_js__WEBPACK_IMPORTED_MODULE_4__/* .nodeAt */ .oB)(registry.indexFor(current, dialect).root, tokens);
}
/** A failure if different members claim this name of a whole. */
function mergeConflict(registry, { name }, tokens, claims) {
    const claimants = claims.flatMap((claim) => claimedNode(registry, claim) ?? []);
    const failure = (0,_lookup_js__WEBPACK_IMPORTED_MODULE_2__/* .ambiguity */ .Gv)(registry, claimants, name + (0,_document_pointer_js__WEBPACK_IMPORTED_MODULE_6__/* .pointerFragment */ .E4)(tokens));
    return failure && { ...failure, isMerge: true };
}
function inWhole(registry, whole, start, dialect) {
    const { uri, resource, tokens } = start;
    const passed = whole.own ? [whole.name] : [];
    let value = whole.merged.root;
    let depth = 0;
    for (let next; (next = (0,_document_value_js__WEBPACK_IMPORTED_MODULE_5__/* .member */ .Dc)(value, tokens[depth] ?? '')) !== undefined && depth < tokens.length;) {
        value = next;
        depth++;
        const claimed = (0,_document_value_js__WEBPACK_IMPORTED_MODULE_5__/* .isContainer */ .u_)(value) ? whole.claims.get(value) : undefined;
        const [first] = claimed?.claimants ?? [];
        const node = first && claimedNode(registry, first, dialect);
        if (claimed && node)
            return (mergeConflict(registry, whole, claimed.tokens, claimed.claimants) ?? {
                ...start,
                resource: node.resource,
                node,
                tokens: tokens.slice(depth),
                passed,
            });
    }
    const [own] = whole.own ? registry.documentsOf(whole.name) : [];
    const root = own && registry.indexFor(own, dialect).root;
    if (root && (depthReached({ node: root, tokens }) === tokens.length || whole.parts.length === 0))
        return { ...start, resource: root.resource, node: root, passed };
    if (whole.unreadable !== undefined)
        return { status: 'unreadable', path: whole.unreadable };
    const merged = registry.indexFor(whole.merged, dialect).root;
    if (depth === tokens.length)
        return { ...start, node: merged, passed };
    const reached = (0,_typed_node_js__WEBPACK_IMPORTED_MODULE_4__/* .nodeAt */ .oB)(merged, tokens.slice(0, depth)) ?? merged;
    return {
        status: 'failed',
        code: 'unresolved-pointer',
        uri,
        resource,
        reached,
        rest: tokens.slice(depth),
        passed,
        isInWhole: true,
    };
}
/** Whether nothing about the document says that it is a schema or an API. */
function isDataFile({ root, dialect, declared }) {
    const metaSchema = (0,_document_value_js__WEBPACK_IMPORTED_MODULE_5__/* .stringMember */ .sk)(root.value, '$schema');
    // Data often names the schema that describes it, for the editor's sake.
    if (declared && dialect.family !== 'data' && (metaSchema === undefined || (0,_dialects_index_js__WEBPACK_IMPORTED_MODULE_1__/* .findDialect */ .Ow)(metaSchema)))
        return false;
    return !(0,_dialects_index_js__WEBPACK_IMPORTED_MODULE_1__/* .isApi */ .dt)(dialect) && !holdsSchemaKeys(root.value) && root.type.kind !== 'collection';
}
function holdsSchemaKeys(value) {
    return (0,_dialects_builder_js__WEBPACK_IMPORTED_MODULE_0__/* .looksLikeSchema */ .JZ)(value) || ['$defs', 'definitions', 'items'].some((key) => (0,_document_value_js__WEBPACK_IMPORTED_MODULE_5__/* .isObject */ .Gv)((0,_document_value_js__WEBPACK_IMPORTED_MODULE_5__/* .member */ .Dc)(value, key)));
}
/** The outermost schema or API document around `holder`, in a file that is neither. */
function embeddedRoot(holder) {
    if (!isDataFile(holder.resource.index))
        return undefined;
    let found;
    for (let at = holder; at.parent; at = at.parent) {
        const isRoot = holdsSchemaKeys(at.value) || (0,_dialects_index_js__WEBPACK_IMPORTED_MODULE_1__/* .apiDialect */ .XY)(at.value) || (0,_document_value_js__WEBPACK_IMPORTED_MODULE_5__/* .stringMember */ .sk)(at.value, '$schema') !== undefined;
        if (isRoot)
            found = at.type.kind === 'unknown' || at.type.kind === 'plain' ? at : undefined;
    }
    return found;
}
function hasKey(value, key) {
    return ((0,_document_value_js__WEBPACK_IMPORTED_MODULE_5__/* .member */ .Dc)(value, key) !== undefined || ((0,_document_value_js__WEBPACK_IMPORTED_MODULE_5__/* .isContainer */ .u_)(value) && [...value.values()].some((item) => hasKey(item, key))));
}
/** An overlay's updates are merged into the document that it extends, and may add what they refer to. */
function inOverlayTarget(registry, start, address) {
    const { resource, tokens } = start;
    const found = address && !registry.settings.forArtifacts
        ? new _lookup_js__WEBPACK_IMPORTED_MODULE_2__/* .Lookup */ .lH(registry, address, resource, resource.index.dialect, false, false).run()
        : undefined;
    if (found?.status !== 'resource')
        return { status: 'skipped' };
    const inTarget = { ...start, resource: found.resource, node: found.resource.root, passed: [] };
    const missing = tokens[depthReached(inTarget)];
    const { root, path } = resource.index.document;
    const mayBeAdded = missing !== undefined && hasKey(root, tokens.at(-1) ?? '');
    return mayBeAdded ? { status: 'skipped', passed: [path, found.resource.index.document.path] } : inTarget;
}
/** `start`, or where to start instead. `isBare` says that the reference has nothing before its `#`. */
function rehosted(registry, holder, start, isBare) {
    const { resource, tokens } = start;
    const { root, document } = resource.index;
    if (resource !== root.resource || start.node !== root)
        return start;
    const { extendsKeyword } = root.type.dialect;
    if (isBare && extendsKeyword && (0,_typed_node_js__WEBPACK_IMPORTED_MODULE_4__/* .isApiRoot */ .jm)(root))
        return inOverlayTarget(registry, start, (0,_document_value_js__WEBPACK_IMPORTED_MODULE_5__/* .stringMember */ .sk)(root.value, extendsKeyword));
    const { wholes, membershipOf } = registry.settings;
    const ownWhole = wholes.length > 0 ? registry.wholeNamed(document.path) : undefined;
    if (ownWhole?.parts.length)
        return inWhole(registry, ownWhole, start, holder.type.dialect);
    if (!isBare)
        return start;
    const depth = depthReached(start);
    if (depth === tokens.length)
        return start;
    const whole = wholes.length > 0 ? registry.wholeNamed(membershipOf(document.path)?.whole ?? '') : undefined;
    if (whole)
        return inWhole(registry, whole, start, holder.type.dialect);
    const node = embeddedRoot(holder);
    return node && depthReached({ node, tokens }) > depth ? { ...start, node, passed: [] } : start;
}


/***/ }),

/***/ 2395:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Gv: () => (/* binding */ ambiguity),
/* harmony export */   lH: () => (/* binding */ Lookup),
/* harmony export */   q8: () => (/* binding */ claimantsAround),
/* harmony export */   sc: () => (/* binding */ withoutFileScheme)
/* harmony export */ });
/* harmony import */ var _document_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2898);
/* harmony import */ var _document_pointer_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(8771);
/* harmony import */ var _document_uri_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1116);
/* harmony import */ var _document_value_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(9691);
/* harmony import */ var _document_index_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3317);
/* harmony import */ var _typed_node_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(764);






/** `file:other.json` is how some tools write a relative reference. */
function withoutFileScheme(address) {
    return /^file:[^/]/i.test(address) ? address.slice('file:'.length) : address;
}
/** A failure if the nodes that claim `uri` hold different schemas. */
function ambiguity({ store }, claimants, uri) {
    if (claimants.length < 2)
        return undefined;
    const [first, ...others] = claimants.map((node) => {
        const { path, number } = (0,_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .documentOf */ .lM)(node);
        return (0,_document_value_js__WEBPACK_IMPORTED_MODULE_4__/* .valueAt */ .fK)(store.exactContent(path).roots[number], (0,_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .tokensOf */ .k8)(node));
    });
    return others.every((other) => (0,_document_value_js__WEBPACK_IMPORTED_MODULE_4__/* .equal */ .LC)(first, other))
        ? undefined
        : { status: 'failed', code: 'ambiguous-ref', uri, claimants };
}
/** `holder`, and the nodes in its document that also claim `name`. */
function claimantsAround(holder, name) {
    const rivals = holder.resource.index.rivals.get(holder.value) ?? [];
    return [holder, ...rivals.filter((rival) => rival.name === name).map(({ node }) => node)];
}
/** One search, through the steps of the lookup order. */
class Lookup {
    registry;
    from;
    dialect;
    mayLoad;
    wantsAttempts;
    attempts = [];
    address;
    uris;
    wrongCase;
    constructor(registry, address, from, dialect, mayLoad, wantsAttempts) {
        this.registry = registry;
        this.from = from;
        this.dialect = dialect;
        this.mayLoad = mayLoad;
        this.wantsAttempts = wantsAttempts;
        this.address = withoutFileScheme(address);
        const { bases } = from;
        const needsOneBase = bases.length === 1 || (0,_document_uri_js__WEBPACK_IMPORTED_MODULE_1__/* .hasScheme */ .EV)(this.address);
        this.uris = needsOneBase
            ? [(0,_document_uri_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveUri */ .Hi)(this.address, bases[0] ?? '')]
            : bases.map((base) => (0,_document_uri_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveUri */ .Hi)(this.address, base));
    }
    run() {
        return (this.inSameDocument() ??
            this.asOutOfBounds() ??
            this.byUri() ??
            this.byId(this.writtenUris()) ??
            this.onSearchPath() ??
            this.asOfficial() ??
            this.throughLoader() ??
            this.failure());
    }
    /** The steps that depend on the URI alone, and not on who asks, so that their answer can be remembered. */
    byUri() {
        const { uris, registry } = this;
        const answers = registry.answersFor(this.dialect);
        const key = uris.length === 1 ? (uris[0] ?? '') : uris.join(' ');
        const known = this.wantsAttempts ? undefined : answers.get(key);
        if (known)
            return known;
        const answer = this.asExternal() ??
            this.throughMap() ??
            (registry.settings.diskFirst ? (this.onDisk() ?? this.byId(uris)) : (this.byId(uris) ?? this.onDisk()));
        if (answer?.status === 'resource')
            answers.set(key, answer);
        return answer;
    }
    inSameDocument() {
        for (const uri of this.uris) {
            const resource = this.from.index.byUri.get(uri);
            if (resource)
                return (ambiguity(this.registry, claimantsAround(resource.root, uri), uri) ?? { status: 'resource', resource, uri });
        }
        return undefined;
    }
    asExternal() {
        const { external } = this.registry.settings;
        const uri = external.length > 0 && this.uris.find((each) => external.some((prefix) => each.startsWith(prefix)));
        return uri ? { status: 'external', uri } : undefined;
    }
    /** A document that came from elsewhere may not name files here. */
    asOutOfBounds() {
        const uri = this.uris[0] ?? '';
        if (!(0,_document_uri_js__WEBPACK_IMPORTED_MODULE_1__/* .isFileUri */ .hh)(uri) || (0,_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .isLocal */ .IX)(this.from.index.document))
            return undefined;
        return { status: 'failed', code: 'outside-root', uri, attempts: [], path: uri };
    }
    throughMap() {
        for (const uri of this.uris) {
            const preloaded = this.registry.store.preloaded(uri);
            if (preloaded !== undefined)
                return this.open(preloaded, uri);
            for (const path of this.registry.map.pathsFor(uri)) {
                const found = this.tryFile('map', path, uri);
                if (found)
                    return found;
            }
        }
        return undefined;
    }
    /** After the disk, so that `b.json` is the neighbour and not some far file whose id is written the same. */
    writtenUris() {
        if ((0,_document_uri_js__WEBPACK_IMPORTED_MODULE_1__/* .hasScheme */ .EV)(this.address))
            return [];
        const bases = [this.from.writtenUri, this.address.startsWith('../') ? undefined : _document_index_js__WEBPACK_IMPORTED_MODULE_2__/* .AS_WRITTEN */ .b];
        return bases.flatMap((base) => (base === undefined ? [] : [(0,_document_uri_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveUri */ .Hi)(this.address, base)]));
    }
    byId(uris) {
        const indexes = uris.length > 0 ? this.registry.idIndexes(this.dialect) : [];
        for (const uri of uris) {
            for (const { resources, unreadable } of indexes) {
                const claimants = resources.get(uri);
                if (claimants)
                    return this.choose(claimants, uri);
                const path = unreadable.get(uri);
                if (path !== undefined)
                    return { status: 'unreadable', path };
            }
            if (!(0,_document_uri_js__WEBPACK_IMPORTED_MODULE_1__/* .isFileUri */ .hh)(uri) && !uri.startsWith(_document_index_js__WEBPACK_IMPORTED_MODULE_2__/* .AS_WRITTEN */ .b))
                this.attempts.push({ step: 'id', subject: uri, result: 'missing' });
        }
        return undefined;
    }
    choose(claimants, claimed) {
        const { registry } = this;
        const uri = claimed.startsWith(_document_index_js__WEBPACK_IMPORTED_MODULE_2__/* .AS_WRITTEN */ .b) ? (this.uris[0] ?? claimed) : claimed;
        // Among equal copies, the file itself is a better answer than a bundle that embeds it.
        const chosen = claimants.find(({ root }) => !root.parent) ?? claimants[0];
        if (!chosen)
            return undefined;
        const failure = ambiguity(registry, claimants.map(({ root }) => root), uri);
        if (failure)
            return failure;
        const node = (0,_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .nodeAt */ .oB)(registry.indexFor(chosen.index.document, this.dialect).root, (0,_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .tokensOf */ .k8)(chosen.root));
        return {
            status: 'resource',
            resource: node && node.resource.root.value === node.value ? node.resource : chosen,
            uri,
        };
    }
    onDisk() {
        for (const uri of this.uris) {
            const found = (0,_document_uri_js__WEBPACK_IMPORTED_MODULE_1__/* .isFileUri */ .hh)(uri) && this.tryFile('disk', (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .uriToPath */ .f6)(uri, this.registry.store.rootUri), uri);
            if (found)
                return found;
        }
        return undefined;
    }
    onSearchPath() {
        const { document } = this.from.index;
        if ((0,_document_uri_js__WEBPACK_IMPORTED_MODULE_1__/* .hasScheme */ .EV)(this.address) || !(0,_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .isLocal */ .IX)(document))
            return undefined;
        const { searchPath, baseOf } = this.registry.settings;
        const base = baseOf(document.path);
        for (const folder of [
            ...(base === undefined ? [] : [base]),
            ...(/^\.{0,2}\//.test(this.address) ? [] : searchPath),
        ]) {
            const path = (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinKeepingSlash */ .Fy)(folder, (0,_document_pointer_js__WEBPACK_IMPORTED_MODULE_5__/* .percentDecode */ .YZ)(this.address) ?? this.address);
            const found = this.tryFile('searchPath', path, this.registry.store.uriOf(path));
            if (found)
                return found;
        }
        return undefined;
    }
    asOfficial() {
        for (const uri of this.uris) {
            const index = this.registry.official(uri);
            if (index)
                return { status: 'official', resource: index.root.resource, uri };
        }
        return undefined;
    }
    throughLoader() {
        for (const uri of this.uris) {
            const path = (0,_document_uri_js__WEBPACK_IMPORTED_MODULE_1__/* .isFileUri */ .hh)(uri) || !this.mayLoad ? undefined : this.registry.store.load(uri);
            if (path !== undefined)
                return this.open(path, uri);
        }
        return undefined;
    }
    tryFile(step, path, uri) {
        const located = this.registry.store.locate(path);
        this.attempts.push({ step, subject: path, result: located.status });
        if (located.status === 'case')
            this.wrongCase ??= located.path;
        return located.status === 'file' ? this.open(located.path, uri) : undefined;
    }
    open(path, uri) {
        const document = this.registry.documentsOf(path)[0];
        if (!document)
            return { status: 'unreadable', path };
        return { status: 'resource', resource: this.registry.indexFor(document, this.dialect).root.resource, uri };
    }
    failure() {
        const { attempts, wrongCase } = this;
        const failed = { status: 'failed', uri: this.uris[0] ?? this.address, attempts };
        if (wrongCase !== undefined)
            return { ...failed, code: 'case-mismatch', path: wrongCase };
        // `/a.json` that names nothing is far more often an id, or a path from the root, than an attempt to leave it.
        const climbs = /\.\.(?:\/|%2F)/i.test(this.address) || (0,_document_uri_js__WEBPACK_IMPORTED_MODULE_1__/* .hasScheme */ .EV)(this.address);
        const outside = attempts.find(({ result }) => result === 'outside' || (result === 'beyond' && climbs));
        return outside
            ? { ...failed, code: 'outside-root', path: outside.subject }
            : { ...failed, code: 'unresolved-document' };
    }
}


/***/ }),

/***/ 6545:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   IC: () => (/* binding */ heirsAmong),
/* harmony export */   To: () => (/* binding */ heirsByParent),
/* harmony export */   W7: () => (/* binding */ namedUses),
/* harmony export */   as: () => (/* binding */ sectionEntries),
/* harmony export */   du: () => (/* binding */ dereferenced),
/* harmony export */   uE: () => (/* binding */ SECURITY_SECTIONS)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1835);
/* harmony import */ var _document_value_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(9691);
/* harmony import */ var _reference_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5244);
/* harmony import */ var _resolver_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7223);
/* harmony import */ var _typed_node_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(764);
// What API documents use by name, without a reference: security schemes, and the heirs of a discriminator.





/** What `node` stands for, when it is only a reference. */
function dereferenced(node, resolver) {
    const seen = new Set();
    let at = node;
    while (!seen.has(at.value)) {
        seen.add(at.value);
        const reference = (0,_typed_node_js__WEBPACK_IMPORTED_MODULE_2__/* .objectAt */ .lJ)(at).has('$ref') ? resolver.referencesAt(at)[0] : undefined;
        at = (reference && (0,_reference_js__WEBPACK_IMPORTED_MODULE_0__/* .foundTarget */ .Gb)(reference)) ?? at;
    }
    return at;
}
/** The entries of one of an API document's sections, such as `components/schemas`. */
function sectionEntries(root, section, resolver) {
    const step = (node, key) => {
        const next = node && (0,_typed_node_js__WEBPACK_IMPORTED_MODULE_2__/* .memberOf */ .C5)(node, key);
        return next && dereferenced(next, resolver);
    };
    return (0,_typed_node_js__WEBPACK_IMPORTED_MODULE_2__/* .childrenOf */ .LU)(section.reduce(step, root));
}
/** The named schemas that extend a schema with a discriminator, which selects them by name; by that schema. */
function heirsByParent(root, resolver) {
    return heirsAmong(sectionEntries(root, root.type.dialect.schema.section ?? [], resolver), resolver);
}
function heirsAmong(entries, resolver) {
    const heirs = new Map();
    for (const entry of entries) {
        const ancestors = new Map([[entry.value, dereferenced(entry, resolver)]]);
        for (const ancestor of ancestors.values()) {
            for (const part of (0,_typed_node_js__WEBPACK_IMPORTED_MODULE_2__/* .childrenOf */ .LU)((0,_typed_node_js__WEBPACK_IMPORTED_MODULE_2__/* .memberOf */ .C5)(ancestor, 'allOf'))) {
                const parent = dereferenced(part, resolver);
                if (ancestors.has(parent.value))
                    continue;
                ancestors.set(parent.value, parent);
                if ((0,_typed_node_js__WEBPACK_IMPORTED_MODULE_2__/* .objectAt */ .lJ)(parent).has('discriminator'))
                    (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .append */ .BC)(heirs, parent.value, entry);
            }
        }
    }
    return heirs;
}
const SECURITY_SECTIONS = [['components', 'securitySchemes'], ['securityDefinitions']];
/** A function from a node to the definitions of `apiRoots` that it uses by name. */
function namedUses(apiRoots, resolver) {
    const heirs = apiRoots.map((root) => heirsByParent(root, resolver));
    const schemes = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(apiRoots.flatMap((root) => SECURITY_SECTIONS.flatMap((section) => sectionEntries(root, section, resolver))), ({ key }) => key);
    return (node) => [
        ...heirs.flatMap((each) => each.get(node.value) ?? []),
        ...(node.type.schemeKeys ? (0,_document_value_js__WEBPACK_IMPORTED_MODULE_4__/* .keysOf */ .YD)(node.value) : []).flatMap((name) => schemes.get(name) ?? []),
    ];
}


/***/ }),

/***/ 5902:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ IMPLIED_EXTENSIONS),
/* harmony export */   R: () => (/* binding */ PrefixMap)
/* harmony export */ });
/* harmony import */ var _document_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2898);
/* harmony import */ var _document_pointer_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8771);


const IMPLIED_EXTENSIONS = ['', '.json', '.yaml', '.yml', '.schema.json'];
/** Translates between URIs and paths, as the config's `map` says. */
class PrefixMap {
    isEmpty;
    folders;
    fileByUri = new Map();
    urisByFile = new Map();
    constructor(entries) {
        this.isEmpty = entries.length === 0;
        this.folders = entries.filter(({ isFile }) => !isFile).sort((a, b) => b.prefix.length - a.prefix.length);
        for (const { prefix, path } of entries.filter(({ isFile }) => isFile)) {
            this.fileByUri.set(prefix, path);
            this.urisByFile.set(path, [...(this.urisByFile.get(path) ?? []), prefix]);
        }
    }
    /** The paths to try for a URI, in order. None when no prefix matches. */
    pathsFor(uri) {
        if (this.isEmpty)
            return [];
        const file = this.fileByUri.get(uri);
        if (file !== undefined)
            return [file];
        const entry = this.folders.find(({ prefix }) => uri.startsWith(prefix));
        if (!entry)
            return [];
        const rest = uri.slice(entry.prefix.length);
        const path = (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinKeepingSlash */ .Fy)(entry.path, (0,_document_pointer_js__WEBPACK_IMPORTED_MODULE_1__/* .percentDecode */ .YZ)(rest) ?? rest);
        return path.endsWith('/') ? [path] : IMPLIED_EXTENSIONS.map((extension) => path + extension);
    }
    /** The URIs that lead to a file, most specific first. */
    urisFor(path) {
        const uris = [...(this.urisByFile.get(path) ?? [])];
        if (this.folders.length === 0)
            return uris;
        const covering = this.folders.filter((entry) => (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isWithin */ .UO)(path, entry.path));
        for (const entry of covering.sort((a, b) => b.path.length - a.path.length)) {
            const uri = entry.prefix + (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .encodePath */ .O0)(entry.path === '' ? path : path.slice(entry.path.length + 1));
            if (this.pathsFor(uri)[0] === path)
                uris.push(uri);
        }
        return uris;
    }
}


/***/ }),

/***/ 1698:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ reachable)
/* harmony export */ });
/* harmony import */ var _named_uses_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6545);
/* harmony import */ var _resolver_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7223);
/* harmony import */ var _traversal_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6423);
/* harmony import */ var _typed_node_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(764);




/**
 * The identities of all that `roots` use, by reference or by name, and of the containers around it. A definition is
 * not used merely because it stands in a used document. With `wholeDocuments`, using any part of a document also uses
 * its root.
 */
function reachable(roots, resolver, wholeDocuments = false) {
    const used = new Set();
    const entered = new Set();
    const usedByName = (0,_named_uses_js__WEBPACK_IMPORTED_MODULE_0__/* .namedUses */ .W7)(roots.filter(_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .isApiRoot */ .jm), resolver);
    const traversal = new _traversal_js__WEBPACK_IMPORTED_MODULE_2__/* .Traversal */ .x(resolver, {
        wholeDocuments,
        enters: (node) => !(0,_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .isDefinitionMap */ .Gd)(node),
        follows(target) {
            for (let at = target; at && !used.has((0,_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .identityOf */ .cu)(at)); at = at.parent) {
                used.add((0,_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .identityOf */ .cu)(at));
                // A definition of which any part is used is kept whole, so all that it refers to is used as well.
                if (at !== target && at.parent && (0,_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .isDefinitionMap */ .Gd)(at.parent))
                    traversal.add(at);
            }
            enter(target.resource);
            return true;
        },
        onNode(node) {
            enter(node.resource);
            if (!(0,_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .isData */ .$V)(node.type))
                for (const target of usedByName(node))
                    traversal.add(target);
        },
    });
    const enter = (resource) => {
        if (entered.has(resource))
            return;
        entered.add(resource);
        for (const anchor of resource.dynamicAnchors.values())
            traversal.add(anchor);
    };
    traversal.run(roots);
    return used;
}


/***/ }),

/***/ 1289:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ declaredRoots),
/* harmony export */   o: () => (/* binding */ buildReferenceGraph)
/* harmony export */ });
/* harmony import */ var _registry_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5446);
/* harmony import */ var _resolver_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7223);
/* harmony import */ var _traversal_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6423);
/* harmony import */ var _typed_node_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(764);




/** The roots of the documents in these files that declare their dialect. */
function declaredRoots(registry, paths) {
    return paths
        .flatMap((path) => registry.documentsOf(path))
        .filter((each) => registry.declaredDialect(each))
        .map((each) => registry.indexFor(each).root);
}
/**
 * How a file is read depends on who refers to it, so there are three passes, from what is certain to what is guessed:
 * declared files and all that they give a type to; then the remaining files in the default dialect; last, the nodes
 * that nothing gives a type. No pass reads a value that an earlier one has read. With `within`, references are not
 * followed out of those files.
 */
function buildReferenceGraph(resolver, paths, within) {
    const { registry } = resolver;
    const graph = { references: [], referencesPerPass: [], indexes: new Map(), files: new Set(paths) };
    const { references, indexes, files } = graph;
    const passes = [];
    const untyped = [];
    const onReference = (reference) => {
        const { outcome } = reference;
        references.push(reference);
        if (reference.kind === 'example' || (0,_traversal_js__WEBPACK_IMPORTED_MODULE_2__/* .continuationOf */ .z)(reference))
            return;
        if (outcome.status === 'unreadable')
            files.add(outcome.path);
        else if ('resource' in outcome && (0,_typed_node_js__WEBPACK_IMPORTED_MODULE_3__/* .isLocal */ .IX)(outcome.resource.index.document))
            files.add(outcome.resource.index.document.path);
    };
    const runPass = (starts, isLast) => {
        const before = references.length;
        const isPutOff = (node, isVague) => isVague && !isLast && untyped.push(node) > 0;
        const follows = (target, reference) => {
            // What an earlier pass has put off is in the graph already.
            if (isLast && !reference)
                return true;
            const { index } = target.resource;
            if (within && !within.has(index.document.path))
                return false;
            files.add(index.document.path);
            const isVague = reference?.holder.type.kind === 'unknown';
            const known = indexes.get(index.document);
            if (!isVague && (!known || index.dialect.name < known.dialect.name))
                indexes.set(index.document, index);
            return !isPutOff(target, isVague || target.type.kind === 'unknown');
        };
        const enters = (node) => !isPutOff(node, node.type.kind === 'unknown') && !passes.some((pass) => pass.hasVisited(node.value));
        passes.push(new _traversal_js__WEBPACK_IMPORTED_MODULE_2__/* .Traversal */ .x(resolver, { follows, enters, onReference }).run(starts));
        graph.referencesPerPass.push(references.length - before);
    };
    runPass(declaredRoots(registry, paths), false);
    const documents = paths.flatMap((path) => registry.documentsOf(path));
    runPass(documents.map((document) => (indexes.get(document) ?? registry.indexFor(document)).root), false);
    runPass(untyped, true);
    return graph;
}


/***/ }),

/***/ 5244:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Br: () => (/* binding */ applies),
/* harmony export */   Dc: () => (/* binding */ distinctReferences),
/* harmony export */   Gb: () => (/* binding */ foundTarget),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   l7: () => (/* binding */ writtenReferencesAt)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1835);
/* harmony import */ var _document_content_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6882);
/* harmony import */ var _document_value_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9691);



const NONE = [];
/** The references that this very object holds. */
function writtenReferencesAt(holder, followExamples) {
    const { value, type } = holder;
    if (!(0,_document_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(value) || type.kind === 'data')
        return NONE;
    if (type.kind === 'mapping') {
        const texts = [...value].filter(([, text]) => typeof text === 'string' || text === null);
        return texts.map(([key, text]) => ({ holder, key, kind: key === '$ref' ? 'ref' : 'mapping', text }));
    }
    if (type.schemeKeys === 'names or URIs' && !value.has('$ref'))
        return [...value.keys()]
            .filter((key) => /[/#]/.test(key) || (0,_document_content_js__WEBPACK_IMPORTED_MODULE_0__/* .formatOf */ .be)(key))
            .map((key) => ({ holder, key, kind: 'security', text: key }));
    let found = NONE;
    for (const key in type.references) {
        const text = value.get(key);
        if (text === undefined)
            continue;
        // Where keys are names, only a string makes `$ref` a reference; null is YAML's reading of an unquoted `#`.
        const keysAreKeywords = type.kind === 'schema' || type.kind === 'object';
        if (typeof text !== 'string' && !keysAreKeywords && (text !== null || type.kind === 'example'))
            continue;
        const kind = type.kind === 'example' && !followExamples ? 'example' : (type.references[key] ?? 'ref');
        const reference = { holder, key, kind, text };
        found = found === NONE ? [reference] : [...found, reference];
    }
    return found;
}
/** Whether following the reference applies its target. Mappings and links only name theirs. */
function applies({ kind }) {
    return kind === 'ref' || kind === 'dynamic';
}
function textOf({ text }) {
    return typeof text === 'string' ? text : '';
}
function foundTarget({ outcome }) {
    return outcome.status === 'found' ? outcome.target : undefined;
}
/** Each reference once, though it may have been read under several types. What stands in example data is none. */
function distinctReferences(references) {
    const firstTypes = new Map();
    return references.filter(({ holder: { value, type }, kind }) => kind !== 'example' && (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remember */ .kY)(firstTypes, value, () => type) === type);
}


/***/ }),

/***/ 5446:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  O: () => (/* binding */ Registry)
});

// EXTERNAL MODULE: ./build/js/base/collections.js
var collections = __nccwpck_require__(1835);
// EXTERNAL MODULE: ./build/js/base/limits.js
var limits = __nccwpck_require__(8216);
// EXTERNAL MODULE: ./build/js/dialects/index.js + 3 modules
var dialects = __nccwpck_require__(1871);
;// CONCATENATED MODULE: ./node_modules/ajv/dist/refs/json-schema-2020-12/meta/applicator.json
const applicator_namespaceObject = /*#__PURE__*/JSON.parse('{"$schema":"https://json-schema.org/draft/2020-12/schema","$id":"https://json-schema.org/draft/2020-12/meta/applicator","$vocabulary":{"https://json-schema.org/draft/2020-12/vocab/applicator":true},"$dynamicAnchor":"meta","title":"Applicator vocabulary meta-schema","type":["object","boolean"],"properties":{"prefixItems":{"$ref":"#/$defs/schemaArray"},"items":{"$dynamicRef":"#meta"},"contains":{"$dynamicRef":"#meta"},"additionalProperties":{"$dynamicRef":"#meta"},"properties":{"type":"object","additionalProperties":{"$dynamicRef":"#meta"},"default":{}},"patternProperties":{"type":"object","additionalProperties":{"$dynamicRef":"#meta"},"propertyNames":{"format":"regex"},"default":{}},"dependentSchemas":{"type":"object","additionalProperties":{"$dynamicRef":"#meta"},"default":{}},"propertyNames":{"$dynamicRef":"#meta"},"if":{"$dynamicRef":"#meta"},"then":{"$dynamicRef":"#meta"},"else":{"$dynamicRef":"#meta"},"allOf":{"$ref":"#/$defs/schemaArray"},"anyOf":{"$ref":"#/$defs/schemaArray"},"oneOf":{"$ref":"#/$defs/schemaArray"},"not":{"$dynamicRef":"#meta"}},"$defs":{"schemaArray":{"type":"array","minItems":1,"items":{"$dynamicRef":"#meta"}}}}');
;// CONCATENATED MODULE: ./node_modules/ajv/dist/refs/json-schema-2020-12/meta/content.json
const content_namespaceObject = /*#__PURE__*/JSON.parse('{"$schema":"https://json-schema.org/draft/2020-12/schema","$id":"https://json-schema.org/draft/2020-12/meta/content","$vocabulary":{"https://json-schema.org/draft/2020-12/vocab/content":true},"$dynamicAnchor":"meta","title":"Content vocabulary meta-schema","type":["object","boolean"],"properties":{"contentEncoding":{"type":"string"},"contentMediaType":{"type":"string"},"contentSchema":{"$dynamicRef":"#meta"}}}');
;// CONCATENATED MODULE: ./node_modules/ajv/dist/refs/json-schema-2020-12/meta/core.json
const core_namespaceObject = /*#__PURE__*/JSON.parse('{"$schema":"https://json-schema.org/draft/2020-12/schema","$id":"https://json-schema.org/draft/2020-12/meta/core","$vocabulary":{"https://json-schema.org/draft/2020-12/vocab/core":true},"$dynamicAnchor":"meta","title":"Core vocabulary meta-schema","type":["object","boolean"],"properties":{"$id":{"$ref":"#/$defs/uriReferenceString","$comment":"Non-empty fragments not allowed.","pattern":"^[^#]*#?$"},"$schema":{"$ref":"#/$defs/uriString"},"$ref":{"$ref":"#/$defs/uriReferenceString"},"$anchor":{"$ref":"#/$defs/anchorString"},"$dynamicRef":{"$ref":"#/$defs/uriReferenceString"},"$dynamicAnchor":{"$ref":"#/$defs/anchorString"},"$vocabulary":{"type":"object","propertyNames":{"$ref":"#/$defs/uriString"},"additionalProperties":{"type":"boolean"}},"$comment":{"type":"string"},"$defs":{"type":"object","additionalProperties":{"$dynamicRef":"#meta"}}},"$defs":{"anchorString":{"type":"string","pattern":"^[A-Za-z_][-A-Za-z0-9._]*$"},"uriString":{"type":"string","format":"uri"},"uriReferenceString":{"type":"string","format":"uri-reference"}}}');
;// CONCATENATED MODULE: ./node_modules/ajv/dist/refs/json-schema-2020-12/meta/format-annotation.json
const format_annotation_namespaceObject = /*#__PURE__*/JSON.parse('{"$schema":"https://json-schema.org/draft/2020-12/schema","$id":"https://json-schema.org/draft/2020-12/meta/format-annotation","$vocabulary":{"https://json-schema.org/draft/2020-12/vocab/format-annotation":true},"$dynamicAnchor":"meta","title":"Format vocabulary meta-schema for annotation results","type":["object","boolean"],"properties":{"format":{"type":"string"}}}');
;// CONCATENATED MODULE: ./node_modules/ajv/dist/refs/json-schema-2020-12/meta/meta-data.json
const meta_data_namespaceObject = /*#__PURE__*/JSON.parse('{"$schema":"https://json-schema.org/draft/2020-12/schema","$id":"https://json-schema.org/draft/2020-12/meta/meta-data","$vocabulary":{"https://json-schema.org/draft/2020-12/vocab/meta-data":true},"$dynamicAnchor":"meta","title":"Meta-data vocabulary meta-schema","type":["object","boolean"],"properties":{"title":{"type":"string"},"description":{"type":"string"},"default":true,"deprecated":{"type":"boolean","default":false},"readOnly":{"type":"boolean","default":false},"writeOnly":{"type":"boolean","default":false},"examples":{"type":"array","items":true}}}');
;// CONCATENATED MODULE: ./node_modules/ajv/dist/refs/json-schema-2020-12/meta/unevaluated.json
const unevaluated_namespaceObject = /*#__PURE__*/JSON.parse('{"$schema":"https://json-schema.org/draft/2020-12/schema","$id":"https://json-schema.org/draft/2020-12/meta/unevaluated","$vocabulary":{"https://json-schema.org/draft/2020-12/vocab/unevaluated":true},"$dynamicAnchor":"meta","title":"Unevaluated applicator vocabulary meta-schema","type":["object","boolean"],"properties":{"unevaluatedItems":{"$dynamicRef":"#meta"},"unevaluatedProperties":{"$dynamicRef":"#meta"}}}');
;// CONCATENATED MODULE: ./node_modules/ajv/dist/refs/json-schema-2020-12/meta/validation.json
const validation_namespaceObject = /*#__PURE__*/JSON.parse('{"$schema":"https://json-schema.org/draft/2020-12/schema","$id":"https://json-schema.org/draft/2020-12/meta/validation","$vocabulary":{"https://json-schema.org/draft/2020-12/vocab/validation":true},"$dynamicAnchor":"meta","title":"Validation vocabulary meta-schema","type":["object","boolean"],"properties":{"type":{"anyOf":[{"$ref":"#/$defs/simpleTypes"},{"type":"array","items":{"$ref":"#/$defs/simpleTypes"},"minItems":1,"uniqueItems":true}]},"const":true,"enum":{"type":"array","items":true},"multipleOf":{"type":"number","exclusiveMinimum":0},"maximum":{"type":"number"},"exclusiveMaximum":{"type":"number"},"minimum":{"type":"number"},"exclusiveMinimum":{"type":"number"},"maxLength":{"$ref":"#/$defs/nonNegativeInteger"},"minLength":{"$ref":"#/$defs/nonNegativeIntegerDefault0"},"pattern":{"type":"string","format":"regex"},"maxItems":{"$ref":"#/$defs/nonNegativeInteger"},"minItems":{"$ref":"#/$defs/nonNegativeIntegerDefault0"},"uniqueItems":{"type":"boolean","default":false},"maxContains":{"$ref":"#/$defs/nonNegativeInteger"},"minContains":{"$ref":"#/$defs/nonNegativeInteger","default":1},"maxProperties":{"$ref":"#/$defs/nonNegativeInteger"},"minProperties":{"$ref":"#/$defs/nonNegativeIntegerDefault0"},"required":{"$ref":"#/$defs/stringArray"},"dependentRequired":{"type":"object","additionalProperties":{"$ref":"#/$defs/stringArray"}}},"$defs":{"nonNegativeInteger":{"type":"integer","minimum":0},"nonNegativeIntegerDefault0":{"$ref":"#/$defs/nonNegativeInteger","default":0},"simpleTypes":{"enum":["array","boolean","integer","null","number","object","string"]},"stringArray":{"type":"array","items":{"type":"string"},"uniqueItems":true,"default":[]}}}');
;// CONCATENATED MODULE: ./node_modules/ajv/dist/refs/json-schema-2020-12/schema.json
const schema_namespaceObject = /*#__PURE__*/JSON.parse('{"$schema":"https://json-schema.org/draft/2020-12/schema","$id":"https://json-schema.org/draft/2020-12/schema","$vocabulary":{"https://json-schema.org/draft/2020-12/vocab/core":true,"https://json-schema.org/draft/2020-12/vocab/applicator":true,"https://json-schema.org/draft/2020-12/vocab/unevaluated":true,"https://json-schema.org/draft/2020-12/vocab/validation":true,"https://json-schema.org/draft/2020-12/vocab/meta-data":true,"https://json-schema.org/draft/2020-12/vocab/format-annotation":true,"https://json-schema.org/draft/2020-12/vocab/content":true},"$dynamicAnchor":"meta","title":"Core and Validation specifications meta-schema","allOf":[{"$ref":"meta/core"},{"$ref":"meta/applicator"},{"$ref":"meta/unevaluated"},{"$ref":"meta/validation"},{"$ref":"meta/meta-data"},{"$ref":"meta/format-annotation"},{"$ref":"meta/content"}],"type":["object","boolean"],"$comment":"This meta-schema also defines keywords that have appeared in previous drafts in order to prevent incompatible extensions as they remain in common use.","properties":{"definitions":{"$comment":"\\"definitions\\" has been replaced by \\"$defs\\".","type":"object","additionalProperties":{"$dynamicRef":"#meta"},"deprecated":true,"default":{}},"dependencies":{"$comment":"\\"dependencies\\" has been split and replaced by \\"dependentSchemas\\" and \\"dependentRequired\\" in order to serve their differing semantics.","type":"object","additionalProperties":{"anyOf":[{"$dynamicRef":"#meta"},{"$ref":"meta/validation#/$defs/stringArray"}]},"deprecated":true,"default":{}},"$recursiveAnchor":{"$comment":"\\"$recursiveAnchor\\" has been replaced by \\"$dynamicAnchor\\".","$ref":"meta/core#/$defs/anchorString","deprecated":true},"$recursiveRef":{"$comment":"\\"$recursiveRef\\" has been replaced by \\"$dynamicRef\\".","$ref":"meta/core#/$defs/uriReferenceString","deprecated":true}}}');
;// CONCATENATED MODULE: ./node_modules/json-metaschema/draft-03-schema.json
const draft_03_schema_namespaceObject = /*#__PURE__*/JSON.parse('{"$schema":"http://json-schema.org/draft-03/schema#","id":"http://json-schema.org/draft-03/schema#","type":"object","properties":{"type":{"type":["string","array"],"items":{"type":["string",{"$ref":"#"}]},"uniqueItems":true,"default":"any"},"properties":{"type":"object","additionalProperties":{"$ref":"#"},"default":{}},"patternProperties":{"type":"object","additionalProperties":{"$ref":"#"},"default":{}},"additionalProperties":{"type":[{"$ref":"#"},"boolean"],"default":{}},"items":{"type":[{"$ref":"#"},"array"],"items":{"$ref":"#"},"default":{}},"additionalItems":{"type":[{"$ref":"#"},"boolean"],"default":{}},"required":{"type":"boolean","default":false},"dependencies":{"type":"object","additionalProperties":{"type":["string","array",{"$ref":"#"}],"items":{"type":"string"}},"default":{}},"minimum":{"type":"number"},"maximum":{"type":"number"},"exclusiveMinimum":{"type":"boolean","default":false},"exclusiveMaximum":{"type":"boolean","default":false},"minItems":{"type":"integer","minimum":0,"default":0},"maxItems":{"type":"integer","minimum":0},"uniqueItems":{"type":"boolean","default":false},"pattern":{"type":"string","format":"regex"},"minLength":{"type":"integer","minimum":0,"default":0},"maxLength":{"type":"integer"},"enum":{"type":"array","minItems":1,"uniqueItems":true},"default":{"type":"any"},"title":{"type":"string"},"description":{"type":"string"},"format":{"type":"string"},"divisibleBy":{"type":"number","minimum":0,"exclusiveMinimum":true,"default":1},"disallow":{"type":["string","array"],"items":{"type":["string",{"$ref":"#"}]},"uniqueItems":true},"extends":{"type":[{"$ref":"#"},"array"],"items":{"$ref":"#"},"default":{}},"id":{"type":"string","format":"uri"},"$ref":{"type":"string","format":"uri"},"$schema":{"type":"string","format":"uri"}},"dependencies":{"exclusiveMinimum":"minimum","exclusiveMaximum":"maximum"},"default":{}}');
;// CONCATENATED MODULE: ./node_modules/json-metaschema/draft-04-hyper-schema.json
const draft_04_hyper_schema_namespaceObject = /*#__PURE__*/JSON.parse('{"$schema":"http://json-schema.org/draft-04/hyper-schema#","id":"http://json-schema.org/draft-04/hyper-schema#","title":"JSON Hyper-Schema","allOf":[{"$ref":"http://json-schema.org/draft-04/schema#"}],"properties":{"additionalItems":{"anyOf":[{"type":"boolean"},{"$ref":"#"}]},"additionalProperties":{"anyOf":[{"type":"boolean"},{"$ref":"#"}]},"dependencies":{"additionalProperties":{"anyOf":[{"$ref":"#"},{"type":"array"}]}},"items":{"anyOf":[{"$ref":"#"},{"$ref":"#/definitions/schemaArray"}]},"definitions":{"additionalProperties":{"$ref":"#"}},"patternProperties":{"additionalProperties":{"$ref":"#"}},"properties":{"additionalProperties":{"$ref":"#"}},"allOf":{"$ref":"#/definitions/schemaArray"},"anyOf":{"$ref":"#/definitions/schemaArray"},"oneOf":{"$ref":"#/definitions/schemaArray"},"not":{"$ref":"#"},"links":{"type":"array","items":{"$ref":"#/definitions/linkDescription"}},"fragmentResolution":{"type":"string"},"media":{"type":"object","properties":{"type":{"description":"A media type, as described in RFC 2046","type":"string"},"binaryEncoding":{"description":"A content encoding scheme, as described in RFC 2045","type":"string"}}},"pathStart":{"description":"Instances\' URIs must start with this value for this schema to apply to them","type":"string","format":"uri"}},"definitions":{"schemaArray":{"type":"array","items":{"$ref":"#"}},"linkDescription":{"title":"Link Description Object","type":"object","required":["href","rel"],"properties":{"href":{"description":"a URI template, as defined by RFC 6570, with the addition of the $, ( and ) characters for pre-processing","type":"string"},"rel":{"description":"relation to the target resource of the link","type":"string"},"title":{"description":"a title for the link","type":"string"},"targetSchema":{"description":"JSON Schema describing the link target","$ref":"#"},"mediaType":{"description":"media type (as defined by RFC 2046) describing the link target","type":"string"},"method":{"description":"method for requesting the target of the link (e.g. for HTTP this might be \\"GET\\" or \\"DELETE\\")","type":"string"},"encType":{"description":"The media type in which to submit data along with the request","type":"string","default":"application/json"},"schema":{"description":"Schema describing the data to submit along with the request","$ref":"#"}}}},"links":[{"rel":"self","href":"{+id}"},{"rel":"full","href":"{+($ref)}"}]}');
;// CONCATENATED MODULE: ./node_modules/json-metaschema/draft-04-schema.json
const draft_04_schema_namespaceObject = /*#__PURE__*/JSON.parse('{"id":"http://json-schema.org/draft-04/schema#","$schema":"http://json-schema.org/draft-04/schema#","description":"Core schema meta-schema","definitions":{"schemaArray":{"type":"array","minItems":1,"items":{"$ref":"#"}},"positiveInteger":{"type":"integer","minimum":0},"positiveIntegerDefault0":{"allOf":[{"$ref":"#/definitions/positiveInteger"},{"default":0}]},"simpleTypes":{"enum":["array","boolean","integer","null","number","object","string"]},"stringArray":{"type":"array","items":{"type":"string"},"minItems":1,"uniqueItems":true}},"type":"object","properties":{"id":{"type":"string","format":"uri"},"$schema":{"type":"string","format":"uri"},"title":{"type":"string"},"description":{"type":"string"},"default":{},"multipleOf":{"type":"number","minimum":0,"exclusiveMinimum":true},"maximum":{"type":"number"},"exclusiveMaximum":{"type":"boolean","default":false},"minimum":{"type":"number"},"exclusiveMinimum":{"type":"boolean","default":false},"maxLength":{"$ref":"#/definitions/positiveInteger"},"minLength":{"$ref":"#/definitions/positiveIntegerDefault0"},"pattern":{"type":"string","format":"regex"},"additionalItems":{"anyOf":[{"type":"boolean"},{"$ref":"#"}],"default":{}},"items":{"anyOf":[{"$ref":"#"},{"$ref":"#/definitions/schemaArray"}],"default":{}},"maxItems":{"$ref":"#/definitions/positiveInteger"},"minItems":{"$ref":"#/definitions/positiveIntegerDefault0"},"uniqueItems":{"type":"boolean","default":false},"maxProperties":{"$ref":"#/definitions/positiveInteger"},"minProperties":{"$ref":"#/definitions/positiveIntegerDefault0"},"required":{"$ref":"#/definitions/stringArray"},"additionalProperties":{"anyOf":[{"type":"boolean"},{"$ref":"#"}],"default":{}},"definitions":{"type":"object","additionalProperties":{"$ref":"#"},"default":{}},"properties":{"type":"object","additionalProperties":{"$ref":"#"},"default":{}},"patternProperties":{"type":"object","additionalProperties":{"$ref":"#"},"default":{}},"dependencies":{"type":"object","additionalProperties":{"anyOf":[{"$ref":"#"},{"$ref":"#/definitions/stringArray"}]}},"enum":{"type":"array","minItems":1,"uniqueItems":true},"type":{"anyOf":[{"$ref":"#/definitions/simpleTypes"},{"type":"array","items":{"$ref":"#/definitions/simpleTypes"},"minItems":1,"uniqueItems":true}]},"allOf":{"$ref":"#/definitions/schemaArray"},"anyOf":{"$ref":"#/definitions/schemaArray"},"oneOf":{"$ref":"#/definitions/schemaArray"},"not":{"$ref":"#"}},"dependencies":{"exclusiveMaximum":["maximum"],"exclusiveMinimum":["minimum"]},"default":{}}');
;// CONCATENATED MODULE: ./node_modules/json-metaschema/draft-06-hyper-schema.json
const draft_06_hyper_schema_namespaceObject = /*#__PURE__*/JSON.parse('{"$schema":"http://json-schema.org/draft-06/hyper-schema#","$id":"http://json-schema.org/draft-06/hyper-schema#","title":"JSON Hyper-Schema","definitions":{"schemaArray":{"allOf":[{"$ref":"http://json-schema.org/draft-06/schema#/definitions/schemaArray"},{"items":{"$ref":"#"}}]},"linkDescription":{"title":"Link Description Object","type":"object","required":["href"],"properties":{"href":{"description":"a URI template, as defined by RFC 6570","type":"string","format":"uri-template"},"hrefSchema":{"description":"a schema for validating user input to the URI template, where the input is in the form of a JSON object with property names matching variable names in \\"href\\"","allOf":[{"$ref":"#"}]},"rel":{"description":"relation to the target resource of the link","type":"string"},"title":{"description":"a title for the link","type":"string"},"targetSchema":{"description":"JSON Schema describing the link target","allOf":[{"$ref":"#"}]},"mediaType":{"description":"media type (as defined by RFC 2046) describing the link target","type":"string"},"submissionEncType":{"description":"The media type in which to submit data along with the request","type":"string","default":"application/json"},"submissionSchema":{"description":"Schema describing the data to submit along with the request","allOf":[{"$ref":"#"}]}}}},"allOf":[{"$ref":"http://json-schema.org/draft-06/schema#"}],"properties":{"additionalItems":{"anyOf":[{"type":"boolean"},{"$ref":"#"}]},"additionalProperties":{"anyOf":[{"type":"boolean"},{"$ref":"#"}]},"dependencies":{"additionalProperties":{"anyOf":[{"$ref":"#"},{"type":"array"}]}},"items":{"anyOf":[{"$ref":"#"},{"$ref":"#/definitions/schemaArray"}]},"definitions":{"additionalProperties":{"$ref":"#"}},"patternProperties":{"additionalProperties":{"$ref":"#"}},"properties":{"additionalProperties":{"$ref":"#"}},"allOf":{"$ref":"#/definitions/schemaArray"},"anyOf":{"$ref":"#/definitions/schemaArray"},"oneOf":{"$ref":"#/definitions/schemaArray"},"not":{"$ref":"#"},"base":{"description":"URI Template resolved as for the \'href\' keyword in the Link Description Object.  The resulting URI Reference is resolved against the current URI base and sets the new URI base for URI references within the instance.","type":"string"},"links":{"type":"array","items":{"$ref":"#/definitions/linkDescription"}},"media":{"type":"object","properties":{"type":{"description":"A media type, as described in RFC 2046","type":"string"},"binaryEncoding":{"description":"A content encoding scheme, as described in RFC 2045","type":"string"}}},"readOnly":{"description":"If true, indicates that the value of this property is controlled by the server.","type":"boolean","default":"false"}},"links":[{"rel":"self","href":"{+%24id}"}]}');
;// CONCATENATED MODULE: ./node_modules/json-metaschema/draft-06-schema.json
const draft_06_schema_namespaceObject = /*#__PURE__*/JSON.parse('{"$schema":"http://json-schema.org/draft-06/schema#","$id":"http://json-schema.org/draft-06/schema#","title":"Core schema meta-schema","definitions":{"schemaArray":{"type":"array","minItems":1,"items":{"$ref":"#"}},"nonNegativeInteger":{"type":"integer","minimum":0},"nonNegativeIntegerDefault0":{"allOf":[{"$ref":"#/definitions/nonNegativeInteger"},{"default":0}]},"simpleTypes":{"enum":["array","boolean","integer","null","number","object","string"]},"stringArray":{"type":"array","items":{"type":"string"},"uniqueItems":true,"default":[]}},"type":["object","boolean"],"properties":{"$id":{"type":"string","format":"uri-reference"},"$schema":{"type":"string","format":"uri"},"$ref":{"type":"string","format":"uri-reference"},"title":{"type":"string"},"description":{"type":"string"},"default":{},"multipleOf":{"type":"number","exclusiveMinimum":0},"maximum":{"type":"number"},"exclusiveMaximum":{"type":"number"},"minimum":{"type":"number"},"exclusiveMinimum":{"type":"number"},"maxLength":{"$ref":"#/definitions/nonNegativeInteger"},"minLength":{"$ref":"#/definitions/nonNegativeIntegerDefault0"},"pattern":{"type":"string","format":"regex"},"additionalItems":{"$ref":"#"},"items":{"anyOf":[{"$ref":"#"},{"$ref":"#/definitions/schemaArray"}],"default":{}},"maxItems":{"$ref":"#/definitions/nonNegativeInteger"},"minItems":{"$ref":"#/definitions/nonNegativeIntegerDefault0"},"uniqueItems":{"type":"boolean","default":false},"contains":{"$ref":"#"},"maxProperties":{"$ref":"#/definitions/nonNegativeInteger"},"minProperties":{"$ref":"#/definitions/nonNegativeIntegerDefault0"},"required":{"$ref":"#/definitions/stringArray"},"additionalProperties":{"$ref":"#"},"definitions":{"type":"object","additionalProperties":{"$ref":"#"},"default":{}},"properties":{"type":"object","additionalProperties":{"$ref":"#"},"default":{}},"patternProperties":{"type":"object","additionalProperties":{"$ref":"#"},"default":{}},"dependencies":{"type":"object","additionalProperties":{"anyOf":[{"$ref":"#"},{"$ref":"#/definitions/stringArray"}]}},"propertyNames":{"$ref":"#"},"const":{},"enum":{"type":"array","minItems":1,"uniqueItems":true},"type":{"anyOf":[{"$ref":"#/definitions/simpleTypes"},{"type":"array","items":{"$ref":"#/definitions/simpleTypes"},"minItems":1,"uniqueItems":true}]},"format":{"type":"string"},"allOf":{"$ref":"#/definitions/schemaArray"},"anyOf":{"$ref":"#/definitions/schemaArray"},"oneOf":{"$ref":"#/definitions/schemaArray"},"not":{"$ref":"#"}},"default":{}}');
;// CONCATENATED MODULE: ./node_modules/json-metaschema/draft-07-hyper-schema.json
const draft_07_hyper_schema_namespaceObject = /*#__PURE__*/JSON.parse('{"$schema":"http://json-schema.org/draft-07/hyper-schema#","$id":"http://json-schema.org/draft-07/hyper-schema#","title":"JSON Hyper-Schema","definitions":{"schemaArray":{"allOf":[{"$ref":"http://json-schema.org/draft-07/schema#/definitions/schemaArray"},{"items":{"$ref":"#"}}]}},"allOf":[{"$ref":"http://json-schema.org/draft-07/schema#"}],"properties":{"additionalItems":{"$ref":"#"},"additionalProperties":{"$ref":"#"},"dependencies":{"additionalProperties":{"anyOf":[{"$ref":"#"},{"type":"array"}]}},"items":{"anyOf":[{"$ref":"#"},{"$ref":"#/definitions/schemaArray"}]},"definitions":{"additionalProperties":{"$ref":"#"}},"patternProperties":{"additionalProperties":{"$ref":"#"}},"properties":{"additionalProperties":{"$ref":"#"}},"if":{"$ref":"#"},"then":{"$ref":"#"},"else":{"$ref":"#"},"allOf":{"$ref":"#/definitions/schemaArray"},"anyOf":{"$ref":"#/definitions/schemaArray"},"oneOf":{"$ref":"#/definitions/schemaArray"},"not":{"$ref":"#"},"contains":{"$ref":"#"},"propertyNames":{"$ref":"#"},"base":{"type":"string","format":"uri-template"},"links":{"type":"array","items":{"$ref":"http://json-schema.org/draft-07/links#"}}},"links":[{"rel":"self","href":"{+%24id}"}]}');
;// CONCATENATED MODULE: ./node_modules/json-metaschema/draft-07-schema.json
const draft_07_schema_namespaceObject = /*#__PURE__*/JSON.parse('{"$schema":"http://json-schema.org/draft-07/schema#","$id":"http://json-schema.org/draft-07/schema#","title":"Core schema meta-schema","definitions":{"schemaArray":{"type":"array","minItems":1,"items":{"$ref":"#"}},"nonNegativeInteger":{"type":"integer","minimum":0},"nonNegativeIntegerDefault0":{"allOf":[{"$ref":"#/definitions/nonNegativeInteger"},{"default":0}]},"simpleTypes":{"enum":["array","boolean","integer","null","number","object","string"]},"stringArray":{"type":"array","items":{"type":"string"},"uniqueItems":true,"default":[]}},"type":["object","boolean"],"properties":{"$id":{"type":"string","format":"uri-reference"},"$schema":{"type":"string","format":"uri"},"$ref":{"type":"string","format":"uri-reference"},"$comment":{"type":"string"},"title":{"type":"string"},"description":{"type":"string"},"default":true,"readOnly":{"type":"boolean","default":false},"examples":{"type":"array","items":true},"multipleOf":{"type":"number","exclusiveMinimum":0},"maximum":{"type":"number"},"exclusiveMaximum":{"type":"number"},"minimum":{"type":"number"},"exclusiveMinimum":{"type":"number"},"maxLength":{"$ref":"#/definitions/nonNegativeInteger"},"minLength":{"$ref":"#/definitions/nonNegativeIntegerDefault0"},"pattern":{"type":"string","format":"regex"},"additionalItems":{"$ref":"#"},"items":{"anyOf":[{"$ref":"#"},{"$ref":"#/definitions/schemaArray"}],"default":true},"maxItems":{"$ref":"#/definitions/nonNegativeInteger"},"minItems":{"$ref":"#/definitions/nonNegativeIntegerDefault0"},"uniqueItems":{"type":"boolean","default":false},"contains":{"$ref":"#"},"maxProperties":{"$ref":"#/definitions/nonNegativeInteger"},"minProperties":{"$ref":"#/definitions/nonNegativeIntegerDefault0"},"required":{"$ref":"#/definitions/stringArray"},"additionalProperties":{"$ref":"#"},"definitions":{"type":"object","additionalProperties":{"$ref":"#"},"default":{}},"properties":{"type":"object","additionalProperties":{"$ref":"#"},"default":{}},"patternProperties":{"type":"object","additionalProperties":{"$ref":"#"},"propertyNames":{"format":"regex"},"default":{}},"dependencies":{"type":"object","additionalProperties":{"anyOf":[{"$ref":"#"},{"$ref":"#/definitions/stringArray"}]}},"propertyNames":{"$ref":"#"},"const":true,"enum":{"type":"array","items":true,"minItems":1,"uniqueItems":true},"type":{"anyOf":[{"$ref":"#/definitions/simpleTypes"},{"type":"array","items":{"$ref":"#/definitions/simpleTypes"},"minItems":1,"uniqueItems":true}]},"format":{"type":"string"},"contentMediaType":{"type":"string"},"contentEncoding":{"type":"string"},"if":{"$ref":"#"},"then":{"$ref":"#"},"else":{"$ref":"#"},"allOf":{"$ref":"#/definitions/schemaArray"},"anyOf":{"$ref":"#/definitions/schemaArray"},"oneOf":{"$ref":"#/definitions/schemaArray"},"not":{"$ref":"#"}},"default":true}');
;// CONCATENATED MODULE: ./node_modules/json-metaschema/draft-2019-09-meta-applicator.json
const draft_2019_09_meta_applicator_namespaceObject = /*#__PURE__*/JSON.parse('{"$schema":"https://json-schema.org/draft/2019-09/schema","$id":"https://json-schema.org/draft/2019-09/meta/applicator","$vocabulary":{"https://json-schema.org/draft/2019-09/vocab/applicator":true},"$recursiveAnchor":true,"title":"Applicator vocabulary meta-schema","properties":{"additionalItems":{"$recursiveRef":"#"},"unevaluatedItems":{"$recursiveRef":"#"},"items":{"anyOf":[{"$recursiveRef":"#"},{"$ref":"#/$defs/schemaArray"}]},"contains":{"$recursiveRef":"#"},"additionalProperties":{"$recursiveRef":"#"},"unevaluatedProperties":{"type":"object","additionalProperties":{"$recursiveRef":"#"}},"properties":{"type":"object","additionalProperties":{"$recursiveRef":"#"},"default":{}},"patternProperties":{"type":"object","additionalProperties":{"$recursiveRef":"#"},"propertyNames":{"format":"regex"},"default":{}},"dependentSchemas":{"type":"object","additionalProperties":{"$recursiveRef":"#"}},"propertyNames":{"$recursiveRef":"#"},"if":{"$recursiveRef":"#"},"then":{"$recursiveRef":"#"},"else":{"$recursiveRef":"#"},"allOf":{"$ref":"#/$defs/schemaArray"},"anyOf":{"$ref":"#/$defs/schemaArray"},"oneOf":{"$ref":"#/$defs/schemaArray"},"not":{"$recursiveRef":"#"}},"$defs":{"schemaArray":{"type":"array","minItems":1,"items":{"$recursiveRef":"#"}}}}');
;// CONCATENATED MODULE: ./node_modules/json-metaschema/draft-2019-09-meta-content.json
const draft_2019_09_meta_content_namespaceObject = /*#__PURE__*/JSON.parse('{"$schema":"https://json-schema.org/draft/2019-09/schema","$id":"https://json-schema.org/draft/2019-09/meta/content","$vocabulary":{"https://json-schema.org/draft/2019-09/vocab/content":true},"$recursiveAnchor":true,"title":"Content vocabulary meta-schema","type":["object","boolean"],"properties":{"contentMediaType":{"type":"string"},"contentEncoding":{"type":"string"},"contentSchema":{"$recursiveRef":"#"}}}');
;// CONCATENATED MODULE: ./node_modules/json-metaschema/draft-2019-09-meta-core.json
const draft_2019_09_meta_core_namespaceObject = /*#__PURE__*/JSON.parse('{"$schema":"https://json-schema.org/draft/2019-09/schema","$id":"https://json-schema.org/draft/2019-09/meta/core","$vocabulary":{"https://json-schema.org/draft/2019-09/vocab/core":true},"$recursiveAnchor":true,"title":"Core vocabulary meta-schema","type":["object","boolean"],"properties":{"$id":{"type":"string","format":"uri-reference","$comment":"Non-empty fragments not allowed.","pattern":"^[^#]*#?$"},"$schema":{"type":"string","format":"uri"},"$anchor":{"type":"string","pattern":"^[A-Za-z][-A-Za-z0-9.:_]*$"},"$ref":{"type":"string","format":"uri-reference"},"$recursiveRef":{"type":"string","format":"uri-reference"},"$recursiveAnchor":{"type":"boolean","const":true,"default":false},"$vocabulary":{"type":"object","propertyNames":{"type":"string","format":"uri"},"additionalProperties":{"type":"boolean"}},"$comment":{"type":"string"},"$defs":{"type":"object","additionalProperties":{"$recursiveRef":"#"},"default":{}}}}');
;// CONCATENATED MODULE: ./node_modules/json-metaschema/draft-2019-09-meta-format.json
const draft_2019_09_meta_format_namespaceObject = /*#__PURE__*/JSON.parse('{"$schema":"https://json-schema.org/draft/2019-09/schema","$id":"https://json-schema.org/draft/2019-09/meta/format","$vocabulary":{"https://json-schema.org/draft/2019-09/vocab/format":true},"$recursiveAnchor":true,"title":"Format vocabulary meta-schema","type":["object","boolean"],"properties":{"format":{"type":"string"}}}');
;// CONCATENATED MODULE: ./node_modules/json-metaschema/draft-2019-09-meta-meta-data.json
const draft_2019_09_meta_meta_data_namespaceObject = /*#__PURE__*/JSON.parse('{"$schema":"https://json-schema.org/draft/2019-09/schema","$id":"https://json-schema.org/draft/2019-09/meta/meta-data","$vocabulary":{"https://json-schema.org/draft/2019-09/vocab/meta-data":true},"$recursiveAnchor":true,"title":"Meta-data vocabulary meta-schema","type":["object","boolean"],"properties":{"title":{"type":"string"},"description":{"type":"string"},"default":true,"deprecated":{"type":"boolean","default":false},"readOnly":{"type":"boolean","default":false},"writeOnly":{"type":"boolean","default":false},"examples":{"type":"array","items":true}}}');
;// CONCATENATED MODULE: ./node_modules/json-metaschema/draft-2019-09-meta-validation.json
const draft_2019_09_meta_validation_namespaceObject = /*#__PURE__*/JSON.parse('{"$schema":"https://json-schema.org/draft/2019-09/schema","$id":"https://json-schema.org/draft/2019-09/meta/validation","$vocabulary":{"https://json-schema.org/draft/2019-09/vocab/validation":true},"$recursiveAnchor":true,"title":"Validation vocabulary meta-schema","type":["object","boolean"],"properties":{"multipleOf":{"type":"number","exclusiveMinimum":0},"maximum":{"type":"number"},"exclusiveMaximum":{"type":"number"},"minimum":{"type":"number"},"exclusiveMinimum":{"type":"number"},"maxLength":{"$ref":"#/$defs/nonNegativeInteger"},"minLength":{"$ref":"#/$defs/nonNegativeIntegerDefault0"},"pattern":{"type":"string","format":"regex"},"maxItems":{"$ref":"#/$defs/nonNegativeInteger"},"minItems":{"$ref":"#/$defs/nonNegativeIntegerDefault0"},"uniqueItems":{"type":"boolean","default":false},"maxContains":{"$ref":"#/$defs/nonNegativeInteger"},"minContains":{"$ref":"#/$defs/nonNegativeInteger","default":1},"maxProperties":{"$ref":"#/$defs/nonNegativeInteger"},"minProperties":{"$ref":"#/$defs/nonNegativeIntegerDefault0"},"required":{"$ref":"#/$defs/stringArray"},"dependentRequired":{"type":"object","additionalProperties":{"$ref":"#/$defs/stringArray"}},"const":true,"enum":{"type":"array","items":true},"type":{"anyOf":[{"$ref":"#/$defs/simpleTypes"},{"type":"array","items":{"$ref":"#/$defs/simpleTypes"},"minItems":1,"uniqueItems":true}]}},"$defs":{"nonNegativeInteger":{"type":"integer","minimum":0},"nonNegativeIntegerDefault0":{"$ref":"#/$defs/nonNegativeInteger","default":0},"simpleTypes":{"enum":["array","boolean","integer","null","number","object","string"]},"stringArray":{"type":"array","items":{"type":"string"},"uniqueItems":true,"default":[]}}}');
;// CONCATENATED MODULE: ./node_modules/json-metaschema/draft-2019-09-schema.json
const draft_2019_09_schema_namespaceObject = /*#__PURE__*/JSON.parse('{"$schema":"https://json-schema.org/draft/2019-09/schema","$id":"https://json-schema.org/draft/2019-09/schema","$vocabulary":{"https://json-schema.org/draft/2019-09/vocab/core":true,"https://json-schema.org/draft/2019-09/vocab/applicator":true,"https://json-schema.org/draft/2019-09/vocab/validation":true,"https://json-schema.org/draft/2019-09/vocab/meta-data":true,"https://json-schema.org/draft/2019-09/vocab/format":false,"https://json-schema.org/draft/2019-09/vocab/content":true},"$recursiveAnchor":true,"title":"Core and Validation specifications meta-schema","allOf":[{"$ref":"meta/core"},{"$ref":"meta/applicator"},{"$ref":"meta/validation"},{"$ref":"meta/meta-data"},{"$ref":"meta/format"},{"$ref":"meta/content"}],"type":["object","boolean"],"properties":{"definitions":{"$comment":"While no longer an official keyword as it is replaced by $defs, this keyword is retained in the meta-schema to prevent incompatible extensions as it remains in common use.","type":"object","additionalProperties":{"$recursiveRef":"#"},"default":{}},"dependencies":{"$comment":"\\"dependencies\\" is no longer a keyword, but schema authors should avoid redefining it to facilitate a smooth transition to \\"dependentSchemas\\" and \\"dependentRequired\\"","type":"object","additionalProperties":{"anyOf":[{"$recursiveRef":"#"},{"$ref":"meta/validation#/$defs/stringArray"}]}}}}');
;// CONCATENATED MODULE: ./build/js/dialects/meta-schemas.js
// The official meta-schemas, so that pointers into them are checked offline. The build embeds these files.






















/** The packaged copies predate these additions to the published meta-schemas. */
function amended(schema, additions) {
    return { ...schema, properties: { ...schema.properties, ...additions } };
}
const META_SCHEMAS = {
    'draft-03/schema': draft_03_schema_namespaceObject,
    'draft-04/schema': amended(draft_04_schema_namespaceObject, { format: { type: 'string' } }),
    'draft-04/hyper-schema': draft_04_hyper_schema_namespaceObject,
    'draft-06/schema': amended(draft_06_schema_namespaceObject, { examples: { type: 'array', items: {} } }),
    'draft-06/hyper-schema': draft_06_hyper_schema_namespaceObject,
    'draft-07/schema': amended(draft_07_schema_namespaceObject, { writeOnly: { type: 'boolean', default: false } }),
    'draft-07/hyper-schema': draft_07_hyper_schema_namespaceObject,
    'draft/2019-09/schema': draft_2019_09_schema_namespaceObject,
    'draft/2019-09/meta/applicator': draft_2019_09_meta_applicator_namespaceObject,
    'draft/2019-09/meta/content': draft_2019_09_meta_content_namespaceObject,
    'draft/2019-09/meta/core': draft_2019_09_meta_core_namespaceObject,
    'draft/2019-09/meta/format': draft_2019_09_meta_format_namespaceObject,
    'draft/2019-09/meta/meta-data': draft_2019_09_meta_meta_data_namespaceObject,
    'draft/2019-09/meta/validation': draft_2019_09_meta_validation_namespaceObject,
    'draft/2020-12/schema': schema_namespaceObject,
    'draft/2020-12/meta/applicator': applicator_namespaceObject,
    'draft/2020-12/meta/content': content_namespaceObject,
    'draft/2020-12/meta/core': core_namespaceObject,
    'draft/2020-12/meta/format-annotation': format_annotation_namespaceObject,
    // The two format vocabularies describe the same keyword.
    'draft/2020-12/meta/format-assertion': format_annotation_namespaceObject,
    'draft/2020-12/meta/meta-data': meta_data_namespaceObject,
    'draft/2020-12/meta/unevaluated': unevaluated_namespaceObject,
    'draft/2020-12/meta/validation': validation_namespaceObject,
};
function officialMetaSchema(uri) {
    const name = /^https?:\/\/json-schema\.org\/(draft.+)$/.exec(uri)?.[1];
    return name === undefined ? undefined : META_SCHEMAS[name];
}

// EXTERNAL MODULE: ./build/js/document/paths.js
var document_paths = __nccwpck_require__(2898);
// EXTERNAL MODULE: ./build/js/document/plain.js
var plain = __nccwpck_require__(7538);
// EXTERNAL MODULE: ./build/js/document/uri.js
var document_uri = __nccwpck_require__(1116);
// EXTERNAL MODULE: ./build/js/document/value.js
var value = __nccwpck_require__(9691);
// EXTERNAL MODULE: ./build/js/resolve/document-index.js
var document_index = __nccwpck_require__(3317);
// EXTERNAL MODULE: ./build/js/resolve/prefix-map.js
var prefix_map = __nccwpck_require__(5902);
// EXTERNAL MODULE: ./build/js/resolve/typed-node.js + 1 modules
var typed_node = __nccwpck_require__(764);
// EXTERNAL MODULE: ./build/js/resolve/wholes.js
var resolve_wholes = __nccwpck_require__(9913);
;// CONCATENATED MODULE: ./build/js/resolve/registry.js












/** A bundle under a custom meta-schema travels without it. An absolute `id` beside `definitions` tells its draft. */
function draftByItsId(root) {
    const isOld = (0,value/* member */.Dc)(root, '$schema') !== undefined &&
        (0,value/* member */.Dc)(root, '$id') === undefined &&
        (0,document_uri/* hasScheme */.EV)((0,value/* stringMember */.sk)(root, 'id') ?? '') &&
        (0,value/* isObject */.Gv)((0,value/* member */.Dc)(root, 'definitions'));
    return isOld ? (0,dialects/* dialect */.tI)('draft-04') : undefined;
}
/** The documents of a project, each read once, with their dialects and ids. */
class Registry {
    store;
    settings;
    map;
    remoteFiles;
    documents = new Map();
    indexes = new Map();
    declarations = new Map();
    idIndexesByDialect = new Map();
    answers = new Map();
    metaSchemas = new Map();
    wholes = new Map();
    partTypes = new Map();
    officials = new Map();
    defaultDialect = (0,collections/* once */.Oo)(() => {
        const { dialect } = this.settings;
        return (0,dialects/* findDialect */.Ow)(dialect) ?? this.dialectOfMetaSchema(dialect, this.store.rootUri) ?? (0,dialects/* dialect */.tI)('2020-12');
    });
    /** Root ids alone, which can be read before any dialect is known. */
    rootIds = (0,collections/* once */.Oo)(() => {
        const documents = this.store.filesWithIds(false).flatMap((path) => this.documentsOf(path));
        const idOf = ({ root }) => (0,value/* stringMember */.sk)(root, '$id') ?? (0,value/* stringMember */.sk)(root, 'id') ?? '';
        return new Map(documents.map((document) => [(0,document_uri/* normalizeUri */.eD)(idOf(document)), document]));
    });
    constructor(store, settings) {
        this.store = store;
        this.settings = settings;
        this.map = new prefix_map/* PrefixMap */.R(settings.map);
        this.remoteFiles = new Set(settings.map.filter(({ isRemote }) => isRemote).map(({ path }) => path));
    }
    /** None when the file does not parse. */
    documentsOf(path) {
        const written = this.writtenDocuments(path);
        const whole = this.settings.forArtifacts && written.length > 0 ? this.wholeNamed(path) : undefined;
        return whole?.parts.length ? [whole.merged, ...written.slice(1)] : written;
    }
    wholeNamed(name) {
        const { wholes, membershipOf } = this.settings;
        if (!wholes.includes(name))
            return undefined;
        return (0,collections/* remember */.kY)(this.wholes, name, () => {
            const files = this.store.knownFiles().flatMap((path) => {
                const { whole, at } = membershipOf(path) ?? {};
                return whole === name && at && path !== name ? [{ path, at, documents: this.writtenDocuments(path) }] : [];
            });
            const isFile = this.store.locate(name).status === 'file';
            const own = isFile ? this.writtenDocuments(name)[0] : undefined;
            const parts = files.flatMap(({ at, documents }) => documents.map((document) => ({ document, at })));
            const unreadable = isFile && !own ? name : files.find(({ documents }) => documents.length === 0)?.path;
            return { ...(0,resolve_wholes/* mergeWhole */.k)(name, own, parts, this.namesOf(name)), unreadable };
        });
    }
    /** The type that a merged part has by its position in the whole. */
    typeOfPart({ path }) {
        const { whole = path, at } = this.settings.wholes.length > 0 ? (this.settings.membershipOf(path) ?? {}) : {};
        if (!at?.length || whole === path)
            return undefined;
        const own = this.wholeNamed(whole)?.own;
        const position = own && at.reduce((node, key) => (0,typed_node/* childOf */.GG)(node, key, (0,value/* objectOf */.Xy)()), this.indexFor(own).root);
        if (position && position.type.kind !== 'unknown')
            return position.type;
        const holdsSchemas = /^(?:schemas|definitions|\$defs)$/.test(at.at(-1) ?? '');
        return holdsSchemas ? this.defaultDialect().schema.fields.get('definitions')?.type : undefined;
    }
    writtenDocuments(path) {
        return (0,collections/* remember */.kY)(this.documents, path, () => {
            const names = this.namesOf(path);
            return this.store.content(path).roots.map((root, number) => (0,typed_node/* createDocument */.ui)(path, number, root, names));
        });
    }
    answersFor(referrer) {
        return (0,collections/* remember */.kY)(this.answers, referrer, () => new Map());
    }
    official(uri) {
        const schema = officialMetaSchema(uri);
        if (schema === undefined)
            return undefined;
        const read = () => (0,typed_node/* createDocument */.ui)(uri, 0, (0,plain/* fromPlain */.bM)(schema, limits/* DEFAULT_LIMITS */.d.nesting), [uri]);
        return this.indexFor((0,collections/* remember */.kY)(this.officials, uri, read));
    }
    /** The document in its own dialect; if it declares none, in that of the referrer, or else the default. */
    indexFor(document, referrer) {
        const declared = this.declaredDialect(document);
        const partType = declared ? undefined : (0,collections/* remember */.kY)(this.partTypes, document, () => this.typeOfPart(document) ?? null);
        const dialect = declared ?? partType?.dialect ?? referrer ?? this.defaultDialect();
        const indexes = (0,collections/* remember */.kY)(this.indexes, document, () => []);
        let index = indexes.find((known) => known.dialect === dialect);
        if (!index) {
            index = (0,document_index/* indexDocument */.U)(document, {
                dialect,
                declared: declared !== undefined,
                rootType: (0,dialects/* apiDialect */.XY)(document.root) === dialect
                    ? dialect.root
                    : partType?.dialect === dialect
                        ? partType
                        : dialect.partsRoot,
                dataKeywords: this.settings.dataKeywords,
                dialectOfMetaSchema: (uri) => this.dialectOfMetaSchema(uri, document.names[0] ?? ''),
            });
            indexes.push(index);
        }
        return index;
    }
    declaredDialect(document) {
        const declare = () => {
            const override = this.settings.dialectOverride(document.path);
            // Data often has a `$schema` for the editor's sake, which says nothing about its own references.
            if (override?.family === 'data')
                return override;
            const metaSchema = (0,value/* stringMember */.sk)(document.root, '$schema');
            const drafted = () => metaSchema === undefined ? undefined : this.dialectOfMetaSchema(metaSchema, document.names[0] ?? '');
            return (0,dialects/* apiDialect */.XY)(document.root) ?? drafted() ?? override ?? draftByItsId(document.root) ?? null;
        };
        return (0,collections/* remember */.kY)(this.declarations, document, declare) ?? undefined;
    }
    /** Follows a custom meta-schema to the draft that it builds on. */
    dialectOfMetaSchema(uri, base) {
        const seen = new Set();
        for (let next = uri, from = base; next !== undefined;) {
            const known = (0,document_uri/* hasScheme */.EV)(next) ? (0,dialects/* findDialect */.Ow)(next) : undefined;
            if (known)
                return known;
            const document = this.metaSchemaDocument(next, from);
            if (!document || seen.has(document))
                return undefined;
            seen.add(document);
            [next, from] = [(0,value/* stringMember */.sk)(document.root, '$schema'), document.names[0] ?? ''];
        }
        return undefined;
    }
    /** The files that some `$schema` has led to so far. */
    metaSchemaFiles() {
        return [...this.metaSchemas.values()].flatMap((document) => document?.path ?? []);
    }
    /** Whether the meta-schema picks its own vocabularies, and so may switch keywords on or off. */
    hasCustomVocabulary({ metaSchema, index }) {
        if (metaSchema === undefined || (0,dialects/* findDialect */.Ow)(metaSchema))
            return false;
        const root = this.metaSchemaDocument(metaSchema, index.document.names[0] ?? '')?.root;
        return (0,value/* isObject */.Gv)(root) && root.has('$vocabulary');
    }
    /** Undeclared files have ids by the default dialect; a referrer that spells `id` the other way adds its own index. */
    idIndexes(referrer) {
        const usual = this.defaultDialect();
        const keyword = referrer?.rules.idKeyword;
        const own = referrer && keyword && keyword !== usual.rules.idKeyword ? referrer : usual;
        return (0,collections/* remember */.kY)(this.idIndexesByDialect, own, () => own === usual ? [this.indexIds(usual)] : [...this.idIndexes(), this.indexIds(own)]);
    }
    namesOf(path) {
        return [...this.map.urisFor(path), ...(this.remoteFiles.has(path) ? [] : [this.store.uriOf(path)])];
    }
    metaSchemaDocument(reference, base) {
        const uri = (0,document_uri/* resolveUri */.Hi)((0,document_uri/* splitFragment */.HS)(reference)[0], base);
        return (0,collections/* remember */.kY)(this.metaSchemas, uri, () => this.documentAt(uri));
    }
    documentAt(uri) {
        const paths = [...this.map.pathsFor(uri), ...((0,document_uri/* isFileUri */.hh)(uri) ? [(0,document_paths/* uriToPath */.f6)(uri, this.store.rootUri)] : [])];
        for (const path of paths) {
            const located = this.store.locate(path);
            if (located.status === 'file')
                return this.documentsOf(located.path)[0];
        }
        const preloaded = this.store.preloaded(uri);
        return preloaded === undefined ? this.rootIds().get(uri) : this.documentsOf(preloaded)[0];
    }
    indexIds(dialect) {
        const index = { resources: new Map(), unreadable: new Map() };
        for (const path of this.store.filesWithIds(dialect.rules.idKeyword === 'id')) {
            for (const claim of this.store.content(path).claims) {
                const [id] = (0,document_uri/* splitFragment */.HS)(claim);
                for (const base of id ? [...this.namesOf(path), document_index/* AS_WRITTEN */.b] : [])
                    index.unreadable.set((0,document_uri/* resolveUri */.Hi)(id, base), path);
            }
            for (const document of this.documentsOf(path)) {
                for (const resource of this.indexFor(document, dialect).resources) {
                    for (const uri of resource.ids)
                        (0,collections/* append */.BC)(index.resources, uri, resource);
                    if (resource.writtenUri)
                        (0,collections/* append */.BC)(index.resources, resource.writtenUri, resource);
                }
            }
        }
        return index;
    }
}


/***/ }),

/***/ 7223:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   A5: () => (/* binding */ impliedName),
/* harmony export */   EQ: () => (/* binding */ wantedType),
/* harmony export */   NS: () => (/* binding */ isSchemaName),
/* harmony export */   xR: () => (/* binding */ Resolver)
/* harmony export */ });
/* harmony import */ var _dialects_index_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1871);
/* harmony import */ var _dialects_keywords_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8754);
/* harmony import */ var _document_content_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6882);
/* harmony import */ var _document_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2898);
/* harmony import */ var _document_pointer_js__WEBPACK_IMPORTED_MODULE_9__ = __nccwpck_require__(8771);
/* harmony import */ var _document_uri_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(1116);
/* harmony import */ var _document_value_js__WEBPACK_IMPORTED_MODULE_10__ = __nccwpck_require__(9691);
/* harmony import */ var _hosts_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(870);
/* harmony import */ var _lookup_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(2395);
/* harmony import */ var _reference_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(5244);
/* harmony import */ var _typed_node_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(764);











/* eslint-disable no-control-regex -- no URI holds one */
const CONTROL = /[\u0000-\u001f\u007f]/;
const MAY_BE_MALFORMED = /[\u0000-\u001f\u007f\\%~]/;
/* eslint-enable no-control-regex */
const NO_REFERENCES = [];
function invalid(fault) {
    return { status: 'failed', code: 'invalid-ref', uri: '', fault };
}
function faultIn(text) {
    if (text.includes('\\'))
        return invalid('backslash');
    if (CONTROL.test(text))
        return invalid('control');
    const [address, encoded] = (0,_document_uri_js__WEBPACK_IMPORTED_MODULE_4__/* .splitFragment */ .HS)(text);
    const fragment = (0,_document_pointer_js__WEBPACK_IMPORTED_MODULE_9__/* .percentDecode */ .YZ)(encoded);
    if (fragment === undefined || /%(?![\da-f]{2})/i.test(address))
        return invalid('percent');
    return fragment.startsWith('/') && /~(?![01])/.test(fragment) ? invalid('tilde') : undefined;
}
function wantedType({ holder, kind, key }) {
    const { type } = holder;
    if (kind === 'mapping')
        return type.dialect.schema;
    if (kind === 'security')
        return schemeTypeOf(type.dialect);
    return (kind === 'operation' ? type.fields.get(key)?.type : type.pinned) ?? type;
}
function schemeTypeOf({ root }) {
    const fields = root.fields.get('components')?.type.fields ?? root.fields;
    return (fields.get('securitySchemes') ?? fields.get('securityDefinitions'))?.type.rest.type ?? root.dialect.unknown;
}
/** A trait or a Kafka binding can make Avro of what stands where a schema belongs, so the target has to tell. */
function isAvro(node) {
    return (/^(?:record|enum|fixed)$/.test((0,_document_value_js__WEBPACK_IMPORTED_MODULE_10__/* .stringMember */ .sk)(node.value, 'type') ?? '') ||
        (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .extensionOf */ .je)((0,_typed_node_js__WEBPACK_IMPORTED_MODULE_8__/* .documentOf */ .lM)(node).path) === '.avsc');
}
/** A target is what the referring node says it is, unless its own document knows better. */
function typedTarget(wanted, node) {
    const { type, resource } = node;
    const { foreignFormat } = wanted.dialect;
    if (wanted.kind === 'schema' && foreignFormat && isAvro(node))
        return (0,_typed_node_js__WEBPACK_IMPORTED_MODULE_8__/* .withType */ .DP)(node, foreignFormat);
    if (wanted.kind === 'schema')
        return type.kind === 'schema' ? node : (0,_typed_node_js__WEBPACK_IMPORTED_MODULE_8__/* .withType */ .DP)(node, type.dialect.schema);
    if (wanted.kind === 'unknown' || wanted.kind === 'plain') {
        const saysWhatItIs = resource.index.declared || resource.id !== undefined || node.parent !== undefined;
        if (saysWhatItIs && !(0,_typed_node_js__WEBPACK_IMPORTED_MODULE_8__/* .isData */ .$V)(type) && !wanted.isForeignFormat)
            return node;
        return (0,_typed_node_js__WEBPACK_IMPORTED_MODULE_8__/* .withType */ .DP)(node, wanted.kind === 'plain' ? wanted : wanted.dialect.unknown);
    }
    return type.name === wanted.name && type.kind === 'object' && !type.pinned ? node : (0,_typed_node_js__WEBPACK_IMPORTED_MODULE_8__/* .withType */ .DP)(node, wanted);
}
/** Follows references, without changing anything but its caches. */
class Resolver {
    registry;
    apiRoots;
    constructor(registry, 
    /** The API documents in which a discriminator's bare schema names are looked up. */
    apiRoots = () => []) {
        this.registry = registry;
        this.apiRoots = apiRoots;
    }
    /** A resolver for what is made from these entries, where names mean only what their own documents say. */
    forEntries(entries) {
        const roots = entries.map(({ resource }) => resource.index.root).filter(_typed_node_js__WEBPACK_IMPORTED_MODULE_8__/* .isApiRoot */ .jm);
        return new Resolver(this.registry, () => roots);
    }
    referencesAt(node) {
        const references = (0,_reference_js__WEBPACK_IMPORTED_MODULE_7__/* .writtenReferencesAt */ .l7)(this.withValues(node), this.registry.settings.followExamples);
        return references.length === 0 ? NO_REFERENCES : references.map((reference) => this.resolved(reference));
    }
    /** An outline keeps a mapping's values only under the key `mapping`, not in a file that is included there. */
    withValues(node) {
        if (node.type.kind !== 'mapping' || (0,_dialects_keywords_js__WEBPACK_IMPORTED_MODULE_1__/* .keywords */ .R)().mappings.has(node.key))
            return node;
        const { path, number } = (0,_typed_node_js__WEBPACK_IMPORTED_MODULE_8__/* .documentOf */ .lM)(node);
        const exact = (0,_document_value_js__WEBPACK_IMPORTED_MODULE_10__/* .valueAt */ .fK)(this.registry.store.exactContent(path).roots[number], (0,_typed_node_js__WEBPACK_IMPORTED_MODULE_8__/* .tokensOf */ .k8)(node));
        return exact === undefined || (0,_document_value_js__WEBPACK_IMPORTED_MODULE_10__/* .equal */ .LC)(exact, node.value) ? node : { ...node, value: exact };
    }
    resolved(written) {
        const { holder, key, kind, text } = written;
        return { holder, key, kind, text, outcome: this.resolve(written) };
    }
    /** `attempts` receives every lookup that was tried for the document. */
    resolve(reference, attempts) {
        const { kind, text, holder } = reference;
        const named = kind === 'mapping' && typeof text === 'string' ? this.resolveName(holder, text) : undefined;
        if (kind === 'security' && this.declaresScheme(holder, reference.key))
            return { status: 'skipped' };
        const outcome = named ?? this.follow(holder, text, attempts);
        if (outcome.status !== 'found')
            return outcome;
        const target = typedTarget(wantedType(reference), outcome.target);
        return target === outcome.target ? outcome : { ...outcome, target };
    }
    start(holder, text, attempts) {
        if (typeof text !== 'string')
            return invalid('not-a-string');
        const malformed = MAY_BE_MALFORMED.test(text) ? faultIn(text) : undefined;
        if (malformed)
            return malformed;
        const hash = text.indexOf('#');
        const address = hash < 0 ? text : text.slice(0, hash);
        const fragment = hash < 0 ? '' : ((0,_document_pointer_js__WEBPACK_IMPORTED_MODULE_9__/* .percentDecode */ .YZ)(text.slice(hash + 1)) ?? '');
        let { resource } = holder;
        let uri = resource.bases[0] ?? '';
        let official = false;
        if (address !== '') {
            const mayLoad = holder.type.kind !== 'example' || this.registry.settings.followExamples;
            const search = new _lookup_js__WEBPACK_IMPORTED_MODULE_6__/* .Lookup */ .lH(this.registry, address, resource, holder.type.dialect, mayLoad, attempts !== undefined);
            const addressed = search.run();
            attempts?.push(...search.attempts);
            if (addressed.status === 'failed')
                return this.inUncommittedWhole(holder, addressed, fragment) ?? addressed;
            if (!('resource' in addressed))
                return addressed;
            ({ resource, uri } = addressed);
            official = addressed.status === 'official';
        }
        const slashless = fragment !== '' && !fragment.startsWith('/');
        const anchored = slashless ? resource.anchors.get(fragment) : undefined;
        if (slashless && !anchored && holder.type.dialect.family !== 'data') {
            return { status: 'failed', code: 'unresolved-anchor', uri, resource, anchor: fragment };
        }
        const clash = anchored && (0,_lookup_js__WEBPACK_IMPORTED_MODULE_6__/* .ambiguity */ .Gv)(this.registry, (0,_lookup_js__WEBPACK_IMPORTED_MODULE_6__/* .claimantsAround */ .q8)(anchored, `#${fragment}`), `${uri}#${fragment}`);
        if (clash)
            return clash;
        const tokens = anchored || fragment === '' ? [] : (0,_document_pointer_js__WEBPACK_IMPORTED_MODULE_9__/* .parsePointer */ .vp)(slashless ? `/${fragment}` : fragment);
        const start = { status: 'start', official, uri, resource, node: anchored ?? resource.root, tokens };
        return tokens.length === 0 ? start : (0,_hosts_js__WEBPACK_IMPORTED_MODULE_5__/* .rehosted */ .Zj)(this.registry, holder, start, address === '');
    }
    /** A reference may name the file that a build step writes. */
    inUncommittedWhole(holder, failure, fragment) {
        if (failure.code !== 'unresolved-document' || !fragment.startsWith('/'))
            return undefined;
        const [whole] = failure.attempts.flatMap(({ subject }) => this.registry.wholeNamed(subject) ?? []);
        const start = {
            status: 'start',
            official: false,
            uri: failure.uri,
            resource: holder.resource,
            tokens: (0,_document_pointer_js__WEBPACK_IMPORTED_MODULE_9__/* .parsePointer */ .vp)(fragment),
        };
        return whole && (0,_hosts_js__WEBPACK_IMPORTED_MODULE_5__/* .inWhole */ .Xz)(this.registry, whole, start, holder.type.dialect);
    }
    follow(holder, text, attempts) {
        const first = this.start(holder, text, attempts);
        if (first.status !== 'start')
            return first;
        const { uri, resource, tokens, official } = first;
        const target = (0,_typed_node_js__WEBPACK_IMPORTED_MODULE_8__/* .nodeAt */ .oB)(first.node, tokens);
        if (target && !first.passed)
            return official ? { status: 'external', uri, target } : { status: 'found', target, uri, resource };
        const passed = [...(first.passed ?? [])];
        const outcome = this.followThrough(holder, first, passed);
        return first.passed || passed.length > 0 ? { ...outcome, passed } : outcome;
    }
    /** Walks a pointer that lacks a key. Where it meets a `$ref` that it may pass through, that one's tokens go first. */
    followThrough(holder, first, passed) {
        const { uri, resource } = first;
        const pending = first.tokens.reverse();
        // References being passed through, with how many tokens were pending when each began.
        const open = [];
        const isOpen = new Set();
        let { node } = first;
        const blocked = (via, outcome) => {
            if (via.value === holder.value)
                return { status: 'failed', code: 'ref-loop', uri };
            return { status: 'blocked', by: { holder: via, key: '$ref', kind: 'ref', text: refOf(via), outcome } };
        };
        for (let token = pending.at(-1); token !== undefined; token = pending.at(-1)) {
            const next = (0,_typed_node_js__WEBPACK_IMPORTED_MODULE_8__/* .memberOf */ .C5)(node, token);
            if (next) {
                node = next;
                pending.pop();
                for (let last = open.at(-1); last && last.waiting > pending.length; last = open.at(-1)) {
                    isOpen.delete(last.via.value);
                    open.pop();
                }
                continue;
            }
            if (!passesThrough(node)) {
                const inner = open.findLast(({ waiting }) => waiting < pending.length);
                const rest = pending.slice(inner?.waiting ?? 0).reverse();
                const missing = { status: 'failed', code: 'unresolved-pointer', uri, resource, reached: node, rest };
                return inner ? blocked(inner.via, missing) : missing;
            }
            if (isOpen.has(node.value))
                return blocked(node, { status: 'failed', code: 'ref-loop', uri });
            passed.push((0,_typed_node_js__WEBPACK_IMPORTED_MODULE_8__/* .documentOf */ .lM)(node).path);
            const hop = this.start(node, refOf(node));
            if (hop.status === 'external')
                return { status: 'external', uri };
            if (hop.status !== 'start')
                return hop.status === 'unreadable' ? hop : blocked(node, hop);
            passed.push(...(hop.passed ?? []));
            open.push({ via: node, waiting: pending.length });
            isOpen.add(node.value);
            for (const inner of hop.tokens.reverse())
                pending.push(inner);
            node = hop.node;
        }
        return { status: 'found', target: node, uri, resource };
    }
    /** A component's name outranks the URI that it looks like. */
    declaresScheme(holder, name) {
        const roots = [holder.resource.index.root, ...this.apiRoots()];
        return roots.some(({ value }) => (0,_document_value_js__WEBPACK_IMPORTED_MODULE_10__/* .valueAt */ .fK)(value, ['components', 'securitySchemes', name]) !== undefined);
    }
    /** A mapping value may be a schema's name rather than a URI. */
    resolveName(holder, name) {
        if (!isSchemaName(name))
            return undefined;
        const own = holder.resource.index;
        const roots = ((0,_typed_node_js__WEBPACK_IMPORTED_MODULE_8__/* .isApiRoot */ .jm)(own.root) ? [own.root] : this.apiRoots()).filter(({ type }) => type.dialect.schema.section);
        const outcomes = ((0,_dialects_index_js__WEBPACK_IMPORTED_MODULE_0__/* .isApi */ .dt)(own.dialect) || own.declared ? roots : []).map((root) => this.follow(root, (0,_document_pointer_js__WEBPACK_IMPORTED_MODULE_9__/* .pointerFragment */ .E4)([...(root.type.dialect.schema.section ?? []), name])));
        const found = outcomes.find(({ status }) => status !== 'failed') ?? this.alternativeNamed(holder, name);
        if (found || (0,_document_content_js__WEBPACK_IMPORTED_MODULE_2__/* .formatOf */ .be)(name))
            return found;
        const asUri = this.follow(holder, name);
        return asUri.status === 'found' ? asUri : (outcomes[0] ?? { status: 'skipped' });
    }
    /** The `oneOf` or `anyOf` member that a bundle would store under this name. */
    alternativeNamed(holder, name) {
        const schema = holder.type.kind === 'mapping' ? holder.parent?.parent : holder.parent;
        let found;
        for (const keyword of ['oneOf', 'anyOf']) {
            const list = schema && (0,_typed_node_js__WEBPACK_IMPORTED_MODULE_8__/* .memberOf */ .C5)(schema, keyword);
            if (!list)
                continue;
            (0,_typed_node_js__WEBPACK_IMPORTED_MODULE_8__/* .forEachContainer */ .AN)(list, (alternative) => {
                if (impliedName(refOf(alternative)) === name)
                    found ??= this.follow(alternative, refOf(alternative));
            });
        }
        return found?.status === 'found' || !found ? found : { status: 'skipped' };
    }
}
/** Whether a mapping value can be the name of a schema. */
function isSchemaName(text) {
    return /^[\w.-]+$/.test(text);
}
/** The name under which a discriminator knows the target of this reference. */
function impliedName(text) {
    return (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutExtension */ .wj)((0,_document_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .nameOf */ .Vb)(text));
}
function refOf(node) {
    return (0,_document_value_js__WEBPACK_IMPORTED_MODULE_10__/* .stringMember */ .sk)(node.value, '$ref') ?? '';
}
function passesThrough({ type, value }) {
    return type.dialect.family !== 'schema' && !(0,_typed_node_js__WEBPACK_IMPORTED_MODULE_8__/* .isData */ .$V)(type) && (0,_document_value_js__WEBPACK_IMPORTED_MODULE_10__/* .stringMember */ .sk)(value, '$ref') !== undefined;
}


/***/ }),

/***/ 8607:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ cyclicGroups),
/* harmony export */   c: () => (/* binding */ strongGroups)
/* harmony export */ });
/**
 * Tarjan's strongly connected groups, with an explicit stack so that a long chain cannot overflow. Each group comes
 * after all the groups that it leads to.
 */
function strongGroups(vertices, successorsOf) {
    const groups = [];
    const orders = new Map();
    const open = [];
    const frames = [];
    const enter = (vertex) => {
        const order = orders.size;
        orders.set(vertex, order);
        frames.push({ vertex, order, low: order, successors: successorsOf(vertex), next: 0, height: open.length });
        open.push(vertex);
    };
    for (const start of vertices) {
        if (!orders.has(start))
            enter(start);
        for (let frame = frames.at(-1); frame; frame = frames.at(-1)) {
            const successor = frame.successors[frame.next++];
            if (successor !== undefined) {
                const order = orders.get(successor);
                if (order === undefined)
                    enter(successor);
                else
                    frame.low = Math.min(frame.low, order);
                continue;
            }
            frames.pop();
            const caller = frames.at(-1);
            if (caller)
                caller.low = Math.min(caller.low, frame.low);
            if (frame.low < frame.order)
                continue;
            const group = open.splice(frame.height);
            for (const vertex of group)
                orders.set(vertex, Infinity);
            groups.push(group);
        }
    }
    return groups;
}
/** Only the groups in which a node can reach itself. */
function cyclicGroups(vertices, successorsOf) {
    return strongGroups(vertices, successorsOf).filter(([first, second]) => second !== undefined || (first !== undefined && successorsOf(first).includes(first)));
}


/***/ }),

/***/ 6423:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ Traversal),
/* harmony export */   z: () => (/* binding */ continuationOf)
/* harmony export */ });
/* harmony import */ var _resolver_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7223);
/* harmony import */ var _typed_node_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(764);


/** The node at which a traversal goes on after this reference. */
function continuationOf({ kind, outcome }) {
    if (kind === 'example')
        return undefined;
    return outcome.status === 'found' ? outcome.target : outcome.status === 'blocked' ? outcome.by.holder : undefined;
}
/**
 * Visits each value once for each type that it is read under. It passes over data, and over containers that hold no
 * reference. It recurses only within a document, so chains of references can be of any length.
 */
class Traversal {
    resolver;
    options;
    visited = new Map();
    indexes = new Set();
    queue = [];
    constructor(resolver, options) {
        this.resolver = resolver;
        this.options = options;
    }
    /** Callbacks may call this too. */
    add(node, reference) {
        if (this.options.follows?.(node, reference) === false)
            return;
        if ((0,_typed_node_js__WEBPACK_IMPORTED_MODULE_1__/* .mayHoldReferences */ .J6)(node))
            this.queue.push(node);
        const { index } = node.resource;
        if (!this.options.wholeDocuments || this.indexes.has(index))
            return;
        this.indexes.add(index);
        this.add(index.root);
    }
    run(starts) {
        for (const start of starts)
            this.add(start);
        for (const node of this.queue)
            this.visit(node);
        this.queue.length = 0;
        return this;
    }
    hasVisited(value) {
        return this.visited.has(value);
    }
    isNew({ value, type }) {
        const types = this.visited.get(value);
        if (types === type || (Array.isArray(types) && types.includes(type)))
            return false;
        this.visited.set(value, types === undefined ? type : [types, type].flat());
        return true;
    }
    visit = (node) => {
        const { enters, onNode, onReference } = this.options;
        if (node.type.kind === 'data' || enters?.(node) === false || !this.isNew(node))
            return;
        onNode?.(node);
        for (const reference of this.resolver.referencesAt(node)) {
            onReference?.(reference);
            const next = continuationOf(reference);
            if (next)
                this.add(next, reference);
        }
        (0,_typed_node_js__WEBPACK_IMPORTED_MODULE_1__/* .forEachChildWithReferences */ .Fh)(node, this.visit);
    };
}


/***/ }),

/***/ 764:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  GG: () => (/* binding */ childOf),
  LU: () => (/* binding */ childrenOf),
  ui: () => (/* binding */ createDocument),
  lM: () => (/* binding */ documentOf),
  t$: () => (/* binding */ encloses),
  Fh: () => (/* binding */ forEachChildWithReferences),
  AN: () => (/* binding */ forEachContainer),
  cu: () => (/* binding */ identityOf),
  hJ: () => (/* binding */ ignoresSiblings),
  jm: () => (/* binding */ isApiRoot),
  $V: () => (/* binding */ isData),
  Gd: () => (/* binding */ isDefinitionMap),
  IX: () => (/* binding */ isLocal),
  J6: () => (/* binding */ mayHoldReferences),
  C5: () => (/* binding */ memberOf),
  oB: () => (/* binding */ nodeAt),
  lJ: () => (/* binding */ objectAt),
  rq: () => (/* binding */ pointerOf),
  nu: () => (/* binding */ standsInData),
  k8: () => (/* binding */ tokensOf),
  DP: () => (/* binding */ withType)
});

// EXTERNAL MODULE: ./build/js/dialects/index.js + 3 modules
var dialects = __nccwpck_require__(1871);
// EXTERNAL MODULE: ./build/js/document/pointer.js
var pointer = __nccwpck_require__(8771);
// EXTERNAL MODULE: ./build/js/document/uri.js
var uri = __nccwpck_require__(1116);
// EXTERNAL MODULE: ./build/js/document/value.js
var document_value = __nccwpck_require__(9691);
// EXTERNAL MODULE: ./build/js/dialects/keywords.js
var keywords = __nccwpck_require__(8754);
;// CONCATENATED MODULE: ./build/js/resolve/containers-with-references.js

const DOLLAR = 0x24;
/**
 * The containers that hold a reference, an id or definitions, at any depth. Most of a schema is none of these, and
 * a traversal can pass over the rest without working out its types.
 */
function findContainersWithReferences(root) {
    const { live } = (0,keywords/* keywords */.R)();
    const containers = new Set();
    const visit = (value) => {
        let isWanted = false;
        if (value instanceof Map) {
            value.forEach((item, key) => {
                const isLive = key.charCodeAt(0) === DOLLAR || live.has(key);
                if (typeof item === 'object' && item !== null) {
                    if (visit(item))
                        isWanted = true;
                    else if (isLive)
                        containers.add(item);
                }
                isWanted ||= isLive;
            });
        }
        else if (Array.isArray(value)) {
            for (const item of value)
                if (typeof item === 'object' && visit(item))
                    isWanted = true;
        }
        if (isWanted)
            containers.add(value);
        return isWanted;
    };
    visit(root);
    return containers;
}

;// CONCATENATED MODULE: ./build/js/resolve/typed-node.js





function createDocument(path, number, root, names) {
    return { path, number, root, names, containersWithReferences: undefined };
}
function documentOf(node) {
    return node.resource.index.document;
}
/** Whether it is on this machine, rather than downloaded, loaded or built in. */
function isLocal({ names }) {
    return (0,uri/* isFileUri */.hh)(names.at(-1) ?? '');
}
function isApiRoot({ type, parent }) {
    return !parent && (0,dialects/* isApi */.dt)(type.dialect) && type === type.dialect.root;
}
function isData({ kind }) {
    return kind === 'data' || kind === 'example';
}
/** Whether the dialect disregards everything beside this object's `$ref`. */
function ignoresSiblings({ type, value }) {
    if (type.siblings !== 'ignore' && type.siblings !== 'describe')
        return false;
    return (0,document_value/* isObject */.Gv)(value) && typeof value.get('$ref') === 'string';
}
function slotOf({ type, value, resource }, key) {
    if (Array.isArray(value))
        return type.item;
    const isName = type.kind === 'collection' && !(type.extensible && key.startsWith('x-'));
    if (isName)
        return type.rest;
    if (resource.index.dataKeywords.has(key))
        return { type: type.dialect.data, role: 'into' };
    return (type.fields.get(key) ?? (type.kind === 'collection' ? { type: type.dialect.unknown, role: 'into' } : type.rest));
}
/** Without `if`, its branches are never evaluated. */
function lacksCondition({ type, value }, key) {
    return (key === 'then' || key === 'else') && type.kind === 'schema' && (0,document_value/* member */.Dc)(value, 'if') === undefined;
}
function childOf(parent, key, value) {
    const slot = slotOf(parent, key);
    const { shifts } = parent.resource.index;
    const shift = shifts.size > 0 ? shifts.get(value) : undefined;
    const holder = (0,document_value/* isObject */.Gv)(parent.value) ? parent.value : undefined;
    return {
        value,
        type: shift?.type ?? slot.type.refine?.(value, holder) ?? slot.type,
        resource: shift?.resource ?? parent.resource,
        parent,
        key,
        role: ignoresSiblings(parent) || (slot.role === 'same' && lacksCondition(parent, key)) ? 'store' : slot.role,
    };
}
function childrenOf(node) {
    const children = [];
    if (node)
        (0,document_value/* forEachMember */.hn)(node.value, (value, key) => children.push(childOf(node, key, value)));
    return children;
}
function forEachContainer(node, visit) {
    (0,document_value/* forEachMember */.hn)(node.value, (item, key) => {
        if ((0,document_value/* isContainer */.u_)(item))
            visit(childOf(node, key, item));
    });
}
function containersAround(node) {
    const document = documentOf(node);
    return (document.containersWithReferences ??= findContainersWithReferences(document.root));
}
/** Whether there may be a reference, an id or definitions at or below this node. */
function mayHoldReferences(node) {
    return node.type.isAlwaysLive || containersAround(node).has(node.value);
}
/** Like `forEachContainer`, but passes over the members that can hold no reference. */
function forEachChildWithReferences(node, visit) {
    if (node.type.isAlwaysLive)
        return forEachContainer(node, visit);
    const containersWithReferences = containersAround(node);
    if (!(0,document_value/* isContainer */.u_)(node.value))
        return;
    node.value.forEach((item, key) => {
        if (typeof item === 'object' && containersWithReferences.has(item))
            visit(childOf(node, String(key), item));
    });
}
function memberOf(node, key) {
    const value = (0,document_value/* member */.Dc)(node.value, key);
    return value === undefined ? undefined : childOf(node, key, value);
}
function nodeAt(start, tokens) {
    return tokens.reduce((node, token) => node && memberOf(node, token), start);
}
function withType(node, type) {
    const refined = type.refine?.(node.value, undefined) ?? type;
    return refined === node.type ? node : { ...node, type: refined };
}
/** The keys that lead to `node` from the root of its document, or from the ancestor `from`. */
function tokensOf(node, from) {
    const tokens = [];
    for (let at = node; at.parent && at.value !== from?.value; at = at.parent)
        tokens.push(at.key);
    return tokens.reverse();
}
function pointerOf(node) {
    return (0,pointer/* formatPointer */.$2)(tokensOf(node));
}
/** The same for every `TypedNode` at one position, whatever its index or type. */
function identityOf(node) {
    if ((0,document_value/* isContainer */.u_)(node.value))
        return node.value;
    const { path, number } = documentOf(node);
    return `${number}\0${path}\0${pointerOf(node)}`;
}
/** Whether this is a container of definitions, such as `$defs` or `components/schemas`. */
function isDefinitionMap({ parent, key, value, type }) {
    if (!parent || !(0,document_value/* isObject */.Gv)(value) || type.kind !== 'collection')
        return false;
    return parent.type.kind !== 'collection' && parent.type.fields.get(key)?.role === 'store';
}
function objectAt({ value }) {
    return (0,document_value/* isObject */.Gv)(value) ? value : new Map();
}
/** Whether a reference has given a type to a node that, by its position, is data. */
function standsInData({ parent, key, type }) {
    return parent !== undefined && !isData(type) && isData(slotOf(parent, key).type);
}
function encloses(outer, { parent }) {
    return parent !== undefined && (parent.value === outer.value || encloses(outer, parent));
}


/***/ }),

/***/ 9913:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ isStandIn),
/* harmony export */   k: () => (/* binding */ mergeWhole)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1835);
/* harmony import */ var _document_pointer_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8771);
/* harmony import */ var _document_value_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9691);
/* harmony import */ var _typed_node_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(764);
// Documents that a build step merges from parts, as `partOf` and `at` describe them.
//
// With `types/*.yaml` at `/components/schemas` of `api.yaml`, the merged document is api.yaml with a stand-in for each
// member of each part: `Sku: { $ref: "…/types/base.yaml#/Sku" }`. Pointers are looked up in it, and artifacts are made
// from it.




/** Below these keys stand names, so two parts that both have one are merged further down. */
const SECTIONS = /^(?:components(?:\/[^/]+)?|paths|webhooks|channels|operations|definitions|\$defs|parameters|responses)$/;
const standIns = new WeakSet();
function isStandIn(value) {
    return (0,_document_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(value) && standIns.has(value);
}
class Merger {
    own;
    claims = new Map();
    /** The containers that are copies, and so may be added to. */
    copies = new Set();
    constructor(own) {
        this.own = own;
    }
    /** `target` with the members of `claim` merged in below `rest`. `path` leads to `target` in the whole. */
    merge(target, path, rest, claim) {
        const value = (0,_document_value_js__WEBPACK_IMPORTED_MODULE_1__/* .valueAt */ .fK)(claim.document.root, claim.tokens) ?? null;
        const [next, ...further] = rest;
        if (next === undefined && Array.isArray(value)) {
            const items = value.map((_, at) => this.standIn([], [{ ...claim, tokens: [...claim.tokens, String(at)] }]));
            return [...(Array.isArray(target) ? target : []), ...items];
        }
        const object = (0,_document_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(target) && this.copies.has(target) ? target : new Map((0,_document_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(target) ? target : []);
        this.copies.add(object);
        if (next !== undefined)
            return object.set(next, this.merge(object.get(next), [...path, next], further, claim));
        for (const [key, item] of (0,_document_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(value) ? value : []) {
            const [tokens, inner] = [[...path, key], { ...claim, tokens: [...claim.tokens, key] }];
            const present = object.get(key);
            if ((0,_document_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(item) && SECTIONS.test(tokens.join('/')))
                object.set(key, this.merge(present, tokens, [], inner));
            else if (present === undefined)
                object.set(key, this.standIn(tokens, [inner]));
            // Each part may repeat the header of the whole, such as `info`, whose own version counts.
            else if (path.length === 0 && this.own && !this.claims.has(present))
                continue;
            else
                this.claimOf(present, tokens).push(inner);
        }
        return object;
    }
    claimOf(present, tokens) {
        const { own } = this;
        // A scalar has no identity to be found by.
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remember */ .kY)(this.claims, (0,_document_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isContainer */ .u_)(present) ? present : (0,_document_value_js__WEBPACK_IMPORTED_MODULE_1__/* .objectOf */ .Xy)(), () => ({
            tokens,
            claimants: own ? [{ document: own, tokens }] : [],
        })).claimants;
    }
    standIn(tokens, claimants) {
        const [{ document, tokens: inner }] = claimants;
        const standIn = (0,_document_value_js__WEBPACK_IMPORTED_MODULE_1__/* .objectOf */ .Xy)(['$ref', `${document.names.at(-1)}${(0,_document_pointer_js__WEBPACK_IMPORTED_MODULE_3__/* .pointerFragment */ .E4)(inner)}`]);
        standIns.add(standIn);
        this.claims.set(standIn, { tokens, claimants });
        return standIn;
    }
}
function mergeWhole(name, own, parts, names) {
    const merger = new Merger(own);
    const root = parts.reduce((whole, { document, at }) => merger.merge(whole, [], at, { document, tokens: [] }), own?.root ?? (0,_document_value_js__WEBPACK_IMPORTED_MODULE_1__/* .objectOf */ .Xy)());
    return {
        name,
        own,
        merged: (0,_typed_node_js__WEBPACK_IMPORTED_MODULE_0__/* .createDocument */ .ui)(name, 0, root, names),
        parts: parts.map(({ document }) => document),
        claims: merger.claims,
    };
}


/***/ }),

/***/ 1341:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  pU: () => (/* binding */ DiskSource),
  Q8: () => (/* binding */ textOrBytes)
});

// UNUSED EXPORTS: UnlistedSource

;// CONCATENATED MODULE: external "node:buffer"
const external_node_buffer_namespaceObject = require("node:buffer");
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./build/js/base/collections.js
var collections = __nccwpck_require__(1835);
// EXTERNAL MODULE: ./build/js/sources/git/folders.js
var folders = __nccwpck_require__(6649);
// EXTERNAL MODULE: ./build/js/sources/git/queries.js
var queries = __nccwpck_require__(2724);
// EXTERNAL MODULE: ./build/js/sources/load-fast-glob.cjs
var load_fast_glob = __nccwpck_require__(5453);
// EXTERNAL MODULE: ./build/js/sources/tree.js
var tree = __nccwpck_require__(1003);
;// CONCATENATED MODULE: ./build/js/sources/disk.js








/** No wildcard matches a line break, so the name is matched by a group, and such a folder gets a walk of its own. */
const EVERYTHING = '**/([\\s\\S]+)';
const LINE_BREAK = /[\n\r\u2028\u2029]/;
/** Nearly every schema fits, which spares a system call and an allocation for each. */
const SCRATCH_BYTES = 256 * 1024;
function textOrBytes(bytes) {
    // UTF-16 without a byte order mark is valid UTF-8 too, but has a zero among its first two bytes.
    if (bytes[0] === 0 || bytes[1] === 0)
        return Uint8Array.from(bytes);
    if ((0,external_node_buffer_namespaceObject.isAscii)(bytes))
        return bytes.toString('latin1');
    return (0,external_node_buffer_namespaceObject.isUtf8)(bytes) ? bytes.toString('utf8') : new Uint8Array(bytes);
}
/** The work tree. What it has seen of folders it remembers, so it shows one moment. */
class DiskSource {
    root;
    git;
    folders = new Map();
    locator = new tree/* TreeLocator */.h(this);
    scratch = (0,collections/* once */.Oo)(() => Buffer.allocUnsafe(SCRATCH_BYTES));
    constructor(root, git) {
        this.root = root;
        this.git = git;
    }
    list = (0,collections/* once */.Oo)(() => {
        const prefix = this.git ? (0,folders/* pathInGit */.dR)(this.git, this.root) : '';
        const listing = this.git && (0,queries/* listWorkTree */.OY)(this.git, prefix);
        // Git lists nothing when the root itself is ignored, yet someone is asking about it.
        if (!listing || listing.files.length === 0)
            return { files: this.listUnder(''), submodules: [] };
        const fromRoot = (paths) => prefix ? paths.map((path) => path.slice(prefix.length + 1)) : paths;
        return { files: fromRoot(listing.files), submodules: fromRoot(listing.submodules) };
    });
    /** Links to folders are listed but not followed, so a loop of them is harmless. */
    listUnder(folder) {
        const found = load_fast_glob().sync(EVERYTHING, {
            cwd: this.native(folder),
            ignore: ['**/node_modules/**', '**/.git/**'],
            dot: true,
            followSymbolicLinks: false,
            onlyFiles: false,
            objectMode: true,
            suppressErrors: true,
            unique: false,
        });
        return found.flatMap(({ dirent, name, path }) => {
            const fromRoot = folder === '' ? path : `${folder}/${path}`;
            if (dirent.isDirectory())
                return LINE_BREAK.test(name) ? this.listUnder(fromRoot) : [];
            return dirent.isFile() || dirent.isSymbolicLink() ? [fromRoot] : [];
        });
    }
    locate(path, mayRead) {
        return this.locator.locate(path, mayRead);
    }
    entries(folder) {
        return (0,collections/* remember */.kY)(this.folders, folder, () => {
            const entries = new Map();
            try {
                for (const entry of (0,external_node_fs_.readdirSync)(this.native(folder), { withFileTypes: true })) {
                    entries.set(entry.name, entry.isFile() ? 'file' : entry.isDirectory() ? 'folder' : entry.isSymbolicLink() ? 'link' : 'special');
                }
            }
            catch {
                // A folder that cannot be listed has no files to offer; whatever needs one is reported as dangling.
            }
            return entries;
        });
    }
    readLink(path) {
        return (0,external_node_fs_.readlinkSync)(this.native(path));
    }
    read(path, maxBytes) {
        const descriptor = (0,external_node_fs_.openSync)(this.native(path), 'r');
        try {
            const scratch = this.scratch();
            const length = (0,external_node_fs_.readSync)(descriptor, scratch, 0, scratch.length, 0);
            if (length < scratch.length)
                return length > maxBytes ? undefined : textOrBytes(scratch.subarray(0, length));
            return (0,external_node_fs_.fstatSync)(descriptor).size > maxBytes ? undefined : textOrBytes((0,external_node_fs_.readFileSync)(descriptor));
        }
        finally {
            (0,external_node_fs_.closeSync)(descriptor);
        }
    }
    blobId(_path) {
        return undefined;
    }
    preload(_paths) {
        return Promise.resolve();
    }
    native(path) {
        return this.root + external_node_path_.sep + path;
    }
}
/** The disk around a document that belongs to no repository: files are found by reference only, if at all. */
class UnlistedSource extends DiskSource {
    isReadable;
    list = () => ({ files: [], submodules: [] });
    constructor(root, isReadable) {
        super(root, undefined);
        this.isReadable = isReadable;
    }
    locate(path, mayRead) {
        return this.isReadable ? super.locate(path, mayRead) : { status: 'outside' };
    }
}


/***/ }),

/***/ 7823:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ gitBinary),
/* harmony export */   K: () => (/* binding */ tooOldError)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1835);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7092);
// Which git is started, and whether it is recent enough.




/** The first with both `GIT_CONFIG_COUNT` and `GIT_CONFIG_GLOBAL`. */
const OLDEST = [2, 32];
/**
 * `undefined` if there is none. Given a bare name, Windows would look in the working folder first, and so run a
 * `git.exe` from the repository.
 */
const gitBinary = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .once */ .Oo)(() => {
    if (process.platform !== 'win32')
        return 'git';
    const folders = (process.env['PATH'] ?? '').split(node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter).map((folder) => folder.replaceAll('"', ''));
    return folders
        .filter((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(folder))
        .map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'git.exe'))
        .find((file) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(file, { throwIfNoEntry: false })?.isFile());
});
/** `versionLine` is what `git --version` prints. */
function tooOldError(versionLine) {
    const [version, major, minor] = /(\d+)\.(\d+)[.\d]*/.exec(versionLine) ?? [];
    const isOlder = (Number(major) - OLDEST[0] || Number(minor) - OLDEST[1]) < 0;
    return isOlder
        ? (0,_base_error_js__WEBPACK_IMPORTED_MODULE_2__/* .environmentError */ .me)(`git ${version} is too old.`, `Install git ${OLDEST.join('.')} or later.`)
        : undefined;
}


/***/ }),

/***/ 6649:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ct: () => (/* binding */ findGit),
/* harmony export */   dR: () => (/* binding */ pathInGit),
/* harmony export */   tD: () => (/* binding */ foldersUpFrom),
/* harmony export */   tZ: () => (/* binding */ maybeSparse),
/* harmony export */   th: () => (/* binding */ isPartialClone)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var _native_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5675);
// Finds the repository without starting git, which a hook has no time for.



function* foldersUpFrom(start) {
    for (let folder = start;; folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder)) {
        yield folder;
        if ((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder) === folder)
            return;
    }
}
function gitDirOf(folder) {
    const dotGit = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, '.git');
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(dotGit, { throwIfNoEntry: false });
    if (!stats?.isFile())
        return stats && dotGit;
    const named = /^gitdir: (.+)/.exec((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(dotGit, 'utf8'))?.[1];
    return named && (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, named.trim());
}
function gitFoldersOf(top, gitDir) {
    const pointer = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(gitDir, 'commondir');
    return {
        top,
        gitDir,
        commonDir: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(pointer) ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(gitDir, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(pointer, 'utf8').trim()) : gitDir,
    };
}
function findGit(start) {
    const { GIT_DIR, GIT_WORK_TREE } = process.env;
    const namedTop = GIT_DIR && GIT_WORK_TREE && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(GIT_WORK_TREE) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(GIT_WORK_TREE) : undefined;
    for (const folder of foldersUpFrom(start)) {
        const gitDir = GIT_DIR && folder === namedTop ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(GIT_DIR) : gitDirOf(folder);
        if (gitDir && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(gitDir, 'HEAD')))
            return gitFoldersOf(folder, gitDir);
    }
    return undefined;
}
function ownConfig({ commonDir }) {
    const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(commonDir, 'config');
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(file) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, 'utf8') : '';
}
/** Reading an old version of a file there may fetch it. */
function isPartialClone(gitFolders) {
    return /promisor|partialclone/i.test(ownConfig(gitFolders));
}
function maybeSparse({ gitDir }) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(gitDir, 'info', 'sparse-checkout'));
}
/** A file or folder as git names it, from the top. On macOS, git composes the accents that are decomposed on disk. */
function pathInGit(gitFolders, native) {
    const path = (0,_native_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .fromNative */ .iX)(gitFolders.top, native);
    const composed = path.normalize();
    return composed !== path && /precomposeunicode\s*=\s*true/i.test(ownConfig(gitFolders)) ? composed : path;
}


/***/ }),

/***/ 3015:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BG: () => (/* binding */ LINK_MODE),
/* harmony export */   DQ: () => (/* binding */ splitRecords),
/* harmony export */   Fe: () => (/* binding */ SUBMODULE_MODE),
/* harmony export */   IN: () => (/* binding */ parseBlobs),
/* harmony export */   Km: () => (/* binding */ parseEntries),
/* harmony export */   Pq: () => (/* binding */ touchedPaths),
/* harmony export */   pS: () => (/* binding */ parseChanges)
/* harmony export */ });
// Readers for git's `-z` and `--batch` output.
const SUBMODULE_MODE = '160000';
const LINK_MODE = '120000';
/** Both names of a renamed file count. */
function touchedPaths(changes) {
    return new Set(changes.flatMap(({ path, from = path }) => [path, from]));
}
function splitRecords(output) {
    return output.split('\0').slice(0, -1);
}
/** Reads `ls-files --stage` and `ls-tree`. `unmerged` are the paths with a conflict. */
function parseEntries(output) {
    const entries = new Map();
    const unmerged = new Set();
    for (const record of splitRecords(output)) {
        const tab = record.indexOf('\t');
        const path = record.slice(tab + 1);
        const hasStage = record[tab - 2] === ' ';
        const id = hasStage ? record.slice(7, tab - 2) : record.slice(record.indexOf(' ', 7) + 1, tab);
        if (hasStage && record[tab - 1] !== '0')
            unmerged.add(path);
        entries.set(path, { mode: record.slice(0, 6), id });
    }
    return { entries, unmerged: [...unmerged] };
}
/** Reads `--name-status`. */
function parseChanges(output) {
    const fields = splitRecords(output);
    const changes = [];
    for (let at = 0; at < fields.length;) {
        const letter = fields[at++]?.trim()[0];
        const first = fields[at++] ?? '';
        if (letter === 'R')
            changes.push({ status: 'renamed', from: first, path: fields[at++] ?? '' });
        else if (letter === 'C')
            changes.push({ status: 'added', path: fields[at++] ?? '' });
        else
            changes.push({ status: letter === 'A' ? 'added' : letter === 'D' ? 'deleted' : 'modified', path: first });
    }
    return changes;
}
/** Reads `cat-file --batch`. */
function parseBlobs(output) {
    const blobs = new Map();
    for (let at = 0; at < output.length;) {
        const start = output.indexOf('\n', at) + 1;
        const [id = '', , size] = output.toString('latin1', at, start - 1).split(' ');
        at = size === undefined ? start : start + Number(size) + 1;
        if (size !== undefined)
            blobs.set(id, output.subarray(start, at - 1));
    }
    return blobs;
}


/***/ }),

/***/ 2724:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   OY: () => (/* binding */ listWorkTree),
/* harmony export */   PV: () => (/* binding */ recentRenames),
/* harmony export */   VA: () => (/* binding */ listNotCheckedOut),
/* harmony export */   ZT: () => (/* binding */ replacedBlobs),
/* harmony export */   gm: () => (/* binding */ readBlob),
/* harmony export */   rZ: () => (/* binding */ listIgnored)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1835);
/* harmony import */ var _folders_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6649);
/* harmony import */ var _output_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3015);
/* harmony import */ var _runner_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(76);
// The few questions that come up inside synchronous code: the library, and the reading of a source.




const RECENT_COMMITS = 50;
/** Paths from the top, limited to `folder`. */
function listWorkTree(gitFolders, folder) {
    const args = ['ls-files', '-z', '--stage', '--others', '--exclude-standard', '--', `:(literal)${folder || '.'}`];
    const output = (0,_runner_js__WEBPACK_IMPORTED_MODULE_1__/* .runGitSync */ .bJ)(gitFolders, folder === '' ? args.slice(0, -2) : args)?.toString();
    if (output === undefined)
        return undefined;
    const listing = { files: [], submodules: [] };
    const isTracked = /^\d{6} [\da-f]{40,} \d\t/;
    for (const record of (0,_output_js__WEBPACK_IMPORTED_MODULE_2__/* .splitRecords */ .DQ)(output)) {
        const tracked = isTracked.test(record);
        const path = tracked ? record.slice(record.indexOf('\t') + 1) : record;
        if (tracked ? record.startsWith(_output_js__WEBPACK_IMPORTED_MODULE_2__/* .SUBMODULE_MODE */ .Fe) : path.endsWith('/'))
            listing.submodules.push(path.replace(/\/$/, ''));
        else
            listing.files.push(path);
    }
    return listing;
}
/** The entries of the index that a sparse checkout leaves out of the work tree. */
function listNotCheckedOut(gitFolders) {
    const records = (0,_output_js__WEBPACK_IMPORTED_MODULE_2__/* .splitRecords */ .DQ)((0,_runner_js__WEBPACK_IMPORTED_MODULE_1__/* .runGitSync */ .bJ)(gitFolders, ['ls-files', '-z', '--stage', '-t'])?.toString() ?? '');
    return (0,_output_js__WEBPACK_IMPORTED_MODULE_2__/* .parseEntries */ .Km)(records.flatMap((record) => (record.startsWith('S ') ? `${record.slice(2)}\0` : [])).join(''))
        .entries;
}
/** Ignored files, and ignored folders with a final slash. */
function listIgnored(gitFolders) {
    const args = ['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory'];
    return (0,_output_js__WEBPACK_IMPORTED_MODULE_2__/* .splitRecords */ .DQ)((0,_runner_js__WEBPACK_IMPORTED_MODULE_1__/* .runGitSync */ .bJ)(gitFolders, args)?.toString() ?? '');
}
function readBlob(gitFolders, id) {
    return (0,_runner_js__WEBPACK_IMPORTED_MODULE_1__/* .runGitSync */ .bJ)(gitFolders, ['cat-file', 'blob', id]) ?? Buffer.alloc(0);
}
/** What only feeds suggestions may fail in silence. */
function answerOrNothing(gitFolders, args) {
    try {
        return (0,_runner_js__WEBPACK_IMPORTED_MODULE_1__/* .runGitSync */ .bJ)(gitFolders, args)?.toString() ?? '';
    }
    catch {
        return '';
    }
}
const RECENT_LOG = ['log', `--max-count=${RECENT_COMMITS}`, '--no-show-signature', '--format='];
/** By path from the top, the blobs that uncommitted changes and recent commits have replaced, newest first. */
function replacedBlobs(gitFolders) {
    const blobs = new Map();
    const commands = (0,_folders_js__WEBPACK_IMPORTED_MODULE_0__/* .isPartialClone */ .th)(gitFolders)
        ? []
        : [['diff-index', 'HEAD'], ['diff-index', '--cached', 'HEAD'], RECENT_LOG];
    for (const command of commands) {
        const output = answerOrNothing(gitFolders, [...command, '--raw', '--no-abbrev', '--no-renames', '-z', '--']);
        for (const [, id = '', path = ''] of output.matchAll(/:100\d{3} \d{6} ([\da-f]+) [\da-f]+ M\0([^\0]*)\0/g))
            if (!blobs.get(path)?.includes(id))
                (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .append */ .BC)(blobs, path, id);
    }
    return blobs;
}
/** Renames that are staged or in recent commits, newest first. */
function recentRenames(gitFolders) {
    const format = [(0,_folders_js__WEBPACK_IMPORTED_MODULE_0__/* .isPartialClone */ .th)(gitFolders) ? '-M100%' : '-M', '--name-status', '-z'];
    return [['diff', '--cached'], RECENT_LOG]
        .flatMap((command) => (0,_output_js__WEBPACK_IMPORTED_MODULE_2__/* .parseChanges */ .pS)(answerOrNothing(gitFolders, [...command, ...format])))
        .filter(({ status }) => status === 'renamed');
}


/***/ }),

/***/ 76:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   _K: () => (/* binding */ gitEnvironment),
/* harmony export */   bJ: () => (/* binding */ runGitSync),
/* harmony export */   tv: () => (/* binding */ gitFailure)
/* harmony export */ });
/* unused harmony exports addGitConfig, oldGitError */
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1421);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7092);
/* harmony import */ var _binary_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7823);
// Every call to git starts here, so that all of them see one environment and fail in one way. The library is
// synchronous and must not load simple-git, so the asynchronous half is in async-runner.ts.



function addGitConfig(env, key, value) {
    const count = Number(env['GIT_CONFIG_COUNT'] ?? 0);
    Object.assign(env, {
        GIT_CONFIG_COUNT: String(count + 1),
        [`GIT_CONFIG_KEY_${count}`]: key,
        [`GIT_CONFIG_VALUE_${count}`]: value,
    });
}
/** Editors export these to hooks. They would change what our own pathspecs mean, and some commands refuse them. */
const PATHSPEC_MODES = /^GIT_(?:LITERAL|GLOB|NOGLOB|ICASE)_PATHSPECS$/;
/** For a git that runs at the top: the user's own environment, with what a hook sets made absolute. */
function gitEnvironment({ top, gitDir }, options) {
    const env = { GIT_OPTIONAL_LOCKS: '0' };
    for (const [name, value] of Object.entries(process.env))
        if (value !== undefined && !PATHSPEC_MODES.test(name))
            env[name] = value;
    if (env['GIT_DIR'])
        Object.assign(env, { GIT_DIR: gitDir, GIT_WORK_TREE: top });
    Object.assign(env, options.env);
    for (const [key, value] of options.config ?? [])
        addGitConfig(env, key, value);
    return env;
}
function oldGitError() {
    const binary = (0,_binary_js__WEBPACK_IMPORTED_MODULE_2__/* .gitBinary */ .C)();
    return binary === undefined ? undefined : (0,_binary_js__WEBPACK_IMPORTED_MODULE_2__/* .tooOldError */ .K)(String((0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)(binary, ['--version']).stdout));
}
function gitFailure(command, reason, cause) {
    // An old git fails in ways that do not say so. Asking beforehand would cost every hook a process.
    const tooOld = /unknown option|invalid option|usage: git/.test(reason) ? oldGitError() : undefined;
    return (tooOld ??
        (0,_base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .environmentError */ .me)(`git ${command} failed: ${reason.trim().replace(/\s*[\r\n]\s*/g, ' ')}`, 'Repair what git reports.', cause));
}
/** `undefined` when git is not installed. */
function runGitSync(gitFolders, args) {
    const binary = (0,_binary_js__WEBPACK_IMPORTED_MODULE_2__/* .gitBinary */ .C)();
    if (binary === undefined)
        return undefined;
    const { error, status, stdout, stderr } = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)(binary, args, {
        cwd: gitFolders.top,
        env: gitEnvironment(gitFolders, {}),
        maxBuffer: Infinity,
        stdio: ['ignore', 'pipe', 'pipe'],
    });
    if ((0,_base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .systemCode */ .xU)(error) === 'ENOENT')
        return undefined;
    if (status === 0)
        return stdout;
    throw gitFailure(args[0] ?? '', error?.message ?? String(stderr), error);
}


/***/ }),

/***/ 5675:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  L3: () => (/* binding */ folderUri),
  iX: () => (/* binding */ fromNative),
  t$: () => (/* binding */ toNative)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
;// CONCATENATED MODULE: external "node:url"
const external_node_url_namespaceObject = require("node:url");
// EXTERNAL MODULE: ./build/js/document/uri.js
var document_uri = __nccwpck_require__(1116);
;// CONCATENATED MODULE: ./build/js/sources/native-paths.js
// Between the paths of the operating system and the engine's paths and URIs.



/** `system` is only ever given by tests, to try Windows paths anywhere. */
function fromNative(root, native, system = external_node_path_) {
    const relative = system.relative(root, system.resolve(root, native));
    // On another drive there is no relative path; one that climbs out is as far beyond reach.
    return (system.isAbsolute(relative) ? `..${system.sep}${relative}` : relative).split(system.sep).join('/');
}
function toNative(root, relative, system = external_node_path_) {
    return system.join(root, relative);
}
function folderUri(root, system = external_node_path_) {
    const uri = (0,document_uri/* normalizeUri */.eD)((0,external_node_url_namespaceObject.pathToFileURL)(root, { windows: system.sep === '\\' }).href);
    return uri === 'file:///' ? uri : uri.replace(/\/*$/, '/');
}


/***/ }),

/***/ 1003:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ TreeLocator)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1835);
/* harmony import */ var _native_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5675);




/** As many as Linux follows before it reports a loop. */
const MOST_LINKS = 40;
/**
 * Finds files by their listed names rather than by asking the file system, so that letter case matters on every
 * system, and composed and decomposed accents on none.
 */
class TreeLocator {
    tree;
    folded = new WeakMap();
    constructor(tree) {
        this.tree = tree;
    }
    locate(wanted, mayRead) {
        let path = wanted;
        let wrongCase = false;
        for (let links = 0; links <= MOST_LINKS; links++) {
            if (!mayRead(path))
                return { status: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,_native_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .toNative */ .t$)(this.tree.root, path)) ? 'outside' : 'beyond' };
            const segments = path.split('/');
            let [at, kind] = ['', 'folder'];
            let taken = 0;
            for (; path !== '' && taken < segments.length && kind === 'folder'; taken++) {
                const entries = this.tree.entries(at);
                const written = segments[taken] ?? '';
                const name = written === '..' || entries.has(written) ? written : this.nearName(entries, written);
                if (name === undefined)
                    return { status: 'missing' };
                wrongCase ||= name !== written && name.normalize() !== written.normalize();
                kind = name === '..' ? 'folder' : entries.get(name);
                if (kind === 'link')
                    path = this.behindLink(at, name, segments.slice(taken + 1));
                at = at === '' ? name : `${at}/${name}`;
            }
            if (kind === 'link')
                continue;
            if (path !== '' && taken < segments.length)
                return { status: 'missing' };
            return kind === 'file' ? { status: wrongCase ? 'case' : 'file', path: at } : { status: 'folder' };
        }
        return { status: 'missing' };
    }
    behindLink(folder, name, rest) {
        const { root } = this.tree;
        return (0,_native_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .fromNative */ .iX)(root, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, folder, this.tree.readLink(folder === '' ? name : `${folder}/${name}`), ...rest));
    }
    nearName(entries, written) {
        const index = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .remember */ .kY)(this.folded, entries, () => {
            const names = [...entries.keys()];
            return new Map([
                ...names.map((name) => [name.normalize().toLowerCase(), name]),
                ...names.map((name) => [`\0${name.normalize()}`, name]),
            ]);
        });
        return index.get(`\0${written.normalize()}`) ?? index.get(written.normalize().toLowerCase());
    }
}


/***/ }),

/***/ 3968:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ye: () => (/* binding */ realPath),
/* harmony export */   ZX: () => (/* binding */ Transaction),
/* harmony export */   Zu: () => (/* binding */ readIfPresent),
/* harmony export */   hV: () => (/* binding */ writeFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7092);
/* harmony import */ var _git_folders_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6649);
// Writes files whole or not at all, and several of them all or none.




/** Where a path leads after symbolic links, even if its last parts do not exist yet. */
function realPath(file) {
    for (const existing of (0,_git_folders_js__WEBPACK_IMPORTED_MODULE_3__/* .foldersUpFrom */ .tD)(file)) {
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(existing))
            return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(existing), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(existing, file));
    }
    return file;
}
function readIfPresent(file) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(file, { throwIfNoEntry: false })?.isFile() ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file) : undefined;
}
const RENAME_PAUSES_MS = [10, 50, 200, 500, 1000];
/** On Windows, a virus scanner or an indexer can hold a file for a moment. */
function rename(from, to) {
    for (const pause of process.platform === 'win32' ? RENAME_PAUSES_MS : []) {
        try {
            return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(from, to);
        }
        catch (error) {
            if (!['EPERM', 'EACCES', 'EBUSY'].includes((0,_base_error_js__WEBPACK_IMPORTED_MODULE_2__/* .systemCode */ .xU)(error) ?? ''))
                throw error;
            Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
        }
    }
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(from, to);
}
/** A series of changes to the disk that is undone if one of them fails. */
class Transaction {
    undoSteps = [];
    static run(work) {
        const transaction = new Transaction();
        try {
            work(transaction);
        }
        catch (error) {
            transaction.undo();
            const hint = 'Nothing was changed. Check the path, its permissions and the free space.';
            throw (0,_base_error_js__WEBPACK_IMPORTED_MODULE_2__/* .environmentError */ .me)(`Could not write: ${(0,_base_error_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error).replace(/\.\d+\.tmp\b/g, '')}`, hint, error);
        }
    }
    /** Every file is written beside its place first; only then is any replaced. */
    write(writes) {
        const staged = writes.map(({ file, content }) => this.stage(realPath(file), content));
        for (const { file, temporary } of staged) {
            const before = readIfPresent(file);
            rename(temporary, file);
            this.undoSteps.push(() => (before ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(file, before) : (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(file)));
        }
    }
    move(from, to) {
        this.makeFolder((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(to));
        rename(from, to);
        this.undoSteps.push(() => rename(to, from));
    }
    stage(file, content) {
        this.makeFolder((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(file));
        const temporary = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(file), `${(0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(file)}.${process.pid}.tmp`);
        this.undoSteps.push(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(temporary, { force: true }));
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(temporary, content, { flag: 'wx' });
        const mode = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(file, { throwIfNoEntry: false })?.mode;
        if (mode !== undefined)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.chmodSync)(temporary, mode);
        return { file, temporary };
    }
    makeFolder(folder) {
        const created = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(folder, { recursive: true });
        if (created !== undefined)
            this.undoSteps.push(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(created, { recursive: true, force: true }));
    }
    undo() {
        for (const step of this.undoSteps.reverse()) {
            try {
                step();
            }
            catch {
                // The first failure is the one to report, and the remaining steps may still succeed.
            }
        }
    }
}
function writeFiles(writes) {
    Transaction.run((transaction) => transaction.write(writes));
}


/***/ }),

/***/ 3391:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $R: () => (/* binding */ likeness),
/* harmony export */   Z9: () => (/* binding */ wordsOf),
/* harmony export */   qr: () => (/* binding */ pathLikeness),
/* harmony export */   zR: () => (/* binding */ exchangesWord)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1916);
// How alike two names are by their words, whatever their letter case and separators.

function wordsOf(name) {
    if (/^[a-z\d]+$/.test(name))
        return [name];
    return name
        .replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, ' ')
        .toLowerCase()
        .split(/[^\p{L}\p{N}]+/u)
        .filter(Boolean);
}
/** Shorter runs of letters agree by chance. */
const SHORTEST_RUN = 3;
/** Longer names are generated, and would only cost time. */
const LONGEST_NAME = 120;
function longestRun(a, b) {
    let best = { inA: 0, inB: 0, length: 0 };
    for (let inA = 0; inA + best.length < a.length; inA++) {
        for (let inB; inA + best.length < a.length && (inB = b.indexOf(a.slice(inA, inA + best.length + 1))) >= 0;)
            best = { inA, inB, length: best.length + 1 };
    }
    return best;
}
/** How many letters lie in runs that both have, in any order. */
function sharedLetters(a, b) {
    const { inA, inB, length } = longestRun(a, b);
    if (length < SHORTEST_RUN)
        return 0;
    const without = (text, at, gap) => text.slice(0, at) + gap + text.slice(at + length);
    return length + sharedLetters(without(a, inA, '<'), without(b, inB, '>'));
}
/** From 0 to 1. A name that only gained or lost something is closer than one in which something was exchanged. */
function likeness(left, right) {
    const [a = '', b = ''] = [left, right].map((name) => wordsOf(name.slice(-LONGEST_NAME)).join(''));
    if (a === b)
        return left === right ? 1 : a === '' ? 0 : 0.98;
    const [shorter, longer] = [Math.min(a.length, b.length), Math.max(a.length, b.length)];
    const shared = sharedLetters(a, b);
    const byRuns = shared === 0 ? 0 : 0.55 * (shared / shorter) ** 2 + 0.4 * (shared / longer);
    const byEdits = 1 - (2 * (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(a, b)) / Math.max(longer, 1);
    return Math.max(byRuns, 0.95 * byEdits);
}
/** From 0 to 1: the share of their segments that two paths have in common, the last ones counting most. */
function pathLikeness(left, right) {
    if (left.length + right.length === 0)
        return 1;
    const others = [...right];
    const shared = left.filter((segment) => others.includes(segment) && others.splice(others.indexOf(segment), 1));
    const last = likeness(left.at(-1) ?? '', right.at(-1) ?? '');
    return 0.7 * ((2 * shared.length) / (left.length + right.length)) + 0.3 * last;
}
/** Whether each name has a word that the other lacks, as `get_loan` and `renew_loan` do. Those are two things. */
function exchangesWord(left, right) {
    const ownWords = (name, other) => wordsOf(name).filter((word) => !wordsOf(other).join('').includes(word));
    const [mine, theirs] = [ownWords(left, right).join(''), ownWords(right, left).join('')];
    return mine !== '' && theirs !== '' && likeness(mine, theirs) < 0.5;
}


/***/ }),

/***/ 5981:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ NameIndex)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1835);
/* harmony import */ var _likeness_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3391);


const MOST_ANSWERS = 60;
/** A search reads no more entries than this, so thousands of broken references stay quick. */
const MOST_READ = 3000;
function triplesOf(name) {
    const letters = ` ${(0,_likeness_js__WEBPACK_IMPORTED_MODULE_0__/* .wordsOf */ .Z9)(name).join('')} `;
    return new Set(Array.from({ length: Math.max(letters.length - 2, 0) }, (_, at) => letters.slice(at, at + 3)));
}
/** Finds the items whose names share the most with a given one, without looking at all of them. */
class NameIndex {
    itemsByName = new Map();
    namesByTriple = new Map();
    constructor(items, nameOf) {
        for (const item of items)
            (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .append */ .BC)(this.itemsByName, nameOf(item), item);
        for (const name of this.itemsByName.keys())
            for (const triple of triplesOf(name))
                (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .append */ .BC)(this.namesByTriple, triple, name);
    }
    /** Items of one name are listed together, the most promising name first. */
    like(name) {
        const lists = Array.from(triplesOf(name), (triple) => this.namesByTriple.get(triple) ?? []);
        const shared = new Map();
        let read = 0;
        for (const list of lists.sort((a, b) => a.length - b.length)) {
            if ((read += list.length) > MOST_READ)
                break;
            for (const each of list)
                shared.set(each, (shared.get(each) ?? 0) + 1);
        }
        if (this.itemsByName.has(name))
            shared.set(name, Infinity);
        return [...shared]
            .filter(([each, count]) => 2 * count >= Math.min(each.length, lists.length) - 1)
            .sort(([a, inA], [b, inB]) => inB - inA || a.length - b.length)
            .slice(0, MOST_ANSWERS)
            .map(([each]) => this.itemsByName.get(each) ?? []);
    }
}


/***/ }),

/***/ 9358:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Oz: () => (/* binding */ similarKeys),
/* harmony export */   qT: () => (/* binding */ NameTree),
/* harmony export */   qb: () => (/* binding */ nearestName),
/* harmony export */   qz: () => (/* binding */ similarNames)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1916);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1835);
/* harmony import */ var _name_index_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5981);
// Finds the names that a mistyped one may have been meant as.



const SHORTEST_FOR_ONE_EDIT = 3;
const SHORTEST_FOR_TWO_EDITS = 6;
const SHORTEST_SLIP = 5;
/** What is left of the two once their common start and end are taken away. */
function differingParts(a, b) {
    const shorter = Math.min(a.length, b.length);
    let start = 0;
    while (start < shorter && a.charCodeAt(start) === b.charCodeAt(start))
        start++;
    let end = 0;
    while (end < shorter - start && a.charCodeAt(a.length - 1 - end) === b.charCodeAt(b.length - 1 - end))
        end++;
    return [a.slice(start, a.length - end), b.slice(start, b.length - end), start];
}
/** At the edge of a word one letter makes a name of its own: `Orders`, `uint64`, `PointY`, `Employer`. */
function isInsideWord(name, start, length) {
    return /[a-z]/i.test(name[start - 1] ?? '') && /[a-z]/.test(name[start + length] ?? '');
}
/** A letter typed twice, or a double letter typed once. */
function isDoubling(written, name, start) {
    const longer = written.length > name.length ? written : name;
    return written.length !== name.length && longer[start] === longer[start - 1];
}
function similarNames(written, names) {
    const lower = written.toLowerCase();
    const found = [];
    for (const name of names) {
        if (Math.abs(name.length - written.length) > 2 || name === written)
            continue;
        const [mine, theirs, start] = differingParts(lower, name.toLowerCase());
        const swapped = mine.length === 2 && theirs === `${mine[1]}${mine[0]}`;
        const edits = swapped ? 1 : (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(mine, theirs);
        const stem = name.replace(/\.\w+$/, '').length;
        if (edits > (stem >= SHORTEST_FOR_TWO_EDITS ? 2 : name.length >= SHORTEST_FOR_ONE_EDIT ? 1 : 0))
            continue;
        found.push({
            name,
            edits,
            isSlip: edits === 0 ||
                (edits === 1 &&
                    stem >= SHORTEST_SLIP &&
                    !/\d/.test(mine + theirs) &&
                    (swapped || isInsideWord(name, start, theirs.length) || isDoubling(lower, name, start))),
        });
    }
    return found.sort((a, b) => a.edits - b.edits);
}
/** The nearest of a few names, however far, for "did you mean". */
function nearestName(written, names) {
    const away = (name) => (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(written.toLowerCase(), name.toLowerCase());
    return [...names].sort((a, b) => away(a) - away(b))[0];
}
/** Paths or URIs, searchable for those that differ from a given one in a single segment. */
class NameTree {
    root = { children: new Map(), isName: false };
    answers = new Map();
    constructor(names) {
        for (const name of names) {
            const grow = (branch, segment) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remember */ .kY)(branch.children, segment, () => ({ children: new Map(), isName: false }));
            name.split('/').reduce(grow, this.root).isName = true;
        }
    }
    similarTo(written) {
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remember */ .kY)(this.answers, written, () => {
            const segments = written.split('/');
            const found = [];
            let branch = this.root;
            for (const [at, segment] of segments.entries()) {
                if (!branch)
                    break;
                const rest = segments.slice(at + 1);
                for (const likeness of similarKeys(segment, branch.children)) {
                    const end = [likeness.name, ...rest].reduce((inner, key) => inner?.children.get(key), branch);
                    if (end?.isName)
                        found.push({ ...likeness, name: [...segments.slice(0, at), likeness.name, ...rest].join('/') });
                }
                branch = branch.children.get(segment);
            }
            return found;
        });
    }
}
/** Up to this many, every key is compared. */
const MOST_KEYS_SCANNED = 1000;
const keyIndexes = new WeakMap();
function similarKeys(written, map) {
    if (map.size <= MOST_KEYS_SCANNED)
        return similarNames(written, map.keys());
    const index = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remember */ .kY)(keyIndexes, map, () => new _name_index_js__WEBPACK_IMPORTED_MODULE_1__/* .NameIndex */ .S(map.keys(), (key) => key));
    return similarNames(written, index.like(written).flat());
}


/***/ }),

/***/ 2650:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   ER: () => (/* binding */ parseEntry),
/* harmony export */   FL: () => (/* binding */ entryFrom),
/* harmony export */   Yy: () => (/* binding */ URI_START)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var _document_uri_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1116);
/* harmony import */ var _open_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6278);
// How users write an entry: a path or a URI, with or without a fragment.




/** Two letters at least: a drive letter is no scheme. */
const URI_START = /^[a-z][a-z\d+.-]+:/i;
/** A file's own name may hold a `#` too, so the longest name that exists wins. */
function parseEntry(text, cwd) {
    for (let end = text.length; end > 0; end = text.lastIndexOf('#', end - 1)) {
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, text.slice(0, end))))
            return { name: text.slice(0, end), fragment: text.slice(end + 1), isUri: false };
    }
    const [name, fragment] = (0,_document_uri_js__WEBPACK_IMPORTED_MODULE_2__/* .splitFragment */ .HS)(text);
    return { name, fragment, isUri: URI_START.test(name) };
}
function entryFrom({ name, fragment, isUri }, projectRoot) {
    return isUri ? { uri: name, fragment } : { path: (0,_open_js__WEBPACK_IMPORTED_MODULE_3__/* .pathFromRoot */ ._f)(projectRoot, name), fragment };
}


/***/ }),

/***/ 185:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   TV: () => (/* binding */ mentionsIn),
/* harmony export */   U1: () => (/* binding */ MENTIONS_REFERENCE),
/* harmony export */   mR: () => (/* binding */ MENTIONS_ID),
/* harmony export */   pt: () => (/* binding */ MENTIONS_DEFINITIONS),
/* harmony export */   xu: () => (/* binding */ MENTIONS_BARE_ID)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1835);
/* harmony import */ var _dialects_keywords_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8754);
// A look at a file's text that tells whether it is worth parsing.


const MENTIONS_REFERENCE = 1;
const MENTIONS_ID = 2;
/** `id` without a `$schema` that makes it one: it may be a draft-04 id, and is far more often something else. */
const MENTIONS_BARE_ID = 4;
/** No reason to check a file, but one to look there for a definition that a reference has lost. */
const MENTIONS_DEFINITIONS = 8;
/** As a key, so that a Helm template's `$id := 1` is not one. A quoted word counts even if its colon is missing. */
const keyPattern = (words) => new RegExp(`(?:${words})(?:["']|[ \\t]*:(?!=)|[ \\t]*\\r?\\n[ \\t]*:)`);
const referencePatterns = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .once */ .Oo)(() => {
    const keys = [...(0,_dialects_keywords_js__WEBPACK_IMPORTED_MODULE_0__/* .keywords */ .R)().references];
    const afterDollar = keys.filter((key) => key.startsWith('$')).map((key) => key.slice(1));
    const words = keys.filter((key) => !key.startsWith('$'));
    return [keyPattern(`(?:\\$|\\\\u0024)(?:${afterDollar.join('|')})`), new RegExp(`(?:${words.join('|')})["']?\\s*:`)];
});
/** From OpenAPI 3.2, the key of a security requirement may be a URI. */
const SCHEME_BY_URI = /openapi["']?\s*:\s*["']?3\.[2-9]/;
const ID = keyPattern('(?:\\$|\\\\u0024)(?:id|self)');
const BARE_ID = /(?:^|[\s{,"'])id["']?[ \t]*:/;
const DEFINITIONS = /\$defs|definitions|components|\$anchor/;
const OLD_DRAFT = /json-schema\.org\\?\/draft-0[34]/;
function mentionsIn(text) {
    let mentions = referencePatterns().some((pattern) => pattern.test(text)) || (text.includes('securit') && SCHEME_BY_URI.test(text))
        ? MENTIONS_REFERENCE
        : 0;
    if (ID.test(text))
        mentions |= MENTIONS_ID;
    else if (BARE_ID.test(text))
        mentions |= OLD_DRAFT.test(text) ? MENTIONS_ID : MENTIONS_BARE_ID;
    return mentions === 0 && DEFINITIONS.test(text) ? MENTIONS_DEFINITIONS : mentions;
}


/***/ }),

/***/ 6278:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   U8: () => (/* binding */ openProject),
/* harmony export */   _8: () => (/* binding */ openAt),
/* harmony export */   _f: () => (/* binding */ pathFromRoot),
/* harmony export */   pj: () => (/* binding */ findProjectRoot)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7092);
/* harmony import */ var _config_file_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(616);
/* harmony import */ var _config_settings_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5276);
/* harmony import */ var _document_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(2898);
/* harmony import */ var _sources_disk_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(1341);
/* harmony import */ var _sources_git_folders_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(6649);
/* harmony import */ var _sources_native_paths_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(5675);
/* harmony import */ var _sources_write_js__WEBPACK_IMPORTED_MODULE_9__ = __nccwpck_require__(3968);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_10__ = __nccwpck_require__(6205);
// Works out the root and the config, and opens the project on disk.











function realFolder(folder) {
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(folder, { throwIfNoEntry: false })?.isDirectory())
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(folder);
    throw (0,_base_error_js__WEBPACK_IMPORTED_MODULE_2__/* .usageError */ .Wp)(`The folder ${folder} does not exist.`, 'Correct the path.');
}
/** Links in the folders are followed, as they are for the root; a link that is the file itself is left to the checks. */
function absoluteSubject(cwd, subject) {
    const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, subject);
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(file, { throwIfNoEntry: false })?.isDirectory()
        ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(file)
        : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,_sources_write_js__WEBPACK_IMPORTED_MODULE_9__/* .realPath */ .Ye)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(file)), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(file));
}
function holdsAll(folder, paths) {
    return paths.every((path) => (0,_document_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isWithin */ .UO)((0,_sources_native_paths_js__WEBPACK_IMPORTED_MODULE_8__/* .fromNative */ .iX)(folder, path), ''));
}
function projectRootAround(start, cwd, options, read) {
    const top = (0,_sources_git_folders_js__WEBPACK_IMPORTED_MODULE_7__/* .findGit */ .Ct)(start)?.top;
    const file = options.config === false ? undefined : (0,_config_file_js__WEBPACK_IMPORTED_MODULE_3__/* .findConfig */ .u0)(start, top, read);
    return { root: file?.root ?? top ?? start, cwd, file };
}
function findProjectRoot(options, read = _sources_write_js__WEBPACK_IMPORTED_MODULE_9__/* .readIfPresent */ .Zu) {
    const cwd = realFolder((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(options.cwd));
    if (typeof options.config === 'string') {
        const file = (0,_config_file_js__WEBPACK_IMPORTED_MODULE_3__/* .namedConfig */ .ec)(options.config, cwd, read);
        return { root: file.root, cwd, file };
    }
    if (options.root !== undefined) {
        const root = realFolder((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, options.root));
        return { root, cwd, file: options.config === false ? undefined : (0,_config_file_js__WEBPACK_IMPORTED_MODULE_3__/* .findConfig */ .u0)(root, root, read) };
    }
    const projectRoot = projectRootAround(cwd, cwd, options, read);
    const subjects = (options.subjects ?? []).map((subject) => absoluteSubject(cwd, subject)).filter(node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync);
    const inside = holdsAll(projectRoot.root, subjects);
    const [first] = subjects;
    if (first === undefined || (inside && projectRoot.file))
        return projectRoot;
    const common = [...(0,_sources_git_folders_js__WEBPACK_IMPORTED_MODULE_7__/* .foldersUpFrom */ .tD)(first)].find((folder) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(folder).isDirectory() && holdsAll(folder, subjects));
    const theirs = projectRootAround(common ?? cwd, cwd, options, read);
    return theirs.file || (!inside && !projectRoot.file) || (!inside && (0,_sources_git_folders_js__WEBPACK_IMPORTED_MODULE_7__/* .findGit */ .Ct)(theirs.root)) ? theirs : projectRoot;
}
function openAt(projectRoot, options, storeOptions = {}, given) {
    const git = (0,_sources_git_folders_js__WEBPACK_IMPORTED_MODULE_7__/* .findGit */ .Ct)(projectRoot.root);
    const source = given ?? new _sources_disk_js__WEBPACK_IMPORTED_MODULE_6__/* .DiskSource */ .pU(projectRoot.root, git);
    const settings = (0,_config_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .resolveSettings */ .Mo)(source, {
        file: projectRoot.file,
        given: options.given ?? {},
        cwd: projectRoot.cwd,
        confineTo: options.confineTo,
    });
    return _project_js__WEBPACK_IMPORTED_MODULE_10__/* .Project */ .M.open(source, settings, git, storeOptions);
}
function openProject(options, storeOptions) {
    return openAt(findProjectRoot(options), options, storeOptions);
}
/** A path that the user wrote, as a path from the root. */
function pathFromRoot({ root, cwd }, written) {
    return (0,_sources_native_paths_js__WEBPACK_IMPORTED_MODULE_8__/* .fromNative */ .iX)(root, absoluteSubject(cwd, written));
}


/***/ }),

/***/ 6205:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  M: () => (/* binding */ Project)
});

// UNUSED EXPORTS: Analysis

// EXTERNAL MODULE: ./build/js/base/collections.js
var collections = __nccwpck_require__(1835);
// EXTERNAL MODULE: ./build/js/check/analyze.js + 2 modules
var analyze = __nccwpck_require__(2604);
// EXTERNAL MODULE: ./build/js/dialects/index.js + 3 modules
var dialects = __nccwpck_require__(1871);
// EXTERNAL MODULE: ./build/js/resolve/file-graph.js
var file_graph = __nccwpck_require__(7738);
// EXTERNAL MODULE: ./build/js/resolve/reference-graph.js
var reference_graph = __nccwpck_require__(1289);
// EXTERNAL MODULE: ./build/js/resolve/reference.js
var reference = __nccwpck_require__(5244);
// EXTERNAL MODULE: ./build/js/resolve/registry.js + 23 modules
var resolve_registry = __nccwpck_require__(5446);
// EXTERNAL MODULE: ./build/js/resolve/resolver.js
var resolver = __nccwpck_require__(7223);
// EXTERNAL MODULE: ./build/js/resolve/typed-node.js + 1 modules
var typed_node = __nccwpck_require__(764);
// EXTERNAL MODULE: ./build/js/sources/git/folders.js
var folders = __nccwpck_require__(6649);
// EXTERNAL MODULE: ./build/js/sources/native-paths.js + 1 modules
var native_paths = __nccwpck_require__(5675);
// EXTERNAL MODULE: ./build/js/base/error.js
var base_error = __nccwpck_require__(7092);
// EXTERNAL MODULE: ./build/js/base/wording.js
var wording = __nccwpck_require__(5702);
// EXTERNAL MODULE: ./build/js/document/content.js + 5 modules
var content = __nccwpck_require__(6882);
// EXTERNAL MODULE: ./build/js/document/encoding.js
var encoding = __nccwpck_require__(6113);
// EXTERNAL MODULE: ./build/js/document/paths.js
var paths = __nccwpck_require__(2898);
// EXTERNAL MODULE: ./build/js/document/positions.js
var positions = __nccwpck_require__(8686);
// EXTERNAL MODULE: ./build/js/document/syntax.js
var syntax = __nccwpck_require__(3763);
// EXTERNAL MODULE: ./build/js/config/file.js + 1 modules
var file = __nccwpck_require__(616);
// EXTERNAL MODULE: ./build/js/config/lock.js
var lock = __nccwpck_require__(1802);
// EXTERNAL MODULE: ./build/js/config/outputs.js
var config_outputs = __nccwpck_require__(8635);
;// CONCATENATED MODULE: ./build/js/workspace/discovery.js
// Which files a project is made of, by their names alone.





const OWN_FILES = new Set([...file/* OWN_CONFIG_NAMES */.nH, lock/* LOCK_NAME */.Sy]);
/** The root itself never counts: `--resolve .` says where ids are, and must not switch every check off. */
function isUnderAny(path, folders) {
    if (folders.size === 0)
        return false;
    for (let at = path; at !== ''; at = (0,paths/* folderOf */.yS)(at))
        if (folders.has(at))
            return true;
    return false;
}
function discover(source, settings, locate, { alsoCheck = [], generated = [] }) {
    const { files, submodules } = source.list();
    const realFiles = (paths) => {
        const real = new Set();
        for (const path of paths) {
            const located = locate(path);
            if (located.status === 'file')
                real.add(located.path);
        }
        return [...real].sort();
    };
    const outputs = (0,config_outputs/* planOutputs */.i)(settings, () => files, (path) => locate(path).status === 'file');
    const isGenerated = new Set([...outputs.map(({ to }) => to), ...generated]);
    const isSchemaFile = (path) => (0,content/* mayBeData */.pV)(path) && !isGenerated.has(path) && !OWN_FILES.has((0,paths/* nameOf */.Vb)(path));
    const unchecked = new Set([...submodules, ...settings.resolvePaths]);
    const wantsNodeModules = settings.config.include?.some((pattern) => pattern.includes('node_modules')) ?? false;
    const reports = (path) => !isGenerated.has(path) &&
        !settings.isExcluded(path) &&
        !isUnderAny(path, unchecked) &&
        (wantsNodeModules || !(0,paths/* isInNodeModules */.Fv)(path));
    const named = new Set(realFiles(alsoCheck).filter(reports));
    const included = files.filter((path) => isSchemaFile(path) &&
        (settings.config.include ? settings.isIncluded(path) : (0,content/* formatOf */.be)(path) !== undefined) &&
        reports(path));
    const candidates = realFiles([...included, ...named]);
    const isCandidate = new Set(candidates);
    const singles = settings.map.filter(({ isFile }) => isFile).map(({ path }) => path);
    const isFile = (path) => locate(path).status === 'file';
    const targetFolders = [...unchecked].filter((path) => !isFile(path));
    const supplied = [
        ...[...unchecked].filter(isFile),
        ...targetFolders.flatMap((path) => source.listUnder(path).filter(isSchemaFile)),
    ];
    const targets = realFiles([...singles, ...supplied]).filter((path) => !isCandidate.has(path));
    return { candidates, named, targets, targetFolders, outputs, reports };
}

// EXTERNAL MODULE: external "node:v8"
var external_node_v8_ = __nccwpck_require__(8877);
;// CONCATENATED MODULE: ./build/js/workspace/heap.js
// A full heap ends the process without a word, so a file that cannot fit is refused before it is parsed.


/** Measured on dense schemas: what a parsed object takes, and what a check keeps for a reference. */
const BYTES_PER_OBJECT = 280;
const BYTES_PER_REFERENCE = 1900;
/** No smaller file comes near the limit of a usual heap. */
const SMALLEST_ESTIMATED = 4_000_000;
const MIB = 1024 * 1024;
function occurrences(text, part) {
    let count = 0;
    for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + 1))
        count++;
    return count;
}
function heapProblem(text) {
    if (text.length < SMALLEST_ESTIMATED)
        return undefined;
    const objects = occurrences(text, '{') + occurrences(text, ':\n');
    const needed = text.length + objects * BYTES_PER_OBJECT + occurrences(text, '$ref') * BYTES_PER_REFERENCE;
    const limit = (0,external_node_v8_.getHeapStatistics)().heap_size_limit;
    if (needed <= limit)
        return undefined;
    const [neededMib, limitMib] = [Math.ceil(needed / MIB), Math.floor(limit / MIB)];
    return {
        code: 'limit-exceeded',
        message: `The file would take about ${(0,wording/* grouped */.zD)(neededMib)} MiB of memory, and Node's heap has ${(0,wording/* grouped */.zD)(limitMib)}.`,
        hint: `Set NODE_OPTIONS=--max-old-space-size=${2 * neededMib}, or split or exclude the file.`,
        offset: 0,
    };
}

// EXTERNAL MODULE: ./build/js/workspace/mentions.js
var workspace_mentions = __nccwpck_require__(185);
;// CONCATENATED MODULE: ./build/js/workspace/file-store.js











/** Unparsed text is kept for the parse that may follow, unless it is large. */
const LARGEST_TEXT_KEPT = 64 * 1024;
/** The files of a project, each read and parsed at most once. */
class FileStore {
    source;
    settings;
    options;
    rootUri;
    discovery = (0,collections/* once */.Oo)(() => discover(this.source, this.settings, (path) => this.locate(path), this.options));
    located = new Map();
    exactContents = new Map();
    idFiles = new Map();
    memory;
    texts = new Map();
    mentions = new Map();
    contents = new Map();
    outlined = new Map();
    sourceMaps = new Map();
    unloadable = new Set();
    constructor(source, settings, options = {}) {
        this.source = source;
        this.settings = settings;
        this.options = options;
        this.rootUri = settings.rootUri;
        this.memory = new Map(options.memory);
    }
    /** All that has been asked so far. It is read off the remembered answers, so no question can go unrecorded. */
    inputs() {
        return { located: this.located, compared: [...this.exactContents.keys()], usesBareIds: this.idFiles.has(true) };
    }
    /** For a store of the same files under other settings. */
    optionsForTwin() {
        return { ...this.options, onProgress: undefined, twin: { store: this, differing: new Set() } };
    }
    knownFiles() {
        const { candidates, targets } = this.discovery();
        return [...candidates, ...targets];
    }
    /** The files to check: those that mention a reference or an id, and any that were named. */
    checkedFiles(among) {
        const { candidates, named } = this.discovery();
        return candidates.filter((path, at) => {
            if (among && !among.has(path))
                return false;
            this.options.onProgress?.(at, candidates.length);
            const isChecked = named.has(path) || (this.mentionsOf(path) & (workspace_mentions/* MENTIONS_REFERENCE */.U1 | workspace_mentions/* MENTIONS_ID */.mR)) !== 0;
            return isChecked && !(0,content/* isText */.KH)(this.content(path));
        });
    }
    /** The files that are not checked, but may hold definitions. */
    definitionFiles() {
        return this.discovery().candidates.filter((path) => this.mentionsOf(path) === workspace_mentions/* MENTIONS_DEFINITIONS */.pt);
    }
    uriOf(path) {
        return this.memory.get(path)?.uri ?? (0,paths/* pathToUri */.TA)(path, this.rootUri);
    }
    locate(path) {
        if (this.memory.has(path))
            return { status: 'file', path };
        return (0,collections/* remember */.kY)(this.located, path, () => this.source.locate(path, this.settings.mayRead));
    }
    content(path) {
        const { outlines } = this.options;
        const id = outlines && this.source.blobId(path);
        if (!outlines || id === undefined)
            return this.parsed(path);
        return (0,collections/* remember */.kY)(this.outlined, path, () => {
            const known = outlines.content(id, path);
            if (known)
                return known;
            const content = this.parsed(path);
            if (this.source.blobId(path) === id)
                outlines.keep(id, path, this.mentionsOf(path), content);
            return content;
        });
    }
    exactContent(path) {
        return (0,collections/* remember */.kY)(this.exactContents, path, () => this.parsed(path));
    }
    /** The same store without outlines, as artifacts need it. */
    exact() {
        if (!this.options.outlines)
            return this;
        return {
            rootUri: this.rootUri,
            uriOf: (path) => this.uriOf(path),
            locate: (path) => this.locate(path),
            content: (path) => this.parsed(path),
            exactContent: (path) => this.parsed(path),
            filesWithIds: (includeBareId) => this.filesWithIds(includeBareId),
            knownFiles: () => this.knownFiles(),
            preloaded: (uri) => this.preloaded(uri),
            load: (uri) => this.load(uri),
        };
    }
    filesWithIds(includeBareId) {
        return (0,collections/* remember */.kY)(this.idFiles, includeBareId, () => {
            const wanted = workspace_mentions/* MENTIONS_ID */.mR | (includeBareId ? workspace_mentions/* MENTIONS_BARE_ID */.xu : 0);
            const files = this.knownFiles().filter((path) => !this.memory.has(path) && (this.mentionsOf(path) & wanted) !== 0);
            return [...(this.options.memory?.keys() ?? []), ...files];
        });
    }
    preloaded(uri) {
        return this.memory.get(uri)?.uri === undefined ? undefined : uri;
    }
    load(uri) {
        const file = this.unloadable.has(uri) ? undefined : this.options.loader?.(uri);
        if (file)
            this.memory.set(uri, file);
        else if (this.options.loader)
            this.unloadable.add(uri);
        return file && uri;
    }
    sourceMap(path) {
        return (0,collections/* remember */.kY)(this.sourceMaps, path, () => {
            const file = this.memory.get(path);
            const text = file?.text() ?? this.read(path);
            const name = file ? `memory.${file.format}` : path;
            return new positions/* SourceMap */.o(name, 'text' in text ? text : (0,encoding/* decode */.D4)(''), this.settings.limits);
        });
    }
    mentionsOf(path) {
        const twin = this.twinFor(path);
        if (twin)
            return twin.mentionsOf(path);
        return (0,collections/* remember */.kY)(this.mentions, path, () => {
            const { outlines } = this.options;
            const id = outlines && this.source.blobId(path);
            const known = id === undefined ? undefined : outlines?.mentions(id, path);
            if (known !== undefined)
                return known;
            const read = this.memory.get(path)?.text() ?? this.read(path);
            // A file that cannot be read might mention anything, so it must not pass in silence.
            if (!('text' in read))
                return workspace_mentions/* MENTIONS_REFERENCE */.U1;
            const mentions = (0,workspace_mentions/* mentionsIn */.TV)(read.text);
            if (!this.contents.has(path) && (mentions !== 0 || read.text.length <= LARGEST_TEXT_KEPT))
                this.texts.set(path, read);
            if (id !== undefined && this.source.blobId(path) === id)
                outlines?.keep(id, path, mentions);
            return mentions;
        });
    }
    twinFor(path) {
        const { twin } = this.options;
        return twin && !twin.differing.has(path) && !this.memory.has(path) ? twin.store : undefined;
    }
    parsed(path) {
        const ready = this.memory.get(path)?.content ?? this.twinFor(path)?.parsed(path);
        if (ready)
            return ready;
        return (0,collections/* remember */.kY)(this.contents, path, () => {
            const read = this.read(path);
            this.texts.delete(path);
            if (!('text' in read))
                return read;
            const tooLarge = heapProblem(read.text);
            return tooLarge ? (0,content/* brokenContent */.vh)(tooLarge) : (0,content/* parseContent */.Fs)(path, read, this.settings.limits);
        });
    }
    read(path) {
        const kept = this.texts.get(path);
        if (kept)
            return kept;
        const { fileSize } = this.settings.limits;
        try {
            const raw = this.source.read(path, fileSize);
            if (raw !== undefined)
                return (0,encoding/* decode */.D4)(raw);
            return (0,content/* brokenContent */.vh)((0,syntax/* limitError */.yT)(`The file is larger than ${(0,wording/* plural */.LS)(fileSize, 'byte')}.`, 'fileSize', 0).problem);
        }
        catch (error) {
            if (error instanceof base_error/* SchemaRefError */.X2)
                throw error;
            const reason = (0,base_error/* systemCode */.xU)(error) ?? (0,base_error/* messageOf */.bD)(error);
            return (0,content/* brokenContent */.vh)((0,syntax/* syntaxError */.Ip)(`The file cannot be read (${reason}).`, path.includes('\uFFFD') ? 'Its name is not valid UTF-8: rename it.' : 'Check its permissions, or exclude it.', 0).problem);
        }
    }
}

;// CONCATENATED MODULE: ./build/js/workspace/project.js












/** The references and findings of a store's files, or of a slice of them. Worked out on first use, then remembered. */
class Analysis {
    store;
    slice;
    checkedFiles = (0,collections/* once */.Oo)(() => this.store.checkedFiles(this.slice?.files));
    graph = (0,collections/* once */.Oo)(() => (0,reference_graph/* buildReferenceGraph */.o)(this.resolver, this.checkedFiles(), this.slice?.files));
    fileGraph = (0,collections/* once */.Oo)(() => file_graph/* FileGraph */.T.of(this.graph().references));
    /** The findings that the rules leave on. */
    findings = (0,collections/* once */.Oo)(() => {
        const { rules } = this.store.settings;
        const coverage = { reports: this.store.discovery().reports, wants: rules.isOnAnywhere.bind(rules) };
        return (0,analyze/* analyze */.ns)(this.graph(), this.resolver, coverage).filter(({ code, location }) => rules.severity(code, location.path));
    });
    unreadFiles = (0,collections/* once */.Oo)(() => [...this.graph().files].filter((path) => this.resolver.registry.documentsOf(path).length === 0));
    counts = (0,collections/* once */.Oo)(() => ({
        files: this.graph().files.size,
        refs: (0,reference/* distinctReferences */.Dc)(this.graph().references).length,
        unread: this.unreadFiles().length,
    }));
    resolver;
    constructor(store, registry, slice) {
        this.store = store;
        this.slice = slice;
        const apiRoots = (0,collections/* once */.Oo)(() => {
            const paths = slice ? [...new Set([...slice.apiFiles, ...this.checkedFiles()])].sort() : this.checkedFiles();
            return (0,reference_graph/* declaredRoots */.S)(registry, paths).filter(typed_node/* isApiRoot */.jm);
        });
        this.resolver = new resolver/* Resolver */.xR(registry, apiRoots);
    }
}
/** A set of files under one config, at one moment. */
class Project extends Analysis {
    git;
    static open(source, settings, git, options = {}) {
        const store = new FileStore(source, settings, options);
        const registry = new resolve_registry/* Registry */.O(store, settings);
        const { dialect } = settings;
        if (!(0,dialects/* findDialect */.Ow)(dialect) && !registry.dialectOfMetaSchema(dialect, settings.rootUri)) {
            const hint = 'Name a dialect, an official meta-schema, or a meta-schema that "map" or its id leads to.';
            throw settings.complain({ tokens: ['dialect'], message: `Unknown dialect "${dialect}".`, hint });
        }
        return new Project(store, registry, git);
    }
    constructor(store, registry, git) {
        super(store, registry);
        this.git = git;
    }
    get source() {
        return this.store.source;
    }
    get settings() {
        return this.store.settings;
    }
    get root() {
        return this.source.root;
    }
    /** A path from the root as a path from the top of the repository, if there is one. */
    fromTop(path) {
        const native = (0,native_paths/* toNative */.t$)(this.root, path);
        return this.git ? (0,folders/* pathInGit */.dR)(this.git, native) : (0,native_paths/* fromNative */.iX)(this.root, native);
    }
    /** The same files with more settings, whose paths start at the root. */
    withConfig(addition) {
        return Project.open(this.source, this.settings.extendedBy(addition), this.git, this.store.optionsForTwin());
    }
    sliced(slice) {
        return new Analysis(this.store, this.resolver.registry, slice);
    }
    /** A resolver of its own over the same files, which sees them as an artifact does and may have other settings. */
    exactResolver(changes = {}) {
        return new resolver/* Resolver */.xR(new resolve_registry/* Registry */.O(this.store.exact(), { ...this.settings, forArtifacts: true, ...changes }));
    }
}


/***/ })

/******/ 	});
/************************************************************************/
/******/ 	// The module cache
/******/ 	var __webpack_module_cache__ = {};
/******/ 	
/******/ 	// The require function
/******/ 	function __nccwpck_require__(moduleId) {
/******/ 		// Check if module is in cache
/******/ 		var cachedModule = __webpack_module_cache__[moduleId];
/******/ 		if (cachedModule !== undefined) {
/******/ 			return cachedModule.exports;
/******/ 		}
/******/ 		// Create a new module (and put it into the cache)
/******/ 		var module = __webpack_module_cache__[moduleId] = {
/******/ 			// no module.id needed
/******/ 			// no module.loaded needed
/******/ 			exports: {}
/******/ 		};
/******/ 	
/******/ 		// Execute the module function
/******/ 		var threw = true;
/******/ 		try {
/******/ 			__webpack_modules__[moduleId].call(module.exports, module, module.exports, __nccwpck_require__);
/******/ 			threw = false;
/******/ 		} finally {
/******/ 			if(threw) delete __webpack_module_cache__[moduleId];
/******/ 		}
/******/ 	
/******/ 		// Return the exports of the module
/******/ 		return module.exports;
/******/ 	}
/******/ 	
/******/ 	// expose the modules object (__webpack_modules__)
/******/ 	__nccwpck_require__.m = __webpack_modules__;
/******/ 	
/************************************************************************/
/******/ 	/* webpack/runtime/asset-relocator-loader */
/******/ 	if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = __dirname + "/";
/******/ 	
/******/ 	/* webpack/runtime/create fake namespace object */
/******/ 	(() => {
/******/ 		var getProto = Object.getPrototypeOf ? (obj) => (Object.getPrototypeOf(obj)) : (obj) => (obj.__proto__);
/******/ 		var leafPrototypes;
/******/ 		// create a fake namespace object
/******/ 		// mode & 1: value is a module id, require it
/******/ 		// mode & 2: merge all properties of value into the ns
/******/ 		// mode & 4: return value when already ns object
/******/ 		// mode & 16: return value when it's Promise-like
/******/ 		// mode & 8|1: behave like require
/******/ 		__nccwpck_require__.t = function(value, mode) {
/******/ 			if(mode & 1) value = this(value);
/******/ 			if(mode & 8) return value;
/******/ 			if(typeof value === 'object' && value) {
/******/ 				if((mode & 4) && value.__esModule) return value;
/******/ 				if((mode & 16) && typeof value.then === 'function') return value;
/******/ 			}
/******/ 			var ns = Object.create(null);
/******/ 			__nccwpck_require__.r(ns);
/******/ 			var def = {};
/******/ 			leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 			for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 				Object.getOwnPropertyNames(current).forEach((key) => (def[key] = () => (value[key])));
/******/ 			}
/******/ 			def['default'] = () => (value);
/******/ 			__nccwpck_require__.d(ns, def);
/******/ 			return ns;
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/define property getters */
/******/ 	(() => {
/******/ 		// define getter functions for harmony exports
/******/ 		__nccwpck_require__.d = (exports, definition) => {
/******/ 			for(var key in definition) {
/******/ 				if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 					Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 				}
/******/ 			}
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/ensure chunk */
/******/ 	(() => {
/******/ 		__nccwpck_require__.f = {};
/******/ 		// This file contains only the entry chunk.
/******/ 		// The chunk loading function for additional chunks
/******/ 		__nccwpck_require__.e = (chunkId) => {
/******/ 			return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 				__nccwpck_require__.f[key](chunkId, promises);
/******/ 				return promises;
/******/ 			}, []));
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/get javascript chunk filename */
/******/ 	(() => {
/******/ 		// This function allow to reference async chunks
/******/ 		__nccwpck_require__.u = (chunkId) => {
/******/ 			// return url for filenames based on template
/******/ 			return "" + chunkId + ".index.js";
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/hasOwnProperty shorthand */
/******/ 	(() => {
/******/ 		__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/make namespace object */
/******/ 	(() => {
/******/ 		// define __esModule on exports
/******/ 		__nccwpck_require__.r = (exports) => {
/******/ 			if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 				Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 			}
/******/ 			Object.defineProperty(exports, '__esModule', { value: true });
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/require chunk loading */
/******/ 	(() => {
/******/ 		// no baseURI
/******/ 		
/******/ 		// object to store loaded chunks
/******/ 		// "1" means "loaded", otherwise not loaded yet
/******/ 		var installedChunks = {
/******/ 			792: 1
/******/ 		};
/******/ 		
/******/ 		// no on chunks loaded
/******/ 		
/******/ 		var installChunk = (chunk) => {
/******/ 			var moreModules = chunk.modules, chunkIds = chunk.ids, runtime = chunk.runtime;
/******/ 			for(var moduleId in moreModules) {
/******/ 				if(__nccwpck_require__.o(moreModules, moduleId)) {
/******/ 					__nccwpck_require__.m[moduleId] = moreModules[moduleId];
/******/ 				}
/******/ 			}
/******/ 			if(runtime) runtime(__nccwpck_require__);
/******/ 			for(var i = 0; i < chunkIds.length; i++)
/******/ 				installedChunks[chunkIds[i]] = 1;
/******/ 		
/******/ 		};
/******/ 		
/******/ 		// require() chunk loading for javascript
/******/ 		__nccwpck_require__.f.require = (chunkId, promises) => {
/******/ 			// "1" is the signal for "already loaded"
/******/ 			if(!installedChunks[chunkId]) {
/******/ 				if(true) { // all chunks have JS
/******/ 					installChunk(require("./" + __nccwpck_require__.u(chunkId)));
/******/ 				} else installedChunks[chunkId] = 1;
/******/ 			}
/******/ 		};
/******/ 		
/******/ 		// no external install chunk
/******/ 		
/******/ 		// no HMR
/******/ 		
/******/ 		// no HMR manifest
/******/ 	})();
/******/ 	
/************************************************************************/
var __webpack_exports__ = {};
// This entry need to be wrapped in an IIFE because it need to be in strict mode.
(() => {
"use strict";

// EXTERNAL MODULE: external "node:v8"
var external_node_v8_ = __nccwpck_require__(8877);
// EXTERNAL MODULE: ./build/js/base/error.js
var base_error = __nccwpck_require__(7092);
// EXTERNAL MODULE: ./node_modules/commander/index.js
var commander = __nccwpck_require__(8909);
;// CONCATENATED MODULE: ./node_modules/commander/esm.mjs


// wrapper to provide named exports for ESM.
const {
  /* program */ "DM": program,
  /* createCommand */ "gu": createCommand,
  /* createArgument */ "er": createArgument,
  /* createOption */ "Ww": createOption,
  /* CommanderError */ "b7": CommanderError,
  /* InvalidArgumentError */ "Di": InvalidArgumentError,
  /* InvalidOptionArgumentError */ "a2": InvalidOptionArgumentError, // deprecated old name
  /* Command */ "uB": Command,
  /* Argument */ "ef": Argument,
  /* Option */ "c$": Option,
  /* Help */ "_V": Help,
} = commander;

// EXTERNAL MODULE: ./build/js/cli/flags.js
var flags = __nccwpck_require__(8580);
// EXTERNAL MODULE: ./build/js/base/limits.js
var limits = __nccwpck_require__(8216);
// EXTERNAL MODULE: ./build/js/base/profile-names.js
var profile_names = __nccwpck_require__(5374);
// EXTERNAL MODULE: ./build/js/base/version.js
var version = __nccwpck_require__(6994);
;// CONCATENATED MODULE: ./build/js/cli/other-words.js
// The words of other tools, which people type out of habit.
const COMMANDS = new Map([
    ...['lint', 'validate', 'verify'].map((word) => [word, 'check']),
    ...['dereference', 'deref', 'flatten', 'expand'].map((word) => [word, 'inline']),
]);
const INLINING_FLAGS = ['--dereference', '--dereferenced', '-r', '-d'];
/** `rejection` is what the parser said of a command line that it did not understand. */
function pointerToOurWord(rejection) {
    const [, kind, word = ''] = /^error: unknown (command|option) '([^']*)'/.exec(rejection) ?? [];
    const ours = kind === 'command' ? COMMANDS.get(word) : INLINING_FLAGS.includes(word) ? 'inline' : undefined;
    if (ours === undefined)
        return undefined;
    const job = ours === 'check' ? 'check references' : 'replace each reference by its target';
    return `error: unknown ${kind} '${word}'\n  To ${job}, run "schema-ref ${ours}".\n`;
}

;// CONCATENATED MODULE: ./build/js/cli/program.js
// The commands and their flags. Each command's code is loaded only when it runs.





const repeatable = (value, earlier = []) => [...earlier, value];
const choice = (flags, description, ...values) => new Option(flags, description).choices(values);
const profileOption = () => choice('--for <profile>', 'fit the schema to a model provider', ...profile_names/* PROFILE_NAMES */.J);
const DROP = 'leave this schema keyword out, as in title or x-*; repeatable';
function depth(text) {
    if (/^\d+$/.test(text) && Number(text) <= limits/* HIGHEST_NESTING */.W)
        return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from 0 to ${limits/* HIGHEST_NESTING */.W}.`);
}
function examples(...lines) {
    return `\nExamples:\n${lines.map((line) => `  schema-ref ${line}`).join('\n')}`;
}
function createProgram(terminal, finish) {
    const program = new Command('schema-ref')
        .description('Finds dangling and cyclic $refs in JSON Schema, OpenAPI and AsyncAPI files, offline, and bundles or inlines them.')
        .version(version/* VERSION */.x)
        .exitOverride()
        .configureOutput({
        writeOut: terminal.out.write,
        writeErr: terminal.err.write,
        outputError: (text, write) => write(pointerToOurWord(text) ?? text),
    })
        .configureHelp({ showGlobalOptions: true })
        .showHelpAfterError('  Run it with --help for the usage.')
        .option('--config <file>', 'the config (default: the nearest .schema-ref.yaml)')
        .option('--map <prefix=path>', 'look for URIs with this prefix in this folder; repeatable', repeatable)
        .option('--resolve <path>', 'know these files by id, without checking them; repeatable', repeatable)
        .option('--search-path <dir>', 'also try bare relative references here; repeatable', repeatable)
        .option('--dialect <name|uri>', 'for files that declare none (default: 2020-12)')
        .option('--follow-examples', 'let a $ref in example data include its target')
        .option('--rule <code=level>', 'make a finding an error, warn or off; repeatable', repeatable)
        .addHelpText('after', `${examples('init --husky --workflow', 'check', 'check --since origin/main', 'bundle api/openapi.yaml -o dist/openapi.json')}

Exit codes: 0 no error; 1 errors found, or an artifact refused; 2 bad usage, config or environment; 3 a bug.`);
    const command = (usage, description, load, ...samples) => {
        const added = program
            .command(usage)
            .description(description)
            .addHelpText('after', examples(...samples));
        return added.action(async () => finish(await (await load())(added.args, added.optsWithGlobals(), terminal)));
    };
    const artifactFlags = (added) => added
        .option('-o, --output <file>', 'write here instead of to standard output')
        .addOption(choice('--format <format>', "default: by the extension of -o, else the entry's", 'json', 'yaml'))
        .option('--as <dialect>', 'write a schema in this dialect, such as 2020-12 or draft-07')
        .option('--origins <file>', 'also write where each target came from, as JSON')
        .option('--external <prefix>', 'leave references under this prefix as they are; repeatable', repeatable);
    const changeFlags = (added) => added
        .option('--only-new', 'also spare old problems in changed files')
        .option('--allow-recursion', 'accept cycles that descend into the data')
        .option('--no-cache', 'neither read nor write the cache in the git directory');
    changeFlags(command('check [paths...]', 'report dangling and cyclic references', async () => (await Promise.all(/* import() */[__nccwpck_require__.e(325), __nccwpck_require__.e(218)]).then(__nccwpck_require__.bind(__nccwpck_require__, 1218))).check, 'check', 'check schemas/order.json --fix', 'check --staged', 'check --since origin/main --format sarif')
        .addOption(new Option('--staged', 'check what is staged, and what it breaks').conflicts(['since', 'fix', 'watch']))
        .option('--since <rev>', 'check what changed since the merge base with REV, and what it breaks'))
        .addOption(new Option('--fix', 'mend references that have one plausible reading').conflicts('watch'))
        .option('--watch', 'check again whenever a file changes')
        .addOption(choice('--format <format>', 'how to report', 'pretty', 'json', 'sarif', 'github', 'markdown').default('pretty'));
    artifactFlags(command('bundle <entry>', 'put an entry and all that it refers to into one file ("-" is standard input)', async () => (await Promise.all(/* import() */[__nccwpck_require__.e(325), __nccwpck_require__.e(424), __nccwpck_require__.e(132), __nccwpck_require__.e(175)]).then(__nccwpck_require__.bind(__nccwpck_require__, 2058))).bundle, 'bundle api/openapi.yaml -o dist/openapi.json', 'bundle schemas/order.json --without-id --prune'))
        .option('--without-id', 'only #/... references and no inner ids, for editors and code generators')
        .addOption(choice('--definition-names <by>', 'how embedded resources are keyed (default: uri)', 'uri', 'uuid'))
        .option('--explicit-dialects', 'state $schema on every resource')
        .option('--flatten', "move resources that were already embedded up among the root's definitions")
        .option('--prune', 'leave out definitions that the entry does not reach')
        .addOption(choice('--component-names <by>', 'what a new component is named after (default: path)', 'path', 'title'));
    artifactFlags(command('inline <entry>', 'replace every reference by its target; ENTRY may have a #fragment', async () => (await Promise.all(/* import() */[__nccwpck_require__.e(325), __nccwpck_require__.e(424), __nccwpck_require__.e(132), __nccwpck_require__.e(175)]).then(__nccwpck_require__.bind(__nccwpck_require__, 2058))).inline, 'inline schemas/order.json --drop title', "inline 'api/openapi.yaml#/components/schemas/Order' --recursion keep"))
        .addOption(choice('--recursion <policy>', 'fail (default), keep only the cyclic references, or cut', 'fail', 'keep', 'cut'))
        .option('--max-depth <n>', 'with cut: recursive references to follow along one path (default: 3)', depth)
        .addOption(choice('--siblings <policy>', 'merge: apply the keys beside a $ref in every dialect', 'spec', 'merge'))
        .option('--drop <keyword>', DROP, repeatable)
        .option('--keep-definitions', 'keep the definitions and components, inlined themselves')
        .addOption(profileOption());
    command('tools <entry>', "turn an OpenAPI document's operations into tools for a language model", async () => (await Promise.all(/* import() */[__nccwpck_require__.e(325), __nccwpck_require__.e(424), __nccwpck_require__.e(132), __nccwpck_require__.e(544)]).then(__nccwpck_require__.bind(__nccwpck_require__, 2544))).toolsCommand, 'tools api/openapi.yaml --for openai-strict --tag books -o tools.json')
        .addOption(profileOption())
        .option('--tag <tag>', 'the operations with this tag; repeatable', repeatable)
        .option('--operation <id>', 'this operation; repeatable', repeatable)
        .option('--drop <keyword>', DROP, repeatable)
        .option('--max-depth <n>', 'cut recursion after this many references along one path', depth)
        .option('-o, --output <file>', 'write here instead of to standard output');
    command('build', "write the config's outputs", async () => (await Promise.all(/* import() */[__nccwpck_require__.e(325), __nccwpck_require__.e(424), __nccwpck_require__.e(132), __nccwpck_require__.e(323)]).then(__nccwpck_require__.bind(__nccwpck_require__, 2926))).build, 'build', 'build --check').option('--check', 'write nothing; fail if an output is stale');
    changeFlags(command('pre-commit', 'check what is staged, then rebuild and stage the outputs that it reaches', async () => (await Promise.all(/* import() */[__nccwpck_require__.e(830), __nccwpck_require__.e(724), __nccwpck_require__.e(325), __nccwpck_require__.e(700), __nccwpck_require__.e(595)]).then(__nccwpck_require__.bind(__nccwpck_require__, 4595))).preCommit, 'pre-commit', 'pre-commit --config api/.schema-ref.yaml'));
    command('affected', 'list the operations, schemas and outputs that a change reaches', async () => (await Promise.all(/* import() */[__nccwpck_require__.e(830), __nccwpck_require__.e(724), __nccwpck_require__.e(325), __nccwpck_require__.e(424), __nccwpck_require__.e(700), __nccwpck_require__.e(466)]).then(__nccwpck_require__.bind(__nccwpck_require__, 3569))).affectedCommand, 'affected --staged', 'affected --since origin/main --format json')
        .addOption(new Option('--staged', 'compare what is staged with HEAD').conflicts('since'))
        .option('--since <rev>', 'compare the work tree with its merge base with REV')
        .addOption(choice('--format <format>', 'how to report', 'pretty', 'json', 'markdown').default('pretty'));
    command('resolve <ref>', 'show where one reference leads, and what was tried', async () => (await Promise.all(/* import() */[__nccwpck_require__.e(325), __nccwpck_require__.e(917)]).then(__nccwpck_require__.bind(__nccwpck_require__, 9917))).resolve, "resolve 'https://example.com/schemas/order#/$defs/line'", 'resolve ../money.json --base schemas/order.json')
        .option('--base <uri|file>', 'what to resolve against (default: the working directory)')
        .addOption(choice('--format <format>', 'how to report', 'pretty', 'json').default('pretty'));
    command('init', 'write a config that fits this repository', async () => (await Promise.all(/* import() */[__nccwpck_require__.e(325), __nccwpck_require__.e(56)]).then(__nccwpck_require__.bind(__nccwpck_require__, 56))).init, 'init', 'init --husky --workflow')
        .option('--husky', 'also add the pre-commit hook')
        .option('--workflow', 'also add the GitHub workflow');
    command('graph [paths...]', 'draw the references between files', async () => (await __nccwpck_require__.e(/* import() */ 583).then(__nccwpck_require__.bind(__nccwpck_require__, 583))).graph, 'graph api/openapi.yaml --format dot', 'graph schemas/money.json --dependents')
        .option('--dependents', 'what uses these files, rather than what they use')
        .addOption(choice('--format <format>', 'how to draw', 'mermaid', 'dot', 'json').default('mermaid'));
    command('mv <from> <to>', 'move a file, a folder or a definition, and rewrite the references', async () => (await Promise.all(/* import() */[__nccwpck_require__.e(830), __nccwpck_require__.e(724), __nccwpck_require__.e(815), __nccwpck_require__.e(211)]).then(__nccwpck_require__.bind(__nccwpck_require__, 7211))).move, 'mv schemas/money.json schemas/common/', "mv 'a.json#/$defs/old' 'a.json#/$defs/new'").option('--dry-run', 'only show what would change');
    command('vendor', 'download the remote schemas that are needed, for offline use', async () => (await Promise.all(/* import() */[__nccwpck_require__.e(830), __nccwpck_require__.e(462), __nccwpck_require__.e(886)]).then(__nccwpck_require__.bind(__nccwpck_require__, 3886))).vendor, 'vendor', 'vendor --check')
        .addOption(new Option('--check', 'verify the folder against the lock file, offline').conflicts('update'))
        .option('--update', 'download everything again')
        .option('--allow-host <host>', 'let downloads lead to this private host; repeatable', repeatable);
    return program;
}

// EXTERNAL MODULE: ./build/js/cli/show.js
var show = __nccwpck_require__(2862);
;// CONCATENATED MODULE: ./build/js/cli/main.js





/** Runs one command line and returns its exit code. It never throws. */
async function main(args, terminal) {
    let exitCode = flags/* EXIT */.d.ok;
    try {
        await createProgram(terminal, (code) => (exitCode = code)).parseAsync(args, { from: 'user' });
        return exitCode;
    }
    catch (error) {
        if (error instanceof CommanderError)
            return error.exitCode === 0 ? flags/* EXIT */.d.ok : flags/* EXIT */.d.usage;
        if (error instanceof base_error/* SchemaRefError */.X2)
            return (0,show/* showError */.Qg)(error, terminal);
        if (error instanceof Error && 'syscall' in error && (0,base_error/* systemCode */.xU)(error)) {
            return (0,show/* showError */.Qg)(new base_error/* SchemaRefError */.X2('environment', error.message, { hint: 'Check the path and its permissions.' }), terminal);
        }
        (0,show/* say */.cv)(terminal.err, 'This is a bug in schema-ref. Please report it with the lines below.');
        for (const line of String(error instanceof Error ? error.stack : error).split('\n'))
            (0,show/* say */.cv)(terminal.err, line);
        return flags/* EXIT */.d.bug;
    }
}

// EXTERNAL MODULE: ./build/js/cli/terminal.js + 1 modules
var terminal = __nccwpck_require__(7388);
;// CONCATENATED MODULE: ./build/js/cli/index.js




for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error) => {
        // A reader that has seen enough, such as `head`, is no failure.
        if ((0,base_error/* systemCode */.xU)(error) === 'EPIPE')
            return;
        if (stream === process.stdout)
            process.stderr.write(`error: Could not write to standard output (${(0,base_error/* systemCode */.xU)(error)}).\n`);
        process.exit(2);
    });
}
// A run is too short to repay the optimiser's inlining, which takes a quarter of the time on two cores.
(0,external_node_v8_.setFlagsFromString)('--no-turbo-inlining');
void main(process.argv.slice(2), (0,terminal/* processTerminal */.q)()).then((exitCode) => (process.exitCode = exitCode));

})();

module.exports = __webpack_exports__;
/******/ })()
;