import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 2400:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.createFileSystemAdapter = exports.FILE_SYSTEM_ADAPTER = void 0;
const fs = __nccwpck_require__(9896);
exports.FILE_SYSTEM_ADAPTER = {
    lstat: fs.lstat,
    stat: fs.stat,
    lstatSync: fs.lstatSync,
    statSync: fs.statSync,
    readdir: fs.readdir,
    readdirSync: fs.readdirSync
};
function createFileSystemAdapter(fsMethods) {
    if (fsMethods === undefined) {
        return exports.FILE_SYSTEM_ADAPTER;
    }
    return Object.assign(Object.assign({}, exports.FILE_SYSTEM_ADAPTER), fsMethods);
}
exports.createFileSystemAdapter = createFileSystemAdapter;


/***/ }),

/***/ 2479:
/***/ ((__unused_webpack_module, exports) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.IS_SUPPORT_READDIR_WITH_FILE_TYPES = void 0;
const NODE_PROCESS_VERSION_PARTS = process.versions.node.split('.');
if (NODE_PROCESS_VERSION_PARTS[0] === undefined || NODE_PROCESS_VERSION_PARTS[1] === undefined) {
    throw new Error(`Unexpected behavior. The 'process.versions.node' variable has invalid value: ${process.versions.node}`);
}
const MAJOR_VERSION = Number.parseInt(NODE_PROCESS_VERSION_PARTS[0], 10);
const MINOR_VERSION = Number.parseInt(NODE_PROCESS_VERSION_PARTS[1], 10);
const SUPPORTED_MAJOR_VERSION = 10;
const SUPPORTED_MINOR_VERSION = 10;
const IS_MATCHED_BY_MAJOR = MAJOR_VERSION > SUPPORTED_MAJOR_VERSION;
const IS_MATCHED_BY_MAJOR_AND_MINOR = MAJOR_VERSION === SUPPORTED_MAJOR_VERSION && MINOR_VERSION >= SUPPORTED_MINOR_VERSION;
/**
 * IS `true` for Node.js 10.10 and greater.
 */
exports.IS_SUPPORT_READDIR_WITH_FILE_TYPES = IS_MATCHED_BY_MAJOR || IS_MATCHED_BY_MAJOR_AND_MINOR;


/***/ }),

/***/ 7198:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.Settings = exports.scandirSync = exports.scandir = void 0;
const async = __nccwpck_require__(7299);
const sync = __nccwpck_require__(7200);
const settings_1 = __nccwpck_require__(2501);
exports.Settings = settings_1.default;
function scandir(path, optionsOrSettingsOrCallback, callback) {
    if (typeof optionsOrSettingsOrCallback === 'function') {
        async.read(path, getSettings(), optionsOrSettingsOrCallback);
        return;
    }
    async.read(path, getSettings(optionsOrSettingsOrCallback), callback);
}
exports.scandir = scandir;
function scandirSync(path, optionsOrSettings) {
    const settings = getSettings(optionsOrSettings);
    return sync.read(path, settings);
}
exports.scandirSync = scandirSync;
function getSettings(settingsOrOptions = {}) {
    if (settingsOrOptions instanceof settings_1.default) {
        return settingsOrOptions;
    }
    return new settings_1.default(settingsOrOptions);
}


/***/ }),

/***/ 7299:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.readdir = exports.readdirWithFileTypes = exports.read = void 0;
const fsStat = __nccwpck_require__(1470);
const rpl = __nccwpck_require__(2743);
const constants_1 = __nccwpck_require__(2479);
const utils = __nccwpck_require__(1144);
const common = __nccwpck_require__(770);
function read(directory, settings, callback) {
    if (!settings.stats && constants_1.IS_SUPPORT_READDIR_WITH_FILE_TYPES) {
        readdirWithFileTypes(directory, settings, callback);
        return;
    }
    readdir(directory, settings, callback);
}
exports.read = read;
function readdirWithFileTypes(directory, settings, callback) {
    settings.fs.readdir(directory, { withFileTypes: true }, (readdirError, dirents) => {
        if (readdirError !== null) {
            callFailureCallback(callback, readdirError);
            return;
        }
        const entries = dirents.map((dirent) => ({
            dirent,
            name: dirent.name,
            path: common.joinPathSegments(directory, dirent.name, settings.pathSegmentSeparator)
        }));
        if (!settings.followSymbolicLinks) {
            callSuccessCallback(callback, entries);
            return;
        }
        const tasks = entries.map((entry) => makeRplTaskEntry(entry, settings));
        rpl(tasks, (rplError, rplEntries) => {
            if (rplError !== null) {
                callFailureCallback(callback, rplError);
                return;
            }
            callSuccessCallback(callback, rplEntries);
        });
    });
}
exports.readdirWithFileTypes = readdirWithFileTypes;
function makeRplTaskEntry(entry, settings) {
    return (done) => {
        if (!entry.dirent.isSymbolicLink()) {
            done(null, entry);
            return;
        }
        settings.fs.stat(entry.path, (statError, stats) => {
            if (statError !== null) {
                if (settings.throwErrorOnBrokenSymbolicLink) {
                    done(statError);
                    return;
                }
                done(null, entry);
                return;
            }
            entry.dirent = utils.fs.createDirentFromStats(entry.name, stats);
            done(null, entry);
        });
    };
}
function readdir(directory, settings, callback) {
    settings.fs.readdir(directory, (readdirError, names) => {
        if (readdirError !== null) {
            callFailureCallback(callback, readdirError);
            return;
        }
        const tasks = names.map((name) => {
            const path = common.joinPathSegments(directory, name, settings.pathSegmentSeparator);
            return (done) => {
                fsStat.stat(path, settings.fsStatSettings, (error, stats) => {
                    if (error !== null) {
                        done(error);
                        return;
                    }
                    const entry = {
                        name,
                        path,
                        dirent: utils.fs.createDirentFromStats(name, stats)
                    };
                    if (settings.stats) {
                        entry.stats = stats;
                    }
                    done(null, entry);
                });
            };
        });
        rpl(tasks, (rplError, entries) => {
            if (rplError !== null) {
                callFailureCallback(callback, rplError);
                return;
            }
            callSuccessCallback(callback, entries);
        });
    });
}
exports.readdir = readdir;
function callFailureCallback(callback, error) {
    callback(error);
}
function callSuccessCallback(callback, result) {
    callback(null, result);
}


/***/ }),

/***/ 770:
/***/ ((__unused_webpack_module, exports) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.joinPathSegments = void 0;
function joinPathSegments(a, b, separator) {
    /**
     * The correct handling of cases when the first segment is a root (`/`, `C:/`) or UNC path (`//?/C:/`).
     */
    if (a.endsWith(separator)) {
        return a + b;
    }
    return a + separator + b;
}
exports.joinPathSegments = joinPathSegments;


/***/ }),

/***/ 7200:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.readdir = exports.readdirWithFileTypes = exports.read = void 0;
const fsStat = __nccwpck_require__(1470);
const constants_1 = __nccwpck_require__(2479);
const utils = __nccwpck_require__(1144);
const common = __nccwpck_require__(770);
function read(directory, settings) {
    if (!settings.stats && constants_1.IS_SUPPORT_READDIR_WITH_FILE_TYPES) {
        return readdirWithFileTypes(directory, settings);
    }
    return readdir(directory, settings);
}
exports.read = read;
function readdirWithFileTypes(directory, settings) {
    const dirents = settings.fs.readdirSync(directory, { withFileTypes: true });
    return dirents.map((dirent) => {
        const entry = {
            dirent,
            name: dirent.name,
            path: common.joinPathSegments(directory, dirent.name, settings.pathSegmentSeparator)
        };
        if (entry.dirent.isSymbolicLink() && settings.followSymbolicLinks) {
            try {
                const stats = settings.fs.statSync(entry.path);
                entry.dirent = utils.fs.createDirentFromStats(entry.name, stats);
            }
            catch (error) {
                if (settings.throwErrorOnBrokenSymbolicLink) {
                    throw error;
                }
            }
        }
        return entry;
    });
}
exports.readdirWithFileTypes = readdirWithFileTypes;
function readdir(directory, settings) {
    const names = settings.fs.readdirSync(directory);
    return names.map((name) => {
        const entryPath = common.joinPathSegments(directory, name, settings.pathSegmentSeparator);
        const stats = fsStat.statSync(entryPath, settings.fsStatSettings);
        const entry = {
            name,
            path: entryPath,
            dirent: utils.fs.createDirentFromStats(name, stats)
        };
        if (settings.stats) {
            entry.stats = stats;
        }
        return entry;
    });
}
exports.readdir = readdir;


/***/ }),

/***/ 2501:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
const path = __nccwpck_require__(6928);
const fsStat = __nccwpck_require__(1470);
const fs = __nccwpck_require__(2400);
class Settings {
    constructor(_options = {}) {
        this._options = _options;
        this.followSymbolicLinks = this._getValue(this._options.followSymbolicLinks, false);
        this.fs = fs.createFileSystemAdapter(this._options.fs);
        this.pathSegmentSeparator = this._getValue(this._options.pathSegmentSeparator, path.sep);
        this.stats = this._getValue(this._options.stats, false);
        this.throwErrorOnBrokenSymbolicLink = this._getValue(this._options.throwErrorOnBrokenSymbolicLink, true);
        this.fsStatSettings = new fsStat.Settings({
            followSymbolicLink: this.followSymbolicLinks,
            fs: this.fs,
            throwErrorOnBrokenSymbolicLink: this.throwErrorOnBrokenSymbolicLink
        });
    }
    _getValue(option, value) {
        return option !== null && option !== void 0 ? option : value;
    }
}
exports["default"] = Settings;


/***/ }),

/***/ 5497:
/***/ ((__unused_webpack_module, exports) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.createDirentFromStats = void 0;
class DirentFromStats {
    constructor(name, stats) {
        this.name = name;
        this.isBlockDevice = stats.isBlockDevice.bind(stats);
        this.isCharacterDevice = stats.isCharacterDevice.bind(stats);
        this.isDirectory = stats.isDirectory.bind(stats);
        this.isFIFO = stats.isFIFO.bind(stats);
        this.isFile = stats.isFile.bind(stats);
        this.isSocket = stats.isSocket.bind(stats);
        this.isSymbolicLink = stats.isSymbolicLink.bind(stats);
    }
}
function createDirentFromStats(name, stats) {
    return new DirentFromStats(name, stats);
}
exports.createDirentFromStats = createDirentFromStats;


/***/ }),

/***/ 1144:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.fs = void 0;
const fs = __nccwpck_require__(5497);
exports.fs = fs;


/***/ }),

/***/ 4368:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.createFileSystemAdapter = exports.FILE_SYSTEM_ADAPTER = void 0;
const fs = __nccwpck_require__(9896);
exports.FILE_SYSTEM_ADAPTER = {
    lstat: fs.lstat,
    stat: fs.stat,
    lstatSync: fs.lstatSync,
    statSync: fs.statSync
};
function createFileSystemAdapter(fsMethods) {
    if (fsMethods === undefined) {
        return exports.FILE_SYSTEM_ADAPTER;
    }
    return Object.assign(Object.assign({}, exports.FILE_SYSTEM_ADAPTER), fsMethods);
}
exports.createFileSystemAdapter = createFileSystemAdapter;


/***/ }),

/***/ 1470:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.statSync = exports.stat = exports.Settings = void 0;
const async = __nccwpck_require__(1539);
const sync = __nccwpck_require__(6544);
const settings_1 = __nccwpck_require__(4853);
exports.Settings = settings_1.default;
function stat(path, optionsOrSettingsOrCallback, callback) {
    if (typeof optionsOrSettingsOrCallback === 'function') {
        async.read(path, getSettings(), optionsOrSettingsOrCallback);
        return;
    }
    async.read(path, getSettings(optionsOrSettingsOrCallback), callback);
}
exports.stat = stat;
function statSync(path, optionsOrSettings) {
    const settings = getSettings(optionsOrSettings);
    return sync.read(path, settings);
}
exports.statSync = statSync;
function getSettings(settingsOrOptions = {}) {
    if (settingsOrOptions instanceof settings_1.default) {
        return settingsOrOptions;
    }
    return new settings_1.default(settingsOrOptions);
}


/***/ }),

/***/ 1539:
/***/ ((__unused_webpack_module, exports) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.read = void 0;
function read(path, settings, callback) {
    settings.fs.lstat(path, (lstatError, lstat) => {
        if (lstatError !== null) {
            callFailureCallback(callback, lstatError);
            return;
        }
        if (!lstat.isSymbolicLink() || !settings.followSymbolicLink) {
            callSuccessCallback(callback, lstat);
            return;
        }
        settings.fs.stat(path, (statError, stat) => {
            if (statError !== null) {
                if (settings.throwErrorOnBrokenSymbolicLink) {
                    callFailureCallback(callback, statError);
                    return;
                }
                callSuccessCallback(callback, lstat);
                return;
            }
            if (settings.markSymbolicLink) {
                stat.isSymbolicLink = () => true;
            }
            callSuccessCallback(callback, stat);
        });
    });
}
exports.read = read;
function callFailureCallback(callback, error) {
    callback(error);
}
function callSuccessCallback(callback, result) {
    callback(null, result);
}


/***/ }),

/***/ 6544:
/***/ ((__unused_webpack_module, exports) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.read = void 0;
function read(path, settings) {
    const lstat = settings.fs.lstatSync(path);
    if (!lstat.isSymbolicLink() || !settings.followSymbolicLink) {
        return lstat;
    }
    try {
        const stat = settings.fs.statSync(path);
        if (settings.markSymbolicLink) {
            stat.isSymbolicLink = () => true;
        }
        return stat;
    }
    catch (error) {
        if (!settings.throwErrorOnBrokenSymbolicLink) {
            return lstat;
        }
        throw error;
    }
}
exports.read = read;


/***/ }),

/***/ 4853:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
const fs = __nccwpck_require__(4368);
class Settings {
    constructor(_options = {}) {
        this._options = _options;
        this.followSymbolicLink = this._getValue(this._options.followSymbolicLink, true);
        this.fs = fs.createFileSystemAdapter(this._options.fs);
        this.markSymbolicLink = this._getValue(this._options.markSymbolicLink, false);
        this.throwErrorOnBrokenSymbolicLink = this._getValue(this._options.throwErrorOnBrokenSymbolicLink, true);
    }
    _getValue(option, value) {
        return option !== null && option !== void 0 ? option : value;
    }
}
exports["default"] = Settings;


/***/ }),

/***/ 9337:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.Settings = exports.walkStream = exports.walkSync = exports.walk = void 0;
const async_1 = __nccwpck_require__(1936);
const stream_1 = __nccwpck_require__(8986);
const sync_1 = __nccwpck_require__(8769);
const settings_1 = __nccwpck_require__(244);
exports.Settings = settings_1.default;
function walk(directory, optionsOrSettingsOrCallback, callback) {
    if (typeof optionsOrSettingsOrCallback === 'function') {
        new async_1.default(directory, getSettings()).read(optionsOrSettingsOrCallback);
        return;
    }
    new async_1.default(directory, getSettings(optionsOrSettingsOrCallback)).read(callback);
}
exports.walk = walk;
function walkSync(directory, optionsOrSettings) {
    const settings = getSettings(optionsOrSettings);
    const provider = new sync_1.default(directory, settings);
    return provider.read();
}
exports.walkSync = walkSync;
function walkStream(directory, optionsOrSettings) {
    const settings = getSettings(optionsOrSettings);
    const provider = new stream_1.default(directory, settings);
    return provider.read();
}
exports.walkStream = walkStream;
function getSettings(settingsOrOptions = {}) {
    if (settingsOrOptions instanceof settings_1.default) {
        return settingsOrOptions;
    }
    return new settings_1.default(settingsOrOptions);
}


/***/ }),

/***/ 1936:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
const async_1 = __nccwpck_require__(1906);
class AsyncProvider {
    constructor(_root, _settings) {
        this._root = _root;
        this._settings = _settings;
        this._reader = new async_1.default(this._root, this._settings);
        this._storage = [];
    }
    read(callback) {
        this._reader.onError((error) => {
            callFailureCallback(callback, error);
        });
        this._reader.onEntry((entry) => {
            this._storage.push(entry);
        });
        this._reader.onEnd(() => {
            callSuccessCallback(callback, this._storage);
        });
        this._reader.read();
    }
}
exports["default"] = AsyncProvider;
function callFailureCallback(callback, error) {
    callback(error);
}
function callSuccessCallback(callback, entries) {
    callback(null, entries);
}


/***/ }),

/***/ 8986:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
const stream_1 = __nccwpck_require__(2203);
const async_1 = __nccwpck_require__(1906);
class StreamProvider {
    constructor(_root, _settings) {
        this._root = _root;
        this._settings = _settings;
        this._reader = new async_1.default(this._root, this._settings);
        this._stream = new stream_1.Readable({
            objectMode: true,
            read: () => { },
            destroy: () => {
                if (!this._reader.isDestroyed) {
                    this._reader.destroy();
                }
            }
        });
    }
    read() {
        this._reader.onError((error) => {
            this._stream.emit('error', error);
        });
        this._reader.onEntry((entry) => {
            this._stream.push(entry);
        });
        this._reader.onEnd(() => {
            this._stream.push(null);
        });
        this._reader.read();
        return this._stream;
    }
}
exports["default"] = StreamProvider;


/***/ }),

/***/ 8769:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
const sync_1 = __nccwpck_require__(3431);
class SyncProvider {
    constructor(_root, _settings) {
        this._root = _root;
        this._settings = _settings;
        this._reader = new sync_1.default(this._root, this._settings);
    }
    read() {
        return this._reader.read();
    }
}
exports["default"] = SyncProvider;


/***/ }),

/***/ 1906:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
const events_1 = __nccwpck_require__(4434);
const fsScandir = __nccwpck_require__(7198);
const fastq = __nccwpck_require__(3281);
const common = __nccwpck_require__(4449);
const reader_1 = __nccwpck_require__(5903);
class AsyncReader extends reader_1.default {
    constructor(_root, _settings) {
        super(_root, _settings);
        this._settings = _settings;
        this._scandir = fsScandir.scandir;
        this._emitter = new events_1.EventEmitter();
        this._queue = fastq(this._worker.bind(this), this._settings.concurrency);
        this._isFatalError = false;
        this._isDestroyed = false;
        this._queue.drain = () => {
            if (!this._isFatalError) {
                this._emitter.emit('end');
            }
        };
    }
    read() {
        this._isFatalError = false;
        this._isDestroyed = false;
        setImmediate(() => {
            this._pushToQueue(this._root, this._settings.basePath);
        });
        return this._emitter;
    }
    get isDestroyed() {
        return this._isDestroyed;
    }
    destroy() {
        if (this._isDestroyed) {
            throw new Error('The reader is already destroyed');
        }
        this._isDestroyed = true;
        this._queue.killAndDrain();
    }
    onEntry(callback) {
        this._emitter.on('entry', callback);
    }
    onError(callback) {
        this._emitter.once('error', callback);
    }
    onEnd(callback) {
        this._emitter.once('end', callback);
    }
    _pushToQueue(directory, base) {
        const queueItem = { directory, base };
        this._queue.push(queueItem, (error) => {
            if (error !== null) {
                this._handleError(error);
            }
        });
    }
    _worker(item, done) {
        this._scandir(item.directory, this._settings.fsScandirSettings, (error, entries) => {
            if (error !== null) {
                done(error, undefined);
                return;
            }
            for (const entry of entries) {
                this._handleEntry(entry, item.base);
            }
            done(null, undefined);
        });
    }
    _handleError(error) {
        if (this._isDestroyed || !common.isFatalError(this._settings, error)) {
            return;
        }
        this._isFatalError = true;
        this._isDestroyed = true;
        this._emitter.emit('error', error);
    }
    _handleEntry(entry, base) {
        if (this._isDestroyed || this._isFatalError) {
            return;
        }
        const fullpath = entry.path;
        if (base !== undefined) {
            entry.path = common.joinPathSegments(base, entry.name, this._settings.pathSegmentSeparator);
        }
        if (common.isAppliedFilter(this._settings.entryFilter, entry)) {
            this._emitEntry(entry);
        }
        if (entry.dirent.isDirectory() && common.isAppliedFilter(this._settings.deepFilter, entry)) {
            this._pushToQueue(fullpath, base === undefined ? undefined : entry.path);
        }
    }
    _emitEntry(entry) {
        this._emitter.emit('entry', entry);
    }
}
exports["default"] = AsyncReader;


/***/ }),

/***/ 4449:
/***/ ((__unused_webpack_module, exports) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.joinPathSegments = exports.replacePathSegmentSeparator = exports.isAppliedFilter = exports.isFatalError = void 0;
function isFatalError(settings, error) {
    if (settings.errorFilter === null) {
        return true;
    }
    return !settings.errorFilter(error);
}
exports.isFatalError = isFatalError;
function isAppliedFilter(filter, value) {
    return filter === null || filter(value);
}
exports.isAppliedFilter = isAppliedFilter;
function replacePathSegmentSeparator(filepath, separator) {
    return filepath.split(/[/\\]/).join(separator);
}
exports.replacePathSegmentSeparator = replacePathSegmentSeparator;
function joinPathSegments(a, b, separator) {
    if (a === '') {
        return b;
    }
    /**
     * The correct handling of cases when the first segment is a root (`/`, `C:/`) or UNC path (`//?/C:/`).
     */
    if (a.endsWith(separator)) {
        return a + b;
    }
    return a + separator + b;
}
exports.joinPathSegments = joinPathSegments;


/***/ }),

/***/ 5903:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
const common = __nccwpck_require__(4449);
class Reader {
    constructor(_root, _settings) {
        this._root = _root;
        this._settings = _settings;
        this._root = common.replacePathSegmentSeparator(_root, _settings.pathSegmentSeparator);
    }
}
exports["default"] = Reader;


/***/ }),

/***/ 3431:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
const fsScandir = __nccwpck_require__(7198);
const common = __nccwpck_require__(4449);
const reader_1 = __nccwpck_require__(5903);
class SyncReader extends reader_1.default {
    constructor() {
        super(...arguments);
        this._scandir = fsScandir.scandirSync;
        this._storage = [];
        this._queue = new Set();
    }
    read() {
        this._pushToQueue(this._root, this._settings.basePath);
        this._handleQueue();
        return this._storage;
    }
    _pushToQueue(directory, base) {
        this._queue.add({ directory, base });
    }
    _handleQueue() {
        for (const item of this._queue.values()) {
            this._handleDirectory(item.directory, item.base);
        }
    }
    _handleDirectory(directory, base) {
        try {
            const entries = this._scandir(directory, this._settings.fsScandirSettings);
            for (const entry of entries) {
                this._handleEntry(entry, base);
            }
        }
        catch (error) {
            this._handleError(error);
        }
    }
    _handleError(error) {
        if (!common.isFatalError(this._settings, error)) {
            return;
        }
        throw error;
    }
    _handleEntry(entry, base) {
        const fullpath = entry.path;
        if (base !== undefined) {
            entry.path = common.joinPathSegments(base, entry.name, this._settings.pathSegmentSeparator);
        }
        if (common.isAppliedFilter(this._settings.entryFilter, entry)) {
            this._pushToStorage(entry);
        }
        if (entry.dirent.isDirectory() && common.isAppliedFilter(this._settings.deepFilter, entry)) {
            this._pushToQueue(fullpath, base === undefined ? undefined : entry.path);
        }
    }
    _pushToStorage(entry) {
        this._storage.push(entry);
    }
}
exports["default"] = SyncReader;


/***/ }),

/***/ 244:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
const path = __nccwpck_require__(6928);
const fsScandir = __nccwpck_require__(7198);
class Settings {
    constructor(_options = {}) {
        this._options = _options;
        this.basePath = this._getValue(this._options.basePath, undefined);
        this.concurrency = this._getValue(this._options.concurrency, Number.POSITIVE_INFINITY);
        this.deepFilter = this._getValue(this._options.deepFilter, null);
        this.entryFilter = this._getValue(this._options.entryFilter, null);
        this.errorFilter = this._getValue(this._options.errorFilter, null);
        this.pathSegmentSeparator = this._getValue(this._options.pathSegmentSeparator, path.sep);
        this.fsScandirSettings = new fsScandir.Settings({
            followSymbolicLinks: this._options.followSymbolicLinks,
            fs: this._options.fs,
            pathSegmentSeparator: this._options.pathSegmentSeparator,
            stats: this._options.stats,
            throwErrorOnBrokenSymbolicLink: this._options.throwErrorOnBrokenSymbolicLink
        });
    }
    _getValue(option, value) {
        return option !== null && option !== void 0 ? option : value;
    }
}
exports["default"] = Settings;


/***/ }),

/***/ 748:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const stringify = __nccwpck_require__(3317);
const compile = __nccwpck_require__(1113);
const expand = __nccwpck_require__(5290);
const parse = __nccwpck_require__(507);

/**
 * Expand the given pattern or create a regex-compatible string.
 *
 * ```js
 * const braces = require('braces');
 * console.log(braces('{a,b,c}', { compile: true })); //=> ['(a|b|c)']
 * console.log(braces('{a,b,c}')); //=> ['a', 'b', 'c']
 * ```
 * @param {String} `str`
 * @param {Object} `options`
 * @return {String}
 * @api public
 */

const braces = (input, options = {}) => {
  let output = [];

  if (Array.isArray(input)) {
    for (const pattern of input) {
      const result = braces.create(pattern, options);
      if (Array.isArray(result)) {
        output.push(...result);
      } else {
        output.push(result);
      }
    }
  } else {
    output = [].concat(braces.create(input, options));
  }

  if (options && options.expand === true && options.nodupes === true) {
    output = [...new Set(output)];
  }
  return output;
};

/**
 * Parse the given `str` with the given `options`.
 *
 * ```js
 * // braces.parse(pattern, [, options]);
 * const ast = braces.parse('a/{b,c}/d');
 * console.log(ast);
 * ```
 * @param {String} pattern Brace pattern to parse
 * @param {Object} options
 * @return {Object} Returns an AST
 * @api public
 */

braces.parse = (input, options = {}) => parse(input, options);

/**
 * Creates a braces string from an AST, or an AST node.
 *
 * ```js
 * const braces = require('braces');
 * let ast = braces.parse('foo/{a,b}/bar');
 * console.log(stringify(ast.nodes[2])); //=> '{a,b}'
 * ```
 * @param {String} `input` Brace pattern or AST.
 * @param {Object} `options`
 * @return {Array} Returns an array of expanded values.
 * @api public
 */

braces.stringify = (input, options = {}) => {
  if (typeof input === 'string') {
    return stringify(braces.parse(input, options), options);
  }
  return stringify(input, options);
};

/**
 * Compiles a brace pattern into a regex-compatible, optimized string.
 * This method is called by the main [braces](#braces) function by default.
 *
 * ```js
 * const braces = require('braces');
 * console.log(braces.compile('a/{b,c}/d'));
 * //=> ['a/(b|c)/d']
 * ```
 * @param {String} `input` Brace pattern or AST.
 * @param {Object} `options`
 * @return {Array} Returns an array of expanded values.
 * @api public
 */

braces.compile = (input, options = {}) => {
  if (typeof input === 'string') {
    input = braces.parse(input, options);
  }
  return compile(input, options);
};

/**
 * Expands a brace pattern into an array. This method is called by the
 * main [braces](#braces) function when `options.expand` is true. Before
 * using this method it's recommended that you read the [performance notes](#performance))
 * and advantages of using [.compile](#compile) instead.
 *
 * ```js
 * const braces = require('braces');
 * console.log(braces.expand('a/{b,c}/d'));
 * //=> ['a/b/d', 'a/c/d'];
 * ```
 * @param {String} `pattern` Brace pattern
 * @param {Object} `options`
 * @return {Array} Returns an array of expanded values.
 * @api public
 */

braces.expand = (input, options = {}) => {
  if (typeof input === 'string') {
    input = braces.parse(input, options);
  }

  let result = expand(input, options);

  // filter out empty strings if specified
  if (options.noempty === true) {
    result = result.filter(Boolean);
  }

  // filter out duplicates if specified
  if (options.nodupes === true) {
    result = [...new Set(result)];
  }

  return result;
};

/**
 * Processes a brace pattern and returns either an expanded array
 * (if `options.expand` is true), a highly optimized regex-compatible string.
 * This method is called by the main [braces](#braces) function.
 *
 * ```js
 * const braces = require('braces');
 * console.log(braces.create('user-{200..300}/project-{a,b,c}-{1..10}'))
 * //=> 'user-(20[0-9]|2[1-9][0-9]|300)/project-(a|b|c)-([1-9]|10)'
 * ```
 * @param {String} `pattern` Brace pattern
 * @param {Object} `options`
 * @return {Array} Returns an array of expanded values.
 * @api public
 */

braces.create = (input, options = {}) => {
  if (input === '' || input.length < 3) {
    return [input];
  }

  return options.expand !== true
    ? braces.compile(input, options)
    : braces.expand(input, options);
};

/**
 * Expose "braces"
 */

module.exports = braces;


/***/ }),

/***/ 1113:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const fill = __nccwpck_require__(877);
const utils = __nccwpck_require__(2257);

const compile = (ast, options = {}) => {
  const walk = (node, parent = {}) => {
    const invalidBlock = utils.isInvalidBrace(parent);
    const invalidNode = node.invalid === true && options.escapeInvalid === true;
    const invalid = invalidBlock === true || invalidNode === true;
    const prefix = options.escapeInvalid === true ? '\\' : '';
    let output = '';

    if (node.isOpen === true) {
      return prefix + node.value;
    }

    if (node.isClose === true) {
      console.log('node.isClose', prefix, node.value);
      return prefix + node.value;
    }

    if (node.type === 'open') {
      return invalid ? prefix + node.value : '(';
    }

    if (node.type === 'close') {
      return invalid ? prefix + node.value : ')';
    }

    if (node.type === 'comma') {
      return node.prev.type === 'comma' ? '' : invalid ? node.value : '|';
    }

    if (node.value) {
      return node.value;
    }

    if (node.nodes && node.ranges > 0) {
      const args = utils.reduce(node.nodes);
      const range = fill(...args, { ...options, wrap: false, toRegex: true, strictZeros: true });

      if (range.length !== 0) {
        return args.length > 1 && range.length > 1 ? `(${range})` : range;
      }
    }

    if (node.nodes) {
      for (const child of node.nodes) {
        output += walk(child, node);
      }
    }

    return output;
  };

  return walk(ast);
};

module.exports = compile;


/***/ }),

/***/ 2477:
/***/ ((module) => {



module.exports = {
  MAX_LENGTH: 10000,

  // Digits
  CHAR_0: '0', /* 0 */
  CHAR_9: '9', /* 9 */

  // Alphabet chars.
  CHAR_UPPERCASE_A: 'A', /* A */
  CHAR_LOWERCASE_A: 'a', /* a */
  CHAR_UPPERCASE_Z: 'Z', /* Z */
  CHAR_LOWERCASE_Z: 'z', /* z */

  CHAR_LEFT_PARENTHESES: '(', /* ( */
  CHAR_RIGHT_PARENTHESES: ')', /* ) */

  CHAR_ASTERISK: '*', /* * */

  // Non-alphabetic chars.
  CHAR_AMPERSAND: '&', /* & */
  CHAR_AT: '@', /* @ */
  CHAR_BACKSLASH: '\\', /* \ */
  CHAR_BACKTICK: '`', /* ` */
  CHAR_CARRIAGE_RETURN: '\r', /* \r */
  CHAR_CIRCUMFLEX_ACCENT: '^', /* ^ */
  CHAR_COLON: ':', /* : */
  CHAR_COMMA: ',', /* , */
  CHAR_DOLLAR: '$', /* . */
  CHAR_DOT: '.', /* . */
  CHAR_DOUBLE_QUOTE: '"', /* " */
  CHAR_EQUAL: '=', /* = */
  CHAR_EXCLAMATION_MARK: '!', /* ! */
  CHAR_FORM_FEED: '\f', /* \f */
  CHAR_FORWARD_SLASH: '/', /* / */
  CHAR_HASH: '#', /* # */
  CHAR_HYPHEN_MINUS: '-', /* - */
  CHAR_LEFT_ANGLE_BRACKET: '<', /* < */
  CHAR_LEFT_CURLY_BRACE: '{', /* { */
  CHAR_LEFT_SQUARE_BRACKET: '[', /* [ */
  CHAR_LINE_FEED: '\n', /* \n */
  CHAR_NO_BREAK_SPACE: '\u00A0', /* \u00A0 */
  CHAR_PERCENT: '%', /* % */
  CHAR_PLUS: '+', /* + */
  CHAR_QUESTION_MARK: '?', /* ? */
  CHAR_RIGHT_ANGLE_BRACKET: '>', /* > */
  CHAR_RIGHT_CURLY_BRACE: '}', /* } */
  CHAR_RIGHT_SQUARE_BRACKET: ']', /* ] */
  CHAR_SEMICOLON: ';', /* ; */
  CHAR_SINGLE_QUOTE: '\'', /* ' */
  CHAR_SPACE: ' ', /*   */
  CHAR_TAB: '\t', /* \t */
  CHAR_UNDERSCORE: '_', /* _ */
  CHAR_VERTICAL_LINE: '|', /* | */
  CHAR_ZERO_WIDTH_NOBREAK_SPACE: '\uFEFF' /* \uFEFF */
};


/***/ }),

/***/ 5290:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const fill = __nccwpck_require__(877);
const stringify = __nccwpck_require__(3317);
const utils = __nccwpck_require__(2257);

const append = (queue = '', stash = '', enclose = false) => {
  const result = [];

  queue = [].concat(queue);
  stash = [].concat(stash);

  if (!stash.length) return queue;
  if (!queue.length) {
    return enclose ? utils.flatten(stash).map(ele => `{${ele}}`) : stash;
  }

  for (const item of queue) {
    if (Array.isArray(item)) {
      for (const value of item) {
        result.push(append(value, stash, enclose));
      }
    } else {
      for (let ele of stash) {
        if (enclose === true && typeof ele === 'string') ele = `{${ele}}`;
        result.push(Array.isArray(ele) ? append(item, ele, enclose) : item + ele);
      }
    }
  }
  return utils.flatten(result);
};

const expand = (ast, options = {}) => {
  const rangeLimit = options.rangeLimit === undefined ? 1000 : options.rangeLimit;

  const walk = (node, parent = {}) => {
    node.queue = [];

    let p = parent;
    let q = parent.queue;

    while (p.type !== 'brace' && p.type !== 'root' && p.parent) {
      p = p.parent;
      q = p.queue;
    }

    if (node.invalid || node.dollar) {
      q.push(append(q.pop(), stringify(node, options)));
      return;
    }

    if (node.type === 'brace' && node.invalid !== true && node.nodes.length === 2) {
      q.push(append(q.pop(), ['{}']));
      return;
    }

    if (node.nodes && node.ranges > 0) {
      const args = utils.reduce(node.nodes);

      if (utils.exceedsLimit(...args, options.step, rangeLimit)) {
        throw new RangeError('expanded array length exceeds range limit. Use options.rangeLimit to increase or disable the limit.');
      }

      let range = fill(...args, options);
      if (range.length === 0) {
        range = stringify(node, options);
      }

      q.push(append(q.pop(), range));
      node.nodes = [];
      return;
    }

    const enclose = utils.encloseBrace(node);
    let queue = node.queue;
    let block = node;

    while (block.type !== 'brace' && block.type !== 'root' && block.parent) {
      block = block.parent;
      queue = block.queue;
    }

    for (let i = 0; i < node.nodes.length; i++) {
      const child = node.nodes[i];

      if (child.type === 'comma' && node.type === 'brace') {
        if (i === 1) queue.push('');
        queue.push('');
        continue;
      }

      if (child.type === 'close') {
        q.push(append(q.pop(), queue, enclose));
        continue;
      }

      if (child.value && child.type !== 'open') {
        queue.push(append(queue.pop(), child.value));
        continue;
      }

      if (child.nodes) {
        walk(child, node);
      }
    }

    return queue;
  };

  return utils.flatten(walk(ast));
};

module.exports = expand;


/***/ }),

/***/ 507:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const stringify = __nccwpck_require__(3317);

/**
 * Constants
 */

const {
  MAX_LENGTH,
  CHAR_BACKSLASH, /* \ */
  CHAR_BACKTICK, /* ` */
  CHAR_COMMA, /* , */
  CHAR_DOT, /* . */
  CHAR_LEFT_PARENTHESES, /* ( */
  CHAR_RIGHT_PARENTHESES, /* ) */
  CHAR_LEFT_CURLY_BRACE, /* { */
  CHAR_RIGHT_CURLY_BRACE, /* } */
  CHAR_LEFT_SQUARE_BRACKET, /* [ */
  CHAR_RIGHT_SQUARE_BRACKET, /* ] */
  CHAR_DOUBLE_QUOTE, /* " */
  CHAR_SINGLE_QUOTE, /* ' */
  CHAR_NO_BREAK_SPACE,
  CHAR_ZERO_WIDTH_NOBREAK_SPACE
} = __nccwpck_require__(2477);

/**
 * parse
 */

const parse = (input, options = {}) => {
  if (typeof input !== 'string') {
    throw new TypeError('Expected a string');
  }

  const opts = options || {};
  const max = typeof opts.maxLength === 'number' ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
  if (input.length > max) {
    throw new SyntaxError(`Input length (${input.length}), exceeds max characters (${max})`);
  }

  const ast = { type: 'root', input, nodes: [] };
  const stack = [ast];
  let block = ast;
  let prev = ast;
  let brackets = 0;
  const length = input.length;
  let index = 0;
  let depth = 0;
  let value;

  /**
   * Helpers
   */

  const advance = () => input[index++];
  const push = node => {
    if (node.type === 'text' && prev.type === 'dot') {
      prev.type = 'text';
    }

    if (prev && prev.type === 'text' && node.type === 'text') {
      prev.value += node.value;
      return;
    }

    block.nodes.push(node);
    node.parent = block;
    node.prev = prev;
    prev = node;
    return node;
  };

  push({ type: 'bos' });

  while (index < length) {
    block = stack[stack.length - 1];
    value = advance();

    /**
     * Invalid chars
     */

    if (value === CHAR_ZERO_WIDTH_NOBREAK_SPACE || value === CHAR_NO_BREAK_SPACE) {
      continue;
    }

    /**
     * Escaped chars
     */

    if (value === CHAR_BACKSLASH) {
      push({ type: 'text', value: (options.keepEscaping ? value : '') + advance() });
      continue;
    }

    /**
     * Right square bracket (literal): ']'
     */

    if (value === CHAR_RIGHT_SQUARE_BRACKET) {
      push({ type: 'text', value: '\\' + value });
      continue;
    }

    /**
     * Left square bracket: '['
     */

    if (value === CHAR_LEFT_SQUARE_BRACKET) {
      brackets++;

      let next;

      while (index < length && (next = advance())) {
        value += next;

        if (next === CHAR_LEFT_SQUARE_BRACKET) {
          brackets++;
          continue;
        }

        if (next === CHAR_BACKSLASH) {
          value += advance();
          continue;
        }

        if (next === CHAR_RIGHT_SQUARE_BRACKET) {
          brackets--;

          if (brackets === 0) {
            break;
          }
        }
      }

      push({ type: 'text', value });
      continue;
    }

    /**
     * Parentheses
     */

    if (value === CHAR_LEFT_PARENTHESES) {
      block = push({ type: 'paren', nodes: [] });
      stack.push(block);
      push({ type: 'text', value });
      continue;
    }

    if (value === CHAR_RIGHT_PARENTHESES) {
      if (block.type !== 'paren') {
        push({ type: 'text', value });
        continue;
      }
      block = stack.pop();
      push({ type: 'text', value });
      block = stack[stack.length - 1];
      continue;
    }

    /**
     * Quotes: '|"|`
     */

    if (value === CHAR_DOUBLE_QUOTE || value === CHAR_SINGLE_QUOTE || value === CHAR_BACKTICK) {
      const open = value;
      let next;

      if (options.keepQuotes !== true) {
        value = '';
      }

      while (index < length && (next = advance())) {
        if (next === CHAR_BACKSLASH) {
          value += next + advance();
          continue;
        }

        if (next === open) {
          if (options.keepQuotes === true) value += next;
          break;
        }

        value += next;
      }

      push({ type: 'text', value });
      continue;
    }

    /**
     * Left curly brace: '{'
     */

    if (value === CHAR_LEFT_CURLY_BRACE) {
      depth++;

      const dollar = prev.value && prev.value.slice(-1) === '$' || block.dollar === true;
      const brace = {
        type: 'brace',
        open: true,
        close: false,
        dollar,
        depth,
        commas: 0,
        ranges: 0,
        nodes: []
      };

      block = push(brace);
      stack.push(block);
      push({ type: 'open', value });
      continue;
    }

    /**
     * Right curly brace: '}'
     */

    if (value === CHAR_RIGHT_CURLY_BRACE) {
      if (block.type !== 'brace') {
        push({ type: 'text', value });
        continue;
      }

      const type = 'close';
      block = stack.pop();
      block.close = true;

      push({ type, value });
      depth--;

      block = stack[stack.length - 1];
      continue;
    }

    /**
     * Comma: ','
     */

    if (value === CHAR_COMMA && depth > 0) {
      if (block.ranges > 0) {
        block.ranges = 0;
        const open = block.nodes.shift();
        block.nodes = [open, { type: 'text', value: stringify(block) }];
      }

      push({ type: 'comma', value });
      block.commas++;
      continue;
    }

    /**
     * Dot: '.'
     */

    if (value === CHAR_DOT && depth > 0 && block.commas === 0) {
      const siblings = block.nodes;

      if (depth === 0 || siblings.length === 0) {
        push({ type: 'text', value });
        continue;
      }

      if (prev.type === 'dot') {
        block.range = [];
        prev.value += value;
        prev.type = 'range';

        if (block.nodes.length !== 3 && block.nodes.length !== 5) {
          block.invalid = true;
          block.ranges = 0;
          prev.type = 'text';
          continue;
        }

        block.ranges++;
        block.args = [];
        continue;
      }

      if (prev.type === 'range') {
        siblings.pop();

        const before = siblings[siblings.length - 1];
        before.value += prev.value + value;
        prev = before;
        block.ranges--;
        continue;
      }

      push({ type: 'dot', value });
      continue;
    }

    /**
     * Text
     */

    push({ type: 'text', value });
  }

  // Mark imbalanced braces and brackets as invalid
  do {
    block = stack.pop();

    if (block.type !== 'root') {
      block.nodes.forEach(node => {
        if (!node.nodes) {
          if (node.type === 'open') node.isOpen = true;
          if (node.type === 'close') node.isClose = true;
          if (!node.nodes) node.type = 'text';
          node.invalid = true;
        }
      });

      // get the location of the block on parent.nodes (block's siblings)
      const parent = stack[stack.length - 1];
      const index = parent.nodes.indexOf(block);
      // replace the (invalid) block with it's nodes
      parent.nodes.splice(index, 1, ...block.nodes);
    }
  } while (stack.length > 0);

  push({ type: 'eos' });
  return ast;
};

module.exports = parse;


/***/ }),

/***/ 3317:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const utils = __nccwpck_require__(2257);

module.exports = (ast, options = {}) => {
  const stringify = (node, parent = {}) => {
    const invalidBlock = options.escapeInvalid && utils.isInvalidBrace(parent);
    const invalidNode = node.invalid === true && options.escapeInvalid === true;
    let output = '';

    if (node.value) {
      if ((invalidBlock || invalidNode) && utils.isOpenOrClose(node)) {
        return '\\' + node.value;
      }
      return node.value;
    }

    if (node.value) {
      return node.value;
    }

    if (node.nodes) {
      for (const child of node.nodes) {
        output += stringify(child);
      }
    }
    return output;
  };

  return stringify(ast);
};



/***/ }),

/***/ 2257:
/***/ ((__unused_webpack_module, exports) => {



exports.isInteger = num => {
  if (typeof num === 'number') {
    return Number.isInteger(num);
  }
  if (typeof num === 'string' && num.trim() !== '') {
    return Number.isInteger(Number(num));
  }
  return false;
};

/**
 * Find a node of the given type
 */

exports.find = (node, type) => node.nodes.find(node => node.type === type);

/**
 * Find a node of the given type
 */

exports.exceedsLimit = (min, max, step = 1, limit) => {
  if (limit === false) return false;
  if (!exports.isInteger(min) || !exports.isInteger(max)) return false;
  return ((Number(max) - Number(min)) / Number(step)) >= limit;
};

/**
 * Escape the given node with '\\' before node.value
 */

exports.escapeNode = (block, n = 0, type) => {
  const node = block.nodes[n];
  if (!node) return;

  if ((type && node.type === type) || node.type === 'open' || node.type === 'close') {
    if (node.escaped !== true) {
      node.value = '\\' + node.value;
      node.escaped = true;
    }
  }
};

/**
 * Returns true if the given brace node should be enclosed in literal braces
 */

exports.encloseBrace = node => {
  if (node.type !== 'brace') return false;
  if ((node.commas >> 0 + node.ranges >> 0) === 0) {
    node.invalid = true;
    return true;
  }
  return false;
};

/**
 * Returns true if a brace node is invalid.
 */

exports.isInvalidBrace = block => {
  if (block.type !== 'brace') return false;
  if (block.invalid === true || block.dollar) return true;
  if ((block.commas >> 0 + block.ranges >> 0) === 0) {
    block.invalid = true;
    return true;
  }
  if (block.open !== true || block.close !== true) {
    block.invalid = true;
    return true;
  }
  return false;
};

/**
 * Returns true if a node is an open or close node
 */

exports.isOpenOrClose = node => {
  if (node.type === 'open' || node.type === 'close') {
    return true;
  }
  return node.open === true || node.close === true;
};

/**
 * Reduce an array of text nodes.
 */

exports.reduce = nodes => nodes.reduce((acc, node) => {
  if (node.type === 'text') acc.push(node.value);
  if (node.type === 'range') node.type = 'text';
  return acc;
}, []);

/**
 * Flatten an array
 */

exports.flatten = (...args) => {
  const result = [];

  const flat = arr => {
    for (let i = 0; i < arr.length; i++) {
      const ele = arr[i];

      if (Array.isArray(ele)) {
        flat(ele);
        continue;
      }

      if (ele !== undefined) {
        result.push(ele);
      }
    }
    return result;
  };

  flat(args);
  return result;
};


/***/ }),

/***/ 8188:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



var isGlob = __nccwpck_require__(1925);
var pathPosixDirname = (__nccwpck_require__(6928).posix).dirname;
var isWin32 = (__nccwpck_require__(857).platform)() === 'win32';

var slash = '/';
var backslash = /\\/g;
var enclosure = /[\{\[].*[\}\]]$/;
var globby = /(^|[^\\])([\{\[]|\([^\)]+$)/;
var escaped = /\\([\!\*\?\|\[\]\(\)\{\}])/g;

/**
 * @param {string} str
 * @param {Object} opts
 * @param {boolean} [opts.flipBackslashes=true]
 * @returns {string}
 */
module.exports = function globParent(str, opts) {
  var options = Object.assign({ flipBackslashes: true }, opts);

  // flip windows path separators
  if (options.flipBackslashes && isWin32 && str.indexOf(slash) < 0) {
    str = str.replace(backslash, slash);
  }

  // special case for strings ending in enclosure containing path separator
  if (enclosure.test(str)) {
    str += slash;
  }

  // preserves full path in case of trailing path separator
  str += 'a';

  // remove path parts that are globby
  do {
    str = pathPosixDirname(str);
  } while (isGlob(str) || globby.test(str));

  // remove escape chars and return result
  return str.replace(escaped, '$1');
};


/***/ }),

/***/ 5648:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {


const taskManager = __nccwpck_require__(6599);
const async_1 = __nccwpck_require__(645);
const stream_1 = __nccwpck_require__(1969);
const sync_1 = __nccwpck_require__(5894);
const settings_1 = __nccwpck_require__(879);
const utils = __nccwpck_require__(6002);
async function FastGlob(source, options) {
    assertPatternsInput(source);
    const works = getWorks(source, async_1.default, options);
    const result = await Promise.all(works);
    return utils.array.flatten(result);
}
// https://github.com/typescript-eslint/typescript-eslint/issues/60
// eslint-disable-next-line no-redeclare
(function (FastGlob) {
    FastGlob.glob = FastGlob;
    FastGlob.globSync = sync;
    FastGlob.globStream = stream;
    FastGlob.async = FastGlob;
    function sync(source, options) {
        assertPatternsInput(source);
        const works = getWorks(source, sync_1.default, options);
        return utils.array.flatten(works);
    }
    FastGlob.sync = sync;
    function stream(source, options) {
        assertPatternsInput(source);
        const works = getWorks(source, stream_1.default, options);
        /**
         * The stream returned by the provider cannot work with an asynchronous iterator.
         * To support asynchronous iterators, regardless of the number of tasks, we always multiplex streams.
         * This affects performance (+25%). I don't see best solution right now.
         */
        return utils.stream.merge(works);
    }
    FastGlob.stream = stream;
    function generateTasks(source, options) {
        assertPatternsInput(source);
        const patterns = [].concat(source);
        const settings = new settings_1.default(options);
        return taskManager.generate(patterns, settings);
    }
    FastGlob.generateTasks = generateTasks;
    function isDynamicPattern(source, options) {
        assertPatternsInput(source);
        const settings = new settings_1.default(options);
        return utils.pattern.isDynamicPattern(source, settings);
    }
    FastGlob.isDynamicPattern = isDynamicPattern;
    function escapePath(source) {
        assertPatternsInput(source);
        return utils.path.escape(source);
    }
    FastGlob.escapePath = escapePath;
    function convertPathToPattern(source) {
        assertPatternsInput(source);
        return utils.path.convertPathToPattern(source);
    }
    FastGlob.convertPathToPattern = convertPathToPattern;
    let posix;
    (function (posix) {
        function escapePath(source) {
            assertPatternsInput(source);
            return utils.path.escapePosixPath(source);
        }
        posix.escapePath = escapePath;
        function convertPathToPattern(source) {
            assertPatternsInput(source);
            return utils.path.convertPosixPathToPattern(source);
        }
        posix.convertPathToPattern = convertPathToPattern;
    })(posix = FastGlob.posix || (FastGlob.posix = {}));
    let win32;
    (function (win32) {
        function escapePath(source) {
            assertPatternsInput(source);
            return utils.path.escapeWindowsPath(source);
        }
        win32.escapePath = escapePath;
        function convertPathToPattern(source) {
            assertPatternsInput(source);
            return utils.path.convertWindowsPathToPattern(source);
        }
        win32.convertPathToPattern = convertPathToPattern;
    })(win32 = FastGlob.win32 || (FastGlob.win32 = {}));
})(FastGlob || (FastGlob = {}));
function getWorks(source, _Provider, options) {
    const patterns = [].concat(source);
    const settings = new settings_1.default(options);
    const tasks = taskManager.generate(patterns, settings);
    const provider = new _Provider(settings);
    return tasks.map(provider.read, provider);
}
function assertPatternsInput(input) {
    const source = [].concat(input);
    const isValidSource = source.every((item) => utils.string.isString(item) && !utils.string.isEmpty(item));
    if (!isValidSource) {
        throw new TypeError('Patterns must be a string (non empty) or an array of strings');
    }
}
module.exports = FastGlob;


/***/ }),

/***/ 6599:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.convertPatternGroupToTask = exports.convertPatternGroupsToTasks = exports.groupPatternsByBaseDirectory = exports.getNegativePatternsAsPositive = exports.getPositivePatterns = exports.convertPatternsToTasks = exports.generate = void 0;
const utils = __nccwpck_require__(6002);
function generate(input, settings) {
    const patterns = processPatterns(input, settings);
    const ignore = processPatterns(settings.ignore, settings);
    const positivePatterns = getPositivePatterns(patterns);
    const negativePatterns = getNegativePatternsAsPositive(patterns, ignore);
    const staticPatterns = positivePatterns.filter((pattern) => utils.pattern.isStaticPattern(pattern, settings));
    const dynamicPatterns = positivePatterns.filter((pattern) => utils.pattern.isDynamicPattern(pattern, settings));
    const staticTasks = convertPatternsToTasks(staticPatterns, negativePatterns, /* dynamic */ false);
    const dynamicTasks = convertPatternsToTasks(dynamicPatterns, negativePatterns, /* dynamic */ true);
    return staticTasks.concat(dynamicTasks);
}
exports.generate = generate;
function processPatterns(input, settings) {
    let patterns = input;
    /**
     * The original pattern like `{,*,**,a/*}` can lead to problems checking the depth when matching entry
     * and some problems with the micromatch package (see fast-glob issues: #365, #394).
     *
     * To solve this problem, we expand all patterns containing brace expansion. This can lead to a slight slowdown
     * in matching in the case of a large set of patterns after expansion.
     */
    if (settings.braceExpansion) {
        patterns = utils.pattern.expandPatternsWithBraceExpansion(patterns);
    }
    /**
     * If the `baseNameMatch` option is enabled, we must add globstar to patterns, so that they can be used
     * at any nesting level.
     *
     * We do this here, because otherwise we have to complicate the filtering logic. For example, we need to change
     * the pattern in the filter before creating a regular expression. There is no need to change the patterns
     * in the application. Only on the input.
     */
    if (settings.baseNameMatch) {
        patterns = patterns.map((pattern) => pattern.includes('/') ? pattern : `**/${pattern}`);
    }
    /**
     * This method also removes duplicate slashes that may have been in the pattern or formed as a result of expansion.
     */
    return patterns.map((pattern) => utils.pattern.removeDuplicateSlashes(pattern));
}
/**
 * Returns tasks grouped by basic pattern directories.
 *
 * Patterns that can be found inside (`./`) and outside (`../`) the current directory are handled separately.
 * This is necessary because directory traversal starts at the base directory and goes deeper.
 */
function convertPatternsToTasks(positive, negative, dynamic) {
    const tasks = [];
    const patternsOutsideCurrentDirectory = utils.pattern.getPatternsOutsideCurrentDirectory(positive);
    const patternsInsideCurrentDirectory = utils.pattern.getPatternsInsideCurrentDirectory(positive);
    const outsideCurrentDirectoryGroup = groupPatternsByBaseDirectory(patternsOutsideCurrentDirectory);
    const insideCurrentDirectoryGroup = groupPatternsByBaseDirectory(patternsInsideCurrentDirectory);
    tasks.push(...convertPatternGroupsToTasks(outsideCurrentDirectoryGroup, negative, dynamic));
    /*
     * For the sake of reducing future accesses to the file system, we merge all tasks within the current directory
     * into a global task, if at least one pattern refers to the root (`.`). In this case, the global task covers the rest.
     */
    if ('.' in insideCurrentDirectoryGroup) {
        tasks.push(convertPatternGroupToTask('.', patternsInsideCurrentDirectory, negative, dynamic));
    }
    else {
        tasks.push(...convertPatternGroupsToTasks(insideCurrentDirectoryGroup, negative, dynamic));
    }
    return tasks;
}
exports.convertPatternsToTasks = convertPatternsToTasks;
function getPositivePatterns(patterns) {
    return utils.pattern.getPositivePatterns(patterns);
}
exports.getPositivePatterns = getPositivePatterns;
function getNegativePatternsAsPositive(patterns, ignore) {
    const negative = utils.pattern.getNegativePatterns(patterns).concat(ignore);
    const positive = negative.map(utils.pattern.convertToPositivePattern);
    return positive;
}
exports.getNegativePatternsAsPositive = getNegativePatternsAsPositive;
function groupPatternsByBaseDirectory(patterns) {
    const group = {};
    return patterns.reduce((collection, pattern) => {
        const base = utils.pattern.getBaseDirectory(pattern);
        if (base in collection) {
            collection[base].push(pattern);
        }
        else {
            collection[base] = [pattern];
        }
        return collection;
    }, group);
}
exports.groupPatternsByBaseDirectory = groupPatternsByBaseDirectory;
function convertPatternGroupsToTasks(positive, negative, dynamic) {
    return Object.keys(positive).map((base) => {
        return convertPatternGroupToTask(base, positive[base], negative, dynamic);
    });
}
exports.convertPatternGroupsToTasks = convertPatternGroupsToTasks;
function convertPatternGroupToTask(base, positive, negative, dynamic) {
    return {
        dynamic,
        positive,
        negative,
        base,
        patterns: [].concat(positive, negative.map(utils.pattern.convertToNegativePattern))
    };
}
exports.convertPatternGroupToTask = convertPatternGroupToTask;


/***/ }),

/***/ 645:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
const async_1 = __nccwpck_require__(2907);
const provider_1 = __nccwpck_require__(7792);
class ProviderAsync extends provider_1.default {
    constructor() {
        super(...arguments);
        this._reader = new async_1.default(this._settings);
    }
    async read(task) {
        const root = this._getRootDirectory(task);
        const options = this._getReaderOptions(task);
        const entries = await this.api(root, task, options);
        return entries.map((entry) => options.transform(entry));
    }
    api(root, task, options) {
        if (task.dynamic) {
            return this._reader.dynamic(root, options);
        }
        return this._reader.static(task.patterns, options);
    }
}
exports["default"] = ProviderAsync;


/***/ }),

/***/ 3591:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
const utils = __nccwpck_require__(6002);
const partial_1 = __nccwpck_require__(5740);
class DeepFilter {
    constructor(_settings, _micromatchOptions) {
        this._settings = _settings;
        this._micromatchOptions = _micromatchOptions;
    }
    getFilter(basePath, positive, negative) {
        const matcher = this._getMatcher(positive);
        const negativeRe = this._getNegativePatternsRe(negative);
        return (entry) => this._filter(basePath, entry, matcher, negativeRe);
    }
    _getMatcher(patterns) {
        return new partial_1.default(patterns, this._settings, this._micromatchOptions);
    }
    _getNegativePatternsRe(patterns) {
        const affectDepthOfReadingPatterns = patterns.filter(utils.pattern.isAffectDepthOfReadingPattern);
        return utils.pattern.convertPatternsToRe(affectDepthOfReadingPatterns, this._micromatchOptions);
    }
    _filter(basePath, entry, matcher, negativeRe) {
        if (this._isSkippedByDeep(basePath, entry.path)) {
            return false;
        }
        if (this._isSkippedSymbolicLink(entry)) {
            return false;
        }
        const filepath = utils.path.removeLeadingDotSegment(entry.path);
        if (this._isSkippedByPositivePatterns(filepath, matcher)) {
            return false;
        }
        return this._isSkippedByNegativePatterns(filepath, negativeRe);
    }
    _isSkippedByDeep(basePath, entryPath) {
        /**
         * Avoid unnecessary depth calculations when it doesn't matter.
         */
        if (this._settings.deep === Infinity) {
            return false;
        }
        return this._getEntryLevel(basePath, entryPath) >= this._settings.deep;
    }
    _getEntryLevel(basePath, entryPath) {
        const entryPathDepth = entryPath.split('/').length;
        if (basePath === '') {
            return entryPathDepth;
        }
        const basePathDepth = basePath.split('/').length;
        return entryPathDepth - basePathDepth;
    }
    _isSkippedSymbolicLink(entry) {
        return !this._settings.followSymbolicLinks && entry.dirent.isSymbolicLink();
    }
    _isSkippedByPositivePatterns(entryPath, matcher) {
        return !this._settings.baseNameMatch && !matcher.match(entryPath);
    }
    _isSkippedByNegativePatterns(entryPath, patternsRe) {
        return !utils.pattern.matchAny(entryPath, patternsRe);
    }
}
exports["default"] = DeepFilter;


/***/ }),

/***/ 4285:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
const utils = __nccwpck_require__(6002);
class EntryFilter {
    constructor(_settings, _micromatchOptions) {
        this._settings = _settings;
        this._micromatchOptions = _micromatchOptions;
        this.index = new Map();
    }
    getFilter(positive, negative) {
        const [absoluteNegative, relativeNegative] = utils.pattern.partitionAbsoluteAndRelative(negative);
        const patterns = {
            positive: {
                all: utils.pattern.convertPatternsToRe(positive, this._micromatchOptions)
            },
            negative: {
                absolute: utils.pattern.convertPatternsToRe(absoluteNegative, Object.assign(Object.assign({}, this._micromatchOptions), { dot: true })),
                relative: utils.pattern.convertPatternsToRe(relativeNegative, Object.assign(Object.assign({}, this._micromatchOptions), { dot: true }))
            }
        };
        return (entry) => this._filter(entry, patterns);
    }
    _filter(entry, patterns) {
        const filepath = utils.path.removeLeadingDotSegment(entry.path);
        if (this._settings.unique && this._isDuplicateEntry(filepath)) {
            return false;
        }
        if (this._onlyFileFilter(entry) || this._onlyDirectoryFilter(entry)) {
            return false;
        }
        const isMatched = this._isMatchToPatternsSet(filepath, patterns, entry.dirent.isDirectory());
        if (this._settings.unique && isMatched) {
            this._createIndexRecord(filepath);
        }
        return isMatched;
    }
    _isDuplicateEntry(filepath) {
        return this.index.has(filepath);
    }
    _createIndexRecord(filepath) {
        this.index.set(filepath, undefined);
    }
    _onlyFileFilter(entry) {
        return this._settings.onlyFiles && !entry.dirent.isFile();
    }
    _onlyDirectoryFilter(entry) {
        return this._settings.onlyDirectories && !entry.dirent.isDirectory();
    }
    _isMatchToPatternsSet(filepath, patterns, isDirectory) {
        const isMatched = this._isMatchToPatterns(filepath, patterns.positive.all, isDirectory);
        if (!isMatched) {
            return false;
        }
        const isMatchedByRelativeNegative = this._isMatchToPatterns(filepath, patterns.negative.relative, isDirectory);
        if (isMatchedByRelativeNegative) {
            return false;
        }
        const isMatchedByAbsoluteNegative = this._isMatchToAbsoluteNegative(filepath, patterns.negative.absolute, isDirectory);
        if (isMatchedByAbsoluteNegative) {
            return false;
        }
        return true;
    }
    _isMatchToAbsoluteNegative(filepath, patternsRe, isDirectory) {
        if (patternsRe.length === 0) {
            return false;
        }
        const fullpath = utils.path.makeAbsolute(this._settings.cwd, filepath);
        return this._isMatchToPatterns(fullpath, patternsRe, isDirectory);
    }
    _isMatchToPatterns(filepath, patternsRe, isDirectory) {
        if (patternsRe.length === 0) {
            return false;
        }
        // Trying to match files and directories by patterns.
        const isMatched = utils.pattern.matchAny(filepath, patternsRe);
        // A pattern with a trailling slash can be used for directory matching.
        // To apply such pattern, we need to add a tralling slash to the path.
        if (!isMatched && isDirectory) {
            return utils.pattern.matchAny(filepath + '/', patternsRe);
        }
        return isMatched;
    }
}
exports["default"] = EntryFilter;


/***/ }),

/***/ 1587:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
const utils = __nccwpck_require__(6002);
class ErrorFilter {
    constructor(_settings) {
        this._settings = _settings;
    }
    getFilter() {
        return (error) => this._isNonFatalError(error);
    }
    _isNonFatalError(error) {
        return utils.errno.isEnoentCodeError(error) || this._settings.suppressErrors;
    }
}
exports["default"] = ErrorFilter;


/***/ }),

/***/ 7827:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
const utils = __nccwpck_require__(6002);
class Matcher {
    constructor(_patterns, _settings, _micromatchOptions) {
        this._patterns = _patterns;
        this._settings = _settings;
        this._micromatchOptions = _micromatchOptions;
        this._storage = [];
        this._fillStorage();
    }
    _fillStorage() {
        for (const pattern of this._patterns) {
            const segments = this._getPatternSegments(pattern);
            const sections = this._splitSegmentsIntoSections(segments);
            this._storage.push({
                complete: sections.length <= 1,
                pattern,
                segments,
                sections
            });
        }
    }
    _getPatternSegments(pattern) {
        const parts = utils.pattern.getPatternParts(pattern, this._micromatchOptions);
        return parts.map((part) => {
            const dynamic = utils.pattern.isDynamicPattern(part, this._settings);
            if (!dynamic) {
                return {
                    dynamic: false,
                    pattern: part
                };
            }
            return {
                dynamic: true,
                pattern: part,
                patternRe: utils.pattern.makeRe(part, this._micromatchOptions)
            };
        });
    }
    _splitSegmentsIntoSections(segments) {
        return utils.array.splitWhen(segments, (segment) => segment.dynamic && utils.pattern.hasGlobStar(segment.pattern));
    }
}
exports["default"] = Matcher;


/***/ }),

/***/ 5740:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
const matcher_1 = __nccwpck_require__(7827);
class PartialMatcher extends matcher_1.default {
    match(filepath) {
        const parts = filepath.split('/');
        const levels = parts.length;
        const patterns = this._storage.filter((info) => !info.complete || info.segments.length > levels);
        for (const pattern of patterns) {
            const section = pattern.sections[0];
            /**
             * In this case, the pattern has a globstar and we must read all directories unconditionally,
             * but only if the level has reached the end of the first group.
             *
             * fixtures/{a,b}/**
             *  ^ true/false  ^ always true
            */
            if (!pattern.complete && levels > section.length) {
                return true;
            }
            const match = parts.every((part, index) => {
                const segment = pattern.segments[index];
                if (segment.dynamic && segment.patternRe.test(part)) {
                    return true;
                }
                if (!segment.dynamic && segment.pattern === part) {
                    return true;
                }
                return false;
            });
            if (match) {
                return true;
            }
        }
        return false;
    }
}
exports["default"] = PartialMatcher;


/***/ }),

/***/ 7792:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
const path = __nccwpck_require__(6928);
const deep_1 = __nccwpck_require__(3591);
const entry_1 = __nccwpck_require__(4285);
const error_1 = __nccwpck_require__(1587);
const entry_2 = __nccwpck_require__(7094);
class Provider {
    constructor(_settings) {
        this._settings = _settings;
        this.errorFilter = new error_1.default(this._settings);
        this.entryFilter = new entry_1.default(this._settings, this._getMicromatchOptions());
        this.deepFilter = new deep_1.default(this._settings, this._getMicromatchOptions());
        this.entryTransformer = new entry_2.default(this._settings);
    }
    _getRootDirectory(task) {
        return path.resolve(this._settings.cwd, task.base);
    }
    _getReaderOptions(task) {
        const basePath = task.base === '.' ? '' : task.base;
        return {
            basePath,
            pathSegmentSeparator: '/',
            concurrency: this._settings.concurrency,
            deepFilter: this.deepFilter.getFilter(basePath, task.positive, task.negative),
            entryFilter: this.entryFilter.getFilter(task.positive, task.negative),
            errorFilter: this.errorFilter.getFilter(),
            followSymbolicLinks: this._settings.followSymbolicLinks,
            fs: this._settings.fs,
            stats: this._settings.stats,
            throwErrorOnBrokenSymbolicLink: this._settings.throwErrorOnBrokenSymbolicLink,
            transform: this.entryTransformer.getTransformer()
        };
    }
    _getMicromatchOptions() {
        return {
            dot: this._settings.dot,
            matchBase: this._settings.baseNameMatch,
            nobrace: !this._settings.braceExpansion,
            nocase: !this._settings.caseSensitiveMatch,
            noext: !this._settings.extglob,
            noglobstar: !this._settings.globstar,
            posix: true,
            strictSlashes: false
        };
    }
}
exports["default"] = Provider;


/***/ }),

/***/ 1969:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
const stream_1 = __nccwpck_require__(2203);
const stream_2 = __nccwpck_require__(87);
const provider_1 = __nccwpck_require__(7792);
class ProviderStream extends provider_1.default {
    constructor() {
        super(...arguments);
        this._reader = new stream_2.default(this._settings);
    }
    read(task) {
        const root = this._getRootDirectory(task);
        const options = this._getReaderOptions(task);
        const source = this.api(root, task, options);
        const destination = new stream_1.Readable({ objectMode: true, read: () => { } });
        source
            .once('error', (error) => destination.emit('error', error))
            .on('data', (entry) => destination.emit('data', options.transform(entry)))
            .once('end', () => destination.emit('end'));
        destination
            .once('close', () => source.destroy());
        return destination;
    }
    api(root, task, options) {
        if (task.dynamic) {
            return this._reader.dynamic(root, options);
        }
        return this._reader.static(task.patterns, options);
    }
}
exports["default"] = ProviderStream;


/***/ }),

/***/ 5894:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
const sync_1 = __nccwpck_require__(264);
const provider_1 = __nccwpck_require__(7792);
class ProviderSync extends provider_1.default {
    constructor() {
        super(...arguments);
        this._reader = new sync_1.default(this._settings);
    }
    read(task) {
        const root = this._getRootDirectory(task);
        const options = this._getReaderOptions(task);
        const entries = this.api(root, task, options);
        return entries.map(options.transform);
    }
    api(root, task, options) {
        if (task.dynamic) {
            return this._reader.dynamic(root, options);
        }
        return this._reader.static(task.patterns, options);
    }
}
exports["default"] = ProviderSync;


/***/ }),

/***/ 7094:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
const utils = __nccwpck_require__(6002);
class EntryTransformer {
    constructor(_settings) {
        this._settings = _settings;
    }
    getTransformer() {
        return (entry) => this._transform(entry);
    }
    _transform(entry) {
        let filepath = entry.path;
        if (this._settings.absolute) {
            filepath = utils.path.makeAbsolute(this._settings.cwd, filepath);
            filepath = utils.path.unixify(filepath);
        }
        if (this._settings.markDirectories && entry.dirent.isDirectory()) {
            filepath += '/';
        }
        if (!this._settings.objectMode) {
            return filepath;
        }
        return Object.assign(Object.assign({}, entry), { path: filepath });
    }
}
exports["default"] = EntryTransformer;


/***/ }),

/***/ 2907:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
const fsWalk = __nccwpck_require__(9337);
const reader_1 = __nccwpck_require__(1824);
const stream_1 = __nccwpck_require__(87);
class ReaderAsync extends reader_1.default {
    constructor() {
        super(...arguments);
        this._walkAsync = fsWalk.walk;
        this._readerStream = new stream_1.default(this._settings);
    }
    dynamic(root, options) {
        return new Promise((resolve, reject) => {
            this._walkAsync(root, options, (error, entries) => {
                if (error === null) {
                    resolve(entries);
                }
                else {
                    reject(error);
                }
            });
        });
    }
    async static(patterns, options) {
        const entries = [];
        const stream = this._readerStream.static(patterns, options);
        // After #235, replace it with an asynchronous iterator.
        return new Promise((resolve, reject) => {
            stream.once('error', reject);
            stream.on('data', (entry) => entries.push(entry));
            stream.once('end', () => resolve(entries));
        });
    }
}
exports["default"] = ReaderAsync;


/***/ }),

/***/ 1824:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
const path = __nccwpck_require__(6928);
const fsStat = __nccwpck_require__(1470);
const utils = __nccwpck_require__(6002);
class Reader {
    constructor(_settings) {
        this._settings = _settings;
        this._fsStatSettings = new fsStat.Settings({
            followSymbolicLink: this._settings.followSymbolicLinks,
            fs: this._settings.fs,
            throwErrorOnBrokenSymbolicLink: this._settings.followSymbolicLinks
        });
    }
    _getFullEntryPath(filepath) {
        return path.resolve(this._settings.cwd, filepath);
    }
    _makeEntry(stats, pattern) {
        const entry = {
            name: pattern,
            path: pattern,
            dirent: utils.fs.createDirentFromStats(pattern, stats)
        };
        if (this._settings.stats) {
            entry.stats = stats;
        }
        return entry;
    }
    _isFatalError(error) {
        return !utils.errno.isEnoentCodeError(error) && !this._settings.suppressErrors;
    }
}
exports["default"] = Reader;


/***/ }),

/***/ 87:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
const stream_1 = __nccwpck_require__(2203);
const fsStat = __nccwpck_require__(1470);
const fsWalk = __nccwpck_require__(9337);
const reader_1 = __nccwpck_require__(1824);
class ReaderStream extends reader_1.default {
    constructor() {
        super(...arguments);
        this._walkStream = fsWalk.walkStream;
        this._stat = fsStat.stat;
    }
    dynamic(root, options) {
        return this._walkStream(root, options);
    }
    static(patterns, options) {
        const filepaths = patterns.map(this._getFullEntryPath, this);
        const stream = new stream_1.PassThrough({ objectMode: true });
        stream._write = (index, _enc, done) => {
            return this._getEntry(filepaths[index], patterns[index], options)
                .then((entry) => {
                if (entry !== null && options.entryFilter(entry)) {
                    stream.push(entry);
                }
                if (index === filepaths.length - 1) {
                    stream.end();
                }
                done();
            })
                .catch(done);
        };
        for (let i = 0; i < filepaths.length; i++) {
            stream.write(i);
        }
        return stream;
    }
    _getEntry(filepath, pattern, options) {
        return this._getStat(filepath)
            .then((stats) => this._makeEntry(stats, pattern))
            .catch((error) => {
            if (options.errorFilter(error)) {
                return null;
            }
            throw error;
        });
    }
    _getStat(filepath) {
        return new Promise((resolve, reject) => {
            this._stat(filepath, this._fsStatSettings, (error, stats) => {
                return error === null ? resolve(stats) : reject(error);
            });
        });
    }
}
exports["default"] = ReaderStream;


/***/ }),

/***/ 264:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
const fsStat = __nccwpck_require__(1470);
const fsWalk = __nccwpck_require__(9337);
const reader_1 = __nccwpck_require__(1824);
class ReaderSync extends reader_1.default {
    constructor() {
        super(...arguments);
        this._walkSync = fsWalk.walkSync;
        this._statSync = fsStat.statSync;
    }
    dynamic(root, options) {
        return this._walkSync(root, options);
    }
    static(patterns, options) {
        const entries = [];
        for (const pattern of patterns) {
            const filepath = this._getFullEntryPath(pattern);
            const entry = this._getEntry(filepath, pattern, options);
            if (entry === null || !options.entryFilter(entry)) {
                continue;
            }
            entries.push(entry);
        }
        return entries;
    }
    _getEntry(filepath, pattern, options) {
        try {
            const stats = this._getStat(filepath);
            return this._makeEntry(stats, pattern);
        }
        catch (error) {
            if (options.errorFilter(error)) {
                return null;
            }
            throw error;
        }
    }
    _getStat(filepath) {
        return this._statSync(filepath, this._fsStatSettings);
    }
}
exports["default"] = ReaderSync;


/***/ }),

/***/ 879:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.DEFAULT_FILE_SYSTEM_ADAPTER = void 0;
const fs = __nccwpck_require__(9896);
const os = __nccwpck_require__(857);
/**
 * The `os.cpus` method can return zero. We expect the number of cores to be greater than zero.
 * https://github.com/nodejs/node/blob/7faeddf23a98c53896f8b574a6e66589e8fb1eb8/lib/os.js#L106-L107
 */
const CPU_COUNT = Math.max(os.cpus().length, 1);
exports.DEFAULT_FILE_SYSTEM_ADAPTER = {
    lstat: fs.lstat,
    lstatSync: fs.lstatSync,
    stat: fs.stat,
    statSync: fs.statSync,
    readdir: fs.readdir,
    readdirSync: fs.readdirSync
};
class Settings {
    constructor(_options = {}) {
        this._options = _options;
        this.absolute = this._getValue(this._options.absolute, false);
        this.baseNameMatch = this._getValue(this._options.baseNameMatch, false);
        this.braceExpansion = this._getValue(this._options.braceExpansion, true);
        this.caseSensitiveMatch = this._getValue(this._options.caseSensitiveMatch, true);
        this.concurrency = this._getValue(this._options.concurrency, CPU_COUNT);
        this.cwd = this._getValue(this._options.cwd, process.cwd());
        this.deep = this._getValue(this._options.deep, Infinity);
        this.dot = this._getValue(this._options.dot, false);
        this.extglob = this._getValue(this._options.extglob, true);
        this.followSymbolicLinks = this._getValue(this._options.followSymbolicLinks, true);
        this.fs = this._getFileSystemMethods(this._options.fs);
        this.globstar = this._getValue(this._options.globstar, true);
        this.ignore = this._getValue(this._options.ignore, []);
        this.markDirectories = this._getValue(this._options.markDirectories, false);
        this.objectMode = this._getValue(this._options.objectMode, false);
        this.onlyDirectories = this._getValue(this._options.onlyDirectories, false);
        this.onlyFiles = this._getValue(this._options.onlyFiles, true);
        this.stats = this._getValue(this._options.stats, false);
        this.suppressErrors = this._getValue(this._options.suppressErrors, false);
        this.throwErrorOnBrokenSymbolicLink = this._getValue(this._options.throwErrorOnBrokenSymbolicLink, false);
        this.unique = this._getValue(this._options.unique, true);
        if (this.onlyDirectories) {
            this.onlyFiles = false;
        }
        if (this.stats) {
            this.objectMode = true;
        }
        // Remove the cast to the array in the next major (#404).
        this.ignore = [].concat(this.ignore);
    }
    _getValue(option, value) {
        return option === undefined ? value : option;
    }
    _getFileSystemMethods(methods = {}) {
        return Object.assign(Object.assign({}, exports.DEFAULT_FILE_SYSTEM_ADAPTER), methods);
    }
}
exports["default"] = Settings;


/***/ }),

/***/ 5711:
/***/ ((__unused_webpack_module, exports) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.splitWhen = exports.flatten = void 0;
function flatten(items) {
    return items.reduce((collection, item) => [].concat(collection, item), []);
}
exports.flatten = flatten;
function splitWhen(items, predicate) {
    const result = [[]];
    let groupIndex = 0;
    for (const item of items) {
        if (predicate(item)) {
            groupIndex++;
            result[groupIndex] = [];
        }
        else {
            result[groupIndex].push(item);
        }
    }
    return result;
}
exports.splitWhen = splitWhen;


/***/ }),

/***/ 9718:
/***/ ((__unused_webpack_module, exports) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.isEnoentCodeError = void 0;
function isEnoentCodeError(error) {
    return error.code === 'ENOENT';
}
exports.isEnoentCodeError = isEnoentCodeError;


/***/ }),

/***/ 6979:
/***/ ((__unused_webpack_module, exports) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.createDirentFromStats = void 0;
class DirentFromStats {
    constructor(name, stats) {
        this.name = name;
        this.isBlockDevice = stats.isBlockDevice.bind(stats);
        this.isCharacterDevice = stats.isCharacterDevice.bind(stats);
        this.isDirectory = stats.isDirectory.bind(stats);
        this.isFIFO = stats.isFIFO.bind(stats);
        this.isFile = stats.isFile.bind(stats);
        this.isSocket = stats.isSocket.bind(stats);
        this.isSymbolicLink = stats.isSymbolicLink.bind(stats);
    }
}
function createDirentFromStats(name, stats) {
    return new DirentFromStats(name, stats);
}
exports.createDirentFromStats = createDirentFromStats;


/***/ }),

/***/ 6002:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.string = exports.stream = exports.pattern = exports.path = exports.fs = exports.errno = exports.array = void 0;
const array = __nccwpck_require__(5711);
exports.array = array;
const errno = __nccwpck_require__(9718);
exports.errno = errno;
const fs = __nccwpck_require__(6979);
exports.fs = fs;
const path = __nccwpck_require__(9283);
exports.path = path;
const pattern = __nccwpck_require__(1304);
exports.pattern = pattern;
const stream = __nccwpck_require__(536);
exports.stream = stream;
const string = __nccwpck_require__(7641);
exports.string = string;


/***/ }),

/***/ 9283:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.convertPosixPathToPattern = exports.convertWindowsPathToPattern = exports.convertPathToPattern = exports.escapePosixPath = exports.escapeWindowsPath = exports.escape = exports.removeLeadingDotSegment = exports.makeAbsolute = exports.unixify = void 0;
const os = __nccwpck_require__(857);
const path = __nccwpck_require__(6928);
const IS_WINDOWS_PLATFORM = os.platform() === 'win32';
const LEADING_DOT_SEGMENT_CHARACTERS_COUNT = 2; // ./ or .\\
/**
 * All non-escaped special characters.
 * Posix: ()*?[]{|}, !+@ before (, ! at the beginning, \\ before non-special characters.
 * Windows: (){}[], !+@ before (, ! at the beginning.
 */
const POSIX_UNESCAPED_GLOB_SYMBOLS_RE = /(\\?)([()*?[\]{|}]|^!|[!+@](?=\()|\\(?![!()*+?@[\]{|}]))/g;
const WINDOWS_UNESCAPED_GLOB_SYMBOLS_RE = /(\\?)([()[\]{}]|^!|[!+@](?=\())/g;
/**
 * The device path (\\.\ or \\?\).
 * https://learn.microsoft.com/en-us/dotnet/standard/io/file-path-formats#dos-device-paths
 */
const DOS_DEVICE_PATH_RE = /^\\\\([.?])/;
/**
 * All backslashes except those escaping special characters.
 * Windows: !()+@{}
 * https://learn.microsoft.com/en-us/windows/win32/fileio/naming-a-file#naming-conventions
 */
const WINDOWS_BACKSLASHES_RE = /\\(?![!()+@[\]{}])/g;
/**
 * Designed to work only with simple paths: `dir\\file`.
 */
function unixify(filepath) {
    return filepath.replace(/\\/g, '/');
}
exports.unixify = unixify;
function makeAbsolute(cwd, filepath) {
    return path.resolve(cwd, filepath);
}
exports.makeAbsolute = makeAbsolute;
function removeLeadingDotSegment(entry) {
    // We do not use `startsWith` because this is 10x slower than current implementation for some cases.
    // eslint-disable-next-line @typescript-eslint/prefer-string-starts-ends-with
    if (entry.charAt(0) === '.') {
        const secondCharactery = entry.charAt(1);
        if (secondCharactery === '/' || secondCharactery === '\\') {
            return entry.slice(LEADING_DOT_SEGMENT_CHARACTERS_COUNT);
        }
    }
    return entry;
}
exports.removeLeadingDotSegment = removeLeadingDotSegment;
exports.escape = IS_WINDOWS_PLATFORM ? escapeWindowsPath : escapePosixPath;
function escapeWindowsPath(pattern) {
    return pattern.replace(WINDOWS_UNESCAPED_GLOB_SYMBOLS_RE, '\\$2');
}
exports.escapeWindowsPath = escapeWindowsPath;
function escapePosixPath(pattern) {
    return pattern.replace(POSIX_UNESCAPED_GLOB_SYMBOLS_RE, '\\$2');
}
exports.escapePosixPath = escapePosixPath;
exports.convertPathToPattern = IS_WINDOWS_PLATFORM ? convertWindowsPathToPattern : convertPosixPathToPattern;
function convertWindowsPathToPattern(filepath) {
    return escapeWindowsPath(filepath)
        .replace(DOS_DEVICE_PATH_RE, '//$1')
        .replace(WINDOWS_BACKSLASHES_RE, '/');
}
exports.convertWindowsPathToPattern = convertWindowsPathToPattern;
function convertPosixPathToPattern(filepath) {
    return escapePosixPath(filepath);
}
exports.convertPosixPathToPattern = convertPosixPathToPattern;


/***/ }),

/***/ 1304:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.isAbsolute = exports.partitionAbsoluteAndRelative = exports.removeDuplicateSlashes = exports.matchAny = exports.convertPatternsToRe = exports.makeRe = exports.getPatternParts = exports.expandBraceExpansion = exports.expandPatternsWithBraceExpansion = exports.isAffectDepthOfReadingPattern = exports.endsWithSlashGlobStar = exports.hasGlobStar = exports.getBaseDirectory = exports.isPatternRelatedToParentDirectory = exports.getPatternsOutsideCurrentDirectory = exports.getPatternsInsideCurrentDirectory = exports.getPositivePatterns = exports.getNegativePatterns = exports.isPositivePattern = exports.isNegativePattern = exports.convertToNegativePattern = exports.convertToPositivePattern = exports.isDynamicPattern = exports.isStaticPattern = void 0;
const path = __nccwpck_require__(6928);
const globParent = __nccwpck_require__(8188);
const micromatch = __nccwpck_require__(8785);
const GLOBSTAR = '**';
const ESCAPE_SYMBOL = '\\';
const COMMON_GLOB_SYMBOLS_RE = /[*?]|^!/;
const REGEX_CHARACTER_CLASS_SYMBOLS_RE = /\[[^[]*]/;
const REGEX_GROUP_SYMBOLS_RE = /(?:^|[^!*+?@])\([^(]*\|[^|]*\)/;
const GLOB_EXTENSION_SYMBOLS_RE = /[!*+?@]\([^(]*\)/;
const BRACE_EXPANSION_SEPARATORS_RE = /,|\.\./;
/**
 * Matches a sequence of two or more consecutive slashes, excluding the first two slashes at the beginning of the string.
 * The latter is due to the presence of the device path at the beginning of the UNC path.
 */
const DOUBLE_SLASH_RE = /(?!^)\/{2,}/g;
function isStaticPattern(pattern, options = {}) {
    return !isDynamicPattern(pattern, options);
}
exports.isStaticPattern = isStaticPattern;
function isDynamicPattern(pattern, options = {}) {
    /**
     * A special case with an empty string is necessary for matching patterns that start with a forward slash.
     * An empty string cannot be a dynamic pattern.
     * For example, the pattern `/lib/*` will be spread into parts: '', 'lib', '*'.
     */
    if (pattern === '') {
        return false;
    }
    /**
     * When the `caseSensitiveMatch` option is disabled, all patterns must be marked as dynamic, because we cannot check
     * filepath directly (without read directory).
     */
    if (options.caseSensitiveMatch === false || pattern.includes(ESCAPE_SYMBOL)) {
        return true;
    }
    if (COMMON_GLOB_SYMBOLS_RE.test(pattern) || REGEX_CHARACTER_CLASS_SYMBOLS_RE.test(pattern) || REGEX_GROUP_SYMBOLS_RE.test(pattern)) {
        return true;
    }
    if (options.extglob !== false && GLOB_EXTENSION_SYMBOLS_RE.test(pattern)) {
        return true;
    }
    if (options.braceExpansion !== false && hasBraceExpansion(pattern)) {
        return true;
    }
    return false;
}
exports.isDynamicPattern = isDynamicPattern;
function hasBraceExpansion(pattern) {
    const openingBraceIndex = pattern.indexOf('{');
    if (openingBraceIndex === -1) {
        return false;
    }
    const closingBraceIndex = pattern.indexOf('}', openingBraceIndex + 1);
    if (closingBraceIndex === -1) {
        return false;
    }
    const braceContent = pattern.slice(openingBraceIndex, closingBraceIndex);
    return BRACE_EXPANSION_SEPARATORS_RE.test(braceContent);
}
function convertToPositivePattern(pattern) {
    return isNegativePattern(pattern) ? pattern.slice(1) : pattern;
}
exports.convertToPositivePattern = convertToPositivePattern;
function convertToNegativePattern(pattern) {
    return '!' + pattern;
}
exports.convertToNegativePattern = convertToNegativePattern;
function isNegativePattern(pattern) {
    return pattern.startsWith('!') && pattern[1] !== '(';
}
exports.isNegativePattern = isNegativePattern;
function isPositivePattern(pattern) {
    return !isNegativePattern(pattern);
}
exports.isPositivePattern = isPositivePattern;
function getNegativePatterns(patterns) {
    return patterns.filter(isNegativePattern);
}
exports.getNegativePatterns = getNegativePatterns;
function getPositivePatterns(patterns) {
    return patterns.filter(isPositivePattern);
}
exports.getPositivePatterns = getPositivePatterns;
/**
 * Returns patterns that can be applied inside the current directory.
 *
 * @example
 * // ['./*', '*', 'a/*']
 * getPatternsInsideCurrentDirectory(['./*', '*', 'a/*', '../*', './../*'])
 */
function getPatternsInsideCurrentDirectory(patterns) {
    return patterns.filter((pattern) => !isPatternRelatedToParentDirectory(pattern));
}
exports.getPatternsInsideCurrentDirectory = getPatternsInsideCurrentDirectory;
/**
 * Returns patterns to be expanded relative to (outside) the current directory.
 *
 * @example
 * // ['../*', './../*']
 * getPatternsInsideCurrentDirectory(['./*', '*', 'a/*', '../*', './../*'])
 */
function getPatternsOutsideCurrentDirectory(patterns) {
    return patterns.filter(isPatternRelatedToParentDirectory);
}
exports.getPatternsOutsideCurrentDirectory = getPatternsOutsideCurrentDirectory;
function isPatternRelatedToParentDirectory(pattern) {
    return pattern.startsWith('..') || pattern.startsWith('./..');
}
exports.isPatternRelatedToParentDirectory = isPatternRelatedToParentDirectory;
function getBaseDirectory(pattern) {
    return globParent(pattern, { flipBackslashes: false });
}
exports.getBaseDirectory = getBaseDirectory;
function hasGlobStar(pattern) {
    return pattern.includes(GLOBSTAR);
}
exports.hasGlobStar = hasGlobStar;
function endsWithSlashGlobStar(pattern) {
    return pattern.endsWith('/' + GLOBSTAR);
}
exports.endsWithSlashGlobStar = endsWithSlashGlobStar;
function isAffectDepthOfReadingPattern(pattern) {
    const basename = path.basename(pattern);
    return endsWithSlashGlobStar(pattern) || isStaticPattern(basename);
}
exports.isAffectDepthOfReadingPattern = isAffectDepthOfReadingPattern;
function expandPatternsWithBraceExpansion(patterns) {
    return patterns.reduce((collection, pattern) => {
        return collection.concat(expandBraceExpansion(pattern));
    }, []);
}
exports.expandPatternsWithBraceExpansion = expandPatternsWithBraceExpansion;
function expandBraceExpansion(pattern) {
    const patterns = micromatch.braces(pattern, { expand: true, nodupes: true, keepEscaping: true });
    /**
     * Sort the patterns by length so that the same depth patterns are processed side by side.
     * `a/{b,}/{c,}/*` – `['a///*', 'a/b//*', 'a//c/*', 'a/b/c/*']`
     */
    patterns.sort((a, b) => a.length - b.length);
    /**
     * Micromatch can return an empty string in the case of patterns like `{a,}`.
     */
    return patterns.filter((pattern) => pattern !== '');
}
exports.expandBraceExpansion = expandBraceExpansion;
function getPatternParts(pattern, options) {
    let { parts } = micromatch.scan(pattern, Object.assign(Object.assign({}, options), { parts: true }));
    /**
     * The scan method returns an empty array in some cases.
     * See micromatch/picomatch#58 for more details.
     */
    if (parts.length === 0) {
        parts = [pattern];
    }
    /**
     * The scan method does not return an empty part for the pattern with a forward slash.
     * This is another part of micromatch/picomatch#58.
     */
    if (parts[0].startsWith('/')) {
        parts[0] = parts[0].slice(1);
        parts.unshift('');
    }
    return parts;
}
exports.getPatternParts = getPatternParts;
function makeRe(pattern, options) {
    return micromatch.makeRe(pattern, options);
}
exports.makeRe = makeRe;
function convertPatternsToRe(patterns, options) {
    return patterns.map((pattern) => makeRe(pattern, options));
}
exports.convertPatternsToRe = convertPatternsToRe;
function matchAny(entry, patternsRe) {
    return patternsRe.some((patternRe) => patternRe.test(entry));
}
exports.matchAny = matchAny;
/**
 * This package only works with forward slashes as a path separator.
 * Because of this, we cannot use the standard `path.normalize` method, because on Windows platform it will use of backslashes.
 */
function removeDuplicateSlashes(pattern) {
    return pattern.replace(DOUBLE_SLASH_RE, '/');
}
exports.removeDuplicateSlashes = removeDuplicateSlashes;
function partitionAbsoluteAndRelative(patterns) {
    const absolute = [];
    const relative = [];
    for (const pattern of patterns) {
        if (isAbsolute(pattern)) {
            absolute.push(pattern);
        }
        else {
            relative.push(pattern);
        }
    }
    return [absolute, relative];
}
exports.partitionAbsoluteAndRelative = partitionAbsoluteAndRelative;
function isAbsolute(pattern) {
    return path.isAbsolute(pattern);
}
exports.isAbsolute = isAbsolute;


/***/ }),

/***/ 536:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.merge = void 0;
const merge2 = __nccwpck_require__(754);
function merge(streams) {
    const mergedStream = merge2(streams);
    streams.forEach((stream) => {
        stream.once('error', (error) => mergedStream.emit('error', error));
    });
    mergedStream.once('close', () => propagateCloseEventToSources(streams));
    mergedStream.once('end', () => propagateCloseEventToSources(streams));
    return mergedStream;
}
exports.merge = merge;
function propagateCloseEventToSources(streams) {
    streams.forEach((stream) => stream.emit('close'));
}


/***/ }),

/***/ 7641:
/***/ ((__unused_webpack_module, exports) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.isEmpty = exports.isString = void 0;
function isString(input) {
    return typeof input === 'string';
}
exports.isString = isString;
function isEmpty(input) {
    return input === '';
}
exports.isEmpty = isEmpty;


/***/ }),

/***/ 1916:
/***/ ((__unused_webpack_module, exports) => {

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

/***/ 877:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/*!
 * fill-range <https://github.com/jonschlinkert/fill-range>
 *
 * Copyright (c) 2014-present, Jon Schlinkert.
 * Licensed under the MIT License.
 */



const util = __nccwpck_require__(9023);
const toRegexRange = __nccwpck_require__(7551);

const isObject = val => val !== null && typeof val === 'object' && !Array.isArray(val);

const transform = toNumber => {
  return value => toNumber === true ? Number(value) : String(value);
};

const isValidValue = value => {
  return typeof value === 'number' || (typeof value === 'string' && value !== '');
};

const isNumber = num => Number.isInteger(+num);

const zeros = input => {
  let value = `${input}`;
  let index = -1;
  if (value[0] === '-') value = value.slice(1);
  if (value === '0') return false;
  while (value[++index] === '0');
  return index > 0;
};

const stringify = (start, end, options) => {
  if (typeof start === 'string' || typeof end === 'string') {
    return true;
  }
  return options.stringify === true;
};

const pad = (input, maxLength, toNumber) => {
  if (maxLength > 0) {
    let dash = input[0] === '-' ? '-' : '';
    if (dash) input = input.slice(1);
    input = (dash + input.padStart(dash ? maxLength - 1 : maxLength, '0'));
  }
  if (toNumber === false) {
    return String(input);
  }
  return input;
};

const toMaxLen = (input, maxLength) => {
  let negative = input[0] === '-' ? '-' : '';
  if (negative) {
    input = input.slice(1);
    maxLength--;
  }
  while (input.length < maxLength) input = '0' + input;
  return negative ? ('-' + input) : input;
};

const toSequence = (parts, options, maxLen) => {
  parts.negatives.sort((a, b) => a < b ? -1 : a > b ? 1 : 0);
  parts.positives.sort((a, b) => a < b ? -1 : a > b ? 1 : 0);

  let prefix = options.capture ? '' : '?:';
  let positives = '';
  let negatives = '';
  let result;

  if (parts.positives.length) {
    positives = parts.positives.map(v => toMaxLen(String(v), maxLen)).join('|');
  }

  if (parts.negatives.length) {
    negatives = `-(${prefix}${parts.negatives.map(v => toMaxLen(String(v), maxLen)).join('|')})`;
  }

  if (positives && negatives) {
    result = `${positives}|${negatives}`;
  } else {
    result = positives || negatives;
  }

  if (options.wrap) {
    return `(${prefix}${result})`;
  }

  return result;
};

const toRange = (a, b, isNumbers, options) => {
  if (isNumbers) {
    return toRegexRange(a, b, { wrap: false, ...options });
  }

  let start = String.fromCharCode(a);
  if (a === b) return start;

  let stop = String.fromCharCode(b);
  return `[${start}-${stop}]`;
};

const toRegex = (start, end, options) => {
  if (Array.isArray(start)) {
    let wrap = options.wrap === true;
    let prefix = options.capture ? '' : '?:';
    return wrap ? `(${prefix}${start.join('|')})` : start.join('|');
  }
  return toRegexRange(start, end, options);
};

const rangeError = (...args) => {
  return new RangeError('Invalid range arguments: ' + util.inspect(...args));
};

const invalidRange = (start, end, options) => {
  if (options.strictRanges === true) throw rangeError([start, end]);
  return [];
};

const invalidStep = (step, options) => {
  if (options.strictRanges === true) {
    throw new TypeError(`Expected step "${step}" to be a number`);
  }
  return [];
};

const fillNumbers = (start, end, step = 1, options = {}) => {
  let a = Number(start);
  let b = Number(end);

  if (!Number.isInteger(a) || !Number.isInteger(b)) {
    if (options.strictRanges === true) throw rangeError([start, end]);
    return [];
  }

  // fix negative zero
  if (a === 0) a = 0;
  if (b === 0) b = 0;

  let descending = a > b;
  let startString = String(start);
  let endString = String(end);
  let stepString = String(step);
  step = Math.max(Math.abs(step), 1);

  let padded = zeros(startString) || zeros(endString) || zeros(stepString);
  let maxLen = padded ? Math.max(startString.length, endString.length, stepString.length) : 0;
  let toNumber = padded === false && stringify(start, end, options) === false;
  let format = options.transform || transform(toNumber);

  if (options.toRegex && step === 1) {
    return toRange(toMaxLen(start, maxLen), toMaxLen(end, maxLen), true, options);
  }

  let parts = { negatives: [], positives: [] };
  let push = num => parts[num < 0 ? 'negatives' : 'positives'].push(Math.abs(num));
  let range = [];
  let index = 0;

  while (descending ? a >= b : a <= b) {
    if (options.toRegex === true && step > 1) {
      push(a);
    } else {
      range.push(pad(format(a, index), maxLen, toNumber));
    }
    a = descending ? a - step : a + step;
    index++;
  }

  if (options.toRegex === true) {
    return step > 1
      ? toSequence(parts, options, maxLen)
      : toRegex(range, null, { wrap: false, ...options });
  }

  return range;
};

const fillLetters = (start, end, step = 1, options = {}) => {
  if ((!isNumber(start) && start.length > 1) || (!isNumber(end) && end.length > 1)) {
    return invalidRange(start, end, options);
  }

  let format = options.transform || (val => String.fromCharCode(val));
  let a = `${start}`.charCodeAt(0);
  let b = `${end}`.charCodeAt(0);

  let descending = a > b;
  let min = Math.min(a, b);
  let max = Math.max(a, b);

  if (options.toRegex && step === 1) {
    return toRange(min, max, false, options);
  }

  let range = [];
  let index = 0;

  while (descending ? a >= b : a <= b) {
    range.push(format(a, index));
    a = descending ? a - step : a + step;
    index++;
  }

  if (options.toRegex === true) {
    return toRegex(range, null, { wrap: false, options });
  }

  return range;
};

const fill = (start, end, step, options = {}) => {
  if (end == null && isValidValue(start)) {
    return [start];
  }

  if (!isValidValue(start) || !isValidValue(end)) {
    return invalidRange(start, end, options);
  }

  if (typeof step === 'function') {
    return fill(start, end, 1, { transform: step });
  }

  if (isObject(step)) {
    return fill(start, end, 0, step);
  }

  let opts = { ...options };
  if (opts.capture === true) opts.wrap = true;
  step = step || opts.step || 1;

  if (!isNumber(step)) {
    if (step != null && !isObject(step)) return invalidStep(step, opts);
    return fill(start, end, 1, step);
  }

  if (isNumber(start) && isNumber(end)) {
    return fillNumbers(start, end, step, opts);
  }

  return fillLetters(start, end, Math.max(Math.abs(step), 1), opts);
};

module.exports = fill;


/***/ }),

/***/ 5540:
/***/ ((module) => {

/*!
 * is-extglob <https://github.com/jonschlinkert/is-extglob>
 *
 * Copyright (c) 2014-2016, Jon Schlinkert.
 * Licensed under the MIT License.
 */

module.exports = function isExtglob(str) {
  if (typeof str !== 'string' || str === '') {
    return false;
  }

  var match;
  while ((match = /(\\).|([@?!+*]\(.*\))/g.exec(str))) {
    if (match[2]) return true;
    str = str.slice(match.index + match[0].length);
  }

  return false;
};


/***/ }),

/***/ 1925:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/*!
 * is-glob <https://github.com/jonschlinkert/is-glob>
 *
 * Copyright (c) 2014-2017, Jon Schlinkert.
 * Released under the MIT License.
 */

var isExtglob = __nccwpck_require__(5540);
var chars = { '{': '}', '(': ')', '[': ']'};
var strictCheck = function(str) {
  if (str[0] === '!') {
    return true;
  }
  var index = 0;
  var pipeIndex = -2;
  var closeSquareIndex = -2;
  var closeCurlyIndex = -2;
  var closeParenIndex = -2;
  var backSlashIndex = -2;
  while (index < str.length) {
    if (str[index] === '*') {
      return true;
    }

    if (str[index + 1] === '?' && /[\].+)]/.test(str[index])) {
      return true;
    }

    if (closeSquareIndex !== -1 && str[index] === '[' && str[index + 1] !== ']') {
      if (closeSquareIndex < index) {
        closeSquareIndex = str.indexOf(']', index);
      }
      if (closeSquareIndex > index) {
        if (backSlashIndex === -1 || backSlashIndex > closeSquareIndex) {
          return true;
        }
        backSlashIndex = str.indexOf('\\', index);
        if (backSlashIndex === -1 || backSlashIndex > closeSquareIndex) {
          return true;
        }
      }
    }

    if (closeCurlyIndex !== -1 && str[index] === '{' && str[index + 1] !== '}') {
      closeCurlyIndex = str.indexOf('}', index);
      if (closeCurlyIndex > index) {
        backSlashIndex = str.indexOf('\\', index);
        if (backSlashIndex === -1 || backSlashIndex > closeCurlyIndex) {
          return true;
        }
      }
    }

    if (closeParenIndex !== -1 && str[index] === '(' && str[index + 1] === '?' && /[:!=]/.test(str[index + 2]) && str[index + 3] !== ')') {
      closeParenIndex = str.indexOf(')', index);
      if (closeParenIndex > index) {
        backSlashIndex = str.indexOf('\\', index);
        if (backSlashIndex === -1 || backSlashIndex > closeParenIndex) {
          return true;
        }
      }
    }

    if (pipeIndex !== -1 && str[index] === '(' && str[index + 1] !== '|') {
      if (pipeIndex < index) {
        pipeIndex = str.indexOf('|', index);
      }
      if (pipeIndex !== -1 && str[pipeIndex + 1] !== ')') {
        closeParenIndex = str.indexOf(')', pipeIndex);
        if (closeParenIndex > pipeIndex) {
          backSlashIndex = str.indexOf('\\', pipeIndex);
          if (backSlashIndex === -1 || backSlashIndex > closeParenIndex) {
            return true;
          }
        }
      }
    }

    if (str[index] === '\\') {
      var open = str[index + 1];
      index += 2;
      var close = chars[open];

      if (close) {
        var n = str.indexOf(close, index);
        if (n !== -1) {
          index = n + 1;
        }
      }

      if (str[index] === '!') {
        return true;
      }
    } else {
      index++;
    }
  }
  return false;
};

var relaxedCheck = function(str) {
  if (str[0] === '!') {
    return true;
  }
  var index = 0;
  while (index < str.length) {
    if (/[*?{}()[\]]/.test(str[index])) {
      return true;
    }

    if (str[index] === '\\') {
      var open = str[index + 1];
      index += 2;
      var close = chars[open];

      if (close) {
        var n = str.indexOf(close, index);
        if (n !== -1) {
          index = n + 1;
        }
      }

      if (str[index] === '!') {
        return true;
      }
    } else {
      index++;
    }
  }
  return false;
};

module.exports = function isGlob(str, options) {
  if (typeof str !== 'string' || str === '') {
    return false;
  }

  if (isExtglob(str)) {
    return true;
  }

  var check = strictCheck;

  // optionally relax check
  if (options && options.strict === false) {
    check = relaxedCheck;
  }

  return check(str);
};


/***/ }),

/***/ 3102:
/***/ ((module) => {

/*!
 * is-number <https://github.com/jonschlinkert/is-number>
 *
 * Copyright (c) 2014-present, Jon Schlinkert.
 * Released under the MIT License.
 */



module.exports = function(num) {
  if (typeof num === 'number') {
    return num - num === 0;
  }
  if (typeof num === 'string' && num.trim() !== '') {
    return Number.isFinite ? Number.isFinite(+num) : isFinite(+num);
  }
  return false;
};


/***/ }),

/***/ 754:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {


/*
 * merge2
 * https://github.com/teambition/merge2
 *
 * Copyright (c) 2014-2020 Teambition
 * Licensed under the MIT license.
 */
const Stream = __nccwpck_require__(2203)
const PassThrough = Stream.PassThrough
const slice = Array.prototype.slice

module.exports = merge2

function merge2 () {
  const streamsQueue = []
  const args = slice.call(arguments)
  let merging = false
  let options = args[args.length - 1]

  if (options && !Array.isArray(options) && options.pipe == null) {
    args.pop()
  } else {
    options = {}
  }

  const doEnd = options.end !== false
  const doPipeError = options.pipeError === true
  if (options.objectMode == null) {
    options.objectMode = true
  }
  if (options.highWaterMark == null) {
    options.highWaterMark = 64 * 1024
  }
  const mergedStream = PassThrough(options)

  function addStream () {
    for (let i = 0, len = arguments.length; i < len; i++) {
      streamsQueue.push(pauseStreams(arguments[i], options))
    }
    mergeStream()
    return this
  }

  function mergeStream () {
    if (merging) {
      return
    }
    merging = true

    let streams = streamsQueue.shift()
    if (!streams) {
      process.nextTick(endStream)
      return
    }
    if (!Array.isArray(streams)) {
      streams = [streams]
    }

    let pipesCount = streams.length + 1

    function next () {
      if (--pipesCount > 0) {
        return
      }
      merging = false
      mergeStream()
    }

    function pipe (stream) {
      function onend () {
        stream.removeListener('merge2UnpipeEnd', onend)
        stream.removeListener('end', onend)
        if (doPipeError) {
          stream.removeListener('error', onerror)
        }
        next()
      }
      function onerror (err) {
        mergedStream.emit('error', err)
      }
      // skip ended stream
      if (stream._readableState.endEmitted) {
        return next()
      }

      stream.on('merge2UnpipeEnd', onend)
      stream.on('end', onend)

      if (doPipeError) {
        stream.on('error', onerror)
      }

      stream.pipe(mergedStream, { end: false })
      // compatible for old stream
      stream.resume()
    }

    for (let i = 0; i < streams.length; i++) {
      pipe(streams[i])
    }

    next()
  }

  function endStream () {
    merging = false
    // emit 'queueDrain' when all streams merged.
    mergedStream.emit('queueDrain')
    if (doEnd) {
      mergedStream.end()
    }
  }

  mergedStream.setMaxListeners(0)
  mergedStream.add = addStream
  mergedStream.on('unpipe', function (stream) {
    stream.emit('merge2UnpipeEnd')
  })

  if (args.length) {
    addStream.apply(null, args)
  }
  return mergedStream
}

// check and pause streams for pipe.
function pauseStreams (streams, options) {
  if (!Array.isArray(streams)) {
    // Backwards-compat with old-style streams
    if (!streams._readableState && streams.pipe) {
      streams = streams.pipe(PassThrough(options))
    }
    if (!streams._readableState || !streams.pause || !streams.pipe) {
      throw new Error('Only readable stream can be merged.')
    }
    streams.pause()
  } else {
    for (let i = 0, len = streams.length; i < len; i++) {
      streams[i] = pauseStreams(streams[i], options)
    }
  }
  return streams
}


/***/ }),

/***/ 8785:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const util = __nccwpck_require__(9023);
const braces = __nccwpck_require__(748);
const picomatch = __nccwpck_require__(6377);
const utils = __nccwpck_require__(8604);

const isEmptyString = v => v === '' || v === './';
const hasBraces = v => {
  const index = v.indexOf('{');
  return index > -1 && v.indexOf('}', index) > -1;
};

/**
 * Returns an array of strings that match one or more glob patterns.
 *
 * ```js
 * const mm = require('micromatch');
 * // mm(list, patterns[, options]);
 *
 * console.log(mm(['a.js', 'a.txt'], ['*.js']));
 * //=> [ 'a.js' ]
 * ```
 * @param {String|Array<string>} `list` List of strings to match.
 * @param {String|Array<string>} `patterns` One or more glob patterns to use for matching.
 * @param {Object} `options` See available [options](#options)
 * @return {Array} Returns an array of matches
 * @summary false
 * @api public
 */

const micromatch = (list, patterns, options) => {
  patterns = [].concat(patterns);
  list = [].concat(list);

  let omit = new Set();
  let keep = new Set();
  let items = new Set();
  let negatives = 0;

  let onResult = state => {
    items.add(state.output);
    if (options && options.onResult) {
      options.onResult(state);
    }
  };

  for (let i = 0; i < patterns.length; i++) {
    let isMatch = picomatch(String(patterns[i]), { ...options, onResult }, true);
    let negated = isMatch.state.negated || isMatch.state.negatedExtglob;
    if (negated) negatives++;

    for (let item of list) {
      let matched = isMatch(item, true);

      let match = negated ? !matched.isMatch : matched.isMatch;
      if (!match) continue;

      if (negated) {
        omit.add(matched.output);
      } else {
        omit.delete(matched.output);
        keep.add(matched.output);
      }
    }
  }

  let result = negatives === patterns.length ? [...items] : [...keep];
  let matches = result.filter(item => !omit.has(item));

  if (options && matches.length === 0) {
    if (options.failglob === true) {
      throw new Error(`No matches found for "${patterns.join(', ')}"`);
    }

    if (options.nonull === true || options.nullglob === true) {
      return options.unescape ? patterns.map(p => p.replace(/\\/g, '')) : patterns;
    }
  }

  return matches;
};

/**
 * Backwards compatibility
 */

micromatch.match = micromatch;

/**
 * Returns a matcher function from the given glob `pattern` and `options`.
 * The returned function takes a string to match as its only argument and returns
 * true if the string is a match.
 *
 * ```js
 * const mm = require('micromatch');
 * // mm.matcher(pattern[, options]);
 *
 * const isMatch = mm.matcher('*.!(*a)');
 * console.log(isMatch('a.a')); //=> false
 * console.log(isMatch('a.b')); //=> true
 * ```
 * @param {String} `pattern` Glob pattern
 * @param {Object} `options`
 * @return {Function} Returns a matcher function.
 * @api public
 */

micromatch.matcher = (pattern, options) => picomatch(pattern, options);

/**
 * Returns true if **any** of the given glob `patterns` match the specified `string`.
 *
 * ```js
 * const mm = require('micromatch');
 * // mm.isMatch(string, patterns[, options]);
 *
 * console.log(mm.isMatch('a.a', ['b.*', '*.a'])); //=> true
 * console.log(mm.isMatch('a.a', 'b.*')); //=> false
 * ```
 * @param {String} `str` The string to test.
 * @param {String|Array} `patterns` One or more glob patterns to use for matching.
 * @param {Object} `[options]` See available [options](#options).
 * @return {Boolean} Returns true if any patterns match `str`
 * @api public
 */

micromatch.isMatch = (str, patterns, options) => picomatch(patterns, options)(str);

/**
 * Backwards compatibility
 */

micromatch.any = micromatch.isMatch;

/**
 * Returns a list of strings that _**do not match any**_ of the given `patterns`.
 *
 * ```js
 * const mm = require('micromatch');
 * // mm.not(list, patterns[, options]);
 *
 * console.log(mm.not(['a.a', 'b.b', 'c.c'], '*.a'));
 * //=> ['b.b', 'c.c']
 * ```
 * @param {Array} `list` Array of strings to match.
 * @param {String|Array} `patterns` One or more glob pattern to use for matching.
 * @param {Object} `options` See available [options](#options) for changing how matches are performed
 * @return {Array} Returns an array of strings that **do not match** the given patterns.
 * @api public
 */

micromatch.not = (list, patterns, options = {}) => {
  patterns = [].concat(patterns).map(String);
  let result = new Set();
  let items = [];

  let onResult = state => {
    if (options.onResult) options.onResult(state);
    items.push(state.output);
  };

  let matches = new Set(micromatch(list, patterns, { ...options, onResult }));

  for (let item of items) {
    if (!matches.has(item)) {
      result.add(item);
    }
  }
  return [...result];
};

/**
 * Returns true if the given `string` contains the given pattern. Similar
 * to [.isMatch](#isMatch) but the pattern can match any part of the string.
 *
 * ```js
 * var mm = require('micromatch');
 * // mm.contains(string, pattern[, options]);
 *
 * console.log(mm.contains('aa/bb/cc', '*b'));
 * //=> true
 * console.log(mm.contains('aa/bb/cc', '*d'));
 * //=> false
 * ```
 * @param {String} `str` The string to match.
 * @param {String|Array} `patterns` Glob pattern to use for matching.
 * @param {Object} `options` See available [options](#options) for changing how matches are performed
 * @return {Boolean} Returns true if any of the patterns matches any part of `str`.
 * @api public
 */

micromatch.contains = (str, pattern, options) => {
  if (typeof str !== 'string') {
    throw new TypeError(`Expected a string: "${util.inspect(str)}"`);
  }

  if (Array.isArray(pattern)) {
    return pattern.some(p => micromatch.contains(str, p, options));
  }

  if (typeof pattern === 'string') {
    if (isEmptyString(str) || isEmptyString(pattern)) {
      return false;
    }

    if (str.includes(pattern) || (str.startsWith('./') && str.slice(2).includes(pattern))) {
      return true;
    }
  }

  return micromatch.isMatch(str, pattern, { ...options, contains: true });
};

/**
 * Filter the keys of the given object with the given `glob` pattern
 * and `options`. Does not attempt to match nested keys. If you need this feature,
 * use [glob-object][] instead.
 *
 * ```js
 * const mm = require('micromatch');
 * // mm.matchKeys(object, patterns[, options]);
 *
 * const obj = { aa: 'a', ab: 'b', ac: 'c' };
 * console.log(mm.matchKeys(obj, '*b'));
 * //=> { ab: 'b' }
 * ```
 * @param {Object} `object` The object with keys to filter.
 * @param {String|Array} `patterns` One or more glob patterns to use for matching.
 * @param {Object} `options` See available [options](#options) for changing how matches are performed
 * @return {Object} Returns an object with only keys that match the given patterns.
 * @api public
 */

micromatch.matchKeys = (obj, patterns, options) => {
  if (!utils.isObject(obj)) {
    throw new TypeError('Expected the first argument to be an object');
  }
  let keys = micromatch(Object.keys(obj), patterns, options);
  let res = {};
  for (let key of keys) res[key] = obj[key];
  return res;
};

/**
 * Returns true if some of the strings in the given `list` match any of the given glob `patterns`.
 *
 * ```js
 * const mm = require('micromatch');
 * // mm.some(list, patterns[, options]);
 *
 * console.log(mm.some(['foo.js', 'bar.js'], ['*.js', '!foo.js']));
 * // true
 * console.log(mm.some(['foo.js'], ['*.js', '!foo.js']));
 * // false
 * ```
 * @param {String|Array} `list` The string or array of strings to test. Returns as soon as the first match is found.
 * @param {String|Array} `patterns` One or more glob patterns to use for matching.
 * @param {Object} `options` See available [options](#options) for changing how matches are performed
 * @return {Boolean} Returns true if any `patterns` matches any of the strings in `list`
 * @api public
 */

micromatch.some = (list, patterns, options) => {
  let items = [].concat(list);

  for (let pattern of [].concat(patterns)) {
    let isMatch = picomatch(String(pattern), options);
    if (items.some(item => isMatch(item))) {
      return true;
    }
  }
  return false;
};

/**
 * Returns true if every string in the given `list` matches
 * any of the given glob `patterns`.
 *
 * ```js
 * const mm = require('micromatch');
 * // mm.every(list, patterns[, options]);
 *
 * console.log(mm.every('foo.js', ['foo.js']));
 * // true
 * console.log(mm.every(['foo.js', 'bar.js'], ['*.js']));
 * // true
 * console.log(mm.every(['foo.js', 'bar.js'], ['*.js', '!foo.js']));
 * // false
 * console.log(mm.every(['foo.js'], ['*.js', '!foo.js']));
 * // false
 * ```
 * @param {String|Array} `list` The string or array of strings to test.
 * @param {String|Array} `patterns` One or more glob patterns to use for matching.
 * @param {Object} `options` See available [options](#options) for changing how matches are performed
 * @return {Boolean} Returns true if all `patterns` matches all of the strings in `list`
 * @api public
 */

micromatch.every = (list, patterns, options) => {
  let items = [].concat(list);

  for (let pattern of [].concat(patterns)) {
    let isMatch = picomatch(String(pattern), options);
    if (!items.every(item => isMatch(item))) {
      return false;
    }
  }
  return true;
};

/**
 * Returns true if **all** of the given `patterns` match
 * the specified string.
 *
 * ```js
 * const mm = require('micromatch');
 * // mm.all(string, patterns[, options]);
 *
 * console.log(mm.all('foo.js', ['foo.js']));
 * // true
 *
 * console.log(mm.all('foo.js', ['*.js', '!foo.js']));
 * // false
 *
 * console.log(mm.all('foo.js', ['*.js', 'foo.js']));
 * // true
 *
 * console.log(mm.all('foo.js', ['*.js', 'f*', '*o*', '*o.js']));
 * // true
 * ```
 * @param {String|Array} `str` The string to test.
 * @param {String|Array} `patterns` One or more glob patterns to use for matching.
 * @param {Object} `options` See available [options](#options) for changing how matches are performed
 * @return {Boolean} Returns true if any patterns match `str`
 * @api public
 */

micromatch.all = (str, patterns, options) => {
  if (typeof str !== 'string') {
    throw new TypeError(`Expected a string: "${util.inspect(str)}"`);
  }

  return [].concat(patterns).every(p => picomatch(p, options)(str));
};

/**
 * Returns an array of matches captured by `pattern` in `string, or `null` if the pattern did not match.
 *
 * ```js
 * const mm = require('micromatch');
 * // mm.capture(pattern, string[, options]);
 *
 * console.log(mm.capture('test/*.js', 'test/foo.js'));
 * //=> ['foo']
 * console.log(mm.capture('test/*.js', 'foo/bar.css'));
 * //=> null
 * ```
 * @param {String} `glob` Glob pattern to use for matching.
 * @param {String} `input` String to match
 * @param {Object} `options` See available [options](#options) for changing how matches are performed
 * @return {Array|null} Returns an array of captures if the input matches the glob pattern, otherwise `null`.
 * @api public
 */

micromatch.capture = (glob, input, options) => {
  let posix = utils.isWindows(options);
  let regex = picomatch.makeRe(String(glob), { ...options, capture: true });
  let match = regex.exec(posix ? utils.toPosixSlashes(input) : input);

  if (match) {
    return match.slice(1).map(v => v === void 0 ? '' : v);
  }
};

/**
 * Create a regular expression from the given glob `pattern`.
 *
 * ```js
 * const mm = require('micromatch');
 * // mm.makeRe(pattern[, options]);
 *
 * console.log(mm.makeRe('*.js'));
 * //=> /^(?:(\.[\\\/])?(?!\.)(?=.)[^\/]*?\.js)$/
 * ```
 * @param {String} `pattern` A glob pattern to convert to regex.
 * @param {Object} `options`
 * @return {RegExp} Returns a regex created from the given pattern.
 * @api public
 */

micromatch.makeRe = (...args) => picomatch.makeRe(...args);

/**
 * Scan a glob pattern to separate the pattern into segments. Used
 * by the [split](#split) method.
 *
 * ```js
 * const mm = require('micromatch');
 * const state = mm.scan(pattern[, options]);
 * ```
 * @param {String} `pattern`
 * @param {Object} `options`
 * @return {Object} Returns an object with
 * @api public
 */

micromatch.scan = (...args) => picomatch.scan(...args);

/**
 * Parse a glob pattern to create the source string for a regular
 * expression.
 *
 * ```js
 * const mm = require('micromatch');
 * const state = mm.parse(pattern[, options]);
 * ```
 * @param {String} `glob`
 * @param {Object} `options`
 * @return {Object} Returns an object with useful properties and output to be used as regex source string.
 * @api public
 */

micromatch.parse = (patterns, options) => {
  let res = [];
  for (let pattern of [].concat(patterns || [])) {
    for (let str of braces(String(pattern), options)) {
      res.push(picomatch.parse(str, options));
    }
  }
  return res;
};

/**
 * Process the given brace `pattern`.
 *
 * ```js
 * const { braces } = require('micromatch');
 * console.log(braces('foo/{a,b,c}/bar'));
 * //=> [ 'foo/(a|b|c)/bar' ]
 *
 * console.log(braces('foo/{a,b,c}/bar', { expand: true }));
 * //=> [ 'foo/a/bar', 'foo/b/bar', 'foo/c/bar' ]
 * ```
 * @param {String} `pattern` String with brace pattern to process.
 * @param {Object} `options` Any [options](#options) to change how expansion is performed. See the [braces][] library for all available options.
 * @return {Array}
 * @api public
 */

micromatch.braces = (pattern, options) => {
  if (typeof pattern !== 'string') throw new TypeError('Expected a string');
  if ((options && options.nobrace === true) || !hasBraces(pattern)) {
    return [pattern];
  }
  return braces(pattern, options);
};

/**
 * Expand braces
 */

micromatch.braceExpand = (pattern, options) => {
  if (typeof pattern !== 'string') throw new TypeError('Expected a string');
  return micromatch.braces(pattern, { ...options, expand: true });
};

/**
 * Expose micromatch
 */

// exposed for tests
micromatch.hasBraces = hasBraces;
module.exports = micromatch;


/***/ }),

/***/ 6377:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



module.exports = __nccwpck_require__(9639);


/***/ }),

/***/ 9560:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const path = __nccwpck_require__(6928);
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
  START_ANCHOR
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
  END_ANCHOR: `(?:[${WIN_SLASH}]|$)`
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

  SEP: path.sep,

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

/***/ 7430:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const constants = __nccwpck_require__(9560);
const utils = __nccwpck_require__(8604);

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

const getStarExtglobSequenceOutput = pattern => {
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

  const source = chars.length === 1
    ? utils.escapeRegex(chars[0])
    : `[${chars.map(ch => utils.escapeRegex(ch)).join('')}]`;

  return `${source}*`;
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

  for (const branch of branches) {
    const safeOutput = getStarExtglobSequenceOutput(branch);
    if (safeOutput) {
      return { risky: true, safeOutput };
    }

    if (repeatedExtglobRecursion(branch) > max) {
      return { risky: true };
    }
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
  const win32 = utils.isWindows(options);

  // create constants based on platform, for windows or posix
  const PLATFORM_CHARS = constants.globChars(win32);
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
      prev.value += tok.value;
      prev.output = (prev.output || '') + tok.value;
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

        if (next === '<' && !utils.supportsLookbehinds()) {
          throw new Error('Node.js v10 or higher is required for regex lookbehinds');
        }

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

      if (prior.type === 'bos' && eos()) {
        prev.type = 'globstar';
        prev.value += value;
        prev.output = globstar(opts);
        state.output = prev.output;
        state.globstar = true;
        consume(value);
        continue;
      }

      if (prior.type === 'slash' && prior.prev.type !== 'bos' && !afterStar && eos()) {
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
  const win32 = utils.isWindows(options);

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
  } = constants.globChars(win32);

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

/***/ 9639:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const path = __nccwpck_require__(6928);
const scan = __nccwpck_require__(6028);
const parse = __nccwpck_require__(7430);
const utils = __nccwpck_require__(8604);
const constants = __nccwpck_require__(9560);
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
  const posix = utils.isWindows(options);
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

picomatch.matchBase = (input, glob, options, posix = utils.isWindows(options)) => {
  const regex = glob instanceof RegExp ? glob : picomatch.makeRe(glob, options);
  return regex.test(path.basename(input));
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
 * const state = picomatch.parse('*.js');
 * // picomatch.compileRe(state[, options]);
 *
 * console.log(picomatch.compileRe(state));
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

/***/ 6028:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const utils = __nccwpck_require__(8604);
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
} = __nccwpck_require__(9560);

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
  const scanToEnd = opts.parts === true || opts.scanToEnd === true;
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
          while (eos() !== true && (code = advance())) {
            if (code === CHAR_BACKWARD_SLASH) {
              backslashes = token.backslashes = true;
              code = advance();
              continue;
            }

            if (code === CHAR_RIGHT_PARENTHESES) {
              isGlob = token.isGlob = true;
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
        while (eos() !== true && (code = advance())) {
          if (code === CHAR_LEFT_PARENTHESES) {
            backslashes = token.backslashes = true;
            code = advance();
            continue;
          }

          if (code === CHAR_RIGHT_PARENTHESES) {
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
      const n = prevIndex ? prevIndex + 1 : start;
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
      if (idx !== 0 || value !== '') {
        parts.push(value);
      }
      prevIndex = i;
    }

    if (prevIndex && prevIndex + 1 < input.length) {
      const value = input.slice(prevIndex + 1);
      parts.push(value);

      if (opts.tokens) {
        tokens[tokens.length - 1].value = value;
        depth(tokens[tokens.length - 1]);
        state.maxDepth += tokens[tokens.length - 1].depth;
      }
    }

    state.slashes = slashes;
    state.parts = parts;
  }

  return state;
};

module.exports = scan;


/***/ }),

/***/ 8604:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



const path = __nccwpck_require__(6928);
const win32 = process.platform === 'win32';
const {
  REGEX_BACKSLASH,
  REGEX_REMOVE_BACKSLASH,
  REGEX_SPECIAL_CHARS,
  REGEX_SPECIAL_CHARS_GLOBAL
} = __nccwpck_require__(9560);

exports.isObject = val => val !== null && typeof val === 'object' && !Array.isArray(val);
exports.hasRegexChars = str => REGEX_SPECIAL_CHARS.test(str);
exports.isRegexChar = str => str.length === 1 && exports.hasRegexChars(str);
exports.escapeRegex = str => str.replace(REGEX_SPECIAL_CHARS_GLOBAL, '\\$1');
exports.toPosixSlashes = str => str.replace(REGEX_BACKSLASH, '/');

exports.removeBackslashes = str => {
  return str.replace(REGEX_REMOVE_BACKSLASH, match => {
    return match === '\\' ? '' : match;
  });
};

exports.supportsLookbehinds = () => {
  const segs = process.version.slice(1).split('.').map(Number);
  if (segs.length === 3 && segs[0] >= 9 || (segs[0] === 8 && segs[1] >= 10)) {
    return true;
  }
  return false;
};

exports.isWindows = options => {
  if (options && typeof options.windows === 'boolean') {
    return options.windows;
  }
  return win32 === true || path.sep === '\\';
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


/***/ }),

/***/ 4006:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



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

/***/ 4351:
/***/ ((module) => {

/*! queue-microtask. MIT License. Feross Aboukhadijeh <https://feross.org/opensource> */
let promise

module.exports = typeof queueMicrotask === 'function'
  ? queueMicrotask.bind(typeof window !== 'undefined' ? window : global)
  // reuse resolved promise, and allocate it lazily
  : cb => (promise || (promise = Promise.resolve()))
    .then(cb)
    .catch(err => setTimeout(() => { throw err }, 0))


/***/ }),

/***/ 844:
/***/ ((module) => {



function reusify (Constructor) {
  var head = new Constructor()
  var tail = head

  function get () {
    var current = head

    if (current.next) {
      head = current.next
    } else {
      head = new Constructor()
      tail = head
    }

    current.next = null

    return current
  }

  function release (obj) {
    tail.next = obj
    tail = obj
  }

  return {
    get: get,
    release: release
  }
}

module.exports = reusify


/***/ }),

/***/ 2743:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/*! run-parallel. MIT License. Feross Aboukhadijeh <https://feross.org/opensource> */
module.exports = runParallel

const queueMicrotask = __nccwpck_require__(4351)

function runParallel (tasks, cb) {
  let results, pending, keys
  let isSync = true

  if (Array.isArray(tasks)) {
    results = []
    pending = tasks.length
  } else {
    keys = Object.keys(tasks)
    results = {}
    pending = keys.length
  }

  function done (err) {
    function end () {
      if (cb) cb(err, results)
      cb = null
    }
    if (isSync) queueMicrotask(end)
    else end()
  }

  function each (i, err, result) {
    results[i] = result
    if (--pending === 0 || err) {
      done(err)
    }
  }

  if (!pending) {
    // empty
    done(null)
  } else if (keys) {
    // object
    keys.forEach(function (key) {
      tasks[key](function (err, result) { each(key, err, result) })
    })
  } else {
    // array
    tasks.forEach(function (task, i) {
      task(function (err, result) { each(i, err, result) })
    })
  }

  isSync = false
}


/***/ }),

/***/ 7551:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/*!
 * to-regex-range <https://github.com/micromatch/to-regex-range>
 *
 * Copyright (c) 2015-present, Jon Schlinkert.
 * Released under the MIT License.
 */



const isNumber = __nccwpck_require__(3102);

const toRegexRange = (min, max, options) => {
  if (isNumber(min) === false) {
    throw new TypeError('toRegexRange: expected the first argument to be a number');
  }

  if (max === void 0 || min === max) {
    return String(min);
  }

  if (isNumber(max) === false) {
    throw new TypeError('toRegexRange: expected the second argument to be a number.');
  }

  let opts = { relaxZeros: true, ...options };
  if (typeof opts.strictZeros === 'boolean') {
    opts.relaxZeros = opts.strictZeros === false;
  }

  let relax = String(opts.relaxZeros);
  let shorthand = String(opts.shorthand);
  let capture = String(opts.capture);
  let wrap = String(opts.wrap);
  let cacheKey = min + ':' + max + '=' + relax + shorthand + capture + wrap;

  if (toRegexRange.cache.hasOwnProperty(cacheKey)) {
    return toRegexRange.cache[cacheKey].result;
  }

  let a = Math.min(min, max);
  let b = Math.max(min, max);

  if (Math.abs(a - b) === 1) {
    let result = min + '|' + max;
    if (opts.capture) {
      return `(${result})`;
    }
    if (opts.wrap === false) {
      return result;
    }
    return `(?:${result})`;
  }

  let isPadded = hasPadding(min) || hasPadding(max);
  let state = { min, max, a, b };
  let positives = [];
  let negatives = [];

  if (isPadded) {
    state.isPadded = isPadded;
    state.maxLen = String(state.max).length;
  }

  if (a < 0) {
    let newMin = b < 0 ? Math.abs(b) : 1;
    negatives = splitToPatterns(newMin, Math.abs(a), state, opts);
    a = state.a = 0;
  }

  if (b >= 0) {
    positives = splitToPatterns(a, b, state, opts);
  }

  state.negatives = negatives;
  state.positives = positives;
  state.result = collatePatterns(negatives, positives, opts);

  if (opts.capture === true) {
    state.result = `(${state.result})`;
  } else if (opts.wrap !== false && (positives.length + negatives.length) > 1) {
    state.result = `(?:${state.result})`;
  }

  toRegexRange.cache[cacheKey] = state;
  return state.result;
};

function collatePatterns(neg, pos, options) {
  let onlyNegative = filterPatterns(neg, pos, '-', false, options) || [];
  let onlyPositive = filterPatterns(pos, neg, '', false, options) || [];
  let intersected = filterPatterns(neg, pos, '-?', true, options) || [];
  let subpatterns = onlyNegative.concat(intersected).concat(onlyPositive);
  return subpatterns.join('|');
}

function splitToRanges(min, max) {
  let nines = 1;
  let zeros = 1;

  let stop = countNines(min, nines);
  let stops = new Set([max]);

  while (min <= stop && stop <= max) {
    stops.add(stop);
    nines += 1;
    stop = countNines(min, nines);
  }

  stop = countZeros(max + 1, zeros) - 1;

  while (min < stop && stop <= max) {
    stops.add(stop);
    zeros += 1;
    stop = countZeros(max + 1, zeros) - 1;
  }

  stops = [...stops];
  stops.sort(compare);
  return stops;
}

/**
 * Convert a range to a regex pattern
 * @param {Number} `start`
 * @param {Number} `stop`
 * @return {String}
 */

function rangeToPattern(start, stop, options) {
  if (start === stop) {
    return { pattern: start, count: [], digits: 0 };
  }

  let zipped = zip(start, stop);
  let digits = zipped.length;
  let pattern = '';
  let count = 0;

  for (let i = 0; i < digits; i++) {
    let [startDigit, stopDigit] = zipped[i];

    if (startDigit === stopDigit) {
      pattern += startDigit;

    } else if (startDigit !== '0' || stopDigit !== '9') {
      pattern += toCharacterClass(startDigit, stopDigit, options);

    } else {
      count++;
    }
  }

  if (count) {
    pattern += options.shorthand === true ? '\\d' : '[0-9]';
  }

  return { pattern, count: [count], digits };
}

function splitToPatterns(min, max, tok, options) {
  let ranges = splitToRanges(min, max);
  let tokens = [];
  let start = min;
  let prev;

  for (let i = 0; i < ranges.length; i++) {
    let max = ranges[i];
    let obj = rangeToPattern(String(start), String(max), options);
    let zeros = '';

    if (!tok.isPadded && prev && prev.pattern === obj.pattern) {
      if (prev.count.length > 1) {
        prev.count.pop();
      }

      prev.count.push(obj.count[0]);
      prev.string = prev.pattern + toQuantifier(prev.count);
      start = max + 1;
      continue;
    }

    if (tok.isPadded) {
      zeros = padZeros(max, tok, options);
    }

    obj.string = zeros + obj.pattern + toQuantifier(obj.count);
    tokens.push(obj);
    start = max + 1;
    prev = obj;
  }

  return tokens;
}

function filterPatterns(arr, comparison, prefix, intersection, options) {
  let result = [];

  for (let ele of arr) {
    let { string } = ele;

    // only push if _both_ are negative...
    if (!intersection && !contains(comparison, 'string', string)) {
      result.push(prefix + string);
    }

    // or _both_ are positive
    if (intersection && contains(comparison, 'string', string)) {
      result.push(prefix + string);
    }
  }
  return result;
}

/**
 * Zip strings
 */

function zip(a, b) {
  let arr = [];
  for (let i = 0; i < a.length; i++) arr.push([a[i], b[i]]);
  return arr;
}

function compare(a, b) {
  return a > b ? 1 : b > a ? -1 : 0;
}

function contains(arr, key, val) {
  return arr.some(ele => ele[key] === val);
}

function countNines(min, len) {
  return Number(String(min).slice(0, -len) + '9'.repeat(len));
}

function countZeros(integer, zeros) {
  return integer - (integer % Math.pow(10, zeros));
}

function toQuantifier(digits) {
  let [start = 0, stop = ''] = digits;
  if (stop || start > 1) {
    return `{${start + (stop ? ',' + stop : '')}}`;
  }
  return '';
}

function toCharacterClass(a, b, options) {
  return `[${a}${(b - a === 1) ? '' : '-'}${b}]`;
}

function hasPadding(str) {
  return /^-?(0+)\d/.test(str);
}

function padZeros(value, tok, options) {
  if (!tok.isPadded) {
    return value;
  }

  let diff = Math.abs(tok.maxLen - String(value).length);
  let relax = options.relaxZeros !== false;

  switch (diff) {
    case 0:
      return '';
    case 1:
      return relax ? '0?' : '0';
    case 2:
      return relax ? '0{0,2}' : '00';
    default: {
      return relax ? `0{0,${diff}}` : `0{${diff}}`;
    }
  }
}

/**
 * Cache
 */

toRegexRange.cache = {};
toRegexRange.clearCache = () => (toRegexRange.cache = {});

/**
 * Expose `toRegexRange`
 */

module.exports = toRegexRange;


/***/ }),

/***/ 4434:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("events");

/***/ }),

/***/ 9896:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("fs");

/***/ }),

/***/ 857:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("os");

/***/ }),

/***/ 6928:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("path");

/***/ }),

/***/ 2203:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("stream");

/***/ }),

/***/ 9023:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("util");

/***/ }),

/***/ 3281:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



/* eslint-disable no-var */

var reusify = __nccwpck_require__(844)

/* istanbul ignore next */
var defer = typeof process === 'object' && typeof process.nextTick === 'function'
  ? process.nextTick
  : queueMicrotask

function fastqueue (context, worker, _concurrency) {
  if (typeof context === 'function') {
    _concurrency = worker
    worker = context
    context = null
  }

  if (!(_concurrency >= 1)) {
    throw new Error('fastqueue concurrency must be equal to or greater than 1')
  }

  var cache = reusify(Task)
  var queueHead = null
  var queueTail = null
  var _length = 0
  var _running = 0
  var errorHandler = null

  var self = {
    push: push,
    drain: noop,
    saturated: noop,
    pause: pause,
    paused: false,

    get concurrency () {
      return _concurrency
    },
    set concurrency (value) {
      if (!(value >= 1)) {
        throw new Error('fastqueue concurrency must be equal to or greater than 1')
      }
      _concurrency = value

      if (self.paused) return
      for (; !self.paused && queueHead && _running < _concurrency;) {
        _running++
        release()
      }
    },

    running: running,
    resume: resume,
    idle: idle,
    length: length,
    getQueue: getQueue,
    unshift: unshift,
    empty: noop,
    kill: kill,
    killAndDrain: killAndDrain,
    error: error,
    abort: abort
  }

  return self

  function running () {
    return _running
  }

  function pause () {
    self.paused = true
  }

  function length () {
    return _length
  }

  function getQueue () {
    var current = queueHead
    var tasks = []

    while (current) {
      tasks.push(current.value)
      current = current.next
    }

    return tasks
  }

  function resume () {
    if (!self.paused) return
    self.paused = false
    if (queueHead === null) {
      _running++
      release()
      return
    }
    for (; !self.paused && queueHead && _running < _concurrency;) {
      _running++
      release()
    }
  }

  function idle () {
    return _running === 0 && queueHead === null
  }

  function push (value, done) {
    var current = cache.get()

    current.context = context
    current.release = release
    current.value = value
    current.callback = done || noop
    current.errorHandler = errorHandler

    if (_running >= _concurrency || self.paused) {
      _length++
      if (queueTail) {
        queueTail.next = current
        queueTail = current
      } else {
        queueHead = current
        queueTail = current
        self.saturated()
      }
    } else {
      _running++
      worker.call(context, current.value, current.worked)
    }
  }

  function unshift (value, done) {
    var current = cache.get()

    current.context = context
    current.release = release
    current.value = value
    current.callback = done || noop
    current.errorHandler = errorHandler

    if (_running >= _concurrency || self.paused) {
      _length++
      if (queueHead) {
        current.next = queueHead
        queueHead = current
      } else {
        queueHead = current
        queueTail = current
        self.saturated()
      }
    } else {
      _running++
      worker.call(context, current.value, current.worked)
    }
  }

  function release (holder) {
    if (holder) {
      cache.release(holder)
    }
    var next = queueHead
    if (next && _running <= _concurrency) {
      if (!self.paused) {
        if (queueTail === queueHead) {
          queueTail = null
        }
        queueHead = next.next
        _length--
        next.next = null
        worker.call(context, next.value, next.worked)
        if (queueTail === null) {
          self.empty()
        }
      } else {
        _running--
      }
    } else if (--_running === 0) {
      self.drain()
    }
  }

  function kill () {
    queueHead = null
    queueTail = null
    _length = 0
    self.drain = noop
  }

  function killAndDrain () {
    queueHead = null
    queueTail = null
    _length = 0
    self.drain()
    self.drain = noop
  }

  function abort () {
    var current = queueHead
    queueHead = null
    queueTail = null
    _length = 0

    while (current) {
      var next = current.next
      var callback = current.callback
      var errorHandler = current.errorHandler
      var val = current.value
      var context = current.context

      // Reset the task state
      current.value = null
      current.callback = noop
      current.errorHandler = null
      current.next = null

      // Call error handler if present
      if (errorHandler) {
        errorHandler(new Error('abort'), val)
      }

      // Call callback with error
      callback.call(context, new Error('abort'))

      // This task was queued, so return it to the pool without updating
      // the running worker count.
      cache.release(current)

      current = next
    }

    self.drain = noop
  }

  function error (handler) {
    errorHandler = handler
  }
}

function noop () {}

function Task () {
  this.value = null
  this.callback = noop
  this.next = null
  this.release = noop
  this.context = null
  this.errorHandler = null

  var self = this

  this.worked = function worked (err, result, failed) {
    var callback = self.callback
    var errorHandler = self.errorHandler
    var val = self.value
    self.value = null
    self.callback = noop
    if (self.errorHandler) {
      errorHandler(err, val)
    }
    callback.call(self.context, err, result, failed)
    self.release(self)
  }
}

function queueAsPromised (context, worker, _concurrency) {
  if (typeof context === 'function') {
    _concurrency = worker
    worker = context
    context = null
  }

  function asyncWrapper (arg, cb) {
    worker.call(this, arg)
      .then(function (res) {
        cb(null, res)
      }, function (err) {
        // Promise rejection reasons can be falsy.
        cb(err, undefined, true)
      })
  }

  var queue = fastqueue(context, asyncWrapper, _concurrency)

  var pushCb = queue.push
  var unshiftCb = queue.unshift

  queue.push = push
  queue.unshift = unshift
  queue.drained = drained

  return queue

  function push (value) {
    var p = new Promise(function (resolve, reject) {
      pushCb(value, function (err, result, failed) {
        if (err || failed) {
          reject(err)
          return
        }
        resolve(result)
      })
    })

    // Let's fork the promise chain to
    // make the error bubble up to the user but
    // not lead to a unhandledRejection
    p.catch(noop)

    return p
  }

  function unshift (value) {
    var p = new Promise(function (resolve, reject) {
      unshiftCb(value, function (err, result, failed) {
        if (err || failed) {
          reject(err)
          return
        }
        resolve(result)
      })
    })

    // Let's fork the promise chain to
    // make the error bubble up to the user but
    // not lead to a unhandledRejection
    p.catch(noop)

    return p
  }

  function drained () {
    var p = new Promise(function (resolve) {
      defer(function () {
        if (queue.idle()) {
          resolve()
        } else {
          var previousDrain = queue.drain
          queue.drain = function () {
            if (typeof previousDrain === 'function') previousDrain()
            resolve()
            queue.drain = previousDrain
          }
        }
      })
    })

    return p
  }
}

module.exports = fastqueue
module.exports.promise = queueAsPromised


/***/ }),

/***/ 5453:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {


function loadFastGlob() {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- see above
    return __nccwpck_require__(5648);
}
module.exports = loadFastGlob;


/***/ })

/******/ });
/************************************************************************/
/******/ // The module cache
/******/ var __webpack_module_cache__ = {};
/******/ 
/******/ // The require function
/******/ function __nccwpck_require__(moduleId) {
/******/ 	// Check if module is in cache
/******/ 	var cachedModule = __webpack_module_cache__[moduleId];
/******/ 	if (cachedModule !== undefined) {
/******/ 		return cachedModule.exports;
/******/ 	}
/******/ 	// Create a new module (and put it into the cache)
/******/ 	var module = __webpack_module_cache__[moduleId] = {
/******/ 		// no module.id needed
/******/ 		// no module.loaded needed
/******/ 		exports: {}
/******/ 	};
/******/ 
/******/ 	// Execute the module function
/******/ 	var threw = true;
/******/ 	try {
/******/ 		__webpack_modules__[moduleId](module, module.exports, __nccwpck_require__);
/******/ 		threw = false;
/******/ 	} finally {
/******/ 		if(threw) delete __webpack_module_cache__[moduleId];
/******/ 	}
/******/ 
/******/ 	// Return the exports of the module
/******/ 	return module.exports;
/******/ }
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/asset-relocator-loader */
/******/ if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = decodeURIComponent(new URL('.', import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
/******/ 
/******/ /* webpack/runtime/define property getters */
/******/ (() => {
/******/ 	// define getter functions for harmony exports
/******/ 	__nccwpck_require__.d = (exports, definition) => {
/******/ 		for(var key in definition) {
/******/ 			if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 				Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 			}
/******/ 		}
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/hasOwnProperty shorthand */
/******/ (() => {
/******/ 	__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ })();
/******/ 
/************************************************************************/
var __webpack_exports__ = {};

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  fh: () => (/* reexport */ ExactNumber),
  X2: () => (/* reexport */ SchemaRefError),
  l2: () => (/* reexport */ functions_bundle),
  XQ: () => (/* reexport */ bundleAsync),
  G$: () => (/* reexport */ bundleText),
  z6: () => (/* reexport */ check),
  vP: () => (/* reexport */ checkAsync),
  sK: () => (/* reexport */ createWorkspace),
  DS: () => (/* reexport */ dereference),
  HF: () => (/* reexport */ dereferenceAsync),
  mG: () => (/* reexport */ functions_inline),
  YH: () => (/* reexport */ inlineAsync),
  ln: () => (/* reexport */ inlineText),
  RZ: () => (/* reexport */ lazy),
  hD: () => (/* reexport */ locationOf),
  O9: () => (/* reexport */ materialize),
  Bz: () => (/* reexport */ referenceOf),
  As: () => (/* reexport */ node_info_stringify),
  Yl: () => (/* reexport */ tools),
  nW: () => (/* reexport */ withReferences)
});

;// CONCATENATED MODULE: ./build/js/base/error.js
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
function error_environmentError(message, hint, cause) {
    return new SchemaRefError('environment', message, { hint, cause });
}
function errorFromDiagnostics(diagnostics, cause) {
    const first = diagnostics.find(({ severity }) => severity === 'error');
    if (!first)
        throw new Error('A failure came without an error to explain it.');
    const message = `${first.file}:${first.line}:${first.column}: ${first.message}`;
    return new SchemaRefError(first.code, message, { ...first, diagnostics, cause });
}
function error_messageOf(error) {
    return error instanceof Error ? error.message : String(error);
}
/** The `code` of a Node system error, such as `ENOENT`. */
function systemCode(error) {
    return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}

;// CONCATENATED MODULE: ./build/js/document/value.js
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

;// CONCATENATED MODULE: ./build/js/base/collections.js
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
function collections_compareText(left, right) {
    return left < right ? -1 : left > right ? 1 : 0;
}

;// CONCATENATED MODULE: ./build/js/document/pointer.js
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

;// CONCATENATED MODULE: ./build/js/document/plain.js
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
    throw new SchemaRefError('inexact-number', `A JavaScript number cannot hold ${number.text} (at ${pointer()}).`, {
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
        if (value instanceof ExactNumber)
            return plainNumber(value, policy, () => formatPointer(path));
        if (Array.isArray(value))
            return value.map((item, index) => at(String(index), item));
        return isObject(value) ? Object.fromEntries(Array.from(value, ([key, item]) => [key, at(key, item)])) : value;
    };
    return convert(root);
}
function hasToJson(value) {
    return 'toJSON' in value && typeof value.toJSON === 'function';
}
function fromPlain(root, nesting) {
    const path = [];
    const ancestors = new Set();
    const refuse = (what, hint) => usageError(`The value at ${formatPointer(path) || 'the root'} ${what}.`, hint);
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
        if (value instanceof ExactNumber || (typeof value === 'number' && Number.isFinite(value)))
            return value;
        if (typeof value === 'bigint')
            return new ExactNumber(String(value));
        if (typeof value !== 'object')
            throw refuse('is not JSON data', 'Pass only what JSON can express.');
        if (hasToJson(value))
            return convert(JSON.parse(JSON.stringify(value)));
        const kind = Object.prototype.toString.call(value).slice('[object '.length, -1);
        if (!['Object', 'Array', 'Map', 'Module'].includes(kind))
            throw refuse(`is a ${kind}, not JSON data`, 'Pass its text, or the parsed value.');
        if (ancestors.has(value))
            throw refuse('contains itself', 'Express recursion with $ref.');
        if (ancestors.size >= nesting) {
            throw new SchemaRefError('limit-exceeded', `Values are nested more than ${nesting} levels deep.`, {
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

;// CONCATENATED MODULE: ./build/js/dialects/schema-rules.js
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

;// CONCATENATED MODULE: ./build/js/dialects/builder.js


const NONE = [];
const PLAIN_REFERENCE = { $ref: 'ref' };
/** The traits of a type that may have both a summary and a title. */
const CAPTIONED = { captions: ['summary', 'title'] };
const JSON_TYPES = new Set(['object', 'array', 'string', 'number', 'integer', 'boolean', 'null']);
const COMBINATORS = ['allOf', 'anyOf', 'oneOf'];
function looksLikeSchema(value) {
    if (!isObject(value))
        return false;
    if (JSON_TYPES.has(stringMember(value, 'type') ?? '') || isObject(value.get('properties')))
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
    discriminator;
    likelyExamples;
    typesMade = 0;
    constructor({ name, family, uri, rules, generation = name, selfKeyword, wiredSections = [] }) {
        const applicators = Object.entries({ ...rules.subschemas, ...rules.namedSubschemas });
        const constraints = new Set(rules.assertions);
        for (const [keyword, role] of applicators)
            if (role !== 'store')
                constraints.add(keyword);
        // Types and their dialect refer to each other, so the types are filled in below.
        this.dialect = {
            name,
            family,
            uri,
            rules,
            generation,
            selfKeyword,
            wiredSections,
            constraints,
        };
        this.unknown = this.closed('unknown', 'unknown', { reads: ['type'] });
        this.data = this.closed('data', 'data');
        this.example = this.closed('example', 'example');
        this.likelyExamples = this.mapOf(addFields(this.type('likely Example', 'unknown'), { value: this.example }));
        const mapping = this.type('mapping', 'mapping', { references: {} });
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
            requirements: undefined,
            captions: undefined,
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
            enum: this.type('enum', 'data', { refine: (value) => (isObject(value) ? example : data) }),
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
        add(ANY_SUBSCHEMAS, rules.subschemas, (keyword) => (isList(keyword) ? namedSchemas : schema));
        add(ANY_NAMED_SUBSCHEMAS, rules.namedSubschemas, () => namedSchemas);
        addFields(schema, { ...this.dataFields(), components: slot(this.unknown, 'store') });
    }
    /** Schemas also stand under keys that no dialect knows, and their `default` or `enum` is still data. */
    describeUnknown() {
        const { unknown } = this;
        const likelySchema = this.type('likely schema', 'unknown', { isGuessedSchema: true });
        const likelySchemas = this.mapOf(slot(likelySchema, 'same'));
        const stores = { $defs: slot(unknown, 'store'), definitions: slot(unknown, 'store') };
        addFields(unknown, { ...stores, components: slot(unknown, 'store') });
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
            const isMedia = isObject(value) &&
                (value.has('example') || value.has('examples')) &&
                (value.has('schema') || isParameter(value) || hasMediaTypes(parent));
            return isMedia ? likelyMedia : undefined;
        };
    }
}

;// CONCATENATED MODULE: ./build/js/dialects/asyncapi.js



const REUSABLE = { referable: true, siblings: 'ignore' };
const DESCRIBED = { ...REUSABLE, ...CAPTIONED };
const SECURED = { requirements: 'security' };
const ROOT = { reads: ['asyncapi'] };
/** A payload in Avro, Protobuf or another flavour of JSON Schema must stay in the format that it is labelled with. */
function namesOtherFormat(holder) {
    const format = stringMember(holder, 'schemaFormat');
    return format !== undefined && !/asyncapi|schema\+(?:json|yaml)(?:$|.*draft-07)/.test(format);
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
    // The slot holds a schema unless its neighbour `schemaFormat` says otherwise.
    const payload = make.type('Payload', 'schema', {
        reads: ['schemaFormat'],
        variants: [otherFormat],
        refine: (value, parent) => (namesOtherFormat(parent) ? otherFormat : (schema.refine?.(value, parent) ?? schema)),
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
    const make = new DialectBuilder({ name: 'asyncapi-2', family: 'asyncapi', rules: DRAFT_07 });
    const { sections, payload, messageFields, serverFields } = commonTypes(make);
    const messageTrait = make.object('MessageTrait', messageFields, DESCRIBED);
    const message = make.object('Message', { ...messageFields, payload, traits: make.mapOf(messageTrait) }, DESCRIBED);
    addFields(message, { oneOf: make.mapOf(message) });
    const bindings = sections.operationBindings;
    const operationTrait = make.object('OperationTrait', { bindings }, { ...DESCRIBED, ...SECURED });
    const operation = make.object('Operation', { bindings, message, traits: make.mapOf(operationTrait) }, { ...SECURED, isOperation: true });
    const parameter = make.object('Parameter', { schema: make.schema }, REUSABLE);
    const channel = make.object('Channel', { publish: operation, subscribe: operation, parameters: make.mapOf(parameter), bindings: sections.channelBindings }, { referable: true });
    const server = make.object('Server', serverFields, { ...DESCRIBED, ...SECURED });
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
        components: slot(components, 'store'),
    }, ROOT);
    return make.finish(root, ['components']);
}
function asyncapi3() {
    const make = new DialectBuilder({
        name: 'asyncapi-3',
        family: 'asyncapi',
        rules: DRAFT_07,
        wiredSections: ['channels', 'servers', 'operations'],
    });
    const { schema, data, example } = make;
    const { sections, payload, messageFields, serverFields } = commonTypes(make);
    const multiFormat = make.object('MultiFormatSchema', { schema: payload }, REUSABLE);
    schema.variants = [multiFormat];
    schema.refine = (value) => isObject(value) && value.has('schemaFormat') && value.has('schema') ? multiFormat : undefined;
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
    addFields(operation, wiring);
    addFields(reply, wiring);
    addFields(channel, { servers: make.mapOf(pinned(server)) });
    const root = make.object('AsyncAPI', {
        info: make.object('Info', documented),
        servers: make.mapOf(server),
        channels: make.mapOf(channel),
        operations: make.mapOf(operation),
        components: slot(components, 'store'),
    }, ROOT);
    return make.finish(root, ['components']);
}

;// CONCATENATED MODULE: ./build/js/dialects/openapi.js


const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace'];
const OPERATION = { isOperation: true, requirements: 'security' };
function operations(operation) {
    return Object.fromEntries(METHODS.map((method) => [method, operation]));
}
function openapi2() {
    const make = new DialectBuilder({ name: 'openapi-2.0', family: 'openapi', rules: OPENAPI_20_SCHEMA });
    const { schema, data, example } = make;
    const values = { default: data, enum: data, 'x-example': example, 'x-examples': example };
    const stored = (section) => ({ referable: true, siblings: 'ignore', section: [section] });
    const items = make.object('Items', values);
    addFields(items, { items });
    const parameter = make.object('Parameter', { ...values, items, schema }, stored('parameters'));
    const response = make.object('Response', { schema, headers: make.mapOf(items), examples: example }, stored('responses'));
    const parameters = make.mapOf(parameter);
    const operation = make.object('Operation', { parameters, responses: make.mapOf(response, { extensible: true }) }, OPERATION);
    const pathItem = make.object('PathItem', { ...operations(operation), parameters }, { referable: true });
    const store = (type) => slot(make.mapOf(slot(type, 'store')), 'store');
    schema.section = ['definitions'];
    const root = make.object('OpenAPI', {
        paths: make.mapOf(pathItem, { extensible: true }),
        definitions: store(schema),
        parameters: store(parameter),
        responses: store(response),
        securityDefinitions: store(make.object('SecurityScheme')),
    }, { reads: ['swagger'], requirements: 'security' });
    return make.finish(root, ['paths']);
}
function openapi3(minor) {
    const rules = minor === 0 ? OPENAPI_30_SCHEMA : DRAFT_2020;
    const make = new DialectBuilder({
        name: `openapi-3.${minor}`,
        family: 'openapi',
        rules,
        generation: 'openapi-3',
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
    const header = make.object('Header', { ...described, content }, reusable);
    const headers = make.mapOf(header);
    const encoding = make.object('Encoding', { headers });
    const encodings = { encoding: make.mapOf(encoding), prefixEncoding: make.mapOf(encoding), itemEncoding: encoding };
    addFields(encoding, encodings);
    addFields(mediaType, encodings);
    const parameter = make.object('Parameter', { ...described, content }, reusable);
    const parameters = make.mapOf(parameter);
    const requestBody = make.object('RequestBody', { content }, reusable);
    const operation = make.object('Operation', { parameters, requestBody, servers }, OPERATION);
    const link = make.object('Link', { parameters: data, requestBody: data, server, operationRef: operation }, { ...reusable, references: { $ref: 'ref', operationRef: 'operation' } });
    const response = make.object('Response', { headers, content, links: make.mapOf(link) }, reusable);
    const pathItem = make.object('PathItem', { ...operations(operation), parameters, servers }, { referable: true });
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
        components: slot(components, 'store'),
    }, { reads: ['openapi', 'jsonSchemaDialect'], requirements: 'security' });
    return make.finish(root, ['components', 'paths']);
}

;// CONCATENATED MODULE: ./build/js/dialects/types.js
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
];

;// CONCATENATED MODULE: ./build/js/dialects/index.js







function draft(name, uri, rules) {
    return once(() => new DialectBuilder({ name, family: 'schema', uri, rules }).dialect);
}
function jsonRef() {
    const make = new DialectBuilder({ name: 'json-ref', family: 'data', rules: OPENAPI_20_SCHEMA });
    const plain = make.closed('data', 'plain', { siblings: 'ignore', referable: true, ...CAPTIONED });
    const stored = slot(plain, 'store');
    addFields(plain, { $defs: stored, definitions: stored, components: stored });
    return Object.assign(make.dialect, { root: plain, partsRoot: plain, schema: plain, unknown: plain });
}
const DIALECTS = {
    'draft-03': draft('draft-03', 'http://json-schema.org/draft-03/schema#', DRAFT_03),
    'draft-04': draft('draft-04', 'http://json-schema.org/draft-04/schema#', DRAFT_04),
    'draft-06': draft('draft-06', 'http://json-schema.org/draft-06/schema#', DRAFT_06),
    'draft-07': draft('draft-07', 'http://json-schema.org/draft-07/schema#', DRAFT_07),
    '2019-09': draft('2019-09', 'https://json-schema.org/draft/2019-09/schema', DRAFT_2019),
    '2020-12': draft('2020-12', 'https://json-schema.org/draft/2020-12/schema', DRAFT_2020),
    'openapi-2.0': once(openapi2),
    'openapi-3.0': once(() => openapi3(0)),
    'openapi-3.1': once(() => openapi3(1)),
    'openapi-3.2': once(() => openapi3(2)),
    'asyncapi-2': once(asyncapi2),
    'asyncapi-3': once(asyncapi3),
    'json-ref': once(jsonRef),
};
const DRAFT_URI = /^https?:\/\/json-schema\.org\/(?:(draft-0[3467])|draft\/(2019-09|2020-12))\/(?:hyper-)?schema#?$/i;
const OPENAPI_DIALECT_URI = /^https?:\/\/spec\.openapis\.org\/oas\/3\.[12]\/dialect\//;
function dialects_dialect(name) {
    return DIALECTS[name]();
}
/** By its name, or by the URI of an official meta-schema. */
function findDialect(nameOrUri) {
    const official = DRAFT_URI.exec(nameOrUri);
    const wanted = OPENAPI_DIALECT_URI.test(nameOrUri) ? '2020-12' : (official?.[1] ?? official?.[2] ?? nameOrUri);
    const name = DIALECT_NAMES.find((known) => known === wanted);
    return name && dialects_dialect(name);
}
/** The dialect that an `openapi`, `swagger` or `asyncapi` key declares. Unquoted, the version is a number. */
function apiDialect(root) {
    if (!isObject(root) || !(root.has('openapi') || root.has('swagger') || root.has('asyncapi')))
        return undefined;
    const version = (key) => {
        const value = root.get(key);
        return value instanceof Map || Array.isArray(value) ? '' : String(value);
    };
    const [openapi, asyncapi] = [version('openapi'), version('asyncapi')];
    if (/^3(?:\.0\b|$)/.test(openapi))
        return dialects_dialect('openapi-3.0');
    if (openapi.startsWith('3.'))
        return dialects_dialect(/^3\.1\b/.test(openapi) ? 'openapi-3.1' : 'openapi-3.2');
    if (/^2\b/.test(version('swagger')))
        return dialects_dialect('openapi-2.0');
    return /^[23]\b/.test(asyncapi) ? dialects_dialect(asyncapi.startsWith('2') ? 'asyncapi-2' : 'asyncapi-3') : undefined;
}
function isApi({ family }) {
    return family === 'openapi' || family === 'asyncapi';
}

;// CONCATENATED MODULE: ./build/js/document/uri.js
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
            return percentEncode(match);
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
function uri_join({ scheme, authority, path, query }) {
    let clean = removeDotSegments(path);
    if (scheme === 'urn')
        clean = clean.replace(/^[^:]*:/, (namespace) => namespace.toLowerCase());
    const host = authority === undefined ? '' : `//${canonicalAuthority(scheme, authority)}`;
    return `${scheme === undefined ? '' : `${scheme}:`}${host}${host && !clean ? '/' : clean}${query}`;
}
/** The canonical spelling of an absolute URI, without its fragment. */
function normalizeUri(uri) {
    return uri_join(split(canonicalEscapes(splitFragment(uri)[0])));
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
        return uri_join(reference);
    const from = split(base);
    if (reference.authority !== undefined)
        return uri_join({ ...reference, scheme: from.scheme });
    if (reference.path === '')
        return uri_join({ ...from, query: reference.query || from.query });
    const folder = reference.path.startsWith('/') ? '' : from.path.slice(0, from.path.lastIndexOf('/') + 1);
    return uri_join({ ...from, path: folder + reference.path, query: reference.query });
}

;// CONCATENATED MODULE: ./build/js/dialects/keywords.js
const sets = { references: new Set(["$ref","discriminator","$recursiveRef","$dynamicRef","operationRef"]), links: new Set(["externalValue"]), live: new Set(["id","$defs","definitions","components","$ref","discriminator","defaultMapping","mapping","$id","unevaluatedItems","$recursiveRef","$dynamicRef","security","externalValue","operationRef"]), telling: new Set(["id","$ref","type","defaultMapping","$id","$recursiveRef","$dynamicRef","swagger","openapi","jsonSchemaDialect","operationRef","asyncapi","schemaFormat"]), mappings: new Set(["mapping"]) };
const keywords = () => sets;

;// CONCATENATED MODULE: ./build/js/resolve/containers-with-references.js

const DOLLAR = 0x24;
/**
 * The containers that hold a reference, an id or definitions, at any depth. Most of a schema is none of these, and
 * a traversal can pass over the rest without working out its types.
 */
function findContainersWithReferences(root) {
    const { live } = keywords();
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
    return isFileUri(names.at(-1) ?? '');
}
function isApiRoot({ type, parent }) {
    return !parent && isApi(type.dialect) && type === type.dialect.root;
}
function isData({ kind }) {
    return kind === 'data' || kind === 'example';
}
/** Whether the dialect disregards everything beside this object's `$ref`. */
function ignoresSiblings({ type, value }) {
    if (type.siblings !== 'ignore' && type.siblings !== 'describe')
        return false;
    return isObject(value) && typeof value.get('$ref') === 'string';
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
    return (key === 'then' || key === 'else') && type.kind === 'schema' && member(value, 'if') === undefined;
}
function childOf(parent, key, value) {
    const slot = slotOf(parent, key);
    const { shifts } = parent.resource.index;
    const shift = shifts.size > 0 ? shifts.get(value) : undefined;
    const holder = isObject(parent.value) ? parent.value : undefined;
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
        forEachMember(node.value, (value, key) => children.push(childOf(node, key, value)));
    return children;
}
function forEachContainer(node, visit) {
    forEachMember(node.value, (item, key) => {
        if (isContainer(item))
            visit(childOf(node, key, item));
    });
}
function containersAround(node) {
    const document = documentOf(node);
    return (document.containersWithReferences ??= findContainersWithReferences(document.root));
}
/** Whether there may be a reference, an id or definitions at or below this node. */
function mayHoldReferences(node) {
    return containersAround(node).has(node.value);
}
/** Like `forEachContainer`, but passes over the members that can hold no reference. */
function forEachChildWithReferences(node, visit) {
    const containersWithReferences = containersAround(node);
    if (!isContainer(node.value))
        return;
    node.value.forEach((item, key) => {
        if (typeof item === 'object' && containersWithReferences.has(item))
            visit(childOf(node, String(key), item));
    });
}
function memberOf(node, key) {
    const value = member(node.value, key);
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
    return formatPointer(tokensOf(node));
}
/** The same for every `TypedNode` at one position, whatever its index or type. */
function identityOf(node) {
    if (isContainer(node.value))
        return node.value;
    const { path, number } = documentOf(node);
    return `${number}\0${path}\0${pointerOf(node)}`;
}
/** Whether this is a container of definitions, such as `$defs` or `components/schemas`. */
function isDefinitionMap({ parent, key, value, type }) {
    if (!parent || !isObject(value) || type.kind !== 'collection')
        return false;
    return parent.type.kind !== 'collection' && parent.type.fields.get(key)?.role === 'store';
}
function objectAt({ value }) {
    return isObject(value) ? value : new Map();
}
/** Whether a reference has given a type to a node that, by its position, is data. */
function standsInData({ parent, key, type }) {
    return parent !== undefined && !isData(type) && isData(slotOf(parent, key).type);
}

;// CONCATENATED MODULE: ./build/js/base/wording.js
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

;// CONCATENATED MODULE: ./build/js/document/paths.js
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
    return path.replace(UNSAFE_IN_PATH, percentEncode);
}
/** `rootUri` is the canonical `file:` URI of the root, with a final slash. */
function pathToUri(path, rootUri) {
    return leavesRoot(path) ? resolveUri(encodePath(path), rootUri) : rootUri + encodePath(path);
}
function uriToPath(uri, rootUri) {
    if (uri.startsWith(rootUri) && !/[%?]|\/\//.test(uri.slice(rootUri.length - 1)))
        return uri.slice(rootUri.length);
    const address = uri.replace(/\?.*$/s, '').replace(/^file:\/(?!\/)/, 'file:///');
    const encoded = address.startsWith(rootUri)
        ? address.slice(rootUri.length)
        : relativePath(rootUri.slice(0, -1), address);
    // An escaped slash can hide dot segments from URI normalisation.
    return joinKeepingSlash(percentDecode(encoded) ?? encoded);
}

;// CONCATENATED MODULE: ./build/js/resolve/prefix-map.js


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
        const path = joinKeepingSlash(entry.path, percentDecode(rest) ?? rest);
        return path.endsWith('/') ? [path] : IMPLIED_EXTENSIONS.map((extension) => path + extension);
    }
    /** The URIs that lead to a file, most specific first. */
    urisFor(path) {
        const uris = [...(this.urisByFile.get(path) ?? [])];
        if (this.folders.length === 0)
            return uris;
        const covering = this.folders.filter((entry) => isWithin(path, entry.path));
        for (const entry of covering.sort((a, b) => b.path.length - a.path.length)) {
            const uri = entry.prefix + encodePath(entry.path === '' ? path : path.slice(entry.path.length + 1));
            if (this.pathsFor(uri)[0] === path)
                uris.push(uri);
        }
        return uris;
    }
}

;// CONCATENATED MODULE: ./build/js/resolve/describe.js
// How URIs, nodes and lookups are written in messages.





/** A file appears as its path from the root, so that nothing depends on where the checkout is. */
function showUri(uri, rootUri) {
    return isFileUri(uri) ? uriToPath(uri, rootUri) || '.' : uri;
}
function showNode(node) {
    const pointer = formatPointer(tokensOf(node));
    return documentOf(node).path + (pointer && `#${pointer}`);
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
        const run = attempts.slice(at, at + IMPLIED_EXTENSIONS.length);
        const [first] = run;
        if (!first)
            break;
        const isMissing = (extension, offset) => run[offset]?.result === 'missing' && run[offset].subject === first.subject + extension;
        const isRun = IMPLIED_EXTENSIONS.every(isMissing);
        lines.add(showAttempt(first) + (isRun ? `, nor with ${IMPLIED_EXTENSIONS.slice(1).join(', ')} added` : ''));
        if (isRun)
            at += run.length - 1;
    }
    return [...lines];
}

;// CONCATENATED MODULE: ./build/js/resolve/reference.js


const reference_NONE = [];
/** The references that this very object holds. */
function writtenReferencesAt(holder, followExamples) {
    const { value, type } = holder;
    if (!isObject(value) || type.kind === 'data')
        return reference_NONE;
    if (type.kind === 'mapping') {
        const texts = [...value].filter(([, text]) => typeof text === 'string' || text === null);
        return texts.map(([key, text]) => ({ holder, key, kind: 'mapping', text }));
    }
    let found = reference_NONE;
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
        found = found === reference_NONE ? [reference] : [...found, reference];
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
    return references.filter(({ holder: { value, type }, kind }) => kind !== 'example' && remember(firstTypes, value, () => type) === type);
}

;// CONCATENATED MODULE: ./build/js/resolve/strong-groups.js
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

;// CONCATENATED MODULE: ./build/js/check/finding.js

function locationOfNode(node, ...more) {
    const { path, number } = documentOf(node);
    return { path, documentNumber: number, tokens: [...tokensOf(node), ...more] };
}
function locationOfReference({ holder, key }) {
    return locationOfNode(holder, key);
}
function locationOfFile(path) {
    return { path, documentNumber: 0, tokens: [] };
}
/** For what stops an operation, whatever the rules say. */
function asError(finding) {
    return { ...finding, severity: 'error' };
}

;// CONCATENATED MODULE: ./build/js/check/cycles.js
// A cycle is one of references. The graph's vertices are the objects that hold references and their ancestors; edges
// lead from a parent to each member that it does not merely store, and from a reference to its target.









const LONGEST_CHAIN_SHOWN = 12;
/** A reference can only be part of a cycle if its target's document leads back to its own. Few do. */
function withinDocumentCycles(references) {
    const uses = new Map();
    for (const reference of references) {
        const target = foundTarget(reference);
        if (target)
            append(uses, documentOf(reference.holder), documentOf(target));
    }
    const groups = new Map();
    const onward = (document) => uses.get(document) ?? [];
    for (const group of cyclicGroups(uses.keys(), onward))
        for (const document of group)
            groups.set(document, group);
    return references.filter((reference) => {
        const [group, target] = [groups.get(documentOf(reference.holder)), foundTarget(reference)];
        return group !== undefined && target !== undefined && groups.get(documentOf(target)) === group;
    });
}
function buildVertices(references, onlyInPlace) {
    const vertices = new Map();
    const vertexOf = ({ value }) => remember(vertices, value, () => ({ edges: [], linkedAs: undefined }));
    const targets = [];
    for (const reference of references) {
        const target = applies(reference) ? foundTarget(reference) : undefined;
        if (!target || !isContainer(target.value))
            continue;
        const from = vertexOf(reference.holder);
        const to = vertexOf(target);
        from.edges.push({ from, to, descends: false, reference });
        targets.push(to);
        for (let node = reference.holder; node.parent && node.role !== 'store'; node = node.parent) {
            if (onlyInPlace && node.role === 'into')
                break;
            const vertex = vertexOf(node);
            if (vertex.linkedAs === node.type || (isData(node.parent.type) && !isData(node.type)))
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
        .map((edge) => ({ edge, name: `${rank(edge.reference)} ${showNode(edge.reference.holder)}` }))
        .sort((a, b) => collections_compareText(a.name, b.name))
        .map(({ edge }) => edge);
    const [first] = ordered;
    return first
        ? [
            {
                isLoop,
                members: distinctReferences(ordered.map(({ reference }) => reference)),
                chain: shortestChain(first, usable),
            },
        ]
        : [];
}
/** One cycle for each strongly connected group. A chain starts at a reference that `preferred` accepts, if it can. */
function findCycles(references, preferred = () => true) {
    const rank = (reference) => Number(!preferred(reference));
    return cyclicGroups(buildVertices(withinDocumentCycles(references), false), ({ edges }) => edges.map(({ to }) => to)).flatMap((group) => {
        const inside = new Set(group);
        const loops = cyclicGroups(group, ({ edges }) => edges.filter(({ to, descends }) => !descends && inside.has(to)).map(({ to }) => to));
        return loops.length > 0 ? loops.flatMap((loop) => describe(loop, true, rank)) : describe(group, false, rank);
    });
}
/** Only the cycles that never descend into the data, which takes a much smaller graph. */
function findLoops(references) {
    const targets = new Set(references.map((reference) => foundTarget(reference)?.value));
    const inPlace = references.filter(({ holder }) => holder.role !== 'into' || targets.has(holder.value));
    return cyclicGroups(buildVertices(inPlace, true), ({ edges }) => edges.map(({ to }) => to)).flatMap((loop) => describe(loop, true, () => 0));
}
/** A file is named only where the chain enters it. */
function showChain(chain) {
    const targets = [...chain.slice(-1), ...chain.slice(0, LONGEST_CHAIN_SHOWN)].flatMap((reference) => foundTarget(reference) ?? []);
    const names = targets.map((target, at) => {
        const previous = targets[at - 1];
        return previous && target.parent && documentOf(previous) === documentOf(target)
            ? `#${pointerOf(target)}`
            : showNode(target);
    });
    const hidden = chain.length - LONGEST_CHAIN_SHOWN;
    return names.join(' → ') + (hidden > 0 ? ` → … (${hidden} more)` : '');
}
function cycleFinding({ isLoop, members, chain }) {
    const [reference] = chain;
    if (!reference)
        return [];
    const others = members.length - chain.length;
    const group = others > 0 ? ` The group has ${plural(others, 'more reference')}.` : '';
    const finding = {
        code: isLoop ? 'ref-loop' : 'recursive-ref',
        message: isLoop
            ? `These references loop without reading any data, so nothing can evaluate them: ${showChain(chain)}.${group}`
            : `These references are recursive: ${showChain(chain)}.${group}`,
        hint: isLoop
            ? 'Remove one of them, or move what they share into a definition of its own.'
            : 'Recursion is legal. To allow it, put this line in .schema-ref.yaml: rules: { recursive-ref: "off" } (or pass --allow-recursion).',
        location: locationOfReference(reference),
        reference,
        members,
        related: chain.slice(0, LONGEST_CHAIN_SHOWN).map((link) => {
            const location = locationOfReference(link);
            return { location, message: `${formatPointer(location.tokens)} refers to ${textOf(link)}` };
        }),
    };
    return [finding];
}

;// CONCATENATED MODULE: ./build/js/check/dangling.js
// Says why a reference does not resolve, and what to do about it.






function invalidRef(reference, { fault }) {
    const ref = quote(textOf(reference));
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
    const ref = quote(textOf(reference));
    const unstaged = attempts.find(({ result }) => result === 'unstaged');
    if (unstaged) {
        return {
            message: `${ref} needs ${unstaged.subject}, which is not staged.`,
            hint: `Run: git add ${unstaged.subject}`,
        };
    }
    const onDisk = attempts.find(({ step }) => step === 'disk');
    if (isFileUri(uri) || (onDisk && !reference.holder.resource.id)) {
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
function unresolvedPointer(reference, { reached, rest: [token = ''] }) {
    const { value } = reached;
    const keys = keysOf(value);
    let hint = `It has ${listSome(keys.map(quote))}.`;
    if (!isContainer(value))
        hint = 'It is a single value, with nothing inside.';
    else if (Array.isArray(value))
        hint = `It is a list of ${plural(value.length, 'item')}, counted from 0.`;
    else if (keys.length === 0)
        hint = 'It is empty.';
    else if (keys.includes('$ref'))
        hint = 'In JSON Schema a pointer cannot pass through another $ref: point into its target.';
    return {
        message: `${quote(textOf(reference))} does not resolve: ${showNode(reached)} has no ${quote(token)}.`,
        hint,
        related: [{ location: { ...locationOfNode(reached), atKey: true }, message: 'the pointer gets this far' }],
    };
}
function unresolvedAnchor(reference, { resource, anchor }) {
    const anchors = [...resource.anchors.keys()].map(quote);
    const known = anchors.length > 0 ? `Its anchors are ${listSome(anchors)}.` : 'It has no anchors.';
    return {
        message: `${quote(textOf(reference))} does not resolve: ${showNode(resource.root)} has no anchor ${quote(anchor)}.`,
        hint: `${known} A pointer starts with "#/".`,
    };
}
function explain(reference, failure, registry) {
    const ref = quote(textOf(reference));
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
                message: `${ref} is ambiguous: different schemas claim the id ${showUri(failure.uri, registry.store.rootUri)}.`,
                hint: 'Give each its own id, exclude the copies, or choose one with "map".',
                related: failure.claimants.map((root) => ({
                    location: { ...locationOfNode(root), atKey: true },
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
        location: locationOfReference(reference),
        reference,
        ...explain(reference, failure, registry),
    };
    if ('attempts' in failure)
        finding.tried = showAttempts(failure.attempts);
    return finding;
}

;// CONCATENATED MODULE: ./build/js/document/syntax.js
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
            throw syntaxError('Invalid JSON: this comment is never closed.', 'Add */ or remove it.', start);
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
            throw tooDeep(this.nesting, this.at);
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
                this.problems.push(repeatedKey(this.path.slice(0, depth + 1).map(String), keyStart));
            }
            if (this.spans)
                recordSpan(this.spans, object, key, { keyStart, start, end: this.at });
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
                recordSpan(this.spans, array, String(array.length - 1), { keyStart: start, start, end: this.at });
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
            ? syntaxError('Invalid JSON: unknown escape in a string.', 'Write a backslash as \\\\.', offset)
            : syntaxError('Invalid JSON: a string is not closed, or holds a raw line break, tab or control character.', 'Close the string, or write the character as \\n, \\t or \\uXXXX.', offset);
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
        return numberFrom(this.text.slice(start, end));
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
        return syntaxError(`Invalid JSON: expected ${wanted}, found ${found}.`, 'Correct the syntax here.', this.at);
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
;// CONCATENATED MODULE: ./build/js/document/yaml-scalar.js

const MAY_BE_TYPED = /^[-+.\d~nNtTfF]/;
const DECIMAL = /^([-+]?)(?:(\d+)(\.\d*)?|(\.\d+))([eE][-+]?\d+)?$/;
const OTHER_BASE = /^0(?:o[0-7]+|x[\da-fA-F]+)$/;
const yaml_scalar_NOT_FINITE = /^(?:[-+]?\.(?:inf|Inf|INF)|\.(?:nan|NaN|NAN))$/;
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
        return numberFrom((sign === '-' ? '-' : '') + digits + exponent);
    }
    if (OTHER_BASE.test(text))
        return numberFrom(BigInt(text).toString());
    return yaml_scalar_NOT_FINITE.test(text) ? new ExactNumber(text.toLowerCase().replace('+', '')) : text;
}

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
                return isFirstLine ? typedScalar(text.slice(start, end)) : this.decode(start, end, SCALAR_STYLE.PLAIN);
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
class YamlBuilder {
    text;
    events;
    limits;
    spans;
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
            while (!this.closes())
                roots.push(this.node(0));
        }
        // A stray `---` makes an empty document, which is not what a reference to the file means.
        return { roots: roots.filter((root) => root !== null), problems: this.problems };
    }
    closes() {
        if (this.events[this.at]?.type !== EVENT_ID.POP)
            return false;
        this.at++;
        return true;
    }
    node(depth) {
        const event = this.events[this.at++];
        if (event?.type === EVENT_ID.ALIAS)
            return this.copy(this.anchored(event), depth, event.anchorStart - 1);
        let value;
        if (event?.type === EVENT_ID.SCALAR)
            value = this.scalar(event);
        else if (event?.type === EVENT_ID.MAPPING || event?.type === EVENT_ID.SEQUENCE) {
            if (depth >= this.limits.nesting)
                throw tooDeep(this.limits.nesting, event.start);
            value = event.type === EVENT_ID.MAPPING ? this.mapping(depth) : this.sequence(depth);
        }
        else
            throw new Error('The YAML event stream is out of order.');
        if (event.anchorStart >= 0)
            this.anchors.set(this.text.slice(event.anchorStart, event.anchorEnd), value);
        return value;
    }
    scalar(event) {
        const text = getScalarValue(this.text, event);
        const typed = event.tagStart < 0
            ? event.style === SCALAR_STYLE.PLAIN
            : TYPING_TAG.test(this.text.slice(event.tagStart, event.tagEnd));
        return typed ? typedScalar(text) : text;
    }
    sequence(depth) {
        const array = [];
        while (!this.closes()) {
            this.path[depth] = array.length;
            if (this.spans)
                recordSpan(this.spans, array, String(array.length), this.spanOf(this.at, this.at));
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
            if (object.size === sizeBefore && !merged?.delete(key)) {
                this.problems.push(repeatedKey(this.path.slice(0, depth + 1).map(String), this.rangeOf(keyAt)[0]));
            }
            if (this.spans)
                recordSpan(this.spans, object, key, this.spanOf(keyAt, valueAt));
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
        throw syntaxError('A key is a list or a mapping, which JSON cannot express.', 'Quote the text. If this file is a template, exclude it in the config.', offset);
    }
    isPlain(at) {
        const event = this.events[at];
        return event?.type === EVENT_ID.SCALAR && event.style === SCALAR_STYLE.PLAIN;
    }
    merge(object, value, merged, keyAt) {
        for (const source of Array.isArray(value) ? value : [value]) {
            if (!isObject(source)) {
                throw syntaxError('"<<" merges only mappings.', 'Point it at a mapping, or quote it.', this.rangeOf(keyAt)[0]);
            }
            for (const [key, item] of source) {
                if (object.has(key))
                    continue;
                object.set(key, item);
                merged.add(key);
                const span = this.spans?.get(source)?.get(key);
                if (this.spans && span)
                    recordSpan(this.spans, object, key, span);
            }
        }
    }
    anchored(event) {
        const name = this.text.slice(event.anchorStart, event.anchorEnd);
        const value = this.anchors.get(name);
        if (value !== undefined)
            return value;
        throw syntaxError(`The alias *${name} has no anchor that ends before it.`, `Define &${name} earlier in the document. For recursion, use $ref.`, event.anchorStart - 1);
    }
    /** Aliases are copied, so that each container stands at exactly one place. */
    copy(value, depth, offset) {
        if (++this.aliased > this.limits.aliasGrowth) {
            throw limitError(`YAML aliases expand to more than ${this.limits.aliasGrowth} values.`, 'aliasGrowth', offset);
        }
        if (!isContainer(value))
            return value;
        if (depth >= this.limits.nesting)
            throw tooDeep(this.limits.nesting, offset);
        const copy = mapMembers(value, (item) => this.copy(item, depth + 1, offset));
        const spans = this.spans?.get(value);
        if (spans)
            this.spans?.set(copy, spans);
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
            throw tooDeep(limits.nesting, offset);
        const indentedWithTab = /(?:^|[\r\n]) *\t[^\r\n]*$/.test(text.slice(Math.max(offset - 200, 0), offset + 1));
        const hint = indentedWithTab ? 'YAML allows no tab in indentation: use spaces.' : 'Correct the syntax here.';
        throw syntaxError(`Invalid YAML: ${error.reason}.`, hint, offset);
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
        const { roots, problems } = parseYamlEvents(line, { ...limits, nesting });
        return problems.length === 0 ? roots[0] : undefined;
    }
    catch (error) {
        if (error instanceof SyntaxFailure)
            return undefined;
        throw error;
    }
}
function parseYaml(text, limits, spans) {
    const root = spans
        ? undefined
        : parseBlockYaml(text, limits.nesting, (line, depth) => flowCollection(line, limits.nesting - depth, limits));
    return root === undefined ? parseYamlEvents(text, limits, spans) : { roots: [root], problems: [] };
}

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
function content_formatOf(path) {
    const extension = extensionOf(path);
    return extension === '.json' ? 'json' : extension === '.yaml' || extension === '.yml' ? 'yaml' : undefined;
}
/** For URIs, whose endings say less than those of files: these are surely not JSON or YAML. */
function isTextName(name) {
    return /\.(?:md|markdown|txt|proto|graphql|gql)$/i.test(name);
}
function refuseUnreadable({ text, fault }) {
    if (fault) {
        const offset = fault === 'undecodable' ? Math.max(text.indexOf('\uFFFD'), 0) : 0;
        throw syntaxError(ENCODING_FAULTS[fault], 'Save it as UTF-8 text.', offset);
    }
    if (LFS_POINTER.test(text)) {
        throw syntaxError('This is a Git LFS pointer, not the file itself.', 'Run "git lfs pull".', 0);
    }
}
function parseAs(format, text, limits, spans) {
    const conflict = text.includes('<<<<<<<') ? CONFLICT_MARKER.exec(text) : null;
    if (conflict) {
        throw syntaxError('The file holds merge conflict markers.', 'Finish resolving the conflict.', conflict.index);
    }
    const parsed = /\S/.test(text) ? (format === 'json' ? parseJson : parseYaml)(text, limits, spans) : undefined;
    if (parsed?.roots.length)
        return parsed;
    throw syntaxError('The file is empty.', 'Give it content; the schema that allows anything is {}.', 0);
}
/** A name that does not say what the file is: Avro schemas are JSON, and ids often have no extension. */
function parseUnnamed(path, text, limits, spans) {
    const extension = extensionOf(path);
    const looksLikeJson = /^\s*[{[]/.test(text);
    const undeclared = JSON_IN_DISGUISE.has(extension) || /^\.\d+$/.test(extension);
    if (undeclared && looksLikeJson)
        return { format: 'json', claims: [], ...parseAs('json', text, limits, spans) };
    if (undeclared && /^(?:\$\w+|type|openapi|asyncapi|swagger|properties|definitions):/m.test(text)) {
        const parsed = parseAs('yaml', text, limits, spans);
        if (isObject(parsed.roots[0]))
            return { format: 'yaml', claims: [], ...parsed };
    }
    return { format: 'text', roots: [text.replace(/\r\n?/g, '\n')], problems: [], claims: [] };
}
function brokenContent(problem, text = '') {
    const claims = Array.from(text.matchAll(ID_LINE), (match) => match[1] ?? '');
    return { format: 'text', roots: [], problems: [problem], claims };
}
function parseContent(path, decoded, limits, spans) {
    const format = content_formatOf(path);
    try {
        refuseUnreadable(decoded);
        if (!format)
            return parseUnnamed(path, decoded.text, limits, spans);
        const { roots, problems } = parseAs(format, decoded.text, limits, spans);
        return { format, roots, problems, claims: [] };
    }
    catch (error) {
        if (error instanceof SyntaxFailure)
            return brokenContent(error.problem, decoded.text);
        throw error;
    }
}

;// CONCATENATED MODULE: ./build/js/resolve/document-index.js
// Finds the ids and anchors of a document.






/** The stand-in base under which relative ids are matched as written. */
const AS_WRITTEN = 'relative:/';
const IDENTIFYING = ['$id', 'id', '$schema', '$anchor', '$dynamicAnchor'];
function unique(uris) {
    return uris.length > 1 ? [...new Set(uris)] : [...uris];
}
function addResource(index, node, id, outer) {
    const against = outer?.bases ?? index.document.names;
    const ids = id === undefined ? [] : unique(against.map((base) => resolveUri(id, base)));
    const relative = id !== undefined && !hasScheme(id);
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
        writtenUri: relative && (!outer?.id || outer.writtenUri) ? resolveUri(id, outer?.writtenUri ?? AS_WRITTEN) : undefined,
        metaSchema: stringMember(node.value, '$schema') ?? outer?.metaSchema,
        anchors: new Map(),
        dynamicAnchors: new Map(),
    };
    node.resource = resource;
    index.resources.push(resource);
    for (const uri of outer ? ids : [...ids, ...against]) {
        const holder = remember(index.byUri, uri, () => resource);
        if (holder !== resource)
            append(index.rivals, holder.root.value, { name: uri, node });
    }
}
function addAnchors(index, node, idFragment) {
    const { value, resource } = node;
    const { anchorKeyword, dynamicRef } = node.type.dialect.rules;
    const add = (anchors, name) => {
        const holder = name === undefined ? node : remember(anchors, name, () => node);
        if (holder !== node && anchors === resource.anchors)
            append(index.rivals, holder.value, { name: `#${name}`, node });
    };
    if (idFragment.startsWith('/'))
        index.invalidIds.push(node);
    // A file that declares no draft and writes `$id: "#a"` can only mean an anchor.
    else if (idFragment && (!anchorKeyword || !index.declared))
        add(resource.anchors, percentDecode(idFragment));
    if (anchorKeyword)
        add(resource.anchors, stringMember(value, '$anchor'));
    if (dynamicRef === '$dynamicRef') {
        add(resource.anchors, stringMember(value, '$dynamicAnchor'));
        add(resource.dynamicAnchors, stringMember(value, '$dynamicAnchor'));
    }
    else if (dynamicRef && isObject(value) && value.get('$recursiveAnchor') === true && resource.root === node) {
        add(resource.dynamicAnchors, '');
    }
}
/** The address and the fragment of a schema's id. An id with a pointer moves no base. */
function idOf({ value, type }, fallbackKeyword) {
    const keyword = type.dialect.rules.idKeyword ?? fallbackKeyword;
    const [address, fragment] = splitFragment((keyword && stringMember(value, keyword)) ?? '');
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
        this.shapeless = isApi(index.dialect) && options.rootType !== index.dialect.root;
        this.schemaDialect = this.dialectNamed(stringMember(index.document.root, 'jsonSchemaDialect'));
    }
    indexRoot() {
        const { root, dialect } = this.index;
        if (isApi(dialect) && !this.shapeless) {
            const self = dialect.selfKeyword && stringMember(root.value, dialect.selfKeyword);
            addResource(this.index, root, self && splitFragment(self)[0], undefined);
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
        return named?.rules === this.index.dialect.rules && isApi(this.index.dialect) ? this.index.dialect : named;
    }
    indexMembers(node) {
        forEachChildWithReferences(node, (child) => {
            const { kind } = child.type;
            if (isData(child.type) || (!this.shapeless && (kind === 'unknown' || kind === 'plain')))
                return;
            if (node.type.kind === 'schema' && node.type.fields.get(child.key)?.borrowed)
                return;
            if (isObject(child.value) && (kind === 'schema' || kind === 'unknown'))
                this.indexSchema(child, node);
            this.indexMembers(child);
        });
    }
    indexSchema(node, parent) {
        const { type, resource, value } = node;
        if (!this.schemaDialect && isObject(value) && !IDENTIFYING.some((keyword) => value.has(keyword)))
            return;
        const topmost = isApi(type.dialect) && type.kind === 'schema' && parent.type.kind !== 'schema';
        const named = this.dialectNamed(stringMember(node.value, '$schema')) ?? (topmost ? this.schemaDialect : undefined);
        if (named)
            node.type = named.schema;
        const [id, fragment] = ignoresSiblings(node) ? [undefined, ''] : idOf(node);
        // `$schema` counts only at the root of a resource.
        if (id === undefined && !isApi(type.dialect))
            node.type = type;
        // Before 2019-09, an id that repeats the base only serves to name an anchor.
        const staysPut = id !== undefined && fragment !== '' && resource.bases.some((base) => resolveUri(id, base) === base);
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

;// CONCATENATED MODULE: ./build/js/resolve/lookup.js






/** `file:other.json` is how some tools write a relative reference. */
function withoutFileScheme(address) {
    return /^file:[^/]/i.test(address) ? address.slice('file:'.length) : address;
}
/** A failure if the nodes that claim `uri` hold different schemas. */
function ambiguity({ store }, claimants, uri) {
    if (claimants.length < 2)
        return undefined;
    const [first, ...others] = claimants.map((node) => {
        const { path, number } = documentOf(node);
        return valueAt(store.exactContent(path).roots[number], tokensOf(node));
    });
    return others.every((other) => equal(first, other))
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
        const needsOneBase = bases.length === 1 || hasScheme(this.address);
        this.uris = needsOneBase
            ? [resolveUri(this.address, bases[0] ?? '')]
            : bases.map((base) => resolveUri(this.address, base));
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
        if (!isFileUri(uri) || isLocal(this.from.index.document))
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
        if (hasScheme(this.address))
            return [];
        const bases = [this.from.writtenUri, this.address.startsWith('../') ? undefined : AS_WRITTEN];
        return bases.flatMap((base) => (base === undefined ? [] : [resolveUri(this.address, base)]));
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
            if (!isFileUri(uri) && !uri.startsWith(AS_WRITTEN))
                this.attempts.push({ step: 'id', subject: uri, result: 'missing' });
        }
        return undefined;
    }
    choose(claimants, claimed) {
        const { registry } = this;
        const uri = claimed.startsWith(AS_WRITTEN) ? (this.uris[0] ?? claimed) : claimed;
        // Among equal copies, the file itself is a better answer than a bundle that embeds it.
        const chosen = claimants.find(({ root }) => !root.parent) ?? claimants[0];
        if (!chosen)
            return undefined;
        const failure = ambiguity(registry, claimants.map(({ root }) => root), uri);
        if (failure)
            return failure;
        const node = nodeAt(registry.indexFor(chosen.index.document, this.dialect).root, tokensOf(chosen.root));
        return {
            status: 'resource',
            resource: node && node.resource.root.value === node.value ? node.resource : chosen,
            uri,
        };
    }
    onDisk() {
        for (const uri of this.uris) {
            const found = isFileUri(uri) && this.tryFile('disk', uriToPath(uri, this.registry.store.rootUri), uri);
            if (found)
                return found;
        }
        return undefined;
    }
    onSearchPath() {
        if (hasScheme(this.address) || /^\.{0,2}\//.test(this.address) || !isLocal(this.from.index.document))
            return undefined;
        for (const folder of this.registry.settings.searchPath) {
            const path = joinKeepingSlash(folder, percentDecode(this.address) ?? this.address);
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
            const path = isFileUri(uri) || !this.mayLoad ? undefined : this.registry.store.load(uri);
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
        const climbs = /\.\.(?:\/|%2F)/i.test(this.address) || hasScheme(this.address);
        const outside = attempts.find(({ result }) => result === 'outside' || (result === 'beyond' && climbs));
        return outside
            ? { ...failed, code: 'outside-root', path: outside.subject }
            : { ...failed, code: 'unresolved-document' };
    }
}

;// CONCATENATED MODULE: ./build/js/resolve/resolver.js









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
    const [address, encoded] = splitFragment(text);
    const fragment = percentDecode(encoded);
    if (fragment === undefined || /%(?![\da-f]{2})/i.test(address))
        return invalid('percent');
    return fragment.startsWith('/') && /~(?![01])/.test(fragment) ? invalid('tilde') : undefined;
}
function wantedType({ holder, kind, key }) {
    const { type } = holder;
    if (kind === 'mapping')
        return type.dialect.schema;
    return (kind === 'operation' ? type.fields.get(key)?.type : type.pinned) ?? type;
}
/** A target is what the referring node says it is, unless its own document knows better. */
function typedTarget(wanted, node) {
    const { type, resource } = node;
    if (wanted.kind === 'schema')
        return type.kind === 'schema' ? node : withType(node, type.dialect.schema);
    if (wanted.kind === 'unknown' || wanted.kind === 'plain') {
        const saysWhatItIs = resource.index.declared || resource.id !== undefined || node.parent !== undefined;
        if (saysWhatItIs && !isData(type) && !wanted.isForeignFormat)
            return node;
        return withType(node, wanted.kind === 'plain' ? wanted : wanted.dialect.unknown);
    }
    return type.name === wanted.name && type.kind === 'object' && !type.pinned ? node : withType(node, wanted);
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
        const roots = entries.map(({ resource }) => resource.index.root).filter(isApiRoot);
        return new Resolver(this.registry, () => roots);
    }
    referencesAt(node) {
        const references = writtenReferencesAt(node, this.registry.settings.followExamples);
        return references.length === 0 ? NO_REFERENCES : references.map((reference) => this.resolved(reference));
    }
    resolved(written) {
        const { holder, key, kind, text } = written;
        return { holder, key, kind, text, outcome: this.resolve(written) };
    }
    /** `attempts` receives every lookup that was tried for the document. */
    resolve(reference, attempts) {
        const { kind, text, holder } = reference;
        const named = kind === 'mapping' && typeof text === 'string' ? this.resolveName(holder, text) : undefined;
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
        const fragment = hash < 0 ? '' : (percentDecode(text.slice(hash + 1)) ?? '');
        let { resource } = holder;
        let uri = resource.bases[0] ?? '';
        let official = false;
        if (address !== '') {
            const mayLoad = holder.type.kind !== 'example' || this.registry.settings.followExamples;
            const search = new Lookup(this.registry, address, resource, holder.type.dialect, mayLoad, attempts !== undefined);
            const addressed = search.run();
            attempts?.push(...search.attempts);
            if (!('resource' in addressed) || addressed.status === 'failed')
                return addressed;
            ({ resource, uri } = addressed);
            official = addressed.status === 'official';
        }
        const slashless = fragment !== '' && !fragment.startsWith('/');
        const anchored = slashless ? resource.anchors.get(fragment) : undefined;
        if (slashless && !anchored && holder.type.dialect.family !== 'data') {
            return { status: 'failed', code: 'unresolved-anchor', uri, resource, anchor: fragment };
        }
        const clash = anchored && ambiguity(this.registry, claimantsAround(anchored, `#${fragment}`), `${uri}#${fragment}`);
        if (clash)
            return clash;
        const tokens = anchored || fragment === '' ? [] : parsePointer(slashless ? `/${fragment}` : fragment);
        return { status: 'start', official, uri, resource, node: anchored ?? resource.root, tokens };
    }
    follow(holder, text, attempts) {
        const first = this.start(holder, text, attempts);
        if (first.status !== 'start')
            return first;
        const { uri, resource, tokens, official } = first;
        const target = nodeAt(first.node, tokens);
        if (target)
            return official ? { status: 'external', uri, target } : { status: 'found', target, uri, resource };
        const passed = [];
        const outcome = this.followThrough(holder, first, passed);
        return passed.length > 0 ? { ...outcome, passed } : outcome;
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
                const missing = { status: 'failed', code: 'unresolved-pointer', uri, resource, reached: node, rest };
                return inner ? blocked(inner.via, missing) : missing;
            }
            if (isOpen.has(node.value))
                return blocked(node, { status: 'failed', code: 'ref-loop', uri });
            passed.push(documentOf(node).path);
            const hop = this.start(node, refOf(node));
            if (hop.status === 'external')
                return { status: 'external', uri };
            if (hop.status !== 'start')
                return hop.status === 'unreadable' ? hop : blocked(node, hop);
            open.push({ via: node, waiting: pending.length });
            isOpen.add(node.value);
            for (const inner of hop.tokens.reverse())
                pending.push(inner);
            node = hop.node;
        }
        return { status: 'found', target: node, uri, resource };
    }
    /** A mapping value may be a schema's name rather than a URI. */
    resolveName(holder, name) {
        if (!isSchemaName(name))
            return undefined;
        const own = holder.resource.index;
        const roots = isApiRoot(own.root) ? [own.root] : this.apiRoots();
        const outcomes = (isApi(own.dialect) || own.declared ? roots : []).map((root) => this.follow(root, pointerFragment([...(root.type.dialect.schema.section ?? []), name])));
        const found = outcomes.find(({ status }) => status !== 'failed') ?? this.alternativeNamed(holder, name);
        if (found || content_formatOf(name))
            return found;
        const asUri = this.follow(holder, name);
        return asUri.status === 'found' ? asUri : (outcomes[0] ?? { status: 'skipped' });
    }
    /** The `oneOf` or `anyOf` member that a bundle would store under this name. */
    alternativeNamed(holder, name) {
        const schema = holder.type.kind === 'mapping' ? holder.parent?.parent : holder.parent;
        let found;
        for (const keyword of ['oneOf', 'anyOf']) {
            const list = schema && memberOf(schema, keyword);
            if (!list)
                continue;
            forEachContainer(list, (alternative) => {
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
    return withoutExtension(nameOf(text));
}
function refOf(node) {
    return stringMember(node.value, '$ref') ?? '';
}
function passesThrough({ type, value }) {
    return type.dialect.family !== 'schema' && !isData(type) && stringMember(value, '$ref') !== undefined;
}

;// CONCATENATED MODULE: ./build/js/resolve/named-uses.js
// What API documents use by name, without a reference: security schemes, and the heirs of a discriminator.





/** What `node` stands for, when it is only a reference. */
function dereferenced(node, resolver) {
    const seen = new Set();
    let at = node;
    while (!seen.has(at.value)) {
        seen.add(at.value);
        const reference = objectAt(at).has('$ref') ? resolver.referencesAt(at)[0] : undefined;
        at = (reference && foundTarget(reference)) ?? at;
    }
    return at;
}
/** The entries of one of an API document's sections, such as `components/schemas`. */
function sectionEntries(root, section, resolver) {
    const step = (node, key) => {
        const next = node && memberOf(node, key);
        return next && dereferenced(next, resolver);
    };
    return childrenOf(section.reduce(step, root));
}
/** The named schemas that extend a schema with a discriminator, which selects them by name; by that schema. */
function heirsByParent(root, resolver) {
    const heirs = new Map();
    for (const entry of sectionEntries(root, root.type.dialect.schema.section ?? [], resolver)) {
        const ancestors = new Map([[entry.value, dereferenced(entry, resolver)]]);
        for (const ancestor of ancestors.values()) {
            for (const part of childrenOf(memberOf(ancestor, 'allOf'))) {
                const parent = dereferenced(part, resolver);
                if (ancestors.has(parent.value))
                    continue;
                ancestors.set(parent.value, parent);
                if (objectAt(parent).has('discriminator'))
                    append(heirs, parent.value, entry);
            }
        }
    }
    return heirs;
}
const SECURITY_SECTIONS = [['components', 'securitySchemes'], ['securityDefinitions']];
/** A function from a node to the definitions of `apiRoots` that it uses by name. */
function namedUses(apiRoots, resolver) {
    const heirs = apiRoots.map((root) => heirsByParent(root, resolver));
    const schemes = groupBy(apiRoots.flatMap((root) => SECURITY_SECTIONS.flatMap((section) => sectionEntries(root, section, resolver))), ({ key }) => key);
    return (node) => [
        ...heirs.flatMap((each) => each.get(node.value) ?? []),
        ...requiredSchemes(node, resolver).flatMap((name) => schemes.get(name) ?? []),
    ];
}
/** The names in the node's security requirements, which may themselves be included from elsewhere. */
function requiredSchemes(node, resolver) {
    const list = node.type.requirements === undefined ? undefined : memberOf(node, node.type.requirements);
    return childrenOf(list && dereferenced(list, resolver)).flatMap((each) => keysOf(dereferenced(each, resolver).value));
}

;// CONCATENATED MODULE: ./build/js/resolve/traversal.js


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
        forEachChildWithReferences(node, this.visit);
    };
}
/** Visits the documents of `roots` without leaving them. */
function forEachNodeIn(roots, resolver, onNode) {
    new Traversal(resolver, { onNode, follows: (_, reference) => reference === undefined }).run(roots);
}

;// CONCATENATED MODULE: ./build/js/resolve/reachable.js




/**
 * The identities of all that `roots` use, by reference or by name, and of the containers around it. A definition is
 * not used merely because it stands in a used document. With `wholeDocuments`, using any part of a document also uses
 * its root.
 */
function reachable(roots, resolver, wholeDocuments = false) {
    const used = new Set();
    const entered = new Set();
    const usedByName = namedUses(roots.filter(isApiRoot), resolver);
    const traversal = new Traversal(resolver, {
        wholeDocuments,
        enters: (node) => !isDefinitionMap(node),
        follows(target) {
            for (let at = target; at && !used.has(identityOf(at)); at = at.parent) {
                used.add(identityOf(at));
                // A definition of which any part is used is kept whole, so all that it refers to is used as well.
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

;// CONCATENATED MODULE: ./build/js/check/unused.js





/** Every document counts as used; a definition counts when a document's root leads to it. */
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
            if (name === '$ref')
                return;
            findings.push({
                code: 'unused-definition',
                message: `Nothing in the workspace reaches the definition ${quote(name)}.`,
                hint: 'Remove it, unless another repository refers to it.',
                location: { ...locationOfNode(definition), atKey: true },
                subject: name,
            });
        });
    };
    roots.forEach(visit);
    return findings;
}

;// CONCATENATED MODULE: ./build/js/check/warnings.js
// Findings about things that resolve, but probably not as their author thinks.






const HARMLESS = new Set(['$ref', '$schema', '$comment', '$defs', 'definitions', 'title', 'summary', 'description']);
function ignoredKeys(reference) {
    const { type } = reference.holder;
    const object = objectAt(reference.holder);
    if (object.size < 2 || reference.key !== '$ref' || !ignoresSiblings(reference.holder))
        return [];
    const keys = [...object.keys()];
    if (type.kind !== 'schema')
        return keys.filter((key) => !HARMLESS.has(key) && !key.startsWith('x-'));
    // Nothing is lost when a sibling only repeats the target's type.
    const repeatsType = stringMember(object, 'type') === (stringMember(foundTarget(reference)?.value, 'type') ?? '');
    return keys.filter((key) => type.dialect.constraints.has(key) && !(key === 'type' && repeatsType));
}
function ignoredSiblings(reference) {
    const keys = ignoredKeys(reference);
    if (keys.length === 0)
        return undefined;
    const { kind, dialect } = reference.holder.type;
    return {
        code: 'ignored-siblings',
        message: `${dialect.name} ignores everything beside $ref, so ${listSome(keys.map(quote))} ${keys.length > 1 ? 'have' : 'has'} no effect here.`,
        hint: kind === 'schema'
            ? `To apply both, move the reference into ${dialect.rules.conjunction}: [{ $ref: ... }].`
            : 'Move the keys into the target, or remove them.',
        location: locationOfReference(reference),
        reference,
    };
}
function refInData(reference) {
    const { outcome } = reference;
    const path = outcome.status === 'found' ? documentOf(outcome.target).path : undefined;
    if (path === undefined || path === documentOf(reference.holder).path)
        return undefined;
    return {
        code: 'ref-in-data',
        message: `${quote(textOf(reference))} stands in example data, so it is shown as it is and ${path} is not included.`,
        hint: 'To include the file, set "followExamples: true" in the config. OpenAPI also takes a reference under "examples".',
        location: locationOfReference(reference),
        reference,
    };
}
function invalidIds({ invalidIds: nodes }) {
    return nodes.map((node) => {
        const keyword = node.type.dialect.rules.idKeyword ?? '$id';
        const id = stringMember(node.value, keyword) ?? '';
        return {
            code: 'invalid-id',
            message: `The id ${quote(id)} has a pointer for a fragment, which no draft allows. It is ignored.`,
            hint: 'Remove it: a pointer reaches this schema without an id.',
            location: locationOfNode(node, keyword),
            subject: id,
        };
    });
}
/** One finding for each claim but the first; a claim that cannot be reported counts as the first. */
function duplicateIds(claims, reported) {
    const idLocation = ({ root }) => locationOfNode(root, root.type.dialect.rules.idKeyword ?? '$id');
    const findings = [];
    for (const [uri, all] of claims) {
        const claimants = all.length > 1 ? all.filter(({ ids }) => ids[0] === uri) : [];
        const first = claimants.find(({ index }) => !reported(index.document.path)) ?? claimants[0];
        for (const resource of claimants) {
            if (!first || resource === first)
                continue;
            findings.push({
                code: 'duplicate-id',
                message: `The id ${quote(resource.id ?? '')} is also claimed by ${showNode(first.root)}.`,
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
        location: { ...locationOfFile(path), tokens: repeated ?? [], offset },
        subject: message,
    }));
}
/** What is wrong with one reference. A reference that only suffers from another's fault is not reported. */
function referenceFinding(reference, registry, reports) {
    const { outcome } = reference;
    if (reference.kind === 'example')
        return refInData(reference);
    if (outcome.status === 'failed')
        return danglingFinding(reference, outcome, registry);
    if (outcome.status !== 'blocked')
        return ignoredSiblings(reference);
    const { by } = outcome;
    if (reports(documentOf(by.holder).path) || by.outcome.status !== 'failed')
        return undefined;
    return danglingFinding(reference, by.outcome, registry);
}
/** Every finding of a project, before rules are applied. */
function analyze(graph, resolver, { reports, wants }) {
    const { registry } = resolver;
    const isReported = (reference) => reports(documentOf(reference.holder).path);
    const inReportedFiles = [
        ...graph.references.flatMap((reference) => (isReported(reference) && referenceFinding(reference, registry, reports)) || []),
        ...findCycles(graph.references, isReported).flatMap(cycleFinding),
        ...[...graph.indexes.values()].flatMap(invalidIds),
        ...registry.idIndexes().flatMap(({ resources }) => duplicateIds(resources, reports)),
        ...(wants('unused-definition') ? unusedDefinitions(graph, resolver) : []),
    ].filter(({ location }) => reports(location.path));
    // Downloads are not ours to mend, but one that is missing is ours to fetch.
    const isVendored = ({ holder }) => registry.remoteFiles.has(documentOf(holder).path);
    const lostDownloads = graph.references
        .filter(isVendored)
        .flatMap((reference) => referenceFinding(reference, registry, reports) ?? [])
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

;// CONCATENATED MODULE: ./build/js/suggest/guess.js
/** How likely each kind of mistake is; the lowest comes first. */
const COST = { known: 0, syntax: 1, layout: 2, elsewhere: 4, typo: 5, far: 9 };
function guess(value, cost, safe = true) {
    return { value, cost, safe };
}
function typoGuess(value, { edits, isSlip }) {
    return guess(value, edits === 0 ? COST.layout : COST.typo + edits - 1, isSlip);
}

// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __nccwpck_require__(1916);
;// CONCATENATED MODULE: ./build/js/suggest/similar.js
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
        const edits = swapped ? 1 : (0,mod/* distance */.Io)(mine, theirs);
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
    const away = (name) => (0,mod/* distance */.Io)(written.toLowerCase(), name.toLowerCase());
    return [...names].sort((a, b) => away(a) - away(b))[0];
}
/** Paths or URIs, searchable for those that differ from a given one in a single segment. */
class NameTree {
    root = { children: new Map(), isName: false };
    answers = new Map();
    constructor(names) {
        for (const name of names) {
            const grow = (branch, segment) => remember(branch.children, segment, () => ({ children: new Map(), isName: false }));
            name.split('/').reduce(grow, this.root).isName = true;
        }
    }
    similarTo(written) {
        return remember(this.answers, written, () => {
            const segments = written.split('/');
            const found = [];
            let branch = this.root;
            for (const [at, segment] of segments.entries()) {
                if (!branch)
                    break;
                const rest = segments.slice(at + 1);
                for (const likeness of similarNames(segment, branch.children.keys())) {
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

;// CONCATENATED MODULE: ./build/js/suggest/suggestion-index.js
// What the project holds, indexed for suggestions. Nothing here is built until a reference dangles.






const DEFINITION_PATHS = [['$defs'], ['definitions'], ['components', 'schemas'], []];
function stemOf(name) {
    return withoutExtension(nameOf(name)).toLowerCase();
}
/** How many folders lie between two files. */
function distanceBetween(a, b) {
    const [from, to] = [folderOf(a).split('/'), folderOf(b).split('/')];
    let shared = 0;
    while (shared < from.length && from[shared] === to[shared])
        shared++;
    return from.length + to.length - 2 * shared;
}
class SuggestionIndex {
    registry;
    files;
    documents;
    paths = once(() => new NameTree(this.files()));
    ids = once(() => new NameTree(this.knownIds()));
    filesByStem = once(() => groupBy(this.files(), stemOf));
    idsByStem = once(() => groupBy(this.knownIds(), stemOf));
    knownIds = once(() => this.registry.idIndexes().flatMap(({ resources }) => [...resources.keys()].filter((uri) => !isFileUri(uri))));
    documentsByName = once(() => {
        const documents = new Map();
        for (const document of this.documents()) {
            const components = valueAt(document.root, ['components']);
            const sections = [
                ...DEFINITION_PATHS,
                ...(isObject(components) ? keysOf(components).map((key) => ['components', key]) : []),
            ];
            const names = sections.flatMap((section) => keysOf(valueAt(document.root, section) ?? null));
            const anchors = this.registry.indexFor(document).root.resource.anchors.keys();
            for (const name of new Set([...names, ...anchors]))
                append(documents, name, document);
        }
        return documents;
    });
    constructor(registry, files, documents) {
        this.registry = registry;
        this.files = files;
        this.documents = documents;
    }
    /** Files of this name, whatever their folder, letter case and extension. */
    filesNamed(name) {
        return this.filesByStem().get(stemOf(name)) ?? [];
    }
    idsNamed(name) {
        return this.idsByStem().get(stemOf(name)) ?? [];
    }
    resourceWithId(uri) {
        return this.registry.idIndexes()[0]?.resources.get(uri)?.[0];
    }
    /** Documents that have a definition, a top-level key or an anchor of this name. */
    documentsDefining(name) {
        return this.documentsByName().get(name) ?? [];
    }
    /** The `map` entry under which `uri` would be a file that is here: the one whose path shares most of its end. */
    proposeMap(uri, referrer, mayBeItself = false) {
        const origin = /^[^:]+:(?:\/\/[^/]*\/|.*:)?/.exec(uri)?.[0] ?? '';
        const segments = uri
            .slice(origin.length)
            .split('/')
            .map((segment) => percentDecode(segment) ?? segment);
        const last = segments.at(-1) ?? '';
        const matches = this.filesNamed(last)
            .filter((path) => mayBeItself || path !== referrer)
            .filter((path) => nameOf(path) === last || withoutExtension(nameOf(path)) === last)
            .map((path) => {
            const parts = path.split('/');
            let shared = 1;
            while (shared < Math.min(parts.length, segments.length) && parts.at(-1 - shared) === segments.at(-1 - shared))
                shared++;
            return { parts, shared, distance: distanceBetween(path, referrer) };
        });
        const [best] = matches.sort((a, b) => b.shared - a.shared || a.distance - b.distance);
        if (!best)
            return undefined;
        const prefix = origin +
            segments
                .slice(0, -best.shared)
                .map((segment) => `${encodePath(segment)}/`)
                .join('');
        return { prefix, folder: `${best.parts.slice(0, -best.shared).join('/') || '.'}/` };
    }
}

;// CONCATENATED MODULE: ./build/js/suggest/guess-document.js
// Other readings of an address that leads to no document.









/** Beyond this many files of one name, only the nearest are worth trying. */
const MOST_NAMESAKES = 20;
function ancestorsOf(path) {
    const folders = [folderOf(path)];
    for (let folder = folders[0] ?? ''; folder !== ''; folder = folderOf(folder))
        folders.push(folderOf(folder));
    return folders;
}
/** The same path from each folder above the referrer: a wrong number of `../`, or a path from the root. */
function fromOtherFolders(written, referrer) {
    const [lead = ''] = /^(?:\.{0,2}\/)*/.exec(written) ?? [];
    const climbed = lead.split('../').length - 1;
    const folders = ancestorsOf(referrer);
    const meant = written.startsWith('/') ? folders.length - 1 : climbed;
    return folders.map((folder, up) => guess({ path: joinPath(folder, written.slice(lead.length)) }, COST.layout + Math.abs(up - meant) / 100));
}
function pathGuesses(path, known, renames) {
    const renamed = renames.newPathOf(path);
    const stem = withoutExtension(path) === path ? path.replace(/\.[a-z]{2,5}$/i, '') : withoutExtension(path);
    return [
        ...(renamed === undefined ? [] : [guess({ path: renamed }, COST.known)]),
        ...[stem, path].flatMap((start) => IMPLIED_EXTENSIONS.map((extension) => guess({ path: start + extension }, COST.layout))),
        ...known
            .paths()
            .similarTo(path)
            .map((like) => typoGuess({ path: like.name }, like)),
    ];
}
function idGuesses(uri, known) {
    const stem = withoutExtension(uri);
    return [
        ...IMPLIED_EXTENSIONS.map((extension) => guess({ id: stem + extension }, COST.layout)),
        ...known
            .ids()
            .similarTo(uri)
            .map((like) => typoGuess({ id: like.name }, like)),
    ];
}
function documentGuesses({ holder }, address, failure, known, renames) {
    if (failure.code === 'case-mismatch')
        return [guess({ path: failure.path }, COST.known)];
    if (!('attempts' in failure))
        return [];
    const referrer = documentOf(holder).path;
    const relative = withoutFileScheme(address);
    const written = percentDecode(relative) ?? relative;
    const guesses = [];
    for (const { step, subject } of failure.attempts) {
        // A file of exactly that name says that the id is right, and that only a `map` entry is missing.
        const isSpeltRight = step === 'id' && known.proposeMap(subject, referrer) !== undefined;
        const more = step === 'id' ? idGuesses(subject, known) : pathGuesses(subject, known, renames);
        guesses.push(...more.filter(({ cost }) => !isSpeltRight || cost < COST.typo));
    }
    if (!hasScheme(relative)) {
        const formerly = renames.oldPathOf(referrer);
        const before = formerly === undefined ? undefined : joinPath(folderOf(formerly), written);
        if (before !== undefined)
            guesses.push(guess({ path: renames.newPathOf(before) ?? before }, COST.known));
        guesses.push(...fromOtherFolders(written, referrer), ...idGuesses(resolveUri(relative, AS_WRITTEN), known));
        const [base = ''] = holder.resource.bases;
        const bare = relative.replace(/^(?:\.{0,2}\/)*/, '');
        for (let up = 0; !isFileUri(base) && up < base.split('/').length - 3; up++) {
            guesses.push(guess({ id: resolveUri('../'.repeat(up) + bare, base) }, COST.layout));
        }
    }
    const namesakes = known
        .filesNamed(nameOf(written))
        .filter((path) => path !== referrer)
        .map((path) => ({ path, away: distanceBetween(path, referrer) }));
    for (const { path, away } of namesakes.sort((a, b) => a.away - b.away).slice(0, MOST_NAMESAKES)) {
        guesses.push(guess({ path }, COST.far + away / 100, false));
    }
    for (const id of known.idsNamed(nameOf(written)).slice(0, MOST_NAMESAKES))
        if (!holder.resource.ids.includes(id))
            guesses.push(guess({ id }, COST.far, false));
    return guesses;
}

;// CONCATENATED MODULE: ./build/js/suggest/spelling.js
// Writes the address of a file or an id in the style of an existing reference.




function referrerAt(holder, searchPath) {
    return { path: documentOf(holder).path, bases: holder.resource.bases, searchPath };
}
function addresseeOf({ index, ids, id, root }) {
    const uris = [...ids, ...(root.parent ? [] : index.document.names)].filter((uri) => !isFileUri(uri));
    return { path: index.document.path, uris, relativeId: id !== undefined && !hasScheme(id) ? id : undefined };
}
function relativeUri(uri, base) {
    const origin = /^[^:]+:\/\/[^/]+\//.exec(base)?.[0];
    if (!origin || !uri.startsWith(origin))
        return [];
    return [relativePath(folderOf(base.slice(origin.length)), uri.slice(origin.length))];
}
/** Ways to write the address, those most like `model` first. The caller finds out which of them resolve. */
function spellings(model, from, to) {
    // Someone who wrote a space or an accent unescaped expects the same back.
    const encode = (path) => model.includes('%') || /[%#?:]/.test(path) ? encodePath(path) : /[^!-~]/.test(model) ? path : encodePath(path);
    const scheme = /^file:[^/]/.test(model) ? 'file:' : '';
    const dotted = (path) => scheme + (model.startsWith('./', scheme.length) && !path.startsWith('../') ? `./${path}` : path);
    const searched = /^\.{0,2}\//.test(model)
        ? []
        : from.searchPath.filter((folder) => isWithin(to.path, folder) && !isWithin(from.path, folder));
    const byPath = [...searched, folderOf(from.path)].map((folder) => dotted(encode(relativePath(folder, to.path))));
    const byBase = to.uris.flatMap((uri) => from.bases.flatMap((base) => relativeUri(uri, base))).map(dotted);
    const fromOrigin = model.startsWith('/') ? to.uris.map((uri) => uri.replace(/^[^:]+:\/\/[^/]+/, '')) : [];
    const relative = [...fromOrigin, ...byPath, ...byBase, ...(to.relativeId === undefined ? [] : [to.relativeId])];
    const prefersAbsolute = model === '' ? !isFileUri(from.bases.at(-1) ?? '') : hasScheme(model) && !scheme;
    const sameScheme = (uri) => Number(uri.split(':')[0] === model.split(':')[0]);
    const absolute = [...to.uris].sort((a, b) => sameScheme(b) - sameScheme(a));
    const all = prefersAbsolute ? [...absolute, ...relative] : [...relative, ...absolute];
    const bare = model !== '' && withoutExtension(model) === model;
    return [...new Set(bare ? all.flatMap((address) => [withoutExtension(address), address]) : all)];
}
/** The way from one file to another by path alone, in the style of `model`. */
function pathLike(model, from, to) {
    return (spellings(model, { path: from, bases: [], searchPath: [] }, { path: to, uris: [], relativeId: undefined })[0] ??
        model);
}
/** A pointer fragment, escaped as little as `model` is. */
function pointerLike(model, tokens) {
    const isLax = !model.includes('%') && /[^!-~]|[<>{}[\]|^]/.test(model);
    return isLax ? `#${formatPointer(tokens).replace(/[%\\]/g, percentEncode)}` : pointerFragment(tokens);
}

;// CONCATENATED MODULE: ./build/js/suggest/guess-fragment.js
// Other readings of a fragment that its document does not have.







/** `tokens` with its `$defs` or the like, if it has one, replaced by each of the other spellings. */
function underOtherDefinitionPaths(tokens) {
    const named = DEFINITION_PATHS.filter((path) => path.length > 0);
    for (let at = 0; at < tokens.length; at++) {
        const path = named.find((each) => each.every((token, offset) => tokens[at + offset] === token));
        if (!path)
            continue;
        const rest = tokens.slice(at + path.length);
        return rest.length === 0 ? [] : DEFINITION_PATHS.map((other) => [...tokens.slice(0, at), ...other, ...rest]);
    }
    return named.map((path) => [...path, ...tokens]);
}
function tokensIn(fragment) {
    const decoded = percentDecode(fragment) ?? fragment;
    return parsePointer(decoded.startsWith('/') ? decoded : `/${decoded}`);
}
function pointerGuesses(fragment, { reached, rest, resource }) {
    const tokens = tokensIn(fragment);
    const good = tokens.slice(0, tokens.length - rest.length);
    const [token = '', ...after] = rest;
    const pointer = (...parts) => pointerLike(fragment, [...good, ...parts]);
    const guesses = underOtherDefinitionPaths(tokens).map((other) => guess(pointerLike(fragment, other), COST.layout));
    if (tokens.includes(''))
        guesses.push(guess(pointerLike(fragment, tokens.filter(Boolean)), COST.layout));
    if (tokens.length === 1 && resource.anchors.has(token))
        guesses.push(guess(`#${token}`, COST.syntax));
    // A key with a slash or a tilde in it, written without its escape; the walk may have strayed a step into a shorter key.
    for (const [from, holder] of [
        [good.length, reached],
        [good.length - 1, reached.parent],
    ]) {
        for (let to = from + 1; holder && from >= 0 && to <= tokens.length; to++) {
            const parts = tokens.slice(from, to);
            for (const key of [parts.join('/'), parts.map(escapeToken).join('/')]) {
                const mended = [...tokens.slice(0, from), key, ...tokens.slice(to)];
                if (key !== tokens[from] && member(holder.value, key) !== undefined)
                    guesses.push(guess(pointerLike(fragment, mended), COST.syntax));
            }
        }
    }
    if (!Array.isArray(reached.value)) {
        for (const like of similarNames(token, keysOf(reached.value))) {
            // The keywords for definitions have no near neighbours, so `$def` can only have meant `$defs`.
            const isSlip = like.isSlip || (after.length > 0 && like.edits === 1 && DEFINITION_PATHS.flat().includes(like.name));
            guesses.push(typoGuess(pointer(like.name, ...after), { ...like, isSlip }));
        }
    }
    return guesses;
}
function fragmentGuesses(fragment, failure) {
    if (failure.code === 'unresolved-pointer')
        return pointerGuesses(fragment, failure);
    if (failure.code !== 'unresolved-anchor')
        return [];
    const { resource, anchor } = failure;
    // An anchor that belongs to an embedded resource is out of reach by name, but not by pointer.
    const embedded = resource.index.resources.flatMap(({ anchors }) => resource.root.parent ? [] : (anchors.get(anchor) ?? []));
    return [
        guess(`#/${fragment}`, COST.syntax),
        ...similarNames(anchor, resource.anchors.keys()).map((like) => typoGuess(`#${like.name}`, like)),
        ...embedded.map((node) => guess(pointerLike(fragment, tokensOf(node)), COST.elsewhere, false)),
    ];
}

;// CONCATENATED MODULE: ./build/js/suggest/suggester.js
// Proposes the reference that was meant. Every proposal has been resolved before it is made.











/** A reference may hold this many mistakes and still get a suggestion. */
const MOST_REPAIRS = 3;
const MOST_OTHER_FILES = 5;
/** Slips of punctuation, which need no knowledge of the project. */
function punctuationGuesses(text) {
    const variants = [
        text.trim(),
        text.replace(/^[^#]*/, (address) => address.replaceAll('\\', '/')).replaceAll('\\', '%5C'),
        text.replaceAll('\\', '/'),
        text.replace(/%(?![\da-f]{2})/gi, '%25'),
        text.replace(/#.*/s, (fragment) => fragment.replace(/~(?![01])/g, '~0')),
        text.replace(/\/+#/, '#'),
        text.replace(/#{2,}/, '#'),
        text.replace(/(?<=[^/])\/$/, ''),
        text.replace(/^http(s?):/, (_, secure) => (secure ? 'http:' : 'https:')),
        ...(text.includes('#')
            ? []
            : [
                text.replace(/(\.(?:json|ya?ml))\//i, '$1#/'),
                text.replace(/^\/?(?=(?:\$defs|definitions|components)\/)/, '#/'),
            ]),
    ];
    return [...new Set(variants)].filter((variant) => variant !== text).map((variant) => guess(variant, COST.syntax));
}
class Suggester {
    resolver;
    known;
    renames;
    constructor(resolver, known, renames) {
        this.resolver = resolver;
        this.known = known;
        this.renames = renames;
    }
    suggest(reference, failure) {
        if (typeof reference.text !== 'string' || failure.code === 'ambiguous-ref' || failure.code === 'ref-loop')
            return undefined;
        if ('attempts' in failure && failure.attempts.some(({ result }) => result === 'unstaged'))
            return undefined;
        const [best, ...others] = this.readings(reference, failure);
        if (!best)
            return undefined;
        // A mere namesake far away is no rival to a repair, unless that repair is itself a guess at a typo.
        const horizon = best.cost === COST.known ? COST.syntax : best.cost >= COST.typo ? Infinity : COST.typo + 1;
        return { text: best.value, certain: best.safe && !others.some(({ cost }) => cost < horizon) };
    }
    /** The likeliest spelling of each target that some repair leads to, likeliest first. */
    readings(reference, failure) {
        const byTarget = new Map();
        const tried = new Set([textOf(reference)]);
        let frontier = [{ ...guess(textOf(reference), 0), failure }];
        for (let repairs = 1; repairs <= MOST_REPAIRS && byTarget.size === 0; repairs++) {
            const next = [];
            for (const from of frontier) {
                const steps = this.repairsOf({ ...reference, text: from.value }, from.failure, repairs === 1);
                for (const step of steps.sort((a, b) => a.cost - b.cost)) {
                    if (tried.has(step.value))
                        continue;
                    tried.add(step.value);
                    const reading = guess(step.value, from.cost + step.cost, from.safe && step.safe && from.cost < COST.typo);
                    const outcome = this.resolver.resolve({ ...reference, text: step.value });
                    const target = outcome.status === 'found' || outcome.status === 'external' ? outcome.target : undefined;
                    if (target && target.value !== reference.holder.value) {
                        // A lost definition is easily mistaken for the one around its own use.
                        if (reading.cost >= COST.typo && encloses(target, reference.holder))
                            reading.safe = false;
                        if (reading.cost < (byTarget.get(identityOf(target))?.cost ?? Infinity))
                            byTarget.set(identityOf(target), reading);
                    }
                    else if (outcome.status === 'failed' && step.cost < COST.far && getsFurther(from.failure, outcome)) {
                        next.push({ ...reading, failure: outcome });
                    }
                }
            }
            frontier = next;
        }
        return [...byTarget.values()].sort((a, b) => a.cost - b.cost);
    }
    repairsOf(reference, failure, isFirst) {
        const text = textOf(reference);
        const [address, fragment] = splitFragment(text);
        const suffix = text.slice(address.length);
        const repairs = punctuationGuesses(text);
        for (const each of fragmentGuesses(fragment, failure))
            repairs.push({ ...each, value: address + each.value });
        for (const each of documentGuesses(reference, address, failure, this.known, this.renames)) {
            const spelt = this.spell(reference, address, this.resourceOf(each.value, reference));
            if (spelt !== undefined)
                repairs.push({ ...each, value: spelt + suffix });
        }
        if (reference.kind === 'mapping' && isSchemaName(text) && failure.code === 'unresolved-pointer') {
            const names = fragmentGuesses(pointerFragment([...(reference.holder.type.dialect.schema.section ?? []), text]).slice(1), failure);
            return names.map((each) => ({ ...each, value: each.value.slice(each.value.lastIndexOf('/') + 1) }));
        }
        if (isFirst && 'resource' in failure)
            repairs.push(...this.inOtherFiles(reference, address, fragment));
        return repairs;
    }
    inOtherFiles(reference, address, fragment) {
        const tokens = tokensIn(fragment);
        const section = tokens[0] === 'components' ? tokens.slice(0, 2) : (DEFINITION_PATHS.find((each) => each[0] === tokens[0]) ?? []);
        const referrer = documentOf(reference.holder).path;
        const isPointer = fragment.startsWith('/');
        const has = (root) => !isPointer || [tokens, ...underOtherDefinitionPaths(tokens)].some((each) => valueAt(root, each) !== undefined);
        return this.known
            .documentsDefining(tokens[section.length] ?? '')
            .filter(({ root, number }) => number === 0 && has(root))
            .map((document) => ({ document, away: distanceBetween(document.path, referrer) }))
            .sort((a, b) => a.away - b.away)
            .slice(0, MOST_OTHER_FILES)
            .flatMap(({ document, away }) => {
            const resource = this.resourceOf({ path: document.path }, reference);
            const spelt = document.path === referrer ? '' : this.spell(reference, address, resource);
            // That another file has a definition of this name does not prove that it is the one meant.
            return spelt === undefined ? [] : [guess(`${spelt}#${fragment}`, COST.elsewhere + away / 100, false)];
        });
    }
    resourceOf(candidate, { holder }) {
        if ('id' in candidate)
            return this.known.resourceWithId(candidate.id);
        const { registry } = this.resolver;
        const located = registry.store.locate(candidate.path);
        const document = located.status === 'file' ? registry.documentsOf(located.path)[0] : undefined;
        return document && registry.indexFor(document, holder.type.dialect).root.resource;
    }
    /** An address in the style of `model` that leads from the reference to `target`. */
    spell(reference, model, target) {
        if (!target)
            return undefined;
        const from = referrerAt(reference.holder, this.resolver.registry.settings.searchPath);
        const arrives = (outcome) => outcome.status === 'found' && identityOf(outcome.target) === identityOf(target.root);
        return spellings(model, from, addresseeOf(target)).find((text) => arrives(this.resolver.resolve({ ...reference, kind: 'ref', text })));
    }
}
function encloses(outer, { parent }) {
    return parent !== undefined && (parent.value === outer.value || encloses(outer, parent));
}
/** Whether a repair has mended one mistake, though another remains. */
function getsFurther(before, after) {
    const progress = (failure) => {
        if (failure.code === 'unresolved-pointer')
            return 3 + 1 / failure.rest.length;
        return failure.code === 'unresolved-anchor' ? 2 : failure.code === 'invalid-ref' ? 0 : 1;
    };
    return progress(after) > progress(before);
}

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
;// CONCATENATED MODULE: ./build/js/sources/git/output.js
// Readers for git's `-z` and `--batch` output.
const SUBMODULE_MODE = '160000';
const LINK_MODE = '120000';
/** Both names of a renamed file count. */
function touchedPaths(changes) {
    return new Set(changes.flatMap(({ path, from = path }) => [path, from]));
}
function output_splitRecords(output) {
    return output.split('\0').slice(0, -1);
}
/** Reads `ls-files --stage` and `ls-tree`. `unmerged` are the paths with a conflict. */
function parseEntries(output) {
    const entries = new Map();
    const unmerged = new Set();
    for (const record of output_splitRecords(output)) {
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
    const fields = output_splitRecords(output);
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

;// CONCATENATED MODULE: external "node:child_process"
const external_node_child_process_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");
;// CONCATENATED MODULE: ./build/js/sources/git/runner.js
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
function gitFailure(command, reason, cause) {
    return error_environmentError(`git ${command} failed: ${reason.trim()}`, 'Repair what git reports.', cause);
}
/** `undefined` when git is not installed. */
function runner_runGitSync(gitFolders, args) {
    const { error, status, stdout, stderr } = (0,external_node_child_process_namespaceObject.spawnSync)('git', args, {
        cwd: gitFolders.top,
        env: gitEnvironment(gitFolders, {}),
        maxBuffer: Infinity,
        stdio: ['ignore', 'pipe', 'pipe'],
    });
    if (systemCode(error) === 'ENOENT')
        return undefined;
    if (status === 0)
        return stdout;
    throw gitFailure(args[0] ?? '', error?.message ?? String(stderr), error);
}

;// CONCATENATED MODULE: ./build/js/sources/git/queries.js
// The few questions that come up inside synchronous code: the library, and the reading of a source.




const RECENT_COMMITS = 50;
/** Paths from the top, limited to `folder`. */
function listWorkTree(gitFolders, folder) {
    const args = ['ls-files', '-z', '--stage', '--others', '--exclude-standard', '--', `:(literal)${folder || '.'}`];
    const output = runner_runGitSync(gitFolders, folder === '' ? args.slice(0, -2) : args)?.toString();
    if (output === undefined)
        return undefined;
    const listing = { files: [], submodules: [] };
    const isTracked = /^\d{6} [\da-f]{40,} \d\t/;
    for (const record of output_splitRecords(output)) {
        const tracked = isTracked.test(record);
        const path = tracked ? record.slice(record.indexOf('\t') + 1) : record;
        if (tracked ? record.startsWith(SUBMODULE_MODE) : path.endsWith('/'))
            listing.submodules.push(path.replace(/\/$/, ''));
        else
            listing.files.push(path);
    }
    return listing;
}
/** Ignored files, and ignored folders with a final slash. */
function listIgnored(gitFolders) {
    const args = ['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory'];
    return splitRecords(runGitSync(gitFolders, args)?.toString() ?? '');
}
function readBlob(gitFolders, id) {
    return runGitSync(gitFolders, ['cat-file', 'blob', id]) ?? Buffer.alloc(0);
}
/** Renames that are staged or in recent commits, newest first. They only feed suggestions, so a failure is silent. */
function recentRenames(gitFolders) {
    const config = (0,external_node_path_namespaceObject.join)(gitFolders.commonDir, 'config');
    // Comparing contents in a partial clone would fetch them, and checking is offline.
    const isPartial = (0,external_node_fs_namespaceObject.existsSync)(config) && /promisor|partialclone/i.test((0,external_node_fs_namespaceObject.readFileSync)(config, 'utf8'));
    const format = [isPartial ? '-M100%' : '-M', '--name-status', '-z'];
    const commands = [
        ['diff', '--cached', ...format],
        ['log', `--max-count=${RECENT_COMMITS}`, '--no-show-signature', '--format=', ...format],
    ];
    return commands.flatMap((args) => {
        try {
            return parseChanges(runner_runGitSync(gitFolders, args)?.toString() ?? '').filter(({ status }) => status === 'renamed');
        }
        catch {
            return [];
        }
    });
}

;// CONCATENATED MODULE: external "node:url"
const external_node_url_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:url");
;// CONCATENATED MODULE: ./build/js/sources/native-paths.js
// Between the paths of the operating system and the engine's paths and URIs.



/** `system` is only ever given by tests, to try Windows paths anywhere. */
function fromNative(root, native, system = external_node_path_namespaceObject) {
    const relative = system.relative(root, system.resolve(root, native));
    // On another drive there is no relative path; one that climbs out is as far beyond reach.
    return (system.isAbsolute(relative) ? `..${system.sep}${relative}` : relative).split(system.sep).join('/');
}
function toNative(root, relative, system = external_node_path_namespaceObject) {
    return system.join(root, relative);
}
function folderUri(root, system = external_node_path_namespaceObject) {
    const uri = normalizeUri((0,external_node_url_namespaceObject.pathToFileURL)(root, { windows: system.sep === '\\' }).href);
    return uri === 'file:///' ? uri : uri.replace(/\/*$/, '/');
}

;// CONCATENATED MODULE: ./build/js/workspace/renames.js




/** Git names paths from the top of the repository, which need not be the root. */
function changesFromRoot(changes, top, root) {
    const prefix = fromNative(top, root);
    return changes.map(({ status, path, from }) => ({
        status,
        path: relativePath(prefix, path),
        ...(from !== undefined && { from: relativePath(prefix, from) }),
    }));
}
/** The renames among `changes`, and those that git has seen lately. Git is asked only if a suggestion needs it. */
function renamesOf({ git, root }, changes) {
    const maps = once(() => {
        const newestFirst = [...changes, ...(git ? changesFromRoot(recentRenames(git), git.top, root) : [])];
        const [forward, backward] = [new Map(), new Map()];
        for (const { from, path } of newestFirst) {
            if (from === undefined || forward.has(from))
                continue;
            const latest = forward.get(path) ?? path;
            forward.set(from, latest);
            if (!backward.has(latest))
                backward.set(latest, from);
        }
        return { forward, backward };
    });
    return { newPathOf: (path) => maps().forward.get(path), oldPathOf: (path) => maps().backward.get(path) };
}

;// CONCATENATED MODULE: ./build/js/workspace/diagnose.js
// Turns findings into diagnostics: with severity, line and column, and a suggestion.







/** Around the marked range, so that a minified file does not fill the screen. */
const EXCERPT_MARGIN = 80;
/** What follows the key in `$ref: #/a`. */
const UNQUOTED_FRAGMENT = /^[ \t]*:[ \t]+(#\S+)(?=\s|$)/;
function excerptOf(line, start, end) {
    const from = Math.max(0, start - EXCERPT_MARGIN);
    const marked = Math.min(end, start + 2 * EXCERPT_MARGIN);
    const to = Math.min(line.length, marked + EXCERPT_MARGIN);
    const [before, after] = [from > 0 ? '…' : '', to < line.length ? '…' : ''];
    const shift = before.length - from;
    return { text: before + line.slice(from, to) + after, start: start + shift, end: marked + shift };
}
class Diagnoser {
    project;
    resolver;
    renames;
    known = once(() => {
        const { store, source } = this.project;
        const { registry } = this.resolver;
        const files = once(() => [...source.list().files, ...store.discovery().targets]);
        const documents = () => [...new Set([...this.project.graph().files, ...store.definitionFiles()])].flatMap((path) => registry.documentsOf(path));
        return new SuggestionIndex(registry, files, documents);
    });
    suggester = once(() => new Suggester(this.resolver, this.known(), this.renames));
    constructor(project, { changes = [], resolver = project.resolver } = {}) {
        this.project = project;
        this.resolver = resolver;
        this.renames = renamesOf(project, changes);
    }
    /** Sorted by file, line and column. A finding that YAML aliases repeat at one place appears once. */
    diagnose(findings) {
        const unique = new Map();
        for (const finding of findings) {
            const diagnostic = this.diagnoseOne(finding);
            const key = diagnostic && [diagnostic.file, diagnostic.line, diagnostic.column, diagnostic.code, diagnostic.ref].join('\0');
            if (key && !unique.has(key))
                unique.set(key, diagnostic);
        }
        return [...unique.values()].sort((a, b) => collections_compareText(a.file, b.file) || a.line - b.line || a.column - b.column || collections_compareText(a.code, b.code));
    }
    diagnoseOne(finding) {
        const { code, message, hint, location, reference, tried, related, cause } = finding;
        const severity = finding.severity ?? this.project.settings.rules.severity(code, location.path);
        if (!severity)
            return undefined;
        const { line, column, length } = this.rangeOf(location);
        const sourceMap = this.project.store.sourceMap(location.path);
        const text = sourceMap.lineText(line);
        const endColumn = Math.max(Math.min(column + length, text.length + 1), column + 1);
        const node = { file: location.path, line, column, endColumn, pointer: formatPointer(location.tokens) };
        const diagnostic = { code, severity, message, ...node };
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
                message: each.message,
            }));
        if (cause)
            diagnostic.cause = cause;
        const isReadable = text.trim() !== '' && sourceMap.decoded.fault !== 'binary';
        if (isReadable)
            diagnostic.excerpt = excerptOf(text, column - 1, endColumn - 1);
        return diagnostic;
    }
    positionOf(location) {
        const { line, column } = this.rangeOf(location);
        return { line, column };
    }
    rangeOf({ path, tokens, documentNumber, offset, atKey }) {
        const sourceMap = this.project.store.sourceMap(path);
        if (offset !== undefined)
            return { ...sourceMap.positionAt(offset), length: 1 };
        const { keyStart, start, end } = sourceMap.spanOf(tokens, documentNumber);
        return atKey
            ? { ...sourceMap.positionAt(keyStart), length: tokens.at(-1)?.length ?? 1 }
            : { ...sourceMap.positionAt(start), length: end - start };
    }
    /** YAML took an unquoted `#/...` for a comment, which is still there to be read. */
    commentedOut(reference, { file, line, endColumn }) {
        const rest = this.project.store
            .sourceMap(file)
            .lineText(line)
            .slice(endColumn - 1);
        const text = UNQUOTED_FRAGMENT.exec(rest)?.[1];
        return text && this.resolver.resolve({ ...reference, text }).status === 'found'
            ? { text, certain: true }
            : undefined;
    }
    describeReference(reference, diagnostic) {
        const { rootUri } = this.project.settings;
        const { outcome, text, holder } = reference;
        if (typeof text === 'string')
            diagnostic.ref = text;
        const isBeyondRoot = outcome.status === 'failed' &&
            'attempts' in outcome &&
            isFileUri(outcome.uri) &&
            !outcome.uri.startsWith(rootUri);
        if ('uri' in outcome && outcome.uri && !isBeyondRoot)
            diagnostic.uri = showUri(outcome.uri, rootUri);
        const [base = ''] = holder.resource.bases;
        diagnostic.base = isFileUri(base) ? (holder.resource.id ?? diagnostic.file) : base;
    }
    advise(reference, diagnostic) {
        const { outcome, text } = reference;
        if (outcome.status !== 'failed' || reference.kind === 'example')
            return;
        const suggestion = text === null ? this.commentedOut(reference, diagnostic) : this.suggester().suggest(reference, outcome);
        if (suggestion)
            Object.assign(diagnostic, { suggestion: suggestion.text, fixable: suggestion.certain });
        const isUnmapped = outcome.code === 'unresolved-document' &&
            !isFileUri(outcome.uri) &&
            outcome.attempts.every(({ step }) => step !== 'map');
        const proposal = isUnmapped && !suggestion?.certain ? this.known().proposeMap(outcome.uri, diagnostic.file) : undefined;
        if (proposal) {
            const [prefix, folder] = [proposal.prefix, proposal.folder].map((each) => JSON.stringify(each));
            diagnostic.hint = `A file of that name is here. Put this line in .schema-ref.yaml: map: { ${prefix}: ${folder} }`;
        }
    }
}
function reportOf(diagnostics, counts) {
    const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
    return { version: 1, diagnostics, summary: { ...counts, errors, warnings: diagnostics.length - errors } };
}

;// CONCATENATED MODULE: ./build/js/library/follower.js
// Reads documents as if every `$ref` were its target.








function ownMembers(node) {
    return new Map(childrenOf(node).map((child) => [child.key, child]));
}
function membersOf({ node, members }) {
    return members ?? ownMembers(node);
}
class Follower {
    project;
    resolver;
    mergesSiblings;
    diagnoser;
    followedByValue = new Map();
    soundFiles = new Set();
    constructor(project, resolver, mergesSiblings) {
        this.project = project;
        this.resolver = resolver;
        this.mergesSiblings = mergesSiblings;
        this.diagnoser = new Diagnoser(project, { resolver });
    }
    /** The `$ref` at a node, as written, without following it. */
    referenceAt(node) {
        return writtenReferencesAt(node, this.resolver.registry.settings.followExamples).find(({ kind }) => kind === 'ref');
    }
    follow(start) {
        const chain = new Map();
        let node = start;
        while (!this.followedByValue.has(node.value)) {
            this.refuseRepeatedKeys(node);
            const written = this.referenceAt(node);
            const reference = written && this.resolver.resolved(written);
            if (!reference || reference.outcome.status === 'external')
                break;
            if (chain.has(node.value))
                this.fail(loopFindings([...chain.values()], node));
            if (reference.outcome.status !== 'found')
                return this.fail(this.findingsOf(reference));
            chain.set(node.value, reference);
            node = reference.outcome.target;
        }
        let followed = this.followedByValue.get(node.value) ?? { node };
        if (typeof node.value === 'object' && node.value !== null)
            this.followedByValue.set(node.value, followed);
        for (const [value, reference] of [...chain].reverse())
            this.followedByValue.set(value, (followed = this.withSiblings(reference, followed)));
        return followed;
    }
    withSiblings({ holder, outcome }, target) {
        if (objectAt(holder).size === 1 || outcome.status !== 'found')
            return target;
        const beside = ownMembers(holder);
        beside.delete('$ref');
        if (this.mergesSiblings)
            return isObject(target.node.value)
                ? { node: target.node, members: new Map([...membersOf(target), ...beside]) }
                : target;
        const { siblings, dialect } = holder.type;
        if (siblings !== 'apply' || ![...beside.keys()].some((key) => dialect.constraints.has(key)))
            return target;
        const present = beside.get('allOf');
        const parts = present && !Array.isArray(present) ? childrenOf(present) : [];
        return { node: holder, members: beside.set('allOf', [...parts, outcome.target]) };
    }
    findingsOf(reference) {
        const { registry } = this.resolver;
        return reference.outcome.status === 'unreadable'
            ? syntaxFindings(reference.outcome.path, registry)
            : [referenceFinding(reference, registry, () => false) ?? []].flat();
    }
    /** One of the two values would be lost in silence. */
    refuseRepeatedKeys(node) {
        const { path } = documentOf(node);
        if (this.soundFiles.has(path))
            return;
        const errors = syntaxFindings(path, this.resolver.registry).filter(({ code }) => this.project.settings.rules.severity(code, path) === 'error');
        if (errors.length > 0)
            this.fail(errors);
        this.soundFiles.add(path);
    }
    fail(findings) {
        throw errorFromDiagnostics(this.diagnoser.diagnose(findings.map(asError)));
    }
}
function loopFindings(followed, again) {
    const chain = followed.slice(followed.findIndex(({ holder }) => holder.value === again.value));
    return cycleFinding({ isLoop: true, members: chain, chain });
}

;// CONCATENATED MODULE: ./build/js/library/lazy.js
// Read-only views whose members are worked out when they are first read.





const BACKING = Symbol('schema-ref');
const INSPECT = Symbol.for('nodejs.util.inspect.custom');
function backingOf(view) {
    return typeof view === 'object' && view !== null ? view[BACKING] : undefined;
}
/** What Node prints for a view: its members, with a broken reference shown instead of thrown. */
function inspected() {
    const backing = backingOf(this);
    const members = backing && membersOf(backing.followed);
    const shown = Object.keys(this).map((key) => {
        try {
            return [key, Reflect.get(this, key)];
        }
        catch {
            const member = members?.get(key);
            return [key, member && !Array.isArray(member) ? toPlain(member.value, 'exact') : undefined];
        }
    });
    return Array.isArray(this) ? shown.map(([, value]) => value) : Object.fromEntries(shown);
}
class Viewer {
    follower;
    numbers;
    guard;
    views = new Map();
    constructor(follower, numbers, 
    /** Wraps each step that may fail. */
    guard) {
        this.follower = follower;
        this.numbers = numbers;
        this.guard = guard;
    }
    viewOf(member) {
        if (Array.isArray(member))
            return Object.freeze(member.map((node) => this.viewOf(node)));
        const followed = this.guard(() => this.follower.follow(member));
        const { value } = followed.node;
        if (value instanceof ExactNumber)
            return plainNumber(value, this.numbers, () => pointerOf(followed.node));
        return isContainer(value) ? remember(this.views, member.value, () => this.createView(member, followed)) : value;
    }
    createView(origin, followed) {
        const view = Array.isArray(followed.node.value) ? [] : {};
        for (const [key, member] of membersOf(followed)) {
            Object.defineProperty(view, key, { enumerable: true, get: once(() => this.viewOf(member)) });
        }
        const backing = { viewer: this, origin, followed };
        return Object.freeze(Object.defineProperties(view, { [BACKING]: { value: backing }, [INSPECT]: { value: inspected } }));
    }
}

;// CONCATENATED MODULE: ./build/js/base/limits.js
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

;// CONCATENATED MODULE: ./build/js/base/diagnostic.js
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
];

;// CONCATENATED MODULE: ./build/js/config/schema.js
// The config's JSON Schema. It is both what the config is validated by and, as config.schema.json, what editors read.



const schema_text = (description) => ({ ...(description && { description }), type: 'string', minLength: 1 });
const flag = (description) => ({ description, type: 'boolean' });
const count = (description) => ({ description, type: 'integer', minimum: 1 });
const choice = (description, ...values) => ({ description, enum: values });
const list = (description, items = schema_text()) => ({ description, type: 'array', items });
const table = (description, values) => ({
    description,
    type: 'object',
    additionalProperties: values,
});
function record(description, properties, required) {
    return { description, type: 'object', properties, ...(required && { required }), additionalProperties: false };
}
const dialect = { ...schema_text('The name of a dialect, or the URI of a meta-schema.'), examples: DIALECT_NAMES };
const external = list('URI prefixes that are neither checked nor embedded.');
const rules = record('How serious each finding is.', Object.fromEntries(FINDING_CODES.map((code) => [code, { enum: ['error', 'warn', 'off'] }])));
const BUNDLE_OPTIONS = {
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
        maximum: HIGHEST_NESTING,
    },
    siblings: choice('inline: "merge" applies the keys beside a $ref in every dialect.', 'spec', 'merge'),
    drop: list('inline: schema keywords to leave out.'),
};
const output = record('An artifact.', {
    entry: schema_text('A file, optionally with a #fragment, or a glob.'),
    to: schema_text('The file to write. For a glob, {name} and {dir} stand for each entry’s name and subfolder.'),
    mode: choice('Default: bundle.', 'bundle', 'inline'),
    format: choice('Default: by the extension of "to", else as the entry.', 'json', 'yaml'),
    external,
    ...BUNDLE_OPTIONS,
    ...INLINE_OPTIONS,
}, ['entry', 'to']);
const CONFIG_OPTIONS = {
    include: list('Globs of the files to check. Default: every JSON and YAML file that git does not ignore.'),
    exclude: list('Globs of the files not to check.'),
    map: table('From URI prefixes to folders, or from one URI to one file. The longest prefix wins.', schema_text()),
    resolve: list('Files and folders that are known by id and usable as targets, but not checked.'),
    searchPath: list('Folders tried in order for references that start with no ./, ../, / or scheme.'),
    external,
    dialect,
    followExamples: flag('Whether a $ref in example data includes its target.'),
    dataKeywords: list('More keywords whose values are data.'),
    rules,
    overrides: list('Settings for some files. Later entries win.', record('One override.', { files: { anyOf: [schema_text('A glob.'), list('Globs.')] }, dialect, rules }, ['files'])),
    outputs: list('The artifacts that "build", the hook and the Action keep up to date.', output),
    limits: record('Bounds on what is read and written.', {
        fileSize: { ...count('Bytes in one source file.'), maximum: 500_000_000 },
        nesting: { ...count('Levels of objects and arrays.'), maximum: HIGHEST_NESTING },
        aliasGrowth: count('Values that YAML aliases may add to one file.'),
        inlinedSize: { ...count('Bytes in one artifact.'), maximum: 500_000_000 },
        findingsShown: count('Findings that the terminal report prints.'),
    }),
    vendor: record('Settings for "schema-ref vendor".', {
        folder: schema_text('Where downloads are kept. Default: vendor/schemas.'),
        allowHosts: list('Hosts with a private address that a downloaded schema or a redirect may lead to.'),
        timeoutSeconds: { ...count('Time allowed for one download. Default: 30.'), maximum: 86_400 },
        maxFileSize: count('Bytes allowed in one download. Default: 32 MiB.'),
        maxFiles: count('Downloads allowed in all. Default: 2000.'),
    }),
};
const CONFIG_SCHEMA = record('The config of schema-ref.', {
    $schema: schema_text('For editors.'),
    version: { description: 'The version of this format. Optional.', enum: [1] },
    ...CONFIG_OPTIONS,
});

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
        return isObject(value);
    if (type === 'array')
        return Array.isArray(value);
    return type === 'integer' ? Number.isInteger(value) : type === undefined || typeof value === type;
}
function objectComplaint(value, shape, tokens) {
    const { properties = {}, additionalProperties, required = [] } = shape;
    for (const [key, item] of value) {
        const inner = Object.hasOwn(properties, key) ? properties[key] : additionalProperties;
        if (!inner) {
            const hint = `Did you mean "${nearestName(key, Object.keys(properties))}"?`;
            return { tokens: [...tokens, key], atKey: true, message: `Unknown key "${key}".`, hint };
        }
        const complaint = validate_validate(item, inner, [...tokens, key]);
        if (complaint)
            return complaint;
    }
    const missing = required.find((key) => !value.has(key));
    if (missing === undefined)
        return undefined;
    return { tokens, message: `"${missing}" is missing.`, hint: properties[missing]?.description ?? 'Add it.' };
}
/** The first way in which `value` does not fit `shape`. */
function validate_validate(value, shape, tokens = []) {
    const name = tokens.length > 0 ? `"${tokens.join('.')}"` : 'The config';
    const mustBe = (what, hint = shape.description ?? 'Correct the value.') => ({
        tokens,
        message: `${name} must be ${what}.`,
        hint,
    });
    if (shape.anyOf)
        return validate_validate(value, shape.anyOf.find((each) => hasType(value, each)) ?? shape.anyOf[0] ?? {}, tokens);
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
    if (isObject(value))
        return objectComplaint(value, shape, tokens);
    for (const [index, item] of Array.isArray(value) ? value.entries() : []) {
        const complaint = validate_validate(item, shape.items ?? {}, [...tokens, String(index)]);
        if (complaint)
            return complaint;
    }
    return undefined;
}

;// CONCATENATED MODULE: ./build/js/library/options.js
// Checks a caller's options as the config's are checked, so that a typo is an error rather than a silent default.






const options_text = { type: 'string' };
const CALL_OPTIONS = {
    ...BUNDLE_OPTIONS,
    ...INLINE_OPTIONS,
    baseUri: options_text,
    fragment: options_text,
    numbers: { enum: ['strict', 'exact', 'round'] },
    format: { enum: ['json', 'yaml'] },
};
const SETUP_TYPES = {
    cwd: ['string'],
    root: ['string'],
    config: ['string', 'boolean'],
    readFiles: ['boolean'],
    documents: ['object'],
    loader: ['function'],
};
const SETUP_KEYS = Object.keys(SETUP_TYPES);
function checked(options, shapes) {
    const own = Object.fromEntries(Object.entries(options).filter(([key, value]) => Object.hasOwn(shapes, key) && value !== undefined));
    const complaint = validate_validate(fromPlain(own, DEFAULT_LIMITS.nesting), record('Options.', shapes));
    if (complaint)
        throw usageError(`Bad option: ${complaint.message}`, complaint.hint);
    return own;
}
function refuseUnknown(options, known) {
    if (Object(options) !== options)
        throw usageError('The options are not an object.', 'Leave them out, or pass an object.');
    const unknown = Object.keys(options).find((key) => !known.includes(key));
    if (unknown === undefined)
        return;
    const belongsToSetup = SETUP_KEYS.includes(unknown) || unknown in CONFIG_OPTIONS;
    throw usageError(`Unknown option "${unknown}".`, belongsToSetup ? 'Pass it to createWorkspace.' : `Did you mean "${nearestName(unknown, known)}"?`);
}
function configOf(options) {
    refuseUnknown(options, [...SETUP_KEYS, ...Object.keys(CONFIG_OPTIONS), ...Object.keys(CALL_OPTIONS)]);
    for (const [key, types] of Object.entries(SETUP_TYPES)) {
        const value = Reflect.get(options, key);
        if (value !== undefined && !types.includes(typeof value))
            throw usageError(`Bad option: "${key}" is a ${typeof value}.`, `Pass a ${types[0]}.`);
    }
    return checked(options, CONFIG_OPTIONS);
}
function checkCallOptions(options) {
    refuseUnknown(options, Object.keys(CALL_OPTIONS));
    checked(options, CALL_OPTIONS);
}
/** The part of a one-off call's options that is not about its workspace. */
function callPart(options) {
    return Object.fromEntries(Object.entries(options).filter(([key]) => Object.hasOwn(CALL_OPTIONS, key)));
}

;// CONCATENATED MODULE: ./build/js/library/materialize.js






/** Copies a lazy view into plain data. Shared targets stay shared, and recursion becomes real cycles. */
function materializeView(root, selection = {}) {
    refuseUnknown(selection, ['include', 'exclude', 'mapValue']);
    const { include, exclude = [], mapValue } = selection;
    if (mapValue !== undefined && typeof mapValue !== 'function')
        throw usageError('mapValue must be a function.', 'Pass (value, key) => newValue.');
    const copies = new Map();
    const unfilled = [];
    const copyOf = (value, key) => {
        if (typeof value !== 'object' || value === null || value instanceof ExactNumber)
            return mapValue ? mapValue(value, key) : value;
        return remember(copies, backingOf(value)?.followed ?? value, () => {
            const copy = Array.isArray(value) ? [] : {};
            unfilled.push([value, copy]);
            return copy;
        });
    };
    const result = copyOf(root, '');
    for (const [view, copy] of unfilled) {
        const isWanted = (key) => Array.isArray(view) || ((include?.includes(key) ?? true) && !exclude.includes(key));
        for (const key of Object.keys(view).filter(isWanted))
            defineMember(copy, key, copyOf(Reflect.get(view, key), key));
    }
    return result;
}

;// CONCATENATED MODULE: external "crypto"
const external_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("crypto");
;// CONCATENATED MODULE: ./node_modules/uuid/dist/esm/sha1.js

function sha1(bytes) {
    if (Array.isArray(bytes)) {
        bytes = Buffer.from(bytes);
    }
    else if (typeof bytes === 'string') {
        bytes = Buffer.from(bytes, 'utf8');
    }
    return (0,external_crypto_namespaceObject.createHash)('sha1').update(bytes).digest();
}
/* harmony default export */ const esm_sha1 = (sha1);

;// CONCATENATED MODULE: ./node_modules/uuid/dist/esm/regex.js
/* harmony default export */ const regex = (/^(?:[0-9a-f]{8}-[0-9a-f]{4}-[1-8][0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}|00000000-0000-0000-0000-000000000000|ffffffff-ffff-ffff-ffff-ffffffffffff)$/i);

;// CONCATENATED MODULE: ./node_modules/uuid/dist/esm/validate.js

function esm_validate_validate(uuid) {
    return typeof uuid === 'string' && regex.test(uuid);
}
/* harmony default export */ const esm_validate = (esm_validate_validate);

;// CONCATENATED MODULE: ./node_modules/uuid/dist/esm/parse.js

function parse(uuid) {
    if (!esm_validate(uuid)) {
        throw TypeError('Invalid UUID');
    }
    let v;
    return Uint8Array.of((v = parseInt(uuid.slice(0, 8), 16)) >>> 24, (v >>> 16) & 0xff, (v >>> 8) & 0xff, v & 0xff, (v = parseInt(uuid.slice(9, 13), 16)) >>> 8, v & 0xff, (v = parseInt(uuid.slice(14, 18), 16)) >>> 8, v & 0xff, (v = parseInt(uuid.slice(19, 23), 16)) >>> 8, v & 0xff, ((v = parseInt(uuid.slice(24, 36), 16)) / 0x10000000000) & 0xff, (v / 0x100000000) & 0xff, (v >>> 24) & 0xff, (v >>> 16) & 0xff, (v >>> 8) & 0xff, v & 0xff);
}
/* harmony default export */ const esm_parse = (parse);

;// CONCATENATED MODULE: ./node_modules/uuid/dist/esm/stringify.js

const byteToHex = [];
for (let i = 0; i < 256; ++i) {
    byteToHex.push((i + 0x100).toString(16).slice(1));
}
function unsafeStringify(arr, offset = 0) {
    return (byteToHex[arr[offset + 0]] +
        byteToHex[arr[offset + 1]] +
        byteToHex[arr[offset + 2]] +
        byteToHex[arr[offset + 3]] +
        '-' +
        byteToHex[arr[offset + 4]] +
        byteToHex[arr[offset + 5]] +
        '-' +
        byteToHex[arr[offset + 6]] +
        byteToHex[arr[offset + 7]] +
        '-' +
        byteToHex[arr[offset + 8]] +
        byteToHex[arr[offset + 9]] +
        '-' +
        byteToHex[arr[offset + 10]] +
        byteToHex[arr[offset + 11]] +
        byteToHex[arr[offset + 12]] +
        byteToHex[arr[offset + 13]] +
        byteToHex[arr[offset + 14]] +
        byteToHex[arr[offset + 15]]).toLowerCase();
}
function stringify(arr, offset = 0) {
    const uuid = unsafeStringify(arr, offset);
    if (!validate(uuid)) {
        throw TypeError('Stringified UUID is invalid');
    }
    return uuid;
}
/* harmony default export */ const esm_stringify = ((/* unused pure expression or super */ null && (stringify)));

;// CONCATENATED MODULE: ./node_modules/uuid/dist/esm/v35.js


function stringToBytes(str) {
    str = unescape(encodeURIComponent(str));
    const bytes = new Uint8Array(str.length);
    for (let i = 0; i < str.length; ++i) {
        bytes[i] = str.charCodeAt(i);
    }
    return bytes;
}
const DNS = '6ba7b810-9dad-11d1-80b4-00c04fd430c8';
const v35_URL = '6ba7b811-9dad-11d1-80b4-00c04fd430c8';
function v35(version, hash, value, namespace, buf, offset) {
    const valueBytes = typeof value === 'string' ? stringToBytes(value) : value;
    const namespaceBytes = typeof namespace === 'string' ? esm_parse(namespace) : namespace;
    if (typeof namespace === 'string') {
        namespace = esm_parse(namespace);
    }
    if (namespace?.length !== 16) {
        throw TypeError('Namespace must be array-like (16 iterable integer values, 0-255)');
    }
    let bytes = new Uint8Array(16 + valueBytes.length);
    bytes.set(namespaceBytes);
    bytes.set(valueBytes, namespaceBytes.length);
    bytes = hash(bytes);
    bytes[6] = (bytes[6] & 0x0f) | version;
    bytes[8] = (bytes[8] & 0x3f) | 0x80;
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

;// CONCATENATED MODULE: ./node_modules/uuid/dist/esm/v5.js



function v5(value, namespace, buf, offset) {
    return v35(0x50, esm_sha1, value, namespace, buf, offset);
}
v5.DNS = DNS;
v5.URL = v35_URL;
/* harmony default export */ const esm_v5 = (v5);

;// CONCATENATED MODULE: ./build/js/sources/git/folders.js
// Finds the repository without starting git, which a hook has no time for.


function* foldersUpFrom(start) {
    for (let folder = start;; folder = (0,external_node_path_namespaceObject.dirname)(folder)) {
        yield folder;
        if ((0,external_node_path_namespaceObject.dirname)(folder) === folder)
            return;
    }
}
function gitDirOf(folder) {
    const dotGit = (0,external_node_path_namespaceObject.join)(folder, '.git');
    const stats = (0,external_node_fs_namespaceObject.statSync)(dotGit, { throwIfNoEntry: false });
    if (!stats?.isFile())
        return stats && dotGit;
    const named = /^gitdir: (.+)/.exec((0,external_node_fs_namespaceObject.readFileSync)(dotGit, 'utf8'))?.[1];
    return named && (0,external_node_path_namespaceObject.resolve)(folder, named.trim());
}
function gitFoldersOf(top, gitDir) {
    const pointer = (0,external_node_path_namespaceObject.join)(gitDir, 'commondir');
    return {
        top,
        gitDir,
        commonDir: (0,external_node_fs_namespaceObject.existsSync)(pointer) ? (0,external_node_path_namespaceObject.resolve)(gitDir, (0,external_node_fs_namespaceObject.readFileSync)(pointer, 'utf8').trim()) : gitDir,
    };
}
function folders_findGit(start) {
    const { GIT_DIR, GIT_WORK_TREE } = process.env;
    const namedTop = GIT_DIR && GIT_WORK_TREE && (0,external_node_fs_namespaceObject.existsSync)(GIT_WORK_TREE) ? (0,external_node_fs_namespaceObject.realpathSync)(GIT_WORK_TREE) : undefined;
    for (const folder of foldersUpFrom(start)) {
        const gitDir = GIT_DIR && folder === namedTop ? (0,external_node_path_namespaceObject.resolve)(GIT_DIR) : gitDirOf(folder);
        if (gitDir && (0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_namespaceObject.join)(gitDir, 'HEAD')))
            return gitFoldersOf(folder, gitDir);
    }
    return undefined;
}

;// CONCATENATED MODULE: ./build/js/sources/write.js
// Writes files whole or not at all, and several of them all or none.




/** Where a path leads after symbolic links, even if its last parts do not exist yet. */
function realPath(file) {
    for (const existing of foldersUpFrom(file)) {
        if ((0,external_node_fs_namespaceObject.existsSync)(existing))
            return (0,external_node_path_namespaceObject.join)((0,external_node_fs_namespaceObject.realpathSync)(existing), (0,external_node_path_namespaceObject.relative)(existing, file));
    }
    return file;
}
function readIfPresent(file) {
    return (0,external_node_fs_namespaceObject.statSync)(file, { throwIfNoEntry: false })?.isFile() ? (0,external_node_fs_namespaceObject.readFileSync)(file) : undefined;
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
            throw environmentError(`Could not write: ${messageOf(error).replace(/\.\d+\.tmp\b/g, '')}`, hint, error);
        }
    }
    /** Every file is written beside its place first; only then is any replaced. */
    write(writes) {
        const staged = writes.map(({ file, content }) => this.stage(realPath(file), content));
        for (const { file, temporary } of staged) {
            const before = readIfPresent(file);
            renameSync(temporary, file);
            this.undoSteps.push(() => (before ? writeFileSync(file, before) : rmSync(file)));
        }
    }
    move(from, to) {
        this.makeFolder(dirname(to));
        renameSync(from, to);
        this.undoSteps.push(() => renameSync(to, from));
    }
    stage(file, content) {
        this.makeFolder(dirname(file));
        const temporary = join(dirname(file), `${basename(file)}.${process.pid}.tmp`);
        this.undoSteps.push(() => rmSync(temporary, { force: true }));
        writeFileSync(temporary, content, { flag: 'wx' });
        const mode = statSync(file, { throwIfNoEntry: false })?.mode;
        if (mode !== undefined)
            chmodSync(temporary, mode);
        return { file, temporary };
    }
    makeFolder(folder) {
        const created = mkdirSync(folder, { recursive: true });
        if (created !== undefined)
            this.undoSteps.push(() => rmSync(created, { recursive: true, force: true }));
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

// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __nccwpck_require__(4006);
;// CONCATENATED MODULE: ./build/js/config/globs.js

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
    const matches = picomatch(wanted.length > 0 ? expand(wanted) : '**', { dot: true, windows: false, ignore });
    return (path) => path !== '' && matches(path);
}
/** The folder before the first wildcard, or the whole of a pattern that has none. */
function globBase(pattern) {
    const { base, isGlob } = picomatch.scan(clean(pattern));
    return { base, isGlob };
}

;// CONCATENATED MODULE: ./build/js/config/lock.js
// The lock file: which URL each vendored file came from, and its hash.




const LOCK_NAME = 'schema-ref.lock.json';
const LOCK_VERSION = 1;
const DEFAULT_FOLDER = 'vendor/schemas';
function staysInside(path) {
    return path !== '' && joinPath(path) === path && isWithin(path, '') && !/[\\:]/.test(path) && !isInGitFolder(path);
}
function vendorFolder(config, complain) {
    const written = config.vendor?.folder ?? DEFAULT_FOLDER;
    if (!written.startsWith('/') && staysInside(joinPath(written)))
        return joinPath(written);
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
    const located = source.locate(file, (path) => isWithin(path, ''));
    if (located.status !== 'file')
        return new Map();
    const refuse = (why, hint) => new SchemaRefError('config', `${file} ${why}.`, { hint, file });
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
    const schemas = Object.fromEntries([...lock].sort(([a], [b]) => compareText(a, b)));
    return `${JSON.stringify({ version: LOCK_VERSION, schemas }, undefined, 2)}\n`;
}
function lockedEntries(source, folder) {
    return [...readLock(source, folder)].flatMap(([url, { path, finalUrl }]) => [...(finalUrl ? [finalUrl] : []), url].map((uri) => ({
        prefix: normalizeUri(uri),
        path: `${folder}/${path}`,
        isFile: true,
        isRemote: true,
    })));
}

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
    return hasScheme(prefix) ? normalizeUri(prefix) : pathToUri(prefix.replace(/^\.\//, ''), rootUri);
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
        const real = realPath((0,external_node_path_namespaceObject.resolve)(origin.folder, written));
        if (input.confineTo !== undefined && !isWithin(fromNative(input.confineTo, real), '')) {
            throw origin.complain({
                tokens,
                message: `"${written}" is outside the workspace.`,
                hint: 'Check it out inside the workspace.',
            });
        }
        const path = fromNative(source.root, real);
        this.named.push(path);
        const { status } = source.locate(path, () => true);
        const isThere = status === 'file' || status === 'folder' || status === 'unstaged';
        if (!isThere && !input.lenient && !(0,external_node_fs_namespaceObject.existsSync)(real)) {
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
            if (!hasScheme(written)) {
                const hint = 'Write it as the references do, such as "https://example.com/schemas/".';
                throw origin.complain({
                    tokens,
                    atKey: true,
                    message: `The prefix "${written}" is not an absolute URI.`,
                    hint,
                });
            }
            const { path, isFile } = this.read(target, tokens, origin);
            const prefix = normalizeUri(written);
            // `https://a/v1` must not capture `https://a/v10/`.
            const separator = isFile || !/[a-z\d]$/i.test(prefix) ? '' : prefix.includes('/') ? '/' : ':';
            return { prefix: prefix + separator, path, isFile };
        });
    }
}
function namedDialect(name, tokens, origin) {
    const dialect = findDialect(name);
    if (dialect)
        return dialect;
    const hint = `Did you mean "${nearestName(name, DIALECT_NAMES)}"? The dialects are ${DIALECT_NAMES.join(', ')}.`;
    throw origin.complain({ tokens, message: `Unknown dialect "${name}".`, hint });
}
function overridesOf(origin) {
    return (origin.config.overrides ?? []).map(({ files, dialect, rules = {} }, index) => ({
        matches: matcherOf([files].flat()),
        dialect: dialect === undefined ? undefined : namedDialect(dialect, ['overrides', String(index), 'dialect'], origin),
        rules,
    }));
}
function settings_resolveSettings(source, input) {
    const { file, given, cwd } = input;
    const plainly = ({ message, hint }) => new SchemaRefError('usage', message, { hint });
    const fromFile = { config: file?.config ?? {}, folder: source.root, complain: file?.complain ?? plainly };
    const origins = [fromFile, { config: given, folder: cwd, complain: plainly }];
    const config = mergeConfigs(fromFile.config, given);
    const rootUri = folderUri(source.root);
    const limits = { ...DEFAULT_LIMITS, ...config.limits };
    for (const origin of origins) {
        const { dialect } = origin.config;
        if (dialect !== undefined && !hasScheme(dialect))
            namedDialect(dialect, ['dialect'], origin);
    }
    const overrides = origins.flatMap(overridesOf);
    const paths = new PathReader(source, input);
    const map = [
        ...new Map(origins.flatMap((origin) => paths.readMap(origin)).map((entry) => [entry.prefix, entry])).values(),
    ];
    const resolvePaths = origins.flatMap((origin) => paths.readList('resolve', origin));
    const searchPath = origins.flatMap((origin) => paths.readList('searchPath', origin));
    const isMapped = ({ prefix: url }) => map.some(({ prefix, isFile }) => (isFile ? url === prefix : url.startsWith(prefix)));
    const vendored = lockedEntries(source, vendorFolder(config, fromFile.complain));
    const readable = ['', ...paths.named];
    return {
        rootUri,
        configName: file?.name,
        config,
        limits,
        rules: new RuleBook(fromFile.config.rules ?? {}, overrides, given.rules ?? {}),
        isIncluded: config.include ? matcherOf(config.include) : () => true,
        isExcluded: matcherOf(config.exclude ?? []),
        resolvePaths: [...resolvePaths, ...vendored.map(({ path }) => path)],
        map: [...map, ...vendored.filter((entry) => !isMapped(entry))],
        searchPath,
        namedPaths: paths.named,
        external: (config.external ?? []).map((prefix) => externalPrefix(prefix, rootUri)),
        dialect: config.dialect ?? '2020-12',
        dialectOverride: (path) => overrides.findLast(({ dialect, matches }) => dialect && matches(path))?.dialect,
        followExamples: config.followExamples ?? false,
        dataKeywords: new Set(config.dataKeywords),
        // Git's own folder can hold credentials, which a text include would copy into an artifact.
        mayRead: (path) => readable.some((folder) => isWithin(path, folder)) && !isInGitFolder(path),
        complain: (complaint) => (complaint.tokens[0] !== undefined && complaint.tokens[0] in given ? plainly : fromFile.complain)(complaint),
    };
}

;// CONCATENATED MODULE: ./build/js/document/encoding.js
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

;// CONCATENATED MODULE: ./build/js/document/text-sink.js
/** Enough to keep joining cheap, and few enough for the pieces to die young. */
const PIECES_PER_CHUNK = 4096;
/** Collects a long text. Appending to one string would keep every piece alive until the end. */
class TextSink {
    chunks = [];
    pieces = [];
    add(piece) {
        if (this.pieces.push(piece) < PIECES_PER_CHUNK)
            return;
        this.chunks.push(this.pieces.join(''));
        this.pieces = [];
    }
    text() {
        return [...this.chunks, ...this.pieces].join('');
    }
}

;// CONCATENATED MODULE: ./build/js/document/write-json.js





function digitsOf(number) {
    if (isFiniteNumber(number))
        return number.text;
    throw new SchemaRefError('cannot-preserve', `JSON cannot express the YAML number ${number.text}.`, {
        hint: 'Write the artifact as YAML, or quote the value in the source.',
    });
}
/* eslint-disable-next-line no-control-regex -- these need an escape */
const NEEDS_ESCAPE = /[\u0000-\u001f"\\\u007f-\u009f\ud800-\udfff]/;
function quoted(text) {
    return NEEDS_ESCAPE.test(text) ? escapeControls(JSON.stringify(text)) : `"${text}"`;
}
/** `lead` is all that comes before the value since the last one. */
function write(value, lead, newline, sink) {
    if (typeof value === 'string')
        return sink.add(lead + quoted(value));
    if (!isContainer(value))
        return sink.add(lead + (value instanceof ExactNumber ? digitsOf(value) : String(value)));
    const isList = Array.isArray(value);
    const inner = `${newline}  `;
    const separator = `,${inner}`;
    let before = lead + (isList ? '[' : '{') + inner;
    value.forEach((item, key) => {
        write(item, typeof key === 'string' ? `${before}${quoted(key)}: ` : before, inner, sink);
        before = separator;
    });
    sink.add(before === separator ? newline + (isList ? ']' : '}') : lead + (isList ? '[]' : '{}'));
}
/** JSON allows these control characters raw, but a terminal would obey them. */
function escapeControls(json) {
    return json.replace(/[\u007f-\u009f]/g, unicodeEscape);
}
function writeJson(value) {
    const sink = new TextSink();
    write(value, '', '\n', sink);
    sink.add('\n');
    return sink.text();
}

;// CONCATENATED MODULE: ./build/js/document/write-yaml.js
// Block-style YAML that 1.1 and 1.2 readers read alike. General-purpose writers spend longer on a large API than the
// whole of reading and bundling takes.



const RETYPED_WORD = /^(?:y|n|yes|no|on|off|true|false|null|e[-+]?\d+)$/i;
const write_yaml_PLAIN_START = /^[A-Za-z_$/(\u00c0-\u1fff]/;
const BREAKS_PLAIN = /: | #|[: ]$|[\t\n]/;
/* eslint-disable no-control-regex -- these are the characters that YAML cannot hold raw */
const write_yaml_NEEDS_ESCAPE = /[\u0000-\u0008\u000b-\u001f\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]|\p{Surrogate}/u;
/* eslint-enable no-control-regex */
const RAW_IN_JSON = /[\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]/g;
const UNFIT_FOR_BLOCK = /^\s|\n[ \t]+(?:\n|$)|\n\n$/;
/** Longer keys must be marked with `?`. */
const LONGEST_IMPLICIT_KEY = 1000;
function oneLine(text) {
    if (write_yaml_NEEDS_ESCAPE.test(text) || text.includes('\n') || text.includes('\t')) {
        return JSON.stringify(text).replace(RAW_IN_JSON, unicodeEscape);
    }
    const plain = write_yaml_PLAIN_START.test(text) && !BREAKS_PLAIN.test(text) && !RETYPED_WORD.test(text);
    return plain ? text : `'${text.replaceAll("'", "''")}'`;
}
function string(text, newline) {
    if (!text.includes('\n') || write_yaml_NEEDS_ESCAPE.test(text) || UNFIT_FOR_BLOCK.test(text))
        return oneLine(text);
    const [header, body] = text.endsWith('\n') ? ['|', text.slice(0, -1)] : ['|-', text];
    return header + newline + body.replace(/\n(?!\n)/g, newline);
}
/** YAML 1.1 reads `1e3` as a string: it wants a point and a signed exponent. */
function number(text) {
    return text.replace(/^(-?\d+)(\.\d+)?([eE])([-+]?)/, (_, whole, fraction = '.0', e, sign) => [whole, fraction, e, sign || '+'].join(''));
}
function isBlock(value) {
    return isObject(value) ? value.size > 0 : Array.isArray(value) && value.length > 0;
}
function scalar(value, newline) {
    if (typeof value === 'string')
        return string(value, newline);
    if (typeof value === 'number' || value instanceof ExactNumber)
        return number(String(value));
    return isObject(value) ? '{}' : Array.isArray(value) ? '[]' : String(value);
}
/** `lead` comes before the first line, and `newline` starts each further one. */
function write_yaml_write(value, lead, newline, sink) {
    if (!isContainer(value) || !isBlock(value))
        return sink.add(lead + scalar(value, newline));
    const inner = `${newline}  `;
    let before = lead;
    value.forEach((item, key) => {
        const name = typeof key === 'string' ? oneLine(key) : undefined;
        const label = name !== undefined && name.length > LONGEST_IMPLICIT_KEY ? `? ${name}${newline}` : name;
        write_yaml_write(item, label === undefined ? `${before}- ` : `${before}${label}:${isBlock(item) ? inner : ' '}`, inner, sink);
        before = newline;
    });
}
function writeYaml(value) {
    if (typeof value === 'string')
        return `${oneLine(value)}\n`;
    const sink = new TextSink();
    write_yaml_write(value, '', '\n', sink);
    sink.add('\n');
    return sink.text();
}

;// CONCATENATED MODULE: ./build/js/emit/translate.js
// Rewrites one schema object from one dialect into another, where the two provably say the same.


const BOUNDS = [
    ['minimum', 'exclusiveMinimum'],
    ['maximum', 'exclusiveMaximum'],
];
/** Replaces one member by others, at the same place in the order of keys. */
function replaceMember(object, key, ...replacements) {
    const entries = [...object].flatMap((entry) => (entry[0] === key ? replacements : [entry]));
    object.clear();
    for (const [name, value] of entries)
        object.set(name, value);
}
function conjoin(schema, part, { rules }) {
    const present = schema.get(rules.conjunction) ?? [];
    schema.set(rules.conjunction, [...(Array.isArray(present) ? present : [present]), part]);
}
const tuples = (schema, from, to) => {
    const [isNew, wantsNew] = [from.constraints.has('prefixItems'), to.constraints.has('prefixItems')];
    const [listKey, restKey] = isNew ? ['prefixItems', 'items'] : ['items', 'additionalItems'];
    const [list, rest] = [schema.get(listKey), schema.get(restKey)];
    if (!Array.isArray(list)) {
        if (!to.constraints.has('additionalItems'))
            schema.delete('additionalItems');
        return undefined;
    }
    if (!wantsNew && !to.constraints.has('additionalItems'))
        return listKey;
    if (isNew === wantsNew)
        return undefined;
    schema.delete(restKey);
    const remainder = rest === undefined ? [] : [[wantsNew ? 'items' : 'additionalItems', rest]];
    replaceMember(schema, listKey, [wantsNew ? 'prefixItems' : 'items', list], ...remainder);
    return undefined;
};
const dependencies = (schema, from, to) => {
    const joined = schema.get('dependencies');
    if (from.constraints.has('dependencies') && to.constraints.has('dependentSchemas') && isObject(joined)) {
        const parts = [
            ['dependentRequired', new Map([...joined].filter(([, value]) => Array.isArray(value)))],
            ['dependentSchemas', new Map([...joined].filter(([, value]) => !Array.isArray(value)))],
        ];
        replaceMember(schema, 'dependencies', ...parts.filter(([, part]) => part.size > 0));
    }
    else if (from.constraints.has('dependentSchemas') && to.constraints.has('dependencies')) {
        for (const keyword of ['dependentRequired', 'dependentSchemas']) {
            const part = schema.get(keyword);
            if (part === undefined)
                continue;
            if (schema.has('dependencies'))
                conjoin(schema, objectOf(['dependencies', part]), to);
            replaceMember(schema, keyword, ...(schema.has('dependencies') ? [] : [['dependencies', part]]));
        }
    }
    return undefined;
};
/** Numeric exclusive bounds came with draft-06, as boolean schemas did. */
const bounds = (schema, from, to) => {
    if (from.rules.booleanSchemas === to.rules.booleanSchemas)
        return undefined;
    for (const [inclusive, exclusive] of BOUNDS) {
        const [limit, flag] = [schema.get(inclusive), schema.get(exclusive)];
        if (flag === undefined)
            continue;
        if (to.rules.booleanSchemas) {
            schema.delete(exclusive);
            if (flag === true && limit !== undefined)
                replaceMember(schema, inclusive, [exclusive, limit]);
        }
        else {
            if (limit !== undefined)
                conjoin(schema, objectOf([inclusive, limit]), to);
            schema.delete(inclusive);
            replaceMember(schema, exclusive, [inclusive, flag], [exclusive, true]);
        }
    }
    return undefined;
};
const constant = (schema, from, to) => {
    const value = schema.get('const');
    if (value === undefined || !from.constraints.has('const') || to.constraints.has('const'))
        return undefined;
    if (!schema.has('enum'))
        replaceMember(schema, 'const', ['enum', [value]]);
    else if (schema.delete('const'))
        conjoin(schema, objectOf(['enum', [value]]), to);
    return undefined;
};
const nullability = (schema, from, to) => {
    const type = schema.get('type');
    if (from.constraints.has('nullable') && to.rules !== OPENAPI_20_SCHEMA) {
        if (schema.get('nullable') === true && typeof type === 'string')
            schema.set('type', [type, 'null']);
        schema.delete('nullable');
    }
    if (!to.constraints.has('nullable') || type === undefined)
        return undefined;
    const types = Array.isArray(type) ? type : [type];
    const alternatives = types.filter((name) => name !== 'null');
    const nullable = types.includes('null') ? [['nullable', true]] : [];
    // OpenAPI 3.0 demands `items` beside `type: array`.
    const items = (name) => (name === 'array' ? [['items', new Map()]] : []);
    const [only] = alternatives;
    if (only === undefined) {
        replaceMember(schema, 'type', ...nullable);
        if (schema.has('enum'))
            conjoin(schema, objectOf(['enum', [null]]), to);
        else
            schema.set('enum', [null]);
    }
    else if (alternatives.length === 1) {
        replaceMember(schema, 'type', ['type', only], ...nullable, ...(schema.has('items') ? [] : items(only)));
    }
    else {
        schema.delete('type');
        conjoin(schema, objectOf(['anyOf', alternatives.map((name) => objectOf(['type', name], ...nullable, ...items(name)))]), to);
    }
    return undefined;
};
/** Draft-03 gives these keywords meanings of its own. */
const draft03 = (schema, from, to) => {
    if (from.rules !== DRAFT_03 && to.rules !== DRAFT_03)
        return undefined;
    const type = schema.get('type');
    if (type === 'any' || Array.isArray(type))
        return 'type';
    return ['required', 'dependencies'].find((keyword) => schema.has(keyword));
};
/** Before 3.1, an OpenAPI schema allows no other keyword unless it starts with `x-`. */
const OPENAPI_ANNOTATIONS = /^(?:x-|(?:\$ref|\$dynamicRef|\$recursiveRef|title|description|default|readOnly|writeOnly|deprecated|example|externalDocs|xml|discriminator)$)/;
const extensions = (schema, from, to) => {
    if (to.family !== 'openapi' || to.rules.idKeyword)
        return undefined;
    for (const [key, value] of [...schema]) {
        const isKnown = OPENAPI_ANNOTATIONS.test(key) ||
            to.constraints.has(key) ||
            (from.constraints.has(key) && key !== 'contentSchema');
        if (!isKnown && !schema.has(`x-${key}`))
            replaceMember(schema, key, [`x-${key}`, value]);
    }
    return undefined;
};
const STEPS = [draft03, tuples, dependencies, bounds, constant, nullability, extensions];
/** A keyword that does nothing where it stands, but would start to in the other dialect. */
function wakesUp(keyword, from, to) {
    const isReference = keyword === to.rules.dynamicRef && keyword !== from.rules.dynamicRef;
    return isReference || (to.constraints.has(keyword) && !from.constraints.has(keyword));
}
/** Changes `schema`, whose subschemas are already translated. Returns the keyword that has no counterpart, if any. */
function translate(schema, from, to) {
    for (const step of STEPS) {
        const stuck = step(schema, from, to);
        if (stuck !== undefined)
            return stuck;
    }
    const isLost = (keyword) => from.constraints.has(keyword) && !to.constraints.has(keyword);
    return [...schema.keys()].find((keyword) => keyword !== 'contentSchema' && isLost(keyword));
}
function translateBoolean(allows) {
    return allows ? objectOf() : objectOf(['not', objectOf()]);
}
/** Only in 2020-12 does `contains` mark items as evaluated. */
function containsDiffers(from, to) {
    return (from.rules === DRAFT_2020) !== (to.rules === DRAFT_2020);
}

;// CONCATENATED MODULE: ./build/js/emit/combine.js


/** Keywords that read each other, and so change meaning when they meet in one object. */
const INTERPLAY = [
    ['properties', 'patternProperties', 'additionalProperties'],
    ['items', 'prefixItems', 'additionalItems'],
    ['contains', 'minContains', 'maxContains'],
    ['if', 'then', 'else'],
    ['type', 'nullable'],
];
const INTERPLAY_BEFORE_DRAFT_06 = [...INTERPLAY, ['minimum', 'exclusiveMinimum'], ['maximum', 'exclusiveMaximum']];
const UNEVALUATED = ['unevaluatedProperties', 'unevaluatedItems'];
const REFERENCES = ['$ref', '$dynamicRef', '$recursiveRef'];
/** Puts the members of `target` where `key` stood in `holder`. The holder's own members win. */
function spread(holder, key, target) {
    const joined = new Map();
    for (const [name, value] of holder) {
        if (name !== key)
            joined.set(name, value);
        else
            for (const [inner, item] of target)
                joined.set(inner, inner === key ? item : (holder.get(inner) ?? item));
    }
    return joined;
}
/** The members that replace overlapping ones, if one object can provably say what the two say. */
function mergedMembers(beside, target, { rules, constraints }) {
    const own = [...beside.keys()].filter((key) => constraints.has(key) || REFERENCES.includes(key));
    const merged = new Map();
    if (own.length === 0)
        return merged;
    if (rules.siblings === 'ignore' && target.has('$ref'))
        return undefined;
    if (UNEVALUATED.some((key) => target.has(key)) && own.some((key) => !rules.assertions.includes(key)))
        return undefined;
    const groups = (rules.booleanSchemas ? INTERPLAY : INTERPLAY_BEFORE_DRAFT_06).map((group) => group.filter((key) => constraints.has(key)));
    for (const group of groups) {
        const [here, there] = [group.filter((key) => beside.has(key)), group.filter((key) => target.has(key))];
        const sameSingleKeyword = here.length === 1 && there.length === 1 && here[0] === there[0];
        if (here.length > 0 && there.length > 0 && !sameSingleKeyword)
            return undefined;
    }
    for (const key of own.filter((each) => target.has(each))) {
        const [mine, theirs] = [beside.get(key), target.get(key)];
        if (key === 'required' && Array.isArray(mine) && Array.isArray(theirs))
            merged.set(key, [...new Set([...theirs, ...mine])]);
        else if (key === 'properties' &&
            isObject(mine) &&
            isObject(theirs) &&
            ![...mine.keys()].some((name) => theirs.has(name))) {
            merged.set(key, new Map([...theirs, ...mine]));
        }
        else if (!rules.assertions.includes(key) || !equal(mine, theirs))
            return undefined;
    }
    return merged;
}
/** `holder` applies `target` through `key`. Returns one schema that says the same, or nothing if that takes an `allOf`. */
function mergeSchemas(holder, key, target, dialect) {
    if (holder.size === 1)
        return target;
    const beside = new Map(holder);
    beside.delete(key);
    if (target === true)
        return beside;
    if (target === false)
        return undefined;
    if (!isObject(target))
        return target;
    const merged = mergedMembers(beside, target, dialect);
    return merged && new Map([...spread(holder, key, target), ...merged]);
}
function combineSchemas(holder, target, dialect) {
    const merged = mergeSchemas(holder, '$ref', target, dialect);
    if (merged !== undefined)
        return merged;
    const { conjunction } = dialect.rules;
    const isOverridden = (key) => holder.has(key) && !dialect.constraints.has(key) && !REFERENCES.includes(key);
    const part = isObject(target) ? new Map([...target].filter(([key]) => !isOverridden(key))) : target;
    const both = new Map(holder);
    replaceMember(both, '$ref', ...(both.has(conjunction) ? [] : [[conjunction, []]]));
    conjoin(both, part, dialect);
    return both;
}
/** For everything but schemas. */
function combineObjects(holder, target, type, mergeAll) {
    if (holder.size === 1 || !isObject(target))
        return target;
    const describes = (key) => {
        if (key === '$ref' || key.startsWith('x-'))
            return true;
        if (type.kind === 'collection')
            return false;
        if (key !== 'summary' && key !== 'title')
            return key === 'description';
        return type.captions?.includes(key) ?? target.has(key);
    };
    const counted = mergeAll || type.siblings === 'merge' ? holder : new Map([...holder].filter(([key]) => describes(key)));
    return spread(counted, '$ref', target);
}

;// CONCATENATED MODULE: ./build/js/emit/discriminators.js
// A discriminator knows its alternatives by the names in their references. An artifact that takes a name away, by
// inlining or by renaming, must spell it out as a mapping.




/** `links` are those of the schema at `node`, whose copy has this `discriminator`. */
function impliedMappings(node, discriminator, links) {
    const given = discriminator.get('mapping');
    const mapped = new Set(links.filter(({ holder }) => holder === given).map(({ to }) => to.node.value));
    return links.flatMap(({ reference, to }) => {
        const list = reference.holder.parent;
        const isAlternative = reference.kind === 'ref' && list?.parent?.value === node.value && (list.key === 'oneOf' || list.key === 'anyOf');
        const name = impliedName(textOf(reference));
        return isAlternative && !mapped.has(to.node.value) && !(isObject(given) && given.has(name))
            ? [{ discriminator, name, to }]
            : [];
    });
}
function spellOutMappings({ implied }, layout, inlining) {
    const definitions = new Set(layout.definitions.map(({ fragment }) => fragment));
    for (const { discriminator, name, to } of implied) {
        const address = layout.addressOf(to);
        // A name that the author gave in `components` is the right one, whatever the file is called.
        if (!inlining && (!definitions.has(to) || address.at(-1) === name))
            continue;
        const given = discriminator.get('mapping');
        const mapping = isObject(given) ? given : objectOf();
        if (!mapping.has(name))
            discriminator.set('mapping', mapping.set(name, pointerFragment(address)));
    }
}

;// CONCATENATED MODULE: ./build/js/emit/dynamic-scope.js
// The dynamic scope, reduced to what `$dynamicRef` and `$recursiveRef` can see of it.




/** For each dynamic anchor, its outermost declaration so far. Entering the same resources gives the same object. */
class DynamicScope {
    bindings;
    entered = new Map();
    constructor(bindings = new Map()) {
        this.bindings = bindings;
    }
    enter(resource) {
        if (resource.dynamicAnchors.size === 0)
            return this;
        return remember(this.entered, resource, () => {
            const bindings = new Map([...resource.dynamicAnchors, ...this.bindings]);
            return bindings.size === this.bindings.size ? this : new DynamicScope(bindings);
        });
    }
    /** The reference as it resolves in this scope. */
    bind(reference) {
        const { outcome } = reference;
        const name = dynamicName(reference);
        if (name === undefined || outcome.status !== 'found')
            return reference;
        return { ...reference, outcome: { ...outcome, target: this.bindings.get(name) ?? outcome.target }, isScoped: true };
    }
}
/** The anchor by which this reference consults the scope. Without a matching anchor at its target, it is a plain one. */
function dynamicName(reference) {
    const { outcome, kind, key } = reference;
    if (kind !== 'dynamic' || outcome.status !== 'found')
        return undefined;
    const name = key === '$recursiveRef' ? '' : percentDecode(splitFragment(textOf(reference))[1]);
    const anchored = name === undefined ? undefined : outcome.resource.dynamicAnchors.get(name);
    return anchored?.value === outcome.target.value ? name : undefined;
}

;// CONCATENATED MODULE: ./build/js/emit/reader.js









/** An artifact cannot be made. At least one of the findings is an error. */
class Refusal extends Error {
    findings;
    constructor(findings) {
        super(findings[0]?.message);
        this.findings = findings;
    }
}
function refusal(code, node, message, hint) {
    return new Refusal([{ code, message, hint, location: { ...locationOfNode(node), atKey: true }, severity: 'error' }]);
}
/** Lists are valid under `items` and `dependencies`, and an AsyncAPI payload may be text in another format. */
function leadsToNoSchema(reference) {
    const { type, key, parent } = reference.holder;
    const value = type.kind === 'schema' ? foundTarget(reference)?.value : undefined;
    if (value === undefined || isObject(value) || typeof value === 'boolean')
        return false;
    if (Array.isArray(value))
        return !['items', 'extends', 'type', 'disallow'].includes(key) && parent?.key !== 'dependencies';
    return !(typeof value === 'string' && type.dialect.family === 'asyncapi');
}
function noSchemaFinding(reference) {
    const message = `${quote(textOf(reference))} stands where a schema belongs, but leads to something that is none.`;
    const hint = 'Point it at an object. A file is read as a schema only if it is JSON or YAML.';
    return {
        code: 'cannot-preserve',
        severity: 'error',
        message,
        hint,
        location: locationOfReference(reference),
        reference,
    };
}
/** The emitters' access to the sources. It keeps track of what they read, and of what is wrong with it. */
class Reader {
    context;
    references = [];
    /** The parts of each file that went into the artifact. */
    parts = new Map();
    typesByTarget = new Map();
    readAsUnknown = new Set();
    constructor(context) {
        this.context = context;
    }
    /**
     * Runs `read` until it has seen the sources right. A reference can reveal that something under an unknown keyword,
     * which was already read as such, is a schema.
     */
    settle(read) {
        for (;;) {
            this.references = [];
            this.parts = new Map();
            this.readAsUnknown.clear();
            const result = read();
            if (![...this.readAsUnknown].some((value) => this.typesByTarget.has(value)))
                return result;
        }
    }
    /** Notes that the artifact takes in this part of a file. */
    take(node) {
        const { path } = documentOf(node);
        // A document that was made up for the occasion has no path.
        if (path !== '')
            append(this.parts, path, node);
    }
    child(parent, key, value) {
        const node = childOf(parent, key, value);
        if (node.type.kind !== 'unknown' || !isContainer(value))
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
        const references = scope && found.length > 0 ? found.map((each) => scope.bind(each)) : found;
        for (const reference of references)
            this.note(reference);
        return references[0]?.kind === 'example' ? [] : references;
    }
    note(reference) {
        this.references.push(reference);
        const { outcome, kind } = reference;
        if (outcome.status !== 'found' || kind === 'example')
            return;
        const { value, type } = outcome.target;
        if (type.kind !== 'unknown' && isContainer(value))
            this.typesByTarget.set(value, type);
    }
    /** Throws if anything that was read stands in the way; otherwise returns the warnings. */
    verify() {
        const { resolver, tolerates } = this.context;
        const { registry } = resolver;
        const findings = [];
        const unreadable = new Set();
        for (const reference of this.references) {
            if (reference.outcome.status === 'unreadable' && reference.kind !== 'example')
                unreadable.add(reference.outcome.path);
            const finding = referenceFinding(reference, registry, () => false);
            const dangles = reference.kind !== 'example' &&
                (reference.outcome.status === 'failed' || reference.outcome.status === 'blocked');
            if (finding)
                findings.push(dangles ? asError(finding) : finding);
            if (leadsToNoSchema(reference))
                findings.push(noSchemaFinding(reference));
        }
        for (const path of unreadable) {
            findings.push(...syntaxFindings(path, registry).map(asError));
        }
        for (const [path, parts] of this.parts) {
            for (const finding of syntaxFindings(path, registry))
                findings.push(...this.weighSyntax(finding, parts));
        }
        for (const finding of findLoops(this.references).flatMap(cycleFinding)) {
            findings.push(tolerates(finding.code, finding.location.path) ? finding : asError(finding));
        }
        if (findings.some(({ severity }) => severity === 'error'))
            throw new Refusal(findings);
        return { findings, files: new Set(this.parts.keys()) };
    }
    /** A repeated key stops an artifact that takes it in, unless it is an annotation, which validation ignores. */
    weighSyntax(finding, parts) {
        const { path, tokens } = finding.location;
        if (finding.code !== 'parse-error' || this.context.tolerates(finding.code, path))
            return [finding];
        for (const part of parts) {
            const prefix = tokensOf(part);
            if (!prefix.every((token, at) => at >= tokens.length || tokens[at] === token))
                continue;
            const holder = tokens.length > prefix.length ? nodeAt(part, tokens.slice(prefix.length, -1)) : undefined;
            const key = tokens.at(-1) ?? '';
            const { type } = holder ?? part;
            const matters = type.dialect.constraints.has(key) || type.fields.has(key) || /^(?:\$|id$)/.test(key);
            return [{ ...finding, severity: holder && type.kind === 'schema' && !matters ? 'warning' : 'error' }];
        }
        return [];
    }
}

;// CONCATENATED MODULE: ./build/js/emit/links.js
// Links that leave the artifact, rewritten so that they still work from where it is saved.




function fromOutput(uri, { resolver, outputFolder }) {
    if (!isFileUri(uri))
        return uri;
    const query = /\?.*/s.exec(uri)?.[0] ?? '';
    return encodePath(relativePath(outputFolder, uriToPath(uri, resolver.registry.store.rootUri))) + query;
}
function externalText(reference, uri, context) {
    const text = textOf(reference);
    const [address] = splitFragment(text);
    return hasScheme(address) && !isFileUri(address) ? text : fromOutput(uri, context) + text.slice(address.length);
}
/** An Example's `externalValue`, which is relative to the file that holds it. */
function rebasedLink(text, holder, context) {
    const [address] = splitFragment(text);
    const { path } = documentOf(holder);
    if (address === '' || hasScheme(address) || address.startsWith('/') || folderOf(path) === context.outputFolder)
        return text;
    const uri = resolveUri(address, context.resolver.registry.store.uriOf(path));
    return fromOutput(uri, context) + text.slice(address.length);
}

;// CONCATENATED MODULE: ./build/js/emit/template.js





/** What makes a schema a resource or names it, which a copy must not repeat. */
const IDENTITY_KEYWORDS = new Set(['$id', '$schema', '$anchor', '$dynamicAnchor', '$recursiveAnchor', '$vocabulary']);
const KEEP_IDS = 'Bundle a JSON Schema with ids, which lets each resource keep its dialect; or write both in one dialect.';
const TAKES_BOOLEAN = new Set(['additionalProperties', 'additionalItems']);
function isIdentity(key, value, dialect) {
    return IDENTITY_KEYWORDS.has(key) || (key === dialect.rules.idKeyword && typeof value === 'string');
}
class TemplateWriter {
    host;
    to;
    movedContains;
    hasUnevaluatedItems = false;
    constructor(host) {
        this.host = host;
        this.to = host.options.dialect;
    }
    write(fragment) {
        const { registry } = this.host.reader.context.resolver;
        const [own, roots] = [fragment.node.resource, this.host.plan.root.node.resource];
        if (own.metaSchema !== roots.metaSchema &&
            (registry.hasCustomVocabulary(own) || registry.hasCustomVocabulary(roots))) {
            this.host.object(fragment.node, 'This schema and the entry have meta-schemas with different vocabularies.', KEEP_IDS);
        }
        const [kind, host] = [fragment.node.type.dialect, this.host.plan.root.node.type.dialect];
        if (this.host.isApiDocument && fragment.node.type.kind === 'object' && kind.generation !== host.generation) {
            this.host.object(fragment.node, `This ${kind.name} ${fragment.node.type.name} has another form in ${host.name}.`, 'Convert one of the two documents.');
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
        if (type.kind === 'data')
            return value;
        if (!isContainer(value))
            return typeof value === 'boolean' ? this.copyBoolean(value, node, fragment) : value;
        const { drop, used } = this.host.options;
        if (type.dialect.rules === this.to.rules && drop.size === 0 && !used && !mayHoldReferences(node))
            return value;
        const scope = outer.enter(node.resource);
        if (isObject(value))
            return this.copyObject(value, node, fragment, scope);
        return value.map((item, index) => this.copyMember(node, String(index), item, fragment, scope));
    }
    copyMember(parent, key, value, fragment, scope) {
        if (!isContainer(value) && typeof value !== 'boolean')
            return value;
        return this.copy(this.host.reader.child(parent, key, value), fragment, scope);
    }
    copyBoolean(value, { type, key }, fragment) {
        if (type.kind !== 'schema' || this.to.rules.booleanSchemas || !type.dialect.rules.booleanSchemas)
            return value;
        if (TAKES_BOOLEAN.has(key) && fragment.node.value !== value)
            return value;
        this.host.plan.adapted = true;
        return translateBoolean(value);
    }
    copyObject(source, node, fragment, scope) {
        const { type } = node;
        const copy = new Map();
        const { used } = this.host.options;
        const prunes = used && isDefinitionMap(node);
        source.forEach((value, key) => {
            if (this.leavesOut(node, key, value, fragment))
                return;
            if (prunes && key !== '$ref' && !used.has(identityOf(this.host.reader.child(node, key, value))))
                return;
            copy.set(key, this.copyMember(node, key, value, fragment, scope));
        });
        for (const key of type.links) {
            const url = stringMember(source, key);
            if (url)
                copy.set(key, rebasedLink(url, node, this.host.reader.context));
        }
        if (type.kind === 'schema')
            this.adaptSchema(copy, node, fragment, scope);
        for (const reference of this.host.reader.referencesAt(node, scope))
            if (copy.has(reference.key))
                this.addLink(reference, copy, fragment, scope);
        return copy;
    }
    leavesOut(node, key, value, fragment) {
        const { type } = node;
        const { drop, inlining, mergeSiblings } = this.host.options;
        if (type.kind === 'collection' || type.kind === 'mapping' || type.kind === 'example')
            return false;
        const isSchema = type.kind === 'schema';
        if (drop.size > 0 && drop.has(key) && (isSchema || type.isGuessedSchema || key.startsWith('x-')))
            return true;
        if (type.kind === 'object') {
            // Outside an API document, nothing is left for a mapping to point at.
            if (type.selectsByName)
                return (inlining &&
                    !this.host.isApiDocument &&
                    (type.fields.get(key)?.type.kind === 'mapping' || type.references[key] === 'mapping'));
            const field = inlining ? type.fields.get(key) : undefined;
            return field?.role === 'store' && field.type.kind === 'collection' && !SECURITY_SECTIONS.flat().includes(key);
        }
        if (!isSchema)
            return false;
        if (isIdentity(key, value, type.dialect) || isIdentity(key, value, this.to))
            return true;
        const translating = type.dialect.rules !== this.to.rules;
        if (type.fields.get(key)?.role === 'store') {
            const isForeign = documentOf(node) !== documentOf(this.host.plan.root.node);
            return inlining || translating || (this.host.isApiDocument && isForeign);
        }
        const ignored = (inlining || translating) && !mergeSiblings && type.dialect.constraints.has(key) && ignoresSiblings(node);
        if (translating && (ignored || wakesUp(key, type.dialect, this.to)))
            return this.reshape(node, fragment);
        return ignored;
    }
    reshape({ value }, fragment) {
        this.host.plan.adapted = true;
        (fragment.reshaped ??= new Set()).add(value);
        return true;
    }
    adaptSchema(copy, node, fragment, scope) {
        const from = node.type.dialect;
        this.hasUnevaluatedItems ||= copy.has('unevaluatedItems');
        if (this.host.isApiDocument && copy.has('discriminator'))
            this.host.keepSelectable(node, copy, fragment, scope);
        if (from.rules === this.to.rules)
            return;
        if (copy.has('contains') && containsDiffers(from, this.to))
            this.movedContains = node;
        const before = [...copy];
        const stuck = translate(copy, from, this.to);
        if (stuck !== undefined) {
            this.host.object(node, `This ${from.name} schema uses "${stuck}" in a way that ${this.to.name} cannot express.`, KEEP_IDS);
        }
        if (before.length !== copy.size || before.some(([key, value]) => copy.get(key) !== value))
            this.reshape(node, fragment);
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
        const key = reference.kind === 'dynamic' && reference.outcome.status === 'found' ? '$ref' : reference.key;
        if (key !== reference.key)
            replaceMember(holder, reference.key, [key, reference.text]);
        this.host.link(fragment, reference, scope, holder, key);
    }
    /** Whether the reference cannot stay beside its siblings and keep its meaning. */
    needsOwnObject(reference, copy) {
        const { type } = reference.holder;
        if (type.kind !== 'schema')
            return false;
        if (reference.kind === 'dynamic' && copy.has('$ref'))
            return true;
        const bothApply = type.siblings === 'apply' || this.host.options.mergeSiblings;
        return (bothApply && this.to.rules.siblings === 'ignore' && [...copy.keys()].some((key) => this.to.constraints.has(key)));
    }
}

;// CONCATENATED MODULE: ./build/js/emit/assemble.js
// Fills the templates in and puts the artifact together.











const API_CONTENT_KEYS = ['paths', 'webhooks', 'channels'];
/** The fragments, each after all that it inlines, and the inlined links that go round in a cycle. */
function inliningOrder({ fragments }) {
    const inlined = ({ links }) => links.filter(({ inline }) => inline);
    const isLeaf = ({ links }) => !links.some(({ inline }) => inline);
    const groups = strongGroups(fragments.filter((fragment) => !isLeaf(fragment)), (fragment) => inlined(fragment)
        .map(({ to }) => to)
        .filter((to) => !isLeaf(to)));
    const cyclic = groups.flatMap((group) => {
        const members = new Set(group);
        return group.flatMap(inlined).filter(({ to }) => members.has(to));
    });
    return { order: [...fragments.filter(isLeaf), ...groups.flat()], cyclic };
}
function writeAddresses(plan, layout, { inlining }) {
    spellOutMappings(plan, layout, inlining);
    const fragments = new Map();
    for (const { links } of plan.fragments) {
        for (const { inline, holder, key, reference, to } of links) {
            if (inline)
                continue;
            const fragment = remember(fragments, to, () => pointerFragment(layout.addressOf(to)));
            const isOwnName = reference.kind === 'mapping' && fragment === `#/components/schemas/${textOf(reference)}`;
            holder.set(key, isOwnName ? reference.text : fragment);
        }
    }
}
/** The fragment's template with each inlined link replaced by `targetOf` it. Targets are shared, not copied. */
function fill(fragment, targetOf, options) {
    if (!fragment.links.some(({ inline }) => inline))
        return fragment.template;
    const holes = new Map(fragment.links.filter(({ inline }) => inline).map((link) => [link.holder, link]));
    const { dialect } = options;
    /** `allOf: [{ $ref }]` only ever served to put something beside the reference. */
    const collapse = (template, filled) => {
        const [before, after] = [template.get('allOf'), filled.get('allOf')];
        if (!Array.isArray(before) || !Array.isArray(after) || before.length !== 1)
            return undefined;
        const [part = null] = after;
        if (holes.get(before[0] ?? null)?.reference.holder.type.kind !== 'schema')
            return undefined;
        const stillRefers = isObject(part) && part.has('$ref');
        if (stillRefers && (dialect.rules.siblings === 'ignore' || filled.has('$ref')))
            return undefined;
        return mergeSchemas(filled, 'allOf', part, dialect);
    };
    const visit = (template) => {
        if (!isContainer(template))
            return template;
        const members = changeMembers(template, visit);
        if (!isObject(template) || !isObject(members))
            return members;
        const link = holes.get(template);
        if (!link && members === template)
            return template;
        const filled = (options.inlining ? collapse(template, members) : undefined) ?? members;
        if (!link || !isObject(filled))
            return filled;
        const { type } = link.reference.holder;
        return type.kind === 'schema'
            ? combineSchemas(filled, targetOf(link), dialect)
            : combineObjects(filled, targetOf(link), type, options.mergeSiblings);
    };
    return visit(fragment.template);
}
/** Before 2019-09 a root `$ref` would hide the definitions and the id beside it. What it hid before must stay idle. */
function wrapRootReference(root, dialect) {
    const reference = root.get('$ref');
    if (dialect.rules.siblings !== 'ignore' || reference === undefined)
        return;
    for (const key of dialect.constraints)
        root.delete(key);
    replaceMember(root, '$ref', [dialect.rules.conjunction, [objectOf(['$ref', reference])]]);
}
/** Gives the root back its `$schema` and id, where they stood. */
function withHeader(body, { root: { node }, exposedAnchors, dialect }, { drop }) {
    if (node.type.kind !== 'schema')
        return body;
    const entries = [...body];
    const source = [...objectAt(node)];
    const { metaSchema } = node.resource;
    if (node.parent && metaSchema !== undefined && !objectAt(node).has('$schema'))
        source.unshift(['$schema', metaSchema]);
    source.forEach(([key, value], at) => {
        if (!isIdentity(key, value, node.type.dialect) || drop.has(key) || key === '$anchor')
            return;
        if (key === '$dynamicAnchor' && !(typeof value === 'string' && exposedAnchors.has(value)))
            return;
        if (key === '$recursiveAnchor' && !exposedAnchors.has(''))
            return;
        if (node.parent && (key === '$id' || key === 'id'))
            return;
        entries.splice(at, 0, [
            key,
            key === '$schema' && dialect.rules !== node.type.dialect.rules ? (dialect.uri ?? value) : value,
        ]);
    });
    return new Map(entries);
}
function assemble(plan, layout, outputOf, options, wrap) {
    const body = outputOf(plan.root);
    if (!isObject(body)) {
        if (layout.definitions.length === 0)
            return body;
        const message = 'The entry is not an object, so it has no room for the definitions that its recursion needs.';
        throw refusal('cannot-preserve', plan.root.node, message, 'Use inline with --recursion cut.');
    }
    const root = withHeader(new Map(body), plan, options);
    if (wrap)
        wrapRootReference(root, plan.dialect);
    // Sections are copied before they are added to, since filled values share their parts.
    const own = new Set();
    for (const { fragment, section, name } of layout.definitions) {
        let container = root;
        for (const key of section) {
            const present = container.get(key);
            const next = isObject(present) ? (own.has(present) ? present : new Map(present)) : objectOf();
            own.add(next);
            container.set(key, next);
            container = next;
        }
        container.set(name, outputOf(fragment));
    }
    const components = root.get('components');
    // A document with nothing else needs even an empty `components` to be valid.
    const hasContent = API_CONTENT_KEYS.some((key) => root.has(key));
    if (options.inlining && hasContent && isObject(components) && components.size === 0)
        root.delete('components');
    return root;
}

;// CONCATENATED MODULE: ./build/js/emit/resource-ids.js
// The absolute, unique id that each resource has in a compound document.



/** For files that have no URI but their place on disk. The `.invalid` domain is reserved and never resolves. */
const STAND_IN_BASE = 'https://schema-ref.invalid/';
class ResourceIds {
    usedUris;
    ids = new Map();
    taken = new Set();
    /** `usedUris` are the URIs by which references found each resource. */
    constructor(usedUris) {
        this.usedUris = usedUris;
    }
    of(resource) {
        return remember(this.ids, resource, () => {
            const natural = this.natural(resource);
            let id = natural;
            // Two resources can claim one id when references reach them by path.
            for (let copy = 1; this.taken.has(id); copy++)
                id = `${this.standIn(resource)}${copy > 1 ? `-${copy}` : ''}`;
            this.taken.add(id);
            return id;
        });
    }
    standIn({ index }) {
        return STAND_IN_BASE + encodePath(index.document.path.replaceAll('../', '_/').replace(/^<(.*)>$/, '$1'));
    }
    natural(resource) {
        const { id, root, index } = resource;
        if (id !== undefined && hasScheme(id) && !isFileUri(id))
            return resolveUri(id, '');
        if (root.parent)
            return resolveUri(id?.replace(/^file:/, '') ?? '', this.of(root.parent.resource));
        const used = id === undefined ? [...(this.usedUris.get(resource) ?? [])].sort(collections_compareText) : [];
        const name = [...used, ...index.document.names].find((uri) => !isFileUri(uri)) ?? this.standIn(resource);
        return id === undefined || isFileUri(id) ? name : resolveUri(id, name);
    }
}

;// CONCATENATED MODULE: ./build/js/emit/compound.js
// The compound document of JSON Schema 2020-12 §9.3: whole resources, embedded under their ids.











/** Keywords that hold text, so that a file with an object there is a list of named schemas and not a schema. */
const TEXT_KEYWORDS = ['type', 'title', 'description', 'format', 'pattern', 'required', '$id', 'id'];
/** Includes are copied by recursion here. Longer chains go to the bundler that has no such bounds. */
const LONGEST_INCLUDE_CHAIN = 3;
const MOST_INCLUDES = 10_000;
function isEmbeddable({ root, dialect }) {
    if (dialect.family !== 'schema' || !(isObject(root.value) || typeof root.value === 'boolean'))
        return false;
    return !TEXT_KEYWORDS.map((key) => objectAt(root).get(key)).some((value) => isObject(value) && !value.has('$ref'));
}
/** Whether a pointer to the target leads through what a root `$ref` hides. */
function isHidden(target) {
    const { root } = target.resource.index;
    return ignoresSiblings(root) && root.type.dialect.constraints.has(tokensOf(target)[0] ?? '');
}
class Compound {
    entry;
    reader;
    options;
    /** False when something was reached that cannot stand as a resource; the caller then bundles without inner ids. */
    isPossible = true;
    indexes = new Set();
    copies = new Map();
    /** The resources that become entries of the root's definitions. */
    embedded = [];
    references = [];
    standIns = new Map();
    usedUris = new Map();
    including = new Set();
    includes = 0;
    /** Copies all that the entry reaches. */
    static read(entry, reader, options) {
        const compound = new Compound(entry, reader, options);
        compound.copyDocuments();
        return compound;
    }
    constructor(entry, reader, options) {
        this.entry = entry;
        this.reader = reader;
        this.options = options;
    }
    copyDocuments() {
        const { entry, reader } = this;
        this.indexes.add(entry.resource.index);
        for (const { root } of this.indexes) {
            reader.take(root);
            if (root.value !== entry.value || root.resource !== entry.resource)
                this.embedded.push(root.resource);
            const copy = this.copy(root, root.resource);
            if (typeof copy === 'boolean')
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
        // The first to ask for an id gets it.
        for (const resource of [rootResource, ...others])
            ids.of(resource);
        for (const { reference, found, holder, base } of this.references)
            holder.set(reference.key, this.textFor(reference, found, base, ids));
        for (const [holder, resource] of this.standIns)
            holder.set('$ref', ids.of(resource));
        const moved = new Set(this.embedded);
        for (const [resource, copy] of this.copies) {
            this.stateDialect(resource, copy, moved.has(resource));
            if (this.copies.size > 1)
                this.stateId(resource, copy, ids, moved.has(resource));
        }
        if (moved.size === 0)
            return root;
        const { dialect } = this.entry.type;
        wrapRootReference(root, dialect);
        const present = root.get(dialect.rules.definitions);
        const definitions = isObject(present) ? present : objectOf();
        root.set(dialect.rules.definitions, definitions);
        for (const resource of this.embedded.sort((a, b) => collections_compareText(ids.of(a), ids.of(b)))) {
            const copy = this.copies.get(resource) ?? objectOf();
            wrapRootReference(copy, resource.root.type.dialect);
            let key = this.options.keyOf(ids.of(resource));
            while (definitions.has(key))
                key += '_';
            definitions.set(key, copy);
        }
        return root;
    }
    /** `base` is the resource in which the copy will stand; it is not the node's own when that is included. */
    copy(node, outer) {
        const { value, type, resource } = node;
        if (!isContainer(value) || type.kind === 'data')
            return value;
        const startsResource = resource.root.value === value && this.including.size === 0;
        const base = startsResource ? resource : outer;
        const copy = mapMembers(value, (item, key) => (isContainer(item) ? this.copyMember(node, key, item, base) : item));
        if (!isObject(copy))
            return copy;
        if (isDefinitionMap(node))
            for (const [key, item] of copy)
                if (this.isDropped(node, key, item))
                    copy.delete(key);
        if (startsResource)
            this.copies.set(resource, copy);
        // The draft ignores an id beside `$ref`. Several validators do not, and would resolve against it.
        else if (type.kind === 'schema' && ignoresSiblings(node))
            copy.delete(type.dialect.rules.idKeyword ?? '$id');
        for (const reference of this.reader.referencesAt(node)) {
            const included = this.follow(reference, copy, base);
            if (included !== undefined)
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
        return (used !== undefined && node.parent !== undefined && isDefinitionMap(node.parent) && !used.has(identityOf(node)));
    }
    /** Pruned definitions, and those that flattening has moved away. */
    isDropped(store, key, copy) {
        const node = this.reader.child(store, key, objectAt(store).get(key) ?? null);
        return key !== '$ref' && (this.isPruned(node) || (isObject(copy) && this.standIns.has(copy)));
    }
    isFlattened({ parent }) {
        return (this.options.flatten &&
            parent !== undefined &&
            !(isDefinitionMap(parent) && parent.parent?.value === this.entry.value));
    }
    /** Returns the target's content when it is included in place of the reference. */
    follow(reference, holder, base) {
        const { outcome, kind } = reference;
        if (outcome.status === 'external' && !(reference.holder.resource === base && hasScheme(base.id ?? ''))) {
            holder.set(reference.key, externalText(reference, outcome.uri, this.reader.context));
        }
        if (outcome.status !== 'found')
            return undefined;
        const { target } = outcome;
        const { index } = target.resource;
        const isSchemaFile = index.declared || index.root.resource.id !== undefined || index === base.index;
        if (kind === 'ref' &&
            reference.holder.type.kind !== 'schema' &&
            !(reference.holder.type.kind === 'unknown' && isSchemaFile && isObject(target.value))) {
            return this.include(reference, target, base);
        }
        if (!isEmbeddable(index) || reference.outcome.passed || isHidden(target) || standsInData(target))
            this.isPossible = false;
        else
            this.indexes.add(index);
        append(this.usedUris, outcome.resource, outcome.uri);
        this.references.push({ reference, found: outcome, holder, base });
        return undefined;
    }
    include(reference, target, base) {
        const tooLong = this.including.size >= LONGEST_INCLUDE_CHAIN;
        if (reference.holder.type.kind === 'collection' || tooLong || this.including.has(target.value))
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
        const text = textOf(reference);
        const [address, fragment] = splitFragment(text);
        const byPointer = fragment === '' || fragment.startsWith('/');
        const anchored = ['$anchor', '$dynamicAnchor'].some((keyword) => stringMember(target.value, keyword) !== undefined);
        const isStale = byPointer
            ? (this.options.flatten && target.resource !== resource) ||
                (reference.kind === 'mapping' && /^[\w-]+$/.test(text))
            : target.type.dialect.rules.anchorKeyword && !anchored;
        const owner = isStale ? target.resource : resource;
        if (!isStale && resolveUri(address, ids.of(base)) === ids.of(owner))
            return text;
        const tokens = tokensOf(target, owner.root);
        const suffix = isStale ? (tokens.length > 0 ? pointerFragment(tokens) : '') : text.slice(address.length);
        return (owner === base ? '' : ids.of(owner)) + suffix || '#';
    }
    stateDialect(resource, copy, isMoved) {
        const { dialect } = resource.root.type;
        const host = this.entry.resource;
        const differs = dialect !== this.entry.type.dialect || (resource.metaSchema ?? host.metaSchema) !== host.metaSchema;
        const uri = resource.metaSchema ?? dialect.uri;
        if (!copy.has('$schema') && uri !== undefined && (this.options.explicitDialects || (isMoved && differs)))
            prepend(copy, '$schema', uri);
    }
    stateId(resource, copy, ids, isMoved) {
        const keyword = resource.root.type.dialect.rules.idKeyword ?? '$id';
        const [address, fragment] = splitFragment(stringMember(copy, keyword) ?? '');
        const outer = isMoved ? undefined : resource.root.parent?.resource;
        if (address !== '' && resolveUri(address, outer ? ids.of(outer) : '') === ids.of(resource))
            return;
        const id = ids.of(resource) + (fragment && !fragment.startsWith('/') ? `#${fragment}` : '');
        if (copy.has(keyword))
            copy.set(keyword, id);
        else
            prepend(copy, keyword, id);
    }
}
/** Adds a member at the top, though after a leading `$schema`. */
function prepend(object, key, value) {
    const entries = [...object];
    entries.splice(entries[0]?.[0] === '$schema' ? 1 : 0, 0, [key, value]);
    object.clear();
    for (const [name, item] of entries)
        object.set(name, item);
}

;// CONCATENATED MODULE: ./build/js/emit/naming.js
// Names for the targets that an artifact stores. A name depends on paths alone, never on the order of a walk.



const CONTAINERS = new Set(['$defs', 'definitions', 'components', 'schemas', '..', '']);
/** A last token that says little without the one before it. */
const VAGUE = /^(?:\d+|items|schema|additionalProperties|not|if|then|else|allOf|anyOf|oneOf)$/;
function naming_clean(segment) {
    return segment.replace(/[^\w.-]+/g, '_');
}
/** FNV-1a: short and stable, which is all that a last-resort suffix needs. */
function digest(text) {
    let hash = 0x811c9dc5;
    for (let at = 0; at < text.length; at++)
        hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
    return (hash >>> 0).toString(36);
}
/** From the shortest name to the longest. */
function candidatesOf({ node }) {
    const { path } = documentOf(node);
    const tokens = tokensOf(node);
    const file = withoutExtension(path)
        .split('/')
        .filter((segment) => segment !== '..');
    const segments = [...file, ...tokens.filter((token, at) => at === tokens.length - 1 || !CONTAINERS.has(token))].map(naming_clean);
    let shortest = segments.length - 1;
    while (shortest >= file.length && VAGUE.test(segments[shortest] ?? ''))
        shortest--;
    const names = Array.from({ length: shortest + 1 }, (_, extra) => segments.slice(shortest - extra).join('_') || '_');
    return [...names, `${names[0]}_${digest([path, ...tokens].join('/'))}`];
}
/** Names that clash all grow by a part of their path, until each stands alone. */
function assignNames(items, reserved) {
    const taken = new Set(reserved);
    const names = new Map();
    const give = (item, name) => {
        names.set(item, name);
        taken.add(name);
    };
    for (const item of items)
        if (item.given !== undefined && !taken.has(item.given))
            give(item, item.given);
    // Copies of one node, for different scopes or types, share their candidates and are told apart by a number.
    const copies = groupBy(items.filter((item) => !names.has(item)), (item) => candidatesOf(item).join('\0'));
    let waiting = [...copies]
        .sort(([a], [b]) => collections_compareText(a, b))
        .map(([key, group]) => ({ candidates: key.split('\0'), group }));
    const further = [];
    for (let round = 0; waiting.length > 0; round++) {
        const rivals = groupBy(waiting, ({ candidates }) => candidates[round] ?? candidates.at(-1) ?? '');
        waiting = [];
        for (const [name, claimants] of rivals) {
            for (const claimant of claimants) {
                const [first, ...others] = claimant.group;
                if (first && claimants.length === 1 && !taken.has(name)) {
                    give(first, name);
                    further.push(...others.map((item) => [item, name]));
                }
                else if (round < claimant.candidates.length)
                    waiting.push(claimant);
                else
                    further.push(...claimant.group.map((item) => [item, name]));
            }
        }
    }
    for (const [item, stem] of further) {
        let number = 2;
        while (taken.has(`${stem}_${number}`))
            number++;
        give(item, `${stem}_${number}`);
    }
    return names;
}

;// CONCATENATED MODULE: ./build/js/emit/layout.js
// Decides where in the artifact each target of a remaining reference stands. There are three answers, tried in
// this order. For an entry whose references lead to `a.yaml`, `a.yaml#/properties/id` and `#/components/schemas/Own`:
//
//   1. It has an address already, being the root or inlined under a name.
//   2. It lies inside a fragment that has one: `Own` stays `#/components/schemas/Own`.
//   3. It becomes a new definition: `#/components/schemas/a`.
//
// Shallow targets go first, so `a.yaml` has its address in time for `id` to be `#/components/schemas/a/properties/id`.







function linkPath({ reference, from }) {
    return tokensOf(reference.holder, from.node);
}
/** Whether translation has moved a keyword on the way from the fragment's root to this node. */
function isDisplaced({ parent }, fragment) {
    return (fragment.reshaped !== undefined &&
        parent !== undefined &&
        (fragment.reshaped.has(parent.value) || isDisplaced(parent, fragment)));
}
/** A link that names a position in the document, such as an operation, rather than reusing a definition. */
function isPositional({ reference }) {
    return reference.kind === 'operation' || reference.holder.type.pinned !== undefined;
}
function sectionOf({ node: { type } }, { root, dialect }) {
    if (!isApiRoot(root.node))
        return [dialect.rules.definitions];
    if (type.kind === 'schema')
        return root.node.type.dialect.schema.section;
    // A target from a document of a later version may have a section that the entry's version lacks.
    const sections = root.node.type.fields.get('components')?.type ?? root.node.type;
    return sections.fields.has(type.section?.at(-1) ?? '') ? type.section : undefined;
}
class Layout {
    plan;
    resolver;
    options;
    definitions = [];
    addresses = new Map();
    addressed = new Map();
    inlinedHolders = new Set();
    static of(plan, resolver, options) {
        const layout = new Layout(plan, resolver, options);
        layout.assignAll();
        layout.nameDefinitions();
        return layout;
    }
    constructor(plan, resolver, options) {
        this.plan = plan;
        this.resolver = resolver;
        this.options = options;
    }
    assignAll() {
        const { plan } = this;
        const links = plan.fragments.flatMap((fragment) => fragment.links);
        for (const { inline, holder } of links)
            if (inline)
                this.inlinedHolders.add(holder);
        this.assign(plan.root, { within: undefined, path: [], isPublic: true });
        const kept = links.filter(({ inline }) => !inline);
        const shallowFirst = (fragments) => [...groupBy(new Set(fragments), ({ node }) => tokensOf(node).length)]
            .sort(([a], [b]) => a - b)
            .flatMap(([, group]) => group);
        const reused = [...plan.named, ...kept.filter((link) => !isPositional(link)).map(({ to }) => to)];
        for (const fragment of shallowFirst(reused))
            this.findAddress(fragment, false);
        for (const fragment of shallowFirst(kept.filter(isPositional).map(({ to }) => to)))
            this.findAddress(fragment, true);
    }
    nameDefinitions() {
        for (const group of groupBy(this.definitions, ({ section }) => section.join('/')).values()) {
            const section = group[0]?.section ?? [];
            const given = this.authorsNames(section);
            const items = group.map((definition) => ({
                definition,
                node: definition.fragment.node,
                given: given(definition.fragment.node),
            }));
            // A definition's own key outranks the name of an alias that points at it.
            items.sort((a, b) => Number(b.given === b.node.key) - Number(a.given === a.node.key));
            for (const [{ definition }, name] of assignNames(items, this.keysAt(section)))
                definition.name = name;
        }
        this.definitions.sort((a, b) => collections_compareText(a.section.join('/'), b.section.join('/')) || collections_compareText(a.name, b.name));
    }
    addressOf(fragment) {
        const { within, path = [] } = this.addresses.get(fragment) ?? {};
        return within ? [...within.section, within.name, ...path] : path;
    }
    /** The keys that the section will have before anything is stored in it. */
    keysAt(section) {
        const keys = keysOf(valueAt(this.plan.root.template, section) ?? null);
        for (const [fragment, { within, path }] of this.addresses) {
            if (within || path.length === 0 || !path.every((token, at) => token === section[at]))
                continue;
            keys.push(...keysOf(valueAt(fragment.template, section.slice(path.length)) ?? null));
        }
        return keys;
    }
    authorsNames(section) {
        const root = this.plan.root.node.resource.index.root;
        const names = new Map();
        const entries = sectionEntries(root, section, this.resolver);
        for (const entry of entries) {
            const [reference] = isObject(entry.value) && entry.value.size === 1 ? this.resolver.referencesAt(entry) : [];
            const target = reference && foundTarget(reference);
            if (target && documentOf(target) !== documentOf(root))
                remember(names, identityOf(target), () => entry.key);
        }
        for (const entry of entries)
            names.set(identityOf(entry), entry.key);
        return (node) => names.get(identityOf(node));
    }
    /** Gives a fragment its address, and one to everything that is inlined into it. */
    assign(first, address) {
        const queue = [[first, address]];
        for (const [fragment, { within, path, isPublic }] of queue) {
            const known = this.addresses.get(fragment);
            if (known && (known.isPublic || !isPublic))
                continue;
            this.addresses.set(fragment, { within, path, isPublic });
            if (!known)
                append(this.addressed, identityOf(fragment.node), fragment);
            for (const link of fragment.links) {
                const isNamed = this.options.named.has(link);
                // Inlined schemas are merged with their neighbours, and only a named one is sure to stay itself.
                if (!link.inline ||
                    isDisplaced(link.reference.holder, fragment) ||
                    (link.to.node.type.kind === 'schema' && !isNamed))
                    continue;
                const holder = link.reference.holder;
                const holdsDefinitions = isDefinitionMap(holder) || holder.type.holdsSections;
                queue.push([
                    link.to,
                    { within, path: [...path, ...linkPath(link)], isPublic: isNamed || (isPublic && holdsDefinitions) },
                ]);
            }
        }
    }
    findAddress(fragment, positional) {
        const serves = (address) => address !== undefined && (positional || address.isPublic);
        if (serves(this.addresses.get(fragment)))
            return;
        for (let at = fragment.node.parent; at && (positional || this.options.pointInside); at = at.parent) {
            for (const outer of this.addressed.get(identityOf(at)) ?? []) {
                const address = this.addresses.get(outer);
                const path = tokensOf(fragment.node, outer.node);
                if (!serves(address) || !this.contains(outer, fragment, path))
                    continue;
                this.addresses.set(fragment, { ...address, path: [...address.path, ...path] });
                return;
            }
        }
        if (fragment.node.type.isOperation && positional) {
            const message = "A link names this operation, which is under none of the entry's paths and would lose its own.";
            throw refusal('cannot-preserve', fragment.node, message, 'Name its file with --external, which leaves the link as it is.');
        }
        const definition = { fragment, section: sectionOf(fragment, this.plan) ?? ['x-bundled'], name: '' };
        this.definitions.push(definition);
        this.assign(fragment, { within: definition, path: [], isPublic: true });
    }
    /** Whether the copy of `outer` holds, at `path`, the very thing that `inner` stands for. */
    contains(outer, inner, path) {
        const isRoot = outer === this.plan.root;
        if (isDisplaced(inner.node, outer) ||
            standsInData(inner.node) ||
            (isRoot && this.options.hiddenRootKeys.has(path[0] ?? '')))
            return false;
        const steps = [];
        for (let at = inner.node; at && at.value !== outer.node.value; at = at.parent)
            steps.unshift(at);
        let { scope } = outer;
        let copy = outer.template;
        for (const step of steps) {
            const behindReference = !isRoot && this.plan.dialect.rules.siblings === 'ignore' && isObject(copy) && copy.has('$ref');
            if (copy === undefined || behindReference || this.inlinedHolders.has(copy))
                return false;
            copy = member(copy, step.key);
            scope = scope.enter(step.resource);
        }
        return copy !== undefined && scope === inner.scope;
    }
}

;// CONCATENATED MODULE: ./build/js/emit/size.js



/** Merging reuses a target's members and theirs, so those are the levels worth remembering. */
const LEVELS_REMEMBERED = 3;
const PUNCTUATION = 8;
/** Measures values that share their parts, without expanding them. */
class Scale {
    known = new Map();
    /** Measure the parts before the wholes: the recursion then stays within one source document. */
    measure(value, level = 0) {
        if (!isContainer(value))
            return { bytes: String(value).length, lines: 0, depth: 0 };
        const known = this.known.get(value);
        if (known)
            return known;
        const size = { bytes: 2, lines: 1, depth: 1 };
        value.forEach((item, key) => {
            size.bytes += PUNCTUATION + (typeof key === 'string' ? key.length : 0);
            size.lines++;
            if (typeof item === 'string')
                size.bytes += item.length;
            else {
                const { bytes, lines, depth } = this.measure(item, level + 1);
                size.bytes += bytes + 2 * lines;
                size.lines += lines;
                size.depth = Math.max(size.depth, depth + 1);
            }
        });
        if (level < LEVELS_REMEMBERED)
            this.known.set(value, size);
        return size;
    }
    enforce(value, entry, { inlinedSize, nesting }) {
        const { bytes, depth } = this.measure(value);
        if (bytes <= inlinedSize && depth <= nesting)
            return;
        const amount = bytes < 1e15 ? `about ${plural(bytes, 'byte')}` : 'more than a petabyte';
        const [excess, limit] = depth > nesting
            ? [`be nested ${plural(depth, 'level')} deep; the limit is ${nesting}`, 'nesting']
            : [`take ${amount}; the limit is ${plural(inlinedSize, 'byte')}`, 'inlinedSize'];
        const hint = `A bundle stores each target once. Otherwise raise limits.${limit} in the config.`;
        throw refusal('limit-exceeded', entry, `The artifact would ${excess}.`, hint);
    }
}

;// CONCATENATED MODULE: ./build/js/emit/local-bundle.js






/** How deep a named entry lies at most: `components/schemas/Name`. */
const SLOT_DEPTH = 3;
/** The dialect in which the schemas of this entry's artifact are written. */
function artifactDialect(entry, { resolver }) {
    const { dialect } = entry.type;
    const declared = isApiRoot(entry) && isObject(entry.value) ? entry.value.get('jsonSchemaDialect') : undefined;
    const named = typeof declared === 'string' ? resolver.registry.dialectOfMetaSchema(declared, '') : undefined;
    return named && named.rules !== dialect.rules ? named : dialect;
}
function isForeign({ to }, { root }) {
    return documentOf(to.node) !== documentOf(root.node);
}
function mustInline(link, plan) {
    if (!applies(link.reference) || isPositional(link))
        return false;
    const { type } = link.reference.holder;
    const { value } = link.to.node;
    if (type.kind === 'unknown' || type.kind === 'plain')
        return isForeign(link, plan) || (type.kind === 'unknown' && !isObject(value));
    if (!type.referable || !(isObject(value) || typeof value === 'boolean'))
        return true;
    return isForeign(link, plan) && !sectionOf(link.to, plan);
}
function isNearRoot(node, root, steps) {
    return (steps >= 0 && (node.value === root.value || (node.parent !== undefined && isNearRoot(node.parent, root, steps - 1))));
}
/** An entry such as `components/schemas/Tax: { $ref: tax.yaml }` is the author's name for its target, and its address. */
function claimNamedSlots(plan) {
    const named = new Set();
    const paths = new Map([[plan.root, []]]);
    const { wiredSections } = plan.root.node.type.dialect;
    const passesThrough = plan.fragments.some(({ links }) => links.some((link) => isPositional(link) && link.reference.outcome.passed));
    const copied = new Set(isApiRoot(plan.root.node) ? [] : plan.fragments.map(({ node }) => node.value));
    // JSON Schema files keep their definitions, so a target may already come along with the file around it.
    const comesAlong = ({ parent }) => parent !== undefined && (copied.has(parent.value) || comesAlong(parent));
    for (const [fragment, prefix] of paths) {
        for (const link of fragment.links) {
            if (!applies(link.reference) || paths.has(link.to) || isDisplaced(link.reference.holder, fragment))
                continue;
            if (!isNearRoot(link.reference.holder, fragment.node, SLOT_DEPTH - prefix.length))
                continue;
            const path = [...prefix, ...linkPath(link)];
            const parent = path.slice(0, -1).join('/');
            const inSection = link.holder.size === 1 && parent === sectionOf(link.to, plan)?.join('/') && isForeign(link, plan);
            const atRoot = wiredSections.includes(parent) && (isForeign(link, plan) || (passesThrough && parent === 'channels'));
            if ((inSection && !comesAlong(link.to.node)) || atRoot) {
                link.inline = true;
                named.add(link);
            }
            if (link.inline)
                paths.set(link.to, path);
        }
    }
    return named;
}
function layOutBundle(plan, options, { resolver, limits }) {
    const links = plan.fragments.flatMap((fragment) => fragment.links);
    for (const link of links)
        link.inline = mustInline(link, plan);
    const named = claimNamedSlots(plan);
    const { order, cyclic } = inliningOrder(plan);
    for (const link of cyclic)
        link.inline = named.has(link);
    const wrap = plan.root.node.type.kind === 'schema' && links.some((link) => isForeign(link, plan));
    const hides = wrap && plan.dialect.rules.siblings === 'ignore' && isObject(plan.root.template) && plan.root.template.has('$ref');
    const layout = Layout.of(plan, resolver, {
        pointInside: true,
        named,
        hiddenRootKeys: hides ? plan.dialect.constraints : new Set(),
    });
    writeAddresses(plan, layout, options);
    const outputs = new Map();
    const scale = new Scale();
    for (const fragment of cyclic.length > 0 ? inliningOrder(plan).order : order) {
        const output = fill(fragment, ({ to }) => outputs.get(to) ?? null, options);
        outputs.set(fragment, output);
        if (output !== fragment.template)
            scale.measure(output);
    }
    const value = assemble(plan, layout, (fragment) => outputs.get(fragment) ?? null, options, wrap);
    scale.enforce(value, plan.root.node, limits);
    return value;
}

;// CONCATENATED MODULE: ./build/js/emit/plan.js









/** Dynamic scopes can multiply a target without end; no real schema needs this many copies of one. */
const MOST_SPECIALISATIONS = 1000;
class Planner {
    reader;
    options;
    plan;
    isApiDocument;
    /** Why the plan would not mean what its sources mean. Dangling references are reported first. */
    objection;
    fragments = [];
    fragmentsByNode = new Map();
    heirs = new Map();
    constructor(entry, reader, options) {
        this.reader = reader;
        this.options = options;
        this.isApiDocument = isApiRoot(entry);
        const root = this.fragmentFor(entry, new DynamicScope());
        this.plan = {
            root,
            fragments: this.fragments,
            dialect: options.dialect,
            named: new Set(),
            implied: [],
            adapted: false,
            exposedAnchors: new Set(),
        };
    }
    run() {
        const writer = new TemplateWriter(this);
        for (const fragment of this.fragments) {
            this.reader.take(fragment.node);
            writer.write(fragment);
        }
        writer.finish();
        return this;
    }
    object(node, message, hint) {
        this.objection ??= refusal('cannot-preserve', node, message, hint);
    }
    link(from, reference, scope, holder, key) {
        const { outcome } = reference;
        if (outcome.status === 'external') {
            holder.set(key, externalText(reference, outcome.uri, this.reader.context));
            this.exposeScope(reference, scope, outcome.target !== undefined);
        }
        if (outcome.status !== 'found')
            return;
        if (reference.isScoped)
            this.plan.adapted = true;
        from.links.push({ reference, from, to: this.fragmentFor(outcome.target, scope), holder, key, inline: false });
    }
    /** Keeps what the schema's discriminator selects by name: its heirs, and its alternatives. */
    keepSelectable(schema, copy, fragment, scope) {
        const { inlining } = this.options;
        const { named, implied, root } = this.plan;
        const indexes = new Set([root.node.resource.index, schema.resource.index]);
        // A bundle keeps the entry's own definitions in any case.
        if (!inlining)
            indexes.delete(root.node.resource.index);
        for (const index of indexes) {
            const heirs = remember(this.heirs, index, () => heirsByParent(index.root, this.reader.context.resolver));
            for (const heir of heirs.get(schema.value) ?? [])
                named.add(this.fragmentFor(heir, scope));
        }
        const discriminator = copy.get('discriminator');
        for (const each of isObject(discriminator) ? impliedMappings(schema, discriminator, fragment.links) : []) {
            implied.push(each);
            if (inlining)
                named.add(each.to);
        }
    }
    fragmentFor(node, outer) {
        const scope = outer.enter(node.resource);
        const variants = remember(this.fragmentsByNode, identityOf(node), () => []);
        const known = variants.find((fragment) => fragment.scope === scope && fragment.node.type === node.type);
        if (known)
            return known;
        if (variants.length >= MOST_SPECIALISATIONS) {
            const message = `More than ${MOST_SPECIALISATIONS} dynamic scopes reach this schema, and each needs a copy.`;
            throw refusal('limit-exceeded', node, message, 'Bundle with ids, which needs no copies.');
        }
        const fragment = { node, scope, template: null, links: [], reshaped: undefined };
        variants.push(fragment);
        this.fragments.push(fragment);
        return fragment;
    }
    /** A target that stays outside may hold dynamic references to anchors in here, as the meta-schemas do. */
    exposeScope(reference, scope, isMetaSchema) {
        for (const [name, anchor] of scope.bindings) {
            if (isMetaSchema && name !== 'meta' && name !== '')
                continue;
            this.plan.adapted = true;
            if (anchor.value === this.plan.root.node.value)
                this.plan.exposedAnchors.add(name);
            else {
                const message = 'This reference leaves the artifact, and its target may look back at a dynamic anchor inside it.';
                this.object(reference.holder, message, 'Bundle with ids, or embed the target.');
            }
        }
    }
}
function makePlan(entry, reader, options) {
    return reader.settle(() => new Planner(entry, reader, options).run());
}

;// CONCATENATED MODULE: ./build/js/emit/bundle.js







function compoundBundle(entry, options, context) {
    const reader = new Reader(context);
    const compound = reader.settle(() => Compound.read(entry, reader, options));
    if (!compound.isPossible)
        return undefined;
    const verified = reader.verify();
    const value = compound.build();
    new Scale().enforce(value, entry, context.limits);
    return { value, ...verified };
}
/**
 * There are two forms, and each is the other's fallback. Say `order.json` refers to `money.json`:
 *
 * 1. `order.json` has an absolute id: a compound document, which embeds `money.json` under its id.
 * 2. It has none, or `money.json` cannot be a resource (say, it is part of an API): only `#/...` references.
 * 3. It has none, but step 2 had to translate `money.json` from another draft, or could not: a compound document with
 *    made-up ids, which needs no translation. `--without-id` rules this out.
 */
function bundle(entry, settings, context) {
    const used = (wholeDocuments) => settings.prune ? reachable([entry], context.resolver, wholeDocuments) : undefined;
    const { id = '' } = entry.resource;
    const mayKeepIds = !settings.withoutId && !entry.parent && entry.type.dialect.family === 'schema';
    const wantsIds = mayKeepIds && hasScheme(id) && !isFileUri(id);
    const withIds = () => compoundBundle(entry, { ...settings, used: used(true) }, context);
    const preferred = wantsIds ? withIds() : undefined;
    if (preferred)
        return preferred;
    const reader = new Reader(context);
    const options = {
        dialect: artifactDialect(entry, context),
        inlining: false,
        mergeSiblings: false,
        drop: new Set(),
        used: used(false),
    };
    const { plan, objection } = makePlan(entry, reader, options);
    const verified = reader.verify();
    const safer = mayKeepIds && !wantsIds && (plan.adapted || objection) ? withIds() : undefined;
    if (safer)
        return safer;
    if (objection)
        throw objection;
    return { value: layOutBundle(plan, options, context), ...verified };
}

;// CONCATENATED MODULE: ./build/js/emit/inline.js












/** The first reference of each cycle, with its chain. */
function cyclesOf(cyclic) {
    const references = cyclic.map(({ reference }) => reference);
    const found = findCycles(references).flatMap(({ chain }) => chain.slice(0, 1).map((reference) => ({ reference, chain: showChain(chain) })));
    return found.length > 0
        ? found
        : references.slice(0, 1).map((reference) => ({ reference, chain: showChain([reference]) }));
}
function recursionRefusal(cyclic) {
    const hint = 'Pass --recursion keep to leave only the cyclic references, or --recursion cut with --max-depth.';
    return new Refusal(cyclesOf(cyclic).map(({ reference, chain }) => {
        const message = `These references are recursive, so inlining them would never end: ${chain}.`;
        return {
            code: 'recursive-ref',
            severity: 'error',
            message,
            hint,
            location: locationOfReference(reference),
            reference,
        };
    }));
}
function cutWarnings(cyclic, maxDepth) {
    return cyclesOf(cyclic).map(({ reference, chain }) => ({
        code: 'recursion-cut',
        message: `Recursion is cut after ${plural(maxDepth, 'level')}, where {} takes over: ${chain}.`,
        hint: 'The artifact allows more there, and under oneOf or not it may refuse more. --recursion keep loses nothing.',
        location: locationOfReference(reference),
        reference,
    }));
}
/** A library of definitions inlines to nothing, which is right but rarely what was wanted. */
function emptinessWarning(entry, { root, dialect }) {
    const keys = [...objectAt(entry).keys()];
    const isContent = (key) => dialect.constraints.has(key) || API_CONTENT_KEYS.includes(key);
    const holdsDefinitions = keys.some((key) => entry.type.fields.get(key)?.role === 'store');
    if (dialect.family === 'data' || !holdsDefinitions || root.links.length > 0 || keys.some(isContent))
        return [];
    const message = 'The entry only holds definitions, and inlining leaves those out.';
    const hint = 'Name the one that you want, as in file.json#/$defs/name.';
    return [{ code: 'cannot-preserve', severity: 'warning', message, hint, location: locationOfNode(entry) }];
}
function inline(entry, settings, context) {
    const reader = new Reader(context);
    const options = {
        dialect: settings.dialect ?? artifactDialect(entry, context),
        inlining: true,
        mergeSiblings: settings.siblings === 'merge',
        drop: new Set(settings.drop),
        used: undefined,
    };
    const { plan, objection } = makePlan(entry, reader, options);
    const { findings, files } = reader.verify();
    if (objection)
        throw objection;
    // An operation on its own has no channels to point at, so there even those references are inlined.
    const keepsWiring = !entry.parent && entry.type === entry.type.dialect.root;
    for (const link of plan.fragments.flatMap(({ links }) => links))
        link.inline = applies(link.reference) && !(keepsWiring && isPositional(link));
    const { cyclic } = inliningOrder(plan);
    const cuts = new Set(settings.recursion === 'cut' ? cyclic : []);
    if (cyclic.length > 0 && settings.recursion === 'fail')
        throw recursionRefusal(cyclic);
    for (const link of cyclic)
        link.inline = false;
    const { order } = inliningOrder(plan);
    for (const link of cuts)
        link.inline = true;
    const layout = Layout.of(plan, context.resolver, {
        pointInside: false,
        named: new Set(),
        hiddenRootKeys: new Set(),
    });
    writeAddresses(plan, layout, options);
    // Each round may follow one more recursive reference than the round before.
    const scale = new Scale();
    let outputs = new Map();
    for (let round = 0; round <= (cuts.size > 0 ? settings.maxDepth : 0); round++) {
        const shallower = outputs;
        const current = (outputs = new Map());
        const targetOf = (link) => {
            const output = (cuts.has(link) ? shallower : current).get(link.to);
            return output === undefined ? objectOf() : output;
        };
        for (const fragment of order) {
            const output = fill(fragment, targetOf, options);
            current.set(fragment, output);
            scale.measure(output);
        }
    }
    const wrap = entry.type.kind === 'schema' && layout.definitions.length > 0 && isObject(outputs.get(plan.root));
    const value = assemble(plan, layout, (fragment) => outputs.get(fragment) ?? null, options, wrap);
    scale.enforce(value, entry, context.limits);
    return {
        value,
        findings: [...findings, ...cutWarnings([...cuts], settings.maxDepth), ...emptinessWarning(entry, plan)],
        files,
    };
}

;// CONCATENATED MODULE: ./build/js/workspace/entry.js









/** A node that is in no file, from which to resolve a reference that the user gave. */
function detachedNode({ registry }, base, dialect = registry.defaultDialect(), root = objectOf()) {
    const document = createDocument('', 0, root, [...new Set([base, registry.store.rootUri])]);
    const options = { dialect, declared: false, rootType: dialect.schema, dataKeywords: new Set() };
    const index = indexDocument(document, { ...options, dialectOfMetaSchema: () => undefined });
    index.byUri.clear();
    index.root.resource.bases = [base];
    return index.root;
}
/** The error for a reference that the user gave, and so has no line of its own. */
function unresolvedError(project, resolver, reference) {
    const diagnoser = new Diagnoser(project, { resolver });
    const { outcome } = reference.outcome.status === 'blocked' ? reference.outcome.by : reference;
    if (outcome.status === 'unreadable')
        return unreadableError(project, resolver, outcome.path);
    const ref = typeof reference.text === 'string' ? reference.text : '';
    if (outcome.status !== 'failed') {
        return usageError(`${shorten(ref)} is external, so it is not read.`, 'Remove its prefix from "external".');
    }
    const finding = danglingFinding(reference, outcome, resolver.registry);
    const { hint, uri, base, suggestion } = diagnoser.diagnoseOne(asError(finding)) ?? {};
    return new SchemaRefError(outcome.code, finding.message, {
        hint: suggestion ? `Did you mean "${suggestion}"?` : hint,
        ref,
        uri,
        base,
        tried: finding.tried,
    });
}
function unreadableError(project, resolver, path) {
    const findings = syntaxFindings(path, resolver.registry).map(asError);
    return errorFromDiagnostics(new Diagnoser(project, { resolver }).diagnose(findings));
}
function rootOfFile(project, resolver, path) {
    const located = project.store.locate(path);
    if (located.status === 'outside')
        throw usageError(`${path} is outside the root.`, 'Run the command in its project, or pass --resolve with its folder.');
    if (located.status === 'folder')
        throw usageError(`${path || '.'} is not a file.`, 'Name the schema or API document to start from.');
    if (located.status === 'unstaged')
        throw usageError(`${path} is not staged.`, `Run: git add ${path}`);
    if (located.status !== 'file')
        throw usageError(`${path} does not exist.`, located.status === 'case' ? `Did you mean ${located.path}?` : 'Correct the path.');
    const [document] = resolver.registry.documentsOf(located.path);
    if (!document)
        throw unreadableError(project, resolver, located.path);
    return resolver.registry.indexFor(document).root;
}
function nodeOfEntry(project, resolver, entry) {
    const holder = 'path' in entry ? rootOfFile(project, resolver, entry.path) : detachedNode(resolver, project.settings.rootUri);
    let node = holder;
    if ('uri' in entry || entry.fragment !== '') {
        const text = `${'uri' in entry ? entry.uri : ''}#${entry.fragment}`.replace(/#$/, '');
        // An unknown referrer leaves the target the type that its own document gives it.
        const reference = resolver.resolved({
            holder: { ...holder, type: holder.type.dialect.unknown },
            key: '$ref',
            kind: 'ref',
            text,
        });
        if (reference.outcome.status !== 'found')
            throw unresolvedError(project, resolver, reference);
        node = reference.outcome.target;
    }
    const isVague = node.type.kind === 'unknown' || isData(node.type);
    return isVague ? withType(node, node.type.dialect.schema) : node;
}

;// CONCATENATED MODULE: ./build/js/operations/build/artifact.js
// Makes one bundle or inlined schema from a project.













const DEFAULT_MAX_DEPTH = 3;
function artifactText({ value, format }) {
    return format === 'json' ? writeJson(value) : writeYaml(value);
}
function inlineSettings({ recursion, maxDepth, siblings = 'spec', drop = [] }) {
    if (maxDepth !== undefined && (recursion ?? 'cut') !== 'cut') {
        throw usageError(`A maximum depth has no effect with recursion "${recursion}".`, 'Use recursion "cut", or leave the depth out.');
    }
    const reference = drop.find((keyword) => /^\$(?:ref|dynamicRef|recursiveRef)$/.test(keyword));
    if (reference)
        throw usageError(`${reference} cannot be dropped.`, 'Inlining already replaces it with its target.');
    return {
        recursion: recursion ?? (maxDepth === undefined ? 'fail' : 'cut'),
        maxDepth: maxDepth ?? DEFAULT_MAX_DEPTH,
        siblings,
        drop,
    };
}
/** Runs an emitter on `entry`. A refusal becomes the one error type, with every finding that led to it. */
function emitFrom(project, general, entry, to, emit) {
    const { limits, rules } = project.settings;
    const resolver = general.forEntries([entry]);
    const diagnoser = new Diagnoser(project, { resolver });
    try {
        const { value, findings, files } = emit({
            resolver,
            limits,
            outputFolder: folderOf(to ?? documentOf(entry).path),
            tolerates: (code, path) => rules.severity(code, path) !== 'error',
        });
        const diagnostics = diagnoser.diagnose(findings);
        if (diagnostics.some(({ severity }) => severity === 'error'))
            throw errorFromDiagnostics(diagnostics);
        return { value, files, warnings: diagnostics };
    }
    catch (error) {
        throw error instanceof Refusal ? errorFromDiagnostics(diagnoser.diagnose(error.findings)) : error;
    }
}
/** Pass one `resolver` for many artifacts, so that ids are indexed once. */
function makeArtifact(project, entry, options, shared) {
    const { settings } = project;
    const external = (options.external ?? []).map((prefix) => externalPrefix(prefix, settings.rootUri));
    const resolver = (external.length === 0 && shared) || project.exactResolver({ external: [...settings.external, ...external] });
    const node = nodeOfEntry(project, resolver, entry);
    const { path } = documentOf(node);
    const content = resolver.registry.store.content(path);
    const emitted = emitFrom(project, resolver, node, options.to, (context) => {
        if (content.roots.length > 1 && !node.parent) {
            const message = `The file holds ${content.roots.length} YAML documents, and an artifact is one.`;
            throw refusal('cannot-preserve', node, message, 'Split the file, or name a fragment of its first document.');
        }
        if (options.mode === 'inline')
            return inline(node, inlineSettings(options), context);
        const { withoutId = false, prune = false, flatten = false, explicitDialects = false, definitionNames } = options;
        const keyOf = (id) => (definitionNames === 'uuid' ? esm_v5(id, esm_v5.URL) : id);
        return bundle(node, { withoutId, prune, flatten, explicitDialects, keyOf }, context);
    });
    return {
        ...emitted,
        format: options.format ?? content_formatOf(options.to ?? '') ?? (content.format === 'yaml' ? 'yaml' : 'json'),
    };
}

;// CONCATENATED MODULE: ./build/js/resolve/file-graph.js
// The one answer to "which files depend on which?".


function lastFilesBehind({ outcome }) {
    if (outcome.status === 'found')
        return [documentOf(outcome.target).path];
    if (outcome.status === 'unreadable')
        return [outcome.path];
    if (outcome.status === 'blocked')
        return [documentOf(outcome.by.holder).path];
    if (outcome.status !== 'failed')
        return [];
    if ('claimants' in outcome)
        return outcome.claimants.map((node) => documentOf(node).path);
    if ('reached' in outcome)
        return [documentOf(outcome.reached).path];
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
        return remember(this.pathNumbers, path, () => (edges.push([]), paths.push(path) - 1));
    }
    clear(path) {
        this.data.edges[this.numberOf(path)] = [];
    }
    add(from, to, label = '') {
        const labelNumber = remember(this.labelNumbers, label, () => this.data.labels.push(label) - 1);
        this.data.edges[this.numberOf(from)]?.push(this.numberOf(to), labelNumber);
    }
    /** What stands in example data is no reference, and makes no edge. */
    addReference(reference) {
        if (reference.kind === 'example')
            return;
        for (const to of filesBehind(reference))
            this.add(documentOf(reference.holder).path, to);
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
        this.forEachEdge((from, to) => (backwards ? append(neighbours, to, from) : append(neighbours, from, to)));
        const reached = new Map(Array.from(files, (path) => [path, 0]));
        for (const [path, distance] of reached) {
            if (distance >= steps)
                break;
            for (const next of neighbours.get(this.pathNumbers.get(path) ?? -1) ?? [])
                remember(reached, this.data.paths[next] ?? '', () => distance + 1);
        }
        return new Set(reached.keys());
    }
}

;// CONCATENATED MODULE: ./node_modules/ajv/dist/refs/json-schema-2020-12/meta/applicator.json
const applicator_namespaceObject = /*#__PURE__*/JSON.parse('{"$schema":"https://json-schema.org/draft/2020-12/schema","$id":"https://json-schema.org/draft/2020-12/meta/applicator","$vocabulary":{"https://json-schema.org/draft/2020-12/vocab/applicator":true},"$dynamicAnchor":"meta","title":"Applicator vocabulary meta-schema","type":["object","boolean"],"properties":{"prefixItems":{"$ref":"#/$defs/schemaArray"},"items":{"$dynamicRef":"#meta"},"contains":{"$dynamicRef":"#meta"},"additionalProperties":{"$dynamicRef":"#meta"},"properties":{"type":"object","additionalProperties":{"$dynamicRef":"#meta"},"default":{}},"patternProperties":{"type":"object","additionalProperties":{"$dynamicRef":"#meta"},"propertyNames":{"format":"regex"},"default":{}},"dependentSchemas":{"type":"object","additionalProperties":{"$dynamicRef":"#meta"},"default":{}},"propertyNames":{"$dynamicRef":"#meta"},"if":{"$dynamicRef":"#meta"},"then":{"$dynamicRef":"#meta"},"else":{"$dynamicRef":"#meta"},"allOf":{"$ref":"#/$defs/schemaArray"},"anyOf":{"$ref":"#/$defs/schemaArray"},"oneOf":{"$ref":"#/$defs/schemaArray"},"not":{"$dynamicRef":"#meta"}},"$defs":{"schemaArray":{"type":"array","minItems":1,"items":{"$dynamicRef":"#meta"}}}}');
;// CONCATENATED MODULE: ./node_modules/ajv/dist/refs/json-schema-2020-12/meta/content.json
const meta_content_namespaceObject = /*#__PURE__*/JSON.parse('{"$schema":"https://json-schema.org/draft/2020-12/schema","$id":"https://json-schema.org/draft/2020-12/meta/content","$vocabulary":{"https://json-schema.org/draft/2020-12/vocab/content":true},"$dynamicAnchor":"meta","title":"Content vocabulary meta-schema","type":["object","boolean"],"properties":{"contentEncoding":{"type":"string"},"contentMediaType":{"type":"string"},"contentSchema":{"$dynamicRef":"#meta"}}}');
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
const json_schema_2020_12_schema_namespaceObject = /*#__PURE__*/JSON.parse('{"$schema":"https://json-schema.org/draft/2020-12/schema","$id":"https://json-schema.org/draft/2020-12/schema","$vocabulary":{"https://json-schema.org/draft/2020-12/vocab/core":true,"https://json-schema.org/draft/2020-12/vocab/applicator":true,"https://json-schema.org/draft/2020-12/vocab/unevaluated":true,"https://json-schema.org/draft/2020-12/vocab/validation":true,"https://json-schema.org/draft/2020-12/vocab/meta-data":true,"https://json-schema.org/draft/2020-12/vocab/format-annotation":true,"https://json-schema.org/draft/2020-12/vocab/content":true},"$dynamicAnchor":"meta","title":"Core and Validation specifications meta-schema","allOf":[{"$ref":"meta/core"},{"$ref":"meta/applicator"},{"$ref":"meta/unevaluated"},{"$ref":"meta/validation"},{"$ref":"meta/meta-data"},{"$ref":"meta/format-annotation"},{"$ref":"meta/content"}],"type":["object","boolean"],"$comment":"This meta-schema also defines keywords that have appeared in previous drafts in order to prevent incompatible extensions as they remain in common use.","properties":{"definitions":{"$comment":"\\"definitions\\" has been replaced by \\"$defs\\".","type":"object","additionalProperties":{"$dynamicRef":"#meta"},"deprecated":true,"default":{}},"dependencies":{"$comment":"\\"dependencies\\" has been split and replaced by \\"dependentSchemas\\" and \\"dependentRequired\\" in order to serve their differing semantics.","type":"object","additionalProperties":{"anyOf":[{"$dynamicRef":"#meta"},{"$ref":"meta/validation#/$defs/stringArray"}]},"deprecated":true,"default":{}},"$recursiveAnchor":{"$comment":"\\"$recursiveAnchor\\" has been replaced by \\"$dynamicAnchor\\".","$ref":"meta/core#/$defs/anchorString","deprecated":true},"$recursiveRef":{"$comment":"\\"$recursiveRef\\" has been replaced by \\"$dynamicRef\\".","$ref":"meta/core#/$defs/uriReferenceString","deprecated":true}}}');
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
    'draft/2020-12/schema': json_schema_2020_12_schema_namespaceObject,
    'draft/2020-12/meta/applicator': applicator_namespaceObject,
    'draft/2020-12/meta/content': meta_content_namespaceObject,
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

;// CONCATENATED MODULE: ./build/js/resolve/registry.js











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
    officials = new Map();
    defaultDialect = once(() => {
        const { dialect } = this.settings;
        return findDialect(dialect) ?? this.dialectOfMetaSchema(dialect, this.store.rootUri) ?? dialects_dialect('2020-12');
    });
    /** Root ids alone, which can be read before any dialect is known. */
    rootIds = once(() => {
        const documents = this.store.filesWithIds(false).flatMap((path) => this.documentsOf(path));
        const idOf = ({ root }) => stringMember(root, '$id') ?? stringMember(root, 'id') ?? '';
        return new Map(documents.map((document) => [normalizeUri(idOf(document)), document]));
    });
    constructor(store, settings) {
        this.store = store;
        this.settings = settings;
        this.map = new PrefixMap(settings.map);
        this.remoteFiles = new Set(settings.map.filter(({ isRemote }) => isRemote).map(({ path }) => path));
    }
    /** None when the file does not parse. */
    documentsOf(path) {
        return remember(this.documents, path, () => {
            const names = this.namesOf(path);
            return this.store.content(path).roots.map((root, number) => createDocument(path, number, root, names));
        });
    }
    answersFor(referrer) {
        return remember(this.answers, referrer, () => new Map());
    }
    official(uri) {
        const schema = officialMetaSchema(uri);
        if (schema === undefined)
            return undefined;
        const read = () => createDocument(uri, 0, fromPlain(schema, DEFAULT_LIMITS.nesting), [uri]);
        return this.indexFor(remember(this.officials, uri, read));
    }
    /** The document in its own dialect; if it declares none, in that of the referrer, or else the default. */
    indexFor(document, referrer) {
        const declared = this.declaredDialect(document);
        const dialect = declared ?? referrer ?? this.defaultDialect();
        const indexes = remember(this.indexes, document, () => []);
        let index = indexes.find((known) => known.dialect === dialect);
        if (!index) {
            index = indexDocument(document, {
                dialect,
                declared: declared !== undefined,
                rootType: isApi(dialect) && apiDialect(document.root) === dialect ? dialect.root : dialect.partsRoot,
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
            const metaSchema = stringMember(document.root, '$schema');
            const drafted = () => metaSchema === undefined ? undefined : this.dialectOfMetaSchema(metaSchema, document.names[0] ?? '');
            return apiDialect(document.root) ?? drafted() ?? override ?? null;
        };
        return remember(this.declarations, document, declare) ?? undefined;
    }
    /** Follows a custom meta-schema to the draft that it builds on. */
    dialectOfMetaSchema(uri, base) {
        const seen = new Set();
        for (let next = uri, from = base; next !== undefined;) {
            const known = hasScheme(next) ? findDialect(next) : undefined;
            if (known)
                return known;
            const document = this.metaSchemaDocument(next, from);
            if (!document || seen.has(document))
                return undefined;
            seen.add(document);
            [next, from] = [stringMember(document.root, '$schema'), document.names[0] ?? ''];
        }
        return undefined;
    }
    /** The files that some `$schema` has led to so far. */
    metaSchemaFiles() {
        return [...this.metaSchemas.values()].flatMap((document) => document?.path ?? []);
    }
    /** Whether the meta-schema picks its own vocabularies, and so may switch keywords on or off. */
    hasCustomVocabulary({ metaSchema, index }) {
        if (metaSchema === undefined || findDialect(metaSchema))
            return false;
        const root = this.metaSchemaDocument(metaSchema, index.document.names[0] ?? '')?.root;
        return isObject(root) && root.has('$vocabulary');
    }
    /** Undeclared files have ids by the default dialect; a referrer that spells `id` the other way adds its own index. */
    idIndexes(referrer) {
        const usual = this.defaultDialect();
        const keyword = referrer?.rules.idKeyword;
        const own = referrer && keyword && keyword !== usual.rules.idKeyword ? referrer : usual;
        return remember(this.idIndexesByDialect, own, () => own === usual ? [this.indexIds(usual)] : [...this.idIndexes(), this.indexIds(own)]);
    }
    namesOf(path) {
        return [...this.map.urisFor(path), ...(this.remoteFiles.has(path) ? [] : [this.store.uriOf(path)])];
    }
    metaSchemaDocument(reference, base) {
        const uri = resolveUri(splitFragment(reference)[0], base);
        return remember(this.metaSchemas, uri, () => this.documentAt(uri));
    }
    documentAt(uri) {
        const paths = [...this.map.pathsFor(uri), ...(isFileUri(uri) ? [uriToPath(uri, this.store.rootUri)] : [])];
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
                const [id] = splitFragment(claim);
                for (const base of id ? [...this.namesOf(path), AS_WRITTEN] : [])
                    index.unreadable.set(resolveUri(id, base), path);
            }
            for (const document of this.documentsOf(path)) {
                for (const resource of this.indexFor(document, dialect).resources) {
                    for (const uri of resource.ids)
                        append(index.resources, uri, resource);
                    if (resource.writtenUri)
                        append(index.resources, resource.writtenUri, resource);
                }
            }
        }
        return index;
    }
}

;// CONCATENATED MODULE: ./build/js/resolve/reference-graph.js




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
        if (reference.kind === 'example' || continuationOf(reference))
            return;
        if (outcome.status === 'unreadable')
            files.add(outcome.path);
        else if ('resource' in outcome && isLocal(outcome.resource.index.document))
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
        passes.push(new Traversal(resolver, { follows, enters, onReference }).run(starts));
        graph.referencesPerPass.push(references.length - before);
    };
    runPass(declaredRoots(registry, paths), false);
    const documents = paths.flatMap((path) => registry.documentsOf(path));
    runPass(documents.map((document) => (indexes.get(document) ?? registry.indexFor(document)).root), false);
    runPass(untyped, true);
    return graph;
}

;// CONCATENATED MODULE: ./build/js/document/positions.js



/** A file's text, parsed again with offsets. Made only for files that are reported on or edited. */
class SourceMap {
    path;
    decoded;
    spans = new Map();
    content;
    lineStarts = once(() => [
        0,
        ...Array.from(this.decoded.text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length),
    ]);
    constructor(path, decoded, limits) {
        this.path = path;
        this.decoded = decoded;
        this.content = once(() => parseContent(path, decoded, limits, this.spans));
    }
    /** The span of the value at `tokens`, or of its nearest ancestor that exists. */
    spanOf(tokens, documentNumber = 0) {
        let value = this.content().roots[documentNumber];
        const start = (isContainer(value) && documentNumber > 0 && this.firstKeyStart(documentNumber)) || 0;
        let span = { keyStart: start, start, end: start };
        for (const token of tokens) {
            span = (isContainer(value) ? this.spans.get(value)?.get(token) : undefined) ?? span;
            value = member(value, token);
        }
        return span;
    }
    firstKeyStart(documentNumber) {
        const root = this.content().roots[documentNumber];
        return isContainer(root) ? this.spans.get(root)?.values().next().value?.keyStart : undefined;
    }
    positionAt(offset) {
        const starts = this.lineStarts();
        let [low, high] = [0, starts.length - 1];
        while (low < high) {
            const middle = Math.ceil((low + high) / 2);
            if ((starts[middle] ?? 0) <= offset)
                low = middle;
            else
                high = middle - 1;
        }
        return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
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

;// CONCATENATED MODULE: ./build/js/config/file.js
// Finds, parses and validates the config file.












const OWN_CONFIG_NAMES = ['.schema-ref.yaml', '.schema-ref.yml', '.schema-ref.json'];
const CONFIG_NAMES = [...OWN_CONFIG_NAMES, 'package.json'];
const PACKAGE_KEY = 'schema-ref';
/** `undefined` for a package.json that has no settings of ours. */
function parseConfig(file, bytes) {
    const name = (0,external_node_path_namespaceObject.basename)(file);
    const decoded = decode(bytes);
    const inPackage = name === 'package.json';
    if (inPackage && !/"schema-ref"\s*:\s*[{[]/.test(decoded.text))
        return undefined;
    const sourceMap = new SourceMap(/\.json$/i.test(name) ? name : `${name}.yaml`, decoded, DEFAULT_LIMITS);
    const errorAt = (offset, message, hint) => {
        const { line, column } = sourceMap.positionAt(offset);
        return new SchemaRefError('config', `${name}:${line}:${column}: ${message}`, { hint, file: name, line, column });
    };
    const isBlank = decoded.text.split(/[\r\n]/).every((line) => /^\s*(?:#|---\s*$|$)/.test(line));
    const { roots, problems } = isBlank ? { roots: [objectOf()], problems: [] } : sourceMap.content();
    const problem = problems.find(({ code }) => code !== 'nonstandard-json');
    if (problem)
        throw errorAt(problem.offset, problem.message, problem.hint);
    if (roots.length > 1)
        throw errorAt(sourceMap.spanOf([], 1).start, 'The config has a second YAML document.', 'Remove the "---".');
    if (inPackage && member(roots[0], PACKAGE_KEY) === undefined)
        return undefined;
    const prefix = inPackage ? [PACKAGE_KEY] : [];
    const complain = ({ tokens, message, hint, atKey }) => {
        const span = sourceMap.spanOf([...prefix, ...tokens]);
        return errorAt(atKey ? span.keyStart : span.start, message, hint);
    };
    const value = valueAt(roots[0], prefix) ?? null;
    const complaint = validate_validate(value, CONFIG_SCHEMA);
    if (complaint)
        throw complain(complaint);
    return { root: (0,external_node_path_namespaceObject.dirname)(file), name, config: toPlain(value, 'round'), prefix, complain };
}
function configIn(folder, read) {
    const [first, second] = CONFIG_NAMES.flatMap((name) => {
        const bytes = read((0,external_node_path_namespaceObject.join)(folder, name));
        return (bytes && parseConfig((0,external_node_path_namespaceObject.join)(folder, name), bytes)) ?? [];
    });
    if (!first || !second)
        return first;
    throw new SchemaRefError('config', `There are two configs in one folder: ${first.name} and ${second.name}.`, {
        hint: 'Keep one of them.',
        file: first.name,
    });
}
/** Looks from `start` upwards, but not above the top of the repository. */
function findConfig(start, top, read) {
    for (const folder of foldersUpFrom(start)) {
        const found = configIn(folder, read);
        if (found || folder === top)
            return found;
    }
    return undefined;
}
function namedConfig(given, cwd, read) {
    const written = (0,external_node_path_namespaceObject.resolve)(cwd, given);
    const file = (0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_namespaceObject.dirname)(written)) ? (0,external_node_path_namespaceObject.join)((0,external_node_fs_namespaceObject.realpathSync)((0,external_node_path_namespaceObject.dirname)(written)), (0,external_node_path_namespaceObject.basename)(written)) : written;
    const bytes = read(file);
    if (!bytes && readIfPresent(file)) {
        throw usageError(`The config ${given} is not staged.`, `Run: git add ${given}`);
    }
    const found = bytes && parseConfig(file, bytes);
    if (found)
        return found;
    if (bytes)
        throw usageError(`${given} has no "${PACKAGE_KEY}" key.`, 'Add the key, or name another config.');
    throw usageError(`The config ${given} does not exist.`, 'Correct the path, or create one with "schema-ref init".');
}

;// CONCATENATED MODULE: ./build/js/config/outputs.js
// Expands the config's `outputs` into one artifact for each entry, and refuses those that could do harm.






function outputError(settings, { index }, key, message, hint) {
    return settings.complain({ tokens: ['outputs', String(index), key], message, hint });
}
function expand(config, index, files, exists) {
    const [pattern, fragment] = exists(joinPath(config.entry)) ? [config.entry, ''] : splitFragment(config.entry);
    const { base, isGlob } = globBase(pattern);
    const matches = isGlob && !exists(joinPath(pattern)) ? matcherOf([pattern]) : undefined;
    const entries = matches
        ? files()
            .filter((path) => content_formatOf(path) && matches(path) && exists(path))
            .sort()
        : [joinPath(pattern)];
    return entries.map((entry) => {
        const name = nameOf(entry).replace(/\.[^.]*$/, '');
        const dir = matches ? folderOf(relativePath(base, entry)) : '';
        const to = joinPath(config.to.replaceAll('{name}', () => name).replaceAll('{dir}', () => dir));
        return { entry, fragment, to, config, index };
    });
}
function refuseBadConfig(config, index, settings) {
    const mode = config.mode ?? 'bundle';
    const misplaced = Object.keys(mode === 'bundle' ? INLINE_OPTIONS : BUNDLE_OPTIONS).find((key) => key in config);
    if (misplaced) {
        throw outputError(settings, { index }, misplaced, `"${misplaced}" has no effect with mode "${mode}".`, 'Remove it, or change the mode.');
    }
    const unknown = /\{(?!name\}|dir\})[^}]*\}/.exec(config.to)?.[0];
    if (unknown)
        throw outputError(settings, { index }, 'to', `Unknown placeholder ${unknown}.`, 'There are {name} and {dir}.');
}
function planOutputs(settings, files, exists) {
    const all = (settings.config.outputs ?? []).flatMap((config, index) => {
        refuseBadConfig(config, index, settings);
        return expand(config, index, files, exists);
    });
    const fail = (output, message, hint) => outputError(settings, output, 'to', message, hint);
    // A glob may also match what an earlier build wrote.
    const written = new Set(all.filter(({ entry, to }) => entry !== to).map(({ to }) => to));
    const outputs = all.filter(({ entry, config }) => !written.has(entry) || !globBase(config.entry).isGlob);
    const entries = new Set(outputs.map(({ entry }) => entry));
    const claimed = new Map();
    for (const output of outputs) {
        const { to, config } = output;
        if ((0,external_node_path_namespaceObject.isAbsolute)(config.to) ||
            /^[a-z]:|\\/i.test(config.to) ||
            to === '' ||
            !isWithin(to, '') ||
            !settings.mayRead(to)) {
            throw fail(output, `The output ${config.to} is not a file below the root.`, 'Write a path from the root, with "/".');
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

;// CONCATENATED MODULE: ./build/js/workspace/discovery.js
// Which files a project is made of, by their names alone.





const OWN_FILES = new Set([...OWN_CONFIG_NAMES, LOCK_NAME]);
/** The root itself never counts: `--resolve .` says where ids are, and must not switch every check off. */
function isUnderAny(path, folders) {
    if (folders.size === 0)
        return false;
    for (let at = path; at !== ''; at = folderOf(at))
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
    const outputs = planOutputs(settings, () => files, (path) => locate(path).status === 'file');
    const isGenerated = new Set([...outputs.map(({ to }) => to), ...generated]);
    const isSchemaFile = (path) => content_formatOf(path) !== undefined && !isGenerated.has(path) && !OWN_FILES.has(nameOf(path));
    const unchecked = new Set([...submodules, ...settings.resolvePaths]);
    const wantsNodeModules = settings.config.include?.some((pattern) => pattern.includes('node_modules')) ?? false;
    const reports = (path) => !isGenerated.has(path) &&
        !settings.isExcluded(path) &&
        !isUnderAny(path, unchecked) &&
        (wantsNodeModules || !isInNodeModules(path));
    const named = new Set(realFiles(alsoCheck).filter(reports));
    const included = files.filter((path) => isSchemaFile(path) && settings.isIncluded(path) && reports(path));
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

;// CONCATENATED MODULE: ./build/js/workspace/mentions.js
// A look at a file's text that tells whether it is worth parsing.


const MENTIONS_REFERENCE = 1;
const MENTIONS_ID = 2;
/** `id` without a `$schema` that makes it one: it may be a draft-04 id, and is far more often something else. */
const MENTIONS_BARE_ID = 4;
/** No reason to check a file, but one to look there for a definition that a reference has lost. */
const MENTIONS_DEFINITIONS = 8;
/** As a key, so that a Helm template's `$id := 1` is not one. A quoted word counts even if its colon is missing. */
const keyPattern = (words) => new RegExp(`(?:${words})(?:["']|[ \\t]*:(?!=)|[ \\t]*\\r?\\n[ \\t]*:)`);
const referencePatterns = once(() => {
    const keys = [...keywords().references];
    const afterDollar = keys.filter((key) => key.startsWith('$')).map((key) => key.slice(1));
    const words = keys.filter((key) => !key.startsWith('$'));
    return [keyPattern(`(?:\\$|\\\\u0024)(?:${afterDollar.join('|')})`), new RegExp(`(?:${words.join('|')})["']?\\s*:`)];
});
const ID = keyPattern('(?:\\$|\\\\u0024)(?:id|self)');
const BARE_ID = /(?:^|[\s{,"'])id["']?[ \t]*:/;
const DEFINITIONS = /\$defs|definitions|components|\$anchor/;
const OLD_DRAFT = /json-schema\.org\\?\/draft-0[34]/;
function mentionsIn(text) {
    let mentions = referencePatterns().some((pattern) => pattern.test(text)) ? MENTIONS_REFERENCE : 0;
    if (ID.test(text))
        mentions |= MENTIONS_ID;
    else if (BARE_ID.test(text))
        mentions |= OLD_DRAFT.test(text) ? MENTIONS_ID : MENTIONS_BARE_ID;
    return mentions === 0 && DEFINITIONS.test(text) ? MENTIONS_DEFINITIONS : mentions;
}

;// CONCATENATED MODULE: ./build/js/workspace/file-store.js










/** Unparsed text is kept for the parse that may follow, unless it is large. */
const LARGEST_TEXT_KEPT = 64 * 1024;
/** The files of a project, each read and parsed at most once. */
class FileStore {
    source;
    settings;
    options;
    rootUri;
    discovery = once(() => discover(this.source, this.settings, (path) => this.locate(path), this.options));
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
    /** The files to check: those that mention a reference or an id, and any that were named. */
    checkedFiles(among) {
        const { candidates, named } = this.discovery();
        return candidates.filter((path, at) => {
            if (among && !among.has(path))
                return false;
            this.options.onProgress?.(at, candidates.length);
            const isChecked = named.has(path) || (this.mentionsOf(path) & (MENTIONS_REFERENCE | MENTIONS_ID)) !== 0;
            if (isChecked)
                this.content(path);
            return isChecked;
        });
    }
    /** The files that are not checked, but may hold definitions. */
    definitionFiles() {
        return this.discovery().candidates.filter((path) => this.mentionsOf(path) === MENTIONS_DEFINITIONS);
    }
    uriOf(path) {
        return this.memory.get(path)?.uri ?? pathToUri(path, this.rootUri);
    }
    locate(path) {
        if (this.memory.has(path))
            return { status: 'file', path };
        return remember(this.located, path, () => this.source.locate(path, this.settings.mayRead));
    }
    content(path) {
        const { outlines } = this.options;
        const id = outlines && this.source.blobId(path);
        if (!outlines || id === undefined)
            return this.parsed(path);
        return remember(this.outlined, path, () => {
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
        return remember(this.exactContents, path, () => this.parsed(path));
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
            preloaded: (uri) => this.preloaded(uri),
            load: (uri) => this.load(uri),
        };
    }
    filesWithIds(includeBareId) {
        return remember(this.idFiles, includeBareId, () => {
            const { candidates, targets } = this.discovery();
            const wanted = MENTIONS_ID | (includeBareId ? MENTIONS_BARE_ID : 0);
            const files = [...candidates, ...targets].filter((path) => !this.memory.has(path) && (this.mentionsOf(path) & wanted) !== 0);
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
        return remember(this.sourceMaps, path, () => {
            const file = this.memory.get(path);
            const text = file?.text() ?? this.read(path);
            const name = file ? `memory.${file.format}` : path;
            return new SourceMap(name, 'text' in text ? text : decode(''), this.settings.limits);
        });
    }
    mentionsOf(path) {
        const twin = this.twinFor(path);
        if (twin)
            return twin.mentionsOf(path);
        return remember(this.mentions, path, () => {
            const { outlines } = this.options;
            const id = outlines && this.source.blobId(path);
            const known = id === undefined ? undefined : outlines?.mentions(id, path);
            if (known !== undefined)
                return known;
            const read = this.memory.get(path)?.text() ?? this.read(path);
            // A file that cannot be read might mention anything, so it must not pass in silence.
            if (!('text' in read))
                return MENTIONS_REFERENCE;
            const mentions = mentionsIn(read.text);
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
        return remember(this.contents, path, () => {
            const read = this.read(path);
            this.texts.delete(path);
            return 'text' in read ? parseContent(path, read, this.settings.limits) : read;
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
                return decode(raw);
            return brokenContent(limitError(`The file is larger than ${plural(fileSize, 'byte')}.`, 'fileSize', 0).problem);
        }
        catch (error) {
            if (error instanceof SchemaRefError)
                throw error;
            const reason = systemCode(error) ?? error_messageOf(error);
            return brokenContent(syntaxError(`The file cannot be read (${reason}).`, path.includes('\uFFFD') ? 'Its name is not valid UTF-8: rename it.' : 'Check its permissions, or exclude it.', 0).problem);
        }
    }
}

;// CONCATENATED MODULE: ./build/js/workspace/project.js











/** The references and findings of a store's files, or of a slice of them. Worked out on first use, then remembered. */
class Analysis {
    store;
    slice;
    checkedFiles = once(() => this.store.checkedFiles(this.slice?.files));
    graph = once(() => buildReferenceGraph(this.resolver, this.checkedFiles(), this.slice?.files));
    fileGraph = once(() => FileGraph.of(this.graph().references));
    /** The findings that the rules leave on. */
    findings = once(() => {
        const { rules } = this.store.settings;
        const coverage = { reports: this.store.discovery().reports, wants: rules.isOnAnywhere.bind(rules) };
        return analyze(this.graph(), this.resolver, coverage).filter(({ code, location }) => rules.severity(code, location.path));
    });
    counts = once(() => ({
        files: this.graph().files.size,
        refs: distinctReferences(this.graph().references).length,
    }));
    resolver;
    constructor(store, registry, slice) {
        this.store = store;
        this.slice = slice;
        const apiRoots = once(() => {
            const paths = slice ? [...new Set([...slice.apiFiles, ...this.checkedFiles()])].sort() : this.checkedFiles();
            return declaredRoots(registry, paths).filter(isApiRoot);
        });
        this.resolver = new Resolver(registry, apiRoots);
    }
}
/** A set of files under one config, at one moment. */
class project_Project extends Analysis {
    git;
    static open(source, settings, git, options = {}) {
        const store = new FileStore(source, settings, options);
        const registry = new Registry(store, settings);
        const { dialect } = settings;
        if (!findDialect(dialect) && !registry.dialectOfMetaSchema(dialect, settings.rootUri)) {
            const hint = 'Name a dialect, an official meta-schema, or a meta-schema that "map" or its id leads to.';
            throw settings.complain({ tokens: ['dialect'], message: `Unknown dialect "${dialect}".`, hint });
        }
        return new project_Project(store, registry, git);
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
        return fromNative(this.git?.top ?? this.root, toNative(this.root, path));
    }
    sliced(slice) {
        return new Analysis(this.store, this.resolver.registry, slice);
    }
    /** A resolver of its own over the same files, which sees every value and may have other settings. */
    exactResolver(changes = {}) {
        return new Resolver(new Registry(this.store.exact(), { ...this.settings, ...changes }));
    }
}

;// CONCATENATED MODULE: external "node:buffer"
const external_node_buffer_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");
// EXTERNAL MODULE: ./build/js/sources/load-fast-glob.cjs
var load_fast_glob = __nccwpck_require__(5453);
;// CONCATENATED MODULE: ./build/js/sources/tree.js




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
                return { status: (0,external_node_fs_namespaceObject.existsSync)(toNative(this.tree.root, path)) ? 'outside' : 'beyond' };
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
        return fromNative(root, (0,external_node_path_namespaceObject.resolve)(root, folder, this.tree.readLink(folder === '' ? name : `${folder}/${name}`), ...rest));
    }
    nearName(entries, written) {
        const index = remember(this.folded, entries, () => {
            const names = [...entries.keys()];
            return new Map([
                ...names.map((name) => [name.normalize().toLowerCase(), name]),
                ...names.map((name) => [`\0${name.normalize()}`, name]),
            ]);
        });
        return index.get(`\0${written.normalize()}`) ?? index.get(written.normalize().toLowerCase());
    }
}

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
class disk_DiskSource {
    root;
    git;
    folders = new Map();
    locator = new TreeLocator(this);
    scratch = once(() => Buffer.allocUnsafe(SCRATCH_BYTES));
    constructor(root, git) {
        this.root = root;
        this.git = git;
    }
    list = once(() => {
        const prefix = this.git ? fromNative(this.git.top, this.root) : '';
        const listing = this.git && listWorkTree(this.git, prefix);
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
        return remember(this.folders, folder, () => {
            const entries = new Map();
            try {
                for (const entry of (0,external_node_fs_namespaceObject.readdirSync)(this.native(folder), { withFileTypes: true })) {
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
        return (0,external_node_fs_namespaceObject.readlinkSync)(this.native(path));
    }
    read(path, maxBytes) {
        const descriptor = (0,external_node_fs_namespaceObject.openSync)(this.native(path), 'r');
        try {
            const scratch = this.scratch();
            const length = (0,external_node_fs_namespaceObject.readSync)(descriptor, scratch, 0, scratch.length, 0);
            if (length < scratch.length)
                return length > maxBytes ? undefined : textOrBytes(scratch.subarray(0, length));
            return (0,external_node_fs_namespaceObject.fstatSync)(descriptor).size > maxBytes ? undefined : textOrBytes((0,external_node_fs_namespaceObject.readFileSync)(descriptor));
        }
        finally {
            (0,external_node_fs_namespaceObject.closeSync)(descriptor);
        }
    }
    blobId() {
        return undefined;
    }
    preload() {
        return Promise.resolve();
    }
    native(path) {
        return this.root + external_node_path_namespaceObject.sep + path;
    }
}
/** The disk around a document that belongs to no repository: files are found by reference only, if at all. */
class UnlistedSource extends disk_DiskSource {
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

;// CONCATENATED MODULE: ./build/js/workspace/selection.js
// Which files and findings a list of paths stands for.







/** An `include` that matches nothing is nearly always a typo, and would make every check pass. */
function requireIncludeMatches({ settings, source, root, git }) {
    const { include } = settings.config;
    if (!include)
        return;
    const fail = (tokens, what) => settings.complain({
        tokens,
        message: `${what} matches no JSON or YAML file.`,
        hint: 'Correct the pattern. It starts at the folder of the config.',
    });
    const matchesAny = (files) => files.some((path) => content_formatOf(path) && path !== settings.configName && settings.isIncluded(path));
    const { files } = source.list();
    include.forEach((pattern, index) => {
        const { base } = globBase(pattern);
        const isThere = pattern.startsWith('!') || (0,external_node_fs_namespaceObject.existsSync)(toNative(root, base)) || files.some((path) => isWithin(path, base));
        if (!isThere)
            throw fail(['include', String(index)], `"${pattern}" in "include"`);
    });
    // A commit may come before the first schema is staged, so the work tree has a say too.
    if (!matchesAny(files) && !matchesAny(new disk_DiskSource(root, git).list().files))
        throw fail(['include'], '"include"');
}
/** The files that `paths` name. Each path must name something. */
function filesNamedBy(project, paths) {
    const { store, source } = project;
    return paths.flatMap((path) => {
        const located = store.locate(path);
        if (located.status === 'file')
            return [located.path];
        if (located.status === 'case')
            throw usageError(`${path} does not exist.`, `Did you mean ${located.path}?`);
        if (located.status === 'outside')
            throw usageError(`${path} is outside the root.`, 'Run the command in its project, or pass --config.');
        if (located.status === 'unstaged')
            throw usageError(`${path} is not staged.`, `Run: git add ${path}`);
        if (located.status !== 'folder')
            throw usageError(`${path} does not exist.`, 'Correct the path.');
        const files = [...store.discovery().candidates, ...source.list().files.filter((each) => !content_formatOf(each))].filter((each) => isWithin(each, path));
        if (files.some((each) => content_formatOf(each)))
            return files;
        throw usageError(`${path || '.'} holds no JSON or YAML file to check.`, 'Correct the path, or "include" and "exclude" in the config.');
    });
}
/**
 * The findings in these files, in all that depends on them, and in any target of theirs that does not parse. With
 * `withTargets`, also those in all that they reach.
 */
function findingsAbout(project, files, withTargets = false) {
    const graph = project.fileGraph();
    const concerned = new Set([...graph.dependents(files), ...(withTargets ? graph.dependencies(files) : [])]);
    const targets = graph.dependencies(files, 1);
    const isUnreadable = (path) => project.resolver.registry.documentsOf(path).length === 0;
    return project
        .findings()
        .filter(({ location: { path }, related = [], reference }) => concerned.has(path) ||
        (targets.has(path) && isUnreadable(path)) ||
        (!reference && related.some(({ location }) => files.includes(location.path))));
}
function selectFindings(project, paths, withTargets = false) {
    requireIncludeMatches(project);
    return paths.length > 0 ? findingsAbout(project, filesNamedBy(project, paths), withTargets) : project.findings();
}
/** Named files are checked even if `include` or git's ignore rules would pass them over. */
function namedSchemaFiles(paths) {
    return paths.filter((path) => formatOf(path));
}

;// CONCATENATED MODULE: ./build/js/operations/check.js



/** `paths` are from the root, and bring in both their dependents and their targets. None means everything. */
function checkProject(project, paths = []) {
    const findings = selectFindings(project, paths, true);
    return reportOf(new Diagnoser(project).diagnose(findings), project.counts());
}

;// CONCATENATED MODULE: ./build/js/workspace/open.js
// Works out the root and the config, and opens the project on disk.











function realFolder(folder) {
    if ((0,external_node_fs_namespaceObject.statSync)(folder, { throwIfNoEntry: false })?.isDirectory())
        return (0,external_node_fs_namespaceObject.realpathSync)(folder);
    throw usageError(`The folder ${folder} does not exist.`, 'Correct the path.');
}
/** Links in the folders are followed, as they are for the root; a link that is the file itself is left to the checks. */
function absoluteSubject(cwd, subject) {
    const file = (0,external_node_path_namespaceObject.resolve)(cwd, subject);
    return (0,external_node_fs_namespaceObject.statSync)(file, { throwIfNoEntry: false })?.isDirectory()
        ? (0,external_node_fs_namespaceObject.realpathSync)(file)
        : (0,external_node_path_namespaceObject.join)(realPath((0,external_node_path_namespaceObject.dirname)(file)), (0,external_node_path_namespaceObject.basename)(file));
}
function holdsAll(folder, paths) {
    return paths.every((path) => isWithin(fromNative(folder, path), ''));
}
function projectRootAround(start, cwd, options, read) {
    const top = folders_findGit(start)?.top;
    const file = options.config === false ? undefined : findConfig(start, top, read);
    return { root: file?.root ?? top ?? start, cwd, file };
}
function findProjectRoot(options, read = readIfPresent) {
    const cwd = realFolder((0,external_node_path_namespaceObject.resolve)(options.cwd));
    if (typeof options.config === 'string') {
        const file = namedConfig(options.config, cwd, read);
        return { root: file.root, cwd, file };
    }
    if (options.root !== undefined) {
        const root = realFolder((0,external_node_path_namespaceObject.resolve)(cwd, options.root));
        return { root, cwd, file: options.config === false ? undefined : findConfig(root, root, read) };
    }
    const projectRoot = projectRootAround(cwd, cwd, options, read);
    const subjects = (options.subjects ?? []).map((subject) => absoluteSubject(cwd, subject)).filter(external_node_fs_namespaceObject.existsSync);
    const inside = holdsAll(projectRoot.root, subjects);
    const [first] = subjects;
    if (first === undefined || (inside && projectRoot.file))
        return projectRoot;
    const common = [...foldersUpFrom(first)].find((folder) => (0,external_node_fs_namespaceObject.statSync)(folder).isDirectory() && holdsAll(folder, subjects));
    const theirs = projectRootAround(common ?? cwd, cwd, options, read);
    return theirs.file || (!inside && !projectRoot.file) || (!inside && folders_findGit(theirs.root)) ? theirs : projectRoot;
}
function openAt(projectRoot, options, storeOptions = {}) {
    const git = findGit(projectRoot.root);
    const source = new DiskSource(projectRoot.root, git);
    const settings = resolveSettings(source, {
        file: projectRoot.file,
        given: options.given ?? {},
        cwd: projectRoot.cwd,
        confineTo: options.confineTo,
    });
    return Project.open(source, settings, git, storeOptions);
}
function openProject(options, storeOptions) {
    return openAt(findProjectRoot(options), options, storeOptions);
}
/** A path that the user wrote, as a path from the root. */
function pathFromRoot({ root, cwd }, written) {
    return fromNative(root, absoluteSubject(cwd, written));
}

;// CONCATENATED MODULE: ./build/js/workspace/entry-syntax.js
// How users write an entry: a path or a URI, with or without a fragment.




/** Two letters at least: a drive letter is no scheme. */
const URI_START = /^[a-z][a-z\d+.-]+:/i;
/** A file's own name may hold a `#` too, so the longest name that exists wins. */
function parseEntry(text, cwd) {
    for (let end = text.length; end > 0; end = text.lastIndexOf('#', end - 1)) {
        if ((0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_namespaceObject.resolve)(cwd, text.slice(0, end))))
            return { name: text.slice(0, end), fragment: text.slice(end + 1), isUri: false };
    }
    const [name, fragment] = splitFragment(text);
    return { name, fragment, isUri: URI_START.test(name) };
}
function entryFrom({ name, fragment, isUri }, projectRoot) {
    return isUri ? { uri: name, fragment } : { path: pathFromRoot(projectRoot, name), fragment };
}

;// CONCATENATED MODULE: ./build/js/workspace/memory-file.js


function memoryFile(name, bytes, limits, uri) {
    const decoded = decode(bytes);
    const format = content_formatOf(name) ?? (/^\s*[{[]/.test(decoded.text) ? 'json' : 'yaml');
    return {
        uri,
        format,
        content: parseContent(isTextName(name) ? name : `memory.${format}`, decoded, limits),
        text: () => decoded,
    };
}

;// CONCATENATED MODULE: ./build/js/library/session.js
// What a library workspace keeps between calls: parsed files, and whatever its loader has returned.















const VALUE_NAME = '<input>';
function isPromise(value) {
    return typeof value === 'object' && value !== null && 'then' in value && typeof value.then === 'function';
}
function fileOf(source, name, limits, uri) {
    if (typeof source === 'string' || source instanceof Uint8Array)
        return memoryFile(name, source, limits, uri);
    const root = fromPlain(source, limits.nesting);
    return {
        uri,
        format: 'json',
        content: { format: 'json', roots: [root], problems: [], claims: [] },
        text: () => decode(writeJson(root)),
    };
}
class Session {
    options;
    /** While set, URIs for the loader are collected here instead of being loaded. */
    wanted;
    given;
    bases = new Map();
    loaded = new Map();
    parsed = new Map();
    failures = new Map();
    constructor(options) {
        this.options = options;
        this.given = configOf(options);
    }
    clear() {
        for (const cache of [this.bases, this.loaded, this.parsed, this.failures])
            cache.clear();
    }
    open(given, { baseUri, fragment }) {
        const input = given instanceof URL ? given.href : given;
        const { cwd = process.cwd(), root, config } = this.options;
        const written = typeof input === 'string' ? parseEntry(isFileUri(input) ? localName(input) : input, cwd) : undefined;
        const isPath = written !== undefined && !written.isUri;
        // A value has no repository around it, unless the caller names one.
        const standsAlone = written === undefined && root === undefined && typeof config !== 'string' && !this.given.include;
        const projectRoot = findProjectRoot({
            cwd,
            root: standsAlone ? cwd : root,
            config: standsAlone ? false : config,
            subjects: isPath ? [written.name] : [],
        });
        const { base, documents } = remember(this.bases, `${standsAlone} ${projectRoot.root}`, () => this.openBase(projectRoot, standsAlone));
        const memory = new Map(documents);
        let entry;
        if (written)
            entry = entryFrom(written, projectRoot);
        else {
            const [path, uri] = this.nameOf(baseUri ?? VALUE_NAME, projectRoot);
            memory.set(path, fileOf(input, path, base.settings.limits, uri));
            entry = { path, fragment: '' };
        }
        if (fragment !== undefined)
            entry.fragment = fragment.replace(/^#/, '');
        const project = project_Project.open(base.source, base.settings, base.git, {
            memory,
            alsoCheck: 'path' in entry ? [entry.path] : [],
            loader: this.options.loader && ((uri) => this.load(uri, base.settings.limits)),
            twin: { store: base.store, differing: new Set() },
        });
        return { project, entry };
    }
    /** What to add to a message about `uri`, if the loader has failed on it. */
    failureNote(uri = '') {
        return this.failures.has(uri) ? ` The loader failed: ${error_messageOf(this.failures.get(uri))}` : '';
    }
    /** Gives an error that a failed load has led to that failure as its cause. */
    run(work) {
        try {
            return work();
        }
        catch (error) {
            if (!(error instanceof SchemaRefError) || error.uri === undefined || !this.failures.has(error.uri))
                throw error;
            const cause = this.failures.get(error.uri);
            throw new SchemaRefError(error.code, error.message + this.failureNote(error.uri), {
                ...error,
                cause,
            });
        }
    }
    /** Runs `work` again and again, loading in between all that it asked for, until it asks for nothing new. */
    async runAsync(work) {
        for (const uri of this.failures.keys())
            this.loaded.delete(uri);
        for (;;) {
            const wanted = (this.wanted = new Set());
            try {
                const result = this.run(work);
                if (wanted.size === 0)
                    return result;
            }
            catch (error) {
                if (wanted.size === 0)
                    throw error;
            }
            finally {
                this.wanted = undefined;
            }
            await Promise.all(Array.from(wanted, (uri) => this.loadAsync(uri)));
        }
    }
    async loadAsync(uri) {
        try {
            this.loaded.set(uri, await this.options.loader?.(uri));
            this.failures.delete(uri);
        }
        catch (error) {
            this.loaded.set(uri, undefined);
            this.failures.set(uri, error);
        }
    }
    load(uri, limits) {
        if (this.wanted && !this.loaded.has(uri))
            this.wanted.add(uri);
        else if (!this.loaded.has(uri))
            this.loadSync(uri);
        const source = this.loaded.get(uri) ?? undefined;
        return source === undefined ? undefined : remember(this.parsed, uri, () => fileOf(source, uri, limits, uri));
    }
    loadSync(uri) {
        let source;
        try {
            source = this.options.loader?.(uri);
        }
        catch (error) {
            this.failures.set(uri, error);
            return;
        }
        if (isPromise(source)) {
            source.catch(() => undefined);
            throw usageError('The loader returned a promise.', 'Use an async form, such as bundleAsync.');
        }
        this.loaded.set(uri, source);
        this.failures.delete(uri);
    }
    nameOf(name, projectRoot) {
        if (URI_START.test(name) && !isFileUri(name))
            return [normalizeUri(name), normalizeUri(name)];
        const file = isFileUri(name) ? localName(name) : name;
        return [pathFromRoot(projectRoot, /[\\/]$/.test(file) ? file + VALUE_NAME : file), undefined];
    }
    openBase(projectRoot, standsAlone) {
        const { readFiles = true, documents = {} } = this.options;
        const isListed = readFiles && !standsAlone;
        const git = isListed ? folders_findGit(projectRoot.root) : undefined;
        const source = isListed ? new disk_DiskSource(projectRoot.root, git) : new UnlistedSource(projectRoot.root, readFiles);
        const settings = settings_resolveSettings(source, { file: projectRoot.file, given: this.given, cwd: projectRoot.cwd });
        const { limits } = settings;
        const files = Object.entries(documents).map(([name, document]) => {
            const [path, uri] = this.nameOf(name, projectRoot);
            return [path, fileOf(document, path, limits, uri)];
        });
        return { base: project_Project.open(source, settings, git), documents: new Map(files) };
    }
}
/** A `file:` URL as a path, with its fragment. */
function localName(url) {
    try {
        return (0,external_node_url_namespaceObject.fileURLToPath)(url) + new URL(url).hash;
    }
    catch (error) {
        throw usageError(`${url} names no file here: ${error_messageOf(error)}.`, 'Pass a path.');
    }
}

;// CONCATENATED MODULE: ./build/js/library/tools.js
// Turns the operations of an OpenAPI document into tool definitions for a language model.










const LONGEST_NAME = 64;
/** OpenAPI says that parameters of these names are ignored. */
const RESERVED_HEADERS = /^(?:accept|content-type|authorization)$/i;
const NOT_SCHEMA_KEYS = new Set(['name', 'in', 'required', 'description', 'allowEmptyValue', 'collectionFormat']);
function tools_unique(wanted, taken) {
    let name = wanted.slice(0, LONGEST_NAME);
    for (let copy = 2; taken.has(name); copy++)
        name = `${wanted.slice(0, LONGEST_NAME - `_${copy}`.length)}_${copy}`;
    return name;
}
function referenceTo(node) {
    return objectOf(['$ref', `${documentOf(node).names.at(-1)}${pointerFragment(tokensOf(node))}`]);
}
class ToolMaker {
    project;
    follower;
    root;
    options;
    names = new Set();
    constructor(project, follower, root, options) {
        this.project = project;
        this.follower = follower;
        this.root = root;
        this.options = options;
    }
    tools() {
        const { type } = this.root;
        if (type.dialect.family !== 'openapi' || type !== type.dialect.root) {
            throw usageError('tools() needs an OpenAPI document.', 'Pass the document that has the "openapi" or "swagger" key.');
        }
        const paths = [...this.open(this.open(this.root).get('paths'))].filter(([path]) => path.startsWith('/'));
        return paths.flatMap(([path, node]) => {
            const item = this.open(node);
            const operations = [...item, ...this.open(item.get('additionalOperations'))].filter(([, each]) => each.type.isOperation);
            return operations.map(([method, operation]) => this.tool(path, method, item, this.open(operation)));
        });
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
        return typeof value === 'string' ? value.trim() : '';
    }
    tool(path, method, item, operation) {
        // An operation's parameter replaces the path's parameter of the same name and place.
        const declared = [item, operation]
            .flatMap((owner) => [...this.open(owner.get('parameters')).values()])
            .map((node) => this.parameter(node));
        const parameters = new Map(declared.map((each) => [`${each.in} ${each.name}`, each]));
        const body = operation.has('requestBody')
            ? [this.argument(this.open(operation.get('requestBody')), 'body', 'body')]
            : [];
        const properties = new Map();
        const required = [];
        const destinations = [];
        for (const { schema, isRequired, ...destination } of [...parameters.values(), ...body]) {
            if (destination.in === 'header' && RESERVED_HEADERS.test(destination.name))
                continue;
            const key = properties.has(destination.name)
                ? tools_unique(`${destination.in}_${destination.name}`, properties)
                : destination.name;
            properties.set(key, schema);
            if (isRequired)
                required.push(key);
            destinations.push([key, destination]);
        }
        const schema = objectOf(['type', 'object'], ['properties', properties]);
        if (required.length > 0)
            schema.set('required', required);
        const wanted = (this.text(operation, 'operationId') || `${method}${path}`)
            .replace(/[^\w-]+/g, '_')
            .replace(/_+$/, '');
        const name = tools_unique(wanted || method, this.names);
        this.names.add(name);
        const describe = (owner) => [...new Set([this.text(owner, 'summary'), this.text(owner, 'description')])].filter(Boolean).join('\n\n');
        const description = describe(operation) || describe(item) || `${method.toUpperCase()} ${path}`;
        return {
            name,
            description,
            method,
            path,
            inputSchema: this.inlined(schema),
            arguments: Object.fromEntries(destinations),
        };
    }
    parameter(node) {
        const members = this.open(node);
        const location = this.text(members, 'in');
        const argument = this.argument(members, location, location === 'body' ? 'body' : this.text(members, 'name'));
        if (members.has('schema') || members.has('content'))
            return argument;
        // In OpenAPI 2.0 a parameter is its own schema.
        const own = [...objectAt(this.follower.follow(node).node)].filter(([key]) => !NOT_SCHEMA_KEYS.has(key));
        const schema = new Map([...own, ...argument.schema]);
        const items = members.get('items');
        if (items)
            schema.set('items', referenceTo(items));
        if (schema.get('type') === 'file')
            schema.set('type', 'string').set('format', 'binary');
        return { ...argument, schema };
    }
    argument(members, location, name) {
        const content = this.open(members.get('content'));
        const mediaType = [...content.keys()].find((type) => /json/i.test(type)) ?? [...content.keys()][0];
        const node = members.get('schema') ?? this.open(content.get(mediaType ?? '')).get('schema');
        const schema = node ? referenceTo(node) : objectOf();
        const description = this.text(members, 'description');
        if (description)
            schema.set('description', description);
        return {
            in: location,
            name,
            ...(mediaType && { mediaType }),
            isRequired: location === 'path' || this.value(members, 'required') === true,
            schema,
        };
    }
    inlined(schema) {
        const { project, options } = this;
        const { resolver } = this.follower;
        const entry = detachedNode(resolver, project.settings.rootUri, this.root.type.dialect, schema);
        const recursion = options.recursion ?? (options.maxDepth === undefined ? 'keep' : 'cut');
        const settings = { ...inlineSettings({ ...options, recursion }), dialect: dialects_dialect('2020-12') };
        const { value } = emitFrom(project, resolver, entry, undefined, (context) => inline(entry, settings, context));
        return toPlain(value, options.numbers ?? 'strict');
    }
}

;// CONCATENATED MODULE: ./build/js/library/workspace.js











/**
 * Remembers the files that it has parsed and the documents that its loader has returned, until `clear()`. Each method
 * that may need the loader has a twin that ends in `Async`, for a loader that returns promises.
 */
class Workspace {
    #session;
    constructor(options = {}) {
        this.#session = new Session(options);
    }
    /** Forgets everything, so that changed files are read again. */
    clear() {
        this.#session.clear();
    }
    /** Findings are returned, not thrown. Without `input`, everything below the working directory is checked. */
    check(input = '.', options = {}) {
        return this.#run(options, () => {
            const { project, entry } = this.#session.open(input, options);
            const path = 'path' in entry ? entry.path : documentOf(nodeOfEntry(project, project.resolver, entry)).path;
            const report = checkProject(project, path === '' ? [] : [path]);
            return {
                ...report,
                diagnostics: report.diagnostics.map((each) => ({
                    ...each,
                    message: each.message + this.#session.failureNote(each.uri),
                })),
            };
        });
    }
    bundle(input, options = {}) {
        return toPlain(this.#artifact('bundle', input, options).value, options.numbers ?? 'strict');
    }
    /** The same bytes as the command writes: source digits and key order are kept. */
    bundleText(input, options = {}) {
        return artifactText(this.#artifact('bundle', input, options));
    }
    inline(input, options = {}) {
        return toPlain(this.#artifact('inline', input, options).value, options.numbers ?? 'strict');
    }
    inlineText(input, options = {}) {
        return artifactText(this.#artifact('inline', input, options));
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
            const root = nodeOfEntry(project, project.resolver, entry);
            return new ToolMaker(project, new Follower(project, project.resolver, true), root, options).tools();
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
        return this.#session.run(work);
    }
    #artifact(mode, input, options) {
        return this.#run(options, () => {
            const { project, entry } = this.#session.open(input, options);
            return makeArtifact(project, entry, { ...options, mode });
        });
    }
    #view(input, options, diskFirst) {
        return this.#run(options, () => {
            const { project, entry } = this.#session.open(input, options);
            const resolver = project.exactResolver({ diskFirst });
            const follower = new Follower(project, resolver, options.siblings === 'merge');
            const viewer = new Viewer(follower, options.numbers ?? 'strict', (work) => this.#session.run(work));
            return viewer.viewOf(nodeOfEntry(project, resolver, entry));
        });
    }
}

;// CONCATENATED MODULE: ./build/js/library/functions.js




function createWorkspace(options) {
    return new Workspace(options);
}
/** Findings are returned, not thrown. Without `input`, everything below the working directory is checked. */
function check(input, options = {}) {
    return new Workspace(options).check(input, callPart(options));
}
/** The input and all that it refers to, as one document. */
function functions_bundle(input, options = {}) {
    return new Workspace(options).bundle(input, callPart(options));
}
/** The same bytes as the command writes: source digits and key order are kept. */
function bundleText(input, options = {}) {
    return new Workspace(options).bundleText(input, callPart(options));
}
/** The input with every reference replaced by its target, and no definitions left. */
function functions_inline(input, options = {}) {
    return new Workspace(options).inline(input, callPart(options));
}
function inlineText(input, options = {}) {
    return new Workspace(options).inlineText(input, callPart(options));
}
/** Plain objects in which shared targets are shared and recursion is a real cycle. */
function dereference(input, options = {}) {
    return new Workspace(options).dereference(input, callPart(options));
}
/** A read-only view that follows a reference, and reads its file, only when it is touched. */
function lazy(input, options = {}) {
    return new Workspace(options).lazy(input, callPart(options));
}
/** Plain data from a lazy view, or from any input. `options` are those of `lazy`, and apply when it is no view yet. */
function materialize(input, selection = {}, options = {}) {
    const isInput = typeof input === 'string' || (typeof input === 'object' && input !== null && !backingOf(input));
    return materializeView(isInput ? lazy(input, options) : input, selection);
}
/** For each operation of an OpenAPI document, its parameters and request body as one inlined schema. */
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

;// CONCATENATED MODULE: ./build/js/library/node-info.js
// What a lazy view knows about its source.







function nodeIn(view, key, pick) {
    const backing = backingOf(view);
    if (!backing)
        throw usageError('This is not an object or array from lazy().', 'For any other value, pass its parent and its key.');
    const member = key === undefined ? pick(backing) : membersOf(backing.followed).get(String(key));
    if (!member)
        throw usageError(`The node has no member "${key}".`, 'Correct the key.');
    return { viewer: backing.viewer, node: Array.isArray(member) ? backing.origin : member };
}
/** The reference by which `view` was reached, or with `key` the one that stands at that member. It is not followed. */
function referenceOf(view, key) {
    const { viewer, node } = nodeIn(view, key, ({ origin }) => origin);
    const text = viewer.follower.referenceAt(node)?.text;
    return typeof text === 'string' ? text : undefined;
}
/** Where the content of `view` is written, or with `key` where that member is written. */
function locationOf(view, key) {
    const { viewer, node } = nodeIn(view, key, ({ followed }) => followed.node);
    return {
        file: documentOf(node).path,
        pointer: pointerOf(node),
        ...viewer.follower.diagnoser.positionOf(locationOfNode(node)),
    };
}
/** A document's root may itself be a reference, which is put back too. */
function sourceOf({ origin, followed }) {
    return origin.parent ? followed.node : origin;
}
/** The content of `view` as plain data, with its references as they are written. */
function withReferences(view) {
    const { viewer, node } = nodeIn(view, undefined, sourceOf);
    return toPlain(node.value, viewer.numbers);
}
/** The same as text, with the source's digits and key order. Default format: JSON. */
function node_info_stringify(view, { format = 'json' } = {}) {
    return artifactText({ value: nodeIn(view, undefined, sourceOf).node.value, format });
}

;// CONCATENATED MODULE: ./build/js/index.js





var __webpack_exports__ExactNumber = __webpack_exports__.fh;
var __webpack_exports__SchemaRefError = __webpack_exports__.X2;
var __webpack_exports__bundle = __webpack_exports__.l2;
var __webpack_exports__bundleAsync = __webpack_exports__.XQ;
var __webpack_exports__bundleText = __webpack_exports__.G$;
var __webpack_exports__check = __webpack_exports__.z6;
var __webpack_exports__checkAsync = __webpack_exports__.vP;
var __webpack_exports__createWorkspace = __webpack_exports__.sK;
var __webpack_exports__dereference = __webpack_exports__.DS;
var __webpack_exports__dereferenceAsync = __webpack_exports__.HF;
var __webpack_exports__inline = __webpack_exports__.mG;
var __webpack_exports__inlineAsync = __webpack_exports__.YH;
var __webpack_exports__inlineText = __webpack_exports__.ln;
var __webpack_exports__lazy = __webpack_exports__.RZ;
var __webpack_exports__locationOf = __webpack_exports__.hD;
var __webpack_exports__materialize = __webpack_exports__.O9;
var __webpack_exports__referenceOf = __webpack_exports__.Bz;
var __webpack_exports__stringify = __webpack_exports__.As;
var __webpack_exports__tools = __webpack_exports__.Yl;
var __webpack_exports__withReferences = __webpack_exports__.nW;
export { __webpack_exports__ExactNumber as ExactNumber, __webpack_exports__SchemaRefError as SchemaRefError, __webpack_exports__bundle as bundle, __webpack_exports__bundleAsync as bundleAsync, __webpack_exports__bundleText as bundleText, __webpack_exports__check as check, __webpack_exports__checkAsync as checkAsync, __webpack_exports__createWorkspace as createWorkspace, __webpack_exports__dereference as dereference, __webpack_exports__dereferenceAsync as dereferenceAsync, __webpack_exports__inline as inline, __webpack_exports__inlineAsync as inlineAsync, __webpack_exports__inlineText as inlineText, __webpack_exports__lazy as lazy, __webpack_exports__locationOf as locationOf, __webpack_exports__materialize as materialize, __webpack_exports__referenceOf as referenceOf, __webpack_exports__stringify as stringify, __webpack_exports__tools as tools, __webpack_exports__withReferences as withReferences };
