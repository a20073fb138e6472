# Reads a JSON array of YAML texts, and writes what libyaml makes of each: its documents with every scalar as text, or null.
import json
import sys

import yaml


def read(text):
    try:
        return list(yaml.load_all(text, Loader=yaml.CBaseLoader))
    except (yaml.YAMLError, ValueError):
        return None


json.dump([read(text) for text in json.load(sys.stdin)], sys.stdout)
