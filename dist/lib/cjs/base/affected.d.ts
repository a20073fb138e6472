export interface AffectedPlace {
    /** From the root. */
    file: string;
    pointer: string;
    line: number;
}
export interface AffectedCause extends AffectedPlace {
    /** The references that lead from what is affected to this definition; of a long chain, the first twelve. */
    chain: AffectedPlace[];
}
export interface Affected {
    kind: 'operation' | 'schema' | 'output';
    /** `GET /orders`, an operation's id, or a path. */
    name: string;
    file: string;
    pointer: string;
    change: 'added' | 'removed' | 'changed';
    annotationsOnly: boolean;
    /** The definitions that differ, up to twenty. Empty unless it has `changed`. */
    because: AffectedCause[];
}
export interface AffectedReport {
    version: 1;
    affected: Affected[];
}
