// Replaces Node's modules in the browser build. It behaves like a machine with one empty directory and no git.
import path from 'path-browserify';

function throwNoFileSystem(): never {
  throw Object.assign(new Error('This build has no file system.'), { code: 'ENOENT' });
}

export const { basename, dirname, isAbsolute, join, relative, sep, delimiter } = path;
export const resolve = (...parts: string[]): string => path.resolve('/', ...parts);
export default { ...path, resolve };

export const existsSync = (file: string): boolean => file === '/';
export const realpathSync = (file: string): string => file;
export const statSync = (file: string): object | undefined =>
  file === '/' ? { isDirectory: () => true, isFile: () => false } : undefined;
export const pathToFileURL = (file: string): URL =>
  new URL(`file://${encodeURI(file).replace(/[?#]/g, encodeURIComponent)}`);
export const fileURLToPath = (url: string): string => decodeURIComponent(new URL(url).pathname);
export const getHeapStatistics = (): object => ({ heap_size_limit: Infinity });
export const getHeapSpaceStatistics = (): never[] => [];
/** Replaces `sync` of fast-glob. */
export const sync = (): never[] => [];
export const process = {
  cwd: (): string => '/',
  env: {},
  execArgv: [],
  platform: 'browser',
};

export {
  throwNoFileSystem as findAffectedByChange,
  throwNoFileSystem as chmodSync,
  throwNoFileSystem as mkdirSync,
  throwNoFileSystem as readdirSync,
  throwNoFileSystem as readFileSync,
  throwNoFileSystem as readlinkSync,
  throwNoFileSystem as renameSync,
  throwNoFileSystem as rmSync,
  throwNoFileSystem as spawnSync,
  throwNoFileSystem as writeFileSync,
};
