"use strict";
exports.id = 610;
exports.ids = [610];
exports.modules = {

/***/ 7230:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  T: () => (/* binding */ editorFor)
});

// EXTERNAL MODULE: ./build/js/document/positions.js
var positions = __webpack_require__(8686);
// EXTERNAL MODULE: ./build/js/document/edit/json-editor.js
var json_editor = __webpack_require__(5147);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(8815);
// EXTERNAL MODULE: ./build/js/base/collections.js
var collections = __webpack_require__(1835);
// EXTERNAL MODULE: ./build/js/base/error.js
var error = __webpack_require__(7092);
// EXTERNAL MODULE: ./build/js/document/lenient-yaml.js
var lenient_yaml = __webpack_require__(9561);
// EXTERNAL MODULE: ./build/js/document/pointer.js
var pointer = __webpack_require__(8771);
// EXTERNAL MODULE: ./build/js/document/value.js
var document_value = __webpack_require__(9691);
// EXTERNAL MODULE: ./build/js/document/write-json.js
var write_json = __webpack_require__(9544);
// EXTERNAL MODULE: ./build/js/document/write-yaml.js
var write_yaml = __webpack_require__(6681);
// EXTERNAL MODULE: ./build/js/document/yaml-scalar.js
var yaml_scalar = __webpack_require__(96);
// EXTERNAL MODULE: ./build/js/document/edit/edits.js
var edits = __webpack_require__(8226);
;// CONCATENATED MODULE: ./build/js/document/edit/yaml-editor.js
// Edits of YAML text. Our parser says which member is meant, and the syntax tree of `yaml` says how far its text
// reaches and in what style it is written.












/** Safe without quotes in block and in flow style. */
const PLAIN = /^[\w./$][^\s,[\]{}]*(?<!:)$/u;
/** `text` as a scalar, in the quotes of the one that it replaces. */
function yamlStringLike(old, text) {
    if (old.startsWith('"'))
        return (0,json_editor/* jsonStringLike */.n)(old, text);
    const isPlain = !old.startsWith("'") && PLAIN.test(text) && typeof (0,yaml_scalar/* typedScalar */.p)(text) === 'string';
    return isPlain ? text : `'${text.replaceAll("'", "''")}'`;
}
function rangeOf(node) {
    return (0,dist/* isNode */.Ll)(node) && node.range ? [node.range[0], node.range[1]] : [0, 0];
}
/** Where the last value ends. The range of a block collection also takes in the comments that follow it. */
function endOf(node) {
    if ((0,dist/* isCollection */.P3)(node) && !node.flow)
        return endOf(node.items.at(-1));
    if (!(0,dist/* isPair */.tO)(node))
        return rangeOf(node)[1];
    const [start, end] = rangeOf(node.value);
    return start === end ? rangeOf(node.key)[1] + 1 : endOf(node.value);
}
function treeOf(original, isStandard) {
    const respelling = isStandard ? undefined : (0,lenient_yaml/* respellYaml */.T)(original);
    const text = respelling?.text ?? original;
    // The library does not take a lone CR for a line break.
    const documents = (0,dist/* parseAllDocuments */.hR)(text.replace(/\r(?!\n)/g, '\n'), {
        schema: 'failsafe',
        uniqueKeys: false,
        logLevel: 'silent',
    });
    const tree = { firstRoot: undefined, pairs: new Map(), items: new Map() };
    for (const document of documents) {
        if ((0,dist/* isCollection */.P3)(document.contents))
            tree.firstRoot ??= document.contents;
        if (respelling) {
            const { toOriginal } = respelling;
            (0,dist/* visit */.YR)(document, (_, node) => {
                if (!(0,dist/* isNode */.Ll)(node) || !node.range)
                    return;
                const [start, end] = (0,lenient_yaml/* originalRange */.b)(node.range[0], node.range[1], toOriginal);
                node.range = [start, end, end];
            });
        }
        (0,dist/* visit */.YR)(document, (_, node) => {
            if ((0,dist/* isMap */.jh)(node))
                for (const pair of node.items)
                    tree.pairs.set(rangeOf(pair.key)[0], { pair, map: node });
            if ((0,dist/* isSeq */.oP)(node))
                for (const item of node.items)
                    if ((0,dist/* isScalar */.jn)(item))
                        tree.items.set(rangeOf(item)[0], item);
        });
    }
    return tree;
}
class YamlEditor {
    sourceMap;
    text;
    tree = (0,collections/* once */.Oo)(() => treeOf(this.text, this.sourceMap.content().problems.every(({ code }) => code !== 'nonstandard-yaml')));
    constructor(sourceMap) {
        this.sourceMap = sourceMap;
        this.text = sourceMap.decoded.text;
    }
    replaceString(tokens, documentNumber, text) {
        const span = this.sourceMap.spanOf(tokens, documentNumber);
        const { pairs, items } = this.tree();
        const node = items.get(span.keyStart) ?? pairs.get(span.keyStart)?.pair.value;
        if (!(0,dist/* isScalar */.jn)(node))
            return undefined;
        const [start, end] = rangeOf(node);
        if (start === end) {
            // `$ref: #/a` has no value, only a comment.
            const comment = this.text.indexOf('#', span.end);
            return this.text.startsWith(text, comment)
                ? { start: comment, end: comment + text.length, text: yamlStringLike('', text) }
                : undefined;
        }
        if (!node.type?.startsWith('BLOCK'))
            return { start, end, text: yamlStringLike(this.text.slice(start, end), text) };
        const content = this.text.slice(span.start, span.end);
        const first = span.start + content.length - content.trimStart().length;
        return { start: first, end: first + content.trim().length, text };
    }
    rename(tokens, name) {
        const [start, end] = rangeOf(this.memberAt(tokens).pair.key);
        return { start, end, text: yamlStringLike(this.text.slice(start, end), name) };
    }
    remove(tokens) {
        const { pair, map } = this.memberAt(tokens);
        const [start] = rangeOf(pair.key);
        const at = map.items.indexOf(pair);
        const [previous, next] = [map.items[at - 1], map.items[at + 1]];
        const margin = this.sourceMap.lineBefore(start);
        // What stands before the key on its line, a brace or a dash, must stay.
        if (next && (map.flow || margin.trim() !== ''))
            return { start, end: rangeOf(next.key)[0], text: '' };
        if (map.flow)
            return previous
                ? { start: endOf(previous), end: endOf(pair), text: '' }
                : { start: rangeOf(map)[0], end: rangeOf(map)[1], text: '{}' };
        const end = this.endOfLines(pair);
        return map.items.length === 1
            ? { start, end, text: `{}${(0,edits/* newlineOf */.q3)(this.text)}` }
            : { start: start - margin.length, end, text: '' };
    }
    linesOf(tokens, name) {
        const { pair, map } = this.memberAt(tokens);
        const key = this.rename(tokens, name);
        const text = key.text + this.text.slice(key.end, map.flow ? endOf(pair) : this.endOfLines(pair)).replace(/(?:\r\n?|\n)$/, '');
        const lines = (0,edits/* withoutMargin */.lg)(text, this.marginOf(pair));
        // In flow style neither the indentation nor the space after a colon need be what block style demands.
        return map.flow && (lines.length > 1 || !text.startsWith(`${key.text}: `)) ? undefined : lines;
    }
    add(parent, { name, value, lines: own }) {
        const lines = own ??
            (0,write_yaml/* writeYaml */.V)((0,document_value/* objectOf */.Xy)([name, value]))
                .slice(0, -1)
                .split('\n');
        const key = parent.at(-1);
        if (key !== undefined && (0,document_value/* valueAt */.fK)(this.sourceMap.content().roots[0], parent) === undefined) {
            const wrapped = [`${yamlStringLike('', key)}:`, ...(0,edits/* indented */.gu)(lines, '  ')];
            return this.add(parent.slice(0, -1), { name: key, value: (0,document_value/* objectOf */.Xy)([name, value]), lines: wrapped });
        }
        const { pair: owner, map: outer } = this.holderAt(parent);
        const map = owner ? owner.value : outer;
        if (!(0,dist/* isMap */.jh)(map))
            throw (0,edits/* notAnObject */.O1)(this.sourceMap.path);
        const newline = (0,edits/* newlineOf */.q3)(this.text);
        const last = map.items.at(-1);
        const [start, end] = rangeOf(map);
        if (last && !map.flow) {
            const after = this.endOfLines(last);
            const separator = /[\r\n]/.test(this.text[after - 1] ?? '') ? '' : newline;
            return {
                start: after,
                end: after,
                text: separator + (0,edits/* indented */.gu)(lines, this.marginOf(last)).join(newline) + newline,
            };
        }
        if (!last && !owner && parent.length === 0)
            return { start, end, text: lines.join(newline) };
        if (!last &&
            owner &&
            (0,dist/* isMap */.jh)(outer) &&
            !outer.flow &&
            !/#/.test(this.text.slice(rangeOf(owner.key)[1], this.endOfLines(owner)))) {
            const text = ['', ...(0,edits/* indented */.gu)(lines, `${this.marginOf(owner)}  `)].join(newline);
            return { start: this.text.slice(0, start).trimEnd().length, end, text };
        }
        const flow = `${yamlStringLike('', name)}: ${(0,write_json/* writeJson */.G)(value).replace(/,\n */g, ', ').replace(/\n */g, '')}`;
        return last
            ? { start: endOf(last), end: endOf(last), text: `, ${flow}` }
            : { start: start + 1, end: start + 1, text: ` ${flow} ` };
    }
    memberAt(tokens) {
        const found = this.tree().pairs.get(this.sourceMap.spanOf(tokens).keyStart);
        if (found)
            return found;
        throw (0,error/* usageError */.Wp)(`${this.sourceMap.path} writes ${(0,pointer/* formatPointer */.$2)(tokens)} in a form that cannot be edited.`, 'Make the edit by hand.');
    }
    /** The pair whose value is at `tokens`, and the mapping that holds that pair. The root and a list's item have no pair. */
    holderAt(tokens) {
        if (tokens.length === 0)
            return { map: this.tree().firstRoot };
        if (!Array.isArray((0,document_value/* valueAt */.fK)(this.sourceMap.content().roots[0], tokens.slice(0, -1))))
            return this.memberAt(tokens);
        const { pair, map } = this.holderAt(tokens.slice(0, -1));
        const list = pair ? pair.value : map;
        return { map: (0,dist/* isSeq */.oP)(list) ? list.items[Number(tokens.at(-1))] : undefined };
    }
    marginOf({ key }) {
        return ' '.repeat(this.sourceMap.lineBefore(rangeOf(key)[0]).length);
    }
    /** After the last line of a member of a block mapping. Comments that are indented below its key belong to it. */
    endOfLines(pair) {
        const rest = new RegExp(`[^\\r\\n]*(?:\\r\\n?|\\n|$)(?:${this.marginOf(pair)} +#[^\\r\\n]*(?:\\r\\n?|\\n|$))*`, 'y');
        // A block scalar ends after its line break.
        rest.lastIndex = this.text.slice(0, endOf(pair)).replace(/(?:\r\n?|\n)$/, '').length;
        rest.test(this.text);
        return rest.lastIndex;
    }
}

;// CONCATENATED MODULE: ./build/js/document/edit/editor.js



function editorFor(sourceMap) {
    return sourceMap.content().format === 'json' ? new json_editor/* JsonEditor */.i(sourceMap) : new YamlEditor(sourceMap);
}


/***/ }),

/***/ 5147:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ JsonEditor),
/* harmony export */   n: () => (/* binding */ jsonStringLike)
/* harmony export */ });
/* harmony import */ var _positions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8686);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9691);
/* harmony import */ var _write_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9544);
/* harmony import */ var _edits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8226);
// Edits of JSON text, by the offsets that its parser records.




const STRING = /"(?:[^"\\]|\\.)*"/y;
const BLANKS_AND_COMMENTS = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y;
const COMMENTS_ON_LINE = /(?:[ \t]*(?:\/\/.*|\/\*.*?\*\/))*/y;
function jsonStringLike(old, text) {
    const quoted = JSON.stringify(text);
    return old.includes('\\/') ? quoted.replaceAll('/', '\\/') : quoted;
}
class JsonEditor {
    sourceMap;
    text;
    constructor(sourceMap) {
        this.sourceMap = sourceMap;
        this.text = sourceMap.decoded.text;
    }
    replaceString(tokens, _documentNumber, text) {
        const { start, end } = this.sourceMap.spanOf(tokens);
        return { start, end, text: jsonStringLike(this.text.slice(start, end), text) };
    }
    rename(tokens, name) {
        const start = this.sourceMap.spanOf(tokens).keyStart;
        const end = this.after(STRING, start);
        return { start, end, text: jsonStringLike(this.text.slice(start, end), name) };
    }
    remove(tokens) {
        const parent = tokens.slice(0, -1);
        const keys = (0,_value_js__WEBPACK_IMPORTED_MODULE_3__/* .keysOf */ .YD)(this.valueAt(parent) ?? null);
        const at = keys.indexOf(tokens.at(-1) ?? '');
        const { keyStart, end } = this.sourceMap.spanOf(tokens);
        const comma = this.commaAfter(end);
        if (at < keys.length - 1 && comma !== undefined)
            return { start: keyStart, end: this.after(/\s*/y, comma + 1), text: this.text.slice(end, comma).trimStart() };
        const previous = keys[at - 1];
        const start = (previous === undefined ? undefined : this.commaAfter(this.sourceMap.spanOf([...parent, previous]).end)) ??
            this.opening(parent) + 1;
        const comments = this.text.slice(start + Number(previous !== undefined), keyStart).trimEnd();
        const stop = comma === undefined ? end : comma + 1;
        if (comments === '')
            return { start, end: previous === undefined ? this.after(/\s*/y, stop) : stop, text: '' };
        // A line comment must not swallow a brace that closes on the member's line.
        const endsLine = /^[ \t]*[\r\n]/.test(this.text.slice(stop, stop + 200));
        return { start, end: stop, text: comments + (endsLine ? '' : (0,_edits_js__WEBPACK_IMPORTED_MODULE_2__/* .newlineOf */ .q3)(this.text)) };
    }
    linesOf(tokens, name) {
        const { keyStart, end } = this.sourceMap.spanOf(tokens);
        const key = this.rename(tokens, name);
        return (0,_edits_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutMargin */ .lg)(key.text + this.text.slice(key.end, end), this.marginAt(keyStart));
    }
    add(parent, { name, value, lines: own }) {
        const lines = own ?? (0,_edits_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutMargin */ .lg)((0,_write_json_js__WEBPACK_IMPORTED_MODULE_1__/* .writeJson */ .G)((0,_value_js__WEBPACK_IMPORTED_MODULE_3__/* .objectOf */ .Xy)([name, value])).slice('{\n  '.length, -'\n}\n'.length), '  ');
        const holder = this.valueAt(parent);
        const key = parent.at(-1);
        if (holder === undefined && key !== undefined) {
            const wrapped = [`${JSON.stringify(key)}: {`, ...(0,_edits_js__WEBPACK_IMPORTED_MODULE_2__/* .indented */ .gu)(lines, '  '), '}'];
            return this.add(parent.slice(0, -1), { name: key, value: (0,_value_js__WEBPACK_IMPORTED_MODULE_3__/* .objectOf */ .Xy)([name, value]), lines: wrapped });
        }
        if (!(0,_value_js__WEBPACK_IMPORTED_MODULE_3__/* .isObject */ .Gv)(holder))
            throw (0,_edits_js__WEBPACK_IMPORTED_MODULE_2__/* .notAnObject */ .O1)(this.sourceMap.path);
        const newline = (0,_edits_js__WEBPACK_IMPORTED_MODULE_2__/* .newlineOf */ .q3)(this.text);
        const last = (0,_value_js__WEBPACK_IMPORTED_MODULE_3__/* .keysOf */ .YD)(holder).at(-1);
        if (last === undefined) {
            const open = this.opening(parent);
            const close = this.after(BLANKS_AND_COMMENTS, open + 1);
            const margin = this.marginAt(open);
            const comments = this.text.slice(open + 1, close).trimEnd();
            return { start: open + 1, end: close, text: [comments, ...(0,_edits_js__WEBPACK_IMPORTED_MODULE_2__/* .indented */ .gu)(lines, `${margin}  `), margin].join(newline) };
        }
        const { keyStart, end: start } = this.sourceMap.spanOf([...parent, last]);
        // A comment at the end of the line stays with the member that it is about.
        const end = this.commaAfter(start) === undefined ? this.after(COMMENTS_ON_LINE, start) : start;
        return {
            start,
            end,
            text: [`,${this.text.slice(start, end)}`, ...(0,_edits_js__WEBPACK_IMPORTED_MODULE_2__/* .indented */ .gu)(lines, this.marginAt(keyStart))].join(newline),
        };
    }
    valueAt(tokens) {
        return (0,_value_js__WEBPACK_IMPORTED_MODULE_3__/* .valueAt */ .fK)(this.sourceMap.content().roots[0], tokens);
    }
    after(pattern, start) {
        pattern.lastIndex = start;
        return pattern.test(this.text) ? pattern.lastIndex : start;
    }
    commaAfter(end) {
        const next = this.after(BLANKS_AND_COMMENTS, end);
        return this.text[next] === ',' ? next : undefined;
    }
    opening(tokens) {
        return this.after(BLANKS_AND_COMMENTS, this.sourceMap.spanOf(tokens).start);
    }
    marginAt(offset) {
        return /^[ \t]*/.exec(this.sourceMap.lineBefore(offset))?.[0] ?? '';
    }
}


/***/ }),

/***/ 9328:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ withReplacements)
/* harmony export */ });
/* unused harmony export editFor */
/* harmony import */ var _content_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6882);
/* harmony import */ var _positions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8686);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9691);
/* harmony import */ var _editor_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7230);
/* harmony import */ var _edits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8226);





/** The edit that gives a reference another text. A security requirement has its text for a key. */
function editFor(editor, { location, to }) {
    const { tokens, documentNumber, atKey } = location;
    return atKey ? editor.rename(tokens, to) : editor.replaceString(tokens, documentNumber, to);
}
function expectedRoots(roots, replacements) {
    const expected = [...roots];
    for (const { location, to } of replacements) {
        const { tokens, documentNumber, atKey } = location;
        const root = expected[documentNumber];
        const renamed = () => {
            const added = (0,_value_js__WEBPACK_IMPORTED_MODULE_4__/* .withMember */ .RV)(root, [...tokens.slice(0, -1), to], (0,_value_js__WEBPACK_IMPORTED_MODULE_4__/* .valueAt */ .fK)(roots[documentNumber], tokens));
            return (0,_value_js__WEBPACK_IMPORTED_MODULE_4__/* .withMember */ .RV)(added, tokens, undefined);
        };
        expected[documentNumber] = (atKey ? renamed() : (0,_value_js__WEBPACK_IMPORTED_MODULE_4__/* .withMember */ .RV)(root, tokens, to)) ?? null;
    }
    return expected;
}
/**
 * The text with these replacements, if all of it, read again, differs by them alone. It does not where a YAML alias
 * shares one of the strings with a place that must keep it.
 */
function withReplacements(path, sourceMap, replacements, limits) {
    const editor = (0,_editor_js__WEBPACK_IMPORTED_MODULE_2__/* .editorFor */ .T)(sourceMap);
    const text = (0,_edits_js__WEBPACK_IMPORTED_MODULE_3__/* .applyEdits */ .ct)(sourceMap.decoded.text, replacements.flatMap((each) => editFor(editor, each) ?? []));
    if (text === undefined)
        return undefined;
    const edited = { ...sourceMap.decoded, text };
    const isAsExpected = (0,_value_js__WEBPACK_IMPORTED_MODULE_4__/* .equal */ .LC)((0,_content_js__WEBPACK_IMPORTED_MODULE_0__/* .parseContent */ .Fs)(path, edited, limits).roots, expectedRoots(sourceMap.content().roots, replacements));
    return isAsExpected ? edited : undefined;
}


/***/ }),

/***/ 6681:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ writeYaml)
/* harmony export */ });
/* harmony import */ var _encoding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6113);
/* harmony import */ var _text_sink_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1111);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9691);
// Block-style YAML that 1.1 and 1.2 readers read alike. General-purpose writers spend longer on a large API than the
// whole of reading and bundling takes.



const RETYPED_WORD = /^(?:y|n|yes|no|on|off|true|false|null|e[-+]?\d+)$/i;
const PLAIN_START = /^[A-Za-z_$/(\u00c0-\u1fff]/;
const BREAKS_PLAIN = /: | #|[: ]$|[\t\n]/;
/* eslint-disable no-control-regex -- these are the characters that YAML cannot hold raw */
const NEEDS_ESCAPE = /[\u0000-\u0008\u000b-\u001f\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]|\p{Surrogate}/u;
/* eslint-enable no-control-regex */
const RAW_IN_JSON = /[\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]/g;
const UNFIT_FOR_BLOCK = /^\s|\n[ \t]+(?:\n|$)|\n\n$/;
/** Longer keys must be marked with `?`. */
const LONGEST_IMPLICIT_KEY = 1000;
function oneLine(text) {
    if (NEEDS_ESCAPE.test(text) || text.includes('\n') || text.includes('\t')) {
        return JSON.stringify(text).replace(RAW_IN_JSON, _encoding_js__WEBPACK_IMPORTED_MODULE_0__/* .unicodeEscape */ .RT);
    }
    const plain = PLAIN_START.test(text) && !BREAKS_PLAIN.test(text) && !RETYPED_WORD.test(text);
    return plain ? text : `'${text.replaceAll("'", "''")}'`;
}
function string(text, newline) {
    if (!text.includes('\n') || NEEDS_ESCAPE.test(text) || UNFIT_FOR_BLOCK.test(text))
        return oneLine(text);
    const [header, body] = text.endsWith('\n') ? ['|', text.slice(0, -1)] : ['|-', text];
    return header + newline + body.replace(/\n(?!\n)/g, newline);
}
/** YAML 1.1 reads `1e3` as a string: it wants a point and a signed exponent. */
function number(text) {
    return text.replace(/^(-?\d+)(\.\d+)?([eE])([-+]?)/, (_, whole, fraction = '.0', e, sign) => [whole, fraction, e, sign || '+'].join(''));
}
function isBlock(value) {
    return (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(value) ? value.size > 0 : Array.isArray(value) && value.length > 0;
}
function scalar(value, newline) {
    if (typeof value === 'string')
        return string(value, newline);
    if (typeof value === 'number' || value instanceof _value_js__WEBPACK_IMPORTED_MODULE_1__/* .ExactNumber */ .fh)
        return number(String(value));
    return (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(value) ? '{}' : Array.isArray(value) ? '[]' : String(value);
}
/** `lead` comes before the first line, and `newline` starts each further one. */
function write(value, lead, newline, sink, tags) {
    if (!(0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isContainer */ .u_)(value) || !isBlock(value))
        return sink.add(lead + scalar(value, newline));
    const inner = `${newline}  `;
    let before = lead;
    value.forEach((item, key) => {
        const name = typeof key === 'string' ? oneLine(key) : undefined;
        const label = name !== undefined && name.length > LONGEST_IMPLICIT_KEY ? `? ${name}${newline}` : name;
        const tag = tags?.get(value)?.get(String(key));
        const gap = isBlock(item) ? inner : ' ';
        const start = label === undefined ? `${before}-${tag ? '' : ' '}` : `${before}${label}:${tag ? '' : gap}`;
        write(item, tag ? `${start} ${tag}${gap}` : start, inner, sink, tags);
        before = newline;
    });
}
function writeYaml(value, tags) {
    if (typeof value === 'string')
        return `${oneLine(value)}\n`;
    const sink = new _text_sink_js__WEBPACK_IMPORTED_MODULE_2__/* .TextSink */ .n();
    write(value, '', '\n', sink, tags);
    sink.add('\n');
    return sink.text();
}


/***/ }),

/***/ 5610:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   applyFixes: () => (/* binding */ applyFixes)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1835);
/* harmony import */ var _document_edit_replace_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9328);
/* harmony import */ var _document_encoding_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6113);
/* harmony import */ var _sources_native_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5675);
/* harmony import */ var _sources_write_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3968);
// `check --fix`: applies the suggestions that are the one plausible reading.





/** Writes the files, and returns what it has mended. */
function applyFixes(project, findings, diagnoser) {
    const writes = [];
    const fixed = new Map();
    for (const [path, group] of (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(findings, ({ location }) => location.path)) {
        const sourceMap = project.store.sourceMap(path);
        const wanted = group.flatMap((finding) => {
            const diagnostic = diagnoser.diagnoseOne(finding);
            return diagnostic?.fixable && diagnostic.suggestion !== undefined
                ? [{ location: finding.location, to: diagnostic.suggestion, diagnostic }]
                : [];
        });
        // What comes from git is not checked out, so there is no file to mend.
        if (wanted.length === 0 || project.source.blobId(path) !== undefined)
            continue;
        const edited = (some) => (0,_document_edit_replace_js__WEBPACK_IMPORTED_MODULE_0__/* .withReplacements */ .A)(path, sourceMap, some, project.settings.limits);
        const whole = edited(wanted);
        // One reference that an alias shares must not hold up the others.
        const fixes = whole
            ? wanted
            : [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(wanted, ({ diagnostic }) => diagnostic.ref).values()].filter(edited).flat();
        const result = whole ?? (fixes.length > 0 ? edited(fixes) : undefined);
        if (!result)
            continue;
        writes.push({ file: (0,_sources_native_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .toNative */ .t$)(project.root, path), content: (0,_document_encoding_js__WEBPACK_IMPORTED_MODULE_4__/* .encode */ .lF)(result) });
        for (const { diagnostic } of fixes)
            fixed.set(`${path}\0${diagnostic.line}:${diagnostic.column}`, diagnostic);
    }
    (0,_sources_write_js__WEBPACK_IMPORTED_MODULE_2__/* .writeFiles */ .hV)(writes);
    return [...fixed.values()];
}


/***/ })

};
;