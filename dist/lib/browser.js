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
      join: function join3() {
        if (arguments.length === 0)
          return ".";
        var joined2;
        for (var i = 0; i < arguments.length; ++i) {
          var arg = arguments[i];
          assertPath(arg);
          if (arg.length > 0) {
            if (joined2 === void 0)
              joined2 = arg;
            else
              joined2 += "/" + arg;
          }
        }
        if (joined2 === void 0)
          return ".";
        return posix.normalize(joined2);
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
  affectedByChange: () => absent,
  basename: () => basename,
  chmodSync: () => absent,
  closeSync: () => absent,
  default: () => no_disk_default,
  delimiter: () => delimiter,
  dirname: () => dirname,
  existsSync: () => existsSync,
  fileURLToPath: () => fileURLToPath,
  fstatSync: () => absent,
  isAbsolute: () => isAbsolute,
  isAscii: () => absent,
  isUtf8: () => absent,
  join: () => join,
  mkdirSync: () => absent,
  openSync: () => absent,
  pathToFileURL: () => pathToFileURL,
  process: () => process,
  readFileSync: () => absent,
  readSync: () => absent,
  readdirSync: () => absent,
  readlinkSync: () => absent,
  realpathSync: () => realpathSync,
  relative: () => relative,
  renameSync: () => absent,
  resolve: () => resolve,
  rmSync: () => absent,
  sep: () => sep,
  spawn: () => absent,
  spawnSync: () => absent,
  statSync: () => statSync,
  sync: () => sync,
  writeFileSync: () => absent
});
function absent() {
  throw Object.assign(new Error("This build has no file system."), { code: "ENOENT" });
}
var import_path_browserify, basename, dirname, isAbsolute, join, relative, sep, delimiter, resolve, no_disk_default, existsSync, realpathSync, statSync, pathToFileURL, fileURLToPath, getHeapStatistics, sync, process;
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
    sync = () => [];
    process = {
      cwd: () => "/",
      env: {},
      platform: "browser",
      getBuiltinModule: () => ({ getHeapStatistics })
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
    var syntaxError2 = (type, char) => {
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
        let count3 = 1;
        while (peek() === "!" && (peek(2) !== "(" || peek(3) === "?")) {
          advance();
          state.start++;
          count3++;
        }
        if (count3 % 2 === 0) {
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
            throw new SyntaxError(syntaxError2("opening", "("));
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
              throw new SyntaxError(syntaxError2("closing", "]"));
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
              throw new SyntaxError(syntaxError2("opening", "["));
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
        if (opts.strictBrackets === true) throw new SyntaxError(syntaxError2("closing", "]"));
        state.output = utils.escapeLast(state.output, "[");
        decrement("brackets");
      }
      while (state.parens > 0) {
        if (opts.strictBrackets === true) throw new SyntaxError(syntaxError2("closing", ")"));
        state.output = utils.escapeLast(state.output, "(");
        decrement("parens");
      }
      while (state.braces > 0) {
        if (opts.strictBrackets === true) throw new SyntaxError(syntaxError2("closing", "}"));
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
var SchemaRefError = class extends Error {
  constructor(code, message, details = {}) {
    super(message, details.cause === void 0 ? void 0 : { cause: details.cause });
    this.name = "SchemaRefError";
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
};
function usageError(message, hint) {
  return new SchemaRefError("usage", message, { hint });
}
function environmentError(message, hint, cause) {
  return new SchemaRefError("environment", message, { hint, cause });
}
function errorFromDiagnostics(diagnostics, cause) {
  const first = diagnostics.find(({ severity }) => severity === "error");
  if (!first)
    throw new Error("A failure came without an error to explain it.");
  const message = `${first.file}:${first.line}:${first.column}: ${first.message}`;
  return new SchemaRefError(first.code, message, { ...first, diagnostics, cause });
}
function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}
function systemCode(error) {
  return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : void 0;
}

// build/js/document/value.js
init_no_disk();

// build/js/document/compact-object.js
init_no_disk();

// build/js/base/memory.js
init_no_disk();

// build/js/base/wording.js
init_no_disk();
var LONGEST_QUOTE = 300;
function shorten(text3) {
  return text3.length > LONGEST_QUOTE ? `${text3.slice(0, LONGEST_QUOTE)}\u2026` : text3;
}
function quote(text3) {
  return `"${shorten(text3)}"`;
}
function grouped(count3) {
  return String(count3).replace(/\B(?=(?:\d{3})+$)/g, ",");
}
function plural(count3, noun) {
  return `${grouped(count3)} ${noun}${count3 === 1 ? "" : "s"}`;
}
function listSome(items, most = 6) {
  const more = items.length - most;
  return items.slice(0, most).join(", ") + (more > 0 ? ` and ${more} more` : "");
}

// build/js/base/memory.js
var MIB = 1024 * 1024;
var FULLEST = 0.85;
var SMALLEST_ESTIMATED = 1e6;
var STEPS_BETWEEN_LOOKS = 5e3;
var measure;
var steps = 0;
function largerHeapHint(bytes) {
  return `Set NODE_OPTIONS=--max-old-space-size=${2 * Math.ceil(bytes / MIB)}, or split or exclude the largest files.`;
}
function mebibytes(bytes) {
  return `${grouped(Math.round(bytes / MIB))} MiB`;
}
function occurrences(text3, part) {
  let count3 = 0;
  for (let at = text3.indexOf(part); at >= 0; at = text3.indexOf(part, at + 1))
    count3++;
  return count3;
}
function estimatedBytes(text3, bytesPerMark) {
  return Object.entries(bytesPerMark).reduce((sum, [mark, bytes]) => sum + bytes * occurrences(text3, mark), 0);
}
function requireRoomFor(bytes) {
  const heap = measure?.();
  if (!heap || heap.used + bytes <= FULLEST * heap.limit)
    return;
  throw new SchemaRefError("limit-exceeded", `This run needs more memory than the ${mebibytes(heap.limit)} of Node's heap.`, {
    hint: largerHeapHint(Math.max(heap.limit, heap.used + bytes))
  });
}
function noteGrowth() {
  if (++steps < STEPS_BETWEEN_LOOKS)
    return;
  steps = 0;
  requireRoomFor(0);
}

// build/js/document/interned.js
init_no_disk();
var MOST_KEPT = 600;
var known = /* @__PURE__ */ Object.create(null);
var count = 0;
function interned(key) {
  const copy = known[key];
  if (copy !== void 0 || count === MOST_KEPT)
    return copy ?? key;
  count++;
  return known[key] = key;
}

// build/js/document/compact-object.js
var MOST_MEMBERS = 16;
var MOST_KEYWORDS = 50;
var LONGEST_LIST = 4096;
var CompactObject = class _CompactObject {
  constructor(list2, start, size) {
    this.list = list2;
    this.start = start;
    this.size = size;
  }
  get(key) {
    const { list: list2, start, size } = this;
    for (let at = start, end = start + 2 * size; at < end; at += 2)
      if (list2[at] === key)
        return list2[at + 1];
    return void 0;
  }
  has(key) {
    const { list: list2, start, size } = this;
    for (let at = start, end = start + 2 * size; at < end; at += 2)
      if (list2[at] === key)
        return true;
    return false;
  }
  forEach(visit) {
    const { list: list2, start, size } = this;
    for (let at = start, end = start + 2 * size; at < end; at += 2)
      visit(list2[at + 1], list2[at]);
  }
  isParsed() {
    return this.start > 0;
  }
  copy() {
    const { list: list2, start, size } = this;
    return new _CompactObject(list2.slice(start, start + 2 * size), 0, size);
  }
  set(key, value) {
    const at = this.placeToChange(key);
    if (at === this.list.length)
      this.size = this.list.push(key, value) / 2;
    else
      this.list[at + 1] = value;
    return this;
  }
  delete(key) {
    const wasThere = this.list.splice(this.placeToChange(key), 2).length > 0;
    if (wasThere)
      this.size--;
    return wasThere;
  }
  clear() {
    for (const key of this.each((_, each) => each))
      this.delete(key);
  }
  placeToChange(key) {
    const { list: list2 } = this;
    if (this.isParsed())
      throw new TypeError("A parsed object cannot be changed.");
    let at = 0;
    while (at < list2.length && list2[at] !== key)
      at += 2;
    return at;
  }
  keys() {
    return this.each((_, key) => key);
  }
  values() {
    return this.each((value) => value);
  }
  entries() {
    return this.each((value, key) => [key, value]);
  }
  [Symbol.iterator]() {
    return this.entries();
  }
  each(pick) {
    const items = [];
    this.forEach((value, key) => items.push(pick(value, key)));
    return items.values();
  }
};
Object.setPrototypeOf(CompactObject.prototype, Map.prototype);
Object.defineProperty(CompactObject.prototype, "size", { writable: true });
function isAsParsed(value) {
  return value instanceof CompactObject && value.isParsed();
}
function copyOf(object) {
  if (object instanceof CompactObject)
    return object.copy();
  const copy = /* @__PURE__ */ new Map();
  object.forEach((value, key) => copy.set(key, value));
  return copy;
}
var ObjectMaker = class {
  constructor() {
    this.stack = [];
    this.height = 0;
    this.list = [null];
  }
  /** Returns the handle of a new object. */
  open() {
    this.stack[this.height] = null;
    return this.height++;
  }
  /** False if the key was there already. Its value is replaced then. */
  add(handle, name, given) {
    const { stack, height } = this;
    let map = stack[handle];
    noteGrowth();
    const key = map !== null && map.size > MOST_KEYWORDS ? name : interned(name);
    const value = key === "type" && typeof given === "string" ? interned(given) : given;
    if (map === null) {
      let at = handle + 1;
      while (at < height && stack[at] !== key)
        at += 2;
      if (at === height && height - handle < 2 * MOST_MEMBERS) {
        stack[height] = key;
        stack[height + 1] = value;
        this.height += 2;
        return true;
      }
      stack[handle] = map = /* @__PURE__ */ new Map();
      for (at = handle + 1; at < height; at += 2)
        map.set(stack[at], stack[at + 1]);
    }
    return map.size < map.set(key, value).size;
  }
  close(handle) {
    const { stack, height } = this;
    this.height = handle;
    if (stack[handle] !== null)
      return stack[handle];
    const list2 = this.list = this.list.length > LONGEST_LIST ? [null] : this.list;
    const object = new CompactObject(list2, list2.length, height - handle - 1 >> 1);
    for (let at = handle + 1; at < height; at++)
      list2.push(stack[at]);
    return object;
  }
};

// build/js/document/value.js
var ExactNumber = class {
  constructor(text3) {
    this.text = text3;
  }
  toString() {
    return this.text;
  }
  /** As with a bigint, failing is better than writing something else. */
  toJSON() {
    throw new TypeError(`JSON.stringify cannot write ${this.text} exactly. Use bundleText or inlineText.`);
  }
};
function isObject(value) {
  return value instanceof Map;
}
function isContainer(value) {
  return value instanceof Map || Array.isArray(value);
}
function objectOf(...entries) {
  return new Map(entries);
}
function numberFrom(text3) {
  const value = Number(text3);
  return String(value) === text3 ? value : new ExactNumber(text3);
}
var ARRAY_INDEX = /^(?:0|[1-9]\d*)$/;
function member(value, key) {
  if (value instanceof Map)
    return value.get(key);
  return Array.isArray(value) && ARRAY_INDEX.test(key) ? value[Number(key)] : void 0;
}
function stringMember(value, key) {
  const found = value instanceof Map ? value.get(key) : void 0;
  return typeof found === "string" ? found : void 0;
}
function hasAny(object, keys) {
  for (let at = 0; at < keys.length; at++)
    if (object.has(keys[at]))
      return true;
  return false;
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
function forEachIn(container, visit) {
  if (Array.isArray(container))
    Array.prototype.forEach.call(container, visit);
  else
    container.forEach(visit);
}
function keysOf(value) {
  const keys = [];
  forEachMember(value, (_, key) => keys.push(key));
  return keys;
}
function sizeOf(value) {
  return isObject(value) ? value.size : Array.isArray(value) ? value.length : 0;
}
function mapMembers(value, change) {
  if (Array.isArray(value))
    return value.map((item, index) => change(item, String(index)));
  const copy = /* @__PURE__ */ new Map();
  value.forEach((item, key) => copy.set(key, change(item, key)));
  return copy;
}
function changeMembers(value, change) {
  let result = value;
  forEachIn(value, (item, key) => {
    const changed = change(item);
    if (changed === item)
      return;
    if (result === value)
      result = Array.isArray(value) ? value.slice() : copyOf(value);
    if (Array.isArray(result))
      result[Number(key)] = changed;
    else
      result.set(String(key), changed);
  });
  return result;
}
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
function withMember(root, [key = "", ...rest], value, copies = /* @__PURE__ */ new Set()) {
  const inner = rest.length === 0 ? value : withMember(member(root, key), rest, value, copies);
  const copy = isContainer(root) && copies.has(root) ? root : Array.isArray(root) ? [...root] : new Map(isObject(root) ? root : []);
  copies.add(copy);
  if (Array.isArray(copy))
    copy[Number(key)] = inner ?? null;
  else if (inner === void 0)
    copy.delete(key);
  else
    copy.set(key, inner);
  return copy;
}

// build/js/library/functions.js
init_no_disk();

// build/js/library/lazy.js
init_no_disk();

// build/js/base/collections.js
init_no_disk();
function remember(known2, key, create) {
  let value = known2.get(key);
  if (value === void 0)
    known2.set(key, value = create());
  return value;
}
function withItem(list2, item) {
  if (list2.length === 0)
    return [item];
  list2.push(item);
  return list2;
}
var NO_ITEMS = [];
var NO_ENTRIES = /* @__PURE__ */ new Map();
function writable(map) {
  return map === NO_ENTRIES ? /* @__PURE__ */ new Map() : map;
}
function append(lists2, key, item) {
  const list2 = lists2.get(key);
  if (list2)
    list2.push(item);
  else
    lists2.set(key, [item]);
}
function groupBy(items, keyOf) {
  const groups = /* @__PURE__ */ new Map();
  for (const item of items)
    append(groups, keyOf(item), item);
  return groups;
}
function once(create) {
  let made2;
  return () => (made2 ??= { value: create() }).value;
}
function compareText(left, right) {
  return left < right ? -1 : left > right ? 1 : 0;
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
var FIRST_ASSERTIONS = [...VALUE_ASSERTIONS, ...NUMBER_ASSERTIONS, ...ARRAY_ASSERTIONS];
var FIRST_SUBSCHEMAS = { items: "into", additionalItems: "into", additionalProperties: "into" };
function without(roles, ...keywords2) {
  return Object.fromEntries(Object.entries(roles).filter(([keyword]) => !keywords2.includes(keyword)));
}
var DRAFT_03 = {
  idKeyword: "id",
  anchorKeyword: false,
  dynamicRef: void 0,
  siblings: "ignore",
  definitions: "definitions",
  conjunction: "extends",
  booleanSchemas: false,
  subschemas: { ...FIRST_SUBSCHEMAS, extends: "same", type: "same", disallow: "same" },
  namedSubschemas: { properties: "into", patternProperties: "into", dependencies: "same", definitions: "store" },
  assertions: [...FIRST_ASSERTIONS, "divisibleBy"],
  farReaching: []
};
var DRAFT_04 = {
  ...DRAFT_03,
  conjunction: "allOf",
  subschemas: { ...FIRST_SUBSCHEMAS, allOf: "same", anyOf: "same", oneOf: "same", not: "same" },
  assertions: [...FIRST_ASSERTIONS, "multipleOf", "minProperties", "maxProperties"]
};
var DRAFT_06 = {
  ...DRAFT_04,
  idKeyword: "$id",
  booleanSchemas: true,
  subschemas: { ...DRAFT_04.subschemas, contains: "into", propertyNames: "into" },
  assertions: [...DRAFT_04.assertions, "const"]
};
var DRAFT_07 = {
  ...DRAFT_06,
  subschemas: { ...DRAFT_06.subschemas, if: "same", then: "same", else: "same" }
};
var DRAFT_2019 = {
  ...DRAFT_07,
  anchorKeyword: true,
  dynamicRef: "$recursiveRef",
  siblings: "apply",
  definitions: "$defs",
  subschemas: {
    ...DRAFT_07.subschemas,
    unevaluatedItems: "into",
    unevaluatedProperties: "into",
    contentSchema: "into"
  },
  namedSubschemas: { ...without(DRAFT_07.namedSubschemas, "dependencies"), dependentSchemas: "same", $defs: "store" },
  assertions: [...DRAFT_07.assertions, "dependentRequired", "minContains", "maxContains"],
  farReaching: ["unevaluatedItems"]
};
var DRAFT_2020 = {
  ...DRAFT_2019,
  dynamicRef: "$dynamicRef",
  subschemas: { ...without(DRAFT_2019.subschemas, "additionalItems"), prefixItems: "into" }
};
var OPENAPI_30_SCHEMA = {
  ...DRAFT_04,
  idKeyword: void 0,
  subschemas: without(DRAFT_04.subschemas, "additionalItems"),
  namedSubschemas: { properties: "into" },
  assertions: [...DRAFT_04.assertions, "nullable"]
};
var OPENAPI_20_SCHEMA = {
  ...OPENAPI_30_SCHEMA,
  subschemas: without(OPENAPI_30_SCHEMA.subschemas, "anyOf", "oneOf", "not"),
  assertions: DRAFT_04.assertions
};
var ANY_SUBSCHEMAS = { ...DRAFT_2019.subschemas, ...DRAFT_2020.subschemas };
var ANY_NAMED_SUBSCHEMAS = { ...DRAFT_07.namedSubschemas, ...DRAFT_2020.namedSubschemas };

// build/js/dialects/builder.js
var NONE = [];
var PLAIN_REFERENCE = { $ref: "ref" };
var CAPTIONED = { captions: ["summary", "title"] };
var JSON_TYPES = /* @__PURE__ */ new Set(["object", "array", "string", "number", "integer", "boolean", "null"]);
var COMBINATORS = ["allOf", "anyOf", "oneOf"];
function looksLikeSchema(value) {
  if (!isObject(value))
    return false;
  if (JSON_TYPES.has(stringMember(value, "type") ?? "") || isObject(value.get("properties")))
    return true;
  return Array.isArray(value.get("allOf")) || Array.isArray(value.get("anyOf")) || Array.isArray(value.get("oneOf"));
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
function slot(type, role = "into") {
  return { type, role };
}
function addFields(type, fields) {
  for (const [key, field] of Object.entries(fields))
    type.fields.set(key, "role" in field ? field : slot(field));
  return type;
}
var DialectBuilder = class {
  constructor(header) {
    this.typesMade = 0;
    const { name, rules: rules2 } = header;
    const applicators = Object.entries({ ...rules2.subschemas, ...rules2.namedSubschemas });
    const constraints = new Set(rules2.assertions);
    for (const [keyword, role] of applicators)
      if (role !== "store")
        constraints.add(keyword);
    this.dialect = { generation: name, minor: 0, wiredSections: NONE, ...header, constraints };
    this.unknown = this.closed("unknown", "unknown", { reads: ["type"] });
    this.data = this.closed("data", "data");
    this.example = this.closed("example", "example");
    this.likelyExamples = this.mapOf(addFields(this.type("likely Example", "unknown"), { value: this.example }));
    this.recordedExamples = this.mapOf(this.type("recorded example", "object", { rest: slot(this.data) }));
    const mapping = this.type("mapping", "mapping", { isAlwaysLive: true });
    this.discriminator = this.object("Discriminator", { mapping }, { references: { $ref: "ref", defaultMapping: "mapping" }, selectsByName: true });
    this.schema = this.type("Schema", "schema", {
      references: rules2.dynamicRef ? { $ref: "ref", [rules2.dynamicRef]: "dynamic" } : PLAIN_REFERENCE,
      siblings: rules2.siblings,
      referable: true
    });
    this.namedSchemas = this.mapOf(slot(this.schema, "same"));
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
      fields: /* @__PURE__ */ new Map(),
      rest: slot(this.unknown),
      item: slot(this.unknown),
      extensible: false,
      references: PLAIN_REFERENCE,
      links: NONE,
      reads: NONE,
      schemeKeys: void 0,
      isAlwaysLive: false,
      newKeys: NONE,
      captions: void 0,
      telltales: NONE,
      selectsByName: false,
      holdsSections: false,
      isOperation: false,
      isGuessedSchema: false,
      isForeignFormat: false,
      siblings: "merge",
      referable: false,
      section: void 0,
      pinned: void 0,
      refine: void 0,
      variants: [],
      ...traits
    };
  }
  /** A type whose members all have that type too. */
  closed(name, kind, traits = {}) {
    const type = this.type(name, kind, traits);
    type.rest = type.item = slot(type);
    return type;
  }
  object(name, fields = {}, traits = {}) {
    return addFields(this.type(name, "object", traits), fields);
  }
  /** A map of names to `entry`, or a list of `entry`. */
  mapOf(entry, traits = {}) {
    const each = "role" in entry ? entry : slot(entry);
    return this.type(`${each.type.name}[]`, "collection", { rest: each, item: each, ...traits });
  }
  /** A list of security requirements. */
  requirements(schemeKeys) {
    return this.mapOf(this.type("SecurityRequirement", "collection", { schemeKeys, isAlwaysLive: true }), {
      isAlwaysLive: true
    });
  }
  /** A `components` object, which gives each of its types a section. */
  components(sections2) {
    const components = this.object("Components", {}, { holdsSections: true });
    for (const [name, type] of Object.entries(sections2)) {
      type.section ??= ["components", name];
      components.fields.set(name, slot(this.mapOf(slot(type, "store")), "store"));
    }
    return components;
  }
  /** Sets the root type. Files of parts share its `shared` fields, and may hold anything else. */
  finish(root, shared) {
    const partsRoot = addFields(this.type("parts", "unknown"), Object.fromEntries(this.unknown.fields));
    for (const [key, field] of root.fields)
      if (shared.includes(key))
        partsRoot.fields.set(key, field);
    const stored = slot(this.namedSchemas, "store");
    addFields(partsRoot, { $defs: stored, definitions: stored });
    partsRoot.refine = (value) => looksLikeSchema(value) ? this.schema : void 0;
    return Object.assign(this.dialect, { root, partsRoot });
  }
  dataFields() {
    const { data, example, discriminator, unknown } = this;
    const unlessParent = (usual, test, other) => this.type(usual.name, usual.kind, {
      refine: (value, parent) => parent && test(parent) ? other : usual.refine?.(value, parent) ?? usual
    });
    const fields = {
      const: data,
      // An object there can only be an include that does not work, which deserves a warning.
      enum: this.type("enum", "data", { refine: (value) => isObject(value) ? example : data }),
      default: unlessParent(data, hasStatusCodes, unknown),
      examples: unlessParent(example, isParameter, this.likelyExamples),
      discriminator
    };
    return {
      ...fields,
      example: this.dialect.family === "schema" ? unlessParent(unknown, isParameter, example) : example
    };
  }
  describeSchema() {
    const { schema, namedSchemas } = this;
    const { rules: rules2 } = this.dialect;
    schema.item = slot(schema, "same");
    const add = (all, own, typeOf) => {
      for (const [keyword, role] of Object.entries({ ...all, ...own })) {
        const borrowed = !(keyword in own);
        schema.fields.set(keyword, {
          type: typeOf(keyword),
          role: borrowed && role === "same" ? "into" : role,
          borrowed
        });
      }
    };
    const isList = (keyword) => COMBINATORS.includes(keyword) || keyword === "prefixItems";
    add(ANY_SUBSCHEMAS, rules2.subschemas, (keyword) => isList(keyword) ? namedSchemas : schema);
    add(ANY_NAMED_SUBSCHEMAS, rules2.namedSubschemas, () => namedSchemas);
    addFields(schema, { ...this.dataFields(), components: slot(this.unknown, "store") });
  }
  /** Schemas also stand under keys that no dialect knows, and their `default` or `enum` is still data. */
  describeUnknown() {
    const { unknown } = this;
    const likelySchema = this.type("likely schema", "unknown", { isGuessedSchema: true });
    const likelySchemas = this.mapOf(slot(likelySchema, "same"));
    const stores = { $defs: slot(unknown, "store"), definitions: slot(unknown, "store") };
    addFields(unknown, { ...stores, components: slot(unknown, "store"), "x-ms-examples": this.recordedExamples });
    addFields(likelySchema, { ...stores, ...this.dataFields(), properties: likelySchemas });
    for (const keyword of COMBINATORS)
      likelySchema.fields.set(keyword, slot(likelySchemas, "same"));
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
var REUSABLE = { referable: true, siblings: "ignore" };
var DESCRIBED = { ...REUSABLE, ...CAPTIONED };
var ROOT = { reads: ["asyncapi"] };
function formatOfPayload(message) {
  const traits = member(message, "traits");
  return [message, ...Array.isArray(traits) ? traits : []].flatMap((each) => stringMember(each, "schemaFormat") ?? []).at(-1);
}
function commonTypes(make) {
  const { schema, data, example } = make;
  const binding = make.object("Binding", {
    headers: schema,
    query: schema,
    key: schema,
    groupId: schema,
    clientId: schema
  });
  const bindings = () => make.mapOf(binding, { ...REUSABLE, extensible: true });
  const sections2 = {
    securitySchemes: make.object("SecurityScheme", {}, REUSABLE),
    serverVariables: make.object("ServerVariable", { default: data, enum: data, examples: example }, DESCRIBED),
    correlationIds: make.object("CorrelationId", {}, REUSABLE),
    serverBindings: bindings(),
    channelBindings: bindings(),
    operationBindings: bindings(),
    messageBindings: bindings()
  };
  const otherFormat = make.closed("other schema format", "plain", { isForeignFormat: true });
  const otherFlavour = make.closed("other schema format", "plain", { isForeignFormat: true });
  addFields(otherFlavour, { example, examples: example, default: data, enum: data, const: data });
  const byName = make.type("other schema format", "plain", { rest: slot(otherFlavour), isForeignFormat: true });
  addFields(otherFlavour, { properties: byName, definitions: byName, $defs: byName });
  make.dialect.foreignFormat = otherFormat;
  const payload = make.type("Payload", "schema", {
    reads: ["schemaFormat"],
    variants: [otherFormat, otherFlavour],
    refine(value, parent) {
      const format = formatOfPayload(parent) ?? "asyncapi";
      if (/asyncapi|schema\+(?:json|yaml)(?:$|.*draft-07)/.test(format))
        return schema.refine?.(value, parent) ?? schema;
      return /openapi|schema\+(?:json|yaml)/.test(format) ? otherFlavour : otherFormat;
    }
  });
  const messageFields = {
    headers: schema,
    correlationId: sections2.correlationIds,
    bindings: sections2.messageBindings,
    examples: make.mapOf(make.object("MessageExample", { headers: example, payload: example }))
  };
  const serverFields = { variables: make.mapOf(sections2.serverVariables), bindings: sections2.serverBindings };
  return { sections: sections2, payload, messageFields, serverFields };
}
function asyncapi2() {
  const make = new DialectBuilder({
    name: "asyncapi-2",
    family: "asyncapi",
    rules: DRAFT_07,
    discriminatorForm: "name"
  });
  const { sections: sections2, payload, messageFields, serverFields } = commonTypes(make);
  const messageTrait = make.object("MessageTrait", messageFields, DESCRIBED);
  const message = make.object("Message", { ...messageFields, payload, traits: make.mapOf(messageTrait) }, DESCRIBED);
  addFields(message, { oneOf: make.mapOf(message) });
  const bindings = sections2.operationBindings;
  const security = make.requirements("names");
  const operationTrait = make.object("OperationTrait", { bindings, security }, DESCRIBED);
  const operation = make.object("Operation", { bindings, security, message, traits: make.mapOf(operationTrait) }, { isOperation: true });
  const parameter = make.object("Parameter", { schema: make.schema }, REUSABLE);
  const channel = make.object("Channel", { publish: operation, subscribe: operation, parameters: make.mapOf(parameter), bindings: sections2.channelBindings }, { referable: true });
  const server = make.object("Server", { ...serverFields, security }, DESCRIBED);
  const components = make.components({
    ...sections2,
    schemas: make.schema,
    servers: server,
    channels: channel,
    messages: message,
    parameters: parameter,
    operationTraits: operationTrait,
    messageTraits: messageTrait
  });
  for (const type of [server, channel, sections2.serverVariables])
    type.section = void 0;
  const root = make.object("AsyncAPI", {
    servers: make.mapOf(server),
    channels: make.mapOf(channel),
    components: slot(components, "store")
  }, ROOT);
  return make.finish(root, ["components"]);
}
function asyncapi3() {
  const make = new DialectBuilder({
    name: "asyncapi-3",
    family: "asyncapi",
    rules: DRAFT_07,
    discriminatorForm: "name",
    wiredSections: ["channels", "servers", "operations"]
  });
  const { schema, data, example } = make;
  const { sections: sections2, payload, messageFields, serverFields } = commonTypes(make);
  const multiFormat = make.object("MultiFormatSchema", { schema: payload }, REUSABLE);
  schema.variants = [multiFormat];
  schema.refine = (value) => isObject(value) && value.has("schemaFormat") && value.has("schema") ? multiFormat : void 0;
  const externalDocs = make.object("ExternalDocs", {}, REUSABLE);
  const tag = make.object("Tag", { externalDocs }, REUSABLE);
  const documented = { externalDocs, tags: make.mapOf(tag) };
  const security = make.mapOf(sections2.securitySchemes);
  const reusable = (name, fields) => make.object(name, { ...documented, ...fields }, DESCRIBED);
  const server = reusable("Server", { ...serverFields, security });
  const messageTrait = reusable("MessageTrait", messageFields);
  const message = reusable("Message", { ...messageFields, payload: schema, traits: make.mapOf(messageTrait) });
  const parameter = make.object("Parameter", { default: data, enum: data, examples: example }, REUSABLE);
  const channel = reusable("Channel", {
    messages: make.mapOf(message),
    parameters: make.mapOf(parameter),
    bindings: sections2.channelBindings
  });
  const operationFields = { security, bindings: sections2.operationBindings };
  const operationTrait = reusable("OperationTrait", operationFields);
  const replyAddress = make.object("ReplyAddress", {}, REUSABLE);
  const reply = make.object("Reply", { address: replyAddress }, REUSABLE);
  const operation = reusable("Operation", { ...operationFields, traits: make.mapOf(operationTrait), reply });
  operation.isOperation = true;
  const components = make.components({
    ...sections2,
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
  const pinned = (type) => ({ ...type, serial: -type.serial, pinned: type });
  const wiring = { channel: pinned(channel), messages: make.mapOf(pinned(message)) };
  addFields(operation, wiring);
  addFields(reply, wiring);
  addFields(channel, { servers: make.mapOf(pinned(server)) });
  const root = make.object("AsyncAPI", {
    info: make.object("Info", documented),
    servers: make.mapOf(server),
    channels: make.mapOf(channel),
    operations: make.mapOf(operation),
    components: slot(components, "store")
  }, ROOT);
  return make.finish(root, ["components"]);
}

// build/js/dialects/neighbours.js
init_no_disk();
function openrpc() {
  const make = new DialectBuilder({ name: "openrpc", family: "openrpc", rules: DRAFT_07 });
  const { schema, data, example } = make;
  const reusable = { referable: true, siblings: "ignore" };
  const descriptor = make.object("ContentDescriptor", { schema }, { ...reusable, telltales: ["schema", "name"] });
  const exampleObject = make.object("Example", { value: example }, { ...reusable, links: ["externalValue"] });
  const pairing = make.object("ExamplePairing", { params: make.mapOf(exampleObject), result: exampleObject }, reusable);
  const error = make.object("Error", { data: make.unknown }, { ...reusable, telltales: ["code", "message"] });
  const link = make.object("Link", { params: data }, reusable);
  const tag = make.object("Tag", {}, reusable);
  const method = make.object("Method", {
    params: make.mapOf(descriptor),
    result: descriptor,
    errors: make.mapOf(error),
    links: make.mapOf(link),
    examples: make.mapOf(pairing),
    tags: make.mapOf(tag)
  }, { ...reusable, isOperation: true });
  const components = make.components({
    schemas: schema,
    contentDescriptors: descriptor,
    examples: exampleObject,
    examplePairings: pairing,
    errors: error,
    links: link,
    tags: tag
  });
  const root = make.object("OpenRPC", { methods: make.mapOf(method), components: slot(components, "store") }, { reads: ["openrpc"] });
  return make.finish(root, ["components"]);
}
function arazzo() {
  const make = new DialectBuilder({ name: "arazzo", family: "arazzo", rules: DRAFT_2020 });
  const { schema, example } = make;
  const parameters = make.mapOf(make.object("Parameter", { value: example }));
  const requestBody = make.object("RequestBody", { payload: example, replacements: parameters });
  const workflow = make.object("Workflow", {
    inputs: schema,
    parameters,
    steps: make.mapOf(make.object("Step", { parameters, requestBody }))
  });
  const components = addFields(make.components({ inputs: schema }), { parameters });
  const sourceDescriptions = make.mapOf(make.object("SourceDescription", {}, { links: ["url"] }));
  const root = make.object("Arazzo", { sourceDescriptions, workflows: make.mapOf(workflow), components: slot(components, "store") }, { reads: ["arazzo"] });
  return make.finish(root, []);
}
function overlay() {
  const make = new DialectBuilder({ name: "overlay", family: "overlay", rules: DRAFT_2020, extendsKeyword: "extends" });
  return make.finish(make.object("Overlay", {}, { reads: ["overlay", "extends"] }), []);
}

// build/js/dialects/openapi.js
init_no_disk();
var METHODS = ["get", "put", "post", "delete", "options", "head", "patch", "trace"];
var OPERATION = { isOperation: true, telltales: ["responses", "operationId"] };
var PARAMETER = { telltales: ["in", "name"] };
var PATH_ITEM = { referable: true, telltales: METHODS };
function operations(operation) {
  return Object.fromEntries(METHODS.map((method) => [method, operation]));
}
function openapi2() {
  const make = new DialectBuilder({
    name: "openapi-2.0",
    family: "openapi",
    rules: OPENAPI_20_SCHEMA,
    discriminatorForm: "name"
  });
  const { schema, data, example } = make;
  const values = { default: data, enum: data, "x-example": example, "x-examples": example };
  const stored = (section) => ({ referable: true, siblings: "ignore", section: [section] });
  const items = make.object("Items", values);
  addFields(items, { items });
  const parameter = make.object("Parameter", { ...values, items, schema }, { ...stored("parameters"), ...PARAMETER });
  const response = make.object("Response", { schema, headers: make.mapOf(items), examples: example }, { ...stored("responses"), telltales: ["schema", "headers"] });
  const parameters = make.mapOf(parameter);
  const security = make.requirements("names");
  const operation = make.object("Operation", {
    parameters,
    security,
    responses: make.mapOf(response, { extensible: true }),
    "x-ms-examples": make.recordedExamples
  }, OPERATION);
  const pathItem = make.object("PathItem", { ...operations(operation), parameters }, PATH_ITEM);
  const store = (type) => slot(make.mapOf(slot(type, "store")), "store");
  schema.section = ["definitions"];
  const root = make.object("OpenAPI", {
    paths: make.mapOf(pathItem, { extensible: true }),
    "x-ms-paths": make.mapOf(pathItem, { extensible: true }),
    definitions: store(schema),
    parameters: store(parameter),
    responses: store(response),
    securityDefinitions: store(make.object("SecurityScheme", {}, { section: ["securityDefinitions"] })),
    security
  }, { reads: ["swagger"] });
  return make.finish(root, ["paths"]);
}
function openapi3(minor) {
  const rules2 = minor === 0 ? OPENAPI_30_SCHEMA : DRAFT_2020;
  const make = new DialectBuilder({
    name: `openapi-3.${minor}`,
    family: "openapi",
    rules: rules2,
    generation: "openapi-3",
    minor,
    discriminatorForm: "object",
    selfKeyword: minor === 2 ? "$self" : void 0
  });
  const { schema, data, example } = make;
  const reusable = { referable: true, siblings: minor === 0 ? "ignore" : "describe" };
  const server = make.object("Server", {
    variables: make.mapOf(make.object("ServerVariable", { default: data, enum: data }))
  });
  const servers = make.mapOf(server);
  const exampleObject = make.object("Example", { value: example, dataValue: example }, { ...reusable, links: ["externalValue"], captions: ["summary"] });
  const described = { schema, example, examples: make.mapOf(exampleObject) };
  const mediaType = make.object("MediaType", { ...described, itemSchema: schema }, minor === 2 ? reusable : {});
  const content = make.mapOf(mediaType);
  const header = make.object("Header", { ...described, content }, { ...reusable, telltales: ["schema", "content"] });
  const headers = make.mapOf(header);
  const encoding = make.object("Encoding", { headers });
  const encodings = { encoding: make.mapOf(encoding), prefixEncoding: make.mapOf(encoding), itemEncoding: encoding };
  addFields(encoding, encodings);
  addFields(mediaType, encodings);
  const parameter = make.object("Parameter", { ...described, content }, { ...reusable, ...PARAMETER });
  const parameters = make.mapOf(parameter);
  const security = make.requirements(minor === 2 ? "names or URIs" : "names");
  const requestBody = make.object("RequestBody", { content }, { ...reusable, telltales: ["content"] });
  const operation = make.object("Operation", { parameters, requestBody, servers, security, "x-ms-examples": make.recordedExamples }, OPERATION);
  const link = make.object("Link", { parameters: data, requestBody: data, server, operationRef: operation }, { ...reusable, references: { $ref: "ref", operationRef: "operation" } });
  const response = make.object("Response", { headers, content, links: make.mapOf(link) }, { ...reusable, telltales: ["content", "headers"] });
  const pathItem = make.object("PathItem", { ...operations(operation), parameters, servers }, PATH_ITEM);
  if (minor === 2)
    addFields(pathItem, { query: operation, additionalOperations: make.mapOf(operation) });
  const callback = make.mapOf(pathItem, { ...reusable, extensible: true });
  addFields(operation, { responses: make.mapOf(response, { extensible: true }), callbacks: make.mapOf(callback) });
  const components = make.components({
    schemas: schema,
    responses: response,
    parameters: parameter,
    examples: exampleObject,
    requestBodies: requestBody,
    headers: header,
    securitySchemes: make.object("SecurityScheme", {}, reusable),
    links: link,
    callbacks: callback,
    ...minor > 0 && { pathItems: pathItem },
    ...minor > 1 && { mediaTypes: mediaType }
  });
  const root = make.object("OpenAPI", {
    servers,
    paths: make.mapOf(pathItem, { extensible: true }),
    webhooks: make.mapOf(pathItem),
    "x-webhooks": make.mapOf(pathItem),
    security,
    components: slot(components, "store")
  }, { reads: ["openapi", "jsonSchemaDialect"] });
  if (minor === 2) {
    pathItem.newKeys = ["query", "additionalOperations"];
    mediaType.newKeys = ["itemSchema", "prefixEncoding", "itemEncoding"];
    encoding.newKeys = ["encoding", "prefixEncoding", "itemEncoding"];
    exampleObject.newKeys = ["dataValue", "serializedValue"];
    make.discriminator.newKeys = ["defaultMapping"];
    const linked = (name) => make.object(name, {}, { links: ["url"] });
    const documented = { externalDocs: linked("ExternalDocs") };
    for (const type of [root, operation, schema])
      addFields(type, documented);
    const info = make.object("Info", { contact: linked("Contact"), license: linked("License") }, { links: ["termsOfService"] });
    addFields(root, { info, tags: make.mapOf(make.object("Tag", documented)) });
  }
  return make.finish(root, ["components", "paths"]);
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
function draft(name, uri, rules2) {
  return once(() => new DialectBuilder({ name, family: "schema", uri, rules: rules2 }).dialect);
}
function jsonRef() {
  const make = new DialectBuilder({ name: "json-ref", family: "data", rules: OPENAPI_20_SCHEMA });
  const plain = make.closed("data", "plain", { siblings: "ignore", referable: true, ...CAPTIONED });
  const stored = slot(plain, "store");
  addFields(plain, { $defs: stored, definitions: stored, components: stored });
  return Object.assign(make.dialect, { root: plain, partsRoot: plain, schema: plain, unknown: plain });
}
var DIALECTS = {
  "draft-03": draft("draft-03", "http://json-schema.org/draft-03/schema#", DRAFT_03),
  "draft-04": draft("draft-04", "http://json-schema.org/draft-04/schema#", DRAFT_04),
  "draft-06": draft("draft-06", "http://json-schema.org/draft-06/schema#", DRAFT_06),
  "draft-07": draft("draft-07", "http://json-schema.org/draft-07/schema#", DRAFT_07),
  "2019-09": draft("2019-09", "https://json-schema.org/draft/2019-09/schema", DRAFT_2019),
  "2020-12": draft("2020-12", "https://json-schema.org/draft/2020-12/schema", DRAFT_2020),
  "openapi-2.0": once(openapi2),
  "openapi-3.0": once(() => openapi3(0)),
  "openapi-3.1": once(() => openapi3(1)),
  "openapi-3.2": once(() => openapi3(2)),
  "asyncapi-2": once(asyncapi2),
  "asyncapi-3": once(asyncapi3),
  "json-ref": once(jsonRef),
  openrpc: once(openrpc),
  arazzo: once(arazzo),
  overlay: once(overlay)
};
var DRAFT_URI = /^https?:\/\/json-schema\.org\/(?:(draft-0[3467])|draft\/(2019-09|2020-12))\/(?:hyper-)?schema#?$/i;
var OPENAPI_DIALECT_URI = /^https?:\/\/spec\.openapis\.org\/oas\/3\.[12]\/dialect\//;
function dialect(name) {
  return DIALECTS[name]();
}
function findDialect(nameOrUri) {
  const official = DRAFT_URI.exec(nameOrUri);
  const wanted = OPENAPI_DIALECT_URI.test(nameOrUri) ? "2020-12" : official?.[1] ?? official?.[2] ?? nameOrUri;
  const name = DIALECT_NAMES.find((known2) => known2 === wanted);
  return name && dialect(name);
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
function apiDialect(root) {
  if (!isObject(root) || !hasAny(root, DECLARING_KEYS))
    return void 0;
  for (const [key, version, name] of DECLARATIONS) {
    const value = root.get(key);
    if (value !== void 0 && !isContainer(value) && version.test(String(value)))
      return dialect(name);
  }
  return void 0;
}
function isApi({ family }) {
  return family !== "schema" && family !== "data";
}

// build/js/document/pointer.js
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
function pointerFragment(tokens) {
  return `#${formatPointer(tokens).replace(UNSAFE_IN_FRAGMENT, percentEncode)}`;
}
function percentEncode(character) {
  const bytes = new TextEncoder().encode(character);
  return Array.from(bytes, (byte) => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`).join("");
}
function percentDecode(text3) {
  if (!text3.includes("%"))
    return text3;
  try {
    return decodeURIComponent(text3);
  } catch {
    return void 0;
  }
}

// build/js/document/uri.js
init_no_disk();
var PARTS = /^(?:([a-z][a-z\d+.-]*):)?(?:\/\/([^/?]*))?([^?]*)(.*)$/is;
var SCHEME = /^[a-z][a-z\d+.-]*:/i;
var NOT_CANONICAL = /%[\da-f]{2}|[^\w\-.~!$&'()*+,;=:@/?[\]]/giu;
var CANONICAL_WEB_URI = /^https?:\/\/[a-z\d.-]+(?:\/[\w~-][\w.~-]*)+$/;
var PLAIN_PATH = /^(?:\.\/|(?:\.\.\/)*)[\w~-][\w.~-]*(?:\/[\w~-][\w.~-]*)*$/;
var PLAIN_BASE = /^[a-z]+:\/\/[^/?]*\/[^?]*$/;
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
function canonicalEscapes(text3) {
  return text3.replace(NOT_CANONICAL, (match) => {
    if (match.length < 3)
      return percentEncode(match);
    const character = String.fromCharCode(parseInt(match.slice(1), 16));
    return UNRESERVED.test(character) ? character : match.toUpperCase();
  });
}
function split(address) {
  const match = PARTS.exec(address) ?? [];
  return { scheme: match[1]?.toLowerCase(), authority: match[2], path: match[3] ?? "", query: match[4] ?? "" };
}
function removeDotSegments(path2) {
  if (!path2.startsWith(".") && !path2.includes("/."))
    return path2;
  const kept = [];
  const rooted = path2.startsWith("/");
  const segments = (rooted ? path2.slice(1) : path2).split("/");
  for (const segment of segments) {
    if (segment === "..")
      kept.pop();
    else if (segment !== ".")
      kept.push(segment);
  }
  if (segments.at(-1) === "." || segments.at(-1) === "..")
    kept.push("");
  return (rooted ? "/" : "") + kept.join("/");
}
function canonicalAuthority(scheme, authority) {
  const at = authority.lastIndexOf("@") + 1;
  const host = canonicalEscapes(authority.slice(at).toLowerCase()).replace(/:$/, "");
  const port = DEFAULT_PORTS.get(scheme ?? "");
  return authority.slice(0, at) + (port && host.endsWith(port) ? host.slice(0, -port.length) : host);
}
function join2({ scheme, authority, path: path2, query }) {
  let clean3 = removeDotSegments(path2);
  if (scheme === "urn")
    clean3 = clean3.replace(/^[^:]*:/, (namespace) => namespace.toLowerCase());
  const host = authority === void 0 ? "" : `//${canonicalAuthority(scheme, authority)}`;
  return `${scheme === void 0 ? "" : `${scheme}:`}${host}${host && !clean3 ? "/" : clean3}${query}`;
}
function normalizeUri(uri) {
  return join2(split(canonicalEscapes(splitFragment(uri)[0])));
}
function folderOfUri(base) {
  return PLAIN_BASE.test(base) ? base.slice(0, base.lastIndexOf("/")) : void 0;
}
function climb(path2, base) {
  const top = base.indexOf("/", base.indexOf("//") + 2);
  let end = base.lastIndexOf("/");
  let start = path2.startsWith("./") ? 2 : 0;
  for (; path2.startsWith("../", start); start += 3) {
    if (end <= top)
      return void 0;
    end = base.lastIndexOf("/", end - 1);
  }
  return base.slice(0, end + 1) + path2.slice(start);
}
function resolveUri(address, base) {
  if (CANONICAL_WEB_URI.test(address))
    return address;
  const plain = PLAIN_PATH.test(address) && PLAIN_BASE.test(base) ? climb(address, base) : void 0;
  if (plain !== void 0)
    return plain;
  const reference = split(canonicalEscapes(address));
  if (reference.scheme !== void 0)
    return join2(reference);
  const from = split(base);
  if (reference.authority !== void 0)
    return join2({ ...reference, scheme: from.scheme });
  if (reference.path === "")
    return join2({ ...from, query: reference.query || from.query });
  const folder = reference.path.startsWith("/") ? "" : from.path.slice(0, from.path.lastIndexOf("/") + 1);
  return join2({ ...from, path: folder + reference.path, query: reference.query });
}

// build/js/resolve/landmarks.js
init_no_disk();

// build/js/dialects/keywords.js
init_no_disk();
var sets = { references: /* @__PURE__ */ new Set(["$ref", "discriminator", "$recursiveRef", "$dynamicRef", "operationRef"]), live: /* @__PURE__ */ new Set(["id", "$defs", "definitions", "components", "$ref", "discriminator", "defaultMapping", "mapping", "$id", "unevaluatedItems", "$recursiveRef", "$dynamicRef", "security", "externalValue", "operationRef", "url", "termsOfService"]), telling: /* @__PURE__ */ new Set(["id", "$ref", "type", "defaultMapping", "$id", "$recursiveRef", "$dynamicRef", "swagger", "openapi", "jsonSchemaDialect", "operationRef", "asyncapi", "schemaFormat", "openrpc", "arazzo", "overlay", "extends"]), mappings: /* @__PURE__ */ new Set(["mapping"]) };
var keywords = () => sets;

// build/js/resolve/landmarks.js
var DOLLAR = 36;
var NONE2 = /* @__PURE__ */ new Set();
var IDENTIFYING = ["$id", "id", "$schema", "$anchor", "$dynamicAnchor"];
function isReference(value) {
  return isObject(value) && value.has("$ref");
}
var NO_LANDMARKS = { containers: NONE2, hasInnerIds: false };
var Search = class {
  constructor() {
    this.hasInnerIds = false;
    this.live = keywords().live;
    this.depth = 0;
    this.isWanted = false;
    this.read = (value, key) => {
      let isWanted = typeof key === "string" && (key.charCodeAt(0) === DOLLAR || this.live.has(key));
      if (isWanted)
        this.hasInnerIds = IDENTIFYING.includes(key) && this.depth > 1 || this.hasInnerIds;
      if (typeof value === "object" && isContainer(value)) {
        const outer = this.isWanted;
        this.isWanted = isWanted;
        this.depth++;
        forEachIn(value, this.read);
        this.depth--;
        isWanted = this.isWanted;
        this.isWanted = outer;
        if (isWanted && !isReference(value))
          (this.found ??= /* @__PURE__ */ new Set()).add(value);
      }
      if (isWanted)
        this.isWanted = true;
    };
  }
};
function findLandmarks(root) {
  const search = new Search();
  search.read(root, 0);
  const { found, hasInnerIds } = search;
  return found || hasInnerIds ? { containers: found ?? NONE2, hasInnerIds } : NO_LANDMARKS;
}

// build/js/resolve/typed-node.js
function createDocument(path2, number2, root, names) {
  return { path: path2, number: number2, root, names, declaredDialect: void 0, indexes: [], landmarks: void 0 };
}
function resourceAt({ root, rootUris, innerByUri }, uri) {
  return rootUris.includes(uri) ? root.resource : innerByUri.size > 0 ? innerByUri.get(uri) : void 0;
}
function documentOf(node) {
  return node.resource.index.document;
}
function isLocal({ names }) {
  return isFileUri(names.at(-1) ?? "");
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
function slotOf({ type, value, resource }, key) {
  if (Array.isArray(value))
    return type.item;
  const isName = type.kind === "collection" && !(type.extensible && key.startsWith("x-"));
  if (isName)
    return type.rest;
  const { dataKeywords } = resource.index;
  if (dataKeywords.size > 0 && dataKeywords.has(key))
    return { type: type.dialect.data, role: "into" };
  return type.fields.get(key) ?? (type.kind === "collection" ? { type: type.dialect.unknown, role: "into" } : type.rest);
}
function lacksCondition({ type, value }, key) {
  return (key === "then" || key === "else") && type.kind === "schema" && member(value, "if") === void 0;
}
function childOf(parent, key, value) {
  noteGrowth();
  const slot2 = slotOf(parent, key);
  const { shifts } = parent.resource.index;
  const shift = shifts.size > 0 ? shifts.get(value) : void 0;
  return {
    value,
    type: shift?.type ?? slot2.type.refine?.(value, isObject(parent.value) ? parent.value : void 0) ?? slot2.type,
    resource: shift?.resource ?? parent.resource,
    parent,
    key,
    role: ignoresSiblings(parent) || slot2.role === "same" && lacksCondition(parent, key) ? "store" : slot2.role
  };
}
function childrenOf(node) {
  const children = [];
  if (node)
    forEachMember(node.value, (value, key) => children.push(childOf(node, key, value)));
  return children;
}
function forEachContainer(node, visit) {
  forEachMember(node.value, (item, key) => {
    if (isContainer(item))
      visit(childOf(node, key, item));
  });
}
function landmarksOf(document) {
  return document.landmarks ??= findLandmarks(document.root);
}
function containersAround({ resource }) {
  return landmarksOf(resource.index.document).containers;
}
function mayHoldReferences(node) {
  return node.type.isAlwaysLive || isReference(node.value) || containersAround(node).has(node.value);
}
function forEachChildWithReferences(node, visit) {
  if (node.type.isAlwaysLive)
    return forEachContainer(node, visit);
  const containers = containersAround(node);
  if (isContainer(node.value))
    forEachIn(node.value, (item, key) => {
      if (typeof item === "object" && (containers.has(item) || isReference(item)))
        visit(childOf(node, typeof key === "string" ? key : String(key), item));
    });
}
function memberOf(node, key) {
  const value = member(node.value, key);
  return value === void 0 ? void 0 : childOf(node, key, value);
}
function nodeAt(start, tokens) {
  let node = start;
  for (let at = 0; node && at < tokens.length; at++)
    node = memberOf(node, tokens[at] ?? "");
  return node;
}
function withType(node, type) {
  return retyped(node, type.refine?.(node.value, void 0) ?? type);
}
function retyped(node, type) {
  if (type === node.type)
    return node;
  const { value, resource, parent, key, role } = node;
  return { value, type, resource, parent, key, role };
}
function tokensOf(node, from) {
  const tokens = [];
  for (let at = node; at.parent && at.value !== from?.value; at = at.parent)
    tokens.push(at.key);
  return tokens.reverse();
}
function pointerOf(node) {
  return formatPointer(tokensOf(node));
}
function identityOf(node) {
  if (isContainer(node.value))
    return node.value;
  const { path: path2, number: number2 } = documentOf(node);
  return `${number2}\0${path2}\0${pointerOf(node)}`;
}
function isDefinitionMap({ parent, key, value, type }) {
  if (!parent || !isObject(value) || type.kind !== "collection")
    return false;
  return parent.type.kind !== "collection" && parent.type.fields.get(key)?.role === "store";
}
function objectAt({ value }) {
  return isObject(value) ? value : /* @__PURE__ */ new Map();
}
function standsInData({ parent, key, type }) {
  return parent !== void 0 && !isData(type) && isData(slotOf(parent, key).type);
}
function depthOf({ parent }) {
  return parent ? depthOf(parent) + 1 : 0;
}
function encloses(outer, { parent }) {
  return parent !== void 0 && (parent.value === outer.value || encloses(outer, parent));
}

// build/js/check/finding.js
function locationOfNode(node, ...more) {
  noteGrowth();
  const { path: path2, number: number2 } = documentOf(node);
  return { path: path2, documentNumber: number2, tokens: [...tokensOf(node), ...more] };
}
function locationOfReference({ holder, key, kind }) {
  const location = locationOfNode(holder, key);
  return kind === "security" ? { ...location, atKey: true } : location;
}
function locationOfFile(path2) {
  return { path: path2, documentNumber: 0, tokens: [] };
}
function asError(finding) {
  return { ...finding, severity: "error" };
}

// build/js/document/plain.js
init_no_disk();
var NOT_FINITE = /* @__PURE__ */ new Map([
  [".inf", Infinity],
  ["-.inf", -Infinity],
  [".nan", NaN]
]);
function isFiniteNumber(number2) {
  return !NOT_FINITE.has(number2.text);
}
function magnitude(text3) {
  const [, whole = "", fraction = "", exponent = "0"] = /^-?(\d+)(?:\.(\d+))?(?:e([-+]?\d+))?$/i.exec(text3) ?? [];
  const digits = (whole + fraction).replace(/^0+/, "");
  let end = digits.length;
  while (digits[end - 1] === "0")
    end--;
  return end === 0 ? "0" : `${digits.slice(0, end)}e${Number(exponent) - fraction.length + digits.length - end}`;
}
function plainNumber(number2, policy, pointer) {
  const special = NOT_FINITE.get(number2.text);
  if (special !== void 0)
    return special;
  const double = Number(number2.text);
  if (policy === "round" || Number.isFinite(double) && magnitude(String(double)) === magnitude(number2.text)) {
    return double;
  }
  if (policy === "exact")
    return number2;
  throw new SchemaRefError("inexact-number", `A JavaScript number cannot hold ${number2.text} (at ${pointer()}).`, {
    hint: "Pass numbers: 'exact' to get an ExactNumber, or numbers: 'round'; or ask for the text.",
    pointer: pointer()
  });
}
function defineMember(target, key, value) {
  Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
}
function toPlain(root, policy) {
  const path2 = [];
  const at = (key, item) => {
    path2.push(key);
    const plain = convert(item);
    path2.pop();
    return plain;
  };
  const convert = (value) => {
    if (value instanceof ExactNumber)
      return plainNumber(value, policy, () => formatPointer(path2));
    if (Array.isArray(value))
      return value.map((item, index) => at(String(index), item));
    return isObject(value) ? Object.fromEntries(Array.from(value, ([key, item]) => [key, at(key, item)])) : value;
  };
  return convert(root);
}
function hasToJson(value) {
  return "toJSON" in value && typeof value.toJSON === "function";
}
function isValidator(value) {
  return ["safeParse", "~run", "validateSync"].some((key) => typeof Reflect.get(value, key) === "function");
}
function fromPlain(root, nesting) {
  const path2 = [];
  const ancestors = /* @__PURE__ */ new Set();
  const refuse = (what, hint) => usageError(`The value at ${formatPointer(path2) || "the root"} ${what}.`, hint);
  const at = (key, item) => {
    path2.push(key);
    const value = convert(item);
    path2.pop();
    return value;
  };
  const container = (value) => {
    if (Array.isArray(value))
      return Array.from(value, (item, index) => at(String(index), item ?? null));
    const entries = value instanceof Map ? [...value] : Object.entries(value);
    const defined = entries.filter(([, item]) => item !== void 0);
    return new Map(defined.map(([key, item]) => [String(key), at(String(key), item)]));
  };
  const convert = (value) => {
    if (value === null || typeof value === "string" || typeof value === "boolean")
      return value;
    if (value instanceof ExactNumber || typeof value === "number" && Number.isFinite(value))
      return value;
    if (typeof value === "bigint")
      return new ExactNumber(String(value));
    if (typeof value !== "object")
      throw refuse("is not JSON data", "Pass only what JSON can express.");
    if (isValidator(value))
      throw refuse("is a validator, not JSON data", "Convert it first, as with z.toJSONSchema(schema).");
    if (hasToJson(value))
      return convert(JSON.parse(JSON.stringify(value)));
    const kind = Object.prototype.toString.call(value).slice("[object ".length, -1);
    if (!["Object", "Array", "Map", "Module"].includes(kind))
      throw refuse(`is a ${kind}, not JSON data`, "Pass its text, or the parsed value.");
    if (ancestors.has(value))
      throw refuse("contains itself", "Express recursion with $ref.");
    if (ancestors.size >= nesting) {
      throw new SchemaRefError("limit-exceeded", `Values are nested more than ${nesting} levels deep.`, {
        hint: "Raise limits.nesting."
      });
    }
    ancestors.add(value);
    const converted = container(value);
    ancestors.delete(value);
    return converted;
  };
  return convert(root);
}

// build/js/operations/follower.js
init_no_disk();

// build/js/check/analyze.js
init_no_disk();

// build/js/check/cycles.js
init_no_disk();

// build/js/resolve/describe.js
init_no_disk();

// build/js/document/paths.js
init_no_disk();
var UNSAFE_IN_PATH = /[^\w\-.~!$&'()*+,;=@/]/gu;
function folderOf(path2) {
  return path2.slice(0, Math.max(path2.lastIndexOf("/"), 0));
}
function nameOf(path2) {
  return path2.slice(path2.lastIndexOf("/") + 1);
}
function extensionOf(path2) {
  const dot = path2.lastIndexOf(".");
  return dot > path2.lastIndexOf("/") + 1 ? path2.slice(dot).toLowerCase() : "";
}
function withoutExtension(path2) {
  return path2.replace(/(?:\.schema)?\.(?:json|ya?ml)$/i, "");
}
function joinPath(...paths) {
  const kept = [];
  for (const segment of paths.join("/").split("/")) {
    if (segment === ".." && kept.length > 0 && kept.at(-1) !== "..")
      kept.pop();
    else if (segment !== "." && segment !== "")
      kept.push(segment);
  }
  return kept.join("/");
}
function joinKeepingSlash(...paths) {
  const path2 = joinPath(...paths);
  return path2 !== "" && /(?:^|\/)$/.test(paths.at(-1) ?? "") ? `${path2}/` : path2;
}
function leavesRoot(path2) {
  return path2 === ".." || path2.startsWith("../");
}
function isInNodeModules(path2) {
  return /(?:^|\/)node_modules\//.test(path2);
}
function isInGitFolder(path2) {
  return /(?:^|\/)\.git(?:\/|$)/i.test(path2);
}
function isWithin(path2, folder) {
  if (folder === "")
    return !leavesRoot(path2);
  return path2 === folder || path2.startsWith(`${folder}/`) && !leavesRoot(path2.slice(folder.length + 1));
}
function relativePath(fromFolder, to) {
  const from = fromFolder === "" ? [] : fromFolder.split("/");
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
  return leavesRoot(path2) ? resolveUri(encodePath(path2), rootUri) : rootUri + encodePath(path2);
}
function uriToPath(uri, rootUri) {
  if (uri.startsWith(rootUri) && !/[%?]|\/\//.test(uri.slice(rootUri.length - 1)))
    return uri.slice(rootUri.length);
  const address = uri.replace(/\?.*$/s, "").replace(/^file:\/(?!\/)/, "file:///");
  const encoded = address.startsWith(rootUri) ? address.slice(rootUri.length) : relativePath(rootUri.slice(0, -1), address);
  return joinKeepingSlash(percentDecode(encoded) ?? encoded);
}
function foldersAbove(path2) {
  const folders = [folderOf(path2)];
  for (let folder = folders[0] ?? ""; folder !== ""; folder = folderOf(folder))
    folders.push(folderOf(folder));
  return folders;
}

// build/js/resolve/prefix-map.js
init_no_disk();
var IMPLIED_EXTENSIONS = ["", ".json", ".yaml", ".yml", ".schema.json"];
var PrefixMap = class {
  constructor(entries) {
    this.fileByUri = /* @__PURE__ */ new Map();
    this.urisByFile = /* @__PURE__ */ new Map();
    this.isEmpty = entries.length === 0;
    this.folders = entries.filter(({ isFile }) => !isFile).sort((a, b) => b.prefix.length - a.prefix.length);
    for (const { prefix, path: path2 } of entries.filter(({ isFile }) => isFile)) {
      this.fileByUri.set(prefix, path2);
      this.urisByFile.set(path2, [...this.urisByFile.get(path2) ?? [], prefix]);
    }
  }
  /** The paths to try for a URI, in order. None when no prefix matches. */
  pathsFor(uri) {
    if (this.isEmpty)
      return [];
    const file = this.fileByUri.get(uri);
    if (file !== void 0)
      return [file];
    const entry = this.folders.find(({ prefix }) => uri.startsWith(prefix));
    if (!entry)
      return [];
    const rest = uri.slice(entry.prefix.length);
    const path2 = joinKeepingSlash(entry.path, percentDecode(rest) ?? rest);
    return path2.endsWith("/") ? [path2] : IMPLIED_EXTENSIONS.map((extension) => path2 + extension);
  }
  /** The URIs that lead to a file, most specific first. */
  urisFor(path2) {
    const uris = [...this.urisByFile.get(path2) ?? []];
    if (this.folders.length === 0)
      return uris;
    const covering = this.folders.filter((entry) => isWithin(path2, entry.path));
    for (const entry of covering.sort((a, b) => b.path.length - a.path.length)) {
      const uri = entry.prefix + encodePath(entry.path === "" ? path2 : path2.slice(entry.path.length + 1));
      if (this.pathsFor(uri)[0] === path2)
        uris.push(uri);
    }
    return uris;
  }
};

// build/js/resolve/describe.js
function showUri(uri, rootUri) {
  return isFileUri(uri) ? uriToPath(uri, rootUri) || "." : uri;
}
function showNode(node) {
  const pointer = formatPointer(tokensOf(node));
  return documentOf(node).path + (pointer && `#${pointer}`);
}
var RESULTS = {
  file: "found",
  missing: "no such file",
  folder: "not a regular file",
  case: "differs in letter case",
  outside: "outside the root",
  beyond: "outside the root",
  unstaged: "exists, but is not staged"
};
function showAttempt({ step: step2, subject, result }) {
  if (step2 === "id")
    return `id ${subject}: no file declares it`;
  const shown = result === "beyond" ? subject.replace(/^(?:\.\.\/)+/, "\u2026/") : subject;
  return `${step2 === "disk" ? "file" : step2} ${shown || "."}: ${RESULTS[result]}`;
}
function showAttempts(attempts) {
  const lines = /* @__PURE__ */ new Set();
  for (let at = 0; at < attempts.length; at++) {
    const run = attempts.slice(at, at + IMPLIED_EXTENSIONS.length);
    const [first] = run;
    if (!first)
      break;
    const isMissing = (extension, offset) => run[offset]?.result === "missing" && run[offset].subject === first.subject + extension;
    const isRun = IMPLIED_EXTENSIONS.every(isMissing);
    lines.add(showAttempt(first) + (isRun ? `, nor with ${IMPLIED_EXTENSIONS.slice(1).join(", ")} added` : ""));
    if (isRun)
      at += run.length - 1;
  }
  return [...lines];
}

// build/js/resolve/reference.js
init_no_disk();

// build/js/document/formats.js
init_no_disk();
var JSON_IN_DISGUISE = /* @__PURE__ */ new Set(["", ".avsc", ".jsonc", ".jsonld", ".jschema", ".jsonschema", ".schema"]);
function formatOf(path2) {
  const extension = extensionOf(path2);
  return extension === ".json" ? "json" : extension === ".yaml" || extension === ".yml" ? "yaml" : void 0;
}
function mayBeData(path2) {
  if (/[^/]\.(?:json|ya?ml)$/i.test(path2))
    return true;
  const extension = extensionOf(path2);
  return JSON_IN_DISGUISE.has(extension) || /^\.\d+$/.test(extension);
}
function isTextName(name) {
  return /\.(?:md|markdown|txt|proto|graphql|gql)$/i.test(name);
}

// build/js/resolve/reference.js
var NONE3 = [];
function mappingsAt(holder, mapping) {
  const texts = [...mapping].filter(([, text3]) => typeof text3 === "string" || text3 === null);
  return texts.map(([key, text3]) => ({ holder, key, kind: key === "$ref" ? "ref" : "mapping", text: text3 }));
}
function schemeUrisAt(holder, requirement) {
  return [...requirement.keys()].filter((key) => /[/#]/.test(key) || formatOf(key)).map((key) => ({ holder, key, kind: "security", text: key }));
}
function writtenReferencesAt(holder, followExamples) {
  const { value, type } = holder;
  if (!isObject(value) || type.kind === "data")
    return NONE3;
  if (type.kind === "mapping")
    return mappingsAt(holder, value);
  if (type.schemeKeys === "names or URIs" && !value.has("$ref"))
    return schemeUrisAt(holder, value);
  let found = NONE3;
  for (const key in type.references) {
    const text3 = value.get(key);
    if (text3 === void 0)
      continue;
    const keysAreKeywords = type.kind === "schema" || type.kind === "object";
    if (typeof text3 !== "string" && !keysAreKeywords && (text3 !== null || type.kind === "example"))
      continue;
    const kind = type.kind === "example" && !followExamples ? "example" : type.references[key] ?? "ref";
    const reference = { holder, key, kind, text: text3 };
    found = found === NONE3 ? [reference] : [...found, reference];
  }
  return found;
}
function applies({ kind }) {
  return kind === "ref" || kind === "dynamic";
}
function textOf({ text: text3 }) {
  return typeof text3 === "string" ? text3 : "";
}
function foundTarget({ outcome }) {
  return outcome.status === "found" ? outcome.target : void 0;
}
function distinctReferences(references, mayRepeat = true) {
  const firstTypes = /* @__PURE__ */ new Map();
  return references.filter(({ holder: { value, type }, kind }) => {
    if (kind === "example")
      return false;
    if (!mayRepeat)
      return true;
    if (!firstTypes.has(value))
      firstTypes.set(value, type);
    return firstTypes.get(value) === type;
  });
}

// build/js/resolve/strong-groups.js
init_no_disk();
function strongGroups(vertices, successorsOf, onlyCyclic = false) {
  const groups = [];
  const orders = /* @__PURE__ */ new Map();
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
      const group = open.splice(frame.height);
      for (const vertex of group)
        orders.set(vertex, Infinity);
      if (!onlyCyclic || group.length > 1 || frame.successors.includes(frame.vertex))
        groups.push(group);
    }
  }
  return groups;
}
function cyclicGroups(vertices, successorsOf) {
  return strongGroups(vertices, successorsOf, true);
}

// build/js/check/cycles.js
var LONGEST_CHAIN_SHOWN = 12;
function withinDocumentCycles(references) {
  const uses = /* @__PURE__ */ new Map();
  for (const reference of references) {
    const target = foundTarget(reference);
    if (target)
      append(uses, documentOf(reference.holder), documentOf(target));
  }
  const groups = /* @__PURE__ */ new Map();
  const onward = (document) => uses.get(document) ?? [];
  for (const group of cyclicGroups(uses.keys(), onward))
    for (const document of group)
      groups.set(document, group);
  return references.filter((reference) => {
    const [group, target] = [groups.get(documentOf(reference.holder)), foundTarget(reference)];
    return group !== void 0 && target !== void 0 && groups.get(documentOf(target)) === group;
  });
}
function buildVertices(references, onlyInPlace) {
  const vertices = /* @__PURE__ */ new Map();
  const appliedBy = (reference) => (applies(reference) ? foundTarget(reference)?.value : void 0) ?? null;
  for (const reference of references) {
    const value = appliedBy(reference);
    if (isContainer(value) && !vertices.has(value))
      vertices.set(value, { edges: [], linkedAs: void 0 });
  }
  for (const reference of references) {
    noteGrowth();
    let to = vertices.get(appliedBy(reference));
    let via = reference;
    let descends = false;
    for (let node = reference.holder; to; node = node.parent) {
      const from = vertices.get(node.value);
      if (from)
        from.edges = withItem(from.edges, { from, to, descends, reference: via });
      if (!node.parent || node.role === "store" || onlyInPlace && node.role === "into")
        break;
      if (from?.linkedAs === node.type || isData(node.parent.type) && !isData(node.type))
        break;
      descends = node.role === "into" || descends && !from;
      if (!from)
        continue;
      from.linkedAs = node.type;
      to = from;
      via = void 0;
    }
  }
  return vertices.values();
}
function shortestChain(first, usable) {
  const arrivals = /* @__PURE__ */ new Map([[first.to, first]]);
  for (let level = [first.to]; level.length > 0 && !arrivals.has(first.from); ) {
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
function eachOnce(references) {
  const keys = /* @__PURE__ */ new Map();
  return distinctReferences(references).filter(({ holder, key }) => {
    const seen = remember(keys, holder.value, () => /* @__PURE__ */ new Set());
    return seen.size < seen.add(key).size;
  });
}
function describe(group, isLoop, rank) {
  const inside = new Set(group);
  const usable = ({ to, descends }) => inside.has(to) && !(isLoop && descends);
  const ordered = group.flatMap(({ edges }) => edges.filter((edge) => edge.reference !== void 0 && usable(edge))).map((edge) => ({ edge, name: `${rank(edge.reference)} ${showNode(edge.reference.holder)}` })).sort((a, b) => compareText(a.name, b.name)).map(({ edge }) => edge);
  const [first] = ordered;
  return first ? [
    {
      isLoop,
      members: eachOnce(ordered.map(({ reference }) => reference)),
      chain: shortestChain(first, usable)
    }
  ] : [];
}
function findCycles(references, preferred = () => true) {
  const rank = (reference) => Number(!preferred(reference));
  return cyclicGroups(buildVertices(withinDocumentCycles(references), false), ({ edges }) => edges.map(({ to }) => to)).flatMap((group) => {
    const inside = new Set(group);
    const loops = cyclicGroups(group, ({ edges }) => edges.filter(({ to, descends }) => !descends && inside.has(to)).map(({ to }) => to));
    return loops.length > 0 ? loops.flatMap((loop) => describe(loop, true, rank)) : describe(group, false, rank);
  });
}
function findLoops(references) {
  const targets = new Set(references.map((reference) => foundTarget(reference)?.value));
  const inPlace = references.filter(({ holder }) => holder.role !== "into" || targets.has(holder.value));
  return cyclicGroups(buildVertices(inPlace, true), ({ edges }) => edges.map(({ to }) => to)).flatMap((loop) => describe(loop, true, () => 0));
}
function showChain(chain) {
  const targets = [...chain.slice(-1), ...chain.slice(0, LONGEST_CHAIN_SHOWN)].flatMap((reference) => foundTarget(reference) ?? []);
  const names = targets.map((target, at) => {
    const previous = targets[at - 1];
    return previous && target.parent && documentOf(previous) === documentOf(target) ? `#${pointerOf(target)}` : showNode(target);
  });
  const hidden = chain.length - LONGEST_CHAIN_SHOWN;
  return names.join(" \u2192 ") + (hidden > 0 ? ` \u2192 \u2026 (${hidden} more)` : "");
}
function cycleFinding({ isLoop, members, chain }) {
  const [reference] = chain;
  if (!reference)
    return [];
  const others = members.length - chain.length;
  const group = others > 0 ? ` The group has ${plural(others, "more reference")}.` : "";
  const finding = {
    code: isLoop ? "ref-loop" : "recursive-ref",
    message: isLoop ? `These references loop without reading any data, so nothing can evaluate them: ${showChain(chain)}.${group}` : `These references are recursive: ${showChain(chain)}.${group}`,
    hint: isLoop ? "Remove one of them, or move what they share into a definition of its own." : 'Recursion is legal. To allow it, put this line in .schema-ref.yaml: rules: { recursive-ref: "off" } (or pass --allow-recursion).',
    location: locationOfReference(reference),
    reference,
    members,
    related: chain.slice(0, LONGEST_CHAIN_SHOWN).map((link) => {
      const location = locationOfReference(link);
      return { location, message: `${formatPointer(location.tokens)} refers to ${textOf(link)}` };
    })
  };
  return [finding];
}

// build/js/check/dangling.js
init_no_disk();
var MOST_CLAIMANTS_SHOWN = 20;
var lists = /* @__PURE__ */ new WeakMap();
function listKeys(map) {
  return remember(lists, map, () => listSome([...map.keys()].map(quote)));
}
function invalidRef(reference, { fault }) {
  const ref = quote(textOf(reference));
  switch (fault) {
    case "backslash":
      return {
        message: `${ref} holds a backslash.`,
        hint: 'A reference is a URI: separate folders with "/" on every system.'
      };
    case "percent":
      return { message: `${ref} holds a malformed percent escape.`, hint: 'Write a literal "%" as "%25".' };
    case "tilde":
      return {
        message: `${ref} holds a malformed "~" escape.`,
        hint: 'In a pointer, write "~" as "~0" and "/" as "~1".'
      };
    case "control":
      return { message: `${ref} holds a line break or control character.`, hint: "Write the reference on one line." };
    case "not-a-string":
      return reference.text === null ? {
        message: `${reference.key} has no value.`,
        hint: `In YAML an unquoted "#" starts a comment. Quote it: ${reference.key}: '#/...'`
      } : { message: `${reference.key} must be a string.`, hint: "Write the URI of the target as a quoted string." };
  }
}
function unresolvedDocument(reference, { uri, attempts }, { remoteFiles }) {
  const ref = quote(textOf(reference));
  const unstaged = attempts.find(({ result }) => result === "unstaged");
  if (unstaged) {
    return {
      message: `${ref} needs ${unstaged.subject}, which is not staged.`,
      hint: `Run: git add ${unstaged.subject}`
    };
  }
  const onDisk = attempts.find(({ step: step2 }) => step2 === "disk");
  if (isFileUri(uri) || onDisk && !reference.holder.resource.id) {
    const shown = onDisk?.result === "beyond" ? "such file or id" : `file ${onDisk?.subject || "."}`;
    return { message: `${ref} does not resolve: there is no ${shown}.`, hint: "Correct the path, or add the file." };
  }
  const message = `${ref} does not resolve: no file is known as ${uri}.`;
  if (attempts.some(({ subject }) => remoteFiles.has(subject)))
    return { message, hint: 'Its vendored copy is missing. Run "schema-ref vendor".' };
  if (attempts.some(({ step: step2 }) => step2 === "map")) {
    return { message, hint: 'Correct the name, add the file to the mapped folder, or correct the "map" entry.' };
  }
  const download = /^https?:/.test(uri) ? ' If it is published there, "schema-ref vendor" downloads it.' : "";
  return { message, hint: `Add its prefix to "map" in the config, or to "external" to leave it unchecked.${download}` };
}
function unresolvedPointer(reference, { reached, rest: [token = ""], isInWhole }) {
  const { value } = reached;
  const keys = objectAt(reached);
  let hint = `It has ${listKeys(keys)}.`;
  if (!isContainer(value))
    hint = "It is a single value, with nothing inside.";
  else if (Array.isArray(value))
    hint = `It is a list of ${plural(value.length, "item")}, counted from 0.`;
  else if (keys.size === 0)
    hint = "It is empty.";
  else if (keys.has("$ref"))
    hint = "In JSON Schema a pointer cannot pass through another $ref: point into its target.";
  return {
    message: `${quote(textOf(reference))} does not resolve: ${showNode(reached)} has no ${quote(token)}.`,
    hint,
    ...!isInWhole && {
      related: [{ location: { ...locationOfNode(reached), atKey: true }, message: "the pointer gets this far" }]
    }
  };
}
function unresolvedAnchor(reference, { resource, anchor }) {
  const { anchors } = resource;
  const known2 = anchors.size > 0 ? `Its anchors are ${listKeys(anchors)}.` : "It has no anchors.";
  return {
    message: `${quote(textOf(reference))} does not resolve: ${showNode(resource.root)} has no anchor ${quote(anchor)}.`,
    hint: `${known2} A pointer starts with "#/".`
  };
}
function explain(reference, failure, registry) {
  const ref = quote(textOf(reference));
  switch (failure.code) {
    case "invalid-ref":
      return invalidRef(reference, failure);
    case "unresolved-document":
      return unresolvedDocument(reference, failure, registry);
    case "unresolved-pointer":
      return unresolvedPointer(reference, failure);
    case "unresolved-anchor":
      return unresolvedAnchor(reference, failure);
    case "case-mismatch":
      return {
        message: `${ref} differs in letter case from the file ${failure.path}.`,
        hint: "It would work on macOS and Windows but not on Linux. Spell it as the file is named."
      };
    case "outside-root":
      return {
        message: `${ref} leads outside the root, where nothing is read.`,
        hint: 'Correct the path, or name the folder under "resolve" in the config.'
      };
    case "ambiguous-ref":
      return {
        message: `${ref} is ambiguous: different schemas claim the id ${showUri(failure.uri, registry.store.rootUri)}.`,
        hint: 'Give each its own id, exclude the copies, or choose one with "map".',
        related: failure.claimants.slice(0, MOST_CLAIMANTS_SHOWN).map((root) => ({
          location: { ...locationOfNode(root), atKey: true },
          message: "claims the id"
        }))
      };
    case "ref-loop":
      return { message: `${ref} can only be resolved by way of itself.`, hint: "Point it at the real target." };
  }
}
function danglingFinding(reference, failure, registry) {
  const finding = {
    code: failure.code,
    location: locationOfReference(reference),
    reference,
    ...explain(reference, failure, registry)
  };
  if ("attempts" in failure)
    finding.tried = showAttempts(failure.attempts);
  return finding;
}

// build/js/check/kinds.js
init_no_disk();

// build/js/resolve/resolver.js
init_no_disk();

// build/js/resolve/hosts.js
init_no_disk();

// build/js/resolve/lookup.js
init_no_disk();

// build/js/resolve/document-index.js
init_no_disk();
var AS_WRITTEN = "relative:/";
function unique(uris) {
  return uris.length > 1 ? [...new Set(uris)] : uris;
}
function addResource(index, node, id, outer) {
  const against = outer?.bases ?? index.document.names;
  const ids = id === void 0 ? NO_ITEMS : unique(against.map((base) => resolveUri(id, base)));
  const relative2 = id !== void 0 && !hasScheme(id);
  const knowsIds = node.type.dialect.rules.idKeyword !== void 0;
  const bases = id === void 0 ? against : !knowsIds ? [...against, ...ids] : relative2 && !outer ? [...ids, ...against] : ids;
  const resource = {
    index,
    root: node,
    id,
    ids,
    bases: unique(bases),
    writtenUri: relative2 && (!outer?.id || outer.writtenUri) ? resolveUri(id, outer?.writtenUri ?? AS_WRITTEN) : void 0,
    metaSchema: stringMember(node.value, "$schema") ?? outer?.metaSchema,
    anchors: NO_ENTRIES,
    dynamicAnchors: NO_ENTRIES
  };
  node.resource = resource;
  index.resources = withItem(index.resources, resource);
  if (!outer)
    index.rootUris = id === void 0 ? against : [...ids, ...against];
  else
    for (const uri of ids)
      claim(index, uri, resource);
}
function claim(index, uri, resource) {
  const holder = resourceAt(index, uri);
  if (!holder)
    index.innerByUri = writable(index.innerByUri).set(uri, resource);
  else
    append(index.rivals = writable(index.rivals), holder.root.value, { name: uri, node: resource.root });
}
function addAnchors(index, node, idFragment) {
  const { value, resource } = node;
  const { anchorKeyword, dynamicRef } = node.type.dialect.rules;
  const add = (kind, name) => {
    const holder = name === void 0 ? node : remember(resource[kind] = writable(resource[kind]), name, () => node);
    if (holder !== node && kind === "anchors")
      append(index.rivals = writable(index.rivals), holder.value, { name: `#${name}`, node });
  };
  if (idFragment.startsWith("/"))
    index.invalidIds.push(node);
  else if (idFragment && (!anchorKeyword || !index.declared))
    add("anchors", percentDecode(idFragment));
  if (anchorKeyword)
    add("anchors", stringMember(value, "$anchor"));
  if (dynamicRef === "$dynamicRef") {
    add("anchors", stringMember(value, "$dynamicAnchor"));
    add("dynamicAnchors", stringMember(value, "$dynamicAnchor"));
  } else if (dynamicRef && isObject(value) && value.get("$recursiveAnchor") === true && resource.root === node) {
    add("dynamicAnchors", "");
  }
}
function idOf({ value, type }, fallbackKeyword) {
  const keyword = type.dialect.rules.idKeyword ?? fallbackKeyword;
  const [address, fragment] = splitFragment((keyword && stringMember(value, keyword)) ?? "");
  return [address === "" || fragment.startsWith("/") ? void 0 : address, fragment];
}
var Indexer = class {
  constructor(index, options) {
    this.index = index;
    this.options = options;
    this.shapeless = isApi(index.dialect) && options.rootType !== index.dialect.root;
    this.schemaDialect = this.dialectNamed(stringMember(index.document.root, "jsonSchemaDialect"));
  }
  indexRoot() {
    const { root, dialect: dialect3, document } = this.index;
    if (isApi(dialect3) && !this.shapeless) {
      const self = dialect3.selfKeyword && stringMember(root.value, dialect3.selfKeyword);
      addResource(this.index, root, self && splitFragment(self)[0], void 0);
    } else {
      const [id, fragment] = idOf(root, "$id");
      addResource(this.index, root, id, void 0);
      if (dialect3.rules.idKeyword)
        addAnchors(this.index, root, fragment);
    }
    if (dialect3.rules.idKeyword && (this.schemaDialect || landmarksOf(document).hasInnerIds))
      this.indexMembers(root);
  }
  dialectNamed(uri) {
    const named = uri === void 0 ? void 0 : this.options.dialectOfMetaSchema(uri);
    return named?.rules === this.index.dialect.rules && isApi(this.index.dialect) ? this.index.dialect : named;
  }
  indexMembers(node) {
    const shiftsAll = this.schemaDialect !== void 0 && this.schemaDialect !== this.index.dialect && node.type.kind !== "schema";
    (shiftsAll ? forEachContainer : forEachChildWithReferences)(node, (child) => {
      const { kind } = child.type;
      if (isData(child.type) || !this.shapeless && (kind === "unknown" || kind === "plain"))
        return;
      if (node.type.kind === "schema" && node.type.fields.get(child.key)?.borrowed)
        return;
      if (isObject(child.value) && (kind === "schema" || kind === "unknown"))
        this.indexSchema(child, node);
      this.indexMembers(child);
    });
  }
  indexSchema(node, parent) {
    const { type, resource, value } = node;
    if (!this.schemaDialect && isObject(value) && !hasAny(value, IDENTIFYING))
      return;
    const topmost = isApi(type.dialect) && type.kind === "schema" && parent.type.kind !== "schema";
    const named = this.dialectNamed(stringMember(node.value, "$schema")) ?? (topmost ? this.schemaDialect : void 0);
    if (named)
      node.type = named.schema;
    const [id, fragment] = ignoresSiblings(node) ? [void 0, ""] : idOf(node);
    if (id === void 0 && !isApi(type.dialect))
      node.type = type;
    const staysPut = id !== void 0 && fragment !== "" && resource.bases.some((base) => resolveUri(id, base) === base);
    if (id !== void 0 && !staysPut)
      addResource(this.index, node, id, resource);
    if (node.type !== type || node.resource !== resource)
      this.index.shifts = writable(this.index.shifts).set(node.value, node);
    addAnchors(this.index, node, fragment);
  }
};
function indexDocument(document, options) {
  const { dialect: dialect3, declared, rootType, dataKeywords } = options;
  const type = rootType.refine?.(document.root, void 0) ?? rootType;
  const root = { value: 0, type, resource: void 0, parent: void 0, key: "", role: "into" };
  root.value = document.root;
  const index = {
    document,
    dialect: dialect3,
    declared,
    dataKeywords,
    root,
    resources: [],
    rootUris: NO_ITEMS,
    innerByUri: NO_ENTRIES,
    shifts: NO_ENTRIES,
    rivals: NO_ENTRIES,
    invalidIds: []
  };
  new Indexer(index, options).indexRoot();
  return index;
}

// build/js/resolve/lookup.js
function withoutFileScheme(address) {
  return /^file:[^/]/i.test(address) ? address.slice("file:".length) : address;
}
function ambiguity(registry, claimants, uri) {
  if (claimants.length < 2)
    return void 0;
  const [first, ...others] = claimants.map((node) => registry.exactValue(node));
  return others.every((other) => equal(first, other)) ? void 0 : { status: "failed", code: "ambiguous-ref", uri, claimants };
}
function claimantsAround(holder, name) {
  const rivals = holder.resource.index.rivals.get(holder.value) ?? [];
  return [holder, ...rivals.filter((rival) => rival.name === name).map(({ node }) => node)];
}
var Lookup = class {
  constructor(registry, address, from, dialect3, mayLoad, wantsAttempts, onlyFiles) {
    this.registry = registry;
    this.from = from;
    this.dialect = dialect3;
    this.mayLoad = mayLoad;
    this.wantsAttempts = wantsAttempts;
    this.onlyFiles = onlyFiles;
    this.attempts = [];
    this.isByUri = false;
    this.address = withoutFileScheme(address);
    const { bases } = from;
    const needsOneBase = bases.length === 1 || hasScheme(this.address);
    this.uris = needsOneBase ? [resolveUri(this.address, bases[0] ?? "")] : bases.map((base) => resolveUri(this.address, base));
  }
  run() {
    const near = this.inSameDocument() ?? this.asOutOfBounds();
    const general = near ? void 0 : this.byUri();
    this.isByUri = general !== void 0 && !this.address.startsWith("?");
    return near ?? general ?? this.byId(this.writtenUris()) ?? this.onSearchPath() ?? this.asOfficial() ?? this.throughLoader() ?? this.failure();
  }
  /** The steps that depend on the URI alone, and not on who asks, so that their answer can be remembered. */
  byUri() {
    const { uris, registry } = this;
    const answers = registry.answersFor(this.dialect);
    const key = uris.length === 1 ? uris[0] ?? "" : uris.join(" ");
    const known2 = this.wantsAttempts ? void 0 : answers.get(key);
    if (known2)
      return known2;
    const answer = this.asExternal() ?? this.throughMap() ?? (registry.settings.diskFirst ? this.onDisk() ?? this.byId(uris) : this.byId(uris) ?? this.onDisk());
    if (answer?.status === "resource" || answer?.status === "failed" && answer.code === "ambiguous-ref")
      answers.set(key, answer);
    return answer;
  }
  inSameDocument() {
    for (const uri of this.uris) {
      const resource = resourceAt(this.from.index, uri);
      if (resource)
        return ambiguity(this.registry, claimantsAround(resource.root, uri), uri) ?? { status: "resource", resource, uri };
    }
    return void 0;
  }
  asExternal() {
    const { external: external2 } = this.registry.settings;
    const uri = external2.length > 0 && this.uris.find((each) => external2.some((prefix) => each.startsWith(prefix)));
    return uri ? { status: "external", uri } : void 0;
  }
  /** A document that came from elsewhere may not name files here. */
  asOutOfBounds() {
    const uri = this.uris[0] ?? "";
    if (!isFileUri(uri) || isLocal(this.from.index.document))
      return void 0;
    return { status: "failed", code: "outside-root", uri, attempts: [], path: uri };
  }
  throughMap() {
    for (const uri of this.uris) {
      const preloaded = this.registry.store.preloaded(uri);
      if (preloaded !== void 0)
        return this.open(preloaded, uri);
      for (const path2 of this.registry.map.pathsFor(uri)) {
        const found = this.tryFile("map", path2, uri);
        if (found)
          return found;
      }
    }
    return void 0;
  }
  /** After the disk, so that `b.json` is the neighbour and not some far file whose id is written the same. */
  writtenUris() {
    if (hasScheme(this.address))
      return [];
    const bases = [this.from.writtenUri, this.address.startsWith("../") ? void 0 : AS_WRITTEN];
    return bases.flatMap((base) => base === void 0 ? [] : [resolveUri(this.address, base)]);
  }
  byId(uris) {
    const indexes = uris.length > 0 ? this.registry.idIndexes(this.dialect) : [];
    for (const uri of uris) {
      for (const { resources, unreadable } of indexes) {
        const claimants = resources.get(uri);
        if (claimants)
          return this.choose(claimants, uri);
        const path2 = unreadable.get(uri);
        if (path2 !== void 0)
          return { status: "unreadable", path: path2 };
      }
      if (!isFileUri(uri) && !uri.startsWith(AS_WRITTEN))
        this.attempts.push({ step: "id", subject: uri, result: "missing" });
    }
    return void 0;
  }
  choose(claimants, claimed) {
    const { registry } = this;
    const uri = claimed.startsWith(AS_WRITTEN) ? this.uris[0] ?? claimed : claimed;
    const chosen = claimants.find(({ root }) => !root.parent) ?? claimants[0];
    if (!chosen)
      return void 0;
    const failure = ambiguity(registry, claimants.map(({ root }) => root), uri);
    if (failure)
      return failure;
    const node = nodeAt(registry.indexFor(chosen.index.document, this.dialect).root, tokensOf(chosen.root));
    return {
      status: "resource",
      resource: node && node.resource.root.value === node.value ? node.resource : chosen,
      uri
    };
  }
  onDisk() {
    for (const uri of this.uris) {
      const found = isFileUri(uri) && this.tryFile("disk", uriToPath(uri, this.registry.store.rootUri), uri);
      if (found)
        return found;
    }
    return void 0;
  }
  onSearchPath() {
    const { document } = this.from.index;
    if (hasScheme(this.address) || !isLocal(document))
      return void 0;
    const { searchPath, baseOf } = this.registry.settings;
    const base = baseOf(document.path);
    for (const folder of [
      ...base === void 0 ? [] : [base],
      .../^\.{0,2}\//.test(this.address) ? [] : searchPath
    ]) {
      const path2 = joinKeepingSlash(folder, percentDecode(this.address) ?? this.address);
      const found = this.tryFile("searchPath", path2, this.registry.store.uriOf(path2));
      if (found)
        return found;
    }
    return void 0;
  }
  asOfficial() {
    for (const uri of this.uris) {
      const index = this.registry.official(uri);
      if (index)
        return { status: "official", resource: index.root.resource, uri };
    }
    return void 0;
  }
  throughLoader() {
    for (const uri of this.uris) {
      const path2 = isFileUri(uri) || !this.mayLoad ? void 0 : this.registry.store.load(uri);
      if (path2 !== void 0)
        return this.open(path2, uri);
    }
    return void 0;
  }
  tryFile(step2, path2, uri) {
    const located = this.registry.store.locate(path2);
    this.attempts.push({ step: step2, subject: path2, result: located.status });
    if (located.status === "case")
      this.wrongCase ??= located.path;
    return located.status === "file" ? this.open(located.path, uri) : void 0;
  }
  open(path2, uri) {
    const document = this.onlyFiles?.has(path2) === false ? void 0 : this.registry.documentsOf(path2)[0];
    if (!document)
      return { status: "unreadable", path: path2 };
    return { status: "resource", resource: this.registry.indexFor(document, this.dialect).root.resource, uri };
  }
  failure() {
    const { attempts, wrongCase } = this;
    const failed = { status: "failed", uri: this.uris[0] ?? this.address, attempts };
    if (wrongCase !== void 0)
      return { ...failed, code: "case-mismatch", path: wrongCase };
    const climbs = /\.\.(?:\/|%2F)/i.test(this.address) || hasScheme(this.address);
    const outside = attempts.find(({ result }) => result === "outside" || result === "beyond" && climbs);
    return outside ? { ...failed, code: "outside-root", path: outside.subject } : { ...failed, code: "unresolved-document" };
  }
};

// build/js/resolve/registry.js
init_no_disk();

// build/js/base/limits.js
init_no_disk();
var MIB2 = 1024 * 1024;
var DEFAULT_LIMITS = {
  fileSize: 128 * MIB2,
  nesting: 256,
  aliasGrowth: 1e6,
  inlinedSize: 128 * MIB2,
  findingsShown: 500
};
var HIGHEST_NESTING = 1e3;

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
function amended(schema, additions) {
  return { ...schema, properties: { ...schema.properties, ...additions } };
}
var META_SCHEMAS = {
  "draft-03/schema": draft_03_schema_default,
  "draft-04/schema": amended(draft_04_schema_default, { format: { type: "string" } }),
  "draft-04/hyper-schema": draft_04_hyper_schema_default,
  "draft-06/schema": amended(draft_06_schema_default, { examples: { type: "array", items: {} } }),
  "draft-06/hyper-schema": draft_06_hyper_schema_default,
  "draft-07/schema": amended(draft_07_schema_default, { writeOnly: { type: "boolean", default: false } }),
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

// build/js/resolve/trails.js
init_no_disk();
var Trails = class {
  constructor() {
    this.homes = /* @__PURE__ */ new Map();
    this.folders = /* @__PURE__ */ new Map();
  }
  find(home, text3, wanted) {
    const { own, shared } = this.homes.get(home) ?? this.startFor(home);
    const trail = (own.size > 0 ? own.get(text3) : void 0) ?? ofNeighbour(shared?.get(text3), home);
    return trail?.wanted === wanted ? trail.found : void 0;
  }
  /** `isByUri`: the document was found by its URI alone, whoever had asked. */
  keep(home, text3, wanted, found, isByUri) {
    const trails = this.homes.get(home) ?? this.startFor(home);
    if (isByUri && trails.shared)
      trails.shared.set(text3, { wanted, found });
    else
      trails.own = writable(trails.own).set(text3, { wanted, found });
  }
  startFor(home) {
    const { bases, index } = home;
    const folder = bases.length === 1 && isLocal(index.document) ? folderOfUri(bases[0] ?? "") : void 0;
    const shared = folder === void 0 ? void 0 : remember(this.folders, folder, () => /* @__PURE__ */ new Map());
    const trails = { own: NO_ENTRIES, shared };
    this.homes.set(home, trails);
    return trails;
  }
};
function ofNeighbour(trail, home) {
  return trail && !resourceAt(home.index, trail.found.uri) ? trail : void 0;
}

// build/js/resolve/wholes.js
init_no_disk();
var SECTIONS = /^(?:components(?:\/[^/]+)?|paths|webhooks|channels|operations|definitions|\$defs|parameters|responses)$/;
var standIns = /* @__PURE__ */ new WeakSet();
function isStandIn(value) {
  return isObject(value) && standIns.has(value);
}
var Merger = class {
  constructor(own) {
    this.own = own;
    this.claims = /* @__PURE__ */ new Map();
    this.copies = /* @__PURE__ */ new Set();
  }
  /** `target` with the members of `claim` merged in below `rest`. `path` leads to `target` in the whole. */
  merge(target, path2, rest, claim2) {
    const value = valueAt(claim2.document.root, claim2.tokens) ?? null;
    const [next, ...further] = rest;
    if (next === void 0 && Array.isArray(value)) {
      const items = value.map((_, at) => this.standIn([], [{ ...claim2, tokens: [...claim2.tokens, String(at)] }]));
      return [...Array.isArray(target) ? target : [], ...items];
    }
    const object = isObject(target) && this.copies.has(target) ? target : new Map(isObject(target) ? target : []);
    this.copies.add(object);
    if (next !== void 0)
      return object.set(next, this.merge(object.get(next), [...path2, next], further, claim2));
    for (const [key, item] of isObject(value) ? value : []) {
      const [tokens, inner] = [[...path2, key], { ...claim2, tokens: [...claim2.tokens, key] }];
      const present = object.get(key);
      if (isObject(item) && SECTIONS.test(tokens.join("/")))
        object.set(key, this.merge(present, tokens, [], inner));
      else if (present === void 0)
        object.set(key, this.standIn(tokens, [inner]));
      else if (path2.length === 0 && this.own && !this.claims.has(present))
        continue;
      else
        this.claimOf(present, tokens).push(inner);
    }
    return object;
  }
  claimOf(present, tokens) {
    const { own } = this;
    return remember(this.claims, isContainer(present) ? present : objectOf(), () => ({
      tokens,
      claimants: own ? [{ document: own, tokens }] : []
    })).claimants;
  }
  standIn(tokens, claimants) {
    const [{ document, tokens: inner }] = claimants;
    const standIn = objectOf(["$ref", `${document.names.at(-1)}${pointerFragment(inner)}`]);
    standIns.add(standIn);
    this.claims.set(standIn, { tokens, claimants });
    return standIn;
  }
};
function mergeWhole(name, own, parts, names) {
  const merger = new Merger(own);
  const root = parts.reduce((whole, { document, at }) => merger.merge(whole, [], at, { document, tokens: [] }), own?.root ?? objectOf());
  return {
    name,
    own,
    merged: createDocument(name, 0, root, names),
    parts: parts.map(({ document }) => document),
    claims: merger.claims
  };
}

// build/js/resolve/registry.js
function draftByItsId(root) {
  const isOld = member(root, "$schema") !== void 0 && member(root, "$id") === void 0 && hasScheme(stringMember(root, "id") ?? "") && isObject(member(root, "definitions"));
  return isOld ? dialect("draft-04") : void 0;
}
var Registry = class {
  constructor(store, settings) {
    this.store = store;
    this.settings = settings;
    this.trails = new Trails();
    this.documents = /* @__PURE__ */ new Map();
    this.idIndexesByDialect = /* @__PURE__ */ new Map();
    this.answers = /* @__PURE__ */ new Map();
    this.metaSchemas = /* @__PURE__ */ new Map();
    this.wholes = /* @__PURE__ */ new Map();
    this.partTypes = /* @__PURE__ */ new Map();
    this.officials = /* @__PURE__ */ new Map();
    this.defaultDialect = once(() => {
      const { dialect: dialect3 } = this.settings;
      return findDialect(dialect3) ?? this.dialectOfMetaSchema(dialect3, this.store.rootUri) ?? dialect("2020-12");
    });
    this.rootIds = once(() => {
      const documents = this.store.filesWithIds(false).flatMap((path2) => this.documentsOf(path2));
      const idOf2 = ({ root }) => stringMember(root, "$id") ?? stringMember(root, "id") ?? "";
      return new Map(documents.map((document) => [normalizeUri(idOf2(document)), document]));
    });
    this.map = new PrefixMap(settings.map);
    this.remoteFiles = new Set(settings.map.filter(({ isRemote }) => isRemote).map(({ path: path2 }) => path2));
  }
  /** None when the file does not parse. */
  documentsOf(path2) {
    const written = this.writtenDocuments(path2);
    const whole = this.settings.forArtifacts && written.length > 0 ? this.wholeNamed(path2) : void 0;
    return whole?.parts.length ? [whole.merged, ...written.slice(1)] : written;
  }
  wholeNamed(name) {
    const { wholes, membershipOf: membershipOf2 } = this.settings;
    if (!wholes.includes(name))
      return void 0;
    return remember(this.wholes, name, () => {
      const files = this.store.knownFiles().flatMap((path2) => {
        const { whole, at } = membershipOf2(path2) ?? {};
        return whole === name && at && path2 !== name ? [{ path: path2, at, documents: this.writtenDocuments(path2) }] : [];
      });
      const isFile = this.store.locate(name).status === "file";
      const own = isFile ? this.writtenDocuments(name)[0] : void 0;
      const parts = files.flatMap(({ at, documents }) => documents.map((document) => ({ document, at })));
      const unreadable = isFile && !own ? name : files.find(({ documents }) => documents.length === 0)?.path;
      return { ...mergeWhole(name, own, parts, this.namesOf(name)), unreadable };
    });
  }
  /** The type that a merged part has by its position in the whole. */
  typeOfPart({ path: path2 }) {
    const { whole = path2, at } = this.settings.membershipOf(path2) ?? {};
    if (!at?.length || whole === path2)
      return void 0;
    const own = this.wholeNamed(whole)?.own;
    const position = own && at.reduce((node, key) => childOf(node, key, objectOf()), this.indexFor(own).root);
    if (position && position.type.kind !== "unknown")
      return position.type;
    const holdsSchemas = /^(?:schemas|definitions|\$defs)$/.test(at.at(-1) ?? "");
    return holdsSchemas ? this.defaultDialect().schema.fields.get("definitions")?.type : void 0;
  }
  writtenDocuments(path2) {
    return this.documents.get(path2) ?? this.readDocuments(path2);
  }
  readDocuments(path2) {
    const names = this.namesOf(path2);
    const documents = this.store.content(path2).roots.map((root, number2) => createDocument(path2, number2, root, names));
    this.documents.set(path2, documents);
    return documents;
  }
  /** A node's own value may come from an outline. */
  exactValue(node) {
    const { path: path2, number: number2 } = documentOf(node);
    return valueAt(this.store.exactContent(path2).roots[number2], tokensOf(node));
  }
  answersFor(referrer) {
    return remember(this.answers, referrer, () => /* @__PURE__ */ new Map());
  }
  official(uri) {
    const name = /^https?:\/\/json-schema\.org\/(draft.+)$/.exec(uri)?.[1];
    if (name === void 0 || !(name in META_SCHEMAS))
      return void 0;
    const read = () => createDocument(uri, 0, fromPlain(META_SCHEMAS[name], DEFAULT_LIMITS.nesting), [uri]);
    return this.indexFor(remember(this.officials, uri, read));
  }
  /** The document in its own dialect; if it declares none, in that of the referrer, or else the default. */
  indexFor(document, referrer) {
    const declared = this.declaredDialect(document);
    const partType = declared || this.settings.wholes.length === 0 ? void 0 : remember(this.partTypes, document, () => this.typeOfPart(document) ?? null);
    const dialect3 = declared ?? partType?.dialect ?? referrer ?? this.defaultDialect();
    const known2 = document.indexes.find((index2) => index2.dialect === dialect3);
    if (known2)
      return known2;
    const index = indexDocument(document, {
      dialect: dialect3,
      declared: declared !== void 0,
      rootType: apiDialect(document.root) === dialect3 ? dialect3.root : partType?.dialect === dialect3 ? partType : dialect3.partsRoot,
      dataKeywords: this.settings.dataKeywords,
      dialectOfMetaSchema: (uri) => this.dialectOfMetaSchema(uri, document.names[0] ?? "")
    });
    document.indexes = withItem(document.indexes, index);
    return index;
  }
  declaredDialect(document) {
    if (document.declaredDialect === void 0)
      document.declaredDialect = this.readDialect(document) ?? null;
    return document.declaredDialect ?? void 0;
  }
  readDialect({ path: path2, root, names }) {
    const override = this.settings.dialectOverride(path2);
    if (override?.family === "data")
      return override;
    const metaSchema = stringMember(root, "$schema");
    const drafted = () => metaSchema === void 0 ? void 0 : this.dialectOfMetaSchema(metaSchema, names[0] ?? "");
    return apiDialect(root) ?? drafted() ?? override ?? draftByItsId(root);
  }
  /** Follows a custom meta-schema to the draft that it builds on. */
  dialectOfMetaSchema(uri, base) {
    const seen = /* @__PURE__ */ new Set();
    for (let next = uri, from = base; next !== void 0; ) {
      const known2 = hasScheme(next) ? findDialect(next) : void 0;
      if (known2)
        return known2;
      const document = this.metaSchemaDocument(next, from);
      if (!document || seen.has(document))
        return void 0;
      seen.add(document);
      [next, from] = [stringMember(document.root, "$schema"), document.names[0] ?? ""];
    }
    return void 0;
  }
  /** The files that some `$schema` has led to so far. */
  metaSchemaFiles() {
    return [...this.metaSchemas.values()].flatMap((document) => document?.path ?? []);
  }
  /** Whether the meta-schema picks its own vocabularies, and so may switch keywords on or off. */
  hasCustomVocabulary({ metaSchema, index }) {
    if (metaSchema === void 0 || findDialect(metaSchema))
      return false;
    const root = this.metaSchemaDocument(metaSchema, index.document.names[0] ?? "")?.root;
    return isObject(root) && root.has("$vocabulary");
  }
  /** Undeclared files have ids by the default dialect; a referrer that spells `id` the other way adds its own index. */
  idIndexes(referrer) {
    const usual = this.defaultDialect();
    const keyword = referrer?.rules.idKeyword;
    const own = referrer && keyword && keyword !== usual.rules.idKeyword ? referrer : usual;
    return remember(this.idIndexesByDialect, own, () => own === usual ? [this.indexIds(usual)] : [...this.idIndexes(), this.indexIds(own)]);
  }
  namesOf(path2) {
    const mapped = this.map.urisFor(path2);
    return this.remoteFiles.has(path2) ? mapped : mapped.concat(this.store.uriOf(path2));
  }
  metaSchemaDocument(reference, base) {
    const uri = resolveUri(splitFragment(reference)[0], base);
    return remember(this.metaSchemas, uri, () => this.documentAt(uri));
  }
  documentAt(uri) {
    const paths = [...this.map.pathsFor(uri), ...isFileUri(uri) ? [uriToPath(uri, this.store.rootUri)] : []];
    for (const path2 of paths) {
      const located = this.store.locate(path2);
      if (located.status === "file")
        return this.documentsOf(located.path)[0];
    }
    const preloaded = this.store.preloaded(uri);
    return preloaded === void 0 ? this.rootIds().get(uri) : this.documentsOf(preloaded)[0];
  }
  indexIds(dialect3) {
    const index = { resources: /* @__PURE__ */ new Map(), unreadable: /* @__PURE__ */ new Map() };
    for (const path2 of this.store.filesWithIds(dialect3.rules.idKeyword === "id")) {
      for (const claim2 of this.store.content(path2).claims) {
        const [id] = splitFragment(claim2);
        for (const base of id ? [...this.namesOf(path2), AS_WRITTEN] : [])
          index.unreadable.set(resolveUri(id, base), path2);
      }
      for (const document of this.documentsOf(path2)) {
        for (const resource of this.indexFor(document, dialect3).resources) {
          for (const uri of resource.ids)
            append(index.resources, uri, resource);
          if (resource.writtenUri)
            append(index.resources, resource.writtenUri, resource);
        }
      }
    }
    return index;
  }
};

// build/js/resolve/hosts.js
function depthReached({ node, tokens }) {
  let value = node.value;
  for (let depth = 0; depth < tokens.length; depth++) {
    const next = member(value, tokens[depth] ?? "");
    if (next === void 0)
      return depth > 0 && stringMember(value, "$ref") !== void 0 ? tokens.length : depth;
    value = next;
  }
  return tokens.length;
}
function claimedNode(registry, { document, tokens }, dialect3) {
  const current = registry.documentsOf(document.path)[document.number] ?? document;
  return nodeAt(registry.indexFor(current, dialect3).root, tokens);
}
function mergeConflict(registry, { name }, tokens, claims) {
  const claimants = claims.flatMap((claim2) => claimedNode(registry, claim2) ?? []);
  const failure = ambiguity(registry, claimants, name + pointerFragment(tokens));
  return failure && { ...failure, isMerge: true };
}
function inWhole(registry, whole, start, dialect3) {
  const { uri, resource, tokens } = start;
  const passed = whole.own ? [whole.name] : [];
  let value = whole.merged.root;
  let depth = 0;
  for (let next; (next = member(value, tokens[depth] ?? "")) !== void 0 && depth < tokens.length; ) {
    value = next;
    depth++;
    const claimed = isContainer(value) ? whole.claims.get(value) : void 0;
    const [first] = claimed?.claimants ?? [];
    const node = first && claimedNode(registry, first, dialect3);
    if (claimed && node)
      return mergeConflict(registry, whole, claimed.tokens, claimed.claimants) ?? {
        ...start,
        resource: node.resource,
        node,
        tokens: tokens.slice(depth),
        passed
      };
  }
  const [own] = whole.own ? registry.documentsOf(whole.name) : [];
  const root = own && registry.indexFor(own, dialect3).root;
  if (root && (depthReached({ node: root, tokens }) === tokens.length || whole.parts.length === 0))
    return { ...start, resource: root.resource, node: root, passed };
  if (whole.unreadable !== void 0)
    return { status: "unreadable", path: whole.unreadable };
  const merged = registry.indexFor(whole.merged, dialect3).root;
  if (depth === tokens.length)
    return { ...start, node: merged, passed };
  const reached = nodeAt(merged, tokens.slice(0, depth)) ?? merged;
  return {
    status: "failed",
    code: "unresolved-pointer",
    uri,
    resource,
    reached,
    rest: tokens.slice(depth),
    passed,
    isInWhole: true
  };
}
function isDataFile({ root, dialect: dialect3, declared }) {
  const metaSchema = stringMember(root.value, "$schema");
  if (declared && dialect3.family !== "data" && (metaSchema === void 0 || findDialect(metaSchema)))
    return false;
  return !isApi(dialect3) && !holdsSchemaKeys(root.value) && root.type.kind !== "collection";
}
function holdsSchemaKeys(value) {
  return looksLikeSchema(value) || ["$defs", "definitions", "items"].some((key) => isObject(member(value, key)));
}
function embeddedRoot(holder) {
  if (!isDataFile(holder.resource.index))
    return void 0;
  let found;
  for (let at = holder; at.parent; at = at.parent) {
    const isRoot = holdsSchemaKeys(at.value) || apiDialect(at.value) || stringMember(at.value, "$schema") !== void 0;
    if (isRoot)
      found = at.type.kind === "unknown" || at.type.kind === "plain" ? at : void 0;
  }
  return found;
}
function hasKey(value, key) {
  return member(value, key) !== void 0 || isContainer(value) && [...value.values()].some((item) => hasKey(item, key));
}
function inOverlayTarget(registry, start, address) {
  const { resource, tokens } = start;
  const found = address && !registry.settings.forArtifacts ? new Lookup(registry, address, resource, resource.index.dialect, false, false).run() : void 0;
  if (found?.status !== "resource")
    return { status: "skipped" };
  const inTarget = { ...start, resource: found.resource, node: found.resource.root, passed: [] };
  const missing = tokens[depthReached(inTarget)];
  const { root, path: path2 } = resource.index.document;
  const mayBeAdded = missing !== void 0 && hasKey(root, tokens.at(-1) ?? "");
  return mayBeAdded ? { status: "skipped", passed: [path2, found.resource.index.document.path] } : inTarget;
}
function rehosted(registry, holder, start, isBare3) {
  const { resource, tokens } = start;
  const { root, document } = resource.index;
  if (resource !== root.resource || start.node !== root)
    return start;
  const { extendsKeyword } = root.type.dialect;
  if (isBare3 && extendsKeyword && isApiRoot(root))
    return inOverlayTarget(registry, start, stringMember(root.value, extendsKeyword));
  const { wholes, membershipOf: membershipOf2 } = registry.settings;
  const ownWhole = wholes.length > 0 ? registry.wholeNamed(document.path) : void 0;
  if (ownWhole?.parts.length)
    return inWhole(registry, ownWhole, start, holder.type.dialect);
  if (!isBare3)
    return start;
  const depth = depthReached(start);
  if (depth === tokens.length)
    return start;
  const whole = wholes.length > 0 ? registry.wholeNamed(membershipOf2(document.path)?.whole ?? "") : void 0;
  if (whole)
    return inWhole(registry, whole, start, holder.type.dialect);
  const node = embeddedRoot(holder);
  return node && depthReached({ node, tokens }) > depth ? { ...start, node, passed: [] } : start;
}

// build/js/resolve/resolver.js
var CONTROL = /[\u0000-\u001f\u007f]/;
var MAY_BE_MALFORMED = /[\u0000-\u001f\u007f\\%~]/;
var NO_REFERENCES = [];
function invalid(fault) {
  return { status: "failed", code: "invalid-ref", uri: "", fault };
}
function faultIn(text3) {
  if (text3.includes("\\"))
    return invalid("backslash");
  if (CONTROL.test(text3))
    return invalid("control");
  const [address, encoded] = splitFragment(text3);
  const fragment = percentDecode(encoded);
  if (fragment === void 0 || /%(?![\da-f]{2})/i.test(address))
    return invalid("percent");
  return fragment.startsWith("/") && /~(?![01])/.test(fragment) ? invalid("tilde") : void 0;
}
function wantedType({ holder, kind, key }) {
  const { type } = holder;
  if (kind === "mapping")
    return type.dialect.schema;
  if (kind === "security")
    return schemeTypeOf(type.dialect);
  return (kind === "operation" ? type.fields.get(key)?.type : type.pinned) ?? type;
}
function schemeTypeOf({ root }) {
  const fields = root.fields.get("components")?.type.fields ?? root.fields;
  return (fields.get("securitySchemes") ?? fields.get("securityDefinitions"))?.type.rest.type ?? root.dialect.unknown;
}
function isAvro(node) {
  return /^(?:record|enum|fixed)$/.test(stringMember(node.value, "type") ?? "") || extensionOf(documentOf(node).path) === ".avsc";
}
function typedTarget(wanted, node) {
  const { type, resource } = node;
  const { foreignFormat } = wanted.dialect;
  if (wanted.kind === "schema" && foreignFormat && isAvro(node))
    return withType(node, foreignFormat);
  if (wanted.kind === "schema")
    return type.kind === "schema" ? node : withType(node, type.dialect.schema);
  if (wanted.kind === "unknown" || wanted.kind === "plain") {
    const saysWhatItIs = resource.index.declared || resource.id !== void 0 || node.parent !== void 0;
    if (saysWhatItIs && !isData(type) && !wanted.isForeignFormat)
      return node;
    return withType(node, wanted.kind === "plain" ? wanted : wanted.dialect.unknown);
  }
  return type.name === wanted.name && type.kind === "object" && !type.pinned ? node : withType(node, wanted);
}
function withTypedTarget(outcome, wanted) {
  if (outcome.status !== "found")
    return outcome;
  const target = typedTarget(wanted, outcome.target);
  if (target === outcome.target)
    return outcome;
  const { uri, resource, passed } = outcome;
  return passed ? { ...outcome, target } : { status: "found", target, uri, resource };
}
var Resolver = class _Resolver {
  constructor(registry, apiRoots = () => []) {
    this.registry = registry;
    this.apiRoots = apiRoots;
  }
  /** A resolver for what is made from these entries, where names mean only what their own documents say. */
  forEntries(entries) {
    const roots = entries.map(({ resource }) => resource.index.root).filter(isApiRoot);
    return new _Resolver(this.registry, () => roots);
  }
  /** With `into`, a `$ref` is left out if it would take reading another file than these. */
  referencesAt(node, into) {
    const written = writtenReferencesAt(this.withValues(node), this.registry.settings.followExamples);
    if (written.length === 0)
      return NO_REFERENCES;
    return (into ? this.staying(written, into) : written).map(this.resolved, this);
  }
  staying(references, files) {
    return references.filter((each) => !this.leaves(each, files));
  }
  leaves({ holder, kind, text: text3 }, files) {
    const [address] = splitFragment(kind === "ref" && typeof text3 === "string" ? text3 : "");
    if (address === "")
      return false;
    const found = new Lookup(this.registry, address, holder.resource, holder.type.dialect, false, false, files).run();
    return found.status === "unreadable" && !files.has(found.path);
  }
  /** An outline keeps a mapping's values only under the key `mapping`, not in a file that is included there. */
  withValues(node) {
    if (node.type.kind !== "mapping" || keywords().mappings.has(node.key))
      return node;
    const exact = this.registry.exactValue(node);
    return exact === void 0 || equal(exact, node.value) ? node : { ...node, value: exact };
  }
  resolved(written) {
    const { holder, key, kind, text: text3 } = written;
    return { holder, key, kind, text: text3, outcome: this.resolve(written) };
  }
  /** `attempts` receives every lookup that was tried for the document. */
  resolve(reference, attempts) {
    const { kind, text: text3, holder } = reference;
    const named = kind === "mapping" && typeof text3 === "string" ? this.resolveName(holder, text3) : void 0;
    if (kind === "security" && this.declaresScheme(holder, reference.key))
      return { status: "skipped" };
    const wanted = wantedType(reference);
    if (named)
      return withTypedTarget(named, wanted);
    if (typeof text3 !== "string")
      return invalid("not-a-string");
    const known2 = attempts ? void 0 : this.registry.trails.find(holder.resource, text3, wanted);
    return known2 ?? this.resolveAnew(holder, text3, wanted, attempts);
  }
  resolveAnew(holder, text3, wanted, attempts) {
    const first = this.start(holder, text3, attempts);
    if (first.status !== "start")
      return first;
    const outcome = withTypedTarget(this.walk(holder, first), wanted);
    if (outcome.status === "found" && !outcome.passed)
      this.registry.trails.keep(holder.resource, text3, wanted, outcome, first.isByUri === true);
    return outcome;
  }
  start(holder, text3, attempts) {
    const malformed = MAY_BE_MALFORMED.test(text3) ? faultIn(text3) : void 0;
    if (malformed)
      return malformed;
    const hash = text3.indexOf("#");
    const address = hash < 0 ? text3 : text3.slice(0, hash);
    const fragment = hash < 0 ? "" : percentDecode(text3.slice(hash + 1)) ?? "";
    let { resource } = holder;
    let uri = resource.bases[0] ?? "";
    let official = false;
    let isByUri = false;
    if (address !== "") {
      const mayLoad = holder.type.kind !== "example" || this.registry.settings.followExamples;
      const search = new Lookup(this.registry, address, resource, holder.type.dialect, mayLoad, attempts !== void 0);
      const addressed = search.run();
      attempts?.push(...search.attempts);
      if (addressed.status === "failed")
        return this.inUncommittedWhole(holder, addressed, fragment) ?? addressed;
      if (!("resource" in addressed))
        return addressed;
      ({ resource, uri } = addressed);
      official = addressed.status === "official";
      ({ isByUri } = search);
    }
    const slashless = fragment !== "" && !fragment.startsWith("/");
    const anchored = slashless ? resource.anchors.get(fragment) : void 0;
    if (slashless && !anchored && holder.type.dialect.family !== "data") {
      return { status: "failed", code: "unresolved-anchor", uri, resource, anchor: fragment };
    }
    const clash = anchored && ambiguity(this.registry, claimantsAround(anchored, `#${fragment}`), `${uri}#${fragment}`);
    if (clash)
      return clash;
    const tokens = anchored || fragment === "" ? [] : parsePointer(slashless ? `/${fragment}` : fragment);
    const start = { status: "start", official, uri, resource, node: anchored ?? resource.root, tokens, isByUri };
    return tokens.length === 0 ? start : rehosted(this.registry, holder, start, address === "");
  }
  /** A reference may name the file that a build step writes. */
  inUncommittedWhole(holder, failure, fragment) {
    if (failure.code !== "unresolved-document" || !fragment.startsWith("/"))
      return void 0;
    const [whole] = failure.attempts.flatMap(({ subject }) => this.registry.wholeNamed(subject) ?? []);
    const start = {
      status: "start",
      official: false,
      uri: failure.uri,
      resource: holder.resource,
      tokens: parsePointer(fragment)
    };
    return whole && inWhole(this.registry, whole, start, holder.type.dialect);
  }
  follow(holder, text3) {
    const first = this.start(holder, text3);
    return first.status === "start" ? this.walk(holder, first) : first;
  }
  walk(holder, first) {
    const { uri, resource, tokens, official } = first;
    const target = nodeAt(first.node, tokens);
    if (target && !first.passed)
      return official ? { status: "external", uri, target } : { status: "found", target, uri, resource };
    const passed = [...first.passed ?? []];
    const outcome = this.followThrough(holder, first, passed);
    return first.passed || passed.length > 0 ? { ...outcome, passed } : outcome;
  }
  /** Walks a pointer that lacks a key. Where it meets a `$ref` that it may pass through, that one's tokens go first. */
  followThrough(holder, first, passed) {
    const { uri, resource } = first;
    const pending = first.tokens.reverse();
    const open = [];
    const isOpen = /* @__PURE__ */ new Set();
    let { node } = first;
    const blocked = (via, outcome) => {
      if (via.value === holder.value)
        return { status: "failed", code: "ref-loop", uri };
      return { status: "blocked", by: { holder: via, key: "$ref", kind: "ref", text: refOf(via), outcome } };
    };
    for (let token = pending.at(-1); token !== void 0; token = pending.at(-1)) {
      const next = memberOf(node, token);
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
        const missing = { status: "failed", code: "unresolved-pointer", uri, resource, reached: node, rest };
        return inner ? blocked(inner.via, missing) : missing;
      }
      if (isOpen.has(node.value))
        return blocked(node, { status: "failed", code: "ref-loop", uri });
      passed.push(documentOf(node).path);
      const hop = this.start(node, refOf(node));
      if (hop.status === "external")
        return { status: "external", uri };
      if (hop.status !== "start")
        return hop.status === "unreadable" ? hop : blocked(node, hop);
      passed.push(...hop.passed ?? []);
      open.push({ via: node, waiting: pending.length });
      isOpen.add(node.value);
      for (const inner of hop.tokens.reverse())
        pending.push(inner);
      node = hop.node;
    }
    return { status: "found", target: node, uri, resource };
  }
  /** A component's name outranks the URI that it looks like. */
  declaresScheme(holder, name) {
    const roots = [holder.resource.index.root, ...this.apiRoots()];
    return roots.some(({ value }) => valueAt(value, ["components", "securitySchemes", name]) !== void 0);
  }
  /** A mapping value may be a schema's name rather than a URI. */
  resolveName(holder, name) {
    if (!isSchemaName(name))
      return void 0;
    const own = holder.resource.index;
    const roots = (isApiRoot(own.root) ? [own.root] : this.apiRoots()).filter(({ type }) => type.dialect.schema.section);
    const outcomes = (isApi(own.dialect) || own.declared ? roots : []).map((root) => this.follow(root, pointerFragment([...root.type.dialect.schema.section ?? [], name])));
    const found = outcomes.find(({ status }) => status !== "failed") ?? this.alternativeNamed(holder, name);
    if (found || formatOf(name))
      return found;
    const asUri = this.follow(holder, name);
    return asUri.status === "found" ? asUri : outcomes[0] ?? { status: "skipped" };
  }
  /** The `oneOf` or `anyOf` member that a bundle would store under this name. */
  alternativeNamed(holder, name) {
    const schema = holder.type.kind === "mapping" ? holder.parent?.parent : holder.parent;
    const [alternative] = ["oneOf", "anyOf"].flatMap((keyword) => {
      const list2 = schema && memberOf(schema, keyword);
      const key = list2 && keysByImpliedName(list2.value).get(name);
      return list2 && key !== void 0 && memberOf(list2, key) || [];
    });
    const found = alternative && this.follow(alternative, refOf(alternative));
    return found?.status === "found" || !found ? found : { status: "skipped" };
  }
};
function isSchemaName(text3) {
  return /^[\w.-]+$/.test(text3);
}
function impliedName(text3) {
  return withoutExtension(nameOf(text3));
}
var impliedNames = /* @__PURE__ */ new WeakMap();
function keysByImpliedName(alternatives) {
  if (!isContainer(alternatives))
    return NO_ENTRIES;
  return remember(impliedNames, alternatives, () => {
    const nameAt = (key) => impliedName(stringMember(member(alternatives, key), "$ref") ?? "");
    return new Map(keysOf(alternatives).reverse().map((key) => [nameAt(key), key]));
  });
}
function refOf(node) {
  return stringMember(node.value, "$ref") ?? "";
}
function passesThrough({ type, value }) {
  return type.dialect.family !== "schema" && !isData(type) && stringMember(value, "$ref") !== void 0;
}

// build/js/check/kinds.js
function positionalType(node) {
  const { parent, key, value, resource } = node;
  return parent ? childOf(retyped(parent, positionalType(parent)), key, value).type : resource.index.root.type;
}
function article(name) {
  return `${/^[AEIOU]/i.test(name) ? "an" : "a"} ${name}`;
}
function kindOf(type) {
  return type.kind === "schema" ? "a schema" : article(`${type.name} object`);
}
function takesValue({ type, key, parent }, wanted, value) {
  if (isObject(value) || wanted.kind !== "schema" && wanted.kind !== "object")
    return true;
  if (wanted.kind === "object")
    return false;
  if (Array.isArray(value))
    return ["items", "extends", "type", "disallow"].includes(key) || parent?.key === "dependencies";
  return typeof value === "boolean" || typeof value === "string" && type.dialect.family === "asyncapi";
}
function wrongValue(reference, { value }) {
  if (takesValue(reference.holder, wantedType(reference), value))
    return void 0;
  if (Array.isArray(value))
    return "a list";
  return value === null ? "null" : typeof value === "object" ? "a number" : `a ${typeof value}`;
}
function wrongObject(wanted, target) {
  const { value, resource, parent } = target;
  if (!isObject(value) || wanted.kind !== "schema" && wanted.kind !== "object")
    return void 0;
  if (apiDialect(value))
    return "a whole API document";
  if (wanted.kind === "schema" && !isApi(resource.index.dialect) && looksLikeSchema(value))
    return void 0;
  const { declared, dialect: dialect3 } = resource.index;
  const isCertain = declared || isApi(dialect3) && parent !== void 0 && isDefinitionMap(parent);
  const lacksTelltales = wanted.kind === "object" && wanted.telltales.length > 0 && !hasAny(value, wanted.telltales);
  if (!isCertain)
    return lacksTelltales && looksLikeSchema(value) ? "a schema" : void 0;
  const own = positionalType(target);
  if (wanted.kind === "schema" && looksLikeSchema(value) && !hasAny(value, own.telltales))
    return void 0;
  if (own.kind === "object" && own.section !== own.dialect.schema.section)
    return wanted.kind === "schema" || !own.name.startsWith(wanted.name.replace(/Trait$/, "")) ? kindOf(own) : void 0;
  if (wanted.kind === "schema")
    return declared && own.kind === "collection" && !value.has("$ref") ? `the map ${quote(target.key)}` : void 0;
  if (!lacksTelltales)
    return void 0;
  const isInSchemaSection = own.kind === "schema" && isApi(dialect3);
  return looksLikeSchema(value) || isInSchemaSection && !value.has("description") ? "a schema" : void 0;
}
function wrongKind(reference, target) {
  return wrongValue(reference, target) ?? wrongObject(wantedType(reference), target);
}
function isPlausible(reference, target) {
  if (wrongKind(reference, target))
    return false;
  const { value } = target;
  const { kind, fields, telltales, dialect: dialect3 } = wantedType(reference);
  if (!isObject(value) || value.size === 0 || value.has("$ref"))
    return true;
  if (kind === "object")
    return telltales.length === 0 || [...telltales, "description"].some((key) => value.has(key));
  if (kind !== "schema")
    return true;
  const keywords2 = [...value.keys()].filter((key) => /^(?:\$|x-|id$|title$|description$)/.test(key) || dialect3.constraints.has(key) || fields.has(key));
  return keywords2.length > 0;
}
function wrongKindFinding(reference) {
  const target = foundTarget(reference);
  const actual = target && wrongKind(reference, target);
  const { holder } = reference;
  if (!actual || holder.parent && holder.type.kind !== positionalType(holder).kind && positionalType(holder).kind !== "unknown")
    return void 0;
  const wanted = kindOf(wantedType(reference));
  return {
    code: "wrong-kind",
    message: `${quote(textOf(reference))} stands where ${wanted} belongs, but leads to ${actual}.`,
    hint: actual === "a list" ? "A reference does not spread a list: refer to each of its items." : `Point it at ${wanted}.`,
    location: locationOfReference(reference),
    reference
  };
}

// build/js/check/merges.js
init_no_disk();
function mergeConflicts(name, registry) {
  const whole = registry.wholeNamed(name);
  if (!whole)
    return [];
  return [...whole.claims.values()].flatMap(({ tokens, claimants: [first, ...others] }) => others.flatMap((claim2) => {
    const [earlier, later] = [first, claim2].map((each) => each && claimedNode(registry, each));
    if (!first || !earlier || !later || !mergeConflict(registry, whole, tokens, [first, claim2]))
      return [];
    const subject = formatPointer(tokens);
    return [
      {
        code: "ambiguous-ref",
        message: `${subject} of ${name} is also claimed by ${showNode(earlier)}, which differs from this member.`,
        hint: "Rename or remove one of them: a merge would keep only one.",
        location: { ...locationOfNode(later), atKey: true },
        subject,
        related: [{ location: { ...locationOfNode(earlier), atKey: true }, message: "the other claim" }]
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
function dereferenced(node, resolver) {
  const seen = /* @__PURE__ */ new Set();
  let at = node;
  while (!seen.has(at.value)) {
    seen.add(at.value);
    const reference = objectAt(at).has("$ref") ? resolver.referencesAt(at)[0] : void 0;
    at = (reference && foundTarget(reference)) ?? at;
  }
  return at;
}
function sectionEntries(root, section, resolver) {
  const step2 = (node, key) => {
    const next = node && memberOf(node, key);
    return next && dereferenced(next, resolver);
  };
  return childrenOf(section.reduce(step2, root));
}
function heirsByParent(root, resolver) {
  return heirsAmong(sectionEntries(root, root.type.dialect.schema.section ?? [], resolver), resolver);
}
function heirsAmong(entries, resolver) {
  const named = entries.map((entry, rank) => ({ entry, rank, schema: dereferenced(entry, resolver) }));
  const schemas = new Map(named.map(({ schema }) => [schema.value, schema]));
  const extenders = /* @__PURE__ */ new Map();
  for (const schema of schemas.values()) {
    for (const part of childrenOf(memberOf(schema, "allOf"))) {
      const parent = dereferenced(part, resolver);
      append(extenders, parent.value, schema.value);
      remember(schemas, parent.value, () => parent);
    }
  }
  const bySchema = groupBy(named, ({ schema }) => schema.value);
  const heirs = /* @__PURE__ */ new Map();
  for (const [parent, direct] of extenders) {
    if (member(parent, "discriminator") === void 0)
      continue;
    const below = new Set(direct);
    for (const each of below)
      for (const further of extenders.get(each) ?? [])
        below.add(further);
    const found = [...below].flatMap((each) => bySchema.get(each) ?? []).filter(({ entry }) => entry.value !== parent);
    heirs.set(parent, found.sort((a, b) => a.rank - b.rank).map(({ entry }) => entry));
  }
  return heirs;
}
var SECURITY_SECTIONS = [["components", "securitySchemes"], ["securityDefinitions"]];
function namedUses(apiRoots, resolver) {
  const heirs = apiRoots.map((root) => heirsByParent(root, resolver));
  const schemes = groupBy(apiRoots.flatMap((root) => SECURITY_SECTIONS.flatMap((section) => sectionEntries(root, section, resolver))), ({ key }) => key);
  return (node) => [
    ...heirs.flatMap((each) => each.get(node.value) ?? []),
    ...(node.type.schemeKeys ? keysOf(node.value) : []).flatMap((name) => schemes.get(name) ?? [])
  ];
}

// build/js/resolve/traversal.js
init_no_disk();
function continuationOf({ kind, outcome }) {
  if (kind === "example")
    return void 0;
  return outcome.status === "found" ? outcome.target : outcome.status === "blocked" ? outcome.by.holder : void 0;
}
var Traversal = class {
  constructor(resolver, options) {
    this.resolver = resolver;
    this.options = options;
    this.visited = /* @__PURE__ */ new Map();
    this.indexes = /* @__PURE__ */ new Set();
    this.queue = [];
    this.hasReread = false;
    this.visit = (node) => {
      const { enters, onlyInto, onNode, onReference } = this.options;
      if (node.type.kind === "data" || enters?.(node) === false || !this.isNew(node))
        return;
      onNode?.(node);
      for (const reference of this.resolver.referencesAt(node, onlyInto?.(node))) {
        onReference?.(reference);
        const next = continuationOf(reference);
        if (next)
          this.add(next, reference);
      }
      forEachChildWithReferences(node, this.visit);
    };
  }
  /** Callbacks may call this too. */
  add(node, reference) {
    if (this.options.follows?.(node, reference) === false)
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
  isNew({ value, type }) {
    const types = this.visited.get(value);
    if (types === type || Array.isArray(types) && types.includes(type))
      return false;
    this.hasReread ||= types !== void 0;
    this.visited.set(value, types === void 0 ? type : [types, type].flat());
    return true;
  }
};

// build/js/resolve/reachable.js
function reachable(roots, resolver, wholeDocuments = false) {
  const used = /* @__PURE__ */ new Set();
  const entered2 = /* @__PURE__ */ new Set();
  const usedByName = namedUses(roots.filter(isApiRoot), resolver);
  const traversal = new Traversal(resolver, {
    wholeDocuments,
    enters: (node) => !isDefinitionMap(node),
    follows(target) {
      for (let at = target; at && !used.has(identityOf(at)); at = at.parent) {
        used.add(identityOf(at));
        if (at !== target && at.parent && isDefinitionMap(at.parent))
          traversal.add(at);
      }
      enter(target.resource);
      return true;
    },
    onNode(node) {
      enter(node.resource);
      if (!isData(node.type))
        for (const target of usedByName(node))
          traversal.add(target);
    }
  });
  const enter = (resource) => {
    if (entered2.has(resource))
      return;
    entered2.add(resource);
    for (const anchor of resource.dynamicAnchors.values())
      traversal.add(anchor);
  };
  traversal.run(roots);
  return used;
}

// build/js/check/unused.js
function unusedDefinitions(graph, resolver) {
  const roots = Array.from(graph.indexes.values(), ({ root }) => root);
  const used = reachable(roots, resolver);
  const findings = [];
  const visit = (node) => {
    if (isData(node.type))
      return;
    if (!isDefinitionMap(node))
      return forEachContainer(node, visit);
    forEachMember(node.value, (value, name) => {
      const definition = childOf(node, name, value);
      if (used.has(identityOf(definition)))
        return visit(definition);
      if (name === "$ref")
        return;
      findings.push({
        code: "unused-definition",
        message: `Nothing in the workspace reaches the definition ${quote(name)}.`,
        hint: "Remove it, unless another repository refers to it.",
        location: { ...locationOfNode(definition), atKey: true },
        subject: name
      });
    });
  };
  roots.forEach(visit);
  return findings;
}

// build/js/check/warnings.js
init_no_disk();
var HARMLESS = /* @__PURE__ */ new Set(["$ref", "$schema", "$comment", "$defs", "definitions", "title", "summary", "description"]);
function repeatsTarget(key, reference, resolver) {
  const found = foundTarget(reference);
  const [mine, theirs] = [reference.holder, found && dereferenced(found, resolver)].map((node) => node && memberOf(node, key));
  if (!mine || !theirs)
    return false;
  if (typeof mine.value === "string" && keywords().telling.has(key))
    return mine.value === theirs.value;
  return equal(resolver.registry.exactValue(mine), resolver.registry.exactValue(theirs));
}
function ignoredKeys(holder) {
  const { type } = holder;
  const keys = [];
  objectAt(holder).forEach((_, key) => {
    const counts = type.kind === "schema" ? type.dialect.constraints.has(key) : !HARMLESS.has(key) && !key.startsWith("x-");
    if (counts)
      keys.push(key);
  });
  return keys;
}
function ignoredSiblings(reference, resolver) {
  const { holder, key } = reference;
  const ignored = key === "$ref" && sizeOf(holder.value) > 1 && ignoresSiblings(holder) ? ignoredKeys(holder) : NO_ITEMS;
  return ignored.length > 0 ? lostKeysFinding(reference, ignored, resolver) : void 0;
}
function lostKeysFinding(reference, ignored, resolver) {
  const keys = ignored.filter((key) => !repeatsTarget(key, reference, resolver));
  if (keys.length === 0)
    return void 0;
  const { kind, dialect: dialect3 } = reference.holder.type;
  return {
    code: "ignored-siblings",
    message: `${dialect3.name} ignores everything beside $ref, so ${listSome(keys.map(quote))} ${keys.length > 1 ? "have" : "has"} no effect here.`,
    hint: kind === "schema" ? `To apply both, move the reference into ${dialect3.rules.conjunction}: [{ $ref: ... }].` : "Move the keys into the target, or remove them.",
    location: locationOfReference(reference),
    reference
  };
}
function refInData(reference) {
  const target = foundTarget(reference);
  if (!target)
    return void 0;
  const { holder } = reference;
  const { path: path2 } = documentOf(target);
  const common = { code: "ref-in-data", location: locationOfReference(reference), reference };
  const stands = `${quote(textOf(reference))} stands in example data, so it is shown as it is`;
  const isWholeExample = objectAt(holder).size === 1 && holder.parent?.type.kind !== "example";
  if (isWholeExample && formatPointer(tokensOf(target).slice(0, 2)) === "/components/examples")
    return {
      ...common,
      message: `${stands}.`,
      hint: 'Only "examples" takes a reference to an Example: write examples: { name: { $ref: ... } }.'
    };
  if (path2 === documentOf(holder).path)
    return void 0;
  return {
    ...common,
    message: `${stands} and ${path2} is not included.`,
    hint: 'To include the file, set "followExamples: true" in the config. OpenAPI also takes a reference under "examples".'
  };
}
function invalidIds({ invalidIds: nodes }) {
  return nodes.map((node) => {
    const keyword = node.type.dialect.rules.idKeyword ?? "$id";
    const id = stringMember(node.value, keyword) ?? "";
    return {
      code: "invalid-id",
      message: `The id ${quote(id)} has a pointer for a fragment, which no draft allows. It is ignored.`,
      hint: "Remove it: a pointer reaches this schema without an id.",
      location: locationOfNode(node, keyword),
      subject: id
    };
  });
}
function duplicateIds(claims, reported) {
  const idLocation = ({ root }) => locationOfNode(root, root.type.dialect.rules.idKeyword ?? "$id");
  const findings = [];
  for (const [uri, all] of claims) {
    const claimants = all.length > 1 ? all.filter(({ ids }) => ids[0] === uri) : [];
    const first = claimants.find(({ index }) => !reported(index.document.path)) ?? claimants[0];
    for (const resource of claimants) {
      if (!first || resource === first)
        continue;
      findings.push({
        code: "duplicate-id",
        message: `The id ${quote(resource.id ?? "")} is also claimed by ${showNode(first.root)}.`,
        hint: 'Give each schema its own id. If one file is generated, list it under "outputs" or "exclude".',
        location: idLocation(resource),
        subject: resource.id ?? "",
        related: [{ location: idLocation(first), message: "the other claim" }]
      });
    }
  }
  return findings;
}

// build/js/check/analyze.js
function syntaxFindings(path2, registry) {
  return registry.store.content(path2).problems.map(({ code, message, hint, offset, repeated }) => ({
    code,
    message,
    hint,
    location: { ...locationOfFile(path2), tokens: repeated ?? [], offset },
    subject: message
  }));
}
function referenceFinding(reference, resolver, reports) {
  const { registry } = resolver;
  const { outcome } = reference;
  if (reference.kind === "example")
    return refInData(reference);
  if (outcome.status === "failed")
    return danglingFinding(reference, outcome, registry);
  if (outcome.status !== "blocked")
    return wrongKindFinding(reference) ?? ignoredSiblings(reference, resolver);
  const { by } = outcome;
  if (reports(documentOf(by.holder).path) || by.outcome.status !== "failed")
    return void 0;
  return danglingFinding(reference, by.outcome, registry);
}
function isMergeConflict({ outcome }) {
  return outcome.status === "failed" && outcome.code === "ambiguous-ref" && outcome.isMerge === true;
}
function analyze(graph, resolver, { reports, wants }) {
  const { registry } = resolver;
  const isReported = (reference) => reports(documentOf(reference.holder).path);
  const inReportedFiles = [
    ...graph.references.flatMap((reference) => isReported(reference) && !isMergeConflict(reference) && referenceFinding(reference, resolver, reports) || []),
    ...findCycles(graph.references, isReported).flatMap(cycleFinding),
    ...[...graph.indexes.values()].flatMap(invalidIds),
    ...registry.idIndexes().flatMap(({ resources }) => duplicateIds(resources, reports)),
    ...registry.settings.wholes.flatMap((name) => mergeConflicts(name, registry)),
    ...wants("unused-definition") ? unusedDefinitions(graph, resolver) : []
  ].filter(({ location }) => reports(location.path));
  const isVendored = ({ holder }) => registry.remoteFiles.has(documentOf(holder).path);
  const lostDownloads = graph.references.filter(isVendored).flatMap((reference) => referenceFinding(reference, resolver, reports) ?? []).filter(({ code }) => code === "unresolved-document");
  const syntax = [...graph.files].flatMap((path2) => reports(path2) || registry.documentsOf(path2).length === 0 ? syntaxFindings(path2, registry) : []);
  return [
    ...syntax,
    ...new Map([...inReportedFiles, ...lostDownloads].map((finding) => [
      JSON.stringify([finding.code, finding.location]),
      finding
    ])).values()
  ];
}

// build/js/workspace/diagnose.js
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
function keyOfDiagnostic({ file, line, column, code, ref }) {
  return [file, line, column, code, ref].join("\0");
}

// build/js/config/write.js
init_no_disk();
function flow(value) {
  if (Array.isArray(value))
    return `[${value.map(flow).join(", ")}]`;
  if (typeof value !== "object" || value === null)
    return JSON.stringify(value);
  return `{ ${Object.entries(value).map(flowMember).join(", ")} }`;
}
function flowMember([key, value]) {
  return `${/^[a-z][\w-]*$/i.test(key) ? key : JSON.stringify(key)}: ${flow(value)}`;
}
function configLine(config) {
  return Object.entries(config).map(flowMember).join("\n");
}

// build/js/suggest/suggester.js
init_no_disk();

// build/js/suggest/clue.js
init_no_disk();

// build/js/suggest/guess-fragment.js
init_no_disk();

// build/js/suggest/guess.js
init_no_disk();
var COST = { known: 0, syntax: 1, layout: 2, elsewhere: 4, typo: 5, far: 9 };
function guess(value, cost, safe = true) {
  return { value, cost, safe };
}
function typoGuess(value, { edits, isSlip }) {
  return guess(value, edits === 0 ? COST.layout : COST.typo + edits - 1, isSlip);
}

// build/js/suggest/similar.js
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

// build/js/suggest/likeness.js
init_no_disk();
function wordsOf(name) {
  if (/^[a-z\d]+$/.test(name))
    return [name];
  return name.replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, " ").toLowerCase().split(/[^\p{L}\p{N}]+/u).filter(Boolean);
}
var SHORTEST_RUN = 3;
var LONGEST_NAME = 120;
function longestRun(a, b) {
  let best2 = { inA: 0, inB: 0, length: 0 };
  for (let inA = 0; inA + best2.length < a.length; inA++) {
    for (let inB; inA + best2.length < a.length && (inB = b.indexOf(a.slice(inA, inA + best2.length + 1))) >= 0; )
      best2 = { inA, inB, length: best2.length + 1 };
  }
  return best2;
}
function sharedLetters(a, b) {
  const { inA, inB, length } = longestRun(a, b);
  if (length < SHORTEST_RUN)
    return 0;
  const without3 = (text3, at, gap) => text3.slice(0, at) + gap + text3.slice(at + length);
  return length + sharedLetters(without3(a, inA, "<"), without3(b, inB, ">"));
}
function likeness(left, right) {
  const [a = "", b = ""] = [left, right].map((name) => wordsOf(name.slice(-LONGEST_NAME)).join(""));
  if (a === b)
    return left === right ? 1 : a === "" ? 0 : 0.98;
  const [shorter, longer] = [Math.min(a.length, b.length), Math.max(a.length, b.length)];
  const shared = sharedLetters(a, b);
  const byRuns = shared === 0 ? 0 : 0.55 * (shared / shorter) ** 2 + 0.4 * (shared / longer);
  const byEdits = 1 - 2 * distance(a, b) / Math.max(longer, 1);
  return Math.max(byRuns, 0.95 * byEdits);
}
function pathLikeness(left, right) {
  if (left.length + right.length === 0)
    return 1;
  const others = [...right];
  const shared = left.filter((segment) => others.includes(segment) && others.splice(others.indexOf(segment), 1));
  const last = likeness(left.at(-1) ?? "", right.at(-1) ?? "");
  return 0.7 * (2 * shared.length / (left.length + right.length)) + 0.3 * last;
}
function exchangesWord(left, right) {
  const ownWords = (name, other) => wordsOf(name).filter((word) => !wordsOf(other).join("").includes(word));
  const [mine, theirs] = [ownWords(left, right).join(""), ownWords(right, left).join("")];
  return mine !== "" && theirs !== "" && likeness(mine, theirs) < 0.5;
}

// build/js/suggest/name-index.js
var MOST_ANSWERS = 60;
var MOST_READ = 3e3;
function triplesOf(name) {
  const letters = ` ${wordsOf(name).join("")} `;
  return new Set(Array.from({ length: Math.max(letters.length - 2, 0) }, (_, at) => letters.slice(at, at + 3)));
}
var NameIndex = class {
  constructor(items, nameOf2) {
    this.itemsByName = /* @__PURE__ */ new Map();
    this.namesByTriple = /* @__PURE__ */ new Map();
    for (const item of items)
      append(this.itemsByName, nameOf2(item), item);
    this.names = [...this.itemsByName.keys()];
    this.counts = new Uint32Array(this.names.length);
    this.names.forEach((name, number2) => triplesOf(name).forEach((triple) => append(this.namesByTriple, triple, number2)));
  }
  /** Items of one name are listed together, the most promising name first. */
  like(name) {
    const lists2 = Array.from(triplesOf(name), (triple) => this.namesByTriple.get(triple) ?? []);
    const { names, counts } = this;
    const met = [];
    let read = 0;
    for (const list2 of lists2.sort((a, b) => a.length - b.length)) {
      if ((read += list2.length) > MOST_READ)
        break;
      for (const number2 of list2) {
        const count3 = counts[number2] ?? 0;
        if (count3 === 0)
          met.push(number2);
        counts[number2] = count3 + 1;
      }
    }
    const shared = this.itemsByName.has(name) ? [[name, Infinity]] : [];
    for (const number2 of met) {
      const each = names[number2] ?? "";
      const count3 = counts[number2] ?? 0;
      if (each !== name && 2 * count3 >= Math.min(each.length, lists2.length) - 1)
        shared.push([each, count3]);
      counts[number2] = 0;
    }
    return shared.sort(([a, inA], [b, inB]) => inB - inA || a.length - b.length).slice(0, MOST_ANSWERS).map(([each]) => this.itemsByName.get(each) ?? []);
  }
};

// build/js/suggest/similar.js
var SHORTEST_FOR_ONE_EDIT = 3;
var SHORTEST_FOR_TWO_EDITS = 6;
var SHORTEST_SLIP = 5;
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
function isInsideWord(name, start, length) {
  return /[a-z]/i.test(name[start - 1] ?? "") && /[a-z]/.test(name[start + length] ?? "");
}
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
    const edits = swapped ? 1 : distance(mine, theirs);
    const stem = name.replace(/\.\w+$/, "").length;
    if (edits > (stem >= SHORTEST_FOR_TWO_EDITS ? 2 : name.length >= SHORTEST_FOR_ONE_EDIT ? 1 : 0))
      continue;
    found.push({
      name,
      edits,
      isSlip: edits === 0 || edits === 1 && stem >= SHORTEST_SLIP && !/\d/.test(mine + theirs) && (swapped || isInsideWord(name, start, theirs.length) || isDoubling(lower, name, start))
    });
  }
  return found.sort((a, b) => a.edits - b.edits);
}
function nearestName(written, names) {
  const away = (name) => distance(written.toLowerCase(), name.toLowerCase());
  return [...names].sort((a, b) => away(a) - away(b))[0];
}
var NameTree = class {
  constructor(names) {
    this.root = { children: /* @__PURE__ */ new Map(), isName: false };
    this.answers = /* @__PURE__ */ new Map();
    for (const name of names) {
      const grow = (branch, segment) => remember(branch.children, segment, () => ({ children: /* @__PURE__ */ new Map(), isName: false }));
      name.split("/").reduce(grow, this.root).isName = true;
    }
  }
  similarTo(written) {
    return remember(this.answers, written, () => {
      const segments = written.split("/");
      const found = [];
      let branch = this.root;
      for (const [at, segment] of segments.entries()) {
        if (!branch)
          break;
        const rest = segments.slice(at + 1);
        for (const likeness2 of similarKeys(segment, branch.children)) {
          const end = [likeness2.name, ...rest].reduce((inner, key) => inner?.children.get(key), branch);
          if (end?.isName)
            found.push({ ...likeness2, name: [...segments.slice(0, at), likeness2.name, ...rest].join("/") });
        }
        branch = branch.children.get(segment);
      }
      return found;
    });
  }
};
var MOST_KEYS_SCANNED = 1e3;
var keyIndexes = /* @__PURE__ */ new WeakMap();
function similarKeys(written, map) {
  if (map.size <= MOST_KEYS_SCANNED)
    return similarNames(written, map.keys());
  const index = remember(keyIndexes, map, () => new NameIndex(map.keys(), (key) => key));
  return similarNames(written, index.like(written).flat());
}

// build/js/suggest/spelling.js
init_no_disk();
function referrerAt(holder, { searchPath, baseOf }) {
  const { path: path2 } = documentOf(holder);
  return { path: path2, bases: holder.resource.bases, searchPath, base: baseOf(path2) };
}
function addresseeOf({ index, ids, id, root }) {
  const uris = [...ids, ...root.parent ? [] : index.document.names].filter((uri) => !isFileUri(uri));
  return { path: index.document.path, uris, relativeId: id !== void 0 && !hasScheme(id) ? id : void 0 };
}
function relativeUri(uri, base) {
  const origin = /^[^:]+:\/\/[^/]+\//.exec(base)?.[0];
  if (!origin || !uri.startsWith(origin))
    return [];
  return [relativePath(folderOf(base.slice(origin.length)), uri.slice(origin.length))];
}
function spellings(model, from, to) {
  const encode = (path2) => model.includes("%") || /[%#?:]/.test(path2) ? encodePath(path2) : /[^!-~]/.test(model) ? path2 : encodePath(path2);
  const scheme = /^file:[^/]/.test(model) ? "file:" : "";
  const dotted = (path2) => scheme + (model.startsWith("./", scheme.length) && !path2.startsWith("../") ? `./${path2}` : path2);
  const searched = /^\.{0,2}\//.test(model) ? [] : from.searchPath.filter((folder) => isWithin(to.path, folder) && !isWithin(from.path, folder));
  const byPath = [...from.base === void 0 ? [] : [from.base], ...searched, folderOf(from.path)].map((folder) => dotted(encode(relativePath(folder, to.path))));
  const byBase = to.uris.flatMap((uri) => from.bases.flatMap((base) => relativeUri(uri, base))).map(dotted);
  const fromOrigin = model.startsWith("/") ? to.uris.map((uri) => uri.replace(/^[^:]+:\/\/[^/]+/, "")) : [];
  const relative2 = [...fromOrigin, ...byPath, ...byBase, ...to.relativeId === void 0 ? [] : [to.relativeId]];
  const prefersAbsolute = model === "" ? !isFileUri(from.bases.at(-1) ?? "") : hasScheme(model) && !scheme;
  const sameScheme = (uri) => Number(uri.split(":")[0] === model.split(":")[0]);
  const absolute = [...to.uris].sort((a, b) => sameScheme(b) - sameScheme(a));
  const all = prefersAbsolute ? [...absolute, ...relative2] : [...relative2, ...absolute];
  const bare = model !== "" && withoutExtension(model) === model;
  return [...new Set(bare ? all.flatMap((address) => [withoutExtension(address), address]) : all)];
}
function pointerLike(model, tokens) {
  const isLax = !model.includes("%") && /[^!-~]|[<>{}[\]|^]/.test(model);
  return isLax ? `#${formatPointer(tokens).replace(/[%\\]/g, percentEncode)}` : pointerFragment(tokens);
}

// build/js/suggest/suggestion-index.js
init_no_disk();

// build/js/suggest/usage.js
init_no_disk();
var Usage = class {
  constructor(references) {
    this.references = references;
    this.entered = once(() => {
      const entered2 = /* @__PURE__ */ new Map();
      for (const reference of this.references) {
        const target = foundTarget(reference);
        const isLocal2 = target !== void 0 && documentOf(target) === documentOf(reference.holder);
        for (let node = target; node; node = node.parent)
          entered2.set(node.value, isLocal2 || (entered2.get(node.value) ?? false));
      }
      return entered2;
    });
    this.fromAfar = once(() => groupBy(this.references, (reference) => {
      const target = foundTarget(reference);
      return target && documentOf(target) !== documentOf(reference.holder) ? target.value : void 0;
    }));
    this.broken = once(() => {
      const failed = this.references.filter(({ outcome }) => outcome.status === "failed");
      return new Set(failed.map((each) => `${documentOf(each.holder).path}\0${textOf(each)}`));
    });
  }
  isUsed({ value }, byItsOwnFile) {
    return byItsOwnFile ? this.entered().get(value) === true : this.entered().has(value);
  }
  /** How many references in other files lead to this very node. */
  usesFromAfar({ value }) {
    return this.fromAfar().get(value)?.length ?? 0;
  }
  /** Whether a reference with this text dangles in the document. */
  misses({ path: path2 }, text3) {
    return this.broken().has(`${path2}\0${text3}`);
  }
};

// build/js/suggest/suggestion-index.js
var DEFINITION_PATHS = [["$defs"], ["definitions"], ["components", "schemas"], []];
function plainName(name) {
  return withoutExtension(nameOf(name)).toLowerCase();
}
function distanceBetween(a, b) {
  const [from, to] = [folderOf(a).split("/"), folderOf(b).split("/")];
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared])
    shared++;
  return from.length + to.length - 2 * shared;
}
function segmentsOf(uri) {
  const origin = /^[^:]+:(?:\/\/[^/]*\/|.*:)?/.exec(uri)?.[0] ?? "";
  return {
    origin,
    segments: uri.slice(origin.length).split("/").map((segment) => percentDecode(segment) ?? segment)
  };
}
function mapEntryBetween(uri, path2) {
  const { origin, segments } = segmentsOf(uri);
  const parts = path2.split("/");
  let shared = 1;
  while (shared < Math.min(parts.length, segments.length) && parts.at(-1 - shared) === segments.at(-1 - shared))
    shared++;
  const prefix = origin + segments.slice(0, -shared).map((segment) => `${encodePath(segment)}/`).join("");
  return { prefix, folder: `${parts.slice(0, -shared).join("/") || "."}/`, shared };
}
function definitionsIn({ root }) {
  const maps = childrenOf(root).flatMap((child) => child.key === "components" ? childrenOf(child) : [child]).filter((map) => isDefinitionMap(map) || map.key === "definitions" || map.key === "$defs" || map.parent?.key === "components");
  const isPlainMap = maps.length === 0 && !isApiRoot(root) && isObject(root.value) && !looksLikeSchema(root.value);
  return (isPlainMap ? [root] : maps).flatMap(childrenOf).filter(({ value }) => isObject(value));
}
var DEFINITION_DEPTH = 3;
function keysDownTo(value, depth) {
  if (depth === 0 || !isObject(value))
    return [];
  return [...value].flatMap(([key, item]) => [key, ...key === "properties" ? [] : keysDownTo(item, depth - 1)]);
}
var [MOST_SEARCHES, MOST_SEARCHED] = [8, 300];
function addressOfCandidate(candidate) {
  return "id" in candidate ? candidate.id : candidate.path;
}
var SuggestionIndex = class {
  constructor(resolver, files, documents, referencesAround) {
    this.resolver = resolver;
    this.files = files;
    this.documents = documents;
    this.referencesAround = referencesAround;
    this.byName = once(() => new NameIndex([...new Set(this.files())].filter(mayBeData).map((path2) => ({ path: path2 })).concat(this.knownIds().map((id) => ({ id }))), (candidate) => stemOf(addressOfCandidate(candidate))));
    this.nodes = /* @__PURE__ */ new Map();
    this.definitions = /* @__PURE__ */ new Map();
    this.definitionValues = /* @__PURE__ */ new Map();
    this.targets = /* @__PURE__ */ new Map();
    this.unused = /* @__PURE__ */ new Map();
    this.usages = /* @__PURE__ */ new Map();
    this.paths = once(() => new NameTree(this.files()));
    this.ids = once(() => new NameTree(this.knownIds()));
    this.filesByStem = once(() => groupBy(this.files(), plainName));
    this.idsByStem = once(() => groupBy(this.knownIds(), plainName));
    this.knownIds = once(() => this.registry.idIndexes().flatMap(({ resources }) => [...resources.keys()].filter((uri) => !isFileUri(uri))));
    this.documentsByName = once(() => this.byDefinedName(this.documents()));
    this.definers = /* @__PURE__ */ new Map();
  }
  get registry() {
    return this.resolver.registry;
  }
  /** It knows all about these nodes' documents. */
  usageOf(nodes) {
    const references = this.referencesAround(nodes.map((node) => documentOf(node).path));
    return remember(this.usages, references, () => new Usage(references));
  }
  definitionsOf(resource) {
    return remember(this.definitions, resource, () => definitionsIn(resource));
  }
  /** Seen from its own document, a definition that only others use is still waiting for its reference. */
  unusedIn(resource, from) {
    const isOwn = resource.index.document === from;
    const usage = once(() => this.usageOf([resource.root]));
    const known2 = remember(this.unused, resource, () => /* @__PURE__ */ new Map());
    return remember(known2, isOwn, () => this.definitionsOf(resource).filter((each) => !usage().isUsed(each, isOwn)));
  }
  /** Every object of a resource that is no data, by its key. */
  nodesOf(resource) {
    return remember(this.nodes, resource, () => {
      const nodes = [resource.root];
      for (const node of nodes)
        forEachContainer(node, (child) => isData(child.type) || nodes.push(child));
      const named = nodes.filter(({ parent, value }) => isObject(value) && isObject(parent?.value));
      return new NameIndex(named, ({ key }) => key);
    });
  }
  /** What the references of a node, or those of a list's items, lead to. */
  targetsIn(node) {
    return remember(this.targets, node?.value, () => {
      const holders = Array.isArray(node?.value) ? childrenOf(node) : node ? [node] : [];
      return new Set(holders.flatMap((holder) => this.resolver.referencesAt(holder)).map((each) => foundTarget(each)?.value));
    });
  }
  isDefinition({ resource, value }) {
    return remember(this.definitionValues, resource, () => new Set(this.definitionsOf(resource).map((each) => each.value))).has(value);
  }
  resourceOf(candidate, { holder }) {
    const { registry } = this;
    if ("id" in candidate)
      return registry.idIndexes()[0]?.resources.get(candidate.id)?.[0];
    const located = registry.store.locate(candidate.path);
    const document = located.status === "file" ? registry.documentsOf(located.path)[0] : void 0;
    return document && registry.indexFor(document, holder.type.dialect).root.resource;
  }
  /** Files of this name, whatever their folder, letter case and extension. */
  filesNamed(name) {
    return this.filesByStem().get(plainName(name)) ?? [];
  }
  idsNamed(name) {
    return this.idsByStem().get(plainName(name)) ?? [];
  }
  /** Documents that have an anchor of this name, or such a key near their top. */
  documentsDefining(name) {
    return remember(this.definers, name, () => {
      const few = this.definers.size < MOST_SEARCHES ? this.documents(name) : void 0;
      return (few && few.length <= MOST_SEARCHED ? this.byDefinedName(few) : this.documentsByName()).get(name) ?? [];
    });
  }
  byDefinedName(documents) {
    const byName = /* @__PURE__ */ new Map();
    for (const document of documents) {
      const names = keysDownTo(document.root, DEFINITION_DEPTH);
      const anchors = this.registry.indexFor(document).root.resource.anchors.keys();
      for (const name of /* @__PURE__ */ new Set([...names, ...anchors]))
        append(byName, name, document);
    }
    return byName;
  }
  /** The `map` entry under which `uri` would be a file that is here and fits the reference. */
  mapEntryFor(reference, uri) {
    const { holder } = reference;
    const referrer = documentOf(holder).path;
    const last = segmentsOf(uri).segments.at(-1) ?? "";
    const [, fragment] = splitFragment(textOf(reference));
    const fits = (path2) => {
      const [document] = this.registry.store.locate(path2).status === "file" ? this.registry.documentsOf(path2) : [];
      const root = document && this.registry.indexFor(document, holder.type.dialect).root;
      return root !== void 0 && (fragment !== "" || isPlausible(reference, root));
    };
    const best2 = this.filesNamed(last).filter((path2) => path2 !== referrer && (nameOf(path2) === last || withoutExtension(nameOf(path2)) === last)).map((path2) => ({ path: path2, distance: distanceBetween(path2, referrer), ...mapEntryBetween(uri, path2) })).sort((a, b) => b.shared - a.shared || a.distance - b.distance).find(({ path: path2 }) => fits(path2));
    if (!best2)
      return void 0;
    const { prefix, folder, shared } = best2;
    const isOwnPrefix = holder.resource.bases.some((base) => base.startsWith(prefix));
    return { prefix, folder, isCorroborated: shared > 1 || isOwnPrefix || prefix === segmentsOf(uri).origin };
  }
};

// build/js/suggest/guess-fragment.js
function underOtherDefinitionPaths(tokens) {
  const named = DEFINITION_PATHS.filter((path2) => path2.length > 0);
  for (let at = 0; at < tokens.length; at++) {
    const path2 = named.find((each) => each.every((token, offset) => tokens[at + offset] === token));
    if (!path2)
      continue;
    const rest = tokens.slice(at + path2.length);
    return rest.length === 0 ? [] : DEFINITION_PATHS.map((other) => [...tokens.slice(0, at), ...other, ...rest]);
  }
  return named.map((path2) => [...path2, ...tokens]);
}
function tokensIn(fragment) {
  const decoded = percentDecode(fragment) ?? fragment;
  return parsePointer(decoded.startsWith("/") ? decoded : `/${decoded}`);
}
function pointerGuesses(fragment, { reached, rest, resource }) {
  const tokens = tokensIn(fragment);
  const good = tokens.slice(0, tokens.length - rest.length);
  const [token = "", ...after] = rest;
  const pointer = (...parts) => pointerLike(fragment, [...good, ...parts]);
  const guesses = underOtherDefinitionPaths(tokens).map((other) => guess(pointerLike(fragment, other), COST.layout));
  if (tokens.includes(""))
    guesses.push(guess(pointerLike(fragment, tokens.filter(Boolean)), COST.layout));
  if (tokens.length === 1 && resource.anchors.has(token))
    guesses.push(guess(`#${token}`, COST.syntax));
  for (const [from, holder] of [
    [good.length, reached],
    [good.length - 1, reached.parent]
  ]) {
    for (let to = from + 1; holder && from >= 0 && to <= tokens.length; to++) {
      const parts = tokens.slice(from, to);
      for (const key of [parts.join("/"), parts.map(escapeToken).join("/")]) {
        const mended = [...tokens.slice(0, from), key, ...tokens.slice(to)];
        if (key !== tokens[from] && member(holder.value, key) !== void 0)
          guesses.push(guess(pointerLike(fragment, mended), COST.syntax));
      }
    }
  }
  if (!Array.isArray(reached.value)) {
    for (const like of similarKeys(token, objectAt(reached))) {
      const isSlip = like.isSlip || after.length > 0 && like.edits === 1 && DEFINITION_PATHS.flat().includes(like.name);
      guesses.push(typoGuess(pointer(like.name, ...after), { ...like, isSlip }));
    }
  }
  return guesses;
}
function fragmentGuesses(fragment, failure) {
  if (failure.code === "unresolved-pointer")
    return pointerGuesses(fragment, failure);
  if (failure.code !== "unresolved-anchor")
    return [];
  const { resource, anchor } = failure;
  const embedded = resource.index.resources.flatMap(({ anchors }) => resource.root.parent ? [] : anchors.get(anchor) ?? []);
  return [
    guess(`#/${fragment}`, COST.syntax),
    ...similarKeys(anchor, resource.anchors).map((like) => typoGuess(`#${like.name}`, like)),
    ...embedded.map((node) => guess(pointerLike(fragment, tokensOf(node)), COST.elsewhere, false))
  ];
}

// build/js/suggest/clue.js
function stemOf(address) {
  return withoutExtension(nameOf(address)).replace(/\.schema$/, "");
}
function placeOf(address) {
  const segments = (percentDecode(address) ?? address).replace(/^\w+:\/*/, "").split("/").filter(Boolean);
  return { way: segments.slice(0, -1), name: stemOf(segments.at(-1) ?? "") };
}
var POINTER_IN_PATH = /(?:^|\/)(?=(?:\$defs|definitions|components\/\w+)\/[^/.#]+$)/;
function clueOf(reference, failure) {
  const text3 = textOf(reference);
  const [address, fragment] = splitFragment(text3.includes("#") ? text3 : text3.replace(POINTER_IN_PATH, "#/"));
  const attempts = "attempts" in failure ? failure.attempts : [];
  const subjects = new Set(attempts.map(({ subject }) => subject.split(POINTER_IN_PATH)[0] ?? subject));
  return {
    reference,
    address,
    fragment,
    reached: "resource" in failure ? failure.resource : void 0,
    addresses: attempts.length > 0 ? [...subjects, ...address.includes("/") ? [] : [address]].map(placeOf) : [],
    tokens: fragment === "" ? [] : tokensIn(fragment)
  };
}

// build/js/suggest/evidence.js
init_no_disk();

// build/js/suggest/leads.js
init_no_disk();
var MOST_NAMES = 12;
var MOST_NAMESAKES = 20;
var MOST_COMPARED = 300;
var MOST_UNUSED = 6;
function nearest(groups, away) {
  return groups.slice(0, MOST_NAMES).flatMap((group) => {
    if (group.length <= MOST_NAMESAKES)
      return group;
    const measured = (group.length > MOST_COMPARED ? [] : group).map((item) => ({ item, distance: away(item) }));
    return measured.sort((a, b) => a.distance - b.distance).slice(0, MOST_NAMESAKES).map(({ item }) => item);
  });
}
function resourcesLike(name, way, { reference }, known2) {
  const away = (candidate) => -pathLikeness(way, placeOf(addressOfCandidate(candidate)).way);
  return nearest(known2.byName().like(name), away).flatMap((candidate) => known2.resourceOf(candidate, reference) ?? []);
}
function leadsWithin(resource, name, { reference, tokens }, known2) {
  const own = tokensOf(reference.holder);
  const away = (node) => -Math.max(...[tokens, own].map((way) => pathLikeness(way, tokensOf(node))));
  const unused = known2.unusedIn(resource, documentOf(reference.holder));
  const definitions = known2.definitionsOf(resource);
  const few = [unused, definitions].filter(({ length }) => length <= MOST_UNUSED).flat();
  return [...nearest(known2.nodesOf(resource).like(name), away), ...few];
}
function leadsFor(clue, known2) {
  const { reference, reached, addresses, tokens } = clue;
  const home = reference.holder.resource;
  const referrer = documentOf(reference.holder).path;
  const byName = new Map(addresses.toReversed().map(({ name: name2, way }) => [name2, way]));
  const named = [...byName].flatMap(([name2, way]) => resourcesLike(name2, way, clue, known2));
  const name = tokens.at(-1);
  if (name === void 0)
    return [...named.map(({ root }) => root), ...leadsWithin(home, addresses[0]?.name ?? "", clue, known2)];
  const defining = nearest([known2.documentsDefining(name)], ({ path: path2 }) => distanceBetween(path2, referrer));
  const others = defining.flatMap(({ path: path2 }) => known2.resourceOf({ path: path2 }, reference) ?? []);
  const section = tokens.findIndex((token) => DEFINITION_PATHS.flat().includes(token));
  const inside = section < 0 ? [] : tokens.slice(section + (tokens[section] === "components" ? 3 : 2));
  const renamed = reached && inside.length > 0 && known2.definitionsOf(reached).length <= MOST_COMPARED ? known2.definitionsOf(reached).flatMap((each) => nodeAt(each, inside) ?? []) : [];
  const searched = reached ? [reached] : [.../* @__PURE__ */ new Set([home, ...named])].slice(0, MOST_NAMES);
  const pointers = [tokens, ...underOtherDefinitionPaths(tokens)];
  return [
    ...renamed,
    ...searched.flatMap((resource) => [resource.root, ...leadsWithin(resource, name, clue, known2)]),
    ...[...others, ...named].flatMap(({ root }) => pointers.flatMap((pointer) => nodeAt(root, pointer) ?? [])),
    ...resourcesLike(name, placeOf(referrer).way, clue, known2).map(({ root }) => root)
  ];
}

// build/js/suggest/signs.js
init_no_disk();
var SAME_NAME = 0.97;
var MANY_USES = 12;
var places = /* @__PURE__ */ new WeakMap();
function placesOf(resource) {
  return remember(places, resource, () => addressesOf(resource).map(placeOf));
}
function addressesOf({ ids, id, root, index }) {
  const { path: path2, names } = index.document;
  const uris = [...ids, ...root.parent ? [] : names].filter((uri) => !isFileUri(uri));
  return [...uris, ...id === void 0 ? [] : [id], ...root.parent ? [] : [path2]];
}
function best(strengths) {
  return Math.max(0, ...strengths);
}
function ownName(node) {
  const { parent, key } = node;
  if (!parent)
    return stemOf(documentOf(node).path);
  return parent.type.kind === "collection" && !Array.isArray(parent.value) ? key : ownName(parent);
}
function nearness(target, holder) {
  if (documentOf(target) !== documentOf(holder))
    return 1 / (2 + distanceBetween(documentOf(target).path, documentOf(holder).path));
  const [there, here] = [tokensOf(target), tokensOf(holder)];
  const shared = there.findIndex((token, at) => token !== here[at]);
  return shared <= 0 ? 0 : shared / (there.length - 1);
}
var SignReader = class {
  constructor(clue, known2, leads, former) {
    this.clue = clue;
    this.known = known2;
    this.leads = leads;
    this.former = former;
    this.usage = once(() => this.known.usageOf(this.leads));
    this.namesakes = once(() => this.leads.filter((lead) => this.nameSign(lead) > SAME_NAME));
    const { parent } = clue.reference.holder;
    this.neighbours = known2.targetsIn(Array.isArray(parent?.value) ? parent : void 0);
  }
  signsOf(target) {
    const { reference, reached, tokens } = this.clue;
    const { holder } = reference;
    const isAddressed = target.resource.root.value === reached?.root.value;
    const isRoot = target.value === target.resource.root.value;
    const name = this.nameSign(target);
    const unused = isAddressed ? this.known.unusedIn(target.resource, documentOf(holder)) : [];
    const definitions = isAddressed ? this.known.definitionsOf(target.resource) : [];
    const isAround = encloses(target, holder);
    const isAmong = (nodes) => !isAround && nodes.some(({ value }) => value === target.value);
    const names = this.namesOf(target);
    return {
      address: isAddressed ? 1 : this.addressSign(target),
      name,
      way: isRoot ? 0 : pathLikeness(tokens.slice(0, -1), tokensOf(target, target.resource.root).slice(0, -1)),
      rarity: this.raritySign(target, name),
      unused: unused.length <= MOST_UNUSED && isAmong(unused) ? 1 / unused.length : 0,
      alone: Number(isAddressed && (isRoot ? definitions.length === 0 : definitions.length === 1 && isAmong(definitions))),
      context: (best(names.map((each) => likeness(each, ownName(holder)))) + nearness(target, holder)) / 2,
      format: Number(extensionOf(this.clue.address) === extensionOf(documentOf(target).path) && !reached),
      otherSort: Number(isRoot ? tokens.length > 0 && valueAt(target.value, tokens) !== void 0 && !this.wraps(target) : !this.isOfWrittenSort(target, name)),
      customary: name > SAME_NAME && !isAddressed ? this.customSign(target) : 0,
      anotherThing: Number(isRoot && !reached && this.isAnotherThing(target, names)),
      repeated: Number(this.neighbours.has(target.value)),
      encloses: Number(isAround),
      formerContent: Number(this.former !== void 0 && equal(this.former, this.known.registry.exactValue(target)))
    };
  }
  isAnotherThing(root, names) {
    const { addresses, reference } = this.clue;
    const isOtherName = names.every((name) => addresses.every((written) => exchangesWord(written.name, name)));
    return this.usage().misses(documentOf(root), textOf(reference)) || isOtherName && this.usage().usesFromAfar(root) > 0;
  }
  isOfWrittenSort(target, name) {
    const { tokens } = this.clue;
    const way = tokensOf(target, target.resource.root).slice(0, -1);
    if (formatPointer(way) === formatPointer(tokens.slice(0, -1)))
      return true;
    if (this.known.isDefinition(target))
      return true;
    return name === 1 && member(target.value, "$ref") === void 0 || way.includes("properties") && tokens.length > (tokens[0] === "components" ? 3 : 2);
  }
  customSign(target) {
    const { reached, tokens } = this.clue;
    const uses = this.usage().usesFromAfar(target);
    const twins = this.namesakes().filter((other) => other !== target && other.resource === target.resource);
    if (twins.length === 0)
      return reached && tokens.length > 0 ? Math.min(1, uses / MANY_USES) : 0;
    const areIdle = twins.every((other) => this.usage().usesFromAfar(other) === 0);
    return Number(areIdle && (uses > 0 || this.wraps(target)));
  }
  /** Whether the file applies the very definition that was named, which others then reach through the file. */
  wraps(root) {
    const definition = root.parent ? void 0 : nodeAt(root, this.clue.tokens);
    const applies2 = (holder) => this.known.targetsIn(holder).has(definition?.value);
    return definition !== void 0 && [root, memberOf(root, "allOf")].some(applies2) && this.usage().usesFromAfar(definition) === 0;
  }
  namesOf(target) {
    return target.value === target.resource.root.value ? placesOf(target.resource).map(({ name }) => name) : [target.key];
  }
  nameSign(target) {
    const { tokens, addresses } = this.clue;
    const written = tokens.length > 0 ? tokens.slice(-1) : addresses.map(({ name }) => name);
    return best(this.namesOf(target).flatMap((name) => written.map((each) => likeness(each, name))));
  }
  addressSign({ resource, value }) {
    const { reference, addresses, tokens } = this.clue;
    if (tokens.length === 0 && value !== resource.root.value)
      return 0;
    const alike = best(placesOf(resource).flatMap((place) => addresses.map(({ name, way }) => 0.6 * likeness(name, place.name) + 0.4 * pathLikeness(way, place.way))));
    const isHome = resource.root.value === reference.holder.resource.root.value;
    return isHome && addresses.length > 0 ? Math.max(alike, 0.6) : alike;
  }
  raritySign(target, name) {
    const { reached, tokens } = this.clue;
    const isRoot = target.value === target.resource.root.value;
    if (name <= SAME_NAME || target.resource.root.value === reached?.root.value)
      return 0;
    if (!reached && (tokens.length > 0 || isRoot))
      return 0.3 / this.namesakes().length;
    const { holder } = this.clue.reference;
    const isNearest = (other) => other.resource === target.resource || nearness(other, holder) < nearness(target, holder);
    return this.namesakes().every(isNearest) ? 1 : 1 / this.namesakes().length;
  }
};

// build/js/suggest/evidence.js
var WEIGHTS = {
  /** The address leads to its document, or resembles an address of that. */
  address: 4,
  /** Its name resembles the one written. */
  name: 3,
  /** The pointer's other tokens are those on the way to it. */
  way: 0.5,
  /** It is outside the addressed document, but little else bears exactly that name. */
  rarity: 2.5,
  /** Nothing refers to it, and there is little else that nothing refers to. */
  unused: 2.2,
  /** Its document has nothing else to offer. */
  alone: 1,
  /** It is named like the place where it is wanted, or stands near that. */
  context: 1,
  /** Many files refer to it; or some do, and none to what else in its file has that name. */
  customary: 1.4,
  /** Its file has the extension that was written. */
  format: 0.4,
  /** It is a place of use where a definition was named, or a whole file where a part of it has that name. */
  otherSort: -1.8,
  /** It is a file that misses the same target, or that others use and whose name has another word. */
  anotherThing: -2,
  /** A neighbour in the same list refers to it already. */
  repeated: -2,
  /** The reference stands inside it. */
  encloses: -1.5,
  /** It has the content that the reference used to lead to. */
  formerContent: 5
};
var LEAST_SCORE = 5.5;
var LEAST_LEAD = 0.15;
function weighLeads(clue, known2, former) {
  const { reference } = clue;
  const byIdentity = new Map(leadsFor(clue, known2).map((lead) => [identityOf(lead), lead]));
  const leads = [...byIdentity.values()].filter((lead) => isObject(lead.value) && lead.value !== reference.holder.value && isPlausible(reference, lead));
  const reader = new SignReader(clue, known2, leads, former);
  return leads.map((target) => {
    const signs = reader.signsOf(target);
    const score = Object.keys(WEIGHTS).reduce((sum, sign) => sum + WEIGHTS[sign] * signs[sign], 0);
    return { target, score, signs };
  }).sort((a, b) => b.score - a.score);
}
function clearFavourite([first, second]) {
  return first && first.score >= LEAST_SCORE && first.score - (second?.score ?? 0) >= LEAST_LEAD ? first : void 0;
}

// build/js/suggest/guess-document.js
init_no_disk();
var MOST_NAMESAKES2 = 20;
function fromOtherFolders(written, referrer) {
  const [lead = ""] = /^(?:\.{0,2}\/)*/.exec(written) ?? [];
  const climbed = lead.split("../").length - 1;
  const folders = foldersAbove(referrer);
  const meant = written.startsWith("/") ? folders.length - 1 : climbed;
  return folders.map((folder, up) => guess({ path: joinPath(folder, written.slice(lead.length)) }, COST.layout + Math.abs(up - meant) / 100));
}
function pathGuesses(path2, known2, history) {
  const renamed = history.newPathOf(path2);
  const stem = withoutExtension(path2) === path2 ? path2.replace(/\.[a-z]{2,5}$/i, "") : withoutExtension(path2);
  return [
    ...renamed === void 0 ? [] : [guess({ path: renamed }, COST.known)],
    ...[stem, path2].flatMap((start) => IMPLIED_EXTENSIONS.map((extension) => guess({ path: start + extension }, COST.layout))),
    ...known2.paths().similarTo(path2).map((like) => typoGuess({ path: like.name }, like))
  ];
}
function idGuesses(uri, known2) {
  const stem = withoutExtension(uri);
  return [
    ...IMPLIED_EXTENSIONS.map((extension) => guess({ id: stem + extension }, COST.layout)),
    ...known2.ids().similarTo(uri).map((like) => typoGuess({ id: like.name }, like))
  ];
}
function documentGuesses(reference, address, failure, known2, history) {
  if (failure.code === "case-mismatch")
    return [guess({ path: failure.path }, COST.known)];
  if (!("attempts" in failure))
    return [];
  const { holder } = reference;
  const referrer = documentOf(holder).path;
  const relative2 = withoutFileScheme(address);
  const written = percentDecode(relative2) ?? relative2;
  const guesses = [];
  for (const { step: step2, subject } of failure.attempts) {
    const isSpeltRight = step2 === "id" && known2.mapEntryFor(reference, subject) !== void 0;
    const more = step2 === "id" ? idGuesses(subject, known2) : pathGuesses(subject, known2, history);
    guesses.push(...more.filter(({ cost }) => !isSpeltRight || cost < COST.typo));
  }
  if (!hasScheme(relative2)) {
    const formerly = history.oldPathOf(referrer);
    const before = formerly === void 0 ? void 0 : joinPath(folderOf(formerly), written);
    if (before !== void 0)
      guesses.push(guess({ path: history.newPathOf(before) ?? before }, COST.known));
    guesses.push(...fromOtherFolders(written, referrer), ...idGuesses(resolveUri(relative2, AS_WRITTEN), known2));
    const [base = ""] = holder.resource.bases;
    const bare = relative2.replace(/^(?:\.{0,2}\/)*/, "");
    for (let up = 0; !isFileUri(base) && up < base.split("/").length - 3; up++) {
      guesses.push(guess({ id: resolveUri("../".repeat(up) + bare, base) }, COST.layout));
    }
  }
  const namesakes = known2.filesNamed(nameOf(written)).filter((path2) => path2 !== referrer).map((path2) => ({ path: path2, away: distanceBetween(path2, referrer) }));
  for (const { path: path2, away } of namesakes.sort((a, b) => a.away - b.away).slice(0, MOST_NAMESAKES2)) {
    guesses.push(guess({ path: path2 }, COST.far + away / 100, false));
  }
  for (const id of known2.idsNamed(nameOf(written)).slice(0, MOST_NAMESAKES2))
    if (!holder.resource.ids.includes(id))
      guesses.push(guess({ id }, COST.far, false));
  return guesses;
}

// build/js/suggest/history.js
init_no_disk();
function onlyIn(from, other, content) {
  return keysOf(from ?? null).filter((key) => member(other, key) === void 0 && equal(member(from, key), content));
}
function lostDefinition({ root, index }, tokens, history, registry) {
  const lostAt = tokens.findIndex((_, at) => valueAt(root.value, tokens.slice(0, at + 1)) === void 0);
  if (lostAt < 0 || index.document.number > 0)
    return void 0;
  for (const former of history.formerRoots(index.document.path)) {
    const content = valueAt(former, tokens);
    if (content === void 0)
      continue;
    const way = tokens.slice(0, lostAt);
    const [before, now] = [valueAt(former, way), valueAt(registry.exactValue(root), way)];
    const lost = valueAt(former, tokens.slice(0, lostAt + 1));
    const [gone, [name, ...more]] = [onlyIn(before, now, lost), onlyIn(now, before, lost)];
    const isRename = isObject(now) && name !== void 0 && more.length === 0 && gone.length === 1;
    return { content, renamed: isRename ? nodeAt(root, [...way, name, ...tokens.slice(lostAt + 1)]) : void 0 };
  }
  return void 0;
}

// build/js/suggest/suggester.js
var MOST_REPAIRS = 3;
var MOST_OTHER_FILES = 5;
function punctuationGuesses(text3) {
  const variants = [
    text3.trim(),
    text3.replace(/^[^#]*/, (address) => address.replaceAll("\\", "/")).replaceAll("\\", "%5C"),
    text3.replaceAll("\\", "/"),
    text3.replace(/%(?![\da-f]{2})/gi, "%25"),
    text3.replace(/#.*/s, (fragment) => fragment.replace(/~(?![01])/g, "~0")),
    text3.replace(/\/+#/, "#"),
    text3.replace(/#{2,}/, "#"),
    text3.replace(/(?<=[^/])\/$/, ""),
    text3.replace(/^http(s?):/, (_, secure) => secure ? "http:" : "https:"),
    ...text3.includes("#") ? [] : [
      text3.replace(/(\.(?:json|ya?ml))\//i, "$1#/"),
      text3.replace(/^\/?(?=(?:\$defs|definitions|components)\/)/, "#/"),
      text3.replace(POINTER_IN_PATH, "#/")
    ]
  ];
  return [...new Set(variants)].filter((variant) => variant !== text3).map((variant) => guess(variant, COST.syntax));
}
var Suggester = class {
  constructor(resolver, known2, history) {
    this.resolver = resolver;
    this.known = known2;
    this.history = history;
  }
  suggest(reference, failure) {
    if (typeof reference.text !== "string" || failure.code === "ambiguous-ref" || failure.code === "ref-loop")
      return void 0;
    if ("attempts" in failure && failure.attempts.some(({ result }) => result === "unstaged"))
      return void 0;
    const [best2, ...others] = this.readings(reference, failure);
    const horizon = !best2 || best2.cost >= COST.typo ? Infinity : best2.cost === COST.known ? COST.syntax : COST.typo + 1;
    const certain = best2 !== void 0 && best2.safe && !others.some(({ cost }) => cost < horizon);
    if (best2 && (certain || best2.cost < COST.elsewhere))
      return { text: best2.value, certain };
    const isName = reference.kind === "mapping" && isSchemaName(reference.text);
    const weighed = isName ? void 0 : this.byEvidence(clueOf(reference, failure));
    const isTypo = best2 !== void 0 && best2.cost >= COST.typo && best2.cost < COST.typo + 1;
    return weighed ?? (best2 && (isTypo || isName || failure.code === "unresolved-anchor") ? { text: best2.value, certain: false } : void 0);
  }
  /** No repair of the text is convincing, so the targets that exist are weighed. */
  byEvidence(clue) {
    const { reached, tokens } = clue;
    const lost = reached && !reached.root.parent ? lostDefinition(reached, tokens, this.history, this.resolver.registry) : void 0;
    const renamed = lost?.renamed && isPlausible(clue.reference, lost.renamed) ? lost.renamed : void 0;
    const target = renamed ?? clearFavourite(weighLeads(clue, this.known, lost?.content))?.target;
    const text3 = target && this.textFor(clue, target);
    return text3 === void 0 ? void 0 : { text: text3, certain: renamed !== void 0 };
  }
  /** A reference to `target` that is as much like the broken one as it can be. */
  textFor({ reference, address, fragment, reached }, target) {
    const { resource } = target;
    const tokens = tokensOf(target, resource.root);
    const pointer = tokens.length > 0 ? pointerLike(fragment, tokens) : "";
    const isHome = resource.root.value === reference.holder.resource.root.value;
    const isAddressed = resource.root.value === reached?.root.value;
    const keepsAddress = !isHome || fragment !== "" && hasScheme(address);
    const start = isAddressed ? address : keepsAddress ? this.spell(reference, address, resource) : "";
    const text3 = start === void 0 ? void 0 : start + pointer || "#";
    const outcome = text3 === void 0 ? void 0 : this.resolver.resolve({ ...reference, text: text3 });
    return outcome?.status === "found" && outcome.target.value === target.value ? text3 : void 0;
  }
  /** The likeliest spelling of each target that some repair leads to, likeliest first. */
  readings(reference, failure) {
    const byTarget = /* @__PURE__ */ new Map();
    const tried = /* @__PURE__ */ new Set([textOf(reference)]);
    let frontier = [{ ...guess(textOf(reference), 0), failure }];
    for (let repairs = 1; repairs <= MOST_REPAIRS && byTarget.size === 0; repairs++) {
      const next = [];
      for (const from of frontier) {
        const steps2 = this.repairsOf({ ...reference, text: from.value }, from.failure, repairs === 1);
        for (const step2 of steps2.sort((a, b) => a.cost - b.cost)) {
          if (tried.has(step2.value))
            continue;
          tried.add(step2.value);
          const reading = guess(step2.value, from.cost + step2.cost, from.safe && step2.safe && from.cost < COST.typo);
          const outcome = this.resolver.resolve({ ...reference, text: step2.value });
          const target = outcome.status === "found" || outcome.status === "external" ? outcome.target : void 0;
          if (target && !isPlausible(reference, target))
            continue;
          if (target && target.value !== reference.holder.value) {
            if (reading.cost >= COST.typo && encloses(target, reference.holder))
              reading.safe = false;
            if (reading.cost < (byTarget.get(identityOf(target))?.cost ?? Infinity))
              byTarget.set(identityOf(target), reading);
          } else if (outcome.status === "failed" && step2.cost < COST.far && getsFurther(from.failure, outcome)) {
            next.push({ ...reading, failure: outcome });
          }
        }
      }
      frontier = next;
    }
    return [...byTarget.values()].sort((a, b) => a.cost - b.cost);
  }
  repairsOf(reference, failure, isFirst) {
    const text3 = textOf(reference);
    const [address, fragment] = splitFragment(text3);
    const suffix = text3.slice(address.length);
    const repairs = punctuationGuesses(text3);
    for (const each of fragmentGuesses(fragment, failure))
      repairs.push({ ...each, value: address + each.value });
    for (const each of documentGuesses(reference, address, failure, this.known, this.history)) {
      const spelt = this.spell(reference, address, this.known.resourceOf(each.value, reference));
      if (spelt !== void 0)
        repairs.push({ ...each, value: spelt + suffix });
    }
    if (reference.kind === "mapping" && isSchemaName(text3) && failure.code === "unresolved-pointer") {
      const names = fragmentGuesses(pointerFragment([...reference.holder.type.dialect.schema.section ?? [], text3]).slice(1), failure);
      return names.map((each) => ({ ...each, value: each.value.slice(each.value.lastIndexOf("/") + 1) }));
    }
    if (isFirst && "resource" in failure)
      repairs.push(...this.inOtherFiles(reference, address, fragment));
    return repairs;
  }
  inOtherFiles(reference, address, fragment) {
    const tokens = tokensIn(fragment);
    const section = tokens[0] === "components" ? tokens.slice(0, 2) : DEFINITION_PATHS.find((each) => each[0] === tokens[0]) ?? [];
    const referrer = documentOf(reference.holder).path;
    const isPointer = fragment.startsWith("/");
    const has = (root) => !isPointer || [tokens, ...underOtherDefinitionPaths(tokens)].some((each) => valueAt(root, each) !== void 0);
    return this.known.documentsDefining(tokens[section.length] ?? "").filter(({ root, number: number2 }) => number2 === 0 && has(root)).map((document) => ({ document, away: distanceBetween(document.path, referrer) })).sort((a, b) => a.away - b.away).slice(0, MOST_OTHER_FILES).flatMap(({ document, away }) => {
      const resource = this.known.resourceOf({ path: document.path }, reference);
      const spelt = document.path === referrer ? "" : this.spell(reference, address, resource);
      return spelt === void 0 ? [] : [guess(`${spelt}#${fragment}`, COST.elsewhere + away / 100, false)];
    });
  }
  /** An address in the style of `model` that leads from the reference to `target`. */
  spell(reference, model, target) {
    if (!target)
      return void 0;
    const from = referrerAt(reference.holder, this.resolver.registry.settings);
    const arrives = (outcome) => outcome.status === "found" && identityOf(outcome.target) === identityOf(target.root);
    return spellings(model, from, addresseeOf(target)).find((text3) => arrives(this.resolver.resolve({ ...reference, kind: "ref", text: text3 })));
  }
};
function getsFurther(before, after) {
  const progress = (failure) => {
    if (failure.code === "unresolved-pointer")
      return 3 + 1 / failure.rest.length;
    return failure.code === "unresolved-anchor" ? 2 : failure.code === "invalid-ref" ? 0 : 1;
  };
  return progress(after) > progress(before);
}

// build/js/workspace/history.js
init_no_disk();

// build/js/document/content.js
init_no_disk();

// build/js/document/causes.js
init_no_disk();
var LINES_BACK = 3;
var FENCE = /^\s*(?:```|~~~)/;
var NEARBY = [
  {
    pattern: /(?<=^[ \t]*|:["']?|^[ \t]*-)[\u00a0\u2007\u202f]/m,
    message: "There is a no-break space here, which looks like a space but is none.",
    hint: "Replace it with a plain space. It usually comes from a web page or a word processor."
  },
  {
    pattern: /\{\{[^\r\n]*\}\}|\{%[^\r\n]*%\}/,
    message: "This looks like a template, which is not JSON or YAML until it is rendered.",
    hint: 'Quote the placeholder, or list the file under "exclude" in the config.'
  }
];
function withCause(problem, text3) {
  const { code, offset } = problem;
  if (code !== "parse-error" || !/^(?:Invalid|A key is)/.test(problem.message))
    return problem;
  if (FENCE.test(text3)) {
    const message = "The file starts with a Markdown code fence.";
    return { code, message, hint: "Remove the fence at its start and at its end.", offset: text3.search(/\S/) };
  }
  const word = /^-?(?:NaN|Infinity)\b/.exec(text3.slice(offset, offset + 10))?.[0];
  if (word)
    return {
      code,
      message: `Invalid JSON: ${word} is not a JSON number.`,
      hint: "Write null or a string instead.",
      offset
    };
  let start = offset;
  for (let line = 0; line < LINES_BACK && start > 0; line++)
    start = Math.max(text3.lastIndexOf("\n", start - 1), 0);
  const end = text3.indexOf("\n", offset);
  const nearby = text3.slice(Math.max(start, offset - 1e3), Math.min(end < 0 ? text3.length : end, offset + 200));
  for (const { pattern, message, hint } of NEARBY) {
    const at = nearby.search(pattern);
    if (at >= 0)
      return { code, message: `${problem.message} ${message}`, hint, offset: Math.max(start, offset - 1e3) + at };
  }
  return problem;
}

// build/js/document/parse-json.js
init_no_disk();

// build/js/document/characters.js
init_no_disk();
var TAB = 9;
var NEWLINE = 10;
var RETURN = 13;
var SPACE = 32;
var QUOTE = 34;
var HASH = 35;
var COMMA = 44;
var DASH = 45;
var SLASH = 47;
var COLON = 58;
var OPEN_BRACKET = 91;
var BACKSLASH = 92;
var CLOSE_BRACKET = 93;
var OPEN_BRACE = 123;
var CLOSE_BRACE = 125;
var DELETE = 127;

// build/js/document/syntax.js
init_no_disk();
var SyntaxFailure = class extends Error {
  constructor(problem) {
    super(problem.message);
    this.problem = problem;
  }
};
function syntaxError(message, hint, offset) {
  return new SyntaxFailure({ code: "parse-error", message, hint, offset });
}
function limitError(message, limit, offset) {
  const hint = `Raise limits.${limit} in the config, or exclude the file.`;
  return new SyntaxFailure({ code: "limit-exceeded", message, hint, offset });
}
function tooDeep(nesting, offset) {
  return limitError(`Values are nested more than ${nesting} levels deep.`, "nesting", offset);
}
function repeatedKey(tokens, offset) {
  return {
    code: "parse-error",
    message: `The key "${tokens.at(-1)}" is repeated in this object.`,
    hint: "Keep one of the two. Most parsers silently drop the first.",
    offset,
    repeated: tokens
  };
}
function recordSpan(spans, container, key, span) {
  const known2 = spans.get(container);
  if (known2)
    known2.set(key, span);
  else
    spans.set(container, /* @__PURE__ */ new Map([[key, span]]));
}

// build/js/document/parse-json.js
var END = -1;
var PLAIN_RUN = /[^"\\\u0000-\u001f]*/y;
var ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
var NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
var REST_OF_LINE = /[^\r\n]*/y;
var LITERALS = new Map([true, false, null].map((value) => [String(value).charAt(0), { word: String(value), value }]));
var JsonParser = class {
  constructor(text3, nesting, wants) {
    this.text = text3;
    this.nesting = nesting;
    this.wants = wants;
    this.at = 0;
    this.path = [];
    this.problems = [];
    this.objects = new ObjectMaker();
    this.nonstandard = false;
  }
  parse() {
    const root = this.value(this.peek(), 0);
    this.peek();
    if (this.at < this.text.length)
      throw this.expected("the end of the file");
    return { roots: [root], problems: this.problems };
  }
  /** Moves past blanks and comments, and returns the code of the next character. */
  peek() {
    const { text: text3 } = this;
    let at = this.at;
    while (at < text3.length) {
      const code = text3.charCodeAt(at);
      if (code === SPACE || code === NEWLINE || code === RETURN || code === TAB)
        at++;
      else if (code === SLASH)
        at = this.afterComment(at);
      else {
        this.at = at;
        return code;
      }
    }
    this.at = at;
    return END;
  }
  afterComment(start) {
    this.at = start;
    const kind = this.text[start + 1];
    if (kind !== "/" && kind !== "*")
      throw this.expected("a value");
    this.noteNonstandard("Comments are", start);
    if (kind === "/")
      return this.endOf(REST_OF_LINE, start);
    const end = this.text.indexOf("*/", start + 2);
    if (end < 0)
      throw syntaxError("Invalid JSON: this comment is never closed.", "Add */ or remove it.", start);
    return end + 2;
  }
  /** Where a match of `pattern` at `start` ends, or -1. */
  endOf(pattern, start) {
    pattern.lastIndex = start;
    return pattern.test(this.text) ? pattern.lastIndex : -1;
  }
  value(code, depth) {
    if (code === QUOTE)
      return this.wants && depth > 0 ? this.stringIfWanted(depth, this.wants) : this.string();
    if (code !== OPEN_BRACE && code !== OPEN_BRACKET)
      return this.scalar();
    if (depth >= this.nesting)
      throw tooDeep(this.nesting, this.at);
    this.at++;
    return code === OPEN_BRACE ? this.object(depth) : this.array(depth);
  }
  object(depth) {
    const { objects } = this;
    const object = objects.open();
    for (let code = this.peek(); code !== CLOSE_BRACE; code = this.afterMember(CLOSE_BRACE)) {
      const keyStart = this.at;
      if (code !== QUOTE)
        throw this.expected("a key in double quotes");
      const key = this.string();
      if (this.peek() !== COLON)
        throw this.expected('":"');
      this.at++;
      this.path[depth] = key;
      if (!objects.add(object, key, this.value(this.peek(), depth + 1)))
        this.problems.push(repeatedKey(this.path.slice(0, depth + 1).map(String), keyStart));
    }
    this.at++;
    return objects.close(object);
  }
  array(depth) {
    const array = [];
    for (let code = this.peek(); code !== CLOSE_BRACKET; code = this.afterMember(CLOSE_BRACKET)) {
      this.path[depth] = array.length;
      noteGrowth();
      array.push(this.value(code, depth + 1));
    }
    this.at++;
    return array.slice();
  }
  /** Moves to the next member or to `closer`, and returns the code there. */
  afterMember(closer) {
    const code = this.peek();
    if (code === closer)
      return code;
    if (code !== COMMA)
      throw this.expected(`"," or "${String.fromCharCode(closer)}"`);
    const comma = this.at++;
    const next = this.peek();
    if (next === closer)
      this.noteNonstandard("Trailing commas are", comma);
    return next;
  }
  /** Neither answer is a slice of the text, which can then be let go. */
  stringIfWanted(depth, wants) {
    const key = this.path[depth - 1];
    const parentKey = depth > 1 ? this.path[depth - 2] : "";
    if (wants(typeof key === "string" ? key : "", typeof parentKey === "string" ? parentKey : ""))
      return interned(this.string());
    this.passString();
    return "";
  }
  string() {
    const { text: text3, at: start } = this;
    return this.passString() ? JSON.parse(text3.slice(start, this.at)) : text3.slice(start + 1, this.at - 1);
  }
  /** Returns whether it has an escape. */
  passString() {
    let end = this.endOf(PLAIN_RUN, this.at + 1);
    let escaped = false;
    while (this.text.charCodeAt(end) !== QUOTE) {
      const afterEscape = this.endOf(ESCAPE, end);
      if (afterEscape < 0)
        throw this.badString(end);
      escaped = true;
      end = this.endOf(PLAIN_RUN, afterEscape);
    }
    this.at = end + 1;
    return escaped;
  }
  badString(offset) {
    return this.text[offset] === "\\" ? syntaxError("Invalid JSON: unknown escape in a string.", "Write a backslash as \\\\.", offset) : syntaxError("Invalid JSON: a string is not closed, or holds a raw line break, tab or control character.", "Close the string, or write the character as \\n, \\t or \\uXXXX.", offset);
  }
  scalar() {
    const start = this.at;
    const literal = LITERALS.get(this.text.charAt(start));
    if (literal && this.text.startsWith(literal.word, start)) {
      this.at += literal.word.length;
      return literal.value;
    }
    const end = this.endOf(NUMBER, start);
    if (end < 0)
      throw this.expected("a value");
    this.at = end;
    return numberFrom(this.text.slice(start, end));
  }
  noteNonstandard(subject, offset) {
    if (this.nonstandard)
      return;
    this.nonstandard = true;
    this.problems.push({
      code: "nonstandard-json",
      message: `${subject} not part of JSON, and strict parsers refuse this file.`,
      hint: 'Remove comments and trailing commas. A schema can hold a note in "$comment".',
      offset
    });
  }
  expected(wanted) {
    const code = this.text.codePointAt(this.at);
    const codePoint = `U+${code?.toString(16).toUpperCase().padStart(4, "0")}`;
    const found = code === void 0 ? "the end of the file" : `"${String.fromCodePoint(code)}"${code > 126 || code < 32 ? ` (${codePoint})` : ""}`;
    return syntaxError(`Invalid JSON: expected ${wanted}, found ${found}.`, "Correct the syntax here.", this.at);
  }
};
function parseJson(text3, limits, wants) {
  return new JsonParser(text3, limits.nesting, wants).parse();
}

// build/js/document/parse-yaml.js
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
function padStart(string2, max) {
  return " ".repeat(Math.max(max - string2.length, 0)) + string2;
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
function foldedBreaks(count3) {
  if (count3 === 1) return " ";
  return "\n".repeat(count3 - 1);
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
function getScalarValue(input, scalar2) {
  if (scalar2.valueStart === NO_RANGE$3) return "";
  const { valueStart, valueEnd } = scalar2;
  if (scalar2.fast) return input.slice(valueStart, valueEnd);
  switch (scalar2.style) {
    case SCALAR_STYLE.SINGLE_QUOTED:
      return getSingleQuotedValue(input, valueStart, valueEnd);
    case SCALAR_STYLE.DOUBLE_QUOTED:
      return getDoubleQuotedValue(input, valueStart, valueEnd);
    case SCALAR_STYLE.LITERAL_BLOCK:
      return getBlockValue(input, valueStart, valueEnd, scalar2.indent, scalar2.chomping, false);
    case SCALAR_STYLE.FOLDED_BLOCK:
      return getBlockValue(input, valueStart, valueEnd, scalar2.indent, scalar2.chomping, true);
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

// build/js/document/lenient-yaml.js
init_no_disk();

// build/js/document/edit/edits.js
init_no_disk();
function applyEdits(text3, edits) {
  let result = "";
  let last;
  for (const edit of [...edits].sort((a, b) => a.start - b.start || a.end - b.end)) {
    if (last?.start === edit.start && last.end === edit.end && last.text === edit.text)
      continue;
    if (last && edit.start < last.end)
      return void 0;
    result += text3.slice(last?.end ?? 0, edit.start) + edit.text;
    last = edit;
  }
  return result + text3.slice(last?.end ?? 0);
}

// build/js/document/lenient-yaml.js
var UNDER_INDENTED = "A line inside brackets or quotes is not indented further than its key";
var BLANKS = /[ \t]*/y;
var REST_OF_LINE2 = /[^\r\n]*/y;
var LINE_BREAK = /\r\n?|\n/y;
var INDICATOR = /(?:[-?:]|---)(?![^ \t\r\n])/y;
var PROPERTY = /[&!*][^\s]*/y;
var FLOW_PROPERTY = /!<[^\s>]*>|[&!*][^\s,[\]{}]*/y;
var BLOCK_HEADER = /[|>][-+\d]{0,2}/y;
var BLOCK_PLAIN = /(?:[^\r\n:#]+|:(?![ \t\r\n]|$)|(?<![ \t])#)*/y;
var FLOW_PLAIN = /(?:[^\r\n:#,[\]{}]+|:(?![ \t\r\n,[\]{}]|$)|(?<![ \t\r\n])#)*/y;
var DOCUMENT_MARKER = /(?:---|\.\.\.)(?![^ \t\r\n])/y;
var Scanner = class {
  constructor(text3) {
    this.text = text3;
    this.patches = [];
    this.at = 0;
    this.parent = -1;
  }
  scan() {
    while (this.at < this.text.length) {
      this.line();
      this.skip(REST_OF_LINE2);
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
  patch(start, end, text3, form) {
    this.patches.push({ start, end, text: text3, form });
  }
  line() {
    const { text: text3, at: lineStart } = this;
    let nodeStart;
    for (this.skip(BLANKS); this.at < text3.length && !/[#\r\n]/.test(text3[this.at] ?? ""); this.skip(BLANKS)) {
      const start = this.at;
      const first = text3[start] ?? "";
      if (this.skip(INDICATOR)) {
        const isOnMarkerLine = first === ":" && nodeStart !== void 0 && /^---[ \t]+$/.test(text3.slice(lineStart, nodeStart));
        if (isOnMarkerLine)
          this.patch(lineStart + 3, lineStart + 3, "\n   ", 'A mapping starts on the line of "---"');
        this.parent = this.at - start === 3 ? -1 : (first === ":" ? nodeStart ?? start : start) - lineStart;
        nodeStart = void 0;
        continue;
      }
      nodeStart ??= start;
      if (this.skip(PROPERTY))
        continue;
      if (this.skip(BLOCK_HEADER)) {
        if (start - lineStart === this.parent)
          this.patch(start, start, " ", 'A "|" or ">" is not indented further than its key');
        this.separateComment();
        return this.skipDeeperLines(true);
      }
      if (first === '"' || first === "'")
        this.quoted(first);
      else if (first === "[" || first === "{") {
        const tab = text3.slice(lineStart, start).search(/(?<=\S[ \t]*)\t[ \t]*$/);
        if (tab >= 0)
          this.patch(lineStart + tab, start, " ");
        this.flow();
      } else if (this.skip(BLOCK_PLAIN) && text3[this.at] !== ":")
        return this.skipDeeperLines(false);
      this.separateComment();
    }
  }
  separateComment() {
    if (this.text[this.at] === "#" && /\S/.test(this.text[this.at - 1] ?? ""))
      this.patch(this.at, this.at, " ", "A comment has no space before it");
  }
  /** The further lines of a block scalar or a plain one, in which brackets and quotes are only text. */
  skipDeeperLines(isBlock2) {
    for (this.skip(REST_OF_LINE2); ; this.skip(REST_OF_LINE2)) {
      const end = this.at;
      if (!this.skip(LINE_BREAK))
        return;
      const lineStart = this.at;
      const isMarker = this.skip(DOCUMENT_MARKER);
      const indent = this.skip(/ */y) ? this.at - lineStart : 0;
      this.skip(BLANKS);
      const isBlank = /^[\r\n]?$/.test(this.text[this.at] ?? "");
      if (isBlock2 && isBlank && indent <= this.parent && this.at > lineStart + indent)
        this.patch(lineStart, this.at, "", "A blank line in a block of text holds a tab");
      if (!isMarker && (isBlank || indent > this.parent && (isBlock2 || this.text[this.at] !== "#")))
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
    if (missing > 0 && !/^[\r\n]?$/.test(this.text[this.at] ?? ""))
      this.patch(start, start, " ".repeat(missing), UNDER_INDENTED);
    return true;
  }
  quoted(quote2) {
    const { text: text3 } = this;
    for (this.at++; this.at < text3.length; ) {
      const character = text3[this.at];
      if ((character === "\n" || character === "\r") && this.indentNextLine())
        continue;
      this.at++;
      if (character === quote2 && (quote2 === '"' || text3[this.at] !== quote2))
        return;
      if (character === quote2 || character === "\\" && quote2 === '"' && !/[\r\n]/.test(text3[this.at] ?? ""))
        this.at++;
    }
  }
  flow() {
    const { text: text3 } = this;
    let isInPlain = false;
    for (let depth = 0; this.at < text3.length; ) {
      if (this.indentNextLine() || this.skip(/ +/y))
        continue;
      const start = this.at;
      if (this.skip(/\t+/y)) {
        this.patch(start, this.at, " ");
        continue;
      }
      const character = text3[start] ?? "";
      const isIndicator = /[,[\]{}]/.test(character) || character === ":" && (!isInPlain || /^[\s,[\]{}]?$/.test(text3[start + 1] ?? ""));
      if (character === "#") {
        this.separateComment();
        this.skip(REST_OF_LINE2);
      } else if (isIndicator) {
        this.at++;
        depth += Number("[{".includes(character)) - Number("]}".includes(character));
        if (depth === 0)
          return;
      } else if (!isInPlain && (character === '"' || character === "'"))
        this.quoted(character);
      else if (isInPlain || !(this.skip(FLOW_PROPERTY) || this.skip(/\?(?=\s)/y))) {
        if (!isInPlain && /^-[,\]}]/.test(text3.slice(start, start + 2)))
          this.patch(start, start + 1, "'-'", "A dash stands alone inside brackets");
        this.skip(FLOW_PLAIN);
        isInPlain = true;
        continue;
      }
      isInPlain = false;
    }
  }
};
function translate(offset, from, to) {
  const at = countUpTo(from, offset);
  return Math.min(offset + (to[at - 1] ?? 0) - (from[at - 1] ?? 0), to[at] ?? Infinity);
}
function respellYaml(original) {
  const scanner = new Scanner(original);
  scanner.scan();
  const patches = scanner.patches.sort((a, b) => a.start - b.start);
  const first = patches.find(({ form }) => form) ?? patches[0];
  const text3 = first && applyEdits(original, patches);
  if (!first || text3 === void 0)
    return void 0;
  let growth = 0;
  const before = patches.map(({ end }) => end);
  const after = patches.map((patch) => patch.end + (growth += patch.text.length - (patch.end - patch.start)));
  return {
    text: text3,
    form: first.form,
    offset: first.start,
    toOriginal: (offset) => translate(offset, after, before)
  };
}
function originalRange(start, end, toOriginal) {
  return [toOriginal(start), end > start ? toOriginal(end - 1) + 1 : toOriginal(end)];
}

// build/js/document/parse-block-yaml.js
init_no_disk();

// build/js/document/yaml-scalar.js
init_no_disk();
var NUMBER_STARTS = "0123456789-+.";
var LONGEST_WORD = "false".length;
var DECIMAL = /^([-+]?)(?:(\d+)(\.\d*)?|(\.\d+))([eE][-+]?\d+)?$/;
var OTHER_BASE = /^0(?:o[0-7]+|x[\da-fA-F]+)$/;
var NOT_FINITE2 = /^(?:[-+]?\.(?:inf|Inf|INF)|\.(?:nan|NaN|NAN))$/;
var WORDS = new Map([
  ...["~", "null", "Null", "NULL"].map((word) => [word, null]),
  ...["true", "True", "TRUE"].map((word) => [word, true]),
  ...["false", "False", "FALSE"].map((word) => [word, false])
]);
function typedScalar(text3) {
  if (text3 === "")
    return null;
  const word = text3.length > LONGEST_WORD ? void 0 : WORDS.get(text3);
  if (word !== void 0)
    return word;
  return NUMBER_STARTS.includes(text3.charAt(0)) ? numberOrText(text3) : text3;
}
function numberOrText(text3) {
  const asWritten = numberFrom(text3);
  if (Number.isFinite(asWritten))
    return asWritten;
  const decimal = DECIMAL.exec(text3);
  if (decimal) {
    const [, sign, whole = "0", fraction, bareFraction = "", exponent = ""] = decimal;
    const digits = whole.replace(/^0+(?=\d)/, "") + (fraction === "." ? ".0" : fraction ?? bareFraction);
    return numberFrom((sign === "-" ? "-" : "") + digits + exponent);
  }
  if (OTHER_BASE.test(text3))
    return numberFrom(BigInt(text3).toString());
  return NOT_FINITE2.test(text3) ? new ExactNumber(text3.toLowerCase().replace("+", "")) : text3;
}

// build/js/document/parse-block-yaml.js
var UNUSUAL_CHARACTER = /[\u0000-\u0008\u000b-\u001f\u007f-\u009f\ufeff\ufffe\uffff]/;
var KEY = /(?:[\w$/][^\n\t:#]*(?<! )|'[^'\n]*'|"[^"\\\n]*"):(?![^ \n])/y;
var PLAIN_START = /[^\s\-?:,[\]{}#&*!|>'"%@`]|-\S/y;
var PLAIN_LINE = /[^\n\t:#]*(?:(?::(?=[^ \n\t])|(?<! )#)[^\n\t:#]*)*/y;
var SINGLE_QUOTED = /'[^']*(?:''[^']*)*'/y;
var DOUBLE_QUOTED = /"[^"\\]*(?:\\(?:["\\/nrt \n]|u[\da-fA-F]{4})[^"\\]*)*"/y;
var BLOCK_HEADER2 = /[|>][1-9]?[-+]? *\n+(?= +[^\s])/y;
var END_OF_LINE = /(?: +#[^\n]*| *)(?![^\n])/y;
var GIVE_UP = new Error("This takes the full YAML parser.");
var indentations = /* @__PURE__ */ new Map();
function literalBlock(block, indent, strips) {
  const indentation = remember(indentations, indent, () => new RegExp(`\\n {1,${indent}}`, "g"));
  const lines = block.replace(indentation, "\n");
  let end = lines.length;
  while (lines.charCodeAt(end - 1) === NEWLINE)
    end--;
  if (strips)
    return lines.slice(1, end);
  return end < lines.length ? lines.slice(1, end + 1) : `${lines.slice(1)}
`;
}
var BlockParser = class {
  constructor(text3, nesting, readFlow) {
    this.text = text3;
    this.nesting = nesting;
    this.readFlow = readFlow;
    this.at = 0;
    this.indent = 0;
    this.objects = new ObjectMaker();
  }
  parse() {
    this.nextLine(0);
    if (this.indent === 0 && this.text.startsWith("---\n", this.at))
      this.nextLine(this.at + 4);
    if (this.indent < 0 || !this.atItem() && this.endOf(KEY, this.at) < 0)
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
    const { text: text3 } = this;
    let at = start;
    while (at < text3.length && text3.charCodeAt(at) === SPACE)
      at++;
    return at;
  }
  /** The text ends as if with a line break. One read past its end would make V8 give up its quick way of reading. */
  codeAt(at) {
    return at < this.text.length ? this.text.charCodeAt(at) : NEWLINE;
  }
  /** Moves to the next content, from the start of a line. */
  nextLine(start) {
    const { text: text3 } = this;
    for (let line = start; line < text3.length; ) {
      const at = this.afterSpaces(line);
      const code = this.codeAt(at);
      if (code !== NEWLINE && code !== HASH) {
        this.at = at;
        this.indent = at - line;
        return;
      }
      line = text3.indexOf("\n", at) + 1 || text3.length;
    }
    this.indent = -1;
  }
  finishLine(end) {
    const lineEnd = this.codeAt(end) === NEWLINE ? end : this.endOf(END_OF_LINE, end);
    if (lineEnd < 0)
      throw GIVE_UP;
    this.nextLine(lineEnd + 1);
  }
  atItem() {
    const { text: text3, at } = this;
    if (at + 1 >= text3.length || text3.charCodeAt(at) !== DASH)
      return false;
    const next = text3.charCodeAt(at + 1);
    return next === SPACE || next === NEWLINE;
  }
  node(outer, depth) {
    if (this.atItem())
      return this.sequence(depth);
    const afterKey = this.endOf(KEY, this.at);
    return afterKey < 0 ? this.scalar(outer, depth) : this.mapping(afterKey, depth);
  }
  mapping(afterFirstKey, depth) {
    const { text: text3, indent, objects } = this;
    const object = objects.open();
    if (depth >= this.nesting)
      throw GIVE_UP;
    for (let end = afterFirstKey; ; end = this.endOf(KEY, this.at)) {
      if (end < 0)
        throw GIVE_UP;
      const first = text3[this.at];
      const key = first === '"' || first === "'" ? text3.slice(this.at + 1, end - 2) : text3.slice(this.at, end - 1);
      const value = this.startsOnLine(end) ? this.scalar(indent, depth + 1) : this.nested(indent, depth + 1, true);
      if (!objects.add(object, key, value))
        throw GIVE_UP;
      if (this.indent !== indent)
        break;
    }
    if (this.indent > indent)
      throw GIVE_UP;
    return objects.close(object);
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
      noteGrowth();
      array.push(isOnLine ? this.node(indent, depth + 1) : this.nested(indent, depth + 1, false));
    }
    if (this.indent > indent)
      throw GIVE_UP;
    return array.slice();
  }
  /** Moves to the value after an indicator, and says whether it is on the same line. */
  startsOnLine(afterIndicator) {
    this.at = this.afterSpaces(afterIndicator);
    const code = this.codeAt(this.at);
    if (code !== NEWLINE && code !== HASH)
      return true;
    this.finishLine(afterIndicator);
    return false;
  }
  /** A list may stand at the indentation of its key. */
  nested(outer, depth, afterKey) {
    return this.indent > outer || afterKey && this.indent === outer && this.atItem() ? this.node(outer, depth) : null;
  }
  scalar(outer, depth) {
    const first = this.text[this.at];
    if (first === "'")
      return this.quoted(SINGLE_QUOTED, SCALAR_STYLE.SINGLE_QUOTED, "'", outer);
    if (first === '"')
      return this.quoted(DOUBLE_QUOTED, SCALAR_STYLE.DOUBLE_QUOTED, "\\", outer);
    if (first === "|" || first === ">")
      return this.block(outer);
    return first === "[" || first === "{" ? this.flow(depth) : this.plain(outer);
  }
  plain(outer) {
    const { text: text3, at: start } = this;
    if (this.endOf(PLAIN_START, start) < 0)
      throw GIVE_UP;
    for (let isFirstLine = true; ; isFirstLine = false) {
      let end = this.endOf(PLAIN_LINE, this.at);
      const lineEnd = end;
      if (end === this.at)
        throw GIVE_UP;
      while (text3.charCodeAt(end - 1) === SPACE)
        end--;
      this.finishLine(end);
      if (this.indent <= outer) {
        return isFirstLine ? typedScalar(text3.slice(start, end)) : this.decode(start, end, SCALAR_STYLE.PLAIN);
      }
      if (text3.slice(lineEnd, this.at).includes("#"))
        throw GIVE_UP;
    }
  }
  quoted(pattern, style, escape, outer) {
    const start = this.at + 1;
    const end = this.endOf(pattern, this.at) - 1;
    if (end < 0)
      throw GIVE_UP;
    const raw = this.text.slice(start, end);
    let lineBreak = raw.indexOf("\n");
    const isLiteral = lineBreak < 0 && !raw.includes(escape);
    for (; lineBreak >= 0; lineBreak = raw.indexOf("\n", lineBreak + 1)) {
      const line = start + lineBreak + 1;
      const content = this.afterSpaces(line);
      if (content - line <= outer && this.text.charCodeAt(content) !== NEWLINE)
        throw GIVE_UP;
    }
    this.finishLine(end + 1);
    return isLiteral ? raw : this.decode(start, end, style);
  }
  block(outer) {
    const { text: text3, at: header } = this;
    const start = text3.indexOf("\n", header) + 1;
    let end = this.endOf(BLOCK_HEADER2, header);
    const found = end < 0 ? -1 : this.afterSpaces(end) - end;
    const stated = parseInt(text3[header + 1] ?? "", 10);
    const indent = stated ? outer + stated : found;
    if (indent <= outer || found < indent)
      throw GIVE_UP;
    while (end < text3.length) {
      const content = this.afterSpaces(end);
      if (content === text3.length)
        throw GIVE_UP;
      if (content - end < indent && text3.charCodeAt(content) !== NEWLINE)
        break;
      end = text3.indexOf("\n", content) + 1 || text3.length;
    }
    this.nextLine(end);
    const sign = text3[header + (stated ? 2 : 1)];
    if (text3[header] === "|" && sign !== "+")
      return literalBlock(text3.slice(start - 1, end), indent, sign === "-");
    const style = text3[header] === "|" ? SCALAR_STYLE.LITERAL_BLOCK : SCALAR_STYLE.FOLDED_BLOCK;
    return this.decode(start, end, style, indent, sign === "-" ? CHOMPING_MODE.STRIP : sign === "+" ? CHOMPING_MODE.KEEP : CHOMPING_MODE.CLIP);
  }
  flow(depth) {
    const end = this.text.indexOf("\n", this.at);
    const line = this.text.slice(this.at, end < 0 ? void 0 : end);
    const value = this.readFlow(line, depth);
    if (value === void 0)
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
      fast: false
    });
  }
};
function parseBlockYaml(text3, nesting, readFlow) {
  const lines = text3.includes("\r") ? text3.replace(/\r\n?/g, "\n") : text3;
  try {
    return UNUSUAL_CHARACTER.test(lines) ? void 0 : new BlockParser(lines, nesting, readFlow).parse();
  } catch (error) {
    if (error === GIVE_UP || error instanceof RangeError)
      return void 0;
    throw error;
  }
}

// build/js/document/parse-yaml.js
var TYPING_TAG = /^!(?:!|<tag:yaml\.org,2002:)(?:int|float|bool|null)>?$/;
var CORE_TAG = /^!(?:(?:!|<tag:yaml\.org,2002:)(?:int|float|bool|null|str|map|seq)>?)?$/;
var YamlBuilder = class {
  constructor(text3, events, limits, spans) {
    this.text = text3;
    this.events = events;
    this.limits = limits;
    this.spans = spans;
    this.tags = /* @__PURE__ */ new Map();
    this.anchorTags = /* @__PURE__ */ new Map();
    this.at = 0;
    this.aliased = 0;
    this.anchors = /* @__PURE__ */ new Map();
    this.path = [];
    this.problems = [];
  }
  build() {
    const roots = [];
    while (this.at < this.events.length) {
      this.at++;
      this.anchors.clear();
      while (!this.closes()) {
        const tag = this.tagAt(this.at);
        const root = this.node(0);
        if (root !== null)
          this.tag(roots, String(roots.push(root) - 1), tag);
      }
    }
    return { roots, problems: this.problems, ...this.tags.size > 0 && { tags: this.tags } };
  }
  tagAt(at) {
    const event = this.events[at];
    if (event?.type === EVENT_ID.ALIAS)
      return this.anchorTags.get(this.text.slice(event.anchorStart, event.anchorEnd));
    const tag = event && "tagStart" in event && event.tagStart >= 0 ? this.text.slice(event.tagStart, event.tagEnd) : void 0;
    return tag === void 0 || CORE_TAG.test(tag) ? void 0 : tag;
  }
  tag(container, key, tag) {
    if (tag !== void 0)
      remember(this.tags, container, () => /* @__PURE__ */ new Map()).set(key, tag);
  }
  closes() {
    if (this.events[this.at]?.type !== EVENT_ID.POP)
      return false;
    this.at++;
    return true;
  }
  node(depth) {
    noteGrowth();
    const at = this.at++;
    const event = this.events[at];
    if (event?.type === EVENT_ID.ALIAS)
      return this.copy(this.anchored(event), depth, event.anchorStart - 1);
    let value;
    if (event?.type === EVENT_ID.SCALAR)
      value = this.scalar(event);
    else if (event?.type === EVENT_ID.MAPPING || event?.type === EVENT_ID.SEQUENCE) {
      if (depth >= this.limits.nesting)
        throw tooDeep(this.limits.nesting, event.start);
      value = event.type === EVENT_ID.MAPPING ? this.mapping(depth) : this.sequence(depth);
    } else
      throw new Error("The YAML event stream is out of order.");
    if (event.anchorStart < 0)
      return value;
    const anchor = this.text.slice(event.anchorStart, event.anchorEnd);
    this.anchors.set(anchor, value);
    this.anchorTags.set(anchor, this.tagAt(at));
    return value;
  }
  scalar(event) {
    const text3 = getScalarValue(this.text, event);
    const typed = event.tagStart < 0 ? event.style === SCALAR_STYLE.PLAIN : TYPING_TAG.test(this.text.slice(event.tagStart, event.tagEnd));
    return typed ? typedScalar(text3) : text3;
  }
  sequence(depth) {
    const array = [];
    while (!this.closes()) {
      this.path[depth] = array.length;
      if (this.spans)
        recordSpan(this.spans, array, String(array.length), this.spanOf(this.at, this.at));
      this.tag(array, String(array.length), this.tagAt(this.at));
      array.push(this.node(depth + 1));
    }
    return array;
  }
  mapping(depth) {
    const object = /* @__PURE__ */ new Map();
    let merged;
    while (!this.closes()) {
      const keyAt = this.at;
      const key = this.key();
      const valueAt2 = this.at;
      this.path[depth] = key;
      const value = this.node(depth + 1);
      if (key === "<<" && this.isPlain(keyAt)) {
        this.merge(object, value, merged ??= /* @__PURE__ */ new Set(), keyAt);
        continue;
      }
      const sizeBefore = object.size;
      object.set(key, value);
      this.tags.get(object)?.delete(key);
      this.tag(object, key, this.tagAt(valueAt2));
      if (object.size === sizeBefore && !merged?.delete(key)) {
        this.problems.push(repeatedKey(this.path.slice(0, depth + 1).map(String), this.rangeOf(keyAt)[0]));
      }
      if (this.spans)
        recordSpan(this.spans, object, key, this.spanOf(keyAt, valueAt2));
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
    if (!isContainer(key))
      return String(key);
    throw syntaxError("A key is a list or a mapping, which JSON cannot express.", "Quote the text. If this file is a template, exclude it in the config.", offset);
  }
  isPlain(at) {
    const event = this.events[at];
    return event?.type === EVENT_ID.SCALAR && event.style === SCALAR_STYLE.PLAIN;
  }
  merge(object, value, merged, keyAt) {
    for (const source of Array.isArray(value) ? value : [value]) {
      if (!isObject(source)) {
        throw syntaxError('"<<" merges only mappings.', "Point it at a mapping, or quote it.", this.rangeOf(keyAt)[0]);
      }
      for (const [key, item] of source) {
        if (object.has(key))
          continue;
        object.set(key, item);
        merged.add(key);
        this.tag(object, key, this.tags.get(source)?.get(key));
        const span = this.spans?.get(source)?.get(key);
        if (this.spans && span)
          recordSpan(this.spans, object, key, span);
      }
    }
  }
  anchored(event) {
    const name = this.text.slice(event.anchorStart, event.anchorEnd);
    const value = this.anchors.get(name);
    if (value !== void 0)
      return value;
    throw syntaxError(`The alias *${name} has no anchor that ends before it.`, `Define &${name} earlier in the document. For recursion, use $ref.`, event.anchorStart - 1);
  }
  /** Aliases are copied, so that each container stands at exactly one place. */
  copy(value, depth, offset) {
    if (++this.aliased > this.limits.aliasGrowth) {
      throw limitError(`YAML aliases expand to more than ${this.limits.aliasGrowth} values.`, "aliasGrowth", offset);
    }
    if (!isContainer(value))
      return value;
    if (depth >= this.limits.nesting)
      throw tooDeep(this.limits.nesting, offset);
    const copy = mapMembers(value, (item) => this.copy(item, depth + 1, offset));
    const spans = this.spans?.get(value);
    if (spans)
      this.spans?.set(copy, spans);
    const tags = this.tags.get(value);
    if (tags)
      this.tags.set(copy, tags);
    return copy;
  }
  spanOf(keyAt, valueAt2) {
    const key = this.rangeOf(keyAt);
    const value = this.rangeOf(valueAt2);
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
    const quote2 = Number(event.style === SCALAR_STYLE.SINGLE_QUOTED || event.style === SCALAR_STYLE.DOUBLE_QUOTED);
    return [event.valueStart - quote2, event.valueEnd + quote2];
  }
};
var BYTES_OF_EVENTS = { ":": 260, ",": 130, "- ": 130 };
function eventsOf(text3, limits) {
  if (text3.length >= SMALLEST_ESTIMATED)
    requireRoomFor(estimatedBytes(text3, BYTES_OF_EVENTS));
  try {
    return parseEvents(text3, { maxDepth: limits.nesting + 3 });
  } catch (error) {
    if (!(error instanceof YAMLException))
      throw error;
    const offset = error.mark?.position ?? 0;
    if (error.reason.includes("maxDepth"))
      throw tooDeep(limits.nesting, offset);
    const indentedWithTab = /(?:^|[\r\n]) *\t[^\r\n]*$/.test(text3.slice(Math.max(offset - 200, 0), offset + 1));
    const hint = indentedWithTab ? "YAML allows no tab in indentation: use spaces." : "Correct the syntax here.";
    throw syntaxError(`Invalid YAML: ${error.reason}.`, hint, offset);
  }
}
function parseYamlEvents(text3, limits, spans) {
  return new YamlBuilder(text3, eventsOf(text3, limits), limits, spans).build();
}
var SIMPLE_ITEM = /"[ !#-[\]-~]*"|'[ -&(-~]*'|\w[\w./-]*/g;
var SIMPLE_LIST = new RegExp(`^\\[ *(?:(?:${SIMPLE_ITEM.source}) *(?:, *|(?=\\]))){0,100}\\]$`);
function simpleItem(text3) {
  return text3.startsWith('"') || text3.startsWith("'") ? text3.slice(1, -1) : typedScalar(text3);
}
function flowCollection(line, nesting, limits) {
  if (nesting > 0 && line === "{}")
    return /* @__PURE__ */ new Map();
  if (nesting > 0 && SIMPLE_LIST.test(line))
    return line.match(SIMPLE_ITEM)?.map(simpleItem) ?? [];
  if (/[&\t]/.test(line))
    return void 0;
  try {
    const { roots, problems, tags } = parseYamlEvents(line, { ...limits, nesting });
    return problems.length === 0 && !tags ? roots[0] : void 0;
  } catch (error) {
    if (error instanceof SyntaxFailure)
      return void 0;
    throw error;
  }
}
function parseRespelt({ text: text3, form, offset, toOriginal }, limits, spans) {
  const moved = (problem) => ({ ...problem, offset: toOriginal(problem.offset) });
  try {
    const own = spans && /* @__PURE__ */ new Map();
    const { problems, ...parsed } = parseYamlEvents(text3, limits, own);
    own?.forEach((members, container) => members.forEach(({ keyStart, start, end }, key) => {
      const [from, to] = originalRange(start, end, toOriginal);
      if (spans)
        recordSpan(spans, container, key, { keyStart: toOriginal(keyStart), start: from, end: to });
    }));
    const message = `${form}, which YAML 1.2 forbids. Most readers accept it, but strict ones refuse this file.`;
    const note = { code: "nonstandard-yaml", message, hint: "Run a formatter over the file.", offset };
    return { ...parsed, problems: [...form === void 0 ? [] : [note], ...problems.map(moved)] };
  } catch (error) {
    throw error instanceof SyntaxFailure ? new SyntaxFailure(moved(error.problem)) : error;
  }
}
function parseYaml(text3, limits, spans) {
  const root = spans ? void 0 : parseBlockYaml(text3, limits.nesting, (line, depth) => flowCollection(line, limits.nesting - depth, limits));
  if (root !== void 0)
    return { roots: [root], problems: [] };
  try {
    return parseYamlEvents(text3, limits, spans);
  } catch (error) {
    const respelling = error instanceof SyntaxFailure ? respellYaml(text3) : void 0;
    if (!respelling)
      throw error;
    return parseRespelt(respelling, limits, spans);
  }
}

// build/js/document/content.js
var LFS_POINTER = /^version https:\/\/git-lfs\.github\.com\/spec\//;
var CONFLICT_MARKER = /^<{7}(?: .*)?$/m;
var ID_LINE = /(?:^|[\s{,])["']?\$?id["']?\s*:\s*["']?([^\s"',}]+)/g;
var ENCODING_FAULTS = {
  binary: "This is a binary file, not text.",
  "utf-32": "The file is saved as UTF-32.",
  undecodable: "The file is not valid UTF-8 here; it was probably saved in a legacy code page such as Windows-1252."
};
function refuseUnreadable({ text: text3, fault }) {
  if (fault) {
    const offset = fault === "undecodable" ? Math.max(text3.indexOf("\uFFFD"), 0) : 0;
    throw syntaxError(ENCODING_FAULTS[fault], "Save it as UTF-8 text.", offset);
  }
  if (LFS_POINTER.test(text3)) {
    throw syntaxError("This is a Git LFS pointer, not the file itself.", 'Run "git lfs pull".', 0);
  }
}
function parseAs(format, text3, limits, options) {
  const conflict = text3.includes("<<<<<<") ? CONFLICT_MARKER.exec(text3) : null;
  if (conflict) {
    throw syntaxError("The file holds merge conflict markers.", "Finish resolving the conflict.", conflict.index);
  }
  const parse2 = () => format === "json" ? parseJson(text3, limits, options.wants) : parseYaml(text3, limits, options.spans);
  const parsed = /\S/.test(text3) ? parse2() : void 0;
  if (parsed?.roots.length)
    return parsed;
  throw syntaxError("The file is empty.", "Give it content; the schema that allows anything is {}.", 0);
}
function readsAsJson(path2, text3) {
  const format = formatOf(path2);
  return format ? format === "json" : mayBeData(path2) && /^\s*[{[]/.test(text3);
}
function parseUnnamed(path2, text3, limits, options) {
  if (readsAsJson(path2, text3))
    return { format: "json", claims: [], ...parseAs("json", text3, limits, options) };
  if (mayBeData(path2) && /^(?:\$\w+|type|openapi|asyncapi|swagger|properties|definitions):/m.test(text3)) {
    const parsed = parseAs("yaml", text3, limits, options);
    if (isObject(parsed.roots[0]))
      return { format: "yaml", claims: [], ...parsed };
  }
  return { format: "text", roots: [text3.replace(/\r\n?/g, "\n")], problems: [], claims: [] };
}
function brokenContent(problem, text3 = "") {
  const claims = Array.from(text3.matchAll(ID_LINE), (match) => match[1] ?? "");
  return { format: "text", roots: [], problems: [problem], claims };
}
function parseContent(path2, decoded, limits, options = {}) {
  const format = formatOf(path2);
  try {
    refuseUnreadable(decoded);
    if (!format)
      return parseUnnamed(path2, decoded.text, limits, options);
    const { roots, problems, tags } = parseAs(format, decoded.text, limits, options);
    return { format, roots, problems: problems.length > 0 ? problems : NO_ITEMS, claims: NO_ITEMS, tags };
  } catch (error) {
    if (error instanceof SyntaxFailure)
      return brokenContent(withCause(error.problem, decoded.text), decoded.text);
    throw error;
  }
}
function isText({ format, roots }) {
  return format === "text" && roots.length > 0;
}

// build/js/document/encoding.js
init_no_disk();
var MARK = "\uFEFF";
function encodingOf([first, second, third, fourth]) {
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
function withoutMark(text3, encoding) {
  const byteOrderMark = text3.startsWith(MARK);
  const decoded = { text: byteOrderMark ? text3.slice(1) : text3, encoding, byteOrderMark };
  if (text3.includes("\0"))
    decoded.fault = "binary";
  return decoded;
}
function decode(content) {
  if (typeof content === "string")
    return withoutMark(content, "utf-8");
  if (isUtf32(content)) {
    const text3 = new TextDecoder().decode(content.subarray(4).filter((byte) => byte !== 0));
    return { text: text3, encoding: "utf-8", byteOrderMark: true, fault: "utf-32" };
  }
  const encoding = encodingOf(content);
  try {
    return withoutMark(new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(content), encoding);
  } catch {
    const lossy = withoutMark(new TextDecoder(encoding, { ignoreBOM: true }).decode(content), encoding);
    return { fault: "undecodable", ...lossy };
  }
}
function unicodeEscape(character) {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

// build/js/sources/git/folders.js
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
function folderUri(root, system = no_disk_default) {
  const uri = normalizeUri(pathToFileURL(root, { windows: system.sep === "\\" }).href);
  return uri === "file:///" ? uri : uri.replace(/\/*$/, "/");
}

// build/js/sources/git/folders.js
function* foldersUpFrom(start) {
  for (let folder = start; ; folder = dirname(folder)) {
    yield folder;
    if (dirname(folder) === folder)
      return;
  }
}
function gitDirOf(folder) {
  const dotGit = join(folder, ".git");
  const stats = statSync(dotGit, { throwIfNoEntry: false });
  if (!stats?.isFile())
    return stats && dotGit;
  const named = /^gitdir: (.+)/.exec(absent(dotGit, "utf8"))?.[1];
  return named && resolve(folder, named.trim());
}
function gitFoldersOf(top, gitDir) {
  const pointer = join(gitDir, "commondir");
  return {
    top,
    gitDir,
    commonDir: existsSync(pointer) ? resolve(gitDir, absent(pointer, "utf8").trim()) : gitDir
  };
}
function findGit(start) {
  const { GIT_DIR, GIT_WORK_TREE } = process.env;
  const namedTop = GIT_DIR && GIT_WORK_TREE && existsSync(GIT_WORK_TREE) ? realpathSync(GIT_WORK_TREE) : void 0;
  for (const folder of foldersUpFrom(start)) {
    const gitDir = GIT_DIR && folder === namedTop ? resolve(GIT_DIR) : gitDirOf(folder);
    if (gitDir && existsSync(join(gitDir, "HEAD")))
      return gitFoldersOf(folder, gitDir);
  }
  return void 0;
}
function ownConfig({ commonDir }) {
  const file = join(commonDir, "config");
  return existsSync(file) ? absent(file, "utf8") : "";
}
function isPartialClone(gitFolders) {
  return /promisor|partialclone/i.test(ownConfig(gitFolders));
}
function pathInGit(gitFolders, native) {
  const path2 = fromNative(gitFolders.top, native);
  const composed = path2.normalize();
  return composed !== path2 && /precomposeunicode\s*=\s*true/i.test(ownConfig(gitFolders)) ? composed : path2;
}
function rootRelative(gitFolders, root) {
  const prefix = pathInGit(gitFolders, root);
  return (fromTop) => relativePath(prefix, fromTop);
}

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
var OLDEST = [2, 32];
var gitBinary = once(() => {
  if (process.platform !== "win32")
    return "git";
  const folders = (process.env["PATH"] ?? "").split(delimiter).map((folder) => folder.replaceAll('"', ""));
  return folders.filter((folder) => isAbsolute(folder)).map((folder) => join(folder, "git.exe")).find((file) => statSync(file, { throwIfNoEntry: false })?.isFile());
});
function tooOldError(versionLine) {
  const [version, major, minor] = /(\d+)\.(\d+)[.\d]*/.exec(versionLine) ?? [];
  const isOlder = (Number(major) - OLDEST[0] || Number(minor) - OLDEST[1]) < 0;
  return isOlder ? environmentError(`git ${version} is too old.`, `Install git ${OLDEST.join(".")} or later.`) : void 0;
}

// build/js/sources/git/runner.js
function addGitConfig(env, key, value) {
  const count3 = Number(env["GIT_CONFIG_COUNT"] ?? 0);
  Object.assign(env, {
    GIT_CONFIG_COUNT: String(count3 + 1),
    [`GIT_CONFIG_KEY_${count3}`]: key,
    [`GIT_CONFIG_VALUE_${count3}`]: value
  });
}
var PATHSPEC_MODES = /^GIT_(?:LITERAL|GLOB|NOGLOB|ICASE)_PATHSPECS$/;
function gitEnvironment({ top, gitDir }, options) {
  const env = { GIT_OPTIONAL_LOCKS: "0" };
  for (const [name, value] of Object.entries(process.env))
    if (value !== void 0 && !PATHSPEC_MODES.test(name))
      env[name] = value;
  if (env["GIT_DIR"])
    Object.assign(env, { GIT_DIR: gitDir, GIT_WORK_TREE: top });
  Object.assign(env, options.env);
  for (const [key, value] of options.config ?? [])
    addGitConfig(env, key, value);
  return env;
}
function oldGitError() {
  const binary = gitBinary();
  return binary === void 0 ? void 0 : tooOldError(String(absent(binary, ["--version"]).stdout));
}
function gitFailure(command, reason, cause) {
  const tooOld = /unknown option|invalid option|usage: git/.test(reason) ? oldGitError() : void 0;
  return tooOld ?? environmentError(`git ${command} failed: ${reason.trim().replace(/\s*[\r\n]\s*/g, " ")}`, "Repair what git reports.", cause);
}
function runGitSync(gitFolders, args) {
  const binary = gitBinary();
  if (binary === void 0)
    return void 0;
  const { error, status, stdout, stderr } = absent(binary, args, {
    cwd: gitFolders.top,
    env: gitEnvironment(gitFolders, {}),
    maxBuffer: Infinity,
    stdio: ["ignore", "pipe", "pipe"]
  });
  if (systemCode(error) === "ENOENT")
    return void 0;
  if (status === 0)
    return stdout;
  throw gitFailure(args[0] ?? "", error?.message ?? String(stderr), error);
}

// build/js/sources/git/queries.js
function listWorkTree(gitFolders, folder) {
  const args = ["ls-files", "-z", "--stage", "--others", "--exclude-standard", "--", `:(literal)${folder || "."}`];
  const output2 = runGitSync(gitFolders, folder === "" ? args.slice(0, -2) : args)?.toString();
  if (output2 === void 0)
    return void 0;
  const listing = { files: [], submodules: [] };
  const isTracked = /^\d{6} [\da-f]{40,} \d\t/;
  for (const record2 of splitRecords(output2)) {
    const tracked = isTracked.test(record2);
    const path2 = tracked ? record2.slice(record2.indexOf("	") + 1) : record2;
    if (tracked ? record2.startsWith(SUBMODULE_MODE) : path2.endsWith("/"))
      listing.submodules.push(path2.replace(/\/$/, ""));
    else
      listing.files.push(path2);
  }
  return listing;
}
function readBlob(gitFolders, id) {
  return runGitSync(gitFolders, ["cat-file", "blob", id]) ?? Buffer.alloc(0);
}

// build/js/sources/git/recent.js
init_no_disk();
var RECENT_LOG = ["log", "--max-count=50", "--no-show-signature", "--format="];
function rawFormat(gitFolders) {
  return ["--raw", "--no-abbrev", isPartialClone(gitFolders) ? "-M100%" : "-M", "-z", "--"];
}
function renamesIn(output2) {
  const records = output2.matchAll(/:\d{6} \d{6} [\da-f]+ [\da-f]+ R\d*\0([^\0]*)\0([^\0]*)\0/g);
  return Array.from(records, ([, from = "", path2 = ""]) => ({ status: "renamed", from, path: path2 }));
}
function replacedIn(output2) {
  const blobs = /* @__PURE__ */ new Map();
  for (const [, id = "", path2 = ""] of output2.matchAll(/:100\d{3} \d{6} ([\da-f]+) [\da-f]+ M\0([^\0]*)\0/g))
    if (!blobs.get(path2)?.includes(id))
      append(blobs, path2, id);
  return blobs;
}
function changesIn(gitFolders, recorded, unstaged) {
  return {
    renames: () => renamesIn(recorded()),
    replacedBlobs: once(() => replacedIn(isPartialClone(gitFolders) ? "" : unstaged() + recorded()))
  };
}
function recentChanges(gitFolders) {
  const ask = (...command) => {
    try {
      return runGitSync(gitFolders, [...command, ...rawFormat(gitFolders)])?.toString() ?? "";
    } catch {
      return "";
    }
  };
  const recorded = once(() => ask("diff-index", "--cached", "HEAD") + ask(...RECENT_LOG));
  return changesIn(gitFolders, recorded, () => ask("diff-index", "HEAD"));
}

// build/js/workspace/history.js
function changesFromRoot(changes, git, root) {
  const fromRoot = rootRelative(git, root);
  return changes.map(({ status, path: path2, from }) => ({
    status,
    path: fromRoot(path2),
    ...from !== void 0 && { from: fromRoot(from) }
  }));
}
var MOST_VERSIONS = 4;
function historyOf(project, changes, before, known2) {
  const { git, root, settings } = project;
  const recent = known2 ?? (git && recentChanges(git));
  const maps = once(() => {
    const newestFirst = [...changes, ...git ? changesFromRoot(recent?.renames() ?? [], git, root) : []];
    const [forward, backward] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map()];
    for (const { from, path: path2 } of newestFirst) {
      if (from === void 0 || forward.has(from))
        continue;
      const latest = forward.get(path2) ?? path2;
      forward.set(from, latest);
      if (!backward.has(latest))
        backward.set(latest, from);
    }
    return { forward, backward };
  });
  const parsed = /* @__PURE__ */ new Map();
  function* formerRoots(path2) {
    if (before?.store.locate(path2).status === "file")
      yield* before.store.exactContent(path2).roots.slice(0, 1);
    if (!git)
      return;
    for (const id of recent?.replacedBlobs().get(project.fromTop(path2))?.slice(0, MOST_VERSIONS) ?? [])
      yield* remember(parsed, id, () => parseContent(path2, decode(readBlob(git, id)), settings.limits).roots.slice(0, 1));
  }
  return { newPathOf: (path2) => maps().forward.get(path2), oldPathOf: (path2) => maps().backward.get(path2), formerRoots };
}

// build/js/workspace/remedies/proposal.js
init_no_disk();

// build/js/config/globs.js
init_no_disk();
var import_load_picomatch = __toESM(require_load_picomatch(), 1);
function clean(pattern) {
  return pattern.replace(/^\.?\/|\/+$/g, "").replace(/^\.$/, "**") || "**";
}
function matcherOf(patterns) {
  if (patterns.length === 0)
    return () => false;
  const expand2 = (some) => some.map(clean).flatMap((pattern) => [pattern, `${pattern}/**`]);
  const negated = patterns.filter((pattern) => /^!(?!\()/.test(pattern));
  const wanted = patterns.filter((pattern) => !negated.includes(pattern));
  const ignore = expand2(negated.map((pattern) => pattern.slice(1)));
  const matches2 = (0, import_load_picomatch.default)()(wanted.length > 0 ? expand2(wanted) : "**", { dot: true, windows: false, ignore });
  return (path2) => path2 !== "" && matches2(path2);
}
function globBase(pattern) {
  const { base, isGlob } = (0, import_load_picomatch.default)().scan(clean(pattern));
  return { base, isGlob };
}
function literalGlob(path2) {
  return path2.replace(/[*?[\]{}()!+@|\\]/g, "\\$&");
}

// build/js/workspace/project.js
init_no_disk();

// build/js/resolve/file-graph.js
init_no_disk();
function lastFilesBehind({ outcome }) {
  if (outcome.status === "found")
    return [documentOf(outcome.target).path];
  if (outcome.status === "unreadable")
    return [outcome.path];
  if (outcome.status === "blocked")
    return [documentOf(outcome.by.holder).path];
  if (outcome.status !== "failed")
    return [];
  if ("claimants" in outcome)
    return outcome.claimants.map((node) => documentOf(node).path);
  if ("reached" in outcome)
    return outcome.isInWhole ? [] : [documentOf(outcome.reached).path];
  if ("resource" in outcome)
    return [outcome.resource.index.document.path];
  return "path" in outcome ? [outcome.path] : [];
}
function filesBehind(reference) {
  const { passed } = reference.outcome;
  return passed ? [...lastFilesBehind(reference), ...passed] : lastFilesBehind(reference);
}
function targetsIn(row = []) {
  return row.filter((_, at) => at % 2 === 0);
}
function numbering(names) {
  const numbers = /* @__PURE__ */ new Map();
  names.forEach((name, at) => numbers.set(name, at));
  return numbers;
}
var FileGraph = class _FileGraph {
  constructor(data = { paths: [], labels: [], edges: [] }) {
    this.data = data;
    this.pathNumbers = once(() => numbering(this.data.paths));
    this.labelNumbers = once(() => numbering(this.data.labels));
  }
  static of(references) {
    const graph = new _FileGraph();
    for (const reference of references)
      graph.addReference(reference);
    return graph;
  }
  /** Clear a file before adding to it: until then the two graphs share its edges. */
  copy() {
    const { paths, labels, edges } = this.data;
    return new _FileGraph({ paths: paths.slice(), labels: labels.slice(), edges: edges.slice() });
  }
  has(path2) {
    return this.pathNumbers().has(path2);
  }
  /** Its index in `data.paths`. It is added if it is new. */
  numberOf(path2) {
    const { paths, edges } = this.data;
    return remember(this.pathNumbers(), path2, () => (edges.push([]), paths.push(path2) - 1));
  }
  clear(path2) {
    this.neighbours = void 0;
    this.data.edges[this.numberOf(path2)] = [];
  }
  add(from, to, label = "") {
    this.neighbours = void 0;
    const labelNumber = remember(this.labelNumbers(), label, () => this.data.labels.push(label) - 1);
    this.data.edges[this.numberOf(from)]?.push(this.numberOf(to), labelNumber);
  }
  /** What stands in example data is no reference, and makes no edge. */
  addReference(reference) {
    if (reference.kind === "example")
      return;
    for (const to of filesBehind(reference))
      this.add(documentOf(reference.holder).path, to);
  }
  edgesOf(path2) {
    const { paths, labels, edges } = this.data;
    const numbers = edges[this.pathNumbers().get(path2) ?? -1] ?? [];
    const found = [];
    for (let at = 0; at < numbers.length; at += 2)
      found.push({ to: paths[numbers[at] ?? 0] ?? "", label: labels[numbers[at + 1] ?? 0] ?? "" });
    return found;
  }
  /** For each file, those that it uses, or backwards those that use it. */
  listNeighbours(backwards) {
    const { edges } = this.data;
    if (!backwards)
      return edges.map(targetsIn);
    const users = edges.map(() => []);
    edges.forEach((row, from) => {
      for (let at = 0; at < row.length; at += 2) {
        const to = row[at] ?? 0;
        users[to] = withItem(users[to] ?? [], from);
      }
    });
    return users;
  }
  /** `files`, and the files that they use, by at most `steps` references. */
  dependencies(files, steps2 = Infinity) {
    return this.spread(files, steps2, false);
  }
  /** `files`, and the files that use them, by at most `steps` references. */
  dependents(files, steps2 = Infinity) {
    return this.spread(files, steps2, true);
  }
  spread(files, steps2, backwards) {
    const neighbours = remember(this.neighbours ??= /* @__PURE__ */ new Map(), backwards, () => this.listNeighbours(backwards));
    const reached = new Map(Array.from(files, (path2) => [path2, 0]));
    for (const [path2, distance2] of reached) {
      if (distance2 >= steps2)
        break;
      for (const next of neighbours[this.pathNumbers().get(path2) ?? -1] ?? [])
        remember(reached, this.data.paths[next] ?? "", () => distance2 + 1);
    }
    return new Set(reached.keys());
  }
};

// build/js/resolve/reference-graph.js
init_no_disk();
function declaredRoots(registry, paths) {
  return paths.flatMap((path2) => registry.documentsOf(path2)).filter((each) => registry.declaredDialect(each)).map((each) => registry.indexFor(each).root);
}
function buildReferenceGraph(resolver, paths, part) {
  const { registry } = resolver;
  const graph = {
    references: [],
    referencesPerPass: [],
    mayRepeat: false,
    indexes: /* @__PURE__ */ new Map(),
    files: new Set(paths)
  };
  const { references, indexes, files } = graph;
  const passes = [];
  const untyped = [];
  const onReference = (reference) => {
    const { outcome } = reference;
    references.push(reference);
    if (reference.kind === "example" || continuationOf(reference))
      return;
    if (outcome.status === "unreadable")
      files.add(outcome.path);
    else if ("resource" in outcome && isLocal(outcome.resource.index.document))
      files.add(outcome.resource.index.document.path);
  };
  const onlyInto = (node) => part?.conduits.has(documentOf(node).path) ? part.files : void 0;
  const wasRead = ({ value }) => passes.some((pass) => pass.hasVisited(value));
  const runPass = (starts, isLast) => {
    const before = references.length;
    const isPutOff = (node, isVague) => isVague && !isLast && untyped.push(node) > 0;
    const follows = (target, reference) => {
      if (isLast && !reference)
        return true;
      const { index } = target.resource;
      if (part && !part.files.has(index.document.path))
        return false;
      files.add(index.document.path);
      const isVague = reference?.holder.type.kind === "unknown";
      const known2 = indexes.get(index.document);
      if (!isVague && (!known2 || index.dialect.name < known2.dialect.name))
        indexes.set(index.document, index);
      return !isPutOff(target, isVague || target.type.kind === "unknown");
    };
    const enters = (node) => !isPutOff(node, node.type.kind === "unknown") && (passes.length === 0 || !wasRead(node));
    passes.push(new Traversal(resolver, { follows, enters, onlyInto, onReference }).run(starts));
    graph.referencesPerPass.push(references.length - before);
  };
  runPass(declaredRoots(registry, paths), false);
  const documents = paths.flatMap((path2) => registry.documentsOf(path2));
  runPass(documents.map((document) => (indexes.get(document) ?? registry.indexFor(document)).root), false);
  runPass(untyped, true);
  graph.mayRepeat = passes.some(({ hasReread }) => hasReread);
  return graph;
}

// build/js/workspace/file-store.js
init_no_disk();

// build/js/dialects/telling.js
init_no_disk();
function isTelling(key, parentKey) {
  const { mappings, telling } = keywords();
  return telling.has(key) || key.startsWith("$") && key !== "$comment" || mappings.has(parentKey);
}

// build/js/document/positions.js
init_no_disk();

// build/js/document/json-spans.js
init_no_disk();
var GAP = /[\s,:]*/y;
var WORD = /[^\s,/\]}]*/y;
var REST_OF_LINE3 = /[^\r\n]*/y;
var SMALLEST_KEPT = 4096;
var JsonSpans = class {
  constructor(text3, mayRepeatKeys) {
    this.text = text3;
    this.mayRepeatKeys = mayRepeatKeys;
    this.scans = /* @__PURE__ */ new Map();
    this.ends = /* @__PURE__ */ new Map();
  }
  /** The span of the value at `tokens`, or of its nearest ancestor that exists. */
  spanOf(tokens) {
    let found;
    for (const token of tokens) {
      const inner = this.memberOf(found?.start ?? this.afterGap(0), token);
      if (!inner)
        break;
      found = inner;
    }
    return found ? { ...found, end: this.afterValue(found.start) } : { keyStart: 0, start: 0, end: 0 };
  }
  memberOf(opener, key) {
    const { text: text3 } = this;
    const scan = remember(this.scans, opener, () => ({
      isObject: text3[opener] === "{",
      members: /* @__PURE__ */ new Map(),
      last: void 0,
      isOver: !/[{[]/.test(text3.charAt(opener))
    }));
    const { isObject: isObject2, members } = scan;
    while (!scan.isOver && (this.mayRepeatKeys || !members.has(key))) {
      const keyStart = this.afterGap(scan.last ? this.afterValue(scan.last.start) : opener + 1);
      scan.isOver = !/[^\]}]/.test(text3.charAt(keyStart));
      if (scan.isOver)
        break;
      const keyEnd = isObject2 ? this.afterString(keyStart) : keyStart;
      scan.last = { keyStart, start: this.afterGap(keyEnd) };
      members.set(isObject2 ? keyIn(text3.slice(keyStart, keyEnd)) : String(members.size), scan.last);
    }
    return members.get(key);
  }
  after(pattern, start) {
    pattern.lastIndex = start;
    return pattern.test(this.text) ? pattern.lastIndex : start;
  }
  afterGap(start) {
    let at = this.after(GAP, start);
    while (this.text.charCodeAt(at) === SLASH)
      at = this.after(GAP, this.afterComment(at));
    return at;
  }
  afterComment(start) {
    if (this.text[start + 1] !== "*")
      return this.after(REST_OF_LINE3, start);
    const end = this.text.indexOf("*/", start + 2);
    return end < 0 ? this.text.length : end + 2;
  }
  afterString(start) {
    const { text: text3 } = this;
    let at = start + 1;
    for (let code; at < text3.length && (code = text3.charCodeAt(at++)) !== QUOTE; )
      if (code === BACKSLASH)
        at++;
    return at;
  }
  afterValue(start) {
    const code = this.text.charCodeAt(start);
    if (code === QUOTE)
      return this.afterString(start);
    if (code !== OPEN_BRACE && code !== OPEN_BRACKET)
      return this.after(WORD, start);
    return this.ends.get(start) ?? this.afterContainer(start);
  }
  afterContainer(start) {
    const { text: text3 } = this;
    const openers = [start];
    let at = start + 1;
    while (at < text3.length && openers.length > 0) {
      const code = text3.charCodeAt(at);
      if (code === OPEN_BRACE || code === OPEN_BRACKET)
        openers.push(at);
      else if (code === CLOSE_BRACE || code === CLOSE_BRACKET) {
        const opener = openers.pop() ?? at;
        if (at - opener >= SMALLEST_KEPT)
          this.ends.set(opener, at + 1);
      }
      at = code === QUOTE ? this.afterString(at) : code === SLASH ? this.afterComment(at) : at + 1;
    }
    return at;
  }
};
function keyIn(quoted) {
  try {
    return quoted.includes("\\") ? JSON.parse(quoted) : quoted.slice(1, -1);
  } catch {
    return quoted;
  }
}

// build/js/document/positions.js
var LINE_BREAK2 = /\r\n?|\n/g;
var SourceMap = class {
  constructor(path2, decoded, limits, mayRepeatKeys = true) {
    this.path = path2;
    this.decoded = decoded;
    this.mayRepeatKeys = mayRepeatKeys;
    this.spans = /* @__PURE__ */ new Map();
    this.lineStarts = [0];
    this.hasCarriageReturns = once(() => this.decoded.text.includes("\r"));
    this.isSearched = false;
    this.json = once(() => readsAsJson(this.path, this.decoded.text) ? new JsonSpans(this.decoded.text, this.mayRepeatKeys) : void 0);
    this.content = once(() => parseContent(path2, decoded, limits, { spans: this.spans }));
  }
  /** The span of the value at `tokens`, or of its nearest ancestor that exists. */
  spanOf(tokens, documentNumber = 0) {
    const json = this.json();
    if (json)
      return json.spanOf(tokens);
    let value = this.content().roots[documentNumber];
    const start = isContainer(value) && documentNumber > 0 && this.firstKeyStart(documentNumber) || 0;
    let span = { keyStart: start, start, end: start };
    for (const token of tokens) {
      span = (isContainer(value) ? this.spans.get(value)?.get(token) : void 0) ?? span;
      value = member(value, token);
    }
    return span;
  }
  firstKeyStart(documentNumber) {
    const root = this.content().roots[documentNumber];
    return isContainer(root) ? this.spans.get(root)?.values().next().value?.keyStart : void 0;
  }
  positionAt(offset) {
    const starts = this.lineStarts;
    while ((starts.at(-1) ?? 0) <= offset && this.findsLine())
      ;
    const line = Math.max(countUpTo(starts, offset), 1);
    return { line, column: offset - (starts[line - 1] ?? 0) + 1 };
  }
  findsLine() {
    const start = this.isSearched ? 0 : this.afterLineBreak(this.lineStarts.at(-1) ?? 0);
    if (start > 0)
      this.lineStarts.push(start);
    else
      this.isSearched = true;
    return start > 0;
  }
  /** 0 if there is none. */
  afterLineBreak(from) {
    const { text: text3 } = this.decoded;
    if (!this.hasCarriageReturns())
      return text3.indexOf("\n", from) + 1;
    LINE_BREAK2.lastIndex = from;
    return LINE_BREAK2.test(text3) ? LINE_BREAK2.lastIndex : 0;
  }
  /** The part of its line that comes before `offset`. */
  lineBefore(offset) {
    const { line, column } = this.positionAt(offset);
    return this.lineText(line).slice(0, column - 1);
  }
  lineText(line) {
    const { text: text3 } = this.decoded;
    const starts = this.lineStarts;
    while (starts.length <= line && this.findsLine())
      ;
    let end = starts[line] ?? text3.length;
    const start = starts[line - 1] ?? 0;
    while (end > start && (text3[end - 1] === "\n" || text3[end - 1] === "\r"))
      end--;
    return text3.slice(start, end);
  }
};

// build/js/workspace/discovery.js
init_no_disk();

// build/js/config/names.js
init_no_disk();
var OWN_CONFIG_NAMES = [".schema-ref.yaml", ".schema-ref.yml", ".schema-ref.json"];
var CONFIG_NAMES = [...OWN_CONFIG_NAMES, "package.json"];
var LOCK_NAME = "schema-ref.lock.json";

// build/js/config/outputs.js
init_no_disk();
init_no_disk();

// build/js/config/schema.js
init_no_disk();

// build/js/base/profile-names.js
init_no_disk();
var PROFILE_NAMES = ["openai-strict", "anthropic", "anthropic-strict", "gemini", "mcp"];

// build/js/config/schema.js
var text = (description) => ({ ...description && { description }, type: "string", minLength: 1 });
var flag = (description) => ({ description, type: "boolean" });
var count2 = (description) => ({ description, type: "integer", minimum: 1 });
var choice = (description, ...values) => ({ description, enum: values });
var list = (description, items = text()) => ({ description, type: "array", items });
var table = (description, values) => ({
  description,
  type: "object",
  additionalProperties: values
});
function record(description, properties, required) {
  return { description, type: "object", properties, ...required && { required }, additionalProperties: false };
}
var dialect2 = { ...text("The name of a dialect, or the URI of a meta-schema."), examples: DIALECT_NAMES };
var external = list("URI prefixes that are neither checked nor embedded.");
var rules = record("How serious each finding is.", Object.fromEntries(FINDING_CODES.map((code) => [code, { enum: ["error", "warn", "off"] }])));
var SCHEMA_OPTIONS = {
  as: { ...dialect2, description: "The dialect to write a schema in." }
};
var BUNDLE_OPTIONS = {
  componentNames: choice("bundle: what a new component is named after.", "path", "title"),
  withoutId: flag("bundle: only #/... references and no inner ids."),
  definitionNames: choice("bundle: how embedded resources are keyed.", "uri", "uuid"),
  explicitDialects: flag("bundle: state $schema on every resource."),
  flatten: flag("bundle: move resources that were already embedded up among the definitions."),
  prune: flag("bundle: leave out the definitions that the entry does not reach.")
};
var INLINE_OPTIONS = {
  recursion: choice("inline: what to do about recursion.", "fail", "keep", "cut"),
  maxDepth: {
    description: "inline: recursive references to follow before the cut.",
    type: "integer",
    minimum: 0,
    maximum: HIGHEST_NESTING
  },
  siblings: choice('inline: "merge" applies the keys beside a $ref in every dialect.', "spec", "merge"),
  drop: list("inline: schema keywords to leave out; * stands for any text."),
  keepDefinitions: flag("inline: keep the definitions and components, inlined themselves."),
  for: choice("inline: the model provider that must accept the schema.", ...PROFILE_NAMES)
};
var output = record("An artifact.", {
  entry: text("A file, optionally with a #fragment, or a glob."),
  to: text("The file to write. For a glob, {name} and {dir} stand for each entry\u2019s name and subfolder."),
  mode: choice("Default: bundle.", "bundle", "inline"),
  format: choice('Default: by the extension of "to", else as the entry.', "json", "yaml"),
  external,
  origins: text('A file that says where each target came from. It takes the placeholders of "to".'),
  ...SCHEMA_OPTIONS,
  ...BUNDLE_OPTIONS,
  ...INLINE_OPTIONS
}, ["entry", "to"]);
var CONFIG_OPTIONS = {
  include: list("Globs of the files to check. Default: every JSON and YAML file that git does not ignore."),
  exclude: list("Globs of the files not to check."),
  map: table("From URI prefixes to folders, or from one URI to one file. The longest prefix wins.", text()),
  resolve: list("Files and folders that are known by id and usable as targets, but not checked."),
  searchPath: list("Folders tried in order for references that start with no ./, ../, / or scheme."),
  external,
  dialect: dialect2,
  onlyNew: flag("Whether every check of a change spares the problems that were there before it."),
  followExamples: flag("Whether a $ref in example data includes its target."),
  dataKeywords: list("More keywords whose values are data."),
  rules,
  overrides: list("Settings for some files. Later entries win.", record("One override.", {
    files: { anyOf: [text("A glob."), list("Globs.")] },
    dialect: dialect2,
    rules,
    partOf: text('The document that "#" also means in these files: its path, or a label if it is never committed.'),
    at: text("With partOf: the pointer at which a build step merges the members of these files."),
    base: text("A folder at which the paths in these files start, if they do not start at the file.")
  }, ["files"])),
  outputs: list('The artifacts that "build", the hook and the Action keep up to date.', output),
  limits: record("Bounds on what is read and written.", {
    fileSize: { ...count2("Bytes in one source file."), maximum: 5e8 },
    nesting: { ...count2("Levels of objects and arrays."), maximum: HIGHEST_NESTING },
    aliasGrowth: count2("Values that YAML aliases may add to one file."),
    inlinedSize: { ...count2("Bytes in one artifact."), maximum: 5e8 },
    findingsShown: count2("Findings that the terminal report prints.")
  }),
  vendor: record('Settings for "schema-ref vendor".', {
    folder: text("Where downloads are kept. Default: vendor/schemas."),
    allowHosts: list("Hosts with a private address that a downloaded schema or a redirect may lead to."),
    timeoutSeconds: { ...count2("Time allowed for one download. Default: 30."), maximum: 86400 },
    maxFileSize: count2("Bytes allowed in one download. Default: 32 MiB."),
    maxFiles: count2("Downloads allowed in all. Default: 2000.")
  })
};
var CONFIG_SCHEMA = record("The config of schema-ref.", {
  $schema: text("For editors."),
  version: { description: "The version of this format. Optional.", enum: [1] },
  ...CONFIG_OPTIONS
});

// build/js/config/outputs.js
function outputError(settings, { index }, key, message, hint) {
  return settings.complain({ tokens: ["outputs", String(index), key], message, hint });
}
function expand(config, index, files, exists) {
  const [pattern, fragment] = exists(joinPath(config.entry)) ? [config.entry, ""] : splitFragment(config.entry);
  const { base, isGlob } = globBase(pattern);
  const matches2 = isGlob && !exists(joinPath(pattern)) ? matcherOf([pattern]) : void 0;
  const entries = matches2 ? files().filter((path2) => formatOf(path2) && matches2(path2) && exists(path2)).sort() : [joinPath(pattern)];
  return entries.flatMap((entry) => {
    const name = nameOf(entry).replace(/\.[^.]*$/, "");
    const dir = matches2 ? folderOf(relativePath(base, entry)) : "";
    const filled = (path2) => joinPath(path2.replaceAll("{name}", () => name).replaceAll("{dir}", () => dir));
    const output2 = { entry, fragment, to: filled(config.to), config, index };
    return config.origins === void 0 ? [output2] : [output2, { ...output2, to: filled(config.origins), describes: output2.to }];
  });
}
function refuseBadConfig(config, index, settings) {
  const mode = config.mode ?? "bundle";
  const misplaced = Object.keys(mode === "bundle" ? INLINE_OPTIONS : BUNDLE_OPTIONS).find((key) => key in config);
  if (misplaced) {
    throw outputError(settings, { index }, misplaced, `"${misplaced}" has no effect with mode "${mode}".`, "Remove it, or change the mode.");
  }
  const unknown = /\{(?!name\}|dir\})[^}]*\}/.exec(`${config.to} ${config.origins ?? ""}`)?.[0];
  if (unknown)
    throw outputError(settings, { index }, "to", `Unknown placeholder ${unknown}.`, "There are {name} and {dir}.");
}
function planOutputs(settings, files, exists) {
  const all = (settings.config.outputs ?? []).flatMap((config, index) => {
    refuseBadConfig(config, index, settings);
    return expand(config, index, files, exists);
  });
  const fail = (output2, message, hint) => outputError(settings, output2, output2.describes === void 0 ? "to" : "origins", message, hint);
  const written = new Set(all.filter(({ entry, to }) => entry !== to).map(({ to }) => to));
  const outputs = all.filter(({ entry, config }) => !written.has(entry) || !globBase(config.entry).isGlob);
  const entries = new Set(outputs.map(({ entry }) => entry));
  const selfWritten = new Set(all.filter(({ entry, to }) => entry === to).map(({ to }) => to));
  for (const output2 of outputs)
    if (selfWritten.has(output2.to) && folderOf(output2.to) === folderOf(output2.entry))
      output2.mayBeEntry = true;
  const claimed = /* @__PURE__ */ new Map();
  for (const output2 of outputs) {
    const { to, config, describes } = output2;
    const pattern = (describes === void 0 ? void 0 : config.origins) ?? config.to;
    if (isAbsolute(pattern) || /^[a-z]:|\\/i.test(pattern) || to === "" || !isWithin(to, "") || !settings.mayRead(to)) {
      throw fail(output2, `The output ${pattern} is not a file below the root.`, 'Write a path from the root, with "/".');
    }
    if (entries.has(to) || to === settings.configName)
      throw fail(output2, `The output ${to} would overwrite a source.`, "Write it somewhere else.");
    const rival = claimed.get(to.toLowerCase());
    if (rival) {
      throw fail(output2, `${rival.entry} and ${output2.entry} would both be written to ${to}.`, 'Give each its own "to", with {name} and {dir} for a glob.');
    }
    claimed.set(to.toLowerCase(), output2);
  }
  return outputs;
}

// build/js/workspace/discovery.js
var OWN_FILES = /* @__PURE__ */ new Set([...OWN_CONFIG_NAMES, LOCK_NAME]);
function isUnderAny(path2, folders) {
  if (folders.size === 0)
    return false;
  for (let at = path2; at !== ""; at = folderOf(at))
    if (folders.has(at))
      return true;
  return false;
}
function discover(source, settings, locate, { alsoCheck = [], generated = [] }) {
  const { files, submodules } = source.list();
  const realFiles = (paths) => {
    const real = /* @__PURE__ */ new Set();
    for (const path2 of paths) {
      const located = locate(path2);
      if (located.status === "file")
        real.add(located.path);
    }
    return [...real].sort();
  };
  const outputs = planOutputs(settings, () => files, (path2) => locate(path2).status === "file");
  const isGenerated = /* @__PURE__ */ new Set([...outputs.map(({ to }) => to), ...generated]);
  const isSchemaFile = (path2) => mayBeData(path2) && !isGenerated.has(path2) && !OWN_FILES.has(nameOf(path2));
  const unchecked = /* @__PURE__ */ new Set([...submodules, ...settings.resolvePaths]);
  const wantsNodeModules = settings.config.include?.some((pattern) => pattern.includes("node_modules")) ?? false;
  const reports = (path2) => !isGenerated.has(path2) && !settings.isExcluded(path2) && !isUnderAny(path2, unchecked) && (wantsNodeModules || !isInNodeModules(path2));
  const named = new Set(realFiles(alsoCheck).filter(reports));
  const included = files.filter((path2) => isSchemaFile(path2) && (settings.config.include ? settings.isIncluded(path2) : formatOf(path2) !== void 0) && reports(path2));
  const candidates = realFiles([...included, ...named]);
  const isCandidate = new Set(candidates);
  const singles = settings.map.filter(({ isFile: isFile2 }) => isFile2).map(({ path: path2 }) => path2);
  const isFile = (path2) => locate(path2).status === "file";
  const targetFolders = [...unchecked].filter((path2) => !isFile(path2));
  const supplied = [
    ...[...unchecked].filter(isFile),
    ...targetFolders.flatMap((path2) => source.listUnder(path2).filter(isSchemaFile))
  ];
  const targets = realFiles([...singles, ...supplied]).filter((path2) => !isCandidate.has(path2));
  return { candidates, named, targets, targetFolders, outputs, reports };
}

// build/js/workspace/heap.js
init_no_disk();

// build/js/sources/heap.js
init_no_disk();
var YOUNG_GENERATION = 48 * 1024 * 1024;
function nodeHeap() {
  const { used_heap_size: used, heap_size_limit: limit } = process.getBuiltinModule("node:v8").getHeapStatistics();
  return { used, limit: Math.max(limit - YOUNG_GENERATION, limit / 2) };
}

// build/js/workspace/heap.js
var BYTES_FOR = { "{": 90, "[": 50, ",": 10, $ref: 600, $id: 600 };
var MOST_BYTES_PER_CHARACTER = 70;
function heapProblem(text3) {
  const limit = text3.length < SMALLEST_ESTIMATED ? Infinity : nodeHeap().limit;
  const room = FULLEST * limit;
  if (text3.length * MOST_BYTES_PER_CHARACTER <= room)
    return void 0;
  const needed = estimatedBytes(text3, BYTES_FOR);
  if (needed <= room)
    return void 0;
  return {
    code: "limit-exceeded",
    message: `The file would take about ${mebibytes(needed)} of memory, too much for the ${mebibytes(limit)} of Node's heap.`,
    hint: largerHeapHint(needed),
    offset: 0
  };
}

// build/js/workspace/mentions.js
init_no_disk();
var MENTIONS_REFERENCE = 1;
var MENTIONS_ID = 2;
var MENTIONS_BARE_ID = 4;
var MENTIONS_DEFINITIONS = 8;
var keyPattern = (words2) => new RegExp(`(?:${words2})(?:["']|[ \\t]*:(?!=)|[ \\t]*\\r?\\n[ \\t]*:)`);
var referencePatterns = once(() => {
  const keys = [...keywords().references];
  const afterDollar = keys.filter((key) => key.startsWith("$")).map((key) => key.slice(1));
  const words2 = keys.filter((key) => !key.startsWith("$"));
  return [keyPattern(`(?:\\$|\\\\u0024)(?:${afterDollar.join("|")})`), new RegExp(`(?:${words2.join("|")})["']?\\s*:`)];
});
var SCHEME_BY_URI = /openapi["']?\s*:\s*["']?3\.[2-9]/;
var ID = keyPattern("(?:\\$|\\\\u0024)(?:id|self)");
var BARE_ID = /id(?<![^\s{,"']id)["']?[ \t]*:/;
var DEFINITIONS = /\$defs|definitions|components|\$anchor/;
var OLD_DRAFT = /json-schema\.org\\?\/draft-0[34]/;
function mentionsIn(text3) {
  let mentions = referencePatterns().some((pattern) => pattern.test(text3)) || text3.includes("securit") && SCHEME_BY_URI.test(text3) ? MENTIONS_REFERENCE : 0;
  if (ID.test(text3))
    mentions |= MENTIONS_ID;
  else if (BARE_ID.test(text3))
    mentions |= OLD_DRAFT.test(text3) ? MENTIONS_ID : MENTIONS_BARE_ID;
  return mentions === 0 && DEFINITIONS.test(text3) ? MENTIONS_DEFINITIONS : mentions;
}

// build/js/workspace/file-store.js
function unreadFile() {
  return { text: void 0, mentions: void 0, parsed: void 0, outline: void 0 };
}
var LARGEST_TEXT_KEPT = 64 * 1024;
var LARGEST_TEXT_REREAD = 1024 * 1024;
var FileStore = class {
  constructor(source, settings, options = {}) {
    this.source = source;
    this.settings = settings;
    this.options = options;
    this.discovery = once(() => discover(this.source, this.settings, (path2) => this.locate(path2), this.options));
    this.located = /* @__PURE__ */ new Map();
    this.exactContents = /* @__PURE__ */ new Map();
    this.idFiles = /* @__PURE__ */ new Map();
    this.expectedIdFiles = /* @__PURE__ */ new Map();
    this.files = /* @__PURE__ */ new Map();
    this.sourceMaps = /* @__PURE__ */ new Map();
    this.unloadable = /* @__PURE__ */ new Set();
    this.rootUri = settings.rootUri;
    this.memory = new Map(options.memory);
  }
  /** All that has been asked so far. It is read off the remembered answers, so no question can go unrecorded. */
  inputs() {
    return { located: this.located, compared: [...this.exactContents.keys()], usesBareIds: this.idFiles.has(true) };
  }
  /** For a store of the same files under other settings. */
  optionsForTwin() {
    return { ...this.options, onProgress: void 0, twin: { store: this, differing: /* @__PURE__ */ new Set() } };
  }
  knownFiles() {
    const { candidates, targets } = this.discovery();
    return [...candidates, ...targets];
  }
  /** The files to check: those that mention a reference or an id, and any that were named. */
  checkedFiles(among) {
    const { candidates, named } = this.discovery();
    return candidates.filter((path2, at) => {
      if (among && !among.has(path2))
        return false;
      this.options.onProgress?.(at, candidates.length);
      const isChecked = named.has(path2) || (this.mentionsOf(path2) & (MENTIONS_REFERENCE | MENTIONS_ID)) !== 0;
      return isChecked && !isText(this.content(path2));
    });
  }
  /** The files that are not checked, but may hold definitions. */
  definitionFiles() {
    return this.discovery().candidates.filter((path2) => this.mentionsOf(path2) === MENTIONS_DEFINITIONS);
  }
  /** False only if the cache knows that no key or anchor of the file is this word. */
  mayHold(path2, word) {
    const { outlines } = this.options;
    const id = outlines && this.source.blobId(path2);
    return id === void 0 || (outlines?.mayHold(id, path2, word) ?? true);
  }
  uriOf(path2) {
    return this.memory.get(path2)?.uri ?? pathToUri(path2, this.rootUri);
  }
  locate(path2) {
    if (this.memory.has(path2))
      return { status: "file", path: path2 };
    return remember(this.located, path2, () => this.source.locate(path2, this.settings.mayRead));
  }
  content(path2) {
    const { outlines } = this.options;
    const id = outlines && this.source.blobId(path2);
    if (!outlines || id === void 0)
      return this.options.isForCheck ? this.skimmed(path2) : this.parsed(path2);
    return this.stateOf(path2).outline ??= outlines.content(id, path2) ?? this.parsedAndKept(path2, id, outlines);
  }
  parsedAndKept(path2, id, outlines) {
    const content = this.parsed(path2);
    if (this.source.blobId(path2) === id)
      outlines.keep(id, path2, this.mentionsOf(path2), content);
    return content;
  }
  exactContent(path2) {
    return remember(this.exactContents, path2, () => this.parsed(path2));
  }
  /** The same store without outlines, as artifacts need it. */
  exact() {
    if (!this.options.outlines && !this.options.isForCheck)
      return this;
    return {
      rootUri: this.rootUri,
      uriOf: (path2) => this.uriOf(path2),
      locate: (path2) => this.locate(path2),
      content: (path2) => this.parsed(path2),
      exactContent: (path2) => this.parsed(path2),
      filesWithIds: (includeBareId) => this.filesWithIds(includeBareId),
      knownFiles: () => this.knownFiles(),
      preloaded: (uri) => this.preloaded(uri),
      load: (uri) => this.load(uri)
    };
  }
  filesWithIds(includeBareId) {
    return remember(this.idFiles, includeBareId, () => {
      const wanted = MENTIONS_ID | (includeBareId ? MENTIONS_BARE_ID : 0);
      const expected = this.expectedIdFiles.get(includeBareId);
      const files = this.knownFiles().filter((path2) => expected?.has(path2) !== false && !this.memory.has(path2) && (this.mentionsOf(path2) & wanted) !== 0);
      return [...this.options.memory?.keys() ?? [], ...files];
    });
  }
  /** `paths` hold all the files that `filesWithIds(includeBareId)` would find. */
  expectIdsOnlyIn(paths, includeBareId) {
    this.expectedIdFiles.set(false, new Set(paths)).set(includeBareId, new Set(paths));
  }
  preloaded(uri) {
    return this.memory.get(uri)?.uri === void 0 ? void 0 : uri;
  }
  load(uri) {
    const file = this.unloadable.has(uri) ? void 0 : this.options.loader?.(uri);
    if (file)
      this.memory.set(uri, file);
    else if (this.options.loader)
      this.unloadable.add(uri);
    return file && uri;
  }
  sourceMap(path2) {
    return remember(this.sourceMaps, path2, () => {
      const file = this.memory.get(path2);
      const state = this.stateOf(path2);
      const text3 = file?.text() ?? this.read(path2, state);
      const name = file ? `memory.${file.format}` : path2;
      const mayRepeatKeys = (state.parsed ?? state.outline)?.problems.some(({ repeated }) => repeated);
      return new SourceMap(name, "text" in text3 ? text3 : decode(""), this.settings.limits, mayRepeatKeys);
    });
  }
  mentionsOf(path2) {
    const twin = this.twinFor(path2);
    if (twin)
      return twin.mentionsOf(path2);
    const state = this.stateOf(path2);
    return state.mentions ??= this.findMentions(path2, state);
  }
  findMentions(path2, state) {
    const { outlines } = this.options;
    const id = outlines && this.source.blobId(path2);
    const known2 = id === void 0 ? void 0 : outlines?.mentions(id, path2);
    if (known2 !== void 0)
      return known2;
    const read = this.memory.get(path2)?.text() ?? this.read(path2, state);
    if (!("text" in read))
      return MENTIONS_REFERENCE;
    const mentions = mentionsIn(read.text);
    if (!state.parsed && (mentions !== 0 || read.text.length <= LARGEST_TEXT_KEPT))
      state.text = read;
    if (id !== void 0 && this.source.blobId(path2) === id)
      outlines?.keep(id, path2, mentions);
    return mentions;
  }
  stateOf(path2) {
    return remember(this.files, path2, unreadFile);
  }
  twinFor(path2) {
    const { twin } = this.options;
    return twin && !twin.differing.has(path2) && !this.memory.has(path2) ? twin.store : void 0;
  }
  parsed(path2) {
    const ready = this.memory.get(path2)?.content ?? this.twinFor(path2)?.parsed(path2);
    if (ready)
      return ready;
    const state = this.stateOf(path2);
    return state.parsed ??= this.parse(path2, state);
  }
  /** A JSON file without the strings that no check reads, which would keep all of its text in memory. */
  skimmed(path2) {
    if (this.memory.has(path2) || formatOf(path2) !== "json")
      return this.parsed(path2);
    const state = this.stateOf(path2);
    return state.outline ??= this.twinFor(path2)?.content(path2) ?? this.parse(path2, state, isTelling);
  }
  parse(path2, state, wants) {
    const read = this.read(path2, state);
    if (!("text" in read))
      return read;
    state.text = read.text.length > LARGEST_TEXT_REREAD ? read : void 0;
    const tooLarge = heapProblem(read.text);
    return tooLarge ? brokenContent(tooLarge) : parseContent(path2, read, this.settings.limits, { wants });
  }
  read(path2, { text: kept }) {
    if (kept)
      return kept;
    const { fileSize } = this.settings.limits;
    try {
      const raw = this.source.read(path2, fileSize);
      if (raw !== void 0)
        return decode(raw);
      return brokenContent(limitError(`The file is larger than ${plural(fileSize, "byte")}.`, "fileSize", 0).problem);
    } catch (error) {
      if (error instanceof SchemaRefError)
        throw error;
      const reason = systemCode(error) ?? messageOf(error);
      return brokenContent(syntaxError(`The file cannot be read (${reason}).`, path2.includes("\uFFFD") ? "Its name is not valid UTF-8: rename it." : "Check its permissions, or exclude it.", 0).problem);
    }
  }
};

// build/js/workspace/project.js
var Analysis = class {
  constructor(store, registry, slice) {
    this.store = store;
    this.slice = slice;
    this.checkedFiles = once(() => this.store.checkedFiles(this.slice?.files));
    this.graph = once(() => buildReferenceGraph(this.resolver, this.checkedFiles(), this.slice));
    this.fileGraph = once(() => FileGraph.of(this.graph().references));
    this.findings = once(() => {
      const { rules: rules2 } = this.store.settings;
      const coverage = { reports: this.store.discovery().reports, wants: rules2.isOnAnywhere.bind(rules2) };
      return analyze(this.graph(), this.resolver, coverage).filter(({ code, location: { path: path2 } }) => rules2.severity(code, path2) && (!this.slice || this.slice.files.has(path2)));
    });
    this.unreadFiles = once(() => [...this.graph().files].filter((path2) => this.resolver.registry.documentsOf(path2).length === 0));
    this.counts = once(() => ({
      files: this.graph().files.size,
      refs: distinctReferences(this.graph().references, this.graph().mayRepeat).length,
      unread: this.unreadFiles().length
    }));
    const apiRoots = once(() => {
      const paths = slice ? [.../* @__PURE__ */ new Set([...slice.apiFiles, ...this.checkedFiles()])].sort() : this.checkedFiles();
      return declaredRoots(registry, paths).filter(isApiRoot);
    });
    this.resolver = new Resolver(registry, apiRoots);
  }
};
var Project = class _Project extends Analysis {
  static open(source, settings, git, options = {}) {
    const store = new FileStore(source, settings, options);
    const registry = new Registry(store, settings);
    const { dialect: dialect3 } = settings;
    if (!findDialect(dialect3) && !registry.dialectOfMetaSchema(dialect3, settings.rootUri)) {
      const hint = 'Name a dialect, an official meta-schema, or a meta-schema that "map" or its id leads to.';
      throw settings.complain({ tokens: ["dialect"], message: `Unknown dialect "${dialect3}".`, hint });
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
  /** A path from the root as a path from the top of the repository, if there is one. */
  fromTop(path2) {
    const native = toNative(this.root, path2);
    return this.git ? pathInGit(this.git, native) : fromNative(this.root, native);
  }
  /** The same files with more settings, whose paths start at the root. */
  withConfig(addition) {
    return _Project.open(this.source, this.settings.extendedBy(addition), this.git, this.store.optionsForTwin());
  }
  sliced(slice) {
    return new Analysis(this.store, this.resolver.registry, slice);
  }
  /** A resolver of its own over the same files, which sees them as an artifact does and may have other settings. */
  exactResolver(changes = {}) {
    return new Resolver(new Registry(this.store.exact(), { ...this.settings, forArtifacts: true, ...changes }));
  }
};

// build/js/workspace/survey.js
init_no_disk();
function surveyOf({ counts, graph }) {
  const all = () => graph().references;
  return { counts, files: () => graph().files, referencesAround: all, failingReferences: all };
}

// build/js/workspace/remedies/proposal.js
function fileOfReference({ holder }) {
  return documentOf(holder).path;
}
function keyOfReference({ holder, key }) {
  return `${identityKey(holder)}\0${key}`;
}
function identityKey(node) {
  const { path: path2, number: number2 } = documentOf(node);
  return `${path2}\0${number2}${pointerOf(node)}`;
}
function danglingIn(project, survey = surveyOf(project)) {
  const { reports } = project.store.discovery();
  const isDangling = (reference) => reference.outcome.status === "failed";
  return distinctReferences(survey.failingReferences()).filter(isDangling).filter((reference) => reports(fileOfReference(reference)));
}
function addressOf(reference) {
  return splitFragment(textOf(reference))[0];
}
function commonFolder(paths) {
  return paths.map(folderOf).reduce((common, folder) => foldersAbove(`${common}/`).find((each) => isWithin(folder, each)) ?? "");
}
var soundReferences = /* @__PURE__ */ new WeakMap();
function isConvention({ graph }, failing, hasForm) {
  if (failing.length < 2)
    return false;
  const folder = commonFolder(failing.map(fileOfReference));
  const { references } = graph();
  const sound = remember(soundReferences, references, () => references.filter(({ outcome, kind }) => outcome.status === "found" && kind !== "example"));
  let working = 0;
  return !sound.some((each) => isWithin(fileOfReference(each), folder) && hasForm(each) && ++working > failing.length);
}
function coverOf(files, others) {
  const blocked = new Set([...others].flatMap(foldersAbove));
  const groups = groupBy(files, (path2) => foldersAbove(path2).findLast((folder) => folder !== "" && !blocked.has(folder)) ?? path2);
  return Array.from(groups, ([top, paths]) => paths.includes(top) ? top : commonFolder(paths)).sort().map(literalGlob);
}
function oneOrList(globs) {
  return globs.length === 1 ? globs[0] ?? "" : globs;
}
var SHARED_HOST = /^https?:\/\/(?:(?:raw|gist)\.githubusercontent\.com|github\.com|gitlab\.com|bitbucket\.org)\/[^/]+\/[^/]+\//;
function siteOf(uri) {
  return (SHARED_HOST.exec(uri) ?? /^https?:\/\/[^/]+\//.exec(uri))?.[0];
}
function siteName(uri) {
  return (siteOf(uri) ?? "").replace(/^https?:\/\/(?:www\.)?/, "");
}
function claimedSites({ resolver: { registry }, settings }) {
  const ids = registry.idIndexes().flatMap(({ resources, unreadable }) => [...resources.keys(), ...unreadable.keys()]);
  return new Set([...ids, ...settings.map.map(({ prefix }) => prefix)].map(siteName));
}
function isMisspeltSite(uri, claimed) {
  return !claimed.has(siteName(uri)) && similarNames(siteName(uri), claimed).length > 0;
}

// build/js/workspace/remedies/search.js
init_no_disk();

// build/js/workspace/remedies/locations.js
init_no_disk();
var GENERATED = /^(?:dist|build|out|output|target|generated|gen|bundled?|bundles|compiled|public|_site|_build)$/i;
var MOST_SINGLE_ENTRIES = 5;
var MOST_FOLDERS = 2;
function isUnresolved({ outcome }) {
  return outcome.code === "unresolved-document" || outcome.code === "outside-root";
}
function mapProposals(project, dangling, known2) {
  const found = dangling.flatMap((reference) => {
    const entry = reference.outcome.code === "unresolved-document" && !isFileUri(reference.outcome.uri) ? known2.mapEntryFor(reference, reference.outcome.uri) : void 0;
    return entry ? [{ reference, ...entry }] : [];
  });
  const claimed = once(() => claimedSites(project));
  const foldersOnHost = (prefix) => new Set(dangling.map(({ outcome }) => outcome.uri).filter((uri) => siteOf(uri) === siteOf(prefix)).map(folderOf)).size;
  return [...groupBy(found, ({ prefix, folder }) => `${prefix} ${folder}`).values()].flatMap((group) => {
    const [{ prefix, folder } = { prefix: "", folder: "" }] = group;
    const targets = new Set(group.map(({ reference }) => reference.outcome.uri));
    const uris = new Set(dangling.map(({ outcome }) => outcome.uri).filter((uri) => uri.startsWith(prefix)));
    const isBorneOut = group.some(({ isCorroborated }) => isCorroborated) || targets.size > 1 && foldersOnHost(prefix) <= MOST_FOLDERS;
    if (!isBorneOut || isMisspeltSite(prefix, claimed()) || targets.size * 4 < uris.size || prefix in (project.settings.config.map ?? {}))
      return [];
    return [
      {
        addition: { map: { [prefix]: folder } },
        reason: `The files under ${prefix} are in ${folder}`,
        expected: group.map(({ reference }) => reference)
      }
    ];
  });
}
function isPath(reference) {
  const address = addressOf(reference);
  return address !== "" && !hasScheme(address);
}
function startingFolderProposals(project, dangling, known2) {
  const found = dangling.filter((reference) => isUnresolved(reference) && isPath(reference)).flatMap((reference) => {
    const address = addressOf(reference);
    const path2 = joinPath(percentDecode(address) ?? address);
    if (leavesRoot(path2))
      return [];
    const isBare3 = !/^\.?\//.test(address);
    const files = known2.filesNamed(nameOf(path2)).filter((file) => `/${file}`.endsWith(`/${path2}`));
    return files.map((file) => ({ reference, isBare: isBare3, folder: joinPath(file.slice(0, -path2.length)) }));
  });
  return [...groupBy(found, ({ folder }) => folder)].flatMap(([folder, group]) => {
    const expected = group.map(({ reference }) => reference);
    const referrers = [...new Set(expected.map(fileOfReference))];
    const tellsApart = (reference) => isPath(reference) && /\//.test(addressOf(reference).replace(/^\.\//, "")) && folderOf(fileOfReference(reference)) !== folder;
    const isOneSlip = new Set(expected.map(textOf)).size === 1 && referrers.length === 1;
    if (isOneSlip || !isConvention(project, expected, tellsApart))
      return [];
    const base = folder || ".";
    const reason = `Paths start at ${folder ? `${folder}/` : "the root"}, not at the file that holds them`;
    if (group.every(({ isBare: isBare3 }) => isBare3))
      return [{ addition: { searchPath: [base] }, reason, expected }];
    const within = commonFolder(referrers);
    return [
      { addition: { overrides: [{ files: within === "" ? "**" : literalGlob(within), base }] }, reason, expected }
    ];
  });
}
function includeProposals({ source, store, settings }, dangling) {
  if (settings.config.include)
    return [];
  const isSchema = (path2) => {
    if (formatOf(path2) || !mayBeData(path2) || !store.discovery().reports(path2) || store.locate(path2).status !== "file")
      return false;
    const [root] = (store.mentionsOf(path2) & (MENTIONS_ID | MENTIONS_REFERENCE)) === 0 ? [] : store.content(path2).roots;
    return isObject(root) && (root.has("$schema") || looksLikeSchema(root) || apiDialect(root) !== void 0);
  };
  const files = source.list().files.filter(isSchema);
  if (files.length === 0)
    return [];
  const folders = [...new Set(files.map((path2) => folderOf(path2) || path2))].sort().map(literalGlob);
  const names = new Set(files.map(nameOf));
  const include = folders.length > MOST_SINGLE_ENTRIES ? ["**"] : ["**/*.*", ...folders];
  const expected = dangling.filter((each) => isUnresolved(each) && names.has(nameOf(addressOf(each))));
  return [
    {
      addition: { include },
      reason: `${plural(files.length, "schema")} here have no .json or .yaml in their names`,
      expected,
      seesMore: true
    }
  ];
}
function copyRank(claimant) {
  const { path: path2 } = documentOf(claimant);
  const isGenerated = path2.split(/[/.]/).some((word) => GENERATED.test(word));
  return 4 * Number(isGenerated) + 2 * Number(claimant.parent !== void 0) + Number(formatOf(path2) === "json");
}
function originalAmong(claimants) {
  const [first, second] = [...claimants].sort((a, b) => copyRank(a) - copyRank(b));
  if (!first || !second || first.parent)
    return void 0;
  const [path2 = "", other = ""] = [first, second].map((node) => documentOf(node).path);
  const lead = copyRank(second) - copyRank(first);
  return lead > 1 || lead === 1 && (second.parent || withoutExtension(nameOf(path2)) === withoutExtension(nameOf(other))) ? path2 : void 0;
}
function originalProposals(dangling) {
  const originals = /* @__PURE__ */ new Map();
  const found = dangling.flatMap((reference) => {
    const { outcome } = reference;
    const path2 = outcome.code === "ambiguous-ref" && !outcome.isMerge && !isFileUri(outcome.uri) ? remember(originals, outcome.claimants, () => originalAmong(outcome.claimants) ?? null) : null;
    return path2 === null ? [] : [{ reference, uri: outcome.uri, path: path2, ...mapEntryBetween(outcome.uri, path2) }];
  });
  const reason = "These ids are also claimed by generated copies, and mean the originals";
  return [...groupBy(found, ({ prefix, folder }) => `${prefix} ${folder}`).values()].flatMap((group) => {
    const singles = Object.fromEntries(group.map(({ uri, path: path2 }) => [uri, path2]));
    const maps = [
      ...group.slice(0, 1).map(({ prefix, folder }) => ({ [prefix]: folder })),
      ...Object.keys(singles).length <= MOST_SINGLE_ENTRIES ? [singles] : []
    ];
    return maps.map((map) => ({ addition: { map }, reason, expected: group.map(({ reference }) => reference) }));
  });
}

// build/js/workspace/remedies/parts.js
init_no_disk();
var DEEPEST = 3;
function lostPointers(dangling) {
  return dangling.flatMap((reference) => {
    const [address, fragment] = splitFragment(textOf(reference));
    const isLost = reference.outcome.code === (address === "" ? "unresolved-pointer" : "unresolved-document");
    return isLost && fragment.startsWith("/") ? [{ reference, tokens: tokensIn(fragment) }] : [];
  });
}
function isBare(reference) {
  return addressOf(reference) === "";
}
function standsAlone({ resolver: { registry } }, path2) {
  return registry.documentsOf(path2).some((document) => registry.declaredDialect(document) !== void 0);
}
function referrersOverride(project, referrers, partOf, covered = []) {
  const files = new Set(referrers.filter((path2) => path2 !== partOf && !covered.includes(path2)));
  const others = [...project.graph().files].filter((path2) => !files.has(path2) && (standsAlone(project, path2) || project.settings.membershipOf(path2)));
  return files.size > 0 ? [{ files: oneOrList(coverOf(files, others)), partOf }] : [];
}
function isConventionOfParts(project, expected) {
  const files = new Set(expected.map(fileOfReference));
  return isConvention(project, expected, (reference) => isBare(reference) && files.has(fileOfReference(reference)) && !standsAlone(project, fileOfReference(reference)));
}
function committedWholes(project, lost) {
  const { graph, resolver } = project;
  const inParts = lost.filter(({ reference }) => isBare(reference) && !standsAlone(project, fileOfReference(reference)));
  const wholes = [...graph().indexes.values()].filter(({ declared, document }) => declared && document.number === 0);
  return wholes.flatMap(({ document: { path: path2, root } }) => {
    const answered = inParts.filter(({ tokens }) => valueAt(root, tokens) !== void 0).map(({ reference }) => reference);
    const used = answered.length > 0 ? project.fileGraph().dependencies([path2]) : /* @__PURE__ */ new Set();
    const isApiFile = resolver.apiRoots().some((each) => documentOf(each).path === path2);
    const referrers = answered.map(fileOfReference);
    const belongs = (file) => used.has(file) || isApiFile && isWithin(file, folderOf(path2)) && referrers.some((each) => used.has(each));
    const expected = answered.filter((reference) => belongs(fileOfReference(reference)));
    if (!isConventionOfParts(project, expected))
      return [];
    return [
      {
        addition: { overrides: referrersOverride(project, expected.map(fileOfReference), path2) },
        reason: `In these parts of ${path2}, "#" means that document`,
        expected
      }
    ];
  });
}
function suppliersOf(project, lost) {
  const { store, resolver } = project;
  const byKey2 = /* @__PURE__ */ new Map();
  const folder = commonFolder(lost.map(({ reference }) => fileOfReference(reference)));
  const near = store.discovery().candidates.filter((path2) => isWithin(path2, folderOf(folder)) && !project.settings.membershipOf(path2)?.at);
  for (const document of near.flatMap((path2) => resolver.registry.documentsOf(path2))) {
    const isSchemaOrApi = looksLikeSchema(document.root) || member(document.root, "$schema") !== void 0;
    if (isObject(document.root) && !isSchemaOrApi)
      for (const key of document.root.keys())
        append(byKey2, key, document);
  }
  return lost.flatMap((each) => {
    const { tokens, reference } = each;
    for (let depth = 0; depth <= Math.min(DEEPEST, tokens.length - 1); depth++) {
      const answers = ({ root }) => isContainer(valueAt(root, tokens.slice(depth))) && (depth === 0 ? standsAlone(project, fileOfReference(reference)) === (apiDialect(root) !== void 0) : apiDialect(root) === void 0);
      const files = (byKey2.get(tokens[depth] ?? "") ?? []).filter(answers).map(({ path: path2 }) => path2);
      const nearest2 = Math.min(...files.map((path2) => distanceBetween(path2, fileOfReference(reference))));
      if (files.length > 0)
        return [
          {
            lost: each,
            at: formatPointer(tokens.slice(0, depth)),
            files: files.filter((path2) => distanceBetween(path2, fileOfReference(reference)) === nearest2)
          }
        ];
    }
    return [];
  });
}
function wholeFor(project, expected, parts) {
  const declared = [...new Set(expected.filter(isBare).map(fileOfReference))].filter((path2) => standsAlone(project, path2) && !parts.includes(path2));
  const named = expected.flatMap(({ outcome }) => "attempts" in outcome ? outcome.attempts.filter(({ step: step2 }) => step2 === "disk") : []);
  const label = ["merged", ...project.settings.wholes.map((_, at) => `merged-${at + 2}`)].find((name) => !project.settings.wholes.includes(name));
  return (declared.length === 1 ? declared[0] : void 0) ?? named[0]?.subject ?? label ?? "";
}
function mergedWholes(project, lost) {
  const found = suppliersOf(project, lost.filter(({ reference }) => !project.settings.membershipOf(fileOfReference(reference))?.at));
  const expected = found.map(({ lost: { reference } }) => reference);
  const parts = [...new Set(found.flatMap(({ files }) => files))];
  const referrers = [...new Set(expected.filter(isBare).map(fileOfReference))];
  const isSpread = (/* @__PURE__ */ new Set([...parts, ...referrers])).size > 1 && new Set(expected.map(textOf)).size > 1;
  const isMostly = expected.length * 2 > lost.filter(({ reference }) => referrers.includes(fileOfReference(reference))).length;
  if (!isSpread || !isMostly || !isConventionOfParts(project, expected))
    return [];
  const partOf = wholeFor(project, expected, parts);
  const candidates = project.store.discovery().candidates;
  const merged = [...groupBy(found, ({ at }) => at)].map(([at, group]) => {
    const files = new Set(group.flatMap((each) => each.files));
    const folders = new Set(Array.from(files, folderOf));
    const isAlike = (path2) => folders.has(folderOf(path2)) && !parts.includes(path2) && !standsAlone(project, path2) && project.store.content(path2).roots.every((root) => isObject(root) && !looksLikeSchema(root) && [...root.values()].every(isContainer));
    const others = candidates.filter((path2) => !files.has(path2) && !isAlike(path2));
    return {
      globs: coverOf(files, [...others, ...[...folders].map((folder) => `${folderOf(folder)}/`)]),
      at: at || "/"
    };
  });
  const isMerged = matcherOf(merged.flatMap(({ globs }) => globs));
  const overrides = [
    ...referrersOverride(project, referrers, partOf, referrers.filter(isMerged)),
    ...merged.map(({ globs, at }) => ({ files: oneOrList(globs), partOf, at }))
  ];
  return [
    {
      addition: { overrides },
      reason: 'A build step merges these files into one document, which is what "#" means in them',
      expected
    }
  ];
}
function partProposals(project, dangling) {
  const lost = lostPointers(dangling);
  return lost.length < 2 ? [] : [...committedWholes(project, lost), ...mergedWholes(project, lost)];
}

// build/js/workspace/remedies/readings.js
init_no_disk();
var SAMPLE_KEYWORD = /example|sample|default|fixture|tests?$/i;
var FEWEST_IN_NOTATION = 10;
function dialectProposals({ resolver: { registry }, settings }, dangling) {
  if (settings.config.dialect !== void 0)
    return [];
  const old = dialect("draft-04");
  const expected = dangling.filter(({ holder, outcome }) => {
    const { declared, document } = holder.resource.index;
    if (declared || holder.type.dialect.family !== "schema" || !/^unresolved-(?:document|anchor)$/.test(outcome.code))
      return false;
    const { resources } = registry.indexFor(document, old);
    if (outcome.code === "unresolved-anchor")
      return resources.some(({ anchors }) => anchors.has(outcome.anchor));
    return !isFileUri(outcome.uri) ? registry.idIndexes(old).some((index) => index.resources.has(outcome.uri)) : resources.some(({ id }) => id !== void 0);
  });
  return expected.length > 0 ? [
    {
      addition: { dialect: "draft-04" },
      reason: 'Files that declare no draft write "id", as draft-04 does',
      expected
    }
  ] : [];
}
function sampleKeywordOf({ holder }) {
  let keyword;
  for (let at = holder; at.parent && at.type.kind === "unknown"; at = at.parent)
    if (SAMPLE_KEYWORD.test(at.key) && at.parent.type.kind !== "collection")
      keyword = at.key;
  return keyword;
}
function dataKeywordProposals({ graph }, dangling) {
  return [...groupBy(dangling, sampleKeywordOf)].flatMap(([keyword, expected]) => keyword === void 0 ? [] : [
    {
      addition: { dataKeywords: [keyword] },
      reason: `"${keyword}" holds sample data`,
      expected,
      isExclusion: true,
      isRefuted: () => graph().references.some((each) => each.outcome.status === "found" && sampleKeywordOf(each) === keyword)
    }
  ]);
}
function notationProposals({ graph }, dangling) {
  const isDotted = (reference) => reference.holder.type.kind === "unknown" && /^[\w-]+(?:\.[\w-]+)+$/.test(textOf(reference)) && !mayBeData(textOf(reference));
  const expected = dangling.filter((reference) => !reference.holder.resource.index.declared && isDotted(reference));
  if (expected.length < FEWEST_IN_NOTATION)
    return [];
  const others = new Set(graph().references.filter(({ outcome }) => outcome.status === "found").map(fileOfReference));
  const exclude = coverOf(new Set(expected.map(fileOfReference).filter((path2) => !others.has(path2))), others);
  const reason = `Here "$ref" holds dotted names in some tool's own notation, which are no URIs and cannot be checked`;
  return [{ addition: { exclude }, reason, expected, isExclusion: true }];
}
function externalProposals(project, dangling) {
  const remote = dangling.filter(({ outcome }) => outcome.code === "unresolved-document" && siteOf(outcome.uri));
  if (remote.length === 0)
    return [];
  const claimed = claimedSites(project);
  const isClaimed = (uri) => claimed.has(siteName(uri)) || isMisspeltSite(uri, claimed);
  const expected = remote.filter(({ outcome }) => !isClaimed(outcome.uri));
  const prefixOf = (uri) => siteName(uri) === "json-schema.org/" ? uri : siteOf(uri) ?? uri;
  const external2 = [...new Set(expected.map(({ outcome }) => prefixOf(outcome.uri)))].sort();
  const reason = 'Nothing here claims these hosts, so they are not checked. "schema-ref vendor" would download and check them instead';
  return expected.length > 0 ? [{ addition: { external: external2 }, reason, expected, isExclusion: true }] : [];
}

// build/js/workspace/remedies/search.js
var PLAUSIBLE_SHARE = 0.9;
function* proposalsFor(project, isThorough, survey) {
  const dangling = danglingIn(project, survey);
  const known2 = new SuggestionIndex(project.resolver, () => project.store.discovery().candidates, () => [], () => []);
  const ranks = [
    () => isThorough || dangling.some((each) => !formatOf(addressOf(each)) && addressOf(each) !== "") ? includeProposals(project, dangling) : [],
    () => [
      ...dialectProposals(project, dangling),
      ...originalProposals(dangling),
      ...mapProposals(project, dangling, known2),
      ...startingFolderProposals(project, dangling, known2),
      ...partProposals(project, dangling)
    ],
    () => [
      ...dataKeywordProposals(project, dangling),
      ...notationProposals(project, dangling),
      ...externalProposals(project, dangling)
    ]
  ];
  for (const rank of ranks)
    yield* rank().filter(({ expected }) => isThorough || expected.length > 0).sort((a, b) => b.expected.length - a.expected.length);
}
function byKey({ graph }) {
  return new Map(distinctReferences(graph().references).map((reference) => [keyOfReference(reference), reference]));
}
function mendedBy(before, after, { isExclusion, seesMore }) {
  const now = byKey(after);
  const stillDangling = new Set(danglingIn(after).map(keyOfReference));
  const mended = new Set(danglingIn(before).map(keyOfReference).filter((key) => !stillDangling.has(key)));
  for (const [key, reference] of byKey(before)) {
    const [old, current] = [reference, now.get(key)].map((each) => each && foundTarget(each));
    if (old && (current ? identityKey(current) !== identityKey(old) : !isExclusion || stillDangling.has(key)))
      return void 0;
  }
  if (isExclusion || seesMore)
    return mended.size > 0 || seesMore ? mended : void 0;
  const plausible = [...mended].filter((key) => {
    const reference = now.get(key);
    const target = reference && foundTarget(reference);
    return target && isPlausible(reference, target);
  });
  return mended.size > 0 && plausible.length >= PLAUSIBLE_SHARE * mended.size ? mended : void 0;
}
function searchRemedies(start, options) {
  const search = { remedies: [], project: start };
  const tried = /* @__PURE__ */ new Set();
  const { only } = options;
  const isWanted = ({ expected, isRefuted }) => (!only || expected.some((reference) => only.has(keyOfReference(reference)))) && !isRefuted?.();
  const step2 = () => {
    const survey = search.project === start ? options.survey : void 0;
    for (const proposal of proposalsFor(search.project, options.isThorough, survey)) {
      const { addition, reason } = proposal;
      const name = JSON.stringify(addition);
      if (tried.has(name) || !isWanted(proposal))
        continue;
      if (tried.add(name).size > options.trials)
        return false;
      const next = search.project.withConfig(addition);
      const mended = mendedBy(search.project, next, proposal);
      if (!mended)
        continue;
      search.remedies.push({ addition, reason, mended });
      search.project = next;
      return true;
    }
    return false;
  };
  while (step2())
    ;
  return search;
}

// build/js/workspace/diagnose.js
var EXCERPT_MARGIN = 80;
var MOST_TRIALS = 4;
var UNQUOTED_FRAGMENT = /^[ \t]*:[ \t]+(#\S+)(?=\s|$)/;
function excerptOf(line, start, end) {
  const from = Math.max(0, start - EXCERPT_MARGIN);
  const marked = Math.min(end, start + 2 * EXCERPT_MARGIN);
  const to = Math.min(line.length, marked + EXCERPT_MARGIN);
  const [before, after] = [from > 0 ? "\u2026" : "", to < line.length ? "\u2026" : ""];
  const shift = before.length - from;
  return { text: before + line.slice(from, to) + after, start: start + shift, end: marked + shift };
}
var Diagnoser = class {
  constructor(project, { changes = [], before, recent, resolver = project.resolver, survey = surveyOf(project), only } = {}) {
    this.project = project;
    this.configLines = /* @__PURE__ */ new WeakMap();
    this.known = once(() => {
      const { store, source } = this.project;
      const { registry } = this.resolver;
      const files = once(() => [...source.list().files, ...store.discovery().targets]);
      const sources = once(() => [.../* @__PURE__ */ new Set([...this.survey.files(), ...store.definitionFiles()])].sort());
      const documents = (word = "") => sources().filter((path2) => store.mayHold(path2, word)).flatMap((path2) => registry.documentsOf(path2));
      return new SuggestionIndex(this.resolver, files, documents, (paths) => this.survey.referencesAround(paths));
    });
    this.remedies = once(() => this.resolver === this.project.resolver ? searchRemedies(this.project, { trials: MOST_TRIALS, isThorough: false, survey: this.survey, only: this.only }).remedies : []);
    this.suggester = once(() => new Suggester(this.resolver, this.known(), this.history));
    this.resolver = resolver;
    this.survey = survey;
    this.only = only && new Set(only.flatMap(({ reference }) => reference ? keyOfReference(reference) : []));
    this.history = historyOf(project, changes, before, recent);
  }
  /** New ones first, then by file, line and column. A finding that YAML aliases repeat at one place appears once. */
  diagnose(findings) {
    const unique2 = /* @__PURE__ */ new Map();
    for (const finding of findings) {
      const diagnostic = this.diagnoseOne(finding);
      const key = diagnostic && keyOfDiagnostic(diagnostic);
      if (key && !unique2.has(key))
        unique2.set(key, diagnostic);
    }
    return [...unique2.values()].sort((a, b) => Number(a.isNew === false) - Number(b.isNew === false) || compareText(a.file, b.file) || a.line - b.line || a.column - b.column || compareText(a.code, b.code));
  }
  diagnoseOne(finding) {
    const { code, message, hint, location, reference, tried, related, cause } = finding;
    const severity = finding.severity ?? this.project.settings.rules.severity(code, location.path);
    if (!severity)
      return void 0;
    noteGrowth();
    const { line, column, length } = this.rangeOf(location);
    const sourceMap = this.project.store.sourceMap(location.path);
    const text3 = sourceMap.lineText(line);
    const endColumn = Math.max(Math.min(column + length, text3.length + 1), column + 1);
    const span = { file: location.path, line, column, endColumn, pointer: formatPointer(location.tokens) };
    const diagnostic = { code, severity, message, ...span };
    if (reference)
      this.describeReference(reference, diagnostic);
    if (reference && !finding.isExplained)
      this.advise(reference, diagnostic);
    if (hint)
      diagnostic.hint ??= hint;
    if (tried?.length)
      diagnostic.tried = tried;
    if (related)
      diagnostic.related = related.map((each) => ({
        file: each.location.path,
        ...this.positionOf(each.location),
        message: each.message
      }));
    if (cause)
      diagnostic.cause = cause;
    if (finding.isNew !== void 0)
      diagnostic.isNew = finding.isNew;
    const isReadable = text3.trim() !== "" && sourceMap.decoded.fault !== "binary";
    if (isReadable)
      diagnostic.excerpt = excerptOf(text3, column - 1, endColumn - 1);
    return diagnostic;
  }
  positionOf(location) {
    const { line, column } = this.rangeOf(location);
    return { line, column };
  }
  rangeOf({ path: path2, tokens, documentNumber, offset, atKey }) {
    const sourceMap = this.project.store.sourceMap(path2);
    if (offset !== void 0)
      return { ...sourceMap.positionAt(offset), length: 1 };
    const { keyStart, start, end } = sourceMap.spanOf(tokens, documentNumber);
    return atKey ? { ...sourceMap.positionAt(keyStart), length: tokens.at(-1)?.length ?? 1 } : { ...sourceMap.positionAt(start), length: end - start };
  }
  /** YAML took an unquoted `#/...` for a comment, which is still there to be read. */
  commentedOut(reference, { file, line, endColumn }) {
    const rest = this.project.store.sourceMap(file).lineText(line).slice(endColumn - 1);
    const text3 = UNQUOTED_FRAGMENT.exec(rest)?.[1];
    return text3 && this.resolver.resolve({ ...reference, text: text3 }).status === "found" ? { text: text3, certain: true } : void 0;
  }
  describeReference(reference, diagnostic) {
    const { rootUri } = this.project.settings;
    const { outcome, text: text3, holder } = reference;
    if (typeof text3 === "string")
      diagnostic.ref = text3;
    const isBeyondRoot = outcome.status === "failed" && "attempts" in outcome && isFileUri(outcome.uri) && !outcome.uri.startsWith(rootUri);
    if ("uri" in outcome && outcome.uri && !isBeyondRoot)
      diagnostic.uri = showUri(outcome.uri, rootUri);
    const [base = ""] = holder.resource.bases;
    diagnostic.base = isFileUri(base) ? holder.resource.id ?? diagnostic.file : base;
  }
  advise(reference, diagnostic) {
    const { outcome, text: text3 } = reference;
    if (outcome.status !== "failed" || reference.kind === "example")
      return;
    const suggestion = text3 === null ? this.commentedOut(reference, diagnostic) : this.suggester().suggest(reference, outcome);
    const isVendored = isWithin(diagnostic.file, this.project.settings.vendorFolder);
    if (suggestion)
      Object.assign(diagnostic, { suggestion: suggestion.text, fixable: suggestion.certain && !isVendored });
    const key = keyOfReference(reference);
    const remedy = this.remedies().find(({ mended }) => mended.has(key));
    const isUnmapped = outcome.code === "unresolved-document" && !isFileUri(outcome.uri) && outcome.attempts.every(({ step: step2 }) => step2 !== "map");
    const entry = isUnmapped && !remedy && !suggestion?.certain ? this.known().mapEntryFor(reference, outcome.uri) : void 0;
    const advice = remedy ?? (entry && { addition: { map: { [entry.prefix]: entry.folder } }, reason: "A file of that name is here" });
    if (!advice || suggestion?.certain && advice.addition.external)
      return;
    const line = remember(this.configLines, advice.addition, () => configLine(advice.addition));
    diagnostic.hint = `${advice.reason}. Put this line in .schema-ref.yaml: ${line}`;
    if (remedy && remedy.mended.size > 1)
      diagnostic.remedy = line;
    if (suggestion)
      diagnostic.fixable = false;
  }
};

// build/js/operations/follower.js
function ownMembers(node) {
  return new Map(childrenOf(node).map((child) => [child.key, child]));
}
function membersOf({ node, members }) {
  return members ?? ownMembers(node);
}
var Follower = class {
  constructor(project, resolver, mergesSiblings) {
    this.project = project;
    this.resolver = resolver;
    this.mergesSiblings = mergesSiblings;
    this.followedByValue = /* @__PURE__ */ new Map();
    this.soundFiles = /* @__PURE__ */ new Set();
    this.diagnoser = new Diagnoser(project, { resolver });
  }
  /** The `$ref` at a node, as written, without following it. */
  referenceAt(node) {
    return writtenReferencesAt(node, this.resolver.registry.settings.followExamples).find(({ kind }) => kind === "ref");
  }
  follow(start) {
    const chain = /* @__PURE__ */ new Map();
    let node = start;
    while (!this.followedByValue.has(node.value)) {
      this.refuseRepeatedKeys(node);
      const written = this.referenceAt(node);
      const reference = written && this.resolver.resolved(written);
      if (!reference || reference.outcome.status === "external")
        break;
      if (chain.has(node.value))
        this.fail(loopFindings([...chain.values()], node));
      if (reference.outcome.status !== "found")
        return this.fail(this.findingsOf(reference));
      chain.set(node.value, reference);
      node = reference.outcome.target;
    }
    let followed = this.followedByValue.get(node.value) ?? { node };
    if (typeof node.value === "object" && node.value !== null)
      this.followedByValue.set(node.value, followed);
    for (const [value, reference] of [...chain].reverse())
      this.followedByValue.set(value, followed = this.withSiblings(reference, followed));
    return followed;
  }
  withSiblings({ holder, outcome }, target) {
    if (objectAt(holder).size === 1 || outcome.status !== "found")
      return target;
    const beside = ownMembers(holder);
    beside.delete("$ref");
    if (this.mergesSiblings)
      return isObject(target.node.value) ? { node: target.node, members: new Map([...membersOf(target), ...beside]) } : target;
    const { siblings, dialect: dialect3 } = holder.type;
    if (siblings !== "apply" || ![...beside.keys()].some((key) => dialect3.constraints.has(key)))
      return target;
    const present = beside.get("allOf");
    const parts = present && !Array.isArray(present) ? childrenOf(present) : [];
    return { node: holder, members: beside.set("allOf", [...parts, outcome.target]) };
  }
  findingsOf(reference) {
    const { registry } = this.resolver;
    return reference.outcome.status === "unreadable" ? syntaxFindings(reference.outcome.path, registry) : [referenceFinding(reference, this.resolver, () => false) ?? []].flat();
  }
  /** One of the two values would be lost in silence. */
  refuseRepeatedKeys(node) {
    const { path: path2 } = documentOf(node);
    if (this.soundFiles.has(path2))
      return;
    const errors = syntaxFindings(path2, this.resolver.registry).filter(({ code }) => this.project.settings.rules.severity(code, path2) === "error");
    if (errors.length > 0)
      this.fail(errors);
    this.soundFiles.add(path2);
  }
  fail(findings) {
    throw errorFromDiagnostics(this.diagnoser.diagnose(findings.map(asError)));
  }
};
function loopFindings(followed, again) {
  const chain = followed.slice(followed.findIndex(({ holder }) => holder.value === again.value));
  return cycleFinding({ isLoop: true, members: chain, chain });
}

// build/js/library/plain-artifact.js
init_no_disk();
function tokensTo(wanted, value) {
  if (value === wanted)
    return [];
  for (const key of keysOf(value)) {
    const rest = tokensTo(wanted, member(value, key) ?? null);
    if (rest)
      return [key, ...rest];
  }
  return void 0;
}
function withPlace(error, location, diagnoser) {
  const [file, { line, column }] = [location.path, diagnoser.positionOf(location)];
  return new SchemaRefError(error.code, `${file}:${line}:${column}: ${error.message}`, {
    ...error,
    file,
    line,
    column
  });
}
function plainArtifact({ value, files, project }, numbers = "strict") {
  try {
    return toPlain(value, numbers);
  } catch (error) {
    if (!(error instanceof SchemaRefError))
      throw error;
    const number2 = valueAt(value, parsePointer(error.pointer ?? ""));
    for (const file of files) {
      const tokens = tokensTo(number2, project.store.content(file).roots[0] ?? null);
      if (!tokens)
        continue;
      throw withPlace(error, { path: file, documentNumber: 0, tokens }, new Diagnoser(project));
    }
    throw error;
  }
}

// build/js/library/lazy.js
var BACKING = /* @__PURE__ */ Symbol("schema-ref");
var INSPECT = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");
function backingOf(view) {
  return typeof view === "object" && view !== null ? view[BACKING] : void 0;
}
function inspected() {
  const backing = backingOf(this);
  const members = backing && membersOf(backing.followed);
  const shown = Object.keys(this).map((key) => {
    try {
      return [key, Reflect.get(this, key)];
    } catch {
      const member2 = members?.get(key);
      return [key, member2 && !Array.isArray(member2) ? toPlain(member2.value, "exact") : void 0];
    }
  });
  return Array.isArray(this) ? shown.map(([, value]) => value) : Object.fromEntries(shown);
}
var Viewer = class {
  constructor(follower, numbers, guard) {
    this.follower = follower;
    this.numbers = numbers;
    this.guard = guard;
    this.views = /* @__PURE__ */ new Map();
  }
  viewOf(member2) {
    if (Array.isArray(member2))
      return Object.freeze(member2.map((node) => this.viewOf(node)));
    const followed = this.guard(() => this.follower.follow(member2));
    const { value } = followed.node;
    if (value instanceof ExactNumber)
      return this.numberAt(followed.node, value);
    return isContainer(value) ? remember(this.views, member2.value, () => this.createView(member2, followed)) : value;
  }
  numberAt(node, value) {
    try {
      return plainNumber(value, this.numbers, () => pointerOf(node));
    } catch (error) {
      throw error instanceof SchemaRefError ? withPlace(error, locationOfNode(node), this.follower.diagnoser) : error;
    }
  }
  createView(origin, followed) {
    const view = Array.isArray(followed.node.value) ? [] : {};
    for (const [key, member2] of membersOf(followed)) {
      Object.defineProperty(view, key, { enumerable: true, get: once(() => this.viewOf(member2)) });
    }
    const backing = { viewer: this, origin, followed };
    return Object.freeze(Object.defineProperties(view, { [BACKING]: { value: backing }, [INSPECT]: { value: inspected } }));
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
  string: "text",
  boolean: "true or false",
  integer: "a whole number"
};
function hasType(value, { type }) {
  if (type === "object")
    return isObject(value);
  if (type === "array")
    return Array.isArray(value);
  return type === "integer" ? Number.isInteger(value) : type === void 0 || typeof value === type;
}
function objectComplaint(value, shape, tokens) {
  const { properties = {}, additionalProperties, required = [] } = shape;
  for (const [key, item] of value) {
    const inner = Object.hasOwn(properties, key) ? properties[key] : additionalProperties;
    if (!inner) {
      const hint = `Did you mean "${nearestName(key, Object.keys(properties))}"?`;
      return { tokens: [...tokens, key], atKey: true, message: `Unknown key "${key}".`, hint };
    }
    const complaint = validate(item, inner, [...tokens, key]);
    if (complaint)
      return complaint;
  }
  const missing = required.find((key) => !value.has(key));
  if (missing === void 0)
    return void 0;
  return { tokens, message: `"${missing}" is missing.`, hint: properties[missing]?.description ?? "Add it." };
}
function validate(value, shape, tokens = []) {
  const name = tokens.length > 0 ? `"${tokens.join(".")}"` : "The config";
  const mustBe = (what, hint = shape.description ?? "Correct the value.") => ({
    tokens,
    message: `${name} must be ${what}.`,
    hint
  });
  if (shape.anyOf)
    return validate(value, shape.anyOf.find((each) => hasType(value, each)) ?? shape.anyOf[0] ?? {}, tokens);
  if (shape.enum && !shape.enum.some((allowed) => allowed === value))
    return mustBe(`one of: ${shape.enum.join(", ")}`);
  if (shape.type && !hasType(value, shape)) {
    const asList = shape.type === "array" && typeof value === "string" ? `Write it as ["${value}"].` : void 0;
    return mustBe(TYPE_NAMES[shape.type], asList);
  }
  if (value === "" && shape.minLength)
    return mustBe("text that is not empty");
  if (typeof value === "number" && value < (shape.minimum ?? -Infinity))
    return mustBe(`at least ${shape.minimum}`);
  if (typeof value === "number" && value > (shape.maximum ?? Infinity))
    return mustBe(`at most ${shape.maximum}`);
  if (isObject(value))
    return objectComplaint(value, shape, tokens);
  for (const [index, item] of Array.isArray(value) ? value.entries() : []) {
    const complaint = validate(item, shape.items ?? {}, [...tokens, String(index)]);
    if (complaint)
      return complaint;
  }
  return void 0;
}

// build/js/library/options.js
var text2 = { type: "string" };
var CALL_OPTIONS = {
  ...SCHEMA_OPTIONS,
  ...BUNDLE_OPTIONS,
  ...INLINE_OPTIONS,
  tags: { type: "array", items: text2 },
  operations: { type: "array", items: text2 },
  baseUri: text2,
  fragment: text2,
  numbers: { enum: ["strict", "exact", "round"] },
  format: { enum: ["json", "yaml"] }
};
var CALL_KEYS = [...Object.keys(CALL_OPTIONS), "onWarning"];
var SETUP_TYPES = {
  cwd: ["string"],
  root: ["string"],
  config: ["string", "boolean"],
  readFiles: ["boolean"],
  documents: ["object"],
  loader: ["function"]
};
var SETUP_KEYS = Object.keys(SETUP_TYPES);
function checked(options, shapes) {
  const own = Object.fromEntries(Object.entries(options).filter(([key, value]) => Object.hasOwn(shapes, key) && value !== void 0));
  const complaint = validate(fromPlain(own, DEFAULT_LIMITS.nesting), record("Options.", shapes));
  if (complaint)
    throw usageError(`Bad option: ${complaint.message}`, complaint.hint);
  return own;
}
function refuseUnknown(options, known2) {
  if (Object(options) !== options)
    throw usageError("The options are not an object.", "Leave them out, or pass an object.");
  const unknown = Object.keys(options).find((key) => !known2.includes(key));
  if (unknown === void 0)
    return;
  const belongsToSetup = SETUP_KEYS.includes(unknown) || unknown in CONFIG_OPTIONS;
  throw usageError(`Unknown option "${unknown}".`, belongsToSetup ? "Pass it to createWorkspace." : `Did you mean "${nearestName(unknown, known2)}"?`);
}
function configOf(options) {
  refuseUnknown(options, [...SETUP_KEYS, ...Object.keys(CONFIG_OPTIONS), ...CALL_KEYS]);
  for (const [key, types] of Object.entries(SETUP_TYPES)) {
    const value = Reflect.get(options, key);
    if (value !== void 0 && !types.includes(typeof value))
      throw usageError(`Bad option: "${key}" is a ${typeof value}.`, `Pass a ${types[0]}.`);
  }
  return checked(options, CONFIG_OPTIONS);
}
function checkCallOptions(options) {
  refuseUnknown(options, CALL_KEYS);
  const onWarning = Reflect.get(options, "onWarning");
  if (onWarning !== void 0 && typeof onWarning !== "function")
    throw usageError('Bad option: "onWarning" is no function.', "Pass a function.");
  checked(options, CALL_OPTIONS);
}
function callPart(options) {
  return Object.fromEntries(Object.entries(options).filter(([key]) => CALL_KEYS.includes(key)));
}

// build/js/library/materialize.js
function materializeView(root, selection = {}) {
  refuseUnknown(selection, ["include", "exclude", "mapValue"]);
  const { include, exclude = [], mapValue } = selection;
  if (mapValue !== void 0 && typeof mapValue !== "function")
    throw usageError("mapValue must be a function.", "Pass (value, key) => newValue.");
  const copies = /* @__PURE__ */ new Map();
  const unfilled = [];
  const copyOf2 = (value, key) => {
    if (typeof value !== "object" || value === null || value instanceof ExactNumber)
      return mapValue ? mapValue(value, key) : value;
    return remember(copies, backingOf(value)?.followed ?? value, () => {
      const copy = Array.isArray(value) ? [] : {};
      unfilled.push([value, copy]);
      return copy;
    });
  };
  const result = copyOf2(root, "");
  for (const [view, copy] of unfilled) {
    const isWanted = (key) => Array.isArray(view) || (include?.includes(key) ?? true) && !exclude.includes(key);
    for (const key of Object.keys(view).filter(isWanted))
      defineMember(copy, key, copyOf2(Reflect.get(view, key), key));
  }
  return result;
}

// build/js/library/workspace.js
init_no_disk();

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

// build/js/config/settings.js
init_no_disk();
init_no_disk();
init_no_disk();

// build/js/sources/write.js
init_no_disk();
init_no_disk();
init_no_disk();
function realPath(file) {
  for (const existing of foldersUpFrom(file)) {
    if (existsSync(existing))
      return join(realpathSync(existing), relative(existing, file));
  }
  return file;
}
function readIfPresent(file) {
  return statSync(file, { throwIfNoEntry: false })?.isFile() ? absent(file) : void 0;
}

// build/js/config/lock.js
init_no_disk();
var LOCK_VERSION = 1;
var DEFAULT_FOLDER = "vendor/schemas";
function staysInside(path2) {
  return path2 !== "" && joinPath(path2) === path2 && isWithin(path2, "") && !/[\\:]/.test(path2) && !isInGitFolder(path2);
}
function vendorFolder(config, complain) {
  const written = config.vendor?.folder ?? DEFAULT_FOLDER;
  if (!written.startsWith("/") && staysInside(joinPath(written)))
    return joinPath(written);
  const hint = `Name a folder of its own, such as ${DEFAULT_FOLDER}.`;
  throw complain({ tokens: ["vendor", "folder"], message: "The vendor folder must lie below the root.", hint });
}
function isRecord(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
function isEntry(value) {
  if (!isRecord(value))
    return false;
  const { path: path2, sha256, finalUrl = "" } = value;
  return typeof path2 === "string" && staysInside(path2) && typeof sha256 === "string" && typeof finalUrl === "string";
}
function readLock(source, folder) {
  const file = `${folder}/${LOCK_NAME}`;
  const located = source.locate(file, (path2) => isWithin(path2, ""));
  if (located.status !== "file")
    return /* @__PURE__ */ new Map();
  const refuse = (why, hint) => new SchemaRefError("config", `${file} ${why}.`, { hint, file });
  const restore = 'Restore it from git, or delete it and run "schema-ref vendor".';
  let lock;
  try {
    lock = JSON.parse(String(source.read(located.path, Infinity)).replace(/^\uFEFF/, ""));
  } catch {
    throw refuse("is not valid JSON", restore);
  }
  if (!isRecord(lock) || typeof lock["version"] !== "number")
    throw refuse("has no version", restore);
  if (lock["version"] > LOCK_VERSION)
    throw refuse("was written by a newer schema-ref", "Upgrade schema-ref.");
  if (!isRecord(lock["schemas"]))
    throw refuse('has no "schemas"', restore);
  return new Map(Object.entries(lock["schemas"]).map(([url, entry]) => {
    if (!isEntry(entry))
      throw refuse(`has a malformed entry for ${url}`, restore);
    return [url, entry];
  }));
}
function lockedEntries(source, folder) {
  return [...readLock(source, folder)].flatMap(([url, { path: path2, finalUrl }]) => [...finalUrl ? [finalUrl] : [], url].map((uri) => ({
    prefix: normalizeUri(uri),
    path: `${folder}/${path2}`,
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
var RuleBook = class {
  constructor(general, overrides, given) {
    this.general = general;
    this.overrides = overrides;
    this.given = given;
  }
  /** `undefined` when the finding is off. */
  severity(code, path2) {
    const override = this.overrides.findLast(({ matches: matches2, rules: rules2 }) => rules2[code] && matches2(path2));
    const level = this.given[code] ?? override?.rules[code] ?? this.general[code] ?? DEFAULT_RULES[code] ?? "error";
    return level === "off" ? void 0 : level === "warn" ? "warning" : "error";
  }
  isOnAnywhere(code) {
    return this.severity(code, "") !== void 0 || this.overrides.some(({ rules: rules2 }) => (rules2[code] ?? "off") !== "off");
  }
};

// build/js/config/settings.js
function externalPrefix(prefix, rootUri) {
  return hasScheme(prefix) ? normalizeUri(prefix) : pathToUri(prefix.replace(/^\.\//, ""), rootUri);
}
function mergeConfigs(file, given) {
  const lists2 = ["exclude", "resolve", "searchPath", "external", "dataKeywords", "overrides"];
  const merged = {
    ...file,
    ...given,
    limits: { ...file.limits, ...given.limits },
    vendor: { ...file.vendor, ...given.vendor }
  };
  for (const key of lists2)
    Object.assign(merged, { [key]: [...file[key] ?? [], ...given[key] ?? []] });
  return { ...merged, map: { ...file.map, ...given.map }, rules: { ...file.rules, ...given.rules } };
}
var PathReader = class {
  constructor(source, input) {
    this.source = source;
    this.input = input;
    this.named = [];
  }
  /** The real path from the root, of a file or folder that must exist. */
  read(written, tokens, origin) {
    const { source, input } = this;
    const real = realPath(resolve(origin.folder, written));
    if (input.confineTo !== void 0 && !isWithin(fromNative(input.confineTo, real), "")) {
      throw origin.complain({
        tokens,
        message: `"${written}" is outside the workspace.`,
        hint: "Check it out inside the workspace."
      });
    }
    const path2 = fromNative(source.root, real);
    this.named.push(path2);
    const { status } = source.locate(path2, () => true);
    const isThere = status === "file" || status === "folder" || status === "unstaged";
    if (!isThere && !input.lenient && !existsSync(real)) {
      const hint = path2.includes("node_modules") ? "Install the dependencies, or correct the path." : "Correct the path, or create it.";
      throw origin.complain({ tokens, message: `"${written}", named in "${tokens[0]}", does not exist.`, hint });
    }
    return { path: path2, isFile: status === "file" || status === "unstaged" };
  }
  readList(key, origin) {
    return (origin.config[key] ?? []).map((written, index) => this.read(written, [key, String(index)], origin).path);
  }
  readMap(origin) {
    return Object.entries(origin.config.map ?? {}).map(([written, target]) => {
      const tokens = ["map", written];
      if (!hasScheme(written)) {
        const hint = 'Write it as the references do, such as "https://example.com/schemas/".';
        throw origin.complain({
          tokens,
          atKey: true,
          message: `The prefix "${written}" is not an absolute URI.`,
          hint
        });
      }
      const { path: path2, isFile } = this.read(target, tokens, origin);
      const prefix = normalizeUri(written);
      const separator = isFile || !/[a-z\d]$/i.test(prefix) ? "" : prefix.includes("/") ? "/" : ":";
      return { prefix: prefix + separator, path: path2, isFile };
    });
  }
};
function namedDialect(name, tokens, origin) {
  const dialect3 = findDialect(name);
  if (dialect3)
    return dialect3;
  const hint = `Did you mean "${nearestName(name, DIALECT_NAMES)}"? The dialects are ${DIALECT_NAMES.join(", ")}.`;
  throw origin.complain({ tokens, message: `Unknown dialect "${name}".`, hint });
}
function membershipOf({ partOf, at }, tokens, origin, root) {
  const complain = (message, hint) => origin.complain({ tokens: [...tokens, "at"], message, hint });
  if (at !== void 0 && partOf === void 0)
    throw complain('"at" needs "partOf".', "Add the document that these files are merged into, or a label for it.");
  const pointer = at?.replace(/^#/, "").replace(/\/$/, "");
  if (pointer && !pointer.startsWith("/"))
    throw complain(`"${at}" is not a JSON Pointer.`, `Write it as "/${pointer}".`);
  return partOf === void 0 ? void 0 : {
    whole: fromNative(root, resolve(origin.folder, partOf)),
    at: pointer === void 0 ? void 0 : parsePointer(pointer)
  };
}
function overridesOf(origin, paths, root) {
  return (origin.config.overrides ?? []).map((override, index) => {
    const { files, dialect: dialect3, rules: rules2 = {}, base } = override;
    const tokens = ["overrides", String(index)];
    return {
      matches: matcherOf([files].flat()),
      dialect: dialect3 === void 0 ? void 0 : namedDialect(dialect3, [...tokens, "dialect"], origin),
      rules: rules2,
      membership: membershipOf(override, tokens, origin, root),
      base: base === void 0 ? void 0 : paths.read(base, [...tokens, "base"], origin).path
    };
  });
}
function resolveSettings(source, input) {
  const { file, given, cwd, added = {} } = input;
  const plainly = ({ message, hint }) => new SchemaRefError("usage", message, { hint });
  const fromFile = { config: file?.config ?? {}, folder: source.root, complain: file?.complain ?? plainly };
  const origins = [
    fromFile,
    { config: given, folder: cwd, complain: plainly },
    { config: added, folder: source.root, complain: plainly }
  ];
  const config = mergeConfigs(mergeConfigs(fromFile.config, given), added);
  const rootUri = folderUri(source.root);
  const limits = { ...DEFAULT_LIMITS, ...config.limits };
  for (const origin of origins) {
    const { dialect: dialect3 } = origin.config;
    if (dialect3 !== void 0 && !hasScheme(dialect3))
      namedDialect(dialect3, ["dialect"], origin);
  }
  const paths = new PathReader(source, input);
  const overrides = origins.flatMap((origin) => overridesOf(origin, paths, source.root));
  const map = [
    ...new Map(origins.flatMap((origin) => paths.readMap(origin)).map((entry) => [entry.prefix, entry])).values()
  ];
  const resolvePaths = origins.flatMap((origin) => paths.readList("resolve", origin));
  const searchPath = origins.flatMap((origin) => paths.readList("searchPath", origin));
  const isMapped = ({ prefix: url }) => map.some(({ prefix, isFile }) => isFile ? url === prefix : url.startsWith(prefix));
  const folderOfCopies = vendorFolder(config, fromFile.complain);
  const vendored = lockedEntries(source, folderOfCopies);
  const readable = ["", ...paths.named];
  return {
    rootUri,
    configName: file?.name,
    config,
    limits,
    rules: new RuleBook({ ...fromFile.config.rules, ...added.rules }, overrides, given.rules ?? {}),
    isIncluded: config.include ? matcherOf(config.include) : () => true,
    isExcluded: matcherOf(config.exclude ?? []),
    resolvePaths: [...resolvePaths, ...vendored.map(({ path: path2 }) => path2)],
    map: [...map, ...vendored.filter((entry) => !isMapped(entry))],
    searchPath,
    vendorFolder: folderOfCopies,
    namedPaths: paths.named,
    external: (config.external ?? []).map((prefix) => externalPrefix(prefix, rootUri)),
    dialect: config.dialect ?? "2020-12",
    dialectOverride: (path2) => overrides.findLast(({ dialect: dialect3, matches: matches2 }) => dialect3 && matches2(path2))?.dialect,
    wholes: [...new Set(overrides.flatMap(({ membership }) => membership?.whole ?? []))],
    membershipOf: (path2) => overrides.findLast(({ membership, matches: matches2 }) => membership && matches2(path2))?.membership,
    baseOf: (path2) => overrides.findLast(({ base, matches: matches2 }) => base !== void 0 && matches2(path2))?.base,
    extendedBy: (addition) => resolveSettings(source, { ...input, added: mergeConfigs(added, addition) }),
    followExamples: config.followExamples ?? false,
    dataKeywords: new Set(config.dataKeywords),
    // Git's own folder can hold credentials, which a text include would copy into an artifact.
    mayRead: (path2) => readable.some((folder) => isWithin(path2, folder)) && !isInGitFolder(path2),
    complain: (complaint) => (complaint.tokens[0] !== void 0 && complaint.tokens[0] in given ? plainly : fromFile.complain)(complaint)
  };
}

// build/js/document/write-json.js
init_no_disk();
function digitsOf(number2) {
  if (isFiniteNumber(number2))
    return number2.text;
  throw new SchemaRefError("cannot-preserve", `JSON cannot express the YAML number ${number2.text}.`, {
    hint: "Write the artifact as YAML, or quote the value in the source."
  });
}
function wordFor(scalar2) {
  return scalar2 instanceof ExactNumber ? digitsOf(scalar2) : String(scalar2);
}
var FOUR_SPACES = 538976288;
var MOST_BYTES_PER_UNIT = 3;
var LONGEST_COPIED = 200;
var [FIRST_CHUNK, LATER_CHUNK] = [1024, 256 * 1024];
var JsonWriter = class {
  constructor(take) {
    this.take = take;
    this.bytes = new Uint8Array(FIRST_CHUNK);
    this.view = new DataView(this.bytes.buffer);
    this.length = 0;
    this.depth = 0;
    this.isEmpty = true;
    this.encoder = new TextEncoder();
    this.member = (item, key) => {
      this.newLine(!this.isEmpty);
      if (typeof key === "string")
        this.string(key, true);
      this.value(item);
      this.isEmpty = false;
    };
  }
  write(root) {
    this.value(root);
    this.newLine(false);
    this.take(this.bytes.subarray(0, this.length));
  }
  value(value) {
    if (typeof value === "string")
      return this.string(value, false);
    if (!isContainer(value))
      return this.ascii(wordFor(value));
    const isList = Array.isArray(value);
    this.open(isList ? OPEN_BRACKET : OPEN_BRACE);
    forEachIn(value, this.member);
    this.close(isList ? CLOSE_BRACKET : CLOSE_BRACE);
  }
  open(bracket) {
    this.room(1)[this.length++] = bracket;
    this.depth++;
    this.isEmpty = true;
  }
  close(bracket) {
    this.depth--;
    if (!this.isEmpty)
      this.newLine(false);
    this.room(1)[this.length++] = bracket;
  }
  string(text3, isKey) {
    const { length } = text3;
    if (length > LONGEST_COPIED)
      return this.encoded(text3, isKey);
    const bytes = this.room(length + 4);
    let end = this.length;
    bytes[end++] = QUOTE;
    for (let at = 0; at < length; at++) {
      const code = text3.charCodeAt(at);
      if (code < SPACE || code >= DELETE || code === QUOTE || code === BACKSLASH)
        return this.encoded(text3, isKey);
      bytes[end++] = code;
    }
    bytes[end++] = QUOTE;
    if (isKey) {
      bytes[end++] = COLON;
      bytes[end++] = SPACE;
    }
    this.length = end;
  }
  encoded(text3, isKey) {
    const json = escapeControls(JSON.stringify(text3));
    const free = this.room(MOST_BYTES_PER_UNIT * json.length).subarray(this.length);
    this.length += this.encoder.encodeInto(json, free).written;
    if (isKey)
      this.ascii(": ");
  }
  ascii(text3) {
    const bytes = this.room(text3.length);
    for (let at = 0; at < text3.length; at++)
      bytes[this.length++] = text3.charCodeAt(at);
  }
  newLine(afterMember) {
    const width = 2 * this.depth;
    const bytes = this.room(width + 6);
    let at = this.length;
    if (afterMember)
      bytes[at++] = COMMA;
    bytes[at++] = NEWLINE;
    const end = this.length = at + width;
    for (const { view } = this; at < end; at += 4)
      view.setUint32(at, FOUR_SPACES);
  }
  room(needed) {
    if (this.length + needed <= this.bytes.length)
      return this.bytes;
    this.take(this.bytes.subarray(0, this.length));
    this.length = 0;
    if (this.bytes.length < Math.max(needed, LATER_CHUNK)) {
      this.bytes = new Uint8Array(Math.max(needed, LATER_CHUNK));
      this.view = new DataView(this.bytes.buffer);
    }
    return this.bytes;
  }
};
var CONTROLS = /[\u007f-\u009f]/g;
function escapeControls(json) {
  return json.search(CONTROLS) < 0 ? json : json.replace(CONTROLS, unicodeEscape);
}
function streamJson(value, take) {
  new JsonWriter(take).write(value);
}
function jsonBytes(value) {
  const chunks = [];
  streamJson(value, (chunk) => chunks.push(chunk.slice()));
  const bytes = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}
function writeJson(value) {
  return new TextDecoder().decode(jsonBytes(value));
}

// build/js/document/write-yaml.js
init_no_disk();

// build/js/document/text-sink.js
init_no_disk();
var PIECES_PER_CHUNK = 4096;
var TextSink = class {
  constructor() {
    this.chunks = [];
    this.pieces = [];
  }
  add(piece) {
    if (this.pieces.push(piece) < PIECES_PER_CHUNK)
      return;
    this.chunks.push(this.pieces.join(""));
    this.pieces = [];
  }
  text() {
    return [...this.chunks, ...this.pieces].join("");
  }
};

// build/js/document/write-yaml.js
var RETYPED_WORD = /^(?:y|n|yes|no|on|off|true|false|null|e[-+]?\d+)$/i;
var PLAIN_START2 = /^[A-Za-z_$/(\u00c0-\u1fff]/;
var BREAKS_PLAIN = /: | #|[: ]$|[\t\n]/;
var NEEDS_ESCAPE = /[\u0000-\u0008\u000b-\u001f\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]|\p{Surrogate}/u;
var RAW_IN_JSON = /[\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]/g;
var UNFIT_FOR_BLOCK = /^\s|\n[ \t]+(?:\n|$)|\n\n$/;
var LONGEST_IMPLICIT_KEY = 1e3;
function oneLine(text3) {
  if (NEEDS_ESCAPE.test(text3) || text3.includes("\n") || text3.includes("	")) {
    return JSON.stringify(text3).replace(RAW_IN_JSON, unicodeEscape);
  }
  const plain = PLAIN_START2.test(text3) && !BREAKS_PLAIN.test(text3) && !RETYPED_WORD.test(text3);
  return plain ? text3 : `'${text3.replaceAll("'", "''")}'`;
}
function string(text3, newline) {
  if (!text3.includes("\n") || NEEDS_ESCAPE.test(text3) || UNFIT_FOR_BLOCK.test(text3))
    return oneLine(text3);
  const [header, body] = text3.endsWith("\n") ? ["|", text3.slice(0, -1)] : ["|-", text3];
  return header + newline + body.replace(/\n(?!\n)/g, newline);
}
function number(text3) {
  return text3.replace(/^(-?\d+)(\.\d+)?([eE])([-+]?)/, (_, whole, fraction = ".0", e, sign) => [whole, fraction, e, sign || "+"].join(""));
}
function isBlock(value) {
  return isObject(value) ? value.size > 0 : Array.isArray(value) && value.length > 0;
}
function scalar(value, newline) {
  if (typeof value === "string")
    return string(value, newline);
  if (typeof value === "number" || value instanceof ExactNumber)
    return number(String(value));
  return isObject(value) ? "{}" : Array.isArray(value) ? "[]" : String(value);
}
function write(value, lead, newline, sink, tags) {
  if (!isContainer(value) || !isBlock(value))
    return sink.add(lead + scalar(value, newline));
  const inner = `${newline}  `;
  let before = lead;
  forEachIn(value, (item, key) => {
    const name = typeof key === "string" ? oneLine(key) : void 0;
    const label = name !== void 0 && name.length > LONGEST_IMPLICIT_KEY ? `? ${name}${newline}` : name;
    const tag = tags?.get(value)?.get(String(key));
    const gap = isBlock(item) ? inner : " ";
    const start = label === void 0 ? `${before}-${tag ? "" : " "}` : `${before}${label}:${tag ? "" : gap}`;
    write(item, tag ? `${start} ${tag}${gap}` : start, inner, sink, tags);
    before = newline;
  });
}
function writeYaml(value, tags) {
  if (typeof value === "string")
    return `${oneLine(value)}
`;
  const sink = new TextSink();
  write(value, "", "\n", sink, tags);
  sink.add("\n");
  return sink.text();
}

// build/js/emit/bundle.js
init_no_disk();

// build/js/emit/compound.js
init_no_disk();

// build/js/emit/assemble.js
init_no_disk();

// build/js/emit/combine.js
init_no_disk();

// build/js/emit/translate.js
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
function conjoin(schema, part, { rules: rules2 }) {
  const present = schema.get(rules2.conjunction) ?? [];
  schema.set(rules2.conjunction, [...Array.isArray(present) ? present : [present], part]);
}
var tuples = (schema, from, to) => {
  const [isNew, wantsNew] = [from.constraints.has("prefixItems"), to.constraints.has("prefixItems")];
  const [listKey, restKey] = isNew ? ["prefixItems", "items"] : ["items", "additionalItems"];
  const [list2, rest] = [schema.get(listKey), schema.get(restKey)];
  if (!Array.isArray(list2)) {
    if (!to.constraints.has("additionalItems"))
      schema.delete("additionalItems");
    return void 0;
  }
  if (!wantsNew && !to.constraints.has("additionalItems"))
    return listKey;
  if (isNew === wantsNew)
    return void 0;
  schema.delete(restKey);
  const remainder = rest === void 0 ? [] : [[wantsNew ? "items" : "additionalItems", rest]];
  replaceMember(schema, listKey, [wantsNew ? "prefixItems" : "items", list2], ...remainder);
  return void 0;
};
var dependencies = (schema, from, to) => {
  const joined2 = schema.get("dependencies");
  if (from.constraints.has("dependencies") && to.constraints.has("dependentSchemas") && isObject(joined2)) {
    const parts = [
      ["dependentRequired", new Map([...joined2].filter(([, value]) => Array.isArray(value)))],
      ["dependentSchemas", new Map([...joined2].filter(([, value]) => !Array.isArray(value)))]
    ];
    replaceMember(schema, "dependencies", ...parts.filter(([, part]) => part.size > 0));
  } else if (from.constraints.has("dependentSchemas") && to.constraints.has("dependencies")) {
    for (const keyword of ["dependentRequired", "dependentSchemas"]) {
      const part = schema.get(keyword);
      if (part === void 0)
        continue;
      if (schema.has("dependencies"))
        conjoin(schema, objectOf(["dependencies", part]), to);
      replaceMember(schema, keyword, ...schema.has("dependencies") ? [] : [["dependencies", part]]);
    }
  }
  return void 0;
};
var bounds = (schema, from, to) => {
  if (from.rules.booleanSchemas === to.rules.booleanSchemas)
    return void 0;
  for (const [inclusive, exclusive] of BOUNDS) {
    const [limit, flag2] = [schema.get(inclusive), schema.get(exclusive)];
    if (flag2 === void 0 || typeof flag2 === "boolean" !== to.rules.booleanSchemas)
      continue;
    if (to.rules.booleanSchemas) {
      schema.delete(exclusive);
      if (flag2 === true && limit !== void 0)
        replaceMember(schema, inclusive, [exclusive, limit]);
    } else {
      if (limit !== void 0)
        conjoin(schema, objectOf([inclusive, limit]), to);
      schema.delete(inclusive);
      replaceMember(schema, exclusive, [inclusive, flag2], [exclusive, true]);
    }
  }
  return void 0;
};
var constant = (schema, from, to) => {
  const value = schema.get("const");
  if (value === void 0 || !from.constraints.has("const") || to.constraints.has("const"))
    return void 0;
  if (!schema.has("enum"))
    replaceMember(schema, "const", ["enum", [value]]);
  else if (schema.delete("const"))
    conjoin(schema, objectOf(["enum", [value]]), to);
  return void 0;
};
var nullability = (schema, from, to) => {
  const type = schema.get("type");
  if (from.constraints.has("nullable") && to.rules !== OPENAPI_20_SCHEMA) {
    if (schema.get("nullable") === true && typeof type === "string")
      schema.set("type", [type, "null"]);
    schema.delete("nullable");
  }
  if (!to.constraints.has("nullable") || type === void 0)
    return void 0;
  const types = Array.isArray(type) ? type : [type];
  const alternatives = types.filter((name) => name !== "null");
  const nullable = types.includes("null") ? [["nullable", true]] : [];
  const items = (name) => name === "array" ? [["items", /* @__PURE__ */ new Map()]] : [];
  const [only] = alternatives;
  if (only === void 0) {
    replaceMember(schema, "type", ...nullable);
    if (schema.has("enum"))
      conjoin(schema, objectOf(["enum", [null]]), to);
    else
      schema.set("enum", [null]);
  } else if (alternatives.length === 1) {
    replaceMember(schema, "type", ["type", only], ...nullable, ...schema.has("items") ? [] : items(only));
  } else {
    schema.delete("type");
    conjoin(schema, objectOf(["anyOf", alternatives.map((name) => objectOf(["type", name], ...nullable, ...items(name)))]), to);
  }
  return void 0;
};
var draft03 = (schema, from, to) => {
  if (from.rules !== DRAFT_03 && to.rules !== DRAFT_03)
    return void 0;
  const type = schema.get("type");
  if (type === "any" || Array.isArray(type))
    return "type";
  return ["required", "dependencies"].find((keyword) => schema.has(keyword));
};
var OPENAPI_ANNOTATIONS = /^(?:x-|(?:\$ref|\$dynamicRef|\$recursiveRef|title|description|default|readOnly|writeOnly|deprecated|example|externalDocs|xml|discriminator)$)/;
var extensions = (schema, from, to) => {
  if (to.family !== "openapi" || to.rules.idKeyword)
    return void 0;
  for (const [key, value] of [...schema]) {
    const isKnown = OPENAPI_ANNOTATIONS.test(key) || to.constraints.has(key) || from.constraints.has(key) && key !== "contentSchema";
    if (!isKnown && !schema.has(`x-${key}`))
      replaceMember(schema, key, [`x-${key}`, value]);
  }
  return void 0;
};
var STEPS = [draft03, tuples, dependencies, bounds, constant, nullability, extensions];
function wakesUp(keyword, from, to) {
  const isReference2 = keyword === to.rules.dynamicRef && keyword !== from.rules.dynamicRef;
  return isReference2 || to.constraints.has(keyword) && !from.constraints.has(keyword);
}
function translate2(schema, from, to) {
  for (const step2 of STEPS) {
    const stuck = step2(schema, from, to);
    if (stuck !== void 0)
      return stuck;
  }
  const isLost = (keyword) => from.constraints.has(keyword) && !to.constraints.has(keyword);
  return [...schema.keys()].find((keyword) => keyword !== "contentSchema" && isLost(keyword));
}
function translateBoolean(allows) {
  return allows ? objectOf() : objectOf(["not", objectOf()]);
}
function containsDiffers(from, to) {
  return from.rules === DRAFT_2020 !== (to.rules === DRAFT_2020);
}

// build/js/emit/combine.js
var INTERPLAY = [
  ["properties", "patternProperties", "additionalProperties"],
  ["items", "prefixItems", "additionalItems"],
  ["contains", "minContains", "maxContains"],
  ["if", "then", "else"],
  ["type", "nullable"]
];
var INTERPLAY_BEFORE_DRAFT_06 = [...INTERPLAY, ["minimum", "exclusiveMinimum"], ["maximum", "exclusiveMaximum"]];
var UNEVALUATED = ["unevaluatedProperties", "unevaluatedItems"];
var REFERENCES = ["$ref", "$dynamicRef", "$recursiveRef"];
function spread(holder, key, target) {
  const joined2 = /* @__PURE__ */ new Map();
  for (const [name, value] of holder) {
    if (name !== key)
      joined2.set(name, value);
    else
      for (const [inner, item] of target)
        joined2.set(inner, inner === key || !holder.has(inner) ? item : holder.get(inner) ?? null);
  }
  return joined2;
}
function mergedMembers(beside, target, { rules: rules2, constraints }) {
  const own = [...beside.keys()].filter((key) => constraints.has(key) || REFERENCES.includes(key));
  const merged = /* @__PURE__ */ new Map();
  if (own.length === 0)
    return merged;
  if (rules2.siblings === "ignore" && target.has("$ref"))
    return void 0;
  if (UNEVALUATED.some((key) => target.has(key)) && own.some((key) => !rules2.assertions.includes(key)))
    return void 0;
  const groups = (rules2.booleanSchemas ? INTERPLAY : INTERPLAY_BEFORE_DRAFT_06).map((group) => group.filter((key) => constraints.has(key)));
  for (const group of groups) {
    const [here, there] = [group.filter((key) => beside.has(key)), group.filter((key) => target.has(key))];
    const sameSingleKeyword = here.length === 1 && there.length === 1 && here[0] === there[0];
    if (here.length > 0 && there.length > 0 && !sameSingleKeyword)
      return void 0;
  }
  for (const key of own.filter((each) => target.has(each))) {
    const [mine, theirs] = [beside.get(key), target.get(key)];
    if (key === "required" && Array.isArray(mine) && Array.isArray(theirs))
      merged.set(key, [.../* @__PURE__ */ new Set([...theirs, ...mine])]);
    else if (key === "properties" && isObject(mine) && isObject(theirs) && ![...mine.keys()].some((name) => theirs.has(name))) {
      merged.set(key, new Map([...theirs, ...mine]));
    } else if (!rules2.assertions.includes(key) || !equal(mine, theirs))
      return void 0;
  }
  return merged;
}
function mergeSchemas(holder, key, target, dialect3) {
  if (holder.size === 1)
    return target;
  const beside = new Map(holder);
  beside.delete(key);
  if (target === true)
    return beside;
  if (target === false)
    return void 0;
  if (!isObject(target))
    return target;
  const merged = mergedMembers(beside, target, dialect3);
  return merged && new Map([...spread(holder, key, target), ...merged]);
}
function combineSchemas(holder, target, dialect3) {
  const merged = mergeSchemas(holder, "$ref", target, dialect3);
  if (merged !== void 0)
    return merged;
  const { conjunction } = dialect3.rules;
  const isOverridden = (key) => holder.has(key) && !dialect3.constraints.has(key) && !REFERENCES.includes(key);
  const part = isObject(target) ? new Map([...target].filter(([key]) => !isOverridden(key))) : target;
  const both = new Map(holder);
  replaceMember(both, "$ref", ...both.has(conjunction) ? [] : [[conjunction, []]]);
  conjoin(both, part, dialect3);
  return both;
}
function combineObjects(holder, target, type, mergeAll) {
  if (holder.size === 1 || !isObject(target))
    return target;
  const describes = (key) => {
    if (key === "$ref" || key.startsWith("x-"))
      return true;
    if (type.kind === "collection")
      return false;
    if (key !== "summary" && key !== "title")
      return key === "description";
    return type.captions?.includes(key) ?? target.has(key);
  };
  const counted = mergeAll || type.siblings === "merge" ? holder : new Map([...holder].filter(([key]) => describes(key)));
  return spread(counted, "$ref", target);
}

// build/js/emit/discriminators.js
init_no_disk();

// build/js/emit/layout.js
init_no_disk();

// build/js/emit/fragments.js
init_no_disk();

// build/js/emit/naming.js
init_no_disk();
var CONTAINERS = /* @__PURE__ */ new Set(["$defs", "definitions", "components", "schemas", "..", ""]);
var VAGUE = /^(?:\d+|items|schema|additionalProperties|not|if|then|else|allOf|anyOf|oneOf)$/;
function clean2(segment) {
  return segment.replace(/[^\w.-]+/g, "_");
}
function digest(text3) {
  let hash = 2166136261;
  for (let at = 0; at < text3.length; at++)
    hash = Math.imul(hash ^ text3.charCodeAt(at), 16777619);
  return (hash >>> 0).toString(36);
}
function candidatesOf({ node, title }) {
  const { path: path2 } = documentOf(node);
  const tokens = tokensOf(node);
  const file = withoutExtension(path2).split("/").filter((segment) => segment !== "..");
  const segments = [...file, ...tokens.filter((token, at) => at === tokens.length - 1 || !CONTAINERS.has(token))].map(clean2);
  let shortest = segments.length - 1;
  while (shortest >= file.length && VAGUE.test(segments[shortest] ?? ""))
    shortest--;
  const names = [];
  for (let from = shortest; from >= 0; from--)
    names.push(segments.slice(from).join("_") || "_");
  const byPath = [...names, `${names[0]}_${digest([path2, ...tokens].join("/"))}`];
  const titled = title?.normalize("NFKD").replace(/\p{Mark}/gu, "").replace(/[^\w.-]+(.?)/g, (_, next) => next.toUpperCase());
  return titled ? [titled, ...byPath.map((name) => `${titled}_${name}`)] : byPath;
}
function shortestName(item) {
  const { node, title } = item;
  const last = clean2(node.parent ? node.key : nameOf(withoutExtension(documentOf(node).path)));
  return title === void 0 && /^\w/.test(last) && !VAGUE.test(last) ? last : candidatesOf(item)[0] ?? "";
}
function assignNames(items, reserved) {
  const taken = new Set(reserved);
  const names = /* @__PURE__ */ new Map();
  const give = (item, name) => {
    names.set(item, name);
    taken.add(name);
  };
  for (const item of items)
    if (item.given !== void 0 && !taken.has(item.given))
      give(item, item.given);
  const unnamed = items.filter((item) => !names.has(item));
  groupBy(unnamed, shortestName).forEach((claimants, name) => {
    if (claimants[0] && claimants.length === 1 && !taken.has(name))
      give(claimants[0], name);
  });
  const copies = groupBy(unnamed.filter((item) => !names.has(item)), (item) => candidatesOf(item).join("\0"));
  let waiting = [...copies].sort(([a], [b]) => compareText(a, b)).map(([key, group]) => ({ candidates: key.split("\0"), group }));
  const further = [];
  for (let round = 0; waiting.length > 0; round++) {
    const rivals = groupBy(waiting, ({ candidates }) => candidates[round] ?? candidates.at(-1) ?? "");
    waiting = [];
    for (const [name, claimants] of rivals) {
      for (const claimant of claimants) {
        const [first, ...others] = claimant.group;
        if (first && claimants.length === 1 && !taken.has(name)) {
          give(first, name);
          further.push(...others.map((item) => [item, name]));
        } else if (round < claimant.candidates.length)
          waiting.push(claimant);
        else
          further.push(...claimant.group.map((item) => [item, name]));
      }
    }
  }
  for (const [item, stem] of further) {
    let number2 = 2;
    while (taken.has(`${stem}_${number2}`))
      number2++;
    give(item, `${stem}_${number2}`);
  }
  return names;
}
function authorsNames(entry, section, resolver) {
  const { root } = entry.resource.index;
  const names = /* @__PURE__ */ new Map();
  const entries = sectionEntries(root, section, resolver);
  for (const each of entries) {
    const [reference] = isObject(each.value) && each.value.size === 1 ? resolver.referencesAt(each) : [];
    const target = reference && foundTarget(reference);
    if (target && documentOf(target) !== documentOf(root))
      remember(names, identityOf(target), () => each.key);
  }
  for (const each of entries)
    names.set(identityOf(each), each.key);
  return (node) => names.get(identityOf(node));
}
function componentName(node) {
  const section = node.resource.index.dialect.schema.section;
  return section && node.parent && tokensOf(node.parent).join("/") === section.join("/") ? node.key : void 0;
}

// build/js/emit/reader.js
init_no_disk();

// build/js/emit/dynamic-scope.js
init_no_disk();
var DynamicScope = class _DynamicScope {
  constructor(bindings = /* @__PURE__ */ new Map()) {
    this.bindings = bindings;
    this.entered = /* @__PURE__ */ new Map();
  }
  enter(resource) {
    if (resource.dynamicAnchors.size === 0)
      return this;
    return remember(this.entered, resource, () => {
      const bindings = new Map([...resource.dynamicAnchors, ...this.bindings]);
      return bindings.size === this.bindings.size ? this : new _DynamicScope(bindings);
    });
  }
  /** The reference as it resolves in this scope. */
  bind(reference) {
    const { outcome } = reference;
    const name = dynamicName(reference);
    if (name === void 0 || outcome.status !== "found")
      return reference;
    return { ...reference, outcome: { ...outcome, target: this.bindings.get(name) ?? outcome.target }, isScoped: true };
  }
};
function dynamicName(reference) {
  const { outcome, kind, key } = reference;
  if (kind !== "dynamic" || outcome.status !== "found")
    return void 0;
  const name = key === "$recursiveRef" ? "" : percentDecode(splitFragment(textOf(reference))[1]);
  const anchored = name === void 0 ? void 0 : outcome.resource.dynamicAnchors.get(name);
  return anchored?.value === outcome.target.value ? name : void 0;
}

// build/js/emit/reader.js
var Refusal = class extends Error {
  constructor(findings) {
    super(findings[0]?.message);
    this.findings = findings;
  }
};
function refusal(code, node, message, hint) {
  return new Refusal([{ code, message, hint, location: { ...locationOfNode(node), atKey: true }, severity: "error" }]);
}
function misfitFinding(reference) {
  const target = applies(reference) ? foundTarget(reference) : void 0;
  const { type } = reference.holder;
  const actual = target && (type.kind === "schema" || type.telltales.length > 0) ? wrongValue(reference, target) : void 0;
  if (!actual)
    return void 0;
  const message = `${quote(textOf(reference))} stands where ${kindOf(type)} belongs, but leads to ${actual}.`;
  const hint = "Point it at an object. A file is read as one only if it is JSON or YAML.";
  return {
    code: "cannot-preserve",
    severity: "error",
    message,
    hint,
    location: locationOfReference(reference),
    reference
  };
}
function withDataHint(finding) {
  const { holder } = finding.reference ?? {};
  if (holder?.type.kind !== "unknown" || isApi(holder.type.dialect))
    return finding;
  return {
    ...finding,
    hint: `${finding.hint ?? ""} If this is sample data, list the keyword that holds it under "dataKeywords" in the config.`.trim()
  };
}
var REPORTS_NOTHING = () => false;
function findingInArtifact(reference, resolver) {
  const finding = misfitFinding(reference) ?? referenceFinding(reference, resolver, REPORTS_NOTHING);
  const { kind, outcome } = reference;
  const dangles = kind !== "example" && (outcome.status === "failed" || outcome.status === "blocked");
  return finding && dangles ? asError(withDataHint(finding)) : finding;
}
function pathOf(node) {
  return documentOf(node).path;
}
function isDynamic({ kind }) {
  return kind === "dynamic";
}
var Reader = class {
  constructor(context) {
    this.context = context;
    this.references = [];
    this.warnings = [];
    this.parts = [];
    this.typesByTarget = /* @__PURE__ */ new Map();
    this.readAsUnknown = /* @__PURE__ */ new Set();
  }
  /**
   * Runs `read` until it has seen the sources right. A reference can reveal that something under an unknown keyword,
   * which was already read as such, is a schema.
   */
  settle(read) {
    for (; ; ) {
      this.references = [];
      this.warnings = [];
      this.parts = [];
      this.readAsUnknown.clear();
      const result = read();
      if (![...this.readAsUnknown].some((value) => this.typesByTarget.has(value)))
        return result;
    }
  }
  /** Notes that the artifact takes in this part of a file. */
  take(node) {
    if (pathOf(node) !== "")
      this.parts.push(node);
  }
  child(parent, key, value) {
    const node = childOf(parent, key, value);
    if (node.type.kind !== "unknown" || !isContainer(value))
      return node;
    const type = this.typesByTarget.get(value);
    if (type)
      node.type = type;
    else
      this.readAsUnknown.add(value);
    return node;
  }
  /** The references that this object holds. Those in example data are noted but not returned. */
  referencesAt(node, scope) {
    const found = this.context.resolver.referencesAt(node);
    if (found.length === 0)
      return found;
    const references = scope && found.some(isDynamic) ? found.map(scope.bind, scope) : found;
    references.forEach(this.note, this);
    return references[0]?.kind === "example" ? [] : references;
  }
  warn(finding) {
    this.warnings.push(finding);
  }
  note(reference) {
    this.references.push(reference);
    const { outcome, kind } = reference;
    if (outcome.status !== "found" || kind === "example")
      return;
    const { value, type } = outcome.target;
    if (type.kind !== "unknown" && isContainer(value))
      this.typesByTarget.set(value, type);
  }
  /** Throws if anything that was read stands in the way; otherwise returns the warnings. */
  review() {
    const { resolver, tolerates } = this.context;
    const { registry } = resolver;
    const findings = [...this.warnings];
    const unreadable = /* @__PURE__ */ new Set();
    this.references.forEach((reference) => {
      const { outcome, kind } = reference;
      if (outcome.status === "unreadable" && kind !== "example")
        unreadable.add(outcome.path);
      const finding = findingInArtifact(reference, resolver);
      if (finding)
        findings.push(finding);
    });
    for (const path2 of unreadable) {
      findings.push(...syntaxFindings(path2, registry).map(asError));
    }
    const files = new Set(this.parts.map(pathOf));
    const partsByFile = once(() => groupBy(this.parts, pathOf));
    const mayBeFaulty = (path2) => registry.store.content(path2).problems.length > 0 || registry.wholeNamed(path2) !== void 0;
    for (const path2 of [...files].filter(mayBeFaulty)) {
      const parts = partsByFile().get(path2) ?? [];
      if (parts.some(({ parent }) => !parent))
        findings.push(...mergeConflicts(path2, registry).map(asError));
      const { unreadable: lost } = registry.wholeNamed(path2) ?? {};
      if (lost !== void 0)
        findings.push(...syntaxFindings(lost, registry).map(asError));
      for (const finding of syntaxFindings(path2, registry))
        findings.push(...this.weighSyntax(finding, parts));
    }
    for (const finding of findLoops(this.references).flatMap(cycleFinding)) {
      findings.push(tolerates(finding.code, finding.location.path) ? finding : asError(finding));
    }
    if (findings.some(({ severity }) => severity === "error"))
      throw new Refusal(findings);
    return { findings, files };
  }
  /** A repeated key stops an artifact that takes it in, unless it is an annotation, which validation ignores. */
  weighSyntax(finding, parts) {
    const { path: path2, tokens } = finding.location;
    if (finding.code !== "parse-error" || this.context.tolerates(finding.code, path2))
      return [finding];
    for (const part of parts) {
      const prefix = tokensOf(part);
      if (!prefix.every((token, at) => at >= tokens.length || tokens[at] === token))
        continue;
      const holder = tokens.length > prefix.length ? nodeAt(part, tokens.slice(prefix.length, -1)) : void 0;
      const key = tokens.at(-1) ?? "";
      const { type } = holder ?? part;
      const matters = type.dialect.constraints.has(key) || type.fields.has(key) || /^(?:\$|id$)/.test(key);
      return [{ ...finding, severity: holder && type.kind === "schema" && !matters ? "warning" : "error" }];
    }
    return [];
  }
};

// build/js/emit/layout.js
function linkPath({ reference, from }) {
  return tokensOf(reference.holder, from.node);
}
function isDisplaced({ parent }, fragment) {
  return fragment.reshaped !== void 0 && parent !== void 0 && (fragment.reshaped.has(parent.value) || isDisplaced(parent, fragment));
}
function isPositional({ reference }) {
  return reference.kind === "operation" || reference.holder.type.pinned !== void 0;
}
function sectionOf({ node: { type } }, { root, dialect: dialect3 }) {
  if (!isApiRoot(root.node))
    return [dialect3.rules.definitions];
  if (type.kind === "schema")
    return root.node.type.dialect.schema.section;
  const sections2 = root.node.type.fields.get("components")?.type ?? root.node.type;
  return sections2.fields.has(type.section?.at(-1) ?? "") ? type.section : void 0;
}
function shallowFirst(fragments) {
  return [...groupBy(fragments, ({ node }) => depthOf(node))].sort(([a], [b]) => a - b).flatMap(([, group]) => group);
}
function keysBeside({ holder }, inherited) {
  if (holder.size < 2 && !inherited)
    return void 0;
  const keys = /* @__PURE__ */ new Set([...holder.keys(), ...inherited ?? []]);
  keys.delete("$ref");
  return keys.size > 0 ? keys : void 0;
}
var SCHEME_SECTIONS = SECURITY_SECTIONS.map((section) => section.at(-1));
var Layout = class _Layout {
  static of(plan, resolver, options) {
    const layout = new _Layout(plan, resolver, options);
    layout.assignAll();
    layout.nameDefinitions();
    return layout;
  }
  constructor(plan, resolver, options) {
    this.plan = plan;
    this.resolver = resolver;
    this.options = options;
    this.definitions = [];
    this.addresses = /* @__PURE__ */ new Map();
    this.addressed = /* @__PURE__ */ new Map();
    this.inlinedHolders = /* @__PURE__ */ new Set();
  }
  assignAll() {
    const { plan } = this;
    const [reused, positional] = [new Set(plan.named), /* @__PURE__ */ new Set()];
    plan.links.forEach((link) => {
      if (link.inline)
        this.inlinedHolders.add(link.holder);
      else if (!link.position)
        (isPositional(link) ? positional : reused).add(link.to);
    });
    this.assign(plan.root, { within: void 0, path: [], isPublic: true, overridden: void 0 });
    for (const fragment of shallowFirst(reused))
      this.findAddress(fragment, false);
    for (const fragment of shallowFirst(positional))
      this.findAddress(fragment, true);
  }
  nameDefinitions() {
    const groups = [...groupBy(this.definitions, ({ section }) => section.join("/"))];
    for (const [, group] of groups) {
      const section = group[0]?.section ?? [];
      const given = authorsNames(this.plan.root.node, section, this.resolver);
      const items = group.map((definition) => ({
        definition,
        node: definition.fragment.node,
        given: given(definition.fragment.node),
        title: this.options.namesByTitle ? stringMember(definition.fragment.node.value, "title") : void 0
      }));
      items.sort((a, b) => Number(b.given === b.node.key) - Number(a.given === a.node.key));
      for (const [{ definition }, name] of assignNames(items, this.keysAt(section)))
        definition.name = name;
    }
    this.definitions = groups.sort(([a], [b]) => compareText(a, b)).flatMap(([, group]) => group.sort((a, b) => compareText(a.name, b.name)));
  }
  addressOf(fragment) {
    const { within, path: path2 = [] } = this.addresses.get(fragment) ?? {};
    return within ? [...within.section, within.name, ...path2] : path2;
  }
  /** The keys that the section will have before anything is stored in it. */
  keysAt(section) {
    const keys = keysOf(valueAt(this.plan.root.template, section) ?? null);
    this.addresses.forEach(({ within, path: path2 }, fragment) => {
      if (within || path2.length === 0 || path2.length > section.length || !path2.every((token, at) => token === section[at]))
        return;
      for (const key of keysOf(valueAt(fragment.template, section.slice(path2.length)) ?? null))
        keys.push(key);
    });
    return keys;
  }
  /** Gives a fragment its address, and one to everything that is inlined into it. */
  assign(first, firstAddress) {
    const queue = [{ fragment: first, address: firstAddress }];
    for (const { fragment, address } of queue) {
      const known2 = this.addresses.get(fragment);
      if (known2 && (known2.isPublic || !address.isPublic))
        continue;
      this.addresses.set(fragment, address);
      if (!known2)
        append(this.addressed, identityOf(fragment.node), fragment);
      fragment.links.forEach((link) => {
        const inner = link.inline ? this.addressThrough(link, address) : void 0;
        if (inner)
          queue.push({ fragment: link.to, address: inner });
      });
    }
  }
  /** That of an inlined link's target, if it keeps one. */
  addressThrough(link, { within, path: path2, isPublic, overridden }) {
    const { holder } = link.reference;
    const isNamed = this.options.named.has(link);
    if (isDisplaced(holder, link.from) || link.to.node.type.kind === "schema" && !isNamed)
      return void 0;
    const steps2 = linkPath(link);
    if (overridden?.has(steps2[0] ?? ""))
      return void 0;
    return {
      within,
      path: path2.concat(steps2),
      isPublic: isNamed || isPublic && (isDefinitionMap(holder) || holder.type.holdsSections),
      overridden: keysBeside(link, steps2.length === 0 ? overridden : void 0)
    };
  }
  findAddress(fragment, positional) {
    const serves = (address) => address !== void 0 && (positional || address.isPublic);
    if (serves(this.addresses.get(fragment)))
      return;
    const isScheme = SCHEME_SECTIONS.includes(fragment.node.type.section?.at(-1));
    const { parent } = fragment.node;
    const isKept = isScheme || this.options.pointAtDefinitions && parent !== void 0 && isDefinitionMap(parent);
    for (let at = parent; at && (positional || this.options.pointInside || isKept); at = at.parent) {
      for (const outer of this.addressed.get(identityOf(at)) ?? []) {
        const address = this.addresses.get(outer);
        const path2 = tokensOf(fragment.node, outer.node);
        if (!serves(address) || address.overridden?.has(path2[0] ?? "") || !this.contains(outer, fragment, path2))
          continue;
        this.addresses.set(fragment, {
          within: address.within,
          path: address.path.concat(path2),
          isPublic: address.isPublic,
          overridden: void 0
        });
        return;
      }
    }
    if (fragment.node.type.isOperation && positional) {
      const message = "A link names this operation, which is under none of the entry's paths and would lose its own.";
      throw refusal("cannot-preserve", fragment.node, message, "Name its file with --external, which leaves the link as it is.");
    }
    const definition = { fragment, section: sectionOf(fragment, this.plan) ?? ["x-bundled"], name: "" };
    this.definitions.push(definition);
    this.assign(fragment, { within: definition, path: [], isPublic: true, overridden: void 0 });
  }
  /** Whether the copy of `outer` holds, at `path`, the very thing that `inner` stands for. */
  contains(outer, inner, path2) {
    const isRoot = outer === this.plan.root;
    if (isDisplaced(inner.node, outer) || standsInData(inner.node) || isRoot && this.options.hiddenRootKeys.has(path2[0] ?? ""))
      return false;
    const steps2 = [];
    for (let at = inner.node; at && at.value !== outer.node.value; at = at.parent)
      steps2.unshift(at);
    let { scope } = outer;
    let copy = outer.template;
    for (const step2 of steps2) {
      const behindReference = !isRoot && this.plan.dialect.rules.siblings === "ignore" && isObject(copy) && copy.has("$ref");
      if (copy === void 0 || behindReference || this.inlinedHolders.has(copy))
        return false;
      copy = member(copy, step2.key);
      scope = scope.enter(step2.resource);
    }
    return copy !== void 0 && scope === inner.scope;
  }
};

// build/js/emit/discriminators.js
var Selections = class {
  constructor(entry, resolver) {
    this.entry = entry;
    this.resolver = resolver;
    this.heirs = /* @__PURE__ */ new Map();
    this.nameInEntry = once(() => authorsNames(this.entry, this.entry.type.dialect.schema.section ?? [], this.resolver));
  }
  alternativesOf(schema) {
    return ["oneOf", "anyOf"].flatMap((keyword) => childrenOf(memberOf(schema, keyword))).flatMap((alternative) => {
      const reference = this.resolver.referencesAt(alternative).find(({ kind }) => kind === "ref");
      const node = reference && foundTarget(reference);
      if (!reference || !node)
        return [];
      const authored = componentName(node) ?? this.nameInEntry()(node);
      return [{ node, name: authored ?? impliedName(textOf(reference)), isAuthored: authored !== void 0 }];
    });
  }
  /** Those that the entry names, and then those that stand beside the schema in its own file. */
  heirsOf(schema) {
    const among = (holder, find) => (remember(this.heirs, holder.value, find).get(schema.value) ?? []).map((node) => ({
      node,
      name: node.key,
      isAuthored: true
    }));
    const inEntry = among(this.entry, () => heirsByParent(this.entry, this.resolver));
    const { root } = schema.resource.index;
    const { parent } = schema;
    if (documentOf(root) === documentOf(this.entry))
      return { inEntry, beside: [] };
    const isModel = parent !== void 0 && !isApiRoot(root) && (isDefinitionMap(parent) || parent.type.kind === "unknown");
    const models = (holder) => childrenOf(holder).map((each) => each.type.kind === "schema" ? each : withType(each, schema.type));
    const beside = isModel ? among(parent, () => heirsAmong(models(parent), this.resolver)) : among(root, () => heirsByParent(root, this.resolver));
    const taken = new Set(inEntry.map(({ name }) => name));
    return { inEntry, beside: beside.filter(({ name }) => !taken.has(name)) };
  }
  /** Whether the schema's own mapping already has this name, or this target. */
  isMapped(schema) {
    const discriminator = memberOf(schema, "discriminator");
    const written = discriminator && memberOf(dereferenced(discriminator, this.resolver), "mapping");
    const entries = (written ? [.../* @__PURE__ */ new Set([written, dereferenced(written, this.resolver)])] : []).flatMap((mapping) => this.resolver.referencesAt(mapping));
    const [names, targets] = [
      new Set(entries.map(({ key }) => key)),
      new Set(entries.map((each) => foundTarget(each)?.value))
    ];
    return ({ name, node }) => names.has(name) || targets.has(node.value);
  }
};
function changeableDiscriminator(schema, copy) {
  const discriminator = copy.get("discriminator");
  if (!isObject(discriminator) || discriminator !== member(schema.value, "discriminator"))
    return discriminator;
  const [own, mapping] = [copyOf(discriminator), discriminator.get("mapping")];
  if (isObject(mapping))
    own.set("mapping", copyOf(mapping));
  copy.set("discriminator", own);
  return own;
}
function spellOutMappings({ implied, root }, layout, inlining) {
  const definitions = new Set(layout.definitions.map(({ fragment }) => fragment));
  const section = root.node.type.dialect.schema.section ?? [];
  for (const { discriminator, name, to, isAuthored, isHeir } of implied) {
    const address = layout.addressOf(to);
    const keepsName = formatPointer(address) === formatPointer([...section, name]);
    if ((isHeir || !inlining) && (keepsName || !isAuthored && !definitions.has(to)))
      continue;
    const given = discriminator.get("mapping");
    const mapping = isObject(given) ? given : objectOf();
    if (!mapping.has(name))
      discriminator.set("mapping", mapping.set(name, pointerFragment(address)));
  }
}
function convertDiscriminator(schema, form) {
  const discriminator = schema.get("discriminator");
  if (form === "object" && typeof discriminator === "string")
    schema.set("discriminator", objectOf(["propertyName", discriminator]));
  if (form === "object" || !isObject(discriminator))
    return true;
  const name = stringMember(discriminator, "propertyName");
  if (name === void 0 || discriminator.size > 1)
    return false;
  schema.set("discriminator", name);
  return true;
}

// build/js/emit/template.js
init_no_disk();

// build/js/emit/links.js
init_no_disk();
function fromOutput(uri, { resolver, outputFolder }) {
  if (!isFileUri(uri))
    return uri;
  const query = /\?.*/s.exec(uri)?.[0] ?? "";
  return encodePath(relativePath(outputFolder, uriToPath(uri, resolver.registry.store.rootUri))) + query;
}
function externalText(reference, uri, context) {
  const text3 = textOf(reference);
  const [address] = splitFragment(text3);
  return hasScheme(address) && !isFileUri(address) ? text3 : fromOutput(uri, context) + text3.slice(address.length);
}
function selfOf({ resource: { index } }) {
  const { selfKeyword } = index.dialect;
  return selfKeyword && isApiRoot(index.root) ? stringMember(index.root.value, selfKeyword) : void 0;
}
function rebasedLink(text3, holder, entry, context) {
  const [address] = splitFragment(text3);
  const { store } = context.resolver.registry;
  const { path: path2, names } = documentOf(holder);
  if (address === "" || hasScheme(address))
    return text3;
  const [own, entrys] = [holder, entry].map(selfOf);
  const saved = store.uriOf(joinPath(context.outputFolder, "artifact"));
  const base = entrys === void 0 ? saved : resolveUri(entrys, saved);
  const retrieved = (isFileUri(base) ? void 0 : names[0]) ?? store.uriOf(path2);
  const uri = resolveUri(address, own === void 0 ? retrieved : resolveUri(own, retrieved));
  if (resolveUri(address, base) === uri || address.startsWith("/") && isFileUri(uri))
    return text3;
  const outputFolder = isFileUri(base) ? folderOf(uriToPath(base, store.rootUri)) : context.outputFolder;
  return fromOutput(uri, { ...context, outputFolder }) + text3.slice(address.length);
}

// build/js/emit/template.js
var IDENTITY_KEYWORDS = /* @__PURE__ */ new Set(["$id", "$schema", "$anchor", "$dynamicAnchor", "$recursiveAnchor", "$vocabulary"]);
var KEEP_IDS = "Bundle a JSON Schema with ids, which lets each resource keep its dialect; or write both in one dialect.";
var TAKES_BOOLEAN = /* @__PURE__ */ new Set(["additionalProperties", "additionalItems"]);
function isIdentity(key, value, dialect3) {
  return IDENTITY_KEYWORDS.has(key) || key === dialect3.rules.idKeyword && typeof value === "string";
}
function mayChange(value) {
  return typeof value === "object" ? isContainer(value) : typeof value === "boolean";
}
function isAtTop({ value, type }, { node }) {
  return value === node.value || Boolean(type.holdsSections);
}
var TemplateWriter = class {
  constructor(host) {
    this.host = host;
    this.hasUnevaluatedItems = false;
    this.to = host.options.dialect;
  }
  write(fragment) {
    const { registry } = this.host.reader.context.resolver;
    const [own, roots] = [fragment.node.resource, this.host.plan.root.node.resource];
    if (own.metaSchema !== roots.metaSchema && (registry.hasCustomVocabulary(own) || registry.hasCustomVocabulary(roots))) {
      this.host.object(fragment.node, "This schema and the entry have meta-schemas with different vocabularies.", KEEP_IDS);
    }
    const [kind, host] = [fragment.node.type.dialect, this.host.plan.root.node.type.dialect];
    if (this.host.isApiDocument && fragment.node.type.kind === "object" && kind.generation !== host.generation) {
      this.host.object(fragment.node, `This ${kind.name} ${fragment.node.type.name} has another form in ${host.name}.`, "Convert one of the two documents.");
    }
    fragment.template = this.copy(fragment.node, fragment, fragment.scope);
  }
  finish() {
    if (!this.movedContains || !this.hasUnevaluatedItems)
      return;
    this.host.object(this.movedContains, '"contains" bears on "unevaluatedItems" only in 2020-12.', KEEP_IDS);
  }
  copy(node, fragment, outer) {
    const { value, type } = node;
    if (type.kind === "data")
      return value;
    if (!isContainer(value))
      return typeof value === "boolean" ? this.copyBoolean(value, node, fragment) : value;
    const { drop, used } = this.host.options;
    const { dialect: dialect3, shifts } = node.resource.index;
    const isAtHome = this.dialectOf(node).rules === this.to.rules && (type.kind === "schema" || shifts.size === 0 && !this.isLater(dialect3));
    if (isAtHome && drop.size === 0 && !used && !mayHoldReferences(node))
      return value;
    const scope = outer.enter(node.resource);
    return isObject(value) ? this.copyObject(value, node, fragment, scope) : this.copyList(value, node, fragment, scope);
  }
  copyList(source, node, fragment, scope) {
    return source.map((item, index) => mayChange(item) ? this.copy(this.host.reader.child(node, String(index), item), fragment, scope) : item);
  }
  /** The parts of an API that declare nothing are written in the entry's `jsonSchemaDialect`. */
  dialectOf({ type, resource }) {
    const isPart = this.host.isApiDocument && !resource.index.declared && type.dialect === this.host.plan.root.node.type.dialect;
    return isPart ? this.to : type.dialect;
  }
  isLater({ generation, minor }) {
    const entry = this.host.plan.root.node.type.dialect;
    return this.host.isApiDocument && generation === entry.generation && minor > entry.minor;
  }
  copyBoolean(value, node, fragment) {
    const { type, key } = node;
    if (type.kind !== "schema" || this.to.rules.booleanSchemas || !this.dialectOf(node).rules.booleanSchemas)
      return value;
    if (TAKES_BOOLEAN.has(key) && fragment.node.value !== value)
      return value;
    this.host.plan.adapted = true;
    return translateBoolean(value);
  }
  copyObject(source, node, fragment, scope) {
    const { type } = node;
    const changed = this.withCopiedMembers(source, node, fragment, scope);
    const references = this.host.reader.referencesAt(node, scope);
    if (!changed && references.length === 0 && !this.needsCare(source, node))
      return source;
    const copy = changed ?? copyOf(source);
    if (type.links.length > 0)
      this.rebaseLinks(source, node, copy);
    if (this.isLater(type.dialect))
      this.objectToNewKeys(source, node);
    if (type.schemeKeys && this.host.isApiDocument)
      this.host.keepSchemes(node, copy, fragment, scope);
    if (type.kind === "schema")
      this.adaptSchema(copy, node, fragment, scope);
    for (const reference of references)
      if (copy.has(reference.key))
        this.addLink(reference, copy, fragment, scope);
    return copy;
  }
  rebaseLinks(source, node, copy) {
    for (const key of node.type.links) {
      const url = stringMember(source, key);
      if (url)
        copy.set(key, rebasedLink(url, node, this.host.plan.root.node, this.host.reader.context));
    }
  }
  objectToNewKeys(source, node) {
    const { newKeys, dialect: dialect3 } = node.type;
    const tooNew = newKeys.find((key) => source.has(key));
    if (tooNew === void 0)
      return;
    const message = `"${tooNew}" came with ${dialect3.name}, and the entry is ${this.host.plan.root.node.type.dialect.name}.`;
    this.host.object(node, message, "Raise the entry's version.");
  }
  /** `undefined` if every member stays as it is. */
  withCopiedMembers(source, node, fragment, scope) {
    const { used } = this.host.options;
    const prunes = used && isDefinitionMap(node);
    let copy;
    source.forEach((value, key) => {
      const isLeftOut = this.leavesOut(node, key, value, fragment) || prunes && key !== "$ref" && !used.has(identityOf(this.host.reader.child(node, key, value)));
      if (isLeftOut)
        (copy ??= copyOf(source)).delete(key);
      else if (mayChange(value)) {
        const copied = this.copy(this.host.reader.child(node, key, value), fragment, scope);
        if (copied !== value)
          (copy ??= copyOf(source)).set(key, copied);
      }
    });
    return copy;
  }
  /** Whether the object may be rewritten or objected to, here or in the layout, although it holds no reference. */
  needsCare(source, node) {
    const { type } = node;
    if (type.links.length > 0 || type.isAlwaysLive || type.selectsByName || this.isLater(type.dialect))
      return true;
    return this.dialectOf(node).rules !== this.to.rules || source.has("discriminator") || source.has("unevaluatedItems");
  }
  leavesOut(node, key, value, fragment) {
    const { type } = node;
    const { drop, inlining } = this.host.options;
    if (type.kind === "collection" || type.kind === "mapping" || type.kind === "example")
      return false;
    const isSchema = type.kind === "schema";
    if (drop.size > 0 && drop.has(key) && (isSchema || type.isGuessedSchema || key.startsWith("x-")))
      return true;
    if (isSchema)
      return this.leavesOutOfSchema(node, key, value, fragment);
    return inlining && type.kind === "object" && this.leavesOutOfInlinedObject(node, key, fragment);
  }
  dropsDefinitions(node, fragment) {
    const { inlining, keepsDefinitions } = this.host.options;
    return inlining && !(keepsDefinitions && fragment === this.host.plan.root && isAtTop(node, fragment));
  }
  leavesOutOfInlinedObject(node, key, fragment) {
    const { type } = node;
    const field = type.fields.get(key);
    if (type.selectsByName)
      return !this.host.isApiDocument && (field?.type.kind === "mapping" || type.references[key] === "mapping");
    const isSection = field?.role === "store" && field.type.kind === "collection";
    return isSection && this.dropsDefinitions(node, fragment) && !SECURITY_SECTIONS.flat().includes(key);
  }
  leavesOutOfSchema(node, key, value, fragment) {
    const { type } = node;
    const { inlining, mergeSiblings } = this.host.options;
    if (isIdentity(key, value, type.dialect) || type.dialect !== this.to && isIdentity(key, value, this.to))
      return true;
    const from = this.dialectOf(node);
    const translating = from.rules !== this.to.rules;
    if (type.fields.get(key)?.role === "store") {
      const isForeign2 = documentOf(node) !== documentOf(this.host.plan.root.node);
      if (inlining && !this.dropsDefinitions(node, fragment))
        return false;
      return inlining || translating || this.host.isApiDocument && isForeign2;
    }
    const ignored = (inlining || translating) && !mergeSiblings && type.dialect.constraints.has(key) && ignoresSiblings(node);
    if (translating && !ignored && wakesUp(key, from, this.to)) {
      this.host.reader.warn({
        code: "content-dropped",
        message: `${quote(key)} means nothing in ${from.name}, but would in ${this.to.name}, so the artifact leaves it out.`,
        hint: `If it was meant to count, write it as ${from.name} does.`,
        location: { ...locationOfNode(node, key), atKey: true }
      });
      return this.reshape(node, fragment);
    }
    if (translating && ignored)
      return this.reshape(node, fragment);
    return ignored;
  }
  reshape({ value }, fragment) {
    this.host.plan.adapted = true;
    (fragment.reshaped ??= /* @__PURE__ */ new Set()).add(value);
    return true;
  }
  adaptSchema(copy, node, fragment, scope) {
    const from = this.dialectOf(node);
    this.hasUnevaluatedItems ||= copy.has("unevaluatedItems");
    if (this.host.isApiDocument && copy.has("discriminator"))
      this.adaptDiscriminator(copy, node, scope);
    if (from.rules === this.to.rules)
      return;
    if (copy.has("contains") && containsDiffers(from, this.to))
      this.movedContains = node;
    const before = [...copy];
    const stuck = translate2(copy, from, this.to);
    if (stuck !== void 0) {
      this.host.object(node, `This ${from.name} schema uses "${stuck}" in a way that ${this.to.name} cannot express.`, KEEP_IDS);
    }
    if (before.length !== copy.size || before.some(([key, value]) => copy.get(key) !== value))
      this.reshape(node, fragment);
  }
  adaptDiscriminator(copy, node, scope) {
    const entry = this.host.plan.root.node.type.dialect;
    const [own, wanted] = [node.resource.index.dialect.discriminatorForm, entry.discriminatorForm];
    if (own && wanted && own !== wanted && !convertDiscriminator(copy, wanted))
      this.host.object(node, `This discriminator has a mapping, which ${entry.name} cannot express.`, "Name the schemas after the values, and remove the mapping.");
    this.host.keepSelectable(node, copy, scope);
  }
  addLink(reference, copy, fragment, scope) {
    const { type } = reference.holder;
    let holder = copy;
    if (this.needsOwnObject(reference, copy)) {
      holder = objectOf([reference.key, reference.text]);
      copy.delete(reference.key);
      conjoin(copy, holder, this.to);
      if (type.dialect.rules !== this.to.rules)
        this.host.plan.adapted = true;
    }
    const key = reference.kind === "dynamic" && reference.outcome.status === "found" ? "$ref" : reference.key;
    if (key !== reference.key)
      replaceMember(holder, reference.key, [key, reference.text]);
    this.host.link(fragment, reference, scope, holder, key);
  }
  /** Whether the reference cannot stay beside its siblings and keep its meaning. */
  needsOwnObject(reference, copy) {
    const { type } = reference.holder;
    if (type.kind !== "schema")
      return false;
    if (reference.kind === "dynamic" && copy.has("$ref"))
      return true;
    const bothApply = type.siblings === "apply" || this.host.options.mergeSiblings;
    return bothApply && this.to.rules.siblings === "ignore" && [...copy.keys()].some((key) => this.to.constraints.has(key));
  }
};

// build/js/emit/xml-names.js
init_no_disk();
function isXmlBody({ key, parent }, entry) {
  if (key !== "schema" || !parent)
    return false;
  if (parent.parent?.key === "content")
    return /xml/i.test(parent.key);
  const list2 = member(parent.value, "in") === void 0 ? "produces" : "consumes";
  const types = member(parent.parent?.parent?.value, list2) ?? member(entry.value, list2);
  return Array.isArray(types) && types.some((type) => /xml/i.test(String(type)));
}
function isElement(node, entry) {
  return isXmlBody(node, entry) || node.key === "items" && node.parent !== void 0 && isXmlBody(node.parent, entry);
}
function keepXmlNames({ root, links, dialect: dialect3 }, layout, resolver) {
  const { family, schema } = root.node.type.dialect;
  if (!isApiRoot(root.node) || family !== "openapi")
    return;
  const nameInEntry = once(() => authorsNames(root.node, schema.section ?? [], resolver));
  const elements = links.filter(({ reference }) => reference.kind === "ref" && isElement(reference.holder, root.node));
  for (const { holder, to, inline: inline3 } of elements) {
    if (holder.has("xml"))
      continue;
    const name = componentName(to.node) ?? nameInEntry()(to.node);
    const xml = member(dereferenced(to.node, resolver).value, "xml");
    if (name === void 0 || member(xml, "name") !== void 0 || !inline3 && layout.addressOf(to).at(-1) === name)
      continue;
    holder.set("xml", new Map([["name", name], ...isObject(xml) ? xml : []]));
    if (inline3 || dialect3.rules.siblings === "apply")
      continue;
    replaceMember(holder, "$ref", ["allOf", [objectOf(["$ref", holder.get("$ref") ?? null])]]);
  }
}

// build/js/emit/assemble.js
var API_CONTENT_KEYS = ["paths", "webhooks", "channels", "methods", "workflows"];
function isInlined({ inline: inline3 }) {
  return inline3;
}
function inliningOrder({ fragments }) {
  const inlined = ({ links }) => links.filter(isInlined);
  const isLeaf = ({ links }) => !links.some(isInlined);
  const groups = strongGroups(fragments.filter((fragment) => !isLeaf(fragment)), (fragment) => inlined(fragment).map(({ to }) => to).filter((to) => !isLeaf(to)));
  const cyclic = groups.flatMap((group) => {
    const members = new Set(group);
    return group.flatMap(inlined).filter(({ to }) => members.has(to));
  });
  return { order: [...fragments.filter(isLeaf), ...groups.flat()], cyclic };
}
function renameScheme({ holder, key }, address, pointer) {
  const isComponent = SECURITY_SECTIONS.some((section) => section.join("/") === address.slice(0, -1).join("/"));
  if (key !== pointer)
    replaceMember(holder, key, [isComponent ? address.at(-1) ?? "" : pointer, holder.get(key) ?? null]);
}
function writeAddresses(plan, layout, { inlining }, resolver) {
  spellOutMappings(plan, layout, inlining);
  const pointers = /* @__PURE__ */ new Map();
  const pointerTo = (to) => remember(pointers, to, () => pointerFragment(layout.addressOf(to)));
  plan.links.forEach((link) => {
    const { inline: inline3, holder, key, reference, to, position } = link;
    if (inline3)
      return;
    const pointer = position ? pointerFragment(position) : pointerTo(to);
    const isOwnName = reference.kind === "mapping" && pointer === `#/components/schemas/${textOf(reference)}`;
    if (reference.kind === "security")
      renameScheme(link, layout.addressOf(to), pointer);
    else
      holder.set(key, isOwnName ? reference.text : pointer);
  });
  keepXmlNames(plan, layout, resolver);
}
function fill(fragment, targetOf, options) {
  if (!fragment.links.some(isInlined))
    return fragment.template;
  const holes = /* @__PURE__ */ new Map();
  for (const link of fragment.links)
    if (link.inline)
      holes.set(link.holder, link);
  const { dialect: dialect3 } = options;
  const collapse = (template, filled) => {
    const [before, after] = [template.get("allOf"), filled.get("allOf")];
    if (!Array.isArray(before) || !Array.isArray(after) || before.length !== 1)
      return void 0;
    const [part = null] = after;
    if (holes.get(before[0] ?? null)?.reference.holder.type.kind !== "schema")
      return void 0;
    const stillRefers = isObject(part) && part.has("$ref");
    if (stillRefers && (dialect3.rules.siblings === "ignore" || filled.has("$ref")))
      return void 0;
    return mergeSchemas(filled, "allOf", part, dialect3);
  };
  const visit = (template) => {
    if (!isContainer(template) || isAsParsed(template))
      return template;
    const members = changeMembers(template, visit);
    if (!isObject(template) || !isObject(members))
      return members;
    const link = holes.get(template);
    if (!link && members === template)
      return template;
    const filled = (options.inlining ? collapse(template, members) : void 0) ?? members;
    if (!link || !isObject(filled))
      return filled;
    const { type } = link.reference.holder;
    return type.kind === "schema" ? combineSchemas(filled, targetOf(link), dialect3) : combineObjects(filled, targetOf(link), type, options.mergeSiblings);
  };
  return visit(fragment.template);
}
function wrapRootReference(root, dialect3) {
  const reference = root.get("$ref");
  if (dialect3.rules.siblings !== "ignore" || reference === void 0)
    return;
  for (const key of dialect3.constraints)
    root.delete(key);
  replaceMember(root, "$ref", [dialect3.rules.conjunction, [objectOf(["$ref", reference])]]);
}
function declaration({ parent, value, type }, { uri, rules: rules2, family }) {
  const id = parent || family !== "schema" ? void 0 : stringMember(value, type.dialect.rules.idKeyword ?? "");
  const members = { $schema: uri, [rules2.idKeyword ?? ""]: id };
  return Object.entries(members).filter((entry) => entry[1] !== void 0);
}
function withHeader(body, { root: { node }, exposedAnchors, dialect: dialect3 }, { drop, declaresDialect }) {
  if (node.type.kind !== "schema")
    return body;
  if (declaresDialect)
    return new Map([...declaration(node, dialect3).filter(([key]) => !drop.has(key)), ...body]);
  const entries = [...body];
  const source = [...objectAt(node)];
  const { metaSchema } = node.resource;
  if (node.parent && metaSchema !== void 0 && !objectAt(node).has("$schema"))
    source.unshift(["$schema", metaSchema]);
  source.forEach(([key, value], at) => {
    if (!isIdentity(key, value, node.type.dialect) || drop.has(key) || key === "$anchor")
      return;
    if (key === "$dynamicAnchor" && !(typeof value === "string" && exposedAnchors.has(value)))
      return;
    if (key === "$recursiveAnchor" && !exposedAnchors.has(""))
      return;
    if (node.parent && (key === "$id" || key === "id"))
      return;
    entries.splice(at, 0, [
      key,
      key === "$schema" && dialect3.rules !== node.type.dialect.rules ? dialect3.uri ?? value : value
    ]);
  });
  return new Map(entries);
}
function assemble(plan, layout, outputOf, options, wrap) {
  const body = outputOf(plan.root);
  if (!isObject(body)) {
    if (layout.definitions.length === 0)
      return body;
    const message = "The entry is not an object, so it has no room for the definitions that its recursion needs.";
    throw refusal("cannot-preserve", plan.root.node, message, "Use inline with --recursion cut.");
  }
  const root = withHeader(new Map(body), plan, options);
  if (wrap)
    wrapRootReference(root, plan.dialect);
  const own = /* @__PURE__ */ new Set();
  for (const { fragment, section, name } of layout.definitions) {
    let container = root;
    for (const key of section) {
      const present = container.get(key);
      const next = isObject(present) ? own.has(present) ? present : new Map(present) : objectOf();
      own.add(next);
      container.set(key, next);
      container = next;
    }
    container.set(name, outputOf(fragment));
  }
  const components = root.get("components");
  const hasContent = API_CONTENT_KEYS.some((key) => root.has(key));
  if (options.inlining && hasContent && isObject(components) && components.size === 0)
    root.delete("components");
  return root;
}

// build/js/emit/resource-ids.js
init_no_disk();
var STAND_IN_BASE = "https://schema-ref.invalid/";
var ResourceIds = class {
  /** `usedUris` are the URIs by which references found each resource. */
  constructor(usedUris) {
    this.usedUris = usedUris;
    this.ids = /* @__PURE__ */ new Map();
    this.taken = /* @__PURE__ */ new Set();
  }
  of(resource) {
    return remember(this.ids, resource, () => {
      const natural = this.natural(resource);
      let id = natural;
      for (let copy = 1; this.taken.has(id); copy++)
        id = `${this.standIn(resource)}${copy > 1 ? `-${copy}` : ""}`;
      this.taken.add(id);
      return id;
    });
  }
  standIn({ index }) {
    return STAND_IN_BASE + encodePath(index.document.path.replaceAll("../", "_/").replace(/^<(.*)>$/, "$1"));
  }
  natural(resource) {
    const { id, root, index } = resource;
    if (id !== void 0 && hasScheme(id) && !isFileUri(id))
      return resolveUri(id, "");
    if (root.parent)
      return resolveUri(id?.replace(/^file:/, "") ?? "", this.of(root.parent.resource));
    const used = id === void 0 ? [...this.usedUris.get(resource) ?? []].sort(compareText) : [];
    const name = [...used, ...index.document.names].find((uri) => !isFileUri(uri)) ?? this.standIn(resource);
    return id === void 0 || isFileUri(id) ? name : resolveUri(id, name);
  }
};

// build/js/emit/compound.js
var TEXT_KEYWORDS = ["type", "title", "description", "format", "pattern", "required", "$id", "id"];
var LONGEST_INCLUDE_CHAIN = 3;
var MOST_INCLUDES = 1e4;
function isEmbeddable({ root, dialect: dialect3 }) {
  if (dialect3.family !== "schema" || !(isObject(root.value) || typeof root.value === "boolean"))
    return false;
  return !TEXT_KEYWORDS.map((key) => objectAt(root).get(key)).some((value) => isObject(value) && !value.has("$ref"));
}
function isHidden(target) {
  const { root } = target.resource.index;
  return ignoresSiblings(root) && root.type.dialect.constraints.has(tokensOf(target)[0] ?? "");
}
var Compound = class _Compound {
  /** Copies all that the entry reaches. */
  static read(entry, reader, options) {
    const compound = new _Compound(entry, reader, options);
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
    this.standIns = /* @__PURE__ */ new Map();
    this.usedUris = /* @__PURE__ */ new Map();
    this.including = /* @__PURE__ */ new Set();
    this.includes = 0;
  }
  copyDocuments() {
    const { entry, reader } = this;
    this.indexes.add(entry.resource.index);
    for (const { root } of this.indexes) {
      reader.take(root);
      if (root.value !== entry.value || root.resource !== entry.resource)
        this.embedded.push(root.resource);
      const copy = this.copy(root, root.resource);
      if (typeof copy === "boolean")
        this.copies.set(root.resource, translateBoolean(copy));
    }
  }
  build() {
    const rootResource = this.entry.resource;
    const root = this.copies.get(rootResource);
    if (!root || !isObject(this.entry.value))
      return this.entry.value;
    const others = [...this.copies.keys()].sort((a, b) => Number(a.index !== rootResource.index) - Number(b.index !== rootResource.index));
    const ids = new ResourceIds(this.usedUris);
    for (const resource of [rootResource, ...others])
      ids.of(resource);
    for (const { reference, found, holder, base } of this.references)
      holder.set(reference.key, this.textFor(reference, found, base, ids));
    for (const [holder, resource] of this.standIns)
      holder.set("$ref", ids.of(resource));
    const moved = new Set(this.embedded);
    for (const [resource, copy] of this.copies) {
      this.stateDialect(resource, copy, moved.has(resource));
      if (this.copies.size > 1)
        this.stateId(resource, copy, ids, moved.has(resource));
    }
    if (moved.size === 0)
      return root;
    const { dialect: dialect3 } = this.entry.type;
    wrapRootReference(root, dialect3);
    const present = root.get(dialect3.rules.definitions);
    const definitions = isObject(present) ? present : objectOf();
    root.set(dialect3.rules.definitions, definitions);
    for (const resource of this.embedded.sort((a, b) => compareText(ids.of(a), ids.of(b)))) {
      const copy = this.copies.get(resource) ?? objectOf();
      wrapRootReference(copy, resource.root.type.dialect);
      let key = this.options.keyOf(ids.of(resource));
      while (definitions.has(key))
        key += "_";
      definitions.set(key, copy);
    }
    return root;
  }
  /** `base` is the resource in which the copy will stand; it is not the node's own when that is included. */
  copy(node, outer) {
    const { value, type, resource } = node;
    if (!isContainer(value) || type.kind === "data")
      return value;
    const startsResource = resource.root.value === value && this.including.size === 0;
    const base = startsResource ? resource : outer;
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
    for (const reference of this.reader.referencesAt(node)) {
      const included = this.follow(reference, copy, base);
      if (included !== void 0)
        return combineObjects(copy, included, type, false);
    }
    if (!startsResource || !this.isFlattened(node))
      return copy;
    this.embedded.push(resource);
    const standIn = objectOf();
    this.standIns.set(standIn, resource);
    return standIn;
  }
  copyMember(parent, key, value, base) {
    const node = this.reader.child(parent, key, value);
    return this.isPruned(node) ? null : this.copy(node, base);
  }
  isPruned(node) {
    const { used } = this.options;
    return used !== void 0 && node.parent !== void 0 && isDefinitionMap(node.parent) && !used.has(identityOf(node));
  }
  /** Pruned definitions, and those that flattening has moved away. */
  isDropped(store, key, copy) {
    const node = this.reader.child(store, key, objectAt(store).get(key) ?? null);
    return key !== "$ref" && (this.isPruned(node) || isObject(copy) && this.standIns.has(copy));
  }
  isFlattened({ parent }) {
    return this.options.flatten && parent !== void 0 && !(isDefinitionMap(parent) && parent.parent?.value === this.entry.value);
  }
  /** Returns the target's content when it is included in place of the reference. */
  follow(reference, holder, base) {
    const { outcome, kind } = reference;
    if (outcome.status === "external" && !(reference.holder.resource === base && hasScheme(base.id ?? ""))) {
      holder.set(reference.key, externalText(reference, outcome.uri, this.reader.context));
    }
    if (outcome.status !== "found")
      return void 0;
    if (isStandIn(reference.holder.value))
      this.isPossible = false;
    const { target } = outcome;
    const { index } = target.resource;
    const isSchemaFile = index.declared || index.root.resource.id !== void 0 || index === base.index;
    if (kind === "ref" && reference.holder.type.kind !== "schema" && !(reference.holder.type.kind === "unknown" && isSchemaFile && isObject(target.value))) {
      return this.include(reference, target, base);
    }
    if (!isEmbeddable(index) || reference.outcome.passed || isHidden(target) || standsInData(target))
      this.isPossible = false;
    else
      this.indexes.add(index);
    append(this.usedUris, outcome.resource, outcome.uri);
    this.references.push({ reference, found: outcome, holder, base });
    return void 0;
  }
  include(reference, target, base) {
    const tooLong = this.including.size >= LONGEST_INCLUDE_CHAIN;
    if (reference.holder.type.kind === "collection" || tooLong || this.including.has(target.value))
      this.isPossible = false;
    if (!this.isPossible || ++this.includes > MOST_INCLUDES) {
      this.isPossible = false;
      return null;
    }
    this.reader.take(target);
    this.including.add(target.value);
    const content = this.copy(target, base);
    this.including.delete(target.value);
    return content;
  }
  /** As written, unless that would no longer lead to the target. */
  textFor(reference, { resource, target }, base, ids) {
    const text3 = textOf(reference);
    const [address, fragment] = splitFragment(text3);
    const byPointer = fragment === "" || fragment.startsWith("/");
    const anchored = ["$anchor", "$dynamicAnchor"].some((keyword) => stringMember(target.value, keyword) !== void 0);
    const isStale = byPointer ? this.options.flatten && target.resource !== resource || reference.kind === "mapping" && /^[\w-]+$/.test(text3) : target.type.dialect.rules.anchorKeyword && !anchored;
    const owner = isStale ? target.resource : resource;
    if (!isStale && resolveUri(address, ids.of(base)) === ids.of(owner))
      return text3;
    const tokens = tokensOf(target, owner.root);
    const suffix = isStale ? tokens.length > 0 ? pointerFragment(tokens) : "" : text3.slice(address.length);
    return (owner === base ? "" : ids.of(owner)) + suffix || "#";
  }
  stateDialect(resource, copy, isMoved) {
    const { dialect: dialect3 } = resource.root.type;
    const host = this.entry.resource;
    const differs = dialect3 !== this.entry.type.dialect || (resource.metaSchema ?? host.metaSchema) !== host.metaSchema;
    const uri = resource.metaSchema ?? dialect3.uri;
    if (!copy.has("$schema") && uri !== void 0 && (this.options.explicitDialects || isMoved && differs))
      prepend(copy, "$schema", uri);
  }
  stateId(resource, copy, ids, isMoved) {
    const keyword = resource.root.type.dialect.rules.idKeyword ?? "$id";
    const [address, fragment] = splitFragment(stringMember(copy, keyword) ?? "");
    const outer = isMoved ? void 0 : resource.root.parent?.resource;
    if (address !== "" && resolveUri(address, outer ? ids.of(outer) : "") === ids.of(resource))
      return;
    const id = ids.of(resource) + (fragment && !fragment.startsWith("/") ? `#${fragment}` : "");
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

// build/js/emit/local-bundle.js
init_no_disk();

// build/js/emit/positions.js
init_no_disk();
function fixSharedPositions({ root, links }) {
  const byHolder = once(() => groupBy(links.filter(({ reference }) => applies(reference) && !reference.holder.type.pinned), ({ reference }) => reference.holder.value));
  const uses = once(() => groupBy([...byHolder().values()].flat(), ({ to }) => to.node.value));
  const linksAlong = (tokens) => {
    const passed = /* @__PURE__ */ new Set();
    let [fragment, node] = [root, root.node];
    for (let at = 0; at < tokens.length; ) {
      const next = memberOf(node, tokens[at] ?? "");
      const link = next ? void 0 : byHolder().get(node.value)?.find(({ from }) => from === fragment);
      if (next)
        [node, at] = [next, at + 1];
      else if (!link || passed.has(link))
        return void 0;
      else
        [fragment, node] = [link.to, link.to.node];
      if (link)
        passed.add(link);
    }
    return [...passed];
  };
  for (const link of isApiRoot(root.node) ? links.filter(isPositional) : []) {
    const { outcome } = link.reference;
    if (outcome.status !== "found" || !outcome.passed || documentOf(outcome.resource.root) !== documentOf(root.node))
      continue;
    const [, fragment] = splitFragment(textOf(link.reference));
    const tokens = parsePointer(percentDecode(fragment) ?? fragment);
    const passed = linksAlong(tokens) ?? [];
    const isShared2 = ({ to }) => (uses().get(to.node.value)?.length ?? 0) > 1 || documentOf(to.node) === documentOf(root.node) && (tokensOf(to.node)[0] !== "components" || link.reference.holder.type.pinned !== void 0);
    if (!passed.some(isShared2))
      continue;
    for (const each of passed)
      each.inline = true;
    link.position = tokens;
  }
}

// build/js/emit/self-contained.js
init_no_disk();
function isTypedByPosition({ type, parent }) {
  return type.kind !== "unknown" && !isData(type) && (!parent || isTypedByPosition(parent));
}
function standsInRoot({ node, scope }, root) {
  return node.resource === root.node.resource && scope === root.scope && isTypedByPosition(node) && positionalType(node) === node.type && valueAt(root.template, tokensOf(node)) !== void 0;
}
function isSelfContained({ root, fragments, links, adapted }) {
  const { parent, resource, type } = root.node;
  if (adapted || parent || resource.index.shifts.size > 0 || type !== resource.index.root.type)
    return false;
  return fragments.every((each) => standsInRoot(each, root)) && !links.some(({ reference }) => reference.outcome.passed);
}

// build/js/emit/size.js
init_no_disk();
var LEVELS_IN_A_MERGE = 3;
var PUNCTUATION = 8;
var Scale = class {
  constructor() {
    this.known = /* @__PURE__ */ new Map();
    this.levelsRemembered = 1;
    this.total = { bytes: 0, lines: 0, depth: 0 };
    this.level = 0;
    this.add = (value, key) => {
      const { total, level } = this;
      if (typeof key === "string")
        total.bytes += key.length;
      if (typeof value === "string")
        total.bytes += value.length;
      else if (!isContainer(value))
        total.bytes += String(value).length;
      else if (level >= this.levelsRemembered && !this.known.has(value))
        this.addMembers(value);
      else {
        const { bytes, lines, depth } = this.known.get(value) ?? this.remembered(value);
        total.bytes += bytes + 2 * level * lines;
        total.lines += lines;
        total.depth = Math.max(total.depth, level + depth);
      }
    };
  }
  /** Measure the parts before the wholes: the recursion then stays within one source document. */
  measure(value, isMerged = true) {
    this.levelsRemembered = isMerged ? LEVELS_IN_A_MERGE : 1;
    this.total = { bytes: 0, lines: 0, depth: 0 };
    this.add(value, "");
    return this.total;
  }
  remembered(value) {
    const { total, level } = this;
    const size = this.total = { bytes: 0, lines: 0, depth: 0 };
    this.addMembers(value);
    this.total = total;
    size.bytes -= 2 * level * size.lines;
    size.depth -= level;
    this.known.set(value, size);
    return size;
  }
  addMembers(value) {
    const { total } = this;
    const lineBytes = 2 * this.level;
    const members = sizeOf(value);
    total.bytes += 2 + lineBytes + members * (PUNCTUATION + lineBytes);
    total.lines += 1 + members;
    total.depth = Math.max(total.depth, ++this.level);
    forEachIn(value, this.add);
    this.level--;
  }
  enforce(value, entry, { inlinedSize, nesting }) {
    const { bytes, depth } = this.measure(value, false);
    if (bytes <= inlinedSize && depth <= nesting)
      return;
    const amount = bytes < 1e15 ? `about ${plural(bytes, "byte")}` : "more than a petabyte";
    const [excess, limit] = depth > nesting ? [`be nested ${plural(depth, "level")} deep; the limit is ${nesting}`, "nesting"] : [`take ${amount}; the limit is ${plural(inlinedSize, "byte")}`, "inlinedSize"];
    const hint = `A bundle stores each target once. Otherwise raise limits.${limit} in the config.`;
    throw refusal("limit-exceeded", entry, `The artifact would ${excess}.`, hint);
  }
};

// build/js/emit/local-bundle.js
var SLOT_DEPTH = 3;
function artifactDialect(entry, { resolver }) {
  const { dialect: dialect3 } = entry.type;
  const declared = isApiRoot(entry) && isObject(entry.value) ? entry.value.get("jsonSchemaDialect") : void 0;
  const named = typeof declared === "string" ? resolver.registry.dialectOfMetaSchema(declared, "") : void 0;
  return named && named.rules !== dialect3.rules ? named : dialect3;
}
function isForeign({ to }, { root }) {
  return documentOf(to.node) !== documentOf(root.node);
}
function mustInline(link, plan) {
  if (!applies(link.reference) || isPositional(link))
    return false;
  const { type } = link.reference.holder;
  const { value } = link.to.node;
  if (type.kind === "unknown" || type.kind === "plain")
    return isForeign(link, plan) || type.kind === "unknown" && !isObject(value);
  if (link.to.node.type.isForeignFormat)
    return isForeign(link, plan);
  if (!type.referable || !(isObject(value) || typeof value === "boolean"))
    return true;
  return isForeign(link, plan) && !sectionOf(link.to, plan);
}
function needsOnlyRoot(plan) {
  return isSelfContained(plan) && !plan.links.some((link) => mustInline(link, plan));
}
function isNearRoot(node, root, steps2) {
  return steps2 >= 0 && (node.value === root.value || node.parent !== void 0 && isNearRoot(node.parent, root, steps2 - 1));
}
function claimNamedSlots(plan) {
  const named = /* @__PURE__ */ new Set();
  const paths = /* @__PURE__ */ new Map([[plan.root, []]]);
  const { wiredSections } = plan.root.node.type.dialect;
  const passesThrough2 = plan.links.some((link) => link.reference.outcome.passed && isPositional(link));
  const copied = new Set(isApiRoot(plan.root.node) ? [] : plan.fragments.map(({ node }) => node.value));
  const comesAlong = ({ parent }) => parent !== void 0 && (copied.has(parent.value) || comesAlong(parent));
  for (const [fragment, prefix] of paths) {
    const mayBeSlot = ({ reference: { holder } }) => isStandIn(holder.value) || isNearRoot(holder, fragment.node, SLOT_DEPTH - prefix.length);
    for (const link of fragment.links.filter(mayBeSlot)) {
      if (!applies(link.reference) || paths.has(link.to) || isDisplaced(link.reference.holder, fragment))
        continue;
      const isMerged = isStandIn(link.reference.holder.value);
      const path2 = [...prefix, ...linkPath(link)];
      const parent = path2.slice(0, -1).join("/");
      const inSection = link.holder.size === 1 && parent === sectionOf(link.to, plan)?.join("/") && isForeign(link, plan);
      const atRoot = wiredSections.includes(parent) && (isForeign(link, plan) || passesThrough2 && parent === "channels");
      if (isMerged || inSection && !comesAlong(link.to.node) || atRoot) {
        link.inline = true;
        named.add(link);
      }
      if (link.inline)
        paths.set(link.to, path2);
    }
  }
  return named;
}
function layOutBundle(plan, options, { resolver, limits }) {
  const { links } = plan;
  links.forEach((link) => link.inline = mustInline(link, plan));
  const named = claimNamedSlots(plan);
  fixSharedPositions(plan);
  const { order, cyclic } = inliningOrder(plan);
  for (const link of cyclic)
    link.inline = named.has(link);
  const wrap = plan.root.node.type.kind === "schema" && links.some((link) => isForeign(link, plan));
  const hides = wrap && plan.dialect.rules.siblings === "ignore" && isObject(plan.root.template) && plan.root.template.has("$ref");
  const layout = Layout.of(plan, resolver, {
    pointInside: true,
    namesByTitle: options.namesByTitle,
    named,
    hiddenRootKeys: hides ? plan.dialect.constraints : /* @__PURE__ */ new Set()
  });
  writeAddresses(plan, layout, options, resolver);
  const outputs = /* @__PURE__ */ new Map();
  const scale = new Scale();
  const merged = new Set(links.filter(({ inline: inline3, holder }) => inline3 && holder.size > 1).map(({ to }) => to));
  const outputOf = (fragment) => outputs.get(fragment) ?? null;
  for (const fragment of cyclic.length > 0 ? inliningOrder(plan).order : order) {
    const output2 = fill(fragment, ({ to }) => outputOf(to), options);
    outputs.set(fragment, output2);
    if (output2 !== fragment.template)
      scale.measure(output2, merged.has(fragment));
  }
  const value = assemble(plan, layout, outputOf, options, wrap);
  scale.enforce(value, plan.root.node, limits);
  return value;
}

// build/js/emit/plan.js
init_no_disk();

// build/js/emit/twins.js
init_no_disk();
function mergeTwins(plan, groups) {
  if (groups.length === 0)
    return;
  const isAlike = (a, b) => a.scope === b.scope && a.node.type.kind === b.node.type.kind && (a.node.type.kind === "schema" || a.node.type.section?.at(-1) === b.node.type.section?.at(-1)) && a.links.length === b.links.length && equal(a.template, b.template);
  const keptFor = /* @__PURE__ */ new Map();
  for (const group of groups) {
    for (const fragment of group) {
      const first = group.find((other) => other === fragment || isAlike(other, fragment));
      if (first && first !== fragment)
        keptFor.set(fragment, first);
    }
  }
  const kept = (fragment) => keptFor.get(fragment) ?? fragment;
  const leadsElsewhere = ([twin, first]) => twin.links.some(({ to }, at) => kept(to) !== kept(first.links[at]?.to ?? twin));
  for (let differing; (differing = [...keptFor].filter(leadsElsewhere)).length > 0; )
    for (const [twin] of differing)
      keptFor.delete(twin);
  plan.fragments = plan.fragments.filter((fragment) => !keptFor.has(fragment));
  plan.links = plan.links.filter(({ from }) => !keptFor.has(from));
  for (const each of [...plan.links, ...plan.implied])
    each.to = kept(each.to);
  plan.named = new Set(Array.from(plan.named, kept));
}

// build/js/emit/plan.js
var MOST_SPECIALISATIONS = 1e3;
function isReading(fragment, { type }, scope) {
  return fragment.scope === scope && fragment.node.type === type;
}
var Planner = class {
  constructor(entry, reader, options) {
    this.reader = reader;
    this.options = options;
    this.fragments = [];
    this.firstAt = /* @__PURE__ */ new Map();
    this.variants = /* @__PURE__ */ new Map();
    this.schemes = /* @__PURE__ */ new Map();
    this.isApiDocument = isApiRoot(entry);
    this.selections = new Selections(entry, reader.context.resolver);
    const root = this.fragmentFor(entry, new DynamicScope());
    this.plan = {
      root,
      fragments: this.fragments,
      links: [],
      dialect: options.dialect,
      named: /* @__PURE__ */ new Set(),
      implied: [],
      adapted: false,
      exposedAnchors: /* @__PURE__ */ new Set()
    };
  }
  run() {
    const writer = new TemplateWriter(this);
    for (const fragment of this.fragments) {
      this.reader.take(fragment.node);
      const before = this.plan.links.length;
      writer.write(fragment);
      fragment.links = this.plan.links.slice(before);
      if (fragment === this.plan.root && this.options.needsOnlyRoot?.(this.plan))
        break;
    }
    writer.finish();
    mergeTwins(this.plan, [...this.variants.values()]);
    return this;
  }
  object(node, message, hint) {
    this.objection ??= refusal("cannot-preserve", node, message, hint);
  }
  link(from, reference, scope, holder, key) {
    const { outcome } = reference;
    if (outcome.status === "external") {
      holder.set(key, externalText(reference, outcome.uri, this.reader.context));
      this.exposeScope(reference, scope, outcome.target !== void 0);
    }
    if (outcome.status !== "found")
      return;
    if (reference.isScoped)
      this.plan.adapted = true;
    const to = this.fragmentFor(outcome.target, scope);
    this.plan.links.push({ reference, from, to, holder, key, inline: false });
  }
  /** Keeps what the schema's discriminator selects by name: its heirs, and its alternatives. */
  keepSelectable(schema, copy, scope) {
    const { inlining } = this.options;
    const { named, implied } = this.plan;
    const discriminator = changeableDiscriminator(schema, copy);
    const isMapped = this.selections.isMapped(schema);
    const keep = (each, isHeir) => {
      const mayMap = isObject(discriminator) && !isMapped(each);
      if (!isHeir && !mayMap && (isObject(discriminator) || !each.isAuthored))
        return;
      const to = this.fragmentFor(each.node, scope);
      if (isHeir || inlining)
        named.add(to);
      if (mayMap)
        implied.push({ ...each, discriminator, to, isHeir });
    };
    const { inEntry, beside } = this.selections.heirsOf(schema);
    for (const { node } of inlining ? inEntry : [])
      named.add(this.fragmentFor(node, scope));
    for (const each of this.selections.alternativesOf(schema))
      keep(each, false);
    for (const each of beside)
      keep(each, true);
  }
  /** A part of another API document brings along the schemes that it names, unless the entry has its own. */
  keepSchemes(requirement, copy, fragment, scope) {
    const schemesOf2 = ({ resource: { index } }) => remember(this.schemes, index, () => new Map(SECURITY_SECTIONS.flatMap((section) => sectionEntries(index.root, section, this.reader.context.resolver)).map((each) => [each.key, each])));
    for (const key of copy.keys()) {
      const target = schemesOf2(this.plan.root.node).has(key) ? void 0 : schemesOf2(requirement).get(key);
      if (!target)
        continue;
      const outcome = { status: "found", target, uri: "", resource: target.resource };
      this.link(fragment, { holder: requirement, key, kind: "security", text: key, outcome }, scope, copy, key);
    }
  }
  fragmentFor(node, outer) {
    const scope = outer.enter(node.resource);
    const first = this.firstAt.get(identityOf(node));
    if (first && isReading(first, node, scope))
      return first;
    if (first)
      return this.variantOf(first, node, scope);
    const fragment = this.addFragment(node, scope);
    this.firstAt.set(identityOf(node), fragment);
    return fragment;
  }
  variantOf(first, node, scope) {
    const variants = remember(this.variants, first, () => [first]);
    const known2 = variants.find((fragment2) => isReading(fragment2, node, scope));
    if (known2)
      return known2;
    if (variants.length >= MOST_SPECIALISATIONS) {
      const message = `More than ${MOST_SPECIALISATIONS} dynamic scopes reach this schema, and each needs a copy.`;
      throw refusal("limit-exceeded", node, message, "Bundle with ids, which needs no copies.");
    }
    const fragment = this.addFragment(node, scope);
    variants.push(fragment);
    return fragment;
  }
  addFragment(node, scope) {
    const fragment = { node, scope, template: null, links: NO_ITEMS, reshaped: void 0 };
    this.fragments.push(fragment);
    return fragment;
  }
  /** A target that stays outside may hold dynamic references to anchors in here, as the meta-schemas do. */
  exposeScope(reference, scope, isMetaSchema) {
    for (const [name, anchor] of scope.bindings) {
      if (isMetaSchema && name !== "meta" && name !== "")
        continue;
      this.plan.adapted = true;
      if (anchor.value === this.plan.root.node.value)
        this.plan.exposedAnchors.add(name);
      else {
        const message = "This reference leaves the artifact, and its target may look back at a dynamic anchor inside it.";
        this.object(reference.holder, message, "Bundle with ids, or embed the target.");
      }
    }
  }
};
function makePlan(entry, reader, options) {
  return reader.settle(() => new Planner(entry, reader, options).run());
}

// build/js/emit/bundle.js
var UNCHANGED = { mergeSiblings: false, drop: /* @__PURE__ */ new Set(), cuts: /* @__PURE__ */ new Set() };
function compoundBundle(entry, options, context) {
  const reader = new Reader(context);
  const compound = reader.settle(() => Compound.read(entry, reader, options));
  if (!compound.isPossible)
    return void 0;
  const reviewed = reader.review();
  const value = compound.build();
  new Scale().enforce(value, entry, context.limits);
  return {
    value,
    ...reviewed,
    terms: {
      ...UNCHANGED,
      form: "compound",
      dialect: entry.type.dialect,
      keepsDefinitions: !options.used && !options.flatten
    }
  };
}
function bundle(entry, settings, context) {
  const used = (wholeDocuments) => settings.prune ? reachable([entry], context.resolver, wholeDocuments) : void 0;
  const { id = "" } = entry.resource;
  const mayKeepIds = !settings.withoutId && !settings.as && !entry.parent && entry.type.dialect.family === "schema";
  const wantsIds = mayKeepIds && hasScheme(id) && !isFileUri(id);
  const withIds = () => {
    try {
      return compoundBundle(entry, { ...settings, used: used(true) }, context);
    } catch (error) {
      if (settings.prune && error instanceof Refusal)
        return void 0;
      throw error;
    }
  };
  const preferred = wantsIds ? withIds() : void 0;
  if (preferred)
    return preferred;
  const reader = new Reader(context);
  const options = {
    dialect: settings.as ?? artifactDialect(entry, context),
    declaresDialect: settings.as !== void 0,
    namesByTitle: settings.namesByTitle,
    inlining: false,
    mergeSiblings: false,
    drop: /* @__PURE__ */ new Set(),
    used: used(false),
    ...!settings.prune && { needsOnlyRoot }
  };
  const { plan, objection } = makePlan(entry, reader, options);
  const reviewed = reader.review();
  const safer = mayKeepIds && !wantsIds && (plan.adapted || objection) ? withIds() : void 0;
  if (safer)
    return safer;
  if (objection)
    throw objection;
  const terms = { ...UNCHANGED, form: "local", dialect: options.dialect, keepsDefinitions: !settings.prune };
  return { value: layOutBundle(plan, options, context), ...reviewed, terms };
}

// build/js/emit/inline.js
init_no_disk();

// build/js/emit/key-patterns.js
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
      let at = key.startsWith(start) ? start.length : -1;
      for (const middle of rest)
        at = at < 0 || !key.includes(middle, at) ? -1 : key.indexOf(middle, at) + middle.length;
      return at >= 0 && key.slice(at).endsWith(end);
    });
  }
};

// build/js/emit/inline.js
function cyclesOf(cyclic) {
  const references = cyclic.map(({ reference }) => reference);
  const found = findCycles(references).flatMap(({ chain }) => chain.slice(0, 1).map((reference) => ({ reference, chain: showChain(chain) })));
  return found.length > 0 ? found : references.slice(0, 1).map((reference) => ({ reference, chain: showChain([reference]) }));
}
function recursionRefusal(cyclic) {
  const hint = "Pass --recursion keep to leave only the cyclic references, or --recursion cut with --max-depth.";
  return new Refusal(cyclesOf(cyclic).map(({ reference, chain }) => {
    const message = `These references are recursive, so inlining them would never end: ${chain}.`;
    return {
      code: "recursive-ref",
      severity: "error",
      message,
      hint,
      location: locationOfReference(reference),
      reference
    };
  }));
}
function cutWarnings(cyclic, maxDepth) {
  return cyclesOf(cyclic).map(({ reference, chain }) => ({
    code: "recursion-cut",
    message: `Recursion is cut after ${plural(maxDepth, "level")}, where {} takes over: ${chain}.`,
    hint: "The artifact allows more there, and under oneOf or not it may refuse more. --recursion keep loses nothing.",
    location: locationOfReference(reference),
    reference
  }));
}
function emptinessWarning(entry, { root, dialect: dialect3 }) {
  const keys = [...objectAt(entry).keys()];
  const isContent = (key) => dialect3.constraints.has(key) || API_CONTENT_KEYS.includes(key) && keysOf(objectAt(entry).get(key) ?? null).length > 0;
  const holdsDefinitions = keys.some((key) => entry.type.fields.get(key)?.role === "store");
  if (dialect3.family === "data" || !holdsDefinitions || root.links.length > 0 || keys.some(isContent))
    return [];
  const message = "The entry only holds definitions, and inlining leaves those out.";
  const hint = "Name the one that you want, as in file.json#/$defs/name.";
  return [{ code: "cannot-preserve", severity: "warning", message, hint, location: locationOfNode(entry) }];
}
function inline(entry, settings, context) {
  const reader = new Reader(context);
  const options = {
    dialect: settings.as ?? settings.dialect ?? artifactDialect(entry, context),
    inlining: true,
    mergeSiblings: settings.siblings === "merge",
    drop: new KeyPatterns(settings.drop),
    keepsDefinitions: settings.keepDefinitions,
    declaresDialect: settings.as !== void 0,
    used: void 0
  };
  const { plan, objection } = makePlan(entry, reader, options);
  const { findings, files } = reader.review();
  if (objection)
    throw objection;
  const keepsWiring = !entry.parent && entry.type === entry.type.dialect.root;
  for (const link of plan.links)
    link.inline = applies(link.reference) && !(keepsWiring && isPositional(link));
  if (keepsWiring)
    fixSharedPositions(plan);
  const { cyclic } = inliningOrder(plan);
  const cuts = new Set(settings.recursion === "cut" ? cyclic : []);
  if (cyclic.length > 0 && settings.recursion === "fail")
    throw recursionRefusal(cyclic);
  for (const link of cyclic)
    link.inline = false;
  if (settings.keepDefinitions && settings.recursion === "keep") {
    for (const link of plan.root.links)
      if (encloses(link.to.node, link.reference.holder))
        link.inline = false;
  }
  const { order } = inliningOrder(plan);
  for (const link of cuts)
    link.inline = true;
  const layout = Layout.of(plan, context.resolver, {
    pointInside: false,
    pointAtDefinitions: settings.keepDefinitions,
    named: /* @__PURE__ */ new Set(),
    hiddenRootKeys: /* @__PURE__ */ new Set()
  });
  writeAddresses(plan, layout, options, context.resolver);
  const scale = new Scale();
  let outputs = /* @__PURE__ */ new Map();
  for (let round = 0; round <= (cuts.size > 0 ? settings.maxDepth : 0); round++) {
    const shallower = outputs;
    const current = outputs = /* @__PURE__ */ new Map();
    const targetOf = (link) => {
      const output2 = (cuts.has(link) ? shallower : current).get(link.to);
      return output2 === void 0 ? objectOf() : output2;
    };
    for (const fragment of order) {
      const output2 = fill(fragment, targetOf, options);
      current.set(fragment, output2);
      scale.measure(output2);
    }
  }
  const wrap = entry.type.kind === "schema" && layout.definitions.length > 0 && isObject(outputs.get(plan.root));
  const value = assemble(plan, layout, (fragment) => outputs.get(fragment) ?? null, options, wrap);
  scale.enforce(value, entry, context.limits);
  return {
    value,
    findings: [
      ...findings,
      ...cutWarnings([...cuts], settings.maxDepth),
      ...settings.keepDefinitions ? [] : emptinessWarning(entry, plan)
    ],
    files,
    terms: {
      ...options,
      form: "inlined",
      keepsDefinitions: settings.keepDefinitions,
      cuts: new Set(Array.from(cuts, ({ reference }) => reference.holder.value))
    }
  };
}

// build/js/emit/provenance.js
init_no_disk();
function originsOf(pairs) {
  const origins = /* @__PURE__ */ new Map();
  const isAlias = ({ value }) => isObject(value) && value.size === 1 && value.has("$ref");
  for (const { source, copy, followed } of pairs) {
    if (followed && (!isAlias(source) || isAlias(copy)))
      remember(origins, pointerOf(copy), () => source);
  }
  return origins;
}
var SELF_CONTAINED = /^!(?:<.*>|!?[^!]*)$/;
function carryTags(pairs, { store }, format) {
  const tags = /* @__PURE__ */ new Map();
  const findings = /* @__PURE__ */ new Map();
  for (const { source, copy } of pairs) {
    const { path: path2, number: number2 } = documentOf(source);
    const content = path2 === "" ? void 0 : store.content(path2);
    const holder = source.parent?.value ?? content?.roots;
    const tag = isContainer(holder) ? content?.tags?.get(holder)?.get(source.parent ? source.key : String(number2)) : void 0;
    if (tag === void 0)
      continue;
    const parent = copy.parent?.value;
    if (format === "yaml" && isContainer(parent) && SELF_CONTAINED.test(tag))
      remember(tags, parent, () => /* @__PURE__ */ new Map()).set(copy.key, tag);
    else {
      const message = `The artifact leaves out the YAML tag ${tag}, and keeps only its value.`;
      const hint = format === "yaml" ? "Write the tag in full, on a value below the root." : "Write the artifact as YAML, which keeps it.";
      findings.set(identityOf(source), { code: "content-dropped", message, hint, location: locationOfNode(source) });
    }
  }
  return { tags, findings: [...findings.values()] };
}

// build/js/emit/verify/verify.js
init_no_disk();

// build/js/emit/verify/comparison.js
init_no_disk();
var Mismatch = class {
  constructor(pair, fault) {
    this.pair = pair;
    this.fault = fault;
  }
};
var Comparison = class {
  constructor(setting, step2) {
    this.setting = setting;
    this.step = step2;
    this.pairs = [];
    this.pending = [];
    this.seen = /* @__PURE__ */ new Map();
    this.assumed = [];
    this.entered = /* @__PURE__ */ new Map();
  }
  expect(pair) {
    const { source, copy, anchors, settled, isOpen, followed } = pair;
    const isPlainlySame = source.value === copy.value && !isContainer(source.value) && !source.type.selectsByName && !this.setting.isExhaustive;
    if (!isPlainlySame)
      this.pending.push({ source, copy, anchors, settled, isOpen, followed });
  }
  /** Whether both sides have the same scalar under `key`, and that is all there is to it. It spares their nodes. */
  agreeOn({ type }, key, value, copied) {
    if (value !== copied || typeof value === "object" || this.setting.isExhaustive)
      return false;
    const { references, links, newKeys, fields } = type;
    return !(key in references) && !links.includes(key) && !newKeys.includes(key) && !fields.has(key);
  }
  /** The first mismatch that `pair` leads to. If there is one, nothing that it assumed is kept. */
  mismatchIn(pair) {
    const [outer, assumed, pairs] = [this.pending, this.assumed.length, this.pairs.length];
    this.pending = [pair];
    try {
      for (let next; next = this.pending.pop(); ) {
        if (this.setting.isExhaustive)
          this.pairs.push(next);
        this.step(next, this);
      }
      return void 0;
    } catch (thrown) {
      if (!(thrown instanceof Mismatch))
        throw thrown;
      for (const list2 of this.assumed.splice(assumed))
        list2.pop();
      this.pairs.length = pairs;
      return thrown;
    } finally {
      this.pending = outer;
    }
  }
  /** Whether this is the first time that the pair comes up. */
  isNew(pair) {
    const { source, copy, anchors, settled } = pair;
    const position = this.setting.isExhaustive ? pointerOf(copy) : copy.value;
    const copies = remember(this.seen, source.value, () => /* @__PURE__ */ new Map());
    const known2 = copies.get(position) ?? [];
    const isSame = (other) => other.source.type === source.type && other.anchors === anchors && (!other.settled || [...other.settled].every((key) => settled?.has(key)));
    if (known2.some(isSame))
      return false;
    const grown = withItem(known2, pair);
    copies.set(position, grown);
    this.assumed.push(grown);
    return true;
  }
  /** The anchors that are in force at `node`. */
  within(anchors, { resource }) {
    const mayAdd = resource.dynamicAnchors.size > 0 && this.setting.terms.form !== "compound";
    return mayAdd ? this.withAnchorsOf(resource, anchors) : anchors;
  }
  withAnchorsOf(resource, anchors) {
    const adds = [...resource.dynamicAnchors.keys()].some((name) => !anchors.has(name));
    return adds ? remember(remember(this.entered, anchors, () => /* @__PURE__ */ new Map()), resource, () => new Map([...resource.dynamicAnchors, ...anchors])) : anchors;
  }
  sourceMember(node, key) {
    const child = memberOf(node, key);
    const type = child?.type.kind === "unknown" && isContainer(child.value) ? this.setting.targetTypes.get(child.value) : void 0;
    return child && type ? retyped(child, type) : child;
  }
  /** The dialect that a schema of the sources is written in. */
  dialectOfSource({ type, resource }) {
    const { entry, terms } = this.setting;
    return isApiRoot(entry) && type.dialect === entry.type.dialect && !resource.index.declared ? terms.dialect : type.dialect;
  }
  dialectOfCopy({ type }) {
    const { form, dialect: dialect3 } = this.setting.terms;
    return form === "compound" ? type.dialect : dialect3;
  }
};

// build/js/emit/verify/names.js
init_no_disk();

// build/js/emit/verify/references.js
init_no_disk();
function sourceReference(node, { setting }, key = "$ref") {
  if (member(node.value, key) === void 0)
    return void 0;
  return setting.resolver.referencesAt(node).find((reference) => reference.key === key && reference.kind !== "example");
}
function copyOutcome(holder, key, { setting }, kind = "ref") {
  const text3 = kind === "security" ? key : stringMember(holder.value, key);
  return text3 === void 0 ? void 0 : setting.stranger.resolver.resolve({ holder, key, kind, text: text3 });
}
function copyTarget(holder, key, comparison, kind) {
  const outcome = copyOutcome(holder, key, comparison, kind);
  return outcome?.status === "found" ? outcome.target : void 0;
}
function boundTarget(reference, anchors) {
  const { outcome, kind, key } = reference;
  if (outcome.status !== "found")
    return void 0;
  if (kind !== "dynamic")
    return outcome.target;
  const name = key === "$recursiveRef" ? "" : percentDecode(splitFragment(textOf(reference))[1]);
  const isDynamic2 = name !== void 0 && outcome.resource.dynamicAnchors.get(name)?.value === outcome.target.value;
  return (isDynamic2 ? anchors.get(name) : void 0) ?? outcome.target;
}
function namesSameOutside(reference, holder, text3, { setting }) {
  const { outcome } = reference;
  if (text3 === void 0 || outcome.status !== "external")
    return text3 === reference.text;
  const [address, fragment] = splitFragment(text3);
  const bases = [...holder.resource.bases, setting.stranger.uri];
  return fragment === splitFragment(textOf(reference))[1] && bases.some((base) => resolveUri(address, base) === outcome.uri);
}
function requireRightKind(pair, sourceTarget, target, { setting }) {
  if (!isApiRoot(setting.entry) || sourceTarget && documentOf(sourceTarget) === documentOf(setting.entry))
    return;
  const wanted = (sourceTarget ?? pair.source).type;
  const { parent } = target;
  const stored = parent && isDefinitionMap(parent) ? parent.type.rest.type : void 0;
  if (!stored || wanted.kind === "unknown" || wanted.kind === "example")
    return;
  const isRight = wanted.isForeignFormat ? stored.kind !== "schema" : stored.section?.at(-1) === wanted.section?.at(-1) || stored.kind === "schema" && wanted.kind === "schema";
  if (!isRight && !nodeAt(setting.entry, tokensOf(target)))
    throw new Mismatch(pair, `stores the target of this reference under ${quote(parent?.key ?? "")}, which is for another kind`);
}
function timesUsed(value, comparison) {
  const { root, resolver } = comparison.setting.stranger;
  const counts = remember(useCounts, comparison, () => {
    const found = /* @__PURE__ */ new Map();
    const onReference = (reference) => {
      const target = foundTarget(reference)?.value;
      if (reference.kind === "ref" && !reference.holder.type.pinned)
        found.set(target, (found.get(target) ?? 0) + 1);
    };
    new Traversal(resolver, { onReference }).run([root]);
    return found;
  });
  return counts.get(value) ?? 0;
}
var useCounts = /* @__PURE__ */ new WeakMap();
function requireSamePosition(pair, reference, target, comparison) {
  const { entry, stranger } = comparison.setting;
  const { outcome } = reference;
  if (outcome.status !== "found" || !isApiRoot(entry) || documentOf(outcome.resource.root) !== documentOf(entry))
    return;
  const [, fragment] = splitFragment(textOf(reference));
  const pointer = percentDecode(fragment) ?? fragment;
  if (pointerOf(target) === pointer || pointer.startsWith("/components/") && tokensOf(target)[0] === "components")
    return;
  const there = stranger.resolver.resolve({ holder: stranger.root, key: "$ref", kind: "ref", text: `#${fragment}` });
  const [section = "", kind = "", name = ""] = tokensOf(target);
  const definition = section === "components" ? valueAt(stranger.root.value, [section, kind, name]) : void 0;
  if (there.status === "found" && there.target.value === target.value && definition !== void 0 && timesUsed(definition, comparison) === 1)
    return;
  throw new Mismatch(pair, `names #${pointerOf(target)} where the sources name #${pointer}`);
}
function requireOwnMessages(pair) {
  const areOwn = ({ value }) => {
    const [channel, messages] = [stringMember(member(value, "channel"), "$ref"), member(value, "messages")];
    return channel !== void 0 && Array.isArray(messages) && messages.every((each) => stringMember(each, "$ref")?.startsWith(`${channel}${channel.includes("#") ? "" : "#"}/messages/`));
  };
  const isWired = stringMember(member(pair.copy.value, "channel"), "$ref") !== void 0;
  if (isWired && areOwn(pair.source) && !areOwn(pair.copy))
    throw new Mismatch(pair, "gives this operation another channel's messages");
}
function leadsToSamePlace(pair, key, { setting }) {
  const [before, after] = [stringMember(pair.source.value, key), stringMember(pair.copy.value, key)];
  if (before === void 0 || after === void 0)
    return equal(member(pair.source.value, key), member(pair.copy.value, key));
  if (/^(?:[a-z][a-z\d+.-]*:|\/|#|$)/i.test(before) && before === after)
    return true;
  const { root, document, dialect: dialect3 } = pair.source.resource.index;
  const hasSelf = isApiRoot(root) && dialect3.selfKeyword !== void 0 && root.resource.id !== void 0;
  const bases = hasSelf ? root.resource.ids : document.names;
  const [address, fragment] = splitFragment(after);
  const { stranger } = setting;
  const base = isApiRoot(stranger.root) ? stranger.root.resource.ids[0] ?? stranger.uri : stranger.uri;
  const uri = resolveUri(address, base);
  const [written, writtenFragment] = splitFragment(before);
  return fragment === writtenFragment && bases.some((each) => resolveUri(written, each) === uri);
}
function compareReference(pair, reference, comparison, copied) {
  const { key, kind, holder } = reference;
  const source = boundTarget(reference, pair.anchors);
  if (!source) {
    if (namesSameOutside(reference, pair.copy, stringMember(pair.copy.value, key), comparison))
      return;
    throw new Mismatch(pair, `no longer refers to ${quote(textOf(reference))}`);
  }
  const copy = copied ?? copyTarget(pair.copy, key, comparison, kind === "mapping" ? kind : "ref");
  if (!copy)
    throw new Mismatch(pair, `has a reference that leads nowhere in place of ${quote(textOf(reference))}`);
  if (kind === "operation" || holder.type.pinned)
    requireSamePosition(pair, reference, copy, comparison);
  else
    requireRightKind(pair, source, copy, comparison);
  comparison.expect({ source, copy, anchors: pair.anchors, isOpen: pair.isOpen, followed: "both" });
  if (comparison.setting.terms.form === "compound")
    expectWholeFile(source, copy, pair.anchors, comparison);
}
function expectWholeFile(source, copy, anchors, comparison) {
  const [file, resource] = [source.resource.index.root, copy.resource.root];
  if (resource.parent && source.resource === file.resource && source !== file)
    comparison.expect({ source: file, copy: resource, anchors, followed: "both" });
}

// build/js/emit/verify/names.js
function behind(node, resolver) {
  const passed = /* @__PURE__ */ new Set();
  let at = node;
  for (let text3; (text3 = stringMember(at.value, "$ref")) !== void 0 && !passed.has(at.value); ) {
    passed.add(at.value);
    const outcome = resolver.resolve({ holder: at, key: "$ref", kind: "ref", text: text3 });
    if (outcome.status === "found")
      at = outcome.target;
  }
  return at;
}
function membersOfMap(node, resolver) {
  const layers = /* @__PURE__ */ new Map();
  for (let at = node; at && !layers.has(at.value); ) {
    layers.set(at.value, at);
    const text3 = stringMember(at.value, "$ref");
    const outcome = text3 === void 0 ? void 0 : resolver.resolve({ holder: at, key: "$ref", kind: "ref", text: text3 });
    at = outcome?.status === "found" ? outcome.target : void 0;
  }
  const members = [...layers.values()].reverse().flatMap(childrenOf);
  return new Map(members.filter(({ key, value }) => key !== "$ref" || typeof value !== "string").map((each) => [each.key, each]));
}
var sections = /* @__PURE__ */ new WeakMap();
function sectionOfDocument(root, path2, resolver) {
  const read = () => path2.reduce((members, key) => membersOfMap(members.get(key), resolver), membersOfMap(root, resolver));
  return remember(remember(sections, root, () => /* @__PURE__ */ new Map()), path2.join("/"), read);
}
function schemesOf(root, resolver) {
  return sectionOfDocument(root, root.type.fields.has("securityDefinitions") ? ["securityDefinitions"] : ["components", "securitySchemes"], resolver);
}
function schemasOf(root, resolver) {
  const { section } = root.resource.index.dialect.schema;
  return section ? sectionOfDocument(root, section, resolver) : /* @__PURE__ */ new Map();
}
function compareRequirement(pair, comparison) {
  const { entry, resolver, stranger } = comparison.setting;
  const [required, copied] = [childrenOf(pair.source), childrenOf(pair.copy)];
  if (required.length !== copied.length)
    throw new Mismatch(pair, "requires another number of schemes here");
  required.forEach((scopes, at) => {
    const copy = copied[at] ?? pair.copy;
    comparison.expect({ source: scopes, copy, anchors: pair.anchors });
    const reference = sourceReference(pair.source, comparison, scopes.key);
    const named = isApiRoot(entry) ? schemesOf(entry, resolver).get(scopes.key) ?? schemesOf(pair.source.resource.index.root, resolver).get(scopes.key) : void 0;
    const scheme = (reference && foundTarget(reference)) ?? named;
    if (!scheme) {
      if (reference ? namesSameOutside(reference, pair.copy, copy.key, comparison) : copy.key === scopes.key)
        return;
      throw new Mismatch(pair, `requires ${quote(copy.key)} in place of ${quote(scopes.key)}`);
    }
    const selected = schemesOf(stranger.root, stranger.resolver).get(copy.key) ?? (copy.key.startsWith("#/") ? copyTarget(pair.copy, copy.key, comparison, "security") : void 0);
    if (!selected)
      throw new Mismatch(pair, `lacks the security scheme ${quote(scopes.key)}`);
    comparison.expect({ source: scheme, copy: selected, anchors: pair.anchors, followed: "both" });
  });
}
var aliases = /* @__PURE__ */ new WeakMap();
function nameOfSchema(node, { setting: { entry, resolver } }) {
  if (schemasOf(node.resource.index.root, resolver).get(node.key)?.value === node.value)
    return node.key;
  const byTarget = remember(aliases, entry, () => {
    const targets = [...schemasOf(entry, resolver)].reverse().flatMap(([name, each]) => {
      const [reference] = objectAt(each).size === 1 ? resolver.referencesAt(each) : [];
      const target = reference && foundTarget(reference);
      return [each, ...target && documentOf(target) !== documentOf(entry) ? [target] : []].map(({ value }) => [value, name]);
    });
    return new Map(targets);
  });
  return isObject(node.value) ? byTarget.get(node.value) : void 0;
}
var families = /* @__PURE__ */ new WeakMap();
function descendantsAmong(named, resolver) {
  const byValue = groupBy(named, ([, node]) => behind(node, resolver).value);
  const children = /* @__PURE__ */ new Map();
  const met = new Map(Array.from(named.values(), (node) => behind(node, resolver)).map((each) => [each.value, each]));
  for (const schema of met.values()) {
    for (const parent of childrenOf(memberOf(schema, "allOf")).map((part) => behind(part, resolver))) {
      append(children, parent.value, schema.value);
      if (!met.has(parent.value))
        met.set(parent.value, parent);
    }
  }
  return (schema) => {
    const line = /* @__PURE__ */ new Set([schema]);
    for (const each of line)
      for (const child of children.get(each) ?? [])
        line.add(child);
    return [...line].slice(1).flatMap((each) => byValue.get(each) ?? []);
  };
}
function impliedValues(schema, comparison) {
  const { entry, resolver } = comparison.setting;
  const { root } = schema.resource.index;
  const heirsIn = (holder, list2) => remember(remember(families, comparison, () => /* @__PURE__ */ new Map()), holder.value, () => descendantsAmong(list2(), resolver))(schema.value);
  const { parent } = schema;
  const asSchemas = (holder) => new Map(childrenOf(holder).map((each) => [each.key, each.type.kind === "schema" ? each : retyped(each, schema.type)]));
  const isInModels = parent && !isApiRoot(root) && (parent.type.kind === "unknown" || isDefinitionMap(parent));
  const named = new Map([
    ...isInModels ? heirsIn(parent, () => asSchemas(parent)) : heirsIn(root, () => schemasOf(root, resolver)),
    ...heirsIn(entry, () => schemasOf(entry, resolver))
  ]);
  const unnamed = [];
  for (const alternative of ["anyOf", "oneOf"].flatMap((key) => childrenOf(memberOf(schema, key))).reverse()) {
    const reference = sourceReference(alternative, comparison);
    const target = reference && foundTarget(reference);
    const name = target && nameOfSchema(target, comparison);
    if (target && name !== void 0)
      named.set(name, target);
    else if (target)
      unnamed.push(target);
  }
  return { named, unnamed };
}
function compareDiscriminator(pair, comparison) {
  const { entry, resolver, stranger, terms } = comparison.setting;
  const { anchors } = pair;
  const [source, copy] = [behind(pair.source, resolver), behind(pair.copy, stranger.resolver)];
  const propertyOf = ({ value }) => isObject(value) ? value.get("propertyName") : value;
  if (!equal(propertyOf(source), propertyOf(copy)))
    throw new Mismatch(pair, "discriminates by another property");
  const [own, wanted] = [source.resource.index.dialect.discriminatorForm, entry.type.dialect.discriminatorForm];
  if (isApiRoot(entry) && own && wanted && own !== wanted && isObject(copy.value) !== (wanted === "object"))
    throw new Mismatch(pair, "writes this discriminator in the form of another format");
  if (terms.form === "inlined" && !isApiRoot(entry))
    return;
  const mapping = membersOfMap(memberOf(source, "mapping"), resolver);
  const copied = membersOfMap(memberOf(copy, "mapping"), stranger.resolver);
  const written = memberOf(copy, "mapping");
  if (written && copyOutcome(written, "$ref", comparison) && mapping.size > 0)
    throw new Mismatch(pair, "has a reference in place of this mapping");
  const selectedBy = (value) => {
    const holder = copied.get(value)?.parent;
    return holder ? copyTarget(retyped(holder, entry.type.dialect.schema), value, comparison, "mapping") : schemasOf(stranger.root, stranger.resolver).get(value);
  };
  const expectSelected = (value, target) => {
    const selected = selectedBy(value);
    if (!selected)
      throw new Mismatch(pair, `selects no schema for the value ${quote(value)}`);
    comparison.expect({ source: target, copy: selected, anchors, followed: "both" });
  };
  const mapped = /* @__PURE__ */ new Set();
  const references = /* @__PURE__ */ new Map();
  const referencesIn = (holder) => remember(references, holder, () => new Map(resolver.referencesAt(holder).filter(({ kind }) => kind !== "example").map((each) => [each.key, each])));
  for (const [value, node] of mapping) {
    const reference = node.parent && referencesIn(node.parent).get(value);
    const target = reference && foundTarget(reference);
    const text3 = copied.get(value)?.value;
    if (target)
      mapped.add(target.value);
    if (target)
      expectSelected(value, target);
    else if (reference ? !namesSameOutside(reference, copy, typeof text3 === "string" ? text3 : void 0, comparison) : !equal(node.value, text3))
      throw new Mismatch(pair, `maps the value ${quote(value)} to something else`);
  }
  for (const [key, own2] of membersOfMap(source, resolver)) {
    const other = /^(?:propertyName|mapping|defaultMapping)$/.test(key) || terms.drop.has(key) ? own2 : memberOf(copy, key);
    if (!other)
      throw new Mismatch(pair, `loses ${quote(key)}`);
    if (other !== own2)
      comparison.expect({ source: own2, copy: other, anchors });
  }
  const fallback = sourceReference(source, comparison, "defaultMapping");
  if (fallback)
    compareReference({ ...pair, source, copy }, fallback, comparison);
  if (!isApiRoot(entry) || pair.source.parent?.type.kind !== "schema")
    return;
  const { named, unnamed } = impliedValues(pair.source.parent, comparison);
  for (const [value, target] of named)
    if (!mapping.has(value) && !mapped.has(target.value))
      expectSelected(value, target);
  const byName = groupBy(unnamed, (target) => withoutExtension(nameOf(showNode(target))));
  for (const value of copied.keys()) {
    if (mapping.has(value) || named.has(value))
      continue;
    const selected = selectedBy(value);
    const isSelected = (target) => selected !== void 0 && !comparison.mismatchIn({ source: target, copy: selected, anchors, followed: "both" });
    if (!byName.get(value)?.some(isSelected) && !unnamed.some(isSelected))
      throw new Mismatch(pair, `invents the discriminator value ${quote(value)}`);
  }
}
function elementName(node, resolver, nameFor) {
  const text3 = stringMember(node.value, "$ref");
  const outcome = text3 === void 0 ? void 0 : resolver.resolve({ holder: node, key: "$ref", kind: "ref", text: text3 });
  const stated = (each) => member(member(each.value, "xml"), "name");
  return stated(node) ?? stated(behind(node, resolver)) ?? (outcome?.status === "found" ? nameFor(outcome.target) : void 0);
}
function compareElementNames(pair, comparison) {
  const { resolver, stranger } = comparison.setting;
  const items = [memberOf(pair.source, "items"), memberOf(pair.copy, "items")];
  for (const [source, copy] of [[pair.source, pair.copy], items]) {
    const name = source && !objectAt(source).has("xml") ? elementName(source, resolver, (target) => nameOfSchema(target, comparison)) : void 0;
    if (name === void 0 || !copy || name === elementName(copy, stranger.resolver, ({ key }) => key))
      continue;
    throw new Mismatch(pair, `no longer names the XML element ${quote(String(name))}`);
  }
}

// build/js/emit/verify/objects.js
init_no_disk();
var DESCRIPTIVE = /^(?:description|summary|title|x-.*)$/;
var ADDED_SECTIONS = /^(?:\$defs|definitions|x-bundled)$/;
function compareSiblings(pair, target, comparison) {
  const { source, copy, anchors } = pair;
  const { siblings } = source.type;
  const { mergeSiblings, drop } = comparison.setting.terms;
  const settled = new Set(pair.settled);
  const stillRefers = stringMember(copy.value, "$ref") !== void 0;
  for (const key of keysOf(source.value)) {
    const own = key === "$ref" || settled.has(key) || key.startsWith("x-") && drop.has(key) ? void 0 : comparison.sourceMember(source, key);
    if (!own)
      continue;
    const copied = memberOf(copy, key);
    const counts = siblings === "merge" || mergeSiblings || siblings === "describe" && key === "description" && source.type.kind !== "collection";
    if (counts)
      compareMember(pair, own, comparison);
    const isAdopted = counts || copied && (stillRefers || DESCRIPTIVE.test(key)) && !comparison.mismatchIn({ source: own, copy: copied, anchors });
    if (isAdopted)
      settled.add(key);
  }
  comparison.expect({ source: target, copy, anchors, settled, isOpen: pair.isOpen, followed: "alone" });
}
function isXmlBody2({ source }, { setting }) {
  const { parent, value, key } = source;
  if (!isApiRoot(setting.entry) || setting.entry.type.dialect.family !== "openapi")
    return false;
  if (parent?.key === "content")
    return key.toLowerCase().includes("xml");
  const list2 = member(value, "in") === void 0 ? "produces" : "consumes";
  const types = member(parent?.parent?.value, list2) ?? member(setting.entry.value, list2);
  return Array.isArray(types) && types.join().toLowerCase().includes("xml");
}
function isDropped({ kind, isGuessedSchema }, key, { drop }) {
  const holdsKeywords = kind !== "collection" && kind !== "example" && kind !== "data";
  return holdsKeywords && (isGuessedSchema || key.startsWith("x-")) && drop.has(key);
}
function requireKnownKey(pair, key, { setting: { entry } }) {
  const { newKeys, dialect: dialect3 } = pair.source.type;
  const { generation, minor } = entry.type.dialect;
  if (isApiRoot(entry) && newKeys.includes(key) && dialect3.generation === generation && dialect3.minor > minor)
    throw new Mismatch(pair, `holds ${quote(key)}, which its version does not have`);
}
function requireSameLink(pair, key, comparison) {
  if (!leadsToSamePlace(pair, key, comparison))
    throw new Mismatch(pair, `makes ${quote(key)} lead somewhere else`);
}
function compareMember(pair, source, comparison) {
  const { key } = source;
  const { type } = pair.source;
  const { terms } = comparison.setting;
  const isSection = isDefinitionMap(source) || type.holdsSections && type.fields.get(key)?.role === "store";
  if (isSection && !terms.keepsDefinitions)
    return;
  if (isDropped(type, key, terms))
    return;
  const reference = key in type.references ? sourceReference(pair.source, comparison, key) : void 0;
  if (reference)
    return compareReference(pair, reference, comparison);
  if (typeof source.value === "string" && type.links.includes(key))
    return requireSameLink(pair, key, comparison);
  if (type.newKeys.length > 0)
    requireKnownKey(pair, key, comparison);
  expectMember(pair, source, isSection, comparison);
}
function expectMember(pair, source, isSection, comparison) {
  const { key } = source;
  const copy = memberOf(pair.copy, key) ?? (source.type.holdsSections ? childOf(pair.copy, key, objectOf()) : void 0);
  if (!copy)
    throw new Mismatch(pair, `loses ${quote(key)}`);
  const inner = { source, copy, anchors: pair.anchors, isOpen: isSection || source.type.holdsSections };
  if (key === "schema" && source.type.kind === "schema" && isXmlBody2(pair, comparison))
    compareElementNames(inner, comparison);
  if (!pair.isOpen || !isContainer(source.value) || comparison.isNew(inner))
    comparison.expect(inner);
}
function isUnreadMapping({ type, key, parent }, added) {
  const isMapping = key === "discriminator" ? added === "mapping" : key === "mapping" && parent?.key === "discriminator";
  return type.kind === "data" && isMapping;
}
function refuseAdditions(pair) {
  const { source, copy, settled } = pair;
  const mayAdd = (key) => !copy.parent && (ADDED_SECTIONS.test(key) || copy.type.fields.get(key)?.role === "store") || key === "name" && source.key === "xml" || isUnreadMapping(source, key);
  const added = keysOf(copy.value).find((key) => member(source.value, key) === void 0 && !settled?.has(key) && !mayAdd(key));
  if (added !== void 0)
    throw new Mismatch(pair, `adds ${quote(added)}`);
}
function compareMembers(pair, comparison) {
  const { source, copy, settled, isOpen } = pair;
  if (Array.isArray(source.value) !== Array.isArray(copy.value))
    throw new Mismatch(pair, "has another kind of value here");
  let inBoth = 0;
  forEachMember(source.value, (value, key) => {
    const copied = member(copy.value, key);
    if (copied !== void 0)
      inBoth++;
    if (settled?.has(key) || comparison.agreeOn(source, key, value, copied))
      return;
    const own = comparison.sourceMember(source, key);
    if (own)
      compareMember(pair, own, comparison);
  });
  if (!isOpen && inBoth < sizeOf(copy.value))
    refuseAdditions(pair);
  if (source.type.fields.get("channel")?.type.pinned)
    requireOwnMessages(pair);
}

// build/js/emit/verify/schemas.js
init_no_disk();

// build/js/emit/verify/claims.js
init_no_disk();
var BOUNDS2 = { minimum: "exclusiveMinimum", maximum: "exclusiveMaximum" };
var BY_NAME = {
  properties: "property",
  patternProperties: "pattern",
  dependencies: "dependent",
  dependentSchemas: "dependent",
  dependentRequired: "dependent"
};
var NAMING = /* @__PURE__ */ new Set(["$id", "$schema", "$anchor", "$dynamicAnchor", "$recursiveAnchor", "$vocabulary"]);
function isBookkeeping({ type, value }, key) {
  if (key === "id")
    return typeof member(value, key) === "string";
  return NAMING.has(key) || type.dialect.schema.fields.get(key)?.role === "store";
}
function made(like, value, type = like.type.dialect.data) {
  return { ...like, value, type };
}
function typeClaims(node, isNullable, { splitsTypes }, dialect3) {
  const names = [node.value].flat();
  if (!names.every((name) => typeof name === "string"))
    return [["type", node]];
  const all = /* @__PURE__ */ new Set([...names, ...isNullable && typeof node.value === "string" ? ["null"] : []]);
  const others = [...all].filter((name) => name !== "null");
  if (others.length === 0)
    return [["enum", made(node, [null])]];
  if (others.length === 1 || !splitsTypes || dialect3.constraints.has("nullable"))
    return [[`type ${[...all].sort().join()}`]];
  const alternatives = others.map((name) => objectOf(["type", [name, ...all.has("null") ? ["null"] : []]]));
  return [["anyOf", made(node, alternatives, dialect3.schema)]];
}
function constraintClaims(node, members, side, dialect3) {
  const { key, value } = node;
  const namesIn = (keyword) => JSON.stringify([...membersOfMap(members.get(keyword), side.resolver).keys()].sort());
  const tuple = [members.get("prefixItems"), members.get("items")].find((each) => Array.isArray(each?.value));
  if (Object.hasOwn(BY_NAME, key) && isObject(value))
    return Array.from(membersOfMap(node, side.resolver), ([name, each]) => [`${BY_NAME[key]} ${name}`, each]);
  if (Object.hasOwn(BOUNDS2, key))
    return [[members.get(BOUNDS2[key] ?? "")?.value === true ? BOUNDS2[key] ?? "" : key, node]];
  if (node === tuple)
    return childrenOf(node).map((each) => [`item ${each.key}`, each]);
  switch (key) {
    case "exclusiveMinimum":
    case "exclusiveMaximum":
      return typeof value === "boolean" ? [] : [[key, node]];
    case "type":
      return typeClaims(node, members.get("nullable")?.value === true, side, dialect3);
    case "const":
      return [["enum", made(node, [value])]];
    case "required":
      return Array.isArray(value) ? value.map((name) => [`required ${String(name)}`]) : [[key, node]];
    case "additionalProperties":
      return [[`properties beyond ${namesIn("properties")} ${namesIn("patternProperties")}`, node]];
    case "additionalItems":
    case "items":
      return key === "items" || tuple ? [[`items from ${keysOf(tuple?.value ?? null).length}`, node]] : [];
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
function claimsOfSchema(schema, outer, side, mostCuts, seesUnevaluated = true) {
  const claims = [];
  const parts = [{ node: schema, anchors: outer, cutsLeft: mostCuts }];
  const visited = /* @__PURE__ */ new Map();
  for (const part of parts) {
    const { node, cutsLeft } = part;
    const anchors = side.within(part.anchors, node);
    const earlier = remember(visited, node.value, () => []);
    if (earlier.some((each) => each.anchors === anchors && each.node.type === node.type && each.cutsLeft >= cutsLeft))
      continue;
    earlier.push({ ...part, anchors });
    const add = (claim2) => claims.push({ anchors, isOwn: node === schema, ...claim2 });
    if (node.value === false)
      add({ subject: "not", node: made(node, true, node.type.dialect.schema) });
    else if (node.value !== true && !isObject(node.value))
      add({ subject: "value", node: made(node, node.value) });
    const dialect3 = side.dialectOf(node);
    const { conjunction, siblings, dynamicRef } = dialect3.rules;
    const hidesConstraints = siblings === "ignore" && !side.appliesSiblings && stringMember(node.value, "$ref") !== void 0;
    const constraints = /* @__PURE__ */ new Map();
    for (const key of objectAt(node).keys()) {
      const child = isBookkeeping(node, key) || side.leavesOut(key) ? void 0 : side.member(node, key);
      if (!child)
        continue;
      if (key === "$ref" || key === dynamicRef) {
        const target = side.targetOf(node, key, anchors);
        const left = cutsLeft - Number(side.cuts.has(node.value));
        if (!target)
          add({ subject: "outside", outside: { holder: node, key } });
        else if (left >= 0)
          parts.push({ node: target, anchors, cutsLeft: left });
      } else if (!dialect3.constraints.has(key) || key === "contentSchema")
        add({ subject: key, node: child, isAnnotation: true });
      else if (!hidesConstraints)
        constraints.set(key, child);
    }
    for (const [key, child] of constraints) {
      if (key === conjunction) {
        const list2 = key === "extends" && isObject(child.value) ? [child] : membersOfMap(child, side.resolver).values();
        for (const each of list2)
          parts.push({ node: each, anchors, cutsLeft });
      } else if (key.startsWith("unevaluated")) {
        const seen = seesUnevaluated ? claimsOfSchema(node, anchors, side, cutsLeft, false).map(({ subject }) => subject) : [];
        const evaluated = seen.filter((subject) => /^(?:property|pattern|item|items|properties) /.test(subject));
        add({ subject: `${key} after ${[...new Set(evaluated)].sort().join()}`, node: child });
      } else
        for (const [subject, each] of constraintClaims(child, constraints, side, dialect3))
          add({ subject, ...each && { node: each } });
    }
  }
  return claims;
}

// build/js/emit/verify/schemas.js
var MOST_CUTS_IN_PLACE = 8;
function sidesOf(comparison) {
  const { resolver, stranger, terms } = comparison.setting;
  const sources = {
    resolver,
    dialectOf: (node) => comparison.dialectOfSource(node),
    member: (node, key) => comparison.sourceMember(node, key),
    targetOf(holder, key, anchors) {
      const reference = sourceReference(holder, comparison, key);
      return reference && boundTarget(reference, anchors);
    },
    within: (anchors, node) => comparison.within(anchors, node),
    leavesOut: (key) => terms.drop.has(key),
    appliesSiblings: terms.mergeSiblings,
    cuts: terms.cuts,
    splitsTypes: terms.form !== "compound" && terms.dialect.constraints.has("nullable")
  };
  const artifact = {
    resolver: stranger.resolver,
    dialectOf: (node) => comparison.dialectOfCopy(node),
    member: memberOf,
    targetOf: (holder, key) => copyTarget(holder, key, comparison),
    within: (anchors) => anchors,
    leavesOut: () => false,
    appliesSiblings: false,
    cuts: /* @__PURE__ */ new Set(),
    splitsTypes: false
  };
  return { sources, artifact };
}
function pairOfClaims(source, copy) {
  return source.node && copy.node && { source: source.node, copy: copy.node, anchors: source.anchors };
}
function isSameClaim(source, copy, comparison) {
  const reference = source.outside && sourceReference(source.outside.holder, comparison, source.outside.key);
  if (reference && copy.outside)
    return namesSameOutside(reference, copy.outside.holder, stringMember(copy.outside.holder.value, copy.outside.key), comparison);
  const pair = pairOfClaims(source, copy);
  return !pair || !comparison.mismatchIn(pair);
}
function isHarmlessExtra({ subject, node }) {
  const keys = keysOf(node?.value ?? null);
  return isObject(node?.value) && (subject === "items from 0" && keys.length === 0 || subject === "xml" && keys.join() === "name");
}
function compareClaims(pair, subject, [sources, uncut], copies, comparison) {
  const [[source], [copy]] = [sources, copies];
  const only = uncut.length === 1 && copies.length === 1 && source && copy ? pairOfClaims(source, copy) : void 0;
  if (only)
    return comparison.expect(only);
  const matched = /* @__PURE__ */ new Set();
  const isKept = (each, at) => {
    const likeliest = copies[at];
    const found = [...likeliest ? [likeliest] : [], ...copies].find((other) => isSameClaim(each, other, comparison));
    return found !== void 0 && matched.add(found).has(found);
  };
  const binding = source?.isAnnotation ? sources.filter(({ isOwn }) => isOwn) : sources;
  const isOverruled = source?.isAnnotation && source.isOwn && copy && !isSameClaim(source, copy, comparison);
  if (!binding.every(isKept) || isOverruled || source && !copy)
    throw new Mismatch(pair, `loses or changes ${quote(subject)} of this schema`);
  const isInvented = (each) => !matched.has(each) && !isHarmlessExtra(each) && !uncut.some((other) => isSameClaim(other, each, comparison));
  if (copies.some(isInvented))
    throw new Mismatch(pair, `adds ${quote(subject)} to this schema`);
}
function compareByClaims(pair, comparison) {
  const { terms } = comparison.setting;
  const { sources, artifact } = sidesOf(comparison);
  const target = comparison.dialectOfCopy(pair.copy);
  const isUnsettled = ({ subject }) => !pair.settled?.has(subject.split(" ")[0] ?? "");
  const copies = groupBy(claimsOfSchema(pair.copy, pair.anchors, artifact, 0).filter(isUnsettled), ({ subject }) => subject);
  const claimsAfter = (cuts2) => {
    const claims2 = claimsOfSchema(pair.source, pair.anchors, sources, cuts2).filter(isUnsettled).flatMap((claim2) => {
      const { subject, isAnnotation, node } = claim2;
      if (terms.form === "compound" || !isAnnotation || !node || comparison.dialectOfSource(node.parent ?? node).rules === target.rules)
        return [claim2];
      if (target.constraints.has(subject) && subject !== "contentSchema" || subject === target.rules.dynamicRef || subject === "additionalItems")
        return [];
      return [copies.has(subject) || !copies.has(`x-${subject}`) ? claim2 : { ...claim2, subject: `x-${subject}` }];
    });
    return groupBy(claims2, ({ subject }) => subject);
  };
  const fits = (claims2) => [...claims2].every(([subject, list2]) => copies.has(subject) && (list2[0]?.isAnnotation || !list2[0]?.node || list2.length <= (copies.get(subject)?.length ?? 0)));
  let cuts = terms.cuts.size > 0 ? MOST_CUTS_IN_PLACE : 0;
  const uncut = claimsAfter(cuts);
  let claims = uncut;
  while (cuts > 0 && !fits(claims))
    claims = claimsAfter(--cuts);
  for (const subject of /* @__PURE__ */ new Set([...claims.keys(), ...copies.keys()]))
    compareClaims(pair, subject, [claims.get(subject) ?? [], uncut.get(subject) ?? []], copies.get(subject) ?? [], comparison);
}
function sharedKeys({ source, copy, settled }, comparison) {
  const { terms } = comparison.setting;
  const { rules: rules2 } = comparison.dialectOfSource(source);
  if (!isObject(source.value) || !isObject(copy.value) || rules2 !== comparison.dialectOfCopy(copy).rules)
    return void 0;
  const keysIn = (node, leftOut) => {
    const found = [];
    forEachMember(node.value, (_, key) => {
      if (!isBookkeeping(node, key) && !settled?.has(key) && !leftOut?.has(key))
        found.push(key);
    });
    return found;
  };
  const keys = keysIn(source, terms.drop);
  const isReshaped = (key) => terms.form === "inlined" ? key === "$ref" || key === "allOf" : key === rules2.conjunction && sizeOf(member(source.value, key)) !== sizeOf(member(copy.value, key));
  return keys.length === keysIn(copy).length && keys.every((key) => member(copy.value, key) !== void 0 && !isReshaped(key)) ? keys : void 0;
}
function compareDefinitions(pair, comparison) {
  const { source, copy, anchors, followed } = pair;
  const { terms, entry } = comparison.setting;
  const isCompound = terms.form === "compound";
  if (isCompound && followed !== "alone" && stringMember(source.value, "$dynamicAnchor") !== stringMember(copy.value, "$dynamicAnchor"))
    throw new Mismatch(pair, "loses this dynamic anchor");
  const isWhole = isCompound || (terms.form === "inlined" ? source.value === entry.value : documentOf(source) === documentOf(entry)) && comparison.dialectOfSource(source).rules === terms.dialect.rules;
  if (!terms.keepsDefinitions || followed === "alone" || !isWhole)
    return;
  for (const key of ["$defs", "definitions"]) {
    const [own, copied] = [memberOf(source, key), memberOf(copy, key)];
    if (own && !copied)
      throw new Mismatch(pair, `loses ${quote(key)}`);
    if (own && copied)
      comparison.expect({ source: own, copy: copied, anchors, isOpen: true });
  }
}
function compareSchemas(pair, comparison) {
  const keys = sharedKeys(pair, comparison);
  if (!keys && !pair.followed && !comparison.isNew(pair))
    return;
  compareDefinitions(pair, comparison);
  if (!keys)
    return compareByClaims(pair, comparison);
  for (const key of keys) {
    if (comparison.agreeOn(pair.source, key, member(pair.source.value, key), member(pair.copy.value, key)))
      continue;
    const reference = key in pair.source.type.references ? sourceReference(pair.source, comparison, key) : void 0;
    const [source, copy] = [comparison.sourceMember(pair.source, key), memberOf(pair.copy, key)];
    if (reference)
      compareReference(pair, reference, comparison);
    else if (source && copy)
      comparison.expect({ source, copy, anchors: pair.anchors });
  }
}

// build/js/emit/verify/stranger.js
init_no_disk();
function readAlone(value, entry, dialect3, sources, folder) {
  const path2 = joinPath(folder, "<artifact>");
  const uri = sources.store.uriOf(path2);
  const content = () => ({ format: "json", roots: [value], problems: [], claims: [] });
  const store = {
    rootUri: sources.store.rootUri,
    uriOf: () => uri,
    locate: () => ({ status: "missing" }),
    content,
    exactContent: content,
    filesWithIds: () => [],
    knownFiles: () => [],
    preloaded: () => void 0,
    load: () => void 0
  };
  const { dataKeywords, followExamples } = sources.settings;
  const registry = new Registry(store, {
    map: [],
    searchPath: [],
    external: [],
    wholes: [],
    dialect: "2020-12",
    dialectOverride: () => void 0,
    membershipOf: () => void 0,
    baseOf: () => void 0,
    dataKeywords,
    followExamples
  });
  const rootType = entry.type.kind === "schema" ? dialect3.schema : entry.type;
  const { root } = indexDocument(createDocument(path2, 0, value, [uri]), {
    dialect: rootType.dialect,
    declared: true,
    rootType,
    dataKeywords,
    // A meta-schema is no part of an artifact: its reader is taken to know it.
    dialectOfMetaSchema: (name) => sources.dialectOfMetaSchema(name, documentOf(entry).names[0] ?? "")
  });
  return { root, resolver: new Resolver(registry), uri };
}

// build/js/emit/verify/verify.js
function hasOnlySettled(object, settled) {
  return [...object.keys()].every((key) => key === "$ref" || settled.has(key));
}
function isBare2({ value }, settled) {
  if (!isObject(value) || typeof value.get("$ref") !== "string")
    return false;
  return value.size === 1 || settled !== void 0 && hasOnlySettled(value, settled);
}
function isShared({ source, copy }, comparison) {
  if (source.value !== copy.value || source.type.selectsByName || comparison.setting.isExhaustive)
    return false;
  const { type, resource } = source;
  if (type.kind === "data")
    return true;
  const { minor } = comparison.setting.entry.type.dialect;
  const isSameDialect = comparison.dialectOfSource(source).rules === comparison.dialectOfCopy(copy).rules && (type.kind === "schema" || resource.index.shifts.size === 0 && type.dialect.minor <= minor);
  return isSameDialect && !mayHoldReferences(source);
}
function keepsOnlySiblings({ source, copy }) {
  return keysOf(copy.value).every((key) => key !== "$ref" && member(source.value, key) !== void 0);
}
function followReferences(pair, comparison) {
  const { source, copy, settled } = pair;
  const reference = sourceReference(source, comparison);
  const target = reference && foundTarget(reference);
  const isCut = comparison.setting.terms.cuts.has(source.value);
  const isSchema = source.type.kind === "schema";
  if (reference && target && source.type.pinned && stringMember(copy.value, "$ref") !== void 0 && isApiRoot(comparison.setting.entry)) {
    compareReference(pair, reference, comparison);
    return true;
  }
  if (isCut && !isSchema && keepsOnlySiblings(pair))
    return true;
  const standsForTarget = isBare2(source, settled) || !(isObject(copy.value) || isSchema && typeof copy.value === "boolean");
  const copied = isBare2(copy, settled) && !isData(source.type) ? copyTarget(copy, "$ref", comparison) : void 0;
  if (reference && target && standsForTarget && !(isCut && isSchema)) {
    if (copied && !settled)
      compareReference(pair, reference, comparison, copied);
    else
      comparison.expect({
        source: target,
        copy: copied ?? copy,
        anchors: pair.anchors,
        settled,
        isOpen: pair.isOpen,
        followed: copied ? "both" : "alone"
      });
    return true;
  }
  if (target && !isSchema) {
    if (copied)
      comparison.expect({ ...pair, copy: copied, followed: "both" });
    else
      compareSiblings(pair, target, comparison);
    return true;
  }
  if (!copied || reference && !target)
    return false;
  if (copied.value === copy.value)
    throw new Mismatch(pair, "has a reference to itself here");
  requireRightKind(pair, source, copied, comparison);
  comparison.expect({ ...pair, copy: copied, followed: "both" });
  return true;
}
function asResource(node) {
  const { root } = node.resource;
  return node.type.kind === "unknown" && root.value === node.value && root.type.kind === "schema" ? root : node;
}
function entered(pair, anchors, isResource) {
  return { ...pair, anchors, ...isResource && { source: asResource(pair.source), copy: asResource(pair.copy) } };
}
function canBeSchema(value) {
  return isObject(value) || typeof value === "boolean";
}
function step(given, comparison) {
  if (isShared(given, comparison))
    return;
  const anchors = comparison.within(given.anchors, given.source);
  const isResource = given.followed !== void 0 && comparison.setting.terms.form === "compound";
  const pair = isResource || anchors !== given.anchors ? entered(given, anchors, isResource) : given;
  const { source, copy } = pair;
  const { type, value } = source;
  if (pair.followed && isContainer(value) && !comparison.isNew(pair))
    return;
  if (type.selectsByName && !isBare2(source, void 0)) {
    if (pair.followed || !isReference(value) || comparison.isNew(pair))
      compareDiscriminator(pair, comparison);
    return;
  }
  const mayFollow = isReference(value) || isReference(copy.value);
  if (!mayFollow || !followReferences(pair, comparison))
    compareContent(pair, comparison);
}
function compareContent(pair, comparison) {
  const { source, copy } = pair;
  const { type, value } = source;
  if (type.kind === "schema" && canBeSchema(value) && canBeSchema(copy.value))
    compareSchemas(pair, comparison);
  else if (type.schemeKeys && isObject(value) && isObject(copy.value))
    compareRequirement(pair, comparison);
  else if (type.kind === "mapping" && isObject(value))
    compareMapping(pair, comparison);
  else if (isContainer(value) && isContainer(copy.value))
    compareMembers(pair, comparison);
  else if (!equal(value, copy.value))
    throw new Mismatch(pair, "has another value here");
}
function compareMapping(pair, comparison) {
  for (const reference of comparison.setting.resolver.referencesAt(pair.source))
    compareReference(pair, reference, comparison);
}
function targetTypesFrom(entry, resolver) {
  const types = /* @__PURE__ */ new Map();
  const onReference = (reference) => {
    const target = reference.kind === "example" ? void 0 : foundTarget(reference);
    if (target && target.type.kind !== "unknown")
      types.set(target.value, target.type);
  };
  new Traversal(resolver, { onReference }).run([entry]);
  return types;
}
function verifyArtifact(entry, value, terms, resolver, outputFolder, isExhaustive = false) {
  const stranger = readAlone(value, entry, terms.dialect, resolver.registry, outputFolder);
  const compare = (targetTypes) => {
    const comparison = new Comparison({ entry, resolver, stranger, terms, targetTypes, isExhaustive }, step);
    return comparison.mismatchIn({ source: entry, copy: stranger.root, anchors: /* @__PURE__ */ new Map(), followed: "both" }) ?? comparison;
  };
  const first = compare(/* @__PURE__ */ new Map());
  const result = first instanceof Mismatch ? compare(targetTypesFrom(entry, resolver)) : first;
  if (result instanceof Comparison)
    return { pairs: result.pairs };
  const { source, copy } = result.pair;
  return {
    finding: {
      code: "cannot-preserve",
      severity: "error",
      message: `The artifact would not mean what its sources mean: at #${shorten(pointerOf(copy))} it ${result.fault}.`,
      hint: "Give names that clash a name of their own in the entry, or try the other of bundle and inline. If nothing helps, please report it.",
      location: { ...locationOfNode(source), atKey: true }
    }
  };
}

// build/js/workspace/entry.js
init_no_disk();

// build/js/workspace/entry-node.js
init_no_disk();
function detachedNode({ registry }, base, dialect3 = registry.defaultDialect(), root = objectOf()) {
  const document = createDocument("", 0, root, [.../* @__PURE__ */ new Set([base, registry.store.rootUri])]);
  const options = { dialect: dialect3, declared: false, rootType: dialect3.schema, dataKeywords: /* @__PURE__ */ new Set() };
  const index = indexDocument(document, { ...options, dialectOfMetaSchema: () => void 0 });
  index.rootUris = [];
  index.innerByUri = NO_ENTRIES;
  index.root.resource.bases = [base];
  return index.root;
}
function nodeNamed(holder, resolver, entry) {
  let node = holder;
  if ("uri" in entry || entry.fragment !== "") {
    const text3 = `${"uri" in entry ? entry.uri : ""}#${entry.fragment}`.replace(/#$/, "");
    const reference = resolver.resolved({
      holder: retyped(holder, holder.type.dialect.unknown),
      key: "$ref",
      kind: "ref",
      text: text3
    });
    if (reference.outcome.status !== "found")
      return reference;
    node = reference.outcome.target;
  }
  const isVague = node.type.kind === "unknown" || isData(node.type);
  return isVague ? withType(node, node.type.dialect.schema) : node;
}

// build/js/workspace/entry.js
function unresolvedError(project, resolver, reference) {
  const diagnoser = new Diagnoser(project, { resolver });
  const { outcome } = reference.outcome.status === "blocked" ? reference.outcome.by : reference;
  if (outcome.status === "unreadable")
    return unreadableError(project, resolver, outcome.path);
  const ref = typeof reference.text === "string" ? reference.text : "";
  if (outcome.status !== "failed") {
    return usageError(`${shorten(ref)} is external, so it is not read.`, 'Remove its prefix from "external".');
  }
  const finding = danglingFinding(reference, outcome, resolver.registry);
  const { hint, uri, base, suggestion } = diagnoser.diagnoseOne(asError(finding)) ?? {};
  return new SchemaRefError(outcome.code, finding.message, {
    hint: suggestion ? `Did you mean "${suggestion}"?` : hint,
    ref,
    uri,
    base,
    tried: finding.tried
  });
}
function unreadableError(project, resolver, path2) {
  const findings = syntaxFindings(path2, resolver.registry).map(asError);
  return errorFromDiagnostics(new Diagnoser(project, { resolver }).diagnose(findings));
}
function rootOfFile(project, resolver, path2) {
  const located = project.store.locate(path2);
  if (located.status === "outside")
    throw usageError(`${path2} is outside the root.`, "Run the command in its project, or pass --resolve with its folder.");
  if (located.status === "folder")
    throw usageError(`${path2 || "."} is not a file.`, "Name the schema or API document to start from.");
  if (located.status === "unstaged")
    throw usageError(`${path2} is not staged.`, `Run: git add ${path2}`);
  if (located.status !== "file")
    throw usageError(`${path2} does not exist.`, located.status === "case" ? `Did you mean ${located.path}?` : "Correct the path.");
  const [document] = resolver.registry.documentsOf(located.path);
  if (!document)
    throw unreadableError(project, resolver, located.path);
  return resolver.registry.indexFor(document).root;
}
function nodeOfEntry(project, resolver, entry) {
  const holder = "path" in entry ? rootOfFile(project, resolver, entry.path) : detachedNode(resolver, project.settings.rootUri);
  const found = nodeNamed(holder, resolver, entry);
  if ("outcome" in found)
    throw unresolvedError(project, resolver, found);
  return found;
}

// build/js/operations/build/adapting.js
init_no_disk();

// build/js/emit/profiles/fit.js
init_no_disk();

// build/js/emit/profiles/alternatives.js
init_no_disk();
var SCALARS = ["string", "number", "boolean"];
function acceptsNull(schema) {
  const anyOf = member(schema, "anyOf");
  return member(schema, "nullable") === true || [member(schema, "type")].flat().includes("null") || Array.isArray(anyOf) && anyOf.some(acceptsNull);
}
function unionOf(alternatives, profile) {
  const flat = alternatives.flatMap((each) => each.size === 1 && each.has("anyOf") ? [each.get("anyOf") ?? []].flat().filter(isObject) : [each]);
  const isNull = (schema) => schema.get("type") === "null";
  const others = flat.filter((each) => !isNull(each));
  const [only] = others.length === 1 ? others : [];
  if (others.length === 0)
    return new Map(flat[0]);
  const hasNull = others.length < flat.length && !others.some(acceptsNull);
  if (hasNull && profile.usesNullable) {
    const nullable = others.map((each, at) => at === 0 ? new Map(each).set("nullable", true) : each);
    return nullable.length === 1 && nullable[0] ? nullable[0] : objectOf(["anyOf", nullable]);
  }
  if (only && !hasNull && !only.has("$ref"))
    return only;
  if (only && hasNull && SCALARS.concat("integer").includes(stringMember(only, "type") ?? "") && !only.has("enum"))
    return new Map(only).set("type", [only.get("type") ?? null, "null"]);
  return objectOf(["anyOf", hasNull ? [...others, objectOf(["type", "null"])] : others]);
}
function orNull(schema, profile) {
  const texts = [...schema].filter(([key]) => key === "description" || key === "title");
  const bare = new Map([...schema].filter(([key]) => key !== "description" && key !== "title"));
  return new Map([...unionOf([bare, objectOf(["type", "null"])], profile), ...texts]);
}

// build/js/emit/profiles/keywords.js
init_no_disk();

// build/js/emit/profiles/parts.js
init_no_disk();
function partAt({ value, pointer }, key) {
  const inner = member(value, key);
  return inner === void 0 ? void 0 : { value: inner, pointer: `${pointer}/${escapeToken(key)}` };
}
function partsUnder(part, key) {
  const holder = partAt(part, key);
  return keysOf(holder?.value ?? null).flatMap((name) => {
    const inner = holder && partAt(holder, name);
    return inner ? [[name, inner]] : [];
  });
}
function valuesOf(parts, key) {
  return parts.flatMap((part) => partAt(part, key) ?? []);
}
function without2(part, keys) {
  return isObject(part.value) ? { ...part, value: new Map([...part.value].filter(([key]) => !keys.includes(key))) } : part;
}
function localTarget(root, reference) {
  const pointer = reference.startsWith("#") ? percentDecode(reference.slice(1)) : void 0;
  const value = pointer === void 0 ? void 0 : valueAt(root, parsePointer(pointer));
  return pointer === void 0 || value === void 0 ? void 0 : { value, pointer };
}
function numberIn(value) {
  return value instanceof ExactNumber ? Number(value.text) : Number(value);
}
var ALL_TYPES = ["string", "number", "boolean", "object", "array", "null"];
function typeOfValue(value) {
  if (value instanceof ExactNumber || typeof value === "number")
    return Number.isInteger(numberIn(value)) ? "integer" : "number";
  return value === null ? "null" : Array.isArray(value) ? "array" : typeof value;
}
function coversType(types, type) {
  return types.includes(type) || type === "integer" && types.includes("number");
}
function allowedValues(parts) {
  const [first, ...others] = [
    ...valuesOf(parts, "enum").flatMap(({ value }) => Array.isArray(value) ? [value] : []),
    ...valuesOf(parts, "const").map(({ value }) => [value])
  ];
  return first?.filter((value) => others.every((list2) => list2.some((other) => equal(value, other))));
}
function allowedTypes(parts) {
  const values = allowedValues(parts);
  const lists2 = valuesOf(parts, "type").map(({ value }) => [value].flat().map(String));
  if (lists2.length === 0 && !values)
    return void 0;
  const types = [.../* @__PURE__ */ new Set([...lists2.flat(), ...(values ?? []).map(typeOfValue)])].filter((type) => lists2.every((list2) => coversType(list2, type)) && (values?.some((value) => coversType([type], typeOfValue(value))) ?? true));
  return types.filter((type) => type !== "integer" || !types.includes("number"));
}
function requiredNames(parts) {
  return new Set(valuesOf(parts, "required").flatMap(({ value }) => Array.isArray(value) ? value.map(String) : []));
}
function matches(pattern, name) {
  try {
    return new RegExp(pattern, "u").test(name);
  } catch {
    return true;
  }
}
var askers = /* @__PURE__ */ new WeakMap();
function partsAbout(parts, name) {
  const byName = remember(askers, parts, () => {
    const positions = /* @__PURE__ */ new Map();
    parts.forEach(({ value }, at) => {
      const isGeneral = ["patternProperties", "additionalProperties"].some((key) => member(value, key) !== void 0);
      for (const key of isGeneral ? [void 0] : keysOf(member(value, "properties") ?? null))
        append(positions, key, at);
    });
    return positions;
  });
  return [name, void 0].flatMap((key) => byName.get(key) ?? []).sort((a, b) => a - b).flatMap((at) => parts[at] ?? []);
}
function partsOfProperty(parts, name) {
  return partsAbout(parts, name).flatMap((part) => {
    const properties = partAt(part, "properties");
    const own = [
      ...(properties && [partAt(properties, name) ?? []].flat()) ?? [],
      ...partsUnder(part, "patternProperties").flatMap(([pattern, each]) => matches(pattern, name) ? [each] : [])
    ];
    return own.length > 0 ? own : partAt(part, "additionalProperties") ?? [];
  });
}
function withConjuncts(parts) {
  return parts.flatMap((part) => [
    without2(part, ["allOf"]),
    ...withConjuncts(partsUnder(part, "allOf").map(([, each]) => each))
  ]);
}
function withTargets(root, given, open = (target) => withConjuncts([target])) {
  const parts = withConjuncts(given);
  const followed = /* @__PURE__ */ new Set();
  for (const [at, part] of parts.entries()) {
    const target = localTarget(root, stringMember(part.value, "$ref") ?? "");
    if (!target)
      continue;
    parts[at] = without2(part, ["$ref"]);
    if (!followed.has(target.pointer))
      parts.push(...open(target, part));
    followed.add(target.pointer);
  }
  return parts;
}
function areDisjoint(left, right) {
  const both = withConjuncts([...left, ...right]);
  const types = allowedTypes(both);
  if (types?.length === 0)
    return true;
  const isImpossible = (name) => {
    const asked = withConjuncts(partsOfProperty(both, name));
    return allowedTypes(asked)?.length === 0 || asked.some(({ value }) => value === false);
  };
  return types?.join() === "object" && [...requiredNames(both)].some(isImpossible);
}
function firstUnion(parts) {
  for (const key of ["anyOf", "oneOf"]) {
    const holder = parts.find(({ value }) => Array.isArray(member(value, key)));
    if (!holder)
      continue;
    const rest = parts.map((part) => part === holder ? without2(part, [key]) : part);
    return {
      key,
      pointer: `${holder.pointer}/${key}`,
      branches: partsUnder(holder, key).map(([, each]) => each),
      rest
    };
  }
  return void 0;
}

// build/js/emit/profiles/keywords.js
var BY_TYPE = {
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
var FOR_ANY_TYPE = ["not", "if", "then", "else", "$ref", "$dynamicRef"];
var ANNOTATIONS = ["title", "description", "default", "example", "examples"];
var LONGEST_VALUE = 400;
function impliedTypes(parts) {
  const structural = {
    object: ["properties", "required", "additionalProperties", "patternProperties"],
    array: ["items"]
  };
  return Object.keys(BY_TYPE).filter((type) => [...BY_TYPE[type] ?? [], ...structural[type] ?? []].some((key) => key !== "format" && valuesOf(parts, key).length > 0));
}
function addToDescription(schema, key, value) {
  const text3 = writeJson(value).replace(/\n\s*/g, " ").trim();
  const line = `${key}: ${text3.length > LONGEST_VALUE ? `${text3.slice(0, LONGEST_VALUE)}\u2026` : text3}`;
  schema.set("description", [stringMember(schema, "description"), line].filter(Boolean).join("\n"));
}
function saysNothing(key, value) {
  if (key === "uniqueItems")
    return value === false;
  if (key === "propertyNames")
    return equal(value, objectOf(["type", "string"]));
  return /^min[A-Z]/.test(key) && key !== "minContains" && value === 0;
}
function isHint(key, value) {
  return key.startsWith("content") || key === "format" && /^(?:u?int\d*|float|double|password|binary)$/.test(String(value));
}
var KeywordWriter = class {
  constructor(profile, notes) {
    this.profile = profile;
    this.notes = notes;
  }
  takes(key, value) {
    const { keywords: keywords2, takes } = this.profile;
    return (keywords2?.includes(key) ?? true) && (takes?.[key]?.(value) ?? true);
  }
  loosen(schema, key, { value, pointer }) {
    addToDescription(schema, key, value);
    if (!isHint(key, value))
      this.notes.push({
        code: "loosened",
        pointer,
        message: `cannot say ${quote(key)} here, so it is only in the description`
      });
  }
  /** The first part that has an annotation gives it. Lines that are there already come after the author's text. */
  annotate(schema, parts) {
    const first = (key) => valuesOf(parts, key)[0]?.value;
    const [title, own, examples] = [first("title"), first("description"), first("examples")];
    const description = [own, schema.get("description")].filter((text3) => typeof text3 === "string" && text3 !== "");
    if (description.length > 0)
      schema.set("description", description.join("\n"));
    if (typeof title === "string")
      schema.set("title", title);
    const samples = {
      default: first("default"),
      example: first("example") ?? (Array.isArray(examples) ? examples[0] : void 0)
    };
    for (const [key, value] of Object.entries(samples)) {
      if (value === void 0)
        continue;
      if (this.takes(key, value))
        schema.set(key, value);
      else if (key === "default" || !isContainer(value))
        addToDescription(schema, key, value);
    }
    return schema;
  }
  constrain(schema, type, parts) {
    const values = allowedValues(parts)?.filter((value) => coversType([type], typeOfValue(value)));
    if (values && type !== "null" && !(type === "boolean" && values.length > 1)) {
      if (this.takes("enum", values) && !values.some(isContainer))
        schema.set("enum", values);
      else
        this.loosen(schema, "enum", { value: values, pointer: parts[0]?.pointer ?? "" });
    }
    for (const key of [...BY_TYPE[type === "integer" ? "number" : type] ?? [], ...FOR_ANY_TYPE])
      for (const found of valuesOf(parts, key))
        if (!saysNothing(key, found.value))
          this.add(schema, type, key, found);
  }
  add(schema, type, key, found) {
    const { value } = found;
    const present = schema.get(key);
    const direction = /^(?:min|exclusiveMin)/.test(key) ? 1 : /^(?:max|exclusiveMax)/.test(key) ? -1 : 0;
    const inclusive = direction > 0 ? "minimum" : "maximum";
    if (this.takes(key, value) && (present === void 0 || direction !== 0)) {
      if (present === void 0 || direction * (numberIn(value) - numberIn(present)) > 0)
        schema.set(key, value);
    } else if (key.startsWith("exclusive") && this.takes(inclusive, value)) {
      const isExact = type === "integer" && Number.isSafeInteger(numberIn(value) + direction);
      this.add(schema, type, inclusive, { ...found, value: isExact ? numberIn(value) + direction : value });
      if (!isExact)
        this.loosen(schema, key, found);
    } else if (!equal(present, value))
      this.loosen(schema, key, found);
  }
};

// build/js/emit/profiles/measures.js
init_no_disk();

// build/js/emit/profiles/walk.js
init_no_disk();
var ONE = [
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
var MANY = ["properties", "patternProperties", "dependentSchemas", "$defs", "allOf", "anyOf", "oneOf", "prefixItems"];
function mapSubschemas(schema, change) {
  return new Map(Array.from(schema, ([key, value]) => {
    if (MANY.includes(key) && isContainer(value))
      return [key, mapMembers(value, (inner) => change(inner, key))];
    return [key, ONE.includes(key) ? change(value, key) : value];
  }));
}
function forEachSchema(schema, visit) {
  if (!isObject(schema))
    return;
  visit(schema);
  mapSubschemas(schema, (inner) => (forEachSchema(inner, visit), inner));
}

// build/js/emit/profiles/measures.js
function measuresOf(root) {
  const measures = {
    properties: 0,
    "optional properties": 0,
    "properties with unions": 0,
    "enum values": 0,
    "characters of names and values": 0
  };
  const isUnion = (schema) => member(schema, "anyOf") !== void 0 || Array.isArray(member(schema, "type"));
  forEachSchema(root, (schema) => {
    const properties = schema.get("properties") ?? null;
    const [names, values] = [keysOf(properties), [schema.get("enum") ?? []].flat()];
    measures.properties += names.length;
    measures["optional properties"] += names.length - keysOf(schema.get("required") ?? null).length;
    measures["properties with unions"] += names.filter((name) => isUnion(member(properties, name))).length;
    measures["enum values"] += values.length;
    measures["characters of names and values"] += [...names, ...keysOf(schema.get("$defs") ?? null), ...values].join("").length;
  });
  return measures;
}

// build/js/emit/profiles/notes.js
init_no_disk();
var Unfit = class {
  constructor(pointer, reason) {
    this.pointer = pointer;
    this.reason = reason;
  }
};
function attempt(notes, work) {
  const { length } = notes;
  try {
    return work();
  } catch (thrown) {
    if (!(thrown instanceof Unfit))
      throw thrown;
    notes.length = length;
    return thrown;
  }
}

// build/js/emit/profiles/reshape.js
init_no_disk();

// build/js/emit/profiles/table.js
init_no_disk();
var words = (text3) => text3.split(" ");
var oneOf = (values) => (value) => values.includes(value);
var FORMATS = words("date-time time date duration email hostname ipv4 ipv6 uuid");
var PLAIN_NAME = { illegal: /[^\w-]+/g, longest: 64 };
var OPEN = {
  needsTypes: true,
  allowsRootUnion: false,
  allowsRecursion: true,
  closesObjects: false,
  optionalAsNull: false,
  usesNullable: false
};
var ANTHROPIC = { ...OPEN, toolName: PLAIN_NAME, argumentKey: { illegal: /[^\w.-]+/g, longest: 64 } };
var PROFILES = {
  // From openai 6.49, and its guide to structured outputs.
  "openai-strict": {
    ...OPEN,
    toolName: PLAIN_NAME,
    keywords: words("title enum pattern format minimum maximum exclusiveMinimum exclusiveMaximum multipleOf minItems maxItems"),
    takes: { format: oneOf(FORMATS) },
    closesObjects: true,
    optionalAsNull: true,
    limits: { properties: 5e3, levels: 10, "enum values": 1e3, "characters of names and values": 12e4 }
  },
  // From @anthropic-ai/sdk 1.23, and public reports.
  anthropic: ANTHROPIC,
  // From @anthropic-ai/sdk 1.23, and its guide to structured outputs.
  "anthropic-strict": {
    ...ANTHROPIC,
    keywords: words("title default enum pattern format minItems"),
    takes: {
      format: oneOf([...FORMATS, "uri"]),
      minItems: oneOf([0, 1]),
      pattern: (value) => !/\(\?<?[=!]|\\[1-9kbB]/.test(String(value).replaceAll("\\\\", ""))
    },
    allowsRecursion: false,
    closesObjects: true,
    limits: { "optional properties": 24, "properties with unions": 16 }
  },
  // From @google/genai 2.32, and public reports.
  gemini: {
    ...OPEN,
    toolName: { illegal: /[^\w.:-]+/g, longest: 128, illegalStart: /^[^a-z_]/i },
    argumentKey: { illegal: /\W+/g, longest: 64, illegalStart: /^\d/ },
    keywords: words("title default example enum pattern format minimum maximum minLength maxLength minItems maxItems minProperties maxProperties"),
    takes: { enum: (values) => Array.isArray(values) && values.every((value) => typeof value === "string") },
    allowsRecursion: false,
    usesNullable: true
  },
  // From @modelcontextprotocol/sdk 1.32.
  mcp: {
    ...OPEN,
    toolName: { illegal: /[^\w.-]+/g, longest: 128 },
    needsTypes: false,
    allowsRootUnion: true
  }
};
var DEFAULT_TOOL_NAME = PLAIN_NAME;
function legalName(wanted, { illegal, longest, illegalStart }, taken) {
  const replaced = wanted.replace(illegal, "_");
  const trimmed = (replaced === wanted ? wanted : replaced.replace(/_+$/, "")) || "_";
  const stem = illegalStart?.test(trimmed) ? `_${trimmed}` : trimmed;
  let name = stem.slice(0, longest);
  for (let copy = 2; taken.has(name); copy++)
    name = `${stem.slice(0, longest - `_${copy}`.length)}_${copy}`;
  return name;
}

// build/js/emit/profiles/reshape.js
var MOST_SCHEMAS = 5e4;
var Reshaper = class {
  constructor(root, profile, maxDepth, notes) {
    this.root = root;
    this.profile = profile;
    this.maxDepth = maxDepth;
    this.notes = notes;
    this.optional = /* @__PURE__ */ new Map();
    this.definitions = /* @__PURE__ */ new Map();
    this.names = /* @__PURE__ */ new Map();
    this.written = 0;
    this.keywords = new KeywordWriter(profile, notes);
  }
  fit(given, outer = { level: 0, recursions: 0 }) {
    const pointer = given[0]?.pointer ?? "";
    if (++this.written > MOST_SCHEMAS)
      throw new Unfit(pointer, `its unions multiply to more than ${grouped(MOST_SCHEMAS)} schemas`);
    const kept = this.keptReference(given, outer);
    if (kept)
      return kept;
    const { parts, place, isCut } = this.expanded(given, outer);
    if (parts.some(({ value }) => value === false) || allowedTypes(parts)?.length === 0)
      throw new Unfit(pointer);
    const bare = parts.map((part) => without2(part, ANNOTATIONS));
    return this.keywords.annotate(this.union(bare, place) ?? this.typed(bare, place, isCut), parts);
  }
  /** A reference that stands alone can stay one. */
  keptReference(given, place) {
    const constrains = (key) => key === "$ref" || dialect("2020-12").constraints.has(key);
    const keys = withConjuncts(given).flatMap((part) => keysOf(part.value).filter(constrains).map((key) => stringMember(part.value, key === "$ref" ? key : "")));
    const target = keys.length === 1 && keys[0] !== void 0 ? localTarget(this.root, keys[0]) : void 0;
    if (!target || !this.profile.allowsRecursion || place.level === 0)
      return void 0;
    let name = this.names.get(target.pointer);
    if (name === void 0) {
      const known2 = [...this.names];
      name = legalName(parsePointer(target.pointer).at(-1) ?? "root", DEFAULT_TOOL_NAME, new Set(this.names.values()));
      this.names.set(target.pointer, name);
      const definition = attempt(this.notes, () => this.fit([target], { level: 1, recursions: 0 }));
      if (definition instanceof Unfit) {
        for (const [pointer, later] of [...this.names].slice(known2.length)) {
          this.names.delete(pointer);
          this.definitions.delete(later);
        }
        throw definition;
      }
      this.definitions.set(name, definition);
    }
    return objectOf(["$ref", `#/$defs/${name}`]);
  }
  expanded(given, outer) {
    const isCut = outer.recursions >= this.maxDepth && outer.level > 0;
    let refers = false;
    const parts = withTargets(this.root, given, (target, { pointer }) => {
      refers = true;
      if (!isCut)
        return withConjuncts([target]);
      const message = `cannot say this recursion, so after ${plural(this.maxDepth, "level")} only the type is left`;
      this.notes.push({ code: "loosened", pointer, message });
      return [this.typeAlone(target)];
    });
    return { parts, place: { ...outer, recursions: outer.recursions + Number(refers) }, isCut: isCut && refers };
  }
  typeAlone(target) {
    const typesIn = (part) => {
      const parts = withConjuncts([part]);
      const branches = parts.flatMap((each) => [...partsUnder(each, "anyOf"), ...partsUnder(each, "oneOf")]);
      return allowedTypes(parts) ?? [...impliedTypes(parts), ...branches.flatMap(([, each]) => typesIn(each))];
    };
    const types = [...new Set(typesIn(target))];
    return { ...target, value: types.length > 0 ? objectOf(["type", types]) : objectOf() };
  }
  /** Each alternative gets all that stands beside the union, since a closed object cannot be added to. */
  union(parts, place) {
    const found = firstUnion(parts);
    if (!found)
      return void 0;
    const { key, pointer, branches, rest } = found;
    const alternatives = this.fitting(branches.map((branch) => () => this.fit([branch, ...rest], place)), pointer);
    const schema = unionOf(alternatives, this.profile);
    const overlaps = (branch, at) => branches.slice(0, at).some((other) => !areDisjoint([branch, ...rest], [other]));
    if (key === "oneOf" && branches.some(overlaps))
      this.notes.push({
        code: "loosened",
        pointer,
        message: 'has no "oneOf", so a value may fit several of these alternatives'
      });
    return schema;
  }
  /** The alternatives that fit. There must be one. */
  fitting(attempts, pointer) {
    const results = attempts.map((work) => attempt(this.notes, work));
    const [fitted, unfit] = [results.filter(isFitted), results.filter((each) => each instanceof Unfit)];
    if (fitted.length === 0)
      throw unfit.find(({ reason }) => reason) ?? new Unfit(pointer);
    for (const each of unfit)
      this.leaveOut(each, "this alternative");
    return fitted;
  }
  leaveOut({ pointer, reason }, what) {
    if (reason)
      this.notes.push({ code: "content-dropped", pointer, message: `leaves out ${what}: ${reason}` });
  }
  typed(parts, place, isCut) {
    const pointer = parts[0]?.pointer ?? "";
    const implied = impliedTypes(parts);
    let types = allowedTypes(parts) ?? implied;
    if (types.length === 0) {
      types = [...SCALARS, ...this.profile.closesObjects ? [] : ["object"], "null"];
      this.notes.push({
        code: "content-dropped",
        pointer,
        message: `has no way to allow any value, so only these types are offered: ${types.join(", ")}`
      });
    }
    const ofType = (type) => () => {
      const schema = objectOf(["type", type]);
      const inner = { ...place, level: place.level + 1 };
      const { levels = Infinity } = this.profile.limits ?? {};
      if ((type === "object" || type === "array") && inner.level > levels)
        throw new Unfit(pointer, `it lies more than ${levels} levels deep`);
      if (type === "object")
        this.addProperties(schema, parts, inner, isCut);
      if (type === "array")
        this.addItems(schema, parts, inner);
      this.keywords.constrain(schema, type, parts);
      return schema;
    };
    return unionOf(this.fitting(types.map(ofType), pointer), this.profile);
  }
  addItems(schema, parts, place) {
    const pointer = parts[0]?.pointer ?? "";
    const tuple = parts.flatMap((part) => partsUnder(part, "prefixItems").map(([, each]) => each));
    const items = valuesOf(parts, "items");
    const lists2 = tuple.length > 0 ? [...tuple, ...items].map((each) => [each]) : [items.length > 0 ? items : [{ value: true, pointer }]];
    const fitted = this.fitting(lists2.map((each) => () => this.fit(each, place)), pointer);
    schema.set("items", unionOf(fitted, this.profile));
  }
  addProperties(schema, parts, place, isCut) {
    const { closesObjects, optionalAsNull } = this.profile;
    const pointer = parts[0]?.pointer ?? "";
    const required = requiredNames(parts);
    const names = /* @__PURE__ */ new Set([
      ...parts.flatMap((part) => partsUnder(part, "properties").map(([name]) => name)),
      ...required
    ]);
    const others = ["additionalProperties", "patternProperties"].flatMap((key) => valuesOf(parts, key).map((part) => ({ key, part })));
    const isShut = others.some(({ key, part }) => key === "additionalProperties" && part.value === false) && others.every(({ key }) => key !== "patternProperties");
    const isMap = !isShut && (others.length > 0 || valuesOf(parts, "properties").length === 0);
    if (closesObjects && isMap && !isCut) {
      const free = new Unfit(pointer, "its keys are free, and every object must list its own");
      if (names.size === 0)
        throw free;
      this.leaveOut(free, "the further properties of this object");
    }
    const properties = /* @__PURE__ */ new Map();
    const optional = [];
    for (const name of names) {
      const asked = partsOfProperty(parts, name);
      const fitted = attempt(this.notes, () => this.fit(asked.length > 0 ? asked : [{ value: true, pointer }], place));
      if (fitted instanceof Unfit && required.has(name))
        throw fitted;
      if (fitted instanceof Unfit) {
        this.leaveOut(fitted, `the optional property ${quote(name)}`);
        if (!closesObjects)
          this.keywords.loosen(schema, "not", { value: objectOf(["required", [name]]), pointer: fitted.pointer });
      } else if (optionalAsNull && !required.has(name)) {
        optional.push(name);
        properties.set(name, orNull(fitted, this.profile));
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
      for (const { key, part } of others)
        if (part.value !== true && !equal(part.value, objectOf()))
          this.keywords.loosen(schema, key, part);
    this.optional.set(properties, optional);
  }
};
function isFitted(result) {
  return !(result instanceof Unfit);
}

// build/js/emit/profiles/root.js
init_no_disk();
function objectBranches(root, parts, depth = 0) {
  const union = depth < MOST_NESTED_UNIONS ? firstUnion(parts) : void 0;
  if (!(allowedTypes(parts)?.includes("object") ?? true))
    return [];
  return union ? union.branches.flatMap((each) => objectBranches(root, [...withTargets(root, [each]), ...union.rest], depth + 1)) : [parts];
}
var MOST_NESTED_UNIONS = 4;
function joined(key, schemas) {
  const distinct = schemas.filter((each, at) => schemas.findIndex((other) => equal(each, other)) === at);
  return distinct.length === 1 ? distinct[0] ?? true : objectOf([key, distinct]);
}
function mergedObject(branches) {
  const namesIn = (parts) => parts.flatMap((part) => partsUnder(part, "properties").map(([name]) => name));
  const names = branches.map((parts) => new Set(namesIn(parts)));
  const properties = Array.from(new Set(branches.flatMap(namesIn)), (name) => {
    const asked = branches.filter((_, at) => names[at]?.has(name)).map((parts) => joined("allOf", partsOfProperty(parts, name).map(({ value }) => value)));
    return [name, joined("anyOf", asked)];
  });
  const [first = [], ...others] = branches.map(requiredNames);
  return objectOf(["type", "object"], ["properties", new Map(properties)], ["required", [...first].filter((name) => others.every((names2) => names2.has(name)))]);
}
function objectRoot(root, notes) {
  const parts = withTargets(root, [{ value: root, pointer: "" }]);
  const branches = objectBranches(root, parts);
  if (branches.length === 0 || root === false)
    throw new Unfit("", "the root must be an object");
  const union = firstUnion(parts);
  if (!union)
    return [{ value: objectOf(["type", "object"]), pointer: "" }, ...parts];
  notes.push({
    code: "loosened",
    pointer: union.pointer,
    message: "takes no union at the root, so its alternatives are merged into one object"
  });
  const merged = mergedObject(branches);
  const own = stringMember(root, "description");
  if (own)
    merged.set("description", own);
  addToDescription(merged, "alternatives, by the properties that each requires", branches.map((each) => [...requiredNames(each)]));
  return [{ value: merged, pointer: "" }];
}
function mergedRoot(parts, keywords2) {
  const merged = mergedObject([parts]);
  if (keysOf(merged.get("required") ?? null).length === 0)
    merged.delete("required");
  for (const part of parts) {
    for (const key of keysOf(part.value).filter((each) => !["type", "properties", "required", "$defs"].includes(each))) {
      const found = partAt(part, key);
      const isConstraint = dialect("2020-12").constraints.has(key);
      const isTied = parts.length > 2 && /^(?:if|then|else|patternProperties|unevaluatedProperties)$/.test(key);
      if (!found || equal(merged.get(key), found.value))
        continue;
      if (!merged.has(key) && !isTied)
        merged.set(key, found.value);
      else if (isConstraint)
        keywords2.loosen(merged, key, found);
    }
  }
  return merged;
}

// build/js/emit/profiles/fit.js
function withTypes(schema) {
  const given = isObject(schema) ? schema : schema === false ? objectOf(["not", objectOf()]) : objectOf();
  const copy = mapSubschemas(given, (inner, key) => /^(?:properties|items|\$defs|allOf|anyOf|oneOf)$/.test(key) ? withTypes(inner) : inner);
  if (["type", "$ref", "allOf", "anyOf", "oneOf"].some((key) => copy.has(key)))
    return copy;
  const types = allowedTypes([{ value: copy, pointer: "" }]) ?? [];
  return copy.set("type", types.length > 1 ? types : types[0] ?? ALL_TYPES);
}
function withRootAsDefinition(root) {
  const definitions = root.get("$defs");
  const name = legalName("root", DEFAULT_TOOL_NAME, new Set(keysOf(definitions ?? null)));
  let isUsed = false;
  const repointed = (schema) => {
    if (!isObject(schema))
      return schema;
    const copy2 = mapSubschemas(schema, repointed);
    isUsed ||= copy2.get("$ref") === "#";
    return copy2.get("$ref") === "#" ? copy2.set("$ref", `#/$defs/${name}`) : copy2;
  };
  const copy = mapSubschemas(root, repointed);
  const definition = without2({ value: copy, pointer: "" }, ["$defs", "$schema", "$id"]).value;
  return isUsed ? withMember(copy, ["$defs", name], definition) : root;
}
function keepingShape(given, profile, notes) {
  const isPlain = (schema2) => profile.allowsRootUnion || !["allOf", "anyOf", "oneOf", "$ref"].some((key) => schema2.has(key));
  const source = isObject(given) ? given : objectOf();
  const root = source.get("type") === "object" && isPlain(source) ? source : withRootAsDefinition(source);
  const parts = objectRoot(isObject(given) ? root : given, isPlain(root) ? [] : notes);
  const schema = isPlain(root) ? new Map(root).set("type", "object") : mergedRoot(parts, new KeywordWriter(profile, notes));
  const definitions = root.get("$defs");
  if (definitions !== void 0)
    schema.set("$defs", definitions);
  if (profile.needsTypes)
    return withTypes(schema);
  return mapSubschemas(schema, (inner, key) => key === "properties" && typeof inner === "boolean" ? translateBoolean(inner) : inner);
}
function nullsOf(root, { optional }, notes) {
  const properties = root.get("properties") ?? null;
  const nullsIn = (start) => {
    const [absent2, meant] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set()];
    const reached = /* @__PURE__ */ new Set([start]);
    for (const each of reached)
      forEachSchema(each, (schema) => {
        const target = localTarget(root, stringMember(schema, "$ref") ?? "");
        if (target)
          reached.add(target.value);
        const own = schema.get("properties") ?? null;
        for (const name of keysOf(own)) {
          const property = member(own, name) ?? null;
          const behind2 = localTarget(root, stringMember(property, "$ref") ?? "")?.value ?? property;
          if (optional.get(own)?.includes(name))
            absent2.add(name);
          else if (acceptsNull(behind2))
            meant.add(name);
        }
      });
    for (const name of [...absent2].filter((each) => meant.has(each)))
      notes.push({
        code: "loosened",
        pointer: "",
        message: `uses null for an absent ${quote(name)}, while another ${quote(name)} is required and may be null`
      });
    return [...absent2];
  };
  return new Map(keysOf(properties).map((key) => [
    key,
    {
      isOptional: optional.get(properties)?.includes(key) ?? false,
      inside: nullsIn(member(properties, key) ?? null)
    }
  ]));
}
function requireWithinLimits(value, { limits = {}, argumentKey }) {
  const illegal = argumentKey && keysOf(value.get("properties") ?? null).find((key) => legalName(key, argumentKey, /* @__PURE__ */ new Set()) !== key);
  if (illegal !== void 0)
    throw new Unfit(`/properties/${escapeToken(illegal)}`, `${quote(illegal)} is no legal name for an argument`);
  for (const [what, count3] of Object.entries(measuresOf(value)))
    if (count3 > (limits[what] ?? Infinity))
      throw new Unfit("", `it has ${grouped(count3)} ${what}, and the limit is ${grouped(limits[what] ?? 0)}`);
}
function fitToProfile(root, profile, maxDepth) {
  const notes = [];
  const reshaper = new Reshaper(root, profile, maxDepth, notes);
  const value = profile.keywords ? reshaper.fit(objectRoot(root, notes)) : keepingShape(root, profile, notes);
  if (reshaper.definitions.size > 0)
    value.set("$defs", reshaper.definitions);
  requireWithinLimits(value, profile);
  return { value, nulls: profile.optionalAsNull ? nullsOf(value, reshaper, notes) : void 0, notes };
}

// build/js/operations/build/artifact-options.js
init_no_disk();
var DEFAULT_MAX_DEPTH = 3;
function requireSchema(entry, option) {
  if (entry.type.kind !== "schema" && (isApiRoot(entry) || entry.type.kind === "object"))
    throw usageError(`"${option}" applies to a schema, and the entry is ${kindOf(entry.type)}.`, "Name a schema by its fragment. For the operations of an API, use tools.");
}
function dialectAskedFor({ as }, entry) {
  if (as === void 0)
    return void 0;
  requireSchema(entry, "as");
  const found = findDialect(as);
  if (found && found.family !== "data")
    return found;
  throw usageError(`"${as}" is no dialect of JSON Schema.`, "Name one such as 2020-12, draft-07 or openapi-3.0.");
}
function inlineSettings(options, entry) {
  const { recursion, maxDepth, siblings = "spec", drop = [], keepDefinitions = false } = options;
  if (maxDepth !== void 0 && (recursion ?? "cut") !== "cut")
    throw usageError(`A maximum depth has no effect with recursion "${recursion}".`, 'Use recursion "cut", or leave the depth out.');
  const reference = ["$ref", "$dynamicRef", "$recursiveRef"].find((key) => new KeyPatterns(drop).has(key));
  if (reference)
    throw usageError(`${reference} cannot be dropped.`, "Inlining already replaces it with its target.");
  const settings = { maxDepth: maxDepth ?? DEFAULT_MAX_DEPTH, siblings, drop, keepDefinitions };
  if (options.for === void 0)
    return {
      ...settings,
      recursion: recursion ?? (maxDepth === void 0 ? "fail" : "cut"),
      as: dialectAskedFor(options, entry)
    };
  requireSchema(entry, "for");
  if (options.as !== void 0 || keepDefinitions)
    throw usageError("A profile decides the dialect and the definitions by itself.", "Leave out --as and --keep-definitions, or --for.");
  return { ...settings, recursion: recursion === "fail" ? "fail" : "keep", dialect: dialect("2020-12") };
}

// build/js/operations/build/adapting.js
var HINTS = {
  loosened: "Validate what the model returns against the source.",
  "content-dropped": "Give it a type and named properties, or use a profile that is not strict."
};
function fittingTo(name, { recursion, maxDepth }, subject = "This schema") {
  const isCut = recursion === "cut" || maxDepth !== void 0;
  const profile = { ...PROFILES[name], ...isCut && { allowsRecursion: false } };
  return (inlined, sourceAt) => {
    const fitted = attempt([], () => fitToProfile(inlined, profile, maxDepth ?? DEFAULT_MAX_DEPTH));
    if (fitted instanceof Unfit) {
      const message = `${subject} cannot be made to fit ${name}: ${fitted.reason ?? "it allows no value"}.`;
      const hint = "Change the schema there, or use another profile.";
      throw new Refusal([
        { code: "cannot-preserve", severity: "error", message, hint, location: sourceAt(fitted.pointer) }
      ]);
    }
    const findings = fitted.notes.map(({ code, pointer, message }) => ({
      code,
      message: `The profile ${name} ${message}.`,
      hint: HINTS[code],
      location: sourceAt(pointer)
    }));
    return { value: fitted.value, findings, nulls: fitted.nulls };
  };
}
function misreadingWarning(entry) {
  return (value) => {
    const { dialect: own, kind } = entry.type;
    const telling = /* @__PURE__ */ new Set();
    if (kind === "schema" && own.family === "openapi" && !own.rules.booleanSchemas && member(value, "$schema") === void 0)
      forEachSchema(value, (schema) => {
        if (schema.get("nullable") === true)
          telling.add("nullable");
        for (const key of ["exclusiveMinimum", "exclusiveMaximum"])
          if (typeof schema.get(key) === "boolean")
            telling.add(key);
      });
    const message = `The result is still in ${own.name}, and a JSON Schema validator will misread its ${[...telling].join(" and ")}.`;
    const warning = {
      code: "cannot-preserve",
      severity: "warning",
      message,
      hint: "Pass --as 2020-12 to translate it.",
      location: { ...locationOfNode(entry), atKey: true }
    };
    return { value, findings: telling.size > 0 ? [warning] : [] };
  };
}
function sourceFinder(pairs, fallback) {
  const sources = once(() => new Map(pairs().flatMap(({ source, copy }) => documentOf(source).path === "" ? [] : [[pointerOf(copy), source]])));
  return (pointer) => {
    let at = pointer;
    while (at !== "" && !sources().has(at))
      at = at.slice(0, at.lastIndexOf("/"));
    return { ...locationOfNode(sources().get(at) ?? fallback), atKey: true };
  };
}

// build/js/operations/build/artifact.js
function artifactText({ value, format, tags }) {
  return format === "json" ? writeJson(value) : writeYaml(value, tags);
}
function originsDocument(origins, diagnoser) {
  const entries = [...origins].sort(([a], [b]) => compareText(a, b)).map(([pointer, node]) => {
    const { line } = diagnoser.positionOf({ ...locationOfNode(node), atKey: true });
    return [pointer, objectOf(["file", documentOf(node).path], ["pointer", pointerOf(node)], ["line", line])];
  });
  return objectOf(["version", 1], ["origins", new Map(entries)]);
}
function emitFrom(project, general, entry, { to, format = "json", withOrigins = false, adapt, standsFor = entry }, emit) {
  const { limits, rules: rules2 } = project.settings;
  const resolver = general.forEntries([entry]);
  const diagnoser = new Diagnoser(project, { resolver });
  try {
    const outputFolder = folderOf(to ?? documentOf(entry).path);
    const { value, findings, files, terms } = emit({
      resolver,
      limits,
      outputFolder,
      tolerates: (code, path2) => rules2.severity(code, path2) !== "error"
    });
    const { registry } = resolver;
    const hasTags = [...files].some((path2) => registry.store.content(path2).tags);
    const verified = verifyArtifact(entry, value, terms, resolver, outputFolder, hasTags || withOrigins);
    if ("finding" in verified)
      throw new Refusal([verified.finding]);
    const allPairs = () => {
      const again = verifyArtifact(entry, value, terms, resolver, outputFolder, true);
      return "pairs" in again ? again.pairs : [];
    };
    const adapted = adapt?.(value, sourceFinder(allPairs, standsFor)) ?? { value, findings: [] };
    const { tags, findings: dropped } = carryTags(hasTags ? verified.pairs : [], registry, format);
    const diagnostics = diagnoser.diagnose([...findings, ...dropped, ...adapted.findings]);
    if (diagnostics.some(({ severity }) => severity === "error"))
      throw errorFromDiagnostics(diagnostics);
    return {
      value: adapted.value,
      nulls: adapted.nulls,
      format,
      files,
      tags,
      warnings: diagnostics,
      ...withOrigins && { origins: originsDocument(originsOf(verified.pairs), diagnoser) }
    };
  } catch (error) {
    throw error instanceof Refusal ? errorFromDiagnostics(diagnoser.diagnose(error.findings)) : error;
  }
}
function makeArtifact(project, entry, options, resolvers = /* @__PURE__ */ new Map()) {
  const { settings } = project;
  const external2 = (options.external ?? []).map((prefix) => externalPrefix(prefix, settings.rootUri));
  const resolver = remember(resolvers, external2.join("\0"), () => project.exactResolver({ external: [...settings.external, ...external2] }));
  const node = nodeOfEntry(project, resolver, entry);
  const { path: path2 } = documentOf(node);
  const content = resolver.registry.store.content(path2);
  const profile = options.mode === "inline" ? options.for : void 0;
  if (profile && options.withOrigins)
    throw usageError("A profile reshapes the schema, so its origins are not known.", "Leave out one of the two.");
  const adapt = profile ? fittingTo(profile, options) : options.as === void 0 ? misreadingWarning(node) : void 0;
  const format = options.format ?? formatOf(options.to ?? "") ?? (content.format === "yaml" ? "yaml" : "json");
  return emitFrom(project, resolver, node, { ...options, format, adapt }, (context) => {
    if (content.roots.length > 1 && !node.parent) {
      const message = `The file holds ${content.roots.length} YAML documents, and an artifact is one.`;
      throw refusal("cannot-preserve", node, message, "Split the file, or name a fragment of its first document.");
    }
    if (options.mode === "inline")
      return inline(node, inlineSettings(options, node), context);
    const { withoutId = false, prune = false, flatten = false, explicitDialects = false, definitionNames } = options;
    const keyOf = (id) => definitionNames === "uuid" ? v5_default(id, v5_default.URL) : id;
    const asked = { as: dialectAskedFor(options, node), namesByTitle: options.componentNames === "title" };
    return bundle(node, { withoutId, prune, flatten, explicitDialects, keyOf, ...asked }, context);
  });
}

// build/js/operations/check.js
init_no_disk();

// build/js/workspace/selection.js
init_no_disk();
init_no_disk();

// build/js/sources/disk.js
init_no_disk();
init_no_disk();
init_no_disk();
var import_load_fast_glob = __toESM(require_load_fast_glob(), 1);

// build/js/sources/read.js
init_no_disk();
init_no_disk();
init_no_disk();
var scratch = once(() => Buffer.allocUnsafe(256 * 1024));
function peekAtFile(file, maxBytes, flags = "r") {
  const descriptor = absent(file, flags);
  try {
    const bytes = scratch();
    const length = absent(descriptor, bytes, 0, bytes.length, 0);
    if (length < bytes.length)
      return length > maxBytes ? void 0 : bytes.subarray(0, length);
    return absent(descriptor).size > maxBytes ? void 0 : absent(descriptor);
  } finally {
    absent(descriptor);
  }
}
function mayBeUtf16(bytes) {
  return bytes[0] === 0 || bytes[1] === 0;
}
function isPlainAscii(bytes) {
  return !mayBeUtf16(bytes) && absent(bytes);
}
function textOrBytes(bytes) {
  if (isPlainAscii(bytes))
    return bytes.toString("latin1");
  return !mayBeUtf16(bytes) && absent(bytes) ? bytes.toString("utf8") : new Uint8Array(bytes);
}

// build/js/sources/tree.js
init_no_disk();
init_no_disk();
init_no_disk();
var MOST_LINKS = 40;
var TreeLocator = class {
  constructor(tree) {
    this.tree = tree;
    this.folded = /* @__PURE__ */ new WeakMap();
    this.plainFolders = /* @__PURE__ */ new Map();
  }
  locate(path2, mayRead) {
    const folder = folderOf(path2);
    const isPlain = this.plainFolders.get(folder)?.get(folder === "" ? path2 : nameOf(path2)) === "file";
    if (isPlain && mayRead(path2))
      return { status: "file", path: path2 };
    const located = this.walkTo(path2, mayRead);
    if (located.status === "file" && located.path === path2)
      this.plainFolders.set(folder, this.tree.entries(folder));
    return located;
  }
  walkTo(wanted, mayRead) {
    let path2 = wanted;
    let wrongCase = false;
    for (let links = 0; links <= MOST_LINKS; links++) {
      if (!mayRead(path2))
        return { status: existsSync(toNative(this.tree.root, path2)) ? "outside" : "beyond" };
      const segments = path2.split("/");
      let [at, kind] = ["", "folder"];
      let taken = 0;
      for (; path2 !== "" && taken < segments.length && kind === "folder"; taken++) {
        const entries = this.tree.entries(at);
        const written = segments[taken] ?? "";
        const name = written === ".." || entries.has(written) ? written : this.nearName(entries, written);
        if (name === void 0)
          return { status: "missing" };
        wrongCase ||= name !== written && name.normalize() !== written.normalize();
        kind = name === ".." ? "folder" : entries.get(name);
        if (kind === "link")
          path2 = this.behindLink(at, name, segments.slice(taken + 1));
        at = at === "" ? name : `${at}/${name}`;
      }
      if (kind === "link")
        continue;
      if (path2 !== "" && taken < segments.length)
        return { status: "missing" };
      return kind === "file" ? { status: wrongCase ? "case" : "file", path: at } : { status: "folder" };
    }
    return { status: "missing" };
  }
  behindLink(folder, name, rest) {
    const { root } = this.tree;
    return fromNative(root, resolve(root, folder, this.tree.readLink(folder === "" ? name : `${folder}/${name}`), ...rest));
  }
  nearName(entries, written) {
    const index = remember(this.folded, entries, () => {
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
var EVERYTHING = "**/([\\s\\S]+)";
var LINE_BREAK3 = /[\n\r\u2028\u2029]/;
var DiskSource = class {
  constructor(root, git) {
    this.root = root;
    this.git = git;
    this.folders = /* @__PURE__ */ new Map();
    this.locator = new TreeLocator(this);
    this.list = once(() => {
      const prefix = this.git ? pathInGit(this.git, this.root) : "";
      const listing = this.git && listWorkTree(this.git, prefix);
      if (!listing || listing.files.length === 0)
        return { files: this.listUnder(""), submodules: [] };
      const fromRoot = (paths) => prefix ? paths.map((path2) => path2.slice(prefix.length + 1)) : paths;
      return { files: fromRoot(listing.files), submodules: fromRoot(listing.submodules) };
    });
  }
  /** Links to folders are listed but not followed, so a loop of them is harmless. */
  listUnder(folder) {
    const found = (0, import_load_fast_glob.default)().sync(EVERYTHING, {
      cwd: this.native(folder),
      ignore: ["**/node_modules/**", "**/.git/**"],
      dot: true,
      followSymbolicLinks: false,
      onlyFiles: false,
      objectMode: true,
      suppressErrors: true,
      unique: false
    });
    return found.flatMap(({ dirent, name, path: path2 }) => {
      const fromRoot = folder === "" ? path2 : `${folder}/${path2}`;
      if (dirent.isDirectory())
        return LINE_BREAK3.test(name) ? this.listUnder(fromRoot) : [];
      return dirent.isFile() || dirent.isSymbolicLink() ? [fromRoot] : [];
    });
  }
  locate(path2, mayRead) {
    return this.locator.locate(path2, mayRead);
  }
  entries(folder) {
    return remember(this.folders, folder, () => {
      const entries = /* @__PURE__ */ new Map();
      try {
        for (const entry of absent(this.native(folder), { withFileTypes: true })) {
          entries.set(entry.name, entry.isFile() ? "file" : entry.isDirectory() ? "folder" : entry.isSymbolicLink() ? "link" : "special");
        }
      } catch {
      }
      return entries;
    });
  }
  readLink(path2) {
    return absent(this.native(path2));
  }
  read(path2, maxBytes) {
    const bytes = peekAtFile(this.native(path2), maxBytes);
    return bytes && textOrBytes(bytes);
  }
  bytesOf(path2) {
    return absent(this.native(path2));
  }
  blobId(_path) {
    return void 0;
  }
  preload(_paths) {
    return Promise.resolve();
  }
  native(path2) {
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

// build/js/workspace/selection.js
function requireIncludeMatches({ settings, source, root, git }) {
  const { include } = settings.config;
  if (!include)
    return;
  const fail = (tokens, what) => settings.complain({
    tokens,
    message: `${what} matches no JSON or YAML file.`,
    hint: "Correct the pattern. It starts at the folder of the config."
  });
  const matchesAny = (files2) => files2.some((path2) => mayBeData(path2) && path2 !== settings.configName && settings.isIncluded(path2));
  const { files } = source.list();
  include.forEach((pattern, index) => {
    const { base } = globBase(pattern);
    const isThere = pattern.startsWith("!") || existsSync(toNative(root, base)) || files.some((path2) => isWithin(path2, base));
    if (!isThere)
      throw fail(["include", String(index)], `"${pattern}" in "include"`);
  });
  if (!matchesAny(files) && !matchesAny(new DiskSource(root, git).list().files))
    throw fail(["include"], '"include"');
}
function filesNamedBy(project, paths) {
  const { store, source } = project;
  return paths.flatMap((path2) => {
    const located = store.locate(path2);
    if (located.status === "file")
      return [located.path];
    if (located.status === "case")
      throw usageError(`${path2} does not exist.`, `Did you mean ${located.path}?`);
    if (located.status === "outside")
      throw usageError(`${path2} is outside the root.`, "Run the command in its project, or pass --config.");
    if (located.status === "unstaged")
      throw usageError(`${path2} is not staged.`, `Run: git add ${path2}`);
    if (located.status !== "folder")
      throw usageError(`${path2} does not exist.`, "Correct the path.");
    const files = [...store.discovery().candidates, ...source.list().files.filter((each) => !formatOf(each))].filter((each) => isWithin(each, path2));
    if (store.discovery().candidates.some((each) => isWithin(each, path2)))
      return files;
    throw usageError(`${path2 || "."} holds no JSON or YAML file to check.`, 'Correct the path, or "include" and "exclude" in the config.');
  });
}
function findingsAbout(project, files, withTargets2 = false) {
  const graph = project.fileGraph();
  const concerned = /* @__PURE__ */ new Set([...graph.dependents(files), ...withTargets2 ? graph.dependencies(files) : []]);
  const targets = graph.dependencies(files, 1);
  const isUnreadable = (path2) => project.resolver.registry.documentsOf(path2).length === 0;
  return project.findings().filter(({ location: { path: path2 }, related = [], reference }) => concerned.has(path2) || targets.has(path2) && isUnreadable(path2) || !reference && related.some(({ location }) => files.includes(location.path)));
}
function selectFindings(project, paths, withTargets2 = false) {
  requireIncludeMatches(project);
  return paths.length > 0 ? findingsAbout(project, filesNamedBy(project, paths), withTargets2) : project.findings();
}

// build/js/workspace/summary.js
init_no_disk();
function reportOf(diagnostics, { unread, ...counts }) {
  const errors = diagnostics.filter(({ severity }) => severity === "error").length;
  return {
    version: 1,
    diagnostics,
    summary: { ...counts, errors, warnings: diagnostics.length - errors, ...unread > 0 && { unread } }
  };
}

// build/js/operations/check.js
function checkProject(project, paths = []) {
  const findings = selectFindings(project, paths, true);
  return reportOf(new Diagnoser(project).diagnose(findings), project.counts());
}

// build/js/operations/tools/tools.js
init_no_disk();

// build/js/operations/tools/tool-maker.js
init_no_disk();

// build/js/emit/profiles/request.js
init_no_disk();
function withoutReadOnly(root) {
  const conjuncts = (value) => withTargets(root, [{ value, pointer: "" }]);
  const isReadOnly = ([, { value }]) => valuesOf(conjuncts(value), "readOnly").some((flag2) => flag2.value === true);
  const strip = (schema, around) => {
    if (!isObject(schema))
      return schema;
    const own = conjuncts(schema).flatMap((part) => partsUnder(part, "properties").filter(isReadOnly).map(([name]) => name));
    const names = [...around, ...own];
    const copy = mapSubschemas(schema, (inner, key) => key === "not" || key === "if" ? inner : strip(inner, /^(?:allOf|anyOf|oneOf|then|else)$/.test(key) ? names : []));
    const [properties, required] = [copy.get("properties"), copy.get("required")];
    if (isObject(properties))
      for (const name of names)
        properties.delete(name);
    if (Array.isArray(required) && names.length > 0)
      copy.set("required", required.filter((name) => !names.includes(String(name))));
    return copy;
  };
  return strip(root, []);
}
function withSafeBounds(schema) {
  if (!isObject(schema))
    return schema;
  const copy = mapSubschemas(schema, withSafeBounds);
  for (const [key, value] of copy) {
    const limit = /^(?:max|exclusiveMax)/.test(key) ? Number.MAX_SAFE_INTEGER : /^(?:min|exclusiveMin)/.test(key) ? Number.MIN_SAFE_INTEGER : NaN;
    const isInexact = value instanceof ExactNumber && /^-?\d+$/.test(value.text) && String(numberIn(value)) !== value.text;
    if (isInexact && numberIn(value) / limit > 1)
      copy.set(key, limit);
  }
  return copy;
}

// build/js/operations/tools/selection.js
init_no_disk();
function requireKnown(what, wanted, known2) {
  const unknown = wanted.find((each) => !known2.includes(each));
  if (unknown === void 0)
    return;
  const nearest2 = nearestName(unknown, known2);
  throw usageError(`No operation has the ${what} ${quote(unknown)}.`, nearest2 === void 0 ? "Leave it out." : `Did you mean ${quote(nearest2)}?`);
}
function selectedOperations(all, { tags = [], operations: operations2 = [] }) {
  requireKnown("tag", tags, all.flatMap((each) => each.tags));
  requireKnown("id", operations2, all.flatMap(({ id, name }) => [id, name]));
  if (tags.length + operations2.length === 0)
    return all;
  return all.filter((each) => each.tags.some((tag) => tags.includes(tag)) || operations2.includes(each.id) || operations2.includes(each.name));
}

// build/js/operations/tools/tool-maker.js
var ANY_KEY = { illegal: /(?!)/g, longest: 64 };
var RESERVED_HEADERS = /^(?:accept|content-type|authorization)$/i;
var NOT_SCHEMA_KEYS = /* @__PURE__ */ new Set(["name", "in", "required", "description", "allowEmptyValue", "collectionFormat"]);
function referenceTo(node) {
  return objectOf(["$ref", `${documentOf(node).names.at(-1)}${pointerFragment(tokensOf(node))}`]);
}
var ToolMaker = class {
  constructor(project, follower, root, options) {
    this.project = project;
    this.follower = follower;
    this.root = root;
    this.options = options;
    this.warnings = [];
    this.files = /* @__PURE__ */ new Set();
    this.names = /* @__PURE__ */ new Set();
    this.profile = options.for && PROFILES[options.for];
  }
  tools() {
    const { type } = this.root;
    if (type.dialect.family !== "openapi" || type !== type.dialect.root) {
      throw usageError("Tools are made from an OpenAPI document.", 'Pass the document that has the "openapi" or "swagger" key.');
    }
    const paths = [...this.open(this.open(this.root).get("paths"))].filter(([path2]) => path2.startsWith("/"));
    const all = paths.flatMap(([path2, node]) => {
      const item = this.open(node);
      const operations2 = [...item, ...this.open(item.get("additionalOperations"))].filter(([, each]) => each.type.isOperation);
      return operations2.map(([method, node2]) => this.operation(path2, method, item, node2));
    });
    const [tools2, refused] = [[], []];
    for (const operation of selectedOperations(all, this.options)) {
      try {
        tools2.push(this.tool(operation));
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
  /** Every operation is named, so that a name does not depend on the selection. */
  operation(path2, method, item, node) {
    const members = this.open(node);
    const id = this.text(members, "operationId");
    const rule = this.profile?.toolName ?? DEFAULT_TOOL_NAME;
    const wanted = (id || `${method}${path2}`).replace(rule.illegal, "_").replace(/_+$/, "");
    const name = legalName(wanted || method, rule, this.names);
    this.names.add(name);
    const tags = [this.value(members, "tags") ?? []].flat().map(String);
    return { name, id, tags, path: path2, method, item, members, node: this.follower.follow(node).node };
  }
  open(node) {
    const members = node ? [...membersOf(this.follower.follow(node))] : [];
    return new Map(members.filter((entry) => !Array.isArray(entry[1])));
  }
  value(members, key) {
    const node = members.get(key);
    return node && this.follower.follow(node).node.value;
  }
  text(members, key) {
    const value = this.value(members, key);
    return typeof value === "string" ? value.trim() : "";
  }
  tool({ name, path: path2, method, item, members: operation, node }) {
    const declared = [item, operation].flatMap((owner) => [...this.open(owner.get("parameters")).values()]).map((each) => this.parameter(each));
    const parameters = new Map(declared.map((each) => [`${each.in} ${each.name}`, each]));
    const body = operation.has("requestBody") ? [this.argument(this.open(operation.get("requestBody")), "body", "body")] : [];
    const properties = /* @__PURE__ */ new Map();
    const required = [];
    const destinations = /* @__PURE__ */ new Map();
    const examples = /* @__PURE__ */ new Map();
    for (const { schema: schema2, isRequired, example, ...destination } of [...parameters.values(), ...body]) {
      if (destination.in === "header" && RESERVED_HEADERS.test(destination.name))
        continue;
      const key = this.keyFor(destination, properties);
      if (example !== void 0)
        examples.set(key, example);
      properties.set(key, schema2);
      if (isRequired)
        required.push(key);
      destinations.set(key, destination);
    }
    const schema = objectOf(["type", "object"], ["properties", properties]);
    if (required.length > 0)
      schema.set("required", required);
    const describe2 = (owner) => [.../* @__PURE__ */ new Set([this.text(owner, "summary"), this.text(owner, "description")])].filter(Boolean).join("\n\n");
    const description = describe2(operation) || describe2(item) || `${method.toUpperCase()} ${path2}`;
    const { value, nulls } = this.inlined(schema, examples, name, node);
    const inputSchema = toPlain(this.options.numbers ? value : withSafeBounds(value), this.options.numbers ?? "round");
    const offered = [...destinations].filter(([key]) => member(member(value, "properties"), key) !== void 0);
    const mapped = offered.map(([key, destination]) => {
      const { isOptional, inside = [] } = nulls?.get(key) ?? {};
      return [
        key,
        { ...destination, ...isOptional && { nullIsAbsent: true }, ...inside.length > 0 && { dropNull: inside } }
      ];
    });
    return { name, description, method, path: path2, inputSchema, arguments: Object.fromEntries(mapped) };
  }
  keyFor(destination, taken) {
    const rule = this.profile?.argumentKey;
    const key = rule ? legalName(destination.name, rule, /* @__PURE__ */ new Set()) : destination.name;
    return taken.has(key) ? legalName(`${destination.in}_${key}`, rule ?? ANY_KEY, taken) : key;
  }
  parameter(node) {
    const members = this.open(node);
    const location = this.text(members, "in");
    const argument = this.argument(members, location, location === "body" ? "body" : this.text(members, "name"));
    const [sample] = this.open(members.get("examples")).values();
    const example = this.value(members, "example") ?? this.value(this.open(sample), "value");
    if (members.has("schema") || members.has("content"))
      return { ...argument, example };
    const own = [...objectAt(this.follower.follow(node).node)].filter(([key]) => !NOT_SCHEMA_KEYS.has(key));
    const schema = new Map([...own, ...argument.schema]);
    const items = members.get("items");
    if (items)
      schema.set("items", referenceTo(items));
    if (schema.get("type") === "file")
      schema.set("type", "string").set("format", "binary");
    return { ...argument, schema };
  }
  argument(members, location, name) {
    const content = this.open(members.get("content"));
    const mediaType = [...content.keys()].find((type) => /json/i.test(type)) ?? [...content.keys()][0];
    const node = members.get("schema") ?? this.open(content.get(mediaType ?? "")).get("schema");
    const schema = node ? referenceTo(node) : objectOf();
    const description = this.text(members, "description");
    if (description)
      schema.set("description", description);
    return {
      in: location,
      name,
      ...mediaType && { mediaType },
      isRequired: location === "path" || this.value(members, "required") === true,
      schema
    };
  }
  inlined(schema, examples, name, operation) {
    const { project, options } = this;
    const { resolver } = this.follower;
    const entry = detachedNode(resolver, project.settings.rootUri, this.root.type.dialect, schema);
    const recursion = options.recursion ?? (options.maxDepth === void 0 ? "keep" : "cut");
    const settings = { ...inlineSettings({ ...options, recursion }, entry), dialect: dialect("2020-12") };
    const fit = options.for && fittingTo(options.for, options, `The tool ${quote(name)}`);
    const adapt = (inlined, sourceAt) => {
      let value = withoutReadOnly(inlined);
      for (const [key, example] of new KeyPatterns(options.drop).has("example") ? [] : examples)
        if (isObject(valueAt(value, ["properties", key])))
          value = withMember(withMember(value, ["properties", key, "examples"], void 0), ["properties", key, "example"], example);
      return fit ? fit(value, sourceAt) : { value, findings: [] };
    };
    const artifact = emitFrom(project, resolver, entry, { adapt, standsFor: operation }, (context) => inline(entry, settings, context));
    this.warnings.push(...artifact.warnings);
    for (const path2 of artifact.files)
      this.files.add(path2);
    return artifact;
  }
};

// build/js/operations/tools/tools.js
function makeTools(project, entry, options) {
  const resolver = project.exactResolver();
  const root = nodeOfEntry(project, resolver, entry);
  const maker = new ToolMaker(project, new Follower(project, resolver, true), root, options);
  const tools2 = maker.tools();
  const unique2 = new Map(maker.warnings.map((each) => [[each.file, each.line, each.column, each.message].join("\0"), each]));
  return { tools: tools2, warnings: [...unique2.values()], files: /* @__PURE__ */ new Set([documentOf(root).path, ...maker.files]) };
}

// build/js/library/option-words.js
init_no_disk();
var FLAG = /(?<=^|\s)--(recursion|max-depth|external|resolve|config|as|for|keep-definitions|staged|since)\b(?: (keep|cut|2020-12)\b| REV)?/g;
function reworded(hint) {
  return hint.replace(" (or pass --allow-recursion)", "").replace("Run the command in its project", "Set cwd to its project").replace(FLAG, (_, flag2, value) => {
    const option = flag2.replace(/-(.)/g, (_dash, letter) => letter.toUpperCase());
    return value === void 0 ? `the option ${option}` : `${option}: '${value}'`;
  });
}
function inOptionWords(diagnostic) {
  return diagnostic.hint === void 0 ? diagnostic : { ...diagnostic, hint: reworded(diagnostic.hint) };
}
function errorInOptionWords(error) {
  const details = {
    ...error,
    cause: error.cause,
    hint: error.hint && reworded(error.hint),
    diagnostics: error.diagnostics.map(inOptionWords)
  };
  return new SchemaRefError(error.code, error.message, details);
}

// build/js/library/session.js
init_no_disk();
init_no_disk();

// build/js/workspace/entry-syntax.js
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
var PACKAGE_KEY = "schema-ref";
function parseConfig(file, bytes) {
  const name = basename(file);
  const decoded = decode(bytes);
  const inPackage = name === "package.json";
  if (inPackage && !/"schema-ref"\s*:\s*[{[]/.test(decoded.text))
    return void 0;
  const sourceMap = new SourceMap(/\.json$/i.test(name) ? name : `${name}.yaml`, decoded, DEFAULT_LIMITS);
  const errorAt = (offset, message, hint) => {
    const { line, column } = sourceMap.positionAt(offset);
    return new SchemaRefError("config", `${name}:${line}:${column}: ${message}`, { hint, file: name, line, column });
  };
  const isBlank = decoded.text.split(/[\r\n]/).every((line) => /^\s*(?:#|---\s*$|$)/.test(line));
  const { roots, problems } = isBlank ? { roots: [objectOf()], problems: [] } : sourceMap.content();
  const problem = problems.find(({ code }) => !code.startsWith("nonstandard-"));
  if (problem)
    throw errorAt(problem.offset, problem.message, problem.hint);
  if (roots.length > 1)
    throw errorAt(sourceMap.spanOf([], 1).start, "The config has a second YAML document.", 'Remove the "---".');
  if (inPackage && member(roots[0], PACKAGE_KEY) === void 0)
    return void 0;
  const prefix = inPackage ? [PACKAGE_KEY] : [];
  const complain = ({ tokens, message, hint, atKey }) => {
    const span = sourceMap.spanOf([...prefix, ...tokens]);
    return errorAt(atKey ? span.keyStart : span.start, message, hint);
  };
  const value = valueAt(roots[0], prefix) ?? null;
  const complaint = validate(value, CONFIG_SCHEMA);
  if (complaint)
    throw complain(complaint);
  return { root: dirname(file), name, config: toPlain(value, "round"), prefix, complain };
}
function configIn(folder, read) {
  const [first, second] = CONFIG_NAMES.flatMap((name) => {
    const bytes = read(join(folder, name));
    return (bytes && parseConfig(join(folder, name), bytes)) ?? [];
  });
  if (!first || !second)
    return first;
  throw new SchemaRefError("config", `There are two configs in one folder: ${first.name} and ${second.name}.`, {
    hint: "Keep one of them.",
    file: first.name
  });
}
function findConfig(start, top, read) {
  for (const folder of foldersUpFrom(start)) {
    const found = configIn(folder, read);
    if (found || folder === top)
      return found;
  }
  return void 0;
}
function namedConfig(given, cwd, read) {
  const written = resolve(cwd, given);
  const file = existsSync(dirname(written)) ? join(realpathSync(dirname(written)), basename(written)) : written;
  const bytes = read(file);
  if (!bytes && readIfPresent(file)) {
    throw usageError(`The config ${given} is not staged.`, `Run: git add ${given}`);
  }
  const found = bytes && parseConfig(file, bytes);
  if (found)
    return found;
  if (bytes)
    throw usageError(`${given} has no "${PACKAGE_KEY}" key.`, "Add the key, or name another config.");
  throw usageError(`The config ${given} does not exist.`, 'Correct the path, or create one with "schema-ref init".');
}

// build/js/workspace/open.js
function realFolder(folder) {
  if (statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    return realpathSync(folder);
  throw usageError(`The folder ${folder} does not exist.`, "Correct the path.");
}
function absoluteSubject(cwd, subject) {
  const file = resolve(cwd, subject);
  return statSync(file, { throwIfNoEntry: false })?.isDirectory() ? realpathSync(file) : join(realPath(dirname(file)), basename(file));
}
function holdsAll(folder, paths) {
  return paths.every((path2) => isWithin(fromNative(folder, path2), ""));
}
function projectRootAround(start, cwd, options, read) {
  const top = findGit(start)?.top;
  const file = options.config === false ? void 0 : findConfig(start, top, read);
  return { root: file?.root ?? top ?? start, cwd, file };
}
function findProjectRoot(options, read = readIfPresent) {
  const cwd = realFolder(resolve(options.cwd));
  if (typeof options.config === "string") {
    const file = namedConfig(options.config, cwd, read);
    return { root: file.root, cwd, file };
  }
  if (options.root !== void 0) {
    const root = realFolder(resolve(cwd, options.root));
    return { root, cwd, file: options.config === false ? void 0 : findConfig(root, root, read) };
  }
  const projectRoot = projectRootAround(cwd, cwd, options, read);
  const subjects = (options.subjects ?? []).map((subject) => absoluteSubject(cwd, subject)).filter(existsSync);
  const inside = holdsAll(projectRoot.root, subjects);
  const [first] = subjects;
  if (first === void 0 || inside && projectRoot.file)
    return projectRoot;
  const common = [...foldersUpFrom(first)].find((folder) => statSync(folder).isDirectory() && holdsAll(folder, subjects));
  const theirs = projectRootAround(common ?? cwd, cwd, options, read);
  return theirs.file || !inside && !projectRoot.file || !inside && findGit(theirs.root) ? theirs : projectRoot;
}
function pathFromRoot({ root, cwd }, written) {
  return fromNative(root, absoluteSubject(cwd, written));
}

// build/js/workspace/entry-syntax.js
function parseEntry(text3, cwd) {
  for (let end = text3.length; end > 0; end = text3.lastIndexOf("#", end - 1)) {
    if (existsSync(resolve(cwd, text3.slice(0, end))))
      return { name: text3.slice(0, end), fragment: text3.slice(end + 1), isUri: false };
  }
  const [name, fragment] = splitFragment(text3);
  return { name, fragment, isUri: URI_START.test(name) };
}
function entryFrom({ name, fragment, isUri }, projectRoot) {
  return isUri ? { uri: name, fragment } : { path: pathFromRoot(projectRoot, name), fragment };
}

// build/js/workspace/memory-file.js
init_no_disk();
function memoryFile(name, bytes, limits, uri) {
  const decoded = decode(bytes);
  const format = formatOf(name) ?? (/^\s*[{[]/.test(decoded.text) ? "json" : "yaml");
  return {
    uri,
    format,
    content: parseContent(isTextName(name) ? name : `memory.${format}`, decoded, limits),
    text: () => decoded
  };
}

// build/js/library/session.js
var VALUE_NAME = "<input>";
function isPromise(value) {
  return typeof value === "object" && value !== null && "then" in value && typeof value.then === "function";
}
function fileOf(source, name, limits, uri) {
  if (typeof source === "string" || source instanceof Uint8Array)
    return memoryFile(name, source, limits, uri);
  const root = fromPlain(source, limits.nesting);
  return {
    uri,
    format: "json",
    content: { format: "json", roots: [root], problems: [], claims: [] },
    text: () => decode(writeJson(root))
  };
}
var Session = class {
  constructor(options) {
    this.options = options;
    this.bases = /* @__PURE__ */ new Map();
    this.loaded = /* @__PURE__ */ new Map();
    this.parsed = /* @__PURE__ */ new Map();
    this.failures = /* @__PURE__ */ new Map();
    this.given = configOf(options);
  }
  clear() {
    for (const cache of [this.bases, this.loaded, this.parsed, this.failures])
      cache.clear();
  }
  open(given, { baseUri, fragment }) {
    const input = given instanceof URL ? given.href : given;
    const { cwd = process.cwd(), root, config } = this.options;
    const written = typeof input === "string" ? parseEntry(isFileUri(input) ? localName(input) : input, cwd) : void 0;
    const isPath2 = written !== void 0 && !written.isUri;
    const standsAlone2 = written === void 0 && root === void 0 && typeof config !== "string" && !this.given.include;
    const projectRoot = findProjectRoot({
      cwd,
      root: standsAlone2 ? cwd : root,
      config: standsAlone2 ? false : config,
      subjects: isPath2 ? [written.name] : []
    });
    const { base, documents } = remember(this.bases, `${standsAlone2} ${projectRoot.root}`, () => this.openBase(projectRoot, standsAlone2));
    const memory = new Map(documents);
    let entry;
    if (written)
      entry = entryFrom(written, projectRoot);
    else {
      const [path2, uri] = this.nameOf(baseUri ?? VALUE_NAME, projectRoot);
      memory.set(path2, fileOf(input, path2, base.settings.limits, uri));
      entry = { path: path2, fragment: "" };
    }
    if (fragment !== void 0)
      entry.fragment = fragment.replace(/^#/, "");
    const project = Project.open(base.source, base.settings, base.git, {
      memory,
      alsoCheck: "path" in entry ? [entry.path] : [],
      loader: this.options.loader && ((uri) => this.load(uri, base.settings.limits)),
      twin: { store: base.store, differing: /* @__PURE__ */ new Set() }
    });
    return { project, entry };
  }
  /** Whether this run will be repeated once more documents are loaded. */
  awaitsLoader() {
    return Boolean(this.wanted?.size);
  }
  /** What to add to a message about `uri`, if the loader has failed on it. */
  failureNote(uri = "") {
    return this.failures.has(uri) ? ` The loader failed: ${messageOf(this.failures.get(uri))}` : "";
  }
  /** Gives an error that a failed load has led to that failure as its cause. */
  run(work) {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof SchemaRefError) || error.uri === void 0 || !this.failures.has(error.uri))
        throw error;
      const cause = this.failures.get(error.uri);
      throw new SchemaRefError(error.code, error.message + this.failureNote(error.uri), {
        ...error,
        cause
      });
    }
  }
  /** Runs `work` again and again, loading in between all that it asked for, until it asks for nothing new. */
  async runAsync(work) {
    for (const uri of this.failures.keys())
      this.loaded.delete(uri);
    for (; ; ) {
      const wanted = this.wanted = /* @__PURE__ */ new Set();
      try {
        const result = this.run(work);
        if (wanted.size === 0)
          return result;
      } catch (error) {
        if (wanted.size === 0)
          throw error;
      } finally {
        this.wanted = void 0;
      }
      await Promise.all(Array.from(wanted, (uri) => this.loadAsync(uri)));
    }
  }
  async loadAsync(uri) {
    try {
      this.loaded.set(uri, await this.options.loader?.(uri));
      this.failures.delete(uri);
    } catch (error) {
      this.loaded.set(uri, void 0);
      this.failures.set(uri, error);
    }
  }
  load(uri, limits) {
    if (this.wanted && !this.loaded.has(uri))
      this.wanted.add(uri);
    else if (!this.loaded.has(uri))
      this.loadSync(uri);
    const source = this.loaded.get(uri) ?? void 0;
    return source === void 0 ? void 0 : remember(this.parsed, uri, () => fileOf(source, uri, limits, uri));
  }
  loadSync(uri) {
    let source;
    try {
      source = this.options.loader?.(uri);
    } catch (error) {
      this.failures.set(uri, error);
      return;
    }
    if (isPromise(source)) {
      source.catch(() => void 0);
      throw usageError("The loader returned a promise.", "Use an async form, such as bundleAsync.");
    }
    this.loaded.set(uri, source);
    this.failures.delete(uri);
  }
  nameOf(name, projectRoot) {
    if (URI_START.test(name) && !isFileUri(name))
      return [normalizeUri(name), normalizeUri(name)];
    const file = isFileUri(name) ? localName(name) : name;
    return [pathFromRoot(projectRoot, /[\\/]$/.test(file) ? file + VALUE_NAME : file), void 0];
  }
  openBase(projectRoot, standsAlone2) {
    const { readFiles = true, documents = {} } = this.options;
    const isListed = readFiles && !standsAlone2;
    const git = isListed ? findGit(projectRoot.root) : void 0;
    const source = isListed ? new DiskSource(projectRoot.root, git) : new UnlistedSource(projectRoot.root, readFiles);
    const settings = resolveSettings(source, { file: projectRoot.file, given: this.given, cwd: projectRoot.cwd });
    const { limits } = settings;
    const files = Object.entries(documents).map(([name, document]) => {
      const [path2, uri] = this.nameOf(name, projectRoot);
      return [path2, fileOf(document, path2, limits, uri)];
    });
    return { base: Project.open(source, settings, git), documents: new Map(files) };
  }
};
function localName(url) {
  try {
    return fileURLToPath(url) + new URL(url).hash;
  } catch (error) {
    throw usageError(`${url} names no file here: ${messageOf(error)}.`, "Pass a path.");
  }
}

// build/js/library/workspace.js
var Workspace = class {
  #session;
  constructor(options = {}) {
    this.#session = new Session(options);
  }
  /** Forgets everything, so that changed files are read again. */
  clear() {
    this.#session.clear();
  }
  /** Findings are returned, not thrown. Without `input`, everything below the working directory is checked. */
  check(input = ".", options = {}) {
    return this.#run(options, () => {
      const { project, entry } = this.#session.open(input, options);
      const path2 = "path" in entry ? entry.path : documentOf(nodeOfEntry(project, project.resolver, entry)).path;
      const report = checkProject(project, path2 === "" ? [] : [path2]);
      return {
        ...report,
        diagnostics: report.diagnostics.map((each) => ({
          ...inOptionWords(each),
          message: each.message + this.#session.failureNote(each.uri)
        }))
      };
    });
  }
  bundle(input, options = {}) {
    return plainArtifact(this.#artifact("bundle", input, options), options.numbers);
  }
  /** The same bytes as the command writes: source digits and key order are kept. */
  bundleText(input, options = {}) {
    return artifactText(this.#artifact("bundle", input, options));
  }
  inline(input, options = {}) {
    return plainArtifact(this.#artifact("inline", input, options), options.numbers);
  }
  inlineText(input, options = {}) {
    return artifactText(this.#artifact("inline", input, options));
  }
  /** Plain objects in which shared targets are shared and recursion is a real cycle. */
  dereference(input, options = {}) {
    return materializeView(this.#view(input, options, false));
  }
  /** A read-only view that follows a reference, and reads its file, only when it is touched. */
  lazy(input, options = {}) {
    return this.#view(input, options, true);
  }
  /** For each operation of an OpenAPI document, its parameters and request body as one inlined schema. */
  tools(input, options = {}) {
    return this.#run(options, () => {
      const { project, entry } = this.#session.open(input, options);
      const { tools: tools2, warnings } = makeTools(project, entry, options);
      this.#warn(warnings, options);
      return tools2;
    });
  }
  checkAsync(input, options) {
    return this.#session.runAsync(() => this.check(input, options));
  }
  bundleAsync(input, options) {
    return this.#session.runAsync(() => this.bundle(input, options));
  }
  bundleTextAsync(input, options) {
    return this.#session.runAsync(() => this.bundleText(input, options));
  }
  inlineAsync(input, options) {
    return this.#session.runAsync(() => this.inline(input, options));
  }
  inlineTextAsync(input, options) {
    return this.#session.runAsync(() => this.inlineText(input, options));
  }
  dereferenceAsync(input, options) {
    return this.#session.runAsync(() => this.dereference(input, options));
  }
  toolsAsync(input, options) {
    return this.#session.runAsync(() => this.tools(input, options));
  }
  #run(options, work) {
    checkCallOptions(options);
    try {
      return this.#session.run(work);
    } catch (error) {
      throw error instanceof SchemaRefError ? errorInOptionWords(error) : error;
    }
  }
  #warn(warnings, { onWarning }) {
    if (!this.#session.awaitsLoader())
      for (const warning of warnings)
        onWarning?.(inOptionWords(warning));
  }
  #artifact(mode, input, options) {
    return this.#run(options, () => {
      const { project, entry } = this.#session.open(input, options);
      const artifact = makeArtifact(project, entry, { ...options, mode });
      this.#warn(artifact.warnings, options);
      return { ...artifact, project };
    });
  }
  #view(input, options, diskFirst) {
    return this.#run(options, () => {
      const { project, entry } = this.#session.open(input, options);
      const resolver = project.exactResolver({ diskFirst });
      const follower = new Follower(project, resolver, options.siblings === "merge");
      const viewer = new Viewer(follower, options.numbers ?? "strict", (work) => this.#session.run(work));
      return viewer.viewOf(nodeOfEntry(project, resolver, entry));
    });
  }
};

// build/js/library/functions.js
function createWorkspace(options) {
  return new Workspace(options);
}
function check(input, options = {}) {
  return new Workspace(options).check(input, callPart(options));
}
function bundle2(input, options = {}) {
  return new Workspace(options).bundle(input, callPart(options));
}
function bundleText(input, options = {}) {
  return new Workspace(options).bundleText(input, callPart(options));
}
function inline2(input, options = {}) {
  return new Workspace(options).inline(input, callPart(options));
}
function inlineText(input, options = {}) {
  return new Workspace(options).inlineText(input, callPart(options));
}
function dereference(input, options = {}) {
  return new Workspace(options).dereference(input, callPart(options));
}
function lazy(input, options = {}) {
  return new Workspace(options).lazy(input, callPart(options));
}
function materialize(input, selection = {}, options = {}) {
  const isInput = typeof input === "string" || typeof input === "object" && input !== null && !backingOf(input);
  return materializeView(isInput ? lazy(input, options) : input, selection);
}
function tools(input, options = {}) {
  return new Workspace(options).tools(input, callPart(options));
}
async function checkAsync(input, options = {}) {
  return new Workspace(options).checkAsync(input, callPart(options));
}
async function bundleAsync(input, options = {}) {
  return new Workspace(options).bundleAsync(input, callPart(options));
}
async function inlineAsync(input, options = {}) {
  return new Workspace(options).inlineAsync(input, callPart(options));
}
async function dereferenceAsync(input, options = {}) {
  return new Workspace(options).dereferenceAsync(input, callPart(options));
}

// build/js/library/node-info.js
init_no_disk();
function nodeIn(view, key, pick) {
  const backing = backingOf(view);
  if (!backing)
    throw usageError("This is not an object or array from lazy().", "For any other value, pass its parent and its key.");
  const member2 = key === void 0 ? pick(backing) : membersOf(backing.followed).get(String(key));
  if (!member2)
    throw usageError(`The node has no member "${key}".`, "Correct the key.");
  return { viewer: backing.viewer, node: Array.isArray(member2) ? backing.origin : member2 };
}
function referenceOf(view, key) {
  const { viewer, node } = nodeIn(view, key, ({ origin }) => origin);
  const text3 = viewer.follower.referenceAt(node)?.text;
  return typeof text3 === "string" ? text3 : void 0;
}
function locationOf(view, key) {
  const { viewer, node } = nodeIn(view, key, ({ followed }) => followed.node);
  return {
    file: documentOf(node).path,
    pointer: pointerOf(node),
    ...viewer.follower.diagnoser.positionOf(locationOfNode(node))
  };
}
function sourceOf({ origin, followed }) {
  return origin.parent ? followed.node : origin;
}
function withReferences(view) {
  const { viewer, node } = nodeIn(view, void 0, sourceOf);
  return toPlain(node.value, viewer.numbers);
}
function stringify(view, { format = "json" } = {}) {
  return artifactText({ value: nodeIn(view, void 0, sourceOf).node.value, format });
}

// build/js/library/affected.js
init_no_disk();
async function affected({ staged, since, ...options } = {}) {
  try {
    refuseUnknown(options, ["cwd", "config", "staged", "since", ...Object.keys(CONFIG_OPTIONS)]);
    const open = { cwd: options.cwd ?? process.cwd(), config: options.config, given: configOf(options) };
    const { affectedByChange } = await Promise.resolve().then(() => (init_no_disk(), no_disk_exports));
    return (await affectedByChange({ staged, since }, open)).report;
  } catch (error) {
    throw error instanceof SchemaRefError ? errorInOptionWords(error) : error;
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
