"""Finds the kwargs that came from the settings, so that no token or password is copied into the table.

A value does not know where it came from. So a kwarg counts if its module's source takes it from the settings or the
environment, or if it holds the text of a setting that the project has set.
"""

import ast
import functools
import inspect
import os

from django.conf import settings

# These are full of ordinary words, such as an app's label, that a kwarg may hold by chance.
PUBLIC = {"INSTALLED_APPS", "LANGUAGES", "MIDDLEWARE", "TEMPLATES"}
SHORTEST_EQUAL, SHORTEST_INSIDE, DEEPEST = 4, 8, 20


def texts_in(value, depth=0):
    if isinstance(value, dict):
        value = list(value.values())
    if isinstance(value, (list, tuple, set, frozenset)):
        return [text for each in value if depth < DEEPEST for text in texts_in(each, depth + 1)]
    return [str(value)] if type(value) in (str, int, float) or isinstance(value, os.PathLike) else []


@functools.lru_cache(maxsize=None)
def private_texts():
    names = [name for name in dir(settings) if name.isupper() and name not in PUBLIC and settings.is_overridden(name)]
    return {text for name in names for text in texts_in(getattr(settings, name)) if len(text) >= SHORTEST_EQUAL}


def is_private(value):
    known = private_texts()
    return any(
        text in known or any(each in text for each in known if len(each) >= SHORTEST_INSIDE) for text in texts_in(value)
    )


def mentions(node, names):
    return any(getattr(each, "id", None) in names or getattr(each, "attr", None) in names for each in ast.walk(node))


@functools.lru_cache(maxsize=None)
def written_kwargs(module):
    """For each key of a dict in the module: whether it is ever taken from the settings, and its literal values."""
    try:
        nodes = list(ast.walk(ast.parse(inspect.getsource(module))))
    except (OSError, TypeError, SyntaxError):
        return {}
    names = {"settings", "environ", "getenv"}
    keys = {}
    for node in nodes:
        if isinstance(node, ast.ImportFrom):
            is_settings = "settings" in (node.module or "")
            names.update(each.asname or each.name for each in node.names if is_settings or each.name == "settings")
        elif isinstance(node, ast.Assign) and mentions(node.value, names):
            names.update(each.id for each in node.targets if isinstance(each, ast.Name))
    for node in nodes:
        pairs = [(node.arg, node.value)] if isinstance(node, ast.keyword) else []
        if isinstance(node, ast.Dict):
            pairs = [(getattr(key, "value", None), value) for key, value in zip(node.keys, node.values)]
        for key, value in pairs:
            known = keys.setdefault(key, {"from_settings": False, "literals": []})
            known["from_settings"] |= mentions(value, names)
            if isinstance(value, ast.Constant):
                known["literals"].append(value.value)
    return keys


def came_from_settings(key, value, module):
    known = written_kwargs(module).get(key) if module else None
    if known and known["from_settings"] and value not in known["literals"]:
        return True
    return is_private(value)
