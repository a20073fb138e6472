"""Prints the schemas of some Pydantic models. Given values by model name, prints Pydantic's error for each instead."""
import enum
import json
import sys
from typing import Literal, Optional, Union

from pydantic import BaseModel, Field, ValidationError


class Colour(str, enum.Enum):
    red = "red"
    blue = "blue"


class Optionals(BaseModel):
    title: str
    year: Optional[int] = None
    share: float = Field(default=0.5, gt=0, lt=1)


class Card(BaseModel):
    via: Literal["card"] = "card"
    pan: str


class Cash(BaseModel):
    via: Literal["cash"] = "cash"


class Unions(BaseModel):
    pay: Union[Card, Cash] = Field(discriminator="via")
    size: Union[int, str]


class Tuples(BaseModel):
    point: tuple[float, float]


class Maps(BaseModel):
    stock: dict[Colour, int]
    labels: Optional[dict[str, str]] = None


class Recursion(BaseModel):
    name: str
    shelves: list["Recursion"] = []


MODELS = {model.__name__: model for model in (Optionals, Unions, Tuples, Maps, Recursion)}


def find_error(name, value):
    try:
        MODELS[name].model_validate(value)
    except ValidationError as error:
        return str(error)


values = json.load(sys.stdin)
if values is None:
    json.dump({name: model.model_json_schema() for name, model in MODELS.items()}, sys.stdout)
else:
    json.dump([find_error(name, value) for name, value in values], sys.stdout)
