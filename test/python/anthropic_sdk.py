"""Prints, for each schema, the error that Anthropic's Python SDK raises on it, or null."""
import json
import sys

from anthropic import transform_schema


def find_error(schema):
    try:
        transform_schema(schema)
    except Exception as error:
        return repr(error)


json.dump([find_error(schema) for schema in json.load(sys.stdin)], sys.stdout)
