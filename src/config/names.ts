export const OWN_CONFIG_NAMES = ['.schema-ref.yaml', '.schema-ref.yml', '.schema-ref.json'];

export const CONFIG_NAMES = [...OWN_CONFIG_NAMES, 'package.json'];

export const LOCK_NAME = 'schema-ref.lock.json';
