import { DEFAULT_CONFIG_NAME } from '../base/hint.js';

/** The config files other than package.json. */
export const STANDALONE_CONFIG_NAMES = [DEFAULT_CONFIG_NAME, '.schema-ref.yml', '.schema-ref.json'];

export const CONFIG_NAMES = [...STANDALONE_CONFIG_NAMES, 'package.json'];

export const LOCK_NAME = 'schema-ref.lock.json';
