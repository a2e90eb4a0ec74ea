"""Reads a piece of code for what it does with the visitor, the request and the response."""

import ast
import functools
import re
import threading
from collections import deque, namedtuple
from contextvars import ContextVar
from types import BuiltinFunctionType, FunctionType, ModuleType

from asgiref.local import Local
from django.core.exceptions import PermissionDenied
from django.core.handlers.wsgi import WSGIRequest
from django.db.models import Model
from django.dispatch import Signal
from django.http import HttpRequest

from .find_guards import AUTH_DECORATORS, class_guards
from .layers import class_of, is_class, items_of, module_of
from .pieces import (
    COMMON_METHODS,
    TAKING_REQUEST,
    UNKNOWN,
    Scope,
    classes_behind,
    classes_by_method,
    functions_in,
    member_of,
    method_pieces,
    pieces_in,
)
from .sources import is_framework, is_near, is_own, is_standard, is_stock
from .syntax import access_in, body_of, is_super, key_in, name_in

Sign = namedtuple("Sign", "kind line detail")

OF_REQUEST = {
    **dict.fromkeys(["user", "auser", "auth", "successful_authenticator"], "user"),
    **dict.fromkeys(["session", "COOKIES", "get_signed_cookie"], "session"),
    **dict.fromkeys(["body", "data", "POST", "read", "stream"], "body"),
    "FILES": "files",
}
REQUEST_HOLDERS = ("request", "_request")
REQUEST_WRAPPERS = ("Request", "clone_request", "initialize_request")
PARTS_OF_REQUEST = {
    **dict.fromkeys(["META", "headers", "environ", "scope"], "headers"),
    **dict.fromkeys(["GET", "POST", "data", "query_params"], "fields"),
}
# Any other header may be one by which a proxy or a client says who the visitor is.
PLAIN_HEADERS = re.compile(
    r"(http.)?((accept|content|if|hx|sec.fetch|turbo|server)(\b|_).*|host|range|referer|user.agent|x.requested.with)"
    r"|query_string|request_method|path_info|script_name",
    re.IGNORECASE,
)
# In these, middleware can leave the visitor for code that is given no request.
AMBIENT_STORES = (threading.local, Local, ContextVar)
LOGGING_CALLS = "debug info warning error exception critical log".split()
# Of Python's own functions, these do not hand on a request that they are given.
INERT_CALLS = "getattr hasattr setattr isinstance type id str repr print super".split() + LOGGING_CALLS
# Any other attribute has been put on the request by middleware or a decorator.
PLAIN_ATTRIBUTES = {*dir(WSGIRequest), *vars(HttpRequest())} - {"__dict__"} | set(
    """query_params accepted_renderer accepted_media_type version versioning_scheme parser_context _request _messages
    environ scope LANGUAGE_CODE current_app urlconf site csp_nonce htmx is_ajax""".split()
)
OF_RESPONSE = {
    **dict.fromkeys(["content", "data", "context_data", "rendered_content", "template_name", "text"], "result"),
    "status_code": "status",
}
RESPONSE_SETTERS = ("set_cookie", "set_signed_cookie", "delete_cookie", "setdefault")
BY_NAME = {
    "refusal": re.compile(
        r"HTTP_40[13]_\w+|FORBIDDEN|UNAUTHORIZED|PermissionDenied|Auth(entication|orization)Error|permission_denied"
        r"|redirect_to_login|handle_no_permission"
    ),
    "permission": re.compile(r"(\w*_)?perm(s|issions?)?(_\w*)?"),
    "user": re.compile(r"is_(authenticated|anonymous|staff|superuser)|\w*current_user|CurrentUserDefault"),
    "credential": re.compile(
        r"compare_digest|constant_time_compare|check_(token|password)|authenticate|unsign\w*|signing|BadSignature"
        r"|get_authorization_header"
    ),
}
CREDENTIAL_KEY = re.compile(r"authorization|api.?key|token|secret|signature|password|remote_(addr|user)", re.IGNORECASE)
REFUSING_STATUSES = (401, 403)


def is_refusal(value):
    if is_class(value):
        return issubclass(value, PermissionDenied) or is_refusal(member_of(value, "status_code")[1])
    return any(issubclass(type(each), int) and each in REFUSING_STATUSES for each in items_of(value))


def compares_credential(node):
    """As in `key == settings.CRON_SECRET`, where the key may come from any part of the URL."""
    if not (isinstance(node, ast.Compare) and isinstance(node.ops[0], (ast.Eq, ast.NotEq, ast.In, ast.NotIn))):
        return False
    sides = [node.left, node.comparators[0]]
    is_between_values = not any(isinstance(each, ast.Constant) for each in sides)
    return is_between_values and any(CREDENTIAL_KEY.search(name_in(each)) for each in sides)


def spreads_locals(keyword):
    return keyword.arg is None and name_in(getattr(keyword.value, "func", None)) == "locals"


def is_pythons_own(value):
    return (is_class(value) or type(value) in (FunctionType, BuiltinFunctionType)) and is_standard(value.__module__)


def is_generated(piece):
    """The methods of a dataclass or a named tuple have no source, and matter only if they keep the request."""
    is_record = piece.cls and any(member_of(piece.cls, name)[0] for name in ["__dataclass_fields__", "_fields"])
    return is_record and not any(role == "request" for _, role in piece.roles)


class Reading:
    """One piece's `signs`, and its `callees`. Each of those comes with the node that leads to it."""

    def __init__(self, piece):
        self.piece, self.signs, self.callees = piece, [], []
        self.body = body_of(*piece.nodes)
        self.nodes, self.calls = self.body.nodes, self.body.calls
        self.scope = Scope(piece, self.nodes)
        self.roles = {"request": "request", "response": "response", **dict(piece.roles)}
        self.is_stock, self.is_near = is_stock(piece.module), is_near(piece.module)
        for target, value in self.body.assignments * 2:
            role = self.role_of(value)
            if role and isinstance(target, ast.Name) and (role == "request" or target.id not in self.roles):
                self.roles[target.id] = role
        if not piece.nodes and type(piece.code) is FunctionType and not (self.is_stock or is_generated(piece)):
            self.signs.append((None, Sign("unreadable", None, None)))
        for node in self.nodes:
            self.follow_member(node)
            if not self.is_stock:
                self.read(node)
        if not self.is_stock:
            self.read_headers()
            for value, place in self.body.leaving:
                if self.role_of(value) == "request" and place not in REQUEST_HOLDERS:
                    self.note("unknown", value, place)
        # A large app's views share thousands of readings, so what each view asks of them is worked out once.
        self.kinds, self.ways_to = {sign.kind for _, sign in self.signs}, {}
        for node, callee in self.callees:
            self.ways_to.setdefault(callee, []).append(node)

    def role_of(self, node):
        if isinstance(node, (ast.Await, ast.Starred)):
            return self.role_of(node.value)
        if isinstance(node, (ast.BoolOp, ast.IfExp)):
            choices = getattr(node, "values", None) or [node.body, node.orelse]
            return next(filter(None, map(self.role_of, choices)), None)
        if isinstance(node, ast.Name):
            return self.roles.get(node.id)
        holder, name = access_in(node)
        is_type = isinstance(node, ast.Call) and name_in(node.func) == "type" and len(node.args) == 1
        if (is_type or name == "__class__") and self.role_of(holder or node.args[0]) == "self":
            return "self"
        if name in REQUEST_HOLDERS or key_in(node)[1] in REQUEST_HOLDERS:
            return "request"
        if name in PARTS_OF_REQUEST and self.role_of(holder) == "request":
            return PARTS_OF_REQUEST[name]
        if isinstance(node, ast.Subscript) and self.role_of(node.value) == "request":  # args[0]
            return "request"
        if isinstance(node, ast.Call) and re.fullmatch(r"\w*current_request|get_request", name_in(node.func)):
            return None if node.args else "request"
        if isinstance(node, ast.Call) and name_in(node.func) in REQUEST_WRAPPERS and node.args:
            return self.role_of(node.args[0])
        return "response" if isinstance(node, ast.Call) and self.calls_view(node) else None

    def calls_view(self, call):
        """As a wrapper calls the view that it keeps, and dispatch() the one that it overrides."""
        kept = self.scope.kept.get(getattr(call.func, "id", None))
        hands_on = any(isinstance(each, ast.Starred) or self.role_of(each) == "request" for each in call.args)
        return name_in(call.func) == "dispatch" or hands_on and callable(kept) and not is_class(kept)

    def note(self, kind, node, detail=None):
        self.signs.append((node, Sign(kind, node.lineno, detail)))

    def roles_given(self, node):
        call = self.calls.get(node)
        positional = [self.role_of(each) for each in getattr(call, "args", [])]
        return positional, [(each.arg, self.role_of(each.value)) for each in getattr(call, "keywords", []) if each.arg]

    def is_given_request(self, node):
        positional, named = self.roles_given(node)
        return "request" in positional or any(role == "request" for _, role in named)

    def lead_to(self, pieces, node):
        positional, named = self.roles_given(node)
        for piece in pieces:
            # A function that is handed the view may call its methods. Another object's method has a self of its own.
            shares_self = piece.cls is None and "self" in [*positional, *(role for _, role in named)]
            kept = {"request": "request", "response": "response", "self": shares_self and "self"}
            is_unbound = positional[:1] == ["self"] and piece.base and piece.cls is self.piece.cls  # Base.get(self)
            if piece.name in (None, "__new__", "__init__", "__call__", name_in(node)):
                roles = [kept.get(role) for role in positional[1 if is_unbound else 0:]]
                piece = piece.given(roles, [(name, kept.get(role)) for name, role in named])
                for name in [name for name, role in named if role == "request" and name not in REQUEST_HOLDERS]:
                    if not piece.takes(name):
                        self.note("unknown", node, "a collection")
            self.callees.append((node, piece._replace(cls=self.piece.cls) if shares_self else piece))

    def member_in(self, node):
        """For self.name, super().name or Base.name: the name, and the class after which it is looked for."""
        holder, name = access_in(node)
        cls = self.piece.cls
        if holder is None or cls is None:
            return None
        if self.role_of(holder) == "self":
            return name, None
        if is_super(holder):
            return name, self.piece.base
        value = self.scope.value_of(holder)
        at = next((at for at, base in enumerate(cls.__mro__) if base is value), None)
        return None if at is None else (name, cls.__mro__[at - 1] if at else None)

    def follow_member(self, node):
        (name, after), cls = self.member_in(node) or ("", None), self.piece.cls
        if name is None and not self.is_stock:
            own = [each for base in cls.__mro__ if not is_stock(base.__module__) for each in vars(base)]
            self.lead_to([piece for each in own for piece in method_pieces(cls, each)], node)
        elif name:
            value = member_of(cls, name, after)[1]
            self.lead_to(method_pieces(cls, name, after) or pieces_in(value, self.is_given_request(node)), node)
            if not self.is_stock and not functions_in(value):
                self.note("refusal" if is_refusal(value) else "of self", node, name)
                if value is UNKNOWN and name not in COMMON_METHODS and self.is_given_request(node):
                    self.note("unknown", node, name)
            elif name != "object" and not functions_in(value):
                # As Django's get_queryset() reads the self.queryset that a dispatch() has set.
                self.note("of self", node, name)

    def read(self, node):
        holder, name = access_in(node)
        role = holder is not None and self.role_of(holder)
        if role == "request" and (name in OF_REQUEST or name not in PLAIN_ATTRIBUTES):
            self.note(OF_REQUEST.get(name, "of request"), node, name)
        if role == "request" and PARTS_OF_REQUEST.get(name) == "fields":
            self.note("fields", node, name)
        elif role == "response" and name in OF_RESPONSE:
            self.note(OF_RESPONSE[name], node, name)
        if self.reads_trait(node):
            self.note("trait", node)

        holder, key = key_in(node)
        is_stored = isinstance(getattr(node, "ctx", None), ast.Store)
        if key and CREDENTIAL_KEY.search(key) and self.role_of(holder) in ("headers", "fields"):
            self.note("credential", node)
        if self.is_near and compares_credential(node):
            self.note("credential", node)
        if isinstance(node, ast.Call) and any(map(spreads_locals, node.keywords)):
            self.note("unknown", node, "a collection")
        if is_stored and (key == "REQUEST_METHOD" or getattr(node, "attr", "") == "method"):
            self.note("method", node)
        if isinstance(node, ast.Constant) and is_refusal(node.value) and node not in self.body.compared:
            self.note("refusal", node)
        if isinstance(node, ast.Raise) or node in self.calls and name_in(node).endswith("_or_404"):
            self.note("raise", node)

        if isinstance(node, (ast.Name, ast.Attribute)) and not is_stored:
            kind = next((kind for kind, pattern in BY_NAME.items() if pattern.fullmatch(name_in(node))), None)
            if kind and (self.is_near or kind != "credential"):
                self.note(kind, node)
            if not self.member_in(node):
                self.follow_name(node)
        elif self.is_given_request(node) and name_in(getattr(node, "func", None)) != "as_view":
            self.note("unknown", node, "what an expression gives")

    def reads_trait(self, node):
        """Whether it asks a response for its class, a header or another mark that the view's body may have left."""
        if isinstance(node, ast.Call) and name_in(node.func) in ("isinstance", "type"):
            holder = next(iter(node.args), None)
        elif isinstance(node, ast.Compare):
            holder = node.comparators[0] if isinstance(node.ops[0], (ast.In, ast.NotIn)) else None
        elif isinstance(node, ast.Subscript):
            holder = node.value if isinstance(node.ctx, ast.Load) else None
        else:
            holder, name = access_in(node)
            holder = None if name in (*OF_RESPONSE, *RESPONSE_SETTERS) or node in self.body.written_into else holder
        return holder is not None and self.role_of(holder) == "response"

    def read_headers(self):
        keys = self.body.keys
        aliased = {value for target, value in self.body.assignments if isinstance(target, ast.Name)}
        for node in self.nodes:
            is_read = isinstance(getattr(node, "ctx", None), (ast.Load, type(None))) and node not in aliased
            if is_read and self.role_of(node) == "headers" and not PLAIN_HEADERS.fullmatch(keys.get(node) or ""):
                self.note("header", node, keys.get(node))

    def follow_name(self, node):
        value, name, is_given_request = self.scope.value_of(node), name_in(node), self.is_given_request(node)
        is_attribute = isinstance(node, ast.Attribute)
        holder = self.scope.value_of(node.value) if is_attribute else UNKNOWN
        if is_refusal(value) and node not in self.body.compared:
            self.note("refusal", node)
        elif issubclass(type(value), AMBIENT_STORES):
            self.note("ambient", node, name)
        elif is_given_request and (is_pythons_own(value) and name not in INERT_CALLS or type(holder) is Signal):
            self.note("unknown", node, name)
        elif is_class(value) and issubclass(value, Model):
            called = {each.attr for each in self.calls if isinstance(each, ast.Attribute)}
            pieces = [piece for each in sorted(called) for piece in method_pieces(value, each)]
            self.lead_to([piece for piece in pieces if not is_framework(piece.module)], node)
        elif is_class(value) and node in self.body.only_named:
            return
        elif self.is_guarded_view(value):
            self.note("guarded", node, name)
        elif holder is not UNKNOWN and type(holder) is not ModuleType and functions_in(value):
            pieces = [piece for cls in classes_behind(holder) for piece in method_pieces(cls, name)]
            counts = (lambda module: not is_stock(module)) if is_given_request else is_own
            pieces = [piece for piece in pieces if counts(piece.module)]
            self.lead_to(pieces or pieces_in(value, is_given_request), node)
        elif value is not UNKNOWN:
            self.lead_to(pieces_in(value, is_given_request), node)
        elif node in self.calls:
            may_be_own = is_attribute and (is_given_request or self.is_near and name not in COMMON_METHODS)
            package = None if is_given_request else self.piece.module.partition(".")[0]
            classes = classes_by_method(package).get(name, []) if may_be_own else []
            pieces = [piece for cls in classes for piece in method_pieces(cls, name)]
            self.lead_to(pieces, node)
            if is_given_request and not pieces and not (is_attribute and name in (*TAKING_REQUEST, *LOGGING_CALLS)):
                self.note("unknown", node, name)

    @staticmethod
    def is_guarded_view(value):
        if is_class(value):
            return member_of(value, "as_view")[0] is not None and any(class_guards(None, value, {}))
        cls, given = class_of(value) if type(value) is FunctionType else (None, {})
        if cls and any(class_guards(value, cls, given)):
            return True
        return any(module_of(each) in AUTH_DECORATORS for each in functions_in(value))


reading_of = functools.lru_cache(maxsize=None)(Reading)


def walk(starts, is_followed=lambda piece: True, is_heeded=lambda reading, node: True):
    """The reading of each piece that these lead to, the nearest first."""
    queue, seen = deque(starts), set(starts)
    while queue:
        reading = reading_of(queue.popleft())
        yield reading
        for piece, nodes in reading.ways_to.items():
            if piece not in seen and is_followed(piece) and any(is_heeded(reading, node) for node in nodes):
                seen.add(piece)
                queue.append(piece)
