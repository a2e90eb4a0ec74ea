"""Takes a view apart: its wrappers, its class, and the function that answers each method."""

import ast
import dis
import functools
import inspect
import sys
from types import FunctionType, MethodType

from .sources import nodes_of

DEEPEST_WRAPPER = 50
COLLECTIONS = (list, tuple, set, frozenset, dict)
ROUTINES = (FunctionType, MethodType, functools.partial)


def is_class(value):
    # type(), since isinstance() would wake a lazy object.
    return issubclass(type(value), type)


def dotted(thing):
    if not hasattr(thing, "__qualname__"):
        thing = type(thing)
    return "%s.%s" % (thing.__module__, thing.__qualname__)


def closure_of(function):
    """The variables that a wrapper has kept, by name."""
    kept = {}
    if type(function) is FunctionType:
        for name, cell in zip(function.__code__.co_freevars, function.__closure__ or ()):
            try:
                kept[name] = cell.cell_contents
            except ValueError:
                pass
    return kept


def module_of(function):
    """Where its code is, since functools.wraps gives a wrapper the name and module of what it wraps."""
    return function.__globals__.get("__name__", "") if type(function) is FunctionType else ""


def inner_layers(layer):
    """What a wrapper may call. A decorator that does not use functools.wraps still keeps the view."""
    if isinstance(layer, functools.partial):
        return [layer.func]
    if type(layer) is MethodType:
        return [layer.__func__]
    kept = closure_of(layer)
    if module_of(layer) in ("django.views.generic.base", "rest_framework.viewsets", "ninja.operation"):
        return []
    if module_of(layer).startswith("django.") and "view_func" in kept:
        return [kept["view_func"]]
    if getattr(layer, "__wrapped__", None) is not None:
        return [layer.__wrapped__]
    held = kept.values() if inspect.isfunction(layer) else getattr(layer, "__dict__", {}).values()
    return [each for each in held if callable(each) and not is_class(each) and each is not layer]


def middleware_in(layer):
    """What decorator_from_middleware has made the wrapper of. Since Django 5.0, only the wrapper's helpers keep it."""
    if module_of(layer) != "django.utils.decorators":
        return None
    keepers = (closure_of(each) for each in [layer, *closure_of(layer).values()])
    return next((kept["middleware"] for kept in keepers if "middleware" in kept), None)


def keeps_view_aside(layer):
    """Whether it keeps a function where inner_layers() does not look: in an argument, an attribute or a collection."""
    if isinstance(layer, functools.partial):
        held = [*layer.args, *layer.keywords.values()]
    elif type(layer) is MethodType and type(layer.__func__) is FunctionType:
        own = getattr(layer.__self__, "__dict__", {}) if not isinstance(layer.__self__, type) else {}
        held = [own[name] for name in layer.__code__.co_names if name in own]
    elif type(layer) is FunctionType and "<locals>" in layer.__qualname__ and not inner_layers(layer):
        named = [layer.__globals__.get(name) for name in globals_used_by(layer.__code__)]
        held = [*(layer.__defaults__ or ()), *(layer.__kwdefaults__ or {}).values(), *vars(layer).values()]
        held += [each for each in [*closure_of(layer).values(), *named] if type(each) in COLLECTIONS]
    else:
        return False
    return any(type(item) in ROUTINES for each in held for item in items_of(each))


def items_of(value):
    if type(value) not in COLLECTIONS:
        return [value]
    return value.values() if type(value) is dict else value


def layers_of(view):
    """A view, and each function inside its decorators."""
    layers = [] if view is None else [view]
    for layer in layers:
        if len(layers) < DEEPEST_WRAPPER:
            layers += [each for each in inner_layers(layer) if not any(each is seen for seen in layers)]
    return layers


def class_of(view):
    """The class behind as_view(), with the attributes that it was given."""
    for layer in layers_of(view):
        cls = getattr(layer, "cls", None) or getattr(layer, "view_class", None)
        if isinstance(cls, type):
            return cls, getattr(layer, "view_initkwargs", None) or getattr(layer, "initkwargs", None) or {}
    return None, {}


def actions_of(view):
    """A ViewSet's, by method."""
    return next((each.actions for each in layers_of(view) if type(getattr(each, "actions", None)) is dict), {})


def handler_names(view, cls, given):
    """For each handler that the class has, the methods that it answers."""
    actions, names = actions_of(view), {}
    for method in given.get("http_method_names", getattr(cls, "http_method_names", [])):
        name = actions.get(method, method)
        if method == "head" and not hasattr(cls, name):
            name = actions.get("get", "get")
        if hasattr(cls, name):
            names.setdefault(name, []).append(method.upper())
    return names


def operations_of(view):
    """django-ninja serves all the methods of a path from one view."""
    for layer in layers_of(view):
        holder = getattr(layer, "__self__", None) or closure_of(layer).get("self")
        if type(holder).__module__.startswith("ninja.") and hasattr(holder, "operations"):
            return holder.operations
    return []


def syntax_of(function):
    """Its `def`, or None if that cannot be read."""
    nodes = nodes_of(function.__code__) if type(function) is FunctionType else []
    return next((each for each in nodes if not isinstance(each, ast.Lambda)), None)


def globals_used_by(code):
    """Unlike co_names, these leave out attributes, such as the `delete` of rows.delete()."""
    names = [each.argval for each in dis.get_instructions(code) if each.opname in ("LOAD_GLOBAL", "LOAD_NAME")]
    return names + [name for inner in filter(inspect.iscode, code.co_consts) for name in globals_used_by(inner)]


def visitor_module():
    """The project's own copy, since that is the one that will judge."""
    modules = (sys.modules[name] for name in list(sys.modules) if name.endswith("urlconf_visitor"))
    return next((each for each in modules if each.__name__.split(".")[-1] == "urlconf_visitor"), None)
