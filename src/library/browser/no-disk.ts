// Stands in for Node's modules in the browser build: a machine whose disk holds one empty folder, and no git.
import path from 'path-browserify';

function absent(): never {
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
/** fast-glob's. */
export const sync = (): never[] => [];
export const process = {
  cwd: (): string => '/',
  env: {},
  execArgv: [],
  platform: 'browser',
};

export {
  absent as findAffectedByChange,
  absent as chmodSync,
  absent as mkdirSync,
  absent as readdirSync,
  absent as readFileSync,
  absent as readlinkSync,
  absent as renameSync,
  absent as rmSync,
  absent as spawnSync,
  absent as writeFileSync,
};
