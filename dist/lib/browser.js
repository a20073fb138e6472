var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __esm = (fn, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
var __commonJS = (cb, mod) => function __require() {
  try {
    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;
  } catch (e) {
    throw mod = 0, e;
  }
};
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// node_modules/path-browserify/index.js
var require_path_browserify = __commonJS({
  "node_modules/path-browserify/index.js"(exports, module) {
    "use strict";
    init_no_disk();
    function assertPath(path2) {
      if (typeof path2 !== "string") {
        throw new TypeError("Path must be a string. Received " + JSON.stringify(path2));
      }
    }
    function normalizeStringPosix(path2, allowAboveRoot) {
      var res = "";
      var lastSegmentLength = 0;
      var lastSlash = -1;
      var dots = 0;
      var code;
      for (var i = 0; i <= path2.length; ++i) {
        if (i < path2.length)
          code = path2.charCodeAt(i);
        else if (code === 47)
          break;
        else
          code = 47;
        if (code === 47) {
          if (lastSlash === i - 1 || dots === 1) {
          } else if (lastSlash !== i - 1 && dots === 2) {
            if (res.length < 2 || lastSegmentLength !== 2 || res.charCodeAt(res.length - 1) !== 46 || res.charCodeAt(res.length - 2) !== 46) {
              if (res.length > 2) {
                var lastSlashIndex = res.lastIndexOf("/");
                if (lastSlashIndex !== res.length - 1) {
                  if (lastSlashIndex === -1) {
                    res = "";
                    lastSegmentLength = 0;
                  } else {
                    res = res.slice(0, lastSlashIndex);
                    lastSegmentLength = res.length - 1 - res.lastIndexOf("/");
                  }
                  lastSlash = i;
                  dots = 0;
                  continue;
                }
              } else if (res.length === 2 || res.length === 1) {
                res = "";
                lastSegmentLength = 0;
                lastSlash = i;
                dots = 0;
                continue;
              }
            }
            if (allowAboveRoot) {
              if (res.length > 0)
                res += "/..";
              else
                res = "..";
              lastSegmentLength = 2;
            }
          } else {
            if (res.length > 0)
              res += "/" + path2.slice(lastSlash + 1, i);
            else
              res = path2.slice(lastSlash + 1, i);
            lastSegmentLength = i - lastSlash - 1;
          }
          lastSlash = i;
          dots = 0;
        } else if (code === 46 && dots !== -1) {
          ++dots;
        } else {
          dots = -1;
        }
      }
      return res;
    }
    function _format(sep2, pathObject) {
      var dir = pathObject.dir || pathObject.root;
      var base = pathObject.base || (pathObject.name || "") + (pathObject.ext || "");
      if (!dir) {
        return base;
      }
      if (dir === pathObject.root) {
        return dir + base;
      }
      return dir + sep2 + base;
    }
    var posix = {
      // path.resolve([from ...], to)
      resolve: function resolve2() {
        var resolvedPath = "";
        var resolvedAbsolute = false;
        var cwd;
        for (var i = arguments.length - 1; i >= -1 && !resolvedAbsolute; i--) {
          var path2;
          if (i >= 0)
            path2 = arguments[i];
          else {
            if (cwd === void 0)
              cwd = process.cwd();
            path2 = cwd;
          }
          assertPath(path2);
          if (path2.length === 0) {
            continue;
          }
          resolvedPath = path2 + "/" + resolvedPath;
          resolvedAbsolute = path2.charCodeAt(0) === 47;
        }
        resolvedPath = normalizeStringPosix(resolvedPath, !resolvedAbsolute);
        if (resolvedAbsolute) {
          if (resolvedPath.length > 0)
            return "/" + resolvedPath;
          else
            return "/";
        } else if (resolvedPath.length > 0) {
          return resolvedPath;
        } else {
          return ".";
        }
      },
      normalize: function normalize(path2) {
        assertPath(path2);
        if (path2.length === 0) return ".";
        var isAbsolute2 = path2.charCodeAt(0) === 47;
        var trailingSeparator = path2.charCodeAt(path2.length - 1) === 47;
        path2 = normalizeStringPosix(path2, !isAbsolute2);
        if (path2.length === 0 && !isAbsolute2) path2 = ".";
        if (path2.length > 0 && trailingSeparator) path2 += "/";
        if (isAbsolute2) return "/" + path2;
        return path2;
      },
      isAbsolute: function isAbsolute2(path2) {
        assertPath(path2);
        return path2.length > 0 && path2.charCodeAt(0) === 47;
      },
      join: function join2() {
        if (arguments.length === 0)
          return ".";
        var joined;
        for (var i = 0; i < arguments.length; ++i) {
          var arg = arguments[i];
          assertPath(arg);
          if (arg.length > 0) {
            if (joined === void 0)
              joined = arg;
            else
              joined += "/" + arg;
          }
        }
        if (joined === void 0)
          return ".";
        return posix.normalize(joined);
      },
      relative: function relative2(from, to) {
        assertPath(from);
        assertPath(to);
        if (from === to) return "";
        from = posix.resolve(from);
        to = posix.resolve(to);
        if (from === to) return "";
        var fromStart = 1;
        for (; fromStart < from.length; ++fromStart) {
          if (from.charCodeAt(fromStart) !== 47)
            break;
        }
        var fromEnd = from.length;
        var fromLen = fromEnd - fromStart;
        var toStart = 1;
        for (; toStart < to.length; ++toStart) {
          if (to.charCodeAt(toStart) !== 47)
            break;
        }
        var toEnd = to.length;
        var toLen = toEnd - toStart;
        var length = fromLen < toLen ? fromLen : toLen;
        var lastCommonSep = -1;
        var i = 0;
        for (; i <= length; ++i) {
          if (i === length) {
            if (toLen > length) {
              if (to.charCodeAt(toStart + i) === 47) {
                return to.slice(toStart + i + 1);
              } else if (i === 0) {
                return to.slice(toStart + i);
              }
            } else if (fromLen > length) {
              if (from.charCodeAt(fromStart + i) === 47) {
                lastCommonSep = i;
              } else if (i === 0) {
                lastCommonSep = 0;
              }
            }
            break;
          }
          var fromCode = from.charCodeAt(fromStart + i);
          var toCode = to.charCodeAt(toStart + i);
          if (fromCode !== toCode)
            break;
          else if (fromCode === 47)
            lastCommonSep = i;
        }
        var out = "";
        for (i = fromStart + lastCommonSep + 1; i <= fromEnd; ++i) {
          if (i === fromEnd || from.charCodeAt(i) === 47) {
            if (out.length === 0)
              out += "..";
            else
              out += "/..";
          }
        }
        if (out.length > 0)
          return out + to.slice(toStart + lastCommonSep);
        else {
          toStart += lastCommonSep;
          if (to.charCodeAt(toStart) === 47)
            ++toStart;
          return to.slice(toStart);
        }
      },
      _makeLong: function _makeLong(path2) {
        return path2;
      },
      dirname: function dirname2(path2) {
        assertPath(path2);
        if (path2.length === 0) return ".";
        var code = path2.charCodeAt(0);
        var hasRoot = code === 47;
        var end = -1;
        var matchedSlash = true;
        for (var i = path2.length - 1; i >= 1; --i) {
          code = path2.charCodeAt(i);
          if (code === 47) {
            if (!matchedSlash) {
              end = i;
              break;
            }
          } else {
            matchedSlash = false;
          }
        }
        if (end === -1) return hasRoot ? "/" : ".";
        if (hasRoot && end === 1) return "//";
        return path2.slice(0, end);
      },
      basename: function basename2(path2, ext) {
        if (ext !== void 0 && typeof ext !== "string") throw new TypeError('"ext" argument must be a string');
        assertPath(path2);
        var start = 0;
        var end = -1;
        var matchedSlash = true;
        var i;
        if (ext !== void 0 && ext.length > 0 && ext.length <= path2.length) {
          if (ext.length === path2.length && ext === path2) return "";
          var extIdx = ext.length - 1;
          var firstNonSlashEnd = -1;
          for (i = path2.length - 1; i >= 0; --i) {
            var code = path2.charCodeAt(i);
            if (code === 47) {
              if (!matchedSlash) {
                start = i + 1;
                break;
              }
            } else {
              if (firstNonSlashEnd === -1) {
                matchedSlash = false;
                firstNonSlashEnd = i + 1;
              }
              if (extIdx >= 0) {
                if (code === ext.charCodeAt(extIdx)) {
                  if (--extIdx === -1) {
                    end = i;
                  }
                } else {
                  extIdx = -1;
                  end = firstNonSlashEnd;
                }
              }
            }
          }
          if (start === end) end = firstNonSlashEnd;
          else if (end === -1) end = path2.length;
          return path2.slice(start, end);
        } else {
          for (i = path2.length - 1; i >= 0; --i) {
            if (path2.charCodeAt(i) === 47) {
              if (!matchedSlash) {
                start = i + 1;
                break;
              }
            } else if (end === -1) {
              matchedSlash = false;
              end = i + 1;
            }
          }
          if (end === -1) return "";
          return path2.slice(start, end);
        }
      },
      extname: function extname(path2) {
        assertPath(path2);
        var startDot = -1;
        var startPart = 0;
        var end = -1;
        var matchedSlash = true;
        var preDotState = 0;
        for (var i = path2.length - 1; i >= 0; --i) {
          var code = path2.charCodeAt(i);
          if (code === 47) {
            if (!matchedSlash) {
              startPart = i + 1;
              break;
            }
            continue;
          }
          if (end === -1) {
            matchedSlash = false;
            end = i + 1;
          }
          if (code === 46) {
            if (startDot === -1)
              startDot = i;
            else if (preDotState !== 1)
              preDotState = 1;
          } else if (startDot !== -1) {
            preDotState = -1;
          }
        }
        if (startDot === -1 || end === -1 || // We saw a non-dot character immediately before the dot
        preDotState === 0 || // The (right-most) trimmed path component is exactly '..'
        preDotState === 1 && startDot === end - 1 && startDot === startPart + 1) {
          return "";
        }
        return path2.slice(startDot, end);
      },
      format: function format(pathObject) {
        if (pathObject === null || typeof pathObject !== "object") {
          throw new TypeError('The "pathObject" argument must be of type Object. Received type ' + typeof pathObject);
        }
        return _format("/", pathObject);
      },
      parse: function parse2(path2) {
        assertPath(path2);
        var ret = { root: "", dir: "", base: "", ext: "", name: "" };
        if (path2.length === 0) return ret;
        var code = path2.charCodeAt(0);
        var isAbsolute2 = code === 47;
        var start;
        if (isAbsolute2) {
          ret.root = "/";
          start = 1;
        } else {
          start = 0;
        }
        var startDot = -1;
        var startPart = 0;
        var end = -1;
        var matchedSlash = true;
        var i = path2.length - 1;
        var preDotState = 0;
        for (; i >= start; --i) {
          code = path2.charCodeAt(i);
          if (code === 47) {
            if (!matchedSlash) {
              startPart = i + 1;
              break;
            }
            continue;
          }
          if (end === -1) {
            matchedSlash = false;
            end = i + 1;
          }
          if (code === 46) {
            if (startDot === -1) startDot = i;
            else if (preDotState !== 1) preDotState = 1;
          } else if (startDot !== -1) {
            preDotState = -1;
          }
        }
        if (startDot === -1 || end === -1 || // We saw a non-dot character immediately before the dot
        preDotState === 0 || // The (right-most) trimmed path component is exactly '..'
        preDotState === 1 && startDot === end - 1 && startDot === startPart + 1) {
          if (end !== -1) {
            if (startPart === 0 && isAbsolute2) ret.base = ret.name = path2.slice(1, end);
            else ret.base = ret.name = path2.slice(startPart, end);
          }
        } else {
          if (startPart === 0 && isAbsolute2) {
            ret.name = path2.slice(1, startDot);
            ret.base = path2.slice(1, end);
          } else {
            ret.name = path2.slice(startPart, startDot);
            ret.base = path2.slice(startPart, end);
          }
          ret.ext = path2.slice(startDot, end);
        }
        if (startPart > 0) ret.dir = path2.slice(0, startPart - 1);
        else if (isAbsolute2) ret.dir = "/";
        return ret;
      },
      sep: "/",
      delimiter: ":",
      win32: null,
      posix: null
    };
    posix.posix = posix;
    module.exports = posix;
  }
});

// build/js/library/browser/no-disk.js
var no_disk_exports = {};
__export(no_disk_exports, {
  basename: () => basename,
  chmodSync: () => throwNoFileSystem,
  default: () => no_disk_default,
  delimiter: () => delimiter,
  dirname: () => dirname,
  existsSync: () => existsSync,
  fileURLToPath: () => fileURLToPath,
  findAffectedByChange: () => throwNoFileSystem,
  getHeapSpaceStatistics: () => getHeapSpaceStatistics,
  getHeapStatistics: () => getHeapStatistics,
  isAbsolute: () => isAbsolute,
  join: () => join,
  mkdirSync: () => throwNoFileSystem,
  pathToFileURL: () => pathToFileURL,
  process: () => process,
  readFileSync: () => throwNoFileSystem,
  readdirSync: () => throwNoFileSystem,
  readlinkSync: () => throwNoFileSystem,
  realpathSync: () => realpathSync,
  relative: () => relative,
  renameSync: () => throwNoFileSystem,
  resolve: () => resolve,
  rmSync: () => throwNoFileSystem,
  sep: () => sep,
  spawnSync: () => throwNoFileSystem,
  statSync: () => statSync,
  sync: () => sync,
  writeFileSync: () => throwNoFileSystem
});
function throwNoFileSystem() {
  throw Object.assign(new Error("This build has no file system."), { code: "ENOENT" });
}
var import_path_browserify, basename, dirname, isAbsolute, join, relative, sep, delimiter, resolve, no_disk_default, existsSync, realpathSync, statSync, pathToFileURL, fileURLToPath, getHeapStatistics, getHeapSpaceStatistics, sync, process;
var init_no_disk = __esm({
  "build/js/library/browser/no-disk.js"() {
    "use strict";
    import_path_browserify = __toESM(require_path_browserify(), 1);
    ({ basename, dirname, isAbsolute, join, relative, sep, delimiter } = import_path_browserify.default);
    resolve = (...parts) => import_path_browserify.default.resolve("/", ...parts);
    no_disk_default = { ...import_path_browserify.default, resolve };
    existsSync = (file) => file === "/";
    realpathSync = (file) => file;
    statSync = (file) => file === "/" ? { isDirectory: () => true, isFile: () => false } : void 0;
    pathToFileURL = (file) => new URL(`file://${encodeURI(file).replace(/[?#]/g, encodeURIComponent)}`);
    fileURLToPath = (url) => decodeURIComponent(new URL(url).pathname);
    getHeapStatistics = () => ({ heap_size_limit: Infinity });
    getHeapSpaceStatistics = () => [];
    sync = () => [];
    process = {
      cwd: () => "/",
      env: {},
      execArgv: [],
      platform: "browser"
    };
  }
});

// node_modules/picomatch/lib/constants.js
var require_constants = __commonJS({
  "node_modules/picomatch/lib/constants.js"(exports, module) {
    "use strict";
    init_no_disk();
    var WIN_SLASH = "\\\\/";
    var WIN_NO_SLASH = `[^${WIN_SLASH}]`;
    var DEFAULT_MAX_EXTGLOB_RECURSION = 0;
    var DOT_LITERAL = "\\.";
    var PLUS_LITERAL = "\\+";
    var QMARK_LITERAL = "\\?";
    var SLASH_LITERAL = "\\/";
    var ONE_CHAR = "(?=.)";
    var QMARK = "[^/]";
    var END_ANCHOR = `(?:${SLASH_LITERAL}|$)`;
    var START_ANCHOR = `(?:^|${SLASH_LITERAL})`;
    var DOTS_SLASH = `${DOT_LITERAL}{1,2}${END_ANCHOR}`;
    var NO_DOT = `(?!${DOT_LITERAL})`;
    var NO_DOTS = `(?!${START_ANCHOR}${DOTS_SLASH})`;
    var NO_DOT_SLASH = `(?!${DOT_LITERAL}{0,1}${END_ANCHOR})`;
    var NO_DOTS_SLASH = `(?!${DOTS_SLASH})`;
    var QMARK_NO_DOT = `[^.${SLASH_LITERAL}]`;
    var STAR = `${QMARK}*?`;
    var SEP = "/";
    var POSIX_CHARS = {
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
    var WINDOWS_CHARS = {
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
      SEP: "\\"
    };
    var POSIX_REGEX_SOURCE = {
      __proto__: null,
      alnum: "a-zA-Z0-9",
      alpha: "a-zA-Z",
      ascii: "\\x00-\\x7F",
      blank: " \\t",
      cntrl: "\\x00-\\x1F\\x7F",
      digit: "0-9",
      graph: "\\x21-\\x7E",
      lower: "a-z",
      print: "\\x20-\\x7E ",
      punct: "\\-!\"#$%&'()\\*+,./:;<=>?@[\\]^_`{|}~",
      space: " \\t\\r\\n\\v\\f",
      upper: "A-Z",
      word: "A-Za-z0-9_",
      xdigit: "A-Fa-f0-9"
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
        "***": "*",
        "**/**": "**",
        "**/**/**": "**"
      },
      // Digits
      CHAR_0: 48,
      /* 0 */
      CHAR_9: 57,
      /* 9 */
      // Alphabet chars.
      CHAR_UPPERCASE_A: 65,
      /* A */
      CHAR_LOWERCASE_A: 97,
      /* a */
      CHAR_UPPERCASE_Z: 90,
      /* Z */
      CHAR_LOWERCASE_Z: 122,
      /* z */
      CHAR_LEFT_PARENTHESES: 40,
      /* ( */
      CHAR_RIGHT_PARENTHESES: 41,
      /* ) */
      CHAR_ASTERISK: 42,
      /* * */
      // Non-alphabetic chars.
      CHAR_AMPERSAND: 38,
      /* & */
      CHAR_AT: 64,
      /* @ */
      CHAR_BACKWARD_SLASH: 92,
      /* \ */
      CHAR_CARRIAGE_RETURN: 13,
      /* \r */
      CHAR_CIRCUMFLEX_ACCENT: 94,
      /* ^ */
      CHAR_COLON: 58,
      /* : */
      CHAR_COMMA: 44,
      /* , */
      CHAR_DOT: 46,
      /* . */
      CHAR_DOUBLE_QUOTE: 34,
      /* " */
      CHAR_EQUAL: 61,
      /* = */
      CHAR_EXCLAMATION_MARK: 33,
      /* ! */
      CHAR_FORM_FEED: 12,
      /* \f */
      CHAR_FORWARD_SLASH: 47,
      /* / */
      CHAR_GRAVE_ACCENT: 96,
      /* ` */
      CHAR_HASH: 35,
      /* # */
      CHAR_HYPHEN_MINUS: 45,
      /* - */
      CHAR_LEFT_ANGLE_BRACKET: 60,
      /* < */
      CHAR_LEFT_CURLY_BRACE: 123,
      /* { */
      CHAR_LEFT_SQUARE_BRACKET: 91,
      /* [ */
      CHAR_LINE_FEED: 10,
      /* \n */
      CHAR_NO_BREAK_SPACE: 160,
      /* \u00A0 */
      CHAR_PERCENT: 37,
      /* % */
      CHAR_PLUS: 43,
      /* + */
      CHAR_QUESTION_MARK: 63,
      /* ? */
      CHAR_RIGHT_ANGLE_BRACKET: 62,
      /* > */
      CHAR_RIGHT_CURLY_BRACE: 125,
      /* } */
      CHAR_RIGHT_SQUARE_BRACKET: 93,
      /* ] */
      CHAR_SEMICOLON: 59,
      /* ; */
      CHAR_SINGLE_QUOTE: 39,
      /* ' */
      CHAR_SPACE: 32,
      /*   */
      CHAR_TAB: 9,
      /* \t */
      CHAR_UNDERSCORE: 95,
      /* _ */
      CHAR_VERTICAL_LINE: 124,
      /* | */
      CHAR_ZERO_WIDTH_NOBREAK_SPACE: 65279,
      /* \uFEFF */
      /**
       * Create EXTGLOB_CHARS
       */
      extglobChars(chars) {
        return {
          "!": { type: "negate", open: "(?:(?!(?:", close: `))${chars.STAR})` },
          "?": { type: "qmark", open: "(?:", close: ")?" },
          "+": { type: "plus", open: "(?:", close: ")+" },
          "*": { type: "star", open: "(?:", close: ")*" },
          "@": { type: "at", open: "(?:", close: ")" }
        };
      },
      /**
       * Create GLOB_CHARS
       */
      globChars(win32) {
        return win32 === true ? WINDOWS_CHARS : POSIX_CHARS;
      }
    };
  }
});

// node_modules/picomatch/lib/utils.js
var require_utils = __commonJS({
  "node_modules/picomatch/lib/utils.js"(exports) {
    "use strict";
    init_no_disk();
    var {
      REGEX_BACKSLASH,
      REGEX_REMOVE_BACKSLASH,
      REGEX_SPECIAL_CHARS,
      REGEX_SPECIAL_CHARS_GLOBAL
    } = require_constants();
    exports.isObject = (val) => val !== null && typeof val === "object" && !Array.isArray(val);
    exports.hasRegexChars = (str) => REGEX_SPECIAL_CHARS.test(str);
    exports.isRegexChar = (str) => str.length === 1 && exports.hasRegexChars(str);
    exports.escapeRegex = (str) => str.replace(REGEX_SPECIAL_CHARS_GLOBAL, "\\$1");
    exports.toPosixSlashes = (str) => str.replace(REGEX_BACKSLASH, "/");
    exports.isWindows = () => {
      if (typeof navigator !== "undefined" && navigator.platform) {
        const platform = navigator.platform.toLowerCase();
        return platform === "win32" || platform === "windows";
      }
      if (typeof process !== "undefined" && process.platform) {
        return process.platform === "win32";
      }
      return false;
    };
    exports.removeBackslashes = (str) => {
      return str.replace(REGEX_REMOVE_BACKSLASH, (match) => {
        return match === "\\" ? "" : match;
      });
    };
    exports.escapeLast = (input, char, lastIdx) => {
      const idx = input.lastIndexOf(char, lastIdx);
      if (idx === -1) return input;
      if (input[idx - 1] === "\\") return exports.escapeLast(input, char, idx - 1);
      return `${input.slice(0, idx)}\\${input.slice(idx)}`;
    };
    exports.removePrefix = (input, state = {}) => {
      let output2 = input;
      if (output2.startsWith("./")) {
        output2 = output2.slice(2);
        state.prefix = "./";
      }
      return output2;
    };
    exports.wrapOutput = (input, state = {}, options = {}) => {
      const prepend2 = options.contains ? "" : "^";
      const append2 = options.contains ? "" : "$";
      let output2 = `${prepend2}(?:${input})${append2}`;
      if (state.negated === true) {
        output2 = `(?:^(?!${output2}).*$)`;
      }
      return output2;
    };
    exports.basename = (path2, { windows } = {}) => {
      const segs = path2.split(windows ? /[\\/]/ : "/");
      const last = segs[segs.length - 1];
      if (last === "") {
        return segs[segs.length - 2];
      }
      return last;
    };
  }
});

// node_modules/picomatch/lib/scan.js
var require_scan = __commonJS({
  "node_modules/picomatch/lib/scan.js"(exports, module) {
    "use strict";
    init_no_disk();
    var utils = require_utils();
    var {
      CHAR_ASTERISK,
      /* * */
      CHAR_AT,
      /* @ */
      CHAR_BACKWARD_SLASH,
      /* \ */
      CHAR_COMMA,
      /* , */
      CHAR_DOT,
      /* . */
      CHAR_EXCLAMATION_MARK,
      /* ! */
      CHAR_FORWARD_SLASH,
      /* / */
      CHAR_LEFT_CURLY_BRACE,
      /* { */
      CHAR_LEFT_PARENTHESES,
      /* ( */
      CHAR_LEFT_SQUARE_BRACKET,
      /* [ */
      CHAR_PLUS,
      /* + */
      CHAR_QUESTION_MARK,
      /* ? */
      CHAR_RIGHT_CURLY_BRACE,
      /* } */
      CHAR_RIGHT_PARENTHESES,
      /* ) */
      CHAR_RIGHT_SQUARE_BRACKET
      /* ] */
    } = require_constants();
    var isPathSeparator = (code) => {
      return code === CHAR_FORWARD_SLASH || code === CHAR_BACKWARD_SLASH;
    };
    var depth = (token) => {
      if (token.isPrefix !== true) {
        token.depth = token.isGlobstar ? Infinity : 1;
      }
    };
    var scan = (input, options) => {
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
      let token = { value: "", depth: 0, isGlob: false };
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
          token = { value: "", depth: 0, isGlob: false };
          if (finished === true) continue;
          if (prev === CHAR_DOT && index === start + 1) {
            start += 2;
            continue;
          }
          lastIndex = index + 1;
          continue;
        }
        if (opts.noext !== true) {
          const isExtglobChar = code === CHAR_PLUS || code === CHAR_AT || code === CHAR_ASTERISK || code === CHAR_QUESTION_MARK || code === CHAR_EXCLAMATION_MARK;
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
      let prefix = "";
      let glob = "";
      if (start > 0) {
        prefix = str.slice(0, start);
        str = str.slice(start);
        lastIndex -= start;
      }
      if (base && isGlob === true && lastIndex > 0) {
        base = str.slice(0, lastIndex);
        glob = str.slice(lastIndex);
      } else if (isGlob === true) {
        base = "";
        glob = str;
      } else {
        base = str;
      }
      if (base && base !== "" && base !== "/" && base !== str) {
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
          const n2 = prevIndex !== void 0 ? prevIndex + 1 : start;
          const i = slashes[idx];
          const value2 = input.slice(n2, i);
          if (opts.tokens) {
            if (idx === 0 && start !== 0) {
              tokens[idx].isPrefix = true;
              tokens[idx].value = prefix;
            } else {
              tokens[idx].value = value2;
            }
            depth(tokens[idx]);
            state.maxDepth += tokens[idx].depth;
          }
          if (i >= start) {
            parts.push(value2);
            prevIndex = i;
          }
        }
        const n = prevIndex !== void 0 ? prevIndex + 1 : start;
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
  }
});

// node_modules/picomatch/lib/parse.js
var require_parse = __commonJS({
  "node_modules/picomatch/lib/parse.js"(exports, module) {
    "use strict";
    init_no_disk();
    var constants = require_constants();
    var utils = require_utils();
    var {
      MAX_LENGTH,
      POSIX_REGEX_SOURCE,
      REGEX_NON_SPECIAL_CHARS,
      REGEX_SPECIAL_CHARS_BACKREF,
      REPLACEMENTS
    } = constants;
    var expandRange = (args, options) => {
      if (typeof options.expandRange === "function") {
        return options.expandRange(...args, options);
      }
      args.sort();
      const value = `[${args.join("-")}]`;
      try {
        new RegExp(value);
      } catch (ex) {
        return args.map((v) => utils.escapeRegex(v)).join("..");
      }
      return value;
    };
    var syntaxError = (type, char) => {
      return `Missing ${type}: "${char}" - use "\\\\${char}" to match literal characters`;
    };
    var splitTopLevel = (input) => {
      const parts = [];
      let bracket = 0;
      let paren = 0;
      let quote2 = 0;
      let value = "";
      let escaped = false;
      for (const ch of input) {
        if (escaped === true) {
          value += ch;
          escaped = false;
          continue;
        }
        if (ch === "\\") {
          value += ch;
          escaped = true;
          continue;
        }
        if (ch === '"') {
          quote2 = quote2 === 1 ? 0 : 1;
          value += ch;
          continue;
        }
        if (quote2 === 0) {
          if (ch === "[") {
            bracket++;
          } else if (ch === "]" && bracket > 0) {
            bracket--;
          } else if (bracket === 0) {
            if (ch === "(") {
              paren++;
            } else if (ch === ")" && paren > 0) {
              paren--;
            } else if (ch === "|" && paren === 0) {
              parts.push(value);
              value = "";
              continue;
            }
          }
        }
        value += ch;
      }
      parts.push(value);
      return parts;
    };
    var isPlainBranch = (branch) => {
      let escaped = false;
      for (const ch of branch) {
        if (escaped === true) {
          escaped = false;
          continue;
        }
        if (ch === "\\") {
          escaped = true;
          continue;
        }
        if (/[?*+@!()[\]{}]/.test(ch)) {
          return false;
        }
      }
      return true;
    };
    var normalizeSimpleBranch = (branch) => {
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
      return value.replace(/\\(.)/g, "$1");
    };
    var hasRepeatedCharPrefixOverlap = (branches) => {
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
    var parseRepeatedExtglob = (pattern, requireEnd = true) => {
      if (pattern[0] !== "+" && pattern[0] !== "*" || pattern[1] !== "(") {
        return;
      }
      let bracket = 0;
      let paren = 0;
      let quote2 = 0;
      let escaped = false;
      for (let i = 1; i < pattern.length; i++) {
        const ch = pattern[i];
        if (escaped === true) {
          escaped = false;
          continue;
        }
        if (ch === "\\") {
          escaped = true;
          continue;
        }
        if (ch === '"') {
          quote2 = quote2 === 1 ? 0 : 1;
          continue;
        }
        if (quote2 === 1) {
          continue;
        }
        if (ch === "[") {
          bracket++;
          continue;
        }
        if (ch === "]" && bracket > 0) {
          bracket--;
          continue;
        }
        if (bracket > 0) {
          continue;
        }
        if (ch === "(") {
          paren++;
          continue;
        }
        if (ch === ")") {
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
    var buildCharClassStar = (chars) => {
      const source = chars.length === 1 ? utils.escapeRegex(chars[0]) : `[${chars.map((ch) => utils.escapeRegex(ch)).join("")}]`;
      return `${source}*`;
    };
    var getStarExtglobSequenceChars = (pattern) => {
      let index = 0;
      const chars = [];
      while (index < pattern.length) {
        const match = parseRepeatedExtglob(pattern.slice(index), false);
        if (!match || match.type !== "*") {
          return;
        }
        const branches = splitTopLevel(match.body).map((branch2) => branch2.trim());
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
    var repeatedExtglobRecursion = (pattern) => {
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
    var analyzeRepeatedExtglob = (body, options) => {
      if (options.maxExtglobRecursion === false) {
        return { risky: false };
      }
      const max = typeof options.maxExtglobRecursion === "number" ? options.maxExtglobRecursion : constants.DEFAULT_MAX_EXTGLOB_RECURSION;
      const branches = splitTopLevel(body).map((branch) => branch.trim());
      if (branches.length > 1) {
        if (branches.some((branch) => branch === "") || branches.some((branch) => /^[*?]+$/.test(branch)) || hasRepeatedCharPrefixOverlap(branches)) {
          return { risky: true };
        }
      }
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
        return combinable ? { risky: true, safeOutput: buildCharClassStar([...new Set(safeChars)]) } : { risky: true };
      }
      return { risky: false };
    };
    var parse2 = (input, options) => {
      if (typeof input !== "string") {
        throw new TypeError("Expected a string");
      }
      input = REPLACEMENTS[input] || input;
      const opts = { ...options };
      const max = typeof opts.maxLength === "number" ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
      let len = input.length;
      if (len > max) {
        throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
      }
      const bos = { type: "bos", value: "", output: opts.prepend || "" };
      const tokens = [bos];
      const capture = opts.capture ? "" : "?:";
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
      const globstar = (opts2) => {
        return `(${capture}(?:(?!${START_ANCHOR}${opts2.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
      };
      const nodot = opts.dot ? "" : NO_DOT;
      const qmarkNoDot = opts.dot ? QMARK : QMARK_NO_DOT;
      let star = opts.bash === true ? globstar(opts) : STAR;
      if (opts.capture) {
        star = `(${star})`;
      }
      if (typeof opts.noext === "boolean") {
        opts.noextglob = opts.noext;
      }
      const state = {
        input,
        index: -1,
        start: 0,
        dot: opts.dot === true,
        consumed: "",
        output: "",
        prefix: "",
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
      const eos = () => state.index === len - 1;
      const peek = state.peek = (n = 1) => input[state.index + n];
      const advance = state.advance = () => input[++state.index] || "";
      const remaining = () => input.slice(state.index + 1);
      const consume = (value2 = "", num = 0) => {
        state.consumed += value2;
        state.index += num;
      };
      const append2 = (token) => {
        state.output += token.output != null ? token.output : token.value;
        consume(token.value);
      };
      const negate = () => {
        let count = 1;
        while (peek() === "!" && (peek(2) !== "(" || peek(3) === "?")) {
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
      const increment = (type) => {
        state[type]++;
        stack.push(type);
      };
      const decrement = (type) => {
        state[type]--;
        stack.pop();
      };
      const push = (tok) => {
        if (prev.type === "globstar") {
          const isBrace = state.braces > 0 && (tok.type === "comma" || tok.type === "brace");
          const isExtglob = tok.extglob === true || extglobs.length && (tok.type === "pipe" || tok.type === "paren");
          if (tok.type !== "slash" && tok.type !== "paren" && !isBrace && !isExtglob) {
            state.output = state.output.slice(0, -prev.output.length);
            prev.type = "star";
            prev.value = "*";
            prev.output = star;
            state.output += prev.output;
          }
        }
        if (extglobs.length && tok.type !== "paren") {
          extglobs[extglobs.length - 1].inner += tok.value;
        }
        if (tok.value || tok.output) append2(tok);
        if (prev && prev.type === "text" && tok.type === "text") {
          prev.output = (prev.output || prev.value) + tok.value;
          prev.value += tok.value;
          return;
        }
        tok.prev = prev;
        tokens.push(tok);
        prev = tok;
      };
      const extglobOpen = (type, value2) => {
        const token = { ...EXTGLOB_CHARS[value2], conditions: 1, inner: "" };
        token.prev = prev;
        token.parens = state.parens;
        token.output = state.output;
        token.startIndex = state.index;
        token.tokensIndex = tokens.length;
        const output2 = (opts.capture ? "(" : "") + token.open;
        increment("parens");
        push({ type, value: value2, output: state.output ? "" : ONE_CHAR });
        push({ type: "paren", extglob: true, value: advance(), output: output2 });
        extglobs.push(token);
      };
      const extglobClose = (token) => {
        const literal = input.slice(token.startIndex, state.index + 1);
        const body = input.slice(token.startIndex + 2, state.index);
        const analysis = analyzeRepeatedExtglob(body, opts);
        if ((token.type === "plus" || token.type === "star") && analysis.risky) {
          const safeOutput = analysis.safeOutput ? (token.output ? "" : ONE_CHAR) + (opts.capture ? `(${analysis.safeOutput})` : analysis.safeOutput) : void 0;
          const open = tokens[token.tokensIndex];
          open.type = "text";
          open.value = literal;
          open.output = safeOutput || utils.escapeRegex(literal);
          for (let i = token.tokensIndex + 1; i < tokens.length; i++) {
            tokens[i].value = "";
            tokens[i].output = "";
            delete tokens[i].suffix;
          }
          state.output = token.output + open.output;
          state.backtrack = true;
          push({ type: "paren", extglob: true, value, output: "" });
          decrement("parens");
          return;
        }
        let output2 = token.close + (opts.capture ? ")" : "");
        let rest;
        if (token.type === "negate") {
          let extglobStar = star;
          if (token.inner && token.inner.length > 1 && token.inner.includes("/")) {
            extglobStar = globstar(opts);
          }
          if (extglobStar !== star || eos() || /^\)+$/.test(remaining())) {
            output2 = token.close = `)$))${extglobStar}`;
          }
          if (token.inner.includes("*") && (rest = remaining()) && /^\.[^\\/.]+$/.test(rest)) {
            const expression = parse2(rest, { ...options, fastpaths: false }).output;
            output2 = token.close = `)${expression})${extglobStar})`;
          }
          if (token.prev.type === "bos") {
            state.negatedExtglob = true;
          }
        }
        push({ type: "paren", extglob: true, value, output: output2 });
        decrement("parens");
      };
      if (opts.fastpaths !== false && !/(^[*!]|[/()[\]{}"])/.test(input)) {
        let backslashes = false;
        let output2 = input.replace(REGEX_SPECIAL_CHARS_BACKREF, (m, esc, chars, first, rest, index) => {
          if (first === "\\") {
            backslashes = true;
            return m;
          }
          if (first === "?") {
            if (esc) {
              return esc + first + (rest ? QMARK.repeat(rest.length) : "");
            }
            if (index === 0) {
              return qmarkNoDot + (rest ? QMARK.repeat(rest.length) : "");
            }
            return QMARK.repeat(chars.length);
          }
          if (first === ".") {
            return DOT_LITERAL.repeat(chars.length);
          }
          if (first === "*") {
            if (esc) {
              return esc + first + (rest ? star : "");
            }
            return star;
          }
          return esc ? m : `\\${m}`;
        });
        if (backslashes === true) {
          if (opts.unescape === true) {
            output2 = output2.replace(/\\/g, "");
          } else {
            output2 = output2.replace(/\\+/g, (m) => {
              return m.length % 2 === 0 ? "\\\\" : m ? "\\" : "";
            });
          }
        }
        if (output2 === input && opts.contains === true) {
          state.output = input;
          return state;
        }
        state.output = utils.wrapOutput(output2, state, options);
        return state;
      }
      while (!eos()) {
        value = advance();
        if (value === "\0") {
          continue;
        }
        if (value === "\\") {
          const next = peek();
          if (next === "/" && opts.bash !== true) {
            continue;
          }
          if (next === "." || next === ";") {
            continue;
          }
          if (!next) {
            value += "\\";
            push({ type: "text", value });
            continue;
          }
          const match = /^\\+/.exec(remaining());
          let slashes = 0;
          if (match && match[0].length > 2) {
            slashes = match[0].length;
            state.index += slashes;
            if (slashes % 2 !== 0) {
              value += "\\";
            }
          }
          if (opts.unescape === true) {
            value = advance();
          } else {
            value += advance();
          }
          if (state.brackets === 0) {
            push({ type: "text", value });
            continue;
          }
        }
        if (state.brackets > 0 && (value !== "]" || prev.value === "[" || prev.value === "[^")) {
          if (opts.posix !== false && value === ":") {
            const inner = prev.value.slice(1);
            if (inner.includes("[")) {
              prev.posix = true;
              if (inner.includes(":")) {
                const idx = prev.value.lastIndexOf("[");
                const pre = prev.value.slice(0, idx);
                const rest2 = prev.value.slice(idx + 2);
                const posix = POSIX_REGEX_SOURCE[rest2];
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
          if (value === "[" && peek() !== ":" || value === "-" && peek() === "]") {
            value = `\\${value}`;
          }
          if (value === "]" && (prev.value === "[" || prev.value === "[^")) {
            value = `\\${value}`;
          }
          if (opts.posix === true && value === "!" && prev.value === "[") {
            value = "^";
          }
          prev.value += value;
          append2({ value });
          continue;
        }
        if (state.quotes === 1 && value !== '"') {
          value = utils.escapeRegex(value);
          prev.value += value;
          append2({ value });
          continue;
        }
        if (value === '"') {
          state.quotes = state.quotes === 1 ? 0 : 1;
          if (opts.keepQuotes === true) {
            push({ type: "text", value });
          }
          continue;
        }
        if (value === "(") {
          increment("parens");
          push({ type: "paren", value });
          continue;
        }
        if (value === ")") {
          if (state.parens === 0 && opts.strictBrackets === true) {
            throw new SyntaxError(syntaxError("opening", "("));
          }
          const extglob = extglobs[extglobs.length - 1];
          if (extglob && state.parens === extglob.parens + 1) {
            extglobClose(extglobs.pop());
            continue;
          }
          push({ type: "paren", value, output: state.parens ? ")" : "\\)" });
          decrement("parens");
          continue;
        }
        if (value === "[") {
          if (opts.nobracket === true || !remaining().includes("]")) {
            if (opts.nobracket !== true && opts.strictBrackets === true) {
              throw new SyntaxError(syntaxError("closing", "]"));
            }
            value = `\\${value}`;
          } else {
            increment("brackets");
          }
          push({ type: "bracket", value });
          continue;
        }
        if (value === "]") {
          if (opts.nobracket === true || prev && prev.type === "bracket" && prev.value.length === 1) {
            push({ type: "text", value, output: `\\${value}` });
            continue;
          }
          if (state.brackets === 0) {
            if (opts.strictBrackets === true) {
              throw new SyntaxError(syntaxError("opening", "["));
            }
            push({ type: "text", value, output: `\\${value}` });
            continue;
          }
          decrement("brackets");
          const prevValue = prev.value.slice(1);
          if (prev.posix !== true && prevValue[0] === "^" && !prevValue.includes("/")) {
            value = `/${value}`;
          }
          prev.value += value;
          append2({ value });
          if (opts.literalBrackets === false || utils.hasRegexChars(prevValue)) {
            continue;
          }
          const escaped = utils.escapeRegex(prev.value);
          state.output = state.output.slice(0, -prev.value.length);
          if (opts.literalBrackets === true) {
            state.output += escaped;
            prev.value = escaped;
            continue;
          }
          prev.value = `(${capture}${escaped}|${prev.value})`;
          state.output += prev.value;
          continue;
        }
        if (value === "{" && opts.nobrace !== true) {
          increment("braces");
          const open = {
            type: "brace",
            value,
            output: "(",
            outputIndex: state.output.length,
            tokensIndex: state.tokens.length
          };
          braces.push(open);
          push(open);
          continue;
        }
        if (value === "}") {
          const brace = braces[braces.length - 1];
          if (opts.nobrace === true || !brace) {
            push({ type: "text", value, output: value });
            continue;
          }
          let output2 = ")";
          if (brace.dots === true) {
            const arr = tokens.slice();
            const range = [];
            for (let i = arr.length - 1; i >= 0; i--) {
              tokens.pop();
              if (arr[i].type === "brace") {
                break;
              }
              if (arr[i].type !== "dots") {
                range.unshift(arr[i].value);
              }
            }
            output2 = expandRange(range, opts);
            state.backtrack = true;
          }
          if (brace.comma !== true && brace.dots !== true) {
            const out = state.output.slice(0, brace.outputIndex);
            const toks = state.tokens.slice(brace.tokensIndex);
            brace.value = brace.output = "\\{";
            value = output2 = "\\}";
            state.output = out;
            for (const t of toks) {
              state.output += t.output || t.value;
            }
          }
          push({ type: "brace", value, output: output2 });
          decrement("braces");
          braces.pop();
          continue;
        }
        if (value === "|") {
          if (extglobs.length > 0) {
            extglobs[extglobs.length - 1].conditions++;
          }
          push({ type: "text", value });
          continue;
        }
        if (value === ",") {
          let output2 = value;
          const brace = braces[braces.length - 1];
          if (brace && stack[stack.length - 1] === "braces") {
            brace.comma = true;
            output2 = "|";
          }
          push({ type: "comma", value, output: output2 });
          continue;
        }
        if (value === "/") {
          if (prev.type === "dot" && state.index === state.start + 1) {
            state.start = state.index + 1;
            state.consumed = "";
            state.output = "";
            tokens.pop();
            prev = bos;
            continue;
          }
          push({ type: "slash", value, output: SLASH_LITERAL });
          continue;
        }
        if (value === ".") {
          if (state.braces > 0 && prev.type === "dot") {
            if (prev.value === ".") prev.output = DOT_LITERAL;
            const brace = braces[braces.length - 1];
            prev.type = "dots";
            prev.output += value;
            prev.value += value;
            brace.dots = true;
            continue;
          }
          if (state.braces + state.parens === 0 && prev.type !== "bos" && prev.type !== "slash") {
            push({ type: "text", value, output: DOT_LITERAL });
            continue;
          }
          push({ type: "dot", value, output: DOT_LITERAL });
          continue;
        }
        if (value === "?") {
          const isGroup = prev && prev.value === "(";
          if (!isGroup && opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
            extglobOpen("qmark", value);
            continue;
          }
          if (prev && prev.type === "paren") {
            const next = peek();
            let output2 = value;
            if (prev.value === "(" && !/[!=<:]/.test(next) || next === "<" && !/<([!=]|\w+>)/.test(remaining())) {
              output2 = `\\${value}`;
            }
            push({ type: "text", value, output: output2 });
            continue;
          }
          if (opts.dot !== true && (prev.type === "slash" || prev.type === "bos")) {
            push({ type: "qmark", value, output: QMARK_NO_DOT });
            continue;
          }
          push({ type: "qmark", value, output: QMARK });
          continue;
        }
        if (value === "!") {
          if (opts.noextglob !== true && peek() === "(") {
            if (peek(2) !== "?" || !/[!=<:]/.test(peek(3))) {
              extglobOpen("negate", value);
              continue;
            }
          }
          if (opts.nonegate !== true && state.index === 0) {
            negate();
            continue;
          }
        }
        if (value === "+") {
          if (opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
            extglobOpen("plus", value);
            continue;
          }
          if (prev && prev.value === "(" || opts.regex === false) {
            push({ type: "plus", value, output: PLUS_LITERAL });
            continue;
          }
          if (prev && (prev.type === "bracket" || prev.type === "paren" || prev.type === "brace") || state.parens > 0) {
            push({ type: "plus", value });
            continue;
          }
          push({ type: "plus", value: PLUS_LITERAL });
          continue;
        }
        if (value === "@") {
          if (opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
            push({ type: "at", extglob: true, value, output: "" });
            continue;
          }
          push({ type: "text", value });
          continue;
        }
        if (value !== "*") {
          if (value === "$" || value === "^") {
            value = `\\${value}`;
          }
          const match = REGEX_NON_SPECIAL_CHARS.exec(remaining());
          if (match) {
            value += match[0];
            state.index += match[0].length;
          }
          push({ type: "text", value });
          continue;
        }
        if (prev && (prev.type === "globstar" || prev.star === true)) {
          prev.type = "star";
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
          extglobOpen("star", value);
          continue;
        }
        if (prev.type === "star") {
          if (opts.noglobstar === true) {
            consume(value);
            continue;
          }
          const prior = prev.prev;
          const before = prior.prev;
          const isStart = prior.type === "slash" || prior.type === "bos";
          const afterStar = before && (before.type === "star" || before.type === "globstar");
          if (opts.bash === true && (!isStart || rest[0] && rest[0] !== "/")) {
            push({ type: "star", value, output: "" });
            continue;
          }
          const isBrace = state.braces > 0 && (prior.type === "comma" || prior.type === "brace");
          const isExtglob = extglobs.length && (prior.type === "pipe" || prior.type === "paren");
          if (!isStart && prior.type !== "paren" && !isBrace && !isExtglob) {
            push({ type: "star", value, output: "" });
            continue;
          }
          while (rest.slice(0, 3) === "/**") {
            const after = input[state.index + 4];
            if (after && after !== "/") {
              break;
            }
            rest = rest.slice(3);
            consume("/**", 3);
          }
          const isEnd = eos() || state.parens > 0 && rest === ")".repeat(state.parens) && !extglobs.some((extglob) => extglob.type === "negate");
          if (prior.type === "bos" && eos()) {
            prev.type = "globstar";
            prev.value += value;
            prev.output = globstar(opts);
            state.output = prev.output;
            state.globstar = true;
            consume(value);
            continue;
          }
          if (prior.type === "slash" && prior.prev.type !== "bos" && !afterStar && isEnd) {
            state.output = state.output.slice(0, -(prior.output + prev.output).length);
            prior.output = `(?:${prior.output}`;
            prev.type = "globstar";
            prev.output = globstar(opts) + (opts.strictSlashes ? ")" : "|$)");
            prev.value += value;
            state.globstar = true;
            state.output += prior.output + prev.output;
            consume(value);
            continue;
          }
          if (prior.type === "slash" && prior.prev.type !== "bos" && rest[0] === "/") {
            const end = rest[1] !== void 0 ? "|$" : "";
            state.output = state.output.slice(0, -(prior.output + prev.output).length);
            prior.output = `(?:${prior.output}`;
            prev.type = "globstar";
            prev.output = `${globstar(opts)}${SLASH_LITERAL}|${SLASH_LITERAL}${end})`;
            prev.value += value;
            state.output += prior.output + prev.output;
            state.globstar = true;
            consume(value + advance());
            push({ type: "slash", value: "/", output: "" });
            continue;
          }
          if (prior.type === "bos" && rest[0] === "/") {
            prev.type = "globstar";
            prev.value += value;
            prev.output = `(?:^|${SLASH_LITERAL}|${globstar(opts)}${SLASH_LITERAL})`;
            state.output = prev.output;
            state.globstar = true;
            consume(value + advance());
            push({ type: "slash", value: "/", output: "" });
            continue;
          }
          state.output = state.output.slice(0, -prev.output.length);
          prev.type = "globstar";
          prev.output = globstar(opts);
          prev.value += value;
          state.output += prev.output;
          state.globstar = true;
          consume(value);
          continue;
        }
        const token = { type: "star", value, output: star };
        if (opts.bash === true) {
          token.output = ".*?";
          if (prev.type === "bos" || prev.type === "slash") {
            token.output = nodot + token.output;
          }
          push(token);
          continue;
        }
        if (prev && (prev.type === "bracket" || prev.type === "paren") && opts.regex === true) {
          token.output = value;
          push(token);
          continue;
        }
        if (state.index === state.start || prev.type === "slash" || prev.type === "dot") {
          if (prev.type === "dot") {
            state.output += NO_DOT_SLASH;
            prev.output += NO_DOT_SLASH;
          } else if (opts.dot === true) {
            state.output += NO_DOTS_SLASH;
            prev.output += NO_DOTS_SLASH;
          } else {
            state.output += nodot;
            prev.output += nodot;
          }
          if (peek() !== "*") {
            state.output += ONE_CHAR;
            prev.output += ONE_CHAR;
          }
        }
        push(token);
      }
      while (state.brackets > 0) {
        if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", "]"));
        state.output = utils.escapeLast(state.output, "[");
        decrement("brackets");
      }
      while (state.parens > 0) {
        if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", ")"));
        state.output = utils.escapeLast(state.output, "(");
        decrement("parens");
      }
      while (state.braces > 0) {
        if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", "}"));
        state.output = utils.escapeLast(state.output, "{");
        decrement("braces");
      }
      if (opts.strictSlashes !== true && (prev.type === "star" || prev.type === "bracket")) {
        push({ type: "maybe_slash", value: "", output: `${SLASH_LITERAL}?` });
      }
      if (state.backtrack === true) {
        state.output = "";
        for (const token of state.tokens) {
          state.output += token.output != null ? token.output : token.value;
          if (token.suffix) {
            state.output += token.suffix;
          }
        }
      }
      return state;
    };
    parse2.fastpaths = (input, options) => {
      const opts = { ...options };
      const max = typeof opts.maxLength === "number" ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
      const len = input.length;
      if (len > max) {
        throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
      }
      input = REPLACEMENTS[input] || input;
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
      const capture = opts.capture ? "" : "?:";
      const state = { negated: false, prefix: "" };
      let star = opts.bash === true ? ".*?" : STAR;
      if (opts.capture) {
        star = `(${star})`;
      }
      const globstar = (opts2) => {
        if (opts2.noglobstar === true) return star;
        return `(${capture}(?:(?!${START_ANCHOR}${opts2.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
      };
      const create = (str) => {
        switch (str) {
          case "*":
            return `${nodot}${ONE_CHAR}${star}`;
          case ".*":
            return `${DOT_LITERAL}${ONE_CHAR}${star}`;
          case "*.*":
            return `${nodot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;
          case "*/*":
            return `${nodot}${star}${SLASH_LITERAL}${ONE_CHAR}${slashDot}${star}`;
          case "**":
            return nodot + globstar(opts);
          case "**/*":
            return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${ONE_CHAR}${star}`;
          case "**/*.*":
            return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;
          case "**/.*":
            return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${DOT_LITERAL}${ONE_CHAR}${star}`;
          default: {
            const match = /^(.*?)\.(\w+)$/.exec(str);
            if (!match) return;
            const source2 = create(match[1]);
            if (!source2) return;
            return source2 + DOT_LITERAL + match[2];
          }
        }
      };
      const output2 = utils.removePrefix(input, state);
      let source = create(output2);
      if (source && opts.strictSlashes !== true) {
        source += `${SLASH_LITERAL}?`;
      }
      return source;
    };
    module.exports = parse2;
  }
});

// node_modules/picomatch/lib/picomatch.js
var require_picomatch = __commonJS({
  "node_modules/picomatch/lib/picomatch.js"(exports, module) {
    "use strict";
    init_no_disk();
    var scan = require_scan();
    var parse2 = require_parse();
    var utils = require_utils();
    var constants = require_constants();
    var isObject2 = (val) => val && typeof val === "object" && !Array.isArray(val);
    var picomatch = (glob, options, returnState = false) => {
      if (Array.isArray(glob)) {
        const fns = glob.map((input) => picomatch(input, options, returnState));
        const arrayMatcher = (str) => {
          for (const isMatch of fns) {
            const state2 = isMatch(str);
            if (state2) return state2;
          }
          return false;
        };
        return arrayMatcher;
      }
      const isState = isObject2(glob) && glob.tokens && glob.input;
      if (glob === "" || typeof glob !== "string" && !isState) {
        throw new TypeError("Expected pattern to be a non-empty string");
      }
      const opts = options || {};
      const posix = opts.windows;
      const regex = isState ? picomatch.compileRe(glob, options) : picomatch.makeRe(glob, options, false, true);
      const state = regex.state;
      delete regex.state;
      let isIgnored = () => false;
      if (opts.ignore) {
        const ignoreOpts = { ...options, ignore: null, onMatch: null, onResult: null };
        isIgnored = picomatch(opts.ignore, ignoreOpts, returnState);
      }
      const matcher = (input, returnObject = false) => {
        const { isMatch, match, output: output2 } = picomatch.test(input, regex, options, { glob, posix });
        const result = { glob, state, regex, posix, input, output: output2, match, isMatch };
        if (typeof opts.onResult === "function") {
          opts.onResult(result);
        }
        if (isMatch === false) {
          result.isMatch = false;
          return returnObject ? result : false;
        }
        if (isIgnored(input)) {
          if (typeof opts.onIgnore === "function") {
            opts.onIgnore(result);
          }
          result.isMatch = false;
          return returnObject ? result : false;
        }
        if (typeof opts.onMatch === "function") {
          opts.onMatch(result);
        }
        return returnObject ? result : true;
      };
      if (returnState) {
        matcher.state = state;
      }
      return matcher;
    };
    picomatch.test = (input, regex, options, { glob, posix } = {}) => {
      if (typeof input !== "string") {
        throw new TypeError("Expected input to be a string");
      }
      if (input === "") {
        return { isMatch: false, output: "" };
      }
      const opts = options || {};
      const format = opts.format || (posix ? utils.toPosixSlashes : null);
      let match = input === glob;
      let output2 = match && format ? format(input) : input;
      if (match === false) {
        output2 = format ? format(input) : input;
        match = output2 === glob;
      }
      if (match === false || opts.capture === true) {
        if (opts.matchBase === true || opts.basename === true) {
          match = picomatch.matchBase(input, regex, options, posix);
        } else {
          match = regex.exec(output2);
        }
      }
      return { isMatch: Boolean(match), match, output: output2 };
    };
    picomatch.matchBase = (input, glob, options, posix = options && options.windows) => {
      const regex = glob instanceof RegExp ? glob : picomatch.makeRe(glob, options);
      return regex.test(utils.basename(input, { windows: posix }));
    };
    picomatch.isMatch = (str, patterns, options) => picomatch(patterns, options)(str);
    picomatch.parse = (pattern, options) => {
      if (Array.isArray(pattern)) return pattern.map((p) => picomatch.parse(p, options));
      return parse2(pattern, { ...options, fastpaths: false });
    };
    picomatch.scan = (input, options) => scan(input, options);
    picomatch.compileRe = (state, options, returnOutput = false, returnState = false) => {
      if (returnOutput === true) {
        return state.output;
      }
      const opts = options || {};
      const prepend2 = opts.contains ? "" : "^";
      const append2 = opts.contains ? "" : "$";
      let source = `${prepend2}(?:${state.output})${append2}`;
      if (state && state.negated === true) {
        source = `^(?!${source}).*$`;
      }
      const regex = picomatch.toRegex(source, options);
      if (returnState === true) {
        regex.state = state;
      }
      return regex;
    };
    picomatch.makeRe = (input, options = {}, returnOutput = false, returnState = false) => {
      if (!input || typeof input !== "string") {
        throw new TypeError("Expected a non-empty string");
      }
      let parsed = { negated: false, fastpaths: true };
      if (options.fastpaths !== false && (input[0] === "." || input[0] === "*")) {
        parsed.output = parse2.fastpaths(input, options);
      }
      if (!parsed.output) {
        parsed = parse2(input, options);
      }
      return picomatch.compileRe(parsed, options, returnOutput, returnState);
    };
    picomatch.toRegex = (source, options) => {
      try {
        const opts = options || {};
        return new RegExp(source, opts.flags || (opts.nocase ? "i" : ""));
      } catch (err) {
        if (options && options.debug === true) throw err;
        return /$^/;
      }
    };
    picomatch.constants = constants;
    module.exports = picomatch;
  }
});

// node_modules/picomatch/index.js
var require_picomatch2 = __commonJS({
  "node_modules/picomatch/index.js"(exports, module) {
    "use strict";
    init_no_disk();
    var pico = require_picomatch();
    var utils = require_utils();
    function picomatch(glob, options, returnState = false) {
      if (options && (options.windows === null || options.windows === void 0)) {
        options = { ...options, windows: utils.isWindows() };
      }
      return pico(glob, options, returnState);
    }
    Object.assign(picomatch, pico);
    module.exports = picomatch;
  }
});

// build/js/config/load-picomatch.cjs
var require_load_picomatch = __commonJS({
  "build/js/config/load-picomatch.cjs"(exports, module) {
    "use strict";
    init_no_disk();
    function loadPicomatch2() {
      return require_picomatch2();
    }
    module.exports = loadPicomatch2;
  }
});

// build/js/sources/load-fast-glob.cjs
var require_load_fast_glob = __commonJS({
  "build/js/sources/load-fast-glob.cjs"(exports, module) {
    "use strict";
    init_no_disk();
    function loadFastGlob2() {
      return init_no_disk(), __toCommonJS(no_disk_exports);
    }
    module.exports = loadFastGlob2;
  }
});

// build/js/index.js
init_no_disk();

// build/js/base/error.js
init_no_disk();

// build/js/base/hint.js
init_no_disk();
var DEFAULT_CONFIG_NAME = ".schema-ref.yaml";
function formatFlowValue(value, syntax = "yaml") {
  if (Array.isArray(value))
    return `[${value.map((item) => formatFlowValue(item, syntax)).join(", ")}]`;
  if (typeof value !== "object" || value === null)
    return JSON.stringify(value);
  return `{ ${formatSetting(value, syntax)} }`;
}
function formatSetting(setting, syntax = "yaml") {
  const formatKey2 = (key) => syntax === "yaml" && /^[a-z][\w-]*$/i.test(key) ? key : JSON.stringify(key);
  return Object.entries(setting).map(([key, value]) => `${formatKey2(key)}: ${formatFlowValue(value, syntax)}`).join(", ");
}
function formatConfigLine({ setting, config }) {
  return setting && formatSetting(setting, config?.name.endsWith(".json") ? "json" : "yaml");
}
function formatHintProse({ text, setting, config, purpose }) {
  if (setting === void 0)
    return text;
  const name = config?.name ?? DEFAULT_CONFIG_NAME;
  const place = name === "package.json" ? `"schema-ref" in ${name}` : name;
  const key = Object.keys(setting).find((candidate) => config?.keys.includes(candidate));
  const action = key === void 0 ? `put this line in ${place}:` : `merge this into the "${key}" of ${place}:`;
  const sentence = purpose ? `${purpose}, ${action}` : action.charAt(0).toUpperCase() + action.slice(1);
  return `${text} ${sentence}`.trimStart();
}
function formatHint(hint) {
  if (typeof hint === "string")
    return hint;
  const flagNote = hint.flag && `(or pass ${hint.flag}).`;
  return [formatHintProse(hint), formatConfigLine(hint), flagNote].filter(Boolean).join(" ");
}
function formatHintForLibrary({ libraryText, flag: _, ...hint }) {
  return formatHint({ ...hint, text: libraryText ?? hint.text });
}
function toHintFields(hint) {
  return typeof hint === "string" ? { hint } : { hint: formatHint(hint), hintData: hint };
}

// build/js/base/error.js
var SchemaRefError = class extends Error {
  constructor(code, message, details = {}) {
    super(message, details.cause === void 0 ? void 0 : { cause: details.cause });
    this.name = "SchemaRefError";
    this.code = code;
    this.hint = details.hint;
    if (details.hintData)
      this.hintData = details.hintData;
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
};
function createUsageError(message, hint) {
  return new SchemaRefError("usage", message, toHintFields(hint));
}
function createEnvironmentError(message, hint, cause) {
  return new SchemaRefError("environment", message, { hint, cause });
}
function createErrorFromDiagnostics(diagnostics, cause) {
  const first = diagnostics.find(({ severity }) => severity === "error");
  if (!first)
    throw new Error("A failure came without an error to explain it.");
  const message = `${first.file}:${first.line}:${first.column}: ${first.message}`;
  return new SchemaRefError(first.code, message, { ...first, diagnostics, cause });
}
function getErrorMessage(error) {
  return error instanceof Error ? error.message : String(error);
}
function getSystemErrorCode(error) {
  return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : void 0;
}

// build/js/document/value.js
init_no_disk();
var ExactNumber = class {
  constructor(text) {
    this.text = text;
  }
  toString() {
    return this.text;
  }
  /** Always throws, as `JSON.stringify` does for a bigint, so that the digits are never changed silently. */
  toJSON() {
    throw new TypeError(`JSON.stringify cannot write ${this.text} exactly. Use bundleText or inlineText.`);
  }
};
function isObject(value) {
  return value instanceof Map;
}
function isArray(value) {
  return Array.isArray(value);
}
function isContainer(value) {
  return value instanceof Map || isArray(value);
}
function createObject(...entries) {
  return new Map(entries);
}
function parseNumber(text) {
  const value = Number(text);
  return String(value) === text ? value : new ExactNumber(text);
}
var ARRAY_INDEX = /^(?:0|[1-9]\d*)$/;
function getMember(value, key) {
  if (isObject(value))
    return value.get(key);
  return isArray(value) && ARRAY_INDEX.test(key) ? value[Number(key)] : void 0;
}
function getStringMember(value, key) {
  const found = isObject(value) ? value.get(key) : void 0;
  return typeof found === "string" ? found : void 0;
}
function hasAnyKey(object, keys) {
  return keys.some((key) => object.has(key));
}
function getValueAt(root, tokens) {
  return tokens.reduce(getMember, root);
}
function forEachMember(value, visit) {
  if (isObject(value))
    value.forEach(visit);
  else if (isArray(value))
    value.forEach((item, index) => visit(item, String(index)));
}
function listKeys(value) {
  const keys = [];
  forEachMember(value, (_, key) => keys.push(key));
  return keys;
}
function countMembers(value) {
  if (isObject(value))
    return value.size;
  return isArray(value) ? value.length : 0;
}
function mapMembers(value, change) {
  if (isArray(value))
    return value.map((item, index) => change(item, String(index)));
  const copy = /* @__PURE__ */ new Map();
  value.forEach((item, key) => copy.set(key, change(item, key)));
  return copy;
}
function mapMembersIfChanged(value, change) {
  let isChanged = false;
  const result = mapMembers(value, (item) => {
    const changed = change(item);
    isChanged ||= changed !== item;
    return changed;
  });
  return isChanged ? result : value;
}
function isJsonEqual(left, right) {
  return compareJson(left, right, haveSameDigits);
}
function haveSameDigits(left, right) {
  return left instanceof ExactNumber && right instanceof ExactNumber && left.text === right.text;
}
function compareJson(left, right, areSameNumber) {
  if (left === right)
    return true;
  if (isArray(left)) {
    return isArray(right) && left.length === right.length && left.every((item, index) => compareJson(item, right[index], areSameNumber));
  }
  if (!isObject(left))
    return areSameNumber(left, right);
  if (!isObject(right) || left.size !== right.size)
    return false;
  for (const [key, item] of left)
    if (!compareJson(item, right.get(key), areSameNumber))
      return false;
  return true;
}
function normalizeNumber(number) {
  const text = String(number);
  const [match, sign = "", whole = "", fraction = "", exponent = "0"] = /^(-?)(\d+)(?:\.(\d+))?(?:e([+-]?\d+))?$/i.exec(text) ?? [];
  if (match === void 0)
    return text;
  const digits = (whole + fraction).replace(/^0+/, "");
  let length = digits.length;
  while (digits[length - 1] === "0")
    length--;
  const power = Number(exponent) - fraction.length + digits.length - length;
  return length === 0 ? "0" : `${sign}${digits.slice(0, length)}e${power}`;
}
function isJsonEquivalent(left, right) {
  const isNumber = (value) => typeof value === "number" || value instanceof ExactNumber;
  return compareJson(left, right, (a, b) => isNumber(a) && isNumber(b) && normalizeNumber(a) === normalizeNumber(b));
}
function copyWithMember(root, tokens, value) {
  return new CopyOnWrite().setMember(root, tokens, value);
}
var CopyOnWrite = class {
  constructor() {
    this.objects = /* @__PURE__ */ new Map();
    this.arrays = /* @__PURE__ */ new Map();
  }
  /** Returns `value` if this instance created it, and otherwise a copy. A non-object becomes an empty object. */
  toMutableObject(value) {
    const copy = this.objects.get(value) ?? new Map(isObject(value) ? value : []);
    this.objects.set(copy, copy);
    return copy;
  }
  /** Like `copyWithMember`, but containers that this instance created are changed in place. */
  setMember(root, [key = "", ...rest], value) {
    const inner = rest.length === 0 ? value : this.setMember(getMember(root, key), rest, value);
    if (isArray(root)) {
      const array = this.arrays.get(root) ?? [...root];
      this.arrays.set(array, array);
      array[Number(key)] = inner ?? null;
      return array;
    }
    const object = this.toMutableObject(root);
    if (inner === void 0)
      object.delete(key);
    else
      object.set(key, inner);
    return object;
  }
};

// build/js/library/functions.js
init_no_disk();

// build/js/library/lazy.js
init_no_disk();

// build/js/base/collections.js
init_no_disk();
function getOrInsert(map, key, create) {
  const existing = map.get(key);
  if (existing !== void 0)
    return existing;
  const value = create();
  map.set(key, value);
  return value;
}
function append(groups, key, item) {
  const group = groups.get(key);
  if (group)
    group.push(item);
  else
    groups.set(key, [item]);
}
function groupBy(items, getKey) {
  const groups = /* @__PURE__ */ new Map();
  for (const item of items)
    append(groups, getKey(item), item);
  return groups;
}
function once(create) {
  let cached;
  return () => (cached ??= { value: create() }).value;
}
function compareStrings(left, right) {
  if (left < right)
    return -1;
  return left > right ? 1 : 0;
}
function countUpTo(numbers, limit) {
  let [low, high] = [0, numbers.length];
  while (low < high) {
    const middle = low + high >>> 1;
    if ((numbers[middle] ?? 0) <= limit)
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

// build/js/check/finding.js
init_no_disk();

// build/js/resolve/typed-node.js
init_no_disk();

// build/js/dialects/index.js
init_no_disk();

// build/js/dialects/asyncapi.js
init_no_disk();

// build/js/dialects/builder.js
init_no_disk();

// build/js/dialects/schema-rules.js
init_no_disk();
var VALUE_ASSERTIONS = ["type", "enum", "format", "pattern", "minLength", "maxLength", "required"];
var NUMBER_ASSERTIONS = ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum"];
var ARRAY_ASSERTIONS = ["minItems", "maxItems", "uniqueItems"];
var COMMON_ASSERTIONS = [...VALUE_ASSERTIONS, ...NUMBER_ASSERTIONS, ...ARRAY_ASSERTIONS];
var COMMON_SUBSCHEMAS = { items: "into", additionalItems: "into", additionalProperties: "into" };
function omit(roles, ...keywords) {
  return Object.fromEntries(Object.entries(roles).filter(([keyword]) => !keywords.includes(keyword)));
}
var DRAFT_03 = {
  idKeyword: "id",
  hasAnchorKeyword: false,
  dynamicRef: void 0,
  siblings: "ignore",
  definitions: "definitions",
  conjunction: "extends",
  hasBooleanSchemas: false,
  subschemas: { ...COMMON_SUBSCHEMAS, extends: "same", type: "same", disallow: "same" },
  namedSubschemas: { properties: "into", patternProperties: "into", dependencies: "same", definitions: "store" },
  assertions: [...COMMON_ASSERTIONS, "divisibleBy"],
  crossFileKeywords: []
};
var DRAFT_04 = {
  ...DRAFT_03,
  conjunction: "allOf",
  subschemas: { ...COMMON_SUBSCHEMAS, allOf: "same", anyOf: "same", oneOf: "same", not: "same" },
  assertions: [...COMMON_ASSERTIONS, "multipleOf", "minProperties", "maxProperties"]
};
var DRAFT_06 = {
  ...DRAFT_04,
  idKeyword: "$id",
  hasBooleanSchemas: true,
  subschemas: { ...DRAFT_04.subschemas, contains: "into", propertyNames: "into" },
  assertions: [...DRAFT_04.assertions, "const"]
};
var DRAFT_07 = {
  ...DRAFT_06,
  subschemas: { ...DRAFT_06.subschemas, if: "same", then: "same", else: "same" }
};
var DRAFT_2019 = {
  ...DRAFT_07,
  hasAnchorKeyword: true,
  dynamicRef: "$recursiveRef",
  siblings: "apply",
  definitions: "$defs",
  subschemas: {
    ...DRAFT_07.subschemas,
    unevaluatedItems: "into",
    unevaluatedProperties: "into",
    contentSchema: "into"
  },
  namedSubschemas: { ...omit(DRAFT_07.namedSubschemas, "dependencies"), dependentSchemas: "same", $defs: "store" },
  assertions: [...DRAFT_07.assertions, "dependentRequired", "minContains", "maxContains"],
  crossFileKeywords: ["unevaluatedItems"]
};
var DRAFT_2020 = {
  ...DRAFT_2019,
  dynamicRef: "$dynamicRef",
  subschemas: { ...omit(DRAFT_2019.subschemas, "additionalItems"), prefixItems: "into" }
};
var OPENAPI_30_SCHEMA = {
  ...DRAFT_04,
  idKeyword: void 0,
  subschemas: omit(DRAFT_04.subschemas, "additionalItems"),
  namedSubschemas: { properties: "into" },
  assertions: [...DRAFT_04.assertions, "nullable"]
};
var OPENAPI_20_SCHEMA = {
  ...OPENAPI_30_SCHEMA,
  subschemas: omit(OPENAPI_30_SCHEMA.subschemas, "anyOf", "oneOf", "not"),
  assertions: DRAFT_04.assertions
};
var ANY_SUBSCHEMAS = { ...DRAFT_2019.subschemas, ...DRAFT_2020.subschemas };
var ANY_NAMED_SUBSCHEMAS = { ...DRAFT_07.namedSubschemas, ...DRAFT_2020.namedSubschemas };
var SCHEMA_REFERENCE_KEYWORDS = ["$ref", "$dynamicRef", "$recursiveRef"];

// build/js/dialects/builder.js
var NONE = [];
var PLAIN_REFERENCE = { $ref: "ref" };
var WITH_SUMMARY_AND_TITLE = { captionKeys: ["summary", "title"] };
var JSON_TYPES = /* @__PURE__ */ new Set(["object", "array", "string", "number", "integer", "boolean", "null"]);
var COMBINATORS = ["allOf", "anyOf", "oneOf"];
function looksLikeSchema(value) {
  if (!isObject(value))
    return false;
  if (JSON_TYPES.has(getStringMember(value, "type") ?? "") || isObject(value.get("properties")))
    return true;
  return isArray(value.get("allOf")) || isArray(value.get("anyOf")) || isArray(value.get("oneOf"));
}
function isParameter(object) {
  return object.has("in") && object.has("name");
}
function hasMediaTypes(object) {
  return /^(?:application|text|multipart|image|\*)\//.test(object?.keys().next().value ?? "");
}
function hasStatusCodes(object) {
  return [...object.keys()].some((key) => /^[1-5](?:\d\d|XX)$/.test(key));
}
function createSlot(type, role = "into") {
  return { type, role };
}
function addFields(type, fields) {
  for (const [key, field] of Object.entries(fields))
    type.fields.set(key, "role" in field ? field : createSlot(field));
  return type;
}
var DialectBuilder = class {
  constructor(header) {
    this.nextSerial = 0;
    const { name, rules: rules2 } = header;
    const applicators = Object.entries({ ...rules2.subschemas, ...rules2.namedSubschemas });
    const constraints = new Set(rules2.assertions);
    for (const [keyword, role] of applicators)
      if (role !== "store")
        constraints.add(keyword);
    this.dialect = {
      compatibilityGroup: name,
      minor: 0,
      rootTargetSections: NONE,
      ...header,
      constraints
    };
    this.unknown = this.recursiveType("unknown", "unknown", { keysRead: ["type"] });
    this.data = this.recursiveType("data", "data");
    this.example = this.recursiveType("example", "example");
    this.likelyExamples = this.mapOf(addFields(this.type("likely Example", "unknown"), { value: this.example }));
    this.recordedExamples = this.mapOf(this.type("recorded example", "object", { rest: createSlot(this.data) }));
    const mapping = this.type("mapping", "mapping", { isAlwaysTraversed: true });
    this.discriminator = this.object("Discriminator", { mapping }, { references: { $ref: "ref", defaultMapping: "mapping" }, selectsByName: true });
    this.schema = this.type("Schema", "schema", {
      references: rules2.dynamicRef ? { $ref: "ref", [rules2.dynamicRef]: "dynamic" } : PLAIN_REFERENCE,
      siblings: rules2.siblings,
      isReferable: true
    });
    this.namedSchemas = this.mapOf(createSlot(this.schema, "same"));
    this.addSchemaFields();
    this.addUnknownFields();
    const { schema, unknown, data } = this;
    Object.assign(this.dialect, { schema, unknown, data, root: schema, partialFileRoot: schema });
  }
  type(name, kind, traits = {}) {
    return {
      name,
      serial: this.nextSerial++,
      kind,
      dialect: this.dialect,
      fields: /* @__PURE__ */ new Map(),
      rest: createSlot(this.unknown),
      item: createSlot(this.unknown),
      isExtensible: false,
      references: PLAIN_REFERENCE,
      urlKeys: NONE,
      keysRead: NONE,
      schemeKeys: void 0,
      isAlwaysTraversed: false,
      newKeys: NONE,
      captionKeys: void 0,
      typicalKeys: NONE,
      selectsByName: false,
      holdsSections: false,
      isOperation: false,
      isGuessedSchema: false,
      isForeignFormat: false,
      siblings: "merge",
      isReferable: false,
      section: void 0,
      requiredReferenceTo: void 0,
      refine: void 0,
      variants: [],
      ...traits
    };
  }
  /** Creates a type whose members have the same type, at every depth. */
  recursiveType(name, kind, traits = {}) {
    const type = this.type(name, kind, traits);
    type.rest = type.item = createSlot(type);
    return type;
  }
  object(name, fields = {}, traits = {}) {
    return addFields(this.type(name, "object", traits), fields);
  }
  /** Creates the type of a map from names to `entry`, or of an array of `entry`. */
  mapOf(entry, traits = {}) {
    const slot = "role" in entry ? entry : createSlot(entry);
    return this.type(`${slot.type.name}[]`, "collection", { rest: slot, item: slot, ...traits });
  }
  /** Creates the type of an array of security requirements. */
  securityRequirements(schemeKeys) {
    return this.mapOf(this.type("SecurityRequirement", "collection", { schemeKeys, isAlwaysTraversed: true }), {
      isAlwaysTraversed: true
    });
  }
  /** Creates a `components` type, and sets `section` on each of the given types that has none yet. */
  components(sections) {
    const components = this.object("Components", {}, { holdsSections: true });
    for (const [name, type] of Object.entries(sections)) {
      type.section ??= ["components", name];
      components.fields.set(name, createSlot(this.mapOf(createSlot(type, "store")), "store"));
    }
    return components;
  }
  /** Sets the root types and returns the dialect. A partial file has the `sharedKeys` of `root`, and any other keys. */
  finish(root, sharedKeys) {
    const partialFileRoot = addFields(this.type("parts", "unknown"), Object.fromEntries(this.unknown.fields));
    for (const [key, field] of root.fields)
      if (sharedKeys.includes(key))
        partialFileRoot.fields.set(key, field);
    const stored = createSlot(this.namedSchemas, "store");
    addFields(partialFileRoot, { $defs: stored, definitions: stored });
    partialFileRoot.refine = (value) => looksLikeSchema(value) ? this.schema : void 0;
    return Object.assign(this.dialect, { root, partialFileRoot });
  }
  /** Returns the schema keywords whose values are not subschemas, such as `const` and `default`. */
  createDataFields() {
    const { data, example, discriminator, unknown } = this;
    const dependOnParent = (usual, test, other) => this.type(usual.name, usual.kind, {
      refine: (value, parent) => parent && test(parent) ? other : usual.refine?.(value, parent) ?? usual
    });
    const fields = {
      const: data,
      // An object in place of the `enum` array can only be an attempt to include one, which deserves a warning.
      enum: this.type("enum", "data", { refine: (value) => isObject(value) ? example : data }),
      default: dependOnParent(data, hasStatusCodes, unknown),
      examples: dependOnParent(example, isParameter, this.likelyExamples),
      discriminator
    };
    return {
      ...fields,
      example: this.dialect.family === "schema" ? dependOnParent(unknown, isParameter, example) : example
    };
  }
  addSchemaFields() {
    const { schema, namedSchemas } = this;
    const { rules: rules2 } = this.dialect;
    schema.item = createSlot(schema, "same");
    const addKeywords = (all, own, getType) => {
      for (const [keyword, role] of Object.entries({ ...all, ...own })) {
        const isFromOtherDraft = !(keyword in own);
        schema.fields.set(keyword, {
          type: getType(keyword),
          role: isFromOtherDraft && role === "same" ? "into" : role,
          isFromOtherDraft
        });
      }
    };
    const holdsArray = (keyword) => COMBINATORS.includes(keyword) || keyword === "prefixItems";
    addKeywords(ANY_SUBSCHEMAS, rules2.subschemas, (keyword) => holdsArray(keyword) ? namedSchemas : schema);
    addKeywords(ANY_NAMED_SUBSCHEMAS, rules2.namedSubschemas, () => namedSchemas);
    addFields(schema, { ...this.createDataFields(), components: createSlot(this.unknown, "store") });
  }
  /** Guesses the types of nodes under unknown keys. Schemas occur there too, and their `default` or `enum` is data. */
  addUnknownFields() {
    const { unknown } = this;
    const likelySchema = this.type("likely schema", "unknown", { isGuessedSchema: true });
    const likelySchemas = this.mapOf(createSlot(likelySchema, "same"));
    const stores = { $defs: createSlot(unknown, "store"), definitions: createSlot(unknown, "store") };
    addFields(unknown, { ...stores, components: createSlot(unknown, "store"), "x-ms-examples": this.recordedExamples });
    addFields(likelySchema, { ...stores, ...this.createDataFields(), properties: likelySchemas });
    for (const keyword of COMBINATORS)
      likelySchema.fields.set(keyword, createSlot(likelySchemas, "same"));
    const likelyMedia = addFields(this.type("likely MediaType", "unknown"), {
      example: this.example,
      examples: this.likelyExamples
    });
    unknown.variants = [likelySchema, likelyMedia];
    unknown.refine = (value, parent) => {
      if (looksLikeSchema(value))
        return likelySchema;
      const isMedia = isObject(value) && (value.has("example") || value.has("examples")) && (value.has("schema") || isParameter(value) || hasMediaTypes(parent));
      return isMedia ? likelyMedia : void 0;
    };
  }
};

// build/js/dialects/asyncapi.js
var REUSABLE = { isReferable: true, siblings: "ignore" };
var REUSABLE_WITH_CAPTIONS = { ...REUSABLE, ...WITH_SUMMARY_AND_TITLE };
var ROOT = { keysRead: ["asyncapi"] };
function findSchemaFormat(message) {
  const traits = getMember(message, "traits");
  return [message, ...isArray(traits) ? traits : []].flatMap((object) => getStringMember(object, "schemaFormat") ?? []).at(-1);
}
function buildCommonTypes(builder) {
  const { schema, data, example } = builder;
  const binding = builder.object("Binding", {
    headers: schema,
    query: schema,
    key: schema,
    groupId: schema,
    clientId: schema
  });
  const createBindings = () => builder.mapOf(binding, { ...REUSABLE, isExtensible: true });
  const sections = {
    securitySchemes: builder.object("SecurityScheme", {}, REUSABLE),
    serverVariables: builder.object("ServerVariable", { default: data, enum: data, examples: example }, REUSABLE_WITH_CAPTIONS),
    correlationIds: builder.object("CorrelationId", {}, REUSABLE),
    serverBindings: createBindings(),
    channelBindings: createBindings(),
    operationBindings: createBindings(),
    messageBindings: createBindings()
  };
  const otherFormat = builder.recursiveType("other schema format", "plain", { isForeignFormat: true });
  const otherJsonSchema = builder.recursiveType("other schema format", "plain", { isForeignFormat: true });
  addFields(otherJsonSchema, { example, examples: example, default: data, enum: data, const: data });
  const otherNamedSchemas = builder.type("other schema format", "plain", {
    rest: createSlot(otherJsonSchema),
    isForeignFormat: true
  });
  addFields(otherJsonSchema, {
    properties: otherNamedSchemas,
    definitions: otherNamedSchemas,
    $defs: otherNamedSchemas
  });
  builder.dialect.foreignFormat = otherFormat;
  const payload = builder.type("Payload", "schema", {
    keysRead: ["schemaFormat"],
    variants: [otherFormat, otherJsonSchema],
    refine(value, parent) {
      const format = findSchemaFormat(parent) ?? "asyncapi";
      if (/asyncapi|schema\+(?:json|yaml)(?:$|.*draft-07)/.test(format))
        return schema.refine?.(value, parent) ?? schema;
      return /openapi|schema\+(?:json|yaml)/.test(format) ? otherJsonSchema : otherFormat;
    }
  });
  const messageFields = {
    headers: schema,
    correlationId: sections.correlationIds,
    bindings: sections.messageBindings,
    examples: builder.mapOf(builder.object("MessageExample", { headers: example, payload: example }))
  };
  const serverFields = { variables: builder.mapOf(sections.serverVariables), bindings: sections.serverBindings };
  return { sections, payload, messageFields, serverFields };
}
function buildAsyncApi2() {
  const builder = new DialectBuilder({
    name: "asyncapi-2",
    family: "asyncapi",
    rules: DRAFT_07,
    discriminatorForm: "name"
  });
  const { sections, payload, messageFields, serverFields } = buildCommonTypes(builder);
  const messageTrait = builder.object("MessageTrait", messageFields, REUSABLE_WITH_CAPTIONS);
  const message = builder.object("Message", { ...messageFields, payload, traits: builder.mapOf(messageTrait) }, REUSABLE_WITH_CAPTIONS);
  addFields(message, { oneOf: builder.mapOf(message) });
  const bindings = sections.operationBindings;
  const security = builder.securityRequirements("names");
  const operationTrait = builder.object("OperationTrait", { bindings, security }, REUSABLE_WITH_CAPTIONS);
  const operation = builder.object("Operation", { bindings, security, message, traits: builder.mapOf(operationTrait) }, { isOperation: true });
  const parameter = builder.object("Parameter", { schema: builder.schema }, REUSABLE);
  const channel = builder.object("Channel", {
    publish: operation,
    subscribe: operation,
    parameters: builder.mapOf(parameter),
    bindings: sections.channelBindings
  }, { isReferable: true });
  const server = builder.object("Server", { ...serverFields, security }, REUSABLE_WITH_CAPTIONS);
  const components = builder.components({
    ...sections,
    schemas: builder.schema,
    servers: server,
    channels: channel,
    messages: message,
    parameters: parameter,
    operationTraits: operationTrait,
    messageTraits: messageTrait
  });
  for (const type of [server, channel, sections.serverVariables])
    type.section = void 0;
  const root = builder.object("AsyncAPI", {
    servers: builder.mapOf(server),
    channels: builder.mapOf(channel),
    components: createSlot(components, "store")
  }, ROOT);
  return builder.finish(root, ["components"]);
}
function buildAsyncApi3() {
  const builder = new DialectBuilder({
    name: "asyncapi-3",
    family: "asyncapi",
    rules: DRAFT_07,
    discriminatorForm: "name",
    rootTargetSections: ["channels", "servers", "operations"]
  });
  const { schema, data, example } = builder;
  const { sections, payload, messageFields, serverFields } = buildCommonTypes(builder);
  const multiFormat = builder.object("MultiFormatSchema", { schema: payload }, REUSABLE);
  schema.variants = [multiFormat];
  schema.refine = (value) => isObject(value) && value.has("schemaFormat") && value.has("schema") ? multiFormat : void 0;
  const externalDocs = builder.object("ExternalDocs", {}, REUSABLE);
  const tag = builder.object("Tag", { externalDocs }, REUSABLE);
  const documented = { externalDocs, tags: builder.mapOf(tag) };
  const security = builder.mapOf(sections.securitySchemes);
  const createReusable = (name, fields) => builder.object(name, { ...documented, ...fields }, REUSABLE_WITH_CAPTIONS);
  const server = createReusable("Server", { ...serverFields, security });
  const messageTrait = createReusable("MessageTrait", messageFields);
  const message = createReusable("Message", { ...messageFields, payload: schema, traits: builder.mapOf(messageTrait) });
  const parameter = builder.object("Parameter", { default: data, enum: data, examples: example }, REUSABLE);
  const channel = createReusable("Channel", {
    messages: builder.mapOf(message),
    parameters: builder.mapOf(parameter),
    bindings: sections.channelBindings
  });
  const operationFields = { security, bindings: sections.operationBindings };
  const operationTrait = createReusable("OperationTrait", operationFields);
  const replyAddress = builder.object("ReplyAddress", {}, REUSABLE);
  const reply = builder.object("Reply", { address: replyAddress }, REUSABLE);
  const operation = createReusable("Operation", { ...operationFields, traits: builder.mapOf(operationTrait), reply });
  operation.isOperation = true;
  const components = builder.components({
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
    messageTraits: messageTrait
  });
  multiFormat.section = schema.section;
  const requireReferenceTo = (type) => ({
    ...type,
    serial: -type.serial,
    requiredReferenceTo: type
  });
  const referenceFields = {
    channel: requireReferenceTo(channel),
    messages: builder.mapOf(requireReferenceTo(message))
  };
  addFields(operation, referenceFields);
  addFields(reply, referenceFields);
  addFields(channel, { servers: builder.mapOf(requireReferenceTo(server)) });
  const root = builder.object("AsyncAPI", {
    info: builder.object("Info", documented),
    servers: builder.mapOf(server),
    channels: builder.mapOf(channel),
    operations: builder.mapOf(operation),
    components: createSlot(components, "store")
  }, ROOT);
  return builder.finish(root, ["components"]);
}

// build/js/dialects/other-formats.js
init_no_disk();
function buildOpenRpc() {
  const builder = new DialectBuilder({ name: "openrpc", family: "openrpc", rules: DRAFT_07 });
  const { schema, data, example } = builder;
  const reusable = { isReferable: true, siblings: "ignore" };
  const descriptor = builder.object("ContentDescriptor", { schema }, { ...reusable, typicalKeys: ["schema", "name"] });
  const exampleObject = builder.object("Example", { value: example }, { ...reusable, urlKeys: ["externalValue"] });
  const pairing = builder.object("ExamplePairing", { params: builder.mapOf(exampleObject), result: exampleObject }, reusable);
  const error = builder.object("Error", { data: builder.unknown }, { ...reusable, typicalKeys: ["code", "message"] });
  const link = builder.object("Link", { params: data }, reusable);
  const tag = builder.object("Tag", {}, reusable);
  const method = builder.object("Method", {
    params: builder.mapOf(descriptor),
    result: descriptor,
    errors: builder.mapOf(error),
    links: builder.mapOf(link),
    examples: builder.mapOf(pairing),
    tags: builder.mapOf(tag)
  }, { ...reusable, isOperation: true });
  const components = builder.components({
    schemas: schema,
    contentDescriptors: descriptor,
    examples: exampleObject,
    examplePairings: pairing,
    errors: error,
    links: link,
    tags: tag
  });
  const root = builder.object("OpenRPC", { methods: builder.mapOf(method), components: createSlot(components, "store") }, { keysRead: ["openrpc"] });
  return builder.finish(root, ["components"]);
}
function buildArazzo() {
  const builder = new DialectBuilder({ name: "arazzo", family: "arazzo", rules: DRAFT_2020 });
  const { schema, example } = builder;
  const parameters = builder.mapOf(builder.object("Parameter", { value: example }));
  const requestBody = builder.object("RequestBody", { payload: example, replacements: parameters });
  const workflow = builder.object("Workflow", {
    inputs: schema,
    parameters,
    steps: builder.mapOf(builder.object("Step", { parameters, requestBody }))
  });
  const components = addFields(builder.components({ inputs: schema }), { parameters });
  const sourceDescriptions = builder.mapOf(builder.object("SourceDescription", {}, { urlKeys: ["url"] }));
  const root = builder.object("Arazzo", { sourceDescriptions, workflows: builder.mapOf(workflow), components: createSlot(components, "store") }, { keysRead: ["arazzo"] });
  return builder.finish(root, []);
}
function buildOverlay() {
  const builder = new DialectBuilder({
    name: "overlay",
    family: "overlay",
    rules: DRAFT_2020,
    extendsKeyword: "extends"
  });
  return builder.finish(builder.object("Overlay", {}, { keysRead: ["overlay", "extends"] }), []);
}

// build/js/dialects/openapi.js
init_no_disk();
var METHODS = ["get", "put", "post", "delete", "options", "head", "patch", "trace"];
var OPERATION = { isOperation: true, typicalKeys: ["responses", "operationId"] };
var PARAMETER = { typicalKeys: ["in", "name"] };
var PATH_ITEM = { isReferable: true, typicalKeys: METHODS };
function createMethodFields(operation) {
  return Object.fromEntries(METHODS.map((method) => [method, operation]));
}
function buildOpenApi2() {
  const builder = new DialectBuilder({
    name: "openapi-2.0",
    family: "openapi",
    rules: OPENAPI_20_SCHEMA,
    discriminatorForm: "name"
  });
  const { schema, data, example } = builder;
  const valueFields = { default: data, enum: data, "x-example": example, "x-examples": example };
  const reusableIn = (section) => ({ isReferable: true, siblings: "ignore", section: [section] });
  const items = builder.object("Items", valueFields);
  addFields(items, { items });
  const parameter = builder.object("Parameter", { ...valueFields, items, schema }, { ...reusableIn("parameters"), ...PARAMETER });
  const response = builder.object("Response", { schema, headers: builder.mapOf(items), examples: example }, { ...reusableIn("responses"), typicalKeys: ["schema", "headers"] });
  const parameters = builder.mapOf(parameter);
  const security = builder.securityRequirements("names");
  const operation = builder.object("Operation", {
    parameters,
    security,
    responses: builder.mapOf(response, { isExtensible: true }),
    "x-ms-examples": builder.recordedExamples
  }, OPERATION);
  const pathItem = builder.object("PathItem", { ...createMethodFields(operation), parameters }, PATH_ITEM);
  const createSection = (type) => createSlot(builder.mapOf(createSlot(type, "store")), "store");
  schema.section = ["definitions"];
  const root = builder.object("OpenAPI", {
    paths: builder.mapOf(pathItem, { isExtensible: true }),
    "x-ms-paths": builder.mapOf(pathItem, { isExtensible: true }),
    definitions: createSection(schema),
    parameters: createSection(parameter),
    responses: createSection(response),
    securityDefinitions: createSection(builder.object("SecurityScheme", {}, { section: ["securityDefinitions"] })),
    security
  }, { keysRead: ["swagger"] });
  return builder.finish(root, ["paths"]);
}
function buildOpenApi3(minor) {
  const rules2 = minor === 0 ? OPENAPI_30_SCHEMA : DRAFT_2020;
  const builder = new DialectBuilder({
    name: `openapi-3.${minor}`,
    family: "openapi",
    rules: rules2,
    compatibilityGroup: "openapi-3",
    minor,
    discriminatorForm: "object",
    selfKeyword: minor === 2 ? "$self" : void 0
  });
  const { schema, data, example } = builder;
  const reusable = { isReferable: true, siblings: minor === 0 ? "ignore" : "describe" };
  const server = builder.object("Server", {
    variables: builder.mapOf(builder.object("ServerVariable", { default: data, enum: data }))
  });
  const servers = builder.mapOf(server);
  const exampleObject = builder.object("Example", { value: example, dataValue: example }, { ...reusable, urlKeys: ["externalValue"], captionKeys: ["summary"] });
  const schemaFields = { schema, example, examples: builder.mapOf(exampleObject) };
  const mediaType = builder.object("MediaType", { ...schemaFields, itemSchema: schema }, minor === 2 ? reusable : {});
  const content = builder.mapOf(mediaType);
  const header = builder.object("Header", { ...schemaFields, content }, { ...reusable, typicalKeys: ["schema", "content"] });
  const headers = builder.mapOf(header);
  const encoding = builder.object("Encoding", { headers });
  const encodings = {
    encoding: builder.mapOf(encoding),
    prefixEncoding: builder.mapOf(encoding),
    itemEncoding: encoding
  };
  addFields(encoding, encodings);
  addFields(mediaType, encodings);
  const parameter = builder.object("Parameter", { ...schemaFields, content }, { ...reusable, ...PARAMETER });
  const parameters = builder.mapOf(parameter);
  const security = builder.securityRequirements(minor === 2 ? "names or URIs" : "names");
  const requestBody = builder.object("RequestBody", { content }, { ...reusable, typicalKeys: ["content"] });
  const operation = builder.object("Operation", { parameters, requestBody, servers, security, "x-ms-examples": builder.recordedExamples }, OPERATION);
  const link = builder.object("Link", { parameters: data, requestBody: data, server, operationRef: operation }, { ...reusable, references: { $ref: "ref", operationRef: "operation" } });
  const response = builder.object("Response", { headers, content, links: builder.mapOf(link) }, { ...reusable, typicalKeys: ["content", "headers"] });
  const pathItem = builder.object("PathItem", { ...createMethodFields(operation), parameters, servers }, PATH_ITEM);
  if (minor === 2)
    addFields(pathItem, { query: operation, additionalOperations: builder.mapOf(operation) });
  const callback = builder.mapOf(pathItem, { ...reusable, isExtensible: true });
  addFields(operation, {
    responses: builder.mapOf(response, { isExtensible: true }),
    callbacks: builder.mapOf(callback)
  });
  const components = builder.components({
    schemas: schema,
    responses: response,
    parameters: parameter,
    examples: exampleObject,
    requestBodies: requestBody,
    headers: header,
    securitySchemes: builder.object("SecurityScheme", {}, reusable),
    links: link,
    callbacks: callback,
    ...minor > 0 && { pathItems: pathItem },
    ...minor > 1 && { mediaTypes: mediaType }
  });
  const root = builder.object("OpenAPI", {
    servers,
    paths: builder.mapOf(pathItem, { isExtensible: true }),
    webhooks: builder.mapOf(pathItem),
    "x-webhooks": builder.mapOf(pathItem),
    security,
    components: createSlot(components, "store")
  }, { keysRead: ["openapi", "jsonSchemaDialect"] });
  if (minor === 2) {
    pathItem.newKeys = ["query", "additionalOperations"];
    mediaType.newKeys = ["itemSchema", "prefixEncoding", "itemEncoding"];
    encoding.newKeys = ["encoding", "prefixEncoding", "itemEncoding"];
    exampleObject.newKeys = ["dataValue", "serializedValue"];
    builder.discriminator.newKeys = ["defaultMapping"];
    const createWithUrl = (name) => builder.object(name, {}, { urlKeys: ["url"] });
    const documented = { externalDocs: createWithUrl("ExternalDocs") };
    for (const type of [root, operation, schema])
      addFields(type, documented);
    const info = builder.object("Info", { contact: createWithUrl("Contact"), license: createWithUrl("License") }, { urlKeys: ["termsOfService"] });
    addFields(root, { info, tags: builder.mapOf(builder.object("Tag", documented)) });
  }
  return builder.finish(root, ["components", "paths"]);
}

// build/js/dialects/types.js
init_no_disk();
var DIALECT_NAMES = [
  "draft-03",
  "draft-04",
  "draft-06",
  "draft-07",
  "2019-09",
  "2020-12",
  "openapi-2.0",
  "openapi-3.0",
  "openapi-3.1",
  "openapi-3.2",
  "asyncapi-2",
  "asyncapi-3",
  "json-ref",
  "openrpc",
  "arazzo",
  "overlay"
];

// build/js/dialects/index.js
function defineDraft(name, uri, rules2) {
  return once(() => new DialectBuilder({ name, family: "schema", uri, rules: rules2 }).dialect);
}
function buildJsonRef() {
  const builder = new DialectBuilder({ name: "json-ref", family: "data", rules: OPENAPI_20_SCHEMA });
  const plain = builder.recursiveType("data", "plain", {
    siblings: "ignore",
    isReferable: true,
    ...WITH_SUMMARY_AND_TITLE
  });
  const stored = createSlot(plain, "store");
  addFields(plain, { $defs: stored, definitions: stored, components: stored });
  return Object.assign(builder.dialect, { root: plain, partialFileRoot: plain, schema: plain, unknown: plain });
}
var DIALECTS = {
  "draft-03": defineDraft("draft-03", "http://json-schema.org/draft-03/schema#", DRAFT_03),
  "draft-04": defineDraft("draft-04", "http://json-schema.org/draft-04/schema#", DRAFT_04),
  "draft-06": defineDraft("draft-06", "http://json-schema.org/draft-06/schema#", DRAFT_06),
  "draft-07": defineDraft("draft-07", "http://json-schema.org/draft-07/schema#", DRAFT_07),
  "2019-09": defineDraft("2019-09", "https://json-schema.org/draft/2019-09/schema", DRAFT_2019),
  "2020-12": defineDraft("2020-12", "https://json-schema.org/draft/2020-12/schema", DRAFT_2020),
  "openapi-2.0": once(buildOpenApi2),
  "openapi-3.0": once(() => buildOpenApi3(0)),
  "openapi-3.1": once(() => buildOpenApi3(1)),
  "openapi-3.2": once(() => buildOpenApi3(2)),
  "asyncapi-2": once(buildAsyncApi2),
  "asyncapi-3": once(buildAsyncApi3),
  "json-ref": once(buildJsonRef),
  openrpc: once(buildOpenRpc),
  arazzo: once(buildArazzo),
  overlay: once(buildOverlay)
};
var DRAFT_URI = /^https?:\/\/json-schema\.org\/(?:(draft-0[3467])|draft\/(2019-09|2020-12))\/(?:hyper-)?schema#?$/i;
var OPENAPI_DIALECT_URI = /^https?:\/\/spec\.openapis\.org\/oas\/3\.[12]\/dialect\//;
function getDialect(name) {
  return DIALECTS[name]();
}
function findDialect(nameOrUri) {
  const official = DRAFT_URI.exec(nameOrUri);
  const wanted = OPENAPI_DIALECT_URI.test(nameOrUri) ? "2020-12" : official?.[1] ?? official?.[2] ?? nameOrUri;
  const name = DIALECT_NAMES.find((known) => known === wanted);
  return name && getDialect(name);
}
var DECLARATIONS = [
  ["openapi", /^3(?:\.0\b|$)/, "openapi-3.0"],
  ["openapi", /^3\.1\b/, "openapi-3.1"],
  ["openapi", /^3\./, "openapi-3.2"],
  ["swagger", /^2\b/, "openapi-2.0"],
  ["asyncapi", /^2\b/, "asyncapi-2"],
  ["asyncapi", /^3\b/, "asyncapi-3"],
  ["openrpc", /^1\.\d/, "openrpc"],
  ["arazzo", /^1\.\d/, "arazzo"],
  ["overlay", /^1\.\d+\.\d/, "overlay"]
];
var DECLARING_KEYS = [...new Set(DECLARATIONS.map(([key]) => key))];
function detectApiDialect(root) {
  if (!isObject(root) || !hasAnyKey(root, DECLARING_KEYS))
    return void 0;
  for (const [key, version, name] of DECLARATIONS) {
    const value = root.get(key);
    if (value !== void 0 && !isContainer(value) && version.test(String(value)))
      return getDialect(name);
  }
  return void 0;
}
function isApi({ family }) {
  return family !== "schema" && family !== "data";
}

// build/js/uri/json-pointer.js
init_no_disk();
function escapeToken(token) {
  return /[~/]/.test(token) ? token.replaceAll("~", "~0").replaceAll("/", "~1") : token;
}
function formatPointer(tokens) {
  return tokens.map((token) => `/${escapeToken(token)}`).join("");
}
function parsePointer(pointer) {
  const tokens = pointer.split("/").slice(1);
  return pointer.includes("~") ? tokens.map((token) => token.replaceAll("~1", "/").replaceAll("~0", "~")) : tokens;
}
var UNSAFE_IN_FRAGMENT = /[^\w\-.~!$&'()*+,;=:@/?]/gu;
function toPointerFragment(tokens) {
  return `#${formatPointer(tokens).replace(UNSAFE_IN_FRAGMENT, percentEncode)}`;
}
function percentEncode(character) {
  const bytes = new TextEncoder().encode(character);
  return Array.from(bytes, (byte) => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`).join("");
}
function percentDecode(text) {
  if (!text.includes("%"))
    return text;
  try {
    return decodeURIComponent(text);
  } catch {
    return void 0;
  }
}

// build/js/uri/uri.js
init_no_disk();
var URI_PARTS = /^(?:([a-z][a-z\d+.-]*):)?(?:\/\/([^/?]*))?([^?]*)(.*)$/is;
var SCHEME = /^[a-z][a-z\d+.-]*:/i;
var NOT_CANONICAL = /%[\da-f]{2}|[^\w\-.~!$&'()*+,;=:@/?[\]]/giu;
var HIERARCHICAL_URI = /^[a-z]+:\/\/[^/?]*\/[^?]*$/;
var UNRESERVED = /[\w\-.~]/;
var DEFAULT_PORTS = /* @__PURE__ */ new Map([
  ["http", ":80"],
  ["https", ":443"]
]);
var URI_START = /^[a-z][a-z\d+.-]+:/i;
function hasScheme(reference) {
  return SCHEME.test(reference);
}
function isFileUri(uri) {
  return uri.startsWith("file:");
}
function splitFragment(reference) {
  const hash = reference.indexOf("#");
  return hash < 0 ? [reference, ""] : [reference.slice(0, hash), reference.slice(hash + 1)];
}
function normalizeEscapes(text) {
  return text.replace(NOT_CANONICAL, (match) => {
    if (match.length < 3)
      return percentEncode(match);
    const character = String.fromCharCode(parseInt(match.slice(1), 16));
    return UNRESERVED.test(character) ? character : match.toUpperCase();
  });
}
function parseUri(uri) {
  const match = URI_PARTS.exec(uri) ?? [];
  return { scheme: match[1]?.toLowerCase(), authority: match[2], path: match[3] ?? "", query: match[4] ?? "" };
}
function removeDotSegments(path2) {
  if (!path2.startsWith(".") && !path2.includes("/."))
    return path2;
  const kept = [];
  const isAbsolute2 = path2.startsWith("/");
  const segments = (isAbsolute2 ? path2.slice(1) : path2).split("/");
  for (const segment of segments) {
    if (segment === "..")
      kept.pop();
    else if (segment !== ".")
      kept.push(segment);
  }
  if (segments.at(-1) === "." || segments.at(-1) === "..")
    kept.push("");
  return (isAbsolute2 ? "/" : "") + kept.join("/");
}
function normalizeAuthority(scheme, authority) {
  const hostStart = authority.lastIndexOf("@") + 1;
  const host = normalizeEscapes(authority.slice(hostStart).toLowerCase()).replace(/:$/, "");
  const port = DEFAULT_PORTS.get(scheme ?? "");
  return authority.slice(0, hostStart) + (port && host.endsWith(port) ? host.slice(0, -port.length) : host);
}
function formatUri({ scheme, authority, path: path2, query }) {
  let normalPath = removeDotSegments(path2);
  if (scheme === "urn")
    normalPath = normalPath.replace(/^[^:]*:/, (namespace) => namespace.toLowerCase());
  const host = authority === void 0 ? "" : `//${normalizeAuthority(scheme, authority)}`;
  if (host && !normalPath)
    normalPath = "/";
  return (scheme === void 0 ? "" : `${scheme}:`) + host + normalPath + query;
}
function normalizeUri(uri) {
  return formatUri(parseUri(normalizeEscapes(splitFragment(uri)[0])));
}
function findDirectoryUri(base) {
  return HIERARCHICAL_URI.test(base) ? base.slice(0, base.lastIndexOf("/")) : void 0;
}
function resolveUri(uriReference, base) {
  const reference = parseUri(normalizeEscapes(uriReference));
  if (reference.scheme !== void 0)
    return formatUri(reference);
  const from = parseUri(base);
  if (reference.authority !== void 0)
    return formatUri({ ...reference, scheme: from.scheme });
  if (reference.path === "")
    return formatUri({ ...from, query: reference.query || from.query });
  const directory = reference.path.startsWith("/") ? "" : from.path.slice(0, from.path.lastIndexOf("/") + 1);
  return formatUri({ ...from, path: directory + reference.path, query: reference.query });
}

// build/js/resolve/keyword-subtrees.js
init_no_disk();

// build/js/dialects/keywords.js
init_no_disk();
function collectTypes({ root, partialFileRoot, schema, unknown }) {
  const types = /* @__PURE__ */ new Set([root, partialFileRoot, schema, unknown]);
  for (const { fields, rest, item, variants } of types) {
    types.add(rest.type).add(item.type);
    fields.forEach(({ type }) => types.add(type));
    for (const variant of variants)
      types.add(variant);
  }
  return types;
}
function collectKeywords(dialects) {
  const sets = {
    references: /* @__PURE__ */ new Set(),
    traversed: /* @__PURE__ */ new Set(),
    readByChecks: /* @__PURE__ */ new Set(),
    mappings: /* @__PURE__ */ new Set()
  };
  const add = (key, ...names) => {
    if (key !== void 0)
      for (const name of names)
        sets[name].add(key);
  };
  for (const dialect2 of dialects) {
    add(dialect2.rules.idKeyword, "traversed", "readByChecks");
    for (const key of dialect2.rules.crossFileKeywords)
      add(key, "traversed");
    for (const [key, { role }] of dialect2.unknown.fields)
      if (role === "store")
        add(key, "traversed");
    for (const type of collectTypes(dialect2)) {
      for (const key in type.references) {
        add(key, "traversed", "readByChecks");
        if (!type.selectsByName)
          add(key, "references");
      }
      for (const key of type.urlKeys)
        add(key, "traversed");
      for (const key of type.keysRead)
        add(key, "readByChecks");
      type.fields.forEach((field, key) => {
        if (field.type.selectsByName)
          add(key, "references", "traversed");
        if (field.type.kind === "mapping")
          add(key, "mappings");
        if (field.type.isAlwaysTraversed)
          add(key, "traversed");
      });
    }
  }
  return sets;
}
var getKeywords = once(() => collectKeywords(DIALECT_NAMES.map(getDialect)));

// build/js/resolve/keyword-subtrees.js
var IDENTIFYING_KEYWORDS = ["$id", "id", "$schema", "$anchor", "$dynamicAnchor"];
function collectKeywordSubtrees(root) {
  const { traversed } = getKeywords();
  const containers = /* @__PURE__ */ new Set();
  let hasInnerIds = false;
  const visit = (container, isUnderKeyword) => {
    let isWanted = isUnderKeyword;
    forEachMember(container, (item, key) => {
      const isKeyword = key.startsWith("$") || traversed.has(key);
      if (isKeyword && container !== root && IDENTIFYING_KEYWORDS.includes(key))
        hasInnerIds = true;
      const containsKeyword = isContainer(item) && visit(item, isKeyword);
      isWanted ||= isKeyword || containsKeyword;
    });
    if (isWanted)
      containers.add(container);
    return isWanted;
  };
  if (isContainer(root))
    visit(root, false);
  return { containers, hasInnerIds };
}

// build/js/resolve/typed-node.js
function createDocument(path2, number, root, retrievalUris) {
  return {
    path: path2,
    number,
    root,
    retrievalUris,
    declaredDialect: void 0,
    indexes: [],
    keywordSubtrees: void 0
  };
}
function findResource({ root, rootUris, embeddedByUri }, uri) {
  return rootUris.includes(uri) ? root.resource : embeddedByUri.get(uri);
}
function getDocument(node) {
  return node.resource.index.document;
}
function isLocal({ retrievalUris }) {
  return isFileUri(retrievalUris.at(-1) ?? "");
}
function isApiRoot({ type, parent }) {
  return !parent && isApi(type.dialect) && type === type.dialect.root;
}
function isData({ kind }) {
  return kind === "data" || kind === "example";
}
function ignoresSiblings({ type, value }) {
  if (type.siblings !== "ignore" && type.siblings !== "describe")
    return false;
  return isObject(value) && typeof value.get("$ref") === "string";
}
function getSlot({ type, value, resource }, key) {
  if (isArray(value))
    return type.item;
  const isName = type.kind === "collection" && !(type.isExtensible && key.startsWith("x-"));
  if (isName)
    return type.rest;
  const { dataKeywords } = resource.index;
  if (dataKeywords.has(key))
    return { type: type.dialect.data, role: "into" };
  return type.fields.get(key) ?? (type.kind === "collection" ? { type: type.dialect.unknown, role: "into" } : type.rest);
}
function lacksCondition({ type, value }, key) {
  return (key === "then" || key === "else") && type.kind === "schema" && getMember(value, "if") === void 0;
}
function createChild(parent, key, value) {
  const slot = getSlot(parent, key);
  const scopeChange = parent.resource.index.scopeChanges.get(value);
  return {
    value,
    type: scopeChange?.type ?? slot.type.refine?.(value, isObject(parent.value) ? parent.value : void 0) ?? slot.type,
    resource: scopeChange?.resource ?? parent.resource,
    parent,
    key,
    role: ignoresSiblings(parent) || slot.role === "same" && lacksCondition(parent, key) ? "store" : slot.role
  };
}
function listChildren(node) {
  const children = [];
  if (node)
    forEachMember(node.value, (value, key) => children.push(createChild(node, key, value)));
  return children;
}
function forEachContainer(node, visit) {
  forEachMember(node.value, (item, key) => {
    if (isContainer(item))
      visit(createChild(node, key, item));
  });
}
function getKeywordSubtrees(document) {
  return document.keywordSubtrees ??= collectKeywordSubtrees(document.root);
}
function getKeywordContainers({ resource }) {
  return getKeywordSubtrees(resource.index.document).containers;
}
function mayHoldReferences(node) {
  return node.type.isAlwaysTraversed || getKeywordContainers(node).has(node.value);
}
function forEachChildWithReferences(node, visit) {
  if (node.type.isAlwaysTraversed)
    return forEachContainer(node, visit);
  const containers = getKeywordContainers(node);
  forEachMember(node.value, (item, key) => {
    if (isContainer(item) && containers.has(item))
      visit(createChild(node, key, item));
  });
}
function findChild(node, key) {
  const value = getMember(node.value, key);
  return value === void 0 ? void 0 : createChild(node, key, value);
}
function findNodeAt(start, tokens) {
  let node = start;
  for (let index = 0; node && index < tokens.length; index++)
    node = findChild(node, tokens[index] ?? "");
  return node;
}
function toRefinedType(node, type) {
  return toExactType(node, type.refine?.(node.value, void 0) ?? type);
}
function toExactType(node, type) {
  return type === node.type ? node : { ...node, type };
}
function getTokens(node, from) {
  const tokens = [];
  for (let current = node; current.parent && current.value !== from?.value; current = current.parent)
    tokens.push(current.key);
  return tokens.reverse();
}
function getPointer(node) {
  return formatPointer(getTokens(node));
}
function getIdentity(node) {
  if (isContainer(node.value))
    return node.value;
  const { path: path2, number } = getDocument(node);
  return `${number}\0${path2}\0${getPointer(node)}`;
}
function isDefinitionMap({ parent, key, value, type }) {
  if (!parent || !isObject(value) || type.kind !== "collection")
    return false;
  return parent.type.kind !== "collection" && parent.type.fields.get(key)?.role === "store";
}
function getObjectOrEmpty({ value }) {
  return isObject(value) ? value : /* @__PURE__ */ new Map();
}
function isTypedInsideData({ parent, key, type }) {
  return parent !== void 0 && !isData(type) && isData(getSlot(parent, key).type);
}
function getDepth({ parent }) {
  return parent ? getDepth(parent) + 1 : 0;
}
function isAncestorOf(outer, { parent }) {
  return parent !== void 0 && (parent.value === outer.value || isAncestorOf(outer, parent));
}

// build/js/check/finding.js
function getNodeLocation(node, ...extraTokens) {
  const { path: path2, number } = getDocument(node);
  return { path: path2, documentNumber: number, tokens: [...getTokens(node), ...extraTokens] };
}
function getReferenceLocation({ owner, key, kind }) {
  const location = getNodeLocation(owner, key);
  return kind === "security" ? { ...location, atKey: true } : location;
}
function getFileLocation(path2) {
  return { path: path2, documentNumber: 0, tokens: [] };
}
function toErrorFinding(finding) {
  return { ...finding, severity: "error" };
}

// build/js/document/plain.js
init_no_disk();
var NOT_FINITE = /* @__PURE__ */ new Map([
  [".inf", Infinity],
  ["-.inf", -Infinity],
  [".nan", NaN]
]);
function isFiniteNumber(number) {
  return !NOT_FINITE.has(number.text);
}
function normalizeMagnitude(text) {
  const [, whole = "", fraction = "", exponent = "0"] = /^-?(\d+)(?:\.(\d+))?(?:e([-+]?\d+))?$/i.exec(text) ?? [];
  const digits = (whole + fraction).replace(/^0+/, "");
  let end = digits.length;
  while (digits[end - 1] === "0")
    end--;
  return end === 0 ? "0" : `${digits.slice(0, end)}e${Number(exponent) - fraction.length + digits.length - end}`;
}
function toPlainNumber(number, policy, getPointer2) {
  const special = NOT_FINITE.get(number.text);
  if (special !== void 0)
    return special;
  const double = Number(number.text);
  if (policy === "round" || Number.isFinite(double) && normalizeMagnitude(String(double)) === normalizeMagnitude(number.text)) {
    return double;
  }
  if (policy === "exact")
    return number;
  throw new SchemaRefError("inexact-number", `A JavaScript number cannot hold ${number.text} (at ${getPointer2()}).`, {
    hint: "Pass numbers: 'exact' to get an ExactNumber, or numbers: 'round', or use bundleText or inlineText.",
    pointer: getPointer2()
  });
}
function defineMember(target, key, value) {
  Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
}
function toPlain(root, policy) {
  const path2 = [];
  const convertMember = (key, item) => {
    path2.push(key);
    const plain = convert(item);
    path2.pop();
    return plain;
  };
  const convert = (value) => {
    if (value instanceof ExactNumber)
      return toPlainNumber(value, policy, () => formatPointer(path2));
    if (isArray(value))
      return value.map((item, index) => convertMember(String(index), item));
    return isObject(value) ? Object.fromEntries(Array.from(value, ([key, item]) => [key, convertMember(key, item)])) : value;
  };
  return convert(root);
}
function hasToJson(value) {
  return "toJSON" in value && typeof value.toJSON === "function";
}
function isValidator(value) {
  return ["safeParse", "~run", "validateSync"].some((key) => typeof Reflect.get(value, key) === "function");
}
function fromPlain(root, maxNesting) {
  const path2 = [];
  const ancestors = /* @__PURE__ */ new Set();
  const createError = (problem, hint) => createUsageError(`The value at ${formatPointer(path2) || "the root"} ${problem}.`, hint);
  const convertMember = (key, item) => {
    path2.push(key);
    const value = convert(item);
    path2.pop();
    return value;
  };
  const convertContainer = (value) => {
    if (Array.isArray(value))
      return Array.from(value, (item, index) => convertMember(String(index), item ?? null));
    const entries = value instanceof Map ? [...value] : Object.entries(value);
    const defined = entries.filter(([, item]) => item !== void 0);
    return new Map(defined.map(([key, item]) => [String(key), convertMember(String(key), item)]));
  };
  const convert = (value) => {
    if (value === null || typeof value === "string" || typeof value === "boolean")
      return value;
    if (value instanceof ExactNumber || typeof value === "number" && Number.isFinite(value))
      return value;
    if (typeof value === "bigint")
      return new ExactNumber(String(value));
    if (typeof value !== "object")
      throw createError("is not JSON data", "Pass only what JSON can express.");
    if (isValidator(value))
      throw createError("is a validator, not JSON data", "Convert it first, as with z.toJSONSchema(schema).");
    if (hasToJson(value))
      return convert(JSON.parse(JSON.stringify(value)));
    const kind = Object.prototype.toString.call(value).slice("[object ".length, -1);
    if (!["Object", "Array", "Map", "Module"].includes(kind))
      throw createError(`is a ${kind}, not JSON data`, "Pass its text, or the parsed value.");
    if (ancestors.has(value))
      throw createError("contains itself", "Express recursion with $ref.");
    if (ancestors.size >= maxNesting) {
      throw new SchemaRefError("limit-exceeded", `Values are nested more than ${maxNesting} levels deep.`, {
        hint: "Raise limits.nesting."
      });
    }
    ancestors.add(value);
    const converted = convertContainer(value);
    ancestors.delete(value);
    return converted;
  };
  return convert(root);
}

// build/js/operations/dereferencer.js
init_no_disk();

// build/js/check/analyze.js
init_no_disk();

// build/js/uri/paths.js
init_no_disk();
var UNSAFE_IN_PATH = /[^\w\-.~!$&'()*+,;=@/]/gu;
function getDirectory(path2) {
  return path2.slice(0, Math.max(path2.lastIndexOf("/"), 0));
}
function getBaseName(path2) {
  return path2.slice(path2.lastIndexOf("/") + 1);
}
function getExtension(path2) {
  const dot = path2.lastIndexOf(".");
  return dot > path2.lastIndexOf("/") + 1 ? path2.slice(dot).toLowerCase() : "";
}
function stripExtension(path2) {
  return path2.replace(/(?:\.schema)?\.(?:json|ya?ml)$/i, "");
}
function joinPath(...paths) {
  const segments = [];
  for (const segment of paths.join("/").split("/")) {
    if (segment === ".." && segments.length > 0 && segments.at(-1) !== "..")
      segments.pop();
    else if (segment !== "." && segment !== "")
      segments.push(segment);
  }
  return segments.join("/");
}
function joinKeepingSlash(...paths) {
  const path2 = joinPath(...paths);
  return path2 !== "" && /(?:^|\/)$/.test(paths.at(-1) ?? "") ? `${path2}/` : path2;
}
function isOutsideRoot(path2) {
  return path2 === ".." || path2.startsWith("../");
}
function isInNodeModules(path2) {
  return /(?:^|\/)node_modules\//.test(path2);
}
function isInGitDirectory(path2) {
  return /(?:^|\/)\.git(?:\/|$)/i.test(path2);
}
function isWithin(path2, directory) {
  if (directory === "")
    return !isOutsideRoot(path2);
  return path2 === directory || path2.startsWith(`${directory}/`) && !isOutsideRoot(path2.slice(directory.length + 1));
}
function getRelativePath(fromDirectory, to) {
  const from = fromDirectory === "" ? [] : fromDirectory.split("/");
  const target = to.split("/");
  let shared = 0;
  while (shared < from.length && from[shared] === target[shared])
    shared++;
  return [...from.slice(shared).map(() => ".."), ...target.slice(shared)].join("/");
}
function encodePath(path2) {
  return path2.replace(UNSAFE_IN_PATH, percentEncode);
}
function pathToUri(path2, rootUri) {
  return isOutsideRoot(path2) ? resolveUri(encodePath(path2), rootUri) : rootUri + encodePath(path2);
}
function uriToPath(uri, rootUri) {
  if (uri.startsWith(rootUri) && !/[%?]|\/\//.test(uri.slice(rootUri.length - 1)))
    return uri.slice(rootUri.length);
  const withoutQuery = uri.replace(/\?.*$/s, "").replace(/^file:\/(?!\/)/, "file:///");
  const encoded = withoutQuery.startsWith(rootUri) ? withoutQuery.slice(rootUri.length) : getRelativePath(rootUri.slice(0, -1), withoutQuery);
  return joinKeepingSlash(percentDecode(encoded) ?? encoded);
}
function listParentDirectories(path2) {
  let directory = getDirectory(path2);
  const directories = [directory];
  while (directory !== "") {
    directory = getDirectory(directory);
    directories.push(directory);
  }
  return directories;
}
function escapeGlob(path2) {
  return path2.replace(/[*?[\]{}()!+@|\\]/g, "\\$&");
}

// build/js/check/cycles.js
init_no_disk();

// build/js/base/wording.js
init_no_disk();
var MAX_QUOTE_LENGTH = 300;
function shorten(text) {
  return text.length > MAX_QUOTE_LENGTH ? `${text.slice(0, MAX_QUOTE_LENGTH)}\u2026` : text;
}
function quote(text) {
  return `"${shorten(text)}"`;
}
function formatNumber(count) {
  return String(count).replace(/\B(?=(?:\d{3})+$)/g, ",");
}
function formatCount(count, noun) {
  return `${formatNumber(count)} ${noun}${count === 1 ? "" : "s"}`;
}
function formatShortList(items, maxItems = 6) {
  const more = items.length - maxItems;
  return items.slice(0, maxItems).join(", ") + (more > 0 ? ` and ${more} more` : "");
}

// build/js/resolve/describe.js
init_no_disk();

// build/js/resolve/prefix-map.js
init_no_disk();
var IMPLIED_EXTENSIONS = ["", ".json", ".yaml", ".yml", ".schema.json"];
var PrefixMap = class {
  constructor(entries) {
    this.fileByUri = /* @__PURE__ */ new Map();
    this.urisByFile = /* @__PURE__ */ new Map();
    this.directories = entries.filter(({ isFile }) => !isFile).sort((a, b) => b.prefix.length - a.prefix.length);
    for (const { prefix, path: path2 } of entries.filter(({ isFile }) => isFile)) {
      this.fileByUri.set(prefix, path2);
      this.urisByFile.set(path2, [...this.urisByFile.get(path2) ?? [], prefix]);
    }
  }
  /** Lists the paths to try for a URI, in order. The array is empty if no prefix matches. */
  listPaths(uri) {
    const file = this.fileByUri.get(uri);
    if (file !== void 0)
      return [file];
    const entry = this.directories.find(({ prefix }) => uri.startsWith(prefix));
    if (!entry)
      return [];
    const rest = uri.slice(entry.prefix.length);
    const path2 = joinKeepingSlash(entry.path, percentDecode(rest) ?? rest);
    return path2.endsWith("/") ? [path2] : IMPLIED_EXTENSIONS.map((extension) => path2 + extension);
  }
  /** The URIs that lead to a file, most specific first. */
  listUris(path2) {
    const uris = [...this.urisByFile.get(path2) ?? []];
    const covering = this.directories.filter((entry) => isWithin(path2, entry.path));
    for (const entry of covering.sort((a, b) => b.path.length - a.path.length)) {
      const uri = entry.prefix + encodePath(entry.path === "" ? path2 : path2.slice(entry.path.length + 1));
      if (this.listPaths(uri)[0] === path2)
        uris.push(uri);
    }
    return uris;
  }
};

// build/js/resolve/describe.js
function formatUri2(uri, rootUri) {
  return isFileUri(uri) ? uriToPath(uri, rootUri) || "." : uri;
}
function formatNode(node) {
  const pointer = formatPointer(getTokens(node));
  return getDocument(node).path + (pointer && `#${pointer}`);
}
var RESULT_LABELS = {
  file: "found",
  missing: "no such file",
  folder: "not a regular file",
  case: "differs in letter case",
  outside: "outside the root",
  "missing-outside": "outside the root",
  unstaged: "exists, but is not staged"
};
function formatAttempt({ step, subject, result }) {
  if (step === "id")
    return `id ${subject}: no file declares it`;
  const shown = result === "missing-outside" ? subject.replace(/^(?:\.\.\/)+/, "\u2026/") : subject;
  return `${step === "disk" ? "file" : step} ${shown || "."}: ${RESULT_LABELS[result]}`;
}
function formatAttempts(attempts) {
  const lines = /* @__PURE__ */ new Set();
  for (let index = 0; index < attempts.length; index++) {
    const group = attempts.slice(index, index + IMPLIED_EXTENSIONS.length);
    const [first] = group;
    if (!first)
      break;
    const isMissing = (extension, offset) => group[offset]?.result === "missing" && group[offset].subject === first.subject + extension;
    const areAllMissing = IMPLIED_EXTENSIONS.every(isMissing);
    lines.add(formatAttempt(first) + (areAllMissing ? `, nor with ${IMPLIED_EXTENSIONS.slice(1).join(", ")} added` : ""));
    if (areAllMissing)
      index += group.length - 1;
  }
  return [...lines];
}

// build/js/resolve/reference.js
init_no_disk();

// build/js/document/formats.js
init_no_disk();
var OTHER_DATA_EXTENSIONS = /* @__PURE__ */ new Set(["", ".avsc", ".jsonc", ".jsonld", ".jschema", ".jsonschema", ".schema"]);
function detectFormat(path2) {
  const extension = getExtension(path2);
  if (extension === ".json")
    return "json";
  return extension === ".yaml" || extension === ".yml" ? "yaml" : void 0;
}
function mayBeJsonOrYaml(path2) {
  if (/[^/]\.(?:json|ya?ml)$/i.test(path2))
    return true;
  const extension = getExtension(path2);
  return OTHER_DATA_EXTENSIONS.has(extension) || /^\.\d+$/.test(extension);
}
function hasTextExtension(name) {
  return /\.(?:md|markdown|txt|proto|graphql|gql)$/i.test(name);
}
var LFS_POINTER_START = "version https://git-lfs.github.com/spec/";

// build/js/resolve/reference.js
function listMappingReferences(owner, mapping) {
  const entries = [...mapping].filter(([, text]) => typeof text === "string" || text === null);
  return entries.map(([key, text]) => ({ owner, key, kind: key === "$ref" ? "ref" : "mapping", text }));
}
function listSecuritySchemeUris(owner, requirement) {
  return [...requirement.keys()].filter((key) => /[/#]/.test(key) || detectFormat(key)).map((key) => ({ owner, key, kind: "security", text: key }));
}
function listWrittenReferences(owner, followExamples) {
  const { value, type } = owner;
  if (!isObject(value) || type.kind === "data")
    return [];
  if (type.kind === "mapping")
    return listMappingReferences(owner, value);
  if (type.schemeKeys === "names or URIs" && !value.has("$ref"))
    return listSecuritySchemeUris(owner, value);
  const found = [];
  for (const key in type.references) {
    const text = value.get(key);
    if (text === void 0)
      continue;
    const keysAreKeywords = type.kind === "schema" || type.kind === "object";
    if (typeof text !== "string" && !keysAreKeywords && (text !== null || type.kind === "example"))
      continue;
    const kind = type.kind === "example" && !followExamples ? "example" : type.references[key] ?? "ref";
    found.push({ owner, key, kind, text });
  }
  return found;
}
function appliesTarget({ kind }) {
  return kind === "ref" || kind === "dynamic";
}
function getReferenceText({ text }) {
  return typeof text === "string" ? text : "";
}
function getTarget({ outcome }) {
  return outcome.status === "found" ? outcome.target : void 0;
}
function deduplicateReferences(references) {
  const firstTypes = /* @__PURE__ */ new Map();
  return references.filter(({ owner: { value, type }, kind }) => {
    if (kind === "example")
      return false;
    if (!firstTypes.has(value))
      firstTypes.set(value, type);
    return firstTypes.get(value) === type;
  });
}

// build/js/resolve/strongly-connected.js
init_no_disk();
function findStronglyConnectedComponents(vertices, getSuccessors, { onlyCyclic = false } = {}) {
  const components = [];
  const orders = /* @__PURE__ */ new Map();
  const open = [];
  const frames = [];
  const enter = (vertex) => {
    const order = orders.size;
    orders.set(vertex, order);
    frames.push({
      vertex,
      order,
      low: order,
      successors: getSuccessors(vertex),
      nextSuccessor: 0,
      height: open.length
    });
    open.push(vertex);
  };
  for (const start of vertices) {
    if (!orders.has(start))
      enter(start);
    for (let frame = frames.at(-1); frame; frame = frames.at(-1)) {
      const successor = frame.successors[frame.nextSuccessor++];
      if (successor !== void 0) {
        const order = orders.get(successor);
        if (order === void 0)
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
      const component = open.splice(frame.height);
      for (const vertex of component)
        orders.set(vertex, Infinity);
      if (!onlyCyclic || component.length > 1 || frame.successors.includes(frame.vertex))
        components.push(component);
    }
  }
  return components;
}
function findCyclicComponents(vertices, getSuccessors) {
  return findStronglyConnectedComponents(vertices, getSuccessors, { onlyCyclic: true });
}

// build/js/check/cycles.js
var MAX_CHAIN_SHOWN = 12;
function keepReferencesInDocumentCycles(references) {
  const dependencies = /* @__PURE__ */ new Map();
  for (const reference of references) {
    const target = getTarget(reference);
    if (target)
      append(dependencies, getDocument(reference.owner), getDocument(target));
  }
  const components = /* @__PURE__ */ new Map();
  const getDependencies = (document) => dependencies.get(document) ?? [];
  for (const component of findCyclicComponents(dependencies.keys(), getDependencies))
    for (const document of component)
      components.set(document, component);
  return references.filter((reference) => {
    const component = components.get(getDocument(reference.owner));
    const target = getTarget(reference);
    return component !== void 0 && target !== void 0 && components.get(getDocument(target)) === component;
  });
}
function buildVertices(references, { onlyInPlace = false } = {}) {
  const vertices = /* @__PURE__ */ new Map();
  const getAppliedValue = (reference) => (appliesTarget(reference) ? getTarget(reference)?.value : void 0) ?? null;
  for (const reference of references) {
    const value = getAppliedValue(reference);
    if (isContainer(value) && !vertices.has(value))
      vertices.set(value, { edges: [], linkedType: void 0 });
  }
  for (const reference of references) {
    let to = vertices.get(getAppliedValue(reference));
    let via = reference;
    let descends = false;
    for (let node = reference.owner; to; node = node.parent) {
      const from = vertices.get(node.value);
      from?.edges.push({ from, to, descends, reference: via });
      if (!node.parent || node.role === "store" || onlyInPlace && node.role === "into")
        break;
      if (from?.linkedType === node.type || isData(node.parent.type) && !isData(node.type))
        break;
      descends = node.role === "into" || descends && !from;
      if (!from)
        continue;
      from.linkedType = node.type;
      to = from;
      via = void 0;
    }
  }
  return vertices.values();
}
function findShortestChain(first, isUsable) {
  const arrivals = /* @__PURE__ */ new Map([[first.to, first]]);
  let level = [first.to];
  while (level.length > 0 && !arrivals.has(first.from)) {
    const referenceEdges = [];
    const arrive = (edge) => {
      if (arrivals.has(edge.to))
        return;
      arrivals.set(edge.to, edge);
      level.push(edge.to);
    };
    for (const vertex of level) {
      for (const edge of vertex.edges.filter(isUsable)) {
        if (edge.reference)
          referenceEdges.push(edge);
        else
          arrive(edge);
      }
    }
    level = [];
    if (!arrivals.has(first.from))
      referenceEdges.forEach(arrive);
  }
  const chain = [];
  for (let edge = arrivals.get(first.from); edge && edge !== first; edge = arrivals.get(edge.from)) {
    if (edge.reference)
      chain.push(edge.reference);
  }
  return [first.reference, ...chain.reverse()];
}
function deduplicateByPosition(references) {
  const keys = /* @__PURE__ */ new Map();
  return deduplicateReferences(references).filter(({ owner, key }) => {
    const seen = getOrInsert(keys, owner.value, () => /* @__PURE__ */ new Set());
    const isNew = !seen.has(key);
    seen.add(key);
    return isNew;
  });
}
function toCycles(component, isLoop, rank) {
  const inside = new Set(component);
  const isUsable = ({ to, descends }) => inside.has(to) && !(isLoop && descends);
  const ordered = component.flatMap(({ edges }) => edges.filter((edge) => edge.reference !== void 0 && isUsable(edge))).map((edge) => ({ edge, name: `${rank(edge.reference)} ${formatNode(edge.reference.owner)}` })).sort((a, b) => compareStrings(a.name, b.name)).map(({ edge }) => edge);
  const [first] = ordered;
  if (!first)
    return [];
  const members = deduplicateByPosition(ordered.map(({ reference }) => reference));
  return [{ isLoop, members, chain: findShortestChain(first, isUsable) }];
}
function findCycles(references, isPreferred = () => true) {
  const rank = (reference) => Number(!isPreferred(reference));
  return findCyclicComponents(buildVertices(keepReferencesInDocumentCycles(references)), ({ edges }) => edges.map(({ to }) => to)).flatMap((component) => {
    const inside = new Set(component);
    const loops = findCyclicComponents(component, ({ edges }) => edges.filter(({ to, descends }) => !descends && inside.has(to)).map(({ to }) => to));
    return loops.length > 0 ? loops.flatMap((loop) => toCycles(loop, true, rank)) : toCycles(component, false, rank);
  });
}
function findLoops(references) {
  const targets = new Set(references.map((reference) => getTarget(reference)?.value));
  const inPlace = references.filter(({ owner }) => owner.role !== "into" || targets.has(owner.value));
  const vertices = buildVertices(inPlace, { onlyInPlace: true });
  return findCyclicComponents(vertices, ({ edges }) => edges.map(({ to }) => to)).flatMap((loop) => toCycles(loop, true, () => 0));
}
function formatChain(chain) {
  const targets = [...chain.slice(-1), ...chain.slice(0, MAX_CHAIN_SHOWN)].flatMap((reference) => getTarget(reference) ?? []);
  const names = targets.map((target, index) => {
    const previous = targets[index - 1];
    return previous && target.parent && getDocument(previous) === getDocument(target) ? `#${getPointer(target)}` : formatNode(target);
  });
  const hidden = chain.length - MAX_CHAIN_SHOWN;
  return names.join(" \u2192 ") + (hidden > 0 ? ` \u2192 \u2026 (${hidden} more)` : "");
}
function createCycleFindings({ isLoop, members, chain }) {
  const [reference] = chain;
  if (!reference)
    return [];
  const others = members.length - chain.length;
  const more = others > 0 ? ` Connected cycles have ${formatCount(others, "more reference")}.` : "";
  const finding = {
    code: isLoop ? "ref-loop" : "recursive-ref",
    message: isLoop ? `These references form an endless loop, so a validator would never finish: ${formatChain(chain)}.${more}` : `These references are recursive: ${formatChain(chain)}.${more}`,
    hint: isLoop ? "Remove one of the references, or move what the schemas share into a separate definition." : {
      text: "Recursion is legal, but some tools cannot handle it.",
      purpose: "To allow it",
      setting: { rules: { "recursive-ref": "off" } },
      flag: "--allow-recursion"
    },
    location: getReferenceLocation(reference),
    reference,
    members,
    related: chain.slice(0, MAX_CHAIN_SHOWN).map((link) => {
      const location = getReferenceLocation(link);
      return { location, message: `${formatPointer(location.tokens)} refers to ${getReferenceText(link)}` };
    })
  };
  return [finding];
}

// build/js/check/dangling.js
init_no_disk();
var MAX_DUPLICATES_SHOWN = 20;
var formattedKeys = /* @__PURE__ */ new WeakMap();
function formatKeys(map) {
  return getOrInsert(formattedKeys, map, () => formatShortList([...map.keys()].map(quote)));
}
function explainInvalidRef(reference, { fault }) {
  const ref = quote(getReferenceText(reference));
  switch (fault) {
    case "backslash":
      return {
        message: `${ref} contains a backslash.`,
        hint: 'A reference is a URI: separate folders with "/" on every system.'
      };
    case "percent":
      return { message: `${ref} contains a malformed percent escape.`, hint: 'Write a literal "%" as "%25".' };
    case "tilde":
      return {
        message: `${ref} contains a malformed "~" escape.`,
        hint: 'In a pointer, write "~" as "~0" and "/" as "~1".'
      };
    case "control":
      return {
        message: `${ref} contains a line break or control character.`,
        hint: "Write the reference on one line."
      };
    case "not-a-string":
      return reference.text === null ? {
        message: `${reference.key} has no value.`,
        hint: `In YAML an unquoted "#" starts a comment. Quote it: ${reference.key}: '#/...'`
      } : { message: `${reference.key} must be a string.`, hint: "Write the URI of the target as a quoted string." };
  }
}
function explainUnresolvedDocument(reference, { uri, attempts }, { remoteFiles }) {
  const ref = quote(getReferenceText(reference));
  const unstaged = attempts.find(({ result }) => result === "unstaged");
  if (unstaged) {
    return {
      message: `${ref} needs ${unstaged.subject}, which is not staged.`,
      hint: `Run: git add ${unstaged.subject}`
    };
  }
  const onDisk = attempts.find(({ step }) => step === "disk");
  if (isFileUri(uri) || onDisk && !reference.owner.resource.id) {
    const shown = onDisk?.result === "missing-outside" ? "such file or id" : `file ${onDisk?.subject || "."}`;
    return { message: `${ref} does not resolve: there is no ${shown}.`, hint: "Correct the path, or add the file." };
  }
  const message = `${ref} does not resolve: no file has the id or mapped URI ${uri}.`;
  if (attempts.some(({ subject }) => remoteFiles.has(subject)))
    return { message, hint: 'Its vendored copy is missing. Run "schema-ref vendor".' };
  if (attempts.some(({ step }) => step === "map")) {
    return { message, hint: 'Correct the name, add the file to the mapped folder, or correct the "map" entry.' };
  }
  const download = /^https?:/.test(uri) ? ' To download it from that URL, run "schema-ref vendor".' : "";
  const hint = 'In the config, add its prefix to "map" if the file is local, or to "external" to leave it unchecked.';
  return { message, hint: hint + download };
}
function explainUnresolvedPointer(reference, { reached, rest: [token = ""], isInMergedDocument }) {
  const { value } = reached;
  const keys = getObjectOrEmpty(reached);
  let hint = `Its keys are ${formatKeys(keys)}.`;
  if (!isContainer(value))
    hint = "It is not an object or an array, so a pointer cannot go into it.";
  else if (isArray(value))
    hint = `It is an array of ${formatCount(value.length, "item")}, and indexes start at 0.`;
  else if (keys.size === 0)
    hint = "It is an empty object.";
  else if (keys.has("$ref"))
    hint = "In JSON Schema a pointer cannot pass through another $ref: point into its target.";
  return {
    message: `${quote(getReferenceText(reference))} does not resolve: ${formatNode(reached)} has no ${quote(token)}.`,
    hint,
    ...!isInMergedDocument && {
      related: [{ location: { ...getNodeLocation(reached), atKey: true }, message: "the pointer resolves up to here" }]
    }
  };
}
function explainUnresolvedAnchor(reference, { resource, anchor }) {
  const { anchors } = resource;
  const anchorsHint = anchors.size > 0 ? `Its anchors are ${formatKeys(anchors)}.` : "It has no anchors.";
  return {
    message: `${quote(getReferenceText(reference))} does not resolve: ${formatNode(resource.root)} has no anchor ${quote(anchor)}.`,
    hint: `${anchorsHint} If you meant a JSON Pointer, start it with "#/".`
  };
}
function explainFailure(reference, failure, registry) {
  const ref = quote(getReferenceText(reference));
  switch (failure.code) {
    case "invalid-ref":
      return explainInvalidRef(reference, failure);
    case "unresolved-document":
      return explainUnresolvedDocument(reference, failure, registry);
    case "unresolved-pointer":
      return explainUnresolvedPointer(reference, failure);
    case "unresolved-anchor":
      return explainUnresolvedAnchor(reference, failure);
    case "case-mismatch":
      return {
        message: `${ref} differs in letter case from the file ${failure.path}.`,
        hint: "Match the letter case of the file name. A mismatch works on macOS and Windows, but fails on Linux."
      };
    case "outside-root":
      return {
        message: `${ref} points outside the project root, so its target is not read.`,
        hint: 'Correct the path, or allow reading that folder by adding it to "resolve" in the config.'
      };
    case "ambiguous-ref":
      return {
        message: `${ref} is ambiguous: different schemas declare the id ${formatUri2(failure.uri, registry.store.rootUri)}.`,
        hint: 'Give each schema its own id. Or, in the config, add the copies to "exclude" or choose one with "map".',
        related: failure.duplicates.slice(0, MAX_DUPLICATES_SHOWN).map((root) => ({
          location: { ...getNodeLocation(root), atKey: true },
          message: "declares the id"
        }))
      };
    case "ref-loop":
      return {
        message: `${ref} does not resolve: its pointer passes through a $ref that leads back to itself.`,
        hint: "Point it directly at the definition, not through a $ref."
      };
  }
}
function createDanglingFinding(reference, failure, registry) {
  const finding = {
    code: failure.code,
    location: getReferenceLocation(reference),
    reference,
    ...explainFailure(reference, failure, registry)
  };
  if ("attempts" in failure)
    finding.tried = formatAttempts(failure.attempts);
  return finding;
}

// build/js/check/kinds.js
init_no_disk();

// build/js/resolve/resolver.js
init_no_disk();

// build/js/resolve/lookup.js
init_no_disk();

// build/js/resolve/document-index.js
init_no_disk();
var RELATIVE_ID_BASE = "relative:/";
function deduplicate(uris) {
  return uris.length > 1 ? [...new Set(uris)] : uris;
}
function addResource(index, node, id, outer) {
  const outerBases = outer?.bases ?? index.document.retrievalUris;
  const ids = id === void 0 ? [] : deduplicate(outerBases.map((base) => resolveUri(id, base)));
  const isRelative = id !== void 0 && !hasScheme(id);
  const dialectHasIds = node.type.dialect.rules.idKeyword !== void 0;
  let bases = ids;
  if (id === void 0)
    bases = outerBases;
  else if (!dialectHasIds)
    bases = [...outerBases, ...ids];
  else if (isRelative && !outer)
    bases = [...ids, ...outerBases];
  const resource = {
    index,
    root: node,
    id,
    ids,
    bases: deduplicate(bases),
    relativeIdUri: isRelative && (!outer?.id || outer.relativeIdUri) ? resolveUri(id, outer?.relativeIdUri ?? RELATIVE_ID_BASE) : void 0,
    metaSchema: getStringMember(node.value, "$schema") ?? outer?.metaSchema,
    anchors: /* @__PURE__ */ new Map(),
    dynamicAnchors: /* @__PURE__ */ new Map()
  };
  node.resource = resource;
  index.resources.push(resource);
  if (!outer)
    index.rootUris = id === void 0 ? outerBases : [...ids, ...outerBases];
  else
    for (const uri of ids)
      registerId(index, uri, resource);
}
function registerId(index, uri, resource) {
  const first = findResource(index, uri);
  if (!first)
    index.embeddedByUri.set(uri, resource);
  else
    append(index.duplicateIds, first.root.value, { name: uri, node: resource.root });
}
function addAnchors(index, node, idFragment) {
  const { value, resource } = node;
  const { hasAnchorKeyword, dynamicRef } = node.type.dialect.rules;
  const add = (kind, name) => {
    if (name === void 0)
      return;
    const first = getOrInsert(resource[kind], name, () => node);
    if (first !== node && kind === "anchors")
      append(index.duplicateIds, first.value, { name: `#${name}`, node });
  };
  if (idFragment.startsWith("/"))
    index.invalidIds.push(node);
  else if (idFragment && (!hasAnchorKeyword || !index.declaresDialect))
    add("anchors", percentDecode(idFragment));
  if (hasAnchorKeyword)
    add("anchors", getStringMember(value, "$anchor"));
  if (dynamicRef === "$dynamicRef") {
    add("anchors", getStringMember(value, "$dynamicAnchor"));
    add("dynamicAnchors", getStringMember(value, "$dynamicAnchor"));
  } else if (dynamicRef && isObject(value) && value.get("$recursiveAnchor") === true && resource.root === node) {
    add("dynamicAnchors", "");
  }
}
function readId({ value, type }, fallbackKeyword) {
  const keyword = type.dialect.rules.idKeyword ?? fallbackKeyword;
  const [uri, fragment] = splitFragment((keyword && getStringMember(value, keyword)) ?? "");
  return [uri === "" || fragment.startsWith("/") ? void 0 : uri, fragment];
}
var Indexer = class {
  constructor(index, options) {
    this.index = index;
    this.options = options;
    this.isPartialApiFile = isApi(index.dialect) && options.rootType !== index.dialect.root;
    this.schemaDialect = this.findNamedDialect(getStringMember(index.document.root, "jsonSchemaDialect"));
  }
  indexRoot() {
    const { root, dialect: dialect2, document } = this.index;
    if (isApi(dialect2) && !this.isPartialApiFile) {
      const self = dialect2.selfKeyword && getStringMember(root.value, dialect2.selfKeyword);
      addResource(this.index, root, self && splitFragment(self)[0], void 0);
    } else {
      const [id, fragment] = readId(root, "$id");
      addResource(this.index, root, id, void 0);
      if (dialect2.rules.idKeyword)
        addAnchors(this.index, root, fragment);
    }
    if (dialect2.rules.idKeyword && (this.schemaDialect || getKeywordSubtrees(document).hasInnerIds))
      this.indexMembers(root);
  }
  /** Returns the dialect for a meta-schema URI. An API document keeps its own dialect if the schema rules match. */
  findNamedDialect(uri) {
    const namedDialect = uri === void 0 ? void 0 : this.options.findMetaSchemaDialect(uri);
    return namedDialect?.rules === this.index.dialect.rules && isApi(this.index.dialect) ? this.index.dialect : namedDialect;
  }
  indexMembers(node) {
    const mustVisitAll = this.schemaDialect !== void 0 && this.schemaDialect !== this.index.dialect && node.type.kind !== "schema";
    const forEachChild = mustVisitAll ? forEachContainer : forEachChildWithReferences;
    forEachChild(node, (child) => {
      const { kind } = child.type;
      if (isData(child.type) || !this.isPartialApiFile && (kind === "unknown" || kind === "plain"))
        return;
      if (node.type.kind === "schema" && node.type.fields.get(child.key)?.isFromOtherDraft)
        return;
      if (isObject(child.value) && (kind === "schema" || kind === "unknown"))
        this.indexSchema(child, node);
      this.indexMembers(child);
    });
  }
  indexSchema(node, parent) {
    const { type, resource, value } = node;
    if (!this.schemaDialect && isObject(value) && !hasAnyKey(value, IDENTIFYING_KEYWORDS))
      return;
    const isOutermostSchema = isApi(type.dialect) && type.kind === "schema" && parent.type.kind !== "schema";
    const namedDialect = this.findNamedDialect(getStringMember(node.value, "$schema")) ?? (isOutermostSchema ? this.schemaDialect : void 0);
    if (namedDialect)
      node.type = namedDialect.schema;
    const [id, fragment] = ignoresSiblings(node) ? [void 0, ""] : readId(node);
    if (id === void 0 && !isApi(type.dialect))
      node.type = type;
    const isOnlyAnchor = id !== void 0 && fragment !== "" && resource.bases.some((base) => resolveUri(id, base) === base);
    if (id !== void 0 && !isOnlyAnchor)
      addResource(this.index, node, id, resource);
    if (node.type !== type || node.resource !== resource)
      this.index.scopeChanges.set(node.value, node);
    addAnchors(this.index, node, fragment);
  }
};
function indexDocument(document, options) {
  const { dialect: dialect2, declaresDialect: declaresDialect2, rootType, dataKeywords } = options;
  const type = rootType.refine?.(document.root, void 0) ?? rootType;
  const root = { value: document.root, type, resource: void 0, parent: void 0, key: "", role: "into" };
  const index = {
    document,
    dialect: dialect2,
    declaresDialect: declaresDialect2,
    dataKeywords,
    root,
    resources: [],
    rootUris: [],
    embeddedByUri: /* @__PURE__ */ new Map(),
    scopeChanges: /* @__PURE__ */ new Map(),
    duplicateIds: /* @__PURE__ */ new Map(),
    invalidIds: []
  };
  new Indexer(index, options).indexRoot();
  return index;
}

// build/js/resolve/lookup.js
function stripRelativeFileScheme(documentUri) {
  return /^file:[^/]/i.test(documentUri) ? documentUri.slice("file:".length) : documentUri;
}
function findAmbiguity(registry, candidates, uri) {
  if (candidates.length < 2)
    return void 0;
  const [first, ...others] = candidates.map((node) => registry.readExactValue(node));
  return others.every((other) => isJsonEquivalent(first, other)) ? void 0 : { status: "failed", code: "ambiguous-ref", uri, duplicates: candidates };
}
function listNodesDeclaring(first, name) {
  const duplicates = first.resource.index.duplicateIds.get(first.value) ?? [];
  return [first, ...duplicates.filter((duplicate) => duplicate.name === name).map(({ node }) => node)];
}
var Lookup = class {
  constructor(registry, documentUri, from, dialect2, options = {}) {
    this.registry = registry;
    this.from = from;
    this.dialect = dialect2;
    this.options = options;
    this.attempts = [];
    this.isFoundByUri = false;
    this.documentUri = stripRelativeFileScheme(documentUri);
    const { bases } = from;
    const needsOneBase = bases.length === 1 || hasScheme(this.documentUri);
    this.uris = needsOneBase ? [resolveUri(this.documentUri, bases[0] ?? "")] : bases.map((base) => resolveUri(this.documentUri, base));
  }
  run() {
    const localResult = this.findInSameDocument() ?? this.matchExternalPath() ?? this.rejectLocalFileFromRemote();
    const uriResult = localResult ? void 0 : this.findByUri();
    this.isFoundByUri = uriResult !== void 0 && !this.documentUri.startsWith("?");
    return localResult ?? uriResult ?? this.findById(this.listRelativeIdUris()) ?? this.findOnSearchPath() ?? this.findOfficialMetaSchema() ?? this.findThroughLoader() ?? this.createFailure();
  }
  /** Runs the steps that depend only on the URI and not on the referring document, and caches their result. */
  findByUri() {
    const { uris, registry } = this;
    const cache = registry.getLookupCache(this.dialect);
    const key = uris.length === 1 ? uris[0] ?? "" : uris.join(" ");
    const cached = this.options.wantsAttempts ? void 0 : cache.get(key);
    if (cached)
      return cached;
    const result = this.matchExternal() ?? this.findThroughMap() ?? (registry.settings.diskFirst ? this.findOnDisk() ?? this.findById(uris) : this.findById(uris) ?? this.findOnDisk());
    if (result?.status === "resource" || result?.status === "failed" && result.code === "ambiguous-ref")
      cache.set(key, result);
    return result;
  }
  findInSameDocument() {
    for (const uri of this.uris) {
      const resource = findResource(this.from.index, uri);
      if (resource)
        return findAmbiguity(this.registry, listNodesDeclaring(resource.root, uri), uri) ?? {
          status: "resource",
          resource,
          uri
        };
    }
    return void 0;
  }
  matchExternal() {
    const { external: external2 } = this.registry.settings;
    const uri = external2.length > 0 && this.uris.find((candidate) => external2.some((prefix) => candidate.startsWith(prefix)));
    return uri ? { status: "external", uri } : void 0;
  }
  matchExternalPath() {
    const { documentUri, registry } = this;
    const isExternal = documentUri.startsWith("/") && registry.settings.external.some((prefix) => documentUri.startsWith(prefix));
    return isExternal ? { status: "external", uri: this.uris[0] ?? documentUri } : void 0;
  }
  /** Returns a failure if a downloaded or loaded document refers to a local file. */
  rejectLocalFileFromRemote() {
    const uri = this.uris[0] ?? "";
    if (!isFileUri(uri) || isLocal(this.from.index.document))
      return void 0;
    return { status: "failed", code: "outside-root", uri, attempts: [], path: uri };
  }
  findThroughMap() {
    for (const uri of this.uris) {
      const preloaded = this.registry.store.findPreloaded(uri);
      if (preloaded !== void 0)
        return this.open(preloaded, uri);
      for (const path2 of this.registry.map.listPaths(uri)) {
        const found = this.tryFile("map", path2, uri);
        if (found)
          return found;
      }
    }
    return void 0;
  }
  /** Relative ids are tried after the disk, so that a distant `$id: b.json` cannot hide the file b.json next door. */
  listRelativeIdUris() {
    if (hasScheme(this.documentUri))
      return [];
    const bases = [this.from.relativeIdUri, this.documentUri.startsWith("../") ? void 0 : RELATIVE_ID_BASE];
    return bases.flatMap((base) => base === void 0 ? [] : [resolveUri(this.documentUri, base)]);
  }
  findById(uris) {
    const indexes = uris.length > 0 ? this.registry.getIdIndexes(this.dialect) : [];
    for (const uri of uris) {
      for (const { resources, unreadable } of indexes) {
        const candidates = resources.get(uri);
        if (candidates)
          return this.chooseResource(candidates, uri);
        const path2 = unreadable.get(uri);
        if (path2 !== void 0)
          return { status: "unreadable", path: path2 };
      }
      if (!isFileUri(uri) && !uri.startsWith(RELATIVE_ID_BASE))
        this.attempts.push({ step: "id", subject: uri, result: "missing" });
    }
    return void 0;
  }
  chooseResource(candidates, id) {
    const { registry } = this;
    const uri = id.startsWith(RELATIVE_ID_BASE) ? this.uris[0] ?? id : id;
    const chosen = candidates.find(({ root }) => !root.parent) ?? candidates[0];
    if (!chosen)
      return void 0;
    const failure = findAmbiguity(registry, candidates.map(({ root }) => root), uri);
    if (failure)
      return failure;
    const node = findNodeAt(registry.getIndex(chosen.index.document, this.dialect).root, getTokens(chosen.root));
    return {
      status: "resource",
      resource: node && node.resource.root.value === node.value ? node.resource : chosen,
      uri
    };
  }
  findOnDisk() {
    for (const uri of this.uris) {
      const found = isFileUri(uri) && this.tryFile("disk", uriToPath(uri, this.registry.store.rootUri), uri);
      if (found)
        return found;
    }
    return void 0;
  }
  findOnSearchPath() {
    const { document } = this.from.index;
    if (hasScheme(this.documentUri) || !isLocal(document))
      return void 0;
    const { searchPath, findBaseDirectory } = this.registry.settings;
    const base = findBaseDirectory(document.path);
    const directories = base === void 0 ? [] : [base];
    if (!/^\.{0,2}\//.test(this.documentUri))
      directories.push(...searchPath);
    for (const directory of directories) {
      const path2 = joinKeepingSlash(directory, percentDecode(this.documentUri) ?? this.documentUri);
      const found = this.tryFile("searchPath", path2, this.registry.store.toUri(path2));
      if (found)
        return found;
    }
    return void 0;
  }
  findOfficialMetaSchema() {
    for (const uri of this.uris) {
      const index = this.registry.findOfficialMetaSchema(uri);
      if (index)
        return { status: "official", resource: index.root.resource, uri };
    }
    return void 0;
  }
  findThroughLoader() {
    for (const uri of this.uris) {
      const path2 = isFileUri(uri) || !this.options.mayLoad ? void 0 : this.registry.store.load(uri);
      if (path2 !== void 0)
        return this.open(path2, uri);
    }
    return void 0;
  }
  tryFile(step, path2, uri) {
    const located = this.registry.store.locate(path2);
    this.attempts.push({ step, subject: path2, result: located.status });
    if (located.status === "case")
      this.wrongCasePath ??= located.path;
    return located.status === "file" ? this.open(located.path, uri) : void 0;
  }
  open(path2, uri) {
    const [document] = this.registry.getDocuments(path2);
    if (!document)
      return { status: "unreadable", path: path2 };
    return { status: "resource", resource: this.registry.getIndex(document, this.dialect).root.resource, uri };
  }
  createFailure() {
    const { attempts, wrongCasePath } = this;
    const failed = { status: "failed", uri: this.uris[0] ?? this.documentUri, attempts };
    if (wrongCasePath !== void 0)
      return { ...failed, code: "case-mismatch", path: wrongCasePath };
    const pointsOutside = /\.\.(?:\/|%2F)/i.test(this.documentUri) || hasScheme(this.documentUri);
    const outside = attempts.find(({ result }) => result === "outside" || result === "missing-outside" && pointsOutside);
    return outside ? { ...failed, code: "outside-root", path: outside.subject } : { ...failed, code: "unresolved-document" };
  }
};

// build/js/resolve/pointer-start.js
init_no_disk();

// build/js/resolve/json-patch.js
init_no_disk();
function isJsonPatch(root) {
  const isOperation = (item) => isObject(item) && item.has("op") && item.has("path");
  return isArray(root) && root.length > 0 && root.every(isOperation);
}
function findAddedValue(registry, patch, tokens) {
  if (!isJsonPatch(patch.value))
    return void 0;
  for (const operation of listChildren(patch).reverse()) {
    const exact = registry.readExactValue(operation);
    const path2 = parsePointer(getStringMember(exact, "path") ?? "");
    const node = /^(?:add|replace)$/.test(getStringMember(exact, "op") ?? "") ? findChild(operation, "value") : void 0;
    const rest = tokens.slice(path2.length);
    if (node && path2.every((token, index) => tokens[index] === token) && findNodeAt(node, rest))
      return { node, tokens: rest };
  }
  return void 0;
}

// build/js/resolve/pointer-start.js
function countResolvedTokens({ node, tokens }) {
  let value = node.value;
  for (let depth = 0; depth < tokens.length; depth++) {
    const next = getMember(value, tokens[depth] ?? "");
    if (next === void 0)
      return depth > 0 && getStringMember(value, "$ref") !== void 0 ? tokens.length : depth;
    value = next;
  }
  return tokens.length;
}
function findMergedMemberNode(registry, { document, tokens }, dialect2) {
  const current = registry.getDocuments(document.path)[document.number] ?? document;
  return findNodeAt(registry.getIndex(current, dialect2).root, tokens);
}
function findMergeConflict(registry, { name }, tokens, definitions) {
  const nodes = definitions.flatMap((definition) => findMergedMemberNode(registry, definition) ?? []);
  const failure = findAmbiguity(registry, nodes, name + toPointerFragment(tokens));
  return failure && { ...failure, isMergeConflict: true };
}
function startInMergedDocument(registry, mergedDocument, start, dialect2) {
  const { uri, resource, tokens } = start;
  const viaFiles = mergedDocument.mainDocument ? [mergedDocument.name] : [];
  let value = mergedDocument.merged.root;
  let depth = 0;
  for (const token of tokens) {
    const next = getMember(value, token);
    if (next === void 0)
      break;
    value = next;
    depth++;
    const mergedName = isContainer(value) ? mergedDocument.mergedNames.get(value) : void 0;
    const [first] = mergedName?.definitions ?? [];
    const node = first && findMergedMemberNode(registry, first, dialect2);
    if (mergedName && node)
      return findMergeConflict(registry, mergedDocument, mergedName.tokens, mergedName.definitions) ?? {
        ...start,
        resource: node.resource,
        node,
        tokens: tokens.slice(depth),
        viaFiles
      };
  }
  const [mainDocument] = mergedDocument.mainDocument ? registry.getDocuments(mergedDocument.name) : [];
  const root = mainDocument && registry.getIndex(mainDocument, dialect2).root;
  if (root && (countResolvedTokens({ node: root, tokens }) === tokens.length || mergedDocument.partials.length === 0))
    return { ...start, resource: root.resource, node: root, viaFiles };
  if (mergedDocument.unreadablePath !== void 0)
    return { status: "unreadable", path: mergedDocument.unreadablePath };
  const merged = registry.getIndex(mergedDocument.merged, dialect2).root;
  if (depth === tokens.length)
    return { ...start, node: merged, viaFiles };
  const reached = findNodeAt(merged, tokens.slice(0, depth)) ?? merged;
  return {
    status: "failed",
    code: "unresolved-pointer",
    uri,
    resource,
    reached,
    rest: tokens.slice(depth),
    viaFiles,
    isInMergedDocument: true
  };
}
function isDataFile({ root, dialect: dialect2, declaresDialect: declaresDialect2 }) {
  const metaSchema = getStringMember(root.value, "$schema");
  if (declaresDialect2 && dialect2.family !== "data" && (metaSchema === void 0 || findDialect(metaSchema)))
    return false;
  return !isApi(dialect2) && !hasSchemaKeys(root.value) && root.type.kind !== "collection";
}
function hasSchemaKeys(value) {
  return looksLikeSchema(value) || ["$defs", "definitions", "items"].some((key) => isObject(getMember(value, key)));
}
function findEmbeddedRoot(owner) {
  if (!isDataFile(owner.resource.index))
    return void 0;
  let found;
  for (let node = owner; node.parent; node = node.parent) {
    const isRoot = hasSchemaKeys(node.value) || detectApiDialect(node.value) || getStringMember(node.value, "$schema") !== void 0;
    if (isRoot)
      found = node.type.kind === "unknown" || node.type.kind === "plain" ? node : void 0;
  }
  return found;
}
function containsKey(value, key) {
  return getMember(value, key) !== void 0 || isContainer(value) && [...value.values()].some((item) => containsKey(item, key));
}
function startInOverlayTarget(registry, start, targetUri) {
  const { resource, tokens } = start;
  const found = targetUri && !registry.settings.forArtifacts ? new Lookup(registry, targetUri, resource, resource.index.dialect).run() : void 0;
  if (found?.status !== "resource")
    return { status: "skipped" };
  const inTarget = { ...start, resource: found.resource, node: found.resource.root, viaFiles: [] };
  const missing = tokens[countResolvedTokens(inTarget)];
  const { root, path: path2 } = resource.index.document;
  const mayBeAdded = missing !== void 0 && containsKey(root, tokens.at(-1) ?? "");
  return mayBeAdded ? { status: "skipped", viaFiles: [path2, found.resource.index.document.path] } : inTarget;
}
function choosePointerStart(registry, start, { owner, isFragmentOnly: isFragmentOnly2, mergedName }) {
  const { resource, tokens } = start;
  const { root, document } = resource.index;
  if (resource !== root.resource || start.node !== root)
    return start;
  const { extendsKeyword } = root.type.dialect;
  if (isFragmentOnly2 && extendsKeyword && isApiRoot(root))
    return startInOverlayTarget(registry, start, getStringMember(root.value, extendsKeyword));
  const { mergedDocumentNames } = registry.settings;
  const ownMergedDocument = mergedDocumentNames.length > 0 ? registry.findMergedDocument(document.path) : void 0;
  if (ownMergedDocument?.partials.length)
    return startInMergedDocument(registry, ownMergedDocument, start, owner.type.dialect);
  if (!isFragmentOnly2)
    return start;
  const depth = countResolvedTokens(start);
  if (depth === tokens.length)
    return start;
  const mergedDocument = mergedName === void 0 ? void 0 : registry.findMergedDocument(mergedName);
  const added = mergedDocument && findAddedValue(registry, root, tokens);
  if (added)
    return { ...start, ...added, viaFiles: [] };
  if (mergedDocument)
    return startInMergedDocument(registry, mergedDocument, start, owner.type.dialect);
  const node = findEmbeddedRoot(owner);
  return node && countResolvedTokens({ node, tokens }) > depth ? { ...start, node, viaFiles: [] } : start;
}

// build/js/resolve/resolver.js
var CONTROL_CHARACTER = /[\u0000-\u001f\u007f]/;
function createInvalidRef(fault) {
  return { status: "failed", code: "invalid-ref", uri: "", fault };
}
function findSyntaxFailure(text) {
  if (text.includes("\\"))
    return createInvalidRef("backslash");
  if (CONTROL_CHARACTER.test(text))
    return createInvalidRef("control");
  const [documentUri, encoded] = splitFragment(text);
  const fragment = percentDecode(encoded);
  if (fragment === void 0 || /%(?![\da-f]{2})/i.test(documentUri))
    return createInvalidRef("percent");
  return fragment.startsWith("/") && /~(?![01])/.test(fragment) ? createInvalidRef("tilde") : void 0;
}
function getExpectedType({ owner, kind, key }) {
  const { type } = owner;
  if (kind === "mapping")
    return type.dialect.schema;
  if (kind === "security")
    return getSecuritySchemeType(type.dialect);
  return (kind === "operation" ? type.fields.get(key)?.type : type.requiredReferenceTo) ?? type;
}
function getSecuritySchemeType({ root }) {
  const fields = root.fields.get("components")?.type.fields ?? root.fields;
  return (fields.get("securitySchemes") ?? fields.get("securityDefinitions"))?.type.rest.type ?? root.dialect.unknown;
}
function isAvro(node) {
  return /^(?:record|enum|fixed)$/.test(getStringMember(node.value, "type") ?? "") || getExtension(getDocument(node).path) === ".avsc";
}
function assignTargetType(expected, node) {
  const { type, resource } = node;
  const { foreignFormat } = expected.dialect;
  if (expected.kind === "schema" && foreignFormat && isAvro(node))
    return toRefinedType(node, foreignFormat);
  if (expected.kind === "schema")
    return type.kind === "schema" ? node : toRefinedType(node, type.dialect.schema);
  if (expected.kind === "unknown" || expected.kind === "plain") {
    const hasOwnType = resource.index.declaresDialect || resource.id !== void 0 || node.parent !== void 0;
    if (hasOwnType && !isData(type) && !expected.isForeignFormat)
      return node;
    return toRefinedType(node, expected.kind === "plain" ? expected : expected.dialect.unknown);
  }
  return type.name === expected.name && type.kind === "object" && !type.requiredReferenceTo ? node : toRefinedType(node, expected);
}
function assignOutcomeType(outcome, expected) {
  if (outcome.status !== "found")
    return outcome;
  const target = assignTargetType(expected, outcome.target);
  if (target === outcome.target)
    return outcome;
  return { ...outcome, target };
}
var Resolver = class _Resolver {
  constructor(registry, getApiRoots = () => [], entryPaths = []) {
    this.registry = registry;
    this.getApiRoots = getApiRoots;
    this.entryPaths = entryPaths;
  }
  /** Returns a resolver for artifacts of these entries. It looks up names only in the entries' own API documents. */
  scopeToEntries(entries) {
    const roots = entries.map(({ resource }) => resource.index.root).filter(isApiRoot);
    return new _Resolver(this.registry, () => roots, entries.map((entry) => getDocument(entry).path));
  }
  resolveReferencesAt(node) {
    const written = listWrittenReferences(this.restoreMappingValues(node), this.registry.settings.followExamples);
    return written.map((reference) => this.toReference(reference));
  }
  /** Rereads a mapping that has its own file, since stripped documents keep its values only under the key `mapping`. */
  restoreMappingValues(node) {
    if (node.type.kind !== "mapping" || getKeywords().mappings.has(node.key))
      return node;
    const exact = this.registry.readExactValue(node);
    return exact === void 0 || isJsonEqual(exact, node.value) ? node : { ...node, value: exact };
  }
  toReference(written) {
    const { owner, key, kind, text } = written;
    return { owner, key, kind, text, outcome: this.resolve(written) };
  }
  /** `attempts` receives every lookup that was tried for the document. */
  resolve(reference, attempts) {
    const { kind, text, owner } = reference;
    const named = kind === "mapping" && typeof text === "string" ? this.resolveSchemaName(owner, text) : void 0;
    if (kind === "security" && this.declaresScheme(owner, reference.key))
      return { status: "skipped" };
    const expected = getExpectedType(reference);
    if (named)
      return assignOutcomeType(named, expected);
    if (typeof text !== "string")
      return createInvalidRef("not-a-string");
    const cached = attempts ? void 0 : this.registry.resolutionCache.find(owner.resource, text, expected);
    return cached ?? this.resolveAndCache(owner, text, expected, attempts);
  }
  resolveAndCache(owner, text, expected, attempts) {
    const mergedNames = text.startsWith("#/") ? this.listMergedNames(owner) : [];
    if (mergedNames.length > 1)
      return this.resolveInEachDocument(owner, text, expected, mergedNames);
    const pointerStart = this.findPointerStart(owner, text, { attempts });
    if (pointerStart.status !== "start")
      return pointerStart;
    const outcome = assignOutcomeType(this.walkPointer(owner, pointerStart), expected);
    if (outcome.status === "found" && !outcome.viaFiles)
      this.registry.resolutionCache.add(owner.resource, text, expected, outcome, pointerStart.isFoundByUri === true);
    return outcome;
  }
  /** Lists the documents that the owner's file is a part of. For an artifact, only its entry counts if it is one. */
  listMergedNames(owner) {
    const { mergedDocumentNames, listPartOf: listPartOf2 } = this.registry.settings;
    if (mergedDocumentNames.length === 0)
      return [];
    const names = listPartOf2(getDocument(owner).path).map(({ mergedName }) => mergedName);
    const entries = names.filter((name) => this.entryPaths.includes(name));
    return entries.length > 0 ? entries : names;
  }
  /** Resolves a pointer of a partial file in each document that the file belongs to. It must resolve in all of them. */
  resolveInEachDocument(owner, text, expected, names) {
    const outcomes = names.map((name) => assignOutcomeType(this.resolveText(owner, text, name), expected));
    const [first] = outcomes;
    if (first && !first.viaFiles && first.status === "found")
      return first;
    const targets = outcomes.flatMap((outcome) => outcome.status === "found" ? outcome.target : []);
    const viaFiles = [
      ...outcomes.flatMap((outcome) => outcome.viaFiles ?? []),
      ...targets.map((target) => getDocument(target).path)
    ];
    const failure = outcomes.find(({ status }) => status !== "found");
    if (failure || first?.status !== "found")
      return { ...failure ?? { status: "skipped" }, viaFiles };
    const ambiguity = this.registry.settings.forArtifacts ? findAmbiguity(this.registry, targets, text) : void 0;
    return ambiguity ?? { ...first, viaFiles, otherTargets: targets.slice(1) };
  }
  findPointerStart(owner, text, { attempts, mergedName } = {}) {
    const malformed = findSyntaxFailure(text);
    if (malformed)
      return malformed;
    const [documentUri, encoded] = splitFragment(text);
    const fragment = percentDecode(encoded) ?? "";
    let { resource } = owner;
    let uri = resource.bases[0] ?? "";
    let isOfficial = false;
    let isFoundByUri = false;
    if (documentUri !== "") {
      const mayLoad = owner.type.kind !== "example" || this.registry.settings.followExamples;
      const wantsAttempts = attempts !== void 0;
      const lookup = new Lookup(this.registry, documentUri, resource, owner.type.dialect, { mayLoad, wantsAttempts });
      const result = lookup.run();
      attempts?.push(...lookup.attempts);
      if (result.status === "failed")
        return this.startInGeneratedDocument(owner, result, fragment) ?? result;
      if (!("resource" in result))
        return result;
      ({ resource, uri } = result);
      isOfficial = result.status === "official";
      isFoundByUri = lookup.isFoundByUri;
    }
    const isPlainName = fragment !== "" && !fragment.startsWith("/");
    const anchorNode = isPlainName ? resource.anchors.get(fragment) : void 0;
    if (isPlainName && !anchorNode && owner.type.dialect.family !== "data") {
      return { status: "failed", code: "unresolved-anchor", uri, resource, anchor: fragment };
    }
    const ambiguity = anchorNode && findAmbiguity(this.registry, listNodesDeclaring(anchorNode, `#${fragment}`), `${uri}#${fragment}`);
    if (ambiguity)
      return ambiguity;
    const tokens = anchorNode || fragment === "" ? [] : parsePointer(isPlainName ? `/${fragment}` : fragment);
    const start = {
      status: "start",
      isOfficial,
      uri,
      resource,
      node: anchorNode ?? resource.root,
      tokens,
      isFoundByUri
    };
    if (tokens.length === 0)
      return start;
    const isFragmentOnly2 = documentUri === "";
    const context = {
      owner,
      isFragmentOnly: isFragmentOnly2,
      mergedName: mergedName ?? (isFragmentOnly2 ? this.listMergedNames(owner)[0] : void 0)
    };
    return choosePointerStart(this.registry, start, context);
  }
  /** Handles a reference to a merged document that is not on disk, because a build step generates it. */
  startInGeneratedDocument(owner, failure, fragment) {
    if (failure.code !== "unresolved-document" || !fragment.startsWith("/"))
      return void 0;
    const [mergedDocument] = failure.attempts.flatMap(({ subject }) => this.registry.findMergedDocument(subject) ?? []);
    const start = {
      status: "start",
      isOfficial: false,
      uri: failure.uri,
      resource: owner.resource,
      tokens: parsePointer(fragment)
    };
    return mergedDocument && startInMergedDocument(this.registry, mergedDocument, start, owner.type.dialect);
  }
  resolveText(owner, text, mergedName) {
    const pointerStart = this.findPointerStart(owner, text, { mergedName });
    return pointerStart.status === "start" ? this.walkPointer(owner, pointerStart) : pointerStart;
  }
  walkPointer(owner, pointerStart) {
    const { uri, resource, tokens, isOfficial } = pointerStart;
    const target = findNodeAt(pointerStart.node, tokens);
    if (target && !pointerStart.viaFiles)
      return isOfficial ? { status: "external", uri, target } : { status: "found", target, uri, resource };
    const viaFiles = [...pointerStart.viaFiles ?? []];
    const outcome = this.walkPointerThroughRefs(owner, pointerStart, viaFiles);
    return pointerStart.viaFiles || viaFiles.length > 0 ? { ...outcome, viaFiles } : outcome;
  }
  /**
   * Walks a pointer that may pass through other `$ref`s. Given `a: { $ref: '#/b' }`, the pointer `/a/x` leads to
   * `/b/x`: when `a` has no `x`, the tokens of its `$ref` are followed first. Appends the files on the way to
   * `viaFiles`.
   */
  walkPointerThroughRefs(owner, pointerStart, viaFiles) {
    const { uri, resource } = pointerStart;
    const pending = pointerStart.tokens.reverse();
    const activeRefs = [];
    const activeValues = /* @__PURE__ */ new Set();
    let { node } = pointerStart;
    const toBlockedOutcome = (refOwner, outcome) => {
      if (refOwner.value === owner.value)
        return { status: "failed", code: "ref-loop", uri };
      return {
        status: "blocked",
        by: { owner: refOwner, key: "$ref", kind: "ref", text: getRefText(refOwner), outcome }
      };
    };
    for (let token = pending.at(-1); token !== void 0; token = pending.at(-1)) {
      const next = findChild(node, token);
      if (next) {
        node = next;
        pending.pop();
        for (let last = activeRefs.at(-1); last && last.pendingCount > pending.length; last = activeRefs.at(-1)) {
          activeValues.delete(last.refOwner.value);
          activeRefs.pop();
        }
        continue;
      }
      if (!canPointerPassThrough(node)) {
        const inner = activeRefs.findLast(({ pendingCount }) => pendingCount < pending.length);
        const rest = pending.slice(inner?.pendingCount ?? 0).reverse();
        const missing = { status: "failed", code: "unresolved-pointer", uri, resource, reached: node, rest };
        return inner ? toBlockedOutcome(inner.refOwner, missing) : missing;
      }
      if (activeValues.has(node.value))
        return toBlockedOutcome(node, { status: "failed", code: "ref-loop", uri });
      viaFiles.push(getDocument(node).path);
      const hop = this.findPointerStart(node, getRefText(node));
      if (hop.status === "external")
        return { status: "external", uri };
      if (hop.status !== "start")
        return hop.status === "unreadable" ? hop : toBlockedOutcome(node, hop);
      viaFiles.push(...hop.viaFiles ?? []);
      activeRefs.push({ refOwner: node, pendingCount: pending.length });
      activeValues.add(node.value);
      for (const inner of hop.tokens.reverse())
        pending.push(inner);
      node = hop.node;
    }
    return { status: "found", target: node, uri, resource };
  }
  /** True if a security scheme has this name. The name then takes precedence, even if it looks like a URI. */
  declaresScheme(owner, name) {
    const roots = [owner.resource.index.root, ...this.getApiRoots()];
    return roots.some(({ value }) => getValueAt(value, ["components", "securitySchemes", name]) !== void 0);
  }
  /** Resolves a mapping value that may be a schema name, such as `Cat`. Returns undefined if it must be a URI. */
  resolveSchemaName(owner, name) {
    if (!isSchemaName(name))
      return void 0;
    const ownIndex = owner.resource.index;
    const roots = (isApiRoot(ownIndex.root) ? [ownIndex.root] : this.getApiRoots()).filter(({ type }) => type.dialect.schema.section);
    const outcomes = (isApi(ownIndex.dialect) || ownIndex.declaresDialect ? roots : []).map((root) => this.resolveText(root, toPointerFragment([...root.type.dialect.schema.section ?? [], name])));
    const found = outcomes.find(({ status }) => status !== "failed") ?? this.resolveAlternativeByName(owner, name);
    if (found || detectFormat(name))
      return found;
    const asUri = this.resolveText(owner, name);
    return asUri.status === "found" ? asUri : outcomes[0] ?? { status: "skipped" };
  }
  /** Resolves the `oneOf` or `anyOf` item beside the discriminator whose target has this implied name. */
  resolveAlternativeByName(owner, name) {
    const schema = owner.type.kind === "mapping" ? owner.parent?.parent : owner.parent;
    const [alternative] = ["oneOf", "anyOf"].flatMap((keyword) => {
      const alternatives = schema && findChild(schema, keyword);
      const key = alternatives && getKeysByImpliedName(alternatives.value).get(name);
      return alternatives && key !== void 0 && findChild(alternatives, key) || [];
    });
    const found = alternative && this.resolveText(alternative, getRefText(alternative));
    return found?.status === "found" || !found ? found : { status: "skipped" };
  }
};
function isSchemaName(text) {
  return /^[\w.-]+$/.test(text);
}
function getImpliedName(text) {
  return stripExtension(getBaseName(text));
}
var impliedNames = /* @__PURE__ */ new WeakMap();
function getKeysByImpliedName(alternatives) {
  if (!isContainer(alternatives))
    return /* @__PURE__ */ new Map();
  return getOrInsert(impliedNames, alternatives, () => {
    const getName = (key) => getImpliedName(getStringMember(getMember(alternatives, key), "$ref") ?? "");
    return new Map(listKeys(alternatives).reverse().map((key) => [getName(key), key]));
  });
}
function getRefText(node) {
  return getStringMember(node.value, "$ref") ?? "";
}
function canPointerPassThrough({ type, value }) {
  return type.dialect.family !== "schema" && !isData(type) && getStringMember(value, "$ref") !== void 0;
}

// build/js/check/kinds.js
function getPositionalType(node) {
  const { parent, key, value, resource } = node;
  return parent ? createChild(toExactType(parent, getPositionalType(parent)), key, value).type : resource.index.root.type;
}
function addArticle(name) {
  return `${/^[AEIOU]/i.test(name) ? "an" : "a"} ${name}`;
}
function describeKind(type) {
  return type.kind === "schema" ? "a schema" : addArticle(`${type.name} object`);
}
function acceptsValue({ type, key, parent }, expected, value) {
  if (isObject(value) || expected.kind !== "schema" && expected.kind !== "object")
    return true;
  if (expected.kind === "object")
    return false;
  if (isArray(value))
    return ["items", "extends", "type", "disallow"].includes(key) || parent?.key === "dependencies";
  return typeof value === "boolean" || typeof value === "string" && type.dialect.family === "asyncapi";
}
function describeWrongValue(reference, { value }) {
  if (acceptsValue(reference.owner, getExpectedType(reference), value))
    return void 0;
  if (isArray(value))
    return "an array";
  if (value === null)
    return "null";
  return typeof value === "object" ? "a number" : `a ${typeof value}`;
}
var SECTION_KEY = /^(?:paths|webhooks|channels|properties|patternProperties|definitions|\$defs)$/;
function isWholeSection(expected, target) {
  const { value, key, parent, resource } = target;
  if (!parent || !isObject(value) || value.size === 0 || value.has("$ref"))
    return false;
  if (resource.index.declaresDialect)
    return getPositionalType(target).kind === "collection";
  const isSection = SECTION_KEY.test(key) || parent.key === "components";
  const isOwnKey = (name) => expected.fields.has(name) || expected.dialect.constraints.has(name) || name.startsWith("x-");
  return isSection && [...value].every(([name, member]) => isObject(member) && !isOwnKey(name));
}
function describeWrongObject(expected, target) {
  const { value, resource, parent } = target;
  if (!isObject(value) || expected.kind !== "schema" && expected.kind !== "object")
    return void 0;
  if (detectApiDialect(value))
    return "a whole API document";
  if (expected.kind === "schema" && !isApi(resource.index.dialect) && looksLikeSchema(value))
    return void 0;
  if (isWholeSection(expected, target))
    return `the map ${quote(target.key)}`;
  const { declaresDialect: declaresDialect2, dialect: dialect2 } = resource.index;
  const isCertain = declaresDialect2 || isApi(dialect2) && parent !== void 0 && isDefinitionMap(parent);
  const lacksTypicalKeys = expected.kind === "object" && expected.typicalKeys.length > 0 && !hasAnyKey(value, expected.typicalKeys);
  if (!isCertain)
    return lacksTypicalKeys && looksLikeSchema(value) ? "a schema" : void 0;
  const positionalType = getPositionalType(target);
  if (expected.kind === "schema" && looksLikeSchema(value) && !hasAnyKey(value, positionalType.typicalKeys))
    return void 0;
  if (positionalType.kind === "object" && positionalType.section !== positionalType.dialect.schema.section)
    return expected.kind === "schema" || !positionalType.name.startsWith(expected.name.replace(/Trait$/, "")) ? describeKind(positionalType) : void 0;
  if (!lacksTypicalKeys)
    return void 0;
  const isInSchemaSection = positionalType.kind === "schema" && isApi(dialect2);
  return looksLikeSchema(value) || isInSchemaSection && !value.has("description") ? "a schema" : void 0;
}
function describeWrongKind(reference, target) {
  return describeWrongValue(reference, target) ?? describeWrongObject(getExpectedType(reference), target);
}
function isPlausibleTarget(reference, target) {
  if (describeWrongKind(reference, target))
    return false;
  const { value } = target;
  const { kind, fields, typicalKeys, dialect: dialect2 } = getExpectedType(reference);
  if (!isObject(value) || value.size === 0 || value.has("$ref"))
    return true;
  if (kind === "object")
    return typicalKeys.length === 0 || [...typicalKeys, "description"].some((key) => value.has(key));
  if (kind !== "schema")
    return true;
  const keywords = [...value.keys()].filter((key) => /^(?:\$|x-|id$|title$|description$)/.test(key) || dialect2.constraints.has(key) || fields.has(key));
  return keywords.length > 0;
}
function checkTargetKind(reference) {
  const target = getTarget(reference);
  const actual = target && describeWrongKind(reference, target);
  if (!actual)
    return void 0;
  const { owner } = reference;
  const positionalKind = getPositionalType(owner).kind;
  if (owner.parent && owner.type.kind !== positionalKind && positionalKind !== "unknown")
    return void 0;
  const expected = describeKind(getExpectedType(reference));
  return {
    code: "wrong-kind",
    message: `${quote(getReferenceText(reference))} should lead to ${expected}, but leads to ${actual}.`,
    hint: isArray(target.value) ? "A $ref does not expand to the items of an array. Write one $ref for each item." : `Point it at ${expected}.`,
    location: getReferenceLocation(reference),
    reference
  };
}

// build/js/check/merges.js
init_no_disk();

// build/js/resolve/registry.js
init_no_disk();

// build/js/base/limits.js
init_no_disk();
var MIB = 1024 * 1024;
var DEFAULT_LIMITS = {
  fileSize: 128 * MIB,
  nesting: 256,
  aliasGrowth: 1e6,
  inlinedSize: 128 * MIB,
  findingsShown: 500
};
var MAX_NESTING_LIMIT = 1e3;

// build/js/dialects/meta-schemas.js
init_no_disk();

// node_modules/ajv/dist/refs/json-schema-2020-12/meta/applicator.json
var applicator_default = {
  $schema: "https://json-schema.org/draft/2020-12/schema",
  $id: "https://json-schema.org/draft/2020-12/meta/applicator",
  $vocabulary: {
    "https://json-schema.org/draft/2020-12/vocab/applicator": true
  },
  $dynamicAnchor: "meta",
  title: "Applicator vocabulary meta-schema",
  type: ["object", "boolean"],
  properties: {
    prefixItems: { $ref: "#/$defs/schemaArray" },
    items: { $dynamicRef: "#meta" },
    contains: { $dynamicRef: "#meta" },
    additionalProperties: { $dynamicRef: "#meta" },
    properties: {
      type: "object",
      additionalProperties: { $dynamicRef: "#meta" },
      default: {}
    },
    patternProperties: {
      type: "object",
      additionalProperties: { $dynamicRef: "#meta" },
      propertyNames: { format: "regex" },
      default: {}
    },
    dependentSchemas: {
      type: "object",
      additionalProperties: { $dynamicRef: "#meta" },
      default: {}
    },
    propertyNames: { $dynamicRef: "#meta" },
    if: { $dynamicRef: "#meta" },
    then: { $dynamicRef: "#meta" },
    else: { $dynamicRef: "#meta" },
    allOf: { $ref: "#/$defs/schemaArray" },
    anyOf: { $ref: "#/$defs/schemaArray" },
    oneOf: { $ref: "#/$defs/schemaArray" },
    not: { $dynamicRef: "#meta" }
  },
  $defs: {
    schemaArray: {
      type: "array",
      minItems: 1,
      items: { $dynamicRef: "#meta" }
    }
  }
};

// node_modules/ajv/dist/refs/json-schema-2020-12/meta/content.json
var content_default = {
  $schema: "https://json-schema.org/draft/2020-12/schema",
  $id: "https://json-schema.org/draft/2020-12/meta/content",
  $vocabulary: {
    "https://json-schema.org/draft/2020-12/vocab/content": true
  },
  $dynamicAnchor: "meta",
  title: "Content vocabulary meta-schema",
  type: ["object", "boolean"],
  properties: {
    contentEncoding: { type: "string" },
    contentMediaType: { type: "string" },
    contentSchema: { $dynamicRef: "#meta" }
  }
};

// node_modules/ajv/dist/refs/json-schema-2020-12/meta/core.json
var core_default = {
  $schema: "https://json-schema.org/draft/2020-12/schema",
  $id: "https://json-schema.org/draft/2020-12/meta/core",
  $vocabulary: {
    "https://json-schema.org/draft/2020-12/vocab/core": true
  },
  $dynamicAnchor: "meta",
  title: "Core vocabulary meta-schema",
  type: ["object", "boolean"],
  properties: {
    $id: {
      $ref: "#/$defs/uriReferenceString",
      $comment: "Non-empty fragments not allowed.",
      pattern: "^[^#]*#?$"
    },
    $schema: { $ref: "#/$defs/uriString" },
    $ref: { $ref: "#/$defs/uriReferenceString" },
    $anchor: { $ref: "#/$defs/anchorString" },
    $dynamicRef: { $ref: "#/$defs/uriReferenceString" },
    $dynamicAnchor: { $ref: "#/$defs/anchorString" },
    $vocabulary: {
      type: "object",
      propertyNames: { $ref: "#/$defs/uriString" },
      additionalProperties: {
        type: "boolean"
      }
    },
    $comment: {
      type: "string"
    },
    $defs: {
      type: "object",
      additionalProperties: { $dynamicRef: "#meta" }
    }
  },
  $defs: {
    anchorString: {
      type: "string",
      pattern: "^[A-Za-z_][-A-Za-z0-9._]*$"
    },
    uriString: {
      type: "string",
      format: "uri"
    },
    uriReferenceString: {
      type: "string",
      format: "uri-reference"
    }
  }
};

// node_modules/ajv/dist/refs/json-schema-2020-12/meta/format-annotation.json
var format_annotation_default = {
  $schema: "https://json-schema.org/draft/2020-12/schema",
  $id: "https://json-schema.org/draft/2020-12/meta/format-annotation",
  $vocabulary: {
    "https://json-schema.org/draft/2020-12/vocab/format-annotation": true
  },
  $dynamicAnchor: "meta",
  title: "Format vocabulary meta-schema for annotation results",
  type: ["object", "boolean"],
  properties: {
    format: { type: "string" }
  }
};

// node_modules/ajv/dist/refs/json-schema-2020-12/meta/meta-data.json
var meta_data_default = {
  $schema: "https://json-schema.org/draft/2020-12/schema",
  $id: "https://json-schema.org/draft/2020-12/meta/meta-data",
  $vocabulary: {
    "https://json-schema.org/draft/2020-12/vocab/meta-data": true
  },
  $dynamicAnchor: "meta",
  title: "Meta-data vocabulary meta-schema",
  type: ["object", "boolean"],
  properties: {
    title: {
      type: "string"
    },
    description: {
      type: "string"
    },
    default: true,
    deprecated: {
      type: "boolean",
      default: false
    },
    readOnly: {
      type: "boolean",
      default: false
    },
    writeOnly: {
      type: "boolean",
      default: false
    },
    examples: {
      type: "array",
      items: true
    }
  }
};

// node_modules/ajv/dist/refs/json-schema-2020-12/meta/unevaluated.json
var unevaluated_default = {
  $schema: "https://json-schema.org/draft/2020-12/schema",
  $id: "https://json-schema.org/draft/2020-12/meta/unevaluated",
  $vocabulary: {
    "https://json-schema.org/draft/2020-12/vocab/unevaluated": true
  },
  $dynamicAnchor: "meta",
  title: "Unevaluated applicator vocabulary meta-schema",
  type: ["object", "boolean"],
  properties: {
    unevaluatedItems: { $dynamicRef: "#meta" },
    unevaluatedProperties: { $dynamicRef: "#meta" }
  }
};

// node_modules/ajv/dist/refs/json-schema-2020-12/meta/validation.json
var validation_default = {
  $schema: "https://json-schema.org/draft/2020-12/schema",
  $id: "https://json-schema.org/draft/2020-12/meta/validation",
  $vocabulary: {
    "https://json-schema.org/draft/2020-12/vocab/validation": true
  },
  $dynamicAnchor: "meta",
  title: "Validation vocabulary meta-schema",
  type: ["object", "boolean"],
  properties: {
    type: {
      anyOf: [
        { $ref: "#/$defs/simpleTypes" },
        {
          type: "array",
          items: { $ref: "#/$defs/simpleTypes" },
          minItems: 1,
          uniqueItems: true
        }
      ]
    },
    const: true,
    enum: {
      type: "array",
      items: true
    },
    multipleOf: {
      type: "number",
      exclusiveMinimum: 0
    },
    maximum: {
      type: "number"
    },
    exclusiveMaximum: {
      type: "number"
    },
    minimum: {
      type: "number"
    },
    exclusiveMinimum: {
      type: "number"
    },
    maxLength: { $ref: "#/$defs/nonNegativeInteger" },
    minLength: { $ref: "#/$defs/nonNegativeIntegerDefault0" },
    pattern: {
      type: "string",
      format: "regex"
    },
    maxItems: { $ref: "#/$defs/nonNegativeInteger" },
    minItems: { $ref: "#/$defs/nonNegativeIntegerDefault0" },
    uniqueItems: {
      type: "boolean",
      default: false
    },
    maxContains: { $ref: "#/$defs/nonNegativeInteger" },
    minContains: {
      $ref: "#/$defs/nonNegativeInteger",
      default: 1
    },
    maxProperties: { $ref: "#/$defs/nonNegativeInteger" },
    minProperties: { $ref: "#/$defs/nonNegativeIntegerDefault0" },
    required: { $ref: "#/$defs/stringArray" },
    dependentRequired: {
      type: "object",
      additionalProperties: {
        $ref: "#/$defs/stringArray"
      }
    }
  },
  $defs: {
    nonNegativeInteger: {
      type: "integer",
      minimum: 0
    },
    nonNegativeIntegerDefault0: {
      $ref: "#/$defs/nonNegativeInteger",
      default: 0
    },
    simpleTypes: {
      enum: ["array", "boolean", "integer", "null", "number", "object", "string"]
    },
    stringArray: {
      type: "array",
      items: { type: "string" },
      uniqueItems: true,
      default: []
    }
  }
};

// node_modules/ajv/dist/refs/json-schema-2020-12/schema.json
var schema_default = {
  $schema: "https://json-schema.org/draft/2020-12/schema",
  $id: "https://json-schema.org/draft/2020-12/schema",
  $vocabulary: {
    "https://json-schema.org/draft/2020-12/vocab/core": true,
    "https://json-schema.org/draft/2020-12/vocab/applicator": true,
    "https://json-schema.org/draft/2020-12/vocab/unevaluated": true,
    "https://json-schema.org/draft/2020-12/vocab/validation": true,
    "https://json-schema.org/draft/2020-12/vocab/meta-data": true,
    "https://json-schema.org/draft/2020-12/vocab/format-annotation": true,
    "https://json-schema.org/draft/2020-12/vocab/content": true
  },
  $dynamicAnchor: "meta",
  title: "Core and Validation specifications meta-schema",
  allOf: [
    { $ref: "meta/core" },
    { $ref: "meta/applicator" },
    { $ref: "meta/unevaluated" },
    { $ref: "meta/validation" },
    { $ref: "meta/meta-data" },
    { $ref: "meta/format-annotation" },
    { $ref: "meta/content" }
  ],
  type: ["object", "boolean"],
  $comment: "This meta-schema also defines keywords that have appeared in previous drafts in order to prevent incompatible extensions as they remain in common use.",
  properties: {
    definitions: {
      $comment: '"definitions" has been replaced by "$defs".',
      type: "object",
      additionalProperties: { $dynamicRef: "#meta" },
      deprecated: true,
      default: {}
    },
    dependencies: {
      $comment: '"dependencies" has been split and replaced by "dependentSchemas" and "dependentRequired" in order to serve their differing semantics.',
      type: "object",
      additionalProperties: {
        anyOf: [{ $dynamicRef: "#meta" }, { $ref: "meta/validation#/$defs/stringArray" }]
      },
      deprecated: true,
      default: {}
    },
    $recursiveAnchor: {
      $comment: '"$recursiveAnchor" has been replaced by "$dynamicAnchor".',
      $ref: "meta/core#/$defs/anchorString",
      deprecated: true
    },
    $recursiveRef: {
      $comment: '"$recursiveRef" has been replaced by "$dynamicRef".',
      $ref: "meta/core#/$defs/uriReferenceString",
      deprecated: true
    }
  }
};

// node_modules/json-metaschema/draft-03-schema.json
var draft_03_schema_default = {
  $schema: "http://json-schema.org/draft-03/schema#",
  id: "http://json-schema.org/draft-03/schema#",
  type: "object",
  properties: {
    type: {
      type: ["string", "array"],
      items: {
        type: ["string", { $ref: "#" }]
      },
      uniqueItems: true,
      default: "any"
    },
    properties: {
      type: "object",
      additionalProperties: { $ref: "#" },
      default: {}
    },
    patternProperties: {
      type: "object",
      additionalProperties: { $ref: "#" },
      default: {}
    },
    additionalProperties: {
      type: [{ $ref: "#" }, "boolean"],
      default: {}
    },
    items: {
      type: [{ $ref: "#" }, "array"],
      items: { $ref: "#" },
      default: {}
    },
    additionalItems: {
      type: [{ $ref: "#" }, "boolean"],
      default: {}
    },
    required: {
      type: "boolean",
      default: false
    },
    dependencies: {
      type: "object",
      additionalProperties: {
        type: ["string", "array", { $ref: "#" }],
        items: {
          type: "string"
        }
      },
      default: {}
    },
    minimum: {
      type: "number"
    },
    maximum: {
      type: "number"
    },
    exclusiveMinimum: {
      type: "boolean",
      default: false
    },
    exclusiveMaximum: {
      type: "boolean",
      default: false
    },
    minItems: {
      type: "integer",
      minimum: 0,
      default: 0
    },
    maxItems: {
      type: "integer",
      minimum: 0
    },
    uniqueItems: {
      type: "boolean",
      default: false
    },
    pattern: {
      type: "string",
      format: "regex"
    },
    minLength: {
      type: "integer",
      minimum: 0,
      default: 0
    },
    maxLength: {
      type: "integer"
    },
    enum: {
      type: "array",
      minItems: 1,
      uniqueItems: true
    },
    default: {
      type: "any"
    },
    title: {
      type: "string"
    },
    description: {
      type: "string"
    },
    format: {
      type: "string"
    },
    divisibleBy: {
      type: "number",
      minimum: 0,
      exclusiveMinimum: true,
      default: 1
    },
    disallow: {
      type: ["string", "array"],
      items: {
        type: ["string", { $ref: "#" }]
      },
      uniqueItems: true
    },
    extends: {
      type: [{ $ref: "#" }, "array"],
      items: { $ref: "#" },
      default: {}
    },
    id: {
      type: "string",
      format: "uri"
    },
    $ref: {
      type: "string",
      format: "uri"
    },
    $schema: {
      type: "string",
      format: "uri"
    }
  },
  dependencies: {
    exclusiveMinimum: "minimum",
    exclusiveMaximum: "maximum"
  },
  default: {}
};

// node_modules/json-metaschema/draft-04-hyper-schema.json
var draft_04_hyper_schema_default = {
  $schema: "http://json-schema.org/draft-04/hyper-schema#",
  id: "http://json-schema.org/draft-04/hyper-schema#",
  title: "JSON Hyper-Schema",
  allOf: [
    {
      $ref: "http://json-schema.org/draft-04/schema#"
    }
  ],
  properties: {
    additionalItems: {
      anyOf: [
        {
          type: "boolean"
        },
        {
          $ref: "#"
        }
      ]
    },
    additionalProperties: {
      anyOf: [
        {
          type: "boolean"
        },
        {
          $ref: "#"
        }
      ]
    },
    dependencies: {
      additionalProperties: {
        anyOf: [
          {
            $ref: "#"
          },
          {
            type: "array"
          }
        ]
      }
    },
    items: {
      anyOf: [
        {
          $ref: "#"
        },
        {
          $ref: "#/definitions/schemaArray"
        }
      ]
    },
    definitions: {
      additionalProperties: {
        $ref: "#"
      }
    },
    patternProperties: {
      additionalProperties: {
        $ref: "#"
      }
    },
    properties: {
      additionalProperties: {
        $ref: "#"
      }
    },
    allOf: {
      $ref: "#/definitions/schemaArray"
    },
    anyOf: {
      $ref: "#/definitions/schemaArray"
    },
    oneOf: {
      $ref: "#/definitions/schemaArray"
    },
    not: {
      $ref: "#"
    },
    links: {
      type: "array",
      items: {
        $ref: "#/definitions/linkDescription"
      }
    },
    fragmentResolution: {
      type: "string"
    },
    media: {
      type: "object",
      properties: {
        type: {
          description: "A media type, as described in RFC 2046",
          type: "string"
        },
        binaryEncoding: {
          description: "A content encoding scheme, as described in RFC 2045",
          type: "string"
        }
      }
    },
    pathStart: {
      description: "Instances' URIs must start with this value for this schema to apply to them",
      type: "string",
      format: "uri"
    }
  },
  definitions: {
    schemaArray: {
      type: "array",
      items: {
        $ref: "#"
      }
    },
    linkDescription: {
      title: "Link Description Object",
      type: "object",
      required: ["href", "rel"],
      properties: {
        href: {
          description: "a URI template, as defined by RFC 6570, with the addition of the $, ( and ) characters for pre-processing",
          type: "string"
        },
        rel: {
          description: "relation to the target resource of the link",
          type: "string"
        },
        title: {
          description: "a title for the link",
          type: "string"
        },
        targetSchema: {
          description: "JSON Schema describing the link target",
          $ref: "#"
        },
        mediaType: {
          description: "media type (as defined by RFC 2046) describing the link target",
          type: "string"
        },
        method: {
          description: 'method for requesting the target of the link (e.g. for HTTP this might be "GET" or "DELETE")',
          type: "string"
        },
        encType: {
          description: "The media type in which to submit data along with the request",
          type: "string",
          default: "application/json"
        },
        schema: {
          description: "Schema describing the data to submit along with the request",
          $ref: "#"
        }
      }
    }
  },
  links: [
    {
      rel: "self",
      href: "{+id}"
    },
    {
      rel: "full",
      href: "{+($ref)}"
    }
  ]
};

// node_modules/json-metaschema/draft-04-schema.json
var draft_04_schema_default = {
  id: "http://json-schema.org/draft-04/schema#",
  $schema: "http://json-schema.org/draft-04/schema#",
  description: "Core schema meta-schema",
  definitions: {
    schemaArray: {
      type: "array",
      minItems: 1,
      items: { $ref: "#" }
    },
    positiveInteger: {
      type: "integer",
      minimum: 0
    },
    positiveIntegerDefault0: {
      allOf: [{ $ref: "#/definitions/positiveInteger" }, { default: 0 }]
    },
    simpleTypes: {
      enum: ["array", "boolean", "integer", "null", "number", "object", "string"]
    },
    stringArray: {
      type: "array",
      items: { type: "string" },
      minItems: 1,
      uniqueItems: true
    }
  },
  type: "object",
  properties: {
    id: {
      type: "string",
      format: "uri"
    },
    $schema: {
      type: "string",
      format: "uri"
    },
    title: {
      type: "string"
    },
    description: {
      type: "string"
    },
    default: {},
    multipleOf: {
      type: "number",
      minimum: 0,
      exclusiveMinimum: true
    },
    maximum: {
      type: "number"
    },
    exclusiveMaximum: {
      type: "boolean",
      default: false
    },
    minimum: {
      type: "number"
    },
    exclusiveMinimum: {
      type: "boolean",
      default: false
    },
    maxLength: { $ref: "#/definitions/positiveInteger" },
    minLength: { $ref: "#/definitions/positiveIntegerDefault0" },
    pattern: {
      type: "string",
      format: "regex"
    },
    additionalItems: {
      anyOf: [
        { type: "boolean" },
        { $ref: "#" }
      ],
      default: {}
    },
    items: {
      anyOf: [
        { $ref: "#" },
        { $ref: "#/definitions/schemaArray" }
      ],
      default: {}
    },
    maxItems: { $ref: "#/definitions/positiveInteger" },
    minItems: { $ref: "#/definitions/positiveIntegerDefault0" },
    uniqueItems: {
      type: "boolean",
      default: false
    },
    maxProperties: { $ref: "#/definitions/positiveInteger" },
    minProperties: { $ref: "#/definitions/positiveIntegerDefault0" },
    required: { $ref: "#/definitions/stringArray" },
    additionalProperties: {
      anyOf: [
        { type: "boolean" },
        { $ref: "#" }
      ],
      default: {}
    },
    definitions: {
      type: "object",
      additionalProperties: { $ref: "#" },
      default: {}
    },
    properties: {
      type: "object",
      additionalProperties: { $ref: "#" },
      default: {}
    },
    patternProperties: {
      type: "object",
      additionalProperties: { $ref: "#" },
      default: {}
    },
    dependencies: {
      type: "object",
      additionalProperties: {
        anyOf: [
          { $ref: "#" },
          { $ref: "#/definitions/stringArray" }
        ]
      }
    },
    enum: {
      type: "array",
      minItems: 1,
      uniqueItems: true
    },
    type: {
      anyOf: [
        { $ref: "#/definitions/simpleTypes" },
        {
          type: "array",
          items: { $ref: "#/definitions/simpleTypes" },
          minItems: 1,
          uniqueItems: true
        }
      ]
    },
    allOf: { $ref: "#/definitions/schemaArray" },
    anyOf: { $ref: "#/definitions/schemaArray" },
    oneOf: { $ref: "#/definitions/schemaArray" },
    not: { $ref: "#" }
  },
  dependencies: {
    exclusiveMaximum: ["maximum"],
    exclusiveMinimum: ["minimum"]
  },
  default: {}
};

// node_modules/json-metaschema/draft-06-hyper-schema.json
var draft_06_hyper_schema_default = {
  $schema: "http://json-schema.org/draft-06/hyper-schema#",
  $id: "http://json-schema.org/draft-06/hyper-schema#",
  title: "JSON Hyper-Schema",
  definitions: {
    schemaArray: {
      allOf: [
        { $ref: "http://json-schema.org/draft-06/schema#/definitions/schemaArray" },
        {
          items: { $ref: "#" }
        }
      ]
    },
    linkDescription: {
      title: "Link Description Object",
      type: "object",
      required: ["href"],
      properties: {
        href: {
          description: "a URI template, as defined by RFC 6570",
          type: "string",
          format: "uri-template"
        },
        hrefSchema: {
          description: 'a schema for validating user input to the URI template, where the input is in the form of a JSON object with property names matching variable names in "href"',
          allOf: [{ $ref: "#" }]
        },
        rel: {
          description: "relation to the target resource of the link",
          type: "string"
        },
        title: {
          description: "a title for the link",
          type: "string"
        },
        targetSchema: {
          description: "JSON Schema describing the link target",
          allOf: [{ $ref: "#" }]
        },
        mediaType: {
          description: "media type (as defined by RFC 2046) describing the link target",
          type: "string"
        },
        submissionEncType: {
          description: "The media type in which to submit data along with the request",
          type: "string",
          default: "application/json"
        },
        submissionSchema: {
          description: "Schema describing the data to submit along with the request",
          allOf: [{ $ref: "#" }]
        }
      }
    }
  },
  allOf: [{ $ref: "http://json-schema.org/draft-06/schema#" }],
  properties: {
    additionalItems: {
      anyOf: [
        { type: "boolean" },
        { $ref: "#" }
      ]
    },
    additionalProperties: {
      anyOf: [
        { type: "boolean" },
        { $ref: "#" }
      ]
    },
    dependencies: {
      additionalProperties: {
        anyOf: [
          { $ref: "#" },
          { type: "array" }
        ]
      }
    },
    items: {
      anyOf: [
        { $ref: "#" },
        { $ref: "#/definitions/schemaArray" }
      ]
    },
    definitions: {
      additionalProperties: { $ref: "#" }
    },
    patternProperties: {
      additionalProperties: { $ref: "#" }
    },
    properties: {
      additionalProperties: { $ref: "#" }
    },
    allOf: { $ref: "#/definitions/schemaArray" },
    anyOf: { $ref: "#/definitions/schemaArray" },
    oneOf: { $ref: "#/definitions/schemaArray" },
    not: { $ref: "#" },
    base: {
      description: "URI Template resolved as for the 'href' keyword in the Link Description Object.  The resulting URI Reference is resolved against the current URI base and sets the new URI base for URI references within the instance.",
      type: "string"
    },
    links: {
      type: "array",
      items: { $ref: "#/definitions/linkDescription" }
    },
    media: {
      type: "object",
      properties: {
        type: {
          description: "A media type, as described in RFC 2046",
          type: "string"
        },
        binaryEncoding: {
          description: "A content encoding scheme, as described in RFC 2045",
          type: "string"
        }
      }
    },
    readOnly: {
      description: "If true, indicates that the value of this property is controlled by the server.",
      type: "boolean",
      default: "false"
    }
  },
  links: [
    {
      rel: "self",
      href: "{+%24id}"
    }
  ]
};

// node_modules/json-metaschema/draft-06-schema.json
var draft_06_schema_default = {
  $schema: "http://json-schema.org/draft-06/schema#",
  $id: "http://json-schema.org/draft-06/schema#",
  title: "Core schema meta-schema",
  definitions: {
    schemaArray: {
      type: "array",
      minItems: 1,
      items: { $ref: "#" }
    },
    nonNegativeInteger: {
      type: "integer",
      minimum: 0
    },
    nonNegativeIntegerDefault0: {
      allOf: [
        { $ref: "#/definitions/nonNegativeInteger" },
        { default: 0 }
      ]
    },
    simpleTypes: {
      enum: [
        "array",
        "boolean",
        "integer",
        "null",
        "number",
        "object",
        "string"
      ]
    },
    stringArray: {
      type: "array",
      items: { type: "string" },
      uniqueItems: true,
      default: []
    }
  },
  type: ["object", "boolean"],
  properties: {
    $id: {
      type: "string",
      format: "uri-reference"
    },
    $schema: {
      type: "string",
      format: "uri"
    },
    $ref: {
      type: "string",
      format: "uri-reference"
    },
    title: {
      type: "string"
    },
    description: {
      type: "string"
    },
    default: {},
    multipleOf: {
      type: "number",
      exclusiveMinimum: 0
    },
    maximum: {
      type: "number"
    },
    exclusiveMaximum: {
      type: "number"
    },
    minimum: {
      type: "number"
    },
    exclusiveMinimum: {
      type: "number"
    },
    maxLength: { $ref: "#/definitions/nonNegativeInteger" },
    minLength: { $ref: "#/definitions/nonNegativeIntegerDefault0" },
    pattern: {
      type: "string",
      format: "regex"
    },
    additionalItems: { $ref: "#" },
    items: {
      anyOf: [
        { $ref: "#" },
        { $ref: "#/definitions/schemaArray" }
      ],
      default: {}
    },
    maxItems: { $ref: "#/definitions/nonNegativeInteger" },
    minItems: { $ref: "#/definitions/nonNegativeIntegerDefault0" },
    uniqueItems: {
      type: "boolean",
      default: false
    },
    contains: { $ref: "#" },
    maxProperties: { $ref: "#/definitions/nonNegativeInteger" },
    minProperties: { $ref: "#/definitions/nonNegativeIntegerDefault0" },
    required: { $ref: "#/definitions/stringArray" },
    additionalProperties: { $ref: "#" },
    definitions: {
      type: "object",
      additionalProperties: { $ref: "#" },
      default: {}
    },
    properties: {
      type: "object",
      additionalProperties: { $ref: "#" },
      default: {}
    },
    patternProperties: {
      type: "object",
      additionalProperties: { $ref: "#" },
      default: {}
    },
    dependencies: {
      type: "object",
      additionalProperties: {
        anyOf: [
          { $ref: "#" },
          { $ref: "#/definitions/stringArray" }
        ]
      }
    },
    propertyNames: { $ref: "#" },
    const: {},
    enum: {
      type: "array",
      minItems: 1,
      uniqueItems: true
    },
    type: {
      anyOf: [
        { $ref: "#/definitions/simpleTypes" },
        {
          type: "array",
          items: { $ref: "#/definitions/simpleTypes" },
          minItems: 1,
          uniqueItems: true
        }
      ]
    },
    format: { type: "string" },
    allOf: { $ref: "#/definitions/schemaArray" },
    anyOf: { $ref: "#/definitions/schemaArray" },
    oneOf: { $ref: "#/definitions/schemaArray" },
    not: { $ref: "#" }
  },
  default: {}
};

// node_modules/json-metaschema/draft-07-hyper-schema.json
var draft_07_hyper_schema_default = {
  $schema: "http://json-schema.org/draft-07/hyper-schema#",
  $id: "http://json-schema.org/draft-07/hyper-schema#",
  title: "JSON Hyper-Schema",
  definitions: {
    schemaArray: {
      allOf: [
        { $ref: "http://json-schema.org/draft-07/schema#/definitions/schemaArray" },
        {
          items: { $ref: "#" }
        }
      ]
    }
  },
  allOf: [{ $ref: "http://json-schema.org/draft-07/schema#" }],
  properties: {
    additionalItems: { $ref: "#" },
    additionalProperties: { $ref: "#" },
    dependencies: {
      additionalProperties: {
        anyOf: [
          { $ref: "#" },
          { type: "array" }
        ]
      }
    },
    items: {
      anyOf: [
        { $ref: "#" },
        { $ref: "#/definitions/schemaArray" }
      ]
    },
    definitions: {
      additionalProperties: { $ref: "#" }
    },
    patternProperties: {
      additionalProperties: { $ref: "#" }
    },
    properties: {
      additionalProperties: { $ref: "#" }
    },
    if: { $ref: "#" },
    then: { $ref: "#" },
    else: { $ref: "#" },
    allOf: { $ref: "#/definitions/schemaArray" },
    anyOf: { $ref: "#/definitions/schemaArray" },
    oneOf: { $ref: "#/definitions/schemaArray" },
    not: { $ref: "#" },
    contains: { $ref: "#" },
    propertyNames: { $ref: "#" },
    base: {
      type: "string",
      format: "uri-template"
    },
    links: {
      type: "array",
      items: {
        $ref: "http://json-schema.org/draft-07/links#"
      }
    }
  },
  links: [
    {
      rel: "self",
      href: "{+%24id}"
    }
  ]
};

// node_modules/json-metaschema/draft-07-schema.json
var draft_07_schema_default = {
  $schema: "http://json-schema.org/draft-07/schema#",
  $id: "http://json-schema.org/draft-07/schema#",
  title: "Core schema meta-schema",
  definitions: {
    schemaArray: {
      type: "array",
      minItems: 1,
      items: { $ref: "#" }
    },
    nonNegativeInteger: {
      type: "integer",
      minimum: 0
    },
    nonNegativeIntegerDefault0: {
      allOf: [
        { $ref: "#/definitions/nonNegativeInteger" },
        { default: 0 }
      ]
    },
    simpleTypes: {
      enum: [
        "array",
        "boolean",
        "integer",
        "null",
        "number",
        "object",
        "string"
      ]
    },
    stringArray: {
      type: "array",
      items: { type: "string" },
      uniqueItems: true,
      default: []
    }
  },
  type: ["object", "boolean"],
  properties: {
    $id: {
      type: "string",
      format: "uri-reference"
    },
    $schema: {
      type: "string",
      format: "uri"
    },
    $ref: {
      type: "string",
      format: "uri-reference"
    },
    $comment: {
      type: "string"
    },
    title: {
      type: "string"
    },
    description: {
      type: "string"
    },
    default: true,
    readOnly: {
      type: "boolean",
      default: false
    },
    examples: {
      type: "array",
      items: true
    },
    multipleOf: {
      type: "number",
      exclusiveMinimum: 0
    },
    maximum: {
      type: "number"
    },
    exclusiveMaximum: {
      type: "number"
    },
    minimum: {
      type: "number"
    },
    exclusiveMinimum: {
      type: "number"
    },
    maxLength: { $ref: "#/definitions/nonNegativeInteger" },
    minLength: { $ref: "#/definitions/nonNegativeIntegerDefault0" },
    pattern: {
      type: "string",
      format: "regex"
    },
    additionalItems: { $ref: "#" },
    items: {
      anyOf: [
        { $ref: "#" },
        { $ref: "#/definitions/schemaArray" }
      ],
      default: true
    },
    maxItems: { $ref: "#/definitions/nonNegativeInteger" },
    minItems: { $ref: "#/definitions/nonNegativeIntegerDefault0" },
    uniqueItems: {
      type: "boolean",
      default: false
    },
    contains: { $ref: "#" },
    maxProperties: { $ref: "#/definitions/nonNegativeInteger" },
    minProperties: { $ref: "#/definitions/nonNegativeIntegerDefault0" },
    required: { $ref: "#/definitions/stringArray" },
    additionalProperties: { $ref: "#" },
    definitions: {
      type: "object",
      additionalProperties: { $ref: "#" },
      default: {}
    },
    properties: {
      type: "object",
      additionalProperties: { $ref: "#" },
      default: {}
    },
    patternProperties: {
      type: "object",
      additionalProperties: { $ref: "#" },
      propertyNames: { format: "regex" },
      default: {}
    },
    dependencies: {
      type: "object",
      additionalProperties: {
        anyOf: [
          { $ref: "#" },
          { $ref: "#/definitions/stringArray" }
        ]
      }
    },
    propertyNames: { $ref: "#" },
    const: true,
    enum: {
      type: "array",
      items: true,
      minItems: 1,
      uniqueItems: true
    },
    type: {
      anyOf: [
        { $ref: "#/definitions/simpleTypes" },
        {
          type: "array",
          items: { $ref: "#/definitions/simpleTypes" },
          minItems: 1,
          uniqueItems: true
        }
      ]
    },
    format: { type: "string" },
    contentMediaType: { type: "string" },
    contentEncoding: { type: "string" },
    if: { $ref: "#" },
    then: { $ref: "#" },
    else: { $ref: "#" },
    allOf: { $ref: "#/definitions/schemaArray" },
    anyOf: { $ref: "#/definitions/schemaArray" },
    oneOf: { $ref: "#/definitions/schemaArray" },
    not: { $ref: "#" }
  },
  default: true
};

// node_modules/json-metaschema/draft-2019-09-meta-applicator.json
var draft_2019_09_meta_applicator_default = {
  $schema: "https://json-schema.org/draft/2019-09/schema",
  $id: "https://json-schema.org/draft/2019-09/meta/applicator",
  $vocabulary: {
    "https://json-schema.org/draft/2019-09/vocab/applicator": true
  },
  $recursiveAnchor: true,
  title: "Applicator vocabulary meta-schema",
  properties: {
    additionalItems: { $recursiveRef: "#" },
    unevaluatedItems: { $recursiveRef: "#" },
    items: {
      anyOf: [
        { $recursiveRef: "#" },
        { $ref: "#/$defs/schemaArray" }
      ]
    },
    contains: { $recursiveRef: "#" },
    additionalProperties: { $recursiveRef: "#" },
    unevaluatedProperties: {
      type: "object",
      additionalProperties: {
        $recursiveRef: "#"
      }
    },
    properties: {
      type: "object",
      additionalProperties: { $recursiveRef: "#" },
      default: {}
    },
    patternProperties: {
      type: "object",
      additionalProperties: { $recursiveRef: "#" },
      propertyNames: { format: "regex" },
      default: {}
    },
    dependentSchemas: {
      type: "object",
      additionalProperties: {
        $recursiveRef: "#"
      }
    },
    propertyNames: { $recursiveRef: "#" },
    if: { $recursiveRef: "#" },
    then: { $recursiveRef: "#" },
    else: { $recursiveRef: "#" },
    allOf: { $ref: "#/$defs/schemaArray" },
    anyOf: { $ref: "#/$defs/schemaArray" },
    oneOf: { $ref: "#/$defs/schemaArray" },
    not: { $recursiveRef: "#" }
  },
  $defs: {
    schemaArray: {
      type: "array",
      minItems: 1,
      items: { $recursiveRef: "#" }
    }
  }
};

// node_modules/json-metaschema/draft-2019-09-meta-content.json
var draft_2019_09_meta_content_default = {
  $schema: "https://json-schema.org/draft/2019-09/schema",
  $id: "https://json-schema.org/draft/2019-09/meta/content",
  $vocabulary: {
    "https://json-schema.org/draft/2019-09/vocab/content": true
  },
  $recursiveAnchor: true,
  title: "Content vocabulary meta-schema",
  type: ["object", "boolean"],
  properties: {
    contentMediaType: { type: "string" },
    contentEncoding: { type: "string" },
    contentSchema: { $recursiveRef: "#" }
  }
};

// node_modules/json-metaschema/draft-2019-09-meta-core.json
var draft_2019_09_meta_core_default = {
  $schema: "https://json-schema.org/draft/2019-09/schema",
  $id: "https://json-schema.org/draft/2019-09/meta/core",
  $vocabulary: {
    "https://json-schema.org/draft/2019-09/vocab/core": true
  },
  $recursiveAnchor: true,
  title: "Core vocabulary meta-schema",
  type: ["object", "boolean"],
  properties: {
    $id: {
      type: "string",
      format: "uri-reference",
      $comment: "Non-empty fragments not allowed.",
      pattern: "^[^#]*#?$"
    },
    $schema: {
      type: "string",
      format: "uri"
    },
    $anchor: {
      type: "string",
      pattern: "^[A-Za-z][-A-Za-z0-9.:_]*$"
    },
    $ref: {
      type: "string",
      format: "uri-reference"
    },
    $recursiveRef: {
      type: "string",
      format: "uri-reference"
    },
    $recursiveAnchor: {
      type: "boolean",
      const: true,
      default: false
    },
    $vocabulary: {
      type: "object",
      propertyNames: {
        type: "string",
        format: "uri"
      },
      additionalProperties: {
        type: "boolean"
      }
    },
    $comment: {
      type: "string"
    },
    $defs: {
      type: "object",
      additionalProperties: { $recursiveRef: "#" },
      default: {}
    }
  }
};

// node_modules/json-metaschema/draft-2019-09-meta-format.json
var draft_2019_09_meta_format_default = {
  $schema: "https://json-schema.org/draft/2019-09/schema",
  $id: "https://json-schema.org/draft/2019-09/meta/format",
  $vocabulary: {
    "https://json-schema.org/draft/2019-09/vocab/format": true
  },
  $recursiveAnchor: true,
  title: "Format vocabulary meta-schema",
  type: ["object", "boolean"],
  properties: {
    format: { type: "string" }
  }
};

// node_modules/json-metaschema/draft-2019-09-meta-meta-data.json
var draft_2019_09_meta_meta_data_default = {
  $schema: "https://json-schema.org/draft/2019-09/schema",
  $id: "https://json-schema.org/draft/2019-09/meta/meta-data",
  $vocabulary: {
    "https://json-schema.org/draft/2019-09/vocab/meta-data": true
  },
  $recursiveAnchor: true,
  title: "Meta-data vocabulary meta-schema",
  type: ["object", "boolean"],
  properties: {
    title: {
      type: "string"
    },
    description: {
      type: "string"
    },
    default: true,
    deprecated: {
      type: "boolean",
      default: false
    },
    readOnly: {
      type: "boolean",
      default: false
    },
    writeOnly: {
      type: "boolean",
      default: false
    },
    examples: {
      type: "array",
      items: true
    }
  }
};

// node_modules/json-metaschema/draft-2019-09-meta-validation.json
var draft_2019_09_meta_validation_default = {
  $schema: "https://json-schema.org/draft/2019-09/schema",
  $id: "https://json-schema.org/draft/2019-09/meta/validation",
  $vocabulary: {
    "https://json-schema.org/draft/2019-09/vocab/validation": true
  },
  $recursiveAnchor: true,
  title: "Validation vocabulary meta-schema",
  type: ["object", "boolean"],
  properties: {
    multipleOf: {
      type: "number",
      exclusiveMinimum: 0
    },
    maximum: {
      type: "number"
    },
    exclusiveMaximum: {
      type: "number"
    },
    minimum: {
      type: "number"
    },
    exclusiveMinimum: {
      type: "number"
    },
    maxLength: { $ref: "#/$defs/nonNegativeInteger" },
    minLength: { $ref: "#/$defs/nonNegativeIntegerDefault0" },
    pattern: {
      type: "string",
      format: "regex"
    },
    maxItems: { $ref: "#/$defs/nonNegativeInteger" },
    minItems: { $ref: "#/$defs/nonNegativeIntegerDefault0" },
    uniqueItems: {
      type: "boolean",
      default: false
    },
    maxContains: { $ref: "#/$defs/nonNegativeInteger" },
    minContains: {
      $ref: "#/$defs/nonNegativeInteger",
      default: 1
    },
    maxProperties: { $ref: "#/$defs/nonNegativeInteger" },
    minProperties: { $ref: "#/$defs/nonNegativeIntegerDefault0" },
    required: { $ref: "#/$defs/stringArray" },
    dependentRequired: {
      type: "object",
      additionalProperties: {
        $ref: "#/$defs/stringArray"
      }
    },
    const: true,
    enum: {
      type: "array",
      items: true
    },
    type: {
      anyOf: [
        { $ref: "#/$defs/simpleTypes" },
        {
          type: "array",
          items: { $ref: "#/$defs/simpleTypes" },
          minItems: 1,
          uniqueItems: true
        }
      ]
    }
  },
  $defs: {
    nonNegativeInteger: {
      type: "integer",
      minimum: 0
    },
    nonNegativeIntegerDefault0: {
      $ref: "#/$defs/nonNegativeInteger",
      default: 0
    },
    simpleTypes: {
      enum: [
        "array",
        "boolean",
        "integer",
        "null",
        "number",
        "object",
        "string"
      ]
    },
    stringArray: {
      type: "array",
      items: { type: "string" },
      uniqueItems: true,
      default: []
    }
  }
};

// node_modules/json-metaschema/draft-2019-09-schema.json
var draft_2019_09_schema_default = {
  $schema: "https://json-schema.org/draft/2019-09/schema",
  $id: "https://json-schema.org/draft/2019-09/schema",
  $vocabulary: {
    "https://json-schema.org/draft/2019-09/vocab/core": true,
    "https://json-schema.org/draft/2019-09/vocab/applicator": true,
    "https://json-schema.org/draft/2019-09/vocab/validation": true,
    "https://json-schema.org/draft/2019-09/vocab/meta-data": true,
    "https://json-schema.org/draft/2019-09/vocab/format": false,
    "https://json-schema.org/draft/2019-09/vocab/content": true
  },
  $recursiveAnchor: true,
  title: "Core and Validation specifications meta-schema",
  allOf: [
    { $ref: "meta/core" },
    { $ref: "meta/applicator" },
    { $ref: "meta/validation" },
    { $ref: "meta/meta-data" },
    { $ref: "meta/format" },
    { $ref: "meta/content" }
  ],
  type: ["object", "boolean"],
  properties: {
    definitions: {
      $comment: "While no longer an official keyword as it is replaced by $defs, this keyword is retained in the meta-schema to prevent incompatible extensions as it remains in common use.",
      type: "object",
      additionalProperties: { $recursiveRef: "#" },
      default: {}
    },
    dependencies: {
      $comment: '"dependencies" is no longer a keyword, but schema authors should avoid redefining it to facilitate a smooth transition to "dependentSchemas" and "dependentRequired"',
      type: "object",
      additionalProperties: {
        anyOf: [
          { $recursiveRef: "#" },
          { $ref: "meta/validation#/$defs/stringArray" }
        ]
      }
    }
  }
};

// build/js/dialects/meta-schemas.js
function addProperties(schema, additions) {
  return { ...schema, properties: { ...schema.properties, ...additions } };
}
var META_SCHEMAS = {
  "draft-03/schema": draft_03_schema_default,
  "draft-04/schema": addProperties(draft_04_schema_default, { format: { type: "string" } }),
  "draft-04/hyper-schema": draft_04_hyper_schema_default,
  "draft-06/schema": addProperties(draft_06_schema_default, { examples: { type: "array", items: {} } }),
  "draft-06/hyper-schema": draft_06_hyper_schema_default,
  "draft-07/schema": addProperties(draft_07_schema_default, { writeOnly: { type: "boolean", default: false } }),
  "draft-07/hyper-schema": draft_07_hyper_schema_default,
  "draft/2019-09/schema": draft_2019_09_schema_default,
  "draft/2019-09/meta/applicator": draft_2019_09_meta_applicator_default,
  "draft/2019-09/meta/content": draft_2019_09_meta_content_default,
  "draft/2019-09/meta/core": draft_2019_09_meta_core_default,
  "draft/2019-09/meta/format": draft_2019_09_meta_format_default,
  "draft/2019-09/meta/meta-data": draft_2019_09_meta_meta_data_default,
  "draft/2019-09/meta/validation": draft_2019_09_meta_validation_default,
  "draft/2020-12/schema": schema_default,
  "draft/2020-12/meta/applicator": applicator_default,
  "draft/2020-12/meta/content": content_default,
  "draft/2020-12/meta/core": core_default,
  "draft/2020-12/meta/format-annotation": format_annotation_default,
  // The two format vocabularies describe the same keyword.
  "draft/2020-12/meta/format-assertion": format_annotation_default,
  "draft/2020-12/meta/meta-data": meta_data_default,
  "draft/2020-12/meta/unevaluated": unevaluated_default,
  "draft/2020-12/meta/validation": validation_default
};

// build/js/resolve/merged-document.js
init_no_disk();
var SECTIONS = /^(?:components(?:\/[^/]+)?|paths|webhooks|channels|operations|definitions|\$defs|parameters|responses)$/;
var placeholders = /* @__PURE__ */ new WeakSet();
function isMergePlaceholder(value) {
  return isObject(value) && placeholders.has(value);
}
var Merger = class {
  constructor(mainDocument) {
    this.mainDocument = mainDocument;
    this.mergedNames = /* @__PURE__ */ new Map();
    this.copies = new CopyOnWrite();
  }
  /**
   * Merges `member` into `target` at the relative pointer `rest`. `path` is where `target` is in the merged document.
   */
  merge(target, path2, rest, member) {
    const value = getValueAt(member.document.root, member.tokens) ?? null;
    const [next, ...remaining] = rest;
    if (next === void 0 && isArray(value)) {
      const items = value.map((_, index) => this.addPlaceholder([], [{ ...member, tokens: [...member.tokens, String(index)] }]));
      return [...isArray(target) ? target : [], ...items];
    }
    const object = this.copies.toMutableObject(target);
    if (next !== void 0)
      return object.set(next, this.merge(object.get(next), [...path2, next], remaining, member));
    for (const [key, item] of isObject(value) ? value : []) {
      const tokens = [...path2, key];
      const inner = { ...member, tokens: [...member.tokens, key] };
      const existing = object.get(key);
      if (isObject(item) && SECTIONS.test(tokens.join("/")))
        object.set(key, this.merge(existing, tokens, [], inner));
      else if (existing === void 0)
        object.set(key, this.addPlaceholder(tokens, [inner]));
      else if (path2.length === 0 && this.mainDocument && !this.mergedNames.has(existing))
        continue;
      else
        this.getOrAddDefinitions(existing, tokens).push(inner);
    }
    return object;
  }
  getOrAddDefinitions(existing, tokens) {
    const { mainDocument } = this;
    return getOrInsert(this.mergedNames, isContainer(existing) ? existing : createObject(), () => ({
      tokens,
      definitions: mainDocument ? [{ document: mainDocument, tokens }] : []
    })).definitions;
  }
  addPlaceholder(tokens, definitions) {
    const [{ document, tokens: inner }] = definitions;
    const placeholder = createObject(["$ref", `${document.retrievalUris.at(-1)}${toPointerFragment(inner)}`]);
    placeholders.add(placeholder);
    this.mergedNames.set(placeholder, { tokens, definitions });
    return placeholder;
  }
};
function mergePartials(name, mainDocument, partials, retrievalUris) {
  const merger = new Merger(mainDocument);
  const root = partials.reduce((merged, { document, at }) => merger.merge(merged, [], at, { document, tokens: [] }), mainDocument?.root ?? createObject());
  return {
    name,
    mainDocument,
    merged: createDocument(name, 0, root, retrievalUris),
    partials: partials.map(({ document }) => document),
    mergedNames: merger.mergedNames
  };
}

// build/js/resolve/resolution-cache.js
init_no_disk();
var ResolutionCache = class {
  constructor() {
    this.byResource = /* @__PURE__ */ new Map();
    this.byDirectory = /* @__PURE__ */ new Map();
  }
  find(base, text, expectedType) {
    const { own, shared } = this.byResource.get(base) ?? this.createEntries(base);
    const entry = own.get(text) ?? dropIfShadowed(shared?.get(text), base);
    return entry?.expectedType === expectedType ? entry.found : void 0;
  }
  /** Caches a result. With `isFoundByUri` (see `Lookup`), other files in the same directory can use it too. */
  add(base, text, expectedType, found, isFoundByUri) {
    const entries = this.byResource.get(base) ?? this.createEntries(base);
    if (isFoundByUri && entries.shared)
      entries.shared.set(text, { expectedType, found });
    else
      entries.own.set(text, { expectedType, found });
  }
  createEntries(base) {
    const { bases, index } = base;
    const directory = bases.length === 1 && isLocal(index.document) ? findDirectoryUri(bases[0] ?? "") : void 0;
    const shared = directory === void 0 ? void 0 : getOrInsert(this.byDirectory, directory, () => /* @__PURE__ */ new Map());
    const entries = { own: /* @__PURE__ */ new Map(), shared };
    this.byResource.set(base, entries);
    return entries;
  }
};
function dropIfShadowed(entry, base) {
  return entry && !findResource(base.index, entry.found.uri) ? entry : void 0;
}

// build/js/resolve/registry.js
function inferDraft04(root) {
  const isDraft04 = getMember(root, "$schema") !== void 0 && getMember(root, "$id") === void 0 && hasScheme(getStringMember(root, "id") ?? "") && isObject(getMember(root, "definitions"));
  return isDraft04 ? getDialect("draft-04") : void 0;
}
var Registry = class {
  constructor(store, settings) {
    this.store = store;
    this.settings = settings;
    this.resolutionCache = new ResolutionCache();
    this.documents = /* @__PURE__ */ new Map();
    this.idIndexesByDialect = /* @__PURE__ */ new Map();
    this.lookupCaches = /* @__PURE__ */ new Map();
    this.metaSchemas = /* @__PURE__ */ new Map();
    this.mergedDocuments = /* @__PURE__ */ new Map();
    this.partialFileTypes = /* @__PURE__ */ new Map();
    this.officialMetaSchemas = /* @__PURE__ */ new Map();
    this.getDefaultDialect = once(() => {
      const { dialect: dialect2 } = this.settings;
      return findDialect(dialect2) ?? this.findMetaSchemaDialect(dialect2, this.store.rootUri) ?? getDialect("2020-12");
    });
    this.getDocumentsByRootId = once(() => {
      const documents = this.store.listFilesWithIds(false).flatMap((path2) => this.getDocuments(path2));
      const getRootId = ({ root }) => getStringMember(root, "$id") ?? getStringMember(root, "id") ?? "";
      return new Map(documents.map((document) => [normalizeUri(getRootId(document)), document]));
    });
    this.map = new PrefixMap(settings.map);
    this.remoteFiles = new Set(settings.map.filter(({ isRemote }) => isRemote).map(({ path: path2 }) => path2));
  }
  /** Returns the documents in a file, or an empty array if it does not parse. */
  getDocuments(path2) {
    const unmerged = this.getUnmergedDocuments(path2);
    const mergedDocument = this.settings.forArtifacts && unmerged.length > 0 ? this.findMergedDocument(path2) : void 0;
    return mergedDocument?.partials.length ? [mergedDocument.merged, ...unmerged.slice(1)] : unmerged;
  }
  findMergedDocument(name) {
    const { mergedDocumentNames, listPartOf: listPartOf2 } = this.settings;
    if (!mergedDocumentNames.includes(name))
      return void 0;
    return getOrInsert(this.mergedDocuments, name, () => {
      const files = this.store.listKnownFiles().flatMap((path2) => {
        const at = listPartOf2(path2).find(({ mergedName }) => mergedName === name)?.at;
        return at && path2 !== name ? [{ path: path2, at, documents: this.getUnmergedDocuments(path2) }] : [];
      });
      const isFile = this.store.locate(name).status === "file";
      const mainDocument = isFile ? this.getUnmergedDocuments(name)[0] : void 0;
      const partials = files.flatMap(({ at, documents }) => documents.map((document) => ({ document, at })));
      const unreadable = isFile && !mainDocument ? name : files.find(({ documents }) => documents.length === 0)?.path;
      return {
        ...mergePartials(name, mainDocument, partials, this.listRetrievalUris(name)),
        unreadablePath: unreadable
      };
    });
  }
  /** Returns the type that a partial file gets from its position in the merged document. */
  findPartialFileType({ path: path2 }) {
    const { mergedName = path2, at } = this.settings.listPartOf(path2).find((setting) => setting.at) ?? {};
    if (!at?.length || mergedName === path2)
      return void 0;
    const mainDocument = this.findMergedDocument(mergedName)?.mainDocument;
    const position = mainDocument && at.reduce((node, key) => createChild(node, key, createObject()), this.getIndex(mainDocument).root);
    if (position && position.type.kind !== "unknown")
      return position.type;
    const holdsSchemas = /^(?:schemas|definitions|\$defs)$/.test(at.at(-1) ?? "");
    return holdsSchemas ? this.getDefaultDialect().schema.fields.get("definitions")?.type : void 0;
  }
  getUnmergedDocuments(path2) {
    return this.documents.get(path2) ?? this.readDocuments(path2);
  }
  readDocuments(path2) {
    const retrievalUris = this.listRetrievalUris(path2);
    const documents = this.store.readContent(path2).roots.map((root, number) => createDocument(path2, number, root, retrievalUris));
    this.documents.set(path2, documents);
    return documents;
  }
  /** Reads a node's full value. `node.value` may come from a stripped document, which lacks most scalars. */
  readExactValue(node) {
    const { path: path2, number } = getDocument(node);
    return getValueAt(this.store.readExactContent(path2).roots[number], getTokens(node));
  }
  getLookupCache(referrer) {
    return getOrInsert(this.lookupCaches, referrer, () => /* @__PURE__ */ new Map());
  }
  findOfficialMetaSchema(uri) {
    const name = /^https?:\/\/json-schema\.org\/(draft.+)$/.exec(uri)?.[1];
    if (name === void 0 || !(name in META_SCHEMAS))
      return void 0;
    const read = () => createDocument(uri, 0, fromPlain(META_SCHEMAS[name], DEFAULT_LIMITS.nesting), [uri]);
    return this.getIndex(getOrInsert(this.officialMetaSchemas, uri, read));
  }
  /**
   * Indexes a document in its declared dialect, or else in that of its merged document, the referrer or the default.
   */
  getIndex(document, referrer) {
    const declared = this.findDeclaredDialect(document);
    const partialType = declared || this.settings.mergedDocumentNames.length === 0 ? void 0 : getOrInsert(this.partialFileTypes, document, () => this.findPartialFileType(document) ?? null);
    const dialect2 = declared ?? partialType?.dialect ?? referrer ?? this.getDefaultDialect();
    const known = document.indexes.find((index2) => index2.dialect === dialect2);
    if (known)
      return known;
    let rootType = dialect2.partialFileRoot;
    if (detectApiDialect(document.root) === dialect2)
      rootType = dialect2.root;
    else if (partialType?.dialect === dialect2)
      rootType = partialType;
    const index = indexDocument(document, {
      dialect: dialect2,
      declaresDialect: declared !== void 0,
      rootType,
      dataKeywords: this.settings.dataKeywords,
      findMetaSchemaDialect: (uri) => this.findMetaSchemaDialect(uri, document.retrievalUris[0] ?? "")
    });
    document.indexes.push(index);
    return index;
  }
  findDeclaredDialect(document) {
    if (document.declaredDialect === void 0)
      document.declaredDialect = this.readDialect(document) ?? null;
    return document.declaredDialect ?? void 0;
  }
  readDialect({ path: path2, root, retrievalUris }) {
    const override2 = this.settings.findDialectOverride(path2);
    if (override2?.family === "data")
      return override2;
    const metaSchema = getStringMember(root, "$schema");
    const findSchemaDialect = () => metaSchema === void 0 ? void 0 : this.findMetaSchemaDialect(metaSchema, retrievalUris[0] ?? "");
    return detectApiDialect(root) ?? findSchemaDialect() ?? override2 ?? inferDraft04(root);
  }
  /** Follows a custom meta-schema to the draft that it builds on. */
  findMetaSchemaDialect(uri, base) {
    const seen = /* @__PURE__ */ new Set();
    let next = uri;
    let nextBase = base;
    while (next !== void 0) {
      const known = hasScheme(next) ? findDialect(next) : void 0;
      if (known)
        return known;
      const document = this.findMetaSchema(next, nextBase);
      if (!document || seen.has(document))
        return void 0;
      seen.add(document);
      next = getStringMember(document.root, "$schema");
      nextBase = document.retrievalUris[0] ?? "";
    }
    return void 0;
  }
  /** The files that some `$schema` has led to so far. */
  listMetaSchemaFiles() {
    return [...this.metaSchemas.values()].flatMap((document) => document?.path ?? []);
  }
  /** Whether the meta-schema picks its own vocabularies, and so may switch keywords on or off. */
  hasCustomVocabulary({ metaSchema, index }) {
    if (metaSchema === void 0 || findDialect(metaSchema))
      return false;
    const root = this.findMetaSchema(metaSchema, index.document.retrievalUris[0] ?? "")?.root;
    return isObject(root) && root.has("$vocabulary");
  }
  /**
   * Returns the id indexes to search. Files that declare no dialect are indexed in the default one. A referrer with the
   * other id keyword (`id` or `$id`) adds a second index, in which those files are read in its dialect.
   */
  getIdIndexes(referrer) {
    const defaultDialect = this.getDefaultDialect();
    const keyword = referrer?.rules.idKeyword;
    const dialect2 = referrer && keyword && keyword !== defaultDialect.rules.idKeyword ? referrer : defaultDialect;
    return getOrInsert(this.idIndexesByDialect, dialect2, () => dialect2 === defaultDialect ? [this.buildIdIndex(defaultDialect)] : [...this.getIdIndexes(), this.buildIdIndex(dialect2)]);
  }
  listRetrievalUris(path2) {
    const mapped = this.map.listUris(path2);
    return this.remoteFiles.has(path2) ? mapped : mapped.concat(this.store.toUri(path2));
  }
  findMetaSchema(reference, base) {
    const uri = resolveUri(splitFragment(reference)[0], base);
    return getOrInsert(this.metaSchemas, uri, () => this.findDocumentByUri(uri));
  }
  findDocumentByUri(uri) {
    const paths = [...this.map.listPaths(uri), ...isFileUri(uri) ? [uriToPath(uri, this.store.rootUri)] : []];
    for (const path2 of paths) {
      const located = this.store.locate(path2);
      if (located.status === "file")
        return this.getDocuments(located.path)[0];
    }
    const preloaded = this.store.findPreloaded(uri);
    return preloaded === void 0 ? this.getDocumentsByRootId().get(uri) : this.getDocuments(preloaded)[0];
  }
  buildIdIndex(dialect2) {
    const index = { resources: /* @__PURE__ */ new Map(), unreadable: /* @__PURE__ */ new Map() };
    for (const path2 of this.store.listFilesWithIds(dialect2.rules.idKeyword === "id")) {
      for (const declaredId of this.store.readContent(path2).declaredIds) {
        const [id] = splitFragment(declaredId);
        for (const base of id ? [...this.listRetrievalUris(path2), RELATIVE_ID_BASE] : [])
          index.unreadable.set(resolveUri(id, base), path2);
      }
      for (const document of this.getDocuments(path2)) {
        for (const resource of this.getIndex(document, dialect2).resources) {
          for (const uri of resource.ids)
            append(index.resources, uri, resource);
          if (resource.relativeIdUri)
            append(index.resources, resource.relativeIdUri, resource);
        }
      }
    }
    return index;
  }
};

// build/js/check/merges.js
function checkMergeConflicts(name, registry) {
  const mergedDocument = registry.findMergedDocument(name);
  if (!mergedDocument)
    return [];
  return [...mergedDocument.mergedNames.values()].flatMap(({ tokens, definitions: [first, ...others] }) => others.flatMap((definition) => {
    const [earlier, later] = [first, definition].map((member) => member && findMergedMemberNode(registry, member));
    if (!first || !earlier || !later || !findMergeConflict(registry, mergedDocument, tokens, [first, definition]))
      return [];
    const subject = formatPointer(tokens);
    return [
      {
        code: "ambiguous-ref",
        message: `${subject} of ${name} is defined both here and at ${formatNode(earlier)}, and the definitions differ.`,
        hint: "Rename or remove one of them: a merge would keep only one.",
        location: { ...getNodeLocation(later), atKey: true },
        subject,
        related: [{ location: { ...getNodeLocation(earlier), atKey: true }, message: "the other definition" }]
      }
    ];
  }));
}

// build/js/check/unused.js
init_no_disk();

// build/js/resolve/reachable.js
init_no_disk();

// build/js/resolve/named-uses.js
init_no_disk();

// build/js/resolve/follow.js
init_no_disk();
function followRef(start, policy) {
  const { cache } = policy;
  const chain = /* @__PURE__ */ new Map();
  let node = start;
  while (!cache?.has(node.value) && !chain.has(node.value)) {
    const reference = policy.findReference(node);
    const target = reference && getTarget(reference);
    if (!target)
      break;
    chain.set(node.value, reference);
    node = target;
  }
  if (chain.has(node.value))
    policy.onLoop?.([...chain.values()].slice([...chain.keys()].indexOf(node.value)));
  let result = cache?.get(node.value) ?? policy.finish(node);
  if (isContainer(node.value))
    cache?.set(node.value, result);
  for (const [value, reference] of [...chain].reverse()) {
    result = policy.applySiblings(reference, result);
    cache?.set(value, result);
  }
  return result;
}

// build/js/resolve/named-uses.js
function dereferenceNode(node, resolver) {
  return followRef(node, {
    findReference: (owner) => getObjectOrEmpty(owner).has("$ref") ? resolver.resolveReferencesAt(owner)[0] : void 0,
    finish: (end) => end,
    applySiblings: (_, target) => target
  });
}
function listSectionEntries(root, section, resolver) {
  const step = (node, key) => {
    const next = node && findChild(node, key);
    return next && dereferenceNode(next, resolver);
  };
  return listChildren(section.reduce(step, root));
}
function collectApiSubtypes(root, resolver) {
  return collectSubtypes(listSectionEntries(root, root.type.dialect.schema.section ?? [], resolver), resolver);
}
function collectSubtypes(entries, resolver) {
  const named = entries.map((entry, order) => ({ entry, rank: order, schema: dereferenceNode(entry, resolver) }));
  const schemas = new Map(named.map(({ schema }) => [schema.value, schema]));
  const directSubtypes = /* @__PURE__ */ new Map();
  for (const schema of schemas.values()) {
    for (const item of listChildren(findChild(schema, "allOf"))) {
      const parent = dereferenceNode(item, resolver);
      append(directSubtypes, parent.value, schema.value);
      getOrInsert(schemas, parent.value, () => parent);
    }
  }
  const bySchema = groupBy(named, ({ schema }) => schema.value);
  const subtypes = /* @__PURE__ */ new Map();
  for (const [parent, direct] of directSubtypes) {
    if (getMember(parent, "discriminator") === void 0)
      continue;
    const descendants = new Set(direct);
    for (const subtype of descendants)
      for (const child of directSubtypes.get(subtype) ?? [])
        descendants.add(child);
    const found = [...descendants].flatMap((subtype) => bySchema.get(subtype) ?? []).filter(({ entry }) => entry.value !== parent);
    subtypes.set(parent, found.sort((a, b) => a.rank - b.rank).map(({ entry }) => entry));
  }
  return subtypes;
}
var SECURITY_SECTIONS = [["components", "securitySchemes"], ["securityDefinitions"]];
function createNamedUseFinder(apiRoots, resolver) {
  const subtypes = apiRoots.map((root) => collectApiSubtypes(root, resolver));
  const schemes = groupBy(apiRoots.flatMap((root) => SECURITY_SECTIONS.flatMap((section) => listSectionEntries(root, section, resolver))), ({ key }) => key);
  return (node) => [
    ...subtypes.flatMap((byParent) => byParent.get(node.value) ?? []),
    ...(node.type.schemeKeys ? listKeys(node.value) : []).flatMap((name) => schemes.get(name) ?? [])
  ];
}

// build/js/resolve/traversal.js
init_no_disk();
function findNextNode({ kind, outcome }) {
  if (kind === "example")
    return void 0;
  if (outcome.status === "found")
    return outcome.target;
  return outcome.status === "blocked" ? outcome.by.owner : void 0;
}
var Traversal = class {
  constructor(resolver, options) {
    this.resolver = resolver;
    this.options = options;
    this.visited = /* @__PURE__ */ new Map();
    this.indexes = /* @__PURE__ */ new Set();
    this.queue = [];
    this.visit = (node) => {
      const { shouldEnter, onNode, onReference } = this.options;
      if (node.type.kind === "data" || shouldEnter?.(node) === false)
        return;
      const isFirstVisit = this.markVisited(node);
      if (!isFirstVisit)
        return;
      onNode?.(node);
      for (const reference of this.resolver.resolveReferencesAt(node)) {
        onReference?.(reference);
        const next = findNextNode(reference);
        if (next)
          this.add(next, reference);
        if (reference.outcome.status === "found" && reference.outcome.otherTargets)
          for (const target of reference.outcome.otherTargets)
            this.add(target, reference);
      }
      forEachChildWithReferences(node, this.visit);
    };
  }
  /** Queues a node for a visit. Callbacks may call this during `run`. */
  add(node, reference) {
    if (this.options.shouldFollow?.(node, reference) === false)
      return;
    if (mayHoldReferences(node))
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
  /** Records a visit. Returns false if the value was already visited under this type. */
  markVisited({ value, type }) {
    const types = this.visited.get(value);
    if (types === type || Array.isArray(types) && types.includes(type))
      return false;
    this.visited.set(value, types === void 0 ? type : [types, type].flat());
    return true;
  }
};

// build/js/resolve/reachable.js
function collectReachableNodes(roots, resolver, wholeDocuments = false) {
  const used = /* @__PURE__ */ new Set();
  const entered = /* @__PURE__ */ new Set();
  const findNamedUses = createNamedUseFinder(roots.filter(isApiRoot), resolver);
  const traversal = new Traversal(resolver, {
    wholeDocuments,
    shouldEnter: (node) => !isDefinitionMap(node),
    shouldFollow(target) {
      for (let node = target; node && !used.has(getIdentity(node)); node = node.parent) {
        used.add(getIdentity(node));
        if (node !== target && node.parent && isDefinitionMap(node.parent))
          traversal.add(node);
      }
      enterResource(target.resource);
      return true;
    },
    onNode(node) {
      enterResource(node.resource);
      if (!isData(node.type))
        for (const target of findNamedUses(node))
          traversal.add(target);
    }
  });
  const enterResource = (resource) => {
    if (entered.has(resource))
      return;
    entered.add(resource);
    for (const anchor of resource.dynamicAnchors.values())
      traversal.add(anchor);
  };
  traversal.run(roots);
  return used;
}

// build/js/check/unused.js
function checkUnusedDefinitions(graph, resolver) {
  const roots = Array.from(graph.indexes.values(), ({ root }) => root);
  const used = collectReachableNodes(roots, resolver);
  const findings = [];
  const visit = (node) => {
    if (isData(node.type))
      return;
    if (!isDefinitionMap(node))
      return forEachContainer(node, visit);
    forEachMember(node.value, (value, name) => {
      const definition = createChild(node, name, value);
      if (used.has(getIdentity(definition)))
        return visit(definition);
      if (name === "$ref")
        return;
      findings.push({
        code: "unused-definition",
        message: `The definition ${quote(name)} is not used by any schema or API document in this project.`,
        hint: "Remove it, unless another repository refers to it.",
        location: { ...getNodeLocation(definition), atKey: true },
        subject: name
      });
    });
  };
  roots.forEach(visit);
  return findings;
}

// build/js/check/warnings.js
init_no_disk();
var HARMLESS_SIBLINGS = /* @__PURE__ */ new Set([
  "$ref",
  "$schema",
  "$comment",
  "$defs",
  "definitions",
  "title",
  "summary",
  "description"
]);
function repeatsTarget(key, reference, resolver) {
  const found = getTarget(reference);
  const [ownValue, targetValue] = [reference.owner, found && dereferenceNode(found, resolver)].map((node) => node && findChild(node, key));
  if (!ownValue || !targetValue)
    return false;
  if (typeof ownValue.value === "string" && getKeywords().readByChecks.has(key))
    return ownValue.value === targetValue.value;
  return isJsonEquivalent(resolver.registry.readExactValue(ownValue), resolver.registry.readExactValue(targetValue));
}
function listIgnoredKeys(owner) {
  const { type } = owner;
  const keys = [];
  getObjectOrEmpty(owner).forEach((_, key) => {
    const hasEffect = type.kind === "schema" ? type.dialect.constraints.has(key) : !HARMLESS_SIBLINGS.has(key) && !key.startsWith("x-");
    if (hasEffect)
      keys.push(key);
  });
  return keys;
}
function checkIgnoredSiblings(reference, resolver) {
  const { owner, key } = reference;
  const ignored = key === "$ref" && countMembers(owner.value) > 1 && ignoresSiblings(owner) ? listIgnoredKeys(owner) : [];
  return ignored.length > 0 ? createIgnoredSiblingsFinding(reference, ignored, resolver) : void 0;
}
function createIgnoredSiblingsFinding(reference, ignored, resolver) {
  const keys = ignored.filter((key) => !repeatsTarget(key, reference, resolver));
  if (keys.length === 0)
    return void 0;
  const { kind, dialect: dialect2 } = reference.owner.type;
  return {
    code: "ignored-siblings",
    message: `${dialect2.name} ignores everything beside $ref, so ${formatShortList(keys.map(quote))} ${keys.length > 1 ? "have" : "has"} no effect here.`,
    hint: kind === "schema" ? `To apply both, move the reference into ${dialect2.rules.conjunction}: [{ $ref: ... }].` : "Move the keys into the target, or remove them.",
    location: getReferenceLocation(reference),
    reference
  };
}
function checkRefInData(reference) {
  const target = getTarget(reference);
  if (!target)
    return void 0;
  const { owner } = reference;
  const { path: path2 } = getDocument(target);
  const common = { code: "ref-in-data", location: getReferenceLocation(reference), reference };
  const messageStart = `${quote(getReferenceText(reference))} is inside example data, so it is treated as a plain value`;
  const isWholeExample = getObjectOrEmpty(owner).size === 1 && owner.parent?.type.kind !== "example";
  if (isWholeExample && formatPointer(getTokens(target).slice(0, 2)) === "/components/examples")
    return {
      ...common,
      message: `${messageStart}.`,
      hint: 'Only "examples" can refer to an Example Object. Write examples: { name: { $ref: ... } }.'
    };
  if (path2 === getDocument(owner).path)
    return void 0;
  return {
    ...common,
    message: `${messageStart} and ${path2} is not included.`,
    hint: 'To include the file, set "followExamples: true" in the config. In OpenAPI, you can instead refer to an Example Object under "examples".'
  };
}
function checkInvalidIds({ invalidIds: nodes }) {
  return nodes.map((node) => {
    const keyword = node.type.dialect.rules.idKeyword ?? "$id";
    const id = getStringMember(node.value, keyword) ?? "";
    return {
      code: "invalid-id",
      message: `The id ${quote(id)} has a JSON Pointer as its fragment, which no draft allows. The id is ignored.`,
      hint: "Remove the id or its fragment. A $ref can point to this schema without an id.",
      location: getNodeLocation(node, keyword),
      subject: id
    };
  });
}
function checkDuplicateIds(resourcesById, isReported) {
  const getIdLocation = ({ root }) => getNodeLocation(root, root.type.dialect.rules.idKeyword ?? "$id");
  const findings = [];
  for (const [uri, resources] of resourcesById) {
    const duplicates = resources.length > 1 ? resources.filter(({ ids }) => ids[0] === uri) : [];
    const first = duplicates.find(({ index }) => !isReported(index.document.path)) ?? duplicates[0];
    for (const resource of duplicates) {
      if (!first || resource === first)
        continue;
      findings.push({
        code: "duplicate-id",
        message: `The id ${quote(resource.id ?? "")} is also declared by ${formatNode(first.root)}.`,
        hint: 'Give each schema its own id. If one file is generated, list it under "outputs" or "exclude".',
        location: getIdLocation(resource),
        subject: resource.id ?? "",
        related: [{ location: getIdLocation(first), message: "the other declaration" }]
      });
    }
  }
  return findings;
}

// build/js/check/analyze.js
function checkSyntax(path2, registry) {
  return registry.store.readContent(path2).problems.map(({ code, message, hint, offset, repeatedKeyTokens, isTemplate }) => ({
    code,
    message,
    hint: isTemplate ? { text: hint, purpose: "To leave the file unchecked", setting: { exclude: [escapeGlob(path2)] } } : hint,
    location: { ...getFileLocation(path2), tokens: repeatedKeyTokens ?? [], offset },
    subject: message
  }));
}
function checkUnreportedTarget(path2, registry) {
  const { roots, problems } = registry.store.readContent(path2);
  if (roots.length > 0 || problems.some(({ isTemplate }) => isTemplate))
    return [];
  return checkSyntax(path2, registry);
}
function checkReference(reference, resolver, isReported) {
  const { registry } = resolver;
  const { outcome } = reference;
  if (reference.kind === "example")
    return checkRefInData(reference);
  if (outcome.status === "failed")
    return createDanglingFinding(reference, outcome, registry);
  if (outcome.status !== "blocked")
    return checkTargetKind(reference) ?? checkIgnoredSiblings(reference, resolver);
  const { by } = outcome;
  if (isReported(getDocument(by.owner).path) || by.outcome.status !== "failed")
    return void 0;
  return createDanglingFinding(reference, by.outcome, registry);
}
function hasMergeConflict({ outcome }) {
  return outcome.status === "failed" && outcome.code === "ambiguous-ref" && outcome.isMergeConflict === true;
}
function listReadings(references) {
  const getOtherTargets = ({ outcome }) => outcome.status === "found" && outcome.otherTargets || [];
  const count = references.reduce((most, reference) => Math.max(most, getOtherTargets(reference).length), 0);
  const retarget = (reference, index) => {
    const { outcome } = reference;
    const target = getOtherTargets(reference)[index];
    return target && outcome.status === "found" ? { ...reference, outcome: { ...outcome, target } } : reference;
  };
  return [
    references,
    ...Array.from({ length: count }, (_, index) => references.map((reference) => retarget(reference, index)))
  ];
}
function analyze(graph, resolver, { isReported, isEnabled }) {
  const { registry } = resolver;
  const isInReportedFile = (reference) => isReported(getDocument(reference.owner).path);
  const inReportedFiles = [
    ...graph.references.filter((reference) => isInReportedFile(reference) && !hasMergeConflict(reference)).flatMap((reference) => checkReference(reference, resolver, isReported) ?? []),
    ...listReadings(graph.references).flatMap((references) => findCycles(references, isInReportedFile)).flatMap(createCycleFindings),
    ...[...graph.indexes.values()].flatMap(checkInvalidIds),
    ...registry.getIdIndexes().flatMap(({ resources }) => checkDuplicateIds(resources, isReported)),
    ...registry.settings.mergedDocumentNames.flatMap((name) => checkMergeConflicts(name, registry)),
    ...isEnabled("unused-definition") ? checkUnusedDefinitions(graph, resolver) : []
  ].filter(({ location }) => isReported(location.path));
  const isVendored = ({ owner }) => registry.remoteFiles.has(getDocument(owner).path);
  const missingDownloads = graph.references.filter(isVendored).flatMap((reference) => checkReference(reference, resolver, isReported) ?? []).filter(({ code }) => code === "unresolved-document");
  const syntaxFindings = [...graph.files].flatMap((path2) => isReported(path2) ? checkSyntax(path2, registry) : checkUnreportedTarget(path2, registry));
  const unique = /* @__PURE__ */ new Map();
  for (const finding of [...inReportedFiles, ...missingDownloads])
    unique.set(JSON.stringify([finding.code, finding.location]), finding);
  return [...syntaxFindings, ...unique.values()];
}

// build/js/diagnose/diagnose.js
init_no_disk();

// build/js/base/diagnostic.js
init_no_disk();
var FINDING_CODES = [
  "unresolved-document",
  "unresolved-pointer",
  "unresolved-anchor",
  "invalid-ref",
  "ref-loop",
  "recursive-ref",
  "ambiguous-ref",
  "case-mismatch",
  "outside-root",
  "parse-error",
  "limit-exceeded",
  "stale-output",
  "cannot-preserve",
  "ignored-siblings",
  "ref-in-data",
  "duplicate-id",
  "invalid-id",
  "nonstandard-json",
  "recursion-cut",
  "unused-definition",
  "nonstandard-yaml",
  "wrong-kind",
  "content-dropped",
  "loosened"
];
function getDiagnosticKey({ file, line, column, code, ref }) {
  return [file, line, column, code, ref].join("\0");
}

// build/js/suggest/suggester.js
init_no_disk();

// build/js/suggest/query.js
init_no_disk();
function getSchemaStem(pathOrUri) {
  return stripExtension(getBaseName(pathOrUri)).replace(/\.schema$/, "");
}
function toSplitPath(pathOrUri) {
  const segments = (percentDecode(pathOrUri) ?? pathOrUri).replace(/^\w+:\/*/, "").split("/").filter(Boolean);
  return { directories: segments.slice(0, -1), name: getSchemaStem(segments.at(-1) ?? "") };
}
var POINTER_IN_PATH = /(?:^|\/)(?=(?:\$defs|definitions|components\/\w+)\/[^/.#]+$)/;
function createQuery(reference, failure) {
  const text = getReferenceText(reference);
  const [documentUri, fragment] = splitFragment(text.includes("#") ? text : text.replace(POINTER_IN_PATH, "#/"));
  const attempts = "attempts" in failure ? failure.attempts : [];
  const subjects = new Set(attempts.map(({ subject }) => subject.split(POINTER_IN_PATH)[0] ?? subject));
  return {
    reference,
    documentUri,
    fragment,
    reached: "resource" in failure ? failure.resource : void 0,
    triedPaths: attempts.length > 0 ? [...subjects, ...documentUri.includes("/") ? [] : [documentUri]].map(toSplitPath) : [],
    tokens: fragment === "" ? [] : parseFragmentLeniently(fragment)
  };
}
function parseFragmentLeniently(fragment) {
  const decoded = percentDecode(fragment) ?? fragment;
  return parsePointer(decoded.startsWith("/") ? decoded : `/${decoded}`);
}

// build/js/suggest/score.js
init_no_disk();

// build/js/suggest/candidates.js
init_no_disk();

// build/js/suggest/guess-fragment.js
init_no_disk();

// build/js/suggest/guess.js
init_no_disk();
var COST = { known: 0, syntax: 1, layout: 2, elsewhere: 4, typo: 5, far: 9 };
function createGuess(value, cost, isSafe = true) {
  return { value, cost, isSafe };
}
function createTypoGuess(value, { edits, isClearTypo }) {
  return createGuess(value, edits === 0 ? COST.layout : COST.typo + edits - 1, isClearTypo);
}

// build/js/suggest/typos.js
init_no_disk();

// node_modules/fastest-levenshtein/esm/mod.js
init_no_disk();
var peq = new Uint32Array(65536);
var myers_32 = (a, b) => {
  const n = a.length;
  const m = b.length;
  const lst = 1 << n - 1;
  let pv = -1;
  let mv = 0;
  let sc = n;
  let i = n;
  while (i--) {
    peq[a.charCodeAt(i)] |= 1 << i;
  }
  for (i = 0; i < m; i++) {
    let eq = peq[b.charCodeAt(i)];
    const xv = eq | mv;
    eq |= (eq & pv) + pv ^ pv;
    mv |= ~(eq | pv);
    pv &= eq;
    if (mv & lst) {
      sc++;
    }
    if (pv & lst) {
      sc--;
    }
    mv = mv << 1 | 1;
    pv = pv << 1 | ~(xv | mv);
    mv &= xv;
  }
  i = n;
  while (i--) {
    peq[a.charCodeAt(i)] = 0;
  }
  return sc;
};
var myers_x = (b, a) => {
  const n = a.length;
  const m = b.length;
  const mhc = [];
  const phc = [];
  const hsize = Math.ceil(n / 32);
  const vsize = Math.ceil(m / 32);
  for (let i = 0; i < hsize; i++) {
    phc[i] = -1;
    mhc[i] = 0;
  }
  let j = 0;
  for (; j < vsize - 1; j++) {
    let mv2 = 0;
    let pv2 = -1;
    const start2 = j * 32;
    const vlen2 = Math.min(32, m) + start2;
    for (let k = start2; k < vlen2; k++) {
      peq[b.charCodeAt(k)] |= 1 << k;
    }
    for (let i = 0; i < n; i++) {
      const eq = peq[a.charCodeAt(i)];
      const pb = phc[i / 32 | 0] >>> i & 1;
      const mb = mhc[i / 32 | 0] >>> i & 1;
      const xv = eq | mv2;
      const xh = ((eq | mb) & pv2) + pv2 ^ pv2 | eq | mb;
      let ph = mv2 | ~(xh | pv2);
      let mh = pv2 & xh;
      if (ph >>> 31 ^ pb) {
        phc[i / 32 | 0] ^= 1 << i;
      }
      if (mh >>> 31 ^ mb) {
        mhc[i / 32 | 0] ^= 1 << i;
      }
      ph = ph << 1 | pb;
      mh = mh << 1 | mb;
      pv2 = mh | ~(xv | ph);
      mv2 = ph & xv;
    }
    for (let k = start2; k < vlen2; k++) {
      peq[b.charCodeAt(k)] = 0;
    }
  }
  let mv = 0;
  let pv = -1;
  const start = j * 32;
  const vlen = Math.min(32, m - start) + start;
  for (let k = start; k < vlen; k++) {
    peq[b.charCodeAt(k)] |= 1 << k;
  }
  let score = m;
  for (let i = 0; i < n; i++) {
    const eq = peq[a.charCodeAt(i)];
    const pb = phc[i / 32 | 0] >>> i & 1;
    const mb = mhc[i / 32 | 0] >>> i & 1;
    const xv = eq | mv;
    const xh = ((eq | mb) & pv) + pv ^ pv | eq | mb;
    let ph = mv | ~(xh | pv);
    let mh = pv & xh;
    score += ph >>> m - 1 & 1;
    score -= mh >>> m - 1 & 1;
    if (ph >>> 31 ^ pb) {
      phc[i / 32 | 0] ^= 1 << i;
    }
    if (mh >>> 31 ^ mb) {
      mhc[i / 32 | 0] ^= 1 << i;
    }
    ph = ph << 1 | pb;
    mh = mh << 1 | mb;
    pv = mh | ~(xv | ph);
    mv = ph & xv;
  }
  for (let k = start; k < vlen; k++) {
    peq[b.charCodeAt(k)] = 0;
  }
  return score;
};
var distance = (a, b) => {
  if (a.length < b.length) {
    const tmp = b;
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

// build/js/suggest/name-index.js
init_no_disk();

// build/js/suggest/similarity.js
init_no_disk();
function splitWords(name) {
  if (/^[a-z\d]+$/.test(name))
    return [name];
  return name.replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, " ").toLowerCase().split(/[^\p{L}\p{N}]+/u).filter(Boolean);
}
var MIN_RUN_LENGTH = 3;
var MAX_NAME_LENGTH = 120;
function findLongestCommonRun(a, b) {
  let best = { offsetA: 0, offsetB: 0, length: 0 };
  for (let offsetA = 0; offsetA + best.length < a.length; offsetA++) {
    while (offsetA + best.length < a.length) {
      const offsetB = b.indexOf(a.slice(offsetA, offsetA + best.length + 1));
      if (offsetB < 0)
        break;
      best = { offsetA, offsetB, length: best.length + 1 };
    }
  }
  return best;
}
function countSharedLetters(a, b) {
  const { offsetA, offsetB, length } = findLongestCommonRun(a, b);
  if (length < MIN_RUN_LENGTH)
    return 0;
  const removeRun = (text, offset, gap) => text.slice(0, offset) + gap + text.slice(offset + length);
  return length + countSharedLetters(removeRun(a, offsetA, "<"), removeRun(b, offsetB, ">"));
}
function computeNameSimilarity(left, right) {
  const [a = "", b = ""] = [left, right].map((name) => splitWords(name.slice(-MAX_NAME_LENGTH)).join(""));
  if (left === right)
    return 1;
  if (a === b)
    return a === "" ? 0 : 0.98;
  const [shorter, longer] = [Math.min(a.length, b.length), Math.max(a.length, b.length)];
  const shared = countSharedLetters(a, b);
  const byRuns = shared === 0 ? 0 : 0.55 * (shared / shorter) ** 2 + 0.4 * (shared / longer);
  const byEdits = 1 - 2 * distance(a, b) / Math.max(longer, 1);
  return Math.max(byRuns, 0.95 * byEdits);
}
function computePathSimilarity(left, right) {
  if (left.length + right.length === 0)
    return 1;
  const unmatched = [...right];
  for (const segment of left) {
    const index = unmatched.indexOf(segment);
    if (index >= 0)
      unmatched.splice(index, 1);
  }
  const shared = right.length - unmatched.length;
  const last = computeNameSimilarity(left.at(-1) ?? "", right.at(-1) ?? "");
  return 0.7 * (2 * shared / (left.length + right.length)) + 0.3 * last;
}
function differsByWholeWord(left, right) {
  const listUniqueWords = (name, other) => splitWords(name).filter((word) => !splitWords(other).join("").includes(word));
  const [onlyLeft, onlyRight] = [listUniqueWords(left, right).join(""), listUniqueWords(right, left).join("")];
  return onlyLeft !== "" && onlyRight !== "" && computeNameSimilarity(onlyLeft, onlyRight) < 0.5;
}

// build/js/suggest/name-index.js
var MAX_RESULTS = 60;
var MAX_ENTRIES_READ = 3e3;
function listTrigrams(name) {
  const letters = ` ${splitWords(name).join("")} `;
  return new Set(Array.from({ length: Math.max(letters.length - 2, 0) }, (_, offset) => letters.slice(offset, offset + 3)));
}
var NameIndex = class {
  constructor(items, getName) {
    this.itemsByName = /* @__PURE__ */ new Map();
    this.namesByTrigram = /* @__PURE__ */ new Map();
    for (const item of items)
      append(this.itemsByName, getName(item), item);
    this.names = [...this.itemsByName.keys()];
    this.counts = new Uint32Array(this.names.length);
    this.names.forEach((name, nameIndex) => listTrigrams(name).forEach((trigram) => append(this.namesByTrigram, trigram, nameIndex)));
  }
  /** Returns one array of items per similar name, the most similar name first. */
  findSimilar(name) {
    const postingLists = Array.from(listTrigrams(name), (trigram) => this.namesByTrigram.get(trigram) ?? []);
    const { names, counts } = this;
    const matchedIndexes = [];
    let entriesRead = 0;
    for (const postingList of postingLists.sort((a, b) => a.length - b.length)) {
      entriesRead += postingList.length;
      if (entriesRead > MAX_ENTRIES_READ)
        break;
      for (const nameIndex of postingList) {
        const count = counts[nameIndex] ?? 0;
        if (count === 0)
          matchedIndexes.push(nameIndex);
        counts[nameIndex] = count + 1;
      }
    }
    const matches = this.itemsByName.has(name) ? [[name, Infinity]] : [];
    for (const nameIndex of matchedIndexes) {
      const candidate = names[nameIndex] ?? "";
      const count = counts[nameIndex] ?? 0;
      if (candidate !== name && 2 * count >= Math.min(candidate.length, postingLists.length) - 1)
        matches.push([candidate, count]);
      counts[nameIndex] = 0;
    }
    return matches.sort(([a, countA], [b, countB]) => countB - countA || a.length - b.length).slice(0, MAX_RESULTS).map(([candidate]) => this.itemsByName.get(candidate) ?? []);
  }
};

// build/js/suggest/typos.js
var MIN_LENGTH_FOR_ONE_EDIT = 3;
var MIN_LENGTH_FOR_TWO_EDITS = 6;
var MIN_LENGTH_FOR_TYPO = 5;
function trimCommonEnds(a, b) {
  const shorter = Math.min(a.length, b.length);
  let start = 0;
  while (start < shorter && a.charCodeAt(start) === b.charCodeAt(start))
    start++;
  let end = 0;
  while (end < shorter - start && a.charCodeAt(a.length - 1 - end) === b.charCodeAt(b.length - 1 - end))
    end++;
  return [a.slice(start, a.length - end), b.slice(start, b.length - end), start];
}
function isInsideWord(name, start, length) {
  return /[a-z]/i.test(name[start - 1] ?? "") && /[a-z]/.test(name[start + length] ?? "");
}
function isDoubling(written, name, start) {
  const longer = written.length > name.length ? written : name;
  return written.length !== name.length && longer[start] === longer[start - 1];
}
function findSimilarNames(written, names) {
  const lower = written.toLowerCase();
  const found = [];
  for (const name of names) {
    if (Math.abs(name.length - written.length) > 2 || name === written)
      continue;
    const [writtenPart, namePart, start] = trimCommonEnds(lower, name.toLowerCase());
    const isSwap = writtenPart.length === 2 && namePart === `${writtenPart[1]}${writtenPart[0]}`;
    const edits = isSwap ? 1 : distance(writtenPart, namePart);
    const stemLength = name.replace(/\.\w+$/, "").length;
    let maxEdits = 0;
    if (stemLength >= MIN_LENGTH_FOR_TWO_EDITS)
      maxEdits = 2;
    else if (name.length >= MIN_LENGTH_FOR_ONE_EDIT)
      maxEdits = 1;
    if (edits > maxEdits)
      continue;
    found.push({
      name,
      edits,
      isClearTypo: edits === 0 || edits === 1 && stemLength >= MIN_LENGTH_FOR_TYPO && !/\d/.test(writtenPart + namePart) && (isSwap || isInsideWord(name, start, namePart.length) || isDoubling(lower, name, start))
    });
  }
  return found.sort((a, b) => a.edits - b.edits);
}
function findNearestName(written, names) {
  const getDistance = (name) => distance(written.toLowerCase(), name.toLowerCase());
  return [...names].sort((a, b) => getDistance(a) - getDistance(b))[0];
}
var NameTree = class {
  constructor(names) {
    this.root = { children: /* @__PURE__ */ new Map(), isName: false };
    this.cache = /* @__PURE__ */ new Map();
    for (const name of names) {
      const getOrAddChild = (branch, segment) => getOrInsert(branch.children, segment, () => ({ children: /* @__PURE__ */ new Map(), isName: false }));
      name.split("/").reduce(getOrAddChild, this.root).isName = true;
    }
  }
  findSimilar(written) {
    return getOrInsert(this.cache, written, () => {
      const segments = written.split("/");
      const found = [];
      let branch = this.root;
      for (const [depth, segment] of segments.entries()) {
        if (!branch)
          break;
        const rest = segments.slice(depth + 1);
        for (const similar of findSimilarKeys(segment, branch.children)) {
          const end = [similar.name, ...rest].reduce((inner, key) => inner?.children.get(key), branch);
          if (end?.isName)
            found.push({ ...similar, name: [...segments.slice(0, depth), similar.name, ...rest].join("/") });
        }
        branch = branch.children.get(segment);
      }
      return found;
    });
  }
};
var MAX_KEYS_SCANNED = 1e3;
var keyIndexes = /* @__PURE__ */ new WeakMap();
function findSimilarKeys(written, map) {
  if (map.size <= MAX_KEYS_SCANNED)
    return findSimilarNames(written, map.keys());
  const index = getOrInsert(keyIndexes, map, () => new NameIndex(map.keys(), (key) => key));
  return findSimilarNames(written, index.findSimilar(written).flat());
}

// build/js/suggest/spelling.js
init_no_disk();
function toReferrer(owner, { searchPath, findBaseDirectory }) {
  const { path: path2 } = getDocument(owner);
  return { path: path2, bases: owner.resource.bases, searchPath, base: findBaseDirectory(path2) };
}
function toDestination({ index, ids, id, root }) {
  const uris = [...ids, ...root.parent ? [] : index.document.retrievalUris].filter((uri) => !isFileUri(uri));
  return { path: index.document.path, uris, relativeId: id !== void 0 && !hasScheme(id) ? id : void 0 };
}
function relativizeUri(uri, base) {
  const origin = /^[^:]+:\/\/[^/]+\//.exec(base)?.[0];
  if (!origin || !uri.startsWith(origin))
    return [];
  return [getRelativePath(getDirectory(base.slice(origin.length)), uri.slice(origin.length))];
}
function leavesUnescaped(model) {
  return !model.includes("%") && /[^!-~]|[<>{}[\]|^]/.test(model);
}
function listSpellings(model, from, to) {
  const isUnescaped = leavesUnescaped(model);
  const encode = (path2) => isUnescaped && !/[%#?:]/.test(path2) ? path2 : encodePath(path2);
  const scheme = /^file:[^/]/.test(model) ? "file:" : "";
  const addModelPrefix = (path2) => scheme + (model.startsWith("./", scheme.length) && !path2.startsWith("../") ? `./${path2}` : path2);
  const searchDirectories = /^\.{0,2}\//.test(model) ? [] : from.searchPath.filter((directory) => isWithin(to.path, directory) && !isWithin(from.path, directory));
  const byPath = [...from.base === void 0 ? [] : [from.base], ...searchDirectories, getDirectory(from.path)].map((directory) => addModelPrefix(encode(getRelativePath(directory, to.path))));
  const byBase = to.uris.flatMap((uri) => from.bases.flatMap((base) => relativizeUri(uri, base))).map(addModelPrefix);
  const fromOrigin = model.startsWith("/") ? to.uris.map((uri) => uri.replace(/^[^:]+:\/\/[^/]+/, "")) : [];
  const relative2 = [...fromOrigin, ...byPath, ...byBase, ...to.relativeId === void 0 ? [] : [to.relativeId]];
  const prefersAbsolute = model === "" ? !isFileUri(from.bases.at(-1) ?? "") : hasScheme(model) && !scheme;
  const rateScheme = (uri) => Number(uri.split(":")[0] === model.split(":")[0]);
  const absolute = [...to.uris].sort((a, b) => rateScheme(b) - rateScheme(a));
  const all = prefersAbsolute ? [...absolute, ...relative2] : [...relative2, ...absolute];
  const omitsExtension = model !== "" && stripExtension(model) === model;
  return [...new Set(omitsExtension ? all.flatMap((spelling) => [stripExtension(spelling), spelling]) : all)];
}
function formatPointerLike(model, tokens) {
  return leavesUnescaped(model) ? `#${formatPointer(tokens).replace(/[%\\]/g, percentEncode)}` : toPointerFragment(tokens);
}

// build/js/suggest/suggestion-index.js
init_no_disk();

// build/js/uri/map-entry.js
init_no_disk();
function splitUriPath(uri) {
  const origin = /^[^:]+:(?:\/\/[^/]*\/|.*:)?/.exec(uri)?.[0] ?? "";
  return {
    origin,
    segments: uri.slice(origin.length).split("/").map((segment) => percentDecode(segment) ?? segment)
  };
}
function deriveMapEntry(uri, path2) {
  const { origin, segments } = splitUriPath(uri);
  const parts = path2.split("/");
  let shared = 1;
  while (shared < Math.min(parts.length, segments.length) && parts.at(-1 - shared) === segments.at(-1 - shared))
    shared++;
  const prefix = origin + segments.slice(0, -shared).map((segment) => `${encodePath(segment)}/`).join("");
  return { prefix, directory: `${parts.slice(0, -shared).join("/") || "."}/`, shared };
}

// build/js/suggest/usage.js
init_no_disk();
var Usage = class {
  constructor(references) {
    this.references = references;
    this.getUsedValues = once(() => {
      const used = /* @__PURE__ */ new Map();
      for (const reference of this.references) {
        const target = getTarget(reference);
        const isLocal2 = target !== void 0 && getDocument(target) === getDocument(reference.owner);
        for (let node = target; node; node = node.parent)
          used.set(node.value, isLocal2 || (used.get(node.value) ?? false));
      }
      return used;
    });
    this.getCrossFileReferences = once(() => groupBy(this.references, (reference) => {
      const target = getTarget(reference);
      return target && getDocument(target) !== getDocument(reference.owner) ? target.value : void 0;
    }));
    this.getBrokenReferences = once(() => {
      const failed = this.references.filter(({ outcome }) => outcome.status === "failed");
      return new Set(failed.map((reference) => `${getDocument(reference.owner).path}\0${getReferenceText(reference)}`));
    });
  }
  isUsed({ value }, onlyFromSameDocument) {
    return onlyFromSameDocument ? this.getUsedValues().get(value) === true : this.getUsedValues().has(value);
  }
  /** Counts the references from other documents to exactly this node. */
  countCrossFileUses({ value }) {
    return this.getCrossFileReferences().get(value)?.length ?? 0;
  }
  /** True if the document has a broken reference with this text. */
  hasBrokenReference({ path: path2 }, text) {
    return this.getBrokenReferences().has(`${path2}\0${text}`);
  }
};

// build/js/suggest/suggestion-index.js
var DEFINITION_PATHS = [["$defs"], ["definitions"], ["components", "schemas"], []];
function normalizeName(name) {
  return stripExtension(getBaseName(name)).toLowerCase();
}
function computeDirectoryDistance(a, b) {
  const [from, to] = [getDirectory(a).split("/"), getDirectory(b).split("/")];
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared])
    shared++;
  return from.length + to.length - 2 * shared;
}
function collectDefinitions({ root }) {
  const maps = listChildren(root).flatMap((child) => child.key === "components" ? listChildren(child) : [child]).filter((map) => isDefinitionMap(map) || map.key === "definitions" || map.key === "$defs" || map.parent?.key === "components");
  const isPlainMap = maps.length === 0 && !isApiRoot(root) && isObject(root.value) && !looksLikeSchema(root.value);
  return (isPlainMap ? [root] : maps).flatMap(listChildren).filter(({ value }) => isObject(value));
}
var DEFINITION_DEPTH = 3;
function listKeysToDepth(value, depth) {
  if (depth === 0 || !isObject(value))
    return [];
  return [...value].flatMap(([key, item]) => [key, ...key === "properties" ? [] : listKeysToDepth(item, depth - 1)]);
}
var MAX_TEXT_SEARCHES = 8;
var MAX_DOCUMENTS_PER_SEARCH = 300;
function unwrapPathOrId(candidate) {
  return "id" in candidate ? candidate.id : candidate.path;
}
var SuggestionIndex = class {
  constructor(resolver, listFiles, listDocuments, listReferencesAround) {
    this.resolver = resolver;
    this.listFiles = listFiles;
    this.listDocuments = listDocuments;
    this.listReferencesAround = listReferencesAround;
    this.getNameIndex = once(() => new NameIndex([...new Set(this.listFiles())].filter(mayBeJsonOrYaml).map((path2) => ({ path: path2 })).concat(this.getKnownIds().map((id) => ({ id }))), (candidate) => getSchemaStem(unwrapPathOrId(candidate))));
    this.nodes = /* @__PURE__ */ new Map();
    this.definitions = /* @__PURE__ */ new Map();
    this.definitionValues = /* @__PURE__ */ new Map();
    this.targets = /* @__PURE__ */ new Map();
    this.unused = /* @__PURE__ */ new Map();
    this.usages = /* @__PURE__ */ new Map();
    this.getPathTree = once(() => new NameTree(this.listFiles()));
    this.getIdTree = once(() => new NameTree(this.getKnownIds()));
    this.getDirectories = once(() => [...new Set(this.listFiles().flatMap(listParentDirectories))]);
    this.getFilesByStem = once(() => groupBy(this.listFiles(), normalizeName));
    this.getIdsByStem = once(() => groupBy(this.getKnownIds(), normalizeName));
    this.getKnownIds = once(() => this.registry.getIdIndexes().flatMap(({ resources }) => [...resources.keys()].filter((uri) => !isFileUri(uri))));
    this.getDocumentsByName = once(() => this.groupByDefinedName(this.listDocuments()));
    this.definingDocuments = /* @__PURE__ */ new Map();
  }
  get registry() {
    return this.resolver.registry;
  }
  /** Returns a `Usage` that covers at least the references in and to the documents of these nodes. */
  getUsage(nodes) {
    const references = this.listReferencesAround(nodes.map((node) => getDocument(node).path));
    return getOrInsert(this.usages, references, () => new Usage(references));
  }
  getDefinitions(resource) {
    return getOrInsert(this.definitions, resource, () => collectDefinitions(resource));
  }
  /** Lists the unused definitions of a resource. If `from` is its own document, uses from other files do not count. */
  getUnusedDefinitions(resource, from) {
    const isOwn = resource.index.document === from;
    const usage = once(() => this.getUsage([resource.root]));
    const cache = getOrInsert(this.unused, resource, () => /* @__PURE__ */ new Map());
    return getOrInsert(cache, isOwn, () => this.getDefinitions(resource).filter((definition) => !usage().isUsed(definition, isOwn)));
  }
  /** Indexes the objects in a resource by their key, skipping data. */
  getNodeIndex(resource) {
    return getOrInsert(this.nodes, resource, () => {
      const nodes = [resource.root];
      for (const node of nodes) {
        forEachContainer(node, (child) => {
          if (!isData(child.type))
            nodes.push(child);
        });
      }
      const named = nodes.filter(({ parent, value }) => isObject(value) && isObject(parent?.value));
      return new NameIndex(named, ({ key }) => key);
    });
  }
  /** Returns the targets of the references in a node or, for an array, in its items. */
  getTargets(node) {
    return getOrInsert(this.targets, node?.value, () => {
      const owners = node && !isArray(node.value) ? [node] : listChildren(node);
      const references = owners.flatMap((owner) => this.resolver.resolveReferencesAt(owner));
      return new Set(references.map((reference) => getTarget(reference)?.value));
    });
  }
  isDefinition({ resource, value }) {
    return getOrInsert(this.definitionValues, resource, () => new Set(this.getDefinitions(resource).map((definition) => definition.value))).has(value);
  }
  loadResource(candidate, { owner }) {
    const { registry } = this;
    if ("id" in candidate)
      return registry.getIdIndexes()[0]?.resources.get(candidate.id)?.[0];
    const located = registry.store.locate(candidate.path);
    const document = located.status === "file" ? registry.getDocuments(located.path)[0] : void 0;
    return document && registry.getIndex(document, owner.type.dialect).root.resource;
  }
  /** Finds the files with this name, ignoring directory, letter case and extension. */
  findFilesNamed(name) {
    return this.getFilesByStem().get(normalizeName(name)) ?? [];
  }
  findIdsNamed(name) {
    return this.getIdsByStem().get(normalizeName(name)) ?? [];
  }
  /** Finds the documents that have an anchor of this name, or such a key within `DEFINITION_DEPTH` levels. */
  findDocumentsDefining(name) {
    return getOrInsert(this.definingDocuments, name, () => {
      const matches = this.definingDocuments.size < MAX_TEXT_SEARCHES ? this.listDocuments(name) : void 0;
      const byName = matches && matches.length <= MAX_DOCUMENTS_PER_SEARCH ? this.groupByDefinedName(matches) : this.getDocumentsByName();
      return byName.get(name) ?? [];
    });
  }
  groupByDefinedName(documents) {
    const byName = /* @__PURE__ */ new Map();
    for (const document of documents) {
      const names = listKeysToDepth(document.root, DEFINITION_DEPTH);
      const anchors = this.registry.getIndex(document).root.resource.anchors.keys();
      for (const name of /* @__PURE__ */ new Set([...names, ...anchors]))
        append(byName, name, document);
    }
    return byName;
  }
  /** Whether another file has the name that `uri` ends in, and fits the reference. */
  hasFileNamedBy(reference, uri) {
    const { owner } = reference;
    const referrer = getDocument(owner).path;
    const fileName = splitUriPath(uri).segments.at(-1) ?? "";
    const [, fragment] = splitFragment(getReferenceText(reference));
    const isPlausibleFile = (path2) => {
      const [document] = this.registry.store.locate(path2).status === "file" ? this.registry.getDocuments(path2) : [];
      const root = document && this.registry.getIndex(document, owner.type.dialect).root;
      return root !== void 0 && (fragment !== "" || isPlausibleTarget(reference, root));
    };
    const hasName = (path2) => [getBaseName(path2), stripExtension(getBaseName(path2))].includes(fileName);
    return this.findFilesNamed(fileName).some((path2) => path2 !== referrer && hasName(path2) && isPlausibleFile(path2));
  }
};

// build/js/suggest/guess-fragment.js
function varyDefinitionPath(tokens) {
  const sections = DEFINITION_PATHS.filter((path2) => path2.length > 0);
  for (let start = 0; start < tokens.length; start++) {
    const path2 = sections.find((section) => section.every((token, offset) => tokens[start + offset] === token));
    if (!path2)
      continue;
    const rest = tokens.slice(start + path2.length);
    return rest.length === 0 ? [] : DEFINITION_PATHS.map((other) => [...tokens.slice(0, start), ...other, ...rest]);
  }
  return sections.map((path2) => [...path2, ...tokens]);
}
function confusesKeywordAndName(root, written, guess) {
  const [shorter, longer] = written.length < guess.length ? [written, guess] : [guess, written];
  const depth = shorter.findIndex((token, index) => token !== longer[index]);
  const key = shorter[depth];
  const type = findNodeAt(root, shorter.slice(0, depth))?.type;
  if (key === void 0 || !type || DEFINITION_PATHS.some(([first]) => first === key))
    return false;
  return type.fields.has(key) || type.dialect.schema.fields.has(key) || type.dialect.constraints.has(key);
}
function guessNeighbouringSchema(reference) {
  const guesses = [];
  for (let node = reference.owner.parent; node; node = node.parent) {
    const neighbour = findChild(node, getReferenceText(reference));
    if (neighbour && (!node.parent || isDefinitionMap(node) || node.type.kind === "unknown"))
      guesses.push(createGuess(formatPointerLike("", getTokens(neighbour, node.resource.root)), COST.layout));
  }
  return guesses;
}
function guessPointers(fragment, { reached, rest, resource }) {
  const tokens = parseFragmentLeniently(fragment);
  const resolvedTokens = tokens.slice(0, tokens.length - rest.length);
  const [token = "", ...after] = rest;
  const toFragment = (...parts) => formatPointerLike(fragment, [...resolvedTokens, ...parts]);
  const guesses = varyDefinitionPath(tokens).map((other) => {
    const isSafe = !confusesKeywordAndName(resource.root, tokens, other);
    return createGuess(formatPointerLike(fragment, other), COST.layout, isSafe);
  });
  if (tokens.includes(""))
    guesses.push(createGuess(formatPointerLike(fragment, tokens.filter(Boolean)), COST.layout));
  if (tokens.length === 1 && resource.anchors.has(token))
    guesses.push(createGuess(`#${token}`, COST.syntax));
  for (const [from, container] of [
    [resolvedTokens.length, reached],
    [resolvedTokens.length - 1, reached.parent]
  ]) {
    for (let to = from + 1; container && from >= 0 && to <= tokens.length; to++) {
      const parts = tokens.slice(from, to);
      for (const key of [parts.join("/"), parts.map(escapeToken).join("/")]) {
        const fixed = [...tokens.slice(0, from), key, ...tokens.slice(to)];
        if (key !== tokens[from] && getMember(container.value, key) !== void 0)
          guesses.push(createGuess(formatPointerLike(fragment, fixed), COST.syntax));
      }
    }
  }
  if (!isArray(reached.value)) {
    for (const similar of findSimilarKeys(token, getObjectOrEmpty(reached))) {
      const isClearTypo = similar.isClearTypo || after.length > 0 && similar.edits === 1 && DEFINITION_PATHS.flat().includes(similar.name);
      guesses.push(createTypoGuess(toFragment(similar.name, ...after), { ...similar, isClearTypo }));
    }
  }
  return guesses;
}
function guessFragments(fragment, failure) {
  if (failure.code === "unresolved-pointer")
    return guessPointers(fragment, failure);
  if (failure.code !== "unresolved-anchor")
    return [];
  const { resource, anchor } = failure;
  const embedded = resource.index.resources.flatMap(({ anchors }) => resource.root.parent ? [] : anchors.get(anchor) ?? []);
  return [
    createGuess(`#/${fragment}`, COST.syntax),
    ...findSimilarKeys(anchor, resource.anchors).map((similar) => createTypoGuess(`#${similar.name}`, similar)),
    ...embedded.map((node) => createGuess(formatPointerLike(fragment, getTokens(node)), COST.elsewhere, false))
  ];
}

// build/js/suggest/candidates.js
var MAX_NAMES = 12;
var MAX_SAME_NAME = 20;
var MAX_COMPARED = 300;
var MAX_UNUSED = 6;
function keepNearest(groups, getDistance) {
  return groups.slice(0, MAX_NAMES).flatMap((group) => {
    if (group.length <= MAX_SAME_NAME)
      return group;
    const measured = (group.length > MAX_COMPARED ? [] : group).map((item) => ({ item, distance: getDistance(item) }));
    return measured.sort((a, b) => a.distance - b.distance).slice(0, MAX_SAME_NAME).map(({ item }) => item);
  });
}
function findSimilarResources(name, directories, { reference }, index) {
  const getDistance = (candidate) => -computePathSimilarity(directories, toSplitPath(unwrapPathOrId(candidate)).directories);
  return keepNearest(index.getNameIndex().findSimilar(name), getDistance).flatMap((candidate) => index.loadResource(candidate, reference) ?? []);
}
function collectCandidatesIn(resource, name, { reference, tokens }, index) {
  const ownerTokens = getTokens(reference.owner);
  const getDistance = (node) => -Math.max(...[tokens, ownerTokens].map((pointer) => computePathSimilarity(pointer, getTokens(node))));
  const unused = index.getUnusedDefinitions(resource, getDocument(reference.owner));
  const definitions = index.getDefinitions(resource);
  const few = [unused, definitions].filter(({ length }) => length <= MAX_UNUSED).flat();
  return [...keepNearest(index.getNodeIndex(resource).findSimilar(name), getDistance), ...few];
}
function collectCandidates(query, index) {
  const { reference, reached, triedPaths, tokens } = query;
  const baseResource = reference.owner.resource;
  const referrer = getDocument(reference.owner).path;
  const directoriesByName = new Map(triedPaths.toReversed().map(({ name: name2, directories }) => [name2, directories]));
  const similarResources = [...directoriesByName].flatMap(([name2, directories]) => findSimilarResources(name2, directories, query, index));
  const name = tokens.at(-1);
  if (name === void 0)
    return [
      ...similarResources.map(({ root }) => root),
      ...collectCandidatesIn(baseResource, triedPaths[0]?.name ?? "", query, index)
    ];
  const definingDocuments = keepNearest([index.findDocumentsDefining(name)], ({ path: path2 }) => computeDirectoryDistance(path2, referrer));
  const definingResources = definingDocuments.flatMap(({ path: path2 }) => index.loadResource({ path: path2 }, reference) ?? []);
  const section = tokens.findIndex((token) => DEFINITION_PATHS.flat().includes(token));
  const innerTokens = section < 0 ? [] : tokens.slice(section + (tokens[section] === "components" ? 3 : 2));
  const renamed = reached && innerTokens.length > 0 && index.getDefinitions(reached).length <= MAX_COMPARED ? index.getDefinitions(reached).flatMap((definition) => findNodeAt(definition, innerTokens) ?? []) : [];
  const searched = reached ? [reached] : [.../* @__PURE__ */ new Set([baseResource, ...similarResources])].slice(0, MAX_NAMES);
  const pointers = [tokens, ...varyDefinitionPath(tokens)];
  return [
    ...renamed,
    ...searched.flatMap((resource) => [resource.root, ...collectCandidatesIn(resource, name, query, index)]),
    ...[...definingResources, ...similarResources].flatMap(({ root }) => pointers.flatMap((pointer) => findNodeAt(root, pointer) ?? [])),
    ...findSimilarResources(name, toSplitPath(referrer).directories, query, index).map(({ root }) => root)
  ];
}

// build/js/suggest/features.js
init_no_disk();
var WEIGHTS = {
  /** The part before `#` leads to the candidate's resource, or resembles one of its paths or URIs. */
  documentUri: 4,
  /** The candidate's name resembles the name in the reference. */
  name: 3,
  /** The pointer's other tokens resemble the pointer to the candidate's parent. */
  parentPointer: 0.5,
  /** The candidate is not in the resource that the reference names, but few others have exactly that name. */
  rarity: 2.5,
  /** The candidate is one of only a few unused definitions. */
  unused: 2.2,
  /** The candidate is the only definition in the named resource, or its root if it has none. */
  onlyChoice: 1,
  /** The candidate is near the reference, or is named like the property or definition that contains it. */
  context: 1,
  /** Other files refer to the candidate often, or they use it and no other node of that name in its resource. */
  popularity: 1.4,
  /** The candidate's file has the extension that the reference has. */
  sameExtension: 0.4,
  /** The pointer names a definition and the candidate is not one, or it is a root in which that pointer exists. */
  unexpectedPosition: -1.8,
  /** The candidate has the same broken reference itself, or is in use and its name differs by a whole word. */
  probablyUnrelated: -2,
  /** Another item of the same array already refers to the candidate. */
  usedBySibling: -2,
  /** The reference is inside the candidate. */
  enclosesReference: -1.5,
  /** The candidate has the content that the reference led to before it broke. */
  formerContent: 5
};
var SAME_NAME_SIMILARITY = 0.97;
var MANY_USES = 12;
var splitPaths = /* @__PURE__ */ new WeakMap();
function getSplitPaths(resource) {
  return getOrInsert(splitPaths, resource, () => listUrisAndPaths(resource).map(toSplitPath));
}
function listUrisAndPaths({ ids, id, root, index }) {
  const { path: path2, retrievalUris } = index.document;
  const uris = [...ids, ...root.parent ? [] : retrievalUris].filter((uri) => !isFileUri(uri));
  return [...uris, ...id === void 0 ? [] : [id], ...root.parent ? [] : [path2]];
}
function getHighest(ratings) {
  return Math.max(0, ...ratings);
}
function getEnclosingName(node) {
  const { parent, key } = node;
  if (!parent)
    return getSchemaStem(getDocument(node).path);
  return parent.type.kind === "collection" && !isArray(parent.value) ? key : getEnclosingName(parent);
}
function computeNearness(target, owner) {
  if (getDocument(target) !== getDocument(owner))
    return 1 / (2 + computeDirectoryDistance(getDocument(target).path, getDocument(owner).path));
  const targetTokens = getTokens(target);
  const ownerTokens = getTokens(owner);
  const shared = targetTokens.findIndex((token, index) => token !== ownerTokens[index]);
  return shared <= 0 ? 0 : shared / (targetTokens.length - 1);
}
var FeatureExtractor = class {
  constructor(query, index, candidates, formerContent) {
    this.query = query;
    this.index = index;
    this.candidates = candidates;
    this.formerContent = formerContent;
    this.getUsage = once(() => this.index.getUsage(this.candidates));
    this.getSameNamed = once(() => this.candidates.filter((candidate) => this.rateName(candidate) > SAME_NAME_SIMILARITY));
    const { parent } = query.reference.owner;
    this.siblingTargets = index.getTargets(isArray(parent?.value) ? parent : void 0);
  }
  extract(target) {
    const { reference, reached, tokens } = this.query;
    const { owner } = reference;
    const isInNamedResource = target.resource.root.value === reached?.root.value;
    const isRoot = target.value === target.resource.root.value;
    const nameSimilarity = this.rateName(target);
    const unused = isInNamedResource ? this.index.getUnusedDefinitions(target.resource, getDocument(owner)) : [];
    const definitions = isInNamedResource ? this.index.getDefinitions(target.resource) : [];
    const enclosesOwner = isAncestorOf(target, owner);
    const isAmong = (nodes) => !enclosesOwner && nodes.some(({ value }) => value === target.value);
    const names = this.listNames(target);
    return {
      documentUri: isInNamedResource ? 1 : this.rateDocumentUri(target),
      name: nameSimilarity,
      parentPointer: isRoot ? 0 : computePathSimilarity(tokens.slice(0, -1), getTokens(target, target.resource.root).slice(0, -1)),
      rarity: this.rateRarity(target, nameSimilarity),
      unused: unused.length <= MAX_UNUSED && isAmong(unused) ? 1 / unused.length : 0,
      onlyChoice: Number(isInNamedResource && (isRoot ? definitions.length === 0 : definitions.length === 1 && isAmong(definitions))),
      context: (getHighest(names.map((targetName) => computeNameSimilarity(targetName, getEnclosingName(owner)))) + computeNearness(target, owner)) / 2,
      sameExtension: Number(getExtension(this.query.documentUri) === getExtension(getDocument(target).path) && !reached),
      unexpectedPosition: Number(isRoot ? tokens.length > 0 && getValueAt(target.value, tokens) !== void 0 && !this.wrapsNamedDefinition(target) : !this.isAtExpectedPosition(target, nameSimilarity)),
      popularity: nameSimilarity > SAME_NAME_SIMILARITY && !isInNamedResource ? this.ratePopularity(target) : 0,
      probablyUnrelated: Number(isRoot && !reached && this.isProbablyUnrelated(target, names)),
      usedBySibling: Number(this.siblingTargets.has(target.value)),
      enclosesReference: Number(enclosesOwner),
      formerContent: Number(this.formerContent !== void 0 && isJsonEqual(this.formerContent, this.index.registry.readExactValue(target)))
    };
  }
  isProbablyUnrelated(root, names) {
    const { triedPaths, reference } = this.query;
    const isOtherName = names.every((name) => triedPaths.every((written) => differsByWholeWord(written.name, name)));
    return this.getUsage().hasBrokenReference(getDocument(root), getReferenceText(reference)) || isOtherName && this.getUsage().countCrossFileUses(root) > 0;
  }
  isAtExpectedPosition(target, nameSimilarity) {
    const { tokens } = this.query;
    const parentPointer = getTokens(target, target.resource.root).slice(0, -1);
    if (formatPointer(parentPointer) === formatPointer(tokens.slice(0, -1)))
      return true;
    if (this.index.isDefinition(target))
      return true;
    return nameSimilarity === 1 && getMember(target.value, "$ref") === void 0 || parentPointer.includes("properties") && tokens.length > (tokens[0] === "components" ? 3 : 2);
  }
  ratePopularity(target) {
    const { reached, tokens } = this.query;
    const uses = this.getUsage().countCrossFileUses(target);
    const sameNamed = this.getSameNamed().filter((other) => other !== target && other.resource === target.resource);
    if (sameNamed.length === 0)
      return reached && tokens.length > 0 ? Math.min(1, uses / MANY_USES) : 0;
    const areOthersUnused = sameNamed.every((other) => this.getUsage().countCrossFileUses(other) === 0);
    return Number(areOthersUnused && (uses > 0 || this.wrapsNamedDefinition(target)));
  }
  /** True if the file's root refers to the definition that the pointer names, and other files never do so directly. */
  wrapsNamedDefinition(root) {
    const definition = root.parent ? void 0 : findNodeAt(root, this.query.tokens);
    const refersToDefinition = (owner) => this.index.getTargets(owner).has(definition?.value);
    return definition !== void 0 && [root, findChild(root, "allOf")].some(refersToDefinition) && this.getUsage().countCrossFileUses(definition) === 0;
  }
  listNames(target) {
    return target.value === target.resource.root.value ? getSplitPaths(target.resource).map(({ name }) => name) : [target.key];
  }
  rateName(target) {
    const { tokens, triedPaths } = this.query;
    const written = tokens.length > 0 ? tokens.slice(-1) : triedPaths.map(({ name }) => name);
    return getHighest(this.listNames(target).flatMap((name) => written.map((writtenName) => computeNameSimilarity(writtenName, name))));
  }
  rateDocumentUri({ resource, value }) {
    const { reference, triedPaths, tokens } = this.query;
    if (tokens.length === 0 && value !== resource.root.value)
      return 0;
    const similarity = getHighest(getSplitPaths(resource).flatMap((splitPath) => triedPaths.map(({ name, directories }) => 0.6 * computeNameSimilarity(name, splitPath.name) + 0.4 * computePathSimilarity(directories, splitPath.directories))));
    const isBaseResource = resource.root.value === reference.owner.resource.root.value;
    return isBaseResource && triedPaths.length > 0 ? Math.max(similarity, 0.6) : similarity;
  }
  rateRarity(target, nameSimilarity) {
    const { reached, tokens } = this.query;
    const isRoot = target.value === target.resource.root.value;
    if (nameSimilarity <= SAME_NAME_SIMILARITY || target.resource.root.value === reached?.root.value)
      return 0;
    if (!reached && (tokens.length > 0 || isRoot))
      return 0.3 / this.getSameNamed().length;
    const { owner } = this.query.reference;
    const isNearest = (other) => other.resource === target.resource || computeNearness(other, owner) < computeNearness(target, owner);
    return this.getSameNamed().every(isNearest) ? 1 : 1 / this.getSameNamed().length;
  }
};

// build/js/suggest/score.js
var MIN_SCORE = 5.5;
var MIN_MARGIN = 0.15;
function scoreCandidates(query, index, formerContent) {
  const { reference } = query;
  const byIdentity = new Map(collectCandidates(query, index).map((candidate) => [getIdentity(candidate), candidate]));
  const candidates = [...byIdentity.values()].filter((candidate) => isObject(candidate.value) && candidate.value !== reference.owner.value && isPlausibleTarget(reference, candidate));
  const extractor = new FeatureExtractor(query, index, candidates, formerContent);
  return candidates.map((target) => {
    const features = extractor.extract(target);
    const score = Object.keys(WEIGHTS).reduce((sum, feature) => sum + WEIGHTS[feature] * features[feature], 0);
    return { target, score, features };
  }).sort((a, b) => b.score - a.score);
}
function findClearWinner([first, second]) {
  return first && first.score >= MIN_SCORE && first.score - (second?.score ?? 0) >= MIN_MARGIN ? first : void 0;
}

// build/js/suggest/guess-document.js
init_no_disk();
var MAX_SAME_NAME2 = 20;
function guessFromAncestorDirectories(written, referrer) {
  const [prefix = ""] = /^(?:\.{0,2}\/)*/.exec(written) ?? [];
  const writtenLevels = prefix.split("../").length - 1;
  const directories = listParentDirectories(referrer);
  const expectedLevels = written.startsWith("/") ? directories.length - 1 : writtenLevels;
  return directories.map((directory, levels) => createGuess({ path: joinPath(directory, written.slice(prefix.length)) }, COST.layout + Math.abs(levels - expectedLevels) / 100));
}
function guessPaths(path2, index, history) {
  const newPath = history.findNewPath(path2);
  const stem = stripExtension(path2) === path2 ? path2.replace(/\.[a-z]{2,5}$/i, "") : stripExtension(path2);
  return [
    ...newPath === void 0 ? [] : [createGuess({ path: newPath }, COST.known)],
    ...[stem, path2].flatMap((start) => IMPLIED_EXTENSIONS.map((extension) => createGuess({ path: start + extension }, COST.layout))),
    ...index.getPathTree().findSimilar(path2).map((similar) => createTypoGuess({ path: similar.name }, similar))
  ];
}
function guessIds(uri, index) {
  const stem = stripExtension(uri);
  return [
    ...IMPLIED_EXTENSIONS.map((extension) => createGuess({ id: stem + extension }, COST.layout)),
    ...index.getIdTree().findSimilar(uri).map((similar) => createTypoGuess({ id: similar.name }, similar))
  ];
}
function guessDocuments(reference, documentUri, failure, index, history) {
  if (failure.code === "case-mismatch")
    return [createGuess({ path: failure.path }, COST.known)];
  if (!("attempts" in failure))
    return [];
  const { owner } = reference;
  const referrer = getDocument(owner).path;
  const relative2 = stripRelativeFileScheme(documentUri);
  const written = percentDecode(relative2) ?? relative2;
  const guesses = [];
  for (const { step, subject } of failure.attempts) {
    const isSpelledCorrectly = step === "id" && index.hasFileNamedBy(reference, subject);
    const more = step === "id" ? guessIds(subject, index) : guessPaths(subject, index, history);
    guesses.push(...more.filter(({ cost }) => !isSpelledCorrectly || cost < COST.typo));
  }
  if (!hasScheme(relative2)) {
    const oldReferrerPath = history.findOldPath(referrer);
    const oldTargetPath = oldReferrerPath === void 0 ? void 0 : joinPath(getDirectory(oldReferrerPath), written);
    if (oldTargetPath !== void 0)
      guesses.push(createGuess({ path: history.findNewPath(oldTargetPath) ?? oldTargetPath }, COST.known));
    guesses.push(...guessFromAncestorDirectories(written, referrer), ...guessIds(resolveUri(relative2, RELATIVE_ID_BASE), index));
    const [base = ""] = owner.resource.bases;
    const bare = relative2.replace(/^(?:\.{0,2}\/)*/, "");
    for (let levels = 0; !isFileUri(base) && levels < base.split("/").length - 3; levels++) {
      guesses.push(createGuess({ id: resolveUri("../".repeat(levels) + bare, base) }, COST.layout));
    }
  }
  const sameNamed = index.findFilesNamed(getBaseName(written)).filter((path2) => path2 !== referrer).map((path2) => ({ path: path2, distance: computeDirectoryDistance(path2, referrer) }));
  for (const { path: path2, distance: distance2 } of sameNamed.sort((a, b) => a.distance - b.distance).slice(0, MAX_SAME_NAME2)) {
    guesses.push(createGuess({ path: path2 }, COST.far + distance2 / 100, false));
  }
  for (const id of index.findIdsNamed(getBaseName(written)).slice(0, MAX_SAME_NAME2))
    if (!owner.resource.ids.includes(id))
      guesses.push(createGuess({ id }, COST.far, false));
  return guesses;
}

// build/js/suggest/history.js
init_no_disk();
function listKeysOnlyIn(from, other, content) {
  return listKeys(from ?? null).filter((key) => getMember(other, key) === void 0 && isJsonEqual(getMember(from, key), content));
}
function findLostDefinition({ root, index }, tokens, history, registry) {
  const missingDepth = tokens.findIndex((_, depth) => getValueAt(root.value, tokens.slice(0, depth + 1)) === void 0);
  if (missingDepth < 0 || index.document.number > 0)
    return void 0;
  for (const former of history.readFormerRoots(index.document.path)) {
    const content = getValueAt(former, tokens);
    if (content === void 0)
      continue;
    const parentTokens = tokens.slice(0, missingDepth);
    const before = getValueAt(former, parentTokens);
    const now = getValueAt(registry.readExactValue(root), parentTokens);
    const lost = getValueAt(former, tokens.slice(0, missingDepth + 1));
    const removedKeys = listKeysOnlyIn(before, now, lost);
    const [addedKey, ...otherAddedKeys] = listKeysOnlyIn(now, before, lost);
    const isRename = isObject(now) && addedKey !== void 0 && otherAddedKeys.length === 0 && removedKeys.length === 1;
    return {
      content,
      renamed: isRename ? findNodeAt(root, [...parentTokens, addedKey, ...tokens.slice(missingDepth + 1)]) : void 0
    };
  }
  return void 0;
}
function declaresAnchor(value, anchor) {
  const isDeclared = ["$anchor", "$dynamicAnchor"].some((key) => getMember(value, key) === anchor) || ["$id", "id"].some((key) => getMember(value, key) === `#${anchor}`);
  return isDeclared || isContainer(value) && [...value.values()].some((item) => declaresAnchor(item, anchor));
}
function wasFileRemoved({ step, subject }, history) {
  const removed = history.getRemovedPaths();
  return step === "id" ? [...removed].some((path2) => getSchemaStem(path2) === getSchemaStem(subject)) : removed.has(subject);
}
function wasTargetRemoved({ text, failure }, guess, history) {
  if ("attempts" in failure)
    return failure.attempts.some((attempt) => wasFileRemoved(attempt, history));
  if (!("resource" in failure))
    return false;
  const { index, root } = failure.resource;
  const formerRoots = [...history.readFormerRoots(index.document.path)];
  if (failure.code === "unresolved-anchor")
    return formerRoots.some((former2) => declaresAnchor(former2, failure.anchor));
  const tokens = [...getTokens(root), ...parseFragmentLeniently(splitFragment(text)[1])];
  const former = formerRoots.find((candidate) => getValueAt(candidate, tokens) !== void 0);
  if (former === void 0)
    return false;
  const hasSameName = guess.key.toLowerCase() === tokens.at(-1)?.toLowerCase();
  return !hasSameName || getValueAt(former, getTokens(guess)) !== void 0;
}

// build/js/suggest/kind.js
init_no_disk();
var ANNOTATION = /^(?:\$|x-|(?:id|title|description|default|examples?|deprecated|readOnly|writeOnly|nullable)$)/;
function showsExpectedKind(reference, { value, parent, resource }) {
  if (!isObject(value) || value.size === 0 || value.has("$ref") || parent && isDefinitionMap(parent))
    return true;
  const { kind, fields, typicalKeys, dialect: dialect2 } = getExpectedType(reference);
  if (kind === "object" && !parent && typicalKeys.length > 0)
    return hasAnyKey(value, typicalKeys) || [...value.keys()].every((key) => ANNOTATION.test(key) || fields.has(key));
  if (kind !== "schema" || looksLikeSchema(value) || resource.index.declaresDialect)
    return true;
  const isKeyword = (key) => ANNOTATION.test(key) || dialect2.constraints.has(key) || fields.has(key);
  return value.has("$id") || typeof value.get("type") !== "string" && [...value.keys()].every(isKeyword);
}

// build/js/suggest/suggester.js
var MAX_REPAIRS = 3;
var MAX_OTHER_FILES = 5;
var HASH_BEFORE_FILE_NAME = /^#\/?(?=[^#]+\.(?:json|ya?ml)(?:[#/]|$))/i;
function guessPunctuation(text) {
  const variants = [
    text.trim(),
    text.replace(/^[^#]*/, (documentUri) => documentUri.replaceAll("\\", "/")).replaceAll("\\", "%5C"),
    text.replaceAll("\\", "/"),
    text.replace(/%(?![\da-f]{2})/gi, "%25"),
    text.replace(/#.*/s, (fragment) => fragment.replace(/~(?![01])/g, "~0")),
    text.replace(/\/+#/, "#"),
    text.replace(/#{2,}/, "#"),
    text.replace(/^file:\/\/(?!\/)/i, ""),
    text.replace(HASH_BEFORE_FILE_NAME, ""),
    text.replace(/(?<=[^/])\/$/, ""),
    text.replace(/^http(s?):/, (_, secure) => secure ? "http:" : "https:"),
    ...text.includes("#") ? [] : [
      text.replace(/(\.(?:json|ya?ml))\//i, "$1#/"),
      text.replace(/^\/?(?=(?:\$defs|definitions|components)\/)/, "#/"),
      text.replace(POINTER_IN_PATH, "#/")
    ]
  ];
  return [...new Set(variants)].filter((variant) => variant !== text).map((variant) => createGuess(variant, COST.syntax));
}
function competesWith(other, best) {
  if (best.cost >= COST.typo)
    return true;
  return other.cost < (best.cost === COST.known ? COST.syntax : COST.typo + 1);
}
var Suggester = class {
  constructor(resolver, index, history) {
    this.resolver = resolver;
    this.index = index;
    this.history = history;
    this.suggestions = /* @__PURE__ */ new Map();
  }
  suggest(reference, failure) {
    const { owner, key } = reference;
    const known = getOrInsert(this.suggestions, owner.value, () => /* @__PURE__ */ new Map());
    const id = [key, owner.type.name, owner.type.dialect.name, getDocument(owner).path].join("\0");
    if (!known.has(id))
      known.set(id, this.findSuggestion(reference, failure));
    return known.get(id);
  }
  findSuggestion(reference, failure) {
    if (typeof reference.text !== "string" || failure.code === "ambiguous-ref" || failure.code === "ref-loop")
      return void 0;
    if ("attempts" in failure && failure.attempts.some(({ result }) => result === "unstaged"))
      return void 0;
    const [best, ...others] = this.searchRepairs(reference, failure);
    const isUnrivalled = best !== void 0 && best.isSafe && !others.some((other) => competesWith(other, best));
    if (isUnrivalled && this.isCredible(reference, best))
      return { text: best.value, certain: true, isInferred: best.guessedAt.length > 0 };
    const isName = reference.kind === "mapping" && isSchemaName(reference.text);
    const query = createQuery(reference, failure);
    const lost = isName ? void 0 : this.findLost(query);
    const renamed = lost?.renamed && isPlausibleTarget(reference, lost.renamed) ? lost.renamed : void 0;
    const renamedText = renamed && this.formatReferenceTo(query, renamed);
    if (renamedText !== void 0)
      return { text: renamedText, certain: true };
    if (best && (isUnrivalled || best.cost < COST.elsewhere))
      return { text: best.value, certain: false };
    const scored = isName ? void 0 : this.suggestByScore(query, lost);
    if (scored || !best)
      return scored;
    const isTypo = best.cost >= COST.typo && best.cost < COST.typo + 1;
    return isTypo || isName || failure.code === "unresolved-anchor" ? { text: best.value, certain: false } : void 0;
  }
  /** Whether nothing speaks against a guess: the target is of the right kind, and the old one was not removed. */
  isCredible(reference, { target, guessedAt }) {
    if (guessedAt.length === 0)
      return true;
    const namesOtherFile = guessedAt.some(({ failure }) => "attempts" in failure);
    if (namesOtherFile && isAncestorOf(target, reference.owner))
      return false;
    return showsExpectedKind(reference, target) && !guessedAt.some((failed) => wasTargetRemoved(failed, target, this.history));
  }
  findLost({ reached, tokens }) {
    return reached && !reached.root.parent ? findLostDefinition(reached, tokens, this.history, this.resolver.registry) : void 0;
  }
  suggestByScore(query, lost) {
    const target = findClearWinner(scoreCandidates(query, this.index, lost?.content))?.target;
    const text = target && this.formatReferenceTo(query, target);
    return text === void 0 ? void 0 : { text, certain: false };
  }
  /** Writes a reference to `target` in the style of the broken one. Returns undefined if it would not resolve. */
  formatReferenceTo({ reference, documentUri, fragment, reached }, target) {
    const { resource } = target;
    const tokens = getTokens(target, resource.root);
    const pointer = tokens.length > 0 ? formatPointerLike(fragment, tokens) : "";
    const isBaseResource = resource.root.value === reference.owner.resource.root.value;
    const isInNamedResource = resource.root.value === reached?.root.value;
    const needsDocumentUri = !isBaseResource || fragment !== "" && hasScheme(documentUri);
    let start = "";
    if (isInNamedResource)
      start = documentUri;
    else if (needsDocumentUri)
      start = this.findSpelling(reference, documentUri, resource);
    if (start === void 0)
      return void 0;
    const text = start + pointer || "#";
    const outcome = this.resolver.resolve({ ...reference, text });
    return outcome.status === "found" && outcome.target.value === target.value ? text : void 0;
  }
  /** Searches breadth first for repairs that resolve. Returns the cheapest text for each target, cheapest first. */
  searchRepairs(reference, failure) {
    const byTarget = /* @__PURE__ */ new Map();
    const tried = /* @__PURE__ */ new Set([getReferenceText(reference)]);
    let frontier = [{ ...createGuess(getReferenceText(reference), 0), failure, guessedAt: new Array() }];
    for (let repairs = 1; repairs <= MAX_REPAIRS && byTarget.size === 0; repairs++) {
      const next = [];
      for (const from of frontier) {
        const steps = this.listRepairs({ ...reference, text: from.value }, from.failure, repairs === 1);
        for (const step of steps.sort((a, b) => a.cost - b.cost)) {
          if (tried.has(step.value))
            continue;
          tried.add(step.value);
          const repaired = createGuess(step.value, from.cost + step.cost, from.isSafe && step.isSafe && from.cost < COST.typo);
          const guessedAt = step.cost > COST.syntax ? [...from.guessedAt, { text: from.value, failure: from.failure }] : from.guessedAt;
          const outcome = this.resolver.resolve({ ...reference, text: step.value });
          const target = outcome.status === "found" || outcome.status === "external" ? outcome.target : void 0;
          if (target && !isPlausibleTarget(reference, target))
            continue;
          if (target && target.value !== reference.owner.value) {
            if (repaired.cost >= COST.typo && isAncestorOf(target, reference.owner))
              repaired.isSafe = false;
            if (repaired.cost < (byTarget.get(getIdentity(target))?.cost ?? Infinity))
              byTarget.set(getIdentity(target), { ...repaired, target, guessedAt });
          } else if (outcome.status === "failed" && step.cost < COST.far && getsFurther(from.failure, outcome)) {
            next.push({ ...repaired, failure: outcome, guessedAt });
          }
        }
      }
      frontier = next;
    }
    return [...byTarget.values()].sort((a, b) => a.cost - b.cost);
  }
  listRepairs(reference, failure, isFirst) {
    const text = getReferenceText(reference);
    const [documentUri, fragment] = splitFragment(text);
    const suffix = text.slice(documentUri.length);
    const repairs = guessPunctuation(text);
    for (const guess of guessFragments(fragment, failure))
      repairs.push({ ...guess, value: documentUri + guess.value });
    for (const guess of guessDocuments(reference, documentUri, failure, this.index, this.history)) {
      const spelling = this.findSpelling(reference, documentUri, this.index.loadResource(guess.value, reference));
      if (spelling !== void 0)
        repairs.push({ ...guess, value: spelling + suffix });
    }
    if (reference.kind === "mapping" && isSchemaName(text) && failure.code === "unresolved-pointer") {
      const names = guessFragments(toPointerFragment([...reference.owner.type.dialect.schema.section ?? [], text]).slice(1), failure);
      return [
        ...guessNeighbouringSchema(reference),
        ...names.map((guess) => ({ ...guess, value: guess.value.slice(guess.value.lastIndexOf("/") + 1) }))
      ];
    }
    if (isFirst && "resource" in failure)
      repairs.push(...this.guessOtherFiles(reference, documentUri, fragment));
    return repairs;
  }
  guessOtherFiles(reference, documentUri, fragment) {
    const tokens = parseFragmentLeniently(fragment);
    const section = tokens[0] === "components" ? tokens.slice(0, 2) : DEFINITION_PATHS.find((path2) => path2[0] === tokens[0]) ?? [];
    const referrer = getDocument(reference.owner).path;
    const isPointer = fragment.startsWith("/");
    const hasPointer = (root) => !isPointer || [tokens, ...varyDefinitionPath(tokens)].some((pointer) => getValueAt(root, pointer) !== void 0);
    return this.index.findDocumentsDefining(tokens[section.length] ?? "").filter(({ root, number }) => number === 0 && hasPointer(root)).map((document) => ({ document, distance: computeDirectoryDistance(document.path, referrer) })).sort((a, b) => a.distance - b.distance).slice(0, MAX_OTHER_FILES).flatMap(({ document, distance: distance2 }) => {
      const resource = this.index.loadResource({ path: document.path }, reference);
      const spelling = document.path === referrer ? "" : this.findSpelling(reference, documentUri, resource);
      return spelling === void 0 ? [] : [createGuess(`${spelling}#${fragment}`, COST.elsewhere + distance2 / 100, false)];
    });
  }
  /** Returns a path or URI, in the style of `model`, that leads from the reference to `target`. */
  findSpelling(reference, model, target) {
    if (!target)
      return void 0;
    const from = toReferrer(reference.owner, this.resolver.registry.settings);
    const reachesTarget = (outcome) => outcome.status === "found" && getIdentity(outcome.target) === getIdentity(target.root);
    return listSpellings(model, from, toDestination(target)).find((text) => reachesTarget(this.resolver.resolve({ ...reference, kind: "ref", text })));
  }
};
function getsFurther(before, after) {
  const rateProgress = (failure) => {
    if (failure.code === "unresolved-pointer")
      return 3 + 1 / failure.rest.length;
    if (failure.code === "unresolved-anchor")
      return 2;
    return failure.code === "invalid-ref" ? 0 : 1;
  };
  return rateProgress(after) > rateProgress(before);
}

// build/js/workspace/project-summary.js
init_no_disk();

// build/js/workspace/project.js
init_no_disk();

// build/js/resolve/file-graph.js
init_no_disk();
function listTargetFiles({ outcome }) {
  if (outcome.status === "found")
    return [getDocument(outcome.target).path];
  if (outcome.status === "unreadable")
    return [outcome.path];
  if (outcome.status === "blocked")
    return [getDocument(outcome.by.owner).path];
  if (outcome.status !== "failed")
    return [];
  if ("duplicates" in outcome)
    return outcome.duplicates.map((node) => getDocument(node).path);
  if ("reached" in outcome)
    return outcome.isInMergedDocument ? [] : [getDocument(outcome.reached).path];
  if ("resource" in outcome)
    return [outcome.resource.index.document.path];
  return "path" in outcome ? [outcome.path] : [];
}
function listReachedFiles(reference) {
  const { viaFiles } = reference.outcome;
  return viaFiles ? [...listTargetFiles(reference), ...viaFiles] : listTargetFiles(reference);
}
function listEdgeTargets(row = []) {
  return row.filter((_, index) => index % 2 === 0);
}
function toIndexMap(names) {
  const numbers = /* @__PURE__ */ new Map();
  names.forEach((name, index) => numbers.set(name, index));
  return numbers;
}
var FileGraph = class _FileGraph {
  constructor(data = { paths: [], labels: [], edges: [] }) {
    this.data = data;
    this.getPathNumbers = once(() => toIndexMap(this.data.paths));
    this.getLabelNumbers = once(() => toIndexMap(this.data.labels));
  }
  static fromReferences(references) {
    const graph = new _FileGraph();
    for (const reference of references)
      graph.addReference(reference);
    return graph;
  }
  /** Makes a shallow copy. Call `clear` on a file before adding edges from it, because both graphs share its row. */
  copy() {
    const { paths, labels, edges } = this.data;
    return new _FileGraph({ paths: paths.slice(), labels: labels.slice(), edges: edges.slice() });
  }
  has(path2) {
    return this.getPathNumbers().has(path2);
  }
  /** Returns the file's index in `data.paths`, adding the file if it is new. */
  getOrAddFile(path2) {
    const { paths, edges } = this.data;
    return getOrInsert(this.getPathNumbers(), path2, () => {
      edges.push([]);
      return paths.push(path2) - 1;
    });
  }
  /** Removes the file's outgoing edges. */
  clear(path2) {
    this.neighbours = void 0;
    this.data.edges[this.getOrAddFile(path2)] = [];
  }
  add(from, to, label = "") {
    this.neighbours = void 0;
    const labelNumber = getOrInsert(this.getLabelNumbers(), label, () => this.data.labels.push(label) - 1);
    this.data.edges[this.getOrAddFile(from)]?.push(this.getOrAddFile(to), labelNumber);
  }
  /** Adds an edge to each file that the reference reaches. A `$ref` in example data adds none. */
  addReference(reference) {
    if (reference.kind === "example")
      return;
    for (const to of listReachedFiles(reference))
      this.add(getDocument(reference.owner).path, to);
  }
  listEdges(path2) {
    const { paths, labels, edges } = this.data;
    const numbers = edges[this.getPathNumbers().get(path2) ?? -1] ?? [];
    const found = [];
    for (let index = 0; index < numbers.length; index += 2)
      found.push({ to: paths[numbers[index] ?? 0] ?? "", label: labels[numbers[index + 1] ?? 0] ?? "" });
    return found;
  }
  /** Lists each file's direct dependencies or, with `backwards`, its direct dependents. */
  listNeighbours(backwards) {
    const { edges } = this.data;
    if (!backwards)
      return edges.map(listEdgeTargets);
    const dependents = edges.map(() => []);
    edges.forEach((row, from) => {
      for (const to of listEdgeTargets(row))
        dependents[to]?.push(from);
    });
    return dependents;
  }
  /** Returns `files` and the files that they depend on, through at most `steps` references. */
  collectDependencies(files, steps = Infinity) {
    return this.collectReachable(files, steps, false);
  }
  /** Returns `files` and the files that depend on them, through at most `steps` references. */
  collectDependents(files, steps = Infinity) {
    return this.collectReachable(files, steps, true);
  }
  collectReachable(files, steps, backwards) {
    this.neighbours ??= /* @__PURE__ */ new Map();
    const neighbours = getOrInsert(this.neighbours, backwards, () => this.listNeighbours(backwards));
    const distances = new Map(Array.from(files, (path2) => [path2, 0]));
    for (const [path2, distance2] of distances) {
      if (distance2 >= steps)
        break;
      for (const next of neighbours[this.getPathNumbers().get(path2) ?? -1] ?? [])
        getOrInsert(distances, this.data.paths[next] ?? "", () => distance2 + 1);
    }
    return new Set(distances.keys());
  }
};

// build/js/resolve/reference-graph.js
init_no_disk();
function listDeclaredRoots(registry, paths) {
  return paths.flatMap((path2) => registry.getDocuments(path2)).filter((document) => registry.findDeclaredDialect(document)).map((document) => registry.getIndex(document).root);
}
function buildReferenceGraph(resolver, paths, onlyFiles) {
  const { registry } = resolver;
  const graph = {
    references: [],
    referencesPerPass: [],
    indexes: /* @__PURE__ */ new Map(),
    files: new Set(paths)
  };
  const { references, indexes, files } = graph;
  const passes = [];
  const postponed = [];
  const onReference = (reference) => {
    const { outcome } = reference;
    references.push(reference);
    if (reference.kind === "example" || findNextNode(reference))
      return;
    if (outcome.status === "unreadable")
      files.add(outcome.path);
    else if ("resource" in outcome && isLocal(outcome.resource.index.document))
      files.add(outcome.resource.index.document.path);
  };
  const wasRead = ({ value }) => passes.some((pass) => pass.hasVisited(value));
  const runPass = (starts, { isLast = false } = {}) => {
    const countBefore = references.length;
    const shouldFollow = (target, reference) => {
      if (isLast && !reference)
        return true;
      const { index } = target.resource;
      if (onlyFiles && !onlyFiles.has(index.document.path))
        return false;
      files.add(index.document.path);
      const isOwnerUntyped = reference?.owner.type.kind === "unknown";
      const known = indexes.get(index.document);
      if (!isOwnerUntyped && (!known || index.dialect.name < known.dialect.name))
        indexes.set(index.document, index);
      const shouldPostpone = !isLast && (isOwnerUntyped || target.type.kind === "unknown");
      if (shouldPostpone)
        postponed.push(target);
      return !shouldPostpone;
    };
    const shouldEnter = (node) => {
      const shouldPostpone = !isLast && node.type.kind === "unknown";
      if (shouldPostpone)
        postponed.push(node);
      return !shouldPostpone && (passes.length === 0 || !wasRead(node));
    };
    passes.push(new Traversal(resolver, { shouldFollow, shouldEnter, onReference }).run(starts));
    graph.referencesPerPass.push(references.length - countBefore);
  };
  runPass(listDeclaredRoots(registry, paths));
  const documents = paths.flatMap((path2) => registry.getDocuments(path2));
  runPass(documents.map((document) => (indexes.get(document) ?? registry.getIndex(document)).root));
  runPass(postponed, { isLast: true });
  return graph;
}

// build/js/sources/git/directories.js
init_no_disk();
init_no_disk();
init_no_disk();

// build/js/sources/native-paths.js
init_no_disk();
init_no_disk();
init_no_disk();
function fromNative(root, native, system = no_disk_default) {
  const relative2 = system.relative(root, system.resolve(root, native));
  return (system.isAbsolute(relative2) ? `..${system.sep}${relative2}` : relative2).split(system.sep).join("/");
}
function toNative(root, relative2, system = no_disk_default) {
  return system.join(root, relative2);
}
function toDirectoryUri(root, system = no_disk_default) {
  const uri = normalizeUri(pathToFileURL(root, { windows: system.sep === "\\" }).href);
  return uri === "file:///" ? uri : uri.replace(/\/*$/, "/");
}

// build/js/sources/git/directories.js
function* walkUpDirectories(start) {
  for (let directory = start; ; directory = dirname(directory)) {
    yield directory;
    if (dirname(directory) === directory)
      return;
  }
}
function findGitDir(directory) {
  const dotGit = join(directory, ".git");
  const stats = statSync(dotGit, { throwIfNoEntry: false });
  if (!stats?.isFile())
    return stats && dotGit;
  const target = /^gitdir: (.+)/.exec(throwNoFileSystem(dotGit, "utf8"))?.[1];
  return target && resolve(directory, target.trim());
}
function readGitDirectories(repositoryRoot, gitDir) {
  const commonDirFile = join(gitDir, "commondir");
  return {
    repositoryRoot,
    gitDir,
    commonDir: existsSync(commonDirFile) ? resolve(gitDir, throwNoFileSystem(commonDirFile, "utf8").trim()) : gitDir
  };
}
function findGit(start) {
  const { GIT_DIR, GIT_WORK_TREE } = process.env;
  const workTreeFromEnv = GIT_DIR && GIT_WORK_TREE && existsSync(GIT_WORK_TREE) ? realpathSync(GIT_WORK_TREE) : void 0;
  for (const directory of walkUpDirectories(start)) {
    const gitDir = GIT_DIR && directory === workTreeFromEnv ? resolve(GIT_DIR) : findGitDir(directory);
    if (gitDir && existsSync(join(gitDir, "HEAD")))
      return readGitDirectories(directory, gitDir);
  }
  return void 0;
}
function readLocalConfig({ commonDir }) {
  const file = join(commonDir, "config");
  return existsSync(file) ? throwNoFileSystem(file, "utf8") : "";
}
function isPartialClone(gitDirectories) {
  return /promisor|partialclone/i.test(readLocalConfig(gitDirectories));
}
function toGitPath(gitDirectories, native) {
  const path2 = fromNative(gitDirectories.repositoryRoot, native);
  const composed = path2.normalize();
  return composed !== path2 && /precomposeunicode\s*=\s*true/i.test(readLocalConfig(gitDirectories)) ? composed : path2;
}
function createProjectPathConverter(gitDirectories, root) {
  const prefix = toGitPath(gitDirectories, root);
  return (repositoryPath) => getRelativePath(prefix, repositoryPath);
}

// build/js/workspace/files/file-store.js
init_no_disk();

// build/js/document/encoding.js
init_no_disk();
var BYTE_ORDER_MARK = "\uFEFF";
function detectEncoding([first, second, third, fourth]) {
  if (first === 255 && second === 254 || first && second === 0 && third && fourth === 0)
    return "utf-16le";
  if (first === 254 && second === 255 || first === 0 && second && third === 0 && fourth)
    return "utf-16be";
  return "utf-8";
}
function isUtf32([first, second, third, fourth]) {
  const littleEndian = first === 255 && second === 254 && third === 0 && fourth === 0;
  return littleEndian || first === 0 && second === 0 && third === 254 && fourth === 255;
}
function toDecodedText(text, encoding) {
  const hasByteOrderMark = text.startsWith(BYTE_ORDER_MARK);
  const decoded = { text: hasByteOrderMark ? text.slice(1) : text, encoding, hasByteOrderMark };
  if (text.includes("\0"))
    decoded.fault = "binary";
  return decoded;
}
function decode(content) {
  if (typeof content === "string")
    return toDecodedText(content, "utf-8");
  if (isUtf32(content)) {
    const text = new TextDecoder().decode(content.subarray(4).filter((byte) => byte !== 0));
    return { text, encoding: "utf-8", hasByteOrderMark: true, fault: "utf-32" };
  }
  const encoding = detectEncoding(content);
  try {
    return toDecodedText(new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(content), encoding);
  } catch {
    const lossy = toDecodedText(new TextDecoder(encoding, { ignoreBOM: true }).decode(content), encoding);
    return { fault: "undecodable", ...lossy };
  }
}
function toUnicodeEscape(character) {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

// build/js/document/parse/content.js
init_no_disk();

// build/js/document/parse/json.js
init_no_disk();

// build/js/document/parse/syntax.js
init_no_disk();
var SyntaxFailure = class extends Error {
  constructor(problem) {
    super(problem.message);
    this.problem = problem;
  }
};
function createSyntaxError(message, hint, offset) {
  return new SyntaxFailure({ code: "parse-error", message, hint, offset });
}
function createUnexplainedSyntaxError(message, hint, offset) {
  return new SyntaxFailure({ code: "parse-error", message, hint, offset, isCauseUnknown: true });
}
function createLimitError(message, limit, offset) {
  const hint = `Raise limits.${limit} in the config. Or, if nothing refers to the file, exclude it.`;
  return new SyntaxFailure({ code: "limit-exceeded", message, hint, offset });
}
function createNestingError(nesting, offset) {
  return createLimitError(`Values are nested more than ${nesting} levels deep.`, "nesting", offset);
}
function createRepeatedKeyProblem(tokens, offset) {
  return {
    code: "parse-error",
    message: `The key "${tokens.at(-1)}" is repeated in this object.`,
    hint: "Keep one of the two. Most parsers silently drop the first.",
    offset,
    repeatedKeyTokens: tokens
  };
}
function recordSpan(spans, container, key, span) {
  getOrInsert(spans, container, () => /* @__PURE__ */ new Map()).set(key, span);
}
function matchAt(pattern, text, start) {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : -1;
}
var MAX_LINES_BACK = 3;
var CODE_FENCE = /^\s*(?:```|~~~)/;
var KNOWN_CAUSES = [
  {
    pattern: /(?<=^[ \t]*|:["']?|^[ \t]*-)[\u00a0\u2007\u202f]/m,
    message: "There is a no-break space here, which looks like a space but does not count as one.",
    hint: "Replace it with a plain space. It usually comes from a web page or a word processor."
  },
  {
    pattern: /\{\{[^\r\n]*\}\}|\{%[^\r\n]*%\}/,
    message: "This looks like a template, which is not JSON or YAML until it is rendered.",
    hint: "If the placeholder is meant as text, quote it.",
    isTemplate: true
  }
];
function explainCause(problem, text) {
  const { code, offset } = problem;
  if (!problem.isCauseUnknown)
    return problem;
  if (CODE_FENCE.test(text)) {
    const message = "The file starts with a Markdown code fence.";
    return { code, message, hint: "Remove the fence at its start and at its end.", offset: text.search(/\S/) };
  }
  const word = /^-?(?:NaN|Infinity)\b/.exec(text.slice(offset, offset + 10))?.[0];
  if (word)
    return {
      code,
      message: `Invalid JSON: ${word} is not a JSON number.`,
      hint: "Write null or a string instead.",
      offset
    };
  let start = offset;
  for (let line = 0; line < MAX_LINES_BACK && start > 0; line++)
    start = Math.max(text.lastIndexOf("\n", start - 1), 0);
  const end = text.indexOf("\n", offset);
  const nearbyStart = Math.max(start, offset - 1e3);
  const nearby = text.slice(nearbyStart, Math.min(end < 0 ? text.length : end, offset + 200));
  for (const { pattern, message, ...rest } of KNOWN_CAUSES) {
    const index = nearby.search(pattern);
    if (index >= 0)
      return { code, message: `${problem.message} ${message}`, ...rest, offset: nearbyStart + index };
  }
  return problem;
}

// build/js/document/parse/json.js
var UNESCAPED_CHARACTERS = /[^"\\\u0000-\u001f]*/y;
var ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
var NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
var LINE_COMMENT = /\/\/[^\r\n]*/y;
var BLOCK_COMMENT = /\/\*[^]*?\*\//y;
var LITERALS = new Map([true, false, null].map((value) => [String(value).charAt(0), { word: String(value), value }]));
function describeCharacter(code) {
  if (code === void 0)
    return "the end of the file";
  const quoted = `"${String.fromCodePoint(code)}"`;
  return code > 126 || code < 32 ? `${quoted} (U+${code.toString(16).toUpperCase().padStart(4, "0")})` : quoted;
}
var JsonParser = class {
  constructor(text, maxNesting, spans) {
    this.text = text;
    this.maxNesting = maxNesting;
    this.spans = spans;
    this.offset = 0;
    this.path = [];
    this.problems = [];
    this.hasReportedNonstandard = false;
  }
  parse() {
    this.skipBlanks();
    const start = this.offset;
    const roots = [this.parseValue(0)];
    if (this.spans)
      recordSpan(this.spans, roots, "0", { keyStart: start, start, end: this.offset });
    this.skipBlanks();
    if (this.offset < this.text.length)
      throw this.createExpectedError("the end of the file");
    return { roots, problems: this.problems };
  }
  /** Moves past white space and comments, and returns the next character, or '' at the end of the text. */
  skipBlanks() {
    for (; ; ) {
      const character = this.text.charAt(this.offset);
      if (character === " " || character === "\n" || character === "\r" || character === "	")
        this.offset++;
      else if (character === "/")
        this.skipComment();
      else
        return character;
    }
  }
  skipComment() {
    const { text, offset: start } = this;
    const kind = text[start + 1];
    if (kind !== "/" && kind !== "*")
      throw this.createExpectedError("a value");
    this.reportNonstandardOnce("Comments are", start);
    this.offset = matchAt(kind === "/" ? LINE_COMMENT : BLOCK_COMMENT, text, start);
    if (this.offset < 0)
      throw createUnexplainedSyntaxError("Invalid JSON: this comment is never closed.", "Add */ or remove it.", start);
  }
  parseValue(depth) {
    const character = this.text[this.offset];
    if (character === '"')
      return this.parseString();
    if (character !== "{" && character !== "[")
      return this.parseLiteralOrNumber();
    if (depth >= this.maxNesting)
      throw createNestingError(this.maxNesting, this.offset);
    this.offset++;
    return character === "{" ? this.parseObject(depth) : this.parseArray(depth);
  }
  parseObject(depth) {
    const object = /* @__PURE__ */ new Map();
    while (this.skipBlanks() !== "}") {
      const keyStart = this.offset;
      if (this.text[keyStart] !== '"')
        throw this.createExpectedError("a key in double quotes");
      const key = this.parseString();
      const keyEnd = this.offset;
      if (this.skipBlanks() !== ":")
        throw this.createExpectedError('":"');
      this.offset++;
      this.skipBlanks();
      this.path[depth] = key;
      const start = this.offset;
      const value = this.parseValue(depth + 1);
      if (object.has(key))
        this.problems.push(createRepeatedKeyProblem(this.path.slice(0, depth + 1).map(String), keyStart));
      object.set(key, value);
      const end = this.offset;
      const comma = this.skipComma("}");
      if (this.spans)
        recordSpan(this.spans, object, key, { keyStart, keyEnd, start, end, comma });
    }
    this.offset++;
    return object;
  }
  parseArray(depth) {
    const array = [];
    while (this.skipBlanks() !== "]") {
      this.path[depth] = array.length;
      const start = this.offset;
      array.push(this.parseValue(depth + 1));
      if (this.spans)
        recordSpan(this.spans, array, String(array.length - 1), { keyStart: start, start, end: this.offset });
      this.skipComma("]");
    }
    this.offset++;
    return array;
  }
  /** Moves to the next member or to the `closing` bracket. Returns the offset of the comma, if there was one. */
  skipComma(closing) {
    const character = this.skipBlanks();
    if (character === closing)
      return void 0;
    if (character !== ",")
      throw this.createExpectedError(`"," or "${closing}"`);
    const comma = this.offset++;
    if (this.skipBlanks() === closing)
      this.reportNonstandardOnce("Trailing commas are", comma);
    return comma;
  }
  parseString() {
    const { text, offset: start } = this;
    let end = matchAt(UNESCAPED_CHARACTERS, text, start + 1);
    let hasEscape = false;
    while (text[end] !== '"') {
      const afterEscape = matchAt(ESCAPE, text, end);
      if (afterEscape < 0)
        throw this.createStringError(end);
      hasEscape = true;
      end = matchAt(UNESCAPED_CHARACTERS, text, afterEscape);
    }
    this.offset = end + 1;
    return hasEscape ? JSON.parse(text.slice(start, this.offset)) : text.slice(start + 1, end);
  }
  createStringError(offset) {
    return this.text[offset] === "\\" ? createUnexplainedSyntaxError("Invalid JSON: unknown escape in a string.", "Write a backslash as \\\\.", offset) : createUnexplainedSyntaxError("Invalid JSON: a string is not closed, or contains an unescaped line break, tab or control character.", "Close the string, or write the character as \\n, \\t or \\uXXXX.", offset);
  }
  parseLiteralOrNumber() {
    const start = this.offset;
    const literal = LITERALS.get(this.text.charAt(start));
    if (literal && this.text.startsWith(literal.word, start)) {
      this.offset += literal.word.length;
      return literal.value;
    }
    const end = matchAt(NUMBER, this.text, start);
    if (end < 0)
      throw this.createExpectedError("a value");
    this.offset = end;
    return parseNumber(this.text.slice(start, end));
  }
  reportNonstandardOnce(subject, offset) {
    if (this.hasReportedNonstandard)
      return;
    this.hasReportedNonstandard = true;
    this.problems.push({
      code: "nonstandard-json",
      message: `${subject} not part of JSON, and strict parsers reject this file.`,
      hint: 'Remove comments and trailing commas. A schema can hold a note in "$comment".',
      offset
    });
  }
  createExpectedError(expected) {
    const found = describeCharacter(this.text.codePointAt(this.offset));
    return createUnexplainedSyntaxError(`Invalid JSON: expected ${expected}, found ${found}.`, "Correct the syntax here.", this.offset);
  }
};
function parseJson(text, limits2, spans) {
  return new JsonParser(text, limits2.nesting, spans).parse();
}

// build/js/document/parse/yaml.js
init_no_disk();

// node_modules/js-yaml/dist/js-yaml.mjs
init_no_disk();
var NOT_RESOLVED = /* @__PURE__ */ Symbol("NOT_RESOLVED");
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
var strTag = defineScalarTag("tag:yaml.org,2002:str", {
  resolve: (source) => source,
  identify: (data) => typeof data === "string"
});
var NULL_VALUES$1 = [
  "",
  "~",
  "null",
  "Null",
  "NULL"
];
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
var NULL_VALUES = [
  "",
  "~",
  "null",
  "Null",
  "NULL"
];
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
var TRUE_VALUES$1 = ["true"];
var FALSE_VALUES$1 = ["false"];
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
var intJsonTag = defineScalarTag("tag:yaml.org,2002:int", {
  implicit: true,
  implicitFirstChars: ["-", ..."0123456789"],
  resolve: resolveYamlInteger$1,
  checkPattern: checkYamlInteger$1,
  identify: (object) => Number.isInteger(object) && !Object.is(object, -0) && object.toString(10).indexOf("e") < 0,
  represent: (object) => object.toString(10)
});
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
    const result2 = sign * parseFloat(value);
    return Number.isFinite(result2) ? result2 : NOT_RESOLVED;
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
var floatJsonTag = defineScalarTag("tag:yaml.org,2002:float", {
  implicit: true,
  implicitFirstChars: ["-", ..."0123456789"],
  resolve: resolveYamlFloat$1,
  checkPattern: checkYamlFloat$1,
  identify: (object) => typeof object === "number" && (!Number.isInteger(object) || Object.is(object, -0) || object.toString(10).indexOf("e") >= 0),
  represent: representYamlFloat$1
});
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
var mergeTag = defineScalarTag("tag:yaml.org,2002:merge", {
  implicit: true,
  implicitFirstChars: ["<"],
  resolve: (source, isExplicit) => {
    if (source === "<<" || isExplicit && source === "") return "<<";
    return NOT_RESOLVED;
  },
  identify: () => false
});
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
var binaryTag = defineScalarTag("tag:yaml.org,2002:binary", {
  resolve: resolveYamlBinary,
  identify: (object) => Object.prototype.toString.call(object) === "[object Uint8Array]",
  represent: representYamlBinary
});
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
    const date2 = makeUtcDate(year, month, day);
    if (date2.getUTCFullYear() !== year || date2.getUTCMonth() !== month || date2.getUTCDate() !== day) return NOT_RESOLVED;
    return date2;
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
var timestampTag = defineScalarTag("tag:yaml.org,2002:timestamp", {
  implicit: true,
  implicitFirstChars: [..."0123456789"],
  resolve: resolveYamlTimestamp,
  checkPattern: checkYamlTimestamp,
  identify: (object) => object instanceof Date,
  represent: (object) => object.toISOString()
});
var seqTag = defineSequenceTag("tag:yaml.org,2002:seq", {
  create: () => [],
  addItem: (container, item) => {
    container.push(item);
  },
  identify: Array.isArray
});
function isPlainObject(data) {
  if (data === null || typeof data !== "object" || Array.isArray(data)) return false;
  const prototype = Object.getPrototypeOf(data);
  return prototype === null || prototype === Object.prototype;
}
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
function createTagDefinitionMap() {
  return {
    scalar: /* @__PURE__ */ Object.create(null),
    sequence: /* @__PURE__ */ Object.create(null),
    mapping: /* @__PURE__ */ Object.create(null)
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
var Schema = class Schema2 {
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
        case "mapping":
          if (tag.matchByTagPrefix) prefix.mapping.push(tag);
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
    for (const tag2 of candidates) {
      const value = tag2.resolve(source, false, tag2.tagName);
      if (value !== NOT_RESOLVED) return {
        value,
        tag: tag2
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
    return new Schema2([...this.tags, ...flatTags]);
  }
};
var FAILSAFE_SCHEMA = new Schema([
  strTag,
  seqTag,
  mapTag
]);
var JSON_SCHEMA = new Schema([
  ...FAILSAFE_SCHEMA.tags,
  nullJsonTag,
  boolJsonTag,
  intJsonTag,
  floatJsonTag
]);
var CORE_SCHEMA = new Schema([
  ...FAILSAFE_SCHEMA.tags,
  nullCoreTag,
  boolCoreTag,
  intCoreTag,
  floatCoreTag
]);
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
var DUMP_SCHEMA = YAML11_SCHEMA.withTags({
  ...intYaml11Tag,
  checkPattern: (source) => intYaml11Tag.checkPattern(source) || intCoreTag.checkPattern(source)
}, {
  ...floatYaml11Tag,
  checkPattern: (source) => floatYaml11Tag.checkPattern(source) || floatCoreTag.checkPattern(source)
});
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
    str: head + buffer.slice(lineStart, lineEnd).replace(/\t/g, "\u2192") + tail,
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
    const line2 = getLine(mark.buffer, lineStarts[foundLineNo - i], lineEnds[foundLineNo - i], mark.position - (lineStarts[foundLineNo] - lineStarts[foundLineNo - i]), maxLineLength);
    result = `${" ".repeat(opts.indent)}${padStart((mark.line - i + 1).toString(), lineNoLength)} | ${line2.str}
${result}`;
  }
  const line = getLine(mark.buffer, lineStarts[foundLineNo], lineEnds[foundLineNo], mark.position, maxLineLength);
  result += `${" ".repeat(opts.indent)}${padStart((mark.line + 1).toString(), lineNoLength)} | ${line.str}
`;
  result += `${"-".repeat(opts.indent + lineNoLength + 3 + line.pos)}^
`;
  for (let i = 1; i <= opts.linesAfter; i++) {
    if (foundLineNo + i >= lineEnds.length) break;
    const line2 = getLine(mark.buffer, lineStarts[foundLineNo + i], lineEnds[foundLineNo + i], mark.position - (lineStarts[foundLineNo] - lineStarts[foundLineNo + i]), maxLineLength);
    result += `${" ".repeat(opts.indent)}${padStart((mark.line + i + 1).toString(), lineNoLength)} | ${line2.str}
`;
  }
  return result.replace(/\n$/, "");
}
function formatError(exception, compact) {
  let where = "";
  if (!exception.mark) return exception.reason;
  if (exception.mark.name) where += `in "${exception.mark.name}" `;
  where += `(${exception.mark.line + 1}:${exception.mark.column + 1})`;
  if (!compact && exception.mark.snippet) where += `

${exception.mark.snippet}`;
  return `${exception.reason} ${where}`;
}
var YAMLException = class YAMLException2 extends Error {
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
    throw new YAMLException2(message, mark);
  }
};
var EVENT_ID = {
  DOCUMENT: 1,
  SEQUENCE: 2,
  MAPPING: 3,
  SCALAR: 4,
  ALIAS: 5,
  POP: 6
};
var SCALAR_STYLE = {
  PLAIN: 1,
  SINGLE_QUOTED: 2,
  DOUBLE_QUOTED: 3,
  LITERAL_BLOCK: 4,
  FOLDED_BLOCK: 5
};
var COLLECTION_STYLE = {
  BLOCK: 1,
  FLOW: 2
};
var CHOMPING_MODE = {
  CLIP: 1,
  STRIP: 2,
  KEEP: 3
};
var NO_RANGE$3 = -1;
function simpleEscapeSequence(c) {
  switch (c) {
    case 48:
      return "\0";
    case 97:
      return "\x07";
    case 98:
      return "\b";
    case 116:
      return "	";
    case 9:
      return "	";
    case 110:
      return "\n";
    case 118:
      return "\v";
    case 102:
      return "\f";
    case 114:
      return "\r";
    case 101:
      return "\x1B";
    case 32:
      return " ";
    case 34:
      return '"';
    case 47:
      return "/";
    case 92:
      return "\\";
    case 78:
      return "\x85";
    case 95:
      return "\xA0";
    case 76:
      return "\u2028";
    case 80:
      return "\u2029";
    default:
      return "";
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
function getScalarValue(input, scalar) {
  if (scalar.valueStart === NO_RANGE$3) return "";
  const { valueStart, valueEnd } = scalar;
  if (scalar.fast) return input.slice(valueStart, valueEnd);
  switch (scalar.style) {
    case SCALAR_STYLE.SINGLE_QUOTED:
      return getSingleQuotedValue(input, valueStart, valueEnd);
    case SCALAR_STYLE.DOUBLE_QUOTED:
      return getDoubleQuotedValue(input, valueStart, valueEnd);
    case SCALAR_STYLE.LITERAL_BLOCK:
      return getBlockValue(input, valueStart, valueEnd, scalar.indent, scalar.chomping, false);
    case SCALAR_STYLE.FOLDED_BLOCK:
      return getBlockValue(input, valueStart, valueEnd, scalar.indent, scalar.chomping, true);
    default:
      return getPlainValue(input, valueStart, valueEnd);
  }
}
var DEFAULT_TAG_HANDLERS = Object.assign(/* @__PURE__ */ Object.create(null), {
  "!": "!",
  "!!": "tag:yaml.org,2002:"
});
var TAG_SUFFIX_CHARS = "-#;/?:@&=+$_.~*'()";
var TAG_URI_CHARS = TAG_SUFFIX_CHARS + "!,[]";
var DEFAULT_CONSTRUCTOR_OPTIONS = {
  filename: "",
  schema: CORE_SCHEMA,
  json: false,
  maxTotalMergeKeys: 1e4,
  maxAliases: -1
};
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
    let ch2 = state.input.charCodeAt(state.position);
    if (ch2 === terminator) {
      state.position++;
      addPopEvent(state);
      return true;
    } else if (!readNext) throwError(state, "missed comma between flow collection entries");
    else if (ch2 === 44) throwError(state, "expected the node content, but found ','");
    let isPair = false;
    let isExplicitPair = false;
    if (ch2 === 63 && isWsOrEol(state.input.charCodeAt(state.position + 1))) {
      isPair = isExplicitPair = true;
      state.position += 1;
      skipFlowSeparationSpace(state, nodeIndent);
    }
    const entryLine = state.line;
    const entryStart = snapshotState(state);
    const keyWasRead = parseNode(state, nodeIndent, CONTEXT_FLOW_IN, false, true);
    skipFlowSeparationSpace(state, nodeIndent);
    ch2 = state.input.charCodeAt(state.position);
    if ((isMapping || isExplicitPair || state.line === entryLine) && ch2 === 58) {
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
    ch2 = state.input.charCodeAt(state.position);
    if (ch2 === 44) {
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
  state.tagHandlers = /* @__PURE__ */ Object.create(null);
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
    tagHandlers: /* @__PURE__ */ Object.create(null),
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
      throwError(state, "can not read a document");
  }
  return state.events;
}
var DEFAULT_LOAD_OPTIONS = {
  ...DEFAULT_PARSER_OPTIONS,
  ...DEFAULT_CONSTRUCTOR_OPTIONS
};
function hasBit(mask, bit) {
  return (mask & 1 << bit) !== 0;
}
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
var DEFAULT_DUMP_OPTIONS = {
  ...DEFAULT_PRESENTER_OPTIONS,
  schema: DUMP_SCHEMA,
  skipInvalid: false,
  noRefs: false,
  flowLevel: -1,
  sortKeys: false,
  transform: () => {
  }
};
var EVENT_DOCUMENT = EVENT_ID.DOCUMENT;
var EVENT_SEQUENCE = EVENT_ID.SEQUENCE;
var EVENT_MAPPING = EVENT_ID.MAPPING;
var EVENT_SCALAR = EVENT_ID.SCALAR;
var EVENT_ALIAS = EVENT_ID.ALIAS;
var EVENT_POP = EVENT_ID.POP;
var SCALAR_STYLE_PLAIN = SCALAR_STYLE.PLAIN;
var SCALAR_STYLE_SINGLE_QUOTED = SCALAR_STYLE.SINGLE_QUOTED;
var SCALAR_STYLE_DOUBLE_QUOTED = SCALAR_STYLE.DOUBLE_QUOTED;
var SCALAR_STYLE_LITERAL_BLOCK = SCALAR_STYLE.LITERAL_BLOCK;
var SCALAR_STYLE_FOLDED_BLOCK = SCALAR_STYLE.FOLDED_BLOCK;
var COLLECTION_STYLE_BLOCK = COLLECTION_STYLE.BLOCK;
var COLLECTION_STYLE_FLOW = COLLECTION_STYLE.FLOW;
var CHOMPING_CLIP = CHOMPING_MODE.CLIP;
var CHOMPING_STRIP = CHOMPING_MODE.STRIP;
var CHOMPING_KEEP = CHOMPING_MODE.KEEP;

// build/js/document/parse/yaml-fast-path.js
init_no_disk();

// build/js/document/parse/yaml-scalar.js
init_no_disk();
var NUMBER_STARTS = "0123456789-+.";
var MAX_WORD_LENGTH = "false".length;
var DECIMAL = /^([-+]?)(?:(\d+)(\.\d*)?|(\.\d+))([eE][-+]?\d+)?$/;
var OTHER_BASE = /^0(?:o[0-7]+|x[\da-fA-F]+)$/;
var NOT_FINITE2 = /^(?:[-+]?\.(?:inf|Inf|INF)|\.(?:nan|NaN|NAN))$/;
var WORDS = new Map([
  ...["~", "null", "Null", "NULL"].map((word) => [word, null]),
  ...["true", "True", "TRUE"].map((word) => [word, true]),
  ...["false", "False", "FALSE"].map((word) => [word, false])
]);
function parsePlainScalar(text) {
  if (text === "")
    return null;
  const word = text.length > MAX_WORD_LENGTH ? void 0 : WORDS.get(text);
  if (word !== void 0)
    return word;
  return NUMBER_STARTS.includes(text.charAt(0)) ? parseNumberOrString(text) : text;
}
function parseNumberOrString(text) {
  const asWritten = parseNumber(text);
  if (Number.isFinite(asWritten))
    return asWritten;
  const decimal = DECIMAL.exec(text);
  if (decimal) {
    const [, sign, whole = "0", fraction, bareFraction = "", exponent = ""] = decimal;
    const digits = whole.replace(/^0+(?=\d)/, "") + (fraction === "." ? ".0" : fraction ?? bareFraction);
    return parseNumber((sign === "-" ? "-" : "") + digits + exponent);
  }
  if (OTHER_BASE.test(text))
    return parseNumber(BigInt(text).toString());
  return NOT_FINITE2.test(text) ? new ExactNumber(text.toLowerCase().replace("+", "")) : text;
}

// build/js/document/parse/yaml-fast-path.js
var UNUSUAL_CHARACTER = /[\u0000-\u0008\u000b-\u001f\u007f-\u009f\ufeff\ufffe\uffff]/;
var KEY = /(?:[\w$/][^\n\t:#]*(?<! )|'[^'\n]*'|"[^"\\\n]*"):(?![^ \n])/y;
var PLAIN_START = /[^\s\-?:,[\]{}#&*!|>'"%@`]|-\S/y;
var PLAIN_LINE = /[^\n\t:#]*(?:(?::(?=[^ \n\t])|(?<! )#)[^\n\t:#]*)*/y;
var SINGLE_QUOTED = /'[^']*(?:''[^']*)*'/y;
var DOUBLE_QUOTED = /"[^"\\]*(?:\\(?:["\\/nrt \n]|u[\da-fA-F]{4})[^"\\]*)*"/y;
var BLOCK_HEADER = /[|>][1-9]?[-+]? *\n+(?= +[^\s])/y;
var END_OF_LINE = /(?: +#[^\n]*| *)(?![^\n])/y;
var CHOMPING_BY_INDICATOR = /* @__PURE__ */ new Map([
  ["-", CHOMPING_MODE.STRIP],
  ["+", CHOMPING_MODE.KEEP]
]);
var GIVE_UP = new Error("This input needs the full YAML parser.");
var BlockParser = class {
  constructor(text, maxNesting, readFlow) {
    this.text = text;
    this.maxNesting = maxNesting;
    this.readFlow = readFlow;
    this.offset = 0;
    this.indent = 0;
  }
  parse() {
    this.skipToContent(0);
    if (this.indent === 0 && this.text.startsWith("---\n", this.offset))
      this.skipToContent(this.offset + 4);
    if (this.indent < 0 || !this.isAtItem() && matchAt(KEY, this.text, this.offset) < 0)
      throw GIVE_UP;
    const root = this.parseNode(-1, 0);
    if (this.indent >= 0)
      throw GIVE_UP;
    return root;
  }
  findEndOfSpaces(start) {
    const { text } = this;
    let end = start;
    while (text[end] === " ")
      end++;
    return end;
  }
  /** Returns a line break for an offset past the end, so that the last line needs no special case. */
  getCharacter(offset) {
    return this.text[offset] ?? "\n";
  }
  /** Skips blank lines, comment lines and indentation, and updates `indent`. `start` is the start of a line. */
  skipToContent(start) {
    const { text } = this;
    for (let line = start; line < text.length; ) {
      const content = this.findEndOfSpaces(line);
      const character = this.getCharacter(content);
      if (character !== "\n" && character !== "#") {
        this.offset = content;
        this.indent = content - line;
        return;
      }
      line = text.indexOf("\n", content) + 1 || text.length;
    }
    this.indent = -1;
  }
  /** Moves to the next line with content. Gives up if anything but spaces or a comment follows `end`. */
  finishLine(end) {
    const lineEnd = this.getCharacter(end) === "\n" ? end : matchAt(END_OF_LINE, this.text, end);
    if (lineEnd < 0)
      throw GIVE_UP;
    this.skipToContent(lineEnd + 1);
  }
  isAtItem() {
    const { text, offset } = this;
    return text[offset] === "-" && (text[offset + 1] === " " || text[offset + 1] === "\n");
  }
  parseNode(parentIndent, depth) {
    if (this.isAtItem())
      return this.parseSequence(depth);
    const afterKey = matchAt(KEY, this.text, this.offset);
    return afterKey < 0 ? this.parseScalarOrFlow(parentIndent, depth) : this.parseMapping(afterKey, depth);
  }
  parseMapping(afterFirstKey, depth) {
    const { text, indent } = this;
    const object = /* @__PURE__ */ new Map();
    if (depth >= this.maxNesting)
      throw GIVE_UP;
    for (let end = afterFirstKey; ; end = matchAt(KEY, this.text, this.offset)) {
      if (end < 0)
        throw GIVE_UP;
      const first = text[this.offset];
      const key = first === '"' || first === "'" ? text.slice(this.offset + 1, end - 2) : text.slice(this.offset, end - 1);
      const isOnLine = this.skipToValue(end);
      const value = isOnLine ? this.parseScalarOrFlow(indent, depth + 1) : this.parseValueBelow(indent, depth + 1, ":");
      if (object.has(key))
        throw GIVE_UP;
      object.set(key, value);
      if (this.indent !== indent)
        break;
    }
    if (this.indent > indent)
      throw GIVE_UP;
    return object;
  }
  parseSequence(depth) {
    const { indent } = this;
    const array = [];
    if (depth >= this.maxNesting)
      throw GIVE_UP;
    while (this.indent === indent && this.isAtItem()) {
      const dash = this.offset;
      const isOnLine = this.skipToValue(dash + 1);
      if (isOnLine)
        this.indent += this.offset - dash;
      array.push(isOnLine ? this.parseNode(indent, depth + 1) : this.parseValueBelow(indent, depth + 1, "-"));
    }
    if (this.indent > indent)
      throw GIVE_UP;
    return array;
  }
  /** Moves to the value after a `:` or `-`. Returns true if the value is on the same line. */
  skipToValue(afterIndicator) {
    this.offset = this.findEndOfSpaces(afterIndicator);
    const character = this.getCharacter(this.offset);
    if (character !== "\n" && character !== "#")
      return true;
    this.finishLine(afterIndicator);
    return false;
  }
  /** Parses a value that starts on a later line than its `:` or `-`. A sequence may have its key's indentation. */
  parseValueBelow(parentIndent, depth, indicator) {
    const hasValue = this.indent > parentIndent || indicator === ":" && this.indent === parentIndent && this.isAtItem();
    return hasValue ? this.parseNode(parentIndent, depth) : null;
  }
  parseScalarOrFlow(parentIndent, depth) {
    const first = this.text[this.offset];
    if (first === "'")
      return this.parseQuoted(SINGLE_QUOTED, SCALAR_STYLE.SINGLE_QUOTED, "'", parentIndent);
    if (first === '"')
      return this.parseQuoted(DOUBLE_QUOTED, SCALAR_STYLE.DOUBLE_QUOTED, "\\", parentIndent);
    if (first === "|" || first === ">")
      return this.parseBlockScalar(parentIndent);
    return first === "[" || first === "{" ? this.parseFlow(depth) : this.parsePlain(parentIndent);
  }
  parsePlain(parentIndent) {
    const { text, offset: start } = this;
    if (matchAt(PLAIN_START, this.text, start) < 0)
      throw GIVE_UP;
    for (let isFirstLine = true; ; isFirstLine = false) {
      let end = matchAt(PLAIN_LINE, this.text, this.offset);
      const lineEnd = end;
      if (end === this.offset)
        throw GIVE_UP;
      while (text[end - 1] === " ")
        end--;
      this.finishLine(end);
      if (this.indent <= parentIndent) {
        return isFirstLine ? parsePlainScalar(text.slice(start, end)) : this.decode(start, end, SCALAR_STYLE.PLAIN);
      }
      if (text.slice(lineEnd, this.offset).includes("#"))
        throw GIVE_UP;
    }
  }
  parseQuoted(pattern, style, escape, parentIndent) {
    const start = this.offset + 1;
    const end = matchAt(pattern, this.text, this.offset) - 1;
    if (end < 0)
      throw GIVE_UP;
    const raw = this.text.slice(start, end);
    let lineBreak = raw.indexOf("\n");
    const isLiteral = lineBreak < 0 && !raw.includes(escape);
    for (; lineBreak >= 0; lineBreak = raw.indexOf("\n", lineBreak + 1)) {
      const line = start + lineBreak + 1;
      const content = this.findEndOfSpaces(line);
      if (content - line <= parentIndent && this.text[content] !== "\n")
        throw GIVE_UP;
    }
    this.finishLine(end + 1);
    return isLiteral ? raw : this.decode(start, end, style);
  }
  parseBlockScalar(parentIndent) {
    const { text, offset: header } = this;
    const start = text.indexOf("\n", header) + 1;
    let end = matchAt(BLOCK_HEADER, this.text, header);
    const actualIndent = end < 0 ? -1 : this.findEndOfSpaces(end) - end;
    const explicitIndent = parseInt(text[header + 1] ?? "", 10);
    const indent = explicitIndent ? parentIndent + explicitIndent : actualIndent;
    if (indent <= parentIndent || actualIndent < indent)
      throw GIVE_UP;
    while (end < text.length) {
      const content = this.findEndOfSpaces(end);
      if (content === text.length)
        throw GIVE_UP;
      if (content - end < indent && text[content] !== "\n")
        break;
      end = text.indexOf("\n", content) + 1 || text.length;
    }
    this.skipToContent(end);
    const chomping = CHOMPING_BY_INDICATOR.get(text[header + (explicitIndent ? 2 : 1)]) ?? CHOMPING_MODE.CLIP;
    const style = text[header] === "|" ? SCALAR_STYLE.LITERAL_BLOCK : SCALAR_STYLE.FOLDED_BLOCK;
    return this.decode(start, end, style, indent, chomping);
  }
  parseFlow(depth) {
    const end = this.text.indexOf("\n", this.offset);
    const line = this.text.slice(this.offset, end < 0 ? void 0 : end);
    const value = this.readFlow(line, depth);
    if (value === void 0)
      throw GIVE_UP;
    this.skipToContent(this.offset + line.length + 1);
    return value;
  }
  /** Returns the value of a scalar. js-yaml does the line folding and the unescaping. */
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
      fast: false
    });
  }
};
function parseBlockYaml(text, maxNesting, readFlow) {
  const lfText = text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
  try {
    return UNUSUAL_CHARACTER.test(lfText) ? void 0 : new BlockParser(lfText, maxNesting, readFlow).parse();
  } catch (error) {
    if (error === GIVE_UP || error instanceof RangeError)
      return void 0;
    throw error;
  }
}

// build/js/document/parse/yaml-lenient.js
init_no_disk();

// build/js/document/edit/edits.js
init_no_disk();
function applyEdits(text, edits) {
  let result = "";
  let last;
  for (const edit of [...edits].sort((a, b) => a.start - b.start || a.end - b.end)) {
    if (last?.start === edit.start && last.end === edit.end && last.text === edit.text)
      continue;
    if (last && edit.start < last.end)
      return void 0;
    result += text.slice(last?.end ?? 0, edit.start) + edit.text;
    last = edit;
  }
  return result + text.slice(last?.end ?? 0);
}

// build/js/document/parse/yaml-lenient.js
var UNDER_INDENTED = "A line inside brackets or quotes is not indented further than its key";
var BLANKS = /[ \t]*/y;
var REST_OF_LINE = /[^\r\n]*/y;
var LINE_BREAK = /\r\n?|\n/y;
var INDICATOR = /(?:[-?:]|---)(?![^ \t\r\n])/y;
var PROPERTY = /[&!*][^\s]*/y;
var FLOW_PROPERTY = /!<[^\s>]*>|[&!*][^\s,[\]{}]*/y;
var BLOCK_HEADER2 = /[|>][-+\d]{0,2}/y;
var BLOCK_PLAIN = /(?:[^\r\n:#]+|:(?![ \t\r\n]|$)|(?<![ \t])#)*/y;
var FLOW_PLAIN = /(?:[^\r\n:#,[\]{}]+|:(?![ \t\r\n,[\]{}]|$)|(?<![ \t\r\n])#)*/y;
var DOCUMENT_MARKER = /(?:---|\.\.\.)(?![^ \t\r\n])/y;
var Scanner = class {
  constructor(text) {
    this.text = text;
    this.patches = [];
    this.offset = 0;
    this.parentColumn = -1;
  }
  scan() {
    while (this.offset < this.text.length) {
      this.scanLine();
      this.skip(REST_OF_LINE);
      this.skip(LINE_BREAK);
    }
  }
  /** Moves past `pattern` if it matches at the current offset, and returns whether it did. */
  skip(pattern) {
    const end = matchAt(pattern, this.text, this.offset);
    if (end >= 0)
      this.offset = end;
    return end >= 0;
  }
  addPatch(start, end, text, violation) {
    this.patches.push({ start, end, text, violation });
  }
  scanLine() {
    const { text, offset: lineStart } = this;
    let nodeStart;
    for (this.skip(BLANKS); this.offset < text.length && !/[#\r\n]/.test(text[this.offset] ?? ""); this.skip(BLANKS)) {
      const start = this.offset;
      const first = text[start] ?? "";
      if (this.skip(INDICATOR)) {
        const isOnMarkerLine = first === ":" && nodeStart !== void 0 && /^---[ \t]+$/.test(text.slice(lineStart, nodeStart));
        if (isOnMarkerLine)
          this.addPatch(lineStart + 3, lineStart + 3, "\n   ", 'A mapping starts on the line of "---"');
        const isDocumentMarker = this.offset - start === "---".length;
        const parentStart = first === ":" ? nodeStart ?? start : start;
        this.parentColumn = isDocumentMarker ? -1 : parentStart - lineStart;
        nodeStart = void 0;
        continue;
      }
      nodeStart ??= start;
      if (this.skip(PROPERTY))
        continue;
      if (this.skip(BLOCK_HEADER2)) {
        if (start - lineStart === this.parentColumn)
          this.addPatch(start, start, " ", 'A "|" or ">" is not indented further than its key');
        this.separateComment();
        return this.skipContinuationLines("block");
      }
      if (first === '"' || first === "'")
        this.scanQuoted(first);
      else if (first === "[" || first === "{") {
        const tab = text.slice(lineStart, start).search(/(?<=\S[ \t]*)\t[ \t]*$/);
        if (tab >= 0)
          this.addPatch(lineStart + tab, start, " ");
        this.scanFlow();
      } else if (this.skip(BLOCK_PLAIN) && text[this.offset] !== ":")
        return this.skipContinuationLines("plain");
      this.separateComment();
    }
  }
  separateComment() {
    if (this.text[this.offset] === "#" && /\S/.test(this.text[this.offset - 1] ?? ""))
      this.addPatch(this.offset, this.offset, " ", "A comment has no space before it");
  }
  /** Skips the continuation lines of a block or plain scalar, where brackets and quotes have no special meaning. */
  skipContinuationLines(style) {
    const isBlock = style === "block";
    for (this.skip(REST_OF_LINE); ; this.skip(REST_OF_LINE)) {
      const end = this.offset;
      if (!this.skip(LINE_BREAK))
        return;
      const lineStart = this.offset;
      const isMarker = this.skip(DOCUMENT_MARKER);
      this.skip(/ */y);
      const indent = this.offset - lineStart;
      this.skip(BLANKS);
      const isBlank = /^[\r\n]?$/.test(this.text[this.offset] ?? "");
      if (isBlock && isBlank && indent <= this.parentColumn && this.offset > lineStart + indent)
        this.addPatch(lineStart, this.offset, "", "A blank line in a block scalar contains a tab");
      const continuesScalar = indent > this.parentColumn && (isBlock || this.text[this.offset] !== "#");
      if (!isMarker && (isBlank || continuesScalar))
        continue;
      this.offset = end;
      return;
    }
  }
  /**
   * At a line break inside brackets or quotes, moves to the next line and indents it if it is under-indented. That is
   * safe because leading spaces have no meaning there. Returns false if the offset is not at a line break.
   */
  indentNextLine() {
    if (!this.skip(LINE_BREAK))
      return false;
    const start = this.offset;
    if (this.skip(DOCUMENT_MARKER))
      return true;
    this.skip(/ */y);
    const missing = this.parentColumn + 1 - (this.offset - start);
    if (missing > 0 && !/^[\r\n]?$/.test(this.text[this.offset] ?? ""))
      this.addPatch(start, start, " ".repeat(missing), UNDER_INDENTED);
    return true;
  }
  scanQuoted(quote2) {
    const { text } = this;
    for (this.offset++; this.offset < text.length; ) {
      const character = text[this.offset];
      if ((character === "\n" || character === "\r") && this.indentNextLine())
        continue;
      this.offset++;
      if (character === quote2 && (quote2 === '"' || text[this.offset] !== quote2))
        return;
      if (character === quote2 || character === "\\" && quote2 === '"' && !/[\r\n]/.test(text[this.offset] ?? ""))
        this.offset++;
    }
  }
  scanFlow() {
    const { text } = this;
    let isInPlain = false;
    for (let depth = 0; this.offset < text.length; ) {
      if (this.indentNextLine() || this.skip(/ +/y))
        continue;
      const start = this.offset;
      if (this.skip(/\t+/y)) {
        this.addPatch(start, this.offset, " ");
        continue;
      }
      const character = text[start] ?? "";
      const isIndicator = /[,[\]{}]/.test(character) || character === ":" && (!isInPlain || /^[\s,[\]{}]?$/.test(text[start + 1] ?? ""));
      if (character === "#") {
        this.separateComment();
        this.skip(REST_OF_LINE);
      } else if (isIndicator) {
        this.offset++;
        if ("[{".includes(character))
          depth++;
        else if ("]}".includes(character))
          depth--;
        if (depth === 0)
          return;
      } else if (!isInPlain && (character === '"' || character === "'"))
        this.scanQuoted(character);
      else if (isInPlain || !(this.skip(FLOW_PROPERTY) || this.skip(/\?(?=\s)/y))) {
        if (!isInPlain && /^-[,\]}]/.test(text.slice(start, start + 2)))
          this.addPatch(start, start + 1, "'-'", "A dash stands alone inside brackets");
        this.skip(FLOW_PLAIN);
        isInPlain = true;
        continue;
      }
      isInPlain = false;
    }
  }
};
function translateOffset(offset, from, to) {
  const patchCount = countUpTo(from, offset);
  return Math.min(offset + (to[patchCount - 1] ?? 0) - (from[patchCount - 1] ?? 0), to[patchCount] ?? Infinity);
}
function standardizeYaml(original) {
  const scanner = new Scanner(original);
  scanner.scan();
  const patches = scanner.patches.sort((a, b) => a.start - b.start);
  const first = patches.find(({ violation }) => violation) ?? patches[0];
  const text = first && applyEdits(original, patches);
  if (!first || text === void 0)
    return void 0;
  let growth = 0;
  const originalEnds = patches.map(({ end }) => end);
  const patchedEnds = patches.map((patch) => {
    growth += patch.text.length - (patch.end - patch.start);
    return patch.end + growth;
  });
  return {
    text,
    violation: first.violation,
    offset: first.start,
    toOriginal: (offset) => translateOffset(offset, patchedEnds, originalEnds)
  };
}
function toOriginalRange(start, end, toOriginal) {
  return [toOriginal(start), end > start ? toOriginal(end - 1) + 1 : toOriginal(end)];
}

// build/js/document/parse/yaml.js
var TYPING_TAG = /^!(?:!|<tag:yaml\.org,2002:)(?:int|float|bool|null)>?$/;
var CORE_TAG = /^!(?:(?:!|<tag:yaml\.org,2002:)(?:int|float|bool|null|str|map|seq)>?)?$/;
var YamlBuilder = class {
  constructor(text, events, limits2, spans) {
    this.text = text;
    this.events = events;
    this.limits = limits2;
    this.spans = spans;
    this.tags = /* @__PURE__ */ new Map();
    this.anchorTags = /* @__PURE__ */ new Map();
    this.eventIndex = 0;
    this.aliasedValueCount = 0;
    this.anchors = /* @__PURE__ */ new Map();
    this.path = [];
    this.problems = [];
  }
  build() {
    const roots = [];
    while (this.eventIndex < this.events.length) {
      this.eventIndex++;
      this.anchors.clear();
      while (!this.skipEndEvent()) {
        const tag = this.findCustomTag(this.eventIndex);
        const root = this.readNode(0);
        if (root === null)
          continue;
        this.recordTag(roots, String(roots.length), tag);
        roots.push(root);
      }
    }
    return { roots, problems: this.problems, ...this.tags.size > 0 && { tags: this.tags } };
  }
  findCustomTag(index) {
    const event = this.events[index];
    if (event?.type === EVENT_ID.ALIAS)
      return this.anchorTags.get(this.text.slice(event.anchorStart, event.anchorEnd));
    const tag = event && "tagStart" in event && event.tagStart >= 0 ? this.text.slice(event.tagStart, event.tagEnd) : void 0;
    return tag === void 0 || CORE_TAG.test(tag) ? void 0 : tag;
  }
  recordTag(container, key, tag) {
    if (tag !== void 0)
      getOrInsert(this.tags, container, () => /* @__PURE__ */ new Map()).set(key, tag);
  }
  skipEndEvent() {
    if (this.events[this.eventIndex]?.type !== EVENT_ID.POP)
      return false;
    this.eventIndex++;
    return true;
  }
  readNode(depth) {
    const index = this.eventIndex++;
    const event = this.events[index];
    if (event?.type === EVENT_ID.ALIAS)
      return this.copyAliased(this.requireAnchoredValue(event), depth, event.anchorStart - 1);
    let value;
    if (event?.type === EVENT_ID.SCALAR)
      value = this.readScalar(event);
    else if (event?.type === EVENT_ID.MAPPING || event?.type === EVENT_ID.SEQUENCE) {
      if (depth >= this.limits.nesting)
        throw createNestingError(this.limits.nesting, event.start);
      value = event.type === EVENT_ID.MAPPING ? this.readMapping(depth) : this.readSequence(depth);
    } else
      throw new Error("The YAML event stream is out of order.");
    if (event.anchorStart < 0)
      return value;
    const anchor = this.text.slice(event.anchorStart, event.anchorEnd);
    this.anchors.set(anchor, value);
    this.anchorTags.set(anchor, this.findCustomTag(index));
    return value;
  }
  readScalar(event) {
    const text = getScalarValue(this.text, event);
    const mayBeNonString = event.tagStart < 0 ? event.style === SCALAR_STYLE.PLAIN : TYPING_TAG.test(this.text.slice(event.tagStart, event.tagEnd));
    return mayBeNonString ? parsePlainScalar(text) : text;
  }
  readSequence(depth) {
    const array = [];
    while (!this.skipEndEvent()) {
      this.path[depth] = array.length;
      if (this.spans)
        recordSpan(this.spans, array, String(array.length), this.getSpan(this.eventIndex, this.eventIndex));
      this.recordTag(array, String(array.length), this.findCustomTag(this.eventIndex));
      array.push(this.readNode(depth + 1));
    }
    return array;
  }
  readMapping(depth) {
    const object = /* @__PURE__ */ new Map();
    let mergedKeys;
    while (!this.skipEndEvent()) {
      const keyIndex = this.eventIndex;
      const key = this.readKey();
      const valueIndex = this.eventIndex;
      this.path[depth] = key;
      const value = this.readNode(depth + 1);
      if (key === "<<" && this.isPlainScalar(keyIndex)) {
        mergedKeys ??= /* @__PURE__ */ new Set();
        this.applyMergeKey(object, value, mergedKeys, keyIndex);
        continue;
      }
      const sizeBefore = object.size;
      const overridesMerged = mergedKeys?.delete(key);
      object.set(key, value);
      this.tags.get(object)?.delete(key);
      this.recordTag(object, key, this.findCustomTag(valueIndex));
      if (object.size === sizeBefore && !overridesMerged) {
        this.problems.push(createRepeatedKeyProblem(this.path.slice(0, depth + 1).map(String), this.getRange(keyIndex)[0]));
      }
      if (this.spans)
        recordSpan(this.spans, object, key, this.getSpan(keyIndex, valueIndex));
    }
    return object;
  }
  /** Reads a key as the string that was written: `200` and `1.0` are names here, not numbers. */
  readKey() {
    const event = this.events[this.eventIndex];
    if (event?.type === EVENT_ID.SCALAR && event.anchorStart < 0) {
      this.eventIndex++;
      return getScalarValue(this.text, event);
    }
    const [offset] = this.getRange(this.eventIndex);
    const key = this.readNode(0);
    if (!isContainer(key))
      return String(key);
    throw createUnexplainedSyntaxError("A key is a list or a mapping, which JSON cannot express.", "If the key is meant as text, quote it.", offset);
  }
  isPlainScalar(index) {
    const event = this.events[index];
    return event?.type === EVENT_ID.SCALAR && event.style === SCALAR_STYLE.PLAIN;
  }
  applyMergeKey(object, value, mergedKeys, keyIndex) {
    for (const source of isArray(value) ? value : [value]) {
      if (!isObject(source)) {
        throw createSyntaxError('The merge key "<<" needs a mapping, or a list of mappings, as its value.', 'Give it a mapping, or quote "<<" to make it an ordinary key.', this.getRange(keyIndex)[0]);
      }
      for (const [key, item] of source) {
        if (object.has(key))
          continue;
        object.set(key, item);
        mergedKeys.add(key);
        this.recordTag(object, key, this.tags.get(source)?.get(key));
        const span = this.spans?.get(source)?.get(key);
        if (this.spans && span)
          recordSpan(this.spans, object, key, span);
      }
    }
  }
  requireAnchoredValue(event) {
    const name = this.text.slice(event.anchorStart, event.anchorEnd);
    const value = this.anchors.get(name);
    if (value !== void 0)
      return value;
    throw createSyntaxError(`The alias *${name} has no matching anchor before it, or is inside the value that it refers to.`, `Define &${name} earlier in the document. For recursion, use $ref.`, event.anchorStart - 1);
  }
  /** Deep-copies the value of an alias, so that each container has exactly one location in the document. */
  copyAliased(value, depth, offset) {
    if (++this.aliasedValueCount > this.limits.aliasGrowth) {
      throw createLimitError(`YAML aliases expand to more than ${this.limits.aliasGrowth} values.`, "aliasGrowth", offset);
    }
    if (!isContainer(value))
      return value;
    if (depth >= this.limits.nesting)
      throw createNestingError(this.limits.nesting, offset);
    const copy = mapMembers(value, (item) => this.copyAliased(item, depth + 1, offset));
    const spans = this.spans?.get(value);
    if (spans)
      this.spans?.set(copy, spans);
    const tags = this.tags.get(value);
    if (tags)
      this.tags.set(copy, tags);
    return copy;
  }
  getSpan(keyIndex, valueIndex) {
    const key = this.getRange(keyIndex);
    const value = this.getRange(valueIndex);
    const [start, end] = value[0] < 0 ? key : value;
    return { keyStart: Math.max(key[0], 0), start: Math.max(start, 0), end: Math.max(end, 0) };
  }
  getRange(index) {
    const event = this.events[index];
    if (event?.type === EVENT_ID.ALIAS)
      return [event.anchorStart - 1, event.anchorEnd];
    if (event?.type === EVENT_ID.MAPPING || event?.type === EVENT_ID.SEQUENCE)
      return [event.start, event.start + 1];
    if (event?.type !== EVENT_ID.SCALAR)
      return [-1, -1];
    const isQuoted = event.style === SCALAR_STYLE.SINGLE_QUOTED || event.style === SCALAR_STYLE.DOUBLE_QUOTED;
    return isQuoted ? [event.valueStart - 1, event.valueEnd + 1] : [event.valueStart, event.valueEnd];
  }
};
function readEvents(text, limits2) {
  try {
    return parseEvents(text, { maxDepth: limits2.nesting + 3 });
  } catch (error) {
    if (!(error instanceof YAMLException))
      throw error;
    const offset = error.mark?.position ?? 0;
    if (error.reason.includes("maxDepth"))
      throw createNestingError(limits2.nesting, offset);
    const indentedWithTab = /(?:^|[\r\n]) *\t[^\r\n]*$/.test(text.slice(Math.max(offset - 200, 0), offset + 1));
    const hint = indentedWithTab ? "YAML allows no tab in indentation: use spaces." : "Correct the syntax here, or look for an unclosed bracket or quote above.";
    throw createUnexplainedSyntaxError(`Invalid YAML: ${error.reason}.`, hint, offset);
  }
}
function parseYamlEvents(text, limits2, spans) {
  return new YamlBuilder(text, readEvents(text, limits2), limits2, spans).build();
}
function parseFlowLine(line, nesting, limits2) {
  if (/[&\t]/.test(line))
    return void 0;
  try {
    const { roots, problems, tags } = parseYamlEvents(line, { ...limits2, nesting });
    return problems.length === 0 && !tags ? roots[0] : void 0;
  } catch (error) {
    if (error instanceof SyntaxFailure)
      return void 0;
    throw error;
  }
}
function parseStandardized({ text, violation, offset, toOriginal }, limits2, spans) {
  const toOriginalProblem = (problem) => ({
    ...problem,
    offset: toOriginal(problem.offset)
  });
  try {
    const patchedSpans = spans && /* @__PURE__ */ new Map();
    const { problems, ...parsed } = parseYamlEvents(text, limits2, patchedSpans);
    patchedSpans?.forEach((members, container) => members.forEach(({ keyStart, start, end }, key) => {
      const [from, to] = toOriginalRange(start, end, toOriginal);
      if (spans)
        recordSpan(spans, container, key, { keyStart: toOriginal(keyStart), start: from, end: to });
    }));
    const message = `${violation}, which YAML 1.2 forbids. Most parsers accept it, but strict ones reject this file.`;
    const warning = {
      code: "nonstandard-yaml",
      message,
      hint: "Run a formatter over the file.",
      offset
    };
    return { ...parsed, problems: [...violation === void 0 ? [] : [warning], ...problems.map(toOriginalProblem)] };
  } catch (error) {
    throw error instanceof SyntaxFailure ? new SyntaxFailure(toOriginalProblem(error.problem)) : error;
  }
}
function parseYaml(text, limits2, spans) {
  const root = spans ? void 0 : parseBlockYaml(text, limits2.nesting, (line, depth) => parseFlowLine(line, limits2.nesting - depth, limits2));
  if (root !== void 0)
    return { roots: [root], problems: [] };
  try {
    return parseYamlEvents(text, limits2, spans);
  } catch (error) {
    const standardized = error instanceof SyntaxFailure ? standardizeYaml(text) : void 0;
    if (!standardized)
      throw error;
    return parseStandardized(standardized, limits2, spans);
  }
}

// build/js/document/parse/content.js
var CONFLICT_MARKER = /^<{7}(?: .*)?$/m;
var ID_LINE = /(?:^|[\s{,])["']?\$?id["']?\s*:\s*["']?([^\s"',}]+)/g;
var ENCODING_FAULTS = {
  binary: "This is a binary file, not text.",
  "utf-32": "The file is saved as UTF-32.",
  undecodable: "The file is not valid UTF-8 here; it was probably saved in a legacy code page such as Windows-1252."
};
function assertReadable({ text, fault }) {
  if (fault) {
    const offset = fault === "undecodable" ? Math.max(text.indexOf("\uFFFD"), 0) : 0;
    throw createSyntaxError(ENCODING_FAULTS[fault], "Save it as UTF-8 text.", offset);
  }
  if (text.startsWith(LFS_POINTER_START)) {
    throw createSyntaxError("This is a Git LFS pointer, not the file itself.", 'Run "git lfs pull".', 0);
  }
}
function parseAs(format, text, limits2, spans) {
  const conflict = CONFLICT_MARKER.exec(text);
  if (conflict) {
    throw createSyntaxError("The file contains merge conflict markers.", "Finish resolving the conflict.", conflict.index);
  }
  const parse2 = format === "json" ? parseJson : parseYaml;
  const parsed = /\S/.test(text) ? parse2(text, limits2, spans) : void 0;
  if (parsed?.roots.length)
    return parsed;
  throw createSyntaxError("The file is empty.", "Add content. For a schema that allows anything, write {}.", 0);
}
function shouldParseAsJson(path2, text) {
  const format = detectFormat(path2);
  return format ? format === "json" : mayBeJsonOrYaml(path2) && /^\s*[{[]/.test(text);
}
function parseUnknownFormat(path2, text, limits2, spans) {
  if (shouldParseAsJson(path2, text))
    return { format: "json", declaredIds: [], ...parseAs("json", text, limits2, spans) };
  if (mayBeJsonOrYaml(path2) && /^(?:\$\w+|type|openapi|asyncapi|swagger|properties|definitions):/m.test(text)) {
    const parsed = parseAs("yaml", text, limits2, spans);
    if (isObject(parsed.roots[0]))
      return { format: "yaml", declaredIds: [], ...parsed };
  }
  return { format: "text", roots: [text.replace(/\r\n?/g, "\n")], problems: [], declaredIds: [] };
}
function createUnparsedContent(problem, text = "") {
  const declaredIds = Array.from(text.matchAll(ID_LINE), (match) => match[1] ?? "");
  return { format: "text", roots: [], problems: [problem], declaredIds };
}
function parseContent(path2, decoded, limits2, spans) {
  const format = detectFormat(path2);
  try {
    assertReadable(decoded);
    if (!format)
      return parseUnknownFormat(path2, decoded.text, limits2, spans);
    return { format, declaredIds: [], ...parseAs(format, decoded.text, limits2, spans) };
  } catch (error) {
    if (error instanceof SyntaxFailure)
      return createUnparsedContent(explainCause(error.problem, decoded.text), decoded.text);
    throw error;
  }
}
function isText({ format, roots }) {
  return format === "text" && roots.length > 0;
}

// build/js/document/parse/source-map.js
init_no_disk();
var LINE_BREAK2 = /\r\n?|\n/g;
var SourceMap = class {
  constructor(path2, decoded, limits2, beforeParsing) {
    this.path = path2;
    this.decoded = decoded;
    this.spans = /* @__PURE__ */ new Map();
    this.getLineStarts = once(() => [
      0,
      ...Array.from(this.decoded.text.matchAll(LINE_BREAK2), (match) => match.index + match[0].length)
    ]);
    this.getContent = once(() => {
      beforeParsing?.();
      return parseContent(path2, decoded, limits2, this.spans);
    });
  }
  /** The span of the value at `tokens`, or of its nearest ancestor that exists. */
  getSpan(tokens, documentNumber = 0) {
    let value = this.getContent().roots[documentNumber];
    const start = documentNumber > 0 ? this.findFirstKeyStart(documentNumber) ?? 0 : 0;
    let span = { keyStart: start, start, end: start };
    for (const token of tokens) {
      span = (isContainer(value) ? this.spans.get(value)?.get(token) : void 0) ?? span;
      value = getMember(value, token);
    }
    return span;
  }
  /** The span of a JSON file's root, without the white space and comments around it. */
  getJsonRootSpan() {
    return this.spans.get(this.getContent().roots)?.get("0") ?? this.getSpan([]);
  }
  findFirstKeyStart(documentNumber) {
    const root = this.getContent().roots[documentNumber];
    return isContainer(root) ? this.spans.get(root)?.values().next().value?.keyStart : void 0;
  }
  getPosition(offset) {
    const starts = this.getLineStarts();
    const line = Math.max(countUpTo(starts, offset), 1);
    return { line, column: offset - (starts[line - 1] ?? 0) + 1 };
  }
  /** Returns the text from the start of the line up to `offset`. */
  getLineBefore(offset) {
    const { line, column } = this.getPosition(offset);
    return this.getLineText(line).slice(0, column - 1);
  }
  getLineText(line) {
    const { text } = this.decoded;
    const starts = this.getLineStarts();
    let end = starts[line] ?? text.length;
    const start = starts[line - 1] ?? 0;
    while (end > start && (text[end - 1] === "\n" || text[end - 1] === "\r"))
      end--;
    return text.slice(start, end);
  }
};

// build/js/workspace/files/discovery.js
init_no_disk();

// build/js/config/names.js
init_no_disk();
var STANDALONE_CONFIG_NAMES = [DEFAULT_CONFIG_NAME, ".schema-ref.yml", ".schema-ref.json"];
var CONFIG_NAMES = [...STANDALONE_CONFIG_NAMES, "package.json"];
var LOCK_NAME = "schema-ref.lock.json";

// build/js/config/outputs.js
init_no_disk();
init_no_disk();

// build/js/config/globs.js
init_no_disk();
var import_load_picomatch = __toESM(require_load_picomatch(), 1);
function normalizePattern(pattern) {
  return pattern.replace(/^\.?\/|\/+$/g, "").replace(/^\.$/, "**") || "**";
}
function createMatcher(patterns) {
  if (patterns.length === 0)
    return () => false;
  const expand = (globs) => globs.map(normalizePattern).flatMap((pattern) => [pattern, `${pattern}/**`]);
  const negated = patterns.filter((pattern) => /^!(?!\()/.test(pattern));
  const included = patterns.filter((pattern) => !negated.includes(pattern));
  const ignore = expand(negated.map((pattern) => pattern.slice(1)));
  const matches = (0, import_load_picomatch.default)()(included.length > 0 ? expand(included) : "**", { dot: true, windows: false, ignore });
  return (path2) => path2 !== "" && matches(path2);
}
function scanGlob(pattern) {
  const { base, isGlob } = (0, import_load_picomatch.default)().scan(normalizePattern(pattern));
  return { base, isGlob };
}

// build/js/config/options.js
init_no_disk();

// build/js/llm/profiles/names.js
init_no_disk();
var PROFILE_NAMES = ["openai-strict", "anthropic", "anthropic-strict", "gemini", "mcp"];

// build/js/config/options.js
var STRING = { type: "string", minLength: 1 };
var STRING_ARRAY = { type: "array", items: STRING };
var ANY_STRING = { type: "string" };
var BOOLEAN = { type: "boolean" };
var POSITIVE_INTEGER = { type: "integer", minimum: 1 };
var DIALECT = { ...STRING, examples: DIALECT_NAMES };
var FORMAT = { enum: ["json", "yaml"] };
function defineOption(description, schema, flag) {
  return { description, ...schema, ...flag && { flag } };
}
function defineObject(properties, typeName, required) {
  return {
    type: "object",
    properties,
    ...required && { required },
    additionalProperties: false,
    ...typeName && { typeName }
  };
}
var external = defineOption("Leave references that start with these URI prefixes as they are: do not check or embed them.", STRING_ARRAY, "--external <prefix>");
var dialect = defineOption("The dialect of files that declare none: a name such as draft-07, or the URI of a meta-schema. Default: 2020-12.", DIALECT, "--dialect <name|uri>");
var rules = defineOption("Set the level of a finding code, such as recursive-ref, to error, warn or off.", defineObject(Object.fromEntries(FINDING_CODES.map((code) => [code, { enum: ["error", "warn", "off"] }])), "Rules"), "--rule <code=level>");
var SCHEMA_OPTIONS = {
  as: defineOption("Translate the schema into this dialect, such as 2020-12 or draft-07.", DIALECT, "--as <dialect>")
};
var BUNDLE_OPTIONS = {
  componentNames: defineOption("Name each new component after its file or key (path, the default), or after its schema's title (title).", { enum: ["path", "title"] }, "--component-names <by>"),
  withoutId: defineOption("Write only #/... references and no nested $id. Editors and code generators need this form.", BOOLEAN, "--without-id"),
  definitionNames: defineOption("The key of each embedded schema in $defs or definitions: its URI (uri, the default), or a UUID made from that (uuid).", { enum: ["uri", "uuid"] }, "--definition-names <by>"),
  explicitDialects: defineOption("Write $schema on every embedded schema.", BOOLEAN, "--explicit-dialects"),
  flatten: defineOption("Move schemas that are already embedded in the source files up into the root's definitions.", BOOLEAN, "--flatten"),
  prune: defineOption("Leave out the definitions that the entry does not use.", BOOLEAN, "--prune")
};
var INLINE_OPTIONS = {
  recursion: defineOption("What to do with a recursive reference: fail, keep it as a reference, or cut it off by writing {}. Default: fail, or cut if a maximum depth is given.", { enum: ["fail", "keep", "cut"] }, "--recursion <policy>"),
  maxDepth: defineOption("How many recursive references to follow along one path before cutting it off. Default: 3.", { type: "integer", minimum: 0, maximum: MAX_NESTING_LIMIT }, "--max-depth <n>"),
  siblings: defineOption("What to do with the keys beside a $ref: follow the rules of the dialect (spec, the default), or always apply them (merge).", { enum: ["spec", "merge"] }, "--siblings <policy>"),
  drop: defineOption("Schema keywords to leave out, such as title or x-*.", STRING_ARRAY, "--drop <keyword>"),
  keepDefinitions: defineOption("Keep the entry's definitions and components, and inline their references too.", BOOLEAN, "--keep-definitions"),
  for: defineOption("Adapt the schema to what this language model provider accepts.", { enum: PROFILE_NAMES, typeName: "ProfileName" }, "--for <profile>")
};
var FILE_OPTIONS = {
  format: defineOption("The format to write. Default: the one that the output's extension implies, else that of the entry.", FORMAT, "--format <format>"),
  external,
  origins: defineOption("Also write this JSON file, which maps each part of the output to its source file and line.", STRING, "--origins <file>")
};
var TOOL_OPTIONS = {
  tags: defineOption("Select the operations that have one of these tags. Default: all operations.", { type: "array", items: ANY_STRING }, "--tag <tag>"),
  operations: defineOption("Select these operations, by operationId or by the name of their tool.", { type: "array", items: ANY_STRING }, "--operation <id>")
};
var READ_OPTIONS = {
  baseUri: defineOption("If the input is an object rather than a path: the URI or path that its relative references are resolved against.", ANY_STRING),
  fragment: defineOption("The part of the input to work on: a JSON Pointer or an anchor.", ANY_STRING),
  numbers: defineOption("What to do with a number that JavaScript cannot represent exactly: throw (strict, the default), return an ExactNumber (exact), or round it (round).", { enum: ["strict", "exact", "round"] })
};
var TEXT_OPTIONS = { format: defineOption("The format to write. Default: that of the input.", FORMAT) };
var CALL_OPTIONS = {
  ...SCHEMA_OPTIONS,
  ...BUNDLE_OPTIONS,
  ...INLINE_OPTIONS,
  ...TOOL_OPTIONS,
  ...READ_OPTIONS,
  ...TEXT_OPTIONS
};
function addModeNote(mode, options) {
  return Object.fromEntries(Object.entries(options).map(([name, option]) => [
    name,
    { ...option, description: `${option.description} Only with mode: ${mode}.` }
  ]));
}
var output = defineOption("A file to build.", defineObject({
  entry: defineOption("The schema or API document to build from: a path, optionally with a #fragment, or a glob.", STRING),
  to: defineOption("The file to write. If entry is a glob, use {name} and {dir} for each file's name and subdirectory, here and in origins.", STRING),
  mode: defineOption("Whether to bundle or to inline. Default: bundle.", { enum: ["bundle", "inline"] }),
  ...FILE_OPTIONS,
  ...SCHEMA_OPTIONS,
  ...addModeNote("bundle", BUNDLE_OPTIONS),
  ...addModeNote("inline", INLINE_OPTIONS)
}, "OutputConfig", ["entry", "to"]));
var override = defineOption("Settings for the files that match a glob.", defineObject({
  files: defineOption("A glob, or a list of globs.", { anyOf: [STRING, STRING_ARRAY] }),
  dialect,
  rules,
  partOf: defineOption('The main document that these files are merged into, or a list of such documents. Their "#/..." references are also looked up there. If it is generated and not in git, use any name.', { anyOf: [STRING, STRING_ARRAY] }),
  at: defineOption("With partOf: the JSON Pointer in the main document at which the members of these files are merged, or / for its root.", STRING),
  base: defineOption("The directory that relative references in these files start from, instead of their own.", STRING)
}, "Override", ["files"]));
var limits = {
  fileSize: defineOption("The maximum size of one source file, in bytes.", {
    ...POSITIVE_INTEGER,
    maximum: 5e8
  }),
  nesting: defineOption("The maximum depth of objects and arrays.", {
    ...POSITIVE_INTEGER,
    maximum: MAX_NESTING_LIMIT
  }),
  aliasGrowth: defineOption("The maximum number of values that YAML aliases may add to one file.", POSITIVE_INTEGER),
  inlinedSize: defineOption("The maximum size of one output, in bytes.", { ...POSITIVE_INTEGER, maximum: 5e8 }),
  findingsShown: defineOption("The maximum number of findings that the terminal report prints.", POSITIVE_INTEGER)
};
var vendor = {
  folder: defineOption("The directory that downloads are kept in. Default: vendor/schemas.", STRING),
  allowHosts: defineOption("Hosts with a private or loopback address that a redirect, or a reference in a downloaded schema, may point to.", STRING_ARRAY),
  timeoutSeconds: defineOption("The time allowed for one download, in seconds. Default: 30.", {
    ...POSITIVE_INTEGER,
    maximum: 86400
  }),
  maxFileSize: defineOption("The maximum size of one download, in bytes. Default: 32 MiB.", POSITIVE_INTEGER),
  maxFiles: defineOption("The maximum number of downloads. Default: 2000.", POSITIVE_INTEGER)
};
var CONFIG_OPTIONS = {
  include: defineOption("Globs of the files to check. Default: every JSON and YAML file that git does not ignore.", STRING_ARRAY),
  exclude: defineOption("Globs of the files not to check.", STRING_ARRAY),
  map: defineOption("Resolve URIs to local files: map a URI prefix to a directory, or one URI to one file. The longest prefix wins.", { type: "object", additionalProperties: STRING }, "--map <prefix=path>"),
  resolve: defineOption("Files and directories whose schemas can be referred to by id, but are not checked themselves.", STRING_ARRAY, "--resolve <path>"),
  searchPath: defineOption("More directories to try, in order, for a reference that does not start with ./, ../, / or a scheme.", STRING_ARRAY, "--search-path <dir>"),
  external,
  dialect,
  onlyNew: defineOption("When checking a change, ignore the findings that existed before it, even in changed files.", BOOLEAN, "--only-new"),
  followExamples: defineOption("Treat a $ref in example data as a reference: check it, and include its target in outputs.", BOOLEAN, "--follow-examples"),
  dataKeywords: defineOption("More keywords whose values are data, so that a $ref inside them is not a reference.", STRING_ARRAY),
  rules,
  overrides: defineOption("Settings for some files only. Later entries win.", { type: "array", items: override }),
  outputs: defineOption('The files that "schema-ref build", the hook and the Action keep up to date.', {
    type: "array",
    items: output
  }),
  limits: defineOption("Limits on the size and depth of source files and outputs.", defineObject(limits, "Partial<Limits>")),
  vendor: defineOption('Settings for "schema-ref vendor".', defineObject(vendor, "VendorConfig"))
};
var CONFIG_SCHEMA = defineOption("The config of schema-ref.", defineObject({
  $schema: defineOption("The URI of this schema, for editors.", STRING),
  version: defineOption("The version of the config format. Optional.", { enum: [1] }),
  ...CONFIG_OPTIONS
}));
var INTERFACES = [
  override,
  defineOption("Options of both `bundle` and `inline`.", defineObject(SCHEMA_OPTIONS, "SchemaOptions")),
  defineOption("Options of `bundle` and `bundleText`.", defineObject({ ...SCHEMA_OPTIONS, ...BUNDLE_OPTIONS }, "BundleOptions")),
  defineOption("Options of `inline` and `inlineText`.", defineObject({ ...SCHEMA_OPTIONS, ...INLINE_OPTIONS }, "InlineOptions")),
  defineOption("Which operations become tools.", defineObject(TOOL_OPTIONS, "ToolSelection")),
  defineOption("How the input of a library call is read.", defineObject(READ_OPTIONS, "ReadOptions")),
  defineOption("Options for calls that return text.", defineObject(TEXT_OPTIONS, "TextOptions")),
  output,
  CONFIG_OPTIONS.vendor,
  defineOption("The contents of .schema-ref.yaml. Paths are relative to its directory.", defineObject(CONFIG_OPTIONS, "Config"))
];

// build/js/config/outputs.js
function createOutputError(settings, { index }, key, message, hint) {
  return settings.createError({ tokens: ["outputs", String(index), key], message, hint });
}
function expandOutput(config, index, listFiles, exists) {
  const [pattern, fragment] = exists(joinPath(config.entry)) ? [config.entry, ""] : splitFragment(config.entry);
  const { base, isGlob } = scanGlob(pattern);
  const matches = isGlob && !exists(joinPath(pattern)) ? createMatcher([pattern]) : void 0;
  const entries = matches ? listFiles().filter((path2) => detectFormat(path2) && matches(path2) && exists(path2)).sort() : [joinPath(pattern)];
  return entries.flatMap((entry) => {
    const name = getBaseName(entry).replace(/\.[^.]*$/, "");
    const dir = matches ? getDirectory(getRelativePath(base, entry)) : "";
    const fillPlaceholders = (path2) => joinPath(path2.replaceAll("{name}", () => name).replaceAll("{dir}", () => dir));
    const output2 = { entry, fragment, to: fillPlaceholders(config.to), config, index };
    return config.origins === void 0 ? [output2] : [output2, { ...output2, to: fillPlaceholders(config.origins), originsFor: output2.to }];
  });
}
function assertValidOutput(config, index, settings) {
  const mode = config.mode ?? "bundle";
  const misplaced = Object.keys(mode === "bundle" ? INLINE_OPTIONS : BUNDLE_OPTIONS).find((key) => key in config);
  if (misplaced) {
    throw createOutputError(settings, { index }, misplaced, `"${misplaced}" has no effect with mode "${mode}".`, "Remove it, or change the mode.");
  }
  const unknown = /\{(?!name\}|dir\})[^}]*\}/.exec(`${config.to} ${config.origins ?? ""}`)?.[0];
  if (unknown)
    throw createOutputError(settings, { index }, "to", `Unknown placeholder ${unknown}.`, "Use {name} or {dir}.");
}
function planOutputs(settings, listFiles, exists) {
  const expanded = (settings.config.outputs ?? []).flatMap((config, index) => {
    assertValidOutput(config, index, settings);
    return expandOutput(config, index, listFiles, exists);
  });
  const createError = (output2, message, hint) => createOutputError(settings, output2, output2.originsFor === void 0 ? "to" : "origins", message, hint);
  const outputPaths = new Set(expanded.filter(({ entry, to }) => entry !== to).map(({ to }) => to));
  const outputs = expanded.filter(({ entry, config }) => !outputPaths.has(entry) || !scanGlob(config.entry).isGlob);
  const entries = new Set(outputs.map(({ entry }) => entry));
  const ownOutputs = new Set(expanded.filter(({ entry, to }) => entry === to).map(({ to }) => to));
  for (const output2 of outputs)
    if (ownOutputs.has(output2.to) && getDirectory(output2.to) === getDirectory(output2.entry))
      output2.mayBeEntry = true;
  const byLowerCasePath = /* @__PURE__ */ new Map();
  for (const output2 of outputs) {
    const { to, config, originsFor } = output2;
    const pattern = (originsFor === void 0 ? void 0 : config.origins) ?? config.to;
    if (isAbsolute(pattern) || /^[a-z]:|\\/i.test(pattern) || to === "" || !isWithin(to, "") || !settings.mayRead(to)) {
      throw createError(output2, `The output ${pattern} is not a file below the root.`, 'Use a path relative to the project root, with "/" as the separator.');
    }
    if (entries.has(to) || to === settings.configName)
      throw createError(output2, `The output ${to} would overwrite a source.`, "Write it somewhere else.");
    const duplicate = byLowerCasePath.get(to.toLowerCase());
    if (duplicate) {
      throw createError(output2, `${duplicate.entry} and ${output2.entry} would both be written to ${to}.`, 'Give each its own "to", with {name} and {dir} for a glob.');
    }
    byLowerCasePath.set(to.toLowerCase(), output2);
  }
  return outputs;
}

// build/js/workspace/files/discovery.js
var OWN_FILE_NAMES = /* @__PURE__ */ new Set([...STANDALONE_CONFIG_NAMES, LOCK_NAME]);
function isUnderAny(path2, directories) {
  if (directories.size === 0)
    return false;
  for (let ancestor = path2; ancestor !== ""; ancestor = getDirectory(ancestor))
    if (directories.has(ancestor))
      return true;
  return false;
}
function discoverFiles(source, settings, locate, { alsoCheck = [], generated = [] }) {
  const { files, submodules } = source.list();
  const toRealFiles = (paths) => {
    const real = /* @__PURE__ */ new Set();
    for (const path2 of paths) {
      const located = locate(path2);
      if (located.status === "file")
        real.add(located.path);
    }
    return [...real].sort();
  };
  const outputs = planOutputs(settings, () => files, (path2) => locate(path2).status === "file");
  const generatedFiles = /* @__PURE__ */ new Set([...outputs.map(({ to }) => to), ...generated]);
  const isSchemaFile = (path2) => mayBeJsonOrYaml(path2) && !generatedFiles.has(path2) && !OWN_FILE_NAMES.has(getBaseName(path2));
  const unchecked = /* @__PURE__ */ new Set([...submodules, ...settings.resolvePaths]);
  const wantsNodeModules = settings.config.include?.some((pattern) => pattern.includes("node_modules")) ?? false;
  const isReported = (path2) => !generatedFiles.has(path2) && !settings.isExcluded(path2) && !isUnderAny(path2, unchecked) && (wantsNodeModules || !isInNodeModules(path2));
  const named = new Set(toRealFiles(alsoCheck).filter(isReported));
  const included = files.filter((path2) => isSchemaFile(path2) && (settings.config.include ? settings.isIncluded(path2) : detectFormat(path2) !== void 0) && isReported(path2));
  const candidates = toRealFiles([...included, ...named]);
  const candidateSet = new Set(candidates);
  const mappedFiles = settings.map.filter(({ isFile: isFile2 }) => isFile2).map(({ path: path2 }) => path2);
  const isFile = (path2) => locate(path2).status === "file";
  const targetDirectories = [...unchecked].filter((path2) => !isFile(path2));
  const uncheckedFiles = [
    ...[...unchecked].filter(isFile),
    ...targetDirectories.flatMap((path2) => source.listUnder(path2).filter(isSchemaFile))
  ];
  const targets = toRealFiles([...mappedFiles, ...uncheckedFiles]).filter((path2) => !candidateSet.has(path2));
  return { candidates, named, targets, targetDirectories, outputs, isReported };
}

// build/js/workspace/files/heap-guard.js
init_no_disk();
init_no_disk();
var MIB2 = 1024 * 1024;
var BYTES_PER_OCCURRENCE = {
  "{": 200,
  "[": 200,
  ":\n": 200,
  ":\r": 200,
  "- ": 200,
  ":": 100,
  ",": 15,
  $ref: 600,
  $id: 900
};
var YAML_PARSING_FACTOR = 2.2;
var SOURCE_MAP_FACTOR = 2.2;
var OUTPUT_FACTOR = 2.4;
var BYTES_PER_OUTPUT_CHARACTER = 3;
var BYTES_PER_FINDING = 2500;
var BYTES_AT_START = 8 * MIB2;
var MAX_HEAP_FILL = 0.8;
var MAX_YOUNG_GENERATION = 192 * MIB2;
var readHeapLimit = once(() => {
  const total = getHeapStatistics().heap_size_limit;
  const flags = `${process.env["NODE_OPTIONS"] ?? ""} ${process.execArgv.join(" ")}`;
  const requested = [...flags.matchAll(/--max[-_]old[-_]space[-_]size=(\d+)/g)].at(-1)?.[1];
  return requested ? Math.min(Number(requested) * MIB2, total) : Math.max(total - MAX_YOUNG_GENERATION, total * 0.75);
});
function readUsedBytes() {
  const oldSpaces = getHeapSpaceStatistics().filter(({ space_name }) => !space_name.startsWith("new_"));
  return oldSpaces.reduce((sum, space) => sum + space.space_used_size, 0) - BYTES_AT_START;
}
function estimateBytes(text) {
  let bytes = text.length;
  for (const [token, weight] of Object.entries(BYTES_PER_OCCURRENCE))
    for (let index = text.indexOf(token); index >= 0; index = text.indexOf(token, index + 1))
      bytes += weight;
  return bytes;
}
function findShortage(subject, bytes) {
  const needed = (BYTES_AT_START + bytes) / MAX_HEAP_FILL;
  if (needed <= readHeapLimit())
    return void 0;
  return {
    message: `${subject} needs more memory than the ${formatNumber(Math.round(readHeapLimit() / MIB2))} MiB of Node's heap.`,
    hint: `Set NODE_OPTIONS=--max-old-space-size=${2 * Math.ceil(needed / MIB2)}, or split or exclude the largest files.`
  };
}
function findFileSizeProblem(bytes) {
  const shortage = findShortage("This file", bytes);
  return shortage && { code: "limit-exceeded", ...shortage, offset: 0 };
}
var HeapGuard = class {
  constructor() {
    this.bytesOfFiles = 0;
    this.isBuildingOutput = false;
  }
  /** Call before a file's bytes are decoded. Returns a problem if its text alone does not fit. */
  beforeDecoding(byteLength) {
    const problem = findFileSizeProblem(2 * byteLength);
    if (!problem && byteLength > MIB2)
      this.requireRoom(2 * byteLength);
    return problem;
  }
  /** Returns a problem if this file alone does not fit. */
  beforeParsing(text, format) {
    const bytes = estimateBytes(text);
    const peak = format === "json" ? bytes : bytes * YAML_PARSING_FACTOR;
    const problem = findFileSizeProblem(peak);
    if (problem)
      return problem;
    this.requireRoom(Math.max(peak, this.isBuildingOutput ? bytes * OUTPUT_FACTOR : 0));
    this.bytesOfFiles += bytes;
    return void 0;
  }
  beforeLoadingFromCache(text) {
    this.bytesOfFiles += estimateBytes(text);
    this.requireRoom(0);
  }
  beforeMappingSource(text) {
    this.requireRoom(estimateBytes(text) * SOURCE_MAP_FACTOR);
  }
  beforeDiagnosing(findingCount) {
    this.requireRoom(findingCount * BYTES_PER_FINDING);
  }
  /** Call before the sources of an output are copied, and again once the length of its text is known. */
  beforeBuildingOutput(characters = 0) {
    this.isBuildingOutput = true;
    this.requireRoom(characters * BYTES_PER_OUTPUT_CHARACTER);
  }
  requireRoom(bytes) {
    const estimated = this.bytesOfFiles * (this.isBuildingOutput ? OUTPUT_FACTOR : 1);
    const shortage = findShortage("This run", Math.max(estimated, readUsedBytes()) + bytes);
    if (shortage)
      throw new SchemaRefError("limit-exceeded", shortage.message, { hint: shortage.hint });
  }
};

// build/js/workspace/files/text-filter.js
init_no_disk();
var MENTIONS_REFERENCE = 1;
var MENTIONS_ID = 2;
var MENTIONS_BARE_ID = 4;
var MENTIONS_DEFINITIONS = 8;
var createKeyPattern = (words) => new RegExp(`(?:${words})(?:["']|[ \\t]*:(?!=)|[ \\t]*\\r?\\n[ \\t]*:)`, "g");
var getReferencePatterns = once(() => {
  const keys = [...getKeywords().references];
  const afterDollar = keys.filter((key) => key.startsWith("$")).map((key) => key.slice(1));
  const words = keys.filter((key) => !key.startsWith("$"));
  return [
    createKeyPattern(`(?:\\$|\\\\u0024)(?:${afterDollar.join("|")})`),
    new RegExp(`(?:${words.join("|")})["']?\\s*:`, "g")
  ];
});
var SCHEME_BY_URI = /openapi["']?\s*:\s*["']?3\.[2-9]/;
var ID = createKeyPattern("(?:\\$|\\\\u0024)(?:id|self)");
var BARE_ID = /id(?<![^\s{,"']id)["']?[ \t]*:/;
var DEFINITIONS = /\$defs|definitions|components|\$anchor/;
var OLD_DRAFT = /json-schema\.org\\?\/draft-0[34]/;
var COMMENT_START = /^[ \t]*\/\/|^(?:[^'"]*[ \t])?#|\{\{-? ?\/\*(?!.*\*\/)|\{\{!(?!.*\}\})|\{#(?!.*#\})/;
var MAX_COMMENT_LINE_LENGTH = 500;
function matchesCode(pattern, text) {
  for (const { index } of text.matchAll(pattern)) {
    const before = text.slice(Math.max(index - MAX_COMMENT_LINE_LENGTH, 0), index);
    const lineStart = Math.max(before.lastIndexOf("\n"), before.lastIndexOf("\r")) + 1;
    if (lineStart === 0 && before.length < index)
      return true;
    if (!COMMENT_START.test(before.slice(lineStart)))
      return true;
  }
  return false;
}
function scanText(text) {
  const mentionsReference = getReferencePatterns().some((pattern) => matchesCode(pattern, text)) || text.includes("security") && SCHEME_BY_URI.test(text);
  let flags = mentionsReference ? MENTIONS_REFERENCE : 0;
  if (matchesCode(ID, text))
    flags |= MENTIONS_ID;
  else if (BARE_ID.test(text))
    flags |= OLD_DRAFT.test(text) ? MENTIONS_ID : MENTIONS_BARE_ID;
  return flags === 0 && DEFINITIONS.test(text) ? MENTIONS_DEFINITIONS : flags;
}

// build/js/workspace/files/file-store.js
function createFileState() {
  return { text: void 0, textFlags: void 0, parsed: void 0, stripped: void 0 };
}
var MAX_KEPT_TEXT_LENGTH = 64 * 1024;
var FileStore = class {
  constructor(source, settings, options = {}) {
    this.source = source;
    this.settings = settings;
    this.options = options;
    this.getDiscovery = once(() => discoverFiles(this.source, this.settings, (path2) => this.locate(path2), this.options));
    this.lookups = /* @__PURE__ */ new Map();
    this.exactContents = /* @__PURE__ */ new Map();
    this.idFiles = /* @__PURE__ */ new Map();
    this.expectedIdFiles = /* @__PURE__ */ new Map();
    this.files = /* @__PURE__ */ new Map();
    this.sourceMaps = /* @__PURE__ */ new Map();
    this.unloadable = /* @__PURE__ */ new Set();
    this.rootUri = settings.rootUri;
    this.heap = options.parent?.store.heap ?? new HeapGuard();
    this.memory = new Map(options.memory);
  }
  /** Returns the inputs so far. They come from the memoized results, so no lookup can go unrecorded. */
  getInputs() {
    return {
      lookups: this.lookups,
      comparedFiles: [...this.exactContents.keys()],
      usesBareIds: this.idFiles.has(true)
    };
  }
  /** Returns options for a store that has other settings and reuses the parsed files of this one. */
  createChildOptions() {
    return { ...this.options, onProgress: void 0, parent: { store: this, changedPaths: /* @__PURE__ */ new Set() } };
  }
  listKnownFiles() {
    const { candidates, targets } = this.getDiscovery();
    return [...candidates, ...targets];
  }
  /** Lists the files to check: those whose text mentions a reference or an id, and those that the user named. */
  listCheckedFiles(onlyFiles) {
    const { candidates, named } = this.getDiscovery();
    return candidates.filter((path2, index) => {
      if (onlyFiles && !onlyFiles.has(path2))
        return false;
      this.options.onProgress?.(index, candidates.length);
      const isChecked = named.has(path2) || (this.getTextFlags(path2) & (MENTIONS_REFERENCE | MENTIONS_ID)) !== 0;
      return isChecked && !isText(this.readContent(path2));
    });
  }
  /** Lists the files that are not checked, but may contain definitions. */
  listDefinitionFiles() {
    return this.getDiscovery().candidates.filter((path2) => this.getTextFlags(path2) === MENTIONS_DEFINITIONS);
  }
  /** False only if the cache knows that no key or anchor of the file is this word. */
  mayContainWord(path2, word) {
    const { contentCache } = this.options;
    const id = contentCache && this.source.getBlobId(path2);
    return id === void 0 || (contentCache?.mayContainWord(id, path2, word) ?? true);
  }
  toUri(path2) {
    return this.memory.get(path2)?.uri ?? pathToUri(path2, this.rootUri);
  }
  locate(path2) {
    if (this.memory.has(path2))
      return { status: "file", path: path2 };
    return getOrInsert(this.lookups, path2, () => this.source.locate(path2, this.settings.mayRead));
  }
  /** Returns the stripped document if the cache has one, else the full content. */
  readContent(path2) {
    const { contentCache } = this.options;
    const id = contentCache && this.source.getBlobId(path2);
    if (!contentCache || id === void 0)
      return this.getParsedContent(path2);
    return this.getState(path2).stripped ??= contentCache.loadContent(id, path2, this.heap) ?? this.parseAndCache(path2, id, contentCache);
  }
  parseAndCache(path2, id, contentCache) {
    const content = this.getParsedContent(path2);
    if (this.source.getBlobId(path2) === id)
      contentCache.add(id, path2, this.getTextFlags(path2), content);
    return content;
  }
  /** Returns the full content, and records the file in `comparedFiles`. */
  readExactContent(path2) {
    return getOrInsert(this.exactContents, path2, () => this.getParsedContent(path2));
  }
  /** Returns a view of this store that never gives stripped documents, because artifacts need every value. */
  toExactStore() {
    if (!this.options.contentCache)
      return this;
    return {
      rootUri: this.rootUri,
      toUri: (path2) => this.toUri(path2),
      locate: (path2) => this.locate(path2),
      readContent: (path2) => this.getParsedContent(path2),
      readExactContent: (path2) => this.getParsedContent(path2),
      listFilesWithIds: (includeBareId) => this.listFilesWithIds(includeBareId),
      listKnownFiles: () => this.listKnownFiles(),
      findPreloaded: (uri) => this.findPreloaded(uri),
      load: (uri) => this.load(uri)
    };
  }
  listFilesWithIds(includeBareId) {
    return getOrInsert(this.idFiles, includeBareId, () => {
      const wantedFlags = MENTIONS_ID | (includeBareId ? MENTIONS_BARE_ID : 0);
      const expected = this.expectedIdFiles.get(includeBareId);
      const files = this.listKnownFiles().filter((path2) => expected?.has(path2) !== false && !this.memory.has(path2) && (this.getTextFlags(path2) & wantedFlags) !== 0);
      return [...this.options.memory?.keys() ?? [], ...files];
    });
  }
  /** Limits `listFilesWithIds` to `paths`, so that other files are not scanned. `paths` must cover its result. */
  expectIdsOnlyIn(paths, includeBareId) {
    this.expectedIdFiles.set(false, new Set(paths)).set(includeBareId, new Set(paths));
  }
  findPreloaded(uri) {
    return this.memory.get(uri)?.uri === void 0 ? void 0 : uri;
  }
  /** Asks the caller's loader for a document. Returns its path in this store, which is the URI. */
  load(uri) {
    const file = this.unloadable.has(uri) ? void 0 : this.options.loader?.(uri);
    if (file)
      this.memory.set(uri, file);
    else if (this.options.loader)
      this.unloadable.add(uri);
    return file && uri;
  }
  getSourceMap(path2) {
    return getOrInsert(this.sourceMaps, path2, () => {
      const file = this.memory.get(path2);
      const state = this.getState(path2);
      const text = file?.getText() ?? this.read(path2, state);
      const name = file ? `memory.${file.format}` : path2;
      const decoded = "text" in text ? text : decode("");
      return new SourceMap(name, decoded, this.settings.limits, () => this.heap.beforeMappingSource(decoded.text));
    });
  }
  /** Returns the `MENTIONS_` flags of the file's text, without parsing it. */
  getTextFlags(path2) {
    const parentStore = this.findParentStore(path2);
    if (parentStore)
      return parentStore.getTextFlags(path2);
    const state = this.getState(path2);
    return state.textFlags ??= this.computeTextFlags(path2, state);
  }
  computeTextFlags(path2, state) {
    const { contentCache } = this.options;
    const id = contentCache && this.source.getBlobId(path2);
    const cachedFlags = id === void 0 ? void 0 : contentCache?.getTextFlags(id, path2);
    if (cachedFlags !== void 0)
      return cachedFlags;
    const read = this.memory.get(path2)?.getText() ?? this.read(path2, state);
    if (!("text" in read))
      return MENTIONS_REFERENCE;
    const textFlags = scanText(read.text);
    if (!state.parsed && (textFlags !== 0 || read.text.length <= MAX_KEPT_TEXT_LENGTH))
      state.text = read;
    if (id !== void 0 && this.source.getBlobId(path2) === id)
      contentCache?.add(id, path2, textFlags);
    return textFlags;
  }
  getState(path2) {
    return getOrInsert(this.files, path2, createFileState);
  }
  findParentStore(path2) {
    const { parent } = this.options;
    return parent && !parent.changedPaths.has(path2) && !this.memory.has(path2) ? parent.store : void 0;
  }
  getParsedContent(path2) {
    const shared = this.memory.get(path2)?.content ?? this.findParentStore(path2)?.getParsedContent(path2);
    if (shared)
      return shared;
    const state = this.getState(path2);
    return state.parsed ??= this.parse(path2, state);
  }
  parse(path2, state) {
    const read = this.read(path2, state);
    if (!("text" in read))
      return read;
    state.text = void 0;
    const tooLarge = this.heap.beforeParsing(read.text, detectFormat(path2));
    return tooLarge ? createUnparsedContent(tooLarge) : parseContent(path2, read, this.settings.limits);
  }
  /** Returns the file's text or, if it cannot be read, a `Content` that holds only the problem. */
  read(path2, { text: kept }) {
    if (kept)
      return kept;
    const { fileSize } = this.settings.limits;
    try {
      const raw = this.source.read(path2, fileSize);
      if (raw === void 0)
        return createUnparsedContent(createLimitError(`The file is larger than ${formatCount(fileSize, "byte")}.`, "fileSize", 0).problem);
      const tooLarge = this.heap.beforeDecoding(raw.length);
      return tooLarge ? createUnparsedContent(tooLarge) : decode(raw);
    } catch (error) {
      if (error instanceof SchemaRefError)
        throw error;
      const reason = getSystemErrorCode(error) ?? getErrorMessage(error);
      return createUnparsedContent(createSyntaxError(`The file cannot be read (${reason}).`, path2.includes("\uFFFD") ? "Its name is not valid UTF-8: rename it." : "Check its permissions. Or, if nothing refers to it, exclude it.", 0).problem);
    }
  }
};

// build/js/workspace/project.js
var Analysis = class {
  constructor(store, registry, subgraph) {
    this.store = store;
    this.subgraph = subgraph;
    this.getCheckedFiles = once(() => this.store.listCheckedFiles(this.subgraph?.files));
    this.getGraph = once(() => buildReferenceGraph(this.resolver, this.getCheckedFiles(), this.subgraph?.files));
    this.getFileGraph = once(() => FileGraph.fromReferences(this.getGraph().references));
    this.getFindings = once(() => {
      const { rules: rules2 } = this.store.settings;
      const coverage = { isReported: this.store.getDiscovery().isReported, isEnabled: rules2.isOnAnywhere.bind(rules2) };
      return analyze(this.getGraph(), this.resolver, coverage).filter(({ code, location: { path: path2 } }) => rules2.getSeverity(code, path2) && (!this.subgraph || this.subgraph.files.has(path2)));
    });
    this.getUnreadFiles = once(() => [...this.getGraph().files].filter((path2) => this.resolver.registry.getDocuments(path2).length === 0));
    this.getCounts = once(() => ({
      files: this.getGraph().files.size,
      refs: deduplicateReferences(this.getGraph().references).length,
      unread: this.getUnreadFiles().length
    }));
    const apiRoots = once(() => {
      const paths = subgraph ? [.../* @__PURE__ */ new Set([...subgraph.apiFiles, ...this.getCheckedFiles()])].sort() : this.getCheckedFiles();
      return listDeclaredRoots(registry, paths).filter(isApiRoot);
    });
    this.resolver = new Resolver(registry, apiRoots);
  }
};
var Project = class _Project extends Analysis {
  static open(source, settings, git, options = {}) {
    const store = new FileStore(source, settings, options);
    const registry = new Registry(store, settings);
    const { dialect: dialect2 } = settings;
    if (!findDialect(dialect2) && !registry.findMetaSchemaDialect(dialect2, settings.rootUri)) {
      const hint = 'Use a dialect name such as 2020-12, or the URI of a meta-schema. A custom meta-schema must be found by its id or through "map".';
      throw settings.createError({ tokens: ["dialect"], message: `Unknown dialect "${dialect2}".`, hint });
    }
    return new _Project(store, registry, git);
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
  /** Converts a path from the project root to a path from the repository root. Outside git, the two are the same. */
  toRepositoryPath(path2) {
    const native = toNative(this.root, path2);
    return this.git ? toGitPath(this.git, native) : fromNative(this.root, native);
  }
  /** Opens the same files with additional settings. Paths in `addition` are relative to the project root. */
  extendConfig(addition) {
    return _Project.open(this.source, this.settings.extend(addition), this.git, this.store.createChildOptions());
  }
  analyzeSubgraph(subgraph) {
    return new Analysis(this.store, this.resolver.registry, subgraph);
  }
  /**
   * Creates a separate resolver for building artifacts. It reads full documents, never stripped ones from the cache.
   */
  createArtifactResolver(changes = {}) {
    return new Resolver(new Registry(this.store.toExactStore(), { ...this.settings, forArtifacts: true, ...changes }));
  }
};

// build/js/workspace/project-summary.js
function createSummary({ getCounts, getGraph }) {
  const listAll = () => getGraph().references;
  return {
    getCounts,
    listFiles: () => getGraph().files,
    listReferencesAround: listAll,
    listFailingReferences: listAll
  };
}

// build/js/diagnose/fixable.js
init_no_disk();

// build/js/sources/disk.js
init_no_disk();
init_no_disk();
init_no_disk();

// build/js/sources/git/queries.js
init_no_disk();

// build/js/sources/git/output.js
init_no_disk();
var SUBMODULE_MODE = "160000";
function splitRecords(output2) {
  return output2.split("\0").slice(0, -1);
}

// build/js/sources/git/runner.js
init_no_disk();
init_no_disk();

// build/js/sources/git/binary.js
init_no_disk();
init_no_disk();
init_no_disk();
var MIN_GIT_VERSION = [2, 32];
var findGitBinary = once(() => {
  if (process.platform !== "win32")
    return "git";
  const directories = (process.env["PATH"] ?? "").split(delimiter).map((directory) => directory.replaceAll('"', ""));
  return directories.filter((directory) => isAbsolute(directory)).map((directory) => join(directory, "git.exe")).find((file) => statSync(file, { throwIfNoEntry: false })?.isFile());
});
function findVersionError(versionLine) {
  const [version, major, minor] = /(\d+)\.(\d+)[.\d]*/.exec(versionLine) ?? [];
  const [minMajor, minMinor] = MIN_GIT_VERSION;
  const isOlder = Number(major) < minMajor || Number(major) === minMajor && Number(minor) < minMinor;
  return isOlder ? createEnvironmentError(`git ${version} is too old.`, `Install git ${MIN_GIT_VERSION.join(".")} or later.`) : void 0;
}

// build/js/sources/git/runner.js
function addGitConfig(env, key, value) {
  const count = Number(env["GIT_CONFIG_COUNT"] ?? 0);
  Object.assign(env, {
    GIT_CONFIG_COUNT: String(count + 1),
    [`GIT_CONFIG_KEY_${count}`]: key,
    [`GIT_CONFIG_VALUE_${count}`]: value
  });
}
var PATHSPEC_MODES = /^GIT_(?:LITERAL|GLOB|NOGLOB|ICASE)_PATHSPECS$/;
function createGitEnvironment({ repositoryRoot, gitDir }, options) {
  const env = { GIT_OPTIONAL_LOCKS: "0" };
  for (const [name, value] of Object.entries(process.env))
    if (value !== void 0 && !PATHSPEC_MODES.test(name))
      env[name] = value;
  if (env["GIT_DIR"])
    Object.assign(env, { GIT_DIR: gitDir, GIT_WORK_TREE: repositoryRoot });
  Object.assign(env, options.env);
  for (const [key, value] of options.config ?? [])
    addGitConfig(env, key, value);
  return env;
}
function findOldGitError() {
  const binary = findGitBinary();
  return binary === void 0 ? void 0 : findVersionError(String(throwNoFileSystem(binary, ["--version"]).stdout));
}
function createGitError(command, reason, cause) {
  const tooOld = /unknown option|invalid option|usage: git/.test(reason) ? findOldGitError() : void 0;
  return tooOld ?? createEnvironmentError(`git ${command} failed: ${reason.trim().replace(/\s*[\r\n]\s*/g, " ")}`, "Fix the problem that git reports, then try again.", cause);
}
function runGitSync(gitDirectories, args) {
  const binary = findGitBinary();
  if (binary === void 0)
    return void 0;
  const { error, status, stdout, stderr } = throwNoFileSystem(binary, args, {
    cwd: gitDirectories.repositoryRoot,
    env: createGitEnvironment(gitDirectories, {}),
    maxBuffer: Infinity,
    stdio: ["ignore", "pipe", "pipe"]
  });
  if (getSystemErrorCode(error) === "ENOENT")
    return void 0;
  if (status === 0)
    return stdout;
  throw createGitError(args[0] ?? "", error?.message ?? String(stderr), error);
}

// build/js/sources/git/queries.js
function listWorkTree(gitDirectories, directory) {
  const args = ["ls-files", "-z", "--stage", "--others", "--exclude-standard", "--", `:(literal)${directory || "."}`];
  const output2 = runGitSync(gitDirectories, directory === "" ? args.slice(0, -2) : args)?.toString();
  if (output2 === void 0)
    return void 0;
  const listing = { files: [], submodules: [] };
  const trackedRecord = /^\d{6} [\da-f]{40,} \d\t/;
  for (const record of splitRecords(output2)) {
    const isTracked = trackedRecord.test(record);
    const path2 = isTracked ? record.slice(record.indexOf("	") + 1) : record;
    const isSubmodule = isTracked ? record.startsWith(SUBMODULE_MODE) : path2.endsWith("/");
    if (isSubmodule)
      listing.submodules.push(path2.replace(/\/$/, ""));
    else
      listing.files.push(path2);
  }
  return listing;
}
function readBlob(gitDirectories, id) {
  return runGitSync(gitDirectories, ["cat-file", "blob", id]) ?? Buffer.alloc(0);
}

// build/js/sources/disk.js
var import_load_fast_glob = __toESM(require_load_fast_glob(), 1);

// build/js/sources/tree.js
init_no_disk();
init_no_disk();
init_no_disk();
var MAX_SYMLINKS = 40;
var TreeLocator = class {
  constructor(tree) {
    this.tree = tree;
    this.normalizedNames = /* @__PURE__ */ new WeakMap();
    this.exactDirectories = /* @__PURE__ */ new Map();
  }
  locate(path2, mayRead) {
    const directory = getDirectory(path2);
    const isExactFile = this.exactDirectories.get(directory)?.get(directory === "" ? path2 : getBaseName(path2)) === "file";
    if (isExactFile && mayRead(path2))
      return { status: "file", path: path2 };
    const located = this.walkTo(path2, mayRead);
    if (located.status === "file" && located.path === path2)
      this.exactDirectories.set(directory, this.tree.readDirectory(directory));
    return located;
  }
  /** Follows a path segment by segment from the root, and starts over with the new path after each symlink. */
  walkTo(wanted, mayRead) {
    let path2 = wanted;
    let hasWrongCase = false;
    for (let symlinkCount = 0; symlinkCount <= MAX_SYMLINKS; symlinkCount++) {
      if (!mayRead(path2))
        return { status: existsSync(toNative(this.tree.root, path2)) ? "outside" : "missing-outside" };
      const segments = path2.split("/");
      let current = "";
      let kind = "folder";
      let depth = 0;
      for (; path2 !== "" && depth < segments.length && kind === "folder"; depth++) {
        const entries = this.tree.readDirectory(current);
        const written = segments[depth] ?? "";
        const name = written === ".." || entries.has(written) ? written : this.findEquivalentName(entries, written);
        if (name === void 0)
          return { status: "missing" };
        hasWrongCase ||= name !== written && name.normalize() !== written.normalize();
        kind = name === ".." ? "folder" : entries.get(name);
        if (kind === "link")
          path2 = this.followSymlink(current, name, segments.slice(depth + 1));
        current = current === "" ? name : `${current}/${name}`;
      }
      if (kind === "link")
        continue;
      if (path2 !== "" && depth < segments.length)
        return { status: "missing" };
      return kind === "file" ? { status: hasWrongCase ? "case" : "file", path: current } : { status: "folder" };
    }
    return { status: "missing" };
  }
  followSymlink(directory, name, rest) {
    const { root } = this.tree;
    return fromNative(root, resolve(root, directory, this.tree.readSymlink(directory === "" ? name : `${directory}/${name}`), ...rest));
  }
  /** Finds an entry whose name differs only in Unicode normalization (keys with `\0`), or else in letter case too. */
  findEquivalentName(entries, written) {
    const index = getOrInsert(this.normalizedNames, entries, () => {
      const names = [...entries.keys()];
      return new Map([
        ...names.map((name) => [name.normalize().toLowerCase(), name]),
        ...names.map((name) => [`\0${name.normalize()}`, name])
      ]);
    });
    return index.get(`\0${written.normalize()}`) ?? index.get(written.normalize().toLowerCase());
  }
};

// build/js/sources/disk.js
var ALL_FILES_GLOB = "**/([\\s\\S]+)";
var LINE_BREAK3 = /[\n\r\u2028\u2029]/;
function toEntryKind(entry) {
  if (entry.isFile())
    return "file";
  if (entry.isDirectory())
    return "folder";
  return entry.isSymbolicLink() ? "link" : "special";
}
var DiskSource = class {
  constructor(root, git) {
    this.root = root;
    this.git = git;
    this.entriesByDirectory = /* @__PURE__ */ new Map();
    this.locator = new TreeLocator(this);
    this.list = once(() => {
      const prefix = this.git ? toGitPath(this.git, this.root) : "";
      const listing = this.git && listWorkTree(this.git, prefix);
      if (!listing || listing.files.length === 0)
        return { files: this.listUnder(""), submodules: [] };
      const toProjectPaths = (paths) => prefix ? paths.map((path2) => path2.slice(prefix.length + 1)) : paths;
      return { files: toProjectPaths(listing.files), submodules: toProjectPaths(listing.submodules) };
    });
  }
  /** Symlinks to directories are listed but not followed, so a symlink loop is harmless. */
  listUnder(directory) {
    const found = (0, import_load_fast_glob.default)().sync(ALL_FILES_GLOB, {
      cwd: this.toNativePath(directory),
      ignore: ["**/node_modules/**", "**/.git/**"],
      dot: true,
      followSymbolicLinks: false,
      onlyFiles: false,
      objectMode: true,
      suppressErrors: true,
      unique: false
    });
    return found.flatMap(({ dirent, name, path: path2 }) => {
      const projectPath = directory === "" ? path2 : `${directory}/${path2}`;
      if (dirent.isDirectory())
        return LINE_BREAK3.test(name) ? this.listUnder(projectPath) : [];
      return dirent.isFile() || dirent.isSymbolicLink() ? [projectPath] : [];
    });
  }
  locate(path2, mayRead) {
    return this.locator.locate(path2, mayRead);
  }
  readDirectory(directory) {
    return getOrInsert(this.entriesByDirectory, directory, () => {
      const entries = /* @__PURE__ */ new Map();
      try {
        for (const entry of throwNoFileSystem(this.toNativePath(directory), { withFileTypes: true }))
          entries.set(entry.name, toEntryKind(entry));
      } catch {
      }
      return entries;
    });
  }
  readSymlink(path2) {
    return throwNoFileSystem(this.toNativePath(path2));
  }
  read(path2, maxBytes) {
    const file = this.toNativePath(path2);
    return statSync(file).size > maxBytes ? void 0 : throwNoFileSystem(file);
  }
  getBlobId(_path) {
    return void 0;
  }
  preload(_paths) {
    return Promise.resolve();
  }
  toNativePath(path2) {
    return this.root + sep + path2;
  }
};
var UnlistedSource = class extends DiskSource {
  constructor(root, isReadable) {
    super(root, void 0);
    this.isReadable = isReadable;
    this.list = () => ({ files: [], submodules: [] });
  }
  locate(path2, mayRead) {
    return this.isReadable ? super.locate(path2, mayRead) : { status: "outside" };
  }
};

// build/js/suggest/other-base.js
init_no_disk();
var MIN_EXPLAINED = 2;
var MAX_SAMPLES = 4;
var MAX_CANDIDATES_PER_SAMPLE = 20;
function getRelativePathOf(reference) {
  const [address] = splitFragment(getReferenceText(reference));
  if (address === "" || address.startsWith("/") || hasScheme(address) || reference.kind === "example")
    return void 0;
  return percentDecode(address) ?? address;
}
function listBasesFor(path2, index) {
  const descent = joinPath(path2).replace(/^(?:\.\.\/)+/, "");
  const files = index.findFilesNamed(getBaseName(path2)).filter((file) => `/${file}`.endsWith(`/${descent}`));
  return files.slice(0, MAX_CANDIDATES_PER_SAMPLE).flatMap((file) => {
    const top = joinPath(file.slice(0, -descent.length));
    if (descent === joinPath(path2))
      return [top];
    const below = index.getDirectories().filter((base) => isWithin(base, top) && joinPath(base, path2) === file);
    return below.slice(0, MAX_CANDIDATES_PER_SAMPLE);
  });
}
function findOtherBase(references, index) {
  const broken = [];
  const working = [];
  for (const reference of references) {
    const { outcome } = reference;
    const path2 = getRelativePathOf(reference);
    if (path2 === void 0)
      continue;
    if ("attempts" in outcome)
      broken.push(path2);
    else if (reference.kind !== "mapping")
      working.push(path2);
  }
  const [first] = references;
  if (!first || broken.length < MIN_EXPLAINED)
    return void 0;
  const file = getDocument(first.owner).path;
  const samples = [...new Set(broken)].slice(0, MAX_SAMPLES);
  const candidates = /* @__PURE__ */ new Set([...listParentDirectories(file), ...samples.flatMap((path2) => listBasesFor(path2, index))]);
  candidates.delete(getDirectory(file));
  return [...candidates].find((base) => {
    const resolves = (path2) => index.registry.store.locate(joinPath(base, path2)).status === "file";
    const explained = working.every(resolves) ? broken.filter(resolves).length : 0;
    return explained >= MIN_EXPLAINED && explained > broken.length / 2;
  });
}

// build/js/diagnose/fixable.js
var ANCHOR_BEFORE_VALUE = /[\s,[{]&([^\s,[\]{}]+)\s+$/;
var FixJudge = class {
  constructor(project, resolver, suggester, index) {
    this.project = project;
    this.resolver = resolver;
    this.suggester = suggester;
    this.index = index;
    this.otherBases = /* @__PURE__ */ new Map();
    this.ownersInCycles = /* @__PURE__ */ new Set();
    this.unsearched = [];
    this.fixedReferences = /* @__PURE__ */ new Set();
    this.traversal = new Traversal(resolver, { onReference: (reference) => this.recordAsFixed(reference) });
  }
  /** Returns the fields for the diagnostic. There is a hint if a setting would do instead of the fix. */
  judge(reference, suggestion) {
    if (!suggestion.certain || !this.canEdit(reference))
      return { fixable: false };
    const base = suggestion.isInferred ? this.findOtherBase(reference) : void 0;
    if (base !== void 0) {
      const { store, settings } = this.project;
      if (store.locate(joinPath(base, getRelativePathOf(reference) ?? "")).status !== "file")
        return { fixable: false };
      const hint = toHintFields({
        text: `The paths in this file resolve from ${base || "the project root"}, so they may be right.`,
        purpose: "If they are",
        setting: { overrides: [{ files: escapeGlob(getDocument(reference.owner).path), base: base || "." }] },
        config: settings.configInUse
      });
      return { fixable: false, ...hint };
    }
    const fixed = this.resolver.toReference({ ...reference, text: suggestion.text });
    return { fixable: !(suggestion.isInferred && this.leadsToUncheckedErrors(fixed)) && !this.closesCycle(fixed) };
  }
  canEdit(reference) {
    const { settings, source } = this.project;
    const { path: path2 } = getDocument(reference.owner);
    const isCheckedOut = !(source instanceof DiskSource) || source.getBlobId(path2) === void 0;
    return isCheckedOut && !isWithin(path2, settings.vendorDirectory) && !this.sharesTextWithData(reference);
  }
  /** Whether a YAML alias repeats the text of the reference somewhere other than under a `$ref`. */
  sharesTextWithData(reference) {
    const { path: path2, tokens, documentNumber } = getReferenceLocation(reference);
    const sourceMap = this.project.store.getSourceMap(path2);
    const { text } = sourceMap.decoded;
    const { keyStart, start, end } = sourceMap.getSpan(tokens, documentNumber);
    const anchor = text[start] === "*" ? text.slice(start + 1, end) : ANCHOR_BEFORE_VALUE.exec(text.slice(keyStart, start))?.[1];
    if (anchor === void 0)
      return false;
    const uses = Array.from(text.matchAll(/(\$ref["']?: +)?[&*]([^\s,[\]{}]+)/g));
    return uses.some(([, refKey, name]) => name === anchor && refKey === void 0);
  }
  findOtherBase(reference) {
    if (getRelativePathOf(reference) === void 0)
      return void 0;
    const { document, root } = reference.owner.resource.index;
    const search = () => ({ directory: findOtherBase(this.listReferencesIn(root), this.index) });
    return getOrInsert(this.otherBases, document, search).directory;
  }
  /** Whether the target has broken references that no check has reported, because `include` leaves its file out. */
  leadsToUncheckedErrors(fixed) {
    const target = getTarget(fixed);
    if (!target)
      return false;
    const { path: path2 } = getDocument(target);
    const { settings, store } = this.project;
    if (settings.isIncluded(path2) || !store.getDiscovery().isReported(path2))
      return false;
    if (this.project.getGraph().files.has(path2))
      return false;
    return this.listReferencesIn(target).some(({ kind, outcome }) => kind !== "example" && outcome.status === "failed");
  }
  listReferencesIn(node) {
    const references = [];
    new Traversal(this.resolver, {
      shouldFollow: (_, reference) => reference === void 0,
      onReference: (reference) => references.push(reference)
    }).run([node]);
    return references;
  }
  /**
   * Whether the fix would make a schema extend itself, or make it recursive where that is an error. The traversal is
   * shared between calls: what an earlier one has visited cannot lead to what is new, so no cycle spans two of them.
   */
  closesCycle(fixed) {
    const target = getTarget(fixed);
    this.traversal.run(target ? [target] : []);
    for (const { isLoop, members } of findCycles(this.unsearched.splice(0))) {
      if (!isLoop && findCycles(members.filter((member) => !this.fixedReferences.has(member))).length > 0)
        continue;
      for (const { owner } of members) {
        const severity = this.project.settings.rules.getSeverity("recursive-ref", getDocument(owner).path);
        if (isLoop || severity === "error")
          this.ownersInCycles.add(owner.value);
      }
    }
    return this.ownersInCycles.has(fixed.owner.value);
  }
  /** Two fixes may close a cycle only together, so the traversal follows each broken reference as if it were fixed. */
  recordAsFixed(reference) {
    const { outcome, kind } = reference;
    const suggestion = outcome.status === "failed" && kind !== "example" ? this.suggester.suggest(reference, outcome) : void 0;
    const fixed = suggestion?.certain ? this.resolver.toReference({ ...reference, text: suggestion.text }) : void 0;
    const target = fixed && getTarget(fixed);
    if (target)
      this.traversal.add(target);
    if (fixed)
      this.fixedReferences.add(fixed);
    this.unsearched.push(fixed ?? reference);
  }
};

// build/js/diagnose/history.js
init_no_disk();

// build/js/sources/git/recent.js
init_no_disk();
var RECENT_LOG = ["log", "--max-count=50", "--no-show-signature", "--format="];
function getRawDiffFlags(gitDirectories) {
  return ["--raw", "--no-abbrev", isPartialClone(gitDirectories) ? "-M100%" : "-M", "-z", "--"];
}
function parseRenames(output2) {
  const records = output2.matchAll(/:\d{6} \d{6} [\da-f]+ [\da-f]+ R\d*\0([^\0]*)\0([^\0]*)\0/g);
  return Array.from(records, ([, from = "", path2 = ""]) => ({ status: "renamed", from, path: path2 }));
}
function parsePreviousBlobs(output2) {
  const blobs = /* @__PURE__ */ new Map();
  for (const [, id = "", path2 = ""] of output2.matchAll(/:100\d{3} \d{6} ([\da-f]+) [\da-f]+ M\0([^\0]*)\0/g))
    if (!blobs.get(path2)?.includes(id))
      append(blobs, path2, id);
  return blobs;
}
function createRecentChanges(gitDirectories, readRecorded, readUnstaged) {
  return {
    listRenames: () => parseRenames(readRecorded()),
    getPreviousBlobs: once(() => parsePreviousBlobs(isPartialClone(gitDirectories) ? "" : readUnstaged() + readRecorded()))
  };
}
function openRecentChanges(gitDirectories) {
  const readRawDiff = (...command) => {
    try {
      return runGitSync(gitDirectories, [...command, ...getRawDiffFlags(gitDirectories)])?.toString() ?? "";
    } catch {
      return "";
    }
  };
  const readRecorded = once(() => readRawDiff("diff-index", "--cached", "HEAD") + readRawDiff(...RECENT_LOG));
  return createRecentChanges(gitDirectories, readRecorded, () => readRawDiff("diff-index", "HEAD"));
}

// build/js/sources/git/removed.js
init_no_disk();
var MAX_COMMITS = { full: 1e3, partial: 50 };
function listRemovedFiles(gitDirectories) {
  const readDeletions = (...command) => {
    try {
      const output2 = runGitSync(gitDirectories, [...command, "--raw", "--no-renames", "-z", "--"])?.toString() ?? "";
      return Array.from(output2.matchAll(/:\d{6} 0{6} [\da-f]+ 0+ D\0([^\0]*)\0/g), ([, path2 = ""]) => path2);
    } catch {
      return [];
    }
  };
  const commits = isPartialClone(gitDirectories) ? MAX_COMMITS.partial : MAX_COMMITS.full;
  return [
    ...readDeletions("diff-index", "HEAD"),
    ...readDeletions("log", `--max-count=${commits}`, "--no-show-signature", "--format=")
  ];
}

// build/js/diagnose/history.js
function toProjectChanges(changes, git, root) {
  const fromRoot = createProjectPathConverter(git, root);
  return changes.map(({ status, path: path2, from }) => ({
    status,
    path: fromRoot(path2),
    ...from !== void 0 && { from: fromRoot(from) }
  }));
}
var MAX_OLD_VERSIONS = 4;
function indexRenames(newestFirst) {
  const [newPaths, oldPaths] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map()];
  for (const { from, path: path2 } of newestFirst) {
    if (from === void 0 || newPaths.has(from))
      continue;
    const latest = newPaths.get(path2) ?? path2;
    newPaths.set(from, latest);
    if (!oldPaths.has(latest))
      oldPaths.set(latest, from);
  }
  return { newPaths, oldPaths };
}
function createHistory(project, changes, before, known) {
  const { git, root, settings } = project;
  const recent = known ?? (git && openRecentChanges(git));
  const getRenames = once(() => indexRenames([...changes, ...git ? toProjectChanges(recent?.listRenames() ?? [], git, root) : []]));
  const getRemovedPaths = once(() => {
    const underReview = changes.flatMap(({ status, path: path2, from }) => status === "deleted" ? path2 : from ?? []);
    return /* @__PURE__ */ new Set([...underReview, ...git ? listRemovedFiles(git).map(createProjectPathConverter(git, root)) : []]);
  });
  const rootsByBlob = /* @__PURE__ */ new Map();
  function* readFormerRoots(path2) {
    if (before?.store.locate(path2).status === "file")
      yield* before.store.readExactContent(path2).roots.slice(0, 1);
    if (!git)
      return;
    for (const id of recent?.getPreviousBlobs().get(project.toRepositoryPath(path2))?.slice(0, MAX_OLD_VERSIONS) ?? [])
      yield* getOrInsert(rootsByBlob, id, () => parseContent(path2, decode(readBlob(git, id)), settings.limits).roots.slice(0, 1));
  }
  return {
    findNewPath: (path2) => getRenames().newPaths.get(path2),
    findOldPath: (path2) => getRenames().oldPaths.get(path2),
    getRemovedPaths,
    readFormerRoots
  };
}

// build/js/diagnose/infer-config/proposal.js
init_no_disk();
function getReferenceFile({ owner }) {
  return getDocument(owner).path;
}
function listReferenceFiles(references) {
  return [...new Set(references.map(getReferenceFile))];
}
function getReferenceKey({ owner, key }) {
  return `${getNodeKey(owner)}\0${key}`;
}
function getNodeKey(node) {
  const { path: path2, number } = getDocument(node);
  return `${path2}\0${number}${getPointer(node)}`;
}
function getWrittenDocumentUri(reference) {
  return splitFragment(getReferenceText(reference))[0];
}
function listDanglingReferences(project, summary = createSummary(project)) {
  const { isReported } = project.store.getDiscovery();
  const isDangling = (reference) => reference.outcome.status === "failed";
  return deduplicateReferences(summary.listFailingReferences()).filter(isDangling).filter((reference) => isReported(getReferenceFile(reference)));
}
var workingReferences = /* @__PURE__ */ new WeakMap();
function listWorkingReferences(project) {
  return getOrInsert(workingReferences, project, () => deduplicateReferences(project.getGraph().references).filter(({ outcome }) => outcome.status === "found"));
}

// build/js/diagnose/infer-config/search.js
init_no_disk();

// build/js/diagnose/submodules.js
init_no_disk();

// build/js/sources/source.js
init_no_disk();
function isEmptySubmodule(source, submodule) {
  return source.listUnder(submodule).length === 0;
}
function formatSubmoduleHint(submodule) {
  const argument = /^[\w./-]+$/.test(submodule) ? submodule : `'${submodule.replaceAll("'", "'\\''")}'`;
  return `Run: git submodule update --init -- ${argument}`;
}

// build/js/diagnose/submodules.js
var emptySubmodules = /* @__PURE__ */ new WeakMap();
function listEmptySubmodules(source) {
  return getOrInsert(emptySubmodules, source, () => source.list().submodules.filter((path2) => isEmptySubmodule(source, path2)));
}
function findEmptySubmodule({ source }, { outcome }) {
  if (outcome.status !== "failed" || outcome.code !== "unresolved-document")
    return void 0;
  return listEmptySubmodules(source).find((submodule) => outcome.attempts.some(({ subject }) => isWithin(subject, submodule)));
}
function mergeSubmoduleFindings(project, findings) {
  const groups = groupBy(findings, ({ reference, location }) => reference && project.settings.rules.getSeverity("unresolved-document", location.path) ? findEmptySubmodule(project, reference) : void 0);
  return [...groups].flatMap(([submodule, group]) => {
    const first = group.find(({ isNew }) => isNew) ?? group[0];
    if (submodule === void 0 || !first?.reference)
      return group;
    const others = group.length > 1 ? ` That also breaks ${formatCount(group.length - 1, "other reference")}.` : "";
    return {
      ...first,
      message: `${quote(getReferenceText(first.reference))} leads into the submodule ${submodule}, which is not checked out.${others}`,
      hint: formatSubmoduleHint(submodule),
      isExplained: true
    };
  });
}
function listSubmoduleNotes(project, findings, { refs }) {
  const missing = findings.flatMap(({ code, reference }) => code === "unresolved-document" && reference || []);
  const named = new Set(missing.map((reference) => findEmptySubmodule(project, reference)));
  if (refs > 0 && !named.has(void 0))
    return [];
  return listEmptySubmodules(project.source).filter((submodule) => !named.has(submodule)).map((submodule) => `The submodule ${submodule} is not checked out, and may hold schemas. ${formatSubmoduleHint(submodule)}`);
}

// build/js/diagnose/infer-config/base-directory.js
init_no_disk();

// build/js/diagnose/infer-config/covering-globs.js
init_no_disk();
function findCommonDirectory(paths) {
  const findShared = (common, directory) => listParentDirectories(`${common}/`).find((parent) => isWithin(directory, parent)) ?? "";
  return paths.map(getDirectory).reduce(findShared);
}
function computeCoveringGlobs(files, others) {
  const blocked = new Set([...others].flatMap(listParentDirectories));
  const groups = groupBy(files, (path2) => listParentDirectories(path2).findLast((directory) => directory !== "" && !blocked.has(directory)) ?? path2);
  return Array.from(groups, ([cover, paths]) => paths.includes(cover) ? cover : findCommonDirectory(paths)).sort().map(escapeGlob);
}
function unwrapSingle(values) {
  return values.length === 1 ? values[0] ?? "" : values;
}

// build/js/diagnose/infer-config/evidence.js
init_no_disk();

// build/js/diagnose/infer-config/sites.js
init_no_disk();
var GIT_HOST_REPOSITORY = /^https?:\/\/(?:(?:raw|gist)\.githubusercontent\.com|github\.com|gitlab\.com|bitbucket\.org)\/[^/]+\/[^/]+\//;
function findSite(uri) {
  return (GIT_HOST_REPOSITORY.exec(uri) ?? /^https?:\/\/[^/]+\//.exec(uri))?.[0];
}
function getSiteName(uri) {
  return (findSite(uri) ?? "").replace(/^https?:\/\/(?:www\.)?/, "");
}
function collectOwnSites({ resolver: { registry }, settings }) {
  const ids = registry.getIdIndexes().flatMap(({ resources, unreadable }) => [...resources.keys(), ...unreadable.keys()]);
  return new Set([...ids, ...settings.map.map(({ prefix }) => prefix)].map(getSiteName));
}
function isMisspeltSite(uri, knownSites) {
  const name = getSiteName(uri);
  return name !== "" && !knownSites.has(name) && findSimilarNames(name, knownSites).length > 0;
}
function lacksDomain(uri) {
  return /^https?:\/\/(?!localhost\b)[^/.[]*\//.test(uri);
}

// build/js/diagnose/infer-config/evidence.js
var MIN_CONVENTION_SIZE = 4;
var MIN_REFERENCES_PER_EXCEPTION = 3;
var REVEALED_CODES = /* @__PURE__ */ new Set([
  "recursive-ref",
  "ignored-siblings",
  "ref-in-data",
  "duplicate-id",
  "invalid-id",
  "unused-definition",
  "nonstandard-json",
  "nonstandard-yaml"
]);
var REJECTED = { status: "rejected" };
function countDistinct(references) {
  return new Set(references.map((reference) => `${getReferenceFile(reference)}\0${getReferenceText(reference)}`)).size;
}
function weighEvidence(project, proposal, explained, unexplained) {
  if (proposal.effect === "adds-files")
    return { status: "proven" };
  const count = countDistinct(explained);
  const exceptionCount = countDistinct([...unexplained, ...proposal.listExceptions?.() ?? []]);
  if (count <= exceptionCount)
    return REJECTED;
  if (proposal.doubt !== void 0)
    return { status: "plausible", doubt: proposal.doubt };
  if (count < MIN_REFERENCES_PER_EXCEPTION * exceptionCount)
    return { status: "plausible", doubt: `It does not fit ${formatCount(exceptionCount, "other reference")}.` };
  const isOnlyWay = () => count > 1 && listWorkingReferences(project).length === 0;
  if (count >= MIN_CONVENTION_SIZE || proposal.isCorroborated || isOnlyWay())
    return { status: "proven" };
  return { status: "plausible", doubt: "So few references may simply be mistakes." };
}
function estimateVerdict(project, proposal) {
  return weighEvidence(project, proposal, proposal.expected, []);
}
var referencesByKey = /* @__PURE__ */ new WeakMap();
function indexCheckedReferences(project) {
  return getOrInsert(referencesByKey, project, () => {
    const { isReported } = project.store.getDiscovery();
    const checked = deduplicateReferences(project.getGraph().references).filter((reference) => reference.outcome.status !== "external" && isReported(getReferenceFile(reference)));
    return new Map(checked.map((reference) => [getReferenceKey(reference), reference]));
  });
}
function changesWorkingReference(before, after) {
  const references = indexCheckedReferences(after);
  for (const [key, reference] of indexCheckedReferences(before)) {
    const current = references.get(key);
    if (current && hasMergeConflict(current))
      continue;
    const [oldTarget, newTarget] = [getTarget(reference), current && getTarget(current)];
    if (oldTarget && (!newTarget || getNodeKey(newTarget) !== getNodeKey(oldTarget)))
      return true;
  }
  return false;
}
function contradictsDeclaredId({ outcome }) {
  if (outcome.status !== "found")
    return false;
  const { uri, resource } = outcome;
  const id = resource.ids.find((candidate) => findSite(candidate) !== void 0);
  return id !== void 0 && getSiteName(id) === getSiteName(uri) && getDirectory(id) !== getDirectory(uri);
}
function leadsToOwnFile(reference) {
  const { outcome, owner } = reference;
  if (outcome.status !== "found" || outcome.target.parent || !hasScheme(getReferenceText(reference)))
    return false;
  return getDocument(outcome.target) === getDocument(owner) && !outcome.resource.ids.includes(outcome.uri);
}
function listNewFindings(before, after) {
  const getKey = ({ location }) => JSON.stringify([location.path, location.tokens]);
  const oldCodes = groupBy(before.getFindings(), getKey);
  return after.getFindings().filter((finding) => {
    const old = oldCodes.get(getKey(finding));
    if (finding.code === "ref-loop")
      return !old?.some(({ code }) => code === "ref-loop");
    return !REVEALED_CODES.has(finding.code) && !old?.some(({ code }) => !REVEALED_CODES.has(code));
  });
}
function judgeTrial(before, after, proposal, explained) {
  if (changesWorkingReference(before, after) || explained.some(contradictsDeclaredId))
    return REJECTED;
  const explainedKeys = new Set(explained.map(getReferenceKey));
  const unexplained = proposal.expected.filter((reference) => !explainedKeys.has(getReferenceKey(reference)));
  const verdict = weighEvidence(before, proposal, explained, unexplained);
  if (verdict.status === "rejected" || proposal.effect === "adds-files")
    return verdict;
  const findings = listNewFindings(before, after);
  const [first] = findings;
  if (findings.length >= explained.length || findings.some(({ code }) => code === "ref-loop"))
    return REJECTED;
  if (first) {
    const doubt = `It causes ${formatCount(findings.length, "new finding")}, such as ${first.code} in ${first.location.path}.`;
    return { status: "plausible", doubt };
  }
  const circular = explained.find(leadsToOwnFile);
  return circular ? { status: "plausible", doubt: `It makes ${getReferenceFile(circular)} refer to itself.` } : verdict;
}
function tryProposal(before, proposal) {
  const after = before.extendConfig(proposal.addition);
  const references = indexCheckedReferences(after);
  const candidates = [...proposal.expected, ...listDanglingReferences(before)];
  const explained = [...new Map(candidates.map((reference) => [getReferenceKey(reference), reference]))].flatMap(([key, old]) => {
    const current = references.get(key);
    if (proposal.effect === "skips")
      return current ? [] : [old];
    const target = current && getTarget(current);
    return target && isPlausibleTarget(current, target) ? [current] : [];
  });
  const skippedCount = [...indexCheckedReferences(before).keys()].filter((key) => !references.has(key)).length;
  return { verdict: judgeTrial(before, after, proposal, explained), project: after, explained, skippedCount };
}

// build/js/diagnose/infer-config/base-directory.js
function findWrittenPath(reference) {
  const written = getWrittenDocumentUri(reference);
  return written === "" || hasScheme(written) ? void 0 : percentDecode(written) ?? written;
}
function isMissingFile(reference) {
  const { code } = reference.outcome;
  return (code === "unresolved-document" || code === "outside-root") && findWrittenPath(reference) !== void 0;
}
function groupByBase(project, missing) {
  const { store, resolver } = project;
  const filesByName = groupBy(store.getDiscovery().candidates, getBaseName);
  const getApiDirectories = once(() => new Set(resolver.getApiRoots().map((root) => getDirectory(getDocument(root).path))));
  const groups = /* @__PURE__ */ new Map();
  for (const reference of missing) {
    const path2 = joinPath(findWrittenPath(reference) ?? "");
    const files = filesByName.get(getBaseName(path2)) ?? [];
    const bases = isOutsideRoot(path2) ? [...getApiDirectories()].filter((directory) => files.includes(joinPath(directory, path2))) : files.filter((file) => `/${file}`.endsWith(`/${path2}`)).map((file) => joinPath(file.slice(0, -path2.length)));
    for (const base of bases)
      append(groups, base, reference);
  }
  return groups;
}
var BaseEvidence = class {
  constructor(project, base, expected, missing) {
    this.project = project;
    this.base = base;
    this.expected = expected;
    this.missing = missing;
    this.listExceptions = once(() => {
      const expected2 = new Set(this.expected);
      const working = listWorkingReferences(this.project).filter((reference) => {
        const [path2, target] = [findWrittenPath(reference), getTarget(reference)];
        const targetFiles = [target && getDocument(target).path, ...reference.outcome.viaFiles ?? []];
        return path2 !== void 0 && !targetFiles.includes(joinPath(this.base, path2));
      });
      return [...working, ...this.missing.filter((reference) => !expected2.has(reference))];
    });
    this.getOrdinaryFiles = once(() => new Set(listReferenceFiles(this.listExceptions().filter(({ outcome }) => outcome.status === "found"))));
  }
  get shownBase() {
    return this.base === "" ? "the project root" : `${this.base}/`;
  }
  /** Proposes `base` for `files`. The references in `scope` are those that should follow the convention. */
  proposeOverride(files, isInScope, reason) {
    const globs = computeCoveringGlobs(files, this.getOrdinaryFiles());
    return {
      addition: { overrides: [{ files: unwrapSingle(globs), base: this.base || "." }] },
      reason,
      effect: "resolves",
      expected: this.expected.filter((reference) => files.has(getReferenceFile(reference))),
      listExceptions: () => this.listExceptions().filter((reference) => isInScope(getReferenceFile(reference)))
    };
  }
};
function proposeSearchPath({ base, shownBase, expected, listExceptions }) {
  if (expected.some((reference) => /^\.{0,2}\//.test(getWrittenDocumentUri(reference))))
    return [];
  const reason = `Paths start at ${shownBase}, not at the file that contains them`;
  return [{ addition: { searchPath: [base || "."] }, reason, effect: "resolves", expected, listExceptions }];
}
function proposeBaseForDirectories(evidence) {
  const referrers = listReferenceFiles(evidence.expected);
  const directories = new Set(referrers.map(getDirectory));
  return evidence.proposeOverride(new Set(referrers.filter((path2) => !evidence.getOrdinaryFiles().has(path2))), (path2) => directories.has(getDirectory(path2)), `In these files, paths start at ${evidence.shownBase}`);
}
function proposeBaseForPastedFiles(evidence) {
  const { project, expected } = evidence;
  const apiFiles = new Set(project.resolver.getApiRoots().map((root) => getDocument(root).path));
  const isPasted = ([path2, references]) => countDistinct(references) > 1 && !evidence.getOrdinaryFiles().has(path2) && !apiFiles.has(path2) && project.getFileGraph().collectDependents([path2], 1).size === 1;
  const pasted = [...groupBy(expected, getReferenceFile)].filter(isPasted).map(([path2]) => path2);
  return Array.from(groupBy(pasted, getDirectory).values(), (files) => evidence.proposeOverride(new Set(files), (path2) => files.includes(path2), `Nothing refers to these files, and their paths start at ${evidence.shownBase}, as if a script pasted them there`));
}
function isSubset(part, whole) {
  const members = new Set(whole);
  return part.every((reference) => members.has(reference));
}
var MAX_BASES = 8;
function proposeBaseDirectories(project, dangling, history) {
  const missing = dangling.filter(isMissingFile);
  if (countDistinct(missing) < 2)
    return [];
  const wasMovedFrom = (base, reference) => {
    const oldPath = history.findOldPath(getReferenceFile(reference));
    return oldPath !== void 0 && getDirectory(oldPath) === base;
  };
  const bases = [...groupByBase(project, missing)].filter(([, references]) => references.length > 1).sort(([, left], [, right]) => right.length - left.length).slice(0, MAX_BASES);
  return bases.flatMap(([base, references]) => {
    const expected = references.filter((reference) => !wasMovedFrom(base, reference));
    if (countDistinct(expected) < 2)
      return [];
    const evidence = new BaseEvidence(project, base, expected, missing);
    const other = bases.find(([directory, fitting]) => directory !== base && fitting.length === references.length && isSubset(fitting, references));
    const doubt = other && `The same paths also lead to files from ${other[0] || "."}/.`;
    return [
      ...proposeSearchPath(evidence),
      proposeBaseForDirectories(evidence),
      ...proposeBaseForPastedFiles(evidence)
    ].map((proposal) => ({ ...proposal, doubt }));
  });
}

// build/js/diagnose/infer-config/map.js
init_no_disk();
var GENERATED_WORD = /^(?:dist|build|out|output|target|generated|gen|bundled?|bundles|compiled|expanded|public|_site|_build)$/i;
var VERSION_SEGMENT = /\/v?\d+(?:\.\d+)*(?:[-+][\w.]+)?\/|\/[\da-f]{40}\//;
var MAX_FILE_ENTRIES = 5;
var MIN_UNRELATED_PREFIXES = 3;
function isGeneratedPath(path2) {
  return path2.split(/[/.]/).some((word) => GENERATED_WORD.test(word));
}
function getFileName(uri) {
  const name = uri.replace(/^.*[/:]/, "");
  return percentDecode(name) ?? name;
}
function isNamedBy(path2, uri) {
  return IMPLIED_EXTENSIONS.some((extension) => getBaseName(path2) === getFileName(uri) + extension);
}
function listMatches({ store, resolver: { registry } }, dangling) {
  const getFilesByStem = once(() => groupBy(store.getDiscovery().candidates, (path2) => stripExtension(getBaseName(path2))));
  return dangling.flatMap((reference) => {
    const { code, uri } = reference.outcome;
    if (code !== "unresolved-document" || isFileUri(uri))
      return [];
    const hasFragment = splitFragment(getReferenceText(reference))[1] !== "";
    const canBeTarget = (path2) => {
      const [document] = registry.getDocuments(path2);
      const root = document && registry.getIndex(document, reference.owner.type.dialect).root;
      return root !== void 0 && (hasFragment || isPlausibleTarget(reference, root));
    };
    return (getFilesByStem().get(stripExtension(getFileName(uri))) ?? []).filter((path2) => isNamedBy(path2, uri) && (hasFragment || path2 !== getReferenceFile(reference))).filter(canBeTarget).map((path2) => ({ reference, path: path2, ...deriveMapEntry(uri, path2) }));
  });
}
function compareEntries(left, right) {
  const getShared = (matches) => matches[0]?.shared ?? 0;
  const isGenerated = (matches) => Number(isGeneratedPath(matches[0]?.directory ?? ""));
  return right.length - left.length || getShared(right) - getShared(left) || isGenerated(left) - isGenerated(right);
}
function leadToDifferentContent({ store }, chosen, other) {
  const otherPaths = new Map(other.map(({ reference, path: path2 }) => [reference, path2]));
  return chosen.some(({ reference, path: path2 }) => {
    const otherPath = otherPaths.get(reference) ?? path2;
    return !isJsonEqual(store.readExactContent(path2).roots, store.readExactContent(otherPath).roots);
  });
}
function findMapCandidates(project, dangling) {
  const entries = [
    ...groupBy(listMatches(project, dangling), ({ prefix, directory }) => `${prefix} ${directory}`).values()
  ];
  const taken = /* @__PURE__ */ new Set();
  const candidates = [];
  for (const entry of entries.sort(compareEntries)) {
    const matches = entry.filter(({ reference }) => !taken.has(reference));
    const [first] = matches;
    if (!first || candidates.some(({ prefix }) => prefix === first.prefix))
      continue;
    for (const { reference } of matches)
      taken.add(reference);
    const isAmbiguous = entries.some((other) => other !== entry && compareEntries(entry, other) === 0 && leadToDifferentContent(project, matches, other));
    candidates.push({ prefix: first.prefix, directory: first.directory, matches, isAmbiguous, isOneOfMany: false });
  }
  for (const onSite of groupBy(candidates, ({ prefix }) => getSiteName(prefix)).values()) {
    const versioned = onSite.filter(({ prefix }) => VERSION_SEGMENT.test(prefix));
    const prefixCount = new Set(versioned.map(({ prefix }) => stripScheme(prefix))).size;
    for (const candidate of versioned)
      candidate.isOneOfMany = prefixCount >= MIN_UNRELATED_PREFIXES;
  }
  return candidates;
}
function stripScheme(uri) {
  return uri.replace(/^https?:/, "");
}
function countIds({ resolver: { registry } }, { prefix, directory }) {
  const map = new PrefixMap([{ prefix, path: joinPath(directory), isFile: false }]);
  const agreeing = /* @__PURE__ */ new Set();
  let disagreeing = 0;
  for (const [id, resources] of registry.getIdIndexes()[0]?.resources ?? []) {
    const paths = resources.filter(({ root }) => !root.parent).map(({ index }) => index.document.path);
    if (!id.startsWith(prefix) || paths.length === 0)
      continue;
    const path2 = map.listPaths(id).find((mapped) => paths.includes(mapped));
    if (path2 === void 0)
      disagreeing++;
    else
      agreeing.add(path2);
  }
  return { agreeing, disagreeing };
}
function findOtherRelease(project, candidate, all) {
  const entries = [
    ...project.settings.map.map(({ prefix, path: path2 }) => ({ prefix, directory: path2 })),
    ...all.filter(({ prefix }) => prefix !== candidate.prefix)
  ];
  const isOtherRelease = ({ prefix, directory }) => joinPath(directory) === joinPath(candidate.directory) && getSiteName(prefix) === getSiteName(candidate.prefix) && stripScheme(prefix) !== stripScheme(candidate.prefix);
  return VERSION_SEGMENT.test(candidate.prefix) ? entries.find(isOtherRelease)?.prefix : void 0;
}
function findDoubt(project, candidate, all) {
  if (lacksDomain(candidate.prefix) || isMisspeltSite(candidate.prefix, collectOwnSites(project)))
    return "The host may be a typo.";
  if (candidate.isAmbiguous)
    return "Another directory has different files of the same names.";
  const release = findOtherRelease(project, candidate, all);
  if (release !== void 0)
    return `${release} leads to the same files, and only one release can be the work tree.`;
  return candidate.isOneOfMany ? "The URLs name many releases, which may differ from the work tree." : void 0;
}
function proposeMapEntries(project, dangling, candidates) {
  const matched = new Set(candidates.flatMap(({ matches }) => matches.map(({ reference }) => reference)));
  const unmatched = dangling.filter((reference) => !matched.has(reference) && reference.outcome.code === "unresolved-document");
  return candidates.flatMap((candidate) => {
    const { prefix, directory, matches } = candidate;
    const { agreeing, disagreeing } = countIds(project, candidate);
    if (disagreeing > agreeing.size || project.settings.map.some((entry) => entry.prefix === prefix))
      return [];
    const isCorroborated = agreeing.size > 0 && matches.every(({ path: path2 }) => !agreeing.has(path2));
    return [
      {
        addition: { map: { [prefix]: directory } },
        reason: `The files under ${prefix} are in ${directory === "./" ? "this directory" : directory}`,
        effect: "resolves",
        expected: matches.map(({ reference }) => reference),
        listExceptions: () => isCorroborated ? [] : unmatched.filter(({ outcome }) => outcome.uri.startsWith(prefix)),
        isCorroborated,
        doubt: isCorroborated && !candidate.isAmbiguous ? void 0 : findDoubt(project, candidate, candidates)
      }
    ];
  });
}
function findOriginal(id, declaring) {
  const allPaths = declaring.map((node) => getDocument(node).path);
  const isBesideYaml = (path2) => allPaths.some((other) => detectFormat(other) === "yaml" && getBaseName(stripExtension(other)) === getBaseName(stripExtension(path2)));
  const preferences = [
    (path2) => !isGeneratedPath(path2),
    (path2) => isNamedBy(path2, id),
    (path2) => detectFormat(path2) === "yaml" || !isBesideYaml(path2)
  ];
  let paths = declaring.filter(({ parent }) => !parent).map((node) => getDocument(node).path);
  for (const isPreferred of preferences) {
    const preferred = paths.filter(isPreferred);
    if (preferred.length > 0)
      paths = preferred;
  }
  return paths.length === 1 ? paths[0] : void 0;
}
function proposeMappingToOriginals(dangling) {
  const originals = /* @__PURE__ */ new Map();
  const matches = dangling.flatMap((reference) => {
    const { outcome } = reference;
    if (outcome.code !== "ambiguous-ref" || outcome.isMergeConflict || isFileUri(outcome.uri))
      return [];
    const path2 = getOrInsert(originals, outcome.uri, () => findOriginal(outcome.uri, outcome.duplicates) ?? null);
    return path2 === null ? [] : [{ reference, path: path2, ...deriveMapEntry(outcome.uri, path2) }];
  });
  return [...groupBy(matches, ({ prefix, directory }) => `${prefix} ${directory}`).values()].flatMap((group) => {
    const maps = [];
    const [first] = group;
    if (first && group.every(({ path: path2, reference }) => isNamedBy(path2, reference.outcome.uri)))
      maps.push({ [first.prefix]: first.directory });
    const fileEntries = Object.fromEntries(group.map(({ reference, path: path2 }) => [reference.outcome.uri, path2]));
    if (Object.keys(fileEntries).length <= MAX_FILE_ENTRIES)
      maps.push(fileEntries);
    return maps.map((map) => ({
      addition: { map },
      reason: "Generated copies declare these ids too, and references mean the originals",
      effect: "resolves",
      expected: group.map(({ reference }) => reference),
      isCorroborated: true
    }));
  });
}

// build/js/diagnose/infer-config/part-of.js
init_no_disk();

// build/js/diagnose/infer-config/merged-documents.js
init_no_disk();

// build/js/diagnose/infer-config/partial-files.js
init_no_disk();
function isFragmentOnly(reference) {
  return getWrittenDocumentUri(reference) === "";
}
function listUnresolvedPointers(dangling) {
  return dangling.flatMap((reference) => {
    const [, fragment] = splitFragment(getReferenceText(reference));
    const code = isFragmentOnly(reference) ? "unresolved-pointer" : "unresolved-document";
    const isPointer = reference.outcome.code === code && fragment.startsWith("/");
    return isPointer ? [{ reference, tokens: parseFragmentLeniently(fragment) }] : [];
  });
}
function declaresDialect({ resolver: { registry } }, path2) {
  return registry.getDocuments(path2).some((document) => registry.findDeclaredDialect(document) !== void 0);
}
function createPartOfOverrides(project, files, documents, avoided = []) {
  const isDocumentOrPartial = (path2) => declaresDialect(project, path2) || project.settings.listPartOf(path2).length > 0;
  const partials = new Set(files);
  const others = [...[...project.getGraph().files].filter(isDocumentOrPartial), ...avoided].filter((path2) => !partials.has(path2));
  if (files.length === 0)
    return [];
  return [{ files: unwrapSingle(computeCoveringGlobs(files, others)), partOf: unwrapSingle(documents) }];
}

// build/js/diagnose/infer-config/merged-documents.js
var MAX_MERGE_DEPTH = 3;
function indexMergeableFiles(project, pointers) {
  const { store, settings, resolver } = project;
  const directory = getDirectory(findCommonDirectory(pointers.map(({ reference }) => getReferenceFile(reference))));
  const byKey = /* @__PURE__ */ new Map();
  for (const path2 of store.getDiscovery().candidates) {
    if (!isWithin(path2, directory) || settings.listPartOf(path2).some(({ at }) => at))
      continue;
    for (const document of resolver.registry.getDocuments(path2)) {
      const { root } = document;
      if (!isObject(root) || looksLikeSchema(root) || root.has("$schema"))
        continue;
      for (const key of root.keys())
        append(byKey, key, document);
    }
  }
  return byKey;
}
function findSuppliers(project, { reference, tokens }, filesByKey) {
  const referrer = getReferenceFile(reference);
  for (const isApiDocument of [false, true]) {
    if (isApiDocument && !declaresDialect(project, referrer))
      break;
    const maxDepth = isApiDocument ? 0 : Math.min(MAX_MERGE_DEPTH, tokens.length - 1);
    for (let depth = 0; depth <= maxDepth; depth++) {
      const paths = (filesByKey.get(tokens[depth] ?? "") ?? []).filter(({ root }) => detectApiDialect(root) !== void 0 === isApiDocument).filter(({ root }) => isContainer(getValueAt(root, tokens.slice(depth)))).map(({ path: path2 }) => path2);
      const nearest = Math.min(...paths.map((path2) => computeDirectoryDistance(path2, referrer)));
      const suppliers = paths.filter((path2) => computeDirectoryDistance(path2, referrer) === nearest);
      if (suppliers.length > 0)
        return [{ reference, at: formatPointer(tokens.slice(0, depth)) || "/", suppliers }];
    }
  }
  return [];
}
function groupConnected(pointers) {
  const graph = new FileGraph();
  for (const { reference, suppliers } of pointers) {
    for (const supplier of suppliers) {
      graph.add(getReferenceFile(reference), supplier);
      graph.add(supplier, getReferenceFile(reference));
    }
  }
  const groupNames = /* @__PURE__ */ new Map();
  for (const file of listReferenceFiles(pointers.map(({ reference }) => reference)))
    if (!groupNames.has(file))
      for (const connected of graph.collectDependencies([file]))
        groupNames.set(connected, file);
  return [...groupBy(pointers, ({ reference }) => groupNames.get(getReferenceFile(reference))).values()];
}
function chooseDocumentNames(project, expected, suppliers) {
  const documents = listReferenceFiles(expected.filter(isFragmentOnly)).filter((path2) => declaresDialect(project, path2) && !suppliers.has(path2));
  if (documents.length > 0)
    return documents;
  const attempts = expected.flatMap(({ outcome }) => "attempts" in outcome ? outcome.attempts : []);
  const generated = attempts.find(({ step }) => step === "disk");
  if (generated)
    return [generated.subject];
  let label = "merged";
  for (let number = 2; project.settings.mergedDocumentNames.includes(label); number++)
    label = `merged-${number}`;
  return [label];
}
function computeSupplierGlobs(project, files, allSuppliers) {
  const directories = new Set(Array.from(files, getDirectory));
  const isMapOfDefinitions = (root) => isObject(root) && !looksLikeSchema(root) && [...root.values()].every(isContainer);
  const isAlike = (path2) => directories.has(getDirectory(path2)) && !allSuppliers.has(path2) && !declaresDialect(project, path2) && project.store.readContent(path2).roots.every(isMapOfDefinitions);
  const others = project.store.getDiscovery().candidates.filter((path2) => !files.has(path2) && !isAlike(path2));
  const parents = Array.from(directories, (directory) => `${getDirectory(directory)}/`);
  return computeCoveringGlobs(files, [...others, ...parents]);
}
function findDoubt2(project, referrers, suppliers) {
  if ((/* @__PURE__ */ new Set([...referrers, ...suppliers])).size === 1)
    return "Only one file is involved, so its pointers may simply be wrong.";
  for (const referrer of referrers.filter((path2) => declaresDialect(project, path2))) {
    const isNear = (path2) => isWithin(path2, getDirectory(referrer)) || computeDirectoryDistance(path2, referrer) <= 2;
    if (![...suppliers].some(isNear))
      return `The files are not beside ${referrer}, and may only happen to have the names that it lacks.`;
  }
  const document = [...suppliers].find((path2) => declaresDialect(project, path2));
  return document && `${document} is a complete document, from which the references may have been copied.`;
}
function proposeMerge(project, group, all) {
  const expected = group.map(({ reference }) => reference);
  const suppliers = new Set(group.flatMap((pointer) => pointer.suppliers));
  const documents = chooseDocumentNames(project, expected, suppliers);
  const merges = Array.from(groupBy(group, ({ at }) => at), ([at, pointers]) => ({
    globs: computeSupplierGlobs(project, new Set(pointers.flatMap((pointer) => pointer.suppliers)), suppliers),
    at
  }));
  const isMerged = createMatcher(merges.flatMap(({ globs }) => globs));
  const referrers = listReferenceFiles(expected.filter(isFragmentOnly));
  const otherPartials = referrers.filter((path2) => !isMerged(path2) && !documents.includes(path2));
  const listExceptions = () => {
    const explained = new Set(expected);
    const unanswered = all.map(({ reference }) => reference).filter((reference) => !explained.has(reference) && referrers.includes(getReferenceFile(reference)));
    const byPath = listWorkingReferences(project).filter((reference) => {
      const target = getTarget(reference);
      return target?.parent && !isFragmentOnly(reference) && suppliers.has(getDocument(target).path);
    });
    return [...unanswered, ...byPath];
  };
  const overrides = [
    ...createPartOfOverrides(project, otherPartials, documents),
    ...merges.map(({ globs, at }) => ({ files: unwrapSingle(globs), partOf: unwrapSingle(documents), at }))
  ];
  const proposal = {
    addition: { overrides },
    reason: `A build step merges these files into ${documents.length > 1 ? "each of these documents" : "one document"}, which is what "#" means`,
    effect: "resolves",
    expected,
    listExceptions,
    doubt: findDoubt2(project, referrers, suppliers)
  };
  const [library] = suppliers;
  if (library === void 0 || suppliers.size > 1 || otherPartials.length > 0 || group.some(({ at }) => at !== "/"))
    return [proposal];
  const lookup = createPartOfOverrides(project, referrers.filter((path2) => path2 !== library), [library]);
  const reason = `These documents take the definitions that they lack from ${library}`;
  return [proposal, { ...proposal, addition: { overrides: lookup }, reason }];
}
function proposeMergedDocuments(project, all) {
  const pointers = all.filter(({ reference }) => !project.settings.listPartOf(getReferenceFile(reference)).some(({ at }) => at));
  if (pointers.length < 2)
    return [];
  const filesByKey = indexMergeableFiles(project, pointers);
  const supplied = pointers.flatMap((pointer) => findSuppliers(project, pointer, filesByKey));
  const inPartials = supplied.filter(({ reference }) => !declaresDialect(project, getReferenceFile(reference)));
  const groups = [
    ...groupConnected(supplied),
    ...inPartials.length < supplied.length ? groupConnected(inPartials) : []
  ];
  return groups.filter((group) => group.length > 1).flatMap((group) => proposeMerge(project, group, pointers));
}

// build/js/diagnose/infer-config/part-of.js
function listMainDocuments({ getGraph, store, resolver: { registry } }) {
  return [.../* @__PURE__ */ new Set([...getGraph().files, ...store.listDefinitionFiles()])].flatMap((path2) => registry.getDocuments(path2).slice(0, 1)).filter((document) => registry.findDeclaredDialect(document) !== void 0);
}
function countAnswered(project, { path: path2, root }, pointers) {
  const mergedRoot = project.resolver.registry.findMergedDocument(path2)?.merged.root ?? root;
  return pointers.filter(({ tokens }) => getValueAt(mergedRoot, tokens) !== void 0).length;
}
function findPatchedDocument(project, path2, pointers, documents) {
  const ranked = documents.map((document) => ({
    document,
    answered: countAnswered(project, document, pointers),
    distance: computeDirectoryDistance(document.path, path2)
  }));
  const [best] = ranked.sort((a, b) => b.answered - a.answered || a.distance - b.distance);
  return best?.answered ? best.document : void 0;
}
function findContainingDocuments(project, pointersByFile) {
  const documents = listMainDocuments(project);
  const containing = /* @__PURE__ */ new Map();
  for (const document of documents) {
    const answered = [...pointersByFile].filter(([, pointers]) => countAnswered(project, document, pointers) > 0).map(([path2]) => path2);
    const included = answered.length > 0 ? project.getFileGraph().collectDependencies([document.path]) : /* @__PURE__ */ new Set();
    const directories = new Set(answered.filter((path2) => included.has(path2)).map(getDirectory));
    const isUnused = (path2) => project.getFileGraph().collectDependents([path2], 1).size === 1;
    for (const path2 of answered)
      if (included.has(path2) || directories.has(getDirectory(path2)) && isUnused(path2))
        append(containing, path2, document.path);
  }
  for (const [path2, pointers] of pointersByFile) {
    const patched = isPatchFile(project, path2) && findPatchedDocument(project, path2, pointers, documents);
    if (patched)
      containing.set(path2, [patched.path]);
  }
  return containing;
}
function isPatchFile({ store }, path2) {
  return isJsonPatch(store.readContent(path2).roots[0]);
}
function listOrdinaryReferences(project, files, documents) {
  const directories = new Set(files.map(getDirectory));
  return listWorkingReferences(project).filter((reference) => {
    const [path2, target] = [getReferenceFile(reference), getTarget(reference)];
    if (isFragmentOnly(reference))
      return files.includes(path2);
    return directories.has(getDirectory(path2)) && target?.parent && documents.includes(getDocument(target).path);
  });
}
function proposeExistingDocuments(project, pointers) {
  const inPartials = pointers.filter(({ reference }) => {
    const path2 = getReferenceFile(reference);
    return isFragmentOnly(reference) && !declaresDialect(project, path2) && project.settings.listPartOf(path2).length === 0;
  });
  const pointersByFile = groupBy(inPartials, ({ reference }) => getReferenceFile(reference));
  if (pointersByFile.size === 0)
    return [];
  const groups = groupBy(findContainingDocuments(project, pointersByFile), ([, documents]) => documents.join("\0"));
  return Array.from(groups.values(), (group) => {
    const files = group.map(([path2]) => path2);
    const documents = group[0]?.[1] ?? [];
    return {
      addition: { overrides: createPartOfOverrides(project, files, documents, pointersByFile.keys()) },
      reason: `In these files, "#" means ${documents.join(" and ")}`,
      effect: "resolves",
      expected: files.flatMap((path2) => pointersByFile.get(path2) ?? []).map(({ reference }) => reference),
      listExceptions: () => listOrdinaryReferences(project, files, documents),
      // A JSON Patch has no definitions of its own, so its pointers can only mean the document that it patches.
      isCorroborated: files.every((path2) => isPatchFile(project, path2))
    };
  });
}
function proposePartOf(project, dangling) {
  const pointers = listUnresolvedPointers(dangling);
  const [first, second] = pointers;
  if (!first || !second && !isPatchFile(project, getReferenceFile(first.reference)))
    return [];
  return [...proposeExistingDocuments(project, pointers), ...proposeMergedDocuments(project, pointers)];
}

// build/js/diagnose/infer-config/reading.js
init_no_disk();
var MAX_INCLUDED_DIRECTORIES = 5;
function proposeInclude({ source, store, settings }, dangling) {
  if (settings.config.include)
    return [];
  const isSchemaWithoutExtension = (path2) => {
    if (detectFormat(path2) || !mayBeJsonOrYaml(path2) || !store.getDiscovery().isReported(path2))
      return false;
    if (store.locate(path2).status !== "file")
      return false;
    if ((store.getTextFlags(path2) & (MENTIONS_ID | MENTIONS_REFERENCE)) === 0)
      return false;
    const [root] = store.readContent(path2).roots;
    return isObject(root) && (root.has("$schema") || looksLikeSchema(root) || detectApiDialect(root) !== void 0);
  };
  const files = source.list().files.filter(isSchemaWithoutExtension);
  if (files.length === 0)
    return [];
  const directories = [...new Set(files.map((path2) => getDirectory(path2) || path2))].sort().map(escapeGlob);
  const names = new Set(files.map(getBaseName));
  return [
    {
      addition: { include: directories.length > MAX_INCLUDED_DIRECTORIES ? ["**"] : ["**/*.*", ...directories] },
      reason: `There are schemas without .json or .yaml in their names, such as ${files[0]}`,
      effect: "adds-files",
      expected: dangling.filter((reference) => names.has(getBaseName(getWrittenDocumentUri(reference))))
    }
  ];
}
function proposeDraft04({ resolver: { registry }, settings }, dangling) {
  if (settings.config.dialect !== void 0)
    return [];
  const draft04 = getDialect("draft-04");
  const expected = dangling.filter(({ owner, outcome }) => {
    const { declaresDialect: declaresDialect2, document } = owner.resource.index;
    if (declaresDialect2 || owner.type.dialect.family !== "schema")
      return false;
    if (outcome.code !== "unresolved-anchor" && outcome.code !== "unresolved-document")
      return false;
    const { resources } = registry.getIndex(document, draft04);
    if (outcome.code === "unresolved-anchor")
      return resources.some(({ anchors }) => anchors.has(outcome.anchor));
    if (isFileUri(outcome.uri))
      return resources.some(({ id }) => id !== void 0);
    return registry.getIdIndexes(draft04).some((index) => index.resources.has(outcome.uri));
  });
  const reason = 'Files that declare no draft write "id", as draft-04 does';
  return [{ addition: { dialect: "draft-04" }, reason, effect: "resolves", expected, isCorroborated: true }];
}
function proposeJsonRef({ settings }, dangling) {
  const indexes = /* @__PURE__ */ new Set();
  const expected = dangling.filter(({ outcome }) => outcome.code === "unresolved-pointer" && getObjectOrEmpty(outcome.reached).has("$ref"));
  for (const { outcome } of expected)
    if ("reached" in outcome)
      indexes.add(outcome.reached.resource.index);
  const files = [...new Set(Array.from(indexes, ({ document }) => escapeGlob(document.path)))];
  const proposal = {
    reason: "Pointers pass through other references, which the dialect json-ref allows",
    effect: "resolves",
    expected,
    doubt: "JSON Schema validators do not follow such a pointer, so it is safer to point at the target itself."
  };
  const isDefaultUsed = settings.config.dialect === void 0 && [...indexes].every((index) => !index.declaresDialect);
  return [
    ...isDefaultUsed ? [{ ...proposal, addition: { dialect: "json-ref" }, flag: "--dialect json-ref" }] : [],
    { ...proposal, addition: { overrides: [{ files: unwrapSingle(files), dialect: "json-ref" }] } }
  ];
}
function proposeFollowingExamples({ getGraph }) {
  const expected = getGraph().references.filter((reference) => reference.kind === "example" && getTarget(reference) && getWrittenDocumentUri(reference) !== "");
  const reason = "References in example data lead to files, so they are meant as includes";
  return [{ addition: { followExamples: true }, reason, effect: "resolves", expected, isCorroborated: true }];
}

// build/js/diagnose/infer-config/unchecked.js
init_no_disk();
var SAMPLE_KEYWORD = /(?:^|[^a-zA-Z])(?:example|sample|fixture|test)s?$|[a-z](?:Example|Sample|Fixture|Test)s?$|^(?:x-)?defaults?$/;
var META_SCHEMA_SITE = "json-schema.org/";
function findSampleKeyword({ owner }) {
  let keyword;
  for (let node = owner; node.parent && node.type.kind === "unknown"; node = node.parent)
    if (SAMPLE_KEYWORD.test(node.key) && node.parent.type.kind !== "collection")
      keyword = node.key;
  return keyword;
}
function proposeDataKeywords(dangling) {
  return [...groupBy(dangling, findSampleKeyword)].flatMap(([keyword, expected]) => keyword === void 0 ? [] : [
    {
      addition: { dataKeywords: [keyword] },
      reason: `"${keyword}" holds sample data`,
      effect: "skips",
      expected
    }
  ]);
}
function proposeExcludingDottedNames(project, dangling) {
  const isDottedName = (reference) => {
    const text = getReferenceText(reference);
    const { type, resource } = reference.owner;
    return type.kind === "unknown" && !resource.index.declaresDialect && /^[\w-]+(?:\.[\w-]+)+$/.test(text) && !mayBeJsonOrYaml(text);
  };
  const dotted = dangling.filter(isDottedName);
  if (countDistinct(dotted) < 2)
    return [];
  const ordinaryFiles = new Set(listReferenceFiles(listWorkingReferences(project)));
  const expected = dotted.filter((reference) => !ordinaryFiles.has(getReferenceFile(reference)));
  const exclude = computeCoveringGlobs(listReferenceFiles(expected), ordinaryFiles);
  return [
    {
      addition: { exclude },
      reason: `Here "$ref" holds dotted names in another tool's notation, which are not URIs`,
      effect: "skips",
      expected,
      listExceptions: () => {
        const isExcluded = createMatcher(exclude);
        return dangling.filter((reference) => isExcluded(getReferenceFile(reference)) && !isDottedName(reference));
      }
    }
  ];
}
function findLocalFilesDoubt(references, candidates) {
  const onSite = new Set(references);
  const likely = candidates.find(({ matches, isOneOfMany }) => {
    const own = matches.filter(({ reference }) => onSite.has(reference));
    return !isOneOfMany && (2 * own.length > references.length || own.some(({ shared }) => shared > 1));
  });
  return likely && `Files of the same names are in ${likely.directory}, so these may belong to this repository.`;
}
function listForeignDirectories(project, references) {
  const ownUris = [
    ...project.resolver.registry.getIdIndexes()[0]?.resources.keys() ?? [],
    ...project.settings.map.map(({ prefix }) => prefix)
  ];
  const directories = references.flatMap(({ outcome: { uri } }) => {
    if (project.settings.map.some(({ prefix }) => uri.startsWith(prefix)))
      return [];
    const siteLength = findSite(uri)?.length ?? 0;
    const parents = listParentDirectories(uri.slice(siteLength)).map((path2) => uri.slice(0, siteLength) + (path2 && `${path2}/`));
    return parents.findLast((parent) => !ownUris.some((own) => own.startsWith(parent))) ?? [];
  });
  return [...new Set(directories)];
}
function proposeExternalSites(project, dangling, mapCandidates) {
  const remote = dangling.filter(({ outcome }) => outcome.code === "unresolved-document" && findSite(outcome.uri) && !lacksDomain(outcome.uri));
  if (remote.length === 0)
    return [];
  const ownSites = collectOwnSites(project);
  const bySite = groupBy(remote, ({ outcome }) => getSiteName(outcome.uri));
  const [submodule] = listEmptySubmodules(project.source);
  const proposals = [...bySite].flatMap(([site, references]) => {
    const uris = references.map(({ outcome }) => outcome.uri);
    const commonerSites = [...bySite].filter(([, others]) => others.length > references.length).map(([name]) => name);
    const knownSites = /* @__PURE__ */ new Set([
      ...ownSites,
      ...commonerSites,
      ...project.settings.external.map(getSiteName),
      META_SCHEMA_SITE
    ]);
    if (isMisspeltSite(uris[0] ?? "", knownSites))
      return [];
    let external2 = uris.map((uri) => findSite(uri) ?? uri);
    let doubt = findLocalFilesDoubt(references, mapCandidates);
    if (ownSites.has(site)) {
      external2 = listForeignDirectories(project, references);
      doubt = "This repository's own schemas are on the same site, so these references may be wrong.";
    } else if (site === META_SCHEMA_SITE) {
      external2 = uris.filter((uri) => !/draft/i.test(uri));
    }
    if (submodule !== void 0)
      doubt ??= `They may be in the submodule ${submodule}, which is not checked out.`;
    return [
      {
        addition: { external: [...new Set(external2)].sort() },
        reason: 'These schemas are not in this repository. To check them instead, run "schema-ref vendor"',
        effect: "skips",
        expected: references.filter(({ outcome }) => external2.some((prefix) => outcome.uri.startsWith(prefix))),
        // One reference is enough: nothing here could tell whether a URL on someone else's site is right.
        isCorroborated: true,
        doubt
      }
    ];
  });
  const certain = proposals.filter(({ doubt }) => doubt === void 0);
  const [first] = certain;
  const combined = first && {
    ...first,
    addition: { external: certain.flatMap(({ addition }) => addition.external ?? []).sort() },
    expected: certain.flatMap(({ expected }) => expected)
  };
  return [...combined ? [combined] : [], ...proposals.filter(({ doubt }) => doubt !== void 0)];
}

// build/js/diagnose/infer-config/search.js
var MAX_TRIALS = { init: 40, hints: 4 };
function mayNameFileWithoutExtension(reference) {
  const written = getWrittenDocumentUri(reference);
  return written !== "" && !detectFormat(written);
}
function* generateProposals(project, options) {
  const { purpose, history, summary, only } = options;
  const isInit = purpose === "init";
  const dangling = listDanglingReferences(project, summary).filter((reference) => !findEmptySubmodule(project, reference));
  const getMapCandidates = once(() => findMapCandidates(project, dangling));
  const stages = [
    () => isInit || dangling.some(mayNameFileWithoutExtension) ? proposeInclude(project, dangling) : [],
    () => [
      ...proposeDraft04(project, dangling),
      ...proposeMappingToOriginals(dangling),
      ...proposeMapEntries(project, dangling, getMapCandidates()),
      ...proposeBaseDirectories(project, dangling, history),
      ...proposePartOf(project, dangling),
      ...proposeJsonRef(project, dangling)
    ],
    () => [
      ...proposeDataKeywords(dangling),
      ...proposeExcludingDottedNames(project, dangling),
      ...proposeExternalSites(project, dangling, getMapCandidates())
    ],
    () => isInit ? proposeFollowingExamples(project) : []
  ];
  const isWanted = ({ expected, effect }) => isInit && effect === "adds-files" || expected.some((reference) => only?.has(getReferenceKey(reference)) ?? true);
  for (const propose of stages) {
    yield* propose().filter(isWanted).sort((a, b) => b.expected.length - a.expected.length);
  }
}
var Search = class {
  constructor(project, options) {
    this.project = project;
    this.options = options;
    this.suggestions = [];
    this.trials = /* @__PURE__ */ new Map();
  }
  /** Adds the best setting that is proven, and returns whether there was one. */
  addProvenSetting() {
    for (const proposal of generateProposals(this.project, this.options)) {
      if (this.trials.has(JSON.stringify(proposal.addition)))
        continue;
      if (estimateVerdict(this.project, proposal).status !== "proven")
        continue;
      const trial = this.runTrial(proposal);
      if (trial?.verdict.status !== "proven")
        continue;
      this.addSuggestion(proposal, trial);
      this.project = trial.project;
      this.options = { ...this.options, summary: createSummary(trial.project) };
      return true;
    }
    return false;
  }
  /** Adds the plausible settings. A reference gets at most one that finds its target, and one that skips it. */
  addPlausibleSettings() {
    const covered = /* @__PURE__ */ new Set();
    for (const proposal of generateProposals(this.project, this.options)) {
      const keys = proposal.expected.map((reference) => `${proposal.effect} ${getReferenceKey(reference)}`);
      if (keys.some((key) => covered.has(key)))
        continue;
      if (this.options.purpose === "hints" && proposal.addition.external)
        continue;
      if (estimateVerdict(this.project, proposal).status === "rejected")
        continue;
      const trial = this.runTrial(proposal);
      if (trial?.verdict.status !== "plausible")
        continue;
      this.addSuggestion(proposal, trial);
      for (const key of keys)
        covered.add(key);
    }
  }
  /** Returns `undefined` once the trials are used up. */
  runTrial(proposal) {
    const key = JSON.stringify(proposal.addition);
    if (!this.trials.has(key) && this.trials.size >= MAX_TRIALS[this.options.purpose])
      return void 0;
    return getOrInsert(this.trials, key, () => tryProposal(this.project, proposal));
  }
  addSuggestion({ addition, flag, reason, effect }, { verdict, explained, skippedCount }) {
    const doubt = verdict.status === "plausible" ? verdict.doubt : void 0;
    this.suggestions.push({ addition, flag, reason, effect, explained, skippedCount, doubt });
  }
};
function searchConfigSuggestions(start, options) {
  const search = new Search(start, options);
  let hasProgressed = true;
  while (hasProgressed)
    hasProgressed = search.addProvenSetting();
  search.addPlausibleSettings();
  return { suggestions: search.suggestions, project: search.project };
}

// build/js/diagnose/diagnose.js
var EXCERPT_MARGIN = 80;
var UNQUOTED_FRAGMENT = /^[ \t]*:[ \t]+(#\S+)(?=\s|$)/;
function createExcerpt(line, start, end) {
  const from = Math.max(0, start - EXCERPT_MARGIN);
  const marked = Math.min(end, start + 2 * EXCERPT_MARGIN);
  const to = Math.min(line.length, marked + EXCERPT_MARGIN);
  const [before, after] = [from > 0 ? "\u2026" : "", to < line.length ? "\u2026" : ""];
  const shift = before.length - from;
  return { text: before + line.slice(from, to) + after, start: start + shift, end: marked + shift };
}
var Diagnoser = class {
  constructor(project, { changes = [], before, recent, resolver = project.resolver, summary = createSummary(project), only } = {}) {
    this.project = project;
    this.getSuggestionIndex = once(() => {
      const { store, source } = this.project;
      const { registry } = this.resolver;
      const files = once(() => [...source.list().files, ...store.getDiscovery().targets]);
      const sources = once(() => [.../* @__PURE__ */ new Set([...this.summary.listFiles(), ...store.listDefinitionFiles()])].sort());
      const documents = (word = "") => sources().filter((path2) => store.mayContainWord(path2, word)).flatMap((path2) => registry.getDocuments(path2));
      return new SuggestionIndex(this.resolver, files, documents, (paths) => this.summary.listReferencesAround(paths));
    });
    this.getConfigSuggestions = once(() => {
      const { project: project2, history, summary: summary2, onlyReferenceKeys: only2 } = this;
      if (this.resolver !== project2.resolver)
        return /* @__PURE__ */ new Map();
      const { suggestions } = searchConfigSuggestions(project2, { purpose: "hints", history, summary: summary2, only: only2 });
      return new Map(suggestions.reverse().flatMap((suggestion) => suggestion.explained.map((reference) => [getReferenceKey(reference), suggestion])));
    });
    this.configHints = /* @__PURE__ */ new Map();
    this.getSuggester = once(() => new Suggester(this.resolver, this.getSuggestionIndex(), this.history));
    this.getFixJudge = once(() => new FixJudge(this.project, this.resolver, this.getSuggester(), this.getSuggestionIndex()));
    this.resolver = resolver;
    this.summary = summary;
    this.onlyReferenceKeys = only && new Set(only.flatMap(({ reference }) => reference ? getReferenceKey(reference) : []));
    this.history = createHistory(project, changes, before, recent);
  }
  /** Sorts new findings first, then by file, line and column. A finding that YAML aliases repeat appears once. */
  diagnose(findings) {
    this.project.store.heap.beforeDiagnosing(findings.length);
    const unique = /* @__PURE__ */ new Map();
    for (const finding of mergeSubmoduleFindings(this.project, findings)) {
      const diagnostic = this.diagnoseOne(finding);
      const key = diagnostic && getDiagnosticKey(diagnostic);
      if (key && !unique.has(key))
        unique.set(key, diagnostic);
    }
    return [...unique.values()].sort((a, b) => Number(a.isNew === false) - Number(b.isNew === false) || compareStrings(a.file, b.file) || a.line - b.line || a.column - b.column || compareStrings(a.code, b.code));
  }
  diagnoseOne(finding) {
    const { code, message, hint, location, reference, tried, related, cause } = finding;
    const severity = finding.severity ?? this.project.settings.rules.getSeverity(code, location.path);
    if (!severity)
      return void 0;
    const { line, column, length } = this.getRange(location);
    const sourceMap = this.project.store.getSourceMap(location.path);
    const text = sourceMap.getLineText(line);
    const endColumn = Math.max(Math.min(column + length, text.length + 1), column + 1);
    const span = { file: location.path, line, column, endColumn, pointer: formatPointer(location.tokens) };
    const diagnostic = { code, severity, message, ...span };
    if (reference)
      this.addReferenceFields(reference, diagnostic);
    if (reference && !finding.isExplained)
      this.addSuggestions(reference, diagnostic);
    if (hint && diagnostic.hint === void 0)
      Object.assign(diagnostic, toHintFields(this.adaptHint(hint, finding)));
    if (tried?.length)
      diagnostic.tried = tried;
    if (related)
      diagnostic.related = related.map((place) => ({
        file: place.location.path,
        ...this.getPosition(place.location),
        message: place.message
      }));
    if (cause)
      diagnostic.cause = cause;
    if (finding.isNew !== void 0)
      diagnostic.isNew = finding.isNew;
    const isReadable = text.trim() !== "" && sourceMap.decoded.fault !== "binary";
    if (isReadable)
      diagnostic.excerpt = createExcerpt(text, column - 1, endColumn - 1);
    return diagnostic;
  }
  getPosition(location) {
    const { line, column } = this.getRange(location);
    return { line, column };
  }
  getRange({ path: path2, tokens, documentNumber, offset, atKey }) {
    const sourceMap = this.project.store.getSourceMap(path2);
    if (offset !== void 0)
      return { ...sourceMap.getPosition(offset), length: 1 };
    const { keyStart, start, end } = sourceMap.getSpan(tokens, documentNumber);
    return atKey ? { ...sourceMap.getPosition(keyStart), length: tokens.at(-1)?.length ?? 1 } : { ...sourceMap.getPosition(start), length: end - start };
  }
  /** Makes a hint name the config that is in use, and switch a rule off where an override would switch it on again. */
  adaptHint(hint, { code, location }) {
    if (typeof hint === "string" || !hint.setting)
      return hint;
    const { configInUse: config, config: { overrides = [] } } = this.project.settings;
    const isOverridden = "rules" in hint.setting && overrides.some(({ rules: rules2 }) => rules2?.[code] && rules2[code] !== "off");
    const setting = isOverridden ? { overrides: [{ files: escapeGlob(location.path), ...hint.setting }] } : hint.setting;
    return { ...hint, setting, config };
  }
  /** In `$ref: #/a`, YAML takes the value for a comment. Reads it from the line, and suggests it if it resolves. */
  suggestQuoting(reference, { file, line, endColumn }) {
    const rest = this.project.store.getSourceMap(file).getLineText(line).slice(endColumn - 1);
    const text = UNQUOTED_FRAGMENT.exec(rest)?.[1];
    return text && this.resolver.resolve({ ...reference, text }).status === "found" ? { text, certain: true } : void 0;
  }
  addReferenceFields(reference, diagnostic) {
    const { rootUri } = this.project.settings;
    const { outcome, text, owner } = reference;
    if (typeof text === "string")
      diagnostic.ref = text;
    const isBeyondRoot = outcome.status === "failed" && "attempts" in outcome && isFileUri(outcome.uri) && !outcome.uri.startsWith(rootUri);
    if ("uri" in outcome && outcome.uri && !isBeyondRoot)
      diagnostic.uri = formatUri2(outcome.uri, rootUri);
    const [base = ""] = owner.resource.bases;
    diagnostic.base = isFileUri(base) ? owner.resource.id ?? diagnostic.file : base;
  }
  addSuggestions(reference, diagnostic) {
    const { outcome, text } = reference;
    if (outcome.status !== "failed" || reference.kind === "example")
      return;
    const suggestion = text === null ? this.suggestQuoting(reference, diagnostic) : this.getSuggester().suggest(reference, outcome);
    if (suggestion)
      Object.assign(diagnostic, { suggestion: suggestion.text }, this.getFixJudge().judge(reference, suggestion));
    const setting = this.getConfigSuggestions().get(getReferenceKey(reference));
    if (!setting)
      return;
    const isLoneGuess = setting.doubt !== void 0 && setting.explained.length === 1;
    if (suggestion?.certain && (setting.effect === "skips" || isLoneGuess))
      return;
    Object.assign(diagnostic, getOrInsert(this.configHints, setting, () => this.createConfigHint(setting)));
    if (suggestion)
      diagnostic.fixable = false;
  }
  createConfigHint({ addition, flag, reason, doubt, explained }) {
    const hint = { text: `${reason}.`, setting: addition, flag, config: this.project.settings.configInUse };
    if (doubt !== void 0)
      return toHintFields({ ...hint, text: `A possible cause: ${reason}. ${doubt}`, purpose: "If it is true" });
    const line = explained.length > 1 ? formatConfigLine(hint) : void 0;
    return { ...toHintFields(hint), ...line !== void 0 && { remedy: line } };
  }
};

// build/js/operations/dereferencer.js
function getOwnMembers(node) {
  return new Map(listChildren(node).map((child) => [child.key, child]));
}
function getMembers({ node, members }) {
  return members ?? getOwnMembers(node);
}
var Dereferencer = class {
  constructor(project, resolver, siblings) {
    this.project = project;
    this.resolver = resolver;
    this.siblings = siblings;
    this.policy = {
      findReference: (node) => this.resolveReferenceAt(node),
      finish: (node) => ({ node }),
      applySiblings: (reference, target) => this.applySiblings(reference, target),
      onLoop: (chain) => this.fail(createCycleFindings({ isLoop: true, members: chain, chain })),
      cache: /* @__PURE__ */ new Map()
    };
    this.validFiles = /* @__PURE__ */ new Set();
    this.diagnoser = new Diagnoser(project, { resolver });
  }
  /** The `$ref` at a node, as written, without following it. */
  findWrittenRef(node) {
    return listWrittenReferences(node, this.resolver.registry.settings.followExamples).find(({ kind }) => kind === "ref");
  }
  /** Throws if a reference on the way is broken, or if the references loop. */
  follow(node) {
    return followRef(node, this.policy);
  }
  resolveReferenceAt(node) {
    this.requireValidSyntax(node);
    const written = this.findWrittenRef(node);
    const reference = written && this.resolver.toReference(written);
    if (!reference || reference.outcome.status === "external")
      return void 0;
    return reference.outcome.status === "found" ? reference : this.fail(this.listFindings(reference));
  }
  applySiblings({ owner, outcome }, target) {
    if (getObjectOrEmpty(owner).size === 1 || outcome.status !== "found")
      return target;
    const beside = getOwnMembers(owner);
    beside.delete("$ref");
    if (this.siblings === "merge")
      return isObject(target.node.value) ? { node: target.node, members: new Map([...getMembers(target), ...beside]) } : target;
    const { siblings, dialect: dialect2 } = owner.type;
    if (siblings !== "apply" || ![...beside.keys()].some((key) => dialect2.constraints.has(key)))
      return target;
    const present = beside.get("allOf");
    const parts = present && !Array.isArray(present) ? listChildren(present) : [];
    return { node: owner, members: beside.set("allOf", [...parts, outcome.target]) };
  }
  listFindings(reference) {
    const { registry } = this.resolver;
    return reference.outcome.status === "unreadable" ? checkSyntax(reference.outcome.path, registry) : [checkReference(reference, this.resolver, () => false) ?? []].flat();
  }
  /** Throws if the node's file repeats a key, because one of the two values would be lost without notice. */
  requireValidSyntax(node) {
    const { path: path2 } = getDocument(node);
    if (this.validFiles.has(path2))
      return;
    const errors = checkSyntax(path2, this.resolver.registry).filter(({ code }) => this.project.settings.rules.getSeverity(code, path2) === "error");
    if (errors.length > 0)
      this.fail(errors);
    this.validFiles.add(path2);
  }
  fail(findings) {
    throw createErrorFromDiagnostics(this.diagnoser.diagnose(findings.map(toErrorFinding)));
  }
};

// build/js/library/plain-artifact.js
init_no_disk();
function findPointerTokens(wanted, value) {
  if (value === wanted)
    return [];
  for (const key of listKeys(value)) {
    const rest = findPointerTokens(wanted, getMember(value, key) ?? null);
    if (rest)
      return [key, ...rest];
  }
  return void 0;
}
function addLocation(error, location, diagnoser) {
  const [file, { line, column }] = [location.path, diagnoser.getPosition(location)];
  return new SchemaRefError(error.code, `${file}:${line}:${column}: ${error.message}`, {
    ...error,
    file,
    line,
    column
  });
}
function toPlainArtifact({ value, files, project }, numbers = "strict") {
  try {
    return toPlain(value, numbers);
  } catch (error) {
    if (!(error instanceof SchemaRefError))
      throw error;
    const number = getValueAt(value, parsePointer(error.pointer ?? ""));
    for (const file of files) {
      const tokens = findPointerTokens(number, project.store.readContent(file).roots[0] ?? null);
      if (!tokens)
        continue;
      throw addLocation(error, { path: file, documentNumber: 0, tokens }, new Diagnoser(project));
    }
    throw error;
  }
}

// build/js/library/lazy.js
var VIEW_STATE = /* @__PURE__ */ Symbol("schema-ref");
var INSPECT = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");
function findViewState(view) {
  return typeof view === "object" && view !== null ? view[VIEW_STATE] : void 0;
}
function inspectView() {
  const state = findViewState(this);
  const members = state && getMembers(state.followed);
  const entries = Object.keys(this).map((key) => {
    try {
      return [key, Reflect.get(this, key)];
    } catch {
      const member = members?.get(key);
      return [key, member && !Array.isArray(member) ? toPlain(member.value, "exact") : void 0];
    }
  });
  return Array.isArray(this) ? entries.map(([, value]) => value) : Object.fromEntries(entries);
}
var ViewFactory = class {
  constructor(dereferencer, numbers, runStep) {
    this.dereferencer = dereferencer;
    this.numbers = numbers;
    this.runStep = runStep;
    this.views = /* @__PURE__ */ new Map();
  }
  getView(member) {
    if (Array.isArray(member))
      return Object.freeze(member.map((node) => this.getView(node)));
    const followed = this.runStep(() => this.dereferencer.follow(member));
    const { value } = followed.node;
    if (value instanceof ExactNumber)
      return this.convertNumber(followed.node, value);
    return isContainer(value) ? getOrInsert(this.views, member.value, () => this.createView(member, followed)) : value;
  }
  convertNumber(node, value) {
    try {
      return toPlainNumber(value, this.numbers, () => getPointer(node));
    } catch (error) {
      throw error instanceof SchemaRefError ? addLocation(error, getNodeLocation(node), this.dereferencer.diagnoser) : error;
    }
  }
  createView(origin, followed) {
    const view = Array.isArray(followed.node.value) ? [] : {};
    for (const [key, member] of getMembers(followed)) {
      Object.defineProperty(view, key, { enumerable: true, get: once(() => this.getView(member)) });
    }
    const state = { factory: this, origin, followed };
    return Object.freeze(Object.defineProperties(view, { [VIEW_STATE]: { value: state }, [INSPECT]: { value: inspectView } }));
  }
};

// build/js/library/materialize.js
init_no_disk();

// build/js/library/options.js
init_no_disk();

// build/js/config/validate.js
init_no_disk();
var TYPE_NAMES = {
  object: "a mapping of keys to values",
  array: "a list",
  string: "a string",
  boolean: "true or false",
  integer: "a whole number"
};
function hasType(value, { type }) {
  if (type === "object")
    return isObject(value);
  if (type === "array")
    return isArray(value);
  return type === "integer" ? Number.isInteger(value) : type === void 0 || typeof value === type;
}
function validateObject(value, schema, tokens) {
  const { properties = {}, additionalProperties, required = [] } = schema;
  for (const [key, item] of value) {
    const itemSchema = Object.hasOwn(properties, key) ? properties[key] : additionalProperties;
    if (!itemSchema) {
      const hint = `Did you mean "${findNearestName(key, Object.keys(properties))}"?`;
      return { tokens: [...tokens, key], atKey: true, message: `Unknown key "${key}".`, hint };
    }
    const error = validate(item, itemSchema, [...tokens, key]);
    if (error)
      return error;
  }
  const missing = required.find((key) => !value.has(key));
  if (missing === void 0)
    return void 0;
  return { tokens, message: `"${missing}" is missing.`, hint: properties[missing]?.description ?? "Add it." };
}
function validate(input, schema, tokens = []) {
  const value = input instanceof ExactNumber ? Number(input.text) : input;
  const name = tokens.length > 0 ? `"${tokens.join(".")}"` : "The config";
  const createMustBeError = (what, hint = schema.description ?? "Correct the value.") => ({
    tokens,
    message: `${name} must be ${what}.`,
    hint
  });
  if (schema.anyOf)
    return validate(value, schema.anyOf.find((alternative) => hasType(value, alternative)) ?? schema.anyOf[0] ?? {}, tokens);
  if (schema.enum && !schema.enum.some((allowed) => allowed === value))
    return createMustBeError(`one of: ${schema.enum.join(", ")}`);
  if (schema.type && !hasType(value, schema)) {
    const arrayHint = schema.type === "array" && typeof value === "string" ? `Write it as ["${value}"].` : void 0;
    return createMustBeError(TYPE_NAMES[schema.type], arrayHint);
  }
  if (value === "" && schema.minLength)
    return createMustBeError("a non-empty string");
  if (typeof value === "number" && value < (schema.minimum ?? -Infinity))
    return createMustBeError(`at least ${schema.minimum}`);
  if (typeof value === "number" && value > (schema.maximum ?? Infinity))
    return createMustBeError(`at most ${schema.maximum}`);
  if (isObject(value))
    return validateObject(value, schema, tokens);
  for (const [index, item] of isArray(value) ? value.entries() : []) {
    const error = validate(item, schema.items ?? {}, [...tokens, String(index)]);
    if (error)
      return error;
  }
  return void 0;
}
function normalizeTypedValue(value, schema) {
  if (typeof value === "string") {
    const wantsNumber = schema.type === "integer" || schema.enum?.some((allowed) => typeof allowed === "number");
    if (wantsNumber && /^\d+(?:\.\d+)?(?:e\+?\d+)?$/i.test(value))
      return Number(value);
    return schema.type === "boolean" && /^(?:true|false)$/.test(value) ? value === "true" : value;
  }
  if (isArray(value))
    return value.map((item) => normalizeTypedValue(item, schema.items ?? {}));
  if (!isObject(value))
    return value;
  const { properties = {} } = schema;
  const members = /* @__PURE__ */ new Map();
  for (const [key, item] of value) {
    const itemSchema = Object.hasOwn(properties, key) ? properties[key] : void 0;
    if (!itemSchema)
      members.set(key, item);
    else if (item !== null)
      members.set(key, normalizeTypedValue(item, itemSchema));
  }
  return members;
}

// build/js/library/options.js
var CALL_KEYS = [...Object.keys(CALL_OPTIONS), "onWarning"];
var WORKSPACE_OPTION_TYPES = {
  cwd: ["string"],
  root: ["string"],
  config: ["string", "boolean"],
  readFiles: ["boolean"],
  documents: ["object"],
  loader: ["function"]
};
var WORKSPACE_KEYS = Object.keys(WORKSPACE_OPTION_TYPES);
function pickValidOptions(options, schemas) {
  const picked = Object.fromEntries(Object.entries(options).filter(([key, value]) => Object.hasOwn(schemas, key) && value !== void 0));
  const error = validate(fromPlain(picked, DEFAULT_LIMITS.nesting), defineObject(schemas));
  if (error)
    throw createUsageError(`Bad option: ${error.message}`, error.hint);
  return picked;
}
function assertKnownOptions(options, known) {
  if (Object(options) !== options)
    throw createUsageError("The options are not an object.", "Leave them out, or pass an object.");
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown === void 0)
    return;
  const isWorkspaceOption = WORKSPACE_KEYS.includes(unknown) || unknown in CONFIG_OPTIONS;
  throw createUsageError(`Unknown option "${unknown}".`, isWorkspaceOption ? "Pass it to createWorkspace." : `Did you mean "${findNearestName(unknown, known)}"?`);
}
function parseWorkspaceOptions(options) {
  assertKnownOptions(options, [...WORKSPACE_KEYS, ...Object.keys(CONFIG_OPTIONS), ...CALL_KEYS]);
  for (const [key, types] of Object.entries(WORKSPACE_OPTION_TYPES)) {
    const value = Reflect.get(options, key);
    if (value !== void 0 && !types.includes(typeof value))
      throw createUsageError(`Bad option: "${key}" is a ${typeof value}.`, `Pass a ${types[0]}.`);
  }
  return pickValidOptions(options, CONFIG_OPTIONS);
}
function assertCallOptions(options) {
  assertKnownOptions(options, CALL_KEYS);
  const onWarning = Reflect.get(options, "onWarning");
  if (onWarning !== void 0 && typeof onWarning !== "function")
    throw createUsageError('Bad option: "onWarning" is not a function.', "Pass a function.");
  pickValidOptions(options, CALL_OPTIONS);
}
function pickCallOptions(options) {
  return Object.fromEntries(Object.entries(options).filter(([key]) => CALL_KEYS.includes(key)));
}

// build/js/library/materialize.js
function materializeView(root, selection = {}) {
  assertKnownOptions(selection, ["include", "exclude", "mapValue"]);
  const { include, exclude = [], mapValue } = selection;
  if (mapValue !== void 0 && typeof mapValue !== "function")
    throw createUsageError("mapValue must be a function.", "Pass (value, key) => newValue.");
  const copies = /* @__PURE__ */ new Map();
  const queue = [];
  const getOrCreateCopy = (value, key) => {
    if (typeof value !== "object" || value === null || value instanceof ExactNumber)
      return mapValue ? mapValue(value, key) : value;
    return getOrInsert(copies, findViewState(value)?.followed ?? value, () => {
      const copy = Array.isArray(value) ? [] : {};
      queue.push([value, copy]);
      return copy;
    });
  };
  const result = getOrCreateCopy(root, "");
  for (const [view, copy] of queue) {
    const isSelected = (key) => Array.isArray(view) || (include?.includes(key) ?? true) && !exclude.includes(key);
    for (const key of Object.keys(view).filter(isSelected))
      defineMember(copy, key, getOrCreateCopy(Reflect.get(view, key), key));
  }
  return result;
}

// build/js/library/workspace.js
init_no_disk();

// build/js/diagnose/resolve-entry.js
init_no_disk();

// build/js/workspace/entry.js
init_no_disk();
init_no_disk();
init_no_disk();

// build/js/workspace/open.js
init_no_disk();
init_no_disk();
init_no_disk();

// build/js/config/file.js
init_no_disk();
init_no_disk();
init_no_disk();

// build/js/sources/write.js
init_no_disk();
init_no_disk();
init_no_disk();
function resolveRealPath(file) {
  for (const existing of walkUpDirectories(file)) {
    if (existsSync(existing))
      return join(realpathSync(existing), relative(existing, file));
  }
  return file;
}
function readIfPresent(file) {
  return statSync(file, { throwIfNoEntry: false })?.isFile() ? throwNoFileSystem(file) : void 0;
}

// build/js/config/file.js
var PACKAGE_KEY = "schema-ref";
function parseConfig(file, bytes) {
  const name = basename(file);
  const decoded = decode(bytes);
  const inPackage = name === "package.json";
  if (inPackage && !/"schema-ref"\s*:\s*[{[]/.test(decoded.text))
    return void 0;
  const sourceMap = new SourceMap(/\.json$/i.test(name) ? name : `${name}.yaml`, decoded, DEFAULT_LIMITS);
  const createErrorAt = (offset, message, hint) => {
    const { line, column } = sourceMap.getPosition(offset);
    return new SchemaRefError("config", `${name}:${line}:${column}: ${message}`, { hint, file: name, line, column });
  };
  const isBlank = decoded.text.split(/[\r\n]/).every((line) => /^\s*(?:#|---\s*$|$)/.test(line));
  const { roots, problems } = isBlank ? { roots: [createObject()], problems: [] } : sourceMap.getContent();
  const problem = problems.find(({ code }) => !code.startsWith("nonstandard-"));
  if (problem)
    throw createErrorAt(problem.offset, problem.message, problem.hint);
  if (roots.length > 1)
    throw createErrorAt(sourceMap.getSpan([], 1).start, "The config has a second YAML document.", 'Remove the "---".');
  if (inPackage && getMember(roots[0], PACKAGE_KEY) === void 0)
    return void 0;
  const prefix = inPackage ? [PACKAGE_KEY] : [];
  const createError = ({ tokens, message, hint, atKey }) => {
    const span = sourceMap.getSpan([...prefix, ...tokens]);
    return createErrorAt(atKey ? span.keyStart : span.start, message, hint);
  };
  const value = normalizeTypedValue(getValueAt(roots[0], prefix) ?? createObject(), CONFIG_SCHEMA);
  const validationError = validate(value, CONFIG_SCHEMA);
  if (validationError)
    throw createError(validationError);
  return { root: dirname(file), name, config: toPlain(value, "round"), prefix, createError };
}
function findConfigIn(directory, read) {
  const [first, second] = CONFIG_NAMES.flatMap((name) => {
    const bytes = read(join(directory, name));
    return (bytes && parseConfig(join(directory, name), bytes)) ?? [];
  });
  if (!first || !second)
    return first;
  throw new SchemaRefError("config", `There are two configs in one folder: ${first.name} and ${second.name}.`, {
    hint: "Keep one of them.",
    file: first.name
  });
}
function findConfig(start, repositoryRoot, read) {
  for (const directory of walkUpDirectories(start)) {
    const found = findConfigIn(directory, read);
    if (found || directory === repositoryRoot)
      return found;
  }
  return void 0;
}
function loadConfigFile(path2, cwd, read) {
  const absolutePath = resolve(cwd, path2);
  const file = existsSync(dirname(absolutePath)) ? join(realpathSync(dirname(absolutePath)), basename(absolutePath)) : absolutePath;
  const bytes = read(file);
  if (!bytes && readIfPresent(file)) {
    throw createUsageError(`The config ${path2} is not staged.`, `Run: git add ${path2}`);
  }
  const found = bytes && parseConfig(file, bytes);
  if (found)
    return found;
  if (bytes)
    throw createUsageError(`${path2} has no "${PACKAGE_KEY}" key.`, "Add the key, or name another config.");
  throw createUsageError(`The config ${path2} does not exist.`, 'Correct the path, or create one with "schema-ref init".');
}

// build/js/config/settings.js
init_no_disk();
init_no_disk();
init_no_disk();

// build/js/config/lock.js
init_no_disk();
var LOCK_VERSION = 1;
var DEFAULT_VENDOR_DIRECTORY = "vendor/schemas";
function isSafeRelativePath(path2) {
  return path2 !== "" && joinPath(path2) === path2 && isWithin(path2, "") && !/[\\:]/.test(path2) && !isInGitDirectory(path2);
}
function requireVendorDirectory(config, createError) {
  const configured = config.vendor?.folder ?? DEFAULT_VENDOR_DIRECTORY;
  if (!configured.startsWith("/") && isSafeRelativePath(joinPath(configured)))
    return joinPath(configured);
  const hint = `Use a subfolder of the project, such as ${DEFAULT_VENDOR_DIRECTORY}.`;
  throw createError({
    tokens: ["vendor", "folder"],
    message: "The vendor folder must be below the project root.",
    hint
  });
}
function isRecord(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
function isLockEntry(value) {
  if (!isRecord(value))
    return false;
  const { path: path2, sha256, finalUrl = "" } = value;
  return typeof path2 === "string" && isSafeRelativePath(path2) && typeof sha256 === "string" && typeof finalUrl === "string";
}
function readLock(source, directory) {
  const file = `${directory}/${LOCK_NAME}`;
  const located = source.locate(file, (path2) => isWithin(path2, ""));
  if (located.status !== "file")
    return /* @__PURE__ */ new Map();
  const createError = (problem, hint) => new SchemaRefError("config", `${file} ${problem}.`, { hint, file });
  const restoreHint = 'Restore it from git, or delete it and run "schema-ref vendor".';
  let lock;
  try {
    lock = JSON.parse(decode(source.read(located.path, Infinity) ?? "").text);
  } catch {
    throw createError("is not valid JSON", restoreHint);
  }
  if (!isRecord(lock) || typeof lock["version"] !== "number")
    throw createError("has no version", restoreHint);
  if (lock["version"] > LOCK_VERSION)
    throw createError("was written by a newer schema-ref", "Upgrade schema-ref.");
  if (!isRecord(lock["schemas"]))
    throw createError('has no "schemas"', restoreHint);
  return new Map(Object.entries(lock["schemas"]).map(([url, entry]) => {
    if (!isLockEntry(entry))
      throw createError(`has a malformed entry for ${url}`, restoreHint);
    return [url, entry];
  }));
}
function readLockAsMapEntries(source, directory) {
  return [...readLock(source, directory)].flatMap(([url, { path: path2, finalUrl }]) => [...finalUrl ? [finalUrl] : [], url].map((uri) => ({
    prefix: normalizeUri(uri),
    path: `${directory}/${path2}`,
    isFile: true,
    isRemote: true
  })));
}

// build/js/config/rules.js
init_no_disk();
var DEFAULT_RULES = {
  "ignored-siblings": "warn",
  "ref-in-data": "warn",
  "duplicate-id": "warn",
  "invalid-id": "warn",
  "nonstandard-json": "warn",
  "recursion-cut": "warn",
  "unused-definition": "off",
  "nonstandard-yaml": "off",
  "wrong-kind": "warn",
  "content-dropped": "warn",
  loosened: "warn"
};
var RuleSet = class {
  constructor(configRules, overrides, callerRules) {
    this.configRules = configRules;
    this.overrides = overrides;
    this.callerRules = callerRules;
  }
  /** Returns `undefined` if the finding is turned off for this file. */
  getSeverity(code, path2) {
    const override2 = this.overrides.findLast(({ matches, rules: rules2 }) => rules2[code] && matches(path2));
    const level = this.callerRules[code] ?? override2?.rules[code] ?? this.configRules[code] ?? DEFAULT_RULES[code] ?? "error";
    if (level === "off")
      return void 0;
    return level === "warn" ? "warning" : "error";
  }
  isOnAnywhere(code) {
    return this.getSeverity(code, "") !== void 0 || this.overrides.some(({ rules: rules2 }) => (rules2[code] ?? "off") !== "off");
  }
};

// build/js/config/settings.js
function toExternalPrefix(prefix, rootUri) {
  if (prefix.startsWith("/"))
    return prefix;
  return hasScheme(prefix) ? normalizeUri(prefix) : pathToUri(prefix.replace(/^\.\//, ""), rootUri);
}
function mergeConfigs(file, given) {
  const arrayKeys = ["exclude", "resolve", "searchPath", "external", "dataKeywords", "overrides"];
  const merged = {
    ...file,
    ...given,
    limits: { ...file.limits, ...given.limits },
    vendor: { ...file.vendor, ...given.vendor }
  };
  for (const key of arrayKeys)
    Object.assign(merged, { [key]: [...file[key] ?? [], ...given[key] ?? []] });
  return { ...merged, map: { ...file.map, ...given.map }, rules: { ...file.rules, ...given.rules } };
}
var PathResolver = class {
  constructor(source, input) {
    this.source = source;
    this.input = input;
    this.configuredPaths = [];
  }
  /** Resolves a configured path, following symlinks, to a path from the project root. Throws if it does not exist. */
  requirePath(written, tokens, layer) {
    const { source, input } = this;
    const realPath = resolveRealPath(resolve(layer.directory, written));
    if (input.confineTo !== void 0 && !isWithin(fromNative(input.confineTo, realPath), "")) {
      throw layer.createError({
        tokens,
        message: `"${written}" is outside the workspace.`,
        hint: "Check it out inside the workspace."
      });
    }
    const path2 = fromNative(source.root, realPath);
    this.configuredPaths.push(path2);
    const { status } = source.locate(path2, () => true);
    const exists = status === "file" || status === "folder" || status === "unstaged";
    if (!exists && !input.allowMissingPaths && !existsSync(realPath)) {
      const submodule = source.list().submodules.find((directory) => isWithin(path2, directory));
      let hint = "Correct the path, or create it.";
      if (path2.includes("node_modules"))
        hint = "Install the dependencies, or correct the path.";
      else if (submodule !== void 0 && isEmptySubmodule(source, submodule))
        hint = `The submodule ${submodule} is not checked out. ${formatSubmoduleHint(submodule)}`;
      throw layer.createError({ tokens, message: `"${written}", named in "${tokens[0]}", does not exist.`, hint });
    }
    return { path: path2, isFile: status === "file" || status === "unstaged" };
  }
  resolveList(key, layer) {
    return (layer.config[key] ?? []).map((written, index) => this.requirePath(written, [key, String(index)], layer).path);
  }
  resolveMap(layer) {
    return Object.entries(layer.config.map ?? {}).map(([written, target]) => {
      const tokens = ["map", written];
      if (!hasScheme(written)) {
        const hint = 'Write it as the references do, such as "https://example.com/schemas/".';
        throw layer.createError({
          tokens,
          atKey: true,
          message: `The prefix "${written}" is not an absolute URI.`,
          hint
        });
      }
      const { path: path2, isFile } = this.requirePath(target, tokens, layer);
      const prefix = normalizeUri(written);
      const needsSeparator = !isFile && /[a-z\d]$/i.test(prefix);
      const separator = prefix.includes("/") ? "/" : ":";
      return { prefix: needsSeparator ? prefix + separator : prefix, path: path2, isFile };
    });
  }
};
function requireDialect(name, tokens, layer) {
  const dialect2 = findDialect(name);
  if (dialect2)
    return dialect2;
  const hint = `Did you mean "${findNearestName(name, DIALECT_NAMES)}"? The dialects are ${DIALECT_NAMES.join(", ")}.`;
  throw layer.createError({ tokens, message: `Unknown dialect "${name}".`, hint });
}
function parsePartOf({ partOf, at }, tokens, layer, root) {
  const createError = (message, hint) => layer.createError({ tokens: [...tokens, "at"], message, hint });
  if (at !== void 0 && partOf === void 0)
    throw createError('"at" needs "partOf".', 'Set "partOf" to the document that these files are merged into.');
  const pointer = at?.replace(/^#/, "").replace(/\/$/, "");
  if (pointer && !pointer.startsWith("/"))
    throw createError(`"${at}" is not a JSON Pointer.`, `Write it as "/${pointer}".`);
  return [partOf ?? []].flat().map((name) => ({
    mergedName: fromNative(root, resolve(layer.directory, name)),
    at: pointer === void 0 ? void 0 : parsePointer(pointer)
  }));
}
function resolveOverrides(layer, paths, root) {
  return (layer.config.overrides ?? []).map((override2, index) => {
    const { files, dialect: dialect2, rules: rules2 = {}, base } = override2;
    const tokens = ["overrides", String(index)];
    return {
      matches: createMatcher([files].flat()),
      dialect: dialect2 === void 0 ? void 0 : requireDialect(dialect2, [...tokens, "dialect"], layer),
      rules: rules2,
      files: JSON.stringify([files].flat()),
      partOf: parsePartOf(override2, tokens, layer, root),
      base: base === void 0 ? void 0 : paths.requirePath(base, [...tokens, "base"], layer).path
    };
  });
}
function listPartOf(overrides, path2) {
  const last = overrides.findLast(({ partOf, matches }) => partOf.length > 0 && matches(path2));
  if (!last)
    return [];
  const settings = overrides.flatMap(({ files, partOf }, overrideIndex) => files === last.files ? partOf.map((setting) => ({ ...setting, overrideIndex })) : []);
  return [...new Map(settings.map((setting) => [setting.mergedName, setting])).values()];
}
function resolveSettings(source, input) {
  const { file, given, cwd, added = {} } = input;
  const createUsageError2 = ({ message, hint }) => new SchemaRefError("usage", message, { hint });
  const fileLayer = {
    config: file?.config ?? {},
    directory: source.root,
    createError: file?.createError ?? createUsageError2
  };
  const layers = [
    fileLayer,
    { config: given, directory: cwd, createError: createUsageError2 },
    { config: added, directory: source.root, createError: createUsageError2 }
  ];
  const config = mergeConfigs(mergeConfigs(fileLayer.config, given), added);
  const rootUri = toDirectoryUri(source.root);
  const limits2 = { ...DEFAULT_LIMITS, ...config.limits };
  for (const layer of layers) {
    const { dialect: dialect2 } = layer.config;
    if (dialect2 !== void 0 && !hasScheme(dialect2))
      requireDialect(dialect2, ["dialect"], layer);
  }
  const paths = new PathResolver(source, input);
  const overrides = layers.flatMap((layer) => resolveOverrides(layer, paths, source.root));
  const map = [
    ...new Map(layers.flatMap((layer) => paths.resolveMap(layer)).map((entry) => [entry.prefix, entry])).values()
  ];
  const resolvePaths = layers.flatMap((layer) => paths.resolveList("resolve", layer));
  const searchPath = layers.flatMap((layer) => paths.resolveList("searchPath", layer));
  const isMapped = ({ prefix: url }) => map.some(({ prefix, isFile }) => isFile ? url === prefix : url.startsWith(prefix));
  const vendorDirectory = requireVendorDirectory(config, fileLayer.createError);
  const vendored = readLockAsMapEntries(source, vendorDirectory);
  const readablePaths = ["", ...paths.configuredPaths];
  return {
    rootUri,
    configName: file?.name,
    configInUse: file && { name: file.name, keys: Object.keys(file.config) },
    config,
    limits: limits2,
    rules: new RuleSet({ ...fileLayer.config.rules, ...added.rules }, overrides, given.rules ?? {}),
    isIncluded: config.include ? createMatcher(config.include) : () => true,
    isExcluded: createMatcher(config.exclude ?? []),
    resolvePaths: [...resolvePaths, ...vendored.map(({ path: path2 }) => path2)],
    map: [...map, ...vendored.filter((entry) => !isMapped(entry))],
    searchPath,
    vendorDirectory,
    configuredPaths: paths.configuredPaths,
    external: (config.external ?? []).map((prefix) => toExternalPrefix(prefix, rootUri)),
    dialect: config.dialect ?? "2020-12",
    findDialectOverride: (path2) => overrides.findLast(({ dialect: dialect2, matches }) => dialect2 && matches(path2))?.dialect,
    mergedDocumentNames: [...new Set(overrides.flatMap(({ partOf }) => partOf.map(({ mergedName }) => mergedName)))],
    listPartOf: (path2) => listPartOf(overrides, path2),
    findBaseDirectory: (path2) => overrides.findLast(({ base, matches }) => base !== void 0 && matches(path2))?.base,
    extend: (addition) => resolveSettings(source, { ...input, added: mergeConfigs(added, addition) }),
    followExamples: config.followExamples ?? false,
    dataKeywords: new Set(config.dataKeywords),
    // .git can hold credentials, which a reference to a text file would copy into an artifact.
    mayRead: (path2) => readablePaths.some((directory) => isWithin(path2, directory)) && !isInGitDirectory(path2),
    createError: (error) => {
      const [key] = error.tokens;
      return key !== void 0 && key in given ? createUsageError2(error) : fileLayer.createError(error);
    }
  };
}

// build/js/workspace/open.js
function requireRealDirectory(directory) {
  if (statSync(directory, { throwIfNoEntry: false })?.isDirectory())
    return realpathSync(directory);
  throw createUsageError(`The folder ${directory} does not exist.`, "Correct the path.");
}
function toAbsolutePath(cwd, path2) {
  const file = resolve(cwd, path2);
  return statSync(file, { throwIfNoEntry: false })?.isDirectory() ? realpathSync(file) : join(resolveRealPath(dirname(file)), basename(file));
}
function containsAll(directory, paths) {
  return paths.every((path2) => isWithin(fromNative(directory, path2), ""));
}
function findNearestRoot(start, cwd, options, read) {
  const repositoryRoot = findGit(start)?.repositoryRoot;
  const file = options.config === false ? void 0 : findConfig(start, repositoryRoot, read);
  return { root: file?.root ?? repositoryRoot ?? start, cwd, file };
}
function findProjectRoot(options, read = readIfPresent) {
  const cwd = requireRealDirectory(resolve(options.cwd));
  if (typeof options.config === "string") {
    const file = loadConfigFile(options.config, cwd, read);
    return { root: file.root, cwd, file };
  }
  if (options.root !== void 0) {
    const root = requireRealDirectory(resolve(cwd, options.root));
    return { root, cwd, file: options.config === false ? void 0 : findConfig(root, root, read) };
  }
  const projectRoot = findNearestRoot(cwd, cwd, options, read);
  const inputs = (options.inputPaths ?? []).map((path2) => toAbsolutePath(cwd, path2)).filter(existsSync);
  const areInputsInside = containsAll(projectRoot.root, inputs);
  const [first] = inputs;
  if (first === void 0 || areInputsInside && projectRoot.file)
    return projectRoot;
  const commonDirectory = [...walkUpDirectories(first)].find((directory) => statSync(directory).isDirectory() && containsAll(directory, inputs));
  const inputsRoot = findNearestRoot(commonDirectory ?? cwd, cwd, options, read);
  if (inputsRoot.file)
    return inputsRoot;
  return !areInputsInside && (!projectRoot.file || findGit(inputsRoot.root)) ? inputsRoot : projectRoot;
}
function toProjectPath({ root, cwd }, written) {
  return fromNative(root, toAbsolutePath(cwd, written));
}

// build/js/workspace/entry.js
function parseEntry(text, cwd) {
  for (let end = text.length; end > 0; end = text.lastIndexOf("#", end - 1)) {
    if (existsSync(resolve(cwd, text.slice(0, end))))
      return { name: text.slice(0, end), fragment: text.slice(end + 1), isUri: false };
  }
  const [name, fragment] = splitFragment(text);
  return { name, fragment, isUri: URI_START.test(name) };
}
function toEntry({ name, fragment, isUri }, projectRoot) {
  return isUri ? { uri: name, fragment } : { path: toProjectPath(projectRoot, name), fragment };
}
function createDetachedNode({ registry }, base, dialect2 = registry.getDefaultDialect(), root = createObject()) {
  const document = createDocument("", 0, root, [.../* @__PURE__ */ new Set([base, registry.store.rootUri])]);
  const options = { dialect: dialect2, declaresDialect: false, rootType: dialect2.schema, dataKeywords: /* @__PURE__ */ new Set() };
  const index = indexDocument(document, { ...options, findMetaSchemaDialect: () => void 0 });
  index.rootUris = [];
  index.embeddedByUri.clear();
  index.root.resource.bases = [base];
  return index.root;
}
function lookUpEntry(start, resolver, entry) {
  let node = start;
  if ("uri" in entry || entry.fragment !== "") {
    const text = `${"uri" in entry ? entry.uri : ""}#${entry.fragment}`.replace(/#$/, "");
    const reference = resolver.toReference({
      owner: toExactType(start, start.type.dialect.unknown),
      key: "$ref",
      kind: "ref",
      text
    });
    if (reference.outcome.status !== "found")
      return reference;
    node = reference.outcome.target;
  }
  const isUntyped = node.type.kind === "unknown" || isData(node.type);
  return isUntyped ? toRefinedType(node, node.type.dialect.schema) : node;
}

// build/js/diagnose/resolve-entry.js
function createUnresolvedError(project, resolver, reference) {
  const diagnoser = new Diagnoser(project, { resolver });
  const { outcome } = reference.outcome.status === "blocked" ? reference.outcome.by : reference;
  if (outcome.status === "unreadable")
    return createUnreadableError(project, resolver, outcome.path);
  const ref = typeof reference.text === "string" ? reference.text : "";
  if (outcome.status !== "failed") {
    return createUsageError(`${shorten(ref)} is external, so it is not read.`, 'Remove its prefix from "external".');
  }
  const finding = createDanglingFinding(reference, outcome, resolver.registry);
  const { hint, hintData, uri, base, suggestion } = diagnoser.diagnoseOne(toErrorFinding(finding)) ?? {};
  return new SchemaRefError(outcome.code, finding.message, {
    ...suggestion ? { hint: `Did you mean "${suggestion}"?` } : { hint, hintData },
    ref,
    uri,
    base,
    tried: finding.tried
  });
}
function createUnreadableError(project, resolver, path2) {
  const findings = checkSyntax(path2, resolver.registry).map(toErrorFinding);
  return createErrorFromDiagnostics(new Diagnoser(project, { resolver }).diagnose(findings));
}
function requireFileRoot(project, resolver, path2) {
  const located = project.store.locate(path2);
  if (located.status === "outside")
    throw createUsageError(`${path2} is outside the root.`, {
      text: "Run the command in its project, or pass --resolve with its folder.",
      libraryText: "Set cwd to its project, or pass the option resolve with its folder."
    });
  if (located.status === "folder")
    throw createUsageError(`${path2 || "."} is not a file.`, "Name the schema or API document to start from.");
  if (located.status === "unstaged")
    throw createUsageError(`${path2} is not staged.`, `Run: git add ${path2}`);
  if (located.status !== "file")
    throw createUsageError(`${path2} does not exist.`, located.status === "case" ? `Did you mean ${located.path}?` : "Correct the path.");
  const [document] = resolver.registry.getDocuments(located.path);
  if (!document)
    throw createUnreadableError(project, resolver, located.path);
  return resolver.registry.getIndex(document).root;
}
function resolveEntry(project, resolver, entry) {
  const start = "path" in entry ? requireFileRoot(project, resolver, entry.path) : createDetachedNode(resolver, project.settings.rootUri);
  const found = lookUpEntry(start, resolver, entry);
  if ("outcome" in found)
    throw createUnresolvedError(project, resolver, found);
  return found;
}

// build/js/llm/tools/tool-maker.js
init_no_disk();

// build/js/emit/inline.js
init_no_disk();

// build/js/emit/place/assemble.js
init_no_disk();

// build/js/emit/place/merge-siblings.js
init_no_disk();

// build/js/emit/plan/translate-dialect.js
init_no_disk();
var BOUNDS = [
  ["minimum", "exclusiveMinimum"],
  ["maximum", "exclusiveMaximum"]
];
function replaceMember(object, key, ...replacements) {
  const entries = [...object].flatMap((entry) => entry[0] === key ? replacements : [entry]);
  object.clear();
  for (const [name, value] of entries)
    object.set(name, value);
}
function addToAllOf(schema, subschema, { rules: rules2 }) {
  const existing = schema.get(rules2.conjunction) ?? [];
  schema.set(rules2.conjunction, [...isArray(existing) ? existing : [existing], subschema]);
}
var translateTuples = (schema, from, to) => {
  const [hasPrefixItems, needsPrefixItems] = [from.constraints.has("prefixItems"), to.constraints.has("prefixItems")];
  const [tupleKey, restKey] = hasPrefixItems ? ["prefixItems", "items"] : ["items", "additionalItems"];
  const [tuple, rest] = [schema.get(tupleKey), schema.get(restKey)];
  if (!isArray(tuple)) {
    if (!to.constraints.has("additionalItems"))
      schema.delete("additionalItems");
    return void 0;
  }
  if (!needsPrefixItems && !to.constraints.has("additionalItems"))
    return tupleKey;
  if (hasPrefixItems === needsPrefixItems)
    return void 0;
  schema.delete(restKey);
  const remainder = rest === void 0 ? [] : [[needsPrefixItems ? "items" : "additionalItems", rest]];
  replaceMember(schema, tupleKey, [needsPrefixItems ? "prefixItems" : "items", tuple], ...remainder);
  return void 0;
};
var translateDependencies = (schema, from, to) => {
  const dependencies = schema.get("dependencies");
  if (from.constraints.has("dependencies") && to.constraints.has("dependentSchemas") && isObject(dependencies)) {
    const parts = [
      ["dependentRequired", new Map([...dependencies].filter(([, value]) => isArray(value)))],
      ["dependentSchemas", new Map([...dependencies].filter(([, value]) => !isArray(value)))]
    ];
    replaceMember(schema, "dependencies", ...parts.filter(([, part]) => part.size > 0));
  } else if (from.constraints.has("dependentSchemas") && to.constraints.has("dependencies")) {
    for (const keyword of ["dependentRequired", "dependentSchemas"]) {
      const part = schema.get(keyword);
      if (part === void 0)
        continue;
      if (schema.has("dependencies"))
        addToAllOf(schema, createObject(["dependencies", part]), to);
      replaceMember(schema, keyword, ...schema.has("dependencies") ? [] : [["dependencies", part]]);
    }
  }
  return void 0;
};
var translateBounds = (schema, from, to) => {
  if (from.rules.hasBooleanSchemas === to.rules.hasBooleanSchemas)
    return void 0;
  for (const [inclusive, exclusive] of BOUNDS) {
    const [inclusiveValue, exclusiveValue] = [schema.get(inclusive), schema.get(exclusive)];
    if (exclusiveValue === void 0 || typeof exclusiveValue === "boolean" !== to.rules.hasBooleanSchemas)
      continue;
    if (to.rules.hasBooleanSchemas) {
      schema.delete(exclusive);
      if (exclusiveValue === true && inclusiveValue !== void 0)
        replaceMember(schema, inclusive, [exclusive, inclusiveValue]);
    } else {
      if (inclusiveValue !== void 0)
        addToAllOf(schema, createObject([inclusive, inclusiveValue]), to);
      schema.delete(inclusive);
      replaceMember(schema, exclusive, [inclusive, exclusiveValue], [exclusive, true]);
    }
  }
  return void 0;
};
var translateConst = (schema, from, to) => {
  const value = schema.get("const");
  if (value === void 0 || !from.constraints.has("const") || to.constraints.has("const"))
    return void 0;
  if (!schema.has("enum"))
    replaceMember(schema, "const", ["enum", [value]]);
  else {
    schema.delete("const");
    addToAllOf(schema, createObject(["enum", [value]]), to);
  }
  return void 0;
};
var translateNullable = (schema, from, to) => {
  const type = schema.get("type");
  if (from.constraints.has("nullable") && to.rules !== OPENAPI_20_SCHEMA) {
    if (schema.get("nullable") === true && typeof type === "string")
      schema.set("type", [type, "null"]);
    schema.delete("nullable");
  }
  if (!to.constraints.has("nullable") || type === void 0)
    return void 0;
  const types = isArray(type) ? type : [type];
  const alternatives = types.filter((name) => name !== "null");
  const nullable = types.includes("null") ? [["nullable", true]] : [];
  const createItemsMember = (name) => name === "array" ? [["items", /* @__PURE__ */ new Map()]] : [];
  const [firstType] = alternatives;
  if (firstType === void 0) {
    replaceMember(schema, "type", ...nullable);
    if (schema.has("enum"))
      addToAllOf(schema, createObject(["enum", [null]]), to);
    else
      schema.set("enum", [null]);
  } else if (alternatives.length === 1) {
    replaceMember(schema, "type", ["type", firstType], ...nullable, ...schema.has("items") ? [] : createItemsMember(firstType));
  } else {
    schema.delete("type");
    addToAllOf(schema, createObject([
      "anyOf",
      alternatives.map((name) => createObject(["type", name], ...nullable, ...createItemsMember(name)))
    ]), to);
  }
  return void 0;
};
var checkDraft03Keywords = (schema, from, to) => {
  if (from.rules !== DRAFT_03 && to.rules !== DRAFT_03)
    return void 0;
  const type = schema.get("type");
  if (type === "any" || isArray(type))
    return "type";
  return ["required", "dependencies"].find((keyword) => schema.has(keyword));
};
var OPENAPI_ANNOTATIONS = /^(?:x-|(?:\$ref|\$dynamicRef|\$recursiveRef|title|description|default|readOnly|writeOnly|deprecated|example|externalDocs|xml|discriminator)$)/;
var prefixUnknownKeywords = (schema, from, to) => {
  if (to.family !== "openapi" || to.rules.idKeyword)
    return void 0;
  for (const [key, value] of [...schema]) {
    const isKnown = OPENAPI_ANNOTATIONS.test(key) || to.constraints.has(key) || from.constraints.has(key) && key !== "contentSchema";
    if (!isKnown && !schema.has(`x-${key}`))
      replaceMember(schema, key, [`x-${key}`, value]);
  }
  return void 0;
};
var STEPS = [
  checkDraft03Keywords,
  translateTuples,
  translateDependencies,
  translateBounds,
  translateConst,
  translateNullable,
  prefixUnknownKeywords
];
function gainsMeaning(keyword, from, to) {
  const isReference2 = keyword === to.rules.dynamicRef && keyword !== from.rules.dynamicRef;
  return isReference2 || to.constraints.has(keyword) && !from.constraints.has(keyword);
}
function translateSchema(schema, from, to) {
  for (const step of STEPS) {
    const untranslatable = step(schema, from, to);
    if (untranslatable !== void 0)
      return untranslatable;
  }
  const isLost = (keyword) => from.constraints.has(keyword) && !to.constraints.has(keyword);
  return [...schema.keys()].find((keyword) => keyword !== "contentSchema" && isLost(keyword));
}
function translateBoolean(allows) {
  return allows ? createObject() : createObject(["not", createObject()]);
}
function doesContainsDiffer(from, to) {
  return from.rules === DRAFT_2020 !== (to.rules === DRAFT_2020);
}

// build/js/emit/place/merge-siblings.js
var INTERACTING_KEYWORDS = [
  ["properties", "patternProperties", "additionalProperties"],
  ["items", "prefixItems", "additionalItems"],
  ["contains", "minContains", "maxContains"],
  ["if", "then", "else"],
  ["type", "nullable"]
];
var INTERACTING_KEYWORDS_BEFORE_DRAFT_06 = [
  ...INTERACTING_KEYWORDS,
  ["minimum", "exclusiveMinimum"],
  ["maximum", "exclusiveMaximum"]
];
var UNEVALUATED = ["unevaluatedProperties", "unevaluatedItems"];
function spreadTarget(owner, key, target) {
  const joined = /* @__PURE__ */ new Map();
  for (const [name, value] of owner) {
    if (name !== key)
      joined.set(name, value);
    else
      for (const [targetKey, item] of target) {
        const isOverridden = targetKey !== key && owner.has(targetKey);
        joined.set(targetKey, isOverridden ? owner.get(targetKey) ?? null : item);
      }
  }
  return joined;
}
function mergeOverlappingMembers(siblings, target, { rules: rules2, constraints }) {
  const siblingConstraints = [...siblings.keys()].filter((key) => constraints.has(key) || SCHEMA_REFERENCE_KEYWORDS.includes(key));
  const merged = /* @__PURE__ */ new Map();
  if (siblingConstraints.length === 0)
    return merged;
  if (rules2.siblings === "ignore" && target.has("$ref"))
    return void 0;
  if (UNEVALUATED.some((key) => target.has(key)) && siblingConstraints.some((key) => !rules2.assertions.includes(key)))
    return void 0;
  const groups = (rules2.hasBooleanSchemas ? INTERACTING_KEYWORDS : INTERACTING_KEYWORDS_BEFORE_DRAFT_06).map((group) => group.filter((key) => constraints.has(key)));
  for (const group of groups) {
    const [inSiblings, inTarget] = [group.filter((key) => siblings.has(key)), group.filter((key) => target.has(key))];
    const sameSingleKeyword = inSiblings.length === 1 && inTarget.length === 1 && inSiblings[0] === inTarget[0];
    if (inSiblings.length > 0 && inTarget.length > 0 && !sameSingleKeyword)
      return void 0;
  }
  for (const key of siblingConstraints.filter((keyword) => target.has(keyword))) {
    const [siblingValue, targetValue] = [siblings.get(key), target.get(key)];
    if (key === "required" && isArray(siblingValue) && isArray(targetValue))
      merged.set(key, [.../* @__PURE__ */ new Set([...targetValue, ...siblingValue])]);
    else if (key === "properties" && isObject(siblingValue) && isObject(targetValue) && ![...siblingValue.keys()].some((name) => targetValue.has(name))) {
      merged.set(key, new Map([...targetValue, ...siblingValue]));
    } else if (!rules2.assertions.includes(key) || !isJsonEqual(siblingValue, targetValue))
      return void 0;
  }
  return merged;
}
function tryMergeSchemas(owner, key, target, dialect2) {
  if (owner.size === 1)
    return target;
  const siblings = new Map(owner);
  siblings.delete(key);
  if (target === true)
    return siblings;
  if (target === false)
    return void 0;
  if (!isObject(target))
    return target;
  const merged = mergeOverlappingMembers(siblings, target, dialect2);
  return merged && new Map([...spreadTarget(owner, key, target), ...merged]);
}
function combineSchemas(owner, target, dialect2) {
  const merged = tryMergeSchemas(owner, "$ref", target, dialect2);
  if (merged !== void 0)
    return merged;
  const { conjunction } = dialect2.rules;
  const isOverridden = (key) => owner.has(key) && !dialect2.constraints.has(key) && !SCHEMA_REFERENCE_KEYWORDS.includes(key);
  const subschema = isObject(target) ? new Map([...target].filter(([key]) => !isOverridden(key))) : target;
  const combined = new Map(owner);
  replaceMember(combined, "$ref", ...combined.has(conjunction) ? [] : [[conjunction, []]]);
  addToAllOf(combined, subschema, dialect2);
  return combined;
}
function combineObjects(owner, target, type, mergeAll) {
  if (owner.size === 1 || !isObject(target))
    return target;
  const isDescriptive = (key) => {
    if (key === "$ref" || key.startsWith("x-"))
      return true;
    if (type.kind === "collection")
      return false;
    if (key !== "summary" && key !== "title")
      return key === "description";
    return type.captionKeys?.includes(key) ?? target.has(key);
  };
  const kept = mergeAll || type.siblings === "merge" ? owner : new Map([...owner].filter(([key]) => isDescriptive(key)));
  return spreadTarget(kept, "$ref", target);
}

// build/js/emit/openapi/discriminators.js
init_no_disk();

// build/js/emit/place/layout.js
init_no_disk();

// build/js/emit/plan/types.js
init_no_disk();

// build/js/emit/place/naming.js
init_no_disk();
var CONTAINER_KEYS = /* @__PURE__ */ new Set(["$defs", "definitions", "components", "schemas", "..", ""]);
var GENERIC_TOKEN = /^(?:\d+|items|schema|additionalProperties|not|if|then|else|allOf|anyOf|oneOf)$/;
function toNameSegment(segment) {
  return segment.replace(/[^\w.-]+/g, "_");
}
function computeHash(text) {
  let hash = 2166136261;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 16777619);
  return (hash >>> 0).toString(36);
}
function listCandidateNames({ node, title }) {
  const { path: path2 } = getDocument(node);
  const tokens = getTokens(node);
  const fileSegments = stripExtension(path2).split("/").filter((segment) => segment !== "..");
  const segments = [
    ...fileSegments,
    ...tokens.filter((token, index) => index === tokens.length - 1 || !CONTAINER_KEYS.has(token))
  ].map(toNameSegment);
  let shortest = segments.length - 1;
  while (shortest >= fileSegments.length && GENERIC_TOKEN.test(segments[shortest] ?? ""))
    shortest--;
  const names = [];
  for (let start = shortest; start >= 0; start--)
    names.push(segments.slice(start).join("_") || "_");
  const byPath = [...names, `${names[0]}_${computeHash([path2, ...tokens].join("/"))}`];
  const titleName = title?.normalize("NFKD").replace(/\p{Mark}/gu, "").replace(/[^\w.-]+(.?)/g, (_, next) => next.toUpperCase());
  return titleName ? [titleName, ...byPath.map((name) => `${titleName}_${name}`)] : byPath;
}
function getShortestName(item) {
  const { node, title } = item;
  const last = toNameSegment(node.parent ? node.key : getBaseName(stripExtension(getDocument(node).path)));
  return title === void 0 && /^\w/.test(last) && !GENERIC_TOKEN.test(last) ? last : listCandidateNames(item)[0] ?? "";
}
function assignNames(items, reserved) {
  const taken = new Set(reserved);
  const names = /* @__PURE__ */ new Map();
  const assign = (item, name) => {
    names.set(item, name);
    taken.add(name);
  };
  for (const item of items)
    if (item.preferredName !== void 0 && !taken.has(item.preferredName))
      assign(item, item.preferredName);
  const unnamed = items.filter((item) => !names.has(item));
  groupBy(unnamed, getShortestName).forEach((contenders, name) => {
    if (contenders[0] && contenders.length === 1 && !taken.has(name))
      assign(contenders[0], name);
  });
  const copies = groupBy(unnamed.filter((item) => !names.has(item)), (item) => listCandidateNames(item).join("\0"));
  let waiting = [...copies].sort(([a], [b]) => compareStrings(a, b)).map(([key, group]) => ({ candidates: key.split("\0"), group }));
  const toNumber2 = [];
  for (let round = 0; waiting.length > 0; round++) {
    const byCandidate = groupBy(waiting, ({ candidates }) => candidates[round] ?? candidates.at(-1) ?? "");
    waiting = [];
    for (const [name, contenders] of byCandidate) {
      for (const contender of contenders) {
        const [first, ...others] = contender.group;
        if (first && contenders.length === 1 && !taken.has(name)) {
          assign(first, name);
          toNumber2.push(...others.map((item) => [item, name]));
        } else if (round < contender.candidates.length)
          waiting.push(contender);
        else
          toNumber2.push(...contender.group.map((item) => [item, name]));
      }
    }
  }
  for (const [item, stem] of toNumber2) {
    let number = 2;
    while (taken.has(`${stem}_${number}`))
      number++;
    assign(item, `${stem}_${number}`);
  }
  return names;
}
function createNameLookup(entry, section, resolver) {
  const { root } = entry.resource.index;
  const names = /* @__PURE__ */ new Map();
  const entries = listSectionEntries(root, section, resolver);
  for (const member of entries) {
    const [reference] = isObject(member.value) && member.value.size === 1 ? resolver.resolveReferencesAt(member) : [];
    const target = reference && getTarget(reference);
    if (target && getDocument(target) !== getDocument(root))
      getOrInsert(names, getIdentity(target), () => member.key);
  }
  for (const member of entries)
    names.set(getIdentity(member), member.key);
  return (node) => names.get(getIdentity(node));
}
function findComponentName(node) {
  const section = node.resource.index.dialect.schema.section;
  return section && node.parent && getTokens(node.parent).join("/") === section.join("/") ? node.key : void 0;
}

// build/js/emit/source-reader.js
init_no_disk();
var EmitError = class extends Error {
  constructor(findings) {
    super(findings[0]?.message);
    this.findings = findings;
  }
};
function createEmitError(code, node, message, hint) {
  return new EmitError([
    { code, message, hint, location: { ...getNodeLocation(node), atKey: true }, severity: "error" }
  ]);
}
function checkTargetShape(reference) {
  const target = appliesTarget(reference) ? getTarget(reference) : void 0;
  const { type } = reference.owner;
  const actual = target && (type.kind === "schema" || type.typicalKeys.length > 0) ? describeWrongValue(reference, target) : void 0;
  if (!actual)
    return void 0;
  const message = `${quote(getReferenceText(reference))} should lead to ${describeKind(type)}, but leads to ${actual}.`;
  const hint = "Point the reference at an object. Only JSON and YAML files are read as objects.";
  return {
    code: "cannot-preserve",
    severity: "error",
    message,
    hint,
    location: getReferenceLocation(reference),
    reference
  };
}
function addSampleDataHint(finding) {
  const { owner } = finding.reference ?? {};
  if (owner?.type.kind !== "unknown" || isApi(owner.type.dialect))
    return finding;
  return {
    ...finding,
    hint: `${formatHint(finding.hint ?? "")} If this is sample data, list the keyword that holds it under "dataKeywords" in the config.`.trim()
  };
}
var REPORTS_NOTHING = () => false;
function checkReferenceInArtifact(reference, resolver) {
  const finding = checkTargetShape(reference) ?? checkReference(reference, resolver, REPORTS_NOTHING);
  const { kind, outcome } = reference;
  const isBroken = kind !== "example" && (outcome.status === "failed" || outcome.status === "blocked");
  return finding && isBroken ? toErrorFinding(addSampleDataHint(finding)) : finding;
}
function getFilePath(node) {
  return getDocument(node).path;
}
function isDynamic({ kind }) {
  return kind === "dynamic";
}
var SourceReader = class {
  constructor(context) {
    this.context = context;
    this.references = [];
    this.warnings = [];
    this.includedNodes = [];
    this.typesByTarget = /* @__PURE__ */ new Map();
    this.readAsUnknown = /* @__PURE__ */ new Set();
  }
  /**
   * Repeats `read` until no node was read with the wrong type. A value under an unknown keyword is first read as
   * unknown; if a later reference shows that it is a schema, everything is read again.
   */
  readUntilStable(read) {
    for (; ; ) {
      this.references = [];
      this.warnings = [];
      this.includedNodes = [];
      this.readAsUnknown.clear();
      const result = read();
      if (![...this.readAsUnknown].some((value) => this.typesByTarget.has(value)))
        return result;
    }
  }
  recordIncluded(node) {
    if (getFilePath(node) !== "")
      this.includedNodes.push(node);
  }
  /** Creates the node for a member. One under an unknown keyword gets the type that references to it have revealed. */
  readChild(parent, key, value) {
    const node = createChild(parent, key, value);
    if (node.type.kind !== "unknown" || !isContainer(value))
      return node;
    const type = this.typesByTarget.get(value);
    if (type)
      node.type = type;
    else
      this.readAsUnknown.add(value);
    return node;
  }
  /** Records and returns the references of this object. Those in example data are recorded but not returned. */
  readReferences(node, scope) {
    const found = this.context.resolver.resolveReferencesAt(node);
    if (found.length === 0)
      return found;
    const references = scope && found.some(isDynamic) ? found.map(scope.bind, scope) : found;
    references.forEach(this.recordReference, this);
    return references[0]?.kind === "example" ? [] : references;
  }
  warn(finding) {
    this.warnings.push(finding);
  }
  recordReference(reference) {
    this.references.push(reference);
    const { outcome, kind } = reference;
    if (outcome.status !== "found" || kind === "example")
      return;
    const { value, type } = outcome.target;
    if (type.kind !== "unknown" && isContainer(value))
      this.typesByTarget.set(value, type);
  }
  /** Checks all that was read. Throws if there is an error; otherwise returns the warnings and the source files. */
  finishOrThrow() {
    const { resolver, isTolerated } = this.context;
    const { registry } = resolver;
    const findings = [...this.warnings];
    const unreadable = /* @__PURE__ */ new Set();
    this.references.forEach((reference) => {
      const { outcome, kind } = reference;
      if (outcome.status === "unreadable" && kind !== "example")
        unreadable.add(outcome.path);
      const finding = checkReferenceInArtifact(reference, resolver);
      if (finding)
        findings.push(finding);
    });
    for (const path2 of unreadable) {
      findings.push(...checkSyntax(path2, registry).map(toErrorFinding));
    }
    const files = new Set(this.includedNodes.map(getFilePath));
    const getNodesByFile = once(() => groupBy(this.includedNodes, getFilePath));
    const mayHaveErrors = (path2) => registry.store.readContent(path2).problems.length > 0 || registry.findMergedDocument(path2) !== void 0;
    for (const path2 of [...files].filter(mayHaveErrors)) {
      const includedNodes = getNodesByFile().get(path2) ?? [];
      if (includedNodes.some(({ parent }) => !parent))
        findings.push(...checkMergeConflicts(path2, registry).map(toErrorFinding));
      const { unreadablePath } = registry.findMergedDocument(path2) ?? {};
      if (unreadablePath !== void 0)
        findings.push(...checkSyntax(unreadablePath, registry).map(toErrorFinding));
      for (const finding of checkSyntax(path2, registry))
        findings.push(...this.adjustSyntaxSeverity(finding, includedNodes));
    }
    for (const finding of findLoops(this.references).flatMap(createCycleFindings)) {
      findings.push(isTolerated(finding.code, finding.location.path) ? finding : toErrorFinding(finding));
    }
    if (findings.some(({ severity }) => severity === "error"))
      throw new EmitError(findings);
    return { findings, files };
  }
  /**
   * Sets the severity of a parse error, such as a repeated key. It is an error inside `includedNodes`, and is left out
   * elsewhere. A repeated annotation of a schema is only a warning, because validation ignores it.
   */
  adjustSyntaxSeverity(finding, includedNodes) {
    const { path: path2, tokens } = finding.location;
    if (finding.code !== "parse-error" || this.context.isTolerated(finding.code, path2))
      return [finding];
    for (const included of includedNodes) {
      const prefix = getTokens(included);
      if (!prefix.every((token, index) => index >= tokens.length || tokens[index] === token))
        continue;
      const owner = tokens.length > prefix.length ? findNodeAt(included, tokens.slice(prefix.length, -1)) : void 0;
      const key = tokens.at(-1) ?? "";
      const { type } = owner ?? included;
      const affectsValidation = type.dialect.constraints.has(key) || type.fields.has(key) || /^(?:\$|id$)/.test(key);
      return [{ ...finding, severity: owner && type.kind === "schema" && !affectsValidation ? "warning" : "error" }];
    }
    return [];
  }
};

// build/js/emit/place/layout.js
function getLinkPath({ reference, from }) {
  return getTokens(reference.owner, from.node);
}
function isDisplaced({ parent }, copy) {
  return copy.reshapedSchemas !== void 0 && parent !== void 0 && (copy.reshapedSchemas.has(parent.value) || isDisplaced(parent, copy));
}
function isPositional({ reference }) {
  return reference.kind === "operation" || reference.owner.type.requiredReferenceTo !== void 0;
}
function findSection({ node: { type } }, { root, dialect: dialect2 }) {
  if (!isApiRoot(root.node))
    return [dialect2.rules.definitions];
  if (type.kind === "schema")
    return root.node.type.dialect.schema.section;
  const sections = root.node.type.fields.get("components")?.type ?? root.node.type;
  return sections.fields.has(type.section?.at(-1) ?? "") ? type.section : void 0;
}
function sortByDepth(copies) {
  return [...groupBy(copies, ({ node }) => getDepth(node))].sort(([a], [b]) => a - b).flatMap(([, group]) => group);
}
function collectSiblingKeys({ owner }, inherited) {
  if (owner.size < 2 && !inherited)
    return void 0;
  const keys = /* @__PURE__ */ new Set([...owner.keys(), ...inherited ?? []]);
  keys.delete("$ref");
  return keys.size > 0 ? keys : void 0;
}
var SCHEME_SECTIONS = SECURITY_SECTIONS.map((section) => section.at(-1));
var Layout = class _Layout {
  static compute(plan, resolver, options) {
    const layout = new _Layout(plan, resolver, options);
    layout.placeAll();
    layout.nameDefinitions();
    return layout;
  }
  constructor(plan, resolver, options) {
    this.plan = plan;
    this.resolver = resolver;
    this.options = options;
    this.definitions = [];
    this.placements = /* @__PURE__ */ new Map();
    this.placedCopies = /* @__PURE__ */ new Map();
    this.inlinedOwners = /* @__PURE__ */ new Set();
  }
  placeAll() {
    const { plan } = this;
    const [reused, positional] = [new Set(plan.usedByName), /* @__PURE__ */ new Set()];
    plan.links.forEach((link) => {
      if (link.inline)
        this.inlinedOwners.add(link.owner);
      else if (!link.position)
        (isPositional(link) ? positional : reused).add(link.to);
    });
    this.placeAt(plan.root, { within: void 0, path: [], isPublic: true, overridden: void 0 });
    for (const copy of sortByDepth(reused))
      this.placeTarget(copy, { positional: false });
    for (const copy of sortByDepth(positional))
      this.placeTarget(copy, { positional: true });
  }
  nameDefinitions() {
    const groups = [...groupBy(this.definitions, ({ section }) => section.join("/"))];
    for (const [, group] of groups) {
      const section = group[0]?.section ?? [];
      const findGivenName = createNameLookup(this.plan.root.node, section, this.resolver);
      const items = group.map((definition) => ({
        definition,
        node: definition.copy.node,
        preferredName: findGivenName(definition.copy.node),
        title: this.options.namesByTitle ? getStringMember(definition.copy.node.value, "title") : void 0
      }));
      items.sort((a, b) => Number(b.preferredName === b.node.key) - Number(a.preferredName === a.node.key));
      for (const [{ definition }, name] of assignNames(items, this.listExistingKeys(section)))
        definition.name = name;
    }
    this.definitions = groups.sort(([a], [b]) => compareStrings(a, b)).flatMap(([, group]) => group.sort((a, b) => compareStrings(a.name, b.name)));
  }
  getOutputPath(copy) {
    const { within, path: path2 = [] } = this.placements.get(copy) ?? {};
    return within ? [...within.section, within.name, ...path2] : path2;
  }
  /** Returns the keys that the section has before any definition is added to it. */
  listExistingKeys(section) {
    const keys = listKeys(getValueAt(this.plan.root.template, section) ?? null);
    this.placements.forEach(({ within, path: path2 }, copy) => {
      if (within || path2.length === 0 || path2.length > section.length || !path2.every((token, index) => token === section[index]))
        return;
      for (const key of listKeys(getValueAt(copy.template, section.slice(path2.length)) ?? null))
        keys.push(key);
    });
    return keys;
  }
  /** Records the placement of a copy, and of everything that is inlined into it. */
  placeAt(start, startPlacement) {
    const queue = [{ copy: start, placement: startPlacement }];
    for (const { copy, placement } of queue) {
      const existing = this.placements.get(copy);
      if (existing && (existing.isPublic || !placement.isPublic))
        continue;
      this.placements.set(copy, placement);
      if (!existing)
        append(this.placedCopies, getIdentity(copy.node), copy);
      copy.links.forEach((link) => {
        const inner = link.inline ? this.findInlinedPlacement(link, placement) : void 0;
        if (inner)
          queue.push({ copy: link.to, placement: inner });
      });
    }
  }
  /** Returns where an inlined link's target ends up, or `undefined` if no pointer can safely lead there. */
  findInlinedPlacement(link, { within, path: path2, isPublic, overridden }) {
    const { owner } = link.reference;
    const isNamed = this.options.namedLinks.has(link);
    if (isDisplaced(owner, link.from) || link.to.node.type.kind === "schema" && !isNamed)
      return void 0;
    const steps = getLinkPath(link);
    if (overridden?.has(steps[0] ?? ""))
      return void 0;
    return {
      within,
      path: path2.concat(steps),
      isPublic: isNamed || isPublic && (isDefinitionMap(owner) || owner.type.holdsSections),
      overridden: collectSiblingKeys(link, steps.length === 0 ? overridden : void 0)
    };
  }
  /** Places one target by the three cases at the top of this file. */
  placeTarget(copy, { positional }) {
    const isUsable = (placement) => placement !== void 0 && (positional || placement.isPublic);
    if (isUsable(this.placements.get(copy)))
      return;
    const isScheme = SCHEME_SECTIONS.includes(copy.node.type.section?.at(-1));
    const { parent } = copy.node;
    const isKept = isScheme || this.options.pointAtDefinitions && parent !== void 0 && isDefinitionMap(parent);
    const mayPointInside = positional || this.options.pointInside || isKept;
    for (let ancestor = parent; ancestor && mayPointInside; ancestor = ancestor.parent) {
      for (const outer of this.placedCopies.get(getIdentity(ancestor)) ?? []) {
        const placement = this.placements.get(outer);
        const path2 = getTokens(copy.node, outer.node);
        if (!isUsable(placement) || placement.overridden?.has(path2[0] ?? "") || !this.contains(outer, copy, path2))
          continue;
        this.placements.set(copy, {
          within: placement.within,
          path: placement.path.concat(path2),
          isPublic: placement.isPublic,
          overridden: void 0
        });
        return;
      }
    }
    if (copy.node.type.isOperation && positional) {
      const message = "A link refers to this operation, which is not under the entry's paths, so the artifact would lose its path.";
      throw createEmitError("cannot-preserve", copy.node, message, {
        text: "Name its file with --external, which leaves the link as it is.",
        libraryText: "Name its file with the option external, which leaves the link as it is."
      });
    }
    const definition = {
      copy,
      section: findSection(copy, this.plan) ?? ["x-bundled"],
      name: ""
    };
    this.definitions.push(definition);
    this.placeAt(copy, { within: definition, path: [], isPublic: true, overridden: void 0 });
  }
  /** Whether the template of `outer` has, at `path`, the same content as `inner`, in the same dynamic scope. */
  contains(outer, inner, path2) {
    const isRoot = outer === this.plan.root;
    if (isDisplaced(inner.node, outer) || isTypedInsideData(inner.node) || isRoot && this.options.hiddenRootKeys.has(path2[0] ?? ""))
      return false;
    const steps = [];
    for (let node = inner.node; node && node.value !== outer.node.value; node = node.parent)
      steps.unshift(node);
    let { scope } = outer;
    let value = outer.template;
    for (const step of steps) {
      const isHiddenByReference = !isRoot && this.plan.dialect.rules.siblings === "ignore" && isObject(value) && value.has("$ref");
      if (value === void 0 || isHiddenByReference || this.inlinedOwners.has(value))
        return false;
      value = getMember(value, step.key);
      scope = scope.enter(step.resource);
    }
    return value !== void 0 && scope === inner.scope;
  }
};

// build/js/emit/openapi/discriminators.js
var DiscriminatorTargets = class {
  constructor(entry, resolver) {
    this.entry = entry;
    this.resolver = resolver;
    this.subtypeCache = /* @__PURE__ */ new Map();
    this.getNameLookup = once(() => createNameLookup(this.entry, this.entry.type.dialect.schema.section ?? [], this.resolver));
  }
  listAlternatives(schema) {
    return ["oneOf", "anyOf"].flatMap((keyword) => listChildren(findChild(schema, keyword))).flatMap((alternative) => {
      const reference = this.resolver.resolveReferencesAt(alternative).find(({ kind }) => kind === "ref");
      const node = reference && getTarget(reference);
      if (!reference || !node)
        return [];
      const givenName = findComponentName(node) ?? this.getNameLookup()(node);
      return [
        {
          node,
          name: givenName ?? getImpliedName(getReferenceText(reference)),
          isComponentName: givenName !== void 0
        }
      ];
    });
  }
  /**
   * Lists the subtypes of a schema: those that the entry names, and those with other names in the schema's own file.
   */
  listSubtypes(schema) {
    const findSubtypesIn = (container, find) => (getOrInsert(this.subtypeCache, container.value, find).get(schema.value) ?? []).map((node) => ({
      node,
      name: node.key,
      isComponentName: true
    }));
    const inEntry = findSubtypesIn(this.entry, () => collectApiSubtypes(this.entry, this.resolver));
    const { root } = schema.resource.index;
    const { parent } = schema;
    if (getDocument(root) === getDocument(this.entry))
      return { inEntry, inOwnFile: [] };
    const isInSchemaMap = parent !== void 0 && !isApiRoot(root) && (isDefinitionMap(parent) || parent.type.kind === "unknown");
    const listAsSchemas = (container) => listChildren(container).map((child) => child.type.kind === "schema" ? child : toRefinedType(child, schema.type));
    const inOwnFile = isInSchemaMap ? findSubtypesIn(parent, () => collectSubtypes(listAsSchemas(parent), this.resolver)) : findSubtypesIn(root, () => collectApiSubtypes(root, this.resolver));
    const taken = new Set(inEntry.map(({ name }) => name));
    return { inEntry, inOwnFile: inOwnFile.filter(({ name }) => !taken.has(name)) };
  }
  /** Returns a test for whether the schema's `mapping` already has a target's name or its schema. */
  createIsMapped(schema) {
    const discriminator = findChild(schema, "discriminator");
    const mappingNode = discriminator && findChild(dereferenceNode(discriminator, this.resolver), "mapping");
    const entries = (mappingNode ? [.../* @__PURE__ */ new Set([mappingNode, dereferenceNode(mappingNode, this.resolver)])] : []).flatMap((mapping) => this.resolver.resolveReferencesAt(mapping));
    const [names, targets] = [
      new Set(entries.map(({ key }) => key)),
      new Set(entries.map((reference) => getTarget(reference)?.value))
    ];
    return ({ name, node }) => names.has(name) || targets.has(node.value);
  }
};
function makeDiscriminatorMutable(schema, output2) {
  const discriminator = output2.get("discriminator");
  if (!isObject(discriminator))
    return void 0;
  if (discriminator !== getMember(schema.value, "discriminator"))
    return discriminator;
  const [mutable, mapping] = [new Map(discriminator), discriminator.get("mapping")];
  if (isObject(mapping))
    mutable.set("mapping", new Map(mapping));
  output2.set("discriminator", mutable);
  return mutable;
}
function addExplicitMappings({ implicitMappings, root }, layout, inlining) {
  const definitions = new Set(layout.definitions.map(({ copy }) => copy));
  const section = root.node.type.dialect.schema.section ?? [];
  for (const { discriminator, name, to, isComponentName, isSubtype } of implicitMappings) {
    const outputPath = layout.getOutputPath(to);
    const keepsName = formatPointer(outputPath) === formatPointer([...section, name]);
    if ((isSubtype || !inlining) && (keepsName || !isComponentName && !definitions.has(to)))
      continue;
    const existing = discriminator.get("mapping");
    const mapping = isObject(existing) ? existing : createObject();
    if (!mapping.has(name))
      discriminator.set("mapping", mapping.set(name, toPointerFragment(outputPath)));
  }
}
function convertDiscriminator(schema, form) {
  const discriminator = schema.get("discriminator");
  if (form === "object" && typeof discriminator === "string")
    schema.set("discriminator", createObject(["propertyName", discriminator]));
  if (form === "object" || !isObject(discriminator))
    return true;
  const name = getStringMember(discriminator, "propertyName");
  if (name === void 0 || discriminator.size > 1)
    return false;
  schema.set("discriminator", name);
  return true;
}

// build/js/emit/plan/template-writer.js
init_no_disk();

// build/js/emit/place/external-links.js
init_no_disk();
function toOutputRelativeUri(uri, { resolver, outputDirectory }) {
  if (!isFileUri(uri))
    return uri;
  const query = /\?.*/s.exec(uri)?.[0] ?? "";
  return encodePath(getRelativePath(outputDirectory, uriToPath(uri, resolver.registry.store.rootUri))) + query;
}
function rebaseExternalReference(reference, uri, context) {
  const text = getReferenceText(reference);
  const [uriPart] = splitFragment(text);
  const isAbsolute2 = hasScheme(uriPart) ? !isFileUri(uriPart) : uriPart.startsWith("/") && isFileUri(uri);
  return isAbsolute2 ? text : toOutputRelativeUri(uri, context) + text.slice(uriPart.length);
}
function findSelfUri({ resource: { index } }) {
  const { selfKeyword } = index.dialect;
  return selfKeyword && isApiRoot(index.root) ? getStringMember(index.root.value, selfKeyword) : void 0;
}
function rebaseUrl(text, owner, entry, context) {
  const [uriPart] = splitFragment(text);
  const { store } = context.resolver.registry;
  const { path: path2, retrievalUris } = getDocument(owner);
  if (uriPart === "" || hasScheme(uriPart))
    return text;
  const [ownSelf, entrySelf] = [owner, entry].map(findSelfUri);
  const artifactUri = store.toUri(joinPath(context.outputDirectory, "artifact"));
  const base = entrySelf === void 0 ? artifactUri : resolveUri(entrySelf, artifactUri);
  const sourceUri = (isFileUri(base) ? void 0 : retrievalUris[0]) ?? store.toUri(path2);
  const uri = resolveUri(uriPart, ownSelf === void 0 ? sourceUri : resolveUri(ownSelf, sourceUri));
  if (resolveUri(uriPart, base) === uri || uriPart.startsWith("/") && isFileUri(uri))
    return text;
  const outputDirectory = isFileUri(base) ? getDirectory(uriToPath(base, store.rootUri)) : context.outputDirectory;
  return toOutputRelativeUri(uri, { ...context, outputDirectory }) + text.slice(uriPart.length);
}

// build/js/emit/plan/template-writer.js
var IDENTITY_KEYWORDS = /* @__PURE__ */ new Set(["$id", "$schema", "$anchor", "$dynamicAnchor", "$recursiveAnchor", "$vocabulary"]);
var KEEP_IDS_HINT = "Write this schema in the artifact's dialect. Or, if the entry is a JSON Schema, make a bundle that keeps ids, in which each schema keeps its own dialect.";
var BOOLEAN_KEYWORDS = /* @__PURE__ */ new Set(["additionalProperties", "additionalItems"]);
function isIdentityKeyword(key, value, dialect2) {
  return IDENTITY_KEYWORDS.has(key) || key === dialect2.rules.idKeyword && typeof value === "string";
}
function mayChange(value) {
  return typeof value === "object" ? isContainer(value) : typeof value === "boolean";
}
function isRootOrComponents({ value, type }, { node }) {
  return value === node.value || Boolean(type.holdsSections);
}
var TemplateWriter = class {
  constructor(host) {
    this.host = host;
    this.hasUnevaluatedItems = false;
    this.outputDialect = host.options.dialect;
  }
  write(copy) {
    const { registry } = this.host.reader.context.resolver;
    const [resource, entryResource] = [copy.node.resource, this.host.plan.root.node.resource];
    if (resource.metaSchema !== entryResource.metaSchema && (registry.hasCustomVocabulary(resource) || registry.hasCustomVocabulary(entryResource))) {
      this.host.recordError(copy.node, "This schema and the entry have meta-schemas with different vocabularies.", KEEP_IDS_HINT);
    }
    const [sourceDialect, entryDialect] = [copy.node.type.dialect, this.host.plan.root.node.type.dialect];
    if (this.host.isApiDocument && copy.node.type.kind === "object" && sourceDialect.compatibilityGroup !== entryDialect.compatibilityGroup) {
      this.host.recordError(copy.node, `This ${sourceDialect.name} ${copy.node.type.name} cannot be used in ${entryDialect.name}, where it has another form.`, "Convert one of the two documents, so that both have the same version.");
    }
    copy.template = this.copyValue(copy.node, copy, copy.scope);
  }
  /** Runs the check that needs all templates, since `contains` and `unevaluatedItems` may be in different ones. */
  finish() {
    if (!this.translatedContains || !this.hasUnevaluatedItems)
      return;
    this.host.recordError(this.translatedContains, '"contains" affects "unevaluatedItems" only in 2020-12, so translating this schema could change what it accepts.', KEEP_IDS_HINT);
  }
  copyValue(node, copy, outerScope) {
    const { value, type } = node;
    if (type.kind === "data")
      return value;
    if (!isContainer(value))
      return typeof value === "boolean" ? this.copyBoolean(value, node, copy) : value;
    const { drop, used } = this.host.options;
    const { dialect: dialect2, scopeChanges } = node.resource.index;
    const needsNoTranslation = this.getSourceDialect(node).rules === this.outputDialect.rules && (type.kind === "schema" || scopeChanges.size === 0 && !this.isNewerThanEntry(dialect2));
    if (needsNoTranslation && drop.size === 0 && !used && !mayHoldReferences(node))
      return value;
    const scope = outerScope.enter(node.resource);
    return isObject(value) ? this.copyObject(value, node, copy, scope) : this.copyArray(value, node, copy, scope);
  }
  copyArray(source, node, copy, scope) {
    return source.map((item, index) => mayChange(item) ? this.copyValue(this.host.reader.readChild(node, String(index), item), copy, scope) : item);
  }
  /**
   * Returns the dialect that a node is written in. API files that declare none follow the entry's `jsonSchemaDialect`.
   */
  getSourceDialect({ type, resource }) {
    const inheritsDialect = this.host.isApiDocument && !resource.index.declaresDialect && type.dialect === this.host.plan.root.node.type.dialect;
    return inheritsDialect ? this.outputDialect : type.dialect;
  }
  isNewerThanEntry({ compatibilityGroup, minor }) {
    const entryDialect = this.host.plan.root.node.type.dialect;
    return this.host.isApiDocument && compatibilityGroup === entryDialect.compatibilityGroup && minor > entryDialect.minor;
  }
  copyBoolean(value, node, copy) {
    const { type, key } = node;
    if (type.kind !== "schema" || this.outputDialect.rules.hasBooleanSchemas || !this.getSourceDialect(node).rules.hasBooleanSchemas)
      return value;
    if (BOOLEAN_KEYWORDS.has(key) && copy.node.value !== value)
      return value;
    this.host.plan.isAdapted = true;
    return translateBoolean(value);
  }
  copyObject(source, node, copy, scope) {
    const { type } = node;
    const changed = this.copyMembers(source, node, copy, scope);
    const references = this.host.reader.readReferences(node, scope);
    if (!changed && references.length === 0 && !this.mayNeedRewrite(source, node))
      return source;
    const output2 = changed ?? new Map(source);
    if (type.urlKeys.length > 0)
      this.rebaseUrls(source, node, output2);
    if (this.isNewerThanEntry(type.dialect))
      this.checkNewKeys(source, node);
    if (type.schemeKeys && this.host.isApiDocument)
      this.host.addSecuritySchemes(node, output2, copy, scope);
    if (type.kind === "schema")
      this.adaptSchema(output2, node, copy, scope);
    for (const reference of references)
      if (output2.has(reference.key))
        this.addLink(reference, output2, copy, scope);
    return output2;
  }
  rebaseUrls(source, node, output2) {
    for (const key of node.type.urlKeys) {
      const url = getStringMember(source, key);
      if (url)
        output2.set(key, rebaseUrl(url, node, this.host.plan.root.node, this.host.reader.context));
    }
  }
  checkNewKeys(source, node) {
    const { newKeys, dialect: dialect2 } = node.type;
    const newKey = newKeys.find((key) => source.has(key));
    if (newKey === void 0)
      return;
    const message = `"${newKey}" was added in ${dialect2.name}, but the entry is ${this.host.plan.root.node.type.dialect.name}.`;
    this.host.recordError(node, message, "Raise the entry's version, or remove this field.");
  }
  /** Returns the object with its members copied or omitted, or `undefined` if no member changes. */
  copyMembers(source, node, copy, scope) {
    const { used } = this.host.options;
    const isPruning = used && isDefinitionMap(node);
    let output2;
    source.forEach((value, key) => {
      const isLeftOut = this.shouldOmit(node, key, value, copy) || isPruning && key !== "$ref" && !used.has(getIdentity(this.host.reader.readChild(node, key, value)));
      if (isLeftOut) {
        output2 ??= new Map(source);
        output2.delete(key);
      } else if (mayChange(value)) {
        const copied = this.copyValue(this.host.reader.readChild(node, key, value), copy, scope);
        if (copied === value)
          return;
        output2 ??= new Map(source);
        output2.set(key, copied);
      }
    });
    return output2;
  }
  /** Whether an object without references may still be rewritten or cause an error, here or in the layout. */
  mayNeedRewrite(source, node) {
    const { type } = node;
    if (type.urlKeys.length > 0 || type.isAlwaysTraversed || type.selectsByName || this.isNewerThanEntry(type.dialect))
      return true;
    return this.getSourceDialect(node).rules !== this.outputDialect.rules || source.has("discriminator") || source.has("unevaluatedItems");
  }
  shouldOmit(node, key, value, copy) {
    const { type } = node;
    const { drop, inlining } = this.host.options;
    if (type.kind === "collection" || type.kind === "mapping" || type.kind === "example")
      return false;
    const isSchema = type.kind === "schema";
    if (drop.size > 0 && drop.has(key) && (isSchema || type.isGuessedSchema || key.startsWith("x-")))
      return true;
    if (isSchema)
      return this.shouldOmitFromSchema(node, key, value, copy);
    return inlining && type.kind === "object" && this.shouldOmitFromInlinedObject(node, key, copy);
  }
  shouldOmitDefinitions(node, copy) {
    const { inlining, keepsDefinitions } = this.host.options;
    return inlining && !(keepsDefinitions && copy === this.host.plan.root && isRootOrComponents(node, copy));
  }
  shouldOmitFromInlinedObject(node, key, copy) {
    const { type } = node;
    const field = type.fields.get(key);
    if (type.selectsByName)
      return !this.host.isApiDocument && (field?.type.kind === "mapping" || type.references[key] === "mapping");
    const isSection = field?.role === "store" && field.type.kind === "collection";
    return isSection && this.shouldOmitDefinitions(node, copy) && !SECURITY_SECTIONS.flat().includes(key);
  }
  /**
   * Whether to leave a keyword out. If translation is the reason, this also marks the schema as reshaped, and may warn.
   */
  shouldOmitFromSchema(node, key, value, copy) {
    const { type } = node;
    const { inlining, mergeSiblings } = this.host.options;
    if (isIdentityKeyword(key, value, type.dialect) || type.dialect !== this.outputDialect && isIdentityKeyword(key, value, this.outputDialect))
      return true;
    const from = this.getSourceDialect(node);
    const isTranslating = from.rules !== this.outputDialect.rules;
    if (type.fields.get(key)?.role === "store") {
      const isInOtherDocument = getDocument(node) !== getDocument(this.host.plan.root.node);
      if (inlining && !this.shouldOmitDefinitions(node, copy))
        return false;
      return inlining || isTranslating || this.host.isApiDocument && isInOtherDocument;
    }
    const isIgnored = (inlining || isTranslating) && !mergeSiblings && type.dialect.constraints.has(key) && ignoresSiblings(node);
    if (isTranslating && !isIgnored && gainsMeaning(key, from, this.outputDialect)) {
      this.host.reader.warn({
        code: "content-dropped",
        message: `${quote(key)} means nothing in ${from.name}, but would in ${this.outputDialect.name}, so the artifact leaves it out.`,
        hint: `If it should apply, express it with the keywords of ${from.name}. Otherwise remove it.`,
        location: { ...getNodeLocation(node, key), atKey: true }
      });
      this.markReshaped(node, copy);
      return true;
    }
    if (isTranslating && isIgnored)
      this.markReshaped(node, copy);
    return isIgnored;
  }
  markReshaped({ value }, copy) {
    this.host.plan.isAdapted = true;
    copy.reshapedSchemas ??= /* @__PURE__ */ new Set();
    copy.reshapedSchemas.add(value);
  }
  /** Handles the schema's discriminator, and translates its keywords into the output dialect, in place. */
  adaptSchema(output2, node, copy, scope) {
    const from = this.getSourceDialect(node);
    this.hasUnevaluatedItems ||= output2.has("unevaluatedItems");
    if (this.host.isApiDocument && output2.has("discriminator"))
      this.adaptDiscriminator(output2, node, scope);
    if (from.rules === this.outputDialect.rules)
      return;
    if (output2.has("contains") && doesContainsDiffer(from, this.outputDialect))
      this.translatedContains = node;
    const before = [...output2];
    const untranslatable = translateSchema(output2, from, this.outputDialect);
    if (untranslatable !== void 0) {
      this.host.recordError(node, `This ${from.name} schema uses "${untranslatable}" in a way that ${this.outputDialect.name} cannot express.`, KEEP_IDS_HINT);
    }
    if (before.length !== output2.size || before.some(([key, value]) => output2.get(key) !== value))
      this.markReshaped(node, copy);
  }
  adaptDiscriminator(output2, node, scope) {
    const entryDialect = this.host.plan.root.node.type.dialect;
    const [sourceForm, outputForm] = [node.resource.index.dialect.discriminatorForm, entryDialect.discriminatorForm];
    if (sourceForm && outputForm && sourceForm !== outputForm && !convertDiscriminator(output2, outputForm))
      this.host.recordError(node, `This discriminator has a mapping, which ${entryDialect.name} cannot express.`, "Name each schema after its discriminator value, and remove the mapping.");
    this.host.addDiscriminatorTargets(node, output2, scope);
  }
  addLink(reference, output2, copy, scope) {
    const { type } = reference.owner;
    let owner = output2;
    if (this.needsOwnObject(reference, output2)) {
      owner = createObject([reference.key, reference.text]);
      output2.delete(reference.key);
      addToAllOf(output2, owner, this.outputDialect);
      if (type.dialect.rules !== this.outputDialect.rules)
        this.host.plan.isAdapted = true;
    }
    const key = reference.kind === "dynamic" && reference.outcome.status === "found" ? "$ref" : reference.key;
    if (key !== reference.key)
      replaceMember(owner, reference.key, [key, reference.text]);
    this.host.addLink(copy, reference, scope, owner, key);
  }
  /**
   * Whether the reference must move into `allOf` to keep its meaning: because the output dialect ignores the
   * constraints beside a `$ref`, or because a dynamic reference becomes a `$ref` and the object already has one.
   */
  needsOwnObject(reference, output2) {
    const { type } = reference.owner;
    if (type.kind !== "schema")
      return false;
    if (reference.kind === "dynamic" && output2.has("$ref"))
      return true;
    const bothApply = type.siblings === "apply" || this.host.options.mergeSiblings;
    return bothApply && this.outputDialect.rules.siblings === "ignore" && [...output2.keys()].some((key) => this.outputDialect.constraints.has(key));
  }
};

// build/js/emit/openapi/xml-names.js
init_no_disk();
function isXmlBody({ key, parent }, entry) {
  if (key !== "schema" || !parent)
    return false;
  if (parent.parent?.key === "content")
    return /xml/i.test(parent.key);
  const mediaTypesKey = getMember(parent.value, "in") === void 0 ? "produces" : "consumes";
  const mediaTypes = getMember(parent.parent?.parent?.value, mediaTypesKey) ?? getMember(entry.value, mediaTypesKey);
  return isArray(mediaTypes) && mediaTypes.some((type) => /xml/i.test(String(type)));
}
function isXmlElement(node, entry) {
  return isXmlBody(node, entry) || node.key === "items" && node.parent !== void 0 && isXmlBody(node.parent, entry);
}
function preserveXmlNames({ root, links, dialect: dialect2 }, layout, resolver) {
  const { family, schema } = root.node.type.dialect;
  if (!isApiRoot(root.node) || family !== "openapi")
    return;
  const getNameLookup = once(() => createNameLookup(root.node, schema.section ?? [], resolver));
  const elements = links.filter(({ reference }) => reference.kind === "ref" && isXmlElement(reference.owner, root.node));
  for (const { owner, to, inline: inline3 } of elements) {
    if (owner.has("xml"))
      continue;
    const name = findComponentName(to.node) ?? getNameLookup()(to.node);
    const xml = getMember(dereferenceNode(to.node, resolver).value, "xml");
    if (name === void 0 || getMember(xml, "name") !== void 0 || !inline3 && layout.getOutputPath(to).at(-1) === name)
      continue;
    owner.set("xml", new Map([["name", name], ...isObject(xml) ? xml : []]));
    if (inline3 || dialect2.rules.siblings === "apply")
      continue;
    replaceMember(owner, "$ref", ["allOf", [createObject(["$ref", owner.get("$ref") ?? null])]]);
  }
}

// build/js/emit/place/assemble.js
var API_CONTENT_KEYS = ["paths", "webhooks", "channels", "methods", "workflows"];
function isInlined({ inline: inline3 }) {
  return inline3;
}
function computeInliningOrder({ copies }) {
  const listInlinedLinks = ({ links }) => links.filter(isInlined);
  const isLeaf = ({ links }) => !links.some(isInlined);
  const groups = findStronglyConnectedComponents(copies.filter((copy) => !isLeaf(copy)), (copy) => listInlinedLinks(copy).map(({ to }) => to).filter((to) => !isLeaf(to)));
  const cyclic = groups.flatMap((group) => {
    const members = new Set(group);
    return group.flatMap(listInlinedLinks).filter(({ to }) => members.has(to));
  });
  return { order: [...copies.filter(isLeaf), ...groups.flat()], cyclic };
}
function renameSecurityScheme({ owner, key }, outputPath, pointer) {
  const isComponent = SECURITY_SECTIONS.some((section) => section.join("/") === outputPath.slice(0, -1).join("/"));
  if (key !== pointer)
    replaceMember(owner, key, [isComponent ? outputPath.at(-1) ?? "" : pointer, owner.get(key) ?? null]);
}
function writePointers(plan, layout, { inlining }, resolver) {
  addExplicitMappings(plan, layout, inlining);
  const pointers = /* @__PURE__ */ new Map();
  const getPointerTo = (to) => getOrInsert(pointers, to, () => toPointerFragment(layout.getOutputPath(to)));
  plan.links.forEach((link) => {
    const { inline: inline3, owner, key, reference, to, position } = link;
    if (inline3)
      return;
    const pointer = position ? toPointerFragment(position) : getPointerTo(to);
    const isOwnName = reference.kind === "mapping" && pointer === `#/components/schemas/${getReferenceText(reference)}`;
    if (reference.kind === "security")
      renameSecurityScheme(link, layout.getOutputPath(to), pointer);
    else
      owner.set(key, isOwnName ? reference.text : pointer);
  });
  preserveXmlNames(plan, layout, resolver);
}
function fillTemplate(copy, getTargetOutput, options) {
  if (!copy.links.some(isInlined))
    return copy.template;
  const inlinedByOwner = /* @__PURE__ */ new Map();
  for (const link of copy.links)
    if (link.inline)
      inlinedByOwner.set(link.owner, link);
  const { dialect: dialect2 } = options;
  const collapseAllOf = (template, filled) => {
    const [before, after] = [template.get("allOf"), filled.get("allOf")];
    if (!isArray(before) || !isArray(after) || before.length !== 1)
      return void 0;
    const [subschema = null] = after;
    if (inlinedByOwner.get(before[0] ?? null)?.reference.owner.type.kind !== "schema")
      return void 0;
    const stillRefers = isObject(subschema) && subschema.has("$ref");
    if (stillRefers && (dialect2.rules.siblings === "ignore" || filled.has("$ref")))
      return void 0;
    return tryMergeSchemas(filled, "allOf", subschema, dialect2);
  };
  const visit = (template) => {
    if (!isContainer(template))
      return template;
    const members = mapMembersIfChanged(template, visit);
    if (!isObject(template) || !isObject(members))
      return members;
    const link = inlinedByOwner.get(template);
    if (!link && members === template)
      return template;
    const filled = (options.inlining ? collapseAllOf(template, members) : void 0) ?? members;
    if (!link || !isObject(filled))
      return filled;
    const { type } = link.reference.owner;
    return type.kind === "schema" ? combineSchemas(filled, getTargetOutput(link), dialect2) : combineObjects(filled, getTargetOutput(link), type, options.mergeSiblings);
  };
  return visit(copy.template);
}
function wrapRootReference(root, dialect2) {
  const reference = root.get("$ref");
  if (dialect2.rules.siblings !== "ignore" || reference === void 0)
    return;
  for (const key of dialect2.constraints)
    root.delete(key);
  replaceMember(root, "$ref", [dialect2.rules.conjunction, [createObject(["$ref", reference])]]);
}
function buildDeclaration({ parent, value, type }, { uri, rules: rules2, family }) {
  const id = parent || family !== "schema" ? void 0 : getStringMember(value, type.dialect.rules.idKeyword ?? "");
  const members = { $schema: uri, [rules2.idKeyword ?? ""]: id };
  return Object.entries(members).filter((entry) => entry[1] !== void 0);
}
function restoreIdentityKeywords(body, { root: { node }, exposedAnchors, dialect: dialect2 }, { drop, declaresDialect: declaresDialect2 }) {
  if (node.type.kind !== "schema")
    return body;
  if (declaresDialect2)
    return new Map([...buildDeclaration(node, dialect2).filter(([key]) => !drop.has(key)), ...body]);
  const entries = [...body];
  const source = [...getObjectOrEmpty(node)];
  const { metaSchema } = node.resource;
  if (node.parent && metaSchema !== void 0 && !getObjectOrEmpty(node).has("$schema"))
    source.unshift(["$schema", metaSchema]);
  source.forEach(([key, value], index) => {
    if (!isIdentityKeyword(key, value, node.type.dialect) || drop.has(key) || key === "$anchor")
      return;
    if (key === "$dynamicAnchor" && !(typeof value === "string" && exposedAnchors.has(value)))
      return;
    if (key === "$recursiveAnchor" && !exposedAnchors.has(""))
      return;
    if (node.parent && (key === "$id" || key === "id"))
      return;
    entries.splice(index, 0, [
      key,
      key === "$schema" && dialect2.rules !== node.type.dialect.rules ? dialect2.uri ?? value : value
    ]);
  });
  return new Map(entries);
}
function assemble(plan, layout, getOutput, options, wrapsRootReference) {
  const body = getOutput(plan.root);
  if (!isObject(body)) {
    if (layout.definitions.length === 0)
      return body;
    const message = "The entry is not an object, so it cannot hold the definitions that its recursive references need.";
    throw createEmitError("cannot-preserve", plan.root.node, message, {
      text: "Use inline with --recursion cut.",
      libraryText: "Use inline with recursion: 'cut'."
    });
  }
  const root = restoreIdentityKeywords(new Map(body), plan, options);
  if (wrapsRootReference)
    wrapRootReference(root, plan.dialect);
  const copyOnWrite = new CopyOnWrite();
  for (const { copy, section, name } of layout.definitions) {
    let container = root;
    for (const key of section) {
      const next = copyOnWrite.toMutableObject(container.get(key));
      container.set(key, next);
      container = next;
    }
    container.set(name, getOutput(copy));
  }
  const components = root.get("components");
  const hasContent = API_CONTENT_KEYS.some((key) => root.has(key));
  if (options.inlining && hasContent && isObject(components) && components.size === 0)
    root.delete("components");
  return root;
}

// build/js/emit/plan/key-patterns.js
init_no_disk();
var KeyPatterns = class {
  constructor(keys = []) {
    this.size = keys.length;
    this.patterns = keys.map((key) => key.split("*"));
  }
  has(key) {
    return this.patterns.some(([start = "", ...rest]) => {
      const end = rest.pop();
      if (end === void 0)
        return key === start;
      if (!key.startsWith(start))
        return false;
      let offset = start.length;
      for (const middle of rest) {
        const index = key.indexOf(middle, offset);
        if (index < 0)
          return false;
        offset = index + middle.length;
      }
      return key.slice(offset).endsWith(end);
    });
  }
};

// build/js/emit/place/local-bundle.js
init_no_disk();

// build/js/emit/openapi/operation-refs.js
init_no_disk();
function preserveSharedPositions({ root, links }) {
  const getLinksByOwner = once(() => groupBy(links.filter(({ reference }) => appliesTarget(reference) && !reference.owner.type.requiredReferenceTo), ({ reference }) => reference.owner.value));
  const getLinksByTarget = once(() => groupBy([...getLinksByOwner().values()].flat(), ({ to }) => to.node.value));
  const findLinksAlong = (tokens) => {
    const passed = /* @__PURE__ */ new Set();
    let copy = root;
    let node = root.node;
    for (const token of tokens) {
      let child = findChild(node, token);
      while (!child) {
        const link = getLinksByOwner().get(node.value)?.find(({ from }) => from === copy);
        if (!link || passed.has(link))
          return void 0;
        passed.add(link);
        copy = link.to;
        node = copy.node;
        child = findChild(node, token);
      }
      node = child;
    }
    return [...passed];
  };
  for (const link of isApiRoot(root.node) ? links.filter(isPositional) : []) {
    const { outcome } = link.reference;
    if (outcome.status !== "found" || !outcome.viaFiles || getDocument(outcome.resource.root) !== getDocument(root.node))
      continue;
    const [, fragment] = splitFragment(getReferenceText(link.reference));
    const tokens = parsePointer(percentDecode(fragment) ?? fragment);
    const passed = findLinksAlong(tokens) ?? [];
    const isShared = ({ to }) => (getLinksByTarget().get(to.node.value)?.length ?? 0) > 1 || getDocument(to.node) === getDocument(root.node) && (getTokens(to.node)[0] !== "components" || link.reference.owner.type.requiredReferenceTo !== void 0);
    if (!passed.some(isShared))
      continue;
    for (const passedLink of passed)
      passedLink.inline = true;
    link.position = tokens;
  }
}

// build/js/emit/size-limit.js
init_no_disk();
var LEVELS_IN_A_MERGE = 3;
var PUNCTUATION_BYTES = 8;
var SizeEstimator = class {
  constructor() {
    this.cache = /* @__PURE__ */ new Map();
  }
  /**
   * Measures a value and caches its size. Call this on a target before the values that inline it, so that the recursion
   * stays within one source document. `isMerged`: the value may be merged with the keys beside a `$ref`.
   */
  measure(value, isMerged = true) {
    return this.computeSize(value, isMerged ? LEVELS_IN_A_MERGE : 1);
  }
  computeSize(value, levelsToCache) {
    if (!isContainer(value))
      return { bytes: String(value).length, lines: 0, depth: 0 };
    const cached = this.cache.get(value);
    if (cached)
      return cached;
    const size = { bytes: 2, lines: 1, depth: 1 };
    forEachMember(value, (item, key) => {
      const { bytes, lines, depth } = this.computeSize(item, levelsToCache - 1);
      size.bytes += (isObject(value) ? key.length : 0) + PUNCTUATION_BYTES + bytes + 2 * lines;
      size.lines += 1 + lines;
      size.depth = Math.max(size.depth, 1 + depth);
    });
    if (levelsToCache > 0)
      this.cache.set(value, size);
    return size;
  }
  /** Throws `limit-exceeded` if the value is too large or too deep. Otherwise reports its size to `onMeasured`. */
  assertWithinLimits(value, entry, { limits: limits2, onMeasured }) {
    const { inlinedSize, nesting } = limits2;
    const { bytes, depth } = this.measure(value, false);
    if (bytes <= inlinedSize && depth <= nesting)
      return onMeasured(bytes);
    const amount = bytes < 1e15 ? `about ${formatCount(bytes, "byte")}` : "more than a petabyte";
    const [excess, limit] = depth > nesting ? [`be nested ${formatCount(depth, "level")} deep; the limit is ${nesting}`, "nesting"] : [`take ${amount}; the limit is ${formatCount(inlinedSize, "byte")}`, "inlinedSize"];
    const hint = `If you are inlining, try bundle, which stores each target once. Otherwise raise limits.${limit} in the config.`;
    throw createEmitError("limit-exceeded", entry, `The artifact would ${excess}.`, hint);
  }
};

// build/js/emit/place/local-bundle.js
var MAX_COMPONENT_DEPTH = 3;
function getOutputDialect(entry, { resolver }) {
  const { dialect: dialect2 } = entry.type;
  const declared = isApiRoot(entry) && isObject(entry.value) ? entry.value.get("jsonSchemaDialect") : void 0;
  const named = typeof declared === "string" ? resolver.registry.findMetaSchemaDialect(declared, "") : void 0;
  return named && named.rules !== dialect2.rules ? named : dialect2;
}
function leavesEntryDocument({ to }, { root }) {
  return getDocument(to.node) !== getDocument(root.node);
}
function mustInline(link, plan) {
  if (!appliesTarget(link.reference) || isPositional(link))
    return false;
  const { type } = link.reference.owner;
  const { value } = link.to.node;
  if (type.kind === "unknown" || type.kind === "plain")
    return leavesEntryDocument(link, plan) || type.kind === "unknown" && !isObject(value);
  if (link.to.node.type.isForeignFormat)
    return leavesEntryDocument(link, plan);
  if (!type.isReferable || !(isObject(value) || typeof value === "boolean"))
    return true;
  return leavesEntryDocument(link, plan) && !findSection(link.to, plan);
}
function needsOnlyRoot(plan) {
  return isSelfContained(plan) && !plan.links.some((link) => mustInline(link, plan));
}
function isNearRoot(node, root, steps) {
  return steps >= 0 && (node.value === root.value || node.parent !== void 0 && isNearRoot(node.parent, root, steps - 1));
}
function inlineNamedComponents(plan) {
  const named = /* @__PURE__ */ new Set();
  const paths = /* @__PURE__ */ new Map([[plan.root, []]]);
  const { rootTargetSections } = plan.root.node.type.dialect;
  const hasIndirectPositionalLink = plan.links.some((link) => link.reference.outcome.viaFiles && isPositional(link));
  const copiedValues = new Set(isApiRoot(plan.root.node) ? [] : plan.copies.map(({ node }) => node.value));
  const isInsideCopy = ({ parent }) => parent !== void 0 && (copiedValues.has(parent.value) || isInsideCopy(parent));
  for (const [copy, prefix] of paths) {
    const mayNameTarget = ({ reference: { owner } }) => isMergePlaceholder(owner.value) || isNearRoot(owner, copy.node, MAX_COMPONENT_DEPTH - prefix.length);
    for (const link of copy.links.filter(mayNameTarget)) {
      if (!appliesTarget(link.reference) || paths.has(link.to) || isDisplaced(link.reference.owner, copy))
        continue;
      const isMerged = isMergePlaceholder(link.reference.owner.value);
      const path2 = [...prefix, ...getLinkPath(link)];
      const parent = path2.slice(0, -1).join("/");
      const isInSection = link.owner.size === 1 && parent === findSection(link.to, plan)?.join("/") && leavesEntryDocument(link, plan);
      const isInRootSection = rootTargetSections.includes(parent) && (leavesEntryDocument(link, plan) || hasIndirectPositionalLink && parent === "channels");
      if (isMerged || isInSection && !isInsideCopy(link.to.node) || isInRootSection) {
        link.inline = true;
        named.add(link);
      }
      if (link.inline)
        paths.set(link.to, path2);
    }
  }
  return named;
}
function layOutBundle(plan, options, context) {
  const { resolver } = context;
  const { links } = plan;
  links.forEach((link) => link.inline = mustInline(link, plan));
  const named = inlineNamedComponents(plan);
  preserveSharedPositions(plan);
  const { order, cyclic } = computeInliningOrder(plan);
  for (const link of cyclic)
    link.inline = named.has(link);
  const wrapsRootReference = plan.root.node.type.kind === "schema" && links.some((link) => leavesEntryDocument(link, plan));
  const dropsRootConstraints = wrapsRootReference && plan.dialect.rules.siblings === "ignore" && isObject(plan.root.template) && plan.root.template.has("$ref");
  const layout = Layout.compute(plan, resolver, {
    pointInside: true,
    namesByTitle: options.namesByTitle,
    namedLinks: named,
    hiddenRootKeys: dropsRootConstraints ? plan.dialect.constraints : /* @__PURE__ */ new Set()
  });
  writePointers(plan, layout, options, resolver);
  const outputs = /* @__PURE__ */ new Map();
  const sizes = new SizeEstimator();
  const mergedTargets = new Set(links.filter(({ inline: inline3, owner }) => inline3 && owner.size > 1).map(({ to }) => to));
  const getOutput = (copy) => outputs.get(copy) ?? null;
  for (const copy of cyclic.length > 0 ? computeInliningOrder(plan).order : order) {
    const output2 = fillTemplate(copy, ({ to }) => getOutput(to), options);
    outputs.set(copy, output2);
    if (output2 !== copy.template)
      sizes.measure(output2, mergedTargets.has(copy));
  }
  const value = assemble(plan, layout, getOutput, options, wrapsRootReference);
  sizes.assertWithinLimits(value, plan.root.node, context);
  return value;
}
function isTypedByPosition({ type, parent }) {
  return type.kind !== "unknown" && !isData(type) && (!parent || isTypedByPosition(parent));
}
function isContainedInRoot({ node, scope }, root) {
  return node.resource === root.node.resource && scope === root.scope && isTypedByPosition(node) && getPositionalType(node) === node.type && getValueAt(root.template, getTokens(node)) !== void 0;
}
function isSelfContained({ root, copies, links, isAdapted }) {
  const { parent, resource, type } = root.node;
  if (isAdapted || parent || resource.index.scopeChanges.size > 0 || type !== resource.index.root.type)
    return false;
  return copies.every((copy) => isContainedInRoot(copy, root)) && !links.some(({ reference }) => reference.outcome.viaFiles);
}

// build/js/emit/plan/planner.js
init_no_disk();

// build/js/emit/plan/dynamic-scope.js
init_no_disk();
var DynamicScope = class _DynamicScope {
  constructor(bindings = /* @__PURE__ */ new Map()) {
    this.bindings = bindings;
    this.entered = /* @__PURE__ */ new Map();
  }
  enter(resource) {
    if (resource.dynamicAnchors.size === 0)
      return this;
    return getOrInsert(this.entered, resource, () => {
      const bindings = new Map([...resource.dynamicAnchors, ...this.bindings]);
      return bindings.size === this.bindings.size ? this : new _DynamicScope(bindings);
    });
  }
  /** Returns the reference with the target that it has in this scope. */
  bind(reference) {
    const { outcome } = reference;
    const name = findDynamicAnchorName(reference);
    if (name === void 0 || outcome.status !== "found")
      return reference;
    return { ...reference, outcome: { ...outcome, target: this.bindings.get(name) ?? outcome.target }, isScoped: true };
  }
};
function findDynamicAnchorName(reference) {
  const { outcome, kind, key } = reference;
  if (kind !== "dynamic" || outcome.status !== "found")
    return void 0;
  const name = key === "$recursiveRef" ? "" : percentDecode(splitFragment(getReferenceText(reference))[1]);
  const anchored = name === void 0 ? void 0 : outcome.resource.dynamicAnchors.get(name);
  return anchored?.value === outcome.target.value ? name : void 0;
}

// build/js/emit/plan/planner.js
var MAX_VARIANTS = 1e3;
function matchesScopeAndType(copy, { type }, scope) {
  return copy.scope === scope && copy.node.type === type;
}
var Planner = class {
  constructor(entry, reader, options) {
    this.reader = reader;
    this.options = options;
    this.copies = [];
    this.firstCopies = /* @__PURE__ */ new Map();
    this.variants = /* @__PURE__ */ new Map();
    this.securitySchemes = /* @__PURE__ */ new Map();
    this.isApiDocument = isApiRoot(entry);
    this.discriminatorTargets = new DiscriminatorTargets(entry, reader.context.resolver);
    const root = this.getOrAddCopy(entry, new DynamicScope());
    this.plan = {
      root,
      copies: this.copies,
      links: [],
      dialect: options.dialect,
      usedByName: /* @__PURE__ */ new Set(),
      implicitMappings: [],
      isAdapted: false,
      exposedAnchors: /* @__PURE__ */ new Set()
    };
  }
  run() {
    const writer = new TemplateWriter(this);
    for (const copy of this.copies) {
      this.reader.recordIncluded(copy.node);
      const firstLink = this.plan.links.length;
      writer.write(copy);
      copy.links = this.plan.links.slice(firstLink);
      if (copy === this.plan.root && this.options.needsOnlyRoot?.(this.plan))
        break;
    }
    writer.finish();
    mergeDuplicateCopies(this.plan, [...this.variants.values()]);
    return this;
  }
  recordError(node, message, hint) {
    this.deferredError ??= createEmitError("cannot-preserve", node, message, hint);
  }
  addLink(from, reference, scope, owner, key) {
    const { outcome } = reference;
    if (outcome.status === "external") {
      owner.set(key, rebaseExternalReference(reference, outcome.uri, this.reader.context));
      this.exposeDynamicAnchors(reference, scope, outcome.target !== void 0);
    }
    if (outcome.status !== "found")
      return;
    if (reference.isScoped)
      this.plan.isAdapted = true;
    const to = this.getOrAddCopy(outcome.target, scope);
    this.plan.links.push({ reference, from, to, owner, key, inline: false });
  }
  /** Adds the schemas that this schema's discriminator selects by name: its subtypes and its alternatives. */
  addDiscriminatorTargets(schema, output2, scope) {
    const { inlining } = this.options;
    const { usedByName, implicitMappings } = this.plan;
    const discriminator = makeDiscriminatorMutable(schema, output2);
    const isMapped = this.discriminatorTargets.createIsMapped(schema);
    const addTarget = (target, { isSubtype }) => {
      const mayMap = discriminator !== void 0 && !isMapped(target);
      if (!isSubtype && !mayMap && (discriminator || !target.isComponentName))
        return;
      const to = this.getOrAddCopy(target.node, scope);
      if (isSubtype || inlining)
        usedByName.add(to);
      if (mayMap)
        implicitMappings.push({ ...target, discriminator, to, isSubtype });
    };
    const { inEntry, inOwnFile } = this.discriminatorTargets.listSubtypes(schema);
    for (const { node } of inlining ? inEntry : [])
      usedByName.add(this.getOrAddCopy(node, scope));
    for (const target of this.discriminatorTargets.listAlternatives(schema))
      addTarget(target, { isSubtype: false });
    for (const target of inOwnFile)
      addTarget(target, { isSubtype: true });
  }
  /**
   * Links a security requirement from another API document to the schemes that it names there, so that they are copied
   * too. A scheme of the same name in the entry wins.
   */
  addSecuritySchemes(requirement, output2, copy, scope) {
    const getSchemes = ({ resource: { index } }) => getOrInsert(this.securitySchemes, index, () => new Map(SECURITY_SECTIONS.flatMap((section) => listSectionEntries(index.root, section, this.reader.context.resolver)).map((scheme) => [scheme.key, scheme])));
    for (const key of output2.keys()) {
      const target = getSchemes(this.plan.root.node).has(key) ? void 0 : getSchemes(requirement).get(key);
      if (!target)
        continue;
      const outcome = { status: "found", target, uri: "", resource: target.resource };
      this.addLink(copy, { owner: requirement, key, kind: "security", text: key, outcome }, scope, output2, key);
    }
  }
  getOrAddCopy(node, outerScope) {
    const scope = outerScope.enter(node.resource);
    const first = this.firstCopies.get(getIdentity(node));
    if (first && matchesScopeAndType(first, node, scope))
      return first;
    if (first)
      return this.getOrAddVariant(first, node, scope);
    const copy = this.addCopy(node, scope);
    this.firstCopies.set(getIdentity(node), copy);
    return copy;
  }
  getOrAddVariant(first, node, scope) {
    const variants = getOrInsert(this.variants, first, () => [first]);
    const existing = variants.find((copy2) => matchesScopeAndType(copy2, node, scope));
    if (existing)
      return existing;
    if (variants.length >= MAX_VARIANTS) {
      const message = `More than ${MAX_VARIANTS} dynamic scopes reach this schema, and each needs a copy.`;
      throw createEmitError("limit-exceeded", node, message, "Make a bundle that keeps ids, which needs no copies.");
    }
    const copy = this.addCopy(node, scope);
    variants.push(copy);
    return copy;
  }
  addCopy(node, scope) {
    const copy = { node, scope, template: null, links: [], reshapedSchemas: void 0 };
    this.copies.push(copy);
    return copy;
  }
  /**
   * Keeps the root's dynamic anchors for an external target, which may have dynamic references to them, as the
   * meta-schemas do. An anchor below the root cannot be kept, which is an error.
   */
  exposeDynamicAnchors(reference, scope, isMetaSchema) {
    for (const [name, anchor] of scope.bindings) {
      if (isMetaSchema && name !== "meta" && name !== "")
        continue;
      this.plan.isAdapted = true;
      if (anchor.value === this.plan.root.node.value)
        this.plan.exposedAnchors.add(name);
      else {
        const message = "The target of this external reference may depend on a dynamic anchor that the artifact would lose.";
        this.recordError(reference.owner, message, "Make a bundle that keeps ids, or embed the target.");
      }
    }
  }
};
function createPlan(entry, reader, options) {
  return reader.readUntilStable(() => new Planner(entry, reader, options).run());
}
function mergeDuplicateCopies(plan, groups) {
  if (groups.length === 0)
    return;
  const isAlike = (a, b) => a.scope === b.scope && a.node.type.kind === b.node.type.kind && (a.node.type.kind === "schema" || a.node.type.section?.at(-1) === b.node.type.section?.at(-1)) && a.links.length === b.links.length && isJsonEqual(a.template, b.template);
  const replacements = /* @__PURE__ */ new Map();
  for (const group of groups) {
    for (const copy of group) {
      const first = group.find((other) => other === copy || isAlike(other, copy));
      if (first && first !== copy)
        replacements.set(copy, first);
    }
  }
  const getKeptCopy = (copy) => replacements.get(copy) ?? copy;
  const hasDifferentTargets = ([duplicate, first]) => duplicate.links.some(({ to }, index) => getKeptCopy(to) !== getKeptCopy(first.links[index]?.to ?? duplicate));
  let differing;
  do {
    differing = [...replacements].filter(hasDifferentTargets);
    for (const [duplicate] of differing)
      replacements.delete(duplicate);
  } while (differing.length > 0);
  plan.copies = plan.copies.filter((copy) => !replacements.has(copy));
  plan.links = plan.links.filter(({ from }) => !replacements.has(from));
  for (const use of [...plan.links, ...plan.implicitMappings])
    use.to = getKeptCopy(use.to);
  plan.usedByName = new Set(Array.from(plan.usedByName, getKeptCopy));
}

// build/js/emit/inline.js
function describeCycles(cyclic) {
  const references = cyclic.map(({ reference }) => reference);
  const found = findCycles(references).flatMap(({ chain }) => chain.slice(0, 1).map((reference) => ({ reference, chain: formatChain(chain) })));
  return found.length > 0 ? found : references.slice(0, 1).map((reference) => ({ reference, chain: formatChain([reference]) }));
}
function createRecursionError(cyclic) {
  const hint = {
    text: "Pass --recursion keep to leave only the cyclic references, or --recursion cut with --max-depth.",
    libraryText: "Pass recursion: 'keep' to leave only the cyclic references, or recursion: 'cut' with the option maxDepth."
  };
  return new EmitError(describeCycles(cyclic).map(({ reference, chain }) => {
    const message = `These references are recursive, so inlining them would never end: ${chain}.`;
    return {
      code: "recursive-ref",
      severity: "error",
      message,
      hint,
      location: getReferenceLocation(reference),
      reference
    };
  }));
}
function createCutWarnings(cyclic, maxDepth) {
  const effect = 'The artifact accepts any value there. Under "oneOf" or "not", that can make it reject valid data.';
  return describeCycles(cyclic).map(({ reference, chain }) => ({
    code: "recursion-cut",
    message: `Recursion is cut after ${formatCount(maxDepth, "level")}, and deeper references are replaced by {}: ${chain}.`,
    hint: {
      text: `${effect} --recursion keep loses nothing.`,
      libraryText: `${effect} recursion: 'keep' loses nothing.`
    },
    location: getReferenceLocation(reference),
    reference
  }));
}
function checkForEmptyResult(entry, { root, dialect: dialect2 }) {
  const keys = [...getObjectOrEmpty(entry).keys()];
  const isContent = (key) => dialect2.constraints.has(key) || API_CONTENT_KEYS.includes(key) && listKeys(getObjectOrEmpty(entry).get(key) ?? null).length > 0;
  const holdsDefinitions = keys.some((key) => entry.type.fields.get(key)?.role === "store");
  if (dialect2.family === "data" || !holdsDefinitions || root.links.length > 0 || keys.some(isContent))
    return [];
  const message = "The entry only holds definitions, and inlining leaves those out.";
  const hint = "Name the definition that you want, as in file.json#/$defs/name.";
  return [{ code: "cannot-preserve", severity: "warning", message, hint, location: getNodeLocation(entry) }];
}
function inline(entry, settings, context) {
  const reader = new SourceReader(context);
  const options = {
    dialect: settings.as ?? settings.dialect ?? getOutputDialect(entry, context),
    inlining: true,
    mergeSiblings: settings.siblings === "merge",
    drop: new KeyPatterns(settings.drop),
    keepsDefinitions: settings.keepDefinitions,
    declaresDialect: settings.as !== void 0,
    used: void 0
  };
  const { plan, deferredError } = createPlan(entry, reader, options);
  const { findings, files } = reader.finishOrThrow();
  if (deferredError)
    throw deferredError;
  const keepsPositionalLinks = !entry.parent && entry.type === entry.type.dialect.root;
  for (const link of plan.links)
    link.inline = appliesTarget(link.reference) && !(keepsPositionalLinks && isPositional(link));
  if (keepsPositionalLinks)
    preserveSharedPositions(plan);
  const { cyclic } = computeInliningOrder(plan);
  const cuts = new Set(settings.recursion === "cut" ? cyclic : []);
  if (cyclic.length > 0 && settings.recursion === "fail")
    throw createRecursionError(cyclic);
  for (const link of cyclic)
    link.inline = false;
  if (settings.keepDefinitions && settings.recursion === "keep") {
    for (const link of plan.root.links)
      if (isAncestorOf(link.to.node, link.reference.owner))
        link.inline = false;
  }
  const { order } = computeInliningOrder(plan);
  for (const link of cuts)
    link.inline = true;
  const layout = Layout.compute(plan, context.resolver, {
    pointInside: false,
    pointAtDefinitions: settings.keepDefinitions,
    namedLinks: /* @__PURE__ */ new Set(),
    hiddenRootKeys: /* @__PURE__ */ new Set()
  });
  writePointers(plan, layout, options, context.resolver);
  const sizes = new SizeEstimator();
  let outputs = /* @__PURE__ */ new Map();
  for (let round = 0; round <= (cuts.size > 0 ? settings.maxDepth : 0); round++) {
    const previous = outputs;
    const current = /* @__PURE__ */ new Map();
    const getTargetOutput = (link) => {
      const output2 = (cuts.has(link) ? previous : current).get(link.to);
      return output2 === void 0 ? createObject() : output2;
    };
    for (const copy of order) {
      const output2 = fillTemplate(copy, getTargetOutput, options);
      current.set(copy, output2);
      sizes.measure(output2);
    }
    outputs = current;
  }
  const wrapsRootReference = entry.type.kind === "schema" && layout.definitions.length > 0 && isObject(outputs.get(plan.root));
  const value = assemble(plan, layout, (copy) => outputs.get(copy) ?? null, options, wrapsRootReference);
  sizes.assertWithinLimits(value, entry, context);
  return {
    value,
    findings: [
      ...findings,
      ...createCutWarnings([...cuts], settings.maxDepth),
      ...settings.keepDefinitions ? [] : checkForEmptyResult(entry, plan)
    ],
    files,
    allowedDifferences: {
      ...options,
      form: "inlined",
      keepsDefinitions: settings.keepDefinitions,
      cuts: new Set(Array.from(cuts, ({ reference }) => reference.owner.value))
    }
  };
}

// build/js/llm/profiles/request.js
init_no_disk();

// build/js/llm/profiles/conjuncts.js
init_no_disk();
function findConjunctChild({ value, pointer }, key) {
  const child = getMember(value, key);
  return child === void 0 ? void 0 : { value: child, pointer: `${pointer}/${escapeToken(key)}` };
}
function listEntries(conjunct, key) {
  const container = findConjunctChild(conjunct, key);
  return listKeys(container?.value ?? null).flatMap((name) => {
    const child = container && findConjunctChild(container, name);
    return child ? [[name, child]] : [];
  });
}
function collectKeyword(conjuncts, key) {
  return conjuncts.flatMap((conjunct) => findConjunctChild(conjunct, key) ?? []);
}
function omitKeys(conjunct, keys) {
  return isObject(conjunct.value) ? { ...conjunct, value: new Map([...conjunct.value].filter(([key]) => !keys.includes(key))) } : conjunct;
}
function findLocalTarget(root, reference) {
  const pointer = reference.startsWith("#") ? percentDecode(reference.slice(1)) : void 0;
  const value = pointer === void 0 ? void 0 : getValueAt(root, parsePointer(pointer));
  return pointer === void 0 || value === void 0 ? void 0 : { value, pointer };
}
function toNumber(value) {
  return value instanceof ExactNumber ? Number(value.text) : Number(value);
}
var ALL_TYPES = ["string", "number", "boolean", "object", "array", "null"];
function getJsonType(value) {
  if (value instanceof ExactNumber || typeof value === "number")
    return Number.isInteger(toNumber(value)) ? "integer" : "number";
  if (value === null)
    return "null";
  return isArray(value) ? "array" : typeof value;
}
function coversType(types, type) {
  return types.includes(type) || type === "integer" && types.includes("number");
}
function findAllowedValues(conjuncts) {
  const [first, ...others] = [
    ...collectKeyword(conjuncts, "enum").flatMap(({ value }) => isArray(value) ? [value] : []),
    ...collectKeyword(conjuncts, "const").map(({ value }) => [value])
  ];
  return first?.filter((value) => others.every((allowed) => allowed.some((other) => isJsonEqual(value, other))));
}
function findAllowedTypes(conjuncts) {
  const values = findAllowedValues(conjuncts);
  const typeArrays = collectKeyword(conjuncts, "type").map(({ value }) => [value].flat().map(String));
  if (typeArrays.length === 0 && !values)
    return void 0;
  const types = [.../* @__PURE__ */ new Set([...typeArrays.flat(), ...(values ?? []).map(getJsonType)])].filter((type) => typeArrays.every((allowed) => coversType(allowed, type)) && (values?.some((value) => coversType([type], getJsonType(value))) ?? true));
  return types.filter((type) => type !== "integer" || !types.includes("number"));
}
function collectRequiredNames(conjuncts) {
  return new Set(collectKeyword(conjuncts, "required").flatMap(({ value }) => isArray(value) ? value.map(String) : []));
}
function matchesPattern(pattern, name) {
  try {
    return new RegExp(pattern, "u").test(name);
  } catch {
    return true;
  }
}
var propertyIndexCache = /* @__PURE__ */ new WeakMap();
function listConjunctsForProperty(conjuncts, name) {
  const byName = getOrInsert(propertyIndexCache, conjuncts, () => {
    const indexes = /* @__PURE__ */ new Map();
    conjuncts.forEach(({ value }, index) => {
      const appliesToAnyName = ["patternProperties", "additionalProperties"].some((key) => getMember(value, key) !== void 0);
      for (const key of appliesToAnyName ? [void 0] : listKeys(getMember(value, "properties") ?? null))
        append(indexes, key, index);
    });
    return indexes;
  });
  return [name, void 0].flatMap((key) => byName.get(key) ?? []).sort((a, b) => a - b).flatMap((index) => conjuncts[index] ?? []);
}
function collectPropertySchemas(conjuncts, name) {
  return listConjunctsForProperty(conjuncts, name).flatMap((conjunct) => {
    const properties = findConjunctChild(conjunct, "properties");
    const declared = properties && findConjunctChild(properties, name);
    const matched = listEntries(conjunct, "patternProperties").flatMap(([pattern, schema]) => matchesPattern(pattern, name) ? [schema] : []);
    const own = declared ? [declared, ...matched] : matched;
    return own.length > 0 ? own : findConjunctChild(conjunct, "additionalProperties") ?? [];
  });
}
function flattenAllOf(conjuncts) {
  return conjuncts.flatMap((conjunct) => [
    omitKeys(conjunct, ["allOf"]),
    ...flattenAllOf(listEntries(conjunct, "allOf").map(([, member]) => member))
  ]);
}
function flattenAllOfAndRefs(root, schemas, expand = (target) => flattenAllOf([target])) {
  const conjuncts = flattenAllOf(schemas);
  const followed = /* @__PURE__ */ new Set();
  for (const [index, conjunct] of conjuncts.entries()) {
    const target = findLocalTarget(root, getStringMember(conjunct.value, "$ref") ?? "");
    if (!target)
      continue;
    conjuncts[index] = omitKeys(conjunct, ["$ref"]);
    if (!followed.has(target.pointer))
      conjuncts.push(...expand(target, conjunct));
    followed.add(target.pointer);
  }
  return conjuncts;
}
function areDisjoint(left, right) {
  const both = flattenAllOf([...left, ...right]);
  const types = findAllowedTypes(both);
  if (types?.length === 0)
    return true;
  const isImpossible = (name) => {
    const schemas = flattenAllOf(collectPropertySchemas(both, name));
    return findAllowedTypes(schemas)?.length === 0 || schemas.some(({ value }) => value === false);
  };
  return types?.join() === "object" && [...collectRequiredNames(both)].some(isImpossible);
}
function findFirstUnion(conjuncts) {
  for (const key of ["anyOf", "oneOf"]) {
    const owner = conjuncts.find(({ value }) => isArray(getMember(value, key)));
    if (!owner)
      continue;
    const rest = conjuncts.map((conjunct) => conjunct === owner ? omitKeys(conjunct, [key]) : conjunct);
    return {
      key,
      pointer: `${owner.pointer}/${key}`,
      branches: listEntries(owner, key).map(([, branch]) => branch),
      rest
    };
  }
  return void 0;
}

// build/js/llm/profiles/keywords.js
init_no_disk();

// build/js/document/write/json.js
init_no_disk();

// build/js/document/write/text-sink.js
init_no_disk();
var PIECES_PER_CHUNK = 4096;
var TextSink = class {
  constructor() {
    this.chunks = [];
    this.pieces = [];
  }
  add(piece) {
    this.pieces.push(piece);
    if (this.pieces.length < PIECES_PER_CHUNK)
      return;
    this.chunks.push(this.pieces.join(""));
    this.pieces = [];
  }
  toString() {
    return [...this.chunks, ...this.pieces].join("");
  }
};

// build/js/document/write/json.js
function requireJsonDigits(number) {
  if (isFiniteNumber(number))
    return number.text;
  throw new SchemaRefError("cannot-preserve", `JSON cannot express the YAML number ${number.text}.`, {
    hint: "Write the artifact as YAML, or quote the value in the source."
  });
}
function formatScalar(value) {
  if (value instanceof ExactNumber)
    return requireJsonDigits(value);
  return typeof value === "string" ? JSON.stringify(value) : String(value);
}
function writeValue(value, newline, sink) {
  if (!isContainer(value))
    return sink.add(formatScalar(value));
  const closing = isArray(value) ? "]" : "}";
  const opening = isArray(value) ? "[" : "{";
  if (countMembers(value) === 0)
    return sink.add(opening + closing);
  const innerNewline = `${newline}  `;
  let separator = opening + innerNewline;
  forEachMember(value, (item, key) => {
    sink.add(isArray(value) ? separator : `${separator}${JSON.stringify(key)}: `);
    writeValue(item, innerNewline, sink);
    separator = `,${innerNewline}`;
  });
  sink.add(newline + closing);
}
var CONTROLS = /[\u007f-\u009f]/g;
function escapeControls(json) {
  return json.replace(CONTROLS, toUnicodeEscape);
}
function writeJson(value) {
  const sink = new TextSink();
  writeValue(value, "\n", sink);
  sink.add("\n");
  return escapeControls(sink.toString());
}

// build/js/llm/profiles/keywords.js
var KEYWORDS_BY_TYPE = {
  string: ["minLength", "maxLength", "pattern", "format", "contentEncoding", "contentMediaType"],
  number: ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "multipleOf", "format"],
  array: [
    "minItems",
    "maxItems",
    "uniqueItems",
    "contains",
    "minContains",
    "maxContains",
    "prefixItems",
    "unevaluatedItems"
  ],
  object: [
    "minProperties",
    "maxProperties",
    "propertyNames",
    "dependentRequired",
    "dependentSchemas",
    "dependencies",
    "unevaluatedProperties"
  ]
};
var KEYWORDS_FOR_ANY_TYPE = ["not", "if", "then", "else", "$ref", "$dynamicRef"];
var ANNOTATIONS = ["title", "description", "default", "example", "examples"];
var MAX_DESCRIBED_VALUE_LENGTH = 400;
function inferTypes(conjuncts) {
  const structural = {
    object: ["properties", "required", "additionalProperties", "patternProperties"],
    array: ["items"]
  };
  return Object.keys(KEYWORDS_BY_TYPE).filter((type) => [...KEYWORDS_BY_TYPE[type] ?? [], ...structural[type] ?? []].some((key) => key !== "format" && collectKeyword(conjuncts, key).length > 0));
}
function addToDescription(schema, key, value) {
  const text = writeJson(value).replace(/\n\s*/g, " ").trim();
  const line = `${key}: ${text.length > MAX_DESCRIBED_VALUE_LENGTH ? `${text.slice(0, MAX_DESCRIBED_VALUE_LENGTH)}\u2026` : text}`;
  schema.set("description", [getStringMember(schema, "description"), line].filter(Boolean).join("\n"));
}
function hasNoEffect(key, value) {
  if (key === "uniqueItems")
    return value === false;
  if (key === "propertyNames")
    return isJsonEqual(value, createObject(["type", "string"]));
  return /^min[A-Z]/.test(key) && key !== "minContains" && value === 0;
}
function isInformational(key, value) {
  return key.startsWith("content") || key === "format" && /^(?:u?int\d*|float|double|password|binary)$/.test(String(value));
}
function getBoundDirection(key) {
  if (/^(?:min|exclusiveMin)/.test(key))
    return 1;
  return /^(?:max|exclusiveMax)/.test(key) ? -1 : 0;
}
var KeywordWriter = class {
  constructor(profile, warnings) {
    this.profile = profile;
    this.warnings = warnings;
  }
  isSupported(key, value) {
    const { keywords, valueTests } = this.profile;
    return (keywords?.includes(key) ?? true) && (valueTests?.[key]?.(value) ?? true);
  }
  moveToDescription(schema, key, { value, pointer }) {
    addToDescription(schema, key, value);
    if (!isInformational(key, value))
      this.warnings.push({
        code: "loosened",
        pointer,
        message: `does not support ${quote(key)} here, so it is only mentioned in the description`
      });
  }
  /** Copies each annotation from the first conjunct that has it. The author's description precedes generated lines. */
  addAnnotations(schema, conjuncts) {
    const findFirst = (key) => collectKeyword(conjuncts, key)[0]?.value;
    const [title, authored, examples] = [findFirst("title"), findFirst("description"), findFirst("examples")];
    const description = [authored, schema.get("description")].filter((text) => typeof text === "string" && text !== "");
    if (description.length > 0)
      schema.set("description", description.join("\n"));
    if (typeof title === "string")
      schema.set("title", title);
    const samples = {
      default: findFirst("default"),
      example: findFirst("example") ?? (isArray(examples) ? examples[0] : void 0)
    };
    for (const [key, value] of Object.entries(samples)) {
      if (value === void 0)
        continue;
      if (this.isSupported(key, value))
        schema.set(key, value);
      else if (key === "default" || !isContainer(value))
        addToDescription(schema, key, value);
    }
    return schema;
  }
  addConstraints(schema, type, conjuncts) {
    const values = findAllowedValues(conjuncts)?.filter((value) => coversType([type], getJsonType(value)));
    if (values && type !== "null" && !(type === "boolean" && values.length > 1)) {
      if (this.isSupported("enum", values) && !values.some(isContainer))
        schema.set("enum", values);
      else
        this.moveToDescription(schema, "enum", { value: values, pointer: conjuncts[0]?.pointer ?? "" });
    }
    for (const key of [...KEYWORDS_BY_TYPE[type === "integer" ? "number" : type] ?? [], ...KEYWORDS_FOR_ANY_TYPE])
      for (const constraint of collectKeyword(conjuncts, key))
        if (!hasNoEffect(key, constraint.value))
          this.addConstraint(schema, type, key, constraint);
  }
  /**
   * Adds one constraint. Of two bounds, the tighter one wins. An unsupported exclusive bound becomes an inclusive one:
   * for an integer, `exclusiveMinimum: 0` -> `minimum: 1`. Any other conflict goes into the description.
   */
  addConstraint(schema, type, key, constraint) {
    const { value } = constraint;
    const existing = schema.get(key);
    const direction = getBoundDirection(key);
    const inclusive = direction > 0 ? "minimum" : "maximum";
    if (this.isSupported(key, value) && (existing === void 0 || direction !== 0)) {
      if (existing === void 0 || direction * (toNumber(value) - toNumber(existing)) > 0)
        schema.set(key, value);
    } else if (key.startsWith("exclusive") && this.isSupported(inclusive, value)) {
      const isExact = type === "integer" && Number.isSafeInteger(toNumber(value) + direction);
      this.addConstraint(schema, type, inclusive, {
        ...constraint,
        value: isExact ? toNumber(value) + direction : value
      });
      if (!isExact)
        this.moveToDescription(schema, key, constraint);
    } else if (!isJsonEqual(existing, value))
      this.moveToDescription(schema, key, constraint);
  }
};

// build/js/llm/profiles/walk.js
init_no_disk();
var SINGLE_SCHEMA_KEYWORDS = [
  "items",
  "additionalProperties",
  "not",
  "if",
  "then",
  "else",
  "contains",
  "propertyNames",
  "unevaluatedItems",
  "unevaluatedProperties"
];
var MULTI_SCHEMA_KEYWORDS = [
  "properties",
  "patternProperties",
  "dependentSchemas",
  "$defs",
  "allOf",
  "anyOf",
  "oneOf",
  "prefixItems"
];
function mapSubschemas(schema, transform) {
  return new Map(Array.from(schema, ([key, value]) => {
    if (MULTI_SCHEMA_KEYWORDS.includes(key) && isContainer(value))
      return [key, mapMembers(value, (subschema) => transform(subschema, key))];
    return [key, SINGLE_SCHEMA_KEYWORDS.includes(key) ? transform(value, key) : value];
  }));
}
function forEachSchema(schema, visit) {
  if (!isObject(schema))
    return;
  visit(schema);
  mapSubschemas(schema, (subschema) => {
    forEachSchema(subschema, visit);
    return subschema;
  });
}

// build/js/llm/profiles/request.js
function removeReadOnlyProperties(root) {
  const listConjuncts = (value) => flattenAllOfAndRefs(root, [{ value, pointer: "" }]);
  const isReadOnly = ([, { value }]) => collectKeyword(listConjuncts(value), "readOnly").some((flag) => flag.value === true);
  const strip = (schema, inheritedNames) => {
    if (!isObject(schema))
      return schema;
    const ownNames = listConjuncts(schema).flatMap((conjunct) => listEntries(conjunct, "properties").filter(isReadOnly).map(([name]) => name));
    const names = [...inheritedNames, ...ownNames];
    const copy = mapSubschemas(schema, (subschema, key) => {
      if (key === "not" || key === "if")
        return subschema;
      const appliesToSameValue = /^(?:allOf|anyOf|oneOf|then|else)$/.test(key);
      return strip(subschema, appliesToSameValue ? names : []);
    });
    const [properties, required] = [copy.get("properties"), copy.get("required")];
    if (isObject(properties))
      copy.set("properties", new Map([...properties].filter(([name]) => !names.includes(name))));
    if (isArray(required) && names.length > 0)
      copy.set("required", required.filter((name) => !names.includes(String(name))));
    return copy;
  };
  return strip(root, []);
}
function clampIntegerBounds(schema) {
  if (!isObject(schema))
    return schema;
  const copy = mapSubschemas(schema, clampIntegerBounds);
  for (const [key, value] of copy) {
    const limit = getBoundDirection(key) * Number.MIN_SAFE_INTEGER;
    if (limit === 0)
      continue;
    const isInexact = value instanceof ExactNumber && /^-?\d+$/.test(value.text) && String(toNumber(value)) !== value.text;
    if (isInexact && toNumber(value) / limit > 1)
      copy.set(key, limit);
  }
  return copy;
}

// build/js/llm/profiles/table.js
init_no_disk();
var splitWords2 = (text) => text.split(" ");
var acceptOnly = (values) => (value) => values.includes(value);
var FORMATS = splitWords2("date-time time date duration email hostname ipv4 ipv6 uuid");
var BASIC_NAME_RULE = { illegal: /[^\w-]+/g, maxLength: 64 };
var DEFAULTS = {
  needsTypes: true,
  allowsRootUnion: false,
  allowsRecursion: true,
  closesObjects: false,
  optionalAsNull: false,
  usesNullable: false
};
var ANTHROPIC = { ...DEFAULTS, toolName: BASIC_NAME_RULE, argumentKey: { illegal: /[^\w.-]+/g, maxLength: 64 } };
var PROFILES = {
  // From openai 6.49, and its guide to structured outputs.
  "openai-strict": {
    ...DEFAULTS,
    toolName: BASIC_NAME_RULE,
    keywords: splitWords2("title enum pattern format minimum maximum exclusiveMinimum exclusiveMaximum multipleOf minItems maxItems"),
    valueTests: { format: acceptOnly(FORMATS) },
    closesObjects: true,
    optionalAsNull: true,
    limits: { properties: 5e3, levels: 10, "enum values": 1e3, "characters of names and values": 12e4 }
  },
  // From @anthropic-ai/sdk 1.23, and public reports.
  anthropic: ANTHROPIC,
  // From @anthropic-ai/sdk 1.23, and its guide to structured outputs.
  "anthropic-strict": {
    ...ANTHROPIC,
    keywords: splitWords2("title default enum pattern format minItems"),
    valueTests: {
      format: acceptOnly([...FORMATS, "uri"]),
      minItems: acceptOnly([0, 1]),
      // No lookarounds, backreferences or word boundaries.
      pattern: (value) => !/\(\?<?[=!]|\\[1-9kbB]/.test(String(value).replaceAll("\\\\", ""))
    },
    allowsRecursion: false,
    closesObjects: true,
    limits: { "optional properties": 24, "properties with unions": 16 }
  },
  // From @google/genai 2.32, and public reports.
  gemini: {
    ...DEFAULTS,
    toolName: { illegal: /[^\w.:-]+/g, maxLength: 128, illegalStart: /^[^a-z_]/i },
    argumentKey: { illegal: /\W+/g, maxLength: 64, illegalStart: /^\d/ },
    keywords: splitWords2("title default example enum pattern format minimum maximum minLength maxLength minItems maxItems minProperties maxProperties"),
    valueTests: { enum: (values) => isArray(values) && values.every((value) => typeof value === "string") },
    allowsRecursion: false,
    usesNullable: true
  },
  // From @modelcontextprotocol/sdk 1.32.
  mcp: {
    ...DEFAULTS,
    toolName: { illegal: /[^\w.-]+/g, maxLength: 128 },
    needsTypes: false,
    allowsRootUnion: true
  }
};
var DEFAULT_NAME_RULE = BASIC_NAME_RULE;
function toLegalName(wanted, { illegal, maxLength, illegalStart }, taken) {
  const replaced = wanted.replace(illegal, "_");
  const trimmed = (replaced === wanted ? wanted : replaced.replace(/_+$/, "")) || "_";
  const stem = illegalStart?.test(trimmed) ? `_${trimmed}` : trimmed;
  let name = stem.slice(0, maxLength);
  for (let suffix = 2; taken.has(name); suffix++)
    name = `${stem.slice(0, maxLength - `_${suffix}`.length)}_${suffix}`;
  return name;
}

// build/js/operations/build/adapters.js
init_no_disk();

// build/js/llm/profiles/fit.js
init_no_disk();

// build/js/llm/profiles/unions.js
init_no_disk();
var SCALAR_TYPES = ["string", "number", "boolean"];
function acceptsNull(schema) {
  const anyOf = getMember(schema, "anyOf");
  return getMember(schema, "nullable") === true || [getMember(schema, "type")].flat().includes("null") || isArray(anyOf) && anyOf.some(acceptsNull);
}
function buildUnion(alternatives, profile) {
  const flat = alternatives.flatMap((schema) => schema.size === 1 && schema.has("anyOf") ? [schema.get("anyOf") ?? []].flat().filter(isObject) : [schema]);
  const isNull = (schema) => schema.get("type") === "null";
  const nonNull = flat.filter((schema) => !isNull(schema));
  const [only] = nonNull.length === 1 ? nonNull : [];
  if (nonNull.length === 0)
    return new Map(flat[0]);
  const needsNull = nonNull.length < flat.length && !nonNull.some(acceptsNull);
  if (needsNull && profile.usesNullable) {
    const nullable = nonNull.map((schema, index) => index === 0 ? new Map(schema).set("nullable", true) : schema);
    return nullable.length === 1 && nullable[0] ? nullable[0] : createObject(["anyOf", nullable]);
  }
  if (only && !needsNull && !only.has("$ref"))
    return only;
  if (only && needsNull && SCALAR_TYPES.concat("integer").includes(getStringMember(only, "type") ?? "") && !only.has("enum"))
    return new Map(only).set("type", [only.get("type") ?? null, "null"]);
  return createObject(["anyOf", needsNull ? [...nonNull, createObject(["type", "null"])] : nonNull]);
}
function makeNullable(schema, profile) {
  const annotations = [...schema].filter(([key]) => key === "description" || key === "title");
  const unannotated = new Map([...schema].filter(([key]) => key !== "description" && key !== "title"));
  return new Map([...buildUnion([unannotated, createObject(["type", "null"])], profile), ...annotations]);
}

// build/js/llm/profiles/counts.js
init_no_disk();
function countSchemaContents(root) {
  const counts = {
    properties: 0,
    "optional properties": 0,
    "properties with unions": 0,
    "enum values": 0,
    "characters of names and values": 0
  };
  const isUnion = (schema) => getMember(schema, "anyOf") !== void 0 || isArray(getMember(schema, "type"));
  forEachSchema(root, (schema) => {
    const properties = schema.get("properties") ?? null;
    const [names, values] = [listKeys(properties), [schema.get("enum") ?? []].flat()];
    counts.properties += names.length;
    counts["optional properties"] += names.length - listKeys(schema.get("required") ?? null).length;
    counts["properties with unions"] += names.filter((name) => isUnion(getMember(properties, name))).length;
    counts["enum values"] += values.length;
    const strings = [...names, ...listKeys(schema.get("$defs") ?? null), ...values];
    counts["characters of names and values"] += strings.join("").length;
  });
  return counts;
}

// build/js/llm/profiles/warnings.js
init_no_disk();
var FitFailure = class {
  constructor(pointer, reason) {
    this.pointer = pointer;
    this.reason = reason;
  }
};
function tryFit(warnings, work) {
  const { length } = warnings;
  try {
    return work();
  } catch (thrown) {
    if (!(thrown instanceof FitFailure))
      throw thrown;
    warnings.length = length;
    return thrown;
  }
}

// build/js/llm/profiles/reshape.js
init_no_disk();
var MAX_SCHEMAS = 5e4;
var Reshaper = class {
  constructor(root, profile, maxDepth, warnings) {
    this.root = root;
    this.profile = profile;
    this.maxDepth = maxDepth;
    this.warnings = warnings;
    this.optionalProperties = /* @__PURE__ */ new Map();
    this.definitions = /* @__PURE__ */ new Map();
    this.definitionNames = /* @__PURE__ */ new Map();
    this.schemaCount = 0;
    this.keywords = new KeywordWriter(profile, warnings);
  }
  /** Builds one schema of the profile from schemas that all apply to one value. Throws `FitFailure` if it cannot. */
  fit(schemas, outerDepth = { level: 0, recursions: 0 }) {
    const pointer = schemas[0]?.pointer ?? "";
    this.schemaCount++;
    if (this.schemaCount > MAX_SCHEMAS)
      throw new FitFailure(pointer, `its unions multiply to more than ${formatNumber(MAX_SCHEMAS)} schemas`);
    const reference = this.tryKeepReference(schemas, outerDepth);
    if (reference)
      return reference;
    const { conjuncts, depth, isCut } = this.expandReferences(schemas, outerDepth);
    if (conjuncts.some(({ value }) => value === false) || findAllowedTypes(conjuncts)?.length === 0)
      throw new FitFailure(pointer);
    const unannotated = conjuncts.map((conjunct) => omitKeys(conjunct, ANNOTATIONS));
    return this.keywords.addAnnotations(new Map(this.fitUnion(unannotated, depth) ?? this.fitByType(unannotated, depth, isCut)), conjuncts);
  }
  /** Keeps a lone `$ref` below the root if the profile allows recursion, and fits its target into `definitions`. */
  tryKeepReference(schemas, depth) {
    const isConstraint = (key) => key === "$ref" || getDialect("2020-12").constraints.has(key);
    const refs = flattenAllOf(schemas).flatMap((conjunct) => listKeys(conjunct.value).filter(isConstraint).map((key) => key === "$ref" ? getStringMember(conjunct.value, key) : void 0));
    const target = refs.length === 1 && refs[0] !== void 0 ? findLocalTarget(this.root, refs[0]) : void 0;
    if (!target || !this.profile.allowsRecursion || depth.level === 0)
      return void 0;
    let name = this.definitionNames.get(target.pointer);
    if (name === void 0) {
      const countBefore = this.definitionNames.size;
      name = toLegalName(parsePointer(target.pointer).at(-1) ?? "root", DEFAULT_NAME_RULE, new Set(this.definitionNames.values()));
      this.definitionNames.set(target.pointer, name);
      const definition = tryFit(this.warnings, () => this.fit([target], { level: 1, recursions: 0 }));
      if (definition instanceof FitFailure) {
        for (const [pointer, definitionName] of [...this.definitionNames].slice(countBefore)) {
          this.definitionNames.delete(pointer);
          this.definitions.delete(definitionName);
        }
        throw definition;
      }
      this.definitions.set(name, definition);
    }
    return createObject(["$ref", `#/$defs/${name}`]);
  }
  /** Replaces references with their targets. After `maxDepth` recursions only a target's type is kept (`isCut`). */
  expandReferences(schemas, outerDepth) {
    const isCut = outerDepth.recursions >= this.maxDepth && outerDepth.level > 0;
    let hasReference = false;
    const conjuncts = flattenAllOfAndRefs(this.root, schemas, (target, { pointer }) => {
      hasReference = true;
      if (!isCut)
        return flattenAllOf([target]);
      const message = `cannot express this recursion, so after ${formatCount(this.maxDepth, "level")} only the type is kept`;
      this.warnings.push({ code: "loosened", pointer, message });
      return [this.reduceToType(target)];
    });
    return {
      conjuncts,
      depth: { ...outerDepth, recursions: outerDepth.recursions + Number(hasReference) },
      isCut: isCut && hasReference
    };
  }
  reduceToType(target) {
    const listTypes = (conjunct) => {
      const conjuncts = flattenAllOf([conjunct]);
      const branches = conjuncts.flatMap((member) => [
        ...listEntries(member, "anyOf"),
        ...listEntries(member, "oneOf")
      ]);
      return findAllowedTypes(conjuncts) ?? [
        ...inferTypes(conjuncts),
        ...branches.flatMap(([, branch]) => listTypes(branch))
      ];
    };
    const types = [...new Set(listTypes(target))];
    return { ...target, value: types.length > 0 ? createObject(["type", types]) : createObject() };
  }
  /** Fits a union. Constraints beside it go into each alternative, because a closed object cannot be extended. */
  fitUnion(conjuncts, depth) {
    const found = findFirstUnion(conjuncts);
    if (!found)
      return void 0;
    const { key, pointer, branches, rest } = found;
    const alternatives = this.fitAlternatives(branches.map((branch) => () => this.fit([branch, ...rest], depth)), pointer);
    const schema = buildUnion(alternatives, this.profile);
    const overlapsEarlierBranch = (branch, index) => branches.slice(0, index).some((other) => !areDisjoint([branch, ...rest], [other]));
    if (key === "oneOf" && branches.some(overlapsEarlierBranch))
      this.warnings.push({
        code: "loosened",
        pointer,
        message: 'does not support "oneOf", so a value may match several of these alternatives'
      });
    return schema;
  }
  /** Returns the alternatives that fit, and warns about the others. Throws if none fits. */
  fitAlternatives(attempts, pointer) {
    const results = attempts.map((work) => tryFit(this.warnings, work));
    const fitted = results.filter(isFitted);
    const failures = results.filter((result) => result instanceof FitFailure);
    if (fitted.length === 0)
      throw failures.find(({ reason }) => reason) ?? new FitFailure(pointer);
    for (const failure of failures)
      this.warnOfOmission(failure, "this alternative");
    return fitted;
  }
  warnOfOmission({ pointer, reason }, subject) {
    if (reason)
      this.warnings.push({ code: "content-dropped", pointer, message: `leaves out ${subject}: ${reason}` });
  }
  /** Fits a schema that has no union, as one alternative for each type that it allows. */
  fitByType(conjuncts, depth, isCut) {
    const pointer = conjuncts[0]?.pointer ?? "";
    const inferredTypes = inferTypes(conjuncts);
    let types = findAllowedTypes(conjuncts) ?? inferredTypes;
    if (types.length === 0) {
      types = [...SCALAR_TYPES, ...this.profile.closesObjects ? [] : ["object"], "null"];
      this.warnings.push({
        code: "content-dropped",
        pointer,
        message: `does not support a schema that allows any value, so only these types are allowed: ${types.join(", ")}`
      });
    }
    const createAttempt = (type) => () => {
      const schema = createObject(["type", type]);
      const innerDepth = { ...depth, level: depth.level + 1 };
      const { levels = Infinity } = this.profile.limits ?? {};
      if ((type === "object" || type === "array") && innerDepth.level > levels)
        throw new FitFailure(pointer, `it is nested more than ${levels} levels deep`);
      if (type === "object")
        this.addProperties(schema, conjuncts, innerDepth, isCut);
      if (type === "array")
        this.addItems(schema, conjuncts, innerDepth);
      this.keywords.addConstraints(schema, type, conjuncts);
      return schema;
    };
    return buildUnion(this.fitAlternatives(types.map(createAttempt), pointer), this.profile);
  }
  /** Sets `items`. A tuple becomes an array whose items may match any of the tuple's schemas. */
  addItems(schema, conjuncts, depth) {
    const pointer = conjuncts[0]?.pointer ?? "";
    const tuple = conjuncts.flatMap((conjunct) => listEntries(conjunct, "prefixItems").map(([, item]) => item));
    const items = collectKeyword(conjuncts, "items");
    const itemSchemas = items.length > 0 ? items : [{ value: true, pointer }];
    const alternatives = tuple.length > 0 ? [...tuple, ...items].map((item) => [item]) : [itemSchemas];
    const fitted = this.fitAlternatives(alternatives.map((alternative) => () => this.fit(alternative, depth)), pointer);
    schema.set("items", buildUnion(fitted, this.profile));
  }
  addProperties(schema, conjuncts, depth, isCut) {
    const { closesObjects, optionalAsNull } = this.profile;
    const pointer = conjuncts[0]?.pointer ?? "";
    const required = collectRequiredNames(conjuncts);
    const names = /* @__PURE__ */ new Set([
      ...conjuncts.flatMap((conjunct) => listEntries(conjunct, "properties").map(([name]) => name)),
      ...required
    ]);
    const openKeywords = ["additionalProperties", "patternProperties"].flatMap((key) => collectKeyword(conjuncts, key).map((conjunct) => ({ key, conjunct })));
    const isClosed = openKeywords.some(({ key, conjunct }) => key === "additionalProperties" && conjunct.value === false) && openKeywords.every(({ key }) => key !== "patternProperties");
    const isMap = !isClosed && (openKeywords.length > 0 || collectKeyword(conjuncts, "properties").length === 0);
    if (closesObjects && isMap && !isCut) {
      const failure = new FitFailure(pointer, "the object allows arbitrary keys, but the profile needs every property to be named");
      if (names.size === 0)
        throw failure;
      this.warnOfOmission(failure, "the additional properties of this object");
    }
    const properties = /* @__PURE__ */ new Map();
    const optional = [];
    for (const name of names) {
      const propertySchemas = collectPropertySchemas(conjuncts, name);
      const fitted = tryFit(this.warnings, () => this.fit(propertySchemas.length > 0 ? propertySchemas : [{ value: true, pointer }], depth));
      if (fitted instanceof FitFailure && required.has(name))
        throw fitted;
      if (fitted instanceof FitFailure) {
        this.warnOfOmission(fitted, `the optional property ${quote(name)}`);
        if (!closesObjects)
          this.keywords.moveToDescription(schema, "not", {
            value: createObject(["required", [name]]),
            pointer: fitted.pointer
          });
      } else if (optionalAsNull && !required.has(name)) {
        optional.push(name);
        properties.set(name, makeNullable(fitted, this.profile));
      } else
        properties.set(name, fitted);
    }
    if (properties.size > 0 || closesObjects)
      schema.set("properties", properties);
    if (optionalAsNull || required.size > 0)
      schema.set("required", [...properties.keys()].filter((name) => optionalAsNull || required.has(name)));
    if (closesObjects)
      schema.set("additionalProperties", false);
    else
      for (const { key, conjunct } of openKeywords)
        if (conjunct.value !== true && !isJsonEqual(conjunct.value, createObject()))
          this.keywords.moveToDescription(schema, key, conjunct);
    this.optionalProperties.set(properties, optional);
  }
};
function isFitted(result) {
  return !(result instanceof FitFailure);
}

// build/js/llm/profiles/root.js
init_no_disk();
var MAX_NESTED_UNIONS = 4;
function listObjectBranches(root, conjuncts, depth = 0) {
  const union = depth < MAX_NESTED_UNIONS ? findFirstUnion(conjuncts) : void 0;
  if (!(findAllowedTypes(conjuncts)?.includes("object") ?? true))
    return [];
  return union ? union.branches.flatMap((branch) => listObjectBranches(root, [...flattenAllOfAndRefs(root, [branch]), ...union.rest], depth + 1)) : [conjuncts];
}
function combineSchemas2(key, schemas) {
  const distinct = schemas.filter((schema, index) => schemas.findIndex((other) => isJsonEqual(schema, other)) === index);
  return distinct.length === 1 ? distinct[0] ?? true : createObject([key, distinct]);
}
function mergeBranches(branches) {
  const listPropertyNames = (conjuncts) => conjuncts.flatMap((conjunct) => listEntries(conjunct, "properties").map(([name]) => name));
  const names = branches.map((conjuncts) => new Set(listPropertyNames(conjuncts)));
  const properties = Array.from(new Set(branches.flatMap(listPropertyNames)), (name) => {
    const alternatives = branches.filter((_, index) => names[index]?.has(name)).map((conjuncts) => combineSchemas2("allOf", collectPropertySchemas(conjuncts, name).map(({ value }) => value)));
    return [name, combineSchemas2("anyOf", alternatives)];
  });
  const [first = [], ...others] = branches.map(collectRequiredNames);
  return createObject(["type", "object"], ["properties", new Map(properties)], ["required", [...first].filter((name) => others.every((names2) => names2.has(name)))]);
}
function toObjectRoot(root, warnings) {
  const conjuncts = flattenAllOfAndRefs(root, [{ value: root, pointer: "" }]);
  const branches = listObjectBranches(root, conjuncts);
  if (branches.length === 0 || root === false)
    throw new FitFailure("", "the root must be an object");
  const union = findFirstUnion(conjuncts);
  if (!union)
    return [{ value: createObject(["type", "object"]), pointer: "" }, ...conjuncts];
  warnings.push({
    code: "loosened",
    pointer: union.pointer,
    message: "does not support a union at the root, so its alternatives are merged into one object"
  });
  const merged = mergeBranches(branches);
  const description = getStringMember(root, "description");
  if (description)
    merged.set("description", description);
  addToDescription(merged, "alternatives, by the properties that each requires", branches.map((branch) => [...collectRequiredNames(branch)]));
  return [{ value: merged, pointer: "" }];
}
function mergeRootConjuncts(conjuncts, keywords) {
  const merged = mergeBranches([conjuncts]);
  if (listKeys(merged.get("required") ?? null).length === 0)
    merged.delete("required");
  for (const conjunct of conjuncts) {
    for (const key of listKeys(conjunct.value).filter((name) => !["type", "properties", "required", "$defs"].includes(name))) {
      const found = findConjunctChild(conjunct, key);
      const isConstraint = getDialect("2020-12").constraints.has(key);
      const dependsOnSiblings = conjuncts.length > 2 && /^(?:if|then|else|patternProperties|unevaluatedProperties)$/.test(key);
      if (!found || isJsonEqual(merged.get(key), found.value))
        continue;
      if (!merged.has(key) && !dependsOnSiblings)
        merged.set(key, found.value);
      else if (isConstraint)
        keywords.moveToDescription(merged, key, found);
    }
  }
  return merged;
}

// build/js/llm/profiles/fit.js
function addMissingTypes(schema) {
  const object = isObject(schema) ? schema : translateBoolean(schema !== false);
  const copy = mapSubschemas(object, (subschema, key) => /^(?:properties|items|\$defs|allOf|anyOf|oneOf)$/.test(key) ? addMissingTypes(subschema) : subschema);
  if (["type", "$ref", "allOf", "anyOf", "oneOf"].some((key) => copy.has(key)))
    return copy;
  const types = findAllowedTypes([{ value: copy, pointer: "" }]) ?? [];
  return copy.set("type", types.length > 1 ? types : types[0] ?? ALL_TYPES);
}
function copyRootToDefinitions(root) {
  const definitions = root.get("$defs");
  const name = toLegalName("root", DEFAULT_NAME_RULE, new Set(listKeys(definitions ?? null)));
  let isUsed = false;
  const redirectRootRefs = (schema) => {
    if (!isObject(schema))
      return schema;
    const copy2 = mapSubschemas(schema, redirectRootRefs);
    isUsed ||= copy2.get("$ref") === "#";
    return copy2.get("$ref") === "#" ? copy2.set("$ref", `#/$defs/${name}`) : copy2;
  };
  const copy = mapSubschemas(root, redirectRootRefs);
  const definition = omitKeys({ value: copy, pointer: "" }, ["$defs", "$schema", "$id"]).value;
  return isUsed ? copyWithMember(copy, ["$defs", name], definition) : root;
}
function fitWithoutReshaping(original, profile, warnings) {
  const isAllowedAtRoot = (schema2) => profile.allowsRootUnion || !["allOf", "anyOf", "oneOf", "$ref"].some((key) => schema2.has(key));
  const source = isObject(original) ? original : createObject();
  const root = source.get("type") === "object" && isAllowedAtRoot(source) ? source : copyRootToDefinitions(source);
  const conjuncts = toObjectRoot(isObject(original) ? root : original, isAllowedAtRoot(root) ? [] : warnings);
  const schema = isAllowedAtRoot(root) ? new Map(root).set("type", "object") : mergeRootConjuncts(conjuncts, new KeywordWriter(profile, warnings));
  const definitions = root.get("$defs");
  if (definitions !== void 0)
    schema.set("$defs", definitions);
  if (profile.needsTypes)
    return addMissingTypes(schema);
  return mapSubschemas(schema, (subschema, key) => key === "properties" && typeof subschema === "boolean" ? translateBoolean(subschema) : subschema);
}
function findNullPlaceholders(root, { optionalProperties }, warnings) {
  const properties = root.get("properties") ?? null;
  const findNestedPlaceholders = (start) => {
    const [placeholderNames, nullableNames] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set()];
    const reached = /* @__PURE__ */ new Set([start]);
    for (const subtree of reached)
      forEachSchema(subtree, (schema) => {
        const target = findLocalTarget(root, getStringMember(schema, "$ref") ?? "");
        if (target)
          reached.add(target.value);
        const ownProperties = schema.get("properties") ?? null;
        for (const name of listKeys(ownProperties)) {
          const property = getMember(ownProperties, name) ?? null;
          const resolved = findLocalTarget(root, getStringMember(property, "$ref") ?? "")?.value ?? property;
          if (optionalProperties.get(ownProperties)?.includes(name))
            placeholderNames.add(name);
          else if (acceptsNull(resolved))
            nullableNames.add(name);
        }
      });
    for (const name of [...placeholderNames].filter((candidate) => nullableNames.has(candidate)))
      warnings.push({
        code: "loosened",
        pointer: "",
        message: `uses null for an absent ${quote(name)}, while another ${quote(name)} is required and may be null`
      });
    return [...placeholderNames];
  };
  return new Map(listKeys(properties).map((key) => [
    key,
    {
      isOptional: optionalProperties.get(properties)?.includes(key) ?? false,
      inside: findNestedPlaceholders(getMember(properties, key) ?? null)
    }
  ]));
}
function requireWithinLimits(value, { limits: limits2 = {}, argumentKey }) {
  const illegalKey = argumentKey && listKeys(value.get("properties") ?? null).find((key) => toLegalName(key, argumentKey, /* @__PURE__ */ new Set()) !== key);
  if (illegalKey !== void 0)
    throw new FitFailure(`/properties/${escapeToken(illegalKey)}`, `${quote(illegalKey)} is not a valid argument name`);
  for (const [label, count] of Object.entries(countSchemaContents(value)))
    if (count > (limits2[label] ?? Infinity))
      throw new FitFailure("", `it has ${formatNumber(count)} ${label}, and the limit is ${formatNumber(limits2[label] ?? 0)}`);
}
function fitToProfile(root, profile, maxDepth) {
  const warnings = [];
  const reshaper = new Reshaper(root, profile, maxDepth, warnings);
  const value = new Map(profile.keywords ? reshaper.fit(toObjectRoot(root, warnings)) : fitWithoutReshaping(root, profile, warnings));
  if (reshaper.definitions.size > 0)
    value.set("$defs", reshaper.definitions);
  requireWithinLimits(value, profile);
  return {
    value,
    nulls: profile.optionalAsNull ? findNullPlaceholders(value, reshaper, warnings) : void 0,
    warnings
  };
}

// build/js/operations/build/artifact-options.js
init_no_disk();
var DEFAULT_MAX_DEPTH = 3;
function requireSchema(entry, option) {
  if (entry.type.kind !== "schema" && (isApiRoot(entry) || entry.type.kind === "object"))
    throw createUsageError(`"${option}" applies to a schema, and the entry is ${describeKind(entry.type)}.`, 'Select a schema with a fragment, such as "#/components/schemas/Book". For the operations of an API, use "tools".');
}
function parseTargetDialect({ as }, entry) {
  if (as === void 0)
    return void 0;
  requireSchema(entry, "as");
  const dialect2 = findDialect(as);
  if (dialect2 && dialect2.family !== "data")
    return dialect2;
  throw createUsageError(`"${as}" is not a known dialect of JSON Schema.`, "Name one such as 2020-12, draft-07 or openapi-3.0.");
}
function toInlineSettings(options, entry) {
  const { recursion, maxDepth, siblings = "spec", drop = [], keepDefinitions = false } = options;
  if (maxDepth !== void 0 && (recursion ?? "cut") !== "cut")
    throw createUsageError(`A maximum depth has no effect with recursion "${recursion}".`, 'Use recursion "cut", or leave the depth out.');
  const refKeyword = SCHEMA_REFERENCE_KEYWORDS.find((key) => new KeyPatterns(drop).has(key));
  if (refKeyword)
    throw createUsageError(`${refKeyword} cannot be dropped.`, "Inlining already replaces it with its target.");
  const settings = { maxDepth: maxDepth ?? DEFAULT_MAX_DEPTH, siblings, drop, keepDefinitions };
  if (options.for === void 0)
    return {
      ...settings,
      recursion: recursion ?? (maxDepth === void 0 ? "fail" : "cut"),
      as: parseTargetDialect(options, entry)
    };
  requireSchema(entry, "for");
  if (options.as !== void 0 || keepDefinitions)
    throw createUsageError("A profile cannot be combined with a target dialect or with keeping definitions.", {
      text: "Leave out --as and --keep-definitions, or --for.",
      libraryText: "Leave out the options as and keepDefinitions, or the option for."
    });
  return { ...settings, recursion: recursion === "fail" ? "fail" : "keep", dialect: getDialect("2020-12") };
}

// build/js/operations/build/adapters.js
var HINTS = {
  loosened: "Validate what the model returns against the source.",
  "content-dropped": "Give the schema a type and named properties, or use a profile that is not strict."
};
function createProfileAdapter(name, { recursion, maxDepth }, subject = "This schema") {
  const cutsRecursion = recursion === "cut" || maxDepth !== void 0;
  const profile = { ...PROFILES[name], ...cutsRecursion && { allowsRecursion: false } };
  return (inlined, findSource) => {
    const fitted = tryFit([], () => fitToProfile(inlined, profile, maxDepth ?? DEFAULT_MAX_DEPTH));
    if (fitted instanceof FitFailure) {
      const message = `${subject} cannot be made to fit ${name}: ${fitted.reason ?? "it allows no value"}.`;
      const hint = "Change the schema there, or use another profile.";
      throw new EmitError([
        { code: "cannot-preserve", severity: "error", message, hint, location: findSource(fitted.pointer) }
      ]);
    }
    const findings = fitted.warnings.map(({ code, pointer, message }) => ({
      code,
      message: `The profile ${name} ${message}.`,
      hint: HINTS[code],
      location: findSource(pointer)
    }));
    return { value: fitted.value, findings, nulls: fitted.nulls };
  };
}
function createDialectWarningAdapter(entry) {
  return (value) => {
    const { dialect: dialect2, kind } = entry.type;
    const misreadKeywords = /* @__PURE__ */ new Set();
    if (kind === "schema" && dialect2.family === "openapi" && !dialect2.rules.hasBooleanSchemas && getMember(value, "$schema") === void 0)
      forEachSchema(value, (schema) => {
        if (schema.get("nullable") === true)
          misreadKeywords.add("nullable");
        for (const key of ["exclusiveMinimum", "exclusiveMaximum"])
          if (typeof schema.get(key) === "boolean")
            misreadKeywords.add(key);
      });
    const message = `The result is still in ${dialect2.name}, and a JSON Schema validator will misread its ${[...misreadKeywords].join(" and ")}.`;
    const warning = {
      code: "cannot-preserve",
      severity: "warning",
      message,
      hint: { text: "Pass --as 2020-12 to translate it.", libraryText: "Pass as: '2020-12' to translate it." },
      location: { ...getNodeLocation(entry), atKey: true }
    };
    return { value, findings: misreadKeywords.size > 0 ? [warning] : [] };
  };
}
function createSourceFinder(getPairs, fallback) {
  const getSources = once(() => new Map(getPairs().flatMap(({ source, copy }) => getDocument(source).path === "" ? [] : [[getPointer(copy), source]])));
  return (pointer) => {
    let ancestor = pointer;
    while (ancestor !== "" && !getSources().has(ancestor))
      ancestor = ancestor.slice(0, ancestor.lastIndexOf("/"));
    return { ...getNodeLocation(getSources().get(ancestor) ?? fallback), atKey: true };
  };
}

// build/js/operations/build/artifact.js
init_no_disk();

// node_modules/uuid/dist/esm-browser/index.js
init_no_disk();

// node_modules/uuid/dist/esm-browser/parse.js
init_no_disk();

// node_modules/uuid/dist/esm-browser/validate.js
init_no_disk();

// node_modules/uuid/dist/esm-browser/regex.js
init_no_disk();
var regex_default = /^(?:[0-9a-f]{8}-[0-9a-f]{4}-[1-8][0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}|00000000-0000-0000-0000-000000000000|ffffffff-ffff-ffff-ffff-ffffffffffff)$/i;

// node_modules/uuid/dist/esm-browser/validate.js
function validate2(uuid) {
  return typeof uuid === "string" && regex_default.test(uuid);
}
var validate_default = validate2;

// node_modules/uuid/dist/esm-browser/parse.js
function parse(uuid) {
  if (!validate_default(uuid)) {
    throw TypeError("Invalid UUID");
  }
  let v;
  return Uint8Array.of((v = parseInt(uuid.slice(0, 8), 16)) >>> 24, v >>> 16 & 255, v >>> 8 & 255, v & 255, (v = parseInt(uuid.slice(9, 13), 16)) >>> 8, v & 255, (v = parseInt(uuid.slice(14, 18), 16)) >>> 8, v & 255, (v = parseInt(uuid.slice(19, 23), 16)) >>> 8, v & 255, (v = parseInt(uuid.slice(24, 36), 16)) / 1099511627776 & 255, v / 4294967296 & 255, v >>> 24 & 255, v >>> 16 & 255, v >>> 8 & 255, v & 255);
}
var parse_default = parse;

// node_modules/uuid/dist/esm-browser/stringify.js
init_no_disk();
var byteToHex = [];
for (let i = 0; i < 256; ++i) {
  byteToHex.push((i + 256).toString(16).slice(1));
}
function unsafeStringify(arr, offset = 0) {
  return (byteToHex[arr[offset + 0]] + byteToHex[arr[offset + 1]] + byteToHex[arr[offset + 2]] + byteToHex[arr[offset + 3]] + "-" + byteToHex[arr[offset + 4]] + byteToHex[arr[offset + 5]] + "-" + byteToHex[arr[offset + 6]] + byteToHex[arr[offset + 7]] + "-" + byteToHex[arr[offset + 8]] + byteToHex[arr[offset + 9]] + "-" + byteToHex[arr[offset + 10]] + byteToHex[arr[offset + 11]] + byteToHex[arr[offset + 12]] + byteToHex[arr[offset + 13]] + byteToHex[arr[offset + 14]] + byteToHex[arr[offset + 15]]).toLowerCase();
}

// node_modules/uuid/dist/esm-browser/v35.js
init_no_disk();
function stringToBytes(str) {
  str = unescape(encodeURIComponent(str));
  const bytes = new Uint8Array(str.length);
  for (let i = 0; i < str.length; ++i) {
    bytes[i] = str.charCodeAt(i);
  }
  return bytes;
}
var DNS = "6ba7b810-9dad-11d1-80b4-00c04fd430c8";
var URL2 = "6ba7b811-9dad-11d1-80b4-00c04fd430c8";
function v35(version, hash, value, namespace, buf, offset) {
  const valueBytes = typeof value === "string" ? stringToBytes(value) : value;
  const namespaceBytes = typeof namespace === "string" ? parse_default(namespace) : namespace;
  if (typeof namespace === "string") {
    namespace = parse_default(namespace);
  }
  if (namespace?.length !== 16) {
    throw TypeError("Namespace must be array-like (16 iterable integer values, 0-255)");
  }
  let bytes = new Uint8Array(16 + valueBytes.length);
  bytes.set(namespaceBytes);
  bytes.set(valueBytes, namespaceBytes.length);
  bytes = hash(bytes);
  bytes[6] = bytes[6] & 15 | version;
  bytes[8] = bytes[8] & 63 | 128;
  if (buf) {
    offset = offset || 0;
    if (offset < 0 || offset + 16 > buf.length) {
      throw new RangeError(`UUID byte range ${offset}:${offset + 15} is out of buffer bounds`);
    }
    for (let i = 0; i < 16; ++i) {
      buf[offset + i] = bytes[i];
    }
    return buf;
  }
  return unsafeStringify(bytes);
}

// node_modules/uuid/dist/esm-browser/v5.js
init_no_disk();

// node_modules/uuid/dist/esm-browser/sha1.js
init_no_disk();
function f(s, x, y, z) {
  switch (s) {
    case 0:
      return x & y ^ ~x & z;
    case 1:
      return x ^ y ^ z;
    case 2:
      return x & y ^ x & z ^ y & z;
    case 3:
      return x ^ y ^ z;
  }
}
function ROTL(x, n) {
  return x << n | x >>> 32 - n;
}
function sha1(bytes) {
  const K = [1518500249, 1859775393, 2400959708, 3395469782];
  const H = [1732584193, 4023233417, 2562383102, 271733878, 3285377520];
  const newBytes = new Uint8Array(bytes.length + 1);
  newBytes.set(bytes);
  newBytes[bytes.length] = 128;
  bytes = newBytes;
  const l = bytes.length / 4 + 2;
  const N = Math.ceil(l / 16);
  const M = new Array(N);
  for (let i = 0; i < N; ++i) {
    const arr = new Uint32Array(16);
    for (let j = 0; j < 16; ++j) {
      arr[j] = bytes[i * 64 + j * 4] << 24 | bytes[i * 64 + j * 4 + 1] << 16 | bytes[i * 64 + j * 4 + 2] << 8 | bytes[i * 64 + j * 4 + 3];
    }
    M[i] = arr;
  }
  M[N - 1][14] = (bytes.length - 1) * 8 / Math.pow(2, 32);
  M[N - 1][14] = Math.floor(M[N - 1][14]);
  M[N - 1][15] = (bytes.length - 1) * 8 & 4294967295;
  for (let i = 0; i < N; ++i) {
    const W = new Uint32Array(80);
    for (let t = 0; t < 16; ++t) {
      W[t] = M[i][t];
    }
    for (let t = 16; t < 80; ++t) {
      W[t] = ROTL(W[t - 3] ^ W[t - 8] ^ W[t - 14] ^ W[t - 16], 1);
    }
    let a = H[0];
    let b = H[1];
    let c = H[2];
    let d = H[3];
    let e = H[4];
    for (let t = 0; t < 80; ++t) {
      const s = Math.floor(t / 20);
      const T = ROTL(a, 5) + f(s, b, c, d) + e + K[s] + W[t] >>> 0;
      e = d;
      d = c;
      c = ROTL(b, 30) >>> 0;
      b = a;
      a = T;
    }
    H[0] = H[0] + a >>> 0;
    H[1] = H[1] + b >>> 0;
    H[2] = H[2] + c >>> 0;
    H[3] = H[3] + d >>> 0;
    H[4] = H[4] + e >>> 0;
  }
  return Uint8Array.of(H[0] >> 24, H[0] >> 16, H[0] >> 8, H[0], H[1] >> 24, H[1] >> 16, H[1] >> 8, H[1], H[2] >> 24, H[2] >> 16, H[2] >> 8, H[2], H[3] >> 24, H[3] >> 16, H[3] >> 8, H[3], H[4] >> 24, H[4] >> 16, H[4] >> 8, H[4]);
}
var sha1_default = sha1;

// node_modules/uuid/dist/esm-browser/v5.js
function v5(value, namespace, buf, offset) {
  return v35(80, sha1_default, value, namespace, buf, offset);
}
v5.DNS = DNS;
v5.URL = URL2;
var v5_default = v5;

// build/js/document/write/yaml.js
init_no_disk();
var NON_STRING_WORD = /^(?:y|n|yes|no|on|off|true|false|null|e[-+]?\d+)$/i;
var PLAIN_START2 = /^[A-Za-z_$/(\u00c0-\u1fff]/;
var BREAKS_PLAIN = /: | #|[: ]$|[\t\n]/;
var NEEDS_ESCAPE = /[\u0000-\u0008\u000b-\u001f\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]|\p{Surrogate}/u;
var RAW_IN_JSON = /[\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]/g;
var UNFIT_FOR_BLOCK = /^\s|\n[ \t]+(?:\n|$)|\n\n$/;
var MAX_IMPLICIT_KEY_LENGTH = 1e3;
function formatSingleLine(text) {
  if (NEEDS_ESCAPE.test(text) || text.includes("\n") || text.includes("	")) {
    return JSON.stringify(text).replace(RAW_IN_JSON, toUnicodeEscape);
  }
  const isPlain = PLAIN_START2.test(text) && !BREAKS_PLAIN.test(text) && !NON_STRING_WORD.test(text);
  return isPlain ? text : `'${text.replaceAll("'", "''")}'`;
}
function formatString(text, newline) {
  if (!text.includes("\n") || NEEDS_ESCAPE.test(text) || UNFIT_FOR_BLOCK.test(text))
    return formatSingleLine(text);
  const [header, body] = text.endsWith("\n") ? ["|", text.slice(0, -1)] : ["|-", text];
  return header + newline + body.replace(/\n(?!\n)/g, newline);
}
function formatYamlNumber(text) {
  return text.replace(/^(-?\d+)(\.\d+)?([eE])([-+]?)/, (_, whole, fraction = ".0", e, sign) => [whole, fraction, e, sign || "+"].join(""));
}
function formatKey(key, newline) {
  const name = formatSingleLine(key);
  return name.length > MAX_IMPLICIT_KEY_LENGTH ? `? ${name}${newline}:` : `${name}:`;
}
function isNonEmptyContainer(value) {
  return isObject(value) ? value.size > 0 : isArray(value) && value.length > 0;
}
function formatScalar2(value, newline) {
  if (typeof value === "string")
    return formatString(value, newline);
  if (typeof value === "number" || value instanceof ExactNumber)
    return formatYamlNumber(String(value));
  if (isObject(value))
    return "{}";
  return isArray(value) ? "[]" : String(value);
}
function writeValue2(value, prefix, newline, sink, tags) {
  if (!isContainer(value) || !isNonEmptyContainer(value))
    return sink.add(prefix + formatScalar2(value, newline));
  const innerNewline = `${newline}  `;
  let separator = prefix;
  forEachMember(value, (item, key) => {
    const label = isObject(value) ? formatKey(key, newline) : "-";
    const tag = tags?.get(value)?.get(key);
    const gap = isNonEmptyContainer(item) && (tag || isObject(value)) ? innerNewline : " ";
    writeValue2(item, separator + label + (tag ? ` ${tag}` : "") + gap, innerNewline, sink, tags);
    separator = newline;
  });
}
function writeYaml(value, tags) {
  if (typeof value === "string")
    return `${formatSingleLine(value)}
`;
  const sink = new TextSink();
  writeValue2(value, "", "\n", sink, tags);
  sink.add("\n");
  return sink.toString();
}

// build/js/emit/bundle.js
init_no_disk();

// build/js/emit/compound/compound.js
init_no_disk();

// build/js/emit/compound/resource-ids.js
init_no_disk();
var GENERATED_ID_BASE = "https://schema-ref.invalid/";
var ResourceIds = class {
  /** `usedUris` are the URIs by which references found each resource. */
  constructor(usedUris) {
    this.usedUris = usedUris;
    this.ids = /* @__PURE__ */ new Map();
    this.taken = /* @__PURE__ */ new Set();
  }
  getOrAssign(resource) {
    return getOrInsert(this.ids, resource, () => {
      const preferred = this.computePreferredId(resource);
      let id = preferred;
      for (let attempt = 1; this.taken.has(id); attempt++)
        id = `${this.generateId(resource)}${attempt > 1 ? `-${attempt}` : ""}`;
      this.taken.add(id);
      return id;
    });
  }
  generateId({ index }) {
    return GENERATED_ID_BASE + encodePath(index.document.path.replaceAll("../", "_/").replace(/^<(.*)>$/, "$1"));
  }
  computePreferredId(resource) {
    const { id, root, index } = resource;
    if (id !== void 0 && hasScheme(id) && !isFileUri(id))
      return resolveUri(id, "");
    if (root.parent)
      return resolveUri(id?.replace(/^file:/, "") ?? "", this.getOrAssign(root.parent.resource));
    const used = id === void 0 ? [...this.usedUris.get(resource) ?? []].sort(compareStrings) : [];
    const name = [...used, ...index.document.retrievalUris].find((uri) => !isFileUri(uri)) ?? this.generateId(resource);
    return id === void 0 || isFileUri(id) ? name : resolveUri(id, name);
  }
};

// build/js/emit/compound/compound.js
var NON_OBJECT_KEYWORDS = ["type", "title", "description", "format", "pattern", "required", "$id", "id"];
var MAX_INCLUDE_DEPTH = 3;
var MAX_INCLUDES = 1e4;
function isEmbeddable({ root, dialect: dialect2 }) {
  if (dialect2.family !== "schema" || !(isObject(root.value) || typeof root.value === "boolean"))
    return false;
  return !NON_OBJECT_KEYWORDS.map((key) => getObjectOrEmpty(root).get(key)).some((value) => isObject(value) && !value.has("$ref"));
}
function isHiddenByRootReference(target) {
  const { root } = target.resource.index;
  return ignoresSiblings(root) && root.type.dialect.constraints.has(getTokens(target)[0] ?? "");
}
var CompoundBuilder = class _CompoundBuilder {
  /** Copies every document that the entry reaches. Check `isPossible` before calling `build`. */
  static read(entry, reader, options) {
    const compound = new _CompoundBuilder(entry, reader, options);
    compound.copyDocuments();
    return compound;
  }
  constructor(entry, reader, options) {
    this.entry = entry;
    this.reader = reader;
    this.options = options;
    this.isPossible = true;
    this.indexes = /* @__PURE__ */ new Set();
    this.copies = /* @__PURE__ */ new Map();
    this.embedded = [];
    this.references = [];
    this.placeholders = /* @__PURE__ */ new Map();
    this.usedUris = /* @__PURE__ */ new Map();
    this.including = /* @__PURE__ */ new Set();
    this.includeCount = 0;
  }
  copyDocuments() {
    const { entry, reader } = this;
    this.indexes.add(entry.resource.index);
    for (const { root } of this.indexes) {
      reader.recordIncluded(root);
      if (root.value !== entry.value || root.resource !== entry.resource)
        this.embedded.push(root.resource);
      const copy = this.copyValue(root, root.resource);
      if (typeof copy === "boolean")
        this.copies.set(root.resource, translateBoolean(copy));
    }
  }
  build() {
    const rootResource = this.entry.resource;
    const root = this.copies.get(rootResource);
    if (!root || !isObject(this.entry.value))
      return this.entry.value;
    const resources = [...this.copies.keys()].sort((a, b) => Number(a.index !== rootResource.index) - Number(b.index !== rootResource.index));
    const ids = new ResourceIds(this.usedUris);
    for (const resource of [rootResource, ...resources])
      ids.getOrAssign(resource);
    for (const { reference, found, owner, base } of this.references)
      owner.set(reference.key, this.rewriteReference(reference, found, base, ids));
    for (const { owner, resource } of this.placeholders.values())
      owner.set("$ref", ids.getOrAssign(resource));
    const moved = new Set(this.embedded);
    for (const [resource, copy] of this.copies) {
      this.writeDialect(resource, copy, moved.has(resource));
      if (this.copies.size > 1)
        this.writeId(resource, copy, ids, moved.has(resource));
    }
    if (moved.size === 0)
      return root;
    const { dialect: dialect2 } = this.entry.type;
    wrapRootReference(root, dialect2);
    const existing = root.get(dialect2.rules.definitions);
    const definitions = new Map(isObject(existing) ? existing : []);
    root.set(dialect2.rules.definitions, definitions);
    for (const resource of this.embedded.sort((a, b) => compareStrings(ids.getOrAssign(a), ids.getOrAssign(b)))) {
      const copy = this.copies.get(resource) ?? createObject();
      wrapRootReference(copy, resource.root.type.dialect);
      let key = this.options.getDefinitionKey(ids.getOrAssign(resource));
      while (definitions.has(key))
        key += "_";
      definitions.set(key, copy);
    }
    return root;
  }
  /** `outerBase` is the resource around the copy. For included content, that differs from the node's own resource. */
  copyValue(node, outerBase) {
    const { value, type, resource } = node;
    if (!isContainer(value) || type.kind === "data")
      return value;
    const startsResource = resource.root.value === value && this.including.size === 0;
    const base = startsResource ? resource : outerBase;
    const copy = mapMembers(value, (item, key) => isContainer(item) ? this.copyMember(node, key, item, base) : item);
    if (!isObject(copy))
      return copy;
    if (isDefinitionMap(node)) {
      for (const [key, item] of copy)
        if (this.isDropped(node, key, item))
          copy.delete(key);
    }
    if (startsResource)
      this.copies.set(resource, copy);
    else if (type.kind === "schema" && ignoresSiblings(node))
      copy.delete(type.dialect.rules.idKeyword ?? "$id");
    for (const reference of this.reader.readReferences(node)) {
      const included = this.followReference(reference, copy, base);
      if (included !== void 0)
        return combineObjects(copy, included, type, false);
    }
    if (!startsResource || !this.isFlattened(node))
      return copy;
    this.embedded.push(resource);
    const placeholder = createObject();
    this.placeholders.set(placeholder, { owner: placeholder, resource });
    return placeholder;
  }
  copyMember(parent, key, value, base) {
    const node = this.reader.readChild(parent, key, value);
    return this.isPruned(node) ? null : this.copyValue(node, base);
  }
  isPruned(node) {
    const { used } = this.options;
    return used !== void 0 && node.parent !== void 0 && isDefinitionMap(node.parent) && !used.has(getIdentity(node));
  }
  /** Whether a definition is left out, because it is pruned or because flattening has moved it. */
  isDropped(definitions, key, copy) {
    const node = this.reader.readChild(definitions, key, getObjectOrEmpty(definitions).get(key) ?? null);
    return key !== "$ref" && (this.isPruned(node) || this.placeholders.has(copy));
  }
  isFlattened({ parent }) {
    return this.options.flatten && parent !== void 0 && !(isDefinitionMap(parent) && parent.parent?.value === this.entry.value);
  }
  /**
   * Records a reference for `build` to rewrite, and queues its target's document. For an include, returns the content
   * that replaces the reference instead.
   */
  followReference(reference, owner, base) {
    const { outcome, kind } = reference;
    if (outcome.status === "external" && !(reference.owner.resource === base && hasScheme(base.id ?? ""))) {
      owner.set(reference.key, rebaseExternalReference(reference, outcome.uri, this.reader.context));
    }
    if (outcome.status !== "found")
      return void 0;
    if (isMergePlaceholder(reference.owner.value))
      this.isPossible = false;
    const { target } = outcome;
    const { index } = target.resource;
    const isSchemaFile = index.declaresDialect || index.root.resource.id !== void 0 || index === base.index;
    if (kind === "ref" && reference.owner.type.kind !== "schema" && !(reference.owner.type.kind === "unknown" && isSchemaFile && isObject(target.value))) {
      return this.include(reference, target, base);
    }
    if (!isEmbeddable(index) || reference.outcome.viaFiles || isHiddenByRootReference(target) || isTypedInsideData(target))
      this.isPossible = false;
    else
      this.indexes.add(index);
    append(this.usedUris, outcome.resource, outcome.uri);
    this.references.push({ reference, found: outcome, owner, base });
    return void 0;
  }
  include(reference, target, base) {
    const isTooDeep = this.including.size >= MAX_INCLUDE_DEPTH;
    if (reference.owner.type.kind === "collection" || isTooDeep || this.including.has(target.value))
      this.isPossible = false;
    if (!this.isPossible || ++this.includeCount > MAX_INCLUDES) {
      this.isPossible = false;
      return null;
    }
    this.reader.recordIncluded(target);
    this.including.add(target.value);
    const content = this.copyValue(target, base);
    this.including.delete(target.value);
    return content;
  }
  /** Returns the reference as written, or rewritten if it would no longer lead to its target. */
  rewriteReference(reference, { resource, target }, base, ids) {
    const text = getReferenceText(reference);
    const [uriPart, fragment] = splitFragment(text);
    const isPointer = fragment === "" || fragment.startsWith("/");
    const hasAnchor = ["$anchor", "$dynamicAnchor"].some((keyword) => getStringMember(target.value, keyword) !== void 0);
    const needsNewFragment = isPointer ? this.options.flatten && target.resource !== resource || reference.kind === "mapping" && /^[\w-]+$/.test(text) : target.type.dialect.rules.hasAnchorKeyword && !hasAnchor;
    const targetResource = needsNewFragment ? target.resource : resource;
    if (!needsNewFragment && resolveUri(uriPart, ids.getOrAssign(base)) === ids.getOrAssign(targetResource))
      return text;
    const tokens = getTokens(target, targetResource.root);
    const pointer = tokens.length > 0 ? toPointerFragment(tokens) : "";
    const suffix = needsNewFragment ? pointer : text.slice(uriPart.length);
    const prefix = targetResource === base ? "" : ids.getOrAssign(targetResource);
    return prefix + suffix || "#";
  }
  writeDialect(resource, copy, isMoved) {
    const { dialect: dialect2 } = resource.root.type;
    const entryResource = this.entry.resource;
    const differsFromEntry = dialect2 !== this.entry.type.dialect || (resource.metaSchema ?? entryResource.metaSchema) !== entryResource.metaSchema;
    const uri = resource.metaSchema ?? dialect2.uri;
    if (!copy.has("$schema") && uri !== void 0 && (this.options.explicitDialects || isMoved && differsFromEntry))
      prepend(copy, "$schema", uri);
  }
  writeId(resource, copy, ids, isMoved) {
    const keyword = resource.root.type.dialect.rules.idKeyword ?? "$id";
    const [uriPart, fragment] = splitFragment(getStringMember(copy, keyword) ?? "");
    const outerResource = isMoved ? void 0 : resource.root.parent?.resource;
    if (uriPart !== "" && resolveUri(uriPart, outerResource ? ids.getOrAssign(outerResource) : "") === ids.getOrAssign(resource))
      return;
    const id = ids.getOrAssign(resource) + (fragment && !fragment.startsWith("/") ? `#${fragment}` : "");
    if (copy.has(keyword))
      copy.set(keyword, id);
    else
      prepend(copy, keyword, id);
  }
};
function prepend(object, key, value) {
  const entries = [...object];
  entries.splice(entries[0]?.[0] === "$schema" ? 1 : 0, 0, [key, value]);
  object.clear();
  for (const [name, item] of entries)
    object.set(name, item);
}

// build/js/emit/bundle.js
var NO_ALLOWED_CHANGES = { mergeSiblings: false, drop: /* @__PURE__ */ new Set(), cuts: /* @__PURE__ */ new Set() };
function buildCompoundBundle(entry, options, context) {
  const reader = new SourceReader(context);
  const compound = reader.readUntilStable(() => CompoundBuilder.read(entry, reader, options));
  if (!compound.isPossible)
    return void 0;
  const findingsAndFiles = reader.finishOrThrow();
  const value = compound.build();
  new SizeEstimator().assertWithinLimits(value, entry, context);
  return {
    value,
    ...findingsAndFiles,
    allowedDifferences: {
      ...NO_ALLOWED_CHANGES,
      form: "compound",
      dialect: entry.type.dialect,
      keepsDefinitions: !options.used && !options.flatten
    }
  };
}
function bundle(entry, settings, context) {
  const findUsedNodes = (wholeDocuments) => settings.prune ? collectReachableNodes([entry], context.resolver, wholeDocuments) : void 0;
  const { id = "" } = entry.resource;
  const mayKeepIds = !settings.withoutId && !settings.as && !entry.parent && entry.type.dialect.family === "schema";
  const prefersIds = mayKeepIds && hasScheme(id) && !isFileUri(id);
  const tryCompoundBundle = () => {
    try {
      return buildCompoundBundle(entry, { ...settings, used: findUsedNodes(true) }, context);
    } catch (error) {
      if (settings.prune && error instanceof EmitError)
        return void 0;
      throw error;
    }
  };
  const preferred = prefersIds ? tryCompoundBundle() : void 0;
  if (preferred)
    return preferred;
  const reader = new SourceReader(context);
  const options = {
    dialect: settings.as ?? getOutputDialect(entry, context),
    declaresDialect: settings.as !== void 0,
    namesByTitle: settings.namesByTitle,
    inlining: false,
    mergeSiblings: false,
    drop: /* @__PURE__ */ new Set(),
    used: findUsedNodes(false),
    ...!settings.prune && { needsOnlyRoot }
  };
  const { plan, deferredError } = createPlan(entry, reader, options);
  const findingsAndFiles = reader.finishOrThrow();
  const untranslated = mayKeepIds && !prefersIds && (plan.isAdapted || deferredError) ? tryCompoundBundle() : void 0;
  if (untranslated)
    return untranslated;
  if (deferredError)
    throw deferredError;
  const allowedDifferences = {
    ...NO_ALLOWED_CHANGES,
    form: "local",
    dialect: options.dialect,
    keepsDefinitions: !settings.prune
  };
  return { value: layOutBundle(plan, options, context), ...findingsAndFiles, allowedDifferences };
}

// build/js/emit/verify/provenance.js
init_no_disk();
function collectOrigins(pairs) {
  const origins = /* @__PURE__ */ new Map();
  const isAlias = ({ value }) => isObject(value) && value.size === 1 && value.has("$ref");
  for (const { source, copy, followed } of pairs) {
    if (followed && (!isAlias(source) || isAlias(copy)))
      getOrInsert(origins, getPointer(copy), () => source);
  }
  return origins;
}
var SELF_CONTAINED_TAG = /^!(?:<.*>|!?[^!]*)$/;
function transferYamlTags(pairs, { store }, format) {
  const tags = /* @__PURE__ */ new Map();
  const findings = /* @__PURE__ */ new Map();
  for (const { source, copy } of pairs) {
    const { path: path2, number } = getDocument(source);
    const content = path2 === "" ? void 0 : store.readContent(path2);
    const container = source.parent?.value ?? content?.roots;
    const tag = isContainer(container) ? content?.tags?.get(container)?.get(source.parent ? source.key : String(number)) : void 0;
    if (tag === void 0)
      continue;
    const parent = copy.parent?.value;
    if (format === "yaml" && isContainer(parent) && SELF_CONTAINED_TAG.test(tag))
      getOrInsert(tags, parent, () => /* @__PURE__ */ new Map()).set(copy.key, tag);
    else {
      const message = `The artifact leaves out the YAML tag ${tag}, and keeps only its value.`;
      const hint = format === "yaml" ? "Write the tag in full, on a value below the root." : "Write the artifact as YAML, which keeps it.";
      findings.set(getIdentity(source), { code: "content-dropped", message, hint, location: getNodeLocation(source) });
    }
  }
  return { tags, findings: [...findings.values()] };
}

// build/js/emit/verify/verify.js
init_no_disk();

// build/js/emit/verify/verifier.js
init_no_disk();
var Mismatch = class {
  constructor(pair, kind, detail) {
    this.pair = pair;
    this.kind = kind;
    this.detail = detail;
  }
};
var Verifier = class {
  constructor(context, comparePair2) {
    this.context = context;
    this.comparePair = comparePair2;
    this.pairs = [];
    this.pending = [];
    this.visited = /* @__PURE__ */ new Map();
    this.undoLog = [];
    this.anchorsCache = /* @__PURE__ */ new Map();
  }
  /** Queues a pair for comparison. Pass `use` if a reference or a name selected the two nodes. */
  enqueue(pair, use) {
    const { source, copy } = pair;
    const isSameScalar = source.value === copy.value && !isContainer(source.value) && !source.type.selectsByName && !this.context.isExhaustive;
    if (!isSameScalar)
      this.pending.push({ pair, use: this.chooseUse(use) });
  }
  /**
   * Picks the use to blame for a mismatch: the innermost, except that a name outranks the references below it. If a
   * name selects the wrong schema, the references in that schema differ only as a result.
   */
  chooseUse(inner) {
    const outer = this.currentUse;
    if (!inner || !outer)
      return inner ?? outer;
    return inner.kind === "reference" && outer.kind !== "reference" ? outer : inner;
  }
  /**
   * Whether both sides have the same scalar under a key with no special meaning. A fast path that avoids creating
   * nodes.
   */
  isSamePlainScalar({ type }, key, value, copied) {
    if (value !== copied || typeof value === "object" || this.context.isExhaustive)
      return false;
    const { references, urlKeys, newKeys, fields } = type;
    return !(key in references) && !urlKeys.includes(key) && !newKeys.includes(key) && !fields.has(key);
  }
  /**
   * Compares `pair` and all that it leads to, and returns the first mismatch. After a mismatch the visited pairs are
   * rolled back, so a comparison can call this to try out a candidate.
   */
  findMismatch(pair) {
    const { pending: outerPending, currentUse: outerUse } = this;
    const undoLength = this.undoLog.length;
    const pairCount = this.pairs.length;
    this.pending = [{ pair, use: void 0 }];
    try {
      for (let next = this.pending.pop(); next; next = this.pending.pop()) {
        if (this.context.isExhaustive)
          this.pairs.push(next.pair);
        this.currentUse = next.use;
        this.comparePair(next.pair, this);
      }
      return void 0;
    } catch (thrown) {
      if (!(thrown instanceof Mismatch))
        throw thrown;
      for (const visits of this.undoLog.splice(undoLength))
        visits.pop();
      this.pairs.length = pairCount;
      thrown.use = this.currentUse;
      return thrown;
    } finally {
      this.pending = outerPending;
      this.currentUse = outerUse;
    }
  }
  /** Records the pair as visited. Returns false if it already was. */
  markVisited(pair) {
    const { source, copy, anchors, comparedKeys } = pair;
    const position = this.context.isExhaustive ? getPointer(copy) : copy.value;
    const copies = getOrInsert(this.visited, source.value, () => /* @__PURE__ */ new Map());
    const visits = getOrInsert(copies, position, () => []);
    const isSame = (other) => other.source.type === source.type && other.anchors === anchors && (!other.comparedKeys || [...other.comparedKeys].every((key) => comparedKeys?.has(key)));
    if (visits.some(isSame))
      return false;
    visits.push(pair);
    this.undoLog.push(visits);
    return true;
  }
  /** Returns the dynamic anchors that are in scope once the node's resource is entered. */
  enterResource(anchors, { resource }) {
    const mayAdd = resource.dynamicAnchors.size > 0 && this.context.allowed.form !== "compound";
    return mayAdd ? this.addAnchors(resource, anchors) : anchors;
  }
  addAnchors(resource, anchors) {
    const hasNewAnchor = [...resource.dynamicAnchors.keys()].some((name) => !anchors.has(name));
    return hasNewAnchor ? getOrInsert(getOrInsert(this.anchorsCache, anchors, () => /* @__PURE__ */ new Map()), resource, () => new Map([...resource.dynamicAnchors, ...anchors])) : anchors;
  }
  /** Like `findChild`, but a member under an unknown keyword gets the type that references give it. */
  findSourceMember(node, key) {
    const child = findChild(node, key);
    const type = child?.type.kind === "unknown" && isContainer(child.value) ? this.context.targetTypes.get(child.value) : void 0;
    return child && type ? toExactType(child, type) : child;
  }
  /** The dialect that a schema of the sources is written in. */
  getSourceDialect({ type, resource }) {
    const { entry, allowed } = this.context;
    return isApiRoot(entry) && type.dialect === entry.type.dialect && !resource.index.declaresDialect ? allowed.dialect : type.dialect;
  }
  getCopyDialect({ type }) {
    const { form, dialect: dialect2 } = this.context.allowed;
    return form === "compound" ? type.dialect : dialect2;
  }
};

// build/js/emit/verify/mismatch-finding.js
init_no_disk();

// build/js/emit/verify/differences.js
init_no_disk();
var REPORT_IT = "If that does not help, please report this as a bug in schema-ref.";
var DIFFERENCES = {
  content: {
    effect: "a key or a value would change",
    hint: `Try inline instead of bundle, or the other way round. ${REPORT_IT}`
  },
  reference: {
    effect: "a reference would reach another target",
    hint: `List the target under a name of its own in the entry's components or definitions, and refer to it there. ${REPORT_IT}`
  },
  "broken-reference": {
    effect: "a reference would be broken",
    hint: `Point the reference straight at the file that defines its target, not through other references. ${REPORT_IT}`
  },
  "dynamic-anchor": {
    effect: 'a "$dynamicRef" could reach another schema',
    hint: {
      text: "Pass --without-id, which replaces each dynamic reference with a plain one.",
      libraryText: "Pass the option withoutId, which replaces each dynamic reference with a plain one."
    }
  },
  position: {
    effect: "a reference would point to another operation, channel or message",
    hint: "Write the path or channel that it points to in the entry itself, instead of sharing it through a $ref."
  },
  section: {
    effect: "a component would be stored in the wrong section",
    hint: "List the target in the right section of the entry's components, and refer to it there."
  },
  url: {
    effect: "a URL or an external reference would lead somewhere else",
    hint: "Write it as an absolute URL, which works wherever the artifact is saved."
  },
  discriminator: {
    effect: "a discriminator would change",
    hint: "Write the discriminator and its mapping in the schema itself, without $ref, in the form that the entry's version uses."
  },
  "discriminator-value": {
    effect: "a discriminator value would no longer select the same schema",
    hint: 'A value selects the schema of that name. If two schemas have the name, rename one. Otherwise list the schema under that name in the entry or, in OpenAPI 3, add the value to "mapping".'
  },
  security: {
    effect: "a security requirement would ask for other schemes",
    hint: "Give each security scheme a name that no other scheme has, and define it in the entry."
  },
  "missing-security-scheme": {
    effect: "a security scheme would be missing",
    hint: "Define the scheme in the entry, under components.securitySchemes (securityDefinitions in OpenAPI 2.0)."
  },
  "xml-name": {
    effect: "an XML element would get another name",
    hint: 'Set "xml.name" in the schema, so that the name of the element does not depend on the name of the component.'
  },
  dialect: {
    effect: "a keyword would mean something else in the artifact's dialect",
    hint: "Write this schema in the artifact's dialect. Or, if the entry is a JSON Schema, make a bundle that keeps ids, in which each schema keeps its own dialect."
  },
  version: {
    effect: "a field would not be valid in the entry's version",
    hint: "Raise the entry's version, or remove the field."
  }
};

// build/js/emit/verify/mismatch-finding.js
function findEnclosingSchema(node) {
  return !node || node.type.kind === "schema" ? node : findEnclosingSchema(node.parent);
}
function describeTranslation({ source, copy }, verifier) {
  const [sourceSchema, copySchema] = [source, copy].map(findEnclosingSchema);
  if (!sourceSchema || !copySchema)
    return void 0;
  const [from, to] = [verifier.getSourceDialect(sourceSchema), verifier.getCopyDialect(copySchema)];
  if (from.rules === to.rules)
    return void 0;
  return `a keyword of this ${from.name} schema would mean something else in ${to.name}`;
}
function describeUse(use) {
  switch (use.kind) {
    case "discriminator-value":
      return `the discriminator value ${quote(use.name)} would select another schema`;
    case "security":
      return `the name ${quote(use.name)} would select another security scheme`;
    case "reference": {
      const target = use.reference.owner.type.kind === "schema" ? "schema" : "target";
      return `the reference ${quote(getReferenceText(use.reference))} would reach another ${target}`;
    }
  }
}
function findCause({ pair, kind, use }, verifier) {
  if (kind !== "content")
    return { kind };
  const isSelectedByName = use !== void 0 && use.kind !== "reference";
  const translation = isSelectedByName ? void 0 : describeTranslation(pair, verifier);
  if (translation)
    return { kind: "dialect", effect: translation };
  return use ? { kind: use.kind, effect: describeUse(use) } : { kind };
}
function createMismatchFinding(mismatch, verifier) {
  const { source, copy } = mismatch.pair;
  const { kind, effect = DIFFERENCES[kind].effect } = findCause(mismatch, verifier);
  const place = copy.parent ? `#${shorten(getPointer(copy))}` : "its root";
  return {
    code: "cannot-preserve",
    severity: "error",
    message: `The artifact would not mean what its sources mean: ${effect}. At ${place}, the artifact ${mismatch.detail}.`,
    hint: DIFFERENCES[kind].hint,
    location: { ...getNodeLocation(source), atKey: true }
  };
}

// build/js/emit/verify/names.js
init_no_disk();

// build/js/emit/verify/references.js
init_no_disk();
function findSourceReference(node, { context }, key = "$ref") {
  if (getMember(node.value, key) === void 0)
    return void 0;
  return context.resolver.resolveReferencesAt(node).find((reference) => reference.key === key && reference.kind !== "example");
}
function resolveInOutput(owner, key, { context }, kind = "ref") {
  const text = kind === "security" ? key : getStringMember(owner.value, key);
  return text === void 0 ? void 0 : context.output.resolver.resolve({ owner, key, kind, text });
}
function findOutputTarget(owner, key, verifier, kind) {
  const outcome = resolveInOutput(owner, key, verifier, kind);
  return outcome?.status === "found" ? outcome.target : void 0;
}
function findTargetInScope(reference, anchors) {
  const { outcome, kind, key } = reference;
  if (outcome.status !== "found")
    return void 0;
  if (kind !== "dynamic")
    return outcome.target;
  const name = key === "$recursiveRef" ? "" : percentDecode(splitFragment(getReferenceText(reference))[1]);
  const isDynamic2 = name !== void 0 && outcome.resource.dynamicAnchors.get(name)?.value === outcome.target.value;
  return (isDynamic2 ? anchors.get(name) : void 0) ?? outcome.target;
}
function isSameExternalReference(reference, owner, text, { context }) {
  const { outcome } = reference;
  if (text === void 0 || outcome.status !== "external")
    return text === reference.text;
  const [uriPart, fragment] = splitFragment(text);
  const bases = [...owner.resource.bases, context.output.uri];
  return fragment === splitFragment(getReferenceText(reference))[1] && bases.some((base) => resolveUri(uriPart, base) === outcome.uri);
}
function requireRightSection(pair, sourceTarget, target, { context }) {
  if (!isApiRoot(context.entry) || sourceTarget && getDocument(sourceTarget) === getDocument(context.entry))
    return;
  const expectedType = (sourceTarget ?? pair.source).type;
  const { parent } = target;
  const sectionType = parent && isDefinitionMap(parent) ? parent.type.rest.type : void 0;
  if (!sectionType || expectedType.kind === "unknown" || expectedType.kind === "example")
    return;
  const isRight = expectedType.isForeignFormat ? sectionType.kind !== "schema" : sectionType.section?.at(-1) === expectedType.section?.at(-1) || sectionType.kind === "schema" && expectedType.kind === "schema";
  if (!isRight && !findNodeAt(context.entry, getTokens(target)))
    throw new Mismatch(pair, "section", `stores the target of this reference under ${quote(parent?.key ?? "")}, which is for another kind of component`);
}
function countUses(value, verifier) {
  const { root, resolver } = verifier.context.output;
  const counts = getOrInsert(useCounts, verifier, () => {
    const found = /* @__PURE__ */ new Map();
    const onReference = (reference) => {
      const target = getTarget(reference)?.value;
      if (reference.kind === "ref" && !reference.owner.type.requiredReferenceTo)
        found.set(target, (found.get(target) ?? 0) + 1);
    };
    new Traversal(resolver, { onReference }).run([root]);
    return found;
  });
  return counts.get(value) ?? 0;
}
var useCounts = /* @__PURE__ */ new WeakMap();
function requireSamePosition(pair, reference, target, verifier) {
  const { entry, output: output2 } = verifier.context;
  const { outcome } = reference;
  if (outcome.status !== "found" || !isApiRoot(entry) || getDocument(outcome.resource.root) !== getDocument(entry))
    return;
  const [, fragment] = splitFragment(getReferenceText(reference));
  const pointer = percentDecode(fragment) ?? fragment;
  if (getPointer(target) === pointer || pointer.startsWith("/components/") && getTokens(target)[0] === "components")
    return;
  const atPosition = output2.resolver.resolve({ owner: output2.root, key: "$ref", kind: "ref", text: `#${fragment}` });
  const [section = "", kind = "", name = ""] = getTokens(target);
  const definition = section === "components" ? getValueAt(output2.root.value, [section, kind, name]) : void 0;
  if (atPosition.status === "found" && atPosition.target.value === target.value && definition !== void 0 && countUses(definition, verifier) === 1)
    return;
  throw new Mismatch(pair, "position", `names #${getPointer(target)} where the sources name #${pointer}`);
}
function requireOwnMessages(pair) {
  const usesChannelMessages = ({ value }) => {
    const [channel, messages] = [getStringMember(getMember(value, "channel"), "$ref"), getMember(value, "messages")];
    return channel !== void 0 && isArray(messages) && messages.every((message) => getStringMember(message, "$ref")?.startsWith(`${channel}${channel.includes("#") ? "" : "#"}/messages/`));
  };
  const hasChannelReference = getStringMember(getMember(pair.copy.value, "channel"), "$ref") !== void 0;
  if (hasChannelReference && usesChannelMessages(pair.source) && !usesChannelMessages(pair.copy))
    throw new Mismatch(pair, "position", "gives this operation another channel's messages");
}
function leadsToSamePlace(pair, key, { context }) {
  const [before, after] = [getStringMember(pair.source.value, key), getStringMember(pair.copy.value, key)];
  if (before === void 0 || after === void 0)
    return isJsonEqual(getMember(pair.source.value, key), getMember(pair.copy.value, key));
  if (/^(?:[a-z][a-z\d+.-]*:|\/|#|$)/i.test(before) && before === after)
    return true;
  const { root, document, dialect: dialect2 } = pair.source.resource.index;
  const hasSelf = isApiRoot(root) && dialect2.selfKeyword !== void 0 && root.resource.id !== void 0;
  const bases = hasSelf ? root.resource.ids : document.retrievalUris;
  const [uriPart, fragment] = splitFragment(after);
  const { output: output2 } = context;
  const base = isApiRoot(output2.root) ? output2.root.resource.ids[0] ?? output2.uri : output2.uri;
  const uri = resolveUri(uriPart, base);
  const [sourceUriPart, sourceFragment] = splitFragment(before);
  return fragment === sourceFragment && bases.some((sourceBase) => resolveUri(sourceUriPart, sourceBase) === uri);
}
function compareReference(pair, reference, verifier, copyTarget) {
  const { key, kind, owner } = reference;
  const source = findTargetInScope(reference, pair.anchors);
  if (!source) {
    if (isSameExternalReference(reference, pair.copy, getStringMember(pair.copy.value, key), verifier))
      return;
    throw new Mismatch(pair, "url", `no longer refers to ${quote(getReferenceText(reference))}`);
  }
  const copy = copyTarget ?? findOutputTarget(pair.copy, key, verifier, kind === "mapping" ? kind : "ref");
  if (!copy)
    throw new Mismatch(pair, "broken-reference", `has a reference that leads nowhere in place of ${quote(getReferenceText(reference))}`);
  if (kind === "operation" || owner.type.requiredReferenceTo)
    requireSamePosition(pair, reference, copy, verifier);
  else
    requireRightSection(pair, source, copy, verifier);
  verifier.enqueue({ source, copy, anchors: pair.anchors, allowsExtraKeys: pair.allowsExtraKeys, followed: "both" }, { kind: "reference", reference });
  if (verifier.context.allowed.form === "compound")
    enqueueWholeFile(source, copy, pair.anchors, verifier);
}
function enqueueWholeFile(source, copy, anchors, verifier) {
  const [file, resource] = [source.resource.index.root, copy.resource.root];
  if (resource.parent && source.resource === file.resource && source !== file)
    verifier.enqueue({ source: file, copy: resource, anchors, followed: "both" });
}

// build/js/emit/verify/names.js
function findRefTarget(owner, resolver) {
  const text = getStringMember(owner.value, "$ref");
  const outcome = text === void 0 ? void 0 : resolver.resolve({ owner, key: "$ref", kind: "ref", text });
  return outcome?.status === "found" ? outcome.target : void 0;
}
function followToEnd(node, resolver) {
  const visited = /* @__PURE__ */ new Set();
  let current = node;
  while (!visited.has(current.value)) {
    visited.add(current.value);
    current = findRefTarget(current, resolver) ?? current;
  }
  return current;
}
function collectMembers(node, resolver) {
  const layers = /* @__PURE__ */ new Map();
  for (let layer = node; layer && !layers.has(layer.value); layer = findRefTarget(layer, resolver))
    layers.set(layer.value, layer);
  const members = [...layers.values()].reverse().flatMap(listChildren);
  return new Map(members.filter(({ key, value }) => key !== "$ref" || typeof value !== "string").map((member) => [member.key, member]));
}
var sectionCache = /* @__PURE__ */ new WeakMap();
function getSection(root, path2, resolver) {
  const read = () => path2.reduce((members, key) => collectMembers(members.get(key), resolver), collectMembers(root, resolver));
  return getOrInsert(getOrInsert(sectionCache, root, () => /* @__PURE__ */ new Map()), path2.join("/"), read);
}
function getSecuritySchemes(root, resolver) {
  return getSection(root, root.type.fields.has("securityDefinitions") ? ["securityDefinitions"] : ["components", "securitySchemes"], resolver);
}
function getNamedSchemas(root, resolver) {
  const { section } = root.resource.index.dialect.schema;
  return section ? getSection(root, section, resolver) : /* @__PURE__ */ new Map();
}
function compareSecurityRequirement(pair, verifier) {
  const { entry, resolver, output: output2 } = verifier.context;
  const [required, copied] = [listChildren(pair.source), listChildren(pair.copy)];
  if (required.length !== copied.length)
    throw new Mismatch(pair, "security", "requires another number of security schemes");
  required.forEach((scopes, index) => {
    const copy = copied[index] ?? pair.copy;
    verifier.enqueue({ source: scopes, copy, anchors: pair.anchors });
    const reference = findSourceReference(pair.source, verifier, scopes.key);
    const named = isApiRoot(entry) ? getSecuritySchemes(entry, resolver).get(scopes.key) ?? getSecuritySchemes(pair.source.resource.index.root, resolver).get(scopes.key) : void 0;
    const scheme = (reference && getTarget(reference)) ?? named;
    if (!scheme) {
      if (reference ? isSameExternalReference(reference, pair.copy, copy.key, verifier) : copy.key === scopes.key)
        return;
      throw new Mismatch(pair, "security", `requires ${quote(copy.key)} in place of ${quote(scopes.key)}`);
    }
    const selected = getSecuritySchemes(output2.root, output2.resolver).get(copy.key) ?? (copy.key.startsWith("#/") ? findOutputTarget(pair.copy, copy.key, verifier, "security") : void 0);
    if (!selected)
      throw new Mismatch(pair, "missing-security-scheme", `lacks the security scheme ${quote(scopes.key)}`);
    verifier.enqueue({ source: scheme, copy: selected, anchors: pair.anchors, followed: "both" }, { kind: "security", name: scopes.key });
  });
}
var schemaNameCache = /* @__PURE__ */ new WeakMap();
function findSchemaName(node, { context: { entry, resolver } }) {
  if (getNamedSchemas(node.resource.index.root, resolver).get(node.key)?.value === node.value)
    return node.key;
  const byTarget = getOrInsert(schemaNameCache, entry, () => {
    const targets = [...getNamedSchemas(entry, resolver)].reverse().flatMap(([name, component]) => {
      const [reference] = getObjectOrEmpty(component).size === 1 ? resolver.resolveReferencesAt(component) : [];
      const target = reference && getTarget(reference);
      return [component, ...target && getDocument(target) !== getDocument(entry) ? [target] : []].map(({ value }) => [value, name]);
    });
    return new Map(targets);
  });
  return isObject(node.value) ? byTarget.get(node.value) : void 0;
}
var subtypeCache = /* @__PURE__ */ new WeakMap();
function createSubtypeLookup(named, resolver) {
  const byValue = groupBy(named, ([, node]) => followToEnd(node, resolver).value);
  const directSubtypes = /* @__PURE__ */ new Map();
  const schemas = new Map(Array.from(named.values(), (node) => followToEnd(node, resolver)).map((schema) => [schema.value, schema]));
  for (const schema of schemas.values()) {
    for (const parent of listChildren(findChild(schema, "allOf")).map((part) => followToEnd(part, resolver))) {
      append(directSubtypes, parent.value, schema.value);
      if (!schemas.has(parent.value))
        schemas.set(parent.value, parent);
    }
  }
  return (schema) => {
    const family = /* @__PURE__ */ new Set([schema]);
    for (const ancestor of family)
      for (const child of directSubtypes.get(ancestor) ?? [])
        family.add(child);
    return [...family].slice(1).flatMap((subtype) => byValue.get(subtype) ?? []);
  };
}
function collectImplicitValues(schema, verifier) {
  const { entry, resolver } = verifier.context;
  const { root } = schema.resource.index;
  const findSubtypesIn = (container, listSchemas) => getOrInsert(getOrInsert(subtypeCache, verifier, () => /* @__PURE__ */ new Map()), container.value, () => createSubtypeLookup(listSchemas(), resolver))(schema.value);
  const { parent } = schema;
  const toSchemaMap = (container) => new Map(listChildren(container).map((child) => [
    child.key,
    child.type.kind === "schema" ? child : toExactType(child, schema.type)
  ]));
  const isInSchemaMap = parent && !isApiRoot(root) && (parent.type.kind === "unknown" || isDefinitionMap(parent));
  const named = new Map([
    ...isInSchemaMap ? findSubtypesIn(parent, () => toSchemaMap(parent)) : findSubtypesIn(root, () => getNamedSchemas(root, resolver)),
    ...findSubtypesIn(entry, () => getNamedSchemas(entry, resolver))
  ]);
  const unnamed = [];
  for (const alternative of ["anyOf", "oneOf"].flatMap((key) => listChildren(findChild(schema, key))).reverse()) {
    const reference = findSourceReference(alternative, verifier);
    const target = reference && getTarget(reference);
    const name = target && findSchemaName(target, verifier);
    if (target && name !== void 0)
      named.set(name, target);
    else if (target)
      unnamed.push(target);
  }
  return { named, unnamed };
}
function compareDiscriminator(pair, verifier) {
  const { entry, resolver, output: output2, allowed } = verifier.context;
  const { anchors } = pair;
  const [source, copy] = [followToEnd(pair.source, resolver), followToEnd(pair.copy, output2.resolver)];
  const getPropertyName = ({ value }) => isObject(value) ? value.get("propertyName") : value;
  if (!isJsonEqual(getPropertyName(source), getPropertyName(copy)))
    throw new Mismatch(pair, "discriminator", "discriminates by another property");
  const [sourceForm, outputForm] = [
    source.resource.index.dialect.discriminatorForm,
    entry.type.dialect.discriminatorForm
  ];
  if (isApiRoot(entry) && sourceForm && outputForm && sourceForm !== outputForm && isObject(copy.value) !== (outputForm === "object"))
    throw new Mismatch(pair, "discriminator", "writes this discriminator in the form of another format");
  if (allowed.form === "inlined" && !isApiRoot(entry))
    return;
  const mapping = collectMembers(findChild(source, "mapping"), resolver);
  const copiedMapping = collectMembers(findChild(copy, "mapping"), output2.resolver);
  const mappingNode = findChild(copy, "mapping");
  if (mappingNode && resolveInOutput(mappingNode, "$ref", verifier) && mapping.size > 0)
    throw new Mismatch(pair, "discriminator", "has a reference in place of this mapping");
  const findSelected = (value) => {
    const owner = copiedMapping.get(value)?.parent;
    return owner ? findOutputTarget(toExactType(owner, entry.type.dialect.schema), value, verifier, "mapping") : getNamedSchemas(output2.root, output2.resolver).get(value);
  };
  const requireSelected = (value, target) => {
    const selected = findSelected(value);
    if (!selected)
      throw new Mismatch(pair, "discriminator-value", `selects no schema for the value ${quote(value)}`);
    verifier.enqueue({ source: target, copy: selected, anchors, followed: "both" }, { kind: "discriminator-value", name: value });
  };
  const mappedTargets = /* @__PURE__ */ new Set();
  const references = /* @__PURE__ */ new Map();
  const getReferencesByKey = (owner) => getOrInsert(references, owner, () => new Map(resolver.resolveReferencesAt(owner).filter(({ kind }) => kind !== "example").map((reference) => [reference.key, reference])));
  for (const [value, node] of mapping) {
    const reference = node.parent && getReferencesByKey(node.parent).get(value);
    const target = reference && getTarget(reference);
    const text = copiedMapping.get(value)?.value;
    if (target) {
      mappedTargets.add(target.value);
      requireSelected(value, target);
      continue;
    }
    const isSame = reference ? isSameExternalReference(reference, copy, typeof text === "string" ? text : void 0, verifier) : isJsonEqual(node.value, text);
    if (!isSame)
      throw new Mismatch(pair, "discriminator-value", `maps the value ${quote(value)} to something else`);
  }
  for (const [key, member] of collectMembers(source, resolver)) {
    if (/^(?:propertyName|mapping|defaultMapping)$/.test(key) || allowed.drop.has(key))
      continue;
    const copiedMember = findChild(copy, key);
    if (!copiedMember)
      throw new Mismatch(pair, "discriminator", `loses ${quote(key)}`);
    verifier.enqueue({ source: member, copy: copiedMember, anchors });
  }
  const defaultMapping = findSourceReference(source, verifier, "defaultMapping");
  if (defaultMapping)
    compareReference({ ...pair, source, copy }, defaultMapping, verifier);
  if (!isApiRoot(entry) || pair.source.parent?.type.kind !== "schema")
    return;
  const { named, unnamed } = collectImplicitValues(pair.source.parent, verifier);
  for (const [value, target] of named)
    if (!mapping.has(value) && !mappedTargets.has(target.value))
      requireSelected(value, target);
  const byName = groupBy(unnamed, (target) => stripExtension(getBaseName(formatNode(target))));
  for (const value of copiedMapping.keys()) {
    if (mapping.has(value) || named.has(value))
      continue;
    const selected = findSelected(value);
    const isSelected = (target) => selected !== void 0 && !verifier.findMismatch({ source: target, copy: selected, anchors, followed: "both" });
    if (!byName.get(value)?.some(isSelected) && !unnamed.some(isSelected))
      throw new Mismatch(pair, "discriminator-value", `invents the discriminator value ${quote(value)}`);
  }
}
function findXmlElementName(node, resolver, findComponentName2) {
  const target = findRefTarget(node, resolver);
  const getXmlName = (schema) => getMember(getMember(schema.value, "xml"), "name");
  return getXmlName(node) ?? getXmlName(followToEnd(node, resolver)) ?? (target && findComponentName2(target));
}
function compareXmlElementNames(pair, verifier) {
  const { resolver, output: output2 } = verifier.context;
  const items = [findChild(pair.source, "items"), findChild(pair.copy, "items")];
  for (const [source, copy] of [[pair.source, pair.copy], items]) {
    const name = source && !getObjectOrEmpty(source).has("xml") ? findXmlElementName(source, resolver, (target) => findSchemaName(target, verifier)) : void 0;
    if (name === void 0 || !copy || name === findXmlElementName(copy, output2.resolver, ({ key }) => key))
      continue;
    throw new Mismatch(pair, "xml-name", `no longer names the XML element ${quote(String(name))}`);
  }
}

// build/js/emit/verify/objects.js
init_no_disk();
var DESCRIPTIVE_KEY = /^(?:description|summary|title|x-.*)$/;
var ADDED_SECTION_KEY = /^(?:\$defs|definitions|x-bundled)$/;
function compareSiblings(pair, target, verifier) {
  const { source, copy, anchors } = pair;
  const { siblings } = source.type;
  const { mergeSiblings, drop } = verifier.context.allowed;
  const comparedKeys = new Set(pair.comparedKeys);
  const stillRefers = getStringMember(copy.value, "$ref") !== void 0;
  for (const key of listKeys(source.value)) {
    if (key === "$ref" || comparedKeys.has(key) || key.startsWith("x-") && drop.has(key))
      continue;
    const member = verifier.findSourceMember(source, key);
    if (!member)
      continue;
    const copied = findChild(copy, key);
    const overridesTarget = siblings === "merge" || mergeSiblings || siblings === "describe" && key === "description" && source.type.kind !== "collection";
    if (overridesTarget)
      compareMember(pair, member, verifier);
    const isAdopted = overridesTarget || copied && (stillRefers || DESCRIPTIVE_KEY.test(key)) && !verifier.findMismatch({ source: member, copy: copied, anchors });
    if (isAdopted)
      comparedKeys.add(key);
  }
  verifier.enqueue({
    source: target,
    copy,
    anchors,
    comparedKeys,
    allowsExtraKeys: pair.allowsExtraKeys,
    followed: "source-only"
  });
}
function isXmlBody2({ source }, { context }) {
  const { parent, value, key } = source;
  if (!isApiRoot(context.entry) || context.entry.type.dialect.family !== "openapi")
    return false;
  if (parent?.key === "content")
    return key.toLowerCase().includes("xml");
  const mediaTypesKey = getMember(value, "in") === void 0 ? "produces" : "consumes";
  const mediaTypes = getMember(parent?.parent?.value, mediaTypesKey) ?? getMember(context.entry.value, mediaTypesKey);
  return isArray(mediaTypes) && mediaTypes.join().toLowerCase().includes("xml");
}
function isDropped({ kind, isGuessedSchema }, key, { drop }) {
  const holdsKeywords = kind !== "collection" && kind !== "example" && kind !== "data";
  return holdsKeywords && (isGuessedSchema || key.startsWith("x-")) && drop.has(key);
}
function requireKnownKey(pair, key, { context: { entry } }) {
  const { newKeys, dialect: dialect2 } = pair.source.type;
  const { compatibilityGroup, minor } = entry.type.dialect;
  if (isApiRoot(entry) && newKeys.includes(key) && dialect2.compatibilityGroup === compatibilityGroup && dialect2.minor > minor)
    throw new Mismatch(pair, "version", `has ${quote(key)}, which was added in ${dialect2.name}`);
}
function requireSameLink(pair, key, verifier) {
  if (!leadsToSamePlace(pair, key, verifier))
    throw new Mismatch(pair, "url", `makes ${quote(key)} lead somewhere else`);
}
function compareMember(pair, source, verifier) {
  const { key } = source;
  const { type } = pair.source;
  const { allowed } = verifier.context;
  const isSection = isDefinitionMap(source) || type.holdsSections && type.fields.get(key)?.role === "store";
  if (isSection && !allowed.keepsDefinitions)
    return;
  if (isDropped(type, key, allowed))
    return;
  const reference = key in type.references ? findSourceReference(pair.source, verifier, key) : void 0;
  if (reference)
    return compareReference(pair, reference, verifier);
  if (typeof source.value === "string" && type.urlKeys.includes(key))
    return requireSameLink(pair, key, verifier);
  if (type.newKeys.length > 0)
    requireKnownKey(pair, key, verifier);
  enqueueMember(pair, source, isSection, verifier);
}
function enqueueMember(pair, source, isSection, verifier) {
  const { key } = source;
  const copy = findChild(pair.copy, key) ?? (source.type.holdsSections ? createChild(pair.copy, key, createObject()) : void 0);
  if (!copy)
    throw new Mismatch(pair, "content", `loses ${quote(key)}`);
  const memberPair = { source, copy, anchors: pair.anchors, allowsExtraKeys: isSection || source.type.holdsSections };
  if (key === "schema" && source.type.kind === "schema" && isXmlBody2(pair, verifier))
    compareXmlElementNames(memberPair, verifier);
  if (!pair.allowsExtraKeys || !isContainer(source.value) || verifier.markVisited(memberPair))
    verifier.enqueue(memberPair);
}
function isMappingInData({ type, key, parent }, added) {
  const isMapping = key === "discriminator" ? added === "mapping" : key === "mapping" && parent?.key === "discriminator";
  return type.kind === "data" && isMapping;
}
function requireNoAddedKeys(pair) {
  const { source, copy, comparedKeys } = pair;
  const mayAdd = (key) => !copy.parent && (ADDED_SECTION_KEY.test(key) || copy.type.fields.get(key)?.role === "store") || key === "name" && source.key === "xml" || isMappingInData(source, key);
  const added = listKeys(copy.value).find((key) => getMember(source.value, key) === void 0 && !comparedKeys?.has(key) && !mayAdd(key));
  if (added !== void 0)
    throw new Mismatch(pair, "content", `adds ${quote(added)}`);
}
function compareMembers(pair, verifier) {
  const { source, copy, comparedKeys, allowsExtraKeys } = pair;
  if (isArray(source.value) !== isArray(copy.value))
    throw new Mismatch(pair, "content", "has another kind of value");
  let sharedKeyCount = 0;
  forEachMember(source.value, (value, key) => {
    const copied = getMember(copy.value, key);
    if (copied !== void 0)
      sharedKeyCount++;
    if (comparedKeys?.has(key) || verifier.isSamePlainScalar(source, key, value, copied))
      return;
    const member = verifier.findSourceMember(source, key);
    if (member)
      compareMember(pair, member, verifier);
  });
  if (!allowsExtraKeys && sharedKeyCount < countMembers(copy.value))
    requireNoAddedKeys(pair);
  if (source.type.fields.get("channel")?.type.requiredReferenceTo)
    requireOwnMessages(pair);
}

// build/js/emit/verify/schemas.js
init_no_disk();

// build/js/emit/verify/constraints.js
init_no_disk();
var EXCLUSIVE_BOUNDS = { minimum: "exclusiveMinimum", maximum: "exclusiveMaximum" };
var SUBJECT_PREFIXES = {
  properties: "property",
  patternProperties: "pattern",
  dependencies: "dependent",
  dependentSchemas: "dependent",
  dependentRequired: "dependent"
};
var IDENTITY_KEYWORDS2 = /* @__PURE__ */ new Set(["$id", "$schema", "$anchor", "$dynamicAnchor", "$recursiveAnchor", "$vocabulary"]);
function isIdentityOrDefinitionsKey({ type, value }, key) {
  if (key === "id")
    return typeof getMember(value, key) === "string";
  return IDENTITY_KEYWORDS2.has(key) || type.dialect.schema.fields.get(key)?.role === "store";
}
function createSyntheticNode(original, value, type = original.type.dialect.data) {
  return { ...original, value, type };
}
function normalizeType(node, isNullable, { splitsTypes }, dialect2) {
  const names = [node.value].flat();
  if (!names.every((name) => typeof name === "string"))
    return [["type", node]];
  const types = /* @__PURE__ */ new Set([...names, ...isNullable && typeof node.value === "string" ? ["null"] : []]);
  const nonNullTypes = [...types].filter((name) => name !== "null");
  if (nonNullTypes.length === 0)
    return [["enum", createSyntheticNode(node, [null])]];
  if (nonNullTypes.length === 1 || !splitsTypes || dialect2.constraints.has("nullable"))
    return [[`type ${[...types].sort().join()}`]];
  const alternatives = nonNullTypes.map((name) => createObject(["type", [name, ...types.has("null") ? ["null"] : []]]));
  return [["anyOf", createSyntheticNode(node, alternatives, dialect2.schema)]];
}
function normalizeKeyword(node, members, side, dialect2) {
  const { key, value } = node;
  const formatNames = (keyword) => JSON.stringify([...collectMembers(members.get(keyword), side.resolver).keys()].sort());
  const tuple = [members.get("prefixItems"), members.get("items")].find((member) => isArray(member?.value));
  if (Object.hasOwn(SUBJECT_PREFIXES, key) && isObject(value))
    return Array.from(collectMembers(node, side.resolver), ([name, member]) => [
      `${SUBJECT_PREFIXES[key]} ${name}`,
      member
    ]);
  if (Object.hasOwn(EXCLUSIVE_BOUNDS, key)) {
    const exclusiveKey = EXCLUSIVE_BOUNDS[key] ?? "";
    return [[members.get(exclusiveKey)?.value === true ? exclusiveKey : key, node]];
  }
  if (node === tuple)
    return listChildren(node).map((item) => [`item ${item.key}`, item]);
  switch (key) {
    case "exclusiveMinimum":
    case "exclusiveMaximum":
      return typeof value === "boolean" ? [] : [[key, node]];
    case "type":
      return normalizeType(node, members.get("nullable")?.value === true, side, dialect2);
    case "const":
      return [["enum", createSyntheticNode(node, [value])]];
    case "required":
      return isArray(value) ? value.map((name) => [`required ${String(name)}`]) : [[key, node]];
    case "additionalProperties":
      return [[`properties beyond ${formatNames("properties")} ${formatNames("patternProperties")}`, node]];
    case "additionalItems":
    case "items":
      return key === "items" || tuple ? [[`items from ${listKeys(tuple?.value ?? null).length}`, node]] : [];
    case "then":
    case "else":
      return members.has("if") ? [[key, node]] : [];
    case "contains":
      return [
        [`contains ${String(members.get("minContains")?.value)} to ${String(members.get("maxContains")?.value)}`, node]
      ];
    case "nullable":
    case "minContains":
    case "maxContains":
      return [];
    default:
      return [[key, node]];
  }
}
function collectConstraints(schema, outerAnchors, side, maxCuts, resolvesUnevaluated = true) {
  const collected = [];
  const queue = [{ node: schema, anchors: outerAnchors, cutsLeft: maxCuts }];
  const visited = /* @__PURE__ */ new Map();
  for (const applied of queue) {
    const { node, cutsLeft } = applied;
    const anchors = side.enterResource(applied.anchors, node);
    const earlier = getOrInsert(visited, node.value, () => []);
    if (earlier.some((visit) => visit.anchors === anchors && visit.node.type === node.type && visit.cutsLeft >= cutsLeft))
      continue;
    earlier.push({ ...applied, anchors });
    const add = (constraint) => collected.push({ anchors, isOwn: node === schema, ...constraint });
    if (node.value === false)
      add({ subject: "not", node: createSyntheticNode(node, true, node.type.dialect.schema) });
    else if (node.value !== true && !isObject(node.value))
      add({ subject: "value", node: createSyntheticNode(node, node.value) });
    const dialect2 = side.getDialect(node);
    const { conjunction, siblings, dynamicRef } = dialect2.rules;
    const hidesConstraints = siblings === "ignore" && !side.appliesSiblings && getStringMember(node.value, "$ref") !== void 0;
    const keywords = /* @__PURE__ */ new Map();
    for (const key of getObjectOrEmpty(node).keys()) {
      const child = isIdentityOrDefinitionsKey(node, key) || side.isDropped(key) ? void 0 : side.findMember(node, key);
      if (!child)
        continue;
      if (key === "$ref" || key === dynamicRef) {
        const target = side.findTarget(node, key, anchors);
        const cutsAfter = cutsLeft - Number(side.cuts.has(node.value));
        if (!target)
          add({ subject: "outside", keyword: key, external: { owner: node, key } });
        else if (cutsAfter >= 0)
          queue.push({ node: target, anchors, cutsLeft: cutsAfter });
      } else if (!dialect2.constraints.has(key) || key === "contentSchema")
        add({ subject: key, keyword: key, node: child, isAnnotation: true });
      else if (!hidesConstraints)
        keywords.set(key, child);
    }
    for (const [key, child] of keywords) {
      if (key === conjunction) {
        const subschemas = key === "extends" && isObject(child.value) ? [child] : collectMembers(child, side.resolver).values();
        for (const subschema of subschemas)
          queue.push({ node: subschema, anchors, cutsLeft });
      } else if (key.startsWith("unevaluated")) {
        const subjects = resolvesUnevaluated ? collectConstraints(node, anchors, side, cutsLeft, false).map(({ subject }) => subject) : [];
        const evaluated = subjects.filter((subject) => /^(?:property|pattern|item|items|properties) /.test(subject));
        add({ subject: `${key} after ${[...new Set(evaluated)].sort().join()}`, keyword: key, node: child });
      } else
        for (const [subject, valueNode] of normalizeKeyword(child, keywords, side, dialect2))
          add({ subject, keyword: key, ...valueNode && { node: valueNode } });
    }
  }
  return collected;
}

// build/js/emit/verify/schemas.js
var MAX_CUTS_IN_PLACE = 8;
function createSides(verifier) {
  const { resolver, output: output2, allowed } = verifier.context;
  const sources = {
    resolver,
    getDialect: (node) => verifier.getSourceDialect(node),
    findMember: (node, key) => verifier.findSourceMember(node, key),
    findTarget(owner, key, anchors) {
      const reference = findSourceReference(owner, verifier, key);
      return reference && findTargetInScope(reference, anchors);
    },
    enterResource: (anchors, node) => verifier.enterResource(anchors, node),
    isDropped: (key) => allowed.drop.has(key),
    appliesSiblings: allowed.mergeSiblings,
    cuts: allowed.cuts,
    splitsTypes: allowed.form !== "compound" && allowed.dialect.constraints.has("nullable")
  };
  const artifact = {
    resolver: output2.resolver,
    getDialect: (node) => verifier.getCopyDialect(node),
    findMember: findChild,
    findTarget: (owner, key) => findOutputTarget(owner, key, verifier),
    enterResource: (anchors) => anchors,
    isDropped: () => false,
    appliesSiblings: false,
    cuts: /* @__PURE__ */ new Set(),
    splitsTypes: false
  };
  return { sources, artifact };
}
function toPair(source, copy) {
  return source.node && copy.node && { source: source.node, copy: copy.node, anchors: source.anchors };
}
function isSameConstraint(source, copy, verifier) {
  const reference = source.external && findSourceReference(source.external.owner, verifier, source.external.key);
  if (reference && copy.external)
    return isSameExternalReference(reference, copy.external.owner, getStringMember(copy.external.owner.value, copy.external.key), verifier);
  const pair = toPair(source, copy);
  return !pair || !verifier.findMismatch(pair);
}
function isHarmlessExtra({ subject, node }) {
  const keys = listKeys(node?.value ?? null);
  return isObject(node?.value) && (subject === "items from 0" && keys.length === 0 || subject === "xml" && keys.join() === "name");
}
function describeConstraint({ keyword, node }) {
  if (keyword === void 0)
    return "a constraint";
  return quote(node && node.key !== keyword ? `${keyword}/${node.key}` : keyword);
}
function compareConstraints(pair, [sources, uncut], copies, verifier) {
  const [[source], [copy]] = [sources, copies];
  const onlyPair = uncut.length === 1 && copies.length === 1 && source && copy ? toPair(source, copy) : void 0;
  if (onlyPair)
    return verifier.enqueue(onlyPair);
  const matched = /* @__PURE__ */ new Set();
  const findCopy = (constraint, index) => {
    const likeliest = copies[index];
    const candidates = likeliest ? [likeliest, ...copies] : copies;
    return candidates.find((candidate) => isSameConstraint(constraint, candidate, verifier));
  };
  const createLoss = (lost) => new Mismatch(pair, "content", `loses or changes ${describeConstraint(lost)} of this schema`);
  const required = source?.isAnnotation ? sources.filter(({ isOwn }) => isOwn) : sources;
  const isOverruled = source?.isAnnotation && source.isOwn && copy && !isSameConstraint(source, copy, verifier);
  for (const [index, constraint] of required.entries()) {
    const found = findCopy(constraint, index);
    if (!found)
      throw createLoss(constraint);
    matched.add(found);
  }
  if (source && (isOverruled || !copy))
    throw createLoss(source);
  const added = copies.find((constraint) => !matched.has(constraint) && !isHarmlessExtra(constraint) && !uncut.some((other) => isSameConstraint(other, constraint, verifier)));
  if (added)
    throw new Mismatch(pair, "content", `adds ${describeConstraint(added)} to this schema`);
}
function compareByConstraints(pair, verifier) {
  const { allowed } = verifier.context;
  const { sources, artifact } = createSides(verifier);
  const outputDialect = verifier.getCopyDialect(pair.copy);
  const isNotYetCompared = ({ subject }) => !pair.comparedKeys?.has(subject.split(" ")[0] ?? "");
  const copies = groupBy(collectConstraints(pair.copy, pair.anchors, artifact, 0).filter(isNotYetCompared), ({ subject }) => subject);
  const collectSourceConstraints = (cuts2) => {
    const constraints = collectConstraints(pair.source, pair.anchors, sources, cuts2).filter(isNotYetCompared).flatMap((constraint) => {
      const { subject, isAnnotation, node } = constraint;
      if (allowed.form === "compound" || !isAnnotation || !node || verifier.getSourceDialect(node.parent ?? node).rules === outputDialect.rules)
        return [constraint];
      if (outputDialect.constraints.has(subject) && subject !== "contentSchema" || subject === outputDialect.rules.dynamicRef || subject === "additionalItems")
        return [];
      return [
        copies.has(subject) || !copies.has(`x-${subject}`) ? constraint : { ...constraint, subject: `x-${subject}` }
      ];
    });
    return groupBy(constraints, ({ subject }) => subject);
  };
  const fitsCopy = (constraints) => [...constraints].every(([subject, group]) => copies.has(subject) && (group[0]?.isAnnotation || !group[0]?.node || group.length <= (copies.get(subject)?.length ?? 0)));
  let cuts = allowed.cuts.size > 0 ? MAX_CUTS_IN_PLACE : 0;
  const uncut = collectSourceConstraints(cuts);
  if (copies.get("outside")?.some(({ external: external2 }) => external2) && !uncut.has("outside"))
    throw new Mismatch(pair, "broken-reference", "has a reference that leads nowhere");
  let expected = uncut;
  while (cuts > 0 && !fitsCopy(expected)) {
    cuts--;
    expected = collectSourceConstraints(cuts);
  }
  for (const subject of /* @__PURE__ */ new Set([...expected.keys(), ...copies.keys()]))
    compareConstraints(pair, [expected.get(subject) ?? [], uncut.get(subject) ?? []], copies.get(subject) ?? [], verifier);
}
function findSharedKeys({ source, copy, comparedKeys }, verifier) {
  const { allowed } = verifier.context;
  const { rules: rules2 } = verifier.getSourceDialect(source);
  if (!isObject(source.value) || !isObject(copy.value) || rules2 !== verifier.getCopyDialect(copy).rules)
    return void 0;
  const listComparableKeys = (node, leftOut) => {
    const found = [];
    forEachMember(node.value, (_, key) => {
      if (!isIdentityOrDefinitionsKey(node, key) && !comparedKeys?.has(key) && !leftOut?.has(key))
        found.push(key);
    });
    return found;
  };
  const keys = listComparableKeys(source, allowed.drop);
  const isReshaped = (key) => allowed.form === "inlined" ? key === "$ref" || key === "allOf" : key === rules2.conjunction && countMembers(getMember(source.value, key)) !== countMembers(getMember(copy.value, key));
  return keys.length === listComparableKeys(copy).length && keys.every((key) => getMember(copy.value, key) !== void 0 && !isReshaped(key)) ? keys : void 0;
}
function compareDefinitions(pair, verifier) {
  const { source, copy, anchors, followed } = pair;
  const { allowed, entry } = verifier.context;
  const isCompound = allowed.form === "compound";
  if (isCompound && followed !== "source-only" && getStringMember(source.value, "$dynamicAnchor") !== getStringMember(copy.value, "$dynamicAnchor"))
    throw new Mismatch(pair, "dynamic-anchor", 'loses or changes "$dynamicAnchor"');
  const isCopiedWhole = isCompound || (allowed.form === "inlined" ? source.value === entry.value : getDocument(source) === getDocument(entry)) && verifier.getSourceDialect(source).rules === allowed.dialect.rules;
  if (!allowed.keepsDefinitions || followed === "source-only" || !isCopiedWhole)
    return;
  for (const key of ["$defs", "definitions"]) {
    const [definitions, copied] = [findChild(source, key), findChild(copy, key)];
    if (definitions && !copied)
      throw new Mismatch(pair, "content", `loses ${quote(key)}`);
    if (definitions && copied)
      verifier.enqueue({ source: definitions, copy: copied, anchors, allowsExtraKeys: true });
  }
}
function compareSchemas(pair, verifier) {
  const keys = findSharedKeys(pair, verifier);
  if (!keys && !pair.followed && !verifier.markVisited(pair))
    return;
  compareDefinitions(pair, verifier);
  if (!keys)
    return compareByConstraints(pair, verifier);
  for (const key of keys) {
    if (verifier.isSamePlainScalar(pair.source, key, getMember(pair.source.value, key), getMember(pair.copy.value, key)))
      continue;
    const reference = key in pair.source.type.references ? findSourceReference(pair.source, verifier, key) : void 0;
    const [source, copy] = [verifier.findSourceMember(pair.source, key), findChild(pair.copy, key)];
    if (reference)
      compareReference(pair, reference, verifier);
    else if (source && copy)
      verifier.enqueue({ source, copy, anchors: pair.anchors });
  }
}

// build/js/emit/verify/isolated-output.js
init_no_disk();
function loadIsolatedOutput(value, entry, dialect2, sourceRegistry, directory) {
  const path2 = joinPath(directory, "<artifact>");
  const uri = sourceRegistry.store.toUri(path2);
  const readContent = () => ({ format: "json", roots: [value], problems: [], declaredIds: [] });
  const store = {
    rootUri: sourceRegistry.store.rootUri,
    toUri: () => uri,
    locate: () => ({ status: "missing" }),
    readContent,
    readExactContent: readContent,
    listFilesWithIds: () => [],
    listKnownFiles: () => [],
    findPreloaded: () => void 0,
    load: () => void 0
  };
  const { dataKeywords, followExamples } = sourceRegistry.settings;
  const registry = new Registry(store, {
    map: [],
    searchPath: [],
    external: [],
    mergedDocumentNames: [],
    dialect: "2020-12",
    findDialectOverride: () => void 0,
    listPartOf: () => [],
    findBaseDirectory: () => void 0,
    dataKeywords,
    followExamples
  });
  const rootType = entry.type.kind === "schema" ? dialect2.schema : entry.type;
  const { root } = indexDocument(createDocument(path2, 0, value, [uri]), {
    dialect: rootType.dialect,
    declaresDialect: true,
    rootType,
    dataKeywords,
    // Meta-schemas are not embedded in an artifact. A consumer is assumed to know them, so they come from the sources.
    findMetaSchemaDialect: (name) => sourceRegistry.findMetaSchemaDialect(name, getDocument(entry).retrievalUris[0] ?? "")
  });
  return { root, resolver: new Resolver(registry), uri };
}

// build/js/emit/verify/verify.js
function hasOnlyComparedKeys(object, comparedKeys) {
  return [...object.keys()].every((key) => key === "$ref" || comparedKeys.has(key));
}
function isReference(value) {
  return isObject(value) && value.has("$ref");
}
function isBareReference({ value }, comparedKeys) {
  if (!isObject(value) || typeof value.get("$ref") !== "string")
    return false;
  return value.size === 1 || comparedKeys !== void 0 && hasOnlyComparedKeys(value, comparedKeys);
}
function isUnchangedSharedValue({ source, copy }, verifier) {
  if (source.value !== copy.value || source.type.selectsByName || verifier.context.isExhaustive)
    return false;
  const { type, resource } = source;
  if (type.kind === "data")
    return true;
  const { minor } = verifier.context.entry.type.dialect;
  const isSameDialect = verifier.getSourceDialect(source).rules === verifier.getCopyDialect(copy).rules && (type.kind === "schema" || resource.index.scopeChanges.size === 0 && type.dialect.minor <= minor);
  return isSameDialect && !mayHoldReferences(source);
}
function keepsOnlySiblings({ source, copy }) {
  return listKeys(copy.value).every((key) => key !== "$ref" && getMember(source.value, key) !== void 0);
}
function followReferences(pair, verifier) {
  const { source, copy, comparedKeys } = pair;
  const reference = findSourceReference(source, verifier);
  const target = reference && getTarget(reference);
  const isCut = verifier.context.allowed.cuts.has(source.value);
  const isSchema = source.type.kind === "schema";
  if (reference && target && source.type.requiredReferenceTo && getStringMember(copy.value, "$ref") !== void 0 && isApiRoot(verifier.context.entry)) {
    compareReference(pair, reference, verifier);
    return true;
  }
  if (isCut && !isSchema && keepsOnlySiblings(pair))
    return true;
  const isReplaceableByTarget = isBareReference(source, comparedKeys) || !(isObject(copy.value) || isSchema && typeof copy.value === "boolean");
  const copyTarget = isBareReference(copy, comparedKeys) && !isData(source.type) ? findOutputTarget(copy, "$ref", verifier) : void 0;
  if (reference && target && isReplaceableByTarget && !(isCut && isSchema)) {
    if (copyTarget && !comparedKeys)
      compareReference(pair, reference, verifier, copyTarget);
    else
      verifier.enqueue({
        source: target,
        copy: copyTarget ?? copy,
        anchors: pair.anchors,
        comparedKeys,
        allowsExtraKeys: pair.allowsExtraKeys,
        followed: copyTarget ? "both" : "source-only"
      }, { kind: "reference", reference });
    return true;
  }
  if (target && !isSchema) {
    if (copyTarget)
      verifier.enqueue({ ...pair, copy: copyTarget, followed: "both" });
    else
      compareSiblings(pair, target, verifier);
    return true;
  }
  if (!copyTarget || reference && !target)
    return false;
  if (copyTarget.value === copy.value)
    throw new Mismatch(pair, "broken-reference", "has a reference to itself");
  requireRightSection(pair, source, copyTarget, verifier);
  verifier.enqueue({ ...pair, copy: copyTarget, followed: "both" });
  return true;
}
function toResourceRoot(node) {
  const { root } = node.resource;
  return node.type.kind === "unknown" && root.value === node.value && root.type.kind === "schema" ? root : node;
}
function canBeSchema(value) {
  return isObject(value) || typeof value === "boolean";
}
function comparePair(queued, verifier) {
  if (isUnchangedSharedValue(queued, verifier))
    return;
  const anchors = verifier.enterResource(queued.anchors, queued.source);
  const isResource = queued.followed !== void 0 && verifier.context.allowed.form === "compound";
  const pair = {
    ...queued,
    anchors,
    ...isResource && { source: toResourceRoot(queued.source), copy: toResourceRoot(queued.copy) }
  };
  const { source, copy } = pair;
  const { type, value } = source;
  if (pair.followed && isContainer(value) && !verifier.markVisited(pair))
    return;
  if (type.selectsByName && !isBareReference(source, void 0)) {
    if (pair.followed || !isReference(value) || verifier.markVisited(pair))
      compareDiscriminator(pair, verifier);
    return;
  }
  const mayFollow = isReference(value) || isReference(copy.value);
  if (!mayFollow || !followReferences(pair, verifier))
    compareContent(pair, verifier);
}
function compareContent(pair, verifier) {
  const { source, copy } = pair;
  const { type, value } = source;
  if (type.kind === "schema" && canBeSchema(value) && canBeSchema(copy.value))
    compareSchemas(pair, verifier);
  else if (type.schemeKeys && isObject(value) && isObject(copy.value))
    compareSecurityRequirement(pair, verifier);
  else if (type.kind === "mapping" && isObject(value))
    compareMapping(pair, verifier);
  else if (isContainer(value) && isContainer(copy.value))
    compareMembers(pair, verifier);
  else if (!isJsonEqual(value, copy.value))
    throw new Mismatch(pair, "content", "has another value");
}
function compareMapping(pair, verifier) {
  for (const reference of verifier.context.resolver.resolveReferencesAt(pair.source))
    compareReference(pair, reference, verifier);
}
function collectTargetTypes(entry, resolver) {
  const types = /* @__PURE__ */ new Map();
  const onReference = (reference) => {
    const target = reference.kind === "example" ? void 0 : getTarget(reference);
    if (target && target.type.kind !== "unknown")
      types.set(target.value, target.type);
  };
  new Traversal(resolver, { onReference }).run([entry]);
  return types;
}
function verifyArtifact(entry, value, allowed, resolver, outputDirectory, isExhaustive = false) {
  const output2 = loadIsolatedOutput(value, entry, allowed.dialect, resolver.registry, outputDirectory);
  const compare = (targetTypes) => {
    const verifier = new Verifier({ entry, resolver, output: output2, allowed, targetTypes, isExhaustive }, comparePair);
    const mismatch = verifier.findMismatch({ source: entry, copy: output2.root, anchors: /* @__PURE__ */ new Map(), followed: "both" });
    return mismatch ? { finding: createMismatchFinding(mismatch, verifier) } : { pairs: verifier.pairs };
  };
  const first = compare(/* @__PURE__ */ new Map());
  return "finding" in first ? compare(collectTargetTypes(entry, resolver)) : first;
}

// build/js/operations/build/artifact.js
function formatArtifact({ value, format, tags }) {
  return format === "json" ? writeJson(value) : writeYaml(value, tags);
}
function buildOriginsDocument(origins, diagnoser) {
  const entries = [...origins].sort(([a], [b]) => compareStrings(a, b)).map(([pointer, node]) => {
    const { line } = diagnoser.getPosition({ ...getNodeLocation(node), atKey: true });
    return [pointer, createObject(["file", getDocument(node).path], ["pointer", getPointer(node)], ["line", line])];
  });
  return createObject(["version", 1], ["origins", new Map(entries)]);
}
function emitAndVerify(project, projectResolver, entry, { to, format = "json", withOrigins = false, adapt, reportAt = entry }, emit) {
  const { limits: limits2, rules: rules2 } = project.settings;
  const { heap } = project.store;
  heap.beforeBuildingOutput();
  const resolver = projectResolver.scopeToEntries([entry]);
  const diagnoser = new Diagnoser(project, { resolver });
  try {
    const outputDirectory = getDirectory(to ?? getDocument(entry).path);
    const { value, findings, files, allowedDifferences } = emit({
      resolver,
      limits: limits2,
      outputDirectory,
      onMeasured: (bytes) => heap.beforeBuildingOutput(bytes),
      isTolerated: (code, path2) => rules2.getSeverity(code, path2) !== "error"
    });
    const { registry } = resolver;
    const hasTags = [...files].some((path2) => registry.store.readContent(path2).tags);
    const verified = verifyArtifact(entry, value, allowedDifferences, resolver, outputDirectory, hasTags || withOrigins);
    if ("finding" in verified)
      throw new EmitError([verified.finding]);
    const collectPairs = () => {
      const result = verifyArtifact(entry, value, allowedDifferences, resolver, outputDirectory, true);
      return "pairs" in result ? result.pairs : [];
    };
    const adapted = adapt?.(value, createSourceFinder(collectPairs, reportAt)) ?? { value, findings: [] };
    const { tags, findings: tagFindings } = transferYamlTags(hasTags ? verified.pairs : [], registry, format);
    const diagnostics = diagnoser.diagnose([...findings, ...tagFindings, ...adapted.findings]);
    if (diagnostics.some(({ severity }) => severity === "error"))
      throw createErrorFromDiagnostics(diagnostics);
    return {
      value: adapted.value,
      nulls: adapted.nulls,
      format,
      files,
      tags,
      warnings: diagnostics,
      ...withOrigins && { origins: buildOriginsDocument(collectOrigins(verified.pairs), diagnoser) }
    };
  } catch (error) {
    throw error instanceof EmitError ? createErrorFromDiagnostics(diagnoser.diagnose(error.findings)) : error;
  }
}
function makeArtifact(project, entry, options, resolvers = /* @__PURE__ */ new Map()) {
  const { settings } = project;
  const external2 = (options.external ?? []).map((prefix) => toExternalPrefix(prefix, settings.rootUri));
  const resolver = getOrInsert(resolvers, external2.join("\0"), () => project.createArtifactResolver({ external: [...settings.external, ...external2] }));
  const node = resolveEntry(project, resolver, entry);
  const { path: path2 } = getDocument(node);
  const content = resolver.registry.store.readContent(path2);
  const profile = options.mode === "inline" ? options.for : void 0;
  if (profile && options.withOrigins)
    throw createUsageError("Origins are not available with a profile, because it reshapes the schema.", "Leave out either the origins or the profile.");
  let adapt;
  if (profile)
    adapt = createProfileAdapter(profile, options);
  else if (options.as === void 0)
    adapt = createDialectWarningAdapter(node);
  const format = options.format ?? detectFormat(options.to ?? "") ?? (content.format === "yaml" ? "yaml" : "json");
  return emitAndVerify(project, resolver, node, { ...options, format, adapt }, (context) => {
    if (content.roots.length > 1 && !node.parent) {
      const message = `The file holds ${content.roots.length} YAML documents, but an artifact can hold only one.`;
      throw createEmitError("cannot-preserve", node, message, "Split the file, or name a fragment of its first document.");
    }
    if (options.mode === "inline")
      return inline(node, toInlineSettings(options, node), context);
    const { withoutId = false, prune = false, flatten = false, explicitDialects = false, definitionNames } = options;
    const getDefinitionKey = (id) => definitionNames === "uuid" ? v5_default(id, v5_default.URL) : id;
    const otherSettings = { as: parseTargetDialect(options, node), namesByTitle: options.componentNames === "title" };
    return bundle(node, { withoutId, prune, flatten, explicitDialects, getDefinitionKey, ...otherSettings }, context);
  });
}

// build/js/llm/tools/selection.js
init_no_disk();
function requireKnown(label, wanted, known) {
  const unknown = wanted.find((name) => !known.includes(name));
  if (unknown === void 0)
    return;
  const nearest = findNearestName(unknown, known);
  throw createUsageError(`No operation has the ${label} ${quote(unknown)}.`, nearest === void 0 ? `Correct the ${label}, or leave it out.` : `Did you mean ${quote(nearest)}?`);
}
function selectOperations(all, { tags = [], operations = [] }) {
  requireKnown("tag", tags, all.flatMap((operation) => operation.tags));
  requireKnown("id", operations, all.flatMap(({ id, name }) => [id, name]));
  if (tags.length + operations.length === 0)
    return all;
  return all.filter((operation) => operation.tags.some((tag) => tags.includes(tag)) || operations.includes(operation.id) || operations.includes(operation.name));
}

// build/js/llm/tools/tool-maker.js
var UNRESTRICTED_KEY_RULE = { illegal: /(?!)/g, maxLength: 64 };
var RESERVED_HEADERS = /^(?:accept|content-type|authorization)$/i;
var NOT_SCHEMA_KEYS = /* @__PURE__ */ new Set(["name", "in", "required", "description", "allowEmptyValue", "collectionFormat"]);
function createReferenceTo(node) {
  return createObject(["$ref", `${getDocument(node).retrievalUris.at(-1)}${toPointerFragment(getTokens(node))}`]);
}
var ToolMaker = class {
  constructor(project, dereferencer, root, options) {
    this.project = project;
    this.dereferencer = dereferencer;
    this.root = root;
    this.options = options;
    this.warnings = [];
    this.files = /* @__PURE__ */ new Set();
    this.usedNames = /* @__PURE__ */ new Set();
    this.profile = options.for && PROFILES[options.for];
  }
  buildTools() {
    const { type } = this.root;
    if (type.dialect.family !== "openapi" || type !== type.dialect.root) {
      throw createUsageError("Tools are made from an OpenAPI document.", 'Pass the document that has the "openapi" or "swagger" key.');
    }
    const paths = [...this.readMembers(this.readMembers(this.root).get("paths"))].filter(([path2]) => path2.startsWith("/"));
    const allOperations = paths.flatMap(([path2, node]) => {
      const pathItem = this.readMembers(node);
      const operations = [...pathItem, ...this.readMembers(pathItem.get("additionalOperations"))].filter(([, member]) => member.type.isOperation);
      return operations.map(([method, node2]) => this.readOperation(path2, method, pathItem, node2));
    });
    const [tools2, refused] = [[], []];
    for (const operation of selectOperations(allOperations, this.options)) {
      try {
        tools2.push(this.buildTool(operation));
      } catch (error) {
        if (!this.profile || !(error instanceof SchemaRefError) || error.diagnostics.length === 0)
          throw error;
        const { name, method, path: path2 } = operation;
        refused.push({
          name,
          method,
          path: path2,
          diagnostics: error.diagnostics.filter(({ severity }) => severity === "error")
        });
      }
    }
    return Object.defineProperty(tools2, "refused", { value: refused });
  }
  /** Reads an operation and reserves its tool name. Unselected ones get names too, so selecting changes no name. */
  readOperation(path2, method, pathItem, node) {
    const members = this.readMembers(node);
    const id = this.readString(members, "operationId");
    const rule = this.profile?.toolName ?? DEFAULT_NAME_RULE;
    const wanted = (id || `${method}${path2}`).replace(rule.illegal, "_").replace(/_+$/, "");
    const name = toLegalName(wanted || method, rule, this.usedNames);
    this.usedNames.add(name);
    const tags = [this.readValue(members, "tags") ?? []].flat().map(String);
    return { name, id, tags, path: path2, method, pathItem, members, node: this.dereferencer.follow(node).node };
  }
  readMembers(node) {
    const members = node ? [...getMembers(this.dereferencer.follow(node))] : [];
    return new Map(members.filter((entry) => !Array.isArray(entry[1])));
  }
  readValue(members, key) {
    const node = members.get(key);
    return node && this.dereferencer.follow(node).node.value;
  }
  readString(members, key) {
    const value = this.readValue(members, key);
    return typeof value === "string" ? value.trim() : "";
  }
  buildTool({ name, path: path2, method, pathItem, members: operation, node }) {
    const declared = [pathItem, operation].flatMap((owner) => [...this.readMembers(owner.get("parameters")).values()]).map((parameter) => this.readParameter(parameter));
    const parameters = new Map(declared.map((parameter) => [`${parameter.in} ${parameter.name}`, parameter]));
    const body = operation.has("requestBody") ? [this.readArgument(this.readMembers(operation.get("requestBody")), "body", "body")] : [];
    const properties = /* @__PURE__ */ new Map();
    const required = [];
    const destinations = /* @__PURE__ */ new Map();
    const examples = /* @__PURE__ */ new Map();
    for (const { schema: schema2, isRequired, example, ...destination } of [...parameters.values(), ...body]) {
      if (destination.in === "header" && RESERVED_HEADERS.test(destination.name))
        continue;
      const key = this.chooseArgumentKey(destination, properties);
      if (example !== void 0)
        examples.set(key, example);
      properties.set(key, schema2);
      if (isRequired)
        required.push(key);
      destinations.set(key, destination);
    }
    const schema = createObject(["type", "object"], ["properties", properties]);
    if (required.length > 0)
      schema.set("required", required);
    const describe = (owner) => [.../* @__PURE__ */ new Set([this.readString(owner, "summary"), this.readString(owner, "description")])].filter(Boolean).join("\n\n");
    const description = describe(operation) || describe(pathItem) || `${method.toUpperCase()} ${path2}`;
    const { value, nulls } = this.inlineInputSchema(schema, examples, name, node);
    const inputSchema = toPlain(this.options.numbers ? value : clampIntegerBounds(value), this.options.numbers ?? "round");
    const keptDestinations = [...destinations].filter(([key]) => getMember(getMember(value, "properties"), key) !== void 0);
    const toolArguments = keptDestinations.map(([key, destination]) => {
      const { isOptional, inside = [] } = nulls?.get(key) ?? {};
      return [
        key,
        { ...destination, ...isOptional && { nullIsAbsent: true }, ...inside.length > 0 && { dropNull: inside } }
      ];
    });
    return { name, description, method, path: path2, inputSchema, arguments: Object.fromEntries(toolArguments) };
  }
  /** Picks the property name of an argument. If the name is taken, its location is prepended: `id` -> `header_id`. */
  chooseArgumentKey(destination, taken) {
    const rule = this.profile?.argumentKey;
    const key = rule ? toLegalName(destination.name, rule, /* @__PURE__ */ new Set()) : destination.name;
    return taken.has(key) ? toLegalName(`${destination.in}_${key}`, rule ?? UNRESTRICTED_KEY_RULE, taken) : key;
  }
  readParameter(node) {
    const members = this.readMembers(node);
    const location = this.readString(members, "in");
    const argument = this.readArgument(members, location, location === "body" ? "body" : this.readString(members, "name"));
    const [sample] = this.readMembers(members.get("examples")).values();
    const example = this.readValue(members, "example") ?? this.readValue(this.readMembers(sample), "value");
    if (members.has("schema") || members.has("content"))
      return { ...argument, example };
    const schemaEntries = [...getObjectOrEmpty(this.dereferencer.follow(node).node)].filter(([key]) => !NOT_SCHEMA_KEYS.has(key));
    const schema = new Map([...schemaEntries, ...argument.schema]);
    const items = members.get("items");
    if (items)
      schema.set("items", createReferenceTo(items));
    if (schema.get("type") === "file")
      schema.set("type", "string").set("format", "binary");
    return { ...argument, schema };
  }
  readArgument(members, location, name) {
    const content = this.readMembers(members.get("content"));
    const mediaType = [...content.keys()].find((type) => /json/i.test(type)) ?? [...content.keys()][0];
    const node = members.get("schema") ?? this.readMembers(content.get(mediaType ?? "")).get("schema");
    const schema = node ? createReferenceTo(node) : createObject();
    const description = this.readString(members, "description");
    if (description)
      schema.set("description", description);
    return {
      in: location,
      name,
      ...mediaType && { mediaType },
      isRequired: location === "path" || this.readValue(members, "required") === true,
      schema
    };
  }
  /** Inlines a tool's input schema, removes `readOnly` properties, adds examples, and applies the profile. */
  inlineInputSchema(schema, examples, name, operation) {
    const { project, options } = this;
    const { resolver } = this.dereferencer;
    const entry = createDetachedNode(resolver, project.settings.rootUri, this.root.type.dialect, schema);
    const recursion = options.recursion ?? (options.maxDepth === void 0 ? "keep" : "cut");
    const settings = { ...toInlineSettings({ ...options, recursion }, entry), dialect: getDialect("2020-12") };
    const fit = options.for && createProfileAdapter(options.for, options, `The tool ${quote(name)}`);
    const adapt = (inlined, findSource) => {
      let value = removeReadOnlyProperties(inlined);
      const dropsExamples = new KeyPatterns(options.drop).has("example");
      for (const [key, example] of examples) {
        if (dropsExamples || !isObject(getValueAt(value, ["properties", key])))
          continue;
        value = copyWithMember(value, ["properties", key, "examples"], void 0);
        value = copyWithMember(value, ["properties", key, "example"], example);
      }
      return fit ? fit(value, findSource) : { value, findings: [] };
    };
    const artifact = emitAndVerify(project, resolver, entry, { adapt, reportAt: operation }, (context) => inline(entry, settings, context));
    this.warnings.push(...artifact.warnings);
    for (const path2 of artifact.files)
      this.files.add(path2);
    return artifact;
  }
};
function makeTools(project, entry, options) {
  const resolver = project.createArtifactResolver();
  const root = resolveEntry(project, resolver, entry);
  const maker = new ToolMaker(project, new Dereferencer(project, resolver.scopeToEntries([root]), "merge"), root, options);
  const tools2 = maker.buildTools();
  const unique = new Map(maker.warnings.map((warning) => [
    [warning.file, warning.line, warning.column, warning.message].join("\0"),
    warning
  ]));
  return { tools: tools2, warnings: [...unique.values()], files: /* @__PURE__ */ new Set([getDocument(root).path, ...maker.files]) };
}

// build/js/operations/check/check.js
init_no_disk();

// build/js/diagnose/check-result.js
init_no_disk();
function createReport(diagnostics, { unread, ...counts }, notes = []) {
  const errors = diagnostics.filter(({ severity }) => severity === "error").length;
  return {
    version: 1,
    diagnostics,
    summary: { ...counts, errors, warnings: diagnostics.length - errors, ...unread > 0 && { unread } },
    ...notes.length > 0 && { notes }
  };
}
var CheckResult = class {
  constructor(project, findings, options = {}) {
    this.project = project;
    this.findings = findings;
    this.options = options;
    this.diagnoser = new Diagnoser(project, options);
  }
  createReport() {
    const { project, findings, options } = this;
    const counts = (options.summary ?? project).getCounts();
    const notes = [...listSubmoduleNotes(project, findings, counts), ...options.notes ?? []];
    return createReport(this.diagnoser.diagnose(findings), counts, notes);
  }
};

// build/js/diagnose/unused-settings.js
init_no_disk();
function listOverrideNotes(project) {
  const { settings, store, resolver } = project;
  const overrides = settings.config.overrides ?? [];
  const getFiles = once(() => [.../* @__PURE__ */ new Set([...store.listKnownFiles(), ...project.getGraph().files])]);
  return overrides.flatMap((override2, index) => {
    const matches = createMatcher([override2.files].flat());
    const files = getFiles().filter(matches);
    const subject = `The override for ${quote([override2.files].flat().join(", "))}`;
    if (files.length === 0)
      return `${subject} has no effect, because it matches no JSON or YAML file.`;
    if (override2.partOf === void 0)
      return [];
    const own = files.flatMap(settings.listPartOf).filter(({ overrideIndex }) => overrideIndex === index);
    if (own.length === 0)
      return `${subject} has a "partOf" that a later override replaces. To use both, write them as a list in one "partOf".`;
    return [...new Set(own.map(({ mergedName }) => mergedName))].flatMap((name) => {
      const { mainDocument, partials = [], unreadablePath } = resolver.registry.findMergedDocument(name) ?? {};
      if (!mainDocument && partials.length === 0 && unreadablePath === void 0)
        return `${subject} has a "partOf" with no effect: ${name} does not exist, and no override has an "at" for it.`;
      const isUsed = override2.at !== void 0 || project.getGraph().references.some((reference) => reference.outcome.viaFiles && matches(getReferenceFile(reference)));
      return isUsed ? [] : `${subject} has a "partOf" with no effect: no pointer in those files needs ${name}. If their definitions are merged into it, add "at", such as at: /`;
    });
  });
}
function listExternalNotes({ settings, getGraph }) {
  const { external: external2 = [] } = settings.config;
  const unchecked = external2.length > 0 ? getGraph().references.filter(({ outcome }) => outcome.status === "external") : [];
  const isUsed = (prefix) => unchecked.some((reference) => getReferenceText(reference).startsWith(prefix) || "uri" in reference.outcome && reference.outcome.uri.startsWith(prefix));
  return external2.filter((written) => !isUsed(toExternalPrefix(written, settings.rootUri))).map((written) => `${quote(written)} in "external" has no effect, because no reference starts with it. It is a prefix, not a glob.`);
}
function listUnusedSettingNotes(project) {
  return [...listOverrideNotes(project), ...listExternalNotes(project)];
}

// build/js/workspace/selection.js
init_no_disk();
init_no_disk();
function requireIncludeMatches({ settings, source, root, git }) {
  const { include } = settings.config;
  if (!include)
    return;
  const createNoMatchError = (tokens, subject) => settings.createError({
    tokens,
    message: `${subject} matches no JSON or YAML file.`,
    hint: "Correct the pattern. It is relative to the folder of the config file."
  });
  const matchesAny = (files2) => files2.some((path2) => mayBeJsonOrYaml(path2) && path2 !== settings.configName && settings.isIncluded(path2));
  const { files } = source.list();
  include.forEach((pattern, index) => {
    const { base } = scanGlob(pattern);
    const baseExists = pattern.startsWith("!") || existsSync(toNative(root, base)) || files.some((path2) => isWithin(path2, base));
    if (!baseExists)
      throw createNoMatchError(["include", String(index)], `"${pattern}" in "include"`);
  });
  if (!matchesAny(files) && !matchesAny(new DiskSource(root, git).list().files))
    throw createNoMatchError(["include"], '"include"');
}
function expandPaths(project, paths) {
  const { store, source } = project;
  return paths.flatMap((path2) => {
    const located = store.locate(path2);
    if (located.status === "file")
      return [located.path];
    if (located.status === "case")
      throw createUsageError(`${path2} does not exist.`, `Did you mean ${located.path}?`);
    if (located.status === "outside")
      throw createUsageError(`${path2} is outside the project root.`, {
        text: "Run the command in its project, or pass --config.",
        libraryText: "Set cwd to its project, or pass the option config."
      });
    if (located.status === "unstaged")
      throw createUsageError(`${path2} is not staged.`, `Run: git add ${path2}`);
    if (located.status !== "folder")
      throw createUsageError(`${path2} does not exist.`, "Correct the path.");
    const files = [
      ...store.getDiscovery().candidates,
      ...source.list().files.filter((file) => !detectFormat(file))
    ].filter((file) => isWithin(file, path2));
    if (store.getDiscovery().candidates.some((file) => isWithin(file, path2)))
      return files;
    throw createUsageError(`${path2 || "."} holds no JSON or YAML file to check.`, 'Correct the path, or "include" and "exclude" in the config.');
  });
}
function selectFindings(project, files, withTargets = false) {
  const graph = project.getFileGraph();
  const selectedFiles = /* @__PURE__ */ new Set([
    ...graph.collectDependents(files),
    ...withTargets ? graph.collectDependencies(files) : []
  ]);
  const targets = graph.collectDependencies(files, 1);
  const isUnreadable = (path2) => project.resolver.registry.getDocuments(path2).length === 0;
  return project.getFindings().filter(({ location: { path: path2 }, related = [], reference }) => selectedFiles.has(path2) || targets.has(path2) && isUnreadable(path2) || !reference && related.some(({ location }) => files.includes(location.path)));
}

// build/js/operations/check/check.js
function checkProject(project, { paths = [], withTargets } = {}) {
  requireIncludeMatches(project);
  const findings = paths.length > 0 ? selectFindings(project, expandPaths(project, paths), withTargets) : project.getFindings();
  return new CheckResult(project, findings, { notes: paths.length > 0 ? [] : listUnusedSettingNotes(project) });
}

// build/js/library/hints.js
init_no_disk();
function toLibraryDiagnostic({ hintData, ...diagnostic }) {
  return hintData ? { ...diagnostic, hint: formatHintForLibrary(hintData) } : diagnostic;
}
function toLibraryError(error) {
  if (!(error instanceof SchemaRefError))
    return error;
  const { hintData, ...details } = error;
  return new SchemaRefError(error.code, error.message, {
    ...details,
    cause: error.cause,
    hint: hintData ? formatHintForLibrary(hintData) : error.hint,
    diagnostics: error.diagnostics.map(toLibraryDiagnostic)
  });
}

// build/js/library/session.js
init_no_disk();
init_no_disk();

// build/js/workspace/files/memory-file.js
init_no_disk();
function createMemoryFile(name, bytes, limits2, uri) {
  const decoded = decode(bytes);
  const format = detectFormat(name) ?? (/^\s*[{[]/.test(decoded.text) ? "json" : "yaml");
  const tooLarge = new HeapGuard().beforeParsing(decoded.text, format);
  return {
    uri,
    format,
    content: tooLarge ? createUnparsedContent(tooLarge) : parseContent(hasTextExtension(name) ? name : `memory.${format}`, decoded, limits2),
    getText: () => decoded
  };
}

// build/js/library/session.js
var INPUT_VALUE_NAME = "<input>";
function isPromise(value) {
  return typeof value === "object" && value !== null && "then" in value && typeof value.then === "function";
}
function toMemoryFile(source, name, limits2, uri) {
  if (typeof source === "string" || source instanceof Uint8Array)
    return createMemoryFile(name, source, limits2, uri);
  const root = fromPlain(source, limits2.nesting);
  return {
    uri,
    format: "json",
    content: { format: "json", roots: [root], problems: [], declaredIds: [] },
    getText: () => decode(writeJson(root))
  };
}
var Session = class {
  constructor(options) {
    this.options = options;
    this.baseProjects = /* @__PURE__ */ new Map();
    this.loaded = /* @__PURE__ */ new Map();
    this.parsed = /* @__PURE__ */ new Map();
    this.loaderErrors = /* @__PURE__ */ new Map();
    this.optionsConfig = parseWorkspaceOptions(options);
  }
  clear() {
    for (const cache of [this.baseProjects, this.loaded, this.parsed, this.loaderErrors])
      cache.clear();
  }
  /** Opens a project for one call, and returns it with the entry that the input names. */
  open(rawInput, { baseUri, fragment }) {
    const input = rawInput instanceof URL ? rawInput.href : rawInput;
    const { cwd = process.cwd(), root, config } = this.options;
    const parsedEntry = typeof input === "string" ? parseEntry(isFileUri(input) ? fileUrlToPathWithFragment(input) : input, cwd) : void 0;
    const isPath = parsedEntry !== void 0 && !parsedEntry.isUri;
    const isStandalone = parsedEntry === void 0 && root === void 0 && typeof config !== "string" && !this.optionsConfig.include;
    const projectRoot = findProjectRoot({
      cwd,
      root: isStandalone ? cwd : root,
      config: isStandalone ? false : config,
      inputPaths: isPath ? [parsedEntry.name] : []
    });
    const { base, documents } = getOrInsert(this.baseProjects, `${isStandalone} ${projectRoot.root}`, () => this.openBaseProject(projectRoot, isStandalone));
    const memory = new Map(documents);
    let entry;
    if (parsedEntry)
      entry = toEntry(parsedEntry, projectRoot);
    else {
      const [path2, uri] = this.resolveDocumentName(baseUri ?? INPUT_VALUE_NAME, projectRoot);
      memory.set(path2, toMemoryFile(input, path2, base.settings.limits, uri));
      entry = { path: path2, fragment: "" };
    }
    if (fragment !== void 0)
      entry.fragment = fragment.replace(/^#/, "");
    const project = Project.open(base.source, base.settings, base.git, {
      memory,
      alsoCheck: "path" in entry ? [entry.path] : [],
      loader: this.options.loader && ((uri) => this.load(uri, base.settings.limits)),
      parent: { store: base.store, changedPaths: /* @__PURE__ */ new Set() }
    });
    return { project, entry };
  }
  /** True if the current run will be repeated after more documents are loaded. */
  hasPendingLoads() {
    return Boolean(this.pendingUris?.size);
  }
  /** Returns a sentence to append to a message about `uri` if the loader threw for it, otherwise ''. */
  describeLoaderFailure(uri = "") {
    return this.loaderErrors.has(uri) ? ` The loader failed: ${getErrorMessage(this.loaderErrors.get(uri))}` : "";
  }
  /**
   * Runs `work`, and rewrites the hints of any error for the library. A loader failure behind it becomes its `cause`.
   */
  run(work) {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof SchemaRefError) || error.uri === void 0 || !this.loaderErrors.has(error.uri))
        throw toLibraryError(error);
      const details = { ...error, cause: this.loaderErrors.get(error.uri) };
      throw toLibraryError(new SchemaRefError(error.code, error.message + this.describeLoaderFailure(error.uri), details));
    }
  }
  /**
   * Runs the synchronous `work` with an asynchronous loader. Each run collects the URIs that it is missing. Those are
   * loaded in parallel and `work` runs again, until a run needs no new URI.
   */
  async runAsync(work) {
    for (const uri of this.loaderErrors.keys())
      this.loaded.delete(uri);
    for (; ; ) {
      const missingUris = /* @__PURE__ */ new Set();
      this.pendingUris = missingUris;
      try {
        const result = this.run(work);
        if (missingUris.size === 0)
          return result;
      } catch (error) {
        if (missingUris.size === 0)
          throw error;
      } finally {
        this.pendingUris = void 0;
      }
      await Promise.all(Array.from(missingUris, (uri) => this.loadAsync(uri)));
    }
  }
  async loadAsync(uri) {
    try {
      this.loaded.set(uri, await this.options.loader?.(uri));
      this.loaderErrors.delete(uri);
    } catch (error) {
      this.loaded.set(uri, void 0);
      this.loaderErrors.set(uri, error);
    }
  }
  load(uri, limits2) {
    if (this.pendingUris && !this.loaded.has(uri))
      this.pendingUris.add(uri);
    else if (!this.loaded.has(uri))
      this.loadSync(uri);
    const source = this.loaded.get(uri) ?? void 0;
    return source === void 0 ? void 0 : getOrInsert(this.parsed, uri, () => toMemoryFile(source, uri, limits2, uri));
  }
  loadSync(uri) {
    let source;
    try {
      source = this.options.loader?.(uri);
    } catch (error) {
      this.loaderErrors.set(uri, error);
      return;
    }
    if (isPromise(source)) {
      source.catch(() => void 0);
      throw createUsageError("The loader returned a promise.", "Use an async form, such as bundleAsync.");
    }
    this.loaded.set(uri, source);
    this.loaderErrors.delete(uri);
  }
  /**
   * Converts a `baseUri` or a key of `documents` to the path that identifies the document, and its URI if not a file.
   */
  resolveDocumentName(name, projectRoot) {
    if (URI_START.test(name) && !isFileUri(name))
      return [normalizeUri(name), normalizeUri(name)];
    const file = isFileUri(name) ? fileUrlToPathWithFragment(name) : name;
    return [toProjectPath(projectRoot, /[\\/]$/.test(file) ? file + INPUT_VALUE_NAME : file), void 0];
  }
  openBaseProject(projectRoot, isStandalone) {
    const { readFiles = true, documents = {} } = this.options;
    const shouldListFiles = readFiles && !isStandalone;
    const git = shouldListFiles ? findGit(projectRoot.root) : void 0;
    const source = shouldListFiles ? new DiskSource(projectRoot.root, git) : new UnlistedSource(projectRoot.root, readFiles);
    const settings = resolveSettings(source, {
      file: projectRoot.file,
      given: this.optionsConfig,
      cwd: projectRoot.cwd
    });
    const { limits: limits2 } = settings;
    const files = Object.entries(documents).map(([name, document]) => {
      const [path2, uri] = this.resolveDocumentName(name, projectRoot);
      return [path2, toMemoryFile(document, path2, limits2, uri)];
    });
    return { base: Project.open(source, settings, git), documents: new Map(files) };
  }
};
function fileUrlToPathWithFragment(url) {
  try {
    return fileURLToPath(url) + new URL(url).hash;
  } catch (error) {
    throw createUsageError(`${url} is not a valid file URL on this system: ${getErrorMessage(error)}.`, "Pass a path.");
  }
}

// build/js/library/workspace.js
var Workspace = class {
  #session;
  constructor(options = {}) {
    this.#session = new Session(options);
  }
  /** Empties the caches, so that files are read and the loader is called again. */
  clear() {
    this.#session.clear();
  }
  /**
   * Finds broken and cyclic references, and returns them in a report. The default input is the working directory.
   *
   * @throws {SchemaRefError} The same codes as the `check` function.
   */
  check(input = ".", options = {}) {
    return this.#run(options, () => {
      const { project, entry } = this.#session.open(input, options);
      const path2 = "path" in entry ? entry.path : getDocument(resolveEntry(project, project.resolver, entry)).path;
      const report = checkProject(project, { paths: path2 === "" ? [] : [path2], withTargets: true }).createReport();
      return {
        ...report,
        diagnostics: report.diagnostics.map((diagnostic) => ({
          ...toLibraryDiagnostic(diagnostic),
          message: diagnostic.message + this.#session.describeLoaderFailure(diagnostic.uri)
        }))
      };
    });
  }
  /**
   * Combines the input and everything that it refers to into one document, which keeps its references.
   *
   * @throws {SchemaRefError} The same codes as the `bundle` function.
   */
  bundle(input, options = {}) {
    return toPlainArtifact(this.#buildArtifact("bundle", input, options), options.numbers);
  }
  /**
   * Like {@link Workspace.bundle}, but returns JSON or YAML text, with the exact key order and digits of the sources.
   *
   * @throws {SchemaRefError} The same codes as the `bundleText` function.
   */
  bundleText(input, options = {}) {
    return formatArtifact(this.#buildArtifact("bundle", input, options));
  }
  /**
   * Replaces every reference with a copy of its target, and removes the definitions.
   *
   * @throws {SchemaRefError} The same codes as the `inline` function.
   */
  inline(input, options = {}) {
    return toPlainArtifact(this.#buildArtifact("inline", input, options), options.numbers);
  }
  /**
   * Like {@link Workspace.inline}, but returns JSON or YAML text, with the exact key order and digits of the sources.
   *
   * @throws {SchemaRefError} The same codes as the `inlineText` function.
   */
  inlineText(input, options = {}) {
    return formatArtifact(this.#buildArtifact("inline", input, options));
  }
  /**
   * Replaces every `$ref` with its target. Shared targets become the same object, and recursion becomes a cycle.
   *
   * @throws {SchemaRefError} The same codes as the `dereference` function.
   */
  dereference(input, options = {}) {
    return materializeView(this.#createView(input, options, { diskFirst: false }));
  }
  /**
   * Returns a read-only view that follows a `$ref`, and reads its file, only when you access it.
   *
   * @throws {SchemaRefError} The same codes as the `lazy` function.
   */
  lazy(input, options = {}) {
    return this.#createView(input, options, { diskFirst: true });
  }
  /**
   * Turns each operation of an OpenAPI document into a tool definition for a language model.
   *
   * @throws {SchemaRefError} The same codes as the `tools` function.
   */
  tools(input, options = {}) {
    return this.#run(options, () => {
      const { project, entry } = this.#session.open(input, options);
      const { tools: tools2, warnings } = makeTools(project, entry, options);
      this.#reportWarnings(warnings, options);
      for (const tool of tools2.refused)
        tool.diagnostics = tool.diagnostics.map(toLibraryDiagnostic);
      return tools2;
    });
  }
  /** Like {@link Workspace.check}, but the loader may return a promise. */
  checkAsync(input, options) {
    return this.#session.runAsync(() => this.check(input, options));
  }
  /** Like {@link Workspace.bundle}, but the loader may return a promise. */
  bundleAsync(input, options) {
    return this.#session.runAsync(() => this.bundle(input, options));
  }
  /** Like {@link Workspace.bundleText}, but the loader may return a promise. */
  bundleTextAsync(input, options) {
    return this.#session.runAsync(() => this.bundleText(input, options));
  }
  /** Like {@link Workspace.inline}, but the loader may return a promise. */
  inlineAsync(input, options) {
    return this.#session.runAsync(() => this.inline(input, options));
  }
  /** Like {@link Workspace.inlineText}, but the loader may return a promise. */
  inlineTextAsync(input, options) {
    return this.#session.runAsync(() => this.inlineText(input, options));
  }
  /** Like {@link Workspace.dereference}, but the loader may return a promise. */
  dereferenceAsync(input, options) {
    return this.#session.runAsync(() => this.dereference(input, options));
  }
  /** Like {@link Workspace.tools}, but the loader may return a promise. */
  toolsAsync(input, options) {
    return this.#session.runAsync(() => this.tools(input, options));
  }
  #run(options, work) {
    assertCallOptions(options);
    return this.#session.run(work);
  }
  #reportWarnings(warnings, { onWarning }) {
    if (!this.#session.hasPendingLoads())
      for (const warning of warnings)
        onWarning?.(toLibraryDiagnostic(warning));
  }
  #buildArtifact(mode, input, options) {
    return this.#run(options, () => {
      const { project, entry } = this.#session.open(input, options);
      const artifact = makeArtifact(project, entry, { ...options, mode });
      this.#reportWarnings(artifact.warnings, options);
      return { ...artifact, project };
    });
  }
  /** `diskFirst` prefers a file on disk to a schema with that path as its id, to avoid reading the whole project. */
  #createView(input, options, { diskFirst }) {
    return this.#run(options, () => {
      const { project, entry } = this.#session.open(input, options);
      const resolver = project.createArtifactResolver({ diskFirst });
      const root = resolveEntry(project, resolver, entry);
      const dereferencer = new Dereferencer(project, resolver.scopeToEntries([root]), options.siblings ?? "spec");
      const factory = new ViewFactory(dereferencer, options.numbers ?? "strict", (work) => this.#session.run(work));
      return factory.getView(root);
    });
  }
};

// build/js/library/functions.js
function createWorkspace(options) {
  return new Workspace(options);
}
function check(input, options = {}) {
  return new Workspace(options).check(input, pickCallOptions(options));
}
function bundle2(input, options = {}) {
  return new Workspace(options).bundle(input, pickCallOptions(options));
}
function bundleText(input, options = {}) {
  return new Workspace(options).bundleText(input, pickCallOptions(options));
}
function inline2(input, options = {}) {
  return new Workspace(options).inline(input, pickCallOptions(options));
}
function inlineText(input, options = {}) {
  return new Workspace(options).inlineText(input, pickCallOptions(options));
}
function dereference(input, options = {}) {
  return new Workspace(options).dereference(input, pickCallOptions(options));
}
function lazy(input, options = {}) {
  return new Workspace(options).lazy(input, pickCallOptions(options));
}
function materialize(input, selection = {}, options = {}) {
  const isInput = typeof input === "string" || typeof input === "object" && input !== null && !findViewState(input);
  return materializeView(isInput ? lazy(input, options) : input, selection);
}
function tools(input, options = {}) {
  return new Workspace(options).tools(input, pickCallOptions(options));
}
async function checkAsync(input, options = {}) {
  return new Workspace(options).checkAsync(input, pickCallOptions(options));
}
async function bundleAsync(input, options = {}) {
  return new Workspace(options).bundleAsync(input, pickCallOptions(options));
}
async function inlineAsync(input, options = {}) {
  return new Workspace(options).inlineAsync(input, pickCallOptions(options));
}
async function dereferenceAsync(input, options = {}) {
  return new Workspace(options).dereferenceAsync(input, pickCallOptions(options));
}

// build/js/library/node-info.js
init_no_disk();
function requireNode(view, key, pick) {
  const state = findViewState(view);
  if (!state)
    throw createUsageError("This is not an object or array from lazy().", "For any other value, pass its parent and its key.");
  const member = key === void 0 ? pick(state) : getMembers(state.followed).get(String(key));
  if (!member)
    throw createUsageError(`The node has no member "${key}".`, "Correct the key.");
  return { factory: state.factory, node: Array.isArray(member) ? state.origin : member };
}
function referenceOf(view, key) {
  const { factory, node } = requireNode(view, key, ({ origin }) => origin);
  const text = factory.dereferencer.findWrittenRef(node)?.text;
  return typeof text === "string" ? text : void 0;
}
function locationOf(view, key) {
  const { factory, node } = requireNode(view, key, ({ followed }) => followed.node);
  return {
    file: getDocument(node).path,
    pointer: getPointer(node),
    ...factory.dereferencer.diagnoser.getPosition(getNodeLocation(node))
  };
}
function getSourceNode({ origin, followed }) {
  return origin.parent ? followed.node : origin;
}
function withReferences(view) {
  const { factory, node } = requireNode(view, void 0, getSourceNode);
  return toPlain(node.value, factory.numbers);
}
function stringify(view, { format = "json" } = {}) {
  return formatArtifact({ value: requireNode(view, void 0, getSourceNode).node.value, format });
}

// build/js/library/affected.js
init_no_disk();
async function affected({ staged, since, ...options } = {}) {
  try {
    assertKnownOptions(options, ["cwd", "config", "staged", "since", ...Object.keys(CONFIG_OPTIONS)]);
    const openOptions = {
      cwd: options.cwd ?? process.cwd(),
      config: options.config,
      given: parseWorkspaceOptions(options)
    };
    const { findAffectedByChange } = await Promise.resolve().then(() => (init_no_disk(), no_disk_exports));
    return (await findAffectedByChange({ staged, since }, openOptions)).report;
  } catch (error) {
    throw toLibraryError(error);
  }
}
export {
  ExactNumber,
  SchemaRefError,
  affected,
  bundle2 as bundle,
  bundleAsync,
  bundleText,
  check,
  checkAsync,
  createWorkspace,
  dereference,
  dereferenceAsync,
  inline2 as inline,
  inlineAsync,
  inlineText,
  lazy,
  locationOf,
  materialize,
  referenceOf,
  stringify,
  tools,
  withReferences
};
/*! Bundled license information:

js-yaml/dist/js-yaml.mjs:
  (*! js-yaml 5.6.0 https://github.com/nodeca/js-yaml @license MIT *)
*/
