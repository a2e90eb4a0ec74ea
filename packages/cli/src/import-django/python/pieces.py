"""Follows a view's code from one function to the next, without running any of it."""

import ast
import builtins
import functools
import importlib
import importlib.util
import inspect
import sys
from collections import namedtuple
from types import FunctionType

from django.db.models import Manager, Model, QuerySet
from django.db.models.manager import BaseManager, ManagerDescriptor
from django.forms import ModelForm, Widget
from django.http import HttpResponse
from django.views import View

from .find_guards import wrappers_of
from .layers import COLLECTIONS, ROUTINES, class_of, closure_of, inner_layers, is_class, items_of, layers_of, module_of
from .sources import definitions_in, file_of, is_library, is_own, is_stock, may_import, nodes_of, own_modules, place_of

UNKNOWN = object()
DESCRIPTORS = (property, staticmethod, classmethod, functools.partialmethod)
KEPT_BY_DESCRIPTORS = ["fget", "__func__", "real_func", "func"]
# The methods of a template and of a paginator
TAKING_REQUEST = ("render", "paginate_queryset")
# rows.delete() is hardly a call to some class of the project's that happens to have a delete().
COMMON_TYPES = [dict, list, set, str, Manager, Model, QuerySet, ModelForm, HttpResponse]
COMMON_METHODS = {name for each in COMMON_TYPES for name in dir(each)} | {*TAKING_REQUEST}


class Piece(namedtuple("Piece", "code cls base name roles", defaults=[None, None, None, frozenset()])):
    """A function, or the body of a class.

    For a method, `cls` is the class of `self`, and `base` is the one that defines it under `name`. `roles` pairs a
    parameter with what it is given: "request", "self" or "response".
    """

    @property
    def module(self):
        return module_of(self.code) if type(self.code) is FunctionType else self.code.__module__

    @property
    def title(self):
        if self.base:
            return "%s.%s" % (self.base.__name__, self.name)
        if type(self.code) is not FunctionType:
            return self.code.__name__
        # functools.wraps has given a wrapper its view's name.
        code = self.code.__code__
        return getattr(code, "co_qualname", code.co_name).split(".<locals>")[0]

    @property
    def nodes(self):
        if type(self.code) is FunctionType:
            return nodes_of(self.code.__code__)
        return [each for each in definitions_in(file_of(self.module)) if getattr(each, "name", "") == self.title]

    def place(self, line=None):
        if type(self.code) is not FunctionType:
            return place_of(file_of(self.module), line)
        first = self.nodes[0].lineno if self.nodes else self.code.__code__.co_firstlineno
        return place_of(self.code.__code__.co_filename, line or first)

    def takes(self, name):
        """False if a keyword of this name would end up in its **kwargs."""
        return type(self.code) is not FunctionType or name in self.code.__code__.co_varnames

    def given(self, positional=(), named=()):
        """The same piece, called with arguments that have these roles."""
        if type(self.code) is not FunctionType:
            return self
        code = self.code.__code__
        names = [name for name in code.co_varnames[:code.co_argcount] if (name, "self") not in self.roles]
        has_rest = code.co_flags & inspect.CO_VARARGS
        names += [code.co_varnames[code.co_argcount + code.co_kwonlyargcount]] * len(positional) if has_rest else []
        pairs = [pair for pair in [*zip(names, positional), *named] if pair[1]]
        return self._replace(roles=self.roles | frozenset(pairs))


# Each value is kept with its functions, so that no other can take its id.
known_functions = {}


def functions_in(value):
    """A function or a property, and all that its decorators are made of, those given to method_decorator too."""
    if id(value) not in known_functions:
        inner = value
        if issubclass(type(value), DESCRIPTORS) or type(value).__name__ == "cached_property":
            inner = next(filter(None, (getattr(value, key, None) for key in KEPT_BY_DESCRIPTORS)), None)
        is_wrapper = type(inner) in ROUTINES or inspect.getattr_static(inner, "__wrapped__", None) is not None
        layers = wrappers_of(inner) if is_wrapper or type(inner).__module__ == "asgiref.sync" else []
        known_functions[id(value)] = value, [each for each in layers if type(each) is FunctionType]
    return known_functions[id(value)][1]


def member_of(cls, name, after=None):
    """The class that defines it, and its value. With `after`, it is the one that super() finds from that class."""
    bases = cls.__mro__[cls.__mro__.index(after) + 1:] if after in cls.__mro__ else cls.__mro__
    return next(((base, vars(base)[name]) for base in bases if name in vars(base)), (None, UNKNOWN))


def method_pieces(cls, name, after=None):
    base, value = member_of(cls, name, after)
    pieces = []
    for function in functions_in(value):
        # A decorator on a class, such as @ported, wraps inherited methods too.
        home = [each for each in cls.__mro__ if function in functions_in(vars(each).get(name))][-1]
        first = function.__code__.co_varnames[:function.__code__.co_argcount][:1]
        # method_decorator shows its decorators no self.
        is_view_wrapper = inner_layers(function) and first != ("self",) and function not in layers_of(value)
        role = "request" if is_view_wrapper else "self"
        roles = frozenset((each, role) for each in first if each != "request" and type(value) is not staticmethod)
        pieces.append(Piece(function, cls, home, name, roles).given(roles_in_overridden(cls, name)))
    return pieces


def roles_in_overridden(cls, name):
    """An override gets the request where the framework's own method does, whatever it calls that parameter."""
    stock = [vars(base)[name] for base in cls.__mro__ if name in vars(base) and is_stock(base.__module__)]
    codes = [each.__code__ for each in stock if type(each) is FunctionType]
    names = codes[0].co_varnames[1:codes[0].co_argcount] if codes else []
    return ["request" if each == "request" else None for each in names]


def class_pieces(cls):
    """All that the class adds to the frameworks', since an instance may be asked for any of it."""
    bases = [base for base in cls.__mro__ if not is_stock(base.__module__)]
    methods = [piece for base in bases for name in vars(base) for piece in method_pieces(cls, name)]
    return [Piece(base) for base in bases] + methods


def pieces_in(value, is_given_request=False, depth=0):
    """The code that a value stands for. A library's counts only where it gets the request."""
    def counts(module):
        return is_own(module) or is_given_request and not is_stock(module)

    if type(value) in COLLECTIONS:
        items = items_of(value) if depth < 3 else []
        return [piece for each in items for piece in pieces_in(each, is_given_request, depth + 1)]
    if is_class(value):
        is_given_request = is_given_request or inspect.getattr_static(value, "filter_queryset", None) is not None
        return class_pieces(value) if counts(value.__module__) and not issubclass(value, (Model, BaseException)) else []
    if type(value).__module__ == "rest_framework.permissions":  # A | B
        return pieces_in(list(vars(value).values()), True, depth)
    functions = functions_in(value)
    if not functions and counts(type(value).__module__):
        return method_pieces(type(value), "__call__")
    pieces = [Piece(each) for each in functions if counts(module_of(each))]
    # What as_view() gave is the framework's function, and the project's code is in its class.
    cls, given = class_of(value) if type(value) is FunctionType else (None, {})
    return pieces + (pieces_in([cls, *given.values()], is_given_request, depth) if cls else [])


@functools.lru_cache(maxsize=None)
def classes_by_method(package):
    """For a call such as note.check_access(request), where only the name says what is called.

    With a package, it leaves out the installed apps other than that one.
    """
    index = {}
    for name in own_modules():
        is_wanted = package in (None, name.partition(".")[0]) or not is_library(name)
        for cls in list(vars(sys.modules[name]).values()) if is_wanted else []:
            if is_class(cls) and cls.__module__ == name and not issubclass(cls, (View, Widget)):
                for method in vars(cls):
                    index.setdefault(method, []).append(cls)
    return index


def classes_behind(holder):
    """Those in which a method of this class or object is found. A manager hands most calls to its QuerySet."""
    if issubclass(type(holder), BaseManager):
        return [type(holder), holder._queryset_class]
    return [holder if is_class(holder) else type(holder)]


class Scope:
    """What the names in one piece stand for."""

    def __init__(self, piece, nodes):
        function = piece.code if type(piece.code) is FunctionType else None
        self.outer = function.__globals__ if function else vars(sys.modules[piece.module])
        self.kept = closure_of(function)
        self.own = {node.arg: UNKNOWN for node in nodes if isinstance(node, ast.arg)}
        for node in nodes:
            if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store):
                self.own.setdefault(node.id, UNKNOWN)
            elif isinstance(node, (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef)):
                self.own[node.name] = UNKNOWN
            elif isinstance(node, (ast.Import, ast.ImportFrom)):
                self.own.update(self.imported(node, alias) for alias in node.names)

    def imported(self, node, alias):
        name = alias.asname or alias.name.partition(".")[0]
        try:
            written = alias.name if isinstance(node, ast.Import) else "." * node.level + (node.module or "")
            source = importlib.util.resolve_name(written, self.outer.get("__package__"))
            if not may_import(source):
                return name, UNKNOWN
            if isinstance(node, ast.Import):
                importlib.import_module(source)
                return name, sys.modules[source if alias.asname else name]
            return name, getattr(__import__(source, fromlist=[alias.name]), alias.name)
        except (Exception, SystemExit):  # A call that hands it the request is then reported.
            return name, UNKNOWN

    def value_of(self, node):
        if isinstance(node, ast.Name):
            scopes = [self.own, self.kept, self.outer, vars(builtins)]
            return next((each[node.id] for each in scopes if node.id in each), UNKNOWN)
        holder = self.value_of(node.value) if isinstance(node, ast.Attribute) else UNKNOWN
        value = UNKNOWN if holder is UNKNOWN else inspect.getattr_static(holder, node.attr, UNKNOWN)
        return value.manager if type(value) is ManagerDescriptor else value
