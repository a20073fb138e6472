/** A position in a source file. */
export interface AffectedPlace {
    /** The path, relative to the project root. */
    file: string;
    pointer: string;
    line: number;
}
/** A definition that changed, with the references that lead to it. */
export interface AffectedCause extends AffectedPlace {
    /** The references that lead from the affected item to this definition. Only the first 12 are listed. */
    chain: AffectedPlace[];
}
/** An operation, schema or output that a change affects. */
export interface Affected {
    kind: 'operation' | 'schema' | 'output';
    /** `GET /orders`, an operation's id, or a path. */
    name: string;
    file: string;
    pointer: string;
    change: 'added' | 'removed' | 'changed';
    annotationsOnly: boolean;
    /** Up to 20 definitions that differ. Empty unless `change` is `'changed'`. */
    because: AffectedCause[];
}
/** The result of `affected`. */
export interface AffectedReport {
    version: 1;
    affected: Affected[];
}
