import type { AffectedReport } from '../base/affected.js';
import type { WorkspaceOptions } from './types.js';
export interface AffectedOptions extends Omit<WorkspaceOptions, 'root' | 'readFiles' | 'documents' | 'loader'> {
    /** Compare the index with `HEAD`. */
    staged?: boolean;
    /** Compare the work tree with its merge base with this revision. */
    since?: string;
}
/** The operations, schemas and outputs whose resolved content a change alters. It needs git. */
export declare function affected({ staged, since, ...options }?: AffectedOptions): Promise<AffectedReport>;
