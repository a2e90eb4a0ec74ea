"""Prints the live project's answers: for every route in every language, a URL reversed and what that resolves to."""

import json
import re
import sys

import django
from django.conf import settings
from django.urls import NoReverseMatch, Resolver404, get_resolver, resolve, reverse
from django.utils import translation
from django.utils.regex_helper import normalize

VALUES = ["7", "2005", "json", "auth", "a-b", "é ü", "a/b", "075194d3-6885-417e-a8a8-6c931e272f00", ""]


def chains(patterns, above=()):
    for entry in patterns:
        if getattr(getattr(entry, "urlconf_name", None), "__name__", "") == "urlconf_visitor":
            continue
        if hasattr(entry, "url_patterns"):
            yield from chains(entry.url_patterns, (*above, entry))
        else:
            yield (*above, entry)


def spellings(chain):
    """Django's own templates for a route, each with its parameters."""
    return normalize("".join(entry.pattern.regex.pattern.lstrip("^") for entry in chain))


def fillings(names):
    for first in VALUES if names else [""]:
        for rest in {first, "7"} if len(names) > 1 else [first]:
            yield {name: first if index == 0 else rest for index, name in enumerate(names)}
            yield {name: first if index == len(names) - 1 else rest for index, name in enumerate(names)}


def resolved(path):
    try:
        match = resolve(path)
    except Resolver404:
        return None
    values = {name: str(value) for name, value in match.kwargs.items()}
    return [match.url_name, match.namespaces, match.app_names, match.route, values]


def reversed_url(name, values):
    try:
        return reverse(name, kwargs=values)
    except (NoReverseMatch, ValueError):
        return None


def answers(language):
    for chain in chains(get_resolver().url_patterns):
        name = ":".join([entry.namespace for entry in chain[:-1] if entry.namespace] + [chain[-1].name or ""])
        for template, names in spellings(chain):
            for values in fillings(names):
                path = "/" + template % values
                for each in [path, re.sub("/$", "", path) or "/", path + "x"]:
                    yield {"path": each, "match": resolved(each)}
                if chain[-1].name:
                    yield {"name": name, "values": values, "language": language, "url": reversed_url(name, values)}


sys.path[0] = "."
django.setup()
found = {}
for code, _ in settings.LANGUAGES:
    with translation.override(code):
        found.update((json.dumps(answer), answer) for answer in answers(code))
json.dump(list(found.values()), sys.stdout)
