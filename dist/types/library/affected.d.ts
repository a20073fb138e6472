import type { AffectedReport } from '../base/affected.js';
import type { WorkspaceOptions } from './types.js';
/** The options of {@link affected}. Give exactly one of `staged` and `since`. */
export interface AffectedOptions extends Omit<WorkspaceOptions, 'root' | 'readFiles' | 'documents' | 'loader'> {
    /** Compare the staged files with `HEAD`. */
    staged?: boolean;
    /** Compare the work tree with the merge base of `HEAD` and this revision, such as `origin/main`. */
    since?: string;
}
/**
 * Lists the operations, schemas and outputs that a change in git affects, directly or through references. Needs git, so
 * it is not available in a browser.
 *
 * @param options - Either `staged` or `since`; also `cwd`, `config` and the keys of the config.
 * @throws {SchemaRefError} Rejects with `usage` unless exactly one of `staged` and `since` is given, or for an invalid
 * option or an unknown revision; `config` for an invalid config file; `environment` outside a git repository, or if git
 * fails.
 * @example
 * ```ts
 * // After staging an edit to schemas/common/address.json, which the request body of POST /orders refers to:
 * const report = await affected({ staged: true });
 * report.affected.filter(({ kind }) => kind === 'operation').map(({ name }) => name); // → ['POST /orders']
 * ```
 */
export declare function affected({ staged, since, ...options }?: AffectedOptions): Promise<AffectedReport>;
