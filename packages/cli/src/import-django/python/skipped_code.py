"""Finds the checks in the code that a port skips, and that the marker does not run either. project.ts has the shape."""

import functools
import itertools
import typing

from django.views.generic.edit import DeletionMixin

from .find_guards import HOOKS, SAFE_METHODS, guard, is_rest_view, policy_of
from .flow import caught_in, handed_on, handed_on_by, only_refusing, read_after_view
from .layers import actions_of, is_class, layers_of, operations_of, visitor_module
from .pieces import class_pieces, member_of, method_pieces, pieces_in
from .signs import walk
from .sources import is_framework, is_stock
from .syntax import name_in

CHECKS = {
    "user": "looks at the user",
    "session": "looks at the session or a cookie",
    "permission": "looks at a permission",
    "credential": "looks at a credential",
    "header": "looks at the header %s",
    "ambient": "reads %s, which may tell who the visitor is",
    "refusal": "can answer 401 or 403",
    "guarded": "calls %s, which has guards",
    "of request": "reads request.%s, which may tell who the visitor is",
    "fields": "reads request.%s, where a guard has put who the visitor is",
    "of self": "reads self.%s, which tells who the visitor is",
    "unknown": "hands the request to %s, which this check cannot follow",
    "unreadable": "has no source that this check can read",
}
OVERRIDE = "is an override that may hold a check"
LOOKUPS = ("get_object", "get_dated_items", "get_queryset", "filter_queryset")
DETAIL_ACTIONS = ("retrieve", "update", "partial_update", "destroy")
# They shape the page or the response. They are still read for signs of a check.
ONLY_RENDER = """get_context_data get_context_object_name get_template_names render_to_response get_initial get_prefix
form_invalid get_success_url get_success_message get_success_headers get_ordering get_paginate_by get_paginate_orphans
get_paginator get_paginated_response get_serializer_context""".split()
ONLY_ON_WRITES = ("clean", "validate", "save", "create", "update")
MOST_FINDINGS = 10


def finding(piece, text, line=None):
    return {"place": piece.place(line), "name": piece.title, "text": text}


# The lookups


def lookups_run(handler):
    """Those that the project's own copy of the marker runs, and whether that copy is too old to run the rest."""
    module, method = visitor_module(), handler.methods[0]
    if hasattr(module, "lookups_of"):
        return module.lookups_of(handler.view, method), False
    if not hasattr(module, "ported"):
        # asView cannot work until a copy is installed, and that will be a new one.
        return LOOKUPS, False
    return ("get_object",) if second_release_finds_object(handler) else (), True


def has_object_permissions(handler):
    from rest_framework.permissions import BasePermission

    usual = BasePermission.has_object_permission
    checks = policy_of(handler.cls, handler.given, "permission_classes") or []
    return any(getattr(each, "has_object_permission", usual) is not usual for each in checks)


def second_release_finds_object(handler):
    cls, given = handler.cls, handler.given
    if not (is_rest_view(cls) and hasattr(cls, "filter_queryset")):
        return False
    if actions_of(handler.view):
        is_detail = given.get("detail") or handler.name in DETAIL_ACTIONS
    else:
        is_detail = any(hasattr(cls, name) for name in DETAIL_ACTIONS)
    return is_detail and (has_object_permissions(handler) or all(is_stock(each.module) for each in handler.bodies))


def is_override(piece):
    """Whether it takes the place of one of the frameworks' methods."""
    others = [base for base in piece.cls.__mro__ if base is not piece.base] if piece.base else []
    is_inherited = any(piece.name in vars(base) and is_stock(base.__module__) for base in others)
    return is_inherited and not is_stock(piece.module)


def lookup_guards(handler, start, is_for_newer_copy):
    def is_followed(piece):
        # What these call runs with them, and in a large app that is thousands of functions.
        return piece.name not in HOOKS if piece.cls is handler.cls else piece.name in LOOKUPS

    for reading in walk([start], is_followed):
        piece = reading.piece
        is_lookup = piece.name in LOOKUPS and not reading.is_stock
        if is_lookup or piece.cls is handler.cls and is_override(piece):
            extra = {"isInside": True, "isForNewerCopy": True} if is_for_newer_copy else {"isLookup": True}
            yield {**guard(piece.title), "methods": handler.methods, "place": piece.place(), **extra}


def narrowing_findings(handler, start, handed):
    """The marker passes a lookup's refusal on to Node, but not what it finds."""
    def is_followed(piece):
        return not handler.is_member(piece, HOOKS)

    def choices_in(reading, harmless=()):
        for node, sign in reading.signs:
            if is_check(sign, handed) and sign.kind != "refusal" and node not in harmless:
                yield finding(reading.piece, "chooses what to show by who the visitor is", sign.line)

    caught = []
    for reading in walk([start], is_followed, lambda each, node: node not in only_refusing(each)):
        yield from choices_in(reading, only_refusing(reading))
        swallowed = () if reading.is_stock else caught_in(reading)
        caught += [piece for node, piece in reading.callees if node in swallowed]
    for reading in walk(caught, is_followed):
        yield from choices_in(reading)


# The rest


def is_check(sign, handed):
    if sign.kind == "of request":
        return handed.get((sign.kind, sign.detail), True)
    if sign.kind == "fields":
        return handed.get(("of request", sign.detail))
    return handed.get((sign.kind, sign.detail)) if sign.kind == "of self" else sign.kind in CHECKS


def findings_in(reading, handler, handed):
    piece, signs = reading.piece, sorted((sign for _, sign in reading.signs), key=lambda sign: sign.line or 0)
    for sign in signs:
        if is_check(sign, handed):
            text = CHECKS[sign.kind]
            yield finding(piece, text % (sign.detail or "…") if "%s" in text else text, sign.line)
    if handler.is_member(piece, ["check_object_permissions"]) and reading.is_stock and has_object_permissions(handler):
        yield finding(handler.bodies[0], "has an object's permissions checked where the marker cannot")
    if piece.cls is handler.cls and piece.name != handler.name and is_override(piece):
        if piece.name not in ONLY_RENDER:
            yield finding(piece, OVERRIDE)
        else:
            yield from (finding(piece, "can end the request", sign.line) for sign in signs if sign.kind == "raise")


def is_model_admin(piece):
    """find_guards.py knows what Django's own ModelAdmin demands."""
    bases = piece.cls.__mro__ if piece.cls else []
    return piece.module.startswith("django.") and any(each.__name__ == "ModelAdmin" for each in bases)


def is_other_call(reading, node, piece):
    """Whether it calls a lookup as the marker does not: with arguments, or past an override by way of super()."""
    call = reading.calls.get(node)
    has_arguments = call and (call.args or call.keywords) and piece.name != "filter_queryset"
    return not reading.is_stock and (has_arguments or piece.base is not member_of(piece.cls, piece.name)[0])


def handed_to_body(handler, kwargs):
    """The code that the body is given, or that the framework runs for it, and that no line of the body names."""
    partials = [each for each in layers_of(handler.view) if isinstance(each, functools.partial)]
    values = [*kwargs.values(), *(value for each in partials for value in [*each.args, *each.keywords.values()])]
    values += [value for name, value in handler.given.items() if not name.endswith("_classes")]
    if is_rest_view(handler.cls):
        values += policy_of(handler.cls, handler.given, "renderer_classes") or []
    for operation in [each for each in operations_of(handler.view) if {*each.methods} & {*handler.methods}]:
        models = [each for each in operation.response_models.values() if is_class(each)]
        values += [cls for each in models for cls in classes_in(each.__annotations__.get("response"))]
    return [piece for each in values for piece in pieces_in(each)] + model_pieces(handler)


def classes_in(annotation):
    """The `Note` of `list[Note]`."""
    inner = typing.get_args(annotation)
    return [cls for each in inner for cls in classes_in(each)] if inner else [annotation]


def model_pieces(handler):
    """A generic view saves or deletes its model's object."""
    if not handler.cls or {*handler.methods} <= {*SAFE_METHODS}:
        return []

    def setting(name):
        return handler.given.get(name, member_of(handler.cls, name)[1])

    metas = [getattr(each, "Meta", None) for each in map(setting, ["form_class", "serializer_class"]) if is_class(each)]
    models = [setting("model"), *(getattr(each, "model", None) for each in [setting("queryset"), *metas])]
    is_deletion = issubclass(handler.cls, DeletionMixin)
    names = ["delete"] if "DELETE" in handler.methods or is_deletion else ["clean", "save"]
    pieces = [piece for model in filter(is_class, models) for name in names for piece in method_pieces(model, name)]
    return [each for each in pieces if not is_framework(each.module)]


def left_for_guards(reading, awaited):
    """Where the body sets what a guard reads once the view has returned, as in `request.is_premium = True`."""
    for target, _ in [] if reading.is_stock else reading.body.assignments:
        role, name = reading.role_of(getattr(target, "value", None)), name_in(target)
        if ("of %s" % role, name) in awaited:
            yield finding(reading.piece, "sets %s.%s, which a guard reads afterwards" % (role, name), target.lineno)


class SkippedCode:
    """What a port of one handler leaves out."""

    def __init__(self, handler, kwargs, middleware):
        self.handler = handler
        self.run, is_old_copy = lookups_run(handler) if handler.cls else ((), False)
        self.lookup_names = LOOKUPS if is_old_copy else self.run
        self.starts = [each for each in handler.bodies if not is_model_admin(each)] + handed_to_body(handler, kwargs)
        readings = walk(self.starts, lambda piece: piece.cls is handler.cls and self.is_skipped(piece), self.is_heeded)
        calls = [
            (reading, node, piece)
            for reading in readings
            for node, piece in reading.callees
            if self.is_heeded(reading, node) and handler.is_member(piece, self.lookup_names)
        ]
        self.lookups = list(dict.fromkeys(piece for *_, piece in calls))
        self.starts += [piece for reading, node, piece in calls if is_other_call(reading, node, piece)]
        if self.lookups:
            # django-filter's backend finds this on the view by itself.
            self.starts += pieces_in(member_of(handler.cls, "filterset_class")[1])
        in_lookups = walk(self.lookups, lambda piece: piece.cls is handler.cls)
        self.handed = handed_on([*middleware, *handler.before_marker(), *in_lookups])
        self.awaited = {key for each in [*middleware, *handler.before_marker()] for key in read_after_view(each)}
        # The marker sets this too.
        self.awaited -= {("of self", "object")} if "get_object" in self.lookup_names else set()

    def is_heeded(self, reading, node):
        """A form asks the queryset for its model only if it has no other way to learn it."""
        if not (reading.is_stock and reading.piece.name == "get_form_class" and name_in(node) == "get_queryset"):
            return True
        is_set = any(getattr(reading.piece.cls, name, None) for name in ["model", "form_class"])
        return not (is_set or "get_object" in self.lookup_names)

    def is_skipped(self, piece):
        if piece.cls is self.handler.cls and piece.name:
            # The permission classes are guards of their own.
            return piece.name not in (*self.lookup_names, "get_permissions")
        is_read_only = {*self.handler.methods} <= {*SAFE_METHODS}
        return not (is_read_only and piece.base and piece.name.startswith(ONLY_ON_WRITES) and is_form(piece.cls))

    def guards(self):
        for piece in self.lookups:
            yield from lookup_guards(self.handler, piece, is_for_newer_copy=piece.name not in self.run)

    def findings(self):
        return list(itertools.islice(unique(self.every_finding()), MOST_FINDINGS))

    def every_finding(self):
        handler = self.handler
        for body in filter(is_model_admin, handler.bodies):
            own = [each for each in class_pieces(body.cls) if each.base and not each.module.startswith("django.")]
            yield from (finding(each, OVERRIDE) for each in own)
        for reading in handler.before_marker():
            piece = reading.piece
            if piece in handler.wrappers or piece.name == "dispatch" and not is_framework(piece.module):
                lines = [line for kind, line in handed_on_by(reading) if kind == "argument"]
                yield from (finding(piece, "tells the body who the visitor is", line) for line in lines)
        for piece in self.lookups:
            # The frameworks' own get_object() gives the object that the URL names, or refuses.
            if piece.name != "get_object" or not is_stock(piece.module) or self.handed.get(("of self", "kwargs")):
                yield from narrowing_findings(handler, piece, self.handed)
        for reading in walk(self.starts, self.is_skipped, self.is_heeded):
            yield from findings_in(reading, handler, self.handed)
            yield from left_for_guards(reading, self.awaited)


def is_form(cls):
    return member_of(cls, "is_valid")[0] is not None


def unique(findings):
    """The first of each kind in each function."""
    seen = set()
    for each in findings:
        key = (each["place"].rpartition(":")[0], each["name"], each["text"])
        if key not in seen:
            seen.add(key)
            yield each
