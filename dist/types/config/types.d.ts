import type { FindingCode } from '../base/diagnostic.js';
import type { Limits } from '../base/limits.js';
import type { ProfileName } from '../llm/profiles/names.js';
/** How a finding is treated: it fails the check, it is only reported, or it is not reported. */
export type RuleLevel = 'error' | 'warn' | 'off';
/** Levels by finding code, such as `{ 'recursive-ref': 'off' }`. */
export type Rules = Partial<Record<FindingCode, RuleLevel>>;
/** Settings for the files that match a glob. */
export interface Override {
    /** A glob, or a list of globs. */
    files: string | string[];
    /** The dialect of files that declare none: a name such as draft-07, or the URI of a meta-schema. Default: 2020-12. */
    dialect?: string;
    /** Set the level of a finding code, such as recursive-ref, to error, warn or off. */
    rules?: Rules;
    /** The main document that these files are merged into, or a list of such documents. Their "#/..." references are also looked up there. If it is generated and not in git, use any name. */
    partOf?: string | string[];
    /** With partOf: the JSON Pointer in the main document at which the members of these files are merged, or / for its root. */
    at?: string;
    /** The directory that relative references in these files start from, instead of their own. */
    base?: string;
}
/** Options of both `bundle` and `inline`. */
export interface SchemaOptions {
    /** Translate the schema into this dialect, such as 2020-12 or draft-07. */
    as?: string;
}
/** Options that shape an artifact for publishing. */
export interface PublishOptions {
    /** Where a bundle puts the path items and webhooks of OpenAPI 3.1 and later: under their paths (inline), or under components.pathItems (components, the default). */
    pathItems?: 'inline' | 'components';
    /** Give the component that is made from a file, or from file#/pointer, this name. */
    names?: Record<string, string>;
    /** Keep only the operations that match one of these selectors: tag=NAME, operation=ID, x-KEY or x-KEY=VALUE. */
    only?: string[];
    /** Remove whatever matches one of these selectors, such as x-internal, and every trace of it. */
    hide?: string[];
    /** Set the value at a JSON Pointer in the result, such as /info/version. On the command line the value is a string. */
    set?: Record<string, unknown>;
}
/** Options of `bundle` and `bundleText`. */
export interface BundleOptions {
    /** Translate the schema into this dialect, such as 2020-12 or draft-07. */
    as?: string;
    /** Where a bundle puts the path items and webhooks of OpenAPI 3.1 and later: under their paths (inline), or under components.pathItems (components, the default). */
    pathItems?: 'inline' | 'components';
    /** Give the component that is made from a file, or from file#/pointer, this name. */
    names?: Record<string, string>;
    /** Keep only the operations that match one of these selectors: tag=NAME, operation=ID, x-KEY or x-KEY=VALUE. */
    only?: string[];
    /** Remove whatever matches one of these selectors, such as x-internal, and every trace of it. */
    hide?: string[];
    /** Set the value at a JSON Pointer in the result, such as /info/version. On the command line the value is a string. */
    set?: Record<string, unknown>;
    /** Name each new component after its file or key (path, the default), or after its schema's title (title). */
    componentNames?: 'path' | 'title';
    /** Make a compound document, which embeds each schema under its id, even if the entry has no id. */
    withId?: boolean;
    /** Write only #/... references and no nested $id. Editors and code generators need this form. */
    withoutId?: boolean;
    /** In a compound document, the key of each embedded schema: its URI (uri, the default), or a UUID made from that (uuid). */
    definitionNames?: 'uri' | 'uuid';
    /** Write $schema on every schema that a compound document embeds. */
    explicitDialects?: boolean;
    /** In a compound document, move schemas that are already embedded in the source files up into the root's definitions. */
    flatten?: boolean;
    /** Leave out the definitions that the entry does not use. */
    prune?: boolean;
}
/** Options of `inline` and `inlineText`. */
export interface InlineOptions {
    /** Translate the schema into this dialect, such as 2020-12 or draft-07. */
    as?: string;
    /** Where a bundle puts the path items and webhooks of OpenAPI 3.1 and later: under their paths (inline), or under components.pathItems (components, the default). */
    pathItems?: 'inline' | 'components';
    /** Give the component that is made from a file, or from file#/pointer, this name. */
    names?: Record<string, string>;
    /** Keep only the operations that match one of these selectors: tag=NAME, operation=ID, x-KEY or x-KEY=VALUE. */
    only?: string[];
    /** Remove whatever matches one of these selectors, such as x-internal, and every trace of it. */
    hide?: string[];
    /** Set the value at a JSON Pointer in the result, such as /info/version. On the command line the value is a string. */
    set?: Record<string, unknown>;
    /** What to do with a recursive reference: fail, keep it as a reference, or cut it off by writing {}. Default: fail, or cut if a maximum depth is given. */
    recursion?: 'fail' | 'keep' | 'cut';
    /** How many recursive references to follow along one path before cutting it off. Default: 3. */
    maxDepth?: number;
    /** What to do with the keys beside a $ref: follow the rules of the dialect (spec, the default), or always apply them (merge). */
    siblings?: 'spec' | 'merge';
    /** Schema keywords to leave out, such as title or x-*. */
    drop?: string[];
    /** Keep the entry's definitions and components, and inline their references too. */
    keepDefinitions?: boolean;
    /** Adapt the schema to what this language model provider accepts. */
    for?: ProfileName;
}
/** Which operations become tools, and what each tool holds. */
export interface ToolSelection {
    /** Select the operations that have one of these tags. Default: all operations. */
    tags?: string[];
    /** Select these operations, by operationId or by the name of their tool. */
    operations?: string[];
    /** Add outputSchema, title and annotations to each tool, as MCP defines them. */
    outputSchemas?: boolean;
}
/** How the input of a library call is read. */
export interface ReadOptions {
    /** If the input is an object rather than a path: the URI or path that its relative references are resolved against. */
    baseUri?: string;
    /** The part of the input to work on: a JSON Pointer or an anchor. */
    fragment?: string;
    /** What to do with a number that JavaScript cannot represent exactly: throw (strict, the default), return an ExactNumber (exact), or round it (round). */
    numbers?: 'strict' | 'exact' | 'round';
}
/** Options for calls that return text. */
export interface TextOptions {
    /** The format to write. Default: that of the input. */
    format?: 'json' | 'yaml';
}
/** A file to build. */
export interface OutputConfig {
    /** The schema or API document to build from: a path, optionally with a #fragment, or a glob. */
    entry: string;
    /** The file to write. If entry is a glob, use {name} and {dir} for each file's name and subdirectory, here and in origins. */
    to: string;
    /** Whether to bundle or to inline. Default: bundle. */
    mode?: 'bundle' | 'inline';
    /** The format to write. Default: the one that the output's extension implies, else that of the entry. */
    format?: 'json' | 'yaml';
    /** Leave references that start with these URI prefixes as they are: do not check or embed them. */
    external?: string[];
    /** Also write this JSON file, which maps each part of the output to its source file and line. */
    origins?: string;
    /** Translate the schema into this dialect, such as 2020-12 or draft-07. */
    as?: string;
    /** Where a bundle puts the path items and webhooks of OpenAPI 3.1 and later: under their paths (inline), or under components.pathItems (components, the default). */
    pathItems?: 'inline' | 'components';
    /** Give the component that is made from a file, or from file#/pointer, this name. */
    names?: Record<string, string>;
    /** Keep only the operations that match one of these selectors: tag=NAME, operation=ID, x-KEY or x-KEY=VALUE. */
    only?: string[];
    /** Remove whatever matches one of these selectors, such as x-internal, and every trace of it. */
    hide?: string[];
    /** Set the value at a JSON Pointer in the result, such as /info/version. On the command line the value is a string. */
    set?: Record<string, unknown>;
    /** Name each new component after its file or key (path, the default), or after its schema's title (title). Only with mode: bundle. */
    componentNames?: 'path' | 'title';
    /** Make a compound document, which embeds each schema under its id, even if the entry has no id. Only with mode: bundle. */
    withId?: boolean;
    /** Write only #/... references and no nested $id. Editors and code generators need this form. Only with mode: bundle. */
    withoutId?: boolean;
    /** In a compound document, the key of each embedded schema: its URI (uri, the default), or a UUID made from that (uuid). Only with mode: bundle. */
    definitionNames?: 'uri' | 'uuid';
    /** Write $schema on every schema that a compound document embeds. Only with mode: bundle. */
    explicitDialects?: boolean;
    /** In a compound document, move schemas that are already embedded in the source files up into the root's definitions. Only with mode: bundle. */
    flatten?: boolean;
    /** Leave out the definitions that the entry does not use. Only with mode: bundle. */
    prune?: boolean;
    /** What to do with a recursive reference: fail, keep it as a reference, or cut it off by writing {}. Default: fail, or cut if a maximum depth is given. Only with mode: inline. */
    recursion?: 'fail' | 'keep' | 'cut';
    /** How many recursive references to follow along one path before cutting it off. Default: 3. Only with mode: inline. */
    maxDepth?: number;
    /** What to do with the keys beside a $ref: follow the rules of the dialect (spec, the default), or always apply them (merge). Only with mode: inline. */
    siblings?: 'spec' | 'merge';
    /** Schema keywords to leave out, such as title or x-*. Only with mode: inline. */
    drop?: string[];
    /** Keep the entry's definitions and components, and inline their references too. Only with mode: inline. */
    keepDefinitions?: boolean;
    /** Adapt the schema to what this language model provider accepts. Only with mode: inline. */
    for?: ProfileName;
}
/** Settings for "schema-ref vendor". */
export interface VendorConfig {
    /** The directory that downloads are kept in. Default: vendor/schemas. */
    folder?: string;
    /** Hosts with a private or loopback address that a redirect, or a reference in a downloaded schema, may point to. */
    allowHosts?: string[];
    /** The time allowed for one download, in seconds. Default: 30. */
    timeoutSeconds?: number;
    /** The maximum size of one download, in bytes. Default: 32 MiB. */
    maxFileSize?: number;
    /** The maximum number of downloads. Default: 2000. */
    maxFiles?: number;
}
/** The contents of .schema-ref.yaml. Paths are relative to its directory. */
export interface Config {
    /** Globs of the files to check. Default: every JSON and YAML file that git does not ignore. */
    include?: string[];
    /** Globs of the files not to check. */
    exclude?: string[];
    /** Resolve URIs to local files: map a URI prefix to a directory, or one URI to one file. The longest prefix wins. */
    map?: Record<string, string>;
    /** Files and directories whose schemas can be referred to by id, but are not checked themselves. */
    resolve?: string[];
    /** More directories to try, in order, for a reference that does not start with ./, ../, / or a scheme. */
    searchPath?: string[];
    /** Leave references that start with these URI prefixes as they are: do not check or embed them. */
    external?: string[];
    /** The dialect of files that declare none: a name such as draft-07, or the URI of a meta-schema. Default: 2020-12. */
    dialect?: string;
    /** When checking a change, ignore the findings that existed before it, even in changed files. */
    onlyNew?: boolean;
    /** Treat a $ref in example data as a reference: check it, and include its target in outputs. */
    followExamples?: boolean;
    /** More keywords whose values are data, so that a $ref inside them is not a reference. */
    dataKeywords?: string[];
    /** Set the level of a finding code, such as recursive-ref, to error, warn or off. */
    rules?: Rules;
    /** Settings for some files only. Later entries win. */
    overrides?: Override[];
    /** The files that "schema-ref build", the hook and the Action keep up to date. */
    outputs?: OutputConfig[];
    /** Limits on the size and depth of source files and outputs. */
    limits?: Partial<Limits>;
    /** Settings for "schema-ref vendor". */
    vendor?: VendorConfig;
}
