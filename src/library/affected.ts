import type { AffectedReport } from '../base/affected.js';
import { CONFIG_OPTIONS } from '../config/options.js';
import { toLibraryError } from './hints.js';
import { parseWorkspaceOptions, assertKnownOptions } from './options.js';
import type { WorkspaceOptions } from './types.js';

export interface AffectedOptions extends Omit<WorkspaceOptions, 'root' | 'readFiles' | 'documents' | 'loader'> {
  /** Compare the index with `HEAD`. */
  staged?: boolean;
  /** Compare the work tree with its merge base with this revision. */
  since?: string;
}

/** The operations, schemas and outputs whose resolved content a change alters. It needs git. */
export async function affected({ staged, since, ...options }: AffectedOptions = {}): Promise<AffectedReport> {
  try {
    assertKnownOptions(options, ['cwd', 'config', 'staged', 'since', ...Object.keys(CONFIG_OPTIONS)]);
    const open = { cwd: options.cwd ?? process.cwd(), config: options.config, given: parseWorkspaceOptions(options) };
    const { findAffectedByChange } = await import('../operations/affected/of-change.js');
    return (await findAffectedByChange({ staged, since }, open)).report;
  } catch (error) {
    throw toLibraryError(error);
  }
}
