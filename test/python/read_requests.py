"""Has openapi-core validate HTTP requests against APIs, and prints its errors and the values that it read."""
import json
import sys
from urllib.parse import parse_qsl

from openapi_core import Config, OpenAPI
from openapi_core.testing import MockRequest
from werkzeug.datastructures import ImmutableMultiDict


def read(api, request):
    mock = MockRequest(
        "http://localhost",
        request["method"],
        request["path"],
        args=ImmutableMultiDict(parse_qsl(request["query"], keep_blank_values=True)),
        headers=request["headers"],
        data=request["body"].encode() if "body" in request else None,
        content_type=request.get("mediaType", ""),
    )
    result = api.unmarshal_request(mock)
    parameters = result.parameters
    return {
        "errors": [f"{error!r} {error.__cause__}" for error in result.errors],
        "values": {"path": parameters.path, "query": parameters.query, "header": parameters.header, "body": result.body},
    }


def read_all(document, requests):
    api = OpenAPI.from_dict(document, config=Config(spec_validator_cls=None))
    return [read(api, request) for request in requests]


json.dump([read_all(document, requests) for document, requests in json.load(sys.stdin)], sys.stdout, default=str)
